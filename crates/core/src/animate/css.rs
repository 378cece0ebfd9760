//! What browsers do between two `matrix3d()` values.
//!
//! CSS Transforms Module Level 2, "Interpolation of 3D matrices". Its decomposition is Thomas's unmatrix of the matrix
//! divided by its last entry, with a quaternion for the angles.

use crate::error::Error;
use crate::factor::UnmatrixParts;
use crate::lane::Real;
use crate::math::{Mat4, Quat};

/// Interpolates two homogeneous matrices as CSS transitions do. `t` may lie outside [0, 1].
///
/// Scale, shear, translation and perspective move linearly, and rotation by the shortest arc. A mirror negates all
/// three scales, so a transition to one collapses to a point. The result is normalised as the ends are: divided by
/// the last entry. 2-D transforms take the same route.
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
    let ((a, qa), (b, qb)) = match (decompose(from), decompose(to)) {
        (Err(Error::Singular), _) | (_, Err(Error::Singular)) => return Ok(if t < T::of(0.5) { *from } else { *to }),
        (a, b) => (a?, b?),
    };
    let step = qa.conjugate() * qb;
    let (axis, angle) = step.negated_if(step.w.negative()).to_axis_angle();
    let parts = UnmatrixParts {
        scale: a.scale.lerp(b.scale, t),
        shear: a.shear.lerp(b.shear, t),
        translation: a.translation.lerp(b.translation, t),
        perspective: a.perspective.lerp(b.perspective, t),
        ..a
    };
    parts.compose(qa * Quat::from_rotation_vector(axis * (angle * t))).unless_overflowed()
}

/// The parts, with the rotation as the specification's quaternion, whose `w` is never negative.
fn decompose<T: Real>(m: &Mat4<T>) -> Result<(UnmatrixParts<T>, Quat<T>), Error> {
    let last = m.cols[3].w;
    Error::Singular.unless(last != T::zero())?;
    let (parts, turns) =
        UnmatrixParts::without_angles(&Mat4 { cols: m.cols.map(|col| col / last) }.unless_overflowed()?)?;
    let q = Quat::along_rotation(&turns.rotation()).tightened();
    // At a half turn `w` is only rounding, and must not decide the way round.
    Ok((parts, q.negated_if(q.w < -T::epsilons(2.0))))
}
