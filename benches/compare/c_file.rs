//! The batches of `dist/polar_decomp.c`, beside the book and the library at the same vector width.

use crate::batches::{self, Layout};
use crate::inputs::{self, COUNT};
use crate::timing::{self, Pass, Timer, each};
use crosscheck::book::Book;
use crosscheck::library::Library;
use polar_decomp::{AffineParts, Batch, InstructionSet, Mat3, Mat4, Output, Quat, Trs, Vec3};
use std::sync::LazyLock;

/// The file as `gcc -O2` builds it for each instruction set that this processor has, and the library's batch for that.
pub static BUILDS: LazyLock<Vec<(Batch, Library)>> = LazyLock::new(|| {
    let build = |batch: Batch| match batch.instruction_set() {
        InstructionSet::Avx2 => Some((batch, Library::printed_by("gcc -O2 -mavx2")?)),
        InstructionSet::Sse2 | InstructionSet::Neon => Some((batch, Library::printed_by("gcc -O2")?)),
        _ => None,
    };
    Batch::available().filter_map(build).collect()
});

/// The library's batch, with the arguments that the C function gets.
fn of_the_library(batch: Batch, task: &'static str, matrices: &[Mat4<f32>]) -> Pass {
    let (whole, to) = (matrices.to_vec(), inputs::shear_free(5, COUNT));
    let linear: Vec<Mat3<f32>> = matrices.iter().map(Mat4::linear).collect();
    let (mut a, mut b, mut k) = (linear.clone(), linear.clone(), vec![Vec3::default(); COUNT]);
    let (mut parts, mut trs) = (vec![AffineParts::default(); COUNT], vec![Trs::default(); COUNT]);
    let (mut rotations, mut samples) = (vec![Quat::identity(); COUNT], whole.clone());
    Box::new(move || {
        let (over, a, b, k) = (batch.over(&linear[..]), Output::new(&mut a), Output::new(&mut b), Output::new(&mut k));
        match task {
            "decomp_affine" => batch.decomp_affine(&whole, &mut parts),
            "decomp_trs" => batch.decomp_trs(&whole, None, &mut trs),
            "interpolate" => batch.interpolate(&whole, &to, 0.3, &mut samples),
            "svd" => over.svd(a, k, b),
            "polar_decomp" => over.polar_decomp(a, Some(b)),
            "eigen" => over.eigen(a, k),
            _ => over.nearest_rotation(Output::new(&mut rotations)),
        }
        .expect("the matrices are good");
    })
}

fn of_the_book(book: Book, matrices: &[Mat4<f32>]) -> Pass {
    let (rows, mut parts): (Vec<_>, _) =
        (matrices.iter().map(Mat4::to_rows).collect(), vec![AffineParts::default(); COUNT]);
    let pass = each(move |m, out| (book.decomp_affine)(m, out));
    Box::new(move || pass(&rows, &mut parts))
}

fn row(timer: &mut Timer, task: &'static str, input: &str, matrices: &[Mat4<f32>]) -> Option<String> {
    let layout = Layout::packed(if task.starts_with("decomp") || task == "interpolate" { 1 } else { 5 });
    let pair = |&(batch, file): &(Batch, Library)| {
        [batches::pass(file, task, layout, matrices), of_the_library(batch, task, matrices)]
    };
    let book = Book::original().filter(|_| task == "decomp_affine").map(|book| of_the_book(book, matrices));
    let mut passes: Vec<Pass> = BUILDS.iter().flat_map(pair).chain(book).collect();
    let times = timer.race(&format!("C file/{task} of {input}"), COUNT, &mut passes)?;
    let (pairs, book) = times.as_chunks::<2>();
    let cells = |[file, library]: &[f64; 2]| {
        let book = book.first().map(|book| format!("{:.0}", book / file)).unwrap_or_default();
        format!("{file:.1} | {:.2} | {book}", library / file)
    };
    Some(format!("`{task}` of {input} | {}", pairs.iter().map(cells).collect::<Vec<_>>().join(" | ")))
}

pub fn run(timer: &mut Timer) -> String {
    let (deformations, trs) = (inputs::affine(&inputs::deformations()), inputs::shear_free(3, COUNT));
    let mut rows = vec![row(timer, "decomp_affine", "deformations", &deformations)];
    if let Some(scenes) = inputs::scenes() {
        rows.push(row(timer, "decomp_affine", "real scenes", &scenes));
        rows.push(row(timer, "decomp_affine", "the same, shuffled", &inputs::shuffled(scenes)));
    }
    rows.extend(
        ["svd", "polar_decomp", "nearest_rotation", "eigen"]
            .map(|task| row(timer, task, "deformations", &deformations)),
    );
    rows.extend(["decomp_trs", "interpolate"].map(|task| row(timer, task, "TRS", &trs)));
    let columns =
        |(batch, _): &(Batch, Library)| format!(" | {}, ns | of the library | times the book", batch.instruction_set());
    let header = format!("batch of the C file{}", BUILDS.iter().map(columns).collect::<String>());
    timing::table(&header, &rows.into_iter().flatten().collect::<Vec<_>>())
}
