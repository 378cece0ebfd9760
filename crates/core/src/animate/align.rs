//! Stretch axes that move as little as possible from key to key.
//!
//! The greedy algorithm of Shoemake and Duff (1992), section "Factored Stretch Animation".

use crate::error::Error;
use crate::factor::{AffineParts, snuggle};
use crate::kernel::equalized;
use crate::lane::Real;
use crate::math::Quat;

/// Rewrites `u` and `k` of each key so that `u` is the nearest to the key before that gives the same stretch.
///
/// Use it where `u` and `k` are shown or interpolated separately. The first key is compared with the identity. Factors
/// that differ only by rounding become equal, and free `u` to turn in their plane. Unless a key has exactly two equal
/// factors, no other choice has a smaller sum of angles. Successive quaternions have a positive dot product.
///
/// # Errors
/// [`Error::Empty`], [`Error::NonFinite`] or [`Error::ZeroQuaternion`]. The keys are then as they were.
///
/// ```
/// use polar_decomp::{AffineParts, Quat, Vec4, align_stretch};
///
/// let stretched = AffineParts { u: Quat::new(0.0, 0.0, 0.28, 0.96_f64), k: Vec4::new(1.0, 2.0, 3.0, 1.0), ..Default::default() };
/// let mut keys = [stretched, AffineParts::default()];
/// align_stretch(&mut keys)?;
/// assert!((keys[1].u.z - 0.28).abs() < 1e-15); // a uniform scale keeps the axes of the key before
/// # Ok::<(), polar_decomp::Error>(())
/// ```
pub fn align_stretch<T: Real>(keys: &mut [AffineParts<T>]) -> Result<(), Error> {
    Error::Empty.unless(!keys.is_empty())?;
    keys.iter().try_for_each(AffineParts::check)?;
    let mut previous = Quat::identity();
    for key in keys {
        let (u, k) = (key.u.normalized_input(), equalized(key.factors()));
        let relabelled = snuggle(previous.conjugate() * u, k);
        if k.x != k.y || k.y != k.z {
            previous = (u * relabelled.p).normalized_input();
        }
        (key.u, [key.k.x, key.k.y, key.k.z]) = (previous, relabelled.k.into());
    }
    Ok(())
}
