//! Finds the matrices in a tree.

use super::grid::{self, Grid, Layout};
use crate::read::prelude::*;

/// The keys whose text names the matrices beside them, from the best.
const LABEL_KEYS: [&str; 7] = ["name", "label", "file_path", "filename", "file", "id", "sid"];

/// What a node takes from those around it.
#[derive(Clone)]
pub struct Walk<'a> {
    pub sink: &'a Sink<'a>,
    path: String,
    depth: usize,
    line: usize,
    /// The nearest key, its own or an ancestor's.
    key: String,
    pub label: String,
    /// Whether the label is a name, which a mere key does not replace.
    is_named: bool,
    /// From a list's own type, constructor or key. Only bare brackets pass it on to what they hold.
    notation: Option<&'static Notation>,
    company: Company,
}

impl<'a> Walk<'a> {
    pub fn new(sink: &'a Sink<'a>) -> Self {
        let (path, depth, line, key, label, is_named, notation, company) = Default::default();
        Self { sink, path, depth, line, key, label, is_named, notation, company }
    }

    pub fn inside(&self, node: &Node) -> Self {
        let mut inner = Self { depth: self.depth + 1, line: node.line, ..self.clone() };
        // In a printout, the line is enough.
        if node.group().is_none_or(|group| group.bracket.is_none()) && self.depth > 0 {
            let dot = if self.path.is_empty() { "" } else { "." };
            inner.path += &if node.key.is_empty() { format!("[{}]", node.index) } else { format!("{dot}{}", node.key) };
        }
        if !node.key.is_empty() {
            inner.key.clone_from(&node.key);
            inner.notation = notation::of_key(&node.key);
            if !std::mem::take(&mut inner.is_named) {
                inner.label.clone_from(&node.key);
            }
        }
        let Some(Group { name, items, bracket, .. }) = node.group() else { return inner };
        let unnamed = if name.is_empty() { inner.notation } else { bracket.and(Some(UNKNOWN)) };
        inner.notation = notation::of_name(name).or_else(|| notation::of_type(items.first()?.word()?)).or(unnamed);
        let is_text = |item: &&Node| matches!(&item.value, Value::Text(text) if !text.is_empty());
        if let Some(name) = LABEL_KEYS.iter().find_map(|key| items.iter().filter(is_text).find(|it| it.key == *key)) {
            (inner.label, inner.is_named) = (name.to_string(), true);
        }
        inner
    }

    pub fn place(&self) -> Place {
        if self.path.is_empty() { Place::Line(self.line) } else { Place::Key(self.line, self.path.clone()) }
    }

    /// Reads the matrices among finished nodes, and counts their other numbers.
    pub fn read(&self, nodes: &[Node]) {
        (0..nodes.len()).for_each(|index| self.item(nodes, index));
        self.tally(nodes);
    }

    pub fn item(&self, siblings: &[Node], index: usize) {
        let (node, before) = (&siblings[index], siblings[..index].last());
        match &node.value {
            _ if node.is_used.get() => {}
            Value::Text(text) => {
                let is_all = |list: &css::List| list.range.len() == text.trim().len();
                if let Some(list) = css::find(text).filter(|list| is_all(list) || node.key == "style") {
                    self.inside(node).hand_on(css::read(&text[list.range.clone()], list.syntax));
                    node.is_used.set(number::count_in_prose(&text.replace(&text[list.range], "")) == 0);
                }
            }
            Value::Group(group) => {
                let mut inner = self.inside(node);
                // In `mat3 m(…)` and `mat3 m = {…}`, the type tells the order, and the variable's name nothing.
                let is_qualifier = |it: &&Node| it.word().is_some_and(notation::is_qualifier);
                let is_variable = |it: &&Node| node.key.is_empty() && it.key.is_empty() && !group.name.contains("::");
                let word = siblings[..index].iter().rfind(|it| !is_qualifier(it)).filter(|_| node.gap == Gap::Space);
                let declared = word.filter(|it| group.name.is_empty() || is_variable(it)).and_then(Node::word);
                inner.notation = declared.and_then(notation::of_declared).or(inner.notation);
                inner.company = inner.company.max(Company::of(node, before, &siblings[index + 1..]));
                inner.group(&node.key, group);
            }
            _ => {}
        }
    }

    fn hand_on(&self, numbers: Result<(Vec<f64>, Form), String>) {
        let minded = numbers.and_then(|numbers| self.company.mind(|| self.place(), self.sink).map(|()| numbers));
        self.sink.hand_on(self.place(), &self.label, minded);
    }

    fn group(&mut self, key: &str, group: &Group) {
        let is_told = self.notation.is_some_and(Notation::is_known) || self.sink.options.order.is_some();
        let is_asked_for = key.is_empty() || is_told || notation::names_matrix(key);
        // A document has many lists, and some have a matrix's size by chance.
        let is_chance = !is_told && !notation::vouches(&self.key) && (group.bracket.is_none() || self.depth > 1);
        let is_long = |grid: &Grid| grid.layout != Layout::Flat || grid.numbers.len() > Shape::Planar.count();
        let claims_to_be_one = group.bracket.is_some() || is_asked_for && self.depth < 3 || notation::names_matrix(key);
        let found = match grid::of(group).filter(|_| !notation::denies_matrix(key)) {
            Some(Ok(grid)) if is_chance && self.key.ends_with('s') && grid.could_be_indices() => return,
            Some(Ok(grid)) if is_asked_for || is_long(&grid) => self.formed(grid, group),
            Some(Err(cause)) if claims_to_be_one => Err(cause),
            _ if group.name != css::ALREADY_READ => return self.descend(group),
            _ => return self.company.note(|| self.place(), self.sink),
        };
        if is_chance && found.as_ref().is_ok_and(|(numbers, _)| numbers.len() < Shape::Full.count()) {
            self.sink.note(self.place(), "only the size of this list says that it is a matrix");
        }
        grid::entries(group).for_each(|entry| entry.is_used.set(true));
        self.hand_on(found);
    }

    fn descend(&mut self, group: &Group) {
        self.sized(group);
        self.named_entries(group);
        let holds_call = group.items.iter().filter_map(Node::group).any(|inner| !inner.name.is_empty());
        let may_act = holds_call || !self.notation.is_some_and(Notation::is_known);
        if group.bracket == Some('{') && group.items.iter().any(|item| !item.key.is_empty()) {
            self.company = Company::Harmless;
        } else if group.bracket.is_some() && !group.name.is_empty() && may_act {
            self.company = Company::Unknown.max(self.company.clone());
        }
        (0..group.items.len()).for_each(|index| self.item(&group.items, index));
    }

    fn formed(&self, Grid { numbers, layout }: Grid, group: &Group) -> Result<(Vec<f64>, Form), String> {
        let matlab = (group.bracket == Some('[') && group.name.is_empty()).then_some(notation::MATLAB);
        let is_spaced = |row: &Group| row.items[1..].iter().all(|item| !matches!(item.gap, Gap::Comma | Gap::Wrap));
        let (told, count) = (self.notation.filter(|it| it.is_known()).or(matlab).or(self.notation), numbers.len());
        let notation = match layout {
            Layout::Axes(_) => Some(notation::AXES),
            Layout::Rows(_) => told,
            Layout::Lists(_) if group.items[0].group().is_some_and(is_spaced) => told,
            _ => self.notation,
        };
        if let Some(Notation { title, .. }) = notation.filter(|known| !known.counts.contains(&count)) {
            return Err(format!("in {title}, that type with {count} numbers is no 4x4, 3x4, 3x3 or 2x3 matrix"));
        }
        let flat = |width| notation.and_then(|it| it.flat_form(width));
        let nested = |width| notation.map_or(Form::Grid(width), |it| it.nested_form(width));
        let form = match layout {
            Layout::Flat => flat(None).unwrap_or(Form::Flat),
            Layout::Wrapped(width) => flat(Some(width)).unwrap_or(Form::Groups(width)),
            Layout::Rows(width) | Layout::Lists(width) | Layout::Axes(width) => nested(width),
        };
        Ok((numbers, form))
    }

    /// Reads a list beside its `rows` and `cols`.
    fn sized(&self, group: &Group) {
        let fields = ["rows", "cols", "data"].map(|key| group.items.iter().find(|item| item.key == key));
        let [Some(rows), Some(cols), Some(data)] = fields else { return };
        let Some((height, width)) = rows.number().zip(cols.number()) else { return };
        [rows, cols, data].iter().for_each(|field| field.is_used.set(true));
        let is_small = height > 1.0 && width > 1.0 && height < 5.0 && width < 5.0;
        let Some(grid) = data.group().and_then(grid::of).filter(|_| is_small) else {
            return self.sink.left_out(data.group().map_or(1, |data| data.items.len()), || self.place());
        };
        self.hand_on(grid.and_then(|Grid { numbers, .. }| match numbers.len() as f64 {
            count if count != height * width => Err(format!("{count} numbers, but {height} rows of {width}")),
            _ => Ok((numbers, Form::Known(Order::Rows, "OpenCV", Some(width as usize)))),
        }));
    }

    /// Reads numbers whose keys are their places, also in rows.
    fn named_entries(&self, group: &Group) {
        let is_named = |field: &&Node| field.number().is_some() && !field.key.is_empty();
        let fields: Vec<&Node> = group.items.iter().flat_map(in_row).filter(is_named).collect();
        for Entries { places, form, .. } in entries::find(&fields.iter().map(|it| &*it.key).collect::<Vec<_>>()) {
            let used = places.iter().map(|&place| fields[place]).inspect(|field| field.is_used.set(true));
            // .NET and the DOM name a column first, so the names alone do not tell the order.
            let notation = self.notation.unwrap_or(UNKNOWN);
            let form = if let Form::Grid(width) = form { notation.nested_form(width) } else { form };
            self.hand_on(Ok((used.filter_map(Node::number).collect(), form)));
        }
    }
}

/// The items of a short list that has no key, or else the node itself.
fn in_row(node: &Node) -> &[Node] {
    let row = node.group().filter(|row| node.key.is_empty() && row.items.len() <= 4);
    row.map_or(std::slice::from_ref(node), |row| &row.items)
}
