//! Translation, rotation and axis-aligned scale, as scene formats store them.

use crate::error::Error;
use crate::kernel::{
    Aligned, Collect, Driver, Job, Orthogonal, Survey, any_polar_rotation, as_authored, fourth_of, from_rows,
    is_finite, polar_rotation, polished, rescale_to_parts,
};
use crate::lane::{Lane, Lazy, Mask, Quad, Real, Select, Stage, Tile, fields, lanes, lazy, mask_traps, named, stage};
use crate::math::{Axis, Mat3, Mat4, Quat, Sym3, Vec3, Vec4};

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

fields!(Trs: translation, rotation, scale, residual);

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
        self.product()
    }

    /// [`Self::to_matrix`], checked.
    ///
    /// # Errors
    /// [`Error::NonFinite`], [`Error::ZeroQuaternion`] or [`Error::Overflow`].
    ///
    /// ```
    /// use polar_decomp::{Error, Quat, Trs};
    ///
    /// let trs = Trs { rotation: Quat::new(0.0, 0.0, 0.0, 0.0_f32), ..Default::default() };
    /// assert_eq!(trs.try_to_matrix(), Err(Error::ZeroQuaternion));
    /// ```
    #[inline]
    pub fn try_to_matrix(&self) -> Result<Mat4<T>, Error> {
        self.product().unless_spoiled(|| {
            Error::NonFinite.unless(self.translation.finite() & self.scale.finite())?;
            self.rotation.check_rotation()
        })
    }
}

/// M ≈ R·diag(scale). It is first made for f·M, with no scale negative.
#[derive(Clone, Copy)]
pub(crate) struct Flattened<L> {
    pub rotation: Quat<L>,
    pub scale: Vec3<L>,
    pub residual: L,
}

fields!(Flattened: rotation, scale, residual);

impl<L: Lane> Select<L::Mask> for Flattened<L> {
    #[inline(always)]
    fn select(mask: L::Mask, yes: Self, no: Self) -> Self {
        Self {
            rotation: mask.select(yes.rotation, no.rotation),
            scale: mask.select(yes.scale, no.scale),
            residual: mask.select(yes.residual, no.residual),
        }
    }
}

impl<L: Lane> Flattened<L> {
    #[inline(always)]
    pub fn exact((rotation, scale): (Quat<L>, Vec3<L>)) -> Self {
        Self { rotation, scale, residual: L::zero() }
    }

    /// The parts of `f` times nearly orthogonal columns, to first order in their cosines.
    #[inline(always)]
    fn to_first_order(columns: &Aligned<L>, f: L) -> Self {
        named!(Flattened::to_first_order(columns, f));
        let (q, Sym3 { diagonal, off }) = columns.polar_factors();
        let shear = off.dot(off + off) / diagonal.dot(diagonal);
        Self { rotation: Quat::of_rotation(&(q * f)), scale: diagonal, residual: residual(shear) }
    }

    #[inline(always)]
    fn from_rough(rough: &Tile<L, Mat3<L>>, m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>) -> Tile<L, Self> {
        let q = stage!(|rough| polished(rough));
        stage!(|q, m, survey| {
            let columns = Aligned::with_gram(m, survey.gram);
            Self::from_polar(q, m, survey).unless_nearly_orthogonal(&columns, survey.orientation.f)
        })
    }

    /// The polar rotation, the best scales for it, which are the diagonal of the stretch, and the share of the rest.
    #[inline(always)]
    fn from_polar(q: &Mat3<L>, m: &Mat3<L>, survey: &Survey<L>) -> Self {
        named!(Flattened::from_polar(q, m, survey));
        let stretch = q.transpose() * *m;
        let (d, zero) = (stretch.diagonal(), L::zero());
        let shear = (stretch - Mat3::from_diagonal(d)).norm_squared() / survey.gram.diagonal.sum();
        Self {
            rotation: Quat::of_rotation(&(*q * survey.orientation.f)),
            scale: Vec3::new(d.x.larger(zero), d.y.larger(zero), d.z.larger(zero)),
            residual: residual(shear),
        }
    }

    /// Of any finite matrices, which it brings to ordinary size.
    #[inline(always)]
    pub fn total(m: &mut Tile<L, Mat3<L>>, survey: &mut Tile<L, Survey<L>>) -> Tile<L, Self> {
        let size = rescale_to_parts(m, survey);
        if lanes!(|survey| survey.general) == 0 {
            return stage!(|size| Self::exact(size.aligned));
        }
        let general = Self::from_rough(&any_polar_rotation(m, survey), m, survey);
        stage!(|general, survey, size| {
            survey
                .short
                .select(Self::exact(size.aligned), Self { scale: size.scale.restore(general.scale), ..*general })
        })
    }

    #[inline(always)]
    fn unless_nearly_orthogonal(self, columns: &Aligned<L>, f: L) -> Self {
        named!(Flattened::unless_nearly_orthogonal(self, columns, f));
        let near = columns.nearly_orthogonal();
        if near.any() { near.select(Self::to_first_order(columns, f), self) } else { self }
    }

    /// The parts of a matrix whose columns were multiplied by `signs`, and then by `f`.
    #[inline(always)]
    fn finished(self, f: L, signs: Vec3<L>, translation: Vec3<L>) -> Trs<L> {
        named!(Flattened::finished(self, f, signs, translation));
        let Self { rotation, scale, residual } =
            Self { scale: as_authored(self.scale), ..self }.with_mirror(f.negative());
        Trs { translation, rotation, scale: scale.times(signs), residual }
    }

    /// Negates the transform where `mirrored` is set, on the one axis that leaves the smallest rotation.
    #[inline(always)]
    fn with_mirror(self, mirrored: L::Mask) -> Self {
        named!(Flattened::with_mirror(self, mirrored));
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

impl<L: Real> Flattened<L> {
    /// The parts and `f`, if the columns are orthogonal or nearly so, as in files that keep six digits. The other
    /// arguments are as for [`Job::short_alone`].
    #[inline(always)]
    pub fn if_nearly_short((columns, is_ordinary): (Aligned<L>, L::Mask), rest_is_good: L::Mask) -> Option<(Self, L)> {
        if !(is_ordinary & rest_is_good).surely_all() {
            return None;
        }
        let f = columns.determinant().sign();
        // The rotation needs the first test anyway, so most calls make only that one.
        if !L::SYMBOLIC && columns.upright().surely_all() || columns.orthogonal().all() {
            return Some((Self::exact(columns.rotation_and_lengths(f)), f));
        }
        // The printed total path has this formula, and one copy is enough there.
        if !L::SYMBOLIC && columns.nearly_orthogonal().all() {
            Some((Self::to_first_order(&columns, f), f))
        } else {
            None
        }
    }
}

/// From its square.
#[inline(always)]
fn residual<L: Lane>(shear: L) -> L {
    L::epsilons(NOISE_EPSILONS).squared().below(shear).select(shear.sqrt(), L::zero())
}

/// −1 for each axis that a hint mirrors, else +1.
#[inline(always)]
pub(crate) fn hinted_signs<L: Lane>(hint: Vec3<L>) -> Vec3<L> {
    named!(hinted_signs(hint));
    minus_one_where(hint.x.negative(), hint.y.negative(), hint.z.negative())
}

#[inline(always)]
fn minus_one_where<L: Lane>(x: L::Mask, y: L::Mask, z: L::Mask) -> Vec3<L> {
    Vec3::new(L::one().negated_if(x), L::one().negated_if(y), L::one().negated_if(z))
}

/// The TRS of linear parts and their translations.
///
/// The columns must have been multiplied by the hint's signs, which leaves at most one mirror to place.
pub(crate) struct TrsJob<'a, L: Lane> {
    pub translation: &'a Tile<L, Vec3<L>>,
    pub signs: &'a Tile<L, Vec3<L>>,
}

impl<L: Lane> TrsJob<'_, L> {
    #[inline(always)]
    fn finish<D: Driver<L, Trs<L>>>(
        &self,
        parts: &Tile<L, Flattened<L>>,
        survey: &Tile<L, Survey<L>>,
        driver: D,
    ) -> D::Done {
        let Self { translation, signs } = *self;
        driver.finish(lazy!(|parts, survey, signs, translation| parts.finished(
            survey.orientation.f,
            *signs,
            *translation
        )))
    }
}

impl<L: Lane> Job<L> for TrsJob<'_, L> {
    type Triage = Orthogonal;
    type Answer = Trs<L>;

    #[inline(always)]
    fn short<D: Driver<L, Trs<L>>>(&self, columns: Lazy<L, impl Stage<(Aligned<L>, L)>>, driver: D) -> D::Done {
        let Self { translation, signs } = *self;
        let parts = stage!(|columns| (columns.0.rotation_and_lengths(columns.1), columns.1));
        driver.finish(lazy!(|parts, signs, translation| Flattened::exact(parts.0).finished(
            parts.1,
            *signs,
            *translation
        )))
    }

    #[inline(always)]
    fn general<D: Driver<L, Trs<L>>>(
        &self,
        m: &Tile<L, Mat3<L>>,
        survey: &Tile<L, Survey<L>>,
        mut driver: D,
    ) -> D::Done {
        let rough = polar_rotation(m, survey, &mut driver);
        self.finish(&Flattened::from_rough(&rough, m, survey), survey, driver)
    }

    #[inline(always)]
    fn total(&self, m: &mut Tile<L, Mat3<L>>, survey: &mut Tile<L, Survey<L>>) -> Tile<L, Trs<L>> {
        self.finish(&Flattened::total(m, survey), survey, Collect)
    }

    #[inline(always)]
    fn overflowed(trs: &Trs<L>) -> L::Mask {
        !trs.scale.finite()
    }
}

impl<L: Lane> Trs<L> {
    /// T·R·diag(scale).
    #[inline(always)]
    pub(crate) fn product(&self) -> Mat4<L> {
        named!(Trs::product(self));
        Mat4::affine(self.rotation.matrix_of_any_length().scale_columns(self.scale), self.translation)
    }
}

impl<L: Real> Trs<L> {
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn try_of(a: &Mat4<L>, scale_hint: Option<Vec3<L>>) -> Result<Self, Error> {
        let ([x, y, z, Quad(bottom_row)], translation) = (a.rows(), a.translation());
        let (signs, is_affine) =
            (scale_hint.map_or(Vec3::splat(L::one()), hinted_signs), Vec4::from(bottom_row).is_affine_row());
        let rest_is_good = scale_hint.map_or(is_affine, |hint| is_affine & hint.finite());
        let signed = |row: Quad<L>| row * Quad(signs.extend(L::one()).into());
        match Flattened::if_nearly_short(Aligned::of_rows([signed(x), signed(y), signed(z)]), rest_is_good) {
            Some((parts, f)) => Ok(parts.finished(f, signs, translation)),
            None => {
                let hint = scale_hint.unwrap_or(Vec3::splat(L::zero()));
                let Flattened { rotation, scale, residual } =
                    Self::try_of_any(&from_rows([x, y, z]), fourth_of([x, y, z]), bottom_row.into(), hint)?;
                Ok(Self { translation, rotation, scale, residual })
            }
        }
    }

    /// The total path. Out of line, it lets the short path be inlined. It takes and gives pieces, or else the whole
    /// would be in memory on the short path too.
    #[inline(never)]
    fn try_of_any(
        m: &Mat3<L>,
        translation: Vec3<L>,
        bottom_row: Vec4<L>,
        hint: Vec3<L>,
    ) -> Result<Flattened<L>, Error> {
        named!(Trs::try_of_any(m, translation, bottom_row, hint));
        mask_traps!(Self::try_of_any(m, translation, bottom_row, hint));
        Error::NonFinite.unless((hint.taint() + translation.taint() + bottom_row.taint()).finite() & is_finite(m))?;
        Error::NotAffine.unless(bottom_row.is_affine_row())?;
        let signs = hinted_signs(hint);
        let job = TrsJob { translation: &Tile::one(translation), signs: &Tile::one(signs) };
        let trs @ Self { rotation, scale, residual, .. } = job.total_alone(&m.scale_columns(signs));
        Error::Overflow.unless(!TrsJob::overflowed(&trs).any()).map(|()| Flattened { rotation, scale, residual })
    }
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
#[cfg_attr(optimized, inline(always))]
pub fn decomp_trs<T: Real>(a: &Mat4<T>, scale_hint: Option<Vec3<T>>) -> Result<Trs<T>, Error> {
    Trs::try_of(a, scale_hint)
}
