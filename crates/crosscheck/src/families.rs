//! Families of 3×3 matrices, each made in higher precision and then rounded.

use crate::exact::{Matrix, Tested};
use crate::random::Random;
use polar_decomp::{Mat3, Mat4};
use std::array::from_fn;

macro_rules! families {
    ($($(#[$doc:meta])+ $name:ident,)+) => {
        /// A kind of input.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Family {
            $($(#[$doc])+ $name,)+
        }

        impl Family {
            /// Every family.
            pub const ALL: &[Self] = &[$(Self::$name),+];
        }
    };
}

families! {
    /// Entries uniform in [−1, 1].
    Random,
    /// Deformation gradients R(I + 0.3·noise).
    Deformation,
    /// Rotations and reflections.
    Rigid,
    /// Rigid, with noise from below rounding up to 1%.
    NearlyRigid,
    /// A rotation times scales of either sign, with ratios up to 1e12.
    Trs,
    /// The same with one or two zero scales.
    TrsWithZeros,
    /// The same with a shear about the size of rounding.
    NearlyTrs,
    /// Scales of either sign, applied after a rotation.
    ScaleAfterRotation,
    /// Random columns of very different lengths.
    GradedColumns,
    /// Two singular values that are equal or close.
    TwoClose,
    /// Two singular values far below the third.
    TwoTiny,
    /// Evenly spaced squared singular values: neither end is the better separated.
    EvenlySpaced,
    /// Any condition number, up to beyond 1/ε.
    Conditioned,
    /// Rank 2, rounded.
    RoundedRank2,
    /// Rank 1, rounded.
    RoundedRank1,
    /// Products of small integers, of rank 2, 1 or 0.
    ExactlySingular,
    /// Entries from −2 to 2.
    SmallIntegers,
    /// One of the families above at an overall size out to the ends of the type.
    ExtremeSize,
    /// Every entry with its own exponent, over the whole range of the type, or zero.
    WildEntries,
}

impl Family {
    /// One matrix of the family.
    pub fn sample<T: Tested>(self, random: &mut Random) -> Mat3<T> {
        let tiny = |random: &mut Random| random.magnitude(T::EPS / 100.0, 1.0);
        let m: Matrix<T::Exact> = match self {
            Self::Random => random.noise(),
            Self::Deformation => random.rotation() * (Matrix::identity() + random.noise().times(0.3.into())),
            Self::Rigid => random.rotation().times(random.sign().into()),
            Self::NearlyRigid => {
                let size = random.magnitude(T::EPS / 4.0, 0.01);
                random.rotation().times(random.sign().into()) + random.noise().times(size.into())
            }
            Self::Trs => random.rotation() * Matrix::diagonal(scales(random)),
            Self::TrsWithZeros => {
                let [x, y, _] = scales(random);
                let zeros = [x, if random.below(3) == 0 { 0.0 } else { y }, 0.0];
                random.rotation() * Matrix::diagonal(random.shuffled(zeros))
            }
            Self::NearlyTrs => {
                let shear = random.range(0.0, 8.0 * T::EPS);
                (random.rotation() + random.noise().times(shear.into())) * Matrix::diagonal(scales(random))
            }
            Self::ScaleAfterRotation => Matrix::diagonal(scales(random)) * random.rotation(),
            Self::GradedColumns => random.noise() * Matrix::diagonal(scales(random)),
            Self::TwoClose => with_values([1.0, 1.0 + tiny(random), random.magnitude(0.01, 100.0)], random),
            Self::TwoTiny => {
                let small = tiny(random);
                with_values([1.0, small, small * random.range(0.0, 1.0)], random)
            }
            Self::EvenlySpaced => {
                let step = tiny(random).sqrt();
                with_values([1.0 + step, 1.0, 1.0 - step].map(f64::sqrt), random)
            }
            Self::Conditioned => with_values([1.0, tiny(random), tiny(random)], random),
            Self::RoundedRank2 => with_values([1.0, random.magnitude(1e-3, 1.0), 0.0], random),
            Self::RoundedRank1 => with_values([1.0, 0.0, 0.0], random),
            Self::ExactlySingular => {
                let rank = [[1.0, 1.0, 0.0], [1.0, 1.0, 0.0], [1.0, 0.0, 0.0], [0.0; 3]][random.below(31) / 10];
                integers(9, random) * Matrix::diagonal(rank) * integers(9, random)
            }
            Self::SmallIntegers => integers(1 + random.below(2), random),
            Self::ExtremeSize => return extreme(random),
            Self::WildEntries => Matrix::from_fn(|_, _| {
                let size = random.magnitude(T::MIN_POSITIVE * T::EPS, T::MAX);
                (if random.below(5) == 0 { 0.0 } else { size * random.sign() }).into()
            }),
        };
        m.rounded()
    }

    /// One matrix of the family, with a translation.
    pub fn affine<T: Tested>(self, random: &mut Random) -> Mat4<T> {
        Mat4::from_affine(self.sample(random), random.vector())
    }

    /// `count` matrices from a seed.
    pub fn samples<T: Tested>(self, seed: u64, count: usize) -> Vec<Mat3<T>> {
        let mut random = Random(seed);
        (0..count).map(|_| self.sample(&mut random)).collect()
    }

    /// Any family.
    pub fn any(random: &mut Random) -> Self {
        Self::ALL[random.below(Self::ALL.len())]
    }
}

/// Three scales of either sign, with ratios up to 1e12.
pub fn scales(random: &mut Random) -> [f64; 3] {
    let reach = [1.0, 2.0, 100.0, 1e6][random.below(4)];
    from_fn(|_| random.sign() * random.magnitude(1.0 / reach, reach))
}

/// A matrix whose singular values are one multiple, of either sign, of the given ones.
pub fn with_values<E: crate::exact::Exact>(values: [f64; 3], random: &mut Random) -> Matrix<E> {
    (random.rotation() * Matrix::diagonal(values) * random.rotation())
        .times((random.sign() * random.range(1.0, 2.0)).into())
}

fn integers<E: crate::exact::Exact>(reach: usize, random: &mut Random) -> Matrix<E> {
    Matrix::from_fn(|_, _| (random.below(2 * reach + 1) as f64 - reach as f64).into())
}

fn extreme<T: Tested>(random: &mut Random) -> Mat3<T> {
    let m = Family::ALL[random.below(Family::ALL.len() - 2)].sample::<T>(random).to_cols_array().map(T::to_f64);
    let largest = m.iter().fold(f64::MIN_POSITIVE, |largest, x| x.abs().max(largest));
    let least = T::MIN_POSITIVE * T::EPS;
    let (low, high) = [(least, T::MAX), (least, T::MIN_POSITIVE * 1e3), (T::MAX / 1e3, T::MAX)][random.below(3)];
    let size = random.magnitude(low, high);
    Mat3::from_cols_array(m.map(|x| T::from_f64(x / largest * size)))
}

/// The 48 matrices that permute the axes and flip any of them.
pub fn signed_permutations<T: Tested>() -> impl Iterator<Item = Mat3<T>> {
    let orders = [[0, 1, 2], [1, 2, 0], [2, 0, 1], [0, 2, 1], [2, 1, 0], [1, 0, 2]];
    orders.into_iter().flat_map(|order| {
        (0..8).map(move |flips| {
            let entry = |i: usize, j: usize| if order[j] != i { 0.0 } else { 1.0 - 2.0 * f64::from(flips >> j & 1) };
            Matrix::<f64>::from_fn(entry).rounded()
        })
    })
}
