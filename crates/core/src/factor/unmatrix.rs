//! Scale, shear, Euler angles, translation and perspective.
//!
//! Thomas, "Decomposing a Matrix into Simple Transformations", Graphics Gems II (1991), transposed for column vectors.
//! Plane rotations replace its Gram–Schmidt process, so the rotation is orthogonal whatever the condition.

use super::euler::turns;
use crate::error::Error;
use crate::kernel::{Orientation, ScaledColumns, Triangulation, as_authored, perspective_row, with_perspective};
use crate::lane::{Real, fields, named};
use crate::math::{Mat3, Mat3x4, Mat4, Quat, Scale, Vec3, Vec4};

/// How far the bottom row may be off on multiplying back, relative to the matrix, in `f32` and in `f64`.
const PERSPECTIVE_TOLERANCE: [f64; 2] = [1e-5, 1e-10];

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

fields!(UnmatrixParts: scale, shear, angles, translation, perspective);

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
        named!(T => UnmatrixParts::to_matrix(self));
        with_perspective(
            self.perspective,
            &Mat4::from_affine(self.linear(turns(self.angles, T::never())), self.translation),
        )
    }

    /// [`Self::to_matrix`], checked.
    ///
    /// # Errors
    /// [`Error::NonFinite`] or [`Error::Overflow`].
    ///
    /// ```
    /// use polar_decomp::{Error, Mat4, unmatrix};
    ///
    /// let mut parts = unmatrix(&Mat4::<f32>::identity())?;
    /// (parts.shear.x, parts.scale.y) = (1e30, 1e30);
    /// assert_eq!(parts.try_to_matrix(), Err(Error::Overflow));
    /// # Ok::<(), Error>(())
    /// ```
    #[inline]
    pub fn try_to_matrix(&self) -> Result<Mat4<T>, Error> {
        self.to_matrix().unless_spoiled(|| {
            let Self { scale, shear, angles, translation, perspective } = *self;
            Error::NonFinite
                .unless(Mat3x4 { cols: [scale, shear, angles, translation] }.finite() & perspective.finite())
        })
    }

    /// The linear part with `rotation` in place of the angles.
    pub(crate) fn linear(&self, rotation: Quat<T>) -> Mat3<T> {
        named!(T => UnmatrixParts::linear(self, rotation));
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
/// [`Error::IllConditioned`] if the perspective would not multiply back to 1e-5 of the matrix, or 1e-10 in `f64`, as is
/// usual for a reversed-depth projection.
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
    named!(T => unmatrix(m));
    let (parts, triangulation) = UnmatrixParts::without_angles(m)?;
    let parts = UnmatrixParts { angles: triangulation.angles(), ..parts };
    if m.bottom_row().xyz().size() > T::zero() {
        // A large translation must not excuse an error in the other columns.
        let error = parts.to_matrix().bottom_row() - m.bottom_row();
        let fits = is_negligible(error.xyz(), &m.cols[..3])
            && is_negligible(Vec3::new(error.w, T::zero(), T::zero()), &m.cols);
        Error::IllConditioned.unless(fits)?;
    }
    Ok(parts)
}

fn is_negligible<T: Real>(error: Vec3<T>, cols: &[Vec4<T>]) -> bool {
    let scale = Scale::of(cols.iter().fold(T::zero(), |peak, col| peak.larger(col.peak())));
    let norm = cols.iter().fold(T::zero(), |sum, &col| sum + scale.apply(col).dot(scale.apply(col))).sqrt();
    scale.apply(error).length() <= norm * T::of(PERSPECTIVE_TOLERANCE[usize::from(T::IS_DOUBLE)])
}

/// A diagonal entry of the triangle, made positive where it is only the rounding of a column of this `size`.
pub(super) fn pivot<T: Real>(value: T, size: T) -> T {
    named!(T => pivot(value, size));
    if value > size * T::MIN_POSITIVE { value } else { size * T::epsilons(0.25) }
}

/// The triangulation of a matrix whose determinant is positive.
#[inline]
fn upright_triangulation<T: Real>(m: &Mat3<T>) -> Triangulation<T> {
    named!(T => upright_triangulation(m));
    // Rounding can give the last pivot the wrong sign, though the determinant is not zero. The last two columns are
    // then parallel to rounding across the first, and the shorter of them must give way.
    let mut triangulation = Triangulation::of(m);
    let [_, b, c] = triangulation.triangle.cols;
    if c.z < T::zero() && b.y * c.size() < (c.y.abs() - c.z) * b.size() {
        triangulation.follow_third_column();
    }
    triangulation
}

impl<T: Real> UnmatrixParts<T> {
    /// The parts with zero angles, and the turns that the angles measure.
    #[inline]
    pub(crate) fn without_angles(m: &Mat4<T>) -> Result<(Self, Triangulation<T>), Error> {
        named!(T => UnmatrixParts::without_angles(m));
        Error::NonFinite.unless(m.finite())?;
        let columns = ScaledColumns::of(&m.linear());
        let orientation = Orientation::of(&columns);
        Error::Singular.unless(!orientation.singular)?;

        let triangulation = upright_triangulation(&(columns.m * orientation.f));
        let [a, b, c] = triangulation.triangle.cols;
        let lengths = as_authored(columns.restore(Vec3::new(a.x, pivot(b.y, b.size()), pivot(c.z, c.size()))));
        Error::Singular.unless(lengths.least() > T::zero())?;
        // The shears multiply the scales as they were rounded, which differ if they are subnormal.
        let (scale, k) = (lengths * orientation.f, columns.apply(lengths));
        let shear = Vec3::new(b.x / k.y, c.x / k.z, c.y / k.z);
        Error::Overflow.unless((scale.taint() + shear.taint()).finite())?;
        let (angles, translation) = (Vec3::splat(T::zero()), m.translation());
        Ok((Self { scale, shear, angles, translation, perspective: perspective_row(m)? }, triangulation))
    }
}
