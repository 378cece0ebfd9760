//! The types of printed values. Tuples and arrays become structs, which every language can pass and return.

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
    /// One that only C has, as C spells it.
    C(String),
    /// A name, and the fields.
    Struct(String, Vec<(String, Type)>),
}

impl Type {
    pub(crate) fn c(spelling: &str) -> Self {
        Self::C(spelling.into())
    }

    pub(crate) fn status() -> Self {
        Self::c("pdec_status")
    }

    pub(crate) fn void() -> Self {
        Self::c("void")
    }

    pub(crate) fn name(&self) -> &str {
        match self {
            Self::Number => "Number",
            Self::Mask => "Mask",
            Self::Whole => "Whole",
            Self::Count => "Count",
            Self::C(name) | Self::Struct(name, _) => name,
        }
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
        Self::Struct(name, ["x", "y", "z", "w"].map(String::from).into_iter().zip(items).collect())
    }
}
