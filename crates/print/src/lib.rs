//! Prints the core's kernels as source that needs no Rust.
//!
//! `record` runs a single call on symbols, which gives a `program`. `source` writes that in a `language`, and each file
//! of `dist/` puts it inside a template that has the public functions.

mod c;
mod comment;
mod language;
pub mod program;
pub mod record;
pub mod shader;
mod source;
mod types;

use std::path::Path;

/// The top of the checkout.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("the crate is two folders deep")
}

/// Each printed file's path and text.
pub fn files() -> Vec<(&'static str, String)> {
    [("dist/Decompose.c", c::drop_in()), ("dist/polar_decomp_inline.h", c::inline_header())]
        .into_iter()
        .chain(shader::files())
        .collect()
}

/// The lines of a file's opening comment that say where it comes from, and on what terms.
fn origin(margin: &str) -> String {
    let licence = std::fs::read_to_string(root().join("LICENSE-MIT")).expect("the licence is in the checkout");
    let text = format!(
        "From polar-decomp {}. Printed from its Rust kernels by `cargo run -p polar-decomp-print`: do not edit.\n\
         It holds no one else's code. Use it under the Apache License 2.0, or under these terms:\n\n{licence}",
        env!("CARGO_PKG_VERSION"),
    );
    text.lines().map(|line| format!("{margin}{line}").trim_end().to_owned() + "\n").collect()
}
