//! Moves four adjacent numbers of each of several structs into four vectors, and back.

use super::wide::{Level, Wide};
use fearless_simd::{SimdBase, SimdCombine, SimdInterleaved, SimdSplit, f32x4, f32x8, f32x16, f64x2, f64x4, f64x8};

pub(crate) trait Shuffle<T>: Sized {
    /// Lane i of vector j is `numbers[i * stride + j]`.
    fn gather(numbers: &[T], stride: usize) -> [Self; 4];
    /// The reverse. It writes no other number.
    fn scatter(values: [Self; 4], numbers: &mut [T], stride: usize);
}

/// A 128-bit vector has its own shuffles.
macro_rules! direct {
    ($vector:ident, $real:ident, $width:literal) => {
        impl<S: Level> Shuffle<$real> for Wide<$vector<S>> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn gather(numbers: &[$real], stride: usize) -> [Self; 4] {
                let mut quads = [[0.0; 4]; $width];
                for lane in 0..$width {
                    quads[lane].copy_from_slice(&numbers[lane * stride..][..4]);
                }
                let [a, b, c, d] = $vector::load_four_interleaved(<S as Level>::token(), quads.as_flattened());
                [Self(a), Self(b), Self(c), Self(d)]
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn scatter([a, b, c, d]: [Self; 4], numbers: &mut [$real], stride: usize) {
                let mut quads = [[0.0; 4]; $width];
                $vector::store_four_interleaved([a.0, b.0, c.0, d.0], quads.as_flattened_mut());
                for lane in 0..$width {
                    numbers[lane * stride..][..4].copy_from_slice(&quads[lane]);
                }
            }
        }
    };
}

/// A wider vector joins two of half its width.
macro_rules! halved {
    ($vector:ident, $real:ident, $half:ident, $half_width:literal) => {
        impl<S: Level> Shuffle<$real> for Wide<$vector<S>> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn gather(numbers: &[$real], stride: usize) -> [Self; 4] {
                let [a, b, c, d] = Wide::<$half<S>>::gather(numbers, stride);
                let [e, f, g, h] = Wide::<$half<S>>::gather(&numbers[$half_width * stride..], stride);
                [Self(a.0.combine(e.0)), Self(b.0.combine(f.0)), Self(c.0.combine(g.0)), Self(d.0.combine(h.0))]
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn scatter([a, b, c, d]: [Self; 4], numbers: &mut [$real], stride: usize) {
                let (a, b, c, d) = (a.0.split(), b.0.split(), c.0.split(), d.0.split());
                Shuffle::scatter([Wide(a.0), Wide(b.0), Wide(c.0), Wide(d.0)], numbers, stride);
                let rest = &mut numbers[$half_width * stride..];
                Shuffle::scatter([Wide(a.1), Wide(b.1), Wide(c.1), Wide(d.1)], rest, stride);
            }
        }
    };
}

direct!(f32x4, f32, 4);
direct!(f64x2, f64, 2);
#[cfg(not(target_arch = "x86_64"))]
halved!(f32x8, f32, f32x4, 4);
halved!(f32x16, f32, f32x8, 8);
halved!(f64x4, f64, f64x2, 2);
halved!(f64x8, f64, f64x4, 4);

/// AVX shuffles both halves at once, which `fearless_simd` has no operation for.
#[cfg(target_arch = "x86_64")]
mod avx {
    use super::*;
    use core::arch::x86_64::{__m256, _mm256_shuffle_ps, _mm256_unpackhi_ps, _mm256_unpacklo_ps};
    use fearless_simd::SimdInto;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn transposed<S: Level>([a, b, c, d]: [f32x8<S>; 4]) -> [f32x8<S>; 4] {
        let [a, b, c, d]: [__m256; 4] = [a.into(), b.into(), c.into(), d.into()];
        let token = <S as Level>::token();
        // SAFETY: only the levels that include AVX name a vector this wide.
        unsafe {
            let (low, high) = (_mm256_unpacklo_ps(a, b), _mm256_unpackhi_ps(a, b));
            let (other_low, other_high) = (_mm256_unpacklo_ps(c, d), _mm256_unpackhi_ps(c, d));
            [
                _mm256_shuffle_ps::<0x44>(low, other_low).simd_into(token),
                _mm256_shuffle_ps::<0xee>(low, other_low).simd_into(token),
                _mm256_shuffle_ps::<0x44>(high, other_high).simd_into(token),
                _mm256_shuffle_ps::<0xee>(high, other_high).simd_into(token),
            ]
        }
    }

    impl<S: Level> Shuffle<f32> for Wide<f32x8<S>> {
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn gather(numbers: &[f32], stride: usize) -> [Self; 4] {
            let token = <S as Level>::token();
            let mut rows = [f32x8::splat(token, 0.0); 4];
            for (lane, row) in rows.iter_mut().enumerate() {
                let low = f32x4::from_slice(token, &numbers[lane * stride..][..4]);
                *row = low.combine(f32x4::from_slice(token, &numbers[(lane + 4) * stride..][..4]));
            }
            let [a, b, c, d] = transposed(rows);
            [Self(a), Self(b), Self(c), Self(d)]
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn scatter([a, b, c, d]: [Self; 4], numbers: &mut [f32], stride: usize) {
            for (lane, row) in transposed([a.0, b.0, c.0, d.0]).into_iter().enumerate() {
                let (low, high) = row.split();
                low.store_slice(&mut numbers[lane * stride..][..4]);
                high.store_slice(&mut numbers[(lane + 4) * stride..][..4]);
            }
        }
    }
}
