//! The core's types as NumPy's numbers. Matrices go row by row.

use crate::Number;
use polar_decomp::{Mat2, Mat2x3, Mat3, Mat3x4, Mat4, Quat, Vec2, Vec3, Vec4};

/// One item of one array.
pub trait Item<T> {
    fn read(numbers: &[T], scalar_first: bool) -> Self;

    fn write(self, numbers: &mut [T], scalar_first: bool);
}

/// `type: the arrays that it is, from those, to those`.
macro_rules! items {
    ($($item:ty: $array:ty, $from:expr, $to:expr;)+) => {$(
        impl<T: Number> Item<T> for $item {
            #[inline(always)]
            fn read(numbers: &[T], _: bool) -> Self {
                $from(bytemuck::cast_slice::<T, $array>(numbers)[0])
            }

            #[inline(always)]
            fn write(self, numbers: &mut [T], _: bool) {
                bytemuck::cast_slice_mut::<T, $array>(numbers)[0] = $to(self);
            }
        }
    )+};
}

items! {
    [T; 1]: [T; 1], Self::from, Self::from;
    Vec2<T>: [T; 2], Self::from, Self::into;
    Vec3<T>: [T; 3], Self::from, Self::into;
    Vec4<T>: [T; 4], Self::from, Self::into;
    Mat2<T>: [[T; 2]; 2], Self::from_rows, |m: Self| m.to_rows();
    Mat2x3<T>: [[T; 3]; 2], Self::from_rows, |m: Self| m.to_rows();
    Mat3<T>: [[T; 3]; 3], Self::from_rows, |m: Self| m.to_rows();
    Mat3x4<T>: [[T; 4]; 3], Self::from_rows, |m: Self| m.to_rows();
}

impl<T: Number> Item<T> for Quat<T> {
    #[inline(always)]
    fn read(numbers: &[T], scalar_first: bool) -> Self {
        let [a, b, c, d] = Vec4::read(numbers, false).into();
        if scalar_first { Self::new(b, c, d, a) } else { Self::new(a, b, c, d) }
    }

    #[inline(always)]
    fn write(self, numbers: &mut [T], scalar_first: bool) {
        let Self { x, y, z, w } = self;
        numbers.copy_from_slice(&if scalar_first { [w, x, y, z] } else { [x, y, z, w] });
    }
}

/// A 4×4, or its upper left 3×4 or 3×3.
impl<T: Number> Item<T> for Mat4<T> {
    #[inline(always)]
    fn read(numbers: &[T], _: bool) -> Self {
        if numbers.len() == 9 {
            return Self::from_affine(Mat3::read(numbers, false), Vec3::default());
        }
        let mut rows = Self::identity().to_rows();
        rows.as_flattened_mut()[..numbers.len()].copy_from_slice(numbers);
        Self::from_rows(rows)
    }

    #[inline(always)]
    fn write(self, numbers: &mut [T], _: bool) {
        match numbers.len() {
            9 => self.linear().write(numbers, false),
            12 => numbers.copy_from_slice(&self.to_rows().as_flattened()[..12]),
            _ => numbers.copy_from_slice(self.to_rows().as_flattened()),
        }
    }
}

/// An array that is absent has no numbers.
impl<T: Number, I: Item<T>> Item<T> for Option<I> {
    #[inline(always)]
    fn read(numbers: &[T], scalar_first: bool) -> Self {
        (!numbers.is_empty()).then(|| I::read(numbers, scalar_first))
    }

    #[inline(always)]
    fn write(self, numbers: &mut [T], scalar_first: bool) {
        self.filter(|_| !numbers.is_empty()).into_iter().for_each(|item| item.write(numbers, scalar_first));
    }
}

/// A tuple with an item of each input, or of each output.
pub trait Row<T> {
    fn read<'a>(numbers: impl Fn(usize) -> &'a [T], scalar_first: bool) -> Self
    where
        T: 'a;

    /// `widths` are the counts of numbers in the outputs' items.
    fn write(self, outputs: &mut [&mut [T]], widths: &[usize], place: usize, scalar_first: bool);
}

macro_rules! rows {
    ($($item:ident $index:tt),+) => {
        impl<T: Number, $($item: Item<T>),+> Row<T> for ($($item,)+) {
            #[inline(always)]
            fn read<'a>(numbers: impl Fn(usize) -> &'a [T], scalar_first: bool) -> Self {
                ($($item::read(numbers($index), scalar_first),)+)
            }

            #[inline(always)]
            fn write(self, outputs: &mut [&mut [T]], widths: &[usize], place: usize, scalar_first: bool) {
                $(if let Some(output) = outputs.get_mut($index) {
                    self.$index.write(&mut output[place * widths[$index]..][..widths[$index]], scalar_first);
                })+
            }
        }
    };
}

rows!(A 0);
rows!(A 0, B 1);
rows!(A 0, B 1, C 2);
rows!(A 0, B 1, C 2, D 3);
rows!(A 0, B 1, C 2, D 3, E 4);
rows!(A 0, B 1, C 2, D 3, E 4, F 5);
rows!(A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7);
rows!(A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7, I 8, J 9);
