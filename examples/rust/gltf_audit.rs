//! Lists the nodes of a glTF file whose world transform is mirrored, singular or sheared, with the error of flattening
//! each to TRS: `cargo run --example gltf_audit FILE`, for a `.gltf` or `.glb`.

use polar_decomp::{Mat4, decomp_trs, polar_decomp};
use std::process::ExitCode;

/// Exporters leave less shear than this.
const SHEAR: f64 = 1e-5;

/// One line for each odd node, and a summary.
fn audit(bytes: &[u8]) -> Result<Vec<String>, gltf::Error> {
    // Only the nodes matter, so a required extension for meshes or textures is no obstacle.
    let nodes = gltf::Gltf::from_slice_without_validation(bytes)?.document.into_json().nodes;
    let children = |index: usize| nodes[index].children.iter().flatten().map(|child| child.value());
    let mut parents: Vec<Option<usize>> = vec![None; nodes.len()];
    for (parent, child) in (0..nodes.len()).flat_map(|parent| children(parent).map(move |child| (parent, child))) {
        let missing = || std::io::Error::other(format!("node {parent} has a child {child}, which does not exist"));
        *parents.get_mut(child).ok_or_else(missing)? = Some(parent);
    }

    let mut lines = Vec::new();
    for (index, node) in nodes.iter().enumerate() {
        let chain: Vec<usize> = std::iter::successors(Some(index), |&i| parents[i]).take(nodes.len() + 1).collect();
        let world = chain.iter().fold(Mat4::identity(), |below, &i| local(&nodes[i]) * below);
        let name = format!("node {index} {:?}", node.name.as_deref().unwrap_or_default());
        let (sign, trs) = (polar_decomp(&world.linear()).sign, decomp_trs(&world, None));
        match trs {
            _ if chain.len() > nodes.len() => lines.push(format!("{name}: its ancestors form a loop")),
            Err(cause) => lines.push(format!("{name}: {cause}")),
            Ok(trs) => {
                let oddities = [(sign < 0.0, "mirrored"), (sign == 0.0, "singular"), (trs.residual > SHEAR, "sheared")];
                let found: Vec<&str> = oddities.iter().filter(|(is, _)| *is).map(|(_, word)| *word).collect();
                if !found.is_empty() {
                    lines.push(format!("{name}: {}; TRS is off by {:.3}%", found.join(", "), 100.0 * trs.residual));
                }
            }
        }
    }
    lines.push(format!("{} of {} nodes need a look", lines.len(), nodes.len()));
    Ok(lines)
}

fn local(node: &gltf::json::Node) -> Mat4<f64> {
    let trs = polar_decomp::Trs {
        translation: node.translation.unwrap_or_default().map(f64::from).into(),
        rotation: node.rotation.unwrap_or_default().0.map(f64::from).into(),
        scale: node.scale.unwrap_or([1.0; 3]).map(f64::from).into(),
        residual: 0.0,
    };
    node.matrix.map_or(trs.to_matrix(), |entries| Mat4::from_cols_array(entries.map(f64::from)))
}

fn main() -> ExitCode {
    let Some(path) = std::env::args().nth(1) else {
        eprintln!("usage: gltf_audit FILE.gltf | FILE.glb");
        return ExitCode::FAILURE;
    };
    let bytes = std::fs::read(&path).map_err(gltf::Error::Io);
    match bytes.and_then(|bytes| audit(bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes))) {
        Ok(lines) => println!("{}", lines.join("\n")),
        Err(cause) => {
            eprintln!("{path}: {cause}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

#[test]
fn it_finds_each_kind_in_both_formats() {
    let json = r#"{"asset": {"version": "2.0"}, "nodes": [
        {"name": "wide", "scale": [2, 1, 1], "children": [1]},
        {"name": "turned", "rotation": [0, 0, 0.38268343, 0.9238795]},
        {"name": "left hand", "matrix": [-1,0,0,0, 0,1,0,0, 0,0,1,0, 5,0,0,1]},
        {"scale": [1, 0, 1]}, {"children": [4]}]}"#;
    let expected = [
        "node 1 \"turned\": sheared; TRS is off by 28.868%",
        "node 2 \"left hand\": mirrored; TRS is off by 0.000%",
        "node 3 \"\": singular; TRS is off by 0.000%",
        "node 4 \"\": its ancestors form a loop",
        "4 of 5 nodes need a look",
    ];
    assert_eq!(audit(json.as_bytes()).unwrap(), expected);
    let header = gltf::binary::Header { magic: *b"glTF", version: 2, length: 0 };
    let binary = gltf::Glb { header, json: json.as_bytes().into(), bin: None };
    assert_eq!(audit(&binary.to_vec().unwrap()).unwrap(), expected);
    assert!(audit(json.replace("[4]", "[9]").as_bytes()).unwrap_err().to_string().contains("does not exist"));
}
