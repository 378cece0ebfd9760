//! The permutation of the axes that brings a rotation nearest to the identity.
//!
//! The method is that of Shoemake and Duff, "Matrix Animation and Polar Decomposition" (1992), written with selects.

use crate::lane::{Lane, Mask, named};
use crate::math::{Quat, Vec3};
use core::f64::consts::FRAC_1_SQRT_2;

/// The best of the 24 rotations that permute the axes, as a quaternion whose components are 0 or ±1, and `k` in its new order.
///
/// The unit ones have one component of ±1, two of ±√½ or four of ±½. So the real part of u·p is at best the largest
/// magnitude in u, √½ times the sum of the largest two, or half the sum of all.
/// `W_LEADS` promises that `u.w` is greater than the other magnitudes, which halves the code. Such a `u` was computed,
/// so its ties are rounding.
#[inline(always)]
pub(crate) fn nearest_relabelling<L: Lane, const W_LEADS: bool>(u: Quat<L>, k: Vec3<L>) -> (Quat<L>, Vec3<L>) {
    named!(nearest_relabelling::<L, W_LEADS>(u, k));
    let (a, never) = (u.abs(), L::never());
    let possible = if W_LEADS { never } else { !never };
    let (x_leads, z_leads, w_negative) = (a.y.below(a.x), possible & a.w.below(a.z), possible & u.w.negative());
    let (front, front_rest) = (x_leads.select(a.x, a.y), x_leads.select(a.y, a.x));
    let (back, back_rest) = (z_leads.select(a.z, a.w), z_leads.select(a.w, a.z));
    let (front_leads, both_front) = (possible & back.below(front), possible & back.below(front_rest));
    let both_back = front.below(back_rest);

    let one = front_leads.select(front, back);
    let two = one + front_leads.select(both_front.select(front_rest, back), both_back.select(back_rest, front));
    let four = (a.x + a.y + a.z + a.w) * L::of(0.5);
    let four_beats_two = root_half_times_minus::<L, W_LEADS>(two, four).negative();
    let take_four = four_beats_two & one.below(four);
    let take_two = !four_beats_two & L::zero().below(root_half_times_minus::<L, W_LEADS>(two, one));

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
    (p, k)
}

#[inline(always)]
fn unit_toward<L: Lane>(component: L, chosen: L::Mask) -> L {
    named!(unit_toward(component, chosen));
    chosen.select(L::one().negated_if(component.negative()), L::zero())
}

/// √½·a − b for numbers near 1, with the sign that the book gets in double precision. An eighth of a turn is such a
/// tie, so both factors are split into parts whose products are exact in `f32`.
#[inline(always)]
fn root_half_times_minus<L: Lane, const ROUGHLY: bool>(a: L, b: L) -> L {
    const HEAD: f64 = 181.0 / 256.0;
    const SPLITTER: f64 = 384.0;
    if ROUGHLY {
        return a * L::of(FRAC_1_SQRT_2) - b;
    }
    let a_head = (a + L::of(SPLITTER)) - L::of(SPLITTER);
    (a_head * L::of(HEAD) - b) + ((a - a_head) * L::of(HEAD) + a * L::of(FRAC_1_SQRT_2 - HEAD))
}
