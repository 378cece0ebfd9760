//! The spectral decomposition of a symmetric matrix, by Jacobi's method.
//!
//! The other decompositions have a faster route. This one must give its factors in the order that cyclic sweeps leave.

use crate::error::Error;
use crate::lane::{Count, Lane, Mask, Real, fields, named};
use crate::math::{Mat3, Scale, Sym3, Vec3};

/// Convergence is quadratic, and five sweeps suffice in `f64`.
const MAX_SWEEPS: u32 = 12;

/// An off-diagonal entry below this many ε of the diagonal entries that it couples changes neither.
const NEGLIGIBLE_EPSILONS: f64 = 1.0 / 16.0;

/// S = U·diag(k)·Uᵀ.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Spectral<T> {
    /// A rotation, whose columns are the eigenvectors.
    pub u: Mat3<T>,
    /// The eigenvalues: ascending from [`eigen`](crate::eigen), and unsorted from [`spect_decomp`].
    pub k: Vec3<T>,
}

fields!(Spectral: u, k);

/// The factors of the identity.
impl<T: Real> Default for Spectral<T> {
    fn default() -> Self {
        Self { u: Mat3::identity(), k: Vec3::splat(T::one()) }
    }
}

/// Factors any symmetric matrix as U·diag(k)·Uᵀ, with U a rotation.
///
/// It reads the diagonal and the entries at (row, column) (1, 2), (2, 0) and (0, 1). The factors come in the order of
/// the book's cyclic Jacobi sweeps, so a diagonal matrix is returned as it is. Non-finite input gives NaN. A factor
/// that is too large for the type is infinite.
///
/// ```
/// use polar_decomp::{Mat3, Vec3, spect_decomp};
///
/// let spectral = spect_decomp(&Mat3::from_rows([[2.0, 1.0, 0.0], [1.0, 2.0, 0.0], [0.0, 0.0, -5.0]]));
/// assert_eq!(spectral.k, Vec3::new(1.0, 3.0, -5.0));
/// ```
pub fn spect_decomp<T: Real>(s: &Mat3<T>) -> Spectral<T> {
    Spectral::by_sweeps(s)
}

impl<L: Real> Spectral<L> {
    /// The factors in the order that Jacobi's sweeps leave, or NaN.
    #[inline(always)]
    pub(crate) fn by_sweeps(s: &Mat3<L>) -> Self {
        named!(Spectral::by_sweeps(s));
        let (diagonal, off) = (s.diagonal(), Vec3::new(s.cols[2].y, s.cols[0].z, s.cols[1].x));
        if !(diagonal.finite() & off.finite()).all() {
            return Self { u: Mat3::splat(L::of(f64::NAN)), k: Vec3::splat(L::of(f64::NAN)) };
        }
        let scale = Scale::of(diagonal.peak().larger(off.peak()));
        let start = Sym3 { diagonal: scale.apply(diagonal), off: scale.apply(off) };
        let u = Mat3::from_diagonal(Vec3::splat(L::one()));
        let mut jacobi = Jacobi { s: start, change: Vec3::splat(L::zero()), u };
        L::Count::from(MAX_SWEEPS).repeat(&mut jacobi, Jacobi::sweep);
        let Jacobi { change, u, .. } = jacobi;
        // A factor that no turn touched keeps its bits, even if scaling lost them.
        let turned = scale.restore(start.diagonal + change);
        let factor = |change: L, given: L, turned: L| change.equals(L::zero()).select(given, turned);
        let (x, y) = (factor(change.x, diagonal.x, turned.x), factor(change.y, diagonal.y, turned.y));
        Self { u: without_drift(u), k: Vec3::new(x, y, factor(change.z, diagonal.z, turned.z)) }
    }
}

/// [`spect_decomp`], checked.
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::Overflow`].
///
/// ```
/// use polar_decomp::{Error, Mat3, try_spect_decomp};
///
/// assert_eq!(try_spect_decomp(&Mat3::from_rows([[f64::MAX; 3]; 3])), Err(Error::Overflow));
/// ```
pub fn try_spect_decomp<T: Real>(s: &Mat3<T>) -> Result<Spectral<T>, Error> {
    let spectral = spect_decomp(s);
    Error::NonFinite.unless(spectral.u.finite())?;
    Error::Overflow.unless(spectral.k.finite())?;
    Ok(spectral)
}

#[derive(Clone, Copy)]
struct Jacobi<L> {
    /// The diagonal stays as given.
    s: Sym3<L>,
    /// What the turns added to the diagonal. Kept apart, it resolves close eigenvalues as a wider type would.
    change: Vec3<L>,
    u: Mat3<L>,
}

fields!(Jacobi: s, change, u);

impl<L: Real> Jacobi<L> {
    /// Takes a step in each of the planes xy, zx and yz, and tells whether any had to turn.
    #[inline(always)]
    fn sweep(jacobi: &mut Self) -> L::Mask {
        named!(Jacobi::sweep(&mut jacobi,));
        let mut any_turned = L::never();
        for _ in 0..3 {
            let turned;
            (*jacobi, turned) = jacobi.step();
            any_turned = any_turned | turned;
        }
        any_turned
    }

    /// Clears the xy entry, then renames the axes for the next step. It tells whether it had to turn.
    #[inline(always)]
    fn step(self) -> (Self, L::Mask) {
        named!(Jacobi::step(self));
        let k = (self.s.diagonal + self.change).abs();
        let coupled = (k.x * k.y).sqrt().larger(L::epsilons(1.0).squared());
        let turns = (coupled * L::epsilons(NEGLIGIBLE_EPSILONS)).below(self.s.off.z.abs());
        let Self { s, change, u: Mat3 { cols: [a, b, c] } } = if turns.all() { self.turned() } else { self };
        let s = Sym3 { diagonal: s.diagonal.zxy(), off: s.off.zxy() };
        (Self { s, change: change.zxy(), u: Mat3 { cols: [c, a, b] } }, turns)
    }

    /// After the smaller of the two turns about z that clear the xy entry.
    #[inline(always)]
    fn turned(self) -> Self {
        named!(Jacobi::turned(self));
        let Self { s: Sym3 { diagonal, off: Vec3 { x: yz, y: zx, z: coupling } }, change, u } = self;
        let gap = (diagonal.y - diagonal.x) + (change.y - change.x);
        let cot_twice = gap / (coupling + coupling);
        let (magnitude, epsilon) = (cot_twice.abs(), L::epsilons(1.0));
        let root = (magnitude * epsilon).below(L::one()).select((magnitude.squared() + L::one()).sqrt(), magnitude);
        // A gap that is only the rounding of earlier turns is a tie, and ties take the positive turn.
        let noise = (change.x.abs() + change.y.abs()).smaller(coupling.abs() * L::of(2.0)) * epsilon;
        let tan = (L::one() / (magnitude + root)).negated_if(cot_twice.negative() & noise.below(gap.abs()));
        let sec = (tan.squared() + L::one()).sqrt();
        let (sin, tan_half, [a, b, c]) = (tan / sec, tan / (sec + L::one()), u.cols);

        // Each pair turns by a small correction to itself, which rounds less than cos·a − sin·b.
        let off = Vec3::new(yz + (zx - yz * tan_half) * sin, zx - (yz + zx * tan_half) * sin, L::zero());
        Self {
            s: Sym3 { diagonal, off },
            change: change + Vec3::new(-tan, tan, L::zero()) * coupling,
            u: Mat3 { cols: [a - (b + a * tan_half) * sin, b + (a - b * tan_half) * sin, c] },
        }
    }
}

/// U − U(UᵀU − I)/2 removes the drift from orthogonality that the turns built up.
fn without_drift<L: Lane>(u: Mat3<L>) -> Mat3<L> {
    named!(without_drift(u));
    u - u * Sym3::gram(&u).shifted(L::one()).to_matrix() * L::of(0.5)
}
