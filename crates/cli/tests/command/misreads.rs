//! Inputs that invite a plausible, wrong reading.

use crate::*;

fn says(flags: &[&str], input: impl AsRef<[u8]>) -> String {
    let outcome = decompose(&[flags, &["-"]].concat(), input);
    outcome.out + &outcome.errors
}

#[test]
fn each_is_read_rightly_or_its_cause_is_named() {
    for (text, expected) in [
        ("glm::mat3 mat(0,1,0, -1,0,0, 0,0,1);", "90° about (0, 0, 1)"),
        ("glm::mat3 const m(0,1,0, -1,0,0, 0,0,1);", "90° about (0, 0, 1)"),
        ("let m = mat3x3<f32>(0,1,0, -1,0,0, 0,0,1);", "90° about (0, 0, 1)"),
        ("let m: Mat3 = Mat3::from_cols_array(&[0,1,0, -1,0,0, 0,0,1]);", "90° about (0, 0, 1)"),
        ("np.array([[0,-1,0],[1,0,0],[0,0,1]]) *2", "\"*2\" acts on this matrix"),
        ("[0 -1 0; 1 0 0; 0 0 1] .* 2", "\".*\" acts on this matrix"),
        ("transform: translate(5px) /* c */ scale(2)", "scale        (2, 2, 1)"),
        ("transform: translate(5px)\n/* c\n */\nscale(2);", "1 matrix: 0 rigid, 1 scaled"),
        (
            ".my-box{transform: scale(2)}.b{transform: scale(3) !important}",
            "2 scaled, 0 sheared, 0 singular; 0 mirrored\n",
        ),
        ("a { transform: var(--x) scale(2) }", "\"var\" is no transform function"),
        ("a { rotate: 45deg; transform: scale(2) }", "1 number is in no matrix"),
        ("a { transform: perspective(none) scale(2) }", "1 matrix: 0 rigid, 1 scaled"),
        ("<svg><g transform=\"none\"/></svg>", "1 matrix: 1 rigid"),
        ("transform: rotate(90deg) translate(10px)", "translation  (0, 10, 0)"),
        ("1 0 0 0\n0 1 0 0\n0 0 -1 -1\n0 0 -0.2 0", "90° wide"),
        ("tensor([[1,0,0,0],[0,1,0,0],[0,0,1.0002,1],[0,0,-0.02,0]])", "90° wide"),
        ("1 0 0 0\n0 1 0 0\n0 0 -2 -3\n0 0 -1 0", "1 perspective; 0 mirrored"),
        ("simd_float4x4([[1,0,0,0],[0,1,0,0],[0,0,-1.5,-1],[0,0,-1.5,0]])", "(1, 3) at depths (0, 1)"),
        ("1 0 0 0\n0 1 0 0\n0 0 0 0\n0 0 -1 0", "no depth row"),
        ("0.8 0.6 0 0\n-0.6 0.8 0 0\n0 0 1 0\n5 6 7 0.9999", "--order columns"),
        ("R = [[0,-1,0],[1,0,0],[0,0,1]]\nt = [5, 6, 7]", "translation may be among them"),
        ("<COLLADA><p>0 0 0 1 1 1 2 2 3</p></COLLADA>", "no matrix found"),
        ("{\"faces\": [[0, 1, 2], [2, 3, 0]]}", "no matrix found"),
        ("{\"a\": 0.8, \"b\": 0.6, \"c\": -0.6, \"d\": 0.8, \"e\": 5, \"f\": 6}", "6 numbers"),
        ("Affine([0.8, 0.6, -0.6, 0.8, 5.0, 6.0])", "the order is a guess"),
        ("name,x,y,z,rx,ry,rz,sx,sy,sz\nhut,5,6,7,10,20,30,1,1,1\n", "names a position"),
    ] {
        let said = says(&[], text);
        assert!(said.contains(expected), "{text}\n{said}");
    }
}

#[test]
fn a_3x3_has_a_translation_only_in_json() {
    let turn = "0 -1 0\n1 0 0\n0 0 1";
    assert!(!says(&[], turn).contains("translation"));
    assert_eq!(numbers(&json(&[], turn)[0]["translation"]), [0.0; 3]);
}

#[test]
fn a_factor_belongs_to_the_matrix_below_it() {
    let found =
        json(&[], format!("A =\n\n  1.0e+01 *\n\n0 -0.3 0 0.05 0.2 0 0 0.1 0 0 0.4 0 0 0 0 0.1\n\nB =\n\n{CRATE}\n"));
    assert_is_crate(&found[0], "A");
    assert_is_crate(&found[1], "B");
}

#[test]
fn a_binary_file_is_called_what_it_is() {
    for (start, advice) in [
        (&b"PK\x03\x04arr_0.npy"[..], "unzip"),
        (b"MATLAB 5.0 MAT-file", "writematrix"),
        (b"PK\x03\x04[Content_Types].xml", "CSV"),
    ] {
        let said = says(&[], [start, &[0; 20]].concat());
        assert!(said.contains(advice) && said.contains("CSV") == (advice == "CSV"), "{said}");
    }
}

#[test]
fn json_is_json_wherever_its_head_ends() {
    let frame = "{\"pose\": [[1.25e+0, -0.5, 0, 5], [0, 1, 0, 6], [0, 0, 1, 7], [0, 0, 0, 1]]}";
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    for shift in 0..frame.len() + 1 {
        let text = format!("[{}{}]", " ".repeat(shift), [frame; 1000].join(","));
        std::fs::write(folder.join("frames.json"), text).unwrap();
        let objects = decompose(&["--json", folder.join("frames.json").to_str().unwrap()], "").objects();
        assert_eq!(objects[999]["key"], "[999].pose");
    }
}
