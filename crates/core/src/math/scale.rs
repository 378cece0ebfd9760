//! Exact scaling by powers of two, which keeps squares and cubes in range at the ends of the type.

use crate::lane::{Lane, Mask, Scalar, Value, fenced, fields, named, rolled};
use core::ops::Mul;

/// Brings numbers of a given size near 1, and results back. It has two factors, because the reciprocal of a
/// subnormal number overflows.
#[derive(Clone, Copy)]
pub(crate) struct Scale<L> {
    coarse: L,
    fine: L,
}

fields!(Scale: coarse, fine);

/// A product with a power of two, which is there to keep other products in range. A shader's compiler must therefore
/// not merge it with those: x·a·b as x·(a·b) can be 0·∞.
#[cfg_attr(optimized, inline(always))]
pub(crate) fn times_power<L: Lane, V: Value + Mul<L, Output = V>>(value: V, power: L) -> V {
    fenced::<L, _>(fenced::<L, _>(value) * power)
}

impl<L: Lane> Scale<L> {
    #[cfg_attr(optimized, inline(always))]
    pub fn identity() -> Self {
        Self { coarse: L::one(), fine: L::one() }
    }

    /// For numbers of about `size`, which may be zero.
    #[cfg_attr(optimized, inline(always))]
    pub fn of(size: L) -> Self {
        named!(Scale::of(size));
        let least = L::splat(L::Element::MIN_POSITIVE);
        let coarse = size.larger(least).smaller(least.inverse_binade()).binade();
        let fine = times_power(size, coarse.inverse_binade()).larger(L::epsilons(1.0)).smaller(L::one()).binade();
        Self { coarse, fine }
    }

    /// Scales `values` in place by their greatest, except where `keep` is set.
    #[cfg_attr(compact, inline(never))]
    #[cfg_attr(not(compact), inline(always))]
    pub fn applied_to(values: &mut [L], keep: L::Mask) -> Self {
        if keep.all() {
            return Self::identity();
        }
        let mut peak = L::zero();
        for i in rolled(values.len()) {
            peak = peak.larger(values[i].abs());
        }
        let scale = Self::of(keep.select(L::one(), peak));
        for i in rolled(values.len()) {
            values[i] = scale.apply(values[i]);
        }
        scale
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn apply<V: Copy + Value + Mul<L, Output = V>>(self, value: V) -> V {
        named!(Scale::apply(self, value));
        times_power(times_power(value, self.coarse.inverse_binade()), self.fine.inverse_binade())
    }

    /// Rounds only if the result is subnormal, and overflows only if the result does.
    #[cfg_attr(optimized, inline(always))]
    pub fn restore<V: Copy + Value + Mul<L, Output = V>>(self, value: V) -> V {
        named!(Scale::restore(self, value));
        times_power(times_power(value, self.fine), self.coarse)
    }

    /// `value` restored by this scale and scaled by `other`, with no overflow on the way.
    #[cfg_attr(optimized, inline(always))]
    pub fn over(self, other: Self, value: L) -> L {
        named!(Scale::over(self, other, value));
        // The ratio itself may be out of range, but the product of its roots is not.
        let root = self.coarse.sqrt().binade() * other.coarse.sqrt().inverse_binade();
        let rest = (self.coarse / self.coarse.sqrt().binade().squared())
            / (other.coarse / other.coarse.sqrt().binade().squared());
        value * (rest * self.fine / other.fine) * root * root
    }

    /// A scale that restores everything to zero where `mask` is set.
    #[cfg_attr(optimized, inline(always))]
    pub fn vanishing_if(self, mask: L::Mask) -> Self {
        Self { fine: mask.select(L::zero(), self.fine), ..self }
    }
}

impl<T: Scalar> Scale<T> {
    /// The power of two that [`Self::restore`] multiplies by.
    #[inline]
    pub fn exponent(self) -> T::Whole {
        self.coarse.exponent() + self.fine.exponent()
    }
}
