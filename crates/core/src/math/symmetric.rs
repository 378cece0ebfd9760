//! Symmetric 3×3 matrices, by their six distinct entries.

use super::{Mat3, Vec3};
use crate::lane::{Lane, fields, named};

#[derive(Clone, Copy)]
pub(crate) struct Sym3<L> {
    pub diagonal: Vec3<L>,
    /// Indexed by the axis that an entry does not involve: yz, zx, xy.
    pub off: Vec3<L>,
}

fields!(Sym3: diagonal, off);

impl<L: Lane> Sym3<L> {
    /// MᵀM.
    #[cfg_attr(optimized, inline(always))]
    pub fn gram(m: &Mat3<L>) -> Self {
        named!(Sym3::gram(m));
        let [a, b, c] = m.cols;
        Self { diagonal: Vec3::new(a.dot(a), b.dot(b), c.dot(c)), off: Vec3::new(b.dot(c), c.dot(a), a.dot(b)) }
    }

    /// (M + Mᵀ)/2.
    #[cfg_attr(optimized, inline(always))]
    pub fn part_of(m: &Mat3<L>) -> Self {
        named!(Sym3::part_of(m));
        let [a, b, c] = m.cols;
        let (upper, lower) = (Vec3::new(c.y, a.z, b.x), Vec3::new(b.z, c.x, a.y));
        // Halving first cannot overflow.
        Self { diagonal: m.diagonal(), off: upper * L::of(0.5) + lower * L::of(0.5) }
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn to_matrix(self) -> Mat3<L> {
        let (d, o) = (self.diagonal, self.off);
        Mat3 { cols: [Vec3::new(d.x, o.z, o.y), Vec3::new(o.z, d.y, o.x), Vec3::new(o.y, o.x, d.z)] }
    }

    /// This matrix minus `shift` times the identity.
    #[cfg_attr(optimized, inline(always))]
    pub fn shifted(self, shift: L) -> Self {
        Self { diagonal: self.diagonal - Vec3::splat(shift), ..self }
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn cofactors(self) -> Self {
        named!(Sym3::cofactors(self));
        let (d, o) = (self.diagonal, self.off);
        Self { diagonal: d.yzx().times(d.zxy()) - o.times(o), off: o.yzx().times(o.zxy()) - d.times(o) }
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn determinant(self) -> L {
        named!(Sym3::determinant(self));
        let (d, o) = (self.diagonal, self.off);
        (d.product() + L::of(2.0) * o.product()) - d.dot(o.times(o))
    }
}
