//! The rotation that maximises trace(RᵀM), in closed form.

use crate::error::Error;
use crate::kernel::{Aligned, Collect, Detour, Driver, Job, Proper, Survey, closed_form, deflate, is_finite};
use crate::lane::{Lane, Lazy, Mask, Real, Stage, Tile, lanes, lazy, mask_traps, named, stage, update};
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
    named!(unless_isotropic(q, m, survey, guess));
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
    named!(half_turn_toward(r, guess));
    let q = Quat::along_rotation(r);
    let axis = (q.reversed() * guess).xyz();
    let any_axis = Vec3::new(L::zero(), L::zero(), L::one());
    let axis = (q.size() * L::epsilons(4.0)).below(axis.size()).select(axis / axis.size(), any_axis);
    q * Quat::from_parts(axis, L::zero())
}

/// Whether the nearest rotation is the polar factor, and its closed form can be trusted.
#[inline(always)]
fn is_upright<L: Lane>(survey: &Survey<L>) -> L::Mask {
    L::zero().below(survey.determinant) & survey.is_well_conditioned()
}

/// The polar factor where lanes are short or upright, and `deflated` elsewhere.
#[inline(always)]
fn upright_or<L: Lane>(
    m: &Tile<L, Mat3<L>>,
    survey: &Tile<L, Survey<L>>,
    driver: &mut impl Driver<L, Quat<L>>,
    deflated: impl FnOnce() -> Tile<L, Quat<L>>,
) -> Tile<L, Quat<L>> {
    let others = lanes!(|survey| needs_deflation(survey));
    if others == 0 || driver.defer(others, Detour::Deflation) {
        return polar_quaternion(m, survey);
    }
    let mut q = deflated();
    let upright = upright_lanes(survey);
    if upright != 0 && !driver.defer(upright, Detour::ClosedForm) {
        merge_upright(&mut q, &polar_quaternion(m, survey), survey);
    }
    q
}

#[inline(always)]
fn upright_lanes<L: Lane>(survey: &Tile<L, Survey<L>>) -> u64 {
    lanes!(|survey| survey.general & is_upright(survey) | survey.short)
}

#[inline(always)]
fn needs_deflation<L: Lane>(survey: &Survey<L>) -> L::Mask {
    survey.general & !is_upright(survey)
}

#[inline(always)]
fn merge_upright<L: Lane>(q: &mut Tile<L, Quat<L>>, upright: &Tile<L, Quat<L>>, survey: &Tile<L, Survey<L>>) {
    update!(|q, upright, survey| *q = needs_deflation(survey).select(*q, *upright));
}

/// Taking the quaternion squares the closed form's distance from orthogonal.
#[inline(always)]
fn polar_quaternion<L: Lane>(m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>) -> Tile<L, Quat<L>> {
    named!(polar_quaternion(m, survey));
    let mut rough = closed_form(m, survey, survey);
    if lanes!(|survey| survey.short) != 0 {
        update!(|rough, m, survey| {
            *rough = survey.short.select(Aligned::with_gram(m, survey.gram).directions(L::one()).0, *rough);
        });
    }
    stage!(|rough| Quat::along_rotation(rough).tightened())
}

/// The nearest rotation, with the book's sign.
pub(crate) struct NearestJob;

impl<L: Lane> Job<L> for NearestJob {
    type Triage = Proper;
    type Answer = Quat<L>;
    const GENERAL_IS_CHEAP: bool = true;

    #[inline(always)]
    fn short<D: Driver<L, Quat<L>>>(&self, columns: Lazy<L, impl Stage<(Aligned<L>, L)>>, driver: D) -> D::Done {
        driver.finish(lazy!(|columns| Quat::along_rotation(&columns.0.directions(L::one()).0).tightened()))
    }

    #[inline(always)]
    fn general<D: Driver<L, Quat<L>>>(
        &self,
        m: &Tile<L, Mat3<L>>,
        survey: &Tile<L, Survey<L>>,
        mut driver: D,
    ) -> D::Done {
        let q = upright_or(
            m,
            survey,
            &mut driver,
            #[inline(always)]
            || Self::by_deflation(m, survey),
        );
        driver.finish(lazy!(|q| *q))
    }

    #[inline(always)]
    fn total(&self, m: &mut Tile<L, Mat3<L>>, survey: &mut Tile<L, Survey<L>>) -> Tile<L, Quat<L>> {
        Proper::balance_each(m, survey);
        upright_or(
            m,
            survey,
            &mut Collect,
            #[inline(always)]
            || Self::by_deflation(m, survey),
        )
    }

    #[inline(always)]
    fn overflowed(_: &Quat<L>) -> L::Mask {
        L::never()
    }
}

impl NearestJob {
    #[inline(always)]
    fn by_deflation<L: Lane>(m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>) -> Tile<L, Quat<L>> {
        let deflated = deflate(m, survey);
        let q = stage!(|deflated| deflated.rotation(None));
        stage!(|q, m, survey| unless_isotropic(*q, m, survey, Quat::unit()).canonical())
    }
}

/// The same, with what is open and the sign taken from `last`.
pub(crate) struct NearestFromJob<'a, L: Lane> {
    /// The last rotations, which must have unit length.
    pub last: &'a Tile<L, Quat<L>>,
}

impl<L: Lane> NearestFromJob<'_, L> {
    #[inline(always)]
    fn by_deflation(&self, m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>) -> Tile<L, Quat<L>> {
        let q = nearest_multiple(m, survey, self.last);
        stage!(|q| q.normalized())
    }

    #[inline(always)]
    fn finish<D: Driver<L, Quat<L>>>(&self, q: &Tile<L, Quat<L>>, driver: D) -> D::Done {
        let last = self.last;
        driver.finish(lazy!(|q, last| q.negated_if(q.dot(*last).negative())))
    }
}

impl<L: Lane> Job<L> for NearestFromJob<'_, L> {
    type Triage = Proper;
    type Answer = Quat<L>;
    const GENERAL_IS_CHEAP: bool = true;

    #[inline(always)]
    fn short<D: Driver<L, Quat<L>>>(&self, columns: Lazy<L, impl Stage<(Aligned<L>, L)>>, driver: D) -> D::Done {
        self.finish(&NearestJob.short(columns, Collect), driver)
    }

    #[inline(always)]
    fn general<D: Driver<L, Quat<L>>>(
        &self,
        m: &Tile<L, Mat3<L>>,
        survey: &Tile<L, Survey<L>>,
        mut driver: D,
    ) -> D::Done {
        let q = upright_or(
            m,
            survey,
            &mut driver,
            #[inline(always)]
            || self.by_deflation(m, survey),
        );
        self.finish(&q, driver)
    }

    #[inline(always)]
    fn total(&self, m: &mut Tile<L, Mat3<L>>, survey: &mut Tile<L, Survey<L>>) -> Tile<L, Quat<L>> {
        Proper::balance_each(m, survey);
        let q = upright_or(
            m,
            survey,
            &mut Collect,
            #[inline(always)]
            || self.by_deflation(m, survey),
        );
        self.finish(&q, Collect)
    }

    #[inline(always)]
    fn overflowed(_: &Quat<L>) -> L::Mask {
        L::never()
    }
}

impl<L: Real> Quat<L> {
    #[inline(always)]
    pub(crate) fn try_nearest(m: &Mat3<L>) -> Result<Self, Error> {
        match NearestJob.short_alone(Aligned::of(m), !L::never()) {
            Some(q) => Ok(q),
            None => Self::try_nearest_of_any(m.set_aside()),
        }
    }

    /// The total path. Out of line, it lets the short path be inlined.
    #[inline(never)]
    pub(crate) fn try_nearest_of_any(m: Mat3<L>) -> Result<Self, Error> {
        named!(Quat::try_nearest_of_any(m));
        mask_traps!(Self::try_nearest_of_any(m));
        NearestJob.checked_alone(&m)
    }

    #[inline(always)]
    pub(crate) fn try_nearest_from(m: &Mat3<L>, last: Self) -> Result<Self, Error> {
        Error::NonFinite.unless(is_finite(m))?;
        last.check_rotation()?;
        let job = NearestFromJob { last: &Tile::one(last.normalized_input()) };
        Ok(job.short_alone(Aligned::of(m), !L::never()).unwrap_or_else(|| job.total_alone(m)))
    }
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
#[cfg_attr(optimized, inline(always))]
pub fn nearest_rotation<T: Real>(m: &Mat3<T>) -> Result<Quat<T>, Error> {
    Quat::try_nearest(m)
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
    named!(T => nearest_rotation_from(m, last));
    Quat::try_nearest_from(m, last)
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
        let nearest = Self::try_nearest_of_any(*rotation)?;
        Error::Mirrored.unless(!rotation.mirrors()).map(|()| nearest)
    }
}
