//! Names conditions that cargo knows and `cfg` does not. None changes a result.
//!
//! `cfg(vectors)` holds when batches can use SIMD. `cfg(compact)` holds on bare metal without it, where flash is scarce:
//! shortcuts that repeat code are then left out.
//!
//! Without `cfg(optimized)`, every temporary of an inlined function keeps its own place on the stack. The arithmetic of
//! `lane` and `math` is then not inlined, and tiles are small.

use std::env::var;

/// Stable Rust hides the floating-point features of Arm and RISC-V, so the target's name tells where square roots are
/// surely in hardware.
fn square_roots() -> &'static [&'static str] {
    let target = var("TARGET").unwrap_or_default();
    let processor = target.split('-').next().unwrap_or_default();
    if let Some(extensions) = processor.strip_prefix("riscv32").or(processor.strip_prefix("riscv64")) {
        return match () {
            _ if extensions.contains(['g', 'd']) || target.ends_with("android") => {
                &["riscv_single_root", "double_root"]
            }
            _ if extensions.contains('f') => &["riscv_single_root"],
            _ => &[],
        };
    }
    let is_arm = var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "arm");
    let has_fpu = is_arm && (target.ends_with("eabihf") || target.ends_with("androideabi") && processor.contains("v7"));
    match () {
        _ if !has_fpu => &[],
        // Microcontrollers may have single precision alone.
        _ if target.contains("-linux-") || target.contains("bsd") => &["arm_single_root", "double_root"],
        _ => &["arm_single_root"],
    }
}

fn main() {
    square_roots().iter().for_each(|name| println!("cargo::rustc-cfg={name}"));
    let features = var("CARGO_CFG_TARGET_FEATURE").unwrap_or_default();
    let baseline = match var("CARGO_CFG_TARGET_ARCH").unwrap_or_default().as_str() {
        "x86" | "x86_64" => Some("sse2"),
        "aarch64" => Some("neon"),
        "wasm32" => Some("simd128"),
        _ => None,
    };
    println!("cargo::rerun-if-changed=build.rs");
    println!(
        "cargo::rustc-check-cfg=cfg(vectors, compact, optimized, arm_single_root, riscv_single_root, double_root)"
    );
    if var("OPT_LEVEL").is_ok_and(|level| level != "0") {
        println!("cargo::rustc-cfg=optimized");
    }
    if var("CARGO_FEATURE_SIMD").is_ok() && features.split(',').any(|feature| Some(feature) == baseline) {
        println!("cargo::rustc-cfg=vectors");
    } else if var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "none") {
        println!("cargo::rustc-cfg=compact");
    }
}
