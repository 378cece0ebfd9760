//! The C batches on mixed input and in every layout.

use crate::inputs::{self, COUNT};
use crate::timing::{self, Timer};
use crosscheck::families::Family;
use crosscheck::library::Library;
use crosscheck::random::Random;
use polar_decomp::{Mat3, Mat4, Quat, Vec3};

const JOBS: [&str; 6] = ["decomp_affine", "decomp_trs", "polar_decomp", "svd", "nearest_rotation", "interpolate"];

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

/// Times one of [`JOBS`] through the C library.
pub fn time(timer: &mut Timer, name: &str, job: &str, layout: Layout, matrices: &[Mat4<f32>]) -> Option<f64> {
    if job == "interpolate" {
        return time_pairs(timer, name, layout, matrices);
    }
    type Function = extern "C" fn(*const f32, u32, usize, usize, *mut f32, *mut f32, *mut f32) -> i32;
    // SAFETY: arguments beyond a function's own are ignored by every C calling convention that this runs on.
    let function = unsafe { Library::ours().function::<Function>(&format!("pdec_{job}_batch_f32")) }.expect("exported");
    let (numbers, mut outputs) = (layout.numbers(matrices), [17, 9, 9].map(|size| vec![0.0; size * matrices.len()]));
    let [a, b, c] = outputs.each_mut().map(|output| output.as_mut_ptr());
    let [a, b] = if job == "decomp_trs" { [std::ptr::null_mut(), a] } else { [a, b] };
    timer.time(name, matrices, (), |_, _| {
        _ = function(numbers.as_ptr(), layout.code, 4 * layout.step, matrices.len(), a, b, c)
    })
}

/// Each matrix moves to a TRS.
fn time_pairs(timer: &mut Timer, name: &str, layout: Layout, matrices: &[Mat4<f32>]) -> Option<f64> {
    type Function = extern "C" fn(*const f32, *const f32, u32, usize, usize, f32, *mut f32) -> i32;
    // SAFETY: this is the header's prototype.
    let function = unsafe { Library::ours().function::<Function>("pdec_interpolate_batch_f32") }.expect("exported");
    let (from, to) = (layout.numbers(matrices), layout.numbers(&inputs::shear_free(5, matrices.len())));
    timer.time(name, matrices, [0.0; 16], |_, out| {
        function(from.as_ptr(), to.as_ptr(), layout.code, 4 * layout.step, out.len(), 0.3, out.as_mut_ptr().cast());
    })
}

/// One row for each case: its times as multiples of those that `unit` makes of each job's.
fn relative(
    header: &str,
    cases: &[(String, [Option<f64>; JOBS.len()])],
    unit: impl Fn(usize, usize) -> Option<f64>,
) -> String {
    let row = |(case, (name, times)): (usize, &(String, [Option<f64>; JOBS.len()]))| {
        let cell = |job: usize| Some(format!("{:.2} ({:.1})", times[job]? / unit(case, job)?, times[job]?));
        Some(format!("{name} | {}", (0..JOBS.len()).map(cell).collect::<Option<Vec<String>>>()?.join(" | ")))
    };
    let rows: Vec<String> = cases.iter().enumerate().filter_map(row).collect();
    timing::table(&format!("{header} | `{}`", JOBS.join("` | `")), &rows)
}

type Stranger = fn(&mut Random) -> Mat4<f32>;

fn by_mixture(timer: &mut Timer) -> String {
    let (mut cases, random) = (Vec::new(), &mut Random(9));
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
        for (name, matrices) in [(base.to_owned(), matrices)].into_iter().chain(mixtures) {
            let one = |job: &str| time(timer, &format!("mixed/{name}, {job}"), job, Layout::packed(1), &matrices);
            let times = JOBS.map(one);
            cases.push((name, times));
        }
    }
    relative("input", &cases, |case, job| cases[case / 5 * 5].1[job])
}

/// The shortest jobs show a layout's cost most, so the matrices have no shear.
fn by_layout(timer: &mut Timer) -> String {
    let matrices = inputs::shear_free(3, COUNT);
    let packed = (0..6).map(|code| (Layout::NAMES[code as usize].to_owned(), Layout::packed(code)));
    let strided = [(1, 20), (2, 16)].map(|(code, step)| {
        (format!("{}, {} bytes apart", Layout::NAMES[code as usize], 4 * step), Layout { code, step })
    });
    let case = |(name, layout): (String, Layout)| {
        let times = JOBS.map(|job| time(timer, &format!("layout/{name}, {job}"), job, layout, &matrices));
        (name, times)
    };
    let cases: Vec<_> = packed.chain(strided).map(case).collect();
    relative("layout", &cases, |_, job| cases.iter().filter_map(|case| case.1[job]).reduce(f64::min))
}

/// Single calls on a TRS, as multiples of the book-named `decomp_affine`.
fn singles_by_layout(timer: &mut Timer) -> String {
    type Function = extern "C" fn(*const f32, u32, *mut f32, *mut f32) -> i32;
    let (matrices, book) = (inputs::shear_free(3, COUNT), crosscheck::book::Book::ours());
    let rows: Vec<_> = matrices.iter().map(Mat4::to_rows).collect();
    let unit = timer.time(
        "one call/book-named",
        &rows,
        Default::default(),
        timing::each(|m, out| (book.decomp_affine)(m, out)),
    );
    let row = |code: u32| {
        let (layout, name) = (Layout::packed(code), Layout::NAMES[code as usize]);
        let numbers = layout.numbers(&matrices);
        let starts: Vec<*const f32> = numbers.chunks(layout.step).map(<[f32]>::as_ptr).collect();
        let [affine, trs] = ["decomp_affine", "decomp_trs"].map(|job| {
            // SAFETY: as in `time`.
            let function =
                unsafe { Library::ours().function::<Function>(&format!("pdec_{job}_f32")) }.expect("exported");
            let no_hint = job == "decomp_trs";
            let call = |&m: &*const f32, out: &mut [Quat<f32>; 5]| {
                let out = out.as_mut_ptr().cast();
                function(m, code, if no_hint { std::ptr::null_mut() } else { out }, out);
            };
            let time =
                timer.time(&format!("one call/{name}, {job}"), &starts, Default::default(), timing::each(call))?;
            Some(format!("{:.2} ({time:.1})", time / unit?))
        });
        Some(format!("{name} | {} | {}", affine?, trs?))
    };
    timing::table(
        "one call | `pdec_decomp_affine` | `pdec_decomp_trs`",
        &(0..6).filter_map(row).collect::<Vec<String>>(),
    )
}

pub fn run(timer: &mut Timer) -> String {
    [by_mixture(timer), by_layout(timer), singles_by_layout(timer)].join("\n")
}
