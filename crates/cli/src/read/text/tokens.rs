//! A line of text as words, quotes, brackets and separators.

#[derive(Clone, Copy, PartialEq)]
pub enum Token<'a> {
    /// Perhaps a number.
    Word(&'a str),
    Quoted(&'a str),
    Open(char),
    Close,
    Comma,
    Semicolon,
    /// `:` or `=`, after a key.
    Key,
    Space,
    Comment(&'a str),
}

/// What stands between numbers and means nothing: the rules of a table, and LaTeX's marks.
fn is_space(c: char) -> bool {
    c.is_whitespace() || "|&\\<>`".contains(c) || matches!(c, '\u{2500}'..='\u{257f}' | '\u{239b}'..='\u{23a6}')
}

/// With `commas_in_numbers`, `0,5` is one word.
pub fn tokens(line: &str, commas_in_numbers: bool) -> Vec<Token<'_>> {
    let (mut rest, mut found) = (line, Vec::new());
    while let Some(first) = rest.chars().next() {
        let (after, last) = (&rest[first.len_utf8()..], found.last().copied());
        let is_apart = last.is_none_or(|last| !matches!(last, Token::Word(_) | Token::Close));
        // "#1" and "%root" are labels.
        let begins_comment =
            is_apart && "#%".contains(first) && !after.starts_with(|c: char| c.is_alphanumeric() && last.is_none());
        let quote = after.split_once(first).filter(|_| "\"'".contains(first) && is_apart);
        let divides = rest.starts_with("\\ ") && !after.trim().is_empty() && line.matches('\\').count() == 1;
        let (token, length) = match first {
            // These are operators of R and MATLAB.
            _ if last == Some(Token::Space) && (divides || rest.starts_with("%*")) => (Token::Word(&rest[..1]), 1),
            _ if begins_comment || rest.starts_with("//") && last != Some(Token::Key) => {
                (Token::Comment(after), rest.len())
            }
            // A cell of a table may hold a list.
            '"' if after.trim_start().starts_with(['[', '(', '{']) || last == Some(Token::Close) => (Token::Space, 1),
            _ if quote.is_some() => quote.map_or((Token::Space, 1), |(text, _)| (Token::Quoted(text), text.len() + 2)),
            ':' if rest.trim_end() == ":(" => (Token::Space, rest.len()),
            '(' | '[' | '{' => (Token::Open(first), 1),
            ')' | ']' | '}' => (Token::Close, 1),
            ',' => (Token::Comma, 1),
            ';' => (Token::Semicolon, 1),
            '=' | ':' if !rest.starts_with("::") => (Token::Key, 1),
            '<' if rest.starts_with("<<") => (Token::Key, 2),
            '.' if rest.trim_end() == "..." && last.is_some() => (Token::Space, rest.len()),
            _ if is_space(first) || first == '"' => (Token::Space, first.len_utf8()),
            _ => {
                let length = word_length(rest, commas_in_numbers);
                (Token::Word(&rest[..length]), length)
            }
        };
        found.push(token);
        rest = &rest[length..];
    }
    found
}

/// A colon is inside a word in `glm::mat4`, `xformOp:transform` and `10:11:12`, but not in `M11:0.8`.
fn word_length(text: &str, commas_in_numbers: bool) -> usize {
    let is_name = text.starts_with(char::is_alphabetic);
    let ends = |&(at, c): &(usize, char)| {
        let next = text[at + c.len_utf8()..].chars().next().unwrap_or(' ');
        match c {
            ':' if next == ':' || text[..at].ends_with(':') => false,
            ':' => !if is_name { next.is_alphabetic() } else { next.is_ascii_digit() },
            ',' => !(commas_in_numbers && next.is_ascii_digit()),
            _ => is_space(c) || "()[]{};=\"".contains(c),
        }
    };
    text.char_indices().skip(1).find(ends).map_or(text.len(), |(at, _)| at)
}
