//! Correctly rounded square roots, inline and in hardware where `libm` would make a call or use software.
#![allow(unsafe_code, reason = "instructions")]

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

#[cfg(arm_single_root)]
mod target {
    #[cfg(not(double_root))]
    pub(crate) use libm::sqrt as double;

    #[cfg(double_root)]
    #[inline(always)]
    pub(crate) fn double(x: f64) -> f64 {
        let (mut low, mut high) = (x.to_bits() as u32, (x.to_bits() >> 32) as u32);
        // SAFETY: as below, for a target that has a double-precision FPU. d0 is s0 and s1.
        unsafe {
            core::arch::asm!(
                "vmov d0, {low}, {high}",
                "vsqrt.f64 d0, d0",
                "vmov {low}, {high}, d0",
                low = inout(reg) low,
                high = inout(reg) high,
                out("s0") _,
                out("s1") _,
                options(pure, nomem, nostack),
            );
        }
        f64::from_bits(u64::from(high) << 32 | u64::from(low))
    }

    #[inline(always)]
    pub(crate) fn single(mut x: f32) -> f32 {
        // SAFETY: the build script found that the target has an FPU, and s0 is declared as clobbered. The value passes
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

#[cfg(riscv_single_root)]
mod target {
    #[cfg(not(double_root))]
    pub(crate) use libm::sqrt as double;

    #[inline(always)]
    pub(crate) fn single(mut x: f32) -> f32 {
        // SAFETY: the build script found that the target has the F extension.
        unsafe { core::arch::asm!("fsqrt.s {x}, {x}", x = inout(freg) x, options(pure, nomem, nostack)) };
        x
    }

    #[cfg(double_root)]
    #[inline(always)]
    pub(crate) fn double(mut x: f64) -> f64 {
        // SAFETY: likewise the D extension.
        unsafe { core::arch::asm!("fsqrt.d {x}, {x}", x = inout(freg) x, options(pure, nomem, nostack)) };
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
    arm_single_root,
    riscv_single_root
)))]
mod target {
    #[cfg(target_arch = "wasm32")]
    pub(crate) use super::without_wide_products as double;
    #[cfg(not(target_arch = "wasm32"))]
    pub(crate) use libm::sqrt as double;
    pub(crate) use libm::sqrtf as single;
}

pub(super) use target::{double, single};

/// `libm`'s needs a 128-bit product from the runtime, and WebAssembly is often linked with none.
#[cfg(any(test, all(target_arch = "wasm32", not(target_feature = "simd128"))))]
pub(crate) fn without_wide_products(x: f64) -> f64 {
    const UNIT: f64 = (1_u64 << 52) as f64;
    if !(x > 0.0 && x.is_finite()) {
        return if x < 0.0 { f64::NAN } else { x };
    }
    let half_exponent = libm::ilogb(x) >> 1;
    let x = libm::scalbn(x, -2 * half_exponent);
    let newton = |root: f64| 0.5 * (root + x / root);
    let root = (newton(newton(libm::sqrtf(x as f32).into())) * UNIT) as i64;
    // The estimate is at most one off, so the low bits of the remainder are all of it.
    let remainder = (((x * UNIT) as i64) << 52).wrapping_sub(root.wrapping_mul(root));
    libm::scalbn((root + i64::from(remainder > root) - i64::from(remainder <= -root)) as f64, half_exponent - 52)
}

#[test]
fn the_software_root_is_correctly_rounded() {
    let near_squares =
        (1..200_000).flat_map(|n: u64| [n, 1.0_f64.to_bits() + n, 4.0_f64.to_bits() - n, 2.25_f64.to_bits() - n]);
    for x in (0..f64::INFINITY.to_bits()).step_by(9_007_199_254_741).chain(near_squares).map(f64::from_bits) {
        assert_eq!(without_wide_products(x), libm::sqrt(x), "{x}");
    }
}
