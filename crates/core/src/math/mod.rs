//! Vectors, matrices and quaternions over lanes: only what the algorithms and their callers need.

mod axis;
mod matrix;
mod quat;
mod scale;
mod sum;
mod symmetric;
mod trace_form;
mod unbounded;
mod vector;

pub(crate) use axis::Axis;
pub use matrix::{Mat2, Mat2x3, Mat3, Mat3x4, Mat4};
pub use quat::Quat;
pub(crate) use scale::{Scale, times_power};
pub(crate) use sum::Sum;
pub(crate) use symmetric::Sym3;
pub(crate) use trace_form::TraceForm;
pub(crate) use unbounded::Unbounded;
pub use vector::{Vec2, Vec3, Vec4};
