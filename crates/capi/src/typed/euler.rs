//! Euler angles, rotation vectors and joints

use super::prelude::*;
use crate::status::Failure;
use core::ffi::c_char;

/// Reads no farther than the string's end.
fn with_sequence<R>(name: Ptr<c_char>, work: impl FnOnce(&str) -> Result<R, pd::Error>) -> Outcome<R> {
    let (name, mut letters) = (name.required()?, [0; 4]);
    for (index, letter) in letters.iter_mut().enumerate() {
        *letter = name.at(index).read();
        if (*letter == 0) != (index == 3) {
            return Err(Failure(PDEC_BAD_ARGUMENT));
        }
    }
    Ok(work(str::from_utf8(&letters[..3]).unwrap_or_default())?)
}

/// The rotation of three turns, with the angles in the order of the sequence. That is any of the twelve, named as in
/// SciPy: "zyz" for fixed axes, "ZYZ" for moving ones.
#[unsafe(export_name = symbol!("pdec_from_euler_sequence"))]
pub extern "C" fn from_euler_sequence(angles: Ptr<Real>, sequence: Ptr<c_char>, q: PtrMut<pdec_quat>) -> pdec_status {
    status(|| {
        let angles = read_vector(angles)?.into();
        q.fill(|| with_sequence(sequence, |sequence| pd::from_euler_sequence(angles, sequence)))
    })
}

/// The way back. The second angle is in [0, pi] if the first axis repeats, else in [-pi/2, pi/2]. At gimbal lock the
/// last is zero. Unless near_angles is NULL, the result is the solution nearest to those three, so curves do not jump.
#[unsafe(export_name = symbol!("pdec_to_euler_sequence"))]
pub extern "C" fn to_euler_sequence(q: Ptr<pdec_quat>, sequence: Ptr<c_char>, near_angles: Ptr<Real>, angles: PtrMut<Real>) -> pdec_status {
    to_euler_within(q, sequence, near_angles, 0.0, angles)
}

/// The same for a q that is only good to tolerance, in radians. That near to the lock counts as locked.
#[unsafe(export_name = symbol!("pdec_to_euler_within"))]
pub extern "C" fn to_euler_within(q: Ptr<pdec_quat>, sequence: Ptr<c_char>, near_angles: Ptr<Real>, tolerance: Real, angles: PtrMut<Real>) -> pdec_status {
    status(|| {
        let (angles, q, near) = (angles.required()?.grouped(), q.read()?, read_vector(near_angles).ok().map(Into::into));
        angles.write(with_sequence(sequence, |sequence| pd::to_euler_within(q, sequence, near, tolerance))?);
        Ok(())
    })
}

fn euler_order(order: pdec_euler_order) -> Outcome<pd::EulerOrder> {
    match order {
        PDEC_EULER_XYZ => Ok(pd::EulerOrder::Xyz),
        PDEC_EULER_XZY => Ok(pd::EulerOrder::Xzy),
        PDEC_EULER_YXZ => Ok(pd::EulerOrder::Yxz),
        PDEC_EULER_YZX => Ok(pd::EulerOrder::Yzx),
        PDEC_EULER_ZXY => Ok(pd::EulerOrder::Zxy),
        PDEC_EULER_ZYX => Ok(pd::EulerOrder::Zyx),
        _ => Err(Failure(PDEC_BAD_ARGUMENT)),
    }
}

/// The rotation for three angles, which are about x, y and z whatever the order.
#[unsafe(export_name = symbol!("pdec_from_euler"))]
pub extern "C" fn from_euler(angles: Ptr<Real>, order: pdec_euler_order, q: PtrMut<pdec_quat>) -> pdec_status {
    status(|| q.fill(|| Ok(pd::from_euler(read_vector(angles)?, euler_order(order)?)?)))
}

/// The three angles about x, y and z. At gimbal lock the last turn is zero.
/// Unless near_angles is NULL, the result is the solution nearest to those three, so that curves do not jump.
#[unsafe(export_name = symbol!("pdec_to_euler"))]
pub extern "C" fn to_euler(
    q: Ptr<pdec_quat>,
    order: pdec_euler_order,
    near_angles: Ptr<Real>,
    angles: PtrMut<Real>,
) -> pdec_status {
    status(|| {
        let angles = angles.required()?.grouped();
        angles.write(pd::to_euler(q.read()?, euler_order(order)?, read_vector(near_angles).ok())?);
        Ok(())
    })
}

/// Three numbers: the axis times the angle, which is at most pi.
#[unsafe(export_name = symbol!("pdec_to_rotation_vector"))]
pub extern "C" fn to_rotation_vector(q: Ptr<pdec_quat>, vector: PtrMut<Real>) -> pdec_status {
    status(|| {
        vector.required()?.grouped().write(pd::to_rotation_vector(q.read()?)?);
        Ok(())
    })
}

/// The turn by the vector's length about its direction.
#[unsafe(export_name = symbol!("pdec_from_rotation_vector"))]
pub extern "C" fn from_rotation_vector(vector: Ptr<Real>, q: PtrMut<pdec_quat>) -> pdec_status {
    status(|| q.fill(|| Ok(pd::from_rotation_vector(read_vector(vector)?)?)))
}

/// q = swing twist. The twist is about axis, which has any length, and has w >= 0. The swing's axis is across it.
/// Where the swing is a half turn, the twist is none.
#[unsafe(export_name = symbol!("pdec_swing_twist"))]
pub extern "C" fn swing_twist(q: Ptr<pdec_quat>, axis: Ptr<Real>, swing: PtrMut<pdec_quat>, twist: PtrMut<pdec_quat>) -> pdec_status {
    status(|| {
        let (swing, twist) = (swing.required()?, twist.required()?);
        let parts = pd::swing_twist(q.read()?, read_vector(axis)?)?;
        swing.write(parts.swing);
        twist.write(parts.twist);
        Ok(())
    })
}
