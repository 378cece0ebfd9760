//! Answers that are not only within bounds, but the ones that a person expects.

use crate::support::*;
use crosscheck::families::{scales, signed_permutations, with_values};

fn a_scaled_rotation_keeps_its_axes<T: Tested>() {
    check(4000, |random| {
        let (q, mut k, f) = (random.quat::<f64>(), scales(random).map(f64::abs), random.sign());
        let flat = random.below(3) == 0;
        if flat {
            k[random.below(3)] = 0.0;
        }
        let f = if flat { 1.0 } else { f };
        let rotation = Matrix::<T::Exact>::rotation(q);
        let parts = decomp_affine(&affine((rotation * Matrix::diagonal(k.map(|k| k * f))).rounded::<T>()));
        assert_eq!((parts.u, parts.f.to_f64()), (Quat::identity(), f));
        for (found, authored) in parts.k.xyz().numbers().into_iter().zip(k) {
            assert_near!(T: found, authored, 4);
        }
        assert_near!(T: parts.q.to_matrix(), rotation.rounded(), 4);
    });
}

fn equal_factors_leave_no_noise_in_u<T: Tested>() {
    check(2000, |random| {
        // The one that differs is within a third of a right angle of z, so u is the plain swing to it.
        let (odd, size) = ([0.3, 2.0][random.below(2)], random.magnitude(0.1, 10.0));
        let swing = turn::<f64>([random.signed(), random.signed(), 0.0], random.range(0.05, 0.5));
        let u = Matrix::<T::Exact>::rotation(swing);
        let m = random.rotation() * u * Matrix::diagonal([size, size, size * odd]) * u.t();
        let parts = decomp_affine(&affine(m.rounded::<T>()));
        assert_eq!(parts.k.x, parts.k.y);
        assert_near!(T: parts.u, <[f64; 4]>::from(swing).map(real).into(), 16);
    });
}

fn singular_matrices_get_a_rotation<T: Tested>() {
    let counting = mat3::<T>([[1.0, 2.0, 3.0], [4.0, 5.0, 6.0], [7.0, 8.0, 9.0]]);
    let singular = |m: Mat3<T>| {
        let (polar, parts) = (polar_decomp(&m), decomp_affine(&affine(m)));
        assert_eq!((polar.sign, parts.f), (real(0.0), real(1.0)), "{m:?}");
        assert!(Matrix::<f64>::of(&polar.q).determinant() > 0.0 && parts.k.numbers().contains(&0.0));
    };
    singular(counting);
    singular(counting * real::<T>(0.1));
    for family in [Family::ExactlySingular, Family::TrsWithZeros, Family::RoundedRank1, Family::RoundedRank2] {
        check(2000, |random| singular(family.sample(random)));
    }
}

fn the_zero_matrix_gets_identities<T: Tested>() {
    let zero = diagonal::<T>([0.0; 3]);
    assert_eq!(polar_decomp(&zero), Polar { q: Mat3::identity(), s: zero, sign: real(0.0) });
    assert_eq!(decomp_affine(&affine(zero)), AffineParts { k: vec3([0.0; 3]).extend(real(1.0)), ..Default::default() });
    assert_eq!(spect_decomp(&zero).u, Mat3::identity());
    assert_eq!(svd(&zero), Ok(Svd { sigma: vec3([0.0; 3]), ..Default::default() }));
    assert_eq!(nearest_rotation(&zero), Ok(Quat::identity()));
}

fn rank_one_gets_the_smallest_rotation<T: Tested>() {
    check(2000, |random| {
        let [u, v] = [(); 2].map(|()| [(); 3].map(|()| random.below(9) as f64 - 4.0));
        let cosine = (0..3).map(|i| u[i] * v[i]).sum::<f64>() / (norm(&u) * norm(&v));
        let m = Matrix::<f64>::from_fn(|i, j| u[i] * v[j]).rounded::<T>();
        let parts = decomp_affine(&affine(m));
        for r in [polar_decomp(&m).q, parts.q.to_matrix(), nearest_rotation(&m).unwrap().to_matrix()] {
            let expected = if cosine.is_nan() { 3.0 } else { 1.0 + 2.0 * cosine };
            assert_near!(T: Matrix::<f64>::of(&r).trace(), expected, 16, floor 3.0);
        }
    });
}

fn a_tiny_scale_is_not_singular<T: Tested>() {
    check(1000, |random| {
        let (tiny, sign) = (random.magnitude(T::MIN_POSITIVE * 1e3, T::EPS), random.sign());
        let scale = Matrix::diagonal(random.shuffled([1.0, 2.0, tiny * sign]));
        let sheared = Matrix::<T::Exact>::of(&Family::Deformation.sample::<T>(random));
        for m in [sheared * scale, scale * sheared] {
            assert_eq!(polar_decomp(&m.rounded::<T>()).sign.to_f64(), sign, "{m:?}", m = m.rounded::<T>());
        }
    });
}

fn units_change_nothing_but_the_factors<T: Tested>() {
    check(6000, |random| {
        let m = Family::ALL[random.below(Family::ALL.len() - 2)].sample::<T>(random);
        let unit = real::<T>(2_f64.powi(random.below(101) as i32 - 50));
        let (parts, scaled) = (decomp_affine(&affine(m)), decomp_affine(&affine(m * unit)));
        assert_eq!(scaled, AffineParts { k: (parts.k.xyz() * unit).extend(parts.k.w), ..parts }, "{m:?} {unit}");
        let polar = polar_decomp(&m);
        assert_eq!(polar_decomp(&(m * unit)), Polar { s: polar.s * unit, ..polar }, "{m:?} {unit}");
        assert_eq!(nearest_rotation(&(m * unit)), nearest_rotation(&m), "{m:?} {unit}");
    });
}

fn permutations_are_exact<T: Tested>() {
    for p in signed_permutations::<T>() {
        for k in [[1.0; 3], [2.0, 3.0, 5.0], [1e-6, 7.0, 1e6]] {
            let polar = polar_decomp(&(p * diagonal::<T>(k)));
            assert_eq!((polar.q, polar.s), (p, diagonal(k)));
        }
    }
}

fn u_is_the_smallest_that_serves<T: Tested>() {
    check(2000, |random| {
        let parts = decomp_affine(&affine(with_values::<T::Exact>([1.0, 0.7, 0.4], random).rounded::<T>()));
        let trace = |m: Mat3<T>| Matrix::<f64>::of(&m).trace();
        let rotations = signed_permutations::<T>().filter(|p| Matrix::<f64>::of(p).determinant() > 0.0);
        let best = rotations.map(|p| trace(parts.u.to_matrix() * p)).fold(0.0, f64::max);
        assert_near!(T: trace(parts.u.to_matrix()), best, 8);
        assert!(parts.u.w > real(0.0));
    });
}

fn parts_multiply_back_and_invert<T: Tested>() {
    check(2000, |random| {
        let (f, unit) = (random.sign(), real::<T>(random.magnitude(1e-30, 1e30)));
        let a = transform::<T>(random, f);
        let a = Mat4::from_affine(a.linear() * unit, a.translation() * unit);
        let parts = try_decomp_affine(&a).unwrap();
        assert_eq!(parts.t, a.translation().extend(real(0.0)));
        assert_near!(T: parts.to_matrix().linear(), a.linear(), 10);
        assert_near!(T: try_invert_affine(&parts).unwrap().to_matrix() * a, Mat4::identity(), 64);
    });
}

fn quaternions_and_matrices_agree<T: Tested>() {
    check(2000, |random| {
        let q = random.quat::<T>();
        let m = (q * real::<T>(random.magnitude(1e-35, 1e35))).to_matrix();
        assert_near!(T: m, Matrix::<T::Exact>::rotation(q).rounded(), 3);
        let back = Quat::from_matrix(&m).unwrap();
        assert!(angle_between(back, q) < 6.0 * T::EPS);
        let squares = back.numbers().iter().map(|c| c * c).collect::<Vec<_>>();
        let leader =
            if squares[3] >= 0.25 { 3 } else { (0..3).max_by(|&i, &j| squares[i].total_cmp(&squares[j])).unwrap() };
        assert!(back.numbers()[leader] > 0.0);
    });
}

fn a_uniform_scale_is_exactly_uniform<T: Tested>() {
    check(5000, |random| {
        let (r, size) =
            (random.rotation::<T::Exact>().rounded::<T>(), [2.7, random.magnitude(1e-30, 1e30)][random.below(2)]);
        let m = affine(r * real::<T>(size * random.sign()));
        for k in [decomp_affine(&m).k.xyz(), decomp_trs(&m, None).unwrap().scale, unmatrix(&m).unwrap().scale] {
            let [x, y, z] = <[T; 3]>::from(k).map(|k| k.to_f64().abs());
            assert!(x == y && y == z, "{k:?}");
        }
        let k = decomp_affine(&affine(r * diagonal([size, 9.0, size]))).k;
        assert_eq!(k.x, k.z);
    });
}

fn a_scale_of_one_is_exactly_one<T: Tested>() {
    let scale = |r: Matrix<T::Exact>, k: [f64; 3]| {
        decomp_trs(&affine((r * Matrix::diagonal(k)).rounded::<T>()), None).unwrap().scale
    };
    assert_eq!(scale(Matrix::rotation(turn::<f64>([0.0, 0.0, 1.0], 8_f64.to_radians())), [1.0; 3]), vec3([1.0; 3]));
    check(5000, |random| {
        assert_eq!(scale(random.rotation(), [1.0; 3]), vec3([1.0; 3]));
        assert_eq!(scale(random.rotation(), [3.0, 1.0, 7.0]).y, real(1.0));
        // Beside 1, each scale still keeps its 4 ε.
        let k = [(); 3].map(|()| 1.0 + (random.below(33) as f64 - 16.0) * T::EPS / 2.0);
        scale(random.rotation(), k).numbers().into_iter().zip(k).for_each(|(found, k)| assert_near!(T: found, k, 4));
    });
}

fn a_quaternion_from_any_matrix_is_its_nearest_rotation<T: Tested>() {
    let quarter = turn::<T>([0.0, 0.0, 1.0], std::f64::consts::FRAC_PI_2);
    assert_near!(T: Quat::from_matrix(&(quarter.to_matrix() * real::<T>(0.01))).unwrap(), quarter, 2);
    assert_eq!(Quat::from_matrix(&diagonal::<T>([1.0, 1.0, -1.0])), Err(Error::Mirrored));
    check(5000, |random| {
        let m = Family::any(random).sample::<T>(random);
        match Quat::from_matrix(&m) {
            Ok(q) => assert!(
                polar_decomp(&m).sign >= real(0.0) && angle_between(q, nearest_rotation(&m).unwrap()) < 8.0 * T::EPS
            ),
            Err(cause) => assert_eq!((cause, polar_decomp(&m).sign), (Error::Mirrored, real(-1.0))),
        }
    });
}

fn a_bottom_row_may_be_off_by_its_tolerance<T: Tested>() {
    for (w, accepted) in [(0.99999, true), (1.00001, true), (f64::from(0.99999_f32), true), (0.99998, false)] {
        let mut m = Mat4::<T>::identity();
        m.cols[3].w = real(w);
        assert_eq!(decomp_trs(&m, None).is_ok(), accepted);
    }
}

in_both_precisions!(
    a_uniform_scale_is_exactly_uniform,
    a_scale_of_one_is_exactly_one,
    a_quaternion_from_any_matrix_is_its_nearest_rotation,
    a_bottom_row_may_be_off_by_its_tolerance,
    a_scaled_rotation_keeps_its_axes,
    equal_factors_leave_no_noise_in_u,
    singular_matrices_get_a_rotation,
    the_zero_matrix_gets_identities,
    rank_one_gets_the_smallest_rotation,
    a_tiny_scale_is_not_singular,
    units_change_nothing_but_the_factors,
    permutations_are_exact,
    u_is_the_smallest_that_serves,
    parts_multiply_back_and_invert,
    quaternions_and_matrices_agree,
);
