//! What `crates/print` needs. It is no part of the API.

use crate::error::Error;
use crate::factor::{AffineParts, Polar, Snuggle, Spectral, Svd, Trs};
pub use crate::lane::record::{Id, Operation, Recorder, Site, Tree, set_recorder};
use crate::lane::symbol::Symbol;
use crate::lane::{Lane, Real, Value};
use crate::math::{Mat3, Mat4, Quat, Vec3, Vec4};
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
    let (a, hint) = (Mat4::affine(m, k), k);
    let parts = AffineParts { t: padded, q, u: q, k: padded, f: zero };
    let trs = Trs { translation: k, rotation: q, scale: k, residual: zero };
    entries! {
        polar_decomp(m) = Ok(Polar::of(&m));
        spect_decomp(m) = Ok(Spectral::by_sweeps(&m));
        snuggle(q, k) = Ok(Snuggle::of(q, k));
        decomp_affine(a) = Ok(AffineParts::of(&a));
        invert_affine(parts) = Ok(parts.inverse());
        try_polar_decomp(m) = Polar::of(&m).checked(true);
        try_orthogonal_factor(m) = Polar::of(&m).checked(false);
        try_decomp_affine(a) = AffineParts::try_of(&a);
        try_invert_affine(parts) = parts.try_inverse();
        try_decomp_trs(a) = Trs::try_of(&a, None);
        try_decomp_trs_hinted(a, hint) = Trs::try_of(&a, Some(hint));
        try_svd(m) = Svd::try_of(&m);
        try_eigen(m) = Spectral::try_ascending(&m);
        try_nearest_rotation(m) = Quat::try_nearest(&m);
        try_nearest_rotation_from(m, q) = Quat::try_nearest_from(&m, q);
        quat_to_matrix(q) = Ok(q.matrix_of_any_length());
        affine_parts_to_matrix(parts) = Ok(parts.product());
        trs_to_matrix(trs) = Ok(trs.product());
    }
}
