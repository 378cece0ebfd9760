//! Many matrices at once, one to a SIMD lane.

mod array;
mod error;
pub(crate) mod function;
mod load;
mod pass;
mod queue;
mod run;
pub(crate) mod schedule;
mod slots;
mod store;
mod views;

pub use error::BatchError;
pub use views::{Matrices, Output};

use crate::lane::{InstructionSet, Real};

/// Runs a function over slices, with the widest instruction set that the processor has.
///
/// Each result has the same bits as the checked single call, wherever it stands in the batch and however the batch is
/// run. A bad item gets NaN outputs, or keeps its value if that is also an input. All other items get their results,
/// and the error names the first bad one. If the lengths differ, nothing is written. Empty slices succeed.
///
/// A batch uses no heap, and under 48 KiB of stack; under 256 KiB if this crate is built with `opt-level = 0`.
/// For numbers that lie in any other way than in these slices, see [`Self::over`].
///
/// ```
/// use polar_decomp::{AffineParts, Batch, Error, Mat4};
///
/// let mut matrices = [Mat4::<f32>::identity(); 100];
/// matrices[7].cols[0].x = f32::NAN;
/// let mut parts = [AffineParts::default(); 100];
/// let error = Batch::new().decomp_affine(&matrices, &mut parts).unwrap_err();
/// assert_eq!((error.index, error.cause), (7, Error::NonFinite));
/// assert!(parts[7].f.is_nan() && parts[8].f == 1.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Batch {
    /// Always one that the processor has.
    set: InstructionSet,
    #[cfg(feature = "rayon")]
    parallel: bool,
}

impl Default for Batch {
    fn default() -> Self {
        Self::new()
    }
}

impl Batch {
    /// Runs on the calling thread. It is cheap, because the processor is examined only once.
    #[inline]
    pub fn new() -> Self {
        Self {
            set: InstructionSet::widest(),
            #[cfg(feature = "rayon")]
            parallel: false,
        }
    }

    /// One batch for each instruction set that this build has and this processor runs, from the widest to scalar code.
    ///
    /// ```
    /// use polar_decomp::{Batch, InstructionSet};
    ///
    /// assert_eq!(Batch::available().next(), Some(Batch::new()));
    /// assert_eq!(Batch::available().last().map(Batch::instruction_set), Some(InstructionSet::Scalar));
    /// ```
    pub fn available() -> impl Iterator<Item = Self> {
        InstructionSet::available().map(|set| {
            let mut batch = Self::new();
            batch.set = set;
            batch
        })
    }

    /// The instruction set that it uses.
    pub fn instruction_set(self) -> InstructionSet {
        self.set
    }

    /// Shares long batches among the threads of rayon's current pool.
    ///
    /// ```
    /// use polar_decomp::{Batch, Mat3, Quat};
    ///
    /// let matrices = vec![Mat3::<f32>::identity(); 100_000];
    /// let mut rotations = vec![Quat::identity(); matrices.len()];
    /// Batch::new().parallel().nearest_rotation(&matrices, &mut rotations)?;
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[cfg(feature = "rayon")]
    #[must_use]
    pub fn parallel(self) -> Self {
        Self { parallel: true, ..self }
    }

    /// Runs over matrices where they lie, at the same speed and with the same bits. [`Matrices`] has an example.
    #[inline]
    pub fn over<'a, T: Real>(self, matrices: impl Into<Matrices<'a, T>>) -> BatchOver<'a, T> {
        BatchOver { batch: self, matrices: matrices.into() }
    }
}

/// A [`Batch`] and its matrices. The functions and their rules are those of the batch.
#[derive(Clone, Copy, Debug)]
pub struct BatchOver<'a, T> {
    batch: Batch,
    matrices: Matrices<'a, T>,
}
