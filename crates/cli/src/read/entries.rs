//! Names that give a number its place in a matrix, in a table's header or as keys: `m03`, `R[1][2]`, `a7`, `tx`.

use crate::read::prelude::*;

/// A matrix among named numbers.
pub struct Entries {
    /// What the names have in common.
    pub prefix: String,
    /// For each of its numbers, the index of its name.
    pub places: Vec<usize>,
    pub form: Form,
}

/// The stems of a translation's names, before x, y and z or a digit.
const TRANSLATIONS: [&str; 10] =
    ["t", "trans", "translation", "translate", "tvec", "p", "pos", "position", "offset", ""];

/// The letters that begin a name, and the digits that end it.
fn split(name: &str) -> (String, String) {
    let is_index = |c: char| c.is_ascii_digit() || "[](),._ ".contains(c);
    let prefix = name.trim_end_matches(is_index);
    let digits: String = name[prefix.len()..].chars().filter(char::is_ascii_digit).collect();
    // r0c3 names a row and a column.
    match prefix.to_lowercase().strip_suffix('c').map(|rest| rest.trim_end_matches('_').as_bytes()) {
        Some([.., b'r', row @ b'0'..=b'4']) => ("rc".into(), format!("{}{digits}", char::from(*row))),
        _ => (prefix.into(), digits),
    }
}

/// Whether a lone number of this name may be part of a transform. Others are settings, such as `version`.
pub fn is_coordinate(name: &str) -> bool {
    let (name, (prefix, digits)) = (name.to_lowercase(), split(name));
    let is_component =
        |stem: &str| TRANSLATIONS.contains(&stem.trim_end_matches(['_', '.'])) || ["q", "r", "s"].contains(&stem);
    let is_entry = prefix.len() <= 1 && !digits.is_empty();
    name.strip_suffix(['x', 'y', 'z']).is_some_and(is_component) || css::is_function(&name) || is_entry
}

/// Every matrix whose names are all there.
pub fn find(names: &[&str]) -> Vec<Entries> {
    if names.len() < Shape::Planar.count() {
        return Vec::new();
    }
    let parts: Vec<(String, String)> = names.iter().map(|name| split(name)).collect();
    let mut prefixes: Vec<&String> = parts.iter().map(|part| &part.0).collect();
    prefixes.sort();
    prefixes.dedup();
    let mut found: Vec<Entries> = prefixes.into_iter().filter_map(|prefix| with_prefix(&parts, prefix)).collect();
    found.sort_by_key(|entries| entries.places[0]);
    if let ([Entries { places, form: form @ Form::Grid(3), .. }], Some(t)) = (&mut found[..], translation(names))
        && places.len() == 9
    {
        *places = (0..12).map(|i| if i % 4 == 3 { t[i / 4] } else { places[i / 4 * 3 + i % 4] }).collect();
        *form = Form::Known(Order::Rows, "its names", Some(4));
    }
    found
}

fn with_prefix(parts: &[(String, String)], prefix: &str) -> Option<Entries> {
    let count = parts.iter().filter(|part| part.0 == prefix && !part.1.is_empty()).count();
    let (rows, cols) = Shape::with_count(count)?.size();
    let places = |digits: &dyn Fn(usize) -> String| -> Option<Vec<usize>> {
        (0..count).map(|i| parts.iter().position(|part| part.0 == prefix && part.1 == digits(i))).collect()
    };
    [0, 1].into_iter().find_map(|first| {
        let grid = |width: usize| {
            Some((places(&|i| format!("{}{}", first + i / width, first + i % width))?, Form::Grid(width)))
        };
        let list = |digits: usize| Some((places(&|i| format!("{:0digits$}", first + i))?, Form::Flat));
        let (places, form) = grid(cols).or_else(|| grid(rows)).or_else(|| list(1)).or_else(|| list(2))?;
        Some(Entries { prefix: prefix.into(), places, form })
    })
}

pub fn translation(names: &[&str]) -> Option<[usize; 3]> {
    let plain = |name: &str| name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
    let mut triples = TRANSLATIONS.iter().flat_map(|stem| ["xyz", "012", "123"].map(|ends| (stem, ends)));
    triples.find_map(|(stem, ends)| {
        let place = |end: char| names.iter().position(|name| plain(name) == format!("{stem}{end}"));
        ends.chars().map(place).collect::<Option<Vec<_>>>()?.try_into().ok()
    })
}
