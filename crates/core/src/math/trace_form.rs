//! The symmetric 4×4 matrix K for which qᵀKq is trace(RᵀM), with R the rotation of the unit quaternion q.

use super::{Mat3, Quat};
use crate::lane::{Lane, Mask, Quad, fields, named};

/// Quad d holds K's entry at row j and column j ^ d in place j, so that a product needs no transposition.
#[derive(Clone, Copy)]
pub(crate) struct TraceForm<L> {
    quads: [Quad<L>; 4],
}

fields!(TraceForm: quads);

impl<L: Lane> TraceForm<L> {
    /// K plus `shift` times the identity.
    #[inline(always)]
    pub fn of(m: &Mat3<L>, shift: L) -> Self {
        named!(TraceForm::of(m, shift));
        let [a, b, c] = m.cols;
        let (for_x, for_y) = (Quad::of([-1.0, 1.0, 1.0, -1.0]), Quad::of([1.0, -1.0, 1.0, -1.0]));
        let for_z = Quad::of([1.0, 1.0, -1.0, -1.0]);
        let all = Quad::splat;
        Self {
            quads: [
                (all(shift) - all(c.z) * for_z) - (all(a.x) * for_x + all(b.y) * for_y),
                all(a.y) + all(b.x) * for_z,
                all(c.x) + all(a.z) * for_y,
                all(b.z) + all(c.y) * for_x,
            ],
        }
    }

    #[inline(always)]
    pub fn times(&self, q: Quat<L>) -> Quat<L> {
        named!(TraceForm::times(self, q));
        let ([a, b, c, d], q) = (self.quads, Quad(q.into()));
        ((a * q + b * q.exchanged(1)) + (c * q.exchanged(2) + d * q.exchanged(3))).0.into()
    }

    #[inline(always)]
    fn stepped_unless(&self, settled: L::Mask, q: Quat<L>) -> Quat<L> {
        named!(TraceForm::stepped_unless(self, settled, q));
        if settled.all() { q } else { settled.select(q, self.times(q)) }
    }
}

impl<L: Lane> Quat<L> {
    /// The unit quaternion of a matrix that is a rotation to rounding, with the book's sign.
    ///
    /// For a rotation K + I is 4qqᵀ, so each column is a multiple of q. This takes a large one.
    #[inline(always)]
    pub(crate) fn of_rotation(m: &Mat3<L>) -> Self {
        named!(Quat::of_rotation(m));
        Self::from(Quad::skewed_pick(TraceForm::of(m, L::one()).quads).0.0).over_length()
    }

    /// The same where the matrix is `upright`, and elsewhere as [`Self::along_rotation`], but of unit length.
    #[inline(always)]
    pub(crate) fn of_leaning(m: &Mat3<L>, upright: L::Mask) -> Self {
        named!(Quat::of_leaning(m, upright));
        let form = TraceForm::of(m, L::one());
        form.stepped_unless(upright, Quad::skewed_pick(form.quads).0.0.into()).over_length()
    }

    /// For a matrix that is only nearly orthogonal, and as nearly of unit length. One step of power iteration
    /// weighs all nine entries, and gives the nearest rotation to second order.
    #[inline(always)]
    pub(crate) fn along_rotation(m: &Mat3<L>) -> Self {
        named!(Quat::along_rotation(m));
        let form = TraceForm::of(m, L::one());
        let (column, pivot) = Quad::skewed_pick(form.quads);
        (Quad(form.times(column.0.into()).into()) * Quad::splat(pivot.sqrt() * (L::of(0.125) / pivot))).0.into()
    }
}
