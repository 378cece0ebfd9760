//! The five functions of Decompose.h under other names, for polar_decomp_adapter.h

use super::prelude::*;
use super::unchecked;

c_functions! {
    /// polar_decomp. Here and below, a matrix is PDEC_ROW_MAJOR_4X4, and bad input is treated as in Decompose.h.
    @raises_nothing
    pub fn book_polar_decomp(m: Ptr<Matrix>, q: PtrMut<Matrix>, s: PtrMut<Matrix>) -> Real {
        unchecked::polar_decomp(m, q, s)
    }

    /// spect_decomp. k gets three numbers.
    pub fn book_spect_decomp(s: Ptr<Matrix>, u: PtrMut<Matrix>, k: PtrMut<Vec3>) {
        if let Some(k) = k.optional() && let Some(factors) = unchecked::spect_decomp(s, u) {
            k.write(factors);
        }
    }

    /// snuggle. k is three numbers, in and out.
    pub fn book_snuggle(u: Ptr<pdec_quat>, k: PtrMut<Vec3>, p: PtrMut<pdec_quat>) {
        let (Some(u), Some(k), Some(p)) = (u.optional(), k.optional(), p.optional()) else { return };
        p.write(unchecked::snuggle(u.read(), k));
    }

    /// decomp_affine.
    @raises_nothing
    pub fn book_decomp_affine(m: Ptr<Matrix>, parts: PtrMut<pdec_affine_parts>) {
        unchecked::decomp_affine(m, parts);
    }

    /// invert_affine.
    pub fn book_invert_affine(parts: Ptr<pdec_affine_parts>, inverse: PtrMut<pdec_affine_parts>) {
        unchecked::invert_affine(parts, inverse);
    }

    /// Qt_FromMatrix: the rotation nearest to the upper 3x3.
    @raises_nothing
    pub fn book_quat_from_matrix(m: Ptr<Matrix>, q: PtrMut<pdec_quat>) {
        let (Some(m), Some(q)) = (m.optional(), q.optional()) else { return };
        q.write(pd::nearest_rotation(&unchecked::linear(m)).unwrap_or([number(f64::NAN); 4].into()));
    }
}
