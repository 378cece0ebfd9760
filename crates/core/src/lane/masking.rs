//! Where the slow paths of the quickest calls meet a C caller's unmasked exceptions. `traps.rs` explains.
//!
//! Only the C library turns this on.

/// Whether no floating-point exception would trap.
#[inline(always)]
pub(crate) fn traps_are_masked() -> bool {
    #[cfg(feature = "__mask_traps")]
    if super::traps::are_unmasked() {
        return false;
    }
    true
}

/// At the top of a function that is not inlined, `mask_traps!(this_function(arguments))` makes it mask them while it
/// runs.
macro_rules! mask_traps {
    ($call:expr) => {
        #[cfg(feature = "__mask_traps")]
        if $crate::lane::traps::are_unmasked() {
            return $crate::lane::traps::masked(move || $call);
        }
    };
}
pub(crate) use mask_traps;
