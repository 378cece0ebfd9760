//! Affine parts.

use super::prelude::*;
use crate::factor::{AffineJob, AffineParts, try_decomp_affine};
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

impl Batched for Affine {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        try_decomp_affine(&item.transform()).map(|parts| item.write(&parts))
    }

    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        let (input, translation) = (&mut Surveyed::empty(), &mut V::empty_tile());
        pass.load(input, Some(translation));
        pass.run(&AffineJob { translation }, input);
    }
}

impl<V: Vector> Stored<V> for AffineParts<V> {}
