//! The x86 vectors. Each is compiled only if the build enables its instructions.

use super::*;
use std::arch::x86_64::*;
use std::mem::transmute;

impl Lanes for __m128 {
    const WIDTH: usize = 4;

    #[inline(always)]
    fn load(numbers: &[f32], size: usize) -> [Self; 4] {
        // SAFETY: x86-64 has SSE, and each load is of a slice of four.
        unsafe {
            let [mut a, mut b, mut c, mut d] = [0, 1, 2, 3].map(|i| _mm_loadu_ps(numbers[i * size..][..4].as_ptr()));
            _MM_TRANSPOSE4_PS(&mut a, &mut b, &mut c, &mut d);
            [a, b, c, d]
        }
    }

    #[inline(always)]
    fn store([mut a, mut b, mut c, mut d]: [Self; 4], numbers: &mut [f32], size: usize) {
        // SAFETY: as above.
        unsafe {
            _MM_TRANSPOSE4_PS(&mut a, &mut b, &mut c, &mut d);
            for (i, quad) in [a, b, c, d].into_iter().enumerate() {
                _mm_storeu_ps(numbers[i * size..][..4].as_mut_ptr(), quad);
            }
        }
    }
}

/// A vector that is two of half its width.
macro_rules! doubled {
    ($whole:ty, $half:ty) => {
        impl Lanes for $whole {
            const WIDTH: usize = 2 * <$half>::WIDTH;

            #[inline(always)]
            fn load(numbers: &[f32], size: usize) -> [Self; 4] {
                let (low, high) =
                    (<$half>::load(numbers, size), <$half>::load(&numbers[<$half>::WIDTH * size..], size));
                // SAFETY: a vector is its two halves, and any bits are valid.
                [0, 1, 2, 3].map(|i| unsafe { transmute::<[$half; 2], Self>([low[i], high[i]]) })
            }

            #[inline(always)]
            fn store(quad: [Self; 4], numbers: &mut [f32], size: usize) {
                // SAFETY: as above.
                let halves = quad.map(|whole| unsafe { transmute::<Self, [$half; 2]>(whole) });
                <$half>::store(halves.map(|pair| pair[0]), numbers, size);
                <$half>::store(halves.map(|pair| pair[1]), &mut numbers[<$half>::WIDTH * size..], size);
            }
        }
    };
}

/// Two vectors in flight, which hides the latency of the algorithm's long chains.
#[derive(Clone, Copy)]
#[repr(C)]
struct Pair<V>([V; 2]);

macro_rules! pairwise {
    ($($name:ident($($argument:ident: $type:ty),*) -> $result:ty;)+) => {$(
        #[inline(always)]
        fn $name($($argument: &$type),*) -> $result {
            Pair([V::$name($(&$argument.0[0]),*), V::$name($(&$argument.0[1]),*)])
        }
    )+};
}

impl<V: SVDCompatible> SVDCompatible for Pair<V> {
    type Mask = Pair<V::Mask>;

    pairwise! {
        default() -> Self;
        ones() -> Self;
        clone(self: Self) -> Self;
        rsqrt(self: Self) -> Self;
        add(self: Self, other: Self) -> Self;
        sub(self: Self, other: Self) -> Self;
        mul(self: Self, other: Self) -> Self;
        max(self: Self, other: Self) -> Self;
        and(self: Self, other: Self) -> Self;
        xor(self: Self, other: Self) -> Self;
        cmpge(self: Self, other: Self) -> Self::Mask;
        cmple(self: Self, other: Self) -> Self::Mask;
        cmplt(self: Self, other: Self) -> Self::Mask;
        blend(mask: Self::Mask, no: Self, yes: Self) -> Self;
        maskz(mask: Self::Mask, other: Self) -> Self;
    }

    #[inline(always)]
    fn splat(value: f32) -> Self {
        Pair([V::splat(value), V::splat(value)])
    }
}

doubled!(Pair<__m128>, __m128);
export!(fast_svd_128, Mat3<f32>, Svd<f32>, decompose::<__m128>);
export!(fast_svd_128_twice, Mat3<f32>, Svd<f32>, decompose::<Pair<__m128>>);

#[cfg(target_feature = "avx")]
mod avx {
    use super::*;

    doubled!(__m256, __m128);
    doubled!(Pair<__m256>, __m256);
    export!(fast_svd_256, Mat3<f32>, Svd<f32>, decompose::<__m256>);
    export!(fast_svd_256_twice, Mat3<f32>, Svd<f32>, decompose::<Pair<__m256>>);
}

/// The crate's own `avx512` feature needs a nightly compiler.
#[cfg(target_feature = "avx512dq")]
mod avx512 {
    use super::*;

    #[derive(Clone, Copy)]
    #[repr(transparent)]
    struct Wide(__m512);

    macro_rules! operations {
        ($($name:ident($($argument:ident: $type:ty),*) -> $result:ty = $body:expr;)+) => {$(
            #[inline(always)]
            fn $name($($argument: $type),*) -> $result {
                // SAFETY: the build enables AVX-512.
                unsafe { $body }
            }
        )+};
    }

    impl SVDCompatible for Wide {
        type Mask = __mmask16;

        operations! {
            default() -> Self = Wide(_mm512_setzero_ps());
            ones() -> Self = Wide(_mm512_castsi512_ps(_mm512_set1_epi32(-1)));
            splat(value: f32) -> Self = Wide(_mm512_set1_ps(value));
            rsqrt(self: &Self) -> Self = Wide(_mm512_rsqrt14_ps(self.0));
            add(self: &Self, other: &Self) -> Self = Wide(_mm512_add_ps(self.0, other.0));
            sub(self: &Self, other: &Self) -> Self = Wide(_mm512_sub_ps(self.0, other.0));
            mul(self: &Self, other: &Self) -> Self = Wide(_mm512_mul_ps(self.0, other.0));
            max(self: &Self, other: &Self) -> Self = Wide(_mm512_max_ps(self.0, other.0));
            and(self: &Self, other: &Self) -> Self = Wide(_mm512_and_ps(self.0, other.0));
            xor(self: &Self, other: &Self) -> Self = Wide(_mm512_xor_ps(self.0, other.0));
            cmpge(self: &Self, other: &Self) -> __mmask16 = _mm512_cmp_ps_mask::<_CMP_GE_OS>(self.0, other.0);
            cmple(self: &Self, other: &Self) -> __mmask16 = _mm512_cmp_ps_mask::<_CMP_LE_OS>(self.0, other.0);
            cmplt(self: &Self, other: &Self) -> __mmask16 = _mm512_cmp_ps_mask::<_CMP_LT_OS>(self.0, other.0);
            blend(mask: &__mmask16, no: &Self, yes: &Self) -> Self = Wide(_mm512_mask_blend_ps(*mask, no.0, yes.0));
            maskz(mask: &__mmask16, other: &Self) -> Self = Wide(_mm512_maskz_mov_ps(*mask, other.0));
        }

        #[inline(always)]
        fn clone(&self) -> Self {
            *self
        }
    }

    doubled!(Wide, __m256);
    doubled!(Pair<Wide>, Wide);
    export!(fast_svd_512, Mat3<f32>, Svd<f32>, decompose::<Wide>);
    export!(fast_svd_512_twice, Mat3<f32>, Svd<f32>, decompose::<Pair<Wide>>);
}
