//! Structs
#![allow(non_camel_case_types, reason = "these are the C names")]

use super::super::Real;
use crate::pointer::mirrors;
use polar_decomp as pd;

/// A quaternion. A turn by a about the unit axis n is (n sin(a/2), cos(a/2)).
/// The w of a result can be negative. For a format that stores only x, y and z, negate all four if so.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct pdec_quat {
    x: Real,
    y: Real,
    z: Real,
    w: Real,
}

/// A homogeneous vector.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct pdec_vec4 {
    x: Real,
    y: Real,
    z: Real,
    w: Real,
}

/// A = T F R U K transpose(U), with F = f I. In float it has the layout of AffineParts.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct pdec_affine_parts {
    /// The translation, with w = 0.
    t: pdec_vec4,
    /// The rotation R.
    q: pdec_quat,
    /// The rotation U, whose columns are the axes of the stretch.
    u: pdec_quat,
    /// The stretch factors, never negative, with w = 1.
    k: pdec_vec4,
    /// -1 if the transform mirrors, else +1.
    f: Real,
}

/// A is close to T R diag(scale).
#[derive(Clone, Copy)]
#[repr(C)]
pub struct pdec_trs {
    translation: [Real; 3],
    rotation: pdec_quat,
    /// Negative where that axis is mirrored.
    scale: [Real; 3],
    /// The shear that was dropped: |R diag(scale) - M| / |M|. It is 0 if the columns are orthogonal to rounding.
    residual: Real,
}

/// M = P T Rz Ry Rx H diag(scale), where H has rows (1, xy, xz), (0, 1, yz) and (0, 0, 1).
#[derive(Clone, Copy)]
#[repr(C)]
pub struct pdec_unmatrix_parts {
    /// All negative if the matrix mirrors, else all positive.
    scale: [Real; 3],
    /// xy, xz and yz.
    shear: [Real; 3],
    /// About x, y and z, applied in that order.
    angles: [Real; 3],
    translation: [Real; 3],
    /// The bottom row of P, which is otherwise the identity.
    perspective: [Real; 4],
}

/// M = E P T R N S, where N = f I and E exchanges two rows, or none.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct pdec_perspective_parts {
    /// The bottom row of P, which is otherwise the identity.
    p: [Real; 4],
    t: [Real; 3],
    q: pdec_quat,
    f: Real,
    /// The stretch. It is symmetric, so its order does not matter.
    s: [Real; 9],
    /// The row that E exchanges with the bottom one: 0, 1 or 2, or 3 for none.
    pivot_row: u32,
}

/// A = T R diag(1, f) U K transpose(U) in the plane.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct pdec_affine_parts_2d {
    t: [Real; 2],
    /// The angle of R, anticlockwise.
    angle: Real,
    /// The angle of U, at most an eighth of a turn.
    stretch_angle: Real,
    k: [Real; 2],
    f: Real,
}

/// The transform that takes p to scale R p + translation.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct pdec_fit {
    translation: [Real; 3],
    rotation: pdec_quat,
    scale: Real,
}

/// The same in the plane. The angle is anticlockwise.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct pdec_fit_2d {
    translation: [Real; 2],
    angle: Real,
    scale: Real,
}

/// A = T R H diag(scale) in the plane, where H has rows (1, shear) and (0, 1).
#[derive(Clone, Copy)]
#[repr(C)]
pub struct pdec_unmatrix_parts_2d {
    translation: [Real; 2],
    /// The angle of R, anticlockwise.
    angle: Real,
    /// Negative where that axis is mirrored.
    scale: [Real; 2],
    shear: Real,
}

/// P = scale K [R | translation]. R and translation take the world to the camera, which looks along +z.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct pdec_camera {
    /// A 3x3 factor: upper triangular, with a positive diagonal that ends in 1.
    k: [Real; 9],
    rotation: pdec_quat,
    translation: [Real; 3],
    scale: Real,
}

/// Two matrices, prepared for sampling. Copy it freely, but do not store it: its content may change between versions.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct pdec_interpolator {
    opaque: [Real; 70],
}

/// The same for the plane.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct pdec_interpolator_2d {
    opaque: [Real; 70],
}

/// A key of a track. Like an interpolator, it may be copied but not stored.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct pdec_key {
    opaque: [Real; 101],
}

/// A view volume, as glFrustum and glOrtho take it. A projection that flips y has bottom above top.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct pdec_frustum {
    /// The four sides, where they meet the near plane.
    left: Real,
    right: Real,
    bottom: Real,
    top: Real,
    /// Distances along the view. With perspective, far_plane can be infinite.
    near_plane: Real,
    far_plane: Real,
    /// -1 if the view is along -z, else +1.
    forward: Real,
    /// 1 if the sides are parallel, else 0.
    orthographic: u32,
}

mirrors! {
    pdec_frustum = crate::structs::Volume<Real>,
    pdec_quat = pd::Quat<Real>,
    pdec_affine_parts = pd::AffineParts<Real>,
    pdec_trs = pd::Trs<Real>,
    pdec_unmatrix_parts = pd::UnmatrixParts<Real>,
    pdec_perspective_parts = pd::PerspectiveParts<Real>,
    pdec_affine_parts_2d = pd::AffineParts2d<Real>,
    pdec_fit = pd::Fit<Real>,
    pdec_fit_2d = pd::Fit2d<Real>,
    pdec_unmatrix_parts_2d = pd::UnmatrixParts2d<Real>,
    pdec_camera = pd::Camera<Real>,
    pdec_interpolator = pd::Interpolator<Real>,
    pdec_interpolator_2d = pd::Interpolator2d<Real>,
    pdec_key = pd::Key<Real>,
}
