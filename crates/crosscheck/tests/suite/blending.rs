//! The weighted blend of several transforms.

use crate::support::*;

fn order_and_signs_do_not_matter<T: Tested>() {
    check(2000, |random| {
        // Near one rotation, as the poses of a blend are: opposite ones have no stable average.
        let (base, count) = (random.quat::<T>().to_matrix(), 1 + random.below(6));
        let weighted = |_| {
            let scale = [[1.0; 3], [1.0; 3], [1.0, -1.0, 1.0], [1.0, 0.0, 0.0], [0.0; 3]][random.below(5)];
            let linear = base * (Mat3::identity() + random.noise::<f64>().times(0.3).rounded()) * diagonal(scale);
            (decomp_affine(&Mat4::from_affine(linear, random.vector())), real::<T>(random.range(0.1, 2.0)))
        };
        let (mut parts, mut weights): (Vec<_>, Vec<_>) = (0..count).map(weighted).unzip();
        let expected = blend(&parts, &weights).unwrap();
        for i in 0..count {
            let j = random.below(i + 1);
            (parts[i].q, parts[i].u) = (parts[i].q * real::<T>(random.sign()), parts[i].u * real::<T>(random.sign()));
            weights[i] = weights[i] * real(1e20);
            parts.swap(i, j);
            weights.swap(i, j);
        }
        assert_near!(T: blend(&parts, &weights).unwrap(), expected, 64);
    });
}

fn one_weight_gives_its_transform<T: Tested>() {
    check(2000, |random| {
        let [a, b] = [(); 2].map(|()| Family::ALL[random.below(Family::ALL.len() - 2)].affine::<T>(random));
        assert_near!(T: blend(&[decomp_affine(&a), decomp_affine(&b)], &[real(3.0), real(0.0)]).unwrap(), a, 24);
    });
}

fn equal_weights_give_the_middle<T: Tested>() {
    check(2000, |random| {
        let [f, g] = [[1.0, 1.0], [-1.0, -1.0], [1.0, 0.0], [0.0, -1.0], [1.0, -1.0]][random.below(5)];
        let ends = [transform::<T>(random, f), transform(random, g)];
        let parts = ends.map(|m| decomp_affine(&m));
        let conditioning = 1.0 / (angle_between(parts[0].q, parts[1].q) / 2.0).cos().abs().max(1e-3).powi(2);
        let middle = interpolate(&ends[0], &ends[1], real(0.5)).unwrap();
        assert_near!(T: blend(&parts, &[real(1.0); 2]).unwrap(), middle, 64.0 * conditioning);
    });
}

fn bad_weights<T: Tested>() {
    let parts = [AffineParts::<T>::default(); 3];
    assert_eq!(blend(&parts, &[0.1, 0.2, -0.3].map(real)), Err(Error::ZeroWeight));
    assert_eq!(blend(&parts, &[real(0.0); 3]), Err(Error::ZeroWeight));
    assert_eq!(blend(&parts, &[real(1.0)]), Err(Error::LengthMismatch));
    assert_eq!(blend::<T>(&[], &[]), Err(Error::Empty));
    assert_eq!(blend(&parts, &[2.0, -0.5, 0.5].map(real)), Ok(Mat4::identity()));
}

fn blended<T: Tested>(matrices: &[Mat3<T>], weights: &[f64]) -> Mat3<T> {
    let parts: Vec<_> = matrices.iter().map(|&m| decomp_affine(&affine(m))).collect();
    blend(&parts, &weights.iter().copied().map(real).collect::<Vec<T>>()).unwrap().linear()
}

fn a_mixture_of_mirrors_does_not_jump<T: Tested>() {
    let flips = [[1.0; 3], [-1.0, 1.0, 1.0], [1.0, -1.0, 1.0]].map(diagonal::<T>);
    for w in (0..=64).map(|step| f64::from(step) / 64.0) {
        assert_near!(T: blended(&flips, &[1.0 - w, 0.6 * w, 0.4 * w]), diagonal([1.0 - 2.0 * w, 1.0, 1.0]), 8);
    }
    check(300, |random| {
        let mut near =
            |scale: [f64; 3]| (Mat3::identity() + random.noise::<f64>().times(0.3).rounded()) * diagonal::<T>(scale);
        let members = [[1.0; 3], [1.0; 3], [-1.0, 1.0, 1.0], [-1.0, 2.0, 1.0], [1.0, 0.0, 0.0]].map(&mut near);
        // The mirrored share crosses zero, a half and one.
        for w in [0.0, 0.5, 1.0] {
            let at = |w: f64| blended(&members, &[0.3 * (1.0 - w), 0.7 * (1.0 - w), 0.6 * w, 0.4 * w, 0.2]);
            assert!(distance(&at(w - 1e-4), &at(w + 1e-4), 1.0) < 1e-2);
        }
    });
}

fn what_all_share_comes_back_exactly<T: Tested>() {
    check(1000, |random| {
        let m = Family::Trs.sample::<T>(random);
        let (parts, weights) =
            (decomp_affine(&Mat4::from_affine(m, vec3([100.1, 6_378_137.0, 0.3]))), random.vector::<f64>());
        assert_eq!(blend(&[parts; 3], &<[f64; 3]>::from(weights).map(|w| real(w + 1.5))), Ok(parts.to_matrix()));
    });
}

fn a_member_that_is_flat_to_rounding_is_flat<T: Tested>() {
    check(2000, |random| {
        let flat = crate::interpolation::shadow::<T>(random.vector::<f64>().into());
        let expected = flat * real::<T>(0.75) + diagonal([0.25; 3]);
        assert_near!(T: blended(&[flat, Mat3::identity()], &[3.0, 1.0]), expected, 32);
    });
}

/// The figure in the docs.
#[test]
fn its_pace_favours_the_heavier_rotation() {
    let found =
        blended::<f64>(&[Mat3::identity(), turn([0.0, 0.0, 1.0], 170_f64.to_radians()).to_matrix()], &[3.0, 1.0]);
    assert_eq!(format!("{:.1}", found.cols[0].y.asin().to_degrees()), "4.9");
}

in_both_precisions!(
    a_mixture_of_mirrors_does_not_jump,
    what_all_share_comes_back_exactly,
    a_member_that_is_flat_to_rounding_is_flat,
    order_and_signs_do_not_matter,
    one_weight_gives_its_transform,
    equal_weights_give_the_middle,
    bad_weights
);
