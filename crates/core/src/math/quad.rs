//! Four numbers of one problem, treated alike.
//!
//! Across a batch, a quad is just four vectors. In a single call it is one vector where the target has such, which
//! makes the short path about twice as fast. Either way each number gets the same correctly rounded operations.

use super::{Axis, Lane, Mask};
use core::ops::{Add, Div, Mul, Sub};

#[derive(Clone, Copy)]
pub(crate) struct Quad<L>(pub [L; 4]);

#[derive(Clone, Copy)]
pub(crate) enum Operation {
    Add,
    Sub,
    Mul,
    Div,
    /// Of the first operand.
    Sqrt,
}

/// One of four places: the last unless `by_axis` is set.
#[derive(Clone, Copy)]
pub(crate) struct Place<M> {
    pub by_axis: M,
    pub axis: Axis<M>,
}

/// How one lane type carries out the work of a quad.
pub(crate) trait Fourfold<L: Lane> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn apply(operation: Operation, Quad([a, b, c, d]): Quad<L>, Quad([e, f, g, h]): Quad<L>) -> Quad<L> {
        Quad(match operation {
            Operation::Add => [a + e, b + f, c + g, d + h],
            Operation::Sub => [a - e, b - f, c - g, d - h],
            Operation::Mul => [a * e, b * f, c * g, d * h],
            Operation::Div => [a / e, b / f, c / g, d / h],
            Operation::Sqrt => [a.sqrt(), b.sqrt(), c.sqrt(), d.sqrt()],
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn all_below(Quad([a, b, c, d]): Quad<L>, Quad([e, f, g, h]): Quad<L>) -> L::Mask {
        a.below(e) & b.below(f) & c.below(g) & d.below(h)
    }

    /// With p the place: `quads[j ^ p][j]` for each j, and `quads[0][p]`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn skewed_pick([Quad(a), Quad(b), Quad(c), Quad(d)]: [Quad<L>; 4], place: Place<L::Mask>) -> (Quad<L>, L) {
        let x = place.pick([a[0], b[0], c[0], d[0]]);
        let y = place.pick([b[1], a[1], d[1], c[1]]);
        let z = place.pick([c[2], d[2], a[2], b[2]]);
        (Quad([x, y, z, place.pick([d[3], c[3], b[3], a[3]])]), place.pick(a))
    }
}

impl<M: Mask> Place<M> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pick<L: Lane<Mask = M>>(self, [x, y, z, w]: [L; 4]) -> L {
        self.by_axis.select(self.axis.pick(x, y, z), w)
    }
}

/// One number after another.
pub(crate) struct Separately;

impl<L: Lane> Fourfold<L> for Separately {}

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
pub(crate) use Separately as SingleQuads;

/// How `f32` does it.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub(crate) struct SingleQuads;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
impl Fourfold<f32> for SingleQuads {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn apply(operation: Operation, Quad([a, b, c, d]): Quad<f32>, Quad([e, f, g, h]): Quad<f32>) -> Quad<f32> {
        use core::arch::x86_64::*;
        // SAFETY: the target has SSE2, and a vector is four numbers.
        unsafe {
            let (left, right) = (_mm_setr_ps(a, b, c, d), _mm_setr_ps(e, f, g, h));
            Quad(core::mem::transmute::<__m128, [f32; 4]>(match operation {
                Operation::Add => _mm_add_ps(left, right),
                Operation::Sub => _mm_sub_ps(left, right),
                Operation::Mul => _mm_mul_ps(left, right),
                Operation::Div => _mm_div_ps(left, right),
                Operation::Sqrt => _mm_sqrt_ps(left),
            }))
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn all_below(Quad([a, b, c, d]): Quad<f32>, Quad([e, f, g, h]): Quad<f32>) -> bool {
        use core::arch::x86_64::*;
        // SAFETY: the target has SSE2.
        unsafe { _mm_movemask_ps(_mm_cmplt_ps(_mm_setr_ps(a, b, c, d), _mm_setr_ps(e, f, g, h))) == 0b1111 }
    }

    /// Indexing, unlike a select, never becomes a branch that the processor must guess.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn skewed_pick(quads: [Quad<f32>; 4], Place { by_axis, axis }: Place<bool>) -> (Quad<f32>, f32) {
        let p = (3 - usize::from(by_axis) * (1 + usize::from(axis.is_y) + 2 * usize::from(axis.is_x))) & 3;
        (Quad([quads[p].0[0], quads[p ^ 1].0[1], quads[p ^ 2].0[2], quads[p ^ 3].0[3]]), quads[0].0[p])
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident),+) => {$(
        impl<L: Lane> $operator for Quad<L> {
            type Output = Self;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method(self, other: Self) -> Self {
                L::Quads::apply(Operation::$operator, self, other)
            }
        }
    )+};
}

operators!(Add add, Sub sub, Mul mul, Div div);

impl<L: Lane> Quad<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn splat(value: L) -> Self {
        Self([value; 4])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of([a, b, c, d]: [f64; 4]) -> Self {
        Self([L::of(a), L::of(b), L::of(c), L::of(d)])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn shuffled(self, [a, b, c, d]: [usize; 4]) -> Self {
        Self([self.0[a], self.0[b], self.0[c], self.0[d]])
    }

    /// Place j gets the number from place j ^ `bits`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn exchanged(self, bits: usize) -> Self {
        self.shuffled([bits, 1 ^ bits, 2 ^ bits, 3 ^ bits])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn sqrt(self) -> Self {
        L::Quads::apply(Operation::Sqrt, self, self)
    }

    /// The sum of all four, in every place.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn total(self) -> Self {
        let pairs = self + self.exchanged(1);
        pairs + pairs.exchanged(2)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn all_below(self, other: Self) -> L::Mask {
        L::Quads::all_below(self, other)
    }
}
