//! One way through a function: what it did, and what its branches have settled.

use super::rust_source::{SourceFile, SourceFunction};
use crate::program::{Node, Program};
use polar_decomp::printed::{Id, Operation};
use std::collections::HashMap;
use std::panic::Location;

#[derive(Clone, Copy)]
pub enum Step {
    Branch(Id),
    Effect(Id),
}

#[derive(Default)]
pub struct Run {
    /// Which way its first branches go. Later ones are taken.
    pub plan: Vec<bool>,
    pub steps: Vec<Step>,
    pub known: HashMap<Id, bool>,
    /// Pairs of a constant and a value that was found equal to it. Using the value instead makes the ways alike that
    /// only pass it on, such as a callee's failures.
    pub stand_ins: Vec<(Id, Id)>,
    pub operations: Vec<(&'static Location<'static>, Id)>,
    pub calls: Vec<Id>,
}

impl Run {
    /// Takes the next branch, and tells which way.
    pub fn branch(&mut self, program: &Program, mask: Id) -> bool {
        let taken = self.steps.iter().filter(|step| matches!(step, Step::Branch(_))).count();
        let value = self.plan.get(taken).copied().unwrap_or(true);
        self.steps.push(Step::Branch(mask));
        self.learn(program, mask, value);
        value
    }

    /// Notes that all lanes of a mask have this value.
    pub fn learn(&mut self, program: &Program, mask: Id, value: bool) {
        self.known.insert(mask, value);
        match (&program.nodes[mask], value) {
            (Node::Apply(Operation::Not, inner), _) => self.learn(program, inner[0], !value),
            (Node::Apply(Operation::And, both), true) | (Node::Apply(Operation::Or, both), false) => {
                both.iter().for_each(|&mask| self.learn(program, mask, value));
            }
            _ => {}
        }
    }

    /// Adds the names that the source gives to this run's values.
    pub fn name_values(&self, program: &Program, source: &SourceFunction, names: &mut HashMap<Id, String>) {
        for at_one_place in self.operations.chunk_by(|a, b| a.0 == b.0) {
            let place = at_one_place[0].0;
            let file = SourceFile::at(place.file());
            let Some(name) = file.variables.get(&(place.line(), place.column())) else { continue };
            // In `a * b + c`, both operations start at one place, and only the last has the name.
            let is_last = |id: &Id| {
                self.operations
                    .iter()
                    .all(|&(other, user)| other != place || !program.nodes[user].operands().contains(id))
            };
            let results: Vec<Id> = at_one_place.iter().map(|pair| pair.1).filter(is_last).collect();
            for (index, &id) in results.iter().enumerate() {
                let is_vector = (2..=4).contains(&results.len());
                let suffix = if is_vector { ["_x", "_y", "_z", "_w"][index] } else { "" };
                names.entry(id).or_insert_with(|| format!("{name}{suffix}"));
            }
        }
        // A call does not know its place. So its name is known only where the run and the source have as many.
        let callee = |&id: &Id| program.callee(id).and_then(|index| program.functions[index].path.rsplit(':').next());
        for (index, call) in self.calls.iter().enumerate() {
            let made = |calls: &[Id]| calls.iter().filter(|other| callee(other) == callee(call)).count();
            let written: Vec<_> = source.calls.iter().filter(|written| Some(&*written.0) == callee(call)).collect();
            if written.len() == made(&self.calls)
                && let Some(name) = &written[made(&self.calls[..index])].1
            {
                names.entry(*call).or_insert_with(|| name.clone());
            }
        }
    }
}
