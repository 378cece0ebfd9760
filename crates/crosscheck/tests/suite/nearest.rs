//! The exact nearest rotation, and its derivative.

use crate::support::*;
use crosscheck::families::with_values;

fn the_last_rotation_changes_only_the_sign_of_a_unique_answer<T: Tested>() {
    check(2000, |random| {
        let (m, last) =
            (with_values::<T::Exact>([1.0, 0.6, [0.3, 0.0][random.below(2)]], random).rounded::<T>(), random.quat());
        let (free, guided) = (nearest_rotation(&m).unwrap(), nearest_rotation_from(&m, last).unwrap());
        assert!((guided == free || guided == -free) && (guided.conjugate() * last).w >= real(-T::EPS));
    });
}

fn what_is_open_comes_from_the_last_rotation<T: Tested>() {
    let open = [[0.0; 3], [2.0, 0.0, 0.0], [2.0, 1.0, -1.0], [1.0, 1.0, -1.0]];
    check(4000, |random| {
        // `last` is itself among the nearest rotations, so it must come back.
        let (last, axes) = (random.quat::<T>(), random.rotation::<T::Exact>());
        let m = (Matrix::rotation(last) * axes * Matrix::diagonal(open[random.below(4)]) * axes.t()).rounded::<T>();
        assert_near!(T: nearest_rotation_from(&m, last).unwrap(), last, 16);
    });
}

fn any_last_rotation_keeps_the_bounds<T: Tested>() {
    check(6000, |random| {
        let m = Family::any(random).sample::<T>(random);
        let q = nearest_rotation_from(&m, random.quat::<T>() * real::<T>(random.magnitude(1e-30, 1e30))).unwrap();
        Subject::NearestRotation.assert_errors(Judge::new(&m, Subnormals::Kept).nearest(q), &m);
    });
}

fn the_derivative_matches_finite_differences<T: Tested>() {
    check(1000, |random| {
        let m =
            with_values::<f64>([1.0, [1.0, 0.7][random.below(2)], [0.4, 0.0][random.below(2)]], random).rounded::<T>();
        let direction = Family::Random.sample::<T>(random);
        let at = |h: f64| {
            let moved = Matrix::<f64>::of(&m) + Matrix::of(&direction).times(h);
            nearest_rotation(&moved.rounded::<f64>()).unwrap().to_matrix()
        };
        let unit = real::<T>(random.magnitude(1e-30, 1e30));
        let change = svd(&(m * unit)).unwrap().rotation_derivative(&(direction * unit)).unwrap();
        let difference = distance(&Matrix::<f64>::of(&change).rounded(), &((at(1e-5) - at(-1e-5)) * 0.5e5), 1.0);
        assert!(difference < 1e-7 + 64.0 * T::EPS, "{difference}");
    });
}

fn the_derivative_does_not_exist_where_the_rotation_jumps<T: Tested>() {
    check(1000, |random| {
        let values = [[0.0; 3], [1.0, 0.0, 0.0], [2.0, 1.0, -1.0], [1.0, 1.0, -1.0]][random.below(4)];
        let m = (random.rotation::<T::Exact>() * Matrix::diagonal(values) * random.rotation()).rounded::<T>();
        assert_eq!(svd(&m).unwrap().rotation_derivative(&Mat3::identity()), Err(Error::NotUnique), "{m:?}");
    });
}

in_both_precisions!(
    the_last_rotation_changes_only_the_sign_of_a_unique_answer,
    what_is_open_comes_from_the_last_rotation,
    any_last_rotation_keeps_the_bounds,
    the_derivative_matches_finite_differences,
    the_derivative_does_not_exist_where_the_rotation_jumps,
);
