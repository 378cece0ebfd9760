//! Interpolation, tracks and blends.

use super::prelude::*;
use crate::block::Setting;
use crate::item::Item;
use polar_decomp::{Interpolator, Interpolator2d};

functions!(interpolate, interpolate_2d, interpolate_css, sample_track, blend);

/// Samples the motion of each pair about its pivot. Neighbours that are one by broadcasting share it.
fn each_motion<T: Number, M: Item<T>, P: Item<T>, Motion>(
    block: &mut Block<'_, T>,
    prepare: impl Fn(&M, &M, Option<P>) -> Result<Motion, Error>,
    sample: impl Fn(&Motion, T) -> Result<M, Error>,
) -> Outcome {
    let (ends, times) = (block.reader::<(M, M, Option<P>)>(0), block.reader::<([T; 1],)>(3));
    let (stacks, first, mut last) = ([0, 1, 2].map(|position| block.optional(position)), block.items.start, None);
    block.fill(block.items.clone(), |place| {
        let addresses = stacks.map(|stack| stack.map(|stack| stack.item(first + place)));
        last.take_if(|(known, _)| *known != addresses);
        let (_, motion) = last.get_or_insert_with(|| {
            let (from, to, pivot) = ends(place);
            (addresses, prepare(&from, &to, pivot))
        });
        Ok((sample(motion.as_ref().map_err(|cause| *cause)?, times(place).0[0])?,))
    })
}

fn interpolate<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let [from, to, times] = [0, 1, 3].map(|position| block.input(position));
    if block.optional(2).is_some() || !times.is_constant() {
        let prepare = |from: &Mat4<T>, to: &Mat4<T>, pivot: Option<Vec3<T>>| {
            Interpolator::new(from, to).and_then(|motion| pivot.map_or(Ok(motion), |pivot| motion.about(pivot)))
        };
        return each_motion(block, prepare, Interpolator::sample);
    }
    let spare = &mut Vec::new();
    let (to, t) = (to.matrices(block.items.clone(), spare), times.grid(0)(0, 0));
    block.batch(|batch, outputs| {
        let samples = match from.shape() {
            (3, 3) => items::<T, [T; 9]>(outputs[0]).transforms(),
            (3, _) => items::<T, [T; 12]>(outputs[0]).transforms(),
            _ => items::<T, [T; 16]>(outputs[0]).transforms(),
        };
        batch.interpolate(to, t, samples.transposed())
    })
}

fn interpolate_2d<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let prepare = |from: &Mat2x3<T>, to: &Mat2x3<T>, pivot: Option<Vec2<T>>| {
        Interpolator2d::new(from, to).and_then(|motion| pivot.map_or(Ok(motion), |pivot| motion.about(pivot)))
    };
    each_motion(block, prepare, Interpolator2d::sample)
}

fn interpolate_css<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|(from, to, [t]): (Mat4<T>, Mat4<T>, [T; 1])| Ok((pd::interpolate_css(&from, &to, t)?,)))
}

fn sample_track<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let Some(Setting::Keys(keys)) = block.setting else { unreachable!("the caller passes them") };
    block.each(|([time],): ([T; 1],)| Ok((keys.get().sample(time)?,)))
}

/// An item is a list of parts, as their structs lie in memory.
fn blend<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let (stacks, first) = ([0, 1].map(|position| block.input(position)), block.items.start);
    block.fill(block.items.clone(), |place| {
        let [parts, weights] = stacks.map(|stack| stack.packed(first + place..first + place + 1).numbers);
        Ok((pd::blend(if parts.is_empty() { &[] } else { cast_slice(&parts) }, &weights)?,))
    })
}
