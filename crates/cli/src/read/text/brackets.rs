//! From tokens to nodes. A statement is a line, and the lines that its brackets reach into.

use super::tokens::{Token, tokens};
use crate::read::prelude::*;

pub struct Brackets<'a> {
    sink: &'a Sink<'a>,
    tree: Tree<'a>,
    /// The nodes that are in no bracket.
    statement: Vec<Node>,
    /// For the next node.
    key: String,
    gap: Gap,
    marks: Marks,
}

impl<'a> Brackets<'a> {
    pub fn new(sink: &'a Sink<'a>) -> Self {
        let (tree, marks) = (Tree::new(sink), Marks::new(sink.options.decimal, false));
        Self { sink, tree, statement: Vec::new(), key: String::new(), gap: Gap::Space, marks }
    }

    /// The statement, if this line ends one.
    pub fn line(&mut self, text: &str, line: usize) -> Result<Option<Vec<Node>>, String> {
        let has_decimal_commas = self.tree.outermost().is_none() && has_decimal_commas(text);
        let tokens = tokens(text, has_decimal_commas);
        let outcome = self.take(&tokens, line, has_decimal_commas);
        outcome.inspect_err(|_| (self.tree, self.statement) = (Tree::new(self.sink), Vec::new()))?;
        self.gap = match self.gap {
            Gap::Comma | Gap::Wrap => Gap::Wrap,
            Gap::Semicolon => Gap::Semicolon,
            _ if text.trim_end().ends_with("...") => Gap::Space,
            _ => Gap::Line,
        };
        // A bracket that begins with a word is prose or a block of code, which must not swallow the lines to come.
        while self.tree.innermost().is_some_and(|group| group.items.first().is_some_and(is_prose)) {
            self.dissolve();
        }
        if self.tree.outermost().is_none() && !self.key.is_empty() {
            self.add(Value::Word(String::new()), line);
        }
        Ok(self.tree.outermost().is_none().then(|| std::mem::take(&mut self.statement)))
    }

    /// The line of a bracket that is never closed.
    pub fn unclosed(&self) -> Option<usize> {
        self.tree.outermost().map(|node| node.line)
    }

    fn dissolve(&mut self) {
        while self.tree.outermost().is_some() {
            let items = self.tree.innermost().map(|group| std::mem::take(&mut group.items)).unwrap_or_default();
            self.statement.extend(self.tree.close());
            items.into_iter().for_each(|item| self.statement.extend(self.tree.add(item)));
        }
    }

    fn take(&mut self, tokens: &[Token], line: usize, has_decimal_commas: bool) -> Result<(), String> {
        let words = tokens.iter().filter_map(|token| if let Token::Word(word) = token { Some(*word) } else { None });
        let spelled = words.filter(|word| has_decimal_commas && number::could_be(word));
        let mut with_commas = self.marks.read(spelled)?.into_iter();
        for (index, &token) in tokens.iter().enumerate() {
            match token {
                Token::Word(word) => {
                    let with_comma = || number::could_be(word).then(|| with_commas.next())?;
                    let number = has_decimal_commas.then(with_comma).unwrap_or_else(|| number::plain(word));
                    if number.is_some() || !matches!(tokens.get(index + 1), Some(Token::Open(_))) {
                        self.add(number.map_or_else(|| Value::Word(word.into()), Value::Number), line);
                    }
                }
                Token::Quoted(text) => {
                    let words = || Value::Text(serde_json::from_str(&format!("\"{text}\"")).unwrap_or(text.into()));
                    // A spreadsheet may quote every cell.
                    let is_cell = tokens.iter().all(|token| {
                        matches!(token, Token::Quoted(_) | Token::Comma | Token::Semicolon | Token::Space)
                    });
                    self.add(number::plain(text).filter(|_| is_cell).map_or_else(words, Value::Number), line)
                }
                Token::Open(bracket) => {
                    let name = match tokens[..index].last() {
                        Some(Token::Word(word)) if number::plain(word).is_none() => word,
                        _ => "",
                    };
                    let group = Group { name: name.into(), bracket: Some(bracket), ..Group::default() };
                    let node = self.node(Value::Group(group), line);
                    self.tree.open(node)?;
                }
                Token::Close => {
                    self.key.clear();
                    let stray = self.tree.outermost().is_none().then(|| self.node(Value::Word(String::new()), line));
                    self.statement.extend(stray.or_else(|| self.tree.close()));
                    self.gap = Gap::Touching;
                }
                Token::Key => self.make_key(),
                Token::Comma if self.gap == Gap::Comma && self.tree.outermost().is_some() => {
                    self.add(Value::Word(String::new()), line)
                }
                Token::Comma => self.gap = Gap::Comma,
                Token::Semicolon => self.gap = Gap::Semicolon,
                Token::Space if self.gap == Gap::Touching => self.gap = Gap::Space,
                Token::Space => {}
                Token::Comment(text) => self.sink.left_out(number::count_in_prose(text), || Place::Line(line)),
            }
        }
        Ok(())
    }

    fn node(&mut self, value: Value, line: usize) -> Node {
        let gap = std::mem::replace(&mut self.gap, Gap::Touching);
        Node { key: std::mem::take(&mut self.key), line, gap, value, ..Node::default() }
    }

    fn add(&mut self, value: Value, line: usize) {
        let node = self.node(value, line);
        self.statement.extend(self.tree.add(node));
    }

    /// The last word becomes the key of the next node. In `m[4] =`, the name does.
    fn make_key(&mut self) {
        let items = self.tree.innermost().map_or(&mut self.statement, |group| &mut group.items);
        if items.last().is_some_and(|last| last.group().is_none() && last.key.is_empty()) {
            (self.key, self.gap) = items.pop().map(|last| (last.to_string(), last.gap)).unwrap_or_default();
        } else if let Some(named) = items.iter().rev().filter_map(Node::group).find(|group| !group.name.is_empty()) {
            self.key.clone_from(&named.name);
        }
    }
}

fn is_prose(first: &Node) -> bool {
    let is_word = |word: &str| word.starts_with(char::is_alphabetic) && word != "matrix3";
    first.key.is_empty() && first.word().is_some_and(is_word)
}

/// Whether something else parts the numbers, as in `0,5 1 2,25`.
fn has_decimal_commas(line: &str) -> bool {
    let words = || line.split(|c: char| c.is_whitespace() || ";|".contains(c));
    let is_separated =
        words().any(|word| word.starts_with(',') || word.ends_with(',') || word.matches(',').count() > 1);
    let numbers = || words().filter(|word| number::could_be(word)).count();
    line.contains(',') && !is_separated && !line.contains(['(', '[', '{']) && numbers() >= 3
}
