//! Loops for rare paths, which stay loops where flash is scarce.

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
