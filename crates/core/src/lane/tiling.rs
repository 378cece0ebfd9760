//! How a lane type holds one value for each block of a tile, and loops over them.
#![allow(unsafe_code, reason = "tile storage")]

use super::mask::Mask;
#[cfg(feature = "__print")]
use super::record::Tree;
use super::record::Value;

pub(crate) trait Tiling {
    type Of<X: Copy + Value>;

    /// How many blocks are set.
    fn length<X: Copy + Value>(tile: &Self::Of<X>) -> usize;

    /// # Safety
    /// `block` is below the tile's length.
    unsafe fn get<X: Copy + Value>(tile: &Self::Of<X>, block: usize) -> &X;

    /// Calls `stage` for each block below `length`.
    ///
    /// # Safety
    /// `length` is at most that of some tile.
    unsafe fn map<Y: Copy + Value>(length: usize, stage: impl Fn(usize) -> Y) -> Self::Of<Y>;

    /// Calls `stage` for each of the tile's blocks below `length`.
    fn update<X: Copy + Value>(tile: &mut Self::Of<X>, length: usize, stage: impl Fn(usize, &mut X));

    fn rewrite<X: Copy + Value, Y: Copy + Value, Z: Copy + Value>(
        x: &mut Self::Of<X>,
        y: &mut Self::Of<Y>,
        stage: impl Fn(&mut X, &mut Y) -> Z,
    ) -> Self::Of<Z>;

    /// The bits of all blocks, end to end.
    fn bits<X: Copy + Value, M: Mask>(tile: &Self::Of<X>, test: impl Fn(&X) -> M) -> u64;

    #[cfg(feature = "__print")]
    fn to_tree<X: Copy + Value>(_: &Self::Of<X>) -> Tree {
        unreachable!("only symbols are recorded")
    }

    #[cfg(feature = "__print")]
    fn from_tree<X: Copy + Value>(_: &Tree) -> Self::Of<X> {
        unreachable!("only symbols are recorded")
    }
}

/// The tiling of a single call: a tile is its value.
#[derive(Clone, Copy, Debug)]
#[allow(unreachable_pub, reason = "the printer's public symbol names it")]
pub struct One;

impl Tiling for One {
    type Of<X: Copy + Value> = X;

    #[inline(always)]
    fn length<X: Copy + Value>(_: &X) -> usize {
        1
    }

    #[inline(always)]
    unsafe fn get<X: Copy + Value>(tile: &X, _: usize) -> &X {
        tile
    }

    #[cfg_attr(optimized, inline(always))]
    unsafe fn map<Y: Copy + Value>(_: usize, stage: impl Fn(usize) -> Y) -> Y {
        stage(0)
    }

    #[cfg_attr(optimized, inline(always))]
    fn update<X: Copy + Value>(tile: &mut X, _: usize, stage: impl Fn(usize, &mut X)) {
        stage(0, tile);
    }

    #[cfg_attr(optimized, inline(always))]
    fn rewrite<X: Copy + Value, Y: Copy + Value, Z: Copy + Value>(
        x: &mut X,
        y: &mut Y,
        stage: impl Fn(&mut X, &mut Y) -> Z,
    ) -> Z {
        stage(x, y)
    }

    #[inline(always)]
    fn bits<X: Copy + Value, M: Mask>(tile: &X, test: impl Fn(&X) -> M) -> u64 {
        test(tile).bits()
    }

    #[cfg(feature = "__print")]
    fn to_tree<X: Copy + Value>(tile: &X) -> Tree {
        tile.to_tree()
    }

    #[cfg(feature = "__print")]
    fn from_tree<X: Copy + Value>(tree: &Tree) -> X {
        X::from_tree(tree)
    }
}
