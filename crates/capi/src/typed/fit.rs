//! Fits

use super::prelude::*;
use crate::pointer::Mirror;

#[inline(always)]
fn with_pairs<P: Mirror, R>(
    fit: impl FnOnce(&[P::Rust], &[P::Rust], Option<&[Real]>) -> Result<R, pd::Error>,
    [from, to]: [Ptr<P>; 2],
    weights: Ptr<Real>,
    count: size_t,
) -> Outcome<R> {
    let (from, to) = (from.array(count)?.slice(count)?, to.array(count)?.slice(count)?);
    Ok(fit(from, to, weights.optional().map(|weights| weights.slice(count)).transpose()?)?)
}

c_functions! {
    /// The rotation and translation that best take count points to their partners, by weighted least squares.
    /// from and to hold three numbers a point. weights holds one, or is NULL. Collinear points give the smallest rotation.
    pub fn fit_rigid(
        from: Ptr<Vec3>, to: Ptr<Vec3>, weights: Ptr<Real>, count: size_t, fit: PtrMut<pdec_fit>,
    ) -> Outcome {
        fit.required()?.fill(with_pairs(pd::fit_rigid, [from, to], weights, count))
    }

    /// The same with a uniform scale, which is 1 if the from points coincide.
    pub fn fit_similarity(
        from: Ptr<Vec3>, to: Ptr<Vec3>, weights: Ptr<Real>, count: size_t, fit: PtrMut<pdec_fit>,
    ) -> Outcome {
        fit.required()?.fill(with_pairs(pd::fit_similarity, [from, to], weights, count))
    }

    /// The rotation alone, for directions: Wahba's problem. Longer directions weigh more.
    pub fn fit_directions(
        from: Ptr<Vec3>, to: Ptr<Vec3>, weights: Ptr<Real>, count: size_t, q: PtrMut<pdec_quat>,
    ) -> Outcome {
        q.required()?.fill(with_pairs(pd::fit_directions, [from, to], weights, count))
    }

    /// pdec_fit_rigid, or its mirror image if that is better by more than rounding. The scale is then -1.
    pub fn fit_rigid_or_mirror(
        from: Ptr<Vec3>, to: Ptr<Vec3>, weights: Ptr<Real>, count: size_t, fit: PtrMut<pdec_fit>,
    ) -> Outcome {
        fit.required()?.fill(with_pairs(pd::fit_rigid_or_mirror, [from, to], weights, count))
    }

    /// Likewise pdec_fit_similarity. The scale is negative if it mirrors.
    pub fn fit_similarity_or_mirror(
        from: Ptr<Vec3>, to: Ptr<Vec3>, weights: Ptr<Real>, count: size_t, fit: PtrMut<pdec_fit>,
    ) -> Outcome {
        fit.required()?.fill(with_pairs(pd::fit_similarity_or_mirror, [from, to], weights, count))
    }

    /// How far a fit leaves the points from their partners: the root of the weighted mean of the squared distances.
    pub fn fit_rms(
        fit: Ptr<pdec_fit>, from: Ptr<Vec3>, to: Ptr<Vec3>, weights: Ptr<Real>, count: size_t, rms: PtrMut<Real>,
    ) -> Outcome {
        let fit = fit.read()?;
        let measure = |from: &_, to: &_, weights: Option<&_>| pd::fit_rms(&fit, from, to, weights);
        rms.required()?.fill(with_pairs(measure, [from, to], weights, count))
    }

    /// A fit as a matrix.
    pub fn fit_to_matrix(fit: Ptr<pdec_fit>, layout: pdec_layout, m: PtrMut<Matrix>) -> Outcome {
        fill_transform(m, layout, || Ok(fit.read()?.try_to_matrix()?))
    }

    /// pdec_fit_rigid in the plane, with two numbers a point. It never mirrors.
    pub fn fit_rigid_2d(
        from: Ptr<Vec2>, to: Ptr<Vec2>, weights: Ptr<Real>, count: size_t, fit: PtrMut<pdec_fit_2d>,
    ) -> Outcome {
        fit.required()?.fill(with_pairs(pd::fit_rigid_2d, [from, to], weights, count))
    }

    /// pdec_fit_similarity in the plane.
    pub fn fit_similarity_2d(
        from: Ptr<Vec2>, to: Ptr<Vec2>, weights: Ptr<Real>, count: size_t, fit: PtrMut<pdec_fit_2d>,
    ) -> Outcome {
        fit.required()?.fill(with_pairs(pd::fit_similarity_2d, [from, to], weights, count))
    }

    /// pdec_fit_rms in the plane.
    pub fn fit_rms_2d(
        fit: Ptr<pdec_fit_2d>, from: Ptr<Vec2>, to: Ptr<Vec2>, weights: Ptr<Real>, count: size_t, rms: PtrMut<Real>,
    ) -> Outcome {
        let fit = fit.read()?;
        let measure = |from: &_, to: &_, weights: Option<&_>| pd::fit_rms_2d(&fit, from, to, weights);
        rms.required()?.fill(with_pairs(measure, [from, to], weights, count))
    }

    /// A fit in the plane as a matrix.
    pub fn fit_2d_to_matrix(fit: Ptr<pdec_fit_2d>, layout: pdec_layout_2d, m: PtrMut<Matrix>) -> Outcome {
        fill_2d(m, layout, || Ok(fit.read()?.try_to_matrix()?))
    }
}
