//! Projections

use super::prelude::*;

c_functions! {
    /// The view volume of a perspective or orthographic projection. The depths are those that the near and the far plane
    /// get: -1 and 1 in OpenGL, 0 and 1 in Direct3D and Vulkan, and 1 and 0 reversed. Any other matrix, such as one with a
    /// view in it, is PDEC_NOT_PROJECTION. A transposed one is that, or PDEC_TRANSPOSED_PROJECTION if it would pass for a
    /// scaled one. For an orthographic matrix, forward puts the far plane beyond the near one.
    pub fn decomp_projection(
        m: Ptr<Matrix>, layout: pdec_layout, depth_near: Real, depth_far: Real, frustum: PtrMut<pdec_frustum>,
    ) -> Outcome {
        frustum.required()?.write_frustum(pd::decomp_projection(&read_matrix(m, layout)?, depth_near, depth_far)?);
        Ok(())
    }

    /// The way back, for these depths or others. A layout that cannot hold the result is PDEC_UNKNOWN_LAYOUT.
    pub fn frustum_to_matrix(
        frustum: Ptr<pdec_frustum>, layout: pdec_layout, depth_near: Real, depth_far: Real, m: PtrMut<Matrix>,
    ) -> Outcome {
        fill_transform(m, layout, || {
            let (frustum, shape) = (frustum.required()?.frustum(), Shape::of(layout)?);
            require(shape.holds(if frustum.orthographic { 2 } else { 3 }, 3), PDEC_UNKNOWN_LAYOUT)?;
            Ok(frustum.to_matrix(depth_near, depth_far)?)
        })
    }

    /// Two angles: from the left side to the right, and from the lower to the upper. They are zero if it is orthographic.
    pub fn frustum_fields_of_view(frustum: Ptr<pdec_frustum>, angles: PtrMut<Vec2>) -> Outcome {
        angles.required()?.fill(frustum.required()?.frustum().fields_of_view())
    }
}
