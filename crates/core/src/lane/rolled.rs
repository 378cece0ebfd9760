//! Loops that stay loops: where flash is scarce, or in printed source.

use super::mask::Mask;
use super::record::Value;

/// Counts from 0 to below `count`. An index that the compiler cannot see through keeps it from unrolling.
#[inline(always)]
pub(crate) fn rolled(count: usize) -> impl Iterator<Item = usize> {
    let mut next = 0;
    core::iter::from_fn(move || {
        let index = if cfg!(compact) { core::hint::black_box(next) } else { next };
        next = index + 1;
        (index < count).then_some(index)
    })
}

/// Runs a body for the indices 0, 1 and 2: in a loop where flash is scarce, and else written out, which the compiler
/// would not do for a long one.
macro_rules! for_each_axis {
    ($index:ident => $body:block) => {
        #[cfg(compact)]
        for $index in $crate::lane::rolled(3) $body
        #[cfg(not(compact))]
        {
            { let $index = 0; $body }
            { let $index = 1; $body }
            { let $index = 2; $body }
        }
    };
}
pub(crate) use for_each_axis;

/// A count of steps: a `u32`, or the printer's symbol for one.
pub(crate) trait Count: Copy + Value + From<u32> {
    /// Repeats a [named](super::named) step until it says that no lane needs another, at most this many times. Returns
    /// how often it ran.
    fn repeat<S: Value, M: Mask>(self, state: &mut S, step: impl Fn(&mut S) -> M) -> Self;
}

impl Count for u32 {
    #[inline(always)]
    fn repeat<S: Value, M: Mask>(self, state: &mut S, step: impl Fn(&mut S) -> M) -> Self {
        let mut count = 0;
        while count < self {
            count += 1;
            if !step(state).any() {
                break;
            }
        }
        count
    }
}
