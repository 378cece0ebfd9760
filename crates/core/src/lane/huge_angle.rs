//! Payne and Hanek's reduction of a huge angle to whole quarter turns and a rest.
//!
//! The angle is an integer times a power of two. Its product with 2/π needs only a window of that constant's digits:
//! earlier ones give whole turns, and later ones are lost in rounding. The printed C has the same steps in
//! `crates/print/templates/huge_angle.c`, because the printer records no integer arithmetic of this kind.

use super::traits::Lane;

/// The binary digits of 2/π, after 64 zeros.
pub const TWO_OVER_PI: [u32; 39] = [
    0, 0, 0xa2f9836e, 0x4e441529, 0xfc2757d1, 0xf534ddc0, 0xdb629599, 0x3c439041, 0xfe5163ab, 0xdebbc561, 0xb7246e3a,
    0x424dd2e0, 0x06492eea, 0x09d1921c, 0xfe1deb1c, 0xb129a73e, 0xe88235f5, 0x2ebb4484, 0xe99c7026, 0xb45f7e41,
    0x3991d639, 0x835339f4, 0x9c845f8b, 0xbdf9283b, 0x1ff897ff, 0xde05980f, 0xef2f118b, 0x5a0a6d1f, 0x6d367ecf,
    0x27cb09b7, 0x4f463f66, 0x9e5fea2d, 0x7527bac7, 0xebe5f17b, 0x3d0739f7, 0x8a5292ea, 0x6bfb5fb1, 0x1f8d5d08,
    0x56033046,
];

/// π/2 times 2⁶³, in two halves.
const QUARTER_TURN: [u64; 2] = [0xc90f_daa2, 0x2168_c235];

/// The window's length in words. It covers 53 digits of the angle, 62 that can cancel, and 64 for the rest.
const WINDOW: usize = 6;

/// `mantissa`·2^`exponent` radians, for an exponent of at least −62. The table must reach as far as the window does.
///
/// The result is quarter turns from −2 to 1, whether the rest is negative, and its size as a 64-bit integer and the
/// power of two that scales it.
#[inline(always)]
fn reduced(mantissa: u64, exponent: i32, table: &[u32]) -> (i32, bool, u64, i32) {
    let first = exponent.wrapping_add(62).cast_unsigned() as usize;
    let word = |index: usize| u64::from(table.get(first / 32 + index).copied().unwrap_or(0));
    // The fraction of a whole turn, from its last word to its first.
    let (mut turns, mut carry) = ([0; WINDOW], 0);
    for index in super::rolled(WINDOW).map(|step| WINDOW - 1 - step % WINDOW) {
        let digits = (word(index) << 32 | word(index + 1)) << (first % 32) >> 32;
        let low = digits * (mantissa & 0xffff_ffff) + (carry & 0xffff_ffff);
        (turns[index], carry) = (low & 0xffff_ffff, digits * (mantissa >> 32) + (carry >> 32) + (low >> 32));
    }
    let (upper, lower) = (turns[0] << 32 | turns[1], turns[2] << 32 | turns[3]);
    let (quarters, is_negative) = (upper.wrapping_add(1 << 61).cast_signed() >> 62, upper >> 61 & 1 == 1);
    let [upper, lower] = [upper << 2 | lower >> 62, lower << 2].map(|half| if is_negative { !half } else { half });
    let zeros = (upper | 1).leading_zeros();
    let (size, [high, low]) = (upper << zeros | lower >> 1 >> (63 - zeros), QUARTER_TURN);
    let radians = (size >> 32) * high + (((size >> 32) * low) >> 32) + (((size & 0xffff_ffff) * high) >> 32);
    (quarters as i32, is_negative, radians, -63 - zeros.cast_signed())
}

macro_rules! precision {
    ($name:ident, $real:ident, $bits:ident, $words:literal) => {
        /// Whole quarter turns and the rest, of an angle above 100 in size. An infinite angle leaves NaN.
        #[cold]
        pub(super) fn $name(angle: $real) -> ($real, $real) {
            const FRACTION: u32 = $real::MANTISSA_DIGITS - 1;
            const BIAS: i32 = $real::MAX_EXP - 1;
            const TABLE: [u32; $words] = *TWO_OVER_PI.first_chunk().unwrap();
            let bits = angle.abs().to_bits();
            let mantissa = bits & ((1 << FRACTION) - 1) | 1 << FRACTION;
            let exponent = (bits >> FRACTION) as i32 - BIAS - FRACTION as i32;
            let (quarters, is_negative, radians, power) = reduced(mantissa.into(), exponent, &TABLE);
            let size = (radians >> 32) as u32 as $real * 4_294_967_296.0 + radians as u32 as $real;
            let rest = (size * $real::from_bits(((BIAS + power) as $bits) << FRACTION)).negated_if(is_negative);
            ((quarters as $real).negated_if(angle < 0.0), rest.negated_if(angle < 0.0) + angle * 0.0)
        }
    };
}

precision!(single, f32, u32, 12);
precision!(double, f64, u64, 39);
