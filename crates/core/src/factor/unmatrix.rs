//! Scale, shear, Euler angles, translation and perspective.
//!
//! Thomas, "Decomposing a Matrix into Simple Transformations", Graphics Gems II (1991), transposed for column vectors.
//! Plane rotations replace its Gram–Schmidt process, so the rotation is orthogonal whatever the condition.

use super::euler::xyz_rotation;
use crate::error::Error;
use crate::kernel::{Measured, Orientation, Triangulation, perspective_row, with_perspective};
use crate::lane::Real;
use crate::math::{Mat3, Mat4, Quat, Vec3, Vec4};

/// The parts of M = P·T·Rz·Ry·Rx·H·diag(scale), where H has rows (1, xy, xz), (0, 1, yz) and (0, 0, 1).
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct UnmatrixParts<T> {
    /// The scales: all negative if the matrix mirrors, else all positive.
    pub scale: Vec3<T>,
    /// The shears xy, xz and yz, in that order. xy moves x as y changes.
    pub shear: Vec3<T>,
    /// The angles about x, y and z, applied in that order. y is in [−π/2, π/2], and z is 0 at gimbal lock.
    pub angles: Vec3<T>,
    /// The translation.
    pub translation: Vec3<T>,
    /// The bottom row of P, which is otherwise the identity. It keeps the homogeneous scale.
    pub perspective: Vec4<T>,
}

impl<T: Real> UnmatrixParts<T> {
    /// Multiplies the parts back. Non-finite parts give non-finite entries.
    ///
    /// ```
    /// use polar_decomp::{Mat4, unmatrix};
    ///
    /// let mut parts = unmatrix(&Mat4::<f32>::identity())?;
    /// parts.shear.x = 0.5;
    /// assert_eq!(parts.to_matrix().to_rows()[0], [1.0, 0.5, 0.0, 0.0]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    pub fn to_matrix(&self) -> Mat4<T> {
        with_perspective(self.perspective, &Mat4::from_affine(self.linear(xyz_rotation(self.angles)), self.translation))
    }

    /// The linear part with `rotation` in place of the angles.
    pub(crate) fn linear(&self, rotation: Quat<T>) -> Mat3<T> {
        let (zero, one, h) = (T::zero(), T::one(), self.shear);
        let shear = Mat3::from_rows([[one, h.x, h.y], [zero, one, h.z], [zero, zero, one]]);
        rotation.rotation_matrix() * shear.scale_columns(self.scale)
    }
}

/// Takes a homogeneous matrix apart into scale, shear, turns about x, y and z, translation and perspective.
///
/// The parts multiply back to the matrix itself, not to a multiple. Unlike the polar rotation, this one depends on the
/// basis: it follows the first column.
///
/// # Errors
/// [`Error::NonFinite`], [`Error::Overflow`], or [`Error::Singular`] if the 3×3 corner is singular.
///
/// ```
/// use polar_decomp::{Mat4, Vec3, unmatrix};
///
/// let mut leaning = Mat4::<f64>::identity();
/// leaning.cols[1].x = 0.5;
/// let parts = unmatrix(&leaning)?;
/// assert_eq!((parts.shear, parts.angles), (Vec3::new(0.5, 0.0, 0.0), Vec3::new(0.0, 0.0, 0.0)));
/// assert_eq!(parts.to_matrix(), leaning);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn unmatrix<T: Real>(m: &Mat4<T>) -> Result<UnmatrixParts<T>, Error> {
    let (parts, triangulation) = UnmatrixParts::without_angles(m)?;
    Ok(UnmatrixParts { angles: triangulation.angles(), ..parts })
}

impl<T: Real> UnmatrixParts<T> {
    /// The parts with zero angles, and the turns that the angles measure.
    #[inline]
    pub(crate) fn without_angles(m: &Mat4<T>) -> Result<(Self, Triangulation<T>), Error> {
        Error::NonFinite.unless(m.finite())?;
        let columns = Measured::of(&m.linear()).columns();
        let orientation = Orientation::of(&columns);
        Error::Singular.unless(!orientation.singular)?;

        // Rounding can give the last pivot the wrong sign, though the determinant is not zero. The last two columns are
        // then parallel to rounding across the first, and the shorter of them must give way.
        let mut triangulation = Triangulation::of(&(columns.m * orientation.f));
        let [_, b, c] = triangulation.triangle.cols;
        if c.z.negative() && b.y * c.size() < (c.y.abs() - c.z) * b.size() {
            triangulation.follow_third_column();
        }
        let [a, b, c] = triangulation.triangle.cols;
        let pivot = |value: T, column: Vec3<T>| {
            if value > column.size() * T::MIN_POSITIVE { value } else { column.size() * T::epsilons(0.25) }
        };
        let lengths = columns.restore(Vec3::new(a.x, pivot(b.y, b), pivot(c.z, c)));
        Error::Singular.unless(lengths.least() > T::zero())?;
        // The shears multiply the scales as they were rounded, which differ if they are subnormal.
        let (scale, k) = (lengths * orientation.f, columns.apply(lengths));
        let shear = Vec3::new(b.x / k.y, c.x / k.z, c.y / k.z);
        Error::Overflow.unless((scale.taint() + shear.taint()).finite())?;
        let (angles, translation) = (Vec3::splat(T::zero()), m.translation());
        Ok((Self { scale, shear, angles, translation, perspective: perspective_row(m)? }, triangulation))
    }
}
