//! SIMD vectors as lanes, on each instruction set.

#[cfg(target_arch = "x86_64")]
mod avx;
mod blocks;
mod level;
mod shuffle;
mod wide;
