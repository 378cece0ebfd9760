//! A lane that computes nothing, and tells the recorder of each operation.

use super::quad::Apart;
use super::record::{Id, Operation, Tree, Value, recorder};
use super::tiling::One;
use super::traits::{Lane, Mask, Real, Select};
use core::marker::PhantomData;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Sub};

/// It stands for a `T`: a number, or a `bool`.
#[derive(Clone, Copy)]
pub(crate) struct Symbol<T>(Id, PhantomData<T>);

fn apply<T>(operation: Operation, operands: &[Id]) -> Symbol<T> {
    Symbol(recorder().apply(operation, operands), PhantomData)
}

impl<T> Value for Symbol<T> {
    const SYMBOLIC: bool = true;

    fn to_tree(&self) -> Tree {
        Tree::Leaf(self.0)
    }

    fn with_leaves(&self, leaves: &mut dyn Iterator<Item = Id>) -> Self {
        Self(leaves.next().expect("there is one for each"), PhantomData)
    }
}

macro_rules! methods {
    ($($operation:ident: $method:ident($($other:ident: $type:ty)?) -> $result:ty;)+) => {$(
        fn $method(self $(, $other: $type)?) -> $result {
            apply(Operation::$operation, &[self.0 $(, $other.0)?])
        }
    )+};
}

macro_rules! operators {
    ($($operation:ident: $operator:ident::$method:ident($($other:ident)?);)+) => {$(
        impl<T> $operator for Symbol<T> {
            type Output = Self;

            methods!($operation: $method($($other: Self)?) -> Self;);
        }
    )+};
}

operators! {
    Add: Add::add(other);
    Sub: Sub::sub(other);
    Mul: Mul::mul(other);
    Div: Div::div(other);
    Neg: Neg::neg();
    And: BitAnd::bitand(other);
    Or: BitOr::bitor(other);
    Xor: BitXor::bitxor(other);
    Not: Not::not();
}

impl Mask for Symbol<bool> {
    fn any(self) -> bool {
        recorder().decide(self.0)
    }

    fn all(self) -> bool {
        self.any()
    }

    fn bits(self) -> u64 {
        self.any().into()
    }
}

impl<T: Real> Select<Symbol<bool>> for Symbol<T> {
    fn select(mask: Symbol<bool>, yes: Self, no: Self) -> Self {
        apply(Operation::Select, &[mask.0, yes.0, no.0])
    }
}

impl<T: Real> Lane for Symbol<T> {
    type Element = T;
    type Mask = Symbol<bool>;
    type Tiling = One;
    type Quads = Apart;

    fn splat(value: T) -> Self {
        Self(recorder().number(value.to_f64()), PhantomData)
    }

    fn never() -> Symbol<bool> {
        Symbol(recorder().truth(false), PhantomData)
    }

    methods! {
        Abs: abs() -> Self;
        Sqrt: sqrt() -> Self;
        Binade: binade() -> Self;
        InverseBinade: inverse_binade() -> Self;
        Larger: larger(other: Self) -> Self;
        Smaller: smaller(other: Self) -> Self;
        NegatedIf: negated_if(mask: Self::Mask) -> Self;
        Below: below(other: Self) -> Self::Mask;
        AtMost: at_most(other: Self) -> Self::Mask;
        Equals: equals(other: Self) -> Self::Mask;
    }
}
