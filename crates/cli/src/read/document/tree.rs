//! Builds nodes as a parser goes, and walks what is finished early, so that a long list streams.

use crate::read::prelude::*;

const DEEPEST: usize = 128;

/// No matrix has this many items.
const MOST_HELD: usize = 256;

pub struct Tree<'a> {
    sink: &'a Sink<'a>,
    /// The groups that are not yet closed, from the outermost, each with the count of its items so far.
    open: Vec<(Node, usize)>,
}

impl<'a> Tree<'a> {
    pub fn new(sink: &'a Sink<'a>) -> Self {
        Self { sink, open: Vec::new() }
    }

    pub fn outermost(&self) -> Option<&Node> {
        self.open.first().map(|open| &open.0)
    }

    pub fn innermost(&mut self) -> Option<&mut Group> {
        match self.open.last_mut() {
            Some((Node { value: Value::Group(group), .. }, _)) => Some(group),
            _ => None,
        }
    }

    /// Later nodes go into this group, until it is closed.
    pub fn open(&mut self, mut node: Node) -> Result<(), String> {
        if self.open.len() == DEEPEST {
            return Err(format!("brackets nest deeper than the limit of {DEEPEST}"));
        }
        node.index = self.open.last().map_or(0, |open| open.1);
        self.open.push((node, 0));
        Ok(())
    }

    /// Returns the group if it is in no other.
    pub fn close(&mut self) -> Option<Node> {
        let (node, _) = self.open.pop()?;
        self.add(node)
    }

    /// Returns the node if no group is open.
    pub fn add(&mut self, mut node: Node) -> Option<Node> {
        let Some((_, count)) = self.open.last_mut() else { return Some(node) };
        (node.index, *count) = (*count, *count + 1);
        let is_record = |group: &Group| {
            group.bracket.is_none() && group.name.is_empty() && group.items.iter().any(|item| !item.key.is_empty())
        };
        let is_listed_record = node.key.is_empty() && node.group().is_some_and(is_record);
        let group = self.innermost()?;
        group.items.push(node);
        if is_listed_record || group.items.len() == MOST_HELD {
            // In a printout, an operator may yet follow the last.
            let finished: Vec<Node> = group.items.drain(..group.items.len() - usize::from(!is_listed_record)).collect();
            group.is_partial = true;
            self.open.iter().fold(Walk::new(self.sink), |walk, (node, _)| walk.inside(node)).read(&finished);
        }
        None
    }
}
