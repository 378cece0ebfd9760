//! `Pod` for the structs that hold only numbers, so that slices of them cast to and from bytes and other crates' types.
#![allow(unsafe_code, reason = "it lets the caller's memory be cast")]

use crate::factor::{
    AffineParts, AffineParts2d, Camera, Polar, Polar2d, Snuggle, Spectral, Svd, Svd2d, SwingTwist, Trs, UnmatrixParts,
    UnmatrixParts2d,
};
use crate::lane::Real;
use crate::math::{Mat2, Mat2x3, Mat3, Mat3x4, Mat4, Quat, Vec2, Vec3, Vec4};
use crate::rotation::{Fit, Fit2d};
use bytemuck::{Pod, Zeroable};

macro_rules! plain_data {
    ($($name:ident),+) => {$(
        // SAFETY: the struct is `repr(C)` and holds only `T`s, so it has no padding and every bit pattern is valid.
        // bytemuck's derive cannot see that for a generic struct.
        unsafe impl<T: Real + Pod> Pod for $name<T> {}
        // SAFETY: as above.
        unsafe impl<T: Real + Pod> Zeroable for $name<T> {}
    )+};
}

plain_data!(Vec2, Vec3, Vec4, Quat, Mat2, Mat2x3, Mat3, Mat4);
plain_data!(
    AffineParts,
    AffineParts2d,
    Fit,
    Polar,
    Polar2d,
    Snuggle,
    Spectral,
    Svd,
    Svd2d,
    SwingTwist,
    Trs,
    UnmatrixParts
);
plain_data!(Camera, Fit2d, Mat3x4, UnmatrixParts2d);
