//! Pointers from C. Every access to the caller's memory is in this file.
//!
//! Only a C caller can make a [`Ptr`] or a [`PtrMut`], and by doing so it promises what the header asks: the pointer is
//! null, or valid for all that the function's comment says it covers. The crate reaches no farther than that. Values
//! are copied in and out, so an output may be the same object as an input; only arrays are borrowed.

use crate::constants::{PDEC_BAD_ARGUMENT, PDEC_NULL_POINTER};
use crate::status::{Failure, Outcome};
use core::ffi::c_char;
use core::ptr::NonNull;
use polar_decomp::{AffineParts, Matrices, Output, Quat, Real, Trs, Vec3};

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
}

impl<T: Mirror> Ptr<T> {
    #[inline(always)]
    pub(crate) fn optional(self) -> Option<Source<T::Rust>> {
        self.0.map(|pointer| Source(pointer.cast()))
    }

    #[inline(always)]
    pub(crate) fn required(self) -> Outcome<Source<T::Rust>> {
        self.optional().ok_or(Failure(PDEC_NULL_POINTER))
    }

    /// An array may be null if it is empty.
    #[inline(always)]
    pub(crate) fn array(self, count: usize) -> Outcome<Source<T::Rust>> {
        PtrMut(self.0).array(count).map(Place::source)
    }

    #[inline(always)]
    pub(crate) fn read(self) -> Outcome<T::Rust> {
        self.required().map(Source::read)
    }
}

impl<T: Mirror> PtrMut<T> {
    #[inline(always)]
    pub(crate) fn optional(self) -> Option<Place<T::Rust>> {
        self.0.map(|pointer| Place(pointer.cast()))
    }

    #[inline(always)]
    pub(crate) fn required(self) -> Outcome<Place<T::Rust>> {
        self.optional().ok_or(Failure(PDEC_NULL_POINTER))
    }

    /// An array may be null if it is empty.
    #[inline(always)]
    pub(crate) fn array(self, count: usize) -> Outcome<Place<T::Rust>> {
        if count == 0 { Ok(Place(NonNull::dangling())) } else { self.required() }
    }

    /// Writes the result of `compute`, which runs only if there is somewhere to write.
    #[inline(always)]
    pub(crate) fn fill(self, compute: impl FnOnce() -> Outcome<T::Rust>) -> Outcome {
        self.required()?.write(compute()?);
        Ok(())
    }
}

/// Fails unless `count` items of `size` bytes fit in the address space, as they do not if a negative count was cast.
#[inline(always)]
pub(crate) fn check_extent(count: usize, size: usize) -> Outcome {
    let bytes = count.checked_mul(size).and_then(|bytes| isize::try_from(bytes).ok());
    bytes.map(drop).ok_or(Failure(PDEC_BAD_ARGUMENT))
}

impl<T: Copy> Source<T> {
    /// The same numbers in groups, such as vectors.
    #[inline(always)]
    pub fn grouped<G>(self) -> Source<G> {
        const { assert!(align_of::<G>() == align_of::<T>()) };
        Source(self.0.cast())
    }

    #[inline(always)]
    pub fn at(self, index: usize) -> Self {
        Place(self.0).at(index).source()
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
        check_extent(count, size_of::<T>())?;
        // SAFETY: the caller's promise, which includes that no output array overlaps this one.
        Ok(unsafe { NonNull::slice_from_raw_parts(self.0, count).as_ref() })
    }
}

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

    /// The same numbers in groups, such as vectors.
    #[inline(always)]
    pub fn grouped<G>(self) -> Place<G> {
        Place(self.source().grouped().0)
    }

    #[inline(always)]
    pub fn at(self, index: usize) -> Self {
        // SAFETY: the caller's promise covers every index that the crate asks for.
        Self(unsafe { self.0.add(index) })
    }

    #[inline(always)]
    pub fn write(self, value: T) {
        // SAFETY: the caller's promise.
        unsafe { self.0.write(value) }
    }

    /// For an array that is only written, and so may be uninitialised.
    #[inline(always)]
    pub fn output<'a>(self, count: usize) -> Outcome<Output<'a, T>> {
        Place(self.0.cast()).slice(count).map(Output::uninit)
    }

    /// For an array that is input too.
    #[inline(always)]
    pub fn slice<'a>(self, count: usize) -> Outcome<&'a mut [T]> {
        check_extent(count, size_of::<T>())?;
        // SAFETY: the caller's promise, which includes that no other array overlaps this one.
        Ok(unsafe { NonNull::slice_from_raw_parts(self.0, count).as_mut() })
    }
}
