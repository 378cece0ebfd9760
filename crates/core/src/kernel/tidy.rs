//! Scales as they were authored: equal where they differ only by rounding, and 1 where they miss it only so.
//!
//! The rules are ours. `docs/conventions.md` promises them under "Accuracy".

use crate::lane::{Lane, Mask, Quad, named};
use crate::math::Vec3;

/// Two stretch factors that differ by this many ε of their columns differ only by rounding. Averaging them costs
/// 1/√2 of that.
pub(crate) const EQUAL_EPSILONS: f64 = 4.0;

/// The most ε by which a scale is moved. With the error of a computed length, it stays within 4 ε of the true one.
const MOVE_EPSILONS: f64 = 2.5;

/// The range of the scales that differ from the middle one only by rounding.
#[inline(always)]
fn cluster<L: Lane>(scales: Vec3<L>) -> (L, L) {
    named!(cluster(scales));
    let Vec3 { x, y, z } = scales;
    let (lesser, greater) = (x.smaller(y), y.larger(x));
    let (least, rest) = (lesser.smaller(z), z.larger(lesser));
    let (middle, greatest) = (greater.smaller(rest), rest.larger(greater));
    let tolerance = middle * L::epsilons(EQUAL_EPSILONS);
    let low = (middle - least).at_most(tolerance).select(least, middle);
    (low, (greatest - low).at_most(tolerance).select(greatest, middle))
}

/// `shared` for the scales near `mean`, and `others` for the rest. Nothing is near infinity.
#[inline(always)]
fn merged<L: Lane>(k: Quad<L>, mean: L, shared: L, others: Quad<L>) -> Vec3<L> {
    named!(merged(k, mean, shared, others));
    let radius = Quad::splat(mean * L::epsilons(MOVE_EPSILONS + 0.01));
    let Quad([x, y, z, _]) = k.if_within(radius, Quad::splat(mean), Quad::splat(shared), others);
    Vec3::new(x, y, z)
}

/// Whether no two scales are near enough to be merged.
#[inline(always)]
fn are_apart<L: Lane>(scales: Vec3<L>) -> L::Mask {
    named!(are_apart(scales));
    let k = Quad([scales.x, scales.y, scales.z, scales.z]);
    (k * Quad::splat(L::epsilons(2.0 * EQUAL_EPSILONS))).all_below(k.shuffled([1, 2, 0, 0]).distance(k))
}

/// Replaces scales that differ only by rounding with their mean. None may be negative.
#[inline(always)]
pub(crate) fn equalized<L: Lane>(k: Vec3<L>) -> Vec3<L> {
    named!(equalized(k));
    if are_apart(k).surely_all() {
        return k;
    }
    let ((low, high), k) = (cluster(k), Quad([k.x, k.y, k.z, k.z]));
    let mean = low + (high - low) * L::of(0.5);
    merged(k, mean, mean, k)
}

/// [`equalized`], and exactly 1 if near it. So that units do not matter, the same goes for every power of two.
#[inline(always)]
pub(crate) fn as_authored<L: Lane>(scales: Vec3<L>) -> Vec3<L> {
    named!(as_authored(scales));
    let k = Quad([scales.x, scales.y, scales.z, scales.z]);
    let powers @ Quad([x, y, z, _]) = to_powers(k);
    // Most often the scales are far apart, or all 1.
    if are_apart(scales).surely_all() || (x.equals(y) & y.equals(z)).surely_all() {
        return Vec3::new(x, y, z);
    }
    let (low, high) = cluster(scales);
    let (mean, Quad([low, high, ..])) = (low + (high - low) * L::of(0.5), to_powers(Quad([low, high, high, high])));
    merged(k, mean, low.equals(high).select(low, mean), powers)
}

#[inline(always)]
fn to_powers<L: Lane>(k: Quad<L>) -> Quad<L> {
    named!(to_powers(k));
    let radius = k * Quad::splat(L::epsilons(MOVE_EPSILONS + 0.01));
    let power = (k + radius).binade();
    k.if_within(radius, power, power, k)
}
