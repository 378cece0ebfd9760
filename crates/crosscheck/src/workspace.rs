//! The checkout, the programs that tests run in it, and skipping what is absent.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The top of the checkout.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("the crate is two folders deep")
}

/// Cargo's target folder.
pub fn target() -> PathBuf {
    root().join(std::env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into()))
}

/// Cargo, at the top of the checkout.
pub fn cargo() -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir(root()).env("CARGO_TARGET_DIR", target());
    command
}

/// Runs a command that must succeed, and returns what it printed.
#[track_caller]
pub fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("cannot start {command:?}: {error}"));
    let [out, err] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes).into_owned());
    assert!(output.status.success(), "{command:?} failed with {}\n{out}{err}", output.status);
    out
}

/// Says that something was skipped for want of a tool. With `POLAR_DECOMP_NO_SKIPS` set, it fails.
pub fn skip(reason: &str) {
    assert!(std::env::var_os("POLAR_DECOMP_NO_SKIPS").is_none(), "this must not be skipped: {reason}");
    say_skipped(reason);
}

/// The same for want of a file that is not part of the project, which `POLAR_DECOMP_NO_SKIPS=tools` allows.
pub fn skip_outside_file(reason: &str) {
    if std::env::var("POLAR_DECOMP_NO_SKIPS").as_deref() == Ok("tools") { say_skipped(reason) } else { skip(reason) }
}

/// It writes past the test harness's capture.
fn say_skipped(reason: &str) {
    let thread = std::thread::current();
    let line = format!("SKIPPED in {}: {reason}\n", thread.name().unwrap_or("a thread"));
    std::io::stderr().write_all(line.as_bytes()).expect("stderr is open");
}

/// Fails unless a committed file holds `expected`. With `POLAR_DECOMP_UPDATE` set, it writes the file instead.
#[track_caller]
pub fn assert_current(path: &str, expected: &str) {
    if std::env::var_os("POLAR_DECOMP_UPDATE").is_some() {
        return std::fs::write(root().join(path), expected).expect("the file can be written");
    }
    let found = std::fs::read_to_string(root().join(path)).unwrap_or_default();
    assert!(found.lines().eq(expected.lines()), "{path} is stale: run this test with POLAR_DECOMP_UPDATE=1");
}
