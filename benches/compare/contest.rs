//! Everything that factors a general 3×3: its time on deformation gradients, and its worst error on hard input.

use crate::inputs::{self, HARD};
use crate::peers::Peers;
use crate::timing::{self, Timer, each};
use crosscheck::book::{Book, HMatrix};
use crosscheck::bounds::Judge;
use crosscheck::exact::Tested;
use crosscheck::flush::Subnormals;
use polar_decomp::{AffineParts, Batch, Mat3, Mat4, Polar, Svd, Vec3};

const JUDGED: usize = 65_536;

/// An error above this share of ‖M‖, or NaN, is a failure.
const FAILURE: f64 = 0.05;

pub struct Entry {
    pub name: String,
    pub nanoseconds: f64,
    /// In ε, for each of [`HARD`]; infinite for a failure.
    pub errors: [f64; 4],
}

struct Contest<'a> {
    timer: &'a mut Timer,
    entries: &'a mut Vec<Entry>,
}

impl Contest<'_> {
    fn enter<T: Tested, I, O: Clone + Default>(
        &mut self,
        name: &str,
        input: impl Fn(&Mat3<T>) -> I,
        pass: impl Fn(&[I], &mut [O]),
        residual: impl Fn(&Judge<T>, &O) -> f64,
    ) {
        let name = format!("{}/{name}", T::NAME);
        let timed: Vec<I> = inputs::deformations().iter().map(&input).collect();
        let Some(nanoseconds) = self.timer.time(&name, &timed, O::default(), &pass) else { return };
        if let Some(judged) = self.entries.iter_mut().find(|entry| entry.name == name) {
            judged.nanoseconds = nanoseconds;
            return;
        }
        let errors = std::array::from_fn(|family| {
            let (matrices, mut outputs) = (inputs::hard::<T>(family, JUDGED), vec![O::default(); JUDGED]);
            pass(&matrices.iter().map(&input).collect::<Vec<I>>(), &mut outputs);
            let errors = matrices.iter().zip(&outputs).map(|(m, out)| residual(&Judge::new(m, Subnormals::Kept), out));
            errors.map(|error| if error * T::EPS < FAILURE { error } else { f64::INFINITY }).fold(0.0, f64::max)
        });
        self.entries.push(Entry { name, nanoseconds, errors });
    }

    fn book(&mut self, name: &str, book: Book) {
        let rows = |m: &Mat3<f32>| Mat4::from_affine(*m, Vec3::default()).to_rows();
        let polar = each(|m, (q, s): &mut (HMatrix, HMatrix)| _ = (book.polar_decomp)(m, q, s));
        self.enter(&format!("{name} polar_decomp"), rows, polar, |judge, &(q, s)| {
            judge.polar(&Polar { q: Mat4::from_rows(q).linear(), s: Mat4::from_rows(s).linear(), sign: 1.0 }, false)[0]
        });
        let affine = each(|m, parts| (book.decomp_affine)(m, parts));
        self.enter(&format!("{name} decomp_affine"), rows, affine, |judge, parts| judge.affine_residual(parts));
    }

    fn batches<T: Tested>(&mut self, batch: Batch) {
        let name = |task: &str| format!("ours, {} {task}", batch.instruction_set());
        let polar = |m: &[Mat3<T>], out: &mut [Polar<T>]| batch.polar_decomp(m, out).expect("finite");
        self.enter(&name("polar_decomp"), |m| *m, polar, |judge, polar| judge.polar(polar, false)[0]);
        let affine = |m: &[Mat4<T>], out: &mut [AffineParts<T>]| batch.decomp_affine(m, out).expect("finite");
        self.enter(&name("decomp_affine"), |m| Mat4::from_affine(*m, m.cols[0]), affine, Judge::affine_residual);
        self.svd::<T>(&name("svd"), Some(|m: &[Mat3<T>], out: &mut [Svd<T>]| batch.svd(m, out).expect("finite")));
    }

    fn svd<T: Tested>(&mut self, name: &str, pass: Option<impl Fn(&[Mat3<T>], &mut [Svd<T>])>) {
        if let Some(pass) = pass {
            self.enter(name, |m| *m, pass, |judge, svd| judge.diagonalized(&svd.u, svd.sigma, &svd.v)[0]);
        }
    }

    fn precision<T: Tested>(&mut self, peers: &Peers) {
        Batch::available().for_each(|batch| self.batches::<T>(batch));
        for (name, prefix) in [("nalgebra svd", "nalgebra"), ("Imath jacobiSVD", "imath"), ("Eigen JacobiSVD", "eigen")]
        {
            self.svd::<T>(name, peers.pass(&format!("{prefix}_svd_{}", T::NAME)));
        }
    }
}

/// Adds the entries, or updates the times of those that an earlier round judged.
pub fn run(timer: &mut Timer, peers: &Peers, entries: &mut Vec<Entry>) {
    let mut contest = Contest { timer, entries };
    contest.book("ours, C", Book::ours());
    if let Some(printed) = Book::printed() {
        contest.book("ours, Decompose.c", printed);
    }
    if let Some(original) = Book::original() {
        contest.book("book", original);
    }
    contest.svd::<f32>("fast-svd-3x3, scalar", peers.pass("fast_svd_scalar"));
    for bits in [128, 256, 512] {
        contest.svd::<f32>(&format!("fast-svd-3x3, {bits} bits"), peers.pass(&format!("fast_svd_{bits}")));
        contest.svd::<f32>(&format!("fast-svd-3x3, 2 × {bits} bits"), peers.pass(&format!("fast_svd_{bits}_twice")));
    }
    contest.precision::<f32>(peers);
    contest.precision::<f64>(peers);
}

pub fn table(entries: &[Entry]) -> String {
    let error = |&error: &f64| match error {
        f64::INFINITY => "fails".to_owned(),
        1000.0.. => format!("{error:.1e}"),
        _ => format!("{error:.1}"),
    };
    let row = |entry: &Entry| {
        let errors = entry.errors.each_ref().map(error).join(" | ");
        format!("{} | {:.1} | {errors}", entry.name.replace('/', " | "), entry.nanoseconds)
    };
    let header = format!("type | function | ns | worst ε, {}", HARD.join(" | "));
    timing::table(&header, &entries.iter().map(row).collect::<Vec<String>>())
}
