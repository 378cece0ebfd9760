//! JSON: one value, or one after another.

use crate::read::prelude::*;
use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

pub fn json(mut source: impl BufRead, sink: &Sink) -> io::Result<()> {
    let (tree, line) = (&mut Tree::new(sink), &Cell::new(1));
    loop {
        let mut source = Counted { source: &mut source, line };
        if !source.skip_space()? {
            return Ok(());
        }
        let (first_line, seed) = (line.get(), Seed { tree, key: String::new(), line });
        let mut parser = serde_json::Deserializer::from_reader(source);
        // The tree has a limit of its own, which it names.
        parser.disable_recursion_limit();
        let found = seed.deserialize(&mut parser);
        let fault = |error| io::Error::other(format!("the JSON that begins on line {first_line} is broken: {error}"));
        let Some(node) = found.map_err(fault)? else { continue };
        let has = |key: &str| node.group().is_some_and(|group| group.items.iter().any(|item| item.key == key));
        if has("asset") && has("nodes") {
            sink.note(Place::File, "if this is glTF, name it .gltf to get the nodes' world matrices");
        }
        Walk::new(sink).read(&[node]);
    }
}

struct Counted<'a, R> {
    source: &'a mut R,
    line: &'a Cell<usize>,
}

impl<R: BufRead> Counted<'_, R> {
    /// Whether anything follows.
    fn skip_space(&mut self) -> io::Result<bool> {
        while let Some(byte) = self.source.fill_buf()?.first() {
            if !byte.is_ascii_whitespace() {
                return Ok(true);
            }
            self.read_exact(&mut [0])?;
        }
        Ok(false)
    }
}

impl<R: BufRead> Read for Counted<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (Some(&byte), Some(first)) = (self.source.fill_buf()?.first(), buffer.first_mut()) else { return Ok(0) };
        *first = byte;
        self.source.consume(1);
        self.line.set(self.line.get() + usize::from(byte == b'\n'));
        Ok(1)
    }
}

/// Gives the node if it is the outermost.
struct Seed<'t, 'a> {
    tree: &'t mut Tree<'a>,
    key: String,
    line: &'t Cell<usize>,
}

impl<'de> DeserializeSeed<'de> for Seed<'_, '_> {
    type Value = Option<Node>;

    fn deserialize<D: Deserializer<'de>>(self, value: D) -> Result<Self::Value, D::Error> {
        value.deserialize_any(self)
    }
}

macro_rules! leaves {
    ($($visit:ident($($argument:ident: $type:ty)?) = $value:expr;)+) => {$(
        fn $visit<E>(self $(, $argument: $type)?) -> Result<Self::Value, E> {
            Ok(self.tree.add(Node { key: self.key, line: self.line.get(), value: $value, ..Node::default() }))
        }
    )+};
}

impl<'de> Visitor<'de> for Seed<'_, '_> {
    type Value = Option<Node>;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("any value")
    }

    leaves! {
        visit_f64(number: f64) = Value::Number(number);
        visit_i64(number: i64) = Value::Number(number as f64);
        visit_u64(number: u64) = Value::Number(number as f64);
        visit_str(text: &str) = Value::Text(text.into());
        visit_bool(truth: bool) = Value::Word(truth.to_string());
        visit_unit() = Value::Word("null".into());
    }

    fn visit_seq<S: SeqAccess<'de>>(self, mut list: S) -> Result<Self::Value, S::Error> {
        self.tree.open(Node { key: self.key, line: self.line.get(), ..Node::default() }).map_err(S::Error::custom)?;
        while list.next_element_seed(Seed { tree: self.tree, key: String::new(), line: self.line })?.is_some() {}
        Ok(self.tree.close())
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Self::Value, M::Error> {
        self.tree.open(Node { key: self.key, line: self.line.get(), ..Node::default() }).map_err(M::Error::custom)?;
        while let Some(key) = map.next_key()? {
            map.next_value_seed(Seed { tree: self.tree, key, line: self.line })?;
        }
        Ok(self.tree.close())
    }
}
