//! A job's code for each instruction set.

use super::instruction_set::InstructionSet;
use super::pass::Pass;
use super::sort::Kernel;
use super::work::Item;
use crate::error::Error;
use crate::lane::{Real, Vector};

/// A function as a batch runs it: where its inputs lie and its results go. Both ways give the same bits.
pub(super) trait Batched {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error>;

    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>);
}

/// A number type, which has a vector on each of the target's instruction sets.
pub(super) trait Number: Real {
    /// The set must be available. Scalar code has no kernel.
    fn kernel<B: Batched>(set: InstructionSet) -> Option<Kernel<Self>>;
}

macro_rules! numbers {
    ($($real:ident),+) => {$(
        impl Number for $real {
            #[inline(always)]
            fn kernel<B: Batched>(set: InstructionSet) -> Option<Kernel<Self>> {
                #[cfg(vectors)]
                type On<S> = <$real as crate::lane::Element<S>>::Vector;
                match set {
                    #[cfg(all(vectors, any(target_arch = "x86", target_arch = "x86_64")))]
                    InstructionSet::Sse2 => Some(B::tile::<On<fearless_simd::Sse2>>),
                    #[cfg(all(vectors, target_arch = "x86_64"))]
                    InstructionSet::Avx2 => Some(B::tile::<On<fearless_simd::Avx2>>),
                    #[cfg(all(vectors, target_arch = "x86_64"))]
                    InstructionSet::Avx512 => Some(B::tile::<On<fearless_simd::Avx512>>),
                    #[cfg(all(vectors, target_arch = "aarch64"))]
                    InstructionSet::Neon => Some(B::tile::<On<fearless_simd::Neon>>),
                    #[cfg(all(vectors, target_arch = "wasm32"))]
                    InstructionSet::Simd128 => Some(B::tile::<On<fearless_simd::WasmSimd128>>),
                    _ => None,
                }
            }
        }
    )+};
}

numbers!(f32, f64);
