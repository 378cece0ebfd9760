//! Draws Figures 2, 4, 5 and 6 of Shoemake and Duff (1992): `cargo run --example figures [FOLDER]`.

use drawing::Drawing;
use polar_decomp::{AffineParts2d, Error, Interpolator2d, Mat2x3, Vec2, decomp_affine_2d};

const FRAMES: usize = 9;

/// A sailing boat, which shows at a glance how it is turned and whether it is mirrored.
const BOAT: [&[[f32; 2]]; 3] = [
    &[[-0.9, -0.45], [1.0, -0.45], [0.6, -0.85], [-0.7, -0.85]],
    &[[-0.1, -0.35], [-0.1, 1.0], [0.8, -0.35]],
    &[[-0.2, -0.35], [-0.2, 0.55], [-0.7, -0.35]],
];

fn frames(at: impl Fn(f32) -> Result<Mat2x3<f32>, Error>) -> Result<Vec<Mat2x3<f32>>, Error> {
    (0..FRAMES).map(|frame| at(frame as f32 / (FRAMES - 1) as f32)).collect()
}

/// The frames from the identity to `end`, entry by entry and decomposed.
fn both_ways(end: Mat2x3<f32>) -> Result<[Vec<Mat2x3<f32>>; 2], Error> {
    let (start, motion) = (Mat2x3::identity(), Interpolator2d::new(&Mat2x3::identity(), &end)?);
    let entry_wise = |t: f32| Ok(Mat2x3 { cols: [0, 1, 2].map(|j| start.cols[j] * (1.0 - t) + end.cols[j] * t) });
    Ok([frames(entry_wise)?, frames(|t| motion.sample(t))?])
}

/// Nearly half a turn, with a stretch.
fn turned() -> Mat2x3<f32> {
    AffineParts2d { t: Vec2::default(), angle: 3.0, stretch_angle: 0.0, k: Vec2::new(1.5, 0.7), f: 1.0 }.to_matrix()
}

fn draw(end: Mat2x3<f32>, titles: [&str; 2]) -> Result<Drawing, Error> {
    let mut drawing = Drawing::new(900.0, 270.0);
    for ((frames, title), top) in both_ways(end)?.iter().zip(titles).zip([0.0, 135.0]) {
        drawing.text([12.0, top + 22.0], title);
        for (index, m) in frames.iter().enumerate() {
            let colour = if decomp_affine_2d(m)?.f < 0.0 { "#b3420e" } else { "#0b6bcb" };
            let place = |&[x, y]: &[f32; 2]| {
                let p = m.cols[0] * x + m.cols[1] * y;
                [55.0 + 96.0 * index as f32 + 32.0 * p.x, top + 80.0 - 32.0 * p.y]
            };
            BOAT.iter().for_each(|part| drawing.polygon(part.iter().map(place), colour));
        }
    }
    Ok(drawing)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let titles = ["Entry by entry: it collapses and flips (Figure 2)", "By polar factors: it turns (Figure 6)"];
    draw(turned(), titles)?.save("turn.svg")?;
    let shear = Mat2x3::from_rows([[1.0, 1.3, 0.0], [0.0, 1.0, 0.0]]);
    Ok(draw(shear, ["A shear, entry by entry (Figure 4)", "The same by polar factors (Figure 5)"])?
        .save("shear.svg")?)
}

#[test]
fn only_the_entry_wise_motion_flips() {
    let flips = both_ways(turned()).unwrap().map(|frames| frames.iter().any(|m| decomp_affine_2d(m).unwrap().f < 0.0));
    assert_eq!(flips, [true, false]);
}
