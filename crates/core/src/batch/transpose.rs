//! Between arrays of structs and structs of lanes.
//!
//! Every transfer is of four numbers that are adjacent in memory, so that it is a vector load or store. Where a struct
//! does not end on a multiple of four, the last transfer overlaps the one before.

use crate::math::wide::{MAX_WIDTH, Vector};
use crate::{AffineParts, Mat3, Mat4, Polar, Quat, Real, Svd, Trs, Vec3, Vec4};

/// A `repr(C)` struct of nothing but `T`s.
trait Flat<T>: Sized {
    const NUMBERS: usize = size_of::<Self>() / size_of::<T>();
}

impl<T: Real> Flat<T> for Vec4<T> {}
impl<T: Real> Flat<T> for Quat<T> {}
impl<T: Real> Flat<T> for Mat3<T> {}
impl<T: Real> Flat<T> for Mat4<T> {}
impl<T: Real> Flat<T> for AffineParts<T> {}
impl<T: Real> Flat<T> for Polar<T> {}
impl<T: Real> Flat<T> for Svd<T> {}
impl<T: Real> Flat<T> for Trs<T> {}

/// The four numbers from the one at `offset`, of each item.
#[cfg_attr(not(debug_assertions), inline(always))]
fn load<V: Vector, I: Flat<V::Element>>(items: &[I], offset: usize) -> [V; 4] {
    // SAFETY: the items are nothing but numbers. Read field by field, they would not compile to vector loads.
    let numbers = unsafe { core::slice::from_raw_parts(items.as_ptr().cast(), items.len() * I::NUMBERS) };
    V::gather(&numbers[offset..], I::NUMBERS)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn store<V: Vector, I: Flat<V::Element>>(values: impl Into<[V; 4]>, items: &mut [I], offset: usize) {
    // SAFETY: as for `load`, and any numbers make a valid item.
    let numbers = unsafe { core::slice::from_raw_parts_mut(items.as_mut_ptr().cast(), items.len() * I::NUMBERS) };
    V::scatter(values.into(), &mut numbers[offset..], I::NUMBERS);
}

/// All but the last of the nine entries.
#[cfg_attr(not(debug_assertions), inline(always))]
fn store_eight<V: Vector, I: Flat<V::Element>>(&Mat3 { cols: [a, b, c] }: &Mat3<V>, items: &mut [I], offset: usize) {
    store(a.extend(b.x), items, offset);
    store([b.y, b.z, c.x, c.y], items, offset + 4);
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn load_mat4<V: Vector>(items: &[Mat4<V::Element>]) -> Mat4<V> {
    Mat4 { cols: [load(items, 0).into(), load(items, 4).into(), load(items, 8).into(), load(items, 12).into()] }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn load_mat3<V: Vector>(items: &[Mat3<V::Element>]) -> Mat3<V> {
    let ([ax, ay, az, bx], [by, bz, cx, cy], [_, _, _, cz]) = (load(items, 0), load(items, 4), load(items, 5));
    Mat3 { cols: [Vec3::new(ax, ay, az), Vec3::new(bx, by, bz), Vec3::new(cx, cy, cz)] }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn load_quat<V: Vector>(items: &[Quat<V::Element>]) -> Quat<V> {
    load(items, 0).into()
}

/// There may be fewer items than lanes.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn load_padded_vec3<V: Vector>(items: &[Vec3<V::Element>]) -> Vec3<V> {
    let mut padded = [Vec4::default(); MAX_WIDTH];
    padded.iter_mut().zip(items).take(V::WIDTH).for_each(|(slot, item)| *slot = item.extend(item.z));
    Vec4::from(load(&padded, 0)).xyz()
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn store_quat<V: Vector>(q: Quat<V>, items: &mut [Quat<V::Element>]) {
    store(q, items, 0);
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn store_mat3<V: Vector>(m: &Mat3<V>, items: &mut [Mat3<V::Element>]) {
    let [_, b, c] = m.cols;
    store_eight(m, items, 0);
    store([b.z, c.x, c.y, c.z], items, 5);
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn store_affine<V: Vector>(parts: &AffineParts<V>, items: &mut [AffineParts<V::Element>]) {
    store(parts.t, items, 0);
    store(parts.q, items, 4);
    store(parts.u, items, 8);
    store(parts.k, items, 12);
    store([parts.k.y, parts.k.z, parts.k.w, parts.f], items, 13);
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn store_trs<V: Vector>(trs: &Trs<V>, items: &mut [Trs<V::Element>]) {
    store(trs.translation.extend(trs.rotation.x), items, 0);
    store(trs.rotation, items, 3);
    store(trs.scale.extend(trs.residual), items, 7);
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn store_polar<V: Vector>(polar: &Polar<V>, items: &mut [Polar<V::Element>]) {
    let [a, b, c] = polar.s.cols;
    store_eight(&polar.q, items, 0);
    store([polar.q.cols[2].z, a.x, a.y, a.z], items, 8);
    store(b.extend(c.x), items, 12);
    store(c.extend(polar.sign), items, 15);
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn store_svd<V: Vector>(svd: &Svd<V>, items: &mut [Svd<V::Element>]) {
    let (sigma, [_, b, c]) = (svd.sigma, svd.v.cols);
    store_eight(&svd.u, items, 0);
    store([svd.u.cols[2].z, sigma.x, sigma.y, sigma.z], items, 8);
    store_eight(&svd.v, items, 12);
    store([b.z, c.x, c.y, c.z], items, 17);
}
