//! The total path's first stage, which makes any finite matrix one of ordinary size with a known orientation.
//!
//! The method is ours: "Scaling" in `docs/algorithm.md`.

use super::aligned::Aligned;
use super::orientation::Orientation;
use super::size::ScaledColumns;
use super::survey::Survey;
use crate::lane::{Lane, Mask, Tile, Value, fields};
use crate::math::{Mat3, Quat, Scale, Vec3};

/// What is kept of a matrix's true size while it is scaled.
#[derive(Clone, Copy)]
pub(crate) struct TrueSize<L: Lane, A> {
    /// The scale that restores the matrix as a whole.
    pub scale: Scale<L>,
    /// The answer where the columns are orthogonal.
    pub aligned: A,
}

fields!(impl<L: Lane, A: Value> TrueSize<L, A>: scale, aligned);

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
/// Those with orthogonal columns become short. They get their answer from `of_orthogonal`, which takes each column at
/// its own size, and −1 if they mirror or else +1. The other lanes get any answer, such as that of `placeholder`.
#[inline(always)]
pub(crate) fn rescale<L: Lane, A: Copy + Value>(
    m: &mut Tile<L, Mat3<L>>,
    survey: &mut Tile<L, Survey<L>>,
    of_orthogonal: impl Fn(&ScaledColumns<L>, L) -> A,
    placeholder: impl Fn() -> A,
) -> Tile<L, TrueSize<L, A>> {
    m.rewrite(
        survey,
        #[inline(always)]
        move |m, survey| {
            let columns = ScaledColumns::with_gram(m, survey.gram);
            let (orientation, short) = columns.shape();
            let aligned = if short.any() { of_orthogonal(&columns, orientation.f) } else { placeholder() };
            let scale = if short.all() { Scale::identity() } else { survey.balance(m) };
            (survey.orientation, survey.short, survey.general) = (orientation, short, !short);
            TrueSize { scale, aligned }
        },
    )
}

/// A rotation, and three scales.
type Parts<L> = (Quat<L>, Vec3<L>);

/// [`rescale`], where orthogonal columns give their rotation and their lengths.
#[inline(always)]
pub(crate) fn rescale_to_parts<L: Lane>(
    m: &mut Tile<L, Mat3<L>>,
    survey: &mut Tile<L, Survey<L>>,
) -> Tile<L, TrueSize<L, Parts<L>>> {
    rescale(
        m,
        survey,
        #[inline(always)]
        |columns, f| columns.rotation_and_lengths(f),
        #[inline(always)]
        || (Quat::unit(), Vec3::splat(L::one())),
    )
}

/// [`rescale`] with no matrix left short. It gives the scales that restore them.
#[inline(always)]
pub(crate) fn rescale_whole<L: Lane>(m: &mut Tile<L, Mat3<L>>, survey: &mut Tile<L, Survey<L>>) -> Tile<L, Scale<L>> {
    m.rewrite(
        survey,
        #[inline(always)]
        |m, survey| {
            let (orientation, _) = ScaledColumns::with_gram(m, survey.gram).shape();
            (survey.orientation, survey.short, survey.general) = (orientation, L::never(), !L::never());
            survey.balance(m)
        },
    )
}
