//! The C library. It converts and checks arguments, and holds no mathematics.
//!
//! The headers in `include/` are generated from these files, so the doc comments of public items speak C.

#![no_std]

#[cfg(panic = "unwind")]
extern crate std;

#[cfg(feature = "drop-in")]
mod book;
mod constants;
mod info;
mod layout;
mod pointer;
mod status;

/// Compiles `typed/` for one precision.
macro_rules! precision {
    ($module:ident, $real:ident) => {
        #[path = "."]
        mod $module {
            type Real = $real;

            macro_rules! symbol {
                ($name:literal) => {
                    concat!($name, "_", stringify!($real))
                };
            }

            #[path = "typed/mod.rs"]
            #[allow(clippy::duplicate_mod, reason = "one source serves both precisions")]
            mod typed;
        }
    };
}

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
