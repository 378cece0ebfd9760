//! The total path's first stage, which makes any finite matrix one of ordinary size with a known orientation.

use super::aligned::Aligned;
use super::orientation::Orientation;
use super::size::ScaledColumns;
use super::survey::Survey;
use crate::lane::{Lane, Mask, Tile};
use crate::math::{Mat3, Quat, Scale, Vec3};

/// What it takes to answer for a matrix at its true size.
#[derive(Clone, Copy)]
pub(crate) struct TrueSize<L: Lane> {
    /// It restores the matrix as a whole.
    pub scale: Scale<L>,
    /// R and k, where the columns are orthogonal.
    pub aligned: (Quat<L>, Vec3<L>),
}

impl<L: Lane> ScaledColumns<L> {
    /// The orientation, and where the columns are orthogonal.
    #[inline(always)]
    pub fn shape(&self) -> (Orientation<L>, L::Mask) {
        let orthogonal = Aligned::with_gram(&self.m, self.gram).orthogonal();
        (Orientation::trusting(self, orthogonal), orthogonal)
    }

    /// Where they are orthogonal: the rotation of `f` times them, and their true lengths.
    #[inline(always)]
    pub fn rotation_and_lengths(&self, f: L) -> (Quat<L>, Vec3<L>) {
        let (r, k) = Aligned::with_gram(&self.m, self.gram).rotation_and_lengths(f);
        (r, self.restore(k))
    }
}

/// Brings any finite matrices to ordinary size, and surveys them anew.
///
/// With `find_aligned`, those with orthogonal columns become short and get their answer, at each column's own size.
#[inline(always)]
pub(crate) fn rescale<L: Lane>(
    m: &mut Tile<L, Mat3<L>>,
    survey: &mut Tile<L, Survey<L>>,
    find_aligned: bool,
) -> Tile<L, TrueSize<L>> {
    m.rewrite(
        survey,
        #[inline(always)]
        move |m, survey| {
            let columns = ScaledColumns::with_gram(m, survey.gram);
            let (orientation, orthogonal) = columns.shape();
            let short = if find_aligned { orthogonal } else { L::never() };
            let mut size = TrueSize { scale: Scale::identity(), aligned: (Quat::unit(), Vec3::splat(L::one())) };
            if short.any() {
                size.aligned = columns.rotation_and_lengths(orientation.f);
            }
            if !short.all() {
                size.scale = survey.balance(m);
            }
            (survey.orientation, survey.short, survey.general) = (orientation, short, !short);
            size
        },
    )
}
