//! Tiles of SIMD vectors, and the loops that run a stage over them with their instruction set.
#![allow(unsafe_code, reason = "tile storage")]

use crate::lane::tiling::Tiling;
use crate::lane::{Mask, Value};
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use fearless_simd::Simd;

/// An instruction set.
pub(super) trait Target: Simd {
    /// The token that proves support.
    ///
    /// # Safety
    /// The processor must have this set. That holds in all code that is generic over one of this module's vectors or
    /// tilings, because only `Vectorized::code_for` names those, after its check.
    unsafe fn token() -> Self;

    /// Runs `work` as a function of its own. Only what is inlined into it gets the instruction set.
    #[inline(always)]
    fn run<R>(work: impl Fn() -> R) -> R {
        run_apart::<Self, R>(&work)
    }
}

/// `work` comes by reference, because a wide copy of fields that were just written waits for all earlier stores.
#[inline(never)]
fn run_apart<S: Target, R>(work: &impl Fn() -> R) -> R {
    // SAFETY: see `token`.
    unsafe { <S as Target>::token() }.vectorize(
        #[inline(always)]
        move || {
            align_frame::<S>();
            work()
        },
    )
}

/// The compiler aligns spilled vectors only in a frame that holds something aligned. Otherwise wide ones straddle cache
/// lines.
#[inline(always)]
fn align_frame<S: Simd>() {
    if size_of::<S::f32s>() > 16 {
        core::hint::black_box(&mut MaybeUninit::<S::f32s>::uninit());
    }
}

/// Up to `COUNT` vectors of `WIDTH` lanes.
pub(crate) struct Vectors<S, const COUNT: usize, const WIDTH: usize>(PhantomData<S>);

pub(crate) struct Blocks<X, const COUNT: usize> {
    values: [MaybeUninit<X>; COUNT],
    /// How many of them are set.
    length: usize,
}

impl<X, const COUNT: usize> Blocks<X, COUNT> {
    #[inline(always)]
    pub(super) fn empty() -> Self {
        Self { values: [const { MaybeUninit::uninit() }; COUNT], length: 0 }
    }

    /// # Safety
    /// `length` is at most `COUNT`, and so many values must be set before the tile is used again.
    #[inline(always)]
    pub(super) unsafe fn room(&mut self, length: usize) -> *mut X {
        self.length = length;
        self.as_mut_ptr()
    }

    #[inline(always)]
    fn as_mut_ptr(&mut self) -> *mut X {
        self.values.as_mut_ptr().cast()
    }
}

/// A stage's loop. As a method of the closure, it is compiled with the closure's module, beside the others.
trait Loop<Y>: Fn(usize) -> Y + Sized {
    /// The compiler lets [`Self::fill`] write straight to where the caller wants the results. A tile is never copied.
    ///
    /// # Safety
    /// Here and there, `length` is at most `COUNT`.
    #[inline(never)]
    unsafe fn results<S: Target, const COUNT: usize>(&self, length: usize) -> Blocks<Y, COUNT> {
        let mut results = MaybeUninit::uninit();
        // SAFETY: the caller's promise. `fill` sets the length, and so many values.
        unsafe {
            self.fill::<S, COUNT>(&mut results, length);
            results.assume_init()
        }
    }

    #[inline(never)]
    unsafe fn fill<S: Target, const COUNT: usize>(&self, results: &mut MaybeUninit<Blocks<Y, COUNT>>, length: usize) {
        let results = results.write(Blocks { values: [const { MaybeUninit::uninit() }; COUNT], length });
        // Two references reach the function in registers, and so it still knows that they do not overlap.
        // SAFETY: see `token`.
        unsafe { <S as Target>::token() }.vectorize(
            #[inline(always)]
            move || {
                align_frame::<S>();
                // With no visible bound, the compiler does not unroll the loop.
                for block in 0..results.length {
                    // SAFETY: the caller's promise.
                    unsafe { results.values.get_unchecked_mut(block) }.write(self(block));
                }
            },
        );
    }
}

impl<Y, F: Fn(usize) -> Y> Loop<Y> for F {}

impl<S: Target, const COUNT: usize, const WIDTH: usize> Tiling for Vectors<S, COUNT, WIDTH> {
    type Of<X: Copy + Value> = Blocks<X, COUNT>;

    #[inline(always)]
    fn length<X: Copy + Value>(tile: &Blocks<X, COUNT>) -> usize {
        tile.length
    }

    #[inline(always)]
    unsafe fn get<X: Copy + Value>(tile: &Blocks<X, COUNT>, block: usize) -> &X {
        // SAFETY: the caller's promise.
        unsafe { (*tile.values.as_ptr().add(block)).assume_init_ref() }
    }

    #[inline(always)]
    unsafe fn map<Y: Copy + Value>(length: usize, stage: impl Fn(usize) -> Y) -> Blocks<Y, COUNT> {
        // SAFETY: the caller's promise.
        unsafe { stage.results::<S, COUNT>(length) }
    }

    #[inline(always)]
    fn update<X: Copy + Value>(tile: &mut Blocks<X, COUNT>, length: usize, stage: impl Fn(usize, &mut X)) {
        let (length, values, stage) = (tile.length.min(length), tile.as_mut_ptr(), &stage);
        S::run(
            #[inline(always)]
            move || {
                for block in 0..length {
                    // SAFETY: so many values are set.
                    stage(block, unsafe { &mut *values.add(block) });
                }
            },
        );
    }

    #[inline(always)]
    fn rewrite<X: Copy + Value, Y: Copy + Value, Z: Copy + Value>(
        x: &mut Blocks<X, COUNT>,
        y: &mut Blocks<Y, COUNT>,
        stage: impl Fn(&mut X, &mut Y) -> Z,
    ) -> Blocks<Z, COUNT> {
        let (length, x, y) = (x.length.min(y.length), x.as_mut_ptr(), y.as_mut_ptr());
        let stage = core::convert::identity(
            #[inline(always)]
            // SAFETY: so many values of both are set, and each block comes once.
            move |block: usize| unsafe { stage(&mut *x.add(block), &mut *y.add(block)) },
        );
        // SAFETY: the length is at most a tile's.
        unsafe { stage.results::<S, COUNT>(length) }
    }

    #[inline(always)]
    fn bits<X: Copy + Value, M: Mask>(tile: &Blocks<X, COUNT>, test: impl Fn(&X) -> M) -> u64 {
        S::run(
            #[inline(always)]
            move || {
                let mut bits = 0;
                for block in 0..tile.length {
                    // SAFETY: the block is below the length.
                    bits |= test(unsafe { Self::get(tile, block) }).bits() << (block * WIDTH);
                }
                bits
            },
        )
    }
}
