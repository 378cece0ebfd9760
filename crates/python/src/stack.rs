//! A NumPy array as a stack of small items, read where it lies. Every access to an input is in this file.

use crate::Number;
use numpy::{PyArrayDyn, PyArrayMethods, PyUntypedArrayMethods};
use polar_decomp::{Mat4, Matrices};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use std::borrow::Cow;
use std::ops::Range;

/// A length, and the numbers from one entry to the next.
type Axis = (usize, isize);

/// The array must outlive it.
pub struct Stack<T> {
    first: *const T,
    /// From the innermost, with those merged that continue each other.
    leading: Vec<Axis>,
    rows: Axis,
    cols: Axis,
}

// SAFETY: it only reads. As with NumPy's own functions, a caller must not write to an input during the call.
unsafe impl<T: Sync> Sync for Stack<T> {}

impl<T: Number> Stack<T> {
    pub fn new(array: &Bound<'_, PyArrayDyn<T>>, leading: &[usize]) -> PyResult<Self> {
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
        Ok(Self { first: array.data(), leading: merged, rows, cols })
    }

    pub fn shape(&self) -> (usize, usize) {
        (self.rows.0, self.cols.0)
    }

    /// Whether all items are one, by broadcasting.
    pub fn is_constant(&self) -> bool {
        self.leading.iter().all(|&(_, step)| step == 0)
    }

    fn item(&self, mut index: usize) -> *const T {
        let mut item = self.first;
        for &(length, step) in &self.leading {
            (item, index) = (item.wrapping_offset((index % length).cast_signed() * step), index / length);
        }
        item
    }

    /// An item's numbers, row by row.
    fn entries(&self, index: usize) -> impl Iterator<Item = T> {
        let (item, (rows, row_step), (cols, col_step)) = (self.item(index), self.rows, self.cols);
        let place = move |row: usize, col: usize| {
            item.wrapping_offset(row.cast_signed() * row_step + col.cast_signed() * col_step)
        };
        // SAFETY: every index is within its axis, and the array is aligned.
        (0..rows).flat_map(move |row| (0..cols).map(move |col| unsafe { place(row, col).read() }))
    }

    pub fn numbers<const N: usize>(&self, index: usize) -> [T; N] {
        let mut entries = self.entries(index);
        std::array::from_fn(|_| entries.next().unwrap_or_default())
    }

    /// The same, however many there are.
    pub fn list(&self, index: usize) -> Cow<'_, [T]> {
        let ((rows, row_step), (cols, col_step)) = (self.rows, self.cols);
        if rows > 0 && row_step == cols.cast_signed() && (cols == 1 || col_step == 1) {
            // SAFETY: the item is so many adjacent numbers.
            return unsafe { std::slice::from_raw_parts(self.item(index), rows * cols) }.into();
        }
        self.entries(index).collect()
    }

    /// Entries that the item lacks are the identity's.
    pub fn matrix(&self, index: usize) -> Mat4<T> {
        let (mut rows, mut entries) = (Mat4::identity().to_rows(), self.entries(index));
        for row in &mut rows[..self.rows.0] {
            row[..self.cols.0].iter_mut().zip(&mut entries).for_each(|(entry, number)| *entry = number);
        }
        Mat4::from_rows(rows)
    }

    /// Some items for a batch: in place if they are evenly spaced, and else as copied to `spare`.
    pub fn matrices<'a>(&'a self, items: Range<usize>, spare: &'a mut Vec<Mat4<T>>) -> Matrices<'a, T> {
        let (length, step) = self.leading.first().copied().unwrap_or((1, 0));
        if items.start % length + items.len() <= length {
            let (shape, steps) = ([items.len(), self.rows.0, self.cols.0], [step, self.rows.1, self.cols.1]);
            // SAFETY: the items lie along the innermost axis of an aligned array.
            return unsafe { Matrices::from_raw_parts(self.item(items.start), shape, steps) }
                .expect("the caller checks the shape");
        }
        spare.extend(items.map(|index| self.matrix(index)));
        spare.as_slice().into()
    }
}
