//! Rotation, stretch axes and stretch factors, by the general formula.

use super::analysis::Original;
use super::deflate::{Stretch, deflate};
use super::relabel::nearest_relabelling;
use super::survey::Survey;
use crate::lane::{Lane, Mask, Tile, lanes, stage};
use crate::math::{Mat3, Quat, Vec3};

/// Two stretch factors that differ by this many ε of their columns differ only by rounding. Averaging them costs
/// 1/√2 of that.
pub(crate) const EQUAL_EPSILONS: f64 = 4.0;

/// M = f·R·U·diag(k)·Uᵀ, with quaternions of moderate length.
#[derive(Clone, Copy)]
pub(crate) struct Factors<L> {
    pub r: Quat<L>,
    pub u: Quat<L>,
    pub k: Vec3<L>,
}

impl<L: Lane> Factors<L> {
    /// For a rotation times an axis-aligned scale.
    #[inline(always)]
    pub fn aligned((r, k): (Quat<L>, Vec3<L>)) -> Self {
        Self { r, u: Quat::unit(), k }
    }

    /// With whichever U is cheapest.
    #[inline(always)]
    pub fn any(m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>) -> Tile<L, Self> {
        Self::general(m, survey, 0.0)
    }

    /// With the smallest U, and factors that differ by rounding made equal. Both quaternions are canonical.
    #[inline(always)]
    pub fn smallest(m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>) -> Tile<L, Self> {
        let factors = Self::general(m, survey, EQUAL_EPSILONS);
        stage!(|factors| factors.tidied())
    }

    #[inline(always)]
    pub fn general(m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>, equal_epsilons: f64) -> Tile<L, Self> {
        let (deflated, tolerance) = (deflate(m, survey), L::Element::epsilons(equal_epsilons));
        stage!(|deflated, survey| {
            let Stretch { u, k } = deflated.stretch(survey.orientation.singular, L::splat(tolerance));
            Self { r: deflated.rotation(None), u, k }
        })
    }

    /// Of matrices that [`normalize`](super::normalize) has been through: by the short formula where it holds, and by
    /// `general` elsewhere.
    #[inline(always)]
    pub fn total(
        m: &Tile<L, Mat3<L>>,
        survey: &Tile<L, Survey<L>>,
        original: &Tile<L, Original<L>>,
        general: impl FnOnce(&Tile<L, Mat3<L>>, &Tile<L, Survey<L>>) -> Tile<L, Self>,
    ) -> Tile<L, Self> {
        if lanes!(|survey| survey.general) == 0 {
            return stage!(|original| Self::aligned(original.aligned));
        }
        Self::restored(&general(m, survey), survey, original)
    }

    #[inline(always)]
    fn restored(
        general: &Tile<L, Self>,
        survey: &Tile<L, Survey<L>>,
        original: &Tile<L, Original<L>>,
    ) -> Tile<L, Self> {
        stage!(|general, survey, original| Self {
            r: survey.short.select(original.aligned.0, general.r),
            u: survey.short.select(Quat::unit(), general.u),
            k: survey.short.select(original.aligned.1, original.scale.restore(general.k)),
        })
    }

    #[inline(always)]
    pub fn tidied(self) -> Self {
        let Stretch { u, k } = relabelled(Stretch { u: self.u, k: self.k });
        // Multiplying by the identity can change only the sign of a zero, which the sum clears.
        Self { r: self.r.canonical(), u: (u + Quat::splat(L::zero())).normalized(), k }
    }
}

/// The same stretch with the smallest rotation. `u.w` must be its greatest component.
#[inline(always)]
fn relabelled<L: Lane>(Stretch { u, k }: Stretch<L>) -> Stretch<L> {
    // Most often no relabelling comes near. 0.41 is just below √2 − 1.
    let size = u.xyz().abs();
    let settled = size.greatest().below(u.w * L::of(0.41)) & size.sum().below(u.w * L::of(0.99));
    if settled.surely_all() {
        return Stretch { u, k };
    }
    let (p, k) = nearest_relabelling::<L, true>(u, k);
    Stretch { u: u * p, k }
}

#[cfg(vectors)]
impl<L: Lane> Factors<L> {
    /// By the short formula.
    #[inline(always)]
    pub fn short(m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>) -> Tile<L, Self> {
        stage!(|m, survey| Self::aligned(survey.rotation_and_lengths(m)))
    }
}
