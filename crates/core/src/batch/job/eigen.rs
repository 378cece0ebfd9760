//! Sorted eigenvalues and eigenvectors.

use super::prelude::*;
use crate::factor::{Spectral, eigen};
use crate::math::{Mat3, Vec3};

impl Batch {
    /// [`eigen`](crate::eigen) of each symmetric matrix.
    ///
    /// ```
    /// use polar_decomp::{Batch, Mat3, Spectral};
    ///
    /// let covariance = Mat3::from_rows([[4.0, 0.0, 0.0], [0.0, 0.0, 0.0], [0.0, 0.0, 9.0_f32]]);
    /// let mut factors = [Spectral::default(); 20];
    /// Batch::new().eigen(&[covariance; 20], &mut factors)?;
    /// assert_eq!(factors[19].u.cols[0].y.abs(), 1.0); // the normal
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn eigen<T: Real>(self, matrices: &[Mat3<T>], factors: &mut [Spectral<T>]) -> Result<(), BatchError> {
        Eigen::run(self, &Work::new(self.over(matrices).linear_parts(), Output::new(factors).array())).map(drop)
    }
}

impl<T: Real> BatchOver<'_, T> {
    /// [`Batch::eigen`], with each factor in an array of its own.
    #[inline]
    pub fn eigen(self, u: Output<'_, Mat3<T>>, k: Output<'_, Vec3<T>>) -> Result<(), BatchError> {
        let mut work = Work::new(self.linear_parts(), u.array());
        work.outputs[1] = Some(k.array());
        Eigen::run(self.batch, &work).map(drop)
    }
}

flat!(Spectral);
job!(Eigen);

impl Batched for Eigen {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        eigen(&item.linear()).map(|spectral| item.write(&spectral))
    }

    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        let m = &mut V::empty_tile();
        pass.load_unsurveyed(false, m);
        let spectral = Spectral::ascending(m);
        pass.overflowed = lanes!(|spectral| !spectral.k.finite());
        pass.store_answers(&spectral);
    }
}

impl<V: Vector> Stored<V> for Spectral<V> {
    const SPLITS: bool = true;

    #[inline(always)]
    fn store_split(pass: &mut Pass<'_, V::Element>, spectral: &Tile<V, Self>) {
        pass.store_factor(0, spectral, |spectral| &spectral.u);
        pass.store(1, lazy!(|spectral| spectral.k));
    }
}
