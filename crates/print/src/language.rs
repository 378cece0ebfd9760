//! How each language spells what the printer writes. A word in braces is filled in.

/// Operations that are no operator, such as `sqrt`, are functions of the language's template.
pub struct Language {
    /// Begins every name.
    pub prefix: &'static str,
    pub number: &'static str,
    pub literal: &'static str,
    /// Whether a product with zero tests a number, so that the compiler must not know the zero.
    pub tests_finiteness: bool,
    /// What follows the brace of a function that computes.
    pub exactness: &'static str,
    pub mask: &'static str,
    /// False and true.
    pub truths: [&'static str; 2],
    pub structure: &'static str,
    pub field: &'static str,
    pub after_three_fields: &'static str,
    pub function: &'static str,
    /// Those of a large function and of one that must not be inlined, if the language leaves that to the source.
    pub sharing: Option<[&'static str; 2]>,
    /// Whether the file is small enough to be inlined throughout, total paths included.
    pub is_all_hot: bool,
    pub parameter: &'static str,
    pub constant: &'static str,
    pub variable: &'static str,
    pub select: &'static str,
    /// Whether a struct's name is a function that makes one.
    pub has_constructors: bool,
    /// Whether a function has one `return`. Some shader compilers warn of uninitialised results otherwise.
    pub returns_once: bool,
    /// Names in the kernels that it keeps for itself, beside those of [`RESERVED`].
    pub reserved: &'static [&'static str],
}

pub const C: Language = Language {
    prefix: "pdec_",
    number: "float",
    literal: "{digits}f",
    tests_finiteness: true,
    exactness: " PDEC_EXACT",
    mask: "int",
    truths: ["0", "1"],
    structure: "typedef struct { {fields} } {name};",
    field: "{type} {name};",
    after_three_fields: " PDEC_PADDING",
    function: "PDEC_STAGE {type} {name}({parameters})",
    sharing: Some(["PDEC_LARGE {type} {name}({parameters})", "PDEC_SHARED {type} {name}({parameters})"]),
    is_all_hot: true,
    parameter: "{type} {name}",
    constant: "const {type} {name} = {value};",
    variable: "{type} {name};",
    select: "{mask} ? {yes} : {no}",
    has_constructors: false,
    returns_once: false,
    reserved: &[],
};

/// What a shader language needs beside.
pub struct Shading {
    pub language: Language,
    pub name: &'static str,
    pub vector: &'static str,
    pub matrix: &'static str,
    pub from_columns: &'static str,
    pub entry: &'static str,
    pub to_bits: &'static str,
    pub from_bits: &'static str,
    /// How a matrix acts on a vector.
    pub product: &'static str,
}

pub const WGSL: Shading = Shading {
    language: Language {
        number: "f32",
        mask: "bool",
        structure: "struct {name} { {fields} }",
        field: "{name}: {type},",
        function: "fn {name}({parameters}) -> {type}",
        parameter: "{name}: {type}",
        constant: "let {name} = {value};",
        variable: "var {name}: {type};",
        select: "select({no}, {yes}, {mask})",
        reserved: &["common", "from", "out", "move", "target", "with"],
        ..GLSL.language
    },
    name: "WGSL",
    vector: "vec{size}f",
    matrix: "mat{size}x{size}f",
    to_bits: "bitcast<u32>",
    from_bits: "bitcast<f32>",
    ..GLSL
};

pub const GLSL: Shading = Shading {
    language: Language {
        prefix: "pdec32_",
        mask: "bool",
        truths: ["false", "true"],
        structure: "struct {name} { {fields} };",
        after_three_fields: "",
        function: "{type} {name}({parameters})",
        sharing: None,
        tests_finiteness: false,
        exactness: "",
        constant: "{type} {name} = {value};",
        has_constructors: true,
        returns_once: true,
        reserved: &["common", "flat", "length", "out"],
        ..C
    },
    name: "GLSL",
    vector: "vec{size}",
    matrix: "mat{size}",
    from_columns: "{type}({columns})",
    entry: "{matrix}[{column}][{row}]",
    to_bits: "floatBitsToUint",
    from_bits: "uintBitsToFloat",
    product: "m * v",
};

pub const HLSL: Shading = Shading {
    language: Language {
        has_constructors: false,
        reserved: &["line", "linear", "matrix", "out", "vector"],
        ..GLSL.language
    },
    name: "HLSL",
    vector: "float{size}",
    matrix: "float{size}x{size}",
    from_columns: "transpose({type}({columns}))",
    entry: "{matrix}[{row}][{column}]",
    to_bits: "asuint",
    from_bits: "asfloat",
    product: "mul(m, v)",
};

/// Names in the kernels that some language or its headers keep for themselves.
const RESERVED: &[&str] = &[
    "abs", "cos", "far", "half", "i", "long", "main", "near", "new", "of", "result", "select", "shared", "short",
    "signed", "sin", "sqrt", "y0", "y1",
];

impl Language {
    /// The name of a parameter, a field or a value. Bevy's importer refuses a field that ends in `_` or a digit.
    pub fn identifier(&self, name: &str) -> String {
        match name {
            "self" => "it".into(),
            _ if RESERVED.contains(&name) || self.reserved.contains(&name) => format!("the_{name}"),
            _ => name.into(),
        }
    }
}

pub fn fill(pattern: &str, words: &[(&str, &str)]) -> String {
    words.iter().fold(pattern.into(), |text: String, (word, value)| text.replace(&format!("{{{word}}}"), value))
}
