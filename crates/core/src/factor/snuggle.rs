//! The smallest rotation among those that diagonalise one stretch.
//!
//! Shoemake and Duff, "Matrix Animation and Polar Decomposition" (1992), section "Factored Stretch Animation".

use crate::error::Error;
use crate::kernel::nearest_relabelling;
use crate::lane::{Lane, Mask, Real, fields, named};
use crate::math::{Axis, Quat, Vec3};

/// A relabelling of stretch axes: U·diag(k)·Uᵀ is the same with U·`p` and these factors.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Snuggle<T> {
    /// The rotation to multiply U by, on the right.
    pub p: Quat<T>,
    /// The factors in their new order.
    pub k: Vec3<T>,
}

fields!(Snuggle: p, k);

/// Finds the `p` that makes `u * p` the smallest rotation that gives the same stretch, and orders `k` to match.
///
/// `u` is a unit quaternion. `p` permutes the axes, and turns freely in the plane of two equal factors; with three
/// equal factors it undoes `u`. Factors are compared exactly, and ties fall as in the book. Non-finite input gives NaN.
///
/// ```
/// use polar_decomp::{Quat, Vec3, snuggle};
///
/// let third_of_a_turn = Quat::new(0.5, 0.5, 0.5, 0.5);
/// let relabelled = snuggle(third_of_a_turn, Vec3::new(1.0, 2.0, 3.0));
/// assert_eq!(third_of_a_turn * relabelled.p, Quat::identity());
/// assert_eq!(relabelled.k, Vec3::new(3.0, 1.0, 2.0));
/// ```
pub fn snuggle<T: Real>(u: Quat<T>, k: Vec3<T>) -> Snuggle<T> {
    Snuggle::of(u, k)
}

impl<L: Real> Snuggle<L> {
    /// The smallest relabelling, or NaN.
    #[inline(always)]
    pub(crate) fn of(u: Quat<L>, k: Vec3<L>) -> Self {
        named!(Snuggle::of(u, k));
        let odd = Axis { is_x: k.y.equals(k.z), is_y: k.z.equals(k.x) };
        if !(u.finite() & k.finite()).all() {
            Self { p: Quat::splat(L::of(f64::NAN)), k: Vec3::splat(L::of(f64::NAN)) }
        } else if (odd.is_x & odd.is_y).all() {
            Self { p: u.reversed(), k }
        } else if (odd.is_x | odd.is_y | k.x.equals(k.y)).all() {
            swing_to_odd_axis(u, k, odd)
        } else {
            let (p, k) = nearest_relabelling::<L, false>(u, k);
            Self { p: p * (L::one() / p.dot(p)).sqrt(), k }
        }
    }
}

/// [`snuggle`], checked.
///
/// # Errors
/// [`Error::NonFinite`] or [`Error::ZeroQuaternion`]. Any other `u` is normalised first.
///
/// ```
/// use polar_decomp::{Error, Quat, Vec3, try_snuggle};
///
/// assert_eq!(try_snuggle(Quat::identity(), Vec3::new(1.0, f32::NAN, 3.0)), Err(Error::NonFinite));
/// ```
pub fn try_snuggle<T: Real>(u: Quat<T>, k: Vec3<T>) -> Result<Snuggle<T>, Error> {
    Error::NonFinite.unless(k.finite())?;
    u.check_rotation()?;
    Ok(snuggle(u.normalized_input(), k))
}

/// With two equal factors only the direction of the third matters, and the best U is the shortest turn to it from the
/// nearest coordinate axis.
fn swing_to_odd_axis<L: Lane>(u: Quat<L>, k: Vec3<L>, odd: Axis<L::Mask>) -> Snuggle<L> {
    named!(swing_to_odd_axis(u, k, odd));
    let [x, y, z] = u.homogeneous_matrix().0.cols;
    let direction = odd.pick(x, y, z);
    let size = direction.abs();
    // The book prefers y to x, and x to z.
    let is_y = size.x.larger(size.z).at_most(size.y);
    let nearest = Axis { is_x: !is_y & size.z.at_most(size.x), is_y };
    let local = nearest.to_local(direction);
    let local = local.negated_if(local.z.negative());
    let swing = Quat::from_parts(nearest.to_world(Vec3::new(-local.y, local.x, L::zero())), local.length() + local.z);
    Snuggle { p: (u.reversed() * swing).normalized(), k: nearest.to_world(odd.to_local(k)) }
}
