//! Bytes in any encoding to lines of bounded length.

use crate::read::prelude::*;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

const LONGEST_LINE: usize = 1 << 24;

/// Of a format that is held in memory.
const LARGEST_DOCUMENT: u64 = 1 << 26;

/// A line that does not end within this many bytes ends the file, which may be endless.
const LONGEST_SKIP: usize = 1 << 28;

/// Turns UTF-16, or the given encoding, into UTF-8. Other bytes pass as they are. `head` is the start of `source`.
pub fn decoded(source: impl Read, head: &[u8], given: Option<&'static Encoding>) -> io::Result<impl BufRead> {
    let encoding = given.or(match head {
        [1..=0x7f, 0, 1..=0x7f, 0, ..] => Some(UTF_16LE),
        [0, 1..=0x7f, 0, 1..=0x7f, ..] => Some(UTF_16BE),
        _ => None,
    });
    if matches!(head, [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..]) {
        return Err(io::Error::other("this is UTF-32; save it as UTF-8"));
    }
    let zeros = head.iter().take(1024).filter(|&&byte| byte == 0).count();
    if encoding.is_none() && Encoding::for_bom(head).is_none() && zeros > 4 {
        let has = |mark: &[u8]| memchr::memmem::find(head, mark).is_some();
        return Err(io::Error::other(match head {
            [b'P', b'K', ..] if has(b".npy") => "this is an .npz archive; unzip it, and name the .npy files inside",
            _ if head.starts_with(b"MATLAB") => "this is a binary MAT-file; save the matrix with writematrix",
            _ if has(b"[Content_Types]") || has(b"spreadsheet") => "this is not text; save a spreadsheet as CSV",
            _ => "this is not text, and no .npy or .glb file",
        }));
    }
    let mut builder = DecodeReaderBytesBuilder::new();
    builder.encoding(encoding).bom_override(true).strip_bom(true).utf8_passthru(true);
    Ok(BufReader::with_capacity(super::BUFFER_BYTES, builder.build(source)))
}

/// All of a document in this format.
pub fn whole(source: impl BufRead, format: &str, sink: &Sink) -> io::Result<String> {
    let mut bytes = Vec::new();
    if source.take(LARGEST_DOCUMENT + 1).read_to_end(&mut bytes)? as u64 > LARGEST_DOCUMENT {
        return Err(io::Error::other(format!("it is larger than the limit of 64 MiB for {format}")));
    }
    Ok(String::from_utf8(bytes).unwrap_or_else(|error| {
        let encoding = guessed_encoding(&[error.as_bytes()], Place::File, sink);
        encoding.decode_without_bom_handling(error.as_bytes()).0.into()
    }))
}

fn guessed_encoding(samples: &[&[u8]], place: Place, sink: &Sink) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    samples.iter().for_each(|bytes| _ = detector.feed(bytes, false));
    let encoding = detector.guess(None, Utf8Detection::Deny);
    sink.note(place, &format!("this is not UTF-8, so it is read as {}; --encoding names another", encoding.name()));
    encoding
}

pub struct Lines<R> {
    source: R,
    bytes: Vec<u8>,
    count: usize,
    after_return: bool,
    legacy: Option<&'static Encoding>,
}

impl<R: BufRead> Lines<R> {
    pub fn new(source: R) -> Self {
        Self { source, bytes: Vec::new(), count: 0, after_return: false, legacy: None }
    }

    /// Replaces `text` by the next line, and returns its number. A line that is too long is a fault, and comes as empty.
    pub fn next(&mut self, text: &mut String, sink: &Sink) -> io::Result<Option<usize>> {
        self.count += 1;
        let Some(length) = self.read_bytes()? else { return Ok(None) };
        text.clear();
        if length > LONGEST_LINE {
            sink.fault(Place::Line(self.count), "it is longer than the limit of 16 MiB; only JSON has none".into());
            return Ok((length <= LONGEST_SKIP).then_some(self.count));
        }
        match str::from_utf8(&self.bytes) {
            Ok(line) => text.push_str(line.trim_start_matches('\u{feff}')),
            Err(_) => text.push_str(&self.legacy_encoding(sink)?.decode_without_bom_handling(&self.bytes).0),
        }
        // Maya prints its answers as comments.
        if let Some(answer) = ["// Result:", "# Result:"].iter().find_map(|mark| text.strip_prefix(mark)) {
            *text = answer.trim_end_matches([' ', '/', '#']).into();
        }
        Ok(Some(self.count))
    }

    /// Returns the line's length. Only as much as the limit allows is kept.
    fn read_bytes(&mut self) -> io::Result<Option<usize>> {
        self.bytes.clear();
        if std::mem::take(&mut self.after_return) && self.source.fill_buf()?.first() == Some(&b'\n') {
            self.source.consume(1);
        }
        let mut length = 0;
        while length <= LONGEST_SKIP {
            let buffer = self.source.fill_buf()?;
            if buffer.is_empty() {
                return Ok((length > 0).then_some(length));
            }
            let end = memchr::memchr2(b'\n', b'\r', buffer);
            let taken = end.unwrap_or(buffer.len());
            length += taken;
            if length <= LONGEST_LINE {
                self.bytes.extend_from_slice(&buffer[..taken]);
            }
            self.after_return = buffer.get(taken) == Some(&b'\r');
            self.source.consume(taken + usize::from(end.is_some()));
            if end.is_some() {
                break;
            }
        }
        Ok(Some(length))
    }

    /// Guessed once, from this line and what follows it.
    fn legacy_encoding(&mut self, sink: &Sink) -> io::Result<&'static Encoding> {
        if let Some(encoding) = self.legacy {
            return Ok(encoding);
        }
        let encoding = guessed_encoding(&[&self.bytes, b"\n", self.source.fill_buf()?], Place::Line(self.count), sink);
        Ok(*self.legacy.insert(encoding))
    }
}
