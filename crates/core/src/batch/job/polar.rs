//! The polar factors.

use super::prelude::*;
use crate::factor::{Polar, shared_polar_decomp};
#[cfg(vectors)]
use crate::kernel::ForPolar;
#[cfg(vectors)]
use crate::kernel::{normalize, polar_rotation};
#[cfg(vectors)]
use crate::lane::Tile;
use crate::math::Mat3;

impl Batch {
    /// [`try_polar_decomp`](crate::try_polar_decomp) of each matrix.
    ///
    /// ```
    /// use polar_decomp::{Batch, Mat3, Polar, polar_decomp};
    ///
    /// let shear = Mat3::from_rows([[1.0, 0.5, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0_f64]]);
    /// let mut factors = [Polar::default(); 20];
    /// Batch::new().polar_decomp(&[shear; 20], &mut factors)?;
    /// assert_eq!(factors, [polar_decomp(&shear); 20]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn polar_decomp<T: Real>(self, matrices: &[Mat3<T>], factors: &mut [Polar<T>]) -> Result<(), BatchError> {
        let work = Work::new(self.over(matrices).linear_parts(), Output::new(factors).array());
        PolarFactors::run(self, &work).map(drop)
    }
}

impl<T: Real> BatchOver<'_, T> {
    /// [`Batch::polar_decomp`], with each factor in an array of its own. Without `s`, nothing overflows.
    #[inline]
    pub fn polar_decomp(self, q: Output<'_, Mat3<T>>, s: Option<Output<'_, Mat3<T>>>) -> Result<(), BatchError> {
        let mut work = Work::new(self.linear_parts(), q.array());
        work.outputs[1] = s.map(Output::array);
        PolarFactors::run(self.batch, &work).map(drop)
    }
}

flat!(Polar);
job!(PolarFactors);

#[inline(always)]
fn wants_stretch<T: Real>(work: &Work<T>) -> bool {
    !work.is_split() || work.outputs[1].is_some()
}

impl Job for PolarFactors {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        let polar = shared_polar_decomp(&item.linear());
        Error::NonFinite.unless(polar.sign.finite())?;
        Error::Overflow.unless(!wants_stretch(item.work) || polar.s.finite()).map(|()| item.write(&polar))
    }

    #[cfg(vectors)]
    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        pass.with_linear::<V, ForPolar>(|pass, m, survey| match pass.path(m) {
            Path::Short => store(pass, &stage!(|m, survey| Polar::short(m, survey))),
            Path::General => {
                let rough = polar_rotation(m, survey, |ill| pass.put_off(ill));
                if pass.work.is_split() {
                    store(pass, &Polar::general(&rough, m, survey));
                } else {
                    pass.store(lazy!(|rough, m, survey| Polar::from_rough(rough, m, survey)));
                }
            }
            Path::Total => {
                let original = normalize(m, survey, None);
                let polar = Polar::total(m, survey, &original);
                if wants_stretch(pass.work) {
                    pass.overflowed = lanes!(|polar| !polar.s.finite());
                }
                store(pass, &polar);
            }
        });
    }
}

#[cfg(vectors)]
#[inline(always)]
fn store<V: Vector>(pass: &mut Pass<'_, V::Element>, polar: &Tile<V, Polar<V>>) {
    if pass.work.is_split() {
        pass.store_factor(0, polar, |polar| &polar.q);
        pass.store_factor(1, polar, |polar| &polar.s);
    } else {
        pass.store(lazy!(|polar| *polar));
    }
}
