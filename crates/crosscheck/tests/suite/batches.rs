//! A batch gives the bits of single calls, on every instruction set and whatever an item's neighbours are.

use crate::support::*;
use crosscheck::bounds::EULER_SEQUENCES;

/// Runs of one family, so that blocks take the shortcuts, and mixtures with bad matrices, so that they do not.
pub fn mixture<T: Tested>(random: &mut Random, length: usize) -> Vec<Mat4<T>> {
    let (family, mixed) = (Family::any(random), random.below(3));
    let one = |_| {
        let mut m = if random.below(4) < mixed { Family::any(random) } else { family }.affine::<T>(random);
        if mixed == 2 && random.below(16) == 0 {
            let mut entries = m.to_cols_array();
            entries[random.below(16)] = real([f64::NAN, f64::INFINITY, -0.0, T::MAX][random.below(4)]);
            m = Mat4::from_cols_array(entries);
        }
        m
    };
    (0..length).map(one).collect()
}

/// Now and then several tiles, so that queues fill.
fn length(random: &mut Random) -> usize {
    let longest = if random.below(12) == 0 { 500 } else { 70 };
    random.below(longest)
}

/// A failed item is NaN, unless it `keeps` its start.
#[track_caller]
fn assert_same<O: Numbers + Copy>(
    starts: &[O],
    keeps: bool,
    single: impl Fn(usize) -> Result<O, Error>,
    batched: impl Fn(Batch, &mut [O]) -> Result<(), BatchError>,
) {
    let expected: Vec<_> = (0..starts.len()).map(single).collect();
    let first_error = expected.iter().enumerate().find_map(|(index, e)| Some(BatchError { index, cause: e.err()? }));
    for batch in Batch::available() {
        let mut outputs = starts.to_vec();
        assert_eq!(batched(batch, &mut outputs).err(), first_error);
        for (i, output) in outputs.iter().enumerate() {
            match expected[i] {
                Ok(expected) => assert_eq!(bits(output), bits(&expected), "item {i} on {batch:?}"),
                Err(_) if keeps => assert_eq!(bits(output), bits(&starts[i])),
                Err(_) => assert!(all_nan(output)),
            }
        }
    }
}

fn decompositions<T: Tested>() {
    check(400, |random| {
        let n = length(random);
        let (a, hints) = (mixture::<T>(random, n), mixture::<T>(random, n));
        let (m, hints): (Vec<_>, Vec<_>) = a.iter().zip(hints).map(|(a, h)| (a.linear(), h.cols[0].xyz())).unzip();
        let parts = vec![AffineParts::default(); n];
        assert_same(&parts, false, |i| try_decomp_affine(&a[i]), |batch, out| batch.decomp_affine(&a, out));
        assert_same(&vec![Polar::default(); n], false, |i| try_polar_decomp(&m[i]), |b, out| b.polar_decomp(&m, out));
        assert_same(&vec![Svd::default(); n], false, |i| svd(&m[i]), |batch, out| batch.svd(&m, out));
        assert_same(&vec![Spectral::default(); n], false, |i| eigen(&m[i]), |batch, out| batch.eigen(&m, out));
        let left = |i: usize| left_polar_decomp(&m[i]).map(|polar| [polar.q, polar.s]);
        assert_same(&vec![[Mat3::identity(); 2]; n], false, left, |batch, out| {
            let [mut q, mut s] = [m.clone(), m.clone()];
            let result = batch.over(&m[..]).left_polar_decomp(Output::new(&mut q), Output::new(&mut s));
            (0..n).for_each(|i| out[i] = [q[i], s[i]]);
            result
        });
        let (sequence, q) = (EULER_SEQUENCES[random.below(24)], |m: &Mat4<T>| Quat::from(m.to_rows()[0]));
        let rotations: Vec<_> =
            a.iter().flat_map(|a| [q(a), nearest_rotation(&a.linear()).unwrap_or_default()]).collect();
        let angles = |i: usize| to_euler_sequence(rotations[i], sequence, None);
        assert_same(&vec![[T::default(); 3]; 2 * n], false, angles, |b, out| {
            b.to_euler_sequence(&rotations, sequence, out)
        });
        let (matrices, turned) = (vec![Mat3::identity(); 2 * n], |i: usize| {
            to_rotation_vector(rotations[i]).map(|_| rotations[i].to_matrix())
        });
        assert_same(&matrices, false, turned, |b, out| b.quat_to_matrix(&rotations, Output::new(out)));
        let turn = |i: usize| from_rotation_vector(hints[i]);
        assert_same(&rotations[..n], false, turn, |b, out| b.from_rotation_vector(&hints, out));
        let parts: Vec<_> = (0..n)
            .map(|i| Trs { translation: hints[i], rotation: rotations[i], scale: m[i].cols[1], ..Trs::default() })
            .collect();
        let product = |i: usize| match (parts[i].to_matrix(), to_rotation_vector(rotations[i])) {
            (m, _) if m.numbers().iter().all(|x| x.is_finite()) => Ok(m),
            _ if !parts[i].numbers().iter().all(|x| x.is_finite()) => Err(Error::NonFinite),
            (_, rotation) => rotation.and(Err(Error::Overflow)),
        };
        assert_same(&a, false, product, |b, out| b.trs_to_matrix(&parts, Output::new(out)));
        for hints in [None, Some(&hints[..])] {
            let single = |i: usize| decomp_trs(&a[i], hints.map(|hints| hints[i]));
            assert_same(&vec![Trs::default(); n], false, single, |batch, out| batch.decomp_trs(&a, hints, out));
        }
    });
}

fn rotations<T: Tested>() {
    check(400, |random| {
        let (n, cap) = (length(random), random.below(12) as u32);
        let m: Vec<_> = mixture::<T>(random, n).iter().map(Mat4::linear).collect();
        let start = |m: &Mat3<T>| match random.below(12) {
            0 => random.quat::<T>() * real::<T>([0.0, f64::NAN, 1e-30, 1e30][random.below(4)]),
            1..4 => nearest_rotation(m).unwrap_or_default(),
            4 => nearest_rotation(m).unwrap_or_default() * turn([1.0, 0.0, 0.0], std::f64::consts::PI),
            _ => random.quat(),
        };
        let q: Vec<_> = m.iter().map(start).collect();
        assert_same(&q, false, |i| nearest_rotation(&m[i]), |batch, out| batch.nearest_rotation(&m, out));
        assert_same(&q, true, |i| nearest_rotation_from(&m[i], q[i]), |b, out| b.nearest_rotation_from(&m, out));
        let single = |i: usize| extract_rotation(&m[i], q[i], cap);
        let unconverged = (0..n).filter(|&i| single(i).is_ok_and(|result| !result.converged)).count();
        let batched = |b: Batch, out: &mut [_]| b.extract_rotation(&m, out, cap).map(|n| assert_eq!(n, unconverged));
        assert_same(&q, true, |i| single(i).map(|result| result.rotation), batched);
    });
}

fn interpolations<T: Tested>() {
    check(400, |random| {
        let n = length(random);
        let (from, mut to) = (mixture::<T>(random, n), mixture::<T>(random, n));
        if random.below(3) == 0 {
            to = from
                .iter()
                .map(|m| Mat4::from_affine(m.linear() * real::<T>(random.sign()), random.vector()))
                .collect();
        }
        let t =
            real([0.0, 1.0, -24.0, 1e3, f64::NAN].get(random.below(20)).copied().unwrap_or(random.range(-0.5, 1.5)));
        let single = |i: usize| interpolate(&from[i], &to[i], t);
        assert_same(&vec![Mat4::identity(); n], false, single, |batch, out| batch.interpolate(&from, &to, t, out));
    });
}

fn threads_change_nothing<T: Tested>() {
    let random = &mut Random(3);
    let mut a: Vec<_> = (0..100).flat_map(|_| mixture::<T>(random, 101)).collect();
    a[..5000].fill(transform(random, 1.0));
    let hints: Vec<Vec3<T>> = a.iter().map(|_| random.vector()).collect();
    let single = |i: usize| decomp_trs(&a[i], Some(hints[i]));
    assert_same(&vec![Trs::default(); a.len()], false, single, |b, out| b.parallel().decomp_trs(&a, Some(&hints), out));
}

fn lengths_that_differ_write_nothing<T: Tested>() {
    let (a, mut parts) = ([affine(diagonal::<T>([2.0; 3])); 9], [Trs::default(); 9]);
    let mismatch = Err(BatchError { index: 8, cause: Error::LengthMismatch });
    assert_eq!(Batch::new().decomp_trs(&a[..8], None, &mut parts), mismatch);
    assert_eq!(Batch::new().decomp_trs(&a, None, &mut parts[..8]), mismatch);
    assert_eq!(Batch::new().decomp_trs(&a, Some(&[Vec3::default(); 8]), &mut parts), mismatch);
    assert_eq!(parts, [Trs::default(); 9]);
}

in_both_precisions!(
    interpolations,
    decompositions,
    rotations,
    threads_change_nothing,
    lengths_that_differ_write_nothing
);

/// The tests are a debug build, which needs the most. Windows gives its main thread twice this.
#[test]
fn half_a_megabyte_of_stack_suffices() {
    let all = || (decompositions::<f32>(), rotations::<f32>(), interpolations::<f32>());
    assert!(std::thread::Builder::new().stack_size(512 << 10).spawn(all).unwrap().join().is_ok());
}

#[test]
fn scenes() {
    match_single_calls(&crosscheck::scenes::generated(4000));
}

pub fn match_single_calls(a: &[Mat4<f32>]) {
    let parts = vec![AffineParts::default(); a.len()];
    assert_same(&parts, false, |i| Ok(decomp_affine(&a[i])), |batch, out| batch.decomp_affine(a, out));
}

#[cfg(target_arch = "x86_64")]
#[test]
fn the_processor_is_used() {
    let has = |set| Batch::available().any(|batch| batch.instruction_set() == set);
    assert!(has(InstructionSet::Sse2));
    assert_eq!(has(InstructionSet::Avx2), is_x86_feature_detected!("avx2") && is_x86_feature_detected!("bmi2"));
}
