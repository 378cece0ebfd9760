//! The C files: recorded functions inside templates.
//!
//! In a template, `$` is the prefix of printed names, `REAL` the number type, and `fN` is `f32` or `f64`. `$wide_`
//! is the prefix of the batches' vector code. A line `@name.c` stands for that template, and any other line `@name` for a part that this file supplies.

use crate::boundary::backend::sequence_table;
use crate::boundary::{Declaration, book_declarations, declarations, status};
use crate::header::{LIBRARY, STATUSES};
use crate::language::{C, Language};
use crate::record::{Target, record};
use crate::source::{Source, source, wrapped};
use crate::wide::tile_functions;
use polar_decomp::Real;
use polar_decomp::printed::TWO_OVER_PI;
use std::collections::BTreeSet;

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
const DOUBLE: Language = Language { prefix: "pdec64_", number: "double", literal: "PDEC_D({digits})", ..C };

const WIDE_SINGLE: Language = Language { prefix: "pdv32_", number: "pdv32_Real", mask: "pdv32_Real", ..WIDE };
const WIDE_DOUBLE: Language =
    Language { prefix: "pdv64_", number: "pdv64_Real", mask: "pdv64_Real", literal: "PDEC_D({digits})", ..WIDE };
const WIDE: Language =
    Language { is_all_hot: false, exactness: "", truths: ["V_NEVER", "V_ALWAYS"], after_three_fields: "", ..C };

pub fn files() -> [(&'static str, String); 4] {
    [
        ("dist/Decompose.c", with_half_the_indentation(&drop_in())),
        ("dist/polar_decomp.c", with_half_the_indentation(&library())),
        ("dist/polar_decomp_inline.h", with_half_the_indentation(&inline_header())),
        ("dist/self_test.c", filled("self_test.c", &[])),
    ]
}

/// At four spaces a level, indentation is an eighth of the file.
fn with_half_the_indentation(text: &str) -> String {
    let line = |line: &str| {
        let spaces = line.len() - line.trim_start().len();
        format!("{}\n", &line[spaces / 4 * 2..])
    };
    text.lines().map(line).collect()
}

fn drop_in() -> String {
    filled("drop_in.c", &[("f32", one_precision::<f32>("drop_in_precision.c", &C, &book_declarations(), ""))])
}

fn library() -> String {
    let digits: Vec<String> = TWO_OVER_PI.iter().map(|word| format!("0x{word:08x}u,")).collect();
    let mut sequences = String::new();
    record::<f32>(Target::C, || sequences = sequence_table());
    let parts = [
        ("messages", messages()),
        ("digits", wrapped(1, &digits.join(" ")).replace("        ", "    ")),
        ("sequences", sequences),
        ("shares", shares()),
        ("f32", library_precision::<f32>(&SINGLE, &WIDE_SINGLE)),
        ("f64", library_precision::<f64>(&DOUBLE, &WIDE_DOUBLE)),
    ];
    filled("library.c", &parts)
}

fn shares() -> String {
    use polar_decomp::printed::batch::*;
    let shares = [
        ("SHORT_PAYS", SHORT_PAYS),
        ("SHORT_PAYS_OVER_CHEAP", SHORT_PAYS_OVER_CHEAP),
        ("TOTAL_PAYS", TOTAL_PAYS),
        ("TOTAL_PAYS_OVER_CHEAP", TOTAL_PAYS_OVER_CHEAP),
    ];
    wrapped(0, &format!("enum {{ {} }};", shares.map(|(name, share)| format!("PDEC_{name} = {share}")).join(", ")))
}

fn library_precision<T: Real>(scalar: &Language, wide: &Language) -> String {
    let mut program = tile_functions::<T>(wide.prefix);
    // The scalar code has the comments.
    program.functions.iter_mut().for_each(|function| function.comment.clear());
    let scalar = &Language { is_all_hot: false, ..*scalar };
    let text = one_precision::<T>("library_precision.c", scalar, &declarations::<T>(), "");
    let Source { types, functions, public } = source(&program, wide, "");
    let text = text.replace(&format!("{}wide_", scalar.prefix), wide.prefix);
    fill(text, &[("wide_types", types), ("wide_functions", functions + &public)])
}

fn inline_header() -> String {
    fn functions<T: Real>(language: &Language) -> String {
        let is_wanted =
            |declared: &&Declaration| INLINE_FUNCTIONS.contains(&&declared.name[5..declared.name.len() - 4]);
        let wanted: Vec<_> = declarations::<T>().into_iter().filter(is_wanted).collect();
        one_precision::<T>("inline_precision.c", language, &wanted, "PDEC_PUBLIC\n")
    }
    let is_wanted = |line: &&str| {
        line.starts_with("#define PDEC_")
            && !["_DECOMP_H", "DECLARATIONS", "EULER", "CURVE", "_2X"].iter().any(|x| line.contains(x))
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
    let mut program = record::<T>(Target::C, || functions.iter().for_each(|function| function.record(qualifier)));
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
    let text = fill(template(name, "fN"), parts).replace("@origin\n", &crate::origin(" * "));
    // The file may be one of many in a unity build, so its own macros end with it.
    let defined = text.lines().filter_map(|line| line.strip_prefix("#define ")?.split([' ', '(']).next());
    let is_public = |name: &str| name.ends_with("_H") || name == "PDEC_NO_F64" || LIBRARY.defines(name);
    let own: BTreeSet<&str> = defined.filter(|name| !is_public(name)).collect();
    let undefine = own.iter().map(|name| format!("#undef {name}\n")).collect();
    fill(text, &[("undefine", undefine)])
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
