//! The C batches on mixed input and in every layout.

use crate::inputs::{self, COUNT};
use crate::timing::{self, Pass, Timer};
use crosscheck::families::Family;
use crosscheck::library::Library;
use crosscheck::random::Random;
use polar_decomp::{AffineParts, Batch, Mat3, Mat4, Vec3};

const JOBS: [&str; 6] = ["decomp_affine", "decomp_trs", "polar_decomp", "svd", "nearest_rotation", "interpolate"];

/// Room for the result of a single call.
type Parts = AffineParts<f32>;

/// A `pdec_layout`, and the numbers from one matrix to the next.
#[derive(Clone, Copy)]
pub struct Layout {
    pub code: u32,
    pub step: usize,
}

impl Layout {
    pub const NAMES: [&str; 6] =
        ["4×4 by rows", "4×4 by columns", "3×4 by rows", "3×4 by columns", "3×3 by rows", "3×3 by columns"];

    pub fn packed(code: u32) -> Self {
        Self { code, step: [16, 12, 9][code as usize / 2] }
    }

    pub fn numbers(self, matrices: &[Mat4<f32>]) -> Vec<f32> {
        let (rows, cols) = [(4, 4), (3, 4), (3, 3)][self.code as usize / 2];
        let entry = |m: &Mat4<f32>, index: usize| match index {
            _ if index >= rows * cols => 0.0,
            _ if self.code.is_multiple_of(2) => m.to_rows()[index / cols][index % cols],
            _ => m.to_rows()[index % rows][index / rows],
        };
        matrices.iter().flat_map(|m| (0..self.step).map(move |index| entry(m, index))).collect()
    }
}

/// Times a task through the C library.
pub fn time(timer: &mut Timer, name: &str, task: &str, layout: Layout, matrices: &[Mat4<f32>]) -> Option<f64> {
    let mut pass = pass(Library::ours(), task, layout, matrices);
    timer.time(name, matrices, (), |_, _| pass())
}

pub fn pass(library: Library, task: &str, layout: Layout, matrices: &[Mat4<f32>]) -> Pass {
    if task == "interpolate" {
        return pass_over_pairs(library, layout, matrices);
    }
    type Function = extern "C" fn(*const f32, u32, usize, usize, *mut f32, *mut f32, *mut f32) -> i32;
    // SAFETY: arguments beyond a function's own are ignored by every C calling convention that this runs on.
    let function = unsafe { library.function::<Function>(&format!("pdec_{task}_batch_f32")) }.expect("exported");
    let (count, numbers, takes_hints) = (matrices.len(), layout.numbers(matrices), task == "decomp_trs");
    let mut outputs = [17, 9, 9].map(|size| vec![0.0; size * count]);
    Box::new(move || {
        let [a, b, c] = outputs.each_mut().map(|output| output.as_mut_ptr());
        let [a, b] = if takes_hints { [std::ptr::null_mut(), a] } else { [a, b] };
        function(numbers.as_ptr(), layout.code, 4 * layout.step, count, a, b, c);
    })
}

/// Each matrix moves to a TRS.
fn pass_over_pairs(library: Library, layout: Layout, matrices: &[Mat4<f32>]) -> Pass {
    type Function = extern "C" fn(*const f32, *const f32, u32, usize, usize, f32, *mut f32) -> i32;
    // SAFETY: this is the header's prototype.
    let function = unsafe { library.function::<Function>("pdec_interpolate_batch_f32") }.expect("exported");
    let (count, mut out) = (matrices.len(), vec![0.0; 16 * matrices.len()]);
    let (from, to) = (layout.numbers(matrices), layout.numbers(&inputs::shear_free(5, count)));
    Box::new(move || {
        function(from.as_ptr(), to.as_ptr(), layout.code, 4 * layout.step, count, 0.3, out.as_mut_ptr());
    })
}

/// A name, and the input of a row.
type Case = (String, Layout, Vec<Mat4<f32>>);

/// One row for each case: its time in each task, as a multiple of what `unit` makes of that task's times.
fn relative(
    timer: &mut Timer,
    library: Library,
    name: &str,
    cases: &[Case],
    unit: impl Fn(&[f64]) -> f64,
) -> Vec<String> {
    let columns = JOBS.map(|task| {
        let mut passes: Vec<Pass> =
            cases.iter().map(|(_, layout, matrices)| pass(library, task, *layout, matrices)).collect();
        timer.race(&format!("{name}, {task}"), COUNT, &mut passes)
    });
    let row = |(case, (name, ..)): (usize, &Case)| {
        let cell = |times: &Vec<f64>| format!("{:.2} ({:.1})", times[case] / unit(times), times[case]);
        let cells: Option<Vec<String>> = columns.iter().map(|times| times.as_ref().map(cell)).collect();
        Some(format!("{name} | {}", cells?.join(" | ")))
    };
    cases.iter().enumerate().filter_map(row).collect()
}

fn table_of_jobs(header: &str, rows: &[String]) -> String {
    timing::table(&format!("{header} | `{}`", JOBS.join("` | `")), rows)
}

type Stranger = fn(&mut Random) -> Mat4<f32>;

fn by_mixture(timer: &mut Timer, build: &str, library: Library) -> String {
    let (mut rows, random) = (Vec::new(), &mut Random(9));
    let zero = |_: &mut Random| Mat4::from_affine(Mat3::from_cols([[0.0; 3]; 3]), Vec3::default());
    let strangers: [(&str, Stranger); 4] = [
        ("sheared", |random| Family::Deformation.affine(random)),
        ("of rank 2", |random| Family::RoundedRank2.affine(random)),
        ("with zero scales", |random| Family::TrsWithZeros.affine(random)),
        ("zero", zero),
    ];
    for (base, matrices) in
        [("TRS", inputs::shear_free(3, COUNT)), ("deformations", inputs::affine(&inputs::deformations()))]
    {
        let mixtures = strangers.map(|(name, stranger)| {
            let mixed = matrices.iter().map(|m| if random.below(100) < 3 { stranger(random) } else { *m });
            (format!("{base}, 3% {name}"), mixed.collect())
        });
        let inputs = [(base.to_owned(), matrices)].into_iter().chain(mixtures);
        let cases: Vec<Case> = inputs.map(|(name, matrices)| (name, Layout::packed(1), matrices)).collect();
        rows.extend(relative(timer, library, &format!("mixed/{build}, {base}"), &cases, |times| times[0]));
    }
    table_of_jobs(&format!("input of {build}"), &rows)
}

/// The shortest tasks show a layout's cost most, so the matrices have no shear.
fn by_layout(timer: &mut Timer) -> String {
    let matrices = inputs::shear_free(3, COUNT);
    let packed = (0..6).map(|code| (Layout::NAMES[code as usize].to_owned(), Layout::packed(code)));
    let strided = [(1, 20), (2, 16)].map(|(code, step)| {
        (format!("{}, {} bytes apart", Layout::NAMES[code as usize], 4 * step), Layout { code, step })
    });
    let cases: Vec<Case> = packed.chain(strided).map(|(name, layout)| (name, layout, matrices.clone())).collect();
    let best = |times: &[f64]| times.iter().copied().fold(f64::INFINITY, f64::min);
    table_of_jobs("layout", &relative(timer, Library::ours(), "layout/TRS", &cases, best))
}

fn single_calls(task: &str, layout: Layout, matrices: &[Mat4<f32>]) -> Pass {
    type Function = extern "C" fn(*const f32, u32, *mut Parts, *mut Parts) -> i32;
    // SAFETY: as in `pass`.
    let function = unsafe { Library::ours().function::<Function>(&format!("pdec_{task}_f32")) }.expect("exported");
    let (numbers, mut parts, takes_hint) =
        (layout.numbers(matrices), vec![Parts::default(); COUNT], task == "decomp_trs");
    Box::new(move || {
        for (m, out) in numbers.chunks(layout.step).zip(parts.iter_mut().map(std::ptr::from_mut)) {
            function(m.as_ptr(), layout.code, if takes_hint { std::ptr::null_mut() } else { out }, out);
        }
    })
}

/// Single calls on a TRS, as multiples of the book-named `decomp_affine`.
fn singles_by_layout(timer: &mut Timer) -> String {
    let (matrices, book) = (inputs::shear_free(3, COUNT), crosscheck::book::Book::ours());
    let (rows, mut parts): (Vec<_>, _) = (matrices.iter().map(Mat4::to_rows).collect(), vec![Parts::default(); COUNT]);
    let book_named = timing::each(move |m, out| (book.decomp_affine)(m, out));
    let mut passes: Vec<Pass> = vec![Box::new(move || book_named(&rows, &mut parts))];
    for layout in (0..6).map(Layout::packed) {
        passes.extend(["decomp_affine", "decomp_trs"].map(|task| single_calls(task, layout, &matrices)));
    }
    let times = timer.race("one call/every layout", COUNT, &mut passes).unwrap_or_default();
    let cells: Vec<String> = times.iter().skip(1).map(|time| format!("{:.2} ({time:.1})", time / times[0])).collect();
    let row = |(name, cells): (&&str, &[String])| format!("{name} | {}", cells.join(" | "));
    let rows: Vec<String> = Layout::NAMES.iter().zip(cells.chunks(2)).map(row).collect();
    timing::table("one call | `pdec_decomp_affine` | `pdec_decomp_trs`", &rows)
}

pub fn run(timer: &mut Timer, files: &[(Batch, Library)]) -> String {
    let mut tables = vec![by_mixture(timer, "the library", Library::ours())];
    tables.extend(
        files.iter().map(|(batch, file)| by_mixture(timer, &format!("the C file, {}", batch.instruction_set()), *file)),
    );
    tables.extend([by_layout(timer), singles_by_layout(timer)]);
    tables.join("\n")
}
