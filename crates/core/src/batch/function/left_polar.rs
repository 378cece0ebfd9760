//! The stretch on the left. It is a second pass, so that it shares the code for Q.

use super::polar::{Factors, RightPolar};
use super::prelude::*;
use crate::batch::run::common_length;
use crate::factor::{left_polar_decomp, left_stretch};
use crate::math::Mat3;

impl<T: Real> BatchOver<'_, T> {
    /// [`left_polar_decomp`](crate::left_polar_decomp) of each matrix, with each factor in an array of its own.
    ///
    /// ```
    /// use polar_decomp::{Batch, Mat3, Output};
    ///
    /// let matrices = [Mat3::from_rows([[0.0, -3.0, 0.0], [2.0, 0.0, 0.0], [0.0, 0.0, 1.0_f32]]); 20];
    /// let [mut q, mut s] = [matrices; 2];
    /// Batch::new().over(&matrices[..]).left_polar_decomp(Output::new(&mut q), Output::new(&mut s))?;
    /// assert_eq!((s[19].cols[0].x, s[19] * q[19]), (3.0, matrices[19]));
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn left_polar_decomp(self, q: Output<'_, Mat3<T>>, s: Output<'_, Mat3<T>>) -> Result<(), BatchError> {
        let (matrices, q, s) = (self.matrices.linear_parts(), Slots::from(q), Slots::from(s));
        common_length(&[matrices.extent(), q.extent(), s.extent()])?;
        // The second pass finds each error again.
        _ = RightPolar { matrices, factors: Factors::Split { q, s: None } }.run(self.batch);
        #[allow(unsafe_code, reason = "the caller's memory")]
        // SAFETY: the first pass has written every Q, and in the second a thread touches only its own items.
        let rotations = unsafe { q.written() };
        LeftStretch { matrices, rotations, q, s }.run(self.batch).map(drop)
    }
}

struct LeftStretch<'a, T> {
    matrices: Matrices<'a, T>,
    /// What `q` holds.
    rotations: Matrices<'a, T>,
    q: Slots<'a, T, Mat3<T>>,
    s: Slots<'a, T, Mat3<T>>,
}

compiled_here!(LeftStretch);

impl<T: Real> BatchFunction<T> for LeftStretch<'_, T> {
    #[inline(always)]
    fn arrays(&self) -> [Option<Extent<'_, T>>; 4] {
        [self.matrices.extent(), self.q.extent(), self.s.extent(), None]
    }

    fn single(&self, item: Item) -> Result<bool, Error> {
        left_polar_decomp(&self.matrices.linear(item))
            .map(|polar| self.q.write(item, &polar.q) & self.s.write(item, &polar.s))
    }

    fn tile<V: Vector<Element = T>>(&self, pass: &mut Pass<'_>) {
        let (m, q) = (&mut V::empty_tile(), &mut V::empty_tile());
        pass.load_unsurveyed::<V>(&self.matrices, m);
        pass.load_unsurveyed::<V>(&self.rotations, q);
        let s = stage!(|m, q| left_stretch(m, q));
        pass.note_overflow(lanes!(|s| !s.finite()));
        pass.store_factor(&self.s, &s, |s| s);
    }
}
