//! Müller's iteration.

use crate::support::*;
use std::f64::consts::PI;

fn agreement<T: Tested>(q: Quat<T>, m: &Mat3<T>) -> f64 {
    (Matrix::<T::Exact>::rotation(q).t() * Matrix::of(m)).trace().into()
}

fn it_converges_to_the_nearest_rotation_at_any_scale<T: Tested>() {
    check(2000, |random| {
        let m = Family::Deformation.sample::<T>(random) * real::<T>([1.0, 1e-20, 1e30][random.below(3)]);
        for start in [random.quat(), cold_start(&m).unwrap()] {
            let result = extract_rotation(&m, start, 100).unwrap();
            assert!(result.converged && angle_between(result.rotation, nearest_rotation(&m).unwrap()) < 32.0 * T::EPS);
        }
    });
}

fn converged_means_nearest<T: Tested>() {
    check(3000, |random| {
        let (m, cap) = (Family::any(random).sample::<T>(random), random.below(200) as u32);
        let result = extract_rotation(&m, random.quat(), cap).unwrap();
        assert!(result.iterations == cap || (result.converged && result.iterations < cap));
        if result.converged {
            let [gap, asymmetry, _] = Judge::new(&m, Subnormals::Kept).nearest(result.rotation);
            assert!(gap <= 16.0 && asymmetry <= 16.0, "{gap} and {asymmetry} for {m:?}");
        }
    });
}

fn no_step_moves_away<T: Tested>() {
    check(3000, |random| {
        let (m, start) = (Family::ALL[random.below(Family::ALL.len() - 2)].sample::<T>(random), random.quat());
        let next = extract_rotation(&m, start, 1).unwrap().rotation;
        assert!(agreement(next, &m) >= agreement(start, &m) - 8.0 * T::EPS * norm(&m));
        assert_eq!(extract_rotation(&m, start, 0).unwrap().rotation, start);
    });
}

fn maxima_and_saddles_are_left<T: Tested>() {
    let equation_8 = Quat::from_matrix(&mat3::<T>([[0.0, 1.0, 0.0], [1.0, 0.0, 0.0], [0.0, 0.0, -1.0]])).unwrap();
    let escapes = |m: Mat3<T>, start: Quat<T>| {
        assert!(!extract_rotation(&m, start, 0).unwrap().converged);
        let result = extract_rotation(&m, start, 3).unwrap();
        assert!(result.converged && angle_between(result.rotation, Quat::identity()) < 8.0 * T::EPS);
    };
    escapes(Mat3::identity(), equation_8);
    check(500, |random| escapes(Mat3::identity(), turn(random.vector::<f64>().into(), PI)));
    for axis in [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]] {
        [[3.0, 2.0, 1.0], [3.0, 2.0, -1.0], [1.0, 1.0, 0.0]]
            .into_iter()
            .for_each(|k| escapes(diagonal(k), turn(axis, PI)));
    }
}

/// A third of a turn from the identity, the paper's denominator is zero.
fn a_vanishing_denominator_takes_a_bounded_step<T: Tested>() {
    let start = Quat::from([real::<T>(0.5); 4]);
    let next = extract_rotation(&Mat3::identity(), start, 1).unwrap().rotation;
    assert!(angle_between(start, next) <= PI / 2.0 + 1e-6 && angle_between(next, Quat::identity()) < 0.6);
}

fn what_a_flat_matrix_leaves_open_carries_over<T: Tested>() {
    check(1000, |random| {
        let start = random.quat::<T>();
        assert_eq!(
            extract_rotation(&diagonal([0.0; 3]), start, 9),
            Ok(Extraction { rotation: start, iterations: 0, converged: true })
        );
        let needle = Family::RoundedRank1.sample::<T>(random);
        let result = extract_rotation(&needle, start, 100).unwrap();
        assert!(
            result.converged
                && angle_between(result.rotation, nearest_rotation_from(&needle, start).unwrap()) < 1e3 * T::EPS
        );
    });
}

in_both_precisions!(
    it_converges_to_the_nearest_rotation_at_any_scale,
    converged_means_nearest,
    no_step_moves_away,
    maxima_and_saddles_are_left,
    a_vanishing_denominator_takes_a_bounded_step,
    what_a_flat_matrix_leaves_open_carries_over,
);

/// The iteration has no inertia: where the nearest rotation jumps, it can too.
#[test]
fn an_inversion_can_turn_it_half_way_round_in_one_step() {
    let result = extract_rotation(&diagonal::<f32>([2.0, 1.0, -1.001]), Quat::identity(), 1).unwrap();
    assert!(angle_between(result.rotation, Quat::identity()) > 3.1);
}
