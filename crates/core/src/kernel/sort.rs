//! Three values in order, with the columns of rotations that belong to them.
//!
//! It is the sorting network of three comparisons. The form that keeps the columns a rotation is ours.

use crate::lane::{Lane, Mask, Quad, named};
use crate::math::Vec3;

/// Sorts the values, and the columns of each frame with them. Equal values keep their order.
#[inline(always)]
pub(crate) fn sort_descending<L: Lane, const N: usize>(
    mut values: [L; 3],
    mut frames: [[Vec3<L>; 3]; N],
) -> ([L; 3], [[Vec3<L>; 3]; N]) {
    named!(sort_descending(values, frames));
    exchange_if_less::<L, N, 0, 1>(&mut values, &mut frames);
    exchange_if_less::<L, N, 1, 2>(&mut values, &mut frames);
    exchange_if_less::<L, N, 0, 1>(&mut values, &mut frames);
    (values, frames)
}

#[inline(always)]
fn exchange_if_less<L: Lane, const N: usize, const I: usize, const J: usize>(
    values: &mut [L; 3],
    frames: &mut [[Vec3<L>; 3]; N],
) {
    let less = values[I].below(values[J]);
    (values[I], values[J]) = (less.select(values[J], values[I]), less.select(values[I], values[J]));
    for cols in frames {
        // Negating one of the two keeps it a rotation.
        (cols[I], cols[J]) = (less.select(cols[J], cols[I]), less.select(-cols[I], cols[J]));
    }
}

/// The rows of what [`sort_descending`] makes of the identity, with no select that could become a branch.
#[inline(always)]
pub(crate) fn sorting_rows<L: Lane>(values: Vec3<L>) -> [Quad<L>; 3] {
    named!(sorting_rows(values));
    let (Vec3 { x, y, z }, one, zero) = (values, Quad::splat(L::one()), Quad::splat(L::zero()));
    let (less, places) = (Quad([x, x, y, y]).if_below(Quad([y, z, z, z]), one, zero), Quad::of([0.0, 1.0, 2.0, 2.0]));
    let gained = less.shuffled([0, 2, 1, 1]) * Quad::of([1.0, 1.0, -1.0, -1.0]);
    let Quad([a, b, c, _]) = places + gained + less.shuffled([1, 0, 2, 2]) * Quad::of([1.0, -1.0, -1.0, -1.0]);
    // A column is negated each time that it gives way.
    let (signs, half) = (one - (less + less), Quad::splat(L::of(0.5)));
    [
        places.if_within(half, Quad::splat(a), Quad::splat(signs.0[0]) * Quad::splat(signs.0[1]), zero),
        places.if_within(half, Quad::splat(b), Quad::splat(signs.0[2]), zero),
        places.if_within(half, Quad::splat(c), one, zero),
    ]
}
