//! From the caller's memory to tiles. This knows every layout and no job.

use super::array::Array;
use crate::kernel::{Look, Survey};
use crate::lane::{Mask, Real, TILE_BYTES, Target, Vector};
use crate::math::{Mat3, Quat, Vec3, Vec4};
use core::mem::MaybeUninit;

/// The most items in a tile.
pub(super) const MAX_ITEMS: usize = TILE_BYTES / size_of::<f32>();

/// The items of a tile.
#[derive(Clone, Copy)]
pub(super) enum Items<'a> {
    /// Whole blocks of consecutive ones, from this position.
    From(usize),
    /// The last one repeats up to the end of its block.
    Listed(&'a [usize; MAX_ITEMS]),
}

impl Items<'_> {
    #[inline(always)]
    pub fn index(self, lane: usize) -> usize {
        match self {
            Self::From(start) => start + lane,
            Self::Listed(list) => list[lane % MAX_ITEMS],
        }
    }
}

/// Room for `N` numbers of each item of a tile.
#[repr(align(64))]
pub(super) struct Buffer<const N: usize>(pub MaybeUninit<[[u8; TILE_BYTES]; N]>);

/// How a matrix lies, for those layouts that load as quads of adjacent numbers. A line is a column, or else a row.
#[derive(Clone, Copy, PartialEq)]
enum Lines {
    /// Three of three.
    Packed,
    /// Three of three, four numbers apart.
    Corner,
    /// Four columns of three, or three rows of four.
    Twelve,
    /// Four of four.
    Sixteen,
}

impl Lines {
    /// Where the third quad starts. It overlaps the second, if it would otherwise end beyond the matrix.
    #[inline(always)]
    fn third(self) -> usize {
        match self {
            Self::Packed => 5,
            Self::Corner => 7,
            Self::Twelve | Self::Sixteen => 8,
        }
    }
}

/// Matrices that lie at equal distances, in a layout that loads as quads.
#[derive(Clone, Copy)]
struct Run<T> {
    first: *mut T,
    stride: isize,
    lines: Lines,
    by_rows: bool,
}

impl<T: Real> Run<T> {
    /// The items as they lie if they can, and else as copied to the buffer.
    ///
    /// # Safety
    /// The first `count` items must exist, and fit a tile.
    #[inline(always)]
    unsafe fn of(array: &Array<T>, items: Items<'_>, count: usize, buffer: &mut Buffer<16>) -> Self {
        let by_rows = array.row_step != 1;
        let stored = if by_rows { array.transposed() } else { *array };
        let lines = match (stored.rows, stored.cols, stored.row_step, stored.col_step) {
            (3, 3, 1, 3) => Some(Lines::Packed),
            (3, 3, 1, 4) => Some(Lines::Corner),
            (3, 4, 1, 3) | (4, 3, 1, 4) => Some(Lines::Twelve),
            (4, 4, 1, 4) => Some(Lines::Sixteen),
            _ => None,
        };
        let first = buffer.0.as_mut_ptr().cast::<T>();
        match (lines, items) {
            (Some(lines), Items::From(start)) => {
                Self { first: array.item(start), stride: array.stride, lines, by_rows }
            }
            (Some(lines), Items::Listed(_)) => {
                let (third, fourth) = (lines.third(), if lines == Lines::Sixteen { 12 } else { 0 });
                for lane in 0..count {
                    let (from, to) = (array.item(items.index(lane)), first.wrapping_add(16 * lane));
                    for start in [0, 4, third, fourth] {
                        // SAFETY: the quad lies within the item, and the buffer has room.
                        unsafe { to.add(start).copy_from_nonoverlapping(from.add(start), 4) };
                    }
                }
                Self { first, stride: 16, lines, by_rows }
            }
            (None, _) => {
                for lane in 0..count {
                    // SAFETY: the item exists, and the buffer has room.
                    unsafe { first.add(16 * lane).cast::<[[T; 4]; 4]>().write(array.read(items.index(lane))) };
                }
                Self { first, stride: 16, lines: Lines::Sixteen, by_rows: false }
            }
        }
    }

    /// The linear parts of one block, their translations, and where their bottom rows are affine.
    ///
    /// # Safety
    /// The block's items must exist.
    #[inline(always)]
    unsafe fn block<V: Vector<Element = T>>(self, block: usize) -> (Mat3<V>, Vec3<V>, V::Mask) {
        let stride = self.stride.wrapping_mul(size_of::<T>() as isize);
        let item = V::opaque(self.first.wrapping_byte_offset(stride.wrapping_mul((block * V::WIDTH) as isize)));
        let (zero, mut affine) = (V::zero(), !V::never());
        // SAFETY: the caller's promise. The quads lie within the items.
        let (lines, translation) = unsafe {
            let ([a, b, c, d], [e, f, g, h]) = (quad::<V>(item, stride), quad::<V>(item.add(4), stride));
            let [i, j, k, l] = quad::<V>(item.add(self.lines.third()), stride);
            match self.lines {
                Lines::Packed => ([[a, b, c], [d, e, f], [g, h, l]], [zero; 3]),
                Lines::Corner => ([[a, b, c], [e, f, g], [j, k, l]], [zero; 3]),
                Lines::Twelve if self.by_rows => ([[a, b, c], [e, f, g], [i, j, k]], [d, h, l]),
                Lines::Twelve => ([[a, b, c], [d, e, f], [g, h, i]], [j, k, l]),
                Lines::Sixteen => {
                    let [x, y, z, w] = quad::<V>(item.add(12), stride);
                    let (translation, [x, y, z]) =
                        if self.by_rows { ([d, h, l], [x, y, z]) } else { ([x, y, z], [d, h, l]) };
                    affine = Vec4::new(x, y, z, w).is_affine_row();
                    ([[a, b, c], [e, f, g], [i, j, k]], translation)
                }
            }
        };
        let m = Mat3 { cols: [lines[0].into(), lines[1].into(), lines[2].into()] };
        (if self.by_rows { m.transpose() } else { m }, translation.into(), affine)
    }
}

/// Four numbers of each of a block's items, which lie `stride` bytes apart.
///
/// # Safety
/// They must be valid.
#[inline(always)]
unsafe fn quad<V: Vector>(first: *mut V::Element, stride: isize) -> [V; 4] {
    // Four items are within reach of one register. Told no more, the compiler keeps no table of addresses.
    let mut groups = [first; 4];
    for (index, group) in groups.iter_mut().enumerate().take(V::WIDTH.div_ceil(4)) {
        *group = V::opaque(first.wrapping_byte_offset(stride.wrapping_mul(4 * index as isize)));
    }
    // SAFETY: the caller's promise.
    unsafe { V::gather(|lane| groups[lane / 4].wrapping_byte_offset(stride.wrapping_mul(lane as isize % 4))) }
}

/// Where a tile's matrices go.
#[derive(Clone, Copy)]
pub(super) struct Destination<V: Vector> {
    pub linear: *mut Mat3<V>,
    pub surveys: *mut Survey<V>,
    /// Null if only the linear parts are wanted.
    pub translations: *mut Vec3<V>,
    pub census: *mut Census,
}

/// In each mask, bit i stands for the tile's item i.
#[derive(Clone, Copy, Default)]
pub(super) struct Census {
    pub short: u64,
    pub general: u64,
    /// The rest of the transform is not finite and affine.
    pub bad: u64,
}

/// Loads and surveys so many blocks of matrices. One loop does both, because the loads then hide behind the products.
///
/// # Safety
/// The items must exist, and the destination must have room.
#[inline(never)]
pub(super) unsafe fn matrices<V: Vector, K: Look>(
    array: &Array<V::Element>,
    items: Items<'_>,
    blocks: usize,
    to: &Destination<V>,
) {
    let buffer = &mut Buffer(MaybeUninit::uninit());
    // SAFETY: the caller's promise.
    let run = unsafe { Run::of(array, items, blocks * V::WIDTH, buffer) };
    V::Target::run(
        #[inline(always)]
        move || {
            let (mut census, to) = (Census::default(), *to);
            for block in 0..blocks {
                // SAFETY: the caller's promise.
                unsafe {
                    let (m, translation, affine) = run.block::<V>(block);
                    if !to.translations.is_null() {
                        to.translations.add(block).write(translation);
                        census.bad |= (!(affine & translation.finite())).bits() << (block * V::WIDTH);
                    }
                    to.linear.add(block).write(m);
                    let survey = K::survey(&m);
                    to.surveys.add(block).write(survey);
                    census.short |= survey.short.bits() << (block * V::WIDTH);
                    census.general |= survey.general.bits() << (block * V::WIDTH);
                }
            }
            // SAFETY: the caller's promise.
            unsafe { to.census.write(census) };
        },
    );
}

/// Loads so many blocks of packed items of up to four numbers. A missing one is zero.
///
/// # Safety
/// The items must exist, and the tile must have room.
#[inline(never)]
pub(super) unsafe fn quads<V: Vector>(array: &Array<V::Element>, items: Items<'_>, blocks: usize, tile: *mut Quat<V>) {
    let mut buffer = Buffer::<4>(MaybeUninit::uninit());
    let first = match items {
        Items::From(start) if array.rows == 4 => array.item(start),
        _ => {
            let copies = buffer.0.as_mut_ptr().cast::<[[V::Element; 4]; 1]>();
            // SAFETY: the items exist, and the buffer has room.
            (0..blocks * V::WIDTH).for_each(|lane| unsafe { copies.add(lane).write(array.read(items.index(lane))) });
            copies.cast()
        }
    };
    V::Target::run(
        #[inline(always)]
        move || {
            for block in 0..blocks {
                // SAFETY: the caller's promise.
                unsafe { tile.add(block).write(V::gather(|lane| first.add(4 * (block * V::WIDTH + lane))).into()) };
            }
        },
    );
}
