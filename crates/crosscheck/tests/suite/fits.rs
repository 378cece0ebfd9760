//! Fits of point and direction pairs.

use crate::support::*;
use std::f64::consts::FRAC_PI_2;

/// A cloud with the given extents along random axes, `offset` from the origin.
fn cloud(random: &mut Random, extents: [f64; 3], offset: f64) -> Vec<Vec3<f64>> {
    let (shape, centre) = (random.quat::<f64>().to_matrix() * diagonal(extents), random.vector::<f64>() * offset);
    (0..10 + random.below(30)).map(|_| shape * random.vector::<f64>() + centre).collect()
}

fn moved<T: Tested>(points: &[Vec3<f64>], fit: Fit<f64>) -> Vec<Vec3<T>> {
    points.iter().map(|p| vec3((fit.to_matrix() * p.extend(1.0)).xyz().into())).collect()
}

const STILL: Fit<f64> =
    Fit { translation: Vec3::new(0.0, 0.0, 0.0), rotation: Quat::new(0.0, 0.0, 0.0, 1.0), scale: 1.0 };

fn the_motion_is_recovered_on_any_shape_at_any_distance<T: Tested>() {
    check(2000, |random| {
        let extents = [[1.0; 3], [1.0, 1.0, 0.0], [1.0, 0.01, 0.0], [1.0, 0.0, 0.0]][random.below(4)];
        let (offset, unit) = (random.magnitude(1.0, 1e3), random.magnitude(1e-25, 1e25));
        let points = cloud(random, extents.map(|e| e * unit), offset * unit);
        let scale = [1.0, 2.5][random.below(2)];
        let truth = Fit { translation: random.vector() * (offset * unit), rotation: random.quat(), scale };
        let (from, to) = (moved::<T>(&points, STILL), moved::<T>(&points, truth));
        let fit = if scale == 1.0 { fit_rigid(&from, &to, None) } else { fit_similarity(&from, &to, None) }.unwrap();
        for (from, to) in from.iter().zip(&to) {
            assert_near!(T: (fit.to_matrix() * from.extend(real(1.0))).xyz(), *to, 24, floor offset * unit * scale);
        }
        // Rounding the points moves them by ε of the offset, and so turns the cloud by that over its width.
        let error = angle_between(fit.rotation, <[f64; 4]>::from(truth.rotation).map(real).into());
        assert!(extents[1] == 0.0 || error < 24.0 * T::EPS * offset / extents[1], "{error}");
    });
}

fn no_nearby_motion_fits_noisy_weighted_pairs_better<T: Tested>() {
    check(300, |random| {
        let points = cloud(random, [1.0, 0.7, 0.2], 1.0);
        let (from, weights): (Vec<Vec3<T>>, Vec<T>) =
            (moved(&points, STILL), points.iter().map(|_| real(random.range(0.0, 2.0))).collect());
        let to: Vec<_> = from.iter().map(|&p| p * real::<T>(-2.0) + random.vector()).collect();
        let cost = |fit: Fit<T>| {
            let miss = |i: usize| norm(&((fit.to_matrix() * from[i].extend(real(1.0))).xyz() - to[i]));
            (0..from.len()).map(|i| weights[i].to_f64() * miss(i).powi(2)).sum::<f64>()
        };
        let attitude = Fit {
            translation: Vec3::default(),
            rotation: fit_directions(&from, &to, Some(&weights)).unwrap(),
            scale: real(1.0),
        };
        let (rigid, similar) =
            (fit_rigid(&from, &to, Some(&weights)).unwrap(), fit_similarity(&from, &to, Some(&weights)).unwrap());
        let (nudge, shift) = (turn::<T>(random.vector::<f64>().into(), 0.05), random.vector::<T>() * real::<T>(0.05));
        for best in [attitude, rigid, similar] {
            assert!(cost(Fit { rotation: best.rotation * nudge, ..best }) > cost(best) * (1.0 - 8.0 * T::EPS));
        }
        assert!(
            [rigid, similar]
                .iter()
                .all(|&best| cost(Fit { translation: best.translation + shift, ..best }) > cost(best))
        );
        assert!(
            [0.98, 1.02].iter().all(|&by| cost(Fit { scale: similar.scale * real(by), ..similar }) > cost(similar))
        );
    });
}

fn a_line_turns_least_and_a_point_not_at_all<T: Tested>() {
    check(10_000, |random| {
        let (a, b, centre) = (random.vector::<f64>(), random.vector::<f64>(), random.vector::<f64>() * 3.0);
        let line = |along: Vec3<f64>| [-1.0, 0.3, 0.9].map(|t| vec3::<T>((along * (t / norm(&along)) + centre).into()));
        let cosine = (a.x * b.x + a.y * b.y + a.z * b.z) / (norm(&a) * norm(&b));
        let pointing = fit_directions(&[vec3::<T>(a.into())], &[vec3(b.into())], None).unwrap();
        for q in [fit_rigid(&line(a), &line(b), None).unwrap().rotation, pointing] {
            assert_near!(T: angle_between(q, Quat::identity()).cos(), cosine, 64, floor 1.0);
        }
    });
    let (here, there) = ([vec3::<T>([0.1, 0.2, 0.3]); 3], [vec3([1.1, 0.2, 0.3]); 3]);
    let fit = fit_similarity(&here, &there, Some(&[0.3, 0.5, 0.9].map(real))).unwrap();
    assert_eq!((fit.rotation, fit.scale), (Quat::identity(), real(1.0)));
    assert_near!(T: fit.translation, vec3([1.0, 0.0, 0.0]), 2);
}

fn many_points_lose_no_accuracy<T: Tested>() {
    let random = &mut Random(1);
    let points: Vec<Vec3<f64>> = (0..200_000).map(|_| random.vector() + vec3([100.0; 3])).collect();
    let truth = Fit { rotation: turn([1.0, 2.0, 3.0], 1.0), ..STILL };
    let fit = fit_rigid(&moved::<T>(&points, STILL), &moved(&points, truth), None).unwrap();
    assert_near!(T: fit.rotation, turn([1.0, 2.0, 3.0], 1.0), 4);
}

fn bad_pairs<T: Tested>() {
    let (p, spoiled) = ([vec3::<T>([1.0; 3]); 2], [vec3::<T>([f64::NAN; 3]); 2]);
    let fails = |from: &[Vec3<T>], to: &[Vec3<T>], weights: &[f64], cause: Error| {
        let weights: Vec<T> = weights.iter().copied().map(real).collect();
        let weights = Some(&weights[..]);
        let errors = [
            fit_rigid(from, to, weights).err(),
            fit_similarity(from, to, weights).err(),
            fit_directions(from, to, weights).err(),
        ];
        assert_eq!(errors, [Some(cause); 3]);
    };
    fails(&[], &[], &[], Error::Empty);
    fails(&p, &p[..1], &[1.0; 2], Error::LengthMismatch);
    fails(&p, &p, &[1.0], Error::LengthMismatch);
    fails(&p, &spoiled, &[1.0; 2], Error::NonFinite);
    fails(&p, &p, &[1.0, f64::INFINITY], Error::NonFinite);
    fails(&p, &p, &[2.0, -1.0], Error::NegativeWeight);
    fails(&p, &p, &[0.0; 2], Error::ZeroWeight);
}

fn a_small_shape_far_away_keeps_its_turn<T: Tested>() {
    for (length, width) in [(100.0, 4.0), (100.0, 2.0), (1000.0, 2.0), (2.0, 2.0)] {
        let corners = [[0.0, 0.0], [length, 0.0], [0.0, width], [length, width]];
        let (from, to) = (
            corners.map(|[x, y]| vec3::<T>([5e5 + x, 5.4e6 + y, 0.0])),
            corners.map(|[x, y]| vec3([5e5 + x, 5.4e6, y])),
        );
        assert_near!(T: fit_rigid(&from, &to, None).unwrap().rotation, turn([1.0, 0.0, 0.0], FRAC_PI_2), 2);
    }
}

fn the_lightest_pair_settles_what_the_heaviest_leave_open<T: Tested>() {
    let [x, y, z] = Mat3::<T>::identity().cols;
    assert_near!(T: fit_directions(&[x, y], &[x, z], Some(&[1e12, 1.0].map(real))).unwrap(), turn([1.0, 0.0, 0.0], FRAC_PI_2), 2);
    check(5000, |random| {
        let (shape, truth) = (random.quat::<f64>().to_matrix(), random.quat::<f64>());
        let reach = [1e4, 1e36][random.below(2)];
        let mut any = || [(); 3].map(|()| random.magnitude(1.0 / reach, reach));
        let (weights, from_lengths, to_lengths) = (any().map(real::<T>), any(), any());
        let side = |m: Mat3<f64>, lengths: [f64; 3]| [0, 1, 2].map(|i| vec3::<T>((m.cols[i] * lengths[i]).into()));
        let (turned, truth) = (truth.to_matrix() * shape, <[f64; 4]>::from(truth).map(real).into());
        let found = fit_directions(&side(shape, from_lengths), &side(turned, to_lengths), Some(&weights)).unwrap();
        assert!(angle_between(found, truth) < 64.0 * T::EPS);
        let found = fit_similarity(&side(shape, [1.0; 3]), &side(turned, [3.0; 3]), Some(&weights)).unwrap();
        assert!(angle_between(found.rotation, truth) < 64.0 * T::EPS);
        assert_near!(T: found.scale, real(3.0), 16);
    });
}

fn a_mirror_is_taken_only_if_it_fits_better<T: Tested>() {
    check(2000, |random| {
        let (depth, f) = ([1.0, 1e-3, 0.0][random.below(3)], random.sign());
        let points = cloud(random, [1.0, 0.5, depth], 3.0);
        for (size, fit) in
            [(1.0, fit_rigid_or_mirror as fn(&[_], &[_], Option<&[T]>) -> _), (2.5, fit_similarity_or_mirror)]
        {
            let truth = Fit { translation: random.vector(), rotation: random.quat(), scale: size * f };
            let (from, to) = (moved::<T>(&points, STILL), moved::<T>(&points, truth));
            let found = fit(&from, &to, None).unwrap();
            assert_near!(T: found.scale, real(if depth == 0.0 { size } else { size * f }), 16);
            assert!(fit_rms(&found, &from, &to, None).unwrap().to_f64() < 64.0 * T::EPS * size);
        }
    });
}

fn the_distance_is_the_weighted_mean_at_any_size<T: Tested>() {
    for unit in [1.0, T::MIN_POSITIVE, T::MAX / 8.0] {
        let (from, to) = ([Vec3::default(); 2], [vec3::<T>([unit, 0.0, 0.0]), vec3([0.0, 5.0 * unit, 0.0])]);
        let still = Fit { translation: Vec3::default(), rotation: Quat::identity(), scale: real(1.0) };
        assert_near!(T: fit_rms(&still, &from, &to, Some(&[2.0, 1.0].map(real))).unwrap(), real(3.0 * unit), 2);
    }
}

fn the_plane_is_fitted_and_never_turned_over<T: Tested>() {
    check(2000, |random| {
        let (unit, offset) = (random.magnitude(1e-25, 1e25), random.magnitude(1.0, 1e3));
        let (angle, scale) = (random.range(-3.0, 3.0), [1.0, 2.5][random.below(2)]);
        let [x, y, t] = Fit2d { translation: Vec2::new(unit, 0.0), angle, scale }.to_matrix().cols;
        let points: Vec<_> =
            (0..10 + random.below(90)).map(|_| [offset + random.signed(), random.signed()].map(|c| c * unit)).collect();
        let from: Vec<Vec2<T>> = points.iter().map(|p| p.map(real).into()).collect();
        let to: Vec<Vec2<T>> =
            points.iter().map(|p| <[f64; 2]>::from(x * p[0] + y * p[1] + t).map(real).into()).collect();
        let fit =
            if scale == 1.0 { fit_rigid_2d(&from, &to, None) } else { fit_similarity_2d(&from, &to, None) }.unwrap();
        assert_near!(T: [fit.angle, fit.scale], [angle, scale].map(real), 4.0 * offset);
        assert!(fit_rms_2d(&fit, &from, &to, None).unwrap().to_f64() < 8.0 * T::EPS * offset * unit * scale);
    });
    let from = [[2.0, 0.0], [-2.0, 0.0], [0.0, 1.0], [0.0, -1.0]].map(|p| Vec2::from(p.map(real::<T>)));
    let fit = fit_similarity_2d(&from, &from.map(|p| Vec2::new(p.x, -p.y)), None).unwrap();
    assert_eq!((fit.angle, fit.scale), (real(0.0), real(0.6)));
}

/// The points are normal numbers, but their differences are not.
fn a_tiny_shape_keeps_its_turn_under_flush_to_zero<T: Tested>() {
    if !Subnormals::CAN_FLUSH {
        return crosscheck::workspace::skip("flush-to-zero can be set only on x86-64");
    }
    let (corners, unit) = ([[0.0, 0.0], [0.5, 0.0], [0.0, 0.25], [0.5, 0.25]], T::MIN_POSITIVE);
    let from = corners.map(|[x, y]| vec3::<T>([4.0 + x, 4.0 + y, 0.0].map(|c| c * unit)));
    let to = corners.map(|[x, y]| vec3::<T>([8.0 - 2.0 * y, 24.0 + 2.0 * x, 4.0].map(|c| c * unit)));
    for mode in [Subnormals::Kept, Subnormals::ResultsFlushed, Subnormals::AllFlushed] {
        let fit = mode.during(&from, |from| fit_similarity(from, &to, None)).unwrap();
        assert_near!(T: fit.rotation, turn([0.0, 0.0, 1.0], FRAC_PI_2), 2);
        assert_near!(T: fit.scale, real(2.0), 2);
        assert_near!(T: fit.translation / real::<T>(unit), vec3([16.0, 16.0, 4.0]), 4);
    }
}

in_both_precisions!(
    a_tiny_shape_keeps_its_turn_under_flush_to_zero,
    a_small_shape_far_away_keeps_its_turn,
    the_lightest_pair_settles_what_the_heaviest_leave_open,
    a_mirror_is_taken_only_if_it_fits_better,
    the_distance_is_the_weighted_mean_at_any_size,
    the_plane_is_fitted_and_never_turned_over,
    the_motion_is_recovered_on_any_shape_at_any_distance,
    no_nearby_motion_fits_noisy_weighted_pairs_better,
    a_line_turns_least_and_a_point_not_at_all,
    many_points_lose_no_accuracy,
    bad_pairs,
);
