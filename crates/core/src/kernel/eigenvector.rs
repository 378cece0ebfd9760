//! The eigenvector of a symmetric 3×3 matrix whose eigenvalue is farthest from the other two.
//!
//! That eigenvalue is a simple root of the characteristic cubic however the others cluster, so it and its vector are
//! well conditioned.
//!
//! The root is Viète's trigonometric solution of the cubic. The rest is ours: "The best-separated eigenvector" in
//! `docs/algorithm.md`.

use crate::lane::{Lane, Mask, Scalar, fenced, fields, named};
use crate::math::{Axis, Sym3, Vec2, times_power};

/// 2 cos(acos(r)/3) on [0, 1], to 1e-5: the largest root of x³ − 3x = 2r. Lowest power first.
const ROOT_ESTIMATE: [f64; 5] = [1.732_060_86, 0.332_823_44, -0.091_843_87, 0.035_024_38, -0.008_070_8];

/// Eigenvalues that spread over fewer ε of their sum than this are all the same, and any axis serves.
const ISOTROPIC_EPSILONS: f64 = 1.0 / 64.0;

#[derive(Clone, Copy)]
pub(crate) struct Eigenvector<L: Lane> {
    /// The vector is (x, y, 1), in the coordinates where `axis` is z.
    pub slope: Vec2<L>,
    /// The axis of the vector's largest component.
    pub axis: Axis<L::Mask>,
    /// Whether the eigenvalue is the least. If not, it is the greatest.
    pub is_least: L::Mask,
}

/// The best-separated eigenvalue of a matrix that has been scaled to a size of about 1.
#[derive(Clone, Copy)]
pub(crate) struct Eigenvalue<L: Lane> {
    /// The matrix less that eigenvalue, which has rank 2.
    shifted: Sym3<L>,
    spread_squared: L,
    is_least: L::Mask,
}

fields!(Eigenvector: slope, axis, is_least);
fields!(Eigenvalue: shifted, spread_squared, is_least);

impl<L: Lane> Eigenvalue<L> {
    /// `unit` is a power of two such that `s` times `unit` has a size of about 1.
    #[inline(always)]
    pub fn best_separated(s: Sym3<L>, unit: L) -> Self {
        named!(Eigenvalue::best_separated(s, unit));
        let c = deviation(s, unit);
        let spread_squared = c.diagonal.dot(c.diagonal) * L::of(1.0 / 6.0) + c.off.dot(c.off) * L::of(1.0 / 3.0);
        let determinant = c.determinant();
        let is_least = determinant.negative();
        let eigenvalue = largest_root(spread_squared, determinant.abs()).negated_if(is_least);
        Self { shifted: c.shifted(eigenvalue), spread_squared, is_least }
    }

    #[inline(always)]
    pub fn vector(&self) -> Eigenvector<L> {
        named!(Eigenvalue::vector(self));
        let Self { shifted, spread_squared, is_least } = *self;
        // The cofactors of a matrix of rank 2 are a positive multiple of v·vᵀ, where v spans its null space.
        let cofactors = shifted.cofactors();
        let axis = Axis::of_greatest(cofactors.diagonal);
        let off = axis.to_local(cofactors.off);
        let slope = Vec2::new(off.y, off.x) / axis.to_local(cofactors.diagonal).z;

        let distinct = L::epsilons(ISOTROPIC_EPSILONS).squared().below(spread_squared);
        if distinct.surely_all() {
            return Eigenvector { slope, axis, is_least };
        }
        Eigenvector {
            slope: distinct.select(slope, Vec2::splat(L::zero())),
            axis: Axis { is_x: axis.is_x & distinct, is_y: axis.is_y & distinct },
            is_least,
        }
    }
}

/// `unit` times the matrix less its mean eigenvalue. The diagonal comes from differences, so that its sum is zero relative
/// to the spread of the eigenvalues and not only to their size.
#[inline(always)]
fn deviation<L: Lane>(s: Sym3<L>, unit: L) -> Sym3<L> {
    named!(deviation(s, unit));
    let steps = fenced::<L, _>(s.diagonal - s.diagonal.yzx());
    Sym3 { diagonal: fenced::<L, _>((steps - steps.zxy()) * (unit * L::of(1.0 / 3.0))), off: times_power(s.off, unit) }
}

/// The largest root of x³ − 3p²x = d, for 0 ≤ d ≤ 2p³.
#[inline(always)]
fn largest_root<L: Lane>(p_squared: L, d: L) -> L {
    named!(largest_root(p_squared, d));
    let p = p_squared.sqrt();
    // The division need not wait for the root.
    let inverse = L::one() / p_squared;
    let r = (d * L::of(0.5) * inverse) * (p * inverse);
    let [c0, c1, c2, c3, c4] = ROOT_ESTIMATE;
    let upper = (L::of(c2) + L::of(c3) * r) + L::of(c4) * r.squared();
    let mut x = p * (L::of(c0) + L::of(c1) * r) + p * r.squared() * upper;
    // Each Newton step doubles the 16 correct bits.
    for _ in 0..if L::Element::IS_DOUBLE { 2 } else { 1 } {
        let three_p_squared = L::of(3.0) * p_squared;
        x = x - (x * (x.squared() - three_p_squared) - d) / (L::of(3.0) * x.squared() - three_p_squared);
    }
    x
}
