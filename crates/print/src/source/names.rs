//! What a program's types and functions are called in print.

use crate::language::Language;
use crate::program::{Function, Node, Program};
use crate::types::Type;
use std::collections::BTreeMap;

pub struct Names<'a> {
    pub program: &'a Program,
    pub language: &'a Language,
    /// Of the functions that are called, by index.
    functions: BTreeMap<usize, String>,
}

impl<'a> Names<'a> {
    /// A generic function is printed once for each use. All but the first are numbered.
    pub fn new(program: &'a Program, language: &'a Language) -> Self {
        let mut is_used = vec![false; program.functions.len()];
        program.entries.iter().for_each(|&entry| is_used[entry] = true);
        for (index, function) in program.functions.iter().enumerate().rev() {
            for id in program.needed_for(function.flow.roots(), |_| !is_used[index]) {
                if let Node::Call(called, _) = program.nodes[id] {
                    is_used[called] = true;
                }
            }
        }
        let (mut functions, mut counts) = (BTreeMap::new(), BTreeMap::new());
        for (index, function) in program.functions.iter().enumerate().filter(|(index, _)| is_used[*index]) {
            let count = counts.entry(&function.path).and_modify(|count| *count += 1).or_insert(1);
            let suffix = if *count == 1 { String::new() } else { format!("_{count}") };
            functions.insert(index, format!("{}{}{suffix}", language.prefix, function.path.replace("::", "_")));
        }
        Self { program, language, functions }
    }

    pub fn functions(&self) -> impl Iterator<Item = (&'a Function, &str)> {
        self.functions.iter().map(|(&index, name)| (&self.program.functions[index], name.as_str()))
    }

    pub fn of_function(&self, index: usize) -> &str {
        &self.functions[&index]
    }

    pub fn of_type(&self, of: &Type) -> String {
        match of {
            Type::Number => self.language.number.into(),
            Type::Mask => self.language.mask.into(),
            Type::Struct(name, _) => format!("{}{name}", self.language.prefix),
        }
    }

    pub fn constructor(&self, of: &Type) -> String {
        self.of_type(of) + if self.language.has_constructors { "" } else { "_new" }
    }
}
