//! Random matrices, printed in each notation and read back.

use crate::*;
use crosscheck::random::Random;
use polar_decomp::{Mat4, Quat, Trs, Vec3};

/// `@` stands for the groups and `$` for a group's numbers.
struct Notation {
    /// The whole, what parts the groups, a group, and what parts its numbers.
    parts: [&'static str; 4],
    by_columns: bool,
    shapes: &'static [(usize, usize)],
}

const ALL: &[(usize, usize)] = &[(4, 4), (3, 4), (3, 3), (2, 3)];
const SQUARE: &[(usize, usize)] = &[(4, 4), (3, 3)];
const FULL: &[(usize, usize)] = &[(4, 4)];

const fn by_rows(parts: [&'static str; 4], shapes: &'static [(usize, usize)]) -> Notation {
    Notation { parts, by_columns: false, shapes }
}

const fn by_columns(parts: [&'static str; 4], shapes: &'static [(usize, usize)]) -> Notation {
    Notation { parts, by_columns: true, shapes }
}

const NOTATIONS: &[Notation] = &[
    by_rows(["@\n", "\n", "$", "  "], ALL),
    by_rows(["@\n", "\r\n", "$,", ", "], ALL),
    by_rows(["@\n", "\n", "| $ |", " "], ALL),
    by_rows(["@\n", "\n", "[$]", " "], ALL),
    by_rows(["@", " ", "$", " "], FULL),
    by_rows(["@", "; ", "$", " "], FULL),
    by_rows(["\n@\n", "\n", "$", "\n"], FULL),
    by_columns(["@", ",", "$", ","], FULL),
    by_columns(["@", "\n", "$", "\t"], FULL),
    by_rows(["[@]", "\n ", "[ $]", "  "], ALL),
    by_rows(["array([@], dtype=float32)", ",\n       ", "[$]", ", "], ALL),
    by_rows(["m = np.array([@])", ", ", "[np.float64($)]", "), np.float64("], ALL),
    by_rows(["tensor([[@]], device='cuda:0')", ",\n", "[$]", ", "], ALL),
    by_rows(["[@]", ",", "[$]", ","], ALL),
    by_columns(["{\"id\": 7, \"at\": [1, 2, 3], \"matrix\": [\n@\n]}", ",\n", "$", ",\n"], FULL),
    by_rows(["A = [@];", "; ", "$", " "], ALL),
    by_rows(["A = [@\n]", "\n", "$ % a row", ", "], ALL),
    by_rows(["A =\n\n@\n", "\n", "    $", "    "], ALL),
    by_rows(["static const float m[4][4] = {\n@\n};", ",\n", "  {$f} /* row */", "f, "], ALL),
    by_rows(["double m[] = {@}; // by rows", ",\n", "$", ", "], ALL),
    by_columns(["mat4x4(@)", ", ", "($)", ", "], FULL),
    by_columns(["mat4x3(@)", ", ", "($)", ", "], &[(3, 4)]),
    by_columns(["mat3x3(@)", ", ", "($)", ", "], &[(3, 3)]),
    by_columns(["glm::dmat4 m(@);", ",\n", "$", ", "], FULL),
    by_columns(["glm::dmat3 m(@);", ",\n", "$", ", "], &[(3, 3)]),
    by_rows(["Matrix((@))", ",\n        ", "($)", ", "], SQUARE),
    by_rows(["<Matrix 4x4 @>", "\n            ", "($)", ", "], SQUARE),
    by_columns(["matrix4d xformOp:transform = ( @ )", ", ", "($)", ", "], FULL),
    by_columns(["transform: matrix3d(@);", ", ", "$", ", "], FULL),
    by_columns([".card { transform: matrix(@); }", ", ", "$", ", "], &[(2, 3)]),
    by_columns(["<g id=\"layer1\" transform=\"matrix(@)\">", " ", "$", " "], &[(2, 3)]),
    by_rows(["name,\"[@]\",7", ", ", "[$]", ", "], ALL),
];

fn authored(random: &mut Random, (rows, cols): (usize, usize)) -> Mat4<f64> {
    let scale = [(); 3].map(|()| random.sign() * random.magnitude(1e-6, 1e6));
    let mut trs =
        Trs { translation: random.vector() * 1e7, rotation: random.quat(), scale: scale.into(), residual: 0.0 };
    if rows == 2 {
        (trs.rotation, trs.scale.z, trs.translation.z) = (Quat { x: 0.0, y: 0.0, ..trs.rotation }, 1.0, 0.0);
    } else if cols == 3 {
        trs.translation = Vec3::default();
    }
    trs.to_matrix()
}

fn printed(m: &Mat4<f64>, (rows, cols): (usize, usize), notation: &Notation, style: usize) -> String {
    let entry = |row: usize, col: usize| {
        let x = m.to_rows()[row][if rows == 2 && col == 2 { 3 } else { col }];
        [format!("{x:?}"), format!("{x:e}"), format!("{x:+.17E}"), format!("{x:?}").replace('-', "−")][style].clone()
    };
    let ([whole, between, group, within], (groups, width)) =
        (notation.parts, if notation.by_columns { (cols, rows) } else { (rows, cols) });
    let numbers =
        |g: usize| (0..width).map(|i| if notation.by_columns { entry(i, g) } else { entry(g, i) }).collect::<Vec<_>>();
    whole.replace(
        '@',
        &(0..groups).map(|g| group.replace('$', &numbers(g).join(within))).collect::<Vec<_>>().join(between),
    )
}

fn assert_read_back(random: &mut Random, notations: &[Notation], count: usize) {
    let one = |_| {
        let notation = &notations[random.below(notations.len())];
        let shape = notation.shapes[random.below(notation.shapes.len())];
        let m = authored(random, shape);
        (m, printed(&m, shape, notation, random.below(4)))
    };
    let (matrices, texts): (Vec<_>, Vec<_>) = (0..count).map(one).unzip();
    let objects = json(&[], texts.join("\n"));
    assert_eq!(objects.len(), count, "{}", texts[0]);
    for ((m, text), object) in matrices.iter().zip(&texts).zip(objects) {
        let expected = polar_decomp::decomp_trs(m, None).unwrap();
        let found = (
            numbers(&object["translation"]).into(),
            numbers(&object["rotation"]).into(),
            numbers(&object["scale"]).into(),
        );
        assert_eq!(found, (expected.translation, expected.rotation, expected.scale), "{text}");
    }
}

#[test]
fn each_is_read_back() {
    let random = &mut Random(1);
    NOTATIONS.chunks(1).for_each(|notation| assert_read_back(random, notation, 40));
}

#[test]
fn they_can_be_mixed_in_one_file() {
    assert_read_back(&mut Random(2), NOTATIONS, 3000);
}

#[test]
fn a_label_is_taken_from_the_notation() {
    let (list, rows) = (CRATE.replace(' ', ", "), "0 -3 0 0.5\n2 0 0 1\n0 0 4 0\n0 0 0 1");
    for text in [
        format!("crate = np.array([{list}])"),
        format!("[{{\"matrix\": [{list}], \"name\": \"cr\\u0061te\"}}]"),
        format!("{{\"crate\": [{list}]}}"),
        format!("float crate[16] = {{{list}}};"),
        format!("crate:\n{rows}"),
        format!("crate {rows}"),
        "crate\n0 -3 0 0.5 2 0 0 1\n0 0 4 0 0 0 0 1".to_owned(),
        "crate =\n\n   1.0e+01 *\n\n0 -0.3 0 0.05\n0.2 0 0 0.1\n0 0 0.4 0\n0 0 0 0.1".to_owned(),
    ] {
        assert_is_crate(&json(&[], &text)[0], "crate");
    }
}

#[test]
fn svg_may_leave_out_separators() {
    assert_eq!(numbers(&json(&[], "matrix(.5-.5.5.5-7 8)")[0]["translation"]), [-7.0, 8.0, 0.0]);
}

#[test]
fn the_notation_outranks_the_last_row_and_the_flag_outranks_both() {
    let text = "[[1 0 0 0]\n [0 1 0 0]\n [0 0 1 0]\n [7 8 9 1]]";
    let outcome = decompose(&["-"], text);
    assert!(
        outcome.out.contains("perspective  [4x4 by rows, as in NumPy and MATLAB]")
            && outcome.errors.contains("--order columns")
    );
    assert_eq!(numbers(&json(&["--order", "columns"], text)[0]["translation"]), [7.0, 8.0, 9.0]);
    let css = &json(&[], "matrix3d(1,0,0,0, 0,1,0,0, 0,0,1,-0.002, 0,0,0,1)")[0];
    assert_eq!(numbers(&css["perspective"]), [0.0, 0.0, -0.002, 1.0]);
}

#[test]
fn nothing_is_guessed_in_silence() {
    let (twelve, turned) = ("0 -3 0 0.5 2 0 0 1 0 0 4 0", "0 -1 0 0 1 0 0 0 0 0 1 0 0 0 0 1");
    for (text, status, flag) in [
        (twelve, 1, "--order"),
        ("1 0 0 1 5 5", 1, "--order"),
        (turned, 0, "--order"),
        ("0 -1 0 1 0 0 0 0 1", 0, "--order"),
        (&"1 2 3\n".repeat(6), 1, "--shape"),
        ("1 0 5\n0 1 6\n0 0 1", 0, "--2d"),
        ("1\t0\t0\t1,234\t0\t1\t0\t0\t0\t0\t1\t0\t0\t0\t0\t1", 1, "--decimal"),
    ] {
        let outcome = decompose(&["-"], text);
        assert!(outcome.status == Some(status) && outcome.errors.contains(flag), "{text}: {}", outcome.errors);
    }
    assert_is_crate(&json(&["--order", "rows"], twelve)[0], "matrix 1");
    assert_eq!(json(&["--shape", "3x4"], "1 0 0 5\n0 1 0 6\n0 0 1 7\n".repeat(100)).len(), 100);
    assert_eq!(json(&["--order", "columns"], "1 0 0 5\n0 1 0 6\n0 0 1 7\n3 3 3 1\n".repeat(100)).len(), 100);
    assert_eq!(numbers(&json(&["--2d"], "1 0 5\n0 1 6\n0 0 1")[0]["translation"]), [5.0, 6.0, 0.0]);
    let outcome = decompose(&["--json", "-"], format!("{turned}\n1 0 0 0 0 1 0 0 0 0 1 0 7 8 9 1\n"));
    assert!(outcome.errors.is_empty() && numbers::<4>(&outcome.objects()[0]["rotation"])[2] < 0.0);
}
