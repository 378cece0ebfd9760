//! Four `f32` of one problem in one NEON register.
#![allow(unsafe_code, reason = "instructions")]

use super::fourfold::{Fourfold, PICKS, QuadOperation};
use core::arch::aarch64::*;
use core::mem::transmute;

pub(crate) struct Neon;

#[inline(always)]
fn vector(numbers: [f32; 4]) -> float32x4_t {
    // SAFETY: a vector is four numbers.
    unsafe { transmute(numbers) }
}

impl Fourfold<f32, bool> for Neon {
    #[inline(always)]
    fn apply(operation: QuadOperation, left: [f32; 4], right: [f32; 4]) -> [f32; 4] {
        let (left, right) = (vector(left), vector(right));
        // SAFETY: the target has NEON, and a vector is four numbers.
        unsafe {
            transmute::<float32x4_t, [f32; 4]>(match operation {
                QuadOperation::Add => vaddq_f32(left, right),
                QuadOperation::Sub => vsubq_f32(left, right),
                QuadOperation::Mul => vmulq_f32(left, right),
                QuadOperation::Div => vdivq_f32(left, right),
                QuadOperation::Distance => vabdq_f32(left, right),
                QuadOperation::Sqrt => vsqrtq_f32(left),
                QuadOperation::Binade => {
                    vreinterpretq_f32_u32(vandq_u32(vreinterpretq_u32_f32(left), vdupq_n_u32(f32::INFINITY.to_bits())))
                }
                QuadOperation::Gather => {
                    let mut whole = left;
                    core::arch::asm!("/* {0:v} */", inout(vreg) whole, options(pure, nomem, nostack, preserves_flags));
                    whole
                }
            })
        }
    }

    #[inline(always)]
    fn all_below(left: [f32; 4], right: [f32; 4]) -> bool {
        // SAFETY: the target has NEON.
        unsafe { vminvq_u32(vcltq_f32(vector(left), vector(right))) != 0 }
    }

    #[inline(always)]
    fn select_below(left: [f32; 4], right: [f32; 4], yes: [f32; 4], no: [f32; 4]) -> [f32; 4] {
        // SAFETY: the target has NEON, and a vector is four numbers.
        unsafe { transmute(vbslq_f32(vcltq_f32(vector(left), vector(right)), vector(yes), vector(no))) }
    }

    #[inline(always)]
    fn skewed_pick(quads: [[f32; 4]; 4]) -> ([f32; 4], f32) {
        // SAFETY: the target has NEON, and a vector is four numbers or masks.
        unsafe {
            let [x, y, z, w] = quads[0];
            let outcomes = vcleq_f32(vector([y, z, z, 1.0]), vector([x, x, y, w]));
            let bits = vaddvq_u32(vandq_u32(outcomes, vld1q_u32([1, 2, 4, 8].as_ptr()))) as usize;
            let masks = &PICKS.0[bits % 16];
            let kept = |d: usize| vandq_u32(vreinterpretq_u32_f32(vector(quads[d])), vld1q_u32(masks[d].as_ptr()));
            let column = vorrq_u32(vorrq_u32(kept(0), kept(1)), vorrq_u32(kept(2), kept(3)));
            (transmute::<uint32x4_t, [f32; 4]>(column), f32::from_bits(vaddvq_u32(kept(0))))
        }
    }
}
