//! The polar decomposition, M = Q·S or M = S·Q.

use crate::error::Error;
use crate::kernel::{
    Aligned, ForPolar, Look, Orientation, Original, Survey, alone, closed_form, is_ill_conditioned, normalize,
    polar_rotation, polished,
};
use crate::lane::{Lane, Mask, Real, Tile, stage};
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

/// The factors of the identity.
impl<T: Real> Default for Polar<T> {
    fn default() -> Self {
        Self { q: Mat3::identity(), s: Mat3::identity(), sign: T::one() }
    }
}

impl<L: Lane> Polar<L> {
    #[inline(always)]
    pub(crate) fn nan() -> Self {
        let nan = L::of(f64::NAN);
        Self { q: Mat3::splat(nan), s: Mat3::splat(nan), sign: nan }
    }

    #[inline(always)]
    fn new((q, s): (Mat3<L>, Sym3<L>), sign: L) -> Self {
        Self { q, s: s.to_matrix(), sign }
    }

    /// By the short formula.
    #[inline(always)]
    pub(crate) fn short(m: &Mat3<L>, survey: &Survey<L>) -> Self {
        Self::new(Aligned::with_gram(m, survey.gram).polar_factors(), survey.orientation.sign())
    }

    /// By the general formula.
    #[inline(always)]
    pub(crate) fn general(
        rough: &Tile<L, Mat3<L>>,
        m: &Tile<L, Mat3<L>>,
        survey: &Tile<L, Survey<L>>,
    ) -> Tile<L, Self> {
        stage!(|rough, m, survey| Self::from_rough(rough, m, survey))
    }

    #[inline(always)]
    pub(crate) fn from_rough(rough: &Mat3<L>, m: &Mat3<L>, survey: &Survey<L>) -> Self {
        let q = polished(rough);
        Self::new((q, Sym3::part_of(&(q.transpose() * *m))), survey.orientation.sign())
    }

    /// Of matrices that [`normalize`] has been through.
    #[inline(always)]
    pub(crate) fn total(
        m: &Tile<L, Mat3<L>>,
        survey: &Tile<L, Survey<L>>,
        original: &Tile<L, Original<L>>,
    ) -> Tile<L, Self> {
        let rough = polar_rotation(m, survey, |_| false);
        stage!(|rough, m, survey, original| Self::from_rough(rough, m, survey).restored(m, survey, original.scale))
    }

    /// Takes the short formula where it holds, and restores the size.
    #[inline(always)]
    fn restored(mut self, m: &Mat3<L>, survey: &Survey<L>, scale: Scale<L>) -> Self {
        let near = Aligned::with_gram(m, survey.gram).nearly_orthogonal();
        if near.any() {
            let short = Self::short(m, survey);
            (self.q, self.s) = (near.select(short.q, self.q), near.select(short.s, self.s));
        }
        let [a, b, c] = self.s.cols;
        let (diagonal, off) = (scale.restore(self.s.diagonal()), scale.restore(Vec3::new(c.y, a.z, b.x)));
        Self::new((self.q, Sym3 { diagonal, off }), self.sign)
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
#[cfg_attr(not(any(compact, debug_assertions)), inline(always))]
pub fn polar_decomp<T: Real>(m: &Mat3<T>) -> Polar<T> {
    let aligned = Aligned::of(m);
    if (aligned.tame() & aligned.nearly_orthogonal()).surely_all() {
        return Polar::new(aligned.polar_factors(), T::one().negated_if(aligned.mirrored()));
    }
    let (m, survey) = (Tile::<T, _>::one(*m), ForPolar::each(&Tile::<T, _>::one(*m)));
    // With few registers, a second copy of this formula is too long for what it saves.
    if !cfg!(target_arch = "x86") && (survey.only().general & !is_ill_conditioned(&survey.only())).surely_all() {
        Polar::general(&closed_form(&m, &survey, &survey), &m, &survey).only()
    } else {
        any_polar(&m.only())
    }
}

/// The total path.
#[inline(never)]
fn any_polar<T: Real>(m: &Mat3<T>) -> Polar<T> {
    let (mut m, mut survey) = alone(*m);
    let original = normalize(&mut m, &mut survey, None);
    if original.only().finite { Polar::total(&m, &survey, &original).only() } else { Polar::nan() }
}

/// The one copy that the rest of the crate calls.
#[inline(never)]
pub(crate) fn shared_polar_decomp<T: Real>(m: &Mat3<T>) -> Polar<T> {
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
    let polar = shared_polar_decomp(m);
    Error::NonFinite.unless(polar.sign.finite())?;
    Error::Overflow.unless(polar.s.finite())?;
    Ok(polar)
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
    Error::NonFinite.unless(m.finite())?;
    let Polar { q, sign, .. } = shared_polar_decomp(m);
    let scale = Scale::of(m.peak());
    let s = scale.restore(Sym3::part_of(&(scale.apply(*m) * q.transpose())).to_matrix());
    Error::Overflow.unless(s.finite())?;
    Ok(Polar { q, s, sign })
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
    Error::NonFinite.unless(m.finite())?;
    Error::Singular.unless(!Orientation::of_matrix(m).singular)?;
    // Column j of the inverse transpose scales inversely with column j, so the same scale applies to both.
    let scales = m.cols.map(|col| Scale::of(col.peak()));
    let scaled = Mat3 { cols: core::array::from_fn(|j| scales[j].apply(m.cols[j])) };
    let (cofactors, twice_determinant) = (scaled.cofactors(), scaled.determinant() * T::of(2.0));
    let half_inverse = Mat3 { cols: core::array::from_fn(|j| scales[j].apply(cofactors.cols[j] / twice_determinant)) };
    let average = *m * T::of(0.5) + half_inverse;
    Error::Overflow.unless(average.finite()).map(|()| average)
}
