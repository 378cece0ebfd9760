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
#[cfg(not(target_arch = "x86_64"))]
halved!(f32x16, f32, f32x8, 8);
halved!(f64x4, f64, f64x2, 2);
halved!(f64x8, f64, f64x4, 4);

/// AVX shuffles every 128-bit part of a vector at once, which `fearless_simd` has no operation for.
#[cfg(target_arch = "x86_64")]
mod avx {
    use super::*;
    use core::arch::x86_64::*;
    use fearless_simd::SimdInto;

    /// A vector whose 128-bit parts lie `step` numbers apart in memory.
    trait Parts: Sized {
        fn load(numbers: &[f32], step: usize) -> Self;
        fn store(self, numbers: &mut [f32], step: usize);
    }

    impl<S: Level> Parts for f32x4<S> {
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn load(numbers: &[f32], _: usize) -> Self {
            Self::from_slice(<S as Level>::token(), &numbers[..4])
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn store(self, numbers: &mut [f32], _: usize) {
            self.store_slice(&mut numbers[..4]);
        }
    }

    macro_rules! in_parts {
        ($vector:ident, $half:ident, $half_parts:literal, $low:ident, $high:ident, $shuffle:ident) => {
            impl<S: Level> Parts for $vector<S> {
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn load(numbers: &[f32], step: usize) -> Self {
                    $half::load(numbers, step).combine($half::load(&numbers[$half_parts * step..], step))
                }

                #[cfg_attr(not(debug_assertions), inline(always))]
                fn store(self, numbers: &mut [f32], step: usize) {
                    let (low, high) = self.split();
                    Parts::store(low, numbers, step);
                    Parts::store(high, &mut numbers[$half_parts * step..], step);
                }
            }

            impl<S: Level> Wide<$vector<S>> {
                /// Each part on its own.
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn transposed([a, b, c, d]: [$vector<S>; 4]) -> [$vector<S>; 4] {
                    let ([a, b, c, d], token) = ([a.into(), b.into(), c.into(), d.into()], <S as Level>::token());
                    // SAFETY: only the levels that have these instructions name a vector this wide.
                    unsafe {
                        let (low, high, other_low, other_high) = ($low(a, b), $high(a, b), $low(c, d), $high(c, d));
                        [
                            $shuffle::<0x44>(low, other_low).simd_into(token),
                            $shuffle::<0xee>(low, other_low).simd_into(token),
                            $shuffle::<0x44>(high, other_high).simd_into(token),
                            $shuffle::<0xee>(high, other_high).simd_into(token),
                        ]
                    }
                }
            }

            impl<S: Level> Shuffle<f32> for Wide<$vector<S>> {
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn gather(numbers: &[f32], stride: usize) -> [Self; 4] {
                    let mut rows = [$vector::splat(<S as Level>::token(), 0.0); 4];
                    for (lane, row) in rows.iter_mut().enumerate() {
                        *row = Parts::load(&numbers[lane * stride..], 4 * stride);
                    }
                    let [a, b, c, d] = Self::transposed(rows);
                    [Self(a), Self(b), Self(c), Self(d)]
                }

                #[cfg_attr(not(debug_assertions), inline(always))]
                fn scatter([a, b, c, d]: [Self; 4], numbers: &mut [f32], stride: usize) {
                    for (lane, row) in Self::transposed([a.0, b.0, c.0, d.0]).into_iter().enumerate() {
                        Parts::store(row, &mut numbers[lane * stride..], 4 * stride);
                    }
                }
            }
        };
    }

    in_parts!(f32x8, f32x4, 1, _mm256_unpacklo_ps, _mm256_unpackhi_ps, _mm256_shuffle_ps);
    in_parts!(f32x16, f32x8, 2, _mm512_unpacklo_ps, _mm512_unpackhi_ps, _mm512_shuffle_ps);
}
