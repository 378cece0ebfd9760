//! The manual's tables say what the code does.

use crate::records::answered;
use crate::support::*;
use crosscheck::book::Book;
use crosscheck::workspace::root;

fn page(name: &str) -> String {
    std::fs::read_to_string(root().join(name)).unwrap()
}

fn verdict(back: Mat4<f32>, m: &Mat4<f32>) -> String {
    match distance(&back.linear(), &m.linear(), 0.0) {
        _ if back.numbers().iter().any(|x| x.is_nan()) => "NaN".into(),
        error if error < 1e-6 => "right".into(),
        error => format!("off by {:.0}%, silently", 100.0 * error),
    }
}

#[test]
fn what_goes_wrong_elsewhere() {
    let (turned, eighth) = (turn::<f32>([1.0, 2.0, 3.0], 1.0).to_matrix(), turn([0.0, 0.0, 1.0], 0.785).to_matrix());
    let inputs = [
        turned * diagonal([0.0, 2.0, 3.0]),
        diagonal([2.0, 1.0, 1.0]) * eighth,
        turned * diagonal([1e-25; 3]),
        diagonal([1.0, 1.0, -1.0]),
    ];
    let cases = answered("readme", &inputs.map(affine), inputs.len(), Book::parts).swap_remove(0).cases;
    let by_glam = |m: &Mat4<f32>| glam::Mat4::from_cols_array(&m.to_cols_array()).to_scale_rotation_translation();
    for (name, (m, theirs)) in ["a zero scale", "shear from a stretched parent", "a scale of 1e-25"].iter().zip(&cases)
    {
        let (scale, rotation, translation) = by_glam(m);
        let back = glam::Mat4::from_scale_rotation_translation(scale, rotation, translation).to_cols_array();
        let cells =
            [Mat4::from_cols_array(back), theirs.to_matrix(), decomp_affine(m).to_matrix()].map(|it| verdict(it, m));
        let row = format!("| {name} | {}", cells.join(" | "));
        assert!(page("README.md").contains(&row), "{row}");
    }
    let (mirror, theirs) = cases[3];
    let (ours, (scale, rotation, _)) = (decomp_trs(&mirror, None).unwrap(), by_glam(&mirror));
    assert_eq!((scale.to_array(), rotation.w, theirs.f, theirs.q.w), ([-1.0, 1.0, 1.0], 0.0, -1.0, 0.0));
    assert_eq!((ours.scale, ours.rotation), (vec3([1.0, 1.0, -1.0]), Quat::identity()));
}

#[test]
fn where_each_function_exists() {
    let text = page("docs/choosing.md");
    let symbols = page("crates/capi/abi/symbols.txt").replace("_f32\n", "_f32(");
    let (sources, shader) =
        ([symbols, page("dist/polar_decomp.c"), page("dist/polar_decomp_inline.h")], page("dist/polar_decomp.wgsl"));
    let rows: Vec<&str> = text.lines().filter(|line| line.starts_with("| `") && line.contains('●')).collect();
    assert!(rows.len() > 10);
    for row in rows {
        let cells: Vec<&str> = row.split('|').map(str::trim).collect();
        for name in cells[1].split(", ").map(|name| name.trim_matches('`')) {
            let marks =
                |source: &String| ["", "_batch"].map(|kind| source.contains(&format!("pdec_{name}{kind}_f32(")));
            let found = sources.each_ref().map(|source| "●".repeat(marks(source).iter().filter(|&&has| has).count()));
            assert_eq!(found, cells[3..6], "{name}");
            assert_eq!(shader.contains(&format!("fn pdec_{name}(")), cells[8] == "●", "{name}");
        }
    }
}
