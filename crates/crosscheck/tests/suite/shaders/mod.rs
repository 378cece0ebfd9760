//! The shaders of `dist/` keep twice the library's bounds, on a careless GPU, on Mesa, under DXC and under fast math.
//!
//! `POLAR_DECOMP_GPU_PYTHON` names the Python that `.ci/install` sets up. `POLAR_DECOMP_SAMPLES` is
//! the count of matrices from each family, for a long run.

mod careless;

use crate::support::*;
use bytemuck::{Pod, Zeroable};
use careless::Careless;
use crosscheck::bounds::length_error;
use crosscheck::printed::compiler;
use crosscheck::workspace::{root, run, skip, target};
use polar_decomp_print::shader::{FUNCTIONS, program};
use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;

/// What the functions make of one matrix: of its corner, of its lower triangle, and of its first four numbers.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
struct Answers {
    svd: Svd<f32>,
    svd_2d: Svd2d<f32>,
    polar: Polar<f32>,
    nearest: Quat<f32>,
    eigen: Spectral<f32>,
    rotation: Quat<f32>,
    scale: Vec3<f32>,
    residual: f32,
    matrix: Mat3<f32>,
}

fn inputs(each: usize) -> Vec<Mat3<f32>> {
    let each = std::env::var("POLAR_DECOMP_SAMPLES").map_or(each, |count| count.parse().unwrap());
    // Each of these once gave NaN or a wrong value under some compiler's fast math.
    let known = [[[0.0; 3]; 3], [[1.0, 0.0, 0.0], [0.0; 3], [0.0, 0.0, 1.0]], [[0.0; 3], [0.1, 0.05, 0.0], [0.0; 3]]];
    Family::ALL.iter().flat_map(|family| family.samples(24, each)).chain(known.map(Mat3::from_cols)).collect()
}

/// Each has a name, the error and the library's bound.
fn errors(m: &Mat3<f32>, found: &Answers) -> Vec<(String, f64, f64)> {
    let flushed = Mat3::from_cols_array(m.to_cols_array().map(|x| if x.is_subnormal() { 0.0 } else { x }));
    let [a, b, c] = flushed.to_cols();
    let [whole, corner, lower] =
        [[a, b, c], [[a[0], a[1], 0.0], [b[0], b[1], 0.0], [0.0; 3]], [a, [a[1], b[1], b[2]], [a[2], b[2], c[2]]]]
            .map(|cols| Judge::new(&Mat3::from_cols(cols), Subnormals::AllFlushed));
    let Answers { eigen: Spectral { u, k }, nearest, rotation, scale, residual, .. } = *found;
    let length = norm(&nearest);
    let unit = Quat::from(<[f32; 4]>::from(nearest).map(|x| (f64::from(x) / length) as f32));
    let measured = [
        (Subject::Svd, &whole, whole.svd(&found.svd)),
        (Subject::Svd2d, &corner, corner.svd_2d(&found.svd_2d)),
        (Subject::PolarDecomp, &whole, whole.polar(&found.polar, false)),
        (Subject::NearestRotation, &whole, whole.nearest(unit)),
        (Subject::Eigen, &lower, if k.x <= k.y && k.y <= k.z { lower.diagonalized(&u, k, &u) } else { [f64::NAN; 3] }),
    ];
    let mut errors = vec![("NearestRotation: length".into(), length_error(nearest), 2.0)];
    for (subject, _, found) in measured.into_iter().filter(|(_, judge, _)| !judge.may_overflow()) {
        let bounds = subject.bounds().iter().zip(found);
        errors.extend(bounds.map(|(&(name, bound), error)| (format!("{subject:?}: {name}"), error, bound)));
    }
    if let Some(expected) = decomp_trs(&affine(flushed), None).ok().filter(|_| norm(m) < f32::MAX as f64 / 2.0) {
        let dropped = f64::from(expected.residual) / f32::EPS;
        let back = whole.residual(&Trs { rotation, scale, ..expected }.to_matrix().linear());
        errors.push(("Trs: multiplying back, beyond the shear".into(), back - dropped, 12.0));
        errors.push(("Trs: residual".into(), (f64::from(residual) / f32::EPS - dropped).abs(), 8.0));
        errors.push(("Trs: length".into(), length_error(rotation), 2.0));
    }
    let q = Quat::new(a[0], a[1], a[2], b[0]);
    if norm(&q) > 0.0 {
        errors.push((
            "quat_to_matrix".into(),
            (Matrix::of(&found.matrix) - Matrix::<f64>::rotation(q)).norm() / f32::EPS,
            4.0,
        ));
    }
    errors
}

/// It prints the worst errors.
fn assert_twice_the_bounds(matrices: &[Mat3<f32>], answers: &[Answers]) {
    assert_eq!(matrices.len(), answers.len());
    let mut worst = BTreeMap::<String, (f64, f64, &Mat3<f32>)>::new();
    for (m, found) in matrices.iter().zip(answers) {
        for (name, error, bound) in errors(m, found) {
            let (error, known) =
                (if error.is_nan() { f64::INFINITY } else { error }, worst.entry(name).or_insert((0.0, bound, m)));
            if error > known.0 {
                *known = (error, bound, m);
            }
        }
    }
    worst.iter().for_each(|(name, (error, bound, _))| println!("{name}: {error:.1} of {} ε", 2.0 * bound));
    worst.retain(|_, (error, bound, _)| *error > 2.0 * *bound);
    assert!(worst.is_empty(), "{}", worst.iter().map(|failure| format!("{failure:?}\n")).collect::<String>());
}

#[test]
fn on_a_careless_gpu() {
    let (program, matrices) = (&program(), inputs(60));
    let mut gpu = Careless { program, random: Random(1) };
    let mut answer = |m: &Mat3<f32>| {
        let [a, b, c] = &m.to_cols();
        let run = |(entry, (name, ..)): (usize, (&str, &str, &str))| match name {
            "svd_2d" => gpu.run(entry, &[&a[..2], &b[..2]]),
            "quat_to_matrix" => gpu.run(entry, &[&[a[0], a[1], a[2], b[0]]]),
            _ => gpu.run(entry, &[a, b, c]),
        };
        FUNCTIONS.into_iter().enumerate().flat_map(run).collect::<Vec<f32>>()
    };
    assert_twice_the_bounds(
        &matrices,
        bytemuck::cast_slice(&matrices.iter().flat_map(&mut answer).collect::<Vec<_>>()),
    );
}

fn python(script: &str) -> Option<Command> {
    let Some(python) = std::env::var_os("POLAR_DECOMP_GPU_PYTHON") else {
        skip("POLAR_DECOMP_GPU_PYTHON names the Python that .ci/install sets up, with wgpu, moderngl, NVRTC and DXC");
        return None;
    };
    let mut command = Command::new(python);
    command.current_dir(root()).arg(format!("crates/crosscheck/gpu/{script}"));
    Some(command)
}

/// `answer` replaces the matrices in a file by their answers.
fn holds_the_bounds(name: &str, answer: impl FnOnce(&Path)) {
    let (matrices, file) = (inputs(2000), target().join(format!("numbers-for-{name}")));
    // It must come back from these too.
    let bad = [f32::NAN, f32::INFINITY].map(|x| Mat3::from_cols([[x, 1.0, 0.0]; 3]));
    std::fs::write(&file, bytemuck::cast_slice(&[&matrices[..], &bad].concat())).unwrap();
    answer(&file);
    let answers: Vec<Answers> =
        std::fs::read(file).unwrap().chunks(size_of::<Answers>()).map(bytemuck::pod_read_unaligned).collect();
    assert_twice_the_bounds(&matrices, &answers[..answers.len() - bad.len()]);
}

fn on(compiler: &str, language: &str) {
    let Some(mut command) = python(&format!("on_{compiler}.py")) else { return };
    holds_the_bounds(&format!("{language}-on-{compiler}"), |file| _ = run(command.arg(language).arg(file)));
}

#[test]
fn hlsl_on_dxc() {
    on("dxc", "hlsl");
}

#[test]
fn wgsl_through_bevy_s_importer_naga_and_dxc() {
    on("dxc", "wgsl");
}

/// Linking with `-ffast-math` makes the program flush to zero.
#[test]
fn hlsl_under_llvm_s_fast_math() {
    for clang in ["clang++", "clang++-22"] {
        let flags = "-std=c++17 -O3 -ffast-math -march=native -Wall -Wextra -Werror -Idist";
        let Some(mut command) = compiler(&format!("{clang} {flags} crates/crosscheck/gpu/as_cpp.cpp -o")) else {
            continue;
        };
        holds_the_bounds(clang, |file| {
            let program = file.with_extension("exe");
            run(command.arg(&program));
            let output = Command::new(program).stdin(std::fs::File::open(file).unwrap()).output().unwrap();
            std::fs::write(file, output.stdout).unwrap();
        });
    }
}

#[test]
fn wgsl_on_mesa() {
    on("mesa", "wgsl");
}

#[test]
fn glsl_on_mesa() {
    on("mesa", "glsl");
}

#[test]
fn hlsl_on_mesa() {
    on("mesa", "hlsl");
}

#[test]
fn the_glsl_compiles_for_webgl_2() {
    let Some(mut glslang) = compiler("glslangValidator") else { return };
    let (kernels, file) =
        (std::fs::read_to_string(root().join("dist/polar_decomp.glsl")).unwrap(), target().join("web.vert"));
    let main = "in mat3 m;\nvoid main() { gl_Position = pdec_nearest_rotation(m); }";
    std::fs::write(
        &file,
        format!("#version 300 es\nprecision mediump float;\nprecision mediump int;\n{kernels}{main}"),
    )
    .unwrap();
    // In the compiler's tree, only what the test's own code declares may have less than full precision.
    let tree = run(glslang.arg("-i").arg(file));
    let (kernels, own) = tree.split_once("Function Definition: main(").unwrap();
    assert!(kernels.lines().all(|line| !line.contains("mediump")) && own.contains("mediump 3X3"));
}

#[test]
fn a_cuda_kernel_compiles() {
    python("nvrtc.py").map(|mut command| run(&mut command));
}

#[test]
fn the_soft_body_springs_back() {
    python("soft_body.py").map(|mut command| run(&mut command));
}

#[test]
fn the_page_gives_the_counts_of_operations() {
    let (program, page) = (program(), std::fs::read_to_string(root().join("docs/shaders.md")).unwrap());
    let counts: Vec<_> = program.entries.iter().map(|&entry| program.most_operations(entry)).collect();
    for ((name, ..), count) in FUNCTIONS.into_iter().zip(&counts) {
        let is_row = |line: &str| {
            line.contains(&format!("`pdec_{name}(")) && line.replace(',', "").ends_with(&format!("| {count} |"))
        };
        assert!(page.lines().any(is_row), "the counts are {counts:?}");
    }
}
