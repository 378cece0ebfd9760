//! Euler angles in the six orders.

use crate::support::*;
use EulerOrder::*;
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

in_both_precisions!(angles_come_back, the_rotation_survives_gimbal_lock, a_curve_does_not_jump);

#[test]
fn glam_names_the_orders_backwards() {
    let ours = from_euler(Vec3::new(0.3, -0.8, 2.0), Xyz).unwrap();
    assert_near!(f32: ours, glam::Quat::from_euler(glam::EulerRot::ZYX, 2.0, -0.8, 0.3).to_array().into(), 4);
}
