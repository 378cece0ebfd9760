//! Euler angles.

use crate::support::*;
use EulerOrder::*;
use crosscheck::bounds::{EULER_SEQUENCES, euler_rotation};
use std::f64::consts::{FRAC_PI_2, PI};

/// Each order, and its axes from the first turn to the last.
const ORDERS: [(EulerOrder, [usize; 3]); 6] =
    [(Xyz, [0, 1, 2]), (Xzy, [0, 2, 1]), (Yxz, [1, 0, 2]), (Yzx, [1, 2, 0]), (Zxy, [2, 0, 1]), (Zyx, [2, 1, 0])];

fn angles_come_back<T: Tested>() {
    check(3000, |random| {
        let (order, axes) = ORDERS[random.below(6)];
        let angles = vec3::<T>([0, 1, 2].map(|axis| random.signed() * if axis == axes[1] { 1.3 } else { 3.1 }));
        let about = |axis: usize| turn::<T>([0, 1, 2].map(|i| f64::from(u8::from(i == axis))), angles.numbers()[axis]);
        let q = from_euler(angles, order).unwrap();
        assert_near!(T: q, about(axes[2]) * about(axes[1]) * about(axes[0]), 4);
        assert_near!(T: to_euler(q * real::<T>(-3.0), order, None).unwrap(), angles, 16, floor 1.0);
    });
}

fn the_rotation_survives_gimbal_lock<T: Tested>() {
    check(3000, |random| {
        let ((order, axes), locked) = (ORDERS[random.below(6)], random.below(2) == 0);
        let mut angles = [(); 3].map(|()| random.range(-PI, PI));
        angles[axes[1]] = random.sign() * (FRAC_PI_2 - if locked { 0.0 } else { random.magnitude(T::EPS, 0.1) });
        let q = from_euler(vec3::<T>(angles), order).unwrap();
        for near in [None, Some(random.vector::<T>() * real::<T>(3.0))] {
            let found = to_euler(q, order, near).unwrap();
            assert!(angle_between(from_euler(found, order).unwrap(), q) < 16.0 * T::EPS);
        }
    });
}

fn a_curve_does_not_jump<T: Tested>() {
    for (order, axes) in ORDERS {
        // The middle angle lands exactly on gimbal lock every 20 steps, and the others wind past ±π.
        let rates = [0, 1, 2].map(|axis| if axis == axes[1] { PI / 20.0 } else { 0.05 + 0.03 * axis as f64 });
        let mut last = Vec3::default();
        for step in 1..100 {
            let truth = rates.map(|rate| rate * f64::from(step));
            let q = <[f64; 4]>::from(from_euler(truth.into(), order).unwrap()).map(real::<T>).into();
            last = to_euler(q, order, Some(last)).unwrap();
            assert!(norm(&(last - vec3(truth))) < if step % 20 == 10 { 0.15 } else { 1e-4 }, "{order:?} at {step}");
        }
    }
}

fn every_sequence_agrees_with_scipy<T: Tested>() {
    for line in include_str!("../data/scipy-euler.txt").lines().filter(|line| !line.starts_with('#')) {
        let (sequence, numbers) = line.split_once(' ').unwrap();
        let n: Vec<T> = numbers.split(' ').map(|number| real(number.parse().unwrap())).collect();
        let (q, back) = (from_euler_sequence([n[0], n[1], n[2]], sequence).unwrap(), [n[7], n[8], n[9]]);
        assert_near!(T: q, Quat::new(n[3], n[4], n[5], n[6]), 4);
        // A half turn has either sign.
        let unsigned = |angles: [T; 3]| angles.map(|angle| if angle.to_f64() < 1e-5 - PI { -angle } else { angle });
        assert_near!(T: unsigned(to_euler_sequence(q, sequence, None).unwrap()), unsigned(back), 16);
    }
}

fn gimbal_lock_is_found_after_a_trip_through_a_matrix<T: Tested>() {
    let through_matrix = |angles: [f64; 3], sequence: &str| {
        let q = from_euler_sequence(angles.map(|angle| real::<T>(angle.to_radians())), sequence).unwrap();
        Quat::from_matrix(&q.to_matrix()).unwrap()
    };
    let (q, radians) = (through_matrix([-180.0, 90.0, -150.0], "xyz"), |v: [f64; 3]| vec3::<T>(v.map(f64::to_radians)));
    assert_near!(T: to_euler(q, Xyz, None).unwrap(), radians([-30.0, 90.0, 0.0]), 8);
    assert_near!(T: unmatrix(&affine(q.to_matrix())).unwrap().angles, radians([-30.0, 90.0, 0.0]), 8);
    assert_near!(T: to_euler(q, Xyz, Some(radians([-170.0, 80.0, -160.0]))).unwrap(), radians([-180.0, 90.0, -150.0]), 8);

    check(20_000, |random| {
        let (sequence, side) = (EULER_SEQUENCES[random.below(24)], 90.0 * random.sign());
        let [first, last] = [(); 2].map(|()| random.below(361) as f64 - 180.0);
        let angles = [first, if sequence[..1] == sequence[2..] { side + 90.0 } else { side }, last];
        let q = through_matrix(angles, sequence);
        let found = to_euler_sequence(q, sequence, None).unwrap();
        assert_eq!(found[2], real(0.0), "{sequence} {angles:?}");
        assert!((euler_rotation(found, sequence) - Matrix::rotation(q)).norm() < 16.0 * T::EPS);
        assert_near!(T: to_euler_sequence(q, sequence, Some(radians(angles).into())).unwrap(), radians(angles).into(), 16, floor 1.0);
    });
}

fn near_finds_any_solution<T: Tested>() {
    check(5000, |random| {
        let (sequence, angles) = (EULER_SEQUENCES[random.below(24)], [(); 3].map(|()| random.range(-9.0, 9.0)));
        let near = angles.map(|angle| real(angle + random.signed()));
        let found =
            to_euler_sequence(from_euler_sequence(angles.map(real::<T>), sequence).unwrap(), sequence, Some(near));
        assert_near!(T: found.unwrap(), angles.map(real), 16.0 / (2.0 * angles[1]).sin().abs(), floor 1.0);
    });
}

#[test]
fn an_unknown_sequence_is_named() {
    for sequence in ["", "xy", "xyzx", "xxy", "xyy", "xYz", "Xyz", "abc", "xé"] {
        assert_eq!(from_euler_sequence([0.0; 3], sequence), Err(Error::UnknownSequence));
    }
}

in_both_precisions!(
    every_sequence_agrees_with_scipy,
    gimbal_lock_is_found_after_a_trip_through_a_matrix,
    near_finds_any_solution,
    angles_come_back,
    the_rotation_survives_gimbal_lock,
    a_curve_does_not_jump
);

#[test]
fn glam_names_the_orders_backwards() {
    let ours = from_euler(Vec3::new(0.3, -0.8, 2.0), Xyz).unwrap();
    assert_near!(f32: ours, glam::Quat::from_euler(glam::EulerRot::ZYX, 2.0, -0.8, 0.3).to_array().into(), 4);
}
