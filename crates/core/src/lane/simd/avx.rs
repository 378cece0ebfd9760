//! Shuffles for AVX, which works on every 128-bit part of a vector at once. `fearless_simd` has no operation for that.
//!
//! A chunk is 128 bits of an item: four `f32` or two `f64`. A group is that many vectors. Transposing a group in each
//! part turns numbers of all lanes into chunks, or back: part p of its vector j is then the chunk of item p·group + j.
#![allow(unsafe_code, reason = "instructions, and the caller's memory")]

use super::blocks::Target;
use super::shuffle::quad_start;
use super::wide::Wide;
use crate::lane::vector::{MAX_NUMBERS, Shuffle};
use core::arch::{asm, x86_64::*};
use core::mem::{MaybeUninit, transmute};
use fearless_simd::{SimdInto, f32x8, f32x16, f64x4, f64x8};

/// Repeats a body at compile time. The compiler would not unroll so long a loop, and would keep its arrays in memory.
macro_rules! for_each_lane {
    ($lane:ident < $width:expr => $body:block) => {
        for_each_lane!(@ $lane, $width, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    (@ $lane:ident, $width:expr, $body:block, $($value:literal)+) => {$(
        if const { $value < $width } {
            let $lane: usize = $value % $width;
            $body
        }
    )+};
}

/// A chunk in which a number may be uninitialised, and is then arbitrary. Rust may not load that as a number, but the
/// processor may.
///
/// # Safety
/// Its 16 bytes must be valid to read.
#[inline]
#[target_feature(enable = "avx")]
unsafe fn with_padding(chunk: *const f32) -> __m128 {
    let numbers;
    // SAFETY: the caller's promise. There is no instruction: the register leaves as it came, and so has a value.
    unsafe {
        let bytes = chunk.cast::<MaybeUninit<__m128>>().read_unaligned();
        asm!("/* {} */", inout(xmm_reg) bytes => numbers, options(pure, nomem, nostack, preserves_flags));
    }
    numbers
}

macro_rules! shuffle {
    ($vector:ident, $real:ident, $raw:ident, $bits:ident, $transposed:ident) => {
        #[allow(clippy::useless_transmute, reason = "it is so only for f32")]
        impl<S: Target> Shuffle<$real> for Wide<$vector<S>> {
            #[inline(always)]
            unsafe fn gather<const PADDING: usize>(quad: impl Fn(usize) -> *mut $real) -> [Self; 4] {
                const GROUP: usize = 16 / size_of::<$real>();
                // SAFETY: the caller's promise. Only the levels that have these instructions name a vector this wide.
                unsafe {
                    let mut chunks = [[_mm_setzero_ps(); $bits::PARTS]; 4];
                    for j in 0..4 {
                        for p in 0..$bits::PARTS {
                            let chunk = quad(p * GROUP + j % GROUP).add(j / GROUP * GROUP).cast::<f32>();
                            let padded = j / GROUP == PADDING / GROUP;
                            chunks[j][p] = if padded { with_padding(chunk) } else { _mm_loadu_ps(chunk) };
                        }
                    }
                    let [a, b, c, d] = chunks;
                    let joined = [$bits::joined(a), $bits::joined(b), $bits::joined(c), $bits::joined(d)];
                    let ([a, b, c, d], token) = ($transposed(transmute::<[$bits::Raw; 4], [$raw; 4]>(joined)), <S as Target>::token());
                    [Self(a.simd_into(token)), Self(b.simd_into(token)), Self(c.simd_into(token)), Self(d.simd_into(token))]
                }
            }

            #[inline(always)]
            unsafe fn scatter(vectors: *const Self, count: usize, items: *mut $real) {
                const GROUP: usize = 16 / size_of::<$real>();
                const WIDTH: usize = $bits::PARTS * GROUP;
                // SAFETY: as above. A vector is nothing but its numbers.
                unsafe {
                    let mut quads = [[$bits::zero(); 4]; MAX_NUMBERS / 4];
                    for quad in 0..count.div_ceil(4) {
                        let [a, b, c, d] = &*vectors.add(quad_start(quad, count)).cast::<[Self; 4]>();
                        let chunks = $transposed([a.0.into(), b.0.into(), c.0.into(), d.0.into()]);
                        quads[quad] = $bits::unsplit(transmute::<[$raw; 4], [$bits::Raw; 4]>(chunks));
                    }
                    let (chunks, mut places) = (count.div_ceil(4) * 4 / GROUP, [items; MAX_NUMBERS / GROUP]);
                    for chunk in 0..chunks {
                        // If the compiler saw that chunks are adjacent, it would join them again, and slowly.
                        places[chunk] = Self::opaque(items.add(quad_start(chunk * GROUP / 4, count) + chunk * GROUP % 4));
                    }
                    let groups = transmute::<[[$bits::Raw; 4]; MAX_NUMBERS / 4], [[[__m128; $bits::PARTS]; GROUP]; MAX_NUMBERS / GROUP]>(quads);
                    for_each_lane!(lane < WIDTH => {
                        for chunk in 0..chunks {
                            _mm_storeu_ps(places[chunk].add(lane * count).cast(), groups[chunk][lane % GROUP][lane / GROUP]);
                        }
                    });
                }
            }

            #[inline(always)]
            fn opaque(address: *mut $real) -> *mut $real {
                let mut bits = address.expose_provenance();
                // SAFETY: there is no instruction.
                unsafe { asm!("/* {} */", inout(reg) bits, options(pure, nomem, nostack, preserves_flags)) };
                core::ptr::with_exposed_provenance_mut(bits)
            }
        }
    };
}

shuffle!(f32x8, f32, __m256, ymm, singles_256);
shuffle!(f32x16, f32, __m512, zmm, singles_512);
shuffle!(f64x4, f64, __m256d, ymm, doubles_256);
shuffle!(f64x8, f64, __m512d, zmm, doubles_512);

/// Transposes one group of `f32`, or two of `f64`, in each part.
macro_rules! transposed {
    ($name:ident, $raw:ident, $feature:literal, $low:ident, $high:ident $(, $shuffle:ident)?) => {
        #[inline]
        #[target_feature(enable = $feature)]
        fn $name([a, b, c, d]: [$raw; 4]) -> [$raw; 4] {
            let pairs = [$low(a, b), $high(a, b), $low(c, d), $high(c, d)];
            $(let [a, b, c, d] = pairs;
            let pairs = [$shuffle::<0x44>(a, c), $shuffle::<0xee>(a, c), $shuffle::<0x44>(b, d), $shuffle::<0xee>(b, d)];)?
            pairs
        }
    };
}

transposed!(singles_256, __m256, "avx", _mm256_unpacklo_ps, _mm256_unpackhi_ps, _mm256_shuffle_ps);
transposed!(singles_512, __m512, "avx512f", _mm512_unpacklo_ps, _mm512_unpackhi_ps, _mm512_shuffle_ps);
transposed!(doubles_256, __m256d, "avx", _mm256_unpacklo_pd, _mm256_unpackhi_pd);
transposed!(doubles_512, __m512d, "avx512f", _mm512_unpacklo_pd, _mm512_unpackhi_pd);

/// What depends only on a vector's size.
macro_rules! size {
    ($module:ident, $raw:ident, $parts:literal, $class:ident, $feature:literal, $joined:item) => {
        mod $module {
            use super::*;

            pub type Raw = $raw;
            pub const PARTS: usize = $parts;

            #[inline(always)]
            pub fn zero() -> Raw {
                // SAFETY: any bits are a vector.
                unsafe { core::mem::zeroed() }
            }

            /// Hides where vectors came from. The compiler would otherwise split them first, and shuffle each part.
            #[inline]
            #[target_feature(enable = $feature)]
            pub fn unsplit([mut a, mut b, mut c, mut d]: [Raw; 4]) -> [Raw; 4] {
                // SAFETY: there is no instruction.
                unsafe {
                    asm!(
                        "/* {} {} {} {} */",
                        inout($class) a, inout($class) b, inout($class) c, inout($class) d,
                        options(pure, nomem, nostack, preserves_flags),
                    );
                }
                [a, b, c, d]
            }

            #[inline]
            #[target_feature(enable = $feature)]
            $joined
        }
    };
}

size! {
    ymm, __m256, 2, ymm_reg, "avx",

    pub fn joined([low, high]: [__m128; 2]) -> Raw {
        _mm256_set_m128(high, low)
    }
}

size! {
    zmm, __m512, 4, zmm_reg, "avx512f",

    pub fn joined([a, b, c, d]: [__m128; 4]) -> Raw {
        _mm512_insertf32x4::<3>(_mm512_insertf32x4::<2>(_mm512_insertf32x4::<1>(_mm512_castps128_ps512(a), b), c), d)
    }
}
