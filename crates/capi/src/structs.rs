//! Matrices as grids of numbers, and the C structs that are not copied whole. The printer runs this file too.

use crate::pointer::{Item, Place, Source};
use polar_decomp::{AffineParts, Frustum, Mat2, Mat2x3, Mat3, Mat3x4, Mat4, Real, Trs, Vec3};

/// A matrix type.
pub(crate) trait Grid<T>: Item {
    fn from_entries(entry: impl Fn(usize, usize) -> T) -> Self;

    /// Calls `visit` with the row, the column and the value of each entry.
    fn each_entry(&self, visit: impl Fn(usize, usize, T));
}

macro_rules! grids {
    ($($name:ident: $rows:literal x $cols:literal),+) => {$(
        impl<T: Real> Grid<T> for $name<T> {
            #[inline(always)]
            fn from_entries(entry: impl Fn(usize, usize) -> T) -> Self {
                let mut cols = [[T::default(); $rows]; $cols];
                for (col, entries) in cols.iter_mut().enumerate() {
                    for (row, value) in entries.iter_mut().enumerate() {
                        *value = entry(row, col);
                    }
                }
                Self::from_cols(cols)
            }

            #[inline(always)]
            fn each_entry(&self, visit: impl Fn(usize, usize, T)) {
                for (col, entries) in self.to_cols().iter().enumerate() {
                    for (row, &value) in entries.iter().enumerate() {
                        visit(row, col, value);
                    }
                }
            }
        }
    )+};
}

grids!(Mat2: 2 x 2, Mat2x3: 2 x 3, Mat3: 3 x 3, Mat3x4: 3 x 4, Mat4: 4 x 4);

macro_rules! field_of {
    ($($pointer:ident),+) => {$(
        impl<S: Copy> $pointer<S> {
            /// The field `F` that starts `AT` numbers `T` into the struct. The compiler checks that it lies inside.
            #[inline(always)]
            pub fn field<T: Item, F: Item, const AT: usize>(self) -> $pointer<F> {
                const { assert!(AT * size_of::<T>() + size_of::<F>() <= size_of::<S>()) };
                // SAFETY: it lies inside the struct, and every field holds only plain numbers.
                unsafe { self.grouped::<T>().at(AT).grouped() }
            }
        }
    )+};
}

field_of!(Source, Place);

impl<T: Real> Source<AffineParts<T>> {
    /// Reads neither `t.w` nor `k.w`, which a caller need not set.
    #[inline(always)]
    pub fn parts(self) -> AffineParts<T> {
        let [zero, one] = [0.0, 1.0].map(T::from_f64);
        let (q, u) = (self.field::<T, _, 4>().read(), self.field::<T, _, 8>().read());
        let f = self.field::<T, _, 16>().read();
        let (t, k) = (self.field::<T, Vec3<T>, 0>().read(), self.field::<T, Vec3<T>, 12>().read());
        AffineParts { t: t.extend(zero), q, u, k: k.extend(one), f }
    }
}

impl<T: Real> Place<AffineParts<T>> {
    /// Writes the inverse of `parts`, with their `k.w` copied as it is, set or not.
    #[inline(always)]
    pub fn write_inverse(self, inverse: AffineParts<T>, parts: Source<AffineParts<T>>) {
        self.field::<T, _, 0>().write(inverse.t);
        self.field::<T, _, 4>().write(inverse.q);
        self.field::<T, _, 8>().write(inverse.u);
        self.field::<T, _, 12>().write(inverse.k.xyz());
        self.field::<T, T, 15>().copy_from(parts.field::<T, T, 15>());
        self.field::<T, _, 16>().write(inverse.f);
    }
}

impl<T: Real> Source<Trs<T>> {
    /// Does not read the residual, which a caller need not set.
    #[inline(always)]
    pub fn trs(self) -> Trs<T> {
        let (translation, rotation) = (self.field::<T, _, 0>().read(), self.field::<T, _, 3>().read());
        Trs { translation, rotation, scale: self.field::<T, _, 7>().read(), residual: T::default() }
    }
}

/// A view volume as C has it: seven numbers, and an integer for its flag.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Volume<T>([T; 7], u32);

impl<T: Real> Source<Volume<T>> {
    #[inline(always)]
    pub fn frustum(self) -> Frustum<T> {
        let [left, right, bottom, top, near_plane, far_plane, forward] = self.field::<T, _, 0>().read();
        let orthographic = self.field::<T, u32, 7>().read() != 0;
        Frustum { left, right, bottom, top, near_plane, far_plane, forward, orthographic }
    }
}

impl<T: Real> Place<Volume<T>> {
    #[inline(always)]
    pub fn write_frustum(self, frustum: Frustum<T>) {
        let Frustum { left, right, bottom, top, near_plane, far_plane, forward, orthographic } = frustum;
        self.field::<T, _, 0>().write([left, right, bottom, top, near_plane, far_plane, forward]);
        self.field::<T, _, 7>().write(u32::from(orthographic));
    }
}
