//! Numbers with an exponent of their own.

use super::{Scale, Vec3};
use crate::lane::{Real, fields, named};

/// `value` times two to the `exponent`, which may be far beyond the range of the number type `T`.
#[derive(Clone, Copy)]
pub(crate) struct Unbounded<T: Real, V = T> {
    pub value: V,
    pub exponent: T::Whole,
}

fields!(impl<T: Real> Unbounded<T>: value, exponent);

impl<T: Real, V> Unbounded<T, V> {
    /// With an exponent of zero.
    #[inline]
    pub fn plain(value: V) -> Self {
        Self { value, exponent: 0.into() }
    }
}

impl<T: Real> Unbounded<T, Vec3<T>> {
    /// With a value of about 1, unless the vector is zero.
    #[inline]
    pub fn of(v: Vec3<T>) -> Option<Self> {
        let scale = Scale::of(v.peak());
        (v.peak() > T::zero()).then(|| Self { value: scale.apply(v), exponent: scale.exponent() })
    }

    #[inline]
    pub fn squared(self) -> Unbounded<T> {
        Unbounded { value: self.value.dot(self.value), exponent: self.exponent + self.exponent }
    }
}

impl<T: Real> Unbounded<T> {
    /// With a value of about 1, unless the number is zero.
    pub fn number(x: T) -> Self {
        named!(T => Unbounded::number(x));
        let scale = Scale::of(x.abs());
        Self { value: scale.apply(x), exponent: scale.exponent() }
    }

    pub fn times(self, other: Self) -> Self {
        Self { value: self.value * other.value, exponent: self.exponent + other.exponent }
    }

    /// By how much [`Self::times`] exceeds the true product. This is Dekker's method, which needs no FMA: each factor
    /// is split into two halves whose products are exact.
    pub fn excess_of_product(self, other: Self) -> Self {
        named!(T => Unbounded::excess_of_product(self, other));
        let splitter = T::of(if T::Element::IS_DOUBLE { 134_217_729.0 } else { 4097.0 });
        let [(a, b), (c, d)] = [self.value, other.value].map(|x| {
            let high = x * splitter - (x * splitter - x);
            (high, x - high)
        });
        let product = self.times(other);
        Self { value: product.value - a * c - a * d - b * c - b * d, ..product }
    }

    pub fn minus(self, other: Self) -> Self {
        named!(T => Unbounded::minus(self, other));
        let shared = self.leading_exponent(other);
        let [a, b] = [self, other].map(|term| term.value.times_two_to(term.exponent - shared));
        let Self { value, exponent } = Self::number(a - b);
        Self { value, exponent: exponent + shared }
    }

    /// The greater exponent. That of a zero does not count.
    fn leading_exponent(self, other: Self) -> T::Whole {
        named!(T => Unbounded::leading_exponent(self, other));
        let leads = other.value == T::zero() || self.value != T::zero() && self.exponent > other.exponent;
        if leads { self.exponent } else { other.exponent }
    }

    /// The quotient, as an ordinary number.
    pub fn over(self, other: Self) -> T {
        named!(T => Unbounded::over(self, other));
        (self.value / other.value).times_two_to(self.exponent - other.exponent)
    }

    /// The square root of that quotient.
    pub fn root_over(self, other: Self) -> T {
        let exponent = self.exponent - other.exponent;
        let half = exponent / 2.into();
        (self.value / other.value).times_two_to(exponent - half - half).sqrt().times_two_to(half)
    }
}
