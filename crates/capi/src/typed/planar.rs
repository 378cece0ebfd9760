//! The plane

use super::compose::check_product;
use super::prelude::*;

fn read_2d(m: Ptr<Real>, layout: pdec_layout_2d) -> Outcome<pd::Mat2x3<Real>> {
    Ok(pd::Mat2x3::from_cols(Shape::of_2d(layout)?.read(m.required()?)))
}

#[inline(always)]
fn fill_2d(
    out: PtrMut<Real>,
    layout: pdec_layout_2d,
    compute: impl FnOnce() -> Outcome<pd::Mat2x3<Real>>,
) -> pdec_status {
    status(|| {
        let (shape, out) = (Shape::of_2d(layout)?, out.required()?);
        shape.write(compute()?.to_cols(), out);
        Ok(())
    })
}

/// pdec_polar_decomp in the plane. q and s are packed 2x2 in the order of the layout; s and sign may be NULL.
#[unsafe(export_name = symbol!("pdec_polar_decomp_2d"))]
pub extern "C" fn polar_decomp_2d(
    m: Ptr<Real>,
    layout: pdec_layout_2d,
    q: PtrMut<Real>,
    s: PtrMut<Real>,
    sign: PtrMut<Real>,
) -> pdec_status {
    status(|| {
        let (shape, q) = (Shape::of_2d(layout)?, q.required()?);
        let polar = pd::polar_decomp_2d(&pd::Mat2::from_cols(shape.read(m.required()?)))?;
        shape.square(2).write(polar.q.to_cols(), q);
        s.optional().inspect(|s| s.grouped().write(polar.s));
        sign.optional().inspect(|sign| sign.write(polar.sign));
        Ok(())
    })
}

/// pdec_svd in the plane. u and v are rotations, packed 2x2 in the order of the layout. Only sigma[1] can be negative.
#[unsafe(export_name = symbol!("pdec_svd_2d"))]
pub extern "C" fn svd_2d(m: Ptr<Real>, layout: pdec_layout_2d, u: PtrMut<Real>, sigma: PtrMut<Real>, v: PtrMut<Real>) -> pdec_status {
    status(|| {
        let (shape, u, sigma, v) = (Shape::of_2d(layout)?, u.required()?, sigma.required()?, v.required()?);
        let svd = pd::svd_2d(&pd::Mat2::from_cols(shape.read(m.required()?)))?;
        shape.square(2).write(svd.u.to_cols(), u);
        sigma.grouped().write(svd.sigma);
        shape.square(2).write(svd.v.to_cols(), v);
        Ok(())
    })
}

/// pdec_decomp_affine in the plane.
#[unsafe(export_name = symbol!("pdec_decomp_affine_2d"))]
pub extern "C" fn decomp_affine_2d(
    m: Ptr<Real>,
    layout: pdec_layout_2d,
    parts: PtrMut<pdec_affine_parts_2d>,
) -> pdec_status {
    status(|| parts.fill(|| Ok(pd::decomp_affine_2d(&read_2d(m, layout)?)?)))
}

/// Undoes pdec_decomp_affine_2d.
#[unsafe(export_name = symbol!("pdec_affine_parts_2d_to_matrix"))]
pub extern "C" fn affine_parts_2d_to_matrix(
    parts: Ptr<pdec_affine_parts_2d>,
    layout: pdec_layout_2d,
    m: PtrMut<Real>,
) -> pdec_status {
    fill_2d(m, layout, || {
        let parts @ pd::AffineParts2d { t, angle, stretch_angle, k, f } = parts.read()?;
        let m = parts.to_matrix();
        check_product(&m.to_cols_array(), &[], &[&[t.x, t.y, angle, stretch_angle, k.x, k.y, f]]).map(|()| m)
    })
}

/// Translation, angle, signed scales and shear. scale_hint is two numbers, as for pdec_decomp_trs, or NULL.
/// Zero scales work. Columns that are parallel, and neither zero, would take an infinite shear: that is PDEC_SINGULAR.
#[unsafe(export_name = symbol!("pdec_unmatrix_2d"))]
pub extern "C" fn unmatrix_2d(m: Ptr<Real>, layout: pdec_layout_2d, scale_hint: Ptr<Real>, parts: PtrMut<pdec_unmatrix_parts_2d>) -> pdec_status {
    let hint = scale_hint.optional().map(|hint| hint.grouped().read());
    status(|| parts.fill(|| Ok(pd::unmatrix_2d(&read_2d(m, layout)?, hint)?)))
}

/// Undoes pdec_unmatrix_2d.
#[unsafe(export_name = symbol!("pdec_unmatrix_parts_2d_to_matrix"))]
pub extern "C" fn unmatrix_parts_2d_to_matrix(parts: Ptr<pdec_unmatrix_parts_2d>, layout: pdec_layout_2d, m: PtrMut<Real>) -> pdec_status {
    fill_2d(m, layout, || {
        let parts @ pd::UnmatrixParts2d { translation: t, angle, scale, shear } = parts.read()?;
        let m = parts.to_matrix();
        check_product(&m.to_cols_array(), &[], &[&[t.x, t.y, angle, scale.x, scale.y, shear]]).map(|()| m)
    })
}

/// A fit in the plane as a matrix.
#[unsafe(export_name = symbol!("pdec_fit_2d_to_matrix"))]
pub extern "C" fn fit_2d_to_matrix(fit: Ptr<pdec_fit_2d>, layout: pdec_layout_2d, m: PtrMut<Real>) -> pdec_status {
    fill_2d(m, layout, || {
        let fit @ pd::Fit2d { translation: t, angle, scale } = fit.read()?;
        let m = fit.to_matrix();
        check_product(&m.to_cols_array(), &[], &[&[t.x, t.y, angle, scale]]).map(|()| m)
    })
}

/// pdec_interpolate in the plane.
#[unsafe(export_name = symbol!("pdec_interpolate_2d"))]
pub extern "C" fn interpolate_2d(
    from: Ptr<Real>,
    to: Ptr<Real>,
    layout: pdec_layout_2d,
    t: Real,
    out: PtrMut<Real>,
) -> pdec_status {
    fill_2d(out, layout, || Ok(pd::interpolate_2d(&read_2d(from, layout)?, &read_2d(to, layout)?, t)?))
}

/// pdec_interpolate_about in the plane. pivot is two numbers.
#[unsafe(export_name = symbol!("pdec_interpolate_about_2d"))]
pub extern "C" fn interpolate_about_2d(from: Ptr<Real>, to: Ptr<Real>, layout: pdec_layout_2d, pivot: Ptr<Real>, t: Real, out: PtrMut<Real>) -> pdec_status {
    fill_2d(out, layout, || {
        Ok(pd::interpolate_about_2d(&read_2d(from, layout)?, &read_2d(to, layout)?, pivot.required()?.grouped().read(), t)?)
    })
}

/// pdec_interpolator_init in the plane.
#[unsafe(export_name = symbol!("pdec_interpolator_2d_init"))]
pub extern "C" fn interpolator_2d_init(
    from: Ptr<Real>,
    to: Ptr<Real>,
    layout: pdec_layout_2d,
    interpolator: PtrMut<pdec_interpolator_2d>,
) -> pdec_status {
    status(|| interpolator.fill(|| Ok(pd::Interpolator2d::new(&read_2d(from, layout)?, &read_2d(to, layout)?)?)))
}

/// pdec_interpolator_init_about in the plane.
#[unsafe(export_name = symbol!("pdec_interpolator_2d_init_about"))]
pub extern "C" fn interpolator_2d_init_about(from: Ptr<Real>, to: Ptr<Real>, layout: pdec_layout_2d, pivot: Ptr<Real>, interpolator: PtrMut<pdec_interpolator_2d>) -> pdec_status {
    let prepare = || {
        let motion = pd::Interpolator2d::new(&read_2d(from, layout)?, &read_2d(to, layout)?)?;
        Ok(motion.about(pivot.required()?.grouped().read())?)
    };
    status(|| interpolator.fill(prepare))
}

/// pdec_interpolator_sample in the plane.
#[unsafe(export_name = symbol!("pdec_interpolator_2d_sample"))]
pub extern "C" fn interpolator_2d_sample(
    interpolator: Ptr<pdec_interpolator_2d>,
    t: Real,
    layout: pdec_layout_2d,
    out: PtrMut<Real>,
) -> pdec_status {
    fill_2d(out, layout, || Ok(interpolator.required()?.borrow().sample(t)?))
}
