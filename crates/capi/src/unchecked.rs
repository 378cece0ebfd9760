//! The book's five functions in either precision: no status, and NaN for bad input.

use crate::layout::{Matrix, Shape};
use crate::pointer::{Place, Source};
use core::mem::MaybeUninit;
use polar_decomp::{AffineParts, Mat3, Mat4, Quat, Real, Vec3};

#[inline(always)]
fn write_padded<T: Real>(m: Mat3<T>, out: Place<T>) {
    out.grouped().write(Mat4::from_affine(m, Vec3::default()).to_rows());
}

#[inline(always)]
pub(crate) fn polar_decomp<T: Real>(m: Source<T>, q: Place<T>, s: Place<T>) -> T {
    let polar = polar_decomp::polar_decomp(&Mat3::read(Shape::BOOK, m));
    write_padded(polar.q, q);
    write_padded(polar.s, s);
    polar.sign
}

#[inline(always)]
pub(crate) fn spect_decomp<T: Real>(s: Source<T>, u: Place<T>) -> Vec3<T> {
    let spectral = polar_decomp::spect_decomp(&Shape::BOOK.read_symmetric(s));
    write_padded(spectral.u, u);
    spectral.k
}

#[inline(always)]
pub(crate) fn snuggle<T: Real>(u: Quat<T>, k: Place<Vec3<T>>) -> Quat<T> {
    let relabelled = polar_decomp::snuggle(u, k.source().read());
    k.write(relabelled.k);
    relabelled.p
}

#[inline(always)]
pub(crate) fn decomp_affine<T: Real>(a: Source<T>, parts: Place<AffineParts<T>>) {
    parts.write(polar_decomp::decomp_affine(&Mat4::read(Shape::BOOK, a)));
}

/// Writes the inverse that `invert` gives, with `k.w` copied as it is, set or not.
#[inline(always)]
pub(crate) fn invert_with<T: Real, E>(
    parts: Source<AffineParts<T>>,
    inverse: Place<AffineParts<T>>,
    invert: impl FnOnce(&AffineParts<T>) -> Result<AffineParts<T>, E>,
) -> Result<(), E> {
    const K_W: usize = 15;
    let (result, k_w) = (invert(&parts.parts())?, parts.grouped::<MaybeUninit<T>>().at(K_W).read());
    inverse.write(result);
    // Bad input makes every output NaN.
    if result.f.partial_cmp(&result.f).is_some() {
        inverse.grouped().at(K_W).write(k_w);
    }
    Ok(())
}

#[inline(always)]
pub(crate) fn invert_affine<T: Real>(parts: Source<AffineParts<T>>, inverse: Place<AffineParts<T>>) {
    let Ok(()) =
        invert_with(parts, inverse, |parts| Ok::<_, core::convert::Infallible>(polar_decomp::invert_affine(parts)));
}
