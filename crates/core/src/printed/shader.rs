//! What shaders need around a kernel. A GPU may flush any subnormal number or not, and give anything for an overflow.

use crate::factor::{Flattened, Polar, PolarJob, Spectral, Svd, Svd2d, SvdJob, Trs, TrsJob};
use crate::kernel::Alone;
use crate::lane::{Lane, Mask, Scalar, Single, Tile, named};
use crate::math::{Mat2, Mat3, Quat, Vec2, Vec3};
use crate::rotation::NearestJob;

/// No cube of a lesser entry overflows.
const HUGE: f64 = (1_u64 << 40) as f64;

/// Zero for a subnormal number, so that every later operation sees the same.
fn flushed<L: Lane>(x: L) -> L {
    named!(flushed(x));
    x.abs().below(L::splat(L::Element::MIN_POSITIVE)).select(L::zero(), x)
}

/// A matrix whose squares do not overflow, and the power of two that it was divided by.
fn tamed<L: Lane>(m: &Mat3<L>) -> (Mat3<L>, L) {
    named!(tamed(m));
    let unit = L::of(HUGE).below(m.peak()).select((m.peak() * L::of(0.25)).binade(), L::one());
    let cols = (*m * unit.inverse_binade()).cols.map(|col| Vec3::from(<[L; 3]>::from(col).map(flushed)));
    (Mat3 { cols }, unit)
}

pub(super) fn svd<L: Single>(m: &Mat3<L>) -> Svd<L> {
    let (m, unit) = tamed(m);
    let svd = SvdJob.total_alone(&m);
    Svd { sigma: svd.sigma * unit, ..svd }
}

pub(super) fn svd_2d<L: Single>(m: &Mat2<L>) -> Svd2d<L> {
    Svd2d::of(&Mat2 { cols: m.cols.map(|col| Vec2::new(flushed(col.x), flushed(col.y))) })
}

pub(super) fn polar_decomp<L: Single>(m: &Mat3<L>) -> Polar<L> {
    let (m, unit) = tamed(m);
    let polar = PolarJob.total_alone(&m);
    Polar { s: polar.s * unit, ..polar }
}

pub(super) fn nearest_rotation<L: Single>(m: &Mat3<L>) -> Quat<L> {
    NearestJob.total_alone(&tamed(m).0)
}

/// It scales its matrix before it squares anything.
pub(super) fn eigen<L: Single>(s: &Mat3<L>) -> Spectral<L> {
    let cols = s.cols.map(|col| Vec3::from(<[L; 3]>::from(col).map(flushed)));
    Spectral::ascending(&Tile::one(Mat3 { cols })).only()
}

pub(super) fn decomp_trs<L: Single>(m: &Mat3<L>) -> Flattened<L> {
    let ((m, unit), translation) = (tamed(m), &Tile::one(Vec3::splat(L::zero())));
    let Trs { rotation, scale, residual, .. } = TrsJob { translation, hint: None }.total_alone(&m);
    Flattened { rotation, scale: scale * unit, residual }
}

pub(super) fn quat_to_matrix<L: Single>(q: Quat<L>) -> Mat3<L> {
    Quat::from(<[L; 4]>::from(q).map(flushed)).matrix_of_any_length()
}
