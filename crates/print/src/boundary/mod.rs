//! Runs the C library's own declarations on symbols, so that the printed C has their arguments and their checks.
//!
//! The files with a `path` are those of `crates/capi`. `backend`, `layout` and `pointer` are twins of its files of those
//! names: where the library touches the caller's memory, they record that access.
#![allow(
    clippy::needless_question_mark,
    clippy::extra_unused_type_parameters,
    reason = "the library's twins need them"
)]
#![allow(dead_code, unused_imports, reason = "the library's files also serve functions that are not printed")]
#![allow(unused_unsafe, reason = "the pointers of the shared files only record here")]

#[macro_use]
mod declaration;
pub(crate) mod backend;
mod batch;
#[path = "../../../capi/src/checks.rs"]
pub(crate) mod checks;
#[path = "../../../capi/src/constants.rs"]
pub(crate) mod constants;
pub(crate) mod layout;
pub(crate) mod pointer;
#[path = "../../../capi/src/status.rs"]
pub(crate) mod status;
#[path = "../../../capi/src/structs.rs"]
pub(crate) mod structs;

pub use declaration::Declaration;
pub(crate) use declaration::{status_of, status_of_error};

macro_rules! precision {
    ($module:ident, $real:ident) => {
        #[path = "../../../capi/src"]
        pub(crate) mod $module {
            pub(crate) type Real = polar_decomp::printed::Symbol<$real>;

            macro_rules! symbol {
                ($name:ident) => {
                    concat!("pdec_", stringify!($name), "_", stringify!($real))
                };
            }

            #[allow(clippy::duplicate_mod, reason = "one source serves both precisions")]
            pub(crate) mod typed {
                pub(crate) mod prelude;
                mod types;
                pub(crate) mod unchecked;

                files!(factor, projection, euler, compose, rotation, animate, planar, book, batch);
            }
        }
    };
}

macro_rules! files {
    ($($file:ident),+) => {
        $(mod $file;)+

        pub(crate) fn declarations() -> impl Iterator<Item = &'static crate::boundary::Declaration> {
            [$($file::DECLARATIONS),+].into_iter().flatten()
        }
    };
}

precision!(single, f32);
precision!(double, f64);

macro_rules! symbol {
    ($name:ident) => {
        stringify!($name)
    };
}

#[path = "../../../capi/src/book.rs"]
mod book;

/// The functions of `polar_decomp.h` in one precision that the printed C has.
pub fn declarations<T: polar_decomp::Real>() -> Vec<&'static Declaration> {
    if size_of::<T>() == size_of::<f32>() {
        single::typed::declarations().collect()
    } else {
        double::typed::declarations().collect()
    }
}

/// Those of `Decompose.h`.
pub fn book_declarations() -> Vec<&'static Declaration> {
    book::DECLARATIONS.iter().collect()
}
