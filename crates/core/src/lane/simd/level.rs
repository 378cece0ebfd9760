//! The vectors that kernels use on each instruction set.
#![allow(unsafe_code, reason = "instructions, and tile storage")]

use super::blocks::{Blocks, Target};
use super::wide::Wide;
use crate::lane::{Real, Tile, Vector};
use fearless_simd::{f32x4, f64x2};
#[cfg(target_arch = "x86_64")]
use fearless_simd::{f32x8, f32x16, f64x4, f64x8};

/// A number type, and its vector on the instruction set `S`.
pub(crate) trait Element<S>: Real {
    type Vector: Vector<Element = Self>;
}

macro_rules! level {
    ($level:ident: $($real:ident in $vector:ident),+) => {
        impl Target for fearless_simd::$level {
            #[inline(always)]
            #[allow(unused_unsafe, reason = "the call is safe on wasm")]
            fn token() -> Self {
                // SAFETY: the trait is private, and `batch::dispatch` names a level only after detecting it.
                unsafe { Self::assume_supported() }
            }
        }

        $(impl Element<fearless_simd::$level> for $real {
            type Vector = Wide<$vector<fearless_simd::$level>>;
        }

        impl Vector for Wide<$vector<fearless_simd::$level>> {
            #[inline(always)]
            fn run<R>(work: impl Fn() -> R) -> R {
                <fearless_simd::$level as Target>::run(work)
            }

            #[inline(always)]
            fn empty_tile<X: Copy>() -> Tile<Self, X> {
                Tile(Blocks::empty())
            }

            #[inline(always)]
            unsafe fn room<X: Copy>(tile: &mut Tile<Self, X>, length: usize) -> *mut X {
                // SAFETY: the caller's promise.
                unsafe { tile.0.room(length) }
            }
        })+
    };
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
level!(Sse2: f32 in f32x4, f64 in f64x2);
#[cfg(target_arch = "x86_64")]
level!(Avx2: f32 in f32x8, f64 in f64x4);
#[cfg(target_arch = "x86_64")]
level!(Avx512: f32 in f32x16, f64 in f64x8);
#[cfg(target_arch = "aarch64")]
level!(Neon: f32 in f32x4, f64 in f64x2);
#[cfg(target_arch = "wasm32")]
level!(WasmSimd128: f32 in f32x4, f64 in f64x2);
