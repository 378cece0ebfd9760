//! Translation, rotation and axis-aligned scale, as scene formats store them.

use super::aligned::Aligned;
use super::analysis::{Analysis, Factors};
use super::orthogonal::polar_rotation;
use crate::Error;
use crate::math::{Axis, Lane, Mask, Mat3, Mat4, Quat, Real, Vec3};

/// A residual below this many ε is the rounding of computing it, as when two scales are zero.
const NOISE_EPSILONS: f64 = 3.0;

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
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of(a: &Mat4<L>, hint: Option<Vec3<L>>) -> (Self, L::Mask) {
        // Taking the hinted mirrors out first leaves at most one to place.
        let flipped: Mat4<L>;
        let (mut source, mut signs) = (a, Vec3::splat(L::one()));
        if let Some(hint) = hint {
            signs = minus_one_where(hint.x.negative(), hint.y.negative(), hint.z.negative());
            flipped = Mat4 { cols: [a.cols[0] * signs.x, a.cols[1] * signs.y, a.cols[2] * signs.z, a.cols[3]] };
            source = &flipped;
        }
        let (trs, ok) = Self::unhinted(source);
        match hint {
            Some(hint) => (Self { scale: trs.scale.times(signs), ..trs }, ok & hint.finite()),
            None => (trs, ok),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unhinted(a: &Mat4<L>) -> (Self, L::Mask) {
        let (aligned, translation) = (Aligned::of(&a.linear()), a.translation());
        let ok = a.has_affine_bottom_row() & translation.finite();
        if !aligned.suffices().surely_all() {
            let (trs, finite) = L::out_of_line(
                #[inline(always)]
                || Self::general(a),
            );
            return (trs, ok & finite);
        }
        let mirrored = aligned.mirrored();
        let (rotation, scale) = aligned.rotation_and_lengths(L::one().negated_if(mirrored));
        (Self { translation, rotation, scale, residual: L::zero() }.with_mirror(mirrored), ok)
    }

    /// The parts, and where the 3×3 and its scales were finite.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn general(a: &Mat4<L>) -> (Self, L::Mask) {
        let analysis = Analysis::of(&a.linear());
        let Factors { r: mut rotation, k: mut scale, .. } = analysis.axis_aligned();
        let mut residual = L::zero();
        if !analysis.orthogonal.all() {
            let (general, best_scale, shear) = flatten(&analysis);
            rotation = analysis.orthogonal.select(rotation, general);
            scale = analysis.orthogonal.select(scale, best_scale);
            residual = analysis.orthogonal.select(residual, shear);
        }
        let trs = Self { translation: a.translation(), rotation, scale, residual };
        (trs.with_mirror(analysis.orientation.mirrored), analysis.columns.finite & scale.greatest().finite())
    }

    /// Negates the transform where `mirrored` is set, on the one axis that leaves the smallest rotation.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn with_mirror(self, mirrored: L::Mask) -> Self {
        if !mirrored.any() {
            return self;
        }
        // −I is a half turn about any axis times a flip along it. The real part of q times that half turn is the
        // component of q along the axis.
        let q = self.rotation;
        let axis = Axis::of_greatest(q.xyz().abs());
        let turned = axis.pick(
            Quat::new(q.w, q.z, -q.y, -q.x),
            Quat::new(-q.z, q.w, q.x, -q.y),
            Quat::new(q.y, -q.x, q.w, -q.z),
        );
        let signs = minus_one_where(mirrored & axis.is_x, mirrored & axis.is_y, mirrored & axis.is_z());
        Self { rotation: mirrored.select(turned.with_book_sign(), q), scale: self.scale.times(signs), ..self }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn minus_one_where<L: Lane>(x: L::Mask, y: L::Mask, z: L::Mask) -> Vec3<L> {
    Vec3::new(L::one().negated_if(x), L::one().negated_if(y), L::one().negated_if(z))
}

/// The polar rotation, the best scales for it, which are the diagonal of the stretch, and the share of the rest.
#[cfg_attr(not(debug_assertions), inline(always))]
fn flatten<L: Lane>(analysis: &Analysis<L>) -> (Quat<L>, Vec3<L>, L) {
    let (f, balanced) = (analysis.orientation.f(), analysis.measured.balanced());
    let q = polar_rotation(&balanced, f);
    let stretch = q.transpose() * balanced.m;
    let (d, zero) = (stretch.diagonal(), L::zero());
    let shear = (stretch - Mat3::from_diagonal(d)).norm_squared() / balanced.gram.diagonal.sum();
    let noise = L::epsilons(NOISE_EPSILONS).squared();
    let scale = balanced.scale.restore(Vec3::new(d.x.larger(zero), d.y.larger(zero), d.z.larger(zero)));
    (Quat::along_rotation(&(q * f)).tightened(), scale, noise.below(shear).select(shear.sqrt(), zero))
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
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn decomp_trs<T: Real>(a: &Mat4<T>, scale_hint: Option<Vec3<T>>) -> Result<Trs<T>, Error> {
    let (trs, ok) = Trs::of(a, scale_hint);
    if ok { Ok(trs) } else { Err(diagnose(a, scale_hint)) }
}

#[cold]
fn diagnose<T: Real>(a: &Mat4<T>, scale_hint: Option<Vec3<T>>) -> Error {
    Error::NonFinite.unless(scale_hint.is_none_or(Vec3::finite)).and(a.check_affine()).err().unwrap_or(Error::Overflow)
}
