//! Which instruction sets the processor has.

use core::fmt;

/// A way to run a batch. All give the same bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum InstructionSet {
    /// One matrix at a time.
    Scalar,
    /// x86, 128 bits.
    Sse2,
    /// x86-64-v3, 256 bits.
    Avx2,
    /// x86-64 as of Ice Lake and Zen 4, 512 bits.
    Avx512,
    /// AArch64, 128 bits.
    Neon,
    /// WebAssembly built with `simd128`, 128 bits.
    Simd128,
}

/// Whether the processor has AVX2, and AVX-512. These are the features that `fearless_simd` enables for each.
#[cfg(all(vectors, target_arch = "x86_64"))]
#[inline]
#[rustfmt::skip]
fn has_avx() -> [bool; 2] {
    cpufeatures::new!(avx2, "avx2", "bmi1", "bmi2", "cmpxchg16b", "f16c", "fma", "fxsr", "lzcnt", "movbe", "popcnt", "xsave");
    cpufeatures::new!(
        avx512, "adx", "aes", "avx512bitalg", "avx512bw", "avx512cd", "avx512dq", "avx512f", "avx512ifma", "avx512vbmi",
        "avx512vbmi2", "avx512vl", "avx512vnni", "avx512vpopcntdq", "bmi1", "bmi2", "cmpxchg16b", "fma", "fxsr", "gfni",
        "lzcnt", "movbe", "pclmulqdq", "popcnt", "rdrand", "rdseed", "sha", "vaes", "vpclmulqdq", "xsave", "xsavec",
        "xsaveopt", "xsaves"
    );
    [avx2::get(), avx512::get()]
}

#[cfg(not(all(vectors, target_arch = "x86_64")))]
fn has_avx() -> [bool; 2] {
    [false; 2]
}

impl InstructionSet {
    /// The name that `Display` prints, such as `AVX2`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Scalar => "scalar",
            Self::Sse2 => "SSE2",
            Self::Avx2 => "AVX2",
            Self::Avx512 => "AVX-512",
            Self::Neon => "NEON",
            Self::Simd128 => "simd128",
        }
    }

    #[inline]
    pub(super) fn is_available(self) -> bool {
        match self {
            Self::Scalar => true,
            Self::Sse2 => cfg!(all(vectors, any(target_arch = "x86", target_arch = "x86_64"))),
            Self::Avx2 => has_avx()[0],
            Self::Avx512 => has_avx()[1],
            Self::Neon => cfg!(all(vectors, target_arch = "aarch64")),
            Self::Simd128 => cfg!(all(vectors, target_arch = "wasm32")),
        }
    }

    #[inline]
    pub(crate) fn available() -> impl Iterator<Item = Self> {
        let widest_first = [Self::Avx512, Self::Avx2, Self::Sse2, Self::Neon, Self::Simd128, Self::Scalar];
        widest_first.into_iter().filter(|set| set.is_available())
    }

    #[inline]
    pub(crate) fn widest() -> Self {
        Self::available().next().unwrap_or(Self::Scalar)
    }
}

impl fmt::Display for InstructionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
