//! What a person and a script get.

use crate::*;

#[test]
fn the_docs_show_what_it_prints() {
    let scene = decompose(&["scene.txt"], "").out.replace("scene.txt", "crates/cli/scene.txt");
    assert!(scene.ends_with("6 matrices: 2 rigid, 2 scaled, 1 sheared, 1 singular; 1 mirrored\n"));
    let readme = std::fs::read_to_string(crosscheck::workspace::root().join("README.md")).unwrap();
    let shown = readme.split("```text").nth(1).unwrap().split("```").next().unwrap();
    shown.lines().filter(|line| *line != "…").for_each(|line| assert!(scene.contains(line), "{line}"));
}

#[test]
fn no_digit_is_lost_and_no_noise_is_shown() {
    let text = "-0.0 -1.2345678901234567 6.123233995736766e-17 6378137.125\n1234567.125 0 -0 -0.0\n0 6.123233995736766e-17 1 0.1";
    let expected = "matrix 1: scaled  [3x4 by rows, as laid out]  <stdin>: line 1
    translation  (6378137.125, 0, 0.1)
    rotation     90° about (0, 0, 1)
                 (0, 0, 90)° about x, then y, then z
    scale        (1234567.125, 1.2345678901234567, 1)
";
    assert!(decompose(&["-"], text).out.starts_with(expected), "{}", decompose(&["-"], text).out);
    let rounded = decompose(&["-"], "0.8660254 -0.5 0\n0.5 0.8660254 0\n0 0 1").out;
    assert!(
        rounded.contains("30° about (0, 0, 1)") && rounded.contains("(1, 1, 1)") && !rounded.contains("shear "),
        "{rounded}"
    );
    assert!(decompose(&["-"], "1 0.00002 0\n0 1 0\n0 0 1").out.contains("shear        (0.00001, 0, 0)"));
}

#[test]
fn each_decomposition_can_be_picked() {
    let parts = |name: &str| json(&["--parts", name], CRATE).remove(0);
    assert_eq!(numbers(&parts("affine")["k"]), [2.0, 3.0, 4.0]);
    assert_eq!(numbers(&parts("polar")["q"][0]), [0.0, -1.0, 0.0]);
    assert_eq!(numbers(&parts("svd")["sigma"]), [4.0, 3.0, 2.0]);
    let camera = decompose(&["--parts", "camera", "-"], "800 0 320 1600\n0 800 240 1200\n0 0 1 5").out;
    assert!(camera.contains("K            (800, 0, 320)") && camera.contains("centre       (0, 0, -5)"), "{camera}");
}

#[test]
fn a_label_stays_text() {
    let label = "\u{1b}[2J\\\u{7f}\u{9b}\u{202e}é";
    let row = format!("{label}\t{}", CRATE.replace(' ', "\t"));
    for flags in [&["-"][..], &["--json", "-"]] {
        assert!(!decompose(flags, &row).out.contains(['\u{1b}', '\u{7f}', '\u{9b}', '\u{202e}']));
    }
    assert_is_crate(&json(&[], row)[0], label);
}

#[test]
fn each_result_can_be_traced() {
    let list = CRATE.replace(' ', ",");
    let frames = format!(
        r#"{{"frames": [{{"file_path": "a", "transform_matrix": [{list}]}},
        {{"file_path": "b", "transform_matrix": [{list}]}}]}}"#
    );
    let second = &json(&[], frames)[1];
    assert_is_crate(second, "b");
    let place = (second["file"].as_str(), second["line"].as_u64(), second["key"].as_str());
    assert_eq!(place, (Some("<stdin>"), Some(2), Some("frames[1].transform_matrix")));
    assert_eq!(json(&[], format!("a title\n\n{CRATE}"))[0]["line"], 3);
}

#[test]
fn odd_lists_what_the_help_says() {
    let text = "1 0 0\n0 1 0\n0 0 1\n\n2 0 0\n0 1 0\n0 0 1\n\n1 1 0\n0 1 0\n0 0 1\n\n-1 0 0\n0 1 0\n0 0 1\n
        0 0 0\n0 1 0\n0 0 1\n\n1 0 0 1\n0 1 0 0\n0 0 1 0\n0 0 1 1";
    let kinds: Vec<_> = json(&["--odd"], text).iter().map(|object| object["kind"].clone()).collect();
    assert_eq!(kinds, ["sheared", "rigid", "singular", "perspective"]);
}

#[test]
fn a_projection_shows_its_view_volume() {
    let opengl = "0.5 0 0 0\n0 1 0 0\n0 0 -2 -3\n0 0 -1 0";
    let expected = "
    projection   perspective, along -z, 126.8699° wide and 90° high
    left, right  (-2, 2)
    bottom, top  (-1, 1)
    near, far    (1, 3) at depths (-1, 1), assumed: see --depth
";
    assert!(decompose(&["-"], opengl).out.contains(expected), "{}", decompose(&["-"], opengl).out);
    let told = json(&["--depth", "direct3d"], opengl).remove(0);
    assert!(told["projection"]["near_plane"] == 1.5 && told["perspective"].is_array());

    let endless = &json(&[], "1 0 0 0\n0 1 0 0\n0 0 0 0.25\n0 0 -1 0")[0]["projection"];
    assert!(endless["near_plane"] == 0.25 && endless["far_plane"].is_null() && endless["depths"][0] == 1);
    let orthographic = "0.5 0 0 0\n0 1 0 0\n0 0 -1 -2\n0 0 0 1";
    assert_eq!(json(&["--parts", "projection"], orthographic)[0]["projection"]["far_plane"], 3);
    assert!(decompose(&["--parts", "projection", "-"], CRATE).errors.contains("projection"));

    for (matrix, status) in [(opengl, 1), (orthographic, 0)] {
        let camera = decompose(&["--parts", "camera", "-"], matrix);
        assert!(camera.status == Some(status) && camera.errors.contains("--parts projection"));
    }
}

#[test]
fn rounding_does_not_decide_the_angles_at_gimbal_lock() {
    let out = decompose(&["-"], "-4.371139e-8 1.4e-8 1\n1.4e-8 1 -1.4e-8\n-1 1.4e-8 -4.371139e-8").out;
    assert!(out.contains(", 90, 0)° about x"), "{out}");
}
