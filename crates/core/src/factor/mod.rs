//! The decompositions, one a file, and the stages that they share.

mod affine;
mod aligned;
mod analysis;
mod columns;
mod deflate;
mod eigenvector;
mod euler;
mod orientation;
mod orthogonal;
mod perspective;
mod planar;
mod polar;
mod projection;
mod snuggle;
mod spectral;
mod svd;
mod trs;
mod unmatrix;

pub use affine::{AffineParts, decomp_affine, invert_affine, try_decomp_affine, try_invert_affine};
pub use euler::{EulerOrder, from_euler, to_euler};
pub use perspective::{PerspectiveParts, decomp_perspective};
pub use planar::{AffineParts2d, Polar2d, decomp_affine_2d, polar_decomp_2d};
pub use polar::{Polar, left_polar_decomp, polar_decomp, renormalize, try_polar_decomp};
pub use snuggle::{Snuggle, snuggle, try_snuggle};
pub use spectral::{Spectral, spect_decomp, try_spect_decomp};
pub use svd::{Svd, svd};
pub use trs::{Trs, decomp_trs};
pub use unmatrix::{UnmatrixParts, unmatrix};

pub(crate) use analysis::EQUAL_EPSILONS;
pub(crate) use columns::{Balanced, Measured};
pub(crate) use deflate::Deflated;
pub(crate) use polar::shared_polar_decomp;
