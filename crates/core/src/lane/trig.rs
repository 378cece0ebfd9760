//! Trigonometry in the type's own precision, from operations that give the same bits at every width.
//!
//! The coefficients are minimax fits, lowest power first, in the square of the reduced argument.

use super::traits::{Lane, Mask};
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
    if size_of::<L::Element>() == size_of::<f32>() { SINGLE } else { DOUBLE }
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

/// The nearest integer to a moderate number: the sum has no bits left for a fraction.
#[cfg_attr(optimized, inline(always))]
fn rounded<L: Lane>(x: L) -> L {
    let shift = L::splat(L::Element::of(1.5) / L::Element::epsilons(1.0));
    (x + shift) - shift
}

/// For an angle of at most [`MODERATE_ANGLE`].
#[cfg_attr(optimized, inline(always))]
pub(crate) fn moderate_sin_cos<L: Lane>(angle: L) -> (L, L) {
    let (quarters, rest) = reduced(angle);
    from_reduced(quarters, rest)
}

/// Whole quarter turns from −2 to 2, and the rest.
#[cfg_attr(optimized, inline(always))]
pub(super) fn reduced<L: Lane>(angle: L) -> (L, L) {
    let (quarters, [a, b, c]) = (rounded(angle * L::of(FRAC_2_PI)), constants::<L>().quarter_turn);
    let rest = ((angle - quarters * L::of(a)) - quarters * L::of(b)) - quarters * L::of(c);
    (quarters - rounded(quarters * L::of(0.25)) * L::of(4.0), rest)
}

#[cfg_attr(optimized, inline(always))]
pub(super) fn from_reduced<L: Lane>(quarters: L, rest: L) -> (L, L) {
    let (square, Constants { sine, cosine, .. }) = (rest.squared(), constants::<L>());
    let sin = rest + rest * square * polynomial(sine, square);
    let cos = L::one() - (square * L::of(0.5) - square.squared() * polynomial(cosine, square));
    // These are 0 or ±1. Unlike selects, products give a processor nothing to guess.
    let (whole_cos, whole_sin) = (L::one() - quarters.abs(), quarters * (L::of(2.0) - quarters.abs()));
    (sin * whole_cos + cos * whole_sin, cos * whole_cos - sin * whole_sin)
}

/// [`reduced`] for any `f32` above [`MODERATE_ANGLE`], by Payne and Hanek's method. It needs no `f64`.
#[cold]
pub(super) fn huge_reduced(angle: f32) -> (f32, f32) {
    /// The binary digits of 2/π, after 32 zeros.
    const DIGITS: [u32; 8] = [0, 0xa2f9836e, 0x4e441529, 0xfc2757d1, 0xf534ddc0, 0xdb629599, 0x3c439041, 0xfe5163ab];
    /// π/2 times 2³¹.
    const QUARTER_TURN: u64 = 0xc90fdaa2;

    // Earlier digits than these 96 give only whole turns.
    let (mantissa, first) =
        (u64::from(angle.to_bits() & 0x7f_ffff | 0x80_0000), (angle.to_bits() >> 23 & 0xff).wrapping_sub(120));
    let product = |word: u32| {
        let digits = |word: u32| u64::from(DIGITS[(first / 32 + word) as usize % 8]);
        mantissa * ((digits(word) << 32 | digits(word + 1)) << (first % 32) >> 32)
    };
    let turns = (product(0) << 32).wrapping_add(product(1)).wrapping_add(product(2) >> 32);
    let (quarters, fraction) = (turns.wrapping_add(1 << 61).cast_signed() >> 62, (turns << 2).cast_signed());
    let zeros = (fraction.unsigned_abs() | 1).leading_zeros();
    let leading = (((fraction.unsigned_abs() << zeros >> 32) * QUARTER_TURN) >> 32) as u32;
    let rest = (leading as f32 * f32::from_bits((127 - 31 - zeros) << 23)).negated_if(fraction < 0);
    // An infinite angle has no sine.
    ((quarters as i32 as f32).negated_if(angle < 0.0), rest.negated_if(angle < 0.0) + angle * 0.0)
}

/// The angle of a moderate vector with no negative component.
#[cfg_attr(optimized, inline(always))]
pub(crate) fn first_quadrant_angle<L: Lane>(x: L, y: L) -> L {
    let (low, high) = (y.at_most(x * L::of(SQRT_2 - 1.0)), x.at_most(y * L::of(SQRT_2 - 1.0)));
    let z = low.select(y, high.select(-x, y - x)) / low.select(x, high.select(y, y + x));
    let nearest = low.select(L::zero(), high.select(L::of(FRAC_PI_2), L::of(FRAC_PI_4)));
    nearest + (z + z * z.squared() * polynomial(constants::<L>().arctangent, z.squared()))
}

/// The angle of any moderate vector, in [−π, π]. A half turn is +π, and no angle is −0.
#[cfg_attr(optimized, inline(always))]
pub(crate) fn angle_of<L: Lane>(x: L, y: L) -> L {
    let acute = first_quadrant_angle(x.abs(), y.abs());
    x.negative().select(L::of(PI) - acute, acute).negated_if(y.negative()) + L::zero()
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
        // The worst cancellation in `f32`.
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
    fn angles_agree_with_libm() {
        for step in 0..=100_000 {
            let (y, x) = (f64::from(step).powi(2) as f32, f64::from(100_000 - step).powi(2) as f32);
            let expected = libm::atan2(y.into(), x.into());
            assert!(error(first_quadrant_angle(x, y), expected) <= 2.0, "{x} {y}");
            assert!(error(first_quadrant_angle(f64::from(x), y.into()), expected) <= 2.0, "{x} {y}");
        }
    }
}
