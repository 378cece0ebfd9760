//! Fits of point sets, which are read where they lie.

use super::prelude::*;
use crate::item::Row;
use crate::stack::Stack;
use polar_decomp::{Fit, Fit2d, PointPairs};

functions!(
    fit_rigid,
    fit_similarity,
    fit_rigid_or_mirror,
    fit_similarity_or_mirror,
    fit_directions,
    fit_rms,
    fit_to_matrix,
    fit_rigid_2d,
    fit_similarity_2d,
    fit_rms_2d,
    fit_2d_to_matrix
);

/// The pairs at each place of a block. One with no weight may be missing.
struct Sets<'a, T>([&'a Stack<'a, T>; 2], Option<&'a Stack<'a, T>>, usize);

impl<'a, T: Number> Sets<'a, T> {
    fn of(block: &Block<'a, T>) -> Self {
        Self([block.input(0), block.input(1)], block.optional(2), block.items.start)
    }

    fn at<const N: usize, P: From<[T; N]>>(&self, place: usize) -> PointPairs<impl Fn(usize) -> (P, P, T)> {
        let (Self([from, to], weights, first), zero) = (self, T::default());
        let (count, index) = (from.shape().0, first + place);
        let (from, to, weights) = (from.grid(index), to.grid(index), weights.map(|weights| weights.grid(index)));
        PointPairs::new(
            count,
            #[inline(always)]
            move |row| {
                let weight = weights.map_or(T::from_f64(1.0), |weights| weights(row, 0));
                let mut pair: [[T; N]; 2] =
                    [std::array::from_fn(|col| from(row, col)), std::array::from_fn(|col| to(row, col))];
                if weight == zero && !pair.as_flattened().iter().all(|x| x.to_f64().is_finite()) {
                    pair = [[zero; N]; 2];
                }
                (pair[0].into(), pair[1].into(), weight)
            },
        )
    }
}

fn each_set<'a, T: Number, R: Row<T>>(
    block: &mut Block<'a, T>,
    call: impl Fn(&Sets<'a, T>, usize) -> Result<R, Error>,
) -> Outcome {
    let sets = Sets::of(block);
    block.fill(block.items.clone(), |place| call(&sets, place))
}

type FitRow<T> = (Vec3<T>, Quat<T>, [T; 1]);
type PlanarRow<T> = (Vec2<T>, [T; 1], [T; 1]);

fn row<T: Number>(fit: Fit<T>) -> FitRow<T> {
    (fit.translation, fit.rotation, [fit.scale])
}

fn planar_row<T: Number>(fit: Fit2d<T>) -> PlanarRow<T> {
    (fit.translation, [fit.angle], [fit.scale])
}

fn fit<T: Number>((translation, rotation, [scale]): FitRow<T>) -> Fit<T> {
    Fit { translation, rotation, scale }
}

fn planar_fit<T: Number>((translation, [angle], [scale]): PlanarRow<T>) -> Fit2d<T> {
    Fit2d { translation, angle, scale }
}

fn fit_rigid<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    each_set(block, |sets, place| sets.at::<3, Vec3<T>>(place).fit_rigid().map(row))
}

fn fit_similarity<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    each_set(block, |sets, place| sets.at::<3, Vec3<T>>(place).fit_similarity().map(row))
}

fn fit_rigid_or_mirror<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    each_set(block, |sets, place| sets.at::<3, Vec3<T>>(place).fit_rigid_or_mirror().map(row))
}

fn fit_similarity_or_mirror<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    each_set(block, |sets, place| sets.at::<3, Vec3<T>>(place).fit_similarity_or_mirror().map(row))
}

fn fit_directions<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    each_set(block, |sets, place| sets.at::<3, Vec3<T>>(place).fit_directions().map(|q| (q,)))
}

fn fit_rigid_2d<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    each_set(block, |sets, place| sets.at::<2, Vec2<T>>(place).fit_rigid_2d().map(planar_row))
}

fn fit_similarity_2d<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    each_set(block, |sets, place| sets.at::<2, Vec2<T>>(place).fit_similarity_2d().map(planar_row))
}

fn fit_rms<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let read = block.reader(3);
    each_set(block, |sets, place| Ok(([sets.at::<3, Vec3<T>>(place).fit_rms(&fit(read(place)))?],)))
}

fn fit_rms_2d<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let read = block.reader(3);
    each_set(block, |sets, place| Ok(([sets.at::<2, Vec2<T>>(place).fit_rms_2d(&planar_fit(read(place)))?],)))
}

fn fit_to_matrix<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|parts: FitRow<T>| fit(parts).try_to_matrix().map(|m| (m,)))
}

fn fit_2d_to_matrix<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|parts: PlanarRow<T>| planar_fit(parts).try_to_matrix().map(|m| (m,)))
}
