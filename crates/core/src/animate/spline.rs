//! The cubic between two keys, and its tangents.
//!
//! It is a Hermite spline in translation, stretch and the segment's rotation vector. A key's velocity is kept in the
//! world's frame, as dM/dt = spin × M + stretch, which is the same from both sides even if the key is singular.

use super::segment::Segment;
use crate::error::Error;
use crate::lane::Real;
use crate::math::{Mat3, Mat4, Quat, Vec2, Vec3};
use core::array::from_fn;

/// A cubic is monotonic if neither end slope is more than this many times the mean one (Fritsch and Carlson, 1980).
const MONOTONIC_SLOPE: f64 = 3.0;

/// Rates of change of the three things that a spline moves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Rates<T> {
    translation: Vec3<T>,
    spin: Vec3<T>,
    stretch: Mat3<T>,
}

impl<T: Real> Rates<T> {
    pub fn zero() -> Self {
        Self { translation: Vec3::splat(T::zero()), spin: Vec3::splat(T::zero()), stretch: Mat3::splat(T::zero()) }
    }

    fn scaled(self, factor: T) -> Self {
        Self { translation: self.translation * factor, spin: self.spin * factor, stretch: self.stretch * factor }
    }

    /// Combines two, number by number.
    fn merged(self, other: Self, merge: impl Fn(T, T) -> T) -> Self {
        let vector = |a: Vec3<T>, b: Vec3<T>| Vec3::new(merge(a.x, b.x), merge(a.y, b.y), merge(a.z, b.z));
        Self {
            translation: vector(self.translation, other.translation),
            spin: vector(self.spin, other.spin),
            stretch: Mat3 { cols: from_fn(|col| vector(self.stretch.cols[col], other.stretch.cols[col])) },
        }
    }

    fn with_stretch_turned(self, orthogonal: Mat3<T>) -> Self {
        Self { stretch: orthogonal * self.stretch, ..self }
    }
}

/// The matrix at `s` of the way along a segment, whose `slopes` are those of its [`Leg`].
pub(super) fn cubic<T: Real>(segment: &Segment<T>, slopes: &[Rates<T>; 2], s: T, tension: T) -> Result<Mat4<T>, Error> {
    let rest = T::one() - s;
    let (eased, bulge) = (s.squared() * (T::of(3.0) - (s + s)), s * rest * (T::one() - tension));
    let offset = slopes[0].merged(slopes[1], |start, end| start * (bulge * rest) - end * (bulge * s));
    let turn = Quat::from_rotation_vector(segment.frame().cols[2] * (segment.angle * eased) + offset.spin);
    // A flip starts and ends at rest, because the neighbouring segments have none to match.
    let unturned = segment.unturned(eased);
    let linear = turn.rotation_matrix() * (unturned.linear() + segment.flipped(offset.stretch, eased));
    Mat4::from_affine(linear, unturned.translation() + offset.translation).unless_overflowed()
}

/// A segment while its track is being prepared.
pub(super) struct Leg<T> {
    pub segment: Segment<T>,
    duration: T,
    /// The velocity at which linear motion starts.
    velocity: Rates<T>,
    /// The whole turn and flip.
    step: Mat3<T>,
    /// The orthogonal factor at the end.
    arrival: Mat3<T>,
}

impl<T: Real> Leg<T> {
    pub fn new(from: &Mat4<T>, to: &Mat4<T>, duration: T) -> Result<Self, Error> {
        let (segment, [_, end]) = Segment::between(from, to)?;
        Error::Overflow.unless(duration.finite())?;
        let spin = segment.frame().cols[2] * segment.angle;
        let change = Rates {
            translation: to.translation() - from.translation(),
            spin,
            stretch: segment.flipped(segment.unturned(T::one()).linear(), T::one()) - from.linear(),
        };
        let step = segment.flipped(Quat::from_rotation_vector(spin).rotation_matrix(), T::one());
        let velocity = change.merged(change, |change, _| change / duration);
        Ok(Self { segment, duration, velocity, step, arrival: end.orthogonal() })
    }

    fn end_velocity(&self) -> Rates<T> {
        self.velocity.with_stretch_turned(self.step)
    }

    pub fn start_slope(&self, velocity: Rates<T>) -> Rates<T> {
        velocity.scaled(self.duration)
    }

    /// The slope that ends with `velocity`. For a turn by θ, the inverse Jacobian of the exponential map keeps a spin's
    /// part along the axis, and multiplies the rest, as a complex number, by (θ/2)·(cot(θ/2) − i).
    pub fn end_slope(&self, velocity: Rates<T>) -> Rates<T> {
        let slope = self.start_slope(velocity).with_stretch_turned(self.step.transpose());
        let (half, [first, second, _]) = (self.segment.angle * T::of(0.5), self.segment.frame().cols);
        let (sin, cos) = half.sin_cos();
        let excess = Vec2::new(if sin == T::zero() { T::zero() } else { half / sin * cos - T::one() }, -half);
        let added = Vec2::new(first.dot(slope.spin), second.dot(slope.spin)).turned_by(excess);
        Rates { spin: slope.spin + (first * added.x + second * added.y), ..slope }
    }
}

/// How the velocity at a key follows from its neighbours.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tangents {
    /// The slope of the parabola through a key and its two neighbours.
    Free,
    /// The same, but zero where a number turns round or holds, and never so large that it overshoots.
    Clamped,
}

impl Tangents {
    /// An end key has the velocity of its one leg.
    pub fn velocity<T: Real>(self, before: Option<&Leg<T>>, after: Option<&Leg<T>>) -> Rates<T> {
        let (before, after) = match (before, after) {
            (Some(before), Some(after)) => (before, after),
            (Some(before), None) => return before.end_velocity(),
            (None, after) => return after.map_or(Rates::zero(), |after| after.velocity),
        };
        let share = T::one() / (T::one() + before.duration / after.duration);
        let parabola = |a: T, b: T| a * share + b * (T::one() - share);
        if self == Self::Free {
            return before.end_velocity().merged(after.velocity, parabola);
        }

        let clamped = |a: T, b: T| {
            let limit = if (a < T::zero()) == (b < T::zero()) {
                a.abs().smaller(b.abs()) * T::of(MONOTONIC_SLOPE)
            } else {
                T::zero()
            };
            parabola(a, b).smaller(limit).larger(-limit)
        };
        // In the body's frame, each scale is a number of its own.
        let [a, b] = [before.end_velocity(), after.velocity].map(|v| v.with_stretch_turned(before.arrival.transpose()));
        let mut velocity = a.merged(b, clamped).with_stretch_turned(before.arrival);
        // A zero scale may grow again in any direction, so the two sides cannot be compared.
        for (rate, column) in velocity.stretch.cols.iter_mut().zip(after.segment.ends()[0].cols) {
            if column.size() == T::zero() {
                *rate = Vec3::splat(T::zero());
            }
        }
        velocity
    }
}
