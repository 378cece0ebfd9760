//! Translation, rotation and scale.

use super::prelude::*;
#[cfg(vectors)]
use crate::factor::{Flattened, hinted_signs};
use crate::factor::{Trs, decomp_trs};
#[cfg(vectors)]
use crate::kernel::{Axes, ForAxes, Look};
#[cfg(vectors)]
use crate::kernel::{normalize, polar_rotation};
#[cfg(vectors)]
use crate::lane::{Block, Tile, update};
#[cfg(vectors)]
use crate::math::Quat;
use crate::math::{Mat4, Vec3};

impl Batch {
    /// [`decomp_trs`](crate::decomp_trs) of each matrix, with one hint for each or none.
    ///
    /// ```
    /// use polar_decomp::{Batch, Trs, Vec3};
    ///
    /// let authored = Trs { scale: Vec3::new(-1.0, -2.0, 4.0_f32), ..Default::default() };
    /// let mut parts = [Trs::default(); 20];
    /// Batch::new().decomp_trs(&[authored.to_matrix(); 20], Some(&[authored.scale; 20]), &mut parts)?;
    /// assert_eq!(parts, [authored; 20]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn decomp_trs<T: Real>(
        self,
        matrices: &[Mat4<T>],
        scale_hints: Option<&[Vec3<T>]>,
        parts: &mut [Trs<T>],
    ) -> Result<(), BatchError> {
        self.over(matrices).decomp_trs(scale_hints, Output::new(parts))
    }
}

impl<T: Real> BatchOver<'_, T> {
    /// [`Batch::decomp_trs`].
    #[inline]
    pub fn decomp_trs(self, scale_hints: Option<&[Vec3<T>]>, parts: Output<'_, Trs<T>>) -> Result<(), BatchError> {
        let beside = scale_hints.map(|hints| Array::of(hints));
        TrsParts::run(self.batch, &Work { beside, ..Work::new(self.transforms(), parts.array()) }).map(drop)
    }
}

flat!(Trs);
job!(TrsParts);

impl Job for TrsParts {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        decomp_trs(&item.transform(), item.beside()).map(|trs| item.write(&trs))
    }

    #[cfg(vectors)]
    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        pass.with_beside::<V>(|pass, hints| {
            pass.with_transforms::<V, ForAxes>(|pass, m, survey, t| {
                if let Some(hints) = hints {
                    pass.doubtful |= lanes!(|hints| !hints.finite());
                    update!(|m, hints| *m = m.scale_columns(hinted_signs(hints.xyz())));
                    *survey = ForAxes::each(m);
                }
                let parts = match pass.path(m) {
                    Path::Short => {
                        let parts = lazy!(|m, survey| Flattened::exact(survey.rotation_and_lengths(m)));
                        return pass.store(finished(parts, survey, hints, t));
                    }
                    Path::General => Flattened::general(&polar_rotation(m, survey, |ill| pass.put_off(ill)), m, survey),
                    Path::Total => {
                        let original = normalize(m, survey, Some(Axes::Any));
                        let parts = Flattened::total(m, survey, &original);
                        pass.overflowed = lanes!(|parts| !parts.scale.finite());
                        parts
                    }
                };
                pass.store(finished(lazy!(|parts| *parts), survey, hints, t));
            })
        });
    }
}

/// The last stage, which puts the mirrors back.
#[cfg(vectors)]
#[inline(always)]
fn finished<V: Vector>(
    parts: impl Fn(Block) -> Flattened<V>,
    survey: &Tile<V, Survey<V>>,
    hints: Option<&Tile<V, Quat<V>>>,
    translation: &Tile<V, Vec3<V>>,
) -> impl Fn(Block) -> Trs<V> {
    #[inline(always)]
    move |block| {
        let (parts, mut signs) = (parts(block), None);
        if let Some(hints) = hints {
            signs = Some(hinted_signs(hints[block].xyz()));
        }
        parts.finished(survey[block].orientation.f, signs, translation[block])
    }
}
