//! Each cause has its own error, and nothing panics or hangs.

use crate::support::*;
use std::hint::black_box;

const NON_FINITE: [f64; 3] = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY];

/// Each of the 16 entries spoiled in turn, on each path.
fn spoiled<T: Tested>() -> impl Iterator<Item = (usize, Mat4<T>)> {
    let sound = [Mat4::identity(), affine(diagonal([0.0; 3])), transform::<T>(&mut Random(1), -1.0)];
    sound.into_iter().flat_map(|m| {
        (0..48).map(move |case| {
            let mut entries = m.to_cols_array();
            entries[case / 3] = real(NON_FINITE[case % 3]);
            (case / 3, Mat4::from_cols_array(entries))
        })
    })
}

fn non_finite_transforms<T: Tested>() {
    let (sound, half) = (Mat4::identity(), real(0.5));
    for (index, a) in spoiled::<T>() {
        assert_eq!(all_nan(&decomp_affine(&a)), index % 4 != 3, "the bottom row is ignored");
        let errors = [
            try_decomp_affine(&a).err(),
            decomp_trs(&a, None).err(),
            unmatrix(&a).err(),
            decomp_perspective(&a).err(),
            interpolate(&a, &sound, half).err(),
            interpolate(&sound, &a, half).err(),
            interpolate_css(&a, &sound, half).err(),
            interpolate_css(&sound, &a, half).err(),
            Track::prepare(&mut [Key::new(half, a)]).err(),
        ];
        assert_eq!(errors, [Some(Error::NonFinite); 9]);
    }
}

fn non_finite_linear_parts<T: Tested>() {
    for (_, a) in spoiled::<T>().filter(|(index, _)| *index < 12 && index % 4 != 3) {
        let (m, q) = (a.linear(), Quat::identity());
        assert!(all_nan(&polar_decomp(&m)) && all_nan(&spect_decomp(&(m + m.transpose())).k));
        let errors = [
            try_polar_decomp(&m).err(),
            left_polar_decomp(&m).err(),
            try_spect_decomp(&(m + m.transpose())).err(),
            svd(&m).err(),
            renormalize(&m).err(),
            Quat::from_matrix(&m).err(),
            nearest_rotation(&m).err(),
            nearest_rotation_from(&m, q).err(),
            extract_rotation(&m, q, u32::MAX).err(),
            cold_start(&m).err(),
            Svd::default().rotation_derivative(&m).err(),
        ];
        assert_eq!(errors, [Some(Error::NonFinite); 11]);
    }
}

fn non_finite_numbers<T: Tested>() {
    for x in NON_FINITE.map(real::<T>) {
        let (v, sound, flat) = (Vec3 { y: x, ..Default::default() }, Mat4::identity(), Mat2x3::identity());
        let parts = AffineParts { t: v.extend(real(0.0)), ..Default::default() };
        assert!(all_nan(&invert_affine(&parts)) && all_nan(&snuggle(Quat::identity(), v).p));
        let errors = [
            try_invert_affine(&parts).err(),
            decomp_trs(&sound, Some(v)).err(),
            from_euler(v, EulerOrder::Xyz).err(),
            to_euler(Quat::identity(), EulerOrder::Xyz, Some(v)).err(),
            interpolate(&sound, &sound, x).err(),
            interpolate_css(&sound, &sound, x).err(),
            interpolate_2d(&flat, &flat, x).err(),
            interpolate_2d(&flat, &Mat2x3::from_cols([[x; 2]; 3]), real(0.0)).err(),
            polar_decomp_2d(&Mat2::from_cols([[x; 2]; 2])).err(),
            decomp_affine_2d(&Mat2x3 { cols: [flat.cols[0], flat.cols[1], Vec2::new(x, x)] }).err(),
            blend(&[parts], &[real(1.0)]).err(),
            blend(&[AffineParts::default()], &[x]).err(),
            align_stretch(&mut [parts]).err(),
        ];
        assert_eq!(errors, [Some(Error::NonFinite); 13]);
    }
}

fn bad_quaternions<T: Tested>() {
    for (x, cause) in [(0.0, Error::ZeroQuaternion), (f64::NAN, Error::NonFinite), (f64::INFINITY, Error::NonFinite)] {
        let (q, m) = (Quat::from([real::<T>(x); 4]), Mat3::identity());
        let parts = AffineParts { u: q, ..Default::default() };
        assert!(all_nan(&q.to_matrix()));
        let errors = [
            try_snuggle(q, Vec3::default()).err(),
            try_invert_affine(&parts).err(),
            to_euler(q, EulerOrder::Zxy, None).err(),
            nearest_rotation_from(&m, q).err(),
            extract_rotation(&m, q, 0).err(),
            blend(&[parts], &[real(1.0)]).err(),
            align_stretch(&mut [parts]).err(),
        ];
        assert_eq!(errors, [Some(cause); 7]);
    }
}

fn a_bottom_row_that_is_not_affine<T: Tested>() {
    for col in 0..4 {
        for (offset, expected) in [(0.9e-5, None), (-1.1e-5, Some(Error::NotAffine)), (1e30, Some(Error::NotAffine))] {
            let mut a = Mat4::<T>::identity();
            a.cols[col].w = a.cols[col].w + real(offset);
            let errors = [try_decomp_affine(&a).err(), decomp_trs(&a, None).err(), Interpolator::new(&a, &a).err()];
            assert_eq!(errors, [expected; 3]);
        }
    }
    assert!(Error::NotAffine.to_string().contains("transposed"));
}

fn results_that_overflow<T: Tested>() {
    let m = mat3::<T>([[T::MAX, T::MAX, 0.0], [T::MAX, -T::MAX, 0.0], [0.0, 0.0, T::MAX]]);
    let (a, grown) = (affine(m), affine(diagonal::<T>([T::MAX / 2.0; 3])));
    let tiny = AffineParts { k: vec3::<T>([T::MIN_POSITIVE / 8.0; 3]).extend(real(1.0)), ..Default::default() };
    let errors = [
        try_polar_decomp(&m).err(),
        left_polar_decomp(&m).err(),
        try_spect_decomp(&m).err(),
        try_decomp_affine(&a).err(),
        svd(&m).err(),
        decomp_trs(&a, None).err(),
        unmatrix(&a).err(),
        try_invert_affine(&tiny).err(),
        interpolate(&Mat4::identity(), &grown, real(3.0)).err(),
    ];
    assert_eq!(errors, [Some(Error::Overflow); 9]);
    Subject::NearestRotation.assert(&m, Subnormals::Kept);
}

/// Debug assertions and overflow checks are on.
fn success_means_finite_results<T: Tested>() {
    let finite = |numbers: Vec<f64>| assert!(numbers.iter().all(|x| x.is_finite()));
    check(3000, |random| {
        let mut any = || {
            let mut a = crate::batches::mixture::<T>(random, 1)[0];
            a.cols[3] = (a.translation() * real::<T>(random.magnitude(1e-30, 1e30))).extend(a.cols[3].w);
            a
        };
        let (a, b, c) = (any(), any(), any());
        let (t, projection) = (real(random.range(-1.0, 2.0)), Mat4::from_rows((a * b).to_cols()));
        let (from, to) = (a.linear().cols, b.linear().cols);
        let cubic = |track: Track<'_, T>| track.sample(t, Curve::Cubic { tension: real(0.0) });
        let matrices = [
            interpolate(&a, &b, t),
            interpolate_css(&projection, &b, t),
            blend(&[a, b, c].map(|m| decomp_affine(&m)), &[t, real(1.0), real(2.0)]),
            Track::prepare(&mut [Key::new(real(-1.0), a), Key::new(real(0.5), b), Key::new(real(2.0), c)])
                .and_then(cubic),
            renormalize(&a.linear()).map(affine),
            svd(&a.linear()).and_then(|svd| svd.rotation_derivative(&b.linear())).map(affine),
        ];
        matrices.into_iter().flatten().for_each(|m| finite(m.numbers()));
        let rotations = [
            extract_rotation(&a.linear(), random.quat(), 5).map(|result| result.rotation),
            cold_start(&a.linear()),
            fit_directions(&from, &to, None),
            fit_similarity(&from, &to, None).map(|fit| fit.rotation),
            decomp_trs(&a, None).map(|trs| trs.rotation),
            decomp_perspective(&projection).map(|parts| parts.q),
        ];
        rotations.into_iter().flatten().for_each(|q| assert_near!(T: norm(&q), 1.0, 3));
        black_box((invert_affine(&decomp_affine(&a)), unmatrix(&projection).is_ok()));
    });
}

in_both_precisions!(
    non_finite_transforms,
    non_finite_linear_parts,
    non_finite_numbers,
    bad_quaternions,
    a_bottom_row_that_is_not_affine,
    results_that_overflow,
    success_means_finite_results,
);
