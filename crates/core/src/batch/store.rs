//! From tiles to the caller's memory.
#![allow(unsafe_code, reason = "the caller's memory, and tile storage")]

use super::array::{Array, Flat};
use super::load::Buffer;
use super::pass::{Pass, Positions, each_bit};
use super::schedule::Scheduler;
use super::slots::Slots;
use crate::kernel::{Detour, Driver};
use crate::lane::{Lazy, MAX_NUMBERS, Stage, Tile, Value, Vector, lazy};
use crate::math::{Mat3, Mat4};
use core::mem::MaybeUninit;

/// Where the answers `A` of a job go.
pub(super) trait Destination<V: Vector, A: Copy + Value> {
    fn store(&self, pass: &Pass<'_>, answers: Lazy<V, impl Stage<A>>);

    /// The same for answers that have been computed.
    #[inline(always)]
    fn store_tile(&self, pass: &Pass<'_>, answers: &Tile<V, A>) {
        self.store(pass, lazy!(|answers| *answers));
    }
}

/// An output takes answers of its own type. Matrices have methods of their own, because they can lie by rows.
impl<V: Vector, A: Flat<V>, const IS_INPUT: bool> Destination<V, A>
    for Slots<'_, V::Element, A::With<V::Element>, IS_INPUT>
{
    #[inline(always)]
    fn store(&self, pass: &Pass<'_>, answers: Lazy<V, impl Stage<A>>) {
        const { assert!(A::ROWS == A::NUMBERS, "a matrix needs store_factor or store_transforms") };
        // SAFETY: each item is an `A` of single numbers.
        unsafe { pass.store_items(self.array(), IS_INPUT, answers) }
    }
}

/// The driver that stores a job's answers as they are computed.
pub(super) struct Storing<'a, 'b, D>(pub &'a mut Pass<'b>, pub &'a D);

impl<'b, D> AsMut<Pass<'b>> for Storing<'_, 'b, D> {
    #[inline(always)]
    fn as_mut(&mut self) -> &mut Pass<'b> {
        self.0
    }
}

impl<V: Vector, A: Copy + Value, D: Destination<V, A>> Driver<V, A> for Storing<'_, '_, D> {
    type Done = ();

    #[inline(always)]
    fn defer(&mut self, lanes: u64, detour: Detour) -> bool {
        self.0.defer(lanes, detour)
    }

    #[inline(always)]
    fn finish(self, answers: Lazy<V, impl Stage<A>>) {
        self.1.store(self.0, answers);
    }

    #[inline(always)]
    fn finish_tile(self, answers: &Tile<V, A>) {
        self.1.store_tile(self.0, answers);
    }
}

impl Pass<'_> {
    /// # Safety
    /// The array must be valid to write, and its items packed, with as many numbers as an `R` has vectors.
    #[inline(never)]
    unsafe fn store_items<V: Vector, R: Flat<V>>(
        &self,
        array: &Array<V::Element>,
        is_input: bool,
        stage: Lazy<V, impl Stage<R>>,
    ) {
        // Deferred items may be written, since they get their results later. But not if the output is an input too.
        let keeps_starts = is_input && (self.deferred != [0; 3] || self.doubtful != 0);
        let mut buffer = Buffer::<MAX_NUMBERS>(MaybeUninit::uninit());
        let copies = buffer.0.as_mut_ptr().cast::<V::Element>();
        let first = match self.positions() {
            Positions::From(start) if !keeps_starts => array.item(start),
            _ => copies,
        };
        let (blocks, stage) = (self.blocks::<V>(array.count).min(stage.length()), &stage);
        V::run(
            #[inline(always)]
            move || {
                for block in 0..blocks {
                    // SAFETY: the items exist and are this thread's, or the buffer has room.
                    unsafe { store_block(&stage.at(block), first.add(block * V::WIDTH * R::NUMBERS)) };
                }
            },
        );
        if first == copies {
            for lane in each_bit(self.taken & !self.doubtful).take_while(|&lane| lane < blocks * V::WIDTH) {
                let item = array.item(self.positions().of(lane));
                // SAFETY: the item exists and is this thread's, and the buffer has its result.
                unsafe { item.copy_from_nonoverlapping(copies.add(lane * R::NUMBERS), R::NUMBERS) };
            }
        }
    }

    /// Writes one 3×3 field of a tile to an output, in that output's order.
    #[inline(always)]
    pub fn store_factor<V: Vector, X: Copy + Value>(
        &self,
        slots: &Slots<'_, V::Element, Mat3<V::Element>>,
        tile: &Tile<V, X>,
        field: impl Fn(&X) -> &Mat3<V>,
    ) {
        // SAFETY: the length is the tile's, and a `Mat3` output has room for nine numbers.
        unsafe { self.store_any_factor(slots.array(), tile.length(), &|block| field(tile.at(block))) }
    }

    /// One copy serves all functions.
    ///
    /// # Safety
    /// `length` is that of a tile, below which `factor` may be called. The array is an output of 3×3 matrices.
    #[inline(always)]
    unsafe fn store_any_factor<'t, V: Vector + 't>(
        &self,
        array: &Array<V::Element>,
        length: usize,
        factor: &dyn Fn(usize) -> &'t Mat3<V>,
    ) {
        let transposed = array.row_step != 1;
        let ordered = core::convert::identity(
            #[inline(always)]
            |block| if transposed { factor(block).transpose() } else { *factor(block) },
        );
        // SAFETY: the caller's promise.
        unsafe { self.store_items(array, false, Lazy::<V, _>::new(core::marker::PhantomData, length, ordered)) }
    }

    /// Writes as much of each transform as an output has room for, in that output's order.
    #[inline(always)]
    pub fn store_transforms<V: Vector>(
        &self,
        slots: &Slots<'_, V::Element, Mat4<V::Element>>,
        tile: &Tile<V, Mat4<V>>,
    ) {
        self.store_entries::<V, 9>(slots, tile);
        self.store_entries::<V, 12>(slots, tile);
        self.store_entries::<V, 16>(slots, tile);
    }

    /// The same if the output has `N` numbers for each, and else nothing.
    #[inline(always)]
    fn store_entries<V: Vector, const N: usize>(
        &self,
        slots: &Slots<'_, V::Element, Mat4<V::Element>>,
        tile: &Tile<V, Mat4<V>>,
    ) {
        let array = slots.array();
        if array.rows * array.cols != N {
            return;
        }
        let places = &array.transform_entries();
        let ordered = lazy!(|tile| {
            // SAFETY: a matrix is nothing but its entries.
            let (entries, mut item) = (unsafe { &*core::ptr::from_ref(tile).cast::<[V; 16]>() }, [V::zero(); N]);
            for number in 0..N {
                item[number] = entries[places[number] % 16];
            }
            item
        });
        // SAFETY: its items have `N` numbers.
        unsafe { self.store_items(array, false, ordered) }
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
