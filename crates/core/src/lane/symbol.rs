//! A number that computes nothing, and tells the recorder of each operation.

use super::mask::{Mask, Select};
use super::quad::Apart;
use super::record::{Constant, Id, Operation, Tree, Value, leaf, recorder};
use super::rolled::Count;
use super::tile::Tile;
use super::tiling::{One, Tiling};
use super::traits::{ByPrecision, Lane, Real, Scalar};
use core::cmp::Ordering;
use core::marker::PhantomData;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Sub};

/// It stands for a `T`: a number, an integer or a `bool`. Symbols of `f32` and `f64` are [`Real`], so the printer can
/// call the public functions on them. In a recording of batches, it stands for a SIMD vector, and `S` is its tiling.
#[derive(Clone, Copy, Debug)]
pub struct Symbol<T, S = One>(Id, PhantomData<(T, S)>);

/// The constants that a recorder must give the ids 0 and 1, because a Rust constant cannot ask for an id.
pub fn first_constants<T: Real>() -> [Constant; 2] {
    [T::EPSILON, T::MIN_POSITIVE].map(|value| Constant::Number(value.to_f64()))
}

impl<T, S> Symbol<T, S> {
    /// The one for a value that the recorder has.
    pub const fn new(id: Id) -> Self {
        Self(id, PhantomData)
    }

    /// That value.
    pub fn id(self) -> Id {
        self.0
    }
}

#[track_caller]
fn apply<V: Value>(operation: Operation, operands: &[Id]) -> V {
    V::from_tree(&recorder().apply(operation, operands, core::panic::Location::caller()))
}

impl<T, S> Value for Symbol<T, S> {
    const SYMBOLIC: bool = true;

    fn to_tree(&self) -> Tree {
        Tree::Leaf(self.0)
    }

    fn from_tree(tree: &Tree) -> Self {
        Self::new(leaf(tree))
    }
}

impl<L: Lane, X: Copy + Value> Value for Tile<L, X> {
    fn to_tree(&self) -> Tree {
        L::Tiling::to_tree(&self.0)
    }

    fn from_tree(tree: &Tree) -> Self {
        Self(L::Tiling::from_tree(tree))
    }
}

macro_rules! methods {
    ($($operation:ident: $method:ident($($other:ident: $type:ty)?) -> $result:ty;)+) => {$(
        #[track_caller]
        fn $method(self $(, $other: $type)?) -> $result {
            apply(Operation::$operation, &[self.0 $(, $other.0)?])
        }
    )+};
}

macro_rules! operators {
    ($($operation:ident: $operator:ident::$method:ident($($other:ident)?);)+) => {$(
        impl<T, S> $operator for Symbol<T, S> {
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

/// A comparison that gives a plain `bool` is a branch.
impl<T> PartialEq for Symbol<T> {
    fn eq(&self, other: &Self) -> bool {
        apply(Operation::Equals, &[self.0, other.0])
    }
}

impl<T> PartialOrd for Symbol<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let is = |order| match order {
            Ordering::Less => self < other,
            Ordering::Equal => self == other,
            Ordering::Greater => self > other,
        };
        [Ordering::Less, Ordering::Equal, Ordering::Greater].into_iter().find(|&order| is(order))
    }

    fn lt(&self, other: &Self) -> bool {
        apply(Operation::Below, &[self.0, other.0])
    }

    fn le(&self, other: &Self) -> bool {
        apply(Operation::AtMost, &[self.0, other.0])
    }

    fn gt(&self, other: &Self) -> bool {
        other.lt(self)
    }

    fn ge(&self, other: &Self) -> bool {
        other.le(self)
    }
}

impl From<i32> for Symbol<i32> {
    fn from(value: i32) -> Self {
        Self::new(recorder().constant(Constant::Whole(value)))
    }
}

impl From<bool> for Symbol<bool> {
    fn from(value: bool) -> Self {
        Self::new(recorder().constant(Constant::Truth(value)))
    }
}

impl From<Symbol<bool>> for bool {
    fn from(mask: Symbol<bool>) -> Self {
        mask.all()
    }
}

/// 1 or 0, as C's comparisons give.
impl From<Symbol<bool>> for Symbol<u32> {
    fn from(mask: Symbol<bool>) -> Self {
        Self::new(mask.0)
    }
}

impl From<u32> for Symbol<u32> {
    fn from(value: u32) -> Self {
        Self::new(recorder().constant(Constant::Count(value)))
    }
}

impl Count for Symbol<u32> {
    fn repeat<S: Value, M: Mask>(self, state: &mut S, step: impl Fn(&mut S) -> M) -> Self {
        step(state);
        let count;
        (count, *state) = Value::from_tree(&recorder().repeat_last_call(self.0));
        count
    }
}

impl Mask for Symbol<bool> {
    fn any(self) -> bool {
        recorder().decide(self.0)
    }

    fn all(self) -> bool {
        recorder().decide_all(self.0)
    }

    fn bits(self) -> u64 {
        self.any().into()
    }

    fn surely_all(self) -> bool {
        (Self::new(recorder().constant(Constant::Shortcuts)) & self).all()
    }

    fn maybe_any(self) -> bool {
        !(!self).surely_all()
    }
}

impl<T: Real, S: Copy> Select<Symbol<bool>> for Symbol<T, S> {
    #[track_caller]
    fn select(mask: Symbol<bool>, yes: Self, no: Self) -> Self {
        apply(Operation::Select, &[mask.0, yes.0, no.0])
    }
}

impl<T: Real, S: Copy + Tiling> Lane for Symbol<T, S> {
    type Element = Symbol<T>;
    type Mask = Symbol<bool>;
    type Tiling = S;
    type Quads = Apart;

    fn splat(value: Symbol<T>) -> Self {
        Self::new(value.0)
    }

    fn mask(value: bool) -> Symbol<bool> {
        value.into()
    }

    methods! {
        Abs: abs() -> Self;
        Sqrt: sqrt() -> Self;
        Rounded: rounded() -> Self;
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

impl<T: Real> Scalar for Symbol<T> {
    type Whole = Symbol<i32>;
    type Count = Symbol<u32>;
    type Broadcast = Self;

    const MIN_POSITIVE: Self = Self::new(1);
    const IS_DOUBLE: bool = T::IS_DOUBLE;

    fn by_precision<P: ByPrecision>() -> P::Of<Self> {
        panic!("a symbol has no compiled code")
    }

    methods! {
        Exponent: exponent() -> Symbol<i32>;
        TimesTwoTo: times_two_to(exponent: Symbol<i32>) -> Self;
        HugeReduced: huge_reduced() -> (Self, Self);
    }
}

impl<T: Real> Real for Symbol<T> {
    const EPSILON: Self = Self::new(0);

    fn from_f64(value: f64) -> Self {
        Self::new(recorder().constant(Constant::Number(T::from_f64(value).to_f64())))
    }

    fn to_f64(self) -> f64 {
        panic!("a symbol has no value, so code that asks for one cannot be printed")
    }
}

impl<T: Real> Default for Symbol<T> {
    fn default() -> Self {
        Lane::zero()
    }
}

impl<T> core::fmt::Display for Symbol<T> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "symbol {}", self.0)
    }
}
