//! The public ways to say where a batch's numbers lie.
#![allow(unsafe_code, reason = "the caller's memory")]

use super::array::{Array, Flat};
use crate::error::Error;
use crate::lane::Real;
use crate::math::{Mat3, Mat4};
use core::marker::PhantomData;
use core::mem::MaybeUninit;

/// Matrices in the caller's memory, in any order and with any stride, for [`Batch::over`](crate::Batch::over).
///
/// They are 3×3, 3×4 or 4×4, for column vectors. Entries that a shape lacks are the identity's, and a function of the
/// linear part alone takes the upper left 3×3. Slices of [`Mat3`] and [`Mat4`] convert with `into`.
///
/// ```
/// use polar_decomp::{Batch, Matrices, Output, Trs, Vec3};
///
/// // Two ray-tracing instances: three rows of four, and then four numbers of something else.
/// let instance = [2.0, 0.0, 0.0, 7.0, 0.0, 3.0, 0.0, 8.0, 0.0, 0.0, 4.0, 9.0, -1.0, -1.0, -1.0, -1.0_f32];
/// let numbers = [instance; 2];
/// let matrices = Matrices::new(numbers.as_flattened(), [2, 3, 4], [16, 4, 1])?;
///
/// let mut parts = [Trs::default(); 2];
/// Batch::new().over(matrices).decomp_trs(None, Output::new(&mut parts))?;
/// assert_eq!((parts[1].translation.x, parts[1].scale), (7.0, Vec3::new(2.0, 3.0, 4.0)));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Matrices<'a, T>(pub(super) Array<T>, pub(super) PhantomData<&'a [T]>);

impl<'a, T: Real> Matrices<'a, T> {
    /// `shape` is the count of matrices, of rows and of columns. `steps` says how many numbers lie from one matrix to
    /// the next, from one row to the next, and from one column to the next. A step may be zero.
    ///
    /// # Errors
    /// [`Error::UnknownShape`], or [`Error::LengthMismatch`] if an entry would lie beyond `numbers`.
    #[inline]
    pub fn new(numbers: &'a [T], shape: [usize; 3], steps: [usize; 3]) -> Result<Self, Error> {
        // SAFETY: it is returned only if every entry lies in the slice.
        let matrices = unsafe { Self::from_raw_parts(numbers.as_ptr(), shape, steps.map(usize::cast_signed)) }?;
        let reach = |sum: usize, axis: usize| sum.checked_add((shape[axis] - 1).checked_mul(steps[axis])?);
        let inside = shape[0] == 0 || (0..3).try_fold(0, reach).is_some_and(|last| last < numbers.len());
        Error::LengthMismatch.unless(inside).map(|()| matrices)
    }

    /// [`Self::new`] for memory that is no Rust slice, such as an array from C or NumPy. A step may be negative.
    ///
    /// # Errors
    /// [`Error::UnknownShape`].
    ///
    /// # Safety
    /// `first` points to the first matrix's first entry, in one allocation with all the others. They are aligned, and
    /// nothing writes to them during `'a`. Those that a function takes are initialised. What lies between the entries
    /// of a matrix may be uninitialised: it may be loaded, but never as a number.
    #[inline]
    pub unsafe fn from_raw_parts(first: *const T, shape: [usize; 3], steps: [isize; 3]) -> Result<Self, Error> {
        let ([count, rows, cols], [stride, row_step, col_step]) = (shape, steps);
        Error::UnknownShape.unless(matches!((rows, cols), (3, 3 | 4) | (4, 4)))?;
        Ok(Self(Array { first: first.cast_mut(), count, stride, rows, cols, row_step, col_step }, PhantomData))
    }
}

impl<'a, T: Real> From<&'a [Mat3<T>]> for Matrices<'a, T> {
    #[inline]
    fn from(matrices: &'a [Mat3<T>]) -> Self {
        Self(Array::of(matrices), PhantomData)
    }
}

impl<'a, T: Real> From<&'a [Mat4<T>]> for Matrices<'a, T> {
    #[inline]
    fn from(matrices: &'a [Mat4<T>]) -> Self {
        Self(Array::of(matrices), PhantomData)
    }
}

/// Where a [`BatchOver`](crate::BatchOver) puts its results: one item for each matrix.
///
/// Every item is written, a bad one with NaN, unless the lengths differ.
#[derive(Debug)]
pub struct Output<'a, I> {
    items: *mut [I],
    transposed: bool,
    /// Rows and columns, where an item is less than an `I`.
    corner: Option<[usize; 2]>,
    borrow: PhantomData<&'a mut [I]>,
}

impl<'a, I> Output<'a, I> {
    /// Overwrites `items`.
    #[inline]
    pub fn new(items: &'a mut [I]) -> Self {
        Self { items, transposed: false, corner: None, borrow: PhantomData }
    }

    /// Initialises `items`, such as the spare capacity of a vector.
    #[inline]
    pub fn uninit(items: &'a mut [MaybeUninit<I>]) -> Self {
        Self { items: core::ptr::from_mut(items) as *mut [I], transposed: false, corner: None, borrow: PhantomData }
    }

    #[inline(always)]
    pub(super) fn array<T: Real>(self) -> Array<T>
    where
        I: Flat<T>,
    {
        let array = Array::of(self.items);
        let [rows, cols] = self.corner.unwrap_or([array.rows, array.cols]);
        let [row_step, col_step] = if self.transposed { [cols, 1] } else { [1, rows] }.map(usize::cast_signed);
        Array { rows, cols, stride: (rows * cols).cast_signed(), row_step, col_step, ..array }
    }
}

impl<T> Output<'_, Mat3<T>> {
    /// Writes the transpose of each matrix, at no cost. Its numbers then lie row by row.
    #[must_use]
    #[inline]
    pub fn transposed(self) -> Self {
        Self { transposed: !self.transposed, ..self }
    }
}

impl<T> Output<'_, Mat4<T>> {
    /// Writes the numbers of each matrix row by row, at no cost.
    #[must_use]
    #[inline]
    pub fn transposed(self) -> Self {
        Self { transposed: !self.transposed, ..self }
    }
}

impl<'a, T, const N: usize> Output<'a, [T; N]> {
    /// Takes each array of 16, 12 or 9 numbers as a transform: a 4×4, or its upper left 3×4 or 3×3, column by column.
    /// Any other length does not compile.
    #[inline]
    pub fn transforms(self) -> Output<'a, Mat4<T>> {
        const { assert!(matches!(N, 9 | 12 | 16), "a transform has 16, 12 or 9 numbers") };
        let corner = Some([if N == 16 { 4 } else { 3 }, if N == 9 { 3 } else { 4 }]);
        Output { items: self.items as *mut [Mat4<T>], transposed: false, corner, borrow: PhantomData }
    }
}
