//! Small inputs on which other libraries fail, each also with its axes renamed.

use crate::support::*;
use crosscheck::families::signed_permutations;
use std::f64::consts::{FRAC_PI_2, PI};

const X: [f64; 3] = [1.0, 0.0, 0.0];
const Z: [f64; 3] = [0.0, 0.0, 1.0];

fn sorted_factors<T: Tested>(parts: &AffineParts<T>) -> [f64; 3] {
    let mut k = <[T; 3]>::from(parts.k.xyz()).map(T::to_f64);
    k.sort_by(f64::total_cmp);
    k
}

fn low_rank<T: Tested>() {
    let rank_1 = mat3::<T>([[0.0; 3], [2.0, 0.0, 0.0], [0.0; 3]]);
    let rank_2 = mat3::<T>([[0.0, 2.09841, 1.77083], [0.0, 0.129562, 0.591801], [0.0, 0.761502, 1.58553]]);
    for p in signed_permutations::<T>() {
        assert_eq!(sorted_factors(&decomp_affine(&affine(rank_1 * p))), [0.0, 0.0, 2.0]);
        for m in [rank_1 * p, p * rank_1, rank_2 * p, p * rank_2] {
            Subject::ALL.iter().for_each(|subject| subject.assert(&m, Subnormals::Kept));
        }
    }
}

fn a_quarter_turn_at_any_scale<T: Tested>() {
    for scale in [1.0, 1e-4, 0.11823407] {
        let m = mat3::<T>([[scale, 0.0, 0.0], [0.0, 0.0, scale], [0.0, -scale, 0.0]]);
        let parts = decomp_affine(&affine(m));
        assert_eq!((parts.k.xyz(), parts.u), (vec3([scale; 3]), Quat::identity()));
        assert_near!(T: [parts.q, nearest_rotation(&m).unwrap()], [turn(X, -FRAC_PI_2); 2], 1);
        assert_eq!(nearest_rotation(&diagonal::<T>([scale; 3])), Ok(Quat::identity()));
    }
}

fn one_mirrored_axis<T: Tested>() {
    for scale in [[-1.0, 1.0, 1.0], [1.0, -1.0, 1.0], [1.0, 1.0, -1.0]] {
        let translation = vec3::<T>([0.0, -1.0, 0.0]);
        let trs = decomp_trs(&Mat4::from_affine(diagonal(scale), translation), None);
        assert_eq!(trs, Ok(Trs { translation, scale: vec3(scale), ..Default::default() }));
    }
}

fn rotate_scale_rotate<T: Tested>() {
    let m = affine(mat3::<T>([[0.5000000000000003, -1.5, 0.0], [1.5, -0.4999999999999997, 0.0], Z]));
    let parts = decomp_affine(&m);
    assert_near!(T: parts.q, turn(Z, FRAC_PI_2), 2);
    assert_near!(T: sorted_factors(&parts), [1.0, 1.0, 2.0], 2);
    assert_near!(T: decomp_trs(&m, None).unwrap().residual.to_f64(), (0.5_f64 / 6.0).sqrt(), 8);
}

fn nearest_rotations<T: Tested>() {
    let flat = mat3::<T>([[0.0; 3], [-0.7, 0.0, 0.0], [0.0, 0.0, -1.0]]);
    let expected = mat3([[0.0, -1.0, 0.0], [-1.0, 0.0, 0.0], [0.0, 0.0, -1.0]]);
    let half_turn = turn::<T>([0.0, -0.0867, 0.9962], PI).to_matrix();
    for (m, expected) in [(flat, expected), (half_turn, half_turn)] {
        assert_near!(T: nearest_rotation(&m).unwrap().to_matrix(), expected, 4);
        let iterated = extract_rotation(&m, Quat::identity(), 200).unwrap();
        assert!(iterated.converged);
        assert_near!(T: iterated.rotation.to_matrix(), expected, 16);
    }
}

fn a_projection_keeps_its_homogeneous_scale<T: Tested>() {
    let (focal, depth) = (1.0 + 2_f64.sqrt(), [0.0, 0.0, -1001.0 / 999.0, 4805.0 / 999.0]);
    let rows = [[focal, 0.0, 0.0, 0.0], [0.0, focal, 0.0, 0.0], depth, [0.0, 0.0, -1.0, 5.0]];
    let m = crosscheck::data::matrix::<T>(rows.as_flattened());
    assert_near!(T: [unmatrix(&m).unwrap().to_matrix(), decomp_perspective(&m).unwrap().to_matrix()], [m; 2], 4);
}

fn gimbal_lock<T: Tested>() {
    let m = affine(mat3::<T>([[0.0, -1.0, 0.0], [0.0, 0.0, -1.0], X]));
    assert_eq!(unmatrix(&m).unwrap().angles, vec3([FRAC_PI_2, -FRAC_PI_2, 0.0]));
}

pub fn assert_within_bounds<T: Tested>(m: Mat4<T>) {
    Subject::ALL.iter().for_each(|subject| subject.assert(&m.linear(), Subnormals::Kept));
    assert_near!(T: decomp_perspective(&m).unwrap().to_matrix(), m, 10);
    assert!(extract_rotation(&m.linear(), Quat::identity(), 2000).unwrap().converged, "{m:?}");
}

fn every_function_takes_each_kind<T: Tested>() {
    let sheared = [[[0.0, 2.0, 1.5], [0.0, 0.25, 0.5], [0.0, 0.75, 1.5]], [[0.5, -1.5, 0.0], [1.5, -0.5, 0.0], Z]];
    let scaled = [[0.0; 3], [2.0, 0.0, 0.0], [0.7, 1.0, 0.0], [1e-4; 3], [1.0; 3]];
    for m in sheared.map(mat3::<T>).into_iter().chain(scaled.map(diagonal)) {
        signed_permutations::<T>().for_each(|p| assert_within_bounds(Mat4::from_affine(p * m, vec3([1.0, 2.0, 3.0]))));
    }
}

in_both_precisions!(
    low_rank,
    a_quarter_turn_at_any_scale,
    one_mirrored_axis,
    rotate_scale_rotate,
    nearest_rotations,
    a_projection_keeps_its_homogeneous_scale,
    gimbal_lock,
    every_function_takes_each_kind,
);
