//! What a batch needs of a lane that is wider than one. A build without SIMD has no such lane.
#![allow(unsafe_code, reason = "the caller's memory, and tile storage")]

use super::instruction_set::InstructionSet;
use super::record::Value;
use super::tile::Tile;
use super::traits::{Lane, Real};

/// The bytes that one number of every item of a tile takes. A kernel's tiles then fit in the first-level cache.
pub(crate) const TILE_BYTES: usize = if cfg!(optimized) { 256 } else { 64 };

/// The most numbers in an item that is scattered.
pub(crate) const MAX_NUMBERS: usize = 24;

/// Beyond a quad.
pub(crate) const NO_PADDING: usize = 4;

/// It is nothing but its numbers, in the order of the lanes.
pub(crate) trait Vector: Lane + Shuffle<Self::Element> {
    const WIDTH: usize = size_of::<Self>() / size_of::<Self::Element>();

    /// Runs `work` as a function of its own. Only what is inlined into it gets the vector's instruction set.
    fn run<R>(work: impl Fn() -> R) -> R;

    /// A tile of no blocks, to be loaded.
    fn empty_tile<X: Copy + Value>() -> Tile<Self, X>;

    /// Gives a tile `length` blocks, and returns the first.
    ///
    /// # Safety
    /// They must fit, and be set before the tile is used again.
    unsafe fn room<X: Copy + Value>(tile: &mut Tile<Self, X>, length: usize) -> *mut X;
}

/// Between items that lie one after another and vectors that hold one number of each.
pub(crate) trait Shuffle<T>: Sized {
    /// Lane i of vector j is number j at `quad(i)`. The vector `PADDING` is arbitrary: it is 0, 3 or [`NO_PADDING`].
    ///
    /// # Safety
    /// Four numbers must be valid to read at each of those places. Number `PADDING` may be uninitialised.
    unsafe fn gather<const PADDING: usize>(quad: impl Fn(usize) -> *mut T) -> [Self; 4];

    /// Writes one packed item of `count` numbers for each lane, from as many vectors. It goes item by item, because
    /// stores to one cache line are quickest one after another.
    ///
    /// # Safety
    /// The vectors and the items must be valid, and `count` from 4 to [`MAX_NUMBERS`].
    unsafe fn scatter(vectors: *const Self, count: usize, items: *mut T);

    /// The same address, but the compiler does not know where it came from.
    #[inline(always)]
    fn opaque(address: *mut T) -> *mut T {
        address
    }
}

/// Code that can be compiled for any vector of `T`s.
pub(crate) trait OnVectors<T> {
    type Code;

    fn on<V: Vector<Element = T>>() -> Self::Code;
}

/// A number type, which has a vector on each of the target's instruction sets.
pub(crate) trait Vectorized: Real {
    /// The code for an instruction set, if that has vectors and this processor runs it.
    ///
    /// The vector types cannot be named outside `simd`, so this check guards every use of them.
    #[inline(always)]
    fn code_for<C: OnVectors<Self>>(_: InstructionSet) -> Option<C::Code> {
        None
    }
}

#[cfg(not(vectors))]
impl Vectorized for f32 {}
#[cfg(not(vectors))]
impl Vectorized for f64 {}
