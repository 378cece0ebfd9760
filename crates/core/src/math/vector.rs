//! Vectors of two, three and four numbers.

use crate::lane::{Lane, Mask, Select, named};
use core::ops::{Add, Div, Mul, Neg, Sub};

/// Gives a struct of named numbers its constructors and the arithmetic of a vector space.
macro_rules! vector_space {
    ($name:ident, $count:literal, $($field:ident),+) => {
        impl<T> $name<T> {
            /// From its components, in the order of the fields.
            #[cfg_attr(optimized, inline(always))]
            pub const fn new($($field: T),+) -> Self {
                Self { $($field),+ }
            }

            #[cfg_attr(optimized, inline(always))]
            #[allow(dead_code, reason = "not every size needs it")]
            pub(crate) fn map<U>(self, function: impl Fn(T) -> U) -> $name<U> {
                $name { $($field: function(self.$field)),+ }
            }
        }

        impl<T> From<[T; $count]> for $name<T> {
            #[cfg_attr(optimized, inline(always))]
            fn from([$($field),+]: [T; $count]) -> Self {
                Self { $($field),+ }
            }
        }

        impl<T> From<$name<T>> for [T; $count] {
            #[cfg_attr(optimized, inline(always))]
            fn from(value: $name<T>) -> Self {
                [$(value.$field),+]
            }
        }

        impl<T: Add<Output = T>> Add for $name<T> {
            type Output = Self;

            #[cfg_attr(optimized, inline(always))]
            #[cfg_attr(feature = "__print", track_caller)]
            fn add(self, other: Self) -> Self {
                Self { $($field: self.$field + other.$field),+ }
            }
        }

        impl<T: Sub<Output = T>> Sub for $name<T> {
            type Output = Self;

            #[cfg_attr(optimized, inline(always))]
            #[cfg_attr(feature = "__print", track_caller)]
            fn sub(self, other: Self) -> Self {
                Self { $($field: self.$field - other.$field),+ }
            }
        }

        impl<T: Neg<Output = T>> Neg for $name<T> {
            type Output = Self;

            #[cfg_attr(optimized, inline(always))]
            #[cfg_attr(feature = "__print", track_caller)]
            fn neg(self) -> Self {
                Self { $($field: -self.$field),+ }
            }
        }

        impl<L: Lane> Mul<L> for $name<L> {
            type Output = Self;

            #[cfg_attr(optimized, inline(always))]
            #[cfg_attr(feature = "__print", track_caller)]
            fn mul(self, factor: L) -> Self {
                Self { $($field: self.$field * factor),+ }
            }
        }

        impl<L: Lane> Div<L> for $name<L> {
            type Output = Self;

            #[cfg_attr(optimized, inline(always))]
            #[cfg_attr(feature = "__print", track_caller)]
            fn div(self, divisor: L) -> Self {
                Self { $($field: self.$field / divisor),+ }
            }
        }

        $crate::lane::fields!(impl<V: $crate::lane::Value> $name<V>: $($field),+);

        impl<M: Mask, V: Select<M>> Select<M> for $name<V> {
            #[cfg_attr(optimized, inline(always))]
            #[cfg_attr(feature = "__print", track_caller)]
            fn select(mask: M, yes: Self, no: Self) -> Self {
                Self { $($field: mask.select(yes.$field, no.$field)),+ }
            }
        }

        #[allow(dead_code, reason = "not every size needs every operation")]
        impl<L: Lane> $name<L> {
            #[cfg_attr(optimized, inline(always))]
            pub(crate) fn splat(value: L) -> Self {
                Self { $($field: value),+ }
            }

            #[cfg_attr(optimized, inline(always))]
            #[cfg_attr(feature = "__print", track_caller)]
            pub(crate) fn abs(self) -> Self {
                Self { $($field: self.$field.abs()),+ }
            }

            #[cfg_attr(optimized, inline(always))]
            #[cfg_attr(feature = "__print", track_caller)]
            pub(crate) fn negated_if(self, mask: L::Mask) -> Self {
                Self { $($field: self.$field.negated_if(mask)),+ }
            }

            /// The product, component by component.
            #[cfg_attr(optimized, inline(always))]
            #[cfg_attr(feature = "__print", track_caller)]
            pub(crate) fn times(self, other: Self) -> Self {
                Self { $($field: self.$field * other.$field),+ }
            }

            #[cfg_attr(optimized, inline(always))]
            pub(crate) fn dot(self, other: Self) -> L {
                named!($name::dot(self, other));
                self.times(other).sum()
            }

            /// Squares the components, so they must be of moderate size.
            #[cfg_attr(optimized, inline(always))]
            pub(crate) fn length(self) -> L {
                named!($name::length(self));
                self.dot(self).sqrt()
            }

            /// A measure of size that squares nothing.
            #[cfg_attr(optimized, inline(always))]
            pub(crate) fn size(self) -> L {
                named!($name::size(self));
                self.abs().sum()
            }

            /// The greatest magnitude. Unlike a sum, it is not flushed to zero.
            #[cfg_attr(optimized, inline(always))]
            pub(crate) fn peak(self) -> L {
                named!($name::peak(self));
                let [mut peak, rest @ ..]: [L; $count] = self.abs().into();
                for magnitude in rest {
                    peak = peak.larger(magnitude);
                }
                peak
            }

            /// Zero if every component is finite, else NaN. Sums of these test many numbers with one comparison.
            #[cfg_attr(optimized, inline(always))]
            pub(crate) fn taint(self) -> L {
                L::zero() $(* self.$field)+
            }

            #[cfg_attr(optimized, inline(always))]
            pub(crate) fn finite(self) -> L::Mask {
                named!($name::finite(self));
                self.taint().equals(L::zero())
            }

            /// Exact at both ends and for whatever they share, and free of overflow between them.
            #[cfg_attr(optimized, inline(always))]
            pub(crate) fn lerp(self, other: Self, t: L) -> Self {
                named!($name::lerp(self, other, t));
                let (late, half) = (L::of(0.5).below(t), L::of(0.5));
                let change = (other * half - self * half) * late.select(t - L::one(), t);
                late.select(other, self) + (change + change)
            }
        }
    };
}
pub(super) use vector_space;

/// A point or direction in the plane.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Vec2<T> {
    /// The first component.
    pub x: T,
    /// The second component.
    pub y: T,
}

/// A point or direction in space, or one number for each axis.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Vec3<T> {
    /// The first component.
    pub x: T,
    /// The second component.
    pub y: T,
    /// The third component.
    pub z: T,
}

/// A homogeneous vector: the book's `HVect`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Vec4<T> {
    /// The first component.
    pub x: T,
    /// The second component.
    pub y: T,
    /// The third component.
    pub z: T,
    /// The homogeneous component.
    pub w: T,
}

vector_space!(Vec2, 2, x, y);
vector_space!(Vec3, 3, x, y, z);
vector_space!(Vec4, 4, x, y, z, w);

impl<L: Lane> Vec2<L> {
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn sum(self) -> L {
        self.x + self.y
    }

    /// The product as complex numbers: this turned by the angle of `other`, and scaled by its length.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn turned_by(self, other: Self) -> Self {
        Self::new(self.x * other.x - self.y * other.y, self.x * other.y + self.y * other.x)
    }
}

impl<T> Vec3<T> {
    /// This vector with a fourth component.
    #[cfg_attr(optimized, inline(always))]
    pub fn extend(self, w: T) -> Vec4<T> {
        Vec4::new(self.x, self.y, self.z, w)
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn yzx(self) -> Self {
        Self::new(self.y, self.z, self.x)
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn zxy(self) -> Self {
        Self::new(self.z, self.x, self.y)
    }
}

impl<L: Lane> Vec3<L> {
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn sum(self) -> L {
        self.x + self.y + self.z
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn product(self) -> L {
        self.x * self.y * self.z
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn least(self) -> L {
        self.x.smaller(self.y).smaller(self.z)
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn greatest(self) -> L {
        self.x.larger(self.y).larger(self.z)
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn cross(self, other: Self) -> Self {
        named!(Vec3::cross(self, other));
        self.yzx().times(other.zxy()) - self.zxy().times(other.yzx())
    }
}

impl<T> Vec4<T> {
    /// The first three components.
    #[cfg_attr(optimized, inline(always))]
    pub fn xyz(self) -> Vec3<T> {
        Vec3::new(self.x, self.y, self.z)
    }
}

impl<L: Lane> Vec4<L> {
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn sum(self) -> L {
        (self.x + self.y) + (self.z + self.w)
    }
}
