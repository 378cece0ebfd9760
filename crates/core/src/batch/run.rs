//! A batch function's way from a generic call to code that this crate has compiled, and to threads.
#![allow(unsafe_code, reason = "the caller's memory")]

use super::Batch;
use super::error::BatchError;
use super::pass::{Item, Pass};
use super::queue::{Tally, Worker};
use super::slots::Extent;
use crate::error::Error;
use crate::lane::{OnVectors, Real, TILE_BYTES, Vector, Vectorized};
use core::marker::PhantomData;
use core::ops::Range;

/// A function as a batch runs it. The value holds its arguments.
pub(super) trait BatchFunction<T: Real>: Sync {
    /// Its arrays, with the first input first. They must all be of one length.
    fn arrays(&self) -> [Option<Extent<'_, T>>; 4];

    /// Does one item, and tells whether it converged. A function that does not iterate always has.
    fn single(&self, item: Item) -> Result<bool, Error>;

    /// Does one tile, with the same bits.
    fn tile<V: Vector<Element = T>>(&self, pass: &mut Pass<'_>);
}

/// Gives a [`BatchFunction`] its `run`, which returns how many items have not converged.
///
/// The two functions inside are not generic, so this crate compiles them, with its own optimisation level. A program
/// that calls a batch compiles no kernel, and links only those that it calls.
macro_rules! compiled_here {
    ($name:ident) => {
        impl<T: Real> $name<'_, T> {
            #[inline(always)]
            pub(super) fn run(&self, batch: Batch) -> Result<usize, BatchError> {
                #[inline(never)]
                fn in_f32(function: &$name<'_, f32>, batch: Batch) -> Result<usize, BatchError> {
                    batch.run(function)
                }

                #[inline(never)]
                fn in_f64(function: &$name<'_, f64>, batch: Batch) -> Result<usize, BatchError> {
                    batch.run(function)
                }

                struct Entries;

                impl $crate::lane::ByPrecision for Entries {
                    type Of<T: Real> = fn(&$name<'_, T>, Batch) -> Result<usize, BatchError>;

                    const SINGLE: Self::Of<f32> = in_f32;
                    const DOUBLE: Self::Of<f64> = in_f64;
                }

                T::by_precision::<Entries>()(self, batch)
            }
        }
    };
}
pub(super) use compiled_here;

/// The code of the function `F` for a tile.
struct TileOf<F>(PhantomData<F>);

impl<T: Real, F: BatchFunction<T>> OnVectors<T> for TileOf<F> {
    type Code = fn(&F, &mut Pass<'_>);

    #[inline(always)]
    fn on<V: Vector<Element = T>>() -> Self::Code {
        F::tile::<V>
    }
}

impl Batch {
    #[inline(always)]
    pub(super) fn run<T: Vectorized, F: BatchFunction<T>>(self, function: &F) -> Result<usize, BatchError> {
        let count = common_length(&function.arrays())?;
        let tile = T::code_for::<TileOf<F>>(self.set).map(|code| move |pass: &mut Pass<'_>| code(function, pass));
        let worker = Worker {
            single: &|item| function.single(item),
            fail: &|item| function.arrays().iter().flatten().for_each(|array| array.fail(item)),
            tile: tile.as_ref().map(|tile| tile as _),
            capacity: TILE_BYTES / size_of::<T>(),
        };
        // SAFETY: the outputs are borrowed for this call, and each public method runs its function once at a time.
        let tally = unsafe { self.share(worker, 0..count) };
        tally.first_error.map_or(Ok(tally.unconverged), Err)
    }

    /// # Safety
    /// No other thread works on these positions.
    #[inline]
    unsafe fn share(self, worker: Worker<'_>, positions: Range<usize>) -> Tally {
        /// Waking a thread takes about as long as this many matrices.
        #[cfg(feature = "rayon")]
        const LEAST_SHARE: usize = 2048;
        #[cfg(feature = "rayon")]
        if self.parallel && positions.len() >= 2 * LEAST_SHARE {
            let middle = positions.start + positions.len() / (2 * LEAST_SHARE) * LEAST_SHARE;
            // SAFETY: the two halves have no position in common.
            let share = |half: Range<usize>| unsafe { self.share(worker, half) };
            let (front, back) = rayon::join(|| share(positions.start..middle), || share(middle..positions.end));
            return front.and(back);
        }
        // SAFETY: the caller's promise.
        unsafe { worker.run(positions) }
    }
}

/// The length of the arrays, if they agree on it.
#[inline(always)]
pub(super) fn common_length<T>(arrays: &[Option<Extent<'_, T>>]) -> Result<usize, BatchError> {
    let mut lengths = arrays.iter().flatten().map(Extent::length);
    let count = lengths.next().unwrap_or(0);
    match lengths.find(|&other| other != count) {
        Some(other) => Err(BatchError { index: count.min(other), cause: Error::LengthMismatch }),
        None => Ok(count),
    }
}
