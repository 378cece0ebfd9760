/* A replacement for the Decompose.c of Graphics Gems IV: copy it over that file, and change nothing else.
 *
 * It is C89 and C++98, and takes the book's Decompose.h or polar-decomp's. The five functions are at the end.
 * They are right on every finite matrix. Non-finite input gives NaN, and a null pointer makes a call do nothing.
 *
 * From polar-decomp 0.1.2. Printed from its Rust kernels by `cargo run -p polar-decomp-print`: do not edit.
 * It holds no one else's code. Use it under the Apache License 2.0, or under these terms:
 *
 * MIT License
 *
 * Copyright (c) 2026 The polar-decomp contributors
 *
 * Permission is hereby granted, free of charge, to any person obtaining a copy
 * of this software and associated documentation files (the "Software"), to deal
 * in the Software without restriction, including without limitation the rights
 * to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
 * copies of the Software, and to permit persons to whom the Software is
 * furnished to do so, subject to the following conditions:
 *
 * The above copyright notice and this permission notice shall be included in all
 * copies or substantial portions of the Software.
 *
 * THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
 * IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
 * FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
 * AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
 * LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
 * OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
 * SOFTWARE.
 */
#include <limits.h>
#if !(defined(__GNUC__) || defined(__clang__))
#include <math.h>
#endif

#include "Decompose.h"

#if UINT_MAX >= 0xffffffff
typedef unsigned int pdec_Word;
#else
typedef unsigned long pdec_Word;
#endif

/* If this fails, your Decompose.h is not the book's, and this file would leave something wrong or unset.
 * Use polar_decomp_inline.h and polar_decomp_adapter.h instead. */
typedef char pdec_types_are_the_books[sizeof(AffineParts) == 17 * sizeof(float) && sizeof(HMatrix) == 16 * sizeof(float) ? 1 : -1];

/* Each operation must be rounded as it is written, whatever the flags of the build. */
#if defined(__CUDACC__)
#elif defined(__clang__)
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wfloat-equal"
/* A result is read only after its status, which this warning does not follow. */
#pragma clang diagnostic ignored "-Wconditional-uninitialized"
#if __clang_major__ >= 13 && (defined(__x86_64__) || defined(__i386__) || (defined(__aarch64__) && __clang_major__ >= 16))
#define PDEC_CLANG_CONTROL
#pragma float_control(precise, on, push)
#pragma clang fp contract(off)
/* Elsewhere Clang cannot restore the setting of the code that follows, so each function has a pragma of its own. */
#elif __clang_major__ >= 12
#define PDEC_EXACT _Pragma("clang fp contract(off) reassociate(off)")
#else
#define PDEC_EXACT _Pragma("clang fp contract(off)")
#endif
#elif defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wfloat-equal"
#pragma GCC push_options
/* At -Og and -O1, the inlined stages would keep their temporaries on the stack. */
#if defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#pragma GCC optimize("O2")
#endif
#pragma GCC optimize("no-fast-math", "fp-contract=off")
/* Its vectoriser fuses a product with a sum and a difference all the same. */
#if defined(__FMA__) || defined(__FMA4__) || defined(__AVX512F__) || defined(__ARM_FEATURE_COMPLEX)
#pragma GCC optimize("no-tree-vectorize", "no-tree-slp-vectorize")
#endif
/* On x86, -ffast-math also tells comparisons to ignore NaN. */
#if defined(__x86_64__) || defined(__i386__)
#pragma GCC target("ieee-fp")
#endif
/* -fsingle-precision-constant would make a plain constant a float. */
#define PDEC_D(constant) (double)constant##L
#elif defined(_MSC_VER)
#pragma float_control(precise, on, push)
#pragma fp_contract(off)
#endif

/* Those pragmas leave Clang free to assume that every number is finite, so it must not see through the tests for that. */
#if defined(PDEC_EXACT) && __FINITE_MATH_ONLY__
#define PDEC_CONCEAL(bits) __asm__("" : "+r"(bits))
#else
#define PDEC_CONCEAL(bits) (void)0
#endif
#ifndef PDEC_EXACT
#define PDEC_EXACT
#endif
#ifndef PDEC_D
#define PDEC_D(constant) constant
#endif

/* A stage is inlined into its caller. A shared function is large, has several callers, and is compiled once. */
#if defined(PDEC_INLINE)
#define PDEC_STAGE PDEC_INLINE
#elif (defined(__GNUC__) || defined(__clang__)) && defined(__OPTIMIZE__)
#define PDEC_STAGE static __inline__ __attribute__((always_inline, unused))
#define PDEC_SHARED static __attribute__((noinline, unused))
#elif defined(__GNUC__) || defined(__clang__) || defined(__TINYC__)
#define PDEC_STAGE static __inline__ __attribute__((unused))
#elif defined(_MSC_VER)
#define PDEC_STAGE static __forceinline
#define PDEC_SHARED static __inline __declspec(noinline)
#elif defined(__cplusplus) || (defined(__STDC_VERSION__) && __STDC_VERSION__ >= 199901L)
#define PDEC_STAGE static inline
#else
#define PDEC_STAGE static
#endif
#ifndef PDEC_SHARED
#define PDEC_SHARED PDEC_STAGE
#endif

/* Where size counts most, the compiler decides on a large function, and shortcuts that repeat code are left out. No result changes. */
#if defined(__OPTIMIZE_SIZE__) && !defined(PDEC_INLINE)
#define PDEC_LARGE static __attribute__((unused))
#else
#define PDEC_LARGE PDEC_STAGE
#endif
#ifdef __OPTIMIZE_SIZE__
#define PDEC_SHORTCUTS 0
#else
#define PDEC_SHORTCUTS 1
#endif

/* When a function returns a struct of 12 bytes, tcc stores 16. */
#ifdef __TINYC__
#define PDEC_PADDING float padding;
#else
#define PDEC_PADDING
#endif

/* The kernels divide first and select afterwards, so they raise floating-point exceptions in values that they never use.
 * If the caller has unmasked any, a function masks them, calls itself, and restores the caller's masks. */
#if defined(__CUDACC__) || defined(PDEC_TRAPS_H)
#elif (defined(__x86_64__) || defined(__i386__)) && (defined(__GNUC__) || defined(__clang__) || defined(__TINYC__))
#define PDEC_TRAPS_H
/* The SSE unit's word is the low half, and the x87's the high one. The bytes are stmxcsr and ldmxcsr, which tcc lacks. */
PDEC_STAGE unsigned pdec_read_control(void) {
  unsigned sse = 0x1f80;
  unsigned short x87 = 0x3f;
#if defined(__TINYC__) && defined(__x86_64__)
  __asm__ __volatile__(".byte 0x0f, 0xae, 0x18" : : "a"(&sse) : "memory");
#elif defined(__SSE_MATH__)
  __asm__ __volatile__("stmxcsr %0" : "=m"(sse));
#endif
#if !defined(__SSE2_MATH__) && !(defined(__TINYC__) && defined(__x86_64__))
  __asm__ __volatile__("fnstcw %0" : "=m"(x87));
#endif
  return sse | (unsigned)x87 << 16;
}
PDEC_STAGE void pdec_write_control(unsigned word) {
  const unsigned sse = word & 0xffff;
  const unsigned short x87 = (unsigned short)(word >> 16);
#if defined(__TINYC__) && defined(__x86_64__)
  __asm__ __volatile__(".byte 0x0f, 0xae, 0x10" : : "a"(&sse) : "memory");
#elif defined(__SSE_MATH__)
  __asm__ __volatile__("ldmxcsr %0" : : "m"(sse) : "memory");
#endif
  /* The x87 would trap later on an exception that is still flagged. */
#if !defined(__SSE2_MATH__) && !(defined(__TINYC__) && defined(__x86_64__))
  __asm__ __volatile__("fnclex\n\tfldcw %0" : : "m"(x87) : "memory");
#endif
  (void)sse; (void)x87;
}
PDEC_STAGE unsigned pdec_all_masked(unsigned word) { return word | 0x3f1f80u; }
#elif defined(__aarch64__) && defined(__ARM_FP) && (defined(__GNUC__) || defined(__clang__))
#define PDEC_TRAPS_H
PDEC_STAGE unsigned pdec_read_control(void) {
  __UINT64_TYPE__ word;
  __asm__ __volatile__("mrs %0, fpcr" : "=r"(word));
  return (unsigned)word;
}
PDEC_STAGE void pdec_write_control(unsigned word) {
  __asm__ __volatile__("msr fpcr, %0" : : "r"((__UINT64_TYPE__)word) : "memory");
}
PDEC_STAGE unsigned pdec_all_masked(unsigned word) { return word & ~0x9f00u; }
#elif defined(_MSC_VER)
#define PDEC_TRAPS_H
#if (defined(_M_X64) && !defined(_M_ARM64EC)) || (defined(_M_IX86_FP) && _M_IX86_FP >= 2)
#include <xmmintrin.h>
PDEC_STAGE unsigned pdec_read_control(void) { return _mm_getcsr(); }
PDEC_STAGE void pdec_write_control(unsigned word) { _mm_setcsr(word); }
PDEC_STAGE unsigned pdec_all_masked(unsigned word) { return word | 0x1f80u; }
#else
#include <float.h>
PDEC_STAGE unsigned pdec_read_control(void) { unsigned word; _controlfp_s(&word, 0, 0); return word; }
PDEC_STAGE void pdec_write_control(unsigned word) { _clearfp(); _controlfp_s(&word, word, _MCW_EM); }
PDEC_STAGE unsigned pdec_all_masked(unsigned word) { return word | (_MCW_EM & ~_EM_DENORMAL); }
#endif
#endif

#ifdef PDEC_TRAPS_H
#ifndef PDEC_ITSELF
#define PDEC_ITSELF(function) function
#endif
#define PDEC_IF_UNMASKED(declaration, call, leave) do { \
  const unsigned callers = pdec_read_control(); \
  if (pdec_all_masked(callers) != callers) { \
    declaration pdec_write_control(pdec_all_masked(callers)); call; pdec_write_control(callers); leave; \
  } \
} while (0)
#define PDEC_MASK_TRAPS(Result, function, arguments) \
  PDEC_IF_UNMASKED(Result outcome;, outcome = PDEC_ITSELF(function) arguments, return outcome)
#define PDEC_MASK_TRAPS_VOID(function, arguments) PDEC_IF_UNMASKED(;, PDEC_ITSELF(function) arguments, return)
#else
#define PDEC_MASK_TRAPS(Result, function, arguments) (void)0
#define PDEC_MASK_TRAPS_VOID(function, arguments) (void)0
#endif

enum { pdec_FRACTION_BITS = 23, pdec_BIAS = 127 };
typedef union { float number; pdec_Word bits; } pdec_Bits;

PDEC_STAGE float pdec_from_bits(pdec_Word bits) { pdec_Bits both; PDEC_CONCEAL(bits); both.bits = bits; return both.number; }
PDEC_STAGE pdec_Word pdec_to_bits(float x) { pdec_Bits both; both.number = x; PDEC_CONCEAL(both.bits); return both.bits; }
PDEC_STAGE pdec_Word pdec_exponent_bits(float x) { return pdec_to_bits(x) & 0x7f800000u; }
PDEC_STAGE float pdec_infinity(void) { return pdec_from_bits(0x7f800000u); }
PDEC_STAGE int pdec_below_infinity(float x) { return pdec_exponent_bits(x) != 0x7f800000u; }
PDEC_STAGE float pdec_nan(void) { return pdec_from_bits(0x7fc00000u); }
PDEC_STAGE float pdec_inverse_binade(float x) { return pdec_from_bits(0x7f000000u - pdec_exponent_bits(x)); }

#if (defined(__GNUC__) || defined(__clang__)) && !defined(__CUDACC__)
PDEC_STAGE float pdec_abs(float x) { return __builtin_fabsf(x); }
/* The builtin keeps a call that sets errno, which costs time and flash. */
PDEC_STAGE float pdec_sqrt(float x) {
#if defined(__SSE_MATH__) && defined(__AVX__)
  __asm__("vsqrtss %0, %0, %0" : "+x"(x));
#elif defined(__SSE_MATH__)
  __asm__("sqrtss %0, %0" : "+x"(x));
#elif defined(__aarch64__) && defined(__ARM_FP)
  __asm__("fsqrt %s0, %s0" : "+w"(x));
#elif defined(__arm__) && defined(__ARM_FP) && (defined(__thumb2__) || !defined(__thumb__))
  __asm__("vsqrt.f32 %0, %0" : "+t"(x));
#else
  x = __builtin_sqrtf(x);
#endif
  return x;
}
#elif defined(__cplusplus) || defined(_MSC_VER) || (defined(__STDC_VERSION__) && __STDC_VERSION__ >= 199901L)
PDEC_STAGE float pdec_abs(float x) { return fabsf(x); }
PDEC_STAGE float pdec_sqrt(float x) { return sqrtf(x); }
#else
PDEC_STAGE float pdec_abs(float x) { return (float)fabs(x); }
PDEC_STAGE float pdec_sqrt(float x) { return (float)sqrt(x); }
#endif

/* The largest power of two that is at most a normal number's magnitude. */
PDEC_STAGE float pdec_binade(float x) { return pdec_from_bits(pdec_exponent_bits(x)); }
PDEC_STAGE float pdec_larger(float a, float b) { return b < a ? a : b; }
PDEC_STAGE float pdec_smaller(float a, float b) { return a < b ? a : b; }
PDEC_STAGE float pdec_negated_if(float x, int mask) { return mask ? -x : x; }
/* A product with this is NaN unless the other factor is finite. */
PDEC_STAGE float pdec_zero(void) { return pdec_from_bits(0); }

typedef struct { float x; float y; float z; float w; } pdec_Vec4;
typedef struct { pdec_Vec4 x; pdec_Vec4 y; pdec_Vec4 z; } pdec_Vec4Triple;
typedef struct { pdec_Vec4Triple rows; pdec_Vec4 squared_lengths; pdec_Vec4 dots; } pdec_Aligned;
typedef struct { pdec_Aligned first; int is_ordinary; } pdec_Aligned_of_rows_result;
typedef struct { float x; float y; float z; PDEC_PADDING } pdec_Vec3;
typedef struct { pdec_Vec3 x; pdec_Vec3 y; pdec_Vec3 z; } pdec_Mat3;
typedef struct { pdec_Vec3 diagonal; pdec_Vec3 off; } pdec_Sym3;
typedef struct { pdec_Mat3 first; pdec_Sym3 second; } pdec_Aligned_polar_factors_result;
typedef struct { float dot; float error_bound; } pdec_eliminated_determinant_result;
typedef struct { int negative; int nonzero; } pdec_sign_of_determinant_result;
typedef struct { float f; int singular; } pdec_Orientation;
typedef struct { pdec_Sym3 gram; float determinant; pdec_Orientation orientation; int the_short; int general;
  } pdec_Survey;
typedef struct { float coarse; float fine; } pdec_Scale;
typedef struct { pdec_Scale first; int second; PDEC_PADDING } pdec_scale_column_result_result;
typedef struct { pdec_scale_column_result_result the_result; pdec_Vec3 column; } pdec_scale_column_result;
typedef struct { int x; int y; int z; PDEC_PADDING } pdec_MaskTriple;
typedef struct { pdec_Scale x; pdec_Scale y; pdec_Scale z; } pdec_ScaleTriple;
typedef struct { pdec_Mat3 m; pdec_Sym3 gram; pdec_ScaleTriple scales; int ordinary; int has_zero; } pdec_ScaledColumns;
typedef struct { pdec_Mat3 m; pdec_Sym3 second; pdec_Scale scale; } pdec_balanced_result;
typedef struct { int is_x; int is_y; } pdec_Axis;
typedef struct { pdec_Mat3 q; pdec_Mat3 s; float sign; } pdec_Polar;
typedef struct { pdec_Sym3 s; pdec_Vec3 change; pdec_Mat3 u; } pdec_Jacobi;
typedef struct { pdec_Jacobi first; int turns; } pdec_Jacobi_step_result;
typedef struct { int the_result; pdec_Jacobi jacobi; } pdec_Jacobi_sweep_result;
typedef struct { unsigned long count; pdec_Jacobi state; } pdec_repeat_Jacobi_sweep_result;
typedef struct { pdec_Mat3 u; pdec_Vec3 k; } pdec_Spectral;
typedef struct { float x; float y; float z; float w; } pdec_Quat;
typedef struct { pdec_Mat3 first; float second; } pdec_Quat_homogeneous_matrix_result;
typedef struct { pdec_Quat p; pdec_Vec3 k; } pdec_Snuggle;
typedef struct { pdec_Quat p; pdec_Vec3 k; } pdec_nearest_relabelling_result;
typedef struct { pdec_Mat3 first; pdec_Vec3 second; } pdec_Aligned_directions_result;
typedef struct { pdec_Vec4 x; pdec_Vec4 y; pdec_Vec4 z; pdec_Vec4 w; } pdec_Mat4;
typedef struct { pdec_Quat first; pdec_Vec3 lengths; } pdec_Aligned_rotation_and_lengths_result;
typedef struct { float low; float the_select; } pdec_cluster_result;
typedef struct { pdec_Sym3 shifted; float spread_squared; int is_least; } pdec_Eigenvalue;
typedef struct { float x; float y; } pdec_Vec2;
typedef struct { pdec_Vec2 slope; pdec_Axis axis; int is_least; } pdec_Eigenvector;
typedef struct { pdec_Mat3 m; pdec_Eigenvector v; pdec_Vec3 u; } pdec_Pair;
typedef struct { pdec_Vec3 x; pdec_Vec3 y; } pdec_Vec3Pair;
typedef struct { pdec_Vec2 tilt; pdec_Vec3Pair plane; float length; } pdec_Swing;
typedef struct { pdec_Vec2 x; pdec_Vec2 y; } pdec_Mat2;
typedef struct { pdec_Axis axis; int is_least; pdec_Vec2 right_tilt; pdec_Vec2 left_tilt; int left_flipped;
  pdec_Mat2 block; float separated; float squared_scale; } pdec_Deflated;
typedef struct { pdec_Quat u; pdec_Vec3 k; } pdec_Stretch;
typedef struct { pdec_Quat r; pdec_Quat u; pdec_Vec3 k; } pdec_Factors;
typedef struct { pdec_Quat x; pdec_Quat y; } pdec_QuatPair;
typedef struct { pdec_Vec4 first; pdec_QuatPair second; pdec_Vec4 third; float fourth; } pdec_AffineParts_of_any_result;
typedef struct { pdec_Vec4 t; pdec_Quat q; pdec_Quat u; pdec_Vec4 k; float f; } pdec_AffineParts;

PDEC_STAGE pdec_Vec4 pdec_Vec4_new(float x, float y, float z, float w) {
  pdec_Vec4 made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

PDEC_STAGE pdec_Vec4Triple pdec_Vec4Triple_new(pdec_Vec4 x, pdec_Vec4 y, pdec_Vec4 z) {
  pdec_Vec4Triple made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec_Aligned pdec_Aligned_new(pdec_Vec4Triple rows, pdec_Vec4 squared_lengths, pdec_Vec4 dots) {
  pdec_Aligned made; made.rows = rows; made.squared_lengths = squared_lengths; made.dots = dots; return made;
}

PDEC_STAGE pdec_Aligned_of_rows_result pdec_Aligned_of_rows_result_new(pdec_Aligned first, int is_ordinary) {
  pdec_Aligned_of_rows_result made; made.first = first; made.is_ordinary = is_ordinary; return made;
}

PDEC_STAGE pdec_Vec3 pdec_Vec3_new(float x, float y, float z) {
  pdec_Vec3 made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec_Mat3 pdec_Mat3_new(pdec_Vec3 x, pdec_Vec3 y, pdec_Vec3 z) {
  pdec_Mat3 made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec_Sym3 pdec_Sym3_new(pdec_Vec3 diagonal, pdec_Vec3 off) {
  pdec_Sym3 made; made.diagonal = diagonal; made.off = off; return made;
}

PDEC_STAGE pdec_Aligned_polar_factors_result pdec_Aligned_polar_factors_result_new(pdec_Mat3 first, pdec_Sym3 second) {
  pdec_Aligned_polar_factors_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec_eliminated_determinant_result pdec_eliminated_determinant_result_new(float dot, float error_bound) {
  pdec_eliminated_determinant_result made; made.dot = dot; made.error_bound = error_bound; return made;
}

PDEC_STAGE pdec_sign_of_determinant_result pdec_sign_of_determinant_result_new(int negative, int nonzero) {
  pdec_sign_of_determinant_result made; made.negative = negative; made.nonzero = nonzero; return made;
}

PDEC_STAGE pdec_Orientation pdec_Orientation_new(float f, int singular) {
  pdec_Orientation made; made.f = f; made.singular = singular; return made;
}

PDEC_STAGE pdec_Survey pdec_Survey_new(pdec_Sym3 gram, float determinant, pdec_Orientation orientation, int the_short,
  int general) {
  pdec_Survey made; made.gram = gram; made.determinant = determinant; made.orientation = orientation;
    made.the_short = the_short; made.general = general; return made;
}

PDEC_STAGE pdec_Scale pdec_Scale_new(float coarse, float fine) {
  pdec_Scale made; made.coarse = coarse; made.fine = fine; return made;
}

PDEC_STAGE pdec_scale_column_result_result pdec_scale_column_result_result_new(pdec_Scale first, int second) {
  pdec_scale_column_result_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec_scale_column_result pdec_scale_column_result_new(pdec_scale_column_result_result the_result,
  pdec_Vec3 column) {
  pdec_scale_column_result made; made.the_result = the_result; made.column = column; return made;
}

PDEC_STAGE pdec_MaskTriple pdec_MaskTriple_new(int x, int y, int z) {
  pdec_MaskTriple made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec_ScaleTriple pdec_ScaleTriple_new(pdec_Scale x, pdec_Scale y, pdec_Scale z) {
  pdec_ScaleTriple made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec_ScaledColumns pdec_ScaledColumns_new(pdec_Mat3 m, pdec_Sym3 gram, pdec_ScaleTriple scales,
  int ordinary, int has_zero) {
  pdec_ScaledColumns made; made.m = m; made.gram = gram; made.scales = scales; made.ordinary = ordinary;
    made.has_zero = has_zero; return made;
}

PDEC_STAGE pdec_balanced_result pdec_balanced_result_new(pdec_Mat3 m, pdec_Sym3 second, pdec_Scale scale) {
  pdec_balanced_result made; made.m = m; made.second = second; made.scale = scale; return made;
}

PDEC_STAGE pdec_Axis pdec_Axis_new(int is_x, int is_y) {
  pdec_Axis made; made.is_x = is_x; made.is_y = is_y; return made;
}

PDEC_STAGE pdec_Polar pdec_Polar_new(pdec_Mat3 q, pdec_Mat3 s, float sign) {
  pdec_Polar made; made.q = q; made.s = s; made.sign = sign; return made;
}

PDEC_STAGE pdec_Jacobi pdec_Jacobi_new(pdec_Sym3 s, pdec_Vec3 change, pdec_Mat3 u) {
  pdec_Jacobi made; made.s = s; made.change = change; made.u = u; return made;
}

PDEC_STAGE pdec_Jacobi_step_result pdec_Jacobi_step_result_new(pdec_Jacobi first, int turns) {
  pdec_Jacobi_step_result made; made.first = first; made.turns = turns; return made;
}

PDEC_STAGE pdec_Jacobi_sweep_result pdec_Jacobi_sweep_result_new(int the_result, pdec_Jacobi jacobi) {
  pdec_Jacobi_sweep_result made; made.the_result = the_result; made.jacobi = jacobi; return made;
}

PDEC_STAGE pdec_repeat_Jacobi_sweep_result pdec_repeat_Jacobi_sweep_result_new(unsigned long count, pdec_Jacobi state) {
  pdec_repeat_Jacobi_sweep_result made; made.count = count; made.state = state; return made;
}

PDEC_STAGE pdec_Spectral pdec_Spectral_new(pdec_Mat3 u, pdec_Vec3 k) {
  pdec_Spectral made; made.u = u; made.k = k; return made;
}

PDEC_STAGE pdec_Quat pdec_Quat_new(float x, float y, float z, float w) {
  pdec_Quat made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

PDEC_STAGE pdec_Quat_homogeneous_matrix_result pdec_Quat_homogeneous_matrix_result_new(pdec_Mat3 first, float second) {
  pdec_Quat_homogeneous_matrix_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec_Snuggle pdec_Snuggle_new(pdec_Quat p, pdec_Vec3 k) {
  pdec_Snuggle made; made.p = p; made.k = k; return made;
}

PDEC_STAGE pdec_nearest_relabelling_result pdec_nearest_relabelling_result_new(pdec_Quat p, pdec_Vec3 k) {
  pdec_nearest_relabelling_result made; made.p = p; made.k = k; return made;
}

PDEC_STAGE pdec_Aligned_directions_result pdec_Aligned_directions_result_new(pdec_Mat3 first, pdec_Vec3 second) {
  pdec_Aligned_directions_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec_Mat4 pdec_Mat4_new(pdec_Vec4 x, pdec_Vec4 y, pdec_Vec4 z, pdec_Vec4 w) {
  pdec_Mat4 made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

PDEC_STAGE pdec_Aligned_rotation_and_lengths_result
  pdec_Aligned_rotation_and_lengths_result_new(pdec_Quat first, pdec_Vec3 lengths) {
  pdec_Aligned_rotation_and_lengths_result made; made.first = first; made.lengths = lengths; return made;
}

PDEC_STAGE pdec_cluster_result pdec_cluster_result_new(float low, float the_select) {
  pdec_cluster_result made; made.low = low; made.the_select = the_select; return made;
}

PDEC_STAGE pdec_Eigenvalue pdec_Eigenvalue_new(pdec_Sym3 shifted, float spread_squared, int is_least) {
  pdec_Eigenvalue made; made.shifted = shifted; made.spread_squared = spread_squared; made.is_least = is_least;
    return made;
}

PDEC_STAGE pdec_Vec2 pdec_Vec2_new(float x, float y) {
  pdec_Vec2 made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec_Eigenvector pdec_Eigenvector_new(pdec_Vec2 slope, pdec_Axis axis, int is_least) {
  pdec_Eigenvector made; made.slope = slope; made.axis = axis; made.is_least = is_least; return made;
}

PDEC_STAGE pdec_Pair pdec_Pair_new(pdec_Mat3 m, pdec_Eigenvector v, pdec_Vec3 u) {
  pdec_Pair made; made.m = m; made.v = v; made.u = u; return made;
}

PDEC_STAGE pdec_Vec3Pair pdec_Vec3Pair_new(pdec_Vec3 x, pdec_Vec3 y) {
  pdec_Vec3Pair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec_Swing pdec_Swing_new(pdec_Vec2 tilt, pdec_Vec3Pair plane, float length) {
  pdec_Swing made; made.tilt = tilt; made.plane = plane; made.length = length; return made;
}

PDEC_STAGE pdec_Mat2 pdec_Mat2_new(pdec_Vec2 x, pdec_Vec2 y) {
  pdec_Mat2 made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec_Deflated pdec_Deflated_new(pdec_Axis axis, int is_least, pdec_Vec2 right_tilt, pdec_Vec2 left_tilt,
  int left_flipped, pdec_Mat2 block, float separated, float squared_scale) {
  pdec_Deflated made; made.axis = axis; made.is_least = is_least; made.right_tilt = right_tilt;
    made.left_tilt = left_tilt; made.left_flipped = left_flipped; made.block = block; made.separated = separated;
    made.squared_scale = squared_scale; return made;
}

PDEC_STAGE pdec_Stretch pdec_Stretch_new(pdec_Quat u, pdec_Vec3 k) {
  pdec_Stretch made; made.u = u; made.k = k; return made;
}

PDEC_STAGE pdec_Factors pdec_Factors_new(pdec_Quat r, pdec_Quat u, pdec_Vec3 k) {
  pdec_Factors made; made.r = r; made.u = u; made.k = k; return made;
}

PDEC_STAGE pdec_QuatPair pdec_QuatPair_new(pdec_Quat x, pdec_Quat y) {
  pdec_QuatPair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec_AffineParts_of_any_result
  pdec_AffineParts_of_any_result_new(pdec_Vec4 first, pdec_QuatPair second, pdec_Vec4 third, float fourth) {
  pdec_AffineParts_of_any_result made; made.first = first; made.second = second; made.third = third;
    made.fourth = fourth; return made;
}

PDEC_STAGE pdec_AffineParts pdec_AffineParts_new(pdec_Vec4 t, pdec_Quat q, pdec_Quat u, pdec_Vec4 k, float f) {
  pdec_AffineParts made; made.t = t; made.q = q; made.u = u; made.k = k; made.f = f; return made;
}

/* The same from a transform's rows. The mask then tells too that the translation is finite, at no cost. */
PDEC_STAGE pdec_Aligned_of_rows_result pdec_Aligned_of_rows(pdec_Vec4Triple rows) { PDEC_EXACT
  const float t1 = rows.x.x * rows.x.x + rows.y.x * rows.y.x + rows.z.x * rows.z.x;
  const float t2 = rows.x.y * rows.x.y + rows.y.y * rows.y.y + rows.z.y * rows.z.y;
  const float t3 = rows.x.z * rows.x.z + rows.y.z * rows.y.z + rows.z.z * rows.z.z;
  const float t4 = rows.x.x * rows.x.y + rows.y.x * rows.y.y + rows.z.x * rows.z.y;
  const pdec_Vec4 dots = pdec_Vec4_new(rows.x.y * rows.x.z + rows.y.y * rows.y.z + rows.z.y * rows.z.z,
    rows.x.z * rows.x.x + rows.y.z * rows.y.x + rows.z.z * rows.z.x, t4, t4);
  const float t5 = rows.x.w * rows.x.w + rows.y.w * rows.y.w + rows.z.w * rows.z.w;
  const int is_ordinary = 3.7252903e-9f < t1 && 3.7252903e-9f < t2 && 3.7252903e-9f < t3 && -1.0f < t5 && t1 <
    67108864.0f && t2 < 67108864.0f && t3 < 67108864.0f && t5 < 1e38f;
  return pdec_Aligned_of_rows_result_new(pdec_Aligned_new(rows, pdec_Vec4_new(t1, t2, t3, t3), dots), is_ordinary);
}

PDEC_STAGE float pdec_Aligned_determinant(pdec_Aligned it) { PDEC_EXACT
  const float t1 = it.rows.x.x * (it.rows.y.y * it.rows.z.z - it.rows.y.z * it.rows.z.y) + it.rows.x.y *
    (it.rows.y.z * it.rows.z.x - it.rows.y.x * it.rows.z.z);
  return t1 + it.rows.x.z * (it.rows.y.x * it.rows.z.y - it.rows.y.y * it.rows.z.x);
}

/* Whether the columns' lengths are close enough that no product of them underflows, at any ordinary size of the matrix.
 * */
PDEC_STAGE int pdec_Aligned_of_like_length(pdec_Aligned it) { PDEC_EXACT
  const float floor = (it.squared_lengths.x + it.squared_lengths.y + it.squared_lengths.z) * 3.7252903e-9f;
  const int t1 = floor < it.squared_lengths.x && floor < it.squared_lengths.y && floor < it.squared_lengths.z;
  return t1 && floor < it.squared_lengths.w;
}

/* Whether the cosines are small enough for polar_factors. The matrix must be of ordinary size. */
PDEC_LARGE int pdec_Aligned_nearly_orthogonal(pdec_Aligned it) { PDEC_EXACT
  const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 7.450581e-9f;
  const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 7.450581e-9f;
  const float t3 = it.squared_lengths.x * it.squared_lengths.y * 7.450581e-9f;
  return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3 && pdec_Aligned_of_like_length(it);
}

/* For nearly orthogonal columns: Q and S. To first order, S^2 = M^T M gives each entry off the diagonal as the dot
 * product of two columns over the sum of their lengths, and Q = M S^-1. */
PDEC_LARGE pdec_Aligned_polar_factors_result pdec_Aligned_polar_factors(pdec_Aligned it) { PDEC_EXACT
  const float t1 = pdec_sqrt(it.squared_lengths.x);
  const float t2 = it.rows.x.x / t1;
  const float t3 = pdec_sqrt(it.squared_lengths.y);
  const float t4 = it.rows.x.y / t3;
  const float t5 = it.dots.z / (t1 + t3);
  const float t6 = 1.0f / t1;
  const float t7 = t5 * t6;
  const float t8 = pdec_sqrt(it.squared_lengths.z);
  const float t9 = it.rows.x.z / t8;
  const float t10 = it.dots.y / (t8 + t1);
  const float t11 = t10 * t6;
  const float t12 = it.rows.y.x / t1;
  const float t13 = it.rows.y.y / t3;
  const float t14 = it.rows.y.z / t8;
  const float t15 = it.rows.z.x / t1;
  const float t16 = it.rows.z.y / t3;
  const float t17 = it.rows.z.z / t8;
  const pdec_Vec3 t18 = pdec_Vec3_new(t2 - (t4 * t7 + t9 * t11), t12 - (t13 * t7 + t14 * t11),
    t15 - (t16 * t7 + t17 * t11));
  const float t19 = it.dots.x / (t3 + t8);
  const float t20 = 1.0f / t3;
  const float t21 = t19 * t20;
  const float t22 = t5 * t20;
  const pdec_Vec3 t23 = pdec_Vec3_new(t4 - (t9 * t21 + t2 * t22), t13 - (t14 * t21 + t12 * t22),
    t16 - (t17 * t21 + t15 * t22));
  const float t24 = 1.0f / t8;
  const float t25 = t10 * t24;
  const float t26 = t19 * t24;
  const pdec_Vec3 t27 = pdec_Vec3_new(t9 - (t2 * t25 + t4 * t26), t14 - (t12 * t25 + t13 * t26),
    t17 - (t15 * t25 + t16 * t26));
  return pdec_Aligned_polar_factors_result_new(pdec_Mat3_new(t18, t23, t27),
    pdec_Sym3_new(pdec_Vec3_new(t1, t3, t8), pdec_Vec3_new(t19, t10, t5)));
}

PDEC_STAGE float pdec_Vec3_dot(pdec_Vec3 it, pdec_Vec3 other) { PDEC_EXACT
  return it.x * other.x + it.y * other.y + it.z * other.z;
}

/* M^T M. */
PDEC_LARGE pdec_Sym3 pdec_Sym3_gram(pdec_Mat3 m) {
  const pdec_Vec3 diagonal = pdec_Vec3_new(pdec_Vec3_dot(m.x, m.x), pdec_Vec3_dot(m.y, m.y), pdec_Vec3_dot(m.z, m.z));
  const pdec_Vec3 off = pdec_Vec3_new(pdec_Vec3_dot(m.y, m.z), pdec_Vec3_dot(m.z, m.x), pdec_Vec3_dot(m.x, m.y));
  return pdec_Sym3_new(diagonal, off);
}

/* Whether the matrix with this M^T M needs no scaling. */
PDEC_STAGE int pdec_is_ordinary(pdec_Sym3 gram) { PDEC_EXACT
  const int t1 = 3.7252903e-9f < pdec_smaller(pdec_smaller(gram.diagonal.x, gram.diagonal.y), gram.diagonal.z);
  return t1 && gram.diagonal.x + gram.diagonal.y + gram.diagonal.z < 268435460.0f;
}

PDEC_STAGE pdec_Vec3 pdec_Vec3_cross(pdec_Vec3 it, pdec_Vec3 other) { PDEC_EXACT
  return pdec_Vec3_new(it.y * other.z - it.z * other.y, it.z * other.x - it.x * other.z,
    it.x * other.y - it.y * other.x);
}

PDEC_STAGE float pdec_Mat3_determinant(pdec_Mat3 it) {
  return pdec_Vec3_dot(it.x, pdec_Vec3_cross(it.y, it.z));
}

/* The columns of m, whose Gram matrix M^T M is known already. */
PDEC_STAGE pdec_Aligned pdec_Aligned_with_gram(pdec_Mat3 m, pdec_Sym3 gram) {
  const pdec_Vec4Triple rows = pdec_Vec4Triple_new(pdec_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
    pdec_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
  const pdec_Vec4 squared_lengths = pdec_Vec4_new(gram.diagonal.x, gram.diagonal.y, gram.diagonal.z, gram.diagonal.z);
  return pdec_Aligned_new(rows, squared_lengths, pdec_Vec4_new(gram.off.x, gram.off.y, gram.off.z, gram.off.z));
}

/* M diag(factors). */
PDEC_STAGE pdec_Mat3 pdec_Mat3_scale_columns(pdec_Mat3 it, pdec_Vec3 factors) { PDEC_EXACT
  return pdec_Mat3_new(pdec_Vec3_new(it.x.x * factors.x, it.x.y * factors.x, it.x.z * factors.x),
    pdec_Vec3_new(it.y.x * factors.y, it.y.y * factors.y, it.y.z * factors.y),
    pdec_Vec3_new(it.z.x * factors.z, it.z.y * factors.z, it.z.z * factors.z));
}

/* How far rounding column, and what elimination left of it, can move a (rest x other). */
PDEC_LARGE float pdec_sensitivity(pdec_Vec3 a, pdec_Vec3 column, pdec_Vec3 rest, pdec_Vec3 other) { PDEC_EXACT
  const pdec_Vec3 t1 = pdec_Vec3_new(pdec_larger(pdec_abs(column.x), pdec_abs(rest.x)),
    pdec_larger(pdec_abs(column.y), pdec_abs(rest.y)), pdec_larger(pdec_abs(column.z), pdec_abs(rest.z)));
  const float a_y = pdec_abs(a.y);
  const float other_z = pdec_abs(other.z);
  const float a_z = pdec_abs(a.z);
  const float other_y = pdec_abs(other.y);
  const float other_x = pdec_abs(other.x);
  const float a_x = pdec_abs(a.x);
  const pdec_Vec3 t2 = pdec_Vec3_new(a_y * other_z + a_z * other_y, a_z * other_x + a_x * other_z,
    a_x * other_y + a_y * other_x);
  return pdec_Vec3_dot(t1, t2);
}

/* A positive multiple of the determinant, and of its rounding error in units of epsilon. */
PDEC_LARGE pdec_eliminated_determinant_result pdec_eliminated_determinant(pdec_Mat3 m, pdec_Sym3 gram) { PDEC_EXACT
  const pdec_Mat3 scale_columns = pdec_Mat3_scale_columns(m, pdec_Vec3_new(67108864.0f, 67108864.0f, 67108864.0f));
  const float t1 = gram.off.z / gram.diagonal.x;
  const float b_rest_x = scale_columns.y.x - scale_columns.x.x * t1;
  const float b_rest_y = scale_columns.y.y - scale_columns.x.y * t1;
  const float b_rest_z = scale_columns.y.z - scale_columns.x.z * t1;
  const pdec_Vec3 b_rest = pdec_Vec3_new(b_rest_x, b_rest_y, b_rest_z);
  const float t2 = gram.off.y / gram.diagonal.x;
  const float c_rest_x = scale_columns.z.x - scale_columns.x.x * t2;
  const float c_rest_y = scale_columns.z.y - scale_columns.x.y * t2;
  const float c_rest_z = scale_columns.z.z - scale_columns.x.z * t2;
  const pdec_Vec3 c_rest = pdec_Vec3_new(c_rest_x, c_rest_y, c_rest_z);
  const float error_bound = pdec_sensitivity(scale_columns.x, scale_columns.y, b_rest, c_rest);
  const float error_bound_2 = error_bound + pdec_sensitivity(scale_columns.x, scale_columns.z, c_rest, b_rest);
  return pdec_eliminated_determinant_result_new(pdec_Vec3_dot(scale_columns.x, pdec_Vec3_cross(b_rest, c_rest)),
    error_bound_2);
}

/* Where the determinant seems negative, and where it is beyond its rounding error or trusted. */
PDEC_LARGE pdec_sign_of_determinant_result pdec_sign_of_determinant(pdec_Mat3 m, pdec_Sym3 gram, int trusted) { PDEC_EXACT
  const float determinant = pdec_Mat3_determinant(m);
  if (!trusted) {
    if (!(gram.diagonal.x * gram.diagonal.y * gram.diagonal.z * 3.637979e-12f < determinant * determinant)) {
      const pdec_eliminated_determinant_result eliminated_determinant = pdec_eliminated_determinant(m, gram);
      const int nonzero = eliminated_determinant.error_bound * 1.1920929e-7f <
        pdec_abs(eliminated_determinant.dot);
      return pdec_sign_of_determinant_result_new(eliminated_determinant.dot < 0.0f, nonzero);
    }
  }
  return pdec_sign_of_determinant_result_new(determinant < 0.0f, 1);
}

/* The same for columns of ordinary size. */
PDEC_LARGE pdec_Orientation pdec_Orientation_of_ordinary(pdec_Mat3 m, pdec_Sym3 gram, int trusted) {
  const pdec_sign_of_determinant_result sign_of_determinant = pdec_sign_of_determinant(m, gram, trusted);
  const float f = pdec_negated_if(1.0f, sign_of_determinant.negative && sign_of_determinant.nonzero);
  return pdec_Orientation_new(f, !sign_of_determinant.nonzero);
}

PDEC_STAGE int pdec_is_well_conditioned(float norm_squared, float determinant) { PDEC_EXACT
  return norm_squared * norm_squared * norm_squared * 0.00390625f < determinant * determinant;
}

PDEC_STAGE pdec_Sym3 pdec_Sym3_cofactors(pdec_Sym3 it) { PDEC_EXACT
  const pdec_Vec3 diagonal = pdec_Vec3_new(it.diagonal.y * it.diagonal.z - it.off.x * it.off.x,
    it.diagonal.z * it.diagonal.x - it.off.y * it.off.y, it.diagonal.x * it.diagonal.y - it.off.z * it.off.z);
  const pdec_Vec3 off = pdec_Vec3_new(it.off.y * it.off.z - it.diagonal.x * it.off.x,
    it.off.z * it.off.x - it.diagonal.y * it.off.y, it.off.x * it.off.y - it.diagonal.z * it.off.z);
  return pdec_Sym3_new(diagonal, off);
}

/* The largest root s of (s^2 - |N|^2)^2 = 8 |det N| s + 4|cof N|^2, to half the digits of the type. */
PDEC_LARGE float pdec_sum_of_singular_values(pdec_Sym3 gram, float volume) { PDEC_EXACT
  const float t1 = gram.diagonal.x + gram.diagonal.y + gram.diagonal.z;
  const pdec_Sym3 cofactors = pdec_Sym3_cofactors(gram);
  const float t2 = cofactors.diagonal.x + cofactors.diagonal.y + cofactors.diagonal.z;
  const float j = volume + volume;
  const float pairs = pdec_sqrt(t2 + j * pdec_sqrt(3.0f * t1));
  const float s = pdec_sqrt(t1 + (pairs + pairs));
  const float t3 = s * s;
  const float excess = t3 - t1;
  const float value = excess * excess * 0.25f - (j * s + t2);
  const float slope = s * excess - j;
  return s - value * slope / (slope * slope - value * (excess * 0.5f + t3));
}

/* det M times the inverse transpose. */
PDEC_LARGE pdec_Mat3 pdec_Mat3_cofactors(pdec_Mat3 it) {
  return pdec_Mat3_new(pdec_Vec3_cross(it.y, it.z), pdec_Vec3_cross(it.z, it.x), pdec_Vec3_cross(it.x, it.y));
}

PDEC_STAGE pdec_Mat3 pdec_Mat3_add(pdec_Mat3 it, pdec_Mat3 other) { PDEC_EXACT
  return pdec_Mat3_new(pdec_Vec3_new(it.x.x + other.x.x, it.x.y + other.x.y, it.x.z + other.x.z),
    pdec_Vec3_new(it.y.x + other.y.x, it.y.y + other.y.y, it.y.z + other.y.z),
    pdec_Vec3_new(it.z.x + other.z.x, it.z.y + other.z.y, it.z.z + other.z.z));
}

/* The polar factor to half the digits, from the sum of the singular values. */
PDEC_LARGE pdec_Mat3 pdec_rough_factor(pdec_Mat3 n, float sum, pdec_Survey survey, float f) { PDEC_EXACT
  const float t1 = 1.0f / sum;
  const float t2 = sum * f;
  const pdec_Mat3 t3 = pdec_Mat3_add(pdec_Mat3_scale_columns(n, pdec_Vec3_new(t2, t2, t2)), pdec_Mat3_cofactors(n));
  const float t4 = sum * sum - (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
  const float product_of_sums = sum * t4 * 0.5f - survey.determinant * f;
  const float t5 = f / (product_of_sums * sum);
  return pdec_Mat3_add(pdec_Mat3_scale_columns(n, pdec_Vec3_new(t1, t1, t1)),
    pdec_Mat3_scale_columns(pdec_Mat3_cofactors(t3), pdec_Vec3_new(t5, t5, t5)));
}

PDEC_STAGE int pdec_Mat3_finite(pdec_Mat3 it) { PDEC_EXACT
  const float t1 = it.x.x * pdec_zero() * it.y.x * it.z.x + it.x.y * pdec_zero() * it.y.y * it.z.y + it.x.z *
    pdec_zero() * it.y.z * it.z.z;
  return pdec_below_infinity(t1);
}

/* Whether a matrix is finite, which one of ordinary size is. */
PDEC_STAGE int pdec_is_finite(pdec_Mat3 m) {
  const int ordinary = pdec_is_ordinary(pdec_Sym3_gram(m));
  if (PDEC_SHORTCUTS && ordinary)
    return 1;
  return pdec_Mat3_finite(m);
}

/* For numbers of about size, which may be zero. */
PDEC_STAGE pdec_Scale pdec_Scale_of(float size) { PDEC_EXACT
  const float coarse = pdec_binade(pdec_smaller(pdec_larger(size, 1.1754944e-38f), 8.507059e37f));
  const float t1 = pdec_smaller(pdec_larger(size * pdec_inverse_binade(coarse), 1.1920929e-7f), 1.0f);
  return pdec_Scale_new(coarse, pdec_binade(t1));
}

PDEC_STAGE float pdec_Scale_apply(pdec_Scale it, float value) { PDEC_EXACT
  return value * pdec_inverse_binade(it.coarse) * pdec_inverse_binade(it.fine);
}

/* Scales a column unless the matrix is ordinary. Gives the scale, and where the column is zero. */
PDEC_LARGE pdec_scale_column_result pdec_scale_column(pdec_Vec3 column, int ordinary) {
  if (ordinary) {
    const int is_zero = pdec_Vec3_dot(column, column) == 0.0f;
    const pdec_scale_column_result_result t1 =
      pdec_scale_column_result_result_new(pdec_Scale_new(1.0f, is_zero ? 0.0f : 1.0f), is_zero);
    return pdec_scale_column_result_new(t1, column);
  } else {
    const float size = pdec_larger(pdec_larger(pdec_larger(0.0f, pdec_abs(column.x)), pdec_abs(column.y)),
      pdec_abs(column.z));
    const pdec_Scale scale = pdec_Scale_of(size);
    const pdec_Vec3 column_2 = pdec_Vec3_new(pdec_Scale_apply(scale, column.x), pdec_Scale_apply(scale, column.y),
      pdec_Scale_apply(scale, column.z));
    const int is_zero = pdec_Vec3_dot(column_2, column_2) == 0.0f;
    const pdec_scale_column_result_result t1 =
      pdec_scale_column_result_result_new(pdec_Scale_new(scale.coarse, is_zero ? 0.0f : scale.fine), is_zero);
    return pdec_scale_column_result_new(t1, column_2);
  }
}

/* With each zero column replaced by the cross product of the others. */
PDEC_STAGE pdec_Mat3 pdec_completed(pdec_Mat3 m, pdec_MaskTriple zero) {
  if (PDEC_SHORTCUTS && !zero.x && !zero.y && !zero.z) {
    return m;
  } else {
    const int all_zero = zero.x && zero.y && zero.z;
    const float t1 = all_zero ? 1.0f : m.y.y;
    const float t2 = all_zero ? 1.0f : m.z.z;
    const pdec_Vec3 t3 = pdec_Vec3_new(m.z.x, m.z.y, t2);
    const pdec_Vec3 cross = pdec_Vec3_cross(pdec_Vec3_new(m.y.x, t1, m.y.z), t3);
    const pdec_Vec3 t4 = pdec_Vec3_new(zero.x ? cross.x : m.x.x, zero.x ? cross.y : m.x.y,
      zero.x ? cross.z : m.x.z);
    const pdec_Vec3 cross_2 = pdec_Vec3_cross(t3, t4);
    const pdec_Vec3 t5 = pdec_Vec3_new(zero.y ? cross_2.x : m.y.x, zero.y ? cross_2.y : t1,
      zero.y ? cross_2.z : m.y.z);
    const pdec_Vec3 cross_3 = pdec_Vec3_cross(t4, t5);
    const pdec_Vec3 t6 = pdec_Vec3_new(zero.z ? cross_3.x : m.z.x, zero.z ? cross_3.y : m.z.y,
      zero.z ? cross_3.z : t2);
    return pdec_Mat3_new(t4, t5, t6);
  }
}

PDEC_STAGE pdec_ScaledColumns pdec_ScaledColumns_with_gram(pdec_Mat3 m, pdec_Sym3 gram) {
  if (pdec_is_ordinary(gram)) {
    const pdec_Scale scale = pdec_Scale_new(1.0f, 1.0f);
    return pdec_ScaledColumns_new(m, gram, pdec_ScaleTriple_new(scale, scale, scale), 1, 0);
  } else {
    const pdec_scale_column_result scale_column = pdec_scale_column(m.x, 0);
    const pdec_scale_column_result scale_column_2 = pdec_scale_column(m.y, 0);
    const pdec_scale_column_result scale_column_3 = pdec_scale_column(m.z, 0);
    const pdec_MaskTriple zero = pdec_MaskTriple_new(scale_column.the_result.second,
      scale_column_2.the_result.second, scale_column_3.the_result.second);
    const pdec_Mat3 completed = pdec_completed(pdec_Mat3_new(scale_column.column, scale_column_2.column,
      scale_column_3.column), zero);
    const pdec_ScaleTriple scales = pdec_ScaleTriple_new(scale_column.the_result.first,
      scale_column_2.the_result.first, scale_column_3.the_result.first);
    const int has_zero = scale_column.the_result.second || scale_column_2.the_result.second ||
      scale_column_3.the_result.second;
    return pdec_ScaledColumns_new(completed, pdec_Sym3_gram(completed), scales, 0, has_zero);
  }
}

/* Whether columns of ordinary size are orthogonal to rounding. A zero column is orthogonal to nothing. */
PDEC_STAGE int pdec_Aligned_orthogonal(pdec_Aligned it) { PDEC_EXACT
  const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.1159077e-13f;
  const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.1159077e-13f;
  const float t3 = it.squared_lengths.x * it.squared_lengths.y * 5.1159077e-13f;
  return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3;
}

/* In the lanes of trusted, the sign of the triple product is taken without a look at its rounding error. */
PDEC_STAGE pdec_Orientation pdec_Orientation_trusting(pdec_ScaledColumns columns, int trusted) {
  const pdec_sign_of_determinant_result sign_of_determinant =
    pdec_sign_of_determinant(columns.m, columns.gram, trusted || columns.has_zero);
  const int t1 = sign_of_determinant.nonzero && !columns.has_zero;
  return pdec_Orientation_new(pdec_negated_if(1.0f, sign_of_determinant.negative && t1), !t1);
}

/* The matrix scaled as a whole, so that its longest column is of ordinary size. With it come its new M^T M, and the
 * scale that undoes this. */
PDEC_STAGE pdec_balanced_result pdec_balanced(pdec_Mat3 m, pdec_Sym3 gram) {
  const int ordinary = pdec_is_ordinary(gram);
  if (PDEC_SHORTCUTS && ordinary)
    return pdec_balanced_result_new(m, gram, pdec_Scale_new(1.0f, 1.0f));
  if (ordinary) {
    return pdec_balanced_result_new(m, pdec_Sym3_gram(m), pdec_Scale_new(1.0f, 1.0f));
  } else {
    const float t1 = pdec_larger(pdec_larger(pdec_larger(0.0f, pdec_abs(m.x.x)), pdec_abs(m.x.y)), pdec_abs(m.x.z));
    const float t2 = pdec_larger(pdec_larger(pdec_larger(t1, pdec_abs(m.y.x)), pdec_abs(m.y.y)), pdec_abs(m.y.z));
    const float size = pdec_larger(pdec_larger(pdec_larger(t2, pdec_abs(m.z.x)), pdec_abs(m.z.y)), pdec_abs(m.z.z));
    const pdec_Scale scale = pdec_Scale_of(size);
    const pdec_Vec3 t3 = pdec_Vec3_new(pdec_Scale_apply(scale, m.x.x), pdec_Scale_apply(scale, m.x.y),
      pdec_Scale_apply(scale, m.x.z));
    const pdec_Vec3 t4 = pdec_Vec3_new(pdec_Scale_apply(scale, m.y.x), pdec_Scale_apply(scale, m.y.y),
      pdec_Scale_apply(scale, m.y.z));
    const pdec_Vec3 t5 = pdec_Vec3_new(pdec_Scale_apply(scale, m.z.x), pdec_Scale_apply(scale, m.z.y),
      pdec_Scale_apply(scale, m.z.z));
    const pdec_Mat3 m_2 = pdec_Mat3_new(t3, t4, t5);
    return pdec_balanced_result_new(m_2, pdec_Sym3_gram(m_2), scale);
  }
}

/* The axis of the greatest component; the first of equals. */
PDEC_STAGE pdec_Axis pdec_Axis_of_greatest(pdec_Vec3 v) {
  const int is_x = pdec_larger(v.y, v.z) <= v.x;
  return pdec_Axis_new(is_x, !is_x && v.z <= v.y);
}

/* Renames the axes cyclically, so that this one is z. */
PDEC_STAGE pdec_Vec3 pdec_Axis_to_local(pdec_Axis it, pdec_Vec3 v) {
  return pdec_Vec3_new(it.is_x ? v.y : (it.is_y ? v.z : v.x), it.is_x ? v.z : (it.is_y ? v.x : v.y),
    it.is_x ? v.x : (it.is_y ? v.y : v.z));
}

/* Renames the axes cyclically, so that this one is z. */
PDEC_STAGE pdec_Mat3 pdec_Axis_to_local_2(pdec_Axis it, pdec_Mat3 v) {
  const pdec_Vec3 t1 = pdec_Vec3_new(it.is_x ? v.y.x : (it.is_y ? v.z.x : v.x.x),
    it.is_x ? v.y.y : (it.is_y ? v.z.y : v.x.y), it.is_x ? v.y.z : (it.is_y ? v.z.z : v.x.z));
  const pdec_Vec3 t2 = pdec_Vec3_new(it.is_x ? v.z.x : (it.is_y ? v.x.x : v.y.x),
    it.is_x ? v.z.y : (it.is_y ? v.x.y : v.y.y), it.is_x ? v.z.z : (it.is_y ? v.x.z : v.y.z));
  const pdec_Vec3 t3 = pdec_Vec3_new(it.is_x ? v.x.x : (it.is_y ? v.y.x : v.z.x),
    it.is_x ? v.x.y : (it.is_y ? v.y.y : v.z.y), it.is_x ? v.x.z : (it.is_y ? v.y.z : v.z.z));
  return pdec_Mat3_new(t1, t2, t3);
}

PDEC_STAGE float pdec_Vec3_size(pdec_Vec3 it) { PDEC_EXACT
  return pdec_abs(it.x) + pdec_abs(it.y) + pdec_abs(it.z);
}

/* Undoes to_local. */
PDEC_STAGE pdec_Mat3 pdec_Axis_to_world(pdec_Axis it, pdec_Mat3 v) {
  const pdec_Vec3 t1 = pdec_Vec3_new(it.is_x ? v.z.x : (it.is_y ? v.y.x : v.x.x),
    it.is_x ? v.z.y : (it.is_y ? v.y.y : v.x.y), it.is_x ? v.z.z : (it.is_y ? v.y.z : v.x.z));
  const pdec_Vec3 t2 = pdec_Vec3_new(it.is_x ? v.x.x : (it.is_y ? v.z.x : v.y.x),
    it.is_x ? v.x.y : (it.is_y ? v.z.y : v.y.y), it.is_x ? v.x.z : (it.is_y ? v.z.z : v.y.z));
  const pdec_Vec3 t3 = pdec_Vec3_new(it.is_x ? v.y.x : (it.is_y ? v.x.x : v.z.x),
    it.is_x ? v.y.y : (it.is_y ? v.x.y : v.z.y), it.is_x ? v.y.z : (it.is_y ? v.x.z : v.z.z));
  return pdec_Mat3_new(t1, t2, t3);
}

/* Undoes to_local. */
PDEC_STAGE pdec_Vec3 pdec_Axis_to_world_2(pdec_Axis it, pdec_Vec3 v) {
  return pdec_Vec3_new(it.is_x ? v.z : (it.is_y ? v.y : v.x), it.is_x ? v.x : (it.is_y ? v.z : v.y),
    it.is_x ? v.y : (it.is_y ? v.x : v.z));
}

/* A vector of moderate length across both: the axis of the smallest rotation from one to the other. */
PDEC_STAGE pdec_Vec3 pdec_common_perpendicular(pdec_Vec3 a, pdec_Vec3 b) { PDEC_EXACT
  const float t1 = pdec_Vec3_dot(a, b) / pdec_Vec3_dot(b, b);
  const pdec_Vec3 axis = pdec_Vec3_cross(pdec_Vec3_new(a.x - b.x * t1, a.y - b.y * t1, a.z - b.z * t1), b);
  const float size = pdec_Vec3_size(axis);
  const int t2 = 2.9802322e-8f < size;
  const int t3 = pdec_abs(b.z) < pdec_abs(b.x);
  return pdec_Vec3_new(t2 ? axis.x / size : (t3 ? -b.y : 0.0f), t2 ? axis.y / size : (t3 ? b.x : -b.z),
    t2 ? axis.z / size : (t3 ? 0.0f : b.y));
}

/* A matrix with the same polar factor whose two greatest singular values are comparable, whatever the rank of M. */
PDEC_LARGE pdec_Mat3 pdec_inflated(pdec_Mat3 m, pdec_Sym3 gram, float f) { PDEC_EXACT
  const pdec_Axis axis = pdec_Axis_of_greatest(gram.diagonal);
  const pdec_Vec3 lengths = pdec_Axis_to_local(axis, gram.diagonal);
  const float t1 = lengths.x + lengths.y;
  const float noise = pdec_sqrt(lengths.z * t1) * 1.1920929e-7f;
  const pdec_Mat3 to_local = pdec_Axis_to_local_2(axis, m);
  const pdec_Vec3 overlaps = pdec_Axis_to_local(axis, gram.off);
  const float gamma = overlaps.x / lengths.z;
  const float c_x = to_local.y.x - to_local.z.x * gamma;
  const float c_y = to_local.y.y - to_local.z.y * gamma;
  const float c_z = to_local.y.z - to_local.z.z * gamma;
  const pdec_Vec3 c = pdec_Vec3_new(c_x, c_y, c_z);
  const pdec_Vec3 for_b = pdec_Vec3_cross(c, to_local.z);
  const float size = pdec_Vec3_size(for_b);
  const float beta = overlaps.y / lengths.z;
  const float b_x = to_local.x.x - to_local.z.x * beta;
  const float b_y = to_local.x.y - to_local.z.y * beta;
  const float b_z = to_local.x.z - to_local.z.z * beta;
  const pdec_Vec3 b = pdec_Vec3_new(b_x, b_y, b_z);
  const pdec_Vec3 for_c = pdec_Vec3_cross(to_local.z, b);
  const float size_2 = pdec_Vec3_size(for_c);
  const float size_3 = size + size_2;
  const int has_plane = noise + 6.4623485e-27f < size_3;
  const float t2 = pdec_inverse_binade(size_3);
  const float dot = pdec_Vec3_dot(to_local.z, pdec_Vec3_cross(pdec_Vec3_new(b_x * t2, b_y * t2, b_z * t2), c));
  const int t3 = 0.0f < lengths.z;
  const pdec_Vec3 across = pdec_Vec3_cross(b, c);
  const float for_a_x = across.x - (for_b.x * beta + for_c.x * gamma);
  const float for_a_y = across.y - (for_b.y * beta + for_c.y * gamma);
  const float for_a_z = across.z - (for_b.z * beta + for_c.z * gamma);
  const pdec_Vec3 for_a = pdec_Vec3_new(for_a_x, for_a_y, for_a_z);
  const float t4 = pdec_sqrt(t1 + lengths.z) * f * 1.5f;
  if (has_plane && 0.0f <= dot * f) {
    const float t5 = t4 / size_3;
    const pdec_Mat3 scale_columns = pdec_Mat3_scale_columns(pdec_Axis_to_world(axis,
      pdec_Mat3_new(for_b, for_c, for_a)), pdec_Vec3_new(t5, t5, t5));
    const pdec_Mat3 t6 = pdec_Mat3_add(m, scale_columns);
    return pdec_Mat3_new(pdec_Vec3_new(t3 ? t6.x.x : 1.0f, t3 ? t6.x.y : 0.0f, t3 ? t6.x.z : 0.0f),
      pdec_Vec3_new(t3 ? t6.y.x : 0.0f, t3 ? t6.y.y : 1.0f, t3 ? t6.y.z : 0.0f),
      pdec_Vec3_new(t3 ? t6.z.x : 0.0f, t3 ? t6.z.y : 0.0f, t3 ? t6.z.z : 1.0f));
  } else {
    const int t5 = size_2 < size;
    const float normal_x = (t5 ? for_b.x : for_c.x) / size_3;
    const float t6 = pdec_inverse_binade(pdec_sqrt(lengths.z));
    const pdec_Vec3 row = pdec_Axis_to_world_2(axis, pdec_Vec3_new(beta, gamma, 1.0f));
    const pdec_Vec3 spare = pdec_common_perpendicular(pdec_Vec3_new(to_local.z.x * t6, to_local.z.y * t6,
      to_local.z.z * t6), row);
    const float normal_y = (t5 ? for_b.y : for_c.y) / size_3;
    const float normal_z = (t5 ? for_b.z : for_c.z) / size_3;
    const pdec_Vec3 normal = pdec_Vec3_new(has_plane ? normal_x : spare.x, has_plane ? normal_y : spare.y,
      has_plane ? normal_z : spare.z);
    const pdec_Vec3 normal_2 = pdec_Vec3_new(normal_x, normal_y, normal_z);
    const float weights_x = pdec_Vec3_dot(normal_2, for_b) / size_3;
    const pdec_Vec3 to_local_2 = pdec_Axis_to_local(axis, spare);
    const float weights_x_2 = has_plane ? weights_x : to_local_2.x;
    const float weights_y = pdec_Vec3_dot(normal_2, for_c) / size_3;
    const float weights_y_2 = has_plane ? weights_y : to_local_2.y;
    const float weights_z = pdec_Vec3_dot(normal_2, for_a) / size_3;
    const float weights_z_2 = has_plane ? weights_z : to_local_2.z;
    const pdec_Vec3 weights = pdec_Vec3_new(weights_x_2, weights_y_2, weights_z_2);
    const pdec_Mat3 to_world = pdec_Axis_to_world(axis,
      pdec_Mat3_scale_columns(pdec_Mat3_new(normal, normal, normal), weights));
    const float t7 = t4 / (pdec_Vec3_size(normal) * pdec_Vec3_size(weights) * 0.75f);
    const pdec_Mat3 t8 = pdec_Mat3_add(m, pdec_Mat3_scale_columns(to_world, pdec_Vec3_new(t7, t7, t7)));
    return pdec_Mat3_new(pdec_Vec3_new(t3 ? t8.x.x : 1.0f, t3 ? t8.x.y : 0.0f, t3 ? t8.x.z : 0.0f),
      pdec_Vec3_new(t3 ? t8.y.x : 0.0f, t3 ? t8.y.y : 1.0f, t3 ? t8.y.z : 0.0f),
      pdec_Vec3_new(t3 ? t8.z.x : 0.0f, t3 ? t8.z.y : 0.0f, t3 ? t8.z.z : 1.0f));
  }
}

PDEC_LARGE pdec_Mat3 pdec_lifted(pdec_Mat3 m, pdec_Survey survey) { PDEC_EXACT
  const int is_well_conditioned = pdec_is_well_conditioned(survey.gram.diagonal.x + survey.gram.diagonal.y +
    survey.gram.diagonal.z, survey.determinant);
  if (!survey.general || is_well_conditioned)
    return m;
  return pdec_inflated(m, survey.gram, survey.orientation.f);
}

/* polar_rotation, with no lane deferred. */
PDEC_STAGE pdec_Mat3 pdec_any_polar_rotation(pdec_Mat3 m, pdec_Survey survey) { PDEC_EXACT
  if (!PDEC_SHORTCUTS) {
    const pdec_Mat3 lifted = pdec_lifted(m, survey);
    const pdec_Sym3 gram = pdec_Sym3_gram(lifted);
    const float determinant = pdec_Mat3_determinant(lifted);
    const int is_ordinary = pdec_is_ordinary(gram);
    const pdec_Aligned aligned = pdec_Aligned_with_gram(lifted, gram);
    const int t1 = pdec_Aligned_orthogonal(aligned) && pdec_Aligned_of_like_length(aligned) && 0.0f < determinant;
    const pdec_Survey survey_2 = pdec_Survey_new(gram, determinant, pdec_Orientation_new(1.0f, 0),
      is_ordinary && t1, is_ordinary && !t1);
    return pdec_rough_factor(lifted, pdec_sum_of_singular_values(gram, determinant * survey.orientation.f),
      survey_2, survey.orientation.f);
  } else {
    const int is_well_conditioned = pdec_is_well_conditioned(survey.gram.diagonal.x + survey.gram.diagonal.y +
      survey.gram.diagonal.z, survey.determinant);
    if (!survey.general || is_well_conditioned) {
      const float sum = pdec_sum_of_singular_values(survey.gram, survey.determinant * survey.orientation.f);
      return pdec_rough_factor(m, sum, survey, survey.orientation.f);
    } else {
      const pdec_Survey survey_2 = pdec_Survey_new(survey.gram, survey.determinant, survey.orientation,
        survey.the_short, 1);
      const pdec_Mat3 lifted = pdec_lifted(m, survey_2);
      const pdec_Sym3 gram = pdec_Sym3_gram(lifted);
      const float determinant = pdec_Mat3_determinant(lifted);
      const int is_ordinary = pdec_is_ordinary(gram);
      const pdec_Aligned aligned = pdec_Aligned_with_gram(lifted, gram);
      const int t1 = pdec_Aligned_orthogonal(aligned) && pdec_Aligned_of_like_length(aligned) && 0.0f <
        determinant;
      const pdec_Survey survey_3 = pdec_Survey_new(gram, determinant, pdec_Orientation_new(1.0f, 0),
        is_ordinary && t1, is_ordinary && !t1);
      return pdec_rough_factor(lifted, pdec_sum_of_singular_values(gram, determinant * survey.orientation.f),
        survey_3, survey.orientation.f);
    }
  }
}

/* The mean of Q and its inverse transpose, which squares the distance from orthogonal. */
PDEC_LARGE pdec_Mat3 pdec_polished(pdec_Mat3 q) { PDEC_EXACT
  const float t1 = 0.5f / pdec_Mat3_determinant(q);
  return pdec_Mat3_add(pdec_Mat3_scale_columns(q, pdec_Vec3_new(0.5f, 0.5f, 0.5f)),
    pdec_Mat3_scale_columns(pdec_Mat3_cofactors(q), pdec_Vec3_new(t1, t1, t1)));
}

PDEC_STAGE pdec_Vec3 pdec_Mat3_mul(pdec_Mat3 it, pdec_Vec3 v) { PDEC_EXACT
  return pdec_Vec3_new(it.x.x * v.x + it.y.x * v.y + it.z.x * v.z, it.x.y * v.x + it.y.y * v.y + it.z.y * v.z,
    it.x.z * v.x + it.y.z * v.y + it.z.z * v.z);
}

PDEC_LARGE pdec_Mat3 pdec_Mat3_mul_2(pdec_Mat3 it, pdec_Mat3 other) {
  return pdec_Mat3_new(pdec_Mat3_mul(it, other.x), pdec_Mat3_mul(it, other.y), pdec_Mat3_mul(it, other.z));
}

/* (M + M^T )/2. */
PDEC_STAGE pdec_Sym3 pdec_Sym3_part_of(pdec_Mat3 m) { PDEC_EXACT
  const pdec_Vec3 off = pdec_Vec3_new(m.z.y * 0.5f + m.y.z * 0.5f, m.x.z * 0.5f + m.z.x * 0.5f,
    m.y.x * 0.5f + m.x.y * 0.5f);
  return pdec_Sym3_new(pdec_Vec3_new(m.x.x, m.y.y, m.z.z), off);
}

/* From Q to half the digits. */
PDEC_LARGE pdec_Polar pdec_Polar_from_rough(pdec_Mat3 rough, pdec_Mat3 m, float sign) {
  const pdec_Mat3 q = pdec_polished(rough);
  const pdec_Mat3 t1 = pdec_Mat3_new(pdec_Vec3_new(q.x.x, q.y.x, q.z.x), pdec_Vec3_new(q.x.y, q.y.y, q.z.y),
    pdec_Vec3_new(q.x.z, q.y.z, q.z.z));
  const pdec_Sym3 part_of = pdec_Sym3_part_of(pdec_Mat3_mul_2(t1, m));
  const pdec_Mat3 s = pdec_Mat3_new(pdec_Vec3_new(part_of.diagonal.x, part_of.off.z, part_of.off.y),
    pdec_Vec3_new(part_of.off.z, part_of.diagonal.y, part_of.off.x),
    pdec_Vec3_new(part_of.off.y, part_of.off.x, part_of.diagonal.z));
  return pdec_Polar_new(q, s, sign);
}

/* Rounds only if the result is subnormal, and overflows only if the result does. */
PDEC_STAGE pdec_Vec3 pdec_Scale_restore(pdec_Scale it, pdec_Vec3 value) { PDEC_EXACT
  return pdec_Vec3_new(value.x * it.fine * it.coarse, value.y * it.fine * it.coarse, value.z * it.fine * it.coarse);
}

/* Takes the short formula where it holds, and restores the size. */
PDEC_STAGE pdec_Polar pdec_Polar_restored(pdec_Polar it, pdec_Mat3 m, pdec_Survey survey, pdec_Scale scale) {
  const pdec_Aligned columns = pdec_Aligned_with_gram(m, survey.gram);
  if (!pdec_Aligned_nearly_orthogonal(columns)) {
    const pdec_Vec3 diagonal = pdec_Scale_restore(scale, pdec_Vec3_new(it.s.x.x, it.s.y.y, it.s.z.z));
    const pdec_Vec3 off = pdec_Scale_restore(scale, pdec_Vec3_new(it.s.z.y, it.s.x.z, it.s.y.x));
    const pdec_Mat3 s = pdec_Mat3_new(pdec_Vec3_new(diagonal.x, off.z, off.y),
      pdec_Vec3_new(off.z, diagonal.y, off.x), pdec_Vec3_new(off.y, off.x, diagonal.z));
    return pdec_Polar_new(it.q, s, it.sign);
  } else {
    const pdec_Aligned_polar_factors_result polar_factors = pdec_Aligned_polar_factors(columns);
    const pdec_Vec3 diagonal = pdec_Scale_restore(scale, polar_factors.second.diagonal);
    const pdec_Vec3 off = pdec_Scale_restore(scale, polar_factors.second.off);
    const pdec_Mat3 s = pdec_Mat3_new(pdec_Vec3_new(diagonal.x, off.z, off.y),
      pdec_Vec3_new(off.z, diagonal.y, off.x), pdec_Vec3_new(off.y, off.x, diagonal.z));
    return pdec_Polar_new(polar_factors.first, s, it.sign);
  }
}

/* The total path. */
PDEC_STAGE pdec_Polar pdec_Polar_of_any(pdec_Mat3 m) {
  if (!pdec_is_finite(m)) {
    const pdec_Vec3 t1 = pdec_Vec3_new(pdec_nan(), pdec_nan(), pdec_nan());
    const pdec_Mat3 q = pdec_Mat3_new(t1, t1, t1);
    return pdec_Polar_new(q, q, pdec_nan());
  } else {
    const pdec_Sym3 gram = pdec_Sym3_gram(m);
    const pdec_balanced_result balanced = pdec_balanced(m, gram);
    const pdec_ScaledColumns columns = pdec_ScaledColumns_with_gram(m, gram);
    const pdec_Orientation orientation = pdec_Orientation_trusting(columns,
      pdec_Aligned_orthogonal(pdec_Aligned_with_gram(columns.m, columns.gram)));
    const pdec_Survey survey = pdec_Survey_new(balanced.second, pdec_Mat3_determinant(balanced.m), orientation, 0,
      1);
    const pdec_Polar polar = pdec_Polar_from_rough(pdec_any_polar_rotation(balanced.m, survey), balanced.m,
      orientation.singular ? 0.0f : orientation.f);
    return pdec_Polar_restored(polar, balanced.m, survey, balanced.scale);
  }
}

/* The factors of a matrix, or NaN. */
PDEC_STAGE pdec_Polar pdec_Polar_of(pdec_Mat3 m) { PDEC_EXACT
  const pdec_Vec4Triple rows = pdec_Vec4Triple_new(pdec_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
    pdec_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
  const pdec_Aligned_of_rows_result of_rows = pdec_Aligned_of_rows(rows);
  if (!PDEC_SHORTCUTS || !of_rows.is_ordinary) {
    const pdec_Sym3 gram = pdec_Sym3_gram(m);
    const int general = pdec_is_ordinary(gram) && !pdec_Aligned_nearly_orthogonal(pdec_Aligned_with_gram(m, gram));
    if (PDEC_SHORTCUTS && general) {
      const float determinant = pdec_Mat3_determinant(m);
      const int is_well_conditioned = pdec_is_well_conditioned(gram.diagonal.x + gram.diagonal.y +
        gram.diagonal.z, determinant);
      if (is_well_conditioned) {
        const pdec_Orientation orientation = pdec_Orientation_of_ordinary(m, gram, !general);
        const pdec_Mat3 rough = pdec_rough_factor(m,
          pdec_sum_of_singular_values(gram, determinant * orientation.f),
          pdec_Survey_new(gram, determinant, orientation, 0, 1), orientation.f);
        return pdec_Polar_from_rough(rough, m, orientation.singular ? 0.0f : orientation.f);
      }
    }
  } else {
    if (pdec_Aligned_nearly_orthogonal(of_rows.first)) {
      const pdec_Aligned_polar_factors_result polar_factors = pdec_Aligned_polar_factors(of_rows.first);
      const pdec_Vec3 t1 = pdec_Vec3_new(polar_factors.second.diagonal.x, polar_factors.second.off.z,
        polar_factors.second.off.y);
      const pdec_Vec3 t2 = pdec_Vec3_new(polar_factors.second.off.z, polar_factors.second.diagonal.y,
        polar_factors.second.off.x);
      const pdec_Vec3 t3 = pdec_Vec3_new(polar_factors.second.off.y, polar_factors.second.off.x,
        polar_factors.second.diagonal.z);
      return pdec_Polar_new(polar_factors.first, pdec_Mat3_new(t1, t2, t3),
        pdec_negated_if(1.0f, pdec_Aligned_determinant(of_rows.first) < 0.0f));
    } else {
      const pdec_Sym3 gram = pdec_Sym3_gram(m);
      const int general = pdec_is_ordinary(gram) &&
        !pdec_Aligned_nearly_orthogonal(pdec_Aligned_with_gram(m, gram));
      if (general) {
        const float determinant = pdec_Mat3_determinant(m);
        const int is_well_conditioned = pdec_is_well_conditioned(gram.diagonal.x + gram.diagonal.y +
          gram.diagonal.z, determinant);
        if (is_well_conditioned) {
          const pdec_Orientation orientation = pdec_Orientation_of_ordinary(m, gram, !general);
          const pdec_Mat3 rough = pdec_rough_factor(m,
            pdec_sum_of_singular_values(gram, determinant * orientation.f),
            pdec_Survey_new(gram, determinant, orientation, 0, 1), orientation.f);
          return pdec_Polar_from_rough(rough, m, orientation.singular ? 0.0f : orientation.f);
        }
      }
    }
  }
  return pdec_Polar_of_any(m);
}

PDEC_STAGE int pdec_Vec3_finite(pdec_Vec3 it) { PDEC_EXACT
  return pdec_below_infinity(pdec_zero() * it.x * it.y * it.z);
}

PDEC_STAGE float pdec_Vec3_peak(pdec_Vec3 it) {
  return pdec_larger(pdec_larger(pdec_abs(it.x), pdec_abs(it.y)), pdec_abs(it.z));
}

PDEC_STAGE pdec_Vec3 pdec_Scale_apply_2(pdec_Scale it, pdec_Vec3 value) { PDEC_EXACT
  const float t1 = pdec_inverse_binade(it.coarse);
  const float t2 = pdec_inverse_binade(it.fine);
  return pdec_Vec3_new(value.x * t1 * t2, value.y * t1 * t2, value.z * t1 * t2);
}

/* After the smaller of the two turns about z that clear the xy entry. */
PDEC_LARGE pdec_Jacobi pdec_Jacobi_turned(pdec_Jacobi it) { PDEC_EXACT
  const float gap = it.s.diagonal.y - it.s.diagonal.x + (it.change.y - it.change.x);
  const float cot_twice = gap / (it.s.off.z + it.s.off.z);
  const float magnitude = pdec_abs(cot_twice);
  const float root = magnitude * 1.1920929e-7f < 1.0f ? pdec_sqrt(magnitude * magnitude + 1.0f) : magnitude;
  const float noise = pdec_abs(it.change.x) + pdec_abs(it.change.y);
  const float noise_2 = pdec_smaller(noise, pdec_abs(it.s.off.z) * 2.0f) * 1.1920929e-7f;
  const float tan = pdec_negated_if(1.0f / (magnitude + root), cot_twice < 0.0f && noise_2 < pdec_abs(gap));
  const float sec = pdec_sqrt(tan * tan + 1.0f);
  const float tan_half = tan / (sec + 1.0f);
  const float the_sin = tan / sec;
  const pdec_Vec3 off = pdec_Vec3_new(it.s.off.x + (it.s.off.y - it.s.off.x * tan_half) * the_sin,
    it.s.off.y - (it.s.off.x + it.s.off.y * tan_half) * the_sin, 0.0f);
  const pdec_Vec3 change = pdec_Vec3_new(it.change.x + -tan * it.s.off.z, it.change.y + tan * it.s.off.z,
    it.change.z + pdec_zero() * it.s.off.z);
  const pdec_Vec3 t1 = pdec_Vec3_new(it.u.x.x - (it.u.y.x + it.u.x.x * tan_half) * the_sin,
    it.u.x.y - (it.u.y.y + it.u.x.y * tan_half) * the_sin, it.u.x.z - (it.u.y.z + it.u.x.z * tan_half) * the_sin);
  const pdec_Vec3 t2 = pdec_Vec3_new(it.u.y.x + (it.u.x.x - it.u.y.x * tan_half) * the_sin,
    it.u.y.y + (it.u.x.y - it.u.y.y * tan_half) * the_sin, it.u.y.z + (it.u.x.z - it.u.y.z * tan_half) * the_sin);
  return pdec_Jacobi_new(pdec_Sym3_new(it.s.diagonal, off), change, pdec_Mat3_new(t1, t2, it.u.z));
}

/* Clears the xy entry, then renames the axes for the next step. It tells whether it had to turn. */
PDEC_LARGE pdec_Jacobi_step_result pdec_Jacobi_step(pdec_Jacobi it) { PDEC_EXACT
  const float k_x = pdec_abs(it.s.diagonal.x + it.change.x);
  const float k_y = pdec_abs(it.s.diagonal.y + it.change.y);
  const float coupled = pdec_larger(pdec_sqrt(k_x * k_y), 1.4210855e-14f);
  if (!(coupled * 7.450581e-9f < pdec_abs(it.s.off.z))) {
    const pdec_Sym3 s = pdec_Sym3_new(pdec_Vec3_new(it.s.diagonal.z, it.s.diagonal.x, it.s.diagonal.y),
      pdec_Vec3_new(it.s.off.z, it.s.off.x, it.s.off.y));
    const pdec_Jacobi jacobi = pdec_Jacobi_new(s, pdec_Vec3_new(it.change.z, it.change.x, it.change.y),
      pdec_Mat3_new(it.u.z, it.u.x, it.u.y));
    return pdec_Jacobi_step_result_new(jacobi, 0);
  } else {
    const pdec_Jacobi jacobi = pdec_Jacobi_turned(it);
    const pdec_Sym3 s = pdec_Sym3_new(pdec_Vec3_new(jacobi.s.diagonal.z, jacobi.s.diagonal.x, jacobi.s.diagonal.y),
      pdec_Vec3_new(jacobi.s.off.z, jacobi.s.off.x, jacobi.s.off.y));
    const pdec_Jacobi jacobi_2 = pdec_Jacobi_new(s,
      pdec_Vec3_new(jacobi.change.z, jacobi.change.x, jacobi.change.y),
      pdec_Mat3_new(jacobi.u.z, jacobi.u.x, jacobi.u.y));
    return pdec_Jacobi_step_result_new(jacobi_2, 1);
  }
}

/* Takes a step in each of the planes xy, zx and yz, and tells whether any had to turn. */
PDEC_STAGE pdec_Jacobi_sweep_result pdec_Jacobi_sweep(pdec_Jacobi jacobi) {
  const pdec_Jacobi_step_result step = pdec_Jacobi_step(jacobi);
  const pdec_Jacobi_step_result step_2 = pdec_Jacobi_step(step.first);
  const pdec_Jacobi_step_result step_3 = pdec_Jacobi_step(step_2.first);
  return pdec_Jacobi_sweep_result_new(step.turns || step_2.turns || step_3.turns, step_3.first);
}

PDEC_STAGE pdec_repeat_Jacobi_sweep_result pdec_repeat_Jacobi_sweep(pdec_Jacobi jacobi, unsigned long most) {
  unsigned long count = 0;
  while (count < most) {
    const pdec_Jacobi_sweep_result next = pdec_Jacobi_sweep(jacobi);
    jacobi = next.jacobi;
    count++;
    if (!next.the_result)
      break;
  }
  return pdec_repeat_Jacobi_sweep_result_new(count, jacobi);
}

/* U - U(U^T U - I)/2 removes the drift from orthogonality that the turns built up. */
PDEC_STAGE pdec_Mat3 pdec_without_drift(pdec_Mat3 u) { PDEC_EXACT
  const pdec_Sym3 gram = pdec_Sym3_gram(u);
  const pdec_Mat3 t1 = pdec_Mat3_new(pdec_Vec3_new(gram.diagonal.x - 1.0f, gram.off.z, gram.off.y),
    pdec_Vec3_new(gram.off.z, gram.diagonal.y - 1.0f, gram.off.x),
    pdec_Vec3_new(gram.off.y, gram.off.x, gram.diagonal.z - 1.0f));
  const pdec_Mat3 scale_columns = pdec_Mat3_scale_columns(pdec_Mat3_mul_2(u, t1), pdec_Vec3_new(0.5f, 0.5f, 0.5f));
  const pdec_Vec3 t2 = pdec_Vec3_new(u.x.x - scale_columns.x.x, u.x.y - scale_columns.x.y, u.x.z - scale_columns.x.z);
  const pdec_Vec3 t3 = pdec_Vec3_new(u.y.x - scale_columns.y.x, u.y.y - scale_columns.y.y, u.y.z - scale_columns.y.z);
  const pdec_Vec3 t4 = pdec_Vec3_new(u.z.x - scale_columns.z.x, u.z.y - scale_columns.z.y, u.z.z - scale_columns.z.z);
  return pdec_Mat3_new(t2, t3, t4);
}

/* The factors in the order that Jacobi's sweeps leave, or NaN. */
PDEC_STAGE pdec_Spectral pdec_Spectral_by_sweeps(pdec_Mat3 s) { PDEC_EXACT
  const pdec_Vec3 value = pdec_Vec3_new(s.x.x, s.y.y, s.z.z);
  const pdec_Vec3 value_2 = pdec_Vec3_new(s.z.y, s.x.z, s.y.x);
  if (!pdec_Vec3_finite(value) || !pdec_Vec3_finite(value_2)) {
    const pdec_Vec3 k = pdec_Vec3_new(pdec_nan(), pdec_nan(), pdec_nan());
    return pdec_Spectral_new(pdec_Mat3_new(k, k, k), k);
  } else {
    const pdec_Scale scale = pdec_Scale_of(pdec_larger(pdec_Vec3_peak(value), pdec_Vec3_peak(value_2)));
    const pdec_Vec3 diagonal = pdec_Scale_apply_2(scale, value);
    const pdec_Mat3 u = pdec_Mat3_new(pdec_Vec3_new(1.0f, 0.0f, 0.0f), pdec_Vec3_new(0.0f, 1.0f, 0.0f),
      pdec_Vec3_new(0.0f, 0.0f, 1.0f));
    const pdec_Jacobi jacobi = pdec_Jacobi_new(pdec_Sym3_new(diagonal, pdec_Scale_apply_2(scale, value_2)),
      pdec_Vec3_new(0.0f, 0.0f, 0.0f), u);
    const pdec_repeat_Jacobi_sweep_result sweep = pdec_repeat_Jacobi_sweep(jacobi, 12);
    const pdec_Vec3 value_3 = pdec_Vec3_new(diagonal.x + sweep.state.change.x, diagonal.y + sweep.state.change.y,
      diagonal.z + sweep.state.change.z);
    const pdec_Vec3 turned = pdec_Scale_restore(scale, value_3);
    const pdec_Vec3 k = pdec_Vec3_new(sweep.state.change.x == 0.0f ? s.x.x : turned.x,
      sweep.state.change.y == 0.0f ? s.y.y : turned.y, sweep.state.change.z == 0.0f ? s.z.z : turned.z);
    return pdec_Spectral_new(pdec_without_drift(sweep.state.u), k);
  }
}

PDEC_STAGE int pdec_Quat_finite(pdec_Quat it) { PDEC_EXACT
  return pdec_below_infinity(pdec_zero() * it.x * it.y * it.z * it.w);
}

/* The rotation matrix times the squared length, and that squared length. */
PDEC_STAGE pdec_Quat_homogeneous_matrix_result pdec_Quat_homogeneous_matrix(pdec_Quat it) { PDEC_EXACT
  const float s_w = it.w * it.w;
  const float s_z = it.z * it.z;
  const float t1 = s_w - s_z;
  const float s_x = it.x * it.x;
  const float s_y = it.y * it.y;
  const float t2 = s_x - s_y;
  const float twice_x = it.x + it.x;
  const float t3 = twice_x * it.y;
  const float twice_z = it.z + it.z;
  const float skew_z = twice_z * it.w;
  const float t4 = twice_z * it.x;
  const float twice_y = it.y + it.y;
  const float skew_y = twice_y * it.w;
  const float t5 = twice_y * it.z;
  const float skew_x = twice_x * it.w;
  const float back = s_z + s_w;
  const float front = s_x + s_y;
  const pdec_Mat3 t6 = pdec_Mat3_new(pdec_Vec3_new(t1 + t2, t3 + skew_z, t4 - skew_y),
    pdec_Vec3_new(t3 - skew_z, t1 - t2, t5 + skew_x), pdec_Vec3_new(t4 + skew_y, t5 - skew_x, back - front));
  return pdec_Quat_homogeneous_matrix_result_new(t6, front + back);
}

PDEC_STAGE float pdec_Vec3_length(pdec_Vec3 it) {
  return pdec_sqrt(pdec_Vec3_dot(it, it));
}

PDEC_STAGE pdec_Quat pdec_Quat_mul(pdec_Quat it, pdec_Quat other) { PDEC_EXACT
  const pdec_Vec3 t1 = pdec_Vec3_new(it.x, it.y, it.z);
  const pdec_Vec3 t2 = pdec_Vec3_new(other.x, other.y, other.z);
  const pdec_Vec3 cross = pdec_Vec3_cross(t1, t2);
  return pdec_Quat_new(other.x * it.w + it.x * other.w + cross.x, other.y * it.w + it.y * other.w + cross.y,
    other.z * it.w + it.z * other.w + cross.z, it.w * other.w - pdec_Vec3_dot(t1, t2));
}

/* One Newton step towards unit length. It halves the worst error that dividing by the length leaves, which a caller's
 * matrix formula would multiply by four. */
PDEC_STAGE pdec_Quat pdec_Quat_tightened(pdec_Quat it) { PDEC_EXACT
  const float t1 = it.x * it.x;
  const float t2 = it.y * it.y;
  const float t3 = t1 + t2;
  const float t4 = it.z * it.z;
  const float t5 = it.w * it.w;
  const float t6 = t4 + t5;
  const float t7 = t2 + t1;
  const float t8 = t5 + t4;
  return pdec_Quat_new(it.x + it.x * (0.5f - (t3 + t6) * 0.5f), it.y + it.y * (0.5f - (t7 + t8) * 0.5f),
    it.z + it.z * (0.5f - (t6 + t3) * 0.5f), it.w + it.w * (0.5f - (t8 + t7) * 0.5f));
}

/* The quaternion scaled to unit length, to 1 epsilon. */
PDEC_STAGE pdec_Quat pdec_Quat_normalized(pdec_Quat it) { PDEC_EXACT
  const float t1 = it.x * it.x;
  const float t2 = it.y * it.y;
  const float t3 = t1 + t2;
  const float t4 = it.z * it.z;
  const float t5 = it.w * it.w;
  const float t6 = t4 + t5;
  const float t7 = t3 + t6;
  const float t8 = t2 + t1;
  const float t9 = t5 + t4;
  const float t10 = t8 + t9;
  const float t11 = t6 + t3;
  const float t12 = t9 + t8;
  const pdec_Quat t13 = pdec_Quat_new(it.x * (pdec_sqrt(t7) * (1.0f / t7)), it.y * (pdec_sqrt(t10) * (1.0f / t10)),
    it.z * (pdec_sqrt(t11) * (1.0f / t11)), it.w * (pdec_sqrt(t12) * (1.0f / t12)));
  return pdec_Quat_tightened(t13);
}

/* With two equal factors only the direction of the third matters, and the best U is the shortest turn to it from the
 * nearest coordinate axis. */
PDEC_STAGE pdec_Snuggle pdec_swing_to_odd_axis(pdec_Quat u, pdec_Vec3 k, pdec_Axis odd) { PDEC_EXACT
  const pdec_Quat_homogeneous_matrix_result homogeneous_matrix = pdec_Quat_homogeneous_matrix(u);
  const float t1 = odd.is_x ? homogeneous_matrix.first.x.x :
    (odd.is_y ? homogeneous_matrix.first.y.x : homogeneous_matrix.first.z.x);
  const float size_x = pdec_abs(t1);
  const float t2 = odd.is_x ? homogeneous_matrix.first.x.z :
    (odd.is_y ? homogeneous_matrix.first.y.z : homogeneous_matrix.first.z.z);
  const float size_z = pdec_abs(t2);
  const float t3 = odd.is_x ? homogeneous_matrix.first.x.y :
    (odd.is_y ? homogeneous_matrix.first.y.y : homogeneous_matrix.first.z.y);
  const int is_y = pdec_larger(size_x, size_z) <= pdec_abs(t3);
  const pdec_Axis axis = pdec_Axis_new(!is_y && size_z <= size_x, is_y);
  const pdec_Vec3 local = pdec_Axis_to_local(axis, pdec_Vec3_new(t1, t3, t2));
  const int t4 = local.z < 0.0f;
  const float local_y = pdec_negated_if(local.y, t4);
  const float local_x = pdec_negated_if(local.x, t4);
  const pdec_Vec3 to_world = pdec_Axis_to_world_2(axis, pdec_Vec3_new(-local_y, local_x, 0.0f));
  const float local_z = pdec_negated_if(local.z, t4);
  const pdec_Quat t5 = pdec_Quat_new(to_world.x, to_world.y, to_world.z,
    pdec_Vec3_length(pdec_Vec3_new(local_x, local_y, local_z)) + local_z);
  return pdec_Snuggle_new(pdec_Quat_normalized(pdec_Quat_mul(pdec_Quat_new(-u.x, -u.y, -u.z, u.w), t5)),
    pdec_Axis_to_world_2(axis, pdec_Axis_to_local(odd, k)));
}

PDEC_STAGE float pdec_unit_toward(float component, int chosen) {
  return chosen ? pdec_negated_if(1.0f, component < 0.0f) : 0.0f;
}

/* The best of the 24 rotations that permute the axes, as a quaternion whose components are 0 or +-1, and k in its new
 * order. */
PDEC_STAGE pdec_nearest_relabelling_result pdec_nearest_relabelling(pdec_Quat u, pdec_Vec3 k) { PDEC_EXACT
  const float a_w = pdec_abs(u.w);
  const float a_z = pdec_abs(u.z);
  const int t1 = a_w < a_z;
  const float back = t1 ? a_z : a_w;
  const float a_y = pdec_abs(u.y);
  const float a_x = pdec_abs(u.x);
  const int x_leads = a_y < a_x;
  const float front = x_leads ? a_x : a_y;
  const int t2 = back < front;
  const float one = t2 ? front : back;
  const float front_rest = x_leads ? a_y : a_x;
  const int t3 = back < front_rest;
  const float back_rest = t1 ? a_w : a_z;
  const int both_back = front < back_rest;
  const float two = one + (t2 ? (t3 ? front_rest : back) : (both_back ? back_rest : front));
  const float a_head = two + 384.0f - 384.0f;
  const float t4 = a_head * 0.70703125f;
  const float four = (a_x + a_y + a_z + a_w) * 0.5f;
  const float t5 = (two - a_head) * 0.70703125f + two * 7.5531185e-5f;
  const int four_beats_two = t4 - four + t5 < 0.0f;
  const int take_four = four_beats_two && one < four;
  const int take_two = !four_beats_two && 0.0f < t4 - one + t5;
  const int all_front = take_four || (take_two && t3);
  const int best_front = t2 || (take_two && !both_back);
  const int all_back = take_four || (take_two && both_back);
  const int best_back = !t2 || (take_two && !t3);
  const pdec_Quat p = pdec_Quat_new(-pdec_unit_toward(u.x, all_front || (best_front && x_leads)),
    -pdec_unit_toward(u.y, all_front || (best_front && !x_leads)),
    -pdec_unit_toward(u.z, all_back || (best_back && t1)), pdec_unit_toward(u.w, all_back || (best_back && !t1)));
  const int odd_signs = ((u.x < 0.0f) != (u.y < 0.0f)) != ((u.z < 0.0f) != (u.w < 0.0f));
  const int forward = take_four && odd_signs;
  const int swap_xy = take_two && (t3 || both_back);
  const int backward = take_four && !odd_signs;
  const int t6 = take_two && !swap_xy;
  const int swap_yz = t6 && x_leads != t1;
  const int swap_zx = t6 && !swap_yz;
  const pdec_Vec3 k_2 = pdec_Vec3_new((forward || swap_xy) ? k.y : ((backward || swap_zx) ? k.z : k.x),
    (forward || swap_yz) ? k.z : ((backward || swap_xy) ? k.x : k.y),
    (forward || swap_zx) ? k.x : ((backward || swap_yz) ? k.y : k.z));
  return pdec_nearest_relabelling_result_new(p, k_2);
}

PDEC_STAGE float pdec_Quat_dot(pdec_Quat it, pdec_Quat other) { PDEC_EXACT
  return it.x * other.x + it.y * other.y + (it.z * other.z + it.w * other.w);
}

/* The smallest relabelling, or NaN. */
PDEC_STAGE pdec_Snuggle pdec_Snuggle_of(pdec_Quat u, pdec_Vec3 k) { PDEC_EXACT
  if (!pdec_Quat_finite(u) || !pdec_Vec3_finite(k)) {
    return pdec_Snuggle_new(pdec_Quat_new(pdec_nan(), pdec_nan(), pdec_nan(), pdec_nan()),
      pdec_Vec3_new(pdec_nan(), pdec_nan(), pdec_nan()));
  } else {
    const int is_x = k.y == k.z;
    const int is_y = k.z == k.x;
    if (is_x && is_y)
      return pdec_Snuggle_new(pdec_Quat_new(-u.x, -u.y, -u.z, u.w), k);
    if (is_x || is_y || k.x == k.y) {
      return pdec_swing_to_odd_axis(u, k, pdec_Axis_new(is_x, is_y));
    } else {
      const pdec_nearest_relabelling_result nearest_relabelling = pdec_nearest_relabelling(u, k);
      const float t1 = pdec_sqrt(1.0f / pdec_Quat_dot(nearest_relabelling.p, nearest_relabelling.p));
      const pdec_Quat p = pdec_Quat_new(nearest_relabelling.p.x * t1, nearest_relabelling.p.y * t1,
        nearest_relabelling.p.z * t1, nearest_relabelling.p.w * t1);
      return pdec_Snuggle_new(p, nearest_relabelling.k);
    }
  }
}

/* f times the columns' directions, and their lengths. */
PDEC_STAGE pdec_Aligned_directions_result pdec_Aligned_directions(pdec_Aligned it, float f) { PDEC_EXACT
  const float t1 = pdec_sqrt(it.squared_lengths.x);
  const float t2 = t1 * (1.0f / it.squared_lengths.x * f);
  const float t3 = pdec_sqrt(it.squared_lengths.y);
  const float t4 = t3 * (1.0f / it.squared_lengths.y * f);
  const float t5 = pdec_sqrt(it.squared_lengths.z);
  const float t6 = t5 * (1.0f / it.squared_lengths.z * f);
  const pdec_Mat3 t7 = pdec_Mat3_new(pdec_Vec3_new(it.rows.x.x * t2, it.rows.y.x * t2, it.rows.z.x * t2),
    pdec_Vec3_new(it.rows.x.y * t4, it.rows.y.y * t4, it.rows.z.y * t4),
    pdec_Vec3_new(it.rows.x.z * t6, it.rows.y.z * t6, it.rows.z.z * t6));
  return pdec_Aligned_directions_result_new(t7, pdec_Vec3_new(t1, t3, t5));
}

/* K plus shift times the identity. */
PDEC_STAGE pdec_Mat4 pdec_TraceForm_of(pdec_Mat3 m, float shift) { PDEC_EXACT
  const float t1 = shift - m.z.z;
  const float t2 = -m.x.x;
  const float t3 = shift + m.z.z;
  const pdec_Vec4 t4 = pdec_Vec4_new(t1 - (t2 + m.y.y), t1 - (m.x.x - m.y.y), t3 - (m.x.x + m.y.y),
    t3 - (t2 - m.y.y));
  const float t5 = m.x.y + m.y.x;
  const float t6 = m.x.y - m.y.x;
  const float t7 = m.z.x + m.x.z;
  const float t8 = m.z.x - m.x.z;
  const float t9 = m.y.z - m.z.y;
  const float t10 = m.y.z + m.z.y;
  return pdec_Mat4_new(t4, pdec_Vec4_new(t5, t5, t6, t6), pdec_Vec4_new(t7, t8, t7, t8),
    pdec_Vec4_new(t9, t10, t10, t9));
}

PDEC_STAGE pdec_Quat pdec_TraceForm_times(pdec_Mat4 it, pdec_Quat q) { PDEC_EXACT
  return pdec_Quat_new(it.x.x * q.x + it.y.x * q.y + (it.z.x * q.z + it.w.x * q.w),
    it.x.y * q.y + it.y.y * q.x + (it.z.y * q.w + it.w.y * q.z),
    it.x.z * q.z + it.y.z * q.w + (it.z.z * q.x + it.w.z * q.y),
    it.x.w * q.w + it.y.w * q.z + (it.z.w * q.y + it.w.w * q.x));
}

PDEC_STAGE pdec_Quat pdec_TraceForm_stepped_unless(pdec_Mat4 it, int settled, pdec_Quat q) {
  if (settled)
    return q;
  return pdec_TraceForm_times(it, q);
}

/* The quaternion over its length, which is a unit one to 1.5 epsilon. */
PDEC_STAGE pdec_Quat pdec_Quat_over_length(pdec_Quat it) { PDEC_EXACT
  const float t1 = it.x * it.x;
  const float t2 = it.y * it.y;
  const float t3 = t1 + t2;
  const float t4 = it.z * it.z;
  const float t5 = it.w * it.w;
  const float t6 = t4 + t5;
  const float t7 = t2 + t1;
  const float t8 = t5 + t4;
  return pdec_Quat_new(it.x / pdec_sqrt(t3 + t6), it.y / pdec_sqrt(t7 + t8), it.z / pdec_sqrt(t6 + t3),
    it.w / pdec_sqrt(t8 + t7));
}

/* The same where the matrix is upright, and elsewhere as along_rotation, but of unit length. */
PDEC_LARGE pdec_Quat pdec_Quat_of_leaning(pdec_Mat3 m, int upright) {
  const pdec_Mat4 form = pdec_TraceForm_of(m, 1.0f);
  const int t1 = form.x.w < 1.0f;
  const int t2 = pdec_larger(form.x.y, form.x.z) <= form.x.x;
  const int t3 = form.x.z <= form.x.y;
  const pdec_Quat q = pdec_Quat_new(t1 ? (t2 ? form.x.x : (t3 ? form.y.x : form.z.x)) : form.w.x,
    t1 ? (t2 ? form.y.y : (t3 ? form.x.y : form.w.y)) : form.z.y,
    t1 ? (t2 ? form.z.z : (t3 ? form.w.z : form.x.z)) : form.y.z,
    t1 ? (t2 ? form.w.w : (t3 ? form.z.w : form.y.w)) : form.x.w);
  return pdec_Quat_over_length(pdec_TraceForm_stepped_unless(form, upright, q));
}

/* For orthogonal columns: the canonical quaternion of f times their directions, and their lengths. */
PDEC_LARGE pdec_Aligned_rotation_and_lengths_result pdec_Aligned_rotation_and_lengths(pdec_Aligned it, float f) { PDEC_EXACT
  const pdec_Aligned_directions_result directions = pdec_Aligned_directions(it, f);
  const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.684342e-14f;
  const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.684342e-14f;
  const float t3 = it.squared_lengths.x * it.squared_lengths.y * 5.684342e-14f;
  const pdec_Quat of_leaning = pdec_Quat_of_leaning(directions.first,
    t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3);
  return pdec_Aligned_rotation_and_lengths_result_new(of_leaning, directions.second);
}

/* Whether no two scales are near enough to be merged. */
PDEC_STAGE int pdec_are_apart(pdec_Vec3 scales) { PDEC_EXACT
  const int t1 = scales.x * 9.536743e-7f < pdec_abs(scales.y - scales.x) && scales.y * 9.536743e-7f <
    pdec_abs(scales.z - scales.y);
  const int t2 = scales.z * 9.536743e-7f < pdec_abs(scales.x - scales.z);
  return t1 && t2 && t2;
}

/* The range of the scales that differ from the middle one only by rounding. */
PDEC_STAGE pdec_cluster_result pdec_cluster(pdec_Vec3 scales) { PDEC_EXACT
  const float greater = pdec_larger(scales.y, scales.x);
  const float lesser = pdec_smaller(scales.x, scales.y);
  const float rest = pdec_larger(scales.z, lesser);
  const float middle = pdec_smaller(greater, rest);
  const float least = pdec_smaller(lesser, scales.z);
  const float tolerance = middle * 4.7683716e-7f;
  const float low = middle - least <= tolerance ? least : middle;
  const float greatest = pdec_larger(rest, greater);
  return pdec_cluster_result_new(low, greatest - low <= tolerance ? greatest : middle);
}

/* shared for the scales near mean, and others for the rest. Nothing is near infinity. */
PDEC_STAGE pdec_Vec3 pdec_merged(pdec_Vec4 k, float mean, float the_shared, pdec_Vec4 others) { PDEC_EXACT
  const float t1 = mean * 2.9921532e-7f;
  return pdec_Vec3_new(pdec_abs(k.x - mean) < t1 ? the_shared : others.x,
    pdec_abs(k.y - mean) < t1 ? the_shared : others.y, pdec_abs(k.z - mean) < t1 ? the_shared : others.z);
}

/* Replaces scales that differ only by rounding with their mean. None may be negative. */
PDEC_STAGE pdec_Vec3 pdec_equalized(pdec_Vec3 k) { PDEC_EXACT
  if (PDEC_SHORTCUTS && pdec_are_apart(k)) {
    return k;
  } else {
    const pdec_Vec4 k_2 = pdec_Vec4_new(k.x, k.y, k.z, k.z);
    const pdec_cluster_result cluster = pdec_cluster(k);
    const float mean = cluster.low + (cluster.the_select - cluster.low) * 0.5f;
    return pdec_merged(k_2, mean, mean, k_2);
  }
}

/* Rounds only if the result is subnormal, and overflows only if the result does. */
PDEC_STAGE float pdec_Scale_restore_2(pdec_Scale it, float value) { PDEC_EXACT
  return value * it.fine * it.coarse;
}

/* Undoes apply. */
PDEC_STAGE pdec_Vec3 pdec_ScaledColumns_restore(pdec_ScaledColumns it, pdec_Vec3 v) {
  if (it.ordinary)
    return v;
  return pdec_Vec3_new(pdec_Scale_restore_2(it.scales.x, v.x), pdec_Scale_restore_2(it.scales.y, v.y),
    pdec_Scale_restore_2(it.scales.z, v.z));
}

/* unit times the matrix less its mean eigenvalue. The diagonal comes from differences, so that its sum is zero relative
 * to the spread of the eigenvalues and not only to their size. */
PDEC_STAGE pdec_Sym3 pdec_deviation(pdec_Sym3 s, float unit) { PDEC_EXACT
  const float t1 = s.diagonal.x - s.diagonal.y;
  const float t2 = s.diagonal.z - s.diagonal.x;
  const float t3 = unit * 0.33333334f;
  const float t4 = s.diagonal.y - s.diagonal.z;
  return pdec_Sym3_new(pdec_Vec3_new((t1 - t2) * t3, (t4 - t1) * t3, (t2 - t4) * t3),
    pdec_Vec3_new(s.off.x * unit, s.off.y * unit, s.off.z * unit));
}

PDEC_STAGE float pdec_Sym3_determinant(pdec_Sym3 it) { PDEC_EXACT
  const float t1 = it.diagonal.x * it.diagonal.y * it.diagonal.z + 2.0f * (it.off.x * it.off.y * it.off.z);
  const float dot = pdec_Vec3_dot(it.diagonal,
    pdec_Vec3_new(it.off.x * it.off.x, it.off.y * it.off.y, it.off.z * it.off.z));
  return t1 - dot;
}

/* The largest root of x^3 - 3p^2x = d, for 0 <= d <= 2p^3. */
PDEC_STAGE float pdec_largest_root(float p_squared, float d) { PDEC_EXACT
  const float p = pdec_sqrt(p_squared);
  const float inverse = 1.0f / p_squared;
  const float r = d * 0.5f * inverse * (p * inverse);
  const float t1 = r * r;
  const float upper = -0.09184387f + 0.03502438f * r + -0.0080708f * t1;
  const float x = p * (1.7320609f + 0.33282343f * r) + p * t1 * upper;
  const float t2 = x * x;
  const float three_p_squared = 3.0f * p_squared;
  return x - (x * (t2 - three_p_squared) - d) / (3.0f * t2 - three_p_squared);
}

/* unit is a power of two such that s times unit has a size of about 1. */
PDEC_STAGE pdec_Eigenvalue pdec_Eigenvalue_best_separated(pdec_Sym3 s, float unit) { PDEC_EXACT
  const pdec_Sym3 c = pdec_deviation(s, unit);
  const float spread_squared = pdec_Vec3_dot(c.diagonal, c.diagonal) * 0.16666667f + pdec_Vec3_dot(c.off, c.off) *
    0.33333334f;
  const float determinant = pdec_Sym3_determinant(c);
  const int is_least = determinant < 0.0f;
  const float eigenvalue = pdec_negated_if(pdec_largest_root(spread_squared, pdec_abs(determinant)), is_least);
  const pdec_Vec3 diagonal = pdec_Vec3_new(c.diagonal.x - eigenvalue, c.diagonal.y - eigenvalue,
    c.diagonal.z - eigenvalue);
  return pdec_Eigenvalue_new(pdec_Sym3_new(diagonal, c.off), spread_squared, is_least);
}

PDEC_STAGE pdec_Eigenvector pdec_Eigenvalue_vector(pdec_Eigenvalue it) { PDEC_EXACT
  const int distinct = 3.469447e-18f < it.spread_squared;
  const pdec_Sym3 cofactors = pdec_Sym3_cofactors(it.shifted);
  const pdec_Axis axis = pdec_Axis_of_greatest(cofactors.diagonal);
  const pdec_Vec3 off = pdec_Axis_to_local(axis, cofactors.off);
  const pdec_Vec3 to_local = pdec_Axis_to_local(axis, cofactors.diagonal);
  const float slope_x = off.y / to_local.z;
  const float slope_y = off.x / to_local.z;
  if (PDEC_SHORTCUTS && distinct)
    return pdec_Eigenvector_new(pdec_Vec2_new(slope_x, slope_y), axis, it.is_least);
  return pdec_Eigenvector_new(pdec_Vec2_new(distinct ? slope_x : 0.0f, distinct ? slope_y : 0.0f),
    pdec_Axis_new(axis.is_x && distinct, axis.is_y && distinct), it.is_least);
}

/* The same map between the renamed axes. Each entry stays on its wrapped diagonal. */
PDEC_STAGE pdec_Mat3 pdec_Axis_conjugated(pdec_Axis it, pdec_Mat3 m) {
  const pdec_Vec3 the_main = pdec_Axis_to_local(it, pdec_Vec3_new(m.x.x, m.y.y, m.z.z));
  const pdec_Vec3 lower = pdec_Axis_to_local(it, pdec_Vec3_new(m.x.y, m.y.z, m.z.x));
  const pdec_Vec3 upper = pdec_Axis_to_local(it, pdec_Vec3_new(m.x.z, m.y.x, m.z.y));
  return pdec_Mat3_new(pdec_Vec3_new(the_main.x, lower.x, upper.x), pdec_Vec3_new(upper.y, the_main.y, lower.y),
    pdec_Vec3_new(lower.z, upper.z, the_main.z));
}

PDEC_STAGE pdec_Pair pdec_Pair_of(pdec_Mat3 m, pdec_Eigenvector v) { PDEC_EXACT
  const pdec_Mat3 m_2 = pdec_Axis_conjugated(v.axis, m);
  const pdec_Vec3 t1 = pdec_Vec3_new(m_2.x.x - m_2.z.x * v.slope.x, m_2.x.y - m_2.z.y * v.slope.x,
    m_2.x.z - m_2.z.z * v.slope.x);
  const pdec_Vec3 t2 = pdec_Vec3_new(m_2.y.x - m_2.z.x * v.slope.y, m_2.y.y - m_2.z.y * v.slope.y,
    m_2.y.z - m_2.z.z * v.slope.y);
  const pdec_Vec3 cross = pdec_Vec3_cross(t1, t2);
  const pdec_Vec3 u = pdec_Vec3_new(v.is_least ? cross.x : m_2.x.x * v.slope.x + m_2.y.x * v.slope.y + m_2.z.x,
    v.is_least ? cross.y : m_2.x.y * v.slope.x + m_2.y.y * v.slope.y + m_2.z.y,
    v.is_least ? cross.z : m_2.x.z * v.slope.x + m_2.y.z * v.slope.y + m_2.z.z);
  return pdec_Pair_new(m_2, v, u);
}

PDEC_STAGE pdec_Swing pdec_Swing_to(pdec_Vec3 v) { PDEC_EXACT
  const float length = pdec_Vec3_length(v);
  const float t1 = length + v.z;
  const float tilt_x = v.x / t1;
  const float tilt_y = v.y / t1;
  const float n_x = v.x / length;
  const float n_y = v.y / length;
  const float mixed = -(tilt_x * n_y);
  const pdec_Vec3Pair plane = pdec_Vec3Pair_new(pdec_Vec3_new(1.0f - tilt_x * n_x, mixed, -n_x),
    pdec_Vec3_new(mixed, 1.0f - tilt_y * n_y, -n_y));
  return pdec_Swing_new(pdec_Vec2_new(tilt_x, tilt_y), plane, length);
}

PDEC_STAGE pdec_Deflated pdec_Deflated_of(pdec_Pair pair, pdec_Survey survey) { PDEC_EXACT
  const pdec_Swing right = pdec_Swing_to(pdec_Vec3_new(pair.v.slope.x, pair.v.slope.y, 1.0f));
  const int below = pair.u.z < 0.0f;
  const pdec_Vec3 v = pdec_Vec3_new(pdec_negated_if(pair.u.x, below), pdec_negated_if(pair.u.y, below),
    pdec_abs(pair.u.z));
  const pdec_Swing left = pdec_Swing_to(v);
  const int left_flipped = below != (survey.orientation.f < 0.0f && !pair.v.is_least);
  const pdec_Vec3 t1 = pdec_Mat3_mul(pair.m, right.plane.x);
  const float t2 = pdec_negated_if(survey.orientation.f, left_flipped);
  const pdec_Vec2 t3 = pdec_Vec2_new(pdec_Vec3_dot(left.plane.x, t1) * survey.orientation.f,
    pdec_Vec3_dot(left.plane.y, t1) * t2);
  const pdec_Vec3 t4 = pdec_Mat3_mul(pair.m, right.plane.y);
  const pdec_Vec2 t5 = pdec_Vec2_new(pdec_Vec3_dot(left.plane.x, t4) * survey.orientation.f,
    pdec_Vec3_dot(left.plane.y, t4) * t2);
  const float volume = survey.determinant * survey.orientation.f * right.length;
  const float separated = (pair.v.is_least ? volume : left.length) / (pair.v.is_least ? left.length : right.length);
  const pdec_Vec3 lengths = pdec_Axis_to_local(pair.v.axis, survey.gram.diagonal);
  return pdec_Deflated_new(pair.v.axis, pair.v.is_least, right.tilt, left.tilt, left_flipped, pdec_Mat2_new(t3, t5),
    separated, lengths.x + lengths.y);
}

/* The block is half the sum of a scaled rotation and a scaled reflection. This is the first column of the former; its
 * length is the sum of the signed singular values. */
PDEC_STAGE pdec_Vec2 pdec_Deflated_conformal(pdec_Deflated it) { PDEC_EXACT
  return pdec_Vec2_new(it.block.x.x + it.block.y.y, it.block.x.y - it.block.y.x);
}

/* The first column of that scaled reflection. Its length is the difference of the signed singular values. */
PDEC_STAGE pdec_Vec2 pdec_Deflated_anticonformal(pdec_Deflated it) { PDEC_EXACT
  return pdec_Vec2_new(it.block.x.x - it.block.y.y, it.block.x.y + it.block.y.x);
}

PDEC_STAGE float pdec_Vec2_dot(pdec_Vec2 it, pdec_Vec2 other) { PDEC_EXACT
  return it.x * other.x + it.y * other.y;
}

PDEC_STAGE float pdec_Vec2_length(pdec_Vec2 it) {
  return pdec_sqrt(pdec_Vec2_dot(it, it));
}

/* The same for a turn about z, given by its quaternion's z and w. */
PDEC_STAGE pdec_Quat pdec_swing_after_twist(pdec_Vec2 tilt, pdec_Vec2 twist) { PDEC_EXACT
  return pdec_Quat_new(tilt.x * twist.x - tilt.y * twist.y, tilt.x * twist.y + tilt.y * twist.x, twist.x, twist.y);
}

/* The stretch, for a matrix that is not mirrored. The least factor of a singular one is exactly zero. */
PDEC_STAGE pdec_Stretch pdec_Deflated_stretch(pdec_Deflated it, int singular, float tolerance) { PDEC_EXACT
  const int flat = singular && !it.is_least;
  const pdec_Vec2 p = pdec_Deflated_conformal(it);
  const float sum = pdec_Vec2_length(p);
  const pdec_Vec2 r = pdec_Deflated_anticonformal(it);
  const float difference = pdec_Vec2_length(r);
  const float greater = (sum + difference) * 0.5f;
  const float t1 = flat ? greater : difference;
  const int t2 = t1 * t1 <= it.squared_scale * (tolerance * tolerance) + 1.1754944e-38f;
  const int any_axis = t2 || pdec_smaller(pdec_Vec2_dot(p, p), pdec_Vec2_dot(r, r)) <= 1.1754944e-38f;
  const float t3 = sum * difference;
  const float doubled_x = pdec_Vec2_dot(p, r) / t3;
  const int swapped = doubled_x < 0.0f;
  const float twist_x = any_axis ? 0.0f : pdec_negated_if((p.x * r.y - p.y * r.x) / t3, swapped);
  const float along = 1.0f + pdec_abs(doubled_x);
  const float twist_y = any_axis ? 1.0f : along + pdec_sqrt(along + along);
  const pdec_Quat swing_after_twist = pdec_swing_after_twist(it.right_tilt, pdec_Vec2_new(twist_x, twist_y));
  const pdec_Vec3 to_world = pdec_Axis_to_world_2(it.axis,
    pdec_Vec3_new(swing_after_twist.x, swing_after_twist.y, swing_after_twist.z));
  const float t4 = flat ? 0.0f : sum * 0.5f;
  const float t5 = pdec_larger((it.block.x.x * it.block.y.y - it.block.x.y * it.block.y.x) / greater, 0.0f);
  const float lesser = flat ? 0.0f : t5;
  const float pair_x = t2 ? t4 : (swapped ? lesser : greater);
  const float pair_y = t2 ? t4 : (swapped ? greater : lesser);
  const float separated = (singular && it.is_least) ? 0.0f : pdec_larger(it.separated, 0.0f);
  return pdec_Stretch_new(pdec_Quat_new(to_world.x, to_world.y, to_world.z, swing_after_twist.w),
    pdec_Axis_to_world_2(it.axis, pdec_Vec3_new(pair_x, pair_y, separated)));
}

/* The quaternion's z and w, up to a factor, of the turn about z that takes the x axis along direction. */
PDEC_STAGE pdec_Vec2 pdec_half_angle(pdec_Vec2 direction, float length) { PDEC_EXACT
  const int t1 = direction.x < 0.0f;
  const float t = direction.y / (length + pdec_abs(direction.x));
  return pdec_Vec2_new(t1 ? 1.0f : t, t1 ? t : 1.0f);
}

PDEC_STAGE float pdec_Vec2_size(pdec_Vec2 it) { PDEC_EXACT
  return pdec_abs(it.x) + pdec_abs(it.y);
}

/* The rotations that take v to u are a plane of quaternions. This projects guess onto it. */
PDEC_STAGE pdec_Vec2 pdec_Deflated_twist_nearest(pdec_Deflated it) { PDEC_EXACT
  const float twist_x = it.left_flipped ? -(it.right_tilt.x - it.left_tilt.x) : it.left_tilt.y * it.right_tilt.x -
    it.left_tilt.x * it.right_tilt.y;
  const float twist_y = it.left_flipped ? it.left_tilt.y - it.right_tilt.y : 1.0f +
    pdec_Vec2_dot(it.left_tilt, it.right_tilt);
  const float size = pdec_Vec2_size(pdec_Vec2_new(twist_x, twist_y));
  const int t1 = 4.7683716e-7f < size;
  return pdec_Vec2_new(t1 ? twist_x / size : 0.0f, t1 ? twist_y / size : 1.0f);
}

/* The turn about z that is the block's polar factor, as the z and w of a quaternion. */
PDEC_STAGE pdec_Vec2 pdec_Deflated_twist(pdec_Deflated it) { PDEC_EXACT
  const pdec_Vec2 p = pdec_Deflated_conformal(it);
  const int t1 = pdec_Vec2_dot(p, p) <= it.squared_scale * 5.684342e-14f + 1.1754944e-38f;
  const pdec_Vec2 twist = pdec_half_angle(p, pdec_Vec2_length(p));
  if (PDEC_SHORTCUTS && !t1) {
    return twist;
  } else {
    const pdec_Vec2 twist_nearest = pdec_Deflated_twist_nearest(it);
    return pdec_Vec2_new(t1 ? twist_nearest.x : twist.x, t1 ? twist_nearest.y : twist.y);
  }
}

/* (-tilt.y, tilt.x, 0, 1) q, without the products by 0 and 1. */
PDEC_STAGE pdec_Quat pdec_swing_after(pdec_Vec2 tilt, pdec_Quat q) { PDEC_EXACT
  const float t1 = -q.y;
  return pdec_Quat_new(q.x + (q.z * tilt.x + -q.w * tilt.y), q.y + (q.w * tilt.x + q.z * tilt.y),
    q.z + (-q.x * tilt.x + t1 * tilt.y), q.w + (t1 * tilt.x + q.x * tilt.y));
}

/* A multiple of the quaternion of the nearest rotation. An open twist is taken from the unit quaternion guess, or from
 * the identity. */
PDEC_STAGE pdec_Quat pdec_Deflated_rotation(pdec_Deflated it) {
  const pdec_Vec2 twist = pdec_Deflated_twist(it);
  const pdec_Quat q = pdec_swing_after_twist(it.left_tilt,
    pdec_Vec2_new(pdec_negated_if(twist.x, it.left_flipped), twist.y));
  const pdec_Quat q_2 = pdec_Quat_new(-(it.left_flipped ? q.w : q.x), -(it.left_flipped ? q.z : q.y),
    -(it.left_flipped ? -q.y : q.z), it.left_flipped ? -q.x : q.w);
  const pdec_Quat swing_after = pdec_swing_after(it.right_tilt, q_2);
  const pdec_Vec3 to_world = pdec_Axis_to_world_2(it.axis,
    pdec_Vec3_new(-swing_after.x, -swing_after.y, -swing_after.z));
  return pdec_Quat_new(to_world.x, to_world.y, to_world.z, swing_after.w);
}

/* If two columns have one length and are perpendicular to the third, the stretch axes lie at an eighth of a turn either
 * way. Decompose.c takes the anticlockwise turn, so this nudges u to make the clockwise one seem larger. */
PDEC_STAGE pdec_Quat pdec_with_tie_broken(pdec_Quat u, pdec_Sym3 gram) { PDEC_EXACT
  if (!(gram.diagonal.x == gram.diagonal.y || gram.diagonal.y == gram.diagonal.z || gram.diagonal.z ==
    gram.diagonal.x)) {
    return u;
  } else {
    const float size = pdec_Vec3_size(gram.off);
    const float t1 = size * size <= pdec_Vec3_dot(gram.off, gram.off) ? u.w * 0.001953125f : 0.0f;
    return pdec_Quat_new(u.x - t1, u.y - t1, u.z - t1, u.w);
  }
}

/* The best of the 24 rotations that permute the axes, as a quaternion whose components are 0 or +-1, and k in its new
 * order. */
PDEC_STAGE pdec_nearest_relabelling_result pdec_nearest_relabelling_2(pdec_Quat u, pdec_Vec3 k) { PDEC_EXACT
  const float a_w = pdec_abs(u.w);
  const float a_y = pdec_abs(u.y);
  const float a_x = pdec_abs(u.x);
  const int x_leads = a_y < a_x;
  const float front = x_leads ? a_x : a_y;
  const float a_z = pdec_abs(u.z);
  const int both_back = front < a_z;
  const float t1 = (a_w + (both_back ? a_z : front)) * 0.70710677f;
  const float four = (a_x + a_y + a_z + a_w) * 0.5f;
  const int four_beats_two = t1 - four < 0.0f;
  const int take_four = four_beats_two && a_w < four;
  const int take_two = !four_beats_two && 0.0f < t1 - a_w;
  const int t2 = take_two && !both_back;
  const int swap_xy = take_two && both_back;
  const pdec_Quat p = pdec_Quat_new(-pdec_unit_toward(u.x, take_four || (t2 && x_leads)),
    -pdec_unit_toward(u.y, take_four || (t2 && !x_leads)), -pdec_unit_toward(u.z, take_four || swap_xy),
    pdec_unit_toward(1.0f, 1));
  const int odd_signs = ((u.x < 0.0f) != (u.y < 0.0f)) != (u.z < 0.0f);
  const int forward = take_four && odd_signs;
  const int backward = take_four && !odd_signs;
  const int t3 = take_two && !swap_xy;
  const int swap_yz = t3 && x_leads;
  const int swap_zx = t3 && !swap_yz;
  const pdec_Vec3 k_2 = pdec_Vec3_new((forward || swap_xy) ? k.y : ((backward || swap_zx) ? k.z : k.x),
    (forward || swap_yz) ? k.z : ((backward || swap_xy) ? k.x : k.y),
    (forward || swap_zx) ? k.x : ((backward || swap_yz) ? k.y : k.z));
  return pdec_nearest_relabelling_result_new(p, k_2);
}

/* The same stretch with the smallest rotation. u.w must be its greatest component. */
PDEC_STAGE pdec_Stretch pdec_relabelled(pdec_Stretch stretch, pdec_Sym3 gram) { PDEC_EXACT
  const float size_x = pdec_abs(stretch.u.x);
  const float size_y = pdec_abs(stretch.u.y);
  const float size_z = pdec_abs(stretch.u.z);
  const int settled = pdec_larger(pdec_larger(size_x, size_y), size_z) < stretch.u.w * 0.41f && size_x + size_y +
    size_z < stretch.u.w * 0.99f;
  if (PDEC_SHORTCUTS && settled) {
    return stretch;
  } else {
    const pdec_nearest_relabelling_result nearest_relabelling =
      pdec_nearest_relabelling_2(pdec_with_tie_broken(stretch.u, gram), stretch.k);
    return pdec_Stretch_new(pdec_Quat_mul(stretch.u, nearest_relabelling.p), nearest_relabelling.k);
  }
}

PDEC_STAGE pdec_Quat pdec_Quat_with_book_sign(pdec_Quat it) { PDEC_EXACT
  const float squares_x = it.x * it.x;
  const float squares_y = it.y * it.y;
  const float squares_z = it.z * it.z;
  const int trace_is_negative = 3.0f * (it.w * it.w) < squares_x + squares_y + squares_z;
  const pdec_Axis axis = pdec_Axis_of_greatest(pdec_Vec3_new(squares_x, squares_y, squares_z));
  const int t1 = (trace_is_negative ? (axis.is_x ? it.x : (axis.is_y ? it.y : it.z)) : it.w) < 0.0f;
  return pdec_Quat_new(pdec_negated_if(it.x, t1), pdec_negated_if(it.y, t1), pdec_negated_if(it.z, t1),
    pdec_negated_if(it.w, t1));
}

/* With the smallest U, and both quaternions canonical. */
PDEC_STAGE pdec_Factors pdec_Factors_tidied(pdec_Factors it, pdec_Sym3 gram) { PDEC_EXACT
  const pdec_Stretch stretch = pdec_relabelled(pdec_Stretch_new(it.u, it.k), gram);
  const pdec_Quat t1 = pdec_Quat_new(stretch.u.x + 0.0f, stretch.u.y + 0.0f, stretch.u.z + 0.0f, stretch.u.w + 0.0f);
  return pdec_Factors_new(pdec_Quat_over_length(pdec_Quat_with_book_sign(it.r)), pdec_Quat_over_length(t1),
    stretch.k);
}

/* The total path. Out of line, it lets the short path be inlined. Its result has a type of its own, or else both paths
 * would leave theirs in memory. */
PDEC_STAGE pdec_AffineParts_of_any_result pdec_AffineParts_of_any(pdec_Mat3 m, pdec_Vec3 translation) { PDEC_EXACT
  if (!pdec_is_finite(m) || !pdec_Vec3_finite(translation)) {
    const pdec_Vec4 t1 = pdec_Vec4_new(pdec_nan(), pdec_nan(), pdec_nan(), pdec_nan());
    const pdec_Quat t2 = pdec_Quat_new(pdec_nan(), pdec_nan(), pdec_nan(), pdec_nan());
    return pdec_AffineParts_of_any_result_new(t1, pdec_QuatPair_new(t2, t2), t1, pdec_nan());
  } else {
    const pdec_Sym3 gram = pdec_Sym3_gram(m);
    const pdec_ScaledColumns columns = pdec_ScaledColumns_with_gram(m, gram);
    const pdec_Aligned aligned = pdec_Aligned_with_gram(columns.m, columns.gram);
    const int trusted = pdec_Aligned_orthogonal(aligned);
    const pdec_Vec4 t1 = pdec_Vec4_new(translation.x, translation.y, translation.z, 0.0f);
    const pdec_Orientation orientation = pdec_Orientation_trusting(columns, trusted);
    if (trusted) {
      const pdec_Aligned_rotation_and_lengths_result rotation_and_lengths =
        pdec_Aligned_rotation_and_lengths(aligned, orientation.f);
      const pdec_QuatPair pair = pdec_QuatPair_new(rotation_and_lengths.first,
        pdec_Quat_new(0.0f, 0.0f, 0.0f, 1.0f));
      const pdec_Vec3 equalized = pdec_equalized(pdec_ScaledColumns_restore(columns,
        rotation_and_lengths.lengths));
      return pdec_AffineParts_of_any_result_new(t1, pair,
        pdec_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0f), orientation.f);
    } else {
      const pdec_balanced_result balanced = pdec_balanced(m, gram);
      const float t2 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
      const pdec_Eigenvector eigenvector = pdec_Eigenvalue_vector(pdec_Eigenvalue_best_separated(balanced.second,
        pdec_inverse_binade(t2)));
      const pdec_Survey survey = pdec_Survey_new(balanced.second, pdec_Mat3_determinant(balanced.m), orientation,
        0, 1);
      const pdec_Deflated deflated = pdec_Deflated_of(pdec_Pair_of(balanced.m, eigenvector), survey);
      const pdec_Stretch stretch = pdec_Deflated_stretch(deflated, orientation.singular, 4.7683716e-7f);
      const pdec_Factors factors = pdec_Factors_tidied(pdec_Factors_new(pdec_Deflated_rotation(deflated),
        stretch.u, stretch.k), balanced.second);
      const pdec_Vec3 restore = pdec_Scale_restore(balanced.scale, factors.k);
      return pdec_AffineParts_of_any_result_new(t1, pdec_QuatPair_new(factors.r, factors.u),
        pdec_Vec4_new(restore.x, restore.y, restore.z, 1.0f), orientation.f);
    }
  }
}

/* The parts of a matrix, or NaN. */
PDEC_STAGE pdec_AffineParts pdec_AffineParts_of(pdec_Mat4 a) {
  const pdec_Vec4Triple rows = pdec_Vec4Triple_new(pdec_Vec4_new(a.x.x, a.y.x, a.z.x, a.w.x),
    pdec_Vec4_new(a.x.y, a.y.y, a.z.y, a.w.y), pdec_Vec4_new(a.x.z, a.y.z, a.z.z, a.w.z));
  const pdec_Aligned_of_rows_result columns = pdec_Aligned_of_rows(rows);
  if (PDEC_SHORTCUTS && columns.is_ordinary) {
    if (pdec_Aligned_orthogonal(columns.first)) {
      const float f = pdec_negated_if(1.0f, pdec_Aligned_determinant(columns.first) < 0.0f);
      const pdec_Aligned_rotation_and_lengths_result rotation_and_lengths =
        pdec_Aligned_rotation_and_lengths(columns.first, f);
      const pdec_Vec3 equalized = pdec_equalized(rotation_and_lengths.lengths);
      return pdec_AffineParts_new(pdec_Vec4_new(a.w.x, a.w.y, a.w.z, 0.0f), rotation_and_lengths.first,
        pdec_Quat_new(0.0f, 0.0f, 0.0f, 1.0f), pdec_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0f), f);
    }
  }
  {
    const pdec_Mat3 m = pdec_Mat3_new(pdec_Vec3_new(a.x.x, a.x.y, a.x.z), pdec_Vec3_new(a.y.x, a.y.y, a.y.z),
      pdec_Vec3_new(a.z.x, a.z.y, a.z.z));
    const pdec_AffineParts_of_any_result of_any = pdec_AffineParts_of_any(m, pdec_Vec3_new(a.w.x, a.w.y, a.w.z));
    return pdec_AffineParts_new(of_any.first, of_any.second.x, of_any.second.y, of_any.third, of_any.fourth);
  }
}

/* The fourth components of t and k are padding. */
PDEC_STAGE int pdec_AffineParts_finite(pdec_AffineParts it) { PDEC_EXACT
  const float t1 = pdec_zero() * it.t.x * it.t.y * it.t.z + pdec_zero() * it.q.x * it.q.y * it.q.z * it.q.w;
  const float t2 = t1 + pdec_zero() * it.u.x * it.u.y * it.u.z * it.u.w + pdec_zero() * it.k.x * it.k.y * it.k.z *
    it.f;
  return pdec_below_infinity(pdec_abs(t2));
}

/* The parts of the inverse, or NaN. */
PDEC_STAGE pdec_AffineParts pdec_AffineParts_inverse(pdec_AffineParts it) { PDEC_EXACT
  if (!pdec_AffineParts_finite(it)) {
    const pdec_Vec4 t = pdec_Vec4_new(pdec_nan(), pdec_nan(), pdec_nan(), pdec_nan());
    const pdec_Quat q = pdec_Quat_new(pdec_nan(), pdec_nan(), pdec_nan(), pdec_nan());
    return pdec_AffineParts_new(t, q, q, t, pdec_nan());
  } else {
    const pdec_Vec3 value = pdec_Vec3_new(it.t.x, it.t.y, it.t.z);
    const pdec_Scale shrink = pdec_Scale_of(pdec_larger(pdec_Vec3_peak(value), 1.0f));
    const pdec_Quat_homogeneous_matrix_result homogeneous_matrix = pdec_Quat_homogeneous_matrix(it.u);
    const pdec_Quat u = pdec_Quat_tightened(pdec_Quat_mul(it.q, it.u));
    const pdec_Quat_homogeneous_matrix_result homogeneous_matrix_2 = pdec_Quat_homogeneous_matrix(u);
    const pdec_Vec3 t1 = pdec_Vec3_new(homogeneous_matrix_2.first.x.x, homogeneous_matrix_2.first.y.x,
      homogeneous_matrix_2.first.z.x);
    const pdec_Vec3 t2 = pdec_Vec3_new(homogeneous_matrix_2.first.x.y, homogeneous_matrix_2.first.y.y,
      homogeneous_matrix_2.first.z.y);
    const pdec_Vec3 t3 = pdec_Vec3_new(homogeneous_matrix_2.first.x.z, homogeneous_matrix_2.first.y.z,
      homogeneous_matrix_2.first.z.z);
    const pdec_Vec3 t4 = pdec_Mat3_mul(pdec_Mat3_new(t1, t2, t3), pdec_Scale_apply_2(shrink, value));
    const float t5 = it.k.x == 0.0f ? 0.0f : 1.0f / it.k.x;
    const float t6 = it.k.y == 0.0f ? 0.0f : 1.0f / it.k.y;
    const float t7 = it.k.z == 0.0f ? 0.0f : 1.0f / it.k.z;
    const pdec_Vec3 value_2 = pdec_Mat3_mul(homogeneous_matrix.first,
      pdec_Vec3_new(t4.x * t5, t4.y * t6, t4.z * t7));
    const pdec_Vec3 restore = pdec_Scale_restore(shrink, value_2);
    const int t8 = 0.0f < it.f;
    const pdec_Vec4 t = pdec_Vec4_new(pdec_negated_if(restore.x, t8), pdec_negated_if(restore.y, t8),
      pdec_negated_if(restore.z, t8), 0.0f);
    return pdec_AffineParts_new(t, pdec_Quat_new(-it.q.x, -it.q.y, -it.q.z, it.q.w), u,
      pdec_Vec4_new(t5, t6, t7, it.k.w), it.f);
  }
}

PDEC_STAGE Quat pdec_book_quat(float x, float y, float z, float w) {
  Quat made;
  made.x = x; made.y = y; made.z = z; made.w = w;
  return made;
}

/* ---- The five ---- */

/**
 * Factors the upper 3x3 of M as Q S, with Q orthogonal and S a stretch, and pads both to 4x4.
 * Returns the sign of the determinant: +1, -1, or 0 if M is singular, and then Q is a rotation.
 */
float polar_decomp(HMatrix M, HMatrix Q, HMatrix S) {
  PDEC_MASK_TRAPS(float, polar_decomp, (M, Q, S));
  if (!M || !Q || !S) {
    return pdec_nan();
  } else {
    const pdec_Mat3 m = pdec_Mat3_new(pdec_Vec3_new(M[0][0], M[1][0], M[2][0]),
      pdec_Vec3_new(M[0][1], M[1][1], M[2][1]), pdec_Vec3_new(M[0][2], M[1][2], M[2][2]));
    const pdec_Polar polar = pdec_Polar_of(m);
    Q[0][0] = polar.q.x.x; Q[0][1] = polar.q.y.x; Q[0][2] = polar.q.z.x; Q[0][3] = 0.0f;
    Q[1][0] = polar.q.x.y; Q[1][1] = polar.q.y.y; Q[1][2] = polar.q.z.y; Q[1][3] = 0.0f;
    Q[2][0] = polar.q.x.z; Q[2][1] = polar.q.y.z; Q[2][2] = polar.q.z.z; Q[2][3] = 0.0f;
    Q[3][0] = 0.0f; Q[3][1] = 0.0f; Q[3][2] = 0.0f; Q[3][3] = 1.0f;
    S[0][0] = polar.s.x.x; S[0][1] = polar.s.y.x; S[0][2] = polar.s.z.x; S[0][3] = 0.0f;
    S[1][0] = polar.s.x.y; S[1][1] = polar.s.y.y; S[1][2] = polar.s.z.y; S[1][3] = 0.0f;
    S[2][0] = polar.s.x.z; S[2][1] = polar.s.y.z; S[2][2] = polar.s.z.z; S[2][3] = 0.0f;
    S[3][0] = 0.0f; S[3][1] = 0.0f; S[3][2] = 0.0f; S[3][3] = 1.0f;
    return polar.sign;
  }
}

/**
 * Factors a symmetric S as U K transpose(U), with U a rotation. Returns the diagonal of K, unsorted, with w = 1.
 * It reads only the diagonal and S[Y][Z], S[Z][X] and S[X][Y].
 */
HVect spect_decomp(HMatrix S, HMatrix U) {
  PDEC_MASK_TRAPS(HVect, spect_decomp, (S, U));
  if (!S || !U) {
    return pdec_book_quat(pdec_nan(), pdec_nan(), pdec_nan(), pdec_nan());
  } else {
    const float t1 = S[0][1];
    const float t2 = S[2][0];
    const float t3 = S[1][2];
    const pdec_Mat3 s = pdec_Mat3_new(pdec_Vec3_new(S[0][0], t1, t2), pdec_Vec3_new(t1, S[1][1], t3),
      pdec_Vec3_new(t2, t3, S[2][2]));
    const pdec_Spectral spectral = pdec_Spectral_by_sweeps(s);
    U[0][0] = spectral.u.x.x; U[0][1] = spectral.u.y.x; U[0][2] = spectral.u.z.x; U[0][3] = 0.0f;
    U[1][0] = spectral.u.x.y; U[1][1] = spectral.u.y.y; U[1][2] = spectral.u.z.y; U[1][3] = 0.0f;
    U[2][0] = spectral.u.x.z; U[2][1] = spectral.u.y.z; U[2][2] = spectral.u.z.z; U[2][3] = 0.0f;
    U[3][0] = 0.0f; U[3][1] = 0.0f; U[3][2] = 0.0f; U[3][3] = 1.0f;
    return pdec_book_quat(spectral.k.x, spectral.k.y, spectral.k.z, 1.0f);
  }
}

/**
 * Returns the p for which q p is the smallest rotation that gives the same stretch, and orders k to match.
 * It compares factors exactly, and leaves k->w alone.
 */
Quat snuggle(Quat q, HVect *k) {
  PDEC_MASK_TRAPS(Quat, snuggle, (q, k));
  if (!k) {
    return pdec_book_quat(pdec_nan(), pdec_nan(), pdec_nan(), pdec_nan());
  } else {
    const pdec_Snuggle snuggle = pdec_Snuggle_of(pdec_Quat_new(q.x, q.y, q.z, q.w),
      pdec_Vec3_new(k->x, k->y, k->z));
    k->x = snuggle.k.x;
    k->y = snuggle.k.y;
    k->z = snuggle.k.z;
    return pdec_book_quat(snuggle.p.x, snuggle.p.y, snuggle.p.z, snuggle.p.w);
  }
}

/** Takes an affine matrix apart. It ignores the bottom row. A singular matrix gets f = +1. */
void decomp_affine(HMatrix A, AffineParts *parts) {
  PDEC_MASK_TRAPS_VOID(decomp_affine, (A, parts));
  if (A && parts) {
    const pdec_Mat4 a = pdec_Mat4_new(pdec_Vec4_new(A[0][0], A[1][0], A[2][0], 0.0f),
      pdec_Vec4_new(A[0][1], A[1][1], A[2][1], 0.0f), pdec_Vec4_new(A[0][2], A[1][2], A[2][2], 0.0f),
      pdec_Vec4_new(A[0][3], A[1][3], A[2][3], 1.0f));
    const pdec_AffineParts parts_2 = pdec_AffineParts_of(a);
    parts->t.x = parts_2.t.x; parts->t.y = parts_2.t.y; parts->t.z = parts_2.t.z; parts->t.w = parts_2.t.w;
    parts->q.x = parts_2.q.x; parts->q.y = parts_2.q.y; parts->q.z = parts_2.q.z; parts->q.w = parts_2.q.w;
    parts->u.x = parts_2.u.x; parts->u.y = parts_2.u.y; parts->u.z = parts_2.u.z; parts->u.w = parts_2.u.w;
    parts->k.x = parts_2.k.x; parts->k.y = parts_2.k.y; parts->k.z = parts_2.k.z; parts->k.w = parts_2.k.w;
    parts->f = parts_2.f;
  }
}

/** The parts of the inverse transform. A zero factor stays zero. */
void invert_affine(AffineParts *parts, AffineParts *inverse) {
  PDEC_MASK_TRAPS_VOID(invert_affine, (parts, inverse));
  if (parts && inverse) {
    const pdec_AffineParts parts_2 = pdec_AffineParts_new(pdec_Vec4_new(parts->t.x, parts->t.y, parts->t.z, 0.0f),
      pdec_Quat_new(parts->q.x, parts->q.y, parts->q.z, parts->q.w),
      pdec_Quat_new(parts->u.x, parts->u.y, parts->u.z, parts->u.w),
      pdec_Vec4_new(parts->k.x, parts->k.y, parts->k.z, 1.0f), parts->f);
    const pdec_AffineParts parts_3 = pdec_AffineParts_inverse(parts_2);
    if (pdec_below_infinity(parts_3.f)) {
      inverse->t.x = parts_3.t.x; inverse->t.y = parts_3.t.y; inverse->t.z = parts_3.t.z;
        inverse->t.w = parts_3.t.w;
      inverse->q.x = parts_3.q.x; inverse->q.y = parts_3.q.y; inverse->q.z = parts_3.q.z;
        inverse->q.w = parts_3.q.w;
      inverse->u.x = parts_3.u.x; inverse->u.y = parts_3.u.y; inverse->u.z = parts_3.u.z;
        inverse->u.w = parts_3.u.w;
      inverse->k.x = parts_3.k.x; inverse->k.y = parts_3.k.y; inverse->k.z = parts_3.k.z;
        inverse->k.w = parts->k.w;
    } else {
      inverse->t.x = parts_3.t.x; inverse->t.y = parts_3.t.y; inverse->t.z = parts_3.t.z;
        inverse->t.w = parts_3.t.w;
      inverse->q.x = parts_3.q.x; inverse->q.y = parts_3.q.y; inverse->q.z = parts_3.q.z;
        inverse->q.w = parts_3.q.w;
      inverse->u.x = parts_3.u.x; inverse->u.y = parts_3.u.y; inverse->u.z = parts_3.u.z;
        inverse->u.w = parts_3.u.w;
      inverse->k.x = parts_3.k.x; inverse->k.y = parts_3.k.y; inverse->k.z = parts_3.k.z;
        inverse->k.w = parts_3.k.w;
    }
    inverse->f = parts_3.f;
  }
}

#if defined(__CUDACC__)
#elif defined(__clang__)
#ifdef PDEC_CLANG_CONTROL
#pragma float_control(pop)
#endif
#pragma clang diagnostic pop
#elif defined(__GNUC__)
#pragma GCC pop_options
#pragma GCC diagnostic pop
#elif defined(_MSC_VER)
#pragma float_control(pop)
/* This setting has no stack. Before Visual Studio 2022, it was on by default. */
#if defined(_M_FP_CONTRACT) || defined(_M_FP_FAST) || (_MSC_VER < 1930 && !defined(_M_FP_STRICT))
#pragma fp_contract(on)
#endif
#endif
#undef PDEC_CLANG_CONTROL
#undef PDEC_CONCEAL
#undef PDEC_D
#undef PDEC_EXACT
#undef PDEC_IF_UNMASKED
#undef PDEC_ITSELF
#undef PDEC_LARGE
#undef PDEC_MASK_TRAPS
#undef PDEC_MASK_TRAPS_VOID
#undef PDEC_PADDING
#undef PDEC_SHARED
#undef PDEC_SHORTCUTS
#undef PDEC_STAGE
