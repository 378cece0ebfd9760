//! The motion from one pose to the next, in the frame of its own axis.
//!
//! With G the rotation whose third column is the step's axis, the linear part at time t is
//! (Q₀G)·Rz(tθ)·diag(1, 1, flip(t))·(GᵀS(t)). Both outer factors are prepared, so a sample is one sine and cosine and
//! one matrix product.

use super::pose::{Pose, Step};
use crate::error::Error;
use crate::lane::Real;
use crate::math::{Mat3, Mat4, Vec3, Vec4};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Segment<T> {
    /// The matrices at 0 and 1, which samples there return exactly.
    pub ends: [Mat4<T>; 2],
    /// The columns of Q₀G, padded so that they load as vectors.
    frame: [Vec4<T>; 3],
    /// The columns of GᵀS at both ends, padded likewise.
    stretches: [[Vec4<T>; 3]; 2],
    pub angle: T,
    /// How much the factor along the axis falls from end to end: 2 if it flips, else 0.
    flip: T,
}

impl<T: Real> Segment<T> {
    /// The segment, and its frame G.
    pub fn new(from: Pose<T>, to: Pose<T>) -> Result<(Self, Mat3<T>), Error> {
        let (from, to) = Pose::settle_pair(from, to)?;
        let step = Step::between(from.q, from.mirrored, &to);
        let (g, stretches) = (step.frame(), [from.stretch(), to.stretch()]);
        let stretches = stretches.map(|s| g.transpose() * s);
        Error::Overflow.unless(stretches[0].finite() && stretches[1].finite())?;
        let padded = |m: Mat3<T>| m.cols.map(|col| col.extend(T::zero()));
        let segment = Self {
            ends: [from.matrix, to.matrix],
            frame: padded(from.orthogonal() * g),
            stretches: stretches.map(padded),
            angle: step.angle,
            flip: if step.flips { T::of(2.0) } else { T::zero() },
        };
        Ok((segment, g))
    }

    /// A segment that stays at `matrix`, of which only the ends may be sampled.
    pub fn at_rest(matrix: Mat4<T>) -> Self {
        let zeros = [Vec4::splat(T::zero()); 3];
        Self { ends: [matrix; 2], frame: zeros, stretches: [zeros; 2], angle: T::zero(), flip: T::zero() }
    }

    pub fn flips(&self) -> bool {
        self.flip > T::zero()
    }

    /// GᵀS at one end.
    pub fn stretch(&self, end: usize) -> Mat3<T> {
        Mat3 { cols: self.stretches[end & 1].map(Vec4::xyz) }
    }

    #[inline]
    pub fn sample(&self, t: T) -> Result<Mat4<T>, Error> {
        if t * (T::one() - t) == T::zero() {
            return Ok(self.ends[usize::from(t > T::of(0.5))]);
        }
        let (sin, cos) = (self.angle * t).sin_cos();
        let ([a, b, c], [from, to]) = (self.frame, &self.stretches);
        let left = [a * cos + b * sin, b * cos - a * sin, c * (T::one() - self.flip * t)];
        let column = |j: usize| {
            let s = from[j].lerp(to[j], t);
            left[0] * s.x + left[1] * s.y + left[2] * s.z
        };
        let translation = self.ends[0].cols[3].lerp(self.ends[1].cols[3], t).xyz().extend(T::one());
        let m = Mat4 { cols: [column(0), column(1), column(2), translation] };
        if m.finite() { Ok(m) } else { Err(if t.finite() { Error::Overflow } else { Error::NonFinite }) }
    }

    /// The matrix for any turn and stretch in the frame G, with the flip `flipped` of the way through.
    pub fn compose(&self, turn: Mat3<T>, flipped: T, stretch: Mat3<T>, translation: Vec3<T>) -> Result<Mat4<T>, Error> {
        let flip = Vec3::new(T::one(), T::one(), T::one() - self.flip * flipped);
        let left = Mat3 { cols: self.frame.map(Vec4::xyz) } * turn.scale_columns(flip);
        Mat4::from_affine(left * stretch, translation).unless_overflowed()
    }
}
