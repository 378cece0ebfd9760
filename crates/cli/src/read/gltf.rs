//! The world matrices of a glTF file's nodes. Nothing else in the file is looked at, but for its version.

use crate::read::prelude::*;
use polar_decomp::{Error, Mat3, Mat3x4, Mat4, Trs, Vec4};
use serde::Deserialize;
use serde::de::{Deserializer, Error as _, SeqAccess, Visitor};
use serde_json::Value;

/// All nodes are held in memory.
const MOST_NODES: usize = 2_000_000;

#[derive(Deserialize)]
struct Document {
    asset: Option<Asset>,
    #[serde(default, deserialize_with = "nodes")]
    nodes: Vec<Node>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Asset {
    version: String,
    min_version: Option<String>,
}

/// The fields are checked one by one, so that a bad node spoils no other.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Fields {
    name: Value,
    children: Value,
    matrix: Value,
    translation: Value,
    rotation: Value,
    scale: Value,
}

type Transform = Result<Mat3x4<f64>, Box<str>>;

struct Node {
    name: Box<str>,
    /// NaN stands for one that is no number.
    children: Box<[f64]>,
    /// Its own, until it is placed. Then that in the world.
    transform: Transform,
    is_placed: bool,
}

fn nodes<'de, D: Deserializer<'de>>(list: D) -> Result<Vec<Node>, D::Error> {
    struct List;

    impl<'de> Visitor<'de> for List {
        type Value = Vec<Node>;

        fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
            f.write_str("a list of nodes, which glTF 1 does not have")
        }

        fn visit_seq<S: SeqAccess<'de>>(self, mut list: S) -> Result<Vec<Node>, S::Error> {
            let mut nodes = Vec::new();
            while let Some(fields) = list.next_element::<Fields>()? {
                if nodes.len() == MOST_NODES {
                    return Err(S::Error::custom("it has more than the limit of 2 million nodes"));
                }
                nodes.push(fields.node());
            }
            Ok(nodes)
        }
    }
    list.deserialize_seq(List)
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

pub fn read(json: impl Read, sink: &Sink) -> io::Result<()> {
    let refusal = |cause: String| io::Error::other(format!("it cannot be read as glTF 2: {cause}"));
    let parsed = Document::deserialize(&mut serde_json::Deserializer::from_reader(json));
    let Document { asset, mut nodes } = parsed.map_err(|error| refusal(error.to_string()))?;
    match asset {
        Some(Asset { version, .. }) if version.strip_prefix("2.").is_none_or(|minor| minor.parse::<u32>().is_err()) => {
            return Err(refusal(format!("its version is {}", quoted(&version))));
        }
        Some(Asset { min_version: Some(least), .. }) if least != "2.0" => {
            return Err(refusal(format!("its minVersion is {}", quoted(&least))));
        }
        Some(_) if nodes.is_empty() => sink.note(Place::File, "it is read as glTF, and has no nodes"),
        Some(_) => {}
        None if nodes.is_empty() => return Err(refusal("it has no `asset` and no `nodes`".into())),
        None => sink.note(Place::File, "it has no `asset` to give its version, so it is read as glTF 2.0"),
    }
    sink.may_be_empty();
    let parents = parents(&mut nodes, sink);
    for index in 0..nodes.len() {
        place(index, &mut nodes, &parents);
        let Node { name, transform, .. } = &nodes[index];
        match transform {
            Ok(world) => {
                let (label, matrix) =
                    (if name.is_empty() { format!("node {index}") } else { name.to_string() }, widened(world));
                let (shape, order, reason) = (Shape::Full, Order::Columns, Reason::World);
                sink.found(Place::Node(index), Found { label, matrix, shape, order, reason });
            }
            Err(cause) if name.is_empty() => sink.fault(Place::Node(index), cause.to_string()),
            Err(cause) => sink.fault(Place::Node(index), format!("{}: {cause}", quoted(name))),
        }
    }
    Ok(())
}

fn widened(&Mat3x4 { cols: [a, b, c, translation] }: &Mat3x4<f64>) -> Mat4<f64> {
    Mat4::from_affine(Mat3 { cols: [a, b, c] }, translation)
}

fn narrowed(m: Mat4<f64>) -> Mat3x4<f64> {
    Mat3x4 { cols: m.cols.map(Vec4::xyz) }
}

/// A node with a second parent gets that as its fault.
fn parents(nodes: &mut [Node], sink: &Sink) -> Vec<Option<u32>> {
    let mut parents = vec![None; nodes.len()];
    for parent in 0..nodes.len() {
        for child in std::mem::take(&mut nodes[parent].children) {
            if !(child >= 0.0 && child < nodes.len() as f64 && child.fract() == 0.0) {
                sink.fault(Place::Node(parent), format!("its child \"{child}\" does not exist"));
            } else if let Some(first) =
                parents[child as usize].replace(parent as u32).filter(|&first| first as usize != parent)
            {
                let node = &mut nodes[child as usize];
                node.transform = Err(format!("it has a second parent: nodes {first} and {parent} both list it").into());
                node.is_placed = true;
            }
        }
    }
    parents
}

/// Walks up to a node that is placed, and then down again. So each is done once, at any depth.
fn place(index: usize, nodes: &mut [Node], parents: &[Option<u32>]) {
    let (mut chain, mut next) = (Vec::new(), Some(index));
    while let Some(node) = next.filter(|&node| !nodes[node].is_placed) {
        nodes[node].is_placed = true;
        chain.push(node);
        next = parents[node].map(|parent| parent as usize);
    }
    let is_cycle = next.is_some_and(|node| chain.contains(&node));
    for &node in chain.iter().rev() {
        let Some(parent) = parents[node] else { continue };
        nodes[node].transform = match (&nodes[parent as usize].transform, &nodes[node].transform) {
            _ if is_cycle => Err("its ancestors form a cycle".into()),
            (Ok(above), Ok(own)) => Ok(narrowed(widened(above) * widened(own))),
            (_, Err(_)) => continue,
            (Err(_), _) => Err(format!("its parent, node {parent}, has no world matrix").into()),
        };
    }
}

impl Fields {
    fn node(&self) -> Node {
        let children = match &self.children {
            Value::Null => &[],
            Value::Array(children) => children.as_slice(),
            other => std::slice::from_ref(other),
        };
        Node {
            name: self.name.as_str().unwrap_or_default().into(),
            children: children.iter().map(|child| child.as_f64().unwrap_or(f64::NAN)).collect(),
            transform: self.transform().map(narrowed).map_err(String::into),
            is_placed: false,
        }
    }

    fn transform(&self) -> Result<Mat4<f64>, String> {
        if !self.matrix.is_null() {
            let m = numbers(&self.matrix, "matrix", [0.0; 16]).map(Mat4::from_cols_array)?;
            if ![&self.translation, &self.rotation, &self.scale].iter().all(|part| part.is_null()) {
                return Err("it has both a matrix and a translation, rotation or scale, which glTF forbids".into());
            }
            let refusal = || "its matrix is not affine: glTF stores columns, with the translation last".into();
            return is_last_row(&m.to_rows()[3]).then_some(m).ok_or_else(refusal);
        }
        let rotation = numbers(&self.rotation, "rotation", [0.0, 0.0, 0.0, 1.0])?;
        if rotation == [0.0; 4] {
            return Err(Error::ZeroQuaternion.to_string());
        }
        let (translation, scale) =
            (numbers(&self.translation, "translation", [0.0; 3])?, numbers(&self.scale, "scale", [1.0; 3])?);
        Ok(Trs { translation: translation.into(), rotation: rotation.into(), scale: scale.into(), residual: 0.0 }
            .to_matrix())
    }
}

fn numbers<const N: usize>(value: &Value, field: &str, default: [f64; N]) -> Result<[f64; N], String> {
    let given = || Vec::<f64>::deserialize(value).ok()?.try_into().ok();
    if value.is_null() { Ok(default) } else { given().ok_or_else(|| format!("its {field} is not {N} numbers")) }
}
