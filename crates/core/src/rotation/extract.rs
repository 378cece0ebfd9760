//! Warm-started rotation extraction.
//!
//! Müller, Bender, Chentanez and Macklin, "A Robust Method to Extract the Rotational Part of Deformations" (2016).
//! The rotation is a rigid body whose axes are pulled towards the columns of M, and each step turns it about the torque
//! τ = Σ rᵢ × mᵢ. The paper's angle is |τ| / |Σ rᵢ·mᵢ|. Where the axes are near their columns, ours agrees to second
//! order and needs no trigonometry. Elsewhere, as when that denominator vanishes, it is the best angle about τ.

use super::nearest::nearest_multiple;
use crate::error::Error;
use crate::kernel::{Proper, Survey, Triage, balanced, is_finite};
use crate::lane::{Count, Lane, Mask, Real, Tile, fields, lanes, named, stage, update};
use crate::math::{Mat3, Quat, Sym3, TraceForm};
use core::f64::consts::SQRT_2;

/// The torque counts as zero below this many ε of ‖M‖. Rounding the quaternion alone can leave half of that.
const TORQUE_EPSILONS: f64 = 6.0;

/// With less torque than this share of ‖M‖, a rotation that is not near the optimum is on a saddle or a maximum.
const STALL: f64 = 1.0 / 64.0;

/// A curvature counts as negative below minus this many ε of ‖M‖.
const CURVATURE_EPSILONS: f64 = 4.0;

/// The result of [`extract_rotation`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Extraction<T> {
    /// The rotation reached, of unit length.
    pub rotation: Quat<T>,
    /// The steps taken.
    pub iterations: u32,
    /// Whether `rotation` is the nearest rotation to rounding: no torque is left, and no turn would bring it nearer.
    pub converged: bool,
}

/// A rotation on its way to a matrix.
#[derive(Clone, Copy)]
pub(crate) struct Body<L: Lane> {
    /// The rotation so far. Its length is not 1, but is far from overflow and underflow.
    q: Quat<L>,
    pull: Pull<L>,
    form: TraceForm<L>,
    norm: L,
    valid: L::Mask,
    stalled: L::Mask,
    pub moving: L::Mask,
}

fields!(Body: q, pull, form, norm, valid, stalled, moving);

/// Calls `finish` with the bodies and the steps of the slowest lane. Lanes that are hard, or whose start is no
/// rotation, do not move.
#[inline(always)]
pub(crate) fn iterate<L: Lane, C: Count, R>(
    m: &Tile<L, Mat3<L>>,
    survey: &Tile<L, Survey<L>>,
    start: &Tile<L, Quat<L>>,
    max_iterations: C,
    finish: impl FnOnce(&Tile<L, Body<L>>, C) -> R,
) -> R {
    let mut body = stage!(|m, survey, start| Body::at_rest(m, survey, start.moderated()).measured(m));
    if lanes!(|body| body.moving) == 0 {
        return finish(&body, C::from(0));
    }
    let iterations = max_iterations.repeat(
        &mut body,
        #[inline(always)]
        |body| advance(body, m, survey),
    );
    finish(&body, iterations)
}

/// Takes one step, and tells whether any body still moves.
#[inline(always)]
fn advance<L: Lane>(body: &mut Tile<L, Body<L>>, m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>) -> bool {
    named!(advance(&mut body, m, survey));
    if lanes!(|body| body.stalled) != 0 {
        escape(body, m, survey);
    }
    update!(|body, m| *body = body.stepped().measured(m));
    lanes!(|body| body.moving) != 0
}

/// Takes the bodies that are on a saddle or a maximum straight to the nearest rotation.
#[inline(never)]
fn escape<L: Lane>(body: &mut Tile<L, Body<L>>, m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>) {
    named!(escape(&mut body, m, survey));
    let nearest = nearest_multiple(m, survey, &stage!(|body| body.q.normalized()));
    update!(|body, nearest| {
        body.q = body.stalled.select(nearest.negated_if(nearest.dot(body.q).negative()), body.q);
        body.moving = body.moving & !body.stalled;
    });
}

impl<L: Lane> Body<L> {
    #[inline(always)]
    fn at_rest(m: &Mat3<L>, survey: &Survey<L>, q: Quat<L>) -> Self {
        let (form, norm) = (TraceForm::of(m, L::zero()), survey.gram.diagonal.sum().sqrt());
        let pull = Pull { trace: L::zero(), torque: Quat::splat(L::zero()), torque_squared: L::zero() };
        Self {
            q,
            pull,
            form,
            norm,
            valid: (survey.short | survey.general) & q.finite(),
            stalled: L::never(),
            moving: L::never(),
        }
    }

    /// After a step, where it is moving.
    #[inline(always)]
    fn stepped(self) -> Self {
        named!(Body::stepped(self));
        let Self { q, pull, form, norm, moving, .. } = self;
        if moving.any() { Self { q: moving.select(pull.step(q, &form, norm, moving), q), ..self } } else { self }
    }

    /// With the pull that it feels now.
    #[inline(always)]
    fn measured(self, m: &Mat3<L>) -> Self {
        named!(Body::measured(self, m));
        let Self { q, form, norm, valid, .. } = self;
        let pull = Pull::on(q, &form);
        let stalled = pull.stalled_off_optimum(q, m, norm, valid);
        let at_rest = pull.torque_squared.at_most((norm * L::epsilons(TORQUE_EPSILONS)).squared());
        Self { pull, stalled, moving: valid & !at_rest | stalled, ..self }
    }

    #[inline(always)]
    pub fn rotation(&self) -> Quat<L> {
        self.q.normalized_input()
    }
}

/// What a matrix does to a rotation. With K its trace form, Kq = trace·q + q·τ, so no step needs a rotation matrix.
#[derive(Clone, Copy)]
struct Pull<L> {
    /// Σ rᵢ·mᵢ.
    trace: L,
    /// q·τ, with τ in the body's frame.
    torque: Quat<L>,
    torque_squared: L,
}

fields!(Pull: trace, torque, torque_squared);

impl<L: Lane> Pull<L> {
    /// `q` may have any moderate length.
    #[inline(always)]
    fn on(q: Quat<L>, form: &TraceForm<L>) -> Self {
        let (image, inverse_norm) = (form.times(q), L::one() / q.dot(q));
        let trace = q.dot(image) * inverse_norm;
        let torque = image - q * trace;
        Self { trace, torque, torque_squared: torque.dot(torque) * inverse_norm }
    }

    /// A moderate multiple of `q`, turned about the torque.
    #[inline(always)]
    fn step(&self, q: Quat<L>, form: &TraceForm<L>, norm: L, moving: L::Mask) -> Quat<L> {
        named!(Pull::step(self, q, form, norm, moving));
        // The tangent of half the angle is |τ| / `resistance`.
        let (mut resistance, aligned) = (self.trace + self.trace, (norm * L::of(SQRT_2)).below(self.trace));
        if (moving & !aligned).any() {
            // Here the paper's angle can overshoot. The best one is the arctangent of |τ| over the true stiffness about
            // the torque. It is limited to a quarter turn, beyond which the sum below would cancel.
            let opposed = self.torque.dot(form.times(self.torque)) / self.torque.dot(self.torque);
            let stiffness = ((self.trace - opposed) * L::of(0.5)).larger(L::zero());
            resistance = aligned.select(resistance, stiffness + (stiffness.squared() + self.torque_squared).sqrt());
        }
        (q * resistance + self.torque) * (resistance * q.size()).inverse_binade()
    }

    /// Where the torque is small though some turn would still help: with S the symmetric part of RᵀM, trace·I − S is not
    /// positive semi-definite.
    #[inline(always)]
    fn stalled_off_optimum(&self, q: Quat<L>, m: &Mat3<L>, norm: L, valid: L::Mask) -> L::Mask {
        named!(Pull::stalled_off_optimum(self, q, m, norm, valid));
        // No eigenvalue of S exceeds ‖M‖.
        let suspect = valid & self.trace.below(norm) & self.torque_squared.below((norm * L::of(STALL)).squared());
        if !suspect.any() {
            return suspect;
        }
        let stretch = Sym3::part_of(&(q.rotation_matrix().transpose() * *m));
        // Turning the body by θ can lower a curvature by about θ·|τ|, which is no saddle.
        let margin = norm * L::epsilons(CURVATURE_EPSILONS) + L::of(2.0) * self.torque_squared / norm;
        let Sym3 { diagonal: d, off: o } = stretch.shifted(stretch.diagonal.sum() + margin);
        // Elimination, unlike a determinant, keeps its accuracy when two eigenvalues are tiny.
        let (y, z, yz) = (d.y - o.z.squared() / d.x, d.z - o.y.squared() / d.x, o.x - o.y * o.z / d.x);
        suspect & !(d.x.negative() & y.negative() & (z - yz.squared() / y).negative())
    }
}

/// Improves `start`, usually the last time step's rotation, by at most `max_iterations` steps of Müller's iteration.
///
/// No step moves away from the matrix, and the error shrinks about threefold a step near a rigid one. What a flat
/// matrix leaves open carries over from `start`, which need not be of unit length. From a saddle or a maximum, one step
/// goes straight to [`nearest_rotation_from`](crate::nearest_rotation_from).
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::ZeroQuaternion`].
///
/// ```
/// use polar_decomp::{Mat3, Quat, extract_rotation};
///
/// let turned = Mat3::from_rows([[0.0, -1.0, 0.0], [1.0, 0.0, 0.0], [0.0, 0.0, 1.0_f32]]);
/// let result = extract_rotation(&turned, Quat::identity(), 30)?;
/// assert!(result.converged && (result.rotation.z - 0.5_f32.sqrt()).abs() < 1e-6);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn extract_rotation<T: Real>(m: &Mat3<T>, start: Quat<T>, max_iterations: u32) -> Result<Extraction<T>, Error> {
    let (rotation, iterations, converged) = extracted(m, start, max_iterations)?;
    Ok(Extraction { rotation, iterations, converged: converged.into() })
}

/// The rotation, the steps taken, and whether it has converged.
#[inline(never)]
pub(crate) fn extracted<T: Real, C: Count>(
    m: &Mat3<T>,
    start: Quat<T>,
    max_iterations: C,
) -> Result<(Quat<T>, C, T::Mask), Error> {
    named!(T => extracted(m, start, max_iterations));
    Error::NonFinite.unless(is_finite(m))?;
    start.check_rotation()?;
    let mut m = Tile::<T, _>::one(*m);
    let mut survey = Proper::survey_each(&m);
    Proper::balance_each(&mut m, &mut survey);
    Ok(iterate(&m, &survey, &Tile::one(start), max_iterations, |body, iterations| {
        let (rotation, converged) = (body.only().rotation(), !body.only().moving);
        (rotation, iterations, converged)
    }))
}

/// The paper's start for when there is no last rotation: the matrix read as if it were a rotation.
///
/// The matrix is first brought to a rotation's size, so the result does not depend on units. The zero matrix gives the
/// identity.
///
/// # Errors
/// [`Error::NonFinite`].
///
/// ```
/// use polar_decomp::{Mat3, cold_start, extract_rotation};
///
/// let m = Mat3::from_rows([[0.1, -2.0, 0.0], [2.0, 0.0, 0.2], [0.0, 0.0, 1.9_f32]]);
/// assert!(extract_rotation(&m, cold_start(&m)?, 20)?.converged);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn cold_start<T: Real>(m: &Mat3<T>) -> Result<Quat<T>, Error> {
    Error::NonFinite.unless(m.finite())?;
    let (m, gram, _) = balanced(m, Sym3::gram(m));
    let size = (gram.diagonal.sum() / T::of(3.0)).sqrt();
    Ok(if size > T::zero() { Quat::along_rotation(&(m * (T::one() / size))).normalized() } else { Quat::unit() })
}
