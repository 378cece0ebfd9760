//! The weighted blend of any number of transforms.

use super::pose::{Pose, Step};
use crate::error::Error;
use crate::factor::AffineParts;
use crate::lane::Real;
use crate::math::{Mat3, Mat4, Scale, Sum, Vec3};
use crate::rotation::nearest_rotation;

/// Weights sum to zero when their sum is below this many ε of their magnitudes, as 0.1 + 0.2 − 0.3 is.
const CANCEL_EPSILONS: f64 = 1.0;

/// Blends transforms by weight. Their order and the signs of their quaternions do not matter.
///
/// The weights are divided by their sum, and may be negative. Translations and stretches are averaged. The rotation is
/// the one nearest to the average rotation matrix: for two transforms it lies on their shortest arc, and equal weights
/// give its middle.
///
/// As in an [`Interpolator`](crate::Interpolator), mirrored transforms give a mirrored blend. In a mixture, each of the
/// lighter kind flips along one axis. A transform with a zero factor takes what it leaves open from the others.
///
/// # Errors
/// [`Error::LengthMismatch`], [`Error::Empty`], [`Error::NonFinite`], [`Error::ZeroQuaternion`],
/// [`Error::ZeroWeight`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{AffineParts, Vec4, blend};
///
/// let wide = AffineParts { k: Vec4::new(5.0, 1.0, 1.0, 1.0), ..Default::default() };
/// assert_eq!(blend(&[AffineParts::default(), wide], &[3.0, 1.0])?.cols[0].x, 2.0);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn blend<T: Real>(transforms: &[AffineParts<T>], weights: &[T]) -> Result<Mat4<T>, Error> {
    Error::LengthMismatch.unless(transforms.len() == weights.len())?;
    Error::Empty.unless(!transforms.is_empty())?;
    transforms.iter().try_for_each(AffineParts::check)?;
    let weighted = transforms.iter().zip(shares(weights)?).filter(|(_, share)| *share != T::zero());

    // The reference comes from the heavier kind of transform, mirrored or not, among those that fix their rotation.
    let regular = weighted.clone().filter(|(parts, _)| !is_singular(parts));
    let mirrored = regular
        .clone()
        .fold(T::zero(), |sum, (parts, share)| sum + share.abs().negated_if(is_mirrored(parts)))
        .negative();
    let mut guide = Mat3::splat(T::zero());
    if regular.clone().next().is_some() {
        let majority = regular.filter(|(parts, _)| is_mirrored(parts) == mirrored);
        guide = majority.fold(guide, |sum, (parts, share)| sum + parts.q.to_matrix() * share.abs());
    } else {
        for (parts, share) in weighted.clone() {
            guide = guide + pose(parts)?.unit_linear() * share.abs();
        }
    }
    let reference = nearest_rotation(&guide)?;

    let zero = Mat3::splat(T::zero());
    let (mut rotations, mut stretches, mut translations) = (Sum::new(zero), Sum::new(zero), Sum::new(zero.cols[0]));
    let mut flips = Sum::new(zero);
    for (parts, share) in weighted {
        let (mut q, mut stretch) = (parts.q, parts.stretch());
        if is_singular(parts) || is_mirrored(parts) != mirrored {
            let pose = pose(parts)?.settled(reference, mirrored)?;
            let step = Step::between(reference, mirrored, &pose);
            (q, stretch) = (reference * step.turn(), pose.stretch());
            if step.flips {
                flips.add(Mat3::outer(step.axis, step.axis + step.axis) * share);
            }
        }
        rotations.add(q.to_matrix() * share);
        stretches.add(stretch * share);
        translations.add(parts.translation() * share);
    }
    let rotation = nearest_rotation(&rotations.total())?.rotation_matrix() * T::one().negated_if(mirrored);
    let translation: Vec3<T> = translations.total();
    Mat4::from_affine(rotation * (Mat3::identity() - flips.total()) * stretches.total(), translation)
        .unless_overflowed()
}

/// The weights over their sum.
fn shares<T: Real>(weights: &[T]) -> Result<impl Iterator<Item = T> + Clone, Error> {
    Error::NonFinite.unless(weights.iter().all(|w| w.finite()))?;
    let scale = Scale::of(weights.iter().fold(T::zero(), |size, w| size.larger(w.abs())));
    let scaled = weights.iter().map(move |&w| scale.apply(w));
    let (mut sum, mut magnitude) = (Sum::new(T::zero()), T::zero());
    for w in scaled.clone() {
        sum.add(w);
        magnitude = magnitude + w.abs();
    }
    let total = sum.total();
    Error::ZeroWeight.unless(total.abs() > magnitude * T::epsilons(CANCEL_EPSILONS))?;
    Ok(scaled.map(move |w| w / total))
}

fn is_singular<T: Real>(parts: &AffineParts<T>) -> bool {
    parts.factors().abs().least() == T::zero()
}

fn is_mirrored<T: Real>(parts: &AffineParts<T>) -> bool {
    parts.f.negative()
}

fn pose<T: Real>(parts: &AffineParts<T>) -> Result<Pose<T>, Error> {
    let q = parts.q.normalized_input().canonical();
    Ok(Pose {
        matrix: parts.to_matrix().unless_overflowed()?,
        q,
        mirrored: is_mirrored(parts),
        singular: is_singular(parts),
    })
}
