//! Parts back to matrices

use super::prelude::*;

/// Layouts with three rows have no room for perspective.
fn fitting(m: pd::Mat4<Real>, layout: pdec_layout) -> Outcome<pd::Mat4<Real>> {
    let fits = Shape::of(layout)?.holds(3, 3) || m.to_rows()[3] == [0.0, 0.0, 0.0, 1.0].map(number);
    require(fits, PDEC_NOT_AFFINE).map(|()| m)
}

c_functions! {
    /// The unit quaternion of a rotation matrix, or of the one nearest to a scaled or sheared one. A mirror is PDEC_MIRRORED.
    pub fn quat_from_matrix(m: Ptr<Matrix>, layout: pdec_layout, q: PtrMut<pdec_quat>) -> Outcome {
        q.required()?.fill(pd::Quat::from_matrix(&read_matrix(m, layout)?))
    }

    /// The rotation matrix of a quaternion of any length but zero.
    pub fn quat_to_matrix(q: Ptr<pdec_quat>, layout: pdec_layout, m: PtrMut<Matrix>) -> Outcome {
        fill_quick_transform(m, layout, || Ok(pd::Mat4::from_affine(q.read()?.try_to_matrix()?, Vec3::default())))
    }

    /// Undoes pdec_decomp_affine.
    pub fn affine_parts_to_matrix(parts: Ptr<pdec_affine_parts>, layout: pdec_layout, m: PtrMut<Matrix>) -> Outcome {
        fill_quick_transform(m, layout, || Ok(parts.required()?.parts().try_to_matrix()?))
    }

    /// Undoes pdec_decomp_trs, but for the residual.
    pub fn trs_to_matrix(trs: Ptr<pdec_trs>, layout: pdec_layout, m: PtrMut<Matrix>) -> Outcome {
        fill_quick_transform(m, layout, || Ok(trs.required()?.trs().try_to_matrix()?))
    }

    /// Undoes pdec_unmatrix. Perspective needs a 4x4 layout, else it is PDEC_NOT_AFFINE.
    pub fn unmatrix_parts_to_matrix(
        parts: Ptr<pdec_unmatrix_parts>, layout: pdec_layout, m: PtrMut<Matrix>,
    ) -> Outcome {
        fill_transform(m, layout, || fitting(parts.read()?.try_to_matrix()?, layout))
    }

    /// Undoes pdec_decomp_perspective. Perspective needs a 4x4 layout, else it is PDEC_NOT_AFFINE.
    pub fn perspective_parts_to_matrix(
        parts: Ptr<pdec_perspective_parts>, layout: pdec_layout, m: PtrMut<Matrix>,
    ) -> Outcome {
        fill_transform(m, layout, || fitting(parts.read()?.try_to_matrix()?, layout))
    }

    /// Undoes pdec_decomp_camera, in the same row or column order. A 4x4 gets the bottom row (0, 0, 0, 1).
    pub fn camera_to_matrix(camera: Ptr<pdec_camera>, layout: pdec_layout, p: PtrMut<Matrix>) -> Outcome {
        fill_transform(p, layout, || {
            let camera = camera.read()?;
            let k = Shape::of(layout)?.ordered(&camera.k);
            let [a, b, c, last] = pd::Camera { k, ..camera }.try_to_matrix()?.cols;
            Ok(pd::Mat4::from_affine(pd::Mat3 { cols: [a, b, c] }, last))
        })
    }
}
