//! Printouts amid prose. A statement is a matrix in brackets, a whole matrix of bare numbers, a row of one, or prose.

mod block;
mod brackets;
mod tokens;

use super::document::{Gap, Group, Node, Value, Walk};
use super::lines::Lines;
use super::number::no_number;
use super::order::{Form, Written};
use super::record::{longest_run, matrix_in};
use super::sink::Sink;
use super::{css, entries, notation};
use crate::event::Place;
use crate::options::Shape;
use block::{Block, Row};
use brackets::Brackets;
use std::io::{self, BufRead};

/// A list of CSS functions may go on for so many bytes.
const LONGEST_LIST: usize = 1 << 14;

pub fn read(source: impl BufRead, sink: &Sink) -> io::Result<()> {
    let (mut lines, mut line) = (Lines::new(source), String::new());
    let mut text = Text { sink, brackets: Brackets::new(sink), block: Block::new(sink), held: None };
    while let Some(number) = lines.next(&mut line, sink)? {
        text.line(&line, number);
    }
    text.held.take().inspect(|(held, number)| text.functions(held, *number));
    text.block.finish();
    if let Some(line) = text.brackets.unclosed() {
        sink.fault(Place::Line(line), "a bracket is never closed".into());
    }
    Ok(())
}

struct Text<'a> {
    sink: &'a Sink<'a>,
    brackets: Brackets<'a>,
    block: Block<'a>,
    /// Lines whose CSS functions may go on, and the number of the first.
    held: Option<(String, usize)>,
}

impl Text<'_> {
    fn line(&mut self, line: &str, number: usize) {
        let (text, number) = match self.held.take() {
            Some((held, first))
                if css::begins_with_function(line) || held.matches('(').count() > held.matches(')').count() =>
            {
                (held + "\n" + line, first)
            }
            held => {
                held.inspect(|(held, first)| self.functions(held, *first));
                (line.to_owned(), number)
            }
        };
        let awaits_list = text.trim_end().to_lowercase().ends_with("transform:");
        if text.len() < LONGEST_LIST && (awaits_list || css::find(&text).is_some_and(|list| list.may_go_on)) {
            self.held = Some((text, number));
        } else {
            self.functions(&text, number);
        }
    }

    /// Reads the lists of CSS and SVG functions, and then what is left.
    fn functions(&mut self, text: &str, line: usize) {
        let mut text = text.to_owned();
        while let Some(list) =
            css::find(&text).filter(|list| !text[..list.range.start].contains("//") || text.contains("://"))
        {
            self.block.finish();
            let selector = text[..list.range.start]
                .rsplit_once('{')
                .map_or("", |(before, _)| before.rsplit('}').next().unwrap_or(before));
            match css::read(&text[list.range.clone()], list.syntax, selector.trim().into()) {
                Ok(written) => self.sink.written(Place::Line(line), written),
                Err(cause) => self.sink.fault(Place::Line(line), cause),
            }
            text.replace_range(list.range, "none");
        }
        if text.contains("transform-origin") {
            self.sink.note(Place::Line(line), "a transform is shown without its transform-origin");
        }
        match self.brackets.line(&text, line) {
            Ok(Some(statement)) => self.statement(statement, line),
            Ok(None) => {}
            Err(cause) if self.block.is_empty() => self.sink.fault(Place::Line(line), cause),
            Err(cause) => self.block.add(Row { line, label: String::new(), has_brackets: false, numbers: Err(cause) }),
        }
    }

    fn statement(&mut self, mut nodes: Vec<Node>, last_line: usize) {
        let line = nodes.first().map_or(last_line, |first| first.line);
        gather_rows(&mut nodes);
        let run = longest_run(nodes.iter().map(|node| matches!(node.value, Value::Number(_))));
        // A key begins a run anew.
        let run = (run.start..run.end).rfind(|&index| !nodes[index].key.is_empty()).unwrap_or(run.start)..run.end;
        if let [Node { value: Value::Number(factor), .. }, star] = &nodes[..]
            && star.word() == Some("*")
        {
            self.block.finish();
            self.block.factor = Some(*factor);
        } else if let Some(row) = row(&nodes, line) {
            self.block.add(row);
        } else if run.len() >= Shape::Planar.count() {
            self.block.finish();
            match self.record(&nodes, run) {
                Ok(written) => self.sink.written(Place::Line(line), written),
                Err(cause) => self.sink.fault(Place::Line(line), cause),
            }
        } else {
            self.block.finish();
            self.prose(&nodes, line);
        }
    }

    fn record(&self, nodes: &[Node], run: std::ops::Range<usize>) -> Result<Written, String> {
        let values =
            |range: std::ops::Range<usize>| nodes[range].iter().map(Node::number).collect::<Option<Vec<f64>>>();
        let (before, after) = (&nodes[..run.start], &nodes[run.end..]);
        let is_cut = run.len() < Shape::Full.count() && nodes.iter().filter_map(Node::number).count() > run.len() + 1;
        let gap = after.first().filter(|_| after.iter().any(|node| node.number().is_some())).or(before.last());
        if let Some(odd) = gap.filter(|_| is_cut).or(before
            .last()
            .into_iter()
            .chain(after.first())
            .find(|node| node.operator().is_some()))
        {
            return Err(no_number(&odd.to_string()));
        }
        let matrix = matrix_in(run, values, self.sink.options)?;
        let rows: Vec<usize> =
            nodes[matrix.clone()].chunk_by(|_, next| next.gap != Gap::Semicolon).map(<[Node]>::len).collect();
        let is_grid = (2..=4).contains(&rows.len()) && rows.iter().all(|&width| width == rows[0]);
        let label =
            [label(&nodes[..matrix.start], &nodes[matrix.start].key), label(&nodes[matrix.end..], "")].join(" ");
        let label = Some(label.trim()).filter(|label| !label.is_empty()).unwrap_or(&self.block.title).into();
        Ok(Written {
            label,
            numbers: values(matrix).unwrap_or_default(),
            form: if is_grid { Form::Grid(rows[0]) } else { Form::Flat },
        })
    }

    /// Words, and the matrices in brackets among them.
    fn prose(&mut self, nodes: &[Node], line: usize) {
        let mut walk = Walk::new(self.sink);
        walk.label = std::mem::take(&mut self.block.title);
        for (index, node) in nodes.iter().enumerate() {
            match &node.value {
                Value::Group(_) => walk.item(node, nodes[..index].last(), &nodes[index + 1..]),
                Value::Text(text) if index == 0 => walk.label.clone_from(text),
                Value::Text(_) => walk.item(node, None, &[]),
                // A type may be declared before a name.
                Value::Word(word) if word.contains(char::is_alphabetic) => {
                    let declared = notation::of_name(word).filter(|_| word.contains(|c: char| !c.is_ascii_lowercase()));
                    let is_type = word.to_lowercase().contains("mat") && word.contains(char::is_numeric);
                    (walk.notation, walk.is_in_doubt) = (declared.or(walk.notation), walk.is_in_doubt || is_type);
                    if node.gap == Gap::Comma || nodes.get(index + 1).is_some_and(|next| next.gap == Gap::Comma) {
                        walk.label.clone_from(word);
                    }
                }
                _ => {}
            }
        }
        let numbers: Vec<&Node> = nodes.iter().filter(|node| matches!(node.value, Value::Number(_))).collect();
        // A lone number among words is part of a label, as in "Frame 7".
        if numbers.len() > 1 || numbers.iter().any(|number| entries::is_coordinate(&number.key)) {
            self.sink.left_out(numbers.len(), || Place::Line(line));
        }
        let is_title =
            nodes.len() < 5 && nodes.iter().all(|node| node.group().is_none_or(|group| group.items.len() < 3));
        self.block.title = match label(nodes, "") {
            _ if !is_title => String::new(),
            title if title.contains(char::is_alphanumeric) => title,
            _ => walk.label,
        };
    }
}

fn label(nodes: &[Node], key: &str) -> String {
    let words = nodes.iter().flat_map(|node| [node.key.clone(), node.to_string()]).chain([key.to_owned()]);
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

fn bracketed_row(node: &Node) -> Option<&[Node]> {
    let is_entry = |item: &Node| {
        item.key.is_empty() && item.gap != Gap::Semicolon && item.group().is_none_or(|group| !group.name.is_empty())
    };
    let is_row = |group: &&Group| {
        group.name.is_empty() && (2..=4).contains(&group.items.len()) && group.items.iter().all(is_entry)
    };
    node.group()
        .filter(is_row)
        .map(|group| group.items.as_slice())
        .filter(|items| items.iter().filter_map(Node::number).count() > 1)
}

/// Rows in brackets that stand side by side, as Unreal prints them, become one group of unknown order.
fn gather_rows(nodes: &mut Vec<Node>) {
    let run = longest_run(nodes.iter().map(|node| bracketed_row(node).is_some()));
    if run.len() > 2 {
        let mut items: Vec<Node> = nodes.drain(run.clone()).collect();
        let (key, line, gap) = (std::mem::take(&mut items[0].key), items[0].line, items[0].gap);
        let value = Value::Group(Group { name: "rows".into(), bracket: Some('('), items, is_partial: false });
        nodes.insert(run.start, Node { key, line, gap, value, index: 0 });
    }
}

/// A line that ends in a few numbers, bare or in one bracket. One of three or four may be a slip.
fn row(nodes: &[Node], line: usize) -> Option<Row> {
    let (last, before) = nodes.split_last()?;
    let (prefix, key, cells) = match bracketed_row(last) {
        Some(cells) => (before, &last.key, cells),
        None => {
            let start = nodes.iter().rposition(|node| !node.key.is_empty()).unwrap_or(0);
            let is_bare = |node: &Node| matches!(node.value, Value::Number(_));
            let (tail, numbers) = (&nodes[start..], nodes[start..].iter().filter(|node| is_bare(node)).count());
            let run = tail.iter().rev().take_while(|node| is_bare(node)).count();
            let has_slip = (3..=4).contains(&tail.len()) && numbers + 1 == tail.len() && is_bare(&tail[0]);
            let first = if has_slip { start } else { nodes.len() - run };
            (&nodes[..first], &nodes.get(first)?.key, &nodes[first..])
        }
    };
    let is_listed = prefix.is_empty() && (key.is_empty() || key.ends_with(char::is_numeric));
    let holds_more = prefix.iter().any(|node| node.group().is_some_and(|group| group.items.len() > 2));
    if cells.len() == 1 && !is_listed || matches!(cells.len(), 6 | 9..) || holds_more {
        return None;
    }
    let sign = prefix.last().filter(|node| node.operator().is_some() && last.group().is_none());
    let numbers =
        sign.into_iter().chain(cells).map(|cell| cell.number().ok_or_else(|| no_number(&cell.to_string()))).collect();
    Some(Row { line, label: label(prefix, key), has_brackets: bracketed_row(last).is_some(), numbers })
}
