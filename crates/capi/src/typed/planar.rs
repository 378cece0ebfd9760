//! The plane

use super::prelude::*;

fn read_2d(m: Ptr<Matrix>, layout: pdec_layout_2d) -> Outcome<pd::Mat2x3<Real>> {
    Ok(Shape::of_2d(layout)?.read(m.required()?))
}

#[inline(always)]
fn prepared(from: Ptr<Matrix>, to: Ptr<Matrix>, layout: pdec_layout_2d) -> Outcome<pd::Interpolator2d<Real>> {
    Ok(pd::Interpolator2d::new(&read_2d(from, layout)?, &read_2d(to, layout)?)?)
}

c_functions! {
    /// pdec_polar_decomp in the plane. q and s are packed 2x2 in the order of the layout; s and sign may be NULL.
    pub fn polar_decomp_2d(
        m: Ptr<Matrix>, layout: pdec_layout_2d, q: PtrMut<Factor>, s: PtrMut<Factor>, sign: PtrMut<Real>,
    ) -> Outcome {
        let (shape, q) = (Shape::of_2d(layout)?, q.required()?);
        let polar = pd::polar_decomp_2d(&shape.read(m.required()?))?;
        shape.square(2).write(&polar.q, q);
        // SAFETY: the header asks for room for a 2x2.
        s.optional().inspect(|s| unsafe { s.grouped() }.write(polar.s));
        sign.write_if_wanted(polar.sign);
        Ok(())
    }

    /// pdec_svd in the plane. u and v are rotations, packed 2x2 in the order of the layout. Only sigma[1] can be negative.
    pub fn svd_2d(
        m: Ptr<Matrix>, layout: pdec_layout_2d, u: PtrMut<Factor>, sigma: PtrMut<Vec2>, v: PtrMut<Factor>,
    ) -> Outcome {
        let (shape, u, sigma, v) = (Shape::of_2d(layout)?, u.required()?, sigma.required()?, v.required()?);
        let svd = pd::svd_2d(&shape.read(m.required()?))?;
        shape.square(2).write(&svd.u, u);
        sigma.write(svd.sigma);
        shape.square(2).write(&svd.v, v);
        Ok(())
    }

    /// pdec_decomp_affine in the plane.
    pub fn decomp_affine_2d(m: Ptr<Matrix>, layout: pdec_layout_2d, parts: PtrMut<pdec_affine_parts_2d>) -> Outcome {
        parts.required()?.fill(pd::decomp_affine_2d(&read_2d(m, layout)?))
    }

    /// Undoes pdec_decomp_affine_2d.
    pub fn affine_parts_2d_to_matrix(
        parts: Ptr<pdec_affine_parts_2d>, layout: pdec_layout_2d, m: PtrMut<Matrix>,
    ) -> Outcome {
        fill_2d(m, layout, || Ok(parts.read()?.try_to_matrix()?))
    }

    /// Translation, angle, signed scales and shear. scale_hint is two numbers, as for pdec_decomp_trs, or NULL.
    /// Zero scales work. Columns that are parallel, and neither zero, would take an infinite shear: that is PDEC_SINGULAR.
    pub fn unmatrix_2d(
        m: Ptr<Matrix>, layout: pdec_layout_2d, scale_hint: Ptr<Vec2>, parts: PtrMut<pdec_unmatrix_parts_2d>,
    ) -> Outcome {
        let hint = scale_hint.optional_or_zeros().map(|hint| hint.read());
        parts.required()?.fill(pd::unmatrix_2d(&read_2d(m, layout)?, hint))
    }

    /// Undoes pdec_unmatrix_2d.
    pub fn unmatrix_parts_2d_to_matrix(
        parts: Ptr<pdec_unmatrix_parts_2d>, layout: pdec_layout_2d, m: PtrMut<Matrix>,
    ) -> Outcome {
        fill_2d(m, layout, || Ok(parts.read()?.try_to_matrix()?))
    }

    /// pdec_interpolate in the plane.
    pub fn interpolate_2d(
        from: Ptr<Matrix>, to: Ptr<Matrix>, layout: pdec_layout_2d, t: Real, out: PtrMut<Matrix>,
    ) -> Outcome {
        fill_2d(out, layout, || Ok(pd::interpolate_2d(&read_2d(from, layout)?, &read_2d(to, layout)?, t)?))
    }

    /// pdec_interpolate_about in the plane. pivot is two numbers.
    pub fn interpolate_about_2d(
        from: Ptr<Matrix>, to: Ptr<Matrix>, layout: pdec_layout_2d, pivot: Ptr<Vec2>, t: Real, out: PtrMut<Matrix>,
    ) -> Outcome {
        fill_2d(out, layout, || {
            Ok(pd::interpolate_about_2d(&read_2d(from, layout)?, &read_2d(to, layout)?, pivot.read()?, t)?)
        })
    }

    /// pdec_interpolator_init in the plane.
    pub fn interpolator_2d_init(
        from: Ptr<Matrix>, to: Ptr<Matrix>, layout: pdec_layout_2d, interpolator: PtrMut<pdec_interpolator_2d>,
    ) -> Outcome {
        interpolator.required()?.fill(prepared(from, to, layout))
    }

    /// pdec_interpolator_init_about in the plane.
    pub fn interpolator_2d_init_about(
        from: Ptr<Matrix>, to: Ptr<Matrix>, layout: pdec_layout_2d, pivot: Ptr<Vec2>,
        interpolator: PtrMut<pdec_interpolator_2d>,
    ) -> Outcome {
        interpolator.required()?.fill(prepared(from, to, layout)?.about(pivot.read()?))
    }

    /// pdec_interpolator_sample in the plane.
    pub fn interpolator_2d_sample(
        interpolator: Ptr<pdec_interpolator_2d>, t: Real, layout: pdec_layout_2d, out: PtrMut<Matrix>,
    ) -> Outcome {
        fill_2d(out, layout, || Ok(interpolator.required()?.borrow().sample(t)?))
    }
}
