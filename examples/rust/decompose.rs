//! The `decompose` command: `cargo run --release --example decompose [FILE]`.

fn main() -> std::process::ExitCode {
    polar_decomp_cli::run(std::env::args_os())
}
