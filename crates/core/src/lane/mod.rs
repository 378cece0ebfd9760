//! Numbers at every width: the traits, single numbers, SIMD vectors, tiles of those, and symbols for the printer.

mod fourfold;
pub(crate) mod huge_angle;
mod instruction_set;
mod mask;
mod masking;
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
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse_broadcast;
#[cfg(feature = "__print")]
pub(crate) mod symbol;
#[cfg(feature = "__print")]
pub(crate) mod symbol_tiles;
mod tile;
mod tiling;
mod traits;
#[cfg(feature = "__mask_traps")]
pub(crate) mod traps;
mod trig;
mod vector;

pub use instruction_set::InstructionSet;
pub(crate) use mask::{Mask, Select};
pub(crate) use masking::{mask_traps, traps_are_masked};
pub(crate) use quad::Quad;
pub(crate) use record::{Value, fenced, fields, named};
pub(crate) use rolled::{Count, for_each_axis, rolled};
pub(crate) use tile::{Lazy, Stage, Tile, lanes, lazy, stage, update};
pub(crate) use tiling::One;
pub use traits::Real;
pub(crate) use traits::{Broadcast, ByPrecision, Lane, Scalar};
pub(crate) use trig::{MODERATE_ANGLE, angle_of, first_quadrant_angle, moderate_sin_cos, nearest_integer};
pub(crate) use vector::{MAX_NUMBERS, NO_PADDING, OnVectors, TILE_BYTES, Vector, Vectorized};
