//! The suite's batch tests alone, because optimising all of it takes minutes: `cargo test --release --test batches`.
#![allow(dead_code, unused_imports, unused_macros, reason = "these files serve the whole suite")]

#[macro_use]
#[path = "suite/support.rs"]
mod support;

#[path = "suite/batches.rs"]
mod batches;
#[path = "suite/layouts.rs"]
mod layouts;
