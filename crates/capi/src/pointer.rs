//! Pointers from C. Every access to the caller's memory is in this file.
//!
//! Only a C caller can make a [`Ptr`] or a [`PtrMut`], and by doing so it promises what the header asks: the pointer is
//! null, or valid for all that the function's comment says it covers. The crate reaches no farther than that. Values
//! are copied in and out, so an output may be the same object as an input; only arrays are borrowed.
#![allow(non_camel_case_types, reason = "two types have their C names")]

use crate::checks::check_extent;
use crate::status::Outcome;
use core::ffi::c_char;
use core::mem::MaybeUninit;
use core::ptr::NonNull;
use polar_decomp::{Matrices, Output, Real, Vec2, Vec3};

/// What can be read and written.
pub(crate) use Copy as Item;

pub type size_t = usize;
pub type uint32_t = u32;

/// `const T *`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Ptr<T>(Option<NonNull<T>>);

/// `T *`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct PtrMut<T>(Option<NonNull<T>>);

/// A `const T *` that is not null.
#[derive(Clone, Copy)]
pub(crate) struct Source<T>(NonNull<T>);

/// A `T *` that is not null.
#[derive(Clone, Copy)]
pub(crate) struct Place<T>(NonNull<T>);

/// A C type that stands for a Rust type.
///
/// # Safety
/// Both hold only plain numbers, in the same layout.
pub(crate) unsafe trait Mirror {
    type Rust: Copy;
}

/// Declares mirrors, and checks their sizes. The C tests check the fields.
macro_rules! mirrors {
    ($($c:ty = $rust:ty,)+) => {$(
        // SAFETY: both are made of the same numbers without padding, and any bits are a valid value.
        unsafe impl $crate::pointer::Mirror for $c {
            type Rust = $rust;
        }
        const _: () = assert!(size_of::<$c>() == size_of::<$rust>() && align_of::<$c>() == align_of::<$rust>());
    )+};
}
pub(crate) use mirrors;

mirrors! {
    f32 = f32,
    f64 = f64,
    c_char = u8,
    u32 = u32,
    usize = usize,
    Vec2<f32> = Vec2<f32>,
    Vec2<f64> = Vec2<f64>,
    Vec3<f32> = Vec3<f32>,
    Vec3<f64> = Vec3<f64>,
}

impl<T: Mirror> Ptr<T> {
    #[inline(always)]
    pub(crate) fn optional(self) -> Option<Source<T::Rust>> {
        self.0.map(|pointer| Source(pointer.cast()))
    }

    /// The same for an input whose absence means zeros. The printed C reads zeros, which saves it a copy of the code.
    #[inline(always)]
    pub(crate) fn optional_or_zeros(self) -> Option<Source<T::Rust>> {
        self.optional()
    }

    /// An empty array is never absent.
    #[inline(always)]
    pub(crate) fn optional_array(self, count: usize) -> Option<Source<T::Rust>> {
        PtrMut(self.0).optional_array(count).map(Place::source)
    }
}

impl<T: Mirror> PtrMut<T> {
    #[inline(always)]
    pub(crate) fn optional(self) -> Option<Place<T::Rust>> {
        self.0.map(|pointer| Place(pointer.cast()))
    }

    /// An empty array is never absent.
    #[inline(always)]
    pub(crate) fn optional_array(self, count: usize) -> Option<Place<T::Rust>> {
        if count == 0 { Some(Place(NonNull::dangling())) } else { self.optional() }
    }
}

#[cfg_attr(not(feature = "drop-in"), allow(dead_code, reason = "only the five functions of the book cast"))]
impl<T> PtrMut<T> {
    #[inline(always)]
    pub(crate) fn null() -> Self {
        Self(None)
    }

    /// The same numbers as another C type.
    #[inline(always)]
    pub(crate) fn cast<U>(self) -> PtrMut<U> {
        PtrMut(self.0.map(NonNull::cast))
    }

    /// The same as an input.
    #[inline(always)]
    pub(crate) fn cast_const<U>(self) -> Ptr<U> {
        Ptr(self.cast().0)
    }
}

/// Whether `count` items of `length` `T`s each fit in the address space.
#[inline(always)]
pub(crate) fn fit_in_memory<T>(count: usize, length: usize) -> bool {
    count.checked_mul(length * size_of::<T>()).is_some_and(|bytes| isize::try_from(bytes).is_ok())
}

impl<T: Copy> Source<T> {
    /// The same numbers in groups, such as vectors.
    ///
    /// # Safety
    /// The C caller's promise covers a whole `G` here, and any bits are a valid `G`.
    #[inline(always)]
    pub unsafe fn grouped<G>(self) -> Source<G> {
        const { assert!(align_of::<G>() <= align_of::<T>()) };
        Source(self.0.cast())
    }

    /// # Safety
    /// The C caller's promise covers the item at this index.
    #[inline(always)]
    pub unsafe fn at(self, index: usize) -> Self {
        // SAFETY: this function's own condition.
        Self(unsafe { self.0.add(index) })
    }

    #[inline(always)]
    pub fn read(self) -> T {
        // SAFETY: the caller's promise.
        unsafe { self.0.read() }
    }

    /// For an opaque struct, which is too large to copy.
    #[inline(always)]
    pub fn borrow<'a>(self) -> &'a T {
        // SAFETY: the caller's promise. No output lies inside an opaque struct.
        unsafe { self.0.as_ref() }
    }

    #[inline(always)]
    pub fn slice<'a>(self, count: usize) -> Outcome<&'a [T]> {
        check_extent::<T>(count, 1)?;
        // SAFETY: the caller's promise, which includes that no output array overlaps this one.
        Ok(unsafe { NonNull::slice_from_raw_parts(self.0, count).as_ref() })
    }
}

impl<T: Real> Source<T> {
    #[inline(always)]
    pub fn matrices<'a>(self, shape: [usize; 3], steps: [usize; 3]) -> Outcome<Matrices<'a, T>> {
        // SAFETY: the caller's promise, which includes that no output overlaps a matrix.
        Ok(unsafe { Matrices::from_raw_parts(self.0.as_ptr(), shape, steps.map(usize::cast_signed)) }?)
    }
}

impl<T: Copy> Place<T> {
    #[inline(always)]
    pub fn source(self) -> Source<T> {
        Source(self.0)
    }

    /// # Safety
    /// As for [`Source::grouped`].
    #[inline(always)]
    pub unsafe fn grouped<G>(self) -> Place<G> {
        // SAFETY: this function's own condition.
        Place(unsafe { self.source().grouped() }.0)
    }

    /// # Safety
    /// As for [`Source::at`].
    #[inline(always)]
    pub unsafe fn at(self, index: usize) -> Self {
        // SAFETY: this function's own condition.
        Self(unsafe { self.source().at(index) }.0)
    }

    #[inline(always)]
    pub fn write(self, value: T) {
        // SAFETY: the caller's promise.
        unsafe { self.0.write(value) }
    }

    /// Copies an item that may be uninitialised.
    #[inline(always)]
    pub fn copy_from(self, source: Source<T>) {
        Place(self.0.cast()).write(Source(source.0.cast::<MaybeUninit<T>>()).read());
    }

    /// For an array that is only written, and so may be uninitialised.
    #[inline(always)]
    pub fn output<'a>(self, count: usize) -> Outcome<Output<'a, T>> {
        Place(self.0.cast()).slice(count).map(Output::uninit)
    }

    /// For an array that is input too.
    #[inline(always)]
    pub fn slice<'a>(self, count: usize) -> Outcome<&'a mut [T]> {
        check_extent::<T>(count, 1)?;
        // SAFETY: the caller's promise, which includes that no other array overlaps this one.
        Ok(unsafe { NonNull::slice_from_raw_parts(self.0, count).as_mut() })
    }
}
