//! From the caller's memory to tiles. This knows every layout and no function.
#![allow(unsafe_code, reason = "the caller's memory, and tile storage")]

use super::array::{Array, Flat};
use super::pass::{Pass, Positions};
use super::schedule::Scheduler;
use super::slots::Slots;
use super::views::Matrices;
use crate::kernel::{Survey, Triage};
use crate::lane::{Mask, NO_PADDING, Real, TILE_BYTES, Tile, Vector};
use crate::math::{Mat3, Quat, Vec3, Vec4};
use core::mem::MaybeUninit;

/// Room for `N` numbers of each item of a tile.
#[repr(align(64))]
pub(super) struct Buffer<const N: usize>(pub MaybeUninit<[[u8; TILE_BYTES]; N]>);

/// How a matrix lies, for those layouts that load as quads of adjacent numbers. A line is a column, or else a row.
#[derive(Clone, Copy, PartialEq)]
enum Lines {
    /// Three of three.
    Packed,
    /// Three of three, four numbers apart. What lies between may be uninitialised.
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
    unsafe fn of(array: &Array<T>, positions: Positions<'_>, count: usize, buffer: &mut Buffer<16>) -> Self {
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
        match (lines, positions) {
            (Some(lines), Positions::From(start)) => {
                Self { first: array.item(start), stride: array.stride, lines, by_rows }
            }
            (Some(lines), Positions::Listed(_)) => {
                let (third, fourth) = (lines.third(), if lines == Lines::Sixteen { 12 } else { 0 });
                for lane in 0..count {
                    let (from, to) = (array.item(positions.of(lane)), first.wrapping_add(16 * lane));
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
                    unsafe { first.add(16 * lane).cast::<[[T; 4]; 4]>().write(array.read(positions.of(lane))) };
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
            if self.lines == Lines::Corner {
                let ([a, b, c, _], [d, e, f, _]) = (quad::<V, 3>(item, stride), quad::<V, 3>(item.add(4), stride));
                let [_, g, h, i] = quad::<V, 0>(item.add(Lines::Corner.third()), stride);
                ([[a, b, c], [d, e, f], [g, h, i]], [zero; 3])
            } else {
                let [a, b, c, d] = quad::<V, NO_PADDING>(item, stride);
                let [e, f, g, h] = quad::<V, NO_PADDING>(item.add(4), stride);
                let [i, j, k, l] = quad::<V, NO_PADDING>(item.add(self.lines.third()), stride);
                match self.lines {
                    Lines::Twelve if self.by_rows => ([[a, b, c], [e, f, g], [i, j, k]], [d, h, l]),
                    Lines::Twelve => ([[a, b, c], [d, e, f], [g, h, i]], [j, k, l]),
                    Lines::Sixteen => {
                        let [x, y, z, w] = quad::<V, NO_PADDING>(item.add(12), stride);
                        let (translation, [x, y, z]) =
                            if self.by_rows { ([d, h, l], [x, y, z]) } else { ([x, y, z], [d, h, l]) };
                        affine = Vec4::new(x, y, z, w).is_affine_row();
                        ([[a, b, c], [e, f, g], [i, j, k]], translation)
                    }
                    _ => ([[a, b, c], [d, e, f], [g, h, l]], [zero; 3]),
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
/// They must be valid, though number `PADDING` may be uninitialised.
#[inline(always)]
unsafe fn quad<V: Vector, const PADDING: usize>(first: *mut V::Element, stride: isize) -> [V; 4] {
    // Four items are within reach of one register. Told no more, the compiler keeps no table of addresses.
    let mut groups = [first; 4];
    for (index, group) in groups.iter_mut().enumerate().take(V::WIDTH.div_ceil(4)) {
        *group = V::opaque(first.wrapping_byte_offset(stride.wrapping_mul(4 * index as isize)));
    }
    // SAFETY: the caller's promise.
    unsafe {
        V::gather::<PADDING>(|lane| groups[lane / 4].wrapping_byte_offset(stride.wrapping_mul(lane as isize % 4)))
    }
}

/// A tile of matrices, and their surveys.
pub(super) struct Surveyed<V: Vector> {
    pub m: Tile<V, Mat3<V>>,
    pub survey: Tile<V, Survey<V>>,
}

impl<V: Vector> Surveyed<V> {
    #[inline(always)]
    pub fn empty() -> Self {
        Self { m: V::empty_tile(), survey: V::empty_tile() }
    }
}

impl Pass<'_> {
    /// Loads the linear parts, surveys them by `K`, and notes which are short and which general. If the translations
    /// are wanted, a matrix whose rest is not finite and affine is in doubt.
    ///
    /// One loop does all this, because the loads then hide behind the products.
    #[inline(never)]
    pub fn load<V: Vector, K: Triage>(
        &mut self,
        matrices: &Matrices<'_, V::Element>,
        to: &mut Surveyed<V>,
        translations: Option<&mut Tile<V, Vec3<V>>>,
    ) {
        let (blocks, buffer) = (self.blocks::<V>(matrices.0.count), &mut Buffer(MaybeUninit::uninit()));
        // SAFETY: so many blocks exist and fit a tile, and the loop below sets them.
        let (run, linear, surveys, translations) = unsafe {
            let run = Run::of(&matrices.0, self.positions(), blocks * V::WIDTH, buffer);
            let translations = translations.map(|tile| V::room(tile, blocks)).unwrap_or_default();
            (run, V::room(&mut to.m, blocks), V::room(&mut to.survey, blocks), translations)
        };
        let bad;
        [self.short, self.general, bad] = V::run(
            #[inline(always)]
            move || {
                let [mut short, mut general, mut bad] = [0; 3];
                for block in 0..blocks {
                    // SAFETY: the block exists, and the tiles have room for it.
                    unsafe {
                        let (m, translation, affine) = run.block::<V>(block);
                        if !translations.is_null() {
                            translations.add(block).write(translation);
                            bad |= (!(affine & translation.finite())).bits() << (block * V::WIDTH);
                        }
                        linear.add(block).write(m);
                        let survey = K::survey(&m);
                        surveys.add(block).write(survey);
                        short |= survey.short.bits() << (block * V::WIDTH);
                        general |= survey.general.bits() << (block * V::WIDTH);
                    }
                }
                [short, general, bad]
            },
        );
        self.doubt(bad);
    }

    /// Loads the linear parts, for a function that has one path. Those that are not finite are in doubt.
    #[inline(never)]
    pub fn load_unsurveyed<V: Vector>(&mut self, matrices: &Matrices<'_, V::Element>, to: &mut Tile<V, Mat3<V>>) {
        let (blocks, buffer) = (self.blocks::<V>(matrices.0.count), &mut Buffer(MaybeUninit::uninit()));
        // SAFETY: so many blocks exist and fit a tile, and the loop below sets them.
        let (run, linear) =
            unsafe { (Run::of(&matrices.0, self.positions(), blocks * V::WIDTH, buffer), V::room(to, blocks)) };
        self.doubt(V::run(
            #[inline(always)]
            move || {
                let mut bad = 0;
                for block in 0..blocks {
                    // SAFETY: the block exists, and the tile has room for it.
                    unsafe {
                        let (m, ..) = run.block::<V>(block);
                        linear.add(block).write(m);
                        bad |= (!m.finite()).bits() << (block * V::WIDTH);
                    }
                }
                bad
            },
        ));
    }

    /// Loads four numbers of each item, from number `START` on. One that an item lacks is zero.
    #[inline(always)]
    pub fn load_quads<const START: usize, V: Vector, I: Flat<V::Element>>(
        &self,
        items: &[I],
        to: &mut Tile<V, Quat<V>>,
    ) {
        const { assert!(START < I::NUMBERS && I::ROWS == I::NUMBERS) };
        let whole = Array::of(items);
        let array = Array { first: whole.first.wrapping_add(START), rows: (I::NUMBERS - START).min(4), ..whole };
        // SAFETY: those numbers lie within the slice's items.
        unsafe { self.quads(&array, to) }
    }

    /// Loads quaternions that the results will replace.
    #[inline(always)]
    pub fn load_starts<V: Vector>(
        &self,
        slots: &Slots<'_, V::Element, Quat<V::Element>, true>,
        to: &mut Tile<V, Quat<V>>,
    ) {
        // SAFETY: they came from a slice, and this pass's positions are this thread's.
        unsafe { self.quads(slots.array(), to) }
    }

    /// # Safety
    /// The array must be valid to read at this pass's positions. It has one column, of at most four adjacent numbers.
    #[inline(never)]
    unsafe fn quads<V: Vector>(&self, array: &Array<V::Element>, to: &mut Tile<V, Quat<V>>) {
        let (blocks, mut buffer) = (self.blocks::<V>(array.count), Buffer::<4>(MaybeUninit::uninit()));
        // SAFETY: so many blocks fit a tile, and the loop below sets them.
        let tile = unsafe { V::room(to, blocks) };
        let (first, stride) = match self.positions() {
            Positions::From(start) if array.rows == 4 => (array.item(start), array.stride),
            positions => {
                let copies = buffer.0.as_mut_ptr().cast::<[[V::Element; 4]; 1]>();
                // SAFETY: the items exist, and the buffer has room.
                (0..blocks * V::WIDTH)
                    .for_each(|lane| unsafe { copies.add(lane).write(array.read(positions.of(lane))) });
                (copies.cast(), 4)
            }
        };
        V::run(
            #[inline(always)]
            move || {
                for block in 0..blocks {
                    let item = |lane: usize| first.wrapping_offset(stride * (block * V::WIDTH + lane) as isize);
                    // SAFETY: the block exists, and the tile has room for it.
                    unsafe { tile.add(block).write(V::gather::<NO_PADDING>(item).into()) };
                }
            },
        );
    }
}
