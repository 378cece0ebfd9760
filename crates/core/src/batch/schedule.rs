//! The choice of a tile's path.
//!
//! All lanes of a tile run the same code. A few items that need a longer path would slow all the others, so they are
//! deferred: they wait in a queue until there are enough to fill a tile of their own. Scheduling changes no result.

use crate::kernel::{Aligned, Detour, Driver, Job, Path, Survey};
use crate::lane::{Lane, Tile, lanes, lazy};
use crate::math::Mat3;

/// A part of a tile, in twelfths.
pub(crate) type Share = usize;

/// With this share of short items, the short path pays although the rest must be deferred.
pub const SHORT_PAYS: Share = 4;

/// [`SHORT_PAYS`] for a job whose general path is cheap, and serves short items too.
pub const SHORT_PAYS_OVER_CHEAP: Share = 9;

/// With this share of hard items, deferring them no longer pays, and the whole tile takes the total path.
pub const TOTAL_PAYS: Share = 3;

/// [`TOTAL_PAYS`] for a job whose general path is cheap.
pub const TOTAL_PAYS_OVER_CHEAP: Share = 7;

impl Detour {
    /// Below what share the lanes that need this detour are deferred, and the queue that they then join.
    pub(crate) fn deferral(self) -> (Share, Path) {
        match self {
            Self::Lift | Self::Settling => (3, Path::Total),
            Self::Deflation => (8, Path::General),
            Self::ClosedForm => (5, Path::Short),
        }
    }
}

/// Decides for one tile. In a set of lanes, bit i stands for the tile's item i.
///
/// A batch implements it, and so does the printer, which leaves each decision to the C.
pub(crate) trait Scheduler {
    /// Chooses the path that suits most of the items, and defers those that it cannot take.
    fn choose_path(&mut self) -> Path;

    /// Before that choice: the general path is cheap, and serves short items too.
    fn favour_general(&mut self);

    /// Defers lanes that need a detour, if they are few. Returns whether it did.
    fn defer(&mut self, lanes: u64, detour: Detour) -> bool;

    /// These items may be bad. Single calls redo them, and learn why.
    fn doubt(&mut self, lanes: u64);

    /// These items have results that are not finite. Unless they are in doubt too, that is an overflow.
    fn note_overflow(&mut self, lanes: u64);

    /// [`Self::choose_path`] for these matrices. Only the total path can meet one that is not finite.
    #[inline(always)]
    fn path_for<L: Lane>(&mut self, m: &Tile<L, Mat3<L>>) -> Path {
        let path = self.choose_path();
        if path == Path::Total {
            self.doubt(lanes!(|m| !m.finite()));
        }
        path
    }
}

/// Runs a job on a tile, by the one path that suits most of its items.
#[inline(always)]
pub(crate) fn run_job<L: Lane, J: Job<L>, D: Driver<L, J::Answer, Done = ()> + AsMut<S>, S: Scheduler>(
    job: &J,
    m: &mut Tile<L, Mat3<L>>,
    survey: &mut Tile<L, Survey<L>>,
    mut driver: D,
) {
    if J::GENERAL_IS_CHEAP {
        driver.as_mut().favour_general();
    }
    match driver.as_mut().path_for(m) {
        Path::Short => job.short(lazy!(|m, survey| (Aligned::with_gram(m, survey.gram), survey.orientation.f)), driver),
        Path::General => job.general(m, survey, driver),
        Path::Total => {
            let answers = job.total(m, survey);
            driver.as_mut().note_overflow(lanes!(|answers| J::overflowed(answers)));
            driver.finish_tile(&answers);
        }
    }
}
