//! Prints the core's kernels as source that needs no Rust.
//!
//! `record` runs Rust on symbols, which gives a `program`. `source` writes that in a `language`. For C, what is run is
//! the library's own `boundary`, and `c` puts the result inside a template.

#[macro_use]
pub mod boundary;
mod c;
mod header;
mod language;
pub mod program;
mod record;
pub mod shader;
mod simplify;
mod source;
mod types;
mod wide;

// The library's files name their neighbours from the top of the crate.
use boundary::{backend, checks, constants, layout, pointer, single, status, structs};
pub use c::INLINE_FUNCTIONS;
use std::path::Path;

/// The top of the checkout.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("the crate is two folders deep")
}

/// Each printed file's path and text.
pub fn files() -> Vec<(&'static str, String)> {
    c::files().into_iter().chain(shader::files()).collect()
}

/// The lines of a file's opening comment that say where it comes from, and on what terms.
fn origin(margin: &str) -> String {
    let licence = read("LICENSE-MIT");
    let text = format!(
        "From polar-decomp {}. Printed from its Rust kernels by `cargo run -p polar-decomp-print`: do not edit.\n\
         It holds no one else's code. Use it under the Apache License 2.0, or under these terms:\n\n{licence}",
        env!("CARGO_PKG_VERSION"),
    );
    text.lines().map(|line| format!("{margin}{line}").trim_end().to_owned() + "\n").collect()
}

/// A file of the checkout.
fn read(path: &str) -> String {
    std::fs::read_to_string(root().join(path)).expect("the file is in the checkout").replace("\r\n", "\n")
}
