//! Sorted eigenvalues and eigenvectors.

use crate::support::*;

fn clusters_of_any_sign_stay_within_the_bounds<T: Tested>() {
    check(10_000, |random| {
        let [a, b] = [(); 2].map(|()| random.sign() * random.magnitude(T::EPS / 100.0, 2.0));
        let (k, u) =
            ([[1.0, 1.0 + a, 1.0 + b], [1.0, a, b], [1.0, a - 1.0, b]][random.below(3)], random.rotation::<T::Exact>());
        Subject::Eigen
            .assert(&(u * Matrix::diagonal(k) * u.t()).times(random.sign().into()).rounded::<T>(), Subnormals::Kept);
    });
}

fn a_diagonal_is_only_sorted<T: Tested>() {
    for k in [[0.0; 3], [1.0; 3], [-1.0, 2.0, 2.0], [0.1, 0.1, 7.0], [-3.0, 1e-9, 5.0]] {
        assert_eq!(eigen(&diagonal::<T>(k)), Ok(Spectral { u: Mat3::identity(), k: vec3(k) }));
        assert_eq!(eigen(&diagonal::<T>([k[2], k[0], k[1]])).unwrap().k, vec3(k));
    }
}

fn the_lower_triangle_counts<T: Tested>() {
    let with_upper = |x: f64| eigen(&mat3::<T>([[2.0, x, x], [1.0, 2.0, x], [0.0, 0.0, 9.0]]));
    assert_eq!(with_upper(77.0).unwrap().k, vec3([1.0, 3.0, 9.0]));
    assert_eq!(with_upper(f64::NAN), Err(Error::NonFinite));
    assert_eq!(eigen(&mat3::<T>([[T::MAX; 3]; 3])), Err(Error::Overflow));
}

in_both_precisions!(clusters_of_any_sign_stay_within_the_bounds, a_diagonal_is_only_sorted, the_lower_triangle_counts);
