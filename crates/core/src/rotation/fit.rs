//! Least-squares fits of weighted pairs. The best rotation is the one nearest to Σ w·to·fromᵀ.

use super::nearest::{nearest_rotation, nearest_rotation_from};
use crate::error::Error;
use crate::factor::svd;
use crate::lane::Real;
use crate::math::{Mat3, Mat4, Quat, Scale, Sum, Vec2, Vec3};

/// A cloud is thin when its two lesser singular values sum to less than this share of the greatest. Its covariance has
/// then lost accuracy in the turn about the long axis.
const THIN: f64 = 1.0 / 16.0;

/// Offsets from a line count as rounding below this many ε of the coordinates.
const COLLINEAR_EPSILONS: f64 = 2.0;

/// The computed long axis is off by less than this many ε, which makes even an exact line seem that thick.
const AXIS_EPSILONS: f64 = 8.0;

/// The transform p ↦ scale·R·p + translation.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Fit<T> {
    /// The translation.
    pub translation: Vec3<T>,
    /// The rotation R, never a reflection.
    pub rotation: Quat<T>,
    /// The uniform scale, never negative; 1 for a rigid fit.
    pub scale: T,
}

impl<T: Real> Fit<T> {
    /// The same transform as a matrix. Non-finite parts or a zero quaternion give NaN entries.
    ///
    /// ```
    /// use polar_decomp::{Fit, Quat, Vec3};
    ///
    /// let fit = Fit { translation: Vec3::new(5.0, 0.0, 0.0), rotation: Quat::identity(), scale: 2.0 };
    /// assert_eq!(fit.to_matrix().to_rows()[0], [2.0, 0.0, 0.0, 5.0]);
    /// ```
    pub fn to_matrix(&self) -> Mat4<T> {
        Mat4::from_affine(self.rotation.to_matrix() * self.scale, self.translation)
    }
}

/// The rotation and translation that minimise Σ w·|R·from + t − to|². `None` weighs all pairs alike.
///
/// Coplanar points have a unique answer. For collinear or coincident points it is the smallest rotation that is best.
/// A pair of zero weight is ignored, but must be finite.
///
/// # Errors
/// [`Error::LengthMismatch`], [`Error::Empty`], [`Error::NonFinite`], [`Error::NegativeWeight`],
/// [`Error::ZeroWeight`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Quat, Vec3, fit_rigid};
///
/// let from = [Vec3::new(0.0, 0.0, 0.0), Vec3::new(2.0, 0.0, 0.0)];
/// let to = [Vec3::new(0.0, 5.0, 0.0), Vec3::new(2.0, 5.0, 0.0)];
/// let fit = fit_rigid(&from, &to, None)?;
/// assert_eq!((fit.rotation, fit.translation), (Quat::identity(), Vec3::new(0.0, 5.0, 0.0)));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn fit_rigid<T: Real>(from: &[Vec3<T>], to: &[Vec3<T>], weights: Option<&[T]>) -> Result<Fit<T>, Error> {
    let pairs = Pairs::new(from, to, weights)?.centred();
    pairs.fit(pairs.rotation(&pairs.covariance())?, T::one())
}

/// [`fit_rigid`] with a uniform scale too. If the `from` points coincide, the scale is 1.
///
/// # Errors
/// Those of [`fit_rigid`].
///
/// ```
/// use polar_decomp::{Vec3, fit_similarity};
///
/// let from = [Vec3::new(0.0, 0.0, 0.0), Vec3::new(1.0, 0.0, 0.0)];
/// let to = [Vec3::new(0.0, 0.0, 0.0), Vec3::new(0.0, 3.0, 0.0_f64)];
/// assert!((fit_similarity(&from, &to, None)?.scale - 3.0).abs() < 1e-15);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn fit_similarity<T: Real>(from: &[Vec3<T>], to: &[Vec3<T>], weights: Option<&[T]>) -> Result<Fit<T>, Error> {
    let pairs = Pairs::new(from, to, weights)?.centred();
    let covariance = pairs.covariance();
    let rotation = pairs.rotation(&covariance)?;
    let agreement = (rotation.rotation_matrix().transpose() * covariance).diagonal().sum().larger(T::zero());
    let spread = pairs.sum(T::zero(), |from, _| from.dot(from));
    let scale = if spread > T::zero() { pairs.to.scale.over(pairs.from.scale, agreement / spread) } else { T::one() };
    pairs.fit(rotation, scale)
}

/// The rotation that minimises Σ w·|R·from − to|²: Wahba's problem. `None` weighs all pairs alike.
///
/// The directions are used as given, so longer ones weigh more: normalise sensor readings first. One direction, or
/// several parallel ones, give the smallest rotation that is best.
///
/// # Errors
/// Those of [`fit_rigid`], except overflow.
///
/// ```
/// use polar_decomp::{Vec3, fit_directions};
///
/// let (down, north, east) = (Vec3::new(0.0, 0.0, 1.0), Vec3::new(1.0, 0.0, 0.0), Vec3::new(0.0, 1.0, 0.0_f32));
/// let attitude = fit_directions(&[down, north], &[down, east], Some(&[1.0, 0.2]))?;
/// assert!((attitude.z - 0.5_f32.sqrt()).abs() < 1e-6);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn fit_directions<T: Real>(from: &[Vec3<T>], to: &[Vec3<T>], weights: Option<&[T]>) -> Result<Quat<T>, Error> {
    let pairs = Pairs::new(from, to, weights)?;
    pairs.rotation(&pairs.covariance())
}

/// One side of the pairs, in units of its largest coordinate.
#[derive(Clone, Copy)]
struct Cloud<'a, T> {
    points: &'a [Vec3<T>],
    scale: Scale<T>,
    /// The centroid as the sum of two parts, because far from the origin one would round away the cloud's detail.
    centre: [Vec3<T>; 2],
}

impl<T: Real> Cloud<'_, T> {
    fn offset(&self, point: Vec3<T>) -> Vec3<T> {
        (self.scale.apply(point) - self.centre[0]) - self.centre[1]
    }
}

#[derive(Clone, Copy)]
struct Pairs<'a, T> {
    from: Cloud<'a, T>,
    to: Cloud<'a, T>,
    weights: &'a [T],
    weight_scale: Scale<T>,
}

impl<'a, T: Real> Pairs<'a, T> {
    fn new(from: &'a [Vec3<T>], to: &'a [Vec3<T>], weights: Option<&'a [T]>) -> Result<Self, Error> {
        Error::LengthMismatch.unless(from.len() == to.len() && weights.is_none_or(|w| w.len() == from.len()))?;
        Error::Empty.unless(!from.is_empty())?;
        let weights = weights.unwrap_or_default();
        Error::NonFinite.unless(from.iter().chain(to).all(|p| p.finite()) && weights.iter().all(|w| w.finite()))?;
        Error::NegativeWeight.unless(!weights.iter().any(|w| w.negative()))?;
        let heaviest = weights.iter().copied().reduce(T::larger).unwrap_or(T::one());
        Error::ZeroWeight.unless(heaviest > T::zero())?;
        let cloud = |points: &'a [Vec3<T>]| {
            let weighted = points.iter().enumerate().filter(|(i, _)| weights.get(*i) != Some(&T::zero()));
            let size = weighted.fold(T::zero(), |size, (_, p)| size.larger(p.peak()));
            Cloud { points, scale: Scale::of(size), centre: [Vec3::splat(T::zero()); 2] }
        };
        Ok(Self { from: cloud(from), to: cloud(to), weights, weight_scale: Scale::of(heaviest) })
    }

    /// Σ w·term(from, to), over the offsets from the centres.
    fn sum<V>(&self, zero: V, term: impl Fn(Vec3<T>, Vec3<T>) -> V) -> V
    where
        V: Copy + core::ops::Add<Output = V> + core::ops::Sub<Output = V> + core::ops::Mul<T, Output = V>,
    {
        let mut sum = Sum::new(zero);
        for (i, (&from, &to)) in self.from.points.iter().zip(self.to.points).enumerate() {
            let weight = self.weights.get(i).map_or(T::one(), |&w| self.weight_scale.apply(w));
            if weight > T::zero() {
                sum.add(term(self.from.offset(from), self.to.offset(to)) * weight);
            }
        }
        sum.total()
    }

    fn total_weight(&self) -> T {
        self.sum(T::zero(), |_, _| T::one())
    }

    fn centred(mut self) -> Self {
        let (zero, total) = (Vec3::splat(T::zero()), self.total_weight());
        for part in 0..2 {
            let means = (self.sum(zero, |from, _| from) / total, self.sum(zero, |_, to| to) / total);
            (self.from.centre[part], self.to.centre[part]) = means;
        }
        self
    }

    fn covariance(&self) -> Mat3<T> {
        self.sum(Mat3::splat(T::zero()), |from, to| Mat3::outer(to, from))
    }

    fn rotation(&self, covariance: &Mat3<T>) -> Result<Quat<T>, Error> {
        let rounding = self.total_weight() * T::epsilons(COLLINEAR_EPSILONS).squared();
        let svd = svd(covariance)?;
        if svd.sigma.x <= rounding * T::EPSILON {
            return Ok(Quat::identity());
        }
        if svd.sigma.y + svd.sigma.z >= svd.sigma.x * T::of(THIN) {
            return nearest_rotation(covariance);
        }
        // Measure the turn about the long axis again, from the offsets across it alone.
        let ([u, u1, u2], [v, v1, v2]) = (svd.u.cols, svd.v.cols);
        let turn = self.sum(Vec2::splat(T::zero()), |from, to| {
            let (a, b) = (Vec2::new(v1.dot(from), v2.dot(from)), Vec2::new(u1.dot(to), u2.dot(to)));
            Vec2::new(a.dot(b), a.x * b.y - a.y * b.x)
        });
        let along = Mat3::outer(u, v);
        if turn.size() <= rounding * T::of(4.0) + svd.sigma.x * T::epsilons(AXIS_EPSILONS).squared() {
            return Ok(nearest_rotation_from(&along, Quat::identity())?.canonical());
        }
        let Vec2 { x: cos, y: sin } = turn / turn.size();
        nearest_rotation(&(along + Mat3::outer(u1 * cos + u2 * sin, v1) + Mat3::outer(u2 * cos - u1 * sin, v2)))
    }

    fn fit(&self, rotation: Quat<T>, scale: T) -> Result<Fit<T>, Error> {
        let (from, to, r) = (self.from, self.to, rotation.rotation_matrix());
        let part = |i: usize| to.scale.restore(to.centre[i]) - from.scale.restore(r * from.centre[i]) * scale;
        let translation = part(0) + part(1);
        Error::Overflow.unless(translation.finite() && scale.finite()).map(|()| Fit { translation, rotation, scale })
    }
}
