//! The signed singular value decomposition.
//!
//! Irving, Teran and Fedkiw's convention, as Müller et al. (2016) describe it: an inversion shows as a negative least
//! value, not as a reflection.

use crate::error::Error;
use crate::kernel::{Axes, Factors, Orientation, alone, normalize, sort_descending};
use crate::lane::{Lane, Real};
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

/// The factors of the identity.
impl<T: Real> Default for Svd<T> {
    fn default() -> Self {
        Self { u: Mat3::identity(), sigma: Vec3::splat(T::one()), v: Mat3::identity() }
    }
}

impl<L: Lane> Svd<L> {
    #[inline(always)]
    pub(crate) fn from_factors(Factors { r, u: axes, k }: Factors<L>, orientation: Orientation<L>) -> Self {
        let frames = [(r * axes).rotation_matrix().cols, axes.rotation_matrix().cols];
        let (values, [left, right]) = sort_descending(k.into(), frames);
        // −I is a half turn about the last axis times a flip along it.
        let f = orientation.f;
        let u = Mat3 { cols: [left[0] * f, left[1] * f, left[2]] };
        let sigma = Vec3::new(values[0], values[1], values[2] * f);
        Self { u, sigma, v: Mat3 { cols: right } }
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
    let (mut m, mut survey) = alone(*m);
    let original = normalize(&mut m, &mut survey, Some(Axes::Any));
    let svd = Svd::from_factors(Factors::total(&m, &survey, &original, Axes::Any).only(), survey.only().orientation);
    Error::NonFinite.unless(original.only().finite)?;
    Error::Overflow.unless(svd.sigma.x.finite()).map(|()| svd)
}
