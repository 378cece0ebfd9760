//! One small file of each kind that people bring. All hold the same pose.

use crate::*;

/// A quarter turn about z, and a move by (5, 6, 7).
pub const POSES: &[&str] = &[
    "0 -1 0 5\n1 0 0 6\n0 0 1 7\n0 0 0 1\n",
    "T = [0 -1 0 5; 1 0 0 6; 0 0 1 7; 0 0 0 1];",
    "array([[0., -1., 0., 5.],\n       [1., 0., 0., 6.],\n       [0., 0., 1., 7.]])",
    "matrix4d xformOp:transform = ( (0, 1, 0, 0), (-1, 0, 0, 0), (0, 0, 1, 0), (5, 6, 7, 1) )",
    "// Result: 0 1 0 0 -1 0 0 0 0 0 1 0 5 6 7 1 //\n",
    // KITTI
    "0 -1 0 5 1 0 0 6 0 0 1 7\n",
    // Open3D
    "0 0 1\n0 -1 0 5\n1 0 0 6\n0 0 1 7\n0 0 0 1\n",
    // Godot
    "[node name=\"A\" type=\"Node3D\"]\ntransform = Transform3D(0, -1, 0, 1, 0, 0, 0, 0, 1, 5, 6, 7)\n",
    "<COLLADA><node id=\"a\"><matrix sid=\"transform\">0 -1 0 5 1 0 0 6 0 0 1 7 0 0 0 1</matrix></node></COLLADA>",
    "#Insight Transform File V1.0\n#Transform 0\nTransform: AffineTransform_double_3_3\n\
     Parameters: 0 -1 0 1 0 0 0 0 1 2 5 7\nFixedParameters: 1 2 0\n",
    "%YAML:1.0\n---\nT: !!opencv-matrix\n   rows: 3\n   cols: 4\n   dt: d\n   data: [ 0., -1., 0., 5., 1., 0.,\n       0., 6., 0., 0., 1., 7. ]\n",
    "<opencv_storage><T type_id=\"opencv-matrix\"><rows>3</rows><cols>4</cols><dt>d</dt>\n\
     <data>0. -1. 0. 5. 1. 0. 0. 6. 0. 0. 1. 7.</data></T></opencv_storage>",
    "{\"pose\": [[0, -1, 0, 5], [1, 0, 0, 6], [0, 0, 1, 7], [0, 0, 0, 1]]}",
    "m03,m13,m23,m00,m01,m02,m10,m11,m12,m20,m21,m22\n5,6,7,0,-1,0,1,0,0,0,0,1\n",
    "tx;ty;tz;r11;r12;r13;r21;r22;r23;r31;r32;r33\n5;6;7;0;-1;0;1;0;0;0;0;1\n",
    "   0  1  2  3\n0  0 -1  0  5\n1  1  0  0  6\n2  0  0  1  7\n3  0  0  0  1\n",
    ".a { TRANSFORM: Translate3D(5px, 6px, 7px) ROTATE(0.25turn); }",
];

#[track_caller]
fn assert_is_pose(objects: &[Value], text: &str) {
    assert_eq!(objects.len(), 1, "{text}");
    let [.., z, w] = numbers::<4>(&objects[0]["rotation"]);
    assert!(numbers(&objects[0]["translation"]) == [5.0, 6.0, 7.0] && (z * w - 0.5).abs() < 1e-12, "{text}");
}

#[test]
fn each_is_read() {
    POSES.iter().for_each(|text| assert_is_pose(&json(&[], text), text));
    assert_is_pose(&json(&["--order", "rows-then-translation"], "0 -1 0 1 0 0 0 0 1 5 6 7"), "by the flag");
}

#[test]
fn npy_is_read_in_either_order() {
    let by_rows = [0.0_f32, -1.0, 0.0, 5.0, 1.0, 0.0, 0.0, 6.0, 0.0, 0.0, 1.0, 7.0];
    for (fortran, place) in [("False", (|i| i) as fn(usize) -> usize), ("True", |i| i % 3 * 4 + i / 3)] {
        let header = format!("{{'descr': '>f4', 'fortran_order': {fortran}, 'shape': (1, 3, 4), }}\n");
        let mut bytes = [&b"\x93NUMPY\x01\0"[..], &[header.len() as u8, 0], header.as_bytes()].concat();
        bytes.extend((0..12).flat_map(|i| by_rows[place(i)].to_be_bytes()));
        assert_is_pose(&json(&[], &bytes), fortran);
        assert_eq!(json(&[], bytes.repeat(2)).len(), 2);
        assert_eq!(decompose(&["-"], &bytes[..bytes.len() - 1]).status, Some(1));
    }
}

#[test]
fn a_notation_s_order_holds_where_the_numbers_do_not_tell() {
    let usd = "matrix4d xformOp:transform = ( (0, 1, 0, 0), (-1, 0, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1) )";
    assert!(numbers::<4>(&json(&[], usd)[0]["rotation"])[2] > 0.7);
}

#[test]
fn a_list_of_functions_is_their_product() {
    let found = json(&[], "<svg><g transform=\"matrix(2 0 0 2 0 0) matrix(1 0 0 1 5 6)\"/></svg>");
    assert_eq!((found.len(), numbers(&found[0]["translation"])), (1, [10.0, 12.0, 0.0]));
}

#[test]
fn what_only_looks_like_a_matrix_is_refused() {
    for (text, cause) in [
        ("1.5 1 2 3 0 0 0.6 0.8\n1.6 1 2 4 0 0 0.6 0.8\n", "TUM"),
        ("[cosd(30) -sind(30) 0; sind(30) cosd(30) 0; 0 0 1]", "\"cosd(30)\" is not a number"),
        ("[1 2 0; 0 1 0; 0 0 1]'", "acts on this matrix"),
        ("2 * np.array([[1, 2, 0], [0, 1, 0], [0, 0, 1]])", "acts on this matrix"),
        ("inv([1 2 0; 0 1 0; 0 0 1])", "acts on this matrix"),
        ("a { transform: translate(50%, 0) }", "is not known"),
        ("matrix3d(1, 0, 0, 1, 5, 6)", "takes 16"),
    ] {
        let outcome = decompose(&["--json", "-"], text);
        assert!(outcome.status == Some(1) && outcome.out.is_empty() && outcome.errors.contains(cause), "{text}");
    }
}

#[test]
fn a_label_has_no_say_in_the_decimal_mark() {
    let found = json(&[], "1,2\t1\t0\t0\t1.234\t0\t1\t0\t0\t0\t0\t1\t0\t0\t0\t0\t1\n");
    assert_eq!(numbers(&found[0]["translation"]), [1.234, 0.0, 0.0]);
}
