//! The lane abstraction: one number from each of several independent problems.
//!
//! Every operation here is exact or correctly rounded, so a kernel gives the same bits at every width. A kernel may
//! skip work when [`Mask::any`] says that no lane needs it, but must then merge that work in with a select.
//!
//! Kernel code is forced inline, so that it gets its caller's instruction set. Debug builds are the exception: there a
//! kernel's one frame would take megabytes of stack.

use super::Real;
use super::quad::Fourfold;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Sub};

/// One truth value a lane.
pub(crate) trait Mask:
    Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> + Not<Output = Self>
{
    fn any(self) -> bool;
    fn all(self) -> bool;

    /// [`Self::all`], to guard a shortcut that costs more flash than it is worth where that is scarce.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn surely_all(self) -> bool {
        !cfg!(compact) && self.all()
    }

    /// [`Self::any`], likewise.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn maybe_any(self) -> bool {
        cfg!(compact) || self.any()
    }

    /// `yes` in the lanes that are set, `no` in the others.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn select<V: Select<Self>>(self, yes: V, no: V) -> V {
        V::select(self, yes, no)
    }
}

/// A value made of lanes, which a mask can merge with another.
pub(crate) trait Select<M>: Copy {
    fn select(mask: M, yes: Self, no: Self) -> Self;
}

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
    type Quads: Fourfold<Self>;

    fn splat(value: Self::Element) -> Self;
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

    /// Runs a long path. Single calls keep it out of line, so that the short path beside it can be inlined.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn out_of_line<R>(work: impl FnOnce() -> R) -> R {
        work()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of(constant: f64) -> Self {
        Self::splat(Self::Element::from_f64(constant))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn zero() -> Self {
        Self::of(0.0)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn one() -> Self {
        Self::of(1.0)
    }

    /// `count` times the type's epsilon.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn epsilons(count: f64) -> Self {
        Self::splat(Self::Element::from_f64(count) * Self::Element::EPSILON)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn squared(self) -> Self {
        self * self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn negative(self) -> Self::Mask {
        self.below(Self::zero())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finite(self) -> Self::Mask {
        self.abs().below(Self::of(f64::INFINITY))
    }

    // Hardware minima and maxima disagree about NaN and signed zeros; a comparison does not.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn larger(self, other: Self) -> Self {
        other.below(self).select(self, other)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn smaller(self, other: Self) -> Self {
        self.below(other).select(self, other)
    }
}

impl Mask for bool {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn any(self) -> bool {
        self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn all(self) -> bool {
        self
    }
}
