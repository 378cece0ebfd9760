//! The step from one orthogonal factor to another.

use super::pose::Pose;
use crate::lane::{Lane, Mask, fields, first_quadrant_angle, named};
use crate::math::{Vec2, Vec3};

/// A turn whose half angle is below this many ε is the rounding of two equal rotations.
const STILL_EPSILONS: f64 = 4.0;

/// Q₁Q₀ᵀ: a turn about an axis, times a flip along it if only one of the two mirrors.
#[derive(Clone, Copy)]
pub(crate) struct Step<L> {
    pub axis: Vec3<L>,
    /// In [−π, π].
    pub angle: L,
    /// The opposite turn as a complex number, less 1.
    pub back: Vec2<L>,
    /// 1 if it flips, else 0.
    pub flip: L,
}

fields!(Step: axis, angle, back, flip);

impl<L: Lane> Step<L> {
    #[inline(always)]
    pub fn between(poses: &[Pose<L>; 2]) -> Self {
        named!(Step::between(poses));
        let [from, to] = poses;
        let (turn, flips) = (to.q * from.q.reversed(), from.mirrored ^ to.mirrored);
        // Half a turn has two shortest arcs. Keeping both quaternions' signs then takes the same one in both directions.
        let (v, w) = (turn.xyz().negated_if(turn.w.negative()), turn.w.abs());
        let (length, noise) = (v.length(), L::epsilons(STILL_EPSILONS));
        // The axis of a flip decides the whole path, so it must stand clear of the rounding of data that has been `f32`.
        let least = flips.select(L::of(STILL_EPSILONS * f64::from(f32::EPSILON)), noise);
        let (mut axis, still) = (v / length, length.at_most(least));
        if still.any() {
            // With no axis to go by, it is the body's z. Its direction follows the mirror, for the same path backwards.
            axis = still.select(from.q.homogeneous_matrix().0.cols[2].negated_if(from.mirrored), axis);
        }

        // −I is a half turn about any axis times a flip along it.
        let (sin, cos) = (flips.select(w, length), flips.select(length, w));
        let sin = sin.at_most(noise).select(L::zero(), sin);
        let half = first_quadrant_angle(cos, sin).negated_if(flips);
        // To first order, this divides by the squared length.
        let factor = (sin + sin) * ((sin.squared() + cos.squared()) - L::of(2.0));
        let back = Vec2::new(sin, cos.negated_if(flips)) * factor;
        Self { axis, angle: half + half, back, flip: flips.select(L::one(), L::zero()) }
    }

    /// Two unit vectors that make a right-handed frame with the axis. They are exact for a coordinate axis.
    #[inline(always)]
    pub fn plane(&self) -> [Vec3<L>; 2] {
        named!(Step::plane(self));
        let (Vec3 { x, y, z }, below) = (self.axis, self.axis.z.negative());
        let tilt = Vec2::new(x, y) * (L::one() / (L::one() + z.abs()));
        let (first, second) =
            (Vec3::new(L::one() - tilt.x * x, -(tilt.x * y), -x), Vec3::new(-(tilt.x * y), L::one() - tilt.y * y, -y));
        [
            Vec3::new(first.x, first.y, first.z.negated_if(below)),
            Vec3::new(second.x.negated_if(below), second.y.negated_if(below), second.z),
        ]
    }
}
