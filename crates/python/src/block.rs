//! A job's view of some consecutive items: their inputs, and where their results go.

use crate::Number;
use crate::stack::Stack;
use polar_decomp::{Batch, BatchError, BatchOver, Error};
use std::ops::Range;

/// Enough for a batch's full speed, and few enough that a block's copies stay in the cache.
pub const BLOCK_ITEMS: usize = 1024;

/// An item's flat index, and the cause.
pub type Failure = (usize, Error);

pub struct Block<'a, T> {
    pub inputs: &'a [Option<Stack<T>>],
    pub items: Range<usize>,
    pub outputs: Vec<&'a mut [T]>,
    pub sequence: &'a str,
}

impl<'a, T: Number> Block<'a, T> {
    pub fn optional(&self, position: usize) -> Option<&'a Stack<T>> {
        self.inputs.get(position)?.as_ref()
    }

    pub fn input(&self, position: usize) -> &'a Stack<T> {
        self.optional(position).expect("the caller passes each input")
    }

    /// Runs a batch over the first input's matrices.
    pub fn batch(
        &mut self,
        run: impl FnOnce(BatchOver<'_, T>, &mut [&'a mut [T]]) -> Result<(), BatchError>,
    ) -> Result<(), Failure> {
        let spare = &mut Vec::new();
        let result = run(Batch::new().over(self.input(0).matrices(self.items.clone(), spare)), &mut self.outputs);
        result.map_err(|error| (self.items.start + error.index, error.cause))
    }

    /// Deals the numbers of one result to the outputs in turn. `place` counts from the block's start.
    pub fn deal(&mut self, place: usize, numbers: impl IntoIterator<Item = T>) {
        let (mut numbers, count) = (numbers.into_iter(), self.items.len());
        for output in &mut self.outputs {
            let width = output.len() / count;
            output[place * width..][..width].iter_mut().zip(&mut numbers).for_each(|(entry, number)| *entry = number);
        }
    }

    /// Runs single calls, which get each item's flat index. A bad item gets NaN.
    pub fn each<R: IntoIterator<Item = T>>(&mut self, call: impl Fn(usize) -> Result<R, Error>) -> Result<(), Failure> {
        let mut result = Ok(());
        for (place, index) in self.items.clone().enumerate() {
            match call(index) {
                Ok(numbers) => self.deal(place, numbers),
                Err(cause) => {
                    self.deal(place, std::iter::repeat(T::from_f64(f64::NAN)));
                    result = result.and(Err((index, cause)));
                }
            }
        }
        result
    }
}
