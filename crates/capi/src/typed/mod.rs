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
mod projection;
#[cfg(any(not(in_parts), part = "rest"))]
mod rotation;
mod types;

/// What every file here needs.
mod prelude {
    use crate::layout::Matrix;
    use crate::pointer::Mirror;

    pub(super) use super::super::Real;
    pub(super) use super::types::*;
    pub(super) use crate::constants::*;
    pub(super) use crate::layout::Shape;
    pub(super) use crate::pointer::{Ptr, PtrMut};
    pub(super) use crate::status::{Outcome, status, status_passed_on};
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

    /// For a function whose short path costs less than passing it a matrix through memory. Each layout gets its own copy.
    #[inline(always)]
    pub(super) fn fill_from_matrix<C: Mirror, M: Matrix<Real>>(
        out: PtrMut<C>,
        m: Ptr<Real>,
        layout: pdec_layout,
        decompose: impl Fn(&M) -> Result<C::Rust, pd::Error>,
    ) -> pdec_status {
        status_passed_on(
            #[inline(always)]
            || {
                let (out, shape, m) = (out.required()?, Shape::of(layout)?, m.required()?);
                Ok(shape.specialized_apart(
                    #[inline(always)]
                    move |shape| Ok(decompose(&M::read(shape, m)).map(|parts| out.write(parts))?),
                ))
            },
        )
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
