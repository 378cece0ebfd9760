//! Rotations for simulation.

use super::prelude::*;
use crate::kernel::{Path, Proper};
use crate::math::{Mat3, Quat};
use crate::rotation::{NearestFromJob, NearestJob, extract_rotation, iterate, nearest_rotation, nearest_rotation_from};

impl Batch {
    /// [`nearest_rotation`](crate::nearest_rotation) of each matrix.
    ///
    /// ```
    /// use polar_decomp::{Batch, Mat3, Quat};
    ///
    /// let half_turn = Mat3::from_rows([[-2.0, 0.0, 0.0], [0.0, -2.0, 0.0], [0.0, 0.0, 1.0_f32]]);
    /// let mut rotations = [Quat::identity(); 20];
    /// Batch::new().nearest_rotation(&[half_turn; 20], &mut rotations)?;
    /// assert_eq!(rotations[19], Quat::new(0.0, 0.0, 1.0, 0.0));
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn nearest_rotation<T: Real>(self, matrices: &[Mat3<T>], rotations: &mut [Quat<T>]) -> Result<(), BatchError> {
        self.over(matrices).nearest_rotation(Output::new(rotations))
    }

    /// [`nearest_rotation_from`](crate::nearest_rotation_from) of each matrix, replacing its last rotation.
    ///
    /// ```
    /// use polar_decomp::{Batch, Mat3, Quat};
    ///
    /// let (collapsed, last) = (Mat3::from_rows([[0.0_f32; 3]; 3]), Quat::new(0.0, 1.0, 0.0, 0.0));
    /// let mut rotations = [last; 20];
    /// Batch::new().nearest_rotation_from(&[collapsed; 20], &mut rotations)?;
    /// assert_eq!(rotations, [last; 20]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn nearest_rotation_from<T: Real>(
        self,
        matrices: &[Mat3<T>],
        rotations: &mut [Quat<T>],
    ) -> Result<(), BatchError> {
        self.over(matrices).nearest_rotation_from(rotations)
    }

    /// [`extract_rotation`](crate::extract_rotation) of each matrix, replacing its start. Returns how many have not
    /// converged.
    ///
    /// ```
    /// use polar_decomp::{Batch, Quat};
    ///
    /// let turned = Quat::new(0.0, 0.0, 0.6, 0.8_f32).to_matrix();
    /// let mut rotations = [Quat::identity(); 20];
    /// let unconverged = Batch::new().extract_rotation(&[turned; 20], &mut rotations, 10)?;
    /// assert!(unconverged == 0 && (rotations[19].z - 0.6).abs() < 1e-6);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn extract_rotation<T: Real>(
        self,
        matrices: &[Mat3<T>],
        rotations: &mut [Quat<T>],
        max_iterations: u32,
    ) -> Result<usize, BatchError> {
        self.over(matrices).extract_rotation(rotations, max_iterations)
    }
}

impl<T: Real> BatchOver<'_, T> {
    /// [`Batch::nearest_rotation`].
    #[inline]
    pub fn nearest_rotation(self, rotations: Output<'_, Quat<T>>) -> Result<(), BatchError> {
        Nearest::run(self.batch, &Work::new(self.linear_parts(), rotations.array())).map(drop)
    }

    /// [`Batch::nearest_rotation_from`].
    #[inline]
    pub fn nearest_rotation_from(self, rotations: &mut [Quat<T>]) -> Result<(), BatchError> {
        NearestFrom::run(self.batch, &self.replacing(rotations)).map(drop)
    }

    /// [`Batch::extract_rotation`].
    #[inline]
    pub fn extract_rotation(self, rotations: &mut [Quat<T>], max_iterations: u32) -> Result<usize, BatchError> {
        Extract::run(self.batch, &Work { max_iterations, ..self.replacing(rotations) })
    }

    #[inline(always)]
    fn replacing(self, rotations: &mut [Quat<T>]) -> Work<T> {
        let rotations = Output::new(rotations).array();
        Work { beside: Some(rotations), ..Work::new(self.linear_parts(), rotations) }
    }
}

impl<V: Vector> Stored<V> for Quat<V> {}

job!(Nearest);

impl Batched for Nearest {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        nearest_rotation(&item.linear()).map(|q| item.write(&q))
    }

    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        let input = &mut Surveyed::<V, _>::empty();
        pass.load(input, None);
        pass.run(&NearestJob, input);
    }
}

job!(NearestFrom);

impl Batched for NearestFrom {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        nearest_rotation_from(&item.linear(), item.beside().unwrap_or_default()).map(|q| item.write(&q))
    }

    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        let (input, last) = (&mut Surveyed::<V, _>::empty(), &mut V::empty_tile());
        pass.load(input, None);
        pass.load_rotations(last);
        let last = &stage!(|last| last.normalized_input());
        pass.run(&NearestFromJob { last }, input);
    }
}

job!(Extract);

impl Batched for Extract {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        let result = extract_rotation(&item.linear(), item.beside().unwrap_or_default(), item.work.max_iterations)?;
        item.converged = result.converged;
        item.write(&result.rotation);
        Ok(())
    }

    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        let (input, start) = (&mut Surveyed::<V, Proper>::empty(), &mut V::empty_tile());
        pass.load(input, None);
        pass.load_rotations(start);
        // The iteration has one formula.
        pass.census.general |= core::mem::take(&mut pass.census.short);
        if pass.path(&input.m) == Path::Total {
            Proper::balance_each(&mut input.m, &mut input.survey);
        }
        iterate(&input.m, &input.survey, start, pass.work.max_iterations, |body, _| {
            pass.unconverged = lanes!(|body| body.moving);
            pass.store(0, lazy!(|body| body.rotation()));
        });
    }
}
