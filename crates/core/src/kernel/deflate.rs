//! The general case of every 3-D decomposition: split off one singular pair, and solve the 2×2 rest in closed form.
//!
//! Let v be the best-separated eigenvector of MᵀM. If it belongs to the greatest singular value, its partner is
//! u = Mv. If it belongs to the least, the other two values are within √2 of each other, and u = (cof M)v. Either way
//! nothing small is divided by, so every rank takes the same path. In frames that end in u and v, M is a 2×2 block and
//! one number. The nearest rotation takes v to u, and twists about it by the angle of the block's polar factor.
//!
//! The method is ours: "Deflation to 2×2" in `docs/algorithm.md`.

use super::eigenvector::{Eigenvalue, Eigenvector};
use super::survey::Survey;
use crate::lane::{Lane, Mask, Scalar, Tile, fields, named, stage};
use crate::math::{Axis, Mat3, Quat, Vec2, Vec3};

/// The twist is open, so that every angle is equally good, when the block's two signed singular values cancel to this many
/// ε of the columns that formed it. Choosing it freely then costs at most twice that in trace(RᵀM).
const OPEN_EPSILONS: f64 = 2.0;

/// The shortest turn from the z axis to a direction with z ≥ 0.
#[derive(Clone, Copy)]
pub(crate) struct Swing<L> {
    /// The direction's x and y over 1 + z. The quaternion is (−tilt.y, tilt.x, 0, 1).
    tilt: Vec2<L>,
    /// Where the turn takes the x and y axes.
    pub plane: [Vec3<L>; 2],
    /// The length of the vector that gave the direction.
    pub length: L,
}

fields!(Swing: tilt, plane, length);

impl<L: Lane> Swing<L> {
    #[inline(always)]
    pub fn to(v: Vec3<L>) -> Self {
        named!(Swing::to(v));
        let (length, across) = (v.length(), Vec2::new(v.x, v.y));
        let (tilt, n) = (across / (length + v.z), across / length);
        let mixed = -(tilt.x * n.y);
        let plane = [Vec3::new(L::one() - tilt.x * n.x, mixed, -n.x), Vec3::new(mixed, L::one() - tilt.y * n.y, -n.y)];
        Self { tilt, plane, length }
    }
}

/// (−tilt.y, tilt.x, 0, 1)·q, without the products by 0 and 1.
#[inline(always)]
fn swing_after<L: Lane>(tilt: Vec2<L>, q: Quat<L>) -> Quat<L> {
    named!(swing_after(tilt, q));
    q + (Quat::new(q.z, q.w, -q.x, -q.y) * tilt.x + Quat::new(-q.w, q.z, -q.y, q.x) * tilt.y)
}

/// The same for a turn about z, given by its quaternion's z and w.
#[inline(always)]
fn swing_after_twist<L: Lane>(tilt: Vec2<L>, twist: Vec2<L>) -> Quat<L> {
    named!(swing_after_twist(tilt, twist));
    let Vec2 { x: z, y: w } = twist;
    Quat::new(tilt.x * z - tilt.y * w, tilt.x * w + tilt.y * z, z, w)
}

/// q·(−tilt.y, tilt.x, 0, 1).
#[inline(always)]
fn swing_before<L: Lane>(q: Quat<L>, tilt: Vec2<L>) -> Quat<L> {
    swing_after(-tilt, q.reversed()).reversed()
}

/// The quaternion's z and w, up to a factor, of the turn about z that takes the x axis along `direction`.
#[inline(always)]
fn half_angle<L: Lane>(direction: Vec2<L>, length: L) -> Vec2<L> {
    named!(half_angle(direction, length));
    let t = direction.y / (length + direction.x.abs());
    direction.x.negative().select(Vec2::new(L::one(), t), Vec2::new(t, L::one()))
}

/// A matrix reduced to a 2×2 block and one singular value. Its coordinates are renamed so that v is nearest to z:
/// small columns then never mix with large ones, and keep their relative accuracy.
#[derive(Clone, Copy)]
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
    /// The squared size of the two columns that dominate the block's rounding error.
    squared_scale: L,
}

/// A symmetric matrix as U·diag(k)·Uᵀ.
#[derive(Clone, Copy)]
pub(crate) struct Stretch<L> {
    /// A multiple of the quaternion of U.
    pub u: Quat<L>,
    pub k: Vec3<L>,
}

/// A matrix and its best-separated singular pair, in coordinates that are renamed so that v is nearest to z.
#[derive(Clone, Copy)]
struct Pair<L: Lane> {
    m: Mat3<L>,
    v: Eigenvector<L>,
    /// The left singular vector. Its length is not 1, but is far from overflow and underflow.
    u: Vec3<L>,
}

fields!(Deflated: axis, is_least, right_tilt, left_tilt, left_flipped, block, separated, squared_scale);
fields!(Stretch: u, k);
fields!(Pair: m, v, u);

impl<L: Lane> Pair<L> {
    #[inline(always)]
    fn of(m: &Mat3<L>, v: Eigenvector<L>) -> Self {
        named!(Pair::of(m, v));
        let m @ Mat3 { cols: [a, b, c] } = v.axis.conjugated(m);
        let Vec2 { x, y } = v.slope;
        // The cofactors take v to the cross product of the images of two vectors across it.
        Self { m, v, u: v.is_least.select((a - c * x).cross(b - c * y), a * x + b * y + c) }
    }
}

/// Deflates f·M. M must be of ordinary size, and not zero.
#[inline(always)]
pub(crate) fn deflate<L: Lane>(m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>) -> Tile<L, Deflated<L>> {
    let eigenvalue =
        stage!(|survey| Eigenvalue::best_separated(survey.gram, survey.gram.diagonal.sum().inverse_binade()));
    let v = stage!(|eigenvalue| eigenvalue.vector());
    stage!(|m, v, survey| Deflated::of(&Pair::of(m, *v), survey))
}

impl<L: Lane> Deflated<L> {
    #[inline(always)]
    fn of(pair: &Pair<L>, survey: &Survey<L>) -> Self {
        named!(Deflated::of(pair, survey));
        let Pair { m, v: Eigenvector { slope, axis, is_least }, u } = *pair;
        let (below, f) = (u.z.negative(), survey.orientation.f);
        let right = Swing::to(Vec3::new(slope.x, slope.y, L::one()));
        let left = Swing::to(Vec3::new(u.x.negated_if(below), u.y.negated_if(below), u.z.abs()));

        // The sign f is put in last. It reverses the image of v, but not the cross product.
        let left_flipped = below ^ (f.negative() & !is_least);
        let (images, [top, bottom]) = ([m * right.plane[0], m * right.plane[1]], left.plane);
        let signs = Vec2::new(f, f.negated_if(left_flipped));
        let block = [
            Vec2::new(top.dot(images[0]), bottom.dot(images[0])).times(signs),
            Vec2::new(top.dot(images[1]), bottom.dot(images[1])).times(signs),
        ];
        let volume = survey.determinant * f * right.length;
        let lengths = axis.to_local(survey.gram.diagonal);
        Self {
            axis,
            is_least,
            right_tilt: right.tilt,
            left_tilt: left.tilt,
            left_flipped,
            block,
            separated: is_least.select(volume, left.length) / is_least.select(left.length, right.length),
            squared_scale: lengths.x + lengths.y,
        }
    }

    /// The block is half the sum of a scaled rotation and a scaled reflection. This is the first column of the former;
    /// its length is the sum of the signed singular values.
    #[inline(always)]
    fn conformal(&self) -> Vec2<L> {
        named!(Deflated::conformal(self));
        let [a, b] = self.block;
        Vec2::new(a.x + b.y, a.y - b.x)
    }

    /// The first column of that scaled reflection. Its length is the difference of the signed singular values.
    #[inline(always)]
    fn anticonformal(&self) -> Vec2<L> {
        named!(Deflated::anticonformal(self));
        let [a, b] = self.block;
        Vec2::new(a.x - b.y, a.y + b.x)
    }

    /// Whether a length, given as its `square`, is at most `share` of the block's size, or has underflowed.
    #[inline(always)]
    fn is_noise(&self, square: L, share: L) -> L::Mask {
        square.at_most(self.squared_scale * share.squared() + L::splat(L::Element::MIN_POSITIVE))
    }

    #[inline(always)]
    fn in_world(&self, q: Quat<L>) -> Quat<L> {
        Quat::from_parts(self.axis.to_world(q.xyz()), q.w)
    }

    /// A multiple of the quaternion of the nearest rotation. An open twist is taken from the unit quaternion `guess`,
    /// or from the identity.
    #[inline(always)]
    pub fn rotation(&self, guess: Option<Quat<L>>) -> Quat<L> {
        named!(Deflated::rotation(self, guess));
        let twist = self.twist(guess);
        let q = swing_after_twist(self.left_tilt, Vec2::new(twist.x.negated_if(self.left_flipped), twist.y));
        let q = self.left_flipped.select(Quat::new(q.w, q.z, -q.y, -q.x), q);
        self.in_world(swing_before(q, -self.right_tilt))
    }

    /// The turn about z that is the block's polar factor, as the z and w of a quaternion.
    #[inline(always)]
    fn twist(&self, guess: Option<Quat<L>>) -> Vec2<L> {
        named!(Deflated::twist(self, guess));
        let p = self.conformal();
        let (twist, open) = (half_angle(p, p.length()), self.is_noise(p.dot(p), L::epsilons(OPEN_EPSILONS)));
        if open.maybe_any() { open.select(self.twist_nearest(guess), twist) } else { twist }
    }

    /// The rotations that take v to u are a plane of quaternions. This projects `guess` onto it.
    #[inline(always)]
    fn twist_nearest(&self, guess: Option<Quat<L>>) -> Vec2<L> {
        named!(Deflated::twist_nearest(self, guess));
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
    /// The block's two factors become equal, and U a pure swing, if they differ by at most `tolerance` of its size.
    #[inline(always)]
    pub fn stretch(&self, singular: L::Mask, tolerance: L) -> Stretch<L> {
        named!(Deflated::stretch(self, singular, tolerance));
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

        let equal = self.is_noise(flat.select(greater, difference).squared(), tolerance);
        let any_axis = equal | p.dot(p).smaller(r.dot(r)).at_most(L::splat(L::Element::MIN_POSITIVE));
        let pair = swapped.select(Vec2::new(lesser, greater), Vec2::new(greater, lesser));
        let pair = equal.select(Vec2::splat(flat.select(zero, sum * half)), pair);
        let twist = any_axis.select(Vec2::new(zero, L::one()), twist);
        Stretch {
            u: self.in_world(swing_after_twist(self.right_tilt, twist)),
            k: self.axis.to_world(Vec3::new(pair.x, pair.y, separated)),
        }
    }
}
