//! Keyframe tracks: step, linear and cubic curves through matrices at uneven times.
//!
//! The cubic is a Hermite spline in translation, stretch and each segment's rotation vector. The rotation vector's end
//! slope is corrected by the Jacobian of the exponential map, which makes the angular velocity continuous.

use super::pose::Pose;
use super::segment::Segment;
use crate::error::Error;
use crate::lane::Real;
use crate::math::{Mat3, Mat4, Quat, Vec3};

/// How a [`Track`] moves between its keys.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Curve<T> {
    /// Each key holds until the next.
    Step,
    /// Each pair of keys moves as an [`Interpolator`](crate::Interpolator) does.
    Linear,
    /// A spline through the keys whose velocity, angular too, is continuous.
    ///
    /// It can overshoot. If that takes a stretch factor through zero, the sample there is singular and the ones beyond
    /// are mirrored: that is no error. Tension 1 never overshoots. The spline comes to rest at a singular key.
    Cubic {
        /// Shortens the tangents: 0 gives a Catmull–Rom spline, and 1 eases to rest at every key.
        tension: T,
    },
}

/// A matrix at a time, with room for what [`Track::prepare`] works out from it and its neighbours.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Key<T> {
    time: T,
    /// The way to the next key. Its first end is this key's matrix.
    segment: Segment<T>,
    /// The spline's slopes at both ends of the segment, in its frame and its own unit of time.
    slopes: [Rates<T>; 2],
}

impl<T: Real> Key<T> {
    /// An affine matrix at a time. [`Track::prepare`] checks both.
    pub fn new(time: T, matrix: Mat4<T>) -> Self {
        Self { time, segment: Segment::at_rest(matrix), slopes: [Rates::zero(); 2] }
    }

    /// The key's time.
    pub fn time(&self) -> T {
        self.time
    }

    /// The key's matrix.
    pub fn matrix(&self) -> Mat4<T> {
        self.segment.ends[0]
    }
}

/// A view of prepared keys. The caller owns them, and sampling takes O(log n) time.
///
/// ```
/// use polar_decomp::{Curve, Key, Mat3, Mat4, Track, Vec3};
///
/// let at = |x: f32| Mat4::from_affine(Mat3::identity(), Vec3::new(x, 0.0, 0.0));
/// let mut keys = [Key::new(0.0, at(0.0)), Key::new(1.0, at(2.0)), Key::new(5.0, at(4.0))];
/// let track = Track::prepare(&mut keys)?;
/// assert_eq!(track.sample(3.0, Curve::Linear)?, at(3.0));
/// assert_eq!(track.sample(9.0, Curve::Cubic { tension: 0.0 })?, at(4.0));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Track<'a, T> {
    keys: &'a [Key<T>],
}

impl<'a, T: Real> Track<'a, T> {
    /// Decomposes the keys in place, once for all curves. One key makes a constant track.
    ///
    /// # Errors
    /// [`Error::Empty`], [`Error::NonFinite`], [`Error::NotAffine`], [`Error::TimesNotIncreasing`] or
    /// [`Error::Overflow`]. The keys are then as they were.
    pub fn prepare(keys: &'a mut [Key<T>]) -> Result<Self, Error> {
        Self::check(keys)?;
        let mut before: Option<Leg<T>> = None;
        let mut rest = &mut *keys;
        let mut previous: Option<&mut Key<T>> = None;
        while let Some((key, later)) = core::mem::take(&mut rest).split_first_mut() {
            let after = later.first().map(|next| Leg::new(key, next)).transpose()?;
            let pose = Pose::of(&key.matrix())?;
            let velocity = if pose.singular { Rates::zero() } else { Leg::velocity(before.as_ref(), after.as_ref()) };
            if let (Some(leg), Some(previous)) = (&before, previous) {
                previous.slopes[1] = leg.end_slope(velocity);
            }
            *key = Key::new(key.time, pose.matrix);
            if let Some(leg) = &after {
                (key.segment, key.slopes[0]) = (leg.segment, leg.slope(velocity));
            }
            (before, previous, rest) = (after, Some(key), later);
        }
        Ok(Self { keys })
    }

    /// Finds every error before any key is changed.
    fn check(keys: &[Key<T>]) -> Result<(), Error> {
        Error::Empty.unless(!keys.is_empty())?;
        for key in keys {
            Error::NonFinite.unless(key.time.finite())?;
            key.matrix().check_affine()?;
        }
        for (key, next) in keys.iter().zip(keys.iter().skip(1)) {
            Error::TimesNotIncreasing.unless(key.time < next.time)?;
            Error::Overflow.unless(Leg::new(key, next)?.duration.finite())?;
        }
        Ok(())
    }

    /// Views keys that [`Self::prepare`] has already worked on, at no cost. So a struct can own its keys.
    ///
    /// Keys that were never prepared, or were changed since, give meaningless samples.
    pub fn from_prepared(keys: &'a [Key<T>]) -> Self {
        Self { keys }
    }

    /// The matrix at `time`. At a key it is that key's matrix; outside the keys it is the first or the last.
    ///
    /// # Errors
    /// [`Error::NonFinite`] or [`Error::Overflow`]; [`Error::Empty`] for a view of no keys.
    pub fn sample(&self, time: T, curve: Curve<T>) -> Result<Mat4<T>, Error> {
        Error::NonFinite.unless(time.finite() && !matches!(curve, Curve::Cubic { tension } if !tension.finite()))?;
        let index = self.keys.partition_point(|key| key.time <= time).saturating_sub(1);
        let key = self.keys.get(index).ok_or(Error::Empty)?;
        let Some(next) = self.keys.get(index + 1).filter(|_| key.time < time) else {
            return Ok(key.matrix());
        };
        let s = (time - key.time) / (next.time - key.time);
        match curve {
            Curve::Step => Ok(key.matrix()),
            Curve::Linear => key.segment.sample(s),
            Curve::Cubic { tension } => key.cubic(s, tension),
        }
    }
}

impl<T: Real> Key<T> {
    fn cubic(&self, s: T, tension: T) -> Result<Mat4<T>, Error> {
        let (segment, rest) = (&self.segment, T::one() - s);
        let (eased, bulge) = (s.squared() * (T::of(3.0) - (s + s)), s * rest * (T::one() - tension));
        let offset = self.slopes[0].scaled(bulge * rest).plus(self.slopes[1].scaled(-(bulge * s)));
        let turn = Quat::from_rotation_vector(Vec3::new(T::zero(), T::zero(), segment.angle * eased) + offset.spin);
        let stretch = segment.stretch(0) * (T::one() - eased) + segment.stretch(1) * eased + offset.stretch;
        let translation = segment.ends[0].translation().lerp(segment.ends[1].translation(), eased) + offset.translation;
        // A flip starts and ends at rest, because the neighbouring segments have none to match.
        segment.compose(turn.rotation_matrix(), eased, stretch, translation)
    }
}

/// Rates of change of the three things that a spline moves.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Rates<T> {
    translation: Vec3<T>,
    spin: Vec3<T>,
    stretch: Mat3<T>,
}

impl<T: Real> Rates<T> {
    fn zero() -> Self {
        Self { translation: Vec3::splat(T::zero()), spin: Vec3::splat(T::zero()), stretch: Mat3::splat(T::zero()) }
    }

    fn scaled(self, factor: T) -> Self {
        Self { translation: self.translation * factor, spin: self.spin * factor, stretch: self.stretch * factor }
    }

    fn plus(self, other: Self) -> Self {
        let translation = self.translation + other.translation;
        Self { translation, spin: self.spin + other.spin, stretch: self.stretch + other.stretch }
    }

    /// With spin and stretch in another frame.
    fn turned(self, rotation: Mat3<T>) -> Self {
        Self { spin: rotation * self.spin, stretch: rotation * self.stretch, ..self }
    }
}

/// A segment while its track is being prepared.
struct Leg<T> {
    segment: Segment<T>,
    frame: Mat3<T>,
    duration: T,
}

impl<T: Real> Leg<T> {
    fn new(from: &Key<T>, to: &Key<T>) -> Result<Self, Error> {
        let (segment, frame) = Segment::new(Pose::of(&from.matrix())?, Pose::of(&to.matrix())?)?;
        Ok(Self { segment, frame, duration: to.time - from.time })
    }

    /// The velocity of linear motion, in the moving body's frame.
    fn mean_velocity(&self) -> Rates<T> {
        let segment = &self.segment;
        let change = Rates {
            translation: segment.ends[1].translation() - segment.ends[0].translation(),
            spin: Vec3::new(T::zero(), T::zero(), segment.angle),
            stretch: segment.stretch(1) - segment.stretch(0),
        };
        change.turned(self.frame).scaled(T::one() / self.duration)
    }

    /// The velocity at a key: that of the parabola through it and its neighbours, or of the one leg that it has.
    fn velocity(before: Option<&Self>, after: Option<&Self>) -> Rates<T> {
        match (before, after) {
            (Some(before), Some(after)) => {
                let share = T::one() / (T::one() + before.duration / after.duration);
                before.mean_velocity().scaled(share).plus(after.mean_velocity().scaled(T::one() - share))
            }
            (Some(only), None) | (None, Some(only)) => only.mean_velocity(),
            (None, None) => Rates::zero(),
        }
    }

    fn slope(&self, velocity: Rates<T>) -> Rates<T> {
        velocity.scaled(self.duration).turned(self.frame.transpose())
    }

    /// The slope that ends with `velocity`. At the rotation vector (0, 0, θ), the inverse Jacobian keeps a spin's z, and
    /// multiplies the rest, as a complex number, by (θ/2)·(cot(θ/2) + i).
    fn end_slope(&self, velocity: Rates<T>) -> Rates<T> {
        let slope = self.slope(velocity);
        let half = self.segment.angle * T::of(0.5);
        let (sin, cos) = half.sin_cos();
        let real = if sin == T::zero() { T::one() } else { half / sin * cos };
        // A flip along z reverses spins about x and y.
        let Vec3 { x, y, .. } = slope.spin.negated_if(self.segment.flips());
        Rates { spin: Vec3::new(real * x - half * y, real * y + half * x, slope.spin.z), ..slope }
    }
}
