//! Tiles: what one stage of a kernel hands to the next.
//!
//! A kernel is a long chain of roots and divisions. Cut into short stages that each loop over several vectors, one
//! vector's work fills the waits of another, and each stage compiles once for all its users. For a single call, a tile
//! is just the value and a stage just an expression.

use super::traits::{Block, Lane, Mask, Scalar, Tiling};
use core::ops::Index;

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

/// One `X` for each block of lanes. All tiles that meet in a stage come from one input, and so are of one length.
pub(crate) struct Tile<L: Lane, X: Copy>(pub(super) <L::Tiling as Tiling>::Of<X>);

impl<T: Scalar, X: Copy> Tile<T, X> {
    #[inline(always)]
    pub fn one(value: X) -> Self {
        Self(value)
    }

    #[inline(always)]
    pub fn only(&self) -> X {
        self.0
    }
}

impl<L: Lane, X: Copy> Tile<L, X> {
    /// A tile of this one's length. [`stage`] is the way to call it.
    #[inline(always)]
    pub fn each<Y: Copy>(&self, stage: impl Fn(Block) -> Y) -> Tile<L, Y> {
        Tile(L::Tiling::map(&self.0, stage))
    }

    /// [`update`] is the way to call it.
    #[inline(always)]
    pub fn update(&mut self, stage: impl Fn(Block, &mut X)) {
        L::Tiling::update(&mut self.0, stage);
    }

    /// A stage that changes this tile and another in place, and makes a third.
    #[inline(always)]
    pub fn rewrite<Y: Copy, Z: Copy>(
        &mut self,
        other: &mut Tile<L, Y>,
        stage: impl Fn(&mut X, &mut Y) -> Z,
    ) -> Tile<L, Z> {
        Tile(L::Tiling::rewrite(&mut self.0, &mut other.0, stage))
    }

    /// Bit i is set if the tile's lane i passes.
    #[inline(always)]
    pub fn bits(&self, test: impl Fn(&X) -> L::Mask) -> u64 {
        L::Tiling::bits(
            &self.0,
            #[inline(always)]
            |block| test(block).bits(),
        )
    }
}

impl<L: Lane, X: Copy> Index<Block> for Tile<L, X> {
    type Output = X;

    #[inline(always)]
    fn index(&self, block: Block) -> &X {
        L::Tiling::get(&self.0, block)
    }
}

/// `lazy!(|a, b| expression)` is a closure that evaluates the expression for a block. Inside it, the names of the tiles
/// `a` and `b` stand for references to that block's values.
macro_rules! lazy {
    (|$($tile:ident),+| $body:expr) => {
        core::convert::identity(
            #[inline(always)]
            |block: $crate::lane::Block| {
                $(let $tile = &$tile[block];)+
                $body
            },
        )
    };
}
pub(crate) use lazy;

/// `stage!(|a, b| expression)` is the tile of what [`lazy`] gives for each block.
macro_rules! stage {
    (|$first:ident $(, $rest:ident)*| $body:expr) => {
        $first.each($crate::lane::lazy!(|$first $(, $rest)*| $body))
    };
}
pub(crate) use stage;

/// `update!(|a, b| statements)` is a [`stage`] that changes the tile `a` in place.
macro_rules! update {
    (|$first:ident $(, $rest:ident)*| $body:expr) => {
        $first.update(
            #[inline(always)]
            |_block, $first| {
                $(let $rest = &$rest[_block];)*
                $body
            },
        )
    };
}
pub(crate) use update;
