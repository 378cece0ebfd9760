//! Our times as ratios to the peers'.

use crate::timing::{self, Timer};
use polar_decomp::{Batch, InstructionSet};

/// Task, peer, our timing and the peer's timing.
type Row = (&'static str, &'static str, &'static str, &'static str);

#[rustfmt::skip]
const SINGLE: &[Row] = &[
    ("`decomp_affine`, one C call", "the book", "f32/ours, C decomp_affine", "f32/book decomp_affine"),
    ("the same, real scenes", "the book", "scenes/ours, C", "scenes/book"),
    ("`polar_decomp`, one C call", "the book", "f32/ours, C polar_decomp", "f32/book polar_decomp"),
    ("the same, real scenes", "the book", "scenes/ours, C polar", "scenes/book polar"),
    ("`decomp_affine` of `dist/Decompose.c`", "the book", "f32/ours, Decompose.c decomp_affine", "f32/book decomp_affine"),
    ("the same, real scenes", "the book", "scenes/ours, Decompose.c", "scenes/book"),
    ("`polar_decomp` of `dist/Decompose.c`", "the book", "f32/ours, Decompose.c polar_decomp", "f32/book polar_decomp"),
    ("the same, real scenes", "the book", "scenes/ours, Decompose.c polar", "scenes/book polar"),
    ("`decomp_trs`, one call, no shear", "glam", "trs/ours, one call", "trs/glam_to_scale_rotation_translation"),
    ("the same, 65,536 matrices", "glam", "many trs/ours, one call", "many trs/glam_to_scale_rotation_translation"),
    ("`unmatrix`", "Imath `extractSHRT`", "unmatrix/ours", "unmatrix/imath_extract_shrt"),
    ("`Interpolator::sample`", "glam lerp, slerp and compose", "sample/ours", "sample/glam_interpolate"),
    ("`interpolate`, no shear", "glam decompose, slerp and compose", "pairs/ours, one call", "pairs/glam_decompose_and_interpolate"),
    ("a million on two threads", "our one thread", "length/two threads", "length/1000000"),
];

/// `@` stands for the instruction set, and `#` for one or two vectors of its width, whichever is faster.
#[rustfmt::skip]
const BATCHES: &[Row] = &[
    ("`decomp_affine`", "the book", "f32/ours, @ decomp_affine", "f32/book decomp_affine"),
    ("the same, real scenes", "the book", "scenes/ours, @", "scenes/book"),
    ("the same, shuffled", "the book", "shuffled/ours, @", "shuffled/book"),
    ("`polar_decomp`", "the book", "f32/ours, @ polar_decomp", "f32/book polar_decomp"),
    ("the same, f64", "Imath `jacobiSVD`", "f64/ours, @ polar_decomp", "f64/Imath jacobiSVD"),
    ("`polar_decomp`", "fast-svd-3x3", "f32/ours, @ polar_decomp", "f32/fast-svd-3x3, # bits"),
    ("`nearest_rotation`", "fast-svd-3x3", "nearest/ours, @", "f32/fast-svd-3x3, # bits"),
    ("`svd`", "fast-svd-3x3", "f32/ours, @ svd", "f32/fast-svd-3x3, # bits"),
    ("`decomp_trs`, no shear", "glam", "trs/ours, @", "trs/glam_to_scale_rotation_translation"),
    ("the same, 65,536 matrices", "glam", "many trs/ours, @", "many trs/glam_to_scale_rotation_translation"),
    ("`interpolate`, no shear", "glam", "pairs/ours, @", "pairs/glam_decompose_and_interpolate"),
    ("`eigen`", "Eigen `computeDirect`", "eigen/ours, @", "eigen/Eigen computeDirect"),
    ("`extract_rotation`, three steps", "nalgebra", "three steps/ours, @", "three steps/nalgebra"),
];

fn bits(set: InstructionSet) -> &'static str {
    match set {
        InstructionSet::Avx512 => "512",
        InstructionSet::Avx2 => "256",
        _ => "128",
    }
}

pub fn tables(timer: &Timer) -> String {
    let single = |&(task, peer, ours, theirs): &Row| {
        let (ours, theirs) = (timer.get(ours)?, timer.get(theirs)?);
        Some(format!("{task} | {peer} | {ours:.1} | {theirs:.1} | {:.2}", theirs / ours))
    };
    let singles: Vec<String> = SINGLE.iter().filter_map(single).collect();

    let sets = Batch::available().map(Batch::instruction_set).filter(|&set| set != InstructionSet::Scalar);
    let columns: Vec<_> =
        sets.map(|set| (set.name(), bits(set))).chain([("C batch", bits(Batch::new().instruction_set()))]).collect();
    let batch = |&(task, peer, ours, theirs): &Row| {
        let cell = |&(label, bits): &(&str, &str)| {
            let builds = [bits.to_owned(), format!("2 × {bits}")].map(|bits| timer.get(&theirs.replace('#', &bits)));
            let (ours, theirs) =
                (timer.get(&ours.replace('@', label))?, builds.into_iter().flatten().reduce(f64::min)?);
            Some(format!("{:.2} ({ours:.1})", theirs / ours))
        };
        let cells: Vec<String> = columns.iter().map(|column| cell(column).unwrap_or_default()).collect();
        (!cells.concat().is_empty()).then(|| format!("{task} | {peer} | {}", cells.join(" | ")))
    };
    let header = columns.iter().fold("batch | against".to_owned(), |header, (label, _)| header + " | " + label);
    let batches = timing::table(&header, &BATCHES.iter().filter_map(batch).collect::<Vec<String>>());
    [timing::table("task | against | our ns | their ns | times as fast", &singles), batches].join("\n")
}
