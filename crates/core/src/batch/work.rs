//! What a job is given, and its view of a single item.
#![allow(unsafe_code, reason = "the caller's memory")]

use super::array::{Array, Flat};
use crate::error::Error;
use crate::factor::Sequence;
use crate::lane::Real;
use crate::math::{Mat3, Mat4};
use core::ops::Range;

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

/// The memory and the settings of one batch.
pub(super) struct Work<T> {
    pub matrices: Array<T>,
    /// A second matrix for each.
    pub partners: Option<Array<T>>,
    /// A second input, such as hints or starts.
    pub beside: Option<Array<T>>,
    /// The numbers of a result are dealt to these in turn.
    pub outputs: [Option<Array<T>>; 3],
    pub max_iterations: u32,
    pub t: T,
    pub sequence: Option<Sequence<bool>>,
}

impl<T: Real> Work<T> {
    #[inline(always)]
    pub fn new(matrices: Array<T>, output: Array<T>) -> Self {
        Self {
            matrices,
            partners: None,
            beside: None,
            outputs: [Some(output), None, None],
            max_iterations: 0,
            t: T::zero(),
            sequence: None,
        }
    }

    /// Whether the output is also the second input. An item that fails then keeps its value.
    #[inline(always)]
    pub fn in_place(&self) -> bool {
        self.beside.zip(self.outputs[0]).is_some_and(|(beside, output)| beside.first == output.first)
    }

    /// Whether each factor of a result has an output of its own, instead of one struct holding all.
    #[inline(always)]
    pub fn is_split(&self) -> bool {
        self.outputs[0].is_some_and(|first| first.cols > 1)
    }

    /// The positions of the items, if all arrays agree on them.
    #[inline(always)]
    pub fn items(&self) -> Result<Range<usize>, BatchError> {
        let count = self.matrices.count;
        match [&self.partners, &self.beside]
            .into_iter()
            .chain(&self.outputs)
            .flatten()
            .find(|array| array.count != count)
        {
            Some(other) => Err(BatchError { index: count.min(other.count), cause: Error::LengthMismatch }),
            None => Ok(0..count),
        }
    }
}

/// What became of some items.
#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    pub first_error: Option<BatchError>,
    pub unconverged: usize,
}

impl Tally {
    #[inline]
    pub fn and(self, other: Self) -> Self {
        let first_error = match (self.first_error, other.first_error) {
            (Some(ours), Some(theirs)) if theirs.index < ours.index => Some(theirs),
            (ours, theirs) => ours.or(theirs),
        };
        Self { first_error, unconverged: self.unconverged + other.unconverged }
    }
}

/// A job's single call.
pub(super) type Single<T> = fn(&mut Item<'_, T>) -> Result<(), Error>;

/// One item of a batch whose lengths agree.
pub(super) struct Item<'a, T> {
    pub work: &'a Work<T>,
    index: usize,
    pub converged: bool,
}

impl<T: Real> Item<'_, T> {
    /// Does the items at `indices`, which must exist, by single calls.
    #[inline(always)]
    pub fn run_each(work: &Work<T>, indices: impl Iterator<Item = usize>, single: Single<T>) -> Tally {
        indices.fold(Tally::default(), |tally, index| {
            let mut item = Item { work, index, converged: true };
            let first_error = single(&mut item).err().map(|cause| item.fail(cause));
            tally.and(Tally { first_error, unconverged: usize::from(!item.converged) })
        })
    }

    #[cold]
    fn fail(&self, cause: Error) -> BatchError {
        for output in self.work.outputs.iter().flatten().filter(|_| !self.work.in_place()) {
            for number in 0..output.rows * output.cols {
                // SAFETY: the item exists, and an output is packed.
                unsafe { output.item(self.index).add(number).write(T::of(f64::NAN)) };
            }
        }
        BatchError { index: self.index, cause }
    }

    #[inline(always)]
    pub fn linear(&self) -> Mat3<T> {
        // SAFETY: the item exists.
        Mat3::from_cols(unsafe { self.work.matrices.read(self.index) })
    }

    /// The first input, where that is one column of so many numbers.
    #[inline(always)]
    pub fn numbers<const ROWS: usize>(&self) -> [T; ROWS] {
        // SAFETY: the item exists.
        (unsafe { self.work.matrices.read::<ROWS, 1>(self.index) })[0]
    }

    #[inline(always)]
    pub fn transform(&self) -> Mat4<T> {
        // SAFETY: the item exists.
        Mat4::from_cols(unsafe { self.work.matrices.read(self.index) })
    }

    #[inline(always)]
    pub fn partner(&self) -> Option<Mat4<T>> {
        // SAFETY: the item exists.
        self.work.partners.map(|array| Mat4::from_cols(unsafe { array.read(self.index) }))
    }

    /// Writes as much of a transform as the first output has room for.
    #[inline(always)]
    pub fn write_transform(&self, m: &Mat4<T>) {
        let (Some(output), entries) = (self.work.outputs[0], m.to_cols_array()) else { return };
        for (number, source) in output.transform_entries().into_iter().enumerate().take(output.rows * output.cols) {
            // SAFETY: the item exists, and an output is packed.
            unsafe { output.item(self.index).add(number).write(entries[source % 16]) };
        }
    }

    #[inline(always)]
    pub fn beside<const ROWS: usize, V: From<[T; ROWS]>>(&self) -> Option<V> {
        // SAFETY: the item exists.
        self.work.beside.map(|array| unsafe { array.read::<ROWS, 1>(self.index) }[0].into())
    }

    #[inline(always)]
    pub fn write<R: Flat<T>>(&self, result: &R) {
        let mut dealt = 0;
        for output in self.work.outputs.iter().flatten() {
            debug_assert!(dealt + output.rows * output.cols <= R::NUMBERS);
            // SAFETY: the item exists, and a job's outputs take no more numbers than its result has.
            unsafe { output.write(self.index, core::ptr::from_ref(result).cast::<T>().add(dealt)) };
            dealt += output.rows * output.cols;
        }
    }
}
