//! Collects one file's events into chunks, settles orders that only neighbours tell, and keeps the count of numbers
//! that are in no matrix.

use crate::read::prelude::*;
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::sync::mpsc::SyncSender;

const CHUNK_EVENTS: usize = 4096;
const CHUNK_LABEL_BYTES: usize = 1 << 20;

enum Pending {
    Written(Written),
    Event(Event),
}

/// The source shares it with the parser, so it changes behind `&`.
pub struct Sink<'a> {
    pub options: &'a Options,
    sender: &'a SyncSender<Chunk>,
    file: String,
    is_closed: Cell<bool>,
    state: RefCell<State>,
}

#[derive(Default)]
struct State {
    pending: Vec<(Place, Pending)>,
    label_bytes: usize,
    /// For each form and count of numbers, the last order that was evident.
    orders: Vec<((Form, usize), Order)>,
    /// Each is given once a file.
    notes: BTreeSet<String>,
    /// How many numbers were left out, and where the first is.
    unread: Option<(usize, Place)>,
    /// Whether there has been a matrix or a fault.
    has_answer: bool,
    has_3x3: bool,
}

impl<'a> Sink<'a> {
    pub fn new(file: String, options: &'a Options, sender: &'a SyncSender<Chunk>) -> Self {
        Self { options, sender, file, is_closed: Cell::new(false), state: RefCell::default() }
    }

    /// Whether the report has ended, so that reading on is useless.
    pub fn is_closed(&self) -> bool {
        self.is_closed.get()
    }

    pub fn hand_on(&self, place: Place, label: &str, outcome: Result<(Vec<f64>, Form), String>) {
        let written = |(numbers, form)| Pending::Written(Written { label: label.into(), numbers, form });
        self.push(place, label.len(), outcome.map_or_else(|cause| Pending::Event(Event::Fault(cause)), written));
    }

    /// A matrix whose format leaves no doubt.
    pub fn found(&self, place: Place, found: Found) {
        self.push(place, found.label.len(), Pending::Event(Event::Matrix(found)));
    }

    pub fn fault(&self, place: Place, cause: String) {
        self.push(place, cause.len(), Pending::Event(Event::Fault(cause)));
    }

    pub fn note(&self, place: Place, note: &str) {
        let state = &mut *self.state.borrow_mut();
        if state.notes.insert(note.into()) {
            state.pending.push((place, Pending::Event(Event::Note(note.into()))));
        }
    }

    /// Counts numbers that are part of no matrix and no label.
    pub fn left_out(&self, count: usize, place: impl FnOnce() -> Place) {
        if count > 0 {
            self.state.borrow_mut().unread.get_or_insert_with(|| (0, place())).0 += count;
        }
    }

    /// For a format in which no matrix is an answer too.
    pub fn may_be_empty(&self) {
        self.state.borrow_mut().has_answer = true;
    }

    fn push(&self, place: Place, bytes: usize, pending: Pending) {
        let mut state = self.state.borrow_mut();
        state.pending.push((place, pending));
        (state.label_bytes, state.has_answer) = (state.label_bytes + bytes, true);
        if state.pending.len() >= CHUNK_EVENTS || state.label_bytes >= CHUNK_LABEL_BYTES {
            drop(state);
            self.flush();
        }
    }

    pub fn flush(&self) {
        let State { pending, orders, label_bytes, has_3x3, .. } = &mut *self.state.borrow_mut();
        let told = |pending: &Pending| match pending {
            Pending::Written(it) => Some(((it.form, it.numbers.len()), it.evidence(self.options)?.0)),
            Pending::Event(_) => None,
        };
        // Until a matrix of its form has told the order, the first one to come does.
        let evidence: Vec<_> = pending.iter().map(|(_, pending)| told(pending)).collect();
        for &(kind, order) in evidence.iter().flatten() {
            if orders.iter().all(|known| known.0 != kind) {
                orders.push((kind, order));
            }
        }
        let mut events = Vec::with_capacity(pending.len());
        for ((place, pending), told) in pending.drain(..).zip(evidence) {
            let event = match pending {
                Pending::Event(event) => event,
                Pending::Written(written) => {
                    let known = orders.iter_mut().find(|known| known.0 == (written.form, written.numbers.len()));
                    let neighbours = known.map(|known| std::mem::replace(known, told.unwrap_or(*known)).1);
                    let found = written.interpret(neighbours, self.options);
                    *has_3x3 |= found.as_ref().is_ok_and(|found| found.shape == Shape::Linear);
                    found.map_or_else(Event::Fault, Event::Matrix)
                }
            };
            events.push((place, event));
        }
        *label_bytes = 0;
        if !events.is_empty() && self.sender.send(Chunk { file: self.file.clone(), events }).is_err() {
            self.is_closed.set(true);
        }
    }

    pub fn finish(&self) {
        self.flush();
        let unread = self.state.borrow_mut().unread.take();
        if let Some((count, first)) = unread {
            let which = if count == 1 { "1 number is".into() } else { format!("{count} numbers, from here on, are") };
            let hint = if self.state.borrow().has_3x3 { "; a 3x3's translation may be among them" } else { "" };
            self.note(first, &format!("{which} in no matrix, and left out{hint}"));
        }
        if !self.state.borrow().has_answer {
            self.fault(Place::File, "no matrix found".into());
        }
        self.flush();
    }
}
