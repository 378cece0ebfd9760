//! Matrices like those of real scenes, for tests that have no such files.

use crate::random::Random;
use polar_decomp::{Mat4, Quat, Trs, Vec3};
use std::f32::consts::FRAC_1_SQRT_2;

/// The local and the world matrices of short chains of nodes. Like real ones, most are rigid or uniformly scaled, some
/// mirror or are scaled to nothing, and some were written with six decimals.
pub fn generated(count: usize) -> Vec<Mat4<f32>> {
    let (random, mut world, mut all) = (&mut Random(2026), Mat4::identity(), Vec::new());
    while all.len() < count {
        let mut local = node(random).to_matrix();
        if random.below(4) == 0 {
            local = Mat4::from_cols_array(local.to_cols_array().map(|x| ((f64::from(x) * 1e6).round() / 1e6) as f32));
        }
        world = if all.len() % 8 == 0 { local } else { world * local };
        all.extend([local, world]);
    }
    all.truncate(count);
    all
}

fn node(random: &mut Random) -> Trs<f32> {
    let rotation = match random.below(4) {
        0 => Quat::identity(),
        // Exporters turn z-up into y-up.
        1 => Quat::new(-FRAC_1_SQRT_2, 0.0, 0.0, FRAC_1_SQRT_2),
        _ => random.quat(),
    };
    let scale = match random.below(100) {
        0 => [0.0; 3],
        1..5 => random.shuffled([-1.0, 1.0, 1.0]),
        5..20 => [0; 3].map(|_| random.magnitude(0.1, 10.0)),
        20..40 => [[0.01, 0.0254, 2.0, 100.0][random.below(4)]; 3],
        _ => [1.0; 3],
    };
    let (translation, scale) = (random.vector::<f32>() * 10.0, Vec3::from(scale.map(|x| x as f32)));
    Trs { translation, rotation, scale, residual: 0.0 }
}
