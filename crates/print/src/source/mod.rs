//! A program as text.

mod body;
mod expression;
mod names;
mod sharing;
mod values;
mod wrap;

use crate::language::{Language, fill};
use crate::program::{Node, Program};
use crate::types::Type;
pub use names::Names;
use sharing::{Kind, Sharing, share, twin};
use std::collections::HashSet;
pub use wrap::{comment, wrapped};

/// A program's text, in the order in which it must stand.
pub struct Source {
    /// The structs, and their constructors.
    pub types: String,
    /// The functions that are not in a header.
    pub functions: String,
    /// Those that are.
    pub public: String,
}

/// `callers` is any other text that uses the constructors.
pub fn source(program: &Program, language: &Language, callers: &str) -> Source {
    let names = Names::new(program, language);
    let mut bodies = names.functions().map(|index| (index, body::body(&names, &program.functions[index]))).collect();
    let sharing = language.sharing.map(|_| share(&names, &mut bodies)).unwrap_or_default();
    let definitions = |public: bool| -> String {
        let wanted = bodies.iter().filter(|&(&index, _)| program.functions[index].heading.is_some() == public);
        wanted
            .map(|(index, body)| definition(&names, *index, sharing.get(index).copied().unwrap_or_default(), body))
            .collect()
    };
    let (functions, public) = (definitions(false), definitions(true));
    let texts = [&functions, &public, callers];
    let words: HashSet<&str> =
        texts.iter().flat_map(|text| text.split(|c: char| !c.is_alphanumeric() && c != '_')).collect();
    let is_made = |of: &&Type| !language.has_constructors && words.contains(&*names.constructor(of));
    let structs = names.structs.iter().map(|(of, _)| of);
    let structures: String = structs.clone().map(|of| structure(&names, of)).collect();
    let constructors: String = structs.filter(is_made).map(|of| constructor(&names, of)).collect();
    Source { types: structures + &constructors, functions, public }
}

fn declared(names: &Names, pattern: &str, name: &str, of: &Type) -> String {
    fill(pattern, &[("type", &names.of_type(of)), ("name", &names.language.identifier(name))]).replace("* ", "*")
}

fn structure(names: &Names, of: &Type) -> String {
    let fields: Vec<_> = of.fields().iter().map(|(name, of)| declared(names, names.language.field, name, of)).collect();
    let padding = if of.leaves() == 3 { names.language.after_three_fields } else { "" };
    wrapped(
        0,
        &fill(names.language.structure, &[("fields", &(fields.join(" ") + padding)), ("name", &names.of_type(of))]),
    )
}

fn heading(pattern: &str, result: &str, name: &str, parameters: &[String]) -> String {
    let parameters = if parameters.is_empty() { "void".into() } else { parameters.join(", ") };
    let words = [("type", result), ("name", name), ("parameters", &parameters)];
    wrapped(0, &(fill(pattern, &words).replace("* ", "*") + " {"))
}

fn constructor(names: &Names, of: &Type) -> String {
    let Language { function, parameter, variable, .. } = names.language;
    let parameters: Vec<_> = of.fields().iter().map(|(name, of)| declared(names, parameter, name, of)).collect();
    let stores: Vec<_> =
        of.fields().iter().map(|(name, _)| format!("made.{0} = {0};", names.language.identifier(name))).collect();
    let heading = heading(function, &names.of_type(of), &names.constructor(of), &parameters);
    let made = declared(names, variable, "made", of);
    format!("\n{heading}{}}}\n", wrapped(1, &format!("{made} {} return made;", stores.join(" "))))
}

fn definition(names: &Names, index: usize, sharing: Sharing, body: &str) -> String {
    let (function, language) = (&names.program.functions[index], names.language);
    let exactness =
        if [" * ", " + ", " - ", " / "].iter().any(|sign| body.contains(sign)) { language.exactness } else { "" };
    if let Some(heading) = &function.heading {
        return format!("\n{heading} {{{exactness}\n{}}}\n", guarded(heading, body));
    }
    let parameter = |&id: &usize| match &names.program.nodes[id] {
        Node::Parameter(name, of) => declared(names, language.parameter, name, of),
        other => unreachable!("{other:?} is no parameter"),
    };
    let (mut parameters, mut result): (Vec<_>, _) =
        (function.parameters.iter().map(parameter).collect(), names.of_type(&function.result));
    if function.flow.can_fail() {
        if function.result != Type::void() {
            parameters.push(format!("{result} *result"));
        }
        result = "pdec_status".into();
    }
    if let Type::Tile(block) = &function.result {
        parameters.push(format!("{} *room", names.of_type(block)));
    }
    let comment = if function.comment.is_empty() { String::new() } else { comment(&function.comment) };
    let name = names.of_function(index);
    let Some([large, shared]) = language.sharing else {
        return format!("\n{comment}{}{body}}}\n", heading(language.function, &result, name, &parameters));
    };
    let pattern = match sharing.kind {
        Kind::Inlined => language.function,
        Kind::Large => large,
        Kind::Shared => shared,
    };
    let mut text =
        format!("\n{comment}{}{exactness}\n{body}}}\n", heading(pattern, &result, name, &parameters).trim_end());
    if sharing.has_twin {
        let call = format!("{}{name}({});", if result == "void" { "" } else { "return " }, arguments(&parameters));
        text += &format!("\n{}{}}}\n", heading(shared, &result, &twin(name), &parameters), wrapped(1, &call));
    }
    text
}

/// The names in declarations of parameters, as the arguments of a call.
fn arguments(parameters: &[impl AsRef<str>]) -> String {
    let names =
        parameters.iter().filter_map(|parameter| parameter.as_ref().trim_end_matches(')').rsplit([' ', '*']).next());
    names.collect::<Vec<_>>().join(", ")
}

/// The body of a header's function, after the statement of `templates/traps.c` that guards it.
fn guarded(heading: &str, body: &str) -> String {
    let prototype = heading.rsplit_once("*/").map_or(heading, |parts| parts.1);
    let (start, list) = prototype.split_once('(').expect("a prototype has brackets");
    let (words, parameters): (Vec<&str>, Vec<&str>) = (start.split_whitespace().collect(), list.split(',').collect());
    let opening = match words[..] {
        [.., "static", "void", _] => return body.into(),
        [.., "void", name] => format!("PDEC_MASK_TRAPS_VOID({name}"),
        [.., result, name] => format!("PDEC_MASK_TRAPS({result}, {name}"),
        _ => unreachable!("a prototype has a type and a name"),
    };
    let guard = wrapped(1, &format!("{opening}, ({}));", arguments(&parameters)));
    // C89 allows no declaration after a statement.
    if body.starts_with("    if (") {
        return guard + body;
    }
    format!("{guard}    {{\n{}    }}\n", body.lines().map(|line| format!("    {line}\n")).collect::<String>())
}
