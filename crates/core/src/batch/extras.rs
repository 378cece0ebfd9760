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
    #[cfg_attr(not(debug_assertions), inline(always))]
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
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn apply<M: Transpose>(self, m: M) -> M {
        if self.by_rows { m.transposed() } else { m }
    }
}

/// A square matrix, or a struct of them.
pub(super) trait Transpose: Copy {
    fn transposed(&self) -> Self;
}

impl<L: Copy> Transpose for Mat3<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn transposed(&self) -> Self {
        self.transpose()
    }
}

impl<L: Copy> Transpose for Mat4<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn transposed(&self) -> Self {
        let [a, b, c, d] = self.cols;
        let (x, y) = (Vec4::new(a.x, b.x, c.x, d.x), Vec4::new(a.y, b.y, c.y, d.y));
        Self { cols: [x, y, Vec4::new(a.z, b.z, c.z, d.z), Vec4::new(a.w, b.w, c.w, d.w)] }
    }
}

impl<L: Copy> Transpose for Svd<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn transposed(&self) -> Self {
        Self { u: self.u.transpose(), sigma: self.sigma, v: self.v.transpose() }
    }
}
