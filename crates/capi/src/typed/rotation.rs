//! Rotations for simulation and estimation

use super::prelude::*;

/// The proper rotation nearest to any finite matrix, inverted or flat ones too. Of several, the smallest.
#[unsafe(export_name = symbol!("pdec_nearest_rotation"))]
#[expect(clippy::redundant_closure, reason = "only a closure can be forced inline")]
pub extern "C" fn nearest_rotation(m: Ptr<Real>, layout: pdec_layout, q: PtrMut<pdec_quat>) -> pdec_status {
    fill_from_matrix(q, m, layout, #[inline(always)] |m| pd::nearest_rotation(m))
}

/// The same, where q comes in as the last rotation. It settles only what the matrix leaves open, and the sign.
#[unsafe(export_name = symbol!("pdec_nearest_rotation_from"))]
pub extern "C" fn nearest_rotation_from(m: Ptr<Real>, layout: pdec_layout, q: PtrMut<pdec_quat>) -> pdec_status {
    status(|| q.fill(|| Ok(pd::nearest_rotation_from(&read_linear(m, layout)?, q.required()?.source().read())?)))
}

#[inline(always)]
fn extract(m: Ptr<Real>, layout: pdec_layout, cap: u32, q: PtrMut<pdec_quat>) -> Outcome<pd::Extraction<Real>> {
    let q = q.required()?;
    let extraction = pd::extract_rotation(&read_linear(m, layout)?, q.source().read(), cap)?;
    q.write(extraction.rotation);
    Ok(extraction)
}

/// Improves q, usually the last time step's rotation, by at most max_iterations steps of Mueller's iteration.
/// What a flat matrix leaves open carries over. Reaching the cap is no error.
#[unsafe(export_name = symbol!("pdec_extract_rotation"))]
pub extern "C" fn extract_rotation(
    m: Ptr<Real>,
    layout: pdec_layout,
    max_iterations: u32,
    q: PtrMut<pdec_quat>,
) -> pdec_status {
    status(|| extract(m, layout, max_iterations, q).map(drop))
}

/// The same, and tells the steps taken and whether q converged (1) or not (0). Either pointer may be NULL.
#[unsafe(export_name = symbol!("pdec_extract_rotation_report"))]
pub extern "C" fn extract_rotation_report(
    m: Ptr<Real>,
    layout: pdec_layout,
    max_iterations: u32,
    q: PtrMut<pdec_quat>,
    iterations: PtrMut<u32>,
    converged: PtrMut<u32>,
) -> pdec_status {
    status(|| {
        let extraction = extract(m, layout, max_iterations, q)?;
        iterations.optional().inspect(|out| out.write(extraction.iterations));
        converged.optional().inspect(|out| out.write(extraction.converged.into()));
        Ok(())
    })
}

/// A start for pdec_extract_rotation when there is no last rotation.
#[unsafe(export_name = symbol!("pdec_cold_start"))]
pub extern "C" fn cold_start(m: Ptr<Real>, layout: pdec_layout, q: PtrMut<pdec_quat>) -> pdec_status {
    status(|| q.fill(|| Ok(pd::cold_start(&read_linear(m, layout)?)?)))
}

/// How the nearest rotation changes as M moves along direction. u, sigma and v are pdec_svd's for M in this layout;
/// change is a 3x3 factor. Where the last two sigma cancel, the rotation jumps: that is PDEC_NOT_UNIQUE.
#[unsafe(export_name = symbol!("pdec_rotation_derivative"))]
pub extern "C" fn rotation_derivative(
    u: Ptr<Real>,
    sigma: Ptr<Real>,
    v: Ptr<Real>,
    direction: Ptr<Real>,
    layout: pdec_layout,
    change: PtrMut<Real>,
) -> pdec_status {
    status(|| {
        let (shape, change) = (Shape::of(layout)?.square(3), change.required()?);
        let svd = pd::Svd { u: shape.matrix(u.required()?), sigma: read_vector(sigma)?, v: shape.matrix(v.required()?) };
        shape.write_factor(&svd.rotation_derivative(&read_linear(direction, layout)?)?, change);
        Ok(())
    })
}

