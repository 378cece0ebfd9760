//! The marks by which the printer follows the kernels: [`named`] on functions and [`fields`] on structs.
//!
//! The printer runs a single call on [symbols](super::symbol), and its [`Recorder`] notes what is done to them.

use std::{boxed::Box, cell::Cell, vec, vec::Vec};

/// A number or a truth value, as the recorder knows it.
pub type Id = usize;

/// What can be done to lanes and masks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs, reason = "each is the method of that name")]
pub enum Operation {
    Add,
    Sub,
    Mul,
    Div,
    Neg,
    Abs,
    Sqrt,
    Binade,
    InverseBinade,
    Larger,
    Smaller,
    NegatedIf,
    Below,
    AtMost,
    Equals,
    And,
    Or,
    Xor,
    Not,
    /// Of a mask, what it gives where set, and what elsewhere.
    Select,
}

/// A value, down to its symbols.
#[derive(Clone, Debug, PartialEq)]
pub enum Tree {
    /// A lane or a mask.
    Leaf(Id),
    /// A type's name, and its fields.
    Struct(&'static str, Vec<(&'static str, Tree)>),
    /// A tuple or an array.
    List(Vec<Tree>),
    /// A setting that is known while recording. A function is printed once for each.
    Setting(&'static str),
}

/// Where a function is marked.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "the names say it")]
pub struct Site {
    pub path: &'static str,
    pub parameters: &'static [&'static str],
    pub file: &'static str,
    pub line: u32,
}

/// What the printer implements.
pub trait Recorder {
    /// A constant.
    fn number(&self, value: f64) -> Id;
    /// A constant mask.
    fn truth(&self, value: bool) -> Id;
    /// The result of an operation.
    fn apply(&self, operation: Operation, operands: &[Id]) -> Id;
    /// Which way a branch goes in this run. The recorder runs a function once for each way through it.
    fn decide(&self, mask: Id) -> bool;
    /// The leaves of a call's result. `body` runs the function with other leaves in its arguments.
    fn call(&self, site: Site, arguments: Vec<Tree>, body: &mut dyn FnMut(&[Id]) -> Tree) -> Vec<Id>;
    /// Given the state and the mask that one call returned: the leaves of the state after calling it until that mask is
    /// set, at most so many times.
    fn repeat(&self, most: usize, first_step: Tree) -> Vec<Id>;
}

std::thread_local! {
    static RECORDER: Cell<Option<&'static dyn Recorder>> = const { Cell::new(None) };
    /// Whether the next mark belongs to the function that is being recorded, and so lets it run.
    static ENTERING: Cell<bool> = const { Cell::new(false) };
}

/// Sets this thread's recorder.
pub fn set_recorder(recorder: &'static dyn Recorder) {
    RECORDER.set(Some(recorder));
}

pub(super) fn recorder() -> &'static dyn Recorder {
    RECORDER.get().expect("symbols exist only while there is a recorder")
}

/// Something made of lanes and masks. Only symbols have leaves.
pub(crate) trait Value: Sized {
    const SYMBOLIC: bool = false;

    fn to_tree(&self) -> Tree {
        unreachable!("only symbols are recorded")
    }

    fn with_leaves(&self, _: &mut dyn Iterator<Item = Id>) -> Self {
        unreachable!("only symbols are recorded")
    }
}

/// Records a call, unless this is the run that records the function itself.
pub(crate) fn call<A: Value, R: Value>(site: Site, arguments: A, function: impl Fn(A) -> R) -> Option<R> {
    if ENTERING.replace(false) {
        return None;
    }
    let (Tree::List(trees), mut result) = (arguments.to_tree(), None) else { unreachable!("arguments are a tuple") };
    let leaves = recorder().call(site, trees, &mut |leaves| {
        let arguments = arguments.with_leaves(&mut leaves.iter().copied());
        ENTERING.set(true);
        result.insert(function(arguments)).to_tree()
    });
    result.map(|result| result.with_leaves(&mut leaves.into_iter()))
}

/// As a function's first line, `named!(name(a, b))` has it printed as a function, with its comment. Any other is
/// written out in its callers. The lane must be called `L`, or be given first: `named!(M => name(a))`.
///
/// What follows an `if` is printed once for each of its arms, so a branch belongs at the end of a named function.
macro_rules! named {
    ($lane:ident => $($path:ident)::+ $(::<$($generic:tt),+>)? ($($argument:ident),+)) => {
        if const { <$lane as $crate::lane::Value>::SYMBOLIC } {
            let site = $crate::lane::record::Site {
                path: stringify!($($path)::+),
                parameters: &[$(stringify!($argument)),+],
                file: file!(),
                line: line!(),
            };
            let function = $($path)::+ $(::<$($generic),+>)?;
            let spread = |arguments| $crate::lane::record::Spread::spread(arguments, function);
            if let Some(result) = $crate::lane::record::call(site, ($($argument,)+), spread) {
                return result;
            }
        }
    };
    ($($call:tt)+) => { $crate::lane::named!(L => $($call)+) };
}
pub(crate) use named;

/// `fields!(Name: a, b)` lets a struct over a lane `L` pass to and from a [`named`] function.
macro_rules! fields {
    (impl<$($parameter:ident: $bound:path),*> $name:ident $(<$($argument:tt),+>)?: $($field:tt),*) => {
        impl<$($parameter: $bound),*> $crate::lane::Value for $name $(<$($argument),+>)? {
            fn to_tree(&self) -> $crate::lane::record::Tree {
                let fields = std::vec![$((stringify!($field), self.$field.to_tree())),*];
                $crate::lane::record::Tree::Struct(stringify!($name), fields)
            }

            fn with_leaves(&self, _leaves: &mut dyn Iterator<Item = $crate::lane::record::Id>) -> Self {
                Self { $($field: self.$field.with_leaves(_leaves)),* }
            }
        }
    };
    (enum $name:ident: $($variant:ident),+) => {
        impl $crate::lane::Value for $name {
            fn to_tree(&self) -> $crate::lane::record::Tree {
                $crate::lane::record::Tree::Setting(match self { $(Self::$variant => stringify!($variant)),+ })
            }

            fn with_leaves(&self, _: &mut dyn Iterator<Item = $crate::lane::record::Id>) -> Self {
                *self
            }
        }
    };
    ($name:ident: $($field:tt),+) => { $crate::lane::fields!(impl<L: $crate::lane::Lane> $name<L>: $($field),+); };
}
pub(crate) use fields;

/// A tuple as the arguments of a function.
pub(crate) trait Spread<F, R> {
    fn spread(self, function: F) -> R;
}

macro_rules! tuples {
    ($(($($item:ident $index:tt),+))+) => {$(
        impl<$($item,)+ R, F: Fn($($item),+) -> R> Spread<F, R> for ($($item,)+) {
            fn spread(self, function: F) -> R {
                function($(self.$index),+)
            }
        }

        impl<$($item: Value),+> Value for ($($item,)+) {
            fn to_tree(&self) -> Tree {
                Tree::List(vec![$(self.$index.to_tree()),+])
            }

            fn with_leaves(&self, leaves: &mut dyn Iterator<Item = Id>) -> Self {
                ($(self.$index.with_leaves(leaves),)+)
            }
        }
    )+};
}

tuples!((A 0) (A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3));

impl<X: Value, const N: usize> Value for [X; N] {
    fn to_tree(&self) -> Tree {
        Tree::List(self.iter().map(X::to_tree).collect())
    }

    fn with_leaves(&self, leaves: &mut dyn Iterator<Item = Id>) -> Self {
        self.each_ref().map(|item| item.with_leaves(leaves))
    }
}

impl<X: Value> Value for Option<X> {
    fn to_tree(&self) -> Tree {
        self.as_ref().map_or(Tree::Setting(""), X::to_tree)
    }

    fn with_leaves(&self, leaves: &mut dyn Iterator<Item = Id>) -> Self {
        self.as_ref().map(|value| value.with_leaves(leaves))
    }
}

impl<X: Value> Value for &X {
    fn to_tree(&self) -> Tree {
        X::to_tree(self)
    }

    fn with_leaves(&self, leaves: &mut dyn Iterator<Item = Id>) -> Self {
        Box::leak(Box::new(X::with_leaves(self, leaves)))
    }
}

impl Value for f32 {}
impl Value for f64 {}
impl Value for bool {}
