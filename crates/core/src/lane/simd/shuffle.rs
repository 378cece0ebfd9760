//! Between items that lie one after another and vectors that hold one number of each.
#![allow(unsafe_code, reason = "the caller's memory")]

use super::blocks::Target;
use super::wide::Wide;
use crate::lane::vector::{NO_PADDING, Shuffle};
use fearless_simd::{SimdInterleaved, f32x4, f64x2};

/// Where a quad of an item starts. The last overlaps the one before, and so stays within the item.
#[inline(always)]
pub(super) fn quad_start(quad: usize, count: usize) -> usize {
    (4 * quad).min(count - 4)
}

/// A 128-bit vector has its own shuffles.
macro_rules! direct {
    ($vector:ident, $real:ident, $width:literal) => {
        impl<S: Target> Shuffle<$real> for Wide<$vector<S>> {
            #[inline(always)]
            unsafe fn gather<const PADDING: usize>(quad: impl Fn(usize) -> *mut $real) -> [Self; 4] {
                let mut quads = [[0.0; 4]; $width];
                for lane in 0..$width {
                    // SAFETY: the caller's promise.
                    quads[lane] = unsafe {
                        if PADDING == NO_PADDING {
                            quad(lane).cast::<[$real; 4]>().read()
                        } else {
                            let [a, b, c] = quad(lane).add(usize::from(PADDING == 0)).cast::<[$real; 3]>().read();
                            if PADDING == 0 { [a, a, b, c] } else { [a, b, c, c] }
                        }
                    };
                }
                // SAFETY: a vector of this type is made only where the processor has its instruction set.
                let token = unsafe { <S as Target>::token() };
                let [a, b, c, d] = $vector::load_four_interleaved(token, quads.as_flattened());
                [Self(a), Self(b), Self(c), Self(d)]
            }

            #[inline(always)]
            unsafe fn scatter(vectors: *const Self, count: usize, items: *mut $real) {
                for quad in 0..count.div_ceil(4) {
                    let (start, mut quads) = (quad_start(quad, count), [[0.0; 4]; $width]);
                    // SAFETY: the caller's promise.
                    let [a, b, c, d] = unsafe { &*vectors.add(start).cast::<[Self; 4]>() };
                    $vector::store_four_interleaved([a.0, b.0, c.0, d.0], quads.as_flattened_mut());
                    for lane in 0..$width {
                        // SAFETY: the caller's promise.
                        unsafe { items.add(lane * count + start).cast::<[$real; 4]>().write(quads[lane]) };
                    }
                }
            }
        }
    };
}

direct!(f32x4, f32, 4);
direct!(f64x2, f64, 2);
