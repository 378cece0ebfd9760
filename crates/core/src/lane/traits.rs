//! The lane abstraction: one number from each of several independent problems.
//!
//! Every operation here is exact or correctly rounded, so a kernel gives the same bits at every width. A kernel may
//! skip work when [`Mask::any`] says that no lane needs it, but must then merge that work in with a select.
//!
//! Kernel code is forced inline, because only then does it get the instruction set of the stage that runs it.

use core::fmt::{Debug, Display};
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Sub};

/// One truth value a lane.
pub(crate) trait Mask:
    Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> + Not<Output = Self>
{
    fn any(self) -> bool;
    fn all(self) -> bool;
    /// Bit i is lane i.
    fn bits(self) -> u64;

    /// [`Self::all`], to guard a shortcut that costs more flash than it is worth where that is scarce.
    #[cfg_attr(optimized, inline(always))]
    fn surely_all(self) -> bool {
        !cfg!(compact) && self.all()
    }

    /// [`Self::any`], likewise.
    #[cfg_attr(optimized, inline(always))]
    fn maybe_any(self) -> bool {
        cfg!(compact) || self.any()
    }

    /// `yes` in the lanes that are set, `no` in the others.
    #[cfg_attr(optimized, inline(always))]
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
    type Tiling: Tiling;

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

    /// One operation on four numbers of the same problem. A single call does this in one vector where it can.
    #[cfg_attr(optimized, inline(always))]
    fn fourfold(operation: Operation, [a, b, c, d]: [Self; 4], [e, f, g, h]: [Self; 4]) -> [Self; 4] {
        match operation {
            Operation::Add => [a + e, b + f, c + g, d + h],
            Operation::Sub => [a - e, b - f, c - g, d - h],
            Operation::Mul => [a * e, b * f, c * g, d * h],
            Operation::Div => [a / e, b / f, c / g, d / h],
            Operation::Sqrt => [a.sqrt(), b.sqrt(), c.sqrt(), d.sqrt()],
            Operation::Distance => [(a - e).abs(), (b - f).abs(), (c - g).abs(), (d - h).abs()],
            Operation::Binade => [a.binade(), b.binade(), c.binade(), d.binade()],
        }
    }

    #[cfg_attr(optimized, inline(always))]
    fn four_below([a, b, c, d]: [Self; 4], [e, f, g, h]: [Self; 4]) -> Self::Mask {
        a.below(e) & b.below(f) & c.below(g) & d.below(h)
    }

    /// `yes` where `left` is below `right`, and else `no`.
    #[cfg_attr(optimized, inline(always))]
    fn four_selects(left: [Self; 4], right: [Self; 4], yes: [Self; 4], mut no: [Self; 4]) -> [Self; 4] {
        for i in 0..4 {
            no[i] = left[i].below(right[i]).select(yes[i], no[i]);
        }
        no
    }

    /// With p the place: `quads[j ^ p][j]` for each j, and `quads[0][p]`.
    #[cfg_attr(optimized, inline(always))]
    fn skewed_pick([a, b, c, d]: [[Self; 4]; 4], place: Place<Self::Mask>) -> ([Self; 4], Self) {
        let (x, y) = (place.pick([a[0], b[0], c[0], d[0]]), place.pick([b[1], a[1], d[1], c[1]]));
        let (z, w) = (place.pick([c[2], d[2], a[2], b[2]]), place.pick([d[3], c[3], b[3], a[3]]));
        ([x, y, z, w], place.pick(a))
    }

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
        Self::one().negative()
    }

    /// `count` times the type's epsilon.
    #[cfg_attr(optimized, inline(always))]
    fn epsilons(count: f64) -> Self {
        Self::splat(Self::Element::from_f64(count) * Self::Element::EPSILON)
    }

    #[cfg_attr(optimized, inline(always))]
    fn squared(self) -> Self {
        self * self
    }

    #[cfg_attr(optimized, inline(always))]
    fn negative(self) -> Self::Mask {
        self.below(Self::zero())
    }

    #[cfg_attr(optimized, inline(always))]
    fn finite(self) -> Self::Mask {
        self.abs().below(Self::of(f64::INFINITY))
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

/// What only single numbers can do. Trigonometry is ours or `libm`'s, because the platform's differs between targets.
pub(crate) trait Scalar: Lane<Element = Self, Mask = bool, Tiling = One> {
    const MIN_POSITIVE: Self;

    fn sin_cos(self) -> (Self, Self);
    fn atan2(self, x: Self) -> Self;
    fn round(self) -> Self;
    /// Of a positive normal number.
    fn exponent(self) -> i32;
    fn times_two_to(self, exponent: i32) -> Self;
}

#[derive(Clone, Copy)]
pub(crate) enum Operation {
    Add,
    Sub,
    Mul,
    Div,
    Distance,
    /// This and the next are of the first operand.
    Sqrt,
    Binade,
}

/// One of four places: the last unless `early` is set, and then the third unless `first` or `second` is.
#[derive(Clone, Copy)]
pub(crate) struct Place<M> {
    pub early: M,
    pub first: M,
    pub second: M,
}

impl<M: Mask> Place<M> {
    #[inline(always)]
    fn pick<V: Select<M>>(self, [x, y, z, w]: [V; 4]) -> V {
        self.early.select(self.first.select(x, self.second.select(y, z)), w)
    }
}

/// The position of a block of lanes in a tile.
#[derive(Clone, Copy)]
pub(crate) struct Block(#[cfg_attr(not(vectors), expect(dead_code, reason = "there is one block"))] pub usize);

/// How a lane type holds one value for each block of a tile, and loops over them.
pub(crate) trait Tiling {
    type Of<X: Copy>;

    fn get<X: Copy>(tile: &Self::Of<X>, block: Block) -> &X;
    fn map<X: Copy, Y: Copy>(like: &Self::Of<X>, stage: impl Fn(Block) -> Y) -> Self::Of<Y>;
    fn update<X: Copy>(tile: &mut Self::Of<X>, stage: impl Fn(Block, &mut X));
    fn rewrite<X: Copy, Y: Copy, Z: Copy>(
        x: &mut Self::Of<X>,
        y: &mut Self::Of<Y>,
        stage: impl Fn(&mut X, &mut Y) -> Z,
    ) -> Self::Of<Z>;
    /// The bits of all blocks, end to end.
    fn bits<X: Copy>(tile: &Self::Of<X>, test: impl Fn(&X) -> u64) -> u64;
}

/// The tiling of a single call.
pub(crate) struct One;

impl Tiling for One {
    type Of<X: Copy> = X;

    #[inline(always)]
    fn get<X: Copy>(tile: &X, _: Block) -> &X {
        tile
    }

    #[cfg_attr(optimized, inline(always))]
    fn map<X: Copy, Y: Copy>(_: &X, stage: impl Fn(Block) -> Y) -> Y {
        stage(Block(0))
    }

    #[cfg_attr(optimized, inline(always))]
    fn update<X: Copy>(tile: &mut X, stage: impl Fn(Block, &mut X)) {
        stage(Block(0), tile);
    }

    #[cfg_attr(optimized, inline(always))]
    fn rewrite<X: Copy, Y: Copy, Z: Copy>(x: &mut X, y: &mut Y, stage: impl Fn(&mut X, &mut Y) -> Z) -> Z {
        stage(x, y)
    }

    #[inline(always)]
    fn bits<X: Copy>(tile: &X, test: impl Fn(&X) -> u64) -> u64 {
        test(tile)
    }
}

impl Mask for bool {
    #[inline(always)]
    fn bits(self) -> u64 {
        self.into()
    }

    #[inline(always)]
    fn any(self) -> bool {
        self
    }

    #[inline(always)]
    fn all(self) -> bool {
        self
    }
}
