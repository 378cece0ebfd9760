//! SIMD vectors as lanes.

use super::blocks::{TILE_BYTES, Target, Vectors};
use super::traits::{Lane, Mask, Select};
use core::marker::PhantomData;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Sub};
use fearless_simd::{
    Bytes, Select as _, Simd, SimdBase, SimdFloat, SimdMask, f32x4, f32x8, f32x16, f64x2, f64x4, f64x8,
};

/// A `fearless_simd` vector that makes its constants without being handed a token.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Wide<V>(pub(super) V);

#[derive(Clone, Copy)]
pub(crate) struct WideMask<M, S>(M, PhantomData<S>);

macro_rules! operators {
    ($wrapper:ident<$($param:ident),*>: $($operator:ident $method:ident),*) => {
        operators!(@each $wrapper, [$($param),*], $($operator $method),*);
    };
    (@each $wrapper:ident, $params:tt, $($operator:ident $method:ident),*) => {
        $(operators!(@one $wrapper, $params, $operator $method);)*
    };
    (@one $wrapper:ident, [$inner:ident $(, $extra:ident)?], $operator:ident $method:ident) => {
        impl<$inner: $operator<Output = $inner> $(, $extra)?> $operator for $wrapper<$inner $(, $extra)?> {
            type Output = Self;

            #[cfg_attr(optimized, inline(always))]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0) $(, PhantomData::<$extra>)?)
            }
        }
    };
}

operators!(Wide<V>: Add add, Sub sub, Mul mul, Div div);
operators!(WideMask<M, S>: BitAnd bitand, BitOr bitor, BitXor bitxor);

impl<V: Neg<Output = V>> Neg for Wide<V> {
    type Output = Self;

    #[cfg_attr(optimized, inline(always))]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<M: Not<Output = M>, S> Not for WideMask<M, S> {
    type Output = Self;

    #[cfg_attr(optimized, inline(always))]
    fn not(self) -> Self {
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

impl<S: Simd, V: SimdFloat<S>> Select<WideMask<V::Mask, S>> for Wide<V> {
    #[cfg_attr(optimized, inline(always))]
    fn select(mask: WideMask<V::Mask, S>, yes: Self, no: Self) -> Self {
        Self(mask.0.select(yes.0, no.0))
    }
}

macro_rules! lane {
    ($vector:ident, $real:ident, $width:literal) => {
        impl<S: Target> Lane for Wide<$vector<S>> {
            type Element = $real;
            type Mask = WideMask<<$vector<S> as SimdBase<S>>::Mask, S>;
            type Tiling = Vectors<S, { TILE_BYTES / size_of::<[$real; $width]>() }, $width>;

            #[cfg_attr(optimized, inline(always))]
            fn splat(value: $real) -> Self {
                Self($vector::splat(<S as Target>::token(), value))
            }

            #[cfg_attr(optimized, inline(always))]
            fn never() -> Self::Mask {
                WideMask(SimdMask::splat(<S as Target>::token(), false), PhantomData)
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

lane!(f32x4, f32, 4);
lane!(f32x8, f32, 8);
lane!(f32x16, f32, 16);
lane!(f64x2, f64, 2);
lane!(f64x4, f64, 4);
lane!(f64x8, f64, 8);
