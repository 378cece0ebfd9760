//! Translation, rotation and axis-aligned scale, as scene formats store them.

use crate::error::Error;
use crate::kernel::{Aligned, Axes, Original, Survey, alone, as_authored, normalize, polar_rotation, polished};
use crate::lane::{Lane, Mask, Real, Tile, lanes, stage};
use crate::math::{Axis, Mat3, Mat4, Quat, Vec3};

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

/// M ≈ R·diag(scale). It is first made for f·M, with no scale negative.
#[derive(Clone, Copy)]
pub(crate) struct Flattened<L> {
    pub rotation: Quat<L>,
    pub scale: Vec3<L>,
    pub residual: L,
}

impl<L: Lane> Flattened<L> {
    #[inline(always)]
    pub fn exact((rotation, scale): (Quat<L>, Vec3<L>)) -> Self {
        Self { rotation, scale, residual: L::zero() }
    }

    /// The polar rotation, the best scales for it, which are the diagonal of the stretch, and the share of the rest.
    #[inline(always)]
    pub fn general(rough: &Tile<L, Mat3<L>>, m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>) -> Tile<L, Self> {
        let q = stage!(|rough| polished(rough));
        stage!(|q, m, survey| {
            let stretch = q.transpose() * *m;
            let (d, zero) = (stretch.diagonal(), L::zero());
            let shear = (stretch - Mat3::from_diagonal(d)).norm_squared() / survey.gram.diagonal.sum();
            Self {
                rotation: Quat::along_rotation(&(*q * survey.orientation.f)).tightened(),
                scale: Vec3::new(d.x.larger(zero), d.y.larger(zero), d.z.larger(zero)),
                residual: L::epsilons(NOISE_EPSILONS).squared().below(shear).select(shear.sqrt(), zero),
            }
        })
    }

    /// Of matrices that [`normalize`] has been through.
    #[inline(always)]
    pub fn total(m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>, original: &Tile<L, Original<L>>) -> Tile<L, Self> {
        if lanes!(|survey| survey.general) == 0 {
            return stage!(|original| Self::exact(original.aligned));
        }
        let general = Self::general(&polar_rotation(m, survey, |_| false), m, survey);
        stage!(|general, survey, original| Self {
            rotation: survey.short.select(original.aligned.0, general.rotation),
            scale: survey.short.select(original.aligned.1, original.scale.restore(general.scale)),
            residual: survey.short.select(L::zero(), general.residual),
        })
    }
}

/// −1 for each axis that a hint mirrors, else +1. Taking those mirrors out first leaves at most one to place.
#[inline(always)]
pub(crate) fn hinted_signs<L: Lane>(hint: Vec3<L>) -> Vec3<L> {
    minus_one_where(hint.x.negative(), hint.y.negative(), hint.z.negative())
}

impl<L: Lane> Flattened<L> {
    /// The parts of a matrix whose columns were multiplied by `signs`, if any, and then by `f`.
    #[inline(always)]
    pub fn finished(self, f: L, signs: Option<Vec3<L>>, translation: Vec3<L>) -> Trs<L> {
        let Self { rotation, mut scale, residual } =
            Self { scale: as_authored(self.scale), ..self }.with_mirror(f.negative());
        if let Some(signs) = signs {
            scale = scale.times(signs);
        }
        Trs { translation, rotation, scale, residual }
    }

    /// Negates the transform where `mirrored` is set, on the one axis that leaves the smallest rotation.
    #[inline(always)]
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

#[inline(always)]
fn minus_one_where<L: Lane>(x: L::Mask, y: L::Mask, z: L::Mask) -> Vec3<L> {
    Vec3::new(L::one().negated_if(x), L::one().negated_if(y), L::one().negated_if(z))
}

/// Takes an affine matrix apart into translation, rotation and scale, and says how much shear that drops.
///
/// An exact TRS comes back as authored, zero scales included; where two are zero, the rotation is the smallest that
/// serves. Scales that differ only by rounding are equal, and one that misses 1 only so is exactly 1. Any other matrix
/// gets its polar rotation and the best scales for that.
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
    let (aligned, translation) = (Aligned::of(&a.linear()), a.translation());
    let plain = aligned.tame() & aligned.orthogonal() & a.bottom_row().is_affine_row() & translation.finite();
    if !(plain & scale_hint.is_none_or(Vec3::finite)).surely_all() {
        return any_trs(a, scale_hint);
    }
    let signs = scale_hint.map(hinted_signs);
    let aligned = signs.map_or(aligned, |signs| aligned.with_signs(signs));
    let f = T::one().negated_if(aligned.mirrored());
    Ok(Flattened::exact(aligned.rotation_and_lengths(f)).finished(f, signs, translation))
}

/// The total path. Out of line, it lets the short path be inlined.
#[inline(never)]
fn any_trs<T: Real>(a: &Mat4<T>, scale_hint: Option<Vec3<T>>) -> Result<Trs<T>, Error> {
    let hint = scale_hint.unwrap_or_default();
    Error::NonFinite.unless(hint.finite())?;
    a.check_affine()?;
    let signs = hinted_signs(hint);
    let (mut m, mut survey) = alone(a.linear().scale_columns(signs));
    let original = normalize(&mut m, &mut survey, Some(Axes::Any));
    let parts = Flattened::total(&m, &survey, &original).only();
    Error::Overflow.unless(parts.scale.greatest().finite())?;
    Ok(parts.finished(survey.only().orientation.f, Some(signs), a.translation()))
}
