//! Lists of transform functions, in CSS and SVG. A list is the product of its functions.

use crate::read::prelude::*;
use polar_decomp::{Mat4, Quat, Trs, Vec3};

pub const TITLE: &str = "CSS and SVG";

/// The name of an empty call that stands in a line for a list, so that what is beside the list can be judged.
pub const ALREADY_READ: &str = "css:list";

#[derive(Clone, Copy, PartialEq)]
pub enum Syntax {
    /// Angles have units, and commas part arguments.
    Css,
    /// No units, and only the functions of the plane.
    Svg,
    /// A list that stands alone may be either.
    Either,
}

/// A name; for each form, its arguments as lengths, angles, factors and plain numbers; and the matrix.
type Function = (&'static str, &'static [&'static str], fn(&[f64]) -> Mat4<f64>);

/// SVG has the first six.
const FUNCTIONS: &[Function] = &[
    ("matrix", &["nnnnnn"], |n| planar([n[0], n[1], n[2], n[3], n[4], n[5]])),
    ("translate", &["l", "ll"], |n| moved([n[0], *n.get(1).unwrap_or(&0.0), 0.0])),
    ("scale", &["f", "ff"], |n| scaled([n[0], n[n.len() - 1], 1.0])),
    ("rotate", &["a", "all"], |n| match *n {
        [angle, x, y] => moved([x, y, 0.0]) * turned([0.0, 0.0, 1.0], angle) * moved([-x, -y, 0.0]),
        _ => turned([0.0, 0.0, 1.0], n[0]),
    }),
    ("skewx", &["a"], |n| skewed(n[0], 0.0)),
    ("skewy", &["a"], |n| skewed(0.0, n[0])),
    ("skew", &["a", "aa"], |n| skewed(n[0], *n.get(1).unwrap_or(&0.0))),
    ("matrix3d", &["nnnnnnnnnnnnnnnn"], |n| Mat4::from_cols_array(std::array::from_fn(|i| n[i]))),
    ("translatex", &["l"], |n| moved([n[0], 0.0, 0.0])),
    ("translatey", &["l"], |n| moved([0.0, n[0], 0.0])),
    ("translatez", &["l"], |n| moved([0.0, 0.0, n[0]])),
    ("translate3d", &["lll"], |n| moved([n[0], n[1], n[2]])),
    ("scalex", &["f"], |n| scaled([n[0], 1.0, 1.0])),
    ("scaley", &["f"], |n| scaled([1.0, n[0], 1.0])),
    ("scalez", &["f"], |n| scaled([1.0, 1.0, n[0]])),
    ("scale3d", &["fff"], |n| scaled([n[0], n[1], n[2]])),
    ("rotatex", &["a"], |n| turned([1.0, 0.0, 0.0], n[0])),
    ("rotatey", &["a"], |n| turned([0.0, 1.0, 0.0], n[0])),
    ("rotatez", &["a"], |n| turned([0.0, 0.0, 1.0], n[0])),
    ("rotate3d", &["nnna"], |n| turned([n[0], n[1], n[2]], n[3])),
    ("perspective", &["l"], |n| {
        let mut m = Mat4::identity();
        m.cols[2].w = if n[0] < 0.0 { f64::NAN } else { -1.0 / n[0].max(1.0) };
        m
    }),
];

/// A kind of argument, a unit, and its size in pixels or degrees.
pub const UNITS: [(char, &str, f64); 12] = [
    ('l', "px", 1.0),
    ('l', "in", 96.0),
    ('l', "cm", 96.0 / 2.54),
    ('l', "mm", 96.0 / 25.4),
    ('l', "q", 96.0 / 101.6),
    ('l', "pt", 96.0 / 72.0),
    ('l', "pc", 16.0),
    ('a', "deg", 1.0),
    ('a', "grad", 0.9),
    ('a', "rad", 180.0 / std::f64::consts::PI),
    ('a', "turn", 360.0),
    ('f', "%", 0.01),
];

fn planar([a, b, c, d, x, y]: [f64; 6]) -> Mat4<f64> {
    Mat4::from_rows([[a, c, 0.0, x], [b, d, 0.0, y], [0.0, 0.0, 1.0, 0.0], [0.0, 0.0, 0.0, 1.0]])
}

fn moved(by: [f64; 3]) -> Mat4<f64> {
    Trs { translation: by.into(), ..Trs::default() }.to_matrix()
}

fn scaled(by: [f64; 3]) -> Mat4<f64> {
    Trs { scale: by.into(), ..Trs::default() }.to_matrix()
}

fn skewed(x: f64, y: f64) -> Mat4<f64> {
    planar([1.0, y.to_radians().tan(), x.to_radians().tan(), 1.0, 0.0, 0.0])
}

/// About no axis, CSS does not turn.
fn turned([x, y, z]: [f64; 3], degrees: f64) -> Mat4<f64> {
    let ((sin, cos), length) = ((degrees % 720.0 / 2.0).to_radians().sin_cos(), x.hypot(y).hypot(z));
    let Vec3 { x, y, z } = Vec3::new(x, y, z) * (sin / length);
    let m = Trs { rotation: if length == 0.0 { Quat::identity() } else { Quat::new(x, y, z, cos) }, ..Trs::default() };
    // π is rounded, so a quarter turn would leave 2e-16 in place of its zeros.
    let exact = |x: f64| if degrees % 90.0 == 0.0 && (x - x.round()).abs() < 1e-15 { x.round() } else { x };
    Mat4::from_cols_array(m.to_matrix().to_cols_array().map(exact))
}

/// The call that a text begins with: its name, its arguments if they are closed, and the rest.
fn call(text: &str) -> Option<(&str, Option<&str>, &str)> {
    let (name, rest) = text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric())?);
    let (rest, mut depth) = (rest.trim_start().strip_prefix('(').filter(|_| !name.is_empty())?, 1);
    let end = rest.find(|c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0
    });
    Some(end.map_or((name, None, ""), |end| (name, Some(&rest[..end]), &rest[end + 1..])))
}

fn function(name: &str) -> Option<usize> {
    FUNCTIONS.iter().position(|function| function.0.eq_ignore_ascii_case(name))
}

pub fn is_function(name: &str) -> bool {
    function(name).is_some()
}

pub fn begins_with_function(text: &str) -> bool {
    text.split_once('(').is_some_and(|(name, _)| is_function(name.trim()))
}

/// A list in a piece of text.
pub struct List {
    pub range: Range<usize>,
    pub syntax: Syntax,
    /// Whether the next line may belong to it.
    pub may_go_on: bool,
}

/// The first list that is the value of a `transform`, begins the text, or has a `matrix`.
pub fn find(text: &str) -> Option<List> {
    let is_name = |c: char| c.is_alphanumeric() || "._".contains(c);
    let starts = text.match_indices('(').map(|(open, _)| text[..open].trim_end().trim_end_matches(is_name).len());
    let ends_in_key = |text: &str, mark: char| {
        let key = text.strip_suffix(mark).unwrap_or_default().trim_end_matches([' ', '"']).as_bytes();
        key.last_chunk::<9>().is_some_and(|end| end.eq_ignore_ascii_case(b"transform"))
    };
    let before = |start: usize| text[..start].trim_end_matches([' ', '\t', '\n', '"', '\'']);
    let may_begin = |&start: &usize| begins_with_function(&text[start..]) || ends_in_key(before(start), ':');
    starts.filter(may_begin).take(256).find_map(|start| {
        let is_key = |mark: char| ends_in_key(before(start), mark);
        let (mut rest, mut has_matrix, mut is_closed, mut is_css) = (&text[start..], false, true, false);
        while let Some((name, arguments, after)) = call(rest.trim_start_matches([' ', '\t', '\n', ','])) {
            // Blender, NumPy and R have functions of that name too.
            let inside = arguments.unwrap_or(rest.split_once('(')?.1).trim_start();
            if inside.starts_with(['(', '[']) || inside.starts_with("c(") || name == "Matrix" && !is_key(':') {
                return None;
            }
            (has_matrix, is_css) =
                (has_matrix || name.to_lowercase().starts_with("matrix"), is_css || is_function(name) || name == "var");
            (rest, is_closed) = (after, arguments.is_some());
        }
        let (is_keyed, is_quoted) = (is_key(':') || is_key('='), text[..start].trim_end().ends_with(['"', '\'']));
        // What else is in the value belongs to the list, which is then refused.
        if is_keyed && rest.trim_start_matches(' ').starts_with(|c: char| c.is_alphanumeric() || c == '(') {
            rest = rest.trim_start_matches(|c: char| !";}\"'\n".contains(c));
        }
        let syntax = if is_key(':') && !is_quoted { Syntax::Css } else { Syntax::Either };
        let (range, may_go_on) = (start..text.len() - rest.len(), !is_closed || is_keyed && rest.trim().is_empty());
        (is_css && (is_keyed || has_matrix || before(start).is_empty())).then_some(List { range, syntax, may_go_on })
    })
}

pub fn read(mut list: &str, syntax: Syntax) -> Result<(Vec<f64>, Form), String> {
    let (mut product, mut is_planar) = (Mat4::identity(), true);
    while !["", "none"].contains(&list.trim()) {
        let text = list.trim_start_matches(|c: char| c.is_whitespace() || c == ',' && syntax != Syntax::Css);
        let Some((name, Some(inside), rest)) = call(text) else {
            return Err(format!("{} is no transform function", quoted(text)));
        };
        let index = function(name).filter(|&index| index < 6 || syntax != Syntax::Svg);
        let (_, forms, matrix) =
            FUNCTIONS[index.ok_or_else(|| format!("{} is no transform function here", quoted(name)))?];
        let is_far = name.eq_ignore_ascii_case("perspective") && inside.trim() == "none";
        let arguments = if is_far { vec![(f64::INFINITY, "px".into())] } else { arguments(inside)? };
        let allowed = forms.iter().filter(|&&form| form != "all" || syntax != Syntax::Css);
        let Some(form) = allowed.clone().find(|form| form.len() == arguments.len()) else {
            let counts: Vec<String> = allowed.map(|form| form.len().to_string()).collect();
            return Err(format!("{} numbers, but {name}() takes {}", arguments.len(), counts.join(" or ")));
        };
        let values = form.chars().zip(arguments).map(|(kind, argument)| value(kind, argument, syntax));
        let factor = matrix(&values.collect::<Result<Vec<_>, _>>()?);
        is_planar &= !name.to_lowercase().ends_with("3d");
        (product, list) = (product * factor, rest);
    }
    let [a, b, _, t] = product.cols;
    let six = [a.x, a.y, b.x, b.y, t.x, t.y];
    let numbers = if is_planar && product == planar(six) { six.to_vec() } else { product.to_cols_array().to_vec() };
    Ok((numbers, Form::Known(Order::Columns, TITLE, None)))
}

/// Numbers and their units. SVG leaves out separators where it can, as in `.5-.5.5`.
fn arguments(text: &str) -> Result<Vec<(f64, String)>, String> {
    let (text, mut found) = (text.replace('−', "-"), Vec::new());
    for field in text.split(',').filter(|_| !text.trim().is_empty()) {
        let mut rest = field.trim();
        loop {
            let is_number = |start: &&str| start.ends_with(|c: char| c.is_ascii_digit() || c == '.');
            let parsed = |end: usize| Some((end, rest.get(..end).filter(is_number)?.parse().ok()?));
            let longest = (1..=rest.len().min(48)).rev().find_map(parsed);
            let (end, number) = longest.ok_or_else(|| super::number::no_number(rest))?;
            let after = rest[end..].trim_start_matches(|c: char| c.is_alphabetic() || c == '%');
            found.push((number, rest[end..rest.len() - after.len()].to_lowercase()));
            rest = after.trim_start();
            if rest.is_empty() {
                break;
            }
        }
    }
    Ok(found)
}

fn value(kind: char, (number, unit): (f64, String), syntax: Syntax) -> Result<f64, String> {
    let needs_unit = syntax == Syntax::Css && "la".contains(kind) && number != 0.0;
    match UNITS.iter().find(|known| (known.0, known.1) == (kind, &unit) && syntax != Syntax::Svg) {
        Some((.., size)) => Ok(number * size),
        None if unit.is_empty() && needs_unit => Err(format!("in CSS, {number} needs a unit")),
        None if unit.is_empty() => Ok(number),
        None => Err(format!("the size of {} is not known here", quoted(&format!("{number}{unit}")))),
    }
}
