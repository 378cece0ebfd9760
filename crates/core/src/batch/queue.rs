//! Runs a range of items tile by tile. Deferred items wait in a queue for their path, until they fill a tile.
#![allow(unsafe_code, reason = "the caller's memory")]

use super::error::BatchError;
use super::pass::{Item, MAX_ITEMS, Pass, Positions, each_bit};
use crate::error::Error;
use core::ops::Range;

/// Fewer items than this take single calls.
const SHORTEST_TILE: usize = 4;

/// What became of some items.
#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    pub first_error: Option<BatchError>,
    pub unconverged: usize,
}

impl Tally {
    #[inline]
    pub fn and(self, other: Self) -> Self {
        let first_error = match (self.first_error, other.first_error) {
            (Some(ours), Some(theirs)) if theirs.index < ours.index => Some(theirs),
            (ours, theirs) => ours.or(theirs),
        };
        Self { first_error, unconverged: self.unconverged + other.unconverged }
    }
}

/// A batch function with its arguments, whatever their types. One copy of this file then serves all.
#[derive(Clone, Copy)]
pub(super) struct Worker<'a> {
    /// Does one item, and tells whether it converged.
    pub single: &'a (dyn Fn(Item) -> Result<bool, Error> + Sync),
    /// Gives a bad item its NaN.
    pub fail: &'a (dyn Fn(Item) + Sync),
    /// Does one tile. Scalar code has none.
    pub tile: Option<&'a (dyn Fn(&mut Pass<'_>) + Sync)>,
    /// The items in a full tile.
    pub capacity: usize,
}

/// The positions of items that wait for one path.
#[derive(Clone, Copy)]
struct Queue {
    positions: [usize; MAX_ITEMS],
    length: usize,
}

/// One thread's work on its range. Every position that it meets is of that range.
struct Progress<'a> {
    worker: Worker<'a>,
    end: usize,
    tally: Tally,
}

impl Worker<'_> {
    /// # Safety
    /// No other thread works on these positions.
    #[inline]
    pub unsafe fn run(self, positions: Range<usize>) -> Tally {
        let mut progress = Progress { worker: self, end: positions.end, tally: Tally::default() };
        if self.tile.is_some() && positions.len() >= SHORTEST_TILE {
            progress.by_tiles(positions.start);
        } else {
            positions.for_each(|position| progress.finish(position, self.single));
        }
        progress.tally
    }
}

impl Progress<'_> {
    #[inline(always)]
    fn finish(&mut self, index: usize, single: &dyn Fn(Item) -> Result<bool, Error>) {
        // SAFETY: the position is of this thread's range.
        let item = unsafe { Item::new(index) };
        match single(item) {
            Ok(converged) => self.tally.unconverged += usize::from(!converged),
            Err(cause) => {
                (self.worker.fail)(item);
                self.tally = self.tally.and(Tally { first_error: Some(BatchError { index, cause }), unconverged: 0 });
            }
        }
    }

    #[inline(never)]
    fn by_tiles(&mut self, mut start: usize) {
        let mut queues = [Queue { positions: [0; MAX_ITEMS], length: 0 }; 3];
        let capacity = self.worker.capacity.clamp(1, MAX_ITEMS);
        while start < self.end {
            let count = capacity.min(self.end - start);
            let deferred = if count == capacity {
                self.pass(Positions::From(start), count, true)
            } else {
                self.drain(&mut Queue { positions: core::array::from_fn(|lane| start + lane), length: count }, true)
            };
            for (queue, lanes) in queues.iter_mut().zip(deferred) {
                for lane in each_bit(lanes) {
                    queue.positions[queue.length % MAX_ITEMS] = start + lane;
                    queue.length += 1;
                    if queue.length == capacity {
                        self.drain(queue, false);
                    }
                }
            }
            start += count;
        }
        for queue in &mut queues {
            self.drain(queue, false);
        }
    }

    /// Empties a queue, and returns what was deferred.
    #[inline(never)]
    fn drain(&mut self, queue: &mut Queue, may_defer: bool) -> [u64; 3] {
        let count = core::mem::take(&mut queue.length);
        if count < SHORTEST_TILE {
            self.redo(Positions::Listed(&queue.positions), (1 << count) - 1, self.worker.single);
            return [0; 3];
        }
        // Padding with a real item adds no path that the tile would not take anyway.
        let last = queue.positions[(count - 1) % MAX_ITEMS];
        queue.positions.get_mut(count..).unwrap_or_default().fill(last);
        self.pass(Positions::Listed(&queue.positions), count, may_defer)
    }

    #[inline(always)]
    fn pass(&mut self, positions: Positions<'_>, count: usize, may_defer: bool) -> [u64; 3] {
        // SAFETY: the positions are of this thread's range, and a queue holds at most a tile.
        let mut pass = unsafe { Pass::new(positions, count, self.end, may_defer) };
        self.worker.tile.inspect(|tile| tile(&mut pass));
        let Pass { taken, deferred, doubtful, overflowed, unconverged, .. } = pass;
        if unconverged != 0 {
            self.tally.unconverged += (unconverged & taken & !doubtful).count_ones() as usize;
        }
        if doubtful & taken != 0 {
            self.redo(positions, doubtful & taken, self.worker.single);
        }
        if overflowed != 0 {
            self.redo(positions, overflowed & taken & !doubtful, &|_| Err(Error::Overflow));
        }
        deferred
    }

    #[inline(never)]
    fn redo(&mut self, positions: Positions<'_>, lanes: u64, single: &dyn Fn(Item) -> Result<bool, Error>) {
        each_bit(lanes).for_each(|lane| self.finish(positions.of(lane), single));
    }
}
