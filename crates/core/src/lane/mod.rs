//! Numbers at every width: the traits, single numbers, SIMD vectors, and tiles of those.

#[cfg(all(vectors, target_arch = "x86_64"))]
mod avx;
#[cfg(vectors)]
mod blocks;
#[cfg(vectors)]
mod level;
mod quad;
mod real;
mod rolled;
#[cfg(vectors)]
mod shuffle;
mod sqrt;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse;
mod tile;
mod traits;
mod trig;
#[cfg(vectors)]
mod wide;

pub(crate) use quad::Quad;
pub(crate) use rolled::{for_each_axis, rolled};
pub(crate) use tile::{Tile, lanes, lazy, stage, update};
pub use traits::Real;
pub(crate) use traits::{Block, Lane, Mask, Place, Scalar, Select};
pub(crate) use trig::first_quadrant_angle;
#[cfg(vectors)]
pub(crate) use {
    blocks::{TILE_BYTES, Target},
    level::{Element, Vector},
    shuffle::MAX_NUMBERS,
    trig::{MODERATE_ANGLE, moderate_sin_cos},
};
