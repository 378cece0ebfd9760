//! The errors of functions of a quaternion or a vector. A matrix's entries serve as their input: graded ones give tiny
//! angles, and small integers half turns and gimbal lock.

use super::{EULER_SEQUENCES, UNDERFLOW_UNITS, euler_rotation, length_error, unless};
use crate::exact::{Exact, Matrix, Tested};
use crate::flush::Subnormals;
use crate::numbers::Numbers;
use polar_decomp::*;

type Errors = Result<[f64; 3], Error>;

fn norm(numbers: impl IntoIterator<Item = f64>) -> f64 {
    numbers.into_iter().fold(0.0, f64::hypot)
}

/// The same direction with a greatest component near 1, unless underflow has spoilt it.
fn moderate<T: Tested, const N: usize>(numbers: [T; N]) -> Option<[f64; N]> {
    let peak = numbers.numbers().into_iter().fold(0.0, |peak, c| c.abs().max(peak));
    (peak >= T::MIN_POSITIVE / T::EPS).then(|| numbers.map(|c| libm::scalbn(c.to_f64(), -libm::ilogb(peak))))
}

fn length<E: Exact>(numbers: &[f64]) -> E {
    numbers.iter().fold(E::from(0.0), |sum, &x| sum + E::from(x) * E::from(x)).root()
}

/// With a tolerance, the error is what exceeds three times that.
pub(super) fn euler<T: Tested>(m: &Mat3<T>, mode: Subnormals, has_tolerance: bool) -> Errors {
    let ([x, y, z, w, a, b, .., last], hash) = (m.to_cols_array(), |x: T| (x.to_f64().to_bits() % 1009) as usize);
    let Some(exact) = moderate([x, y, z, w]) else { return Ok([0.0; 3]) };
    let sequence = EULER_SEQUENCES[(hash(last) + hash(x)) % 24];
    let tolerance = if has_tolerance { 0.1_f64.powi(hash(a) as i32 % 8) } else { 0.0 };
    let near = (has_tolerance && hash(b) % 2 == 0).then(|| [a, b, last].map(|x| T::from_f64(hash(x) as f64 / 1009.0)));
    let angles =
        mode.during(&Quat::new(x, y, z, w), |&q| to_euler_within(q, sequence, near, T::from_f64(tolerance)))?;
    let angle =
        (euler_rotation(angles, sequence) - Matrix::rotation(Quat::from(exact))).norm() / std::f64::consts::SQRT_2;
    Ok([(angle - 3.0 * tolerance) / T::EPS, 0.0, 0.0])
}

pub(super) fn swing_and_twist<T: Tested>(m: &Mat3<T>, mode: Subnormals) -> Errors {
    let [x, y, z, w, _, _, a, b, c] = m.to_cols_array();
    let (Some(q), Some(axis)) = (moderate([x, y, z, w]), moderate([a, b, c])) else { return Ok([0.0; 3]) };
    let SwingTwist { swing, twist } = mode.during(m, |_| swing_twist(Quat::new(x, y, z, w), Vec3::new(a, b, c)))?;
    let (rotation, size) = (Matrix::<T::Exact>::rotation, norm(axis));
    let product =
        (rotation(swing) * rotation(twist) - Matrix::rotation(Quat::from(q))).norm() / std::f64::consts::SQRT_2;
    let (s, t) = (swing.numbers(), twist.numbers());
    let times = |a: f64, b: f64| T::Exact::from(a) * T::Exact::from(b);
    let along: f64 = (times(s[0], axis[0]) + times(s[1], axis[1]) + times(s[2], axis[2])).into();
    let across = norm((0..3).map(|i| (times(t[i], axis[(i + 1) % 3]) - times(t[(i + 1) % 3], axis[i])).into()));
    let signs = t[3] >= 0.0
        && (Quat::from(q).numbers().iter().zip((swing * twist).numbers()).map(|(a, b)| a * b).sum::<f64>() > 0.0);
    Ok([
        unless(signs, product / T::EPS),
        along.abs().max(across) / size / T::EPS,
        length_error(swing).max(length_error(twist)),
    ])
}

/// Both errors are relative to the angle.
pub(super) fn rotation_vectors<T: Tested>(m: &Mat3<T>, mode: Subnormals) -> Errors {
    let [x, y, z, w, _, _, a, b, c] = m.to_cols_array();
    let underflow = 2.0 * UNDERFLOW_UNITS * T::MIN_POSITIVE * if mode == Subnormals::Kept { T::EPS } else { 1.0 };
    let error = |found: &[f64], direction: [f64; 3], size: f64, angle: f64| {
        let unit = length::<T::Exact>(&direction).inverse();
        let miss = |i: usize| (T::Exact::from(direction[i]) * unit * size.into() - found[i].into()).into();
        (norm((0..3).map(miss)) - underflow).max(0.0) / angle.max(T::MIN_POSITIVE) / T::EPS
    };
    let mut errors = [0.0; 3];
    if let (Some(q), Some(direction)) = (moderate([x, y, z, w]), moderate([x, y, z])) {
        let found = mode.during(m, |_| to_rotation_vector(Quat::new(x, y, z, w)))?.numbers();
        let angle = 2.0 * norm([q[0], q[1], q[2]]).atan2(q[3].abs());
        // Where w underflows beside the rest, it is a half turn either way.
        let [plus, minus] = [angle, -angle].map(|size| error(&found, direction, size, angle));
        errors[0] = if q[3].abs() < T::MIN_POSITIVE / T::EPS || w.to_f64().abs() < T::MIN_POSITIVE {
            plus.min(minus)
        } else if q[3] < 0.0 {
            minus
        } else {
            plus
        };
    }
    let found = mode.during(m, |_| from_rotation_vector(Vec3::new(a, b, c)))?;
    errors[2] = length_error(found);
    if let Some(direction) = moderate([a, b, c]) {
        let (found, half) = (found.numbers(), norm([a, b, c].map(|c| c.to_f64() / 2.0)));
        let real_part = (found[3] - half.cos()).abs() / half.max(0.5) / 2.0 / T::EPS;
        errors[1] = (error(&found, direction, half.sin(), half) / 2.0).max(real_part);
    }
    Ok(errors)
}
