//! SIMD vectors as lanes.

use super::shuffle::Shuffle;
use super::{Lane, Mask, Select};
use core::marker::PhantomData;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Sub};
use fearless_simd::{
    Bytes, Select as _, Simd, SimdBase, SimdFloat, SimdMask, f32x4, f32x8, f32x16, f64x2, f64x4, f64x8,
};

/// The most lanes that any level has.
pub(crate) const MAX_WIDTH: usize = 32;

/// An instruction set, and the vectors that kernels use on it.
pub(crate) trait Level: Simd {
    type F32: Vector<Element = f32>;
    type F64: Vector<Element = f64>;
    /// The level of 128 bits that this one includes.
    type Narrow: Level;

    /// The token that proves support. Only code that has detected this level may run this.
    fn token() -> Self;
}

/// A lane that is wider than one.
pub(crate) trait Vector: Lane + Shuffle<Self::Element> {
    const WIDTH: usize;

    /// Bit i is lane i.
    fn bits(mask: Self::Mask) -> u64;
}

/// A `fearless_simd` vector that makes its constants without being handed a token.
#[derive(Clone, Copy)]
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

            #[cfg_attr(not(debug_assertions), inline(always))]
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

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<M: Not<Output = M>, S> Not for WideMask<M, S> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn not(self) -> Self {
        Self(!self.0, PhantomData)
    }
}

impl<S: Simd, M: SimdMask<S>> Mask for WideMask<M, S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn any(self) -> bool {
        self.0.any_true()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn all(self) -> bool {
        self.0.all_true()
    }
}

impl<S: Simd, V: SimdFloat<S>> Select<WideMask<V::Mask, S>> for Wide<V> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn select(mask: WideMask<V::Mask, S>, yes: Self, no: Self) -> Self {
        Self(mask.0.select(yes.0, no.0))
    }
}

macro_rules! lane {
    ($vector:ident, $real:ident, $width:literal) => {
        impl<S: Level> Vector for Wide<$vector<S>> {
            const WIDTH: usize = $width;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn bits(mask: Self::Mask) -> u64 {
                mask.0.to_bitmask()
            }
        }

        impl<S: Level> Lane for Wide<$vector<S>> {
            type Element = $real;
            type Mask = WideMask<<$vector<S> as SimdBase<S>>::Mask, S>;
            type Quads = super::quad::Separately;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn splat(value: $real) -> Self {
                Self($vector::splat(<S as Level>::token(), value))
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn abs(self) -> Self {
                Self(self.0.abs())
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn sqrt(self) -> Self {
                Self(self.0.sqrt())
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn below(self, other: Self) -> Self::Mask {
                WideMask(self.0.simd_lt(other.0), PhantomData)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn at_most(self, other: Self) -> Self::Mask {
                WideMask(self.0.simd_le(other.0), PhantomData)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn equals(self, other: Self) -> Self::Mask {
                WideMask(self.0.simd_eq(other.0), PhantomData)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn negated_if(self, mask: Self::Mask) -> Self {
                let sign = mask.select(Self::splat(-0.0), Self::zero());
                Self((self.0.bits() ^ sign.0.bits()).bitcast())
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn binade(self) -> Self {
                Self((self.0.bits() & $real::INFINITY.to_bits()).bitcast())
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn inverse_binade(self) -> Self {
                let one = Self::one().0.bits();
                Self((one + one - self.binade().0.bits()).bitcast())
            }
        }
    };
}

/// `SimdFloat::to_bits` is not marked inline, so it would be compiled without the level's features.
trait Bits<S: Simd>: SimdFloat<S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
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

/// This gains a tenth to a fifth and doubles a kernel's compile time, so only `f32` with AVX has it.
#[cfg(target_arch = "x86_64")]
type TwoWide<V> = super::twin::Twin<Wide<V>>;

macro_rules! level {
    ($level:ident, $narrow:ident, $lane:ident, $f32:ident, $f64:ident) => {
        impl Level for fearless_simd::$level {
            type F32 = $lane<$f32<Self>>;
            type F64 = Wide<$f64<Self>>;
            type Narrow = fearless_simd::$narrow;

            #[cfg_attr(not(debug_assertions), inline(always))]
            #[allow(unused_unsafe, reason = "the call is safe on wasm")]
            fn token() -> Self {
                // SAFETY: the trait is private, and `batch::dispatch` names a level only after detecting it.
                unsafe { Self::assume_supported() }
            }
        }
    };
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
level!(Sse2, Sse2, Wide, f32x4, f64x2);
#[cfg(target_arch = "x86_64")]
level!(Avx2, Sse2, TwoWide, f32x8, f64x4);
#[cfg(target_arch = "x86_64")]
level!(Avx512, Sse2, TwoWide, f32x16, f64x8);
#[cfg(target_arch = "aarch64")]
level!(Neon, Neon, Wide, f32x4, f64x2);
#[cfg(target_arch = "wasm32")]
level!(WasmSimd128, WasmSimd128, Wide, f32x4, f64x2);
