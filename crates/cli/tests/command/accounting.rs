//! No number is lost in silence.

use crate::forms::POSES;
use crate::*;

/// Where each run of digits, letters and signs is, and each other mark but white space.
fn tokens(text: &str) -> Vec<std::ops::Range<usize>> {
    let in_word = |byte: &u8| byte.is_ascii_alphanumeric() || b"._-".contains(byte);
    let runs = text.as_bytes().chunk_by(|a, b| in_word(a) && in_word(b));
    let ranges = runs.scan(0, |end, run| Some(std::mem::replace(end, *end + run.len())..*end));
    ranges.filter(|range| !text[range.clone()].trim().is_empty()).collect()
}

/// A number must matter. Anything else may be changed to no effect, as a `;` at the end may, but then the matrix is
/// still the right one.
#[test]
fn a_changed_token_changes_the_output_or_brings_a_message() {
    let run = |text: &str| decompose(&["--json", "--parts", "polar", "-"], text);
    let matrices = |outcome: &Outcome| {
        outcome.objects().iter().map(|it| ["q", "s", "translation"].map(|key| it[key].clone())).collect::<Vec<_>>()
    };
    for text in POSES {
        let good = run(text);
        for range in tokens(text) {
            let line = text[..range.start].rsplit('\n').next().unwrap();
            // These are a version, a label, a centre that lies on the axis, and a line that is counted in a note either way.
            let is_aside = line.starts_with(['%', '#'])
                || line == "FixedParameters: 1 2 "
                || text.starts_with("0 0 1\n") && range.end < 6;
            let is_number = text[range.clone()].parse::<f64>().is_ok() && !is_aside;
            for replacement in ["", "0.37", "x"] {
                let changed = [&text[..range.start], replacement, &text[range.end..]].concat();
                let outcome = run(&changed);
                let has_message = !outcome.errors.is_empty() && outcome.errors != good.errors;
                let is_same = matrices(&outcome) == matrices(&good);
                let joins_a_number = replacement == "0.37";
                assert!(matches!(outcome.status, Some(0 | 1)), "{changed}");
                if is_number {
                    assert!(has_message || outcome.out != good.out, "{changed}");
                } else {
                    assert!(has_message || is_same || joins_a_number, "{changed}");
                }
                if is_number && replacement == "x" {
                    assert!(has_message, "{changed}");
                }
            }
        }
    }
}

#[test]
fn other_numbers_are_counted_in_one_note() {
    let outcome = decompose(&["--json", "-"], format!("took 3 of 5 steps\n\n{CRATE}\n\n1 2 3\n"));
    assert_eq!((outcome.status, outcome.objects().len()), (Some(0), 1));
    assert_eq!(outcome.errors, "<stdin>: line 1: note: 5 numbers, from here on, are in no matrix, and left out\n");
}

#[test]
fn the_same_message_is_printed_a_few_times_and_then_counted() {
    let errors = decompose(&["-"], "1 2 3 4 5 6 7 8 9 10 11 12\n".repeat(100)).errors;
    assert!(errors.lines().count() == 4 && errors.contains("97 more"), "{errors}");
}
