//! From tiles to the caller's memory.
#![allow(unsafe_code, reason = "the caller's memory, and tile storage")]

use super::array::Flat;
use super::load::{Buffer, Items};
use super::pass::{Pass, each_bit};
use crate::lane::{Lazy, MAX_NUMBERS, Real, Stage, Tile, Vector, lazy};
use crate::math::{Mat3, Mat4};
use core::mem::MaybeUninit;

impl<T: Real> Pass<'_, T> {
    /// Writes results to an output, if the batch has it. Its items must be `R`s.
    #[inline(never)]
    pub fn store<V: Vector<Element = T>, R: Flat<V>>(&mut self, output: usize, stage: Lazy<V, impl Stage<R>>) {
        let Some(Some(array)) = self.work.outputs.get(output) else { return };
        debug_assert!(array.rows * array.cols == R::NUMBERS);
        // Deferred items may be written, since they get their results later. But not if the output is an input too.
        let keeps_starts = self.work.in_place() && (self.deferred != [0; 3] || self.doubtful != 0);
        let mut buffer = Buffer::<MAX_NUMBERS>(MaybeUninit::uninit());
        let copies = buffer.0.as_mut_ptr().cast::<T>();
        let first = match self.items() {
            Items::From(start) if !keeps_starts => array.item(start),
            _ => copies,
        };
        let (blocks, stage) = (self.blocks::<V>().min(stage.length()), &stage);
        V::run(
            #[inline(always)]
            move || {
                for block in 0..blocks {
                    // SAFETY: the items exist, or the buffer has room.
                    unsafe { store_block(&stage.at(block), first.add(block * V::WIDTH * R::NUMBERS)) };
                }
            },
        );
        if first == copies {
            for lane in each_bit(self.taken & !self.doubtful) {
                // SAFETY: the item exists, and the buffer has its result.
                unsafe {
                    array
                        .item(self.items().index(lane))
                        .copy_from_nonoverlapping(copies.add(lane * R::NUMBERS), R::NUMBERS)
                };
            }
        }
    }

    /// Writes one 3×3 field of a tile to an output, in that output's order.
    #[inline(always)]
    pub fn store_factor<V: Vector<Element = T>, X: Copy>(
        &mut self,
        output: usize,
        tile: &Tile<V, X>,
        field: impl Fn(&X) -> &Mat3<V>,
    ) {
        // SAFETY: the stage asks only for blocks below its length, which is the tile's.
        self.store_any_factor(output, tile.length(), &|block| field(unsafe { tile.at(block) }));
    }

    /// Writes as much of each transform as the first output has room for, in that output's order.
    #[inline(always)]
    pub fn store_transforms<V: Vector<Element = T>>(&mut self, tile: &Tile<V, Mat4<V>>) {
        let Some(array) = self.work.outputs[0] else { return };
        match array.rows * array.cols {
            9 => self.store_entries::<V, 9>(tile, &array.transform_entries()),
            12 => self.store_entries::<V, 12>(tile, &array.transform_entries()),
            _ => self.store_entries::<V, 16>(tile, &array.transform_entries()),
        }
    }

    #[inline(always)]
    fn store_entries<V: Vector<Element = T>, const N: usize>(&mut self, tile: &Tile<V, Mat4<V>>, places: &[usize; 16]) {
        self.store::<V, [V; N]>(
            0,
            lazy!(|tile| {
                // SAFETY: a matrix is nothing but its entries.
                let (entries, mut item) = (unsafe { &*core::ptr::from_ref(tile).cast::<[V; 16]>() }, [V::zero(); N]);
                for number in 0..N {
                    item[number] = entries[places[number] % 16];
                }
                item
            }),
        );
    }

    /// One copy serves all jobs.
    #[inline(always)]
    fn store_any_factor<'t, V: Vector<Element = T> + 't>(
        &mut self,
        output: usize,
        length: usize,
        factor: &dyn Fn(usize) -> &'t Mat3<V>,
    ) {
        let transposed = matches!(self.work.outputs.get(output), Some(Some(array)) if array.row_step != 1);
        let ordered = core::convert::identity(
            #[inline(always)]
            |block| if transposed { factor(block).transpose() } else { *factor(block) },
        );
        // SAFETY: the length is a tile's.
        self.store(output, unsafe { Lazy::<V, _>::new(core::marker::PhantomData, length, ordered) });
    }
}

/// Writes one block of results as packed items.
///
/// # Safety
/// There must be room for a block of items from `first` on.
#[inline(always)]
unsafe fn store_block<V: Vector, R: Flat<V>>(results: &R, first: *mut V::Element) {
    const { assert!(R::NUMBERS <= MAX_NUMBERS) };
    let (vectors, count) = (core::ptr::from_ref(results).cast::<V>(), R::NUMBERS);
    // SAFETY: the caller's promise. A result is so many vectors, and a vector is nothing but its numbers.
    unsafe {
        if const { R::NUMBERS >= 4 } {
            return V::scatter(vectors, count, first);
        }
        for lane in 0..V::WIDTH {
            (0..count).for_each(|n| *first.add(lane * count + n) = *vectors.add(n).cast::<V::Element>().add(lane));
        }
    }
}
