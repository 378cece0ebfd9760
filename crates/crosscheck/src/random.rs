//! Seeded random numbers. Recorded outputs and published figures depend on the stream, so no dependency may change it.

use crate::exact::{Exact, Matrix};
use polar_decomp::{Quat, Real, Vec3};
use std::array::from_fn;

/// Steele, Lea and Flood's SplitMix64.
#[derive(Clone, Debug)]
pub struct Random(pub u64);

impl Random {
    /// 64 random bits.
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// One of 0 to `count` − 1.
    pub fn below(&mut self, count: usize) -> usize {
        (self.bits() % count as u64) as usize
    }

    /// Uniform between the two.
    pub fn range(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * (self.bits() >> 11) as f64 / (1_u64 << 53) as f64
    }

    /// Uniform in [−1, 1].
    pub fn signed(&mut self) -> f64 {
        self.range(-1.0, 1.0)
    }

    /// +1 or −1.
    pub fn sign(&mut self) -> f64 {
        if self.bits() & 1 == 0 { 1.0 } else { -1.0 }
    }

    /// Between the two, uniform in the exponent.
    pub fn magnitude(&mut self, low: f64, high: f64) -> f64 {
        libm::exp2(self.range(libm::log2(low), libm::log2(high))).clamp(low, high)
    }

    /// Uniform in the cube [−1, 1]³.
    pub fn vector<T: Real>(&mut self) -> Vec3<T> {
        from_fn(|_| T::from_f64(self.signed())).into()
    }

    /// Uniform over all rotations.
    pub fn quat<T: Real>(&mut self) -> Quat<T> {
        loop {
            let q: [f64; 4] = from_fn(|_| self.signed());
            let length = q.iter().map(|c| c * c).sum::<f64>().sqrt();
            if (0.1..1.0).contains(&length) {
                return q.map(|c| T::from_f64(c / length)).into();
            }
        }
    }

    /// Uniform over all rotations, and orthogonal to the last digit of `E`.
    pub fn rotation<E: Exact>(&mut self) -> Matrix<E> {
        Matrix::rotation(self.quat::<f64>())
    }

    /// Entries uniform in [−1, 1].
    pub fn noise<E: Exact>(&mut self) -> Matrix<E> {
        Matrix::from_fn(|_, _| self.signed().into())
    }

    /// The same three in a random order.
    pub fn shuffled(&mut self, mut values: [f64; 3]) -> [f64; 3] {
        values.swap(2, self.below(3));
        values.swap(1, self.below(2));
        values
    }
}
