//! Which parser gets a file of text. Its first bytes, the head, decide that once.

use crate::read::{document, prelude::*, table};
use serde::de::{Deserializer, IgnoredAny, MapAccess, Visitor};
use serde_json::Value;

const HEAD_BYTES: usize = 1 << 16;

/// The keys that mark glTF may come this late in a JSON object.
const OBJECT_HEAD_BYTES: usize = 1 << 24;

pub enum Format {
    Gltf,
    Json,
    Yaml,
    Xml,
    Itk,
    /// With its separator. A space stands for any white space.
    Table(u8),
    Text,
}

/// The format, and the bytes that were read to tell it.
pub fn tell(extension: &str, source: &mut impl BufRead) -> io::Result<(Format, Vec<u8>)> {
    let mut head = Vec::new();
    let is_whole = loop {
        let count = source.fill_buf().inspect(|bytes| head.extend_from_slice(bytes))?.len();
        source.consume(count);
        if count == 0 || is_enough(&head, count) {
            break count == 0;
        }
    };
    let text = String::from_utf8_lossy(&head[..head.len().min(HEAD_BYTES)]);
    // The last line may be cut short.
    let text =
        text.rsplit_once('\n').filter(|_| head.len() >= HEAD_BYTES).map_or(&*text, |(lines, _)| lines).trim_start();
    let format = match extension {
        "gltf" => Format::Gltf,
        _ if is_gltf(&head) => Format::Gltf,
        _ if is_json(if is_whole { &head } else { whole_numbers(&head) }, is_whole) => Format::Json,
        _ if text.starts_with("#Insight Transform File") => Format::Itk,
        _ if text.starts_with('<') => Format::Xml,
        _ if document::is_yaml(text, matches!(extension, "yaml" | "yml")) => Format::Yaml,
        _ => table::separator(text, matches!(extension, "csv" | "tsv")).map_or(Format::Text, Format::Table),
    };
    Ok((format, head))
}

/// A pipe that pauses after a line with numbers, outside all brackets, may have no more to give for a long time.
fn is_enough(head: &[u8], fresh: usize) -> bool {
    let depth =
        || head.iter().map(|byte| i64::from(b"([{".contains(byte)) - i64::from(b")]}".contains(byte))).sum::<i64>();
    if head.len() >= HEAD_BYTES {
        let is_new_power = (head.len() - fresh).checked_ilog2() != head.len().checked_ilog2();
        let is_object = head.trim_ascii_start().starts_with(b"{");
        return !is_object || head.len() >= OBJECT_HEAD_BYTES || is_new_power && !is_open(head);
    }
    let has_numbers = |line: &str| number::count_in(line) >= 3 || css::find(line).is_some();
    head.ends_with(b"\n") && depth() <= 0 && String::from_utf8_lossy(head).lines().any(has_numbers)
}

/// Without a number that is cut short, as `3.` is.
fn whole_numbers(head: &[u8]) -> &[u8] {
    &head[..head.iter().rposition(|byte| !b"0123456789+-.eE".contains(byte)).map_or(0, |last| last + 1)]
}

/// Whether the first JSON value goes on beyond the head.
fn is_open(head: &[u8]) -> bool {
    matches!(serde_json::Deserializer::from_slice(whole_numbers(head)).into_iter::<IgnoredAny>().next(), Some(Err(e)) if e.is_eof())
}

/// Objects and nested lists. Flat lists that follow each other may be rows, so they are text.
fn is_json(head: &[u8], is_whole: bool) -> bool {
    let mut values = serde_json::Deserializer::from_slice(head).into_iter::<IgnoredAny>();
    loop {
        let start = values.byte_offset();
        let mut marks = head[start..].iter().filter(|byte| !byte.is_ascii_whitespace());
        match (marks.next(), marks.next(), values.next()) {
            (.., None) => return start > 0,
            (Some(b'{'), .., Some(next)) | (Some(b'['), Some(b'[' | b'{'), Some(next)) => {
                if let Err(error) = next {
                    return error.is_eof() && !is_whole;
                }
            }
            _ => return false,
        }
    }
}

fn is_gltf(head: &[u8]) -> bool {
    struct Keys<'a>(&'a mut Vec<String>);

    impl<'de> Visitor<'de> for Keys<'_> {
        type Value = ();

        fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
            f.write_str("an object")
        }

        fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<(), M::Error> {
            while let Some(key) = map.next_key::<String>()? {
                if key != "asset" {
                    self.0.push(key);
                    map.next_value::<IgnoredAny>()?;
                } else if map.next_value::<Value>()?.get("version").is_some() {
                    self.0.push(key);
                }
            }
            Ok(())
        }
    }

    // The keys before an error still count. A tileset has an asset too.
    let mut keys = Vec::new();
    _ = serde_json::Deserializer::from_slice(head).deserialize_map(Keys(&mut keys));
    let has = |names: &[&str]| keys.iter().any(|key| names.contains(&key.as_str()));
    has(&["asset", "accessors", "bufferViews"]) && !has(&["geometricError", "root", "matrix"])
}
