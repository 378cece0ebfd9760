//! What the tests share.

pub use crosscheck::bounds::{Judge, Subject};
pub use crosscheck::exact::{Matrix, Tested};
pub use crosscheck::families::Family;
pub use crosscheck::flush::Subnormals;
pub use crosscheck::numbers::Numbers;
pub use crosscheck::random::Random;
pub use polar_decomp::*;
use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

/// Makes a test of each generic function, in both precisions.
macro_rules! in_both_precisions {
    ($($name:ident),+ $(,)?) => {
        mod single {
            $(#[test] fn $name() { super::$name::<f32>() })+
        }
        mod double {
            $(#[test] fn $name() { super::$name::<f64>() })+
        }
    };
}

/// Fails unless two values agree to `$epsilons` of `T`, in the Frobenius norm, relative to the larger or to `$floor`.
macro_rules! assert_near {
    ($t:ty: $a:expr, $b:expr, $epsilons:expr $(, floor $floor:expr)?) => {{
        let (a, b) = ($a, $b);
        let error = $crate::support::distance(&a, &b, 0.0 $(+ $floor)?) / <$t as Tested>::EPS;
        assert!(error <= f64::from($epsilons), "{error:.1} ε between\n{a:?}\n{b:?}");
    }};
}

/// A seeded property test.
pub fn for_all<S: Strategy>(cases: u32, strategy: S, property: impl Fn(S::Value)) {
    let config = Config { cases, failure_persistence: None, max_shrink_iters: 64, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let result = runner.run(&strategy, |value| {
        property(value);
        Ok(())
    });
    result.unwrap_or_else(|failure| panic!("{failure}"));
}

/// A property of whatever can be drawn from a seed.
pub fn check(cases: u32, property: impl Fn(&mut Random)) {
    use proptest::arbitrary::any;
    for_all(cases, any::<u64>().no_shrink(), |seed| property(&mut Random(seed)));
}

pub fn norm(value: &impl Numbers) -> f64 {
    value.numbers().into_iter().fold(0.0, f64::hypot)
}

pub fn distance<V: Numbers>(a: &V, b: &V, floor: f64) -> f64 {
    let difference = a.numbers().iter().zip(b.numbers()).fold(0.0, |sum: f64, (a, b)| sum.hypot(a - b));
    if difference == 0.0 { 0.0 } else { difference / norm(a).max(norm(b)).max(floor) }
}

/// NaN payloads are exempt.
pub fn bits(value: &impl Numbers) -> Vec<Option<u64>> {
    value.numbers().into_iter().map(|x| (!x.is_nan()).then_some(x.to_bits())).collect()
}

pub fn all_nan(value: &impl Numbers) -> bool {
    value.numbers().iter().all(|x| x.is_nan())
}

pub fn real<T: Real>(x: f64) -> T {
    T::from_f64(x)
}

pub fn vec3<T: Real>(v: [f64; 3]) -> Vec3<T> {
    v.map(real).into()
}

pub fn mat3<T: Real>(rows: [[f64; 3]; 3]) -> Mat3<T> {
    Matrix(rows).rounded()
}

pub fn diagonal<T: Real>(d: [f64; 3]) -> Mat3<T> {
    Matrix::<f64>::diagonal(d).rounded()
}

pub fn affine<T: Real>(m: Mat3<T>) -> Mat4<T> {
    Mat4::from_affine(m, Vec3::default())
}

/// The right-handed turn about an axis of any length.
pub fn turn<T: Real>(axis: [f64; 3], angle: f64) -> Quat<T> {
    let [x, y, z] = axis.map(|c| c / norm(&axis) * (angle / 2.0).sin());
    [x, y, z, (angle / 2.0).cos()].map(real).into()
}

/// The angle of the turn from one rotation to another.
pub fn angle_between<T: Real>(a: Quat<T>, b: Quat<T>) -> f64 {
    let wide = |q: Quat<T>| Quat::from(<[T; 4]>::from(q).map(T::to_f64));
    let step = wide(a).conjugate() * wide(b);
    2.0 * norm(&[step.x, step.y, step.z]).atan2(step.w.abs())
}

/// A well-conditioned transform with shear and translation, mirrored if `f` is −1.
pub fn transform<T: Tested>(random: &mut Random, f: f64) -> Mat4<T> {
    Mat4::from_affine(Family::Deformation.sample::<T>(random) * real::<T>(f), random.vector())
}
