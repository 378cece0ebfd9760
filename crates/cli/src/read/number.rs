//! Numbers as programs and spreadsheets spell them.

use crate::options::Decimal;

/// With a decimal point. It may have a typographic minus, or C's suffix.
pub fn plain(text: &str) -> Option<f64> {
    if let Ok(number) = text.parse() {
        return Some(number);
    }
    if !text.starts_with(|c: char| c.is_ascii_digit() || "+-.−–‐‑".contains(c)) {
        return None;
    }
    let text = text.replace(['−', '–', '‐', '‑'], "-");
    let suffixed = text.strip_suffix(['f', 'F']).filter(|rest| rest.contains(['.', 'e', 'E']) || rest.len() <= 2);
    suffixed.unwrap_or(&text).parse().ok()
}

/// With this decimal mark. The other mark, spaces and apostrophes may part the thousands.
pub fn with_mark(text: &str, mark: Decimal) -> Option<f64> {
    if text.starts_with(char::is_alphabetic) {
        return plain(text);
    }
    let (mark, other) = if mark == Decimal::Point { ('.', ',') } else { (',', '.') };
    let (whole, fraction) = text.split_once(mark).unwrap_or((text, ""));
    let mut buffer = [0; 40];
    if whole.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-')
        && (whole.len() + 1..=buffer.len()).contains(&text.len())
    {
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
pub fn telling_mark(text: &str) -> Option<Decimal> {
    if !text.contains(['.', ',']) {
        return None;
    }
    // The usual case is quick: one mark, which cannot part thousands.
    if let Some(index) = text.find(['.', ',']).filter(|index| text.len() - index != 4) {
        let mark = if text[index..].starts_with('.') { Decimal::Point } else { Decimal::Comma };
        if text[index + 1..].bytes().all(|byte| byte.is_ascii_digit()) {
            return with_mark(text, mark).map(|_| mark);
        }
    }
    match (with_mark(text, Decimal::Point), with_mark(text, Decimal::Comma)) {
        (Some(_), None) => Some(Decimal::Point),
        (None, Some(_)) => Some(Decimal::Comma),
        _ => None,
    }
}

/// SVG leaves out separators where it can, as in `.5-.5.5`.
pub fn run_together(mut text: &str) -> Option<Vec<f64>> {
    let mut numbers = Vec::new();
    while !text.is_empty() {
        let (end, number) =
            (1..=text.len().min(32)).rev().find_map(|end| Some((end, text.get(..end)?.parse().ok()?)))?;
        numbers.push(number);
        text = &text[end..];
    }
    Some(numbers)
}
