//! The words in which the functions are declared.

pub(crate) use super::super::Real;
pub(crate) use super::types::*;
pub(crate) use crate::backend::{are_finite, euler_order, is_finite, pd, pdec_euler_order, sample_each, with_sequence};
pub(crate) use crate::checks::check_extent;
pub(crate) use crate::constants::*;
pub(crate) use crate::layout::{Shape, pdec_layout, pdec_layout_2d};
pub(crate) use crate::pointer::{Place, Ptr, PtrMut, Source, size_t, uint32_t};
pub(crate) use crate::status::{Failure, Outcome, require};
pub(crate) use core::ffi::c_char;

// What a `float *` or a `double *` points to. The tests make their arguments by these names.

/// The first number of a matrix, in the function's layout.
pub(crate) type Matrix = Real;
/// The first number of a packed square matrix, in that layout's row or column order.
pub(crate) type Factor = Real;
pub(crate) type Vec2 = pd::Vec2<Real>;
pub(crate) type Vec3 = pd::Vec3<Real>;

#[inline(always)]
pub(crate) fn number(value: f64) -> Real {
    pd::Real::from_f64(value)
}

#[inline(always)]
pub(crate) fn read_matrix<M: crate::structs::Grid<Real>>(m: Ptr<Matrix>, layout: pdec_layout) -> Outcome<M> {
    Ok(Shape::of(layout)?.read_apart(m.required()?))
}

/// The matrix of the six entries that `spect_decomp` reads. It asks for no other.
#[inline(always)]
pub(crate) fn symmetric(at: impl Fn(usize, usize) -> Real) -> pd::Mat3<Real> {
    let (yz, zx, xy) = (at(1, 2), at(2, 0), at(0, 1));
    pd::Mat3::from_cols([[at(0, 0), xy, zx], [xy, at(1, 1), yz], [zx, yz, at(2, 2)]])
}

/// Writes the result of `compute`, which runs only if there is somewhere to write.
#[inline(always)]
pub(crate) fn fill_transform(
    out: PtrMut<Matrix>,
    layout: pdec_layout,
    compute: impl FnOnce() -> Outcome<pd::Mat4<Real>>,
) -> Outcome {
    let (shape, out) = (Shape::of(layout)?, out.required()?);
    shape.write_apart(&compute()?, out);
    Ok(())
}

/// The same for a result that is so quick that passing it through memory would take a good part of the time.
#[inline(always)]
pub(crate) fn fill_quick_transform(
    out: PtrMut<Matrix>,
    layout: pdec_layout,
    compute: impl FnOnce() -> Outcome<pd::Mat4<Real>>,
) -> Outcome {
    let (shape, out) = (Shape::of(layout)?, out.required()?);
    shape.write_specialized(&compute()?, out);
    Ok(())
}

/// [`fill_transform`] in the plane.
#[inline(always)]
pub(crate) fn fill_2d(
    out: PtrMut<Matrix>,
    layout: pdec_layout_2d,
    compute: impl FnOnce() -> Outcome<pd::Mat2x3<Real>>,
) -> Outcome {
    let (shape, out) = (Shape::of_2d(layout)?, out.required()?);
    shape.write(&compute()?, out);
    Ok(())
}
