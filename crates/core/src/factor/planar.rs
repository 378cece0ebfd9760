//! The polar and affine decompositions in the plane, in closed form.
//!
//! Shoemake and Duff (1992) and Marschner, "Notes on the Polar Decomposition for animation" (2014): M plus or minus
//! its cofactor matrix is a multiple of Q.

use crate::error::Error;
use crate::kernel::{EQUAL_EPSILONS, Orientation, ScaledColumns, equalized};
use crate::lane::{Mask, Real, fields, named};
use crate::math::{Mat2, Mat2x3, Mat3, Scale, Vec2, Vec3};

/// M = Q·S in the plane.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Polar2d<T> {
    /// The orthogonal matrix nearest to M. It is a reflection if `sign` is −1, else a rotation.
    pub q: Mat2<T>,
    /// The stretch: exactly symmetric, and positive semi-definite to rounding.
    pub s: Mat2<T>,
    /// The sign of det M: +1, −1, or 0 if that is within its rounding error of zero.
    pub sign: T,
}

fields!(Polar2d: q, s, sign);

/// The parts of A = T·R·F·U·K·Uᵀ in the plane. Here −I is a rotation, so the mirror is F = diag(1, f).
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct AffineParts2d<T> {
    /// The translation.
    pub t: Vec2<T>,
    /// The angle of R, anticlockwise, in [−π, π].
    pub angle: T,
    /// The angle of U, in [−π/4, π/4].
    pub stretch_angle: T,
    /// The stretch factors along U's columns, never negative.
    pub k: Vec2<T>,
    /// −1 if the transform mirrors, else +1.
    pub f: T,
}

fields!(AffineParts2d: t, angle, stretch_angle, k, f);

impl<T: Real> AffineParts2d<T> {
    /// Multiplies the parts back. Non-finite parts give non-finite entries.
    ///
    /// ```
    /// use polar_decomp::{Mat2x3, decomp_affine_2d};
    ///
    /// let mut parts = decomp_affine_2d(&Mat2x3::<f32>::identity())?;
    /// parts.k.y = 2.0;
    /// assert_eq!(parts.to_matrix().to_rows(), [[1.0, 0.0, 0.0], [0.0, 2.0, 0.0]]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    pub fn to_matrix(&self) -> Mat2x3<T> {
        let ((sin, cos), (sin_u, cos_u)) = (self.angle.sin_cos(), self.stretch_angle.sin_cos());
        let [a, b] = orthogonal(Vec2::new(cos, sin), self.f).cols;
        let shift = (self.k.x - self.k.y) * sin_u;
        let (xx, xy, yy) = (self.k.x - shift * sin_u, shift * cos_u, self.k.y + shift * sin_u);
        Mat2x3 { cols: [a * xx + b * xy, a * xy + b * yy, self.t] }
    }

    /// [`Self::to_matrix`], checked.
    ///
    /// # Errors
    /// [`Error::NonFinite`] or [`Error::Overflow`].
    ///
    /// ```
    /// use polar_decomp::{Error, Mat2x3, decomp_affine_2d};
    ///
    /// let mut parts = decomp_affine_2d(&Mat2x3::<f32>::identity())?;
    /// parts.angle = f32::INFINITY;
    /// assert_eq!(parts.try_to_matrix(), Err(Error::NonFinite));
    /// # Ok::<(), Error>(())
    /// ```
    #[inline]
    pub fn try_to_matrix(&self) -> Result<Mat2x3<T>, Error> {
        let Self { t, angle, stretch_angle, k, f } = *self;
        self.to_matrix().unless_spoiled(|| {
            Error::NonFinite.unless(t.finite() & k.finite() & Vec3::new(angle, stretch_angle, f).finite())
        })
    }
}

/// R·diag(1, f), where R takes the x axis to `direction`.
fn orthogonal<T: Real>(direction: Vec2<T>, f: T) -> Mat2<T> {
    Mat2 { cols: [direction, Vec2::new(-direction.y, direction.x) * f] }
}

impl<T: Real> Mat2<T> {
    /// The map of space that acts as this one in the xy plane, and scales z.
    pub(crate) fn embedded(&self, z: T) -> Mat3<T> {
        let ([a, b], zero) = (self.cols, T::zero());
        Mat3 { cols: [Vec3::new(a.x, a.y, zero), Vec3::new(b.x, b.y, zero), Vec3::new(zero, zero, z)] }
    }
}

/// A polar decomposition with S in scaled units.
struct Factored<T: Real> {
    polar: Polar2d<T>,
    scale: Scale<T>,
    /// By the same rules as in space.
    columns: ScaledColumns<T>,
    orientation: Orientation<T>,
    is_aligned: T::Mask,
}

fields!(impl<T: Real> Factored<T>: polar, scale, columns, orientation, is_aligned);

fn factor<T: Real>(m: &Mat2<T>) -> Result<Factored<T>, Error> {
    named!(T => factor(m));
    Error::NonFinite.unless(m.finite())?;
    let columns = ScaledColumns::of(&m.embedded(T::one()));
    let (orientation, is_aligned) = columns.shape();
    let (f, scale) = (orientation.f, Scale::of(m.peak()));
    let [a, b] = m.cols.map(|col| scale.apply(col));
    let along = Vec2::new(a.x + f * b.y, a.y - f * b.x);
    let q =
        orthogonal(if along.size() > T::zero() { along / along.length() } else { Vec2::new(T::one(), T::zero()) }, f);
    let [x, y] = q.cols;
    let off = (x.dot(b) + y.dot(a)) * T::of(0.5);
    let s = Mat2::from_cols([[x.dot(a), off], [off, y.dot(b)]]);
    Ok(Factored { polar: Polar2d { q, s, sign: orientation.sign() }, scale, columns, orientation, is_aligned })
}

/// Factors a 2×2 matrix as Q·S. A singular matrix gets a proper rotation, and the zero matrix the identity.
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Mat2, polar_decomp_2d};
///
/// let polar = polar_decomp_2d(&Mat2::from_rows([[0.0, 3.0], [2.0, 0.0]]))?;
/// assert_eq!((polar.q.to_rows(), polar.sign), ([[0.0, 1.0], [1.0, 0.0]], -1.0));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn polar_decomp_2d<T: Real>(m: &Mat2<T>) -> Result<Polar2d<T>, Error> {
    let Factored { polar, scale, .. } = factor(m)?;
    let s = Mat2 { cols: polar.s.cols.map(|col| scale.restore(col)) };
    Error::Overflow.unless(s.finite()).map(|()| Polar2d { s, ..polar })
}

/// Takes a 2×3 transform apart into translation, rotation, mirror and stretch.
///
/// A rotation times an axis-aligned scale has a `stretch_angle` of exactly zero. A singular transform has `f` = +1 and
/// a factor of exactly zero.
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Mat2x3, Vec2, decomp_affine_2d};
///
/// let parts = decomp_affine_2d(&Mat2x3::from_rows([[2.0, 0.0, 7.0], [0.0, -3.0, 8.0]]))?;
/// assert_eq!((parts.t, parts.angle, parts.k, parts.f), (Vec2::new(7.0, 8.0), 0.0, Vec2::new(2.0, 3.0), -1.0));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn decomp_affine_2d<T: Real>(a: &Mat2x3<T>) -> Result<AffineParts2d<T>, Error> {
    named!(T => decomp_affine_2d(a));
    let [x, y, t] = a.cols;
    Error::NonFinite.unless(a.finite())?;
    let Factored { polar, scale, columns, orientation, is_aligned } = factor(&Mat2 { cols: [x, y] })?;
    let (stretch_angle, k) = if is_aligned.all() {
        let lengths = columns.rotation_and_lengths(orientation.f).1;
        let lengths = equalized(Vec3::new(lengths.x, lengths.y, lengths.y));
        (T::zero(), Vec2::new(lengths.x, lengths.y))
    } else {
        let (angle, k) = diagonalize(&polar.s, orientation.singular);
        (angle, scale.restore(k))
    };
    Error::Overflow.unless(k.finite())?;
    let direction = polar.q.cols[0];
    let angle = direction.y.atan2(direction.x);
    Ok(AffineParts2d { t, angle, stretch_angle, k, f: orientation.f })
}

/// The smallest angle that diagonalises a stretch of moderate size, and the factors.
fn diagonalize<T: Real>(s: &Mat2<T>, singular: T::Mask) -> (T, Vec2<T>) {
    named!(T => diagonalize(s, singular));
    let ([a, b], zero, half) = (s.cols, T::zero(), T::of(0.5));
    let (sum, doubled) = (a.x + b.y, Vec2::new(a.x - b.y, a.y + b.x));
    if doubled.length() <= sum * T::epsilons(EQUAL_EPSILONS * 0.5) {
        return (zero, Vec2::splat(sum * half));
    }
    let greater = (sum + doubled.length()) * half;
    let lesser = singular.select(zero, ((a.x * b.y - a.y * b.x) / greater).larger(zero));
    let swapped = doubled.x.negative();
    let angle = doubled.y.negated_if(swapped).atan2(doubled.x.abs()) * half;
    (angle, swapped.select(Vec2::new(lesser, greater), Vec2::new(greater, lesser)))
}
