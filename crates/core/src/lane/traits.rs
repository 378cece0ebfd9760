//! The lane abstraction: one number from each of several independent problems.
//!
//! Every operation here is exact or correctly rounded, so a kernel gives the same bits at every width. A kernel may
//! skip work when [`Mask::any`] says that no lane needs it, but must then merge that work in with a select.
//!
//! Kernel code is forced inline, because only then does it get the instruction set of the stage that runs it.

use super::fourfold::Fourfold;
use super::mask::{Mask, Select};
use super::record::Value;
use super::rolled::Count;
use super::tiling::{One, Tiling};
use super::trig;
use core::fmt::{Debug, Display};
use core::ops::{Add, Div, Mul, Neg, Sub};

/// `f32` and `f64` are lanes of width one; SIMD vectors are wider. Comparisons are false for NaN.
pub(crate) trait Lane:
    Select<Self::Mask>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    type Element: Real;
    type Mask: Mask;
    type Tiling: Tiling;
    type Quads: Fourfold<Self, Self::Mask>;

    fn splat(value: Self::Element) -> Self;
    /// The same truth value in every lane.
    fn mask(value: bool) -> Self::Mask;
    fn abs(self) -> Self;
    fn sqrt(self) -> Self;
    fn below(self, other: Self) -> Self::Mask;
    fn at_most(self, other: Self) -> Self::Mask;
    fn equals(self, other: Self) -> Self::Mask;
    /// `self` with its sign flipped where `mask` is set.
    fn negated_if(self, mask: Self::Mask) -> Self;
    /// The largest power of two that is at most this normal number's magnitude.
    fn binade(self) -> Self;
    /// One over [`Self::binade`], which must be normal too.
    fn inverse_binade(self) -> Self;

    #[cfg_attr(optimized, inline(always))]
    fn of(constant: f64) -> Self {
        Self::splat(Self::Element::from_f64(constant))
    }

    #[cfg_attr(optimized, inline(always))]
    fn zero() -> Self {
        Self::of(0.0)
    }

    #[cfg_attr(optimized, inline(always))]
    fn one() -> Self {
        Self::of(1.0)
    }

    #[cfg_attr(optimized, inline(always))]
    fn never() -> Self::Mask {
        Self::mask(false)
    }

    /// Whether shortcuts that repeat code are worth it. They are not where flash is scarce.
    #[cfg_attr(optimized, inline(always))]
    fn takes_shortcuts() -> bool {
        Self::mask(true).surely_all()
    }

    /// `count` times the type's epsilon.
    #[cfg_attr(optimized, inline(always))]
    fn epsilons(count: f64) -> Self {
        Self::splat(Self::Element::from_f64(count) * Self::Element::EPSILON)
    }

    #[cfg_attr(optimized, inline(always))]
    #[cfg_attr(feature = "__print", track_caller)]
    fn squared(self) -> Self {
        self * self
    }

    #[cfg_attr(optimized, inline(always))]
    #[cfg_attr(feature = "__print", track_caller)]
    fn negative(self) -> Self::Mask {
        self.below(Self::zero())
    }

    /// −1 or +1, for a number that is neither zero nor NaN.
    #[cfg_attr(optimized, inline(always))]
    #[cfg_attr(feature = "__print", track_caller)]
    fn sign(self) -> Self {
        Self::one().negated_if(self.negative())
    }

    #[cfg_attr(optimized, inline(always))]
    #[cfg_attr(feature = "__print", track_caller)]
    fn finite(self) -> Self::Mask {
        self.abs().below(Self::of(f64::INFINITY))
    }

    /// The nearest integer to a number below 1/(2ε) in size: the sum has no bits left for a fraction.
    #[cfg_attr(optimized, inline(always))]
    fn rounded(self) -> Self {
        let shift = Self::splat(Self::Element::of(1.5) / Self::Element::epsilons(1.0));
        (self + shift) - shift
    }

    // Hardware minima and maxima disagree about NaN and signed zeros; a comparison does not.
    #[cfg_attr(optimized, inline(always))]
    fn larger(self, other: Self) -> Self {
        other.below(self).select(self, other)
    }

    #[cfg_attr(optimized, inline(always))]
    fn smaller(self, other: Self) -> Self {
        self.below(other).select(self, other)
    }
}

/// `f32` or `f64`. The trait is sealed.
pub trait Real:
    Scalar
    + Copy
    + Debug
    + Default
    + Display
    + PartialOrd
    + Send
    + Sync
    + 'static
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// The distance from 1 to the next larger number: the ε of every error bound.
    const EPSILON: Self;

    /// The nearest value of this type; infinite if `value` is too large.
    fn from_f64(value: f64) -> Self;

    /// The same value, exactly.
    fn to_f64(self) -> f64;
}

/// A lane of width one: a number, or the printer's symbol for one. Code over it may branch freely.
///
/// Trigonometry is our own, because the platform's differs between targets.
pub(crate) trait Scalar: Lane<Element = Self, Mask: Into<bool>, Tiling = One> + PartialOrd {
    /// An integer, such as an exponent.
    type Whole: Copy
        + Value
        + PartialOrd
        + From<i32>
        + Add<Output = Self::Whole>
        + Sub<Output = Self::Whole>
        + Div<Output = Self::Whole>;

    type Count: Count;
    type Broadcast: Broadcast<Self>;

    const MIN_POSITIVE: Self;
    const IS_DOUBLE: bool;

    /// The one of two things that is of this precision.
    fn by_precision<P: ByPrecision>() -> P::Of<Self>
    where
        Self: Real;

    /// The binary exponent of a positive normal number.
    fn exponent(self) -> Self::Whole;
    /// This number times a power of two, rounded at most once.
    fn times_two_to(self, exponent: Self::Whole) -> Self;
    /// An angle above [`trig::MODERATE_ANGLE`] in size, as whole quarter turns and the rest.
    fn huge_reduced(self) -> (Self, Self);

    #[inline]
    fn sin_cos(self) -> (Self, Self) {
        trig::sin_cos(self)
    }

    /// The angle of the finite vector (`x`, `self`). A half turn is +π, and the zero vector gives 0.
    #[inline]
    fn atan2(self, x: Self) -> Self {
        trig::atan2(self, x)
    }
}

/// The lane in which a single call runs its longest chains: a number in every place of a SIMD register where that is
/// faster, and else the number itself.
pub(crate) trait Broadcast<T>: Lane<Element = T, Tiling = One> {
    const IS_VECTOR: bool = false;

    fn from_number(number: T) -> Self;
    fn number(self) -> T;
}

impl<T: Scalar> Broadcast<T> for T {
    #[inline(always)]
    fn from_number(number: T) -> T {
        number
    }

    #[inline(always)]
    fn number(self) -> T {
        self
    }
}

/// One thing for `f32`, and one for `f64`.
pub(crate) trait ByPrecision {
    type Of<T: Real>;

    const SINGLE: Self::Of<f32>;
    const DOUBLE: Self::Of<f64>;
}
