//! Translation, rotation and scale that continue the last frame's.

use crate::error::Error;
use crate::factor::{Trs, decomp_trs};
use crate::lane::{Real, fields, named};
use crate::math::{Mat3, Mat4, Quat, Scale, Vec3};
use crate::rotation::nearest_rotation_from;

/// What the largest scale pays for changing its sign, where a turn by θ pays 4(1 − cos θ). Below 4, a uniform scale may
/// pass through zero. Above 2, a third of a turn between frames is still a turn.
const SIGN_COST: f64 = 2.5;

/// [`decomp_trs`] for baking curves: of all the parts that give this matrix, those nearest to `last`.
///
/// That settles which axes are mirrored, the quaternion's sign, and whatever zero scales leave open. A scale may pass
/// through zero, and the rotation carries on. Frames should be less than a quarter turn apart, since a half turn is the
/// same as negating two scales. Only the rotation and the scale of `last` are read.
///
/// # Errors
/// [`Error::NonFinite`], [`Error::NotAffine`], [`Error::ZeroQuaternion`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Quat, Trs, Vec3, decomp_trs_from};
///
/// let last = Trs { rotation: Quat::new(0.0, 0.0, 0.866, 0.5), scale: Vec3::new(0.1, 1.0, 1.0_f32), ..Default::default() };
/// let next = decomp_trs_from(&Trs { scale: Vec3::new(-0.1, 1.0, 1.0), ..last }.to_matrix(), &last)?;
/// assert!(next.scale.x < 0.0 && (next.rotation.z - 0.866).abs() < 1e-3);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn decomp_trs_from<T: Real>(a: &Mat4<T>, last: &Trs<T>) -> Result<Trs<T>, Error> {
    named!(T => decomp_trs_from(a, last));
    Error::NonFinite.unless(last.scale.finite())?;
    last.rotation.check_rotation()?;
    let (parts, guide) = (decomp_trs(a, None)?, last.rotation.normalized_input());
    let [now, before] = [parts.scale, last.scale].map(|scale| Scale::of(scale.peak()).apply(scale));
    let agreement = now.times(before) / now.times(before).peak().larger(T::MIN_POSITIVE);

    let mut best = Candidate { parts, cost: T::of(f64::INFINITY) };
    // No turn, and half a turn about each axis.
    for axis in [3, 0, 1, 2] {
        let half_turn = Quat::from(core::array::from_fn(|i| if i == axis { T::one() } else { T::zero() }));
        best = best.or_cheaper(Candidate::of(&parts, half_turn, &a.linear(), guide, agreement)?);
    }
    Ok(best.parts)
}

/// Parts that give the matrix, and how far they are from the last frame's.
#[derive(Clone, Copy)]
struct Candidate<T> {
    parts: Trs<T>,
    cost: T,
}

fields!(Candidate: parts, cost);

impl<T: Real> Candidate<T> {
    /// The `parts` of `m` after a half turn that negates two scales. `guide` is the last rotation, and `agreement` is
    /// the product of each scale with its last value.
    #[inline]
    fn of(parts: &Trs<T>, half_turn: Quat<T>, m: &Mat3<T>, guide: Quat<T>, agreement: Vec3<T>) -> Result<Self, Error> {
        named!(T => Candidate::of(parts, half_turn, m, guide, agreement));
        let signs = half_turn.homogeneous_matrix().0.diagonal();
        let scale = parts.scale.times(signs) + Vec3::splat(T::zero());
        let m = m.scale_columns(<[T; 3]>::from(scale).map(|k| T::one().negated_if(k.negative())).into());
        let rotation = if leaves_rotation_open(parts, &m) {
            nearest_rotation_from(&m, guide)?
        } else {
            parts.rotation * half_turn
        };
        let (cosine, sign_changes) =
            (rotation.dot(guide), (agreement.abs() - agreement.times(signs)).sum() * T::of(0.5));
        let cost = T::of(8.0) * (T::one() - cosine.squared()) + T::of(SIGN_COST) * sign_changes;
        Ok(Self { parts: Trs { rotation: rotation.negated_if(cosine.negative()), scale, ..*parts }, cost })
    }

    #[inline]
    fn or_cheaper(self, other: Self) -> Self {
        named!(T => Candidate::or_cheaper(self, other));
        if other.cost < self.cost { other } else { self }
    }
}

/// Whether part of the rotation of `m` may be open, as it is at rank 1 or 0.
#[inline]
fn leaves_rotation_open<T: Real>(parts: &Trs<T>, m: &Mat3<T>) -> bool {
    named!(T => leaves_rotation_open(parts, m));
    let zeros = <[T; 3]>::from(parts.scale).iter().filter(|&&scale| scale == T::zero()).count();
    zeros > 1 || parts.residual > T::zero() && m.is_singular()
}
