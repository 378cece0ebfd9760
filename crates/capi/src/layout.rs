//! Matrices in the caller's layout.

use crate::constants::*;
use crate::pointer::{Place, Source};
use crate::status::Outcome;
use crate::structs::Grid;
use polar_decomp::{Mat3, Mat4, Matrices, Output, Real};

pub(crate) use crate::constants::{pdec_layout, pdec_layout_2d};

/// The entries that a layout holds. Those that it lacks are the identity's.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Shape {
    rows: usize,
    cols: usize,
    by_rows: bool,
    /// The commonest layout, which the compiler can then test first.
    is_col_major_4x4: bool,
}

impl Shape {
    #[inline(always)]
    pub fn if_known(layout: pdec_layout) -> Option<Self> {
        let (rows, cols) = match layout {
            PDEC_ROW_MAJOR_4X4 | PDEC_COL_MAJOR_4X4 => (4, 4),
            PDEC_ROW_MAJOR_3X4 | PDEC_COL_MAJOR_3X4 => (3, 4),
            PDEC_ROW_MAJOR_3X3 | PDEC_COL_MAJOR_3X3 => (3, 3),
            _ => return None,
        };
        Some(Self { rows, cols, by_rows: layout & 1 == 0, is_col_major_4x4: layout == PDEC_COL_MAJOR_4X4 })
    }

    #[inline(always)]
    pub fn if_known_2d(layout: pdec_layout_2d) -> Option<Self> {
        let cols = match layout {
            PDEC_ROW_MAJOR_2X3 | PDEC_COL_MAJOR_2X3 => 3,
            PDEC_ROW_MAJOR_2X2 | PDEC_COL_MAJOR_2X2 => 2,
            _ => return None,
        };
        Some(Self { rows: 2, cols, by_rows: layout & 1 == 0, is_col_major_4x4: layout == PDEC_COL_MAJOR_4X4 })
    }

    /// A packed square in the same order: the shape of a factor.
    #[inline(always)]
    pub fn square(self, size: usize) -> Self {
        Self { rows: size, cols: size, is_col_major_4x4: false, ..self }
    }

    /// How many numbers a matrix takes.
    #[inline(always)]
    pub fn numbers(self) -> usize {
        self.rows * self.cols
    }

    /// Whether it has this entry.
    #[inline(always)]
    pub fn holds(self, row: usize, col: usize) -> bool {
        // Every shape has two rows and columns, which the compiler cannot know.
        (row < 2 || row < self.rows) && (col < 2 || col < self.cols)
    }

    /// A stride in numbers. It is given in bytes, or as zero for packed matrices.
    #[inline(always)]
    pub fn step_if_valid<T>(self, stride: usize) -> Option<usize> {
        let step = if stride == 0 { self.numbers() } else { stride / size_of::<T>() };
        (step >= self.numbers() && stride.is_multiple_of(size_of::<T>())).then_some(step)
    }

    /// The input of a batch, whose matrices are `step` numbers apart.
    #[inline(always)]
    pub fn matrices<'a, T: Real>(self, m: Source<T>, step: usize, count: usize) -> Outcome<Matrices<'a, T>> {
        let steps = if self.by_rows { [step, self.cols, 1] } else { [step, 1, self.rows] };
        m.matrices([count, self.rows, self.cols], steps)
    }

    /// Packed 3×3 factors in this order.
    #[inline(always)]
    pub fn factors<'a, T: Real>(self, out: Place<T>, count: usize) -> Outcome<Output<'a, Mat3<T>>> {
        // SAFETY: the header asks for nine numbers for each factor.
        let output = unsafe { out.grouped::<Mat3<T>>() }.output(count)?;
        Ok(if self.by_rows { output.transposed() } else { output })
    }

    /// Packed transforms in this layout.
    #[inline(always)]
    pub fn transforms<'a, T: Real>(self, out: Place<T>, count: usize) -> Outcome<Output<'a, Mat4<T>>> {
        // SAFETY: each group has the numbers of one matrix in the caller's layout.
        let output = unsafe {
            match self.numbers() {
                9 => out.grouped::<[T; 9]>().output(count)?.transforms(),
                12 => out.grouped::<[T; 12]>().output(count)?.transforms(),
                _ => out.grouped::<[T; 16]>().output(count)?.transforms(),
            }
        };
        Ok(if self.by_rows { output.transposed() } else { output })
    }

    #[inline(always)]
    fn index(self, row: usize, col: usize) -> Option<usize> {
        let (row_step, col_step) = if self.by_rows { (self.cols, 1) } else { (1, self.rows) };
        self.holds(row, col).then_some(row * row_step + col * col_step)
    }

    /// Calls `work` with this 3-D shape as a constant, so that its loads compile to shuffles.
    #[inline(always)]
    fn specialized<R>(self, work: impl FnOnce(Self) -> R) -> R {
        // Six copies of the work cost more flash than they save time.
        if cfg!(target_os = "none") {
            return work(self);
        }
        match (self.rows, self.cols, self.by_rows) {
            (4, _, true) => work(Self { rows: 4, cols: 4, by_rows: true, ..self }),
            (4, _, false) => work(Self { rows: 4, cols: 4, by_rows: false, ..self }),
            (_, 4, true) => work(Self { rows: 3, cols: 4, by_rows: true, ..self }),
            (_, 4, false) => work(Self { rows: 3, cols: 4, by_rows: false, ..self }),
            (_, _, true) => work(Self { rows: 3, cols: 3, by_rows: true, ..self }),
            (_, _, false) => work(Self { rows: 3, cols: 3, by_rows: false, ..self }),
        }
    }

    /// The same with a function for each shape. In one function, the loads that they share would split their vectors.
    #[inline(always)]
    pub fn specialized_apart<T>(self, m: Source<T>, work: impl FnOnce(Self, Source<T>) -> Outcome) -> Outcome {
        #[inline(never)]
        fn apart<T, const ROWS: usize, const COLS: usize, const BY_ROWS: bool>(
            m: Source<T>,
            work: impl FnOnce(Shape, Source<T>) -> Outcome,
        ) -> Outcome {
            work(Shape { rows: ROWS, cols: COLS, by_rows: BY_ROWS, is_col_major_4x4: ROWS == 4 && !BY_ROWS }, m)
        }
        match (self.rows, self.cols, self.by_rows) {
            _ if cfg!(target_os = "none") => work(self, m),
            _ if self.is_col_major_4x4 => apart::<T, 4, 4, false>(m, work),
            (4, _, _) => apart::<T, 4, 4, true>(m, work),
            (_, 4, true) => apart::<T, 3, 4, true>(m, work),
            (_, 4, false) => apart::<T, 3, 4, false>(m, work),
            (_, _, true) => apart::<T, 3, 3, true>(m, work),
            (_, _, false) => apart::<T, 3, 3, false>(m, work),
        }
    }

    #[inline(always)]
    pub fn entry<T: Real>(self, m: Source<T>, row: usize, col: usize) -> T {
        match self.index(row, col) {
            // SAFETY: only an entry that the caller's layout holds has an index.
            Some(index) => unsafe { m.at(index) }.read(),
            None => T::from_f64(if row == col { 1.0 } else { 0.0 }),
        }
    }

    /// The upper left corner. It touches no other entry.
    #[inline(always)]
    pub fn read<T: Real, M: Grid<T>>(self, m: Source<T>) -> M {
        // Read as a whole, it can be loaded as vectors.
        if self.is_col_major_4x4 && size_of::<M>() == size_of::<Mat4<T>>() && !cfg!(target_os = "none") {
            // SAFETY: the caller's layout is that of `M`, which is a 4×4.
            return unsafe { m.grouped() }.read();
        }
        M::from_entries(
            #[inline(always)]
            |row, col| self.entry(m, row, col),
        )
    }

    /// Writes those entries that the layout holds.
    #[inline(always)]
    pub fn write<T: Real>(self, m: &impl Grid<T>, out: Place<T>) {
        m.each_entry(
            #[inline(always)]
            |row, col, entry| {
                if let Some(index) = self.index(row, col) {
                    // SAFETY: only an entry that the caller's layout holds has an index.
                    unsafe { out.at(index) }.write(entry);
                }
            },
        );
    }

    /// Between a factor and its numbers in this order.
    #[inline(always)]
    pub fn ordered<T: Real>(self, factor: &Mat3<T>) -> Mat3<T> {
        if self.by_rows { factor.transpose() } else { *factor }
    }

    /// Writes a packed 3×3 in this order.
    #[inline(always)]
    pub fn write_factor<T: Real>(self, factor: &Mat3<T>, out: Place<T>) {
        // SAFETY: the header asks for nine numbers for a factor.
        unsafe { out.grouped() }.write(self.ordered(factor));
    }

    /// Reads a packed 3×3 in this order.
    #[inline(always)]
    pub fn read_factor<T: Real>(self, factor: Source<T>) -> Mat3<T> {
        // SAFETY: the header asks for nine numbers for a factor.
        self.ordered(&unsafe { factor.grouped() }.read())
    }

    /// [`Self::write`], with code for each shape.
    #[inline(always)]
    pub fn write_specialized<T: Real>(self, m: &Mat4<T>, out: Place<T>) {
        self.specialized(
            #[inline(always)]
            |shape| shape.write(m, out),
        );
    }

    /// [`Self::write`] for a 3-D shape, as a function that its callers share.
    #[inline(never)]
    pub fn write_apart<T: Real>(self, m: &Mat4<T>, out: Place<T>) {
        self.write_specialized(m, out);
    }

    /// Likewise [`Self::read`].
    #[inline(never)]
    pub fn read_apart<T: Real, M: Grid<T>>(self, m: Source<T>) -> M {
        self.specialized(
            #[inline(always)]
            |shape| shape.read(m),
        )
    }
}
