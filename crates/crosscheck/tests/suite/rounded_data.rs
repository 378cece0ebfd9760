//! Data in `f64` that has been `f32` or text gets the answers that `f32` gives.

use crate::support::*;

fn in_both(rows: [[f64; 3]; 3]) -> (Mat4<f32>, Mat4<f64>) {
    (affine(mat3(rows)), affine(mat3(rows.map(|row| row.map(|x| f64::from(x as f32))))))
}

fn motions<T: Real>(from: &Mat4<T>, to: &Mat4<T>) -> [Mat4<T>; 3] {
    let mut keys = [Key::new(real(0.0), *from), Key::new(real(1.0), *to)];
    let sampled = Track::prepare(&mut keys).unwrap().sample(real(0.25), Curve::Linear).unwrap();
    let blended = blend(&[decomp_affine(from), decomp_affine(to)], &[real(0.75), real(0.25)]).unwrap();
    [interpolate(from, to, real(0.25)).unwrap(), sampled, blended]
}

#[test]
fn the_cosine_of_a_quarter_turn_is_zero() {
    let flat = affine(diagonal::<f64>([1.0, 1.0, -4.371139e-8]));
    for m in motions(&Mat4::identity(), &flat) {
        assert!((m.cols[2].z - 0.75).abs() < 1e-7, "{m:?}");
    }
}

#[test]
fn a_shadow_is_reached_the_same_way_in_both_types() {
    check(500, |random| {
        let (normal, step) = (random.rotation::<f64>().0[0], [0.0, 1e6][random.below(2)]);
        let written = |x: f64| if step > 0.0 { (x * step).round() / step } else { x };
        let (single, double) = in_both(Matrix::from_fn(|i, j| written(f64::from(i == j) - normal[i] * normal[j])).0);
        for (ours, theirs) in motions(&Mat4::identity(), &double).iter().zip(motions(&Mat4::identity(), &single)) {
            assert!(ours.numbers().iter().zip(theirs.numbers()).all(|(a, b)| (a - b).abs() < 1e-5), "{double:?}");
            assert!((Matrix::<f64>::of(&ours.linear()).determinant() - 0.75).abs() < 1e-5, "{double:?}");
        }
    });
}

#[test]
fn rounding_does_not_choose_the_axis_of_an_inversion() {
    check(200, |random| {
        let exact = random.rotation::<f64>();
        let (from, to) = (affine(mat3::<f64>(exact.0)), in_both(exact.times(-1.0).0).1);
        let expected = interpolate(&from, &affine(mat3(exact.times(-1.0).0)), 0.25).unwrap();
        assert!(distance(&interpolate(&from, &to, 0.25).unwrap(), &expected, 0.0) < 1e-5);
    });
}

#[test]
fn noise_at_gimbal_lock_is_not_an_angle() {
    check(500, |random| {
        let sequence = crosscheck::bounds::EULER_SEQUENCES[random.below(24)];
        let middle = if sequence[..1] == sequence[2..] { [0.0, 180.0] } else { [90.0, -90.0_f64] }[random.below(2)];
        let angles = [random.range(-3.0, 3.0), middle.to_radians(), 0.0];
        let q = <[f64; 4]>::from(from_euler_sequence(angles, sequence).unwrap()).map(|x| x + random.signed() * 5e-8);
        assert!(distance(&to_euler_within(q.into(), sequence, None, 1e-6).unwrap(), &angles, 1.0) < 1e-6, "{sequence}");
    });
    let still = Quat::<f64>::identity();
    assert_eq!(to_euler_within(still, "xyz", None, -1.0), Err(Error::NegativeTolerance));
    assert_eq!(to_euler_within(still, "xyz", None, f64::NAN), Err(Error::NonFinite));
}

#[test]
fn six_digits_keep_their_small_shear_and_their_rotation() {
    check(2000, |random| {
        let m = random.rotation::<f64>() * Matrix::diagonal([2.0, 0.5, 3.0 * random.sign()]);
        let (single, double) = in_both(m.0.map(|row| row.map(|x| (x * 1e5).round() / 1e5)));
        let (ours, exact) = (decomp_trs(&single, None).unwrap(), decomp_trs(&double, None).unwrap());
        let miss = ours.numbers().iter().zip(exact.numbers()).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
        assert!(miss < 8.0 * f32::EPS, "{ours:?} {exact:?}");
    });
}

#[test]
fn a_blend_and_an_interpolation_agree_on_what_is_flat() {
    let tiny = [[1.0, 1e-6, 1e-6], [1.0, 1.0, -1e-6], [1.0, 1.0, 1e-6], [1.0, 1e-9, 1e-9]];
    let scales = [tiny, [[1.0, 1.0, 0.0], [1.0, 0.0, 0.0], [1.0; 3], [1.0, -1.0, 1.0]]].concat();
    check(3000, |random| {
        let pair = [0; 2].map(|_| scales[random.below(scales.len())]);
        let ends = pair.map(|scale| in_both((random.rotation::<f64>() * Matrix::diagonal(scale)).0).1);
        let blended = blend(&ends.map(|m| decomp_affine(&m)), &[1.0; 2]).unwrap().linear();
        let middle = interpolate(&ends[0], &ends[1], 0.5).unwrap().linear();
        // An end that gives up its mirror moves by its tiny scale. Otherwise even a tiny column keeps its direction.
        let [first, second] = pair.map(|scale| scale.iter().product::<f64>());
        let limit = if first * second < 0.0 { 3e-6 } else { 1e-10 };
        assert!(distance(&blended, &middle, 1.0) < limit, "{pair:?}: {blended:?}, {middle:?}");
    });
}
