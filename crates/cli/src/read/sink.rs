//! Collects one file's events into chunks, and settles orders that only the neighbouring matrices tell.

use super::order::{Written, interpret};
use crate::event::{Chunk, Event, Found, Place, Reason};
use crate::options::{Options, Order, Shape};
use polar_decomp::Mat4;
use std::sync::mpsc::SyncSender;

const CHUNK_EVENTS: usize = 4096;
const CHUNK_LABEL_BYTES: usize = 1 << 20;

const ASSUMED: &str =
    "nothing tells the order of these numbers, so they are read by rows; --order rows or --order columns settles it";
const ROW_VECTORS: &str =
    "this has a perspective row; if that is a translation, as with row vectors, pass --order columns";
const HOMOGENEOUS: &str = "this 3x3 is read as a linear map of space; for a transform of the plane, pass --2d";

pub struct Sink<'a> {
    pub options: &'a Options,
    file: String,
    sender: &'a SyncSender<Chunk>,
    events: Vec<(Place, Event)>,
    label_bytes: usize,
    /// What the last matrix with a telling (0, 0, 0, 1) said.
    order: Option<Order>,
    /// Each is given once a file.
    notes: Vec<&'static str>,
    /// Whether there has been a matrix or a fault.
    pub started: bool,
    /// Whether the report has ended, so that reading on is useless.
    pub closed: bool,
}

impl<'a> Sink<'a> {
    pub fn new(file: String, options: &'a Options, sender: &'a SyncSender<Chunk>) -> Self {
        Self {
            options,
            file,
            sender,
            events: Vec::new(),
            label_bytes: 0,
            order: None,
            notes: Vec::new(),
            started: false,
            closed: false,
        }
    }

    pub fn push(&mut self, place: Place, event: Event) {
        self.started |= !matches!(event, Event::Note(_));
        if let Event::Matrix(found) = &event {
            self.label_bytes += found.label.len();
        }
        self.events.push((place, event));
        if self.events.len() >= CHUNK_EVENTS || self.label_bytes >= CHUNK_LABEL_BYTES {
            self.flush();
        }
    }

    pub fn fault(&mut self, place: Place, cause: String) {
        self.push(place, Event::Fault(cause));
    }

    pub fn written(&mut self, written: Written) {
        self.push(Place::Line(written.line), interpret(written, self.options).map_or_else(Event::Fault, Event::Matrix));
    }

    pub fn flush(&mut self) {
        let told = |(_, event): &(Place, Event)| match event {
            Event::Matrix(found) if found.reason == Reason::LastRow => Some(found.order),
            _ => None,
        };
        self.order = self.order.or_else(|| self.events.iter().find_map(told));
        let (mut events, mut notes) =
            (std::mem::replace(&mut self.events, Vec::with_capacity(CHUNK_EVENTS)), Vec::new());
        for (index, entry) in events.iter_mut().enumerate() {
            self.order = told(entry).or(self.order);
            if let (place, Event::Matrix(found)) = entry {
                self.follow_neighbours(found);
                if let Some(note) = doubt(found).filter(|note| !self.notes.contains(note)) {
                    self.notes.push(note);
                    notes.push((index + notes.len(), (*place, Event::Note(note.to_owned()))));
                }
            }
        }
        notes.into_iter().for_each(|(index, note)| events.insert(index, note));
        self.label_bytes = 0;
        self.closed |= self.sender.send(Chunk { file: self.file.clone(), events }).is_err();
    }

    fn follow_neighbours(&self, found: &mut Found) {
        let open = found.shape == Shape::Full && matches!(found.reason, Reason::Assumed | Reason::Layout);
        if let Some(order) = self.order.filter(|_| open) {
            (found.order, found.reason) = (order, Reason::Neighbours);
            if order == Order::Columns {
                found.matrix = Mat4::from_rows(found.matrix.to_cols());
            }
        }
    }
}

fn doubt(found: &Found) -> Option<&'static str> {
    let [x, y, z, w] = found.matrix.to_rows();
    match found.reason {
        Reason::Assumed => Some(ASSUMED),
        Reason::Notation(_) if found.order == Order::Rows && [x[3], y[3], z[3]] == [0.0; 3] && w[..3] != [0.0; 3] => {
            Some(ROW_VECTORS)
        }
        _ if found.shape == Shape::Linear && z[..3] == [0.0, 0.0, 1.0] && [x[2], y[2]] != [0.0; 2] => Some(HOMOGENEOUS),
        _ => None,
    }
}
