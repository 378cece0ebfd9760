//! Proper rotations for simulation and estimation.

mod derivative;
mod extract;
mod fit;
mod nearest;

pub use extract::{Extraction, cold_start, extract_rotation};
pub use fit::{Fit, fit_directions, fit_rigid, fit_similarity};
pub use nearest::{nearest_rotation, nearest_rotation_from};

#[cfg(vectors)]
pub(crate) use extract::iterate;
pub(crate) use nearest::{Kinds, nearest, nearest_from};
