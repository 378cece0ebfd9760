//! What the 3-D decompositions share: each lane takes the short path if its columns are orthogonal, else the general
//! one, and a path that no lane needs is skipped.

use super::aligned::Aligned;
use super::columns::{Columns, Measured};
use super::deflate::{Deflated, Stretch};
use super::orientation::Orientation;
use super::snuggle::nearest_relabelling;
use crate::math::{Lane, Mask, Mat3, Quat, Vec3};

/// Two stretch factors that differ by this many ε of their columns differ only by rounding. Averaging them costs
/// 1/√2 of that.
pub(crate) const EQUAL_EPSILONS: f64 = 4.0;

pub(crate) struct Analysis<L: Lane> {
    pub measured: Measured<L>,
    pub columns: Columns<L>,
    pub orientation: Orientation<L>,
    pub orthogonal: L::Mask,
}

/// M = f·R·U·diag(k)·Uᵀ, with quaternions of moderate length.
pub(crate) struct Factors<L> {
    pub r: Quat<L>,
    pub u: Quat<L>,
    pub k: Vec3<L>,
}

/// How to choose among the U that give one stretch.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum StretchAxes {
    /// Whichever is cheapest, of any length.
    Any,
    /// The smallest rotation, with factors that differ by rounding made equal. Both quaternions are canonical.
    Smallest,
}

/// The same stretch with the smallest rotation, of unit length. `u.w` must be its greatest component.
#[cfg_attr(not(debug_assertions), inline(always))]
fn smallest<L: Lane>(mut u: Quat<L>, mut k: Vec3<L>) -> (Quat<L>, Vec3<L>) {
    // Most often no relabelling comes near. 0.41 is just below √2 − 1.
    let size = u.xyz().abs();
    let settled = size.greatest().below(u.w * L::of(0.41)) & size.sum().below(u.w * L::of(0.99));
    if !settled.surely_all() {
        let relabelling = nearest_relabelling::<L, true>(u, k);
        (u, k) = (u * relabelling.p, relabelling.k);
    }
    // Multiplying by the identity can change only the sign of a zero, which this clears.
    ((u + Quat::splat(L::zero())).normalized(), k)
}

impl<L: Lane> Analysis<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of(m: &Mat3<L>) -> Self {
        let measured = Measured::of(m);
        let columns = measured.columns();
        Self {
            measured,
            columns,
            orientation: Orientation::of(&columns),
            orthogonal: Aligned::with_gram(&columns.m, columns.gram).orthogonal(),
        }
    }

    /// The answer for the lanes with orthogonal columns.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn axis_aligned(&self) -> Factors<L> {
        let (r, k) = if self.orthogonal.any() {
            Aligned::with_gram(&self.columns.m, self.columns.gram).rotation_and_lengths(self.orientation.f())
        } else {
            (Quat::unit(), Vec3::splat(L::one()))
        };
        Factors { r, u: Quat::unit(), k: self.columns.restore(k) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn factors(&self, axes: StretchAxes) -> Factors<L> {
        let aligned = self.axis_aligned();
        if self.orthogonal.all() {
            return aligned;
        }
        let balanced = self.measured.balanced();
        let deflated = Deflated::of(&balanced, self.orientation.f());
        let mut r = deflated.rotation(None);
        let equal_epsilons = if axes == StretchAxes::Smallest { EQUAL_EPSILONS } else { 0.0 };
        let Stretch { mut u, mut k } = deflated.stretch(self.orientation.singular, equal_epsilons);
        if axes == StretchAxes::Smallest {
            (r, (u, k)) = (r.canonical(), smallest(u, k));
        }
        Factors {
            r: self.orthogonal.select(aligned.r, r),
            u: self.orthogonal.select(aligned.u, u),
            k: self.orthogonal.select(aligned.k, balanced.scale.restore(k)),
        }
    }
}
