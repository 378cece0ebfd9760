//! Tiles of SIMD vectors, and the loops that run a stage over them with their instruction set.

use super::traits::{Block, Tiling};
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use fearless_simd::Simd;

/// The bytes that one number of every item of a tile takes. A kernel's tiles then fit in the first-level cache.
pub(crate) const TILE_BYTES: usize = if cfg!(optimized) { 256 } else { 64 };

/// An instruction set.
pub(crate) trait Target: Simd {
    /// The token that proves support. Only code that has detected this set may run this.
    fn token() -> Self;

    /// Runs `work` as a function of its own. Only what is inlined into it gets the instruction set.
    #[inline(always)]
    fn run<R>(work: impl Fn() -> R) -> R {
        run_apart::<Self, R>(&work)
    }
}

/// `work` comes by reference, because a wide copy of fields that were just written waits for all earlier stores.
#[inline(never)]
fn run_apart<S: Target, R>(work: &impl Fn() -> R) -> R {
    <S as Target>::token().vectorize(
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
    /// # Safety
    /// `length` is at most `COUNT`, and so many values must be set before any is read.
    #[inline(always)]
    pub(super) unsafe fn unset(length: usize) -> Self {
        Self { values: [const { MaybeUninit::uninit() }; COUNT], length }
    }

    #[inline(always)]
    pub(super) fn as_mut_ptr(&mut self) -> *mut X {
        self.values.as_mut_ptr().cast()
    }
}

/// A stage's loop. As a method of the closure, it is compiled with the closure's module, beside the others.
trait Stage<Y>: Fn(Block) -> Y + Sized {
    /// The compiler lets [`Self::fill`] write straight to where the caller wants the results. A tile is never copied.
    #[inline(never)]
    fn results<S: Target, const COUNT: usize>(&self, length: usize) -> Blocks<Y, COUNT> {
        let mut results = MaybeUninit::uninit();
        self.fill::<S, COUNT>(&mut results, length);
        // SAFETY: `fill` sets the length, and the values need not be set.
        unsafe { results.assume_init() }
    }

    #[inline(never)]
    fn fill<S: Target, const COUNT: usize>(&self, results: &mut MaybeUninit<Blocks<Y, COUNT>>, length: usize) {
        let results = results.write(Blocks { values: [const { MaybeUninit::uninit() }; COUNT], length });
        // Two references reach the function in registers, and so it still knows that they do not overlap.
        <S as Target>::token().vectorize(
            #[inline(always)]
            move || {
                align_frame::<S>();
                // With no visible bound, the compiler does not unroll the loop.
                for block in 0..results.length {
                    // SAFETY: the length is that of another tile.
                    unsafe { results.values.get_unchecked_mut(block) }.write(self(Block(block)));
                }
            },
        );
    }
}

impl<Y, F: Fn(Block) -> Y> Stage<Y> for F {}

impl<S: Target, const COUNT: usize, const WIDTH: usize> Tiling for Vectors<S, COUNT, WIDTH> {
    type Of<X: Copy> = Blocks<X, COUNT>;

    #[inline(always)]
    fn get<X: Copy>(tile: &Blocks<X, COUNT>, Block(block): Block) -> &X {
        debug_assert!(block < tile.length);
        // SAFETY: only the loops here make a `Block`, and the tiles that meet in a stage are of one length.
        unsafe { (*tile.values.as_ptr().add(block)).assume_init_ref() }
    }

    #[inline(always)]
    fn map<X: Copy, Y: Copy>(like: &Blocks<X, COUNT>, stage: impl Fn(Block) -> Y) -> Blocks<Y, COUNT> {
        stage.results::<S, COUNT>(like.length)
    }

    #[inline(always)]
    fn update<X: Copy>(tile: &mut Blocks<X, COUNT>, stage: impl Fn(Block, &mut X)) {
        let (length, values, stage) = (tile.length, tile.as_mut_ptr(), &stage);
        S::run(
            #[inline(always)]
            move || {
                for block in 0..length {
                    // SAFETY: so many values are set.
                    stage(Block(block), unsafe { &mut *values.add(block) });
                }
            },
        );
    }

    #[inline(always)]
    fn rewrite<X: Copy, Y: Copy, Z: Copy>(
        x: &mut Blocks<X, COUNT>,
        y: &mut Blocks<Y, COUNT>,
        stage: impl Fn(&mut X, &mut Y) -> Z,
    ) -> Blocks<Z, COUNT> {
        let (length, x, y) = (x.length, x.as_mut_ptr(), y.as_mut_ptr());
        core::convert::identity(
            #[inline(always)]
            // SAFETY: so many values of both are set, and each block comes once.
            move |Block(block)| unsafe { stage(&mut *x.add(block), &mut *y.add(block)) },
        )
        .results::<S, COUNT>(length)
    }

    #[inline(always)]
    fn bits<X: Copy>(tile: &Blocks<X, COUNT>, test: impl Fn(&X) -> u64) -> u64 {
        S::run(
            #[inline(always)]
            move || {
                let mut bits = 0;
                for block in 0..tile.length {
                    bits |= test(Self::get(tile, Block(block))) << (block * WIDTH);
                }
                bits
            },
        )
    }
}
