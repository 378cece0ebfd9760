//! One line of a table: its fields, and which of them are numbers.

use super::number::{plain, telling_mark, with_mark};
use super::order::affine_readings;
use crate::event::quoted;
use crate::options::{Decimal, Options, Shape};
use csv_core::{ReadFieldResult, Reader, ReaderBuilder, Terminator};
use std::borrow::Cow;
use std::ops::Range;

pub struct Cell<'a> {
    pub text: Cow<'a, str>,
    pub number: Option<f64>,
}

/// What a file has shown of its habits.
pub struct Table {
    mark: Option<Decimal>,
    mark_is_given: bool,
    /// For the last separator. It is slow to build.
    unquoter: Option<(u8, Box<Reader>)>,
}

impl Table {
    pub fn new(options: &Options) -> Self {
        Self { mark: options.decimal, mark_is_given: options.decimal.is_some(), unquoter: None }
    }

    /// Without the empty ones at both ends.
    pub fn cells<'a>(&mut self, line: &'a str) -> Result<Vec<Cell<'a>>, String> {
        let separator = separator(line);
        let mut cells = Vec::with_capacity(24);
        let mut add = |text: Cow<'a, str>| cells.push(Cell { number: text.parse().ok(), text });
        if line.contains('"') {
            unquote(self.unquoter(separator), line, add);
        } else if separator == b' ' {
            line.split_whitespace().for_each(|field| add(field.into()));
        } else {
            line.split(char::from(separator)).for_each(|field| add(field.trim().into()));
        }
        let is_doubtful =
            |cell: &Cell<'_>| cell.number.is_none() && cell.text.starts_with(|c: char| !c.is_alphabetic());
        if self.mark == Some(Decimal::Comma) || cells.iter().any(is_doubtful) {
            self.read_marks(&mut cells, separator)?;
        } else if self.mark.is_none()
            && cells.iter().any(|cell| cell.number.is_some() && telling_mark(&cell.text).is_some())
        {
            self.mark = Some(Decimal::Point);
        }
        if cells.iter().filter(|cell| cell.number.is_some()).count() < Shape::Full.count() {
            cells = cells.into_iter().flat_map(split_further).collect();
        }
        let end = cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1);
        cells.truncate(end);
        cells.drain(..cells.iter().take_while(|cell| cell.text.is_empty()).count());
        Ok(cells)
    }

    fn unquoter(&mut self, separator: u8) -> &mut Reader {
        // No byte of UTF-8 ends a record, since the line is already whole.
        let build = || {
            (separator, Box::new(ReaderBuilder::new().delimiter(separator).terminator(Terminator::Any(0xff)).build()))
        };
        self.unquoter.take_if(|(last, _)| *last != separator);
        &mut self.unquoter.get_or_insert_with(build).1
    }

    fn read_marks(&mut self, cells: &mut [Cell<'_>], separator: u8) -> Result<(), String> {
        if !self.mark_is_given {
            // A label may look like a version number, so one decimal comma outweighs any points.
            let tells = |mark: Decimal| cells.iter().any(|cell| telling_mark(&cell.text) == Some(mark));
            self.mark = [Decimal::Comma, Decimal::Point].into_iter().find(|&mark| tells(mark)).or(self.mark);
        }
        for cell in cells.iter_mut().filter(|cell| cell.number.is_none() || cell.text.contains('.')) {
            let (point, comma) = (|| with_mark(&cell.text, Decimal::Point), || with_mark(&cell.text, Decimal::Comma));
            cell.number = match self.mark.or((separator == b';' && cell.number.is_none()).then_some(Decimal::Comma)) {
                Some(Decimal::Comma) => comma().or_else(point),
                Some(Decimal::Point) => point(),
                None if !cell.text.contains(',') || point() == comma() => point(),
                None => {
                    return Err(format!(
                        "{} could have a decimal comma or thousands; pass --decimal comma or --decimal point",
                        quoted(&cell.text)
                    ));
                }
            };
        }
        Ok(())
    }
}

/// The strongest one outside quotes. A space stands for any white space.
fn separator(line: &str) -> u8 {
    let bare: Cow<'_, str> = if line.contains('"') {
        line.split('"').step_by(2).collect::<Vec<&str>>().join("_").into()
    } else {
        line.into()
    };
    // Between words that are numbers with their commas, those are decimal: `0,5 1 2,25`.
    let is_spaced = || {
        let numbers = bare.split(' ').filter(|word| word.len() < 40 && with_mark(word, Decimal::Comma).is_some());
        !bare.contains(", ") && !bare.contains(" ,") && numbers.count() >= 3
    };
    let found =
        [b'\t', b';', b'|', b','].into_iter().find(|&separator| memchr::memchr(separator, bare.as_bytes()).is_some());
    found.filter(|&separator| separator != b',' || !is_spaced()).unwrap_or(b' ')
}

fn unquote<'a>(reader: &mut Reader, line: &'a str, mut add: impl FnMut(Cow<'a, str>)) {
    reader.reset();
    let (mut rest, mut buffer) = (line, vec![0; line.len() + 1]);
    loop {
        // People put a space after the separator, and the quote after that.
        rest = rest.trim_start_matches(' ');
        let (result, read, written) = reader.read_field(rest.as_bytes(), &mut buffer);
        let verbatim =
            rest.strip_prefix('"').unwrap_or(rest).get(..written).filter(|text| *text.as_bytes() == buffer[..written]);
        add(verbatim.map_or_else(
            || String::from_utf8_lossy(&buffer[..written]).trim().to_owned().into(),
            |text| text.trim().into(),
        ));
        if result != (ReadFieldResult::Field { record_end: false }) {
            return;
        }
        rest = &rest[read..];
    }
}

/// A field may hold several numbers with weaker separators, as in `crate: 1 0 0; 0 1 0`.
fn split_further(cell: Cell<'_>) -> Vec<Cell<'_>> {
    let pieces = cell.text.split(|c: char| c.is_whitespace() || ",;|".contains(c)).filter(|piece| !piece.is_empty());
    let pieces: Vec<Cell<'_>> =
        pieces.map(|piece| Cell { number: plain(piece), text: piece.to_owned().into() }).collect();
    let numbers = pieces.iter().filter(|piece| piece.number.is_some()).count();
    let follows_a_name = pieces.iter().rev().nth(1).is_some_and(|piece| piece.text.ends_with([':', '=', '<']));
    if cell.number.is_none() && (numbers > 1 || numbers == 1 && follows_a_name) { pieces } else { vec![cell] }
}

/// The longest run of numbers; the last of equals.
pub fn longest_run(cells: &[Cell<'_>]) -> Range<usize> {
    let (mut best, mut start) = (0..0, 0);
    for (index, cell) in cells.iter().enumerate() {
        if cell.number.is_none() {
            start = index + 1;
        } else if index + 1 - start >= best.len() {
            best = start..index + 1;
        }
    }
    best
}

pub fn numbers(cells: &[Cell<'_>]) -> Vec<f64> {
    let mut numbers = Vec::with_capacity(cells.len());
    numbers.extend(cells.iter().filter_map(|cell| cell.number));
    numbers
}

/// All that is not in the run.
pub fn label(cells: &[Cell<'_>], run: &Range<usize>) -> String {
    let words =
        cells[..run.start].iter().chain(&cells[run.end..]).map(|cell| &*cell.text).filter(|text| !text.is_empty());
    words.collect::<Vec<&str>>().join(" ").trim_end_matches([':', '=', '<', ' ']).to_owned()
}

/// The cause, if something that is no number stands among the numbers.
pub fn intruder(cells: &[Cell<'_>]) -> Option<String> {
    let (first, last) =
        (cells.iter().position(|cell| cell.number.is_some())?, cells.iter().rposition(|cell| cell.number.is_some())?);
    let text = &cells[first..last].iter().find(|cell| cell.number.is_none())?.text;
    Some(if text.is_empty() { "a field is empty".to_owned() } else { format!("{} is not a number", quoted(text)) })
}

/// Where the matrix is in a line that holds a whole one. Labels may be numbers too.
pub fn whole_matrix(cells: &[Cell<'_>], options: &Options) -> Result<Range<usize>, String> {
    let (run, full) = (longest_run(cells), Shape::Full.count());
    if let Some(cause) = intruder(cells).filter(|_| run.len() < full && numbers(cells).len() > run.len() + 1) {
        return Err(cause);
    }
    match options.shape.map(Shape::count) {
        Some(count) if run.len() < count => Err(format!("{} numbers, but --shape asks for {count}", run.len())),
        _ if run.len() > full && options.shape.is_none_or(|shape| shape == Shape::Full) => {
            let is_affine = |start: &usize| affine_readings(&numbers(&cells[*start..start + full])) != (false, false);
            let (last, slack) = (run.end - full, run.len() - full);
            let start = [last, run.start].into_iter().find(is_affine).filter(|_| slack < Shape::Planar.count());
            let start = start.or(options.shape.map(|_| last));
            start
                .map(|start| start..start + full)
                .ok_or(format!("{} numbers, but a matrix has at most 16; --shape takes the last ones", run.len()))
        }
        Some(count) => Ok(run.end - count..run.end),
        None if Shape::with_count(run.len()).is_some() => Ok(run),
        None => {
            let next = cells.get(run.end).map_or(String::new(), |cell| format!(" before {}", quoted(&cell.text)));
            let hint =
                if Shape::with_count(run.len() - 1).is_some() { "; if one is a label, pass --shape" } else { "" };
            Err(intruder(cells)
                .unwrap_or(format!("{} numbers{next}, but a matrix has 16, 12, 9 or 6{hint}", run.len())))
        }
    }
}
