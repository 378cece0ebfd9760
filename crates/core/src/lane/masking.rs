//! Where the slow paths of the quickest calls meet a C caller's unmasked exceptions. `traps.rs` explains.
//!
//! Only the C library and the printer turn this on.

use super::record::Value;

/// Whether no floating-point exception would trap.
#[inline(always)]
pub(crate) fn traps_are_masked<L: Value>() -> bool {
    #[cfg(feature = "__print")]
    if const { L::SYMBOLIC } {
        let recorder = super::record::recorder();
        return recorder.decide(recorder.constant(super::record::Constant::TrapsMasked));
    }
    #[cfg(feature = "__mask_traps")]
    if super::traps::are_unmasked() {
        return false;
    }
    true
}

/// After [`named`](super::named), `mask_traps!(this_function(arguments))` makes a function mask them while it runs.
/// The function must not be inlined.
macro_rules! mask_traps {
    ($lane:ident => $call:expr) => {
        #[cfg(feature = "__print")]
        if const { <$lane as $crate::lane::Value>::SYMBOLIC } {
            $crate::lane::record::recorder().mask_traps();
        }
        #[cfg(feature = "__mask_traps")]
        if $crate::lane::traps::are_unmasked() {
            return $crate::lane::traps::masked(move || $call);
        }
    };
    ($call:expr) => {
        $crate::lane::mask_traps!(L => $call)
    };
}
pub(crate) use mask_traps;
