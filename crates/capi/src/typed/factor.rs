//! Decompositions

use super::prelude::*;

/// Q alone cannot overflow, so S is checked only if it is wanted.
#[inline(always)]
fn check_polar(polar: &pd::Polar<Real>, s: PtrMut<Factor>) -> Outcome {
    // No entry of a stretch is greater than all those on its diagonal, but for rounding.
    let [a, b, c] = polar.s.cols;
    if is_finite((a.x + b.y + c.z) * number(2.0)) {
        return Ok(());
    }
    require(is_finite(polar.sign), PDEC_NON_FINITE)?;
    require(polar.s.to_cols_array().into_iter().all(is_finite) || s.optional().is_none(), PDEC_OVERFLOW)
}

#[inline(always)]
fn write_polar(polar: &pd::Polar<Real>, shape: Shape, q: Place<Factor>, s: PtrMut<Factor>, sign: PtrMut<Real>) {
    shape.write_factor(&polar.q, q);
    // S is symmetric, so its order does not matter.
    // SAFETY: the header asks for room for a 3x3.
    s.optional().inspect(|s| unsafe { s.grouped() }.write(polar.s));
    sign.write_if_wanted(polar.sign);
}

#[inline(always)]
fn write_spectral(spectral: &pd::Spectral<Real>, shape: Shape, u: Place<Factor>, k: Place<Vec3>) -> Outcome {
    shape.write_factor(&spectral.u, u);
    k.write(spectral.k);
    Ok(())
}

c_functions! {
    /// Takes an affine matrix apart into translation, mirror, rotation and stretch.
    /// u is the smallest rotation that serves. A singular matrix gets f = +1 and a factor of exactly zero.
    @raises_nothing
    pub fn decomp_affine(m: Ptr<Matrix>, layout: pdec_layout, parts: PtrMut<pdec_affine_parts>) -> Outcome {
        let (parts, shape, m) = (parts.required()?, Shape::of(layout)?, m.required()?);
        shape.specialized_apart(m, #[inline(always)] move |shape, m| parts.fill(pd::try_decomp_affine(&shape.read(m))))
    }

    /// The parts of the inverse transform. A zero factor is PDEC_SINGULAR.
    pub fn invert_affine(parts: Ptr<pdec_affine_parts>, inverse: PtrMut<pdec_affine_parts>) -> Outcome {
        let (parts, inverse) = (parts.required()?, inverse.required()?);
        inverse.write_inverse(pd::try_invert_affine(&parts.parts())?, parts);
        Ok(())
    }

    /// M = Q S, with Q orthogonal and S a stretch. q and s are 3x3 factors; s and sign may be NULL.
    /// sign is that of det M: +1, -1, or 0 if M is singular, and then Q is a rotation.
    @raises_nothing
    pub fn polar_decomp(
        m: Ptr<Matrix>, layout: pdec_layout, q: PtrMut<Factor>, s: PtrMut<Factor>, sign: PtrMut<Real>,
    ) -> Outcome {
        let (shape, m, q) = (Shape::of(layout)?, m.required()?, q.required()?);
        let polar = pd::polar_decomp(&shape.read(m));
        check_polar(&polar, s)?;
        write_polar(&polar, shape, q, s, sign);
        Ok(())
    }

    /// M = S Q, otherwise the same.
    pub fn left_polar_decomp(
        m: Ptr<Matrix>, layout: pdec_layout, q: PtrMut<Factor>, s: PtrMut<Factor>, sign: PtrMut<Real>,
    ) -> Outcome {
        if s.optional().is_none() {
            return polar_decomp(m, layout, q, s, sign);
        }
        let (shape, m, q) = (Shape::of(layout)?, m.required()?, q.required()?);
        write_polar(&pd::left_polar_decomp(&shape.read(m))?, shape, q, s, sign);
        Ok(())
    }

    /// A symmetric S as U diag(k) transpose(U). u is a 3x3 factor and a rotation; k gets three eigenvalues, unsorted.
    /// It reads the diagonal and the entries at (row, column) (1, 2), (2, 0) and (0, 1).
    pub fn spect_decomp(s: Ptr<Matrix>, layout: pdec_layout, u: PtrMut<Factor>, k: PtrMut<Vec3>) -> Outcome {
        let (shape, u, k, s) = (Shape::of(layout)?, u.required()?, k.required()?, s.required()?);
        write_spectral(&pd::try_spect_decomp(&symmetric(|row, col| shape.entry(s, row, col)))?, shape, u, k)
    }

    /// A symmetric S as U diag(k) transpose(U), from its lower triangle. u is a 3x3 factor and a rotation; k gets three
    /// eigenvalues, ascending.
    pub fn eigen(s: Ptr<Matrix>, layout: pdec_layout, u: PtrMut<Factor>, k: PtrMut<Vec3>) -> Outcome {
        let (shape, u, k) = (Shape::of(layout)?, u.required()?, k.required()?);
        write_spectral(&pd::eigen(&read_matrix(s, layout)?)?, shape, u, k)
    }

    /// Finds the p for which u p is the smallest rotation that gives the same stretch, and reorders the three k to match.
    pub fn snuggle(u: Ptr<pdec_quat>, k: PtrMut<Vec3>, p: PtrMut<pdec_quat>) -> Outcome {
        let (k, p) = (k.required()?, p.required()?);
        let relabelled = pd::try_snuggle(u.read()?, k.source().read())?;
        k.write(relabelled.k);
        p.write(relabelled.p);
        Ok(())
    }

    /// M = U diag(sigma) transpose(V). u and v are 3x3 factors and rotations.
    /// The three sigma are sorted by size; the last is negative if M mirrors, and zero if it is singular.
    @raises_nothing
    pub fn svd(
        m: Ptr<Matrix>, layout: pdec_layout, u: PtrMut<Factor>, sigma: PtrMut<Vec3>, v: PtrMut<Factor>,
    ) -> Outcome {
        let (shape, u, sigma, v) = (Shape::of(layout)?, u.required()?, sigma.required()?, v.required()?);
        let m = m.required()?;
        shape.specialized_apart(m, #[inline(always)] move |shape, m| {
            let svd = pd::svd(&shape.read(m))?;
            shape.write_factor(&svd.u, u);
            sigma.write(svd.sigma);
            shape.write_factor(&svd.v, v);
            Ok(())
        })
    }

    /// Translation, rotation and scale. An exact TRS comes back as authored, zero scales included.
    /// scale_hint is three numbers whose signs say which axes are mirrored, or NULL for none. If the determinant
    /// disagrees, the one sign changes that leaves the smallest rotation.
    @raises_nothing
    pub fn decomp_trs(m: Ptr<Matrix>, layout: pdec_layout, scale_hint: Ptr<Vec3>, trs: PtrMut<pdec_trs>) -> Outcome {
        let (trs, shape, m) = (trs.required()?, Shape::of(layout)?, m.required()?);
        let Some(hint) = scale_hint.optional_or_zeros() else {
            return shape.specialized_apart(m, #[inline(always)] move |shape, m| trs.fill(pd::decomp_trs(&shape.read(m), None)));
        };
        shape.specialized_apart(m, #[inline(always)] move |shape, m| {
            trs.fill(pd::decomp_trs(&shape.read(m), Some(hint.read())))
        })
    }

    /// The same for baking curves: trs comes in as the last frame's, and the nearest parts replace it. That settles which
    /// axes are mirrored, the quaternion's sign, and whatever zero scales leave open.
    pub fn decomp_trs_from(m: Ptr<Matrix>, layout: pdec_layout, trs: PtrMut<pdec_trs>) -> Outcome {
        let trs = trs.required()?;
        trs.fill(pd::decomp_trs_from(&read_matrix(m, layout)?, &trs.source().trs()))
    }

    /// A 3x4 camera matrix as intrinsics, rotation and translation, whatever its scale and sign. Of a 4x4, it reads the top
    /// three rows, so it is not for a graphics projection: pdec_decomp_projection is.
    /// A singular left 3x3, as an orthographic camera has, is PDEC_SINGULAR.
    pub fn decomp_camera(p: Ptr<Matrix>, layout: pdec_layout, camera: PtrMut<pdec_camera>) -> Outcome {
        let (camera, shape) = (camera.required()?, Shape::of(layout)?);
        let parts = pd::decomp_camera(&shape.read(p.required()?))?;
        camera.write(pd::Camera { k: shape.ordered(&parts.k), ..parts });
        Ok(())
    }

    /// Scale, shear, Euler angles, translation and perspective. A singular 3x3 corner is PDEC_SINGULAR, and a perspective
    /// that would not multiply back is PDEC_ILL_CONDITIONED.
    pub fn unmatrix(m: Ptr<Matrix>, layout: pdec_layout, parts: PtrMut<pdec_unmatrix_parts>) -> Outcome {
        parts.required()?.fill(pd::unmatrix(&read_matrix(m, layout)?))
    }

    /// Perspective, translation, rotation, mirror and stretch. A singular projection is PDEC_SINGULAR.
    pub fn decomp_perspective(m: Ptr<Matrix>, layout: pdec_layout, parts: PtrMut<pdec_perspective_parts>) -> Outcome {
        parts.required()?.fill(pd::decomp_perspective(&read_matrix(m, layout)?))
    }

    /// Averages a drifted rotation with its inverse transpose, which squares a small error. The rest of m is copied.
    pub fn renormalize(m: Ptr<Matrix>, layout: pdec_layout, out: PtrMut<Matrix>) -> Outcome {
        fill_transform(out, layout, || {
            let mut m: pd::Mat4<Real> = read_matrix(m, layout)?;
            let rotation = pd::renormalize(&m.linear())?;
            m.cols.iter_mut().zip(rotation.cols).for_each(|(col, turned)| *col = turned.extend(col.w));
            Ok(m)
        })
    }
}
