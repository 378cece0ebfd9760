//! Takes 3-D transforms apart: right on every finite matrix, with the same bits on every target.
//!
//! ```
//! use polar_decomp::{Mat4, decomp_affine};
//!
//! let parts = decomp_affine(&Mat4::from_rows([
//!     [0.0, -3.0, 0.0, 7.0],
//!     [2.0, 0.0, 0.0, 8.0],
//!     [0.0, 0.0, 4.0, 9.0],
//!     [0.0, 0.0, 0.0, 1.0_f32],
//! ]));
//! assert_eq!((parts.k.x, parts.k.y, parts.k.z), (2.0, 3.0, 4.0));
//! ```
//!
//! # Which function
//!
//! | You want | Call |
//! | --- | --- |
//! | translation, rotation and scale for a scene format | [`decomp_trs`] |
//! | parts that lose nothing and animate well | [`decomp_affine`], [`polar_decomp`], [`decomp_perspective`] |
//! | shear and angles for an editor | [`unmatrix`], [`to_euler`] |
//! | the motion between matrices | [`Interpolator`], [`Track`], [`blend`], [`interpolate_css`] |
//! | a proper rotation for a simulation | [`nearest_rotation`], [`extract_rotation`], [`svd`] |
//! | the transform between point sets | [`fit_rigid`], [`fit_similarity`], [`fit_directions`] |
//! | the same in the plane | [`polar_decomp_2d`], [`decomp_affine_2d`], [`Interpolator2d`] |
//! | many matrices at once | [`Batch`]; [`Batch::over`] for numbers in any layout |
//!
//! # Conventions
//!
//! Column vectors, right-handed axes, quaternions as x, y, z, w, angles in radians. Every matrix constructor names its
//! order. "The book" is Ken Shoemake's `Decompose.c` in Graphics Gems IV.
//!
//! Nothing panics, allocates or loops without a cap. The book's five functions give NaN for non-finite input, and each
//! has a `try_` form. Every other fallible function returns an [`Error`].
//!
//! # Features
//!
//! | Feature | Adds |
//! | --- | --- |
//! | `simd` (default) | batches on SSE2, AVX2, AVX-512, NEON and wasm simd128 |
//! | `mint` | conversions to and from glam, nalgebra and others |
//! | `bytemuck` | `Pod` for vectors, matrices and parts |
//! | `serde` | `Serialize` and `Deserialize` for vectors, matrices and parts |
//! | `approx` | approximate comparison |
//! | `rayon` | `Batch::parallel`; the only feature that needs `std` |

#![no_std]
#![expect(private_bounds, reason = "public types also carry the private lanes, which keeps those out of the API")]

mod animate;
mod batch;
mod error;
mod factor;
mod interop;
mod kernel;
mod lane;
mod math;
mod rotation;

pub use animate::{
    Curve, Interpolator, Interpolator2d, Key, Track, align_stretch, blend, interpolate, interpolate_2d,
    interpolate_about, interpolate_about_2d, interpolate_css,
};
pub use batch::{Batch, BatchError, BatchOver, InstructionSet, Matrices, Output};
pub use error::Error;
pub use factor::{
    AffineParts, AffineParts2d, EulerOrder, PerspectiveParts, Polar, Polar2d, Snuggle, Spectral, Svd, Trs,
    UnmatrixParts, decomp_affine, decomp_affine_2d, decomp_perspective, decomp_trs, from_euler, invert_affine,
    left_polar_decomp, polar_decomp, polar_decomp_2d, renormalize, snuggle, spect_decomp, svd, to_euler,
    try_decomp_affine, try_invert_affine, try_polar_decomp, try_snuggle, try_spect_decomp, unmatrix,
};
pub use lane::Real;
pub use math::{Mat2, Mat2x3, Mat3, Mat4, Quat, Vec2, Vec3, Vec4};
pub use rotation::{
    Extraction, Fit, cold_start, extract_rotation, fit_directions, fit_rigid, fit_similarity, nearest_rotation,
    nearest_rotation_from,
};
