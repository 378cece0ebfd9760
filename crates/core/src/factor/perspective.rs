//! A full 4×4 as M = P·T·R·N·S.
//!
//! Shoemake and Duff, "Matrix Animation and Polar Decomposition" (1992), with the row exchange of its footnote.

use super::polar::try_polar_decomp;
use crate::error::Error;
use crate::kernel::{perspective_row, solve, with_perspective};
use crate::lane::{Real, fields, named};
use crate::math::{Mat3, Mat4, Quat, Scale, Vec3, Vec4};

/// Rows are exchanged when P would magnify the rounding of the other factors by more than this, relative to M. An
/// exchange always exists that keeps it below √3.
const MAX_GROWTH: f64 = 4.0;

/// The parts of M = E·P·T·R·N·S, where E exchanges two rows, or none.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct PerspectiveParts<T> {
    /// The bottom row of P, which is otherwise the identity. It is (0, 0, 0, 1) for an affine matrix.
    pub p: Vec4<T>,
    /// The translation.
    pub t: Vec3<T>,
    /// The rotation R.
    pub q: Quat<T>,
    /// N = f·I, with f = ±1.
    pub f: T,
    /// The stretch.
    pub s: Mat3<T>,
    /// The row that E exchanges with the bottom one: 0, 1 or 2. Any other value, normally 3, means no exchange.
    pub pivot_row: u32,
}

fields!(PerspectiveParts: p, t, q, f, s, pivot_row);

impl<T: Real> PerspectiveParts<T> {
    /// Multiplies the parts back. Non-finite parts or a zero quaternion give NaN entries.
    ///
    /// ```
    /// use polar_decomp::{Mat4, Vec4, decomp_perspective};
    ///
    /// let mut parts = decomp_perspective(&Mat4::<f32>::identity())?;
    /// parts.p = Vec4::new(0.0, 0.0, -0.5, 1.0);
    /// assert_eq!(parts.to_matrix().to_rows()[3], [0.0, 0.0, -0.5, 1.0]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    pub fn to_matrix(&self) -> Mat4<T> {
        named!(T => PerspectiveParts::to_matrix(self));
        let affine = Mat4::from_affine(self.q.to_matrix() * self.s * self.f, self.t);
        exchanged(&with_perspective(self.p, &affine), self.pivot_row)
    }

    /// [`Self::to_matrix`], checked.
    ///
    /// # Errors
    /// [`Error::NonFinite`], [`Error::ZeroQuaternion`] or [`Error::Overflow`].
    ///
    /// ```
    /// use polar_decomp::{Error, Mat4, decomp_perspective};
    ///
    /// let mut parts = decomp_perspective(&Mat4::<f32>::identity())?;
    /// (parts.p.z, parts.t.z) = (1e30, 1e30);
    /// assert_eq!(parts.try_to_matrix(), Err(Error::Overflow));
    /// # Ok::<(), Error>(())
    /// ```
    #[inline]
    pub fn try_to_matrix(&self) -> Result<Mat4<T>, Error> {
        self.to_matrix().unless_spoiled(|| {
            Error::NonFinite.unless(self.p.finite() & self.t.extend(self.f).finite() & self.s.finite())?;
            self.q.check_rotation()
        })
    }
}

/// Takes a homogeneous matrix apart into perspective, translation, rotation, mirror and stretch.
///
/// The parts multiply back to the matrix itself, not to a multiple, and the last entry may be zero. If the 3×3 corner
/// is singular, or so nearly singular that P would cost accuracy, a row is first exchanged with the bottom one: so it
/// is for a reversed-depth projection. An affine matrix may be singular.
///
/// # Errors
/// [`Error::NonFinite`], [`Error::Overflow`], or [`Error::Singular`] for a singular projection.
///
/// ```
/// use polar_decomp::{Mat4, Vec4, decomp_perspective};
///
/// let projection = Mat4::from_rows([
///     [2.0, 0.0, 0.0, 0.0],
///     [0.0, 2.0, 0.0, 0.0],
///     [0.0, 0.0, -2.0, -3.0],
///     [0.0, 0.0, -1.0, 0.0_f64],
/// ]);
/// let parts = decomp_perspective(&projection)?;
/// assert_eq!(parts.p, Vec4::new(0.0, 0.0, 0.5, 1.5));
/// assert_eq!(parts.to_matrix(), projection);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn decomp_perspective<T: Real>(m: &Mat4<T>) -> Result<PerspectiveParts<T>, Error> {
    named!(T => decomp_perspective(m));
    Error::NonFinite.unless(m.finite())?;
    let pivot_row = choose_pivot(m)?;
    Ok(PerspectiveParts { pivot_row, ..without_exchange(&exchanged(m, pivot_row))? })
}

/// The parts of a matrix whose rows are in a good order.
fn without_exchange<T: Real>(m: &Mat4<T>) -> Result<PerspectiveParts<T>, Error> {
    named!(T => without_exchange(m));
    let p = perspective_row(m)?;
    Error::Singular.unless(p.w.abs() > last_pivot_error(m, p.xyz()))?;
    let polar = try_polar_decomp(&m.linear())?;
    let f = T::one().negated_if(polar.sign.negative());
    let q = Quat::along_rotation(&(polar.q * f)).tightened();
    Ok(PerspectiveParts { p, t: m.translation(), q, f, s: polar.s, pivot_row: 3 })
}

fn exchanged<T: Real>(m: &Mat4<T>, row: u32) -> Mat4<T> {
    let exchange = |Vec4 { x, y, z, w }: Vec4<T>| match row {
        0 => Vec4::new(w, y, z, x),
        1 => Vec4::new(x, w, z, y),
        2 => Vec4::new(x, y, w, z),
        _ => Vec4::new(x, y, z, w),
    };
    Mat4 { cols: m.cols.map(exchange) }
}

/// The row to exchange with the bottom one.
fn choose_pivot<T: Real>(m: &Mat4<T>) -> Result<u32, Error> {
    named!(T => choose_pivot(m));
    if m.bottom_row().xyz().size() == T::zero() {
        return Ok(3);
    }
    let (mut best, mut least_growth) = (Err(Error::Singular), T::of(f64::INFINITY));
    for row in [3, 2, 1, 0] {
        let growth = growth(&exchanged(m, row), m);
        if row == 3 && growth <= T::of(MAX_GROWTH) {
            return Ok(row);
        }
        if growth < least_growth {
            (best, least_growth) = (Ok(row), growth);
        }
    }
    best
}

/// How much the P of `candidate`, which is M with its rows in some order, would magnify rounding. It is infinite if
/// there is no such P.
fn growth<T: Real>(candidate: &Mat4<T>, m: &Mat4<T>) -> T {
    named!(T => growth(candidate, m));
    if candidate.linear().is_singular() {
        return T::of(f64::INFINITY);
    }
    let scale = Scale::of(m.peak());
    let norm = |m: &Mat4<T>| Vec4::from(m.cols.map(|col| scale.apply(col).length())).length();
    let p = solve(&candidate.linear().transpose(), candidate.bottom_row().xyz());
    let top_rows = Mat4 { cols: candidate.cols.map(|col| col.xyz().extend(T::zero())) };
    p.length() * norm(&top_rows) / norm(m)
}

/// det M is `p.w` times the corner's determinant. This is how far rounding M's entries can move `p.w`.
fn last_pivot_error<T: Real>(m: &Mat4<T>, p: Vec3<T>) -> T {
    named!(T => last_pivot_error(m, p));
    if p.size() == T::zero() {
        return T::zero();
    }
    let weights = p.abs().extend(T::one()) * T::EPSILON;
    let column_errors = Vec4::from(m.cols.map(|col| col.abs().dot(weights)));
    // What the solution for p left unexplained counts too.
    let unexplained = (m.linear().transpose() * p - m.bottom_row().xyz()).abs() * T::of(2.0);
    (column_errors + unexplained.extend(T::zero())).dot(solve(&m.linear(), m.translation()).abs().extend(T::one()))
}
