//! The weighted blend of any number of transforms.

use super::pose::{Pose, of_unit_norm};
use super::segment::Segment;
use super::step::Step;
use crate::error::Error;
use crate::factor::AffineParts;
use crate::lane::{Mask, Real};
use crate::math::{Mat3, Mat4, Quat, Scale, Sum, Vec3};
use core::ops::{Add, Mul, Sub};

/// Weights sum to zero when their sum is below this many ε of their magnitudes, as 0.1 + 0.2 − 0.3 is.
const CANCEL_EPSILONS: f64 = 1.0;

/// Blends transforms by weight. Their order and the signs of their quaternions do not matter.
///
/// The weights are divided by their sum, and may be negative. Translations and stretches are averaged, and whatever all
/// transforms share comes back exactly. The rotation is the one nearest to the average rotation matrix. For two
/// transforms it lies on their shortest arc, but nearer to the heavier one than an interpolation would be.
///
/// Mirrored transforms and the others are averaged apart. The result then moves from one average to the other as an
/// [`Interpolator`](crate::Interpolator) does, by the mirrored share of the weight. A transform that is flat, if only to
/// rounding, takes what it leaves open from the others.
///
/// The result is continuous in the weights, except where two rotations tie for an average, as those half a turn apart
/// do at equal weights, or where one average is the negative of the other.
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
    let is_flat = |parts: &AffineParts<T>, is_disputed| Pose::of_affine(parts).is_flat(T::mask(is_disputed)).all();
    let has = |mirrored| weighted.clone().any(|(parts, _)| is_mirrored(parts) == mirrored && !is_flat(parts, false));
    let is_disputed = has(true) && has(false);
    // Those that all turn alike leave nothing open.
    let first = weighted.clone().next().map(|(parts, _)| (parts.q, parts.f));
    let differ = weighted.clone().any(|(parts, _)| Some((parts.q, parts.f)) != first);
    let members = weighted.map(|(parts, share)| Member { parts, share, flat: differ && is_flat(parts, is_disputed) });

    let stretch = mean(members.clone().map(|member| (member.parts.stretch(), member.share)));
    let translation = mean(members.clone().map(|member| (member.parts.translation(), member.share)));
    let (stretch, translation) = stretch.zip(translation).ok_or(Error::ZeroWeight)?;
    Mat4::from_affine(orthogonal(members)? * stretch, translation).unless_overflowed()
}

#[derive(Clone, Copy)]
struct Member<'a, T> {
    parts: &'a AffineParts<T>,
    share: T,
    flat: bool,
}

impl<T: Real> Member<'_, T> {
    fn is_regular(&self, mirrored: bool) -> bool {
        !self.flat && is_mirrored(self.parts) == mirrored
    }

    fn linear(&self) -> Result<Mat3<T>, Error> {
        Ok(self.parts.to_matrix().unless_overflowed()?.linear())
    }
}

/// The factor before the stretch. In a mixture of both kinds it holds part of a flip.
fn orthogonal<'a, T: Real>(members: impl Iterator<Item = Member<'a, T>> + Clone) -> Result<Mat3<T>, Error> {
    let weight = |mirrored: bool| {
        members
            .clone()
            .filter(|member| member.is_regular(mirrored))
            .fold(T::zero(), |sum, member| sum + member.share.abs())
    };
    let (plain, mirrored) = (weight(false), weight(true));
    if plain == T::zero() || mirrored == T::zero() {
        return Ok(average(members, mirrored > T::zero(), T::one())?.1);
    }
    let (from, start, _) = average(members.clone(), false, plain / (plain + mirrored))?;
    let (to, end, t) = average(members, true, mirrored / (plain + mirrored))?;
    let ends = [start, end].map(|q| Mat4::from_affine(q, Vec3::default()));
    Ok(Segment::new(ends, &Step::between(&[from, to])).sample(t)?.linear())
}

/// The average of one kind, as a pose and as a matrix, and its share. It takes `portion` of each flat member.
fn average<'a, T: Real>(
    members: impl Iterator<Item = Member<'a, T>> + Clone,
    mirrored: bool,
    portion: T,
) -> Result<(Pose<T>, Mat3<T>, T), Error> {
    let regular = members.clone().filter(|member| member.is_regular(mirrored));
    let (flat, zero, f) =
        (members.filter(|member| member.flat), Mat3::splat(T::zero()), T::one().negated_if(T::mask(mirrored)));
    let (mut sum, mut share, mut guide) = (Sum::new(zero), Sum::new(T::zero()), zero);
    let shared = regular.clone().next().map(|member| member.parts.q.to_matrix());
    let mut all_alike = flat.clone().next().is_none();
    for member in regular {
        let rotation = member.parts.q.to_matrix();
        sum.add(rotation * member.share);
        share.add(member.share);
        (guide, all_alike) = (guide + rotation * member.share.abs(), all_alike && shared == Some(rotation));
    }
    if shared.is_none() {
        guide = guide_among_flat(flat.clone())?;
    }
    for member in flat {
        let pose = Pose::regular(Quat::try_nearest_of_any(guide)?, T::mask(mirrored)).lent_to(&member.linear()?);
        sum.add(pose.q.rotation_matrix() * (member.share * portion));
        share.add(member.share * portion);
    }
    let pose = Pose::regular(
        Quat::try_nearest_of_any(sum.total() * T::one().negated_if(share.total().negative()))?,
        T::mask(mirrored),
    );
    Ok((pose, shared.filter(|_| all_alike).map_or(pose.orthogonal(), |rotation| rotation * f), share.total()))
}

/// A matrix whose nearest rotation guides members that are all flat. Those of rank 2 fix a rotation, so they lead.
fn guide_among_flat<'a, T: Real>(members: impl Iterator<Item = Member<'a, T>> + Clone) -> Result<Mat3<T>, Error> {
    let mut sum = Mat3::splat(T::zero());
    for member in members.clone() {
        sum = sum + of_unit_norm(&member.linear()?) * member.share.abs();
    }
    let (mean, mut leaders) = (Pose::regular(Quat::try_nearest_of_any(sum)?, T::mask(false)), None);
    let has_area =
        |parts: &AffineParts<T>| !Pose::<T>::of_affine(parts).needle.all() && parts.factors().peak() > T::zero();
    for member in members.filter(|member| has_area(member.parts)) {
        let rotation = mean.lent_to(&member.linear()?).q.rotation_matrix() * member.share.abs();
        leaders = Some(leaders.map_or(rotation, |others| others + rotation));
    }
    Ok(leaders.unwrap_or(sum))
}

/// Σ value·share, for shares that sum to 1. It adds differences from the heaviest value, so equal values are kept.
fn mean<T: Real, V>(terms: impl Iterator<Item = (V, T)> + Clone) -> Option<V>
where
    V: Copy + Add<Output = V> + Sub<Output = V> + Mul<T, Output = V>,
{
    let (base, _) = terms.clone().reduce(|a, b| if b.1.abs() > a.1.abs() { b } else { a })?;
    let (half, mut change) = (T::of(0.5), Sum::new(base * T::zero()));
    terms.for_each(|(value, share)| change.add((value * half - base * half) * share));
    Some(base + change.total() * T::of(2.0))
}

/// The weights over their sum.
fn shares<T: Real>(weights: &[T]) -> Result<impl Iterator<Item = T> + Clone, Error> {
    Error::NonFinite.unless(weights.iter().all(|w| w.finite().all()))?;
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

fn is_mirrored<T: Real>(parts: &AffineParts<T>) -> bool {
    parts.f < T::zero()
}
