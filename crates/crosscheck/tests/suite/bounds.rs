//! Every error bound, on every family.

use crate::support::*;
use proptest::array::uniform9;
use proptest::num;

fn within_bounds<T: Tested>(m: &Mat3<T>, mode: Subnormals) {
    Subject::ALL.iter().for_each(|subject| subject.assert(m, mode));
}

fn on_every_family<T: Tested>() {
    for family in Family::ALL {
        check(400, |random| within_bounds(&family.sample::<T>(random), Subnormals::Kept));
    }
}

fn with_subnormals_flushed<T: Tested>() {
    if !Subnormals::CAN_FLUSH {
        return crosscheck::workspace::skip("flush-to-zero can be set only on x86-64");
    }
    for mode in [Subnormals::ResultsFlushed, Subnormals::AllFlushed] {
        check(1000, |random| within_bounds(&Family::any(random).sample::<T>(random), mode));
        check(1000, |random| within_bounds(&Family::ExtremeSize.sample::<T>(random), mode));
    }
}

fn on_every_matrix_of_zeros_and_ones<T: Tested>() {
    for code in 0..3_usize.pow(9) {
        let m = Matrix::<f64>::from_fn(|i, j| (code / 3_usize.pow((3 * i + j) as u32) % 3) as f64 - 1.0);
        for subject in [Subject::PolarDecomp, Subject::DecompAffine, Subject::NearestRotation] {
            subject.assert(&m.rounded::<T>(), Subnormals::Kept);
        }
        let determinant = m.determinant();
        assert_eq!(polar_decomp(&m.rounded::<T>()).sign.to_f64(), determinant.clamp(-1.0, 1.0));
    }
}

in_both_precisions!(on_every_family, with_subnormals_flushed, on_every_matrix_of_zeros_and_ones);

#[test]
fn on_arbitrary_finite_numbers() {
    let single = num::f32::POSITIVE | num::f32::NEGATIVE | num::f32::NORMAL | num::f32::SUBNORMAL | num::f32::ZERO;
    for_all(2000, uniform9(single), |m| within_bounds(&Mat3::from_cols_array(m), Subnormals::Kept));
    let double = num::f64::POSITIVE | num::f64::NEGATIVE | num::f64::NORMAL | num::f64::SUBNORMAL | num::f64::ZERO;
    for_all(2000, uniform9(double), |m| within_bounds(&Mat3::from_cols_array(m), Subnormals::Kept));
}

#[test]
fn on_scenes() {
    hold_on_scenes(&crosscheck::scenes::generated(2000));
}

pub fn hold_on_scenes(scenes: &[Mat4<f32>]) {
    scenes.iter().for_each(|m| within_bounds(&m.linear(), Subnormals::Kept));
}

/// Each of these once broke a bound.
#[test]
fn on_what_the_long_run_found() {
    let single = [
        [
            [5.3642473e-38, -0.0, -2.6821052e-38],
            [5.364175e-38, 0.0, -2.6820696e-38],
            [6.178189e-39, 0.0, -3.099042e-39],
        ],
        [
            [-3.550907e11, 8.935275e-39, 4.3527925e22],
            [-2.7295933e-4, 376.8671, -8.931957e25],
            [1.4924067e18, -773187.0, -2.6891498e-38],
        ],
        [
            [1.550478e-39, -1.1738075e-38, -1.1750549e-38],
            [1.1745475e-38, -2.607186e-39, -1.1719593e-38],
            [1.1748112e-38, 1.1667071e-38, -1.033837e-39],
        ],
        [
            [1.4025502e-36, 0.0, -2.0945229e-6],
            [3.1462652e26, -2.703289e24, -1.03877235e33],
            [3.9387905e-21, -1.927187e35, -6.6718657e-9],
        ],
        [
            [2.4045842e-35, 0.0, 6.872269e24],
            [2.51686e-39, 0.0, -2.9841003e17],
            [8192.961, -1.5382415e-34, -4.8465095e-5],
        ],
        [
            [0.7424353, -0.059573002, 0.10859345],
            [-1.0548471, 0.56383824, 0.48169997],
            [-0.3023359, 0.49723145, -0.1490627],
        ],
        [
            [-6.46977e-39, 1.6909953e-37, 1.79771e-40],
            [3.43723e-40, -4.6357097e-37, 9.32651e-40],
            [-1.639947e-39, -7.642619e-37, -5.13738e-40],
        ],
        [
            [2.463581e-39, -2.239763e-39, -1.946551e-39],
            [-7.02704e-40, -2.86435e-39, 1.600902e-39],
            [2.250302e-39, 8.48765e-40, 2.902697e-39],
        ],
        [
            [1.6291e-41, -1.1715263e-38, -1.1737747e-38],
            [1.1735118e-38, 9.86158e-40, -1.161897e-38],
            [1.1751816e-38, 1.1750649e-38, 1.13635e-40],
        ],
    ];
    let double = [
        [[0.0, 5.1e-124, 0.0], [-6.6e-307, 7.8e-225, 0.0], [0.0, 2.6e195, -2.7e204]],
        [
            [-1.046686470537348e-98, -1.9534321142860657e194, 8.161776842986168e38],
            [-3.8904152955358206e-86, 5.828746112133582e-83, 4.804130513946255e-115],
            [-6.377117711597926e-172, 2.048239326370091e-94, 4.4160842735176764e-86],
        ],
    ];
    let modes = [Subnormals::Kept, Subnormals::ResultsFlushed, Subnormals::AllFlushed];
    for mode in modes.into_iter().take(if Subnormals::CAN_FLUSH { 3 } else { 1 }) {
        single.iter().for_each(|&rows| within_bounds(&Mat3::<f32>::from_rows(rows), mode));
        double.iter().for_each(|&rows| within_bounds(&Mat3::<f64>::from_rows(rows), mode));
    }
}

#[test]
fn the_judge_notices_a_small_fault() {
    let m = Family::Random.sample::<f64>(&mut Random(1));
    let (judge, mut polar, off) = (Judge::new(&m, Subnormals::Kept), polar_decomp(&m), 1.0 + 20.0 * f64::EPSILON);
    polar.q = polar.q * off;
    assert!(judge.polar(&polar, false)[..2].iter().all(|&error| error > 10.0));
    let mut parts = decomp_affine(&affine(m));
    parts.k = parts.k * off;
    assert!(judge.affine(&parts)[0] > 10.0);
    assert!(judge.nearest(nearest_rotation(&m).unwrap() * turn([1.0, 2.0, 3.0], 1e-6))[0] > 8.0);
}
