//! Tiles of symbols, for the printed batches. Each stage is recorded as a loop of its own.
#![allow(unsafe_code, reason = "the trait's methods are unsafe for tiles that are memory")]

use super::mask::Mask;
use super::record::{Id, Tree, Value, leaf, recorder, with_leaves};
use super::tiling::Tiling;
use core::any::type_name_of_val;
use std::boxed::Box;

/// The tiling in which a tile is one symbol.
#[derive(Clone, Copy)]
pub(crate) struct Tiled;

impl Tiled {
    fn block<X: Value>(tile: Id) -> X {
        let shape = X::from_tree(&Tree::Leaf(0)).to_tree();
        X::from_tree(&with_leaves(&shape, &mut recorder().block_of(tile).into_iter()))
    }

    fn stage<Y: Value>(name: &'static str, stage: impl Fn() -> Y) -> Id {
        recorder().stage(name, &mut || stage().to_tree())
    }
}

impl Tiling for Tiled {
    type Of<X: Copy + Value> = Id;

    fn length<X: Copy + Value>(_: &Id) -> usize {
        1
    }

    unsafe fn get<X: Copy + Value>(tile: &Id, _: usize) -> &X {
        Box::leak(Box::new(Self::block(*tile)))
    }

    unsafe fn map<Y: Copy + Value>(_: usize, stage: impl Fn(usize) -> Y) -> Id {
        Self::stage(type_name_of_val(&stage), || stage(0))
    }

    /// A printed tile never changes, so this makes a new one.
    fn update<X: Copy + Value>(tile: &mut Id, _: usize, stage: impl Fn(usize, &mut X)) {
        *tile = Self::stage(type_name_of_val(&stage), || {
            let mut block = Self::block(*tile);
            stage(0, &mut block);
            block
        });
    }

    fn rewrite<X: Copy + Value, Y: Copy + Value, Z: Copy + Value>(
        x: &mut Id,
        y: &mut Id,
        stage: impl Fn(&mut X, &mut Y) -> Z,
    ) -> Id {
        let all = Self::stage(type_name_of_val(&stage), || {
            let (mut x, mut y) = (Self::block(*x), Self::block(*y));
            let z = stage(&mut x, &mut y);
            (x, y, z)
        });
        *x = Self::stage("first_of", || Self::block::<(X, Y, Z)>(all).0);
        *y = Self::stage("second_of", || Self::block::<(X, Y, Z)>(all).1);
        Self::stage("third_of", || Self::block::<(X, Y, Z)>(all).2)
    }

    /// It branches on whether a lane passes. If one does, the result is no set of bits, but stands for one: see
    /// [`recorded_lanes`].
    fn bits<X: Copy + Value, M: Mask>(tile: &Id, test: impl Fn(&X) -> M) -> u64 {
        let lanes = Self::lanes(*tile, test);
        if recorder().decide(lanes) { lanes as u64 + 1 } else { 0 }
    }

    fn to_tree<X: Copy + Value>(tile: &Id) -> Tree {
        Tree::Leaf(*tile)
    }

    fn from_tree<X: Copy + Value>(tree: &Tree) -> Id {
        leaf(tree)
    }
}

impl Tiled {
    /// The set of lanes that pass, with no branch.
    pub fn lanes<X: Value, M: Mask>(tile: Id, test: impl Fn(&X) -> M) -> Id {
        recorder().lanes(type_name_of_val(&test), &mut || test(&Self::block(tile)).to_tree())
    }
}

/// The set that a result of [`lanes`](super::lanes) stands for, unless it is empty.
pub(crate) fn recorded_lanes(bits: u64) -> Option<Id> {
    bits.checked_sub(1).map(|id| id as Id)
}
