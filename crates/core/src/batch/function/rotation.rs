//! Rotations for simulation.

use super::prelude::*;
use crate::kernel::{Path, Proper};
use crate::lane::Lane;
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
        Nearest { matrices: self.matrices.linear_parts(), rotations: rotations.into() }.run(self.batch).map(drop)
    }

    /// [`Batch::nearest_rotation_from`].
    #[inline]
    pub fn nearest_rotation_from(self, rotations: &mut [Quat<T>]) -> Result<(), BatchError> {
        NearestFrom { matrices: self.matrices.linear_parts(), rotations: rotations.into() }.run(self.batch).map(drop)
    }

    /// [`Batch::extract_rotation`].
    #[inline]
    pub fn extract_rotation(self, rotations: &mut [Quat<T>], max_iterations: u32) -> Result<usize, BatchError> {
        Extract { matrices: self.matrices.linear_parts(), rotations: rotations.into(), max_iterations }.run(self.batch)
    }
}

struct Nearest<'a, T> {
    matrices: Matrices<'a, T>,
    rotations: Slots<'a, T, Quat<T>>,
}

compiled_here!(Nearest);

impl<T: Real> BatchFunction<T> for Nearest<'_, T> {
    #[inline(always)]
    fn arrays(&self) -> [Option<Extent<'_, T>>; 4] {
        [self.matrices.extent(), self.rotations.extent(), None, None]
    }

    fn single(&self, item: Item) -> Result<bool, Error> {
        nearest_rotation(&self.matrices.linear(item)).map(|q| self.rotations.write(item, &q))
    }

    fn tile<V: Vector<Element = T>>(&self, pass: &mut Pass<'_>) {
        let input = &mut Surveyed::<V>::empty();
        pass.load::<V, Proper>(&self.matrices, input, None);
        run_job(&NearestJob, &mut input.m, &mut input.survey, Storing(pass, &self.rotations));
    }
}

struct NearestFrom<'a, T> {
    matrices: Matrices<'a, T>,
    rotations: Slots<'a, T, Quat<T>, true>,
}

compiled_here!(NearestFrom);

impl<T: Real> BatchFunction<T> for NearestFrom<'_, T> {
    #[inline(always)]
    fn arrays(&self) -> [Option<Extent<'_, T>>; 4] {
        [self.matrices.extent(), self.rotations.extent(), None, None]
    }

    fn single(&self, item: Item) -> Result<bool, Error> {
        nearest_rotation_from(&self.matrices.linear(item), self.rotations.read(item))
            .map(|q| self.rotations.write(item, &q))
    }

    fn tile<V: Vector<Element = T>>(&self, pass: &mut Pass<'_>) {
        let (input, last) = (&mut Surveyed::<V>::empty(), &mut V::empty_tile());
        pass.load::<V, Proper>(&self.matrices, input, None);
        pass.load_starts::<V>(&self.rotations, last);
        let last = &checked_rotations(pass, last);
        run_job(&NearestFromJob { last }, &mut input.m, &mut input.survey, Storing(pass, &self.rotations));
    }
}

/// Quaternions at unit length. One that is no rotation is in doubt.
#[inline(always)]
pub(crate) fn checked_rotations<L: Lane>(scheduler: &mut impl Scheduler, q: &Tile<L, Quat<L>>) -> Tile<L, Quat<L>> {
    scheduler.doubt(lanes!(|q| !q.is_rotation()));
    stage!(|q| q.normalized_input())
}

struct Extract<'a, T> {
    matrices: Matrices<'a, T>,
    rotations: Slots<'a, T, Quat<T>, true>,
    max_iterations: u32,
}

compiled_here!(Extract);

impl<T: Real> BatchFunction<T> for Extract<'_, T> {
    #[inline(always)]
    fn arrays(&self) -> [Option<Extent<'_, T>>; 4] {
        [self.matrices.extent(), self.rotations.extent(), None, None]
    }

    fn single(&self, item: Item) -> Result<bool, Error> {
        let result = extract_rotation(&self.matrices.linear(item), self.rotations.read(item), self.max_iterations)?;
        self.rotations.write(item, &result.rotation);
        Ok(result.converged)
    }

    fn tile<V: Vector<Element = T>>(&self, pass: &mut Pass<'_>) {
        let (input, start) = (&mut Surveyed::<V>::empty(), &mut V::empty_tile());
        pass.load::<V, Proper>(&self.matrices, input, None);
        pass.load_starts::<V>(&self.rotations, start);
        pass.doubt(lanes!(|start| !start.is_rotation()));
        pass.merge_short_into_general();
        if pass.path_for(&input.m) == Path::Total {
            Proper::balance_each(&mut input.m, &mut input.survey);
        }
        iterate(&input.m, &input.survey, start, self.max_iterations, |body, _| {
            pass.unconverged = lanes!(|body| body.moving);
            self.rotations.store(pass, lazy!(|body| body.rotation()));
        });
    }
}
