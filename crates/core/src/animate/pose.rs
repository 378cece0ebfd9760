//! The orthogonal factor of a transform, and what a flat transform leaves open.

use crate::factor::{AffineParts, Flattened};
use crate::kernel::{Aligned, Job, Orthogonal, Proper, Survey, Triage, balanced};
use crate::lane::{Lane, Mask, Real, Select, Tile, fields, lanes, named, stage, update};
use crate::math::{Axis, Mat3, Quat, Scale, Sym3, Vec3};
use crate::rotation::{NearestFromJob, NearestJob};

/// An extent below this share of the whole matrix may be the rounding of a zero, as in a computed I − nnᵀ. It is the
/// same in both types, because data in `f64` has often been `f32`, or text with six decimals.
const FLAT: f64 = 12.0 * f32::EPSILON as f64;

/// The f·R of M = f·R·S.
#[derive(Clone, Copy)]
pub(crate) struct Pose<L: Lane> {
    pub q: Quat<L>,
    pub mirrored: L::Mask,
    /// The matrix is singular, or as good as that. It can count as mirrored or not, and at rank 0 or 1 part of its
    /// rotation is open too.
    flat: L::Mask,
    /// The least stretch is as small as rounding error, so the sign of the determinant may be noise. With clearly
    /// independent columns, that sign is trusted unless another pose has the opposite one.
    thin: L::Mask,
    /// The matrix has rank 1 but for rounding, and no tiny scale tells its twist about the one direction that is left.
    pub needle: L::Mask,
}

fields!(Pose: q, mirrored, flat, thin, needle);

impl<L: Lane> Select<L::Mask> for Pose<L> {
    #[inline(always)]
    fn select(mask: L::Mask, yes: Self, no: Self) -> Self {
        Self {
            q: mask.select(yes.q, no.q),
            mirrored: mask & yes.mirrored | !mask & no.mirrored,
            flat: mask & yes.flat | !mask & no.flat,
            thin: mask & yes.thin | !mask & no.thin,
            needle: mask & yes.needle | !mask & no.needle,
        }
    }
}

impl<L: Lane> Pose<L> {
    #[inline(always)]
    pub fn regular(q: Quat<L>, mirrored: L::Mask) -> Self {
        Self { q, mirrored, flat: L::never(), thin: L::never(), needle: L::never() }
    }

    /// The pose of `f` times a rotation times scales.
    #[inline(always)]
    pub fn of_parts(Flattened { rotation: q, scale, .. }: Flattened<L>, f: L) -> Self {
        Self { thin: scale.least().at_most(scale.greatest() * L::of(FLAT)), ..Self::regular(q, f.negative()) }
    }

    /// The poses of any finite matrices.
    #[inline(never)]
    pub fn total(survey: &mut Tile<L, Survey<L>>, m: &Tile<L, Mat3<L>>) -> Tile<L, Self> {
        named!(Pose::total(&mut survey, m));
        let m = &mut stage!(|m| *m);
        let parts = Flattened::total(m, survey);
        stage!(|parts, m, survey| {
            let mut pose = Self::of_parts(*parts, survey.orientation.f);
            if survey.general.any() {
                let (thin, needle) = Section::of(m, survey.gram).thinness();
                let independent =
                    survey.gram.diagonal.product().below((survey.determinant + survey.determinant).squared());
                pose.thin = survey.short & pose.thin | survey.general & thin;
                (pose.flat, pose.needle) = (survey.general & thin & !independent, survey.general & needle);
            }
            Self { flat: pose.flat | survey.orientation.singular, ..pose }
        })
    }

    /// Where one of two poses must give way to the other's orientation.
    #[inline(always)]
    pub fn clash(&self, other: &Self) -> L::Mask {
        (self.thin | other.thin) & (self.mirrored ^ other.mirrored) & !(self.flat | other.flat)
    }

    /// Where this pose takes what it leaves open from others. `is_disputed` says that the poses disagree about mirroring.
    #[inline(always)]
    pub fn is_flat(&self, is_disputed: L::Mask) -> L::Mask {
        self.flat | is_disputed & self.thin
    }

    /// Where one of two poses takes something from the other.
    #[inline(always)]
    pub fn unsettled(&self, other: &Self) -> L::Mask {
        self.flat | other.flat | self.clash(other)
    }

    /// The matrix whose nearest rotation is this pose, with what is open taken from `guide`. `m` is its own matrix.
    #[inline(always)]
    fn target(&self, m: &Mat3<L>, guide: &Self) -> Mat3<L> {
        named!(Pose::target(self, m, guide));
        let m = *m * L::one().negated_if(guide.mirrored);
        if self.needle.any() { self.needle.select(widened(&m, guide.q), m) } else { m }
    }

    /// Takes all that a flat pose leaves open from its guide.
    #[inline(never)]
    fn settle_one(pose: &mut Tile<L, Self>, matrix: Chosen<'_, L>, guide: &Tile<L, Self>) {
        named!(Pose::settle_one(&mut pose, matrix, guide));
        let Chosen { mask, yes, no } = matrix;
        let target = &mut stage!(|pose, mask, yes, no, guide| pose.target(&mask.select(*yes, *no), guide));
        let last = &stage!(|guide| guide.q.normalized_input());
        let q = NearestFromJob { last }.total(target, &mut Proper::survey_each(target));
        update!(|pose, q, guide| *pose = pose.flat.select(Self { q: *q, mirrored: guide.mirrored, ..*pose }, *pose));
    }

    /// Gives each of two matrices' poses what it leaves open, from the other.
    #[inline(never)]
    pub fn settle(first: &mut Tile<L, Self>, second: &mut Tile<L, Self>, m: &Tile<L, Mat3<L>>, n: &Tile<L, Mat3<L>>) {
        named!(Pose::settle(&mut first, &mut second, m, n));
        first.rewrite(
            second,
            #[inline(always)]
            |a, b| {
                let clash = a.clash(b);
                (a.flat, b.flat) = (a.is_flat(clash), b.is_flat(clash));
            },
        );
        if lanes!(|first| first.flat) | lanes!(|second| second.flat) == 0 {
            return;
        }
        // Ties go to whichever is settled first, so their entries decide that, and not the direction of travel.
        let swapped = &stage!(|first, second, m, n| second.flat & (!first.flat | comes_before(n, m)));
        let (early, late) = (Chosen { mask: swapped, yes: n, no: m }, Chosen { mask: swapped, yes: m, no: n });
        exchange(first, second, swapped);
        if lanes!(|second| second.flat) != 0 {
            Self::settle_one(first, early, &Self::or_mean(second, m, n));
            Self::settle_one(second, late, first);
        }
        Self::settle_one(first, early, second);
        exchange(first, second, swapped);
    }

    /// The pose, or where it is flat, the rotation that suits both matrices best.
    #[inline(never)]
    fn or_mean(pose: &Tile<L, Self>, m: &Tile<L, Mat3<L>>, n: &Tile<L, Mat3<L>>) -> Tile<L, Self> {
        named!(Pose::or_mean(pose, m, n));
        let sum = &mut stage!(|m, n| of_unit_norm(m) + of_unit_norm(n));
        let q = NearestJob.total(sum, &mut Proper::survey_each(sum));
        stage!(|pose, q| pose.flat.select(Self::regular(*q, L::never()), *pose))
    }
}

impl<T: Real> Pose<T> {
    /// The pose of a finite matrix.
    #[inline]
    fn of(m: &Mat3<T>) -> Self {
        named!(T => Pose::of(m));
        Self::if_short(m).unwrap_or_else(|| Self::of_any(m))
    }

    #[inline(always)]
    pub(super) fn if_short(m: &Mat3<T>) -> Option<Self> {
        Flattened::if_nearly_short(Aligned::of(m), T::mask(true)).map(|(parts, f)| Self::of_parts(parts, f))
    }

    #[inline]
    fn of_any(m: &Mat3<T>) -> Self {
        named!(T => Pose::of_any(m));
        let m = Tile::one(*m);
        Self::total(&mut Orthogonal::survey_each(&m), &m).only()
    }

    /// The pose of the matrix that these parts multiply to.
    pub(super) fn of_affine(parts: &AffineParts<T>) -> Self {
        let k = parts.factors().abs();
        // No matrix this far from singular is thin, so most parts need not be multiplied out.
        if k.least() > k.greatest() * T::of(4.0 * FLAT) {
            return Self::regular(parts.q, parts.f.negative());
        }
        let k = Scale::of(k.greatest()).apply(parts.factors()).extend(T::one());
        Self::of(&AffineParts { k, f: parts.f.sign(), ..*parts }.to_matrix().linear())
    }

    /// Those of a motion's two ends.
    #[inline]
    pub(super) fn pair(from: &Mat3<T>, to: &Mat3<T>) -> [Self; 2] {
        named!(T => Pose::pair(from, to));
        let (a, b) = (Self::of(from), Self::of(to));
        if (!a.unsettled(&b)).surely_all() {
            return [a, b];
        }
        let (mut a, mut b) = (Tile::one(a), Tile::one(b));
        Self::settle(&mut a, &mut b, &Tile::one(*from), &Tile::one(*to));
        [a.only(), b.only()]
    }

    /// That of a flat matrix, with all that it leaves open taken from this one.
    pub(super) fn lent_to(self, m: &Mat3<T>) -> Self {
        let (mut pose, m) = (Tile::one(Self { flat: T::mask(true), ..Self::of(m) }), &Tile::one(*m));
        Self::settle_one(&mut pose, Chosen { mask: &Tile::one(T::mask(true)), yes: m, no: m }, &Tile::one(self));
        pose.only()
    }

    /// f·R.
    pub(super) fn orthogonal(&self) -> Mat3<T> {
        self.q.rotation_matrix() * T::one().negated_if(self.mirrored)
    }
}

/// A matrix of ordinary size as its longest column times a row, and what that leaves of the other two.
struct Section<L> {
    longest: Vec3<L>,
    row: Vec3<L>,
    rest: [Vec3<L>; 2],
    norm_squared: L,
}

fields!(Section: longest, row, rest, norm_squared);

impl<L: Lane> Section<L> {
    #[inline(always)]
    fn of(m: &Mat3<L>, gram: Sym3<L>) -> Self {
        named!(Section::of(m, gram));
        let axis = Axis::of_greatest(gram.diagonal);
        let Vec3 { x: b, y: c, z: longest } = axis.to_local(Vec3::from(m.cols));
        let shares = axis.to_local(gram.off) / gram.diagonal.greatest();
        let row = axis.to_world(Vec3::new(shares.y, shares.x, L::one()));
        Self { longest, row, rest: [b - longest * shares.y, c - longest * shares.x], norm_squared: gram.diagonal.sum() }
    }

    /// Where one singular value is only rounding, and where two are.
    #[inline(always)]
    fn thinness(&self) -> (L::Mask, L::Mask) {
        named!(Section::thinness(self));
        let ([b, c], noise) = (self.rest, self.norm_squared * L::of(FLAT).squared());
        let (width, area) = (b.dot(b) + c.dot(c), b.cross(c));
        let (needle, area) = (width.at_most(noise), area / width.sqrt());
        (needle | area.dot(area).at_most(noise), needle)
    }
}

/// For a matrix of rank 1: one that points the same way, and acts across that as `q` does.
#[inline(always)]
fn widened<L: Lane>(m: &Mat3<L>, q: Quat<L>) -> Mat3<L> {
    named!(widened(m, q));
    let (m, gram, _) = balanced(m, Sym3::gram(m));
    let Section { longest, row, .. } = Section::of(&m, gram);
    let (u, v, r) = (longest / longest.length(), row / row.length(), q.rotation_matrix());
    let across = r - Mat3::outer(r * v, v);
    across + Mat3::outer(u, v * L::of(4.0) - across.transpose() * u)
}

/// The matrix with norm 1, or zero.
#[inline(always)]
pub(super) fn of_unit_norm<L: Lane>(m: &Mat3<L>) -> Mat3<L> {
    named!(of_unit_norm(m));
    let m = Scale::of(m.peak()).apply(*m);
    m * (L::one() / m.norm_squared().sqrt().larger(L::epsilons(1.0)))
}

/// In the order of a dictionary, column by column.
#[inline(always)]
fn comes_before<L: Lane>(a: &Mat3<L>, b: &Mat3<L>) -> L::Mask {
    named!(comes_before(a, b));
    let mut before = L::never();
    for col in [2, 1, 0] {
        let (a, b) = (a.cols[col], b.cols[col]);
        for (a, b) in [(a.z, b.z), (a.y, b.y), (a.x, b.x)] {
            before = a.below(b) | a.equals(b) & before;
        }
    }
    before
}

/// One of two matrices in each lane. A tile of its own would take stack.
#[derive(Clone, Copy)]
struct Chosen<'a, L: Lane> {
    mask: &'a Tile<L, L::Mask>,
    yes: &'a Tile<L, Mat3<L>>,
    no: &'a Tile<L, Mat3<L>>,
}

fields!(impl<L: Lane> Chosen<'_, L>: mask, yes, no);

#[inline(never)]
fn exchange<L: Lane>(a: &mut Tile<L, Pose<L>>, b: &mut Tile<L, Pose<L>>, mask: &Tile<L, L::Mask>) {
    named!(exchange(&mut a, &mut b, mask));
    let old = stage!(|a| *a);
    update!(|a, b, mask| *a = mask.select(*b, *a));
    update!(|b, old, mask| *b = mask.select(*old, *b));
}
