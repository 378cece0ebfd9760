//! The errors of a view volume. A matrix's entries serve as those of a projection.

use super::unless;
use crate::exact::{Exact, Tested};
use crate::flush::Subnormals;
use polar_decomp::*;

const DEPTHS: [[f64; 2]; 5] = [[-1.0, 1.0], [0.0, 1.0], [1.0, 0.0], [1.0, -1.0], [0.1_f32 as f64, 0.9_f32 as f64]];

/// The worst relative error of a side or a plane, over both kinds of projection and each range of depth.
pub(super) fn errors<T: Tested>(m: &Mat3<T>, mode: Subnormals) -> [f64; 3] {
    let cases = [false, true].into_iter().flat_map(|orthographic| DEPTHS.map(|depths| (orthographic, depths)));
    [cases.map(|(orthographic, depths)| error(m, mode, orthographic, depths)).fold(0.0, f64::max), 0.0, 0.0]
}

fn error<T: Tested>(m: &Mat3<T>, mode: Subnormals, orthographic: bool, depths: [f64; 2]) -> f64 {
    let ([a, c, b, d, e, f, w, ..], o) = (m.to_cols_array(), T::default());
    let rows = if orthographic {
        [[a, o, o, c], [o, b, o, d], [o, o, e, f], [o, o, o, w]]
    } else {
        [[a, o, c, o], [o, b, d, o], [o, o, e, f], [o, o, w, o]]
    };
    let found =
        mode.during(&Mat4::from_rows(rows), |m| decomp_projection(m, T::from_f64(depths[0]), T::from_f64(depths[1])));
    // Beyond this the judge's own products leave its range, and only NaN is looked for.
    let is_moderate =
        |x: &f64| (1e-60_f64.max(T::MIN_POSITIVE / T::EPS)..1e60_f64.min(T::MAX / 2.0)).contains(&x.abs());
    let numbers = |v: Frustum<T>| [v.left, v.right, v.bottom, v.top, v.near_plane, v.far_plane].map(T::to_f64);
    let inputs = [a, b, c, d, e, f, w].map(T::to_f64);
    if !inputs.iter().all(|x| *x == 0.0 || is_moderate(x)) {
        return unless(!found.is_ok_and(|volume| numbers(volume).iter().any(|x| x.is_nan())), 0.0);
    }

    let [a, b, c, d, e, f, w] = inputs.map(T::Exact::from);
    let solved =
        |target: f64, offset: T::Exact, entry: T::Exact| (T::Exact::from(target) * w - offset) * entry.inverse();
    let forward = if orthographic { (depths[1] - depths[0]) * inputs[4] * inputs[6] } else { inputs[6] }.signum();
    let plane = |depth: f64| if orthographic { solved(depth, f, e) } else { solved(depth, e, f).inverse() };
    let spread = if orthographic { 1.0.into() } else { plane(depths[0]) };
    let sides = [(-1.0, c, a), (1.0, c, a), (-1.0, d, b), (1.0, d, b)]
        .map(|(edge, offset, entry)| solved(edge, offset, entry) * spread);
    let expected: Vec<T::Exact> = sides.into_iter().chain(depths.map(|depth| plane(depth) * forward.into())).collect();
    let plain: Vec<f64> = expected.iter().map(|&x| x.into()).collect();
    let is_wide = |low: f64, high: f64| (high - low).abs() > 16.0 * T::EPS * low.abs();
    let is_volume = plain.iter().all(is_moderate) && plain[5] > plain[4] && (orthographic || plain[4] > 0.0);
    let is_unit = |x: f64| (x.abs() - 1.0).abs() < 2e-6;
    match found {
        Err(Error::TransposedProjection) => unless(!orthographic && is_unit(inputs[5]) && inputs[6].abs() != 1.0, 0.0),
        Err(_) => unless(!(is_volume && plain.chunks(2).all(|pair| is_wide(pair[0], pair[1]))), 0.0),
        Ok(volume) => {
            let judged = numbers(volume)
                .into_iter()
                .enumerate()
                .filter(|&(i, x)| is_moderate(&plain[i]) && !(i == 5 && plain[i] < 0.0 && x == f64::INFINITY));
            let errors = judged.map(|(i, x)| (Into::<f64>::into(expected[i] - x.into()) / plain[i]).abs() / T::EPS);
            unless(
                volume.forward.to_f64() == forward,
                errors.fold(0.0, |worst, error| if error.is_nan() { f64::INFINITY } else { error.max(worst) }),
            )
        }
    }
}
