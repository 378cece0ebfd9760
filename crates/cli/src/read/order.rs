//! From numbers as they were written to a matrix.

use crate::event::{Found, Reason};
use crate::options::{Options, Order, Shape};
use polar_decomp::Mat4;

/// The library's own tolerance for the bottom row of an affine matrix.
const LAST_ROW_TOLERANCE: f64 = 1.001_5e-5;

pub struct Written {
    pub line: usize,
    pub label: String,
    pub numbers: Vec<f64>,
    /// How many numbers make a line or an inner list, if they are grouped.
    pub width: Option<usize>,
    /// A notation that has an order, and its name.
    pub notation: Option<(Order, &'static str)>,
}

pub fn is_last_row(row: &[f64]) -> bool {
    row.len() == 4
        && row.iter().zip([0.0, 0.0, 0.0, 1.0]).all(|(x, expected)| (x - expected).abs() <= LAST_ROW_TOLERANCE)
}

/// For 16 numbers: whether they are an affine matrix by rows, and whether by columns.
pub fn affine_readings(n: &[f64]) -> (bool, bool) {
    (is_last_row(&n[12..]), is_last_row(&[n[3], n[7], n[11], n[15]]))
}

pub fn interpret(written: Written, options: &Options) -> Result<Found, String> {
    let count = written.numbers.len();
    let mut shape =
        Shape::with_count(count).ok_or_else(|| format!("{count} numbers, but a matrix has 16, 12, 9 or 6"))?;
    if !written.numbers.iter().all(|x| x.is_finite()) {
        return Err(polar_decomp::Error::NonFinite.to_string());
    }
    let (order, reason) = match (options.order, written.notation) {
        (Some(order), _) => (order, Reason::Flag),
        (None, Some((order, name))) => (order, Reason::Notation(name)),
        (None, None) => infer(&written, shape, options)?,
    };
    let (rows, cols) = shape.size();
    if let Some(width) = written.width.filter(|&width| width != if order == Order::Rows { cols } else { rows }) {
        let groups = count / width;
        return Err(format!(
            "{groups} {} of {width} are no 4x4, 3x4, 3x3 or 2x3 matrix; --order may help",
            order.name()
        ));
    }

    let entry = |row: usize, col: usize| {
        written.numbers[if order == Order::Rows { row * cols + col } else { col * rows + row }]
    };
    if options.planar && shape == Shape::Linear {
        if !is_last_row(&[0.0, entry(2, 0), entry(2, 1), entry(2, 2)]) {
            return Err("with --2d, the last row of a 3x3 must be (0, 0, 1)".to_owned());
        }
        shape = Shape::Planar;
    }
    let mut m = Mat4::identity().to_rows();
    for (row, entries) in m.iter_mut().enumerate().take(shape.size().0) {
        // In the plane, the third column is the translation.
        (0..cols).for_each(|col| entries[if shape == Shape::Planar && col == 2 { 3 } else { col }] = entry(row, col));
    }
    Ok(Found { label: written.label, matrix: Mat4::from_rows(m), shape, order, reason })
}

fn infer(
    Written { numbers: n, width, .. }: &Written,
    shape: Shape,
    options: &Options,
) -> Result<(Order, Reason), String> {
    let (rows, cols) = shape.size();
    let readings = match shape {
        Shape::Full => affine_readings(n),
        Shape::Linear if options.planar => {
            (is_last_row(&[0.0, n[6], n[7], n[8]]), is_last_row(&[0.0, n[2], n[5], n[8]]))
        }
        _ => (false, false),
    };
    Ok(match (readings, width) {
        ((true, false), _) => (Order::Rows, Reason::LastRow),
        ((false, true), _) => (Order::Columns, Reason::LastRow),
        _ if rows == cols && (0..n.len()).all(|i| n[i] == n[i % rows * rows + i / rows]) => {
            (Order::Rows, Reason::Symmetric)
        }
        (_, Some(width)) => (if *width == rows && rows != cols { Order::Columns } else { Order::Rows }, Reason::Layout),
        _ if rows == cols => (Order::Rows, Reason::Assumed),
        _ => {
            return Err(format!(
                "{} numbers could be {rows} rows of {cols} or {cols} columns of {rows}; pass --order rows or --order columns",
                n.len()
            ));
        }
    })
}
