//! Batches

use super::prelude::*;

#[inline(always)]
fn over<'a>(m: Ptr<Real>, layout: pdec_layout, stride: usize, count: usize) -> Outcome<pd::BatchOver<'a, Real>> {
    Ok(pd::Batch::new().over(Shape::of(layout)?.matrices(m, stride, count)?))
}

/// pdec_decomp_affine of each matrix.
#[unsafe(export_name = symbol!("pdec_decomp_affine_batch"))]
pub extern "C" fn decomp_affine_batch(
    m: Ptr<Real>,
    layout: pdec_layout,
    stride: usize,
    count: usize,
    parts: PtrMut<pdec_affine_parts>,
) -> pdec_status {
    status(|| Ok(over(m, layout, stride, count)?.decomp_affine(parts.array(count)?.output(count)?)?))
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
        let (batch, shape) = (over(m, layout, stride, count)?, Shape::of(layout)?);
        let s = s.optional().map(|s| shape.factors(s, count)).transpose()?;
        Ok(batch.polar_decomp(shape.factors(q.array(count)?, count)?, s)?)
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
        let batch = over(m, layout, stride, count)?;
        let hints = scale_hints.optional().map(|hints| hints.grouped().slice(count)).transpose()?;
        Ok(batch.decomp_trs(hints, trs.array(count)?.output(count)?)?)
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
        let (batch, shape) = (over(m, layout, stride, count)?, Shape::of(layout)?);
        let (u, v) = (shape.factors(u.array(count)?, count)?, shape.factors(v.array(count)?, count)?);
        Ok(batch.svd(u, sigma.array(count)?.grouped().output(count)?, v)?)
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
    status(|| Ok(over(m, layout, stride, count)?.nearest_rotation(q.array(count)?.output(count)?)?))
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
    status(|| Ok(over(m, layout, stride, count)?.nearest_rotation_from(q.array(count)?.slice(count)?)?))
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
        let total = over(m, layout, stride, count)?.extract_rotation(q.array(count)?.slice(count)?, max_iterations)?;
        unconverged.optional().inspect(|out| out.write(total));
        Ok(())
    })
}

/// pdec_interpolate of each pair, at one t. from and to share the stride; out is packed, in the same layout.
#[unsafe(export_name = symbol!("pdec_interpolate_batch"))]
pub extern "C" fn interpolate_batch(from: Ptr<Real>, to: Ptr<Real>, layout: pdec_layout, stride: usize, count: usize, t: Real, out: PtrMut<Real>) -> pdec_status {
    status(|| {
        let (batch, shape) = (over(from, layout, stride, count)?, Shape::of(layout)?);
        Ok(batch.interpolate(shape.matrices(to, stride, count)?, t, shape.transforms(out.array(count)?, count)?)?)
    })
}

/// pdec_eigen of each symmetric matrix. u gets nine numbers a matrix, and k three.
#[unsafe(export_name = symbol!("pdec_eigen_batch"))]
pub extern "C" fn eigen_batch(s: Ptr<Real>, layout: pdec_layout, stride: usize, count: usize, u: PtrMut<Real>, k: PtrMut<Real>) -> pdec_status {
    status(|| {
        let (batch, shape) = (over(s, layout, stride, count)?, Shape::of(layout)?);
        Ok(batch.eigen(shape.factors(u.array(count)?, count)?, k.array(count)?.grouped().output(count)?)?)
    })
}
