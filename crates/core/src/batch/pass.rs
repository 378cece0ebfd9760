//! One tile of items on its way through a batch function.
#![allow(unsafe_code, reason = "the caller's memory")]

use super::schedule::{SHORT_PAYS, SHORT_PAYS_OVER_CHEAP, Scheduler, Share, TOTAL_PAYS, TOTAL_PAYS_OVER_CHEAP};
use crate::kernel::{Detour, Path};
use crate::lane::{TILE_BYTES, Vector};

/// The most items in a tile.
pub(super) const MAX_ITEMS: usize = TILE_BYTES / size_of::<f32>();

/// The positions of a tile's items in their batch.
#[derive(Clone, Copy)]
pub(super) enum Positions<'a> {
    /// Consecutive ones, from this position.
    From(usize),
    /// The last one repeats up to the end of the list.
    Listed(&'a [usize; MAX_ITEMS]),
}

impl Positions<'_> {
    #[inline(always)]
    pub fn of(self, lane: usize) -> usize {
        match self {
            Self::From(start) => start + lane,
            Self::Listed(list) => list[lane % MAX_ITEMS],
        }
    }
}

/// The right to write the outputs at one position.
#[derive(Clone, Copy)]
pub(super) struct Item(usize);

impl Item {
    /// # Safety
    /// No other thread works on this position of the same outputs.
    #[inline(always)]
    pub unsafe fn new(position: usize) -> Self {
        Self(position)
    }

    #[inline(always)]
    pub fn position(self) -> usize {
        self.0
    }
}

/// In each set of lanes, bit i stands for the tile's item i.
pub(super) struct Pass<'a> {
    positions: Positions<'a>,
    count: usize,
    /// No position is as great as this.
    end: usize,
    /// Whether items may be left for a later pass.
    may_defer: bool,
    total_pays: Share,
    pub short: u64,
    pub general: u64,
    /// The items that this pass answers.
    pub taken: u64,
    /// The others, by the path that they wait for.
    pub deferred: [u64; 3],
    pub doubtful: u64,
    pub overflowed: u64,
    pub unconverged: u64,
}

impl<'a> Pass<'a> {
    /// # Safety
    /// `count` is from 1 to [`MAX_ITEMS`]. The positions are below `end`, and no other thread works on them.
    pub unsafe fn new(positions: Positions<'a>, count: usize, end: usize, may_defer: bool) -> Self {
        Self {
            positions,
            count,
            end,
            may_defer,
            total_pays: TOTAL_PAYS,
            short: 0,
            general: 0,
            taken: u64::MAX >> (64 - count),
            deferred: [0; 3],
            doubtful: 0,
            overflowed: 0,
            unconverged: 0,
        }
    }

    #[inline(always)]
    pub fn positions(&self) -> Positions<'a> {
        self.positions
    }

    /// How many vectors the items fill. They fit a tile, and all their lanes have positions in an array of this
    /// `length`. So it is zero for an array that is too short.
    #[inline(always)]
    pub fn blocks<V: Vector>(&self, length: usize) -> usize {
        let blocks = match self.positions {
            _ if length < self.end => 0,
            Positions::From(_) => self.count / V::WIDTH,
            Positions::Listed(_) => self.count.div_ceil(V::WIDTH),
        };
        blocks.min(TILE_BYTES / size_of::<V>())
    }

    /// Before the choice of a path: there is no short one.
    #[inline]
    pub fn merge_short_into_general(&mut self) {
        self.general |= core::mem::take(&mut self.short);
    }

    fn share(&self, lanes: u64) -> Share {
        (12 * lanes.count_ones() as usize).checked_div(self.count).unwrap_or(0)
    }
}

impl Scheduler for Pass<'_> {
    fn choose_path(&mut self) -> Path {
        let (short, general) = (self.short & self.taken, self.general & self.taken);
        let hard = self.taken & !(short | general);
        let path;
        (path, self.taken, self.deferred) = if short == self.taken || self.may_defer && self.share(short) >= SHORT_PAYS
        {
            (Path::Short, short, [0, general, hard])
        } else if general == self.taken || self.may_defer && self.share(hard) < self.total_pays {
            (Path::General, general, [short, 0, hard])
        } else {
            (Path::Total, self.taken, [0; 3])
        };
        path
    }

    fn favour_general(&mut self) {
        self.total_pays = TOTAL_PAYS_OVER_CHEAP;
        if self.share(self.short & self.taken) < SHORT_PAYS_OVER_CHEAP {
            self.merge_short_into_general();
        }
    }

    fn defer(&mut self, lanes: u64, detour: Detour) -> bool {
        let (limit, path) = detour.deferral();
        let are_few = self.may_defer && self.share(lanes) < limit;
        if are_few {
            self.deferred[path as usize] |= lanes & self.taken;
            self.taken &= !lanes;
        }
        are_few
    }

    #[inline(always)]
    fn doubt(&mut self, lanes: u64) {
        self.doubtful |= lanes;
    }

    #[inline(always)]
    fn note_overflow(&mut self, lanes: u64) {
        self.overflowed = lanes;
    }
}

/// The positions of the bits that are set.
#[inline(always)]
pub(super) fn each_bit(mut bits: u64) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let position = (bits != 0).then_some(bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        position
    })
}
