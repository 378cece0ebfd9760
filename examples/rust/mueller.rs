//! Repeats the experiments of Müller et al. (2016): `cargo run --release --example mueller`.

use fastrand::Rng;
use polar_decomp::{Error, EulerOrder, Mat3, Quat, cold_start, extract_rotation, from_euler, svd};
use std::f64::consts::FRAC_PI_3;

/// ‖R − A‖², the paper's F.
fn distance_squared(q: Quat<f64>, a: &Mat3<f64>) -> f64 {
    (q.to_matrix() - *a).to_cols_array().iter().map(|x| x * x).sum()
}

fn any_rotation(random: &mut Rng) -> Result<Quat<f64>, Error> {
    let in_ball = |q: &[f64; 4]| (0.01..1.0).contains(&q.iter().map(|c| c * c).sum::<f64>());
    let mut cube = std::iter::repeat_with(|| [(); 4].map(|()| 2.0 * random.f64() - 1.0));
    Ok(cube.find(in_ball).unwrap_or_default().into())
}

fn warm_rotation(random: &mut Rng) -> Result<Quat<f64>, Error> {
    from_euler([(); 3].map(|()| (2.0 * random.f64() - 1.0) * FRAC_PI_3).into(), EulerOrder::Xyz)
}

/// Figure 2: the share of starts that first reach F < 0.001 after each number of steps, the last meaning or more.
fn step_counts(start: fn(&mut Rng) -> Result<Quat<f64>, Error>, trials: u32) -> Result<[f64; 9], Error> {
    let (mut random, mut shares, identity) = (Rng::with_seed(2016), [0.0; 9], Mat3::identity());
    for _ in 0..trials {
        let (mut q, mut steps) = (start(&mut random)?, 0);
        while distance_squared(q, &identity) >= 0.001 && steps < shares.len() - 1 {
            (q, steps) = (extract_rotation(&identity, q, 1)?.rotation, steps + 1);
        }
        shares[steps] += 1.0 / f64::from(trials);
    }
    Ok(shares)
}

#[derive(Clone, Copy, Debug)]
enum Start {
    Warm,
    Cold,
    Identity,
}

/// Figures 4 and 5: the greatest angle from the SVD's rotation while one vertex passes through the opposite face, and
/// det F there. The paper gives no coordinates. Here the vertex moves along x, which is not normal to that face.
fn inverting_tetrahedron(start: Start, steps: u32) -> Result<(f64, f64), Error> {
    let (mut q, mut worst) = (Quat::identity(), (0.0, 1.0));
    for frame in 0..=200 {
        let determinant = 1.0 - f64::from(frame) / 100.0;
        let slide = determinant - 1.0;
        let f = Mat3::from_rows([[determinant, 0.5 * slide, 0.25 * slide], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]);
        let from = match start {
            Start::Warm => q,
            Start::Cold => cold_start(&f)?,
            Start::Identity => Quat::identity(),
        };
        q = extract_rotation(&f, from, steps)?.rotation;
        let svd = svd(&f)?;
        let angle = 2.0 * (distance_squared(q, &(svd.u * svd.v.transpose())) / 8.0).sqrt().asin();
        worst = if angle > worst.0 { (angle, determinant) } else { worst };
    }
    Ok(worst)
}

fn main() -> Result<(), Error> {
    println!("Steps to F < 0.001, in % of a million starts. The paper: warm starts almost always need 3.");
    println!("{:12}{}+", "steps", (0..9).map(|steps| format!("{steps:7}")).collect::<String>());
    for (name, shares) in
        [("any start", step_counts(any_rotation, 1_000_000)?), ("within ±π/3", step_counts(warm_rotation, 1_000_000)?)]
    {
        println!("{name:12}{}", shares.map(|share| format!("{:7.2}", 100.0 * share)).concat());
    }
    println!("\nAn inverting tetrahedron. The paper: at most about 0.01 rad from the SVD, and warm starts do best.");
    for (start, steps) in
        [(Start::Warm, 3), (Start::Warm, 10), (Start::Warm, 100), (Start::Cold, 10), (Start::Identity, 10)]
    {
        let (angle, determinant) = inverting_tetrahedron(start, steps)?;
        println!("{start:?} start, {steps} steps: at most {angle:.1e} rad, at det F = {determinant:.2}");
    }
    Ok(())
}

#[test]
fn every_start_converges_and_warm_ones_almost_always_in_three_steps() {
    let [any, warm] = [any_rotation, warm_rotation].map(|start| step_counts(start, 20_000).unwrap());
    assert!(any[8] == 0.0 && warm[5..] == [0.0; 4] && warm[..=3].iter().sum::<f64>() > 0.9, "{any:?} {warm:?}");
}

#[test]
fn the_tetrahedron_follows_the_svd() {
    let worst = |start, steps| inverting_tetrahedron(start, steps).unwrap().0;
    assert!(worst(Start::Warm, 10) < 0.01 && worst(Start::Warm, 100) < 1e-9);
    assert!(worst(Start::Warm, 10) < worst(Start::Cold, 10).min(worst(Start::Identity, 10)));
}
