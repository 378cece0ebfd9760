//! Each known fault of the original: it fails, and we pass.

use crate::records::{Answered, answered};
use crate::support::*;
use crosscheck::book::Book;
use crosscheck::families::with_values;

/// Ours must be within `bound` on every input. The original must be beyond `fault` on at least a share of them: the
/// first for the book's listing, and the second for the maintained copy.
fn compare(
    name: &str,
    input: impl Fn(&mut Random) -> Matrix<f64>,
    error: impl Fn(&Mat3<f32>, &AffineParts<f32>) -> f64,
    [bound, fault]: [f64; 2],
    shares: [f64; 2],
) {
    let (random, parts) = (&mut Random(1), |book: &Book, m: &Mat3<f32>| book.parts(&affine(*m)));
    let inputs: Vec<Mat3<f32>> = (0..1000).map(|_| input(random).rounded()).collect();
    inputs.iter().for_each(|m| assert!(error(m, &parts(&Book::ours(), m)) <= bound, "{m:?}"));
    for Answered { cases, by_listing } in answered(name, &inputs, 100, parts) {
        let wrong = cases.iter().filter(|(m, theirs)| error(m, theirs) > fault).count();
        let least = shares[usize::from(!by_listing)] * cases.len() as f64;
        assert!(wrong as f64 >= least, "the original fails on only {wrong} of {}", cases.len());
    }
}

fn residual(m: &Mat3<f32>, parts: &AffineParts<f32>) -> f64 {
    Judge::new(m, Subnormals::Kept).affine_residual(parts)
}

/// Wrong means NaN, or a relative error above 1e-3.
fn wrong_on(name: &str, shares: [f64; 2], input: impl Fn(&mut Random) -> Matrix<f64>) {
    compare(name, input, residual, [10.0, 1e-3 / f32::EPS], shares);
}

#[test]
fn one_zero_scale() {
    wrong_on("one-zero-scale", [0.2; 2], |random| {
        random.rotation() * Matrix::diagonal(random.shuffled([1.5, 0.7, 0.0]))
    });
}

#[test]
fn two_zero_scales() {
    // The maintained copy mends `do_rank1`, but can still return a reflection with f = +1.
    wrong_on("two-zero-scales", [0.95, 0.3], |random| {
        random.rotation() * Matrix::diagonal(random.shuffled([1.5, 0.0, 0.0]))
    });
}

#[test]
fn rounded_rank_one() {
    wrong_on("rank-one", [0.9; 2], |random| with_values([1.0, 0.0, 0.0], random));
}

#[test]
fn zeros_and_ones() {
    wrong_on("zeros-and-ones", [0.05; 2], |random| Matrix::from_fn(|_, _| random.below(3) as f64 - 1.0));
}

#[test]
fn condition_number_1e7() {
    wrong_on("condition-1e7", [0.05; 2], |random| with_values([1.0, random.magnitude(1e-7, 1.0), 1e-7], random));
}

#[test]
fn two_small_singular_values() {
    compare("two-small-values", |random| with_values([1.0, 1e-4, 1e-4], random), residual, [10.0, 50.0], [0.05; 2]);
}

#[test]
fn extreme_overall_scales() {
    wrong_on("scale-1e-12", [0.95; 2], |random| random.noise().times(1e-12));
    wrong_on("scale-1e10", [0.95; 2], |random| random.noise().times(1e10));
}

#[test]
fn noise_in_u_for_a_uniform_scale() {
    let angle_of_u = |_: &Mat3<f32>, parts: &AffineParts<f32>| angle_between(parts.u, Quat::identity());
    compare(
        "uniform-scale",
        |random| random.rotation().times(random.range(0.5, 2.0)),
        angle_of_u,
        [0.0, 0.01],
        [0.5; 2],
    );
}
