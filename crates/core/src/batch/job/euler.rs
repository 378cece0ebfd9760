//! Euler angles.

use super::prelude::*;
use crate::factor::Sequence;
use crate::math::Quat;

impl Batch {
    /// [`to_euler_sequence`](crate::to_euler_sequence) of each quaternion, with no `near`. If the sequence is unknown,
    /// nothing is written, and the error's index is 0.
    ///
    /// ```
    /// use polar_decomp::{Batch, Quat};
    ///
    /// let mut angles = [[0.0; 3]; 20];
    /// Batch::new().to_euler_sequence(&[Quat::new(0.0, 0.0, 1.0, 1.0); 20], "ZYX", &mut angles)?;
    /// assert_eq!(angles[19].map(f64::to_degrees), [90.0, 0.0, 0.0]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn to_euler_sequence<T: Real>(
        self,
        rotations: &[Quat<T>],
        sequence: &str,
        angles: &mut [[T; 3]],
    ) -> Result<(), BatchError> {
        let sequence = Some(Sequence::parse(sequence).map_err(|cause| BatchError { index: 0, cause })?);
        let (rotations, angles) = (Array::of(rotations), Output::new(angles).array());
        Angles::run(self, &Work { beside: Some(rotations), sequence, ..Work::new(rotations, angles) }).map(drop)
    }
}

job!(Angles);

impl Batched for Angles {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        let sequence = item.work.sequence.ok_or(Error::UnknownSequence)?;
        sequence.in_lanes::<T>().angles(item.numbers().into(), None, T::zero()).map(|angles| item.write(&angles))
    }

    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        let (Some(sequence), rotations) = (pass.work.sequence, &mut V::empty_tile()) else { return };
        pass.load_rotations(rotations);
        let turns = stage!(|rotations| sequence.in_lanes::<V>().turns_of(*rotations, V::zero()));
        pass.store(0, lazy!(|turns| sequence.in_lanes::<V>().principal_angles(*turns)));
    }
}
