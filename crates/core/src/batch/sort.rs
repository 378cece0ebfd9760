//! Runs a batch tile by tile. A tile takes one path, and items that need another wait until they fill a tile.

use super::load::{Items, MAX_ITEMS};
use super::pass::{Pass, each_bit};
use super::work::{Item, Single, Tally, Work};
use crate::error::Error;
use crate::lane::{Real, TILE_BYTES};
use core::ops::Range;

/// Fewer items than this take single calls.
pub(super) const SHORTEST_TILE: usize = 4;

/// A job's code for one tile, on one instruction set.
pub(super) type Kernel<T> = fn(&mut Pass<'_, T>);

/// The positions of items that wait for one path.
#[derive(Clone, Copy)]
struct Queue {
    items: [usize; MAX_ITEMS],
    length: usize,
}

struct Sorter<'a, T> {
    work: &'a Work<T>,
    single: Single<T>,
    kernel: Kernel<T>,
    tally: Tally,
}

/// The items must exist.
#[inline(never)]
pub(super) fn run_tiles<T: Real>(work: &Work<T>, items: Range<usize>, single: Single<T>, kernel: Kernel<T>) -> Tally {
    let mut sorter = Sorter { work, single, kernel, tally: Tally::default() };
    let mut queues = [Queue { items: [0; MAX_ITEMS], length: 0 }; 3];
    let (capacity, mut start) = (TILE_BYTES / size_of::<T>(), items.start);
    while start < items.end {
        let count = capacity.min(items.end - start);
        let deferred = if count == capacity {
            sorter.pass(Items::From(start), count, true)
        } else {
            sorter.drain(&mut Queue { items: core::array::from_fn(|lane| start + lane), length: count }, true)
        };
        for (queue, lanes) in queues.iter_mut().zip(deferred) {
            for lane in each_bit(lanes) {
                queue.items[queue.length % MAX_ITEMS] = start + lane;
                queue.length += 1;
                if queue.length == capacity {
                    sorter.drain(queue, false);
                }
            }
        }
        start += count;
    }
    for queue in &mut queues {
        sorter.drain(queue, false);
    }
    sorter.tally
}

impl<T: Real> Sorter<'_, T> {
    /// Empties a queue, and returns what was deferred.
    #[inline(never)]
    fn drain(&mut self, queue: &mut Queue, may_defer: bool) -> [u64; 3] {
        let count = core::mem::take(&mut queue.length);
        if count < SHORTEST_TILE {
            self.redo(Items::Listed(&queue.items), (1 << count) - 1, self.single);
            return [0; 3];
        }
        // Padding with a real item adds no path that the tile would not take anyway.
        let last = queue.items[(count - 1) % MAX_ITEMS];
        queue.items.get_mut(count..).unwrap_or_default().fill(last);
        self.pass(Items::Listed(&queue.items), count, may_defer)
    }

    #[inline(always)]
    fn pass(&mut self, items: Items<'_>, count: usize, may_defer: bool) -> [u64; 3] {
        #[allow(unsafe_code, reason = "the caller's memory")]
        // SAFETY: a batch runs only the items that all of its arrays have, and a queue holds at most a tile.
        let mut pass = unsafe { Pass::new(self.work, items, count, may_defer) };
        (self.kernel)(&mut pass);
        let Pass { taken, deferred, doubtful, overflowed, unconverged, .. } = pass;
        if unconverged != 0 {
            self.tally.unconverged += (unconverged & taken & !doubtful).count_ones() as usize;
        }
        if doubtful & taken != 0 {
            self.redo(items, doubtful & taken, self.single);
        }
        if overflowed != 0 {
            self.redo(items, overflowed & taken & !doubtful, |_| Err(Error::Overflow));
        }
        deferred
    }

    #[inline(never)]
    fn redo(&mut self, items: Items<'_>, lanes: u64, single: Single<T>) {
        let indices = each_bit(lanes).map(|lane| items.index(lane));
        self.tally = self.tally.and(Item::run_each(self.work, indices, single));
    }
}
