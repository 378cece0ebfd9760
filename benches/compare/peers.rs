//! Builds each peer for the local processor, and loads it.

use crosscheck::library::Library;
use crosscheck::workspace::{cargo, root, run, target};
use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::process::Command;

pub struct Peers {
    libraries: Vec<Library>,
    skipped: Vec<&'static str>,
}

impl Peers {
    pub fn build() -> Self {
        let build = ["build", "--locked", "-p", "polar-decomp-peers", "--profile", "peers"];
        run(cargo().args(build).env("RUSTFLAGS", "-Ctarget-cpu=native").env_remove("CARGO_BUILD_TARGET"));
        let folder = target().join("peers");
        let mut peers = Self { libraries: vec![Library::open(&folder, "peers")], skipped: Vec::new() };
        for (name, package) in [("eigen", "eigen3"), ("imath", "Imath")] {
            let flags = Command::new("pkg-config").args(["--cflags", "--libs", package]).output();
            let Some(flags) = flags.ok().filter(|output| output.status.success()) else {
                peers.skipped.push(package);
                continue;
            };
            run(Command::new("c++")
                .args(["-O3", "-march=native", "-DNDEBUG", "-shared", "-fPIC", "-fno-semantic-interposition", "-o"])
                .arg(folder.join(format!("{DLL_PREFIX}{name}{DLL_SUFFIX}")))
                .arg(root().join(format!("benches/peers/cpp/{name}.cpp")))
                .args(String::from_utf8_lossy(&flags.stdout).split_whitespace()));
            peers.libraries.push(Library::open(&folder, name));
        }
        peers
    }

    pub fn skipped(&self) -> impl Iterator<Item = &str> {
        let book = crosscheck::book::Book::ORIGINAL_FOLDER.is_none().then_some("the book's C (set DECOMPOSE_C_DIR)");
        self.skipped.iter().copied().chain(book)
    }

    /// A peer's pass, if it is there. `I` and `O` must be the items that it takes.
    pub fn pass<I, O>(&self, name: &str) -> Option<impl Fn(&[I], &mut [O]) + use<I, O>> {
        // SAFETY: every peer has this signature.
        let find = |library: &Library| unsafe { library.function::<extern "C" fn(*const I, *mut O, usize)>(name) };
        let function = self.libraries.iter().find_map(find)?;
        Some(move |inputs: &[I], outputs: &mut [O]| {
            function(inputs.as_ptr(), outputs.as_mut_ptr(), inputs.len().min(outputs.len()));
        })
    }
}
