//! A decomposition's paths, said once. A single call and a batch both run them, and the printer records the former.

use super::aligned::Aligned;
use super::survey::{Survey, Triage};
use crate::error::Error;
use crate::lane::{Lane, Lazy, Mask, Real, Stage, Tile, lazy};
use crate::math::{Mat3, Vec3};

/// The ways through a job, from the cheapest.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Path {
    Short,
    General,
    Total,
}

/// What runs a path, and takes its answers `A`.
pub(crate) trait Driver<L: Lane, A> {
    type Done;

    /// Asked before work that only these lanes need: whether they shall wait for a later run of `path`. That pays if
    /// they are below so many twelfths of the tile. Their answers may then be anything.
    fn put_off(&mut self, lanes: u64, twelfths: usize, path: Path) -> bool;

    /// The last stage comes unrun, so that a batch can store its results as it goes.
    fn finish(self, answers: Lazy<L, impl Stage<A>>) -> Self::Done;
}

/// The driver that wants every answer now, in a tile.
pub(crate) struct Collect;

impl<L: Lane, A: Copy> Driver<L, A> for Collect {
    type Done = Tile<L, A>;

    #[inline(always)]
    fn put_off(&mut self, _: u64, _: usize, _: Path) -> bool {
        false
    }

    #[inline(always)]
    fn finish(self, answers: Lazy<L, impl Stage<A>>) -> Tile<L, A> {
        answers.run()
    }
}

/// The driver that wants no answer that takes extra work.
struct Impatient {
    gave_up: bool,
}

impl<L: Real, A: Copy> Driver<L, A> for Impatient {
    type Done = Option<A>;

    #[inline(always)]
    fn put_off(&mut self, _: u64, _: usize, _: Path) -> bool {
        self.gave_up = true;
        true
    }

    #[inline(always)]
    fn finish(self, answers: Lazy<L, impl Stage<A>>) -> Option<A> {
        if self.gave_up { None } else { Some(answers.run().only()) }
    }
}

/// A function of 3×3 matrices. The value holds its other inputs.
///
/// A matrix alone decides which paths can take it, and all of those give it the same bits.
pub(crate) trait Job<L: Lane> {
    type Triage: Triage;
    type Answer: Copy;

    /// Whether the general path serves short matrices too, and costs far less than the total one.
    const GENERAL_IS_CHEAP: bool = false;

    /// For columns that the triage finds short, each with −1 if they mirror and else +1.
    fn short<D: Driver<L, Self::Answer>>(&self, columns: Lazy<L, impl Stage<(Aligned<L>, L)>>, driver: D) -> D::Done;

    /// For the other matrices of ordinary size.
    fn general<D: Driver<L, Self::Answer>>(
        &self,
        m: &Tile<L, Mat3<L>>,
        survey: &Tile<L, Survey<L>>,
        driver: D,
    ) -> D::Done;

    /// For any finite matrices. It scales them first.
    fn total(&self, m: &mut Tile<L, Mat3<L>>, survey: &mut Tile<L, Survey<L>>) -> Tile<L, Self::Answer>;

    /// Only an answer of the total path can.
    fn overflowed(answer: &Self::Answer) -> L::Mask;
}

/// A job for one matrix. A function tries the paths that are worth their code to it, and ends with the total one.
pub(crate) trait Alone<L: Real>: Job<L> {
    /// The answer if the matrix is short, `translation` is finite, and `rest_is_good`: the caller's own checks then share the one branch.
    #[inline(always)]
    fn short_alone(&self, m: &Mat3<L>, translation: Option<Vec3<L>>, rest_is_good: L::Mask) -> Option<Self::Answer> {
        let (columns, is_ordinary) = Aligned::beside(m, translation.unwrap_or(m.cols[2]));
        let determinant = columns.determinant();
        if !(is_ordinary & rest_is_good).surely_all() || !Self::Triage::is_short(&columns, determinant).all() {
            return None;
        }
        let f = if Self::Triage::SIGNED { L::one().negated_if(determinant.negative()) } else { L::one() };
        let columns = Tile::<L, _>::one((columns, f));
        Some(self.short(lazy!(|columns| *columns), Collect).only())
    }

    /// The answer if the matrix is general, and needs no slow work.
    #[inline(always)]
    fn general_alone(&self, m: &Mat3<L>) -> Option<Self::Answer> {
        let m = Tile::one(*m);
        let survey = Self::Triage::survey_each(&m);
        if survey.only().general.surely_all() { self.general(&m, &survey, Impatient { gave_up: false }) } else { None }
    }

    /// The answer for any finite matrix.
    #[inline(always)]
    fn total_alone(&self, m: &Mat3<L>) -> Self::Answer {
        let mut m = Tile::one(*m);
        let mut survey = Self::Triage::survey_each(&m);
        self.total(&mut m, &mut survey).only()
    }

    /// The same, checked.
    #[inline(always)]
    fn checked_alone(&self, m: &Mat3<L>) -> Result<Self::Answer, Error> {
        Error::NonFinite.unless(super::size::is_finite(m))?;
        let answer = self.total_alone(m);
        Error::Overflow.unless(!Self::overflowed(&answer).any()).map(|()| answer)
    }
}

impl<L: Real, J: Job<L>> Alone<L> for J {}
