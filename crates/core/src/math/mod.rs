//! Numbers, lanes, vectors, matrices and quaternions: only what the algorithms and their callers need.

mod axis;
mod lane;
mod matrix;
mod quad;
mod quat;
mod real;
mod rolled;
mod scale;
#[cfg(vectors)]
mod shuffle;
mod sqrt;
mod sum;
mod symmetric;
mod trace_form;
#[cfg(all(vectors, target_arch = "x86_64"))]
mod twin;
mod vector;
#[cfg(vectors)]
pub(crate) mod wide;

pub(crate) use axis::Axis;
pub(crate) use lane::{Lane, Mask, Select};
pub use matrix::{Mat2, Mat2x3, Mat3, Mat4};
pub(crate) use quad::Quad;
pub use quat::Quat;
pub use real::Real;
pub(crate) use real::Scalar;
pub(crate) use rolled::rolled;
pub(crate) use scale::Scale;
pub(crate) use sum::Sum;
pub(crate) use symmetric::Sym3;
pub(crate) use trace_form::TraceForm;
pub use vector::{Vec2, Vec3, Vec4};
