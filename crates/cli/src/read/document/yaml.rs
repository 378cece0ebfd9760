//! YAML, with the first line that OpenCV gives it.

use crate::read::prelude::*;
use saphyr_parser::{Event, Parser, ScalarStyle};

/// The parser holds all of a `[…]` or `{…}` that begins a line, in case it is a key. That takes 100 bytes a character.
const LONGEST_HELD: usize = 1 << 22;

/// OpenCV's directive is not YAML. The line break stays, so that lines keep their numbers.
fn without_directive(text: &str) -> &str {
    text.strip_prefix("%YAML:").map_or(text, |rest| rest.trim_start_matches(|c: char| c.is_numeric() || c == '.'))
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
    // After a document's marker no key can begin, so a file that is one list streams.
    let marker = if text.starts_with(['[', '{']) { "--- " } else { "" };
    let held = Cell::new(0);
    let characters = marker.chars().chain(without_directive(text).chars());
    for event in Parser::new_from_iter(characters.take_while(|_| held.replace(held.get() + 1) < LONGEST_HELD)) {
        if held.take() > LONGEST_HELD {
            return Err(io::Error::other("a value is longer than the limit of 4 MiB for YAML; save it as JSON"));
        }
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
            Event::Alias(_) => {
                sink.note(Place::Line(span.start.line()), "an alias is not followed, so what it repeats is left out");
                tree.add(node(Value::Word("an alias".into())))
            }
            Event::SequenceStart(..) | Event::MappingStart(..) => {
                mappings.push(matches!(event, Event::MappingStart(..)));
                tree.open(node(Value::default())).map(|()| None).map_err(io::Error::other)?
            }
            Event::SequenceEnd | Event::MappingEnd => mappings.pop().and_then(|_| tree.close()),
            _ => None,
        };
        Walk::new(sink).read(finished.as_slice());
    }
    Ok(())
}
