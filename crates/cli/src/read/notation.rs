//! The notations that have an order of their own. To teach the command another, add a row.
//!
//! A library for row vectors that prints its rows is "by columns" here: its translation comes last.

use crate::options::Order::{self, Columns, Rows, RowsThenTranslation};

pub struct Notation {
    pub title: &'static str,
    /// Parted by spaces. A type or a function has the name, alone or after `.` or `::`. One that ends in `:` is a key,
    /// and one in angle brackets an XML element.
    names: &'static str,
    /// The order of a list of lists, and that of one list.
    pub nested: Option<Order>,
    pub flat: Option<Order>,
    /// How many numbers it may have.
    pub counts: &'static [usize],
}

const ANY: &[usize] = &[16, 12, 9, 6];

const fn row(title: &'static str, names: &'static str, order: Order, counts: &'static [usize]) -> Notation {
    Notation { title, names, nested: Some(order), flat: Some(order), counts }
}

const fn by_rows_if_nested(title: &'static str, names: &'static str, flat: Option<Order>) -> Notation {
    Notation { flat, ..row(title, names, Rows, ANY) }
}

const NOTATIONS: &[Notation] = &[
    row("NumPy", "array asarray matrix mat float32 float64", Rows, ANY),
    row("PyTorch", "tensor Tensor FloatTensor DoubleTensor constant", Rows, ANY),
    by_rows_if_nested("Blender", "Matrix", None),
    by_rows_if_nested("JAX", "Array", None),
    by_rows_if_nested("Java", "AffineTransform", Some(Columns)),
    row("rasterio", "Affine", Rows, &[6, 9]),
    row("glm and GLSL", "mat4 dmat4 mat4x4 dmat4x4 mat4x4f", Columns, &[16]),
    row("glm and GLSL", "mat3 dmat3 mat3x3 dmat3x3 mat3x3f", Columns, &[9]),
    row("glm and GLSL", "mat4x3 dmat4x3 mat4x3f", Columns, &[12]),
    row("glm and GLSL", "mat3x2 dmat3x2 mat3x2f", Columns, &[6]),
    // These have more rows than columns.
    row("glm and GLSL", "mat3x4 dmat3x4 mat3x4f mat2x3 dmat2x3 mat2x3f", Columns, &[]),
    row("glam", "from_cols from_cols_array from_cols_array_2d from_columns from_column_slice columns:", Columns, ANY),
    row("its constructor", "from_rows from_row_slice rows:", Rows, ANY),
    row("Apple's simd", "simd_float4x4 simd_double4x4 simd_float3x3 simd_double3x3 simd_float4x3", Columns, ANY),
    row("Core Graphics", "CATransform3D CGAffineTransform CGAffineTransformMake SCNMatrix4", Columns, ANY),
    row(
        "USD",
        "matrix4d matrix3d Gf.Matrix4d Gf.Matrix4f Gf.Matrix3d GfMatrix4d xformOp:transform:",
        Columns,
        &[16, 9],
    ),
    row("Maya", "MMatrix MFloatMatrix", Columns, &[16]),
    row("Houdini", "hou.Matrix4 hou.Matrix3", Columns, &[16, 9]),
    row("3ds Max", "matrix3", Columns, &[12]),
    row("Imath", "M44f M44d M33f M33d", Columns, &[16, 9]),
    row("DirectXMath", "XMMATRIX XMMatrixSet XMFLOAT4X4 XMFLOAT4X3 XMFLOAT3X3 D3DXMATRIX", Columns, ANY),
    row("Unreal", "FMatrix", Columns, &[16]),
    row("three.js", "elements:", Columns, &[16, 9]),
    row("the DOM", "DOMMatrix", Columns, &[16, 6]),
    Notation { flat: Some(RowsThenTranslation), ..row("Godot", "Transform3D Transform", Columns, &[12]) },
    Notation { flat: Some(Rows), ..row("Godot", "Basis", Columns, &[9]) },
    row("Godot", "Transform2D", Columns, &[6]),
    row("COLLADA", "<matrix> <bind_shape_matrix>", Rows, ANY),
];

/// Square brackets whose rows are parted by semicolons, or whose numbers by no commas.
pub const MATLAB: &Notation = &row("NumPy and MATLAB", "", Rows, ANY);

/// Lists under these keys, in this order, are the images of the axes.
pub const AXES: &Notation = &row("its axes' names", "", Columns, ANY);
pub const AXIS_KEYS: [&str; 4] = ["x_axis y_axis z_axis w_axis", "X Y Z O", "c0 c1 c2 c3", "col0 col1 col2 col3"];

/// Arguments and methods of an array that leave its numbers and their order alone.
const HARMLESS: &str =
    "dtype device grad_fn requires_grad shape name .reshape .view .astype .float .double .to .cpu .cuda .finished";

/// Keys whose lists have a matrix's size only by chance.
const NO_MATRIX: [&str; 14] = [
    "aabb",
    "bbox",
    "bound",
    "box",
    "color",
    "colour",
    "corner",
    "covariance",
    "distortion",
    "extent",
    "indices",
    "point",
    "position",
    "vert",
];

fn has(names: &str, wanted: impl Fn(&str) -> bool) -> bool {
    names.split(' ').any(|name| !name.is_empty() && wanted(name))
}

pub fn of_name(word: &str) -> Option<&'static Notation> {
    let is_it = |name: &str| word.strip_suffix(name).is_some_and(|path| path.is_empty() || path.ends_with(['.', ':']));
    NOTATIONS.iter().filter(|_| !word.is_empty()).find(|notation| has(notation.names, is_it))
}

pub fn of_key(key: &str) -> Option<&'static Notation> {
    NOTATIONS
        .iter()
        .filter(|_| !key.is_empty())
        .find(|notation| has(notation.names, |name| name.strip_suffix(':') == Some(key)))
}

pub fn is_harmless(name: &str) -> bool {
    has(HARMLESS, |harmless| harmless == name)
}

/// Whether a key says that its list is something else.
pub fn denies_matrix(key: &str) -> bool {
    NO_MATRIX.iter().any(|word| key.to_lowercase().contains(word)) && !names_matrix(key)
}

pub fn names_matrix(key: &str) -> bool {
    let key = key.to_lowercase();
    ["matrix", "transform", "affine", "xform", "warp", "pose", "extrinsic"].iter().any(|word| key.contains(word))
}
