//! Arithmetic with at least twice the digits of the type under test. It shares no code with the library.

use crate::numbers::Numbers;
use polar_decomp::{Mat3, Quat, Real, Vec3};
use std::array::from_fn;
use std::ops::{Add, Div, Mul, Neg, Sub};
use twofloat::TwoFloat;

/// A type under test.
pub trait Tested: Real + Numbers {
    /// The type in which its errors are evaluated.
    type Exact: Exact;
    /// `f32` or `f64`.
    const NAME: &str;
    /// Its epsilon.
    const EPS: f64;
    /// Its largest finite number.
    const MAX: f64;
    /// Its smallest normal number.
    const MIN_POSITIVE: f64;

    /// The number `steps` representable values farther from zero.
    fn nudged(self, steps: i32) -> Self;
}

/// A type with digits to spare.
pub trait Exact:
    Copy
    + PartialOrd
    + From<f64>
    + Into<f64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// 1 / self. One Newton step makes it good to every digit, which `twofloat`'s own division is not.
    fn inverse(self) -> Self {
        let estimate = Self::from(1.0 / self.into());
        estimate + estimate * (Self::from(1.0) - self * estimate)
    }

    /// The square root of a positive number.
    fn root(self) -> Self {
        let estimate = Self::from(self.into().sqrt());
        estimate + (self - estimate * estimate) * (estimate + estimate).inverse()
    }
}

impl Exact for f64 {}
impl Exact for TwoFloat {}

macro_rules! tested {
    ($real:ident, $exact:ty) => {
        impl Tested for $real {
            type Exact = $exact;
            const NAME: &str = stringify!($real);
            const EPS: f64 = $real::EPSILON as f64;
            const MAX: f64 = $real::MAX as f64;
            const MIN_POSITIVE: f64 = $real::MIN_POSITIVE as f64;

            fn nudged(self, steps: i32) -> Self {
                let bits = self.abs().to_bits().saturating_add_signed(steps as _);
                Self::from_bits(bits.min($real::MAX.to_bits())).copysign(self)
            }
        }
    };
}

tested!(f32, f64);
tested!(f64, TwoFloat);

/// A 3×3 matrix, by rows.
#[derive(Clone, Copy, Debug)]
pub struct Matrix<E>(pub [[E; 3]; 3]);

impl<E: Exact> Matrix<E> {
    /// From a function of row and column.
    #[inline]
    pub fn from_fn(mut entry: impl FnMut(usize, usize) -> E) -> Self {
        let mut rows = [[E::from(0.0); 3]; 3];
        for index in 0..9 {
            rows[index / 3][index % 3] = entry(index / 3, index % 3);
        }
        Self(rows)
    }

    /// The same numbers.
    pub fn of<T: Real>(m: &Mat3<T>) -> Self {
        Self::scaled(m, 0)
    }

    /// The numbers times 2^`exponent`.
    pub fn scaled<T: Real>(m: &Mat3<T>, exponent: i32) -> Self {
        let rows = m.to_rows();
        Self::from_fn(|i, j| libm::scalbn(rows[i][j].to_f64(), exponent).into())
    }

    /// A diagonal matrix.
    pub fn diagonal(d: [f64; 3]) -> Self {
        Self::from_fn(|i, j| if i == j { d[i] } else { 0.0 }.into())
    }

    /// The diagonal matrix of `d` times 2^`exponent`.
    pub fn scaled_diagonal<T: Real>(d: Vec3<T>, exponent: i32) -> Self {
        Self::diagonal(<[T; 3]>::from(d).map(|x| libm::scalbn(x.to_f64(), exponent)))
    }

    /// The identity.
    pub fn identity() -> Self {
        Self::diagonal([1.0; 3])
    }

    /// The rotation that a quaternion of any length stands for.
    pub fn rotation<T: Real>(q: Quat<T>) -> Self {
        Self::from_quaternion(q, norm_squared::<T, E>(q).inverse())
    }

    /// What the textbook formula gives, which takes the quaternion's length to be exactly 1. Engines use it.
    pub fn textbook_rotation<T: Real>(q: Quat<T>) -> Self {
        Self::from_quaternion(q, 1.0.into())
    }

    fn from_quaternion<T: Real>(q: Quat<T>, factor: E) -> Self {
        let ([x, y, z, w], zero) = (<[T; 4]>::from(q).map(|c| E::from(c.to_f64())), E::from(0.0));
        let cross = Self([[zero, -z, y], [z, zero, -x], [-y, x, zero]]);
        let (v, length_squared) = ([x, y, z], x * x + y * y + z * z);
        let square = Self::from_fn(|i, j| v[i] * v[j] - if i == j { length_squared } else { zero });
        Self::identity() + (cross.times(w) + square).times(factor + factor)
    }

    /// Every entry times `factor`.
    pub fn times(self, factor: E) -> Self {
        Self::from_fn(|i, j| self.0[i][j] * factor)
    }

    /// The transpose.
    pub fn t(self) -> Self {
        Self::from_fn(|i, j| self.0[j][i])
    }

    /// The sum of the diagonal.
    pub fn trace(self) -> E {
        self.0[0][0] + self.0[1][1] + self.0[2][2]
    }

    /// The determinant.
    pub fn determinant(self) -> f64 {
        let [a, b, c] = self.0;
        let term = |i: usize| a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]);
        (term(0) + term(1) + term(2)).into()
    }

    /// The Frobenius norm.
    pub fn norm(self) -> f64 {
        self.0.as_flattened().iter().map(|&x| Into::<f64>::into(x).powi(2)).sum::<f64>().sqrt()
    }

    /// ‖MᵀM − I‖.
    pub fn orthogonality_error(self) -> f64 {
        (self.t() * self - Self::identity()).norm()
    }

    /// Rounded to a type under test.
    pub fn rounded<T: Real>(self) -> Mat3<T> {
        Mat3::from_rows(self.0.map(|row| row.map(|x| T::from_f64(x.into()))))
    }
}

/// |q|².
pub fn norm_squared<T: Real, E: Exact>(q: Quat<T>) -> E {
    <[T; 4]>::from(q).iter().map(|c| E::from(c.to_f64())).fold(0.0.into(), |sum, c| sum + c * c)
}

impl<E: Exact> Add for Matrix<E> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::from_fn(|i, j| self.0[i][j] + other.0[i][j])
    }
}

impl<E: Exact> Sub for Matrix<E> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::from_fn(|i, j| self.0[i][j] - other.0[i][j])
    }
}

impl<E: Exact> Mul for Matrix<E> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let (a, b) = (self.0, other.0);
        Self::from_fn(|i, j| a[i][0] * b[0][j] + a[i][1] * b[1][j] + a[i][2] * b[2][j])
    }
}

/// The greatest eigenvalue of a symmetric matrix in multiples of `unit`: 0 below ¼, infinite above 64.
pub fn greatest_eigenvalue<E: Exact, const N: usize>(s: [[E; N]; N], unit: f64) -> f64 {
    // bound·I − S is positive definite exactly when elimination finds only positive pivots.
    let is_below = |bound: f64| {
        let mut a: [[E; N]; N] = from_fn(|i| from_fn(|j| E::from(if i == j { bound * unit } else { 0.0 }) - s[i][j]));
        (0..N).all(|k| {
            let inverse = a[k][k].inverse();
            for i in k + 1..N {
                let factor = a[k][i] * inverse;
                (i..N).for_each(|j| a[i][j] = a[i][j] - factor * a[k][j]);
            }
            a[k][k] > 0.0.into()
        })
    };
    let (mut low, mut high) = (0.25, 64.0);
    if is_below(low) {
        return 0.0;
    }
    if !is_below(high) {
        return f64::INFINITY;
    }
    for _ in 0..12 {
        let middle = (low + high) / 2.0;
        *(if is_below(middle) { &mut high } else { &mut low }) = middle;
    }
    high
}
