//! Keyframe tracks: step, linear and cubic curves through matrices at uneven times.

use super::segment::Segment;
use super::spline::{Leg, Rates, Tangents, cubic};
use crate::error::Error;
use crate::lane::Real;
use crate::math::Mat4;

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
    /// After [`Track::prepare`] it can overshoot. If that takes a stretch factor through zero, the sample there is
    /// singular and the ones beyond are mirrored: that is no error. [`Track::prepare_clamped`] prevents it.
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
    /// The spline's slopes at both ends of the segment, in its own unit of time.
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
        self.segment.ends()[0]
    }

    fn leg_to(&self, next: &Self) -> Result<Leg<T>, Error> {
        Leg::new(&self.matrix(), &next.matrix(), next.time - self.time)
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
        Self::with_tangents(keys, Tangents::Free)
    }

    /// [`Self::prepare`], with tangents that are shortened where the cubic would overshoot, as in animation editors.
    ///
    /// For any tension from 0 to 1, each coordinate of the translation, each scale and the angle about a fixed axis
    /// stay between their values at the two keys. So a hold stays still. The velocity is still continuous.
    ///
    /// # Errors
    /// Those of [`Self::prepare`].
    ///
    /// ```
    /// use polar_decomp::{Curve, Key, Mat3, Mat4, Track, Vec3};
    ///
    /// let at = |x: f32| Mat4::from_affine(Mat3::identity(), Vec3::new(x, 0.0, 0.0));
    /// let mut keys = [Key::new(0.0, at(1.0)), Key::new(2.0, at(1.0)), Key::new(2.1, at(9.0))];
    /// assert_eq!(Track::prepare_clamped(&mut keys)?.sample(1.5, Curve::Cubic { tension: 0.0 })?, at(1.0));
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    pub fn prepare_clamped(keys: &'a mut [Key<T>]) -> Result<Self, Error> {
        Self::with_tangents(keys, Tangents::Clamped)
    }

    fn with_tangents(keys: &'a mut [Key<T>], tangents: Tangents) -> Result<Self, Error> {
        Self::check(keys)?;
        let mut before: Option<Leg<T>> = None;
        let mut rest = &mut *keys;
        let mut previous: Option<&mut Key<T>> = None;
        while let Some((key, later)) = core::mem::take(&mut rest).split_first_mut() {
            let after = later.first().map(|next| key.leg_to(next)).transpose()?;
            let velocity = tangents.velocity(before.as_ref(), after.as_ref());
            if let (Some(leg), Some(previous)) = (&before, previous) {
                previous.slopes[1] = leg.end_slope(velocity);
            }
            *key = Key::new(key.time, Mat4::from_affine(key.matrix().linear(), key.matrix().translation()));
            if let Some(leg) = &after {
                (key.segment, key.slopes[0]) = (leg.segment, leg.start_slope(velocity));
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
            key.leg_to(next)?;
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
        let tension = if let Curve::Cubic { tension } = curve { tension } else { T::zero() };
        Error::NonFinite.unless(time.finite() & tension.finite())?;
        let index = self.keys.partition_point(|key| key.time <= time).saturating_sub(1);
        let key = self.keys.get(index).ok_or(Error::Empty)?;
        let Some(next) = self.keys.get(index + 1).filter(|_| key.time < time) else {
            return Ok(key.matrix());
        };
        let s = (time - key.time) / (next.time - key.time);
        match curve {
            Curve::Step => Ok(key.matrix()),
            Curve::Linear => key.segment.sample(s),
            Curve::Cubic { tension } => cubic(&key.segment, &key.slopes, s, tension),
        }
    }
}
