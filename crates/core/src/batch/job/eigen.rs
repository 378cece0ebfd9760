//! Sorted eigenvalues and eigenvectors.

use super::prelude::*;
use crate::factor::{Spectral, eigen};
#[cfg(vectors)]
use crate::kernel::Finite;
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

impl Job for Eigen {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        eigen(&item.linear()).map(|spectral| item.write(&spectral))
    }

    #[cfg(vectors)]
    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        pass.with_linear::<V, Finite>(|pass, m, _| {
            let spectral = Spectral::ascending(m);
            pass.doubtful |= !pass.census.general | lanes!(|spectral| !spectral.k.finite());
            if pass.work.is_split() {
                pass.store_factor(0, &spectral, |spectral| &spectral.u);
                pass.store_to(1, lazy!(|spectral| spectral.k));
            } else {
                pass.store(lazy!(|spectral| *spectral));
            }
        });
    }
}
