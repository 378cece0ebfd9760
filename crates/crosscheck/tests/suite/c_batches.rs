//! The C batches give the bits of the Rust ones, from every layout and stride. The C programs test the single calls.

use crate::batches::mixture;
use crate::support::*;
use crosscheck::library::Library;
use std::ffi::c_void;

/// Rows, columns, and whether row by row.
const LAYOUTS: [(usize, usize, bool); 6] =
    [(4, 4, true), (4, 4, false), (3, 4, true), (3, 4, false), (3, 3, true), (3, 3, false)];

struct Input<T> {
    layout: usize,
    stride: usize,
    memory: Vec<T>,
    /// What the library should see.
    matrices: Vec<Mat4<T>>,
}

impl<T: Tested> Input<T> {
    fn new(random: &mut Random) -> Self {
        let (layout, gap, count) = (random.below(6), random.below(3), random.below(100));
        let (rows, cols, by_rows) = LAYOUTS[layout];
        let (mut memory, mut matrices) = (Vec::new(), Vec::new());
        for m in mixture::<T>(random, count) {
            let mut seen = Mat4::identity().to_rows();
            for index in 0..rows * cols {
                let (row, col) = if by_rows { (index / cols, index % cols) } else { (index % rows, index / rows) };
                seen[row][col] = m.to_rows()[row][col];
                memory.push(seen[row][col]);
            }
            memory.extend(vec![real::<T>(f64::NAN); gap]);
            matrices.push(Mat4::from_rows(seen));
        }
        Self { layout, stride: if gap == 0 { 0 } else { (rows * cols + gap) * size_of::<T>() }, memory, matrices }
    }

    /// Calls a batch with up to three more word-sized arguments, and checks its status.
    fn call(&self, name: &str, [a, b, c]: [*mut c_void; 3], expected: Result<(), BatchError>) {
        type Function<T> = extern "C" fn(*const T, u32, usize, usize, *mut c_void, *mut c_void, *mut c_void) -> i32;
        // SAFETY: arguments beyond a function's own are ignored by every C calling convention that the tests run on.
        let function = unsafe { Library::ours().function::<Function<T>>(&format!("pdec_{name}_batch_{}", T::NAME)) };
        let status =
            function.unwrap()(self.memory.as_ptr(), self.layout as u32, self.stride, self.matrices.len(), a, b, c);
        // SAFETY: this is the header's prototype.
        let message =
            unsafe { Library::ours().function::<extern "C" fn(i32) -> *const std::ffi::c_char>("pdec_status_message") };
        // SAFETY: it returns a static string.
        let message = unsafe { std::ffi::CStr::from_ptr(message.unwrap()(status)) }.to_str().unwrap();
        assert_eq!(message, expected.map_or_else(|error| error.cause.message(), |()| "success"));
    }

    fn factor(&self, m: Mat3<T>) -> Mat3<T> {
        if LAYOUTS[self.layout].2 { m.transpose() } else { m }
    }
}

fn pointer<V>(items: &mut [V]) -> *mut c_void {
    items.as_mut_ptr().cast()
}

#[track_caller]
fn assert_bits<V: Numbers>(found: &[V], expected: impl IntoIterator<Item = V>) {
    assert!(found.iter().map(bits).eq(expected.into_iter().map(|item| bits(&item))));
}

const NULL: *mut c_void = std::ptr::null_mut();

fn decompositions<T: Tested>() {
    check(200, |random| {
        let input = Input::<T>::new(random);
        let (a, n, batch) = (&input.matrices, input.matrices.len(), Batch::new());
        let m: Vec<_> = a.iter().map(Mat4::linear).collect();

        let [mut found, mut expected] = [(); 2].map(|()| vec![AffineParts::default(); n]);
        input.call("decomp_affine", [pointer(&mut found), NULL, NULL], batch.decomp_affine(a, &mut expected));
        assert_bits(&found, expected);

        let mut hints: Vec<Vec3<T>> = (0..n).map(|_| random.vector()).collect();
        let [mut found, mut expected] = [(); 2].map(|()| vec![Trs::default(); n]);
        let result = batch.decomp_trs(a, Some(&hints), &mut expected);
        input.call("decomp_trs", [pointer(&mut hints), pointer(&mut found), NULL], result);
        assert_bits(&found, expected);

        let ([mut left, mut right], mut expected) = ([(); 2].map(|()| m.clone()), vec![Polar::default(); n]);
        input.call(
            "polar_decomp",
            [pointer(&mut left), pointer(&mut right), NULL],
            batch.polar_decomp(&m, &mut expected),
        );
        assert_bits(&left, expected.iter().map(|polar| input.factor(polar.q)));
        assert_bits(&right, expected.iter().map(|polar| polar.s));
        // Without S nothing can overflow, as for the nearest rotation.
        input.call(
            "polar_decomp",
            [pointer(&mut left), NULL, NULL],
            batch.nearest_rotation(&m, &mut vec![Quat::identity(); n]),
        );
        assert_bits(&left, m.iter().map(|m| input.factor(polar_decomp(m).q)));

        let mut expected = vec![Svd::default(); n];
        input.call("svd", [pointer(&mut left), pointer(&mut hints), pointer(&mut right)], batch.svd(&m, &mut expected));
        assert_bits(&left, expected.iter().map(|svd| input.factor(svd.u)));
        assert_bits(&hints, expected.iter().map(|svd| svd.sigma));
        assert_bits(&right, expected.iter().map(|svd| input.factor(svd.v)));
    });
}

fn rotations<T: Tested>() {
    check(200, |random| {
        let (input, batch) = (Input::<T>::new(random), Batch::new());
        let m: Vec<_> = input.matrices.iter().map(Mat4::linear).collect();
        let mut found: Vec<Quat<T>> = m.iter().map(|_| random.quat()).collect();
        let (mut expected, mut unconverged) = (found.clone(), [usize::MAX]);

        let result = batch.extract_rotation(&m, &mut expected, 3);
        let arguments = [std::ptr::without_provenance_mut(3), pointer(&mut found), pointer(&mut unconverged)];
        input.call("extract_rotation", arguments, result.map(drop));
        assert_eq!(unconverged[0], result.unwrap_or(usize::MAX));
        assert_bits(&found, expected.clone());
        input.call(
            "nearest_rotation_from",
            [pointer(&mut found), NULL, NULL],
            batch.nearest_rotation_from(&m, &mut expected),
        );
        assert_bits(&found, expected.clone());
        input.call("nearest_rotation", [pointer(&mut found), NULL, NULL], batch.nearest_rotation(&m, &mut expected));
        assert_bits(&found, expected);
    });
}

in_both_precisions!(decompositions, rotations);
