//! The private stages that decompositions share.

mod aligned;
mod analysis;
mod columns;
mod deflate;
mod eigenvector;
mod factors;
mod orientation;
mod orthogonal;
mod projection;
mod relabel;
mod sort;
mod survey;
mod tidy;
mod triangulation;

pub(crate) use aligned::Aligned;
pub(crate) use analysis::{Analysis, Original, normalize};
pub(crate) use columns::Measured;
pub(crate) use deflate::{Swing, deflate};
pub(crate) use eigenvector::{Eigenvalue, Eigenvector};
pub(crate) use factors::{Axes, Factors};
pub(crate) use orientation::Orientation;
pub(crate) use orthogonal::{closed_form, is_ill_conditioned, polar_rotation, polished};
pub(crate) use projection::{perspective_row, solve, with_perspective};
pub(crate) use relabel::nearest_relabelling;
pub(crate) use sort::sort_descending;
#[cfg(vectors)]
pub(crate) use survey::{Finite, ForAxes};
pub(crate) use survey::{ForPolar, Look, Survey, Unsigned, alone};
pub(crate) use tidy::{EQUAL_EPSILONS, as_authored, equalized};
pub(crate) use triangulation::Triangulation;
