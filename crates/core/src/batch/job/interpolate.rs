//! One sample between each pair of matrices.

use super::prelude::*;
use crate::animate::{Pose, Segment, Step, interpolate, nearer};
use crate::batch::Matrices;
use crate::factor::Flattened;
use crate::kernel::{Aligned, Orthogonal, Path, Survey};
use crate::lane::{Lane, MODERATE_ANGLE, Mask, Scalar, moderate_sin_cos};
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
        if !t.abs().at_most(V::Element::of(MODERATE_ANGLE / 4.0)).all() {
            pass.doubtful = u64::MAX;
            return;
        }
        let (from, origin) = (&mut Surveyed::empty(), &mut V::empty_tile());
        let (to, destination) = (&mut Surveyed::empty(), &mut V::empty_tile());
        pass.load(from, Some(origin));
        pass.load_partners(to, destination);
        let step = step(pass, from, to);
        store_samples(pass, &step, [(&from.m, origin), (&to.m, destination)]);
    }
}

/// This and the next are out of line, so that their tiles share the stack.
#[inline(never)]
fn step<V: Vector>(
    pass: &mut Pass<'_, V::Element>,
    Surveyed { m, survey, .. }: &mut Surveyed<V, Orthogonal>,
    Surveyed { m: n, survey: other, .. }: &mut Surveyed<V, Orthogonal>,
) -> Tile<V, Step<V>> {
    let (mut a, mut b);
    if pass.path(m) == Path::Short {
        (a, b) = (short_poses(m, survey), short_poses(n, other));
        let clash = stage!(|a, b| a.clash(b));
        pass.doubtful |= lanes!(|clash| *clash);
    } else {
        // Below this size, no number overflows but perhaps the translation.
        let large = V::Element::MIN_POSITIVE.inverse_binade() * V::Element::of(1.0 / 65536.0);
        let safe = stage!(|m, n| n.finite() & m.peak().larger(n.peak()).below(V::splat(large)));
        pass.doubtful |= lanes!(|safe| !*safe);
        a = Pose::total(m, survey);
        b = Pose::total(n, other);
        let unsettled = stage!(|a, b| a.unsettled(b));
        if !pass.put_off(lanes!(|unsettled| *unsettled), 3, Path::Total) {
            Pose::settle(&mut a, &mut b, m, n);
        }
    }
    stage!(|a, b| Step::between(&[*a, *b]))
}

type End<'a, V> = (&'a Tile<V, Mat3<V>>, &'a Tile<V, Vec3<V>>);

#[inline(never)]
fn store_samples<V: Vector>(pass: &mut Pass<'_, V::Element>, step: &Tile<V, Step<V>>, ends: [End<'_, V>; 2]) {
    let (t, [(m, origin), (n, destination)]) = (pass.work.t, ends);
    let (start, place) = ends[usize::from(*nearer(&[false, true], t))];
    if t * (V::Element::one() - t) == V::Element::zero() {
        return pass.store_transforms(&stage!(|start, place| Mat4::affine(*start, *place)));
    }
    let turn = stage!(|step| moderate_sin_cos(step.angle * V::splat(t)));
    let samples = stage!(|step, turn, m, n, origin, destination, start, place| {
        let segment = Segment::new([Mat4::affine(*m, *origin), Mat4::affine(*n, *destination)], step);
        let sample = segment.at::<false>(V::splat(t), *turn, &Mat4::affine(*start, *place));
        Mat4::affine(sample.linear(), sample.translation())
    });
    pass.doubtful |= lanes!(|samples| !samples.translation().finite());
    pass.store_transforms(&samples);
}

#[inline(always)]
fn short_poses<L: Lane>(m: &Tile<L, Mat3<L>>, survey: &Tile<L, Survey<L>>) -> Tile<L, Pose<L>> {
    stage!(|m, survey| {
        let f = survey.orientation.f;
        Pose::of_parts(Flattened::exact(Aligned::with_gram(m, survey.gram).rotation_and_lengths(f)), f)
    })
}
