//! What browsers do between two `matrix3d()` values.
//!
//! CSS Transforms Module Level 2, "Interpolation of 3D matrices". Its decomposition is Thomas's unmatrix of the matrix
//! divided by its last entry, with a quaternion for the angles. Where browsers differ, this follows Chromium.

use crate::error::Error;
use crate::factor::UnmatrixParts;
use crate::kernel::{Orientation, with_perspective};
use crate::lane::Real;
use crate::math::{Mat4, Quat, Vec3};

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
    Error::NonFinite.unless(from.finite() && to.finite() && t.finite())?;
    let (a, b) = match (End::of(from), End::of(to)) {
        (Err(Error::Singular), _) | (_, Err(Error::Singular)) => return Ok(if t < T::of(0.5) { *from } else { *to }),
        (a, b) => (a?, b?),
    };
    if a.matrix == b.matrix {
        return Ok(a.matrix);
    }
    let linear = if a.matrix.linear() == b.matrix.linear() {
        a.matrix.linear()
    } else {
        let step = a.rotation.conjugate() * b.rotation;
        let (axis, angle) = step.negated_if(step.w.negative()).to_axis_angle();
        let (scale, shear) = (a.parts.scale.lerp(b.parts.scale, t), a.parts.shear.lerp(b.parts.shear, t));
        UnmatrixParts { scale, shear, ..a.parts }.linear(a.rotation * Quat::from_rotation_vector(axis * (angle * t)))
    };
    let affine = Mat4::from_affine(linear, a.parts.translation.lerp(b.parts.translation, t));
    with_perspective(a.parts.perspective.lerp(b.parts.perspective, t), &affine).unless_overflowed()
}

/// Whether `matrix()` could have given it.
fn is_planar<T: Real>(m: &Mat4<T>) -> bool {
    let ([_, _, third, fourth], unit) = (m.to_rows(), Mat4::identity().to_rows());
    third == unit[2] && fourth == unit[3] && m.to_cols()[2] == unit[2]
}

struct End<T> {
    /// Divided by its last entry.
    matrix: Mat4<T>,
    parts: UnmatrixParts<T>,
    /// The specification's quaternion, whose `w` is never negative.
    rotation: Quat<T>,
}

impl<T: Real> End<T> {
    fn of(m: &Mat4<T>) -> Result<Self, Error> {
        let last = m.cols[3].w;
        Error::Singular.unless(last != T::zero())?;
        let matrix = Mat4 { cols: m.cols.map(|col| col / last) }.unless_overflowed()?;
        let [x, y, z, w] = matrix.cols;
        // In the plane, a mirror goes on the axis with the lesser diagonal entry.
        let mirrored = is_planar(m) && Orientation::of_matrix(&matrix.linear()).f.negative();
        let signs = Vec3::new(
            T::one().negated_if(mirrored && x.x < y.y),
            T::one().negated_if(mirrored && x.x >= y.y),
            T::one(),
        );
        let (parts, turns) = UnmatrixParts::without_angles(&Mat4 { cols: [x * signs.x, y * signs.y, z, w] })?;
        let q = Quat::along_rotation(&turns.rotation()).tightened();
        // At a half turn `w` is only rounding, and must not decide the way round.
        let rotation = q.negated_if(q.w < -T::epsilons(2.0));
        Ok(Self { matrix, parts: UnmatrixParts { scale: parts.scale.times(signs), ..parts }, rotation })
    }
}
