//! The five functions of Decompose.h under other names, for polar_decomp_adapter.h

use super::prelude::*;
use crate::layout::Matrix;
use crate::unchecked;

/// polar_decomp. Here and below, a matrix is PDEC_ROW_MAJOR_4X4, and bad input is treated as in Decompose.h.
#[unsafe(export_name = symbol!("pdec_book_polar_decomp"))]
pub extern "C" fn book_polar_decomp(m: Ptr<Real>, q: PtrMut<Real>, s: PtrMut<Real>) -> Real {
    let (Some(m), Some(q), Some(s)) = (m.optional(), q.optional(), s.optional()) else { return Real::NAN };
    unchecked::polar_decomp(m, q, s)
}

/// spect_decomp. k gets three numbers.
#[unsafe(export_name = symbol!("pdec_book_spect_decomp"))]
pub extern "C" fn book_spect_decomp(s: Ptr<Real>, u: PtrMut<Real>, k: PtrMut<Real>) {
    let (Some(s), Some(u), Some(k)) = (s.optional(), u.optional(), k.optional()) else { return };
    k.grouped().write(unchecked::spect_decomp(s, u));
}

/// snuggle. k is three numbers, in and out.
#[unsafe(export_name = symbol!("pdec_book_snuggle"))]
pub extern "C" fn book_snuggle(u: Ptr<pdec_quat>, k: PtrMut<Real>, p: PtrMut<pdec_quat>) {
    let (Some(u), Some(k), Some(p)) = (u.optional(), k.optional(), p.optional()) else { return };
    p.write(unchecked::snuggle(u.read(), k.grouped()));
}

/// decomp_affine.
#[unsafe(export_name = symbol!("pdec_book_decomp_affine"))]
pub extern "C" fn book_decomp_affine(m: Ptr<Real>, parts: PtrMut<pdec_affine_parts>) {
    let (Some(m), Some(parts)) = (m.optional(), parts.optional()) else { return };
    unchecked::decomp_affine(m, parts);
}

/// invert_affine.
#[unsafe(export_name = symbol!("pdec_book_invert_affine"))]
pub extern "C" fn book_invert_affine(parts: Ptr<pdec_affine_parts>, inverse: PtrMut<pdec_affine_parts>) {
    let (Some(parts), Some(inverse)) = (parts.optional(), inverse.optional()) else { return };
    unchecked::invert_affine(parts, inverse);
}

/// Qt_FromMatrix: the rotation nearest to the upper 3x3.
#[unsafe(export_name = symbol!("pdec_book_quat_from_matrix"))]
pub extern "C" fn book_quat_from_matrix(m: Ptr<Real>, q: PtrMut<pdec_quat>) {
    let (Some(m), Some(q)) = (m.optional(), q.optional()) else { return };
    q.write(pd::nearest_rotation(&Matrix::read(Shape::BOOK, m)).unwrap_or([Real::NAN; 4].into()));
}
