//! Three values in order, with the columns of rotations that belong to them.

use crate::lane::{Lane, Mask, named};
use crate::math::Vec3;

/// Equal values keep their order.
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
