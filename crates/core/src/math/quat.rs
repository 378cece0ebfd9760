//! Quaternions as rotations. Inside the crate they may have any moderate length: normalising once, at the end, rounds
//! less than normalising each factor.

use super::vector::vector_space;
use super::{Axis, Mat3, Scale, Sym3, Vec3};
use crate::error::Error;
use crate::lane::{Lane, Mask, Quad, Real, Select, named};
use core::ops::{Add, Div, Mul, Neg, Sub};

/// A quaternion, stored x, y, z, w. A right-handed turn by θ about the unit axis n is (n sin θ/2, cos θ/2).
///
/// `a * b` turns by `b` and then by `a`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Quat<T> {
    /// The coefficient of i.
    pub x: T,
    /// The coefficient of j.
    pub y: T,
    /// The coefficient of k.
    pub z: T,
    /// The real part.
    pub w: T,
}

vector_space!(Quat, 4, x, y, z, w);

impl<T: Real> Quat<T> {
    /// No rotation: (0, 0, 0, 1).
    #[inline]
    pub fn identity() -> Self {
        Self::unit()
    }

    /// The rotation matrix. The quaternion's length does not matter; zero or non-finite gives NaN.
    ///
    /// ```
    /// use polar_decomp::Quat;
    ///
    /// let quarter_turn = Quat::new(0.0, 0.0, 1.0, 1.0_f32);
    /// assert_eq!(quarter_turn.to_matrix().to_rows()[0], [0.0, -1.0, 0.0]);
    /// ```
    pub fn to_matrix(self) -> Mat3<T> {
        self.matrix_of_any_length()
    }

    /// [`Self::to_matrix`], checked.
    ///
    /// # Errors
    /// [`Error::NonFinite`] or [`Error::ZeroQuaternion`].
    ///
    /// ```
    /// use polar_decomp::{Error, Quat};
    ///
    /// assert_eq!(Quat::new(0.0, 0.0, 0.0, 0.0_f32).try_to_matrix(), Err(Error::ZeroQuaternion));
    /// ```
    #[inline]
    pub fn try_to_matrix(self) -> Result<Mat3<T>, Error> {
        self.check_rotation().map(|()| self.to_matrix())
    }

    /// The inverse rotation.
    #[inline]
    pub fn conjugate(self) -> Self {
        self.reversed()
    }

    /// The turn by |v| about v.
    pub(crate) fn from_rotation_vector(v: Vec3<T>) -> Self {
        named!(T => Quat::from_rotation_vector(v));
        let (axis, half_angle) = v.axis_and_half_length();
        let (sin, cos) = half_angle.sin_cos();
        Self::from_parts(axis * sin, cos)
    }

    /// A unit axis and an angle in [0, 2π]. The axis of no rotation is z.
    pub(crate) fn to_axis_angle(self) -> (Vec3<T>, T) {
        named!(T => Quat::to_axis_angle(self));
        let scale = Scale::of(self.xyz().peak());
        let v = scale.apply(self.xyz());
        let length = v.length();
        let axis = if length > T::zero() { v / length } else { Vec3::new(T::zero(), T::zero(), T::one()) };
        (axis, T::of(2.0) * scale.restore(length).atan2(self.w))
    }
}

/// No rotation.
impl<T: Real> Default for Quat<T> {
    fn default() -> Self {
        Self::identity()
    }
}

impl<L: Lane> Vec3<L> {
    /// The direction of any finite vector, and half its length. The zero vector has a zero direction.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn axis_and_half_length(self) -> (Self, L) {
        named!(Vec3::axis_and_half_length(self));
        let scale = Scale::of(self.peak());
        let v = scale.apply(self);
        let length = v.length();
        (v / L::zero().below(length).select(length, L::one()), scale.restore(length * L::of(0.5)))
    }
}

impl<L: Real> Quat<L> {
    /// Refuses a quaternion from a caller that is zero or not finite.
    #[inline]
    pub(crate) fn check_rotation(self) -> Result<(), Error> {
        named!(Quat::check_rotation(self));
        Error::NonFinite.unless(self.finite())?;
        Error::ZeroQuaternion.unless(L::zero().below(self.size()))
    }
}

impl<L: Lane> Quat<L> {
    /// Whether the quaternion is finite and not zero.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn is_rotation(self) -> L::Mask {
        self.finite() & L::zero().below(self.size())
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn unit() -> Self {
        Self::from_parts(Vec3::splat(L::zero()), L::one())
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn from_parts(v: Vec3<L>, w: L) -> Self {
        Self::new(v.x, v.y, v.z, w)
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn xyz(self) -> Vec3<L> {
        Vec3::new(self.x, self.y, self.z)
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn sum(self) -> L {
        (self.x + self.y) + (self.z + self.w)
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn reversed(self) -> Self {
        Self::from_parts(-self.xyz(), self.w)
    }

    /// The quaternion over its length, which is a unit one to 1.5 ε.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn over_length(self) -> Self {
        named!(Quat::over_length(self));
        let q = Quad(self.into());
        (q / (q * q).total().sqrt()).0.into()
    }

    /// The quaternion scaled to unit length, to 1 ε.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn normalized(self) -> Self {
        named!(Quat::normalized(self));
        let q = Quad(self.into());
        let norm = (q * q).total();
        // The division need not wait for the root.
        Self::from((q * (norm.sqrt() * (Quad::splat(L::one()) / norm))).0).tightened()
    }

    /// One Newton step towards unit length. It halves the worst error that dividing by the length leaves, which a
    /// caller's matrix formula would multiply by four.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn tightened(self) -> Self {
        named!(Quat::tightened(self));
        let (q, half) = (Quad(self.into()), Quad::splat(L::of(0.5)));
        (q + q * (half - (q * q).total() * half)).0.into()
    }

    /// Of unit length, from any finite length but zero. A unit quaternion keeps its bits.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn normalized_input(self) -> Self {
        named!(Quat::normalized_input(self));
        let is_unit = (self.dot(self) - L::one()).abs().at_most(L::epsilons(2.0));
        if is_unit.all() { self } else { is_unit.select(self, self.moderated().normalized()) }
    }

    /// Of moderate length, from any finite length. Zero becomes NaN.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn moderated(self) -> Self {
        named!(Quat::moderated(self));
        let moderate = (self.dot(self) - L::of(32.0)).abs().below(L::of(31.75));
        if moderate.all() {
            return self;
        }
        let scaled = Scale::of(self.peak()).apply(self);
        moderate.select(self, scaled / scaled.size())
    }

    /// The unit quaternion of the same rotation, with the sign that `Decompose.c` gives it.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn canonical(self) -> Self {
        self.with_book_sign().normalized()
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn with_book_sign(self) -> Self {
        named!(Quat::with_book_sign(self));
        let squares = self.times(self);
        let trace_is_negative = (L::of(3.0) * squares.w).below(squares.xyz().sum());
        let greatest = Axis::of_greatest(squares.xyz()).pick(self.x, self.y, self.z);
        self.negated_if(trace_is_negative.select(greatest, self.w).negative())
    }

    /// The rotation matrix times the squared length, and that squared length.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn homogeneous_matrix(self) -> (Mat3<L>, L) {
        named!(Quat::homogeneous_matrix(self));
        let (v, s) = (self.xyz(), self.times(self));
        let (front, back) = (s.x + s.y, s.z + s.w);
        let diagonal = Vec3::new((s.w - s.z) + (s.x - s.y), (s.w - s.z) - (s.x - s.y), back - front);
        let twice = v + v;
        let [a, b, c] = Sym3 { diagonal, off: twice.yzx().times(v.zxy()) }.to_matrix().cols;
        let skew = twice * self.w;
        let cols = [
            Vec3::new(a.x, a.y + skew.z, a.z - skew.y),
            Vec3::new(b.x - skew.z, b.y, b.z + skew.x),
            Vec3::new(c.x + skew.y, c.y - skew.x, c.z),
        ];
        (Mat3 { cols }, front + back)
    }

    #[cfg_attr(compact, inline(never))]
    #[cfg_attr(all(optimized, not(compact)), inline(always))]
    pub(crate) fn matrix_of_any_length(self) -> Mat3<L> {
        named!(Quat::matrix_of_any_length(self));
        Scale::of(self.peak()).apply(self).rotation_matrix()
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn rotation_matrix(self) -> Mat3<L> {
        named!(Quat::rotation_matrix(self));
        let (Mat3 { cols: [a, b, c] }, norm) = self.homogeneous_matrix();
        Mat3 { cols: [a / norm, b / norm, c / norm] }
    }
}

impl<L: Lane> Mul for Quat<L> {
    type Output = Self;

    #[cfg_attr(optimized, inline(always))]
    fn mul(self, other: Self) -> Self {
        named!(Quat::mul(self, other));
        let (a, b) = (self.xyz(), other.xyz());
        Self::from_parts((b * self.w + a * other.w) + a.cross(b), self.w * other.w - a.dot(b))
    }
}
