//! Ratios to the peers, beside the project's targets.

use crate::timing::{self, Timer};
use polar_decomp::{Batch, InstructionSet};

/// Job, peer, our timing, the peer's timing, and the least ratio aimed for.
type Row = (&'static str, &'static str, &'static str, &'static str, f64);

#[rustfmt::skip]
const SINGLE: &[Row] = &[
    ("`decomp_affine`, one C call", "the book", "f32/ours, C decomp_affine", "f32/book decomp_affine", 4.0),
    ("the same, real scenes", "the book", "scenes/ours, C", "scenes/book", 8.0),
    ("`polar_decomp`, one C call", "the book", "f32/ours, C polar_decomp", "f32/book polar_decomp", 3.0),
    ("`decomp_trs`, one call, no shear", "glam", "trs/ours, one call", "trs/glam_to_scale_rotation_translation", 1.0 / 1.5),
    ("the same, 65,536 matrices", "glam", "many trs/ours, one call", "many trs/glam_to_scale_rotation_translation", 1.0 / 1.5),
    ("`unmatrix`", "Imath `extractSHRT`", "unmatrix/ours", "unmatrix/imath_extract_shrt", 1.0),
    ("`Interpolator::sample`", "glam lerp, slerp and compose", "sample/ours", "sample/glam_interpolate", 1.0 / 1.5),
    ("a million on two threads", "our one thread", "length/two threads", "length/1000000", 1.6),
];

/// `@` stands for the instruction set. These targets are for AVX2, and double for AVX-512.
#[rustfmt::skip]
const GROWING: &[Row] = &[
    ("`decomp_affine` batch", "the book", "f32/ours, @ decomp_affine", "f32/book decomp_affine", 25.0),
    ("the same, real scenes", "the book", "scenes/ours, @", "scenes/book", 20.0),
    ("`polar_decomp` batch", "the book", "f32/ours, @ polar_decomp", "f32/book polar_decomp", 15.0),
    ("the same, f64", "Imath `jacobiSVD`", "f64/ours, @ polar_decomp", "f64/Imath jacobiSVD", 12.5),
];

/// `#` stands for one or two vectors of that set, whichever is faster. These targets are for AVX2 and AVX-512 alike.
#[rustfmt::skip]
const STEADY: &[Row] = &[
    ("`polar_decomp` batch", "fast-svd-3x3", "f32/ours, @ polar_decomp", "f32/fast-svd-3x3, # bits", 2.0),
    ("`nearest_rotation` batch", "fast-svd-3x3", "nearest/ours, @", "f32/fast-svd-3x3, # bits", 2.0),
    ("`svd` batch", "fast-svd-3x3", "f32/ours, @ svd", "f32/fast-svd-3x3, # bits", 1.0),
    ("`decomp_trs` batch, no shear", "glam", "trs/ours, @", "trs/glam_to_scale_rotation_translation", 3.0),
    ("the same, 65,536 matrices", "glam", "many trs/ours, @", "many trs/glam_to_scale_rotation_translation", 3.0),
    ("`extract_rotation` batch, three steps", "nalgebra", "three steps/ours, @", "three steps/nalgebra", 8.0),
];

pub fn table(timer: &Timer) -> String {
    let faster_build = |name: &str, width: &str| {
        [width, &format!("2 × {width}")].iter().filter_map(|bits| timer.get(&name.replace('#', bits))).reduce(f64::min)
    };
    let row = |label: &str, &(job, peer, ours, theirs, _): &Row, width: &str, target: Option<f64>| {
        let (ours, theirs) = (timer.get(&ours.replace('@', label))?, faster_build(theirs, width)?);
        let missed = |target: f64| if theirs / ours < target { ", **missed**" } else { "" };
        let target =
            target.map_or(String::new(), |target| format!("{}{}", (target * 100.0).round() / 100.0, missed(target)));
        Some(format!("{job} | {label} | {peer} | {ours:.1} | {theirs:.1} | {:.2} | {target}", theirs / ours))
    };
    let mut rows: Vec<String> = SINGLE.iter().filter_map(|single| row("", single, "", Some(single.4))).collect();
    let level = |set: InstructionSet| match set {
        InstructionSet::Avx512 => ("512", Some(2.0)),
        InstructionSet::Avx2 => ("256", Some(1.0)),
        _ => ("128", None),
    };
    let sets = Batch::available().map(Batch::instruction_set).filter(|&set| set != InstructionSet::Scalar);
    let through_c = ("C batch", level(Batch::new().instruction_set()));
    for (label, (width, factor)) in sets.map(|set| (set.name(), level(set))).chain([through_c]) {
        rows.extend(GROWING.iter().filter_map(|batch| row(label, batch, width, factor.map(|factor| factor * batch.4))));
        rows.extend(STEADY.iter().filter_map(|batch| row(label, batch, width, factor.map(|_| batch.4))));
    }
    timing::table("job | on | against | our ns | their ns | times as fast | target", &rows)
}
