//! One value of a document or a printout.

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

    /// What it does to a matrix beside it, if anything: `'`, `*`, `.T`, `.inverse()`.
    pub fn operator(&self) -> Option<&str> {
        let text = self.word().or(self.group().map(|group| group.name.as_str()))?;
        let is_method = self.gap == Gap::Touching && text.starts_with('.') && text != ".";
        let is_sign = self.word().is_some()
            && text.starts_with(['*', '@', '^', '/', '+', '-', '−', '\'', '×', '·', '~'])
            && (self.gap == Gap::Touching || !text.contains(char::is_alphanumeric) && text.chars().count() == 1);
        let is_plain = |group: &Group| group.items.iter().all(|item| item.key != "order");
        (is_sign || is_method && !(super::super::notation::is_harmless(text) && self.group().is_some_and(is_plain)))
            .then_some(text)
    }
}

/// Roughly as it was written.
impl fmt::Display for Node {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.value {
            Value::Number(number) => write!(f, "{number}"),
            Value::Word(text) | Value::Text(text) => f.write_str(text),
            Value::Group(Group { name, bracket, items, .. }) => {
                let items: Vec<String> = items.iter().take(8).map(Node::to_string).collect();
                let (open, close) = match bracket {
                    Some('(') => ('(', ')'),
                    Some('{') => ('{', '}'),
                    _ => ('[', ']'),
                };
                write!(f, "{name}{open}{}{close}", items.join(", "))
            }
        }
    }
}
