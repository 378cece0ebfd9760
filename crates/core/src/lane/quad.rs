//! Four numbers of one problem, treated alike.
//!
//! Across a batch, a quad is just four vectors. In a single call it is one vector where the target has such, which
//! makes the short path about twice as fast. Either way each number gets the same correctly rounded operations.

use super::fourfold::{Fourfold, QuadOperation};
use super::mask::Mask;
use super::traits::Lane;
use core::ops::{Add, Div, Mul, Sub};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Quad<L>(pub [L; 4]);

#[cfg(feature = "__print")]
impl<L: Lane> super::Value for Quad<L> {
    fn to_tree(&self) -> super::record::Tree {
        super::record::Tree::Struct("Vec4", ["x", "y", "z", "w"].into_iter().zip(self.0.map(|x| x.to_tree())).collect())
    }

    fn from_tree(tree: &super::record::Tree) -> Self {
        Self(super::Value::from_tree(tree))
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident),+) => {$(
        impl<L: Lane> $operator for Quad<L> {
            type Output = Self;

            #[cfg_attr(optimized, inline(always))]
            fn $method(self, other: Self) -> Self {
                Self(L::Quads::apply(QuadOperation::$operator, self.0, other.0))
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
        Self(L::Quads::apply(QuadOperation::Sqrt, self.0, self.0))
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn binade(self) -> Self {
        Self(L::Quads::apply(QuadOperation::Binade, self.0, self.0))
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn distance(self, other: Self) -> Self {
        Self(L::Quads::apply(QuadOperation::Distance, self.0, other.0))
    }

    /// `yes` where this is below `other`, and else `no`.
    #[cfg_attr(optimized, inline(always))]
    pub fn if_below(self, other: Self, yes: Self, no: Self) -> Self {
        Self(L::Quads::select_below(self.0, other.0, yes.0, no.0))
    }

    /// `yes` where this is less than `radius` from `centre`, and else `no`.
    #[cfg_attr(optimized, inline(always))]
    pub fn if_within(self, radius: Self, centre: Self, yes: Self, no: Self) -> Self {
        self.distance(centre).if_below(radius, yes, no)
    }

    /// The sum of all four, in every place.
    #[cfg_attr(optimized, inline(always))]
    pub fn total(self) -> Self {
        let pairs = self + self.exchanged(1);
        pairs + pairs.exchanged(2)
    }

    #[cfg_attr(optimized, inline(always))]
    pub fn all_below(self, other: Self) -> L::Mask {
        L::Quads::all_below(self.0, other.0)
    }

    /// See [`Fourfold::skewed_pick`].
    #[cfg_attr(optimized, inline(always))]
    pub fn skewed_pick([a, b, c, d]: [Self; 4]) -> (Self, L) {
        let (picked, pivot) = L::Quads::skewed_pick([a.0, b.0, c.0, d.0]);
        (Self(picked), pivot)
    }

    /// [`Self::gathered`] for the rows of a matrix that lies in memory by columns.
    #[cfg_attr(optimized, inline(always))]
    pub fn transposed(columns: &[[L; 4]; 4]) -> [Self; 4] {
        let [x, y, z, w] = L::Quads::transposed(columns);
        [Self::gathered(x), Self::gathered(y), Self::gathered(z), Self::gathered(w)]
    }

    /// For numbers that come from memory. Without this, each shuffle of them would be built from them anew.
    #[cfg_attr(optimized, inline(always))]
    pub fn gathered(numbers: [L; 4]) -> Self {
        Self(L::Quads::apply(QuadOperation::Gather, numbers, numbers))
    }
}

/// Each of the four numbers is a lane of its own.
pub(crate) struct Apart;

impl<L: Lane> Fourfold<L, L::Mask> for Apart {
    #[cfg_attr(optimized, inline(always))]
    fn apply(operation: QuadOperation, [a, b, c, d]: [L; 4], [e, f, g, h]: [L; 4]) -> [L; 4] {
        match operation {
            QuadOperation::Add => [a + e, b + f, c + g, d + h],
            QuadOperation::Sub => [a - e, b - f, c - g, d - h],
            QuadOperation::Mul => [a * e, b * f, c * g, d * h],
            QuadOperation::Div => [a / e, b / f, c / g, d / h],
            QuadOperation::Sqrt => [a.sqrt(), b.sqrt(), c.sqrt(), d.sqrt()],
            QuadOperation::Distance => [(a - e).abs(), (b - f).abs(), (c - g).abs(), (d - h).abs()],
            QuadOperation::Binade => [a.binade(), b.binade(), c.binade(), d.binade()],
            QuadOperation::Gather => [a, b, c, d],
        }
    }

    #[cfg_attr(optimized, inline(always))]
    fn all_below([a, b, c, d]: [L; 4], [e, f, g, h]: [L; 4]) -> L::Mask {
        a.below(e) & b.below(f) & c.below(g) & d.below(h)
    }

    #[cfg_attr(optimized, inline(always))]
    fn select_below(left: [L; 4], right: [L; 4], yes: [L; 4], mut no: [L; 4]) -> [L; 4] {
        for i in 0..4 {
            no[i] = left[i].below(right[i]).select(yes[i], no[i]);
        }
        no
    }

    #[cfg_attr(optimized, inline(always))]
    fn skewed_pick([a, b, c, d]: [[L; 4]; 4]) -> ([L; 4], L) {
        let place = [a[3].below(L::one()), a[1].larger(a[2]).at_most(a[0]), a[2].at_most(a[1])];
        let (x, y) = (pick(place, [a[0], b[0], c[0], d[0]]), pick(place, [b[1], a[1], d[1], c[1]]));
        let (z, w) = (pick(place, [c[2], d[2], a[2], b[2]]), pick(place, [d[3], c[3], b[3], a[3]]));
        ([x, y, z, w], pick(place, a))
    }
}

#[inline(always)]
fn pick<L: Lane>([early, first, second]: [L::Mask; 3], [x, y, z, w]: [L; 4]) -> L {
    early.select(first.select(x, second.select(y, z)), w)
}
