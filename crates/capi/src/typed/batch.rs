//! Batches

use super::prelude::*;
use crate::chunks::{Buffer, Matrices};

/// pdec_decomp_affine of each matrix.
#[unsafe(export_name = symbol!("pdec_decomp_affine_batch"))]
pub extern "C" fn decomp_affine_batch(
    m: Ptr<Real>,
    layout: pdec_layout,
    stride: usize,
    count: usize,
    parts: PtrMut<pdec_affine_parts>,
) -> pdec_status {
    status(|| {
        let matrices = Matrices::new(m, layout, stride, count)?;
        matrices.each_chunk_into(parts.array(count)?, |chunk, parts, _| Ok(matrices.batch().decomp_affine(chunk, parts)?))
    })
}

/// pdec_polar_decomp of each matrix. q and s get nine numbers a matrix; s may be NULL.
#[unsafe(export_name = symbol!("pdec_polar_decomp_batch"))]
pub extern "C" fn polar_decomp_batch(
    m: Ptr<Real>,
    layout: pdec_layout,
    stride: usize,
    count: usize,
    q: PtrMut<Real>,
    s: PtrMut<Real>,
) -> pdec_status {
    status(|| {
        let matrices = Matrices::new(m, layout, stride, count)?;
        matrices.each_chunk_into(q.array(count)?.grouped(), |chunk, q, start| {
            let s = s.optional().map(|s| s.grouped().at(start).slice(chunk.len()));
            Ok(matrices.batch().polar_decomp_apart(chunk, q, s.transpose()?)?)
        })
    })
}

/// pdec_decomp_trs of each matrix. scale_hints holds three numbers a matrix, or is NULL.
#[unsafe(export_name = symbol!("pdec_decomp_trs_batch"))]
pub extern "C" fn decomp_trs_batch(
    m: Ptr<Real>,
    layout: pdec_layout,
    stride: usize,
    count: usize,
    scale_hints: Ptr<Real>,
    trs: PtrMut<pdec_trs>,
) -> pdec_status {
    status(|| {
        let matrices = Matrices::new(m, layout, stride, count)?;
        matrices.each_chunk_into(trs.array(count)?, |chunk, trs, start| {
            let hints = scale_hints.optional().map(|hints| hints.grouped().at(start).slice(chunk.len()));
            Ok(matrices.batch().decomp_trs(chunk, hints.transpose()?, trs)?)
        })
    })
}

/// pdec_svd of each matrix. u and v get nine numbers a matrix, and sigma three.
#[unsafe(export_name = symbol!("pdec_svd_batch"))]
pub extern "C" fn svd_batch(
    m: Ptr<Real>,
    layout: pdec_layout,
    stride: usize,
    count: usize,
    u: PtrMut<Real>,
    sigma: PtrMut<Real>,
    v: PtrMut<Real>,
) -> pdec_status {
    status(|| {
        let matrices = Matrices::new(m, layout, stride, count)?;
        let (u, sigma, v) = (u.array(count)?, sigma.array(count)?.grouped(), v.array(count)?);
        let mut buffer = Buffer::new();
        let factors = buffer.filled(count, |_| pd::Svd::default());
        matrices.each_chunk(|chunk, range| {
            let factors = factors.get_mut(..chunk.len()).unwrap_or_default();
            let result = matrices.batch().svd(chunk, factors);
            for (svd, index) in factors.iter().zip(range) {
                u.grouped().at(index).write(svd.u);
                sigma.at(index).write(svd.sigma);
                v.grouped().at(index).write(svd.v);
            }
            Ok(result?)
        })
    })
}

/// pdec_nearest_rotation of each matrix.
#[unsafe(export_name = symbol!("pdec_nearest_rotation_batch"))]
pub extern "C" fn nearest_rotation_batch(
    m: Ptr<Real>,
    layout: pdec_layout,
    stride: usize,
    count: usize,
    q: PtrMut<pdec_quat>,
) -> pdec_status {
    status(|| {
        let matrices = Matrices::new(m, layout, stride, count)?;
        matrices.each_chunk_into(q.array(count)?, |chunk, q, _| Ok(matrices.batch().nearest_rotation(chunk, q)?))
    })
}

/// pdec_nearest_rotation_from of each matrix. q is in and out.
#[unsafe(export_name = symbol!("pdec_nearest_rotation_from_batch"))]
pub extern "C" fn nearest_rotation_from_batch(
    m: Ptr<Real>,
    layout: pdec_layout,
    stride: usize,
    count: usize,
    q: PtrMut<pdec_quat>,
) -> pdec_status {
    status(|| {
        let matrices = Matrices::new(m, layout, stride, count)?;
        matrices.each_chunk_into(q.array(count)?, |chunk, q, _| Ok(matrices.batch().nearest_rotation_from(chunk, q)?))
    })
}

/// pdec_extract_rotation of each matrix. q is in and out.
/// On success, unconverged gets the number that reached the cap first; it may be NULL.
#[unsafe(export_name = symbol!("pdec_extract_rotation_batch"))]
pub extern "C" fn extract_rotation_batch(
    m: Ptr<Real>,
    layout: pdec_layout,
    stride: usize,
    count: usize,
    max_iterations: u32,
    q: PtrMut<pdec_quat>,
    unconverged: PtrMut<usize>,
) -> pdec_status {
    status(|| {
        let (matrices, mut total) = (Matrices::new(m, layout, stride, count)?, 0);
        matrices.each_chunk_into(q.array(count)?, |chunk, q, _| {
            total += matrices.batch().extract_rotation(chunk, q, max_iterations)?;
            Ok(())
        })?;
        unconverged.optional().inspect(|out| out.write(total));
        Ok(())
    })
}
