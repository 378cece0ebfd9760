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
    for (t, clamped) in [0.125, 1.0, 2.5, 6.0].into_iter().flat_map(|t| [(t, false), (t, true)]) {
        let track = if clamped { Track::prepare_clamped(&mut keys) } else { Track::prepare(&mut keys) }.unwrap();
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

fn spun<T: Tested>(angle: f64, scale: [f64; 3], x: f64) -> Mat4<T> {
    Mat4::from_affine(turn::<T>([1.0, 2.0, -1.0], angle).to_matrix() * diagonal(scale), vec3([x, 0.0, 0.0]))
}

fn motion_carries_on_through_a_zero_scale<T: Tested>() {
    for middle in [[0.0, 1.0, 1.0], [0.0; 3]] {
        let key = |t: f64| Key::new(real(t), spun::<T>(0.4 * t, if t == 2.0 { middle } else { [1.0; 3] }, t));
        let mut keys = [0.0, 1.0, 2.0, 3.0, 4.0].map(key);
        let track = Track::prepare(&mut keys).unwrap();
        for t in [1.5, 1.875, 2.125, 2.5] {
            let found = track.sample(real(t), Curve::Cubic { tension: real(0.0) }).unwrap();
            assert_near!(T: found.translation().x, real(t), 2);
            if middle[1] == 1.0 {
                assert_near!(T: found.cols[1], spun::<T>(0.4 * t, middle, t).cols[1], 16);
            }
        }
    }
}

fn a_clamped_track_stays_between_its_keys<T: Tested>() {
    let assert_within = |times: &[f64], values: &[[f64; 5]], tension: f64| {
        let matrix = |[angle, a, b, c, x]: [f64; 5]| spun::<T>(angle, [a, b, c], x);
        let mut keys: Vec<_> = times.iter().zip(values).map(|(&t, &v)| Key::new(real(t), matrix(v))).collect();
        let track = Track::prepare_clamped(&mut keys).unwrap();
        for (span, ends) in times.windows(2).zip(values.windows(2)) {
            for share in [0.1, 0.3, 0.5, 0.7, 0.9] {
                let time = real(span[0] + (span[1] - span[0]) * share);
                let m = track.sample(time, Curve::Cubic { tension: real(tension) }).unwrap();
                assert!(ends[0] != ends[1] || m == matrix(ends[0]), "a hold moves");
                let [a, b, c] = [0, 1, 2].map(|col| norm(&m.cols[col]));
                let q = decomp_trs(&m, None).unwrap().rotation.numbers();
                let found = [2.0 * (q[0] * 6.0_f64.sqrt() / q[3]).atan(), a, b, c, m.translation().x.to_f64()];
                for i in usize::from(a * b * c < 1e-6)..5 {
                    let slack = 2000.0 * T::EPS;
                    let range = ends[0][i].min(ends[1][i]) - slack..=ends[0][i].max(ends[1][i]) + slack;
                    assert!(range.contains(&found[i]), "{found:?} is not between {ends:?}");
                }
            }
        }
    };
    let (low, high) = ([0.0, 1.0, 1.0, 1.0, 1.0], [90.0_f64.to_radians(), 2.0, 2.0, 2.0, 2.0]);
    assert_within(&[0.0, 2.0, 2.033, 4.0], &[low, low, high, high], 0.0);
    check(300, |random| {
        let (mut times, mut values) = (vec![0.0], vec![low]);
        for i in 0..6 {
            times.push(times[i] + random.magnitude(0.03, 3.0));
            let mut next = values[i].map(|held| if random.below(3) == 0 { held } else { random.range(0.1, 3.0) });
            next[1] *= f64::from(u8::from(random.below(6) > 0));
            values.push(if random.below(4) == 0 { values[i] } else { next });
        }
        assert_within(&times, &values, [0.0, 0.5][random.below(2)]);
    });
}

fn a_held_track_is_exact<T: Tested>() {
    let still = spun::<T>(1.0, [1e-4, 1.0, 1e4], 6_378_137.0);
    let mut keys = [0.0, 0.3, 2.0].map(|t| Key::new(real(t), still));
    let track = Track::prepare(&mut keys).unwrap();
    for (curve, step) in curves().into_iter().flat_map(|curve| (0..100).map(move |step| (curve, step))) {
        assert_eq!(track.sample(real(f64::from(step) / 50.0), curve), Ok(still));
    }
}

in_both_precisions!(
    motion_carries_on_through_a_zero_scale,
    a_clamped_track_stays_between_its_keys,
    a_held_track_is_exact,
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
        let flat = 1 + random.below(4);
        let scale = diagonal([[1.0; 3], [1.0, 0.0, 1.0], [0.0, 0.0, 1.0]][random.below(3)]);
        keys[flat] = Key::new(keys[flat].time(), affine(keys[flat].matrix().linear() * scale));
        [Track::prepare, Track::prepare_clamped][random.below(2)](&mut keys).unwrap();
        let at = |time: f64| Track::from_prepared(&keys).sample(time, Curve::Cubic { tension }).unwrap();
        for key in &keys[1..5] {
            let slope = |h: f64| [0, 1, 2, 3].map(|j| (at(key.time() + h).cols[j] - key.matrix().cols[j]) / h);
            assert!(distance(&slope(1e-8), &slope(-1e-8), 1.0) < 1e-4);
        }
    });
}
