//! Matrices as grids of numbers, and the C structs that are not copied whole. The printer runs this file too.

use crate::pointer::{Item, Place, Source};
use polar_decomp::{AffineParts, Frustum, Mat2, Mat2x3, Mat3, Mat3x4, Mat4, Quat, Real, Trs, Vec3};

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

impl<T: Real> Source<AffineParts<T>> {
    /// Reads neither `t.w` nor `k.w`, which a caller need not set.
    #[inline(always)]
    pub fn parts(self) -> AffineParts<T> {
        let (quads, [zero, one]) = (self.grouped::<Quat<T>>(), [0.0, 1.0].map(T::from_f64));
        let vector = |index: usize| quads.at(index).grouped::<Vec3<T>>().read();
        let (q, u, f) = (quads.at(1).read(), quads.at(2).read(), quads.at(4).grouped().read());
        AffineParts { t: vector(0).extend(zero), q, u, k: vector(3).extend(one), f }
    }
}

impl<T: Real> Place<AffineParts<T>> {
    /// Writes the inverse of `parts`, with their `k.w` copied as it is, set or not.
    #[inline(always)]
    pub fn write_inverse(self, inverse: AffineParts<T>, parts: Source<AffineParts<T>>) {
        const K_W: usize = 15;
        let (quads, numbers) = (self.grouped::<Quat<T>>(), self.grouped::<T>());
        quads.grouped().write(inverse.t);
        quads.at(1).write(inverse.q);
        quads.at(2).write(inverse.u);
        quads.at(3).grouped().write(inverse.k.xyz());
        numbers.at(K_W).copy_from(parts.grouped().at(K_W));
        numbers.at(K_W + 1).write(inverse.f);
    }
}

impl<T: Real> Source<Trs<T>> {
    /// Does not read the residual, which a caller need not set.
    #[inline(always)]
    pub fn trs(self) -> Trs<T> {
        let numbers = self.grouped::<T>();
        let (translation, rotation, scale) =
            (numbers.grouped().read(), numbers.at(3).grouped().read(), numbers.at(7).grouped().read());
        Trs { translation, rotation, scale, residual: T::default() }
    }
}

/// A view volume as C has it: seven numbers, and an integer for its flag.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Volume<T>([T; 7], u32);

impl<T: Real> Source<Volume<T>> {
    #[inline(always)]
    pub fn frustum(self) -> Frustum<T> {
        let [left, right, bottom, top, near_plane, far_plane, forward] = self.grouped().read();
        let orthographic = self.grouped::<T>().at(7).grouped::<u32>().read() != 0;
        Frustum { left, right, bottom, top, near_plane, far_plane, forward, orthographic }
    }
}

impl<T: Real> Place<Volume<T>> {
    #[inline(always)]
    pub fn write_frustum(self, frustum: Frustum<T>) {
        let Frustum { left, right, bottom, top, near_plane, far_plane, forward, orthographic } = frustum;
        self.grouped().write([left, right, bottom, top, near_plane, far_plane, forward]);
        self.grouped::<T>().at(7).grouped().write(u32::from(orthographic));
    }
}
