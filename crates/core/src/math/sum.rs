//! Compensated summation, whose error does not grow with the number of terms.

use core::ops::{Add, Mul, Sub};

pub(crate) struct Sum<V> {
    rounded: V,
    lost: V,
}

impl<V: Copy + Add<Output = V> + Sub<Output = V>> Sum<V> {
    pub fn new(zero: V) -> Self {
        Self { rounded: zero, lost: zero }
    }

    pub fn add(&mut self, term: V) {
        // Knuth's two-sum recovers the rounding error of an addition exactly.
        let term = term + self.lost;
        let rounded = self.rounded + term;
        let kept = rounded - self.rounded;
        self.lost = (self.rounded - (rounded - kept)) + (term - kept);
        self.rounded = rounded;
    }

    /// Multiplies by a power of two.
    pub fn scale<T: Copy>(&mut self, factor: T)
    where
        V: Mul<T, Output = V>,
    {
        (self.rounded, self.lost) = (self.rounded * factor, self.lost * factor);
    }

    pub fn total(&self) -> V {
        self.rounded + self.lost
    }
}
