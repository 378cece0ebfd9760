//! From numbers as they were written to a matrix.

use crate::read::prelude::*;
use polar_decomp::Mat4;

/// The library's own tolerance for the bottom row of an affine matrix.
const LAST_ROW_TOLERANCE: f64 = 1.001_5e-5;

/// Poses are written with as few as three decimals.
const RIGID_TOLERANCE: f64 = 5e-3;

pub struct Written {
    pub label: String,
    pub numbers: Vec<f64>,
    pub form: Form,
}

/// What the way of writing says about the order.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// Nothing.
    Flat,
    /// Groups of so many, which people write as rows: bare lines, or lists in a list.
    Grid(usize),
    /// Groups of so many, which could as well be columns.
    Groups(usize),
    /// One list after a name that several tools use: the order of most, and the length of its lines.
    Likely(Order, Option<usize>),
    /// A notation's order and title, and the size of its groups if it has any.
    Known(Order, &'static str, Option<usize>),
}

pub fn is_last_row(row: &[f64]) -> bool {
    row.len() == 4
        && row.iter().zip([0.0, 0.0, 0.0, 1.0]).all(|(x, expected)| (x - expected).abs() <= LAST_ROW_TOLERANCE)
}

/// For 16 numbers: whether they are an affine matrix by rows, and whether by columns.
pub fn affine_readings(n: &[f64]) -> (bool, bool) {
    (is_last_row(&n[12..]), is_last_row(&[n[3], n[7], n[11], n[15]]))
}

/// For 16 numbers with the zeros of a perspective projection: the order that puts a ±1 in its bottom row, if only one does.
fn projection_order(n: &[f64]) -> Option<Order> {
    let [by_rows, by_columns] = [n[14], n[11]].map(|entry| (entry.abs() - 1.0).abs() < 1e-6);
    let has_zeros = [1, 3, 4, 7, 12, 13, 15].iter().all(|&i| n[i].abs() < 1e-6);
    (has_zeros && by_rows != by_columns).then_some(if by_rows { Order::Rows } else { Order::Columns })
}

impl Written {
    /// The order, if the numbers themselves allow only one.
    pub fn evidence(&self, options: &Options) -> Option<(Order, Reason)> {
        let n = &self.numbers;
        let readings = match (n.len(), self.form) {
            (16, _) if projection_order(n).is_some() => return projection_order(n).zip(Some(Reason::Projection)),
            (_, Form::Known(..)) => return None,
            (16, _) => affine_readings(n),
            (9, _) if options.planar => (is_last_row(&[0.0, n[6], n[7], n[8]]), is_last_row(&[0.0, n[2], n[5], n[8]])),
            (12, Form::Flat | Form::Likely(_, None)) => {
                return self.only_rigid_order().map(|order| (order, Reason::Rigid));
            }
            _ => return None,
        };
        (readings.0 != readings.1).then_some((if readings.0 { Order::Rows } else { Order::Columns }, Reason::LastRow))
    }

    /// The last two orders give transposes, so they are rigid together, and tell nothing.
    fn only_rigid_order(&self) -> Option<Order> {
        let is_rigid = |order: Order| {
            let [a, b, c] = self.matrix(Shape::Affine, order).linear().to_cols();
            let dot = |u: [f64; 3], v: [f64; 3]| u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
            let size = dot(a, a);
            let errors = [dot(a, b), dot(b, c), dot(c, a), dot(b, b) - size, dot(c, c) - size];
            errors.iter().all(|error| error.abs() < RIGID_TOLERANCE * size)
        };
        (is_rigid(Order::Rows) && !is_rigid(Order::Columns)).then_some(Order::Rows)
    }

    fn entry(&self, shape: Shape, order: Order, (row, col): (usize, usize)) -> f64 {
        let (rows, cols) = shape.size();
        self.numbers[match order {
            Order::Columns => col * rows + row,
            Order::RowsThenTranslation if col == rows => rows * rows + row,
            Order::RowsThenTranslation => row * rows + col,
            Order::Rows => row * cols + col,
        }]
    }

    fn matrix(&self, shape: Shape, order: Order) -> Mat4<f64> {
        let (mut m, (rows, cols)) = (Mat4::identity().to_rows(), shape.size());
        for (row, entries) in m.iter_mut().enumerate().take(rows) {
            // In the plane, the third column is the translation.
            (0..cols).for_each(|col| {
                entries[if rows == 2 && col == 2 { 3 } else { col }] = self.entry(shape, order, (row, col))
            });
        }
        Mat4::from_rows(m)
    }

    /// `neighbours` is the order that others of the same form have shown.
    pub fn interpret(self, neighbours: Option<Order>, options: &Options) -> Result<Found, String> {
        let count = self.numbers.len();
        let mut shape = Shape::with_count(count).ok_or_else(|| wrong_count(count))?;
        if !self.numbers.iter().all(|x| x.is_finite()) {
            return Err(polar_decomp::Error::NonFinite.to_string());
        }
        let (order, reason) = match (options.order, self.form, self.evidence(options)) {
            (Some(order), ..) => (order, Reason::Flag),
            (None, Form::Known(order, title, _), shown) if shown.is_none_or(|shown| shown.0 == order) => {
                (order, Reason::Notation(title))
            }
            (.., shown) => shown.map_or_else(|| self.without_evidence(shape, neighbours), Ok)?,
        };
        let (rows, cols) = shape.size();
        if order == Order::RowsThenTranslation && rows == cols {
            return Err(format!("{count} numbers, but rows and then a translation make 12 or 6"));
        }
        if let Some(width) = self.width().filter(|&width| width != if order == Order::Rows { cols } else { rows }) {
            let (lines, name) = (count / width, order.name());
            return Err(format!("{lines} {name} of {width} are no 4x4, 3x4, 3x3 or 2x3 matrix; {}", flags(count)));
        }
        let mut matrix = self.matrix(shape, order);
        if options.planar && shape == Shape::Linear {
            let [[a, b, x, _], [c, d, y, _], [e, f, g, _], last] = matrix.to_rows();
            if !is_last_row(&[0.0, e, f, g]) {
                return Err("with --2d, the last row of a 3x3 must be (0, 0, 1)".to_owned());
            }
            (shape, matrix) =
                (Shape::Planar, Mat4::from_rows([[a, b, 0.0, x], [c, d, 0.0, y], [0.0, 0.0, 1.0, 0.0], last]));
        }
        Ok(Found { label: self.label, matrix, shape, order, reason })
    }

    fn width(&self) -> Option<usize> {
        match self.form {
            Form::Flat | Form::Likely(..) => None,
            Form::Grid(width) | Form::Groups(width) => Some(width),
            Form::Known(.., width) => width,
        }
    }

    fn without_evidence(&self, shape: Shape, neighbours: Option<Order>) -> Result<(Order, Reason), String> {
        let (n, (rows, cols)) = (&self.numbers, shape.size());
        Ok(match (neighbours, self.form) {
            _ if rows == cols && (0..n.len()).all(|i| n[i] == n[i % rows * rows + i / rows]) => {
                (Order::Rows, Reason::Symmetric)
            }
            (Some(order), _) => (order, Reason::Neighbours),
            (_, Form::Grid(width)) if width == cols => (Order::Rows, Reason::Layout),
            _ if rows == cols => (Order::Rows, Reason::Assumed),
            (_, Form::Groups(width) | Form::Likely(Order::Rows, Some(width))) if width == cols => {
                (Order::Rows, Reason::Layout)
            }
            (_, Form::Likely(order, _)) => (order, Reason::Assumed),
            _ => return Err(format!("nothing tells the order of these {} numbers; {}", n.len(), flags(n.len()))),
        })
    }
}

pub fn wrong_count(count: usize) -> String {
    format!("{count} numbers, but a matrix has 16, 12, 9 or 6")
}

fn flags(count: usize) -> &'static str {
    match count {
        12 | 6 => "pass --order rows, --order columns, or --order rows-then-translation",
        _ => "pass --order rows or --order columns",
    }
}
