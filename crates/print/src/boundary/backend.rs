//! What the declarations need beside pointers and layouts, on symbols.
#![allow(non_camel_case_types, reason = "one type has its C name")]

use super::constants::{EULER_ORDERS, PDEC_BAD_ARGUMENT};
use super::declaration::forward;
use super::layout::Shape;
use super::pointer::{Place, Slice, Source};
use super::status::{Outcome, require};
use crate::record::recording;
use crate::types::Type;
use polar_decomp::printed::{self, Id, Symbol, Tree, Value, leaves_of, with_leaves};
use polar_decomp::{Error, Real};

pub type pdec_euler_order = Symbol<u32>;
type Sequence = printed::Sequence<Symbol<bool>>;

/// The core's public API, with twins of the functions that take something other than numbers.
pub(crate) mod pd {
    use super::Sequence;
    pub(crate) use crate::boundary::batch::{Batch, BatchOver};
    pub(crate) use crate::boundary::layout::Matrices;
    use polar_decomp::printed::Symbol;
    pub(crate) use polar_decomp::printed::extract_rotation;
    pub(crate) use polar_decomp::*;

    type Angles<T> = [Symbol<T>; 3];

    pub(crate) fn from_euler_sequence<T: Real>(
        angles: Angles<T>,
        sequence: Sequence,
    ) -> Result<Quat<Symbol<T>>, Error> {
        sequence.rotation(angles)
    }

    pub(crate) fn to_euler_within<T: Real>(
        rotation: Quat<Symbol<T>>,
        sequence: Sequence,
        near: Option<Angles<T>>,
        tolerance: Symbol<T>,
    ) -> Result<Angles<T>, Error> {
        sequence.angles(rotation, near, tolerance)
    }

    pub(crate) fn from_euler<T: Real>(angles: Vec3<Symbol<T>>, order: Sequence) -> Result<Quat<Symbol<T>>, Error> {
        order.rotation_by_axis(angles)
    }

    pub(crate) fn to_euler<T: Real>(
        rotation: Quat<Symbol<T>>,
        order: Sequence,
        near: Option<Vec3<Symbol<T>>>,
    ) -> Result<Vec3<Symbol<T>>, Error> {
        order.angles_by_axis(rotation, near)
    }
}

pub(crate) fn is_finite<T: Real>(x: T) -> bool {
    // The printed comparison with infinity looks at the exponent alone.
    x < T::from_f64(f64::INFINITY)
}

pub(crate) fn are_finite(numbers: Slice) -> bool {
    recording().holds("$are_finite({0}, {1})", &[numbers.first, numbers.count])
}

pub(crate) fn sample_each<I, T>(motion: Source<I>, times: Slice, shape: Shape, out: Place<T>) -> Outcome {
    forward("$sample_each", &[motion.parameter, times.first, times.count, shape.layout, out.parameter])
}

/// The names of all sequences. The first are those of the `pdec_euler_order`s.
fn sequence_names() -> Vec<String> {
    let mut names: Vec<String> = EULER_ORDERS.iter().map(|order| format!("{order:?}").to_lowercase()).collect();
    for axes in [['x', 'y', 'z'], ['X', 'Y', 'Z']] {
        for name in (0..27).map(|code| String::from_iter([code / 9, code / 3 % 3, code % 3].map(|axis| axes[axis]))) {
            if printed::Sequence::parse(&name).is_ok() && !names.contains(&name) {
                names.push(name);
            }
        }
    }
    names
}

/// The rows of the table in `templates/sequences.c`. A recording must be running.
pub(crate) fn sequence_table() -> String {
    let row = |name: &String| {
        let leaves = leaves_of(&printed::Sequence::parse(name).expect("it is one").to_tree());
        let flags: Vec<_> = leaves.iter().map(|&id| u8::from(bool::from_tree(&Tree::Leaf(id))).to_string()).collect();
        format!("{{\"{name}\", {{{}}}}},", flags.join(", "))
    };
    sequence_names()
        .chunks(4)
        .map(|names| format!("    {}\n", names.iter().map(row).collect::<Vec<_>>().join(" ")))
        .collect()
}

/// The one in a row of that table, if the index is below `count`.
fn sequence_at(index: Id, count: usize) -> Outcome<Sequence> {
    require(recording().holds(&format!("{{0}} < {count}"), &[index]), PDEC_BAD_ARGUMENT)?;
    let flag = |flag: usize| recording().text(&format!("pdec_sequences[{{0}}].flags[{flag}]"), Type::Mask, &[index]);
    Ok(Sequence::from_tree(&with_leaves(&Sequence::from_tree(&Tree::Leaf(0)).to_tree(), &mut (0..).map(flag))))
}

pub(crate) fn with_sequence<R>(name: Source<u8>, work: impl FnOnce(Sequence) -> Result<R, Error>) -> Outcome<R> {
    let index = recording().text("pdec_find_sequence({0})", Type::Whole, &[name.parameter]);
    Ok(work(sequence_at(index, sequence_names().len())?)?)
}

pub(crate) fn euler_order(order: pdec_euler_order) -> Outcome<Sequence> {
    sequence_at(order.id(), EULER_ORDERS.len())
}
