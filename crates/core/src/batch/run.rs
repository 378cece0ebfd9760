//! Cuts a batch into threads' shares, blocks and a tail, and gathers what went wrong.

use super::extras::{Extras, Transpose};
use super::{Batch, BatchError};
#[cfg(vectors)]
use crate::math::{
    Mat3,
    wide::{Level, MAX_WIDTH, Vector},
};
use crate::{Error, Real};

/// A batch shorter than this takes single calls.
const SHORTEST_IN_BLOCKS: usize = 4;

/// One function, for a single item and for a block of them.
pub(super) trait Job<T: Real>: Copy + Send + Sync {
    type Input: Transpose + Sync;
    type Output: Copy + Send;

    /// Does one item, failing or not. Its input is already in our order. Returns whether it converged.
    fn single(self, extras: &mut Extras<'_, T>, input: &Self::Input, output: &mut Self::Output) -> Result<bool, Error>;

    /// Does `V::WIDTH` items. The lanes that fail are redone by [`Self::single`].
    #[cfg(vectors)]
    fn block<V: Vector<Element = T>>(
        self,
        extras: &mut Extras<'_, T>,
        inputs: &[Self::Input],
        outputs: &mut [Self::Output],
    ) -> Done<V>;
}

#[cfg(vectors)]
pub(super) struct Done<V: Vector> {
    pub succeeded: V::Mask,
    pub converged: V::Mask,
}

/// The compiler aligns spilled vectors only in a frame that holds something aligned. Otherwise they straddle cache lines.
#[cfg(vectors)]
#[inline(always)]
fn align_frame() {
    #[repr(align(64))]
    struct CacheLine(#[expect(dead_code, reason = "it only takes room")] u8);
    core::hint::black_box(&CacheLine(core::hint::black_box(0)));
}

#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    first_error: Option<BatchError>,
    unconverged: usize,
}

impl Tally {
    fn followed_by(self, later: Self) -> Self {
        Self { first_error: self.first_error.or(later.first_error), unconverged: self.unconverged + later.unconverged }
    }
}

pub(super) fn same_length(a: usize, b: usize) -> Result<(), BatchError> {
    Error::LengthMismatch.unless(a == b).map_err(|cause| BatchError { index: a.min(b), cause })
}

/// Consecutive items of a batch.
pub(super) struct Span<'a, T: Real, J: Job<T>> {
    job: J,
    start: usize,
    inputs: &'a [J::Input],
    outputs: &'a mut [J::Output],
    extras: Extras<'a, T>,
}

impl Batch {
    /// Returns how many items have not converged.
    #[inline]
    pub(super) fn run<T: Real, J: Job<T>>(
        self,
        job: J,
        inputs: &[J::Input],
        outputs: &mut [J::Output],
        extras: Extras<'_, T>,
    ) -> Result<usize, BatchError> {
        same_length(inputs.len(), outputs.len())?;
        let span = Span { job, start: 0, inputs, outputs, extras };
        let tally = if inputs.len() < SHORTEST_IN_BLOCKS { span.one_by_one() } else { self.share(span) };
        tally.first_error.map_or(Ok(tally.unconverged), Err)
    }

    fn share<T: Real, J: Job<T>>(self, span: Span<'_, T, J>) -> Tally {
        /// Waking a thread takes about as long as this many matrices.
        #[cfg(feature = "rayon")]
        const LEAST_SHARE: usize = 2048;
        #[cfg(feature = "rayon")]
        if self.parallel && span.inputs.len() >= 2 * LEAST_SHARE {
            let middle = span.inputs.len() / (2 * LEAST_SHARE) * LEAST_SHARE;
            let (front, back) = span.split_at(middle);
            let (front, back) = rayon::join(|| self.share(front), || self.share(back));
            return front.followed_by(back);
        }
        self.set.run(span)
    }
}

impl<T: Real, J: Job<T>> Span<'_, T, J> {
    #[cfg(any(vectors, feature = "rayon"))]
    fn split_at(mut self, middle: usize) -> (Self, Self) {
        let (inputs, outputs) = (self.inputs.split_at(middle.min(self.inputs.len())), middle.min(self.outputs.len()));
        let outputs = self.outputs.split_at_mut(outputs);
        let front = Self { inputs: inputs.0, outputs: outputs.0, extras: self.extras.split_off(middle), ..self };
        (front, Self { start: self.start + middle, inputs: inputs.1, outputs: outputs.1, ..self })
    }

    pub fn one_by_one(self) -> Tally {
        self.those(|_| true)
    }

    /// Does the chosen items by single calls.
    #[inline]
    fn those(mut self, chosen: impl Fn(usize) -> bool) -> Tally {
        let mut tally = Tally::default();
        for (offset, (input, output)) in self.inputs.iter().zip(self.outputs).enumerate() {
            let (index, mut extras) = (self.start + offset, self.extras.split_off(1));
            if !chosen(offset) {
                continue;
            }
            // Copying an input that needs no transposing would stall its loads.
            let transposed = extras.order.by_rows.then(|| input.transposed());
            let input = transposed.as_ref().unwrap_or(input);
            tally = tally.followed_by(match self.job.single(&mut extras, input, output) {
                Ok(converged) => Tally { first_error: None, unconverged: usize::from(!converged) },
                Err(cause) => Tally { first_error: Some(BatchError { index, cause }), unconverged: 0 },
            });
        }
        tally
    }
}

#[cfg(vectors)]
impl<T: Real, J: Job<T>> Span<'_, T, J> {
    pub fn in_blocks<S: Level>(self) -> Tally {
        let (length, width) = (self.inputs.len(), T::Vector::<S>::WIDTH);
        let (tally, tail) = self.unpadded::<S>();
        // Padding pays only for a good part of a block.
        if length % width < SHORTEST_IN_BLOCKS.max(3 * width / 8) {
            let (narrow, rest) = tail.unpadded::<S::Narrow>();
            return tally.followed_by(narrow).followed_by(rest.one_by_one());
        }
        tally.followed_by(tail.padded::<S>())
    }

    /// Does the whole blocks, and returns the rest.
    #[inline]
    fn unpadded<S: Level>(self) -> (Tally, Self) {
        let (length, width) = (self.inputs.len(), T::Vector::<S>::WIDTH);
        let (body, tail) = self.split_at(length - length % width);
        (if body.inputs.is_empty() { Tally::default() } else { body.whole_blocks::<S>(width) }, tail)
    }

    /// Does less than a block.
    #[inline(never)]
    fn padded<S: Level>(self) -> Tally {
        let (Some(&input), Some(&output)) = (self.inputs.first(), self.outputs.first()) else {
            return Tally::default();
        };
        let width = T::Vector::<S>::WIDTH;
        // Padding with a real item adds no path that the tail would not take anyway.
        let (mut inputs, mut outputs) = ([input; MAX_WIDTH], [output; MAX_WIDTH]);
        inputs.iter_mut().zip(self.inputs).for_each(|(slot, item)| *slot = *item);
        outputs.iter_mut().zip(&*self.outputs).for_each(|(slot, item)| *slot = *item);
        let mut stretches = [Mat3::splat(T::zero()); MAX_WIDTH];
        let wanted = if self.extras.stretches.is_empty() { 0 } else { width };
        let extras = Extras { stretches: &mut stretches[..wanted], ..self.extras };
        let padded =
            Span { job: self.job, start: self.start, inputs: &inputs[..width], outputs: &mut outputs[..width], extras };
        let tally = padded.whole_blocks::<S>(self.inputs.len());
        self.outputs.iter_mut().zip(&outputs).for_each(|(item, slot)| *item = *slot);
        self.extras.stretches.iter_mut().zip(&stretches).for_each(|(item, slot)| *item = *slot);
        tally
    }

    /// Only the first `live` lanes of each block count.
    #[inline(never)]
    fn whole_blocks<S: Level>(mut self, live: usize) -> Tally {
        <S as Level>::token().vectorize(
            #[inline(always)]
            move || {
                align_frame();
                let (width, live) = (T::Vector::<S>::WIDTH, (1_u64 << live) - 1);
                let (mut tally, mut start) = (Tally::default(), self.start);
                for (inputs, outputs) in self.inputs.chunks_exact(width).zip(self.outputs.chunks_exact_mut(width)) {
                    let mut extras = self.extras.split_off(width);
                    let done = self.job.block::<T::Vector<S>>(&mut extras, inputs, outputs);
                    let failed = live & !T::Vector::<S>::bits(done.succeeded);
                    tally.unconverged += (live & !failed & !T::Vector::<S>::bits(done.converged)).count_ones() as usize;
                    if failed != 0 {
                        let block = Span { job: self.job, start, inputs, outputs, extras };
                        tally = tally.followed_by(block.redo(failed));
                    }
                    start += width;
                }
                tally
            },
        )
    }

    #[cold]
    #[inline(never)]
    fn redo(self, lanes: u64) -> Tally {
        self.those(|lane| lanes >> (lane % MAX_WIDTH) & 1 == 1)
    }
}
