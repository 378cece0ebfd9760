//! The functions of `polar_decomp.h` that have no precision.

use crate::constants::pdec_status;
use crate::status::{c_string, message};
use core::ffi::c_char;
use polar_decomp::{Batch, InstructionSet};

/// The text of any status, as a static string.
#[unsafe(no_mangle)]
pub extern "C" fn pdec_status_message(status: pdec_status) -> *const c_char {
    message(status).as_ptr()
}

/// The version of the linked library, as a static string. Compare it with PDEC_VERSION.
#[unsafe(no_mangle)]
pub extern "C" fn pdec_version() -> *const c_char {
    c_string!(env!("CARGO_PKG_VERSION")).as_ptr()
}

/// What batches run on here, as a static string such as "AVX2" or "scalar".
#[unsafe(no_mangle)]
pub extern "C" fn pdec_instruction_set() -> *const c_char {
    match Batch::new().instruction_set() {
        InstructionSet::Sse2 => c_string!(InstructionSet::Sse2.name()),
        InstructionSet::Avx2 => c_string!(InstructionSet::Avx2.name()),
        InstructionSet::Avx512 => c_string!(InstructionSet::Avx512.name()),
        InstructionSet::Neon => c_string!(InstructionSet::Neon.name()),
        InstructionSet::Simd128 => c_string!(InstructionSet::Simd128.name()),
        _ => c_string!(InstructionSet::Scalar.name()),
    }
    .as_ptr()
}
