//! The first look at a matrix: whether it is of ordinary size, and safe scaling if not.

use crate::math::{Lane, Mask, Mat3, Scale, Sym3, Vec3};

/// Squared column lengths between this and its reciprocal need no scaling: the product of three, times ε², is still a
/// normal `f32`.
pub(super) const TAME_LIMIT: f64 = (1_u32 << 28) as f64;

/// A matrix as it was given, and whether it is of ordinary size.
#[derive(Clone, Copy)]
pub(crate) struct Measured<L: Lane> {
    m: Mat3<L>,
    gram: Sym3<L>,
    pub tame: L::Mask,
}

/// A matrix scaled as a whole, so that its longest column is of ordinary size.
#[derive(Clone, Copy)]
pub(crate) struct Balanced<L> {
    pub m: Mat3<L>,
    pub gram: Sym3<L>,
    pub scale: Scale<L>,
}

/// A matrix with every column scaled to ordinary size on its own.
///
/// A lone zero column is replaced by the cross product of the others, and the zero matrix by the identity. Their scales
/// restore them to zero.
#[derive(Clone, Copy)]
pub(crate) struct Columns<L: Lane> {
    pub m: Mat3<L>,
    pub gram: Sym3<L>,
    scales: [Scale<L>; 3],
    /// Whether any scale may differ from 1.
    scaled: bool,
    pub has_zero: L::Mask,
    pub finite: L::Mask,
}

impl<L: Lane> Measured<L> {
    #[inline(always)]
    pub fn of(m: &Mat3<L>) -> Self {
        let gram = Sym3::gram(m);
        let tame = L::of(1.0 / TAME_LIMIT).below(gram.diagonal.least()) & gram.diagonal.sum().below(L::of(TAME_LIMIT));
        Self { m: *m, gram, tame }
    }

    #[inline(always)]
    pub fn finite(&self) -> L::Mask {
        if self.tame.all() { self.tame } else { self.m.finite() }
    }

    #[inline(always)]
    pub fn balanced(&self) -> Balanced<L> {
        if self.tame.all() {
            return Balanced { m: self.m, gram: self.gram, scale: Scale::identity() };
        }
        let scale = self.tame.select(Scale::identity(), Scale::of(self.m.peak()));
        let m = scale.apply(self.m);
        Balanced { m, gram: Sym3::gram(&m), scale }
    }

    #[inline(always)]
    pub fn columns(&self) -> Columns<L> {
        if self.tame.all() {
            let scales = [Scale::identity(); 3];
            return Columns {
                m: self.m,
                gram: self.gram,
                scales,
                scaled: false,
                has_zero: !self.tame,
                finite: self.tame,
            };
        }
        let [a, b, c] = self.m.cols;
        let (a, b, c) = (Column::of(a, self.tame), Column::of(b, self.tame), Column::of(c, self.tame));
        let (mut cols, scales) = ([a.scaled, b.scaled, c.scaled], [a.scale, b.scale, c.scale]);
        let (zero, has_zero) = ([a.is_zero, b.is_zero, c.is_zero], a.is_zero | b.is_zero | c.is_zero);
        if has_zero.any() {
            let identity = Mat3::from_diagonal(Vec3::splat(L::one()));
            let filler = (zero[0] & zero[1] & zero[2]).select(identity, Mat3 { cols }.cofactors());
            for i in 0..3 {
                cols[i] = zero[i].select(filler.cols[i], cols[i]);
            }
        }
        let m = Mat3 { cols };
        let gram = Sym3::gram(&m);
        Columns { m, gram, scales, scaled: true, has_zero, finite: gram.diagonal.sum().finite() }
    }
}

struct Column<L: Lane> {
    scaled: Vec3<L>,
    scale: Scale<L>,
    is_zero: L::Mask,
}

impl<L: Lane> Column<L> {
    #[inline(always)]
    fn of(column: Vec3<L>, tame: L::Mask) -> Self {
        let scale = Scale::of(tame.select(L::one(), column.peak()));
        let scaled = scale.apply(column);
        let is_zero = scaled.dot(scaled).equals(L::zero());
        Self { scaled, scale: scale.vanishing_if(is_zero), is_zero }
    }
}

impl<L: Lane> Columns<L> {
    /// One number for each column, from that column's true size.
    pub fn apply(&self, v: Vec3<L>) -> Vec3<L> {
        let [x, y, z] = self.scales;
        Vec3::new(x.apply(v.x), y.apply(v.y), z.apply(v.z))
    }

    /// One number for each column, back at that column's true size.
    #[inline(always)]
    pub fn restore(&self, v: Vec3<L>) -> Vec3<L> {
        let [x, y, z] = self.scales;
        if self.scaled { Vec3::new(x.restore(v.x), y.restore(v.y), z.restore(v.z)) } else { v }
    }
}
