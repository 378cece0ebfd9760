//! Tables as spreadsheets save them.

use crate::*;
use crosscheck::random::Random;

#[test]
fn any_separator_quoting_decimal_mark_and_encoding() {
    let random = &mut Random(1);
    for _ in 0..300 {
        let separator = ["\t", ",", ", ", ";", "; ", "|", "   "][random.below(7)];
        let label = ["crate", "Cube (2)", "bone[3]", "a, \"b\"; c", "Würfel 7", "12", "two\nlines"][random.below(7)];
        let (mark, minus, end) =
            ([".", ","][random.below(2)], ["-", "−"][random.below(2)], ["\n", "\r\n", "\r"][random.below(3)]);
        let quote_all = random.below(3) == 0;
        let field = |text: &str| {
            let needs_quotes = quote_all || text.contains(['"', '\n']) || text.contains(&separator[..1]);
            if needs_quotes { format!("\"{}\"", text.replace('"', "\"\"")) } else { text.to_owned() }
        };
        let mut fields: Vec<String> = CRATE.replace('.', mark).replace('-', minus).split(' ').map(field).collect();
        fields.insert(if label.contains('\n') { 0 } else { 16 * random.below(2) }, field(label));
        let row = fields.join(separator) + ["", separator][random.below(2)];
        let header = (0..17).map(|column| field(&format!("m{column}"))).collect::<Vec<_>>().join(separator);
        let text = ["\u{feff}Export of 2026 (draft)", "", &header, &row, separator, &header, &row].join(end);
        let bytes = match random.below(3) {
            0 => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            1 => text.encode_utf16().skip(1).flat_map(u16::to_be_bytes).collect(),
            _ => text.clone().into_bytes(),
        };
        let objects = json(&[], bytes);
        assert_eq!(objects.len(), 2, "{text}");
        objects.iter().for_each(|object| assert_is_crate(object, label));
    }
}

#[test]
fn a_legacy_code_page_keeps_its_labels() {
    let row = |label: &[u8]| [label, b";", CRATE.replace(' ', ";").as_bytes()].concat();
    let outcome = decompose(&["--json", "-"], row(b"W\xfcrfel gr\xf6\xdfer"));
    assert_is_crate(&outcome.objects()[0], "Würfel größer");
    assert!(outcome.status == Some(0) && outcome.errors.contains("--encoding"));
    assert_is_crate(&json(&["--encoding", "windows-1251"], row(b"\xea\xf3\xe1"))[0], "куб");
}

#[test]
fn thousands_are_told_from_decimals() {
    for (separator, half, large) in
        [(";", "0,5", "1.234"), (";", "0,5", "1 234,0"), ("\t", "0.5", "1,234"), (",", "0.5", "\"1,234.0\"")]
    {
        let row = format!("1 0 0 {half} 0 1 0 @ 0 0 1 0 0 0 0 1").replace(' ', separator).replace('@', large);
        assert_eq!(numbers(&json(&[], row)[0]["translation"]), [0.5, 1234.0, 0.0]);
    }
}

#[test]
fn a_data_frame_has_numbers_for_its_header_and_labels() {
    let header: String = (0..16).map(|column| format!(",{column}")).collect();
    assert_is_crate(&json(&[], format!("{header}\n0,{}", CRATE.replace(' ', ",")))[0], "0");
}

#[test]
fn generated_scenes() {
    let scenes = crosscheck::scenes::generated(3000);
    let row =
        |m: &polar_decomp::Mat4<f32>| m.to_rows().as_flattened().iter().map(|x| format!("\t{x}")).collect::<String>();
    let objects = json(&["--order", "rows"], scenes.iter().map(|m| format!("node{}\n", row(m))).collect::<String>());
    assert_eq!(objects.len(), scenes.len());
    for (object, m) in objects.iter().zip(&scenes) {
        assert_eq!(numbers::<3>(&object["translation"]).map(|x| x as f32), <[f32; 3]>::from(m.translation()));
        assert_eq!(object["mirrored"], polar_decomp::decomp_affine(m).f < 0.0);
    }
}

#[test]
fn the_real_scenes() {
    let Some(path) = crosscheck::data::path("scene_matrices.tsv") else { return };
    let outcome = decompose(&[path.to_str().unwrap()], "");
    assert_eq!((outcome.status, outcome.errors.as_str()), (Some(0), ""));
    assert!(outcome.out.ends_with("7739 matrices: 4674 rigid, 2637 scaled, 425 sheared, 3 singular; 154 mirrored\n"));
}
