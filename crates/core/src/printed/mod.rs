//! What `crates/print` needs beyond the public functions. It is no part of the API.

pub mod batch;
pub mod shader;

use crate::error::Error;
pub use crate::factor::Sequence;
use crate::lane::Real;
pub use crate::lane::huge_angle::TWO_OVER_PI;
pub use crate::lane::record::{
    Constant, Id, Operation, Recorder, Site, Tree, Value, leaves_of, set_recorder, with_leaves,
};
pub use crate::lane::symbol::{Symbol, first_constants};
use crate::math::{Mat3, Quat};

/// [`Extraction`](crate::Extraction), with symbols for its count and its flag.
#[allow(missing_docs, reason = "the fields are those of the public struct")]
pub struct Extraction<T> {
    pub rotation: Quat<Symbol<T>>,
    pub iterations: Symbol<u32>,
    pub converged: Symbol<bool>,
}

/// [`extract_rotation`](crate::extract_rotation), with a symbol for its cap.
pub fn extract_rotation<T: Real>(
    m: &Mat3<Symbol<T>>,
    start: Quat<Symbol<T>>,
    max_iterations: Symbol<u32>,
) -> Result<Extraction<T>, Error> {
    let (rotation, iterations, converged) = crate::rotation::extracted(m, start, max_iterations)?;
    Ok(Extraction { rotation, iterations, converged })
}
