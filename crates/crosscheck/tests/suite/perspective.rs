//! Full 4×4 matrices: the paper's factors, and unmatrix.

use crate::support::*;
use crosscheck::data::matrix;

fn projection<T: Tested>(focal: f64, depth: [f64; 2]) -> Mat4<T> {
    matrix(
        [[focal, 0.0, 0.1, 0.0], [0.0, focal * 1.7, 0.0, 0.0], [0.0, 0.0, depth[0], depth[1]], [0.0, 0.0, -1.0, 0.0]]
            .as_flattened(),
    )
}

fn real_projections_multiply_back<T: Tested>() {
    check(3000, |random| {
        let (near, far) = (random.magnitude(0.01, 1.0), random.magnitude(10.0, 1e5));
        let opengl = [(far + near) / (near - far), 2.0 * far * near / (near - far)];
        let reversed = [near / (far - near), far * near / (far - near)];
        let depth = [opengl, reversed, [-1.0, -2.0 * near], [0.0, near]][random.below(4)];
        let lens = projection::<T>(random.range(0.5, 5.0), depth);
        let view = Mat4::from_affine(random.quat().to_matrix(), random.vector::<T>() * real::<T>(10.0));
        for m in [lens, lens * view] {
            let parts = decomp_perspective(&m).unwrap();
            assert_near!(T: parts.to_matrix(), m, 32);
            assert_eq!(parts.s, parts.s.transpose());
            assert!(parts.pivot_row == 3 || depth[0] >= 0.0);
            match unmatrix(&m) {
                Ok(parts) => {
                    assert!(distance(&parts.to_matrix(), &m, 0.0) < if T::NAME == "f32" { 2e-5 } else { 2e-10 })
                }
                Err(cause) => assert!(depth[0] >= 0.0 && matches!(cause, Error::IllConditioned | Error::Singular)),
            }
        }
    });
}

fn any_regular_matrix_multiplies_back<T: Tested>() {
    check(3000, |random| {
        let unit = random.magnitude(1e-30, 1e30);
        let m = matrix::<T>(&[(); 16].map(|()| random.signed() * unit));
        assert_near!(T: decomp_perspective(&m).unwrap().to_matrix(), m, 32);
    });
}

fn small_integers_are_singular_or_multiply_back<T: Tested>() {
    check(5000, |random| {
        let entries = [(); 16].map(|()| random.below(3) as f64 - 1.0);
        let (m, determinant) = (matrix::<T>(&entries), glam::DMat4::from_cols_array(&entries).determinant());
        let is_affine = entries[12..15] == [0.0; 3] && entries[15] != 0.0;
        match decomp_perspective(&m) {
            Ok(parts) if determinant != 0.0 || is_affine => assert_near!(T: parts.to_matrix(), m, 32),
            result => assert!(result == Err(Error::Singular) && determinant == 0.0 && !is_affine, "{m:?} {result:?}"),
        }
    });
}

fn an_affine_matrix_has_no_perspective<T: Tested>() {
    let a = transform::<T>(&mut Random(1), -1.0);
    let parts = decomp_perspective(&a).unwrap();
    assert_eq!((parts.p, parts.pivot_row), (vec3([0.0; 3]).extend(real(1.0)), 3));
    assert_eq!((parts.t, parts.f, parts.s), (a.translation(), real(-1.0), polar_decomp(&a.linear()).s));
}

fn unmatrix_returns_what_was_authored<T: Tested>() {
    check(3000, |random| {
        let (f, unit) = (random.sign(), random.magnitude(1e-25, 1e25));
        let authored = UnmatrixParts::<T> {
            scale: vec3([(); 3].map(|()| f * unit * random.range(0.5, 2.0))),
            shear: random.vector(),
            angles: vec3([3.0, 1.2, 3.0].map(|reach| reach * random.signed())),
            translation: random.vector(),
            perspective: random.vector().extend(real(random.range(2.0, 5.0))),
        };
        let parts = unmatrix(&authored.to_matrix()).unwrap();
        assert_near!(T: parts.scale, authored.scale, 16);
        assert_near!(T: [parts.shear, parts.angles], [authored.shear, authored.angles], 32, floor 1.0);
        assert_near!(T: parts.perspective, authored.perspective, 32);
        assert_eq!(parts.translation, authored.translation);
    });
}

fn unmatrix_is_accurate_near_gimbal_lock<T: Tested>() {
    check(3000, |random| {
        let y = random.sign() * (std::f64::consts::FRAC_PI_2 - random.magnitude(T::EPS / 100.0, 0.1));
        let angles = vec3::<f64>([3.0 * random.signed(), y, 3.0 * random.signed()]);
        let rotation = Matrix::<T::Exact>::rotation(from_euler(angles, EulerOrder::Xyz).unwrap());
        Subject::Unmatrix.assert(&(rotation * Matrix::diagonal([2.0, 3.0, 0.5])).rounded::<T>(), Subnormals::Kept);
    });
}

fn unmatrix_names_a_singular_corner<T: Tested>() {
    check(200, |random| assert_eq!(unmatrix(&Family::ExactlySingular.affine::<T>(random)), Err(Error::Singular)));
    assert_eq!(unmatrix(&projection::<T>(1.0, [0.0, 0.1])), Err(Error::Singular));
    let opengl = projection::<T>(1.0, [-1.002, -0.2]);
    assert_near!(T: unmatrix(&opengl).unwrap().to_matrix(), opengl, 16);
}

in_both_precisions!(
    real_projections_multiply_back,
    any_regular_matrix_multiplies_back,
    small_integers_are_singular_or_multiply_back,
    an_affine_matrix_has_no_perspective,
    unmatrix_returns_what_was_authored,
    unmatrix_is_accurate_near_gimbal_lock,
    unmatrix_names_a_singular_corner,
);

#[test]
fn unmatrix_refuses_a_reversed_depth_that_would_not_multiply_back() {
    let view = Mat4::from_affine(turn([1.0, 2.0, 3.0], 1.0).to_matrix(), vec3([3.0, -4.0, 5.3]));
    assert_eq!(unmatrix(&(projection::<f32>(1.5, [1e-7, 0.1]) * view)), Err(Error::IllConditioned));
}
