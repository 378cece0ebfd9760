//! Which instruction sets the processor has, and the code of a job for each.

#[cfg(vectors)]
use super::{run::Job, sort::Kernel};
#[cfg(vectors)]
use crate::lane::Element;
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

// These are the features that `fearless_simd` enables for each level.
#[cfg(all(vectors, target_arch = "x86_64"))]
cpufeatures::new!(
    avx2,
    "avx2",
    "bmi1",
    "bmi2",
    "cmpxchg16b",
    "f16c",
    "fma",
    "fxsr",
    "lzcnt",
    "movbe",
    "popcnt",
    "xsave"
);
#[cfg(all(vectors, target_arch = "x86_64"))]
#[rustfmt::skip]
cpufeatures::new!(
    avx512, "adx", "aes", "avx512bitalg", "avx512bw", "avx512cd", "avx512dq", "avx512f", "avx512ifma", "avx512vbmi",
    "avx512vbmi2", "avx512vl", "avx512vnni", "avx512vpopcntdq", "bmi1", "bmi2", "cmpxchg16b", "fma", "fxsr", "gfni",
    "lzcnt", "movbe", "pclmulqdq", "popcnt", "rdrand", "rdseed", "sha", "vaes", "vpclmulqdq", "xsave", "xsavec",
    "xsaveopt", "xsaves"
);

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
    fn is_available(self) -> bool {
        match self {
            Self::Scalar => true,
            Self::Sse2 => cfg!(all(vectors, any(target_arch = "x86", target_arch = "x86_64"))),
            #[cfg(all(vectors, target_arch = "x86_64"))]
            Self::Avx2 => avx2::get(),
            #[cfg(all(vectors, target_arch = "x86_64"))]
            Self::Avx512 => avx512::get(),
            #[cfg(not(all(vectors, target_arch = "x86_64")))]
            Self::Avx2 | Self::Avx512 => false,
            Self::Neon => cfg!(all(vectors, target_arch = "aarch64")),
            Self::Simd128 => cfg!(all(vectors, target_arch = "wasm32")),
        }
    }

    #[inline]
    pub(super) fn available() -> impl Iterator<Item = Self> {
        let widest_first = [Self::Avx512, Self::Avx2, Self::Sse2, Self::Neon, Self::Simd128, Self::Scalar];
        widest_first.into_iter().filter(|set| set.is_available())
    }

    #[inline]
    pub(super) fn widest() -> Self {
        Self::available().next().unwrap_or(Self::Scalar)
    }
}

/// Defines `Number`, a type that has vectors on each of the listed sets, and the choice among them.
macro_rules! levels {
    ($($set:ident: $level:ident),*) => {
        pub(super) trait Number: crate::lane::Real $(+ Element<fearless_simd::$level>)* {}

        impl Number for f32 {}
        impl Number for f64 {}

        #[cfg(vectors)]
        impl InstructionSet {
            /// The set must be available. Scalar code has no kernel.
            #[inline(always)]
            pub(super) fn kernel<T: Number, J: Job>(self) -> Option<Kernel<T>> {
                match self {
                    $(Self::$set => Some(J::tile::<<T as Element<fearless_simd::$level>>::Vector>),)*
                    _ => None,
                }
            }
        }
    };
}

#[cfg(all(vectors, target_arch = "x86_64"))]
levels!(Sse2: Sse2, Avx2: Avx2, Avx512: Avx512);
#[cfg(all(vectors, target_arch = "x86"))]
levels!(Sse2: Sse2);
#[cfg(all(vectors, target_arch = "aarch64"))]
levels!(Neon: Neon);
#[cfg(all(vectors, target_arch = "wasm32"))]
levels!(Simd128: WasmSimd128);
#[cfg(not(vectors))]
levels!();

impl fmt::Display for InstructionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
