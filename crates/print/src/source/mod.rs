//! A program as text.

mod body;
mod expression;
mod names;
mod sharing;
mod values;
mod wrap;

use crate::language::{Language, fill};
use crate::program::{Masking, Node, Program};
use crate::types::Type;
pub use names::Names;
use sharing::{Sharing, share, twin};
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
            .map(|(index, body)| {
                definition(&names, *index, sharing.get(index).copied().unwrap_or(Sharing::Inlined), body)
            })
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
    if let Some(heading) = &function.heading {
        let (start, list) =
            heading.rsplit_once("*/").map_or(&**heading, |parts| parts.1).split_once('(').expect("it is one");
        let (words, parameters): (Vec<&str>, Vec<&str>) =
            (start.split_whitespace().collect(), list.split(',').collect());
        let [.., result, name] = words[..] else { unreachable!("a heading has a type and a name") };
        return format!("\n{heading} {{\n{}}}\n", masked(function.masking, result, name, &parameters, body));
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
    let pattern = match sharing {
        Sharing::Inlined => language.function,
        Sharing::Large | Sharing::Twinned => large,
        Sharing::Shared => shared,
    };
    let body = masked(function.masking, &result, name, &parameters, body);
    let mut text = format!("\n{comment}{}{body}}}\n", heading(pattern, &result, name, &parameters));
    if sharing == Sharing::Twinned {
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

/// A body of C, after the statement of `templates/traps.c` that guards it.
fn masked(masking: Masking, result: &str, name: &str, parameters: &[impl AsRef<str>], body: &str) -> String {
    let opening = if result == "void" { "PDEC_MASK_TRAPS_VOID(".into() } else { format!("PDEC_MASK_TRAPS({result}, ") };
    let statement = format!("{opening}{name}, ({}))", arguments(parameters));
    let guard = match masking {
        Masking::Never => return body.into(),
        Masking::UnlessStrict => wrapped(1, &format!("PDEC_RAISES_NOTHING({statement});")),
        Masking::Always => wrapped(1, &format!("{statement};")),
    };
    // C89 allows no declaration after a statement.
    if body.starts_with("    if (") {
        return guard + body;
    }
    format!("{guard}    {{\n{}    }}\n", body.lines().map(|line| format!("    {line}\n")).collect::<String>())
}
