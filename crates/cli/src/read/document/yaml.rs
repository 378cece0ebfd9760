//! YAML, with the first line that OpenCV gives it.

use super::{Node, Tree, Value, Walk};
use crate::read::number;
use crate::read::sink::Sink;
use saphyr_parser::{Event, Parser, ScalarStyle};
use std::io;

/// OpenCV's directive is not YAML. The line break stays, so that lines keep their numbers.
fn without_directive(text: &str) -> &str {
    if text.starts_with("%YAML:") { text.trim_start_matches(|c| c != '\n') } else { text }
}

/// Almost any text is YAML, so it must say so, or have lists under keys. Rows of bare numbers would be one string.
pub fn is_yaml(head: &str, is_named_so: bool) -> bool {
    let first = head.lines().find(|line| !line.trim().is_empty() && !line.starts_with('#')).unwrap_or_default();
    let has_list =
        head.lines().any(|line| line.trim_start().starts_with("- ") || line.trim_start().starts_with("data: ["));
    let is_likely =
        is_named_so || first.starts_with("%YAML") || has_list && (first.contains(':') || first.starts_with('-'));
    let holds_rows = |event: &Event| matches!(event, Event::Scalar(text, ..) if number::count_in(text) > 5);
    let lines = head.lines().count();
    // An error in the last lines may be only the end of the head.
    let is_sound = |event: Result<(Event, _), saphyr_parser::ScanError>| match event {
        Ok((event, _)) => Some(!holds_rows(&event)),
        Err(error) => (error.marker().line() < lines || lines < 100).then_some(false),
    };
    is_likely && Parser::new_from_str(without_directive(head)).map_while(is_sound).all(|is_sound| is_sound)
}

pub fn yaml(text: &str, sink: &Sink) -> io::Result<()> {
    // For each open group, whether it is a mapping.
    let (mut tree, mut mappings, mut key) = (Tree::new(sink), Vec::new(), None::<String>);
    for event in Parser::new_from_str(without_directive(text)) {
        let (event, span) = event.map_err(|error| io::Error::other(format!("the YAML is broken: {error}")))?;
        let wants_key = mappings.last() == Some(&true) && key.is_none();
        let mut node =
            |value| Node { key: key.take().unwrap_or_default(), line: span.start.line(), value, ..Node::default() };
        let finished = match event {
            Event::Scalar(text, ..) if wants_key => {
                key = Some(text.into());
                None
            }
            Event::Scalar(text, style, ..) => {
                let number = number::plain(&text).filter(|_| style == ScalarStyle::Plain);
                tree.add(node(number.map_or_else(|| Value::Text(text.into()), Value::Number)))
            }
            Event::Alias(_) => tree.add(node(Value::Word("an alias".into()))),
            Event::SequenceStart(..) | Event::MappingStart(..) => {
                mappings.push(matches!(event, Event::MappingStart(..)));
                tree.open(node(Value::default())).map(|()| None).map_err(io::Error::other)?
            }
            Event::SequenceEnd | Event::MappingEnd => mappings.pop().and_then(|_| tree.close()),
            _ => None,
        };
        Walk::new(sink).items(finished.as_slice());
    }
    Ok(())
}
