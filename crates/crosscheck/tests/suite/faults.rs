//! Each known fault of the original: it fails, and we pass.

use crate::support::*;
use crosscheck::book::Book;
use crosscheck::families::with_values;

/// Ours must be within `bound` on every input, and the original beyond `fault` on at least `share` of them.
fn compare(
    input: impl Fn(&mut Random) -> Matrix<f64>,
    error: impl Fn(&Book, &Mat3<f32>) -> f64,
    [bound, fault, share]: [f64; 3],
) {
    let random = &mut Random(1);
    let inputs: Vec<Mat3<f32>> = (0..1000).map(|_| input(random).rounded()).collect();
    inputs.iter().for_each(|m| assert!(error(&Book::ours(), m) <= bound, "{m:?}"));
    let Some(original) = Book::original() else { return };
    let wrong = inputs.iter().filter(|m| error(&original, m) > fault).count();
    assert!(wrong as f64 >= share * inputs.len() as f64, "the original fails on only {wrong}");
}

fn residual(book: &Book, m: &Mat3<f32>) -> f64 {
    Judge::new(m, Subnormals::Kept).affine_residual(&book.parts(&affine(*m)))
}

/// Wrong means NaN, or a relative error above 1e-3.
fn wrong_on(share: f64, input: impl Fn(&mut Random) -> Matrix<f64>) {
    compare(input, residual, [10.0, 1e-3 / f32::EPS, share]);
}

#[test]
fn one_zero_scale() {
    wrong_on(0.2, |random| random.rotation() * Matrix::diagonal(random.shuffled([1.5, 0.7, 0.0])));
}

#[test]
fn two_zero_scales() {
    wrong_on(0.95, |random| random.rotation() * Matrix::diagonal(random.shuffled([1.5, 0.0, 0.0])));
}

#[test]
fn rounded_rank_one() {
    wrong_on(0.9, |random| with_values([1.0, 0.0, 0.0], random));
}

#[test]
fn zeros_and_ones() {
    wrong_on(0.05, |random| Matrix::from_fn(|_, _| random.below(3) as f64 - 1.0));
}

#[test]
fn condition_number_1e7() {
    wrong_on(0.05, |random| with_values([1.0, random.magnitude(1e-7, 1.0), 1e-7], random));
}

#[test]
fn two_small_singular_values() {
    compare(|random| with_values([1.0, 1e-4, 1e-4], random), residual, [10.0, 50.0, 0.05]);
}

#[test]
fn extreme_overall_scales() {
    wrong_on(0.95, |random| random.noise().times(1e-12));
    wrong_on(0.95, |random| random.noise().times(1e10));
}

#[test]
fn noise_in_u_for_a_uniform_scale() {
    let angle_of_u = |book: &Book, m: &Mat3<f32>| angle_between(book.parts(&affine(*m)).u, Quat::identity());
    compare(|random| random.rotation().times(random.range(0.5, 2.0)), angle_of_u, [0.0, 0.01, 0.5]);
}
