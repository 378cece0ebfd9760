//! A rotation as a vector, and as a swing after a twist.

use crate::error::Error;
use crate::lane::{Real, fields, named};
use crate::math::{Quat, Scale, Vec2, Vec3};

/// A swing is a half turn when its real part is below this many ε, which the rounding of the axis can leave.
const HALF_TURN_EPSILONS: f64 = 4.0;

/// q = swing·twist: the twist acts first.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct SwingTwist<T> {
    /// The shortest turn that takes the axis to where q takes it. Its own axis is across that one.
    pub swing: Quat<T>,
    /// The turn about the axis, with `w` ≥ 0.
    pub twist: Quat<T>,
}

fields!(SwingTwist: swing, twist);

/// Splits a rotation into a twist about `axis`, and a swing of that axis. Neither input need be of unit length.
///
/// Where the swing is a half turn, the twist is none. Beside that, the twist depends strongly on the rotation.
///
/// # Errors
/// [`Error::NonFinite`], [`Error::ZeroQuaternion`] or [`Error::ZeroAxis`].
///
/// ```
/// use polar_decomp::{Quat, Vec3, swing_twist};
///
/// let parts = swing_twist(Quat::new(0.0, 0.6, 0.0, 0.8), Vec3::new(0.0, 5.0, 0.0))?;
/// assert_eq!((parts.swing, parts.twist), (Quat::identity(), Quat::new(0.0, 0.6, 0.0, 0.8)));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn swing_twist<T: Real>(rotation: Quat<T>, axis: Vec3<T>) -> Result<SwingTwist<T>, Error> {
    named!(T => swing_twist(rotation, axis));
    Error::NonFinite.unless(axis.finite())?;
    rotation.check_rotation()?;
    Error::ZeroAxis.unless(axis.peak() > T::zero())?;
    let (q, axis) = (rotation.normalized_input(), Scale::of(axis.peak()).apply(axis));
    let axis = axis / axis.length();
    let along = q.xyz().dot(axis);
    let length = Vec2::new(along, q.w).length().negated_if(q.w.negative());
    if length.abs() <= T::epsilons(HALF_TURN_EPSILONS) {
        return Ok(SwingTwist { swing: q, twist: Quat::identity() });
    }
    let (twist, across) = (Quat::from_parts(axis * (along / length), q.w / length), q.xyz() - axis * along);
    let swing = Quat::from_parts(across * twist.w - across.cross(twist.xyz()), length);
    let [swing, twist] = [swing, twist].map(|q| q.normalized_input() + Quat::splat(T::zero()));
    Ok(SwingTwist { swing, twist })
}

/// The axis times the angle, which is at most π. The quaternion need not be of unit length.
///
/// A half turn has two such vectors, and gets the one along the quaternion's x, y and z.
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::ZeroQuaternion`].
///
/// ```
/// use polar_decomp::{Quat, Vec3, to_rotation_vector};
///
/// assert_eq!(to_rotation_vector(Quat::new(0.0, 1e-200, 0.0, -1.0))?, Vec3::new(0.0, -2e-200, 0.0));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn to_rotation_vector<T: Real>(rotation: Quat<T>) -> Result<Vec3<T>, Error> {
    rotation.check_rotation()?;
    let q = Scale::of(rotation.peak()).apply(rotation);
    let (axis, angle) = q.negated_if(q.w.negative()).to_axis_angle();
    Ok(axis * angle + Vec3::splat(T::zero()))
}

/// The turn by the vector's length about its direction. Beyond a half turn, `w` can be negative.
///
/// # Errors
/// [`Error::NonFinite`].
///
/// ```
/// use polar_decomp::{Quat, Vec3, from_rotation_vector};
///
/// assert_eq!(from_rotation_vector(Vec3::new(0.0, 0.0, 2e-30_f32))?, Quat::new(0.0, 0.0, 1e-30, 1.0));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn from_rotation_vector<T: Real>(vector: Vec3<T>) -> Result<Quat<T>, Error> {
    Error::NonFinite.unless(vector.finite()).map(|()| Quat::from_rotation_vector(vector))
}
