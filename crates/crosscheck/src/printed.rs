//! The C files of `dist/`, compiled and loaded.

use crate::book::Book;
use crate::library::Library;
use crate::workspace::{root, run, skip, target};
use std::ffi::{CString, c_char};
use std::process::Command;
use std::sync::OnceLock;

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

/// Linking is a step of its own, or `-ffast-math` would have the whole process flush to zero.
fn load(words: &str, source: &str) -> Option<Library> {
    let name: String = format!("{words} {source}").chars().map(|c| if c.is_alphanumeric() { c } else { '-' }).collect();
    let (object, library) = (target().join(format!("{name}.o")), target().join(libloading::library_filename(&name)));
    run(compiler(words)?.args(["-fPIC", "-Wall", "-Werror", "-Iinclude", "-Idist", "-c", source, "-o"]).arg(&object));
    run(compiler(words.split(' ').next()?)?.arg("-shared").arg(&object).args(["-lm", "-o"]).arg(library));
    Some(Library::open(&target(), &name))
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

    /// One of its functions.
    ///
    /// # Safety
    /// `F` must be its type.
    pub unsafe fn function<F: Copy>(self, name: &str) -> F {
        let address = (self.0)(CString::new(name).expect("a name has no zero").as_ptr());
        assert!(!address.is_null(), "the header lacks {name}");
        // SAFETY: the caller's promise.
        unsafe { std::mem::transmute_copy(&address) }
    }
}
