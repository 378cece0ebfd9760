//! The batch functions. Each file has a public method, a struct of its typed arguments, and that struct's code for one
//! item and for one tile.

mod affine;
mod eigen;
mod euler;
pub(crate) mod interpolate;
mod left_polar;
mod polar;
mod product;
pub(crate) mod rotation;
mod rotation_vector;
mod svd;
pub(crate) mod trs;

/// What every file here needs.
mod prelude {
    pub(super) use crate::batch::array::flat;
    pub(super) use crate::batch::load::Surveyed;
    pub(super) use crate::batch::pass::{Item, Pass};
    pub(super) use crate::batch::run::{BatchFunction, compiled_here};
    pub(super) use crate::batch::schedule::{Scheduler, run_job};
    pub(super) use crate::batch::slots::{Extent, Slots, item_of};
    pub(super) use crate::batch::store::{Destination, Storing};
    pub(super) use crate::batch::{Batch, BatchError, BatchOver, Matrices, Output};
    pub(super) use crate::error::Error;
    pub(super) use crate::lane::{Lazy, Real, Stage, Tile, Vector, lanes, lazy, stage};
}
