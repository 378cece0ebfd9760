//! The vectors that kernels use on each instruction set.
#![allow(unsafe_code, reason = "instructions, and tile storage")]

use super::blocks::{Blocks, Target};
use super::wide::Wide;
use crate::lane::{InstructionSet, OnVectors, Tile, Value, Vector, Vectorized};
use fearless_simd::{f32x4, f64x2};
#[cfg(target_arch = "x86_64")]
use fearless_simd::{f32x8, f32x16, f64x4, f64x8};

macro_rules! level {
    ($level:ident: $($vector:ident),+) => {
        impl Target for fearless_simd::$level {
            #[inline(always)]
            #[allow(unused_unsafe, reason = "the call is safe on wasm")]
            unsafe fn token() -> Self {
                // SAFETY: the caller's promise.
                unsafe { Self::assume_supported() }
            }
        }

        $(impl Vector for Wide<$vector<fearless_simd::$level>> {
            #[inline(always)]
            fn run<R>(work: impl Fn() -> R) -> R {
                <fearless_simd::$level as Target>::run(work)
            }

            #[inline(always)]
            fn empty_tile<X: Copy + Value>() -> Tile<Self, X> {
                Tile(Blocks::empty())
            }

            #[inline(always)]
            unsafe fn room<X: Copy + Value>(tile: &mut Tile<Self, X>, length: usize) -> *mut X {
                // SAFETY: the caller's promise.
                unsafe { tile.0.room(length) }
            }
        })+
    };
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
level!(Sse2: f32x4, f64x2);
#[cfg(target_arch = "x86_64")]
level!(Avx2: f32x8, f64x4);
#[cfg(target_arch = "x86_64")]
level!(Avx512: f32x16, f64x8);
#[cfg(target_arch = "aarch64")]
level!(Neon: f32x4, f64x2);
#[cfg(target_arch = "wasm32")]
level!(WasmSimd128: f32x4, f64x2);

macro_rules! vectorized {
    ($real:ident: $narrow:ident, $middle:ident, $wide:ident) => {
        impl Vectorized for $real {
            #[inline(always)]
            fn code_for<C: OnVectors<Self>>(set: InstructionSet) -> Option<C::Code> {
                match set {
                    _ if !set.is_available() => None,
                    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
                    InstructionSet::Sse2 => Some(C::on::<Wide<$narrow<fearless_simd::Sse2>>>()),
                    #[cfg(target_arch = "x86_64")]
                    InstructionSet::Avx2 => Some(C::on::<Wide<$middle<fearless_simd::Avx2>>>()),
                    #[cfg(target_arch = "x86_64")]
                    InstructionSet::Avx512 => Some(C::on::<Wide<$wide<fearless_simd::Avx512>>>()),
                    #[cfg(target_arch = "aarch64")]
                    InstructionSet::Neon => Some(C::on::<Wide<$narrow<fearless_simd::Neon>>>()),
                    #[cfg(target_arch = "wasm32")]
                    InstructionSet::Simd128 => Some(C::on::<Wide<$narrow<fearless_simd::WasmSimd128>>>()),
                    _ => None,
                }
            }
        }
    };
}

vectorized!(f32: f32x4, f32x8, f32x16);
vectorized!(f64: f64x2, f64x4, f64x8);
