//! What a job gets beside its inputs and outputs.

use crate::{Mat3, Mat4, Svd, Vec3, Vec4};

/// Each slice has one item for each input, or none.
pub(super) struct Extras<'a, T> {
    pub order: Order,
    pub scale_hints: &'a [Vec3<T>],
    pub stretches: &'a mut [Mat3<T>],
}

impl<T> Extras<'_, T> {
    /// Takes the share of the first `count` items.
    #[inline(always)]
    pub fn split_off(&mut self, count: usize) -> Self {
        let (hints, stretches) = (count.min(self.scale_hints.len()), count.min(self.stretches.len()));
        Self {
            order: self.order,
            scale_hints: self.scale_hints.split_off(..hints).unwrap_or_default(),
            stretches: self.stretches.split_off_mut(..stretches).unwrap_or_default(),
        }
    }
}

/// How the matrices of a batch lie in memory. Transposing lanes only renames them, so neither order costs a copy.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Order {
    pub by_rows: bool,
}

impl Order {
    /// From memory's order to ours, or back.
    #[inline(always)]
    pub fn mat3<L: Copy>(self, m: Mat3<L>) -> Mat3<L> {
        if self.by_rows { m.transpose() } else { m }
    }

    #[inline(always)]
    pub fn svd<L: Copy>(self, svd: Svd<L>) -> Svd<L> {
        Svd { u: self.mat3(svd.u), sigma: svd.sigma, v: self.mat3(svd.v) }
    }

    #[inline(always)]
    pub fn mat4<L: Copy>(self, m: Mat4<L>) -> Mat4<L> {
        let [a, b, c, d] = m.cols;
        let (x, y) = (Vec4::new(a.x, b.x, c.x, d.x), Vec4::new(a.y, b.y, c.y, d.y));
        let (z, w) = (Vec4::new(a.z, b.z, c.z, d.z), Vec4::new(a.w, b.w, c.w, d.w));
        if self.by_rows { Mat4 { cols: [x, y, z, w] } } else { m }
    }
}
