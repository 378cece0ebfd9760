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
        let factors = Factors::Whole(Output::new(factors).into());
        Eigen { matrices: matrices.into(), factors }.run(self).map(drop)
    }
}

impl<T: Real> BatchOver<'_, T> {
    /// [`Batch::eigen`], with each factor in an array of its own.
    #[inline]
    pub fn eigen(self, u: Output<'_, Mat3<T>>, k: Output<'_, Vec3<T>>) -> Result<(), BatchError> {
        let factors = Factors::Split { u: u.into(), k: k.into() };
        Eigen { matrices: self.matrices.linear_parts(), factors }.run(self.batch).map(drop)
    }
}

flat!(Spectral);

enum Factors<'a, T> {
    Whole(Slots<'a, T, Spectral<T>>),
    Split { u: Slots<'a, T, Mat3<T>>, k: Slots<'a, T, Vec3<T>> },
}

struct Eigen<'a, T> {
    matrices: Matrices<'a, T>,
    factors: Factors<'a, T>,
}

compiled_here!(Eigen);

impl<T: Real> BatchFunction<T> for Eigen<'_, T> {
    #[inline(always)]
    fn arrays(&self) -> [Option<Extent<'_, T>>; 4] {
        match &self.factors {
            Factors::Whole(whole) => [self.matrices.extent(), whole.extent(), None, None],
            Factors::Split { u, k } => [self.matrices.extent(), u.extent(), k.extent(), None],
        }
    }

    fn single(&self, item: Item) -> Result<bool, Error> {
        eigen(&self.matrices.linear(item)).map(|spectral| match &self.factors {
            Factors::Whole(whole) => whole.write(item, &spectral),
            Factors::Split { u, k } => u.write(item, &spectral.u) & k.write(item, &spectral.k),
        })
    }

    fn tile<V: Vector<Element = T>>(&self, pass: &mut Pass<'_>) {
        let m = &mut V::empty_tile();
        pass.load_unsurveyed::<V>(&self.matrices, m);
        let spectral = Spectral::ascending(m);
        pass.note_overflow(lanes!(|spectral| !spectral.k.finite()));
        self.factors.store_tile(pass, &spectral);
    }
}

impl<V: Vector> Destination<V, Spectral<V>> for Factors<'_, V::Element> {
    #[inline(always)]
    fn store(&self, pass: &Pass<'_>, answers: Lazy<V, impl Stage<Spectral<V>>>) {
        match self {
            Self::Whole(whole) => whole.store(pass, answers),
            Self::Split { .. } => self.store_tile(pass, &answers.run()),
        }
    }

    #[inline(always)]
    fn store_tile(&self, pass: &Pass<'_>, answers: &Tile<V, Spectral<V>>) {
        match self {
            Self::Whole(whole) => whole.store_tile(pass, answers),
            Self::Split { u, k } => {
                pass.store_factor(u, answers, |spectral| &spectral.u);
                k.store(pass, lazy!(|answers| answers.k));
            }
        }
    }
}
