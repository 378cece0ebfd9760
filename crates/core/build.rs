//! Names conditions that cargo knows and `cfg` does not. None changes a result.
//!
//! `cfg(vectors)` holds when batches can use SIMD. `cfg(compact)` holds on bare metal without it, where flash is scarce:
//! shortcuts that repeat code are then left out.
//!
//! Without `cfg(optimized)`, every temporary of an inlined function keeps its own place on the stack. The arithmetic of
//! `lane` and `math` is then not inlined, and tiles are small.

use std::env::var;

fn main() {
    let features = var("CARGO_CFG_TARGET_FEATURE").unwrap_or_default();
    let baseline = match var("CARGO_CFG_TARGET_ARCH").unwrap_or_default().as_str() {
        "x86" | "x86_64" => Some("sse2"),
        "aarch64" => Some("neon"),
        "wasm32" => Some("simd128"),
        _ => None,
    };
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(vectors, compact, optimized)");
    if var("OPT_LEVEL").is_ok_and(|level| level != "0") {
        println!("cargo::rustc-cfg=optimized");
    }
    if var("CARGO_FEATURE_SIMD").is_ok() && features.split(',').any(|feature| Some(feature) == baseline) {
        println!("cargo::rustc-cfg=vectors");
    } else if var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "none") {
        println!("cargo::rustc-cfg=compact");
    }
}
