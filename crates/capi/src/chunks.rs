//! Feeds the core's batches from any layout and stride: packed squares in place, others through a buffer on the stack.

use crate::constants::{PDEC_BAD_STRIDE, pdec_layout};
use crate::layout::{Matrix, Shape};
use crate::pointer::{Mirror, Place, Ptr, Source, check_extent};
use crate::status::{Failure, Outcome};
use core::mem::MaybeUninit;
use core::ops::Range;
use polar_decomp::{Batch, Real};

/// Matrices in a buffer: one of the widest blocks. Microcontrollers have no vectors, and little stack.
const CHUNK: usize = if cfg!(target_os = "none") { 1 } else { 32 };

/// Room for one chunk. Only what is used gets written, so that a short batch stays cheap.
#[cfg_attr(not(target_os = "none"), repr(align(64)))]
pub(crate) struct Buffer<I>([MaybeUninit<I>; CHUNK]);

impl<I: Copy> Buffer<I> {
    #[inline(always)]
    pub fn new() -> Self {
        Self([const { MaybeUninit::uninit() }; CHUNK])
    }

    /// The first `count` items, or a chunk of them.
    #[inline(always)]
    pub fn filled(&mut self, count: usize, item: impl Fn(usize) -> I) -> &mut [I] {
        let slots = &mut self.0[..count.min(CHUNK)];
        for (index, slot) in slots.iter_mut().enumerate() {
            slot.write(item(index));
        }
        // SAFETY: the loop wrote every slot, and `MaybeUninit` has the layout of its content.
        unsafe { core::slice::from_raw_parts_mut(slots.as_mut_ptr().cast(), slots.len()) }
    }
}

/// The checked input of a batch.
#[derive(Clone, Copy)]
pub(crate) struct Matrices<T> {
    first: Source<T>,
    shape: Shape,
    /// In numbers.
    step: usize,
    count: usize,
}

impl<T: Real + Mirror<Rust = T>> Matrices<T> {
    #[inline]
    pub fn new(m: Ptr<T>, layout: pdec_layout, stride: usize, count: usize) -> Outcome<Self> {
        let shape = Shape::of(layout)?;
        let step = if stride == 0 { shape.numbers() } else { stride / size_of::<T>() };
        if step < shape.numbers() || !stride.is_multiple_of(size_of::<T>()) {
            return Err(Failure(PDEC_BAD_STRIDE));
        }
        check_extent(count, step * size_of::<T>())?;
        Ok(Self { first: m.array(count)?, shape, step, count })
    }

    /// The batch that reads the chunks, whose matrices keep the caller's order.
    #[inline]
    pub fn batch(self) -> Batch {
        Batch::new().by_rows(self.shape.by_rows())
    }

    /// Calls `work` on every chunk with its positions, and returns the first failure. A chunk fits a [`Buffer`].
    #[inline]
    pub fn each_chunk<M: Matrix<T>>(self, work: impl FnMut(&[M], Range<usize>) -> Outcome) -> Outcome {
        self.in_steps_of(CHUNK, work)
    }

    /// Calls `work` on every chunk, its share of an array of results, and its first position.
    #[inline]
    pub fn each_chunk_into<M: Matrix<T>, O: Copy>(
        self,
        outputs: Place<O>,
        mut work: impl FnMut(&[M], &mut [O], usize) -> Outcome,
    ) -> Outcome {
        let longest = if self.is_array_of::<M>() { self.count } else { CHUNK };
        self.in_steps_of(longest, |chunk, range| work(chunk, outputs.at(range.start).slice(range.len())?, range.start))
    }

    #[inline]
    fn in_steps_of<M: Matrix<T>>(self, longest: usize, mut work: impl FnMut(&[M], Range<usize>) -> Outcome) -> Outcome {
        let (mut buffer, mut outcome, mut start) = (Buffer::new(), Ok(()), 0);
        while start < self.count {
            let length = (self.count - start).min(longest);
            let result = work(self.chunk(start, length, &mut buffer)?, start..start + length);
            (outcome, start) = (outcome.and(result), start + length);
        }
        outcome
    }

    /// Whether the core can read the caller's memory in place.
    #[inline]
    fn is_array_of<M: Matrix<T>>(self) -> bool {
        self.shape == self.shape.square(M::SIZE) && self.step == self.shape.numbers()
    }

    #[inline(never)]
    fn chunk<M: Matrix<T>>(self, start: usize, length: usize, buffer: &mut Buffer<M>) -> Outcome<&[M]> {
        let first = self.first.at(start * self.step);
        if self.is_array_of::<M>() {
            return first.grouped().slice(length);
        }
        let filled = self.shape.specialized(
            #[inline(always)]
            move |shape| {
                &*buffer.filled(
                    length,
                    #[inline(always)]
                    |index| M::read(shape.as_stored(), first.at(index * self.step)),
                )
            },
        );
        Ok(filled)
    }
}
