//! Euler angles, rotation vectors and joints

use super::prelude::*;

c_functions! {
    /// The rotation of three turns, with the angles in the order of the sequence. That is any of the twelve, named as in
    /// SciPy: "zyz" for fixed axes, "ZYZ" for moving ones.
    @raises_nothing
    pub fn from_euler_sequence(angles: Ptr<Vec3>, sequence: Ptr<c_char>, q: PtrMut<pdec_quat>) -> Outcome {
        let (angles, q) = (angles.read()?.into(), q.required()?);
        q.fill(with_sequence(sequence.required()?, |sequence| pd::from_euler_sequence(angles, sequence)))
    }

    /// The way back. The second angle is in [0, pi] if the first axis repeats, else in [-pi/2, pi/2]. At gimbal lock the
    /// last is zero. Unless near_angles is NULL, the result is the solution nearest to those three, so curves do not jump.
    pub fn to_euler_sequence(
        q: Ptr<pdec_quat>, sequence: Ptr<c_char>, near_angles: Ptr<Vec3>, angles: PtrMut<Vec3>,
    ) -> Outcome {
        to_euler_within(q, sequence, near_angles, number(0.0), angles)
    }

    /// The same for a q that is only good to tolerance, in radians. That near to the lock counts as locked.
    pub fn to_euler_within(
        q: Ptr<pdec_quat>, sequence: Ptr<c_char>, near_angles: Ptr<Vec3>, tolerance: Real, angles: PtrMut<Vec3>,
    ) -> Outcome {
        let (angles, q) = (angles.required()?, q.read()?);
        angles.fill(with_sequence(sequence.required()?, |sequence| {
            pd::to_euler_within(q, sequence, near_angles.read().ok().map(Into::into), tolerance).map(Into::into)
        }))
    }

    /// The rotation for three angles, which are about x, y and z whatever the order.
    @raises_nothing
    pub fn from_euler(angles: Ptr<Vec3>, order: pdec_euler_order, q: PtrMut<pdec_quat>) -> Outcome {
        q.required()?.fill(pd::from_euler(angles.read()?, euler_order(order)?))
    }

    /// The three angles about x, y and z. At gimbal lock the last turn is zero.
    /// Unless near_angles is NULL, the result is the solution nearest to those three, so that curves do not jump.
    pub fn to_euler(
        q: Ptr<pdec_quat>, order: pdec_euler_order, near_angles: Ptr<Vec3>, angles: PtrMut<Vec3>,
    ) -> Outcome {
        angles.required()?.fill(pd::to_euler(q.read()?, euler_order(order)?, near_angles.read().ok()))
    }

    /// Three numbers: the axis times the angle, which is at most pi.
    pub fn to_rotation_vector(q: Ptr<pdec_quat>, vector: PtrMut<Vec3>) -> Outcome {
        vector.required()?.fill(pd::to_rotation_vector(q.read()?))
    }

    /// The turn by the vector's length about its direction.
    pub fn from_rotation_vector(vector: Ptr<Vec3>, q: PtrMut<pdec_quat>) -> Outcome {
        q.required()?.fill(pd::from_rotation_vector(vector.read()?))
    }

    /// q = swing twist. The twist is about axis, which has any length, and has w >= 0. The swing's axis is across it.
    /// Where the swing is a half turn, the twist is none.
    pub fn swing_twist(
        q: Ptr<pdec_quat>, axis: Ptr<Vec3>, swing: PtrMut<pdec_quat>, twist: PtrMut<pdec_quat>,
    ) -> Outcome {
        let (swing, twist) = (swing.required()?, twist.required()?);
        let parts = pd::swing_twist(q.read()?, axis.read()?)?;
        swing.write(parts.swing);
        twist.write(parts.twist);
        Ok(())
    }
}
