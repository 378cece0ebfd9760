//! Matrices for column vectors, stored column by column. Every constructor and accessor names its order.

use super::{Vec2, Vec3, Vec4};
use crate::error::Error;
use crate::lane::{Lane, Mask, Quad, Real, Select, fields, named};
use core::array::from_fn;
use core::ops::{Add, Mul, Sub};

/// How far the bottom row of an affine matrix may be from (0, 0, 0, 1): exporters leave rounding error there.
/// The last digit keeps 0.99999 and 1.00001 inside, as `f32` rounds them.
const AFFINE_TOLERANCE: f64 = 1.002e-5;

macro_rules! matrix {
    ($(#[$doc:meta])* $name:ident, $column:ident, $rows:literal x $cols:literal = $count:literal) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[repr(C)]
        pub struct $name<T> {
            /// The columns, from left to right.
            pub cols: [$column<T>; $cols],
        }

        fields!(impl<V: $crate::lane::Value> $name<V>: cols);

        impl<T: Real> $name<T> {
            /// Ones on the diagonal, zeros elsewhere.
            #[inline]
            pub fn identity() -> Self {
                Self::from_cols(from_fn(|col| from_fn(|row| if row == col { T::one() } else { T::zero() })))
            }

            /// From `rows[row][column]`, as the matrix is written on paper.
            #[inline]
            pub fn from_rows(rows: [[T; $cols]; $rows]) -> Self {
                Self::from_cols(from_fn(|col| from_fn(|row| rows[row][col])))
            }

            /// From `cols[column][row]`.
            #[inline]
            pub fn from_cols(cols: [[T; $rows]; $cols]) -> Self {
                Self { cols: from_fn(|col| cols[col].into()) }
            }

            /// From the columns laid end to end, as in OpenGL and glTF.
            #[inline]
            pub fn from_cols_array(entries: [T; $count]) -> Self {
                Self::from_cols(from_fn(|col| from_fn(|row| entries[col * $rows + row])))
            }

            /// The entries as `[row][column]`.
            #[inline]
            pub fn to_rows(&self) -> [[T; $cols]; $rows] {
                let cols = self.to_cols();
                from_fn(|row| from_fn(|col| cols[col][row]))
            }

            /// The entries as `[column][row]`.
            #[inline]
            pub fn to_cols(&self) -> [[T; $rows]; $cols] {
                from_fn(|col| self.cols[col].into())
            }

            /// The columns laid end to end.
            #[inline]
            pub fn to_cols_array(&self) -> [T; $count] {
                let cols = self.to_cols();
                from_fn(|index| cols[index / $rows][index % $rows])
            }
        }

        /// The identity.
        impl<T: Real> Default for $name<T> {
            fn default() -> Self {
                Self::identity()
            }
        }

        #[allow(dead_code, reason = "not every size needs every operation")]
        impl<L: Lane> $name<L> {
            #[cfg_attr(optimized, inline(always))]
            pub(crate) fn finite(&self) -> L::Mask {
                named!($name::finite(self));
                let mut taint = self.cols[0] * L::zero();
                for col in 1..$cols {
                    taint = taint.times(self.cols[col]);
                }
                taint.sum().equals(L::zero())
            }

            /// The greatest magnitude of an entry.
            #[cfg_attr(optimized, inline(always))]
            pub(crate) fn peak(&self) -> L {
                named!($name::peak(self));
                let mut peak = self.cols[0].peak();
                for col in 1..$cols {
                    peak = peak.larger(self.cols[col].peak());
                }
                peak
            }
        }

        #[allow(dead_code, reason = "not every size needs every operation")]
        impl<L: Real> $name<L> {
            /// Refuses a matrix that is not finite. It must have been computed from finite input.
            #[inline]
            pub(crate) fn unless_overflowed(self) -> Result<Self, Error> {
                Error::Overflow.unless(self.finite()).map(|()| self)
            }

            /// For a product of parts. If it is not finite, the cause is what `check_parts` finds, or else an overflow.
            #[inline(always)]
            pub(crate) fn unless_spoiled(self, check_parts: impl FnOnce() -> Result<(), Error>) -> Result<Self, Error> {
                if self.finite().all() { Ok(self) } else { Err(check_parts().err().unwrap_or(Error::Overflow)) }
            }

            /// `==`, as a function of the printed C.
            #[inline]
            pub(crate) fn equals(&self, other: &Self) -> bool {
                named!($name::equals(self, other));
                self == other
            }
        }
    };
}

matrix! {
    /// A linear map of the plane, for column vectors.
    Mat2, Vec2, 2 x 2 = 4
}
matrix! {
    /// An affine map of the plane, for column vectors: the last column is the translation.
    Mat2x3, Vec2, 2 x 3 = 6
}
matrix! {
    /// A linear map of space, for column vectors.
    Mat3, Vec3, 3 x 3 = 9
}
matrix! {
    /// A projection from space to the plane, such as a camera's, for homogeneous column vectors.
    Mat3x4, Vec3, 3 x 4 = 12
}

matrix! {
    /// A homogeneous transform, for column vectors: the last column holds the translation.
    ///
    /// ```
    /// use polar_decomp::{Mat4, Vec3};
    ///
    /// let m = Mat4::from_rows([
    ///     [1.0, 0.0, 0.0, 7.0],
    ///     [0.0, 1.0, 0.0, 8.0],
    ///     [0.0, 0.0, 1.0, 9.0],
    ///     [0.0, 0.0, 0.0, 1.0],
    /// ]);
    /// assert_eq!(m.translation(), Vec3::new(7.0, 8.0, 9.0));
    /// assert_eq!(m.to_cols_array()[12..15], [7.0, 8.0, 9.0]);
    /// ```
    Mat4, Vec4, 4 x 4 = 16
}

impl<T: Copy> Mat3<T> {
    /// A copy for a call that is seldom made. Passing the original would keep that in memory on every path.
    #[inline(always)]
    pub(crate) fn set_aside(&self) -> Self {
        self.transpose().transpose()
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn map<U>(&self, function: impl Fn(T) -> U) -> Mat3<U> {
        let [a, b, c] = self.cols;
        Mat3 { cols: [a.map(&function), b.map(&function), c.map(&function)] }
    }

    /// Rows and columns exchanged.
    #[cfg_attr(optimized, inline(always))]
    pub fn transpose(&self) -> Self {
        let [a, b, c] = self.cols;
        Self { cols: [Vec3::new(a.x, b.x, c.x), Vec3::new(a.y, b.y, c.y), Vec3::new(a.z, b.z, c.z)] }
    }
}

impl<L: Lane> Mat3<L> {
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn splat(value: L) -> Self {
        Self { cols: [Vec3::splat(value); 3] }
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn from_diagonal(d: Vec3<L>) -> Self {
        let o = L::zero();
        Self { cols: [Vec3::new(d.x, o, o), Vec3::new(o, d.y, o), Vec3::new(o, o, d.z)] }
    }

    /// The product a·bᵀ.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn outer(a: Vec3<L>, b: Vec3<L>) -> Self {
        Self { cols: [a; 3] }.scale_columns(b)
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn diagonal(&self) -> Vec3<L> {
        Vec3::new(self.cols[0].x, self.cols[1].y, self.cols[2].z)
    }

    /// The vector w with M − Mᵀ = [w]×.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn axial(&self) -> Vec3<L> {
        let [a, b, c] = self.cols;
        Vec3::new(b.z - c.y, c.x - a.z, a.y - b.x)
    }

    /// M·diag(factors).
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn scale_columns(&self, factors: Vec3<L>) -> Self {
        named!(Mat3::scale_columns(self, factors));
        let [a, b, c] = self.cols;
        Self { cols: [a * factors.x, b * factors.y, c * factors.z] }
    }

    /// det M times the inverse transpose.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn cofactors(&self) -> Self {
        named!(Mat3::cofactors(self));
        let [a, b, c] = self.cols;
        Self { cols: [b.cross(c), c.cross(a), a.cross(b)] }
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn determinant(&self) -> L {
        named!(Mat3::determinant(self));
        let [a, b, c] = self.cols;
        a.dot(b.cross(c))
    }

    /// The squared Frobenius norm.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn norm_squared(&self) -> L {
        named!(Mat3::norm_squared(self));
        let [a, b, c] = self.cols;
        a.dot(a) + b.dot(b) + c.dot(c)
    }
}

impl<M: Mask, V: Select<M>> Select<M> for Mat3<V> {
    #[cfg_attr(optimized, inline(always))]
    fn select(mask: M, yes: Self, no: Self) -> Self {
        let ([a, b, c], [d, e, f]) = (yes.cols, no.cols);
        Self { cols: [mask.select(a, d), mask.select(b, e), mask.select(c, f)] }
    }
}

impl<L: Lane> Add for Mat3<L> {
    type Output = Self;

    #[cfg_attr(optimized, inline(always))]
    fn add(self, other: Self) -> Self {
        named!(Mat3::add(self, other));
        let ([a, b, c], [d, e, f]) = (self.cols, other.cols);
        Self { cols: [a + d, b + e, c + f] }
    }
}

impl<L: Lane> Sub for Mat3<L> {
    type Output = Self;

    #[cfg_attr(optimized, inline(always))]
    fn sub(self, other: Self) -> Self {
        let ([a, b, c], [d, e, f]) = (self.cols, other.cols);
        Self { cols: [a - d, b - e, c - f] }
    }
}

impl<L: Lane> Mul<L> for Mat3<L> {
    type Output = Self;

    #[cfg_attr(optimized, inline(always))]
    fn mul(self, factor: L) -> Self {
        self.scale_columns(Vec3::splat(factor))
    }
}

impl<L: Lane> Mul<Vec3<L>> for Mat3<L> {
    type Output = Vec3<L>;

    #[cfg_attr(optimized, inline(always))]
    fn mul(self, v: Vec3<L>) -> Vec3<L> {
        named!(Mat3::mul(self, v));
        let [a, b, c] = self.cols;
        a * v.x + b * v.y + c * v.z
    }
}

impl<L: Lane> Mul for Mat3<L> {
    type Output = Self;

    #[cfg_attr(optimized, inline(always))]
    fn mul(self, other: Self) -> Self {
        named!(Mat3::mul(self, other));
        let [a, b, c] = other.cols;
        Self { cols: [self * a, self * b, self * c] }
    }
}

impl<T: Copy> Mat4<T> {
    /// The upper left 3×3.
    #[cfg_attr(optimized, inline(always))]
    pub fn linear(&self) -> Mat3<T> {
        Mat3 { cols: [self.cols[0].xyz(), self.cols[1].xyz(), self.cols[2].xyz()] }
    }

    /// The top three entries of the last column.
    #[cfg_attr(optimized, inline(always))]
    pub fn translation(&self) -> Vec3<T> {
        self.cols[3].xyz()
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn bottom_row(&self) -> Vec4<T> {
        let [a, b, c, d] = self.cols;
        Vec4::new(a.w, b.w, c.w, d.w)
    }
}

impl<L: Lane> Vec4<L> {
    /// Whether this is the bottom row of an affine matrix. False for NaN.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn is_affine_row(self) -> L::Mask {
        named!(Vec4::is_affine_row(self));
        let error = Quad::gathered(self.into()) - Quad::of([0.0, 0.0, 0.0, 1.0]);
        (error * error).all_below(Quad::splat(L::of(AFFINE_TOLERANCE * AFFINE_TOLERANCE)))
    }
}

impl<L: Lane> Mat4<L> {
    /// In a single call, this is four loads and a transposition. A slow path that takes its numbers from these quads
    /// then needs none of them kept on the stack.
    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn rows(&self) -> [Quad<L>; 4] {
        #[allow(unsafe_code, reason = "the caller's memory")]
        // SAFETY: a matrix is `repr(C)`, and nothing but its columns' numbers.
        Quad::transposed(unsafe { &*core::ptr::from_ref(self).cast() })
    }

    #[cfg_attr(optimized, inline(always))]
    pub(crate) fn affine(linear: Mat3<L>, translation: Vec3<L>) -> Self {
        let ([a, b, c], zero) = (linear.cols, L::zero());
        Self { cols: [a.extend(zero), b.extend(zero), c.extend(zero), translation.extend(L::one())] }
    }
}

impl<T: Real> Mat4<T> {
    /// The transform that applies `linear` and then adds `translation`.
    #[inline]
    pub fn from_affine(linear: Mat3<T>, translation: Vec3<T>) -> Self {
        Self::affine(linear, translation)
    }
}

impl<L: Real> Mat4<L> {
    #[inline]
    pub(crate) fn check_affine(&self) -> Result<(), Error> {
        Error::NonFinite.unless(self.finite())?;
        Error::NotAffine.unless(self.bottom_row().is_affine_row())
    }
}

impl<T: Real> Mul<Vec4<T>> for Mat4<T> {
    type Output = Vec4<T>;

    #[inline]
    fn mul(self, v: Vec4<T>) -> Vec4<T> {
        let [a, b, c, d] = self.cols;
        a * v.x + b * v.y + c * v.z + d * v.w
    }
}

impl<T: Real> Mul for Mat4<T> {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self { cols: other.cols.map(|col| self * col) }
    }
}
