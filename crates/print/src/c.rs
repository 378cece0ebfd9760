//! The C files: recorded functions inside templates.
//!
//! In a template, `$` is the prefix of printed names, `REAL` the number type, and `fN` is `f32` or `f64`. A line
//! `@name.c` stands for that template, and any other line `@name` for a part that this file supplies.

use crate::boundary::backend::sequence_table;
use crate::boundary::{Declaration, book_declarations, declarations, status};
use crate::header::{LIBRARY, STATUSES};
use crate::language::{C, Language};
use crate::record::{Shortcuts, record};
use crate::source::{Source, source, wrapped};
use polar_decomp::Real;
use polar_decomp::printed::TWO_OVER_PI;

/// The functions that `polar_decomp_inline.h` has, without their prefix and their precision.
pub const INLINE_FUNCTIONS: [&str; 17] = [
    "decomp_affine",
    "invert_affine",
    "decomp_trs",
    "polar_decomp",
    "svd",
    "eigen",
    "nearest_rotation",
    "nearest_rotation_from",
    "quat_to_matrix",
    "affine_parts_to_matrix",
    "trs_to_matrix",
    "book_polar_decomp",
    "book_spect_decomp",
    "book_snuggle",
    "book_decomp_affine",
    "book_invert_affine",
    "book_quat_from_matrix",
];

const SINGLE: Language = Language { prefix: "pdec32_", ..C };
const DOUBLE: Language = Language { prefix: "pdec64_", number: "double", number_suffix: "", ..C };

pub fn files() -> [(&'static str, String); 3] {
    [
        ("dist/Decompose.c", drop_in()),
        ("dist/polar_decomp.c", library()),
        ("dist/polar_decomp_inline.h", inline_header()),
    ]
}

fn drop_in() -> String {
    filled("drop_in.c", &[("f32", one_precision::<f32>("drop_in_precision.c", &C, &book_declarations(), ""))])
}

fn library() -> String {
    let digits: Vec<String> = TWO_OVER_PI.iter().map(|word| format!("0x{word:08x}u,")).collect();
    let mut sequences = String::new();
    record::<f32>(Shortcuts::Always, || sequences = sequence_table());
    let parts = [
        ("messages", messages()),
        ("digits", wrapped(1, &digits.join(" ")).replace("        ", "    ")),
        ("sequences", sequences),
        ("f32", one_precision::<f32>("library_precision.c", &SINGLE, &declarations::<f32>(), "")),
        ("f64", one_precision::<f64>("library_precision.c", &DOUBLE, &declarations::<f64>(), "")),
    ];
    filled("library.c", &parts)
}

fn inline_header() -> String {
    fn functions<T: Real>(language: &Language) -> String {
        let is_wanted =
            |declared: &&Declaration| INLINE_FUNCTIONS.contains(&&declared.name[5..declared.name.len() - 4]);
        let wanted: Vec<_> = declarations::<T>().into_iter().filter(is_wanted).collect();
        one_precision::<T>("inline_precision.c", language, &wanted, "PDEC_PUBLIC\n")
    }
    let is_wanted = |line: &&str| {
        line.starts_with("#define PDEC_") && !["_DECOMP_H", "EULER", "CURVE", "_2X"].iter().any(|x| line.contains(x))
    };
    let constants = LIBRARY.lines().filter(is_wanted).map(|line| format!("{}\n", LIBRARY.item(line))).collect();
    let parts = [
        ("constants", constants),
        ("messages", messages()),
        ("f32", functions::<f32>(&SINGLE)),
        ("f64", functions::<f64>(&DOUBLE)),
    ];
    filled("inline.h", &parts)
}

/// The cases of `pdec_status_message`.
fn messages() -> String {
    let message = |code: i32| status::message(code).to_string_lossy();
    let cases =
        (0..).zip(STATUSES.iter()).map(|(code, name)| format!("    case {name}: return {:?};\n", message(code)));
    cases.chain([format!("    default: return {:?};\n", message(-1))]).collect()
}

/// A template with these functions of a header, and all that they call.
fn one_precision<T: Real>(name: &str, language: &Language, functions: &[&Declaration], qualifier: &str) -> String {
    let mut program =
        record::<T>(Shortcuts::ByMacro, || functions.iter().for_each(|function| function.record(qualifier)));
    if !program.is_single {
        // As in the header, only the first precision has the comments.
        program.functions.iter_mut().for_each(|function| function.comment.clear());
    }
    let bits = format!("f{}", 8 * size_of::<T>());
    let text = template(name, &bits).replace('$', language.prefix).replace("REAL", language.number);
    let typedef = |line: &str| line.strip_prefix("@typedef ").map(|name| LIBRARY.item(&format!("}} {name};")));
    let text: String = text.lines().map(|line| format!("{}\n", typedef(line).unwrap_or(line))).collect();
    let Source { types, functions, public } = source(&program, language, &text);
    fill(text, &[("types", types), ("functions", functions), ("public", public)])
}

fn filled(name: &str, parts: &[(&str, String)]) -> String {
    fill(template(name, "fN"), parts).replace("@origin\n", &crate::origin(" * "))
}

fn fill(text: String, parts: &[(&str, String)]) -> String {
    parts.iter().fold(text, |text, (name, part)| text.replace(&format!("@{name}\n"), part))
}

/// A template, with those that it names.
fn template(name: &str, bits: &str) -> String {
    let line = |line: &str| match line.strip_prefix('@').filter(|name| name.ends_with(".c")) {
        Some(inner) => template(inner, bits),
        None => format!("{line}\n"),
    };
    crate::read(&format!("crates/print/templates/{name}")).replace("fN", bits).lines().map(line).collect()
}
