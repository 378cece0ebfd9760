//! The enumerations of `polar_decomp.h`. They are integers, so that any value from C is safe to look at.
#![allow(non_camel_case_types, reason = "these are the C names")]
#![allow(dead_code, reason = "C programs use them")]

use polar_decomp::EulerOrder;

/// PDEC_OK, or a positive code for the cause of a failure.
pub type pdec_status = i32;

/// The order and size of a 3-D matrix in memory.
pub type pdec_layout = u32;

/// The order and size of a 2-D matrix in memory.
pub type pdec_layout_2d = u32;

/// The order in which turns about the fixed axes are applied.
pub type pdec_euler_order = u32;

/// How a track moves between its keys.
pub type pdec_curve = u32;

/// Success.
pub const PDEC_OK: pdec_status = 0;
/// An input is NaN or infinite.
pub const PDEC_NON_FINITE: pdec_status = 1;
/// The input is finite, but a result is too large for the type.
pub const PDEC_OVERFLOW: pdec_status = 2;
/// An affine matrix is needed, and the bottom row is not (0, 0, 0, 1) to 1e-5.
pub const PDEC_NOT_AFFINE: pdec_status = 3;
/// An inverse is needed, and the matrix is singular.
pub const PDEC_SINGULAR: pdec_status = 4;
/// There are no keys, points or transforms.
pub const PDEC_EMPTY: pdec_status = 5;
/// The times of a track's keys do not strictly increase.
pub const PDEC_TIMES_NOT_INCREASING: pdec_status = 6;
/// The weights sum to zero.
pub const PDEC_ZERO_WEIGHT: pdec_status = 7;
/// A weight of a fit is negative.
pub const PDEC_NEGATIVE_WEIGHT: pdec_status = 8;
/// A quaternion that should be a rotation is zero.
pub const PDEC_ZERO_QUATERNION: pdec_status = 9;
/// The nearest rotation is not unique, so it has no derivative.
pub const PDEC_NOT_UNIQUE: pdec_status = 10;
/// A required pointer is null.
pub const PDEC_NULL_POINTER: pdec_status = 11;
/// The layout is not one that the function knows.
pub const PDEC_UNKNOWN_LAYOUT: pdec_status = 12;
/// The stride is smaller than a matrix, or not a multiple of a number's size.
pub const PDEC_BAD_STRIDE: pdec_status = 13;
/// An Euler order or sequence or a curve is unknown, or a count exceeds the address space.
pub const PDEC_BAD_ARGUMENT: pdec_status = 14;
/// A rotation is needed, and the matrix mirrors. pdec_decomp_trs takes such a matrix.
pub const PDEC_MIRRORED: pdec_status = 15;
/// The parts of a projection would not multiply back. Those of pdec_decomp_perspective do.
pub const PDEC_ILL_CONDITIONED: pdec_status = 16;
/// A matrix is no perspective or orthographic projection with the given depths, or a view volume is empty.
pub const PDEC_NOT_PROJECTION: pdec_status = 17;
/// The depths of the near and the far plane are equal.
pub const PDEC_EQUAL_DEPTHS: pdec_status = 18;
/// An axis is zero.
pub const PDEC_ZERO_AXIS: pdec_status = 19;
/// A tolerance is negative.
pub const PDEC_NEGATIVE_TOLERANCE: pdec_status = 20;
/// A perspective projection is transposed. Pass the other layout.
pub const PDEC_TRANSPOSED_PROJECTION: pdec_status = 21;

/// Translation at 3, 7 and 11: the HMatrix of Decompose.h.
pub const PDEC_ROW_MAJOR_4X4: pdec_layout = 0;
/// Translation at 12, 13 and 14: OpenGL, glTF, glm, Eigen, and row-vector libraries such as DirectXMath and Imath.
pub const PDEC_COL_MAJOR_4X4: pdec_layout = 1;
/// Three rows of four, translation at 3, 7 and 11.
pub const PDEC_ROW_MAJOR_3X4: pdec_layout = 2;
/// Four columns of three, translation at 9, 10 and 11.
pub const PDEC_COL_MAJOR_3X4: pdec_layout = 3;
/// Three rows of three. The translation is read as zero, and not written.
pub const PDEC_ROW_MAJOR_3X3: pdec_layout = 4;
/// Three columns of three. The translation is read as zero, and not written.
pub const PDEC_COL_MAJOR_3X3: pdec_layout = 5;

/// 2-D: two rows of three, translation at 2 and 5.
pub const PDEC_ROW_MAJOR_2X3: pdec_layout_2d = 16;
/// 2-D: three columns of two, translation at 4 and 5, as in SVG and CSS matrix().
pub const PDEC_COL_MAJOR_2X3: pdec_layout_2d = 17;
/// 2-D: two rows of two.
pub const PDEC_ROW_MAJOR_2X2: pdec_layout_2d = 18;
/// 2-D: two columns of two.
pub const PDEC_COL_MAJOR_2X2: pdec_layout_2d = 19;

/// x first, z last: R = Rz Ry Rx.
pub const PDEC_EULER_XYZ: pdec_euler_order = 0;
/// R = Ry Rz Rx.
pub const PDEC_EULER_XZY: pdec_euler_order = 1;
/// R = Rz Rx Ry.
pub const PDEC_EULER_YXZ: pdec_euler_order = 2;
/// R = Rx Rz Ry.
pub const PDEC_EULER_YZX: pdec_euler_order = 3;
/// R = Ry Rx Rz.
pub const PDEC_EULER_ZXY: pdec_euler_order = 4;
/// R = Rx Ry Rz.
pub const PDEC_EULER_ZYX: pdec_euler_order = 5;

/// By the values above.
pub(crate) static EULER_ORDERS: [EulerOrder; 6] =
    [EulerOrder::Xyz, EulerOrder::Xzy, EulerOrder::Yxz, EulerOrder::Yzx, EulerOrder::Zxy, EulerOrder::Zyx];

/// Each key holds until the next.
pub const PDEC_CURVE_STEP: pdec_curve = 0;
/// Each pair of keys moves as in pdec_interpolate.
pub const PDEC_CURVE_LINEAR: pdec_curve = 1;
/// A spline whose velocity, angular too, is continuous.
pub const PDEC_CURVE_CUBIC: pdec_curve = 2;
