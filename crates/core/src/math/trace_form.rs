//! The symmetric 4×4 matrix K for which qᵀKq is trace(RᵀM), with R the rotation of the unit quaternion q.

use super::{Axis, Mat3, Quat};
use crate::lane::{Lane, Place, Quad};

/// Quad d holds K's entry at row j and column j ^ d in place j, so that a product needs no transposition.
#[derive(Clone, Copy)]
pub(crate) struct TraceForm<L>([Quad<L>; 4]);

impl<L: Lane> TraceForm<L> {
    /// K plus `shift` times the identity.
    #[inline(always)]
    pub fn of(m: &Mat3<L>, shift: L) -> Self {
        let [a, b, c] = m.cols;
        let (for_x, for_y) = (Quad::of([-1.0, 1.0, 1.0, -1.0]), Quad::of([1.0, -1.0, 1.0, -1.0]));
        let for_z = Quad::of([1.0, 1.0, -1.0, -1.0]);
        let all = Quad::splat;
        Self([
            (all(shift) - all(c.z) * for_z) - (all(a.x) * for_x + all(b.y) * for_y),
            all(a.y) + all(b.x) * for_z,
            all(c.x) + all(a.z) * for_y,
            all(b.z) + all(c.y) * for_x,
        ])
    }

    #[inline(always)]
    pub fn times(&self, q: Quat<L>) -> Quat<L> {
        let ([a, b, c, d], q) = (self.0, Quad(q.into()));
        ((a * q + b * q.exchanged(1)) + (c * q.exchanged(2) + d * q.exchanged(3))).0.into()
    }
}

impl<L: Lane> Quat<L> {
    /// The quaternion of a nearly orthogonal matrix, with the book's sign, and as nearly of unit length.
    ///
    /// For a rotation K + I is 4qqᵀ, so each column is a multiple of q. One step of power iteration from a large one
    /// weighs all nine entries, and gives the nearest rotation to second order.
    #[inline(always)]
    pub(crate) fn along_rotation(m: &Mat3<L>) -> Self {
        let form = TraceForm::of(m, L::one());
        let trace_is_negative = form.0[0].0[3].below(L::one());
        let (Axis { is_x, is_y }, [a, b, c, d]) = (Axis::of_greatest(m.diagonal()), form.0);
        let place = Place { early: trace_is_negative, first: is_x, second: is_y };
        let (column, pivot) = L::skewed_pick([a.0, b.0, c.0, d.0], place);
        (Quad(form.times(column.into()).into()) * Quad::splat(pivot.sqrt() * (L::of(0.125) / pivot))).0.into()
    }
}
