//! Affine parts.

use super::prelude::*;
use crate::factor::{AffineParts, try_decomp_affine};
#[cfg(vectors)]
use crate::kernel::ForAxes;
#[cfg(vectors)]
use crate::kernel::{Axes, Factors, normalize};
use crate::math::Mat4;

impl Batch {
    /// [`try_decomp_affine`](crate::try_decomp_affine) of each matrix.
    ///
    /// ```
    /// use polar_decomp::{AffineParts, Batch, Mat4};
    ///
    /// let mut mirror = Mat4::<f32>::identity();
    /// mirror.cols[0].x = -2.0;
    /// let mut parts = [AffineParts::default(); 20];
    /// Batch::new().decomp_affine(&[mirror; 20], &mut parts)?;
    /// assert_eq!((parts[19].f, parts[19].k.x), (-1.0, 2.0));
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn decomp_affine<T: Real>(self, matrices: &[Mat4<T>], parts: &mut [AffineParts<T>]) -> Result<(), BatchError> {
        self.over(matrices).decomp_affine(Output::new(parts))
    }
}

impl<T: Real> BatchOver<'_, T> {
    /// [`Batch::decomp_affine`].
    #[inline]
    pub fn decomp_affine(self, parts: Output<'_, AffineParts<T>>) -> Result<(), BatchError> {
        Affine::run(self.batch, &Work::new(self.transforms(), parts.array())).map(drop)
    }
}

flat!(AffineParts);
job!(Affine);

impl Job for Affine {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        try_decomp_affine(&item.transform()).map(|parts| item.write(&parts))
    }

    #[cfg(vectors)]
    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        pass.with_transforms::<V, ForAxes>(|pass, m, survey, t| {
            let factors = match pass.path(m) {
                Path::Short => Factors::short(m, survey, Axes::Smallest),
                Path::General => {
                    let factors = Factors::general(m, survey, Axes::Smallest);
                    return pass.store(lazy!(|factors, survey, t| AffineParts::from_factors(
                        factors.tidied(),
                        survey.orientation.f,
                        *t
                    )));
                }
                Path::Total => {
                    let original = normalize(m, survey, Some(Axes::Smallest));
                    let factors = Factors::total(m, survey, &original, Axes::Smallest);
                    pass.overflowed = lanes!(|factors| !factors.k.finite());
                    factors
                }
            };
            pass.store(lazy!(|factors, survey, t| AffineParts::from_factors(*factors, survey.orientation.f, *t)));
        });
    }
}
