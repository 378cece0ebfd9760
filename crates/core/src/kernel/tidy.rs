//! Scales as they were authored: equal where they differ only by rounding, and 1 where they miss it only so.

use crate::lane::{Lane, Mask};
use crate::math::Vec3;

/// Two stretch factors that differ by this many ε of their columns differ only by rounding. Averaging them costs
/// 1/√2 of that.
pub(crate) const EQUAL_EPSILONS: f64 = 4.0;

/// The most ε by which a scale is moved. With the error of a computed length, it stays within 4 ε of the true one.
const MOVE_EPSILONS: f64 = 2.5;

/// The range of the scales that differ from the middle one only by rounding.
#[inline(always)]
fn cluster<L: Lane>(Vec3 { x, y, z }: Vec3<L>) -> (L, L) {
    let (lesser, greater) = (x.smaller(y), y.larger(x));
    let (least, rest) = (lesser.smaller(z), z.larger(lesser));
    let (middle, greatest) = (greater.smaller(rest), rest.larger(greater));
    let tolerance = middle * L::epsilons(EQUAL_EPSILONS);
    let low = (middle - least).at_most(tolerance).select(least, middle);
    (low, (greatest - low).at_most(tolerance).select(greatest, middle))
}

#[inline(always)]
fn is_near<L: Lane>(scale: L, target: L) -> L::Mask {
    // Nothing is near infinity.
    (scale - target).abs().below(target * L::epsilons(MOVE_EPSILONS + 0.01))
}

/// For scales that are not negative.
#[inline(always)]
pub(crate) fn equalized<L: Lane>(k: Vec3<L>) -> Vec3<L> {
    let (low, high) = cluster(k);
    let mean = low + (high - low) * L::of(0.5);
    Vec3::new(
        is_near(k.x, mean).select(mean, k.x),
        is_near(k.y, mean).select(mean, k.y),
        is_near(k.z, mean).select(mean, k.z),
    )
}

/// [`equalized`], and exactly 1 if near it. So that units do not matter, the same goes for every power of two.
#[inline(always)]
pub(crate) fn as_authored<L: Lane>(k: Vec3<L>) -> Vec3<L> {
    let (low, high) = cluster(k);
    let (mean, power) = (low + (high - low) * L::of(0.5), power_beside(high));
    let shared = (is_near(low, power) & is_near(high, power)).select(power, mean);
    Vec3::new(moved(k.x, shared), moved(k.y, shared), moved(k.z, shared))
}

#[inline(always)]
fn moved<L: Lane>(scale: L, shared: L) -> L {
    let power = power_beside(scale);
    is_near(scale, shared).select(shared, is_near(scale, power).select(power, scale))
}

/// The power of two that a scale may be near.
#[inline(always)]
fn power_beside<L: Lane>(scale: L) -> L {
    (scale * L::of(0.75)).binade() * L::of(2.0)
}
