//! Weighted pairs of points, and sums over them that no ratio of weights or lengths can spoil.

use super::source::Source;
use crate::error::Error;
use crate::lane::{Mask, Real};
use crate::math::{Mat3, Scale, Sum, Unbounded, Vec3};
use core::ops::{Add, Index, Mul, Sub};

/// The index of an array with something for each side of a pair.
#[derive(Clone, Copy)]
pub(super) enum Side {
    From,
    To,
}

pub(super) const SIDES: [Side; 2] = [Side::From, Side::To];

impl<X> Index<Side> for [X; 2] {
    type Output = X;

    #[inline(always)]
    fn index(&self, side: Side) -> &X {
        match side {
            Side::From => &self[0],
            Side::To => &self[1],
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Pairs<T, S> {
    pub source: S,
    /// What the points are multiplied by, so that no difference overflows or is flushed to zero.
    pub zoom: T,
    /// Each side's centre as the sum of two parts, because far from the origin one would round away the cloud's detail.
    pub centres: [[Vec3<T>; 2]; 2],
}

impl<T: Real, S: Source<T>> Pairs<T, S> {
    /// Centred on the origin. The numbers are still to be [`Self::checked`].
    pub fn new(source: S) -> Result<Self, Error> {
        Error::Empty.unless(source.count() > 0)?;
        Ok(Self { source, zoom: T::one(), centres: [[Vec3::splat(T::zero()); 2]; 2] })
    }

    pub fn checked(self) -> Result<Self, Error> {
        Error::NonFinite
            .unless(self.source.all().all(|([from, to], w)| (from.finite() & to.finite() & w.finite()).all()))?;
        Error::NegativeWeight.unless(!self.source.has_negative_weight())?;
        Error::ZeroWeight.unless(self.each().next().is_some())?;
        Ok(Self { zoom: self.safe_zoom(), ..self })
    }

    fn safe_zoom(&self) -> T {
        let peak = |side: Side| self.source.all().fold(T::zero(), |peak, (pair, _)| peak.larger(pair[side].peak()));
        let ([from, to], lift) = (SIDES.map(peak), T::one() / T::EPSILON.squared());
        let (least, greatest) = (from.smaller(to), from.larger(to));
        if !(greatest * T::of(16.0)).finite().all() {
            T::of(1.0 / 16.0)
        } else if least < T::MIN_POSITIVE * lift && (greatest * lift * lift).finite().all() {
            lift
        } else {
            T::one()
        }
    }

    /// The pairs that have weight, and that weight.
    fn each(&self) -> impl Iterator<Item = ([Vec3<T>; 2], T)> {
        let zoomed = self.source.all().map(|([from, to], weight)| ([from * self.zoom, to * self.zoom], weight));
        zoomed.filter(|(_, weight)| *weight > T::zero())
    }

    /// Whether each point that has weight is its own partner.
    pub fn coincide(&self) -> bool {
        self.each().all(|([from, to], _)| from == to)
    }

    /// Centred on the first of the heaviest pairs.
    pub fn on_heaviest(mut self) -> Self {
        if let Some((pair, _)) = self.each().reduce(|a, b| if b.1 > a.1 { b } else { a }) {
            self.centres = pair.map(|point| [point, Vec3::splat(T::zero())]);
        }
        self
    }

    /// Σ w·term, where the term is a function of a pair's offsets from the centres.
    pub fn sum<V>(&self, zero: V, mut term: impl FnMut([Vec3<T>; 2]) -> Option<Unbounded<T, V>>) -> Unbounded<T, V>
    where
        V: Copy + Add<Output = V> + Sub<Output = V> + Mul<T, Output = V>,
    {
        let (mut sum, mut top) = (Sum::new(zero), T::Whole::from(i32::MIN / 4));
        for (pair, weight) in self.each() {
            let Some(term) = term(SIDES.map(|side| (pair[side] - self.centres[side][0]) - self.centres[side][1]))
            else {
                continue;
            };
            let scale = Scale::of(weight);
            let exponent = term.exponent + scale.exponent();
            if exponent > top {
                sum.scale(T::one().times_two_to(top - exponent));
                top = exponent;
            }
            sum.add(term.value * scale.apply(weight).times_two_to(exponent - top));
        }
        Unbounded { value: sum.total(), exponent: top }
    }

    pub fn total_weight(&self) -> Unbounded<T> {
        self.sum(T::zero(), |_| Some(Unbounded::plain(T::one())))
    }

    /// The root of the mean of |linear·from + translation − to|², over the offsets, and in their units.
    pub fn rms(&self, linear: &Mat3<T>, translation: Vec3<T>) -> Result<T, Error> {
        let mut finite = true;
        let squares = self.sum(T::zero(), |[from, to]| {
            let miss = *linear * from + translation - to;
            finite &= miss.finite().all();
            Unbounded::of(miss).map(Unbounded::squared)
        });
        Error::Overflow.unless(finite).map(|()| squares.root_over(self.total_weight()))
    }

    /// The same distance, at the points' true size.
    pub fn distance(self, linear: &Mat3<T>, translation: Vec3<T>) -> Result<T, Error> {
        let mut pairs = self.checked()?;
        // The caller's transform may be of any size.
        pairs.zoom = pairs.zoom.smaller(T::one());
        let rms = pairs.rms(linear, translation * pairs.zoom)? / pairs.zoom;
        Error::Overflow.unless(rms.finite()).map(|()| rms)
    }

    /// The one that takes centre to centre after `linear`.
    pub fn translation(&self, linear: &Mat3<T>) -> Result<Vec3<T>, Error> {
        let [from, to] = self.centres;
        let translation = ((to[0] - *linear * from[0]) + (to[1] - *linear * from[1])) / self.zoom;
        Error::Overflow.unless(translation.finite()).map(|()| translation)
    }
}
