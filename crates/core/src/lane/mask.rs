//! Masks: what a comparison of lanes gives, and what merges two values.

use super::record::Value;
use core::ops::{BitAnd, BitOr, BitXor, Not};

/// One truth value a lane.
pub(crate) trait Mask:
    Copy + Value + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> + Not<Output = Self>
{
    fn any(self) -> bool;
    fn all(self) -> bool;
    /// Bit i is lane i.
    fn bits(self) -> u64;

    /// [`Self::all`], to guard a shortcut that costs more flash than it is worth where that is scarce.
    #[cfg_attr(optimized, inline(always))]
    fn surely_all(self) -> bool {
        !cfg!(compact) && self.all()
    }

    /// [`Self::any`], likewise.
    #[cfg_attr(optimized, inline(always))]
    fn maybe_any(self) -> bool {
        cfg!(compact) || self.any()
    }

    /// `yes` in the lanes that are set, `no` in the others.
    #[cfg_attr(optimized, inline(always))]
    #[cfg_attr(feature = "__print", track_caller)]
    fn select<V: Select<Self>>(self, yes: V, no: V) -> V {
        V::select(self, yes, no)
    }
}

/// A value made of lanes, which a mask can merge with another.
pub(crate) trait Select<M>: Copy + Value {
    fn select(mask: M, yes: Self, no: Self) -> Self;
}

impl Mask for bool {
    #[inline(always)]
    fn bits(self) -> u64 {
        self.into()
    }

    #[inline(always)]
    fn any(self) -> bool {
        self
    }

    #[inline(always)]
    fn all(self) -> bool {
        self
    }
}
