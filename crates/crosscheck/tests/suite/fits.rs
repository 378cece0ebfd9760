//! Fits of point and direction pairs.

use crate::support::*;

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

in_both_precisions!(
    the_motion_is_recovered_on_any_shape_at_any_distance,
    no_nearby_motion_fits_noisy_weighted_pairs_better,
    a_line_turns_least_and_a_point_not_at_all,
    many_points_lose_no_accuracy,
    bad_pairs,
);
