//! Translation, rotation and axis-aligned scale, as scene formats store them.

use super::analysis::{Analysis, Factors};
use crate::Error;
use crate::math::{Axis, Lane, Mask, Mat3, Mat4, Quat, Real, Vec3};

/// A ≈ T·R·diag(scale).
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Trs<T> {
    /// The translation.
    pub translation: Vec3<T>,
    /// The rotation, with the sign of [`Quat::from_matrix`].
    pub rotation: Quat<T>,
    /// The scale along each axis; negative where that axis is mirrored.
    pub scale: Vec3<T>,
    /// The shear that was dropped: ‖R·diag(scale) − M‖ / ‖M‖. It is exactly 0 if the columns of M are orthogonal to
    /// rounding, and for the zero matrix.
    pub residual: T,
}

/// The identity.
impl<T: Real> Default for Trs<T> {
    fn default() -> Self {
        let (zero, one) = (T::zero(), T::one());
        Self { translation: Vec3::splat(zero), rotation: Quat::identity(), scale: Vec3::splat(one), residual: zero }
    }
}

impl<T: Real> Trs<T> {
    /// T·R·diag(scale). Non-finite parts or a zero quaternion give NaN entries.
    ///
    /// ```
    /// use polar_decomp::{Trs, Vec3};
    ///
    /// let trs = Trs { translation: Vec3::new(5.0, 0.0, 0.0), scale: Vec3::new(-2.0, 1.0, 1.0), ..Default::default() };
    /// assert_eq!(trs.to_matrix().to_rows()[0], [-2.0, 0.0, 0.0, 5.0]);
    /// ```
    pub fn to_matrix(&self) -> Mat4<T> {
        Mat4::from_affine(self.rotation.to_matrix().scale_columns(self.scale), self.translation)
    }
}

impl<L: Lane> Trs<L> {
    pub(crate) fn nan() -> Self {
        let nan = L::of(f64::NAN);
        Self { translation: Vec3::splat(nan), rotation: Quat::splat(nan), scale: Vec3::splat(nan), residual: nan }
    }

    /// The parts, and where all went well.
    #[inline(always)]
    pub(crate) fn of(a: &Mat4<L>, hint: Option<Vec3<L>>) -> (Self, L::Mask) {
        // Taking the hinted mirrors out first leaves at most one to place.
        let (mut m, mut signs, mut taint) = (a.linear(), Vec3::splat(L::one()), a.translation().taint());
        if let Some(hint) = hint {
            signs = minus_one_where(hint.x.negative(), hint.y.negative(), hint.z.negative());
            (m, taint) = (m.scale_columns(signs), taint + hint.taint());
        }
        let analysis = Analysis::of(&m);
        let Factors { r: mut q, k: mut scale, .. } = analysis.axis_aligned();
        let mut residual = L::zero();
        if !analysis.orthogonal.all() {
            let (general, best_scale, shear) = flatten(&analysis);
            q = analysis.orthogonal.select(q, general);
            scale = analysis.orthogonal.select(scale, best_scale);
            residual = analysis.orthogonal.select(residual, shear);
        }

        let mirrored = analysis.orientation.mirrored;
        if mirrored.any() {
            // −I is a half turn about any axis times a flip along it. The real part of q times that half turn is the
            // component of q along the axis.
            let axis = Axis::of_greatest(q.xyz().abs());
            let turned = axis.pick(
                Quat::new(q.w, q.z, -q.y, -q.x),
                Quat::new(-q.z, q.w, q.x, -q.y),
                Quat::new(q.y, -q.x, q.w, -q.z),
            );
            q = mirrored.select(turned, q);
            signs = signs.times(minus_one_where(mirrored & axis.is_x, mirrored & axis.is_y, mirrored & axis.is_z()));
        }
        let trs = Self { translation: a.translation(), rotation: q.canonical(), scale: scale.times(signs), residual };
        (trs, analysis.columns.finite & a.has_affine_bottom_row() & (scale.greatest() + taint).finite())
    }
}

#[inline(always)]
fn minus_one_where<L: Lane>(x: L::Mask, y: L::Mask, z: L::Mask) -> Vec3<L> {
    Vec3::new(L::one().negated_if(x), L::one().negated_if(y), L::one().negated_if(z))
}

/// The polar rotation, the best scales for it, which are the diagonal of the stretch, and the share of the rest.
#[inline(always)]
fn flatten<L: Lane>(analysis: &Analysis<L>) -> (Quat<L>, Vec3<L>, L) {
    let (q, balanced) = (analysis.general_rotation(), analysis.measured.balanced());
    let stretch = (q.rotation_matrix() * analysis.orientation.f()).transpose() * balanced.m;
    let (d, zero) = (stretch.diagonal(), L::zero());
    let shear = (stretch - Mat3::from_diagonal(d)).norm_squared() / balanced.gram.diagonal.sum();
    (q, balanced.scale.restore(Vec3::new(d.x.larger(zero), d.y.larger(zero), d.z.larger(zero))), shear.sqrt())
}

/// Takes an affine matrix apart into translation, rotation and scale, and says how much shear that drops.
///
/// An exact TRS comes back as authored, zero scales included; where two are zero, the rotation is the smallest that
/// serves. Any other matrix gets its polar rotation and the best scales for that.
///
/// The negative components of `scale_hint`, such as the last frame's scale, say which axes are mirrored; `None` says
/// that none is. If the determinant disagrees, the one sign changes that leaves the smallest rotation. So by default a
/// mirror lands on one axis. A singular matrix agrees with every hint.
///
/// # Errors
/// [`Error::NonFinite`], [`Error::NotAffine`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Mat4, Quat, Vec3, decomp_trs};
///
/// let mut mirror = Mat4::<f32>::identity();
/// mirror.cols[2].z = -1.0;
/// let trs = decomp_trs(&mirror, None)?;
/// assert_eq!((trs.scale, trs.rotation, trs.residual), (Vec3::new(1.0, 1.0, -1.0), Quat::identity(), 0.0));
///
/// let on_x = decomp_trs(&mirror, Some(Vec3::new(-1.0, 1.0, 1.0)))?;
/// assert_eq!(on_x.scale, Vec3::new(-1.0, 1.0, 1.0));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
#[inline(never)]
pub fn decomp_trs<T: Real>(a: &Mat4<T>, scale_hint: Option<Vec3<T>>) -> Result<Trs<T>, Error> {
    let (trs, ok) = Trs::of(a, scale_hint);
    if ok { Ok(trs) } else { Err(diagnose(a, scale_hint)) }
}

#[cold]
fn diagnose<T: Real>(a: &Mat4<T>, scale_hint: Option<Vec3<T>>) -> Error {
    Error::NonFinite.unless(scale_hint.is_none_or(Vec3::finite)).and(a.check_affine()).err().unwrap_or(Error::Overflow)
}
