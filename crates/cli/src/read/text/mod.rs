//! Printouts amid prose. A statement is a matrix in brackets, a whole matrix of bare numbers, a row of one, or prose.

mod block;
mod brackets;
mod tokens;

use crate::read::prelude::*;
use block::{Block, Row};
use brackets::Brackets;

/// A list of CSS functions may go on for so many bytes.
const LONGEST_LIST: usize = 1 << 14;

pub fn read(source: impl BufRead, sink: &Sink) -> io::Result<()> {
    let (mut lines, mut line) = (Lines::new(source), String::new());
    let (brackets, block) = (Brackets::new(sink), Block::new(sink));
    let mut text = Text { sink, brackets, block, held: None, in_comment: false, is_open_ended: false };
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
    /// Whether a `/*` is open.
    in_comment: bool,
    /// Whether the last statement ended in a bracket with no semicolon, so that the next line may act on it.
    is_open_ended: bool,
}

impl Text<'_> {
    /// The line without its `/* … */`, whose numbers are counted. A path such as `dir/*.txt` opens no comment.
    fn uncommented(&mut self, mut line: &str, number: usize) -> String {
        let (mut code, is_remark) = (String::new(), ["# ", "% ", "//"].iter().any(|mark| line.starts_with(mark)));
        let in_path = |c: char| c.is_alphabetic() || ".*/\"'".contains(c);
        while !line.is_empty() {
            let opens = |&at: &usize| !is_remark && !line[..at].ends_with(in_path);
            let end =
                if self.in_comment { line.find("*/") } else { line.match_indices("/*").map(|it| it.0).find(opens) };
            let (part, rest) = end.map_or((line, ""), |end| (&line[..end], &line[end + 2..]));
            if self.in_comment {
                self.sink.left_out(count_in_prose(part), || Place::Line(number));
            }
            code += if self.in_comment { " " } else { part };
            (line, self.in_comment) = (rest, self.in_comment != end.is_some());
        }
        code
    }

    fn line(&mut self, line: &str, number: usize) {
        let line = &self.uncommented(line, number);
        let is_unclosed = |held: &str| held.matches('(').count() > held.matches(')').count();
        let (text, number) = match self.held.take() {
            Some((held, first)) if css::begins_with_function(line) || line.trim().is_empty() || is_unclosed(&held) => {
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
    fn functions(&mut self, mut rest: &str, line: usize) {
        let (mut text, mut selector, has_address) = (String::new(), "", rest.contains("://"));
        while let Some(list) = css::find(rest).filter(|list| has_address || !rest[..list.range.start].contains("//")) {
            self.block.finish();
            let before = &rest[..list.range.start];
            selector = before.rsplit_once('{').map_or(selector, |(rules, _)| rules.rsplit('}').next().unwrap_or(rules));
            self.sink.hand_on(Place::Line(line), selector.trim(), css::read(&rest[list.range.clone()], list.syntax));
            text.extend([before, " ", css::ALREADY_READ, "()"]);
            rest = rest[list.range.end..].trim_start_matches(" !important");
        }
        text += rest;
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
        let [first, last] = [nodes.first(), nodes.last()];
        let goes_on = self.is_open_ended && first.and_then(Node::operator).is_some_and(|sign| !sign.starts_with('-'));
        let dangles = last.and_then(Node::word).is_some_and(|word| word.len() < 3 && word.ends_with(is_sign));
        if goes_on || dangles && nodes.len() > 1 && nodes[0].number().is_none() {
            Company::Unknown.note(|| Place::Line(line), self.sink);
        }
        self.is_open_ended = last.and_then(Node::group).is_some_and(|group| group.bracket != Some('{'));
        if let [Node { value: Value::Number(factor), .. }, star] = &nodes[..]
            && star.word() == Some("*")
        {
            self.block.finish();
            self.block.factor = Some(*factor);
        } else if let Some(row) = row(&nodes, line) {
            self.block.add(row);
            Walk::new(self.sink).tally(&nodes);
        } else if run.len() >= Shape::Planar.count() {
            self.block.finish();
            self.record(&nodes, run, line).unwrap_or_else(|cause| self.sink.fault(Place::Line(line), cause));
        } else {
            self.block.finish();
            if !nodes.is_empty() && self.block.factor.take().is_some() {
                self.sink.fault(Place::Line(line), "the factor above acts on this; paste the result".into());
            }
            self.prose(&nodes);
        }
    }

    fn record(&mut self, nodes: &[Node], run: Range<usize>, line: usize) -> Result<(), String> {
        let factor = self.block.factor.take().unwrap_or(1.0);
        let values = |range: Range<usize>| nodes[range].iter().map(|node| Some(node.number()? * factor)).collect();
        let (before, after) = (&nodes[..run.start], &nodes[run.end..]);
        let is_cut = run.len() < Shape::Full.count() && nodes.iter().filter_map(Node::number).count() > run.len() + 1;
        let gap = after.first().filter(|_| after.iter().any(|node| node.number().is_some())).or(before.last());
        let is_sign = |node: &&Node| node.operator().is_some_and(|sign| !sign.contains(char::is_alphabetic));
        if let Some(odd) = gap.filter(|_| is_cut).or(before.last().into_iter().chain(after.first()).find(is_sign)) {
            return Err(no_number(&odd.to_string()));
        }
        let matrix = matrix_in(run, values, self.sink.options)?;
        let rows: Vec<usize> =
            nodes[matrix.clone()].chunk_by(|_, next| next.gap != Gap::Semicolon).map(<[Node]>::len).collect();
        let is_grid = (2..=4).contains(&rows.len()) && rows.iter().all(|&width| width == rows[0]);
        let label =
            [label(&nodes[..matrix.start], &nodes[matrix.start].key), label(&nodes[matrix.end..], "")].join(" ");
        let label = Some(label.trim()).filter(|label| !label.is_empty()).unwrap_or(&self.block.title);
        [&nodes[..matrix.start], &nodes[matrix.end..]].iter().for_each(|others| Walk::new(self.sink).tally(others));
        let form = if is_grid { Form::Grid(rows[0]) } else { Form::Flat };
        self.sink.hand_on(Place::Line(line), label, Ok((values(matrix).unwrap_or_default(), form)));
        Ok(())
    }

    /// Words, and the matrices in brackets among them.
    fn prose(&mut self, nodes: &[Node]) {
        let mut walk = Walk::new(self.sink);
        walk.label = std::mem::take(&mut self.block.title);
        for (index, node) in nodes.iter().enumerate() {
            let is_cell = node.gap == Gap::Comma || nodes.get(index + 1).is_some_and(|next| next.gap == Gap::Comma);
            match &node.value {
                Value::Text(text) if index == 0 => walk.label.clone_from(text),
                Value::Word(word) if is_cell && word.contains(char::is_alphabetic) => walk.label.clone_from(word),
                _ => walk.item(nodes, index),
            }
        }
        walk.tally(nodes);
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
    let items = node.group().filter(is_row)?.items.as_slice();
    Some(items).filter(|items| items.iter().filter_map(Node::number).count() > 1)
}

/// Rows in brackets that stand side by side, as Unreal prints them, become one group of unknown order.
fn gather_rows(nodes: &mut Vec<Node>) {
    let run = longest_run(nodes.iter().map(|node| bracketed_row(node).is_some()));
    if run.len() > 2 {
        let mut items: Vec<Node> = nodes.drain(run.clone()).collect();
        let (key, line, gap) = (std::mem::take(&mut items[0].key), items[0].line, items[0].gap);
        let value = Value::Group(Group { name: "rows".into(), bracket: Some('('), items, is_partial: false });
        nodes.insert(run.start, Node { key, line, gap, value, ..Node::default() });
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
    nodes[prefix.len()..].iter().for_each(|node| node.is_used.set(true));
    let numbers =
        sign.into_iter().chain(cells).map(|cell| cell.number().ok_or_else(|| no_number(&cell.to_string()))).collect();
    Some(Row { line, label: label(prefix, key), has_brackets: bracketed_row(last).is_some(), numbers })
}
