//! Lists the nodes of a glTF file that are mirrored, singular or sheared: `cargo run --example gltf_audit FILE`.
//!
//! It is `decompose --odd`, with a tolerance just above what exporters' rounding leaves.

use std::process::ExitCode;

fn main() -> ExitCode {
    let Some(path) = std::env::args_os().nth(1) else {
        eprintln!("usage: gltf_audit FILE.gltf | FILE.glb");
        return ExitCode::FAILURE;
    };
    polar_decomp_cli::run(["gltf_audit", "--odd", "--tolerance=2e-5", "--"].map(Into::into).into_iter().chain([path]))
}
