//! Translation, rotation and scale.

use crate::support::*;
use crosscheck::families::scales;

fn authored<T: Tested>(q: Quat<f64>, scale: [f64; 3]) -> Mat4<T> {
    Mat4::from_affine((Matrix::<T::Exact>::rotation(q) * Matrix::diagonal(scale)).rounded(), vec3([1.0, 2.0, 3.0]))
}

fn signs<T: Tested>(v: Vec3<T>) -> [bool; 3] {
    <[T; 3]>::from(v).map(|c| c < real(0.0))
}

fn an_exact_trs_comes_back_as_authored<T: Tested>() {
    check(4000, |random| {
        let (q, mut scale, zeros) = (random.quat::<f64>(), scales(random), [0, 0, 1, 2, 3][random.below(5)]);
        scale[..zeros].fill(0.0);
        let scale = random.shuffled(scale);
        let (m, hint) = (authored::<T>(q, scale), scale.iter().any(|&s| s < 0.0).then(|| vec3(scale)));
        let trs = decomp_trs(&m, hint).unwrap();
        trs.scale.numbers().into_iter().zip(scale).for_each(|(found, scale)| assert_near!(T: found, scale, 4));
        assert_near!(T: trs.to_matrix().linear(), m.linear(), 8);
        assert_eq!((trs.translation, trs.residual), (m.translation(), real(0.0)));
        if zeros < 2 {
            assert_near!(T: trs.rotation.to_matrix(), authored::<T>(q, [1.0; 3]).linear(), 4);
        }
    });
}

fn anything_else_gets_the_polar_rotation_and_the_best_scales<T: Tested>() {
    check(4000, |random| {
        let a = Family::any(random).affine::<T>(random);
        let (Ok(trs), Ok(polar)) = (decomp_trs(&a, None), try_polar_decomp(&a.linear())) else { return };
        let size = norm(&a.linear());
        if !(T::MIN_POSITIVE / T::EPS..T::MAX / 4.0).contains(&size) {
            return;
        }
        let best = polar.q * diagonal([polar.s.cols[0].x, polar.s.cols[1].y, polar.s.cols[2].z].map(T::to_f64));
        assert_near!(T: trs.to_matrix().linear(), best, 12, floor size);
        assert_near!(T: trs.residual.to_f64(), norm(&(trs.to_matrix().linear() - a.linear())) / size, 8, floor 1.0);
        assert_eq!(
            trs.scale.numbers().iter().filter(|s| s.is_sign_negative()).count(),
            usize::from(polar.sign < real(0.0))
        );
    });
}

fn a_contradicted_hint_changes_the_sign_that_turns_least<T: Tested>() {
    check(2000, |random| {
        let (f, hint) = (random.sign(), (random.below(4) > 0).then(|| random.vector::<T>()));
        let a = if random.below(2) == 0 { transform::<T>(random, f) } else { authored(random.quat(), [f, 2.0, 3.0]) };
        let (trs, hinted) = (decomp_trs(&a, hint).unwrap(), signs(hint.unwrap_or_default()));
        let agrees = hinted.iter().fold(false, |odd, s| odd ^ s) == (f < 0.0);
        let changed = (0..3).filter(|&i| signs(trs.scale)[i] != hinted[i]).count();
        assert_eq!(changed, usize::from(!agrees));
        for axis in (0..3).filter(|_| !agrees) {
            let rival = vec3([0, 1, 2].map(|i| if hinted[i] ^ (i == axis) { -1.0 } else { 1.0 }));
            let rival = decomp_trs(&a, Some(rival)).unwrap();
            assert_near!(T: rival.to_matrix(), trs.to_matrix(), 12);
            assert!(rival.rotation.w.to_f64().abs() <= trs.rotation.w.to_f64().abs() + 4.0 * T::EPS);
        }
    });
}

fn a_baked_curve_keeps_its_authored_parts<T: Tested>() {
    check(200, |random| {
        let (start, axis) = (random.quat::<f64>(), random.vector::<f64>().into());
        // Scales pass through zero between frames and on them, alone and together.
        let crossings = [(); 3].map(|()| [10.0, 10.0, 14.5, 20.0, 99.0][random.below(5)]);
        let frame = |n: f64| (start * turn(axis, 0.2 * n), crossings.map(|crossing| 0.1 * (crossing - n)));
        let mut last =
            Trs { rotation: <[f64; 4]>::from(start).map(real).into(), scale: vec3(frame(0.0).1), ..Trs::default() };
        for (q, scale) in (1..40).map(|n| frame(n.into())) {
            let (m, before) = (authored::<T>(q, scale), last.rotation);
            last = decomp_trs_from(&m, &last).unwrap();
            assert_near!(T: last.to_matrix(), m, 8);
            assert_near!(T: last.scale, vec3(scale), 4);
            if scale.iter().filter(|&&k| k == 0.0).count() < 2 {
                assert_near!(T: last.rotation, <[f64; 4]>::from(q).map(real).into(), 4);
            } else {
                assert!(angle_between(last.rotation, before) < 0.201);
            }
        }
    });
}

fn the_last_frame_settles_a_mirror_and_a_fast_spin<T: Tested>() {
    let third = turn::<f64>([0.0, 0.0, 1.0], 120_f64.to_radians());
    let last = decomp_trs(&authored::<T>(third, [0.1, 1.0, 1.0]), None).unwrap();
    let next = decomp_trs_from(&authored(third, [-0.1, 1.0, 1.0]), &last).unwrap();
    assert_near!(T: next, Trs { scale: vec3([-0.1, 1.0, 1.0]), ..last }, 2);
    assert_eq!(decomp_trs_from(&authored::<T>(third, [1.0; 3]), &Trs::default()).unwrap().scale, vec3([1.0; 3]));
    let unset = Trs { rotation: [real::<T>(0.0); 4].into(), ..last };
    assert_eq!(decomp_trs_from(&Mat4::identity(), &unset), Err(Error::ZeroQuaternion));
}

in_both_precisions!(
    a_baked_curve_keeps_its_authored_parts,
    the_last_frame_settles_a_mirror_and_a_fast_spin,
    an_exact_trs_comes_back_as_authored,
    anything_else_gets_the_polar_rotation_and_the_best_scales,
    a_contradicted_hint_changes_the_sign_that_turns_least,
);

/// glam is right without shear and zero scales.
fn assert_matches_glam(a: &Mat4<f32>) {
    let hint = Vec3::new(polar_decomp(&a.linear()).sign, 1.0, 1.0);
    let trs = decomp_trs(a, Some(hint)).unwrap();
    let (scale, rotation, translation) =
        glam::Mat4::from_cols_array(&a.to_cols_array()).to_scale_rotation_translation();
    assert_near!(f32: trs.scale, scale.to_array().into(), 4);
    assert_eq!(trs.translation, translation.to_array().into());
    assert!(angle_between(trs.rotation, rotation.to_array().into()) < 16.0 * f32::EPS);
}

#[test]
fn the_documented_hint_matches_glam() {
    check(2000, |random| assert_matches_glam(&Family::Trs.affine(random)));
}

#[test]
fn on_scenes() {
    let scenes = crosscheck::scenes::generated(4000);
    let mirrors = scenes.iter().filter(|a| Matrix::<f64>::of(&a.linear()).determinant() < 0.0);
    assert_eq!(count_mirrors_and_check(&scenes), mirrors.count());
}

pub fn count_mirrors_and_check(scenes: &[Mat4<f32>]) -> usize {
    let mut mirrored = 0;
    for a in scenes {
        let trs = decomp_trs(a, None).unwrap();
        assert_near!(f32: trs.to_matrix().linear(), a.linear(), 10.0 + trs.residual / f32::EPSILON * 1.001);
        mirrored += signs(trs.scale).iter().filter(|&&s| s).count();
        // A short column can lean a long way and leave no residual, but glam weighs all columns alike.
        let directions = a.linear() * diagonal::<f32>(a.linear().cols.map(|col| 1.0 / norm(&col)));
        if Matrix::<f64>::of(&directions).orthogonality_error() < 12.0 * f32::EPS {
            assert_matches_glam(a);
        }
    }
    mirrored
}
