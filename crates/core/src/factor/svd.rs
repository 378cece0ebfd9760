//! The signed singular value decomposition.
//!
//! Irving, Teran and Fedkiw's convention, as Müller et al. (2016) describe it: an inversion shows as a negative least
//! value, not as a reflection.

use crate::error::Error;
use crate::kernel::{Aligned, Alone, Axes, Collect, Driver, Factors, Job, Orthogonal, Survey, sort_descending};
use crate::lane::{Lane, Lazy, Real, Single, Stage, Tile, fields, lazy, named, stage};
use crate::math::{Mat3, Vec3};

/// M = U·diag(sigma)·Vᵀ.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Svd<T> {
    /// A rotation, whose columns are the left singular vectors.
    pub u: Mat3<T>,
    /// The singular values, with x ≥ y ≥ |z|. Only z can be negative.
    pub sigma: Vec3<T>,
    /// A rotation, whose columns are the right singular vectors.
    pub v: Mat3<T>,
}

fields!(Svd: u, sigma, v);

/// The factors of the identity.
impl<T: Real> Default for Svd<T> {
    fn default() -> Self {
        Self { u: Mat3::identity(), sigma: Vec3::splat(T::one()), v: Mat3::identity() }
    }
}

impl<L: Lane> Svd<L> {
    /// Of `f` times the factors' product.
    #[inline(always)]
    fn from_factors(factors: Factors<L>, f: L) -> Self {
        named!(Svd::from_factors(factors, f));
        let Factors { r, u: axes, k } = factors;
        let frames = [(r * axes).rotation_matrix().cols, axes.rotation_matrix().cols];
        let (values, [left, right]) = sort_descending(k.into(), frames);
        // −I is a half turn about the last axis times a flip along it.
        let u = Mat3 { cols: [left[0] * f, left[1] * f, left[2]] };
        let sigma = Vec3::new(values[0], values[1], values[2] * f);
        Self { u, sigma, v: Mat3 { cols: right } }
    }

    #[inline(always)]
    fn finish<D: Driver<L, Self>>(factors: &Tile<L, Factors<L>>, survey: &Tile<L, Survey<L>>, driver: D) -> D::Done {
        driver.finish(lazy!(|factors, survey| Self::from_factors(*factors, survey.orientation.f)))
    }
}

/// M = U·diag(sigma)·Vᵀ.
pub(crate) struct SvdJob;

impl<L: Lane> Job<L> for SvdJob {
    type Triage = Orthogonal;
    type Answer = Svd<L>;

    #[inline(always)]
    fn short<D: Driver<L, Svd<L>>>(&self, columns: Lazy<L, impl Stage<(Aligned<L>, L)>>, driver: D) -> D::Done {
        let factors =
            stage!(|columns| (Factors::aligned(columns.0.rotation_and_lengths(columns.1), Axes::Any), columns.1));
        driver.finish(lazy!(|factors| Svd::from_factors(factors.0, factors.1)))
    }

    #[inline(always)]
    fn general<D: Driver<L, Svd<L>>>(&self, m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>, driver: D) -> D::Done {
        Svd::finish(&Factors::general(m, survey, Axes::Any), survey, driver)
    }

    #[inline(always)]
    fn total(&self, m: &mut Tile<L, Mat3<L>>, survey: &mut Tile<L, Survey<L>>) -> Tile<L, Svd<L>> {
        Svd::finish(&Factors::total(m, survey, Axes::Any), survey, Collect)
    }

    #[inline(always)]
    fn overflowed(svd: &Svd<L>) -> L::Mask {
        !svd.sigma.x.finite()
    }
}

impl<L: Single> Svd<L> {
    #[inline(always)]
    pub(crate) fn try_of(m: &Mat3<L>) -> Result<Self, Error> {
        SvdJob.short_alone(m, !L::never()).map_or_else(|| SvdJob.checked_alone(m), Ok)
    }
}

/// Factors M = U·diag(sigma)·Vᵀ, with U and V rotations and the values sorted by size.
///
/// The last value is negative if M mirrors, and exactly zero if it is singular. Where values are equal, their vectors
/// are any that serve.
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Mat3, Vec3, svd};
///
/// let inverted = Mat3::from_rows([[1.0, 0.0, 0.0], [0.0, -3.0, 0.0], [0.0, 0.0, 2.0]]);
/// assert_eq!(svd(&inverted)?.sigma, Vec3::new(3.0, 2.0, -1.0));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
#[inline(never)]
pub fn svd<T: Real>(m: &Mat3<T>) -> Result<Svd<T>, Error> {
    Svd::try_of(m)
}
