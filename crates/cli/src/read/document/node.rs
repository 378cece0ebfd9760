//! One value of a document or a printout.

use crate::read::prelude::*;
use std::fmt;

#[derive(Clone, Default)]
pub struct Node {
    /// Empty for an item of a list.
    pub key: String,
    /// Its position among its siblings.
    pub index: usize,
    pub line: usize,
    /// What parts it from the one before.
    pub gap: Gap,
    pub value: Value,
    /// Whether all its numbers have gone into a matrix or a fault.
    pub is_used: Cell<bool>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Gap {
    #[default]
    Comma,
    Space,
    /// Nothing at all, as between a matrix and its `.T`.
    Touching,
    Semicolon,
    /// A line break with no comma.
    Line,
    /// A comma and a line break.
    Wrap,
}

#[derive(Clone)]
pub enum Value {
    Number(f64),
    /// A word that is not quoted.
    Word(String),
    Text(String),
    Group(Group),
}

#[derive(Clone, Default)]
pub struct Group {
    /// The function or type before the bracket, or an XML element in angle brackets.
    pub name: String,
    /// The opening bracket in a printout.
    pub bracket: Option<char>,
    pub items: Vec<Node>,
    /// Whether earlier items were walked already, to keep the memory small.
    pub is_partial: bool,
}

impl Default for Value {
    fn default() -> Self {
        Self::Group(Group::default())
    }
}

impl Node {
    /// A number, also as `np.float64(1.5)`.
    pub fn number(&self) -> Option<f64> {
        match &self.value {
            Value::Number(number) => Some(*number),
            Value::Group(Group { name, items, .. })
                if items.len() == 1 && name.to_lowercase().contains("float") && !name.contains('x') =>
            {
                items[0].number().filter(|_| !name.starts_with(['-', '−']) && !name.ends_with("Array"))
            }
            _ => None,
        }
    }

    pub fn group(&self) -> Option<&Group> {
        if let Value::Group(group) = &self.value { Some(group) } else { None }
    }

    pub fn word(&self) -> Option<&str> {
        if let Value::Word(word) = &self.value { Some(word) } else { None }
    }

    /// How it begins: with its key, its word or its function's name.
    pub fn opening(&self) -> &str {
        let own = self.word().or(self.group().map(|group| group.name.as_str())).unwrap_or_default();
        if self.key.is_empty() { own } else { &self.key }
    }

    /// Whether it leaves a matrix before it alone: the end of a sentence, or a method such as `.astype(float)`.
    pub fn is_inert(&self) -> bool {
        let is_plain =
            |group: &Group| notation::is_harmless(&group.name) && group.items.iter().all(|it| it.key != "order");
        self.word().is_some_and(|word| ["", ".", "...", "!", "?"].contains(&word)) || self.group().is_some_and(is_plain)
    }

    /// Its text, if it is a sign such as `'`, `*2` or `.*`, or a method such as `.T`.
    pub fn operator(&self) -> Option<&str> {
        Some(self.opening()).filter(|text| text.starts_with(|c| c == '.' || is_sign(c)) && !self.is_inert())
    }
}

pub fn is_sign(c: char) -> bool {
    "*@^/\\+-−'×·~%".contains(c) || ('\u{2200}'..='\u{22ff}').contains(&c)
}

/// Roughly as it was written.
impl fmt::Display for Node {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.value {
            Value::Number(number) => write!(f, "{number}"),
            Value::Word(text) | Value::Text(text) => f.write_str(text),
            Value::Group(Group { name, bracket, items, .. }) => {
                let items: Vec<String> = items.iter().take(8).map(Node::to_string).collect();
                let close = [('(', ')'), ('{', '}')].into_iter().find(|pair| Some(pair.0) == *bracket);
                let (open, close) = close.unwrap_or(('[', ']'));
                write!(f, "{name}{open}{}{close}", items.join(", "))
            }
        }
    }
}
