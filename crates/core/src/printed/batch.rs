//! What each batch of the printed C does with one tile. It is the twin of the `tile` methods in `batch/function/`.
//!
//! The C around it loads the tile, keeps the queues and writes the results.

use crate::animate::{Pose, Step};
use crate::batch::function::interpolate::{doubt_large, is_moderate, short_steps, with_samples};
use crate::batch::function::rotation::checked_rotations;
use crate::batch::function::trs::{no_mirrors, take_out_mirrors};
pub use crate::batch::schedule::{SHORT_PAYS, SHORT_PAYS_OVER_CHEAP, TOTAL_PAYS, TOTAL_PAYS_OVER_CHEAP};
use crate::batch::schedule::{Scheduler, run_job};
use crate::factor::{AffineJob, PolarJob, Spectral, SvdJob, TrsJob};
use crate::kernel::{Detour, Driver, Job, NearlyOrthogonal, Orthogonal, Path, Proper, Survey, Triage};
use crate::lane::record::{Id, Tree, Value, leaf};
use crate::lane::symbol::Symbol;
use crate::lane::symbol_tiles::{Tiled, recorded_lanes};
use crate::lane::{Lane, Lazy, Real, Stage, Tile, lanes, stage};
use crate::math::{Mat3, Quat, Vec3, Vec4};
use crate::rotation::{NearestFromJob, NearestJob, iterate};

/// The C around a tile, as the printer records it. Each name is that of a function or a field of its templates.
pub trait Pass {
    /// Calls a function.
    fn tell(&self, function: &str, arguments: &[Id]);
    /// Branches on what a function returns.
    fn ask(&self, function: &str, arguments: &[Id]) -> bool;
    /// A tile that has been loaded, whose blocks have this shape.
    fn input(&self, field: &str, shape: &Tree) -> Id;
    /// Branches on whether the caller gave an optional array.
    fn is_given(&self, field: &str) -> bool;
    /// A number that all items share.
    fn number(&self, field: &str) -> Id;
    /// Likewise, a count.
    fn count(&self, field: &str) -> Id;
    /// Writes to an output one field of a tile, or else the whole.
    fn store(&self, function: &str, output: u32, tile: Id, field: Option<&str>);
}

/// What records a batch's work on one tile.
pub type Recording = fn(&dyn Pass);

/// Each batch, by its name.
pub fn batches<T: Real>() -> [(&'static str, Recording); 9] {
    [
        ("decomp_affine", decomp_affine::<T>),
        ("polar_decomp", polar_decomp::<T>),
        ("decomp_trs", decomp_trs::<T>),
        ("svd", svd::<T>),
        ("eigen", eigen::<T>),
        ("nearest_rotation", nearest_rotation::<T>),
        ("nearest_rotation_from", nearest_rotation_from::<T>),
        ("extract_rotation", extract_rotation::<T>),
        ("interpolate", interpolate::<T>),
    ]
}

type Wide<T> = Symbol<T, Tiled>;
type Matrices<T> = Tile<Wide<T>, Mat3<Wide<T>>>;
type Surveys<T> = Tile<Wide<T>, Survey<Wide<T>>>;

/// The scheduler and the driver. Its closure stores a tile of answers.
struct Printed<'a, F = ()>(&'a dyn Pass, F);

impl<F> Printed<'_, F> {
    fn load<L: Lane, X: Copy + Value>(&self, field: &str) -> Tile<L, X> {
        Tile::from_tree(&Tree::Leaf(self.0.input(field, &X::from_tree(&Tree::Leaf(0)).to_tree())))
    }

    /// The linear parts of one end, and their surveys.
    fn surveyed<T: Real, K: Triage>(&self, end: &str) -> (Matrices<T>, Surveys<T>) {
        self.survey::<T, K>(self.load(&std::format!("{end}.linear")))
    }

    /// An item stays short or general only if these matrices are too.
    fn survey<T: Real, K: Triage>(&self, m: Matrices<T>) -> (Matrices<T>, Surveys<T>) {
        let survey = K::survey_each(&m);
        let short = Tiled::lanes(id(&survey), |survey: &Survey<Wide<T>>| survey.short);
        let general = Tiled::lanes(id(&survey), |survey: &Survey<Wide<T>>| survey.general);
        self.0.tell("sort", &[short, general]);
        (m, survey)
    }

    /// The translations of one end. A matrix whose rest is not finite and affine is in doubt.
    fn translations<T: Real>(&self, end: &str) -> Tile<Wide<T>, Vec3<Wide<T>>> {
        let translation = self.load(&std::format!("{end}.translation"));
        let row = self.load::<Wide<T>, Vec4<Wide<T>>>(&std::format!("{end}.bottom_row"));
        self.0.tell("doubt", &[Tiled::lanes(id(&translation), |t: &Vec3<Wide<T>>| !t.finite())]);
        self.0.tell("doubt", &[Tiled::lanes(id(&row), |row: &Vec4<Wide<T>>| !row.is_affine_row())]);
        translation
    }
}

fn id<L: Lane, X: Copy + Value>(tile: &Tile<L, X>) -> Id {
    leaf(&tile.to_tree())
}

fn count(value: usize) -> Id {
    Symbol::<u32>::from(value as u32).id()
}

impl<F> Scheduler for Printed<'_, F> {
    fn choose_path(&mut self) -> Path {
        self.0.tell("choose_path", &[]);
        let is_taken = |path: &Path| self.0.ask("takes", &[count(*path as usize)]);
        [Path::Short, Path::General].into_iter().find(is_taken).unwrap_or(Path::Total)
    }

    fn favour_general(&mut self) {
        self.0.tell("favour_general", &[]);
    }

    fn defer(&mut self, lanes: u64, detour: Detour) -> bool {
        let (limit, path) = detour.deferral();
        recorded_lanes(lanes).is_none_or(|lanes| self.0.ask("defer", &[lanes, count(limit), count(path as usize)]))
    }

    fn doubt(&mut self, lanes: u64) {
        recorded_lanes(lanes).inspect(|&lanes| self.0.tell("doubt", &[lanes]));
    }

    /// The single call finds the overflow again.
    fn note_overflow(&mut self, lanes: u64) {
        self.doubt(lanes);
    }
}

impl<F> AsMut<Self> for Printed<'_, F> {
    fn as_mut(&mut self) -> &mut Self {
        self
    }
}

impl<L: Lane, A: Copy + Value, F: Fn(Id)> Driver<L, A> for Printed<'_, F> {
    type Done = ();

    fn defer(&mut self, lanes: u64, detour: Detour) -> bool {
        Scheduler::defer(self, lanes, detour)
    }

    fn finish(self, answers: Lazy<L, impl Stage<A>>) {
        (self.1)(id(&answers.run()));
    }
}

/// Runs a job whose answers are the items of the one output.
fn run_whole<T: Real>(pass: &dyn Pass, job: &impl Job<Wide<T>>, (mut m, mut survey): (Matrices<T>, Surveys<T>)) {
    run_job(job, &mut m, &mut survey, Printed(pass, |tile| pass.store("store", 0, tile, None)));
}

fn decomp_affine<T: Real>(pass: &dyn Pass) {
    let c = Printed(pass, ());
    run_whole(pass, &AffineJob { translation: &c.translations::<T>("from") }, c.surveyed::<T, Orthogonal>("from"));
}

fn polar_decomp<T: Real>(pass: &dyn Pass) {
    let (mut m, mut survey) = Printed(pass, ()).surveyed::<T, NearlyOrthogonal>("from");
    let store = |tile| {
        pass.store("store_factor", 0, tile, Some("q"));
        pass.store("store_factor", 1, tile, Some("s"));
    };
    run_job(&PolarJob, &mut m, &mut survey, Printed(pass, store));
}

fn decomp_trs<T: Real>(pass: &dyn Pass) {
    let mut c = Printed(pass, ());
    let translation = &c.translations::<T>("from");
    let (signs, input) = if pass.is_given("hints") {
        let (mut m, hints) = (c.load("from.linear"), c.load("quads"));
        let signs = take_out_mirrors(&mut c, &mut m, &hints);
        (signs, c.survey::<T, Orthogonal>(m))
    } else {
        (no_mirrors(translation), c.surveyed::<T, Orthogonal>("from"))
    };
    run_whole(pass, &TrsJob { translation, signs: &signs }, input);
}

fn svd<T: Real>(pass: &dyn Pass) {
    let (mut m, mut survey) = Printed(pass, ()).surveyed::<T, Orthogonal>("from");
    let store = |tile| {
        pass.store("store_factor", 0, tile, Some("u"));
        pass.store("store", 1, tile, Some("sigma"));
        pass.store("store_factor", 2, tile, Some("v"));
    };
    run_job(&SvdJob, &mut m, &mut survey, Printed(pass, store));
}

fn eigen<T: Real>(pass: &dyn Pass) {
    let mut c = Printed(pass, ());
    let m: Matrices<T> = c.load("from.linear");
    c.doubt(lanes!(|m| !m.finite()));
    let spectral = Spectral::ascending(&m);
    c.note_overflow(lanes!(|spectral| !spectral.k.finite()));
    pass.store("store_factor", 0, id(&spectral), Some("u"));
    pass.store("store", 1, id(&spectral), Some("k"));
}

fn nearest_rotation<T: Real>(pass: &dyn Pass) {
    run_whole(pass, &NearestJob, Printed(pass, ()).surveyed::<T, Proper>("from"));
}

fn nearest_rotation_from<T: Real>(pass: &dyn Pass) {
    let mut c = Printed(pass, ());
    let (input, quads) = (c.surveyed::<T, Proper>("from"), c.load("quads"));
    run_whole(pass, &NearestFromJob { last: &checked_rotations(&mut c, &quads) }, input);
}

/// A block of a tile as a tile of its own. Work that branches or loops much is then one stage, with no tiles between
/// its steps to take stack.
fn alone<T: Real, X: Copy + Value>(block: &impl Value) -> Tile<Symbol<T>, X> {
    Tile::from_tree(&block.to_tree())
}

/// The reverse of [`alone`].
fn as_block<X: Value>(value: impl Value) -> X {
    X::from_tree(&value.to_tree())
}

fn extract_rotation<T: Real>(pass: &dyn Pass) {
    let mut c = Printed(pass, ());
    let m: Matrices<T> = c.load("from.linear");
    let start: Tile<Wide<T>, Quat<Wide<T>>> = c.load("quads");
    c.doubt(lanes!(|m| !m.finite()));
    c.doubt(lanes!(|start| !start.is_rotation()));
    let cap = Symbol::<u32>::new(pass.count("max_iterations"));
    let ends = stage!(|m, start| {
        let mut m = alone::<T, _>(m);
        let mut survey = Proper::survey_each(&m);
        Proper::balance_each(&mut m, &mut survey);
        let end = iterate(&m, &survey, &alone(start), cap, |body, _| (body.only().rotation(), body.only().moving));
        as_block::<(Quat<Wide<T>>, Symbol<bool>)>(end)
    });
    pass.tell("note_unconverged", &[Tiled::lanes(id(&ends), |end: &(Quat<Wide<T>>, Symbol<bool>)| end.1)]);
    pass.store("store", 0, id(&ends), Some("first"));
}

fn interpolate<T: Real>(pass: &dyn Pass) {
    let (mut c, t) = (Printed(pass, ()), Symbol::<T>::new(pass.number("t")));
    if !is_moderate(t) {
        return pass.tell("doubt_all", &[]);
    }
    let (origin, destination) = (c.translations::<T>("from"), c.translations::<T>("to"));
    let ((m, survey), (n, other)) = (c.surveyed::<T, Orthogonal>("from"), c.surveyed::<T, Orthogonal>("to"));
    pass.tell("forget_general", &[]);
    let step = if c.path_for(&m) == Path::Short {
        short_steps(&mut c, (&m, &survey), (&n, &other))
    } else {
        doubt_large(&mut c, &m, &n);
        hard_steps(&mut c, (&m, &survey), (&n, &other))
    };
    with_samples(&mut c, t, &step, [(&m, &origin), (&n, &destination)], |_, samples| {
        pass.store("store_transforms", 0, id(samples), None);
    });
}

fn hard_steps<T: Real>(
    c: &mut Printed<'_>,
    (m, survey): (&Matrices<T>, &Surveys<T>),
    (n, other): (&Matrices<T>, &Surveys<T>),
) -> Tile<Wide<T>, Step<Wide<T>>> {
    let poses = |m: &Matrices<T>, survey: &Surveys<T>| {
        stage!(|m, survey| as_block::<Pose<Wide<T>>>(Pose::total(&mut alone::<T, _>(survey), &alone(m))))
    };
    let (a, b) = (poses(m, survey), poses(n, other));
    let unsettled = stage!(|a, b| a.unsettled(b));
    let mut pairs = stage!(|a, b| [*a, *b]);
    if !Scheduler::defer(c, lanes!(|unsettled| *unsettled), Detour::Settling) {
        pairs = stage!(|a, b, m, n| {
            let (mut a, mut b) = (alone::<T, _>(a), alone(b));
            Pose::settle(&mut a, &mut b, &alone(m), &alone(n));
            as_block([a, b])
        });
    }
    stage!(|pairs| Step::between(pairs))
}
