//! Any value as a list of its numbers, so that one comparison serves all types.

use polar_decomp::*;

/// Something made of numbers.
pub trait Numbers {
    /// All of them, in the order of the fields.
    fn numbers(&self) -> Vec<f64>;
}

macro_rules! numbers {
    ($($name:ident: $($field:ident)+;)+) => {$(
        impl<T: Numbers> Numbers for $name<T> {
            fn numbers(&self) -> Vec<f64> {
                [$(self.$field.numbers()),+].concat()
            }
        }
    )+};
}

numbers! {
    Vec2: x y;
    Vec3: x y z;
    Vec4: x y z w;
    Quat: x y z w;
    Mat2: cols;
    Mat2x3: cols;
    Mat3: cols;
    Mat3x4: cols;
    Mat4: cols;
    AffineParts: t q u k f;
    Polar: q s sign;
    Spectral: u k;
    Svd: u sigma v;
    Svd2d: u sigma v;
    Trs: translation rotation scale residual;
}

impl Numbers for f32 {
    fn numbers(&self) -> Vec<f64> {
        vec![f64::from(*self)]
    }
}

impl Numbers for f64 {
    fn numbers(&self) -> Vec<f64> {
        vec![*self]
    }
}

impl<V: Numbers, const N: usize> Numbers for [V; N] {
    fn numbers(&self) -> Vec<f64> {
        self.iter().flat_map(V::numbers).collect()
    }
}
