//! Matrices over time.

mod align;
mod bake;
mod blend;
mod css;
mod interpolate;
mod pose;
mod segment;
mod spline;
mod step;
mod track;

pub use align::align_stretch;
pub use bake::decomp_trs_from;
pub use blend::blend;
pub use css::interpolate_css;
pub use interpolate::{
    Interpolator, Interpolator2d, interpolate, interpolate_2d, interpolate_about, interpolate_about_2d,
};
pub use track::{Curve, Key, Track};

pub(crate) use pose::Pose;
pub(crate) use segment::{Segment, is_late};
pub(crate) use step::Step;
