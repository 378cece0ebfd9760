//! What a program's types and functions are called in print.

use crate::language::Language;
use crate::program::{Function, Program};
use crate::types::Type;
use std::collections::{BTreeMap, BTreeSet, HashMap};

pub struct Names<'a> {
    pub program: &'a Program,
    pub language: &'a Language,
    /// Of the functions that are called, by index.
    functions: BTreeMap<usize, String>,
    /// Each after those inside it.
    pub structs: Vec<(Type, String)>,
}

/// Numbers all but the first use of each name.
#[derive(Default)]
struct Numbering(HashMap<String, usize>);

impl Numbering {
    fn of(&mut self, name: String) -> String {
        let count = *self.0.entry(name.clone()).and_modify(|count| *count += 1).or_insert(1);
        if count == 1 { name } else { format!("{name}_{count}") }
    }
}

impl<'a> Names<'a> {
    /// A generic function is printed once for each use.
    pub fn new(program: &'a Program, language: &'a Language) -> Self {
        let mut used: BTreeSet<usize> = program.entries.iter().copied().collect();
        for index in (0..program.functions.len()).rev() {
            if used.contains(&index) {
                used.extend(program.values_of(index).into_iter().filter_map(|id| program.callee(id)));
            }
        }
        let mut names = Self { program, language, functions: BTreeMap::new(), structs: Vec::new() };
        let mut numbering = Numbering::default();
        for index in used {
            let Function { path, result, .. } = &program.functions[index];
            // A struct's constructor has the name `new`.
            let name = path.replace("::new", "::of").replace("::", "_");
            names.functions.insert(index, numbering.of(format!("{}{name}", language.prefix)));
            let types = program.values_of(index).into_iter().map(|id| program.type_of(id));
            types.chain([result.clone()]).for_each(|of| names.add_struct(of, &mut numbering));
        }
        names
    }

    fn add_struct(&mut self, of: Type, numbering: &mut Numbering) {
        if let Type::Tile(block) = of {
            self.add_struct(*block, numbering);
        } else if !of.fields().is_empty() && self.structs.iter().all(|known| known.0 != of) {
            of.fields().iter().for_each(|(_, field)| self.add_struct(field.clone(), numbering));
            let name = numbering.of(format!("{}{}", self.language.prefix, of.name()));
            self.structs.push((of, name));
        }
    }

    /// The indices of the functions that are called, and of the entries.
    pub fn functions(&self) -> impl Iterator<Item = usize> {
        self.functions.keys().copied()
    }

    pub fn of_function(&self, index: usize) -> &str {
        &self.functions[&index]
    }

    pub fn of_type(&self, of: &Type) -> String {
        match of {
            Type::Number => self.language.number.into(),
            Type::Mask => self.language.mask.into(),
            Type::Whole | Type::Flag => "int".into(),
            Type::Tile(block) => format!("const {} *", self.of_type(block)),
            Type::Count => "unsigned long".into(),
            Type::C(spelling) => spelling.replace('$', self.language.prefix),
            Type::Struct(..) => self.structs.iter().find(|known| known.0 == *of).expect("it is used").1.clone(),
        }
    }

    pub fn constructor(&self, of: &Type) -> String {
        self.of_type(of) + if self.language.has_constructors { "" } else { "_new" }
    }
}
