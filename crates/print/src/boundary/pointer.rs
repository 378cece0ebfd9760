//! Pointers from C, as symbols. An access is printed as the header spells it, such as `trs->scale[1]`.
#![allow(non_camel_case_types, reason = "two types have their C names")]

use super::checks::check_extent;
use super::declaration::Argument;
use super::status::Outcome;
use crate::header::{BOOK, LIBRARY};
use crate::program::Node;
use crate::record::{Signature, recording};
use crate::types::Type;
use polar_decomp::printed::{Id, Operation, Recorder, Symbol, Tree, Value, leaves_of, with_leaves};
use polar_decomp::{Vec2, Vec3};
use std::any::type_name;
use std::marker::PhantomData;

/// What can be read and written.
pub(crate) trait Item: Copy + Value {}

impl<T: Copy + Value> Item for T {}

pub type size_t = Symbol<usize>;
pub type uint32_t = Symbol<u32>;

/// A pointer to `T`s that is `start` numbers into what a parameter points to.
pub struct Pointer<T, const KIND: u8> {
    pub(super) parameter: Id,
    start: usize,
    /// Whether it reads as zeros if it is null.
    or_zeros: bool,
    item: PhantomData<T>,
}

impl<T, const KIND: u8> Clone for Pointer<T, KIND> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, const KIND: u8> Copy for Pointer<T, KIND> {}

pub type Ptr<T> = Pointer<T, 0>;
pub type PtrMut<T> = Pointer<T, 1>;
pub(crate) type Source<T> = Pointer<T, 2>;
pub(crate) type Place<T> = Pointer<T, 3>;

/// An array of the caller's.
#[derive(Clone, Copy)]
pub(crate) struct Slice {
    pub first: Id,
    pub count: Id,
}

/// A C type that stands for a Rust type.
pub(crate) trait Mirror {
    type Rust: Copy;
}

macro_rules! mirrors {
    ($($c:ty = $rust:ty,)+) => {$(
        impl $crate::pointer::Mirror for $c {
            type Rust = $rust;
        }
    )+};
}
pub(crate) use mirrors;

mirrors!(core::ffi::c_char = u8,);

impl<T: Copy> Mirror for Symbol<T> {
    type Rust = Self;
}

impl<T: Copy> Mirror for Vec2<T> {
    type Rust = Self;
}

impl<T: Copy> Mirror for Vec3<T> {
    type Rust = Self;
}

impl<T, const KIND: u8> Argument for Pointer<T, KIND> {
    fn of(tree: &Tree) -> Self {
        Self::new(Symbol::<()>::from_tree(tree).id())
    }

    fn id(self) -> Id {
        self.parameter
    }
}

/// How many numbers a `T` has.
fn length<T: Item>() -> usize {
    leaves_of(&shape::<T>()).len()
}

fn shape<T: Item>() -> Tree {
    T::from_tree(&Tree::Leaf(recording().node(Node::Integer(0, Type::Count)))).to_tree()
}

impl<T, const KIND: u8> Pointer<T, KIND> {
    pub(super) fn new(parameter: Id) -> Self {
        Self { parameter, start: 0, or_zeros: false, item: PhantomData }
    }

    fn as_other<U, const OTHER: u8>(self) -> Pointer<U, OTHER> {
        Pointer { parameter: self.parameter, start: self.start, or_zeros: self.or_zeros, item: PhantomData }
    }

    fn is_null(self) -> bool {
        !recording().holds("{0}", &[self.parameter])
    }

    fn is_missing_array(self, count: size_t) -> bool {
        let is_given = recording().text("{0}", Type::Mask, &[self.parameter]);
        let is_empty = recording().text("{0} == 0", Type::Mask, &[count.id()]);
        !recording().decide(recording().operation(Operation::Or, &[is_given, is_empty]))
    }

    /// The pattern of an access to the number at `index`, and that number's type.
    fn access(self, index: usize) -> (String, String) {
        let (pointer, index) = (recording().type_of(self.parameter), self.start + index);
        let (pattern, of) = match pointer.name().trim_start_matches("const ").trim_end_matches(" *") {
            "HMatrix" => (format!("{{0}}[{}][{}]", index / 4, index % 4), "float".into()),
            of @ ("float" | "double" | "uint32_t" | "size_t") => (format!("{{0}}[{index}]"), of.into()),
            name => {
                let (path, of) = if name.starts_with("pdec_") { &LIBRARY } else { &BOOK }.members(name).remove(index);
                (format!("{{0}}->{path}"), of)
            }
        };
        (if self.or_zeros { format!("{{0}} ? {pattern} : 0") } else { pattern }, of)
    }

    pub(crate) fn grouped<G>(self) -> Pointer<G, KIND> {
        self.as_other()
    }

    pub(crate) fn at(self, index: usize) -> Self
    where
        T: Item,
    {
        Self { start: self.start + index * length::<T>(), ..self }
    }

    pub(crate) fn slice(self, count: size_t) -> Outcome<Slice>
    where
        T: Item,
    {
        let numbers = recording().text(&length::<T>().to_string(), Type::c("size_t"), &[]);
        check_extent::<Symbol<f32>>(count, Symbol::new(numbers))?;
        Ok(Slice { first: self.parameter, count: count.id() })
    }
}

impl<T: Mirror> Ptr<T> {
    pub(crate) fn optional(self) -> Option<Source<T::Rust>> {
        (!self.is_null()).then(|| self.as_other())
    }

    pub(crate) fn optional_or_zeros(self) -> Option<Source<T::Rust>> {
        Some(Pointer { or_zeros: true, ..self.as_other() })
    }

    pub(crate) fn optional_array(self, count: size_t) -> Option<Source<T::Rust>> {
        (!self.is_missing_array(count)).then(|| self.as_other())
    }
}

impl<T: Mirror> PtrMut<T> {
    pub(crate) fn optional(self) -> Option<Place<T::Rust>> {
        (!self.is_null()).then(|| self.as_other())
    }

    pub(crate) fn optional_array(self, count: size_t) -> Option<Place<T::Rust>> {
        (!self.is_missing_array(count)).then(|| self.as_other())
    }
}

impl<T> PtrMut<T> {
    pub(crate) fn null() -> Self {
        Self::new(null())
    }

    pub(crate) fn cast<U>(self) -> PtrMut<U> {
        self.as_other()
    }

    pub(crate) fn cast_const<U>(self) -> Ptr<U> {
        self.as_other()
    }
}

pub(super) fn null() -> Id {
    recording().text("NULL", Type::c("void *"), &[])
}

/// `T` is a number.
pub(crate) fn fit_in_memory<T>(count: size_t, length: size_t) -> bool {
    recording().holds("$fit_in_memory({0}, {1})", &[count.id(), length.id()])
}

impl<T: Item> Source<T> {
    pub fn read(self) -> T {
        let load = |index: usize| {
            let (pattern, of) = self.access(index);
            recording().text(&pattern, if of == "uint32_t" { Type::Count } else { Type::Number }, &[self.parameter])
        };
        T::from_tree(&with_leaves(&shape::<T>(), &mut (0..).map(load)))
    }

    pub fn borrow(self) -> T {
        self.read()
    }
}

impl<T: Item> Place<T> {
    pub fn source(self) -> Source<T> {
        self.as_other()
    }

    /// A large struct is written by a function, which its callers share.
    pub fn write(self, value: T) {
        let pointer = recording().type_of(self.parameter);
        let name = pointer.name().strip_prefix("pdec_").filter(|_| self.start == 0 && length::<T>() > 10);
        let Some(name) = name else { return self.write_numbers(value) };
        let path = format!("write_{}", &name[..name.len() - "_f32 *".len()]);
        let signature = Signature { instance: type_name::<T>().into(), ..Signature::new(&path, &["to", "from"], "") };
        let arguments = Tree::Tuple(vec![Tree::Leaf(self.parameter), value.to_tree()]);
        recording().call_function(&signature, &arguments, &mut |arguments| {
            Self::new(leaves_of(arguments.part(0))[0]).write_numbers(T::from_tree(arguments.part(1)));
            Tree::Tuple(vec![Tree::Absent])
        });
    }

    fn write_numbers(self, value: T) {
        for (index, leaf) in leaves_of(&value.to_tree()).into_iter().enumerate() {
            let (access, of) = self.access(index);
            let cast = if of == "uint32_t" { "(uint32_t)" } else { "" };
            recording().effect(&format!("{access} = {cast}{{1}}"), &[self.parameter, leaf]);
        }
    }

    pub fn copy_from(self, source: Source<T>) {
        let pattern = format!("{} = {}", self.access(0).0, source.access(0).0.replace("{0}", "{1}"));
        recording().effect(&pattern, &[self.parameter, source.parameter]);
    }

    pub fn output(self, count: size_t) -> Outcome<Slice> {
        self.slice(count)
    }
}
