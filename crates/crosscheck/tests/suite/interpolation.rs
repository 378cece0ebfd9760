//! The motion between two matrices.

use crate::support::*;
use crosscheck::families::signed_permutations;
use std::f64::consts::PI;

fn between<T: Tested>(from: &Mat4<T>, to: &Mat4<T>, t: f64) -> Mat4<T> {
    interpolate(from, to, real(t)).unwrap()
}

/// Regular of either sign, or of rank 2, 1 or 0.
fn any_end<T: Tested>(random: &mut Random) -> Mat4<T> {
    let sign = random.sign();
    let a = transform::<T>(random, sign);
    let rank = [[1.0; 3], [1.0; 3], [1.0; 3], [1.0, 1.0, 0.0], [1.0, 0.0, 0.0], [0.0; 3]][random.below(6)];
    Mat4::from_affine(a.linear() * diagonal(random.shuffled(rank)), a.translation())
}

fn each_factor_moves_on_its_own<T: Tested>() {
    check(1000, |random| {
        let (start, axis, angle) = (random.quat::<T>(), random.vector::<f64>().into(), random.range(-3.0, 3.0));
        let ([a, b], f) = ([(); 2].map(|()| transform::<T>(random, 1.0)), real::<T>(random.sign()));
        let [s0, s1] = [a, b].map(|m| polar_decomp(&m.linear()).s);
        let at = |t: f64| {
            let (rest, share) = (real::<T>(1.0 - t), real::<T>(t));
            let linear = (start * turn(axis, angle * t)).to_matrix() * (s0 * rest + s1 * share) * f;
            Mat4::from_affine(linear, a.translation() * rest + b.translation() * share)
        };
        let t = random.range(-1.0, 2.0);
        assert_near!(T: between(&at(0.0), &at(1.0), t), at(t), 32);
    });
}

fn it_reaches_both_ends_without_a_jump<T: Tested>() {
    check(3000, |random| {
        let [a, b] = [(); 2].map(|()| Family::ALL[random.below(Family::ALL.len() - 2)].affine::<T>(random));
        assert_eq!([between(&a, &b, 0.0), between(&a, &b, 1.0)], [a, b]);
        let floor = norm(&a) + norm(&b);
        assert_near!(T: [between(&a, &b, T::EPS), between(&a, &b, 1.0 - T::EPS)], [a, b], 20, floor floor);
    });
}

fn it_is_the_same_backwards<T: Tested>() {
    let same = |a: &Mat4<T>, b: &Mat4<T>, t: f64| assert_near!(T: between(a, b, t), between(b, a, 1.0 - t), 256);
    check(3000, |random| same(&any_end(random), &any_end(random), random.below(49) as f64 / 16.0 - 1.0));
    // These include half turns and point reflections, which have no one shortest path.
    for a in signed_permutations::<T>() {
        signed_permutations::<T>().for_each(|b| same(&affine(a), &affine(b), 0.25));
    }
}

fn it_does_not_depend_on_the_basis<T: Tested>() {
    check(3000, |random| {
        let (a, b, t) = (any_end::<T>(random), any_end::<T>(random), random.range(0.0, 1.0));
        let basis = random.rotation::<T::Exact>().times(random.sign().into());
        let seen = |m: &Mat4<T>| affine((basis * Matrix::of(&m.linear()) * basis.t()).rounded::<T>());
        assert_near!(T: between(&seen(&a), &seen(&b), t), seen(&between(&a, &b, t)), 256);
    });
}

fn mirrors_stay_or_pass_through_zero_once<T: Tested>() {
    check(1000, |random| {
        let [plain, mirrored, other] = [1.0, -1.0, -1.0].map(|f| transform::<T>(random, f));
        let t = random.range(0.0, 0.49);
        let sign = |m: Mat4<T>| polar_decomp(&m.linear()).sign.to_f64();
        assert_eq!([t, 0.5, 1.0 - t].map(|t| sign(between(&mirrored, &other, t))), [-1.0; 3]);
        assert_eq!([t, 1.0 - t].map(|t| sign(between(&plain, &mirrored, t))), [1.0, -1.0]);
        let sigma = svd(&between(&plain, &mirrored, 0.5).linear()).unwrap().sigma.numbers();
        assert!(sigma[1] > 0.2 && sigma[2].abs() < 8.0 * T::EPS);
    });
    for t in [-1.0, 0.25, 0.5, 2.0] {
        for axis in 0..3 {
            let flipped = |by: f64| affine(diagonal::<T>(std::array::from_fn(|i| if i == axis { by } else { 1.0 })));
            assert_eq!(between(&Mat4::identity(), &flipped(-1.0), t), flipped(1.0 - 2.0 * t));
        }
    }
}

fn growing_from_zero_scales_does_not_spin<T: Tested>() {
    check(2000, |random| {
        let (r, t) = (random.quat::<T>().to_matrix() * real::<T>(random.sign()), random.range(0.0, 1.0));
        let start = [[0.0; 3], [1.0, 0.0, 0.0], [1.0, 3.0, 0.0]][random.below(3)];
        let (start, end) = (random.shuffled(start), [2.0, 0.5, 1.5]);
        let at = |t: f64| affine(r * diagonal::<T>([0, 1, 2].map(|i| start[i] * (1.0 - t) + end[i] * t)));
        assert_near!(T: between(&at(0.0), &at(1.0), t), at(t), 16);
    });
}

fn singular_ends_half_a_turn_apart_take_one_path<T: Tested>() {
    check(2000, |random| {
        let m = Family::ExactlySingular.sample::<T>(random);
        let (a, b) = (affine(m), affine(m * real::<T>(-2.0)));
        assert_near!(T: between(&a, &b, 0.25), between(&b, &a, 0.75), 64, floor 1.0);
    });
}

fn the_plane_follows_the_same_rules<T: Tested>() {
    check(2000, |random| {
        let mut end = || {
            let rows = [Family::Random, Family::SmallIntegers][random.below(2)].sample::<T>(random).to_rows();
            Mat2x3::from_rows([rows[0], rows[1]])
        };
        let (a, b, t) = (end(), end(), random.below(15) as f64 / 16.0 + 0.0625);
        let at = |a, b, t: f64| interpolate_2d(a, b, real(t)).unwrap();
        assert_near!(T: at(&a, &b, t), at(&b, &a, 1.0 - t), 256);
        assert_near!(T: [at(&a, &b, T::EPS), at(&a, &b, 1.0 - T::EPS)], [a, b], 20, floor 1.0);
        assert_near!(T: decomp_affine_2d(&a).unwrap().to_matrix(), a, 10);
    });
    let parts = |angle: f64, k: f64| {
        let (k, t) = (Vec2::new(real::<T>(k), real(1.0)), Vec2::default());
        AffineParts2d { t, angle: real(angle), stretch_angle: real(0.3), k, f: real(-1.0) }.to_matrix()
    };
    assert_near!(T: interpolate_2d(&parts(3.0, 2.0), &parts(-3.0, 4.0), real(0.5)).unwrap(), parts(PI, 3.0), 8);
}

fn many_samples_are_single_samples<T: Tested>() {
    let random = &mut Random(1);
    let motion = Interpolator::new(&transform::<T>(random, 1.0), &affine(diagonal([9.0; 3]))).unwrap();
    let (times, mut out) = ([-0.5, T::MAX, 0.3].map(real::<T>), [Mat4::identity(); 3]);
    assert_eq!(motion.sample_many(&times[..2], &mut out), Err(Error::LengthMismatch));
    assert_eq!(motion.sample_many(&[0.5, 0.5, f64::NAN].map(real), &mut out), Err(Error::NonFinite));
    assert_eq!(out, [Mat4::identity(); 3]);
    assert_eq!(motion.sample_many(&times, &mut out), Err(Error::Overflow));
    assert!(Ok(out[0]) == motion.sample(times[0]) && all_nan(&out[1]) && Ok(out[2]) == motion.sample(times[2]));
}

fn what_both_ends_share_comes_back_exactly<T: Tested>() {
    check(2000, |random| {
        let (t, far) = (real::<T>(random.range(-1.0, 2.0)), vec3::<T>([100.1, 6_378_137.0, -T::MAX / 4.0]));
        let still = Mat4::from_affine(Family::ALL[random.below(Family::ALL.len() - 2)].sample(random), far);
        assert_eq!(interpolate(&still, &still, t), Ok(still));
        assert_eq!(interpolate_about(&still, &still, random.vector(), t), Ok(still));
        assert_eq!(interpolate_css(&still, &still, t), Ok(still));
        let plane = Mat2x3::from_rows([0, 1].map(|row| [0, 1, 3].map(|col| still.to_rows()[row][col])));
        assert_eq!(interpolate_2d(&plane, &plane, t), Ok(plane));

        let (moved, turned) =
            (Mat4::from_affine(still.linear(), random.vector()), transform::<T>(random, 1.0).linear());
        for move_between in [interpolate, interpolate_css] {
            assert_eq!(move_between(&still, &moved, t).unwrap().linear(), still.linear());
            assert_eq!(move_between(&still, &Mat4::from_affine(turned, far), t).unwrap().translation(), far);
        }
        let [a, b] = [(); 2].map(|()| {
            affine(turn::<T>([0.0, 1.0, 0.0], random.range(-3.0, 3.0)).to_matrix() * diagonal([2.0, 0.7, 3.0]))
        });
        assert_eq!(interpolate(&a, &b, t).unwrap().cols[1], a.cols[1]);
    });
}

/// I − nnᵀ, as a program would compute it.
pub fn shadow<T: Tested>(n: [f64; 3]) -> Mat3<T> {
    let n = n.map(|c| real::<T>(c / norm(&n)));
    Mat3::identity() - Mat3::from_cols(n.map(|a| n.map(|b| a * b)))
}

fn an_end_that_is_flat_to_rounding_is_flat<T: Tested>() {
    let straight = |flat: Mat3<T>, whole: Mat3<T>, t: f64| {
        let expected = affine(flat * real::<T>(1.0 - t) + whole * real::<T>(t));
        assert_near!(T: between(&affine(flat), &affine(whole), t), expected, 32);
        assert_near!(T: between(&affine(whole), &affine(flat), 1.0 - t), expected, 32);
    };
    [0.25, 0.5, 0.75].into_iter().for_each(|t| straight(shadow([0.6, 0.8, 0.0]), Mat3::identity(), t));
    check(4000, |random| {
        let n = [1.0, random.magnitude(1e-9, 1.0), random.magnitude(1e-9, 1.0).max(random.sign())]
            .map(|c| c * random.signed());
        let (flat, t) = (shadow::<T>(random.shuffled(n)), random.range(0.0, 1.0));
        let r = random.quat::<T>().to_matrix() * real::<T>(random.sign());
        straight(r * flat, r, t);
        straight(r * (Mat3::identity() - flat), r, t);
        let [a, b, _] = shadow::<T>([n[0], n[1], 0.0]).to_rows();
        let midway = interpolate_2d(&Mat2x3::from_rows([a, b]), &Mat2x3::identity(), real(0.5)).unwrap().to_rows();
        assert_near!(T: midway[0][0] * midway[1][1] - midway[0][1] * midway[1][0], real(0.5), 32);
    });
}

fn each_column_of_a_trs_is_accurate_to_its_own_length<T: Tested>() {
    check(3000, |random| {
        let (start, axis, angle) = (random.quat::<f64>(), random.vector::<f64>().into(), random.range(-3.0, 3.0));
        let (f, reach, t) = (random.sign(), [1e4, 1e15][random.below(2)], random.below(65) as f64 / 64.0);
        let [a, b] = [(); 2].map(|()| [(); 3].map(|()| f * random.magnitude(1.0 / reach, reach)));
        let at = |t: f64| {
            let scale = Matrix::<T::Exact>::diagonal([0, 1, 2].map(|i| a[i] * (1.0 - t) + b[i] * t));
            affine((Matrix::rotation(start * turn(axis, angle * t)) * scale).rounded::<T>())
        };
        let found = between(&at(0.0), &at(1.0), t);
        (0..3).for_each(|col| assert_near!(T: found.cols[col], at(t).cols[col], 12));
    });
}

fn a_pivot_moves_in_a_straight_line<T: Tested>() {
    check(2000, |random| {
        let (a, b, t) = (any_end::<T>(random), any_end::<T>(random), random.range(-0.5, 1.5));
        let pivot = random.vector::<T>() * real::<T>(10.0);
        let (found, p) = (interpolate_about(&a, &b, pivot, real(t)).unwrap(), pivot.extend(real(1.0)));
        assert_eq!(found.linear(), between(&a, &b, t).linear());
        assert_near!(T: found * p, a * p * real::<T>(1.0 - t) + b * p * real::<T>(t), 16, floor 10.0);
    });
    let about = |degrees: f64| {
        let (sin, cos) = degrees.to_radians().sin_cos();
        let rows = [[cos, -sin, 100.0 * (1.0 - cos + sin)], [sin, cos, 100.0 * (1.0 - sin - cos)]];
        Mat2x3::from_rows(rows.map(|row| row.map(real::<T>)))
    };
    let pivot = Vec2::new(real(100.0), real(100.0));
    assert_near!(T: interpolate_about_2d(&about(20.0), &about(160.0), pivot, real(0.5)).unwrap(), about(90.0), 8);
    let nowhere = Vec2::new(real(f64::NAN), real(0.0));
    assert_eq!(interpolate_about_2d(&about(0.0), &about(9.0), nowhere, real(0.0)), Err(Error::NonFinite));
}

fn a_turn_goes_on_for_many_revolutions<T: Tested>() {
    let turned = |angle: f64| affine(turn::<T>([1.0, 2.0, 3.0], angle).to_matrix());
    assert_near!(T: between(&turned(0.0), &turned(2.0), 80.5), turned(161.0), 1000);
}

in_both_precisions!(
    what_both_ends_share_comes_back_exactly,
    an_end_that_is_flat_to_rounding_is_flat,
    each_column_of_a_trs_is_accurate_to_its_own_length,
    a_pivot_moves_in_a_straight_line,
    a_turn_goes_on_for_many_revolutions,
    each_factor_moves_on_its_own,
    it_reaches_both_ends_without_a_jump,
    it_is_the_same_backwards,
    it_does_not_depend_on_the_basis,
    mirrors_stay_or_pass_through_zero_once,
    growing_from_zero_scales_does_not_spin,
    singular_ends_half_a_turn_apart_take_one_path,
    the_plane_follows_the_same_rules,
    many_samples_are_single_samples,
);
