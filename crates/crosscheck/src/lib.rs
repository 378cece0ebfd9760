//! What the tests, the long run and the benchmarks share: inputs, higher precision, error bounds and the original C.

pub mod book;
pub mod bounds;
pub mod data;
pub mod exact;
pub mod families;
pub mod flush;
pub mod library;
pub mod numbers;
pub mod printed;
pub mod random;
pub mod scenes;
pub mod workspace;
