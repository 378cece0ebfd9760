//! Affine parts.

use super::prelude::*;
use crate::factor::{AffineJob, AffineParts, try_decomp_affine};
use crate::kernel::Orthogonal;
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
        Affine { matrices: self.matrices, parts: parts.into() }.run(self.batch).map(drop)
    }
}

flat!(AffineParts);

struct Affine<'a, T> {
    matrices: Matrices<'a, T>,
    parts: Slots<'a, T, AffineParts<T>>,
}

compiled_here!(Affine);

impl<T: Real> BatchFunction<T> for Affine<'_, T> {
    #[inline(always)]
    fn arrays(&self) -> [Option<Extent<'_, T>>; 4] {
        [self.matrices.extent(), self.parts.extent(), None, None]
    }

    fn single(&self, item: Item) -> Result<bool, Error> {
        try_decomp_affine(&self.matrices.transform(item)).map(|parts| self.parts.write(item, &parts))
    }

    fn tile<V: Vector<Element = T>>(&self, pass: &mut Pass<'_>) {
        let (input, translation) = (&mut Surveyed::<V>::empty(), &mut V::empty_tile());
        pass.load::<V, Orthogonal>(&self.matrices, input, Some(translation));
        run_job(&AffineJob { translation }, &mut input.m, &mut input.survey, Storing(pass, &self.parts));
    }
}
