//! Decompositions

use super::prelude::*;
use crate::layout::Matrix;

/// Takes an affine matrix apart into translation, mirror, rotation and stretch.
/// u is the smallest rotation that serves. A singular matrix gets f = +1 and a factor of exactly zero.
#[unsafe(export_name = symbol!("pdec_decomp_affine"))]
#[expect(clippy::redundant_closure, reason = "only a closure can be forced inline")]
pub extern "C" fn decomp_affine(m: Ptr<Real>, layout: pdec_layout, parts: PtrMut<pdec_affine_parts>) -> pdec_status {
    fill_from_matrix(parts, m, layout, #[inline(always)] |a| pd::try_decomp_affine(a))
}

/// The parts of the inverse transform. A zero factor is PDEC_SINGULAR.
#[unsafe(export_name = symbol!("pdec_invert_affine"))]
pub extern "C" fn invert_affine(parts: Ptr<pdec_affine_parts>, inverse: PtrMut<pdec_affine_parts>) -> pdec_status {
    status(|| Ok(crate::unchecked::invert_with(parts.required()?, inverse.required()?, pd::try_invert_affine)?))
}

/// Q alone cannot overflow, so S is checked only if it is wanted.
#[inline(always)]
fn checked_polar(m: &pd::Mat3<Real>, wants_stretch: bool) -> Result<pd::Polar<Real>, pd::Error> {
    let polar = pd::polar_decomp(m);
    // No entry of a stretch is greater than all those on its diagonal, but for rounding.
    let [a, b, c] = polar.s.cols;
    if (a.x + b.y + c.z) * 2.0 < Real::INFINITY || !wants_stretch && !polar.sign.is_nan() {
        return Ok(polar);
    }
    pd::try_polar_decomp(m)
}

#[inline(always)]
fn polar_form(
    decompose: impl FnOnce(&pd::Mat3<Real>, bool) -> Result<pd::Polar<Real>, pd::Error>,
    (m, layout): (Ptr<Real>, pdec_layout),
    [q, s, sign]: [PtrMut<Real>; 3],
) -> Outcome {
    let (shape, m, q) = (Shape::of(layout)?, m.required()?, q.required()?);
    let polar = decompose(&Matrix::read(shape, m), s.optional().is_some())?;
    shape.write_factor(&polar.q, q);
    s.optional().inspect(|&s| s.grouped().write(polar.s));
    sign.optional().inspect(|sign| sign.write(polar.sign));
    Ok(())
}

/// M = Q S, with Q orthogonal and S a stretch. q and s are 3x3 factors; s and sign may be NULL.
/// sign is that of det M: +1, -1, or 0 if M is singular, and then Q is a rotation.
#[unsafe(export_name = symbol!("pdec_polar_decomp"))]
pub extern "C" fn polar_decomp(
    m: Ptr<Real>,
    layout: pdec_layout,
    q: PtrMut<Real>,
    s: PtrMut<Real>,
    sign: PtrMut<Real>,
) -> pdec_status {
    status(|| polar_form(checked_polar, (m, layout), [q, s, sign]))
}

/// M = S Q, otherwise the same.
#[unsafe(export_name = symbol!("pdec_left_polar_decomp"))]
pub extern "C" fn left_polar_decomp(
    m: Ptr<Real>,
    layout: pdec_layout,
    q: PtrMut<Real>,
    s: PtrMut<Real>,
    sign: PtrMut<Real>,
) -> pdec_status {
    if s.optional().is_none() {
        return polar_decomp(m, layout, q, s, sign);
    }
    status(|| polar_form(|m, _| pd::left_polar_decomp(m), (m, layout), [q, s, sign]))
}

/// A symmetric S as U diag(k) transpose(U). u is a 3x3 factor and a rotation; k gets three eigenvalues, unsorted.
/// It reads the diagonal and the entries at (row, column) (1, 2), (2, 0) and (0, 1).
#[unsafe(export_name = symbol!("pdec_spect_decomp"))]
pub extern "C" fn spect_decomp(s: Ptr<Real>, layout: pdec_layout, u: PtrMut<Real>, k: PtrMut<Real>) -> pdec_status {
    status(|| {
        let (shape, u, k) = (Shape::of(layout)?, u.required()?, k.required()?);
        let spectral = pd::try_spect_decomp(&shape.read_symmetric(s.required()?))?;
        shape.write_factor(&spectral.u, u);
        k.grouped().write(spectral.k);
        Ok(())
    })
}

/// A symmetric S as U diag(k) transpose(U), from its lower triangle. u is a 3x3 factor and a rotation; k gets three
/// eigenvalues, ascending.
#[unsafe(export_name = symbol!("pdec_eigen"))]
pub extern "C" fn eigen(s: Ptr<Real>, layout: pdec_layout, u: PtrMut<Real>, k: PtrMut<Real>) -> pdec_status {
    status(|| {
        let (shape, u, k) = (Shape::of(layout)?, u.required()?, k.required()?);
        let spectral = pd::eigen(&read_linear(s, layout)?)?;
        shape.write_factor(&spectral.u, u);
        k.grouped().write(spectral.k);
        Ok(())
    })
}

/// Finds the p for which u p is the smallest rotation that gives the same stretch, and reorders the three k to match.
#[unsafe(export_name = symbol!("pdec_snuggle"))]
pub extern "C" fn snuggle(u: Ptr<pdec_quat>, k: PtrMut<Real>, p: PtrMut<pdec_quat>) -> pdec_status {
    status(|| {
        let (k, p) = (k.required()?.grouped(), p.required()?);
        let relabelled = pd::try_snuggle(u.read()?, k.source().read())?;
        k.write(relabelled.k);
        p.write(relabelled.p);
        Ok(())
    })
}

/// M = U diag(sigma) transpose(V). u and v are 3x3 factors and rotations.
/// The three sigma are sorted by size; the last is negative if M mirrors, and zero if it is singular.
#[unsafe(export_name = symbol!("pdec_svd"))]
pub extern "C" fn svd(
    m: Ptr<Real>,
    layout: pdec_layout,
    u: PtrMut<Real>,
    sigma: PtrMut<Real>,
    v: PtrMut<Real>,
) -> pdec_status {
    status_passed_on(|| {
        let (shape, u, sigma, v) = (Shape::of(layout)?, u.required()?, sigma.required()?, v.required()?);
        let m = m.required()?;
        Ok(shape.specialized_apart(#[inline(always)] move |shape| {
            let svd = pd::svd(&Matrix::read(shape, m))?;
            shape.write_factor(&svd.u, u);
            sigma.grouped().write(svd.sigma);
            shape.write_factor(&svd.v, v);
            Ok(())
        }))
    })
}

/// Translation, rotation and scale. An exact TRS comes back as authored, zero scales included.
/// scale_hint is three numbers whose signs say which axes are mirrored, or NULL for none. If the determinant
/// disagrees, the one sign changes that leaves the smallest rotation.
#[unsafe(export_name = symbol!("pdec_decomp_trs"))]
pub extern "C" fn decomp_trs(
    m: Ptr<Real>,
    layout: pdec_layout,
    scale_hint: Ptr<Real>,
    trs: PtrMut<pdec_trs>,
) -> pdec_status {
    match scale_hint.optional() {
        None => fill_from_matrix(trs, m, layout, #[inline(always)] |a| pd::decomp_trs(a, None)),
        Some(hint) => fill_from_matrix(trs, m, layout, #[inline(always)] move |a| pd::decomp_trs(a, Some(hint.grouped().read()))),
    }
}

/// The same for baking curves: trs comes in as the last frame's, and the nearest parts replace it. That settles which
/// axes are mirrored, the quaternion's sign, and whatever zero scales leave open.
#[unsafe(export_name = symbol!("pdec_decomp_trs_from"))]
pub extern "C" fn decomp_trs_from(m: Ptr<Real>, layout: pdec_layout, trs: PtrMut<pdec_trs>) -> pdec_status {
    status(|| trs.fill(|| Ok(pd::decomp_trs_from(&read_transform(m, layout)?, &trs.required()?.source().trs())?)))
}

/// A 3x4 camera matrix as intrinsics, rotation and translation, whatever its scale and sign. Of a 4x4, it reads the top
/// three rows, so it is not for a graphics projection: pdec_decomp_projection is.
/// A singular left 3x3, as an orthographic camera has, is PDEC_SINGULAR.
#[unsafe(export_name = symbol!("pdec_decomp_camera"))]
pub extern "C" fn decomp_camera(p: Ptr<Real>, layout: pdec_layout, camera: PtrMut<pdec_camera>) -> pdec_status {
    status(|| {
        camera.fill(|| {
            let shape = Shape::of(layout)?;
            let parts = pd::decomp_camera(&pd::Mat3x4::from_cols(shape.read(p.required()?)))?;
            Ok(pd::Camera { k: shape.ordered(&parts.k), ..parts })
        })
    })
}

/// Scale, shear, Euler angles, translation and perspective. A singular 3x3 corner is PDEC_SINGULAR, and a perspective
/// that would not multiply back is PDEC_ILL_CONDITIONED.
#[unsafe(export_name = symbol!("pdec_unmatrix"))]
pub extern "C" fn unmatrix(m: Ptr<Real>, layout: pdec_layout, parts: PtrMut<pdec_unmatrix_parts>) -> pdec_status {
    status(|| parts.fill(|| Ok(pd::unmatrix(&read_transform(m, layout)?)?)))
}

/// Perspective, translation, rotation, mirror and stretch. A singular projection is PDEC_SINGULAR.
#[unsafe(export_name = symbol!("pdec_decomp_perspective"))]
pub extern "C" fn decomp_perspective(
    m: Ptr<Real>,
    layout: pdec_layout,
    parts: PtrMut<pdec_perspective_parts>,
) -> pdec_status {
    status(|| parts.fill(|| Ok(pd::decomp_perspective(&read_transform(m, layout)?)?)))
}

/// Averages a drifted rotation with its inverse transpose, which squares a small error. The rest of m is copied.
#[unsafe(export_name = symbol!("pdec_renormalize"))]
pub extern "C" fn renormalize(m: Ptr<Real>, layout: pdec_layout, out: PtrMut<Real>) -> pdec_status {
    fill_transform(out, layout, || {
        let mut m = read_transform(m, layout)?;
        let rotation = pd::renormalize(&m.linear())?;
        m.cols.iter_mut().zip(rotation.cols).for_each(|(col, turned)| *col = turned.extend(col.w));
        Ok(m)
    })
}

