//! A batch whose arguments have been checked hands them to the function of its name in `templates/batches.c`.

use super::declaration::{call_pattern, checked, forward};
use super::layout::Matrices;
use super::pointer::{Slice, null, size_t, uint32_t};
use super::status::Outcome;
use crate::record::recording;
use crate::types::Type;
use polar_decomp::printed::{Id, Symbol};

pub(crate) struct Batch;

pub(crate) struct BatchOver<'a, T>(Matrices<'a, T>);

impl Batch {
    pub fn new() -> Self {
        Self
    }

    pub fn over<T>(self, matrices: Matrices<'_, T>) -> BatchOver<'_, T> {
        BatchOver(matrices)
    }
}

fn or_null(array: Option<Slice>) -> Id {
    array.map_or_else(null, |array| array.first)
}

impl<T> BatchOver<'_, Symbol<T>> {
    /// The `Tally` that the function returns.
    fn run(self, name: &str, rest: &[Id]) -> Outcome<Id> {
        let Matrices { first, layout, step, count, .. } = self.0;
        let batch = recording().text(&call_pattern("$batch_over", 4), Type::c("$Batch"), &[first, layout, step, count]);
        let arguments = [&[batch], rest].concat();
        let tally = recording().text(
            &call_pattern(&format!("${name}_batch"), arguments.len()),
            Type::c("pdec_Tally"),
            &arguments,
        );
        checked(recording().text("{0}.status", Type::status(), &[tally])).map(|()| tally)
    }

    pub fn decomp_affine(self, parts: Slice) -> Outcome {
        self.run("decomp_affine", &[parts.first]).map(drop)
    }

    pub fn polar_decomp(self, q: Slice, s: Option<Slice>) -> Outcome {
        self.run("polar_decomp", &[q.first, or_null(s)]).map(drop)
    }

    pub fn decomp_trs(self, hints: Option<Slice>, trs: Slice) -> Outcome {
        self.run("decomp_trs", &[or_null(hints), trs.first]).map(drop)
    }

    pub fn svd(self, u: Slice, sigma: Slice, v: Slice) -> Outcome {
        self.run("svd", &[u.first, sigma.first, v.first]).map(drop)
    }

    pub fn eigen(self, u: Slice, k: Slice) -> Outcome {
        self.run("eigen", &[u.first, k.first]).map(drop)
    }

    pub fn nearest_rotation(self, q: Slice) -> Outcome {
        self.run("nearest_rotation", &[q.first]).map(drop)
    }

    pub fn nearest_rotation_from(self, q: Slice) -> Outcome {
        self.run("nearest_rotation_from", &[q.first]).map(drop)
    }

    pub fn extract_rotation(self, q: Slice, max_iterations: uint32_t) -> Outcome<size_t> {
        let tally = self.run("extract_rotation", &[q.first, max_iterations.id()])?;
        Ok(Symbol::new(recording().text("{0}.unconverged", Type::c("size_t"), &[tally])))
    }

    pub fn interpolate(self, to: Matrices<'_, Symbol<T>>, t: Symbol<T>, out: Slice) -> Outcome {
        self.run("interpolate", &[to.first, t.id(), out.first]).map(drop)
    }
}
