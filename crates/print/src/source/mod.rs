//! A program as text.

mod body;
mod expression;
mod names;
mod wrap;

use crate::language::{Language, fill};
use crate::program::{Function, Node, Program};
use crate::types::Type;
pub use names::Names;
pub use wrap::{comment, wrapped};

/// The structs and functions of a program. `callers` is the text that will follow, whose constructors it supplies.
pub fn source(program: &Program, language: &Language, callers: &str) -> String {
    let names = Names::new(program, language);
    let functions: String = names.functions().map(|(function, name)| definition(&names, function, name)).collect();
    let mut types = Vec::new();
    for (function, _) in names.functions() {
        let values = program.needed_for(function.flow.roots(), |_| false);
        values.into_iter().for_each(|id| gather(program.type_of(id), &mut types));
    }
    let is_called = |of: &&&Type| {
        !language.has_constructors && [&functions, callers].iter().any(|text| text.contains(&names.constructor(of)))
    };
    let structures: String = types.iter().map(|of| structure(&names, of)).collect();
    let constructors: String = types.iter().filter(is_called).map(|of| constructor(&names, of)).collect();
    structures + &constructors + &functions
}

/// Adds a struct, after those inside it.
fn gather<'a>(of: &'a Type, types: &mut Vec<&'a Type>) {
    if !of.fields().is_empty() && !types.contains(&of) {
        of.fields().iter().for_each(|(_, field)| gather(field, types));
        assert!(types.iter().all(|known| known.name() != of.name()), "two types are called {}", of.name());
        types.push(of);
    }
}

fn declared(names: &Names, pattern: &str, name: &str, of: &Type) -> String {
    fill(pattern, &[("type", &names.of_type(of)), ("name", &names.language.identifier(name))])
}

fn structure(names: &Names, of: &Type) -> String {
    let fields: Vec<_> = of.fields().iter().map(|(name, of)| declared(names, names.language.field, name, of)).collect();
    let padding = if of.leaves() == 3 { names.language.after_three_fields } else { "" };
    wrapped(
        0,
        &fill(names.language.structure, &[("fields", &(fields.join(" ") + padding)), ("name", &names.of_type(of))]),
    )
}

fn heading(names: &Names, result: &str, name: &str, parameters: &[String]) -> String {
    let words = [("type", result), ("name", name), ("parameters", &parameters.join(", "))];
    wrapped(0, &(fill(names.language.function, &words) + " {"))
}

fn constructor(names: &Names, of: &Type) -> String {
    let Language { parameter, variable, .. } = names.language;
    let parameters: Vec<_> = of.fields().iter().map(|(name, of)| declared(names, parameter, name, of)).collect();
    let stores: Vec<_> =
        of.fields().iter().map(|(name, _)| format!("made.{0} = {0};", names.language.identifier(name))).collect();
    let heading = heading(names, &names.of_type(of), &names.constructor(of), &parameters);
    let (made, stores) = (declared(names, variable, "made", of), wrapped(1, &stores.join(" ")));
    format!("\n{heading}    {made}\n{stores}    return made;\n}}\n")
}

fn definition(names: &Names, function: &Function, name: &str) -> String {
    let parameter = |&id: &usize| match &names.program.nodes[id] {
        Node::Parameter(name, of) => declared(names, names.language.parameter, name, of),
        other => unreachable!("{other:?} is no parameter"),
    };
    let (mut parameters, mut result): (Vec<_>, _) =
        (function.parameters.iter().map(parameter).collect(), names.of_type(&function.result));
    if function.flow.can_fail() {
        parameters.push(format!("{result} *result"));
        result = "pdec_status".into();
    }
    let comment = if function.comment.is_empty() { String::new() } else { comment(&function.comment) };
    format!("\n{comment}{}{}}}\n", heading(names, &result, name, &parameters), body::body(names, function))
}

pub use body::status_name;
