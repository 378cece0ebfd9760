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
        let rotations = Array::of(rotations);
        Rotations::run(self, &Work { beside: Some(rotations), ..Work::new(rotations, matrices.array()) }).map(drop)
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
        // Each field is loaded as four numbers.
        let parts = Array::of(parts);
        let [rotations, scales] = [3, 7].map(|start| Some(parts.part(start, 4)));
        Transforms::run(
            self,
            &Work { beside: rotations, partners: scales, ..Work::new(parts.part(0, 4), matrices.array()) },
        )
        .map(drop)
    }
}

job!(Rotations);

impl Batched for Rotations {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        Quat::from(item.numbers()).try_to_matrix().map(|m| item.write(&m))
    }

    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        let rotations = &mut V::empty_tile();
        pass.load_rotations::<V>(rotations);
        pass.store_factor(0, &stage!(|rotations| rotations.matrix_of_any_length()), |m| m);
    }
}

job!(Transforms);

impl Batched for Transforms {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        let (translation, scale) = (item.numbers().into(), item.partner().unwrap_or_default().cols[0].xyz());
        let trs = Trs { translation, rotation: item.beside().unwrap_or_default(), scale, residual: T::zero() };
        trs.try_to_matrix().map(|m| item.write_transform(&m))
    }

    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        let (t, q, k) = (&mut V::empty_tile(), &mut V::empty_tile(), &mut V::empty_tile());
        pass.load_vectors::<V>(|work| Some(&work.matrices), t);
        pass.load_beside(q);
        pass.load_vectors::<V>(|work| work.partners.as_ref(), k);
        let m =
            stage!(|t, q, k| Trs { translation: t.xyz(), rotation: *q, scale: k.xyz(), residual: V::zero() }.product());
        pass.doubtful |= lanes!(|m| !m.finite());
        pass.store_transforms(&m);
    }
}
