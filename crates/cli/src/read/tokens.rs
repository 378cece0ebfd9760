//! The pieces of a line in some program's notation.

use super::number::plain;
use std::borrow::Cow;

pub enum Token<'a> {
    Number(f64),
    Word(&'a str),
    /// In quotes.
    Text(Cow<'a, str>),
    Open(char),
    Close(char),
    Comma,
    Semicolon,
    /// A colon or an equals sign.
    Assign,
}

pub fn tokens(line: &str) -> Vec<Token<'_>> {
    let mut found = Vec::new();
    scan(line, true, &mut found);
    found
}

fn scan<'a>(mut rest: &'a str, outermost: bool, found: &mut Vec<Token<'a>>) {
    while let Some(first) = rest.chars().next() {
        let mut length = first.len_utf8();
        match first {
            '/' if rest.starts_with("//") => return,
            '%' | '#' if rest[1..].starts_with(' ') => return,
            '/' if rest.starts_with("/*") => length = rest.find("*/").map_or(rest.len(), |end| end + 2),
            '"' | '\'' if outermost => {
                if let Some(end) = closing_quote(rest, first) {
                    length = end + 1;
                    quotation(&rest[..length], found);
                }
            }
            // Only Blender uses angle brackets.
            '<' if rest.starts_with("<Matrix") => found.push(Token::Open('<')),
            '(' | '[' | '{' => found.push(Token::Open(first)),
            ')' | ']' | '}' | '>' => found.push(Token::Close(first)),
            ',' => found.push(Token::Comma),
            ';' => found.push(Token::Semicolon),
            ':' | '=' => found.push(Token::Assign),
            _ if ends_a_word(first) => {}
            _ => {
                length = word_length(rest);
                found.push(plain(&rest[..length]).map_or(Token::Word(&rest[..length]), Token::Number));
            }
        }
        rest = &rest[length..];
    }
}

fn ends_a_word(c: char) -> bool {
    c.is_whitespace() || matches!(c, '(' | ')' | '[' | ']' | '{' | '}' | '<' | '>' | ',' | ';' | ':' | '=' | '|' | '"')
}

/// A C++ name goes on over `::`.
fn word_length(text: &str) -> usize {
    let mut length = 0;
    loop {
        length += text[length..].find(ends_a_word).unwrap_or(text.len() - length);
        if !text[length..].starts_with("::") {
            return length;
        }
        length += 2;
    }
}

fn closing_quote(text: &str, quote: char) -> Option<usize> {
    let mut escaped = false;
    text.char_indices().skip(1).find_map(|(index, c)| {
        let closes = c == quote && !escaped;
        escaped = c == '\\' && !escaped;
        closes.then_some(index)
    })
}

/// Quotes may hold a whole matrix, as an SVG attribute or a spreadsheet's cell does.
fn quotation<'a>(with_quotes: &'a str, found: &mut Vec<Token<'a>>) {
    let (inner, start) = (&with_quotes[1..with_quotes.len() - 1], found.len());
    scan(inner, false, found);
    let numbers = found[start..].iter().filter(|token| matches!(token, Token::Number(_))).count();
    let is_one_number =
        matches!(found[start..], [Token::Number(_)]) && !matches!(found[..start].last(), Some(Token::Assign));
    if numbers < 6 && !is_one_number && !inner.contains("matrix(") {
        found.truncate(start);
        let unescaped = inner.contains('\\').then(|| serde_json::from_str::<String>(with_quotes).ok()).flatten();
        found.push(Token::Text(unescaped.map_or(inner.into(), Cow::Owned)));
    }
}
