//! Matrices in the caller's layout.

use crate::constants::*;
use crate::pointer::{Mirror, Place, Ptr, Source, check_extent};
use crate::status::{Failure, Outcome, status};
use polar_decomp::{Mat3, Mat4, Matrices, Output, Real};

/// The entries that a layout holds. Those that it lacks are the identity's.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Shape {
    rows: usize,
    cols: usize,
    by_rows: bool,
}

impl Shape {
    /// The rows of an `HMatrix` that the book's functions read.
    pub const BOOK: Self = Self { rows: 3, cols: 4, by_rows: true };

    #[inline(always)]
    pub fn of(layout: pdec_layout) -> Outcome<Self> {
        let (rows, cols) = match layout {
            PDEC_ROW_MAJOR_4X4 | PDEC_COL_MAJOR_4X4 => (4, 4),
            PDEC_ROW_MAJOR_3X4 | PDEC_COL_MAJOR_3X4 => (3, 4),
            PDEC_ROW_MAJOR_3X3 | PDEC_COL_MAJOR_3X3 => (3, 3),
            _ => return Err(Failure(PDEC_UNKNOWN_LAYOUT)),
        };
        Ok(Self { rows, cols, by_rows: layout & 1 == 0 })
    }

    pub fn of_2d(layout: pdec_layout_2d) -> Outcome<Self> {
        let cols = match layout {
            PDEC_ROW_MAJOR_2X3 | PDEC_COL_MAJOR_2X3 => 3,
            PDEC_ROW_MAJOR_2X2 | PDEC_COL_MAJOR_2X2 => 2,
            _ => return Err(Failure(PDEC_UNKNOWN_LAYOUT)),
        };
        Ok(Self { rows: 2, cols, by_rows: layout & 1 == 0 })
    }

    /// A packed square in the same order: the shape of a factor.
    #[inline(always)]
    pub fn square(self, size: usize) -> Self {
        Self { rows: size, cols: size, ..self }
    }

    /// How many numbers a matrix takes.
    #[inline(always)]
    pub fn numbers(self) -> usize {
        self.rows * self.cols
    }

    /// The input of a batch. `stride` is in bytes, or zero for packed.
    #[inline(always)]
    pub fn matrices<'a, T>(self, m: Ptr<T>, stride: usize, count: usize) -> Outcome<Matrices<'a, T>>
    where
        T: Real + Mirror<Rust = T>,
    {
        let step = if stride == 0 { self.numbers() } else { stride / size_of::<T>() };
        if step < self.numbers() || !stride.is_multiple_of(size_of::<T>()) {
            return Err(Failure(PDEC_BAD_STRIDE));
        }
        check_extent(count, step * size_of::<T>())?;
        let steps = if self.by_rows { [step, self.cols, 1] } else { [step, 1, self.rows] };
        m.array(count)?.matrices([count, self.rows, self.cols], steps)
    }

    /// Packed 3×3 factors in this order.
    #[inline(always)]
    pub fn factors<'a, T: Real>(self, out: Place<T>, count: usize) -> Outcome<Output<'a, Mat3<T>>> {
        let output = out.grouped::<Mat3<T>>().output(count)?;
        Ok(if self.by_rows { output.transposed() } else { output })
    }

    /// Packed transforms in this layout.
    #[inline(always)]
    pub fn transforms<'a, T: Real>(self, out: Place<T>, count: usize) -> Outcome<Output<'a, Mat4<T>>> {
        let output = match self.numbers() {
            9 => out.grouped::<[T; 9]>().output(count)?.transforms(),
            12 => out.grouped::<[T; 12]>().output(count)?.transforms(),
            _ => out.grouped::<[T; 16]>().output(count)?.transforms(),
        };
        Ok(if self.by_rows { output.transposed() } else { output })
    }

    #[inline(always)]
    fn index(self, row: usize, col: usize) -> Option<usize> {
        let (row_step, col_step) = if self.by_rows { (self.cols, 1) } else { (1, self.rows) };
        // Every shape has two rows and columns, which the compiler cannot know.
        ((row < 2 || row < self.rows) && (col < 2 || col < self.cols)).then_some(row * row_step + col * col_step)
    }

    /// Calls `work` with this 3-D shape as a constant, so that its loads compile to shuffles.
    #[inline(always)]
    pub fn specialized<R>(self, work: impl FnOnce(Self) -> R) -> R {
        // Six copies of the work cost more flash than they save time.
        if cfg!(target_os = "none") {
            return work(self);
        }
        match (self.rows, self.cols, self.by_rows) {
            (4, _, true) => work(Self { rows: 4, cols: 4, by_rows: true }),
            (4, _, false) => work(Self { rows: 4, cols: 4, by_rows: false }),
            (_, 4, true) => work(Self { rows: 3, cols: 4, by_rows: true }),
            (_, 4, false) => work(Self { rows: 3, cols: 4, by_rows: false }),
            (_, _, true) => work(Self { rows: 3, cols: 3, by_rows: true }),
            (_, _, false) => work(Self { rows: 3, cols: 3, by_rows: false }),
        }
    }

    /// The same with a function for each shape. In one function, the loads that they share would split their vectors.
    #[inline(always)]
    pub fn specialized_apart(self, work: impl FnOnce(Self) -> Outcome) -> pdec_status {
        #[inline(never)]
        fn apart<const ROWS: usize, const COLS: usize, const BY_ROWS: bool>(
            work: impl FnOnce(Shape) -> Outcome,
        ) -> pdec_status {
            status(
                #[inline(always)]
                || work(Shape { rows: ROWS, cols: COLS, by_rows: BY_ROWS }),
            )
        }
        match (self.rows, self.cols, self.by_rows) {
            _ if cfg!(target_os = "none") => status(|| work(self)),
            (4, _, true) => apart::<4, 4, true>(work),
            (4, _, false) => apart::<4, 4, false>(work),
            (_, 4, true) => apart::<3, 4, true>(work),
            (_, 4, false) => apart::<3, 4, false>(work),
            (_, _, true) => apart::<3, 3, true>(work),
            (_, _, false) => apart::<3, 3, false>(work),
        }
    }

    #[inline(always)]
    fn entry<T: Real>(self, m: Source<T>, row: usize, col: usize) -> T {
        match self.index(row, col) {
            Some(index) => m.at(index).read(),
            None => T::from_f64(if row == col { 1.0 } else { 0.0 }),
        }
    }

    /// Touches only the six entries that `spect_decomp` reads.
    #[inline(always)]
    pub fn read_symmetric<T: Real>(self, m: Source<T>) -> Mat3<T> {
        let at = |row: usize, col: usize| self.entry(m, row, col);
        let (yz, zx, xy) = (at(1, 2), at(2, 0), at(0, 1));
        Mat3::from_cols([[at(0, 0), xy, zx], [xy, at(1, 1), yz], [zx, yz, at(2, 2)]])
    }

    /// The upper left corner, as columns. It touches no other entry.
    #[inline(always)]
    pub fn read<T: Real, const ROWS: usize, const COLS: usize>(self, m: Source<T>) -> [[T; ROWS]; COLS] {
        let mut cols = [[T::default(); ROWS]; COLS];
        for (col, entries) in cols.iter_mut().enumerate() {
            for (row, entry) in entries.iter_mut().enumerate() {
                *entry = self.entry(m, row, col);
            }
        }
        cols
    }

    /// Writes those entries of `cols` that the layout holds.
    #[inline(always)]
    pub fn write<T: Real, const ROWS: usize, const COLS: usize>(self, cols: [[T; ROWS]; COLS], m: Place<T>) {
        for (col, entries) in cols.iter().enumerate() {
            for (row, &entry) in entries.iter().enumerate() {
                if let Some(index) = self.index(row, col) {
                    m.at(index).write(entry);
                }
            }
        }
    }

    /// Between a factor and its numbers in this order.
    #[inline(always)]
    pub fn ordered<T: Real>(self, factor: &Mat3<T>) -> Mat3<T> {
        if self.by_rows { factor.transpose() } else { *factor }
    }

    /// Writes a packed 3×3 in this order.
    #[inline(always)]
    pub fn write_factor<T: Real>(self, factor: &Mat3<T>, out: Place<T>) {
        out.grouped().write(self.ordered(factor));
    }

    #[inline(never)]
    pub fn write_transform<T: Real>(self, m: &Mat4<T>, out: Place<T>) {
        self.specialized(
            #[inline(always)]
            |shape| shape.write(m.to_cols(), out),
        );
    }

    #[inline(never)]
    pub fn matrix<T: Real, M: Matrix<T>>(self, m: Source<T>) -> M {
        self.specialized(
            #[inline(always)]
            |shape| M::read(shape, m),
        )
    }
}

/// A matrix type that can be read from any 3-D layout.
pub(crate) trait Matrix<T>: Copy {
    fn read(shape: Shape, m: Source<T>) -> Self;
}

impl<T: Real> Matrix<T> for Mat3<T> {
    #[inline(always)]
    fn read(shape: Shape, m: Source<T>) -> Self {
        Self::from_cols(shape.read(m))
    }
}

impl<T: Real> Matrix<T> for Mat4<T> {
    #[inline(always)]
    fn read(shape: Shape, m: Source<T>) -> Self {
        Self::from_cols(shape.read(m))
    }
}
