//! View volumes of the projections that graphics libraries make.

use crate::support::*;

const DEPTHS: [[f64; 2]; 4] = [[-1.0, 1.0], [0.0, 1.0], [1.0, 0.0], [1.0, -1.0]];

fn numbers<T: Tested>(v: &Frustum<T>) -> [T; 6] {
    [v.left, v.right, v.bottom, v.top, v.near_plane, v.forward]
}

/// The way back is judged by what it does to the corners, and the way there by the way back.
fn every_kind_goes_there_and_back<T: Tested>() {
    check(2000, |random| {
        let ([depth_near, depth_far], orthographic, unit) =
            (DEPTHS[random.below(4)], random.below(3) == 0, random.magnitude(1e-15, 1e15));
        let [left, right, bottom, top] = [-1.0, 1.0, -1.0, 1.0].map(|side| real(unit * (side + 0.9 * random.signed())));
        let near = if orthographic { unit * random.signed() } else { unit };
        let far = if !orthographic && random.below(3) == 0 { f64::INFINITY } else { unit * random.range(2.0, 8.0) };
        let (bottom, top) = if random.below(2) == 0 { (bottom, top) } else { (top, bottom) };
        let (near_plane, far_plane, forward) = (real(near), real(far), real(random.sign()));
        let volume = Frustum::<T> { left, right, bottom, top, near_plane, far_plane, forward, orthographic };
        let m = volume.to_matrix(real(depth_near), real(depth_far)).unwrap();

        let seen = |x: T, y: T, distance: T| {
            let p = m * Vec4::new(x, y, distance * forward, real(1.0));
            p.xyz() / p.w
        };
        assert_near!(T: seen(left, top, near_plane), vec3([-1.0, 1.0, depth_near]), 32);
        let farthest = real(far.min(unit / T::EPS));
        assert_near!(T: seen(right, bottom, farthest).z, real::<T>(depth_far), 8, floor 1.0);

        let scaled = Mat4::from_cols_array(m.to_cols_array().map(|x| x * real(4.0)));
        let found = decomp_projection(&scaled, real(depth_near), real(depth_far)).unwrap();
        let in_units = |v: &Frustum<T>| numbers(v).map(|x| if x.to_f64().abs() == 1.0 { x } else { x / real(unit) });
        assert_near!(T: in_units(&found), in_units(&volume), 16);
        assert_near!(T: real::<T>(unit) / found.far_plane, real::<T>(unit / far), 16);
        assert_eq!(found.orthographic, orthographic);
    });
}

fn what_is_no_projection_is_refused_by_name<T: Tested>() {
    let opengl = [[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0, 0.0, -2.0, -3.0], [0.0, 0.0, -1.0, 0.0]]
        .map(|row| row.map(real::<T>));
    let error = |m: Mat4<T>, near: f64, far: f64| decomp_projection(&m, real(near), real(far)).err();
    let (good, view) = (Mat4::from_rows(opengl), Mat4::from_affine(Mat3::identity(), vec3([0.0, 0.0, -5.0])));
    assert_eq!(error(good, -1.0, 1.0), None);
    for bad in
        [Mat4::from_cols([[T::default(); 4]; 4]), good * view, good * affine(turn([1.0, 0.0, 0.0], 0.1).to_matrix())]
    {
        assert_eq!(error(bad, -1.0, 1.0), Some(Error::NotProjection));
    }
    assert_eq!(error(good, 1.0, 0.0), Some(Error::NotProjection));
    assert_eq!(error(good, 1.0, 1.0), Some(Error::EqualDepths));
    assert_eq!(error(good, f64::NAN, 1.0), Some(Error::NonFinite));
    let volume = decomp_projection(&good, real(-1.0), real(1.0)).unwrap();
    assert_eq!(Frustum { right: volume.left, ..volume }.to_matrix(real(0.0), real(1.0)), Err(Error::NotProjection));
}

fn usual<T: Tested>(random: &mut Random, off_centre: f64) -> (Mat4<T>, [T; 2], Frustum<T>) {
    let (near, depths) = (random.magnitude(1e-3, 10.0), DEPTHS[random.below(4)].map(real::<T>));
    let far = if random.below(3) == 0 { f64::INFINITY } else { near * random.magnitude(10.0, 1e4) };
    let [(left, right), (bottom, top)] = [0; 2].map(|_| {
        let (half, centre) = (near * random.range(0.2, 2.0), near * off_centre * random.signed());
        (real(centre - half), real(centre + half))
    });
    let (near_plane, far_plane, forward) = (real(near), real(far), real(random.sign()));
    let volume = Frustum::<T> { left, right, bottom, top, near_plane, far_plane, forward, orthographic: false };
    (volume.to_matrix(depths[0], depths[1]).unwrap(), depths, volume)
}

fn a_transposed_projection_is_refused_as_such<T: Tested>() {
    let rows = [[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0, 0.0, -1.0, -1.0], [0.0, 0.0, -0.2, 0.0]];
    let found = decomp_projection(&Mat4::from_rows(rows.map(|row| row.map(real::<T>))), real(-1.0), real(1.0));
    assert_eq!(found, Err(Error::TransposedProjection));
    check(1000, |random| {
        let off_centre = random.below(2) as f64;
        let (m, [near, far], _) = usual::<T>(random, off_centre);
        let refusal = decomp_projection(&Mat4::from_rows(m.to_cols()), near, far).unwrap_err();
        assert!(refusal.message().contains("transposed"), "{m:?}");
    });
}

fn rounding_in_place_of_a_zero_is_zero<T: Tested>() {
    check(1000, |random| {
        let (m, [near, far], volume) = usual::<T>(random, 0.5);
        let exact = decomp_projection(&m, near, far).unwrap();
        let mut noisy = m.to_rows();
        for (row, col) in [(1, 0), (2, 0), (3, 0), (0, 1), (2, 1), (3, 1), (0, 3), (1, 3), (3, 3)] {
            noisy[row][col] = noisy[col.min(2)][col] * real(4.0 * T::EPS * random.signed());
        }
        assert_eq!(decomp_projection(&Mat4::from_rows(noisy), near, far), Ok(exact));
        noisy[3][3] = volume.near_plane * real(1e-4);
        assert_eq!(decomp_projection(&Mat4::from_rows(noisy), near, far), Err(Error::NotProjection));
    });
    let mut boxy = Mat4::<T>::identity();
    boxy.cols[2].w = real(2e-17);
    assert!(decomp_projection(&boxy, real(0.0), real(1.0)).unwrap().orthographic);
}

fn a_margin_short_of_the_far_plane_means_that_there_is_none<T: Tested>() {
    let with = |[a, b]: [f64; 2], depth_near: f64| {
        let rows = [[1.0, 0.0, 0.0, 0.0], [0.0, 2.0, 0.0, 0.0], [0.0, 0.0, a, b], [0.0, 0.0, -1.0, 0.0]];
        decomp_projection(&Mat4::from_rows(rows.map(|row| row.map(real::<T>))), real(depth_near), real(1.0))
    };
    for (row, depth_near) in
        [([-0.99999976, -2.0], -1.0), ([-0.99999, -1.99999], -1.0), ([-0.998, -2.0], -1.0), ([-0.999, -2.0], 0.0)]
    {
        assert_eq!(with(row, depth_near).unwrap().far_plane.to_f64(), f64::INFINITY);
    }
    assert_eq!(with([-0.997, -2.0], -1.0), Err(Error::NotProjection));
    let angles = with([-1.0, -2.0], -1.0).unwrap().fields_of_view().unwrap();
    assert_near!(T: angles, Vec2::new(real::<T>(2.0 * 1.0_f64.atan()), real(2.0 * 0.5_f64.atan())), 2);
}

in_both_precisions!(
    every_kind_goes_there_and_back,
    what_is_no_projection_is_refused_by_name,
    a_transposed_projection_is_refused_as_such,
    rounding_in_place_of_a_zero_is_zero,
    a_margin_short_of_the_far_plane_means_that_there_is_none
);

#[test]
fn a_depth_that_is_no_power_of_two_loses_no_digit_of_the_far_plane() {
    let rows = [[3.0, 0.0, 0.0, 0.0], [0.0, 3.0, 0.0, 0.0], [0.0, 0.0, -2.7001, -3.0], [0.0, 0.0, -3.0, 0.0]];
    let far = decomp_projection(&Mat4::from_rows(rows), 0.0, 0.9).unwrap().far_plane;
    assert_near!(f64: far, 3.0 / (-0.9_f64).mul_add(3.0, 2.7001), 2);
}
