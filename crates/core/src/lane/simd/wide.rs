//! SIMD vectors as lanes.
#![allow(unsafe_code, reason = "instructions")]

use super::blocks::{Target, Vectors};
use crate::lane::quad::Apart;
use crate::lane::{Lane, Mask, Select, TILE_BYTES};
use core::marker::PhantomData;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Sub};
use fearless_simd::{
    Bytes, Select as _, Simd, SimdBase, SimdFloat, SimdMask, f32x4, f32x8, f32x16, f64x2, f64x4, f64x8, mask32x4,
    mask32x8, mask32x16, mask64x2, mask64x4, mask64x8,
};

/// A `fearless_simd` vector that makes its constants without being handed a token.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Wide<V>(pub(super) V);

#[derive(Clone, Copy)]
pub(crate) struct WideMask<M, S>(M, PhantomData<S>);

#[cfg(feature = "__print")]
impl<V> crate::lane::Value for Wide<V> {}
#[cfg(feature = "__print")]
impl<M, S> crate::lane::Value for WideMask<M, S> {}

impl<S: Simd, M: SimdMask<S>> WideMask<M, S> {
    /// Whether to work on the mask as integers. `fearless_simd` passes a mask that fills a vector through an array, by
    /// a copy that debug assertions check. That would make a batch five times as slow in a development build.
    const AS_INTEGERS: bool = cfg!(debug_assertions) && size_of::<M>() == size_of::<M::Ints>();
}

macro_rules! arithmetic {
    ($($operator:ident $method:ident),*) => {$(
        impl<V: $operator<Output = V>> $operator for Wide<V> {
            type Output = Self;

            #[cfg_attr(optimized, inline(always))]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )*};
}

macro_rules! logic {
    ($($operator:ident $method:ident),*) => {$(
        impl<S: Simd, M: SimdMask<S>> $operator for WideMask<M, S> {
            type Output = Self;

            #[cfg_attr(optimized, inline(always))]
            fn $method(self, other: Self) -> Self {
                if Self::AS_INTEGERS {
                    return Self(M::from_vector(self.0.to_vector().$method(other.0.to_vector())), PhantomData);
                }
                Self(self.0.$method(other.0), PhantomData)
            }
        }
    )*};
}

arithmetic!(Add add, Sub sub, Mul mul, Div div);
logic!(BitAnd bitand, BitOr bitor, BitXor bitxor);

impl<V: Neg<Output = V>> Neg for Wide<V> {
    type Output = Self;

    #[cfg_attr(optimized, inline(always))]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<S: Simd, M: SimdMask<S>> Not for WideMask<M, S> {
    type Output = Self;

    #[cfg_attr(optimized, inline(always))]
    fn not(self) -> Self {
        if Self::AS_INTEGERS {
            return Self(M::from_vector(!self.0.to_vector()), PhantomData);
        }
        Self(!self.0, PhantomData)
    }
}

impl<S: Simd, M: SimdMask<S>> Mask for WideMask<M, S> {
    #[cfg_attr(optimized, inline(always))]
    fn any(self) -> bool {
        self.0.any_true()
    }

    #[cfg_attr(optimized, inline(always))]
    fn all(self) -> bool {
        self.0.all_true()
    }

    #[cfg_attr(optimized, inline(always))]
    fn bits(self) -> u64 {
        self.0.to_bitmask()
    }
}

macro_rules! lane {
    ($vector:ident, $mask:ident, $real:ident, $width:literal) => {
        impl<S: Simd> Select<WideMask<$mask<S>, S>> for Wide<$vector<S>> {
            #[cfg_attr(optimized, inline(always))]
            fn select(mask: WideMask<$mask<S>, S>, yes: Self, no: Self) -> Self {
                if WideMask::<$mask<S>, S>::AS_INTEGERS {
                    let (yes, no, set) = (yes.0.bits(), no.0.bits(), mask.0.to_vector().bitcast::<$vector<S>>().bits());
                    return Self((no ^ ((no ^ yes) & set)).bitcast());
                }
                Self(mask.0.select(yes.0, no.0))
            }
        }

        impl<S: Target> Lane for Wide<$vector<S>> {
            type Element = $real;
            type Mask = WideMask<$mask<S>, S>;
            type Tiling = Vectors<S, { TILE_BYTES / size_of::<[$real; $width]>() }, $width>;
            type Quads = Apart;

            #[cfg_attr(optimized, inline(always))]
            fn splat(value: $real) -> Self {
                // SAFETY: see `token`.
                Self($vector::splat(unsafe { <S as Target>::token() }, value))
            }

            #[cfg_attr(optimized, inline(always))]
            fn mask(value: bool) -> Self::Mask {
                // SAFETY: see `token`.
                WideMask(SimdMask::splat(unsafe { <S as Target>::token() }, value), PhantomData)
            }

            // On x86 these instructions are the comparison and the select.
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            #[cfg_attr(optimized, inline(always))]
            fn larger(self, other: Self) -> Self {
                Self(self.0.max(other.0))
            }

            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            #[cfg_attr(optimized, inline(always))]
            fn smaller(self, other: Self) -> Self {
                Self(self.0.min(other.0))
            }

            #[cfg_attr(optimized, inline(always))]
            fn abs(self) -> Self {
                Self(self.0.abs())
            }

            #[cfg_attr(optimized, inline(always))]
            fn sqrt(self) -> Self {
                Self(self.0.sqrt())
            }

            #[cfg_attr(optimized, inline(always))]
            fn below(self, other: Self) -> Self::Mask {
                WideMask(self.0.simd_lt(other.0), PhantomData)
            }

            #[cfg_attr(optimized, inline(always))]
            fn at_most(self, other: Self) -> Self::Mask {
                WideMask(self.0.simd_le(other.0), PhantomData)
            }

            #[cfg_attr(optimized, inline(always))]
            fn equals(self, other: Self) -> Self::Mask {
                WideMask(self.0.simd_eq(other.0), PhantomData)
            }

            #[cfg_attr(optimized, inline(always))]
            fn negated_if(self, mask: Self::Mask) -> Self {
                let sign = mask.select(Self::splat(-0.0), Self::zero());
                Self((self.0.bits() ^ sign.0.bits()).bitcast())
            }

            #[cfg_attr(optimized, inline(always))]
            fn binade(self) -> Self {
                Self((self.0.bits() & $real::INFINITY.to_bits()).bitcast())
            }

            #[cfg_attr(optimized, inline(always))]
            fn inverse_binade(self) -> Self {
                let one = Self::one().0.bits();
                Self((one + one - self.binade().0.bits()).bitcast())
            }
        }
    };
}

/// `SimdFloat::to_bits` is not marked inline, so it would be compiled without the level's features.
trait Bits<S: Simd>: SimdFloat<S> {
    #[cfg_attr(optimized, inline(always))]
    fn bits(self) -> Self::Bits {
        self.bitcast()
    }
}

impl<S: Simd, V: SimdFloat<S>> Bits<S> for V {}

lane!(f32x4, mask32x4, f32, 4);
lane!(f32x8, mask32x8, f32, 8);
lane!(f32x16, mask32x16, f32, 16);
lane!(f64x2, mask64x2, f64, 2);
lane!(f64x4, mask64x4, f64, 4);
lane!(f64x8, mask64x8, f64, 8);
