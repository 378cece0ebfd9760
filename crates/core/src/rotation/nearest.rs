//! The rotation that maximises trace(RᵀM), in closed form.

use crate::Error;
use crate::factor::{Balanced, Deflated, Measured};
use crate::math::{Lane, Mask, Mat3, Quat, Real, Sym3, Vec3};

/// MᵀM is a multiple of the identity when it is this many ε of its trace from one. For a mirrored M, any choice among
/// the nearest rotations then loses at most about √3 times that in trace(RᵀM).
const ISOTROPIC_EPSILONS: f64 = 1.5;

/// A multiple of the quaternion of the nearest rotation; of those, the nearest to the unit quaternion `guess`, or to
/// the identity.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn nearest_multiple<L: Lane>(balanced: &Balanced<L>, guess: Option<Quat<L>>) -> Quat<L> {
    let mut q = Deflated::of(balanced, L::one()).rotation(guess);
    let (gram, trace) = (balanced.gram, balanced.gram.diagonal.sum());
    let Sym3 { diagonal, off } = gram.shifted(trace * L::of(1.0 / 3.0));
    let deviation = diagonal.dot(diagonal) + L::of(2.0) * off.dot(off);
    let open = deviation.at_most((trace * L::epsilons(ISOTROPIC_EPSILONS)).squared())
        & balanced.m.determinant().at_most(L::zero());
    if open.any() {
        let guess = guess.unwrap_or(Quat::unit());
        let inverted = half_turn_toward(&(balanced.m * -(L::of(3.0) / trace).sqrt()), guess);
        q = open.select(L::zero().below(trace).select(inverted, guess), q);
    }
    q
}

/// The rotations nearest to −R are R times any half turn. This is the one nearest to `guess`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn half_turn_toward<L: Lane>(r: &Mat3<L>, guess: Quat<L>) -> Quat<L> {
    let q = Quat::along_rotation(r);
    let axis = (q.reversed() * guess).xyz();
    let any_axis = Vec3::new(L::zero(), L::zero(), L::one());
    let axis = (q.size() * L::epsilons(4.0)).below(axis.size()).select(axis / axis.size(), any_axis);
    q * Quat::from_parts(axis, L::zero())
}

/// The nearest rotation, and where the input was finite. It has the sign nearest to `last`, else the book's.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn nearest_lanes<L: Lane>(m: &Mat3<L>, last: Option<Quat<L>>) -> (Quat<L>, L::Mask) {
    let measured = Measured::of(m);
    let q = match last {
        Some(last) => {
            let last = last.normalized_input();
            let q = nearest_multiple(&measured.balanced(), Some(last));
            q.negated_if(q.dot(last).negative()).normalized()
        }
        None => nearest_multiple(&measured.balanced(), None).canonical(),
    };
    (q, measured.finite())
}

/// The proper rotation nearest to any finite matrix, inverted or flat ones too, in a fixed number of steps.
///
/// It maximises trace(RᵀM), and so minimises ‖R − M‖. For det M > 0 it is the polar factor. Where several rotations
/// are equally near, this is the smallest of them. The sign is that of [`Quat::from_matrix`].
///
/// # Errors
/// [`Error::NonFinite`].
///
/// ```
/// use polar_decomp::{Mat3, Quat, nearest_rotation};
///
/// let inverted = Mat3::from_rows([[2.0, 0.0, 0.0], [0.0, -0.5, 0.0], [0.0, 0.0, 1.0_f32]]);
/// assert_eq!(nearest_rotation(&inverted)?, Quat::identity());
/// # Ok::<(), polar_decomp::Error>(())
/// ```
#[inline(never)]
pub fn nearest_rotation<T: Real>(m: &Mat3<T>) -> Result<Quat<T>, Error> {
    let (q, finite) = nearest_lanes(m, None);
    Error::NonFinite.unless(finite).map(|()| q)
}

/// [`nearest_rotation`], with `last` to settle what the matrix leaves open.
///
/// The answer is not unique at rank 0 or 1, or when a mirrored matrix has two equal least singular values. Then this
/// is the one nearest to `last`. Otherwise `last` only chooses the quaternion's sign. It need not be of unit length.
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::ZeroQuaternion`].
///
/// ```
/// use polar_decomp::{Mat3, Quat, nearest_rotation_from};
///
/// let needle = Mat3::from_rows([[0.0, 0.0, 0.0], [0.0, 0.0, 0.0], [0.0, 0.0, 5.0_f64]]);
/// let spun = nearest_rotation_from(&needle, Quat::new(0.0, 0.0, 0.6, 0.8))?;
/// assert!((spun.z - 0.6).abs() < 1e-15);
/// # Ok::<(), polar_decomp::Error>(())
/// ```
#[inline(never)]
pub fn nearest_rotation_from<T: Real>(m: &Mat3<T>, last: Quat<T>) -> Result<Quat<T>, Error> {
    let (q, finite) = nearest_lanes(m, Some(last));
    Error::NonFinite.unless(finite)?;
    last.check_rotation().map(|()| q)
}
