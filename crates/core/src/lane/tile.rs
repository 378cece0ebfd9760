//! Tiles: what one stage of a kernel hands to the next.
//!
//! A kernel is a long chain of roots and divisions. Cut into short stages that each loop over several vectors, one
//! vector's work fills the waits of another, and each stage compiles once for all its users. For a single call, a tile
//! is just the value and a stage just an expression.
//!
//! A stage is as long as the shortest of its inputs, so its loop needs no test of bounds.
#![allow(unsafe_code, reason = "tile storage")]

use super::record::Value;
use super::tiling::{One, Tiling};
use super::traits::Lane;
use core::marker::PhantomData;

/// One `X` for each block of lanes.
pub(crate) struct Tile<L: Lane, X: Copy + Value>(pub(super) <L::Tiling as Tiling>::Of<X>);

impl<L: Lane<Tiling = One>, X: Copy + Value> Tile<L, X> {
    #[inline(always)]
    pub fn one(value: X) -> Self {
        Self(value)
    }

    #[inline(always)]
    pub fn only(&self) -> X {
        self.0
    }
}

impl<L: Lane, X: Copy + Value> Tile<L, X> {
    #[inline(always)]
    pub fn length(&self) -> usize {
        L::Tiling::length(&self.0)
    }

    /// # Safety
    /// `block` is below the length.
    #[inline(always)]
    pub unsafe fn at(&self, block: usize) -> &X {
        // SAFETY: the caller's promise.
        unsafe { L::Tiling::get(&self.0, block) }
    }

    /// The mark of its lane, for [`lazy`].
    #[inline(always)]
    pub fn lane(&self) -> PhantomData<L> {
        PhantomData
    }

    /// [`update`] is the way to call it.
    #[inline(always)]
    pub fn update(&mut self, length: usize, stage: impl Fn(usize, &mut X)) {
        L::Tiling::update(&mut self.0, length, stage);
    }

    /// A stage that changes this tile and another in place, and makes a third.
    #[inline(always)]
    pub fn rewrite<Y: Copy + Value, Z: Copy + Value>(
        &mut self,
        other: &mut Tile<L, Y>,
        stage: impl Fn(&mut X, &mut Y) -> Z,
    ) -> Tile<L, Z> {
        Tile(L::Tiling::rewrite(&mut self.0, &mut other.0, stage))
    }

    /// Bit i is set if the tile's lane i passes.
    #[inline(always)]
    pub fn bits(&self, test: impl Fn(&X) -> L::Mask) -> u64 {
        L::Tiling::bits(&self.0, test)
    }
}

/// A stage that has not run, and so can share the loop of whatever takes it.
pub(crate) struct Lazy<L, F> {
    length: usize,
    value: F,
    lane: PhantomData<L>,
}

/// What a [`Lazy`] calls for each block below its length, and for no other.
pub(crate) trait Stage<Y>: Fn(usize) -> Y {}

impl<Y, F: Fn(usize) -> Y> Stage<Y> for F {}

impl<L: Lane, Y: Copy + Value, F: Fn(usize) -> Y> Lazy<L, F> {
    /// [`lazy`] is the way to call it.
    ///
    /// # Safety
    /// `length` is at most that of some tile of `L`.
    #[inline(always)]
    pub unsafe fn new(lane: PhantomData<L>, length: usize, value: F) -> Self {
        Self { length, value, lane }
    }

    #[inline(always)]
    pub fn length(&self) -> usize {
        self.length
    }

    /// # Safety
    /// `block` is below the length.
    #[inline(always)]
    pub unsafe fn at(&self, block: usize) -> Y {
        (self.value)(block)
    }

    #[inline(always)]
    pub fn lane(&self) -> PhantomData<L> {
        self.lane
    }

    #[inline(always)]
    pub fn run(self) -> Tile<L, Y> {
        // SAFETY: the promise made to `new`.
        Tile(unsafe { L::Tiling::map(self.length, self.value) })
    }
}

/// `lazy!(|a, b| expression)` is the [`Lazy`] that evaluates the expression for each block. Inside it, the names of the
/// tiles `a` and `b` stand for references to that block's values, and that of a `Lazy` for its value.
macro_rules! lazy {
    (|$first:ident $(, $rest:ident)*| $body:expr) => {{
        let (lane, length) = ($first.lane(), $first.length()$(.min($rest.length()))*);
        let value = core::convert::identity(
            #[inline(always)]
            |block: usize| {
                #[allow(unsafe_code, reason = "tile storage")]
                // SAFETY: only a `Lazy` of this length calls this.
                let ($first, $($rest),*) = unsafe { ($first.at(block), $($rest.at(block)),*) };
                $body
            },
        );
        #[allow(unsafe_code, reason = "tile storage")]
        // SAFETY: the length is at most the first input's.
        unsafe { $crate::lane::Lazy::new(lane, length, value) }
    }};
}
pub(crate) use lazy;

/// `stage!(|a, b| expression)` is the tile of what [`lazy`] gives for each block.
macro_rules! stage {
    ($($closure:tt)+) => {
        $crate::lane::lazy!($($closure)+).run()
    };
}
pub(crate) use stage;

/// `update!(|a, b| statements)` is a [`stage`] that changes the tile `a` in place.
macro_rules! update {
    (|$first:ident $(, $rest:ident)*| $body:expr) => {
        $first.update(
            usize::MAX$(.min($rest.length()))*,
            #[inline(always)]
            |_block, $first| {
                $(#[allow(unsafe_code, reason = "tile storage")]
                // SAFETY: `update` stays below the length.
                let $rest = unsafe { $rest.at(_block) };)*
                $body
            },
        )
    };
}
pub(crate) use update;

/// `lanes!(|a| mask)` has bit i set if lane i of the tile `a` passes.
macro_rules! lanes {
    (|$tile:ident| $test:expr) => {
        $tile.bits(
            #[inline(always)]
            |$tile| $test,
        )
    };
}
pub(crate) use lanes;
