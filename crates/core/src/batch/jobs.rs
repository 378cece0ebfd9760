//! Each batch function as a [`Job`]: its single call, and its kernel between a load and a store.

use super::{extras::Extras, run::Job};
#[cfg(vectors)]
use super::{run::Done, transpose};
#[cfg(vectors)]
use crate::math::{Mask, wide::Vector};
#[cfg(vectors)]
use crate::rotation::{iterate, nearest_lanes};
use crate::{AffineParts, Error, Mat3, Mat4, Polar, Quat, Real, Svd, Trs};

/// Writes the result, or `on_failure`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn deliver<O>(result: Result<O, Error>, output: &mut O, on_failure: impl FnOnce() -> O) -> Result<bool, Error> {
    match result {
        Ok(value) => *output = value,
        Err(cause) => {
            *output = on_failure();
            return Err(cause);
        }
    }
    Ok(true)
}

#[cfg(vectors)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn done<V: Vector>(succeeded: V::Mask) -> Done<V> {
    Done { succeeded, converged: succeeded }
}

#[derive(Clone, Copy)]
pub(super) struct Affine;

impl<T: Real> Job<T> for Affine {
    type Input = Mat4<T>;
    type Output = AffineParts<T>;

    #[inline]
    fn single(self, _: &mut Extras<'_, T>, a: &Mat4<T>, parts: &mut AffineParts<T>) -> Result<bool, Error> {
        deliver(crate::try_decomp_affine(a), parts, AffineParts::nan)
    }

    #[cfg(vectors)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn block<V: Vector<Element = T>>(
        self,
        extras: &mut Extras<'_, T>,
        inputs: &[Mat4<T>],
        outputs: &mut [AffineParts<T>],
    ) -> Done<V> {
        let a = extras.order.apply(transpose::load_mat4::<V>(inputs));
        let affine = a.has_affine_bottom_row();
        let (parts, finite) = AffineParts::of(&a);
        transpose::store_affine(&parts, outputs);
        done(finite & affine & parts.k.xyz().greatest().finite())
    }
}

#[derive(Clone, Copy)]
pub(super) struct PolarFactors;

impl<T: Real> Job<T> for PolarFactors {
    type Input = Mat3<T>;
    type Output = Polar<T>;

    #[inline]
    fn single(self, _: &mut Extras<'_, T>, m: &Mat3<T>, polar: &mut Polar<T>) -> Result<bool, Error> {
        deliver(crate::try_polar_decomp(m), polar, Polar::nan)
    }

    #[cfg(vectors)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn block<V: Vector<Element = T>>(
        self,
        extras: &mut Extras<'_, T>,
        inputs: &[Mat3<T>],
        outputs: &mut [Polar<T>],
    ) -> Done<V> {
        let (polar, finite) = Polar::of(&extras.order.apply(transpose::load_mat3::<V>(inputs)));
        transpose::store_polar(&polar, outputs);
        done(finite & polar.s.finite())
    }
}

/// Q as the output, and S among the extras if it is wanted. Q alone cannot overflow.
#[derive(Clone, Copy)]
pub(super) struct PolarApart;

impl<T: Real> Job<T> for PolarApart {
    type Input = Mat3<T>;
    type Output = Mat3<T>;

    #[inline]
    fn single(self, extras: &mut Extras<'_, T>, m: &Mat3<T>, q: &mut Mat3<T>) -> Result<bool, Error> {
        let mut polar = Polar::default();
        let result = match crate::try_polar_decomp(m) {
            Err(Error::Overflow) if extras.stretches.is_empty() => Ok(crate::factor::shared_polar_decomp(m)),
            result => result,
        };
        let result = deliver(result, &mut polar, Polar::nan);
        *q = extras.order.apply(polar.q);
        if let Some(s) = extras.stretches.first_mut() {
            *s = polar.s;
        }
        result
    }

    #[cfg(vectors)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn block<V: Vector<Element = T>>(
        self,
        extras: &mut Extras<'_, T>,
        inputs: &[Mat3<T>],
        outputs: &mut [Mat3<T>],
    ) -> Done<V> {
        let (polar, finite) = Polar::of(&extras.order.apply(transpose::load_mat3::<V>(inputs)));
        transpose::store_mat3(&extras.order.apply(polar.q), outputs);
        let Some(stretches) = extras.stretches.get_mut(..V::WIDTH) else { return done(finite) };
        transpose::store_mat3(&polar.s, stretches);
        done(finite & polar.s.finite())
    }
}

#[derive(Clone, Copy)]
pub(super) struct TrsParts;

impl<T: Real> Job<T> for TrsParts {
    type Input = Mat4<T>;
    type Output = Trs<T>;

    #[inline]
    fn single(self, extras: &mut Extras<'_, T>, a: &Mat4<T>, trs: &mut Trs<T>) -> Result<bool, Error> {
        deliver(crate::decomp_trs(a, extras.scale_hints.first().copied()), trs, Trs::nan)
    }

    #[cfg(vectors)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn block<V: Vector<Element = T>>(
        self,
        extras: &mut Extras<'_, T>,
        inputs: &[Mat4<T>],
        outputs: &mut [Trs<T>],
    ) -> Done<V> {
        let hints = extras.scale_hints;
        let hint = if hints.is_empty() { None } else { Some(transpose::load_padded_vec3::<V>(hints)) };
        let (trs, succeeded) = Trs::of(&extras.order.apply(transpose::load_mat4::<V>(inputs)), hint);
        transpose::store_trs(&trs, outputs);
        done(succeeded)
    }
}

#[derive(Clone, Copy)]
pub(super) struct SvdFactors;

impl<T: Real> Job<T> for SvdFactors {
    type Input = Mat3<T>;
    type Output = Svd<T>;

    #[inline]
    fn single(self, extras: &mut Extras<'_, T>, m: &Mat3<T>, svd: &mut Svd<T>) -> Result<bool, Error> {
        deliver(crate::svd(m).map(|svd| extras.order.apply(svd)), svd, Svd::nan)
    }

    #[cfg(vectors)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn block<V: Vector<Element = T>>(
        self,
        extras: &mut Extras<'_, T>,
        inputs: &[Mat3<T>],
        outputs: &mut [Svd<T>],
    ) -> Done<V> {
        let (svd, finite) = Svd::of(&extras.order.apply(transpose::load_mat3::<V>(inputs)));
        transpose::store_svd(&extras.order.apply(svd), outputs);
        done(finite & svd.sigma.x.finite())
    }
}

#[derive(Clone, Copy)]
pub(super) struct Nearest;

impl<T: Real> Job<T> for Nearest {
    type Input = Mat3<T>;
    type Output = Quat<T>;

    #[inline]
    fn single(self, _: &mut Extras<'_, T>, m: &Mat3<T>, q: &mut Quat<T>) -> Result<bool, Error> {
        deliver(crate::nearest_rotation(m), q, || Quat::splat(T::from_f64(f64::NAN)))
    }

    #[cfg(vectors)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn block<V: Vector<Element = T>>(
        self,
        extras: &mut Extras<'_, T>,
        inputs: &[Mat3<T>],
        outputs: &mut [Quat<T>],
    ) -> Done<V> {
        let (q, finite) = nearest_lanes(&extras.order.apply(transpose::load_mat3::<V>(inputs)), None);
        transpose::store_quat(q, outputs);
        done(finite)
    }
}

#[derive(Clone, Copy)]
pub(super) struct NearestFrom;

impl<T: Real> Job<T> for NearestFrom {
    type Input = Mat3<T>;
    type Output = Quat<T>;

    #[inline]
    fn single(self, _: &mut Extras<'_, T>, m: &Mat3<T>, q: &mut Quat<T>) -> Result<bool, Error> {
        *q = crate::nearest_rotation_from(m, *q)?;
        Ok(true)
    }

    #[cfg(vectors)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn block<V: Vector<Element = T>>(
        self,
        extras: &mut Extras<'_, T>,
        inputs: &[Mat3<T>],
        outputs: &mut [Quat<T>],
    ) -> Done<V> {
        let last = transpose::load_quat::<V>(outputs);
        let (q, finite) = nearest_lanes(&extras.order.apply(transpose::load_mat3::<V>(inputs)), Some(last));
        let succeeded = finite & last.finite() & V::zero().below(last.size());
        transpose::store_quat(succeeded.select(q, last), outputs);
        done(succeeded)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Extract {
    pub max_iterations: u32,
}

impl<T: Real> Job<T> for Extract {
    type Input = Mat3<T>;
    type Output = Quat<T>;

    #[inline]
    fn single(self, _: &mut Extras<'_, T>, m: &Mat3<T>, q: &mut Quat<T>) -> Result<bool, Error> {
        let extraction = crate::extract_rotation(m, *q, self.max_iterations)?;
        *q = extraction.rotation;
        Ok(extraction.converged)
    }

    #[cfg(vectors)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn block<V: Vector<Element = T>>(
        self,
        extras: &mut Extras<'_, T>,
        inputs: &[Mat3<T>],
        outputs: &mut [Quat<T>],
    ) -> Done<V> {
        let start = transpose::load_quat::<V>(outputs);
        let result = iterate(&extras.order.apply(transpose::load_mat3::<V>(inputs)), start, self.max_iterations);
        transpose::store_quat(result.valid.select(result.rotation, start), outputs);
        Done { succeeded: result.valid, converged: result.converged }
    }
}
