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
        let sequence = Sequence::parse(sequence).map_err(|cause| BatchError { index: 0, cause })?;
        Angles { rotations, sequence, angles: Output::new(angles).into() }.run(self).map(drop)
    }
}

struct Angles<'a, T> {
    rotations: &'a [Quat<T>],
    sequence: Sequence<bool>,
    angles: Slots<'a, T, [T; 3]>,
}

compiled_here!(Angles);

impl<T: Real> BatchFunction<T> for Angles<'_, T> {
    #[inline(always)]
    fn arrays(&self) -> [Option<Extent<'_, T>>; 4] {
        [Extent::of_input(self.rotations.len()), self.angles.extent(), None, None]
    }

    fn single(&self, item: Item) -> Result<bool, Error> {
        let angles = self.sequence.in_lanes::<T>().angles(item_of(self.rotations, item), None, T::zero())?;
        Ok(self.angles.write(item, &angles))
    }

    fn tile<V: Vector<Element = T>>(&self, pass: &mut Pass<'_>) {
        let (sequence, rotations) = (self.sequence, &mut V::empty_tile());
        pass.load_quads::<0, V, _>(self.rotations, rotations);
        pass.doubt(lanes!(|rotations| !rotations.is_rotation()));
        let turns = stage!(|rotations| sequence.in_lanes::<V>().turns_of(*rotations, V::zero()));
        self.angles.store(pass, lazy!(|turns| <[V; 3]>::from(sequence.in_lanes::<V>().principal_angles(*turns))));
    }
}
