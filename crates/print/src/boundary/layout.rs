//! Matrices in a layout that is known only when the C runs. `templates/shape.c` gives a layout's steps.
#![allow(non_camel_case_types, reason = "these are the C names")]

use super::checks::check_extent;
use super::pointer::{Item, Place, Slice, Source, size_t};
use super::status::Outcome;
use super::structs::Grid;
use crate::record::{Signature, recording};
use crate::types::Type;
use polar_decomp::printed::{Id, Symbol, Tree, Value};
use polar_decomp::{Mat3, Mat4, Real};
use std::marker::PhantomData;

pub type pdec_layout = Symbol<u32>;
pub type pdec_layout_2d = Symbol<u32>;

#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub(super) layout: Id,
    /// How many rows and columns it surely has.
    least: usize,
}

/// The input of a batch.
pub struct Matrices<'a, T> {
    pub(super) first: Id,
    pub(super) layout: Id,
    pub(super) step: Id,
    pub(super) count: Id,
    item: PhantomData<&'a T>,
}

fn leaf(value: impl Value) -> Id {
    Symbol::<()>::from_tree(&value.to_tree()).id()
}

impl Shape {
    pub fn if_known(layout: pdec_layout) -> Option<Self> {
        let layout = layout.id();
        recording().holds("{0} <= PDEC_COL_MAJOR_3X3", &[layout]).then_some(Self { layout, least: 3 })
    }

    pub fn if_known_2d(layout: pdec_layout_2d) -> Option<Self> {
        let (layout, is_known) = (layout.id(), "PDEC_ROW_MAJOR_2X3 <= {0} && {0} <= PDEC_COL_MAJOR_2X2");
        recording().holds(is_known, &[layout]).then_some(Self { layout, least: 2 })
    }

    pub fn square(self, size: usize) -> Self {
        let pattern = format!("PDEC_ROW_MAJOR_{size}X{size} + {{0}} % 2");
        Self { layout: recording().text(&pattern, Type::c("pdec_layout"), &[self.layout]), least: size }
    }

    fn steps(self) -> Id {
        let function = if self.least == 2 { "pdec_shape_of_2d({0})" } else { "pdec_shape_of({0})" };
        recording().text(function, Type::c("pdec_Shape"), &[self.layout])
    }

    pub fn numbers(self) -> size_t {
        Symbol::new(recording().text("pdec_numbers_of({0})", Type::c("size_t"), &[self.layout]))
    }

    /// The condition on the steps `{1}` under which it has an entry. It is empty if it always has.
    fn condition(self, row: usize, col: usize) -> String {
        let bounds = [(row, "rows"), (col, "columns")].into_iter().filter(|bound| bound.0 >= self.least);
        // A layout with four rows has four columns.
        bounds.map(|(index, count)| format!("{{1}}.{count} > {index}")).next().unwrap_or_default()
    }

    fn element(row: usize, col: usize) -> String {
        let term = |(index, step): (usize, &str)| match index {
            0 => None,
            1 => Some(format!("{{1}}.{step}")),
            _ => Some(format!("{index} * {{1}}.{step}")),
        };
        let terms: Vec<String> = [(row, "down"), (col, "across")].into_iter().filter_map(term).collect();
        format!("{{0}}[{}]", if terms.is_empty() { "0".into() } else { terms.join(" + ") })
    }

    pub fn holds(self, row: usize, col: usize) -> bool {
        let condition = self.condition(row, col).replace("{1}", "{0}");
        condition.is_empty() || recording().holds(&condition, &[self.steps()])
    }

    pub fn step_if_valid<T>(self, stride: size_t) -> Option<size_t> {
        let step = recording().text("$step_of({0}, {1})", Type::c("size_t"), &[stride.id(), self.numbers().id()]);
        recording().holds("{0} != 0", &[step]).then_some(Symbol::new(step))
    }

    pub fn matrices<'a, T>(self, m: Source<T>, step: size_t, count: size_t) -> Outcome<Matrices<'a, T>> {
        Ok(Matrices { first: m.parameter, layout: self.layout, step: step.id(), count: count.id(), item: PhantomData })
    }

    pub fn factors<T: Real>(self, out: Place<T>, count: size_t) -> Outcome<Slice> {
        out.grouped::<Mat3<T>>().output(count)
    }

    pub fn transforms<T: Real>(self, out: Place<T>, count: size_t) -> Outcome<Slice> {
        check_extent::<T>(count, self.numbers()).map(|()| Slice { first: out.parameter, count: count.id() })
    }

    pub fn specialized_apart<T>(self, m: Source<T>, work: impl FnOnce(Self, Source<T>) -> Outcome) -> Outcome {
        work(self, m)
    }

    pub fn entry<T: Real>(self, m: Source<T>, row: usize, col: usize) -> T {
        let (condition, element) = (self.condition(row, col), Self::element(row, col));
        let pattern =
            if condition.is_empty() { element } else { format!("{condition} ? {element} : {}", u8::from(row == col)) };
        T::from_tree(&Tree::Leaf(recording().text(&pattern, Type::Number, &[m.parameter, self.steps()])))
    }

    /// Calls a function that is named after a verb and the type `M`, and whose first two arguments are a pointer and
    /// this layout.
    fn call<M>(self, verb: &str, pointer: Id, rest: Tree, body: impl Fn(Self, Id, &Tree) -> Tree) -> Tree {
        let of = std::any::type_name::<M>().split('<').next().and_then(|path| path.rsplit(':').next());
        let (path, comment) = (format!("{verb}_{}", of.expect("it has a name")), "");
        let arguments = Tree::Tuple(vec![Tree::Leaf(pointer), Tree::Leaf(self.layout), rest]);
        let signature = Signature::new(&path, &["numbers", "layout", "m"], comment);
        let outcome = recording().call_function(&signature, &arguments, &mut |arguments| {
            let [pointer, layout] = [0, 1].map(|index| Symbol::<()>::from_tree(arguments.part(index)).id());
            Tree::Tuple(vec![body(Self { layout, ..self }, pointer, arguments.part(2))])
        });
        outcome.part(0).clone()
    }

    pub fn read<T: Real, M: Grid<T>>(self, m: Source<T>) -> M {
        M::from_tree(&self.call::<M>("read", m.parameter, Tree::Absent, |shape, m, _| {
            M::from_entries(|row, col| shape.entry(Source::new(m), row, col)).to_tree()
        }))
    }

    pub fn write<T: Real, M: Grid<T>>(self, m: &M, out: Place<T>) {
        self.call::<M>("write", out.parameter, m.to_tree(), |shape, out, m| {
            M::from_tree(m).each_entry(|row, col, entry| {
                let (condition, element) = (shape.condition(row, col), Self::element(row, col));
                let guard = if condition.is_empty() { condition } else { format!("if ({condition}) ") };
                recording().effect(&format!("{guard}{element} = {{2}}"), &[out, shape.steps(), leaf(entry)]);
            });
            ().to_tree()
        });
    }

    pub fn ordered<T: Real>(self, factor: &Mat3<T>) -> Mat3<T> {
        if recording().holds("{0} % 2 == 0", &[self.layout]) { factor.transpose() } else { *factor }
    }

    pub fn write_factor<T: Real>(self, factor: &Mat3<T>, out: Place<T>) {
        self.square(3).write(factor, out);
    }

    pub fn read_factor<T: Real>(self, factor: Source<T>) -> Mat3<T> {
        self.square(3).read(factor)
    }

    pub fn write_specialized<T: Real>(self, m: &Mat4<T>, out: Place<T>) {
        self.write(m, out);
    }

    pub fn write_apart<T: Real>(self, m: &Mat4<T>, out: Place<T>) {
        self.write(m, out);
    }

    pub fn read_apart<T: Real, M: Grid<T>>(self, m: Source<T>) -> M {
        self.read(m)
    }
}
