//! The driver that runs a job on a tile, and stores its answers.

use super::array::Flat;
use super::load::Surveyed;
use super::pass::Pass;
use crate::kernel::{Aligned, Driver, Job, Path};
use crate::lane::{Lazy, Real, Stage, Tile, Vector, lanes, lazy};

/// A job's answer.
pub(super) trait Stored<V: Vector>: Flat<V> {
    /// Whether a batch may give each factor an output of its own.
    const SPLITS: bool = false;

    fn store_split(_: &mut Pass<'_, V::Element>, _: &Tile<V, Self>) {}
}

impl<T: Real> Pass<'_, T> {
    /// Takes the one path that suits most of the items.
    #[inline(always)]
    pub fn run<V: Vector<Element = T>, J: Job<V, Answer: Stored<V>>>(
        &mut self,
        job: &J,
        Surveyed { m, survey, .. }: &mut Surveyed<V, J::Triage>,
    ) {
        if J::GENERAL_IS_CHEAP {
            self.favour_general();
        }
        match self.path(m) {
            Path::Short => {
                job.short(lazy!(|m, survey| (Aligned::with_gram(m, survey.gram), survey.orientation.f)), self)
            }
            Path::General => job.general(m, survey, self),
            Path::Total => {
                let answers = job.total(m, survey);
                self.overflowed = lanes!(|answers| J::overflowed(answers));
                self.store_answers(&answers);
            }
        }
    }

    #[inline(always)]
    pub fn store_answers<V: Vector<Element = T>, A: Stored<V>>(&mut self, answers: &Tile<V, A>) {
        if A::SPLITS && self.work.is_split() {
            A::store_split(self, answers);
        } else {
            self.store(0, lazy!(|answers| *answers));
        }
    }
}

impl<V: Vector, A: Stored<V>> Driver<V, A> for &mut Pass<'_, V::Element> {
    type Done = ();

    #[inline(always)]
    fn put_off(&mut self, lanes: u64, twelfths: usize, path: Path) -> bool {
        Pass::put_off(self, lanes, twelfths, path)
    }

    #[inline(always)]
    fn finish(self, answers: Lazy<V, impl Stage<A>>) {
        if A::SPLITS && self.work.is_split() { A::store_split(self, &answers.run()) } else { self.store(0, answers) }
    }
}
