//! A table with one matrix a line. Its header, if that names the entries, says which columns they are.

use crate::read::prelude::*;
use csv_core::{ReadFieldResult, Reader, ReaderBuilder, Terminator};
use std::borrow::Cow;

/// So many lines tell whether a file is a table.
const LINES_JUDGED: usize = 50;

/// A quoted field may go on for so many lines.
const LONGEST_RECORD: usize = 100;

/// The separator with which these first lines are a table, if there is one.
pub fn separator(head: &str, is_named_so: bool) -> Option<u8> {
    let lines = head.split(['\n', '\r']).filter(|line| line.contains(|c: char| c.is_ascii_digit()));
    let lines: Vec<&str> = lines.take(LINES_JUDGED).collect();
    let has_loose_bracket = |text: &str| text.matches(['(', '[', '{']).count() != text.matches([')', ']', '}']).count();
    [b'\t', b';', b'|', b',', b' '].into_iter().find(|&separator| {
        let mut fields = Fields::new(separator);
        // No language parts its numbers by tabs alone, so there a bracket is part of a label.
        let is_code = |text: &str| separator != b'\t' && has_loose_bracket(text);
        let has_statements = !is_named_so && head.lines().take(LINES_JUDGED).any(is_code);
        let has_header = lines.iter().take(8).any(|line| Header::of(&fields.of(line)).is_some());
        let mut is_record = |line: &str| {
            let cells = fields.of(line);
            let run = longest_run(cells.iter().map(|cell| number::could_be(cell))).len();
            let is_printout = number::count_in(line) > 3 && (cells.len() == 1 || line.contains(['(', '[']))
                || css::begins_with_function(line)
                || line.ends_with(" *");
            let is_record = matches!(run, 9 | 12 | 13 | 16..) && !cells.iter().any(|cell| is_code(cell));
            (is_record || is_named_so || !is_printout).then_some(usize::from(is_record))
        };
        let records: Option<usize> = lines.iter().map(|line| is_record(line)).sum();
        has_header || !has_statements && records.is_some_and(|records| 2 * records > lines.len().saturating_sub(2))
    })
}

struct Fields {
    separator: u8,
    unquoter: Reader,
}

impl Fields {
    fn new(separator: u8) -> Self {
        // No byte of UTF-8 ends a record, since the line is already whole.
        let unquoter = ReaderBuilder::new().delimiter(separator).terminator(Terminator::Any(0xff)).build();
        Self { separator, unquoter }
    }

    fn of<'a>(&mut self, line: &'a str) -> Vec<Cow<'a, str>> {
        let mut cells = Vec::with_capacity(24);
        if line.contains('"') {
            self.unquote(line, &mut cells);
        } else if self.separator == b' ' {
            cells.extend(line.split_whitespace().map(Cow::from));
        } else {
            cells.extend(line.split(char::from(self.separator)).map(|field| Cow::from(field.trim())));
        }
        cells
    }

    fn unquote<'a>(&mut self, line: &'a str, cells: &mut Vec<Cow<'a, str>>) {
        self.unquoter.reset();
        let (mut rest, mut buffer) = (line, vec![0; line.len() + 1]);
        loop {
            // People put a space after the separator, and the quote after that.
            rest = rest.trim_start_matches(' ');
            let (result, read, written) = self.unquoter.read_field(rest.as_bytes(), &mut buffer);
            let start = rest.strip_prefix('"').unwrap_or(rest).get(..written);
            let verbatim = start.filter(|text| *text.as_bytes() == buffer[..written]);
            let copy = || String::from_utf8_lossy(&buffer[..written]).trim().to_owned().into();
            cells.push(verbatim.map_or_else(copy, |text| text.trim().into()));
            if result != (ReadFieldResult::Field { record_end: false }) {
                return;
            }
            rest = &rest[read..];
        }
    }

    /// Whether the line ends inside a field that began with a quote.
    fn is_open(&self, line: &str) -> bool {
        let mut before_quotes = line.split('"').step_by(2).collect::<Vec<_>>();
        before_quotes.retain(|text| !text.is_empty());
        let begins_field = |text: &&str| {
            text.trim_end_matches(|c| c == ' ' && self.separator != b' ').ends_with(char::from(self.separator))
        };
        line.matches('"').count() % 2 == 1 && before_quotes.last().is_none_or(begins_field)
    }
}

struct Header {
    names: Vec<String>,
    matrices: Vec<Entries>,
}

impl Header {
    fn of(cells: &[Cow<str>]) -> Option<Self> {
        let names: Vec<&str> = cells.iter().map(|cell| cell.trim_start_matches(['#', '%', ' '])).collect();
        // Numbers are names only if they count up, as a data frame's do.
        let numbers: Vec<&&str> = names.iter().filter(|name| number::could_be(name)).collect();
        let counts_up = numbers.iter().enumerate().all(|(index, name)| name.parse() == Ok(index));
        let matrices = if counts_up { entries::find(&names) } else { Vec::new() };
        (!matrices.is_empty()).then(|| Self { names: cells.iter().map(|cell| cell.to_string()).collect(), matrices })
    }
}

struct Table<'a> {
    sink: &'a Sink<'a>,
    header: Option<Header>,
    /// A header that does not name the entries.
    heading: Vec<String>,
    marks: Marks,
    has_records: bool,
    /// A record with no entries. Only a later record shows that it is no footer.
    blank: Option<usize>,
}

pub fn read(source: impl BufRead, separator: u8, sink: &Sink) -> io::Result<()> {
    let (mut lines, mut fields, [mut line, mut more]) =
        (Lines::new(source), Fields::new(separator), Default::default());
    let marks = Marks::new(sink.options.decimal, separator == b';');
    let mut table = Table { sink, header: None, heading: Vec::new(), marks, has_records: false, blank: None };
    while let Some(number) = lines.next(&mut line, sink)? {
        for _ in 0..LONGEST_RECORD {
            if !(line.contains('"') && fields.is_open(&line)) || lines.next(&mut more, sink)?.is_none() {
                break;
            }
            line.extend(["\n", &more]);
        }
        let cells = fields.of(&line);
        // With spaces, a comment's mark is a cell that the records lack.
        if separator == b' ' && cells.first().is_some_and(|first| ["#", "%", "//"].contains(&first.as_ref())) {
            if !table.takes_header(&cells[1..]) {
                table.heading.extend(cells.iter().filter(|_| !table.has_records).map(|cell| cell.replace(',', "")));
                sink.left_out(number::count_in_prose(&line), || Place::Line(number));
            }
        } else if let Err(cause) = table.line(number, &cells) {
            sink.fault(Place::Line(number), cause);
        }
    }
    Ok(())
}

impl Table<'_> {
    fn takes_header(&mut self, cells: &[Cow<str>]) -> bool {
        Header::of(cells).map(|header| self.header = Some(header)).is_some()
    }

    fn line(&mut self, line: usize, cells: &[Cow<str>]) -> Result<(), String> {
        let is_number: Vec<bool> = cells.iter().map(|cell| number::could_be(cell)).collect();
        let (numbers, filled) =
            (is_number.iter().filter(|&&is| is).count(), cells.iter().filter(|cell| !cell.is_empty()).count());
        let may_be_header = numbers < Shape::Planar.count() || cells.windows(3).any(|three| three == ["3", "4", "5"]);
        if may_be_header && self.takes_header(cells) {
            return Ok(());
        }
        if filled < Shape::Planar.count() && !(self.has_records && cells.len() > Shape::Planar.count() && numbers > 0) {
            // A title, a footer or a blank row.
            if filled > 0 && self.header.as_ref().is_some_and(|header| header.names.len() == cells.len()) {
                self.sink.note(Place::Line(line), "this line has a label and no entries");
                self.blank.get_or_insert(line);
            }
            self.sink.left_out(number::count_in_prose(&cells.join(" ")), || Place::Line(line));
            return Ok(());
        }
        let may_be_heading = !self.has_records && self.header.is_none() || self.heading == cells;
        if may_be_heading && 2 * numbers < filled && numbers < Shape::Planar.count() {
            self.sink.left_out(number::count_in_prose(&cells.join(" ")), || Place::Line(line));
            self.heading = cells.iter().map(|cell| cell.to_string()).collect();
            return Ok(());
        }
        self.has_records = true;
        self.blank.take().inspect(|&blank| self.sink.fault(Place::Line(blank), no_number("")));
        match &self.header {
            Some(header) => by_header(header, line, cells, &mut self.marks, self.sink),
            None => self.by_position(line, cells, &is_number),
        }
    }

    fn by_position(&mut self, line: usize, cells: &[Cow<str>], is_number: &[bool]) -> Result<(), String> {
        if self.heading.iter().any(|name| ["qw", "q_w", "q.w"].contains(&name.to_lowercase().as_str())) {
            return Err(POSES.into());
        }
        let run = longest_run(is_number.iter().copied());
        let others = is_number.iter().filter(|&&is| is).count() - run.len();
        if run.len() < Shape::Full.count() && others > 0 || run.is_empty() {
            let first = is_number.iter().position(|&is| is).unwrap_or(0);
            let gap = (first..cells.len())
                .find(|&index| !is_number[index] && (run.is_empty() || is_number[index..].contains(&true)));
            // A lone number before a word is a label, as in "7, crate, …".
            if let Some(gap) = gap.filter(|&gap| others > 1 || gap >= run.end || run.is_empty()) {
                return Err(no_number(&cells[gap]));
            }
        }
        let values = |range: Range<usize>| self.marks.clone().read(cells[range].iter().map(AsRef::as_ref)).ok();
        let matrix = matrix_in(run, values, self.sink.options)?;
        let numbers = self.marks.read(cells[matrix.clone()].iter().map(AsRef::as_ref))?;
        let heading = || self.heading.iter().map(String::as_str).collect::<Vec<_>>();
        if numbers.len() == 9 && entries::translation(&heading()).is_some() {
            return Err("its header names a position, so these 9 numbers are no 3x3 matrix".into());
        }
        let label = label(cells, |index| matrix.contains(&index), line, self.sink);
        self.sink.hand_on(Place::Line(line), &label, Ok((numbers, Form::Flat)));
        Ok(())
    }
}

fn by_header(header: &Header, line: usize, cells: &[Cow<str>], marks: &mut Marks, sink: &Sink) -> Result<(), String> {
    let Header { names, matrices } = header;
    let (count, named) =
        (cells.iter().rposition(|cell| !cell.is_empty()), names.iter().rposition(|name| !name.is_empty()));
    if count > named || Some(cells.len()) <= named {
        return Err(format!("{} fields, but the header has {}", cells.len(), names.len()));
    }
    let is_entry = |index: usize| matrices.iter().any(|matrix| matrix.places.contains(&index));
    let label = label(cells, is_entry, line, sink);
    for Entries { prefix, places, form } in matrices {
        let numbers = marks.read(places.iter().map(|&index| cells[index].as_ref()))?;
        let label = if matrices.len() > 1 { format!("{label} {prefix}").trim().into() } else { label.clone() };
        sink.hand_on(Place::Line(line), &label, Ok((numbers, *form)));
    }
    Ok(())
}

/// The other cells. Three numbers among them could be a vector, so they are counted too.
fn label(cells: &[Cow<str>], is_entry: impl Fn(usize) -> bool, line: usize, sink: &Sink) -> String {
    let words = cells.iter().enumerate().filter(|(index, cell)| !is_entry(*index) && !cell.is_empty());
    let label = words.map(|(_, cell)| cell.as_ref()).collect::<Vec<_>>().join(" ");
    sink.left_out(Some(number::count_in(&label)).filter(|&count| count > 2).unwrap_or(0), || Place::Line(line));
    label.trim_end_matches([':', '=', '<', ' ']).into()
}
