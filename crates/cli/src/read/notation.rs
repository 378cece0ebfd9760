//! The notations that have an order of their own.
//!
//! A library for row vectors that prints its rows is "by columns" here: its translation comes last.

use crate::read::prelude::*;
use Order::{Columns, Rows, RowsThenTranslation};

pub struct Notation {
    pub title: &'static str,
    /// Parted by spaces. A type or a function has the name, alone or after `.` or `::`. One that ends in `:` is a key,
    /// and one in angle brackets an XML element.
    names: &'static str,
    /// The order of a list of lists, and that of one list.
    nested: Option<Order>,
    flat: Option<Order>,
    /// How many numbers it may have.
    pub counts: &'static [usize],
}

/// The title of names that several tools use.
const SHARED: &str = "most tools";

impl Notation {
    pub fn is_known(&self) -> bool {
        !self.title.is_empty()
    }

    /// The form of lists of `width` in a list.
    pub fn nested_form(&self, width: usize) -> Form {
        self.nested.map_or(Form::Groups(width), |order| Form::Known(order, self.title, Some(width)))
    }

    /// The form of one list, which is wrapped at `width`.
    pub fn flat_form(&self, width: Option<usize>) -> Option<Form> {
        let known = |order| Form::Known(order, self.title, None);
        self.flat.map(|order| if self.title == SHARED { Form::Likely(order, width) } else { known(order) })
    }
}

const ANY: &[usize] = &[16, 12, 9, 6];

const fn row(title: &'static str, names: &'static str, order: Order, counts: &'static [usize]) -> Notation {
    Notation { title, names, nested: Some(order), flat: Some(order), counts }
}

const NOTATIONS: &[Notation] = &[
    row("NumPy", "np.array numpy.array jnp.array np.matrix asarray np.float32 np.float64", Rows, ANY),
    row("PyTorch", "tensor FloatTensor DoubleTensor tf.Tensor tf.constant", Rows, ANY),
    row(SHARED, "array matrix mat float32 float64 Tensor constant Affine <matrix> <bind_shape_matrix>", Rows, ANY),
    Notation { flat: None, ..row(SHARED, "Matrix Array", Rows, ANY) },
    Notation { flat: Some(RowsThenTranslation), nested: None, ..row(SHARED, "Transform", Rows, ANY) },
    Notation { flat: Some(Columns), ..row("Java", "AffineTransform", Rows, ANY) },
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
    row("USD", "matrix4d matrix3d Gf.Matrix4d Gf.Matrix4f Gf.Matrix3d GfMatrix4d", Columns, &[16, 9]),
    row("USD", "xformOp:transform:", Columns, &[16, 9]),
    row("Maya", "MMatrix MFloatMatrix", Columns, &[16]),
    row("Houdini", "hou.Matrix4 hou.Matrix3", Columns, &[16, 9]),
    row("3ds Max", "matrix3", Columns, &[12]),
    row("Imath", "M44f M44d M33f M33d", Columns, &[16, 9]),
    row("DirectXMath", "XMMATRIX XMMatrixSet XMFLOAT4X4 XMFLOAT4X3 XMFLOAT3X3 D3DXMATRIX", Columns, ANY),
    row("Unreal", "FMatrix", Columns, &[16]),
    Notation { nested: None, ..row("three.js", "elements:", Columns, &[16, 9]) },
    row("the DOM", "DOMMatrix", Columns, &[16, 6]),
    Notation { flat: Some(RowsThenTranslation), ..row("Godot", "Transform3D", Columns, &[12]) },
    Notation { flat: Some(Rows), ..row("Godot", "Basis", Columns, &[9]) },
    row("Godot", "Transform2D", Columns, &[6]),
    row("COLLADA", "<COLLADA>", Rows, ANY),
];

/// Square brackets whose rows are parted by semicolons, or whose numbers by no commas.
pub const MATLAB: &Notation = &row("NumPy and MATLAB", "", Rows, ANY);

/// A type or a function that is not in the table, and may take columns.
pub const UNKNOWN: &Notation = &Notation { nested: None, flat: None, ..row("", "", Rows, ANY) };

/// Lists under these keys, in this order, are the images of the axes.
pub const AXES: &Notation = &row("its axes' names", "", Columns, ANY);
pub const AXIS_KEYS: [&str; 4] = ["x_axis y_axis z_axis w_axis", "X Y Z O", "c0 c1 c2 c3", "col0 col1 col2 col3"];

/// Arguments and methods of an array that leave its numbers and their order alone.
const HARMLESS: &str =
    "dtype device grad_fn requires_grad shape name .reshape .view .astype .float .double .to .cpu .cuda .finished";

/// Keys whose lists have a matrix's size only by chance. Their numbers are counted as left out.
const NO_MATRIX: &str = "aabb bound box color colour corner covariance distortion extent indices point position vert";

fn has(names: &str, wanted: impl Fn(&str) -> bool) -> bool {
    names.split(' ').any(|name| !name.is_empty() && wanted(name))
}

pub fn of_name(word: &str) -> Option<&'static Notation> {
    let is_it = |name: &str| word.strip_suffix(name).is_some_and(|path| path.is_empty() || path.ends_with(['.', ':']));
    NOTATIONS.iter().filter(|_| !word.is_empty()).find(|notation| has(notation.names, is_it))
}

/// The same for a word that does not touch the bracket. It must not be a word of prose, as `Transform` is.
pub fn of_type(word: &str) -> Option<&'static Notation> {
    of_name(word).filter(|it| it.title != SHARED && word.chars().skip(1).any(|c| c.is_uppercase() || c.is_numeric()))
}

/// The same for the word before a variable's name, where any type of matrix counts.
pub fn of_declared(word: &str) -> Option<&'static Notation> {
    let is_type = word.contains("::") || word.to_lowercase().contains("mat") && word.contains(char::is_numeric);
    of_type(word).or(is_type.then_some(UNKNOWN))
}

pub fn of_key(key: &str) -> Option<&'static Notation> {
    NOTATIONS.iter().find(|notation| has(notation.names, |name| name.strip_suffix(':') == Some(key)))
}

/// Whether a word may stand between a type and its bracket, as in `mat3 const m(` and `mat3x3<f32>(`.
pub fn is_qualifier(word: &str) -> bool {
    has("const f16 f32 float double", |qualifier| qualifier == word)
}

pub fn is_harmless(name: &str) -> bool {
    has(HARMLESS, |harmless| harmless == name)
}

/// Whether a key says that its list is something else.
pub fn denies_matrix(key: &str) -> bool {
    has(NO_MATRIX, |word| key.to_lowercase().contains(word)) && !names_matrix(key)
}

pub fn names_matrix(key: &str) -> bool {
    has("matrix transform affine xform warp pose extrinsic", |word| key.to_lowercase().contains(word))
}

/// Whether a list under this key, such as `R` or `c2w`, needs no note that it may be something else.
pub fn vouches(key: &str) -> bool {
    key.len() <= 3 || names_matrix(key) || key.to_lowercase().contains("rotation")
}
