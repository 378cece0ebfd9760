//! Where the original is right, its callers see the same from our C library, and from `dist/Decompose.c`.

use crate::support::*;
use approx::assert_abs_diff_eq;
use crosscheck::book::Book;
use crosscheck::families::{signed_permutations, with_values};
use crosscheck::workspace::{assert_current, root};

const RECORDS: &str = "crates/crosscheck/tests/data/original.txt";

/// What an implementation says about one transform. Each later function gets the input that `feeder` made for it.
#[derive(Clone, Copy, Debug, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Answers {
    a: Mat4<f32>,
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
    Answers {
        a: *a,
        polar,
        spectral,
        snuggle,
        parts,
        inverse: book.inverse(&feeder.map_or(parts, |feeder| feeder.parts)),
    }
}

fn successors() -> impl Iterator<Item = Book> {
    [Book::ours()].into_iter().chain(Book::printed())
}

fn assert_agrees(theirs: &Answers) {
    successors().for_each(|book| assert_one_agrees(&book, theirs));
}

/// The tolerances follow the conditioning of each result.
fn assert_one_agrees(book: &Book, theirs: &Answers) {
    let (ours, eps) = (answers(book, &theirs.a, Some(theirs)), f32::EPSILON);
    let Vec3 { x: large, y: middle, z: small } = svd(&theirs.a.linear()).unwrap().sigma;
    let (small, size) = (small.abs(), 16.0 * eps * large);
    let (turn_error, axis_error) = (size / (middle + small), size / (large - middle).min(middle - small));
    assert_eq!((ours.polar.sign, ours.parts.f), (theirs.polar.sign.signum(), theirs.parts.f));
    assert_abs_diff_eq!(ours.polar.q, theirs.polar.q, epsilon = turn_error);
    assert_abs_diff_eq!(ours.polar.s, theirs.polar.s, epsilon = size);
    assert_eq!((ours.parts.t, ours.parts.k.w), (theirs.parts.t, theirs.parts.k.w));

    // Rounding decides the sign where the book's rule changes from one component to another.
    let mut squares = <[f32; 4]>::from(theirs.parts.q).map(|c| c * c);
    squares[..3].sort_by(f32::total_cmp);
    let tie = (squares[3] - 0.25).abs().min(squares[2] - squares[1]) < turn_error && !is_permutation(&theirs.a);
    let q = if tie && norm(&(ours.parts.q + theirs.parts.q)) < 1.0 { -ours.parts.q } else { ours.parts.q };
    assert_abs_diff_eq!(q, theirs.parts.q, epsilon = turn_error);

    assert_abs_diff_eq!(ours.spectral.k, theirs.spectral.k, epsilon = size);
    // Where an eighth of a turn leaves two choices equally good, rounding decides.
    let u = Quat::from_matrix(&theirs.spectral.u).unwrap();
    assert_abs_diff_eq!((u * ours.snuggle.p).w, (u * theirs.snuggle.p).w, epsilon = 8.0 * eps);
    if !has_rival(u * theirs.snuggle.p, 8.0 * eps) && !odd_axis_is_midway(&theirs.spectral, 8.0 * eps) {
        assert_abs_diff_eq!(ours.snuggle, theirs.snuggle, epsilon = 8.0 * eps);
    }
    if axis_error < 1e-2 || is_permutation(&theirs.a) {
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

fn agree_on(inputs: impl IntoIterator<Item = Mat4<f32>>) {
    let Some(original) = Book::original() else { return };
    inputs.into_iter().for_each(|a| assert_agrees(&answers(&original, &a, None)));
}

#[test]
fn on_generated_input() {
    agree_on(generated(20_000));
}

#[test]
fn on_signed_permutations_with_scales() {
    agree_on(permutations(&[[1.0; 3], [2.0, 4.0, 0.5], [4.0, 4.0, 1.0], [1.0, 4.0, 1.0], [0.25, 4.0, 4.0]]));
}

#[test]
fn on_the_real_scenes() {
    let (Some(scenes), Some(original)) = (crosscheck::data::scenes(), Book::original()) else { return };
    let is_right = |a: &&Mat4<f32>| {
        let judge = Judge::new(&a.linear(), Subnormals::Kept);
        norm(&a.linear()) > 0.0 && judge.affine_residual(&original.parts(a)) < 10.0
    };
    let comparable: Vec<_> = scenes.iter().filter(is_right).copied().collect();
    assert!(comparable.len() > 7700, "only {} are comparable", comparable.len());
    agree_on(comparable);
}

#[test]
fn snuggle_makes_the_same_choices() {
    let Some(original) = Book::original() else { return };
    let exact = signed_permutations().filter(|p| Matrix::<f64>::of(p).determinant() > 0.0);
    let exact: Vec<Quat<f32>> = exact.map(|p| Quat::from_matrix(&p).unwrap()).collect();
    check(20_000, |random| {
        let k = vec3([(); 3].map(|()| random.below(4) as f64));
        let u = if random.below(4) == 0 { exact[random.below(24)] * random.sign() as f32 } else { random.quat() };
        for book in successors() {
            assert_abs_diff_eq!(book.snuggled(u, k), original.snuggled(u, k), epsilon = 8.0 * f32::EPSILON);
        }
    });
}

#[test]
fn spect_decomp_gives_the_same_order_for_any_symmetric_matrix() {
    let Some(original) = Book::original() else { return };
    let factors = |m: &Mat3<f32>| [Book::ours(), original].map(|book| <[f32; 3]>::from(book.spectral(m).k));
    check(20_000, |random| {
        let [ours, theirs] = factors(&Family::Random.sample(random));
        assert_near!(f32: ours, theirs, 8);
    });

    // Small integers make exact ties between two turns, some of which the original's own rounding breaks.
    let mut reordered = 0;
    for m in Family::SmallIntegers.samples(1, 20_000) {
        let [mut ours, mut theirs] = factors(&m);
        reordered += usize::from(distance(&ours, &theirs, 0.0) > 8.0 * f32::EPS);
        ours.sort_by(f32::total_cmp);
        theirs.sort_by(f32::total_cmp);
        assert_near!(f32: ours, theirs, 8);
    }
    assert!(reordered < 100, "{reordered} are in another order");
}

/// To record: `DECOMPOSE_C_DIR=… POLAR_DECOMP_UPDATE=1 cargo test the_records_are_the_originals`.
#[test]
fn the_records_are_the_originals() {
    let Some(original) = Book::original() else { return };
    let line = |a: Mat4<f32>| {
        let numbers: Vec<f32> = bytemuck::cast_slice(&[answers(&original, &a, None)]).to_vec();
        numbers.iter().map(f32::to_string).collect::<Vec<_>>().join(" ") + "\n"
    };
    let lines: String = generated(252).into_iter().chain(permutations(&[[2.0, 4.0, 0.5]])).map(line).collect();
    assert_current(RECORDS, &lines);
}

#[test]
fn on_the_records() {
    let records = std::fs::read_to_string(root().join(RECORDS)).unwrap();
    let numbers: Vec<f32> = records.split_whitespace().map(|number| number.parse().unwrap()).collect();
    let records: &[Answers] = bytemuck::cast_slice(&numbers);
    assert_eq!(records.len(), 300);
    records.iter().for_each(assert_agrees);
}

#[test]
fn a_child_turned_by_an_eighth_keeps_the_book_s_axes() {
    let child = |axis: usize, sign: f64, scales: [f64; 3]| {
        let (mut turn, [i, j], c) = (Matrix::<f64>::identity(), [1, 2].map(|n| (axis + n) % 3), 0.5_f64.sqrt());
        (turn.0[i][i], turn.0[j][j], turn.0[j][i], turn.0[i][j]) = (c, c, c * sign, -c * sign);
        affine((Matrix::diagonal(scales) * turn).rounded::<f32>())
    };
    assert_near!(f32: decomp_affine(&child(2, -1.0, [2.0, 3.0, 4.0])).k.xyz(), vec3([2.0, 3.0, 4.0]), 4);
    let Some(book) = Book::original() else { return };
    check(5000, |random| {
        let scales = [(); 3].map(|()| random.sign() * (random.range(0.2, 5.0) * 16.0).round() / 16.0);
        let a = child(random.below(3), random.sign(), scales);
        let (ours, theirs) = (decomp_affine(&a), book.parts(&a));
        // Where two factors are equal, rounding decides the book's answer.
        let is_distinct = (0..3).all(|i| scales[i].abs() != scales[(i + 1) % 3].abs());
        let agrees = distance(&ours.k, &theirs.k, 0.0) < 1e-5 && distance(&ours.u, &theirs.u, 0.0) < 1e-4;
        assert!(!is_distinct || agrees, "{a:?}\n{ours:?}\n{theirs:?}");
    });
}
