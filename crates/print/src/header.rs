//! What the headers in `include/` say: the printed C takes its types, prototypes and comments from them.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::{LazyLock, Mutex};

/// A header's text, and where the items lie that have been looked up.
pub struct Header(String, Mutex<HashMap<String, Range<usize>>>);

/// `polar_decomp.h`.
pub static LIBRARY: LazyLock<Header> = LazyLock::new(|| Header::at("include/polar_decomp.h"));

/// `Decompose.h`.
pub static BOOK: LazyLock<Header> = LazyLock::new(|| Header::at("include/Decompose.h"));

impl Header {
    fn at(path: &str) -> Self {
        Self(crate::read(path), Mutex::default())
    }

    /// Its lines.
    pub fn lines(&self) -> std::str::Lines<'_> {
        self.0.lines()
    }

    /// Whether it has this macro.
    pub fn defines(&self, name: &str) -> bool {
        self.0.contains(&format!("#define {name} "))
    }

    /// The paragraph that has this text outside a comment: a declaration, with its comment.
    pub fn item(&self, text: &str) -> &str {
        let declares = |paragraph: &&str| {
            paragraph.contains(text) && paragraph.lines().any(|line| line.contains(text) && !line.contains("* "))
        };
        let search = || {
            let item = self.0.split("\n\n").find(declares).unwrap_or_else(|| panic!("the header lacks {text}"));
            let item =
                item.rsplit("#ifndef PDEC_POLAR_DECOMP_INLINE_H\n").next().unwrap_or(item).trim_end_matches("\n#endif");
            let start = item.as_ptr().addr() - self.0.as_ptr().addr();
            start..start + item.len()
        };
        &self.0[self.1.lock().expect("no search has failed").entry(text.into()).or_insert_with(search).clone()]
    }

    /// A function's comment, and its prototype without the semicolon.
    pub fn prototype(&self, name: &str) -> (&str, &str) {
        let item = self.item(&format!("{name}("));
        let (comment, prototype) = item.split_at(item.find("*/\n").map_or(0, |end| end + 3));
        (comment, prototype.trim_end().trim_end_matches(';'))
    }

    /// The type of each of a function's parameters.
    pub fn parameter_types(&self, name: &str) -> Vec<String> {
        let (_, list) = self.prototype(&format!(" {name}")).1.split_once('(').expect("a prototype has brackets");
        let without_name = |parameter: &str| parameter.trim_end_matches(|c: char| c != ' ' && c != '*').trim().into();
        list.split(',').map(without_name).collect()
    }

    /// The path to each number in a struct, such as `q.x` or `scale[2]`, and its type.
    pub fn members(&self, name: &str) -> Vec<(String, String)> {
        let item = self.item(&format!("}} {};", name.replace("HVect", "Quat")));
        let declarations =
            item.lines().filter_map(|line| line.strip_prefix("    ")?.strip_suffix(';')?.split_once(' '));
        let paths = |(of, member): (&str, &str)| match member.split_once('[') {
            _ if !["float", "double", "uint32_t"].contains(&of) => {
                self.members(of).into_iter().map(|(path, of)| (format!("{member}.{path}"), of)).collect()
            }
            Some((array, length)) => {
                let length = length.trim_end_matches(']').parse().expect("a length is a number");
                (0..length).map(|index: usize| (format!("{array}[{index}]"), of.into())).collect()
            }
            None => vec![(member.into(), of.into())],
        };
        declarations.flat_map(paths).collect()
    }
}

/// The macro of each status. The statuses are the header's first constants.
pub static STATUSES: LazyLock<Vec<&str>> = LazyLock::new(|| {
    let constants = LIBRARY.lines().filter_map(|line| line.strip_prefix("#define ")?.split_once(' '));
    let from_success = constants.skip_while(|(name, _)| *name != "PDEC_OK").enumerate();
    from_success.map_while(|(index, (name, value))| (value.parse() == Ok(index)).then_some(name)).collect()
});
