//! The functions of `polar_decomp.h` that come in both precisions. The parent module supplies `Real` and `symbol!`.

#[cfg(any(not(in_parts), part = "rest"))]
mod animate;
#[cfg(any(not(in_parts), part = "rest"))]
mod batch;
#[cfg(any(not(in_parts), part = "adapter"))]
mod book;
#[cfg(any(not(in_parts), part = "rest"))]
mod compose;
#[cfg(any(not(in_parts), part = "rest"))]
mod euler;
#[cfg(any(not(in_parts), part = "rest"))]
mod factor;
#[cfg(any(not(in_parts), part = "rest"))]
mod fit;
#[cfg(any(not(in_parts), part = "rest"))]
mod planar;
#[cfg(any(not(in_parts), part = "rest"))]
mod rotation;
mod types;

/// What every file here needs.
mod prelude {
    pub(super) use super::super::Real;
    pub(super) use super::types::*;
    pub(super) use crate::constants::*;
    pub(super) use crate::layout::Shape;
    pub(super) use crate::pointer::{Ptr, PtrMut};
    pub(super) use crate::status::{Outcome, status};
    pub(super) use polar_decomp as pd;

    #[inline(always)]
    pub(super) fn read_transform(m: Ptr<Real>, layout: pdec_layout) -> Outcome<pd::Mat4<Real>> {
        Ok(Shape::of(layout)?.matrix(m.required()?))
    }

    #[inline(always)]
    pub(super) fn read_linear(m: Ptr<Real>, layout: pdec_layout) -> Outcome<pd::Mat3<Real>> {
        Ok(Shape::of(layout)?.matrix(m.required()?))
    }

    #[inline(always)]
    pub(super) fn read_vector(v: Ptr<Real>) -> Outcome<pd::Vec3<Real>> {
        Ok(v.required()?.grouped().read())
    }

    /// Writes the result of `compute`, which runs only if there is somewhere to write.
    #[inline(always)]
    pub(super) fn fill_transform(
        out: PtrMut<Real>,
        layout: pdec_layout,
        compute: impl FnOnce() -> Outcome<pd::Mat4<Real>>,
    ) -> pdec_status {
        status(|| {
            let (shape, out) = (Shape::of(layout)?, out.required()?);
            shape.write_transform(&compute()?, out);
            Ok(())
        })
    }
}
