//! The results that Shoemake and Duff (1992) and Marschner (2014) state.

use crate::support::*;
use crosscheck::families::signed_permutations;
use std::f64::consts::PI;

fn the_closed_form_of_a_shear<T: Tested>() {
    for h in [-30.0, -1.0, 0.001, 0.5, 2.0] {
        let root = f64::hypot(2.0, h);
        let q = [[2.0 / root, h / root], [-h / root, 2.0 / root]];
        let s = [[2.0 / root, h / root], [h / root, (2.0 + h * h) / root]];
        let flat = |m: [[f64; 2]; 2]| Mat2::<T>::from_rows(m.map(|row| row.map(real)));
        let solid = |[[a, b], [c, d]]: [[f64; 2]; 2]| mat3::<T>([[a, b, 0.0], [c, d, 0.0], [0.0, 0.0, 1.0]]);
        let shear = [[1.0, h], [0.0, 1.0]];
        let (plane, space) = (polar_decomp_2d(&flat(shear)).unwrap(), polar_decomp(&solid(shear)));
        assert_near!(T: [plane.q, plane.s], [flat(q), flat(s)], 3);
        assert_near!(T: [space.q, space.s], [solid(q), solid(s)], 3);
    }
}

fn the_factors_do_not_depend_on_coordinates<T: Tested>() {
    check(1000, |random| {
        let basis = random.rotation::<T::Exact>().times(random.sign().into());
        let seen = |m: Mat3<T>| (basis * Matrix::of(&m) * basis.t()).rounded::<T>();
        let m = Family::Deformation.sample::<T>(random) * real::<T>(random.sign());
        let (polar, other) = (polar_decomp(&m), polar_decomp(&seen(m)));
        assert_near!(T: [other.q, other.s], [seen(polar.q), seen(polar.s)], 8);
    });
}

fn q_is_the_closest_orthogonal_matrix<T: Tested>() {
    check(1000, |random| {
        let m = Family::Random.sample::<T>(random);
        let q = polar_decomp(&m).q;
        for _ in 0..20 {
            let step = turn::<T>(random.vector::<f64>().into(), random.magnitude(0.01, PI)).to_matrix();
            let rival = q * step * real::<T>(random.sign());
            assert!(norm(&(rival - m)) > norm(&(q - m)) - 4.0 * T::EPS);
        }
    });
}

fn a_square_keeps_its_area_through_a_half_turn<T: Tested>() {
    let turned = Mat2x3::<T>::from_rows([[-1.0, 0.0, 5.0], [0.0, -1.0, 0.0]].map(|row| row.map(real)));
    let motion = Interpolator2d::new(&Mat2x3::identity(), &turned).unwrap();
    for step in 0..=20 {
        let [a, b, _] = motion.sample(real(f64::from(step) / 20.0)).unwrap().cols;
        assert_near!(T: a.x * b.y - a.y * b.x, real(1.0), 4);
        assert_near!(T: a.x.to_f64(), (PI * f64::from(step) / 20.0).cos(), 4, floor 1.0);
    }
}

fn one_averaging_step_squares_the_drift<T: Tested>() {
    check(1000, |random| {
        let drift = random.magnitude(T::EPS, 0.01);
        let m = (random.rotation::<T::Exact>().times(random.sign().into()) + random.noise().times(drift.into()))
            .rounded::<T>();
        assert_near!(T: renormalize(&m).unwrap(), polar_decomp(&m).q, 4.0 + 4.0 * drift * drift / T::EPS);
    });
    assert_eq!(renormalize(&diagonal::<T>([1.0, 1.0, 0.0])), Err(Error::Singular));
}

fn key<T: Tested>(random: &mut Random, k: [f64; 3]) -> AffineParts<T> {
    AffineParts { u: random.quat(), k: vec3(random.shuffled(k)).extend(real(1.0)), ..Default::default() }
}

/// The path starts at the identity.
fn aligned_length<T: Tested>(keys: &[AffineParts<T>]) -> f64 {
    let mut aligned = keys.to_vec();
    align_stretch(&mut aligned).unwrap();
    keys.iter().zip(&aligned).for_each(|(key, aligned)| assert_near!(T: aligned.to_matrix(), key.to_matrix(), 10));
    let path: Vec<_> = [Quat::identity()].into_iter().chain(aligned.iter().map(|key| key.u)).collect();
    assert!(path.windows(2).all(|pair| (pair[0].conjugate() * pair[1]).w > real(0.0)));
    path.windows(2).map(|pair| angle_between(pair[0], pair[1])).sum()
}

fn relabellings<T: Tested>() -> Vec<Quat<T>> {
    let rotations = signed_permutations::<T>().filter(|p| Matrix::<f64>::of(p).determinant() > 0.0);
    rotations.map(|p| Quat::from_matrix(&p).unwrap()).collect()
}

fn greedy_stretch_axes_match_brute_force<T: Tested>() {
    let choices = relabellings::<T>();
    check(30, |random| {
        let keys = [(); 3].map(|()| key::<T>(random, [1.0, 2.0, 3.0]));
        let length = |code: usize| {
            let [a, b, c] = [0, 1, 2].map(|i| keys[i].u * choices[code / 24_usize.pow(i as u32) % 24]);
            angle_between(Quat::identity(), a) + angle_between(a, b) + angle_between(b, c)
        };
        let best = (0..24_usize.pow(3)).map(length).fold(f64::INFINITY, f64::min);
        assert_near!(T: aligned_length(&keys), best, 16, floor 1.0);
        let uniform = key(random, [2.0; 3]);
        assert_near!(T: aligned_length(&[keys[0], uniform, keys[1], keys[2]]), best, 16, floor 1.0);
    });
}

fn two_equal_factors_turn_freely_in_their_plane<T: Tested>() {
    let choices = relabellings::<T>();
    check(50, |random| {
        let first = key::<T>(random, [1.0, 2.0, 3.0]);
        let second = AffineParts { k: vec3([2.0, 2.0 + 2.0 * T::EPS, 5.0]).extend(real(1.0)), ..key(random, [0.0; 3]) };
        let spins = (0..360).map(|degree| second.u * turn::<T>([0.0, 0.0, 1.0], f64::from(degree).to_radians() / 4.0));
        let angles = spins.flat_map(|u| choices.iter().map(move |&p| angle_between(first.u, u * p)));
        let (best, found) = (angles.fold(PI, f64::min), aligned_length(&[first, second]) - aligned_length(&[first]));
        assert!(found <= best + 16.0 * T::EPS && found > best - 0.003, "{found} against {best}");
    });
}

in_both_precisions!(
    the_closed_form_of_a_shear,
    the_factors_do_not_depend_on_coordinates,
    q_is_the_closest_orthogonal_matrix,
    a_square_keeps_its_area_through_a_half_turn,
    one_averaging_step_squares_the_drift,
    greedy_stretch_axes_match_brute_force,
    two_equal_factors_turn_freely_in_their_plane,
);
