//! Another Rust static library, with the standard library and its unwinder.

#[unsafe(no_mangle)]
pub extern "C" fn other_rust_library(count: u32) -> u32 {
    std::hint::black_box((0..count).collect::<Vec<u32>>()).iter().sum()
}
