//! `f32` and `f64`, as the public [`Real`] and as lanes of width one.

use super::mask::Select;
use super::quad::Apart;
use super::tiling::One;
use super::traits::{ByPrecision, Lane, Real, Scalar};

macro_rules! real {
    ($real:ident, $bits:ident, $precision:ident, $constant:ident, $scalbn:ident, $quads:ty, $register:ident) => {
        impl Real for $real {
            const EPSILON: Self = $real::EPSILON;

            #[inline(always)]
            fn from_f64(value: f64) -> Self {
                value as Self
            }

            #[inline(always)]
            fn to_f64(self) -> f64 {
                self.into()
            }
        }

        impl Scalar for $real {
            type Whole = i32;
            type Count = u32;
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            type Broadcast = super::sse_broadcast::Register<core::arch::x86_64::$register>;
            #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
            type Broadcast = Self;

            const MIN_POSITIVE: Self = $real::MIN_POSITIVE;
            const IS_DOUBLE: bool = size_of::<$real>() == size_of::<f64>();

            #[inline(always)]
            fn by_precision<P: ByPrecision>() -> P::Of<Self> {
                P::$constant
            }

            #[inline]
            fn huge_reduced(self) -> (Self, Self) {
                super::huge_angle::$precision(self)
            }

            #[inline]
            fn exponent(self) -> i32 {
                (self.to_bits() >> ($real::MANTISSA_DIGITS - 1)) as i32 - ($real::MAX_EXP - 1)
            }

            #[inline]
            fn times_two_to(self, exponent: i32) -> Self {
                libm::$scalbn(self, exponent)
            }
        }

        impl Select<bool> for $real {
            #[inline(always)]
            fn select(mask: bool, yes: Self, no: Self) -> Self {
                if mask { yes } else { no }
            }
        }

        impl Lane for $real {
            type Element = Self;
            type Mask = bool;
            type Tiling = One;
            type Quads = $quads;

            #[inline(always)]
            fn splat(value: Self) -> Self {
                value
            }

            #[inline(always)]
            fn mask(value: bool) -> bool {
                value
            }

            #[inline(always)]
            fn abs(self) -> Self {
                $real::abs(self)
            }

            #[inline(always)]
            fn sqrt(self) -> Self {
                super::sqrt::$precision(self)
            }

            #[inline(always)]
            fn below(self, other: Self) -> bool {
                self < other
            }

            #[inline(always)]
            fn at_most(self, other: Self) -> bool {
                self <= other
            }

            #[inline(always)]
            fn equals(self, other: Self) -> bool {
                self == other
            }

            #[inline(always)]
            fn negated_if(self, mask: bool) -> Self {
                if mask { -self } else { self }
            }

            #[inline(always)]
            fn sign(self) -> Self {
                $real::copysign(1.0, self)
            }

            #[inline(always)]
            fn binade(self) -> Self {
                Self::from_bits(self.to_bits() & Self::INFINITY.to_bits())
            }

            #[inline(always)]
            fn inverse_binade(self) -> Self {
                const TWICE_THE_BIAS: $bits = 2 * $real::to_bits(1.0);
                Self::from_bits(TWICE_THE_BIAS.wrapping_sub(self.binade().to_bits()))
            }
        }
    };
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
type SingleQuads = super::sse::Sse;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
type SingleQuads = super::neon::Neon;
#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
)))]
type SingleQuads = Apart;

real!(f32, u32, single, SINGLE, scalbnf, SingleQuads, __m128);
real!(f64, u64, double, DOUBLE, scalbn, Apart, __m128d);
