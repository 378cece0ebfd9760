//! Between arrays of structs and structs of lanes.
//!
//! Every transfer is of four numbers that are adjacent in memory, so that it compiles to vector loads or stores. Where a
//! struct does not end on a multiple of four, the last transfer overlaps the one before.

use crate::math::wide::{MAX_WIDTH, Vector};
use crate::{AffineParts, Mat3, Mat4, Polar, Quat, Svd, Trs, Vec3};

/// Stores fields of `$lanes` into the same fields of each item.
macro_rules! store {
    ($lanes:ident => $items:ident: $(($($a:tt)+) ($($b:tt)+) ($($c:tt)+) ($($d:tt)+);)+) => {
        $(Vector::scatter(
            [$lanes.$($a)+, $lanes.$($b)+, $lanes.$($c)+, $lanes.$($d)+],
            $items,
            #[inline(always)]
            |item, quad| [item.$($a)+, item.$($b)+, item.$($c)+, item.$($d)+] = quad,
        );)+
    };
}

#[inline(always)]
pub(super) fn load_mat4<V: Vector>(items: &[Mat4<V::Element>]) -> Mat4<V> {
    let (a, b) = (V::gather(items, |m| m.cols[0].into()), V::gather(items, |m| m.cols[1].into()));
    let (c, d) = (V::gather(items, |m| m.cols[2].into()), V::gather(items, |m| m.cols[3].into()));
    Mat4 { cols: [a.into(), b.into(), c.into(), d.into()] }
}

#[inline(always)]
pub(super) fn load_mat3<V: Vector>(items: &[Mat3<V::Element>]) -> Mat3<V> {
    let [ax, ay, az, bx] = V::gather(items, |Mat3 { cols: [a, b, _] }| [a.x, a.y, a.z, b.x]);
    let [by, bz, cx, cy] = V::gather(items, |Mat3 { cols: [_, b, c] }| [b.y, b.z, c.x, c.y]);
    let [_, _, _, cz] = V::gather(items, |Mat3 { cols: [_, b, c] }| [b.z, c.x, c.y, c.z]);
    Mat3 { cols: [Vec3::new(ax, ay, az), Vec3::new(bx, by, bz), Vec3::new(cx, cy, cz)] }
}

#[inline(always)]
pub(super) fn load_quat<V: Vector>(items: &[Quat<V::Element>]) -> Quat<V> {
    V::gather(items, |&q| q.into()).into()
}

/// There may be fewer items than lanes.
#[inline(always)]
pub(super) fn load_padded_vec3<V: Vector>(items: &[Vec3<V::Element>]) -> Vec3<V> {
    let mut padded = [Vec3::default(); MAX_WIDTH];
    padded.iter_mut().zip(items).take(V::WIDTH).for_each(|(slot, item)| *slot = *item);
    let [x, y, z, _] = V::gather(&padded, |v| [v.x, v.y, v.z, v.z]);
    Vec3::new(x, y, z)
}

#[inline(always)]
pub(super) fn store_quat<V: Vector>(q: Quat<V>, items: &mut [Quat<V::Element>]) {
    store!(q => items: (x) (y) (z) (w););
}

/// The translations come straight from the matrices, which saves transposing them back.
#[inline(always)]
pub(super) fn store_affine<V: Vector>(
    parts: &AffineParts<V>,
    matrices: &[Mat4<V::Element>],
    items: &mut [AffineParts<V::Element>],
) {
    for lane in 0..V::WIDTH {
        items[lane].t = matrices[lane].translation().extend(V::Element::default());
    }
    store!(parts => items:
        (q.x) (q.y) (q.z) (q.w);
        (u.x) (u.y) (u.z) (u.w);
        (k.x) (k.y) (k.z) (k.w);
        (k.y) (k.z) (k.w) (f);
    );
}

#[inline(always)]
pub(super) fn store_trs<V: Vector>(trs: &Trs<V>, items: &mut [Trs<V::Element>]) {
    store!(trs => items:
        (translation.x) (translation.y) (translation.z) (rotation.x);
        (rotation.x) (rotation.y) (rotation.z) (rotation.w);
        (scale.x) (scale.y) (scale.z) (residual);
    );
}

#[inline(always)]
pub(super) fn store_polar<V: Vector>(polar: &Polar<V>, items: &mut [Polar<V::Element>]) {
    store!(polar => items:
        (q.cols[0].x) (q.cols[0].y) (q.cols[0].z) (q.cols[1].x);
        (q.cols[1].y) (q.cols[1].z) (q.cols[2].x) (q.cols[2].y);
        (q.cols[2].z) (s.cols[0].x) (s.cols[0].y) (s.cols[0].z);
        (s.cols[1].x) (s.cols[1].y) (s.cols[1].z) (s.cols[2].x);
        (s.cols[2].x) (s.cols[2].y) (s.cols[2].z) (sign);
    );
}

#[inline(always)]
pub(super) fn store_svd<V: Vector>(svd: &Svd<V>, items: &mut [Svd<V::Element>]) {
    store!(svd => items:
        (u.cols[0].x) (u.cols[0].y) (u.cols[0].z) (u.cols[1].x);
        (u.cols[1].y) (u.cols[1].z) (u.cols[2].x) (u.cols[2].y);
        (u.cols[2].z) (sigma.x) (sigma.y) (sigma.z);
        (v.cols[0].x) (v.cols[0].y) (v.cols[0].z) (v.cols[1].x);
        (v.cols[1].y) (v.cols[1].z) (v.cols[2].x) (v.cols[2].y);
        (v.cols[1].z) (v.cols[2].x) (v.cols[2].y) (v.cols[2].z);
    );
}
