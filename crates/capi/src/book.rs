//! The five functions of `Decompose.h`. The printer runs this file too.
#![allow(non_snake_case, reason = "these are the book's names")]

use crate::pointer::{PtrMut, mirrors};
use crate::single::typed::prelude::{Real, number, pd};
use crate::single::typed::unchecked;

/// A quaternion.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Quat {
    x: Real,
    y: Real,
    z: Real,
    w: Real,
}

/// A homogeneous vector.
pub type HVect = Quat;

/// Indexed by row, then column. It acts on column vectors, so the last column is the translation.
pub type HMatrix = [[Real; 4]; 4];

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
    f: Real,
}

mirrors! {
    Quat = pd::Quat<Real>,
}

impl From<pd::Quat<Real>> for Quat {
    fn from(pd::Quat { x, y, z, w }: pd::Quat<Real>) -> Self {
        Self { x, y, z, w }
    }
}

impl From<Quat> for pd::Quat<Real> {
    fn from(Quat { x, y, z, w }: Quat) -> Self {
        Self { x, y, z, w }
    }
}

fn nan() -> Quat {
    pd::Quat::from([number(f64::NAN); 4]).into()
}

c_functions! {
    /// Factors the upper 3x3 of M as Q S, with Q orthogonal and S a stretch, and pads both to 4x4.
    /// Returns the sign of the determinant: +1, -1, or 0 if M is singular, and then Q is a rotation.
    @raises_nothing
    pub fn polar_decomp(M: PtrMut<HMatrix>, Q: PtrMut<HMatrix>, S: PtrMut<HMatrix>) -> Real {
        unchecked::polar_decomp(M.cast_const(), Q.cast(), S.cast())
    }

    /// Factors a symmetric S as U K transpose(U), with U a rotation. Returns the diagonal of K, unsorted, with w = 1.
    /// It reads only the diagonal and S[Y][Z], S[Z][X] and S[X][Y].
    pub fn spect_decomp(S: PtrMut<HMatrix>, U: PtrMut<HMatrix>) -> HVect {
        let k = unchecked::spect_decomp(S.cast_const(), U.cast());
        k.map_or_else(nan, |k| Quat { x: k.x, y: k.y, z: k.z, w: number(1.0) })
    }

    /// Returns the p for which q p is the smallest rotation that gives the same stretch, and orders k to match.
    /// It compares factors exactly, and leaves k->w alone.
    pub fn snuggle(q: Quat, k: PtrMut<HVect>) -> Quat {
        k.optional().map_or_else(nan, |k| unchecked::snuggle(q.into(), k.field::<Real, _, 0>()).into())
    }

    /// Takes an affine matrix apart. It ignores the bottom row. A singular matrix gets f = +1.
    @raises_nothing
    pub fn decomp_affine(A: PtrMut<HMatrix>, parts: PtrMut<AffineParts>) {
        unchecked::decomp_affine(A.cast_const(), parts.cast());
    }

    /// The parts of the inverse transform. A zero factor stays zero.
    pub fn invert_affine(parts: PtrMut<AffineParts>, inverse: PtrMut<AffineParts>) {
        unchecked::invert_affine(parts.cast_const(), inverse.cast());
    }
}
