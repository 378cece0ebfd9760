//! Projections

use super::prelude::*;

fn read_frustum(frustum: Ptr<pdec_frustum>) -> Outcome<pd::Frustum<Real>> {
    let pdec_frustum { left, right, bottom, top, near_plane, far_plane, forward, orthographic } = frustum.read()?;
    Ok(pd::Frustum { left, right, bottom, top, near_plane, far_plane, forward, orthographic: orthographic != 0 })
}

/// The view volume of a perspective or orthographic projection. The depths are those that the near and the far plane
/// get: -1 and 1 in OpenGL, 0 and 1 in Direct3D and Vulkan, and 1 and 0 reversed. Any other matrix, such as one with a
/// view in it, is PDEC_NOT_PROJECTION. For an orthographic one, forward puts the far plane beyond the near one.
#[unsafe(export_name = symbol!("pdec_decomp_projection"))]
pub extern "C" fn decomp_projection(m: Ptr<Real>, layout: pdec_layout, depth_near: Real, depth_far: Real, frustum: PtrMut<pdec_frustum>) -> pdec_status {
    status(|| {
        frustum.fill(|| {
            let pd::Frustum { left, right, bottom, top, near_plane, far_plane, forward, orthographic } =
                pd::decomp_projection(&read_transform(m, layout)?, depth_near, depth_far)?;
            Ok(pdec_frustum { left, right, bottom, top, near_plane, far_plane, forward, orthographic: orthographic.into() })
        })
    })
}

/// The way back, for these depths or others. A layout that cannot hold the result is PDEC_UNKNOWN_LAYOUT.
#[unsafe(export_name = symbol!("pdec_frustum_to_matrix"))]
pub extern "C" fn frustum_to_matrix(frustum: Ptr<pdec_frustum>, layout: pdec_layout, depth_near: Real, depth_far: Real, m: PtrMut<Real>) -> pdec_status {
    fill_transform(m, layout, || {
        let frustum = read_frustum(frustum)?;
        if Shape::of(layout)?.numbers() < if frustum.orthographic { 12 } else { 16 } {
            return Err(crate::status::Failure(PDEC_UNKNOWN_LAYOUT));
        }
        Ok(frustum.to_matrix(depth_near, depth_far)?)
    })
}

/// Two angles: from the left side to the right, and from the lower to the upper. They are zero if it is orthographic.
#[unsafe(export_name = symbol!("pdec_frustum_fields_of_view"))]
pub extern "C" fn frustum_fields_of_view(frustum: Ptr<pdec_frustum>, angles: PtrMut<Real>) -> pdec_status {
    status(|| {
        angles.required()?.grouped().write(read_frustum(frustum)?.fields_of_view()?);
        Ok(())
    })
}
