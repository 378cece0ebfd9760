//! A job's way from a generic call to code that this crate has compiled, and to threads.

use super::Batch;
use super::dispatch::{Batched, Number};
use super::sort::{SHORTEST_TILE, run_tiles};
use super::work::{BatchError, Item, Tally, Work};
use core::ops::Range;

/// Defines a [`Batched`] type, and its `run`, which returns how many items have not converged.
///
/// The two functions inside are not generic, so this crate compiles them, with its own optimisation level. A program
/// that calls a batch compiles no kernel, and links only those that it calls.
macro_rules! job {
    ($name:ident) => {
        pub(super) struct $name;

        impl $name {
            #[inline(always)]
            pub(super) fn run<T: Real>(batch: Batch, work: &Work<T>) -> Result<usize, BatchError> {
                #[inline(never)]
                fn in_f32(batch: Batch, work: &Work<f32>) -> Result<usize, BatchError> {
                    batch.run::<f32, $name>(work)
                }

                #[inline(never)]
                fn in_f64(batch: Batch, work: &Work<f64>) -> Result<usize, BatchError> {
                    batch.run::<f64, $name>(work)
                }

                let work: &dyn core::any::Any = work;
                if size_of::<T>() == size_of::<f32>() {
                    work.downcast_ref().map_or(Ok(0), |work| in_f32(batch, work))
                } else {
                    work.downcast_ref().map_or(Ok(0), |work| in_f64(batch, work))
                }
            }
        }
    };
}
pub(super) use job;

impl Batch {
    #[inline(always)]
    pub(super) fn run<T: Number, J: Batched>(self, work: &Work<T>) -> Result<usize, BatchError> {
        let tally = self.share::<T, J>(work, work.items()?);
        tally.first_error.map_or(Ok(tally.unconverged), Err)
    }

    fn share<T: Number, J: Batched>(self, work: &Work<T>, items: Range<usize>) -> Tally {
        /// Waking a thread takes about as long as this many matrices.
        #[cfg(feature = "rayon")]
        const LEAST_SHARE: usize = 2048;
        #[cfg(feature = "rayon")]
        if self.parallel && items.len() >= 2 * LEAST_SHARE {
            let middle = items.start + items.len() / (2 * LEAST_SHARE) * LEAST_SHARE;
            let share = |items: Range<usize>| self.share::<T, J>(work, items);
            let (front, back) = rayon::join(|| share(items.start..middle), || share(middle..items.end));
            return front.and(back);
        }
        if let Some(kernel) = T::kernel::<J>(self.set).filter(|_| items.len() >= SHORTEST_TILE) {
            return run_tiles(work, items, J::single, kernel);
        }
        Item::run_each(work, items, J::single)
    }
}
