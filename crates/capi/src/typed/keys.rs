//! Tracks and blends

use super::prelude::*;

c_functions! {
    /// An affine matrix at a time. pdec_track_prepare checks both.
    pub fn key_init(time: Real, m: Ptr<Matrix>, layout: pdec_layout, key: PtrMut<pdec_key>) -> Outcome {
        key.required()?.write(pd::Key::new(time, read_matrix(m, layout)?));
        Ok(())
    }

    /// Decomposes count keys in place, once for all curves. Their times must increase. On failure they are as they were.
    pub fn track_prepare(keys: PtrMut<pdec_key>, count: size_t) -> Outcome {
        Ok(pd::Track::prepare(keys.array(count)?.slice(count)?).map(drop)?)
    }

    /// The same, with tangents that are shortened where the cubic would overshoot, as in animation editors.
    pub fn track_prepare_clamped(keys: PtrMut<pdec_key>, count: size_t) -> Outcome {
        Ok(pd::Track::prepare_clamped(keys.array(count)?.slice(count)?).map(drop)?)
    }

    /// The matrix of a prepared track at a time, found in O(log count). Outside the keys it is the first or the last.
    /// Only the cubic curve reads tension: 0 is Catmull-Rom, and 1 eases to rest at every key. If it overshoots through a
    /// zero stretch, the samples there are singular or mirrored, which is no error.
    pub fn track_sample(
        keys: Ptr<pdec_key>, count: size_t, time: Real, curve: pdec_curve, tension: Real, layout: pdec_layout,
        out: PtrMut<Matrix>,
    ) -> Outcome {
        fill_transform(out, layout, || {
            let curve = match curve {
                PDEC_CURVE_STEP => pd::Curve::Step,
                PDEC_CURVE_LINEAR => pd::Curve::Linear,
                PDEC_CURVE_CUBIC => pd::Curve::Cubic { tension },
                _ => return Err(Failure::of(PDEC_BAD_ARGUMENT)),
            };
            Ok(pd::Track::from_prepared(keys.array(count)?.slice(count)?).sample(time, curve)?)
        })
    }

    /// Rewrites u and k of count keys, so that each u is the nearest to the one before that gives the same stretch.
    pub fn align_stretch(keys: PtrMut<pdec_affine_parts>, count: size_t) -> Outcome {
        Ok(pd::align_stretch(keys.array(count)?.slice(count)?)?)
    }

    /// Blends count transforms by weight, whatever their order and the signs of their quaternions.
    /// The weights are divided by their sum, and may be negative.
    pub fn blend(
        transforms: Ptr<pdec_affine_parts>, weights: Ptr<Real>, count: size_t, layout: pdec_layout, out: PtrMut<Matrix>,
    ) -> Outcome {
        fill_transform(out, layout, || {
            Ok(pd::blend(transforms.array(count)?.slice(count)?, weights.array(count)?.slice(count)?)?)
        })
    }
}
