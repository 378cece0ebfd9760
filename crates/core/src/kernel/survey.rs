//! The first look at a matrix, which decides its path.

use super::aligned::Aligned;
use super::columns::{Balanced, Measured};
use super::orientation::Orientation;
use crate::lane::{Lane, Tile, stage};
use crate::math::{Mat3, Scale, Sym3};

/// With det M above this share of ‖M‖³, the two lesser singular values sum to more than 0.4 of the greatest.
const WELL_CONDITIONED: f64 = 1.0 / 16.0;

/// Whether a determinant is a good share of what the norm allows.
#[inline(always)]
pub(super) fn is_well_conditioned<L: Lane>(gram: Sym3<L>, determinant: L) -> L::Mask {
    let norm_squared = gram.diagonal.sum();
    (norm_squared.squared() * norm_squared * L::of(WELL_CONDITIONED * WELL_CONDITIONED)).below(determinant.squared())
}

/// What the stages know about a matrix of ordinary size.
///
/// A matrix is `short` if its columns are orthogonal enough for a job's short formula, and `general` if it takes the
/// other. One of any other size is neither: it is hard, and the rest of its survey means nothing.
#[derive(Clone, Copy)]
pub(crate) struct Survey<L: Lane> {
    pub gram: Sym3<L>,
    pub determinant: L,
    pub orientation: Orientation<L>,
    pub short: L::Mask,
    pub general: L::Mask,
}

/// A job's way to survey a matrix.
pub(crate) trait Look {
    fn survey<L: Lane>(m: &Mat3<L>) -> Survey<L>;

    #[inline(always)]
    fn each<L: Lane>(m: &Tile<L, Mat3<L>>) -> Tile<L, Survey<L>> {
        stage!(|m| Self::survey(m))
    }
}

/// The short formula takes a rotation times a scale.
#[cfg(vectors)]
pub(crate) struct ForAxes;
/// It takes nearly orthogonal columns.
pub(crate) struct ForPolar;
/// No mirror is taken out. The short formula is the polar factor, so it takes a determinant that is well above zero.
pub(crate) struct Unsigned;

/// There is one formula. Every finite matrix is general, and the rest of its survey means nothing.
#[cfg(vectors)]
pub(crate) struct Finite;

#[cfg(vectors)]
impl Look for Finite {
    #[inline(always)]
    fn survey<L: Lane>(m: &Mat3<L>) -> Survey<L> {
        let (gram, orientation) =
            (Sym3 { diagonal: m.cols[0], off: m.cols[1] }, Orientation { f: L::one(), singular: L::never() });
        Survey { gram, determinant: L::one(), orientation, short: L::never(), general: m.finite() }
    }
}

#[cfg(vectors)]
impl Look for ForAxes {
    #[inline(always)]
    fn survey<L: Lane>(m: &Mat3<L>) -> Survey<L> {
        Survey::signed(m, Aligned::with_gram(m, Sym3::gram(m)).orthogonal())
    }
}

impl Look for ForPolar {
    #[inline(always)]
    fn survey<L: Lane>(m: &Mat3<L>) -> Survey<L> {
        Survey::signed(m, Aligned::with_gram(m, Sym3::gram(m)).nearly_orthogonal())
    }
}

impl Look for Unsigned {
    #[inline(always)]
    fn survey<L: Lane>(m: &Mat3<L>) -> Survey<L> {
        let Measured { gram, tame, .. } = Measured::of(m);
        Survey::unsigned(m, gram, tame)
    }
}

impl<L: Lane> Survey<L> {
    #[inline(always)]
    fn unsigned(m: &Mat3<L>, gram: Sym3<L>, tame: L::Mask) -> Self {
        let (determinant, orientation) = (m.determinant(), Orientation { f: L::one(), singular: L::never() });
        let proper = L::zero().below(determinant) & is_well_conditioned(gram, determinant);
        Self { gram, determinant, orientation, short: tame & proper, general: tame & !proper }
    }

    #[inline(always)]
    fn signed(m: &Mat3<L>, orthogonal: L::Mask) -> Self {
        let Measured { gram, tame, .. } = Measured::of(m);
        let (short, general) = (tame & orthogonal, tame & !orthogonal);
        Self {
            gram,
            determinant: m.determinant(),
            orientation: Orientation::of_tame(m, gram, !general),
            short,
            general,
        }
    }

    /// Scales the matrix to ordinary size, and measures it again. Returns the scale that undoes this.
    #[inline(always)]
    pub(super) fn balance(&mut self, m: &mut Mat3<L>) -> Scale<L> {
        let Balanced { m: balanced, gram, scale } = Measured::with_gram(m, self.gram).balanced();
        (*m, self.gram, self.determinant) = (balanced, gram, balanced.determinant());
        scale
    }

    /// Brings the matrices of an unsigned survey to ordinary size, so that none is hard.
    #[inline(always)]
    pub fn balance_all(m: &mut Tile<L, Mat3<L>>, survey: &mut Tile<L, Self>) {
        m.rewrite(
            survey,
            #[inline(always)]
            |m, survey| {
                survey.balance(m);
                *survey = Self::unsigned(m, survey.gram, !L::never());
            },
        );
    }

    /// R and k by the short formula.
    #[cfg(vectors)]
    #[inline(always)]
    pub fn rotation_and_lengths(&self, m: &Mat3<L>) -> (crate::math::Quat<L>, crate::math::Vec3<L>) {
        Aligned::with_gram(m, self.gram).rotation_and_lengths(self.orientation.f)
    }
}

/// One matrix as a tile, and its unsigned survey.
#[inline(always)]
pub(crate) fn alone<T: crate::lane::Real>(m: Mat3<T>) -> (Tile<T, Mat3<T>>, Tile<T, Survey<T>>) {
    let m = Tile::one(m);
    let survey = Unsigned::each(&m);
    (m, survey)
}
