//! The singular value decomposition.

use super::prelude::*;
use crate::factor::{Svd, SvdJob, svd};
use crate::math::{Mat3, Vec3};

impl Batch {
    /// [`svd`](crate::svd) of each matrix.
    ///
    /// ```
    /// use polar_decomp::{Batch, Mat3, Svd, Vec3};
    ///
    /// let inverted = Mat3::from_rows([[2.0, 0.0, 0.0], [0.0, -1.0, 0.0], [0.0, 0.0, 4.0_f32]]);
    /// let mut factors = [Svd::default(); 20];
    /// Batch::new().svd(&[inverted; 20], &mut factors)?;
    /// assert_eq!(factors[19].sigma, Vec3::new(4.0, 2.0, -1.0));
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn svd<T: Real>(self, matrices: &[Mat3<T>], factors: &mut [Svd<T>]) -> Result<(), BatchError> {
        let work = Work::new(self.over(matrices).linear_parts(), Output::new(factors).array());
        Singular::run(self, &work).map(drop)
    }
}

impl<T: Real> BatchOver<'_, T> {
    /// [`Batch::svd`], with each factor in an array of its own.
    #[inline]
    pub fn svd(
        self,
        u: Output<'_, Mat3<T>>,
        sigma: Output<'_, Vec3<T>>,
        v: Output<'_, Mat3<T>>,
    ) -> Result<(), BatchError> {
        let mut work = Work::new(self.linear_parts(), u.array());
        (work.outputs[1], work.outputs[2]) = (Some(sigma.array()), Some(v.array()));
        Singular::run(self.batch, &work).map(drop)
    }
}

flat!(Svd);
job!(Singular);

impl Batched for Singular {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        svd(&item.linear()).map(|svd| item.write(&svd))
    }

    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        let input = &mut Surveyed::<V, _>::empty();
        pass.load(input, None);
        pass.run(&SvdJob, input);
    }
}

impl<V: Vector> Stored<V> for Svd<V> {
    const SPLITS: bool = true;

    #[inline(always)]
    fn store_split(pass: &mut Pass<'_, V::Element>, svd: &Tile<V, Self>) {
        pass.store_factor(0, svd, |svd| &svd.u);
        pass.store(1, lazy!(|svd| svd.sigma));
        pass.store_factor(2, svd, |svd| &svd.v);
    }
}
