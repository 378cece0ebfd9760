//! One batch function a file: its methods, and where its inputs lie and its results go.

mod affine;
mod eigen;
mod euler;
mod interpolate;
mod left_polar;
mod polar;
mod product;
mod rotation;
mod rotation_vector;
mod svd;
mod trs;

/// What every job needs.
mod prelude {
    pub(super) use crate::batch::array::{Array, flat};
    pub(super) use crate::batch::dispatch::Batched;
    pub(super) use crate::batch::drive::Stored;
    pub(super) use crate::batch::load::Surveyed;
    pub(super) use crate::batch::pass::Pass;
    pub(super) use crate::batch::run::job;
    pub(super) use crate::batch::work::{Item, Work};
    pub(super) use crate::batch::{Batch, BatchError, BatchOver, Output};
    pub(super) use crate::error::Error;
    pub(super) use crate::lane::{Real, Tile, Vector, lanes, lazy, stage};
}
