//! From analysed matrices to standard output, and from faults to standard error.

mod digits;
mod doubts;
mod human;
mod json;
mod repeats;

use crate::analysis::{Kind, analyse};
use crate::event::{Chunk, Event, Found};
use crate::options::Options;
use repeats::Repeats;
use std::borrow::Cow;
use std::collections::BTreeSet;
use std::io::{self, Write};
use std::sync::mpsc::Receiver;

/// So many matrices' results fit in the cache.
const BATCH: usize = 128;

#[derive(Default)]
struct Summary {
    kinds: [usize; Kind::NAMES.len()],
    mirrored: usize,
    shown: usize,
    faults: usize,
}

/// Returns whether all the input was good.
pub fn all(options: &Options, chunks: Receiver<Chunk>) -> io::Result<bool> {
    let (mut summary, mut out, mut errors) = (Summary::default(), String::new(), String::new());
    // Each doubt is voiced once a file.
    let (mut repeats, mut voiced) = (Repeats::default(), BTreeSet::new());
    for Chunk { file, events } in chunks {
        let found =
            events.iter().filter_map(|(_, event)| if let Event::Matrix(found) = event { Some(found) } else { None });
        let found: Vec<&Found> = found.collect();
        let mut analyses = found.chunks(BATCH).flat_map(|batch| analyse(batch, options));
        for (place, event) in &events {
            summary.faults += usize::from(matches!(event, Event::Fault(_)));
            let mut say = |message: &str| {
                if repeats.admits(&file, message) {
                    errors.extend([&printable(&format!("{file}{place}: {message}")), "\n"]);
                }
            };
            match event {
                Event::Fault(cause) => say(cause),
                Event::Note(note) => say(&format!("note: {note}")),
                Event::Matrix(found) => match analyses.next().expect("each matrix has one") {
                    Ok(analysis) => {
                        summary.kinds[analysis.kind as usize] += 1;
                        summary.mirrored += usize::from(analysis.mirrored);
                        let numbered = || Found { label: format!("matrix {}", summary.total()), ..*found };
                        let unnamed = found.label.is_empty().then(numbered);
                        let found = unnamed.as_ref().unwrap_or(found);
                        if !options.odd || analysis.is_odd() {
                            summary.shown += 1;
                            let write = if options.json { json::write } else { human::write };
                            write(&mut out, (&file, place), found, &analysis);
                        }
                        let fresh =
                            doubts::of(found, &analysis, options).filter(|&it| voiced.insert((file.clone(), it)));
                        fresh.for_each(|doubt| say(&format!("note: {doubt}")));
                    }
                    Err(cause) => {
                        summary.faults += 1;
                        say(cause);
                    }
                },
            }
        }
        io::stdout().write_all(out.as_bytes())?;
        // Nothing could be said of this failure.
        _ = io::stderr().write_all(errors.as_bytes());
        out.clear();
        errors.clear();
    }
    repeats.counts().for_each(|line| _ = writeln!(io::stderr(), "{}", printable(&line)));
    if !options.json && (summary.total() > 0 || summary.faults == 0) {
        writeln!(io::stdout(), "{}", summary.text(options))?;
    }
    io::stdout().flush().map(|()| summary.faults == 0)
}

impl Summary {
    fn total(&self) -> usize {
        self.kinds.iter().sum()
    }

    fn text(&self, options: &Options) -> String {
        let counted =
            self.kinds.iter().zip(Kind::NAMES).filter(|&(&count, name)| count > 0 || name != Kind::Perspective.name());
        let kinds: Vec<String> = counted.map(|(count, name)| format!("{count} {name}")).collect();
        let (total, noun) = (self.total(), if self.total() == 1 { "matrix" } else { "matrices" });
        let odd = if options.odd { format!("\n{} of {total} need a look", self.shown) } else { String::new() };
        format!(
            "{}{total} {noun}: {}; {} mirrored{odd}",
            if self.shown > 0 { "\n" } else { "" },
            kinds.join(", "),
            self.mirrored
        )
    }
}

/// Whether a terminal would act on it: a control character, a line separator, or a change of writing direction.
fn is_active(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// With JSON's escape for each active character.
fn printable(text: &str) -> Cow<'_, str> {
    let escaped = |c: char| if is_active(c) { format!("\\u{:04x}", u32::from(c)) } else { c.to_string() };
    if text.contains(is_active) { text.chars().map(escaped).collect::<String>().into() } else { text.into() }
}
