//! From files to matrices.
//!
//! `format` tells a file's format once. Its parser hands each matrix, as it was written, to the `sink`, where `order`
//! decides how the numbers run. What is not known to be an entry, a label or harmless is reported.

mod css;
mod document;
mod entries;
mod format;
mod gltf;
mod itk;
mod lines;
mod notation;
mod npy;
mod number;
mod order;
mod record;
mod sink;
mod table;
mod text;

pub use css::TITLE as CSS;
use format::Format;
use prelude::*;
use std::fs::File;
use std::io::IsTerminal;
use std::path::Path;
use std::sync::mpsc::SyncSender;

/// The words that all parsers share.
mod prelude {
    pub(super) use super::css::{self, Syntax};
    pub(super) use super::document::{Company, Gap, Group, Node, Tree, Value, Walk, is_sign};
    pub(super) use super::entries::{self, Entries};
    pub(super) use super::notation::{self, AXIS_KEYS, Notation, UNKNOWN};
    pub(super) use super::number::{self, Marks, count_in_prose, no_number};
    pub(super) use super::order::{Form, Written, affine_readings, is_last_row, wrong_count};
    pub(super) use super::record::{POSES, is_pose, longest_run, matrix_in};
    pub(super) use super::{lines::Lines, sink::Sink};
    pub(super) use crate::event::{Chunk, Event, Found, Place, Reason, quoted};
    pub(super) use crate::options::{Decimal, Options, Order, Shape};
    pub(super) use std::io::{self, BufRead, BufReader, Read};
    pub(super) use std::{cell::Cell, ops::Range};
}

const SCENE: &str = include_str!("../../scene.txt");

const BUFFER_BYTES: usize = 1 << 16;

pub fn all(options: &Options, sender: SyncSender<Chunk>) {
    let read = |name: &Path, source: io::Result<Box<dyn Read>>, note: Option<&str>| {
        let sink = &Sink::new(name.display().to_string(), options, &sender);
        let is_live = !name.is_file();
        note.inspect(|note| sink.note(Place::File, note));
        let outcome = source.and_then(|source| one(name, Prompt { source, sink, is_live, may_wait: false }, sink));
        outcome.unwrap_or_else(|error| sink.fault(Place::File, error.to_string()));
        sink.finish();
    };
    let stdin = || read(Path::new("<stdin>"), Ok(Box::new(io::stdin())), None);
    if options.files.is_empty() {
        if !io::stdin().is_terminal() && io::stdin().lock().fill_buf().is_ok_and(|bytes| !bytes.is_empty()) {
            return stdin();
        }
        let note = "there is no input, so this is an example; name a file, or - to paste a matrix";
        read(Path::new("the built-in scene"), Ok(Box::new(SCENE.as_bytes())), Some(note));
    }
    for path in &options.files {
        let open = || File::open(path).map(|file| Box::new(file) as _);
        if path == Path::new("-") { stdin() } else { read(path, open(), None) }
    }
}

/// Hands on what was found before it waits for more, so that a live pipe is answered as it comes.
struct Prompt<'a> {
    source: Box<dyn Read>,
    sink: &'a Sink<'a>,
    is_live: bool,
    may_wait: bool,
}

impl Read for Prompt<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.may_wait {
            self.sink.flush();
        }
        if self.sink.is_closed() {
            return Ok(0);
        }
        let count = self.source.read(buffer)?;
        self.may_wait = self.is_live && (count < buffer.len() || buffer.ends_with(b"\n"));
        Ok(count)
    }
}

fn one(name: &Path, source: impl Read, sink: &Sink) -> io::Result<()> {
    let extension = name.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let mut source = BufReader::with_capacity(BUFFER_BYTES, source);
    let start = source.fill_buf()?.to_vec();
    if start.starts_with(b"\x93NUMPY") || extension == "npy" {
        return npy::read(source, sink);
    }
    if matches!(start[..], [b'g', b'l', b'T', b'F', _, 0, 0, 0, ..]) || extension == "glb" {
        return gltf::read(gltf::json_chunk(source)?, sink);
    }
    let mut rest = lines::decoded(source, &start, sink.options.encoding)?;
    let (format, head) = format::tell(&extension, &mut rest)?;
    let whole = head.as_slice().chain(rest);
    match format {
        Format::Gltf => gltf::read(whole, sink),
        Format::Json => document::json(whole, sink),
        Format::Yaml => document::yaml(&lines::whole(whole, "YAML", sink)?, sink),
        Format::Xml => {
            let text = lines::whole(whole, "XML", sink)?;
            // A piece of a file, or a printout in angle brackets, is text.
            document::xml(&text, sink).or_else(|error| {
                if error.kind() == io::ErrorKind::InvalidData { text::read(text.as_bytes(), sink) } else { Err(error) }
            })
        }
        Format::Itk => itk::read(whole, sink),
        Format::Table(separator) => table::read(whole, separator, sink),
        Format::Text => text::read(whole, sink),
    }
}
