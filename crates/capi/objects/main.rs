//! `objects CHECKOUT OUTPUT_FOLDER RUST_TARGET` builds the objects that make up the C library, in any format.
//!
//! Cargo's own archive also holds Rust's runtime helpers, which would replace a program's `sqrtf` and `memcpy` and clash
//! with another Rust library. Its first member is the whole of our code, after link-time optimisation, and that is taken.
//!
//! There is one object for the book's five functions, one for what the adapter calls, and one for the rest. So a program
//! may define the five itself, and one that calls only them stays small even where a linker drops no unused code.
//!
//! `build-static` and CMake compile this with plain rustc, so that no cargo setting for the target reaches it. They
//! document the environment that it reads.

use std::env::{args_os, var};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let Ok([root, output, target]) = <[PathBuf; 3]>::try_from(args_os().skip(1).map(PathBuf::from).collect::<Vec<_>>())
    else {
        eprintln!("usage: objects CHECKOUT OUTPUT_FOLDER RUST_TARGET");
        return ExitCode::from(2);
    };
    match build_all(&root, &output, &target.to_string_lossy()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn tool(variable: &str, default: &str) -> Command {
    Command::new(var(variable).ok().filter(|name| !name.is_empty()).unwrap_or(default.into()))
}

/// Returns what the command printed.
fn run(command: &mut Command) -> Outcome<String> {
    let output = command
        .stderr(Stdio::inherit())
        .output()
        .map_err(|error| format!("cannot start {:?}: {error}", command.get_program()))?;
    if !output.status.success() {
        return Err(format!("{command:?} failed").into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

fn build_all(root: &Path, output: &Path, target: &str) -> Outcome {
    let features = var("DECOMPOSE_FEATURES")?;
    let drop_in = features.split([',', ' ']).any(|feature| feature == "drop-in");
    let configuration = run(tool("RUSTC", "rustc").args(["--print", "cfg", "--target", target]))?;
    let bare_metal = configuration.contains("target_os=\"none\"") && !configuration.contains("\"wasm\"");
    let symbols = fs::read_to_string(root.join("crates/capi/abi/symbols.txt"))?;
    fs::create_dir_all(output)?;
    let _turn = wait_for_turn()?;
    for part in ["five", "adapter", "rest"].into_iter().skip(usize::from(!drop_in)) {
        let archive = compile(root, target, &features, part)?;
        let object = if bare_metal {
            sealed(&archive, symbols.lines().filter(|symbol| part_of(symbol) == part), output, &configuration)?
        } else {
            first_member(&fs::read(&archive)?).ok_or(format!("{} holds no object", archive.display()))?.to_vec()
        };
        // An object that keeps its date makes nothing link again.
        let path = output.join(format!("decompose_{part}.o"));
        if fs::read(&path).ok().as_ref() != Some(&object) {
            fs::write(path, object)?;
        }
    }
    Ok(())
}

/// Every part leaves cargo's archive at one path, and cargo's own lock ends before that is read.
fn wait_for_turn() -> Outcome<fs::File> {
    let folder = PathBuf::from(var("CARGO_TARGET_DIR")?);
    fs::create_dir_all(&folder)?;
    let lock = fs::File::create(folder.join("decompose.lock"))?;
    lock.lock().map_err(|error| format!("cannot lock {}: {error}", folder.display()))?;
    Ok(lock)
}

fn part_of(symbol: &str) -> &'static str {
    match symbol.strip_prefix("pdec_") {
        None => "five",
        Some(name) if name.starts_with("book_") => "adapter",
        Some(_) => "rest",
    }
}

/// Returns the path of cargo's archive. Cargo alone decides what is stale.
fn compile(root: &Path, target: &str, features: &str, part: &str) -> Outcome<PathBuf> {
    let mut cargo = tool("CARGO", "cargo");
    cargo.args(["rustc", "--locked", "--profile", "capi", "--crate-type", "staticlib", "--no-default-features"]);
    cargo
        .args(["--features", features, "--target", target, "--manifest-path"])
        .arg(root.join("crates/capi/Cargo.toml"));
    if var("DECOMPOSE_BUILD_STD").is_ok_and(|value| value == "1") {
        cargo.env("RUSTC_BOOTSTRAP", "1").arg("-Zbuild-std=core");
    }
    if target.starts_with("wasm")
        && var("CFLAGS").is_ok_and(|flags| flags.split_whitespace().any(|flag| flag == "-msimd128"))
    {
        cargo.env("RUSTFLAGS", var("RUSTFLAGS").unwrap_or_default() + " -Ctarget-feature=+simd128");
    }
    run(cargo.args(["--", "--cfg", "in_parts", "--cfg", &format!("part=\"{part}\"")]))?;
    let name = if target.ends_with("msvc") { "decompose.lib" } else { "libdecompose.a" };
    let folder =
        Path::new(target).file_name().map(|name| name.to_string_lossy().replace(".json", "")).unwrap_or_default();
    Ok(Path::new(&var("CARGO_TARGET_DIR")?).join(folder).join("capi").join(name))
}

/// The first object of a GNU, BSD or COFF archive.
fn first_member(archive: &[u8]) -> Option<&[u8]> {
    let number = |digits: &[u8]| str::from_utf8(digits).ok()?.trim().parse::<usize>().ok();
    let mut rest = archive.strip_prefix(b"!<arch>\n")?;
    loop {
        let (header, after) = rest.split_at_checked(60)?;
        let size = number(&header[48..58])?;
        let (name, content) = match header[..16].strip_prefix(b"#1/") {
            Some(length) => after.get(..size)?.split_at_checked(number(length)?)?,
            None => (&header[..16], after.get(..size)?),
        };
        let is_table = name.starts_with(b"__.SYMDEF") || name.starts_with(b"/") && !name.get(1)?.is_ascii_digit();
        if !is_table {
            return Some(content);
        }
        rest = after.get(size.next_multiple_of(2)..)?;
    }
}

/// Firmware may have no libc or libgcc. So there the helpers that our code calls are linked in, and made local.
fn sealed<'a>(
    archive: &Path,
    symbols: impl Iterator<Item = &'a str> + Clone,
    folder: &Path,
    configuration: &str,
) -> Outcome<Vec<u8>> {
    let (stripped, object) = (folder.join("unsealed.a"), folder.join("sealed.o"));
    // Embedded bitcode would make a linker with an LLVM plug-in read that instead of the code. Debug sections can hold
    // relocations that older binutils do not know. Nothing unwinds, and RISC-V's linker spoils the tables.
    let useless = ["--strip-debug", "-R", ".llvmbc", "-R", ".llvmcmd", "-R", ".eh_frame"];
    run(tool("OBJCOPY", "objcopy").args(useless).arg(archive).arg(&stripped))?;
    let mut linker = tool("LD", "ld");
    if configuration.contains("\"riscv32\"") {
        linker.args(["-m", "elf32lriscv"]);
    }
    linker.args(["-r", "--gc-sections", "--defsym", "rust_eh_personality=0"]);
    run(linker
        .args(symbols.clone().map(|symbol| format!("--undefined={symbol}")))
        .arg(&stripped)
        .arg("-o")
        .arg(&object))?;
    run(tool("OBJCOPY", "objcopy").args(symbols.map(|symbol| format!("--keep-global-symbol={symbol}"))).arg(&object))?;
    let bytes = fs::read(&object)?;
    fs::remove_file(stripped).and(fs::remove_file(object))?;
    Ok(bytes)
}
