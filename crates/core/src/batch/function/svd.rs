//! The singular value decomposition.

use super::prelude::*;
use crate::factor::{Svd, SvdJob, svd};
use crate::kernel::Orthogonal;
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
        let factors = Factors::Whole(Output::new(factors).into());
        Singular { matrices: matrices.into(), factors }.run(self).map(drop)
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
        let factors = Factors::Split { u: u.into(), sigma: sigma.into(), v: v.into() };
        Singular { matrices: self.matrices.linear_parts(), factors }.run(self.batch).map(drop)
    }
}

flat!(Svd);

enum Factors<'a, T> {
    Whole(Slots<'a, T, Svd<T>>),
    Split { u: Slots<'a, T, Mat3<T>>, sigma: Slots<'a, T, Vec3<T>>, v: Slots<'a, T, Mat3<T>> },
}

struct Singular<'a, T> {
    matrices: Matrices<'a, T>,
    factors: Factors<'a, T>,
}

compiled_here!(Singular);

impl<T: Real> BatchFunction<T> for Singular<'_, T> {
    #[inline(always)]
    fn arrays(&self) -> [Option<Extent<'_, T>>; 4] {
        match &self.factors {
            Factors::Whole(whole) => [self.matrices.extent(), whole.extent(), None, None],
            Factors::Split { u, sigma, v } => [self.matrices.extent(), u.extent(), sigma.extent(), v.extent()],
        }
    }

    fn single(&self, item: Item) -> Result<bool, Error> {
        svd(&self.matrices.linear(item)).map(|svd| match &self.factors {
            Factors::Whole(whole) => whole.write(item, &svd),
            Factors::Split { u, sigma, v } => {
                u.write(item, &svd.u) & sigma.write(item, &svd.sigma) & v.write(item, &svd.v)
            }
        })
    }

    fn tile<V: Vector<Element = T>>(&self, pass: &mut Pass<'_>) {
        let input = &mut Surveyed::<V>::empty();
        pass.load::<V, Orthogonal>(&self.matrices, input, None);
        run_job(&SvdJob, &mut input.m, &mut input.survey, Storing(pass, &self.factors));
    }
}

impl<V: Vector> Destination<V, Svd<V>> for Factors<'_, V::Element> {
    #[inline(always)]
    fn store(&self, pass: &Pass<'_>, answers: Lazy<V, impl Stage<Svd<V>>>) {
        match self {
            Self::Whole(whole) => whole.store(pass, answers),
            Self::Split { .. } => self.store_tile(pass, &answers.run()),
        }
    }

    #[inline(always)]
    fn store_tile(&self, pass: &Pass<'_>, answers: &Tile<V, Svd<V>>) {
        match self {
            Self::Whole(whole) => whole.store_tile(pass, answers),
            Self::Split { u, sigma, v } => {
                pass.store_factor(u, answers, |svd| &svd.u);
                sigma.store(pass, lazy!(|answers| answers.sigma));
                pass.store_factor(v, answers, |svd| &svd.v);
            }
        }
    }
}
