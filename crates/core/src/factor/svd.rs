//! The signed singular value decomposition.
//!
//! Irving, Teran and Fedkiw's convention, as Müller et al. (2016) describe it: an inversion shows as a negative least
//! value, not as a reflection.

use crate::error::Error;
use crate::kernel::{
    Aligned, Axes, Driver, Factors, Job, Orthogonal, ScaledColumns, Survey, from_rows, rescale, sort_descending,
    sorting_rows,
};
use crate::lane::{
    Broadcast, Lane, Lazy, Mask, Quad, Real, Stage, Tile, fields, lanes, lazy, mask_traps, named, stage,
};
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
    /// The SVD of `f` times the product of the factors.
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

    /// Of an orthogonal matrix with these rows and determinant `f`, times these lengths. V only sorts them.
    #[inline(always)]
    fn from_frame(rows: [Quad<L>; 3], lengths: Vec3<L>, f: L) -> Self {
        named!(Svd::from_frame(rows, lengths, f));
        let (v @ [a, b, c], flip) = (sorting_rows(lengths), Quad([L::one(), L::one(), f, f]));
        let ([x, y, z], sorting) = (rows, [a * flip, b * flip, c * flip]);
        let u = from_rows([product(x, sorting), product(y, sorting), product(z, sorting)]);
        let lengths = Quad([lengths.x, lengths.y, lengths.z, lengths.z]);
        let Quad([x, y, z, _]) = product(lengths, [a * sorting[0], b * sorting[1], c * sorting[2]]);
        Self { u, sigma: Vec3::new(x, y, z), v: from_rows(v) }
    }

    /// Of orthogonal columns of any size, whose determinant has the sign `f`.
    #[inline(always)]
    fn of_orthogonal(columns: &ScaledColumns<L>, f: L) -> Self {
        let (rows, lengths) = Aligned::with_gram(&columns.m, columns.gram).frame_and_lengths();
        Self::from_frame(rows, columns.restore(lengths), f)
    }

    #[inline(always)]
    fn zero() -> Self {
        Self { u: Mat3::splat(L::zero()), sigma: Vec3::splat(L::zero()), v: Mat3::splat(L::zero()) }
    }
}

/// A row times the matrix with these rows.
#[inline(always)]
fn product<L: Lane>(Quad([x, y, z, _]): Quad<L>, [a, b, c]: [Quad<L>; 3]) -> Quad<L> {
    a * Quad::splat(x) + b * Quad::splat(y) + c * Quad::splat(z)
}

/// M = U·diag(sigma)·Vᵀ.
pub(crate) struct SvdJob;

impl<L: Lane> Job<L> for SvdJob {
    type Triage = Orthogonal;
    type Answer = Svd<L>;

    #[inline(always)]
    fn short<D: Driver<L, Svd<L>>>(&self, columns: Lazy<L, impl Stage<(Aligned<L>, L)>>, driver: D) -> D::Done {
        let frame = stage!(|columns| (columns.0.frame_and_lengths(), columns.1));
        driver.finish(lazy!(|frame| Svd::from_frame(frame.0.0, frame.0.1, frame.1)))
    }

    #[inline(always)]
    fn general<D: Driver<L, Svd<L>>>(&self, m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>, driver: D) -> D::Done {
        let factors = Factors::general(m, survey, Axes::Any);
        driver.finish(lazy!(|factors, survey| Svd::from_factors(*factors, survey.orientation.f)))
    }

    #[inline(always)]
    fn total(&self, m: &mut Tile<L, Mat3<L>>, survey: &mut Tile<L, Survey<L>>) -> Tile<L, Svd<L>> {
        let size = rescale(
            m,
            survey,
            #[inline(always)]
            |columns, f| Svd::of_orthogonal(columns, f),
            #[inline(always)]
            || Svd::zero(),
        );
        if lanes!(|survey| survey.general) == 0 {
            return stage!(|size| size.aligned);
        }
        let factors = Factors::general(m, survey, Axes::Any);
        stage!(|factors, survey, size| {
            let svd = Svd::from_factors(Factors { k: size.scale.restore(factors.k), ..*factors }, survey.orientation.f);
            let (short, Svd { u, sigma, v }) = (survey.short, size.aligned);
            if !short.any() {
                return svd;
            }
            Svd { u: short.select(u, svd.u), sigma: short.select(sigma, svd.sigma), v: short.select(v, svd.v) }
        })
    }

    #[inline(always)]
    fn overflowed(svd: &Svd<L>) -> L::Mask {
        !svd.sigma.x.finite()
    }
}

impl<L: Real> Svd<L> {
    #[inline(always)]
    pub(crate) fn try_of(m: &Mat3<L>) -> Result<Self, Error> {
        match SvdJob.short_alone(Aligned::of(m), !L::never()) {
            Some(svd) => Ok(svd),
            None => Self::try_of_any(m.set_aside(), Aligned::of(m).1).map(|(u, sigma, v)| Self { u, sigma, v }),
        }
    }

    /// The total path. Out of line, it lets the short path be inlined. Its result has a type of its own, or else both
    /// paths would leave theirs in memory.
    #[inline(never)]
    #[expect(clippy::type_complexity, reason = "these are the fields")]
    pub(crate) fn try_of_any(m: Mat3<L>, is_ordinary: L::Mask) -> Result<(Mat3<L>, Vec3<L>, Mat3<L>), Error> {
        named!(Svd::try_of_any(m, is_ordinary));
        mask_traps!(Self::try_of_any(m, is_ordinary));
        if L::Broadcast::IS_VECTOR
            && is_ordinary.surely_all()
            && let Some(Svd { u, sigma, v }) = SvdJob.general_alone(&m.map(L::Broadcast::from_number))
        {
            return Ok((u.map(Broadcast::number), sigma.map(Broadcast::number), v.map(Broadcast::number)));
        }
        SvdJob.checked_alone(&m).map(|Self { u, sigma, v }| (u, sigma, v))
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
#[cfg_attr(optimized, inline(always))]
pub fn svd<T: Real>(m: &Mat3<T>) -> Result<Svd<T>, Error> {
    Svd::try_of(m)
}
