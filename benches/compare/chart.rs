//! The chart of speed against error, for `f32`.

use crate::contest::Entry;
use polar_decomp::Batch;

const LEFT: f64 = 70.0;
const RIGHT: f64 = 740.0;
const TOP: f64 = 50.0;
const BOTTOM: f64 = 350.0;

fn x(nanoseconds: f64) -> f64 {
    LEFT + (RIGHT - LEFT) * (nanoseconds / 3.0).ln() / (2500.0_f64 / 3.0).ln()
}

/// Failures sit on a line of their own above the scale.
fn y(error: f64) -> f64 {
    BOTTOM - (BOTTOM - TOP) * error.log10().min(6.0) / 6.0
}

fn text(x: f64, y: f64, attributes: &str, content: &str) -> String {
    format!("<text x='{x:.0}' y='{y:.0}' {attributes}>{content}</text>\n")
}

/// Each function's worst error on the families of ordinary size.
pub fn svg(entries: &[Entry]) -> String {
    let mut svg = String::from(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 760 400' font-family='sans-serif' font-size='12' \
         text-anchor='middle'>\n<rect width='760' height='400' fill='white'/>\n",
    );
    for (power, label) in ["1", "10", "100", "1e3", "1e4", "1e5", "fails"].into_iter().enumerate() {
        let y = y(10_f64.powi(power as i32));
        svg += &format!("<path d='M{LEFT} {y:.0}H{RIGHT}' stroke='#ddd'/>\n");
        svg += &text(LEFT - 8.0, y + 4.0, "text-anchor='end'", label);
    }
    for nanoseconds in [10.0, 30.0, 100.0, 300.0, 1000.0] {
        svg += &format!("<path d='M{:.0} {TOP}V{BOTTOM}' stroke='#ddd'/>\n", x(nanoseconds));
        svg += &text(x(nanoseconds), BOTTOM + 18.0, "", &nanoseconds.to_string());
    }
    svg += &text(405.0, 390.0, "", "nanoseconds a matrix, f32 (left is faster)");
    svg += &text(-200.0, 18.0, "transform='rotate(-90)'", "worst error in ε, any rank or condition");

    let widest = format!("ours, {} ", Batch::new().instruction_set());
    let builds = entries.iter().filter(|entry| entry.name.contains("fast-svd"));
    let fastest_build = builds.map(|entry| entry.nanoseconds).fold(f64::INFINITY, f64::min);
    let shown = |entry: &&Entry| match entry.name.strip_prefix("f32/") {
        Some(name) if name.starts_with("fast-svd") => entry.nanoseconds == fastest_build,
        Some(name) if name.starts_with(&widest) => !name.ends_with("svd"),
        Some(name) => name.starts_with("ours, C ") || !name.starts_with("ours"),
        None => false,
    };
    for (index, entry) in entries.iter().filter(shown).enumerate() {
        let label = entry.name["f32/".len()..].replace(&widest, "ours, batch ").replace("ours, C ", "ours, one ");
        let (x, y) = (x(entry.nanoseconds), y(entry.errors[..3].iter().fold(1.0, |worst, &error| error.max(worst))));
        let fill = if entry.name.contains("ours") { "fill='#0b6bcb'" } else { "fill='#b3420e'" };
        svg += &format!("<circle cx='{x:.0}' cy='{y:.0}' r='5' {fill}/>\n");
        svg += &text(x, y + if index % 2 == 0 { -11.0 } else { 20.0 }, fill, &label);
    }
    svg + "</svg>\n"
}
