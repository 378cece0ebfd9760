//! The C files of `dist/`, compiled and loaded.

use crate::book::Book;
use crate::library::Library;
use crate::workspace::{root, run, skip, target};
use std::ffi::{CString, c_char};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;
use std::process::Command;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

/// GCC, or whatever `cc` is, for the widest vectors of this processor.
pub const WIDE: &str = "cc -O2 -march=native";

/// A command such as `clang -O2`, at the top of the checkout. If the program is absent, its user is skipped.
pub fn compiler(words: &str) -> Option<Command> {
    let mut words = words.split_whitespace();
    let program = words.next()?;
    if !cfg!(unix) || Command::new(program).arg("-v").output().is_err() {
        skip(&format!("there is no {program} of a Unix"));
        return None;
    }
    let mut command = Command::new(program);
    command.current_dir(root()).args(words);
    Some(command)
}

/// Compiles a source file by a command such as `clang -O2`, unless it and all that it can include are unchanged.
pub fn object(words: &str, source: &str) -> Option<PathBuf> {
    let (mut command, mut hash) = (compiler(words)?, DefaultHasher::new());
    for path in [source, "dist/polar_decomp_inline.h", "include/polar_decomp.h", "include/Decompose.h"] {
        std::fs::read(root().join(path)).expect("the file is in the checkout").hash(&mut hash);
    }
    let name: String = format!("{words} {source}").chars().map(|c| if c.is_alphanumeric() { c } else { '-' }).collect();
    let folder = target().join("printed");
    std::fs::create_dir_all(&folder).expect("the folder can be made");
    let (object, stamp) = (folder.join(format!("{name}.o")), folder.join(format!("{name}.hash")));
    // Several tests may want one object.
    let lock = std::fs::File::create(folder.join(format!("{name}.lock"))).expect("the file can be made");
    lock.lock().expect("the file can be locked");
    if std::fs::read(&stamp).ok().as_deref() != Some(&hash.finish().to_le_bytes()) {
        run(command.args(["-fPIC", "-Wall", "-Werror", "-Iinclude", "-Idist", "-c", source, "-o"]).arg(&object));
        std::fs::write(stamp, hash.finish().to_le_bytes()).expect("the file can be written");
    }
    Some(object)
}

/// A source file as a shared library. Linking is a step of its own, or `-ffast-math` would have the whole process flush to zero.
pub fn load(words: &str, source: &str) -> Option<Library> {
    static LOADED: AtomicUsize = AtomicUsize::new(0);
    let (object, name) = (object(words, source)?, format!("printed-{}", LOADED.fetch_add(1, Ordering::Relaxed)));
    let (folder, name) = (target().join("printed"), format!("{name}-{}", std::process::id()));
    let path = folder.join(libloading::library_filename(&name));
    run(compiler(words.split(' ').next()?)?.arg("-shared").arg(object).args(["-lm", "-o"]).arg(&path));
    let library = Library::open(&folder, &name);
    std::fs::remove_file(path).expect("a loaded file can be removed");
    Some(library)
}

impl Library {
    /// `dist/polar_decomp.c`, by this compiler and its flags.
    pub fn printed_by(words: &str) -> Option<Self> {
        load(words, "dist/polar_decomp.c")
    }
}

impl Book {
    /// `dist/Decompose.c`, by this compiler and its flags.
    pub fn printed_by(words: &str) -> Option<Self> {
        load(words, "dist/Decompose.c").map(Self::of)
    }

    /// The same at `cc -O2`.
    pub fn printed() -> Option<Self> {
        static PRINTED: OnceLock<Option<Book>> = OnceLock::new();
        *PRINTED.get_or_init(|| Self::printed_by("cc -O2"))
    }
}

/// `dist/polar_decomp_inline.h`.
#[derive(Clone, Copy)]
pub struct InlineHeader(extern "C" fn(*const c_char) -> *const ());

impl InlineHeader {
    /// By this compiler and its flags.
    pub fn compiled_by(words: &str) -> Option<Self> {
        // SAFETY: that is the prototype in exports.c.
        unsafe { load(words, "crates/crosscheck/c/printed/exports.c")?.function("inline_function") }.map(Self)
    }

    /// The address of one of its functions.
    pub fn address(self, name: &str) -> *const () {
        let address = (self.0)(CString::new(name).expect("a name has no zero").as_ptr());
        assert!(!address.is_null(), "the header lacks {name}");
        address
    }
}
