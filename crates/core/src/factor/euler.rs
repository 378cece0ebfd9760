//! Euler angles about three distinct axes.

use crate::error::Error;
use crate::kernel::{LOCK_EPSILONS, Triangulation};
use crate::lane::Real;
use crate::math::{Quat, Vec3};
use core::f64::consts::{PI, TAU};

/// Above this cosine, rounding moves the other two angles too little to matter to a curve.
const NEAR_LOCK: f64 = 1.0 / 256.0;

/// The order in which three turns about the fixed axes are applied.
///
/// `Xyz` turns about x first and z last: R = Rz·Ry·Rx. That is Blender's and Maya's XYZ, and what three.js and glam,
/// which name the moving axes, call ZYX.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum EulerOrder {
    /// R = Rz·Ry·Rx.
    Xyz,
    /// R = Ry·Rz·Rx.
    Xzy,
    /// R = Rz·Rx·Ry.
    Yxz,
    /// R = Rx·Rz·Ry.
    Yzx,
    /// R = Ry·Rx·Rz.
    Zxy,
    /// R = Rx·Ry·Rz.
    Zyx,
}

impl EulerOrder {
    /// From components for x, y and z to components for the first, second and third turn.
    fn to_sequence<V: Copy>(self, [x, y, z]: [V; 3]) -> [V; 3] {
        match self {
            Self::Xyz => [x, y, z],
            Self::Xzy => [x, z, y],
            Self::Yxz => [y, x, z],
            Self::Yzx => [y, z, x],
            Self::Zxy => [z, x, y],
            Self::Zyx => [z, y, x],
        }
    }

    /// An angle or axis in the frame whose axes are named in sequence. A left-handed frame reverses every turn.
    fn rename<T: Real>(self, v: Vec3<T>) -> Vec3<T> {
        Vec3::from(self.to_sequence(v.into())).negated_if(matches!(self, Self::Xzy | Self::Yxz | Self::Zyx))
    }

    fn inverse(self) -> Self {
        match self {
            Self::Yzx => Self::Zxy,
            Self::Zxy => Self::Yzx,
            other => other,
        }
    }
}

/// The quaternion of Rz·Ry·Rx.
pub(super) fn xyz_rotation<T: Real>(angles: Vec3<T>) -> Quat<T> {
    let [(sx, cx), (sy, cy), (sz, cz)] = <[T; 3]>::from(angles * T::of(0.5)).map(T::sin_cos);
    Quat::new(T::zero(), T::zero(), sz, cz) * Quat::new(cy * sx, sy * cx, -(sy * sx), cy * cx)
}

/// The rotation that turns by `angles.x` about x, `angles.y` about y and `angles.z` about z, in the given order.
///
/// # Errors
/// [`Error::NonFinite`].
///
/// ```
/// use polar_decomp::{EulerOrder, Vec3, from_euler};
///
/// let q = from_euler(Vec3::new(0.0, 0.0, 1.0_f64), EulerOrder::Xyz)?;
/// assert!((q.z - 0.5_f64.sin()).abs() < 1e-15);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn from_euler<T: Real>(angles: Vec3<T>, order: EulerOrder) -> Result<Quat<T>, Error> {
    Error::NonFinite.unless(angles.finite())?;
    let q = xyz_rotation(order.rename(angles)).tightened();
    Ok(Quat::from_parts(order.inverse().rename(q.xyz()), q.w))
}

/// The angles about x, y and z that give `rotation` in the given order.
///
/// Without `near`, the second turn is in [−π/2, π/2] and the others in [−π, π]; at gimbal lock the last is zero. With
/// `near`, such as the last frame's angles, the result is the nearest of all solutions, so that curves do not jump.
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::ZeroQuaternion`].
///
/// ```
/// use polar_decomp::{EulerOrder, Vec3, from_euler, to_euler};
///
/// let q = from_euler(Vec3::new(0.0, 0.0, 7.0_f64), EulerOrder::Xyz)?;
/// let angles = to_euler(q, EulerOrder::Xyz, Some(Vec3::new(0.0, 0.0, 6.9)))?;
/// assert!((angles.z - 7.0).abs() < 1e-14);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn to_euler<T: Real>(rotation: Quat<T>, order: EulerOrder, near: Option<Vec3<T>>) -> Result<Vec3<T>, Error> {
    Error::NonFinite.unless(near.is_none_or(Vec3::finite))?;
    rotation.check_rotation()?;
    let triangulation = Triangulation::of(&Quat::from_parts(order.rename(rotation.xyz()), rotation.w).to_matrix());
    let mut angles = triangulation.angles();
    if let Some(near) = near {
        angles = nearest_solution(angles, order.rename(near));
    }
    Ok(order.inverse().rename(angles) + Vec3::splat(T::zero()))
}

fn nearest_solution<T: Real>(angles: Vec3<T>, near: Vec3<T>) -> Vec3<T> {
    let unwind = |angle: T, near: T| angle + ((near - angle) / T::of(TAU)).round() * T::of(TAU);
    // Near gimbal lock, the x and z angles can slide together and hardly change the rotation. They do so towards `near`,
    // as far as that change stays within rounding.
    let (sin_y, cos_y) = angles.y.sin_cos();
    let reach = if cos_y.abs() < T::of(NEAR_LOCK) { T::epsilons(LOCK_EPSILONS) / cos_y.abs() } else { T::zero() };
    let along = Vec3::new(T::one(), T::zero(), T::one().negated_if(sin_y.negative()));
    let other = Vec3::new(angles.x + T::of(PI), T::of(PI) - angles.y, angles.z + T::of(PI));
    let [a, b] = [angles, other].map(|v| {
        let v = Vec3::new(unwind(v.x, near.x), unwind(v.y, near.y), unwind(v.z, near.z));
        v + along * ((near - v).dot(along) * T::of(0.5)).larger(-reach).smaller(reach)
    });
    if (b - near).length() < (a - near).length() { b } else { a }
}
