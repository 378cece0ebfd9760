//! The five functions of `Decompose.h`.
#![allow(non_snake_case, reason = "these are the book's names")]

use crate::pointer::{PtrMut, mirrors};
use crate::unchecked;
use polar_decomp::Vec3;

/// A quaternion.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Quat {
    x: f32,
    y: f32,
    z: f32,
    w: f32,
}

/// A homogeneous vector.
pub type HVect = Quat;

/// Indexed by row, then column. It acts on column vectors, so the last column is the translation.
pub type HMatrix = [[f32; 4]; 4];

/// A = T F R U K transpose(U).
#[derive(Clone, Copy)]
#[repr(C)]
pub struct AffineParts {
    /// The translation.
    t: HVect,
    /// The rotation R.
    q: Quat,
    /// The rotation U, whose columns are the axes of the stretch.
    u: Quat,
    /// The stretch factors along those axes.
    k: HVect,
    /// -1 if the transform mirrors, else +1.
    f: f32,
}

mirrors! {
    Quat = polar_decomp::Quat<f32>,
    HMatrix = HMatrix,
    AffineParts = polar_decomp::AffineParts<f32>,
}

const NAN: Quat = Quat { x: f32::NAN, y: f32::NAN, z: f32::NAN, w: f32::NAN };

/// Factors the upper 3x3 of M as Q S, with Q orthogonal and S a stretch, and pads both to 4x4.
/// Returns the sign of the determinant: +1, -1, or 0 if M is singular, and then Q is a rotation.
#[unsafe(no_mangle)]
pub extern "C" fn polar_decomp(M: PtrMut<HMatrix>, Q: PtrMut<HMatrix>, S: PtrMut<HMatrix>) -> f32 {
    let (Some(m), Some(q), Some(s)) = (M.optional(), Q.optional(), S.optional()) else { return f32::NAN };
    unchecked::polar_decomp(m.source().grouped(), q.grouped(), s.grouped())
}

/// Factors a symmetric S as U K transpose(U), with U a rotation. Returns the diagonal of K, unsorted, with w = 1.
/// It reads only the diagonal and S[Y][Z], S[Z][X] and S[X][Y].
#[unsafe(no_mangle)]
pub extern "C" fn spect_decomp(S: PtrMut<HMatrix>, U: PtrMut<HMatrix>) -> HVect {
    let (Some(s), Some(u)) = (S.optional(), U.optional()) else { return NAN };
    let Vec3 { x, y, z } = unchecked::spect_decomp(s.source().grouped(), u.grouped());
    Quat { x, y, z, w: 1.0 }
}

/// Returns the p for which q p is the smallest rotation that gives the same stretch, and orders k to match.
/// It compares factors exactly, and leaves k->w alone.
#[unsafe(no_mangle)]
pub extern "C" fn snuggle(q: Quat, k: PtrMut<HVect>) -> Quat {
    let Some(k) = k.optional() else { return NAN };
    let [x, y, z, w] = unchecked::snuggle([q.x, q.y, q.z, q.w].into(), k.grouped()).into();
    Quat { x, y, z, w }
}

/// Takes an affine matrix apart. It ignores the bottom row. A singular matrix gets f = +1.
#[unsafe(no_mangle)]
pub extern "C" fn decomp_affine(A: PtrMut<HMatrix>, parts: PtrMut<AffineParts>) {
    let (Some(a), Some(parts)) = (A.optional(), parts.optional()) else { return };
    unchecked::decomp_affine(a.source().grouped(), parts);
}

/// The parts of the inverse transform. A zero factor stays zero.
#[unsafe(no_mangle)]
pub extern "C" fn invert_affine(parts: PtrMut<AffineParts>, inverse: PtrMut<AffineParts>) {
    let (Some(parts), Some(inverse)) = (parts.optional(), inverse.optional()) else { return };
    unchecked::invert_affine(parts.source(), inverse);
}
