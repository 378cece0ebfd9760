//! Numbers at every width: the traits, single numbers, SIMD vectors, tiles of those, and symbols for the printer.

mod fourfold;
pub(crate) mod huge_angle;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
mod quad;
mod real;
#[cfg_attr(not(feature = "__print"), path = "unrecorded.rs")]
pub(crate) mod record;
mod rolled;
#[cfg(vectors)]
mod simd;
mod sqrt;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse;
#[cfg(feature = "__print")]
pub(crate) mod symbol;
mod tile;
mod tiling;
mod traits;
mod trig;
mod vector;

pub(crate) use quad::Quad;
pub(crate) use record::{Value, fields, named};
pub(crate) use rolled::{Count, for_each_axis, rolled};
#[cfg(vectors)]
pub(crate) use simd::Element;
pub(crate) use tile::{Lazy, Optional, Stage, Tile, lanes, lazy, stage, update};
pub use traits::Real;
pub(crate) use traits::{Lane, Mask, Scalar, Select};
pub(crate) use trig::{MODERATE_ANGLE, angle_of, first_quadrant_angle, moderate_sin_cos, nearest_integer};
pub(crate) use vector::{MAX_NUMBERS, NO_PADDING, TILE_BYTES, Vector};
