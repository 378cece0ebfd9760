//! Translation, rotation and scale.

use super::prelude::*;
use crate::factor::{Trs, TrsJob, decomp_trs, hinted_signs};
use crate::kernel::{Orthogonal, Triage};
use crate::lane::{Lane, update};
use crate::math::{Mat3, Mat4, Quat, Vec3};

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
        TrsParts { matrices: self.matrices, scale_hints, parts: parts.into() }.run(self.batch).map(drop)
    }
}

flat!(Trs);

struct TrsParts<'a, T> {
    matrices: Matrices<'a, T>,
    scale_hints: Option<&'a [Vec3<T>]>,
    parts: Slots<'a, T, Trs<T>>,
}

compiled_here!(TrsParts);

impl<T: Real> BatchFunction<T> for TrsParts<'_, T> {
    #[inline(always)]
    fn arrays(&self) -> [Option<Extent<'_, T>>; 4] {
        [
            self.matrices.extent(),
            self.scale_hints.and_then(|hints| Extent::of_input(hints.len())),
            self.parts.extent(),
            None,
        ]
    }

    fn single(&self, item: Item) -> Result<bool, Error> {
        let hint = self.scale_hints.map(|hints| item_of(hints, item));
        decomp_trs(&self.matrices.transform(item), hint).map(|trs| self.parts.write(item, &trs))
    }

    fn tile<V: Vector<Element = T>>(&self, pass: &mut Pass<'_>) {
        let (input, translation) = (&mut Surveyed::<V>::empty(), &mut V::empty_tile());
        pass.load::<V, Orthogonal>(&self.matrices, input, Some(translation));
        let signs = &if let Some(hints) = self.scale_hints {
            let loaded = &mut V::empty_tile();
            pass.load_quads::<0, V, _>(hints, loaded);
            let signs = take_out_mirrors(pass, &mut input.m, loaded);
            input.survey = Orthogonal::survey_each(&input.m);
            signs
        } else {
            no_mirrors(translation)
        };
        run_job(&TrsJob { translation, signs }, &mut input.m, &mut input.survey, Storing(pass, &self.parts));
    }
}

/// Multiplies the columns by the signs of the hints' x, y and z, and gives those signs.
#[inline(always)]
pub(crate) fn take_out_mirrors<L: Lane>(
    scheduler: &mut impl Scheduler,
    m: &mut Tile<L, Mat3<L>>,
    hints: &Tile<L, Quat<L>>,
) -> Tile<L, Vec3<L>> {
    scheduler.doubt(lanes!(|hints| !hints.xyz().finite()));
    let signs = stage!(|hints| hinted_signs(hints.xyz()));
    update!(|m, signs| *m = m.scale_columns(*signs));
    signs
}

/// The signs where there are no hints, for as many items as another tile has.
#[inline(always)]
pub(crate) fn no_mirrors<L: Lane>(_any: &Tile<L, Vec3<L>>) -> Tile<L, Vec3<L>> {
    stage!(|_any| Vec3::splat(L::one()))
}
