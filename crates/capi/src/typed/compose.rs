//! Parts back to matrices

use super::prelude::*;

/// The core's `to_matrix` methods have no error channel. This names the cause of a matrix that is not finite.
pub(super) fn check_product(entries: &[Real], quaternions: &[pd::Quat<Real>], others: &[&[Real]]) -> Outcome {
    let finite = |numbers: &[Real]| numbers.iter().all(|x| x.is_finite());
    let cause = if finite(entries) {
        return Ok(());
    } else if !(others.iter().all(|numbers| finite(numbers)) && quaternions.iter().all(|&q| finite(&array(q)))) {
        pd::Error::NonFinite
    } else if quaternions.iter().any(|&q| array(q) == [0.0; 4]) {
        pd::Error::ZeroQuaternion
    } else {
        pd::Error::Overflow
    };
    Err(cause.into())
}

fn array(v: impl Into<[Real; 4]>) -> [Real; 4] {
    v.into()
}

fn triple(v: pd::Vec3<Real>) -> [Real; 3] {
    v.into()
}

fn checked(m: pd::Mat4<Real>, quaternions: &[pd::Quat<Real>], others: &[&[Real]]) -> Outcome<pd::Mat4<Real>> {
    check_product(&m.to_cols_array(), quaternions, others).map(|()| m)
}

/// Layouts with three rows have no room for perspective.
fn fitting(m: pd::Mat4<Real>, layout: pdec_layout) -> Outcome<pd::Mat4<Real>> {
    let fits = matches!(layout, PDEC_ROW_MAJOR_4X4 | PDEC_COL_MAJOR_4X4) || m.to_rows()[3] == [0.0, 0.0, 0.0, 1.0];
    if fits { Ok(m) } else { Err(pd::Error::NotAffine.into()) }
}

/// The unit quaternion of a rotation matrix, or of the one nearest to a scaled or sheared one. A mirror is PDEC_MIRRORED.
#[unsafe(export_name = symbol!("pdec_quat_from_matrix"))]
pub extern "C" fn quat_from_matrix(m: Ptr<Real>, layout: pdec_layout, q: PtrMut<pdec_quat>) -> pdec_status {
    status(|| q.fill(|| Ok(pd::Quat::from_matrix(&read_linear(m, layout)?)?)))
}

/// The rotation matrix of a quaternion of any length but zero.
#[unsafe(export_name = symbol!("pdec_quat_to_matrix"))]
pub extern "C" fn quat_to_matrix(q: Ptr<pdec_quat>, layout: pdec_layout, m: PtrMut<Real>) -> pdec_status {
    fill_transform(m, layout, || {
        let q = q.read()?;
        checked(pd::Mat4::from_affine(q.to_matrix(), pd::Vec3::default()), &[q], &[])
    })
}

/// Undoes pdec_decomp_affine.
#[unsafe(export_name = symbol!("pdec_affine_parts_to_matrix"))]
pub extern "C" fn affine_parts_to_matrix(
    parts: Ptr<pdec_affine_parts>,
    layout: pdec_layout,
    m: PtrMut<Real>,
) -> pdec_status {
    fill_transform(m, layout, || {
        let parts = parts.required()?.parts();
        checked(parts.to_matrix(), &[parts.q, parts.u], &[&triple(parts.t.xyz()), &triple(parts.k.xyz()), &[parts.f]])
    })
}

/// Undoes pdec_decomp_trs, but for the residual.
#[unsafe(export_name = symbol!("pdec_trs_to_matrix"))]
pub extern "C" fn trs_to_matrix(trs: Ptr<pdec_trs>, layout: pdec_layout, m: PtrMut<Real>) -> pdec_status {
    fill_transform(m, layout, || {
        let trs = trs.required()?.trs();
        checked(trs.to_matrix(), &[trs.rotation], &[&triple(trs.translation), &triple(trs.scale)])
    })
}

/// Undoes pdec_unmatrix. Perspective needs a 4x4 layout, else it is PDEC_NOT_AFFINE.
#[unsafe(export_name = symbol!("pdec_unmatrix_parts_to_matrix"))]
pub extern "C" fn unmatrix_parts_to_matrix(
    parts: Ptr<pdec_unmatrix_parts>,
    layout: pdec_layout,
    m: PtrMut<Real>,
) -> pdec_status {
    fill_transform(m, layout, || {
        let parts = parts.read()?;
        let vectors = [parts.scale, parts.shear, parts.angles, parts.translation].map(triple);
        fitting(checked(parts.to_matrix(), &[], &[vectors.as_flattened(), &array(parts.perspective)])?, layout)
    })
}

/// Undoes pdec_decomp_perspective. Perspective needs a 4x4 layout, else it is PDEC_NOT_AFFINE.
#[unsafe(export_name = symbol!("pdec_perspective_parts_to_matrix"))]
pub extern "C" fn perspective_parts_to_matrix(
    parts: Ptr<pdec_perspective_parts>,
    layout: pdec_layout,
    m: PtrMut<Real>,
) -> pdec_status {
    fill_transform(m, layout, || {
        let parts = parts.read()?;
        let others: [&[Real]; 3] = [&array(parts.p), &array(parts.t.extend(parts.f)), &parts.s.to_cols_array()];
        fitting(checked(parts.to_matrix(), &[parts.q], &others)?, layout)
    })
}

/// Undoes pdec_decomp_camera, in the same row or column order. A 4x4 gets the bottom row (0, 0, 0, 1).
#[unsafe(export_name = symbol!("pdec_camera_to_matrix"))]
pub extern "C" fn camera_to_matrix(camera: Ptr<pdec_camera>, layout: pdec_layout, p: PtrMut<Real>) -> pdec_status {
    fill_transform(p, layout, || {
        let camera = camera.read()?;
        let [a, b, c, last] = pd::Camera { k: Shape::of(layout)?.ordered(&camera.k), ..camera }.to_matrix().cols;
        let others: [&[Real]; 2] = [&camera.k.to_cols_array(), &array(camera.translation.extend(camera.scale))];
        checked(pd::Mat4::from_affine(pd::Mat3 { cols: [a, b, c] }, last), &[camera.rotation], &others)
    })
}

/// A fit as a matrix.
#[unsafe(export_name = symbol!("pdec_fit_to_matrix"))]
pub extern "C" fn fit_to_matrix(fit: Ptr<pdec_fit>, layout: pdec_layout, m: PtrMut<Real>) -> pdec_status {
    fill_transform(m, layout, || {
        let fit = fit.read()?;
        checked(fit.to_matrix(), &[fit.rotation], &[&array(fit.translation.extend(fit.scale))])
    })
}
