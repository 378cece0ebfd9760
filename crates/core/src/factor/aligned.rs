//! The short path: a rotation times an axis-aligned scale, which most scene matrices are.

use super::columns::TAME_LIMIT;
use crate::math::{Lane, Mat3, Quad, Quat, Sym3, Vec3};

/// Columns count as orthogonal when each cosine is below this many ε. That covers a rotation that was itself computed in
/// the type, and ignoring such a shear costs at most 4.3 ε ‖M‖.
const ORTHOGONAL_EPSILONS: f64 = 6.0;

/// Each quad has one place for each column, and the third once more.
const NEXT: [usize; 4] = [1, 2, 0, 0];
const PREVIOUS: [usize; 4] = [2, 0, 1, 1];

#[derive(Clone, Copy)]
pub(super) struct Aligned<L> {
    rows: [Quad<L>; 3],
    squared_lengths: Quad<L>,
    /// For each column, the dot product of the other two.
    dots: Quad<L>,
}

impl<L: Lane> Aligned<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of(m: &Mat3<L>) -> Self {
        let [a, b, c] = m.cols;
        let rows @ [x, y, z] = [Quad([a.x, b.x, c.x, c.x]), Quad([a.y, b.y, c.y, c.y]), Quad([a.z, b.z, c.z, c.z])];
        Self { rows, squared_lengths: x * x + y * y + z * z, dots: others(x) + others(y) + others(z) }
    }

    /// The same, where MᵀM is known.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn with_gram(m: &Mat3<L>, Sym3 { diagonal: d, off: o }: Sym3<L>) -> Self {
        Self { squared_lengths: Quad([d.x, d.y, d.z, d.z]), dots: Quad([o.x, o.y, o.z, o.z]), ..Self::of(m) }
    }

    /// For columns of ordinary size. A zero column is orthogonal to nothing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn orthogonal(&self) -> L::Mask {
        (self.dots * self.dots)
            .all_below(others(self.squared_lengths) * Quad::splat(L::epsilons(ORTHOGONAL_EPSILONS).squared()))
    }

    /// Where this path needs no scaling first.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn suffices(&self) -> L::Mask {
        let (least, greatest) = (Quad::splat(L::of(1.0 / TAME_LIMIT)), Quad::splat(L::of(TAME_LIMIT / 4.0)));
        least.all_below(self.squared_lengths) & self.squared_lengths.all_below(greatest) & self.orthogonal()
    }

    /// For orthogonal columns, whose determinant is far from zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mirrored(&self) -> L::Mask {
        let [x, y, z] = self.rows;
        let Quad([a, b, c, _]) =
            x * (y.shuffled(NEXT) * z.shuffled(PREVIOUS) - y.shuffled(PREVIOUS) * z.shuffled(NEXT));
        (a + b + c).negative()
    }

    /// For orthogonal columns: the canonical quaternion of `f` times their directions, and their lengths.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn rotation_and_lengths(&self, f: L) -> (Quat<L>, Vec3<L>) {
        let ([x, y, z], lengths) = (self.rows, self.squared_lengths.sqrt());
        // The division need wait for neither the root nor the sign.
        let inverse = lengths * (Quad::splat(L::one()) / self.squared_lengths * Quad::splat(f));
        let directions = Mat3 { cols: [first_three(x * inverse), first_three(y * inverse), first_three(z * inverse)] };
        (Quat::along_rotation(&directions.transpose()).tightened(), first_three(lengths))
    }
}

/// For each column, the product of the other two's numbers.
#[cfg_attr(not(debug_assertions), inline(always))]
fn others<L: Lane>(numbers: Quad<L>) -> Quad<L> {
    numbers.shuffled(NEXT) * numbers.shuffled(PREVIOUS)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn first_three<L>(Quad([x, y, z, _]): Quad<L>) -> Vec3<L> {
    Vec3::new(x, y, z)
}
