//! Each peer as a C function over arrays: `name(inputs, outputs, count)`. They use our structs, so that every contestant
//! has the same layout in and out.

mod floors;
mod mcadams;

use polar_decomp::{Mat3, Mat4, Quat, Real, Svd, Trs, Vec3};

/// Exports a function over two slices.
macro_rules! export {
    ($name:ident, $input:ty, $output:ty, $body:expr) => {
        /// # Safety
        /// Both arrays hold `count` items, and do not overlap.
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name(inputs: *const $input, outputs: *mut $output, count: usize) {
            use std::slice::{from_raw_parts, from_raw_parts_mut};
            let body: fn(&[$input], &mut [$output]) = $body;
            // SAFETY: the caller's promise.
            let (inputs, outputs) = unsafe { (from_raw_parts(inputs, count), from_raw_parts_mut(outputs, count)) };
            body(inputs, outputs);
        }
    };
}
use export;

#[inline(always)]
fn each<I, O>(inputs: &[I], outputs: &mut [O], one: impl Fn(&I, &mut O)) {
    inputs.iter().zip(outputs).for_each(|(input, output)| one(input, output));
}

/// nalgebra's own `svd` does not return on some non-finite intermediate results, so its steps are capped.
fn nalgebra_svd<T: Real + nalgebra::RealField>(m: &Mat3<T>, out: &mut Svd<T>) {
    let tolerance = T::EPSILON * <T as Real>::from_f64(5.0);
    *out = match nalgebra::Matrix3::from(m.to_cols()).try_svd(true, true, tolerance, 1000) {
        Some(nalgebra::SVD { u: Some(u), v_t: Some(v_t), singular_values }) => Svd {
            u: Mat3::from_cols(u.into()),
            sigma: <[T; 3]>::from(singular_values).into(),
            v: Mat3::from_rows(v_t.into()),
        },
        _ => Svd { sigma: [<T as Real>::from_f64(f64::NAN); 3].into(), ..Svd::default() },
    };
}

fn nalgebra_three_steps(m: &Mat3<f32>, q: &mut Quat<f32>) {
    let start = nalgebra::UnitQuaternion::new_unchecked(<[f32; 4]>::from(*q).into());
    let end = nalgebra::UnitQuaternion::from_matrix_eps(&m.to_cols().into(), f32::EPSILON, 3, start);
    *q = <[f32; 4]>::from(end.coords).into();
}

#[inline(always)]
fn glam_trs(m: &Mat4<f32>, out: &mut Trs<f32>) {
    let (s, r, t) = glam::Mat4::from_cols_array(&m.to_cols_array()).to_scale_rotation_translation();
    *out = Trs {
        translation: t.to_array().into(),
        rotation: r.to_array().into(),
        scale: s.to_array().into(),
        residual: 0.0,
    };
}

/// The first end's `residual` carries t.
#[inline(always)]
fn glam_sample([from, to]: &[Trs<f32>; 2], out: &mut Mat4<f32>) {
    let t = from.residual;
    let lerp = |a: Vec3<f32>, b: Vec3<f32>| glam::Vec3::from_array(a.into()).lerp(glam::Vec3::from_array(b.into()), t);
    let rotation = glam::Quat::from_array(from.rotation.into()).slerp(glam::Quat::from_array(to.rotation.into()), t);
    let (scale, translation) = (lerp(from.scale, to.scale), lerp(from.translation, to.translation));
    *out =
        Mat4::from_cols(glam::Mat4::from_scale_rotation_translation(scale, rotation, translation).to_cols_array_2d());
}

fn glam_between([from, to]: &[Mat4<f32>; 2], out: &mut Mat4<f32>) {
    let mut ends = [Trs::default(); 2];
    glam_trs(from, &mut ends[0]);
    glam_trs(to, &mut ends[1]);
    ends[0].residual = 0.3;
    glam_sample(&ends, out);
}

export!(glam_decompose_and_interpolate, [Mat4<f32>; 2], Mat4<f32>, |i, o| each(i, o, glam_between));
export!(nalgebra_svd_f32, Mat3<f32>, Svd<f32>, |i, o| each(i, o, nalgebra_svd));
export!(nalgebra_svd_f64, Mat3<f64>, Svd<f64>, |i, o| each(i, o, nalgebra_svd));
export!(nalgebra_from_matrix_eps, Mat3<f32>, Quat<f32>, |i, o| each(i, o, nalgebra_three_steps));
export!(glam_to_scale_rotation_translation, Mat4<f32>, Trs<f32>, |i, o| each(i, o, glam_trs));
export!(glam_interpolate, [Trs<f32>; 2], Mat4<f32>, |i, o| each(i, o, glam_sample));
