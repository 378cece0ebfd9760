//! Numbers with the digits that mean something.

/// A computed number has at least this many, and at most so many as rounding leaves right.
const LEAST_DIGITS: i32 = 7;
const MOST_DIGITS: i32 = 15;

/// Below this place, a result computed from numbers of size 1 is rounding.
const FINEST_PLACE: i32 = -14;

/// The shortest text that gives the same number back.
pub fn push_exact(out: &mut String, number: f64) {
    let mut buffer = zmij::Buffer::new();
    let text = buffer.format(number + 0.0);
    out.push_str(text.strip_suffix(".0").unwrap_or(text));
}

/// How finely some numbers were written.
#[derive(Clone, Copy)]
pub struct Precision {
    /// The most significant digits of any.
    written: i32,
}

impl Precision {
    /// That of numbers which were themselves computed, from `f32` data.
    pub const COMPUTED: Self = Self { written: 9 };

    pub fn of(numbers: &[f64]) -> Self {
        let mut written = 0;
        for &number in numbers {
            // Printing is slow, and most numbers have no more digits than one before.
            if number != 0.0 && written < MOST_DIGITS && to_place(number, place(number) + 1 - written) != Some(number) {
                written = written.max(significant_digits(number));
            }
        }
        Self { written }
    }

    /// The cosine between columns that rounding to these digits could leave. Few digits are taken as exact, and the last
    /// few of nine as those of an `f32`.
    pub fn noise(self) -> f64 {
        match self.written {
            4..=9 => 2.0 * 10_f64.powi(1 - self.written.min(7)),
            10.. => 2.0 * 10_f64.powi(1 - self.written.min(MOST_DIGITS)),
            _ => 10_f64.powi(FINEST_PLACE),
        }
    }

    /// For a result whose rounding error is that of `unit`.
    pub fn rounded(self, number: f64, unit: f64) -> f64 {
        if number == 0.0 {
            return 0.0;
        }
        let leading = place(number);
        let last = (leading + 1 - self.written.clamp(LEAST_DIGITS, MOST_DIGITS)).max(place(unit) + FINEST_PLACE);
        let printed =
            || format!("{number:.*e}", (leading - last) as usize).parse().ok().filter(|x: &f64| x.is_finite());
        to_place(number, last).unwrap_or_else(|| if leading < last { 0.0 } else { printed().unwrap_or(number) })
    }
}

fn significant_digits(number: f64) -> i32 {
    let mut buffer = zmij::Buffer::new();
    let mantissa = buffer.format(number.abs()).split('e').next().unwrap_or_default();
    mantissa.trim_matches(['0', '.']).bytes().filter(u8::is_ascii_digit).count() as i32
}

/// Rounded to at most 15 digits that end at the place `last`, if that has an exact power of ten.
fn to_place(number: f64, last: i32) -> Option<f64> {
    let power = POWERS.get(usize::try_from(-last).ok()?)?;
    Some((number * power + 0.5_f64.copysign(number)) as i64 as f64 / power)
}

/// The powers of ten that are exact.
const POWERS: [f64; 23] = {
    let (mut powers, mut index) = ([1.0; 23], 1);
    while index < powers.len() {
        powers[index] = powers[index - 1] * 10.0;
        index += 1;
    }
    powers
};

/// Of the leading digit.
fn place(number: f64) -> i32 {
    /// log₁₀ 2, times 4096.
    const LOG: i32 = 1233;
    let (size, exponent) = (number.abs(), (number.abs().to_bits() >> 52) as i32 - 1023);
    let above = ((exponent * LOG) >> 12) + 1;
    match POWERS.get(above.unsigned_abs() as usize) {
        Some(power) => above - i32::from(if above < 0 { size * power < 1.0 } else { size < *power }),
        None => (size.log10().floor() as i32).max(-400),
    }
}
