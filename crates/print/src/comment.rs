//! A function's comment in Rust, in ASCII, which every compiler reads alike.

use polar_decomp::printed::Site;
use std::cell::RefCell;
use std::collections::HashMap;

const SPELLINGS: &[(&str, &str)] = &[
    ("[`", ""),
    ("`]", ""),
    ("`", ""),
    ("Self::", ""),
    ("·", " "),
    ("ᵀ", "^T "),
    ("⁻¹", "^-1"),
    ("²", "^2"),
    ("³", "^3"),
    ("−", "-"),
    ("±", "+-"),
    ("×", "x"),
    ("≤", "<="),
    ("≥", ">="),
    ("≈", "~"),
    ("‖", "|"),
    ("√½", "sqrt(1/2)"),
    ("½", "1/2"),
    ("√", "sqrt "),
    ("ε", "epsilon"),
    ("  ", " "),
    (" .", "."),
    (" ,", ","),
];

thread_local!(static KNOWN: RefCell<HashMap<(&'static str, u32), String>> = RefCell::default());

/// That of the function that is marked there. One that a macro wrote has none.
pub fn at(site: Site) -> String {
    KNOWN.with_borrow_mut(|known| known.entry((site.file, site.line)).or_insert_with(|| read(site)).clone())
}

fn read(site: Site) -> String {
    let text = std::fs::read_to_string(crate::root().join(site.file)).expect("the core's source is here");
    let lines: Vec<&str> = text.lines().take(site.line as usize).map(str::trim).collect();
    if !lines.last().is_some_and(|line| line.starts_with("named!")) {
        return String::new();
    }
    let above = lines.iter().rev().skip_while(|line| !line.contains("fn ")).skip(1);
    let mut comment: Vec<&str> =
        above.skip_while(|line| line.starts_with("#[")).map_while(|line| line.strip_prefix("///")).collect();
    comment.reverse();
    let comment = SPELLINGS.iter().fold(comment.concat(), |text, (from, to)| text.replace(from, to));
    assert!(comment.is_ascii(), "SPELLINGS lacks a character of: {comment}");
    comment.trim().into()
}
