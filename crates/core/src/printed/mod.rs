//! What `crates/print` needs. It is no part of the API.

mod shader;

use crate::error::Error;
use crate::factor::{AffineParts, Polar, Snuggle, Spectral, Svd, Trs};
pub use crate::lane::record::{Id, Operation, Recorder, Site, Tree, set_recorder};
use crate::lane::symbol::Symbol;
use crate::lane::{Lane, Mask, Real, Single, Value};
use crate::math::{Mat2, Mat3, Mat4, Quat, Vec2, Vec3, Vec4};
use std::{boxed::Box, vec, vec::Vec};

/// A single call, ready to run on symbols.
pub struct Entry {
    /// The name of the public function.
    pub name: &'static str,
    /// The names of its parameters.
    pub parameters: &'static [&'static str],
    /// Arguments of the right shapes.
    pub arguments: Vec<Tree>,
    /// Runs it with these leaves in its arguments.
    pub run: Box<Run>,
}

type Run = dyn Fn(&[Id]) -> Result<Tree, Error>;

macro_rules! entries {
    ($($name:ident($($parameter:ident),+) = $result:expr;)+) => {
        vec![$(Entry {
            name: stringify!($name),
            parameters: &[$(stringify!($parameter)),+],
            arguments: vec![$($parameter.to_tree()),+],
            run: Box::new(move |leaves| {
                let ($($parameter,)+) = ($($parameter,)+).with_leaves(&mut leaves.iter().copied());
                let result: Result<_, Error> = $result;
                result.map(|value| value.to_tree())
            }),
        }),+]
    };
}

/// The functions that can be printed. A recorder must be set.
pub fn entries<T: Real>() -> Vec<Entry> {
    let zero = Symbol::<T>::zero();
    let (k, q, m, padded) = (Vec3::splat(zero), Quat::splat(zero), Mat3::splat(zero), Vec4::splat(zero));
    let (a, hint, wants_stretch) = (Mat4::affine(m, k), k, Symbol::<T>::never());
    let (s, planar) = (m, Mat2 { cols: [Vec2::splat(zero); 2] });
    let parts = AffineParts { t: padded, q, u: q, k: padded, f: zero };
    let trs = Trs { translation: k, rotation: q, scale: k, residual: zero };
    entries! {
        polar_decomp(m) = Ok(Polar::of(&m));
        spect_decomp(m) = Ok(Spectral::by_sweeps(&m));
        snuggle(q, k) = Ok(Snuggle::of(q, k));
        decomp_affine(a) = Ok(AffineParts::of(&a));
        invert_affine(parts) = Ok(parts.inverse());
        try_polar_decomp(m, wants_stretch) = Polar::of(&m).checked(wants_stretch.all());
        try_decomp_affine(a) = AffineParts::try_of(&a);
        try_invert_affine(parts) = parts.try_inverse();
        try_decomp_trs(a, hint) = Trs::try_of(&a, Some(hint));
        try_svd(m) = Svd::try_of(&m);
        try_eigen(m) = Spectral::try_ascending(&m);
        try_nearest_rotation(m) = Quat::try_nearest(&m);
        try_nearest_rotation_from(m, q) = Quat::try_nearest_from(&m, q);
        try_quat_to_matrix(q) = checked(Mat4::affine(q.matrix_of_any_length(), k), || q.check_rotation());
        try_affine_parts_to_matrix(parts) = checked(parts.product(), || parts.check());
        try_trs_to_matrix(trs) = trs.try_product();
        any_svd(m) = Ok(shader::svd(&m));
        any_svd_2d(planar) = Ok(shader::svd_2d(&planar));
        any_polar_decomp(m) = Ok(shader::polar_decomp(&m));
        any_nearest_rotation(m) = Ok(shader::nearest_rotation(&m));
        any_eigen(s) = Ok(shader::eigen(&s));
        any_decomp_trs(m) = Ok(shader::decomp_trs(&m));
        any_quat_to_matrix(q) = Ok(shader::quat_to_matrix(q));
    }
}

/// A product of parts, or else the fault of those parts, as the C library reports it.
fn checked<L: Single>(product: Mat4<L>, check_parts: impl Fn() -> Result<(), Error>) -> Result<Mat4<L>, Error> {
    product.unless_overflowed().map_err(|overflow| check_parts().err().unwrap_or(overflow))
}
