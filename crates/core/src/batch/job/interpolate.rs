//! One sample between each pair of matrices.

use super::prelude::*;
use crate::animate::{Pose, Segment, Step, interpolate, nearer};
use crate::batch::Matrices;
use crate::kernel::{Aligned, Exported, Path, Survey};
use crate::lane::{Lane, MODERATE_ANGLE, Scalar, moderate_sin_cos};
use crate::math::{Mat3, Mat4};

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
        let work = Work { partners: Some(to.into().0), t, ..Work::new(self.transforms(), samples.array()) };
        Interpolate::run(self.batch, &work).map(drop)
    }
}

job!(Interpolate);

impl Batched for Interpolate {
    fn single<T: Real>(item: &mut Item<'_, T>) -> Result<(), Error> {
        interpolate(&item.transform(), &item.partner().unwrap_or_default(), item.work.t)
            .map(|m| item.write_transform(&m))
    }

    fn tile<V: Vector>(pass: &mut Pass<'_, V::Element>) {
        let t = pass.work.t;
        if !t.abs().at_most(V::Element::of(MODERATE_ANGLE / 4.0)) {
            pass.doubtful = u64::MAX;
            return;
        }
        let (from, origin) = (&mut Surveyed::empty(), &mut V::empty_tile());
        let (to, destination) = (&mut Surveyed::empty(), &mut V::empty_tile());
        pass.load(from, Some(origin));
        pass.load_partners(to, destination);
        let (poses, m, n) = (poses(pass, from, to), &from.m, &to.m);
        let (start, place) = [(m, &*origin), (n, &*destination)][nearer(t)];
        if t * (V::Element::one() - t) == V::Element::zero() {
            return pass.store_transforms(&stage!(|start, place| Mat4::affine(*start, *place)));
        }
        let step = stage!(|poses| Step::between(poses));
        let turn = stage!(|step| moderate_sin_cos(step.angle * V::splat(t)));
        let samples = stage!(|step, turn, m, n, origin, destination, start, place| {
            let segment = Segment::new([Mat4::affine(*m, *origin), Mat4::affine(*n, *destination)], step);
            let sample = segment.at::<false>(t, *turn, &Mat4::affine(*start, *place));
            Mat4::affine(sample.linear(), sample.translation())
        });
        pass.doubtful |= lanes!(|samples| !samples.translation().finite());
        pass.store_transforms(&samples);
    }
}

#[inline(always)]
fn poses<V: Vector>(
    pass: &mut Pass<'_, V::Element>,
    Surveyed { m, survey, .. }: &mut Surveyed<V, Exported>,
    Surveyed { m: n, survey: other, .. }: &mut Surveyed<V, Exported>,
) -> Tile<V, [Pose<V>; 2]> {
    if pass.path(m) == Path::Short {
        let poses = stage!(|m, survey, n, other| [short_pose(m, survey), short_pose(n, other)]);
        pass.doubtful |= lanes!(|poses| poses[0].clash(&poses[1]));
        return poses;
    }
    // Below this size, no number overflows but perhaps the translation.
    let large = V::Element::MIN_POSITIVE.inverse_binade() * V::Element::of(1.0 / 65536.0);
    let safe = stage!(|m, n| n.finite() & m.peak().larger(n.peak()).below(V::splat(large)));
    pass.doubtful |= lanes!(|safe| !*safe);
    let (a, b) = (Pose::total(m, survey), Pose::total(n, other));
    let unsettled = stage!(|a, b| a.unsettled(b));
    if pass.put_off(lanes!(|unsettled| *unsettled), 3, Path::Total) {
        stage!(|a, b| [*a, *b])
    } else {
        Pose::settled_pair([&a, &b], [m, n])
    }
}

#[inline(always)]
fn short_pose<L: Lane>(m: &Mat3<L>, survey: &Survey<L>) -> Pose<L> {
    Pose::short(&Aligned::with_gram(m, survey.gram), survey.orientation.f)
}
