//! Whether a matrix is of ordinary size, and safe scaling if not.

use crate::lane::{Lane, Mask, for_each_axis};
use crate::math::{Mat3, Scale, Sym3, Vec3};

/// Squared column lengths between this and its reciprocal need no scaling: the product of three, times ε², is still a
/// normal `f32`.
pub(super) const TAME_LIMIT: f64 = (1_u32 << 28) as f64;

/// A matrix as it was given, and whether it is of ordinary size.
#[derive(Clone, Copy)]
pub(crate) struct Measured<L: Lane> {
    m: Mat3<L>,
    pub gram: Sym3<L>,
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
        Self::with_gram(m, Sym3::gram(m))
    }

    #[inline(always)]
    pub fn with_gram(m: &Mat3<L>, gram: Sym3<L>) -> Self {
        let (d, least) = (gram.diagonal, L::of(1.0 / TAME_LIMIT));
        let tame = least.below(d.least()) & d.sum().below(L::of(TAME_LIMIT));
        Self { m: *m, gram, tame }
    }

    #[inline(always)]
    pub fn finite(&self) -> L::Mask {
        if self.tame.all() { self.tame } else { self.m.finite() }
    }

    #[inline(always)]
    fn entries(&self) -> [[L; 3]; 3] {
        let [a, b, c] = self.m.cols;
        [a.into(), b.into(), c.into()]
    }

    #[inline(always)]
    pub fn balanced(&self) -> Balanced<L> {
        if self.tame.surely_all() {
            return Balanced { m: self.m, gram: self.gram, scale: Scale::identity() };
        }
        let mut entries = self.entries();
        let scale = Scale::applied_to(entries.as_flattened_mut(), self.tame);
        let m = from_entries(entries);
        Balanced { m, gram: Sym3::gram(&m), scale }
    }

    #[inline(always)]
    pub fn columns(&self) -> Columns<L> {
        let (scales, tame) = ([Scale::identity(); 3], self.tame);
        let mut columns = Columns { m: self.m, gram: self.gram, scales, scaled: false, has_zero: !tame, finite: tame };
        if !tame.all() {
            (columns.m, columns.scales, columns.has_zero) = self.scaled_columns();
            columns.gram = Sym3::gram(&columns.m);
            (columns.scaled, columns.finite) = (true, columns.gram.diagonal.sum().finite());
        }
        columns
    }

    /// The columns, their scales, and where one was zero.
    #[inline(always)]
    fn scaled_columns(&self) -> (Mat3<L>, [Scale<L>; 3], L::Mask) {
        let (mut cols, mut scales, mut zero) = (self.entries(), [Scale::identity(); 3], [self.tame; 3]);
        for_each_axis!(i => {
            let scale = Scale::applied_to(&mut cols[i], self.tame);
            zero[i] = Vec3::from(cols[i]).dot(cols[i].into()).equals(L::zero());
            scales[i] = scale.vanishing_if(zero[i]);
        });
        let has_zero = zero[0] | zero[1] | zero[2];
        if has_zero.maybe_any() {
            let all_zero = zero[0] & zero[1] & zero[2];
            (cols[1][1], cols[2][2]) = (all_zero.select(L::one(), cols[1][1]), all_zero.select(L::one(), cols[2][2]));
            for_each_axis!(i => {
                let across = Vec3::from(cols[(i + 1) % 3]).cross(cols[(i + 2) % 3].into());
                cols[i] = zero[i].select(across, cols[i].into()).into();
            });
        }
        (from_entries(cols), scales, has_zero)
    }
}

#[inline(always)]
fn from_entries<L>([a, b, c]: [[L; 3]; 3]) -> Mat3<L> {
    Mat3 { cols: [a.into(), b.into(), c.into()] }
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
