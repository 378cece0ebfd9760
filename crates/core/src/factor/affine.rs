//! The affine decomposition A = T·F·R·U·K·Uᵀ, and its inverse.
//!
//! Shoemake, "Polar Matrix Decomposition", Graphics Gems IV (1994).

use crate::error::Error;
use crate::kernel::{
    Aligned, Axes, Driver, Factors, Job, Orientation, Orthogonal, Survey, Triage, fourth_of, from_rows, is_finite,
    rescale_to_parts,
};
use crate::lane::{Broadcast, Lane, Lazy, Mask, Quad, Real, Stage, Tile, fields, lazy, mask_traps, named, stage};
use crate::math::{Mat3, Mat4, Quat, Scale, Sym3, Vec3, Vec4};

/// The parts of A = T·F·R·U·K·Uᵀ. `AffineParts<f32>` has the layout of the book's C struct.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct AffineParts<T> {
    /// The translation, with `w` = 0.
    pub t: Vec4<T>,
    /// The rotation R.
    pub q: Quat<T>,
    /// The rotation U, whose columns are the axes of the stretch.
    pub u: Quat<T>,
    /// The stretch factors along those axes, never negative, with `w` = 1.
    pub k: Vec4<T>,
    /// −1 if the transform mirrors, else +1: F = f·I.
    pub f: T,
}

fields!(AffineParts: t, q, u, k, f);

/// The parts of the identity.
impl<T: Real> Default for AffineParts<T> {
    fn default() -> Self {
        let (q, k) = (Quat::identity(), Vec4::splat(T::one()));
        Self { t: Vec4::splat(T::zero()), q, u: q, k, f: T::one() }
    }
}

impl<L: Lane> AffineParts<L> {
    #[inline(always)]
    fn nan() -> Self {
        let nan = L::of(f64::NAN);
        Self { t: Vec4::splat(nan), q: Quat::splat(nan), u: Quat::splat(nan), k: Vec4::splat(nan), f: nan }
    }

    #[inline(always)]
    fn from_factors(Factors { r, u, k }: Factors<L>, f: L, translation: Vec3<L>) -> Self {
        Self { t: translation.extend(L::zero()), q: r, u, k: k.extend(L::one()), f }
    }
}

/// t, q and u, k, and f.
type Fields<L> = (Vec4<L>, [Quat<L>; 2], Vec4<L>, L);

/// The affine parts of linear parts and their translations.
pub(crate) struct AffineJob<'a, L: Lane> {
    pub translation: &'a Tile<L, Vec3<L>>,
}

impl<L: Lane> Job<L> for AffineJob<'_, L> {
    type Triage = Orthogonal;
    type Answer = AffineParts<L>;

    #[inline(always)]
    fn short<D: Driver<L, AffineParts<L>>>(&self, columns: Lazy<L, impl Stage<(Aligned<L>, L)>>, driver: D) -> D::Done {
        let t = self.translation;
        driver.finish(lazy!(|columns, t| {
            let (columns, f) = columns;
            AffineParts::from_factors(Factors::aligned(columns.rotation_and_lengths(f)), f, *t)
        }))
    }

    #[inline(always)]
    fn general<D: Driver<L, AffineParts<L>>>(
        &self,
        m: &Tile<L, Mat3<L>>,
        survey: &Tile<L, Survey<L>>,
        driver: D,
    ) -> D::Done {
        let (factors, t) = (Factors::general(m, survey, Axes::Smallest), self.translation);
        driver.finish(lazy!(|factors, survey, t| AffineParts::from_factors(
            factors.tidied(survey.gram),
            survey.orientation.f,
            *t
        )))
    }

    #[inline(always)]
    fn total(&self, m: &mut Tile<L, Mat3<L>>, survey: &mut Tile<L, Survey<L>>) -> Tile<L, AffineParts<L>> {
        let (factors, t) = (Factors::total(m, survey), self.translation);
        stage!(|factors, survey, t| AffineParts::from_factors(*factors, survey.orientation.f, *t))
    }

    #[inline(always)]
    fn overflowed(parts: &AffineParts<L>) -> L::Mask {
        !Quad(parts.k.into()).all_below(Quad::splat(L::of(f64::INFINITY)))
    }
}

impl<T: Real> AffineParts<T> {
    /// Multiplies the parts back. Non-finite parts or a zero quaternion give NaN entries.
    ///
    /// ```
    /// use polar_decomp::{AffineParts, Vec4};
    ///
    /// let parts = AffineParts { k: Vec4::new(2.0, 3.0, 4.0, 1.0), f: -1.0, ..Default::default() };
    /// assert_eq!(parts.to_matrix().to_rows()[1], [0.0, -3.0, 0.0, 0.0]);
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
    /// use polar_decomp::{AffineParts, Error};
    ///
    /// let parts = AffineParts { f: f32::NAN, ..Default::default() };
    /// assert_eq!(parts.try_to_matrix(), Err(Error::NonFinite));
    /// ```
    #[inline]
    pub fn try_to_matrix(&self) -> Result<Mat4<T>, Error> {
        self.product().unless_spoiled(|| self.check())
    }
}

impl<L: Real> AffineParts<L> {
    /// T·F·R·U·K·Uᵀ.
    #[inline(always)]
    pub(crate) fn product(&self) -> Mat4<L> {
        named!(AffineParts::product(self));
        Mat4::affine(self.q.matrix_of_any_length() * self.stretch() * self.f, self.translation())
    }

    /// This and the next copy no `w`, which parts in a C caller's array may leave unset.
    pub(crate) fn translation(&self) -> Vec3<L> {
        Vec3::new(self.t.x, self.t.y, self.t.z)
    }

    pub(crate) fn factors(&self) -> Vec3<L> {
        Vec3::new(self.k.x, self.k.y, self.k.z)
    }

    /// U·K·Uᵀ.
    #[cfg_attr(all(optimized, not(compact)), inline(always))]
    pub(crate) fn stretch(&self) -> Mat3<L> {
        named!(AffineParts::stretch(self));
        let u = self.u.matrix_of_any_length();
        Sym3::part_of(&(u.scale_columns(self.factors()) * u.transpose())).to_matrix()
    }

    /// The fourth components of `t` and `k` are padding.
    fn finite(&self) -> L::Mask {
        named!(AffineParts::finite(self));
        (self.translation().taint() + self.q.taint() + self.u.taint() + self.factors().extend(self.f).taint()).finite()
    }

    /// Refuses parts from a caller that are not finite or hold a zero quaternion.
    #[cfg_attr(all(optimized, not(compact)), inline(always))]
    pub(crate) fn check(&self) -> Result<(), Error> {
        named!(AffineParts::check(self));
        Error::NonFinite.unless(self.finite())?;
        self.q.check_rotation()?;
        self.u.check_rotation()
    }

    /// The parts of a matrix, or NaN.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn of(a: &Mat4<L>) -> Self {
        named!(AffineParts::of(a));
        let ([x, y, z, _], job) = (a.rows(), AffineJob { translation: &Tile::one(a.translation()) });
        let columns = Aligned::of_rows([x, y, z]);
        match job.short_alone(columns, !L::never()) {
            Some(parts) => parts,
            None => {
                let (t, [q, u], k, f) = Self::of_any(&from_rows([x, y, z]), fourth_of([x, y, z]), columns.1);
                Self { t, q, u, k, f }
            }
        }
    }

    /// The total path. Out of line, it lets the short path be inlined. Its result has a type of its own, or else both
    /// paths would leave theirs in memory.
    #[inline(always)]
    fn of_any(m: &Mat3<L>, translation: Vec3<L>, is_ordinary: L::Mask) -> Fields<L> {
        named!(AffineParts::of_any(m, translation, is_ordinary));
        if !L::Broadcast::IS_VECTOR {
            return Self::total(m, translation);
        }
        Self::general(m, translation, is_ordinary.surely_all(), None)
    }

    #[cfg_attr(compact, inline(always))]
    #[cfg_attr(not(compact), inline(never))]
    fn total(m: &Mat3<L>, translation: Vec3<L>) -> Fields<L> {
        mask_traps!(Self::total(m, translation));
        let Self { t, q, u, k, f } = if (is_finite(m) & translation.finite()).all() {
            AffineJob { translation: &Tile::one(translation) }.total_alone(m)
        } else {
            Self::nan()
        };
        (t, [q, u], k, f)
    }

    /// The general path with each number in all places of a vector, where a select is no branch. The columns must not be
    /// orthogonal. A matrix that has been rescaled, or is nearly singular, comes with its orientation.
    #[inline(never)]
    fn general(m: &Mat3<L>, translation: Vec3<L>, is_ordinary: bool, known: Option<Orientation<L>>) -> Fields<L> {
        mask_traps!(Self::general(m, translation, is_ordinary, known));
        if !is_ordinary {
            return Self::rescaled(m, translation);
        }
        let (wide, number, all) = (m.map(L::Broadcast::from_number), L::Broadcast::number, L::Broadcast::mask);
        let (gram, determinant) = (Sym3::gram(&wide), wide.determinant());
        let known = known.map(|it| Orientation { f: Broadcast::from_number(it.f), singular: all(it.singular.all()) });
        let Some(orientation) = known.or_else(|| Orientation::if_clear(determinant, gram)) else {
            return Self::rescaled(m, translation);
        };
        let survey = Tile::one(Survey { gram, determinant, orientation, short: all(false), general: all(true) });
        let Factors { r, u, k } = Factors::general(&Tile::one(wide), &survey, Axes::Smallest).only().tidied(gram);
        let factors = Factors { r: r.map(number), u: u.map(number), k: k.map(number) };
        Self::from_factors(factors, number(orientation.f), translation).as_vectors()
    }

    /// The total path around [`Self::general`], so that a program has one copy of that.
    #[inline(never)]
    fn rescaled(m: &Mat3<L>, translation: Vec3<L>) -> Fields<L> {
        if !(m.finite() & translation.finite()).all() {
            return Self::nan().as_vectors();
        }
        let (mut survey, mut m) = (Orthogonal::survey_each(&Tile::one(*m)), Tile::one(*m));
        let size = rescale_to_parts(&mut m, &mut survey).only();
        let Survey { short, orientation, .. } = survey.only();
        if short.all() {
            return Self::from_factors(Factors::aligned(size.aligned), orientation.f, translation).as_vectors();
        }
        let (t, rotations, k, f) = Self::general(&m.only(), translation, true, Some(orientation));
        (t, rotations, size.scale.restore(k.xyz()).extend(k.w), f)
    }

    /// The caller loads these as vectors, which would stall after stores of single numbers.
    #[inline(always)]
    fn as_vectors(self) -> Fields<L> {
        let (Self { t, q, u, k, f }, whole) = (self, |numbers: [L; 4]| Quad::gathered(numbers).0);
        (whole(t.into()).into(), [whole(q.into()).into(), whole(u.into()).into()], whole(k.into()).into(), f)
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn try_of(a: &Mat4<L>) -> Result<Self, Error> {
        let ([x, y, z, w], job) = (a.rows(), AffineJob { translation: &Tile::one(a.translation()) });
        let (columns, bottom_row) = (Aligned::of_rows([x, y, z]), Vec4::from(w.0));
        if let Some(parts) = job.short_alone(columns, bottom_row.is_affine_row()) {
            return Ok(parts);
        }
        let (t, [q, u], k, f) = Self::of_any(&from_rows([x, y, z]), fourth_of([x, y, z]), columns.1);
        let parts = Self { t, q, u, k, f };
        if (bottom_row.is_affine_row() & !AffineJob::overflowed(&parts)).all() {
            return Ok(parts);
        }
        Error::NonFinite.unless(bottom_row.finite() & f.finite())?;
        Err(if bottom_row.is_affine_row().all() { Error::Overflow } else { Error::NotAffine })
    }

    /// The parts of the inverse, or NaN.
    #[cfg_attr(all(optimized, not(compact)), inline(always))]
    pub(crate) fn inverse(&self) -> Self {
        named!(AffineParts::inverse(self));
        if !self.finite().all() {
            return Self::nan();
        }
        let reciprocal = |k: L| k.equals(L::zero()).select(L::zero(), L::one() / k);
        let k = Vec3::new(reciprocal(self.k.x), reciprocal(self.k.y), reciprocal(self.k.z));
        let u = (self.q * self.u).tightened();
        // t′ = −F·U·K⁻¹·(RU)ᵀ·t. Turning a huge t, or a huge t′, must not overflow on the way.
        let shrink = Scale::of(self.translation().peak().larger(L::one()));
        let along_axes = u.homogeneous_matrix().0.transpose() * shrink.apply(self.translation());
        let t = shrink.restore(self.u.homogeneous_matrix().0 * along_axes.times(k)).negated_if(L::zero().below(self.f));
        Self { t: t.extend(L::zero()), q: self.q.reversed(), u, k: k.extend(self.k.w), f: self.f }
    }

    #[cfg_attr(all(optimized, not(compact)), inline(always))]
    pub(crate) fn try_inverse(&self) -> Result<Self, Error> {
        self.check()?;
        Error::Singular.unless(L::zero().below(self.factors().abs().least()))?;
        let inverse = Self { q: self.q.normalized_input(), u: self.u.normalized_input(), ..*self }.inverse();
        Error::Overflow.unless(inverse.finite()).map(|()| inverse)
    }
}

/// Takes an affine matrix apart into translation, mirror, rotation and stretch. It ignores the bottom row.
///
/// `u` is the smallest rotation that serves, and exactly the identity for a rotation times an axis-aligned scale.
/// `q` has the sign of [`Quat::from_matrix`], and `u.w` > 0. A singular matrix has `f` = +1 and a factor of exactly
/// zero. Non-finite input gives NaN. A factor that is too large for the type is infinite.
///
/// ```
/// use polar_decomp::{Mat4, Quat, decomp_affine};
///
/// let parts = decomp_affine(&Mat4::from_rows([
///     [0.0, -3.0, 0.0, 7.0],
///     [2.0, 0.0, 0.0, 8.0],
///     [0.0, 0.0, 0.0, 9.0],
///     [0.0, 0.0, 0.0, 1.0_f32],
/// ]));
/// assert_eq!((parts.t.x, parts.k.x, parts.k.y, parts.k.z, parts.f), (7.0, 2.0, 3.0, 0.0, 1.0));
/// assert_eq!(parts.u, Quat::identity());
/// ```
#[cfg_attr(optimized, inline(always))]
pub fn decomp_affine<T: Real>(a: &Mat4<T>) -> AffineParts<T> {
    AffineParts::of(a)
}

/// [`decomp_affine`], checked.
///
/// # Errors
/// [`Error::NonFinite`], [`Error::NotAffine`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Error, Mat4, try_decomp_affine};
///
/// let moved = [[1.0, 0.0, 0.0, 5.0], [0.0, 1.0, 0.0, 0.0], [0.0, 0.0, 1.0, 0.0], [0.0, 0.0, 0.0, 1.0]];
/// assert!(try_decomp_affine(&Mat4::from_rows(moved)).is_ok());
/// assert_eq!(try_decomp_affine(&Mat4::from_cols(moved)), Err(Error::NotAffine));
/// ```
#[cfg_attr(optimized, inline(always))]
pub fn try_decomp_affine<T: Real>(a: &Mat4<T>) -> Result<AffineParts<T>, Error> {
    AffineParts::try_of(a)
}

/// The parts of the inverse transform, without decomposing again.
///
/// A zero factor stays zero, which gives the pseudo-inverse. The quaternions must be of unit length, and the new `u`
/// is `q * u`, which need not be the smallest. Non-finite input gives NaN.
///
/// ```
/// use polar_decomp::{AffineParts, Vec4, invert_affine};
///
/// let (t, k) = (Vec4::new(6.0, 0.0, 0.0, 0.0), Vec4::new(2.0, 4.0, 0.0, 1.0));
/// let inverse = invert_affine(&AffineParts { t, k, ..Default::default() });
/// assert_eq!((inverse.t.x, inverse.k), (-3.0, Vec4::new(0.5, 0.25, 0.0, 1.0)));
/// ```
pub fn invert_affine<T: Real>(parts: &AffineParts<T>) -> AffineParts<T> {
    parts.inverse()
}

/// [`invert_affine`], checked: it gives a true inverse or none.
///
/// # Errors
/// [`Error::NonFinite`], [`Error::ZeroQuaternion`], [`Error::Singular`] if a factor is zero, or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{AffineParts, Error, Vec4, try_invert_affine};
///
/// let flat = AffineParts { k: Vec4::new(1.0, 1.0, 0.0, 1.0), ..Default::default() };
/// assert_eq!(try_invert_affine(&flat), Err(Error::Singular));
/// ```
#[inline]
pub fn try_invert_affine<T: Real>(parts: &AffineParts<T>) -> Result<AffineParts<T>, Error> {
    parts.try_inverse()
}
