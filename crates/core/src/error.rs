//! Why a call can fail.

use core::fmt;

/// The cause of a failed call.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// An input is NaN or infinite.
    NonFinite,
    /// The input is finite, but a result is too large for the type.
    Overflow,
    /// An affine matrix is needed, and the bottom row is not (0, 0, 0, 1) to 1e-5.
    NotAffine,
    /// An inverse is needed, and the matrix is singular.
    Singular,
    /// Slices that belong together have different lengths.
    LengthMismatch,
    /// There are no keys, points or transforms.
    Empty,
    /// The times of a track's keys do not strictly increase.
    TimesNotIncreasing,
    /// The weights sum to zero.
    ZeroWeight,
    /// A weight of a fit is negative.
    NegativeWeight,
    /// A quaternion that should be a rotation is zero.
    ZeroQuaternion,
    /// The nearest rotation is not unique, so it has no derivative.
    NotUnique,
    /// Matrices in memory are not 3×3, 3×4 or 4×4.
    UnknownShape,
    /// A rotation is needed, and the matrix mirrors. [`decomp_trs`](crate::decomp_trs) takes such a matrix.
    Mirrored,
    /// The parts of a projection would not multiply back. Those of [`decomp_perspective`](crate::decomp_perspective) do.
    IllConditioned,
    /// An Euler sequence is not three of `xyz` or three of `XYZ`, with no axis twice in a row.
    UnknownSequence,
    /// A matrix is no perspective or orthographic projection with the given depths, or a view volume is empty.
    NotProjection,
    /// The depths of the near and the far plane are equal.
    EqualDepths,
    /// An axis is zero.
    ZeroAxis,
    /// A tolerance is negative.
    NegativeTolerance,
    /// A perspective projection is transposed, as a row-vector library holds it.
    TransposedProjection,
}

impl Error {
    /// The text that `Display` prints.
    pub const fn message(self) -> &'static str {
        match self {
            Self::NonFinite => "an input is NaN or infinite",
            Self::Overflow => "a result overflows: it is too large for the floating-point type",
            Self::NotAffine => "the bottom row is not (0, 0, 0, 1): is the layout transposed?",
            Self::Singular => "the matrix is singular, and its inverse is needed",
            Self::LengthMismatch => "the lengths of the arrays differ",
            Self::Empty => "there are no keys, points or transforms",
            Self::TimesNotIncreasing => "the times of the keys do not increase",
            Self::ZeroWeight => "the weights sum to zero",
            Self::NegativeWeight => "a weight is negative",
            Self::ZeroQuaternion => "a quaternion is zero, so it is no rotation",
            Self::NotUnique => "the nearest rotation is not unique, so it has no derivative",
            Self::UnknownShape => "the matrices are not 3x3, 3x4 or 4x4",
            Self::Mirrored => "the matrix mirrors, so it is no rotation: use decomp_trs",
            Self::IllConditioned => "the parts of this projection would not multiply back: use decomp_perspective",
            Self::UnknownSequence => "an Euler sequence is three axes such as zyz or ZYX, with none twice in a row",
            Self::NotProjection => {
                "this is no projection with these depths: is it transposed, combined with a view, \
                 clipped by an oblique near plane, or turned by 90 degrees?"
            }
            Self::EqualDepths => "the depths of the near and the far plane are equal",
            Self::ZeroAxis => "the axis is zero, so it has no direction",
            Self::NegativeTolerance => "the tolerance is negative",
            Self::TransposedProjection => {
                "the projection is transposed: the 1 or -1 of its bottom row is in its last column"
            }
        }
    }

    /// Fails with this cause unless `condition` holds.
    #[inline(always)]
    pub(crate) fn unless(self, condition: impl Into<bool>) -> Result<(), Self> {
        if condition.into() { Ok(()) } else { Err(self) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}

impl core::error::Error for Error {}
