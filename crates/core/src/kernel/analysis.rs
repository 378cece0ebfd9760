//! The total path's first stage, which makes any finite matrix one of ordinary size with a known orientation.

use super::aligned::Aligned;
use super::columns::{Columns, Measured};
use super::factors::Axes;
use super::orientation::Orientation;
use super::survey::Survey;
use crate::lane::{Lane, Mask, Tile};
use crate::math::{Mat3, Quat, Scale, Vec3};

/// What the columns tell, each at its own size.
#[derive(Clone, Copy)]
pub(crate) struct Analysis<L: Lane> {
    pub columns: Columns<L>,
    pub orientation: Orientation<L>,
    pub orthogonal: L::Mask,
}

impl<L: Lane> Analysis<L> {
    #[inline(always)]
    pub fn of(measured: &Measured<L>) -> Self {
        let columns = measured.columns();
        let orthogonal = Aligned::with_gram(&columns.m, columns.gram).orthogonal();
        Self { columns, orientation: Orientation::trusting(&columns, orthogonal), orthogonal }
    }

    /// R and k for the lanes with orthogonal columns.
    #[inline(always)]
    pub fn axis_aligned(&self) -> (Quat<L>, Vec3<L>) {
        let (r, k) = Aligned::with_gram(&self.columns.m, self.columns.gram).rotation_and_lengths(self.orientation.f);
        (r, self.columns.restore(k))
    }
}

/// What is left of a matrix that was brought to ordinary size.
#[derive(Clone, Copy)]
pub(crate) struct Original<L: Lane> {
    pub scale: Scale<L>,
    /// R and k at their true size, where the columns are orthogonal.
    pub aligned: (Quat<L>, Vec3<L>),
    pub finite: L::Mask,
}

/// Brings any matrices to ordinary size, and surveys them anew.
///
/// With `aligned`, those with orthogonal columns become short and get their answer, at each column's own size.
#[inline(always)]
pub(crate) fn normalize<L: Lane>(
    m: &mut Tile<L, Mat3<L>>,
    survey: &mut Tile<L, Survey<L>>,
    aligned: Option<Axes>,
) -> Tile<L, Original<L>> {
    m.rewrite(
        survey,
        #[inline(always)]
        move |m, survey| {
            let analysis = Analysis::of(&Measured::with_gram(m, survey.gram));
            let short = if aligned.is_some() { analysis.orthogonal } else { L::never() };
            let aligned = match aligned {
                Some(axes) if short.any() => axes.aligned(analysis.axis_aligned()),
                _ => (Quat::unit(), Vec3::splat(L::one())),
            };
            let mut original = Original { scale: Scale::identity(), aligned, finite: analysis.columns.finite };
            if !short.all() {
                original.scale = survey.balance(m);
            }
            (survey.orientation, survey.short, survey.general) = (analysis.orientation, short, !short);
            original
        },
    )
}
