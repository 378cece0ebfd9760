//! What stands around a matrix in a printout. Only a label, an assignment and what is inert are harmless.

use super::grid;
use crate::read::prelude::*;

/// From the most harmless.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Company {
    #[default]
    Harmless,
    Unknown,
    Operator(String),
}

impl Company {
    pub fn of(node: &Node, before: Option<&Node>, after: &[Node]) -> Self {
        let Some(Group { name, items, bracket: Some(_), .. }) = node.group() else { return Self::Harmless };
        let is_beside = |node: &&Node| matches!(node.gap, Gap::Touching | Gap::Space | Gap::Line);
        let is_plain = |c: char| c.is_alphanumeric() || "_.:$".contains(c);
        let lead = match before.filter(|_| is_beside(&node)) {
            _ if node.key.trim_end_matches('\'').ends_with(is_sign) => &node.key,
            Some(before) if before.number().is_some() && node.gap == Gap::Touching => "*",
            before => before.and_then(Node::word).unwrap_or_default(),
        };
        let inverts = ["inv", "transpos", "expm", "logm"].iter().any(|word| name.to_lowercase().contains(word));
        let is_attached = |next: &Node| next.gap == Gap::Touching && next.group().and_then(grid::of).is_none();
        match after.iter().take_while(is_beside).find(|next| !next.is_inert()) {
            _ if name.contains(is_sign) || inverts && items.len() < 3 => Self::Operator(name.into()),
            // Two stars end a bold label in Markdown.
            _ if lead.ends_with(is_sign) && !lead.ends_with("**") => Self::Operator(lead.into()),
            Some(next) if next.operator().is_some() => Self::Operator(next.opening().into()),
            Some(next) if is_attached(next) => Self::Operator(next.to_string()),
            Some(next) if next.key.is_empty() && next.word().is_some() => Self::Unknown,
            _ if name.chars().chain(lead.chars().last()).all(is_plain) => Self::Harmless,
            _ => Self::Unknown,
        }
    }

    pub fn note(&self, place: impl FnOnce() -> Place, sink: &Sink) {
        if *self != Self::Harmless {
            sink.note(place(), "a matrix is shown as it is written, without what stands around it");
        }
    }

    /// An operator is a fault, and anything else that is not harmless gets a note.
    pub fn mind(&self, place: impl FnOnce() -> Place, sink: &Sink) -> Result<(), String> {
        if let Self::Operator(sign) = self {
            return Err(format!("{} acts on this matrix; paste the result", quoted(sign)));
        }
        self.note(place, sink);
        Ok(())
    }
}
