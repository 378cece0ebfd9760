//! The signed singular value decomposition in the plane, in closed form.
//!
//! M is half the sum of a scaled rotation and a scaled reflection. The sum of their sizes is twice the greater singular
//! value, and their angles are the difference and the sum of those of U and V.

use crate::error::Error;
use crate::lane::{Lane, Mask, Real, fields, named};
use crate::math::{Mat2, Scale, Vec2};

/// Of a matrix whose greatest entry is about 1, a part below this many ε has no direction.
const NEGLIGIBLE_EPSILONS: f64 = 1.0;

/// M = U·diag(sigma)·Vᵀ in the plane.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Svd2d<T> {
    /// A rotation, whose columns are the left singular vectors.
    pub u: Mat2<T>,
    /// The singular values, with x ≥ |y|. Only y can be negative.
    pub sigma: Vec2<T>,
    /// A rotation, whose columns are the right singular vectors.
    pub v: Mat2<T>,
}

fields!(Svd2d: u, sigma, v);

impl<L: Lane> Svd2d<L> {
    /// The SVD of any finite matrix.
    #[inline(always)]
    pub(crate) fn of(m: &Mat2<L>) -> Self {
        named!(Svd2d::of(m));
        let ([a, b], zero) = (m.cols, L::zero());
        let scale = Scale::of(m.peak());
        let (x, y) = (scale.apply(a), scale.apply(b));
        let (turn, mirror) = (Vec2::new(x.x + y.y, x.y - y.x), Vec2::new(x.x - y.y, x.y + y.x));
        let (sum, difference, noise) = (turn.length(), mirror.length(), L::epsilons(NEGLIGIBLE_EPSILONS));
        let (turns, mirrors) = (noise.below(sum), noise.below(difference));
        let direction = turns.select(turn / sum, mirrors.select(mirror / difference, Vec2::new(L::one(), zero)));
        let doubled = (mirror / difference).turned_by(Vec2::new(direction.x, -direction.y));
        let v = (turns & mirrors).select(bisector(doubled), Vec2::new(L::one(), zero));
        let u = direction.turned_by(v);

        let half_sum = (sum + difference) * L::of(0.5);
        let greater = scale.restore(half_sum);
        let lesser = determinant_over(m, half_sum).smaller(greater).larger(-greater);
        let lesser = (turns & mirrors).select(lesser, greater.negated_if(mirrors));
        Self { u: rotation(u / u.length()), sigma: Vec2::new(greater, lesser), v: rotation(v) }
    }
}

/// The unit vector at half the angle of another.
#[inline(always)]
fn bisector<L: Lane>(direction: Vec2<L>) -> Vec2<L> {
    named!(bisector(direction));
    let (Vec2 { x, y }, long) = (direction, L::one() + direction.x.abs());
    let along = x.negative().select(Vec2::new(y.abs(), long.negated_if(y.negative())), Vec2::new(long, y));
    along / along.length()
}

/// The determinant over a number that has the scale of the greatest entry, or zero if it is only rounding. Each column
/// is taken at its own size, so a tiny one keeps its digits.
#[inline(always)]
fn determinant_over<L: Lane>(m: &Mat2<L>, divisor: L) -> L {
    named!(determinant_over(m, divisor));
    let [a, b] = m.cols;
    let (x, y) = (Scale::of(a.peak()).apply(a), Scale::of(b.peak()).apply(b));
    let (main, cross) = (x.x * y.y, x.y * y.x);
    let is_clear = ((main.abs() + cross.abs()) * L::epsilons(1.0)).below((main - cross).abs());
    is_clear.select(Scale::of(a.peak().smaller(b.peak())).restore((main - cross) / divisor), L::zero())
}

/// The one that takes the x axis to `direction`.
#[inline(always)]
fn rotation<L: Lane>(direction: Vec2<L>) -> Mat2<L> {
    Mat2 { cols: [direction, Vec2::new(L::zero() - direction.y, direction.x)] }
}

/// Factors a 2×2 matrix as U·diag(sigma)·Vᵀ, with U and V rotations and the values sorted by size.
///
/// The second value is negative if M mirrors, and exactly zero if it is singular. Where the two are of one size, V is
/// the identity.
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Mat2, Vec2, svd_2d};
///
/// let mirror = svd_2d(&Mat2::from_rows([[1.0, 0.0], [0.0, -1.0]]))?;
/// assert_eq!((mirror.u, mirror.sigma, mirror.v), (Mat2::identity(), Vec2::new(1.0, -1.0), Mat2::identity()));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn svd_2d<T: Real>(m: &Mat2<T>) -> Result<Svd2d<T>, Error> {
    Error::NonFinite.unless(m.finite())?;
    let svd = Svd2d::of(m);
    Error::Overflow.unless(svd.sigma.finite()).map(|()| svd)
}
