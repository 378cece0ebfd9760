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
        Turns::run(self, &Work::new(Array::of(vectors), Output::new(rotations).array())).map(drop)
    }
}

job!(Turns);

impl Batched for Turns {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        from_rotation_vector(item.numbers().into()).map(|q| item.write(&q))
    }

    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        let vectors = &mut V::empty_tile();
        pass.load_vectors::<V>(|work| Some(&work.matrices), vectors);
        let turns = stage!(|vectors| vectors.xyz().axis_and_half_length());
        pass.doubtful |= lanes!(|turns| !turns.1.at_most(V::of(MODERATE_ANGLE)));
        pass.store(
            0,
            lazy!(|turns| {
                let (sin, cos) = moderate_sin_cos(turns.1);
                Quat::from_parts(turns.0 * sin, cos)
            }),
        );
    }
}
