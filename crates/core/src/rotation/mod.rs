//! Proper rotations for simulation and estimation.

mod best_turn;
mod derivative;
mod extract;
mod fit;
mod fit_2d;
mod moments;
mod nearest;
mod pairs;
mod source;

pub use extract::{Extraction, cold_start, extract_rotation};
pub use fit::{Fit, fit_directions, fit_rigid, fit_rigid_or_mirror, fit_rms, fit_similarity, fit_similarity_or_mirror};
pub use fit_2d::{Fit2d, fit_rigid_2d, fit_rms_2d, fit_similarity_2d};
pub use nearest::{nearest_rotation, nearest_rotation_from};
pub use source::PointPairs;

#[cfg(feature = "__print")]
pub(crate) use extract::extracted;
pub(crate) use extract::iterate;
pub(crate) use nearest::{NearestFromJob, NearestJob};
