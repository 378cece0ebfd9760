//! The notes on a matrix that was read, but perhaps not as it was meant.

use crate::analysis::Analysis;
use crate::event::{Found, Reason};
use crate::options::{Options, Order, Parts, Shape};
use crate::read::CSS;

const ASSUMED: &str = "nothing tells the order of these numbers, so the order is a guess; --order settles it";
const RIGID: &str =
    "these 12 numbers are read as 3 rows of 4, since only that order makes them rigid; --order overrides it";
const ROW_VECTORS: &str = "this has a perspective row; if it is meant to have a translation, pass --order columns";
const COLUMN_VECTORS: &str = "this has a perspective row; if it is meant to have a translation, pass --order rows";
const HOMOGENEOUS: &str = "this 3x3 is read as a linear map of space; for a transform of the plane, pass --2d";
const TOP_ROWS: &str = "its top three rows were taken as the camera; for a projection, pass --parts projection";

pub fn of(found: &Found, analysis: &Analysis, options: &Options) -> impl Iterator<Item = &'static str> {
    let [x, y, z, w] = found.matrix.to_rows();
    let is_meant = analysis.is_projection || matches!(found.reason, Reason::Flag | Reason::Notation(CSS));
    let has_perspective = analysis.perspective.is_some() && w[..3] != [0.0; 3];
    let ends_in_0_0_1 = z[2] == 1.0 && ([x[2], y[2]] == [0.0; 2]) != (z[..2] == [0.0; 2]);
    [
        (found.reason == Reason::Assumed, ASSUMED),
        (found.reason == Reason::Rigid, RIGID),
        (has_perspective && !is_meant, if found.order == Order::Rows { ROW_VECTORS } else { COLUMN_VECTORS }),
        (found.shape == Shape::Linear && ends_in_0_0_1, HOMOGENEOUS),
        (found.shape == Shape::Full && options.parts == Parts::Camera, TOP_ROWS),
    ]
    .into_iter()
    .filter_map(|(applies, note)| applies.then_some(note))
}
