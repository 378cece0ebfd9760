//! What the contestants are given.

use crosscheck::exact::{Matrix, Tested};
use crosscheck::families::{Family, with_values};
use crosscheck::random::Random;
use polar_decomp::{Mat3, Mat4, Vec3};

pub const COUNT: usize = 4096;

pub fn deformations<T: Tested>() -> Vec<Mat3<T>> {
    Family::Deformation.samples(1, COUNT)
}

pub fn affine<T: Tested>(matrices: &[Mat3<T>]) -> Vec<Mat4<T>> {
    matrices.iter().map(|m| Mat4::from_affine(*m, m.cols[0])).collect()
}

/// Evenly spaced rows of the file, in its order.
pub fn scenes() -> Option<Vec<Mat4<f32>>> {
    crosscheck::data::scenes().map(|all| (0..COUNT).map(|i| all[i * all.len() / COUNT]).collect())
}

pub fn shuffled(mut matrices: Vec<Mat4<f32>>) -> Vec<Mat4<f32>> {
    let mut random = Random(10);
    (1..matrices.len()).for_each(|index| matrices.swap(index, random.below(index + 1)));
    matrices
}

/// A translation, any rotation, and scales from ½ to 2.
pub fn shear_free(seed: u64, count: usize) -> Vec<Mat4<f32>> {
    let mut random = Random(seed);
    let one = |_| {
        let scale = Matrix::<f64>::diagonal([(); 3].map(|()| random.magnitude(0.5, 2.0)));
        let translation: Vec3<f32> = random.vector();
        Mat4::from_affine((random.rotation() * scale).rounded(), translation)
    };
    (0..count).map(one).collect()
}

pub const HARD: [&str; 4] = ["random entries", "condition to 1e7", "rank ≤ 2", "scale 1e±30"];

/// The family with that index in [`HARD`].
pub fn hard<T: Tested>(family: usize, count: usize) -> Vec<Mat3<T>> {
    let random = &mut Random(2);
    let one = |_| match family {
        0 => Family::Random.sample(random),
        1 => with_values::<T::Exact>([1.0, random.magnitude(1e-7, 1.0), random.magnitude(1e-7, 1.0)], random).rounded(),
        2 => [Family::RoundedRank2, Family::RoundedRank1, Family::ExactlySingular][random.below(3)].sample(random),
        _ => random.noise::<T::Exact>().times(random.magnitude(1e-30, 1e30).into()).rounded(),
    };
    (0..count).map(one).collect()
}
