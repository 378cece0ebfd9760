//! Camera matrices.

use crate::support::*;

fn a_camera_comes_back_whatever_its_scale_and_sign<T: Tested>() {
    check(3000, |random| {
        let (focal, scale) = (random.magnitude(0.5, 5000.0), random.sign() * random.magnitude(1e-30, 1e30));
        let k = [
            [focal, focal * 0.01 * random.signed(), focal * random.signed()],
            [0.0, focal * 1.1, focal * random.signed()],
            [0.0, 0.0, 1.0],
        ];
        let authored =
            Camera::<T> { k: mat3(k), rotation: random.quat(), translation: random.vector(), scale: real(scale) };
        let found = decomp_camera(&authored.to_matrix()).unwrap();
        assert_near!(T: found.k, authored.k, 12);
        assert_near!(T: found.scale, authored.scale, 8);
        assert_near!(T: found.translation, authored.translation, 16, floor 1.0);
        assert!(angle_between(found.rotation, authored.rotation) < 12.0 * T::EPS);
    });
}

fn bad_cameras_are_named<T: Tested>() {
    let refusal = |last: [f64; 4]| {
        decomp_camera(&Mat3x4::from_rows(
            [[4.0, 0.0, 0.0, 0.0], [0.0, 4.0, 0.0, 0.0], last].map(|row| row.map(real::<T>)),
        ))
        .err()
    };
    assert_eq!(refusal([0.0, 0.0, 0.0, 1.0]), Some(Error::Singular));
    assert_eq!(refusal([1.0, 1.0, 0.0, 1.0]), Some(Error::Singular));
    assert_eq!(refusal([0.0, 0.0, 1.0, f64::NAN]), Some(Error::NonFinite));
    assert_eq!(refusal([0.0, 0.0, 0.5, T::MAX]), Some(Error::Overflow));
}

in_both_precisions!(a_camera_comes_back_whatever_its_scale_and_sign, bad_cameras_are_named);
