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
//! | translation, rotation and scale for a scene format | [`decomp_trs`]; [`decomp_trs_from`] for curves |
//! | parts that lose nothing and animate well | [`decomp_affine`], [`polar_decomp`], [`decomp_perspective`] |
//! | shear and angles for an editor | [`unmatrix`], [`to_euler_sequence`] |
//! | a camera's intrinsics and pose | [`decomp_camera`] |
//! | a projection's sides, near and far | [`decomp_projection`] |
//! | a joint's limits, or an angular velocity | [`swing_twist`], [`to_rotation_vector`] |
//! | the axes of a symmetric matrix | [`eigen`] |
//! | the motion between matrices | [`Interpolator`], [`Track`], [`blend`], [`interpolate_css`] |
//! | a proper rotation for a simulation | [`nearest_rotation`], [`extract_rotation`], [`svd`] |
//! | the transform between point sets | [`fit_rigid`], [`fit_similarity`], [`fit_directions`]; [`PointPairs`] for points in any layout |
//! | the same in the plane | [`unmatrix_2d`], [`decomp_affine_2d`], [`svd_2d`], [`Interpolator2d`], [`fit_rigid_2d`] |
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
#![deny(unsafe_code)]
#![cfg_attr(not(vectors), allow(dead_code, reason = "without SIMD, nothing runs the code for tiles"))]
#![expect(private_bounds, reason = "public types also carry the private lanes, which keeps those out of the API")]

#[cfg(feature = "__print")]
extern crate std;

mod animate;
mod batch;
mod error;
mod factor;
mod interop;
mod kernel;
mod lane;
mod math;
#[cfg(feature = "__print")]
#[doc(hidden)]
pub mod printed;
mod rotation;

pub use animate::{
    Curve, Interpolator, Interpolator2d, Key, Track, align_stretch, blend, decomp_trs_from, interpolate,
    interpolate_2d, interpolate_about, interpolate_about_2d, interpolate_css,
};
pub use batch::{Batch, BatchError, BatchOver, Matrices, Output};
pub use error::Error;
pub use factor::{
    AffineParts, AffineParts2d, Camera, EulerOrder, Frustum, PerspectiveParts, Polar, Polar2d, Snuggle, Spectral, Svd,
    Svd2d, SwingTwist, Trs, UnmatrixParts, UnmatrixParts2d, decomp_affine, decomp_affine_2d, decomp_camera,
    decomp_perspective, decomp_projection, decomp_trs, eigen, from_euler, from_euler_sequence, from_rotation_vector,
    invert_affine, left_polar_decomp, polar_decomp, polar_decomp_2d, renormalize, snuggle, spect_decomp, svd, svd_2d,
    swing_twist, to_euler, to_euler_sequence, to_euler_within, to_rotation_vector, try_decomp_affine,
    try_invert_affine, try_polar_decomp, try_snuggle, try_spect_decomp, unmatrix, unmatrix_2d,
};
pub use lane::{InstructionSet, Real};
pub use math::{Mat2, Mat2x3, Mat3, Mat3x4, Mat4, Quat, Vec2, Vec3, Vec4};
pub use rotation::{
    Extraction, Fit, Fit2d, PointPairs, cold_start, extract_rotation, fit_directions, fit_rigid, fit_rigid_2d,
    fit_rigid_or_mirror, fit_rms, fit_rms_2d, fit_similarity, fit_similarity_2d, fit_similarity_or_mirror,
    nearest_rotation, nearest_rotation_from,
};
