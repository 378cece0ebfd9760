//! Rotation, stretch axes and stretch factors, by the general formula.
//!
//! The form M = f·R·U·diag(k)·Uᵀ and the choice of the smallest U are from Shoemake and Duff, "Matrix Animation and
//! Polar Decomposition" (1992). They are computed by our deflation.

use super::deflate::{Stretch, deflate};
use super::relabel::nearest_relabelling;
use super::rescale::rescale_to_parts;
use super::survey::Survey;
use super::tidy::{EQUAL_EPSILONS, equalized};
use crate::lane::{Lane, Mask, Tile, fields, lanes, named, stage};
use crate::math::{Mat3, Quat, Sym3, Vec3};

/// How far a quaternion is nudged to break a tie between two relabellings. That exceeds the rounding error of the axes,
/// unless their two factors agree to three digits of an `f32`.
const TIE_MARGIN: f64 = 1.0 / 512.0;

/// M = f·R·U·diag(k)·Uᵀ, with quaternions of moderate length.
#[derive(Clone, Copy)]
pub(crate) struct Factors<L> {
    pub r: Quat<L>,
    pub u: Quat<L>,
    pub k: Vec3<L>,
}

/// How to choose among the U that give one stretch.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Axes {
    /// Whichever is cheapest, of any length.
    Any,
    /// The smallest rotation, with factors that differ by rounding made equal. Both quaternions are canonical.
    Smallest,
}

fields!(Factors: r, u, k);

impl<L: Lane> Factors<L> {
    /// For a rotation times an axis-aligned scale.
    #[inline(always)]
    pub fn aligned((r, k): (Quat<L>, Vec3<L>)) -> Self {
        Self { r, u: Quat::unit(), k: equalized(k) }
    }

    /// By the general formula. For [`Axes::Smallest`], they must still be [`Self::tidied`].
    #[inline(always)]
    pub fn general(m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>, axes: Axes) -> Tile<L, Self> {
        let equal_epsilons = if axes == Axes::Smallest { EQUAL_EPSILONS } else { 0.0 };
        let (deflated, tolerance) = (deflate(m, survey), L::Element::epsilons(equal_epsilons));
        stage!(|deflated, survey| {
            let Stretch { u, k } = deflated.stretch(survey.orientation.singular, L::splat(tolerance));
            Self { r: deflated.rotation(None), u, k }
        })
    }

    /// Of any finite matrices, tidied: by the short formula where it holds, and by the general one elsewhere.
    #[inline(always)]
    pub fn total(m: &mut Tile<L, Mat3<L>>, survey: &mut Tile<L, Survey<L>>) -> Tile<L, Self> {
        let size = rescale_to_parts(m, survey);
        if lanes!(|survey| survey.general) == 0 {
            return stage!(|size| Self::aligned(size.aligned));
        }
        let general = Self::general(m, survey, Axes::Smallest);
        stage!(|general, survey, size| {
            let Self { r, u, k } = general.tidied(survey.gram);
            let (short, k) = (survey.short, size.scale.restore(k));
            if !short.any() {
                return Self { r, u, k };
            }
            let aligned = Self::aligned(size.aligned);
            Self { r: short.select(aligned.r, r), u: short.select(aligned.u, u), k: short.select(aligned.k, k) }
        })
    }

    /// With the smallest U, and both quaternions canonical.
    #[inline(always)]
    pub fn tidied(self, gram: Sym3<L>) -> Self {
        named!(Factors::tidied(self, gram));
        let Stretch { u, k } = relabelled(Stretch { u: self.u, k: self.k }, gram);
        // Multiplying by the identity can change only the sign of a zero, which the sum clears.
        Self { r: self.r.with_book_sign().over_length(), u: (u + Quat::splat(L::zero())).over_length(), k }
    }
}

/// The same stretch with the smallest rotation. `u.w` must be its greatest component.
#[inline(always)]
fn relabelled<L: Lane>(stretch: Stretch<L>, gram: Sym3<L>) -> Stretch<L> {
    named!(relabelled(stretch, gram));
    let Stretch { u, k } = stretch;
    // Most often no relabelling comes near. 0.41 is just below √2 − 1.
    let size = u.xyz().abs();
    let settled = size.greatest().below(u.w * L::of(0.41)) & size.sum().below(u.w * L::of(0.99));
    if settled.surely_all() {
        return stretch;
    }
    let (p, k) = nearest_relabelling::<L, true>(with_tie_broken(u, gram), k);
    Stretch { u: u * p, k }
}

/// If two columns have one length and are perpendicular to the third, the stretch axes lie at an eighth of a turn either
/// way. `Decompose.c` takes the anticlockwise turn, so this nudges `u` to make the clockwise one seem larger.
#[inline(always)]
fn with_tie_broken<L: Lane>(u: Quat<L>, gram: Sym3<L>) -> Quat<L> {
    named!(with_tie_broken(u, gram));
    let Vec3 { x, y, z } = gram.diagonal;
    let has_twins = x.equals(y) | y.equals(z) | z.equals(x);
    if !has_twins.any() {
        return u;
    }
    // This holds only if two of the three dot products are nothing.
    let is_tie = has_twins & gram.off.size().squared().at_most(gram.off.dot(gram.off));
    Quat::from_parts(u.xyz() - Vec3::splat(is_tie.select(u.w * L::of(TIE_MARGIN), L::zero())), u.w)
}
