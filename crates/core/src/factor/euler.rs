//! Euler angles. Every sequence is x, y, z or x, y, x in a frame of its own.

use crate::error::Error;
use crate::kernel::{Triangulation, angles_of};
use crate::lane::{Lane, Mask, Real};
use crate::math::{Mat3, Quat, Vec2, Vec3};
use core::f64::consts::{PI, TAU};

/// Above this cosine, rounding moves the other two angles too little to matter to a curve.
const NEAR_LOCK: f64 = 1.0 / 256.0;

/// How many ε the rotation may change so that its angles come nearer to the last ones.
const SLIDE_EPSILONS: f64 = 2.0;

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

/// Three turns, the first two about different axes.
#[derive(Clone, Copy)]
pub(crate) struct Sequence {
    /// Those of the first turn and of the second, and the remaining one.
    axes: [usize; 3],
    /// Whether the third turn is about the first one's axis.
    repeats: bool,
    /// Whether the remaining axis points backwards in the sequence's own frame.
    reversed: bool,
}

impl Sequence {
    /// Turns about moving axes are the inverse of opposite turns about fixed ones, which reverses that axis once more.
    fn new(first: usize, second: usize, repeats: bool, moving: bool) -> Self {
        let cyclic = matches!((first, second), (0, 1) | (1, 2) | (2, 0));
        Self { axes: [first, second, 3 ^ first ^ second], repeats, reversed: cyclic == moving }
    }

    fn of(order: EulerOrder) -> Self {
        let (first, second) = match order {
            EulerOrder::Xyz => (0, 1),
            EulerOrder::Xzy => (0, 2),
            EulerOrder::Yxz => (1, 0),
            EulerOrder::Yzx => (1, 2),
            EulerOrder::Zxy => (2, 0),
            EulerOrder::Zyx => (2, 1),
        };
        Self::new(first, second, false, false)
    }

    pub fn parse(name: &str) -> Result<Self, Error> {
        let letters = <[u8; 3]>::try_from(name.as_bytes()).map_err(|_| Error::UnknownSequence)?;
        let moving = letters[0].is_ascii_uppercase();
        let [a, b, c] = letters.map(|letter| usize::from(letter.wrapping_sub(if moving { b'X' } else { b'x' })));
        Error::UnknownSequence.unless(a.max(b).max(c) < 3 && a != b && b != c).map(|()| Self::new(a, b, a == c, moving))
    }

    /// From components for x, y and z to components for [`Self::axes`].
    #[cfg_attr(optimized, inline(always))]
    fn gathered<L: Lane>(self, v: Vec3<L>) -> [L; 3] {
        let (all, [a, b, c]) = ([v.x, v.y, v.z, v.z], self.axes);
        [all[a % 4], all[b % 4], all[c % 4]]
    }

    fn scattered<T: Real>(self, components: [T; 3]) -> Vec3<T> {
        let mut v = [T::zero(); 4];
        (0..3).for_each(|i| v[self.axes[i] % 4] = components[i]);
        Vec3::new(v[0], v[1], v[2])
    }

    /// Between angles in the sequence and in its own frame.
    #[cfg_attr(optimized, inline(always))]
    fn signed<L: Lane>(self, [a, b, c]: [L; 3]) -> [L; 3] {
        [a, b, if self.reversed && !self.repeats { -c } else { c }]
    }

    fn rotation<T: Real>(self, angles: [T; 3]) -> Result<Quat<T>, Error> {
        Error::NonFinite.unless(Vec3::from(angles).finite())?;
        let q = turns(self.signed(angles).into(), self.repeats).tightened();
        Ok(Quat::from_parts(self.scattered([q.x, q.y, q.z.negated_if(self.reversed)]), q.w))
    }

    pub fn angles<T: Real>(self, rotation: Quat<T>, near: Option<[T; 3]>, tolerance: T) -> Result<[T; 3], Error> {
        Error::NonFinite.unless(tolerance.finite() && near.is_none_or(|near| Vec3::from(near).finite()))?;
        Error::NegativeTolerance.unless(!tolerance.negative())?;
        rotation.check_rotation()?;
        let (sin, cos) =
            if tolerance > T::zero() { tolerance.smaller(T::one()).sin_cos() } else { (T::zero(), T::one()) };
        let turns = self.turns_of(rotation, sin / cos);
        let Some(near) = near else { return Ok(self.principal_angles(turns).into()) };
        let nearest = self.nearest_solution(self.own_angles(turns), turns[1], self.signed(near).into(), sin);
        Ok(self.signed(nearest.into()).map(|angle| angle + T::zero()))
    }

    /// The cosines and sines of the x, y and z turns in its own frame. `slope` is the tangent of the tolerance.
    #[cfg_attr(optimized, inline(always))]
    pub fn turns_of<L: Lane>(self, rotation: Quat<L>, slope: L) -> [Vec2<L>; 3] {
        let [x, y, z] = self.gathered(rotation.xyz());
        let mut m = Quat::new(x, y, if self.reversed { -z } else { z }, rotation.w).matrix_of_any_length();
        if self.repeats {
            // A quarter turn back about y makes the last turn one about z.
            let [x, y, z] = m.transpose().cols;
            m = Mat3 { cols: [-z, y, x] }.transpose();
        }
        Triangulation::within(&m, slope).turns
    }

    #[cfg_attr(optimized, inline(always))]
    fn own_angles<L: Lane>(self, [first, middle, last]: [Vec2<L>; 3]) -> Vec3<L> {
        angles_of([first, if self.repeats { Vec2::new(-middle.y, middle.x) } else { middle }, last])
    }

    /// Those in (−π, π].
    #[cfg_attr(optimized, inline(always))]
    pub fn principal_angles<L: Lane>(self, turns: [Vec2<L>; 3]) -> Vec3<L> {
        let ([a, b, c], least) = (self.signed(self.own_angles(turns).into()), L::of(-PI));
        Vec3::new(a.equals(least).select(-a, a), b, c.equals(least).select(-c, c)) + Vec3::splat(L::zero())
    }

    /// `middle` is the cosine and sine of the second of the x, y and z turns.
    fn nearest_solution<T: Real>(self, angles: Vec3<T>, middle: Vec2<T>, near: Vec3<T>, tolerance: T) -> Vec3<T> {
        let unwind = |angle: T, near: T| angle + ((near - angle) / T::of(TAU)).round() * T::of(TAU);
        // Near gimbal lock, the outer angles can slide together and hardly change the rotation. They do so towards
        // `near`, as far as that change stays within rounding or the tolerance.
        let slack = T::epsilons(SLIDE_EPSILONS).larger(tolerance);
        let reach = if middle.x < T::of(NEAR_LOCK) { slack / middle.x.abs() } else { T::zero() };
        let along = Vec3::new(T::one(), T::zero(), T::one().negated_if(middle.y.negative()));
        let opposite = if self.repeats { -angles.y } else { T::of(PI) - angles.y };
        let [a, b] = [angles, Vec3::new(angles.x + T::of(PI), opposite, angles.z + T::of(PI))].map(|v| {
            let v = Vec3::new(unwind(v.x, near.x), unwind(v.y, near.y), unwind(v.z, near.z));
            v + along * ((near - v).dot(along) * T::of(0.5)).larger(-reach).smaller(reach)
        });
        if (b - near).length() < (a - near).length() { b } else { a }
    }
}

/// The quaternion of Rz·Ry·Rx, or of Rx·Ry·Rx if the first axis `repeats`.
pub(super) fn turns<T: Real>(angles: Vec3<T>, repeats: bool) -> Quat<T> {
    let [(sx, cx), (sy, cy), (sin, cos)] = <[T; 3]>::from(angles * T::of(0.5)).map(T::sin_cos);
    let (about_x, about_z) = if repeats { (sin, T::zero()) } else { (T::zero(), sin) };
    Quat::new(about_x, T::zero(), about_z, cos) * Quat::new(cy * sx, sy * cx, -(sy * sx), cy * cx)
}

/// The rotation of three turns, with the angles in the order of `sequence`.
///
/// The sequence is named as in SciPy: `"zyz"` or `"xyz"` turns about the fixed axes, and `"ZYZ"` or `"XYZ"` about the
/// moving ones. All twelve of each kind are known.
///
/// # Errors
/// [`Error::UnknownSequence`] or [`Error::NonFinite`].
///
/// ```
/// use polar_decomp::from_euler_sequence;
///
/// let q = from_euler_sequence([0.25, 0.0, 0.75_f64], "ZXZ")?;
/// assert!((q.z - 0.5_f64.sin()).abs() < 1e-15);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn from_euler_sequence<T: Real>(angles: [T; 3], sequence: &str) -> Result<Quat<T>, Error> {
    Sequence::parse(sequence)?.rotation(angles)
}

/// Undoes [`from_euler_sequence`].
///
/// Without `near`, the second angle is in [0, π] if the first axis repeats and else in [−π/2, π/2], and the others are
/// in [−π, π]; at gimbal lock the last is zero. With `near`, such as the last frame's angles, the result is the nearest
/// of all solutions, so that curves do not jump.
///
/// It takes the quaternion to be good to its type's last digits. For rounded data, use [`to_euler_within`].
///
/// # Errors
/// [`Error::UnknownSequence`], [`Error::NonFinite`] or [`Error::ZeroQuaternion`].
///
/// ```
/// use polar_decomp::{Quat, to_euler_sequence};
///
/// let [yaw, pitch, roll] = to_euler_sequence(Quat::new(0.0, 0.0, 1.0, 1.0), "ZYX", None)?;
/// assert_eq!([yaw, pitch, roll], [90.0_f64.to_radians(), 0.0, 0.0]);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn to_euler_sequence<T: Real>(rotation: Quat<T>, sequence: &str, near: Option<[T; 3]>) -> Result<[T; 3], Error> {
    to_euler_within(rotation, sequence, near, T::zero())
}

/// [`to_euler_sequence`] for a rotation that is only good to `tolerance`, in radians: 1e-6 suits data that has been `f32`.
///
/// That near to gimbal lock counts as locked, so noise does not decide the outer angles. The angles give the rotation
/// back to three times the tolerance, and rounding. A tolerance above 1 counts as 1.
///
/// # Errors
/// Those of [`to_euler_sequence`], and [`Error::NegativeTolerance`].
///
/// ```
/// use polar_decomp::{Quat, to_euler_within};
///
/// let [x, y, z] = to_euler_within(Quat::new(1e-8, 0.70710677, 0.0, 0.70710677_f64), "xyz", None, 1e-6)?;
/// assert!(x.abs() < 1e-6 && y == 90.0_f64.to_radians() && z == 0.0);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn to_euler_within<T: Real>(
    rotation: Quat<T>,
    sequence: &str,
    near: Option<[T; 3]>,
    tolerance: T,
) -> Result<[T; 3], Error> {
    Sequence::parse(sequence)?.angles(rotation, near, tolerance)
}

/// [`from_euler_sequence`] for three fixed axes, where `angles.x` is about x whatever the order, and so on.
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
    let sequence = Sequence::of(order);
    sequence.rotation(sequence.gathered(angles))
}

/// [`to_euler_sequence`] for three fixed axes, with the angles and `near` about x, y and z whatever the order.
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
    let sequence = Sequence::of(order);
    sequence
        .angles(rotation, near.map(|near| sequence.gathered(near)), T::zero())
        .map(|angles| sequence.scattered(angles))
}
