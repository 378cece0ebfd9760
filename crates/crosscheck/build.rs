//! Compiles the original `Decompose.c` from the folder that `DECOMPOSE_C_DIR` names, if it is set.

use std::path::Path;

fn main() {
    println!("cargo::rerun-if-env-changed=DECOMPOSE_C_DIR");
    println!("cargo::rustc-check-cfg=cfg(original)");
    println!("cargo::rustc-env=TARGET={}", std::env::var("TARGET").expect("cargo sets it"));
    let Some(folder) = std::env::var_os("DECOMPOSE_C_DIR").filter(|folder| !folder.is_empty()) else { return };
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(folder);
    let source = folder.join("Decompose.c");
    assert!(source.is_file(), "DECOMPOSE_C_DIR is set, but {} does not exist", source.display());
    println!("cargo::rerun-if-changed={}", source.display());

    let mut build = cc::Build::new();
    for name in ["polar_decomp", "spect_decomp", "snuggle", "decomp_affine", "invert_affine"] {
        build.define(name, format!("original_{name}").as_str());
    }
    // With -fPIC the compiler could not inline the file's helpers, which would be unfair in benchmarks.
    build.pic(false).flag("-fPIE").flag("-ffp-contract=off").opt_level(2).debug(false).warnings(false).flag("-w");
    build.file(source).compile("original");
    println!("cargo::rustc-cfg=original");
    // The maintained copy computes in `float` throughout, and the book's listing in `double` here and there.
    let text = std::fs::read(folder.join("Decompose.c")).expect("it was just compiled");
    if !text.windows(5).any(|word| word == b"sqrtf") {
        println!("cargo::rustc-env=ORIGINAL_IS_LISTING=1");
    }
    println!("cargo::rustc-env=ORIGINAL_FOLDER={}", folder.display());
}
