//! The rotation of a fit: the one nearest to the covariance, unless that is too thin to tell the turn about its axis.

use super::moments::Moments;
use super::nearest::nearest_rotation_from;
use super::pairs::SIDES;
use super::source::Source;
use crate::error::Error;
use crate::factor::Svd;
use crate::lane::Real;
use crate::math::{Mat3, Quat, Scale, Unbounded, Vec2, Vec3};

/// A cloud is thin when its two lesser singular values sum to less than about this share of the greatest.
const THIN: f64 = 1.0 / 16.0;

/// The computed long axis is off by less than this many ε, which makes even an exact line seem that thick.
const AXIS_EPSILONS: f64 = 10.0;

/// Likewise the computed centre, in ε of the cloud's radius.
const CENTRE_EPSILONS: f64 = 4.0;

/// Rounding moves a point off its line by up to this many ε of each coordinate, since it moves the line too.
pub(super) const COORDINATE_EPSILONS: f64 = 0.75;

/// The rotation R for which `f`·R fits best, where `f` is ±1. `centred` is as for the moments.
pub(super) fn best_rotation<T: Real>(
    moments: &Moments<T, impl Source<T>>,
    f: T,
    centred: bool,
) -> Result<Quat<T>, Error> {
    if f > T::zero() && moments.pairs.coincide() {
        return Ok(Quat::identity());
    }
    let covariance = Scale::of(moments.covariance.value.peak()).apply(moments.covariance.value) * f;
    let norm_squared = covariance.norm_squared();
    // With less in its cofactors, it is surely thin.
    if covariance.cofactors().norm_squared() >= (norm_squared * T::of(THIN / 2.0)).squared() {
        let q = Quat::try_nearest_of_any(covariance)?;
        // The trace is the sum of the signed singular values, and the norm is at least the greatest.
        let trace = (q.homogeneous_matrix().0.transpose() * covariance).diagonal().sum();
        if trace >= norm_squared.sqrt() * T::of(1.0 + THIN) {
            return Ok(q);
        }
    }

    let (left, _, right) = Svd::try_of_any(covariance, T::mask(true))?;
    let ([u, u1, u2], [v, v1, v2]) = (left.cols, right.cols);
    let along = Mat3::outer(u, v);
    let frames = [right, left * f];
    match clear_twist(moments, frames).or_else(|| twist(moments, frames, centred)) {
        Some(Vec2 { x: cos, y: sin }) => {
            let across = Mat3::outer(u1 * cos + u2 * sin, v1) + Mat3::outer(u2 * cos - u1 * sin, v2);
            Ok(Quat::along_rotation(&(along + across)).tightened())
        }
        None => Ok(nearest_rotation_from(&along, Quat::identity())?.canonical()),
    }
}

/// [`twist`] from plain sums, if it is far above the rounding of the points and of the axis.
fn clear_twist<T: Real>(moments: &Moments<T, impl Source<T>>, frames: [Mat3<T>; 2]) -> Option<Vec2<T>> {
    let [along, a, b] = moments.in_frames(frames)?.cols;
    let [from, to] =
        SIDES.map(|side| (moments.pairs.centres[side][0].size() + moments.radius(side)) * T::epsilons(4.0));
    let turn = Vec2::new(a.y + b.z, a.z - b.y);
    (turn.size() > from * to + along.x * T::epsilons(4.0)).then(|| direction(turn))
}

/// The turn from one frame's last two axes to the other's, measured from the offsets across the first alone. There is
/// none if those are only rounding.
///
/// A pair on the axis is left out, because its rounding could outweigh a much lighter pair that is off it.
fn twist<T: Real>(moments: &Moments<T, impl Source<T>>, frames: [Mat3<T>; 2], centred: bool) -> Option<Vec2<T>> {
    let blur = SIDES.map(|side| if centred { moments.radius(side) * T::epsilons(CENTRE_EPSILONS) } else { T::zero() });
    let mut is_told = false;
    let sum = moments.pairs.sum(Vec3::splat(T::zero()), |offsets| {
        let [from, to] = SIDES.map(|side| {
            let (offset, [_, first, second]) = (Unbounded::of(offsets[side])?, frames[side].cols);
            let (across, unit) =
                (Vec2::new(first.dot(offset.value), second.dot(offset.value)), Scale::of(offsets[side].peak()));
            let excess =
                across.length() - (offset.value.length() * T::epsilons(AXIS_EPSILONS) + unit.apply(blur[side]));
            let rounding =
                unit.apply((offsets[side] + moments.pairs.centres[side][0]) * T::epsilons(COORDINATE_EPSILONS));
            let rounding = rounding.times(rounding).dot(first.times(first) + second.times(second));
            (excess > T::zero()).then_some((across, offset.exponent, excess.squared() > rounding))
        });
        let ((a, from_exponent, from_tells), (b, to_exponent, to_tells)) = (from?, to?);
        is_told |= from_tells && to_tells;
        let turn = b.turned_by(Vec2::new(a.x, -a.y));
        Some(Unbounded { value: Vec3::new(turn.x, turn.y, turn.size()), exponent: from_exponent + to_exponent })
    });
    let turn = Vec2::new(sum.value.x, sum.value.y) / sum.value.z;
    (is_told && turn.size() > T::epsilons(2.0)).then(|| direction(turn))
}

/// `turn`, scaled to unit length.
fn direction<T: Real>(turn: Vec2<T>) -> Vec2<T> {
    let moderate = turn / turn.size();
    moderate / moderate.length()
}
