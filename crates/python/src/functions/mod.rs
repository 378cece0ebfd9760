//! Calls of the core. Each is an attribute of the module, under its own name.

/// Lists a file's functions.
macro_rules! functions {
    ($($name:ident),+ $(,)?) => {
        pub const FUNCTIONS: &[(&str, crate::call::Function)] = &[$((stringify!($name), crate::call::Function($name, $name))),+];
    };
}

mod animation;
mod fits;
mod linalg;
mod projections;
mod rotations;
mod transforms;

pub const ALL: [&[(&str, crate::call::Function)]; 6] = [
    animation::FUNCTIONS,
    fits::FUNCTIONS,
    linalg::FUNCTIONS,
    projections::FUNCTIONS,
    rotations::FUNCTIONS,
    transforms::FUNCTIONS,
];

/// What every function needs.
mod prelude {
    pub(super) use crate::Number;
    pub(super) use crate::block::{Block, Outcome};
    pub(super) use bytemuck::{cast_slice, cast_slice_mut};
    pub(super) use polar_decomp::{self as pd, Batch, Error, Mat2, Mat2x3, Mat3, Mat4, Output, Quat, Vec2, Vec3, Vec4};

    pub(super) fn items<T: Number, I: bytemuck::Pod>(numbers: &mut [T]) -> Output<'_, I> {
        Output::new(cast_slice_mut(numbers))
    }

    /// A count or a flag, as an item.
    pub(super) fn whole<T: Number>(value: impl Into<u32>) -> [T; 1] {
        [T::from_f64(value.into().into())]
    }
}
