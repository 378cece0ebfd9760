//! Correctly rounded square roots, inline and in hardware where `libm` would make a call or use software.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod target {
    use core::arch::x86_64::{_mm_cvtsd_f64, _mm_cvtss_f32, _mm_set_sd, _mm_set_ss, _mm_sqrt_pd, _mm_sqrt_ss};

    #[inline(always)]
    pub(crate) fn single(x: f32) -> f32 {
        // SAFETY: this module is compiled only when the target has SSE2.
        unsafe { _mm_cvtss_f32(_mm_sqrt_ss(_mm_set_ss(x))) }
    }

    #[inline(always)]
    pub(crate) fn double(x: f64) -> f64 {
        // SAFETY: as above.
        unsafe { _mm_cvtsd_f64(_mm_sqrt_pd(_mm_set_sd(x))) }
    }
}

#[cfg(all(target_arch = "arm", target_abi = "eabihf"))]
mod target {
    pub(crate) use libm::sqrt as double;

    #[inline(always)]
    pub(crate) fn single(mut x: f32) -> f32 {
        // SAFETY: the hard-float ABI implies a single-precision FPU, and s0 is declared as clobbered. The value passes
        // through a core register because stable Rust rejects `sreg` operands on Cortex-M.
        unsafe {
            core::arch::asm!(
                "vmov s0, {x}",
                "vsqrt.f32 s0, s0",
                "vmov {x}, s0",
                x = inout(reg) x,
                out("s0") _,
                options(pure, nomem, nostack),
            );
        }
        x
    }
}

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod target {
    use core::arch::wasm32::{
        f32x4_extract_lane, f32x4_splat, f32x4_sqrt, f64x2_extract_lane, f64x2_splat, f64x2_sqrt,
    };

    #[inline(always)]
    pub(crate) fn single(x: f32) -> f32 {
        f32x4_extract_lane::<0>(f32x4_sqrt(f32x4_splat(x)))
    }

    #[inline(always)]
    pub(crate) fn double(x: f64) -> f64 {
        f64x2_extract_lane::<0>(f64x2_sqrt(f64x2_splat(x)))
    }
}

#[cfg(not(any(
    all(target_arch = "wasm32", target_feature = "simd128"),
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "arm", target_abi = "eabihf")
)))]
mod target {
    pub(crate) use libm::{sqrt as double, sqrtf as single};
}

pub(super) use target::{double, single};
