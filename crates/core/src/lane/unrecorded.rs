//! `record.rs` as every build but the printer's sees it: its marks are nothing.

pub(crate) trait Value {
    const SYMBOLIC: bool = false;
}

impl<X> Value for X {}

macro_rules! nothing {
    ($($mark:tt)*) => {};
}
pub(crate) use {nothing as fields, nothing as named};
