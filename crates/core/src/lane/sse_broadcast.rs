//! One number, broadcast to every place of an SSE register.
//!
//! The general path of a single call is a long chain with many selects. On plain numbers, the compiler turns those into
//! branches that are hard to predict, and packs unrelated numbers into vectors at the cost of many shuffles. It can do
//! neither to these, which makes such a call about a sixth faster.
#![allow(unsafe_code, reason = "instructions")]

use super::mask::{Mask, Select};
use super::quad::Apart;
use super::tiling::One;
use super::traits::{Broadcast, Lane};
use core::arch::x86_64::*;
use core::mem::transmute;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Sub};

/// A number, or with all bits set or clear, a mask.
#[derive(Clone, Copy)]
pub(crate) struct Register<V>(V);

#[cfg(feature = "__print")]
impl<V> super::Value for Register<V> {}

/// Methods of two registers, each of which is one instruction.
macro_rules! instructions {
    ($($method:ident = $intrinsic:ident),+) => {$(
        #[inline(always)]
        fn $method(self, other: Self) -> Self {
            // SAFETY: the target has SSE2.
            Self(unsafe { $intrinsic(self.0, other.0) })
        }
    )+};
}

macro_rules! register {
    ($real:ty, $vector:ty, $sqrt:ident, $and_not:ident, [$($method:ident = $intrinsic:ident),+],
     [$($operator:ident::$operation:ident = $of_operator:ident),+]) => {
        $(impl $operator for Register<$vector> {
            type Output = Self;

            instructions!($operation = $of_operator);
        })+

        impl Register<$vector> {
            instructions!(clearing = $and_not);

            #[inline(always)]
            fn whole(self) -> __m128i {
                // SAFETY: any bits are valid integers.
                unsafe { transmute::<$vector, __m128i>(self.0) }
            }
        }

        impl Neg for Register<$vector> {
            type Output = Self;

            #[inline(always)]
            fn neg(self) -> Self {
                self ^ Self::of(-0.0)
            }
        }

        impl Not for Register<$vector> {
            type Output = Self;

            #[inline(always)]
            fn not(self) -> Self {
                self ^ Self::mask(true)
            }
        }

        impl Mask for Register<$vector> {
            #[inline(always)]
            fn any(self) -> bool {
                // SAFETY: the target has SSE2.
                unsafe { _mm_movemask_epi8(self.whole()) != 0 }
            }

            #[inline(always)]
            fn all(self) -> bool {
                self.any()
            }

            #[inline(always)]
            fn bits(self) -> u64 {
                self.any().into()
            }
        }

        impl Select<Self> for Register<$vector> {
            #[inline(always)]
            fn select(mask: Self, yes: Self, no: Self) -> Self {
                mask & yes | mask.clearing(no)
            }
        }

        impl Lane for Register<$vector> {
            type Element = $real;
            type Mask = Self;
            type Tiling = One;
            type Quads = Apart;

            instructions!($($method = $intrinsic),+);

            #[inline(always)]
            fn splat(value: $real) -> Self {
                // SAFETY: a vector is nothing but its numbers.
                Self(unsafe { transmute::<[$real; 16 / size_of::<$real>()], $vector>([value; _]) })
            }

            #[inline(always)]
            fn mask(value: bool) -> Self {
                Self::splat(<$real>::from_bits(if value { !0 } else { 0 }))
            }

            #[inline(always)]
            fn abs(self) -> Self {
                Self::of(-0.0).clearing(self)
            }

            #[inline(always)]
            fn sqrt(self) -> Self {
                // SAFETY: the target has SSE2.
                Self(unsafe { $sqrt(self.0) })
            }

            #[inline(always)]
            fn negated_if(self, mask: Self) -> Self {
                self ^ (mask & Self::of(-0.0))
            }

            #[inline(always)]
            fn binade(self) -> Self {
                self & Self::of(f64::INFINITY)
            }

            #[inline(always)]
            fn inverse_binade(self) -> Self {
                let twice_the_bias = Self::splat(<$real>::inverse_binade(0.0));
                // SAFETY: the target has SSE2, and any bits are valid numbers.
                Self(unsafe { transmute::<__m128i, $vector>(_mm_sub_epi32(twice_the_bias.whole(), self.binade().whole())) })
            }
        }

        impl Broadcast<$real> for Register<$vector> {
            const IS_VECTOR: bool = true;

            #[inline(always)]
            fn from_number(number: $real) -> Self {
                let mut vector = Self::splat(number).0;
                // SAFETY: it does nothing. But the compiler no longer knows that the places are equal, and so cannot go
                // back to plain numbers.
                unsafe {
                    core::arch::asm!("/* {0} */", inout(xmm_reg) vector, options(pure, nomem, nostack, preserves_flags));
                }
                Self(vector)
            }

            #[inline(always)]
            fn number(self) -> $real {
                // SAFETY: a vector is nothing but its numbers.
                unsafe { transmute::<$vector, [$real; 16 / size_of::<$real>()]>(self.0)[0] }
            }
        }
    };
}

// The maximum and the minimum give their second operand unless the comparison holds, as a select does.
register! {
    f32, __m128, _mm_sqrt_ps, _mm_andnot_ps,
    [below = _mm_cmplt_ps, at_most = _mm_cmple_ps, equals = _mm_cmpeq_ps, larger = _mm_max_ps, smaller = _mm_min_ps],
    [Add::add = _mm_add_ps, Sub::sub = _mm_sub_ps, Mul::mul = _mm_mul_ps, Div::div = _mm_div_ps,
     BitAnd::bitand = _mm_and_ps, BitOr::bitor = _mm_or_ps, BitXor::bitxor = _mm_xor_ps]
}
register! {
    f64, __m128d, _mm_sqrt_pd, _mm_andnot_pd,
    [below = _mm_cmplt_pd, at_most = _mm_cmple_pd, equals = _mm_cmpeq_pd, larger = _mm_max_pd, smaller = _mm_min_pd],
    [Add::add = _mm_add_pd, Sub::sub = _mm_sub_pd, Mul::mul = _mm_mul_pd, Div::div = _mm_div_pd,
     BitAnd::bitand = _mm_and_pd, BitOr::bitor = _mm_or_pd, BitXor::bitxor = _mm_xor_pd]
}
