//! Approximate equality, number by number. So `q` and `−q` differ, though they are the same rotation.

use crate::factor::{
    AffineParts, AffineParts2d, Camera, PerspectiveParts, Polar, Polar2d, Snuggle, Spectral, Svd, Svd2d, SwingTwist,
    Trs, UnmatrixParts, UnmatrixParts2d,
};
use crate::lane::Real;
use crate::math::{Mat2, Mat2x3, Mat3, Mat3x4, Mat4, Quat, Vec2, Vec3, Vec4};
use crate::rotation::{Fit, Fit2d};
use approx::{AbsDiffEq, RelativeEq, UlpsEq};

/// Something made of numbers of type `T`.
trait Numbers<T> {
    /// Whether `close` holds for every pair of corresponding numbers.
    fn all_pairs(&self, other: &Self, close: &impl Fn(&T, &T) -> bool) -> bool;
}

impl<T: Real> Numbers<T> for T {
    fn all_pairs(&self, other: &Self, close: &impl Fn(&T, &T) -> bool) -> bool {
        close(self, other)
    }
}

impl<T, V: Numbers<T>, const N: usize> Numbers<T> for [V; N] {
    fn all_pairs(&self, other: &Self, close: &impl Fn(&T, &T) -> bool) -> bool {
        self.iter().zip(other).all(|(a, b)| a.all_pairs(b, close))
    }
}

macro_rules! approximate {
    ($($name:ident: $($field:ident)+ $(, exactly $exact:ident)?;)+) => {$(
        impl<T: Real> Numbers<T> for $name<T> {
            fn all_pairs(&self, other: &Self, close: &impl Fn(&T, &T) -> bool) -> bool {
                $(self.$field.all_pairs(&other.$field, close))&&+ $(&& self.$exact == other.$exact)?
            }
        }

        impl<T: Real + AbsDiffEq<Epsilon = T>> AbsDiffEq for $name<T> {
            type Epsilon = T;

            fn default_epsilon() -> T {
                T::default_epsilon()
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: T) -> bool {
                self.all_pairs(other, &|a, b| a.abs_diff_eq(b, epsilon))
            }
        }

        impl<T: Real + RelativeEq<Epsilon = T>> RelativeEq for $name<T> {
            fn default_max_relative() -> T {
                T::default_max_relative()
            }

            fn relative_eq(&self, other: &Self, epsilon: T, max_relative: T) -> bool {
                self.all_pairs(other, &|a, b| a.relative_eq(b, epsilon, max_relative))
            }
        }

        impl<T: Real + UlpsEq<Epsilon = T>> UlpsEq for $name<T> {
            fn default_max_ulps() -> u32 {
                T::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: T, max_ulps: u32) -> bool {
                self.all_pairs(other, &|a, b| a.ulps_eq(b, epsilon, max_ulps))
            }
        }
    )+};
}

approximate! {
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
    AffineParts2d: t angle stretch_angle k f;
    Camera: k rotation translation scale;
    Fit: translation rotation scale;
    Fit2d: translation angle scale;
    UnmatrixParts2d: translation angle scale shear;
    PerspectiveParts: p t q f s, exactly pivot_row;
    Polar: q s sign;
    Polar2d: q s sign;
    Snuggle: p k;
    Spectral: u k;
    Svd: u sigma v;
    Svd2d: u sigma v;
    SwingTwist: swing twist;
    Trs: translation rotation scale residual;
    UnmatrixParts: scale shear angles translation perspective;
}
