//! The least time that a batch can take: these load its input and store its output, and compute next to nothing.
//!
//! An item is as many words as the batch's `f32` struct has numbers.

use crate::export;
use std::hint::black_box;

/// Items in a block, and words in the widest vector.
const WIDTH: usize = 16;

#[inline(always)]
fn stream<const IN: usize, const OUT: usize>(inputs: &[[u32; IN]], outputs: &mut [[u32; OUT]]) {
    for (inputs, outputs) in inputs.chunks_exact(WIDTH).zip(outputs.chunks_exact_mut(WIDTH)) {
        let mut digest = [0; WIDTH];
        // Hiding each address keeps the compiler from vectorising across vectors, with slow gathers.
        for vector in inputs.as_flattened().as_chunks::<WIDTH>().0 {
            let vector = black_box(vector);
            digest = std::array::from_fn(|i| digest[i] ^ vector[i]);
        }
        for vector in outputs.as_flattened_mut().as_chunks_mut::<WIDTH>().0 {
            *black_box(vector) = digest;
        }
    }
}

export!(floor_decomp_affine, [u32; 16], [u32; 17], stream);
export!(floor_decomp_trs, [u32; 16], [u32; 11], stream);
export!(floor_polar_decomp, [u32; 9], [u32; 19], stream);
export!(floor_svd, [u32; 9], [u32; 21], stream);
export!(floor_rotation, [u32; 9], [u32; 4], stream);
