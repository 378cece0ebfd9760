//! Interpolation of two matrices by their polar factors.
//!
//! Shoemake and Duff, "Matrix Animation and Polar Decomposition" (1992).

use super::segment::Segment;
use crate::error::Error;
use crate::lane::{Mask, Real, fields, named};
use crate::math::{Mat2, Mat2x3, Mat4, Scale, Vec2, Vec3};

/// Two affine matrices, decomposed once so that sampling between them is cheap.
///
/// Translation and stretch move linearly, and rotation by the shortest arc. The motion is the same run backwards and
/// in any orthonormal basis.
///
/// - Two mirrored ends stay mirrored all the way, unless an end counts as flat: a stretch along oblique axes does
///   beyond about a million to one.
/// - With one mirrored end, one axis passes through zero at t = ½, while the rest turns about that axis.
/// - An end that is flat, if only to rounding, takes what it leaves open from the other. So an object that grows from
///   nothing does not spin.
/// - A linear part or a coordinate of the translation that is the same at both ends comes back exactly.
///
/// ```
/// use polar_decomp::{Interpolator, Mat4};
///
/// let mut mirror = Mat4::<f32>::identity();
/// mirror.cols[1].y = -1.0;
/// let motion = Interpolator::new(&Mat4::identity(), &mirror)?;
/// assert_eq!(motion.sample(0.25)?.linear().to_rows(), [[1.0, 0.0, 0.0], [0.0, 0.5, 0.0], [0.0, 0.0, 1.0]]);
///
/// let mut frames = [Mat4::identity(); 3];
/// motion.sample_many(&[0.0, 0.5, 1.0], &mut frames)?;
/// assert_eq!(frames[2], mirror);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interpolator<T>(Segment<T>);

fields!(Interpolator: 0);

impl<T: Real> Interpolator<T> {
    /// Prepares the motion that is `from` at t = 0 and `to` at t = 1.
    ///
    /// # Errors
    /// [`Error::NonFinite`], [`Error::NotAffine`], or [`Error::Overflow`] if a stretch is too large for the type.
    pub fn new(from: &Mat4<T>, to: &Mat4<T>) -> Result<Self, Error> {
        Ok(Self(Segment::between(from, to)?.0))
    }

    /// The same motion about `pivot`, a point in the object's own frame, whose image then moves in a straight line.
    /// Without this, the origin's does. It replaces any earlier pivot.
    ///
    /// # Errors
    /// [`Error::NonFinite`] or [`Error::Overflow`].
    pub fn about(self, pivot: Vec3<T>) -> Result<Self, Error> {
        self.0.about(pivot).map(Self)
    }

    /// The matrix at `t`. It is exact at 0 and 1, and the motion continues outside them.
    ///
    /// # Errors
    /// [`Error::NonFinite`] or [`Error::Overflow`].
    #[inline]
    pub fn sample(&self, t: T) -> Result<Mat4<T>, Error> {
        self.0.sample(t)
    }

    /// The matrix at each of `times`.
    ///
    /// # Errors
    /// [`Error::LengthMismatch`] or [`Error::NonFinite`], and then nothing is written. [`Error::Overflow`] leaves NaN
    /// for each matrix that overflowed, and the others are written.
    pub fn sample_many(&self, times: &[T], matrices: &mut [Mat4<T>]) -> Result<(), Error> {
        Error::LengthMismatch.unless(times.len() == matrices.len())?;
        Error::NonFinite.unless(times.iter().all(|t| t.finite().all()))?;
        let mut result = Ok(());
        for (&t, matrix) in times.iter().zip(matrices) {
            *matrix = self.sample(t).unwrap_or_else(|cause| {
                result = Err(cause);
                Mat4::from_cols([[T::of(f64::NAN); 4]; 4])
            });
        }
        result
    }
}

/// The affine matrix at `t` on the way from `from` to `to`: one sample of an [`Interpolator`].
///
/// # Errors
/// [`Error::NonFinite`], [`Error::NotAffine`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Mat4, Quat, Vec3, interpolate};
///
/// let half_turn = Mat4::from_affine(Quat::new(0.0, 0.0, 1.0, 0.0).to_matrix(), Vec3::new(4.0, 0.0, 0.0_f64));
/// let midway = interpolate(&Mat4::identity(), &half_turn, 0.5)?;
/// assert_eq!((midway.cols[0].y, midway.translation().x), (1.0, 2.0));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
#[inline(never)]
pub fn interpolate<T: Real>(from: &Mat4<T>, to: &Mat4<T>, t: T) -> Result<Mat4<T>, Error> {
    named!(T => interpolate(from, to, t));
    match Segment::sample_if_short(from, to, t) {
        Some(sample) => Ok(sample),
        None => Interpolator::new(from, to)?.sample(t),
    }
}

/// [`interpolate`], where the image of `pivot` moves in a straight line: see [`Interpolator::about`].
///
/// # Errors
/// [`Error::NonFinite`], [`Error::NotAffine`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Mat4, Quat, Vec3, interpolate_about};
///
/// let hinge = Vec3::new(1.0, 0.0, 0.0_f32);
/// let open = Mat4::from_affine(Quat::new(0.0, 0.0, 1.0, 0.0).to_matrix(), Vec3::new(2.0, 0.0, 0.0));
/// let ajar = interpolate_about(&Mat4::identity(), &open, hinge, 0.5)?;
/// let moved = (ajar * hinge.extend(1.0)).xyz() - hinge;
/// assert!(moved.x.abs() + moved.y.abs() < 1e-6);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn interpolate_about<T: Real>(from: &Mat4<T>, to: &Mat4<T>, pivot: Vec3<T>, t: T) -> Result<Mat4<T>, Error> {
    Interpolator::new(from, to)?.about(pivot)?.sample(t)
}

/// An [`Interpolator`] for transforms of the plane, with the same rules.
///
/// ```
/// use polar_decomp::{Interpolator2d, Mat2x3};
///
/// let grown = Mat2x3::from_rows([[3.0, 0.0, 4.0], [0.0, 1.0, 0.0]]);
/// let midway = Interpolator2d::new(&Mat2x3::identity(), &grown)?.sample(0.5)?;
/// assert_eq!(midway.to_rows(), [[2.0, 0.0, 2.0], [0.0, 1.0, 0.0]]);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interpolator2d<T>(Interpolator<T>);

fields!(Interpolator2d: 0);

impl<T: Real> Interpolator2d<T> {
    /// Prepares the motion that is `from` at t = 0 and `to` at t = 1.
    ///
    /// # Errors
    /// [`Error::NonFinite`] or [`Error::Overflow`].
    pub fn new(from: &Mat2x3<T>, to: &Mat2x3<T>) -> Result<Self, Error> {
        Interpolator::new(&in_space(from), &in_space(to)).map(Self)
    }

    /// [`Interpolator::about`] in the plane.
    ///
    /// # Errors
    /// [`Error::NonFinite`] or [`Error::Overflow`].
    pub fn about(self, pivot: Vec2<T>) -> Result<Self, Error> {
        self.0.about(Vec3::new(pivot.x, pivot.y, T::zero())).map(Self)
    }

    /// The transform at `t`. It is exact at 0 and 1, and the motion continues outside them.
    ///
    /// # Errors
    /// [`Error::NonFinite`] or [`Error::Overflow`].
    #[inline]
    pub fn sample(&self, t: T) -> Result<Mat2x3<T>, Error> {
        let [a, b, _, translation] = self.0.sample(t)?.cols;
        Ok(Mat2x3 { cols: [a, b, translation].map(|col| Vec2::new(col.x, col.y)) })
    }
}

/// Every step between such matrices keeps the xy plane, and a z scale of like size keeps its accuracy.
fn in_space<T: Real>(m: &Mat2x3<T>) -> Mat4<T> {
    named!(T => in_space(m));
    let [a, b, t] = m.cols;
    let z = Scale::of(a.peak().larger(b.peak())).restore(T::one());
    Mat4::from_affine(Mat2 { cols: [a, b] }.embedded(z), Vec3::new(t.x, t.y, T::zero()))
}

/// The transform at `t` on the way from `from` to `to`: one sample of an [`Interpolator2d`].
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Mat2x3, interpolate_2d};
///
/// let mirror = Mat2x3::from_rows([[-1.0, 0.0, 0.0], [0.0, 1.0, 0.0]]);
/// assert_eq!(interpolate_2d(&Mat2x3::identity(), &mirror, 0.25)?.to_rows(), [[0.5, 0.0, 0.0], [0.0, 1.0, 0.0]]);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn interpolate_2d<T: Real>(from: &Mat2x3<T>, to: &Mat2x3<T>, t: T) -> Result<Mat2x3<T>, Error> {
    Interpolator2d::new(from, to)?.sample(t)
}

/// [`interpolate_about`] in the plane.
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Mat2x3, Vec2, interpolate_about_2d};
///
/// let about_one_one = Mat2x3::from_rows([[-1.0, 0.0, 2.0], [0.0, -1.0, 2.0_f64]]);
/// let midway = interpolate_about_2d(&Mat2x3::identity(), &about_one_one, Vec2::new(1.0, 1.0), 0.5)?;
/// assert!((midway.cols[2].x - 2.0).abs() + midway.cols[2].y.abs() < 1e-15);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn interpolate_about_2d<T: Real>(
    from: &Mat2x3<T>,
    to: &Mat2x3<T>,
    pivot: Vec2<T>,
    t: T,
) -> Result<Mat2x3<T>, Error> {
    Interpolator2d::new(from, to)?.about(pivot)?.sample(t)
}
