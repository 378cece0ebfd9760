//! Euler angles. Every sequence is x, y, z or x, y, x in a frame of its own.

use crate::error::Error;
use crate::kernel::{Triangulation, angles_of};
use crate::lane::{Lane, Mask, Real, fields, named, nearest_integer};
use crate::math::{Axis, Mat3, Quat, Vec2, Vec3};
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

/// Three turns, the first two about different axes. Its own frame has those two axes as x and y.
///
/// It is made of masks `M`, so that one copy of the printed code serves every sequence.
#[derive(Clone, Copy)]
pub struct Sequence<M> {
    /// The axis that neither of the first two turns is about.
    remaining: Axis<M>,
    /// Whether the first two axes are against the cyclic order, as in y, x.
    swapped: M,
    /// Whether the third turn is about the first one's axis.
    repeats: M,
    /// Whether the remaining axis points backwards in the sequence's own frame.
    reversed: M,
}

fields!(impl<M: Mask> Sequence<M>: remaining, swapped, repeats, reversed);

impl Sequence<bool> {
    /// Turns about moving axes are the inverse of opposite turns about fixed ones, which reverses that axis once more.
    #[inline]
    fn new(first: u8, second: u8, repeats: bool, moving: bool) -> Self {
        let swapped = !matches!((first, second), (0, 1) | (1, 2) | (2, 0));
        let remaining = Axis { is_x: first != 0 && second != 0, is_y: first != 1 && second != 1 };
        Self { remaining, swapped, repeats, reversed: swapped != moving }
    }

    /// Three turns about fixed axes.
    #[inline]
    pub fn of(order: EulerOrder) -> Self {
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

    /// From a name such as `zyz` or `XYZ`.
    #[inline]
    pub fn parse(name: &str) -> Result<Self, Error> {
        let letters = <[u8; 3]>::try_from(name.as_bytes()).map_err(|_| Error::UnknownSequence)?;
        let moving = letters[0].is_ascii_uppercase();
        let [a, b, c] = letters.map(|letter| letter.wrapping_sub(if moving { b'X' } else { b'x' }));
        Error::UnknownSequence.unless(a.max(b).max(c) < 3 && a != b && b != c).map(|()| Self::new(a, b, a == c, moving))
    }

    /// The same sequence in every lane.
    #[inline(always)]
    pub(crate) fn in_lanes<L: Lane>(self) -> Sequence<L::Mask> {
        let Self { remaining: Axis { is_x, is_y }, swapped, repeats, reversed } = self;
        let remaining = Axis { is_x: L::mask(is_x), is_y: L::mask(is_y) };
        Sequence { remaining, swapped: L::mask(swapped), repeats: L::mask(repeats), reversed: L::mask(reversed) }
    }
}

impl<M: Mask> Sequence<M> {
    /// From components for x, y and z to components for the first, the second and the remaining axis.
    #[cfg_attr(optimized, inline(always))]
    fn gathered<L: Lane<Mask = M>>(self, v: Vec3<L>) -> Vec3<L> {
        named!(Sequence::gathered(self, v));
        self.swap(self.remaining.to_local(v))
    }

    /// Undoes [`Self::gathered`].
    #[cfg_attr(optimized, inline(always))]
    fn scattered<L: Lane<Mask = M>>(self, v: Vec3<L>) -> Vec3<L> {
        named!(Sequence::scattered(self, v));
        self.remaining.to_world(self.swap(v))
    }

    #[cfg_attr(optimized, inline(always))]
    fn swap<L: Lane<Mask = M>>(self, v: Vec3<L>) -> Vec3<L> {
        self.swapped.select(Vec3::new(v.y, v.x, v.z), v)
    }

    /// Between angles in the sequence and in its own frame.
    #[cfg_attr(optimized, inline(always))]
    fn signed<L: Lane<Mask = M>>(self, angles: Vec3<L>) -> Vec3<L> {
        Vec3 { z: angles.z.negated_if(self.reversed & !self.repeats), ..angles }
    }

    /// The rotation of three angles, which are in the order of the sequence.
    #[cfg_attr(all(optimized, not(compact)), inline(always))]
    pub fn rotation<T: Real<Mask = M>>(self, angles: [T; 3]) -> Result<Quat<T>, Error> {
        named!(T => Sequence::rotation(self, angles));
        Error::NonFinite.unless(Vec3::from(angles).finite().all())?;
        let q = turns(self.signed(angles.into()), self.repeats).tightened();
        Ok(Quat::from_parts(self.scattered(Vec3::new(q.x, q.y, q.z.negated_if(self.reversed))), q.w))
    }

    /// The same for angles about x, y and z. No axis may repeat.
    #[inline]
    pub fn rotation_by_axis<T: Real<Mask = M>>(self, angles: Vec3<T>) -> Result<Quat<T>, Error> {
        self.rotation(self.gathered(angles).into())
    }

    /// The angles of a rotation, in the order of the sequence.
    pub fn angles<T: Real<Mask = M>>(
        self,
        rotation: Quat<T>,
        near: Option<[T; 3]>,
        tolerance: T,
    ) -> Result<[T; 3], Error> {
        named!(T => Sequence::angles(self, rotation, near, tolerance));
        Error::NonFinite.unless(Vec3::from(near.unwrap_or_default()).extend(tolerance).finite().all())?;
        Error::NegativeTolerance.unless(!tolerance.negative().all())?;
        rotation.check_rotation()?;
        let (sin, cos) = sin_cos_of_tolerance(tolerance);
        let turns = self.turns_of(rotation, sin / cos);
        let Some(near) = near else { return Ok(self.principal_angles(turns).into()) };
        let nearest = self.nearest_solution(self.own_angles(turns), turns[1], self.signed(near.into()), sin);
        Ok((self.signed(nearest) + Vec3::splat(T::zero())).into())
    }

    /// The same with the angles and `near` about x, y and z. No axis may repeat.
    #[inline]
    pub fn angles_by_axis<T: Real<Mask = M>>(self, rotation: Quat<T>, near: Option<Vec3<T>>) -> Result<Vec3<T>, Error> {
        let angles = self.angles(rotation, near.map(|near| self.gathered(near).into()), T::zero())?;
        Ok(self.scattered(angles.into()))
    }

    /// The cosines and sines of the x, y and z turns in its own frame. `slope` is the tangent of the tolerance.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn turns_of<L: Lane<Mask = M>>(self, rotation: Quat<L>, slope: L) -> [Vec2<L>; 3] {
        named!(Sequence::turns_of(self, rotation, slope));
        let Vec3 { x, y, z } = self.gathered(rotation.xyz());
        let m = Quat::new(x, y, z.negated_if(self.reversed), rotation.w).matrix_of_any_length();
        // Where the first axis repeats, a quarter turn back about y makes the last turn one about z.
        let [x, y, z] = m.transpose().cols;
        Triangulation::within(&self.repeats.select(Mat3 { cols: [-z, y, x] }.transpose(), m), slope).turns
    }

    /// The angles of those turns.
    #[cfg_attr(optimized, inline(always))]
    fn own_angles<L: Lane<Mask = M>>(self, turns: [Vec2<L>; 3]) -> Vec3<L> {
        named!(Sequence::own_angles(self, turns));
        let [first, middle, last] = turns;
        angles_of([first, self.repeats.select(Vec2::new(-middle.y, middle.x), middle), last])
    }

    /// The sequence's angles in (−π, π].
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn principal_angles<L: Lane<Mask = M>>(self, turns: [Vec2<L>; 3]) -> Vec3<L> {
        let (Vec3 { x, y, z }, least) = (self.signed(self.own_angles(turns)), L::of(-PI));
        Vec3::new(x.equals(least).select(-x, x), y, z.equals(least).select(-z, z)) + Vec3::splat(L::zero())
    }

    /// Of all the angles that give one rotation, those nearest to `near`. `middle` is the cosine and sine of the second
    /// of the x, y and z turns.
    fn nearest_solution<T: Real<Mask = M>>(
        self,
        angles: Vec3<T>,
        middle: Vec2<T>,
        near: Vec3<T>,
        tolerance: T,
    ) -> Vec3<T> {
        named!(T => Sequence::nearest_solution(self, angles, middle, near, tolerance));
        let unwind = |angle: T, near: T| angle + nearest_integer((near - angle) / T::of(TAU)) * T::of(TAU);
        // Near gimbal lock, the outer angles can slide together and hardly change the rotation. They do so towards
        // `near`, as far as that change stays within rounding or the tolerance.
        let slack = T::epsilons(SLIDE_EPSILONS).larger(tolerance);
        let reach = middle.x.below(T::of(NEAR_LOCK)).select(slack / middle.x.abs(), T::zero());
        let along = Vec3::new(T::one(), T::zero(), T::one().negated_if(middle.y.negative()));
        let opposite = self.repeats.select(-angles.y, T::of(PI) - angles.y);
        let [a, b] = [angles, Vec3::new(angles.x + T::of(PI), opposite, angles.z + T::of(PI))].map(|v| {
            let v = Vec3::new(unwind(v.x, near.x), unwind(v.y, near.y), unwind(v.z, near.z));
            v + along * ((near - v).dot(along) * T::of(0.5)).larger(-reach).smaller(reach)
        });
        if (b - near).length() < (a - near).length() { b } else { a }
    }
}

/// A tolerance above 1 counts as 1.
#[inline]
fn sin_cos_of_tolerance<T: Real>(tolerance: T) -> (T, T) {
    named!(T => sin_cos_of_tolerance(tolerance));
    if tolerance > T::zero() { tolerance.smaller(T::one()).sin_cos() } else { (T::zero(), T::one()) }
}

/// The quaternion of Rz·Ry·Rx, or of Rx·Ry·Rx if the first axis `repeats`.
pub(super) fn turns<T: Real>(angles: Vec3<T>, repeats: T::Mask) -> Quat<T> {
    named!(T => turns(angles, repeats));
    let [(sx, cx), (sy, cy), (sin, cos)] = <[T; 3]>::from(angles * T::of(0.5)).map(T::sin_cos);
    let (about_x, about_z) = (repeats.select(sin, T::zero()), repeats.select(T::zero(), sin));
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
    Sequence::parse(sequence)?.in_lanes::<T>().rotation(angles)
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
    Sequence::parse(sequence)?.in_lanes::<T>().angles(rotation, near, tolerance)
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
    Sequence::of(order).in_lanes::<T>().rotation_by_axis(angles)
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
    Sequence::of(order).in_lanes::<T>().angles_by_axis(rotation, near)
}
