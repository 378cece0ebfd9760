//! The vectors that kernels use on each instruction set.

use super::blocks::{Blocks, Target};
use super::shuffle::Shuffle;
use super::tile::Tile;
use super::traits::{Lane, Real};
use super::wide::Wide;
use fearless_simd::{f32x4, f64x2};
#[cfg(target_arch = "x86_64")]
use fearless_simd::{f32x8, f32x16, f64x4, f64x8};

/// A lane that is wider than one. It is nothing but its numbers, in the order of the lanes.
pub(crate) trait Vector: Lane + Shuffle<Self::Element> {
    type Target: Target;
    const WIDTH: usize = size_of::<Self>() / size_of::<Self::Element>();

    /// A tile of `length` blocks.
    ///
    /// # Safety
    /// They must fit, and be set before any is read.
    unsafe fn unset_tile<X: Copy>(length: usize) -> Tile<Self, X>;

    fn first_block<X: Copy>(tile: &mut Tile<Self, X>) -> *mut X;
}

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
            type Target = fearless_simd::$level;

            #[inline(always)]
            unsafe fn unset_tile<X: Copy>(length: usize) -> Tile<Self, X> {
                // SAFETY: the caller's promise.
                Tile(unsafe { Blocks::unset(length) })
            }

            #[inline(always)]
            fn first_block<X: Copy>(tile: &mut Tile<Self, X>) -> *mut X {
                tile.0.as_mut_ptr()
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
