//! Many matrices at once, one to a SIMD lane.

mod dispatch;
mod extras;
mod jobs;
mod run;
#[cfg(vectors)]
mod transpose;

pub use dispatch::InstructionSet;

use crate::{AffineParts, Error, Mat3, Mat4, Polar, Quat, Real, Svd, Trs, Vec3};
use core::fmt;
use extras::{Extras, Order};

/// The first item of a batch that failed, and why.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BatchError {
    /// The item's position. For [`Error::LengthMismatch`], the length of the shorter slice.
    pub index: usize,
    /// What the single call returns for that item.
    pub cause: Error,
}

impl fmt::Display for BatchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "item {}: {}", self.index, self.cause)
    }
}

impl core::error::Error for BatchError {}

impl From<BatchError> for Error {
    fn from(error: BatchError) -> Self {
        error.cause
    }
}

/// Runs a function over slices, with the widest instruction set that the processor has.
///
/// Each result has the same bits as the checked single call, wherever it stands in the batch and however the batch is
/// run. A bad item gets NaN outputs, or keeps its value if that is also an input. All other items get their results,
/// and the error names the first bad one. If the lengths differ, nothing is written. Empty slices succeed.
///
/// Debug assertions make a batch slow at any optimisation level, and it then takes up to 256 KiB of stack.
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
    order: Order,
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
            order: Order::default(),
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

    fn extras<'a, T: Real>(self) -> Extras<'a, T> {
        Extras { order: self.order, scale_hints: &[], stretches: &mut [] }
    }

    /// [`try_decomp_affine`](crate::try_decomp_affine) of each matrix.
    ///
    /// ```
    /// use polar_decomp::{AffineParts, Batch, Mat4};
    ///
    /// let mut mirror = Mat4::<f32>::identity();
    /// mirror.cols[0].x = -2.0;
    /// let mut parts = [AffineParts::default(); 20];
    /// Batch::new().decomp_affine(&[mirror; 20], &mut parts)?;
    /// assert_eq!((parts[19].f, parts[19].k.x), (-1.0, 2.0));
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    pub fn decomp_affine<T: Real>(self, matrices: &[Mat4<T>], parts: &mut [AffineParts<T>]) -> Result<(), BatchError> {
        self.run(jobs::Affine, matrices, parts, self.extras()).map(drop)
    }

    /// [`try_polar_decomp`](crate::try_polar_decomp) of each matrix.
    ///
    /// ```
    /// use polar_decomp::{Batch, Mat3, Polar, polar_decomp};
    ///
    /// let shear = Mat3::from_rows([[1.0, 0.5, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0_f64]]);
    /// let mut factors = [Polar::default(); 20];
    /// Batch::new().polar_decomp(&[shear; 20], &mut factors)?;
    /// assert_eq!(factors, [polar_decomp(&shear); 20]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    pub fn polar_decomp<T: Real>(self, matrices: &[Mat3<T>], factors: &mut [Polar<T>]) -> Result<(), BatchError> {
        self.run(jobs::PolarFactors, matrices, factors, self.extras()).map(drop)
    }

    /// [`decomp_trs`](crate::decomp_trs) of each matrix, with one hint for each or none.
    ///
    /// ```
    /// use polar_decomp::{Batch, Trs, Vec3};
    ///
    /// let authored = Trs { scale: Vec3::new(-1.0, -2.0, 4.0_f32), ..Default::default() };
    /// let mut parts = [Trs::default(); 20];
    /// Batch::new().decomp_trs(&[authored.to_matrix(); 20], Some(&[authored.scale; 20]), &mut parts)?;
    /// assert_eq!(parts, [authored; 20]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    pub fn decomp_trs<T: Real>(
        self,
        matrices: &[Mat4<T>],
        scale_hints: Option<&[Vec3<T>]>,
        parts: &mut [Trs<T>],
    ) -> Result<(), BatchError> {
        run::same_length(matrices.len(), scale_hints.map_or(matrices.len(), <[_]>::len))?;
        let extras = Extras { scale_hints: scale_hints.unwrap_or_default(), ..self.extras() };
        self.run(jobs::TrsParts, matrices, parts, extras).map(drop)
    }

    /// [`svd`](crate::svd) of each matrix.
    ///
    /// ```
    /// use polar_decomp::{Batch, Mat3, Svd, Vec3};
    ///
    /// let inverted = Mat3::from_rows([[2.0, 0.0, 0.0], [0.0, -1.0, 0.0], [0.0, 0.0, 4.0_f32]]);
    /// let mut factors = [Svd::default(); 20];
    /// Batch::new().svd(&[inverted; 20], &mut factors)?;
    /// assert_eq!(factors[19].sigma, Vec3::new(4.0, 2.0, -1.0));
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    pub fn svd<T: Real>(self, matrices: &[Mat3<T>], factors: &mut [Svd<T>]) -> Result<(), BatchError> {
        self.run(jobs::SvdFactors, matrices, factors, self.extras()).map(drop)
    }

    /// [`nearest_rotation`](crate::nearest_rotation) of each matrix.
    ///
    /// ```
    /// use polar_decomp::{Batch, Mat3, Quat};
    ///
    /// let half_turn = Mat3::from_rows([[-2.0, 0.0, 0.0], [0.0, -2.0, 0.0], [0.0, 0.0, 1.0_f32]]);
    /// let mut rotations = [Quat::identity(); 20];
    /// Batch::new().nearest_rotation(&[half_turn; 20], &mut rotations)?;
    /// assert_eq!(rotations[19], Quat::new(0.0, 0.0, 1.0, 0.0));
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    pub fn nearest_rotation<T: Real>(self, matrices: &[Mat3<T>], rotations: &mut [Quat<T>]) -> Result<(), BatchError> {
        self.run(jobs::Nearest, matrices, rotations, self.extras()).map(drop)
    }

    /// [`nearest_rotation_from`](crate::nearest_rotation_from) of each matrix, replacing its last rotation.
    ///
    /// ```
    /// use polar_decomp::{Batch, Mat3, Quat};
    ///
    /// let (collapsed, last) = (Mat3::from_rows([[0.0_f32; 3]; 3]), Quat::new(0.0, 1.0, 0.0, 0.0));
    /// let mut rotations = [last; 20];
    /// Batch::new().nearest_rotation_from(&[collapsed; 20], &mut rotations)?;
    /// assert_eq!(rotations, [last; 20]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    pub fn nearest_rotation_from<T: Real>(
        self,
        matrices: &[Mat3<T>],
        rotations: &mut [Quat<T>],
    ) -> Result<(), BatchError> {
        self.run(jobs::NearestFrom, matrices, rotations, self.extras()).map(drop)
    }

    /// [`extract_rotation`](crate::extract_rotation) of each matrix, replacing its start. Returns how many have not
    /// converged.
    ///
    /// ```
    /// use polar_decomp::{Batch, Quat};
    ///
    /// let turned = Quat::new(0.0, 0.0, 0.6, 0.8_f32).to_matrix();
    /// let mut rotations = [Quat::identity(); 20];
    /// let unconverged = Batch::new().extract_rotation(&[turned; 20], &mut rotations, 10)?;
    /// assert!(unconverged == 0 && (rotations[19].z - 0.6).abs() < 1e-6);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    pub fn extract_rotation<T: Real>(
        self,
        matrices: &[Mat3<T>],
        rotations: &mut [Quat<T>],
        max_iterations: u32,
    ) -> Result<usize, BatchError> {
        self.run(jobs::Extract { max_iterations }, matrices, rotations, self.extras())
    }
}

/// Not part of the API: these let the C library work in its caller's memory, and may change with it.
#[doc(hidden)]
impl Batch {
    /// Whether each matrix, in and out, lies row by row.
    #[must_use]
    #[inline]
    pub fn by_rows(self, by_rows: bool) -> Self {
        Self { order: Order { by_rows }, ..self }
    }

    /// [`Self::polar_decomp`] into separate slices. Without `s`, nothing overflows.
    pub fn polar_decomp_apart<T: Real>(
        self,
        matrices: &[Mat3<T>],
        q: &mut [Mat3<T>],
        s: Option<&mut [Mat3<T>]>,
    ) -> Result<(), BatchError> {
        run::same_length(matrices.len(), s.as_ref().map_or(matrices.len(), |s| s.len()))?;
        self.run(jobs::PolarApart, matrices, q, Extras { stretches: s.unwrap_or_default(), ..self.extras() }).map(drop)
    }
}
