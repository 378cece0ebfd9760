//! Least-squares fits in the plane. Padding with z = 0 is no substitute: a fit in space may turn the plane over.

use super::moments::Moments;
use super::pairs::Pairs;
use super::source::{Point, PointPairs, Slices, Source};
use crate::error::Error;
use crate::lane::Real;
use crate::math::{Mat2, Mat2x3, Mat3, Vec2};

/// Every angle is as good when the covariance's turning part is below this many ε of it.
const TIE_EPSILONS: f64 = 2.0;

/// The transform p ↦ scale·R·p + translation in the plane.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Fit2d<T> {
    /// The translation.
    pub translation: Vec2<T>,
    /// The angle of R, anticlockwise, in [−π, π].
    pub angle: T,
    /// The uniform scale, never negative; 1 for a rigid fit.
    pub scale: T,
}

impl<T: Real> Fit2d<T> {
    /// The same transform as a matrix. Non-finite parts give non-finite entries.
    ///
    /// ```
    /// use polar_decomp::{Fit2d, Vec2};
    ///
    /// let fit = Fit2d { translation: Vec2::new(5.0, 0.0), angle: 0.0, scale: 2.0 };
    /// assert_eq!(fit.to_matrix().to_rows()[0], [2.0, 0.0, 5.0]);
    /// ```
    pub fn to_matrix(&self) -> Mat2x3<T> {
        let [x, y, _] = linear(self.angle, self.scale).cols.map(|col| Vec2::new(col.x, col.y));
        Mat2x3 { cols: [x, y, self.translation] }
    }

    /// [`Self::to_matrix`], checked.
    ///
    /// # Errors
    /// [`Error::NonFinite`] or [`Error::Overflow`].
    ///
    /// ```
    /// use polar_decomp::{Error, Fit2d, Vec2};
    ///
    /// let fit = Fit2d { translation: Vec2::default(), angle: f64::NAN, scale: 1.0 };
    /// assert_eq!(fit.try_to_matrix(), Err(Error::NonFinite));
    /// ```
    #[inline]
    pub fn try_to_matrix(&self) -> Result<Mat2x3<T>, Error> {
        self.to_matrix().unless_spoiled(|| self.check())
    }

    fn check(&self) -> Result<(), Error> {
        Error::NonFinite.unless(self.translation.finite() & Vec2::new(self.angle, self.scale).finite())
    }
}

fn linear<T: Real>(angle: T, scale: T) -> Mat3<T> {
    let (sin, cos) = angle.sin_cos();
    Mat2::from_cols([[cos, sin], [-sin, cos]]).embedded(T::one()) * scale
}

/// [`fit_rigid`](crate::fit_rigid) in the plane. It never mirrors. If every angle is as good, the angle is zero.
///
/// # Errors
/// Those of [`fit_rigid`](crate::fit_rigid).
///
/// ```
/// use polar_decomp::{Vec2, fit_rigid_2d};
///
/// let (from, to) = ([Vec2::new(0.0, 0.0), Vec2::new(2.0, 0.0)], [Vec2::new(5.0, 0.0), Vec2::new(5.0, 2.0)]);
/// assert_eq!(fit_rigid_2d(&from, &to, None)?.angle, 90.0_f64.to_radians());
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn fit_rigid_2d<T: Real>(from: &[Vec2<T>], to: &[Vec2<T>], weights: Option<&[T]>) -> Result<Fit2d<T>, Error> {
    fit(&Moments::of(Slices::new(from, to, weights)?, true)?, false)
}

/// [`fit_rigid_2d`] with a uniform scale too. If the `from` points coincide, the scale is 1.
///
/// # Errors
/// Those of [`fit_rigid`](crate::fit_rigid).
///
/// ```
/// use polar_decomp::{Vec2, fit_similarity_2d};
///
/// let eyes = [Vec2::new(-1.0, 0.0), Vec2::new(1.0, 0.0)];
/// assert_eq!(fit_similarity_2d(&eyes, &eyes.map(|p| p * 30.0), None)?.scale, 30.0);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn fit_similarity_2d<T: Real>(from: &[Vec2<T>], to: &[Vec2<T>], weights: Option<&[T]>) -> Result<Fit2d<T>, Error> {
    fit(&Moments::of(Slices::new(from, to, weights)?, true)?, true)
}

/// [`fit_rms`](crate::fit_rms) in the plane.
///
/// # Errors
/// Those of [`fit_rigid`](crate::fit_rigid).
///
/// ```
/// use polar_decomp::{Fit2d, Vec2, fit_rms_2d};
///
/// let still = Fit2d { translation: Vec2::default(), angle: 0.0, scale: 1.0 };
/// assert_eq!(fit_rms_2d(&still, &[Vec2::default()], &[Vec2::new(3.0, 4.0)], None)?, 5.0);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn fit_rms_2d<T: Real>(
    fit: &Fit2d<T>,
    from: &[Vec2<T>],
    to: &[Vec2<T>],
    weights: Option<&[T]>,
) -> Result<T, Error> {
    fit.check()?;
    Pairs::new(Slices::new(from, to, weights)?)?.distance(&linear(fit.angle, fit.scale), fit.translation.in_space())
}

impl<T: Real, F: Fn(usize) -> (Vec2<T>, Vec2<T>, T)> PointPairs<F> {
    /// [`fit_rigid_2d`].
    pub fn fit_rigid_2d(&self) -> Result<Fit2d<T>, Error> {
        fit(&Moments::of(self, true)?, false)
    }

    /// [`fit_similarity_2d`].
    pub fn fit_similarity_2d(&self) -> Result<Fit2d<T>, Error> {
        fit(&Moments::of(self, true)?, true)
    }

    /// [`fit_rms_2d`].
    pub fn fit_rms_2d(&self, fit: &Fit2d<T>) -> Result<T, Error> {
        fit.check()?;
        Pairs::new(self)?.distance(&linear(fit.angle, fit.scale), fit.translation.in_space())
    }
}

fn fit<T: Real>(moments: &Moments<T, impl Source<T>>, scales: bool) -> Result<Fit2d<T>, Error> {
    let covariance @ Mat3 { cols: [a, b, _] } = moments.covariance.value;
    let turn = Vec2::new(a.x + b.y, a.y - b.x + T::zero());
    let turns = turn.size() > covariance.peak() * T::epsilons(TIE_EPSILONS) && !moments.pairs.coincide();
    let angle = if turns { turn.y.atan2(turn.x) } else { T::zero() };
    let scale = if scales { moments.scale(&linear(angle, T::one()))? } else { T::one() };
    let translation = moments.pairs.translation(&linear(angle, scale))?;
    Ok(Fit2d { translation: Vec2::new(translation.x, translation.y), angle, scale })
}
