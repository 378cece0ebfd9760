//! Loops that stay loops: where flash is scarce, or in printed source.

use super::record::Value;
use super::traits::Mask;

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

/// Repeats a [named](super::named) step until it says that its state has settled, at most so many times.
#[inline(always)]
pub(crate) fn until_settled<S: Value, M: Mask>(most: usize, mut state: S, step: impl Fn(S) -> (S, M)) -> S {
    #[cfg(feature = "__print")]
    if M::SYMBOLIC {
        let first = step(state);
        return first.0.with_leaves(&mut super::record::recorder().repeat(most, first.to_tree()).into_iter());
    }
    for _ in 0..most {
        let settled;
        (state, settled) = step(state);
        if settled.all() {
            break;
        }
    }
    state
}
