//! The decompositions, one a file.

mod affine;
mod camera;
mod eigen;
mod euler;
mod frustum;
mod perspective;
mod planar;
mod polar;
mod snuggle;
mod spectral;
mod svd;
mod svd_2d;
mod trs;
mod turn;
mod unmatrix;
mod unmatrix_2d;

pub use affine::{AffineParts, decomp_affine, invert_affine, try_decomp_affine, try_invert_affine};
pub use camera::{Camera, decomp_camera};
pub use eigen::eigen;
pub use euler::{EulerOrder, from_euler, from_euler_sequence, to_euler, to_euler_sequence, to_euler_within};
pub use perspective::{PerspectiveParts, decomp_perspective};
pub use planar::{AffineParts2d, Polar2d, decomp_affine_2d, polar_decomp_2d};
pub use polar::{Polar, left_polar_decomp, polar_decomp, renormalize, try_polar_decomp};
pub use snuggle::{Snuggle, snuggle, try_snuggle};
pub use spectral::{Spectral, spect_decomp, try_spect_decomp};
pub use svd::{Svd, svd};
pub use trs::{Trs, decomp_trs};
pub use unmatrix::{UnmatrixParts, unmatrix};
pub use unmatrix_2d::{UnmatrixParts2d, unmatrix_2d};

pub(crate) use affine::AffineJob;
pub use euler::Sequence;
pub use frustum::{Frustum, decomp_projection};
pub(crate) use polar::{PolarJob, left_stretch, shared_polar_decomp};
pub(crate) use svd::SvdJob;
pub use svd_2d::{Svd2d, svd_2d};
pub(crate) use trs::{Flattened, TrsJob, hinted_signs};
pub use turn::{SwingTwist, from_rotation_vector, swing_twist, to_rotation_vector};
