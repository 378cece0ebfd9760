//! XML. An element is a group of its attributes and its content, and SVG's transforms are lists of functions.

use crate::read::prelude::*;
use roxmltree::{Document, Error, ParsingOptions};

const MOST_NODES: u32 = 2_000_000;

/// A text that is no XML gives [`io::ErrorKind::InvalidData`], before anything is found.
pub fn xml(text: &str, sink: &Sink) -> io::Result<()> {
    let options = ParsingOptions { allow_dtd: true, nodes_limit: MOST_NODES, ..ParsingOptions::default() };
    let blank = text.len() - text.trim_start().len();
    let document = Document::parse_with_options(&text[blank..], options).map_err(|error| match error {
        Error::NodesLimitReached => io::Error::other("it has more than the limit of 2 million XML nodes"),
        _ if text[blank..].starts_with("<?xml") => io::Error::other(format!("the XML is broken: {error}")),
        _ => io::ErrorKind::InvalidData.into(),
    })?;
    let line = 1 + text[..blank].matches('\n').count();
    let is_collada = document.root_element().has_tag_name("COLLADA");
    let mut reader = Reader { sink, tree: Tree::new(sink), text: &text[blank..], seen: (0, line), is_collada };
    let root = reader.element(document.root_element()).map_err(io::Error::other)?;
    Walk::new(sink).read(root.as_slice());
    Ok(())
}

struct Reader<'a> {
    sink: &'a Sink<'a>,
    tree: Tree<'a>,
    text: &'a str,
    /// An offset, and its line.
    seen: (usize, usize),
    is_collada: bool,
}

impl Reader<'_> {
    fn line_at(&mut self, offset: usize) -> usize {
        let (start, line) = self.seen;
        self.seen =
            self.text.get(start..offset).map_or(self.seen, |passed| (offset, line + passed.matches('\n').count()));
        self.seen.1
    }

    fn element(&mut self, element: roxmltree::Node) -> Result<Option<Node>, String> {
        let (tag, line) = (element.tag_name().name(), self.line_at(element.range().start));
        let texts = element.children().filter(|child| child.is_text()).filter_map(|child| child.text());
        let content: String = texts.collect();
        let is_leaf = !element.children().any(|child| child.is_element());
        let holds_matrix = ["matrix", "bind_shape_matrix", "float4x4"].contains(&tag);
        let name = format!("<{}>", if self.is_collada && holds_matrix { "COLLADA" } else { tag });
        if is_leaf && element.attributes().len() == 0 {
            return self.content(tag, name, &content, line);
        }
        let value = Value::Group(Group { name: name.clone(), ..Group::default() });
        self.tree.open(Node { key: tag.into(), line, value, ..Node::default() })?;
        for attribute in element.attributes() {
            let (key, value) = (attribute.name(), attribute.value());
            let is_list = value.contains('(') || value.trim() == "none" || tag == "g" && !value.trim().is_empty();
            if key.to_lowercase().ends_with("transform") && is_list {
                self.transform(element, value, line);
            } else {
                self.content(key, if key == "value" { name.clone() } else { String::new() }, value, line)?;
            }
        }
        for child in element.children().filter(|child| child.is_element()) {
            self.element(child)?;
        }
        self.content(tag, name, &content, line)?;
        Ok(self.tree.close())
    }

    fn transform(&self, element: roxmltree::Node, list: &str, line: usize) {
        if element.ancestors().skip(1).any(|above| above.has_attribute("transform")) {
            self.sink.note(Place::Line(line), "each transform is shown alone, without those of the elements around it");
        }
        self.sink.hand_on(Place::Line(line), element.attribute("id").unwrap_or_default(), css::read(list, Syntax::Svg));
    }

    /// A number, a list of mostly numbers, or text.
    fn content(&mut self, key: &str, name: String, text: &str, line: usize) -> Result<Option<Node>, String> {
        let words =
            || text.lines().flat_map(|line| line.split([' ', '\t', ',']).filter(|word| !word.is_empty()).enumerate());
        let (count, numbers) = (words().count(), words().filter_map(|(_, word)| number::plain(word)).count());
        let node = |value| Node { key: key.into(), line, value, ..Node::default() };
        let is_other = ["d", "points"].contains(&key) || self.is_collada && name != "<COLLADA>";
        if is_other || !(2..=17).contains(&count) || 4 * numbers < 3 * count {
            let value = number::plain(text.trim()).map_or_else(|| Value::Text(text.trim().into()), Value::Number);
            return Ok(if count == 0 { None } else { self.tree.add(node(value)) });
        }
        // OpenCV wraps the lines of its data anywhere.
        let in_column = |wanted| words().filter(|(column, _)| *column == wanted).count();
        let is_grid = key != "data" && in_column(4) == 0 && in_column(1) > 1;
        self.tree.open(node(Value::Group(Group { name, ..Group::default() })))?;
        for (column, word) in words() {
            let value = number::plain(word).map_or_else(|| Value::Word(word.into()), Value::Number);
            let gap = if column == 0 && is_grid { Gap::Line } else { Gap::Comma };
            self.tree.add(Node { line, gap, value, ..Node::default() });
        }
        Ok(self.tree.close())
    }
}
