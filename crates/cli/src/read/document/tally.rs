//! Counts the numbers that the walk did not use. It visits every node, so nothing that the walk passes over is lost.

use crate::read::prelude::*;

/// Three numbers side by side could be a vector, so they are no labels.
const MOST_LABELS: usize = 2;

fn numbers_in(node: &Node) -> usize {
    match &node.value {
        _ if node.is_used.get() => 0,
        Value::Number(_) => 1,
        Value::Word(word) => number::quantities_in(word),
        Value::Text(text) => number::count_in_prose(text),
        Value::Group(_) => 0,
    }
}

/// Whether this is an index or a size, as in `m[4]` or `shape=(4, 4)`.
fn is_size(node: &Node) -> bool {
    let Some(group) = node.group().filter(|group| group.bracket.is_some()) else { return false };
    let numbers: Vec<f64> = group.items.iter().filter_map(Node::number).collect();
    let is_shape =
        node.key == "shape" || notation::is_harmless(&group.name) && (numbers.is_sorted() || numbers.contains(&-1.0));
    (1..=if is_shape { 3 } else { usize::from(!css::is_function(&group.name)) }).contains(&numbers.len())
        && numbers.iter().all(|x| x.fract() == 0.0)
        && group.items.iter().all(|item| item.number().is_some() || item.group().is_none() && numbers_in(item) == 0)
}

impl Walk<'_> {
    /// Only a number that stands alone and has a name is a label, as in `"version": 2` or `Frame 7`.
    pub fn tally(&self, nodes: &[Node]) {
        let lone = nodes.iter().filter(|node| numbers_in(node) == 1).count();
        for node in nodes.iter().filter(|node| number::count_in(&node.key) > MOST_LABELS) {
            self.sink.left_out(number::count_in(&node.key), || self.inside(node).place());
        }
        for (index, node) in nodes.iter().enumerate().filter(|(_, node)| !node.is_used.get() && !is_size(node)) {
            let is_titled = lone == 1 && nodes.len() <= 3 && nodes[..index].last().and_then(Node::word).is_some();
            let is_named = lone <= MOST_LABELS && !node.key.is_empty() && !entries::is_coordinate(&node.key);
            match node.group() {
                Some(group) => self.inside(node).tally(&group.items),
                None if numbers_in(node) == 1 && (is_named || is_titled && node.key.is_empty()) => {}
                None => self.sink.left_out(numbers_in(node), || self.inside(node).place()),
            }
        }
    }
}
