//! The types of printed values. Tuples and arrays become structs, which every language can pass and return.

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Number,
    Mask,
    Struct(String, Vec<(&'static str, Type)>),
}

impl Type {
    pub fn name(&self) -> &str {
        match self {
            Self::Number => "Number",
            Self::Mask => "Mask",
            Self::Struct(name, _) => name,
        }
    }

    pub fn fields(&self) -> &[(&'static str, Type)] {
        if let Self::Struct(_, fields) = self { fields } else { &[] }
    }

    /// How many numbers and masks it holds.
    pub fn leaves(&self) -> usize {
        self.fields().iter().map(|(_, field)| field.leaves()).sum::<usize>().max(1)
    }

    /// Of an array, a vector or a tuple. A matrix is a vector of columns.
    pub fn list(items: Vec<Type>) -> Self {
        let (first, count) = (&items[0], items.len());
        if items.iter().any(|item| item != first) {
            let name = items.iter().map(Self::name).collect::<Vec<_>>().join("And");
            return Self::Struct(name, ["first", "second", "third", "fourth"].into_iter().zip(items).collect());
        }
        let name = match first.name() {
            "Number" => format!("Vec{count}"),
            column if column == format!("Vec{count}") => format!("Mat{count}"),
            item => format!("{item}x{count}"),
        };
        Self::Struct(name, ["x", "y", "z", "w"].into_iter().zip(items).collect())
    }
}
