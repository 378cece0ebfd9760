//! The command, as its users run it.

mod accounting;
mod bad_input;
mod forms;
mod gltf;
mod misreads;
mod notations;
mod output;
mod streams;
mod tables;

use serde_json::Value;
use std::io::Write;
use std::process::{Command, Stdio};

struct Outcome {
    status: Option<i32>,
    out: String,
    errors: String,
}

fn decompose(arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
    let mut command = Command::new(env!("CARGO_BIN_EXE_decompose"));
    let mut child =
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    std::thread::spawn(move || stdin.write_all(&input));
    let output = child.wait_with_output().unwrap();
    let [out, errors] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: output.status.code(), out, errors }
}

impl Outcome {
    fn objects(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

/// For input that must be good.
#[track_caller]
fn json(flags: &[&str], input: impl AsRef<[u8]>) -> Vec<Value> {
    let outcome = decompose(&[flags, &["--json", "-"]].concat(), &input);
    assert_eq!(outcome.status, Some(0), "{}\n{:.1000}", outcome.errors, String::from_utf8_lossy(input.as_ref()));
    outcome.objects()
}

fn numbers<const N: usize>(value: &Value) -> [f64; N] {
    std::array::from_fn(|index| value[index].as_f64().unwrap())
}

/// A quarter turn about z, scales 2, 3 and 4, and a move by (0.5, 1, 0).
const CRATE: &str = "0 -3 0 0.5 2 0 0 1 0 0 4 0 0 0 0 1";

#[track_caller]
fn assert_is_crate(object: &Value, label: &str) {
    let found = (numbers(&object["translation"]), numbers(&object["scale"]), object["label"].as_str());
    assert_eq!(found, ([0.5, 1.0, 0.0], [2.0, 3.0, 4.0], Some(label)));
    assert!(numbers::<4>(&object["rotation"])[2] > 0.7);
}
