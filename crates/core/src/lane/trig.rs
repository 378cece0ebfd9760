//! Trigonometry in the type's own precision, from operations that give the same bits at every width.
//!
//! The coefficients are minimax fits, lowest power first, in the square of the reduced argument.

use super::mask::Mask;
use super::named;
use super::traits::{Lane, Scalar};
use core::f64::consts::{FRAC_2_PI, FRAC_PI_2, FRAC_PI_4, PI, SQRT_2};

/// The largest angle for [`moderate_sin_cos`]: its quarter turns times the first two parts of π/2 are exact.
pub(crate) const MODERATE_ANGLE: f64 = 100.0;

struct Constants {
    /// π/2 as a sum.
    quarter_turn: [f64; 3],
    /// (sin r − r) / r³ within an eighth of a turn.
    sine: &'static [f64],
    /// (cos r − 1 + r²/2) / r⁴, likewise.
    cosine: &'static [f64],
    /// (atan z − z) / z³ within a sixteenth of a turn.
    arctangent: &'static [f64],
}

const SINGLE: Constants = Constants {
    quarter_turn: [1.57080078125, -4.45445766672492e-6, 2.5633440682570896e-12],
    sine: &[-0.16666664650292082, 0.008332745936380422, -0.00019587387068464455],
    cosine: &[0.04166666464745738, -0.00138883006969039, 2.45474372101932e-5],
    arctangent: &[
        -0.33333331746431516,
        0.19999537099824088,
        -0.14263838476131002,
        0.10742466849090755,
        -0.06447741047112404,
    ],
};

const DOUBLE: Constants = Constants {
    quarter_turn: [1.5707963267948912, 5.3903028581581316e-15, -1.2536990206932499e-29],
    sine: &[
        -0.16666666666666666,
        0.008333333333330925,
        -0.00019841269836722418,
        2.755731608381636e-6,
        -2.5051127944014188e-8,
        1.5917848524808262e-10,
    ],
    cosine: &[
        0.041666666666666664,
        -0.0013888888888887382,
        2.480158729874307e-5,
        -2.7557317260008837e-7,
        2.0876143827993133e-9,
        -1.1382456778061306e-11,
    ],
    arctangent: &[
        -0.3333333333333333,
        0.19999999999995438,
        -0.14285714284649173,
        0.11111111013860688,
        -0.0909090452147169,
        0.07692181876036845,
        -0.06664492945806264,
        0.05857988350245762,
        -0.05084610357631765,
        0.03920743321261196,
        -0.019147248964611768,
    ],
};

#[inline(always)]
fn constants<L: Lane>() -> Constants {
    if L::Element::IS_DOUBLE { DOUBLE } else { SINGLE }
}

#[cfg_attr(optimized, inline(always))]
fn polynomial<L: Lane>(coefficients: &[f64], x: L) -> L {
    let [lower @ .., highest] = coefficients else { return L::zero() };
    let mut sum = L::of(*highest);
    for &coefficient in lower.iter().rev() {
        sum = sum * x + L::of(coefficient);
    }
    sum
}

/// The sine and cosine of any angle. An infinite one gives NaN.
#[cfg_attr(compact, inline(never))]
#[cfg_attr(not(compact), inline)]
pub(super) fn sin_cos<T: Scalar>(angle: T) -> (T, T) {
    named!(T => sin_cos(angle));
    let (quarters, rest) = if angle.abs() > T::of(MODERATE_ANGLE) { angle.huge_reduced() } else { reduced(angle) };
    from_reduced(quarters, rest)
}

/// The sine and cosine of an angle of at most [`MODERATE_ANGLE`].
#[cfg_attr(optimized, inline(always))]
pub(crate) fn moderate_sin_cos<L: Lane>(angle: L) -> (L, L) {
    let (quarters, rest) = reduced(angle);
    from_reduced(quarters, rest)
}

/// Whole quarter turns from −2 to 2, and the rest.
#[cfg_attr(optimized, inline(always))]
fn reduced<L: Lane>(angle: L) -> (L, L) {
    named!(reduced(angle));
    let (quarters, [a, b, c]) = ((angle * L::of(FRAC_2_PI)).rounded(), constants::<L>().quarter_turn);
    let rest = ((angle - quarters * L::of(a)) - quarters * L::of(b)) - quarters * L::of(c);
    (quarters - (quarters * L::of(0.25)).rounded() * L::of(4.0), rest)
}

/// The sine and the cosine of whole quarter turns and a rest.
#[cfg_attr(optimized, inline(always))]
fn from_reduced<L: Lane>(quarters: L, rest: L) -> (L, L) {
    named!(from_reduced(quarters, rest));
    let (square, Constants { sine, cosine, .. }) = (rest.squared(), constants::<L>());
    let sin = rest + rest * square * polynomial(sine, square);
    let cos = L::one() - (square * L::of(0.5) - square.squared() * polynomial(cosine, square));
    // These are 0 or ±1. Unlike selects, products give a processor nothing to guess.
    let (whole_cos, whole_sin) = (L::one() - quarters.abs(), quarters * (L::of(2.0) - quarters.abs()));
    (sin * whole_cos + cos * whole_sin, cos * whole_cos - sin * whole_sin)
}

/// The angle of a moderate vector with no negative component.
#[cfg_attr(optimized, inline(always))]
pub(crate) fn first_quadrant_angle<L: Lane>(x: L, y: L) -> L {
    named!(first_quadrant_angle(x, y));
    let (low, high) = (y.at_most(x * L::of(SQRT_2 - 1.0)), x.at_most(y * L::of(SQRT_2 - 1.0)));
    let z = low.select(y, high.select(-x, y - x)) / low.select(x, high.select(y, y + x));
    let nearest = low.select(L::zero(), high.select(L::of(FRAC_PI_2), L::of(FRAC_PI_4)));
    nearest + (z + z * z.squared() * polynomial(constants::<L>().arctangent, z.squared()))
}

/// The angle of any moderate vector, in [−π, π]. A half turn is +π, and no angle is −0.
#[cfg_attr(optimized, inline(always))]
pub(crate) fn angle_of<L: Lane>(x: L, y: L) -> L {
    named!(angle_of(x, y));
    let acute = first_quadrant_angle(x.abs(), y.abs());
    x.negative().select(L::of(PI) - acute, acute).negated_if(y.negative()) + L::zero()
}

/// The angle of any finite vector (x, y). That of the zero vector is 0.
pub(super) fn atan2<T: Scalar>(y: T, x: T) -> T {
    named!(T => atan2(y, x));
    let peak = x.abs().larger(y.abs());
    let factor = peak.larger(T::MIN_POSITIVE).smaller(T::MIN_POSITIVE.inverse_binade()).inverse_binade();
    // Scaling can take a tiny y to zero, so its sign is applied apart.
    let angle = angle_of(x * factor, y.abs() * factor).negated_if(y.negative()) + T::zero();
    if peak == T::zero() { T::zero() } else { angle }
}

/// The nearest integer to any number. A tie goes to the even one.
#[inline]
pub(crate) fn nearest_integer<L: Lane>(x: L) -> L {
    named!(nearest_integer(x));
    // From 1/ε on, every number is an integer. Just below that, only the part after the leading digit can be rounded.
    let whole = x.abs().below(L::of(0.25) / L::epsilons(1.0)).select(L::zero(), x.binade().negated_if(x.negative()));
    x.abs().below(L::one() / L::epsilons(1.0)).select(whole + (x - whole).rounded(), x)
}

#[cfg(test)]
mod tests {
    use super::first_quadrant_angle;
    use crate::lane::Real;

    /// In ε of the true value.
    fn error<T: Real>(found: T, expected: f64) -> f64 {
        (found.to_f64() - expected).abs() / expected.abs().max(T::MIN_POSITIVE.to_f64()) / T::EPSILON.to_f64()
    }

    fn assert_sin_cos<T: Real>(angle: T) {
        let ((sin, cos), expected) = (angle.sin_cos(), libm::sincos(angle.to_f64()));
        assert!(error(sin, expected.0) <= 1.5 && error(cos, expected.1) <= 1.5, "{angle}");
    }

    #[test]
    fn sines_agree_with_libm_at_every_size() {
        for bits in (0..f32::INFINITY.to_bits()).step_by(4099) {
            let angle = f32::from_bits(bits);
            assert_sin_cos(angle);
            assert_sin_cos(-angle);
            assert_sin_cos(f64::from(angle) * -1.000_000_01);
        }
        for bits in (100.0_f64.to_bits()..f64::INFINITY.to_bits()).step_by(46_116_860_184_273) {
            assert_sin_cos(f64::from_bits(bits));
        }
        // The worst cancellations in `f64` and in `f32`.
        assert_sin_cos(libm::scalbn(6_381_956_970_095_103.0, 797));
        assert_sin_cos(16_367_173.0 * 4.722_366_5e21_f32);
        assert!(Real::to_f64(crate::lane::Scalar::sin_cos(f32::INFINITY).1).is_nan());
    }

    #[test]
    fn they_keep_their_digits_beside_quarter_turns() {
        for quarters in 1..80 {
            let angle = f64::from(quarters) * core::f64::consts::FRAC_PI_2;
            for step in -3..=3 {
                assert_sin_cos(f32::from_bits((angle as f32).to_bits().wrapping_add_signed(step)));
                assert_sin_cos(f64::from_bits(angle.to_bits().wrapping_add_signed(step.into())));
            }
        }
    }

    #[test]
    fn angles_of_any_size_agree_with_libm() {
        let sizes = [0.0, 1e-45, 3e-45, 1e-39, 1e-20, 0.7, 1.0, 1e20, 2e38, f32::MAX];
        for (x, y) in
            sizes.into_iter().flat_map(|x| sizes.map(|y| [(x, y), (0.0 - x, y), (0.0 - x, 0.0 - y)])).flatten()
        {
            assert!(error(super::atan2(y, x), libm::atan2(y.into(), x.into())) <= 2.0, "{x} {y}");
        }
    }

    #[test]
    fn integers_are_nearest_at_every_size() {
        for x in (0..f32::INFINITY.to_bits()).step_by(4099).map(f32::from_bits) {
            assert_eq!([super::nearest_integer(x), super::nearest_integer(-x)], [libm::rintf(x), -libm::rintf(x)]);
        }
    }

    #[test]
    fn angles_agree_with_libm() {
        for step in 0..=100_000 {
            let (y, x) = (f64::from(step).powi(2) as f32, f64::from(100_000 - step).powi(2) as f32);
            let expected = libm::atan2(y.into(), x.into());
            assert!(error(first_quadrant_angle(x, y), expected) <= 2.0, "{x} {y}");
            assert!(error(first_quadrant_angle(f64::from(x), y.into()), expected) <= 2.0, "{x} {y}");
        }
    }
}
