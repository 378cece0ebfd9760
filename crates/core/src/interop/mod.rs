//! Trait implementations for optional dependencies. `serde` needs only derives, which stand at each type.

#[cfg(feature = "approx")]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "mint")]
mod mint;
