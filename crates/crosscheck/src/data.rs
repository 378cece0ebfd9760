//! Real-world inputs. They are not part of the project: `DECOMPOSE_DATA_DIR` names their folder.

use crate::workspace::{root, skip_outside_file};
use polar_decomp::{Mat4, Real};
use std::array::from_fn;
use std::path::PathBuf;

/// Where a data file is. If it is absent, this says that its user is skipped.
pub fn path(name: &str) -> Option<PathBuf> {
    let path = root().join(std::env::var_os("DECOMPOSE_DATA_DIR").unwrap_or("../shared/data".into())).join(name);
    if !path.is_file() {
        skip_outside_file(&format!("{name} is absent; DECOMPOSE_DATA_DIR names its folder"));
    }
    path.is_file().then_some(path)
}

/// The numbers of each row of a file, after its header and its first `labels` columns.
pub fn rows(name: &str, labels: usize) -> Option<Vec<Vec<f64>>> {
    let text = std::fs::read_to_string(path(name)?).expect("the file is text");
    let row = |line: &str| line.split('\t').skip(labels).map(|field| field.parse().expect("a number")).collect();
    Some(text.lines().skip(1).map(row).collect())
}

/// From 16 numbers, row by row.
pub fn matrix<T: Real>(numbers: &[f64]) -> Mat4<T> {
    Mat4::from_rows(from_fn(|row| from_fn(|col| T::from_f64(numbers[4 * row + col]))))
}

/// The matrices of public glTF, COLLADA and Godot scenes.
pub fn scenes() -> Option<Vec<Mat4<f32>>> {
    Some(rows("scene_matrices.tsv", 2)?.iter().map(|row| matrix(row)).collect())
}
