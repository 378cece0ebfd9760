//! The private stages that decompositions share.

mod aligned;
mod deflate;
mod eigenvector;
mod factors;
mod job;
mod orientation;
mod orthogonal;
mod projection;
mod relabel;
mod rescale;
mod size;
mod sort;
mod survey;
mod tidy;
mod triangulation;

pub(crate) use aligned::{Aligned, fourth_of, from_rows};
pub(crate) use deflate::{Swing, deflate};
pub(crate) use eigenvector::{Eigenvalue, Eigenvector};
pub(crate) use factors::{Axes, Factors};
pub(crate) use job::{Collect, Detour, Driver, Job, Path};
pub(crate) use orientation::Orientation;
pub(crate) use orthogonal::{any_polar_rotation, closed_form, polar_rotation, polished};
pub(crate) use projection::{perspective_row, solve, with_perspective};
pub(crate) use relabel::nearest_relabelling;
pub(crate) use rescale::{rescale, rescale_to_parts, rescale_whole};
pub(crate) use size::{ScaledColumns, balanced, is_finite};
pub(crate) use sort::{sort_descending, sorting_rows};
pub(crate) use survey::{NearlyOrthogonal, Orthogonal, Proper, Survey, Triage};
pub(crate) use tidy::{EQUAL_EPSILONS, as_authored, equalized};
pub(crate) use triangulation::{Triangulation, angles_of};
