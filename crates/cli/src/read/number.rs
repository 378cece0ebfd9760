//! Numbers as programs and spreadsheets spell them.

use crate::read::prelude::*;

/// With a decimal point. It may have a typographic minus, or C's suffix.
pub fn plain(text: &str) -> Option<f64> {
    if let Ok(number) = text.parse() {
        return Some(number);
    }
    if !text.starts_with(|c: char| c.is_ascii_digit() || "+-.−–‐‑".contains(c)) {
        return None;
    }
    let text = text.replace(['−', '–', '‐', '‑'], "-");
    let suffixed = text.strip_suffix(['f', 'F']).filter(|rest| !rest.ends_with('n'));
    suffixed.unwrap_or(&text).parse().ok()
}

fn are_digits(text: &[u8]) -> bool {
    !text.is_empty() && text.iter().all(u8::is_ascii_digit)
}

/// With this decimal mark. The other mark, spaces and apostrophes may part the thousands.
fn with_mark(text: &str, mark: Decimal) -> Option<f64> {
    if text.starts_with(char::is_alphabetic) || are_digits(text.as_bytes()) {
        return plain(text);
    }
    let (mark, other) = if mark == Decimal::Point { ('.', ',') } else { (',', '.') };
    let (whole, fraction) = text.split_once(mark).unwrap_or((text, ""));
    let mut buffer = [0; 40];
    let fits = (whole.len() + 1..=buffer.len()).contains(&text.len());
    if fits && whole.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-') {
        let copy = &mut buffer[..text.len()];
        copy.copy_from_slice(text.as_bytes());
        copy[whole.len()] = b'.';
        return plain(str::from_utf8(copy).ok()?);
    }
    let groups: Vec<&str> = whole.split([other, ' ', '\u{a0}', '\u{202f}', '\'', '’']).collect();
    let first = groups[0].trim_start_matches(|c: char| !c.is_ascii_alphanumeric());
    let well_grouped =
        (1..=3).contains(&first.len()) && !first.starts_with('0') && groups[1..].iter().all(|group| group.len() == 3);
    let point = if text.contains(mark) { "." } else { "" };
    (groups.len() == 1 || well_grouped).then(|| plain(&format!("{}{point}{fraction}", groups.concat())))?
}

/// The only decimal mark with which this is a number, if there is just one.
fn telling_mark(text: &str) -> Option<Decimal> {
    if !text.contains(['.', ',']) {
        return None;
    }
    // The usual case is quick: one mark, which cannot part thousands.
    if let Some(index) = text.find(['.', ',']).filter(|index| text.len() - index != 4) {
        let mark = if text[index..].starts_with('.') { Decimal::Point } else { Decimal::Comma };
        if are_digits(&text.as_bytes()[index + 1..]) {
            return with_mark(text, mark).map(|_| mark);
        }
    }
    match (with_mark(text, Decimal::Point), with_mark(text, Decimal::Comma)) {
        (Some(_), None) => Some(Decimal::Point),
        (None, Some(_)) => Some(Decimal::Comma),
        _ => None,
    }
}

/// Whether it is a number with either decimal mark. `Nan` and `Inf` are names.
pub fn could_be(text: &str) -> bool {
    if text.starts_with(char::is_alphabetic) {
        return ["nan", "NaN", "inf"].contains(&text);
    }
    // The usual case needs no parsing.
    text.strip_prefix('-').unwrap_or(text).as_bytes().splitn(2, |byte| b".,".contains(byte)).all(are_digits)
        || plain(text).or_else(|| with_mark(text, Decimal::Comma)).or_else(|| with_mark(text, Decimal::Point)).is_some()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| c.is_whitespace() || ",;|&()[]{}\"".contains(c));
    words.filter(|word| !word.starts_with(char::is_alphabetic))
}

/// How many of a text's words are numbers.
pub fn count_in(text: &str) -> usize {
    words(text).filter_map(plain).count()
}

/// The same, where a number may have a unit, as in `5px`.
pub fn quantities_in(text: &str) -> usize {
    let without_unit = |word| css::UNITS.iter().find_map(|(_, unit, _)| plain(str::strip_suffix(word, unit)?));
    words(text).filter_map(|word| plain(word).or_else(|| without_unit(word))).count()
}

/// The same, but that a lone number among words is part of a label, as in "Frame 7".
pub fn count_in_prose(text: &str) -> usize {
    let is_word = |word: &str| word.contains(char::is_alphabetic) && plain(word).is_none();
    let is_title = text.split_whitespace().any(is_word) && !text.contains('(');
    Some(quantities_in(text)).filter(|&count| count > 1 || !is_title).unwrap_or(0)
}

pub fn no_number(text: &str) -> String {
    if text.is_empty() { "a field is empty".into() } else { format!("{} is not a number", quoted(text)) }
}

/// What a file's matrices have shown of their decimal mark. Labels have no say.
#[derive(Clone)]
pub struct Marks {
    mark: Option<Decimal>,
    is_given: bool,
    /// Where semicolons part the fields, a comma is decimal unless the numbers show otherwise.
    favours_comma: bool,
    /// Whether a number such as 1.234 was taken to have a decimal point, with nothing to show it.
    has_assumed_point: bool,
}

impl Marks {
    pub fn new(given: Option<Decimal>, favours_comma: bool) -> Self {
        Self { mark: given, is_given: given.is_some(), favours_comma, has_assumed_point: false }
    }

    /// Numbers that belong together.
    pub fn read<'a>(&mut self, cells: impl Iterator<Item = &'a str> + Clone) -> Result<Vec<f64>, String> {
        let mut numbers = Vec::with_capacity(16);
        if self.mark == Some(Decimal::Point) {
            numbers.extend(cells.clone().map_while(|cell| cell.parse::<f64>().ok()));
            if numbers.len() == cells.clone().count() {
                return Ok(numbers);
            }
        }
        if !self.is_given {
            self.mark = cells.clone().find_map(telling_mark).or(self.mark);
        }
        if self.mark == Some(Decimal::Comma) && std::mem::take(&mut self.has_assumed_point) {
            return Err("this has decimal commas, so earlier points part thousands; pass --decimal comma".into());
        }
        numbers.clear();
        for cell in cells {
            numbers.push(self.one(cell)?);
        }
        Ok(numbers)
    }

    fn one(&mut self, cell: &str) -> Result<f64, String> {
        let mark = match self.mark {
            Some(mark) => mark,
            None if !cell.contains(',') => {
                self.has_assumed_point |= cell.contains('.');
                Decimal::Point
            }
            None if self.favours_comma => Decimal::Comma,
            None if could_be(cell) => {
                let flags = "pass --decimal comma or --decimal point";
                return Err(format!("{} could have a decimal comma or thousands; {flags}", quoted(cell)));
            }
            None => Decimal::Point,
        };
        with_mark(cell, mark).ok_or_else(|| no_number(cell))
    }
}
