//! Swing and twist, rotation vectors, and the SVD of the plane: the answers that their bounds leave open.

use crate::support::*;

fn a_swing_and_a_twist_come_back<T: Tested>() {
    check(1000, |random| {
        let [axis, across, _] = random.rotation::<f64>().0;
        let (swing, twist) = (turn::<T>(across, random.range(-2.0, 2.0)), turn::<T>(axis, random.range(-3.0, 3.0)));
        let found = swing_twist(swing * twist, vec3::<T>(axis) * real::<T>(random.magnitude(1e-30, 1e30))).unwrap();
        assert_near!(T: [found.swing, found.twist], [swing, twist], 8);

        let half_turn = turn::<T>(across, std::f64::consts::PI);
        assert_eq!(swing_twist(half_turn, vec3(axis)).unwrap().twist, Quat::identity());
    });
    assert_eq!(swing_twist::<T>(Quat::identity(), Vec3::default()), Err(Error::ZeroAxis));
    assert_eq!(swing_twist::<T>([T::default(); 4].into(), vec3([1.0; 3])), Err(Error::ZeroQuaternion));
}

fn rotation_vectors_keep_their_digits<T: Tested>() {
    check(1000, |random| {
        let gap = random.magnitude(T::EPS * 8.0, 1.0);
        let angle = [random.magnitude(1e-30, 3.0), std::f64::consts::PI - gap][random.below(2)];
        let vector = vec3::<T>(random.rotation::<f64>().0[0].map(|x| x * angle));
        assert_near!(T: to_rotation_vector(-from_rotation_vector(vector).unwrap()).unwrap(), vector, 6);
    });
    assert_eq!(from_rotation_vector::<T>(Vec3::default()), Ok(Quat::identity()));
    assert_eq!(to_rotation_vector::<T>(Quat::identity()), Ok(Vec3::default()));
    assert_eq!(from_rotation_vector::<T>(vec3([f64::INFINITY, 0.0, 0.0])), Err(Error::NonFinite));
}

fn plain_matrices_of_the_plane_have_plain_factors<T: Tested>() {
    let of = |rows: [[f64; 2]; 2]| svd_2d(&Mat2::from_rows(rows.map(|row| row.map(real::<T>)))).unwrap();
    for (rows, sigma) in
        [([[2.0, 0.0], [0.0, 2.0]], [2.0, 2.0]), ([[1.0, 0.0], [0.0, -1.0]], [1.0, -1.0]), ([[0.0; 2]; 2], [0.0; 2])]
    {
        assert_eq!(of(rows), Svd2d { u: Mat2::identity(), sigma: sigma.map(real).into(), v: Mat2::identity() });
    }
    let turned = of([[0.6, -0.8], [0.8, 0.6]]);
    assert_eq!((turned.v, turned.sigma.x), (Mat2::identity(), turned.sigma.y));
    assert_eq!(of([[1.0, 2.0], [3.0, 6.0]]).sigma.y, T::default());
    assert_near!(T: of([[-1e-30, 0.0], [0.0, 1e30]]).sigma.y, real::<T>(-1e-30), 2);
}

fn pairs_from_a_function_give_the_bits_of_slices<T: Tested>() {
    check(300, |random| {
        let count = 1 + random.below(80);
        let [from, to] = [(); 2].map(|()| {
            Family::any(random).samples::<T>(random.bits(), count).iter().map(|m| m.cols[0]).collect::<Vec<_>>()
        });
        let weights: Vec<T> = (0..count).map(|_| real(random.below(4) as f64)).collect();
        let (pairs, given) = (PointPairs::new(count, |i| (from[i], to[i], weights[i])), Some(&weights[..]));
        assert_eq!(pairs.fit_rigid(), fit_rigid(&from, &to, given));
        assert_eq!(pairs.fit_similarity_or_mirror(), fit_similarity_or_mirror(&from, &to, given));
        assert_eq!(pairs.fit_directions(), fit_directions(&from, &to, given));
    });
}

fn a_set_fitted_to_itself_stays<T: Tested>() {
    check(300, |random| {
        let (offset, thickness) = (random.vector::<T>() * real::<T>(100.0), real::<T>(random.magnitude(1e-9, 1.0)));
        let point = |_| offset + random.vector::<T>() * thickness + vec3::<T>([1.0; 3]) * real::<T>(random.signed());
        let points: Vec<Vec3<T>> = (0..9).map(point).collect();
        let weights = [(); 9].map(|()| real::<T>(random.magnitude(0.1, 10.0)));
        let weights = Some(&weights[..]).filter(|_| random.below(2) == 0);
        for fit in [fit_rigid, fit_similarity, fit_rigid_or_mirror, fit_similarity_or_mirror] {
            let found = fit(&points, &points, weights).unwrap();
            assert_eq!(
                (found.to_matrix(), fit_rms(&found, &points, &points, weights)),
                (Mat4::identity(), Ok(T::default()))
            );
        }
        assert_eq!(fit_directions(&points, &points, weights), Ok(Quat::identity()));
        let flat: Vec<_> = points.iter().map(|p| Vec2::new(p.x, p.y)).collect();
        assert_eq!(fit_similarity_2d(&flat, &flat, weights).unwrap().to_matrix(), Mat2x3::identity());
    });
}

in_both_precisions!(
    a_swing_and_a_twist_come_back,
    rotation_vectors_keep_their_digits,
    plain_matrices_of_the_plane_have_plain_factors,
    pairs_from_a_function_give_the_bits_of_slices,
    a_set_fitted_to_itself_stays,
);
