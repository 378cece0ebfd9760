//! What shaders need around a kernel.
//!
//! A GPU may flush any subnormal number or not, give anything for an overflow, and merge the two factors of a scale. So
//! a matrix is first brought to a moderate size. Its roots and quotients are loose, so rotations get a last Newton step.

use crate::factor::{Flattened, Polar, PolarJob, Spectral, Svd, Svd2d, SvdJob, Trs, TrsJob};
use crate::kernel::{Job, polished};
use crate::lane::{Lane, Mask, Real, Scalar, Tile, fenced, named};
use crate::math::{Mat2, Mat3, Quat, Vec2, Vec3, times_power};
use crate::rotation::NearestJob;

/// The cube of a number between this and its reciprocal is normal.
const MODERATE: f64 = (1_u64 << 40) as f64;

/// Calls each function of the shaders on symbols, so that the recorder has it.
pub fn call_each<L: Real>() {
    let m = Mat3::splat(L::zero());
    any_svd(&m);
    any_svd_2d(&Mat2::<L>::identity());
    any_polar_decomp(&m);
    any_nearest_rotation(&m);
    any_eigen(&m);
    any_decomp_trs(&m);
    any_quat_to_matrix(Quat::<L>::identity());
}

/// The power of two to divide by, for numbers whose greatest is `peak`.
fn unit_for<L: Lane>(peak: L) -> L {
    named!(unit_for(peak));
    let least = L::splat(L::Element::MIN_POSITIVE);
    let is_moderate = L::of(1.0 / MODERATE).below(peak) & peak.below(L::of(MODERATE));
    is_moderate.select(L::one(), peak.larger(least).smaller(least.inverse_binade()).binade())
}

/// The product with a power of two, or zero if that or the number is subnormal. All later operations then see the same.
fn scaled<L: Lane>(x: L, factor: L) -> L {
    named!(scaled(x, factor));
    let product = times_power(x, factor);
    fenced::<L, _>(x.abs().smaller(product.abs()).below(L::splat(L::Element::MIN_POSITIVE)).select(L::zero(), product))
}

fn scaled_vector<L: Lane>(v: Vec3<L>, factor: L) -> Vec3<L> {
    named!(scaled_vector(v, factor));
    <[L; 3]>::from(v).map(|x| scaled(x, factor)).into()
}

/// The matrix in its unit, and that unit.
fn moderated<L: Lane>(m: &Mat3<L>) -> (Mat3<L>, L) {
    named!(moderated(m));
    let unit = unit_for(m.peak());
    (Mat3 { cols: m.cols.map(|col| scaled_vector(col, unit.inverse_binade())) }, unit)
}

fn any_svd<L: Real>(m: &Mat3<L>) -> Svd<L> {
    named!(any_svd(m));
    let (m, unit) = moderated(m);
    let Svd { u, sigma, v } = SvdJob.total_alone(&m);
    Svd { u: polished(&u), sigma: scaled_vector(sigma, unit), v }
}

fn any_svd_2d<L: Real>(m: &Mat2<L>) -> Svd2d<L> {
    named!(any_svd_2d(m));
    let (unit, times) = (unit_for(m.peak()), |v: Vec2<L>, factor| Vec2::new(scaled(v.x, factor), scaled(v.y, factor)));
    let Svd2d { u, sigma, v } = Svd2d::of(&Mat2 { cols: m.cols.map(|col| times(col, unit.inverse_binade())) });
    let [u, v] = [u, v].map(|Mat2 { cols }| {
        let excess = (L::one() - cols[0].dot(cols[0])) * L::of(0.5);
        Mat2 { cols: cols.map(|col| col + col * excess) }
    });
    Svd2d { u, sigma: times(sigma, unit), v }
}

fn any_polar_decomp<L: Real>(m: &Mat3<L>) -> Polar<L> {
    named!(any_polar_decomp(m));
    let (m, unit) = moderated(m);
    let Polar { q, s, sign } = PolarJob.total_alone(&m);
    Polar { q: polished(&q), s: Mat3 { cols: s.cols.map(|col| scaled_vector(col, unit)) }, sign }
}

fn any_nearest_rotation<L: Real>(m: &Mat3<L>) -> Quat<L> {
    named!(any_nearest_rotation(m));
    NearestJob.total_alone(&moderated(m).0).tightened()
}

fn any_eigen<L: Real>(s: &Mat3<L>) -> Spectral<L> {
    named!(any_eigen(s));
    let [a, b, c] = s.cols;
    let (s, unit) = moderated(&Mat3 { cols: [a, Vec3::new(a.y, b.y, b.z), Vec3::new(a.z, b.z, c.z)] });
    let Spectral { u, k } = Spectral::ascending(&Tile::one(s)).only();
    Spectral { u: polished(&u), k: scaled_vector(k, unit) }
}

fn any_decomp_trs<L: Real>(m: &Mat3<L>) -> Flattened<L> {
    named!(any_decomp_trs(m));
    let ((m, unit), translation) = (moderated(m), &Tile::one(Vec3::splat(L::zero())));
    let Trs { rotation, scale, residual, .. } =
        TrsJob { translation, signs: &Tile::one(Vec3::splat(L::one())) }.total_alone(&m);
    Flattened { rotation: rotation.tightened(), scale: times_power(scale, unit), residual }
}

fn any_quat_to_matrix<L: Real>(q: Quat<L>) -> Mat3<L> {
    named!(any_quat_to_matrix(q));
    let factor = unit_for(q.peak()).inverse_binade();
    Quat::from(<[L; 4]>::from(q).map(|x| scaled(x, factor))).rotation_matrix()
}
