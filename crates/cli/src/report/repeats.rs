//! A message that keeps coming is printed a few times, and then counted.

use std::collections::BTreeMap;

const TIMES_PRINTED: usize = 3;

/// For each file and kind of message: how many there were, and the first.
#[derive(Default)]
pub struct Repeats(BTreeMap<(String, String), (usize, String)>);

impl Repeats {
    /// Messages are of one kind if they differ only in digits and in what they quote.
    pub fn admits(&mut self, file: &str, message: &str) -> bool {
        let unquoted =
            message.split_once('"').map(|(start, rest)| [start, rest.rsplit('"').next().unwrap_or(rest)].concat());
        let kind = unquoted.as_deref().unwrap_or(message).replace(char::is_numeric, "");
        let (count, _) = self.0.entry((file.into(), kind)).or_insert_with(|| (0, message.into()));
        *count += 1;
        *count <= TIMES_PRINTED
    }

    pub fn counts(self) -> impl Iterator<Item = String> {
        let many = self.0.into_iter().filter(|(_, (count, _))| *count > TIMES_PRINTED);
        many.map(|((file, _), (count, first))| format!("{file}: and {} more like this: {first}", count - TIMES_PRINTED))
    }
}
