/* The batches use the widest of these instruction sets that the compiler's flags allow. Each is a few macros, in which
 * V_BY_PRECISION picks its first argument for float and its second for double. A mask is a vector of all ones or zeros.
 *
 * A vector is one or two halves of 16 bytes. V_LOAD and V_STORE take an address for each half, and V_LOW and V_HIGH
 * interleave within halves. V_WHOLE_SUB subtracts the bits as integers.
 *
 * Clang fixes an intrinsic's floating-point rules where it reads its header, so that must come after the pragmas. */
#if ((defined(__GNUC__) || defined(__clang__)) && !defined(__OPTIMIZE__)) || defined(__TINYC__) || defined(__CUDACC__)
#elif defined(_MSC_VER) && !defined(__clang__) && (defined(_DEBUG) || defined(__MSVC_RUNTIME_CHECKS))
#elif defined(__clang__) && defined(__FAST_MATH__) && \
    (defined(__XMMINTRIN_H) || defined(__ARM_NEON_H) || defined(__WASM_SIMD128_H))

#elif defined(__SSE2_MATH__) || (defined(_M_X64) && !defined(_M_ARM64EC)) || (defined(_M_IX86_FP) && _M_IX86_FP >= 2)
#ifdef __AVX2__
#include <immintrin.h>
#define V_NAME "AVX2"
#define V_BYTES 32
#define V_TYPE V_BY_PRECISION(__m256, __m256d)
#define V_CALL(name) V_BY_PRECISION(_mm256_##name##ps, _mm256_##name##pd)
#define V_HALF(name) V_BY_PRECISION(_mm_##name##ps, _mm_##name##pd)
#define V_BELOW(a, b) V_CALL(cmp_)(a, b, _CMP_LT_OQ)
#define V_AT_MOST(a, b) V_CALL(cmp_)(a, b, _CMP_LE_OQ)
#define V_EQUALS(a, b) V_CALL(cmp_)(a, b, _CMP_EQ_OQ)
#define V_BLEND(mask, yes, no) V_CALL(blendv_)(no, yes, mask)
#define V_WHOLE(x) V_BY_PRECISION(_mm256_castps_si256, _mm256_castpd_si256)(x)
#define V_WHOLE_SUB(a, b) V_CALL(castsi256_)(_mm256_sub_epi32(V_WHOLE(a), V_WHOLE(b)))
#define V_LOAD(low, high) V_CALL(insertf128_)( \
    V_BY_PRECISION(_mm256_castps128_ps256, _mm256_castpd128_pd256)(V_HALF(loadu_)(low)), V_HALF(loadu_)(high), 1)
#define V_STORE(low, high, x) ( \
    V_HALF(storeu_)(low, V_BY_PRECISION(_mm256_castps256_ps128, _mm256_castpd256_pd128)(x)), \
    V_HALF(storeu_)(high, V_CALL(extractf128_)(x, 1)))
#else
#include <emmintrin.h>
#define V_NAME "SSE2"
#define V_BYTES 16
#define V_TYPE V_BY_PRECISION(__m128, __m128d)
#define V_CALL(name) V_BY_PRECISION(_mm_##name##ps, _mm_##name##pd)
#define V_BELOW V_CALL(cmplt_)
#define V_AT_MOST V_CALL(cmple_)
#define V_EQUALS V_CALL(cmpeq_)
#define V_BLEND(mask, yes, no) V_OR(V_AND(mask, yes), V_CALL(andnot_)(mask, no))
#define V_WHOLE(x) V_BY_PRECISION(_mm_castps_si128, _mm_castpd_si128)(x)
#define V_WHOLE_SUB(a, b) V_CALL(castsi128_)(_mm_sub_epi32(V_WHOLE(a), V_WHOLE(b)))
#define V_LOAD(low, high) V_CALL(loadu_)(low)
#define V_STORE(low, high, x) V_CALL(storeu_)(low, x)
#endif
#define V_SPLAT V_CALL(set1_)
#define V_ADD V_CALL(add_)
#define V_SUB V_CALL(sub_)
#define V_MUL V_CALL(mul_)
#define V_DIV V_CALL(div_)
#define V_SQRT V_CALL(sqrt_)
#define V_AND V_CALL(and_)
#define V_OR V_CALL(or_)
#define V_XOR V_CALL(xor_)
#define V_BITS V_CALL(movemask_)
#define V_LOW V_CALL(unpacklo_)
#define V_HIGH V_CALL(unpackhi_)
/* These two give their second operand unless the comparison holds, as the scalar code does. */
#define V_LARGER V_CALL(max_)
#define V_SMALLER V_CALL(min_)

#elif (defined(__aarch64__) && defined(__ARM_NEON) && !defined(__ARM_BIG_ENDIAN)) || defined(_M_ARM64)
#include <arm_neon.h>
#define V_NAME "NEON"
#define V_BYTES 16
#define V_TYPE V_BY_PRECISION(float32x4_t, float64x2_t)
#define V_NEON(name) V_BY_PRECISION(v##name##f32, v##name##f64)
#define V_NEON_WHOLE(name) V_BY_PRECISION(v##name##u32, v##name##u64)
#define V_WHOLE V_BY_PRECISION(vreinterpretq_u32_f32, vreinterpretq_u64_f64)
#define V_REAL V_BY_PRECISION(vreinterpretq_f32_u32, vreinterpretq_f64_u64)
#define V_ON_BITS(name, a, b) V_REAL(V_NEON_WHOLE(name)(V_WHOLE(a), V_WHOLE(b)))
#define V_SPLAT V_NEON(dupq_n_)
#define V_ADD V_NEON(addq_)
#define V_SUB V_NEON(subq_)
#define V_MUL V_NEON(mulq_)
#define V_DIV V_NEON(divq_)
#define V_SQRT V_NEON(sqrtq_)
#define V_BELOW(a, b) V_REAL(V_NEON(cltq_)(a, b))
#define V_AT_MOST(a, b) V_REAL(V_NEON(cleq_)(a, b))
#define V_EQUALS(a, b) V_REAL(V_NEON(ceqq_)(a, b))
#define V_AND(a, b) V_ON_BITS(andq_, a, b)
#define V_OR(a, b) V_ON_BITS(orrq_, a, b)
#define V_XOR(a, b) V_ON_BITS(eorq_, a, b)
#define V_WHOLE_SUB(a, b) V_ON_BITS(subq_, a, b)
#define V_BLEND(mask, yes, no) V_NEON(bslq_)(V_WHOLE(mask), yes, no)
#define V_BITS(mask) V_NEON_WHOLE(addvq_)(V_NEON_WHOLE(andq_)(V_WHOLE(mask), \
    V_NEON_WHOLE(ld1q_)(V_BY_PRECISION(pdec32_lane_bits, pdec64_lane_bits))))
#define V_LOW V_NEON(zip1q_)
#define V_HIGH V_NEON(zip2q_)
#define V_LOAD(low, high) V_NEON(ld1q_)(low)
#define V_STORE(low, high, x) V_NEON(st1q_)(low, x)
#define V_LARGER(a, b) V_BLEND(V_BELOW(b, a), a, b)
#define V_SMALLER(a, b) V_BLEND(V_BELOW(a, b), a, b)
static const uint32_t pdec32_lane_bits[] = {1, 2, 4, 8};
#ifndef PDEC_NO_F64
static const uint64_t pdec64_lane_bits[] = {1, 2};
#endif

#elif defined(__wasm_simd128__)
#include <wasm_simd128.h>
#define V_NAME "simd128"
#define V_BYTES 16
#define V_TYPE v128_t
#define V_WASM(name) V_BY_PRECISION(wasm_f32x4_##name, wasm_f64x2_##name)
#define V_SPLAT V_WASM(splat)
#define V_ADD V_WASM(add)
#define V_SUB V_WASM(sub)
#define V_MUL V_WASM(mul)
#define V_DIV V_WASM(div)
#define V_SQRT V_WASM(sqrt)
#define V_BELOW V_WASM(lt)
#define V_AT_MOST V_WASM(le)
#define V_EQUALS V_WASM(eq)
#define V_AND wasm_v128_and
#define V_OR wasm_v128_or
#define V_XOR wasm_v128_xor
#define V_WHOLE_SUB wasm_i32x4_sub
#define V_BLEND(mask, yes, no) wasm_v128_bitselect(yes, no, mask)
#define V_BITS V_BY_PRECISION(wasm_i32x4_bitmask, wasm_i64x2_bitmask)
#define V_LOW(a, b) V_BY_PRECISION(wasm_i32x4_shuffle(a, b, 0, 4, 1, 5), wasm_i64x2_shuffle(a, b, 0, 2))
#define V_HIGH(a, b) V_BY_PRECISION(wasm_i32x4_shuffle(a, b, 2, 6, 3, 7), wasm_i64x2_shuffle(a, b, 1, 3))
#define V_LOAD(low, high) wasm_v128_load(low)
#define V_STORE(low, high, x) wasm_v128_store(low, x)
#define V_LARGER(a, b) V_WASM(pmax)(b, a)
#define V_SMALLER(a, b) V_WASM(pmin)(b, a)
#endif
