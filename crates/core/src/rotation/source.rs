//! Where a fit's pairs come from: slices, or a function of the caller's.

use crate::error::Error;
use crate::lane::Real;
use crate::math::{Vec2, Vec3};
use core::ops::Range;

/// A point of space, or of its xy plane.
pub(super) trait Point<T>: Copy {
    fn in_space(self) -> Vec3<T>;
}

impl<T: Real> Point<T> for Vec3<T> {
    #[inline(always)]
    fn in_space(self) -> Self {
        self
    }
}

impl<T: Real> Point<T> for Vec2<T> {
    #[inline(always)]
    fn in_space(self) -> Vec3<T> {
        Vec3::new(self.x, self.y, T::zero())
    }
}

/// Pairs of points, each with its weight.
pub(super) trait Source<T: Real>: Copy {
    fn count(self) -> usize;

    fn get(self, index: usize) -> ([Vec3<T>; 2], T);

    #[inline(always)]
    fn all(self) -> impl Iterator<Item = ([Vec3<T>; 2], T)> {
        (0..self.count()).map(move |index| self.get(index))
    }

    /// The loop in which a fit spends its time.
    #[inline(always)]
    fn visit(self, indices: Range<usize>, mut visitor: impl FnMut([Vec3<T>; 2], T)) {
        indices.map(|index| self.get(index)).for_each(|(pair, weight)| visitor(pair, weight));
    }

    fn has_negative_weight(self) -> bool {
        self.all().any(|(_, weight)| weight < T::zero())
    }
}

#[derive(Clone, Copy)]
pub(super) struct Slices<'a, T, P> {
    points: [&'a [P]; 2],
    /// Empty if all weigh 1.
    weights: &'a [T],
}

impl<'a, T, P> Slices<'a, T, P> {
    pub fn new(from: &'a [P], to: &'a [P], weights: Option<&'a [T]>) -> Result<Self, Error> {
        Error::LengthMismatch.unless(from.len() == to.len() && weights.is_none_or(|w| w.len() == from.len()))?;
        Ok(Self { points: [from, to], weights: weights.unwrap_or_default() })
    }
}

impl<T: Real, P: Point<T>> Source<T> for Slices<'_, T, P> {
    #[inline(always)]
    fn count(self) -> usize {
        self.points[0].len()
    }

    #[inline(always)]
    fn get(self, index: usize) -> ([Vec3<T>; 2], T) {
        let point = |points: &[P]| points.get(index).map_or(Vec3::splat(T::zero()), |point| point.in_space());
        (self.points.map(point), self.weights.get(index).copied().unwrap_or(T::one()))
    }

    #[inline(always)]
    fn visit(self, indices: Range<usize>, mut visitor: impl FnMut([Vec3<T>; 2], T)) {
        let [from, to] = self.points.map(|points| points.get(indices.clone()).unwrap_or_default());
        let pairs = from.iter().zip(to).map(|(from, to)| [from.in_space(), to.in_space()]);
        match self.weights.get(indices) {
            Some(weights) => pairs.zip(weights).for_each(|(pair, &weight)| visitor(pair, weight)),
            None => pairs.for_each(|pair| visitor(pair, T::one())),
        }
    }

    fn has_negative_weight(self) -> bool {
        self.weights.iter().any(|&weight| weight < T::zero())
    }
}

/// Pairs of points that lie in no slices, for the fits: columns of a table, say, or numbers of another type.
///
/// Each method is the function of its name, with the same errors and bits. Nothing is copied.
///
/// ```
/// use polar_decomp::{PointPairs, Vec3};
///
/// // Position, weight, and position a moment later.
/// let rows = [[0.0, 0.0, 0.0, 1.0, 0.0, 5.0, 0.0], [2.0, 0.0, 0.0, 3.0, 2.0, 5.0, 0.0]];
/// let pairs = PointPairs::new(rows.len(), |index| {
///     let [x, y, z, weight, later @ ..] = rows[index];
///     (Vec3::new(x, y, z), Vec3::from(later), weight)
/// });
/// assert_eq!(pairs.fit_rigid()?.translation, Vec3::new(0.0, 5.0, 0.0));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct PointPairs<F> {
    count: usize,
    pair: F,
}

impl<T, P, F: Fn(usize) -> (P, P, T)> PointPairs<F> {
    /// For each index below `count`, `pair` gives a point, its partner and their weight. It is asked several times, and
    /// must answer alike.
    pub fn new(count: usize, pair: F) -> Self {
        Self { count, pair }
    }
}

impl<T: Real, P: Point<T>, F: Fn(usize) -> (P, P, T)> Source<T> for &PointPairs<F> {
    #[inline(always)]
    fn count(self) -> usize {
        self.count
    }

    #[inline(always)]
    fn get(self, index: usize) -> ([Vec3<T>; 2], T) {
        let (from, to, weight) = (self.pair)(index);
        ([from.in_space(), to.in_space()], weight)
    }
}
