//! How each language spells what the printer writes. A word in braces is filled in.

/// Operations that are no operator, such as `sqrt`, are functions of the language's template.
pub struct Language {
    /// Begins every name.
    pub prefix: &'static str,
    pub number: &'static str,
    pub number_suffix: &'static str,
    pub mask: &'static str,
    /// False and true.
    pub truths: [&'static str; 2],
    pub structure: &'static str,
    pub field: &'static str,
    pub after_three_fields: &'static str,
    pub function: &'static str,
    pub parameter: &'static str,
    pub constant: &'static str,
    pub variable: &'static str,
    pub select: &'static str,
}

pub const C: Language = Language {
    prefix: "pdec_",
    number: "float",
    number_suffix: "f",
    mask: "int",
    truths: ["0", "1"],
    structure: "typedef struct { {fields} } {name};",
    field: "{type} {name};",
    after_three_fields: " PDEC_PADDING",
    function: "PDEC_STAGE {type} {name}({parameters})",
    parameter: "{type} {name}",
    constant: "const {type} {name} = {value};",
    variable: "{type} {name};",
    select: "{mask} ? {yes} : {no}",
};

/// Names in the kernels that some language or its headers keep for themselves.
const RESERVED: &[&str] =
    &["abs", "half", "short", "shared", "select", "sqrt", "result", "out", "near", "far", "of", "new"];

/// The name of a parameter, a field or a value.
pub fn identifier(name: &str) -> String {
    match name {
        "self" => "it".into(),
        _ if RESERVED.contains(&name) => format!("{name}_"),
        _ => name.into(),
    }
}

pub fn fill(pattern: &str, words: &[(&str, &str)]) -> String {
    words.iter().fold(pattern.into(), |text: String, (word, value)| text.replace(&format!("{{{word}}}"), value))
}
