//! The types of printed values. Tuples and arrays become structs, which every language can pass and return.

use std::rc::Rc;

/// The type of a value.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// A floating-point number.
    Number,
    /// A truth value.
    Mask,
    /// A signed integer.
    Whole,
    /// A count or an index.
    Count,
    /// In a wide program, whose masks have a truth value for each lane: a single one.
    Flag,
    /// In a wide program, a pointer to one such value for each block of lanes.
    Tile(Box<Type>),
    /// One that only C has, as C spells it.
    C(String),
    /// A name, and the fields.
    Struct(Rc<str>, Rc<[(String, Type)]>),
}

impl Type {
    pub(crate) fn c(spelling: &str) -> Self {
        Self::C(spelling.into())
    }

    pub(crate) fn status() -> Self {
        Self::c("pdec_status")
    }

    /// A set of a tile's lanes.
    pub(crate) fn lanes() -> Self {
        Self::c("pdec_Lanes")
    }

    pub(crate) fn void() -> Self {
        Self::c("void")
    }

    pub(crate) fn is_tile(&self) -> bool {
        matches!(self, Self::Tile(_))
    }

    pub(crate) fn name(&self) -> &str {
        match self {
            Self::Number => "Number",
            Self::Mask | Self::Flag => "Mask",
            Self::Tile(block) => block.name(),
            Self::Whole => "Whole",
            Self::Count => "Count",
            Self::C(name) => name,
            Self::Struct(name, _) => name,
        }
    }

    /// A name for a value of this type, such as `parts` for `AffineParts`.
    pub(crate) fn role(&self) -> Option<String> {
        let name = match self {
            Self::Tile(block) => return block.role().or_else(|| Some(block.name().rsplit('_').next()?.to_lowercase())),
            Self::Struct(..) | Self::C(_) if self.name().chars().all(|c| c.is_alphabetic() || c == '$') => self.name(),
            Self::C(name) => name.strip_prefix("pdec_")?,
            _ => return None,
        };
        (name != "Quat").then(|| name[name.rfind(char::is_uppercase).unwrap_or(0)..].to_lowercase())
    }

    pub(crate) fn fields(&self) -> &[(String, Type)] {
        if let Self::Struct(_, fields) = self { fields } else { &[] }
    }

    /// How many numbers, masks and integers it holds.
    pub(crate) fn leaves(&self) -> usize {
        self.fields().iter().map(|(_, field)| field.leaves()).sum::<usize>().max(1)
    }

    /// Of an array or a vector. A matrix is a vector of columns.
    pub(crate) fn array(items: Vec<Type>) -> Self {
        let (first, count) = (&items[0], items.len());
        assert!(count <= 4, "an array of {count} items cannot be printed: give it a struct");
        let name = match first.name() {
            "Number" => format!("Vec{count}"),
            column if column == format!("Vec{count}") => format!("Mat{count}"),
            item => format!("{item}{}", ["Pair", "Triple", "Quad"][count - 2]),
        };
        Self::Struct(name.into(), ["x", "y", "z", "w"].map(String::from).into_iter().zip(items).collect())
    }
}
