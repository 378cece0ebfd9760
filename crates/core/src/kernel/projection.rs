//! The perspective factor: M = P·A, where A is M's top three rows over (0, 0, 0, 1), and P is the identity with
//! another bottom row, p. Then pᵀA is M's bottom row, a linear system in A's 3×3 corner.
//!
//! The factor is from Shoemake and Duff, "Matrix Animation and Polar Decomposition" (1992). The system is solved by
//! Givens rotations.

use super::Triangulation;
use crate::error::Error;
use crate::lane::{Real, named};
use crate::math::{Mat3, Mat4, Scale, Vec3, Vec4};
use core::array::from_fn;

/// The bottom row of P. The corner must not be singular, unless the bottom row of M starts with three zeros.
pub(crate) fn perspective_row<T: Real>(m: &Mat4<T>) -> Result<Vec4<T>, Error> {
    named!(T => perspective_row(m));
    let bottom = m.bottom_row();
    if bottom.xyz().size() == T::zero() {
        return Ok(bottom);
    }
    let p = solve(&m.linear().transpose(), bottom.xyz());
    let row = p.extend(bottom.w - p.dot(m.translation()));
    Error::Overflow.unless(row.finite()).map(|()| row)
}

/// P·A.
pub(crate) fn with_perspective<T: Real>(p: Vec4<T>, a: &Mat4<T>) -> Mat4<T> {
    named!(T => with_perspective(p, a));
    Mat4 { cols: a.cols.map(|col| col.xyz().extend(p.dot(col))) }
}

/// x with M·x = b, by plane rotations, which are stable whatever the condition of M. Not finite if M is singular.
pub(crate) fn solve<T: Real>(m: &Mat3<T>, b: Vec3<T>) -> Vec3<T> {
    named!(T => solve(m, b));
    let (scales, b_scale) = (m.cols.map(|col| Scale::of(col.peak())), Scale::of(b.peak()));
    let triangulation = Triangulation::of(&Mat3 { cols: from_fn(|j| scales[j].apply(m.cols[j])) });
    let ([first, second, third], b) = (triangulation.triangle.cols, triangulation.turn_back(b_scale.apply(b)));
    let z = b.z / third.z;
    let y = (b.y - third.y * z) / second.y;
    let x = (b.x - third.x * z - second.x * y) / first.x;
    let solution = [x, y, z];
    from_fn(|j| b_scale.over(scales[j], solution[j])).into()
}
