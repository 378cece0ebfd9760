//! The spectral decomposition of a symmetric matrix, by Jacobi's method.
//!
//! The other decompositions have a faster route. This one must give its factors in the order that cyclic sweeps leave.

use crate::error::Error;
use crate::lane::Real;
use crate::math::{Mat3, Scale, Sym3, Vec3};

/// Convergence is quadratic, and five sweeps suffice in `f64`.
const MAX_SWEEPS: usize = 12;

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
    let (diagonal, off) = (s.diagonal(), Vec3::new(s.cols[2].y, s.cols[0].z, s.cols[1].x));
    if !(diagonal.finite() && off.finite()) {
        return Spectral { u: Mat3::splat(T::of(f64::NAN)), k: Vec3::splat(T::of(f64::NAN)) };
    }
    let scale = Scale::of(diagonal.peak().larger(off.peak()));
    let start = Sym3 { diagonal: scale.apply(diagonal), off: scale.apply(off) };
    let mut jacobi = Jacobi { s: start, change: Vec3::splat(T::zero()), u: Mat3::identity() };
    for _ in 0..MAX_SWEEPS {
        if (0..3).fold(true, |settled, _| !jacobi.step() & settled) {
            break;
        }
    }
    // A factor that no turn touched keeps its bits, even if scaling lost them.
    let turned = scale.restore(start.diagonal + jacobi.change);
    let factor = |change: T, given: T, turned: T| if change == T::zero() { given } else { turned };
    let Vec3 { x, y, z } = jacobi.change;
    let k =
        Vec3::new(factor(x, diagonal.x, turned.x), factor(y, diagonal.y, turned.y), factor(z, diagonal.z, turned.z));
    Spectral { u: polished(jacobi.u), k }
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

struct Jacobi<T> {
    /// The diagonal stays as given.
    s: Sym3<T>,
    /// What the turns added to the diagonal. Kept apart, it resolves close eigenvalues as a wider type would.
    change: Vec3<T>,
    u: Mat3<T>,
}

impl<T: Real> Jacobi<T> {
    /// Clears the xy entry, then renames the axes so that three steps take the planes xy, zx and yz. Returns whether
    /// it had to turn.
    fn step(&mut self) -> bool {
        let (k, coupling) = ((self.s.diagonal + self.change).abs(), self.s.off.z);
        let coupled = (k.x * k.y).sqrt().larger(T::epsilons(1.0).squared());
        let turns = coupling.abs() > coupled * T::epsilons(NEGLIGIBLE_EPSILONS);
        if turns {
            self.turn(coupling);
        }
        let [a, b, c] = self.u.cols;
        self.s = Sym3 { diagonal: self.s.diagonal.zxy(), off: self.s.off.zxy() };
        (self.change, self.u) = (self.change.zxy(), Mat3 { cols: [c, a, b] });
        turns
    }

    /// The smaller of the two turns about z that clear `coupling`.
    fn turn(&mut self, coupling: T) {
        let gap = (self.s.diagonal.y - self.s.diagonal.x) + (self.change.y - self.change.x);
        let cot_twice = gap / (coupling + coupling);
        let magnitude = cot_twice.abs();
        let root = if magnitude * T::EPSILON < T::one() { (magnitude.squared() + T::one()).sqrt() } else { magnitude };
        // A gap that is only the rounding of earlier turns is a tie, and ties take the positive turn.
        let noise = (self.change.x.abs() + self.change.y.abs()).smaller(coupling.abs() * T::of(2.0)) * T::EPSILON;
        let tan = (T::one() / (magnitude + root)).negated_if(cot_twice.negative() && gap.abs() > noise);
        let sec = (tan.squared() + T::one()).sqrt();
        let (sin, tan_half) = (tan / sec, tan / (sec + T::one()));

        // Each pair turns by a small correction to itself, which rounds less than cos·a − sin·b.
        let (Vec3 { x: yz, y: zx, .. }, [a, b, c]) = (self.s.off, self.u.cols);
        self.s.off = Vec3::new(yz + (zx - yz * tan_half) * sin, zx - (yz + zx * tan_half) * sin, T::zero());
        self.u.cols = [a - (b + a * tan_half) * sin, b + (a - b * tan_half) * sin, c];
        self.change = self.change + Vec3::new(-tan, tan, T::zero()) * coupling;
    }
}

/// U − U(UᵀU − I)/2 removes the drift from orthogonality that the turns built up.
fn polished<T: Real>(u: Mat3<T>) -> Mat3<T> {
    u - u * Sym3::gram(&u).shifted(T::one()).to_matrix() * T::of(0.5)
}
