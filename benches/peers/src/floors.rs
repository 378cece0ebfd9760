//! The least time that a batch can take: these load its input and store its output, and compute next to nothing.
//!
//! An item is as many words as the batch's `f32` struct has numbers.

use crate::export;

/// Items in a block, and words in the widest vector.
const WIDTH: usize = 16;

#[inline(always)]
fn stream<const IN: usize, const OUT: usize>(inputs: &[[u32; IN]], outputs: &mut [[u32; OUT]]) {
    for (inputs, outputs) in inputs.chunks_exact(WIDTH).zip(outputs.chunks_exact_mut(WIDTH)) {
        let mut digest = [0; WIDTH];
        for vector in inputs.as_flattened().as_chunks::<WIDTH>().0 {
            digest = std::array::from_fn(|i| digest[i] ^ vector[i]);
        }
        outputs.as_flattened_mut().as_chunks_mut::<WIDTH>().0.fill(digest);
        // Keeps the compiler from vectorising across blocks, with slow gathers.
        std::hint::black_box(());
    }
}

export!(floor_decomp_affine, [u32; 16], [u32; 17], stream);
export!(floor_decomp_trs, [u32; 16], [u32; 11], stream);
export!(floor_polar_decomp, [u32; 9], [u32; 19], stream);
export!(floor_svd, [u32; 9], [u32; 21], stream);
export!(floor_rotation, [u32; 9], [u32; 4], stream);
