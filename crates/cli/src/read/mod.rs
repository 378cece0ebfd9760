//! From files to matrices.

mod block;
mod brackets;
mod gltf;
mod lines;
mod number;
mod order;
mod sink;
mod table;
mod text;
mod tokens;

use crate::event::{Chunk, Place};
use crate::options::Options;
use sink::Sink;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::mpsc::SyncSender;

const SCENE: &str = "
table     1 0 0 2      0 1 0 0       0 0 1 -1       0 0 0 1
crate     0 -3 0 0     2 0 0 1       0 0 4 0        0 0 0 1
leaning   1 0.5 0 0    0 1 0 0       0 0 1 3        0 0 0 1
mirror    -1 0 0 5     0 1 0 0       0 0 1 0        0 0 0 1
shadow    0.8 0 0.6 4  0 0 0 0       -0.6 0 0.8 0   0 0 0 1
dust      1e-20 0 0 0  0 0 -1e-20 2  0 1e-20 0 0    0 0 0 1";

/// So many bytes tell a file's format.
const HEAD_BYTES: u64 = 1 << 16;

pub fn all(options: &Options, sender: SyncSender<Chunk>) {
    let read = |name: &Path, source: io::Result<Box<dyn Read>>| {
        let mut sink = Sink::new(name.display().to_string(), options, &sender);
        if let Err(error) = source.and_then(|source| one(name, source, &mut sink)) {
            sink.fault(Place::File, error.to_string());
        }
        sink.flush();
    };
    if options.files.is_empty() {
        read(Path::new("the built-in scene"), Ok(Box::new(SCENE.as_bytes())));
    }
    for path in &options.files {
        if path == Path::new("-") {
            read(Path::new("<stdin>"), Ok(Box::new(io::stdin())));
        } else {
            read(path, File::open(path).map(|file| Box::new(file) as Box<dyn Read>));
        }
    }
}

fn one(name: &Path, mut source: Box<dyn Read>, sink: &mut Sink<'_>) -> io::Result<()> {
    let mut head = Vec::new();
    source.by_ref().take(HEAD_BYTES).read_to_end(&mut head)?;
    let whole = head.as_slice().chain(source);
    if gltf::is_binary(name, &head) {
        return gltf::read(gltf::json_chunk(whole)?, sink);
    }
    let decoded = lines::decoded(whole, &head, sink.options.encoding)?;
    if gltf::is_text(name, &head) { gltf::read(decoded, sink) } else { text::read(decoded, sink) }
}
