//! Each fault is named, and spoils no other matrix.

use crate::*;
use crosscheck::random::Random;

#[test]
fn a_fault_names_its_line_and_cause() {
    for (bad, line, cause) in [
        (CRATE.replace("0.5", "half").as_str(), 2, "\"half\" is not a number"),
        (&CRATE.replace("0.5", "nan"), 2, "NaN"),
        (&CRATE.replace("0.5", "1e999"), 2, "infinite"),
        (&CRATE.replace(' ', ",").replace("0.5", ""), 2, "15 numbers"),
        (&CRATE[2..], 2, "15 numbers"),
        (&["1"; 16].join(" "), 2, "singular"),
        ("1 0 0 5\n0 1 O 6\n0 0 1 7\n0 0 0 1", 3, "\"O\" is not a number"),
        ("1 0 0 5\n0 1 6\n0 0 1 7\n0 0 0 1", 3, "3 numbers, but line 2"),
        ("[[1, 0, 0], [0, 1], [0, 0, 1]]", 2, "rows differ"),
        ("[[1, 0, 0], [0, x, 0], [0, 0, 1]]", 2, "\"x\" is not a number"),
        ("matrix(1, 0, 0, 1)", 2, "4 numbers"),
        ("rotate(45, 1)", 2, "rotate() takes 1 or 3"),
        (&"1 ".repeat(9 << 20), 2, "limit of 16 MiB"),
    ] {
        let outcome = decompose(&["--json", "-"], [CRATE, bad, CRATE].join("\n"));
        let errors = &outcome.errors;
        assert!(errors.starts_with(&format!("<stdin>: line {line}: ")) && errors.contains(cause), "{cause}: {errors}");
        assert_eq!((outcome.status, errors.lines().count(), outcome.objects().len()), (Some(1), 1, 2), "{errors}");
    }
    for bracket in ["[", "("] {
        assert!(decompose(&["-"], bracket.repeat(100_000)).errors.contains("limit of 128"));
    }
}

#[test]
fn a_bad_file_spoils_no_other() {
    let outcome = decompose(&["absent.tsv", "-"], CRATE);
    assert!(
        outcome.status == Some(1) && outcome.errors.starts_with("absent.tsv: ") && outcome.out.contains("1 matrix:")
    );
    assert!(decompose(&["-"], "[[1, 0, 0], [0, 1, 0], [0, 0, 1]").errors.contains("never closed"));
    assert!(decompose(&["-"], CRATE.replace(' ', ",").replace("0.5", "")).errors.contains("a field is empty"));
    assert!(decompose(&["-"], "").errors.contains("no matrix found"));
    assert!(decompose(&["-"], [0; 100]).errors.contains("not text"));
    assert_eq!(decompose(&["--order", "diagonal"], "").status, Some(2));
}

#[test]
fn no_text_makes_it_panic() {
    let pieces = [
        "1", "0", "-0.5", "1e308", "1e-320", "2,5", "nan", " ", " ", " ", " ", ",", ",", ";", "\t", "\n", "\n", "[",
        "]", "]", "(", ")", ")", "{", "}", "}", "\"", "'", "é", "−", "::", "=", "matrix", "<Matrix", ">", "/*", "#",
        "%", "*", "\\", "\u{1b}", "1 0 0", "0 0 0 1",
    ];
    let random = &mut Random(3);
    for parts in ["trs", "affine", "polar", "svd", "camera"] {
        let noise: String = (0..100_000).map(|_| pieces[random.below(pieces.len())]).collect();
        let extreme = |index: usize| {
            format!(
                "{:e}{}",
                random.magnitude(5e-324, f64::MAX) * (random.below(3) as f64 - 1.0),
                if index % 9 == 8 { '\n' } else { ' ' }
            )
        };
        let text = (0..9000).map(extreme).collect::<String>() + &noise;
        let outcome = decompose(&["--parts", parts, "-"], &text);
        assert!(outcome.status == Some(1) && !(outcome.out + &outcome.errors).contains('\u{1b}'), "{parts}");
        assert!(decompose(&["--parts", parts, "--json", "-"], &text).objects().len() > 10);
    }
}
