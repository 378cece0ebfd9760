//! What the reader hands to the report.

use crate::options::{Order, Shape};
use polar_decomp::Mat4;
use std::fmt;

/// Some of one file's events, in order.
pub struct Chunk {
    pub file: String,
    pub events: Vec<(Place, Event)>,
}

#[derive(Clone)]
pub enum Place {
    File,
    Line(usize),
    /// In a document: a line, and a path such as `frames[3].pose`.
    Key(usize, String),
    /// Of glTF.
    Node(usize),
    /// Of a binary stack.
    Item(u64),
}

pub enum Event {
    Matrix(Found),
    /// Bad input, which sets the exit status.
    Fault(String),
    /// A guess that the user should know of.
    Note(String),
}

pub struct Found {
    /// Empty if it has none.
    pub label: String,
    pub matrix: Mat4<f64>,
    pub shape: Shape,
    pub order: Order,
    pub reason: Reason,
}

/// Why an order was taken.
#[derive(Clone, Copy, PartialEq)]
pub enum Reason {
    Flag,
    Notation(&'static str),
    LastRow,
    /// Where the ±1 of a perspective projection lies.
    Projection,
    Rigid,
    Layout,
    Symmetric,
    Neighbours,
    Assumed,
    /// It was computed, from a glTF node and its ancestors.
    World,
}

/// What follows the file's name.
impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File => Ok(()),
            Self::Line(line) => write!(f, ": line {line}"),
            Self::Key(line, path) => write!(f, ": line {line}, {path}"),
            Self::Item(item) => write!(f, ": item {item}"),
            Self::Node(node) => write!(f, ": node {node}"),
        }
    }
}

/// A piece of the input, for a message.
pub fn quoted(text: &str) -> String {
    let start: String = text.chars().take(40).collect();
    format!("\"{start}{}\"", if start.len() < text.len() { "…" } else { "" })
}
