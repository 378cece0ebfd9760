//! The C library as it ships: built with its own profile, and loaded at run time.

use crate::workspace::{cargo, run, target};
use libloading::library_filename;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// A shared library that stays loaded.
#[derive(Clone, Copy)]
pub struct Library(&'static libloading::Library);

impl Library {
    /// Loads a library that was built from this checkout.
    pub fn open(folder: &Path, name: &str) -> Self {
        // SAFETY: the project's own libraries run no harmful code when they load.
        let library = unsafe { libloading::Library::new(folder.join(library_filename(name))) };
        Self(Box::leak(Box::new(library.expect("the library loads"))))
    }

    /// Ours.
    pub fn ours() -> Self {
        static OURS: OnceLock<Library> = OnceLock::new();
        *OURS.get_or_init(|| Self::open(folder(), "decompose"))
    }

    /// The address of a function that it must export.
    pub fn address(self, name: &str) -> *const () {
        // SAFETY: any symbol has an address.
        unsafe { self.function(name) }.unwrap_or_else(|| panic!("{name} is not exported"))
    }

    /// An exported function, if there is one.
    ///
    /// # Safety
    /// `F` must be its type.
    pub unsafe fn function<F: Copy>(self, name: &str) -> Option<F> {
        // SAFETY: the caller's promise. The library is never unloaded.
        unsafe { self.0.get::<F>(name.as_bytes()) }.ok().map(|symbol| *symbol)
    }
}

/// Builds our C library if need be, and returns its folder.
pub fn folder() -> &'static Path {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| {
        run(cargo().args([
            "build",
            "--locked",
            "-p",
            "polar-decomp-capi",
            "--profile",
            "capi",
            "--target",
            env!("TARGET"),
        ]));
        target().join(env!("TARGET")).join("capi")
    })
}
