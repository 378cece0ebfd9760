//! Interpolation by CSS Transforms Level 2.

use crate::support::*;
use crosscheck::data::matrix;
use std::f64::consts::PI;

/// A row holds t, the two ends and the result.
pub fn assert_recorded<T: Tested>(rows: &[Vec<f64>], tolerance: f64) {
    assert!(!rows.is_empty());
    for row in rows {
        let found = interpolate_css::<T>(&matrix(&row[1..]), &matrix(&row[17..]), real(row[0])).unwrap();
        let close = found.to_rows().numbers().iter().zip(&row[33..]).all(|(a, b)| (a - b).abs() <= tolerance);
        assert!(close, "{row:?} gives {:?}", found.to_rows());
    }
}

fn what_chromium_computes<T: Tested>() {
    let lines = include_str!("../data/chromium-css.txt").lines().filter(|line| !line.starts_with('#'));
    let rows: Vec<_> = lines.map(|line| line.split(' ').map(|number| number.parse().unwrap()).collect()).collect();
    assert_recorded::<T>(&rows, 0.002);
}

fn a_mirror_in_the_plane_flips_one_axis<T: Tested>() {
    for (mirror, expected) in [([-1.0, 1.0, 1.0], [0.5, 1.0, 1.0]), ([1.0, -1.0, 1.0], [1.0, 0.5, 1.0])] {
        let found = interpolate_css::<T>(&Mat4::identity(), &affine(diagonal(mirror)), real(0.25));
        assert_eq!(found, Ok(affine(diagonal(expected))));
    }
}

fn each_part_moves_on_its_own_with_mirrors_too<T: Tested>() {
    check(2000, |random| {
        let [a, b] = [(); 2].map(|()| {
            let f = random.sign();
            [[(); 3].map(|()| f * random.range(0.5, 2.0)), random.vector::<f64>().into(), random.vector::<f64>().into()]
        });
        let (start, axis, angle) = (random.quat::<T>(), random.vector::<f64>().into(), random.range(-3.0, 3.0));
        let at = |t: f64| {
            let [scale, [xy, xz, yz], translation] =
                [0, 1, 2].map(|p| [0, 1, 2].map(|i| a[p][i] * (1.0 - t) + b[p][i] * t));
            let shear = mat3::<T>([[1.0, xy, xz], [0.0, 1.0, yz], [0.0, 0.0, 1.0]]);
            Mat4::from_affine((start * turn(axis, angle * t)).to_matrix() * shear * diagonal(scale), vec3(translation))
        };
        let (t, tripled) = (random.range(-1.0, 2.0), Mat4 { cols: at(1.0).cols.map(|col| col * real::<T>(3.0)) });
        assert_near!(T: interpolate_css(&at(0.0), &tripled, real(t)).unwrap(), at(t), 64);
    });
}

fn half_turns_keep_their_signs<T: Tested>() {
    for axis in [[1.0, -1.0, 0.0], [0.0, 2.0, -1.0], [1.0, -2.0, 3.0]] {
        let turned = |share: f64| affine(turn::<T>(axis, PI * share).to_matrix());
        assert_near!(T: interpolate_css(&Mat4::identity(), &turned(1.0), real(1.0)).unwrap(), turned(1.0), 8);
        let midway = interpolate_css(&Mat4::identity(), &turned(1.0), real(0.5)).unwrap();
        assert_near!(T: midway * midway, turned(1.0), 8);
    }
}

fn an_end_that_cannot_be_decomposed_switches_at_one_half<T: Tested>() {
    let (sound, mut unscaled) = (transform::<T>(&mut Random(1), 1.0), Mat4::identity());
    unscaled.cols[3].w = real(0.0);
    for bad in [affine(diagonal([1.0, 0.0, 1.0])), unscaled] {
        for (from, to) in [(sound, bad), (bad, sound)] {
            assert_eq!(
                [-1.0, 0.49, 0.5, 2.0].map(|t| interpolate_css(&from, &to, real(t))),
                [from, from, to, to].map(Ok)
            );
        }
    }
}

in_both_precisions!(
    what_chromium_computes,
    a_mirror_in_the_plane_flips_one_axis,
    each_part_moves_on_its_own_with_mirrors_too,
    half_turns_keep_their_signs,
    an_end_that_cannot_be_decomposed_switches_at_one_half,
);
