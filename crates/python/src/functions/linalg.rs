//! What NumPy and SciPy offer.

use super::prelude::*;
use polar_decomp::{BatchError, BatchOver};

functions!(svd, signed_svd, svd_2d, unsigned_svd_2d, eigh, eigh_2d, polar, left_polar, polar_2d);

fn by_rows<T: Number>(numbers: &mut [T]) -> Output<'_, Mat3<T>> {
    items::<T, Mat3<T>>(numbers).transposed()
}

/// Runs a batch whose outputs are three values, and then perhaps `N` matrices.
fn values_first<T: Number, const N: usize>(
    batch: BatchOver<'_, T>,
    outputs: &mut [&mut [T]],
    run: impl Fn(BatchOver<'_, T>, &mut [T], [&mut [T]; N]) -> Result<(), BatchError>,
) -> Result<(), BatchError> {
    let (values, wanted) = outputs.split_first_mut().expect("there are values");
    let mut unwanted = vec![vec![T::default(); 3 * values.len()]; N - wanted.len()];
    let mut matrices = wanted.iter_mut().map(|m| &mut **m).chain(unwanted.iter_mut().map(Vec::as_mut_slice));
    run(batch, values, std::array::from_fn(|_| matrices.next().expect("there are so many")))
}

/// Runs a batch over the symmetric matrices that the lower triangles make.
fn mirrored<T: Number>(
    block: &mut Block<'_, T>,
    run: impl Fn(BatchOver<'_, T>, &mut [&mut [T]]) -> Result<(), BatchError>,
) -> Outcome {
    let symmetric = |[a, b, c]: [[T; 3]; 3]| Mat3::from_cols([a, [a[1], b[1], b[2]], [a[2], b[2], c[2]]]);
    let matrices = block.gathered(|(m,): (Mat3<T>,)| symmetric(m.to_cols()));
    let result = run(Batch::new().over(&matrices[..]), &mut block.outputs);
    block.located(result)
}

/// The text says which triangle alone is read, if any.
fn signed_svd<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let run = |batch: BatchOver<'_, T>, outputs: &mut [&mut [T]]| {
        values_first(batch, outputs, |batch, s, [u, vh]| batch.svd(by_rows(u), items(s), items(vh)))
    };
    if block.text().is_empty() { block.batch(run) } else { mirrored(block, run) }
}

/// Moves the last value's sign to the last row of Vh, which is exact.
fn without_sign<T: Number>(outputs: &mut [&mut [T]], size: usize) {
    for place in 0..outputs[0].len() / size {
        let last = &mut outputs[0][size * place + size - 1];
        let sign = T::from_f64(1_f64.copysign(last.to_f64()));
        *last = *last * sign;
        if let Some(vh) = outputs.get_mut(2) {
            vh[size * (size * place + size - 1)..][..size].iter_mut().for_each(|entry| *entry = *entry * sign);
        }
    }
}

fn svd<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let outcome = signed_svd(block);
    without_sign(&mut block.outputs, 3);
    outcome
}

fn lower_triangle<T: Number>(m: Mat2<T>) -> Mat2<T> {
    Mat2 { cols: [m.cols[0], Vec2::new(m.cols[0].y, m.cols[1].y)] }
}

fn svd_2d<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let is_symmetric = !block.text().is_empty();
    block.each(|(m,): (Mat2<T>,)| {
        let svd = pd::svd_2d(&if is_symmetric { lower_triangle(m) } else { m })?;
        Ok((svd.sigma, svd.u, Mat2::from_rows(svd.v.to_cols())))
    })
}

fn unsigned_svd_2d<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let outcome = svd_2d(block);
    without_sign(&mut block.outputs, 2);
    outcome
}

fn eigh<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    let run = |batch: BatchOver<'_, T>, outputs: &mut [&mut [T]]| {
        values_first(batch, outputs, |batch, k, [u]| batch.eigen(by_rows(u), items(k)))
    };
    // The core wants the other triangle finite too.
    block.batch(run).or_else(|_| mirrored(block, run))
}

/// Jacobi's method leaves the z axis alone.
fn eigh_2d<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|(m,): (Mat2<T>,)| {
        let ([[a, b], [_, d]], zero) = (lower_triangle(m).to_cols(), T::default());
        let pd::Spectral { u, k } = pd::try_spect_decomp(&Mat3::from_rows([[a, b, zero], [b, d, zero], [zero; 3]]))?;
        let [x, y, _] = u.cols.map(|col| Vec2::new(col.x, col.y));
        Ok(if k.x <= k.y {
            (Vec2::new(k.x, k.y), Mat2 { cols: [x, y] })
        } else {
            (Vec2::new(k.y, k.x), Mat2 { cols: [y, -x] })
        })
    })
}

fn polar<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.batch(|batch, outputs| {
        let [q, s] = outputs else { unreachable!("there are two outputs") };
        batch.polar_decomp(by_rows(q), Some(by_rows(s)))
    })
}

fn left_polar<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.batch(|batch, outputs| {
        let [q, s] = outputs else { unreachable!("there are two outputs") };
        batch.left_polar_decomp(by_rows(q), by_rows(s))
    })
}

fn polar_2d<T: Number>(block: &mut Block<'_, T>) -> Outcome {
    block.each(|(m,): (Mat2<T>,)| pd::polar_decomp_2d(&m).map(|polar| (polar.q, polar.s)))
}
