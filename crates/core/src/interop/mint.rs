//! Conversions to and from `mint`, and through it glam, nalgebra, cgmath and others.

use crate::lane::Real;
use crate::math::{Mat2, Mat2x3, Mat3, Mat3x4, Mat4, Quat, Vec2, Vec3, Vec4};

macro_rules! through_array {
    ($ours:ident, $count:literal: $main:ident $(, $other:ident)*) => {
        through_array!(@both $ours, $count, $main);
        $(through_array!(@both $ours, $count, $other);)*

        impl<T> mint::IntoMint for $ours<T> {
            type MintType = mint::$main<T>;
        }
    };
    (@both $ours:ident, $count:literal, $theirs:ident) => {
        impl<T> From<mint::$theirs<T>> for $ours<T> {
            fn from(value: mint::$theirs<T>) -> Self {
                Into::<[T; $count]>::into(value).into()
            }
        }

        impl<T> From<$ours<T>> for mint::$theirs<T> {
            fn from(value: $ours<T>) -> Self {
                <[T; $count]>::from(value).into()
            }
        }
    };
}

through_array!(Vec2, 2: Vector2, Point2);
through_array!(Vec3, 3: Vector3, Point3);
through_array!(Vec4, 4: Vector4);
through_array!(Quat, 4: Quaternion);

/// A `mint` matrix's name says how it is stored. Both orders convert to the same matrix as written on paper.
macro_rules! matrix {
    ($ours:ident, $by_cols:ident, $by_rows:ident) => {
        matrix!($ours, $by_cols, from_cols, to_cols);
        matrix!($ours, $by_rows, from_rows, to_rows);

        impl<T: Real> mint::IntoMint for $ours<T> {
            type MintType = mint::$by_cols<T>;
        }
    };
    ($ours:ident, $theirs:ident, $from:ident, $to:ident) => {
        impl<T: Real> From<mint::$theirs<T>> for $ours<T> {
            fn from(value: mint::$theirs<T>) -> Self {
                Self::$from(value.into())
            }
        }

        impl<T: Real> From<$ours<T>> for mint::$theirs<T> {
            fn from(value: $ours<T>) -> Self {
                value.$to().into()
            }
        }
    };
}

matrix!(Mat2, ColumnMatrix2, RowMatrix2);
matrix!(Mat2x3, ColumnMatrix2x3, RowMatrix2x3);
matrix!(Mat3, ColumnMatrix3, RowMatrix3);
matrix!(Mat3x4, ColumnMatrix3x4, RowMatrix3x4);
matrix!(Mat4, ColumnMatrix4, RowMatrix4);
