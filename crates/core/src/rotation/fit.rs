//! Least-squares fits of weighted pairs.

use super::best_turn::{COORDINATE_EPSILONS, best_rotation};
use super::moments::Moments;
use super::pairs::{Pairs, Side};
use super::source::{PointPairs, Slices, Source};
use crate::error::Error;
use crate::lane::Real;
use crate::math::{Mat4, Quat, Vec3};

/// The distances of two fits differ by rounding up to this many ε of the clouds' radii.
const DISTANCE_EPSILONS: f64 = 8.0;

/// The transform p ↦ scale·R·p + translation.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Fit<T> {
    /// The translation.
    pub translation: Vec3<T>,
    /// The rotation R, never a reflection.
    pub rotation: Quat<T>,
    /// The uniform scale; 1 for a rigid fit. It is negative only if a fit that may mirror does.
    pub scale: T,
}

impl<T: Real> Fit<T> {
    /// The same transform as a matrix. Non-finite parts or a zero quaternion give NaN entries.
    ///
    /// ```
    /// use polar_decomp::{Fit, Quat, Vec3};
    ///
    /// let fit = Fit { translation: Vec3::new(5.0, 0.0, 0.0), rotation: Quat::identity(), scale: 2.0 };
    /// assert_eq!(fit.to_matrix().to_rows()[0], [2.0, 0.0, 0.0, 5.0]);
    /// ```
    pub fn to_matrix(&self) -> Mat4<T> {
        Mat4::from_affine(self.rotation.to_matrix() * self.scale, self.translation)
    }

    /// [`Self::to_matrix`], checked.
    ///
    /// # Errors
    /// [`Error::NonFinite`], [`Error::ZeroQuaternion`] or [`Error::Overflow`].
    ///
    /// ```
    /// use polar_decomp::{Error, Fit, Quat, Vec3};
    ///
    /// let fit = Fit { translation: Vec3::default(), rotation: Quat::identity(), scale: f64::NAN };
    /// assert_eq!(fit.try_to_matrix(), Err(Error::NonFinite));
    /// ```
    #[inline]
    pub fn try_to_matrix(&self) -> Result<Mat4<T>, Error> {
        self.to_matrix().unless_spoiled(|| self.check())
    }

    fn check(&self) -> Result<(), Error> {
        Error::NonFinite.unless(self.translation.extend(self.scale).finite())?;
        self.rotation.check_rotation()
    }
}

/// The rotation and translation that minimise Σ w·|R·from + t − to|². `None` weighs all pairs alike.
///
/// Coplanar points have a unique answer. For collinear or coincident points it is the smallest rotation that is best.
/// A set that is fitted to itself gives exactly the identity. A pair of zero weight is ignored, but must be finite.
///
/// # Errors
/// [`Error::LengthMismatch`], [`Error::Empty`], [`Error::NonFinite`], [`Error::NegativeWeight`],
/// [`Error::ZeroWeight`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Quat, Vec3, fit_rigid};
///
/// let from = [Vec3::new(0.0, 0.0, 0.0), Vec3::new(2.0, 0.0, 0.0)];
/// let to = [Vec3::new(0.0, 5.0, 0.0), Vec3::new(2.0, 5.0, 0.0)];
/// let fit = fit_rigid(&from, &to, None)?;
/// assert_eq!((fit.rotation, fit.translation), (Quat::identity(), Vec3::new(0.0, 5.0, 0.0)));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn fit_rigid<T: Real>(from: &[Vec3<T>], to: &[Vec3<T>], weights: Option<&[T]>) -> Result<Fit<T>, Error> {
    fit(&Moments::of(Slices::new(from, to, weights)?, true)?, T::one(), false)
}

/// [`fit_rigid`] with a uniform scale too. If the `from` points coincide, the scale is 1.
///
/// # Errors
/// Those of [`fit_rigid`].
///
/// ```
/// use polar_decomp::{Vec3, fit_similarity};
///
/// let from = [Vec3::new(0.0, 0.0, 0.0), Vec3::new(1.0, 0.0, 0.0)];
/// let to = [Vec3::new(0.0, 0.0, 0.0), Vec3::new(0.0, 3.0, 0.0_f64)];
/// assert!((fit_similarity(&from, &to, None)?.scale - 3.0).abs() < 1e-15);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn fit_similarity<T: Real>(from: &[Vec3<T>], to: &[Vec3<T>], weights: Option<&[T]>) -> Result<Fit<T>, Error> {
    fit(&Moments::of(Slices::new(from, to, weights)?, true)?, T::one(), true)
}

/// [`fit_rigid`], or its mirror image if that is better by more than rounding. The scale is then −1.
///
/// Coplanar points fit both ways, and get the one without a mirror.
///
/// # Errors
/// Those of [`fit_rigid`].
///
/// ```
/// use polar_decomp::{Vec3, fit_rigid_or_mirror};
///
/// let right = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 2.0, 0.0], [0.0, 0.0, 3.0_f32]].map(Vec3::from);
/// let left = right.map(|p| Vec3::new(-p.x, p.y, p.z));
/// assert_eq!(fit_rigid_or_mirror(&right, &left, None)?.scale, -1.0);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn fit_rigid_or_mirror<T: Real>(from: &[Vec3<T>], to: &[Vec3<T>], weights: Option<&[T]>) -> Result<Fit<T>, Error> {
    better_hand(&Moments::of(Slices::new(from, to, weights)?, true)?, false)
}

/// [`fit_similarity`], or its mirror image if that is better by more than rounding. The scale is then negative.
///
/// # Errors
/// Those of [`fit_rigid`].
///
/// ```
/// use polar_decomp::{Vec3, fit_similarity_or_mirror};
///
/// let points = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 2.0, 0.0], [0.0, 0.0, 3.0_f32]].map(Vec3::from);
/// assert!((fit_similarity_or_mirror(&points, &points.map(|p| p * -2.0), None)?.scale + 2.0).abs() < 1e-6);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn fit_similarity_or_mirror<T: Real>(
    from: &[Vec3<T>],
    to: &[Vec3<T>],
    weights: Option<&[T]>,
) -> Result<Fit<T>, Error> {
    better_hand(&Moments::of(Slices::new(from, to, weights)?, true)?, true)
}

/// How far a fit leaves the points from their partners: the root of the weighted mean of the squared distances.
///
/// It measures the fit as it was rounded, which far from the origin is good only to ε of the coordinates.
///
/// # Errors
/// Those of [`fit_rigid`], and [`Error::ZeroQuaternion`].
///
/// ```
/// use polar_decomp::{Vec3, fit_rigid, fit_rms};
///
/// let from = [Vec3::new(-1.0, 0.0, 0.0), Vec3::new(1.0, 0.0, 0.0)];
/// let to = [Vec3::new(-3.0, 0.0, 0.0), Vec3::new(3.0, 0.0, 0.0)];
/// assert_eq!(fit_rms(&fit_rigid(&from, &to, None)?, &from, &to, None)?, 2.0);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn fit_rms<T: Real>(fit: &Fit<T>, from: &[Vec3<T>], to: &[Vec3<T>], weights: Option<&[T]>) -> Result<T, Error> {
    let linear = fit.check().map(|()| fit.to_matrix().linear())?;
    Pairs::new(Slices::new(from, to, weights)?)?.distance(&linear, fit.translation)
}

/// The rotation that minimises Σ w·|R·from − to|²: Wahba's problem. `None` weighs all pairs alike.
///
/// The directions are used as given, so longer ones weigh more: normalise sensor readings first. One direction, or
/// several parallel ones, give the smallest rotation that is best. Any other settles the turn about them, however light.
///
/// # Errors
/// Those of [`fit_rigid`], except overflow.
///
/// ```
/// use polar_decomp::{Vec3, fit_directions};
///
/// let (down, north, east) = (Vec3::new(0.0, 0.0, 1.0), Vec3::new(1.0, 0.0, 0.0), Vec3::new(0.0, 1.0, 0.0_f32));
/// let attitude = fit_directions(&[down, north], &[down, east], Some(&[1.0, 0.2]))?;
/// assert!((attitude.z - 0.5_f32.sqrt()).abs() < 1e-6);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn fit_directions<T: Real>(from: &[Vec3<T>], to: &[Vec3<T>], weights: Option<&[T]>) -> Result<Quat<T>, Error> {
    best_rotation(&Moments::of(Slices::new(from, to, weights)?, false)?, T::one(), false)
}

impl<T: Real, F: Fn(usize) -> (Vec3<T>, Vec3<T>, T)> PointPairs<F> {
    /// [`fit_rigid`].
    pub fn fit_rigid(&self) -> Result<Fit<T>, Error> {
        fit(&Moments::of(self, true)?, T::one(), false)
    }

    /// [`fit_similarity`].
    pub fn fit_similarity(&self) -> Result<Fit<T>, Error> {
        fit(&Moments::of(self, true)?, T::one(), true)
    }

    /// [`fit_rigid_or_mirror`].
    pub fn fit_rigid_or_mirror(&self) -> Result<Fit<T>, Error> {
        better_hand(&Moments::of(self, true)?, false)
    }

    /// [`fit_similarity_or_mirror`].
    pub fn fit_similarity_or_mirror(&self) -> Result<Fit<T>, Error> {
        better_hand(&Moments::of(self, true)?, true)
    }

    /// [`fit_directions`].
    pub fn fit_directions(&self) -> Result<Quat<T>, Error> {
        best_rotation(&Moments::of(self, false)?, T::one(), false)
    }

    /// [`fit_rms`].
    pub fn fit_rms(&self, fit: &Fit<T>) -> Result<T, Error> {
        let linear = fit.check().map(|()| fit.to_matrix().linear())?;
        Pairs::new(self)?.distance(&linear, fit.translation)
    }
}

/// The best fit whose determinant has the sign `f`.
fn fit<T: Real>(moments: &Moments<T, impl Source<T>>, f: T, scales: bool) -> Result<Fit<T>, Error> {
    let rotation = best_rotation(moments, f, true)?;
    let orthogonal = rotation.rotation_matrix() * f;
    let size = if scales { moments.scale(&orthogonal)? } else { T::one() };
    Ok(Fit { translation: moments.pairs.translation(&(orthogonal * size))?, rotation, scale: size * f })
}

/// The covariance cannot tell the hand of a flat cloud, so this measures both.
fn better_hand<T: Real>(moments: &Moments<T, impl Source<T>>, scales: bool) -> Result<Fit<T>, Error> {
    let (plain, mirrored) = (fit(moments, T::one(), scales)?, fit(moments, -T::one(), scales)?);
    let distance = |fit: &Fit<T>| moments.pairs.rms(&fit.to_matrix().linear(), Vec3::splat(T::zero()));
    let rounding = |side: Side| {
        (moments.pairs.centres[side][0] * T::epsilons(COORDINATE_EPSILONS)).peak()
            + moments.radius(side) * T::epsilons(DISTANCE_EPSILONS)
    };
    let margin = rounding(Side::From) * plain.scale + rounding(Side::To);
    Ok(if distance(&mirrored)? + margin < distance(&plain)? { mirrored } else { plain })
}
