//! Rotations for simulation and estimation

use super::prelude::*;

c_functions! {
    /// The proper rotation nearest to any finite matrix, inverted or flat ones too. Of several, the smallest.
    @raises_nothing
    pub fn nearest_rotation(m: Ptr<Matrix>, layout: pdec_layout, q: PtrMut<pdec_quat>) -> Outcome {
        let (q, shape, m) = (q.required()?, Shape::of(layout)?, m.required()?);
        shape.specialized_apart(m, #[inline(always)] move |shape, m| q.fill(pd::nearest_rotation(&shape.read(m))))
    }

    /// The same, where q comes in as the last rotation. It settles only what the matrix leaves open, and the sign.
    pub fn nearest_rotation_from(m: Ptr<Matrix>, layout: pdec_layout, q: PtrMut<pdec_quat>) -> Outcome {
        let q = q.required()?;
        q.fill(pd::nearest_rotation_from(&read_matrix(m, layout)?, q.source().read()))
    }

    /// Improves q, usually the last time step's rotation, by at most max_iterations steps of Mueller's iteration.
    /// What a flat matrix leaves open carries over. Reaching the cap is no error.
    pub fn extract_rotation(
        m: Ptr<Matrix>, layout: pdec_layout, max_iterations: uint32_t, q: PtrMut<pdec_quat>,
    ) -> Outcome {
        extract_rotation_report(m, layout, max_iterations, q, PtrMut::null(), PtrMut::null())
    }

    /// The same, and tells the steps taken and whether q converged (1) or not (0). Either pointer may be NULL.
    pub fn extract_rotation_report(
        m: Ptr<Matrix>, layout: pdec_layout, max_iterations: uint32_t, q: PtrMut<pdec_quat>,
        iterations: PtrMut<uint32_t>, converged: PtrMut<uint32_t>,
    ) -> Outcome {
        let q = q.required()?;
        let extraction = pd::extract_rotation(&read_matrix(m, layout)?, q.source().read(), max_iterations)?;
        q.write(extraction.rotation);
        iterations.write_if_wanted(extraction.iterations);
        converged.write_if_wanted(extraction.converged.into());
        Ok(())
    }

    /// A start for pdec_extract_rotation when there is no last rotation.
    pub fn cold_start(m: Ptr<Matrix>, layout: pdec_layout, q: PtrMut<pdec_quat>) -> Outcome {
        q.required()?.fill(pd::cold_start(&read_matrix(m, layout)?))
    }

    /// How the nearest rotation changes as M moves along direction. u, sigma and v are pdec_svd's for M in this layout;
    /// change is a 3x3 factor. Where the last two sigma cancel, the rotation jumps: that is PDEC_NOT_UNIQUE.
    pub fn rotation_derivative(
        u: Ptr<Factor>, sigma: Ptr<Vec3>, v: Ptr<Factor>, direction: Ptr<Matrix>, layout: pdec_layout,
        change: PtrMut<Factor>,
    ) -> Outcome {
        let (shape, change) = (Shape::of(layout)?, change.required()?);
        let svd = pd::Svd { u: shape.read_factor(u.required()?), sigma: sigma.read()?, v: shape.read_factor(v.required()?) };
        shape.write_factor(&svd.rotation_derivative(&read_matrix(direction, layout)?)?, change);
        Ok(())
    }
}
