//! The polar decomposition, M = Q·S or M = S·Q.

use crate::error::Error;
use crate::kernel::{
    Aligned, Driver, Job, NearlyOrthogonal, Survey, any_polar_rotation, is_finite, polar_rotation, polished,
    rescale_whole,
};
use crate::lane::{Lane, Lazy, Mask, Real, Stage, Tile, fields, lazy, mask_traps, named, stage, traps_are_masked};
use crate::math::{Mat3, Scale, Sym3, Vec3};

/// An orthogonal matrix and a stretch.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Polar<T> {
    /// The orthogonal matrix nearest to M. It is a reflection if `sign` is −1, else a rotation.
    pub q: Mat3<T>,
    /// The stretch: exactly symmetric, and positive semi-definite to rounding.
    pub s: Mat3<T>,
    /// The sign of det M: +1, −1, or 0 if that is within its rounding error of zero.
    pub sign: T,
}

fields!(Polar: q, s, sign);

/// The factors of the identity.
impl<T: Real> Default for Polar<T> {
    fn default() -> Self {
        Self { q: Mat3::identity(), s: Mat3::identity(), sign: T::one() }
    }
}

impl<L: Lane> Polar<L> {
    #[inline(always)]
    fn nan() -> Self {
        let nan = L::of(f64::NAN);
        Self { q: Mat3::splat(nan), s: Mat3::splat(nan), sign: nan }
    }

    #[inline(always)]
    fn new((q, s): (Mat3<L>, Sym3<L>), sign: L) -> Self {
        Self { q, s: s.to_matrix(), sign }
    }

    /// From Q to half the digits.
    #[inline(always)]
    fn from_rough(rough: &Mat3<L>, m: &Mat3<L>, sign: L) -> Self {
        named!(Polar::from_rough(rough, m, sign));
        let q = polished(rough);
        Self::new((q, Sym3::part_of(&(q.transpose() * *m))), sign)
    }

    /// Takes the short formula where it holds, and restores the size.
    #[inline(always)]
    fn restored(mut self, m: &Mat3<L>, survey: &Survey<L>, scale: Scale<L>) -> Self {
        named!(Polar::restored(self, m, survey, scale));
        let columns = Aligned::with_gram(m, survey.gram);
        let near = columns.nearly_orthogonal();
        if near.any() {
            let short = Self::new(columns.polar_factors(), self.sign);
            (self.q, self.s) = (near.select(short.q, self.q), near.select(short.s, self.s));
        }
        let [a, b, c] = self.s.cols;
        let (diagonal, off) = (scale.restore(self.s.diagonal()), scale.restore(Vec3::new(c.y, a.z, b.x)));
        Self::new((self.q, Sym3 { diagonal, off }), self.sign)
    }
}

/// M = Q·S.
pub(crate) struct PolarJob;

impl<L: Lane> Job<L> for PolarJob {
    type Triage = NearlyOrthogonal;
    type Answer = Polar<L>;

    #[inline(always)]
    fn short<D: Driver<L, Polar<L>>>(&self, columns: Lazy<L, impl Stage<(Aligned<L>, L)>>, driver: D) -> D::Done {
        driver.finish(lazy!(|columns| Polar::new(columns.0.polar_factors(), columns.1)))
    }

    #[inline(always)]
    fn general<D: Driver<L, Polar<L>>>(
        &self,
        m: &Tile<L, Mat3<L>>,
        survey: &Tile<L, Survey<L>>,
        mut driver: D,
    ) -> D::Done {
        let rough = polar_rotation(m, survey, &mut driver);
        driver.finish(lazy!(|rough, m, survey| Polar::from_rough(rough, m, survey.orientation.sign())))
    }

    #[inline(always)]
    fn total(&self, m: &mut Tile<L, Mat3<L>>, survey: &mut Tile<L, Survey<L>>) -> Tile<L, Polar<L>> {
        let scale = rescale_whole(m, survey);
        let rough = any_polar_rotation(m, survey);
        stage!(|rough, m, survey, scale| {
            Polar::from_rough(rough, m, survey.orientation.sign()).restored(m, survey, *scale)
        })
    }

    #[inline(always)]
    fn overflowed(polar: &Polar<L>) -> L::Mask {
        !polar.s.finite()
    }
}

impl<L: Real> Polar<L> {
    /// The factors of a matrix, or NaN.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn of(m: &Mat3<L>) -> Self {
        named!(Polar::of(m));
        if let Some(polar) = PolarJob.short_alone(Aligned::of(m), !L::never()) {
            return polar;
        }
        // With few registers, a second copy of the general formula is too long for what it saves.
        if (L::SYMBOLIC || !cfg!(target_arch = "x86"))
            && traps_are_masked()
            && let Some(polar) = PolarJob.general_alone(m)
        {
            return polar;
        }
        Self::of_any(&m.set_aside())
    }

    /// The total path.
    #[inline(never)]
    fn of_any(m: &Mat3<L>) -> Self {
        named!(Polar::of_any(m));
        mask_traps!(Self::of_any(m));
        if is_finite(m).all() { PolarJob.total_alone(m) } else { Self::nan() }
    }

    /// Q alone cannot overflow, so S is checked only if it is wanted.
    #[inline(always)]
    pub(crate) fn checked(self, wants_stretch: bool) -> Result<Self, Error> {
        Error::NonFinite.unless(self.sign.finite())?;
        Error::Overflow.unless(!(wants_stretch && PolarJob::overflowed(&self).any())).map(|()| self)
    }
}

/// Factors M = Q·S, with Q orthogonal and S a stretch.
///
/// A singular matrix gets a proper rotation; at rank 1 it is the smallest that serves, and at rank 0 the identity.
/// Non-finite input gives NaN. An entry of S that is too large for the type is infinite.
///
/// ```
/// use polar_decomp::{Mat3, polar_decomp};
///
/// let polar = polar_decomp(&Mat3::from_rows([[0.0, -3.0, 0.0], [2.0, 0.0, 0.0], [0.0, 0.0, 0.0_f32]]));
/// assert_eq!(polar.q.to_rows(), [[0.0, -1.0, 0.0], [1.0, 0.0, 0.0], [0.0, 0.0, 1.0]]);
/// assert_eq!(polar.s.to_rows(), [[2.0, 0.0, 0.0], [0.0, 3.0, 0.0], [0.0, 0.0, 0.0]]);
/// assert_eq!(polar.sign, 0.0);
/// ```
// Passing 28 numbers through memory costs a fifth of the time.
#[cfg_attr(compact, inline(never))]
#[cfg_attr(all(optimized, not(compact)), inline(always))]
pub fn polar_decomp<T: Real>(m: &Mat3<T>) -> Polar<T> {
    Polar::of(m)
}

/// The one copy that the rest of the crate calls.
#[inline(never)]
pub(crate) fn shared_polar_decomp<T: Real>(m: &Mat3<T>) -> Polar<T> {
    named!(T => shared_polar_decomp(m));
    polar_decomp(m)
}

/// [`polar_decomp`], checked.
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Error, Mat3, try_polar_decomp};
///
/// assert_eq!(try_polar_decomp(&Mat3::from_rows([[f32::MAX, 0.0, 0.0]; 3])), Err(Error::Overflow));
/// ```
#[inline]
pub fn try_polar_decomp<T: Real>(m: &Mat3<T>) -> Result<Polar<T>, Error> {
    shared_polar_decomp(m).checked(true)
}

/// Factors M = S·Q: the stretch acts after the rotation. `q` and `sign` are those of [`polar_decomp`].
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Mat3, left_polar_decomp};
///
/// let m = Mat3::from_rows([[0.0, -3.0, 0.0], [2.0, 0.0, 0.0], [0.0, 0.0, 1.0_f64]]);
/// let polar = left_polar_decomp(&m)?;
/// assert_eq!(polar.s * polar.q, m);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn left_polar_decomp<T: Real>(m: &Mat3<T>) -> Result<Polar<T>, Error> {
    named!(T => left_polar_decomp(m));
    Error::NonFinite.unless(m.finite())?;
    let Polar { q, sign, .. } = shared_polar_decomp(m);
    let s = left_stretch(m, &q);
    Error::Overflow.unless(s.finite())?;
    Ok(Polar { q, s, sign })
}

/// The S of M = S·Q.
#[inline(always)]
pub(crate) fn left_stretch<L: Lane>(m: &Mat3<L>, q: &Mat3<L>) -> Mat3<L> {
    let scale = Scale::of(m.peak());
    scale.restore(Sym3::part_of(&(scale.apply(*m) * q.transpose())).to_matrix())
}

/// Averages a drifted rotation with its inverse transpose: one step of Newton's iteration for the polar factor.
///
/// The step squares a small error, so a drift of 1e-4 becomes one of about 1e-8. A mirror stays a mirror. For a matrix
/// far from orthogonal, use [`polar_decomp`].
///
/// # Errors
/// [`Error::NonFinite`], [`Error::Singular`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Mat3, renormalize};
///
/// let drifted = Mat3::from_rows([[1.0001, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 0.9999_f32]]);
/// assert_eq!(renormalize(&drifted)?, Mat3::identity());
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn renormalize<T: Real>(m: &Mat3<T>) -> Result<Mat3<T>, Error> {
    named!(T => renormalize(m));
    Error::NonFinite.unless(m.finite())?;
    Error::Singular.unless(!m.is_singular())?;
    // Column j of the inverse transpose scales inversely with column j, so the same scale applies to both.
    let scales = m.cols.map(|col| Scale::of(col.peak()));
    let scaled = Mat3 { cols: core::array::from_fn(|j| scales[j].apply(m.cols[j])) };
    let (cofactors, twice_determinant) = (scaled.cofactors(), scaled.determinant() * T::of(2.0));
    let half_inverse = Mat3 { cols: core::array::from_fn(|j| scales[j].apply(cofactors.cols[j] / twice_determinant)) };
    let average = *m * T::of(0.5) + half_inverse;
    Error::Overflow.unless(average.finite()).map(|()| average)
}
