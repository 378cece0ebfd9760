//! Nested values. JSON, YAML, XML and the brackets of text all build one kind of tree, and one walk finds its matrices.
//! A tally then counts the numbers that are left.

mod company;
mod grid;
mod json;
mod node;
mod tally;
mod tree;
mod walk;
mod xml;
mod yaml;

pub use company::Company;
pub use json::json;
pub use node::{Gap, Group, Node, Value, is_sign};
pub use tree::Tree;
pub use walk::Walk;
pub use xml::xml;
pub use yaml::{is_yaml, yaml};
