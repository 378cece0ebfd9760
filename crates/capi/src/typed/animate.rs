//! Animation

use super::prelude::*;

#[inline(always)]
fn prepared(from: Ptr<Matrix>, to: Ptr<Matrix>, layout: pdec_layout) -> Outcome<pd::Interpolator<Real>> {
    Ok(pd::Interpolator::new(&read_matrix(from, layout)?, &read_matrix(to, layout)?)?)
}

c_functions! {
    /// The affine matrix at t on the way between two. It is exact at 0 and 1, and continues outside them.
    /// Translation and stretch move linearly, and rotation by the shortest arc. With one mirrored end, one axis passes
    /// through zero. An end that is flat, if only to rounding, takes what it leaves open from the other.
    pub fn interpolate(from: Ptr<Matrix>, to: Ptr<Matrix>, layout: pdec_layout, t: Real, out: PtrMut<Matrix>) -> Outcome {
        let (shape, out, from, to) = (Shape::of(layout)?, out.required()?, from.required()?, to.required()?);
        shape.specialized_apart(from, #[inline(always)] move |shape, from| {
            shape.write(&pd::interpolate(&shape.read(from), &shape.read(to), t)?, out);
            Ok(())
        })
    }

    /// The same about a pivot: three numbers in the object's own frame, whose image then moves in a straight line.
    pub fn interpolate_about(
        from: Ptr<Matrix>, to: Ptr<Matrix>, layout: pdec_layout, pivot: Ptr<Vec3>, t: Real, out: PtrMut<Matrix>,
    ) -> Outcome {
        fill_transform(out, layout, || {
            Ok(pd::interpolate_about(&read_matrix(from, layout)?, &read_matrix(to, layout)?, pivot.read()?, t)?)
        })
    }

    /// Decomposes both ends once, so that sampling is cheap.
    pub fn interpolator_init(
        from: Ptr<Matrix>, to: Ptr<Matrix>, layout: pdec_layout, interpolator: PtrMut<pdec_interpolator>,
    ) -> Outcome {
        interpolator.required()?.fill(prepared(from, to, layout))
    }

    /// The same for the motion of pdec_interpolate_about.
    pub fn interpolator_init_about(
        from: Ptr<Matrix>, to: Ptr<Matrix>, layout: pdec_layout, pivot: Ptr<Vec3>,
        interpolator: PtrMut<pdec_interpolator>,
    ) -> Outcome {
        interpolator.required()?.fill(prepared(from, to, layout)?.about(pivot.read()?))
    }

    /// What pdec_interpolate gives for the prepared ends.
    pub fn interpolator_sample(
        interpolator: Ptr<pdec_interpolator>, t: Real, layout: pdec_layout, out: PtrMut<Matrix>,
    ) -> Outcome {
        fill_quick_transform(out, layout, || Ok(interpolator.required()?.borrow().sample(t)?))
    }

    /// One packed matrix for each of count times. A time that is not finite writes nothing.
    /// A matrix that overflows is NaN, and the others are written.
    pub fn interpolator_sample_many(
        interpolator: Ptr<pdec_interpolator>, times: Ptr<Real>, count: size_t, layout: pdec_layout,
        out: PtrMut<Matrix>,
    ) -> Outcome {
        let (shape, interpolator, out) = (Shape::of(layout)?, interpolator.required()?, out.array(count)?);
        check_extent::<Real>(count, shape.numbers())?;
        let times = times.array(count)?.slice(count)?;
        require(are_finite(times), PDEC_NON_FINITE)?;
        sample_each(interpolator, times, shape, out)
    }

    /// What Chromium does between two matrix3d() values, whose numbers are in PDEC_COL_MAJOR_4X4 order.
    /// If an end cannot be decomposed, the result switches at t = 0.5, which is no error.
    pub fn interpolate_css(
        from: Ptr<Matrix>, to: Ptr<Matrix>, layout: pdec_layout, t: Real, out: PtrMut<Matrix>,
    ) -> Outcome {
        fill_transform(out, layout, || Ok(pd::interpolate_css(&read_matrix(from, layout)?, &read_matrix(to, layout)?, t)?))
    }
}
