//! The command line.

use clap::{Parser, ValueEnum};
use encoding_rs::Encoding;
use std::path::PathBuf;

const DETAILS: &str = "\
Reads 4x4, 3x4, 3x3 and 2x3 matrices: bare, in tables, in JSON, YAML, XML and .npy files, or as NumPy, MATLAB, C, glm,
Blender, USD, Godot, CSS, SVG and others write them. Of a .gltf or .glb file it takes every node's world matrix.
For pasted code, the order of the numbers is a best guess: each result names it, and --order settles it.
Standard error gets the faults, notes on doubtful input, and a count of the numbers that are in no matrix or label.

Example:  echo 'matrix(0, 2, -3, 0, 7, 8)' | decompose

Exit status: 0 if there was no fault, though there may be notes; 1 after a fault, or for a file with no matrix;
2 for a bad command line.";

/// Says what a matrix does: its translation, rotation, scale, shear and perspective.
#[derive(Parser)]
#[command(name = "decompose", version, after_help = DETAILS)]
pub struct Options {
    /// Files to read, or - for standard input. With none, it reads a pipe or a redirected file, or else shows an example
    pub files: Vec<PathBuf>,
    /// Print one JSON object a line, and nothing else
    #[arg(long)]
    pub json: bool,
    /// Which decomposition to show
    #[arg(long, value_enum, default_value_t = Parts::Trs)]
    pub parts: Parts,
    /// The depths that a projection gives its near and far planes
    #[arg(long, value_enum)]
    pub depth: Option<Depth>,
    /// List only the matrices that are sheared, mirrored, singular or have perspective
    #[arg(long)]
    pub odd: bool,
    /// How the numbers run. By columns, a translation comes last. Not for glTF
    #[arg(long, value_enum)]
    pub order: Option<Order>,
    /// The size of the matrices, where rows follow each other with no gap or labels are numbers
    #[arg(long, value_enum)]
    pub shape: Option<Shape>,
    /// Take a 3x3 matrix as a homogeneous transform of the plane
    #[arg(long = "2d")]
    pub planar: bool,
    /// The decimal mark of a table, where 1,234 could mean two things
    #[arg(long, value_enum)]
    pub decimal: Option<Decimal>,
    /// The text's encoding, such as windows-1251, if it is not Unicode
    #[arg(long, value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
    /// Scale and shear below this do not change a matrix's kind
    #[arg(long, default_value_t = 1e-3, value_parser = tolerance)]
    pub tolerance: f64,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Parts {
    Trs,
    Affine,
    Polar,
    Svd,
    Camera,
    Projection,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Depth {
    /// -1 and 1
    Opengl,
    /// 0 and 1, as in Metal, Vulkan and WebGPU too
    Direct3d,
    /// 1 and 0
    Reversed,
    /// 1 and -1
    ReversedOpengl,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Order {
    #[value(alias = "row", alias = "row-major")]
    Rows,
    #[value(alias = "column", alias = "cols", alias = "column-major")]
    Columns,
    /// The linear part by rows, and then the translation
    RowsThenTranslation,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Shape {
    #[value(name = "4x4")]
    Full,
    #[value(name = "3x4")]
    Affine,
    #[value(name = "3x3")]
    Linear,
    #[value(name = "2x3")]
    Planar,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Decimal {
    Point,
    Comma,
}

impl Order {
    pub fn name(self) -> &'static str {
        match self {
            Self::Rows => "rows",
            Self::Columns => "columns",
            Self::RowsThenTranslation => "rows-then-translation",
        }
    }
}

impl Depth {
    /// Of the near and the far plane.
    pub fn range(self) -> [f64; 2] {
        match self {
            Self::Opengl => [-1.0, 1.0],
            Self::Direct3d => [0.0, 1.0],
            Self::Reversed => [1.0, 0.0],
            Self::ReversedOpengl => [1.0, -1.0],
        }
    }
}

impl Shape {
    /// Rows and columns.
    pub fn size(self) -> (usize, usize) {
        match self {
            Self::Full => (4, 4),
            Self::Affine => (3, 4),
            Self::Linear => (3, 3),
            Self::Planar => (2, 3),
        }
    }

    pub fn count(self) -> usize {
        self.size().0 * self.size().1
    }

    pub fn with_count(count: usize) -> Option<Self> {
        Self::value_variants().iter().copied().find(|shape| shape.count() == count)
    }
}

fn encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(name.as_bytes()).ok_or("try a name such as utf-8, windows-1252 or shift_jis")
}

fn tolerance(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|share| (0.0..1.0).contains(share)).ok_or("it must be a number from 0 to below 1")
}
