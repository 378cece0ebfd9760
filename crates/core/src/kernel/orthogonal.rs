//! The orthogonal polar factor as a matrix, straight from the matrix's invariants.
//!
//! M, its cofactor matrix and the cofactor matrix of any sum of the two share their singular vectors, so one such
//! combination has all singular values 1. Unlike deflation, this needs no eigenvector, which halves its latency.
//!
//! The Newton step is that of Shoemake, "Polar Matrix Decomposition" (1994). The closed form is derived in "The closed
//! form for Q" in `docs/algorithm.md`.

use super::job::{Collect, Detour, Driver};
use super::survey::{Proper, Survey, Triage};
use crate::lane::{Lane, Mask, Scalar, Tile, Value, lanes, named, stage};
use crate::math::{Axis, Mat3, Sym3, Vec3, times_power};

/// A matrix has rank 1 when its cofactors are below this many ε of the products that formed them.
const RANK_ONE_EPSILONS: f64 = 1.0;

/// The general matrices that are too ill-conditioned for the closed form, and so need [`inflated`] first.
#[inline(always)]
fn is_ill_conditioned<L: Lane>(survey: &Survey<L>) -> L::Mask {
    survey.general & !survey.is_well_conditioned()
}

/// The polar factor, to half the digits, of a matrix of ordinary size. It is a reflection where the survey says so.
/// Ill-conditioned lanes take twice the work, unless the driver defers them.
#[inline(always)]
pub(crate) fn polar_rotation<L: Lane, A: Copy + Value>(
    m: &Tile<L, Mat3<L>>,
    survey: &Tile<L, Survey<L>>,
    driver: &mut impl Driver<L, A>,
) -> Tile<L, Mat3<L>> {
    if L::takes_shortcuts() {
        let ill = lanes!(|survey| is_ill_conditioned(survey));
        if ill == 0 || driver.defer(ill, Detour::Lift) {
            return closed_form(m, survey, survey);
        }
    }
    let lifted = stage!(|m, survey| lifted(m, survey));
    closed_form(&lifted, &Proper::survey_each(&lifted), survey)
}

/// [`polar_rotation`], with no lane deferred.
#[inline(always)]
pub(crate) fn any_polar_rotation<L: Lane>(m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>) -> Tile<L, Mat3<L>> {
    named!(any_polar_rotation(m, survey));
    polar_rotation::<L, ()>(m, survey, &mut Collect)
}

#[inline(always)]
fn lifted<L: Lane>(m: &Mat3<L>, survey: &Survey<L>) -> Mat3<L> {
    named!(lifted(m, survey));
    let ill = is_ill_conditioned(survey);
    if ill.any() { ill.select(inflated(m, survey.gram, survey.orientation.f), *m) } else { *m }
}

/// The polar factor, to half the digits, of a matrix N whose two greatest singular values are comparable. `survey` is that
/// of N, and `signed` gives the orientation.
///
/// With singular values a, b and c, and s their sum, the first of s·N + cof N is (a + b)(a + c). So the first of its
/// cofactor matrix is (b + c) times the product of all three such sums.
#[inline(always)]
pub(crate) fn closed_form<L: Lane>(
    n: &Tile<L, Mat3<L>>,
    survey: &Tile<L, Survey<L>>,
    signed: &Tile<L, Survey<L>>,
) -> Tile<L, Mat3<L>> {
    let sum = stage!(|survey, signed| sum_of_singular_values(survey.gram, survey.determinant * signed.orientation.f));
    stage!(|n, sum, survey, signed| rough_factor(n, *sum, survey, signed.orientation.f))
}

/// The polar factor to half the digits, from the sum of the singular values.
#[inline(always)]
fn rough_factor<L: Lane>(n: &Mat3<L>, sum: L, survey: &Survey<L>, f: L) -> Mat3<L> {
    named!(rough_factor(n, sum, survey, f));
    let product_of_sums = sum * (sum.squared() - survey.gram.diagonal.sum()) * L::of(0.5) - survey.determinant * f;
    let complement = (*n * (sum * f) + n.cofactors()).cofactors();
    *n * (L::one() / sum) + complement * (f / (product_of_sums * sum))
}

/// The largest root s of (s² − ‖N‖²)² = 8·|det N|·s + 4‖cof N‖², to half the digits of the type.
#[inline(always)]
fn sum_of_singular_values<L: Lane>(gram: Sym3<L>, volume: L) -> L {
    named!(sum_of_singular_values(gram, volume));
    let (i1, i2, j) = (gram.diagonal.sum(), gram.cofactors().diagonal.sum(), volume + volume);
    // √3·‖N‖ is an upper bound, and one round of the equation brings it within 2% of the root.
    let pairs = (i2 + j * (L::of(3.0) * i1).sqrt()).sqrt();
    let mut s = (i1 + (pairs + pairs)).sqrt();
    // Each of Halley's steps triples the correct digits.
    for _ in 0..if L::Element::IS_DOUBLE { 2 } else { 1 } {
        let excess = s.squared() - i1;
        let (value, slope) = (excess.squared() * L::of(0.25) - (j * s + i2), s * excess - j);
        s = s - value * slope / (slope.squared() - value * (excess * L::of(0.5) + s.squared()));
    }
    s
}

/// The mean of Q and its inverse transpose, which squares the distance from orthogonal.
#[inline(always)]
pub(crate) fn polished<L: Lane>(q: &Mat3<L>) -> Mat3<L> {
    named!(polished(q));
    *q * L::of(0.5) + q.cofactors() * (L::of(0.5) / q.determinant())
}

/// A matrix with the same polar factor whose two greatest singular values are comparable, whatever the rank of M.
///
/// Adding cofactors lifts the least value to the size of the greatest. It is a step of Newton's iteration that never
/// divides by the determinant.
#[inline(always)]
fn inflated<L: Lane>(m: &Mat3<L>, gram: Sym3<L>, f: L) -> Mat3<L> {
    named!(inflated(m, gram, f));
    let axis = Axis::of_greatest(gram.diagonal);
    let (lengths, overlaps) = (axis.to_local(gram.diagonal), axis.to_local(gram.off));
    let [b, c, a] = axis.to_local(Vec3::from(m.cols)).into();

    // Removing the longest column from the others first keeps the cross products free of cancellation.
    let (beta, gamma) = (overlaps.y / lengths.z, overlaps.x / lengths.z);
    let (b, c) = (b - a * beta, c - a * gamma);
    let (mut for_b, mut for_c, across) = (c.cross(a), a.cross(b), b.cross(c));
    let mut for_a = across - (for_b * beta + for_c * gamma);
    let mut size = for_b.size() + for_c.size();

    let noise = (lengths.z * (lengths.x + lengths.y)).sqrt() * L::epsilons(RANK_ONE_EPSILONS);
    let has_plane = (noise + L::splat(L::Element::MIN_POSITIVE) / L::epsilons(1.0 / 65536.0)).below(size);
    // Unscaled, the determinant of two tiny columns would underflow and lose its sign.
    let regular = has_plane & L::zero().at_most(a.dot(times_power(b, size.inverse_binade()).cross(c)) * f);
    if !regular.all() {
        // The least singular value is noise, and its sign must not count: lift only along the plane's normal.
        let normal = for_c.size().below(for_b.size()).select(for_b, for_c) / size;
        let weights = Vec3::new(normal.dot(for_b), normal.dot(for_c), normal.dot(for_a)) / size;
        let row = axis.to_world(Vec3::new(beta, gamma, L::one()));
        let spare = common_perpendicular(times_power(a, lengths.z.sqrt().inverse_binade()), row);
        let (normal, weights) = (has_plane.select(normal, spare), has_plane.select(weights, axis.to_local(spare)));
        let [x, y, z] = Mat3::outer(normal, weights).cols;
        (for_b, for_c, for_a) = (regular.select(for_b, x), regular.select(for_c, y), regular.select(for_a, z));
        size = regular.select(size, normal.size() * weights.size() * L::of(0.75));
    }
    let cofactors = Mat3 { cols: axis.to_world(Vec3::new(for_b, for_c, for_a)).into() };
    let lifted = *m + cofactors * (lengths.sum().sqrt() * f * L::of(1.5) / size);
    L::zero().below(lengths.z).select(lifted, Mat3::from_diagonal(Vec3::splat(L::one())))
}

/// A vector of moderate length across both: the axis of the smallest rotation from one to the other.
#[inline(always)]
fn common_perpendicular<L: Lane>(a: Vec3<L>, b: Vec3<L>) -> Vec3<L> {
    named!(common_perpendicular(a, b));
    // Nearly parallel vectors leave noise in their cross product, so it is formed from their difference.
    let axis = (a - b * (a.dot(b) / b.dot(b))).cross(b);
    let any = b.z.abs().below(b.x.abs()).select(Vec3::new(-b.y, b.x, L::zero()), Vec3::new(L::zero(), -b.z, b.y));
    L::epsilons(0.25).below(axis.size()).select(axis / axis.size(), any)
}
