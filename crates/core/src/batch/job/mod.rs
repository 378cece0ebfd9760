//! One batch function a file: its methods, its single call, and its paths for a tile.

mod affine;
mod eigen;
mod interpolate;
mod polar;
mod rotation;
mod svd;
mod trs;

/// What every job needs.
mod prelude {
    pub(super) use crate::batch::array::{Array, flat};
    #[cfg(vectors)]
    pub(super) use crate::batch::pass::{Pass, Path};
    pub(super) use crate::batch::run::{Job, job};
    pub(super) use crate::batch::work::{Item, Work};
    pub(super) use crate::batch::{Batch, BatchError, BatchOver, Output};
    pub(super) use crate::error::Error;
    #[cfg(vectors)]
    pub(super) use crate::kernel::Survey;
    pub(super) use crate::lane::Real;
    #[cfg(vectors)]
    pub(super) use crate::lane::{Vector, lanes, lazy, stage};
}
