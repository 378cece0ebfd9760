//! Sorted eigenvalues and eigenvectors of a symmetric matrix, with no iteration.
//!
//! The best-separated eigenvector splits off, and one plane rotation diagonalises what acts across it.

use super::spectral::Spectral;
use crate::error::Error;
use crate::kernel::{Eigenvalue, Eigenvector, Swing, sort_descending};
use crate::lane::{Broadcast, Lane, Real, Scalar, Tile, fields, named, stage};
use crate::math::{Axis, Mat3, Scale, Sym3, Vec3};

/// A symmetric matrix in a frame whose third axis is an eigenvector, with the axes renamed so that this is near z.
#[derive(Clone, Copy)]
struct Split<L: Lane> {
    frame: [Vec3<L>; 3],
    diagonal: Vec3<L>,
    coupling: L,
    axis: Axis<L::Mask>,
}

fields!(Split: frame, diagonal, coupling, axis);

impl<L: Lane> Split<L> {
    #[inline(always)]
    fn of(s: &Sym3<L>, v: Eigenvector<L>) -> Self {
        named!(Split::of(s, v));
        let Eigenvector { slope, axis, .. } = v;
        let (s, v) = (
            Sym3 { diagonal: axis.to_local(s.diagonal), off: axis.to_local(s.off) }.to_matrix(),
            Vec3::new(slope.x, slope.y, L::one()),
        );
        let Swing { plane: [a, b], length, .. } = Swing::to(v);
        let (n, image) = (Vec3::new(-a.z, -b.z, L::one() / length), s * a);
        let diagonal = Vec3::new(a.dot(image), b.dot(s * b), n.dot(s * n));
        Self { frame: [a, b, n], diagonal, coupling: b.dot(image), axis }
    }

    #[inline(always)]
    fn sorted(&self, scale: Scale<L>) -> Spectral<L> {
        named!(Split::sorted(self, scale));
        let Self { frame: [a, b, n], diagonal: d, coupling, axis } = *self;
        // The floor stands in for squares that underflow.
        let (gap, floor) = ((d.y - d.x) * L::of(0.5), L::splat(L::Element::MIN_POSITIVE));
        let tan =
            coupling.negated_if(gap.negative()) / (gap.abs() + (gap.squared() + coupling.squared() + floor).sqrt());
        let cos = L::one() / (L::one() + tan.squared()).sqrt();
        let cols = Vec3::new(axis.to_world((a - b * tan) * cos), axis.to_world((b + a * tan) * cos), axis.to_world(n));
        let negated = Vec3::new(tan * coupling - d.x, -(tan * coupling) - d.y, -d.z);
        let (negated, [cols]) = sort_descending(axis.to_world(negated).into(), [axis.to_world(cols).into()]);
        Spectral { u: Mat3 { cols }, k: Vec3::splat(L::zero()) - scale.restore(Vec3::from(negated)) }
    }
}

impl<L: Lane> Spectral<L> {
    /// From the lower triangles.
    #[inline(always)]
    pub(crate) fn ascending(m: &Tile<L, Mat3<L>>) -> Tile<L, Self> {
        let scaled = stage!(|m| scaled_lower_triangle(m));
        let eigenvalue = stage!(|scaled| Eigenvalue::best_separated(scaled.0, L::one()));
        let v = stage!(|eigenvalue| eigenvalue.vector());
        let split = stage!(|scaled, v| Split::of(&scaled.0, *v));
        stage!(|split, scaled| split.sorted(scaled.1))
    }
}

impl<L: Real> Spectral<L> {
    #[inline(always)]
    pub(crate) fn try_ascending(s: &Mat3<L>) -> Result<Self, Error> {
        Error::NonFinite.unless(s.finite())?;
        let Spectral { u, k } = Spectral::ascending(&Tile::one(s.map(L::Broadcast::from_number))).only();
        let spectral = Self { u: u.map(Broadcast::number), k: k.map(Broadcast::number) };
        Error::Overflow.unless(spectral.k.finite()).map(|()| spectral)
    }
}

/// The symmetric matrix at a size of about 1, and the scale that undoes this.
#[inline(always)]
fn scaled_lower_triangle<L: Lane>(m: &Mat3<L>) -> (Sym3<L>, Scale<L>) {
    named!(scaled_lower_triangle(m));
    let (diagonal, off) = (m.diagonal(), Vec3::new(m.cols[1].z, m.cols[0].z, m.cols[0].y));
    let scale = Scale::of(diagonal.peak().larger(off.peak()));
    (Sym3 { diagonal: scale.apply(diagonal), off: scale.apply(off) }, scale)
}

/// The eigenvalues of a symmetric matrix in ascending order, and a rotation whose columns are their vectors.
///
/// The matrix may be indefinite or singular. Its lower triangle is used, and the rest need only be finite. Where
/// eigenvalues are equal, their vectors are any that serve. Each eigenvalue is accurate relative to the largest in size.
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Mat3, Vec3, eigen};
///
/// let inertia = eigen(&Mat3::from_rows([[2.0, 1.0, 0.0], [1.0, 2.0, 0.0], [0.0, 0.0, -5.0]]))?;
/// assert_eq!(inertia.k, Vec3::new(-5.0, 1.0, 3.0));
/// # Ok::<(), polar_decomp::Error>(())
/// ```
#[inline(never)]
pub fn eigen<T: Real>(s: &Mat3<T>) -> Result<Spectral<T>, Error> {
    named!(T => eigen(s));
    Spectral::try_ascending(s)
}
