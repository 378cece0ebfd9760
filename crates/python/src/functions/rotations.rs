//! Rotations in each form, and those nearest to matrices.

use super::prelude::*;
use crate::block::Setting;
use crate::item::Item;

functions!(
    nearest_rotation,
    nearest_rotation_matrix,
    nearest_rotation_from,
    extract_rotation,
    rotation_derivative,
    quat_to_matrix,
    to_euler,
    to_euler_within,
    euler_curves,
    from_euler,
    to_rotation_vector,
    from_rotation_vector,
    swing_twist
);

fn nearest_rotation<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let outcome = block.batch(|batch, outputs| batch.nearest_rotation(items(outputs[0])));
    block.order_rotations();
    outcome
}

fn nearest_rotation_matrix<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.batch_into(|batch, rotations| batch.nearest_rotation(Output::new(rotations)), |q: Quat<T>| (q.to_matrix(),))
}

fn nearest_rotation_from<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let read = block.reader::<(Quat<T>,)>(1);
    let run = |batch: pd::BatchOver<'_, T>, rotations: &mut [Quat<T>]| {
        rotations.iter_mut().enumerate().for_each(|(place, q)| *q = read(place).0);
        batch.nearest_rotation_from(rotations)
    };
    // This batch leaves a bad item as it was.
    let singly = |(m, last): (Mat4<T>, Quat<T>)| Ok((pd::nearest_rotation_from(&m.linear(), last)?,));
    block.batch_into(run, |q| (q,)).or_else(|_| block.each(singly))
}

fn extract_rotation<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let Some(&Setting::Count(most)) = block.setting else { unreachable!("the caller passes it") };
    block.each(|(m, start): (Mat4<T>, Option<Quat<T>>)| {
        let found = pd::extract_rotation(&m.linear(), start.map_or_else(|| pd::cold_start(&m.linear()), Ok)?, most)?;
        Ok((found.rotation, whole::<T>(found.iterations), whole::<T>(found.converged)))
    })
}

fn rotation_derivative<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let (mut factors, read) = (vec![pd::Svd::default(); block.items.len()], block.reader::<(Mat3<T>, Mat3<T>)>(0));
    let matrices = block.gathered(|(m,): (Mat3<T>,)| m);
    let outcome = block.located(Batch::new().svd(&matrices, &mut factors));
    let derivatives =
        block.fill(block.items.clone(), |place| Ok((factors[place].rotation_derivative(&read(place).1)?,)));
    [outcome, derivatives].into_iter().filter_map(Result::err).min_by_key(|&(index, _)| index).map_or(Ok(()), Err)
}

fn quat_to_matrix<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let result = Batch::new().quat_to_matrix(&block.rotations(), items::<T, Mat3<T>>(block.outputs[0]).transposed());
    block.located(result)
}

fn to_euler<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let result = Batch::new().to_euler_sequence(&block.rotations(), block.text(), cast_slice_mut(block.outputs[0]));
    block.located(result)
}

fn to_euler_within<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let sequence = block.text();
    block.each(|(q, near, [tolerance]): (_, Option<Vec3<T>>, [T; 1])| {
        Ok((Vec3::from(pd::to_euler_within(q, sequence, near.map(Vec3::into), tolerance)?),))
    })
}

fn euler_curves<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let (sequence, scalar_first) = (block.text(), block.scalar_first);
    let start = |(near, [tolerance]): (Option<Vec3<T>>, [T; 1])| (near.map(<[T; 3]>::from), tolerance);
    block.each_frame(start, |(last, tolerance), numbers| {
        let angles = pd::to_euler_within(Quat::read(numbers, scalar_first), sequence, *last, *tolerance)?;
        Ok((Vec3::from(*last.insert(angles)),))
    })
}

fn from_euler<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let sequence = block.text();
    block.each(|(angles,): (Vec3<T>,)| Ok((pd::from_euler_sequence(angles.into(), sequence)?,)))
}

fn to_rotation_vector<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|(q,): (Quat<T>,)| Ok((pd::to_rotation_vector(q)?,)))
}

fn from_rotation_vector<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let result =
        Batch::new().from_rotation_vector(&block.gathered(|(v,)| v), cast_slice_mut::<T, Quat<T>>(block.outputs[0]));
    block.order_rotations();
    block.located(result)
}

fn swing_twist<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|(q, axis): (Quat<T>, _)| pd::swing_twist(q, axis).map(|parts| (parts.swing, parts.twist)))
}
