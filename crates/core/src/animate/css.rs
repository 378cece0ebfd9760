//! What browsers do between two `matrix3d()` values.
//!
//! CSS Transforms Module Level 2, "Interpolation of 3D matrices". Its decomposition is Thomas's unmatrix of the matrix
//! divided by its last entry, with a quaternion for the angles. Where browsers differ, this follows Chromium.

use crate::error::Error;
use crate::factor::UnmatrixParts;
use crate::kernel::with_perspective;
use crate::lane::{Real, fields, named};
use crate::math::{Mat3, Mat4, Quat, Vec3};

/// Interpolates two homogeneous matrices as CSS transitions do. `t` may lie outside [0, 1].
///
/// Each end is first divided by its last entry; the result is not. Scale, shear, translation and perspective move
/// linearly, and rotation by the shortest arc. A mirror negates the x or the y scale of an end that is 2-D, and else
/// all three, so that a transition to one collapses to a point. Firefox differs on skews and long arcs: this
/// follows Chromium.
///
/// If an end cannot be decomposed, because its last entry is zero or its 3×3 corner singular, the result is `from`
/// below t = ½ and `to` from there on. That is no error. The 16 numbers of `matrix3d()` are in the order of
/// [`Mat4::from_cols_array`].
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Mat4, interpolate_css};
///
/// let mut skewed = Mat4::<f64>::identity();
/// skewed.cols[1].x = 1.0;
/// assert_eq!(interpolate_css(&Mat4::identity(), &skewed, 0.25)?.cols[1].x, 0.25);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn interpolate_css<T: Real>(from: &Mat4<T>, to: &Mat4<T>, t: T) -> Result<Mat4<T>, Error> {
    named!(T => interpolate_css(from, to, t));
    Error::NonFinite.unless(from.finite() & to.finite() & t.finite())?;
    let (a, b) = match (End::of(from), End::of(to)) {
        (Err(Error::Singular), _) | (_, Err(Error::Singular)) => return Ok(if t < T::of(0.5) { *from } else { *to }),
        (a, b) => (a?, b?),
    };
    if a.matrix.equals(&b.matrix) {
        return Ok(a.matrix);
    }
    let linear = a.linear_towards(&b, t);
    let affine = Mat4::from_affine(linear, a.parts.translation.lerp(b.parts.translation, t));
    with_perspective(a.parts.perspective.lerp(b.parts.perspective, t), &affine).unless_overflowed()
}

/// Whether `matrix()` could have given it.
fn is_planar<T: Real>(m: &Mat4<T>) -> bool {
    named!(T => is_planar(m));
    let ([_, _, third, fourth], unit) = (m.to_rows(), Mat4::identity().to_rows());
    third == unit[2] && fourth == unit[3] && m.to_cols()[2] == unit[2]
}

/// The signs of the scales of `m`, whose normalised linear part is given. In the plane, a mirror goes on the axis with
/// the lesser diagonal entry.
fn planar_mirror<T: Real>(m: &Mat4<T>, linear: &Mat3<T>) -> Vec3<T> {
    named!(T => planar_mirror(m, linear));
    let (one, diagonal) = (T::one(), linear.diagonal());
    match is_planar(m) && linear.mirrors() {
        false => Vec3::splat(one),
        true if diagonal.x < diagonal.y => Vec3::new(-one, one, one),
        true => Vec3::new(one, -one, one),
    }
}

struct End<T> {
    /// Divided by its last entry.
    matrix: Mat4<T>,
    parts: UnmatrixParts<T>,
    /// The specification's quaternion, whose `w` is never negative.
    rotation: Quat<T>,
}

fields!(End: matrix, parts, rotation);

impl<T: Real> End<T> {
    fn of(m: &Mat4<T>) -> Result<Self, Error> {
        named!(T => End::of(m));
        let last = m.cols[3].w;
        Error::Singular.unless(last != T::zero())?;
        let matrix = Mat4 { cols: m.cols.map(|col| col / last) }.unless_overflowed()?;
        let [x, y, z, w] = matrix.cols;
        let signs = planar_mirror(m, &matrix.linear());
        let (parts, turns) = UnmatrixParts::without_angles(&Mat4 { cols: [x * signs.x, y * signs.y, z, w] })?;
        let q = Quat::along_rotation(&turns.rotation()).tightened();
        // At a half turn `w` is only rounding, and must not decide the way round.
        let rotation = q.negated_if(q.w.below(-T::epsilons(2.0)));
        Ok(Self { matrix, parts: UnmatrixParts { scale: parts.scale.times(signs), ..parts }, rotation })
    }

    /// The linear part at `t` on the way to `other`.
    fn linear_towards(&self, other: &Self, t: T) -> Mat3<T> {
        named!(T => End::linear_towards(self, other, t));
        if self.matrix.linear().equals(&other.matrix.linear()) {
            return self.matrix.linear();
        }
        let step = self.rotation.conjugate() * other.rotation;
        let (axis, angle) = step.negated_if(step.w.negative()).to_axis_angle();
        let (scale, shear) = (self.parts.scale.lerp(other.parts.scale, t), self.parts.shear.lerp(other.parts.shear, t));
        let rotation = self.rotation * Quat::from_rotation_vector(axis * (angle * t));
        UnmatrixParts { scale, shear, ..self.parts }.linear(rotation)
    }
}
