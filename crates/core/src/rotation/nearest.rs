//! The rotation that maximises trace(RᵀM), in closed form.

use crate::error::Error;
use crate::kernel::{Measured, Orientation, Survey, alone, closed_form, deflate};
use crate::lane::{Lane, Mask, Real, Tile, lanes, stage, update};
use crate::math::{Mat3, Quat, Sym3, Vec3};

/// MᵀM is a multiple of the identity when it is this many ε of its trace from one. For a mirrored M, any choice among
/// the nearest rotations then loses at most about √3 times that in trace(RᵀM).
const ISOTROPIC_EPSILONS: f64 = 1.5;

/// A multiple of the quaternion of the nearest rotation; of those, the nearest to the unit quaternion `guess`.
#[inline(always)]
pub(super) fn nearest_multiple<L: Lane>(
    m: &Tile<L, Mat3<L>>,
    survey: &Tile<L, Survey<L>>,
    guess: &Tile<L, Quat<L>>,
) -> Tile<L, Quat<L>> {
    let deflated = deflate(m, survey);
    stage!(|deflated, m, survey, guess| unless_isotropic(deflated.rotation(Some(*guess)), m, survey, *guess))
}

/// Deflation finds no axis in the zero matrix, or in a multiple of a reflection.
#[inline(always)]
fn unless_isotropic<L: Lane>(q: Quat<L>, m: &Mat3<L>, survey: &Survey<L>, guess: Quat<L>) -> Quat<L> {
    let (gram, trace) = (survey.gram, survey.gram.diagonal.sum());
    let Sym3 { diagonal, off } = gram.shifted(trace * L::of(1.0 / 3.0));
    let deviation = diagonal.dot(diagonal) + L::of(2.0) * off.dot(off);
    let isotropic =
        deviation.at_most((trace * L::epsilons(ISOTROPIC_EPSILONS)).squared()) & (survey.short | survey.general);
    if !isotropic.any() {
        return q;
    }
    let open = isotropic & survey.determinant.at_most(L::zero());
    if !open.any() {
        return q;
    }
    let inverted = half_turn_toward(&(*m * -(L::of(3.0) / trace).sqrt()), guess);
    open.select(L::zero().below(trace).select(inverted, guess), q)
}

/// The rotations nearest to −R are R times any half turn. This is the one nearest to `guess`.
#[inline(always)]
fn half_turn_toward<L: Lane>(r: &Mat3<L>, guess: Quat<L>) -> Quat<L> {
    let q = Quat::along_rotation(r);
    let axis = (q.reversed() * guess).xyz();
    let any_axis = Vec3::new(L::zero(), L::zero(), L::one());
    let axis = (q.size() * L::epsilons(4.0)).below(axis.size()).select(axis / axis.size(), any_axis);
    q * Quat::from_parts(axis, L::zero())
}

/// The nearest rotation, with the book's sign. It answers the lanes of the kinds that are set in `wanted`.
#[inline(always)]
pub(crate) fn nearest<L: Lane>(m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>, wanted: Kinds) -> Tile<L, Quat<L>> {
    by_kind(
        m,
        survey,
        wanted,
        #[inline(always)]
        || {
            let deflated = deflate(m, survey);
            let q = stage!(|deflated| deflated.rotation(None));
            stage!(|q, m, survey| unless_isotropic(*q, m, survey, Quat::unit()).canonical())
        },
    )
}

/// The same, with what is open and the sign taken from `last`.
#[inline(always)]
pub(crate) fn nearest_from<L: Lane>(
    m: &Tile<L, Mat3<L>>,
    survey: &Tile<L, Survey<L>>,
    wanted: Kinds,
    last: &Tile<L, Quat<L>>,
) -> Tile<L, Quat<L>> {
    let last = stage!(|last| last.normalized_input());
    let q = by_kind(
        m,
        survey,
        wanted,
        #[inline(always)]
        || {
            let q = nearest_multiple(m, survey, &last);
            stage!(|q| q.normalized())
        },
    );
    stage!(|q, last| q.negated_if(q.dot(*last).negative()))
}

/// Which kinds of a survey's lanes want an answer.
#[derive(Clone, Copy)]
pub(crate) struct Kinds {
    pub short: bool,
    pub general: bool,
}

impl Kinds {
    #[inline(always)]
    pub fn of<L: Lane>(survey: &Tile<L, Survey<L>>) -> Self {
        Self { short: lanes!(|survey| survey.short) != 0, general: lanes!(|survey| survey.general) != 0 }
    }
}

/// The polar factor in the short lanes, and `general` in the others.
#[inline(always)]
fn by_kind<L: Lane>(
    m: &Tile<L, Mat3<L>>,
    survey: &Tile<L, Survey<L>>,
    wanted: Kinds,
    general: impl FnOnce() -> Tile<L, Quat<L>>,
) -> Tile<L, Quat<L>> {
    if !wanted.general {
        return proper(m, survey);
    }
    let mut q = general();
    if wanted.short {
        merge(&mut q, &proper(m, survey), survey);
    }
    q
}

#[inline(always)]
fn merge<L: Lane>(q: &mut Tile<L, Quat<L>>, short: &Tile<L, Quat<L>>, survey: &Tile<L, Survey<L>>) {
    update!(|q, short, survey| *q = survey.short.select(*short, *q));
}

/// Taking the quaternion squares the closed form's distance from orthogonal.
#[inline(always)]
fn proper<L: Lane>(m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>) -> Tile<L, Quat<L>> {
    let rough = closed_form(m, survey, survey);
    stage!(|rough| Quat::along_rotation(rough).tightened())
}

/// The proper rotation nearest to any finite matrix, inverted or flat ones too, in a fixed number of steps.
///
/// It maximises trace(RᵀM), and so minimises ‖R − M‖. For det M > 0 it is the polar factor. Where several rotations
/// are equally near, this is the smallest of them. The sign is that of [`Quat::from_matrix`].
///
/// # Errors
/// [`Error::NonFinite`].
///
/// ```
/// use polar_decomp::{Mat3, Quat, nearest_rotation};
///
/// let inverted = Mat3::from_rows([[2.0, 0.0, 0.0], [0.0, -0.5, 0.0], [0.0, 0.0, 1.0_f32]]);
/// assert_eq!(nearest_rotation(&inverted)?, Quat::identity());
/// # Ok::<(), polar_decomp::Error>(())
/// ```
#[inline(never)]
pub fn nearest_rotation<T: Real>(m: &Mat3<T>) -> Result<Quat<T>, Error> {
    Error::NonFinite.unless(Measured::of(m).finite())?;
    let (mut m, mut survey) = alone(*m);
    Survey::balance_all(&mut m, &mut survey);
    Ok(nearest(&m, &survey, Kinds::of(&survey)).only())
}

/// [`nearest_rotation`], with `last` to settle what the matrix leaves open.
///
/// The answer is not unique at rank 0 or 1, or when a mirrored matrix has two equal least singular values. Then this
/// is the one nearest to `last`. Otherwise `last` only chooses the quaternion's sign. It need not be of unit length.
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::ZeroQuaternion`].
///
/// ```
/// use polar_decomp::{Mat3, Quat, nearest_rotation_from};
///
/// let needle = Mat3::from_rows([[0.0, 0.0, 0.0], [0.0, 0.0, 0.0], [0.0, 0.0, 5.0_f64]]);
/// let spun = nearest_rotation_from(&needle, Quat::new(0.0, 0.0, 0.6, 0.8))?;
/// assert!((spun.z - 0.6).abs() < 1e-15);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
#[inline(never)]
pub fn nearest_rotation_from<T: Real>(m: &Mat3<T>, last: Quat<T>) -> Result<Quat<T>, Error> {
    Error::NonFinite.unless(Measured::of(m).finite())?;
    last.check_rotation()?;
    let (mut m, mut survey) = alone(*m);
    Survey::balance_all(&mut m, &mut survey);
    Ok(nearest_from(&m, &survey, Kinds::of(&survey), &Tile::one(last)).only())
}

impl<T: Real> Quat<T> {
    /// The unit quaternion of a rotation matrix, with the book's sign: `w` > 0 if the trace is at least 0, else the
    /// component of the largest diagonal entry is positive. So `w` can be negative.
    ///
    /// A matrix with any scale or shear gives its [`nearest_rotation`].
    ///
    /// # Errors
    /// [`Error::NonFinite`], or [`Error::Mirrored`] if the determinant is negative.
    ///
    /// ```
    /// use polar_decomp::{Mat3, Quat};
    ///
    /// let quarter_turn = Mat3::from_rows([[0.0, -1.0, 0.0], [1.0, 0.0, 0.0], [0.0, 0.0, 1.0_f32]]);
    /// let q = Quat::from_matrix(&quarter_turn)?;
    /// assert!(q.z > 0.7 && q.z == q.w);
    /// assert_eq!(q.to_matrix(), quarter_turn);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    pub fn from_matrix(rotation: &Mat3<T>) -> Result<Self, Error> {
        // This formula is off by the square of the drift.
        let Sym3 { diagonal, off } = Sym3::gram(rotation).shifted(T::one());
        if diagonal.dot(diagonal) + off.dot(off) < T::EPSILON && rotation.determinant() > T::zero() {
            return Ok(Self::along_rotation(rotation).normalized());
        }
        let nearest = nearest_rotation(rotation)?;
        Error::Mirrored.unless(!Orientation::of_matrix(rotation).f.negative()).map(|()| nearest)
    }
}
