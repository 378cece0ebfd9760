//! The fields of a 2-D editor.

use super::unmatrix::pivot;
use crate::error::Error;
use crate::kernel::{ScaledColumns, as_authored};
use crate::lane::{Mask, Real, fields, named};
use crate::math::{Mat2, Mat2x3, Vec2, Vec3};

/// The parts of A = T·R·H·diag(scale) in the plane, where H has rows (1, shear) and (0, 1).
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct UnmatrixParts2d<T> {
    /// The translation.
    pub translation: Vec2<T>,
    /// The angle of R, anticlockwise, in [−π, π].
    pub angle: T,
    /// The scale along each axis; negative where that axis is mirrored.
    pub scale: Vec2<T>,
    /// How far x moves as y changes: the tangent of a `skewX`.
    pub shear: T,
}

fields!(UnmatrixParts2d: translation, angle, scale, shear);

impl<T: Real> UnmatrixParts2d<T> {
    /// Multiplies the parts back. Non-finite parts give non-finite entries.
    ///
    /// ```
    /// use polar_decomp::{UnmatrixParts2d, Vec2};
    ///
    /// let parts = UnmatrixParts2d { translation: Vec2::new(7.0, 8.0), angle: 0.0, scale: Vec2::new(2.0, 4.0), shear: 0.25 };
    /// assert_eq!(parts.to_matrix().to_rows(), [[2.0, 1.0, 7.0], [0.0, 4.0, 8.0]]);
    /// ```
    pub fn to_matrix(&self) -> Mat2x3<T> {
        let ((sin, cos), Vec2 { x, y }) = (self.angle.sin_cos(), self.scale);
        let turn = Vec2::new(cos, sin);
        Mat2x3 { cols: [turn * x, Vec2::new(self.shear * y, y).turned_by(turn), self.translation] }
    }

    /// [`Self::to_matrix`], checked.
    ///
    /// # Errors
    /// [`Error::NonFinite`] or [`Error::Overflow`].
    ///
    /// ```
    /// use polar_decomp::{Error, UnmatrixParts2d, Vec2};
    ///
    /// let parts = UnmatrixParts2d { translation: Vec2::default(), angle: 0.0, scale: Vec2::new(1.0, 1e30), shear: 1e30_f32 };
    /// assert_eq!(parts.try_to_matrix(), Err(Error::Overflow));
    /// ```
    #[inline]
    pub fn try_to_matrix(&self) -> Result<Mat2x3<T>, Error> {
        let Self { translation, angle, scale, shear } = *self;
        self.to_matrix().unless_spoiled(|| {
            Error::NonFinite.unless(Mat2x3 { cols: [translation, scale, Vec2::new(angle, shear)] }.finite())
        })
    }
}

/// Takes a 2×3 transform apart into translation, angle, signed scales and shear.
///
/// `scale_hint` says which axes are mirrored, as for [`decomp_trs`](crate::decomp_trs). By default a mirror goes on the
/// axis that leaves the smaller angle. The angle follows the first column, or the second if the x scale is zero. Without
/// shear, to rounding, `shear` is exactly zero. Scales that miss each other or 1 only by rounding are exact.
///
/// # Errors
/// [`Error::NonFinite`], [`Error::Overflow`], or [`Error::Singular`] if the columns are parallel and neither is zero,
/// which would take an infinite shear. [`decomp_affine_2d`](crate::decomp_affine_2d) takes those.
///
/// ```
/// use polar_decomp::{Mat2x3, Vec2, unmatrix_2d};
///
/// let parts = unmatrix_2d(&Mat2x3::from_rows([[-1.0, 0.0, 7.0], [0.0, 1.0, 8.0]]), None)?;
/// assert_eq!((parts.scale, parts.angle, parts.shear), (Vec2::new(-1.0, 1.0), 0.0, 0.0));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn unmatrix_2d<T: Real>(m: &Mat2x3<T>, scale_hint: Option<Vec2<T>>) -> Result<UnmatrixParts2d<T>, Error> {
    named!(T => unmatrix_2d(m, scale_hint));
    let ([x, y, translation], hint, zero) = (m.cols, scale_hint.unwrap_or_default(), T::zero());
    Error::NonFinite.unless(m.finite() & hint.finite())?;
    let signs = Vec2::new(T::one().negated_if(hint.x.negative()), T::one().negated_if(hint.y.negative()));
    if x.size() + y.size() == zero {
        return Ok(UnmatrixParts2d { translation, angle: zero, scale: Vec2::splat(zero), shear: zero });
    }
    // This turns a zero column into one across the other.
    let columns = ScaledColumns::of(&Mat2 { cols: [x * signs.x, y * signs.y] }.embedded(T::one()));
    let (orientation, orthogonal) = columns.shape();
    Error::Singular.unless(orthogonal | !orientation.singular)?;
    let [a, b, _] = columns.m.cols.map(|col| Vec2::new(col.x, col.y));
    let flips = smaller_flip(a, orientation.f);
    let (a, b, signs) = (a * flips.x, b * flips.y, signs.times(flips));

    let turned = b.turned_by(Vec2::new(a.x, -a.y) / a.length());
    let height = orthogonal.select(b.length(), pivot(turned.y, b.size()));
    let lengths = columns.restore(Vec3::new(a.length(), height, zero));
    let lengths = as_authored(Vec3::new(lengths.x, lengths.y, lengths.y));
    Error::Singular.unless(orthogonal | zero.below(lengths.y))?;
    // The shear multiplies the scale as it was rounded.
    let shear = orthogonal.select(zero, turned.x / columns.apply(lengths).y);
    Error::Overflow.unless(lengths.extend(shear).finite())?;
    let scale = Vec2::new(lengths.x, lengths.y).times(signs) + Vec2::splat(zero);
    Ok(UnmatrixParts2d { translation, angle: a.y.atan2(a.x), scale, shear })
}

/// The signs that put a mirror `f` on the axis that leaves the smaller angle, given the first column.
fn smaller_flip<T: Real>(first: Vec2<T>, f: T) -> Vec2<T> {
    named!(T => smaller_flip(first, f));
    if first.x > T::zero() { Vec2::new(T::one(), f) } else { Vec2::new(f, T::one()) }
}
