//! The total path's first stage, which makes any finite matrix one of ordinary size with a known orientation.

use super::aligned::Aligned;
use super::orientation::Orientation;
use super::size::ScaledColumns;
use super::survey::Survey;
use crate::lane::{Lane, Mask, Tile};
use crate::math::{Mat3, Quat, Scale, Vec3};

/// What it takes to answer for a matrix at its true size.
#[derive(Clone, Copy)]
pub(crate) struct TrueSize<L: Lane, A> {
    /// It restores the matrix as a whole.
    pub scale: Scale<L>,
    /// The answer where the columns are orthogonal.
    pub aligned: A,
}

/// What a job makes of orthogonal columns of any size.
pub(crate) trait OfOrthogonal<L: Lane>: Copy {
    const IS_WANTED: bool = true;

    /// `f` is −1 if they mirror, else +1.
    fn of_orthogonal(columns: &ScaledColumns<L>, f: L) -> Self;

    /// For the other lanes.
    fn unused() -> Self;
}

impl<L: Lane> OfOrthogonal<L> for () {
    const IS_WANTED: bool = false;

    fn of_orthogonal(_: &ScaledColumns<L>, _: L) {}

    fn unused() {}
}

impl<L: Lane> OfOrthogonal<L> for (Quat<L>, Vec3<L>) {
    #[inline(always)]
    fn of_orthogonal(columns: &ScaledColumns<L>, f: L) -> Self {
        columns.rotation_and_lengths(f)
    }

    #[inline(always)]
    fn unused() -> Self {
        (Quat::unit(), Vec3::splat(L::one()))
    }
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
/// If `A` is wanted, those with orthogonal columns become short and get their answer, at each column's own size.
#[inline(always)]
pub(crate) fn rescale<L: Lane, A: OfOrthogonal<L>>(
    m: &mut Tile<L, Mat3<L>>,
    survey: &mut Tile<L, Survey<L>>,
) -> Tile<L, TrueSize<L, A>> {
    m.rewrite(
        survey,
        #[inline(always)]
        |m, survey| rescaled(m, survey),
    )
}

/// Brings a finite matrix to ordinary size, and surveys it anew.
#[inline(always)]
fn rescaled<L: Lane, A: OfOrthogonal<L>>(m: &mut Mat3<L>, survey: &mut Survey<L>) -> TrueSize<L, A> {
    let columns = ScaledColumns::with_gram(m, survey.gram);
    let (orientation, orthogonal) = columns.shape();
    let short = if A::IS_WANTED { orthogonal } else { L::never() };
    let mut size = TrueSize { scale: Scale::identity(), aligned: A::unused() };
    if short.any() {
        size.aligned = A::of_orthogonal(&columns, orientation.f);
    }
    if !short.all() {
        size.scale = survey.balance(m);
    }
    (survey.orientation, survey.short, survey.general) = (orientation, short, !short);
    size
}
