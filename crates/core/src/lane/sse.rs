//! Four `f32` of one problem in one SSE register.
#![allow(unsafe_code, reason = "instructions")]

use super::fourfold::{Fourfold, PICKS, QuadOperation};
use core::arch::x86_64::*;

pub(crate) struct Sse;

impl Fourfold<f32, bool> for Sse {
    #[inline(always)]
    fn transposed(quads: &[[f32; 4]; 4]) -> [[f32; 4]; 4] {
        // SAFETY: the target has SSE2, and a vector is four numbers.
        unsafe {
            let load = |index: usize| _mm_loadu_ps(quads[index].as_ptr());
            let (mut a, mut b, mut c, mut d) = (load(0), load(1), load(2), load(3));
            _MM_TRANSPOSE4_PS(&mut a, &mut b, &mut c, &mut d);
            core::mem::transmute::<[__m128; 4], [[f32; 4]; 4]>([a, b, c, d])
        }
    }

    #[inline(always)]
    fn apply(operation: QuadOperation, [a, b, c, d]: [f32; 4], [e, f, g, h]: [f32; 4]) -> [f32; 4] {
        // SAFETY: the target has SSE2, and a vector is four numbers.
        unsafe {
            let (left, right) = (_mm_setr_ps(a, b, c, d), _mm_setr_ps(e, f, g, h));
            core::mem::transmute::<__m128, [f32; 4]>(match operation {
                QuadOperation::Add => _mm_add_ps(left, right),
                QuadOperation::Sub => _mm_sub_ps(left, right),
                QuadOperation::Mul => _mm_mul_ps(left, right),
                QuadOperation::Div => _mm_div_ps(left, right),
                QuadOperation::Distance => _mm_andnot_ps(_mm_set1_ps(-0.0), _mm_sub_ps(left, right)),
                QuadOperation::Sqrt => _mm_sqrt_ps(left),
                QuadOperation::Binade => _mm_and_ps(left, _mm_set1_ps(f32::INFINITY)),
                QuadOperation::Gather => {
                    let mut whole = left;
                    core::arch::asm!("/* {0} */", inout(xmm_reg) whole, options(pure, nomem, nostack, preserves_flags));
                    whole
                }
            })
        }
    }

    #[inline(always)]
    fn all_below([a, b, c, d]: [f32; 4], [e, f, g, h]: [f32; 4]) -> bool {
        // SAFETY: the target has SSE2.
        unsafe { _mm_movemask_ps(_mm_cmplt_ps(_mm_setr_ps(a, b, c, d), _mm_setr_ps(e, f, g, h))) == 0b1111 }
    }

    #[inline(always)]
    fn select_below(left: [f32; 4], right: [f32; 4], yes: [f32; 4], no: [f32; 4]) -> [f32; 4] {
        // SAFETY: the target has SSE2, and a vector is four numbers.
        unsafe {
            let [left, right, yes, no] = [left, right, yes, no].map(|[a, b, c, d]| _mm_setr_ps(a, b, c, d));
            let below = _mm_cmplt_ps(left, right);
            core::mem::transmute::<__m128, [f32; 4]>(_mm_or_ps(_mm_and_ps(below, yes), _mm_andnot_ps(below, no)))
        }
    }

    #[inline(always)]
    fn skewed_pick(quads: [[f32; 4]; 4]) -> ([f32; 4], f32) {
        // SAFETY: the target has SSE2, and a vector is four numbers or masks.
        unsafe {
            let [x, y, z, w] = quads[0];
            let bits = _mm_movemask_ps(_mm_cmple_ps(_mm_setr_ps(y, z, z, 1.0), _mm_setr_ps(x, x, y, w))) as usize;
            let masks = &PICKS.0[bits % 16];
            let kept = |d: usize| _mm_and_ps(_mm_loadu_ps(quads[d].as_ptr()), _mm_load_ps(masks[d].as_ptr().cast()));
            let column = _mm_or_ps(_mm_or_ps(kept(0), kept(1)), _mm_or_ps(kept(2), kept(3)));
            let pair = _mm_or_ps(kept(0), _mm_movehl_ps(kept(0), kept(0)));
            let pivot = _mm_or_ps(pair, _mm_shuffle_ps::<1>(pair, pair));
            (core::mem::transmute::<__m128, [f32; 4]>(column), _mm_cvtss_f32(pivot))
        }
    }
}
