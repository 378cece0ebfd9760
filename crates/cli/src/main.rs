//! The `decompose` command.

fn main() -> std::process::ExitCode {
    polar_decomp_cli::run(std::env::args_os())
}
