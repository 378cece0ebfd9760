//! The polar factors.

use super::prelude::*;
use crate::factor::{Polar, PolarJob, shared_polar_decomp};
use crate::math::Mat3;

impl Batch {
    /// [`try_polar_decomp`](crate::try_polar_decomp) of each matrix.
    ///
    /// ```
    /// use polar_decomp::{Batch, Mat3, Polar, polar_decomp};
    ///
    /// let shear = Mat3::from_rows([[1.0, 0.5, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0_f64]]);
    /// let mut factors = [Polar::default(); 20];
    /// Batch::new().polar_decomp(&[shear; 20], &mut factors)?;
    /// assert_eq!(factors, [polar_decomp(&shear); 20]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn polar_decomp<T: Real>(self, matrices: &[Mat3<T>], factors: &mut [Polar<T>]) -> Result<(), BatchError> {
        let work = Work::new(self.over(matrices).linear_parts(), Output::new(factors).array());
        PolarFactors::run(self, &work).map(drop)
    }
}

impl<T: Real> BatchOver<'_, T> {
    /// [`Batch::polar_decomp`], with each factor in an array of its own. Without `s`, nothing overflows.
    #[inline]
    pub fn polar_decomp(self, q: Output<'_, Mat3<T>>, s: Option<Output<'_, Mat3<T>>>) -> Result<(), BatchError> {
        let mut work = Work::new(self.linear_parts(), q.array());
        work.outputs[1] = s.map(Output::array);
        PolarFactors::run(self.batch, &work).map(drop)
    }
}

flat!(Polar);
job!(PolarFactors);

#[inline(always)]
fn wants_stretch<T: Real>(work: &Work<T>) -> bool {
    !work.is_split() || work.outputs[1].is_some()
}

impl Batched for PolarFactors {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        shared_polar_decomp(&item.linear()).checked(wants_stretch(item.work)).map(|polar| item.write(&polar))
    }

    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        let input = &mut Surveyed::<V, _>::empty();
        pass.load(input, None);
        pass.run(&PolarJob, input);
        if !wants_stretch(pass.work) {
            pass.overflowed = 0;
        }
    }
}

impl<V: Vector> Stored<V> for Polar<V> {
    const SPLITS: bool = true;

    #[inline(always)]
    fn store_split(pass: &mut Pass<'_, V::Element>, polar: &Tile<V, Self>) {
        pass.store_factor(0, polar, |polar| &polar.q);
        pass.store_factor(1, polar, |polar| &polar.s);
    }
}
