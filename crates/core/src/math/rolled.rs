//! Loops for rare paths, which stay loops where flash is scarce.

/// Counts from 0 to below `count`. An index that the compiler cannot see through keeps it from unrolling.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn rolled(count: usize) -> impl Iterator<Item = usize> {
    let mut next = 0;
    core::iter::from_fn(move || {
        let index = if cfg!(compact) { core::hint::black_box(next) } else { next };
        next = index + 1;
        (index < count).then_some(index)
    })
}
