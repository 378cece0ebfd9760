//! The first look at a matrix, which decides its path.
//!
//! The thresholds are ours, and `docs/algorithm.md` explains them.

use super::aligned::Aligned;
use super::orientation::Orientation;
use super::size::{balanced, is_ordinary};
use crate::lane::{Lane, Tile, fields, named, stage};
use crate::math::{Mat3, Scale, Sym3};

/// What the stages know about a matrix of ordinary size.
///
/// It is `short` if its columns are orthogonal enough for a job's short path, and else `general`. One of any other size
/// is neither: it is hard, and the rest of its survey means nothing.
#[derive(Clone, Copy)]
pub(crate) struct Survey<L: Lane> {
    pub gram: Sym3<L>,
    pub determinant: L,
    pub orientation: Orientation<L>,
    pub short: L::Mask,
    pub general: L::Mask,
}

fields!(Survey: gram, determinant, orientation, short, general);

/// Which matrices a job's short path takes. Jobs that agree on this share the code that loads and surveys.
pub(crate) trait Triage {
    /// Whether a mirror is taken out. If not, every orientation counts as +1.
    const SIGNED: bool = true;

    /// For columns of ordinary size.
    fn is_short<L: Lane>(columns: &Aligned<L>, determinant: L) -> L::Mask;

    #[inline(always)]
    fn survey<L: Lane>(m: &Mat3<L>) -> Survey<L> {
        let gram = Sym3::gram(m);
        Self::survey_where(m, gram, is_ordinary(gram))
    }

    #[inline(always)]
    fn survey_where<L: Lane>(m: &Mat3<L>, gram: Sym3<L>, ordinary: L::Mask) -> Survey<L> {
        let determinant = m.determinant();
        let is_short = Self::is_short(&Aligned::with_gram(m, gram), determinant);
        let (short, general) = (ordinary & is_short, ordinary & !is_short);
        let orientation =
            if Self::SIGNED { Orientation::of_ordinary(m, gram, !general) } else { Orientation::proper() };
        Survey { gram, determinant, orientation, short, general }
    }

    #[inline(always)]
    fn survey_each<L: Lane>(m: &Tile<L, Mat3<L>>) -> Tile<L, Survey<L>> {
        stage!(|m| Self::survey(m))
    }
}

/// A rotation times a scale.
pub(crate) struct Orthogonal;

impl Triage for Orthogonal {
    #[inline(always)]
    fn is_short<L: Lane>(columns: &Aligned<L>, _: L) -> L::Mask {
        columns.orthogonal()
    }
}

/// A rotation times a scale, with columns that are orthogonal to only half the digits of the type.
pub(crate) struct NearlyOrthogonal;

impl Triage for NearlyOrthogonal {
    #[inline(always)]
    fn is_short<L: Lane>(columns: &Aligned<L>, _: L) -> L::Mask {
        columns.nearly_orthogonal()
    }
}

/// A rotation times a scale that does not mirror.
pub(crate) struct Proper;

impl Triage for Proper {
    const SIGNED: bool = false;

    #[inline(always)]
    fn is_short<L: Lane>(columns: &Aligned<L>, determinant: L) -> L::Mask {
        columns.orthogonal() & columns.of_like_length() & L::zero().below(determinant)
    }
}

impl Proper {
    /// Brings any finite matrices to ordinary size and surveys them anew, so that none is hard.
    #[inline(always)]
    pub fn balance_each<L: Lane>(m: &mut Tile<L, Mat3<L>>, survey: &mut Tile<L, Survey<L>>) {
        m.rewrite(
            survey,
            #[inline(always)]
            |m, survey| {
                survey.balance(m);
                *survey = Self::survey_where(m, survey.gram, !L::never());
            },
        );
    }
}

/// With det M above this share of ‖M‖³, the two lesser singular values sum to more than 0.4 of the greatest.
const WELL_CONDITIONED: f64 = 1.0 / 16.0;

#[inline(always)]
fn is_well_conditioned<L: Lane>(norm_squared: L, determinant: L) -> L::Mask {
    named!(is_well_conditioned(norm_squared, determinant));
    (norm_squared.squared() * norm_squared * L::of(WELL_CONDITIONED * WELL_CONDITIONED)).below(determinant.squared())
}

impl<L: Lane> Survey<L> {
    /// Whether |det M| exceeds ‖M‖³/16, so that the closed form needs no Newton step first.
    #[inline(always)]
    pub fn is_well_conditioned(&self) -> L::Mask {
        is_well_conditioned(self.gram.diagonal.sum(), self.determinant)
    }

    /// Scales the matrix to ordinary size, and measures it again. Returns the scale that undoes this.
    #[inline(always)]
    pub(super) fn balance(&mut self, m: &mut Mat3<L>) -> Scale<L> {
        let scale;
        (*m, self.gram, scale) = balanced(m, self.gram);
        self.determinant = m.determinant();
        scale
    }
}
