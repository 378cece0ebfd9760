//! Decides what each line of a text is: part of a notation, a whole matrix, one of its rows, or words.

use super::block::{Block, Row};
use super::brackets::Brackets;
use super::lines::Lines;
use super::number::plain;
use super::order::Written;
use super::sink::Sink;
use super::table::{self, Cell, Table};
use super::tokens::{Token, tokens};
use crate::event::{Place, quoted};
use crate::options::Shape;
use std::io::{self, BufRead};
use std::mem::take;

/// A spreadsheet's quoted cell may have so many lines.
const MOST_CELL_LINES: usize = 8;

struct Reader<'a, 'b> {
    sink: &'a mut Sink<'b>,
    table: Table,
    block: Block,
    brackets: Brackets,
    /// The last line of words, which may be the next matrix's label.
    words: Option<(usize, String)>,
    /// The last such line before any matrix, which a table may repeat.
    header: String,
    /// MATLAB prints a common factor above a matrix.
    factor: Option<f64>,
}

pub fn read(source: impl BufRead, sink: &mut Sink<'_>) -> io::Result<()> {
    let (mut lines, mut text, table) = (Lines::new(source), String::new(), Table::new(sink.options));
    let (block, brackets, header) = Default::default();
    let mut reader = Reader { sink, table, block, brackets, words: None, header, factor: None };
    while let Some(line) = lines.next(&mut text, reader.sink)?.filter(|_| !reader.sink.closed) {
        if !opens_a_cell(&text) {
            reader.line(line, &text);
            continue;
        }
        let (mut held, mut next) = (vec![take(&mut text)], String::new());
        let is_closed =
            |held: &[String]| held.len() > 1 && held.last().is_some_and(|last| last.matches('"').count() % 2 == 1);
        while held.len() < MOST_CELL_LINES && !is_closed(&held) && lines.next(&mut next, reader.sink)?.is_some() {
            held.push(take(&mut next));
        }
        if is_closed(&held) {
            held = vec![held.join("\n")];
        }
        held.iter().zip(line..).for_each(|(text, line)| reader.line(line, text));
    }
    reader.end_block();
    reader.brackets.abandon(reader.sink);
    reader.refuse_words();
    if !reader.sink.started {
        reader.sink.fault(Place::File, "no matrix found; --help lists what is read".to_owned());
    }
    Ok(())
}

fn opens_a_cell(text: &str) -> bool {
    let mut quotes = memchr::memchr_iter(b'"', text.as_bytes());
    quotes.clone().count() % 2 == 1
        && quotes.next_back().is_some_and(|last| last == 0 || text[..last].ends_with([',', ';', '\t']))
}

/// How many numbers are inside brackets and how many outside, and whether a bracket stays open.
fn census(tokens: &[Token<'_>]) -> (usize, usize, bool) {
    let (mut depth, mut inside, mut outside) = (0_usize, 0, 0);
    for token in tokens {
        match token {
            Token::Open(_) => depth += 1,
            Token::Close(_) => depth = depth.saturating_sub(1),
            Token::Number(_) if depth > 0 => inside += 1,
            Token::Number(_) => outside += 1,
            _ => {}
        }
    }
    (inside, outside, depth > 0)
}

impl Reader<'_, '_> {
    fn line(&mut self, line: usize, text: &str) {
        let trimmed = text.trim();
        if ["#", "//", "%"].iter().any(|mark| trimmed.starts_with(mark)) && !self.is_labelled_row(text) {
            return;
        }
        if self.brackets.is_open() || memchr::memchr3(b'(', b'[', b'{', text.as_bytes()).is_some() {
            let tokens = tokens(text);
            if self.is_notation(&tokens, text) {
                return self.notation(line, &tokens);
            }
        }
        if let Some(factor) = trimmed.strip_suffix('*').and_then(|factor| plain(factor.trim())) {
            self.end_block();
            self.factor = Some(factor);
            return;
        }
        match self.table.cells(text) {
            Ok(cells) => self.cells(line, trimmed, &cells),
            Err(cause) => self.sink.fault(Place::Line(line), cause),
        }
    }

    /// A label may start as a comment does, such as `#12`.
    fn is_labelled_row(&self, text: &str) -> bool {
        text.starts_with('#') && text[1..].starts_with(char::is_alphanumeric) && self.sink.started
    }

    fn is_notation(&mut self, tokens: &[Token<'_>], text: &str) -> bool {
        let ((inside, outside, stays_open), least) = (census(tokens), Shape::Planar.count());
        if self.brackets.is_open() {
            let has_brackets = tokens.iter().any(|token| matches!(token, Token::Open(_) | Token::Close(_)));
            if has_brackets || outside < least || !self.brackets.would_overflow(outside) {
                return true;
            }
            self.brackets.abandon(self.sink);
        }
        // A title or a table's label may have brackets, even one that is never closed.
        let first = tokens.iter().position(|token| matches!(token, Token::Open(_))).unwrap_or(tokens.len());
        let is_prose = match tokens[first..] {
            [Token::Open('<'), ..] | [_, _, Token::Open('(') | Token::Assign, ..] => false,
            [_, Token::Word(_), ..] => stays_open || inside < 3,
            _ => false,
        };
        let is_labelled = outside >= 3 && outside >= inside && !stays_open;
        let has_numbers = stays_open || inside >= 3 || inside > 0 && self.sink.started;
        !is_labelled && (text.contains("matrix(") || has_numbers && !is_prose)
    }

    fn notation(&mut self, line: usize, tokens: &[Token<'_>]) {
        if !self.brackets.is_open() {
            let is_row = census(tokens) <= (4, 0, false) && !census(tokens).2;
            if !is_row {
                self.end_block();
            }
            self.brackets.title = self.title(true);
        }
        self.brackets.read(tokens, line, self.sink);
        for row in take(&mut self.brackets.loose_rows) {
            self.block.add(row, self.sink);
        }
    }

    fn cells(&mut self, line: usize, text: &str, cells: &[Cell<'_>]) {
        let (run, count) = (table::longest_run(cells), cells.iter().filter(|cell| cell.number.is_some()).count());
        let is_first = !self.sink.started && !self.block.is_open();
        if !text.contains(char::is_alphanumeric) {
            // Blank, or a rule.
            if self.block.is_open() || !text.is_empty() {
                self.factor = None;
            }
            self.block.finish(self.sink);
        } else if is_first && is_header(text, cells, count)
            || count < cells.len() && count < 3 && !(self.block.is_open() && 2 * count > cells.len())
        {
            self.end_block();
            self.refuse_words();
            self.words = Some((line, text.to_owned()));
        } else if count >= Shape::Planar.count() && (count, cells.len()) != (8, 8) {
            self.end_block();
            let title = self.title(false);
            match table::whole_matrix(cells, self.sink.options) {
                Ok(run) => {
                    let label = Some(table::label(cells, &run)).filter(|label| !label.is_empty()).unwrap_or(title);
                    self.sink.written(Written {
                        line,
                        label,
                        numbers: table::numbers(&cells[run]),
                        width: None,
                        notation: None,
                    });
                }
                Err(cause) => self.sink.fault(Place::Line(line), cause),
            }
        } else {
            let label =
                Some(self.title(true)).filter(|title| !title.is_empty()).unwrap_or_else(|| table::label(cells, &run));
            let numbers = table::numbers(cells).into_iter().map(|number| times(number, self.factor)).collect();
            self.block.add(Row { line, label, numbers: table::intruder(cells).map_or(Ok(numbers), Err) }, self.sink);
        }
    }

    fn end_block(&mut self) {
        self.factor = None;
        self.block.finish(self.sink);
    }

    /// The line of words before a matrix, as its label. Before a table's row, it must end as a name does.
    fn title(&mut self, any: bool) -> String {
        let is_title =
            |(_, words): &mut (usize, String)| any && !words.contains(['\t', ',', ';']) || words.ends_with([':', '=']);
        let title = self.words.take_if(is_title).map(|(_, words)| words.trim_end_matches([':', '=', ' ']).to_owned());
        self.refuse_words();
        title.unwrap_or_default()
    }

    /// Words before the first matrix are a title or a header. Later ones that name no matrix are a fault.
    fn refuse_words(&mut self) {
        match self.words.take() {
            Some((_, words)) if !self.sink.started => self.header = words,
            Some((line, words)) if words != self.header && !words.starts_with('<') && words != "}" => {
                self.sink.fault(Place::Line(line), format!("no matrix in {}", quoted(&words)));
            }
            _ => {}
        }
    }
}

/// A title with a date in it, or the columns 0, 1, 2 and so on of a data frame.
fn is_header(text: &str, cells: &[Cell<'_>], count: usize) -> bool {
    let counts_up = table::numbers(cells).iter().zip(0..).all(|(&number, index)| number == f64::from(index));
    2 * count < cells.len() && count < Shape::Planar.count()
        || counts_up && count >= Shape::Planar.count() && !text.starts_with('0')
}

/// MATLAB's factor is a power of ten, and the product keeps the digits as they were printed.
fn times(number: f64, factor: Option<f64>) -> f64 {
    factor.map_or(number, |factor| format!("{:.14e}", number * factor).parse().unwrap_or(f64::NAN))
}
