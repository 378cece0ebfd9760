//! A batch's typed outputs, and access to one item of any of its arrays.
#![allow(unsafe_code, reason = "the caller's memory")]

use super::array::{Array, Flat};
use super::pass::Item;
use super::views::{Matrices, Output};
use crate::lane::Real;
use crate::math::{Mat3, Mat4};
use core::marker::PhantomData;

/// Room for one `I` of each item. With `IS_INPUT`, each holds a value that the function reads first, and that a bad
/// item keeps.
#[derive(Clone, Copy)]
pub(super) struct Slots<'a, T, I, const IS_INPUT: bool = false> {
    /// It is packed. Only a matrix can lie by rows, or have less room than an `I`.
    array: Array<T>,
    borrow: PhantomData<&'a mut [I]>,
}

/// The length of an argument, and for an output, its memory.
pub(super) struct Extent<'a, T> {
    length: usize,
    output: Option<&'a Array<T>>,
}

impl<T> Extent<'_, T> {
    #[inline(always)]
    pub fn of_input(length: usize) -> Option<Self> {
        Some(Self { length, output: None })
    }

    #[inline(always)]
    pub fn length(&self) -> usize {
        self.length
    }
}

impl<T: Real> Extent<'_, T> {
    /// Fills a bad item's output with NaN.
    #[cold]
    pub fn fail(&self, item: Item) {
        let Some(output) = self.output.filter(|_| item.position() < self.length) else { return };
        for number in 0..output.rows * output.cols {
            // SAFETY: the item exists and is this thread's, and an output is packed.
            unsafe { output.item(item.position()).add(number).write(T::of(f64::NAN)) };
        }
    }
}

impl<'a, T: Real, I: Flat<T>> From<Output<'a, I>> for Slots<'a, T, I> {
    #[inline(always)]
    fn from(output: Output<'a, I>) -> Self {
        Self { array: output.array(), borrow: PhantomData }
    }
}

impl<'a, T: Real, I: Flat<T>> From<&'a mut [I]> for Slots<'a, T, I, true> {
    #[inline(always)]
    fn from(items: &'a mut [I]) -> Self {
        Self { array: Array::of(items), borrow: PhantomData }
    }
}

impl<T: Real, I: Flat<T>, const IS_INPUT: bool> Slots<'_, T, I, IS_INPUT> {
    #[inline(always)]
    pub fn array(&self) -> &Array<T> {
        &self.array
    }

    #[inline(always)]
    pub fn extent(&self) -> Option<Extent<'_, T>> {
        Some(Extent { length: self.array.count, output: (!IS_INPUT).then_some(&self.array) })
    }

    /// Writes as much of a value as there is room for. It returns `true`, which is what most single calls end with.
    #[inline(always)]
    pub fn write(&self, item: Item, value: &I) -> bool {
        let Array { count, rows, cols, row_step, .. } = self.array;
        if item.position() >= count {
            return true;
        }
        let (first, numbers) = (self.array.item(item.position()), core::ptr::from_ref(value).cast::<T>());
        // SAFETY: the item exists and is this thread's. It has room for a corner of an `I`, which is flat.
        unsafe {
            if I::ROWS == I::NUMBERS || row_step == 1 && rows * cols == I::NUMBERS {
                first.cast::<I>().write(*value);
                return true;
            }
            for col in 0..cols {
                for row in 0..rows {
                    first.offset(self.array.offset(row, col)).write(numbers.add(col * I::ROWS + row).read());
                }
            }
        }
        true
    }
}

impl<T: Real, I: Flat<T> + Default> Slots<'_, T, I, true> {
    #[inline(always)]
    pub fn read(&self, item: Item) -> I {
        if item.position() >= self.array.count {
            return I::default();
        }
        // SAFETY: the item exists and is this thread's, and it came from a slice of `I`.
        unsafe { self.array.item(item.position()).cast::<I>().read() }
    }
}

impl<'a, T: Real> Slots<'a, T, Mat3<T>> {
    /// The same memory as an input.
    ///
    /// # Safety
    /// Every item must have been written. While one is read, no other thread may write it.
    #[inline(always)]
    pub unsafe fn written(self) -> Matrices<'a, T> {
        Matrices(self.array, PhantomData)
    }
}

impl<T: Real> Matrices<'_, T> {
    #[inline(always)]
    pub(super) fn extent(&self) -> Option<Extent<'_, T>> {
        Extent::of_input(self.0.count)
    }

    /// Only the upper left 3×3 of each.
    #[inline(always)]
    pub(super) fn linear_parts(self) -> Self {
        Self(Array { rows: 3, cols: 3, ..self.0 }, PhantomData)
    }

    #[inline(always)]
    pub(super) fn linear(&self, item: Item) -> Mat3<T> {
        // SAFETY: the item exists.
        let read = || Mat3::from_cols(unsafe { self.0.read(item.position()) });
        if item.position() < self.0.count { read() } else { Mat3::identity() }
    }

    #[inline(always)]
    pub(super) fn transform(&self, item: Item) -> Mat4<T> {
        // SAFETY: the item exists.
        let read = || Mat4::from_cols(unsafe { self.0.read(item.position()) });
        if item.position() < self.0.count { read() } else { Mat4::identity() }
    }
}

/// One item of an input that is a slice.
#[inline(always)]
pub(super) fn item_of<I: Copy + Default>(items: &[I], item: Item) -> I {
    items.get(item.position()).copied().unwrap_or_default()
}
