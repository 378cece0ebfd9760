//! A NumPy array as a stack of small items, read where it lies. Every access to an input is in this file.

use crate::Number;
use crate::item::Item;
use numpy::{PyArrayDyn, PyArrayMethods, PyUntypedArray, PyUntypedArrayMethods};
use polar_decomp::{Mat4, Matrices};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use std::borrow::Cow;
use std::marker::PhantomData;
use std::ops::Range;

pub type Array<'py> = Bound<'py, PyUntypedArray>;

/// A length, and the numbers from one entry to the next.
type Axis = (usize, isize);

pub struct Stack<'a, T> {
    array: PhantomData<&'a T>,
    first: *const T,
    count: usize,
    /// From the innermost, with those merged that continue each other.
    leading: Vec<Axis>,
    rows: Axis,
    cols: Axis,
}

// SAFETY: it only reads. As with NumPy's own functions, a caller must not write to an input during the call.
unsafe impl<T: Sync> Sync for Stack<'_, T> {}

impl<'a, T: Number> Stack<'a, T> {
    pub fn new(array: &'a Array<'_>, leading: &[usize]) -> PyResult<Self> {
        let array = array.cast::<PyArrayDyn<T>>()?;
        if !(array.is_aligned() && array.shape().starts_with(leading) && array.ndim() <= leading.len() + 2) {
            return Err(PyValueError::new_err("an input is not an aligned stack of the leading shape"));
        }
        let steps = array.strides().iter().map(|stride| stride / size_of::<T>().cast_signed());
        let axes: Vec<Axis> = array.shape().iter().copied().zip(steps).collect();
        let mut merged: Vec<Axis> = Vec::new();
        for &(length, step) in axes[..leading.len()].iter().rev().filter(|(length, _)| *length != 1) {
            match merged.last_mut() {
                Some((inner, inner_step)) if inner.cast_signed() * *inner_step == step => *inner *= length,
                _ => merged.push((length, step)),
            }
        }
        let [rows, cols] = [0, 1].map(|axis| axes.get(leading.len() + axis).copied().unwrap_or((1, 0)));
        Ok(Self {
            array: PhantomData,
            first: array.data(),
            count: leading.iter().product(),
            leading: merged,
            rows,
            cols,
        })
    }

    pub fn shape(&self) -> (usize, usize) {
        (self.rows.0, self.cols.0)
    }

    /// Whether all items are one, by broadcasting.
    pub fn is_constant(&self) -> bool {
        self.leading.iter().all(|&(_, step)| step == 0)
    }

    /// Items that are one, by broadcasting, have one address.
    #[inline(always)]
    pub fn item(&self, mut index: usize) -> *const T {
        assert!(index < self.count);
        if let [(_, step)] = self.leading[..] {
            return self.first.wrapping_offset(index.cast_signed() * step);
        }
        let mut item = self.first;
        for &(length, step) in &self.leading {
            (item, index) = (item.wrapping_offset((index % length).cast_signed() * step), index / length);
        }
        item
    }

    /// Gives an item's entry in a row and a column.
    #[inline(always)]
    pub fn grid(&self, index: usize) -> impl Fn(usize, usize) -> T + Copy {
        let (item, (rows, row_step), (cols, col_step)) = (self.item(index), self.rows, self.cols);
        #[inline(always)]
        move |row, col| {
            assert!(row < rows && col < cols);
            // SAFETY: every index is within its axis, and the array is aligned.
            unsafe { item.offset(row.cast_signed() * row_step + col.cast_signed() * col_step).read() }
        }
    }

    /// An item's numbers, row by row.
    pub fn entries(&self, index: usize) -> impl Iterator<Item = T> {
        let (entry, (rows, cols)) = (self.grid(index), self.shape());
        (0..rows).flat_map(move |row| (0..cols).map(move |col| entry(row, col)))
    }

    /// Whether the items lie evenly along the innermost axis, and its step.
    fn step_among(&self, items: &Range<usize>) -> Option<isize> {
        assert!(items.end <= self.count);
        let (length, step) = self.leading.first().copied().unwrap_or((1, 0));
        (items.start % length + items.len() <= length).then_some(step)
    }

    /// Some items: in place if they are packed, and else copied.
    pub fn packed(&self, items: Range<usize>) -> Packed<'_, T> {
        let ((rows, row_step), (cols, col_step), step) = (self.rows, self.cols, self.step_among(&items));
        let (width, count) = (rows * cols, if step == Some(0) { 1 } else { items.len() });
        let is_dense = (rows == 1 || row_step == cols.cast_signed()) && (cols == 1 || col_step == 1);
        let numbers = if width > 0 && is_dense && (count == 1 || step == Some(width.cast_signed())) {
            // SAFETY: the items are so many adjacent numbers.
            unsafe { std::slice::from_raw_parts(self.item(items.start), count * width) }.into()
        } else {
            let mut copy = Vec::with_capacity(count * width);
            items.take(count).for_each(|index| self.entries(index).for_each(|entry| copy.push(entry)));
            copy.into()
        };
        Packed { numbers, width, step: if count == 1 { 0 } else { width } }
    }

    /// Some items for a batch: in place if they are evenly spaced, and else as copied to `spare`.
    pub fn matrices<'b>(&'b self, items: Range<usize>, spare: &'b mut Vec<Mat4<T>>) -> Matrices<'b, T> {
        if let Some(step) = self.step_among(&items) {
            let (shape, steps) = ([items.len(), self.rows.0, self.cols.0], [step, self.rows.1, self.cols.1]);
            // SAFETY: the items lie along the innermost axis of an aligned array.
            return unsafe { Matrices::from_raw_parts(self.item(items.start), shape, steps) }
                .expect("the caller checks the shape");
        }
        let packed = self.packed(items.clone());
        spare.extend((0..items.len()).map(|place| Mat4::read(packed.item(place), false)));
        spare.as_slice().into()
    }
}

/// Items whose numbers are adjacent.
#[derive(Default)]
pub struct Packed<'a, T: Clone> {
    pub numbers: Cow<'a, [T]>,
    width: usize,
    /// Zero if all are one.
    step: usize,
}

impl<T: Clone> Packed<'_, T> {
    #[inline(always)]
    pub fn item(&self, place: usize) -> &[T] {
        &self.numbers[place * self.step..][..self.width]
    }
}
