//! The ways back to a matrix.

use super::prelude::*;
use crate::factor::Trs;
use crate::math::{Mat3, Mat4, Quat};

impl Batch {
    /// [`Quat::to_matrix`] of each quaternion. One that is zero or not finite is an error.
    ///
    /// ```
    /// use polar_decomp::{Batch, Mat3, Output, Quat};
    ///
    /// let mut matrices = [Mat3::identity(); 20];
    /// Batch::new().quat_to_matrix(&[Quat::new(0.0, 0.0, 1.0, 1.0_f32); 20], Output::new(&mut matrices))?;
    /// assert_eq!(matrices[19].to_rows()[0], [0.0, -1.0, 0.0]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn quat_to_matrix<T: Real>(
        self,
        rotations: &[Quat<T>],
        matrices: Output<'_, Mat3<T>>,
    ) -> Result<(), BatchError> {
        Rotations { rotations, matrices: matrices.into() }.run(self).map(drop)
    }

    /// [`Trs::to_matrix`] of each set of parts. A result that is not finite is an error.
    ///
    /// ```
    /// use polar_decomp::{Batch, Mat4, Output, Trs, Vec3};
    ///
    /// let (trs, mut matrices) = (Trs { scale: Vec3::new(2.0, 3.0, 4.0_f32), ..Trs::default() }, [Mat4::identity(); 20]);
    /// Batch::new().trs_to_matrix(&[trs; 20], Output::new(&mut matrices))?;
    /// assert_eq!(matrices[19], trs.to_matrix());
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn trs_to_matrix<T: Real>(self, parts: &[Trs<T>], matrices: Output<'_, Mat4<T>>) -> Result<(), BatchError> {
        Transforms { parts, matrices: matrices.into() }.run(self).map(drop)
    }
}

struct Rotations<'a, T> {
    rotations: &'a [Quat<T>],
    matrices: Slots<'a, T, Mat3<T>>,
}

compiled_here!(Rotations);

impl<T: Real> BatchFunction<T> for Rotations<'_, T> {
    #[inline(always)]
    fn arrays(&self) -> [Option<Extent<'_, T>>; 4] {
        [Extent::of_input(self.rotations.len()), self.matrices.extent(), None, None]
    }

    fn single(&self, item: Item) -> Result<bool, Error> {
        item_of(self.rotations, item).try_to_matrix().map(|m| self.matrices.write(item, &m))
    }

    fn tile<V: Vector<Element = T>>(&self, pass: &mut Pass<'_>) {
        let rotations = &mut V::empty_tile();
        pass.load_quads::<0, V, _>(self.rotations, rotations);
        pass.doubt(lanes!(|rotations| !rotations.is_rotation()));
        pass.store_factor(&self.matrices, &stage!(|rotations| rotations.matrix_of_any_length()), |m| m);
    }
}

struct Transforms<'a, T> {
    parts: &'a [Trs<T>],
    matrices: Slots<'a, T, Mat4<T>>,
}

compiled_here!(Transforms);

impl<T: Real> BatchFunction<T> for Transforms<'_, T> {
    #[inline(always)]
    fn arrays(&self) -> [Option<Extent<'_, T>>; 4] {
        [Extent::of_input(self.parts.len()), self.matrices.extent(), None, None]
    }

    fn single(&self, item: Item) -> Result<bool, Error> {
        item_of(self.parts, item).try_to_matrix().map(|m| self.matrices.write(item, &m))
    }

    fn tile<V: Vector<Element = T>>(&self, pass: &mut Pass<'_>) {
        let (t, q, k) = (&mut V::empty_tile(), &mut V::empty_tile(), &mut V::empty_tile());
        pass.load_quads::<0, V, _>(self.parts, t);
        pass.load_quads::<3, V, _>(self.parts, q);
        pass.load_quads::<7, V, _>(self.parts, k);
        let m =
            stage!(|t, q, k| Trs { translation: t.xyz(), rotation: *q, scale: k.xyz(), residual: V::zero() }.product());
        pass.doubt(lanes!(|m| !m.finite()));
        pass.store_transforms(&self.matrices, &m);
    }
}
