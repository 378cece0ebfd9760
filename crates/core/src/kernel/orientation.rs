//! The sign of a determinant, and whether it can be told from zero.
//!
//! The test is ours: "The sign of the determinant" in `docs/algorithm.md`.

use super::size::ScaledColumns;
use crate::lane::{Lane, Mask, Real, fields, named};
use crate::math::{Mat3, Sym3, Vec3, times_power};

/// A triple product above this many ε of the product of the column lengths is well clear of its rounding error.
const CLEAR_EPSILONS: f64 = 16.0;

/// A determinant below this many ε of its error bound is zero. More would call matrices singular whose least stretch
/// matters to the error bounds; fewer would give a sign to the rounding of a singular matrix's entries.
const SINGULAR_EPSILONS: f64 = 1.0;

/// Lifts columns as far as the range allows, so that a product of tiny rows does not underflow.
const HEADROOM: f64 = (1_u32 << 26) as f64;

/// A matrix is mirrored, singular or neither.
#[derive(Clone, Copy)]
pub(crate) struct Orientation<L: Lane> {
    /// −1 if mirrored, else +1.
    pub f: L,
    pub singular: L::Mask,
}

fields!(Orientation: f, singular);

impl<L: Lane> Orientation<L> {
    #[inline(always)]
    pub(super) fn proper() -> Self {
        Self { f: L::one(), singular: L::never() }
    }

    #[inline(always)]
    pub fn of(columns: &ScaledColumns<L>) -> Self {
        Self::trusting(columns, L::never())
    }

    /// In the lanes of `trusted`, the sign of the triple product is taken without a look at its rounding error.
    #[inline(always)]
    pub(super) fn trusting(columns: &ScaledColumns<L>, trusted: L::Mask) -> Self {
        named!(Orientation::trusting(columns, trusted));
        // A zero column settles the matter, but testing for it here costs flash.
        let settled = if cfg!(compact) { trusted } else { trusted | columns.has_zero };
        let (negative, nonzero) = sign_of_determinant(&columns.m, columns.gram, settled);
        Self::new(negative, nonzero & !columns.has_zero)
    }

    /// The same for columns of ordinary size.
    #[inline(always)]
    pub(super) fn of_ordinary(m: &Mat3<L>, gram: Sym3<L>, trusted: L::Mask) -> Self {
        named!(Orientation::of_ordinary(m, gram, trusted));
        let (negative, nonzero) = sign_of_determinant(m, gram, trusted);
        Self::new(negative, nonzero)
    }

    #[inline(always)]
    fn new(negative: L::Mask, nonzero: L::Mask) -> Self {
        Self { f: L::one().negated_if(negative & nonzero), singular: !nonzero }
    }

    /// The orientation of a matrix of ordinary size, if its triple product is well clear of its rounding error.
    #[inline(always)]
    pub fn if_clear(determinant: L, gram: Sym3<L>) -> Option<Self> {
        is_clear(determinant, gram).all().then(|| Self::new(determinant.negative(), !L::never()))
    }

    /// The orientation of any finite matrix.
    pub fn of_matrix(m: &Mat3<L>) -> Self {
        named!(Orientation::of_matrix(m));
        Self::of(&ScaledColumns::of(m))
    }

    /// −1, 0 or +1.
    #[inline(always)]
    pub fn sign(self) -> L {
        self.singular.select(L::zero(), self.f)
    }
}

impl<T: Real> Mat3<T> {
    /// Whether the determinant of this finite matrix is within its rounding error of zero.
    #[inline]
    pub(crate) fn is_singular(&self) -> bool {
        Orientation::of_matrix(self).singular.into()
    }

    /// Whether it is negative beyond that error.
    #[inline]
    pub(crate) fn mirrors(&self) -> bool {
        Orientation::of_matrix(self).f < T::zero()
    }
}

#[inline(always)]
fn is_clear<L: Lane>(determinant: L, gram: Sym3<L>) -> L::Mask {
    (gram.diagonal.product() * L::epsilons(CLEAR_EPSILONS).squared()).below(determinant.squared())
}

/// Where the determinant seems negative, and where it is beyond its rounding error or `trusted`.
#[inline(always)]
fn sign_of_determinant<L: Lane>(m: &Mat3<L>, gram: Sym3<L>, trusted: L::Mask) -> (L::Mask, L::Mask) {
    named!(sign_of_determinant(m, gram, trusted));
    let mut determinant = m.determinant();
    if trusted.all() {
        return (determinant.negative(), trusted);
    }
    let mut nonzero = trusted | is_clear(determinant, gram);
    if !nonzero.all() {
        let (careful, error_bound) = eliminated_determinant(m, gram);
        determinant = nonzero.select(determinant, careful);
        nonzero = nonzero | (error_bound * L::epsilons(SINGULAR_EPSILONS)).below(careful.abs());
    }
    (determinant.negative(), nonzero)
}

/// A positive multiple of the determinant, and of its rounding error in units of ε.
///
/// Removing the first column from the others changes no determinant, and moves the cancellation into sums, where it
/// is harmless. The bound is taken entry by entry, so a tiny row or column does not make a matrix singular.
#[inline(always)]
fn eliminated_determinant<L: Lane>(m: &Mat3<L>, gram: Sym3<L>) -> (L, L) {
    named!(eliminated_determinant(m, gram));
    let [a, b, c] = times_power(*m, L::of(HEADROOM)).cols;
    let b_rest = b - a * (gram.off.z / gram.diagonal.x);
    let c_rest = c - a * (gram.off.y / gram.diagonal.x);
    let error_bound = sensitivity(a, b, b_rest, c_rest) + sensitivity(a, c, c_rest, b_rest);
    (a.dot(b_rest.cross(c_rest)), error_bound)
}

/// How far rounding `column`, and what elimination left of it, can move a·(rest × other).
#[inline(always)]
fn sensitivity<L: Lane>(a: Vec3<L>, column: Vec3<L>, rest: Vec3<L>, other: Vec3<L>) -> L {
    named!(sensitivity(a, column, rest, other));
    let (a, other, column, rest) = (a.abs(), other.abs(), column.abs(), rest.abs());
    let rounded = Vec3::new(column.x.larger(rest.x), column.y.larger(rest.y), column.z.larger(rest.z));
    rounded.dot(a.yzx().times(other.zxy()) + a.zxy().times(other.yzx()))
}
