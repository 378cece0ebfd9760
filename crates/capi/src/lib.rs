//! The C library. It converts and checks arguments, and holds no mathematics.
//!
//! The headers in `include/` are generated from these files, so the doc comments of public items speak C.

#![no_std]
// The static library is compiled in three parts, as `objects/main.rs` explains. Each leaves some shared code unused.
#![cfg_attr(in_parts, allow(unused))]

#[cfg(panic = "unwind")]
extern crate std;

#[macro_use]
mod backend;
mod checks;
mod constants;
#[cfg(any(not(in_parts), part = "rest"))]
mod info;
mod layout;
mod pointer;
mod status;
mod structs;
#[path = "../../core/src/lane/traps.rs"]
mod traps;

// Without `std`, rustc links no C runtime, which has `memcpy` and a Windows library's entry point.
#[cfg_attr(target_vendor = "apple", link(name = "System"))]
#[cfg_attr(all(unix, not(target_vendor = "apple")), link(name = "c"))]
#[cfg_attr(all(target_env = "msvc", target_feature = "crt-static"), link(name = "libcmt"))]
#[cfg_attr(all(target_env = "msvc", not(target_feature = "crt-static")), link(name = "msvcrt"))]
#[cfg(not(in_parts))]
unsafe extern "C" {}

/// Compiles `typed/` for one precision.
macro_rules! precision {
    ($module:ident, $real:ident) => {
        #[path = "."]
        mod $module {
            pub(crate) type Real = $real;

            macro_rules! symbol {
                ($name:ident) => {
                    concat!("pdec_", stringify!($name), "_", stringify!($real))
                };
            }

            #[path = "typed/mod.rs"]
            #[allow(clippy::duplicate_mod, reason = "one source serves both precisions")]
            pub(crate) mod typed;
        }
    };
}

/// The book's five keep their names.
#[allow(unused_macros, reason = "they are optional")]
macro_rules! symbol {
    ($name:ident) => {
        stringify!($name)
    };
}

#[cfg(all(feature = "drop-in", any(not(in_parts), part = "five")))]
mod book;

precision!(single, f32);
precision!(double, f64);

/// No panic is reachable, as the `forbid-panics` feature proves, but the language asks for a handler.
#[cfg(not(panic = "unwind"))]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    #[cfg(feature = "forbid-panics")]
    {
        // SAFETY: nothing defines this function, so a program that could call it does not link.
        unsafe extern "C" {
            safe fn pdec_a_panic_is_reachable();
        }
        pdec_a_panic_is_reachable();
    }
    loop {
        core::hint::spin_loop();
    }
}
