//! Where the original is right, its callers see the same from our C library, and from `dist/Decompose.c`.

use crate::records::{Answered, answered};
use crate::support::*;
use approx::assert_abs_diff_eq;
use crosscheck::book::Book;
use crosscheck::families::{signed_permutations, with_values};

/// What an implementation says about one transform. Each later function gets the input that `feeder` made for it.
#[derive(Clone, Copy, Debug, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Answers {
    polar: Polar<f32>,
    spectral: Spectral<f32>,
    snuggle: Snuggle<f32>,
    parts: AffineParts<f32>,
    inverse: AffineParts<f32>,
}

fn answers(book: &Book, a: &Mat4<f32>, feeder: Option<&Answers>) -> Answers {
    let (polar, parts) = (book.polar(&a.linear()), book.parts(a));
    let spectral = book.spectral(&feeder.map_or(polar, |feeder| feeder.polar).s);
    let Spectral { u, k } = feeder.map_or(spectral, |feeder| feeder.spectral);
    let snuggle = book.snuggled(Quat::from_matrix(&u).unwrap_or_default(), k);
    Answers { polar, spectral, snuggle, parts, inverse: book.inverse(&feeder.map_or(parts, |feeder| feeder.parts)) }
}

fn successors() -> impl Iterator<Item = Book> {
    [Book::ours()].into_iter().chain(Book::printed())
}

fn assert_agrees(a: &Mat4<f32>, theirs: &Answers) {
    successors().for_each(|book| assert_one_agrees(&book, a, theirs));
}

/// The tolerances follow the conditioning of each result.
fn assert_one_agrees(book: &Book, a: &Mat4<f32>, theirs: &Answers) {
    let (ours, eps) = (answers(book, a, Some(theirs)), f32::EPSILON);
    let Vec3 { x: large, y: middle, z: small } = svd(&a.linear()).unwrap().sigma;
    let (small, size) = (small.abs(), 16.0 * eps * large);
    let (turn_error, axis_error) = (size / (middle + small), size / (large - middle).min(middle - small));
    assert_eq!((ours.polar.sign, ours.parts.f), (theirs.polar.sign.signum(), theirs.parts.f));
    assert_abs_diff_eq!(ours.polar.q, theirs.polar.q, epsilon = turn_error);
    assert_abs_diff_eq!(ours.polar.s, theirs.polar.s, epsilon = size);
    assert_eq!((ours.parts.t, ours.parts.k.w), (theirs.parts.t, theirs.parts.k.w));

    // Rounding decides the sign where the book's rule changes from one component to another.
    let mut squares = <[f32; 4]>::from(theirs.parts.q).map(|c| c * c);
    squares[..3].sort_by(f32::total_cmp);
    let tie = (squares[3] - 0.25).abs().min(squares[2] - squares[1]) < turn_error && !is_permutation(a);
    let q = if tie && norm(&(ours.parts.q + theirs.parts.q)) < 1.0 { -ours.parts.q } else { ours.parts.q };
    assert_abs_diff_eq!(q, theirs.parts.q, epsilon = turn_error);

    assert_abs_diff_eq!(ours.spectral.k, theirs.spectral.k, epsilon = size);
    // Where an eighth of a turn leaves two choices equally good, rounding decides.
    let u = Quat::from_matrix(&theirs.spectral.u).unwrap();
    assert_abs_diff_eq!((u * ours.snuggle.p).w, (u * theirs.snuggle.p).w, epsilon = 8.0 * eps);
    if !has_rival(u * theirs.snuggle.p, 8.0 * eps) && !odd_axis_is_midway(&theirs.spectral, 8.0 * eps) {
        assert_abs_diff_eq!(ours.snuggle, theirs.snuggle, epsilon = 8.0 * eps);
    }
    if axis_error < 1e-2 || is_permutation(a) {
        let axis_error = axis_error.min(1e-2);
        assert_abs_diff_eq!(ours.spectral.u, theirs.spectral.u, epsilon = axis_error);
        if !has_rival(theirs.parts.u, axis_error) {
            assert_abs_diff_eq!(ours.parts.u, theirs.parts.u, epsilon = axis_error);
            assert_abs_diff_eq!(ours.parts.k, theirs.parts.k, epsilon = size);
        }
    }
    assert_near!(f32: ours.parts.to_matrix(), theirs.parts.to_matrix(), 16);

    let (inverse, expected) = (ours.inverse, theirs.inverse);
    assert_eq!((inverse.q, inverse.k, inverse.f), (expected.q, expected.k, expected.f));
    assert_abs_diff_eq!(inverse.u, expected.u, epsilon = 8.0 * eps);
    assert_near!(f32: inverse.t.xyz(), expected.t.xyz(), 32, floor norm(&theirs.parts.t) / f64::from(small));
}

fn is_permutation(a: &Mat4<f32>) -> bool {
    a.linear().numbers().iter().filter(|&&x| x != 0.0).count() == 3
}

/// Whether another relabelling of the axes is as small a turn, to within `error`.
fn has_rival(u: Quat<f32>, error: f32) -> bool {
    let size = [u.x, u.y, u.z].map(f32::abs);
    size.iter().any(|c| c + error > u.w * (2_f32.sqrt() - 1.0)) || size.iter().sum::<f32>() + 3.0 * error > u.w
}

/// Whether two factors are equal, and the axis of the third is as near to one coordinate axis as to another.
fn odd_axis_is_midway(spectral: &Spectral<f32>, error: f32) -> bool {
    let k = <[f32; 3]>::from(spectral.k);
    (0..3).filter(|&i| k[(i + 1) % 3] == k[(i + 2) % 3] && k[i] != k[(i + 1) % 3]).any(|odd| {
        let mut size = spectral.u.to_cols()[odd].map(f32::abs);
        size.sort_by(f32::total_cmp);
        size[2] - size[1] < error
    })
}

fn generated(count: usize) -> Vec<Mat4<f32>> {
    let random = &mut Random(1994);
    let one = |i: usize| match i % 5 {
        0 => Family::Random.affine(random),
        1 => Family::Deformation.affine(random),
        2 => Family::Rigid.affine(random),
        3 => affine((random.rotation() * Matrix::<f64>::diagonal(random.shuffled([0.5, -1.0, 3.0]))).rounded()),
        _ => affine(with_values::<f64>(random.shuffled([1.0, 1.0, 2.0]), random).rounded()),
    };
    (0..count).map(one).collect()
}

fn permutations(scales: &[[f64; 3]]) -> impl Iterator<Item = Mat4<f32>> {
    let scaled = |&k: &[f64; 3]| signed_permutations().map(move |p| p * diagonal::<f32>(k));
    scales.iter().flat_map(scaled).map(|m| Mat4::from_affine(m, vec3([1.0, -2.0, 3.0])))
}

fn answers_to(name: &str, inputs: &[Mat4<f32>], recorded: usize) -> impl Iterator<Item = (Mat4<f32>, Answers)> {
    answered(name, inputs, recorded, |book, a| answers(book, a, None)).into_iter().flat_map(|set| set.cases)
}

#[test]
fn on_generated_input() {
    answers_to("generated", &generated(20_000), 250).for_each(|(a, theirs)| assert_agrees(&a, &theirs));
}

#[test]
fn on_signed_permutations_with_scales() {
    let scales = [[1.0; 3], [2.0, 4.0, 0.5], [4.0, 4.0, 1.0], [1.0, 4.0, 1.0], [0.25, 4.0, 4.0]];
    let inputs: Vec<_> = permutations(&scales).collect();
    answers_to("permutations", &inputs, inputs.len()).for_each(|(a, theirs)| assert_agrees(&a, &theirs));
}

/// Compares where the original is right, and returns how often that is.
fn agree_where_right(cases: impl Iterator<Item = (Mat4<f32>, Answers)>) -> usize {
    let is_right = |(a, theirs): &(Mat4<f32>, Answers)| {
        norm(&a.linear()) > 0.0 && Judge::new(&a.linear(), Subnormals::Kept).affine_residual(&theirs.parts) < 10.0
    };
    cases.filter(is_right).map(|(a, theirs)| assert_agrees(&a, &theirs)).count()
}

/// For `public_data`.
pub fn agree_on_scenes(original: &Book, scenes: &[Mat4<f32>]) -> usize {
    agree_where_right(scenes.iter().map(|a| (*a, answers(original, a, None))))
}

#[test]
fn on_generated_scenes() {
    let cases: Vec<_> = answers_to("scenes", &crosscheck::scenes::generated(2000), 150).collect();
    assert!(agree_where_right(cases.iter().copied()) * 10 > cases.len() * 9);
}

#[test]
fn snuggle_makes_the_same_choices() {
    let exact = signed_permutations().filter(|p| Matrix::<f64>::of(p).determinant() > 0.0);
    let (exact, random): (Vec<Quat<f32>>, _) =
        (exact.map(|p| Quat::from_matrix(&p).unwrap()).collect(), &mut Random(1));
    let input = |_| {
        let k = vec3([(); 3].map(|()| random.below(4) as f64));
        let p = if random.below(4) == 0 { exact[random.below(24)] * random.sign() as f32 } else { random.quat() };
        Snuggle { p, k }
    };
    let ask = |book: &Book, input: &Snuggle<f32>| book.snuggled(input.p, input.k);
    let sets = answered("snuggle", &(0..20_000).map(input).collect::<Vec<_>>(), 600, ask);
    for (input, theirs) in sets.iter().flat_map(|set| &set.cases) {
        successors().for_each(|book| assert_abs_diff_eq!(ask(&book, input), theirs, epsilon = 8.0 * f32::EPSILON));
    }
}

#[test]
fn spect_decomp_gives_the_same_order_for_any_symmetric_matrix() {
    let factors = |book: &Book, m: &Mat3<f32>| <[f32; 3]>::from(book.spectral(m).k);
    let inputs = |family: Family| family.samples(1, 20_000).into_iter().collect::<Vec<_>>();
    for (m, theirs) in answered("symmetric", &inputs(Family::Random), 300, factors).iter().flat_map(|set| &set.cases) {
        assert_near!(f32: factors(&Book::ours(), m), *theirs, 8);
    }

    // Small integers make exact ties between two turns, some of which the original's own rounding breaks.
    for Answered { cases, by_listing } in answered("small-integers", &inputs(Family::SmallIntegers), 1000, factors) {
        let mut reordered = 0;
        for (m, mut theirs) in cases.iter().copied() {
            let mut ours = factors(&Book::ours(), &m);
            reordered += usize::from(distance(&ours, &theirs, 0.0) > 8.0 * f32::EPS);
            ours.sort_by(f32::total_cmp);
            theirs.sort_by(f32::total_cmp);
            assert_near!(f32: ours, theirs, 8);
        }
        // The maintained copy rounds to `float`, and so breaks more of them.
        assert!(reordered * if by_listing { 200 } else { 50 } < cases.len(), "{reordered} are in another order");
    }
}

#[test]
fn a_child_turned_by_an_eighth_keeps_the_book_s_axes() {
    let child = |axis: usize, sign: f64, scales: [f64; 3]| {
        let (mut turn, [i, j], c) = (Matrix::<f64>::identity(), [1, 2].map(|n| (axis + n) % 3), 0.5_f64.sqrt());
        (turn.0[i][i], turn.0[j][j], turn.0[j][i], turn.0[i][j]) = (c, c, c * sign, -c * sign);
        affine((Matrix::diagonal(scales) * turn).rounded::<f32>())
    };
    assert_near!(f32: decomp_affine(&child(2, -1.0, [2.0, 3.0, 4.0])).k.xyz(), vec3([2.0, 3.0, 4.0]), 4);
    let random = &mut Random(1);
    let input = |_| {
        let scales = [(); 3].map(|()| random.sign() * (random.range(0.2, 5.0) * 16.0).round() / 16.0);
        // Where two factors are equal, rounding decides the book's answer.
        let is_distinct = (0..3).all(|i| scales[i].abs() != scales[(i + 1) % 3].abs());
        is_distinct.then(|| child(random.below(3), random.sign(), scales))
    };
    for Answered { cases, by_listing } in
        answered("eighth-turns", &(0..5000).filter_map(input).collect::<Vec<_>>(), 300, Book::parts)
    {
        for (a, theirs) in cases {
            let ours = decomp_affine(&a);
            let agrees = distance(&ours.k, &theirs.k, 0.0) < 1e-5 && distance(&ours.u, &theirs.u, 0.0) < 1e-4;
            // The maintained copy breaks some of these exact ties the other way, which is as small a turn.
            let ties =
                (ours.u.w - theirs.u.w).abs() < 1e-4 && distance(&ours.to_matrix(), &theirs.to_matrix(), 0.0) < 1e-5;
            assert!(agrees || !by_listing && ties, "{a:?}\n{ours:?}\n{theirs:?}");
        }
    }
}
