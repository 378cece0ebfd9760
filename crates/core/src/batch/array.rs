//! The caller's numbers as they lie.
#![allow(unsafe_code, reason = "the caller's memory")]

use crate::lane::{Lane, Real, Value};
use crate::math::{Mat3, Mat4, Quat, Vec3};

/// A `repr(C)` struct of nothing but `T`s, which lie column by column.
///
/// # Safety
/// It must be such a struct, and `ROWS` must divide its count of numbers.
pub(crate) unsafe trait Flat<T>: Copy + Value {
    /// The same struct of other numbers.
    type With<U: Lane>: Flat<U>;

    const NUMBERS: usize = size_of::<Self>() / size_of::<T>();
    const ROWS: usize = Self::NUMBERS;
}

/// Declares structs flat.
macro_rules! flat {
    ($($name:ident $(in $rows:literal rows)?),+) => {$(
        #[allow(unsafe_code, reason = "the caller's memory")]
        // SAFETY: it is `repr(C)`, and each field is a `T` or flat itself.
        unsafe impl<T: $crate::lane::Lane> $crate::batch::array::Flat<T> for $name<T> {
            type With<U: $crate::lane::Lane> = $name<U>;

            $(const ROWS: usize = $rows;)?
        }
    )+};
}
pub(super) use flat;

flat!(Vec3, Quat, Mat3 in 3 rows, Mat4 in 4 rows);

// SAFETY: an array is nothing but its numbers.
unsafe impl<T: Lane, const N: usize> Flat<T> for [T; N] {
    type With<U: Lane> = [U; N];
}

/// Items that are each a grid of numbers. All steps count numbers.
///
/// It is only a description, like a raw pointer. [`Matrices`](super::Matrices) and [`Slots`](super::slots::Slots) hold
/// one whose memory they have borrowed.
#[derive(Clone, Copy, Debug)]
pub(super) struct Array<T> {
    pub first: *mut T,
    pub count: usize,
    pub stride: isize,
    pub rows: usize,
    pub cols: usize,
    pub row_step: isize,
    pub col_step: isize,
}

// SAFETY: threads only read the inputs, and write outputs of different items.
unsafe impl<T: Sync> Sync for Array<T> {}
// SAFETY: as above.
unsafe impl<T: Send + Sync> Send for Array<T> {}

impl<T: Real> Array<T> {
    #[inline(always)]
    pub fn of<I: Flat<T>>(items: *const [I]) -> Self {
        let (first, count, stride) = (items.cast::<T>().cast_mut(), items.len(), I::NUMBERS as isize);
        Self {
            first,
            count,
            stride,
            rows: I::ROWS,
            cols: I::NUMBERS / I::ROWS,
            row_step: 1,
            col_step: I::ROWS as isize,
        }
    }

    #[inline(always)]
    pub fn transposed(self) -> Self {
        Self { rows: self.cols, cols: self.rows, row_step: self.col_step, col_step: self.row_step, ..self }
    }

    #[inline(always)]
    pub fn item(&self, index: usize) -> *mut T {
        self.first.wrapping_offset(self.stride.wrapping_mul(index as isize))
    }

    #[inline(always)]
    pub fn offset(&self, row: usize, col: usize) -> isize {
        self.row_step.wrapping_mul(row as isize).wrapping_add(self.col_step.wrapping_mul(col as isize))
    }

    /// For each number of a packed item, its place among a 4×4's, column by column.
    #[inline(always)]
    pub fn transform_entries(&self) -> [usize; 16] {
        let mut places = [0; 16];
        for col in 0..self.cols {
            (0..self.rows).for_each(|row| places[self.offset(row, col) as usize % 16] = 4 * col + row);
        }
        places
    }

    /// The upper left corner of an item, as columns. Entries that it lacks are the identity's.
    ///
    /// # Safety
    /// The item must exist.
    #[inline(always)]
    pub unsafe fn read<const ROWS: usize, const COLS: usize>(&self, index: usize) -> [[T; ROWS]; COLS] {
        let (item, mut cols) = (self.item(index), [[T::zero(); ROWS]; COLS]);
        for (col, entries) in cols.iter_mut().enumerate() {
            for (row, entry) in entries.iter_mut().enumerate() {
                if row < self.rows && col < self.cols {
                    // SAFETY: the entry exists.
                    *entry = unsafe { item.offset(self.offset(row, col)).read() };
                } else if row == col {
                    *entry = T::one();
                }
            }
        }
        cols
    }
}
