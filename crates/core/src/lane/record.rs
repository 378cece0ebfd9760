//! The marks by which the printer follows the code: [`named`] on functions and [`fields`] on structs.
//!
//! The printer calls the crate's functions on [symbols](super::symbol), and its [`Recorder`] notes what is done to them.

use crate::error::Error;
use core::panic::Location;
use std::{boxed::Box, cell::Cell, vec, vec::Vec};

/// A value, as the recorder knows it.
pub type Id = usize;

/// What can be done to lanes, masks and integers.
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
    Rounded,
    Binade,
    InverseBinade,
    Exponent,
    TimesTwoTo,
    HugeReduced,
    /// A value that a compiler must not merge with the operations around it.
    Fenced,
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

/// A value that is known while recording, or when the printed text is compiled.
#[derive(Clone, Copy, Debug)]
pub enum Constant {
    /// A floating-point number.
    Number(f64),
    /// A signed integer.
    Whole(i32),
    /// A count or an index.
    Count(u32),
    /// A mask.
    Truth(bool),
    /// Whether to take shortcuts that repeat code. It is false where flash is scarce.
    Shortcuts,
}

/// A value, down to its symbols.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Tree {
    /// A lane, a mask or an integer.
    Leaf(Id),
    /// A type's name, and its fields.
    Struct(&'static str, Vec<(&'static str, Tree)>),
    /// An array.
    Array(Vec<Tree>),
    /// A tuple.
    Tuple(Vec<Tree>),
    /// `None`. A function is printed once with an optional argument, and once without.
    Absent,
    /// An `Err`.
    Failed(Error),
}

impl Tree {
    /// A field or an item. A leaf stands for a value that has this leaf in every place.
    pub fn part(&self, index: usize) -> &Self {
        match self {
            Self::Struct(_, fields) => &fields[index].1,
            Self::Array(items) | Self::Tuple(items) => &items[index],
            _ => self,
        }
    }
}

/// The same shape with other leaves.
pub fn with_leaves(tree: &Tree, leaves: &mut dyn Iterator<Item = Id>) -> Tree {
    let mut each = |items: &[Tree]| items.iter().map(|item| with_leaves(item, leaves)).collect();
    match tree {
        Tree::Array(items) => Tree::Array(each(items)),
        Tree::Tuple(items) => Tree::Tuple(each(items)),
        Tree::Struct(name, fields) => {
            Tree::Struct(name, fields.iter().map(|(name, field)| (*name, with_leaves(field, leaves))).collect())
        }
        Tree::Leaf(_) => Tree::Leaf(leaves.next().expect("there is one for each")),
        Tree::Absent | Tree::Failed(_) => tree.clone(),
    }
}

/// The leaves of a value, in order.
pub fn leaves_of(tree: &Tree) -> Vec<Id> {
    match tree {
        Tree::Leaf(id) => vec![*id],
        Tree::Struct(_, fields) => fields.iter().flat_map(|(_, field)| leaves_of(field)).collect(),
        Tree::Array(items) | Tree::Tuple(items) => items.iter().flat_map(leaves_of).collect(),
        Tree::Absent | Tree::Failed(_) => Vec::new(),
    }
}

/// Where a function is marked.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "the names say it")]
pub struct Site {
    pub path: &'static str,
    /// The function's full name, with its generic arguments.
    pub instance: &'static str,
    pub parameters: &'static [&'static str],
    pub file: &'static str,
    pub line: u32,
}

/// What the printer implements.
pub trait Recorder {
    /// The id of a constant.
    fn constant(&self, constant: Constant) -> Id;
    /// The result of an operation. Its place in the source tells the name of the value.
    fn apply(&self, operation: Operation, operands: &[Id], place: &'static Location<'static>) -> Tree;
    /// Whether any lane of a mask is set in this run. The recorder runs a function once for each way through it.
    fn decide(&self, mask: Id) -> bool;
    /// The same for all lanes.
    fn decide_all(&self, mask: Id) -> bool;
    /// The value of an index in this run. All values from `last` on count as `last`.
    fn choose(&self, count: Id, last: u32) -> u32;
    /// The outcome of a call: a tuple of its result and the arguments that it changed. `body` runs the function on
    /// other arguments.
    fn call(&self, site: Site, arguments: &Tree, body: &mut dyn FnMut(&Tree) -> Tree) -> Tree;
    /// Turns the last call into a loop of at most `most` calls, and gives their count and the last state. The call
    /// must have changed its first argument, and returned whether to go on.
    fn repeat_last_call(&self, most: Id) -> Tree;
    /// The tile of what `body` gives for each block. `closure` is the name of the Rust type that it calls.
    fn stage(&self, closure: &'static str, body: &mut dyn FnMut() -> Tree) -> Id;
    /// Likewise, the set of lanes in which the mask that `body` gives is set.
    fn lanes(&self, closure: &'static str, body: &mut dyn FnMut() -> Tree) -> Id;
    /// Inside such a body, the leaves of a tile's block.
    fn block_of(&self, tile: Id) -> Vec<Id>;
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

pub(crate) fn recorder() -> &'static dyn Recorder {
    RECORDER.get().expect("symbols exist only while there is a recorder")
}

/// Something made of lanes and masks. Only symbols have leaves.
pub trait Value: Sized {
    /// Whether this is a symbol.
    const SYMBOLIC: bool = false;

    /// Its symbols.
    fn to_tree(&self) -> Tree {
        unreachable!("only symbols are recorded")
    }

    /// From its symbols.
    fn from_tree(_: &Tree) -> Self {
        unreachable!("only symbols are recorded")
    }
}

/// Records a call, unless this is the run that records the function itself.
pub(crate) fn call<A: Value, R: Value>(site: Site, arguments: A, function: impl Fn(A) -> R) -> Option<R> {
    if ENTERING.replace(false) {
        return None;
    }
    let result = recorder().call(site, &arguments.to_tree(), &mut |arguments| {
        let arguments = A::from_tree(arguments);
        ENTERING.set(true);
        function(arguments).to_tree()
    });
    Some(R::from_tree(&result))
}

/// The same value. But the compiler of a printed shader cannot regroup the operations before it with those after it.
#[inline(always)]
pub(crate) fn fenced<L: Value, X: Value>(value: X) -> X {
    if const { !L::SYMBOLIC } {
        return value;
    }
    let fence = |id: Id| leaf(&recorder().apply(Operation::Fenced, &[id], Location::caller()));
    X::from_tree(&with_leaves(&value.to_tree(), &mut leaves_of(&value.to_tree()).into_iter().map(fence)))
}

/// Another value with the same symbols.
pub(crate) fn copy<X: Value>(value: &X) -> X {
    X::from_tree(&value.to_tree())
}

/// As a function's first line, `named!(name(a, b))` has it printed as a function, with its comment. Any other function
/// is written out in its callers.
///
/// The lane must be called `L`, or be given first: `named!(T => name(a))`. Arguments that are `&mut` come first, as in
/// `named!(name(&mut a, b))`.
///
/// What follows an `if` is printed once for each arm that leaves other values behind. So such an `if` belongs near the
/// end of a named function.
macro_rules! named {
    ($lane:ident => $($path:ident)::+ $(::<$($generic:tt),+>)? ($(&mut $changed:ident,)* $($argument:ident),*)) => {
        if const { <$lane as $crate::lane::Value>::SYMBOLIC } {
            let function = $($path)::+ $(::<$($generic),+>)?;
            let site = $crate::lane::record::Site {
                path: stringify!($($path)::+),
                instance: core::any::type_name_of_val(&function),
                parameters: &[$(stringify!($changed),)* $(stringify!($argument)),*],
                file: file!(),
                line: line!(),
            };
            let arguments = ($($crate::lane::record::copy(&*$changed),)* $($argument,)*);
            if let Some(outcome) = $crate::lane::named!(@call site, arguments, function, [$($changed)*] $($argument)*) {
                let result;
                (result, $(*$changed),*) = outcome;
                return result;
            }
        }
    };
    // These two rules give the closure's own variables other names than the function's, `self` among them.
    (@call $site:ident, $arguments:ident, $function:ident, [$($changed:ident)*] $($argument:ident)*) => {
        $crate::lane::named!(@closure $site, $arguments, $function, [$($changed)*] [] $($argument)*)
    };
    (@closure $site:ident, $arguments:ident, $function:ident, $changed:tt [$($own:ident)*] $next:ident $($rest:ident)*) => {
        $crate::lane::named!(@closure $site, $arguments, $function, $changed [$($own)* argument] $($rest)*)
    };
    (@closure $site:ident, $arguments:ident, $function:ident, [$($changed:ident)*] [$($own:ident)*]) => {
        $crate::lane::record::call($site, $arguments, |($(mut $changed,)* $($own,)*)| {
            ($function($(&mut $changed,)* $($own),*), $($changed),*)
        })
    };
    ($($call:tt)+) => { $crate::lane::named!(L => $($call)+) };
}
pub(crate) use named;

/// `fields!(Name: a, b)` lets a struct over a lane `L` pass to and from a [`named`] function. The fields must be
/// listed in the struct's order.
macro_rules! fields {
    (impl<$($parameter:ident: $bound:path),*> $name:ident $(<$($argument:tt),+>)?: $($field:tt),*) => {
        impl<$($parameter: $bound),*> $crate::lane::Value for $name $(<$($argument),+>)? {
            fn to_tree(&self) -> $crate::lane::record::Tree {
                let fields = std::vec![$((stringify!($field), self.$field.to_tree())),*];
                $crate::lane::record::Tree::Struct(stringify!($name), fields)
            }

            fn from_tree(tree: &$crate::lane::record::Tree) -> Self {
                let mut parts = (0..).map(|index| tree.part(index));
                Self { $($field: $crate::lane::Value::from_tree(parts.next().expect("it has no end"))),* }
            }
        }
    };
    ($name:ident: $($field:tt),+) => { $crate::lane::fields!(impl<L: $crate::lane::Lane> $name<L>: $($field),+); };
}
pub(crate) use fields;

macro_rules! tuples {
    ($(($($item:ident $index:tt),*))+) => {$(
        impl<$($item: Value),*> Value for ($($item,)*) {
            fn to_tree(&self) -> Tree {
                Tree::Tuple(vec![$(self.$index.to_tree()),*])
            }

            #[allow(clippy::unused_unit, reason = "one tuple is empty")]
            fn from_tree(_tree: &Tree) -> Self {
                ($($item::from_tree(_tree.part($index)),)*)
            }
        }
    )+};
}

tuples!(() (A 0) (A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3) (A 0, B 1, C 2, D 3, E 4));

impl<X: Value, const N: usize> Value for [X; N] {
    fn to_tree(&self) -> Tree {
        Tree::Array(self.iter().map(X::to_tree).collect())
    }

    fn from_tree(tree: &Tree) -> Self {
        core::array::from_fn(|index| X::from_tree(tree.part(index)))
    }
}

impl<X: Value> Value for Option<X> {
    fn to_tree(&self) -> Tree {
        self.as_ref().map_or(Tree::Absent, X::to_tree)
    }

    fn from_tree(tree: &Tree) -> Self {
        (*tree != Tree::Absent).then(|| X::from_tree(tree))
    }
}

impl<X: Value> Value for Result<X, Error> {
    fn to_tree(&self) -> Tree {
        self.as_ref().map_or_else(|&error| Tree::Failed(error), X::to_tree)
    }

    fn from_tree(tree: &Tree) -> Self {
        if let Tree::Failed(error) = *tree { Err(error) } else { Ok(X::from_tree(tree)) }
    }
}

impl<X: Value> Value for &X {
    fn to_tree(&self) -> Tree {
        X::to_tree(self)
    }

    fn from_tree(tree: &Tree) -> Self {
        Box::leak(Box::new(X::from_tree(tree)))
    }
}

pub(crate) fn leaf(tree: &Tree) -> Id {
    let Tree::Leaf(id) = *tree else { unreachable!("{tree:?} is no single symbol") };
    id
}

/// A plain `bool` is a branch: the code that gets one runs once for each value.
impl Value for bool {
    fn to_tree(&self) -> Tree {
        Tree::Leaf(recorder().constant(Constant::Truth(*self)))
    }

    fn from_tree(tree: &Tree) -> Self {
        recorder().decide(leaf(tree))
    }
}

/// So is a plain `u32`, which must be the index of a row. Anything above 3 counts as 3.
impl Value for u32 {
    fn to_tree(&self) -> Tree {
        Tree::Leaf(recorder().constant(Constant::Count(*self)))
    }

    fn from_tree(tree: &Tree) -> Self {
        recorder().choose(leaf(tree), 3)
    }
}

impl Value for i32 {}
impl Value for f32 {}
impl Value for f64 {}
