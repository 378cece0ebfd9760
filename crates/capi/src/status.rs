//! Between Rust's results and C's status codes. The printer runs this file too.

use crate::constants::*;
use core::ffi::CStr;
use core::num::NonZero;
use polar_decomp::{BatchError, Error};

/// A status other than `PDEC_OK`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Failure(pub(crate) NonZero<pdec_status>);

/// Rust guarantees that an `Outcome<()>` is passed as its status, with zero for `Ok`.
pub type Outcome<T = ()> = Result<T, Failure>;

impl Failure {
    #[inline(always)]
    pub(crate) fn of(status: pdec_status) -> Self {
        Self(NonZero::new(status).unwrap_or(NonZero::<pdec_status>::MAX))
    }
}

/// Fails with `status` unless `condition` holds.
#[inline(always)]
pub(crate) fn require(condition: bool, status: pdec_status) -> Outcome {
    if condition { Ok(()) } else { Err(Failure::of(status)) }
}

/// A constant `&str` as a C string.
macro_rules! c_string {
    ($text:expr) => {{
        const BYTES: [u8; $text.len() + 1] = {
            let mut bytes = [0; $text.len() + 1];
            bytes.split_at_mut($text.len()).0.copy_from_slice($text.as_bytes());
            bytes
        };
        const TEXT: &core::ffi::CStr = match core::ffi::CStr::from_bytes_with_nul(&BYTES) {
            Ok(text) => text,
            Err(_) => panic!("a zero is inside the text"),
        };
        TEXT
    }};
}
pub(crate) use c_string;

macro_rules! causes {
    ($($cause:ident = $code:ident,)+) => {
        impl From<Error> for Failure {
            fn from(error: Error) -> Self {
                // Lengths cannot differ here: arrays that belong together share one count.
                Self::of(match error {
                    $(Error::$cause => $code,)+
                    _ => PDEC_BAD_ARGUMENT,
                })
            }
        }

        pub(crate) fn message(status: pdec_status) -> &'static CStr {
            match status {
                PDEC_OK => c"success",
                $($code => c_string!(Error::$cause.message()),)+
                PDEC_NULL_POINTER => c"a required pointer is null",
                PDEC_UNKNOWN_LAYOUT => c"the layout is unknown",
                PDEC_BAD_STRIDE => c"the stride is too small or misaligned",
                PDEC_BAD_ARGUMENT => c"an Euler order or sequence, a curve or a count is out of range",
                _ => c"unknown status",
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
    TransposedProjection = PDEC_TRANSPOSED_PROJECTION,
}

impl From<BatchError> for Failure {
    fn from(error: BatchError) -> Self {
        error.cause.into()
    }
}
