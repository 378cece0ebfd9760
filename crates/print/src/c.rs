//! The two C files. Their types, prototypes and comments come from the library's headers.
//!
//! In a template, `$` is the prefix of printed names, `REAL` the number type, and `fN` is `f32` or `f64`.
//! A line `@name {` begins the public function of that name.

use crate::language::{C, Language};
use crate::record::record;
use crate::source::{source, status_name};
use polar_decomp::{Error, Real};

const BOOK: [&str; 5] = ["polar_decomp", "spect_decomp", "snuggle", "decomp_affine", "invert_affine"];

const CHECKED: [&str; 11] = [
    "try_decomp_affine",
    "try_invert_affine",
    "try_decomp_trs",
    "try_polar_decomp",
    "try_svd",
    "try_eigen",
    "try_nearest_rotation",
    "try_nearest_rotation_from",
    "try_quat_to_matrix",
    "try_affine_parts_to_matrix",
    "try_trs_to_matrix",
];

const ERRORS: [Error; 5] =
    [Error::NonFinite, Error::Overflow, Error::NotAffine, Error::Singular, Error::ZeroQuaternion];

pub fn drop_in() -> String {
    let kernels =
        one_precision::<f32>(&C, &BOOK, &["book_values.c", "five.c", "undefine.c"], &read("include/Decompose.h"));
    with_includes(&template("drop_in.c")).replace("@kernels\n", &kernels)
}

pub fn inline_header() -> String {
    let (header, entries) = (read("include/polar_decomp.h"), [&BOOK[..], &CHECKED].concat());
    let (single, double) =
        (Language { prefix: "pdec32_", ..C }, Language { prefix: "pdec64_", number: "double", number_suffix: "", ..C });
    let templates = ["book_values.c", "single_calls.c", "undefine.c"];
    let is_wanted = |line: &&str| line.starts_with("#define PDEC_") && !line.contains("_DECOMP_H");
    let constants =
        header.lines().filter(is_wanted).filter(|line| !["EULER", "CURVE", "_2X"].iter().any(|x| line.contains(x)));
    let constants: String = constants.map(|line| item(&header, line) + "\n").collect();
    let message = |error: &Error| format!("    case {}: return \"{}\";\n", status_name(*error), error.message());
    with_includes(&template("inline.h"))
        .replace("@constants\n", &constants)
        .replace("@messages\n", &ERRORS.iter().map(message).collect::<String>())
        .replace("@f32\n", &one_precision::<f32>(&single, &entries, &templates, &header))
        .replace("@f64\n", &one_precision::<f64>(&double, &entries, &templates, &header))
}

fn one_precision<T: Real>(language: &Language, entries: &[&str], templates: &[&str], header: &str) -> String {
    let bits = (8 * size_of::<T>()).to_string();
    let specialized = |name: &str| {
        let text = template(name).replace('$', language.prefix).replace("REAL", language.number);
        text.replace("fN", &format!("f{bits}"))
    };
    let with_heading = |line: &str| match (line.strip_prefix("@typedef "), line.strip_prefix('@')) {
        (Some(name), _) => item(header, &format!("}} {name};")) + "\n",
        (_, Some(name)) => definition_heading(header, name.trim_end_matches(" {")),
        _ => format!("{line}\n"),
    };
    let callers: String = templates.iter().map(|name| specialized(name) + "\n").collect();
    let callers: String = callers.trim_end().lines().map(with_heading).collect();
    let operations = specialized(&format!("bits_f{bits}.c")) + "\n" + &specialized("operations.c");
    format!("{operations}\n{}\n{callers}", source(&record::<T>(entries), language, &callers))
}

/// The paragraph of a header that has this text: a declaration, with its comment.
fn item(header: &str, text: &str) -> String {
    let declares = |paragraph: &&str| paragraph.lines().any(|line| line.contains(text) && !line.contains("* "));
    header.split("\n\n").find(declares).unwrap_or_else(|| panic!("the header lacks {text}")).into()
}

fn definition_heading(header: &str, name: &str) -> String {
    let item = item(header, &format!(" {name}("));
    let (comment, prototype) = item.split_at(item.find("*/\n").map_or(0, |end| end + 3));
    let qualifier = if name.starts_with("pdec_") { "PDEC_PUBLIC\n" } else { "" };
    format!("{comment}{qualifier}{} {{\n", prototype.trim_end_matches(';'))
}

fn with_includes(text: &str) -> String {
    let text = ["compiler_begin.c", "compiler_end.c"]
        .iter()
        .fold(text.into(), |text: String, name| text.replace(&format!("@{name}\n"), &template(name)));
    text.replace("@origin\n", &crate::origin(" * "))
}

fn template(name: &str) -> String {
    read(&format!("crates/print/templates/{name}"))
}

fn read(path: &str) -> String {
    std::fs::read_to_string(crate::root().join(path)).expect("the file is in the checkout").replace("\r\n", "\n")
}
