//! A job's view of one tile of items: their numbers, the choice of their path, and where their results go.

use super::array::{Array, Flat};
use super::load::{self, Buffer, Census, Destination, Items};
use super::work::Work;
use crate::kernel::{Look, Survey};
use crate::lane::{Block, MAX_NUMBERS, Real, Target, Tile, Vector, lanes, lazy};
use crate::math::{Mat3, Mat4, Quat, Vec3};
use core::mem::MaybeUninit;

/// The ways through a job, from the cheapest. A matrix alone decides which of them can take it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Path {
    Short,
    General,
    /// Takes any matrix, and gives the bits of the other two where they apply. Only its results can overflow.
    Total,
}

/// In each mask, bit i stands for the tile's item i.
pub(super) struct Pass<'a, T> {
    pub work: &'a Work<T>,
    items: Items<'a>,
    count: usize,
    /// Whether items may be left for a later pass.
    may_defer: bool,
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
    /// The `count` items must exist, and fit a tile.
    pub fn new(work: &'a Work<T>, items: Items<'a>, count: usize, may_defer: bool) -> Self {
        let taken = u64::MAX >> (64 - count);
        Self {
            work,
            items,
            count,
            may_defer,
            census: Census::default(),
            taken,
            deferred: [0; 3],
            doubtful: 0,
            overflowed: 0,
            unconverged: 0,
        }
    }

    #[inline(always)]
    fn blocks<V: Vector>(&self) -> usize {
        self.count.div_ceil(V::WIDTH)
    }

    /// Calls `job` with the linear parts and their surveys.
    #[inline(always)]
    pub fn with_linear<V: Vector<Element = T>, K: Look>(
        &mut self,
        job: impl FnOnce(&mut Self, &mut Tile<V, Mat3<V>>, &mut Tile<V, Survey<V>>),
    ) {
        self.with_matrices::<V, K>(&self.work.matrices, core::ptr::null_mut(), job);
    }

    /// The same with the translations too. A matrix whose rest is not finite and affine is doubtful.
    #[inline(always)]
    pub fn with_transforms<V: Vector<Element = T>, K: Look>(
        &mut self,
        job: impl FnOnce(&mut Self, &mut Tile<V, Mat3<V>>, &mut Tile<V, Survey<V>>, &Tile<V, Vec3<V>>),
    ) {
        self.with_transforms_of::<V, K>(&self.work.matrices, job);
    }

    /// The same for the partners. An item is then short if both of its matrices are, and else hard.
    #[inline(always)]
    pub fn with_partners<V: Vector<Element = T>, K: Look>(
        &mut self,
        job: impl FnOnce(&mut Self, &mut Tile<V, Mat3<V>>, &mut Tile<V, Survey<V>>, &Tile<V, Vec3<V>>),
    ) {
        let (Some(partners), short) = (&self.work.partners, self.census.short) else { return };
        self.with_transforms_of::<V, K>(partners, |pass, m, survey, t| {
            (pass.census.short, pass.census.general) = (pass.census.short & short, 0);
            job(pass, m, survey, t);
        });
    }

    #[inline(always)]
    fn with_transforms_of<V: Vector<Element = T>, K: Look>(
        &mut self,
        array: &Array<T>,
        job: impl FnOnce(&mut Self, &mut Tile<V, Mat3<V>>, &mut Tile<V, Survey<V>>, &Tile<V, Vec3<V>>),
    ) {
        // SAFETY: the items fit, and the tile is set before the job gets it.
        let translations = &mut unsafe { V::unset_tile(self.blocks::<V>()) };
        self.with_matrices::<V, K>(array, V::first_block(translations), |pass, m, survey| {
            job(pass, m, survey, translations)
        });
    }

    #[inline(always)]
    fn with_matrices<V: Vector<Element = T>, K: Look>(
        &mut self,
        array: &Array<T>,
        translations: *mut Vec3<V>,
        job: impl FnOnce(&mut Self, &mut Tile<V, Mat3<V>>, &mut Tile<V, Survey<V>>),
    ) {
        let blocks = self.blocks::<V>();
        // SAFETY: the items exist and fit, and the tiles are then set.
        unsafe {
            let (m, survey) = (&mut V::unset_tile(blocks), &mut V::unset_tile(blocks));
            let (linear, surveys, census) = (V::first_block(m), V::first_block(survey), &raw mut self.census);
            load::matrices::<V, K>(array, self.items, blocks, &Destination { linear, surveys, translations, census });
            self.doubtful |= self.census.bad;
            job(self, m, survey);
        }
    }

    /// Calls `job` with the second input, if there is one. A vector of three gets a zero `w`.
    #[inline(always)]
    pub fn with_beside<V: Vector<Element = T>>(&mut self, job: impl FnOnce(&mut Self, Option<&Tile<V, Quat<V>>>)) {
        // SAFETY: the items exist and fit, and the tile is set if it is passed on.
        unsafe {
            let (blocks, beside) = (self.blocks::<V>(), self.work.beside.as_ref());
            let tile = &mut V::unset_tile(blocks);
            if let Some(array) = beside {
                load::quads(array, self.items, blocks, V::first_block(tile));
            }
            job(self, beside.map(|_| &*tile));
        }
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

    /// A path pays if it costs less than it saves the items that it takes, which then need no second pass.
    fn choose(&mut self) -> Path {
        let (short, general) = (self.census.short & self.taken, self.census.general & self.taken);
        let hard = self.taken & !(short | general);
        let path;
        (path, self.taken, self.deferred) = if short == self.taken || self.may_defer && self.share(short) >= 4 {
            (Path::Short, short, [0, general, hard])
        } else if general == self.taken || self.may_defer && self.share(hard) < 3 {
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

    /// Defers items that would slow the rest of the tile, if they are few. Returns whether it did.
    pub fn put_off(&mut self, items: u64) -> bool {
        let few = self.may_defer && self.share(items) < 3;
        if few {
            self.deferred[Path::Total as usize] |= items & self.taken;
            self.taken &= !items;
        }
        few
    }

    /// Writes the results that `stage` gives for each block to the first output.
    #[inline(always)]
    pub fn store<V: Vector<Element = T>, R: Flat<V>>(&mut self, stage: impl Fn(Block) -> R) {
        self.store_to(0, stage);
    }

    /// The same to any output, if the batch has it. Its items must be `R`s.
    #[inline(never)]
    pub fn store_to<V: Vector<Element = T>, R: Flat<V>>(&mut self, output: usize, stage: impl Fn(Block) -> R) {
        let Some(Some(array)) = self.work.outputs.get(output) else { return };
        debug_assert!(array.rows * array.cols == R::NUMBERS);
        // Deferred items may be written, since they get their results later. But not if the output is an input too.
        let keeps_starts = self.work.in_place() && (self.deferred != [0; 3] || self.doubtful != 0);
        let mut buffer = Buffer::<MAX_NUMBERS>(MaybeUninit::uninit());
        let copies = buffer.0.as_mut_ptr().cast::<T>();
        let first = match self.items {
            Items::From(start) if !keeps_starts => array.item(start),
            _ => copies,
        };
        let (blocks, stage) = (self.blocks::<V>(), &stage);
        V::Target::run(
            #[inline(always)]
            move || {
                for block in 0..blocks {
                    // SAFETY: the items exist, or the buffer has room.
                    unsafe { store_block(&stage(Block(block)), first.add(block * V::WIDTH * R::NUMBERS)) };
                }
            },
        );
        if first == copies {
            for lane in each_bit(self.taken & !self.doubtful) {
                // SAFETY: the item exists, and the buffer has its result.
                unsafe {
                    array
                        .item(self.items.index(lane))
                        .copy_from_nonoverlapping(copies.add(lane * R::NUMBERS), R::NUMBERS)
                };
            }
        }
    }

    /// Writes one 3×3 field of a tile to an output, in that output's order.
    #[inline(always)]
    pub fn store_factor<V: Vector<Element = T>, X: Copy>(
        &mut self,
        output: usize,
        tile: &Tile<V, X>,
        field: impl Fn(&X) -> &Mat3<V>,
    ) {
        self.store_any_factor::<V>(output, &|block| field(&tile[block]));
    }

    /// Writes as much of each transform as the first output has room for, in that output's order.
    #[inline(always)]
    pub fn store_transforms<V: Vector<Element = T>>(&mut self, tile: &Tile<V, Mat4<V>>) {
        let Some(array) = self.work.outputs[0] else { return };
        match array.rows * array.cols {
            9 => self.store_entries::<V, 9>(tile, &array.transform_entries()),
            12 => self.store_entries::<V, 12>(tile, &array.transform_entries()),
            _ => self.store_entries::<V, 16>(tile, &array.transform_entries()),
        }
    }

    #[inline(always)]
    fn store_entries<V: Vector<Element = T>, const N: usize>(&mut self, tile: &Tile<V, Mat4<V>>, places: &[usize; 16]) {
        self.store::<V, [V; N]>(lazy!(|tile| {
            // SAFETY: a matrix is nothing but its entries.
            let (entries, mut item) = (unsafe { &*core::ptr::from_ref(tile).cast::<[V; 16]>() }, [V::zero(); N]);
            for number in 0..N {
                item[number] = entries[places[number] % 16];
            }
            item
        }));
    }

    /// One copy serves all jobs.
    #[inline(always)]
    fn store_any_factor<'t, V: Vector<Element = T> + 't>(
        &mut self,
        output: usize,
        factor: &dyn Fn(Block) -> &'t Mat3<V>,
    ) {
        let transposed = matches!(self.work.outputs.get(output), Some(Some(array)) if array.row_step != 1);
        self.store_to(
            output,
            #[inline(always)]
            |block| if transposed { factor(block).transpose() } else { *factor(block) },
        );
    }
}

/// Writes one block of results as packed items.
///
/// # Safety
/// There must be room for a block of items from `first` on.
#[inline(always)]
unsafe fn store_block<V: Vector, R: Flat<V>>(results: &R, first: *mut V::Element) {
    const { assert!(R::NUMBERS <= MAX_NUMBERS) };
    let (vectors, count) = (core::ptr::from_ref(results).cast::<V>(), R::NUMBERS);
    // SAFETY: the caller's promise. A result is so many vectors, and a vector is nothing but its numbers.
    unsafe {
        if const { R::NUMBERS >= 4 } {
            return V::scatter(vectors, count, first);
        }
        for lane in 0..V::WIDTH {
            (0..count).for_each(|n| *first.add(lane * count + n) = *vectors.add(n).cast::<V::Element>().add(lane));
        }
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
