//! Keyframe tracks.

use crate::support::*;

/// Uneven times, and any mixture of mirrored and singular keys.
fn keys<T: Tested>(random: &mut Random, count: usize) -> Vec<Key<T>> {
    let mut time = random.signed();
    let key = |_| {
        time += random.magnitude(0.2, 5.0);
        let f = [1.0, 1.0, 1.0, -1.0, -1.0, 0.0][random.below(6)];
        Key::new(real(time), transform(random, f))
    };
    (0..count).map(key).collect()
}

fn curves<T: Tested>() -> [Curve<T>; 3] {
    [Curve::Step, Curve::Linear, Curve::Cubic { tension: real(0.25) }]
}

fn every_curve_passes_through_the_keys_and_clamps<T: Tested>() {
    check(200, |random| {
        let count = 1 + random.below(9);
        let given = keys::<T>(random, count);
        let mut prepared = given.clone();
        let track = Track::prepare(&mut prepared).unwrap();
        for curve in curves() {
            given.iter().for_each(|key| assert_eq!(track.sample(key.time(), curve), Ok(key.matrix())));
            assert_eq!(track.sample(real(-T::MAX), curve), Ok(given[0].matrix()));
            assert_eq!(track.sample(real(T::MAX), curve), Ok(given[count - 1].matrix()));
        }
    });
}

fn segments_are_steps_interpolations_or_eased<T: Tested>() {
    check(300, |random| {
        let (mut keys, i) = (keys::<T>(random, 40), random.below(39));
        let (from, to) = (keys[i], keys[i + 1]);
        Track::prepare(&mut keys).unwrap();
        let (track, span) = (Track::from_prepared(&keys), to.time() - from.time());
        let time = from.time() + span * real(random.range(0.01, 0.99));
        let (s, along) = ((time - from.time()) / span, |t: T| interpolate(&from.matrix(), &to.matrix(), t));
        assert_eq!([track.sample(time, Curve::Step), track.sample(time, Curve::Linear)], [Ok(from.matrix()), along(s)]);
        let eased = track.sample(time, Curve::Cubic { tension: real(1.0) }).unwrap();
        assert_near!(T: eased, along(s * s * (real::<T>(3.0) - s - s)).unwrap(), 16);
    });
}

fn a_spline_keeps_steady_motion_steady<T: Tested>() {
    let at = |t: f64| {
        let linear = turn::<T>([1.0, 2.0, -1.0], 0.7 * t).to_matrix() * diagonal([1.0 + t, 2.0, 3.0 - 0.2 * t]);
        Mat4::from_affine(linear, vec3([t, -2.0 * t, 5.0]))
    };
    let mut keys = [0.0, 0.25, 2.0, 3.0, 7.0].map(|t| Key::new(real(t), at(t)));
    let track = Track::prepare(&mut keys).unwrap();
    for t in [0.125, 1.0, 2.5, 6.0] {
        assert_near!(T: track.sample(real(t), Curve::Cubic { tension: real(0.0) }).unwrap(), at(t), 32);
    }
}

fn overshoot_passes_through_a_singular_matrix<T: Tested>() {
    let mut keys = [(0.0, 9.0), (1.0, 0.1), (2.0, 0.1), (3.0, 9.0)]
        .map(|(t, k)| Key::new(real(t), affine(diagonal::<T>([k, 1.0, 1.0]))));
    let midway = Track::prepare(&mut keys).unwrap().sample(real(1.5), Curve::Cubic { tension: real(0.0) });
    assert_near!(T: midway.unwrap().linear(), diagonal([0.1 - 8.9 / 8.0, 1.0, 1.0]), 8);
}

fn bad_keys_stay_as_they_were<T: Tested>() {
    let sound = keys::<T>(&mut Random(1), 3);
    let (last, huge) = (sound[2], affine(mat3([[T::MAX; 3]; 3])));
    let cases = [
        (Key::new(sound[1].time(), last.matrix()), Error::TimesNotIncreasing),
        (Key::new(real(-9.0), last.matrix()), Error::TimesNotIncreasing),
        (Key::new(real(f64::INFINITY), last.matrix()), Error::NonFinite),
        (Key::new(last.time(), Mat4::from_rows([[real(1.0); 4]; 4])), Error::NotAffine),
        (Key::new(last.time(), huge), Error::Overflow),
    ];
    for (bad, cause) in cases {
        let mut keys = [sound[0], sound[1], bad];
        assert_eq!(Track::prepare(&mut keys).err(), Some(cause));
        assert_eq!(keys, [sound[0], sound[1], bad]);
    }
    assert_eq!(Track::<T>::prepare(&mut []).err(), Some(Error::Empty));
    let (mut keys, nan) = (sound, real::<T>(f64::NAN));
    let track = Track::prepare(&mut keys).unwrap();
    assert_eq!(
        [track.sample(nan, Curve::Step), track.sample(real(0.0), Curve::Cubic { tension: nan })],
        [Err(Error::NonFinite); 2]
    );
}

in_both_precisions!(
    every_curve_passes_through_the_keys_and_clamps,
    segments_are_steps_interpolations_or_eased,
    a_spline_keeps_steady_motion_steady,
    overshoot_passes_through_a_singular_matrix,
    bad_keys_stay_as_they_were,
);

/// Where a matrix is regular, the derivatives of its polar factors follow from its own.
#[test]
fn the_velocity_of_a_spline_is_continuous() {
    check(300, |random| {
        let (mut keys, tension) = (keys::<f64>(random, 6), random.range(-0.5, 0.9));
        Track::prepare(&mut keys).unwrap();
        let at = |time: f64| Track::from_prepared(&keys).sample(time, Curve::Cubic { tension }).unwrap();
        for key in &keys[1..5] {
            let slope = |h: f64| [0, 1, 2, 3].map(|j| (at(key.time() + h).cols[j] - key.matrix().cols[j]) / h);
            assert!(distance(&slope(1e-8), &slope(-1e-8), 1.0) < 1e-4);
        }
    });
}
