//! The centres and second moments of pairs: in one quick pass if their sizes are ordinary, and else with care.

use super::pairs::{Pairs, SIDES, Side};
use super::source::Source;
use crate::error::Error;
use crate::lane::{Quad, Real};
use crate::math::{Mat3, Sum, Unbounded, Vec3};
use core::array::from_fn;

/// A sum between this and its reciprocal has lost nothing to overflow or underflow.
const ORDINARY: f64 = (1_u64 << 40) as f64;

/// So many terms are added plainly, and those sums with compensation.
const RUN: usize = 32;

/// So many points guess the centre.
const SAMPLES: usize = 8;

pub(super) struct Moments<T: Real, S> {
    pub pairs: Pairs<T, S>,
    /// Σ w·to·fromᵀ over the offsets.
    pub covariance: Unbounded<T, Mat3<T>>,
    /// Σ w·|offset|² on each side.
    spreads: [Unbounded<T>; 2],
    weight: Unbounded<T>,
    /// Whether plain sums serve.
    ordinary: bool,
}

impl<T: Real, S: Source<T>> Moments<T, S> {
    /// About the centroids if `centred`, and else about the origin.
    pub fn of(source: S, centred: bool) -> Result<Self, Error> {
        let pairs = Pairs::new(source)?;
        Self::quick(pairs, centred).map_or_else(|| pairs.checked().map(|pairs| Self::careful(pairs, centred)), Ok)
    }

    /// Sums about a guess of the centres, and corrects for their distance. If that cancels too much, it sums again.
    fn quick(mut pairs: Pairs<T, S>, centred: bool) -> Option<Self> {
        if pairs.source.has_negative_weight() {
            return None;
        }
        if centred {
            pairs.centres = guessed_centres(pairs.source).map(|centre| [centre, Vec3::splat(T::zero())]);
        }
        for _ in 0..3 {
            let [a, b, c, sum_from, sum_to, squares_from, squares_to, weight] = sums(&pairs, |_, offset| offset);
            let (sums, squares, weight) = ([sum_from, sum_to], [squares_from.sum(), squares_to.sum()], weight.x);
            let means = sums.map(|sum| if centred { sum / weight } else { Vec3::splat(T::zero()) });
            let spreads = SIDES.map(|side| squares[side] - sums[side].dot(means[side]));
            if SIDES.iter().any(|&side| spreads[side] < squares[side] * T::of(0.5)) {
                pairs.centres = SIDES.map(|side| [pairs.centres[side][0] + means[side], pairs.centres[side][1]]);
                continue;
            }
            let covariance = Mat3 { cols: [a, b, c] } - Mat3::outer(sum_to, means[Side::From]);
            let ordinary = |size: &T| T::of(1.0 / ORDINARY) < *size && *size < T::of(ORDINARY);
            pairs.centres = SIDES.map(|side| [pairs.centres[side][0], means[side]]);
            return [spreads[Side::From], spreads[Side::To], weight, covariance.peak()].iter().all(ordinary).then(
                || Self {
                    pairs,
                    covariance: Unbounded::plain(covariance),
                    spreads: spreads.map(Unbounded::plain),
                    weight: Unbounded::plain(weight),
                    ordinary: true,
                },
            );
        }
        None
    }

    #[cold]
    fn careful(mut pairs: Pairs<T, S>, centred: bool) -> Self {
        let (weight, zero) = (pairs.total_weight(), T::zero());
        if centred {
            pairs = pairs.on_heaviest();
            let mean = |pairs: &Pairs<T, S>, side: Side| {
                let Unbounded { value: sum, exponent } =
                    pairs.sum(Vec3::splat(zero), |offsets| Unbounded::of(offsets[side]));
                Vec3::from(<[T; 3]>::from(sum).map(|value| Unbounded { value, exponent }.over(weight)))
            };
            pairs.centres = SIDES.map(|side| [pairs.centres[side][0] + mean(&pairs, side), Vec3::splat(zero)]);
            pairs.centres = SIDES.map(|side| [pairs.centres[side][0], mean(&pairs, side)]);
        }
        let covariance = pairs.sum(Mat3::splat(zero), |[from, to]| {
            let (from, to) = (Unbounded::of(from)?, Unbounded::of(to)?);
            Some(Unbounded { value: Mat3::outer(to.value, from.value), exponent: from.exponent + to.exponent })
        });
        let spreads = SIDES.map(|side| pairs.sum(zero, |offsets| Unbounded::of(offsets[side]).map(Unbounded::squared)));
        Self { pairs, covariance, spreads, weight, ordinary: false }
    }

    /// The mean covariance in a frame for each side, if plain sums serve. Its small entries are accurate in themselves.
    pub fn in_frames(&self, frames: [Mat3<T>; 2]) -> Option<Mat3<T>> {
        let (rows, rests) =
            (frames.map(|frame| frame.transpose().cols.map(quad)), self.pairs.centres.map(|[_, rest]| quad(rest)));
        let turned = |side: Side, offset: Quad<T>| {
            let ([x, y, z], offset) = (rows[side], offset - rests[side]);
            x * Quad::splat(offset.0[0]) + y * Quad::splat(offset.0[1]) + z * Quad::splat(offset.0[2])
        };
        let [a, b, c, ..] = self.ordinary.then(|| sums(&self.pairs, turned))?;
        Some(Mat3 { cols: [a, b, c] } * (T::one() / self.weight.value))
    }

    /// The root of the mean squared offset on one side.
    pub fn radius(&self, side: Side) -> T {
        self.spreads[side].root_over(self.weight)
    }

    /// The best uniform scale to go with an orthogonal matrix, or 1 if the `from` points coincide.
    pub fn scale(&self, orthogonal: &Mat3<T>) -> Result<T, Error> {
        let ([a, b, c], [x, y, z]) = (orthogonal.cols, self.covariance.value.cols);
        let agreement =
            Unbounded { value: (a.dot(x) + b.dot(y) + c.dot(z)).larger(T::zero()), exponent: self.covariance.exponent };
        let is_own_image = *orthogonal == Mat3::identity() && self.pairs.coincide();
        let scale = if self.spreads[Side::From].value > T::zero() && !is_own_image {
            agreement.over(self.spreads[Side::From])
        } else {
            T::one()
        };
        Error::Overflow.unless(scale.finite()).map(|()| scale)
    }
}

fn guessed_centres<T: Real>(source: impl Source<T>) -> [Vec3<T>; 2] {
    let samples = (0..SAMPLES).map(|i| source.get(i * source.count() / SAMPLES).0);
    let sums = samples.fold([Vec3::splat(T::zero()); 2], |[a, b], [from, to]| [a + from, b + to]);
    sums.map(|sum| sum * T::of(1.0 / SAMPLES as f64))
}

/// Weighted sums of the offsets from the centres' first parts, as `seen`: the covariance's columns, each side, each side's squares,
/// and the weight. Their order is fixed, so every target gets the same bits.
fn sums<T: Real, S: Source<T>>(pairs: &Pairs<T, S>, seen: impl Fn(Side, Quad<T>) -> Quad<T>) -> [Vec3<T>; 8] {
    let (zero, centres) = (Quad::splat(T::zero()), pairs.centres.map(|[centre, _]| quad(centre)));
    let (mut totals, count) = (from_fn::<_, 8, _>(|_| Sum::new(zero)), pairs.source.count());
    for start in (0..count.div_ceil(RUN)).map(|run| run * RUN) {
        let mut run = [zero; 8];
        pairs.source.visit(
            start..count.min(start + RUN),
            #[inline(always)]
            |pair, weight| {
                let offset = |side: Side| seen(side, quad(pair[side]) - centres[side]);
                add(&mut run, offset(Side::From), offset(Side::To), Quad::splat(weight));
            },
        );
        if count <= RUN {
            return run.map(vector);
        }
        totals.iter_mut().zip(run).for_each(|(total, sum)| total.add(sum));
    }
    totals.map(|total| vector(total.total()))
}

#[inline(always)]
fn quad<T: Real>(v: Vec3<T>) -> Quad<T> {
    Quad([v.x, v.y, v.z, T::zero()])
}

#[inline(always)]
fn vector<T>(Quad([x, y, z, _]): Quad<T>) -> Vec3<T> {
    Vec3::new(x, y, z)
}

#[inline(always)]
fn add<T: Real>(sums: &mut [Quad<T>; 8], from: Quad<T>, to: Quad<T>, weight: Quad<T>) {
    let (a, b) = (from * weight, to * weight);
    let terms = [
        b * Quad::splat(from.0[0]),
        b * Quad::splat(from.0[1]),
        b * Quad::splat(from.0[2]),
        a,
        b,
        a * from,
        b * to,
        weight,
    ];
    for i in 0..8 {
        sums[i] = sums[i] + terms[i];
    }
}
