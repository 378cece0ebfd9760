//! To and from glam and nalgebra, through the `mint` feature: `cargo run --example glam_nalgebra`.

use mint::{ColumnMatrix3, ColumnMatrix4, Quaternion, Vector3};
use polar_decomp::{Error, decomp_trs, polar_decomp};

/// Like glam's `to_scale_rotation_translation`, but a zero scale gives no NaN.
fn scale_and_rotation(m: glam::Mat4) -> Result<(glam::Vec3, glam::Quat), Error> {
    let trs = decomp_trs(&ColumnMatrix4::from(m).into(), None)?;
    Ok((Vector3::from(trs.scale).into(), Quaternion::from(trs.rotation).into()))
}

fn polar_factors(m: nalgebra::Matrix3<f64>) -> [nalgebra::Matrix3<f64>; 2] {
    let m: ColumnMatrix3<f64> = m.into();
    let polar = polar_decomp(&m.into());
    [polar.q, polar.s].map(|factor| ColumnMatrix3::from(factor).into())
}

fn flattened() -> glam::Mat4 {
    glam::Mat4::from_rotation_y(0.5) * glam::Mat4::from_scale(glam::vec3(2.0, 0.0, 3.0))
}

fn main() -> Result<(), Error> {
    let (scale, rotation) = scale_and_rotation(flattened())?;
    println!("glam: scale {scale}, rotation {rotation}");
    let [q, s] = polar_factors(nalgebra::Matrix3::new(1.0, 1.5, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0));
    println!("nalgebra: Q ={q:.2}S ={s:.2}");
    Ok(())
}

#[test]
fn nothing_is_transposed() {
    let (scale, rotation) = scale_and_rotation(flattened()).unwrap();
    assert!(
        scale.abs_diff_eq(glam::vec3(2.0, 0.0, 3.0), 1e-6)
            && rotation.abs_diff_eq(glam::Quat::from_rotation_y(0.5), 1e-6)
    );
    let shear = nalgebra::Matrix3::new(1.0, 1.5, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0);
    let [q, s] = polar_factors(shear);
    assert!((q * s - shear).norm() < 1e-15 && (q.m12 - 0.6).abs() < 1e-15);
}
