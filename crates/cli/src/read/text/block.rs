//! Short lines that follow each other, which are the rows of one or more matrices.

use crate::read::prelude::*;

/// So many rows with no gap and no (0, 0, 0, 1) are not held any longer. Every height divides it.
const MOST_ROWS: usize = 144;

pub struct Block<'a> {
    sink: &'a Sink<'a>,
    rows: Vec<Row>,
    /// The rest of a long block that was refused is passed over.
    is_skipping: bool,
    /// The line before it, as a label.
    pub title: String,
    /// MATLAB prints a common factor above a matrix.
    pub factor: Option<f64>,
}

pub struct Row {
    pub line: usize,
    pub label: String,
    pub has_brackets: bool,
    pub numbers: Result<Vec<f64>, String>,
}

impl Row {
    fn numbers(&self) -> &[f64] {
        self.numbers.as_deref().unwrap_or_default()
    }
}

fn numbers(rows: &[Row]) -> Vec<f64> {
    rows.iter().flat_map(Row::numbers).copied().collect()
}

/// Whether these are 0, 1, 2, … or 1, 2, 3, …, as a data frame's index is.
fn counts_up(mut numbers: impl Iterator<Item = f64>) -> bool {
    numbers.next().is_some_and(|first| {
        [0.0, 1.0].contains(&first) && numbers.zip(1..).all(|(x, step)| x == first + f64::from(step))
    })
}

impl<'a> Block<'a> {
    pub fn new(sink: &'a Sink<'a>) -> Self {
        Self { sink, rows: Vec::new(), is_skipping: false, title: String::new(), factor: None }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Rows with different labels, but for their digits, do not belong together. Nor do bare rows and those in brackets.
    pub fn add(&mut self, row: Row) {
        let letters = |label: &str| label.replace(|c: char| !c.is_alphabetic(), "");
        let is_renamed = |last: &Row| !letters(&row.label).is_empty() && letters(&last.label) != letters(&row.label);
        if self.rows.last().is_some_and(|last| is_renamed(last) || last.has_brackets != row.has_brackets) {
            self.finish();
        }
        if self.is_skipping {
            return self.sink.left_out(row.numbers().len(), || Place::Line(row.line));
        }
        self.rows.push(row);
        if let Some(start) = self.start_of_complete() {
            let matrix = self.rows.split_off(start);
            let (title, factor) = (self.title.clone(), self.factor);
            self.finish();
            (self.rows, self.title, self.factor) = (matrix, title, factor);
            self.finish();
        } else if self.rows.len() == MOST_ROWS {
            let is_refused = self.height().is_err();
            self.finish();
            self.is_skipping = is_refused;
        }
    }

    /// Where a matrix begins that is surely whole, so that it need not wait for the next line.
    fn start_of_complete(&self) -> Option<usize> {
        let width = self.rows.last()?.numbers().len();
        let run = self.rows.iter().rev().take_while(|row| row.numbers().len() == width).count();
        if let Some(shape) = self.sink.options.shape {
            return (self.rows.len() * width >= shape.count()).then_some(0);
        }
        let last_four = numbers(&self.rows[self.rows.len().checked_sub(4).filter(|_| width == 4 && run >= 4)?..]);
        let (by_rows, by_columns) = affine_readings(&last_four);
        // Rows before it must be whole matrices, or of another width.
        (by_rows || by_columns && run == 4).then_some(self.rows.len() - if run % 4 == 1 { 4 } else { run })
    }

    pub fn finish(&mut self) {
        self.is_skipping = false;
        let Some(first) = self.rows.first() else { return };
        let place = Place::Line(first.line);
        self.drop_index();
        let is_column = self.rows.iter().all(|row| row.numbers().len() == 1);
        if self.rows.len() == 1 && self.rows[0].numbers().len() < 5 || is_column && self.rows.len() < 6 {
            let count = self.rows.iter().map(|row| row.numbers.as_ref().map_or(2, Vec::len)).sum();
            self.sink.left_out(count, || place);
        } else {
            match self.height() {
                Ok(height) => self.rows.chunks(height).for_each(|rows| self.hand_on(rows)),
                Err((line, cause)) => self.sink.fault(Place::Line(line), cause),
            }
        }
        (self.rows, self.title, self.factor) = Default::default();
    }

    /// A data frame has a header that counts or names its columns, and a column that counts its rows.
    fn drop_index(&mut self) {
        let has_index = |rows: &[Row], width: usize| {
            let is_even = rows.iter().all(|row| row.numbers().len() == width + 1);
            rows.len() > 1 && is_even && counts_up(rows.iter().map(|row| row.numbers()[0]))
        };
        let (header, line, names) = (self.rows[0].numbers(), self.rows[0].line, self.title.split(' ').count());
        let is_header = self.title.split(' ').all(|name| (name.len() + 1) * names == self.title.len() + 1);
        if has_index(&self.rows[1..], header.len()) && counts_up(header.iter().copied()) {
            self.rows.remove(0);
        } else if self.rows.len() > 2 && names > 2 && is_header && has_index(&self.rows, names) {
            self.sink.left_out(self.rows.len(), || Place::Line(line));
        } else {
            return;
        }
        self.rows.iter_mut().flat_map(|row| &mut row.numbers).for_each(|numbers| _ = numbers.remove(0));
    }

    fn hand_on(&self, rows: &[Row]) {
        let (place, width) = (Place::Line(rows[0].line), rows[0].numbers().len());
        let numbers: Vec<f64> = numbers(rows).into_iter().map(|x| self.factor.map_or(x, |factor| x * factor)).collect();
        let is_affine = numbers.len() == 16 && affine_readings(&numbers) != (false, false);
        let has_index = rows.len() > 2 && width > 2 && counts_up(rows.iter().map(|row| row.numbers()[0]));
        if (has_index || width > 2 && counts_up(rows[0].numbers().iter().copied())) && !is_affine {
            self.sink.note(place.clone(), "its first row or column counts up; if that is an index, remove it");
        }
        if width == 8 && !is_affine {
            self.sink.note(place.clone(), "two lines of 8 numbers are read as one matrix");
        }
        let label = Some(&rows[0].label).filter(|label| !label.is_empty()).unwrap_or(&self.title);
        // Lines that each have a label may be columns, unless it calls them rows.
        let is_labelled =
            |row: &Row| row.label.contains(char::is_alphabetic) && !row.label.to_lowercase().contains("row");
        let lines = if rows.iter().all(is_labelled) { Form::Groups } else { Form::Grid };
        let form = if (2..=4).contains(&width) { lines(width) } else { Form::Flat };
        self.sink.hand_on(place, label, Ok((numbers, form)));
    }

    /// How many lines make a matrix, or else a line and what is wrong there.
    fn height(&self) -> Result<usize, (usize, String)> {
        if let Some((line, cause)) = self.rows.iter().find_map(|row| Some((row.line, row.numbers.clone().err()?))) {
            return Err((line, cause));
        }
        let (count, width, line) = (self.rows.len(), self.rows[0].numbers().len(), self.rows[0].line);
        if let Some(odd) = self.rows.iter().find(|row| row.numbers().len() != width) {
            let cause = format!("{} numbers, but line {line} of this matrix has {width}", odd.numbers().len());
            return Err((odd.line, cause));
        }
        if self.rows.iter().all(|row| is_pose(row.numbers())) && self.sink.options.shape.is_none() {
            return Err((line, POSES.into()));
        }
        let lines = format!("{count} line{} of {width} numbers", if count == 1 { "" } else { "s" });
        // A 3x4 that ends in 0 0 0 1 is a 4x4 that lost a row.
        let ends_whole = is_last_row(self.rows[count - 1].numbers()) && self.sink.options.shape.is_none();
        let fits = |&&height: &&usize| count % height == 0 && (height == 4 || !ends_whole);
        match heights(count, width, self.sink.options).iter().filter(fits).collect::<Vec<_>>()[..] {
            [&height] => Ok(height),
            [] => Err((line, format!("{lines} are no whole 4x4, 3x4, 3x3 or 2x3 matrices"))),
            _ => Err((line, format!("{lines} fit several sizes; pass --shape and --order, or add blank lines"))),
        }
    }
}

fn heights(count: usize, width: usize, options: &Options) -> Vec<usize> {
    match (width, options.order) {
        _ if options.shape.is_some_and(|shape| shape.count() == count * width) => vec![count],
        // The lines are no rows, but only wrapped.
        (1, _) if count <= 16 => vec![count],
        (1, _) => vec![16, 12, 9, 6],
        (8, _) => vec![2],
        (4, Some(Order::Columns)) | (3, Some(Order::RowsThenTranslation)) => vec![4],
        (4, _) | (3, Some(Order::Columns)) => vec![4, 3],
        (3, Some(Order::Rows)) => vec![3, 2],
        (3, None) => vec![4, 3, 2],
        (2, _) => vec![3],
        _ => Vec::new(),
    }
}
