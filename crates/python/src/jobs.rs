//! Each function of the package, as calls of the core. Matrices are written row by row.

use crate::Number;
use crate::block::{Block, Failure};
use crate::stack::Stack;
use bytemuck::{Pod, cast, cast_slice, cast_slice_mut};
use polar_decomp::{self as pd, Error, Mat3, Mat4, Output, Vec3};

type Outcome = Result<(), Failure>;
pub type Job<T> = fn(&mut Block<'_, T>) -> Outcome;

pub fn named<T: Number>(name: &str) -> Option<Job<T>> {
    Some(match name {
        "svd" => |block| svd(block, false),
        "signed_svd" => |block| svd(block, true),
        "eigh" => |block| {
            block.batch(|batch, outputs| {
                let [k, u] = outputs else { unreachable!("there are two outputs") };
                batch.eigen(factors(u), items(k))
            })
        },
        "right_polar" => |block| {
            block.batch(|batch, outputs| {
                let [q, s] = outputs else { unreachable!("there are two outputs") };
                batch.polar_decomp(factors(q), Some(factors(s)))
            })
        },
        "left_polar" => left_polar,
        "nearest_rotation" => |block| block.batch(|batch, outputs| batch.nearest_rotation(items(outputs[0]))),
        "decomp_affine" => decomp_affine,
        "decomp_trs" => decomp_trs,
        "interpolate" => interpolate,
        "affine_to_matrix" => affine_to_matrix,
        "trs_to_matrix" => trs_to_matrix,
        "quat_to_matrix" => |block| {
            let q = block.input(0);
            block.each(|i| Ok(by_rows(&pd::Quat::from(q.numbers(i)).to_matrix())))
        },
        "fit_2d_to_matrix" => fit_2d_to_matrix,
        "to_euler" => |block| {
            let (q, near, sequence) = (block.input(0), block.optional(1), block.sequence);
            block.each(|i| pd::to_euler_sequence(q.numbers(i).into(), sequence, near.map(|near| near.numbers(i))))
        },
        "from_euler" => |block| {
            let (angles, sequence) = (block.input(0), block.sequence);
            block.each(|i| pd::from_euler_sequence(angles.numbers(i), sequence).map(<[T; 4]>::from))
        },
        "fit_rigid" => |block| fit::<T, _, _, 8>(block, |from, to, weights, _| pd::fit_rigid(from, to, weights)),
        "fit_similarity" => {
            |block| fit::<T, _, _, 8>(block, |from, to, weights, _| pd::fit_similarity(from, to, weights))
        }
        "fit_rigid_or_mirror" => {
            |block| fit::<T, _, _, 8>(block, |from, to, weights, _| pd::fit_rigid_or_mirror(from, to, weights))
        }
        "fit_similarity_or_mirror" => {
            |block| fit::<T, _, _, 8>(block, |from, to, weights, _| pd::fit_similarity_or_mirror(from, to, weights))
        }
        "fit_rigid_2d" => |block| fit::<T, _, _, 4>(block, |from, to, weights, _| pd::fit_rigid_2d(from, to, weights)),
        "fit_similarity_2d" => {
            |block| fit::<T, _, _, 4>(block, |from, to, weights, _| pd::fit_similarity_2d(from, to, weights))
        }
        "fit_directions" => {
            |block| fit::<T, _, _, 4>(block, |from, to, weights, _| pd::fit_directions(from, to, weights))
        }
        "fit_rms" => |block| {
            let parts = block.input(3);
            fit::<T, _, _, 1>(block, |from, to, weights, i| {
                pd::fit_rms(&cast(parts.numbers::<8>(i)), from, to, weights)
            })
        },
        "fit_rms_2d" => |block| {
            let parts = block.input(3);
            fit::<T, _, _, 1>(block, |from, to, weights, i| {
                pd::fit_rms_2d(&cast(parts.numbers::<4>(i)), from, to, weights)
            })
        },
        _ => return None,
    })
}

fn items<T: Number, I: Pod>(numbers: &mut [T]) -> Output<'_, I> {
    Output::new(cast_slice_mut(numbers))
}

fn factors<T: Number>(numbers: &mut [T]) -> Output<'_, Mat3<T>> {
    items::<T, Mat3<T>>(numbers).transposed()
}

fn by_rows<T: Number>(m: &Mat3<T>) -> [T; 9] {
    m.transpose().to_cols_array()
}

fn corner<T: Number>(m: &Mat4<T>, (rows, cols): (usize, usize)) -> impl Iterator<Item = T> + use<T> {
    m.to_rows().into_iter().take(rows).flat_map(move |row| row.into_iter().take(cols))
}

/// The outputs are S, and then U and Vh if those are wanted.
fn svd<T: Number>(block: &mut Block<'_, T>, signed: bool) -> Outcome {
    let unwanted = &mut vec![T::default(); if block.outputs.len() == 1 { 18 * block.items.len() } else { 0 }];
    block.batch(|batch, outputs| {
        let (s, (u, vh)) = match outputs {
            [s, u, vh] => (s, (&mut **u, &mut **vh)),
            _ => (&mut outputs[0], {
                let half = unwanted.len() / 2;
                unwanted.split_at_mut(half)
            }),
        };
        let result = batch.svd(factors(u), items(s), items(vh));
        if !signed {
            // Moving the sign to a row of Vh is exact.
            for (sigma, v) in cast_slice_mut::<T, Vec3<T>>(s).iter_mut().zip(cast_slice_mut::<T, Mat3<T>>(vh)) {
                let sign = T::from_f64(1_f64.copysign(sigma.z.to_f64()));
                (sigma.z, v.cols[2]) = (sigma.z * sign, v.cols[2] * sign);
            }
        }
        result
    })
}

fn left_polar<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let m = block.input(0);
    block.each(|i| {
        pd::left_polar_decomp(&m.matrix(i).linear()).map(|polar| by_rows(&polar.q).into_iter().chain(by_rows(&polar.s)))
    })
}

fn decomp_affine<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let mut all = vec![pd::AffineParts::default(); block.items.len()];
    let result = block.batch(|batch, _| batch.decomp_affine(Output::new(&mut all)));
    for (place, pd::AffineParts { t, q, u, k, f }) in all.into_iter().enumerate() {
        block.deal(place, [t.x, t.y, t.z, q.x, q.y, q.z, q.w, u.x, u.y, u.z, u.w, k.x, k.y, k.z, f]);
    }
    result
}

fn decomp_trs<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let hints: Option<Vec<Vec3<T>>> =
        block.optional(1).map(|hints| block.items.clone().map(|i| hints.numbers(i).into()).collect());
    let mut all = vec![pd::Trs::default(); block.items.len()];
    let result = block.batch(|batch, _| batch.decomp_trs(hints.as_deref(), Output::new(&mut all)));
    all.into_iter().enumerate().for_each(|(place, trs)| block.deal(place, cast::<_, [T; 11]>(trs)));
    result
}

fn interpolate<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let ([from, to, t], pivot) = ([0, 1, 2].map(|position| block.input(position)), block.optional(3));
    if pivot.is_some() || !t.is_constant() {
        return block.each(|i| {
            let motion = pd::Interpolator::new(&from.matrix(i), &to.matrix(i))?;
            let motion = pivot.map_or(Ok(motion), |pivot| motion.about(pivot.numbers(i).into()))?;
            Ok(corner(&motion.sample(t.numbers::<1>(i)[0])?, from.shape()))
        });
    }
    let spare = &mut Vec::new();
    let (to, [t]) = (to.matrices(block.items.clone(), spare), t.numbers(0));
    block.batch(|batch, outputs| {
        let samples = match from.shape() {
            (3, 3) => items::<T, [T; 9]>(outputs[0]).transforms(),
            (3, _) => items::<T, [T; 12]>(outputs[0]).transforms(),
            _ => items::<T, [T; 16]>(outputs[0]).transforms(),
        };
        batch.interpolate(to, t, samples.transposed())
    })
}

fn vector<T: Number>(stack: &Stack<T>, index: usize) -> Vec3<T> {
    stack.numbers(index).into()
}

fn affine_to_matrix<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let ([t, q, u, k, f], padding) = ([0, 1, 2, 3, 4].map(|position| block.input(position)), T::default());
    block.each(|i| {
        let (t, k, [f]) = (vector(t, i).extend(padding), vector(k, i).extend(padding), f.numbers(i));
        Ok(corner(&pd::AffineParts { t, q: q.numbers(i).into(), u: u.numbers(i).into(), k, f }.to_matrix(), (4, 4)))
    })
}

fn trs_to_matrix<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let [t, q, scale] = [0, 1, 2].map(|position| block.input(position));
    block.each(|i| {
        let trs = pd::Trs {
            translation: vector(t, i),
            rotation: q.numbers(i).into(),
            scale: vector(scale, i),
            residual: T::default(),
        };
        Ok(corner(&trs.to_matrix(), (4, 4)))
    })
}

fn fit_2d_to_matrix<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let parts = block.input(0);
    block.each(|i| Ok(cast::<_, [T; 6]>(cast::<_, pd::Fit2d<T>>(parts.numbers::<4>(i)).to_matrix().to_rows())))
}

/// `call` gets an item's points, its weights and its flat index, and gives a struct of `N` numbers.
fn fit<T: Number, P: Pod, R: Pod, const N: usize>(
    block: &mut Block<'_, T>,
    call: impl Fn(&[P], &[P], Option<&[T]>, usize) -> Result<R, Error>,
) -> Outcome {
    let (from, to, weights) = (block.input(0), block.input(1), block.optional(2));
    block.each(|i| {
        let weights = weights.map(|weights| weights.list(i));
        call(cast_slice(&from.list(i)), cast_slice(&to.list(i)), weights.as_deref(), i).map(cast::<R, [T; N]>)
    })
}
