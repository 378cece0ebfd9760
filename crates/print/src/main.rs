//! Writes `dist/`.

fn main() -> std::io::Result<()> {
    for (path, text) in polar_decomp_print::files() {
        std::fs::write(polar_decomp_print::root().join(path), &text)?;
        println!("{path}: {} kB", text.len().div_ceil(1000));
    }
    Ok(())
}
