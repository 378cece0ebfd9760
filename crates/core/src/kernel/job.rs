//! A decomposition's paths, said once. A single call and a batch both run them, and the printer records the former.
//!
//! The design is ours: "Jobs and paths" in `docs/architecture.md`.

use super::aligned::Aligned;
use super::size::is_finite;
use super::survey::{Survey, Triage};
use crate::error::Error;
use crate::lane::{Lane, Lazy, Mask, One, Stage, Tile, Value, lazy};
use crate::math::Mat3;

/// The ways through a job, from the cheapest.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Path {
    Short,
    General,
    Total,
}

/// Extra work that only some lanes of a tile need.
#[derive(Clone, Copy)]
pub(crate) enum Detour {
    /// A Newton step, for an ill-conditioned matrix.
    Lift,
    /// Deflation, for the nearest rotation of a flat or mirrored matrix.
    Deflation,
    /// The closed form, for the other matrices of a tile that has been deflated.
    ClosedForm,
    /// Giving a flat end of an interpolation what it leaves open.
    Settling,
}

/// What runs a path, and takes its answers `A`.
pub(crate) trait Driver<L: Lane, A: Copy + Value>: Sized {
    type Done;

    /// Asked before a detour that only these lanes need: whether they are left for a later run. Their answers may then
    /// be anything. Bit i stands for the tile's lane i.
    fn defer(&mut self, lanes: u64, detour: Detour) -> bool;

    /// The last stage comes unrun, so that a batch can store its results as it goes.
    fn finish(self, answers: Lazy<L, impl Stage<A>>) -> Self::Done;

    /// The same for answers that have been computed.
    #[inline(always)]
    fn finish_tile(self, answers: &Tile<L, A>) -> Self::Done {
        self.finish(lazy!(|answers| *answers))
    }
}

/// The driver that wants every answer now, in a tile.
pub(crate) struct Collect;

impl<L: Lane, A: Copy + Value> Driver<L, A> for Collect {
    type Done = Tile<L, A>;

    #[inline(always)]
    fn defer(&mut self, _: u64, _: Detour) -> bool {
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

impl<L: Lane<Tiling = One>, A: Copy + Value> Driver<L, A> for Impatient {
    type Done = Option<A>;

    #[inline(always)]
    fn defer(&mut self, _: u64, _: Detour) -> bool {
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
    type Answer: Copy + Value;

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

    /// The lanes whose answer overflowed. Only the total path can overflow, since the others take matrices of ordinary
    /// size.
    fn overflowed(answer: &Self::Answer) -> L::Mask;

    // The rest is for one matrix. A function tries the paths that are worth their code to it, and ends with the total one.

    /// The answer if the columns are short and of ordinary size, and `rest_is_good`. The caller's own checks thus share
    /// the one branch.
    #[inline(always)]
    fn short_alone(&self, (columns, is_ordinary): (Aligned<L>, L::Mask), rest_is_good: L::Mask) -> Option<Self::Answer>
    where
        L: Lane<Tiling = One>,
    {
        let determinant = columns.determinant();
        if !(is_ordinary & rest_is_good).surely_all() || !Self::Triage::is_short(&columns, determinant).all() {
            return None;
        }
        let f = if Self::Triage::SIGNED { determinant.sign() } else { L::one() };
        let columns = Tile::<L, _>::one((columns, f));
        Some(self.short(lazy!(|columns| *columns), Collect).only())
    }

    /// The answer if the matrix is general, and needs no slow work.
    #[inline(always)]
    fn general_alone(&self, m: &Mat3<L>) -> Option<Self::Answer>
    where
        L: Lane<Tiling = One>,
    {
        let m = Tile::one(*m);
        let survey = Self::Triage::survey_each(&m);
        if survey.only().general.surely_all() { self.general(&m, &survey, Impatient { gave_up: false }) } else { None }
    }

    /// The answer for any finite matrix.
    #[inline(always)]
    fn total_alone(&self, m: &Mat3<L>) -> Self::Answer
    where
        L: Lane<Tiling = One>,
    {
        let mut m = Tile::one(*m);
        let mut survey = Self::Triage::survey_each(&m);
        self.total(&mut m, &mut survey).only()
    }

    /// The same, checked.
    #[inline(always)]
    fn checked_alone(&self, m: &Mat3<L>) -> Result<Self::Answer, Error>
    where
        L: Lane<Tiling = One>,
    {
        Error::NonFinite.unless(is_finite(m).all())?;
        let answer = self.total_alone(m);
        Error::Overflow.unless(!Self::overflowed(&answer).any()).map(|()| answer)
    }
}
