//! SIMD vectors as lanes, and their transposition from and to arrays of structs.
//!
//! Unoptimised builds do not force the operations inline: a kernel's frame would then take megabytes of stack.

use super::{Lane, Mask, Select};
use core::marker::PhantomData;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Sub};
use fearless_simd::{
    Bytes, Select as _, Simd, SimdBase, SimdCombine, SimdFloat, SimdInterleaved, SimdMask, SimdSplit, f32x4, f32x8,
    f32x16, f64x2, f64x4, f64x8,
};

/// The most lanes that any level has.
pub(crate) const MAX_WIDTH: usize = 16;

/// An instruction set, and the vectors that kernels use on it.
pub(crate) trait Level: Simd {
    type F32: Vector<Element = f32>;
    type F64: Vector<Element = f64>;

    /// The token that proves support. Only code that the dispatcher chose for this level may run this.
    fn token() -> Self;
}

/// A lane that is wider than one.
pub(crate) trait Vector: Lane {
    const WIDTH: usize;

    /// Lane i of the result is `read(&items[i])`. There must be `WIDTH` items.
    fn gather<I>(items: &[I], read: impl Fn(&I) -> [Self::Element; 4] + Copy) -> [Self; 4];
    /// Calls `write` with each item and its lane of `values`. There must be `WIDTH` items.
    fn scatter<O>(values: [Self; 4], items: &mut [O], write: impl Fn(&mut O, [Self::Element; 4]) + Copy);
    /// Bit i is lane i.
    fn bits(mask: Self::Mask) -> u64;
}

/// A `fearless_simd` vector that makes its constants without being handed a token.
#[derive(Clone, Copy)]
pub(crate) struct Wide<V>(V);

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
    ($vector:ident, $real:ident) => {
        impl<S: Level> Lane for Wide<$vector<S>> {
            type Element = $real;
            type Mask = WideMask<<$vector<S> as SimdBase<S>>::Mask, S>;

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
    #[inline(always)]
    fn bits(self) -> Self::Bits {
        self.bitcast()
    }
}

impl<S: Simd, V: SimdFloat<S>> Bits<S> for V {}

/// A 128-bit vector transposes with shuffles; a wider one joins two of half its width.
macro_rules! vector {
    ($vector:ident, $real:ident, $width:literal, { $($transposition:tt)* }) => {
        lane!($vector, $real);

        impl<S: Level> Vector for Wide<$vector<S>> {
            const WIDTH: usize = $width;

            $($transposition)*

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn bits(mask: Self::Mask) -> u64 {
                mask.0.to_bitmask()
            }
        }
    };
    ($vector:ident, $real:ident, $width:literal) => {
        vector!($vector, $real, $width, {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn gather<I>(items: &[I], read: impl Fn(&I) -> [$real; 4] + Copy) -> [Self; 4] {
                let mut quads = [[0.0; 4]; $width];
                for lane in 0..$width {
                    quads[lane] = read(&items[lane]);
                }
                let [a, b, c, d] = $vector::load_four_interleaved(<S as Level>::token(), quads.as_flattened());
                [Self(a), Self(b), Self(c), Self(d)]
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn scatter<O>([a, b, c, d]: [Self; 4], items: &mut [O], write: impl Fn(&mut O, [$real; 4]) + Copy) {
                let mut quads = [[0.0; 4]; $width];
                $vector::store_four_interleaved([a.0, b.0, c.0, d.0], quads.as_flattened_mut());
                for lane in 0..$width {
                    write(&mut items[lane], quads[lane]);
                }
            }
        });
    };
    ($vector:ident, $real:ident, $width:literal, $half:ident) => {
        vector!($vector, $real, $width, {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn gather<I>(items: &[I], read: impl Fn(&I) -> [$real; 4] + Copy) -> [Self; 4] {
                let [a, b, c, d] = Wide::<$half<S>>::gather(&items[..$width / 2], read);
                let [e, f, g, h] = Wide::<$half<S>>::gather(&items[$width / 2..], read);
                [Self(a.0.combine(e.0)), Self(b.0.combine(f.0)), Self(c.0.combine(g.0)), Self(d.0.combine(h.0))]
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn scatter<O>([a, b, c, d]: [Self; 4], items: &mut [O], write: impl Fn(&mut O, [$real; 4]) + Copy) {
                let (a, b, c, d) = (a.0.split(), b.0.split(), c.0.split(), d.0.split());
                Vector::scatter([Wide(a.0), Wide(b.0), Wide(c.0), Wide(d.0)], &mut items[..$width / 2], write);
                Vector::scatter([Wide(a.1), Wide(b.1), Wide(c.1), Wide(d.1)], &mut items[$width / 2..], write);
            }
        });
    };
}

vector!(f32x4, f32, 4);
vector!(f32x8, f32, 8, f32x4);
vector!(f32x16, f32, 16, f32x8);
vector!(f64x2, f64, 2);
vector!(f64x4, f64, 4, f64x2);
vector!(f64x8, f64, 8, f64x4);

macro_rules! level {
    ($level:ident, $f32:ident, $f64:ident) => {
        impl Level for fearless_simd::$level {
            type F32 = Wide<$f32<Self>>;
            type F64 = Wide<$f64<Self>>;

            #[inline(always)]
            #[allow(unused_unsafe, reason = "the call is safe on wasm")]
            fn token() -> Self {
                // SAFETY: the trait is private, and `batch::dispatch` names a level only after detecting it.
                unsafe { Self::assume_supported() }
            }
        }
    };
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
level!(Sse2, f32x4, f64x2);
#[cfg(target_arch = "x86_64")]
level!(Avx2, f32x8, f64x4);
#[cfg(target_arch = "x86_64")]
level!(Avx512, f32x16, f64x8);
#[cfg(target_arch = "aarch64")]
level!(Neon, f32x4, f64x2);
#[cfg(target_arch = "wasm32")]
level!(WasmSimd128, f32x4, f64x2);
