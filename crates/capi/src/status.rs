//! Between Rust's results and C's status codes.

use crate::constants::*;
use core::ffi::c_char;
use polar_decomp::{BatchError, Error};

/// A status other than `PDEC_OK`.
#[derive(Clone, Copy)]
pub(crate) struct Failure(pub pdec_status);

pub(crate) type Outcome<T = ()> = Result<T, Failure>;

#[inline(always)]
pub(crate) fn status(body: impl FnOnce() -> Outcome) -> pdec_status {
    body().map_or_else(|Failure(code)| code, |()| PDEC_OK)
}

/// The same for a body that ends by handing over to another function, which gives the status.
#[inline(always)]
pub(crate) fn status_passed_on(body: impl FnOnce() -> Outcome<pdec_status>) -> pdec_status {
    body().unwrap_or_else(|Failure(code)| code)
}

/// A constant `&str` as a C string.
macro_rules! c_string {
    ($text:expr) => {{
        const BYTES: [u8; $text.len() + 1] = {
            let mut bytes = [0; $text.len() + 1];
            bytes.split_at_mut($text.len()).0.copy_from_slice($text.as_bytes());
            bytes
        };
        let bytes: &'static [u8] = &BYTES;
        bytes.as_ptr().cast::<core::ffi::c_char>()
    }};
}
pub(crate) use c_string;

macro_rules! causes {
    ($($cause:ident = $code:ident,)+) => {
        impl From<Error> for Failure {
            fn from(error: Error) -> Self {
                // Lengths cannot differ here: arrays that belong together share one count.
                Self(match error {
                    $(Error::$cause => $code,)+
                    _ => PDEC_BAD_ARGUMENT,
                })
            }
        }

        pub(crate) fn message(status: pdec_status) -> *const c_char {
            match status {
                PDEC_OK => c"success".as_ptr(),
                $($code => c_string!(Error::$cause.message()),)+
                PDEC_NULL_POINTER => c"a required pointer is null".as_ptr(),
                PDEC_UNKNOWN_LAYOUT => c"the layout is unknown".as_ptr(),
                PDEC_BAD_STRIDE => c"the stride is too small or misaligned".as_ptr(),
                PDEC_BAD_ARGUMENT => c"an Euler order or sequence, a curve or a count is out of range".as_ptr(),
                _ => c"unknown status".as_ptr(),
            }
        }
    };
}

causes! {
    NonFinite = PDEC_NON_FINITE,
    Overflow = PDEC_OVERFLOW,
    NotAffine = PDEC_NOT_AFFINE,
    Singular = PDEC_SINGULAR,
    Empty = PDEC_EMPTY,
    TimesNotIncreasing = PDEC_TIMES_NOT_INCREASING,
    ZeroWeight = PDEC_ZERO_WEIGHT,
    NegativeWeight = PDEC_NEGATIVE_WEIGHT,
    ZeroQuaternion = PDEC_ZERO_QUATERNION,
    NotUnique = PDEC_NOT_UNIQUE,
    Mirrored = PDEC_MIRRORED,
    IllConditioned = PDEC_ILL_CONDITIONED,
    NotProjection = PDEC_NOT_PROJECTION,
    EqualDepths = PDEC_EQUAL_DEPTHS,
    ZeroAxis = PDEC_ZERO_AXIS,
    NegativeTolerance = PDEC_NEGATIVE_TOLERANCE,
}

impl From<BatchError> for Failure {
    fn from(error: BatchError) -> Self {
        error.cause.into()
    }
}
