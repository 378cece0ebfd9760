//! `record.rs` as every build but the printer's sees it: its marks are nothing.

pub(crate) trait Value {
    const SYMBOLIC: bool = false;
}

impl<X> Value for X {}

#[inline(always)]
#[allow(clippy::extra_unused_type_parameters, reason = "the printer's twin needs the lane")]
pub(crate) fn fenced<L, X>(value: X) -> X {
    value
}

macro_rules! nothing {
    ($($mark:tt)*) => {};
}
pub(crate) use {nothing as fields, nothing as named};
