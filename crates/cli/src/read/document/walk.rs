//! Finds the matrices in a tree, and counts its other numbers.

use super::grid::{self, Grid, Layout};
use super::node::{Gap, Group, Node, Value};
use crate::event::{Place, quoted};
use crate::options::{Order, Shape};
use crate::read::notation::{self, Notation};
use crate::read::order::{Form, Written};
use crate::read::sink::Sink;
use crate::read::{css, entries, number};

/// The keys whose text names the matrices beside them, from the best.
const LABEL_KEYS: [&str; 7] = ["name", "label", "file_path", "filename", "file", "id", "sid"];

/// What a node takes from those around it.
#[derive(Clone)]
pub struct Walk<'a> {
    sink: &'a Sink<'a>,
    path: String,
    depth: usize,
    line: usize,
    pub label: String,
    /// Whether the label is a name, which a mere key does not replace.
    is_named: bool,
    pub notation: Option<&'static Notation>,
    /// Whether a type or a function stands before it whose order is not known.
    pub is_in_doubt: bool,
    /// An operator, or a function that is not known, around it.
    operator: Option<String>,
}

impl<'a> Walk<'a> {
    pub fn new(sink: &'a Sink<'a>) -> Self {
        let (path, label) = Default::default();
        Self {
            sink,
            path,
            depth: 0,
            line: 0,
            label,
            is_named: false,
            notation: None,
            is_in_doubt: false,
            operator: None,
        }
    }

    pub fn inside(&self, node: &Node) -> Self {
        let mut inner = Self { depth: self.depth + 1, line: node.line, ..self.clone() };
        // In a printout, the line is enough.
        if node.group().is_none_or(|group| group.bracket.is_none()) && self.depth > 0 {
            let dot = if self.path.is_empty() { "" } else { "." };
            inner.path += &if node.key.is_empty() { format!("[{}]", node.index) } else { format!("{dot}{}", node.key) };
        }
        if !node.key.is_empty() {
            inner.notation = notation::of_key(&node.key).or(self.notation);
            if !std::mem::take(&mut inner.is_named) {
                inner.label.clone_from(&node.key);
            }
        }
        let Some(Group { name, items, .. }) = node.group() else { return inner };
        let named = notation::of_name(name).or_else(|| notation::of_name(items.first()?.word()?));
        inner.notation = named.or(inner.notation.filter(|_| !name.starts_with('<')));
        inner.is_in_doubt |= named.is_none() && !name.is_empty() && !name.starts_with('<');
        let is_text = |item: &&Node| matches!(&item.value, Value::Text(text) if !text.is_empty());
        if let Some(name) = LABEL_KEYS.iter().find_map(|key| items.iter().filter(is_text).find(|item| item.key == *key))
        {
            (inner.label, inner.is_named) = (name.to_string(), true);
        }
        let changes = |word: &&str| name.to_lowercase().contains(word);
        if name.contains(['*', '@', '/', '^', '+', '-', '−']) && !name.starts_with('<')
            || ["inv", "transpos", "expm", "logm"].iter().any(changes) && named.is_none() && items.len() < 3
        {
            inner.operator = Some(name.clone());
        }
        inner
    }

    fn place(&self) -> Place {
        if self.path.is_empty() { Place::Line(self.line) } else { Place::Key(self.line, self.path.clone()) }
    }

    /// Siblings, each with the operators beside it.
    pub fn items(&self, items: &[Node]) {
        for (index, item) in items.iter().enumerate() {
            self.item(item, items[..index].last(), &items[index + 1..]);
        }
    }

    pub fn item(&self, node: &Node, before: Option<&Node>, after: &[Node]) {
        if notation::is_harmless(&node.key) && node.group().is_none_or(|group| group.items.len() < 4)
            || node.group().is_some_and(|group| notation::is_harmless(&group.name))
        {
            return;
        }
        match &node.value {
            // A lone number with a name of its own is a setting.
            Value::Number(_) if !node.key.is_empty() && !entries::is_coordinate(&node.key) => {}
            Value::Number(_) => self.sink.left_out(1, || self.inside(node).place()),
            Value::Word(_) => {}
            Value::Text(text) => self.inside(node).text(&node.key, text),
            Value::Group(group) => {
                let mut inner = self.inside(node);
                let is_method = |next: &&Node| next.gap == Gap::Touching && next.operator().is_none();
                let next = after
                    .iter()
                    .find(|next| !is_method(next))
                    .filter(|next| matches!(next.gap, Gap::Touching | Gap::Space));
                let beside =
                    [next, before.filter(|_| node.gap == Gap::Space)].into_iter().flatten().find_map(Node::operator);
                inner.operator = beside.map(String::from).or(inner.operator);
                inner.group(&node.key, group);
            }
        }
    }

    fn text(&self, key: &str, text: &str) {
        match css::find(text).filter(|list| list.range.len() == text.trim().len() || key == "style") {
            Some(list) => self.hand_on(css::read(&text[list.range], list.syntax, self.label.clone())),
            None if LABEL_KEYS.contains(&key) => {}
            None => self
                .sink
                .left_out(Some(number::count_in(text)).filter(|&count| count > 2).unwrap_or(0), || self.place()),
        }
    }

    pub fn hand_on(&self, written: Result<Written, String>) {
        let with_operator = |written| match &self.operator {
            Some(operator) => {
                Err(format!("{} acts on this matrix, and is not computed; paste the result", quoted(operator)))
            }
            None => Ok(written),
        };
        written
            .and_then(with_operator)
            .map_or_else(|cause| self.sink.fault(self.place(), cause), |it| self.sink.written(self.place(), it));
    }

    fn group(&self, key: &str, group: &Group) {
        let options = self.sink.options;
        let is_asked_for =
            key.is_empty() || self.notation.is_some() || notation::names_matrix(key) || options.order.is_some();
        match grid::of(group).filter(|_| !notation::denies_matrix(key)) {
            Some(Ok(grid))
                if is_asked_for || grid.layout != Layout::Flat || grid.numbers.len() > Shape::Planar.count() =>
            {
                self.hand_on(self.written(grid, group))
            }
            // A document has many lists, so only the one that claims to be a matrix is at fault.
            Some(Err(cause))
                if group.bracket.is_some() || is_asked_for && self.depth < 3 || notation::names_matrix(key) =>
            {
                self.hand_on(Err(cause))
            }
            _ if self.sized(group) || self.named_entries(group) => {}
            // An index or a size, as in m[4].
            _ if group.bracket.is_some()
                && group.items.iter().filter(|item| item.word().is_none()).count() == 1
                && group.items.iter().all(|item| item.group().is_none()) => {}
            _ => {
                let is_wrapper =
                    group.bracket.is_some() && !group.name.is_empty() && notation::of_name(&group.name).is_none();
                let holds_matrix = |item: &Node| item.key.is_empty() && item.group().and_then(grid::of).is_some();
                if is_wrapper && self.operator.is_none() && group.items.iter().any(holds_matrix) {
                    self.sink.note(self.place(), "a matrix is shown as it is written, without the function around it");
                }
                self.items(&group.items);
            }
        }
    }

    fn written(&self, Grid { numbers, layout }: Grid, group: &Group) -> Result<Written, String> {
        let is_bare = group.bracket == Some('[') && group.name.is_empty();
        let has_no_commas =
            |group: &Group| group.items[1..].iter().all(|item| !matches!(item.gap, Gap::Comma | Gap::Wrap));
        let notation = match layout {
            Layout::Axes(_) => Some(notation::AXES),
            Layout::Rows(_) if is_bare => self.notation.or(Some(notation::MATLAB)),
            Layout::Lists(_) if is_bare && group.items[0].group().is_some_and(has_no_commas) => {
                self.notation.or(Some(notation::MATLAB))
            }
            _ => self.notation,
        };
        if let Some(known) = notation.filter(|known| !known.counts.contains(&numbers.len())) {
            return Err(format!(
                "in {}, that type with {} numbers is no 4x4, 3x4, 3x3 or 2x3 matrix",
                known.title,
                numbers.len()
            ));
        }
        let known = |order: fn(&Notation) -> Option<Order>, width| {
            notation.and_then(|it| Some(Form::Known(order(it)?, it.title, width)))
        };
        let form = match layout {
            Layout::Flat => known(|it| it.flat, None).unwrap_or(Form::Flat),
            Layout::Wrapped(width) => known(|it| it.flat, None).unwrap_or(Form::Groups(width)),
            Layout::Rows(width) | Layout::Lists(width) | Layout::Axes(width) => known(|it| it.nested, Some(width))
                .unwrap_or(if self.is_in_doubt { Form::Groups(width) } else { Form::Grid(width) }),
        };
        Ok(Written { label: self.label.clone(), numbers, form })
    }

    /// Reads a list beside its `rows` and `cols`, and tells whether there is one.
    fn sized(&self, group: &Group) -> bool {
        let field = |key: &str| group.items.iter().find(|item| item.key == key);
        let size = |key: &str| field(key)?.number();
        let (Some(rows), Some(cols), Some(data)) = (size("rows"), size("cols"), field("data")) else { return false };
        match data.group().and_then(grid::of).filter(|_| rows > 1.0 && cols > 1.0 && rows < 5.0 && cols < 5.0) {
            Some(grid) => self.hand_on(grid.and_then(|Grid { numbers, .. }| {
                let form = Form::Known(Order::Rows, "OpenCV", Some(cols as usize));
                let fault = format!("{} numbers, but {rows} rows of {cols}", numbers.len());
                (numbers.len() as f64 == rows * cols)
                    .then(|| Written { label: self.label.clone(), numbers, form })
                    .ok_or(fault)
            })),
            None => self.sink.left_out(data.group().map_or(1, |data| data.items.len()), || self.place()),
        }
        group.items.iter().filter(|item| item.key != "data").for_each(|item| self.item(item, None, &[]));
        true
    }

    /// Reads numbers whose keys are their places, also in rows, and tells whether there are such.
    fn named_entries(&self, group: &Group) -> bool {
        let fields: Vec<&Node> = group.items.iter().flat_map(in_row).collect();
        let names: Vec<&str> =
            fields.iter().map(|field| if field.number().is_some() { field.key.as_str() } else { "" }).collect();
        if names.iter().filter(|name| !name.is_empty()).count() < Shape::Planar.count() {
            return false;
        }
        let found = entries::find(&names);
        for entries in &found {
            let numbers = entries.places.iter().filter_map(|&place| fields[place].number()).collect();
            // .NET and the DOM name a column first.
            let form = if let Form::Grid(width) = entries.form { Form::Groups(width) } else { entries.form };
            self.hand_on(Ok(Written { label: self.label.clone(), numbers, form }));
        }
        let is_other = |index: &usize| !found.is_empty() && found.iter().all(|entries| !entries.places.contains(index));
        (0..fields.len()).filter(is_other).for_each(|index| self.item(fields[index], None, &[]));
        !found.is_empty()
    }
}

/// The items of a short list that has no key, or else the node itself.
fn in_row(node: &Node) -> &[Node] {
    let row = node.group().filter(|row| node.key.is_empty() && row.items.len() <= 4);
    row.map_or(std::slice::from_ref(node), |row| &row.items)
}
