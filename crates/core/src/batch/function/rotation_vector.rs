//! Quaternions from rotation vectors.

use super::prelude::*;
use crate::factor::from_rotation_vector;
use crate::lane::{MODERATE_ANGLE, moderate_sin_cos};
use crate::math::{Quat, Vec3};

impl Batch {
    /// [`from_rotation_vector`](crate::from_rotation_vector) of each vector.
    ///
    /// ```
    /// use polar_decomp::{Batch, Quat, Vec3};
    ///
    /// let mut rotations = [Quat::identity(); 20];
    /// Batch::new().from_rotation_vector(&[Vec3::new(0.0, 0.0, 2e-30_f32); 20], &mut rotations)?;
    /// assert_eq!(rotations[19].z, 1e-30);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn from_rotation_vector<T: Real>(
        self,
        vectors: &[Vec3<T>],
        rotations: &mut [Quat<T>],
    ) -> Result<(), BatchError> {
        Turns { vectors, rotations: Output::new(rotations).into() }.run(self).map(drop)
    }
}

struct Turns<'a, T> {
    vectors: &'a [Vec3<T>],
    rotations: Slots<'a, T, Quat<T>>,
}

compiled_here!(Turns);

impl<T: Real> BatchFunction<T> for Turns<'_, T> {
    #[inline(always)]
    fn arrays(&self) -> [Option<Extent<'_, T>>; 4] {
        [Extent::of_input(self.vectors.len()), self.rotations.extent(), None, None]
    }

    fn single(&self, item: Item) -> Result<bool, Error> {
        from_rotation_vector(item_of(self.vectors, item)).map(|q| self.rotations.write(item, &q))
    }

    fn tile<V: Vector<Element = T>>(&self, pass: &mut Pass<'_>) {
        let vectors = &mut V::empty_tile();
        pass.load_quads::<0, V, _>(self.vectors, vectors);
        let turns = stage!(|vectors| vectors.xyz().axis_and_half_length());
        pass.doubt(lanes!(|turns| !turns.1.at_most(V::of(MODERATE_ANGLE))));
        let rotations = lazy!(|turns| {
            let (sin, cos) = moderate_sin_cos(turns.1);
            Quat::from_parts(turns.0 * sin, cos)
        });
        self.rotations.store(pass, rotations);
    }
}
