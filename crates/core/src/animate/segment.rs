//! The motion from one matrix to the next: a straight line between their entries, and a bend off it.
//!
//! With W(t) the step's turn and flip so far, the linear part is W(t)·((1 − t)·M₀ + t·W(1)⁻¹·M₁). No column mixes with
//! another, so each is accurate to its own length. Across the axis a column is a complex number z, and it bends by
//! (1 − t)·(e^(itθ) − 1)·z₀ + t·(e^(i(t − 1)θ) − 1)·z₁. That is exactly zero where nothing turns.

use super::pose::Pose;
use super::step::Step;
use crate::error::Error;
use crate::lane::{Lane, MODERATE_ANGLE, Mask, Quad, Real, fields, moderate_sin_cos, named};
use crate::math::{Mat3, Mat4, Vec2, Vec3, Vec4};

/// Its layout is fixed, so that the C library and the printed C can sample each other's.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub(crate) struct Segment<L> {
    ends: [Mat4<L>; 2],
    /// Two vectors across the axis, and the axis.
    frame: [Quad<L>; 3],
    /// For each end, the columns' two coordinates across the axis. The fourth place holds what keeps a pivot straight.
    across: [[Quad<L>; 2]; 2],
    /// For a flip, the mean of the ends' coordinates along the axis.
    along: Quad<L>,
    pub angle: L,
    back: Vec2<L>,
    flip: L,
    /// C programs have compiled this struct's size in.
    reserved: [L; 2],
}

fields!(Segment: ends, frame, across, along, angle, back, flip, reserved);

impl<L: Lane> Segment<L> {
    /// The ends' bottom rows must be exact.
    #[inline(always)]
    pub fn new(ends: [Mat4<L>; 2], step: &Step<L>) -> Self {
        named!(Segment::new(ends, step));
        let ([first, second], Step { axis, angle, back, flip }, zero) = (step.plane(), *step, L::zero());
        let ([from, to], half) = (&ends, Quad::splat(flip * L::of(0.5)));
        Self {
            ends,
            frame: [Quad(first.extend(zero).into()), Quad(second.extend(zero).into()), Quad(axis.extend(zero).into())],
            across: [
                [coordinates(from, first), coordinates(from, second)],
                [coordinates(to, first), coordinates(to, second)],
            ],
            along: coordinates(from, axis) * half + coordinates(to, axis) * half,
            angle,
            back,
            flip,
            reserved: [zero; 2],
        }
    }

    /// The matrix at `t`, given the sine and cosine of the turn so far, and the end that is [`nearer`]. Without
    /// `PIVOTED` it is quicker, and the same if there is no pivot.
    #[inline(always)]
    pub fn at<const PIVOTED: bool>(&self, t: L, sin_cos: (L, L), start: &Mat4<L>) -> Mat4<L> {
        named!(Segment::at::<PIVOTED>(self, t, sin_cos, start));
        let ((sin, cos), half, all) = (sin_cos, L::of(0.5), Quad::splat);
        let from_start = t - half.below(t).select(L::one(), L::zero());
        let turn = Vec2::new(cos - L::one(), sin);
        // Everything is halved, so that no difference overflows.
        let (a, b) = (turn * ((L::one() - t) * half), (turn + self.back + turn.turned_by(self.back)) * (t * half));
        let [[x0, y0], [x1, y1]] = self.across;
        let x = (x0 * all(a.x) - y0 * all(a.y)) + (x1 * all(b.x) - y1 * all(b.y));
        let y = (y0 * all(a.x) + x0 * all(a.y)) + (y1 * all(b.x) + x1 * all(b.y));
        let z = self.along * all(t) * all(t - L::one());
        let bend = [x, y, z + z];
        let cols = [
            self.column::<0, true>(start, from_start, &bend),
            self.column::<1, true>(start, from_start, &bend),
            self.column::<2, true>(start, from_start, &bend),
            self.column::<3, PIVOTED>(start, from_start, &bend),
        ];
        Mat4 { cols }
    }

    #[inline(always)]
    fn column<const COL: usize, const BENDS: bool>(
        &self,
        start: &Mat4<L>,
        from_start: L,
        [x, y, z]: &[Quad<L>; 3],
    ) -> Vec4<L> {
        let ([from, to], [first, second, axis], half) = (&self.ends, self.frame, Quad::splat(L::of(0.5)));
        let mut change =
            (Quad(to.cols[COL].into()) * half - Quad(from.cols[COL].into()) * half) * Quad::splat(from_start);
        if BENDS {
            change = change
                + (first * Quad::splat(x.0[COL]) + second * Quad::splat(y.0[COL]) + axis * Quad::splat(z.0[COL]));
        }
        // A translation rounds only once. Adding zero clears the sign of a zero, which an idle pivot could change.
        let start = Quad(start.cols[COL].into());
        if COL < 3 { start + change + change } else { start + (change + change + Quad::splat(L::zero())) }.0.into()
    }
}

/// Whether a sample at `t` is measured from the second end.
#[inline(always)]
pub(crate) fn is_late<T: Real>(t: T) -> bool {
    t > T::of(0.5)
}

/// The end that a sample at `t` is measured from.
#[inline(always)]
fn nearer<T: Real>(ends: &[Mat4<T>; 2], t: T) -> &Mat4<T> {
    named!(T => nearer(ends, t));
    &ends[usize::from(is_late(t))]
}

/// For each column of the linear part, its dot product with `direction`.
#[inline(always)]
fn coordinates<L: Lane>(m: &Mat4<L>, direction: Vec3<L>) -> Quad<L> {
    named!(coordinates(m, direction));
    let ([a, b, c, _], zero) = (m.cols, L::zero());
    Quad([a.x, b.x, c.x, zero]) * Quad::splat(direction.x)
        + Quad([a.y, b.y, c.y, zero]) * Quad::splat(direction.y)
        + Quad([a.z, b.z, c.z, zero]) * Quad::splat(direction.z)
}

impl<T: Real> Segment<T> {
    /// The segment between two matrices that a caller passed in, and their poses.
    #[inline(never)]
    pub(super) fn between(from: &Mat4<T>, to: &Mat4<T>) -> Result<(Self, [Pose<T>; 2]), Error> {
        named!(T => Segment::between(from, to));
        from.check_affine()?;
        to.check_affine()?;
        let ends = [from, to].map(|m| Mat4::from_affine(m.linear(), m.translation()));
        let poses = Pose::pair(&from.linear(), &to.linear());
        Ok((Self::new(ends, &Step::between(&poses)).unless_overflowed()?, poses))
    }

    /// One sample between two matrices that a caller passed in, if both are short and settle their own poses.
    #[inline(always)]
    pub(super) fn sample_if_short(from: &Mat4<T>, to: &Mat4<T>, t: T) -> Option<Mat4<T>> {
        let poses = [Pose::if_short(&from.linear())?, Pose::if_short(&to.linear())?];
        let are_affine = from.bottom_row().is_affine_row() & to.bottom_row().is_affine_row();
        if (!are_affine | poses[0].clash(&poses[1]) | !(t * (T::one() - t)).abs().below(T::of(MODERATE_ANGLE))).any() {
            return None;
        }
        let ends = [from, to].map(|m| Mat4::from_affine(m.linear(), m.translation()));
        let step = Step::between(&poses);
        let m = Self::new(ends, &step).at::<false>(t, moderate_sin_cos(step.angle * t), nearer(&ends, t));
        // At this size only the translation can overflow.
        let is_finite = (Quad(m.cols[3].into()) * Quad::splat(T::zero())).all_below(Quad::splat(T::one()));
        (is_finite & !(t * (T::one() - t)).equals(T::zero())).all().then_some(m)
    }

    /// A segment that stays at `matrix`.
    pub(super) fn at_rest(matrix: Mat4<T>) -> Self {
        let (zero, zeros) = (T::zero(), Quad::splat(T::zero()));
        let (frame, across, back) = ([zeros; 3], [[zeros; 2]; 2], Vec2::splat(zero));
        Self { ends: [matrix; 2], frame, across, along: zeros, angle: zero, back, flip: zero, reserved: [zero; 2] }
    }

    /// The motion in which the image of `pivot` moves in a straight line: the translation undoes its bend.
    pub(super) fn about(mut self, pivot: Vec3<T>) -> Result<Self, Error> {
        named!(T => Segment::about(self, pivot));
        Error::NonFinite.unless(pivot.finite())?;
        for Quad([x, y, z, fourth]) in self.across.as_flattened_mut().iter_mut().chain([&mut self.along]) {
            *fourth = -Vec3::new(*x, *y, *z).dot(pivot);
        }
        self.unless_overflowed()
    }

    #[inline]
    fn unless_overflowed(self) -> Result<Self, Error> {
        let ([[a, b], [c, d]], zero) = (self.across, Quad::splat(T::zero()));
        let taint = (a * zero + b * zero) + (c * zero + d * zero) + self.along * zero;
        Error::Overflow.unless(taint.all_below(Quad::splat(T::one()))).map(|()| self)
    }

    pub(super) fn ends(&self) -> &[Mat4<T>; 2] {
        &self.ends
    }

    /// A rotation whose third column is the axis.
    pub(super) fn frame(&self) -> Mat3<T> {
        Mat3 { cols: self.frame.map(|Quad([x, y, z, _])| Vec3::new(x, y, z)) }
    }

    /// `m` after this share of the flip, if there is one.
    pub(super) fn flipped(&self, m: Mat3<T>, share: T) -> Mat3<T> {
        let axis = self.frame().cols[2];
        if self.flip == T::zero() { m } else { m - Mat3::outer(axis * (share + share), m.transpose() * axis) }
    }

    /// The matrix at `t` with its turn left out.
    pub(super) fn unturned(&self, t: T) -> Mat4<T> {
        self.at::<false>(t, (T::zero(), T::one()), nearer(&self.ends, t))
    }

    #[inline]
    pub(super) fn sample(&self, t: T) -> Result<Mat4<T>, Error> {
        named!(T => Segment::sample(self, t));
        if t * (T::one() - t) == T::zero() {
            return Ok(*nearer(&self.ends, t));
        }
        let m = self.at::<true>(t, (self.angle * t).sin_cos(), nearer(&self.ends, t));
        // The bottom row is free only in a vector.
        let m = if cfg!(compact) { Mat4::from_affine(m.linear(), m.translation()) } else { m };
        let ([a, b, c, d], zero) = (m.cols.map(|col| Quad(col.into())), Quad::splat(T::zero()));
        let finite = ((a * zero + b * zero) + (c * zero + d * zero)).all_below(Quad::splat(T::one()));
        if finite.all() { Ok(m) } else { Error::NonFinite.unless(t.finite()).and(Err(Error::Overflow)) }
    }
}
