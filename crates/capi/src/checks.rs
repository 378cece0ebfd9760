//! The checks of arguments, and the status that each gives. The printer runs this file too.

use crate::constants::*;
use crate::layout::{Shape, pdec_layout, pdec_layout_2d};
use crate::pointer::{Item, Mirror, Place, Ptr, PtrMut, Source, fit_in_memory, size_t};
use crate::status::{Failure, Outcome, require};

/// Marked as rare, a refusal takes no instruction from a call that succeeds.
#[cold]
#[inline(always)]
fn refusal(status: pdec_status) -> Failure {
    Failure::of(status)
}

impl<T: Mirror> Ptr<T> {
    #[inline(always)]
    pub(crate) fn required(self) -> Outcome<Source<T::Rust>> {
        self.optional().ok_or_else(|| refusal(PDEC_NULL_POINTER))
    }

    /// An array may be null if it is empty.
    #[inline(always)]
    pub(crate) fn array(self, count: size_t) -> Outcome<Source<T::Rust>> {
        self.optional_array(count).ok_or_else(|| refusal(PDEC_NULL_POINTER))
    }

    #[inline(always)]
    pub(crate) fn read(self) -> Outcome<T::Rust>
    where
        T::Rust: Item,
    {
        self.required().map(Source::read)
    }
}

impl<T: Mirror> PtrMut<T> {
    #[inline(always)]
    pub(crate) fn required(self) -> Outcome<Place<T::Rust>> {
        self.optional().ok_or_else(|| refusal(PDEC_NULL_POINTER))
    }

    /// An array may be null if it is empty.
    #[inline(always)]
    pub(crate) fn array(self, count: size_t) -> Outcome<Place<T::Rust>> {
        self.optional_array(count).ok_or_else(|| refusal(PDEC_NULL_POINTER))
    }

    /// For an output that may be null.
    #[inline(always)]
    pub(crate) fn write_if_wanted(self, value: T::Rust)
    where
        T::Rust: Item,
    {
        self.optional().inspect(|place| place.write(value));
    }
}

impl<T: Item> Place<T> {
    /// Writes a result, unless it is a failure.
    #[inline(always)]
    pub(crate) fn fill(self, result: Result<T, impl Into<Failure>>) -> Outcome {
        result.map(|value| self.write(value)).map_err(Into::into)
    }
}

/// Fails unless `count` items of `length` `T`s each fit in the address space. They do not if a negative count was cast.
#[inline(always)]
pub(crate) fn check_extent<T: Item>(count: size_t, length: size_t) -> Outcome {
    require(fit_in_memory::<T>(count, length), PDEC_BAD_ARGUMENT)
}

impl Shape {
    #[inline(always)]
    pub fn of(layout: pdec_layout) -> Outcome<Self> {
        Self::if_known(layout).ok_or_else(|| refusal(PDEC_UNKNOWN_LAYOUT))
    }

    #[inline(always)]
    pub fn of_2d(layout: pdec_layout_2d) -> Outcome<Self> {
        Self::if_known_2d(layout).ok_or(Failure::of(PDEC_UNKNOWN_LAYOUT))
    }

    /// How many numbers lie from one matrix of a batch to the next.
    #[inline(always)]
    pub fn step<T>(self, stride: size_t) -> Outcome<size_t> {
        self.step_if_valid::<T>(stride).ok_or(Failure::of(PDEC_BAD_STRIDE))
    }
}
