//! The `decompose` example, as its users run it.

use crosscheck::workspace::{cargo, run, target};
use std::io::Write;
use std::process::{Command, Stdio};
use std::sync::Once;

/// Whether it succeeded, and its output and errors.
fn decompose(args: &[&str], input: &[u8]) -> (bool, String, String) {
    static BUILD: Once = Once::new();
    BUILD.call_once(|| {
        _ = run(cargo().args(["build", "--locked", "--release", "-p", "polar-decomp", "--example", "decompose"]))
    });
    let mut command = Command::new(target().join("release/examples/decompose"));
    let mut child =
        command.args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    (output.status.success(), String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap())
}

const CRATE: &str = "0 -3 0 0.5 2 0 0 1 0 0 4 0 0 0 0 1";

#[test]
fn the_built_in_scene() {
    let (succeeded, out, _) = decompose(&[], b"");
    assert!(succeeded && out.contains("6 matrices: 2 rigid, 2 scaled, 1 sheared, 1 singular; 1 mirrored"), "{out}");
    let readme = include_str!("../../../../README.md");
    let shown = readme.split("```text\n").nth(1).unwrap().split("```").next().unwrap();
    assert!(shown.lines().filter(|line| *line != "…" && !line.contains("AVX")).all(|line| out.contains(line)));
}

#[test]
fn files_as_people_save_them() {
    let expected = decompose(&["-"], CRATE.as_bytes()).1;
    assert!(expected.contains("translation (0.5, 1, 0)  rotation (0, 0, 0.7071, 0.7071)  stretch (2, 3, 4)"));
    for separator in ["\t", ",", ", ", ";", "   "] {
        let (header, numbers) = (vec!["m"; 17].join(separator), CRATE.replace(' ', separator));
        let text = format!("\u{feff}A title\r\n{header}\r\n\r\n\"matrix 1\"{separator}{numbers}{separator}\r\n");
        assert_eq!(decompose(&["-"], text.as_bytes()), (true, expected.clone(), String::new()), "{separator:?}");
        let wide: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(decompose(&["-"], &wide).1, expected);
    }
}

#[test]
fn each_bad_line_is_named() {
    let lines = [
        "1 2 3",
        CRATE,
        &CRATE.replace("0.5", "half"),
        &CRATE.replace("0.5", "nan"),
        &["1"; 16].join(" "),
        &CRATE.replace(' ', ";").replace('.', ","),
    ];
    let (succeeded, out, errors) = decompose(&["-"], lines.join("\n").as_bytes());
    assert!(!succeeded && out.contains("1 matrices: 0 rigid, 1 scaled"));
    let causes = [
        "line 1: 3 fields",
        "line 3: \"half\"",
        "line 4: an input is NaN",
        "line 5: the bottom row",
        "line 6: \"0,5\"",
    ];
    assert!(
        errors.lines().count() == 5 && errors.lines().zip(causes).all(|(line, cause)| line.starts_with(cause)),
        "{errors}"
    );
    assert!(decompose(&["-"], b"").2.contains("no matrix"));
    assert!(decompose(&["absent.tsv"], b"").2.starts_with("absent.tsv: "));
}

#[test]
fn the_real_scenes() {
    let Some(path) = crosscheck::data::path("scene_matrices.tsv") else { return };
    let (succeeded, out, _) = decompose(&[path.to_str().unwrap()], b"");
    assert!(succeeded && out.contains("7739 matrices: 4674 rigid, 2637 scaled, 425 sheared, 3 singular; 154 mirrored"));
}
