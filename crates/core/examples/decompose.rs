//! Takes transforms apart: `decompose` for a built-in scene, or `decompose FILE`, with `-` for standard input.
//!
//! Each line of a file ends in the 16 numbers of a matrix, row by row. Any columns before them are its label.

use polar_decomp::{AffineParts, Batch, Mat4, Real, try_decomp_affine};
use std::io::{self, Read, Write};
use std::process::ExitCode;

const SCENE: &str = "
    table     1 0 0 2      0 1 0 0      0 0 1 -1   0 0 0 1
    crate     0 -3 0 0     2 0 0 1      0 0 4 0    0 0 0 1
    leaning   1 0.5 0 0    0 1 0 0      0 0 1 0    0 0 0 1
    mirror    -1 0 0 5     0 1 0 0      0 0 1 0    0 0 0 1
    shadow    0.8 0 0.6 0  0 0 0 0      -0.6 0 0.8 0   0 0 0 1
    dust      1e-20 0 0 0  0 0 -1e-20 0  0 1e-20 0 0  0 0 0 1";

/// Scale and shear below this count as none.
const TOLERANCE: f32 = 1e-3;

fn main() -> ExitCode {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let result = match &args[..] {
        [] => report(SCENE),
        [path] if path == "-" || !path.starts_with('-') => {
            read(path).map_err(|error| io::Error::other(format!("{path}: {error}"))).and_then(|text| report(&text))
        }
        _ => Err(io::Error::other("usage: decompose [FILE | -], where each line ends in 16 numbers, row by row")),
    };
    match result {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

/// UTF-8 or UTF-16. A legacy code page can only spoil a label.
fn read(path: &str) -> io::Result<String> {
    let mut bytes = if path == "-" { Vec::new() } else { std::fs::read(path)? };
    if path == "-" {
        io::stdin().read_to_end(&mut bytes)?;
    }
    let wide = |unit: fn([u8; 2]) -> u16| bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<u16>>();
    let text = match bytes[..] {
        [0xff, 0xfe, ..] => String::from_utf16_lossy(&wide(u16::from_le_bytes)),
        [0xfe, 0xff, ..] => String::from_utf16_lossy(&wide(u16::from_be_bytes)),
        _ => String::from_utf8_lossy(&bytes).into_owned(),
    };
    Ok(text.replace('\u{feff}', "").replace("\r\n", "\n").replace('\r', "\n"))
}

/// Splits at the first separator that gives enough fields, so that a decimal comma is an error and not two numbers.
fn fields(line: &str) -> Vec<&str> {
    let blank = |c: char| c.is_whitespace() || c == '"';
    let line = line.trim_end_matches(|c: char| blank(c) || ",;".contains(c));
    match ['\t', ';', ','].into_iter().find(|&separator| line.split(separator).count() >= 16) {
        Some(separator) => line.split(separator).map(|field| field.trim_matches(blank)).collect(),
        None => line.split(|c: char| blank(c) || ",;".contains(c)).filter(|field| !field.is_empty()).collect(),
    }
}

fn parse(fields: &[&str]) -> Result<(String, Mat4<f32>), String> {
    let (label, numbers) =
        fields.split_last_chunk::<16>().ok_or(format!("{} fields, but a matrix has 16", fields.len()))?;
    let mut rows = [[0.0; 4]; 4];
    for (entry, text) in rows.as_flattened_mut().iter_mut().zip(numbers) {
        *entry =
            text.parse().map_err(|_| format!("{text:?} is not a number such as -0.5, and a line must end in 16"))?;
    }
    Ok((label.join(" "), Mat4::from_rows(rows)))
}

fn kind(m: &Mat4<f32>, k: [f32; 3]) -> &'static str {
    let [a, b, c] = m.linear().to_cols().map(|col| col.map(f64::from));
    let dot = |a: [f64; 3], b: [f64; 3]| a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    let leans = |(a, b): ([f64; 3], [f64; 3])| dot(a, b).abs() > f64::from(TOLERANCE) * (dot(a, a) * dot(b, b)).sqrt();
    if k.contains(&0.0) {
        "singular"
    } else if [(a, b), (b, c), (c, a)].into_iter().any(leans) {
        "sheared"
    } else if k.iter().any(|k| (k - 1.0).abs() > TOLERANCE) {
        "scaled"
    } else {
        "rigid"
    }
}

/// How far the parts multiply back from the matrix, relative to its size.
fn error(m: &Mat4<f32>, parts: &AffineParts<f32>) -> f64 {
    let [found, given] = [parts.to_matrix(), *m].map(|m| m.linear().to_cols_array().map(f32::to_f64));
    let difference = found.iter().zip(given).fold(0.0, |norm: f64, (a, b)| norm.hypot(a - b));
    difference / given.into_iter().fold(f64::MIN_POSITIVE, f64::hypot)
}

fn show(numbers: &[f32]) -> String {
    let plain = |x: f32| format!("{:.4}", x + 0.0).trim_end_matches('0').trim_end_matches('.').to_owned();
    let one = |&x: &f32| if x == 0.0 || (1e-3..1e6).contains(&x.abs()) { plain(x) } else { format!("{x:.2e}") };
    format!("({})", numbers.iter().map(one).collect::<Vec<String>>().join(", "))
}

fn report(text: &str) -> io::Result<()> {
    let (mut labels, mut matrices, mut faults) = (Vec::new(), Vec::new(), Vec::new());
    for (line, fields) in (1_usize..).zip(text.lines().map(fields)) {
        let numbers = fields.iter().filter(|field| field.parse::<f32>().is_ok()).count();
        let is_header = matrices.is_empty() && faults.is_empty() && numbers < 8 && 2 * numbers < fields.len();
        match parse(&fields) {
            Ok((label, m)) => {
                labels.push((line, label));
                matrices.push(m);
            }
            Err(_) if is_header || fields.first().is_none_or(|first| first.starts_with('#')) => {}
            Err(cause) => faults.push((line, cause)),
        }
    }

    // A bad matrix gets NaN parts and spoils no other. The single call names each one's cause.
    let (batch, mut all_parts) = (Batch::new(), vec![AffineParts::default(); matrices.len()]);
    let _ = batch.decomp_affine(&matrices, &mut all_parts);

    let (mut out, mut kinds, mut mirrored, mut worst) = (io::BufWriter::new(io::stdout().lock()), Vec::new(), 0, 0.0);
    for (((line, label), m), parts) in labels.iter().zip(&matrices).zip(&all_parts) {
        if parts.f.is_nan() {
            faults.extend(try_decomp_affine(m).err().map(|cause| (*line, cause.to_string())));
            continue;
        }
        let [t, k] = [parts.t, parts.k].map(|v| <[f32; 3]>::from(v.xyz()));
        let [q, u] = [parts.q, parts.u].map(|q| show(&<[f32; 4]>::from(q)));
        let (kind, mirror) = (kind(m, k), if parts.f < 0.0 { ", mirrored" } else { "" });
        writeln!(
            out,
            "{}: {kind}{mirror}",
            if label.is_empty() { format!("matrix {}", kinds.len() + 1) } else { label.clone() }
        )?;
        writeln!(out, "    translation {}  rotation {q}  stretch {}  its axes {u}", show(&t), show(&k))?;
        kinds.push(kind);
        (mirrored, worst) = (mirrored + usize::from(parts.f < 0.0), error(m, parts).max(worst));
    }
    let counts = ["rigid", "scaled", "sheared", "singular"]
        .map(|kind| format!("{} {kind}", kinds.iter().filter(|&&k| k == kind).count()));
    writeln!(out, "\n{} matrices: {}; {mirrored} mirrored", kinds.len(), counts.join(", "))?;
    writeln!(out, "worst error on multiplying back: {worst:.1e} ({:.1} ε)", worst / f32::EPSILON.to_f64())?;
    writeln!(out, "instruction set: {}", batch.instruction_set())?;
    out.flush()?;

    faults.sort();
    let faults: Vec<String> = faults.iter().map(|(line, cause)| format!("line {line}: {cause}")).collect();
    match (faults.is_empty(), matrices.is_empty()) {
        (true, false) => Ok(()),
        (true, true) => Err(io::Error::other("no matrix found: each line should end in 16 numbers")),
        (false, _) => Err(io::Error::other(faults.join("\n"))),
    }
}
