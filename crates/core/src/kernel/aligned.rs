//! The short path: a rotation times an axis-aligned scale, which most scene matrices are.
//!
//! The method is ours: "The short path" in `docs/algorithm.md`.

use super::size::ORDINARY_LIMIT;
use crate::lane::{Lane, Quad, fields, named};
use crate::math::{Mat3, Quat, Sym3, Vec3};

/// Columns count as orthogonal when each cosine is below this many ε. That covers a rotation that was itself computed in
/// the type, and ignoring such a shear costs at most 4.3 ε ‖M‖.
const ORTHOGONAL_EPSILONS: f64 = 6.0;

/// With cosines below this many ε, the quaternion can be read from the columns' directions by the usual formula. That
/// formula doubles the error of columns that lean, so those that lean more get a correction.
const UPRIGHT_EPSILONS: f64 = 2.0;

/// Columns count as nearly orthogonal when each squared cosine is below this many ε. A correction of first order then
/// leaves no error to speak of.
const NEARLY_ORTHOGONAL_EPSILONS: f64 = 1.0 / 16.0;

/// A quad holds one number for each of the three columns, and repeats the third. These shuffles give each column's
/// place its own number, that of the next column, and that of the previous one.
const OWN: [usize; 4] = [0, 1, 2, 2];
const NEXT: [usize; 4] = [1, 2, 0, 0];
const PREVIOUS: [usize; 4] = [2, 0, 1, 1];

/// Three columns, side by side in quads.
#[derive(Clone, Copy)]
pub(crate) struct Aligned<L> {
    /// Their fourth place is of no use.
    rows: [Quad<L>; 3],
    squared_lengths: Quad<L>,
    /// For each column, the dot product of the other two.
    dots: Quad<L>,
}

fields!(Aligned: rows, squared_lengths, dots);

impl<L: Lane> Aligned<L> {
    /// The columns of `m`, and whether they are surely of ordinary size.
    #[inline(always)]
    pub fn of(m: &Mat3<L>) -> (Self, L::Mask) {
        let [a, b, c] = m.cols;
        let (x, y) = (Quad::gathered([a.x, b.x, c.x, c.x]), Quad::gathered([a.y, b.y, c.y, c.y]));
        Self::of_rows([x, y, Quad::gathered([a.z, b.z, c.z, c.z])])
    }

    /// The same from a transform's rows. The mask then tells too that the translation is finite, at no cost.
    #[inline(always)]
    pub fn of_rows(rows: [Quad<L>; 3]) -> (Self, L::Mask) {
        named!(Aligned::of_rows(rows));
        let [x, y, z] = rows;
        let (squares, least, greatest) = (x * x + y * y + z * z, 1.0 / ORDINARY_LIMIT, ORDINARY_LIMIT / 4.0);
        let is_ordinary = Quad::of([least, least, least, -1.0]).all_below(squares)
            & squares.all_below(Quad::of([greatest, greatest, greatest, 1e38]));
        let dots = others(x) + others(y) + others(z);
        (Self { rows, squared_lengths: squares.shuffled(OWN), dots }, is_ordinary)
    }

    /// The columns of `m`, whose Gram matrix MᵀM is known already.
    #[inline(always)]
    pub fn with_gram(m: &Mat3<L>, gram: Sym3<L>) -> Self {
        named!(Aligned::with_gram(m, gram));
        let ([x, y, z], Sym3 { diagonal, off }) = (m.transpose().cols, gram);
        Self { rows: [quad(x), quad(y), quad(z)], squared_lengths: quad(diagonal), dots: quad(off) }
    }

    /// Whether columns of ordinary size are orthogonal to rounding. A zero column is orthogonal to nothing.
    #[inline(always)]
    pub fn orthogonal(&self) -> L::Mask {
        named!(Aligned::orthogonal(self));
        self.leans_below(ORTHOGONAL_EPSILONS)
    }

    /// A stricter test than [`Self::orthogonal`], which nearly all orthogonal columns pass.
    #[inline(always)]
    pub fn upright(&self) -> L::Mask {
        self.leans_below(UPRIGHT_EPSILONS)
    }

    #[inline(always)]
    fn leans_below(&self, epsilons: f64) -> L::Mask {
        (self.dots * self.dots).all_below(others(self.squared_lengths) * Quad::splat(L::epsilons(epsilons).squared()))
    }

    /// Whether the cosines are small enough for [`Self::polar_factors`]. The matrix must be of ordinary size.
    #[inline(always)]
    pub fn nearly_orthogonal(&self) -> L::Mask {
        named!(Aligned::nearly_orthogonal(self));
        let limit = Quad::splat(L::epsilons(NEARLY_ORTHOGONAL_EPSILONS));
        (self.dots * self.dots).all_below(others(self.squared_lengths) * limit) & self.of_like_length()
    }

    /// Whether the columns' lengths are close enough that no product of them underflows, at any ordinary size of the matrix.
    #[inline(always)]
    pub fn of_like_length(&self) -> L::Mask {
        named!(Aligned::of_like_length(self));
        let floor = first_three(self.squared_lengths).sum() * L::of(1.0 / ORDINARY_LIMIT);
        Quad::splat(floor).all_below(self.squared_lengths)
    }

    #[inline(always)]
    pub fn determinant(&self) -> L {
        named!(Aligned::determinant(self));
        let [x, y, z] = self.rows;
        let Quad([a, b, c, _]) =
            x * (y.shuffled(NEXT) * z.shuffled(PREVIOUS) - y.shuffled(PREVIOUS) * z.shuffled(NEXT));
        a + b + c
    }

    /// For orthogonal columns: the canonical quaternion of `f` times their directions, and their lengths.
    #[inline(always)]
    pub fn rotation_and_lengths(&self, f: L) -> (Quat<L>, Vec3<L>) {
        named!(Aligned::rotation_and_lengths(self, f));
        let (directions, lengths) = self.directions(f);
        (Quat::of_leaning(&directions, self.upright()), lengths)
    }

    /// For orthogonal columns: the rows of their directions, each column giving way by half of what it leans, and their
    /// lengths.
    #[inline(always)]
    pub fn frame_and_lengths(&self) -> ([Quad<L>; 3], Vec3<L>) {
        named!(Aligned::frame_and_lengths(self));
        let ([x, y, z], lengths) = (self.rows, self.squared_lengths.sqrt());
        let half_cosines = self.dots / (others(lengths) + others(lengths));
        let leans = [half_cosines.shuffled(PREVIOUS), half_cosines.shuffled(NEXT)];
        ([upright(x / lengths, leans), upright(y / lengths, leans), upright(z / lengths, leans)], first_three(lengths))
    }

    /// `f` times the columns' directions, and their lengths.
    #[inline(always)]
    pub fn directions(&self, f: L) -> (Mat3<L>, Vec3<L>) {
        named!(Aligned::directions(self, f));
        let ([x, y, z], lengths) = (self.rows, self.squared_lengths.sqrt());
        // The division need wait for neither the root nor the sign.
        let inverse = lengths * (Quad::splat(L::one()) / self.squared_lengths * Quad::splat(f));
        (from_rows([x * inverse, y * inverse, z * inverse]), first_three(lengths))
    }

    /// For nearly orthogonal columns: Q and S. To first order, S² = MᵀM gives each entry off the diagonal as the dot
    /// product of two columns over the sum of their lengths, and Q = M·S⁻¹.
    #[inline(always)]
    pub fn polar_factors(&self) -> (Mat3<L>, Sym3<L>) {
        named!(Aligned::polar_factors(self));
        let ([x, y, z], lengths) = (self.rows, self.squared_lengths.sqrt());
        let off = self.dots / (lengths.shuffled(NEXT) + lengths.shuffled(PREVIOUS));
        let inverse = Quad::splat(L::one()) / lengths;
        let leans = [off.shuffled(PREVIOUS) * inverse, off.shuffled(NEXT) * inverse];
        let rows = [upright(x / lengths, leans), upright(y / lengths, leans), upright(z / lengths, leans)];
        (from_rows(rows), Sym3 { diagonal: first_three(lengths), off: first_three(off) })
    }
}

/// A row of the columns' directions, less how far each leans towards the next and the previous one.
#[inline(always)]
fn upright<L: Lane>(row: Quad<L>, [to_next, to_previous]: [Quad<L>; 2]) -> Quad<L> {
    row - (row.shuffled(NEXT) * to_next + row.shuffled(PREVIOUS) * to_previous)
}

#[inline(always)]
pub(crate) fn from_rows<L: Lane>([x, y, z]: [Quad<L>; 3]) -> Mat3<L> {
    Mat3 { cols: [first_three(x), first_three(y), first_three(z)] }.transpose()
}

/// The fourth column of three rows.
#[inline(always)]
pub(crate) fn fourth_of<L: Lane>([x, y, z]: [Quad<L>; 3]) -> Vec3<L> {
    Vec3::new(x.0[3], y.0[3], z.0[3])
}

/// For each column, the product of the other two's numbers.
#[inline(always)]
fn others<L: Lane>(numbers: Quad<L>) -> Quad<L> {
    numbers.shuffled(NEXT) * numbers.shuffled(PREVIOUS)
}

#[inline(always)]
fn first_three<L>(Quad([x, y, z, _]): Quad<L>) -> Vec3<L> {
    Vec3::new(x, y, z)
}

#[inline(always)]
fn quad<L: Copy>(Vec3 { x, y, z }: Vec3<L>) -> Quad<L> {
    Quad([x, y, z, z])
}
