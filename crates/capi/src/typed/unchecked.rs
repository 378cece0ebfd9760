//! The book's five functions in either precision. They have no status: bad numbers give NaN, and with a null pointer
//! they do nothing.

use super::prelude::*;
use core::array::from_fn;

/// An entry of an `HMatrix`.
#[inline(always)]
fn entry(m: Source<Matrix>, row: usize, col: usize) -> Real {
    // SAFETY: the book's matrices have 16 entries.
    unsafe { m.at(4 * (row % 4) + col % 4) }.read()
}

/// It reads no other entry.
#[inline(always)]
pub(crate) fn linear(m: Source<Matrix>) -> pd::Mat3<Real> {
    pd::Mat3::from_rows(from_fn(|row| from_fn(|col| entry(m, row, col))))
}

#[inline(always)]
fn write_padded(m: pd::Mat3<Real>, out: Place<Matrix>) {
    // SAFETY: the book's matrices have 16 entries.
    unsafe { out.grouped() }.write(pd::Mat4::from_affine(m, Vec3::default()).to_rows());
}

#[inline(always)]
pub(crate) fn polar_decomp(m: Ptr<Matrix>, q: PtrMut<Matrix>, s: PtrMut<Matrix>) -> Real {
    let (Some(m), Some(q), Some(s)) = (m.optional(), q.optional(), s.optional()) else { return number(f64::NAN) };
    let polar = pd::polar_decomp(&linear(m));
    write_padded(polar.q, q);
    write_padded(polar.s, s);
    polar.sign
}

#[inline(always)]
pub(crate) fn spect_decomp(s: Ptr<Matrix>, u: PtrMut<Matrix>) -> Option<Vec3> {
    let (s, u) = (s.optional()?, u.optional()?);
    let spectral = pd::spect_decomp(&symmetric(|row, col| entry(s, row, col)));
    write_padded(spectral.u, u);
    Some(spectral.k)
}

#[inline(always)]
pub(crate) fn snuggle(u: pd::Quat<Real>, k: Place<Vec3>) -> pd::Quat<Real> {
    let relabelled = pd::snuggle(u, k.source().read());
    k.write(relabelled.k);
    relabelled.p
}

#[inline(always)]
pub(crate) fn decomp_affine(a: Ptr<Matrix>, parts: PtrMut<pdec_affine_parts>) {
    let (Some(a), Some(parts)) = (a.optional(), parts.optional()) else { return };
    let m = pd::Mat4::from_affine(linear(a), from_fn(|row| entry(a, row, 3)).into());
    parts.write(pd::decomp_affine(&m));
}

#[inline(always)]
pub(crate) fn invert_affine(parts: Ptr<pdec_affine_parts>, inverse: PtrMut<pdec_affine_parts>) {
    let (Some(parts), Some(inverse)) = (parts.optional(), inverse.optional()) else { return };
    let result = pd::invert_affine(&parts.parts());
    // Bad input makes every output NaN, `k.w` too.
    if is_finite(result.f) { inverse.write_inverse(result, parts) } else { inverse.write(result) }
}
