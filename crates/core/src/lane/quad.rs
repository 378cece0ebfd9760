//! Four numbers of one problem, treated alike.
//!
//! Across a batch, a quad is just four vectors. In a single call it is one vector where the target has such, which
//! makes the short path about twice as fast. Either way each number gets the same correctly rounded operations.

use super::traits::{Lane, Operation};
use core::ops::{Add, Div, Mul, Sub};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Quad<L>(pub [L; 4]);

macro_rules! operators {
    ($($operator:ident $method:ident),+) => {$(
        impl<L: Lane> $operator for Quad<L> {
            type Output = Self;

            #[cfg_attr(optimized, inline(always))]
            fn $method(self, other: Self) -> Self {
                Self(L::fourfold(Operation::$operator, self.0, other.0))
            }
        }
    )+};
}

operators!(Add add, Sub sub, Mul mul, Div div);

impl<L: Lane> Quad<L> {
    #[cfg_attr(optimized, inline(always))]
    pub fn splat(value: L) -> Self {
        Self([value; 4])
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn of([a, b, c, d]: [f64; 4]) -> Self {
        Self([L::of(a), L::of(b), L::of(c), L::of(d)])
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn shuffled(self, [a, b, c, d]: [usize; 4]) -> Self {
        Self([self.0[a], self.0[b], self.0[c], self.0[d]])
    }

    /// Place j gets the number from place j ^ `bits`.
    #[cfg_attr(optimized, inline(always))]
    pub fn exchanged(self, bits: usize) -> Self {
        self.shuffled([bits, 1 ^ bits, 2 ^ bits, 3 ^ bits])
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn sqrt(self) -> Self {
        Self(L::fourfold(Operation::Sqrt, self.0, self.0))
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn binade(self) -> Self {
        Self(L::fourfold(Operation::Binade, self.0, self.0))
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn distance(self, other: Self) -> Self {
        Self(L::fourfold(Operation::Distance, self.0, other.0))
    }

    /// `yes` where this is less than `radius` from `centre`, and else `no`.
    #[cfg_attr(optimized, inline(always))]
    pub fn if_within(self, radius: Self, centre: Self, yes: Self, no: Self) -> Self {
        Self(L::four_selects(self.distance(centre).0, radius.0, yes.0, no.0))
    }

    /// The sum of all four, in every place.
    #[cfg_attr(optimized, inline(always))]
    pub fn total(self) -> Self {
        let pairs = self + self.exchanged(1);
        pairs + pairs.exchanged(2)
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn all_below(self, other: Self) -> L::Mask {
        L::four_below(self.0, other.0)
    }
}
