//! Animation

use super::prelude::*;
use crate::layout::Matrix;
use crate::pointer::check_extent;
use crate::status::Failure;

/// The affine matrix at t on the way between two. It is exact at 0 and 1, and continues outside them.
/// Translation and stretch move linearly, and rotation by the shortest arc. With one mirrored end, one axis passes
/// through zero. An end that is flat, if only to rounding, takes what it leaves open from the other.
#[unsafe(export_name = symbol!("pdec_interpolate"))]
pub extern "C" fn interpolate(
    from: Ptr<Real>,
    to: Ptr<Real>,
    layout: pdec_layout,
    t: Real,
    out: PtrMut<Real>,
) -> pdec_status {
    status_passed_on(|| {
        let (shape, out, from, to) = (Shape::of(layout)?, out.required()?, from.required()?, to.required()?);
        Ok(shape.specialized_apart(#[inline(always)] move |shape| {
            shape.write(pd::interpolate(&Matrix::read(shape, from), &Matrix::read(shape, to), t)?.to_cols(), out);
            Ok(())
        }))
    })
}

/// The same about a pivot: three numbers in the object's own frame, whose image then moves in a straight line.
#[unsafe(export_name = symbol!("pdec_interpolate_about"))]
pub extern "C" fn interpolate_about(from: Ptr<Real>, to: Ptr<Real>, layout: pdec_layout, pivot: Ptr<Real>, t: Real, out: PtrMut<Real>) -> pdec_status {
    fill_transform(out, layout, || {
        Ok(pd::interpolate_about(&read_transform(from, layout)?, &read_transform(to, layout)?, read_vector(pivot)?, t)?)
    })
}

/// Decomposes both ends once, so that sampling is cheap.
#[unsafe(export_name = symbol!("pdec_interpolator_init"))]
pub extern "C" fn interpolator_init(
    from: Ptr<Real>,
    to: Ptr<Real>,
    layout: pdec_layout,
    interpolator: PtrMut<pdec_interpolator>,
) -> pdec_status {
    let prepare = || Ok(pd::Interpolator::new(&read_transform(from, layout)?, &read_transform(to, layout)?)?);
    status(|| interpolator.fill(prepare))
}

/// The same for the motion of pdec_interpolate_about.
#[unsafe(export_name = symbol!("pdec_interpolator_init_about"))]
pub extern "C" fn interpolator_init_about(from: Ptr<Real>, to: Ptr<Real>, layout: pdec_layout, pivot: Ptr<Real>, interpolator: PtrMut<pdec_interpolator>) -> pdec_status {
    let prepare = || {
        Ok(pd::Interpolator::new(&read_transform(from, layout)?, &read_transform(to, layout)?)?.about(read_vector(pivot)?)?)
    };
    status(|| interpolator.fill(prepare))
}

/// What pdec_interpolate gives for the prepared ends.
#[unsafe(export_name = symbol!("pdec_interpolator_sample"))]
pub extern "C" fn interpolator_sample(
    interpolator: Ptr<pdec_interpolator>,
    t: Real,
    layout: pdec_layout,
    out: PtrMut<Real>,
) -> pdec_status {
    fill_transform(out, layout, || Ok(interpolator.required()?.borrow().sample(t)?))
}

/// One packed matrix for each of count times. A time that is not finite writes nothing.
/// A matrix that overflows is NaN, and the others are written.
#[unsafe(export_name = symbol!("pdec_interpolator_sample_many"))]
pub extern "C" fn interpolator_sample_many(
    interpolator: Ptr<pdec_interpolator>,
    times: Ptr<Real>,
    count: usize,
    layout: pdec_layout,
    out: PtrMut<Real>,
) -> pdec_status {
    status(|| {
        let (shape, interpolator, out) = (Shape::of(layout)?, interpolator.required()?.borrow(), out.array(count)?);
        check_extent(count, shape.numbers() * size_of::<Real>())?;
        let times = times.array(count)?.slice(count)?;
        if !times.iter().all(|t| t.is_finite()) {
            return Err(pd::Error::NonFinite.into());
        }
        let (mut result, mut matrix) = (Ok(()), [pd::Mat4::identity()]);
        for (index, &t) in times.iter().enumerate() {
            result = result.and(interpolator.sample_many(&[t], &mut matrix));
            shape.write_transform(&matrix[0], out.at(index * shape.numbers()));
        }
        Ok(result?)
    })
}

/// An affine matrix at a time. pdec_track_prepare checks both.
#[unsafe(export_name = symbol!("pdec_key_init"))]
pub extern "C" fn key_init(time: Real, m: Ptr<Real>, layout: pdec_layout, key: PtrMut<pdec_key>) -> pdec_status {
    status(|| key.fill(|| Ok(pd::Key::new(time, read_transform(m, layout)?))))
}

/// Decomposes count keys in place, once for all curves. Their times must increase. On failure they are as they were.
#[unsafe(export_name = symbol!("pdec_track_prepare"))]
pub extern "C" fn track_prepare(keys: PtrMut<pdec_key>, count: usize) -> pdec_status {
    status(|| Ok(pd::Track::prepare(keys.array(count)?.slice(count)?).map(drop)?))
}

/// The same, with tangents that are shortened where the cubic would overshoot, as in animation editors.
#[unsafe(export_name = symbol!("pdec_track_prepare_clamped"))]
pub extern "C" fn track_prepare_clamped(keys: PtrMut<pdec_key>, count: usize) -> pdec_status {
    status(|| Ok(pd::Track::prepare_clamped(keys.array(count)?.slice(count)?).map(drop)?))
}

/// The matrix of a prepared track at a time, found in O(log count). Outside the keys it is the first or the last.
/// Only the cubic curve reads tension: 0 is Catmull-Rom, and 1 eases to rest at every key. If it overshoots through a
/// zero stretch, the samples there are singular or mirrored, which is no error.
#[unsafe(export_name = symbol!("pdec_track_sample"))]
pub extern "C" fn track_sample(
    keys: Ptr<pdec_key>,
    count: usize,
    time: Real,
    curve: pdec_curve,
    tension: Real,
    layout: pdec_layout,
    out: PtrMut<Real>,
) -> pdec_status {
    fill_transform(out, layout, || {
        let curve = match curve {
            PDEC_CURVE_STEP => pd::Curve::Step,
            PDEC_CURVE_LINEAR => pd::Curve::Linear,
            PDEC_CURVE_CUBIC => pd::Curve::Cubic { tension },
            _ => return Err(Failure(PDEC_BAD_ARGUMENT)),
        };
        Ok(pd::Track::from_prepared(keys.array(count)?.slice(count)?).sample(time, curve)?)
    })
}

/// Rewrites u and k of count keys, so that each u is the nearest to the one before that gives the same stretch.
#[unsafe(export_name = symbol!("pdec_align_stretch"))]
pub extern "C" fn align_stretch(keys: PtrMut<pdec_affine_parts>, count: usize) -> pdec_status {
    status(|| Ok(pd::align_stretch(keys.array(count)?.slice(count)?)?))
}

/// Blends count transforms by weight, whatever their order and the signs of their quaternions.
/// The weights are divided by their sum, and may be negative.
#[unsafe(export_name = symbol!("pdec_blend"))]
pub extern "C" fn blend(
    transforms: Ptr<pdec_affine_parts>,
    weights: Ptr<Real>,
    count: usize,
    layout: pdec_layout,
    out: PtrMut<Real>,
) -> pdec_status {
    fill_transform(out, layout, || {
        Ok(pd::blend(transforms.array(count)?.slice(count)?, weights.array(count)?.slice(count)?)?)
    })
}

/// What Chromium does between two matrix3d() values, whose numbers are in PDEC_COL_MAJOR_4X4 order.
/// If an end cannot be decomposed, the result switches at t = 0.5, which is no error.
#[unsafe(export_name = symbol!("pdec_interpolate_css"))]
pub extern "C" fn interpolate_css(
    from: Ptr<Real>,
    to: Ptr<Real>,
    layout: pdec_layout,
    t: Real,
    out: PtrMut<Real>,
) -> pdec_status {
    let sample = || Ok(pd::interpolate_css(&read_transform(from, layout)?, &read_transform(to, layout)?, t)?);
    fill_transform(out, layout, sample)
}
