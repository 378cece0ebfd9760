//! Translation, rotation and scale that continue the last frame's.

use crate::error::Error;
use crate::factor::{Trs, decomp_trs};
use crate::kernel::Orientation;
use crate::lane::Real;
use crate::math::{Mat4, Quat, Scale, Vec3};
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
    Error::NonFinite.unless(last.scale.finite())?;
    last.rotation.check_rotation()?;
    let (parts, guide) = (decomp_trs(a, None)?, last.rotation.normalized_input());
    let zeros = <[T; 3]>::from(parts.scale).iter().filter(|&&scale| scale == T::zero()).count();
    let [now, before] = [parts.scale, last.scale].map(|scale| Scale::of(scale.peak()).apply(scale));
    let agreement = now.times(before) / now.times(before).peak().larger(T::MIN_POSITIVE);

    let (mut best, mut least_cost) = (parts, T::of(f64::INFINITY));
    // No turn, and half a turn about each axis.
    for half_turn in
        [3, 0, 1, 2].map(|i| Quat::from(core::array::from_fn(|j| if i == j { T::one() } else { T::zero() })))
    {
        let (signs, mut rotation) = (half_turn.homogeneous_matrix().0.diagonal(), parts.rotation * half_turn);
        let scale = parts.scale.times(signs) + Vec3::splat(T::zero());
        let m = a.linear().scale_columns(<[T; 3]>::from(scale).map(|k| T::one().negated_if(k.negative())).into());
        // At rank 1 or 0, part of the rotation is open.
        if zeros > 1 || parts.residual > T::zero() && Orientation::of_matrix(&m).singular {
            rotation = nearest_rotation_from(&m, guide)?;
        }
        let (cosine, sign_changes) =
            (rotation.dot(guide), (agreement.abs() - agreement.times(signs)).sum() * T::of(0.5));
        let cost = T::of(8.0) * (T::one() - cosine.squared()) + T::of(SIGN_COST) * sign_changes;
        if cost < least_cost {
            (best, least_cost) = (Trs { rotation: rotation.negated_if(cosine.negative()), scale, ..parts }, cost);
        }
    }
    Ok(best)
}
