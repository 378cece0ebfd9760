//! One sample between each pair of matrices.

use super::prelude::*;
use crate::animate::{Pose, Segment, Step, interpolate, is_late};
use crate::factor::Flattened;
use crate::kernel::{Aligned, Detour, Orthogonal, Path, Survey};
use crate::lane::{Lane, MODERATE_ANGLE, Scalar, moderate_sin_cos};
use crate::math::{Mat3, Mat4, Vec3};

impl Batch {
    /// [`interpolate`](crate::interpolate) of each pair, at one `t`: the frame between two physics steps, say.
    ///
    /// Beyond |t| = 25, it is no faster than single calls.
    ///
    /// ```
    /// use polar_decomp::{Batch, Mat3, Mat4, Vec3};
    ///
    /// let at = |x: f32| Mat4::from_affine(Mat3::identity(), Vec3::new(x, 0.0, 0.0));
    /// let mut frame = [Mat4::identity(); 20];
    /// Batch::new().interpolate(&[at(2.0); 20], &[at(6.0); 20], 0.25, &mut frame)?;
    /// assert_eq!(frame, [at(3.0); 20]);
    /// # Ok::<(), polar_decomp::Error>(())
    /// ```
    #[inline]
    pub fn interpolate<T: Real>(
        self,
        from: &[Mat4<T>],
        to: &[Mat4<T>],
        t: T,
        samples: &mut [Mat4<T>],
    ) -> Result<(), BatchError> {
        self.over(from).interpolate(to, t, Output::new(samples))
    }
}

impl<T: Real> BatchOver<'_, T> {
    /// [`Batch::interpolate`], from these matrices. [`Output::transforms`] gives the samples another shape.
    #[inline]
    pub fn interpolate<'a>(
        self,
        to: impl Into<Matrices<'a, T>>,
        t: T,
        samples: Output<'_, Mat4<T>>,
    ) -> Result<(), BatchError> {
        Interpolate { from: self.matrices, to: to.into(), t, samples: samples.into() }.run(self.batch).map(drop)
    }
}

struct Interpolate<'a, T> {
    from: Matrices<'a, T>,
    to: Matrices<'a, T>,
    t: T,
    samples: Slots<'a, T, Mat4<T>>,
}

compiled_here!(Interpolate);

impl<T: Real> BatchFunction<T> for Interpolate<'_, T> {
    #[inline(always)]
    fn arrays(&self) -> [Option<Extent<'_, T>>; 4] {
        [self.from.extent(), self.to.extent(), self.samples.extent(), None]
    }

    fn single(&self, item: Item) -> Result<bool, Error> {
        interpolate(&self.from.transform(item), &self.to.transform(item), self.t).map(|m| self.samples.write(item, &m))
    }

    fn tile<V: Vector<Element = T>>(&self, pass: &mut Pass<'_>) {
        if !is_moderate(self.t) {
            return pass.doubt(u64::MAX);
        }
        let (from, origin) = (&mut Surveyed::<V>::empty(), &mut V::empty_tile());
        let (to, destination) = (&mut Surveyed::<V>::empty(), &mut V::empty_tile());
        pass.load::<V, Orthogonal>(&self.from, from, Some(origin));
        let first_is_short = pass.short;
        pass.load::<V, Orthogonal>(&self.to, to, Some(destination));
        // An item is short if both of its matrices are, and else hard.
        (pass.short, pass.general) = (pass.short & first_is_short, 0);
        let step = steps(pass, from, to);
        with_samples(pass, self.t, &step, [(&from.m, origin), (&to.m, destination)], |pass, samples| {
            pass.store_transforms(&self.samples, samples)
        });
    }
}

/// Whether every turn so far is small enough for the sines of a tile.
#[inline(always)]
pub(crate) fn is_moderate<T: Real>(t: T) -> bool {
    t.abs() <= T::of(MODERATE_ANGLE / 4.0)
}

/// The steps between two tiles of linear parts. This and [`with_samples`] are out of line, so that their tiles share the
/// stack.
#[inline(never)]
fn steps<V: Vector>(pass: &mut Pass<'_>, from: &mut Surveyed<V>, to: &mut Surveyed<V>) -> Tile<V, Step<V>> {
    let (m, n) = (&from.m, &to.m);
    if pass.path_for(m) == Path::Short {
        return short_steps(pass, (m, &from.survey), (n, &to.survey));
    }
    doubt_large(pass, m, n);
    let (mut a, mut b) = (Pose::total(&mut from.survey, m), Pose::total(&mut to.survey, n));
    let unsettled = stage!(|a, b| a.unsettled(b));
    if !pass.defer(lanes!(|unsettled| *unsettled), Detour::Settling) {
        Pose::settle(&mut a, &mut b, m, n);
    }
    stage!(|a, b| Step::between(&[*a, *b]))
}

type Linear<'a, L> = (&'a Tile<L, Mat3<L>>, &'a Tile<L, Survey<L>>);

/// The steps between matrices with orthogonal columns.
#[inline(always)]
pub(crate) fn short_steps<L: Lane>(
    scheduler: &mut impl Scheduler,
    (m, survey): Linear<'_, L>,
    (n, other): Linear<'_, L>,
) -> Tile<L, Step<L>> {
    let (a, b) = (short_poses(m, survey), short_poses(n, other));
    let clash = stage!(|a, b| a.clash(b));
    scheduler.doubt(lanes!(|clash| *clash));
    stage!(|a, b| Step::between(&[*a, *b]))
}

/// Leaves matrices near the greatest number to single calls. Of the rest, only the translation can overflow.
#[inline(always)]
pub(crate) fn doubt_large<L: Lane>(scheduler: &mut impl Scheduler, m: &Tile<L, Mat3<L>>, n: &Tile<L, Mat3<L>>) {
    let large = L::Element::MIN_POSITIVE.inverse_binade() * L::Element::of(1.0 / 65536.0);
    let safe = stage!(|m, n| n.finite() & m.peak().larger(n.peak()).below(L::splat(large)));
    scheduler.doubt(lanes!(|safe| !*safe));
}

/// Linear parts, and their translations.
type End<'a, L> = (&'a Tile<L, Mat3<L>>, &'a Tile<L, Vec3<L>>);

/// Calls `store` with the samples at `t`.
#[inline(never)]
pub(crate) fn with_samples<L: Lane, S: Scheduler>(
    scheduler: &mut S,
    t: L::Element,
    step: &Tile<L, Step<L>>,
    ends: [End<'_, L>; 2],
    store: impl Fn(&S, &Tile<L, Mat4<L>>),
) {
    let [(m, origin), (n, destination)] = ends;
    let (start, place) = ends[usize::from(is_late(t))];
    if t * (L::Element::one() - t) == L::Element::zero() {
        return store(scheduler, &stage!(|start, place| Mat4::affine(*start, *place)));
    }
    let turn = stage!(|step| moderate_sin_cos(step.angle * L::splat(t)));
    let samples = stage!(|step, turn, m, n, origin, destination, start, place| {
        let segment = Segment::new([Mat4::affine(*m, *origin), Mat4::affine(*n, *destination)], step);
        let sample = segment.at::<false>(L::splat(t), *turn, &Mat4::affine(*start, *place));
        Mat4::affine(sample.linear(), sample.translation())
    });
    scheduler.doubt(lanes!(|samples| !samples.translation().finite()));
    store(scheduler, &samples);
}

#[inline(always)]
fn short_poses<L: Lane>(m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>) -> Tile<L, Pose<L>> {
    stage!(|m, survey| {
        let f = survey.orientation.f;
        Pose::of_parts(Flattened::exact(Aligned::with_gram(m, survey.gram).rotation_and_lengths(f)), f)
    })
}
