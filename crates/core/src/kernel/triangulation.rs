//! The three plane rotations that make a matrix triangular. Their angles are Euler angles.
//!
//! Each is found from what the ones before it left, so together they give the rotation back to rounding even at gimbal
//! lock, where each alone is noise.
//!
//! This is the QR decomposition by Givens rotations. It gives the factors of Thomas, "Decomposing a Matrix into Simple
//! Transformations" (1991), who uses Gram–Schmidt.

use crate::lane::{Lane, Mask, Real, angle_of, fields, named};
use crate::math::{Mat3, Scale, Vec2, Vec3};
use core::ops::{Add, Mul, Sub};

/// The middle angle's cosine counts as zero below this many ε, which a trip through a quaternion can leave.
const LOCK_EPSILONS: f64 = 6.0;

/// M = Rz·Ry·Rx·`triangle`.
pub(crate) struct Triangulation<T> {
    /// For each of Rx, Ry and Rz, the cosine and the sine.
    pub turns: [Vec2<T>; 3],
    /// Upper triangular, with no negative entry on the diagonal but perhaps the last.
    pub triangle: Mat3<T>,
}

fields!(Triangulation: turns, triangle);

impl<L: Lane> Triangulation<L> {
    /// A middle angle whose cotangent is at most `slope` counts as locked. The columns must be of moderate size.
    #[cfg_attr(optimized, inline(always))]
    pub fn within(m: &Mat3<L>, slope: L) -> Self {
        named!(Triangulation::within(m, slope));
        let [x, y, z] = m.transpose().cols;
        // At gimbal lock only the sum or the difference of the x and z angles is determined, and z is made zero.
        let locked = Vec2::new(x.x, y.x).length().at_most(z.x.abs() * L::epsilons(LOCK_EPSILONS).larger(slope));
        let about_z = locked.select(Vec2::new(L::one(), L::zero()), direction(x.x, y.x));
        let (x, y) = turn_back(about_z, x, y);
        let about_y = direction(locked.select(L::zero(), x.x), -z.x);
        let (z, x) = turn_back(about_y, z, x);
        let about_x = direction(y.y, z.y);
        let (y, z) = turn_back(about_x, y, z);
        Self { turns: [about_x, about_y, about_z], triangle: Mat3 { cols: [x, y, z] }.transpose() }
    }
}

/// The angles of three turns.
#[cfg_attr(optimized, inline(always))]
pub(crate) fn angles_of<L: Lane>([a, b, c]: [Vec2<L>; 3]) -> Vec3<L> {
    Vec3::new(angle_of(a.x, a.y), angle_of(b.x, b.y), angle_of(c.x, c.y))
}

impl<T: Real> Triangulation<T> {
    /// [`Self::within`], where only rounding counts as gimbal lock.
    pub fn of(m: &Mat3<T>) -> Self {
        Self::within(m, T::zero())
    }

    /// Turns on about x, until the third column's last entry is zero instead of the second's.
    pub fn follow_third_column(&mut self) {
        let (third, before) = (self.triangle.cols[2], self.turns[0]);
        let turn = direction(third.y, third.z).negated_if(third.y.negative());
        let (sin, cos) = turn_back(turn, before.y, before.x);
        self.turns[0] = Vec2::new(cos, sin);
        self.triangle.cols = self.triangle.cols.map(|col| {
            let (y, z) = turn_back(turn, col.y, col.z);
            Vec3::new(col.x, y, z)
        });
    }

    /// (Rz·Ry·Rx)ᵀ·v, for a vector or for the rows of a matrix.
    pub fn turn_back<V>(&self, v: Vec3<V>) -> Vec3<V>
    where
        V: Copy + Add<Output = V> + Sub<Output = V> + Mul<T, Output = V>,
    {
        let [about_x, about_y, about_z] = self.turns;
        let (x, y) = turn_back(about_z, v.x, v.y);
        let (z, x) = turn_back(about_y, v.z, x);
        let (y, z) = turn_back(about_x, y, z);
        Vec3::new(x, y, z)
    }

    /// Rz·Ry·Rx. Unlike the angles, it is exact for quarter and half turns.
    pub fn rotation(&self) -> Mat3<T> {
        named!(T => Triangulation::rotation(self));
        Mat3 { cols: self.turn_back(Mat3::identity().cols.into()).into() }
    }

    /// x and z in [−π, π], y in [−π/2, π/2].
    pub fn angles(&self) -> Vec3<T> {
        angles_of(self.turns)
    }
}

/// The unit vector along (x, y), or (1, 0).
#[cfg_attr(optimized, inline(always))]
fn direction<L: Lane>(x: L, y: L) -> Vec2<L> {
    named!(direction(x, y));
    let mut v = Vec2::new(x, y);
    let is_tiny = v.size().below(L::epsilons(1.0));
    if is_tiny.any() {
        let scaled = L::zero().below(v.peak()).select(Scale::of(v.peak()).apply(v), Vec2::new(L::one(), L::zero()));
        v = is_tiny.select(scaled, v);
    }
    v / v.length()
}

/// Two rows after undoing the turn from the first one's axis towards the second's.
#[cfg_attr(optimized, inline(always))]
fn turn_back<T: Lane, V>(turn: Vec2<T>, a: V, b: V) -> (V, V)
where
    V: Copy + Add<Output = V> + Sub<Output = V> + Mul<T, Output = V>,
{
    (a * turn.x + b * turn.y, b * turn.x - a * turn.y)
}
