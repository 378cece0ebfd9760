//! The world matrices of a glTF file's nodes. Nothing else in the file is looked at.

use super::sink::Sink;
use crate::event::{Event, Found, Place, Reason, quoted};
use crate::options::{Order, Shape};
use polar_decomp::{Error, Mat4, Trs};
use serde::Deserialize;
use serde_json::Value;
use std::io::{self, BufReader, Read};
use std::path::Path;

#[derive(Deserialize)]
struct Document {
    #[serde(default)]
    nodes: Vec<Node>,
}

/// The fields are checked one by one, so that a bad node spoils no other.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Node {
    name: Value,
    children: Value,
    matrix: Value,
    translation: Value,
    rotation: Value,
    scale: Value,
}

fn has_extension(name: &Path, extension: &str) -> bool {
    name.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

/// `head` is the start of the file.
pub fn is_binary(name: &Path, head: &[u8]) -> bool {
    matches!(head, [b'g', b'l', b'T', b'F', _, 0, 0, 0, ..]) || has_extension(name, "glb")
}

pub fn is_text(name: &Path, head: &[u8]) -> bool {
    let has = |key: &str| memchr::memmem::find(head, key.as_bytes()).is_some();
    let is_object = head.strip_prefix("\u{feff}".as_bytes()).unwrap_or(head).trim_ascii_start().starts_with(b"{");
    has_extension(name, "gltf") || is_object && (has("\"asset\"") && has("\"version\"") || has("\"accessors\""))
}

pub fn json_chunk(mut source: impl Read) -> io::Result<impl Read> {
    let mut header = [0; 20];
    let complete = source.read_exact(&mut header).is_ok();
    let words: &[[u8; 4]] = header.as_chunks().0;
    if !complete || words[0] != *b"glTF" || u32::from_le_bytes(words[1]) != 2 || words[4] != *b"JSON" {
        return Err(io::Error::other("it does not start as a .glb file of version 2 does"));
    }
    Ok(BufReader::new(source.take(u32::from_le_bytes(words[3]).into())))
}

pub fn read(json: impl Read, sink: &mut Sink<'_>) -> io::Result<()> {
    let parsed = Document::deserialize(&mut serde_json::Deserializer::from_reader(json));
    let nodes = parsed.map_err(|error| io::Error::other(format!("it is not glTF 2: {error}")))?.nodes;
    let mut worlds: Vec<Option<World>> = vec![None; nodes.len()];
    let parents = parents(&nodes, &mut worlds, sink);
    for (index, node) in nodes.iter().enumerate() {
        let name = node.name.as_str().filter(|name| !name.is_empty());
        match world(index, &nodes, &parents, &mut worlds) {
            Ok(matrix) => {
                let label = name.map_or(format!("node {index}"), str::to_owned);
                let found = Found { label, matrix, shape: Shape::Full, order: Order::Columns, reason: Reason::World };
                sink.push(Place::Node(index), Event::Matrix(found));
            }
            Err(cause) => {
                sink.fault(Place::Node(index), name.map_or(cause.clone(), |name| format!("{}: {cause}", quoted(name))))
            }
        }
    }
    Ok(())
}

type World = Result<Mat4<f64>, String>;

/// A node with a second parent gets that as its fault in `worlds`.
fn parents(nodes: &[Node], worlds: &mut [Option<World>], sink: &mut Sink<'_>) -> Vec<Option<usize>> {
    let mut parents = vec![None; nodes.len()];
    for (parent, node) in nodes.iter().enumerate().filter(|(_, node)| !node.children.is_null()) {
        for child in node.children.as_array().map_or(std::slice::from_ref(&node.children), Vec::as_slice) {
            let index =
                child.as_u64().and_then(|index| usize::try_from(index).ok()).filter(|&index| index < nodes.len());
            match index.map(|index| (index, parents[index].replace(parent))) {
                None => {
                    sink.fault(Place::Node(parent), format!("its child {} does not exist", quoted(&child.to_string())))
                }
                Some((index, Some(first))) if first != parent => {
                    worlds[index] =
                        Some(Err(format!("it has a second parent: nodes {first} and {parent} both list it")));
                }
                Some(_) => {}
            }
        }
    }
    parents
}

/// Walks up to a node that is done, and then down again. So each is done once, at any depth.
fn world(index: usize, nodes: &[Node], parents: &[Option<usize>], worlds: &mut [Option<World>]) -> World {
    let (mut chain, mut next) = (Vec::new(), Some(index));
    while let Some(node) = next.filter(|&node| worlds[node].is_none()) {
        worlds[node] = Some(Err("its ancestors form a cycle".to_owned()));
        chain.push(node);
        next = parents[node];
    }
    if !next.is_some_and(|node| chain.contains(&node)) {
        for &node in chain.iter().rev() {
            worlds[node] = Some(match parents[node].map(|parent| (parent, &worlds[parent])) {
                None => local(&nodes[node]),
                Some((_, Some(Ok(above)))) => local(&nodes[node]).map(|local| *above * local),
                Some((parent, _)) => Err(format!("its parent, node {parent}, has no world matrix")),
            });
        }
    }
    worlds[index].clone().expect("the walk has set it")
}

fn local(node: &Node) -> World {
    if !node.matrix.is_null() {
        return numbers(&node.matrix, "matrix", [0.0; 16]).map(Mat4::from_cols_array);
    }
    let rotation = numbers(&node.rotation, "rotation", [0.0, 0.0, 0.0, 1.0])?;
    if rotation == [0.0; 4] {
        return Err(Error::ZeroQuaternion.to_string());
    }
    let (translation, scale) =
        (numbers(&node.translation, "translation", [0.0; 3])?, numbers(&node.scale, "scale", [1.0; 3])?);
    Ok(Trs { translation: translation.into(), rotation: rotation.into(), scale: scale.into(), residual: 0.0 }
        .to_matrix())
}

fn numbers<const N: usize>(value: &Value, field: &str, default: [f64; N]) -> Result<[f64; N], String> {
    let given = || Vec::<f64>::deserialize(value).ok()?.try_into().ok();
    if value.is_null() { Ok(default) } else { given().ok_or(format!("its {field} is not {N} numbers")) }
}
