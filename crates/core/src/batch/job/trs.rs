//! Translation, rotation and scale.

use super::prelude::*;
use crate::factor::{Trs, TrsJob, decomp_trs};
use crate::kernel::{Orthogonal, Triage};
use crate::math::{Mat4, Vec3};

impl Batch {
    /// [`decomp_trs`](crate::decomp_trs) of each matrix, with one hint for each or none.
    ///
    /// ```
    /// use polar_decomp::{Batch, Trs, Vec3};
    ///
    /// let authored = Trs { scale: Vec3::new(-1.0, -2.0, 4.0_f32), ..Default::default() };
    /// let mut parts = [Trs::default(); 20];
    /// Batch::new().decomp_trs(&[authored.to_matrix(); 20], Some(&[authored.scale; 20]), &mut parts)?;
    /// assert_eq!(parts, [authored; 20]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn decomp_trs<T: Real>(
        self,
        matrices: &[Mat4<T>],
        scale_hints: Option<&[Vec3<T>]>,
        parts: &mut [Trs<T>],
    ) -> Result<(), BatchError> {
        self.over(matrices).decomp_trs(scale_hints, Output::new(parts))
    }
}

impl<T: Real> BatchOver<'_, T> {
    /// [`Batch::decomp_trs`].
    #[inline]
    pub fn decomp_trs(self, scale_hints: Option<&[Vec3<T>]>, parts: Output<'_, Trs<T>>) -> Result<(), BatchError> {
        let beside = scale_hints.map(|hints| Array::of(hints));
        TrsParts::run(self.batch, &Work { beside, ..Work::new(self.transforms(), parts.array()) }).map(drop)
    }
}

flat!(Trs);
job!(TrsParts);

impl Batched for TrsParts {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        decomp_trs(&item.transform(), item.beside()).map(|trs| item.write(&trs))
    }

    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        let (input, translation, beside) = (&mut Surveyed::empty(), &mut V::empty_tile(), &mut V::empty_tile());
        pass.load(input, Some(translation));
        let has_hints = pass.load_beside(beside);
        let hints = &stage!(|beside| beside.xyz());
        let job = TrsJob { translation, hint: has_hints.then_some(hints) };
        if has_hints {
            pass.doubtful |= lanes!(|hints| !hints.finite());
            job.take_out_mirrors(&mut input.m);
            input.survey = Orthogonal::survey_each(&input.m);
        }
        pass.run(&job, input);
    }
}

impl<V: Vector> Stored<V> for Trs<V> {}
