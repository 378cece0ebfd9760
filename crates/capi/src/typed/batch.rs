//! Batches

use super::prelude::*;

#[inline(always)]
fn over<'a>(m: Ptr<Matrix>, layout: pdec_layout, stride: size_t, count: size_t) -> Outcome<pd::BatchOver<'a, Real>> {
    Ok(pd::Batch::new().over(matrices(m, layout, stride, count)?))
}

/// `stride` is in bytes, or zero for packed.
#[inline(always)]
fn matrices<'a>(m: Ptr<Matrix>, layout: pdec_layout, stride: size_t, count: size_t) -> Outcome<pd::Matrices<'a, Real>> {
    let shape = Shape::of(layout)?;
    let step = shape.step::<Real>(stride)?;
    check_extent::<Real>(count, step)?;
    shape.matrices(m.array(count)?, step, count)
}

c_functions! {
    /// pdec_decomp_affine of each matrix.
    pub fn decomp_affine_batch(
        m: Ptr<Matrix>, layout: pdec_layout, stride: size_t, count: size_t, parts: PtrMut<pdec_affine_parts>,
    ) -> Outcome {
        Ok(over(m, layout, stride, count)?.decomp_affine(parts.array(count)?.output(count)?)?)
    }

    /// pdec_polar_decomp of each matrix. q and s get nine numbers a matrix; s may be NULL.
    pub fn polar_decomp_batch(
        m: Ptr<Matrix>, layout: pdec_layout, stride: size_t, count: size_t, q: PtrMut<Factor>, s: PtrMut<Factor>,
    ) -> Outcome {
        let (batch, shape) = (over(m, layout, stride, count)?, Shape::of(layout)?);
        let s = s.optional().map(|s| shape.factors(s, count)).transpose()?;
        Ok(batch.polar_decomp(shape.factors(q.array(count)?, count)?, s)?)
    }

    /// pdec_decomp_trs of each matrix. scale_hints holds three numbers a matrix, or is NULL.
    pub fn decomp_trs_batch(
        m: Ptr<Matrix>, layout: pdec_layout, stride: size_t, count: size_t, scale_hints: Ptr<Vec3>,
        trs: PtrMut<pdec_trs>,
    ) -> Outcome {
        let batch = over(m, layout, stride, count)?;
        let hints = scale_hints.optional().map(|hints| hints.slice(count)).transpose()?;
        Ok(batch.decomp_trs(hints, trs.array(count)?.output(count)?)?)
    }

    /// pdec_svd of each matrix. u and v get nine numbers a matrix, and sigma three.
    pub fn svd_batch(
        m: Ptr<Matrix>, layout: pdec_layout, stride: size_t, count: size_t, u: PtrMut<Factor>, sigma: PtrMut<Vec3>,
        v: PtrMut<Factor>,
    ) -> Outcome {
        let (batch, shape) = (over(m, layout, stride, count)?, Shape::of(layout)?);
        let (u, v) = (shape.factors(u.array(count)?, count)?, shape.factors(v.array(count)?, count)?);
        Ok(batch.svd(u, sigma.array(count)?.output(count)?, v)?)
    }

    /// pdec_nearest_rotation of each matrix.
    pub fn nearest_rotation_batch(
        m: Ptr<Matrix>, layout: pdec_layout, stride: size_t, count: size_t, q: PtrMut<pdec_quat>,
    ) -> Outcome {
        Ok(over(m, layout, stride, count)?.nearest_rotation(q.array(count)?.output(count)?)?)
    }

    /// pdec_nearest_rotation_from of each matrix. q is in and out.
    pub fn nearest_rotation_from_batch(
        m: Ptr<Matrix>, layout: pdec_layout, stride: size_t, count: size_t, q: PtrMut<pdec_quat>,
    ) -> Outcome {
        Ok(over(m, layout, stride, count)?.nearest_rotation_from(q.array(count)?.slice(count)?)?)
    }

    /// pdec_extract_rotation of each matrix. q is in and out.
    /// On success, unconverged gets the number that reached the cap first; it may be NULL.
    pub fn extract_rotation_batch(
        m: Ptr<Matrix>, layout: pdec_layout, stride: size_t, count: size_t, max_iterations: uint32_t,
        q: PtrMut<pdec_quat>, unconverged: PtrMut<size_t>,
    ) -> Outcome {
        let total = over(m, layout, stride, count)?.extract_rotation(q.array(count)?.slice(count)?, max_iterations)?;
        unconverged.write_if_wanted(total);
        Ok(())
    }

    /// pdec_interpolate of each pair, at one t. from and to share the stride; out is packed, in the same layout.
    pub fn interpolate_batch(
        from: Ptr<Matrix>, to: Ptr<Matrix>, layout: pdec_layout, stride: size_t, count: size_t, t: Real,
        out: PtrMut<Matrix>,
    ) -> Outcome {
        let (batch, to) = (over(from, layout, stride, count)?, matrices(to, layout, stride, count)?);
        Ok(batch.interpolate(to, t, Shape::of(layout)?.transforms(out.array(count)?, count)?)?)
    }

    /// pdec_eigen of each symmetric matrix. u gets nine numbers a matrix, and k three.
    pub fn eigen_batch(
        s: Ptr<Matrix>, layout: pdec_layout, stride: size_t, count: size_t, u: PtrMut<Factor>, k: PtrMut<Vec3>,
    ) -> Outcome {
        let (batch, shape) = (over(s, layout, stride, count)?, Shape::of(layout)?);
        Ok(batch.eigen(shape.factors(u.array(count)?, count)?, k.array(count)?.output(count)?)?)
    }
}
