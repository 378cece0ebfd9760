//! The first look at a matrix: safe scaling, and the common case of a rotation times an axis-aligned scale.

use crate::math::{Lane, Mask, Mat3, Quat, Scale, Sym3, Vec3};

/// Squared column lengths between this and its reciprocal need no scaling: the product of three, times ε², is still a
/// normal `f32`.
const TAME_LIMIT: f64 = (1_u32 << 28) as f64;

/// Columns count as orthogonal when the root of the sum of their three squared cosines is below this many ε. It covers
/// a rotation that was itself computed in the type, and ignoring such a shear costs at most 3 ε ‖M‖.
const ORTHOGONAL_EPSILONS: f64 = 6.0;

/// A matrix as it was given, and whether it is of ordinary size.
#[derive(Clone, Copy)]
pub(crate) struct Measured<L: Lane> {
    m: Mat3<L>,
    gram: Sym3<L>,
    tame: L::Mask,
}

/// A matrix scaled as a whole, so that its longest column is of ordinary size.
#[derive(Clone, Copy)]
pub(crate) struct Balanced<L> {
    pub m: Mat3<L>,
    pub gram: Sym3<L>,
    pub scale: Scale<L>,
}

/// A matrix with every column scaled to ordinary size on its own.
///
/// A lone zero column is replaced by the cross product of the others, and the zero matrix by the identity. Their scales
/// restore them to zero.
#[derive(Clone, Copy)]
pub(crate) struct Columns<L: Lane> {
    pub m: Mat3<L>,
    pub gram: Sym3<L>,
    pub scales: [Scale<L>; 3],
    pub has_zero: L::Mask,
    pub finite: L::Mask,
}

impl<L: Lane> Measured<L> {
    #[inline(always)]
    pub fn of(m: &Mat3<L>) -> Self {
        let gram = Sym3::gram(m);
        let tame = L::of(1.0 / TAME_LIMIT).below(gram.diagonal.least()) & gram.diagonal.sum().below(L::of(TAME_LIMIT));
        Self { m: *m, gram, tame }
    }

    #[inline(always)]
    pub fn finite(&self) -> L::Mask {
        if self.tame.all() { self.tame } else { self.m.finite() }
    }

    #[inline(always)]
    fn scale_for(&self, size: L) -> Scale<L> {
        Scale::of(self.tame.select(L::one(), size))
    }

    #[inline(always)]
    pub fn balanced(&self) -> Balanced<L> {
        if self.tame.all() {
            return Balanced { m: self.m, gram: self.gram, scale: Scale::identity() };
        }
        let scale = self.scale_for(self.m.size());
        let m = scale.apply(self.m);
        Balanced { m, gram: Sym3::gram(&m), scale }
    }

    #[inline(always)]
    pub fn columns(&self) -> Columns<L> {
        if self.tame.all() {
            let scales = [Scale::identity(); 3];
            return Columns { m: self.m, gram: self.gram, scales, has_zero: !self.tame, finite: self.tame };
        }
        let (mut cols, mut scales, mut zero) = (self.m.cols, [Scale::identity(); 3], [self.tame; 3]);
        for i in 0..3 {
            let size = cols[i].size();
            let scale = self.scale_for(size);
            zero[i] = size.equals(L::zero());
            cols[i] = scale.apply(cols[i]);
            scales[i] = scale.vanishing_if(zero[i]);
        }
        let has_zero = zero[0] | zero[1] | zero[2];
        let finite = Mat3 { cols }.size().finite();
        if has_zero.any() {
            let identity = Mat3::from_diagonal(Vec3::splat(L::one()));
            let filler = (zero[0] & zero[1] & zero[2]).select(identity, Mat3 { cols }.cofactors());
            for i in 0..3 {
                cols[i] = zero[i].select(filler.cols[i], cols[i]);
            }
        }
        let m = Mat3 { cols };
        Columns { m, gram: Sym3::gram(&m), scales, has_zero, finite }
    }
}

impl<L: Lane> Columns<L> {
    /// Whether the matrix is a rotation times an axis-aligned scale, to rounding, with at most one scale zero (or all).
    #[inline(always)]
    pub fn orthogonal(&self) -> L::Mask {
        let Sym3 { diagonal, off } = self.gram;
        // The test on the cosines, multiplied through by the three squared lengths.
        off.times(off).dot(diagonal).below(diagonal.product() * L::epsilons(ORTHOGONAL_EPSILONS).squared())
    }

    /// For orthogonal columns: a multiple of the quaternion of `f` times their directions, and their true lengths.
    #[inline(always)]
    pub fn rotation_and_lengths(&self, f: L) -> (Quat<L>, Vec3<L>) {
        let ([a, b, c], d, [x, y, z]) = (self.m.cols, self.gram.diagonal, self.scales);
        let lengths = Vec3::new(d.x.sqrt(), d.y.sqrt(), d.z.sqrt());
        let signed = lengths * f;
        let directions = Mat3 { cols: [a / signed.x, b / signed.y, c / signed.z] };
        (Quat::along_rotation(&directions), Vec3::new(x.restore(lengths.x), y.restore(lengths.y), z.restore(lengths.z)))
    }

    /// QᵀM at its true size, each column accurate relative to its own length.
    #[inline(always)]
    pub fn seen_from(&self, q: &Mat3<L>) -> Mat3<L> {
        let ([a, b, c], [x, y, z]) = ((q.transpose() * self.m).cols, self.scales);
        Mat3 { cols: [x.restore(a), y.restore(b), z.restore(c)] }
    }
}
