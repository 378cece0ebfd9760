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

fn run(text: &str) -> Outcome {
    decompose(&["--json", "--parts", "polar", "-"], text)
}

fn matrices(outcome: &Outcome) -> Vec<[Value; 3]> {
    outcome.objects().iter().map(|it| ["q", "s", "translation"].map(|key| it[key].clone())).collect()
}

/// A 3×3 shows no order of its own, so a wrong one would pass unseen.
const TURN: &str = "[[0.8, -0.6, 0], [0.6, 0.8, 0], [0, 0, 1]]";
const POSE: &str = "[[0, -1, 0, 5], [1, 0, 0, 6], [0, 0, 1, 7], [0, 0, 0, 1]]";

/// Every word that the reader has ever given a meaning, and some that it has not.
fn words() -> impl Iterator<Item = &'static str> {
    "device shape name dtype id label asset data value points bbox matrix Matrix array Affine Transform Basis mat \
     tensor transform scale style rows cols x crate"
        .split(' ')
}

#[track_caller]
fn assert_right_or_told(text: &str, expected: &[[Value; 3]]) {
    let outcome = run(text);
    assert!(matrices(&outcome) == expected || !outcome.errors.is_empty(), "{text}");
}

#[test]
fn no_key_around_a_matrix_hides_it_or_turns_it() {
    let both = [matrices(&run(TURN)), matrices(&run(POSE))].concat();
    for key in words().chain(["elements", "columns", "mat3"]) {
        for text in [
            format!("{{\"{key}\": {{\"R\": {TURN}}}, \"T\": {POSE}}}"),
            format!("{{\"{key}\": [{{\"R\": {TURN}}}], \"T\": {POSE}}}"),
            format!("{{'{key}': {{'R': {TURN}}}, 'T': {POSE}}}"),
            format!("{key}:\n  - R: {TURN}\nT: {POSE}\n"),
        ] {
            assert_eq!(matrices(&run(&text)), both, "{text}");
        }
    }
    for key in words() {
        assert_right_or_told(&format!("{{\"{key}\": {TURN}, \"T\": {POSE}}}"), &both);
        assert_right_or_told(&format!("f({key}={TURN}, T={POSE})"), &both);
    }
}

#[test]
fn a_word_beside_a_matrix_changes_nothing_or_brings_a_message() {
    for matrix in [TURN, POSE, "mat3(0, 1, 0, -1, 0, 0, 0, 0, 1)", "matrix(0, 1, -1, 0, 5, 6)"] {
        let expected = matrices(&run(matrix));
        for word in words() {
            for text in [format!("{word} {matrix}"), format!("{word} = {matrix}"), format!("{word} is: {matrix}")] {
                assert_right_or_told(&text, &expected);
            }
            assert!(!run(&format!("{matrix} {word}")).errors.is_empty(), "{matrix} {word}");
        }
    }
}

#[test]
fn a_sign_or_a_call_beside_a_matrix_brings_a_message() {
    let after = "@'|@.T|@ .T|@\n  .transpose()|@ *2|@*k|@ .* 2|@ ** 2|@ / k|@ -1|@ %*% B|@ ⊗ B|@ᵀ|@⁻¹|@[:2]|@.reshape(4, 3)|@ \\ b";
    let before = "-@|k - @|2 * @|2*@|k * @|m *= @|A \\ @|A ∘ @|m = k *\n@|flip(@)|f(m=@)|(@) * 2|1.0e+03 *\n@|§ @";
    for matrix in [TURN, &format!("np.array({POSE})"), "[0 -1 0; 1 0 0; 0 0 1]", "matrix(0, 1, -1, 0, 5, 6)"] {
        for form in after.split('|').chain(before.split('|')) {
            let text = form.replace('@', matrix);
            assert!(!run(&text).errors.is_empty(), "{text}");
        }
    }
}

#[test]
fn a_second_matrix_is_shown_or_counted_wherever_it_is() {
    let seconds = [POSE.to_owned(), format!("\"{CRATE}\""), CRATE.to_owned()];
    for text in POSES {
        let good = run(text);
        for place in tokens(text).iter().map(|range| range.start).step_by(3).chain([text.len()]) {
            for second in &seconds {
                let changed = format!("{} {second} {}", &text[..place], &text[place..]);
                let outcome = run(&changed);
                assert!(
                    outcome.objects().len() > 1 || !outcome.errors.is_empty() && outcome.errors != good.errors,
                    "{changed}"
                );
            }
        }
    }
}

/// A number must matter. Anything else may be changed to no effect, as a `;` at the end may, but then the matrix is
/// still the right one.
#[test]
fn a_changed_token_changes_the_output_or_brings_a_message() {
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
