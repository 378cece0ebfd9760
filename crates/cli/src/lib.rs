//! The `decompose` command, as a function so that the examples can start it. It is no API for other programs.

mod analysis;
mod event;
mod options;
mod read;
mod report;

use clap::Parser;
use options::Options;
use std::ffi::OsString;
use std::io::ErrorKind;
use std::process::ExitCode;
use std::sync::mpsc::sync_channel;

/// Runs the command. The first argument is its name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let options = &Options::parse_from(arguments);
    // One thread reads while the other reports. The bound keeps the memory constant.
    let (sender, receiver) = sync_channel(2);
    let all_good = std::thread::scope(|scope| {
        scope.spawn(move || read::all(options, sender));
        report::all(options, receiver)
    });
    match all_good {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("cannot write the output: {error}");
            ExitCode::FAILURE
        }
    }
}
