//! Two vectors as one lane. A kernel is a long chain of roots and divisions, and a second chain fills its waits.

use super::shuffle::Shuffle;
use super::wide::Vector;
use super::{Lane, Mask, Select};
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Sub};

#[derive(Clone, Copy)]
pub(crate) struct Twin<V>(V, V);

macro_rules! on_both {
    ($($method:ident($($other:ident: $type:ty)?) -> $output:ty;)+) => {$(
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn $method(self $(, $other: $type)?) -> $output {
            Twin(self.0.$method($($other.0)?), self.1.$method($($other.1)?))
        }
    )+};
}

macro_rules! operators {
    ($($operator:ident $method:ident($($other:ident)?)),+) => {$(
        impl<V: $operator<Output = V>> $operator for Twin<V> {
            type Output = Self;

            on_both!($method($($other: Self)?) -> Self;);
        }
    )+};
}

operators!(Add add(other), Sub sub(other), Mul mul(other), Div div(other), Neg neg());
operators!(BitAnd bitand(other), BitOr bitor(other), BitXor bitxor(other), Not not());

impl<M: Mask> Mask for Twin<M> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn any(self) -> bool {
        (self.0 | self.1).any()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn all(self) -> bool {
        (self.0 & self.1).all()
    }
}

impl<M: Mask, V: Select<M>> Select<Twin<M>> for Twin<V> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn select(mask: Twin<M>, yes: Self, no: Self) -> Self {
        Self(mask.0.select(yes.0, no.0), mask.1.select(yes.1, no.1))
    }
}

impl<V: Lane> Lane for Twin<V> {
    type Element = V::Element;
    type Mask = Twin<V::Mask>;
    type Quads = super::quad::Separately;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn splat(value: V::Element) -> Self {
        Self(V::splat(value), V::splat(value))
    }

    on_both! {
        abs() -> Self;
        sqrt() -> Self;
        below(other: Self) -> Self::Mask;
        at_most(other: Self) -> Self::Mask;
        equals(other: Self) -> Self::Mask;
        negated_if(mask: Self::Mask) -> Self;
        binade() -> Self;
        inverse_binade() -> Self;
    }
}

impl<V: Vector> Vector for Twin<V> {
    const WIDTH: usize = 2 * V::WIDTH;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bits(mask: Self::Mask) -> u64 {
        V::bits(mask.0) | V::bits(mask.1) << V::WIDTH
    }
}

impl<V: Vector> Shuffle<V::Element> for Twin<V> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn gather(numbers: &[V::Element], stride: usize) -> [Self; 4] {
        let ([a, b, c, d], [e, f, g, h]) =
            (V::gather(numbers, stride), V::gather(&numbers[V::WIDTH * stride..], stride));
        [Self(a, e), Self(b, f), Self(c, g), Self(d, h)]
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn scatter([a, b, c, d]: [Self; 4], numbers: &mut [V::Element], stride: usize) {
        V::scatter([a.0, b.0, c.0, d.0], numbers, stride);
        V::scatter([a.1, b.1, c.1, d.1], &mut numbers[V::WIDTH * stride..], stride);
    }
}
