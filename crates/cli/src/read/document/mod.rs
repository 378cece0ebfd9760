//! Nested values. JSON, YAML, XML and the brackets of text all build one kind of tree, and one walk finds its matrices.

mod grid;
mod json;
mod node;
mod tree;
mod walk;
mod xml;
mod yaml;

pub use json::json;
pub use node::{Gap, Group, Node, Value};
pub use tree::Tree;
pub use walk::Walk;
pub use xml::xml;
pub use yaml::{is_yaml, yaml};
