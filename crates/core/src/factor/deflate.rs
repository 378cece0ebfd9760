//! The general case of every 3-D decomposition: split off one singular pair, and solve the 2×2 rest in closed form.
//!
//! Let v be the best-separated eigenvector of MᵀM. If it belongs to the greatest singular value, its partner is
//! u = Mv. If it belongs to the least, the other two values are within √2 of each other, and u = (cof M)v. Either way
//! nothing small is divided by, so every rank takes the same path. In frames that end in u and v, M is a 2×2 block and
//! one number. The nearest rotation takes v to u, and twists about it by the angle of the block's polar factor.

use super::columns::Balanced;
use super::eigenvector::{Eigenvector, best_separated};
use crate::math::{Axis, Lane, Mask, Quat, Scalar, Vec2, Vec3};

/// The twist is open when the block's two signed singular values cancel to this many ε of the columns that formed it.
/// Choosing it freely then costs at most twice that in trace(RᵀM).
const OPEN_EPSILONS: f64 = 2.0;

/// The shortest turn from the z axis to a direction with z ≥ 0.
#[derive(Clone, Copy)]
struct Swing<L> {
    /// The direction's x and y over 1 + z. The quaternion is (−tilt.y, tilt.x, 0, 1).
    tilt: Vec2<L>,
    /// Where the turn takes the x and y axes.
    plane: [Vec3<L>; 2],
    /// The length of the vector that gave the direction.
    length: L,
}

impl<L: Lane> Swing<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to(v: Vec3<L>) -> Self {
        let (length, across) = (v.length(), Vec2::new(v.x, v.y));
        let (tilt, n) = (across / (length + v.z), across / length);
        let mixed = -(tilt.x * n.y);
        let plane = [Vec3::new(L::one() - tilt.x * n.x, mixed, -n.x), Vec3::new(mixed, L::one() - tilt.y * n.y, -n.y)];
        Self { tilt, plane, length }
    }
}

/// (−tilt.y, tilt.x, 0, 1)·q, without the products by 0 and 1.
#[cfg_attr(not(debug_assertions), inline(always))]
fn swing_after<L: Lane>(tilt: Vec2<L>, q: Quat<L>) -> Quat<L> {
    q + (Quat::new(q.z, q.w, -q.x, -q.y) * tilt.x + Quat::new(-q.w, q.z, -q.y, q.x) * tilt.y)
}

/// The same for a turn about z, given by its quaternion's z and w.
#[cfg_attr(not(debug_assertions), inline(always))]
fn swing_after_twist<L: Lane>(tilt: Vec2<L>, Vec2 { x: z, y: w }: Vec2<L>) -> Quat<L> {
    Quat::new(tilt.x * z - tilt.y * w, tilt.x * w + tilt.y * z, z, w)
}

/// q·(−tilt.y, tilt.x, 0, 1).
#[cfg_attr(not(debug_assertions), inline(always))]
fn swing_before<L: Lane>(q: Quat<L>, tilt: Vec2<L>) -> Quat<L> {
    swing_after(-tilt, q.reversed()).reversed()
}

/// The quaternion's z and w, up to a factor, of the turn about z that takes the x axis along `direction`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn half_angle<L: Lane>(direction: Vec2<L>, length: L) -> Vec2<L> {
    let t = direction.y / (length + direction.x.abs());
    direction.x.negative().select(Vec2::new(L::one(), t), Vec2::new(t, L::one()))
}

/// A matrix reduced to a 2×2 block and one singular value. Its coordinates are renamed so that v is nearest to z:
/// small columns then never mix with large ones, and keep their relative accuracy.
pub(crate) struct Deflated<L: Lane> {
    axis: Axis<L::Mask>,
    is_least: L::Mask,
    right_tilt: Vec2<L>,
    left_tilt: Vec2<L>,
    /// Where u points below the xy plane, its frame is the swing to −u after a half turn about x.
    left_flipped: L::Mask,
    /// The block's columns.
    block: [Vec2<L>; 2],
    /// The singular value of u and v.
    separated: L,
    /// The size of the two columns that dominate the block's rounding error.
    block_scale: L,
}

/// A symmetric matrix as U·diag(k)·Uᵀ.
pub(crate) struct Stretch<L> {
    /// A multiple of the quaternion of U.
    pub u: Quat<L>,
    pub k: Vec3<L>,
}

impl<L: Lane> Deflated<L> {
    /// Deflates `f`·M, where `f` is ±1. M must not be zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of(balanced: &Balanced<L>, f: L) -> Self {
        let Eigenvector { vector: v, axis, is_least } = best_separated(balanced.gram);
        let m = axis.conjugated(&balanced.m) * f;
        let u = is_least.select(m.cofactors() * v, m * v);
        let left_flipped = u.z.negative();
        let (right, left) =
            (Swing::to(v), Swing::to(Vec3::new(u.x.negated_if(left_flipped), u.y.negated_if(left_flipped), u.z.abs())));

        let images = [m * right.plane[0], m * right.plane[1]];
        let [top, bottom] = left.plane;
        let block = [
            Vec2::new(top.dot(images[0]), bottom.dot(images[0]).negated_if(left_flipped)),
            Vec2::new(top.dot(images[1]), bottom.dot(images[1]).negated_if(left_flipped)),
        ];
        let gain = left.length / right.length;
        let lengths = axis.to_local(balanced.gram.diagonal);
        Self {
            axis,
            is_least,
            right_tilt: right.tilt,
            left_tilt: left.tilt,
            left_flipped,
            block,
            separated: is_least.select(m.determinant() / gain, gain),
            block_scale: (lengths.x + lengths.y).sqrt(),
        }
    }

    /// The block is half the sum of a scaled rotation and a scaled reflection. This is the first column of the former;
    /// its length is the sum of the signed singular values.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn conformal(&self) -> Vec2<L> {
        let [a, b] = self.block;
        Vec2::new(a.x + b.y, a.y - b.x)
    }

    /// The first column of the latter; its length is their difference.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn anticonformal(&self) -> Vec2<L> {
        let [a, b] = self.block;
        Vec2::new(a.x - b.y, a.y + b.x)
    }

    /// `epsilons` of the block's rounding error, or the size at which its squares underflow.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn noise(&self, epsilons: f64) -> L {
        self.block_scale * L::epsilons(epsilons) + L::splat(L::Element::ROOT_OF_MIN_POSITIVE)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_world(&self, q: Quat<L>) -> Quat<L> {
        Quat::from_parts(self.axis.to_world(q.xyz()), q.w)
    }

    /// A multiple of the quaternion of the nearest rotation. An open twist is taken from the unit quaternion `guess`,
    /// or from the identity.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn rotation(&self, guess: Option<Quat<L>>) -> Quat<L> {
        let sum = self.conformal().length();
        let mut twist = half_angle(self.conformal(), sum);
        let open = sum.at_most(self.noise(OPEN_EPSILONS));
        if open.maybe_any() {
            twist = open.select(self.twist_nearest(guess), twist);
        }
        let q = swing_after_twist(self.left_tilt, Vec2::new(twist.x.negated_if(self.left_flipped), twist.y));
        let q = self.left_flipped.select(Quat::new(q.w, q.z, -q.y, -q.x), q);
        self.to_world(swing_before(q, -self.right_tilt))
    }

    /// The rotations that take v to u are a plane of quaternions. This projects `guess` onto it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn twist_nearest(&self, guess: Option<Quat<L>>) -> Vec2<L> {
        let (l, r) = (self.left_tilt, self.right_tilt);
        let middle = match guess {
            Some(q) => swing_before(swing_after(-l, Quat::from_parts(self.axis.to_local(q.xyz()), q.w)), r),
            None => Quat::new(l.y - r.y, r.x - l.x, l.y * r.x - l.x * r.y, L::one() + l.dot(r)),
        };
        let twist = self.left_flipped.select(Vec2::new(-middle.y, middle.x), Vec2::new(middle.z, middle.w));
        // Half a turn from the guess, all twists are equally near.
        L::epsilons(4.0).below(twist.size()).select(twist / twist.size(), Vec2::new(L::zero(), L::one()))
    }

    /// The stretch, for a matrix that is not mirrored. The least factor of a `singular` one is exactly zero.
    ///
    /// The block's two factors become equal, and U a pure swing, if they differ by at most `equal_epsilons` of its
    /// rounding error.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn stretch(&self, singular: L::Mask, equal_epsilons: f64) -> Stretch<L> {
        let (zero, half, [a, b]) = (L::zero(), L::of(0.5), self.block);
        let (p, r) = (self.conformal(), self.anticonformal());
        let (sum, difference) = (p.length(), r.length());
        let flat = singular & !self.is_least;
        let greater = (sum + difference) * half;
        // Unlike (sum − difference)/2, this is accurate when it is tiny.
        let lesser = flat.select(zero, ((a.x * b.y - a.y * b.x) / greater).larger(zero));
        let separated = (singular & self.is_least).select(zero, self.separated.larger(zero));

        // The greater factor's axis lies at half the angle from p to r. Keeping to the quarter turn about the x axis
        // names the other factor's axis instead where that is nearer.
        let doubled = Vec2::new(p.dot(r), p.x * r.y - p.y * r.x) / (sum * difference);
        let swapped = doubled.x.negative();
        let along = L::one() + doubled.x.abs();
        let twist = Vec2::new(doubled.y.negated_if(swapped), along + (along + along).sqrt());

        let equal = flat.select(greater, difference).at_most(self.noise(equal_epsilons));
        let any_axis = equal | sum.smaller(difference).at_most(self.noise(0.0));
        let pair = swapped.select(Vec2::new(lesser, greater), Vec2::new(greater, lesser));
        let pair = equal.select(Vec2::splat(flat.select(zero, sum * half)), pair);
        let twist = any_axis.select(Vec2::new(zero, L::one()), twist);
        Stretch {
            u: self.to_world(swing_after_twist(self.right_tilt, twist)),
            k: self.axis.to_world(Vec3::new(pair.x, pair.y, separated)),
        }
    }
}
