//! The orthogonal factor of a transform, and what a flat transform leaves open.

use crate::factor::Flattened;
use crate::kernel::{Aligned, Exported, Job, Proper, Survey, Triage, balanced};
use crate::lane::{Lane, Mask, Real, Select, Tile, fields, lanes, stage};
use crate::math::{Axis, Mat3, Quat, Scale, Sym3, Vec3};
use crate::rotation::{NearestFromJob, NearestJob};

/// An extent below this share of the whole matrix may be the rounding of a zero, as in a computed I − nnᵀ. It is the
/// same in both types, because data in `f64` has often been `f32`, or text with six decimals.
pub(super) const FLAT: f64 = 12.0 * f32::EPSILON as f64;

/// The f·R of M = f·R·S.
#[derive(Clone, Copy)]
pub(crate) struct Pose<L: Lane> {
    pub q: Quat<L>,
    pub mirrored: L::Mask,
    /// It can be mirrored or not at will, and at rank 0 or 1 part of its rotation is open too.
    flat: L::Mask,
    /// It is flat to rounding. If its columns are clearly independent, that counts only against a pose that disagrees.
    thin: L::Mask,
    /// It is of rank 1 to rounding, and no tiny scale tells its twist.
    needle: L::Mask,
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

    /// Of columns that are orthogonal or nearly so, and mirror if `f` is −1.
    #[inline(always)]
    pub fn short(columns: &Aligned<L>, f: L) -> Self {
        Self::of_parts(Flattened::short(columns, f), f)
    }

    #[inline(always)]
    fn of_parts(Flattened { rotation: q, scale, .. }: Flattened<L>, f: L) -> Self {
        Self { thin: scale.least().at_most(scale.greatest() * L::of(FLAT)), ..Self::regular(q, f.negative()) }
    }

    /// Of any finite matrices.
    #[inline(never)]
    pub fn total(m: &Tile<L, Mat3<L>>, survey: &mut Tile<L, Survey<L>>) -> Tile<L, Self> {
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

    /// Where one of two poses takes something from the other.
    #[inline(always)]
    pub fn unsettled(&self, other: &Self) -> L::Mask {
        self.flat | other.flat | self.clash(other)
    }

    /// With all that a flat pose leaves open taken from its guide.
    #[inline(never)]
    fn settled(pose: &Tile<L, Self>, m: &Tile<L, Mat3<L>>, guide: &Tile<L, Self>) -> Tile<L, Self> {
        let target = &mut stage!(|pose, m, guide| {
            let m = *m * L::one().negated_if(guide.mirrored);
            if pose.needle.any() { pose.needle.select(widened(&m, guide.q), m) } else { m }
        });
        let last = &stage!(|guide| guide.q.normalized_input());
        let q = NearestFromJob { last }.total(target, &mut Proper::survey_each(target));
        stage!(|pose, q, guide| pose.flat.select(Self { q: *q, mirrored: guide.mirrored, ..*pose }, *pose))
    }

    /// The poses of two matrices, each with what it leaves open taken from the other.
    #[inline(never)]
    pub fn settled_pair([a, b]: [&Tile<L, Self>; 2], [m, n]: [&Tile<L, Mat3<L>>; 2]) -> Tile<L, [Self; 2]> {
        let pair = stage!(|a, b| {
            let clash = a.clash(b);
            [Self { flat: a.flat | clash & a.thin, ..*a }, Self { flat: b.flat | clash & b.thin, ..*b }]
        });
        if lanes!(|pair| pair[0].flat | pair[1].flat) == 0 {
            return pair;
        }
        // Ties go to whichever is settled first, so their entries decide that, and not the direction of travel.
        let swapped = stage!(|pair, m, n| pair[1].flat & (!pair[0].flat | comes_before(n, m)));
        let (m, n) = (&chosen(&swapped, n, m), &chosen(&swapped, m, n));
        let mut first = stage!(|swapped, pair| swapped.select(pair[1], pair[0]));
        let mut second = stage!(|swapped, pair| swapped.select(pair[0], pair[1]));
        if lanes!(|second| second.flat) != 0 {
            first = Self::settled(&first, m, &Self::or_mean(&second, m, n));
            second = Self::settled(&second, n, &first);
        }
        first = Self::settled(&first, m, &second);
        stage!(|swapped, first, second| [swapped.select(*second, *first), swapped.select(*first, *second)])
    }

    /// The pose, or where it is flat, the rotation that suits both matrices best.
    #[inline(never)]
    fn or_mean(pose: &Tile<L, Self>, m: &Tile<L, Mat3<L>>, n: &Tile<L, Mat3<L>>) -> Tile<L, Self> {
        let sum = &mut stage!(|m, n| of_unit_norm(m) + of_unit_norm(n));
        let q = NearestJob.total(sum, &mut Proper::survey_each(sum));
        stage!(|pose, q| pose.flat.select(Self::regular(*q, L::never()), *pose))
    }
}

impl<T: Real> Pose<T> {
    /// Of a finite matrix.
    #[inline]
    fn of(m: &Mat3<T>) -> Self {
        Self::if_short(m).unwrap_or_else(|| Self::of_any(m))
    }

    #[inline(always)]
    pub(super) fn if_short(m: &Mat3<T>) -> Option<Self> {
        let (columns, is_ordinary) = Aligned::beside(m, m.cols[2]);
        if !is_ordinary.surely_all() || !columns.orthogonal_or_nearly() {
            return None;
        }
        Some(Self::short(&columns, T::one().negated_if(columns.determinant().negative())))
    }

    #[inline]
    fn of_any(m: &Mat3<T>) -> Self {
        let m = Tile::one(*m);
        Self::total(&m, &mut Exported::survey_each(&m)).only()
    }

    /// Those of a motion's two ends.
    #[inline]
    pub(super) fn pair(from: &Mat3<T>, to: &Mat3<T>) -> [Self; 2] {
        let (a, b) = (Self::of(from), Self::of(to));
        if (!a.unsettled(&b)).surely_all() {
            return [a, b];
        }
        Self::settled_pair([&Tile::one(a), &Tile::one(b)], [&Tile::one(*from), &Tile::one(*to)]).only()
    }

    /// That of a flat matrix, with all that it leaves open taken from this one.
    pub(super) fn lent_to(self, m: &Mat3<T>) -> Self {
        Self::settled(&Tile::one(Self { flat: true, ..Self::of(m) }), &Tile::one(*m), &Tile::one(self)).only()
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

impl<L: Lane> Section<L> {
    #[inline(always)]
    fn of(m: &Mat3<L>, gram: Sym3<L>) -> Self {
        let axis = Axis::of_greatest(gram.diagonal);
        let Vec3 { x: b, y: c, z: longest } = axis.to_local(Vec3::from(m.cols));
        let shares = axis.to_local(gram.off) / gram.diagonal.greatest();
        let row = axis.to_world(Vec3::new(shares.y, shares.x, L::one()));
        Self { longest, row, rest: [b - longest * shares.y, c - longest * shares.x], norm_squared: gram.diagonal.sum() }
    }

    /// Where one singular value is only rounding, and where two are.
    #[inline(always)]
    fn thinness(&self) -> (L::Mask, L::Mask) {
        let ([b, c], noise) = (self.rest, self.norm_squared * L::of(FLAT).squared());
        let (width, area) = (b.dot(b) + c.dot(c), b.cross(c));
        let (needle, area) = (width.at_most(noise), area / width.sqrt());
        (needle | area.dot(area).at_most(noise), needle)
    }
}

/// For a matrix of rank 1: one that points the same way, and acts across that as `q` does.
#[inline(always)]
fn widened<L: Lane>(m: &Mat3<L>, q: Quat<L>) -> Mat3<L> {
    let (m, gram, _) = balanced(m, Sym3::gram(m));
    let Section { longest, row, .. } = Section::of(&m, gram);
    let (u, v, r) = (longest / longest.length(), row / row.length(), q.rotation_matrix());
    let across = r - Mat3::outer(r * v, v);
    across + Mat3::outer(u, v * L::of(4.0) - across.transpose() * u)
}

/// The matrix with norm 1, or zero.
#[inline(always)]
pub(super) fn of_unit_norm<L: Lane>(m: &Mat3<L>) -> Mat3<L> {
    let m = Scale::of(m.peak()).apply(*m);
    m * (L::one() / m.norm_squared().sqrt().larger(L::epsilons(1.0)))
}

/// In the order of a dictionary, column by column.
#[inline(always)]
fn comes_before<L: Lane>(a: &Mat3<L>, b: &Mat3<L>) -> L::Mask {
    let mut before = L::never();
    for col in [2, 1, 0] {
        let (a, b) = (a.cols[col], b.cols[col]);
        for (a, b) in [(a.z, b.z), (a.y, b.y), (a.x, b.x)] {
            before = a.below(b) | a.equals(b) & before;
        }
    }
    before
}

#[inline(always)]
fn chosen<L: Lane>(mask: &Tile<L, L::Mask>, yes: &Tile<L, Mat3<L>>, no: &Tile<L, Mat3<L>>) -> Tile<L, Mat3<L>> {
    stage!(|mask, yes, no| mask.select(*yes, *no))
}
