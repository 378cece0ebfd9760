//! The stretch on the left. It is a second pass, so that it shares the code for Q.

use super::polar::PolarFactors;
use super::prelude::*;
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
        let first = Work::new(self.linear_parts(), q.array());
        let second = Work { partners: first.outputs[0], outputs: [first.outputs[0], Some(s.array()), None], ..first };
        second.items()?;
        // The second pass finds each error again.
        _ = PolarFactors::run(self.batch, &first);
        LeftStretch::run(self.batch, &second).map(drop)
    }
}

job!(LeftStretch);

impl Batched for LeftStretch {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        left_polar_decomp(&item.linear()).map(|polar| item.write(&polar))
    }

    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        let (m, q) = (&mut V::empty_tile(), &mut V::empty_tile());
        pass.load_unsurveyed(false, m);
        pass.load_unsurveyed(true, q);
        let s = stage!(|m, q| left_stretch(m, q));
        pass.overflowed = lanes!(|s| !s.finite());
        // It is symmetric, so the output's order does not matter.
        pass.store(1, lazy!(|s| *s));
    }
}
