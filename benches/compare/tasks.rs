//! The other tasks, and each batch beside the floor of only loading and storing its data.

use crate::batches::{self, Layout};
use crate::inputs::{self, COUNT};
use crate::peers::Peers;
use crate::timing::{self, Timer, each};
use crosscheck::book::{Book, HMatrix};
use crosscheck::random::Random;
use polar_decomp::*;

/// Times a peer, if it is there.
fn peer<I, O: Clone>(timer: &mut Timer, peers: &Peers, name: &str, inputs: &[I], blank: O) -> Option<f64> {
    let pass = peers.pass(name.rsplit('/').next()?)?;
    timer.time(name, inputs, blank, pass)
}

fn scenes(timer: &mut Timer) {
    let Some(in_order) = inputs::scenes() else { return };
    for (task, scenes) in [("scenes", in_order.clone()), ("shuffled", inputs::shuffled(in_order))] {
        let rows: Vec<HMatrix> = scenes.iter().map(Mat4::to_rows).collect();
        for (name, book) in
            [("ours, C", Some(Book::ours())), ("ours, Decompose.c", Book::printed()), ("book", Book::original())]
        {
            let Some(book) = book else { continue };
            let affine = each(|m, out| (book.decomp_affine)(m, out));
            timer.time(&format!("{task}/{name}"), &rows, AffineParts::default(), affine);
            let polar = each(|m, (q, s): &mut (HMatrix, HMatrix)| _ = (book.polar_decomp)(m, q, s));
            timer.time(&format!("{task}/{name} polar"), &rows, Default::default(), polar);
        }
        for batch in Batch::available() {
            let name = format!("{task}/ours, {}", batch.instruction_set());
            timer.time(&name, &scenes, AffineParts::default(), |m, out| batch.decomp_affine(m, out).expect("affine"));
        }
        c_batch(timer, &format!("{task}/ours, C batch"), "decomp_affine", &scenes);
    }
}

/// Row by row, and of the size that the task takes.
fn c_batch(timer: &mut Timer, name: &str, task: &str, matrices: &[Mat4<f32>]) {
    let layout = Layout::packed(if task.starts_with("decomp") || task == "interpolate" { 0 } else { 4 });
    batches::time(timer, name, task, layout, matrices);
}

fn c_batches(timer: &mut Timer) {
    let deformations = inputs::affine(&inputs::deformations());
    for task in ["decomp_affine", "polar_decomp", "svd"] {
        c_batch(timer, &format!("f32/ours, C batch {task}"), task, &deformations);
    }
    c_batch(timer, "nearest/ours, C batch", "nearest_rotation", &deformations);
}

/// A processor learns glam's branches for `COUNT` matrices that repeat, so this also tries too many to learn.
fn trs(timer: &mut Timer, peers: &Peers) {
    for (task, count) in [("trs", COUNT), ("many trs", 16 * COUNT)] {
        let (matrices, one) = (inputs::shear_free(3, count), each(|m, out| *out = decomp_trs(m, None)));
        timer.time(&format!("{task}/ours, one call"), &matrices, Ok(Trs::default()), one);
        for batch in Batch::available() {
            let name = format!("{task}/ours, {}", batch.instruction_set());
            timer.time(&name, &matrices, Trs::default(), |m, out| batch.decomp_trs(m, None, out).expect("affine"));
        }
        c_batch(timer, &format!("{task}/ours, C batch"), "decomp_trs", &matrices);
        peer(timer, peers, &format!("{task}/glam_to_scale_rotation_translation"), &matrices, Trs::<f32>::default());
    }
}

fn shear_and_angles(timer: &mut Timer, peers: &Peers) {
    let sheared = inputs::affine(&inputs::deformations::<f32>());
    let blank = unmatrix(&Mat4::<f32>::identity());
    timer.time("unmatrix/ours", &sheared, blank, each(|m, out| *out = unmatrix(m)));
    peer(timer, peers, "unmatrix/imath_extract_shrt", &sheared, blank.expect("regular"));
}

/// Every pair is sampled once a pass, as the bones of a skeleton are.
fn animation(timer: &mut Timer, peers: &Peers) {
    let (mut random, mut prepared, mut pairs) = (Random(6), Vec::new(), Vec::new());
    for (from, to) in inputs::shear_free(4, COUNT).iter().zip(&inputs::shear_free(5, COUNT)) {
        let (t, [a, b]) = (random.range(0.0, 1.0) as f32, [from, to].map(|m| decomp_trs(m, None).expect("affine")));
        prepared.push((Interpolator::new(from, to).expect("affine"), t));
        pairs.push([Trs { residual: t, ..a }, b]);
    }
    let sample = each(|(motion, t): &(Interpolator<f32>, f32), out| *out = motion.sample(*t).expect("finite"));
    timer.time("sample/ours", &prepared, Mat4::identity(), sample);
    peer(timer, peers, "sample/glam_interpolate", &pairs, Mat4::<f32>::identity());
}

/// One sample between each pair, as between two physics steps.
fn pairs(timer: &mut Timer, peers: &Peers) {
    let (from, to) = (inputs::shear_free(4, COUNT), inputs::shear_free(5, COUNT));
    let pairs: Vec<[Mat4<f32>; 2]> = from.iter().zip(&to).map(|(a, b)| [*a, *b]).collect();
    let one = each(|[a, b]: &[Mat4<f32>; 2], out| *out = interpolate(a, b, 0.3).expect("affine"));
    timer.time("pairs/ours, one call", &pairs, Mat4::identity(), one);
    for batch in Batch::available() {
        let name = format!("pairs/ours, {}", batch.instruction_set());
        timer.time(&name, &from, Mat4::identity(), |from, out| batch.interpolate(from, &to, 0.3, out).expect("affine"));
    }
    c_batch(timer, "pairs/ours, C batch", "interpolate", &from);
    peer(timer, peers, "pairs/glam_decompose_and_interpolate", &pairs, Mat4::<f32>::identity());
}

/// The warm starts are a tenth of a radian or so from the answer.
fn simulation(timer: &mut Timer, peers: &Peers) {
    let (matrices, mut random) = (inputs::deformations::<f32>(), Random(7));
    let start = |m: &Mat3<f32>| {
        let off = from_euler(random.vector() * 0.1, EulerOrder::Xyz).expect("finite");
        nearest_rotation(m).expect("finite") * off
    };
    let starts: Vec<Quat<f32>> = matrices.iter().map(start).collect();
    let restart = |q: &mut Vec<Quat<f32>>| q.clone_from(&starts);
    for batch in Batch::available() {
        let set = batch.instruction_set();
        let nearest = |m: &[Mat3<f32>], q: &mut [Quat<f32>]| batch.nearest_rotation(m, q).expect("finite");
        timer.time(&format!("nearest/ours, {set}"), &matrices, Quat::identity(), nearest);
        timer.time_prepared(&format!("three steps/ours, {set}"), &matrices, restart, |m, q| {
            batch.extract_rotation(m, q, 3).expect("finite");
        });
    }
    if let Some(pass) = peers.pass("nalgebra_from_matrix_eps") {
        timer.time_prepared("three steps/nalgebra", &matrices, restart, pass);
    }
}

/// Returns the table of floors.
pub fn run(timer: &mut Timer, peers: &Peers) -> String {
    scenes(timer);
    c_batches(timer);
    trs(timer, peers);
    shear_and_angles(timer, peers);
    animation(timer, peers);
    pairs(timer, peers);
    simulation(timer, peers);

    let small = inputs::deformations::<f32>();
    let large = inputs::affine(&small);
    let affine = peer(timer, peers, "floor/floor_decomp_affine", &large, AffineParts::<f32>::default());
    let trs = peer(timer, peers, "floor/floor_decomp_trs", &large, Trs::<f32>::default());
    let polar = peer(timer, peers, "floor/floor_polar_decomp", &small, Polar::<f32>::default());
    let svd = peer(timer, peers, "floor/floor_svd", &small, Svd::<f32>::default());
    let rotation = peer(timer, peers, "floor/floor_rotation", &small, Quat::<f32>::identity());
    let set = Batch::new().instruction_set().name();
    let batches = [
        ("`decomp_affine`", "f32/ours, @ decomp_affine", affine),
        ("`decomp_affine`, real scenes", "scenes/ours, @", affine),
        ("`decomp_trs`, no shear", "trs/ours, @", trs),
        ("`polar_decomp`", "f32/ours, @ polar_decomp", polar),
        ("`svd`", "f32/ours, @ svd", svd),
        ("`nearest_rotation`", "nearest/ours, @", rotation),
        ("`extract_rotation`, three steps", "three steps/ours, @", rotation),
    ];
    let row = |&(task, name, floor): &(&str, &str, Option<f64>)| {
        let (ours, floor) = (timer.get(&name.replace('@', set))?, floor?);
        Some(format!("{task} | {ours:.1} | {floor:.1} | {:.1}", ours / floor))
    };
    let rows: Vec<String> = batches.iter().filter_map(row).collect();
    timing::table(&format!("{set} batch | ns | floor, ns | times the floor"), &rows)
}
