//! Keeps the processor from trapping when a C program has unmasked floating-point exceptions.
//!
//! The kernels divide first and select afterwards, so they raise exceptions in values that they never use. Reading the
//! masks takes about 4 ns, so the shortest calls raise none instead, and only their slow paths look.
//!
//! `crates/capi` compiles this file too.
#![allow(unsafe_code, reason = "instructions")]

#[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), target_feature = "sse2"))]
mod control {
    use core::arch::asm;

    /// MXCSR.
    pub type Word = u32;

    #[inline(always)]
    pub fn with_all_masked(word: Word) -> Word {
        word | 0x1f80
    }

    #[inline(always)]
    pub fn read() -> Word {
        let mut word = core::mem::MaybeUninit::uninit();
        // SAFETY: the instruction writes the word, and nothing else.
        unsafe {
            asm!("stmxcsr [{}]", in(reg) word.as_mut_ptr(), options(nostack, preserves_flags));
            word.assume_init()
        }
    }

    /// # Safety
    /// The word differs from the present one only in its masks and flags.
    #[inline(always)]
    pub unsafe fn write(word: Word) {
        // SAFETY: the caller's promise.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &word, options(nostack)) };
    }
}

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
mod control {
    use core::arch::asm;

    /// FPCR.
    pub type Word = u64;

    #[inline(always)]
    pub fn with_all_masked(word: Word) -> Word {
        word & !0x9f00
    }

    #[inline(always)]
    pub fn read() -> Word {
        let word;
        // SAFETY: the instruction only reads the register.
        unsafe { asm!("mrs {}, fpcr", out(reg) word, options(nostack, preserves_flags)) };
        word
    }

    /// # Safety
    /// The word differs from the present one only in which exceptions trap.
    #[inline(always)]
    pub unsafe fn write(word: Word) {
        // SAFETY: the caller's promise.
        unsafe { asm!("msr fpcr, {}", in(reg) word, options(nostack, preserves_flags)) };
    }
}

/// Other processors do not trap, or are not served.
#[cfg(not(any(
    all(any(target_arch = "x86", target_arch = "x86_64"), target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon")
)))]
mod control {
    pub use core::convert::identity as with_all_masked;

    #[inline(always)]
    pub fn read() -> u8 {
        0
    }

    #[inline(always)]
    pub unsafe fn write(_: u8) {}
}

/// Whether some exception would trap.
#[inline(always)]
pub(crate) fn are_unmasked() -> bool {
    let word = control::read();
    control::with_all_masked(word) != word
}

/// Does the work with every exception masked, and then restores the caller's masks.
#[cold]
#[inline(never)]
pub(crate) fn masked<R>(work: impl FnOnce() -> R) -> R {
    let callers = control::read();
    // SAFETY: only the masks change, to those that Rust assumes.
    unsafe { control::write(control::with_all_masked(callers)) };
    // The compiler does not know that arithmetic depends on the masks, and must not move any across their change.
    let result = core::hint::black_box(core::hint::black_box(work)());
    // SAFETY: it is the word that was there.
    unsafe { control::write(callers) };
    result
}
