//! The polar factors.

use super::prelude::*;
use crate::factor::{Polar, PolarJob, shared_polar_decomp};
use crate::kernel::NearlyOrthogonal;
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
        let factors = Factors::Whole(Output::new(factors).into());
        RightPolar { matrices: matrices.into(), factors }.run(self).map(drop)
    }
}

impl<T: Real> BatchOver<'_, T> {
    /// [`Batch::polar_decomp`], with each factor in an array of its own. Without `s`, nothing overflows.
    #[inline]
    pub fn polar_decomp(self, q: Output<'_, Mat3<T>>, s: Option<Output<'_, Mat3<T>>>) -> Result<(), BatchError> {
        let factors = Factors::Split { q: q.into(), s: s.map(Slots::from) };
        RightPolar { matrices: self.matrices.linear_parts(), factors }.run(self.batch).map(drop)
    }
}

flat!(Polar);

pub(super) enum Factors<'a, T> {
    Whole(Slots<'a, T, Polar<T>>),
    Split { q: Slots<'a, T, Mat3<T>>, s: Option<Slots<'a, T, Mat3<T>>> },
}

impl<T> Factors<'_, T> {
    #[inline(always)]
    fn has_stretch(&self) -> bool {
        !matches!(self, Self::Split { s: None, .. })
    }
}

pub(super) struct RightPolar<'a, T> {
    pub matrices: Matrices<'a, T>,
    pub factors: Factors<'a, T>,
}

compiled_here!(RightPolar);

impl<T: Real> BatchFunction<T> for RightPolar<'_, T> {
    #[inline(always)]
    fn arrays(&self) -> [Option<Extent<'_, T>>; 4] {
        match &self.factors {
            Factors::Whole(whole) => [self.matrices.extent(), whole.extent(), None, None],
            Factors::Split { q, s } => [self.matrices.extent(), q.extent(), s.as_ref().and_then(Slots::extent), None],
        }
    }

    fn single(&self, item: Item) -> Result<bool, Error> {
        let polar = shared_polar_decomp(&self.matrices.linear(item)).checked(self.factors.has_stretch())?;
        Ok(match &self.factors {
            Factors::Whole(whole) => whole.write(item, &polar),
            Factors::Split { q, s } => q.write(item, &polar.q) & s.is_none_or(|s| s.write(item, &polar.s)),
        })
    }

    fn tile<V: Vector<Element = T>>(&self, pass: &mut Pass<'_>) {
        let input = &mut Surveyed::<V>::empty();
        pass.load::<V, NearlyOrthogonal>(&self.matrices, input, None);
        run_job(&PolarJob, &mut input.m, &mut input.survey, Storing(pass, &self.factors));
        if !self.factors.has_stretch() {
            pass.note_overflow(0);
        }
    }
}

impl<V: Vector> Destination<V, Polar<V>> for Factors<'_, V::Element> {
    #[inline(always)]
    fn store(&self, pass: &Pass<'_>, answers: Lazy<V, impl Stage<Polar<V>>>) {
        match self {
            Self::Whole(whole) => whole.store(pass, answers),
            Self::Split { .. } => self.store_tile(pass, &answers.run()),
        }
    }

    #[inline(always)]
    fn store_tile(&self, pass: &Pass<'_>, answers: &Tile<V, Polar<V>>) {
        match self {
            Self::Whole(whole) => whole.store_tile(pass, answers),
            Self::Split { q, s } => {
                pass.store_factor(q, answers, |polar| &polar.q);
                s.inspect(|s| pass.store_factor(s, answers, |polar| &polar.s));
            }
        }
    }
}
