//! A batch over numbers as they lie gives the bits of one over slices, and touches nothing else.

use crate::batches::mixture;
use crate::support::*;
use std::mem::MaybeUninit;

/// Matrices among NaNs, in a slice that ends with the last entry.
struct Stack<T> {
    numbers: Vec<T>,
    shape: [usize; 3],
    steps: [usize; 3],
    seen: Vec<Mat4<T>>,
}

impl<T: Tested> Stack<T> {
    fn new(random: &mut Random) -> Self {
        let (count, (rows, cols)) = (random.below(300), [(3, 3), (3, 4), (4, 4)][random.below(3)]);
        let (gap, padding) = (random.below(3) * random.below(2), random.below(4));
        let steps = match random.below(6) {
            0 | 1 => [rows * (cols + gap) + padding, cols + gap, 1],
            2 | 3 => [cols * (rows + gap) + padding, 1, rows + gap],
            4 => [1, count, count * rows],
            _ => [2 * rows * cols * random.below(2), 2 * cols, 2],
        };
        let place = |item: usize, row: usize, col: usize| item * steps[0] + row * steps[1] + col * steps[2];
        let length = count.checked_sub(1).map_or(0, |last| place(last, rows - 1, cols - 1) + 1);
        let mut numbers = vec![real::<T>(f64::NAN); length];
        for (item, m) in mixture::<T>(random, count).iter().enumerate() {
            (0..rows * cols).for_each(|n| numbers[place(item, n / cols, n % cols)] = m.to_rows()[n / cols][n % cols]);
        }
        let seen = |item: usize| {
            let mut m = Mat4::identity().to_rows();
            (0..rows * cols).for_each(|n| m[n / cols][n % cols] = numbers[place(item, n / cols, n % cols)]);
            Mat4::from_rows(m)
        };
        Self { seen: (0..count).map(seen).collect(), numbers, shape: [count, rows, cols], steps }
    }
}

fn all_bits<V: Numbers>(items: impl IntoIterator<Item = V>) -> Vec<Vec<Option<u64>>> {
    items.into_iter().map(|item| bits(&item)).collect()
}

fn any_shape_order_and_stride<T: Tested>() {
    check(60, |random| {
        let Stack { numbers, shape, steps, seen } = Stack::<T>::new(random);
        let (n, scalar) = (seen.len(), Batch::available().last().unwrap());
        let (mut parts, mut svd) = (vec![AffineParts::default(); n], vec![Svd::default(); n]);
        let affine_result = scalar.decomp_affine(&seen, &mut parts);
        let svd_result = scalar.svd(&seen.iter().map(Mat4::linear).collect::<Vec<_>>(), &mut svd);
        for batch in Batch::available() {
            let batch = batch.over(Matrices::new(&numbers, shape, steps).unwrap());
            let mut found = vec![MaybeUninit::uninit(); n];
            assert_eq!(batch.decomp_affine(Output::uninit(&mut found)), affine_result);
            // SAFETY: a batch writes every item.
            assert_eq!(all_bits(found.iter().map(|item| unsafe { item.assume_init() })), all_bits(parts.clone()));

            let (mut u, mut sigma, mut v) =
                (vec![Mat3::identity(); n], vec![Vec3::default(); n], vec![Mat3::identity(); n]);
            assert_eq!(
                batch.svd(Output::new(&mut u), Output::new(&mut sigma), Output::new(&mut v).transposed()),
                svd_result
            );
            assert_eq!(
                all_bits((0..n).map(|i| Svd { u: u[i], sigma: sigma[i], v: v[i].transpose() })),
                all_bits(svd.clone())
            );
        }
    });
}

fn transforms_are_written_in_any_shape<T: Tested>() {
    fn written<T: Tested, const N: usize>(stack: &Stack<T>, to: &[Mat4<T>], [rows, cols]: [usize; 2], by_rows: bool) {
        let place = |n: usize| if by_rows { (n / cols, n % cols) } else { (n % rows, n / rows) };
        let expected = |(a, b)| {
            let m = interpolate(a, b, real(0.3)).map_or([[real(f64::NAN); 4]; 4], |m| m.to_rows());
            std::array::from_fn::<T, N, _>(|n| m[place(n).0][place(n).1])
        };
        for batch in Batch::available() {
            let mut found = vec![[T::default(); N]; to.len()];
            let (from, output) =
                (Matrices::new(&stack.numbers, stack.shape, stack.steps), Output::new(&mut found).transforms());
            _ = batch.over(from.unwrap()).interpolate(
                to,
                real(0.3),
                if by_rows { output.transposed() } else { output },
            );
            assert_eq!(all_bits(found), all_bits(stack.seen.iter().zip(to).map(expected)));
        }
    }
    check(10, |random| {
        let (stack, by_rows) = (Stack::<T>::new(random), random.below(2) == 0);
        let to = mixture(random, stack.seen.len());
        written::<T, 16>(&stack, &to, [4, 4], by_rows);
        written::<T, 12>(&stack, &to, [3, 4], by_rows);
        written::<T, 9>(&stack, &to, [3, 3], by_rows);
    });
}

fn backwards<T: Tested>() {
    let m: Vec<_> = Family::Random.samples::<T>(1, 150);
    let expected = all_bits(m.iter().rev().map(|m| nearest_rotation(m).unwrap()));
    for batch in Batch::available() {
        // SAFETY: the steps lead from the last matrix to the first.
        let matrices = unsafe { Matrices::from_raw_parts(m.as_ptr().add(149).cast::<T>(), [150, 3, 3], [-9, 1, 3]) };
        let mut q = [Quat::identity(); 150];
        batch.over(matrices.unwrap()).nearest_rotation(Output::new(&mut q)).unwrap();
        assert_eq!(all_bits(q), expected);
    }
}

in_both_precisions!(transforms_are_written_in_any_shape, any_shape_order_and_stride, backwards);

#[test]
fn a_shape_that_does_not_fit_is_refused() {
    let refusal = |shape, steps| Matrices::new(&[0.0_f32; 24], shape, steps).err();
    assert_eq!(refusal([2, 3, 4], [12, 4, 1]), None);
    assert_eq!(refusal([2, 3, 4], [13, 4, 1]), Some(Error::LengthMismatch));
    assert_eq!(refusal([usize::MAX, 3, 3], [usize::MAX, 3, 1]), Some(Error::LengthMismatch));
    assert_eq!(refusal([0, 4, 4], [99, 99, 99]), None);
    for shape in [[1, 4, 3], [1, 0, 0], [0, 2, 2]] {
        assert_eq!(refusal(shape, [1, 1, 1]), Some(Error::UnknownShape));
    }
}
