//! Numbers with an exponent of their own.

use super::{Scale, Vec3};
use crate::lane::Real;

/// `value` times two to the `exponent`, which may be far beyond the type.
#[derive(Clone, Copy)]
pub(crate) struct Unbounded<V> {
    pub value: V,
    pub exponent: i32,
}

impl<T: Real> Unbounded<Vec3<T>> {
    /// With a value of about 1, unless the vector is zero.
    #[inline]
    pub fn of(v: Vec3<T>) -> Option<Self> {
        let scale = Scale::of(v.peak());
        (v.peak() > T::zero()).then(|| Self { value: scale.apply(v), exponent: scale.exponent() })
    }

    #[inline]
    pub fn squared(self) -> Unbounded<T> {
        Unbounded { value: self.value.dot(self.value), exponent: 2 * self.exponent }
    }
}

impl<T: Real> Unbounded<T> {
    pub fn number(x: T) -> Self {
        let scale = Scale::of(x.abs());
        Self { value: scale.apply(x), exponent: scale.exponent() }
    }

    pub fn times(self, other: Self) -> Self {
        Self { value: self.value * other.value, exponent: self.exponent + other.exponent }
    }

    pub fn over(self, other: Self) -> T {
        (self.value / other.value).times_two_to(self.exponent - other.exponent)
    }

    pub fn root_over(self, other: Self) -> T {
        let exponent = self.exponent - other.exponent;
        (self.value / other.value).times_two_to(exponent & 1).sqrt().times_two_to(exponent >> 1)
    }
}
