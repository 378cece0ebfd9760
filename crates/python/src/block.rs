//! A function's view of some consecutive items: their inputs, and where their results go.

use crate::Number;
use crate::interrupt::Interrupt;
use crate::item::Row;
use crate::keys::Keys;
use crate::stack::{Packed, Stack};
use bytemuck::{cast_slice, cast_slice_mut};
use polar_decomp::{Batch, BatchError, BatchOver, Error, Quat};
use pyo3::prelude::*;
use std::borrow::Cow;
use std::ops::Range;

/// A failure has the item's flat index, and the cause.
pub type Outcome = Result<(), (usize, Error)>;

/// What a function may need beside arrays.
#[derive(FromPyObject)]
pub enum Setting {
    Count(u32),
    Text(String),
    Keys(Py<Keys>),
}

pub struct Block<'a, T> {
    pub inputs: &'a [Option<Stack<'a, T>>],
    pub items: Range<usize>,
    pub outputs: Vec<&'a mut [T]>,
    pub scalar_first: bool,
    pub setting: Option<&'a Setting>,
    pub interrupt: &'a Interrupt,
}

impl<'a, T: Number> Block<'a, T> {
    pub fn optional(&self, position: usize) -> Option<&'a Stack<'a, T>> {
        self.inputs.get(position)?.as_ref()
    }

    pub fn input(&self, position: usize) -> &'a Stack<'a, T> {
        self.optional(position).expect("the caller passes each input")
    }

    pub fn text(&self) -> &'a str {
        if let Some(Setting::Text(text)) = self.setting { text } else { "" }
    }

    /// Gives the inputs from `first` on, for each place in the block.
    #[inline(always)]
    pub fn reader<I: Row<T>>(&self, first: usize) -> impl Fn(usize) -> I + use<'a, T, I> {
        let pack = |stack: &'a Option<Stack<'a, T>>| {
            stack.as_ref().map(|stack| stack.packed(self.items.clone())).unwrap_or_default()
        };
        let (inputs, scalar_first): (Vec<Packed<T>>, _) =
            (self.inputs[first..].iter().map(pack).collect(), self.scalar_first);
        #[inline(always)]
        move |place| I::read(|position| inputs[position].item(place), scalar_first)
    }

    /// What `make` makes of each item's inputs.
    #[inline(always)]
    pub fn gathered<I: Row<T>, S>(&self, make: impl Fn(I) -> S) -> Vec<S> {
        let read = self.reader(0);
        (0..self.items.len()).map(|place| make(read(place))).collect()
    }

    /// The first input, as quaternions.
    pub fn rotations(&self) -> Cow<'a, [Quat<T>]> {
        match self.input(0).packed(self.items.clone()).numbers {
            Cow::Borrowed(numbers) if !self.scalar_first && numbers.len() == 4 * self.items.len() => {
                cast_slice(numbers).into()
            }
            _ => self.gathered(|(q,)| q).into(),
        }
    }

    /// For a first output of quaternions that a batch wrote.
    pub fn order_rotations(&mut self) {
        if self.scalar_first {
            cast_slice_mut(self.outputs[0]).iter_mut().for_each(|q: &mut [T; 4]| *q = [q[3], q[0], q[1], q[2]]);
        }
    }

    /// Writes the results of so many places, which for most functions are the block's items. A bad one gets NaN.
    #[inline(always)]
    pub fn fill<R: Row<T>>(
        &mut self,
        places: Range<usize>,
        mut result: impl FnMut(usize) -> Result<R, Error>,
    ) -> Outcome {
        let widths: Vec<usize> = self.outputs.iter().map(|output| output.len() / places.len().max(1)).collect();
        let mut outcome = Ok(());
        for (place, index) in places.enumerate() {
            // Only a curve has so many places.
            if place & 0xffff == 0xffff && self.interrupt.has_come() {
                break;
            }
            match result(place) {
                Ok(row) => row.write(&mut self.outputs, &widths, place, self.scalar_first),
                Err(cause) => {
                    let spoil = |(output, width): (&mut &mut [T], &usize)| {
                        output[place * width..][..*width].fill(T::from_f64(f64::NAN))
                    };
                    self.outputs.iter_mut().zip(&widths).for_each(spoil);
                    outcome = outcome.and(Err((index, cause)));
                }
            }
        }
        outcome
    }

    /// Runs a single call on each item's inputs.
    #[inline(always)]
    pub fn each<I: Row<T>, R: Row<T>>(&mut self, mut call: impl FnMut(I) -> Result<R, Error>) -> Outcome {
        let read = self.reader(0);
        self.fill(
            self.items.clone(),
            #[inline(always)]
            |place| call(read(place)),
        )
    }

    /// Runs a call on each frame of the first input, whose items are curves with a frame in each row. `start` gives the
    /// state before a curve's first frame, from the other inputs. A failure's index counts frames.
    #[inline(always)]
    pub fn each_frame<I: Row<T>, S: Default, R: Row<T>>(
        &mut self,
        start: impl Fn(I) -> S,
        call: impl Fn(&mut S, &[T]) -> Result<R, Error>,
    ) -> Outcome {
        let (curves, starts) = (self.input(0), self.reader::<I>(1));
        let ((frames, width), first, mut state) = (curves.shape(), self.items.start, S::default());
        self.fill(first * frames..self.items.end * frames, |place| {
            let (curve, frame) = (place / frames, place % frames);
            if frame == 0 {
                state = start(starts(curve));
            }
            let entry = curves.grid(first + curve);
            let numbers: [T; 16] = std::array::from_fn(|col| entry(frame, col.min(width - 1)));
            call(&mut state, &numbers[..width])
        })
    }

    /// Runs a batch over the first input's matrices.
    pub fn batch(
        &mut self,
        run: impl FnOnce(BatchOver<'_, T>, &mut [&'a mut [T]]) -> Result<(), BatchError>,
    ) -> Outcome {
        let spare = &mut Vec::new();
        let result = run(Batch::new().over(self.input(0).matrices(self.items.clone(), spare)), &mut self.outputs);
        self.located(result)
    }

    /// Runs a batch into structs, and deals out their fields. Those of a bad item are NaN.
    #[inline(always)]
    pub fn batch_into<S: Copy + Default, R: Row<T>>(
        &mut self,
        run: impl FnOnce(BatchOver<'_, T>, &mut [S]) -> Result<(), BatchError>,
        fields: impl Fn(S) -> R,
    ) -> Outcome {
        let mut all = vec![S::default(); self.items.len()];
        let outcome = self.batch(|batch, _| run(batch, &mut all));
        outcome.and(self.fill(self.items.clone(), |place| Ok(fields(all[place]))))
    }

    pub fn located(&self, result: Result<(), BatchError>) -> Outcome {
        result.map_err(|error| (self.items.start + error.index, error.cause))
    }
}
