//! Names the one condition that several modules share: `cfg(vectors)` holds when batches can use SIMD.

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
    println!("cargo::rustc-check-cfg=cfg(vectors)");
    if var("CARGO_FEATURE_SIMD").is_ok() && features.split(',').any(|feature| Some(feature) == baseline) {
        println!("cargo::rustc-cfg=vectors");
    }
}
