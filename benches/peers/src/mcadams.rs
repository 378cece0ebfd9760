//! `fast-svd-3x3` at each width, with the transposition that it leaves to its caller done by shuffles.

use crate::export;
use fast_svd_3x3::{svd_mat, traits::SVDCompatible};
use polar_decomp::{Mat3, Svd};

/// A vector that moves four adjacent numbers of each of `WIDTH` structs.
trait Lanes: SVDCompatible + Copy {
    const WIDTH: usize;

    /// `numbers` holds `WIDTH` structs of `size` numbers, less the offset of the four.
    fn load(numbers: &[f32], size: usize) -> [Self; 4];
    fn store(quad: [Self; 4], numbers: &mut [f32], size: usize);
}

/// The length must be a multiple of the width.
fn decompose<V: Lanes>(inputs: &[Mat3<f32>], outputs: &mut [Svd<f32>]) {
    // SAFETY: both structs are `repr(C)` and hold only `f32`s.
    let (inputs, outputs) = unsafe { (inputs.align_to::<f32>().1, outputs.align_to_mut::<f32>().1) };
    for (m, out) in inputs.chunks_exact(9 * V::WIDTH).zip(outputs.chunks_exact_mut(21 * V::WIDTH)) {
        let [mut a11, mut a21, mut a31, mut a12] = V::load(m, 9);
        let [mut a22, mut a32, mut a13, mut a23] = V::load(&m[4..], 9);
        let [_, _, _, mut a33] = V::load(&m[5..], 9);
        let (mut u, mut v) = ([V::default(); 9], [V::default(); 9]);
        let ([u11, u21, u31, u12, u22, u32, u13, u23, u33], [v11, v21, v31, v12, v22, v32, v13, v23, v33]) =
            (&mut u, &mut v);
        #[rustfmt::skip]
        svd_mat(
            &mut a11, &mut a12, &mut a13, &mut a21, &mut a22, &mut a23, &mut a31, &mut a32, &mut a33,
            u11, u12, u13, u21, u22, u23, u31, u32, u33, v11, v12, v13, v21, v22, v23, v31, v32, v33,
        );
        V::store([u[0], u[1], u[2], u[3]], out, 21);
        V::store([u[4], u[5], u[6], u[7]], &mut out[4..], 21);
        V::store([u[8], a11, a22, a33], &mut out[8..], 21);
        V::store([v[0], v[1], v[2], v[3]], &mut out[12..], 21);
        V::store([v[4], v[5], v[6], v[7]], &mut out[16..], 21);
        V::store([v[5], v[6], v[7], v[8]], &mut out[17..], 21);
    }
}

impl Lanes for f32 {
    const WIDTH: usize = 1;

    #[inline(always)]
    fn load(numbers: &[f32], _: usize) -> [Self; 4] {
        std::array::from_fn(|i| numbers[i])
    }

    #[inline(always)]
    fn store(quad: [Self; 4], numbers: &mut [f32], _: usize) {
        numbers[..4].copy_from_slice(&quad);
    }
}

export!(fast_svd_scalar, Mat3<f32>, Svd<f32>, decompose::<f32>);

#[cfg(target_arch = "x86_64")]
mod x86;
