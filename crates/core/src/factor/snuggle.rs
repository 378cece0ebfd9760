//! The smallest rotation among those that diagonalise one stretch.
//!
//! Shoemake and Duff, "Matrix Animation and Polar Decomposition" (1992), section "Factored Stretch Animation".

use crate::Error;
use crate::math::{Axis, Lane, Mask, Quat, Real, Vec3};
use core::f64::consts::FRAC_1_SQRT_2;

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
    if !(u.finite() && k.finite()) {
        return Snuggle { p: Quat::splat(T::of(f64::NAN)), k: Vec3::splat(T::of(f64::NAN)) };
    }
    match (k.y == k.z, k.z == k.x, k.x == k.y) {
        (true, true, _) => Snuggle { p: u.conjugate(), k },
        (false, false, false) => {
            let Snuggle { p, k } = nearest_relabelling::<T, false>(u, k);
            Snuggle { p: p * (T::one() / p.dot(p)).sqrt(), k }
        }
        (is_x, is_y, _) => swing_to_odd_axis(u, k, Axis { is_x, is_y }),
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
fn swing_to_odd_axis<T: Real>(u: Quat<T>, k: Vec3<T>, odd: Axis<bool>) -> Snuggle<T> {
    let [x, y, z] = u.homogeneous_matrix().0.cols;
    let direction = odd.pick(x, y, z);
    let size = direction.abs();
    // The book prefers y to x, and x to z.
    let is_y = size.y >= size.x.larger(size.z);
    let nearest = Axis { is_x: !is_y && size.x >= size.z, is_y };
    let local = nearest.to_local(direction);
    let local = local.negated_if(local.z.negative());
    let swing = Quat::from_parts(nearest.to_world(Vec3::new(-local.y, local.x, T::zero())), local.length() + local.z);
    Snuggle { p: (u.conjugate() * swing).normalized(), k: nearest.to_world(odd.to_local(k)) }
}

/// The best of the 24 rotations that permute the axes, as a quaternion whose components are 0 or ±1.
///
/// The unit ones have one component of ±1, two of ±√½ or four of ±½. So the real part of u·p is at best the largest
/// magnitude in u, √½ times the sum of the largest two, or half the sum of all.
/// `W_LEADS` promises that `u.w` is greater than the other magnitudes, which halves the code.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn nearest_relabelling<L: Lane, const W_LEADS: bool>(u: Quat<L>, k: Vec3<L>) -> Snuggle<L> {
    let (a, never) = (u.abs(), L::one().negative());
    let possible = if W_LEADS { never } else { !never };
    let (x_leads, z_leads, w_negative) = (a.y.below(a.x), possible & a.w.below(a.z), possible & u.w.negative());
    let (front, front_rest) = (x_leads.select(a.x, a.y), x_leads.select(a.y, a.x));
    let (back, back_rest) = (z_leads.select(a.z, a.w), z_leads.select(a.w, a.z));
    let (front_leads, both_front) = (possible & back.below(front), possible & back.below(front_rest));
    let both_back = front.below(back_rest);

    let one = front_leads.select(front, back);
    let two = one + front_leads.select(both_front.select(front_rest, back), both_back.select(back_rest, front));
    let four = (a.x + a.y + a.z + a.w) * L::of(0.5);
    let four_beats_two = root_half_times_minus(two, four).negative();
    let take_four = four_beats_two & one.below(four);
    let take_two = !four_beats_two & L::zero().below(root_half_times_minus(two, one));

    let all_front = take_four | (take_two & both_front);
    let all_back = take_four | (take_two & both_back);
    let best_front = front_leads | (take_two & !both_back);
    let best_back = !front_leads | (take_two & !both_front);
    let p = Quat::new(
        -unit_toward(u.x, all_front | (best_front & x_leads)),
        -unit_toward(u.y, all_front | (best_front & !x_leads)),
        -unit_toward(u.z, all_back | (best_back & z_leads)),
        unit_toward(if W_LEADS { L::one() } else { u.w }, all_back | (best_back & !z_leads)),
    );

    // Four components cycle the axes, in a direction that their signs give. Two components swap a pair.
    let odd_signs = (u.x.negative() ^ u.y.negative()) ^ (u.z.negative() ^ w_negative);
    let (forward, backward) = (take_four & odd_signs, take_four & !odd_signs);
    let swap_xy = take_two & (both_front | both_back);
    let swap_yz = take_two & !swap_xy & (x_leads ^ z_leads);
    let swap_zx = take_two & !swap_xy & !swap_yz;
    let k = Vec3::new(
        (forward | swap_xy).select(k.y, (backward | swap_zx).select(k.z, k.x)),
        (forward | swap_yz).select(k.z, (backward | swap_xy).select(k.x, k.y)),
        (forward | swap_zx).select(k.x, (backward | swap_yz).select(k.y, k.z)),
    );
    Snuggle { p, k }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn unit_toward<L: Lane>(component: L, chosen: L::Mask) -> L {
    chosen.select(L::one().negated_if(component.negative()), L::zero())
}

/// √½·a − b for numbers near 1, with the sign that the book gets in double precision. An eighth of a turn is such a
/// tie, so both factors are split into parts whose products are exact in `f32`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn root_half_times_minus<L: Lane>(a: L, b: L) -> L {
    const HEAD: f64 = 181.0 / 256.0;
    const SPLITTER: f64 = 384.0;
    let a_head = (a + L::of(SPLITTER)) - L::of(SPLITTER);
    (a_head * L::of(HEAD) - b) + ((a - a_head) * L::of(HEAD) + a * L::of(FRAC_1_SQRT_2 - HEAD))
}
