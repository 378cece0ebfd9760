//! Matrices in brackets, as programs print them. Each is passed on as it closes, so a long list streams.

use super::block::Row;
use super::number::run_together;
use super::order::Written;
use super::sink::Sink;
use super::tokens::Token;
use crate::event::{Place, quoted};
use crate::options::Order;
use std::mem::take;

const DEEPEST: usize = 32;

/// More numbers than this in one pair of brackets are only counted.
const MOST_NUMBERS: usize = 16;

/// Words that come between a variable's name and its numbers.
const CONSTRUCTORS: [&str; 6] = ["array", "asarray", "tensor", "matrix", "matrix3d", "new"];

/// The transform functions of CSS and SVG that would be passed over in silence.
const OTHER_TRANSFORMS: [&str; 5] = ["translate", "rotate", "scale", "skew", "perspective"];

/// What has been read since the last separator.
#[derive(Default)]
struct Phrase {
    /// The last word or text.
    name: String,
    /// The name before a colon or an equals sign.
    key: Option<String>,
    /// Whether a word was a matrix type of glm or GLSL.
    by_columns: bool,
}

/// One open bracket.
#[derive(Default)]
struct Group {
    line: usize,
    bracket: char,
    /// What came before it.
    phrase: Phrase,
    numbers: Vec<f64>,
    count: usize,
    /// The counts at which an inner list or a semicolon ended a row, and those at which a line did.
    row_ends: Vec<usize>,
    line_ends: Vec<usize>,
    has_commas: bool,
    has_lists: bool,
    /// The first word where a number belongs.
    intruder: Option<(usize, String)>,
    /// An object's name may follow its matrix.
    name: Option<String>,
    held: Option<Written>,
}

#[derive(Default)]
pub struct Brackets {
    open: Vec<Group>,
    phrase: Phrase,
    /// A line of text that came before.
    pub title: String,
    /// Short lists that are in no other, which may be rows.
    pub loose_rows: Vec<Row>,
}

impl Brackets {
    pub fn is_open(&self) -> bool {
        !self.open.is_empty()
    }

    /// Whether so many more numbers cannot belong to the innermost bracket, which was then left open by mistake.
    pub fn would_overflow(&self, count: usize) -> bool {
        self.open.last().is_some_and(|group| group.count + count > MOST_NUMBERS && group.count <= MOST_NUMBERS)
    }

    pub fn abandon(&mut self, sink: &mut Sink<'_>) {
        self.open.iter_mut().filter_map(|group| group.held.take()).for_each(|held| sink.written(held));
        if let Some(group) = take(&mut self.open).first() {
            sink.fault(Place::Line(group.line), format!("the {} here is never closed", group.bracket));
        }
    }

    pub fn read(&mut self, tokens: &[Token<'_>], line: usize, sink: &mut Sink<'_>) {
        if !self.is_open() {
            self.phrase = Phrase::default();
        }
        for (index, token) in tokens.iter().enumerate() {
            match token {
                Token::Open(_) if self.open.len() == DEEPEST => {
                    self.open.clear();
                    return sink.fault(Place::Line(line), format!("brackets nest deeper than the limit of {DEEPEST}"));
                }
                Token::Open(bracket) => self.open.push(Group {
                    line,
                    bracket: *bracket,
                    phrase: take(&mut self.phrase),
                    ..Group::default()
                }),
                Token::Close('>') if self.open.last().is_none_or(|group| group.bracket != '<') => {}
                Token::Close(_) => self.close(sink),
                Token::Assign => self.phrase.key = Some(take(&mut self.phrase.name)),
                Token::Number(number) => self.number(*number),
                Token::Word(word) => self.word(word, line, tokens.get(index + 1)),
                Token::Text(text) => self.word(text, line, tokens.get(index + 1)),
                Token::Comma | Token::Semicolon => self.separator(matches!(token, Token::Semicolon)),
            }
        }
        if let Some(group) = self.open.last_mut().filter(|group| group.count <= MOST_NUMBERS) {
            mark(&mut group.line_ends, group.count);
        }
    }

    fn number(&mut self, number: f64) {
        if let Some(group) = self.open.last_mut().filter(|_| self.phrase.key.is_none()) {
            group.count += 1;
            group.numbers.extend((group.count <= MOST_NUMBERS).then_some(number));
        }
    }

    fn word(&mut self, word: &str, line: usize, next: Option<&Token<'_>>) {
        let in_svg = self.open.last().is_some_and(|group| group.phrase.name == "matrix");
        if let Some(numbers) = in_svg.then(|| run_together(word)).flatten() {
            return numbers.into_iter().for_each(|number| self.number(number));
        }
        self.phrase.by_columns |= is_glm(word);
        word.clone_into(&mut self.phrase.name);
        let Some(group) = self.open.last_mut() else { return };
        match self.phrase.key.as_deref() {
            Some("name" | "label") if word != "null" => group.name = Some(word.to_owned()),
            None if word != "..." && !matches!(next, Some(Token::Assign | Token::Open(_))) => {
                _ = group.intruder.get_or_insert((line, word.to_owned()))
            }
            _ => {}
        }
    }

    fn separator(&mut self, ends_a_row: bool) {
        match self.open.last_mut() {
            // Outside brackets, a name before a separator is a table's label.
            None => {
                self.title =
                    Some(take(&mut self.phrase.name)).filter(|name| !name.is_empty()).unwrap_or(take(&mut self.title))
            }
            Some(group) if !ends_a_row => group.has_commas = true,
            Some(group) if group.count <= MOST_NUMBERS => mark(&mut group.row_ends, group.count),
            Some(_) => {}
        }
        self.phrase = Phrase::default();
    }

    fn close(&mut self, sink: &mut Sink<'_>) {
        let Some(mut group) = self.open.pop() else { return };
        self.phrase = Phrase::default();
        if let Some(held) = group.held.take() {
            return sink.written(Written { label: group.name.unwrap_or(held.label), ..held });
        }
        let name = &group.phrase.name;
        if group.bracket == '('
            && OTHER_TRANSFORMS.iter().any(|other| name.starts_with(other))
            && !name.contains('_')
            && group.count < 6
        {
            return sink
                .fault(Place::Line(group.line), format!("{name}() is not read: only matrix() and matrix3d() are"));
        }
        let is_short = group.count <= 4 && group.row_ends.is_empty() && !name.starts_with("matrix");
        match group.count {
            0 => {}
            // The size of a C array.
            1 if group.bracket == '[' && !group.phrase.name.is_empty() => self.phrase = group.phrase,
            // A cast, such as np.float64(1).
            1 if group.bracket == '(' && self.is_open() => self.number(group.numbers[0]),
            _ if is_short => self.row(group),
            _ => match self.matrix(group) {
                Ok(written) => self.pass_on(written, sink),
                Err((line, cause)) => sink.fault(Place::Line(line), cause),
            },
        }
    }

    fn row(&mut self, row: Group) {
        match self.open.last_mut() {
            // Something else, such as an object's position or an array's shape.
            Some(_) if row.phrase.key.is_some() => {}
            Some(parent) => {
                parent.count += row.count;
                if parent.count <= MOST_NUMBERS {
                    parent.numbers.extend(row.numbers);
                    parent.row_ends.push(parent.count);
                }
                (parent.has_lists, parent.intruder) = (true, row.intruder.or(parent.intruder.take()));
            }
            None => {
                let numbers =
                    row.intruder.map_or(Ok(row.numbers), |(_, word)| Err(format!("{} is not a number", quoted(&word))));
                self.loose_rows.push(Row {
                    line: row.line,
                    label: row.phrase.key.unwrap_or(take(&mut self.title)),
                    numbers,
                });
            }
        }
    }

    fn matrix(&mut self, mut group: Group) -> Result<Written, (usize, String)> {
        if let Some((line, word)) = group.intruder.take().filter(|_| group.bracket != '<') {
            return Err((line, format!("{} is not a number", quoted(&word))));
        }
        if group.count > MOST_NUMBERS {
            return Err((group.line, format!("{} numbers, but a matrix has 16, 12, 9 or 6", group.count)));
        }
        let notation = self.notation(&group);
        let width = if group.row_ends.is_empty() {
            mark(&mut group.line_ends, group.count);
            even_width(&group.line_ends).filter(|width| (2..=4).contains(width) && notation.is_none())
        } else {
            mark(&mut group.row_ends, group.count);
            Some(even_width(&group.row_ends).ok_or((group.line, "its rows differ in length".to_owned()))?)
        };
        let phrases = || std::iter::once(&group).chain(self.open.iter().rev()).map(|group| &group.phrase);
        let is_variable = |name: &&String| {
            !name.is_empty() && !is_glm(name) && !CONSTRUCTORS.contains(&unqualified(name).to_lowercase().as_str())
        };
        let label = phrases().find_map(|phrase| phrase.key.as_ref().filter(|key| !key.is_empty()));
        let label = label.or(phrases().map(|phrase| &phrase.name).find(is_variable)).cloned();
        Ok(Written {
            line: group.line,
            label: label.unwrap_or(take(&mut self.title)),
            numbers: group.numbers,
            width,
            notation,
        })
    }

    /// Lists in JSON and C have no order of their own.
    fn notation(&self, group: &Group) -> Option<(Order, &'static str)> {
        let around = || std::iter::once(group).chain(self.open.iter().rev());
        let is_call = |names: &[&str]| {
            around().any(|group| group.bracket == '(' && names.contains(&unqualified(&group.phrase.name)))
        };
        match group.bracket {
            '<' => Some((Order::Rows, "Blender")),
            '(' if !group.has_lists && matches!(group.phrase.name.as_str(), "matrix" | "matrix3d") => {
                Some((Order::Columns, "CSS and SVG"))
            }
            '(' | '{' if group.phrase.by_columns => Some((Order::Columns, "glm")),
            _ if group.has_lists && is_call(&["Matrix"]) => Some((Order::Rows, "Blender")),
            '[' if group.has_lists && (!group.has_commas || is_call(&["array", "matrix", "tensor"])) => {
                Some((Order::Rows, "NumPy"))
            }
            '[' if !group.has_lists && !group.row_ends.is_empty() => Some((Order::Rows, "MATLAB")),
            _ => None,
        }
    }

    fn pass_on(&mut self, written: Written, sink: &mut Sink<'_>) {
        match self.open.last_mut().filter(|parent| parent.bracket == '{') {
            Some(object) => {
                if let Some(earlier) = object.held.replace(written) {
                    sink.written(Written { label: object.name.clone().unwrap_or(earlier.label), ..earlier });
                }
            }
            None => sink.written(written),
        }
    }
}

fn mark(ends: &mut Vec<usize>, count: usize) {
    if count > ends.last().copied().unwrap_or(0) {
        ends.push(count);
    }
}

fn even_width(ends: &[usize]) -> Option<usize> {
    ends.first().copied().filter(|&width| ends.iter().zip(1..).all(|(&end, row)| end == row * width))
}

fn unqualified(name: &str) -> &str {
    name.rsplit(['.', ':']).next().unwrap_or(name)
}

/// Such as `glm::mat4` or `dmat4x3`.
fn is_glm(word: &str) -> bool {
    let size = unqualified(word).trim_start_matches(['d', 'f']).strip_prefix("mat");
    size.is_some_and(|size| matches!(size.as_bytes(), [b'2'..=b'4'] | [b'2'..=b'4', b'x', b'2'..=b'4']))
}
