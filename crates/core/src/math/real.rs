//! `f32` and `f64`, as the public [`Real`] and as lanes of width one.

use super::{Lane, Select};
use core::fmt::{Debug, Display};
use core::ops::{Add, Div, Mul, Neg, Sub};

/// `f32` or `f64`. The trait is sealed.
pub trait Real:
    Scalar
    + Copy
    + Debug
    + Default
    + Display
    + PartialOrd
    + Send
    + Sync
    + 'static
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// The distance from 1 to the next larger number: the ε of every error bound.
    const EPSILON: Self;

    /// The nearest value of this type; infinite if `value` is too large.
    fn from_f64(value: f64) -> Self;

    /// The same value, exactly.
    fn to_f64(self) -> f64;
}

/// What only single numbers can do. Trigonometry comes from `libm`, because the platform's differs between targets.
pub(crate) trait Scalar: Lane<Element = Self, Mask = bool> {
    const MIN_POSITIVE: Self;
    const ROOT_OF_MIN_POSITIVE: Self;
    #[cfg(vectors)]
    type Vector<S: super::wide::Level>: super::wide::Vector<Element = Self>;

    fn sin_cos(self) -> (Self, Self);
    fn atan2(self, x: Self) -> Self;
    fn round(self) -> Self;
}

macro_rules! real {
    ($real:ident, $bits:ident, $vector:ident, $quads:ident, $sqrt:ident, $sin_cos:ident, $atan2:ident, $round:ident) => {
        impl Real for $real {
            const EPSILON: Self = $real::EPSILON;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn from_f64(value: f64) -> Self {
                value as Self
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn to_f64(self) -> f64 {
                self.into()
            }
        }

        impl Scalar for $real {
            const MIN_POSITIVE: Self = $real::MIN_POSITIVE;
            const ROOT_OF_MIN_POSITIVE: Self =
                $real::from_bits(($real::MIN_POSITIVE.to_bits() + $real::to_bits(1.0)) / 2);
            #[cfg(vectors)]
            type Vector<S: super::wide::Level> = S::$vector;

            #[inline]
            fn sin_cos(self) -> (Self, Self) {
                libm::$sin_cos(self)
            }

            #[inline]
            fn atan2(self, x: Self) -> Self {
                libm::$atan2(self, x)
            }

            #[inline]
            fn round(self) -> Self {
                libm::$round(self)
            }
        }

        impl Select<bool> for $real {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn select(mask: bool, yes: Self, no: Self) -> Self {
                if mask { yes } else { no }
            }
        }

        impl Lane for $real {
            type Element = Self;
            type Mask = bool;
            type Quads = super::quad::$quads;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn splat(value: Self) -> Self {
                value
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn abs(self) -> Self {
                $real::abs(self)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn sqrt(self) -> Self {
                super::sqrt::$sqrt(self)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn below(self, other: Self) -> bool {
                self < other
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn at_most(self, other: Self) -> bool {
                self <= other
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn equals(self, other: Self) -> bool {
                self == other
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn negated_if(self, mask: bool) -> Self {
                if mask { -self } else { self }
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn binade(self) -> Self {
                Self::from_bits(self.to_bits() & Self::INFINITY.to_bits())
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn inverse_binade(self) -> Self {
                const TWICE_THE_BIAS: $bits = 2 * $real::to_bits(1.0);
                Self::from_bits(TWICE_THE_BIAS.wrapping_sub(self.binade().to_bits()))
            }

            #[cfg(not(compact))]
            #[inline(never)]
            fn out_of_line<R>(work: impl FnOnce() -> R) -> R {
                work()
            }
        }
    };
}

real!(f32, u32, F32, SingleQuads, single, sincosf, atan2f, roundf);
real!(f64, u64, F64, Separately, double, sincos, atan2, round);
