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
        let digits = |&number: &f64| {
            let mut buffer = zmij::Buffer::new();
            let text = buffer.format(number.abs()).as_bytes();
            let mantissa = &text[..text.iter().position(|&byte| byte == b'e').unwrap_or(text.len())];
            let significant = |byte: &u8| *byte > b'0';
            let span = mantissa.iter().position(significant).zip(mantissa.iter().rposition(significant));
            span.map_or(0, |(first, last)| last + 1 - first - usize::from(mantissa[first..last].contains(&b'.')))
        };
        Self { written: numbers.iter().map(digits).max().unwrap_or(0) as i32 }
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
        match usize::try_from(-last).ok().and_then(|decimals| POWERS.get(decimals)) {
            Some(power) => (number * power).round() / power,
            None if leading < last => 0.0,
            None => format!("{number:.*e}", (leading - last) as usize)
                .parse()
                .ok()
                .filter(|x: &f64| x.is_finite())
                .unwrap_or(number),
        }
    }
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
    (number.abs().log10().floor() as i32).max(-400)
}
