//! Which item of a batch failed.

use crate::error::Error;

/// The first item of a batch that failed, and why.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BatchError {
    /// The item's position. For [`Error::LengthMismatch`], the length of the shorter slice.
    pub index: usize,
    /// What the single call returns for that item.
    pub cause: Error,
}

impl core::fmt::Display for BatchError {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "item {}: {}", self.index, self.cause)
    }
}

impl core::error::Error for BatchError {}

impl From<BatchError> for Error {
    fn from(error: BatchError) -> Self {
        error.cause
    }
}
