//! Whether a group's items are the numbers of a matrix, or its rows or columns.

use crate::read::prelude::*;

pub struct Grid {
    pub numbers: Vec<f64>,
    pub layout: Layout,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    Flat,
    /// One list, on lines of so many numbers.
    Wrapped(usize),
    /// Rows of so many, parted by semicolons or bare line breaks.
    Rows(usize),
    /// Lists of so many.
    Lists(usize),
    /// The same under the names of axes.
    Axes(usize),
}

impl Grid {
    /// Whether each row could list the corners of a mesh's face.
    pub fn could_be_indices(&self) -> bool {
        let width = if let Layout::Lists(width) = self.layout { width } else { 3 };
        let is_face =
            |row: &[f64]| (0..row.len()).all(|i| row[i] >= 0.0 && row[i].fract() == 0.0 && !row[..i].contains(&row[i]));
        self.numbers.chunks(width).all(is_face)
    }
}

/// A group's items, without arguments such as `dtype=float32`, and a type that comes first.
pub fn entries(group: &Group) -> impl Iterator<Item = &Node> {
    let is_type = |item: &Node| item.index == 0 && item.word().and_then(notation::of_type).is_some();
    group.items.iter().filter(move |item| !(notation::is_harmless(&item.key) || is_type(item)))
}

/// Nothing if it does not look like a matrix, and a fault if it looks like one and is none.
pub fn of(group: &Group) -> Option<Result<Grid, String>> {
    let items: Vec<&Node> = entries(group).collect();
    let (numbers, rows) =
        (items.iter().filter(|item| item.number().is_some()).count(), items.iter().filter(|item| is_row(item)).count());
    let has_axis_keys = |keys: &&str| keys.split(' ').take(items.len()).eq(items.iter().map(|item| item.key.as_str()));
    match () {
        _ if group.is_partial => None,
        _ if rows > 2 && rows == items.len() && AXIS_KEYS.iter().any(has_axis_keys) => nested(&items, Layout::Axes),
        _ if items.iter().any(|item| !item.key.is_empty()) => None,
        _ if items.len() >= Shape::Planar.count() && 2 * numbers > items.len() => Some(flat(&items)),
        _ if (2..=4).contains(&items.len()) && rows == items.len() => nested(&items, Layout::Lists),
        _ => None,
    }
}

/// A short list, perhaps of a vector type, whose items are numbers or stand in for them.
fn is_row(node: &Node) -> bool {
    let Some(Group { name, items, is_partial: false, .. }) = node.group() else { return false };
    let is_vector =
        ["vec", "float", "double", "simd", "array", "plane"].iter().any(|kind| name.to_lowercase().contains(kind));
    let is_entry = |item: &Node| {
        item.key.is_empty() && item.group().is_none_or(|inner| !inner.name.is_empty() && inner.items.len() < 4)
    };
    let has_entries = items.iter().all(is_entry) && !items.iter().all(|item| matches!(item.value, Value::Text(_)));
    let is_list = name.is_empty() || name.starts_with('<') || is_vector && !name.starts_with('-');
    is_list && (2..=5).contains(&items.len()) && has_entries
}

fn numbers<'a>(items: impl Iterator<Item = &'a Node>) -> Result<Vec<f64>, String> {
    items.map(|item| item.number().ok_or_else(|| no_number(&item.to_string()))).collect()
}

fn nested(rows: &[&Node], layout: fn(usize) -> Layout) -> Option<Result<Grid, String>> {
    let rows: Vec<&[Node]> = rows.iter().filter_map(|row| row.group()).map(|row| row.items.as_slice()).collect();
    let (width, count) = (rows[0].len(), rows.concat().len());
    let is_even = rows.iter().all(|row| row.len() == width);
    if count < 5 || is_even && Shape::with_count(count).is_none() {
        return None;
    }
    let numbers = numbers(rows.into_iter().flatten());
    Some(numbers.and_then(|numbers| is_even.then_some(Grid { numbers, layout: layout(width) }).ok_or(UNEVEN.into())))
}

const UNEVEN: &str = "its rows differ in length";

fn flat(items: &[&Node]) -> Result<Grid, String> {
    let numbers = numbers(items.iter().copied())?;
    let has = |&gap: &Gap| items[1..].iter().any(|item| item.gap == gap);
    let breaks = [Gap::Semicolon, Gap::Line].into_iter().find(has).unwrap_or(Gap::Wrap);
    let lines: Vec<usize> = items.chunk_by(|_, next| next.gap != breaks).map(<[_]>::len).collect();
    let (width, is_even) = (lines[0], lines.iter().all(|&length| length == lines[0]));
    let is_shape = is_even && (2..=4).contains(&width) && (2..=4).contains(&lines.len());
    let layout = match breaks {
        Gap::Wrap if is_shape => Layout::Wrapped(width),
        _ if is_shape => Layout::Rows(width),
        Gap::Semicolon if !is_even => return Err(UNEVEN.into()),
        Gap::Semicolon if width > 1 => {
            return Err(format!("{} rows of {width} are no 4x4, 3x4, 3x3 or 2x3 matrix", lines.len()));
        }
        Gap::Line if !is_even && lines.iter().all(|&length| length < 5) => return Err(UNEVEN.into()),
        _ => Layout::Flat,
    };
    Shape::with_count(numbers.len()).ok_or_else(|| wrong_count(numbers.len())).map(|_| Grid { numbers, layout })
}
