//! A job's view of one tile of items: their numbers, and the choice of their path.
#![allow(unsafe_code, reason = "the caller's memory")]

use super::array::Array;
use super::load::{self, Census, Items, Surveyed};
use super::work::Work;
use crate::kernel::{Path, Triage};
use crate::lane::{Real, Tile, Vector, lanes};
use crate::math::{Mat3, Quat, Vec3};

/// In each mask, bit i stands for the tile's item i.
pub(super) struct Pass<'a, T> {
    pub work: &'a Work<T>,
    items: Items<'a>,
    count: usize,
    /// Whether items may be left for a later pass.
    may_defer: bool,
    /// With so many twelfths of the items hard, the general path no longer pays.
    most_hard: usize,
    pub census: Census,
    /// The items that this pass answers.
    pub taken: u64,
    /// The others, by the path that they wait for.
    pub deferred: [u64; 3],
    /// Items that may be bad. Single calls redo them, and learn why.
    pub doubtful: u64,
    /// Items whose results are not finite. Unless they are doubtful too, that is an overflow.
    pub overflowed: u64,
    pub unconverged: u64,
}

impl<'a, T: Real> Pass<'a, T> {
    /// # Safety
    /// The `count` items must exist, and fit a tile.
    pub unsafe fn new(work: &'a Work<T>, items: Items<'a>, count: usize, may_defer: bool) -> Self {
        let taken = u64::MAX >> (64 - count);
        Self {
            work,
            items,
            count,
            may_defer,
            most_hard: 3,
            census: Census::default(),
            taken,
            deferred: [0; 3],
            doubtful: 0,
            overflowed: 0,
            unconverged: 0,
        }
    }

    #[inline(always)]
    pub fn items(&self) -> Items<'a> {
        self.items
    }

    #[inline(always)]
    pub fn blocks<V: Vector>(&self) -> usize {
        self.count.div_ceil(V::WIDTH)
    }

    /// Loads the linear parts, and the translations if they are wanted. A matrix whose rest is then not finite and
    /// affine is doubtful.
    #[inline(always)]
    pub fn load<V: Vector<Element = T>, K: Triage>(
        &mut self,
        to: &mut Surveyed<V, K>,
        translations: Option<&mut Tile<V, Vec3<V>>>,
    ) {
        self.census = self.load_from(&self.work.matrices, to, translations);
    }

    /// Then the same for the partners. An item is short if both of its matrices are, and else hard.
    #[inline(always)]
    pub fn load_partners<V: Vector<Element = T>, K: Triage>(
        &mut self,
        to: &mut Surveyed<V, K>,
        translations: &mut Tile<V, Vec3<V>>,
    ) {
        if let Some(partners) = &self.work.partners {
            self.census.short &= self.load_from(partners, to, Some(translations)).short;
            self.census.general = 0;
        }
    }

    #[inline(always)]
    fn load_from<V: Vector<Element = T>, K: Triage>(
        &mut self,
        array: &Array<T>,
        to: &mut Surveyed<V, K>,
        translations: Option<&mut Tile<V, Vec3<V>>>,
    ) -> Census {
        // SAFETY: the promise made to `new`.
        let census = unsafe { load::surveyed(array, self.items, self.blocks::<V>(), to, translations) };
        self.doubtful |= census.bad;
        census
    }

    /// Loads the matrices' or the partners' linear parts, for a function that has one path. Those that are not finite are doubtful.
    #[inline(always)]
    pub fn load_unsurveyed<V: Vector<Element = T>>(&mut self, partners: bool, to: &mut Tile<V, Mat3<V>>) {
        let array = self.work.partners.as_ref().filter(|_| partners).unwrap_or(&self.work.matrices);
        // SAFETY: the promise made to `new`.
        self.doubtful |= unsafe { load::unsurveyed(array, self.items, self.blocks::<V>(), to) };
    }

    /// Loads the second input, and tells whether there is one. A vector of three gets a zero `w`.
    #[inline(always)]
    pub fn load_beside<V: Vector<Element = T>>(&self, to: &mut Tile<V, Quat<V>>) -> bool {
        self.load_vectors(|work| work.beside.as_ref(), to)
    }

    /// The same for any of the work's arrays whose items are three or four numbers.
    #[inline(always)]
    pub fn load_vectors<V: Vector<Element = T>>(
        &self,
        which: fn(&Work<T>) -> Option<&Array<T>>,
        to: &mut Tile<V, Quat<V>>,
    ) -> bool {
        // SAFETY: the promise made to `new`.
        let load = |array| unsafe { load::quads(array, self.items, self.blocks::<V>(), to) };
        which(self.work).map(load).is_some()
    }

    /// The same for quaternions. One that is no rotation is doubtful.
    #[inline(always)]
    pub fn load_rotations<V: Vector<Element = T>>(&mut self, to: &mut Tile<V, Quat<V>>) {
        self.load_beside(to);
        self.doubtful |= lanes!(|to| !(to.finite() & V::zero().below(to.size())));
    }

    /// Chooses one path for the tile, and defers the items that it cannot take.
    #[inline(always)]
    pub fn path<V: Vector<Element = T>>(&mut self, m: &Tile<V, Mat3<V>>) -> Path {
        let path = self.choose();
        if path == Path::Total {
            self.doubtful |= lanes!(|m| !m.finite());
        }
        path
    }

    /// For a job whose general path is cheap and serves short items too.
    pub fn favour_general(&mut self) {
        self.most_hard = 7;
        if self.share(self.census.short & self.taken) < 9 {
            self.census.general |= core::mem::take(&mut self.census.short);
        }
    }

    /// A path pays if it costs less than it saves the items that it takes, which then need no second pass.
    fn choose(&mut self) -> Path {
        let (short, general) = (self.census.short & self.taken, self.census.general & self.taken);
        let hard = self.taken & !(short | general);
        let path;
        (path, self.taken, self.deferred) = if short == self.taken || self.may_defer && self.share(short) >= 4 {
            (Path::Short, short, [0, general, hard])
        } else if general == self.taken || self.may_defer && self.share(hard) < self.most_hard {
            (Path::General, general, [short, 0, hard])
        } else {
            (Path::Total, self.taken, [0; 3])
        };
        path
    }

    /// In twelfths of the tile.
    fn share(&self, items: u64) -> usize {
        (12 * items.count_ones() as usize).checked_div(self.count).unwrap_or(0)
    }

    /// Defers items that would slow the rest of the tile, if they are below so many twelfths. Returns whether it did.
    pub fn put_off(&mut self, items: u64, twelfths: usize, path: Path) -> bool {
        let few = self.may_defer && self.share(items) < twelfths;
        if few {
            self.deferred[path as usize] |= items & self.taken;
            self.taken &= !items;
        }
        few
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
