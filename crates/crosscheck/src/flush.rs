//! The floating-point modes that engines run in.

/// What becomes of subnormal numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subnormals {
    /// IEEE 754's gradual underflow.
    Kept,
    /// Subnormal results become zero.
    ResultsFlushed,
    /// Subnormal operands are read as zero too.
    AllFlushed,
}

impl Subnormals {
    /// Whether [`Self::during`] can set the flushing modes on this target.
    pub const CAN_FLUSH: bool = cfg!(target_arch = "x86_64");

    /// Runs `work` in this mode.
    #[cfg(target_arch = "x86_64")]
    pub fn during<I, R>(self, input: I, work: impl FnOnce(I) -> R) -> R {
        use std::hint::black_box;
        const DEFAULT: u32 = 0x1f80;
        // SAFETY: the values differ from the default only in the two flushing bits. The compiler assumes the default
        // mode, so `black_box` keeps the work between the two changes.
        let set = |control: u32| unsafe { std::arch::asm!("ldmxcsr [{}]", in(reg) &control, options(nostack)) };
        match self {
            Self::Kept => return work(input),
            Self::ResultsFlushed => set(DEFAULT | 0x8000),
            Self::AllFlushed => set(DEFAULT | 0x8040),
        }
        let result = black_box(work(black_box(input)));
        set(DEFAULT);
        result
    }

    /// Runs `work`; this target has only the default mode.
    #[cfg(not(target_arch = "x86_64"))]
    pub fn during<I, R>(self, input: I, work: impl FnOnce(I) -> R) -> R {
        work(input)
    }
}
