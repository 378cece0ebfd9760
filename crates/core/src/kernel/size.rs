//! Whether a matrix is of ordinary size, and safe scaling if not.
//!
//! The method is ours: "Scaling" in `docs/algorithm.md`.

use crate::lane::{Lane, Mask, fields, for_each_axis, named};
use crate::math::{Mat3, Scale, Sym3, Vec3};

/// Squared column lengths between this and its reciprocal need no scaling: the product of three, times ε², is still a
/// normal `f32`.
pub(super) const ORDINARY_LIMIT: f64 = (1_u32 << 28) as f64;

/// Whether the matrix with this MᵀM needs no scaling.
#[inline(always)]
pub(super) fn is_ordinary<L: Lane>(gram: Sym3<L>) -> L::Mask {
    named!(is_ordinary(gram));
    L::of(1.0 / ORDINARY_LIMIT).below(gram.diagonal.least()) & gram.diagonal.sum().below(L::of(ORDINARY_LIMIT))
}

/// The matrix scaled as a whole, so that its longest column is of ordinary size. With it come its new MᵀM, and the
/// scale that undoes this.
#[inline(always)]
pub(crate) fn balanced<L: Lane>(m: &Mat3<L>, gram: Sym3<L>) -> (Mat3<L>, Sym3<L>, Scale<L>) {
    named!(balanced(m, gram));
    let ordinary = is_ordinary(gram);
    if ordinary.surely_all() {
        return (*m, gram, Scale::identity());
    }
    let mut entries = entries(m);
    let scale = Scale::applied_to(entries.as_flattened_mut(), ordinary);
    let m = from_entries(entries);
    (m, Sym3::gram(&m), scale)
}

/// A matrix with every column scaled to ordinary size on its own.
///
/// A lone zero column is replaced by the cross product of the others, and the zero matrix by the identity. Their scales
/// restore them to zero.
#[derive(Clone, Copy)]
pub(crate) struct ScaledColumns<L: Lane> {
    pub m: Mat3<L>,
    pub gram: Sym3<L>,
    scales: [Scale<L>; 3],
    /// Where every scale is 1.
    ordinary: L::Mask,
    pub has_zero: L::Mask,
}

fields!(ScaledColumns: m, gram, scales, ordinary, has_zero);

impl<L: Lane> ScaledColumns<L> {
    #[inline(always)]
    pub fn of(m: &Mat3<L>) -> Self {
        Self::with_gram(m, Sym3::gram(m))
    }

    #[inline(always)]
    pub(super) fn with_gram(m: &Mat3<L>, gram: Sym3<L>) -> Self {
        named!(ScaledColumns::with_gram(m, gram));
        let ordinary = is_ordinary(gram);
        let mut columns = Self { m: *m, gram, scales: [Scale::identity(); 3], ordinary, has_zero: !ordinary };
        if !ordinary.all() {
            (columns.m, columns.scales, columns.has_zero) = scaled_columns(m, ordinary);
            columns.gram = Sym3::gram(&columns.m);
        }
        columns
    }

    /// Scales each component of `v` as the column of that index was scaled.
    pub fn apply(&self, v: Vec3<L>) -> Vec3<L> {
        let [x, y, z] = self.scales;
        Vec3::new(x.apply(v.x), y.apply(v.y), z.apply(v.z))
    }

    /// Undoes [`Self::apply`].
    #[inline(always)]
    pub fn restore(&self, v: Vec3<L>) -> Vec3<L> {
        named!(ScaledColumns::restore(self, v));
        let [x, y, z] = self.scales;
        if self.ordinary.all() { v } else { Vec3::new(x.restore(v.x), y.restore(v.y), z.restore(v.z)) }
    }
}

/// The columns, their scales, and where one was zero.
#[inline(always)]
fn scaled_columns<L: Lane>(m: &Mat3<L>, ordinary: L::Mask) -> (Mat3<L>, [Scale<L>; 3], L::Mask) {
    let (mut cols, mut scales, mut zero) = (entries(m), [Scale::identity(); 3], [ordinary; 3]);
    for_each_axis!(i => {
        (scales[i], zero[i]) = scale_column(&mut cols[i], ordinary);
    });
    (completed(&from_entries(cols), zero), scales, zero[0] | zero[1] | zero[2])
}

/// Scales a column unless the matrix is `ordinary`. Gives the scale, and where the column is zero.
#[inline(always)]
fn scale_column<L: Lane>(column: &mut [L; 3], ordinary: L::Mask) -> (Scale<L>, L::Mask) {
    named!(scale_column(&mut column, ordinary));
    let scale = Scale::applied_to(column, ordinary);
    let is_zero = Vec3::from(*column).dot((*column).into()).equals(L::zero());
    (scale.vanishing_if(is_zero), is_zero)
}

/// With each zero column replaced by the cross product of the others.
#[inline(always)]
fn completed<L: Lane>(m: &Mat3<L>, zero: [L::Mask; 3]) -> Mat3<L> {
    named!(completed(m, zero));
    let [mut a, mut b, mut c] = m.cols;
    if (zero[0] | zero[1] | zero[2]).maybe_any() {
        let all_zero = zero[0] & zero[1] & zero[2];
        (b.y, c.z) = (all_zero.select(L::one(), b.y), all_zero.select(L::one(), c.z));
        // The columns go round, so that a loop needs no indices into them.
        for_each_axis!(i => { (a, b, c) = (b, c, zero[i].select(b.cross(c), a)); });
    }
    Mat3 { cols: [a, b, c] }
}

#[inline(always)]
fn entries<L: Copy>(m: &Mat3<L>) -> [[L; 3]; 3] {
    let [a, b, c] = m.cols;
    [a.into(), b.into(), c.into()]
}

#[inline(always)]
fn from_entries<L>([a, b, c]: [[L; 3]; 3]) -> Mat3<L> {
    Mat3 { cols: [a.into(), b.into(), c.into()] }
}

/// Whether a matrix is finite, which one of ordinary size is.
#[inline(always)]
pub(crate) fn is_finite<L: Lane>(m: &Mat3<L>) -> L::Mask {
    named!(is_finite(m));
    let ordinary = is_ordinary(Sym3::gram(m));
    if ordinary.surely_all() { ordinary } else { m.finite() }
}
