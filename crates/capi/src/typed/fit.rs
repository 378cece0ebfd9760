//! Fits

use super::prelude::*;

#[inline(always)]
fn with_pairs<P: Copy, R>(
    fit: impl FnOnce(&[P], &[P], Option<&[Real]>) -> Result<R, pd::Error>,
    [from, to, weights]: [Ptr<Real>; 3],
    count: usize,
) -> Outcome<R> {
    let (from, to) = (from.array(count)?.grouped().slice(count)?, to.array(count)?.grouped().slice(count)?);
    Ok(fit(from, to, weights.optional().map(|weights| weights.slice(count)).transpose()?)?)
}

/// The rotation and translation that best take count points to their partners, by weighted least squares.
/// from and to hold three numbers a point. weights holds one, or is NULL. Collinear points give the smallest rotation.
#[unsafe(export_name = symbol!("pdec_fit_rigid"))]
pub extern "C" fn fit_rigid(
    from: Ptr<Real>,
    to: Ptr<Real>,
    weights: Ptr<Real>,
    count: usize,
    fit: PtrMut<pdec_fit>,
) -> pdec_status {
    status(|| fit.fill(|| with_pairs(pd::fit_rigid, [from, to, weights], count)))
}

/// The same with a uniform scale, which is 1 if the from points coincide.
#[unsafe(export_name = symbol!("pdec_fit_similarity"))]
pub extern "C" fn fit_similarity(
    from: Ptr<Real>,
    to: Ptr<Real>,
    weights: Ptr<Real>,
    count: usize,
    fit: PtrMut<pdec_fit>,
) -> pdec_status {
    status(|| fit.fill(|| with_pairs(pd::fit_similarity, [from, to, weights], count)))
}

/// The rotation alone, for directions: Wahba's problem. Longer directions weigh more.
#[unsafe(export_name = symbol!("pdec_fit_directions"))]
pub extern "C" fn fit_directions(
    from: Ptr<Real>,
    to: Ptr<Real>,
    weights: Ptr<Real>,
    count: usize,
    q: PtrMut<pdec_quat>,
) -> pdec_status {
    status(|| q.fill(|| with_pairs(pd::fit_directions, [from, to, weights], count)))
}

/// pdec_fit_rigid, or its mirror image if that is better by more than rounding. The scale is then -1.
#[unsafe(export_name = symbol!("pdec_fit_rigid_or_mirror"))]
pub extern "C" fn fit_rigid_or_mirror(from: Ptr<Real>, to: Ptr<Real>, weights: Ptr<Real>, count: usize, fit: PtrMut<pdec_fit>) -> pdec_status {
    status(|| fit.fill(|| with_pairs(pd::fit_rigid_or_mirror, [from, to, weights], count)))
}

/// Likewise pdec_fit_similarity. The scale is negative if it mirrors.
#[unsafe(export_name = symbol!("pdec_fit_similarity_or_mirror"))]
pub extern "C" fn fit_similarity_or_mirror(from: Ptr<Real>, to: Ptr<Real>, weights: Ptr<Real>, count: usize, fit: PtrMut<pdec_fit>) -> pdec_status {
    status(|| fit.fill(|| with_pairs(pd::fit_similarity_or_mirror, [from, to, weights], count)))
}

/// How far a fit leaves the points from their partners: the root of the weighted mean of the squared distances.
#[unsafe(export_name = symbol!("pdec_fit_rms"))]
pub extern "C" fn fit_rms(fit: Ptr<pdec_fit>, from: Ptr<Real>, to: Ptr<Real>, weights: Ptr<Real>, count: usize, rms: PtrMut<Real>) -> pdec_status {
    status(|| {
        let fit = fit.read()?;
        rms.fill(|| with_pairs(|from, to, weights| pd::fit_rms(&fit, from, to, weights), [from, to, weights], count))
    })
}

/// pdec_fit_rigid in the plane, with two numbers a point. It never mirrors.
#[unsafe(export_name = symbol!("pdec_fit_rigid_2d"))]
pub extern "C" fn fit_rigid_2d(from: Ptr<Real>, to: Ptr<Real>, weights: Ptr<Real>, count: usize, fit: PtrMut<pdec_fit_2d>) -> pdec_status {
    status(|| fit.fill(|| with_pairs(pd::fit_rigid_2d, [from, to, weights], count)))
}

/// pdec_fit_similarity in the plane.
#[unsafe(export_name = symbol!("pdec_fit_similarity_2d"))]
pub extern "C" fn fit_similarity_2d(from: Ptr<Real>, to: Ptr<Real>, weights: Ptr<Real>, count: usize, fit: PtrMut<pdec_fit_2d>) -> pdec_status {
    status(|| fit.fill(|| with_pairs(pd::fit_similarity_2d, [from, to, weights], count)))
}

/// pdec_fit_rms in the plane.
#[unsafe(export_name = symbol!("pdec_fit_rms_2d"))]
pub extern "C" fn fit_rms_2d(fit: Ptr<pdec_fit_2d>, from: Ptr<Real>, to: Ptr<Real>, weights: Ptr<Real>, count: usize, rms: PtrMut<Real>) -> pdec_status {
    status(|| {
        let fit = fit.read()?;
        rms.fill(|| with_pairs(|from, to, weights| pd::fit_rms_2d(&fit, from, to, weights), [from, to, weights], count))
    })
}
