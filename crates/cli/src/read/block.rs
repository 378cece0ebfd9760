//! Short lines that follow each other, which are the rows of one or more matrices.

use super::order::{Written, affine_readings, is_last_row};
use super::sink::Sink;
use crate::event::Place;
use crate::options::{Options, Order};

/// So many rows with no gap and no (0, 0, 0, 1) are not held any longer. Every height divides it.
const MOST_ROWS: usize = 144;

#[derive(Default)]
pub struct Block {
    rows: Vec<Row>,
    /// The rest of a long block that was refused is passed over.
    skipping: bool,
}

pub struct Row {
    pub line: usize,
    pub label: String,
    pub numbers: Result<Vec<f64>, String>,
}

impl Block {
    pub fn is_open(&self) -> bool {
        !self.rows.is_empty()
    }

    pub fn add(&mut self, row: Row, sink: &mut Sink<'_>) {
        if self.skipping {
            return;
        }
        self.rows.push(row);
        let width = self.rows.iter().find_map(|row| row.numbers.as_ref().ok()).map_or(1, Vec::len);
        let complete = match sink.options.shape {
            Some(shape) => self.rows.len() * width >= shape.count(),
            None => self.rows.len() >= 4 && self.ends_a_4x4(),
        };
        if complete || self.rows.len() == MOST_ROWS {
            let refused = self.height(sink.options).is_err();
            self.finish(sink);
            self.skipping = refused && !complete;
        }
    }

    fn ends_a_4x4(&self) -> bool {
        let numbers = || self.rows.iter().flat_map(|row| row.numbers.iter().flatten().copied()).collect::<Vec<f64>>();
        self.rows.last().is_some_and(|row| row.numbers.as_deref().is_ok_and(is_last_row))
            || self.rows.len() == 4 && numbers().len() == 16 && affine_readings(&numbers()).1
    }

    pub fn finish(&mut self, sink: &mut Sink<'_>) {
        self.skipping = false;
        if self.rows.is_empty() {
            return;
        }
        match self.height(sink.options) {
            Ok(height) => {
                for rows in self.rows.chunks(height) {
                    let numbers: Vec<f64> = rows.iter().flat_map(|row| row.numbers.iter().flatten().copied()).collect();
                    let label =
                        rows.iter().map(|row| &row.label).find(|label| !label.is_empty()).cloned().unwrap_or_default();
                    sink.written(Written {
                        line: rows[0].line,
                        label,
                        width: Some(numbers.len() / height).filter(|width| (2..=4).contains(width)),
                        numbers,
                        notation: None,
                    });
                }
            }
            Err((line, cause)) => sink.fault(Place::Line(line), cause),
        }
        self.rows.clear();
    }

    /// How many lines make a matrix, or else a line and what is wrong there.
    fn height(&self, options: &Options) -> Result<usize, (usize, String)> {
        let widths =
            self.rows.iter().map(|row| row.numbers.as_ref().map(Vec::len).map_err(|cause| (row.line, cause.clone())));
        let widths: Vec<usize> = widths.collect::<Result<_, _>>()?;
        let (count, width, line) = (widths.len(), widths[0], self.rows[0].line);
        if let Some(odd) = widths.iter().position(|&other| other != width) {
            return Err((
                self.rows[odd].line,
                format!("{} numbers, but line {line} of this matrix has {width}", widths[odd]),
            ));
        }
        let heights: &[usize] = match (width, options.order) {
            _ if options.shape.is_some_and(|shape| shape.count() == count * width) => &[count],
            // The lines are no rows, but only wrapped.
            (1, _) if count <= 16 => &[count],
            (1, _) => &[16, 12, 9, 6],
            (8, _) => &[2],
            (4, Some(Order::Columns)) => &[4],
            (4, _) => &[4, 3],
            (3, Some(Order::Columns)) => &[4, 3],
            (3, Some(Order::Rows)) => &[3, 2],
            (3, None) => &[4, 3, 2],
            (2, _) => &[3],
            _ => &[],
        };
        let lines = format!("{count} line{} of {width} numbers", if count == 1 { "" } else { "s" });
        match heights.iter().filter(|&height| count % height == 0).collect::<Vec<_>>()[..] {
            [&height] => Ok(height),
            [] => Err((line, format!("{lines}, but a matrix is 4x4, 3x4, 3x3 or 2x3"))),
            _ => Err((
                line,
                format!(
                    "{lines} could be matrices of several sizes; pass --shape and --order, or part them by blank lines"
                ),
            )),
        }
    }
}
