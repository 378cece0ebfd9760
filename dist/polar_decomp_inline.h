/* Single calls of polar_decomp.h as static functions. Include this, and link only libm.
 *
 * Names, types, layouts, statuses and results are the library's. Column vectors; quaternions as x, y, z, w.
 * A "3x3 factor" is nine packed numbers in the layout's row or column order. A call that fails writes nothing.
 * An output may be the same object as an input. The public functions follow "Public, f32" and "Public, f64".
 *
 * PDEC_INLINE, if defined, replaces the qualifier of every function. polar_decomp_adapter.h works after this file.
 * polar_decomp.h may follow it, and then declares the other functions; but not in CUDA, which has only these.
 * Where double has fewer than 53 bits, the _f64 functions are left out, and PDEC_NO_F64 is defined.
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
#ifndef PDEC_POLAR_DECOMP_INLINE_H
#define PDEC_POLAR_DECOMP_INLINE_H

#ifdef PDEC_POLAR_DECOMP_H
#error "include polar_decomp_inline.h before polar_decomp.h and polar_decomp_adapter.h: its functions are static"
#endif
#define PDEC_POLAR_DECOMP_H
#ifdef __CUDACC__
#define PDEC_DECLARATIONS_H
#endif

#ifdef __CUDACC_RTC__
typedef int pdec_status;
typedef unsigned int pdec_layout;
typedef unsigned int pdec32_Word;
typedef unsigned long long pdec64_Word;
#else
#include <float.h>
#include <stddef.h>
#include <stdint.h>
#if !(defined(__GNUC__) || defined(__clang__)) || defined(__CUDACC__)
#include <math.h>
#endif

/** PDEC_OK, or a positive code for the cause of a failure. */
typedef int32_t pdec_status;
/** The order and size of a matrix in memory. */
typedef uint32_t pdec_layout;
typedef uint32_t pdec32_Word;
#if DBL_MANT_DIG == 53
typedef uint64_t pdec64_Word;
#else
#define PDEC_NO_F64
#endif
#endif

#define PDEC_VERSION "0.1.2"
/** Success. */
#define PDEC_OK 0
/** An input is NaN or infinite. */
#define PDEC_NON_FINITE 1
/** The input is finite, but a result is too large for the type. */
#define PDEC_OVERFLOW 2
/** An affine matrix is needed, and the bottom row is not (0, 0, 0, 1) to 1e-5. */
#define PDEC_NOT_AFFINE 3
/** An inverse is needed, and the matrix is singular. */
#define PDEC_SINGULAR 4
/** There are no keys, points or transforms. */
#define PDEC_EMPTY 5
/** The times of a track's keys do not strictly increase. */
#define PDEC_TIMES_NOT_INCREASING 6
/** The weights sum to zero. */
#define PDEC_ZERO_WEIGHT 7
/** A weight of a fit is negative. */
#define PDEC_NEGATIVE_WEIGHT 8
/** A quaternion that should be a rotation is zero. */
#define PDEC_ZERO_QUATERNION 9
/** The nearest rotation is not unique, so it has no derivative. */
#define PDEC_NOT_UNIQUE 10
/** A required pointer is null. */
#define PDEC_NULL_POINTER 11
/** The layout is not one that the function knows. */
#define PDEC_UNKNOWN_LAYOUT 12
/** The stride is smaller than a matrix, or not a multiple of a number's size. */
#define PDEC_BAD_STRIDE 13
/** An Euler order or sequence or a curve is unknown, or a count exceeds the address space. */
#define PDEC_BAD_ARGUMENT 14
/** A rotation is needed, and the matrix mirrors. pdec_decomp_trs takes such a matrix. */
#define PDEC_MIRRORED 15
/** The parts of a projection would not multiply back. Those of pdec_decomp_perspective do. */
#define PDEC_ILL_CONDITIONED 16
/** A matrix is no perspective or orthographic projection with the given depths, or a view volume is empty. */
#define PDEC_NOT_PROJECTION 17
/** The depths of the near and the far plane are equal. */
#define PDEC_EQUAL_DEPTHS 18
/** An axis is zero. */
#define PDEC_ZERO_AXIS 19
/** A tolerance is negative. */
#define PDEC_NEGATIVE_TOLERANCE 20
/** A perspective projection is transposed. Pass the other layout. */
#define PDEC_TRANSPOSED_PROJECTION 21
/** Translation at 3, 7 and 11: the HMatrix of Decompose.h. */
#define PDEC_ROW_MAJOR_4X4 0
/** Translation at 12, 13 and 14: OpenGL, glTF, glm, Eigen, and row-vector libraries such as DirectXMath and Imath. */
#define PDEC_COL_MAJOR_4X4 1
/** Three rows of four, translation at 3, 7 and 11. */
#define PDEC_ROW_MAJOR_3X4 2
/** Four columns of three, translation at 9, 10 and 11. */
#define PDEC_COL_MAJOR_3X4 3
/** Three rows of three. The translation is read as zero, and not written. */
#define PDEC_ROW_MAJOR_3X3 4
/** Three columns of three. The translation is read as zero, and not written. */
#define PDEC_COL_MAJOR_3X3 5

/* A function that PDEC_INLINE forces inline can call itself only through a pointer. */
#if defined(PDEC_INLINE) && (defined(__GNUC__) || defined(__clang__))
#define PDEC_ITSELF(function) __extension__({ __typeof__(function) *volatile itself = function; itself; })
#endif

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

/* A public function is compiled once in each file that calls it. Inlined, GCC would give it its caller's flags. */
#if !defined(PDEC_INLINE) && !defined(__CUDACC__)
#define PDEC_PUBLIC PDEC_SHARED
#else
#define PDEC_PUBLIC PDEC_STAGE
#endif

/* The declarations of polar_decomp.h must find the same linkage. */
#if defined(__cplusplus) && !defined(__CUDACC__)
extern "C" {
#endif

/** The text of any status, as a static string. */
PDEC_PUBLIC const char *pdec_status_message(pdec_status status) {
  switch (status) {
  case PDEC_OK: return "success";
  case PDEC_NON_FINITE: return "an input is NaN or infinite";
  case PDEC_OVERFLOW: return "a result overflows: it is too large for the floating-point type";
  case PDEC_NOT_AFFINE: return "the bottom row is not (0, 0, 0, 1): is the layout transposed?";
  case PDEC_SINGULAR: return "the matrix is singular, and its inverse is needed";
  case PDEC_EMPTY: return "there are no keys, points or transforms";
  case PDEC_TIMES_NOT_INCREASING: return "the times of the keys do not increase";
  case PDEC_ZERO_WEIGHT: return "the weights sum to zero";
  case PDEC_NEGATIVE_WEIGHT: return "a weight is negative";
  case PDEC_ZERO_QUATERNION: return "a quaternion is zero, so it is no rotation";
  case PDEC_NOT_UNIQUE: return "the nearest rotation is not unique, so it has no derivative";
  case PDEC_NULL_POINTER: return "a required pointer is null";
  case PDEC_UNKNOWN_LAYOUT: return "the layout is unknown";
  case PDEC_BAD_STRIDE: return "the stride is too small or misaligned";
  case PDEC_BAD_ARGUMENT: return "an Euler order or sequence, a curve or a count is out of range";
  case PDEC_MIRRORED: return "the matrix mirrors, so it is no rotation: use decomp_trs";
  case PDEC_ILL_CONDITIONED: return "the parts of this projection would not multiply back: use decomp_perspective";
  case PDEC_NOT_PROJECTION: return "this is no projection with these depths: is it transposed, combined with a view, clipped by an oblique near plane, or turned by 90 degrees?";
  case PDEC_EQUAL_DEPTHS: return "the depths of the near and the far plane are equal";
  case PDEC_ZERO_AXIS: return "the axis is zero, so it has no direction";
  case PDEC_NEGATIVE_TOLERANCE: return "the tolerance is negative";
  case PDEC_TRANSPOSED_PROJECTION: return "the projection is transposed: the 1 or -1 of its bottom row is in its last column";
  default: return "unknown status";
  }
}

/* A layout: how many rows and columns it holds, and the steps to the next row and to the next column. */
typedef struct { int rows, columns, down, across; } pdec_Shape;

PDEC_STAGE pdec_Shape pdec_shape(pdec_layout layout, int rows, int columns) {
  pdec_Shape shape;
  shape.rows = rows;
  shape.columns = columns;
  shape.down = layout % 2 ? 1 : columns;
  shape.across = layout % 2 ? rows : 1;
  return shape;
}

PDEC_STAGE pdec_Shape pdec_shape_of(pdec_layout layout) {
  return pdec_shape(layout, layout < PDEC_ROW_MAJOR_3X4 ? 4 : 3, layout < PDEC_ROW_MAJOR_3X3 ? 4 : 3);
}

/* ---- Stages, f32 ---- */

/**
 * A quaternion. A turn by a about the unit axis n is (n sin(a/2), cos(a/2)).
 * The w of a result can be negative. For a format that stores only x, y and z, negate all four if so.
 */
typedef struct {
  float x;
  float y;
  float z;
  float w;
} pdec_quat_f32;

/** A homogeneous vector. */
typedef struct {
  float x;
  float y;
  float z;
  float w;
} pdec_vec4_f32;

/** A = T F R U K transpose(U), with F = f I. In float it has the layout of AffineParts. */
typedef struct {
  /** The translation, with w = 0. */
  pdec_vec4_f32 t;
  /** The rotation R. */
  pdec_quat_f32 q;
  /** The rotation U, whose columns are the axes of the stretch. */
  pdec_quat_f32 u;
  /** The stretch factors, never negative, with w = 1. */
  pdec_vec4_f32 k;
  /** -1 if the transform mirrors, else +1. */
  float f;
} pdec_affine_parts_f32;

/** A is close to T R diag(scale). */
typedef struct {
  float translation[3];
  pdec_quat_f32 rotation;
  /** Negative where that axis is mirrored. */
  float scale[3];
  /** The shear that was dropped: |R diag(scale) - M| / |M|. It is 0 if the columns are orthogonal to rounding. */
  float residual;
} pdec_trs_f32;

enum { pdec32_FRACTION_BITS = 23, pdec32_BIAS = 127 };
typedef union { float number; pdec32_Word bits; } pdec32_Bits;

PDEC_STAGE float pdec32_from_bits(pdec32_Word bits) { pdec32_Bits both; PDEC_CONCEAL(bits); both.bits = bits; return both.number; }
PDEC_STAGE pdec32_Word pdec32_to_bits(float x) { pdec32_Bits both; both.number = x; PDEC_CONCEAL(both.bits); return both.bits; }
PDEC_STAGE pdec32_Word pdec32_exponent_bits(float x) { return pdec32_to_bits(x) & 0x7f800000u; }
PDEC_STAGE float pdec32_infinity(void) { return pdec32_from_bits(0x7f800000u); }
PDEC_STAGE int pdec32_below_infinity(float x) { return pdec32_exponent_bits(x) != 0x7f800000u; }
PDEC_STAGE float pdec32_nan(void) { return pdec32_from_bits(0x7fc00000u); }
PDEC_STAGE float pdec32_inverse_binade(float x) { return pdec32_from_bits(0x7f000000u - pdec32_exponent_bits(x)); }

#if (defined(__GNUC__) || defined(__clang__)) && !defined(__CUDACC__)
PDEC_STAGE float pdec32_abs(float x) { return __builtin_fabsf(x); }
/* The builtin keeps a call that sets errno, which costs time and flash. */
PDEC_STAGE float pdec32_sqrt(float x) {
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
PDEC_STAGE float pdec32_abs(float x) { return fabsf(x); }
PDEC_STAGE float pdec32_sqrt(float x) { return sqrtf(x); }
#else
PDEC_STAGE float pdec32_abs(float x) { return (float)fabs(x); }
PDEC_STAGE float pdec32_sqrt(float x) { return (float)sqrt(x); }
#endif

/* The largest power of two that is at most a normal number's magnitude. */
PDEC_STAGE float pdec32_binade(float x) { return pdec32_from_bits(pdec32_exponent_bits(x)); }
PDEC_STAGE float pdec32_larger(float a, float b) { return b < a ? a : b; }
PDEC_STAGE float pdec32_smaller(float a, float b) { return a < b ? a : b; }
PDEC_STAGE float pdec32_negated_if(float x, int mask) { return mask ? -x : x; }
/* A product with this is NaN unless the other factor is finite. */
PDEC_STAGE float pdec32_zero(void) { return pdec32_from_bits(0); }

typedef struct { float x; float y; float z; float w; } pdec32_Vec4;
typedef struct { pdec32_Vec4 x; pdec32_Vec4 y; pdec32_Vec4 z; pdec32_Vec4 w; } pdec32_Mat4;
typedef struct { pdec32_Vec4 x; pdec32_Vec4 y; pdec32_Vec4 z; } pdec32_Vec4Triple;
typedef struct { pdec32_Vec4Triple rows; pdec32_Vec4 squared_lengths; pdec32_Vec4 dots; } pdec32_Aligned;
typedef struct { pdec32_Aligned first; int is_ordinary; } pdec32_Aligned_of_rows_result;
typedef struct { float x; float y; float z; PDEC_PADDING } pdec32_Vec3;
typedef struct { pdec32_Vec3 x; pdec32_Vec3 y; pdec32_Vec3 z; } pdec32_Mat3;
typedef struct { pdec32_Mat3 first; pdec32_Vec3 second; } pdec32_Aligned_directions_result;
typedef struct { float x; float y; float z; float w; } pdec32_Quat;
typedef struct { pdec32_Quat first; pdec32_Vec3 lengths; } pdec32_Aligned_rotation_and_lengths_result;
typedef struct { float low; float the_select; } pdec32_cluster_result;
typedef struct { pdec32_Vec4 t; pdec32_Quat q; pdec32_Quat u; pdec32_Vec4 k; float f; } pdec32_AffineParts;
typedef struct { pdec32_Vec3 diagonal; pdec32_Vec3 off; } pdec32_Sym3;
typedef struct { float dot; float error_bound; } pdec32_eliminated_determinant_result;
typedef struct { int negative; int nonzero; } pdec32_sign_of_determinant_result;
typedef struct { float f; int singular; } pdec32_Orientation;
typedef struct { float coarse; float fine; } pdec32_Scale;
typedef struct { pdec32_Scale first; int second; PDEC_PADDING } pdec32_scale_column_result_result;
typedef struct { pdec32_scale_column_result_result the_result; pdec32_Vec3 column; } pdec32_scale_column_result;
typedef struct { int x; int y; int z; PDEC_PADDING } pdec32_MaskTriple;
typedef struct { pdec32_Scale x; pdec32_Scale y; pdec32_Scale z; } pdec32_ScaleTriple;
typedef struct { pdec32_Mat3 m; pdec32_Sym3 gram; pdec32_ScaleTriple scales; int ordinary; int has_zero;
  } pdec32_ScaledColumns;
typedef struct { pdec32_Mat3 m; pdec32_Sym3 second; pdec32_Scale scale; } pdec32_balanced_result;
typedef struct { pdec32_Sym3 shifted; float spread_squared; int is_least; } pdec32_Eigenvalue;
typedef struct { int is_x; int is_y; } pdec32_Axis;
typedef struct { float x; float y; } pdec32_Vec2;
typedef struct { pdec32_Vec2 slope; pdec32_Axis axis; int is_least; } pdec32_Eigenvector;
typedef struct { pdec32_Mat3 m; pdec32_Eigenvector v; pdec32_Vec3 u; } pdec32_Pair;
typedef struct { pdec32_Vec3 x; pdec32_Vec3 y; } pdec32_Vec3Pair;
typedef struct { pdec32_Vec2 tilt; pdec32_Vec3Pair plane; float length; } pdec32_Swing;
typedef struct { pdec32_Sym3 gram; float determinant; pdec32_Orientation orientation; int the_short; int general;
  } pdec32_Survey;
typedef struct { pdec32_Vec2 x; pdec32_Vec2 y; } pdec32_Mat2;
typedef struct { pdec32_Axis axis; int is_least; pdec32_Vec2 right_tilt; pdec32_Vec2 left_tilt; int left_flipped;
  pdec32_Mat2 block; float separated; float squared_scale; } pdec32_Deflated;
typedef struct { pdec32_Quat u; pdec32_Vec3 k; } pdec32_Stretch;
typedef struct { pdec32_Quat p; pdec32_Vec3 k; } pdec32_nearest_relabelling_result;
typedef struct { pdec32_Quat r; pdec32_Quat u; pdec32_Vec3 k; } pdec32_Factors;
typedef struct { pdec32_Quat x; pdec32_Quat y; } pdec32_QuatPair;
typedef struct { pdec32_Vec4 first; pdec32_QuatPair second; pdec32_Vec4 third; float fourth;
  } pdec32_AffineParts_of_any_result;
typedef struct { pdec32_Mat3 first; float second; } pdec32_Quat_homogeneous_matrix_result;
typedef struct { pdec32_Mat3 first; pdec32_Sym3 second; } pdec32_Aligned_polar_factors_result;
typedef struct { pdec32_Mat3 q; pdec32_Mat3 s; float sign; } pdec32_Polar;
typedef struct { pdec32_Sym3 first; pdec32_Scale scale; } pdec32_scaled_lower_triangle_result;
typedef struct { pdec32_Mat3 frame; pdec32_Vec3 diagonal; float coupling; pdec32_Axis axis; } pdec32_Split;
typedef struct { pdec32_Vec3 values; pdec32_Mat3 frames; } pdec32_sort_descending_result;
typedef struct { pdec32_Mat3 u; pdec32_Vec3 k; } pdec32_Spectral;
typedef struct { pdec32_Vec4Triple first; pdec32_Vec3 second; } pdec32_Aligned_frame_and_lengths_result;
typedef struct { pdec32_Mat3 u; pdec32_Vec3 sigma; pdec32_Mat3 v; } pdec32_Svd;
typedef struct { pdec32_Mat3 x; pdec32_Mat3 y; } pdec32_Mat3Pair;
typedef struct { pdec32_Vec3 values; pdec32_Mat3Pair frames; } pdec32_sort_descending_result_2;
typedef struct { pdec32_Mat3 first; pdec32_Vec3 second; pdec32_Mat3 third; } pdec32_Svd_try_of_any_result;
typedef struct { pdec32_Quat rotation; pdec32_Vec3 scale; float residual; } pdec32_Flattened;
typedef struct { pdec32_Vec3 translation; pdec32_Quat rotation; pdec32_Vec3 scale; float residual; } pdec32_Trs;
typedef struct { pdec32_Sym3 s; pdec32_Vec3 change; pdec32_Mat3 u; } pdec32_Jacobi;
typedef struct { pdec32_Jacobi first; int turns; } pdec32_Jacobi_step_result;
typedef struct { int the_result; pdec32_Jacobi jacobi; } pdec32_Jacobi_sweep_result;
typedef struct { unsigned long count; pdec32_Jacobi state; } pdec32_repeat_Jacobi_sweep_result;
typedef struct { pdec32_Quat p; pdec32_Vec3 k; } pdec32_Snuggle;

PDEC_STAGE pdec32_Vec4 pdec32_Vec4_new(float x, float y, float z, float w) {
  pdec32_Vec4 made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

PDEC_STAGE pdec32_Mat4 pdec32_Mat4_new(pdec32_Vec4 x, pdec32_Vec4 y, pdec32_Vec4 z, pdec32_Vec4 w) {
  pdec32_Mat4 made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

PDEC_STAGE pdec32_Vec4Triple pdec32_Vec4Triple_new(pdec32_Vec4 x, pdec32_Vec4 y, pdec32_Vec4 z) {
  pdec32_Vec4Triple made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec32_Aligned pdec32_Aligned_new(pdec32_Vec4Triple rows, pdec32_Vec4 squared_lengths, pdec32_Vec4 dots) {
  pdec32_Aligned made; made.rows = rows; made.squared_lengths = squared_lengths; made.dots = dots; return made;
}

PDEC_STAGE pdec32_Aligned_of_rows_result pdec32_Aligned_of_rows_result_new(pdec32_Aligned first, int is_ordinary) {
  pdec32_Aligned_of_rows_result made; made.first = first; made.is_ordinary = is_ordinary; return made;
}

PDEC_STAGE pdec32_Vec3 pdec32_Vec3_new(float x, float y, float z) {
  pdec32_Vec3 made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec32_Mat3 pdec32_Mat3_new(pdec32_Vec3 x, pdec32_Vec3 y, pdec32_Vec3 z) {
  pdec32_Mat3 made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec32_Aligned_directions_result pdec32_Aligned_directions_result_new(pdec32_Mat3 first, pdec32_Vec3 second)
  {
  pdec32_Aligned_directions_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec32_Quat pdec32_Quat_new(float x, float y, float z, float w) {
  pdec32_Quat made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

PDEC_STAGE pdec32_Aligned_rotation_and_lengths_result
  pdec32_Aligned_rotation_and_lengths_result_new(pdec32_Quat first, pdec32_Vec3 lengths) {
  pdec32_Aligned_rotation_and_lengths_result made; made.first = first; made.lengths = lengths; return made;
}

PDEC_STAGE pdec32_cluster_result pdec32_cluster_result_new(float low, float the_select) {
  pdec32_cluster_result made; made.low = low; made.the_select = the_select; return made;
}

PDEC_STAGE pdec32_AffineParts pdec32_AffineParts_new(pdec32_Vec4 t, pdec32_Quat q, pdec32_Quat u, pdec32_Vec4 k,
  float f) {
  pdec32_AffineParts made; made.t = t; made.q = q; made.u = u; made.k = k; made.f = f; return made;
}

PDEC_STAGE pdec32_Sym3 pdec32_Sym3_new(pdec32_Vec3 diagonal, pdec32_Vec3 off) {
  pdec32_Sym3 made; made.diagonal = diagonal; made.off = off; return made;
}

PDEC_STAGE pdec32_eliminated_determinant_result pdec32_eliminated_determinant_result_new(float dot, float error_bound) {
  pdec32_eliminated_determinant_result made; made.dot = dot; made.error_bound = error_bound; return made;
}

PDEC_STAGE pdec32_sign_of_determinant_result pdec32_sign_of_determinant_result_new(int negative, int nonzero) {
  pdec32_sign_of_determinant_result made; made.negative = negative; made.nonzero = nonzero; return made;
}

PDEC_STAGE pdec32_Orientation pdec32_Orientation_new(float f, int singular) {
  pdec32_Orientation made; made.f = f; made.singular = singular; return made;
}

PDEC_STAGE pdec32_Scale pdec32_Scale_new(float coarse, float fine) {
  pdec32_Scale made; made.coarse = coarse; made.fine = fine; return made;
}

PDEC_STAGE pdec32_scale_column_result_result pdec32_scale_column_result_result_new(pdec32_Scale first, int second) {
  pdec32_scale_column_result_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec32_scale_column_result pdec32_scale_column_result_new(pdec32_scale_column_result_result the_result,
  pdec32_Vec3 column) {
  pdec32_scale_column_result made; made.the_result = the_result; made.column = column; return made;
}

PDEC_STAGE pdec32_MaskTriple pdec32_MaskTriple_new(int x, int y, int z) {
  pdec32_MaskTriple made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec32_ScaleTriple pdec32_ScaleTriple_new(pdec32_Scale x, pdec32_Scale y, pdec32_Scale z) {
  pdec32_ScaleTriple made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec32_ScaledColumns pdec32_ScaledColumns_new(pdec32_Mat3 m, pdec32_Sym3 gram, pdec32_ScaleTriple scales,
  int ordinary, int has_zero) {
  pdec32_ScaledColumns made; made.m = m; made.gram = gram; made.scales = scales; made.ordinary = ordinary;
    made.has_zero = has_zero; return made;
}

PDEC_STAGE pdec32_balanced_result pdec32_balanced_result_new(pdec32_Mat3 m, pdec32_Sym3 second, pdec32_Scale scale) {
  pdec32_balanced_result made; made.m = m; made.second = second; made.scale = scale; return made;
}

PDEC_STAGE pdec32_Eigenvalue pdec32_Eigenvalue_new(pdec32_Sym3 shifted, float spread_squared, int is_least) {
  pdec32_Eigenvalue made; made.shifted = shifted; made.spread_squared = spread_squared; made.is_least = is_least;
    return made;
}

PDEC_STAGE pdec32_Axis pdec32_Axis_new(int is_x, int is_y) {
  pdec32_Axis made; made.is_x = is_x; made.is_y = is_y; return made;
}

PDEC_STAGE pdec32_Vec2 pdec32_Vec2_new(float x, float y) {
  pdec32_Vec2 made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec32_Eigenvector pdec32_Eigenvector_new(pdec32_Vec2 slope, pdec32_Axis axis, int is_least) {
  pdec32_Eigenvector made; made.slope = slope; made.axis = axis; made.is_least = is_least; return made;
}

PDEC_STAGE pdec32_Pair pdec32_Pair_new(pdec32_Mat3 m, pdec32_Eigenvector v, pdec32_Vec3 u) {
  pdec32_Pair made; made.m = m; made.v = v; made.u = u; return made;
}

PDEC_STAGE pdec32_Vec3Pair pdec32_Vec3Pair_new(pdec32_Vec3 x, pdec32_Vec3 y) {
  pdec32_Vec3Pair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec32_Swing pdec32_Swing_new(pdec32_Vec2 tilt, pdec32_Vec3Pair plane, float length) {
  pdec32_Swing made; made.tilt = tilt; made.plane = plane; made.length = length; return made;
}

PDEC_STAGE pdec32_Survey pdec32_Survey_new(pdec32_Sym3 gram, float determinant, pdec32_Orientation orientation,
  int the_short, int general) {
  pdec32_Survey made; made.gram = gram; made.determinant = determinant; made.orientation = orientation;
    made.the_short = the_short; made.general = general; return made;
}

PDEC_STAGE pdec32_Mat2 pdec32_Mat2_new(pdec32_Vec2 x, pdec32_Vec2 y) {
  pdec32_Mat2 made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec32_Deflated pdec32_Deflated_new(pdec32_Axis axis, int is_least, pdec32_Vec2 right_tilt,
  pdec32_Vec2 left_tilt, int left_flipped, pdec32_Mat2 block, float separated, float squared_scale) {
  pdec32_Deflated made; made.axis = axis; made.is_least = is_least; made.right_tilt = right_tilt;
    made.left_tilt = left_tilt; made.left_flipped = left_flipped; made.block = block; made.separated = separated;
    made.squared_scale = squared_scale; return made;
}

PDEC_STAGE pdec32_Stretch pdec32_Stretch_new(pdec32_Quat u, pdec32_Vec3 k) {
  pdec32_Stretch made; made.u = u; made.k = k; return made;
}

PDEC_STAGE pdec32_nearest_relabelling_result pdec32_nearest_relabelling_result_new(pdec32_Quat p, pdec32_Vec3 k) {
  pdec32_nearest_relabelling_result made; made.p = p; made.k = k; return made;
}

PDEC_STAGE pdec32_Factors pdec32_Factors_new(pdec32_Quat r, pdec32_Quat u, pdec32_Vec3 k) {
  pdec32_Factors made; made.r = r; made.u = u; made.k = k; return made;
}

PDEC_STAGE pdec32_QuatPair pdec32_QuatPair_new(pdec32_Quat x, pdec32_Quat y) {
  pdec32_QuatPair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec32_AffineParts_of_any_result
  pdec32_AffineParts_of_any_result_new(pdec32_Vec4 first, pdec32_QuatPair second, pdec32_Vec4 third, float fourth) {
  pdec32_AffineParts_of_any_result made; made.first = first; made.second = second; made.third = third;
    made.fourth = fourth; return made;
}

PDEC_STAGE pdec32_Quat_homogeneous_matrix_result
  pdec32_Quat_homogeneous_matrix_result_new(pdec32_Mat3 first, float second) {
  pdec32_Quat_homogeneous_matrix_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec32_Aligned_polar_factors_result
  pdec32_Aligned_polar_factors_result_new(pdec32_Mat3 first, pdec32_Sym3 second) {
  pdec32_Aligned_polar_factors_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec32_Polar pdec32_Polar_new(pdec32_Mat3 q, pdec32_Mat3 s, float sign) {
  pdec32_Polar made; made.q = q; made.s = s; made.sign = sign; return made;
}

PDEC_STAGE pdec32_scaled_lower_triangle_result
  pdec32_scaled_lower_triangle_result_new(pdec32_Sym3 first, pdec32_Scale scale) {
  pdec32_scaled_lower_triangle_result made; made.first = first; made.scale = scale; return made;
}

PDEC_STAGE pdec32_Split pdec32_Split_new(pdec32_Mat3 frame, pdec32_Vec3 diagonal, float coupling, pdec32_Axis axis) {
  pdec32_Split made; made.frame = frame; made.diagonal = diagonal; made.coupling = coupling; made.axis = axis;
    return made;
}

PDEC_STAGE pdec32_sort_descending_result pdec32_sort_descending_result_new(pdec32_Vec3 values, pdec32_Mat3 frames) {
  pdec32_sort_descending_result made; made.values = values; made.frames = frames; return made;
}

PDEC_STAGE pdec32_Spectral pdec32_Spectral_new(pdec32_Mat3 u, pdec32_Vec3 k) {
  pdec32_Spectral made; made.u = u; made.k = k; return made;
}

PDEC_STAGE pdec32_Aligned_frame_and_lengths_result
  pdec32_Aligned_frame_and_lengths_result_new(pdec32_Vec4Triple first, pdec32_Vec3 second) {
  pdec32_Aligned_frame_and_lengths_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec32_Svd pdec32_Svd_new(pdec32_Mat3 u, pdec32_Vec3 sigma, pdec32_Mat3 v) {
  pdec32_Svd made; made.u = u; made.sigma = sigma; made.v = v; return made;
}

PDEC_STAGE pdec32_Mat3Pair pdec32_Mat3Pair_new(pdec32_Mat3 x, pdec32_Mat3 y) {
  pdec32_Mat3Pair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec32_sort_descending_result_2
  pdec32_sort_descending_result_2_new(pdec32_Vec3 values, pdec32_Mat3Pair frames) {
  pdec32_sort_descending_result_2 made; made.values = values; made.frames = frames; return made;
}

PDEC_STAGE pdec32_Svd_try_of_any_result pdec32_Svd_try_of_any_result_new(pdec32_Mat3 first, pdec32_Vec3 second,
  pdec32_Mat3 third) {
  pdec32_Svd_try_of_any_result made; made.first = first; made.second = second; made.third = third; return made;
}

PDEC_STAGE pdec32_Flattened pdec32_Flattened_new(pdec32_Quat rotation, pdec32_Vec3 scale, float residual) {
  pdec32_Flattened made; made.rotation = rotation; made.scale = scale; made.residual = residual; return made;
}

PDEC_STAGE pdec32_Trs pdec32_Trs_new(pdec32_Vec3 translation, pdec32_Quat rotation, pdec32_Vec3 scale, float residual) {
  pdec32_Trs made; made.translation = translation; made.rotation = rotation; made.scale = scale;
    made.residual = residual; return made;
}

PDEC_STAGE pdec32_Jacobi pdec32_Jacobi_new(pdec32_Sym3 s, pdec32_Vec3 change, pdec32_Mat3 u) {
  pdec32_Jacobi made; made.s = s; made.change = change; made.u = u; return made;
}

PDEC_STAGE pdec32_Jacobi_step_result pdec32_Jacobi_step_result_new(pdec32_Jacobi first, int turns) {
  pdec32_Jacobi_step_result made; made.first = first; made.turns = turns; return made;
}

PDEC_STAGE pdec32_Jacobi_sweep_result pdec32_Jacobi_sweep_result_new(int the_result, pdec32_Jacobi jacobi) {
  pdec32_Jacobi_sweep_result made; made.the_result = the_result; made.jacobi = jacobi; return made;
}

PDEC_STAGE pdec32_repeat_Jacobi_sweep_result
  pdec32_repeat_Jacobi_sweep_result_new(unsigned long count, pdec32_Jacobi state) {
  pdec32_repeat_Jacobi_sweep_result made; made.count = count; made.state = state; return made;
}

PDEC_STAGE pdec32_Snuggle pdec32_Snuggle_new(pdec32_Quat p, pdec32_Vec3 k) {
  pdec32_Snuggle made; made.p = p; made.k = k; return made;
}

PDEC_STAGE pdec32_Mat4 pdec32_read_Mat4(const float *numbers, pdec_layout layout) { PDEC_EXACT
  const pdec_Shape shape = pdec_shape_of(layout);
  const pdec32_Vec4 t1 = pdec32_Vec4_new(numbers[0], numbers[shape.down], numbers[2 * shape.down],
    shape.rows > 3 ? numbers[3 * shape.down] : 0);
  const pdec32_Vec4 t2 = pdec32_Vec4_new(numbers[shape.across], numbers[shape.down + shape.across],
    numbers[2 * shape.down + shape.across], shape.rows > 3 ? numbers[3 * shape.down + shape.across] : 0);
  const pdec32_Vec4 t3 = pdec32_Vec4_new(numbers[2 * shape.across], numbers[shape.down + 2 * shape.across],
    numbers[2 * shape.down + 2 * shape.across], shape.rows > 3 ? numbers[3 * shape.down + 2 * shape.across] : 0);
  const pdec32_Vec4 t4 = pdec32_Vec4_new(shape.columns > 3 ? numbers[3 * shape.across] : 0,
    shape.columns > 3 ? numbers[shape.down + 3 * shape.across] : 0,
    shape.columns > 3 ? numbers[2 * shape.down + 3 * shape.across] : 0,
    shape.rows > 3 ? numbers[3 * shape.down + 3 * shape.across] : 1);
  return pdec32_Mat4_new(t1, t2, t3, t4);
}

/* The same from a transform's rows. The mask then tells too that the translation is finite, at no cost. */
PDEC_STAGE pdec32_Aligned_of_rows_result pdec32_Aligned_of_rows(pdec32_Vec4Triple rows) { PDEC_EXACT
  const float t1 = rows.x.x * rows.x.x + rows.y.x * rows.y.x + rows.z.x * rows.z.x;
  const float t2 = rows.x.y * rows.x.y + rows.y.y * rows.y.y + rows.z.y * rows.z.y;
  const float t3 = rows.x.z * rows.x.z + rows.y.z * rows.y.z + rows.z.z * rows.z.z;
  const float t4 = rows.x.x * rows.x.y + rows.y.x * rows.y.y + rows.z.x * rows.z.y;
  const pdec32_Vec4 dots = pdec32_Vec4_new(rows.x.y * rows.x.z + rows.y.y * rows.y.z + rows.z.y * rows.z.z,
    rows.x.z * rows.x.x + rows.y.z * rows.y.x + rows.z.z * rows.z.x, t4, t4);
  const float t5 = rows.x.w * rows.x.w + rows.y.w * rows.y.w + rows.z.w * rows.z.w;
  const int is_ordinary = 3.7252903e-9f < t1 && 3.7252903e-9f < t2 && 3.7252903e-9f < t3 && -1.0f < t5 && t1 <
    67108864.0f && t2 < 67108864.0f && t3 < 67108864.0f && t5 < 1e38f;
  return pdec32_Aligned_of_rows_result_new(pdec32_Aligned_new(rows, pdec32_Vec4_new(t1, t2, t3, t3), dots),
    is_ordinary);
}

/* Whether this is the bottom row of an affine matrix. False for NaN. */
PDEC_STAGE int pdec32_Vec4_is_affine_row(pdec32_Vec4 it) { PDEC_EXACT
  const int t1 = it.x * it.x < 1.004004e-10f && it.y * it.y < 1.004004e-10f && it.z * it.z < 1.004004e-10f;
  const float t2 = it.w - 1.0f;
  return t1 && t2 * t2 < 1.004004e-10f;
}

PDEC_STAGE float pdec32_Aligned_determinant(pdec32_Aligned it) { PDEC_EXACT
  const float t1 = it.rows.x.x * (it.rows.y.y * it.rows.z.z - it.rows.y.z * it.rows.z.y) + it.rows.x.y *
    (it.rows.y.z * it.rows.z.x - it.rows.y.x * it.rows.z.z);
  return t1 + it.rows.x.z * (it.rows.y.x * it.rows.z.y - it.rows.y.y * it.rows.z.x);
}

/* Whether columns of ordinary size are orthogonal to rounding. A zero column is orthogonal to nothing. */
PDEC_STAGE int pdec32_Aligned_orthogonal(pdec32_Aligned it) { PDEC_EXACT
  const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.1159077e-13f;
  const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.1159077e-13f;
  const float t3 = it.squared_lengths.x * it.squared_lengths.y * 5.1159077e-13f;
  return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3;
}

/* f times the columns' directions, and their lengths. */
PDEC_STAGE pdec32_Aligned_directions_result pdec32_Aligned_directions(pdec32_Aligned it, float f) { PDEC_EXACT
  const float t1 = pdec32_sqrt(it.squared_lengths.x);
  const float t2 = t1 * (1.0f / it.squared_lengths.x * f);
  const float t3 = pdec32_sqrt(it.squared_lengths.y);
  const float t4 = t3 * (1.0f / it.squared_lengths.y * f);
  const float t5 = pdec32_sqrt(it.squared_lengths.z);
  const float t6 = t5 * (1.0f / it.squared_lengths.z * f);
  const pdec32_Mat3 t7 = pdec32_Mat3_new(pdec32_Vec3_new(it.rows.x.x * t2, it.rows.y.x * t2, it.rows.z.x * t2),
    pdec32_Vec3_new(it.rows.x.y * t4, it.rows.y.y * t4, it.rows.z.y * t4),
    pdec32_Vec3_new(it.rows.x.z * t6, it.rows.y.z * t6, it.rows.z.z * t6));
  return pdec32_Aligned_directions_result_new(t7, pdec32_Vec3_new(t1, t3, t5));
}

/* K plus shift times the identity. */
PDEC_STAGE pdec32_Mat4 pdec32_TraceForm_of(pdec32_Mat3 m, float shift) { PDEC_EXACT
  const float t1 = shift - m.z.z;
  const float t2 = -m.x.x;
  const float t3 = shift + m.z.z;
  const pdec32_Vec4 t4 = pdec32_Vec4_new(t1 - (t2 + m.y.y), t1 - (m.x.x - m.y.y), t3 - (m.x.x + m.y.y),
    t3 - (t2 - m.y.y));
  const float t5 = m.x.y + m.y.x;
  const float t6 = m.x.y - m.y.x;
  const float t7 = m.z.x + m.x.z;
  const float t8 = m.z.x - m.x.z;
  const float t9 = m.y.z - m.z.y;
  const float t10 = m.y.z + m.z.y;
  return pdec32_Mat4_new(t4, pdec32_Vec4_new(t5, t5, t6, t6), pdec32_Vec4_new(t7, t8, t7, t8),
    pdec32_Vec4_new(t9, t10, t10, t9));
}

PDEC_LARGE pdec32_Quat pdec32_TraceForm_times(pdec32_Mat4 it, pdec32_Quat q) { PDEC_EXACT
  return pdec32_Quat_new(it.x.x * q.x + it.y.x * q.y + (it.z.x * q.z + it.w.x * q.w),
    it.x.y * q.y + it.y.y * q.x + (it.z.y * q.w + it.w.y * q.z),
    it.x.z * q.z + it.y.z * q.w + (it.z.z * q.x + it.w.z * q.y),
    it.x.w * q.w + it.y.w * q.z + (it.z.w * q.y + it.w.w * q.x));
}

PDEC_LARGE pdec32_Quat pdec32_TraceForm_stepped_unless(pdec32_Mat4 it, int settled, pdec32_Quat q) {
  if (settled)
    return q;
  return pdec32_TraceForm_times(it, q);
}

/* The quaternion over its length, which is a unit one to 1.5 epsilon. */
PDEC_STAGE pdec32_Quat pdec32_Quat_over_length(pdec32_Quat it) { PDEC_EXACT
  const float t1 = it.x * it.x;
  const float t2 = it.y * it.y;
  const float t3 = t1 + t2;
  const float t4 = it.z * it.z;
  const float t5 = it.w * it.w;
  const float t6 = t4 + t5;
  const float t7 = t2 + t1;
  const float t8 = t5 + t4;
  return pdec32_Quat_new(it.x / pdec32_sqrt(t3 + t6), it.y / pdec32_sqrt(t7 + t8), it.z / pdec32_sqrt(t6 + t3),
    it.w / pdec32_sqrt(t8 + t7));
}

/* The same where the matrix is upright, and elsewhere as along_rotation, but of unit length. */
PDEC_LARGE pdec32_Quat pdec32_Quat_of_leaning(pdec32_Mat3 m, int upright) {
  const pdec32_Mat4 form = pdec32_TraceForm_of(m, 1.0f);
  const int t1 = form.x.w < 1.0f;
  const int t2 = pdec32_larger(form.x.y, form.x.z) <= form.x.x;
  const int t3 = form.x.z <= form.x.y;
  const pdec32_Quat q = pdec32_Quat_new(t1 ? (t2 ? form.x.x : (t3 ? form.y.x : form.z.x)) : form.w.x,
    t1 ? (t2 ? form.y.y : (t3 ? form.x.y : form.w.y)) : form.z.y,
    t1 ? (t2 ? form.z.z : (t3 ? form.w.z : form.x.z)) : form.y.z,
    t1 ? (t2 ? form.w.w : (t3 ? form.z.w : form.y.w)) : form.x.w);
  return pdec32_Quat_over_length(pdec32_TraceForm_stepped_unless(form, upright, q));
}

/* For orthogonal columns: the canonical quaternion of f times their directions, and their lengths. */
PDEC_LARGE pdec32_Aligned_rotation_and_lengths_result pdec32_Aligned_rotation_and_lengths(pdec32_Aligned it, float f) { PDEC_EXACT
  const pdec32_Aligned_directions_result directions = pdec32_Aligned_directions(it, f);
  const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.684342e-14f;
  const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.684342e-14f;
  const float t3 = it.squared_lengths.x * it.squared_lengths.y * 5.684342e-14f;
  const pdec32_Quat of_leaning = pdec32_Quat_of_leaning(directions.first,
    t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3);
  return pdec32_Aligned_rotation_and_lengths_result_new(of_leaning, directions.second);
}

/* Whether no two scales are near enough to be merged. */
PDEC_STAGE int pdec32_are_apart(pdec32_Vec3 scales) { PDEC_EXACT
  const int t1 = scales.x * 9.536743e-7f < pdec32_abs(scales.y - scales.x) && scales.y * 9.536743e-7f <
    pdec32_abs(scales.z - scales.y);
  const int t2 = scales.z * 9.536743e-7f < pdec32_abs(scales.x - scales.z);
  return t1 && t2 && t2;
}

/* The range of the scales that differ from the middle one only by rounding. */
PDEC_STAGE pdec32_cluster_result pdec32_cluster(pdec32_Vec3 scales) { PDEC_EXACT
  const float greater = pdec32_larger(scales.y, scales.x);
  const float lesser = pdec32_smaller(scales.x, scales.y);
  const float rest = pdec32_larger(scales.z, lesser);
  const float middle = pdec32_smaller(greater, rest);
  const float least = pdec32_smaller(lesser, scales.z);
  const float tolerance = middle * 4.7683716e-7f;
  const float low = middle - least <= tolerance ? least : middle;
  const float greatest = pdec32_larger(rest, greater);
  return pdec32_cluster_result_new(low, greatest - low <= tolerance ? greatest : middle);
}

/* shared for the scales near mean, and others for the rest. Nothing is near infinity. */
PDEC_STAGE pdec32_Vec3 pdec32_merged(pdec32_Vec4 k, float mean, float the_shared, pdec32_Vec4 others) { PDEC_EXACT
  const float t1 = mean * 2.9921532e-7f;
  return pdec32_Vec3_new(pdec32_abs(k.x - mean) < t1 ? the_shared : others.x,
    pdec32_abs(k.y - mean) < t1 ? the_shared : others.y, pdec32_abs(k.z - mean) < t1 ? the_shared : others.z);
}

/* Replaces scales that differ only by rounding with their mean. None may be negative. */
PDEC_LARGE pdec32_Vec3 pdec32_equalized(pdec32_Vec3 k) { PDEC_EXACT
  if (PDEC_SHORTCUTS && pdec32_are_apart(k)) {
    return k;
  } else {
    const pdec32_Vec4 k_2 = pdec32_Vec4_new(k.x, k.y, k.z, k.z);
    const pdec32_cluster_result cluster = pdec32_cluster(k);
    const float mean = cluster.low + (cluster.the_select - cluster.low) * 0.5f;
    return pdec32_merged(k_2, mean, mean, k_2);
  }
}

PDEC_STAGE void pdec32_write_affine_parts(pdec_affine_parts_f32 *to, pdec32_AffineParts from) {
  to->t.x = from.t.x; to->t.y = from.t.y; to->t.z = from.t.z; to->t.w = from.t.w;
  to->q.x = from.q.x; to->q.y = from.q.y; to->q.z = from.q.z; to->q.w = from.q.w;
  to->u.x = from.u.x; to->u.y = from.u.y; to->u.z = from.u.z; to->u.w = from.u.w;
  to->k.x = from.k.x; to->k.y = from.k.y; to->k.z = from.k.z; to->k.w = from.k.w;
  to->f = from.f;
}

PDEC_STAGE float pdec32_Vec3_dot(pdec32_Vec3 it, pdec32_Vec3 other) { PDEC_EXACT
  return it.x * other.x + it.y * other.y + it.z * other.z;
}

/* M^T M. */
PDEC_LARGE pdec32_Sym3 pdec32_Sym3_gram(pdec32_Mat3 m) {
  const pdec32_Vec3 diagonal = pdec32_Vec3_new(pdec32_Vec3_dot(m.x, m.x), pdec32_Vec3_dot(m.y, m.y),
    pdec32_Vec3_dot(m.z, m.z));
  const pdec32_Vec3 off = pdec32_Vec3_new(pdec32_Vec3_dot(m.y, m.z), pdec32_Vec3_dot(m.z, m.x),
    pdec32_Vec3_dot(m.x, m.y));
  return pdec32_Sym3_new(diagonal, off);
}

/* Whether the matrix with this M^T M needs no scaling. */
PDEC_STAGE int pdec32_is_ordinary(pdec32_Sym3 gram) { PDEC_EXACT
  const float t1 = pdec32_smaller(pdec32_smaller(gram.diagonal.x, gram.diagonal.y), gram.diagonal.z);
  return 3.7252903e-9f < t1 && gram.diagonal.x + gram.diagonal.y + gram.diagonal.z < 268435460.0f;
}

PDEC_STAGE int pdec32_Mat3_finite(pdec32_Mat3 it) { PDEC_EXACT
  const float t1 = it.x.x * pdec32_zero() * it.y.x * it.z.x + it.x.y * pdec32_zero() * it.y.y * it.z.y;
  return pdec32_below_infinity(t1 + it.x.z * pdec32_zero() * it.y.z * it.z.z);
}

/* Whether a matrix is finite, which one of ordinary size is. */
PDEC_STAGE int pdec32_is_finite(pdec32_Mat3 m) {
  const int ordinary = pdec32_is_ordinary(pdec32_Sym3_gram(m));
  if (PDEC_SHORTCUTS && ordinary)
    return 1;
  return pdec32_Mat3_finite(m);
}

PDEC_STAGE int pdec32_Vec3_finite(pdec32_Vec3 it) { PDEC_EXACT
  return pdec32_below_infinity(pdec32_zero() * it.x * it.y * it.z);
}

PDEC_STAGE pdec32_Vec3 pdec32_Vec3_cross(pdec32_Vec3 it, pdec32_Vec3 other) { PDEC_EXACT
  return pdec32_Vec3_new(it.y * other.z - it.z * other.y, it.z * other.x - it.x * other.z,
    it.x * other.y - it.y * other.x);
}

PDEC_STAGE float pdec32_Mat3_determinant(pdec32_Mat3 it) {
  return pdec32_Vec3_dot(it.x, pdec32_Vec3_cross(it.y, it.z));
}

/* The columns of m, whose Gram matrix M^T M is known already. */
PDEC_STAGE pdec32_Aligned pdec32_Aligned_with_gram(pdec32_Mat3 m, pdec32_Sym3 gram) {
  const pdec32_Vec4Triple rows = pdec32_Vec4Triple_new(pdec32_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
    pdec32_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec32_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
  const pdec32_Vec4 squared_lengths = pdec32_Vec4_new(gram.diagonal.x, gram.diagonal.y, gram.diagonal.z,
    gram.diagonal.z);
  return pdec32_Aligned_new(rows, squared_lengths, pdec32_Vec4_new(gram.off.x, gram.off.y, gram.off.z, gram.off.z));
}

/* M diag(factors). */
PDEC_STAGE pdec32_Mat3 pdec32_Mat3_scale_columns(pdec32_Mat3 it, pdec32_Vec3 factors) { PDEC_EXACT
  return pdec32_Mat3_new(pdec32_Vec3_new(it.x.x * factors.x, it.x.y * factors.x, it.x.z * factors.x),
    pdec32_Vec3_new(it.y.x * factors.y, it.y.y * factors.y, it.y.z * factors.y),
    pdec32_Vec3_new(it.z.x * factors.z, it.z.y * factors.z, it.z.z * factors.z));
}

/* How far rounding column, and what elimination left of it, can move a (rest x other). */
PDEC_LARGE float pdec32_sensitivity(pdec32_Vec3 a, pdec32_Vec3 column, pdec32_Vec3 rest, pdec32_Vec3 other) { PDEC_EXACT
  const pdec32_Vec3 t1 = pdec32_Vec3_new(pdec32_larger(pdec32_abs(column.x), pdec32_abs(rest.x)),
    pdec32_larger(pdec32_abs(column.y), pdec32_abs(rest.y)),
    pdec32_larger(pdec32_abs(column.z), pdec32_abs(rest.z)));
  const float a_y = pdec32_abs(a.y);
  const float other_z = pdec32_abs(other.z);
  const float a_z = pdec32_abs(a.z);
  const float other_y = pdec32_abs(other.y);
  const float other_x = pdec32_abs(other.x);
  const float a_x = pdec32_abs(a.x);
  const pdec32_Vec3 t2 = pdec32_Vec3_new(a_y * other_z + a_z * other_y, a_z * other_x + a_x * other_z,
    a_x * other_y + a_y * other_x);
  return pdec32_Vec3_dot(t1, t2);
}

/* A positive multiple of the determinant, and of its rounding error in units of epsilon. */
PDEC_LARGE pdec32_eliminated_determinant_result pdec32_eliminated_determinant(pdec32_Mat3 m, pdec32_Sym3 gram) { PDEC_EXACT
  const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(m,
    pdec32_Vec3_new(67108864.0f, 67108864.0f, 67108864.0f));
  const float t1 = gram.off.z / gram.diagonal.x;
  const float b_rest_x = scale_columns.y.x - scale_columns.x.x * t1;
  const float b_rest_y = scale_columns.y.y - scale_columns.x.y * t1;
  const float b_rest_z = scale_columns.y.z - scale_columns.x.z * t1;
  const pdec32_Vec3 b_rest = pdec32_Vec3_new(b_rest_x, b_rest_y, b_rest_z);
  const float t2 = gram.off.y / gram.diagonal.x;
  const float c_rest_x = scale_columns.z.x - scale_columns.x.x * t2;
  const float c_rest_y = scale_columns.z.y - scale_columns.x.y * t2;
  const float c_rest_z = scale_columns.z.z - scale_columns.x.z * t2;
  const pdec32_Vec3 c_rest = pdec32_Vec3_new(c_rest_x, c_rest_y, c_rest_z);
  const float error_bound = pdec32_sensitivity(scale_columns.x, scale_columns.y, b_rest, c_rest);
  const float error_bound_2 = error_bound + pdec32_sensitivity(scale_columns.x, scale_columns.z, c_rest, b_rest);
  return pdec32_eliminated_determinant_result_new(pdec32_Vec3_dot(scale_columns.x,
    pdec32_Vec3_cross(b_rest, c_rest)), error_bound_2);
}

/* Where the determinant seems negative, and where it is beyond its rounding error or trusted. */
PDEC_LARGE pdec32_sign_of_determinant_result pdec32_sign_of_determinant(pdec32_Mat3 m, pdec32_Sym3 gram, int trusted) { PDEC_EXACT
  const float determinant = pdec32_Mat3_determinant(m);
  if (!trusted) {
    if (!(gram.diagonal.x * gram.diagonal.y * gram.diagonal.z * 3.637979e-12f < determinant * determinant)) {
      const pdec32_eliminated_determinant_result eliminated_determinant = pdec32_eliminated_determinant(m, gram);
      const int nonzero = eliminated_determinant.error_bound * 1.1920929e-7f <
        pdec32_abs(eliminated_determinant.dot);
      return pdec32_sign_of_determinant_result_new(eliminated_determinant.dot < 0.0f, nonzero);
    }
  }
  return pdec32_sign_of_determinant_result_new(determinant < 0.0f, 1);
}

/* The same for columns of ordinary size. */
PDEC_LARGE pdec32_Orientation pdec32_Orientation_of_ordinary(pdec32_Mat3 m, pdec32_Sym3 gram, int trusted) {
  const pdec32_sign_of_determinant_result sign_of_determinant = pdec32_sign_of_determinant(m, gram, trusted);
  const float f = pdec32_negated_if(1.0f, sign_of_determinant.negative && sign_of_determinant.nonzero);
  return pdec32_Orientation_new(f, !sign_of_determinant.nonzero);
}

/* For numbers of about size, which may be zero. */
PDEC_STAGE pdec32_Scale pdec32_Scale_of(float size) { PDEC_EXACT
  const float coarse = pdec32_binade(pdec32_smaller(pdec32_larger(size, 1.1754944e-38f), 8.507059e37f));
  const float t1 = pdec32_smaller(pdec32_larger(size * pdec32_inverse_binade(coarse), 1.1920929e-7f), 1.0f);
  return pdec32_Scale_new(coarse, pdec32_binade(t1));
}

PDEC_STAGE float pdec32_Scale_apply(pdec32_Scale it, float value) { PDEC_EXACT
  return value * pdec32_inverse_binade(it.coarse) * pdec32_inverse_binade(it.fine);
}

/* Scales a column unless the matrix is ordinary. Gives the scale, and where the column is zero. */
PDEC_LARGE pdec32_scale_column_result pdec32_scale_column(pdec32_Vec3 column, int ordinary) {
  if (ordinary) {
    const int is_zero = pdec32_Vec3_dot(column, column) == 0.0f;
    const pdec32_scale_column_result_result t1 =
      pdec32_scale_column_result_result_new(pdec32_Scale_new(1.0f, is_zero ? 0.0f : 1.0f), is_zero);
    return pdec32_scale_column_result_new(t1, column);
  } else {
    const float size = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(column.x)),
      pdec32_abs(column.y)), pdec32_abs(column.z));
    const pdec32_Scale scale = pdec32_Scale_of(size);
    const pdec32_Vec3 column_2 = pdec32_Vec3_new(pdec32_Scale_apply(scale, column.x),
      pdec32_Scale_apply(scale, column.y), pdec32_Scale_apply(scale, column.z));
    const int is_zero = pdec32_Vec3_dot(column_2, column_2) == 0.0f;
    const pdec32_scale_column_result_result t1 =
      pdec32_scale_column_result_result_new(pdec32_Scale_new(scale.coarse, is_zero ? 0.0f : scale.fine), is_zero);
    return pdec32_scale_column_result_new(t1, column_2);
  }
}

/* With each zero column replaced by the cross product of the others. */
PDEC_STAGE pdec32_Mat3 pdec32_completed(pdec32_Mat3 m, pdec32_MaskTriple zero) {
  if (PDEC_SHORTCUTS && !zero.x && !zero.y && !zero.z) {
    return m;
  } else {
    const int all_zero = zero.x && zero.y && zero.z;
    const float t1 = all_zero ? 1.0f : m.y.y;
    const float t2 = all_zero ? 1.0f : m.z.z;
    const pdec32_Vec3 t3 = pdec32_Vec3_new(m.z.x, m.z.y, t2);
    const pdec32_Vec3 cross = pdec32_Vec3_cross(pdec32_Vec3_new(m.y.x, t1, m.y.z), t3);
    const pdec32_Vec3 t4 = pdec32_Vec3_new(zero.x ? cross.x : m.x.x, zero.x ? cross.y : m.x.y,
      zero.x ? cross.z : m.x.z);
    const pdec32_Vec3 cross_2 = pdec32_Vec3_cross(t3, t4);
    const pdec32_Vec3 t5 = pdec32_Vec3_new(zero.y ? cross_2.x : m.y.x, zero.y ? cross_2.y : t1,
      zero.y ? cross_2.z : m.y.z);
    const pdec32_Vec3 cross_3 = pdec32_Vec3_cross(t4, t5);
    const pdec32_Vec3 t6 = pdec32_Vec3_new(zero.z ? cross_3.x : m.z.x, zero.z ? cross_3.y : m.z.y,
      zero.z ? cross_3.z : t2);
    return pdec32_Mat3_new(t4, t5, t6);
  }
}

PDEC_LARGE pdec32_ScaledColumns pdec32_ScaledColumns_with_gram(pdec32_Mat3 m, pdec32_Sym3 gram) {
  if (pdec32_is_ordinary(gram)) {
    const pdec32_Scale scale = pdec32_Scale_new(1.0f, 1.0f);
    return pdec32_ScaledColumns_new(m, gram, pdec32_ScaleTriple_new(scale, scale, scale), 1, 0);
  } else {
    const pdec32_scale_column_result scale_column = pdec32_scale_column(m.x, 0);
    const pdec32_scale_column_result scale_column_2 = pdec32_scale_column(m.y, 0);
    const pdec32_scale_column_result scale_column_3 = pdec32_scale_column(m.z, 0);
    const pdec32_Mat3 m_2 = pdec32_Mat3_new(scale_column.column, scale_column_2.column, scale_column_3.column);
    const pdec32_MaskTriple zero = pdec32_MaskTriple_new(scale_column.the_result.second,
      scale_column_2.the_result.second, scale_column_3.the_result.second);
    const pdec32_Mat3 completed = pdec32_completed(m_2, zero);
    const pdec32_ScaleTriple scales = pdec32_ScaleTriple_new(scale_column.the_result.first,
      scale_column_2.the_result.first, scale_column_3.the_result.first);
    const int has_zero = scale_column.the_result.second || scale_column_2.the_result.second ||
      scale_column_3.the_result.second;
    return pdec32_ScaledColumns_new(completed, pdec32_Sym3_gram(completed), scales, 0, has_zero);
  }
}

/* In the lanes of trusted, the sign of the triple product is taken without a look at its rounding error. */
PDEC_LARGE pdec32_Orientation pdec32_Orientation_trusting(pdec32_ScaledColumns columns, int trusted) {
  const pdec32_sign_of_determinant_result sign_of_determinant =
    pdec32_sign_of_determinant(columns.m, columns.gram, trusted || columns.has_zero);
  const int t1 = sign_of_determinant.nonzero && !columns.has_zero;
  return pdec32_Orientation_new(pdec32_negated_if(1.0f, sign_of_determinant.negative && t1), !t1);
}

/* Rounds only if the result is subnormal, and overflows only if the result does. */
PDEC_STAGE float pdec32_Scale_restore(pdec32_Scale it, float value) { PDEC_EXACT
  return value * it.fine * it.coarse;
}

/* Undoes apply. */
PDEC_STAGE pdec32_Vec3 pdec32_ScaledColumns_restore(pdec32_ScaledColumns it, pdec32_Vec3 v) {
  if (it.ordinary)
    return v;
  return pdec32_Vec3_new(pdec32_Scale_restore(it.scales.x, v.x), pdec32_Scale_restore(it.scales.y, v.y),
    pdec32_Scale_restore(it.scales.z, v.z));
}

/* The matrix scaled as a whole, so that its longest column is of ordinary size. With it come its new M^T M, and the
 * scale that undoes this. */
PDEC_LARGE pdec32_balanced_result pdec32_balanced(pdec32_Mat3 m, pdec32_Sym3 gram) {
  const int ordinary = pdec32_is_ordinary(gram);
  if (PDEC_SHORTCUTS && ordinary)
    return pdec32_balanced_result_new(m, gram, pdec32_Scale_new(1.0f, 1.0f));
  if (ordinary) {
    return pdec32_balanced_result_new(m, pdec32_Sym3_gram(m), pdec32_Scale_new(1.0f, 1.0f));
  } else {
    const float t1 = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.x.x)), pdec32_abs(m.x.y)),
      pdec32_abs(m.x.z));
    const float t2 = pdec32_larger(pdec32_larger(pdec32_larger(t1, pdec32_abs(m.y.x)), pdec32_abs(m.y.y)),
      pdec32_abs(m.y.z));
    const float size = pdec32_larger(pdec32_larger(pdec32_larger(t2, pdec32_abs(m.z.x)), pdec32_abs(m.z.y)),
      pdec32_abs(m.z.z));
    const pdec32_Scale scale = pdec32_Scale_of(size);
    const pdec32_Vec3 t3 = pdec32_Vec3_new(pdec32_Scale_apply(scale, m.x.x), pdec32_Scale_apply(scale, m.x.y),
      pdec32_Scale_apply(scale, m.x.z));
    const pdec32_Vec3 t4 = pdec32_Vec3_new(pdec32_Scale_apply(scale, m.y.x), pdec32_Scale_apply(scale, m.y.y),
      pdec32_Scale_apply(scale, m.y.z));
    const pdec32_Vec3 t5 = pdec32_Vec3_new(pdec32_Scale_apply(scale, m.z.x), pdec32_Scale_apply(scale, m.z.y),
      pdec32_Scale_apply(scale, m.z.z));
    const pdec32_Mat3 m_2 = pdec32_Mat3_new(t3, t4, t5);
    return pdec32_balanced_result_new(m_2, pdec32_Sym3_gram(m_2), scale);
  }
}

/* unit times the matrix less its mean eigenvalue. The diagonal comes from differences, so that its sum is zero relative
 * to the spread of the eigenvalues and not only to their size. */
PDEC_STAGE pdec32_Sym3 pdec32_deviation(pdec32_Sym3 s, float unit) { PDEC_EXACT
  const float t1 = s.diagonal.x - s.diagonal.y;
  const float t2 = s.diagonal.z - s.diagonal.x;
  const float t3 = unit * 0.33333334f;
  const float t4 = s.diagonal.y - s.diagonal.z;
  return pdec32_Sym3_new(pdec32_Vec3_new((t1 - t2) * t3, (t4 - t1) * t3, (t2 - t4) * t3),
    pdec32_Vec3_new(s.off.x * unit, s.off.y * unit, s.off.z * unit));
}

PDEC_STAGE float pdec32_Sym3_determinant(pdec32_Sym3 it) { PDEC_EXACT
  const float t1 = it.diagonal.x * it.diagonal.y * it.diagonal.z + 2.0f * (it.off.x * it.off.y * it.off.z);
  const float dot = pdec32_Vec3_dot(it.diagonal,
    pdec32_Vec3_new(it.off.x * it.off.x, it.off.y * it.off.y, it.off.z * it.off.z));
  return t1 - dot;
}

/* The largest root of x^3 - 3p^2x = d, for 0 <= d <= 2p^3. */
PDEC_STAGE float pdec32_largest_root(float p_squared, float d) { PDEC_EXACT
  const float p = pdec32_sqrt(p_squared);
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
PDEC_LARGE pdec32_Eigenvalue pdec32_Eigenvalue_best_separated(pdec32_Sym3 s, float unit) { PDEC_EXACT
  const pdec32_Sym3 c = pdec32_deviation(s, unit);
  const float spread_squared = pdec32_Vec3_dot(c.diagonal, c.diagonal) * 0.16666667f + pdec32_Vec3_dot(c.off, c.off)
    * 0.33333334f;
  const float determinant = pdec32_Sym3_determinant(c);
  const int is_least = determinant < 0.0f;
  const float eigenvalue = pdec32_negated_if(pdec32_largest_root(spread_squared, pdec32_abs(determinant)), is_least);
  const pdec32_Vec3 diagonal = pdec32_Vec3_new(c.diagonal.x - eigenvalue, c.diagonal.y - eigenvalue,
    c.diagonal.z - eigenvalue);
  return pdec32_Eigenvalue_new(pdec32_Sym3_new(diagonal, c.off), spread_squared, is_least);
}

PDEC_STAGE pdec32_Sym3 pdec32_Sym3_cofactors(pdec32_Sym3 it) { PDEC_EXACT
  const pdec32_Vec3 diagonal = pdec32_Vec3_new(it.diagonal.y * it.diagonal.z - it.off.x * it.off.x,
    it.diagonal.z * it.diagonal.x - it.off.y * it.off.y, it.diagonal.x * it.diagonal.y - it.off.z * it.off.z);
  const pdec32_Vec3 off = pdec32_Vec3_new(it.off.y * it.off.z - it.diagonal.x * it.off.x,
    it.off.z * it.off.x - it.diagonal.y * it.off.y, it.off.x * it.off.y - it.diagonal.z * it.off.z);
  return pdec32_Sym3_new(diagonal, off);
}

/* The axis of the greatest component; the first of equals. */
PDEC_STAGE pdec32_Axis pdec32_Axis_of_greatest(pdec32_Vec3 v) {
  const int is_x = pdec32_larger(v.y, v.z) <= v.x;
  return pdec32_Axis_new(is_x, !is_x && v.z <= v.y);
}

/* Renames the axes cyclically, so that this one is z. */
PDEC_STAGE pdec32_Vec3 pdec32_Axis_to_local(pdec32_Axis it, pdec32_Vec3 v) {
  return pdec32_Vec3_new(it.is_x ? v.y : (it.is_y ? v.z : v.x), it.is_x ? v.z : (it.is_y ? v.x : v.y),
    it.is_x ? v.x : (it.is_y ? v.y : v.z));
}

PDEC_STAGE pdec32_Eigenvector pdec32_Eigenvalue_vector(pdec32_Eigenvalue it) { PDEC_EXACT
  const int distinct = 3.469447e-18f < it.spread_squared;
  const pdec32_Sym3 cofactors = pdec32_Sym3_cofactors(it.shifted);
  const pdec32_Axis axis = pdec32_Axis_of_greatest(cofactors.diagonal);
  const pdec32_Vec3 off = pdec32_Axis_to_local(axis, cofactors.off);
  const pdec32_Vec3 to_local = pdec32_Axis_to_local(axis, cofactors.diagonal);
  const float slope_x = off.y / to_local.z;
  const float slope_y = off.x / to_local.z;
  if (PDEC_SHORTCUTS && distinct)
    return pdec32_Eigenvector_new(pdec32_Vec2_new(slope_x, slope_y), axis, it.is_least);
  return pdec32_Eigenvector_new(pdec32_Vec2_new(distinct ? slope_x : 0.0f, distinct ? slope_y : 0.0f),
    pdec32_Axis_new(axis.is_x && distinct, axis.is_y && distinct), it.is_least);
}

/* The same map between the renamed axes. Each entry stays on its wrapped diagonal. */
PDEC_STAGE pdec32_Mat3 pdec32_Axis_conjugated(pdec32_Axis it, pdec32_Mat3 m) {
  const pdec32_Vec3 the_main = pdec32_Axis_to_local(it, pdec32_Vec3_new(m.x.x, m.y.y, m.z.z));
  const pdec32_Vec3 lower = pdec32_Axis_to_local(it, pdec32_Vec3_new(m.x.y, m.y.z, m.z.x));
  const pdec32_Vec3 upper = pdec32_Axis_to_local(it, pdec32_Vec3_new(m.x.z, m.y.x, m.z.y));
  return pdec32_Mat3_new(pdec32_Vec3_new(the_main.x, lower.x, upper.x),
    pdec32_Vec3_new(upper.y, the_main.y, lower.y), pdec32_Vec3_new(lower.z, upper.z, the_main.z));
}

PDEC_LARGE pdec32_Pair pdec32_Pair_of(pdec32_Mat3 m, pdec32_Eigenvector v) { PDEC_EXACT
  const pdec32_Mat3 m_2 = pdec32_Axis_conjugated(v.axis, m);
  const pdec32_Vec3 t1 = pdec32_Vec3_new(m_2.x.x - m_2.z.x * v.slope.x, m_2.x.y - m_2.z.y * v.slope.x,
    m_2.x.z - m_2.z.z * v.slope.x);
  const pdec32_Vec3 t2 = pdec32_Vec3_new(m_2.y.x - m_2.z.x * v.slope.y, m_2.y.y - m_2.z.y * v.slope.y,
    m_2.y.z - m_2.z.z * v.slope.y);
  const pdec32_Vec3 cross = pdec32_Vec3_cross(t1, t2);
  const pdec32_Vec3 u = pdec32_Vec3_new(v.is_least ? cross.x : m_2.x.x * v.slope.x + m_2.y.x * v.slope.y + m_2.z.x,
    v.is_least ? cross.y : m_2.x.y * v.slope.x + m_2.y.y * v.slope.y + m_2.z.y,
    v.is_least ? cross.z : m_2.x.z * v.slope.x + m_2.y.z * v.slope.y + m_2.z.z);
  return pdec32_Pair_new(m_2, v, u);
}

PDEC_STAGE float pdec32_Vec3_length(pdec32_Vec3 it) {
  return pdec32_sqrt(pdec32_Vec3_dot(it, it));
}

PDEC_STAGE pdec32_Swing pdec32_Swing_to(pdec32_Vec3 v) { PDEC_EXACT
  const float length = pdec32_Vec3_length(v);
  const float t1 = length + v.z;
  const float tilt_x = v.x / t1;
  const float tilt_y = v.y / t1;
  const float n_x = v.x / length;
  const float n_y = v.y / length;
  const float mixed = -(tilt_x * n_y);
  const pdec32_Vec3Pair plane = pdec32_Vec3Pair_new(pdec32_Vec3_new(1.0f - tilt_x * n_x, mixed, -n_x),
    pdec32_Vec3_new(mixed, 1.0f - tilt_y * n_y, -n_y));
  return pdec32_Swing_new(pdec32_Vec2_new(tilt_x, tilt_y), plane, length);
}

PDEC_STAGE pdec32_Vec3 pdec32_Mat3_mul(pdec32_Mat3 it, pdec32_Vec3 v) { PDEC_EXACT
  return pdec32_Vec3_new(it.x.x * v.x + it.y.x * v.y + it.z.x * v.z, it.x.y * v.x + it.y.y * v.y + it.z.y * v.z,
    it.x.z * v.x + it.y.z * v.y + it.z.z * v.z);
}

PDEC_LARGE pdec32_Deflated pdec32_Deflated_of(pdec32_Pair pair, pdec32_Survey survey) { PDEC_EXACT
  const pdec32_Swing right = pdec32_Swing_to(pdec32_Vec3_new(pair.v.slope.x, pair.v.slope.y, 1.0f));
  const int below = pair.u.z < 0.0f;
  const pdec32_Vec3 v = pdec32_Vec3_new(pdec32_negated_if(pair.u.x, below), pdec32_negated_if(pair.u.y, below),
    pdec32_abs(pair.u.z));
  const pdec32_Swing left = pdec32_Swing_to(v);
  const int left_flipped = below != (survey.orientation.f < 0.0f && !pair.v.is_least);
  const pdec32_Vec3 t1 = pdec32_Mat3_mul(pair.m, right.plane.x);
  const float t2 = pdec32_negated_if(survey.orientation.f, left_flipped);
  const pdec32_Vec2 t3 = pdec32_Vec2_new(pdec32_Vec3_dot(left.plane.x, t1) * survey.orientation.f,
    pdec32_Vec3_dot(left.plane.y, t1) * t2);
  const pdec32_Vec3 t4 = pdec32_Mat3_mul(pair.m, right.plane.y);
  const pdec32_Vec2 t5 = pdec32_Vec2_new(pdec32_Vec3_dot(left.plane.x, t4) * survey.orientation.f,
    pdec32_Vec3_dot(left.plane.y, t4) * t2);
  const float volume = survey.determinant * survey.orientation.f * right.length;
  const float separated = (pair.v.is_least ? volume : left.length) / (pair.v.is_least ? left.length : right.length);
  const pdec32_Vec3 lengths = pdec32_Axis_to_local(pair.v.axis, survey.gram.diagonal);
  return pdec32_Deflated_new(pair.v.axis, pair.v.is_least, right.tilt, left.tilt, left_flipped,
    pdec32_Mat2_new(t3, t5), separated, lengths.x + lengths.y);
}

/* The block is half the sum of a scaled rotation and a scaled reflection. This is the first column of the former; its
 * length is the sum of the signed singular values. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_conformal(pdec32_Deflated it) { PDEC_EXACT
  return pdec32_Vec2_new(it.block.x.x + it.block.y.y, it.block.x.y - it.block.y.x);
}

/* The first column of that scaled reflection. Its length is the difference of the signed singular values. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_anticonformal(pdec32_Deflated it) { PDEC_EXACT
  return pdec32_Vec2_new(it.block.x.x - it.block.y.y, it.block.x.y + it.block.y.x);
}

PDEC_STAGE float pdec32_Vec2_dot(pdec32_Vec2 it, pdec32_Vec2 other) { PDEC_EXACT
  return it.x * other.x + it.y * other.y;
}

PDEC_STAGE float pdec32_Vec2_length(pdec32_Vec2 it) {
  return pdec32_sqrt(pdec32_Vec2_dot(it, it));
}

/* The same for a turn about z, given by its quaternion's z and w. */
PDEC_STAGE pdec32_Quat pdec32_swing_after_twist(pdec32_Vec2 tilt, pdec32_Vec2 twist) { PDEC_EXACT
  return pdec32_Quat_new(tilt.x * twist.x - tilt.y * twist.y, tilt.x * twist.y + tilt.y * twist.x, twist.x, twist.y);
}

/* Undoes to_local. */
PDEC_STAGE pdec32_Vec3 pdec32_Axis_to_world(pdec32_Axis it, pdec32_Vec3 v) {
  return pdec32_Vec3_new(it.is_x ? v.z : (it.is_y ? v.y : v.x), it.is_x ? v.x : (it.is_y ? v.z : v.y),
    it.is_x ? v.y : (it.is_y ? v.x : v.z));
}

/* The stretch, for a matrix that is not mirrored. The least factor of a singular one is exactly zero. */
PDEC_LARGE pdec32_Stretch pdec32_Deflated_stretch(pdec32_Deflated it, int singular, float tolerance) { PDEC_EXACT
  const int flat = singular && !it.is_least;
  const pdec32_Vec2 p = pdec32_Deflated_conformal(it);
  const float sum = pdec32_Vec2_length(p);
  const pdec32_Vec2 r = pdec32_Deflated_anticonformal(it);
  const float difference = pdec32_Vec2_length(r);
  const float greater = (sum + difference) * 0.5f;
  const float t1 = flat ? greater : difference;
  const int t2 = t1 * t1 <= it.squared_scale * (tolerance * tolerance) + 1.1754944e-38f;
  const int any_axis = t2 || pdec32_smaller(pdec32_Vec2_dot(p, p), pdec32_Vec2_dot(r, r)) <= 1.1754944e-38f;
  const float t3 = sum * difference;
  const float doubled_x = pdec32_Vec2_dot(p, r) / t3;
  const int swapped = doubled_x < 0.0f;
  const float twist_x = any_axis ? 0.0f : pdec32_negated_if((p.x * r.y - p.y * r.x) / t3, swapped);
  const float along = 1.0f + pdec32_abs(doubled_x);
  const float twist_y = any_axis ? 1.0f : along + pdec32_sqrt(along + along);
  const pdec32_Quat swing_after_twist = pdec32_swing_after_twist(it.right_tilt, pdec32_Vec2_new(twist_x, twist_y));
  const pdec32_Vec3 to_world = pdec32_Axis_to_world(it.axis,
    pdec32_Vec3_new(swing_after_twist.x, swing_after_twist.y, swing_after_twist.z));
  const float t4 = flat ? 0.0f : sum * 0.5f;
  const float t5 = pdec32_larger((it.block.x.x * it.block.y.y - it.block.x.y * it.block.y.x) / greater, 0.0f);
  const float lesser = flat ? 0.0f : t5;
  const float pair_x = t2 ? t4 : (swapped ? lesser : greater);
  const float pair_y = t2 ? t4 : (swapped ? greater : lesser);
  const float separated = (singular && it.is_least) ? 0.0f : pdec32_larger(it.separated, 0.0f);
  return pdec32_Stretch_new(pdec32_Quat_new(to_world.x, to_world.y, to_world.z, swing_after_twist.w),
    pdec32_Axis_to_world(it.axis, pdec32_Vec3_new(pair_x, pair_y, separated)));
}

/* The quaternion's z and w, up to a factor, of the turn about z that takes the x axis along direction. */
PDEC_STAGE pdec32_Vec2 pdec32_half_angle(pdec32_Vec2 direction, float length) { PDEC_EXACT
  const int t1 = direction.x < 0.0f;
  const float t = direction.y / (length + pdec32_abs(direction.x));
  return pdec32_Vec2_new(t1 ? 1.0f : t, t1 ? t : 1.0f);
}

PDEC_STAGE float pdec32_Vec2_size(pdec32_Vec2 it) { PDEC_EXACT
  return pdec32_abs(it.x) + pdec32_abs(it.y);
}

/* The rotations that take v to u are a plane of quaternions. This projects guess onto it. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_twist_nearest(pdec32_Deflated it) { PDEC_EXACT
  const float twist_x = it.left_flipped ? -(it.right_tilt.x - it.left_tilt.x) : it.left_tilt.y * it.right_tilt.x -
    it.left_tilt.x * it.right_tilt.y;
  const float twist_y = it.left_flipped ? it.left_tilt.y - it.right_tilt.y : 1.0f +
    pdec32_Vec2_dot(it.left_tilt, it.right_tilt);
  const float size = pdec32_Vec2_size(pdec32_Vec2_new(twist_x, twist_y));
  const int t1 = 4.7683716e-7f < size;
  return pdec32_Vec2_new(t1 ? twist_x / size : 0.0f, t1 ? twist_y / size : 1.0f);
}

/* The turn about z that is the block's polar factor, as the z and w of a quaternion. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_twist(pdec32_Deflated it) { PDEC_EXACT
  const pdec32_Vec2 p = pdec32_Deflated_conformal(it);
  const int t1 = pdec32_Vec2_dot(p, p) <= it.squared_scale * 5.684342e-14f + 1.1754944e-38f;
  const pdec32_Vec2 twist = pdec32_half_angle(p, pdec32_Vec2_length(p));
  if (PDEC_SHORTCUTS && !t1) {
    return twist;
  } else {
    const pdec32_Vec2 twist_nearest = pdec32_Deflated_twist_nearest(it);
    return pdec32_Vec2_new(t1 ? twist_nearest.x : twist.x, t1 ? twist_nearest.y : twist.y);
  }
}

/* (-tilt.y, tilt.x, 0, 1) q, without the products by 0 and 1. */
PDEC_STAGE pdec32_Quat pdec32_swing_after(pdec32_Vec2 tilt, pdec32_Quat q) { PDEC_EXACT
  const float t1 = -q.y;
  return pdec32_Quat_new(q.x + (q.z * tilt.x + -q.w * tilt.y), q.y + (q.w * tilt.x + q.z * tilt.y),
    q.z + (-q.x * tilt.x + t1 * tilt.y), q.w + (t1 * tilt.x + q.x * tilt.y));
}

/* A multiple of the quaternion of the nearest rotation. An open twist is taken from the unit quaternion guess, or from
 * the identity. */
PDEC_LARGE pdec32_Quat pdec32_Deflated_rotation(pdec32_Deflated it) {
  const pdec32_Vec2 twist = pdec32_Deflated_twist(it);
  const pdec32_Quat q = pdec32_swing_after_twist(it.left_tilt,
    pdec32_Vec2_new(pdec32_negated_if(twist.x, it.left_flipped), twist.y));
  const pdec32_Quat q_2 = pdec32_Quat_new(-(it.left_flipped ? q.w : q.x), -(it.left_flipped ? q.z : q.y),
    -(it.left_flipped ? -q.y : q.z), it.left_flipped ? -q.x : q.w);
  const pdec32_Quat swing_after = pdec32_swing_after(it.right_tilt, q_2);
  const pdec32_Vec3 to_world = pdec32_Axis_to_world(it.axis,
    pdec32_Vec3_new(-swing_after.x, -swing_after.y, -swing_after.z));
  return pdec32_Quat_new(to_world.x, to_world.y, to_world.z, swing_after.w);
}

PDEC_STAGE float pdec32_Vec3_size(pdec32_Vec3 it) { PDEC_EXACT
  return pdec32_abs(it.x) + pdec32_abs(it.y) + pdec32_abs(it.z);
}

/* If two columns have one length and are perpendicular to the third, the stretch axes lie at an eighth of a turn either
 * way. Decompose.c takes the anticlockwise turn, so this nudges u to make the clockwise one seem larger. */
PDEC_STAGE pdec32_Quat pdec32_with_tie_broken(pdec32_Quat u, pdec32_Sym3 gram) { PDEC_EXACT
  if (!(gram.diagonal.x == gram.diagonal.y || gram.diagonal.y == gram.diagonal.z || gram.diagonal.z ==
    gram.diagonal.x)) {
    return u;
  } else {
    const float size = pdec32_Vec3_size(gram.off);
    const float t1 = size * size <= pdec32_Vec3_dot(gram.off, gram.off) ? u.w * 0.001953125f : 0.0f;
    return pdec32_Quat_new(u.x - t1, u.y - t1, u.z - t1, u.w);
  }
}

PDEC_STAGE float pdec32_unit_toward(float component, int chosen) {
  return chosen ? pdec32_negated_if(1.0f, component < 0.0f) : 0.0f;
}

/* The best of the 24 rotations that permute the axes, as a quaternion whose components are 0 or +-1, and k in its new
 * order. */
PDEC_STAGE pdec32_nearest_relabelling_result pdec32_nearest_relabelling(pdec32_Quat u, pdec32_Vec3 k) { PDEC_EXACT
  const float a_w = pdec32_abs(u.w);
  const float a_y = pdec32_abs(u.y);
  const float a_x = pdec32_abs(u.x);
  const int x_leads = a_y < a_x;
  const float front = x_leads ? a_x : a_y;
  const float a_z = pdec32_abs(u.z);
  const int both_back = front < a_z;
  const float t1 = (a_w + (both_back ? a_z : front)) * 0.70710677f;
  const float four = (a_x + a_y + a_z + a_w) * 0.5f;
  const int four_beats_two = t1 - four < 0.0f;
  const int take_four = four_beats_two && a_w < four;
  const int take_two = !four_beats_two && 0.0f < t1 - a_w;
  const int t2 = take_two && !both_back;
  const int swap_xy = take_two && both_back;
  const pdec32_Quat p = pdec32_Quat_new(-pdec32_unit_toward(u.x, take_four || (t2 && x_leads)),
    -pdec32_unit_toward(u.y, take_four || (t2 && !x_leads)), -pdec32_unit_toward(u.z, take_four || swap_xy),
    pdec32_unit_toward(1.0f, 1));
  const int odd_signs = ((u.x < 0.0f) != (u.y < 0.0f)) != (u.z < 0.0f);
  const int forward = take_four && odd_signs;
  const int backward = take_four && !odd_signs;
  const int t3 = take_two && !swap_xy;
  const int swap_yz = t3 && x_leads;
  const int swap_zx = t3 && !swap_yz;
  const pdec32_Vec3 k_2 = pdec32_Vec3_new((forward || swap_xy) ? k.y : ((backward || swap_zx) ? k.z : k.x),
    (forward || swap_yz) ? k.z : ((backward || swap_xy) ? k.x : k.y),
    (forward || swap_zx) ? k.x : ((backward || swap_yz) ? k.y : k.z));
  return pdec32_nearest_relabelling_result_new(p, k_2);
}

PDEC_STAGE pdec32_Quat pdec32_Quat_mul(pdec32_Quat it, pdec32_Quat other) { PDEC_EXACT
  const pdec32_Vec3 t1 = pdec32_Vec3_new(it.x, it.y, it.z);
  const pdec32_Vec3 t2 = pdec32_Vec3_new(other.x, other.y, other.z);
  const pdec32_Vec3 cross = pdec32_Vec3_cross(t1, t2);
  return pdec32_Quat_new(other.x * it.w + it.x * other.w + cross.x, other.y * it.w + it.y * other.w + cross.y,
    other.z * it.w + it.z * other.w + cross.z, it.w * other.w - pdec32_Vec3_dot(t1, t2));
}

/* The same stretch with the smallest rotation. u.w must be its greatest component. */
PDEC_LARGE pdec32_Stretch pdec32_relabelled(pdec32_Stretch stretch, pdec32_Sym3 gram) { PDEC_EXACT
  const float size_x = pdec32_abs(stretch.u.x);
  const float size_y = pdec32_abs(stretch.u.y);
  const float size_z = pdec32_abs(stretch.u.z);
  const int settled = pdec32_larger(pdec32_larger(size_x, size_y), size_z) < stretch.u.w * 0.41f && size_x + size_y +
    size_z < stretch.u.w * 0.99f;
  if (PDEC_SHORTCUTS && settled) {
    return stretch;
  } else {
    const pdec32_nearest_relabelling_result nearest_relabelling =
      pdec32_nearest_relabelling(pdec32_with_tie_broken(stretch.u, gram), stretch.k);
    return pdec32_Stretch_new(pdec32_Quat_mul(stretch.u, nearest_relabelling.p), nearest_relabelling.k);
  }
}

PDEC_STAGE pdec32_Quat pdec32_Quat_with_book_sign(pdec32_Quat it) { PDEC_EXACT
  const float squares_x = it.x * it.x;
  const float squares_y = it.y * it.y;
  const float squares_z = it.z * it.z;
  const int trace_is_negative = 3.0f * (it.w * it.w) < squares_x + squares_y + squares_z;
  const pdec32_Axis axis = pdec32_Axis_of_greatest(pdec32_Vec3_new(squares_x, squares_y, squares_z));
  const int t1 = (trace_is_negative ? (axis.is_x ? it.x : (axis.is_y ? it.y : it.z)) : it.w) < 0.0f;
  return pdec32_Quat_new(pdec32_negated_if(it.x, t1), pdec32_negated_if(it.y, t1), pdec32_negated_if(it.z, t1),
    pdec32_negated_if(it.w, t1));
}

/* With the smallest U, and both quaternions canonical. */
PDEC_LARGE pdec32_Factors pdec32_Factors_tidied(pdec32_Factors it, pdec32_Sym3 gram) { PDEC_EXACT
  const pdec32_Stretch stretch = pdec32_relabelled(pdec32_Stretch_new(it.u, it.k), gram);
  const pdec32_Quat t1 = pdec32_Quat_new(stretch.u.x + 0.0f, stretch.u.y + 0.0f, stretch.u.z + 0.0f,
    stretch.u.w + 0.0f);
  return pdec32_Factors_new(pdec32_Quat_over_length(pdec32_Quat_with_book_sign(it.r)), pdec32_Quat_over_length(t1),
    stretch.k);
}

/* Rounds only if the result is subnormal, and overflows only if the result does. */
PDEC_STAGE pdec32_Vec3 pdec32_Scale_restore_2(pdec32_Scale it, pdec32_Vec3 value) { PDEC_EXACT
  return pdec32_Vec3_new(value.x * it.fine * it.coarse, value.y * it.fine * it.coarse, value.z * it.fine * it.coarse);
}

/* The total path. Out of line, it lets the short path be inlined. Its result has a type of its own, or else both paths
 * would leave theirs in memory. */
PDEC_LARGE pdec32_AffineParts_of_any_result pdec32_AffineParts_of_any(pdec32_Mat3 m, pdec32_Vec3 translation) { PDEC_EXACT
  if (!pdec32_is_finite(m) || !pdec32_Vec3_finite(translation)) {
    const pdec32_Vec4 t1 = pdec32_Vec4_new(pdec32_nan(), pdec32_nan(), pdec32_nan(), pdec32_nan());
    const pdec32_Quat t2 = pdec32_Quat_new(pdec32_nan(), pdec32_nan(), pdec32_nan(), pdec32_nan());
    return pdec32_AffineParts_of_any_result_new(t1, pdec32_QuatPair_new(t2, t2), t1, pdec32_nan());
  } else {
    const pdec32_Sym3 gram = pdec32_Sym3_gram(m);
    const pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(m, gram);
    const pdec32_Aligned aligned = pdec32_Aligned_with_gram(columns.m, columns.gram);
    const int trusted = pdec32_Aligned_orthogonal(aligned);
    const pdec32_Vec4 t1 = pdec32_Vec4_new(translation.x, translation.y, translation.z, 0.0f);
    const pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, trusted);
    if (trusted) {
      const pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths =
        pdec32_Aligned_rotation_and_lengths(aligned, orientation.f);
      const pdec32_QuatPair pair = pdec32_QuatPair_new(rotation_and_lengths.first,
        pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f));
      const pdec32_Vec3 equalized = pdec32_equalized(pdec32_ScaledColumns_restore(columns,
        rotation_and_lengths.lengths));
      return pdec32_AffineParts_of_any_result_new(t1, pair,
        pdec32_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0f), orientation.f);
    } else {
      const pdec32_balanced_result balanced = pdec32_balanced(m, gram);
      const float t2 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
      const pdec32_Eigenvector eigenvector =
        pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second, pdec32_inverse_binade(t2)));
      const pdec32_Survey survey = pdec32_Survey_new(balanced.second, pdec32_Mat3_determinant(balanced.m),
        orientation, 0, 1);
      const pdec32_Deflated deflated = pdec32_Deflated_of(pdec32_Pair_of(balanced.m, eigenvector), survey);
      const pdec32_Stretch stretch = pdec32_Deflated_stretch(deflated, orientation.singular, 4.7683716e-7f);
      const pdec32_Factors factors = pdec32_Factors_tidied(pdec32_Factors_new(pdec32_Deflated_rotation(deflated),
        stretch.u, stretch.k), balanced.second);
      const pdec32_Vec3 restore = pdec32_Scale_restore_2(balanced.scale, factors.k);
      return pdec32_AffineParts_of_any_result_new(t1, pdec32_QuatPair_new(factors.r, factors.u),
        pdec32_Vec4_new(restore.x, restore.y, restore.z, 1.0f), orientation.f);
    }
  }
}

PDEC_STAGE int pdec32_Vec4_finite(pdec32_Vec4 it) { PDEC_EXACT
  return pdec32_below_infinity(pdec32_zero() * it.x * it.y * it.z * it.w);
}

/* The fourth components of t and k are padding. */
PDEC_STAGE int pdec32_AffineParts_finite(pdec32_AffineParts it) { PDEC_EXACT
  const float t1 = pdec32_zero() * it.t.x * it.t.y * it.t.z + pdec32_zero() * it.q.x * it.q.y * it.q.z * it.q.w;
  const float t2 = t1 + pdec32_zero() * it.u.x * it.u.y * it.u.z * it.u.w + pdec32_zero() * it.k.x * it.k.y * it.k.z
    * it.f;
  return pdec32_below_infinity(pdec32_abs(t2));
}

PDEC_STAGE int pdec32_Quat_finite(pdec32_Quat it) { PDEC_EXACT
  return pdec32_below_infinity(pdec32_zero() * it.x * it.y * it.z * it.w);
}

PDEC_STAGE float pdec32_Quat_size(pdec32_Quat it) { PDEC_EXACT
  return pdec32_abs(it.x) + pdec32_abs(it.y) + (pdec32_abs(it.z) + pdec32_abs(it.w));
}

/* Refuses a quaternion from a caller that is zero or not finite. */
PDEC_STAGE pdec_status pdec32_Quat_check_rotation(pdec32_Quat it) {
  if (!pdec32_Quat_finite(it))
    return PDEC_NON_FINITE;
  if (0.0f < pdec32_Quat_size(it))
    return PDEC_OK;
  return PDEC_ZERO_QUATERNION;
}

/* Refuses parts from a caller that are not finite or hold a zero quaternion. */
PDEC_STAGE pdec_status pdec32_AffineParts_check(pdec32_AffineParts it) {
  if (!pdec32_AffineParts_finite(it)) {
    return PDEC_NON_FINITE;
  } else {
    const pdec_status status = pdec32_Quat_check_rotation(it.q);
    if (status != PDEC_OK) {
      return status;
    } else {
      const pdec_status status_2 = pdec32_Quat_check_rotation(it.u);
      if (status_2 == PDEC_OK)
        return PDEC_OK;
      return status_2;
    }
  }
}

PDEC_STAGE float pdec32_Quat_dot(pdec32_Quat it, pdec32_Quat other) { PDEC_EXACT
  return it.x * other.x + it.y * other.y + (it.z * other.z + it.w * other.w);
}

PDEC_STAGE float pdec32_Quat_peak(pdec32_Quat it) {
  const float t1 = pdec32_larger(pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y)), pdec32_abs(it.z));
  return pdec32_larger(t1, pdec32_abs(it.w));
}

PDEC_STAGE pdec32_Quat pdec32_Scale_apply_2(pdec32_Scale it, pdec32_Quat value) { PDEC_EXACT
  const float t1 = pdec32_inverse_binade(it.coarse);
  const float t2 = pdec32_inverse_binade(it.fine);
  return pdec32_Quat_new(value.x * t1 * t2, value.y * t1 * t2, value.z * t1 * t2, value.w * t1 * t2);
}

/* Of moderate length, from any finite length. Zero becomes NaN. */
PDEC_STAGE pdec32_Quat pdec32_Quat_moderated(pdec32_Quat it) { PDEC_EXACT
  if (pdec32_abs(pdec32_Quat_dot(it, it) - 32.0f) < 31.75f) {
    return it;
  } else {
    const pdec32_Quat scaled = pdec32_Scale_apply_2(pdec32_Scale_of(pdec32_Quat_peak(it)), it);
    const float size = pdec32_Quat_size(scaled);
    return pdec32_Quat_new(scaled.x / size, scaled.y / size, scaled.z / size, scaled.w / size);
  }
}

/* One Newton step towards unit length. It halves the worst error that dividing by the length leaves, which a caller's
 * matrix formula would multiply by four. */
PDEC_LARGE pdec32_Quat pdec32_Quat_tightened(pdec32_Quat it) { PDEC_EXACT
  const float t1 = it.x * it.x;
  const float t2 = it.y * it.y;
  const float t3 = t1 + t2;
  const float t4 = it.z * it.z;
  const float t5 = it.w * it.w;
  const float t6 = t4 + t5;
  const float t7 = t2 + t1;
  const float t8 = t5 + t4;
  return pdec32_Quat_new(it.x + it.x * (0.5f - (t3 + t6) * 0.5f), it.y + it.y * (0.5f - (t7 + t8) * 0.5f),
    it.z + it.z * (0.5f - (t6 + t3) * 0.5f), it.w + it.w * (0.5f - (t8 + t7) * 0.5f));
}

/* The quaternion scaled to unit length, to 1 epsilon. */
PDEC_LARGE pdec32_Quat pdec32_Quat_normalized(pdec32_Quat it) { PDEC_EXACT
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
  const pdec32_Quat t13 = pdec32_Quat_new(it.x * (pdec32_sqrt(t7) * (1.0f / t7)),
    it.y * (pdec32_sqrt(t10) * (1.0f / t10)), it.z * (pdec32_sqrt(t11) * (1.0f / t11)),
    it.w * (pdec32_sqrt(t12) * (1.0f / t12)));
  return pdec32_Quat_tightened(t13);
}

/* Of unit length, from any finite length but zero. A unit quaternion keeps its bits. */
PDEC_LARGE pdec32_Quat pdec32_Quat_normalized_input(pdec32_Quat it) { PDEC_EXACT
  if (pdec32_abs(pdec32_Quat_dot(it, it) - 1.0f) <= 2.3841858e-7f)
    return it;
  return pdec32_Quat_normalized(pdec32_Quat_moderated(it));
}

PDEC_STAGE float pdec32_Vec3_peak(pdec32_Vec3 it) {
  return pdec32_larger(pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y)), pdec32_abs(it.z));
}

/* The rotation matrix times the squared length, and that squared length. */
PDEC_STAGE pdec32_Quat_homogeneous_matrix_result pdec32_Quat_homogeneous_matrix(pdec32_Quat it) { PDEC_EXACT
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
  const pdec32_Mat3 t6 = pdec32_Mat3_new(pdec32_Vec3_new(t1 + t2, t3 + skew_z, t4 - skew_y),
    pdec32_Vec3_new(t3 - skew_z, t1 - t2, t5 + skew_x), pdec32_Vec3_new(t4 + skew_y, t5 - skew_x, back - front));
  return pdec32_Quat_homogeneous_matrix_result_new(t6, front + back);
}

PDEC_STAGE pdec32_Vec3 pdec32_Scale_apply_3(pdec32_Scale it, pdec32_Vec3 value) { PDEC_EXACT
  const float t1 = pdec32_inverse_binade(it.coarse);
  const float t2 = pdec32_inverse_binade(it.fine);
  return pdec32_Vec3_new(value.x * t1 * t2, value.y * t1 * t2, value.z * t1 * t2);
}

/* The parts of the inverse, or NaN. */
PDEC_STAGE pdec32_AffineParts pdec32_AffineParts_inverse(pdec32_AffineParts it) { PDEC_EXACT
  if (!pdec32_AffineParts_finite(it)) {
    const pdec32_Vec4 t = pdec32_Vec4_new(pdec32_nan(), pdec32_nan(), pdec32_nan(), pdec32_nan());
    const pdec32_Quat q = pdec32_Quat_new(pdec32_nan(), pdec32_nan(), pdec32_nan(), pdec32_nan());
    return pdec32_AffineParts_new(t, q, q, t, pdec32_nan());
  } else {
    const pdec32_Vec3 value = pdec32_Vec3_new(it.t.x, it.t.y, it.t.z);
    const pdec32_Scale shrink = pdec32_Scale_of(pdec32_larger(pdec32_Vec3_peak(value), 1.0f));
    const pdec32_Quat_homogeneous_matrix_result homogeneous_matrix = pdec32_Quat_homogeneous_matrix(it.u);
    const pdec32_Quat u = pdec32_Quat_tightened(pdec32_Quat_mul(it.q, it.u));
    const pdec32_Quat_homogeneous_matrix_result homogeneous_matrix_2 = pdec32_Quat_homogeneous_matrix(u);
    const pdec32_Vec3 t1 = pdec32_Vec3_new(homogeneous_matrix_2.first.x.x, homogeneous_matrix_2.first.y.x,
      homogeneous_matrix_2.first.z.x);
    const pdec32_Vec3 t2 = pdec32_Vec3_new(homogeneous_matrix_2.first.x.y, homogeneous_matrix_2.first.y.y,
      homogeneous_matrix_2.first.z.y);
    const pdec32_Vec3 t3 = pdec32_Vec3_new(homogeneous_matrix_2.first.x.z, homogeneous_matrix_2.first.y.z,
      homogeneous_matrix_2.first.z.z);
    const pdec32_Vec3 t4 = pdec32_Mat3_mul(pdec32_Mat3_new(t1, t2, t3), pdec32_Scale_apply_3(shrink, value));
    const float t5 = it.k.x == 0.0f ? 0.0f : 1.0f / it.k.x;
    const float t6 = it.k.y == 0.0f ? 0.0f : 1.0f / it.k.y;
    const float t7 = it.k.z == 0.0f ? 0.0f : 1.0f / it.k.z;
    const pdec32_Vec3 value_2 = pdec32_Mat3_mul(homogeneous_matrix.first,
      pdec32_Vec3_new(t4.x * t5, t4.y * t6, t4.z * t7));
    const pdec32_Vec3 restore = pdec32_Scale_restore_2(shrink, value_2);
    const int t8 = 0.0f < it.f;
    const pdec32_Vec4 t = pdec32_Vec4_new(pdec32_negated_if(restore.x, t8), pdec32_negated_if(restore.y, t8),
      pdec32_negated_if(restore.z, t8), 0.0f);
    return pdec32_AffineParts_new(t, pdec32_Quat_new(-it.q.x, -it.q.y, -it.q.z, it.q.w), u,
      pdec32_Vec4_new(t5, t6, t7, it.k.w), it.f);
  }
}

PDEC_STAGE pdec32_Mat3 pdec32_read_Mat3(const float *numbers, pdec_layout layout) { PDEC_EXACT
  const pdec_Shape shape = pdec_shape_of(layout);
  const pdec32_Vec3 t1 = pdec32_Vec3_new(numbers[shape.across], numbers[shape.down + shape.across],
    numbers[2 * shape.down + shape.across]);
  const pdec32_Vec3 t2 = pdec32_Vec3_new(numbers[2 * shape.across], numbers[shape.down + 2 * shape.across],
    numbers[2 * shape.down + 2 * shape.across]);
  return pdec32_Mat3_new(pdec32_Vec3_new(numbers[0], numbers[shape.down], numbers[2 * shape.down]), t1, t2);
}

/* Whether the columns' lengths are close enough that no product of them underflows, at any ordinary size of the matrix.
 * */
PDEC_STAGE int pdec32_Aligned_of_like_length(pdec32_Aligned it) { PDEC_EXACT
  const float floor = (it.squared_lengths.x + it.squared_lengths.y + it.squared_lengths.z) * 3.7252903e-9f;
  const int t1 = floor < it.squared_lengths.x && floor < it.squared_lengths.y && floor < it.squared_lengths.z;
  return t1 && floor < it.squared_lengths.w;
}

/* Whether the cosines are small enough for polar_factors. The matrix must be of ordinary size. */
PDEC_LARGE int pdec32_Aligned_nearly_orthogonal(pdec32_Aligned it) { PDEC_EXACT
  const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 7.450581e-9f;
  const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 7.450581e-9f;
  const float t3 = it.squared_lengths.x * it.squared_lengths.y * 7.450581e-9f;
  return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3 && pdec32_Aligned_of_like_length(it);
}

/* For nearly orthogonal columns: Q and S. To first order, S^2 = M^T M gives each entry off the diagonal as the dot
 * product of two columns over the sum of their lengths, and Q = M S^-1. */
PDEC_LARGE pdec32_Aligned_polar_factors_result pdec32_Aligned_polar_factors(pdec32_Aligned it) { PDEC_EXACT
  const float t1 = pdec32_sqrt(it.squared_lengths.x);
  const float t2 = it.rows.x.x / t1;
  const float t3 = pdec32_sqrt(it.squared_lengths.y);
  const float t4 = it.rows.x.y / t3;
  const float t5 = it.dots.z / (t1 + t3);
  const float t6 = 1.0f / t1;
  const float t7 = t5 * t6;
  const float t8 = pdec32_sqrt(it.squared_lengths.z);
  const float t9 = it.rows.x.z / t8;
  const float t10 = it.dots.y / (t8 + t1);
  const float t11 = t10 * t6;
  const float t12 = it.rows.y.x / t1;
  const float t13 = it.rows.y.y / t3;
  const float t14 = it.rows.y.z / t8;
  const float t15 = it.rows.z.x / t1;
  const float t16 = it.rows.z.y / t3;
  const float t17 = it.rows.z.z / t8;
  const pdec32_Vec3 t18 = pdec32_Vec3_new(t2 - (t4 * t7 + t9 * t11), t12 - (t13 * t7 + t14 * t11),
    t15 - (t16 * t7 + t17 * t11));
  const float t19 = it.dots.x / (t3 + t8);
  const float t20 = 1.0f / t3;
  const float t21 = t19 * t20;
  const float t22 = t5 * t20;
  const pdec32_Vec3 t23 = pdec32_Vec3_new(t4 - (t9 * t21 + t2 * t22), t13 - (t14 * t21 + t12 * t22),
    t16 - (t17 * t21 + t15 * t22));
  const float t24 = 1.0f / t8;
  const float t25 = t10 * t24;
  const float t26 = t19 * t24;
  const pdec32_Vec3 t27 = pdec32_Vec3_new(t9 - (t2 * t25 + t4 * t26), t14 - (t12 * t25 + t13 * t26),
    t17 - (t15 * t25 + t16 * t26));
  return pdec32_Aligned_polar_factors_result_new(pdec32_Mat3_new(t18, t23, t27),
    pdec32_Sym3_new(pdec32_Vec3_new(t1, t3, t8), pdec32_Vec3_new(t19, t10, t5)));
}

PDEC_STAGE int pdec32_is_well_conditioned(float norm_squared, float determinant) { PDEC_EXACT
  return norm_squared * norm_squared * norm_squared * 0.00390625f < determinant * determinant;
}

/* The largest root s of (s^2 - |N|^2)^2 = 8 |det N| s + 4|cof N|^2, to half the digits of the type. */
PDEC_LARGE float pdec32_sum_of_singular_values(pdec32_Sym3 gram, float volume) { PDEC_EXACT
  const float t1 = gram.diagonal.x + gram.diagonal.y + gram.diagonal.z;
  const pdec32_Sym3 cofactors = pdec32_Sym3_cofactors(gram);
  const float t2 = cofactors.diagonal.x + cofactors.diagonal.y + cofactors.diagonal.z;
  const float j = volume + volume;
  const float pairs = pdec32_sqrt(t2 + j * pdec32_sqrt(3.0f * t1));
  const float s = pdec32_sqrt(t1 + (pairs + pairs));
  const float t3 = s * s;
  const float excess = t3 - t1;
  const float value = excess * excess * 0.25f - (j * s + t2);
  const float slope = s * excess - j;
  return s - value * slope / (slope * slope - value * (excess * 0.5f + t3));
}

/* det M times the inverse transpose. */
PDEC_LARGE pdec32_Mat3 pdec32_Mat3_cofactors(pdec32_Mat3 it) {
  return pdec32_Mat3_new(pdec32_Vec3_cross(it.y, it.z), pdec32_Vec3_cross(it.z, it.x), pdec32_Vec3_cross(it.x, it.y));
}

PDEC_STAGE pdec32_Mat3 pdec32_Mat3_add(pdec32_Mat3 it, pdec32_Mat3 other) { PDEC_EXACT
  return pdec32_Mat3_new(pdec32_Vec3_new(it.x.x + other.x.x, it.x.y + other.x.y, it.x.z + other.x.z),
    pdec32_Vec3_new(it.y.x + other.y.x, it.y.y + other.y.y, it.y.z + other.y.z),
    pdec32_Vec3_new(it.z.x + other.z.x, it.z.y + other.z.y, it.z.z + other.z.z));
}

/* The polar factor to half the digits, from the sum of the singular values. */
PDEC_LARGE pdec32_Mat3 pdec32_rough_factor(pdec32_Mat3 n, float sum, pdec32_Survey survey, float f) { PDEC_EXACT
  const float t1 = 1.0f / sum;
  const float t2 = sum * f;
  const pdec32_Mat3 t3 = pdec32_Mat3_add(pdec32_Mat3_scale_columns(n, pdec32_Vec3_new(t2, t2, t2)),
    pdec32_Mat3_cofactors(n));
  const float t4 = sum * sum - (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
  const float product_of_sums = sum * t4 * 0.5f - survey.determinant * f;
  const float t5 = f / (product_of_sums * sum);
  const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(pdec32_Mat3_cofactors(t3), pdec32_Vec3_new(t5, t5, t5));
  return pdec32_Mat3_add(pdec32_Mat3_scale_columns(n, pdec32_Vec3_new(t1, t1, t1)), scale_columns);
}

/* Renames the axes cyclically, so that this one is z. */
PDEC_STAGE pdec32_Mat3 pdec32_Axis_to_local_2(pdec32_Axis it, pdec32_Mat3 v) {
  const pdec32_Vec3 t1 = pdec32_Vec3_new(it.is_x ? v.y.x : (it.is_y ? v.z.x : v.x.x),
    it.is_x ? v.y.y : (it.is_y ? v.z.y : v.x.y), it.is_x ? v.y.z : (it.is_y ? v.z.z : v.x.z));
  const pdec32_Vec3 t2 = pdec32_Vec3_new(it.is_x ? v.z.x : (it.is_y ? v.x.x : v.y.x),
    it.is_x ? v.z.y : (it.is_y ? v.x.y : v.y.y), it.is_x ? v.z.z : (it.is_y ? v.x.z : v.y.z));
  const pdec32_Vec3 t3 = pdec32_Vec3_new(it.is_x ? v.x.x : (it.is_y ? v.y.x : v.z.x),
    it.is_x ? v.x.y : (it.is_y ? v.y.y : v.z.y), it.is_x ? v.x.z : (it.is_y ? v.y.z : v.z.z));
  return pdec32_Mat3_new(t1, t2, t3);
}

/* Undoes to_local. */
PDEC_STAGE pdec32_Mat3 pdec32_Axis_to_world_2(pdec32_Axis it, pdec32_Mat3 v) {
  const pdec32_Vec3 t1 = pdec32_Vec3_new(it.is_x ? v.z.x : (it.is_y ? v.y.x : v.x.x),
    it.is_x ? v.z.y : (it.is_y ? v.y.y : v.x.y), it.is_x ? v.z.z : (it.is_y ? v.y.z : v.x.z));
  const pdec32_Vec3 t2 = pdec32_Vec3_new(it.is_x ? v.x.x : (it.is_y ? v.z.x : v.y.x),
    it.is_x ? v.x.y : (it.is_y ? v.z.y : v.y.y), it.is_x ? v.x.z : (it.is_y ? v.z.z : v.y.z));
  const pdec32_Vec3 t3 = pdec32_Vec3_new(it.is_x ? v.y.x : (it.is_y ? v.x.x : v.z.x),
    it.is_x ? v.y.y : (it.is_y ? v.x.y : v.z.y), it.is_x ? v.y.z : (it.is_y ? v.x.z : v.z.z));
  return pdec32_Mat3_new(t1, t2, t3);
}

/* A vector of moderate length across both: the axis of the smallest rotation from one to the other. */
PDEC_STAGE pdec32_Vec3 pdec32_common_perpendicular(pdec32_Vec3 a, pdec32_Vec3 b) { PDEC_EXACT
  const float t1 = pdec32_Vec3_dot(a, b) / pdec32_Vec3_dot(b, b);
  const pdec32_Vec3 axis = pdec32_Vec3_cross(pdec32_Vec3_new(a.x - b.x * t1, a.y - b.y * t1, a.z - b.z * t1), b);
  const float size = pdec32_Vec3_size(axis);
  const int t2 = 2.9802322e-8f < size;
  const int t3 = pdec32_abs(b.z) < pdec32_abs(b.x);
  return pdec32_Vec3_new(t2 ? axis.x / size : (t3 ? -b.y : 0.0f), t2 ? axis.y / size : (t3 ? b.x : -b.z),
    t2 ? axis.z / size : (t3 ? 0.0f : b.y));
}

/* A matrix with the same polar factor whose two greatest singular values are comparable, whatever the rank of M. */
PDEC_LARGE pdec32_Mat3 pdec32_inflated(pdec32_Mat3 m, pdec32_Sym3 gram, float f) { PDEC_EXACT
  const pdec32_Axis axis = pdec32_Axis_of_greatest(gram.diagonal);
  const pdec32_Vec3 lengths = pdec32_Axis_to_local(axis, gram.diagonal);
  const float t1 = lengths.x + lengths.y;
  const float noise = pdec32_sqrt(lengths.z * t1) * 1.1920929e-7f;
  const pdec32_Mat3 to_local = pdec32_Axis_to_local_2(axis, m);
  const pdec32_Vec3 overlaps = pdec32_Axis_to_local(axis, gram.off);
  const float gamma = overlaps.x / lengths.z;
  const float c_x = to_local.y.x - to_local.z.x * gamma;
  const float c_y = to_local.y.y - to_local.z.y * gamma;
  const float c_z = to_local.y.z - to_local.z.z * gamma;
  const pdec32_Vec3 c = pdec32_Vec3_new(c_x, c_y, c_z);
  const pdec32_Vec3 for_b = pdec32_Vec3_cross(c, to_local.z);
  const float size = pdec32_Vec3_size(for_b);
  const float beta = overlaps.y / lengths.z;
  const float b_x = to_local.x.x - to_local.z.x * beta;
  const float b_y = to_local.x.y - to_local.z.y * beta;
  const float b_z = to_local.x.z - to_local.z.z * beta;
  const pdec32_Vec3 b = pdec32_Vec3_new(b_x, b_y, b_z);
  const pdec32_Vec3 for_c = pdec32_Vec3_cross(to_local.z, b);
  const float size_2 = pdec32_Vec3_size(for_c);
  const float size_3 = size + size_2;
  const int has_plane = noise + 6.4623485e-27f < size_3;
  const float t2 = pdec32_inverse_binade(size_3);
  const float dot = pdec32_Vec3_dot(to_local.z, pdec32_Vec3_cross(pdec32_Vec3_new(b_x * t2, b_y * t2, b_z * t2), c));
  const int t3 = 0.0f < lengths.z;
  const pdec32_Vec3 across = pdec32_Vec3_cross(b, c);
  const float for_a_x = across.x - (for_b.x * beta + for_c.x * gamma);
  const float for_a_y = across.y - (for_b.y * beta + for_c.y * gamma);
  const float for_a_z = across.z - (for_b.z * beta + for_c.z * gamma);
  const pdec32_Vec3 for_a = pdec32_Vec3_new(for_a_x, for_a_y, for_a_z);
  const float t4 = pdec32_sqrt(t1 + lengths.z) * f * 1.5f;
  if (has_plane && 0.0f <= dot * f) {
    const float t5 = t4 / size_3;
    const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(pdec32_Axis_to_world_2(axis,
      pdec32_Mat3_new(for_b, for_c, for_a)), pdec32_Vec3_new(t5, t5, t5));
    const pdec32_Mat3 t6 = pdec32_Mat3_add(m, scale_columns);
    return pdec32_Mat3_new(pdec32_Vec3_new(t3 ? t6.x.x : 1.0f, t3 ? t6.x.y : 0.0f, t3 ? t6.x.z : 0.0f),
      pdec32_Vec3_new(t3 ? t6.y.x : 0.0f, t3 ? t6.y.y : 1.0f, t3 ? t6.y.z : 0.0f),
      pdec32_Vec3_new(t3 ? t6.z.x : 0.0f, t3 ? t6.z.y : 0.0f, t3 ? t6.z.z : 1.0f));
  } else {
    const int t5 = size_2 < size;
    const float normal_x = (t5 ? for_b.x : for_c.x) / size_3;
    const float t6 = pdec32_inverse_binade(pdec32_sqrt(lengths.z));
    const pdec32_Vec3 row = pdec32_Axis_to_world(axis, pdec32_Vec3_new(beta, gamma, 1.0f));
    const pdec32_Vec3 spare = pdec32_common_perpendicular(pdec32_Vec3_new(to_local.z.x * t6, to_local.z.y * t6,
      to_local.z.z * t6), row);
    const float normal_y = (t5 ? for_b.y : for_c.y) / size_3;
    const float normal_z = (t5 ? for_b.z : for_c.z) / size_3;
    const pdec32_Vec3 normal = pdec32_Vec3_new(has_plane ? normal_x : spare.x, has_plane ? normal_y : spare.y,
      has_plane ? normal_z : spare.z);
    const pdec32_Vec3 normal_2 = pdec32_Vec3_new(normal_x, normal_y, normal_z);
    const float weights_x = pdec32_Vec3_dot(normal_2, for_b) / size_3;
    const pdec32_Vec3 to_local_2 = pdec32_Axis_to_local(axis, spare);
    const float weights_x_2 = has_plane ? weights_x : to_local_2.x;
    const float weights_y = pdec32_Vec3_dot(normal_2, for_c) / size_3;
    const float weights_y_2 = has_plane ? weights_y : to_local_2.y;
    const float weights_z = pdec32_Vec3_dot(normal_2, for_a) / size_3;
    const float weights_z_2 = has_plane ? weights_z : to_local_2.z;
    const pdec32_Vec3 weights = pdec32_Vec3_new(weights_x_2, weights_y_2, weights_z_2);
    const pdec32_Mat3 to_world = pdec32_Axis_to_world_2(axis,
      pdec32_Mat3_scale_columns(pdec32_Mat3_new(normal, normal, normal), weights));
    const float t7 = t4 / (pdec32_Vec3_size(normal) * pdec32_Vec3_size(weights) * 0.75f);
    const pdec32_Mat3 t8 = pdec32_Mat3_add(m, pdec32_Mat3_scale_columns(to_world, pdec32_Vec3_new(t7, t7, t7)));
    return pdec32_Mat3_new(pdec32_Vec3_new(t3 ? t8.x.x : 1.0f, t3 ? t8.x.y : 0.0f, t3 ? t8.x.z : 0.0f),
      pdec32_Vec3_new(t3 ? t8.y.x : 0.0f, t3 ? t8.y.y : 1.0f, t3 ? t8.y.z : 0.0f),
      pdec32_Vec3_new(t3 ? t8.z.x : 0.0f, t3 ? t8.z.y : 0.0f, t3 ? t8.z.z : 1.0f));
  }
}

PDEC_LARGE pdec32_Mat3 pdec32_lifted(pdec32_Mat3 m, pdec32_Survey survey) { PDEC_EXACT
  const int is_well_conditioned = pdec32_is_well_conditioned(survey.gram.diagonal.x + survey.gram.diagonal.y +
    survey.gram.diagonal.z, survey.determinant);
  if (!survey.general || is_well_conditioned)
    return m;
  return pdec32_inflated(m, survey.gram, survey.orientation.f);
}

/* polar_rotation, with no lane deferred. */
PDEC_STAGE pdec32_Mat3 pdec32_any_polar_rotation(pdec32_Mat3 m, pdec32_Survey survey) { PDEC_EXACT
  if (!PDEC_SHORTCUTS) {
    const pdec32_Mat3 lifted = pdec32_lifted(m, survey);
    const pdec32_Sym3 gram = pdec32_Sym3_gram(lifted);
    const float determinant = pdec32_Mat3_determinant(lifted);
    const int is_ordinary = pdec32_is_ordinary(gram);
    const pdec32_Aligned aligned = pdec32_Aligned_with_gram(lifted, gram);
    const int t1 = pdec32_Aligned_orthogonal(aligned) && pdec32_Aligned_of_like_length(aligned) && 0.0f <
      determinant;
    const pdec32_Survey survey_2 = pdec32_Survey_new(gram, determinant, pdec32_Orientation_new(1.0f, 0),
      is_ordinary && t1, is_ordinary && !t1);
    return pdec32_rough_factor(lifted, pdec32_sum_of_singular_values(gram, determinant * survey.orientation.f),
      survey_2, survey.orientation.f);
  } else {
    const int is_well_conditioned = pdec32_is_well_conditioned(survey.gram.diagonal.x + survey.gram.diagonal.y +
      survey.gram.diagonal.z, survey.determinant);
    if (!survey.general || is_well_conditioned) {
      const float sum = pdec32_sum_of_singular_values(survey.gram, survey.determinant * survey.orientation.f);
      return pdec32_rough_factor(m, sum, survey, survey.orientation.f);
    } else {
      const pdec32_Survey survey_2 = pdec32_Survey_new(survey.gram, survey.determinant, survey.orientation,
        survey.the_short, 1);
      const pdec32_Mat3 lifted = pdec32_lifted(m, survey_2);
      const pdec32_Sym3 gram = pdec32_Sym3_gram(lifted);
      const float determinant = pdec32_Mat3_determinant(lifted);
      const int is_ordinary = pdec32_is_ordinary(gram);
      const pdec32_Aligned aligned = pdec32_Aligned_with_gram(lifted, gram);
      const int t1 = pdec32_Aligned_orthogonal(aligned) && pdec32_Aligned_of_like_length(aligned) && 0.0f <
        determinant;
      const pdec32_Survey survey_3 = pdec32_Survey_new(gram, determinant, pdec32_Orientation_new(1.0f, 0),
        is_ordinary && t1, is_ordinary && !t1);
      return pdec32_rough_factor(lifted, pdec32_sum_of_singular_values(gram, determinant * survey.orientation.f),
        survey_3, survey.orientation.f);
    }
  }
}

/* The mean of Q and its inverse transpose, which squares the distance from orthogonal. */
PDEC_LARGE pdec32_Mat3 pdec32_polished(pdec32_Mat3 q) { PDEC_EXACT
  const float t1 = 0.5f / pdec32_Mat3_determinant(q);
  return pdec32_Mat3_add(pdec32_Mat3_scale_columns(q, pdec32_Vec3_new(0.5f, 0.5f, 0.5f)),
    pdec32_Mat3_scale_columns(pdec32_Mat3_cofactors(q), pdec32_Vec3_new(t1, t1, t1)));
}

PDEC_LARGE pdec32_Mat3 pdec32_Mat3_mul_2(pdec32_Mat3 it, pdec32_Mat3 other) {
  return pdec32_Mat3_new(pdec32_Mat3_mul(it, other.x), pdec32_Mat3_mul(it, other.y), pdec32_Mat3_mul(it, other.z));
}

/* (M + M^T )/2. */
PDEC_STAGE pdec32_Sym3 pdec32_Sym3_part_of(pdec32_Mat3 m) { PDEC_EXACT
  const pdec32_Vec3 off = pdec32_Vec3_new(m.z.y * 0.5f + m.y.z * 0.5f, m.x.z * 0.5f + m.z.x * 0.5f,
    m.y.x * 0.5f + m.x.y * 0.5f);
  return pdec32_Sym3_new(pdec32_Vec3_new(m.x.x, m.y.y, m.z.z), off);
}

/* From Q to half the digits. */
PDEC_LARGE pdec32_Polar pdec32_Polar_from_rough(pdec32_Mat3 rough, pdec32_Mat3 m, float sign) {
  const pdec32_Mat3 q = pdec32_polished(rough);
  const pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(q.x.x, q.y.x, q.z.x), pdec32_Vec3_new(q.x.y, q.y.y, q.z.y),
    pdec32_Vec3_new(q.x.z, q.y.z, q.z.z));
  const pdec32_Sym3 part_of = pdec32_Sym3_part_of(pdec32_Mat3_mul_2(t1, m));
  const pdec32_Mat3 s = pdec32_Mat3_new(pdec32_Vec3_new(part_of.diagonal.x, part_of.off.z, part_of.off.y),
    pdec32_Vec3_new(part_of.off.z, part_of.diagonal.y, part_of.off.x),
    pdec32_Vec3_new(part_of.off.y, part_of.off.x, part_of.diagonal.z));
  return pdec32_Polar_new(q, s, sign);
}

/* Takes the short formula where it holds, and restores the size. */
PDEC_STAGE pdec32_Polar pdec32_Polar_restored(pdec32_Polar it, pdec32_Mat3 m, pdec32_Survey survey, pdec32_Scale scale)
  {
  const pdec32_Aligned columns = pdec32_Aligned_with_gram(m, survey.gram);
  if (!pdec32_Aligned_nearly_orthogonal(columns)) {
    const pdec32_Vec3 diagonal = pdec32_Scale_restore_2(scale, pdec32_Vec3_new(it.s.x.x, it.s.y.y, it.s.z.z));
    const pdec32_Vec3 off = pdec32_Scale_restore_2(scale, pdec32_Vec3_new(it.s.z.y, it.s.x.z, it.s.y.x));
    const pdec32_Mat3 s = pdec32_Mat3_new(pdec32_Vec3_new(diagonal.x, off.z, off.y),
      pdec32_Vec3_new(off.z, diagonal.y, off.x), pdec32_Vec3_new(off.y, off.x, diagonal.z));
    return pdec32_Polar_new(it.q, s, it.sign);
  } else {
    const pdec32_Aligned_polar_factors_result polar_factors = pdec32_Aligned_polar_factors(columns);
    const pdec32_Vec3 diagonal = pdec32_Scale_restore_2(scale, polar_factors.second.diagonal);
    const pdec32_Vec3 off = pdec32_Scale_restore_2(scale, polar_factors.second.off);
    const pdec32_Mat3 s = pdec32_Mat3_new(pdec32_Vec3_new(diagonal.x, off.z, off.y),
      pdec32_Vec3_new(off.z, diagonal.y, off.x), pdec32_Vec3_new(off.y, off.x, diagonal.z));
    return pdec32_Polar_new(polar_factors.first, s, it.sign);
  }
}

/* The total path. */
PDEC_STAGE pdec32_Polar pdec32_Polar_of_any(pdec32_Mat3 m) {
  if (!pdec32_is_finite(m)) {
    const pdec32_Vec3 t1 = pdec32_Vec3_new(pdec32_nan(), pdec32_nan(), pdec32_nan());
    const pdec32_Mat3 q = pdec32_Mat3_new(t1, t1, t1);
    return pdec32_Polar_new(q, q, pdec32_nan());
  } else {
    const pdec32_Sym3 gram = pdec32_Sym3_gram(m);
    const pdec32_balanced_result balanced = pdec32_balanced(m, gram);
    const pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(m, gram);
    const pdec32_Orientation orientation = pdec32_Orientation_trusting(columns,
      pdec32_Aligned_orthogonal(pdec32_Aligned_with_gram(columns.m, columns.gram)));
    const pdec32_Survey survey = pdec32_Survey_new(balanced.second, pdec32_Mat3_determinant(balanced.m),
      orientation, 0, 1);
    const pdec32_Polar polar = pdec32_Polar_from_rough(pdec32_any_polar_rotation(balanced.m, survey), balanced.m,
      orientation.singular ? 0.0f : orientation.f);
    return pdec32_Polar_restored(polar, balanced.m, survey, balanced.scale);
  }
}

/* The factors of a matrix, or NaN. */
PDEC_STAGE pdec32_Polar pdec32_Polar_of(pdec32_Mat3 m) { PDEC_EXACT
  const pdec32_Vec4Triple rows = pdec32_Vec4Triple_new(pdec32_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
    pdec32_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec32_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
  const pdec32_Aligned_of_rows_result of_rows = pdec32_Aligned_of_rows(rows);
  if (!PDEC_SHORTCUTS || !of_rows.is_ordinary) {
    const pdec32_Sym3 gram = pdec32_Sym3_gram(m);
    const int general = pdec32_is_ordinary(gram) &&
      !pdec32_Aligned_nearly_orthogonal(pdec32_Aligned_with_gram(m, gram));
    if (PDEC_SHORTCUTS && general) {
      const float determinant = pdec32_Mat3_determinant(m);
      const int is_well_conditioned = pdec32_is_well_conditioned(gram.diagonal.x + gram.diagonal.y +
        gram.diagonal.z, determinant);
      if (is_well_conditioned) {
        const pdec32_Orientation orientation = pdec32_Orientation_of_ordinary(m, gram, !general);
        const pdec32_Mat3 rough = pdec32_rough_factor(m,
          pdec32_sum_of_singular_values(gram, determinant * orientation.f),
          pdec32_Survey_new(gram, determinant, orientation, 0, 1), orientation.f);
        return pdec32_Polar_from_rough(rough, m, orientation.singular ? 0.0f : orientation.f);
      }
    }
  } else {
    if (pdec32_Aligned_nearly_orthogonal(of_rows.first)) {
      const pdec32_Aligned_polar_factors_result polar_factors = pdec32_Aligned_polar_factors(of_rows.first);
      const pdec32_Vec3 t1 = pdec32_Vec3_new(polar_factors.second.diagonal.x, polar_factors.second.off.z,
        polar_factors.second.off.y);
      const pdec32_Vec3 t2 = pdec32_Vec3_new(polar_factors.second.off.z, polar_factors.second.diagonal.y,
        polar_factors.second.off.x);
      const pdec32_Vec3 t3 = pdec32_Vec3_new(polar_factors.second.off.y, polar_factors.second.off.x,
        polar_factors.second.diagonal.z);
      return pdec32_Polar_new(polar_factors.first, pdec32_Mat3_new(t1, t2, t3),
        pdec32_negated_if(1.0f, pdec32_Aligned_determinant(of_rows.first) < 0.0f));
    } else {
      const pdec32_Sym3 gram = pdec32_Sym3_gram(m);
      const int general = pdec32_is_ordinary(gram) &&
        !pdec32_Aligned_nearly_orthogonal(pdec32_Aligned_with_gram(m, gram));
      if (general) {
        const float determinant = pdec32_Mat3_determinant(m);
        const int is_well_conditioned = pdec32_is_well_conditioned(gram.diagonal.x + gram.diagonal.y +
          gram.diagonal.z, determinant);
        if (is_well_conditioned) {
          const pdec32_Orientation orientation = pdec32_Orientation_of_ordinary(m, gram, !general);
          const pdec32_Mat3 rough = pdec32_rough_factor(m,
            pdec32_sum_of_singular_values(gram, determinant * orientation.f),
            pdec32_Survey_new(gram, determinant, orientation, 0, 1), orientation.f);
          return pdec32_Polar_from_rough(rough, m, orientation.singular ? 0.0f : orientation.f);
        }
      }
    }
  }
  return pdec32_Polar_of_any(m);
}

PDEC_STAGE void pdec32_write_Mat3(float *numbers, pdec_layout layout, pdec32_Mat3 m) { PDEC_EXACT
  const pdec_Shape shape = pdec_shape_of(layout);
  numbers[0] = m.x.x;
  numbers[shape.down] = m.x.y;
  numbers[2 * shape.down] = m.x.z;
  numbers[shape.across] = m.y.x;
  numbers[shape.down + shape.across] = m.y.y;
  numbers[2 * shape.down + shape.across] = m.y.z;
  numbers[2 * shape.across] = m.z.x;
  numbers[shape.down + 2 * shape.across] = m.z.y;
  numbers[2 * shape.down + 2 * shape.across] = m.z.z;
}

/* The symmetric matrix at a size of about 1, and the scale that undoes this. */
PDEC_STAGE pdec32_scaled_lower_triangle_result pdec32_scaled_lower_triangle(pdec32_Mat3 m) {
  const pdec32_Vec3 value = pdec32_Vec3_new(m.x.x, m.y.y, m.z.z);
  const pdec32_Vec3 value_2 = pdec32_Vec3_new(m.y.z, m.x.z, m.x.y);
  const pdec32_Scale scale = pdec32_Scale_of(pdec32_larger(pdec32_Vec3_peak(value), pdec32_Vec3_peak(value_2)));
  const pdec32_Sym3 t1 = pdec32_Sym3_new(pdec32_Scale_apply_3(scale, value), pdec32_Scale_apply_3(scale, value_2));
  return pdec32_scaled_lower_triangle_result_new(t1, scale);
}

PDEC_STAGE pdec32_Split pdec32_Split_of(pdec32_Sym3 s, pdec32_Eigenvector v) { PDEC_EXACT
  const pdec32_Swing swing = pdec32_Swing_to(pdec32_Vec3_new(v.slope.x, v.slope.y, 1.0f));
  const pdec32_Vec3 v_2 = pdec32_Vec3_new(-swing.plane.x.z, -swing.plane.y.z, 1.0f / swing.length);
  const pdec32_Vec3 to_local = pdec32_Axis_to_local(v.axis, s.diagonal);
  const pdec32_Vec3 to_local_2 = pdec32_Axis_to_local(v.axis, s.off);
  const pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(to_local.x, to_local_2.z, to_local_2.y),
    pdec32_Vec3_new(to_local_2.z, to_local.y, to_local_2.x),
    pdec32_Vec3_new(to_local_2.y, to_local_2.x, to_local.z));
  const pdec32_Vec3 t2 = pdec32_Mat3_mul(t1, swing.plane.x);
  const pdec32_Vec3 diagonal = pdec32_Vec3_new(pdec32_Vec3_dot(swing.plane.x, t2),
    pdec32_Vec3_dot(swing.plane.y, pdec32_Mat3_mul(t1, swing.plane.y)),
    pdec32_Vec3_dot(v_2, pdec32_Mat3_mul(t1, v_2)));
  return pdec32_Split_new(pdec32_Mat3_new(swing.plane.x, swing.plane.y, v_2), diagonal,
    pdec32_Vec3_dot(swing.plane.y, t2), v.axis);
}

/* Sorts the values, and the columns of each frame with them. Equal values keep their order. */
PDEC_STAGE pdec32_sort_descending_result pdec32_sort_descending(pdec32_Vec3 values, pdec32_Mat3 frames) {
  const int less = values.x < values.y;
  const float t1 = less ? values.y : values.x;
  const float t2 = less ? values.x : values.y;
  const int less_2 = t2 < values.z;
  const float t3 = less_2 ? values.z : t2;
  const int less_3 = t1 < t3;
  const float t4 = less ? -frames.x.x : frames.y.x;
  const float t5 = less_2 ? frames.z.x : t4;
  const float t6 = less ? frames.y.x : frames.x.x;
  const float t7 = less ? -frames.x.y : frames.y.y;
  const float t8 = less_2 ? frames.z.y : t7;
  const float t9 = less ? frames.y.y : frames.x.y;
  const float t10 = less ? -frames.x.z : frames.y.z;
  const float t11 = less_2 ? frames.z.z : t10;
  const float t12 = less ? frames.y.z : frames.x.z;
  const pdec32_Vec3 t13 = pdec32_Vec3_new(less_2 ? -t4 : frames.z.x, less_2 ? -t7 : frames.z.y,
    less_2 ? -t10 : frames.z.z);
  const pdec32_Mat3 frames_2 = pdec32_Mat3_new(pdec32_Vec3_new(less_3 ? t5 : t6, less_3 ? t8 : t9,
    less_3 ? t11 : t12), pdec32_Vec3_new(less_3 ? -t6 : t5, less_3 ? -t9 : t8, less_3 ? -t12 : t11), t13);
  return pdec32_sort_descending_result_new(pdec32_Vec3_new(less_3 ? t3 : t1, less_3 ? t1 : t3,
    less_2 ? t2 : values.z), frames_2);
}

PDEC_STAGE pdec32_Spectral pdec32_Split_sorted(pdec32_Split it, pdec32_Scale scale) { PDEC_EXACT
  const float gap = (it.diagonal.y - it.diagonal.x) * 0.5f;
  const float t1 = pdec32_abs(gap) + pdec32_sqrt(gap * gap + it.coupling * it.coupling + 1.1754944e-38f);
  const float tan = pdec32_negated_if(it.coupling, gap < 0.0f) / t1;
  const float t2 = tan * it.coupling;
  const pdec32_Vec3 values = pdec32_Axis_to_world(it.axis,
    pdec32_Vec3_new(t2 - it.diagonal.x, -t2 - it.diagonal.y, -it.diagonal.z));
  const float the_cos = 1.0f / pdec32_sqrt(1.0f + tan * tan);
  const pdec32_Vec3 v = pdec32_Vec3_new((it.frame.x.x - it.frame.y.x * tan) * the_cos,
    (it.frame.x.y - it.frame.y.y * tan) * the_cos, (it.frame.x.z - it.frame.y.z * tan) * the_cos);
  const pdec32_Vec3 v_2 = pdec32_Vec3_new((it.frame.y.x + it.frame.x.x * tan) * the_cos,
    (it.frame.y.y + it.frame.x.y * tan) * the_cos, (it.frame.y.z + it.frame.x.z * tan) * the_cos);
  const pdec32_Mat3 v_3 = pdec32_Mat3_new(pdec32_Axis_to_world(it.axis, v), pdec32_Axis_to_world(it.axis, v_2),
    pdec32_Axis_to_world(it.axis, it.frame.z));
  const pdec32_sort_descending_result sort_descending =
    pdec32_sort_descending(values, pdec32_Axis_to_world_2(it.axis, v_3));
  const pdec32_Vec3 restore = pdec32_Scale_restore_2(scale, sort_descending.values);
  return pdec32_Spectral_new(sort_descending.frames,
    pdec32_Vec3_new(0.0f - restore.x, 0.0f - restore.y, 0.0f - restore.z));
}

/* The eigenvalues of a symmetric matrix in ascending order, and a rotation whose columns are their vectors. */
PDEC_STAGE pdec_status pdec32_eigen(pdec32_Mat3 s, pdec32_Spectral *result) {
  if (!pdec32_Mat3_finite(s)) {
    return PDEC_NON_FINITE;
  } else {
    const pdec32_scaled_lower_triangle_result scaled_lower_triangle = pdec32_scaled_lower_triangle(s);
    const pdec32_Eigenvector eigenvector =
      pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(scaled_lower_triangle.first, 1.0f));
    const pdec32_Spectral spectral = pdec32_Split_sorted(pdec32_Split_of(scaled_lower_triangle.first, eigenvector),
      scaled_lower_triangle.scale);
    if (!pdec32_Vec3_finite(spectral.k))
      return PDEC_OVERFLOW;
    *result = spectral;
    return PDEC_OK;
  }
}

/* For orthogonal columns: the rows of their directions, each column giving way by half of what it leans, and their
 * lengths. */
PDEC_LARGE pdec32_Aligned_frame_and_lengths_result pdec32_Aligned_frame_and_lengths(pdec32_Aligned it) { PDEC_EXACT
  const float t1 = pdec32_sqrt(it.squared_lengths.x);
  const float t2 = it.rows.x.x / t1;
  const float t3 = pdec32_sqrt(it.squared_lengths.y);
  const float t4 = it.rows.x.y / t3;
  const float t5 = t1 * t3;
  const float t6 = it.dots.z / (t5 + t5);
  const float t7 = pdec32_sqrt(it.squared_lengths.z);
  const float t8 = it.rows.x.z / t7;
  const float t9 = t7 * t1;
  const float t10 = it.dots.y / (t9 + t9);
  const float t11 = t3 * t7;
  const float t12 = it.dots.x / (t11 + t11);
  const float t13 = t2 * t10 + t4 * t12;
  const float t14 = pdec32_sqrt(it.squared_lengths.w);
  const pdec32_Vec4 t15 = pdec32_Vec4_new(t2 - (t4 * t6 + t8 * t10), t4 - (t8 * t12 + t2 * t6), t8 - t13,
    it.rows.x.w / t14 - t13);
  const float t16 = it.rows.y.x / t1;
  const float t17 = it.rows.y.y / t3;
  const float t18 = it.rows.y.z / t7;
  const float t19 = t16 * t10 + t17 * t12;
  const pdec32_Vec4 t20 = pdec32_Vec4_new(t16 - (t17 * t6 + t18 * t10), t17 - (t18 * t12 + t16 * t6), t18 - t19,
    it.rows.y.w / t14 - t19);
  const float t21 = it.rows.z.x / t1;
  const float t22 = it.rows.z.y / t3;
  const float t23 = it.rows.z.z / t7;
  const float t24 = t21 * t10 + t22 * t12;
  const pdec32_Vec4 t25 = pdec32_Vec4_new(t21 - (t22 * t6 + t23 * t10), t22 - (t23 * t12 + t21 * t6), t23 - t24,
    it.rows.z.w / t14 - t24);
  return pdec32_Aligned_frame_and_lengths_result_new(pdec32_Vec4Triple_new(t15, t20, t25),
    pdec32_Vec3_new(t1, t3, t7));
}

/* The rows of what sort_descending makes of the identity, with no select that could become a branch. */
PDEC_LARGE pdec32_Vec4Triple pdec32_sorting_rows(pdec32_Vec3 values) { PDEC_EXACT
  const float t1 = values.x < values.y ? 1.0f : 0.0f;
  const float t2 = values.x < values.z ? 1.0f : 0.0f;
  const float t3 = 0.0f + t1 + t2;
  const float t4 = (1.0f - (t1 + t1)) * (1.0f - (t2 + t2));
  const float t5 = pdec32_abs(2.0f - t3) < 0.5f ? t4 : 0.0f;
  const pdec32_Vec4 t6 = pdec32_Vec4_new(pdec32_abs(0.0f - t3) < 0.5f ? t4 : 0.0f,
    pdec32_abs(1.0f - t3) < 0.5f ? t4 : 0.0f, t5, t5);
  const float t7 = values.y < values.z ? 1.0f : 0.0f;
  const float t8 = 1.0f + t7 - t1;
  const float t9 = 1.0f - (t7 + t7);
  const float t10 = pdec32_abs(2.0f - t8) < 0.5f ? t9 : 0.0f;
  const pdec32_Vec4 t11 = pdec32_Vec4_new(pdec32_abs(0.0f - t8) < 0.5f ? t9 : 0.0f,
    pdec32_abs(1.0f - t8) < 0.5f ? t9 : 0.0f, t10, t10);
  const float t12 = 2.0f - t2 - t7;
  const float t13 = pdec32_abs(2.0f - t12) < 0.5f ? 1.0f : 0.0f;
  const pdec32_Vec4 t14 = pdec32_Vec4_new(pdec32_abs(0.0f - t12) < 0.5f ? 1.0f : 0.0f,
    pdec32_abs(1.0f - t12) < 0.5f ? 1.0f : 0.0f, t13, t13);
  return pdec32_Vec4Triple_new(t6, t11, t14);
}

/* Of an orthogonal matrix with these rows and determinant f, times these lengths. V only sorts them. */
PDEC_LARGE pdec32_Svd pdec32_Svd_from_frame(pdec32_Vec4Triple rows, pdec32_Vec3 lengths, float f) { PDEC_EXACT
  const pdec32_Vec4Triple v = pdec32_sorting_rows(lengths);
  const pdec32_Vec3 t1 = pdec32_Vec3_new(v.x.x * rows.x.x + v.y.x * rows.x.y + v.z.x * rows.x.z,
    v.x.x * rows.y.x + v.y.x * rows.y.y + v.z.x * rows.y.z, v.x.x * rows.z.x + v.y.x * rows.z.y + v.z.x * rows.z.z);
  const pdec32_Vec3 t2 = pdec32_Vec3_new(v.x.y * rows.x.x + v.y.y * rows.x.y + v.z.y * rows.x.z,
    v.x.y * rows.y.x + v.y.y * rows.y.y + v.z.y * rows.y.z, v.x.y * rows.z.x + v.y.y * rows.z.y + v.z.y * rows.z.z);
  const float t3 = v.x.z * f;
  const float t4 = v.y.z * f;
  const float t5 = v.z.z * f;
  const pdec32_Vec3 t6 = pdec32_Vec3_new(t3 * rows.x.x + t4 * rows.x.y + t5 * rows.x.z,
    t3 * rows.y.x + t4 * rows.y.y + t5 * rows.y.z, t3 * rows.z.x + t4 * rows.z.y + t5 * rows.z.z);
  const float t7 = v.x.x * v.x.x * lengths.x + v.y.x * v.y.x * lengths.y + v.z.x * v.z.x * lengths.z;
  const float t8 = v.x.y * v.x.y * lengths.x + v.y.y * v.y.y * lengths.y + v.z.y * v.z.y * lengths.z;
  const pdec32_Vec3 sigma = pdec32_Vec3_new(t7, t8,
    v.x.z * t3 * lengths.x + v.y.z * t4 * lengths.y + v.z.z * t5 * lengths.z);
  const pdec32_Mat3 v_2 = pdec32_Mat3_new(pdec32_Vec3_new(v.x.x, v.y.x, v.z.x), pdec32_Vec3_new(v.x.y, v.y.y, v.z.y),
    pdec32_Vec3_new(v.x.z, v.y.z, v.z.z));
  return pdec32_Svd_new(pdec32_Mat3_new(t1, t2, t6), sigma, v_2);
}

PDEC_STAGE pdec32_Mat3 pdec32_Quat_rotation_matrix(pdec32_Quat it) { PDEC_EXACT
  const pdec32_Quat_homogeneous_matrix_result homogeneous_matrix = pdec32_Quat_homogeneous_matrix(it);
  const pdec32_Vec3 t1 = pdec32_Vec3_new(homogeneous_matrix.first.x.x / homogeneous_matrix.second,
    homogeneous_matrix.first.x.y / homogeneous_matrix.second,
    homogeneous_matrix.first.x.z / homogeneous_matrix.second);
  const pdec32_Vec3 t2 = pdec32_Vec3_new(homogeneous_matrix.first.y.x / homogeneous_matrix.second,
    homogeneous_matrix.first.y.y / homogeneous_matrix.second,
    homogeneous_matrix.first.y.z / homogeneous_matrix.second);
  const pdec32_Vec3 t3 = pdec32_Vec3_new(homogeneous_matrix.first.z.x / homogeneous_matrix.second,
    homogeneous_matrix.first.z.y / homogeneous_matrix.second,
    homogeneous_matrix.first.z.z / homogeneous_matrix.second);
  return pdec32_Mat3_new(t1, t2, t3);
}

/* Sorts the values, and the columns of each frame with them. Equal values keep their order. */
PDEC_STAGE pdec32_sort_descending_result_2 pdec32_sort_descending_2(pdec32_Vec3 values, pdec32_Mat3Pair frames) {
  const int less = values.x < values.y;
  const float t1 = less ? values.y : values.x;
  const float t2 = less ? values.x : values.y;
  const int less_2 = t2 < values.z;
  const float t3 = less_2 ? values.z : t2;
  const int less_3 = t1 < t3;
  const float t4 = less ? -frames.x.x.x : frames.x.y.x;
  const float t5 = less_2 ? frames.x.z.x : t4;
  const float t6 = less ? frames.x.y.x : frames.x.x.x;
  const float t7 = less ? -frames.x.x.y : frames.x.y.y;
  const float t8 = less_2 ? frames.x.z.y : t7;
  const float t9 = less ? frames.x.y.y : frames.x.x.y;
  const float t10 = less ? -frames.x.x.z : frames.x.y.z;
  const float t11 = less_2 ? frames.x.z.z : t10;
  const float t12 = less ? frames.x.y.z : frames.x.x.z;
  const pdec32_Vec3 t13 = pdec32_Vec3_new(less_2 ? -t4 : frames.x.z.x, less_2 ? -t7 : frames.x.z.y,
    less_2 ? -t10 : frames.x.z.z);
  const pdec32_Mat3 t14 = pdec32_Mat3_new(pdec32_Vec3_new(less_3 ? t5 : t6, less_3 ? t8 : t9, less_3 ? t11 : t12),
    pdec32_Vec3_new(less_3 ? -t6 : t5, less_3 ? -t9 : t8, less_3 ? -t12 : t11), t13);
  const float t15 = less ? -frames.y.x.x : frames.y.y.x;
  const float t16 = less_2 ? frames.y.z.x : t15;
  const float t17 = less ? frames.y.y.x : frames.y.x.x;
  const float t18 = less ? -frames.y.x.y : frames.y.y.y;
  const float t19 = less_2 ? frames.y.z.y : t18;
  const float t20 = less ? frames.y.y.y : frames.y.x.y;
  const float t21 = less ? -frames.y.x.z : frames.y.y.z;
  const float t22 = less_2 ? frames.y.z.z : t21;
  const float t23 = less ? frames.y.y.z : frames.y.x.z;
  const pdec32_Vec3 t24 = pdec32_Vec3_new(less_2 ? -t15 : frames.y.z.x, less_2 ? -t18 : frames.y.z.y,
    less_2 ? -t21 : frames.y.z.z);
  const pdec32_Mat3 t25 = pdec32_Mat3_new(pdec32_Vec3_new(less_3 ? t16 : t17, less_3 ? t19 : t20,
    less_3 ? t22 : t23), pdec32_Vec3_new(less_3 ? -t17 : t16, less_3 ? -t20 : t19, less_3 ? -t23 : t22), t24);
  return pdec32_sort_descending_result_2_new(pdec32_Vec3_new(less_3 ? t3 : t1, less_3 ? t1 : t3,
    less_2 ? t2 : values.z), pdec32_Mat3Pair_new(t14, t25));
}

/* The SVD of f times the product of the factors. */
PDEC_STAGE pdec32_Svd pdec32_Svd_from_factors(pdec32_Factors factors, float f) { PDEC_EXACT
  const pdec32_Mat3Pair frames = pdec32_Mat3Pair_new(pdec32_Quat_rotation_matrix(pdec32_Quat_mul(factors.r,
    factors.u)), pdec32_Quat_rotation_matrix(factors.u));
  const pdec32_sort_descending_result_2 sort_descending = pdec32_sort_descending_2(factors.k, frames);
  const pdec32_Vec3 t1 = pdec32_Vec3_new(sort_descending.frames.x.x.x * f, sort_descending.frames.x.x.y * f,
    sort_descending.frames.x.x.z * f);
  const pdec32_Vec3 t2 = pdec32_Vec3_new(sort_descending.frames.x.y.x * f, sort_descending.frames.x.y.y * f,
    sort_descending.frames.x.y.z * f);
  const pdec32_Vec3 sigma = pdec32_Vec3_new(sort_descending.values.x, sort_descending.values.y,
    sort_descending.values.z * f);
  return pdec32_Svd_new(pdec32_Mat3_new(t1, t2, sort_descending.frames.x.z), sigma, sort_descending.frames.y);
}

/* The total path. Out of line, it lets the short path be inlined. Its result has a type of its own, or else both paths
 * would leave theirs in memory. */
PDEC_STAGE pdec_status pdec32_Svd_try_of_any(pdec32_Mat3 m, pdec32_Svd_try_of_any_result *result) { PDEC_EXACT
  if (!pdec32_is_finite(m)) {
    return PDEC_NON_FINITE;
  } else {
    const pdec32_Sym3 gram = pdec32_Sym3_gram(m);
    const pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(m, gram);
    const pdec32_Aligned aligned = pdec32_Aligned_with_gram(columns.m, columns.gram);
    const int trusted = pdec32_Aligned_orthogonal(aligned);
    const pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, trusted);
    if (trusted) {
      const pdec32_Aligned_frame_and_lengths_result frame_and_lengths = pdec32_Aligned_frame_and_lengths(aligned);
      const pdec32_Svd svd = pdec32_Svd_from_frame(frame_and_lengths.first,
        pdec32_ScaledColumns_restore(columns, frame_and_lengths.second), orientation.f);
      if (!pdec32_below_infinity(pdec32_abs(svd.sigma.x)))
        return PDEC_OVERFLOW;
      *result = pdec32_Svd_try_of_any_result_new(svd.u, svd.sigma, svd.v);
      return PDEC_OK;
    } else {
      const pdec32_balanced_result balanced = pdec32_balanced(m, gram);
      const float t1 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
      const pdec32_Eigenvector eigenvector =
        pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second, pdec32_inverse_binade(t1)));
      const pdec32_Survey survey = pdec32_Survey_new(balanced.second, pdec32_Mat3_determinant(balanced.m),
        orientation, 0, 1);
      const pdec32_Deflated deflated = pdec32_Deflated_of(pdec32_Pair_of(balanced.m, eigenvector), survey);
      const pdec32_Stretch stretch = pdec32_Deflated_stretch(deflated, orientation.singular, 0.0f);
      const pdec32_Factors factors = pdec32_Factors_new(pdec32_Deflated_rotation(deflated), stretch.u,
        pdec32_Scale_restore_2(balanced.scale, stretch.k));
      const pdec32_Svd svd = pdec32_Svd_from_factors(factors, orientation.f);
      if (!pdec32_below_infinity(pdec32_abs(svd.sigma.x)))
        return PDEC_OVERFLOW;
      *result = pdec32_Svd_try_of_any_result_new(svd.u, svd.sigma, svd.v);
      return PDEC_OK;
    }
  }
}

/* -1 for each axis that a hint mirrors, else +1. */
PDEC_STAGE pdec32_Vec3 pdec32_hinted_signs(pdec32_Vec3 hint) {
  return pdec32_Vec3_new(pdec32_negated_if(1.0f, hint.x < 0.0f), pdec32_negated_if(1.0f, hint.y < 0.0f),
    pdec32_negated_if(1.0f, hint.z < 0.0f));
}

PDEC_LARGE pdec32_Vec4 pdec32_to_powers(pdec32_Vec4 k) { PDEC_EXACT
  const float t1 = k.x * 2.9921532e-7f;
  const float t2 = pdec32_binade(k.x + t1);
  const float t3 = k.y * 2.9921532e-7f;
  const float t4 = pdec32_binade(k.y + t3);
  const float t5 = k.z * 2.9921532e-7f;
  const float t6 = pdec32_binade(k.z + t5);
  const float t7 = k.w * 2.9921532e-7f;
  const float t8 = pdec32_binade(k.w + t7);
  return pdec32_Vec4_new(pdec32_abs(k.x - t2) < t1 ? t2 : k.x, pdec32_abs(k.y - t4) < t3 ? t4 : k.y,
    pdec32_abs(k.z - t6) < t5 ? t6 : k.z, pdec32_abs(k.w - t8) < t7 ? t8 : k.w);
}

/* equalized, and exactly 1 if near it. So that units do not matter, the same goes for every power of two. */
PDEC_LARGE pdec32_Vec3 pdec32_as_authored(pdec32_Vec3 scales) { PDEC_EXACT
  const pdec32_Vec4 k = pdec32_Vec4_new(scales.x, scales.y, scales.z, scales.z);
  const pdec32_Vec4 powers = pdec32_to_powers(k);
  if (!PDEC_SHORTCUTS || !pdec32_are_apart(scales)) {
    if (!(PDEC_SHORTCUTS && powers.x == powers.y && powers.y == powers.z)) {
      const pdec32_cluster_result cluster = pdec32_cluster(scales);
      const float mean = cluster.low + (cluster.the_select - cluster.low) * 0.5f;
      const pdec32_Vec4 k_2 = pdec32_Vec4_new(cluster.low, cluster.the_select, cluster.the_select,
        cluster.the_select);
      const pdec32_Vec4 to_powers = pdec32_to_powers(k_2);
      return pdec32_merged(k, mean, to_powers.x == to_powers.y ? to_powers.x : mean, powers);
    }
  }
  return pdec32_Vec3_new(powers.x, powers.y, powers.z);
}

/* Negates the transform where mirrored is set, on the one axis that leaves the smallest rotation. */
PDEC_LARGE pdec32_Flattened pdec32_Flattened_with_mirror(pdec32_Flattened it, int mirrored) { PDEC_EXACT
  if (!mirrored) {
    return it;
  } else {
    const pdec32_Vec3 v = pdec32_Vec3_new(pdec32_abs(it.rotation.x), pdec32_abs(it.rotation.y),
      pdec32_abs(it.rotation.z));
    const pdec32_Axis axis = pdec32_Axis_of_greatest(v);
    const float t1 = -it.rotation.z;
    const float t2 = -it.rotation.x;
    const float t3 = -it.rotation.y;
    const pdec32_Quat t4 = pdec32_Quat_new(axis.is_x ? it.rotation.w : (axis.is_y ? t1 : it.rotation.y),
      axis.is_x ? it.rotation.z : (axis.is_y ? it.rotation.w : t2),
      axis.is_x ? t3 : (axis.is_y ? it.rotation.x : it.rotation.w), axis.is_x ? t2 : (axis.is_y ? t3 : t1));
    const pdec32_Vec3 scale = pdec32_Vec3_new(it.scale.x * pdec32_negated_if(1.0f, axis.is_x),
      it.scale.y * pdec32_negated_if(1.0f, axis.is_y),
      it.scale.z * pdec32_negated_if(1.0f, !axis.is_x && !axis.is_y));
    return pdec32_Flattened_new(pdec32_Quat_with_book_sign(t4), scale, it.residual);
  }
}

/* The parts of a matrix whose columns were multiplied by signs, and then by f. */
PDEC_LARGE pdec32_Trs pdec32_Flattened_finished(pdec32_Flattened it, float f, pdec32_Vec3 signs,
  pdec32_Vec3 translation) { PDEC_EXACT
  const pdec32_Flattened flattened = pdec32_Flattened_with_mirror(pdec32_Flattened_new(it.rotation,
    pdec32_as_authored(it.scale), it.residual), f < 0.0f);
  const pdec32_Vec3 scale = pdec32_Vec3_new(flattened.scale.x * signs.x, flattened.scale.y * signs.y,
    flattened.scale.z * signs.z);
  return pdec32_Trs_new(translation, flattened.rotation, scale, flattened.residual);
}

PDEC_STAGE void pdec32_write_trs(pdec_trs_f32 *to, pdec32_Trs from) {
  to->translation[0] = from.translation.x; to->translation[1] = from.translation.y;
    to->translation[2] = from.translation.z;
  to->rotation.x = from.rotation.x; to->rotation.y = from.rotation.y; to->rotation.z = from.rotation.z;
    to->rotation.w = from.rotation.w;
  to->scale[0] = from.scale.x; to->scale[1] = from.scale.y; to->scale[2] = from.scale.z;
  to->residual = from.residual;
}

/* The squared Frobenius norm. */
PDEC_STAGE float pdec32_Mat3_norm_squared(pdec32_Mat3 it) { PDEC_EXACT
  return pdec32_Vec3_dot(it.x, it.x) + pdec32_Vec3_dot(it.y, it.y) + pdec32_Vec3_dot(it.z, it.z);
}

/* The unit quaternion of a matrix that is a rotation to rounding, with the book's sign. */
PDEC_LARGE pdec32_Quat pdec32_Quat_of_rotation(pdec32_Mat3 m) {
  const pdec32_Mat4 t1 = pdec32_TraceForm_of(m, 1.0f);
  const int t2 = t1.x.w < 1.0f;
  const int t3 = pdec32_larger(t1.x.y, t1.x.z) <= t1.x.x;
  const int t4 = t1.x.z <= t1.x.y;
  const pdec32_Quat t5 = pdec32_Quat_new(t2 ? (t3 ? t1.x.x : (t4 ? t1.y.x : t1.z.x)) : t1.w.x,
    t2 ? (t3 ? t1.y.y : (t4 ? t1.x.y : t1.w.y)) : t1.z.y, t2 ? (t3 ? t1.z.z : (t4 ? t1.w.z : t1.x.z)) : t1.y.z,
    t2 ? (t3 ? t1.w.w : (t4 ? t1.z.w : t1.y.w)) : t1.x.w);
  return pdec32_Quat_over_length(t5);
}

/* The polar rotation, the best scales for it, which are the diagonal of the stretch, and the share of the rest. */
PDEC_STAGE pdec32_Flattened pdec32_Flattened_from_polar(pdec32_Mat3 q, pdec32_Mat3 m, pdec32_Survey survey) { PDEC_EXACT
  const pdec32_Vec3 factors = pdec32_Vec3_new(survey.orientation.f, survey.orientation.f, survey.orientation.f);
  const pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(q.x.x, q.y.x, q.z.x), pdec32_Vec3_new(q.x.y, q.y.y, q.z.y),
    pdec32_Vec3_new(q.x.z, q.y.z, q.z.z));
  const pdec32_Mat3 t2 = pdec32_Mat3_mul_2(t1, m);
  const pdec32_Vec3 scale = pdec32_Vec3_new(pdec32_larger(t2.x.x, 0.0f), pdec32_larger(t2.y.y, 0.0f),
    pdec32_larger(t2.z.z, 0.0f));
  const pdec32_Mat3 t3 = pdec32_Mat3_new(pdec32_Vec3_new(t2.x.x - t2.x.x, t2.x.y, t2.x.z),
    pdec32_Vec3_new(t2.y.x, t2.y.y - t2.y.y, t2.y.z), pdec32_Vec3_new(t2.z.x, t2.z.y, t2.z.z - t2.z.z));
  const float shear = pdec32_Mat3_norm_squared(t3) /
    (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
  return pdec32_Flattened_new(pdec32_Quat_of_rotation(pdec32_Mat3_scale_columns(q, factors)), scale,
    1.2789769e-13f < shear ? pdec32_sqrt(shear) : 0.0f);
}

/* The parts of f times nearly orthogonal columns, to first order in their cosines. */
PDEC_STAGE pdec32_Flattened pdec32_Flattened_to_first_order(pdec32_Aligned columns, float f) { PDEC_EXACT
  const pdec32_Aligned_polar_factors_result polar_factors = pdec32_Aligned_polar_factors(columns);
  const pdec32_Quat rotation = pdec32_Quat_of_rotation(pdec32_Mat3_scale_columns(polar_factors.first,
    pdec32_Vec3_new(f, f, f)));
  const pdec32_Vec3 t1 = pdec32_Vec3_new(polar_factors.second.off.x + polar_factors.second.off.x,
    polar_factors.second.off.y + polar_factors.second.off.y,
    polar_factors.second.off.z + polar_factors.second.off.z);
  const float shear = pdec32_Vec3_dot(polar_factors.second.off, t1) /
    pdec32_Vec3_dot(polar_factors.second.diagonal, polar_factors.second.diagonal);
  return pdec32_Flattened_new(rotation, polar_factors.second.diagonal,
    1.2789769e-13f < shear ? pdec32_sqrt(shear) : 0.0f);
}

PDEC_STAGE pdec32_Flattened pdec32_Flattened_unless_nearly_orthogonal(pdec32_Flattened it, pdec32_Aligned columns,
  float f) {
  if (!pdec32_Aligned_nearly_orthogonal(columns))
    return it;
  return pdec32_Flattened_to_first_order(columns, f);
}

/* The total path. Out of line, it lets the short path be inlined. It takes and gives pieces, or else the whole would be
 * in memory on the short path too. */
PDEC_STAGE pdec_status pdec32_Trs_try_of_any(pdec32_Mat3 m, pdec32_Vec3 translation, pdec32_Vec4 bottom_row,
  pdec32_Vec3 hint, pdec32_Flattened *result) { PDEC_EXACT
  const float t1 = pdec32_zero() * hint.x * hint.y * hint.z + pdec32_zero() * translation.x * translation.y *
    translation.z;
  const float t2 = pdec32_abs(t1 + pdec32_zero() * bottom_row.x * bottom_row.y * bottom_row.z * bottom_row.w);
  if (!pdec32_below_infinity(t2) || !pdec32_is_finite(m))
    return PDEC_NON_FINITE;
  if (!pdec32_Vec4_is_affine_row(bottom_row)) {
    return PDEC_NOT_AFFINE;
  } else {
    const pdec32_Vec3 signs = pdec32_hinted_signs(hint);
    const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(m, signs);
    const pdec32_Sym3 gram = pdec32_Sym3_gram(scale_columns);
    const pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(scale_columns, gram);
    const pdec32_Aligned aligned = pdec32_Aligned_with_gram(columns.m, columns.gram);
    const int trusted = pdec32_Aligned_orthogonal(aligned);
    const pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, trusted);
    if (trusted) {
      const pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths =
        pdec32_Aligned_rotation_and_lengths(aligned, orientation.f);
      const pdec32_Flattened flattened = pdec32_Flattened_new(rotation_and_lengths.first,
        pdec32_ScaledColumns_restore(columns, rotation_and_lengths.lengths), 0.0f);
      const pdec32_Trs trs = pdec32_Flattened_finished(flattened, orientation.f, signs, translation);
      if (!pdec32_Vec3_finite(trs.scale))
        return PDEC_OVERFLOW;
      *result = pdec32_Flattened_new(trs.rotation, trs.scale, trs.residual);
      return PDEC_OK;
    } else {
      const pdec32_balanced_result balanced = pdec32_balanced(scale_columns, gram);
      const pdec32_Survey survey = pdec32_Survey_new(balanced.second, pdec32_Mat3_determinant(balanced.m),
        orientation, 0, 1);
      const pdec32_Flattened flattened =
        pdec32_Flattened_from_polar(pdec32_polished(pdec32_any_polar_rotation(balanced.m, survey)), balanced.m,
        survey);
      const pdec32_Flattened flattened_2 = pdec32_Flattened_unless_nearly_orthogonal(flattened,
        pdec32_Aligned_with_gram(balanced.m, balanced.second), orientation.f);
      const pdec32_Flattened flattened_3 = pdec32_Flattened_new(flattened_2.rotation,
        pdec32_Scale_restore_2(balanced.scale, flattened_2.scale), flattened_2.residual);
      const pdec32_Trs trs = pdec32_Flattened_finished(flattened_3, orientation.f, signs, translation);
      if (!pdec32_Vec3_finite(trs.scale))
        return PDEC_OVERFLOW;
      *result = pdec32_Flattened_new(trs.rotation, trs.scale, trs.residual);
      return PDEC_OK;
    }
  }
}

PDEC_LARGE pdec32_Mat3 pdec32_Quat_matrix_of_any_length(pdec32_Quat it) {
  return pdec32_Quat_rotation_matrix(pdec32_Scale_apply_2(pdec32_Scale_of(pdec32_Quat_peak(it)), it));
}

PDEC_STAGE void pdec32_write_Mat4(float *numbers, pdec_layout layout, pdec32_Mat4 m) { PDEC_EXACT
  const pdec_Shape shape = pdec_shape_of(layout);
  numbers[0] = m.x.x;
  numbers[shape.down] = m.x.y;
  numbers[2 * shape.down] = m.x.z;
  if (shape.rows > 3) numbers[3 * shape.down] = m.x.w;
  numbers[shape.across] = m.y.x;
  numbers[shape.down + shape.across] = m.y.y;
  numbers[2 * shape.down + shape.across] = m.y.z;
  if (shape.rows > 3) numbers[3 * shape.down + shape.across] = m.y.w;
  numbers[2 * shape.across] = m.z.x;
  numbers[shape.down + 2 * shape.across] = m.z.y;
  numbers[2 * shape.down + 2 * shape.across] = m.z.z;
  if (shape.rows > 3) numbers[3 * shape.down + 2 * shape.across] = m.z.w;
  if (shape.columns > 3) numbers[3 * shape.across] = m.w.x;
  if (shape.columns > 3) numbers[shape.down + 3 * shape.across] = m.w.y;
  if (shape.columns > 3) numbers[2 * shape.down + 3 * shape.across] = m.w.z;
  if (shape.rows > 3) numbers[3 * shape.down + 3 * shape.across] = m.w.w;
}

/* U K U^T. */
PDEC_STAGE pdec32_Mat3 pdec32_AffineParts_stretch(pdec32_AffineParts it) {
  const pdec32_Mat3 u = pdec32_Quat_matrix_of_any_length(it.u);
  const pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(u.x.x, u.y.x, u.z.x), pdec32_Vec3_new(u.x.y, u.y.y, u.z.y),
    pdec32_Vec3_new(u.x.z, u.y.z, u.z.z));
  const pdec32_Mat3 m = pdec32_Mat3_mul_2(pdec32_Mat3_scale_columns(u, pdec32_Vec3_new(it.k.x, it.k.y, it.k.z)), t1);
  const pdec32_Sym3 part_of = pdec32_Sym3_part_of(m);
  return pdec32_Mat3_new(pdec32_Vec3_new(part_of.diagonal.x, part_of.off.z, part_of.off.y),
    pdec32_Vec3_new(part_of.off.z, part_of.diagonal.y, part_of.off.x),
    pdec32_Vec3_new(part_of.off.y, part_of.off.x, part_of.diagonal.z));
}

/* T F R U K U^T. */
PDEC_STAGE pdec32_Mat4 pdec32_AffineParts_product(pdec32_AffineParts it) {
  const pdec32_Mat3 t1 = pdec32_Mat3_mul_2(pdec32_Quat_matrix_of_any_length(it.q), pdec32_AffineParts_stretch(it));
  const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(t1, pdec32_Vec3_new(it.f, it.f, it.f));
  return pdec32_Mat4_new(pdec32_Vec4_new(scale_columns.x.x, scale_columns.x.y, scale_columns.x.z, 0.0f),
    pdec32_Vec4_new(scale_columns.y.x, scale_columns.y.y, scale_columns.y.z, 0.0f),
    pdec32_Vec4_new(scale_columns.z.x, scale_columns.z.y, scale_columns.z.z, 0.0f),
    pdec32_Vec4_new(it.t.x, it.t.y, it.t.z, 1.0f));
}

PDEC_STAGE int pdec32_Mat4_finite(pdec32_Mat4 it) { PDEC_EXACT
  const float t1 = it.x.x * pdec32_zero() * it.y.x * it.z.x * it.w.x + it.x.y * pdec32_zero() * it.y.y * it.z.y *
    it.w.y;
  const float t2 = it.x.z * pdec32_zero() * it.y.z * it.z.z * it.w.z + it.x.w * pdec32_zero() * it.y.w * it.z.w *
    it.w.w;
  return pdec32_below_infinity(t1 + t2);
}

/* T R diag(scale). */
PDEC_STAGE pdec32_Mat4 pdec32_Trs_product(pdec32_Trs it) {
  const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(pdec32_Quat_matrix_of_any_length(it.rotation),
    it.scale);
  return pdec32_Mat4_new(pdec32_Vec4_new(scale_columns.x.x, scale_columns.x.y, scale_columns.x.z, 0.0f),
    pdec32_Vec4_new(scale_columns.y.x, scale_columns.y.y, scale_columns.y.z, 0.0f),
    pdec32_Vec4_new(scale_columns.z.x, scale_columns.z.y, scale_columns.z.z, 0.0f),
    pdec32_Vec4_new(it.translation.x, it.translation.y, it.translation.z, 1.0f));
}

/* For a matrix that is only nearly orthogonal, and as nearly of unit length. One step of power iteration weighs all
 * nine entries, and gives the nearest rotation to second order. */
PDEC_LARGE pdec32_Quat pdec32_Quat_along_rotation(pdec32_Mat3 m) { PDEC_EXACT
  const pdec32_Mat4 t1 = pdec32_TraceForm_of(m, 1.0f);
  const int t2 = t1.x.w < 1.0f;
  const int t3 = pdec32_larger(t1.x.y, t1.x.z) <= t1.x.x;
  const int t4 = t1.x.z <= t1.x.y;
  const pdec32_Quat q = pdec32_Quat_new(t2 ? (t3 ? t1.x.x : (t4 ? t1.y.x : t1.z.x)) : t1.w.x,
    t2 ? (t3 ? t1.y.y : (t4 ? t1.x.y : t1.w.y)) : t1.z.y, t2 ? (t3 ? t1.z.z : (t4 ? t1.w.z : t1.x.z)) : t1.y.z,
    t2 ? (t3 ? t1.w.w : (t4 ? t1.z.w : t1.y.w)) : t1.x.w);
  const pdec32_Quat times = pdec32_TraceForm_times(t1, q);
  const float t5 = t2 ? (t3 ? t1.x.x : (t4 ? t1.x.y : t1.x.z)) : t1.x.w;
  const float t6 = pdec32_sqrt(t5) * (0.125f / t5);
  return pdec32_Quat_new(times.x * t6, times.y * t6, times.z * t6, times.w * t6);
}

/* The rotations nearest to -R are R times any half turn. This is the one nearest to guess. */
PDEC_STAGE pdec32_Quat pdec32_half_turn_toward(pdec32_Mat3 r, pdec32_Quat guess) { PDEC_EXACT
  const pdec32_Quat q = pdec32_Quat_along_rotation(r);
  const pdec32_Quat t1 = pdec32_Quat_mul(pdec32_Quat_new(-q.x, -q.y, -q.z, q.w), guess);
  const float size = pdec32_Vec3_size(pdec32_Vec3_new(t1.x, t1.y, t1.z));
  const int t2 = pdec32_Quat_size(q) * 4.7683716e-7f < size;
  const pdec32_Quat t3 = pdec32_Quat_new(t2 ? t1.x / size : 0.0f, t2 ? t1.y / size : 0.0f, t2 ? t1.z / size : 1.0f,
    0.0f);
  return pdec32_Quat_mul(q, t3);
}

/* Deflation finds no axis in the zero matrix, or in a multiple of a reflection. */
PDEC_STAGE pdec32_Quat pdec32_unless_isotropic(pdec32_Quat q, pdec32_Mat3 m, pdec32_Survey survey, pdec32_Quat guess) { PDEC_EXACT
  const float t1 = survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z;
  const float t2 = t1 * 0.33333334f;
  const pdec32_Vec3 t3 = pdec32_Vec3_new(survey.gram.diagonal.x - t2, survey.gram.diagonal.y - t2,
    survey.gram.diagonal.z - t2);
  const float deviation = pdec32_Vec3_dot(t3, t3) + 2.0f * pdec32_Vec3_dot(survey.gram.off, survey.gram.off);
  const float t4 = t1 * 1.7881393e-7f;
  const int isotropic = deviation <= t4 * t4 && (survey.the_short || survey.general);
  if (!(isotropic && survey.determinant <= 0.0f)) {
    return q;
  } else {
    const int t5 = 0.0f < t1;
    const float t6 = -pdec32_sqrt(3.0f / t1);
    const pdec32_Quat inverted = pdec32_half_turn_toward(pdec32_Mat3_scale_columns(m, pdec32_Vec3_new(t6, t6, t6)),
      guess);
    return pdec32_Quat_new(t5 ? inverted.x : guess.x, t5 ? inverted.y : guess.y, t5 ? inverted.z : guess.z,
      t5 ? inverted.w : guess.w);
  }
}

/* Taking the quaternion squares the closed form's distance from orthogonal. */
PDEC_STAGE pdec32_Quat pdec32_polar_quaternion(pdec32_Mat3 m, pdec32_Survey survey) { PDEC_EXACT
  if (survey.the_short) {
    const pdec32_Aligned_directions_result directions =
      pdec32_Aligned_directions(pdec32_Aligned_with_gram(m, survey.gram), 1.0f);
    return pdec32_Quat_tightened(pdec32_Quat_along_rotation(directions.first));
  } else {
    const float sum = pdec32_sum_of_singular_values(survey.gram, survey.determinant * survey.orientation.f);
    const pdec32_Quat along_rotation = pdec32_Quat_along_rotation(pdec32_rough_factor(m, sum, survey,
      survey.orientation.f));
    return pdec32_Quat_tightened(along_rotation);
  }
}

/* The total path. Out of line, it lets the short path be inlined. */
PDEC_STAGE pdec_status pdec32_Quat_try_nearest_of_any(pdec32_Mat3 m, pdec32_Quat *result) { PDEC_EXACT
  if (!pdec32_is_finite(m)) {
    return PDEC_NON_FINITE;
  } else {
    const pdec32_balanced_result balanced = pdec32_balanced(m, pdec32_Sym3_gram(m));
    const pdec32_Aligned aligned = pdec32_Aligned_with_gram(balanced.m, balanced.second);
    const float determinant = pdec32_Mat3_determinant(balanced.m);
    const int t1 = 0.0f < determinant;
    const int the_short = pdec32_Aligned_orthogonal(aligned) && pdec32_Aligned_of_like_length(aligned) && t1;
    const int general = !the_short;
    const float norm_squared = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
    const pdec32_Orientation orientation = pdec32_Orientation_new(1.0f, 0);
    if (!general || (t1 && pdec32_is_well_conditioned(norm_squared, determinant))) {
      *result = pdec32_polar_quaternion(balanced.m,
        pdec32_Survey_new(balanced.second, determinant, orientation, the_short, general));
      return PDEC_OK;
    } else {
      const pdec32_Eigenvalue eigenvalue = pdec32_Eigenvalue_best_separated(balanced.second,
        pdec32_inverse_binade(norm_squared));
      const pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant, orientation, 0, 1);
      const pdec32_Deflated deflated = pdec32_Deflated_of(pdec32_Pair_of(balanced.m,
        pdec32_Eigenvalue_vector(eigenvalue)), survey);
      const pdec32_Quat unless_isotropic = pdec32_unless_isotropic(pdec32_Deflated_rotation(deflated),
        balanced.m, survey, pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f));
      *result = pdec32_Quat_normalized(pdec32_Quat_with_book_sign(unless_isotropic));
      return PDEC_OK;
    }
  }
}

/* The rotations that take v to u are a plane of quaternions. This projects guess onto it. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_twist_nearest_2(pdec32_Deflated it, pdec32_Quat guess) { PDEC_EXACT
  const pdec32_Vec3 to_local = pdec32_Axis_to_local(it.axis, pdec32_Vec3_new(guess.x, guess.y, guess.z));
  const pdec32_Quat swing_after = pdec32_swing_after(pdec32_Vec2_new(-it.left_tilt.x, -it.left_tilt.y),
    pdec32_Quat_new(to_local.x, to_local.y, to_local.z, guess.w));
  const pdec32_Quat swing_after_2 = pdec32_swing_after(pdec32_Vec2_new(-it.right_tilt.x, -it.right_tilt.y),
    pdec32_Quat_new(-swing_after.x, -swing_after.y, -swing_after.z, swing_after.w));
  const float twist_x = it.left_flipped ? swing_after_2.y : -swing_after_2.z;
  const float twist_y = it.left_flipped ? -swing_after_2.x : swing_after_2.w;
  const float size = pdec32_Vec2_size(pdec32_Vec2_new(twist_x, twist_y));
  const int t1 = 4.7683716e-7f < size;
  return pdec32_Vec2_new(t1 ? twist_x / size : 0.0f, t1 ? twist_y / size : 1.0f);
}

/* The turn about z that is the block's polar factor, as the z and w of a quaternion. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_twist_2(pdec32_Deflated it, pdec32_Quat guess) { PDEC_EXACT
  const pdec32_Vec2 p = pdec32_Deflated_conformal(it);
  const int t1 = pdec32_Vec2_dot(p, p) <= it.squared_scale * 5.684342e-14f + 1.1754944e-38f;
  const pdec32_Vec2 twist = pdec32_half_angle(p, pdec32_Vec2_length(p));
  if (PDEC_SHORTCUTS && !t1) {
    return twist;
  } else {
    const pdec32_Vec2 twist_nearest = pdec32_Deflated_twist_nearest_2(it, guess);
    return pdec32_Vec2_new(t1 ? twist_nearest.x : twist.x, t1 ? twist_nearest.y : twist.y);
  }
}

/* A multiple of the quaternion of the nearest rotation. An open twist is taken from the unit quaternion guess, or from
 * the identity. */
PDEC_STAGE pdec32_Quat pdec32_Deflated_rotation_2(pdec32_Deflated it, pdec32_Quat guess) {
  const pdec32_Vec2 twist = pdec32_Deflated_twist_2(it, guess);
  const pdec32_Quat q = pdec32_swing_after_twist(it.left_tilt,
    pdec32_Vec2_new(pdec32_negated_if(twist.x, it.left_flipped), twist.y));
  const pdec32_Quat q_2 = pdec32_Quat_new(-(it.left_flipped ? q.w : q.x), -(it.left_flipped ? q.z : q.y),
    -(it.left_flipped ? -q.y : q.z), it.left_flipped ? -q.x : q.w);
  const pdec32_Quat swing_after = pdec32_swing_after(it.right_tilt, q_2);
  const pdec32_Vec3 to_world = pdec32_Axis_to_world(it.axis,
    pdec32_Vec3_new(-swing_after.x, -swing_after.y, -swing_after.z));
  return pdec32_Quat_new(to_world.x, to_world.y, to_world.z, swing_after.w);
}

/* nearest_rotation, with last to settle what the matrix leaves open. */
PDEC_STAGE pdec_status pdec32_nearest_rotation_from(pdec32_Mat3 m, pdec32_Quat last, pdec32_Quat *result) { PDEC_EXACT
  if (!pdec32_is_finite(m)) {
    return PDEC_NON_FINITE;
  } else {
    const pdec_status status = pdec32_Quat_check_rotation(last);
    if (status != PDEC_OK) {
      return status;
    } else {
      const pdec32_Vec4Triple rows = pdec32_Vec4Triple_new(pdec32_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
        pdec32_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec32_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
      const pdec32_Aligned_of_rows_result of_rows = pdec32_Aligned_of_rows(rows);
      const pdec32_Quat guess = pdec32_Quat_normalized_input(last);
      if (PDEC_SHORTCUTS && of_rows.is_ordinary) {
        const int t1 = pdec32_Aligned_orthogonal(of_rows.first) && pdec32_Aligned_of_like_length(of_rows.first);
        if (t1 && 0.0f < pdec32_Aligned_determinant(of_rows.first)) {
          const pdec32_Aligned_directions_result directions = pdec32_Aligned_directions(of_rows.first, 1.0f);
          const pdec32_Quat tightened = pdec32_Quat_tightened(pdec32_Quat_along_rotation(directions.first));
          const int t2 = pdec32_Quat_dot(tightened, guess) < 0.0f;
          *result = pdec32_Quat_new(pdec32_negated_if(tightened.x, t2), pdec32_negated_if(tightened.y, t2),
            pdec32_negated_if(tightened.z, t2), pdec32_negated_if(tightened.w, t2));
          return PDEC_OK;
        }
      }
      {
        const pdec32_balanced_result balanced = pdec32_balanced(m, pdec32_Sym3_gram(m));
        const pdec32_Aligned aligned = pdec32_Aligned_with_gram(balanced.m, balanced.second);
        const float determinant = pdec32_Mat3_determinant(balanced.m);
        const int t1 = 0.0f < determinant;
        const int the_short = pdec32_Aligned_orthogonal(aligned) && pdec32_Aligned_of_like_length(aligned) &&
          t1;
        const int general = !the_short;
        const float norm_squared = balanced.second.diagonal.x + balanced.second.diagonal.y +
          balanced.second.diagonal.z;
        const pdec32_Orientation orientation = pdec32_Orientation_new(1.0f, 0);
        if (!general || (t1 && pdec32_is_well_conditioned(norm_squared, determinant))) {
          const pdec32_Quat polar_quaternion = pdec32_polar_quaternion(balanced.m,
            pdec32_Survey_new(balanced.second, determinant, orientation, the_short, general));
          const int t2 = pdec32_Quat_dot(polar_quaternion, guess) < 0.0f;
          *result = pdec32_Quat_new(pdec32_negated_if(polar_quaternion.x, t2),
            pdec32_negated_if(polar_quaternion.y, t2), pdec32_negated_if(polar_quaternion.z, t2),
            pdec32_negated_if(polar_quaternion.w, t2));
          return PDEC_OK;
        } else {
          const pdec32_Eigenvalue eigenvalue = pdec32_Eigenvalue_best_separated(balanced.second,
            pdec32_inverse_binade(norm_squared));
          const pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant, orientation, 0, 1);
          const pdec32_Deflated deflated = pdec32_Deflated_of(pdec32_Pair_of(balanced.m,
            pdec32_Eigenvalue_vector(eigenvalue)), survey);
          const pdec32_Quat unless_isotropic = pdec32_unless_isotropic(pdec32_Deflated_rotation_2(deflated,
            guess), balanced.m, survey, guess);
          const pdec32_Quat normalized = pdec32_Quat_normalized(unless_isotropic);
          const int t2 = pdec32_Quat_dot(normalized, guess) < 0.0f;
          *result = pdec32_Quat_new(pdec32_negated_if(normalized.x, t2), pdec32_negated_if(normalized.y, t2),
            pdec32_negated_if(normalized.z, t2), pdec32_negated_if(normalized.w, t2));
          return PDEC_OK;
        }
      }
    }
  }
}

/* After the smaller of the two turns about z that clear the xy entry. */
PDEC_LARGE pdec32_Jacobi pdec32_Jacobi_turned(pdec32_Jacobi it) { PDEC_EXACT
  const float gap = it.s.diagonal.y - it.s.diagonal.x + (it.change.y - it.change.x);
  const float cot_twice = gap / (it.s.off.z + it.s.off.z);
  const float magnitude = pdec32_abs(cot_twice);
  const float root = magnitude * 1.1920929e-7f < 1.0f ? pdec32_sqrt(magnitude * magnitude + 1.0f) : magnitude;
  const float noise = pdec32_abs(it.change.x) + pdec32_abs(it.change.y);
  const float noise_2 = pdec32_smaller(noise, pdec32_abs(it.s.off.z) * 2.0f) * 1.1920929e-7f;
  const float tan = pdec32_negated_if(1.0f / (magnitude + root), cot_twice < 0.0f && noise_2 < pdec32_abs(gap));
  const float sec = pdec32_sqrt(tan * tan + 1.0f);
  const float tan_half = tan / (sec + 1.0f);
  const float the_sin = tan / sec;
  const pdec32_Vec3 off = pdec32_Vec3_new(it.s.off.x + (it.s.off.y - it.s.off.x * tan_half) * the_sin,
    it.s.off.y - (it.s.off.x + it.s.off.y * tan_half) * the_sin, 0.0f);
  const pdec32_Vec3 change = pdec32_Vec3_new(it.change.x + -tan * it.s.off.z, it.change.y + tan * it.s.off.z,
    it.change.z + pdec32_zero() * it.s.off.z);
  const pdec32_Vec3 t1 = pdec32_Vec3_new(it.u.x.x - (it.u.y.x + it.u.x.x * tan_half) * the_sin,
    it.u.x.y - (it.u.y.y + it.u.x.y * tan_half) * the_sin, it.u.x.z - (it.u.y.z + it.u.x.z * tan_half) * the_sin);
  const pdec32_Vec3 t2 = pdec32_Vec3_new(it.u.y.x + (it.u.x.x - it.u.y.x * tan_half) * the_sin,
    it.u.y.y + (it.u.x.y - it.u.y.y * tan_half) * the_sin, it.u.y.z + (it.u.x.z - it.u.y.z * tan_half) * the_sin);
  return pdec32_Jacobi_new(pdec32_Sym3_new(it.s.diagonal, off), change, pdec32_Mat3_new(t1, t2, it.u.z));
}

/* Clears the xy entry, then renames the axes for the next step. It tells whether it had to turn. */
PDEC_LARGE pdec32_Jacobi_step_result pdec32_Jacobi_step(pdec32_Jacobi it) { PDEC_EXACT
  const float k_x = pdec32_abs(it.s.diagonal.x + it.change.x);
  const float k_y = pdec32_abs(it.s.diagonal.y + it.change.y);
  const float coupled = pdec32_larger(pdec32_sqrt(k_x * k_y), 1.4210855e-14f);
  if (!(coupled * 7.450581e-9f < pdec32_abs(it.s.off.z))) {
    const pdec32_Sym3 s = pdec32_Sym3_new(pdec32_Vec3_new(it.s.diagonal.z, it.s.diagonal.x, it.s.diagonal.y),
      pdec32_Vec3_new(it.s.off.z, it.s.off.x, it.s.off.y));
    const pdec32_Jacobi jacobi = pdec32_Jacobi_new(s, pdec32_Vec3_new(it.change.z, it.change.x, it.change.y),
      pdec32_Mat3_new(it.u.z, it.u.x, it.u.y));
    return pdec32_Jacobi_step_result_new(jacobi, 0);
  } else {
    const pdec32_Jacobi jacobi = pdec32_Jacobi_turned(it);
    const pdec32_Sym3 s = pdec32_Sym3_new(pdec32_Vec3_new(jacobi.s.diagonal.z, jacobi.s.diagonal.x,
      jacobi.s.diagonal.y), pdec32_Vec3_new(jacobi.s.off.z, jacobi.s.off.x, jacobi.s.off.y));
    const pdec32_Jacobi jacobi_2 = pdec32_Jacobi_new(s,
      pdec32_Vec3_new(jacobi.change.z, jacobi.change.x, jacobi.change.y),
      pdec32_Mat3_new(jacobi.u.z, jacobi.u.x, jacobi.u.y));
    return pdec32_Jacobi_step_result_new(jacobi_2, 1);
  }
}

/* Takes a step in each of the planes xy, zx and yz, and tells whether any had to turn. */
PDEC_STAGE pdec32_Jacobi_sweep_result pdec32_Jacobi_sweep(pdec32_Jacobi jacobi) {
  const pdec32_Jacobi_step_result step = pdec32_Jacobi_step(jacobi);
  const pdec32_Jacobi_step_result step_2 = pdec32_Jacobi_step(step.first);
  const pdec32_Jacobi_step_result step_3 = pdec32_Jacobi_step(step_2.first);
  return pdec32_Jacobi_sweep_result_new(step.turns || step_2.turns || step_3.turns, step_3.first);
}

PDEC_STAGE pdec32_repeat_Jacobi_sweep_result pdec32_repeat_Jacobi_sweep(pdec32_Jacobi jacobi, unsigned long most) {
  unsigned long count = 0;
  while (count < most) {
    const pdec32_Jacobi_sweep_result next = pdec32_Jacobi_sweep(jacobi);
    jacobi = next.jacobi;
    count++;
    if (!next.the_result)
      break;
  }
  return pdec32_repeat_Jacobi_sweep_result_new(count, jacobi);
}

/* U - U(U^T U - I)/2 removes the drift from orthogonality that the turns built up. */
PDEC_STAGE pdec32_Mat3 pdec32_without_drift(pdec32_Mat3 u) { PDEC_EXACT
  const pdec32_Sym3 gram = pdec32_Sym3_gram(u);
  const pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(gram.diagonal.x - 1.0f, gram.off.z, gram.off.y),
    pdec32_Vec3_new(gram.off.z, gram.diagonal.y - 1.0f, gram.off.x),
    pdec32_Vec3_new(gram.off.y, gram.off.x, gram.diagonal.z - 1.0f));
  const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(pdec32_Mat3_mul_2(u, t1),
    pdec32_Vec3_new(0.5f, 0.5f, 0.5f));
  const pdec32_Vec3 t2 = pdec32_Vec3_new(u.x.x - scale_columns.x.x, u.x.y - scale_columns.x.y,
    u.x.z - scale_columns.x.z);
  const pdec32_Vec3 t3 = pdec32_Vec3_new(u.y.x - scale_columns.y.x, u.y.y - scale_columns.y.y,
    u.y.z - scale_columns.y.z);
  const pdec32_Vec3 t4 = pdec32_Vec3_new(u.z.x - scale_columns.z.x, u.z.y - scale_columns.z.y,
    u.z.z - scale_columns.z.z);
  return pdec32_Mat3_new(t2, t3, t4);
}

/* The factors in the order that Jacobi's sweeps leave, or NaN. */
PDEC_STAGE pdec32_Spectral pdec32_Spectral_by_sweeps(pdec32_Mat3 s) { PDEC_EXACT
  const pdec32_Vec3 value = pdec32_Vec3_new(s.x.x, s.y.y, s.z.z);
  const pdec32_Vec3 value_2 = pdec32_Vec3_new(s.z.y, s.x.z, s.y.x);
  if (!pdec32_Vec3_finite(value) || !pdec32_Vec3_finite(value_2)) {
    const pdec32_Vec3 k = pdec32_Vec3_new(pdec32_nan(), pdec32_nan(), pdec32_nan());
    return pdec32_Spectral_new(pdec32_Mat3_new(k, k, k), k);
  } else {
    const pdec32_Scale scale = pdec32_Scale_of(pdec32_larger(pdec32_Vec3_peak(value), pdec32_Vec3_peak(value_2)));
    const pdec32_Vec3 diagonal = pdec32_Scale_apply_3(scale, value);
    const pdec32_Mat3 u = pdec32_Mat3_new(pdec32_Vec3_new(1.0f, 0.0f, 0.0f), pdec32_Vec3_new(0.0f, 1.0f, 0.0f),
      pdec32_Vec3_new(0.0f, 0.0f, 1.0f));
    const pdec32_Jacobi jacobi = pdec32_Jacobi_new(pdec32_Sym3_new(diagonal, pdec32_Scale_apply_3(scale, value_2)),
      pdec32_Vec3_new(0.0f, 0.0f, 0.0f), u);
    const pdec32_repeat_Jacobi_sweep_result sweep = pdec32_repeat_Jacobi_sweep(jacobi, 12);
    const pdec32_Vec3 value_3 = pdec32_Vec3_new(diagonal.x + sweep.state.change.x,
      diagonal.y + sweep.state.change.y, diagonal.z + sweep.state.change.z);
    const pdec32_Vec3 turned = pdec32_Scale_restore_2(scale, value_3);
    const pdec32_Vec3 k = pdec32_Vec3_new(sweep.state.change.x == 0.0f ? s.x.x : turned.x,
      sweep.state.change.y == 0.0f ? s.y.y : turned.y, sweep.state.change.z == 0.0f ? s.z.z : turned.z);
    return pdec32_Spectral_new(pdec32_without_drift(sweep.state.u), k);
  }
}

/* With two equal factors only the direction of the third matters, and the best U is the shortest turn to it from the
 * nearest coordinate axis. */
PDEC_STAGE pdec32_Snuggle pdec32_swing_to_odd_axis(pdec32_Quat u, pdec32_Vec3 k, pdec32_Axis odd) { PDEC_EXACT
  const pdec32_Quat_homogeneous_matrix_result homogeneous_matrix = pdec32_Quat_homogeneous_matrix(u);
  const float t1 = odd.is_x ? homogeneous_matrix.first.x.x :
    (odd.is_y ? homogeneous_matrix.first.y.x : homogeneous_matrix.first.z.x);
  const float size_x = pdec32_abs(t1);
  const float t2 = odd.is_x ? homogeneous_matrix.first.x.z :
    (odd.is_y ? homogeneous_matrix.first.y.z : homogeneous_matrix.first.z.z);
  const float size_z = pdec32_abs(t2);
  const float t3 = odd.is_x ? homogeneous_matrix.first.x.y :
    (odd.is_y ? homogeneous_matrix.first.y.y : homogeneous_matrix.first.z.y);
  const int is_y = pdec32_larger(size_x, size_z) <= pdec32_abs(t3);
  const pdec32_Axis axis = pdec32_Axis_new(!is_y && size_z <= size_x, is_y);
  const pdec32_Vec3 local = pdec32_Axis_to_local(axis, pdec32_Vec3_new(t1, t3, t2));
  const int t4 = local.z < 0.0f;
  const float local_y = pdec32_negated_if(local.y, t4);
  const float local_x = pdec32_negated_if(local.x, t4);
  const pdec32_Vec3 to_world = pdec32_Axis_to_world(axis, pdec32_Vec3_new(-local_y, local_x, 0.0f));
  const float local_z = pdec32_negated_if(local.z, t4);
  const pdec32_Quat t5 = pdec32_Quat_new(to_world.x, to_world.y, to_world.z,
    pdec32_Vec3_length(pdec32_Vec3_new(local_x, local_y, local_z)) + local_z);
  const pdec32_Quat normalized = pdec32_Quat_normalized(pdec32_Quat_mul(pdec32_Quat_new(-u.x, -u.y, -u.z, u.w), t5));
  return pdec32_Snuggle_new(normalized, pdec32_Axis_to_world(axis, pdec32_Axis_to_local(odd, k)));
}

/* The best of the 24 rotations that permute the axes, as a quaternion whose components are 0 or +-1, and k in its new
 * order. */
PDEC_STAGE pdec32_nearest_relabelling_result pdec32_nearest_relabelling_2(pdec32_Quat u, pdec32_Vec3 k) { PDEC_EXACT
  const float a_w = pdec32_abs(u.w);
  const float a_z = pdec32_abs(u.z);
  const int t1 = a_w < a_z;
  const float back = t1 ? a_z : a_w;
  const float a_y = pdec32_abs(u.y);
  const float a_x = pdec32_abs(u.x);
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
  const pdec32_Quat p = pdec32_Quat_new(-pdec32_unit_toward(u.x, all_front || (best_front && x_leads)),
    -pdec32_unit_toward(u.y, all_front || (best_front && !x_leads)),
    -pdec32_unit_toward(u.z, all_back || (best_back && t1)),
    pdec32_unit_toward(u.w, all_back || (best_back && !t1)));
  const int odd_signs = ((u.x < 0.0f) != (u.y < 0.0f)) != ((u.z < 0.0f) != (u.w < 0.0f));
  const int forward = take_four && odd_signs;
  const int swap_xy = take_two && (t3 || both_back);
  const int backward = take_four && !odd_signs;
  const int t6 = take_two && !swap_xy;
  const int swap_yz = t6 && x_leads != t1;
  const int swap_zx = t6 && !swap_yz;
  const pdec32_Vec3 k_2 = pdec32_Vec3_new((forward || swap_xy) ? k.y : ((backward || swap_zx) ? k.z : k.x),
    (forward || swap_yz) ? k.z : ((backward || swap_xy) ? k.x : k.y),
    (forward || swap_zx) ? k.x : ((backward || swap_yz) ? k.y : k.z));
  return pdec32_nearest_relabelling_result_new(p, k_2);
}

/* The smallest relabelling, or NaN. */
PDEC_STAGE pdec32_Snuggle pdec32_Snuggle_of(pdec32_Quat u, pdec32_Vec3 k) { PDEC_EXACT
  if (!pdec32_Quat_finite(u) || !pdec32_Vec3_finite(k)) {
    return pdec32_Snuggle_new(pdec32_Quat_new(pdec32_nan(), pdec32_nan(), pdec32_nan(), pdec32_nan()),
      pdec32_Vec3_new(pdec32_nan(), pdec32_nan(), pdec32_nan()));
  } else {
    const int is_x = k.y == k.z;
    const int is_y = k.z == k.x;
    if (is_x && is_y)
      return pdec32_Snuggle_new(pdec32_Quat_new(-u.x, -u.y, -u.z, u.w), k);
    if (is_x || is_y || k.x == k.y) {
      return pdec32_swing_to_odd_axis(u, k, pdec32_Axis_new(is_x, is_y));
    } else {
      const pdec32_nearest_relabelling_result nearest_relabelling = pdec32_nearest_relabelling_2(u, k);
      const float t1 = pdec32_sqrt(1.0f / pdec32_Quat_dot(nearest_relabelling.p, nearest_relabelling.p));
      const pdec32_Quat p = pdec32_Quat_new(nearest_relabelling.p.x * t1, nearest_relabelling.p.y * t1,
        nearest_relabelling.p.z * t1, nearest_relabelling.p.w * t1);
      return pdec32_Snuggle_new(p, nearest_relabelling.k);
    }
  }
}

/* The parts of a matrix, or NaN. */
PDEC_STAGE pdec32_AffineParts pdec32_AffineParts_of(pdec32_Mat4 a) {
  const pdec32_Vec4Triple rows = pdec32_Vec4Triple_new(pdec32_Vec4_new(a.x.x, a.y.x, a.z.x, a.w.x),
    pdec32_Vec4_new(a.x.y, a.y.y, a.z.y, a.w.y), pdec32_Vec4_new(a.x.z, a.y.z, a.z.z, a.w.z));
  const pdec32_Aligned_of_rows_result columns = pdec32_Aligned_of_rows(rows);
  if (PDEC_SHORTCUTS && columns.is_ordinary) {
    if (pdec32_Aligned_orthogonal(columns.first)) {
      const float f = pdec32_negated_if(1.0f, pdec32_Aligned_determinant(columns.first) < 0.0f);
      const pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths =
        pdec32_Aligned_rotation_and_lengths(columns.first, f);
      const pdec32_Vec3 equalized = pdec32_equalized(rotation_and_lengths.lengths);
      return pdec32_AffineParts_new(pdec32_Vec4_new(a.w.x, a.w.y, a.w.z, 0.0f), rotation_and_lengths.first,
        pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f), pdec32_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0f),
        f);
    }
  }
  {
    const pdec32_Mat3 m = pdec32_Mat3_new(pdec32_Vec3_new(a.x.x, a.x.y, a.x.z),
      pdec32_Vec3_new(a.y.x, a.y.y, a.y.z), pdec32_Vec3_new(a.z.x, a.z.y, a.z.z));
    const pdec32_AffineParts_of_any_result of_any =
      pdec32_AffineParts_of_any(m, pdec32_Vec3_new(a.w.x, a.w.y, a.w.z));
    return pdec32_AffineParts_new(of_any.first, of_any.second.x, of_any.second.y, of_any.third, of_any.fourth);
  }
}

/* ---- Public, f32 ---- */

/**
 * Takes an affine matrix apart into translation, mirror, rotation and stretch.
 * u is the smallest rotation that serves. A singular matrix gets f = +1 and a factor of exactly zero.
 */
PDEC_PUBLIC
pdec_status pdec_decomp_affine_f32(const float *m, pdec_layout layout, pdec_affine_parts_f32 *parts) {
  PDEC_MASK_TRAPS(pdec_status, pdec_decomp_affine_f32, (m, layout, parts));
  if (!parts)
    return PDEC_NULL_POINTER;
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec32_Mat4 given = pdec32_read_Mat4(m, layout);
    const pdec32_Vec4Triple rows = pdec32_Vec4Triple_new(pdec32_Vec4_new(given.x.x, given.y.x, given.z.x,
      given.w.x), pdec32_Vec4_new(given.x.y, given.y.y, given.z.y, given.w.y),
      pdec32_Vec4_new(given.x.z, given.y.z, given.z.z, given.w.z));
    const pdec32_Aligned_of_rows_result of_rows = pdec32_Aligned_of_rows(rows);
    const pdec32_Vec4 t1 = pdec32_Vec4_new(given.x.w, given.y.w, given.z.w, given.w.w);
    const int is_affine_row = pdec32_Vec4_is_affine_row(t1);
    if (!PDEC_SHORTCUTS || !of_rows.is_ordinary || !is_affine_row) {
      const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(given.x.x, given.x.y, given.x.z),
        pdec32_Vec3_new(given.y.x, given.y.y, given.y.z), pdec32_Vec3_new(given.z.x, given.z.y, given.z.z));
      const pdec32_AffineParts_of_any_result of_any =
        pdec32_AffineParts_of_any(m_2, pdec32_Vec3_new(given.w.x, given.w.y, given.w.z));
      const int t2 = pdec32_below_infinity(of_any.third.x) && pdec32_below_infinity(of_any.third.y) &&
        pdec32_below_infinity(of_any.third.z);
      if (is_affine_row && t2 && pdec32_below_infinity(of_any.third.w)) {
        const pdec32_AffineParts from = pdec32_AffineParts_new(of_any.first, of_any.second.x, of_any.second.y,
          of_any.third, of_any.fourth);
        pdec32_write_affine_parts(parts, from);
        return PDEC_OK;
      }
      if (!pdec32_Vec4_finite(t1) || !pdec32_below_infinity(pdec32_abs(of_any.fourth)))
        return PDEC_NON_FINITE;
      if (is_affine_row)
        return PDEC_OVERFLOW;
      return PDEC_NOT_AFFINE;
    }
    if (pdec32_Aligned_orthogonal(of_rows.first)) {
      const float f = pdec32_negated_if(1.0f, pdec32_Aligned_determinant(of_rows.first) < 0.0f);
      const pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths =
        pdec32_Aligned_rotation_and_lengths(of_rows.first, f);
      const pdec32_Vec3 equalized = pdec32_equalized(rotation_and_lengths.lengths);
      const pdec32_AffineParts from = pdec32_AffineParts_new(pdec32_Vec4_new(given.w.x, given.w.y, given.w.z,
        0.0f), rotation_and_lengths.first, pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f),
        pdec32_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0f), f);
      pdec32_write_affine_parts(parts, from);
      return PDEC_OK;
    } else {
      const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(given.x.x, given.x.y, given.x.z),
        pdec32_Vec3_new(given.y.x, given.y.y, given.y.z), pdec32_Vec3_new(given.z.x, given.z.y, given.z.z));
      const pdec32_AffineParts_of_any_result of_any =
        pdec32_AffineParts_of_any(m_2, pdec32_Vec3_new(given.w.x, given.w.y, given.w.z));
      const int t2 = pdec32_below_infinity(of_any.third.x) && pdec32_below_infinity(of_any.third.y) &&
        pdec32_below_infinity(of_any.third.z);
      if (!t2 || !pdec32_below_infinity(of_any.third.w)) {
        if (pdec32_Vec4_finite(t1) && pdec32_below_infinity(pdec32_abs(of_any.fourth)))
          return PDEC_OVERFLOW;
        return PDEC_NON_FINITE;
      } else {
        const pdec32_AffineParts from = pdec32_AffineParts_new(of_any.first, of_any.second.x, of_any.second.y,
          of_any.third, of_any.fourth);
        pdec32_write_affine_parts(parts, from);
        return PDEC_OK;
      }
    }
  }
}

/** The parts of the inverse transform. A zero factor is PDEC_SINGULAR. */
PDEC_PUBLIC
pdec_status pdec_invert_affine_f32(const pdec_affine_parts_f32 *parts, pdec_affine_parts_f32 *inverse) {
  PDEC_MASK_TRAPS(pdec_status, pdec_invert_affine_f32, (parts, inverse));
  if (!parts || !inverse) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec32_Vec4 t = pdec32_Vec4_new(parts->t.x, parts->t.y, parts->t.z, 0.0f);
    const pdec32_Quat q = pdec32_Quat_new(parts->q.x, parts->q.y, parts->q.z, parts->q.w);
    const pdec32_Quat u = pdec32_Quat_new(parts->u.x, parts->u.y, parts->u.z, parts->u.w);
    const float t1 = parts->k.x;
    const float t2 = parts->k.y;
    const float t3 = parts->k.z;
    const pdec32_Vec4 k = pdec32_Vec4_new(t1, t2, t3, 1.0f);
    const float f = parts->f;
    const pdec_status status = pdec32_AffineParts_check(pdec32_AffineParts_new(t, q, u, k, f));
    if (status != PDEC_OK)
      return status;
    if (!(0.0f < pdec32_smaller(pdec32_smaller(pdec32_abs(t1), pdec32_abs(t2)), pdec32_abs(t3)))) {
      return PDEC_SINGULAR;
    } else {
      const pdec32_AffineParts parts_2 = pdec32_AffineParts_new(t, pdec32_Quat_normalized_input(q),
        pdec32_Quat_normalized_input(u), k, f);
      const pdec32_AffineParts parts_3 = pdec32_AffineParts_inverse(parts_2);
      if (!pdec32_AffineParts_finite(parts_3))
        return PDEC_OVERFLOW;
      inverse->t.x = parts_3.t.x; inverse->t.y = parts_3.t.y; inverse->t.z = parts_3.t.z;
        inverse->t.w = parts_3.t.w;
      inverse->q.x = parts_3.q.x; inverse->q.y = parts_3.q.y; inverse->q.z = parts_3.q.z;
        inverse->q.w = parts_3.q.w;
      inverse->u.x = parts_3.u.x; inverse->u.y = parts_3.u.y; inverse->u.z = parts_3.u.z;
        inverse->u.w = parts_3.u.w;
      inverse->k.x = parts_3.k.x; inverse->k.y = parts_3.k.y; inverse->k.z = parts_3.k.z;
        inverse->k.w = parts->k.w;
      inverse->f = parts_3.f;
      return PDEC_OK;
    }
  }
}

/**
 * M = Q S, with Q orthogonal and S a stretch. q and s are 3x3 factors; s and sign may be NULL.
 * sign is that of det M: +1, -1, or 0 if M is singular, and then Q is a rotation.
 */
PDEC_PUBLIC
pdec_status pdec_polar_decomp_f32(const float *m, pdec_layout layout, float *q, float *s, float *sign) { PDEC_EXACT
  PDEC_MASK_TRAPS(pdec_status, pdec_polar_decomp_f32, (m, layout, q, s, sign));
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m || !q) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec32_Polar polar = pdec32_Polar_of(pdec32_read_Mat3(m, layout));
    if (!pdec32_below_infinity((polar.s.x.x + polar.s.y.y + polar.s.z.z) * 2.0f)) {
      if (!pdec32_below_infinity(polar.sign)) {
        return PDEC_NON_FINITE;
      } else {
        const int t1 = pdec32_below_infinity(polar.s.z.x) && pdec32_below_infinity(polar.s.z.y) &&
          pdec32_below_infinity(polar.s.z.z);
        const int t2 = pdec32_below_infinity(polar.s.y.x) && pdec32_below_infinity(polar.s.y.y) &&
          pdec32_below_infinity(polar.s.y.z) && t1;
        if (!pdec32_below_infinity(polar.s.x.x) || !pdec32_below_infinity(polar.s.x.y) ||
          !pdec32_below_infinity(polar.s.x.z) || !t2) {
          if (s) {
            return PDEC_OVERFLOW;
          } else {
            const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
            pdec32_write_Mat3(q, layout_2, polar.q);
            if (!sign)
              return PDEC_OK;
            sign[0] = polar.sign;
            return PDEC_OK;
          }
        }
      }
    }
    {
      const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
      pdec32_write_Mat3(q, layout_2, polar.q);
      if (s) {
        s[0] = polar.s.x.x; s[1] = polar.s.x.y; s[2] = polar.s.x.z; s[3] = polar.s.y.x; s[4] = polar.s.y.y;
          s[5] = polar.s.y.z; s[6] = polar.s.z.x; s[7] = polar.s.z.y; s[8] = polar.s.z.z;
      }
      if (!sign)
        return PDEC_OK;
      sign[0] = polar.sign;
      return PDEC_OK;
    }
  }
}

/**
 * A symmetric S as U diag(k) transpose(U), from its lower triangle. u is a 3x3 factor and a rotation; k gets three
 * eigenvalues, ascending.
 */
PDEC_PUBLIC
pdec_status pdec_eigen_f32(const float *s, pdec_layout layout, float *u, float *k) { PDEC_EXACT
  PDEC_MASK_TRAPS(pdec_status, pdec_eigen_f32, (s, layout, u, k));
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!u || !k || !s) {
    return PDEC_NULL_POINTER;
  } else {
    pdec32_Spectral spectral;
    const pdec_status status = pdec32_eigen(pdec32_read_Mat3(s, layout), &spectral);
    if (status != PDEC_OK) {
      return status;
    } else {
      const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
      pdec32_write_Mat3(u, layout_2, spectral.u);
      k[0] = spectral.k.x; k[1] = spectral.k.y; k[2] = spectral.k.z;
      return PDEC_OK;
    }
  }
}

/**
 * M = U diag(sigma) transpose(V). u and v are 3x3 factors and rotations.
 * The three sigma are sorted by size; the last is negative if M mirrors, and zero if it is singular.
 */
PDEC_PUBLIC
pdec_status pdec_svd_f32(const float *m, pdec_layout layout, float *u, float *sigma, float *v) { PDEC_EXACT
  PDEC_MASK_TRAPS(pdec_status, pdec_svd_f32, (m, layout, u, sigma, v));
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!u || !sigma || !v || !m) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec32_Mat3 given = pdec32_read_Mat3(m, layout);
    const pdec32_Vec4Triple rows = pdec32_Vec4Triple_new(pdec32_Vec4_new(given.x.x, given.y.x, given.z.x,
      given.z.x), pdec32_Vec4_new(given.x.y, given.y.y, given.z.y, given.z.y),
      pdec32_Vec4_new(given.x.z, given.y.z, given.z.z, given.z.z));
    const pdec32_Aligned_of_rows_result of_rows = pdec32_Aligned_of_rows(rows);
    if (PDEC_SHORTCUTS && of_rows.is_ordinary) {
      if (pdec32_Aligned_orthogonal(of_rows.first)) {
        const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
        const pdec32_Aligned_frame_and_lengths_result frame_and_lengths =
          pdec32_Aligned_frame_and_lengths(of_rows.first);
        const pdec32_Svd svd = pdec32_Svd_from_frame(frame_and_lengths.first, frame_and_lengths.second,
          pdec32_negated_if(1.0f, pdec32_Aligned_determinant(of_rows.first) < 0.0f));
        pdec32_write_Mat3(u, layout_2, svd.u);
        sigma[0] = svd.sigma.x; sigma[1] = svd.sigma.y; sigma[2] = svd.sigma.z;
        pdec32_write_Mat3(v, layout_2, svd.v);
        return PDEC_OK;
      }
    }
    {
      pdec32_Svd_try_of_any_result try_of_any;
      const pdec_status status = pdec32_Svd_try_of_any(given, &try_of_any);
      if (status != PDEC_OK) {
        return status;
      } else {
        const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
        pdec32_write_Mat3(u, layout_2, try_of_any.first);
        sigma[0] = try_of_any.second.x; sigma[1] = try_of_any.second.y; sigma[2] = try_of_any.second.z;
        pdec32_write_Mat3(v, layout_2, try_of_any.third);
        return PDEC_OK;
      }
    }
  }
}

/**
 * Translation, rotation and scale. An exact TRS comes back as authored, zero scales included.
 * scale_hint is three numbers whose signs say which axes are mirrored, or NULL for none. If the determinant
 * disagrees, the one sign changes that leaves the smallest rotation.
 */
PDEC_PUBLIC
pdec_status pdec_decomp_trs_f32(const float *m, pdec_layout layout, const float *scale_hint, pdec_trs_f32 *trs) { PDEC_EXACT
  PDEC_MASK_TRAPS(pdec_status, pdec_decomp_trs_f32, (m, layout, scale_hint, trs));
  if (!trs)
    return PDEC_NULL_POINTER;
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec32_Mat4 given = pdec32_read_Mat4(m, layout);
    const pdec32_Vec3 hint = pdec32_Vec3_new(scale_hint ? scale_hint[0] : 0, scale_hint ? scale_hint[1] : 0,
      scale_hint ? scale_hint[2] : 0);
    const pdec32_Vec3 signs = pdec32_hinted_signs(hint);
    const pdec32_Vec4 t1 = pdec32_Vec4_new(given.x.x * signs.x, given.y.x * signs.y, given.z.x * signs.z,
      given.w.x);
    const pdec32_Vec4 t2 = pdec32_Vec4_new(given.x.y * signs.x, given.y.y * signs.y, given.z.y * signs.z,
      given.w.y);
    const pdec32_Vec4 t3 = pdec32_Vec4_new(given.x.z * signs.x, given.y.z * signs.y, given.z.z * signs.z,
      given.w.z);
    const pdec32_Aligned_of_rows_result of_rows = pdec32_Aligned_of_rows(pdec32_Vec4Triple_new(t1, t2, t3));
    const pdec32_Vec4 bottom_row = pdec32_Vec4_new(given.x.w, given.y.w, given.z.w, given.w.w);
    const int t4 = of_rows.is_ordinary && pdec32_Vec4_is_affine_row(bottom_row) && pdec32_Vec3_finite(hint);
    const pdec32_Vec3 translation = pdec32_Vec3_new(given.w.x, given.w.y, given.w.z);
    if (PDEC_SHORTCUTS && t4) {
      if (pdec32_Aligned_orthogonal(of_rows.first)) {
        const float f = pdec32_negated_if(1.0f, pdec32_Aligned_determinant(of_rows.first) < 0.0f);
        const pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths =
          pdec32_Aligned_rotation_and_lengths(of_rows.first, f);
        const pdec32_Flattened flattened = pdec32_Flattened_new(rotation_and_lengths.first,
          rotation_and_lengths.lengths, 0.0f);
        const pdec32_Trs from = pdec32_Flattened_finished(flattened, f, signs, translation);
        pdec32_write_trs(trs, from);
        return PDEC_OK;
      }
    }
    {
      const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(given.x.x, given.x.y, given.x.z),
        pdec32_Vec3_new(given.y.x, given.y.y, given.y.z), pdec32_Vec3_new(given.z.x, given.z.y, given.z.z));
      pdec32_Flattened flattened;
      const pdec_status status = pdec32_Trs_try_of_any(m_2, translation, bottom_row, hint, &flattened);
      if (status != PDEC_OK) {
        return status;
      } else {
        const pdec32_Trs from = pdec32_Trs_new(translation, flattened.rotation, flattened.scale,
          flattened.residual);
        pdec32_write_trs(trs, from);
        return PDEC_OK;
      }
    }
  }
}

/** The rotation matrix of a quaternion of any length but zero. */
PDEC_PUBLIC
pdec_status pdec_quat_to_matrix_f32(const pdec_quat_f32 *q, pdec_layout layout, float *m) {
  PDEC_MASK_TRAPS(pdec_status, pdec_quat_to_matrix_f32, (q, layout, m));
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m || !q) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec32_Quat t1 = pdec32_Quat_new(q->x, q->y, q->z, q->w);
    const pdec_status status = pdec32_Quat_check_rotation(t1);
    if (status != PDEC_OK) {
      return status;
    } else {
      const pdec32_Mat3 matrix_of_any_length = pdec32_Quat_matrix_of_any_length(t1);
      const pdec32_Vec4 t2 = pdec32_Vec4_new(matrix_of_any_length.x.x, matrix_of_any_length.x.y,
        matrix_of_any_length.x.z, 0.0f);
      const pdec32_Vec4 t3 = pdec32_Vec4_new(matrix_of_any_length.y.x, matrix_of_any_length.y.y,
        matrix_of_any_length.y.z, 0.0f);
      const pdec32_Vec4 t4 = pdec32_Vec4_new(matrix_of_any_length.z.x, matrix_of_any_length.z.y,
        matrix_of_any_length.z.z, 0.0f);
      const pdec32_Mat4 m_2 = pdec32_Mat4_new(t2, t3, t4, pdec32_Vec4_new(0.0f, 0.0f, 0.0f, 1.0f));
      pdec32_write_Mat4(m, layout, m_2);
      return PDEC_OK;
    }
  }
}

/** Undoes pdec_decomp_affine. */
PDEC_PUBLIC
pdec_status pdec_affine_parts_to_matrix_f32(const pdec_affine_parts_f32 *parts, pdec_layout layout, float *m) {
  PDEC_MASK_TRAPS(pdec_status, pdec_affine_parts_to_matrix_f32, (parts, layout, m));
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m || !parts) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec32_AffineParts parts_2 = pdec32_AffineParts_new(pdec32_Vec4_new(parts->t.x, parts->t.y, parts->t.z,
      0.0f), pdec32_Quat_new(parts->q.x, parts->q.y, parts->q.z, parts->q.w),
      pdec32_Quat_new(parts->u.x, parts->u.y, parts->u.z, parts->u.w),
      pdec32_Vec4_new(parts->k.x, parts->k.y, parts->k.z, 1.0f), parts->f);
    const pdec32_Mat4 product = pdec32_AffineParts_product(parts_2);
    if (pdec32_Mat4_finite(product)) {
      pdec32_write_Mat4(m, layout, product);
      return PDEC_OK;
    } else {
      const pdec_status status = pdec32_AffineParts_check(parts_2);
      if (status != PDEC_OK)
        return status;
      return PDEC_OVERFLOW;
    }
  }
}

/** Undoes pdec_decomp_trs, but for the residual. */
PDEC_PUBLIC
pdec_status pdec_trs_to_matrix_f32(const pdec_trs_f32 *trs, pdec_layout layout, float *m) {
  PDEC_MASK_TRAPS(pdec_status, pdec_trs_to_matrix_f32, (trs, layout, m));
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m || !trs) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec32_Vec3 translation = pdec32_Vec3_new(trs->translation[0], trs->translation[1], trs->translation[2]);
    const pdec32_Quat rotation = pdec32_Quat_new(trs->rotation.x, trs->rotation.y, trs->rotation.z,
      trs->rotation.w);
    const pdec32_Vec3 scale = pdec32_Vec3_new(trs->scale[0], trs->scale[1], trs->scale[2]);
    const pdec32_Mat4 product = pdec32_Trs_product(pdec32_Trs_new(translation, rotation, scale, 0.0f));
    if (pdec32_Mat4_finite(product)) {
      pdec32_write_Mat4(m, layout, product);
      return PDEC_OK;
    }
    if (!pdec32_Vec3_finite(translation) || !pdec32_Vec3_finite(scale)) {
      return PDEC_NON_FINITE;
    } else {
      const pdec_status status = pdec32_Quat_check_rotation(rotation);
      if (status != PDEC_OK)
        return status;
      return PDEC_OVERFLOW;
    }
  }
}

/** The proper rotation nearest to any finite matrix, inverted or flat ones too. Of several, the smallest. */
PDEC_PUBLIC
pdec_status pdec_nearest_rotation_f32(const float *m, pdec_layout layout, pdec_quat_f32 *q) {
  PDEC_MASK_TRAPS(pdec_status, pdec_nearest_rotation_f32, (m, layout, q));
  if (!q)
    return PDEC_NULL_POINTER;
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec32_Mat3 given = pdec32_read_Mat3(m, layout);
    const pdec32_Vec4Triple rows = pdec32_Vec4Triple_new(pdec32_Vec4_new(given.x.x, given.y.x, given.z.x,
      given.z.x), pdec32_Vec4_new(given.x.y, given.y.y, given.z.y, given.z.y),
      pdec32_Vec4_new(given.x.z, given.y.z, given.z.z, given.z.z));
    const pdec32_Aligned_of_rows_result of_rows = pdec32_Aligned_of_rows(rows);
    if (PDEC_SHORTCUTS && of_rows.is_ordinary) {
      const int t1 = pdec32_Aligned_orthogonal(of_rows.first) && pdec32_Aligned_of_like_length(of_rows.first);
      if (t1 && 0.0f < pdec32_Aligned_determinant(of_rows.first)) {
        const pdec32_Aligned_directions_result directions = pdec32_Aligned_directions(of_rows.first, 1.0f);
        const pdec32_Quat tightened = pdec32_Quat_tightened(pdec32_Quat_along_rotation(directions.first));
        q->x = tightened.x;
        q->y = tightened.y;
        q->z = tightened.z;
        q->w = tightened.w;
        return PDEC_OK;
      }
    }
    {
      pdec32_Quat try_nearest_of_any;
      const pdec_status status = pdec32_Quat_try_nearest_of_any(given, &try_nearest_of_any);
      if (status != PDEC_OK)
        return status;
      q->x = try_nearest_of_any.x;
      q->y = try_nearest_of_any.y;
      q->z = try_nearest_of_any.z;
      q->w = try_nearest_of_any.w;
      return PDEC_OK;
    }
  }
}

/** The same, where q comes in as the last rotation. It settles only what the matrix leaves open, and the sign. */
PDEC_PUBLIC
pdec_status pdec_nearest_rotation_from_f32(const float *m, pdec_layout layout, pdec_quat_f32 *q) {
  PDEC_MASK_TRAPS(pdec_status, pdec_nearest_rotation_from_f32, (m, layout, q));
  if (!q)
    return PDEC_NULL_POINTER;
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m) {
    return PDEC_NULL_POINTER;
  } else {
    pdec32_Quat nearest_rotation_from;
    const pdec_status status = pdec32_nearest_rotation_from(pdec32_read_Mat3(m, layout),
      pdec32_Quat_new(q->x, q->y, q->z, q->w), &nearest_rotation_from);
    if (status != PDEC_OK)
      return status;
    q->x = nearest_rotation_from.x;
    q->y = nearest_rotation_from.y;
    q->z = nearest_rotation_from.z;
    q->w = nearest_rotation_from.w;
    return PDEC_OK;
  }
}

/** polar_decomp. Here and below, a matrix is PDEC_ROW_MAJOR_4X4, and bad input is treated as in Decompose.h. */
PDEC_PUBLIC
float pdec_book_polar_decomp_f32(const float *m, float *q, float *s) {
  PDEC_MASK_TRAPS(float, pdec_book_polar_decomp_f32, (m, q, s));
  if (!m || !q || !s) {
    return pdec32_nan();
  } else {
    const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(m[0], m[4], m[8]), pdec32_Vec3_new(m[1], m[5], m[9]),
      pdec32_Vec3_new(m[2], m[6], m[10]));
    const pdec32_Polar polar = pdec32_Polar_of(m_2);
    q[0] = polar.q.x.x; q[1] = polar.q.y.x; q[2] = polar.q.z.x; q[3] = 0.0f; q[4] = polar.q.x.y;
      q[5] = polar.q.y.y; q[6] = polar.q.z.y; q[7] = 0.0f; q[8] = polar.q.x.z; q[9] = polar.q.y.z;
      q[10] = polar.q.z.z; q[11] = 0.0f; q[12] = 0.0f; q[13] = 0.0f; q[14] = 0.0f; q[15] = 1.0f;
    s[0] = polar.s.x.x; s[1] = polar.s.y.x; s[2] = polar.s.z.x; s[3] = 0.0f; s[4] = polar.s.x.y;
      s[5] = polar.s.y.y; s[6] = polar.s.z.y; s[7] = 0.0f; s[8] = polar.s.x.z; s[9] = polar.s.y.z;
      s[10] = polar.s.z.z; s[11] = 0.0f; s[12] = 0.0f; s[13] = 0.0f; s[14] = 0.0f; s[15] = 1.0f;
    return polar.sign;
  }
}

/** spect_decomp. k gets three numbers. */
PDEC_PUBLIC
void pdec_book_spect_decomp_f32(const float *s, float *u, float *k) {
  PDEC_MASK_TRAPS_VOID(pdec_book_spect_decomp_f32, (s, u, k));
  if (k && s && u) {
    const float t1 = s[1];
    const float t2 = s[8];
    const float t3 = s[6];
    const pdec32_Mat3 s_2 = pdec32_Mat3_new(pdec32_Vec3_new(s[0], t1, t2), pdec32_Vec3_new(t1, s[5], t3),
      pdec32_Vec3_new(t2, t3, s[10]));
    const pdec32_Spectral spectral = pdec32_Spectral_by_sweeps(s_2);
    u[0] = spectral.u.x.x; u[1] = spectral.u.y.x; u[2] = spectral.u.z.x; u[3] = 0.0f; u[4] = spectral.u.x.y;
      u[5] = spectral.u.y.y; u[6] = spectral.u.z.y; u[7] = 0.0f; u[8] = spectral.u.x.z; u[9] = spectral.u.y.z;
      u[10] = spectral.u.z.z; u[11] = 0.0f; u[12] = 0.0f; u[13] = 0.0f; u[14] = 0.0f; u[15] = 1.0f;
    k[0] = spectral.k.x; k[1] = spectral.k.y; k[2] = spectral.k.z;
  }
}

/** snuggle. k is three numbers, in and out. */
PDEC_PUBLIC
void pdec_book_snuggle_f32(const pdec_quat_f32 *u, float *k, pdec_quat_f32 *p) {
  PDEC_MASK_TRAPS_VOID(pdec_book_snuggle_f32, (u, k, p));
  if (u && k && p) {
    const pdec32_Snuggle snuggle = pdec32_Snuggle_of(pdec32_Quat_new(u->x, u->y, u->z, u->w),
      pdec32_Vec3_new(k[0], k[1], k[2]));
    k[0] = snuggle.k.x; k[1] = snuggle.k.y; k[2] = snuggle.k.z;
    p->x = snuggle.p.x;
    p->y = snuggle.p.y;
    p->z = snuggle.p.z;
    p->w = snuggle.p.w;
  }
}

/** decomp_affine. */
PDEC_PUBLIC
void pdec_book_decomp_affine_f32(const float *m, pdec_affine_parts_f32 *parts) {
  PDEC_MASK_TRAPS_VOID(pdec_book_decomp_affine_f32, (m, parts));
  if (m && parts) {
    const pdec32_Mat4 a = pdec32_Mat4_new(pdec32_Vec4_new(m[0], m[4], m[8], 0.0f),
      pdec32_Vec4_new(m[1], m[5], m[9], 0.0f), pdec32_Vec4_new(m[2], m[6], m[10], 0.0f),
      pdec32_Vec4_new(m[3], m[7], m[11], 1.0f));
    const pdec32_AffineParts from = pdec32_AffineParts_of(a);
    pdec32_write_affine_parts(parts, from);
  }
}

/** invert_affine. */
PDEC_PUBLIC
void pdec_book_invert_affine_f32(const pdec_affine_parts_f32 *parts, pdec_affine_parts_f32 *inverse) {
  PDEC_MASK_TRAPS_VOID(pdec_book_invert_affine_f32, (parts, inverse));
  if (parts && inverse) {
    const pdec32_AffineParts parts_2 = pdec32_AffineParts_new(pdec32_Vec4_new(parts->t.x, parts->t.y, parts->t.z,
      0.0f), pdec32_Quat_new(parts->q.x, parts->q.y, parts->q.z, parts->q.w),
      pdec32_Quat_new(parts->u.x, parts->u.y, parts->u.z, parts->u.w),
      pdec32_Vec4_new(parts->k.x, parts->k.y, parts->k.z, 1.0f), parts->f);
    const pdec32_AffineParts from = pdec32_AffineParts_inverse(parts_2);
    if (!pdec32_below_infinity(from.f)) {
      pdec32_write_affine_parts(inverse, from);
    } else {
      inverse->t.x = from.t.x; inverse->t.y = from.t.y; inverse->t.z = from.t.z; inverse->t.w = from.t.w;
      inverse->q.x = from.q.x; inverse->q.y = from.q.y; inverse->q.z = from.q.z; inverse->q.w = from.q.w;
      inverse->u.x = from.u.x; inverse->u.y = from.u.y; inverse->u.z = from.u.z; inverse->u.w = from.u.w;
      inverse->k.x = from.k.x; inverse->k.y = from.k.y; inverse->k.z = from.k.z; inverse->k.w = parts->k.w;
      inverse->f = from.f;
    }
  }
}

/** Qt_FromMatrix: the rotation nearest to the upper 3x3. */
PDEC_PUBLIC
void pdec_book_quat_from_matrix_f32(const float *m, pdec_quat_f32 *q) {
  PDEC_MASK_TRAPS_VOID(pdec_book_quat_from_matrix_f32, (m, q));
  if (m && q) {
    const float t1 = m[0];
    const float t2 = m[1];
    const float t3 = m[2];
    const float t4 = m[4];
    const float t5 = m[5];
    const float t6 = m[6];
    const float t7 = m[8];
    const float t8 = m[9];
    const float t9 = m[10];
    const pdec32_Vec4Triple rows = pdec32_Vec4Triple_new(pdec32_Vec4_new(t1, t2, t3, t3),
      pdec32_Vec4_new(t4, t5, t6, t6), pdec32_Vec4_new(t7, t8, t9, t9));
    const pdec32_Aligned_of_rows_result of_rows = pdec32_Aligned_of_rows(rows);
    if (PDEC_SHORTCUTS && of_rows.is_ordinary) {
      const int t10 = pdec32_Aligned_orthogonal(of_rows.first) && pdec32_Aligned_of_like_length(of_rows.first);
      if (t10 && 0.0f < pdec32_Aligned_determinant(of_rows.first)) {
        const pdec32_Aligned_directions_result directions = pdec32_Aligned_directions(of_rows.first, 1.0f);
        const pdec32_Quat tightened = pdec32_Quat_tightened(pdec32_Quat_along_rotation(directions.first));
        q->x = tightened.x;
        q->y = tightened.y;
        q->z = tightened.z;
        q->w = tightened.w;
        return;
      }
    }
    {
      const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(t1, t4, t7), pdec32_Vec3_new(t2, t5, t8),
        pdec32_Vec3_new(t3, t6, t9));
      pdec32_Quat try_nearest_of_any;
      const pdec_status status = pdec32_Quat_try_nearest_of_any(m_2, &try_nearest_of_any);
      if (status != PDEC_OK) {
        q->x = pdec32_nan();
        q->y = pdec32_nan();
        q->z = pdec32_nan();
        q->w = pdec32_nan();
      } else {
        q->x = try_nearest_of_any.x;
        q->y = try_nearest_of_any.y;
        q->z = try_nearest_of_any.z;
        q->w = try_nearest_of_any.w;
      }
    }
  }
}

#ifndef PDEC_NO_F64

/* ---- Stages, f64 ---- */

typedef struct {
  double x;
  double y;
  double z;
  double w;
} pdec_quat_f64;

typedef struct {
  double x;
  double y;
  double z;
  double w;
} pdec_vec4_f64;

typedef struct {
  pdec_vec4_f64 t;
  pdec_quat_f64 q;
  pdec_quat_f64 u;
  pdec_vec4_f64 k;
  double f;
} pdec_affine_parts_f64;

typedef struct {
  double translation[3];
  pdec_quat_f64 rotation;
  double scale[3];
  double residual;
} pdec_trs_f64;

enum { pdec64_FRACTION_BITS = 52, pdec64_BIAS = 1023 };
typedef union { double number; pdec64_Word bits; } pdec64_Bits;

PDEC_STAGE pdec64_Word pdec64_upper(pdec64_Word half) { return half << 32; }
PDEC_STAGE double pdec64_from_bits(pdec64_Word bits) { pdec64_Bits both; PDEC_CONCEAL(bits); both.bits = bits; return both.number; }
PDEC_STAGE pdec64_Word pdec64_to_bits(double x) { pdec64_Bits both; both.number = x; PDEC_CONCEAL(both.bits); return both.bits; }
PDEC_STAGE pdec64_Word pdec64_exponent_bits(double x) { return pdec64_to_bits(x) & pdec64_upper(0x7ff00000u); }
PDEC_STAGE double pdec64_infinity(void) { return pdec64_from_bits(pdec64_upper(0x7ff00000u)); }
PDEC_STAGE int pdec64_below_infinity(double x) { return pdec64_exponent_bits(x) != pdec64_upper(0x7ff00000u); }
PDEC_STAGE double pdec64_nan(void) { return pdec64_from_bits(pdec64_upper(0x7ff80000u)); }
PDEC_STAGE double pdec64_inverse_binade(double x) { return pdec64_from_bits(pdec64_upper(0x7fe00000u) - pdec64_exponent_bits(x)); }

#if (defined(__GNUC__) || defined(__clang__)) && !defined(__CUDACC__)
PDEC_STAGE double pdec64_abs(double x) { return __builtin_fabs(x); }
/* The builtin may be a call, and MinGW's sqrt rounds twice. */
PDEC_STAGE double pdec64_sqrt(double x) {
#if defined(__SSE2_MATH__) && defined(__AVX__)
  __asm__("vsqrtsd %0, %0, %0" : "+x"(x));
#elif defined(__SSE2_MATH__)
  __asm__("sqrtsd %0, %0" : "+x"(x));
#elif defined(__aarch64__) && defined(__ARM_FP)
  __asm__("fsqrt %d0, %d0" : "+w"(x));
#else
  x = __builtin_sqrt(x);
#endif
  return x;
}
#else
PDEC_STAGE double pdec64_abs(double x) { return fabs(x); }
PDEC_STAGE double pdec64_sqrt(double x) { return sqrt(x); }
#endif

/* The largest power of two that is at most a normal number's magnitude. */
PDEC_STAGE double pdec64_binade(double x) { return pdec64_from_bits(pdec64_exponent_bits(x)); }
PDEC_STAGE double pdec64_larger(double a, double b) { return b < a ? a : b; }
PDEC_STAGE double pdec64_smaller(double a, double b) { return a < b ? a : b; }
PDEC_STAGE double pdec64_negated_if(double x, int mask) { return mask ? -x : x; }
/* A product with this is NaN unless the other factor is finite. */
PDEC_STAGE double pdec64_zero(void) { return pdec64_from_bits(0); }

typedef struct { double x; double y; double z; double w; } pdec64_Vec4;
typedef struct { pdec64_Vec4 x; pdec64_Vec4 y; pdec64_Vec4 z; pdec64_Vec4 w; } pdec64_Mat4;
typedef struct { pdec64_Vec4 x; pdec64_Vec4 y; pdec64_Vec4 z; } pdec64_Vec4Triple;
typedef struct { pdec64_Vec4Triple rows; pdec64_Vec4 squared_lengths; pdec64_Vec4 dots; } pdec64_Aligned;
typedef struct { pdec64_Aligned first; int is_ordinary; } pdec64_Aligned_of_rows_result;
typedef struct { double x; double y; double z; PDEC_PADDING } pdec64_Vec3;
typedef struct { pdec64_Vec3 x; pdec64_Vec3 y; pdec64_Vec3 z; } pdec64_Mat3;
typedef struct { pdec64_Mat3 first; pdec64_Vec3 second; } pdec64_Aligned_directions_result;
typedef struct { double x; double y; double z; double w; } pdec64_Quat;
typedef struct { pdec64_Quat first; pdec64_Vec3 lengths; } pdec64_Aligned_rotation_and_lengths_result;
typedef struct { double low; double the_select; } pdec64_cluster_result;
typedef struct { pdec64_Vec4 t; pdec64_Quat q; pdec64_Quat u; pdec64_Vec4 k; double f; } pdec64_AffineParts;
typedef struct { pdec64_Vec3 diagonal; pdec64_Vec3 off; } pdec64_Sym3;
typedef struct { double dot; double error_bound; } pdec64_eliminated_determinant_result;
typedef struct { int negative; int nonzero; } pdec64_sign_of_determinant_result;
typedef struct { double f; int singular; } pdec64_Orientation;
typedef struct { double coarse; double fine; } pdec64_Scale;
typedef struct { pdec64_Scale first; int second; PDEC_PADDING } pdec64_scale_column_result_result;
typedef struct { pdec64_scale_column_result_result the_result; pdec64_Vec3 column; } pdec64_scale_column_result;
typedef struct { int x; int y; int z; PDEC_PADDING } pdec64_MaskTriple;
typedef struct { pdec64_Scale x; pdec64_Scale y; pdec64_Scale z; } pdec64_ScaleTriple;
typedef struct { pdec64_Mat3 m; pdec64_Sym3 gram; pdec64_ScaleTriple scales; int ordinary; int has_zero;
  } pdec64_ScaledColumns;
typedef struct { pdec64_Mat3 m; pdec64_Sym3 second; pdec64_Scale scale; } pdec64_balanced_result;
typedef struct { pdec64_Sym3 shifted; double spread_squared; int is_least; } pdec64_Eigenvalue;
typedef struct { int is_x; int is_y; } pdec64_Axis;
typedef struct { double x; double y; } pdec64_Vec2;
typedef struct { pdec64_Vec2 slope; pdec64_Axis axis; int is_least; } pdec64_Eigenvector;
typedef struct { pdec64_Mat3 m; pdec64_Eigenvector v; pdec64_Vec3 u; } pdec64_Pair;
typedef struct { pdec64_Vec3 x; pdec64_Vec3 y; } pdec64_Vec3Pair;
typedef struct { pdec64_Vec2 tilt; pdec64_Vec3Pair plane; double length; } pdec64_Swing;
typedef struct { pdec64_Sym3 gram; double determinant; pdec64_Orientation orientation; int the_short; int general;
  } pdec64_Survey;
typedef struct { pdec64_Vec2 x; pdec64_Vec2 y; } pdec64_Mat2;
typedef struct { pdec64_Axis axis; int is_least; pdec64_Vec2 right_tilt; pdec64_Vec2 left_tilt; int left_flipped;
  pdec64_Mat2 block; double separated; double squared_scale; } pdec64_Deflated;
typedef struct { pdec64_Quat u; pdec64_Vec3 k; } pdec64_Stretch;
typedef struct { pdec64_Quat p; pdec64_Vec3 k; } pdec64_nearest_relabelling_result;
typedef struct { pdec64_Quat r; pdec64_Quat u; pdec64_Vec3 k; } pdec64_Factors;
typedef struct { pdec64_Quat x; pdec64_Quat y; } pdec64_QuatPair;
typedef struct { pdec64_Vec4 first; pdec64_QuatPair second; pdec64_Vec4 third; double fourth;
  } pdec64_AffineParts_of_any_result;
typedef struct { pdec64_Mat3 first; double second; } pdec64_Quat_homogeneous_matrix_result;
typedef struct { pdec64_Mat3 first; pdec64_Sym3 second; } pdec64_Aligned_polar_factors_result;
typedef struct { pdec64_Mat3 q; pdec64_Mat3 s; double sign; } pdec64_Polar;
typedef struct { pdec64_Sym3 first; pdec64_Scale scale; } pdec64_scaled_lower_triangle_result;
typedef struct { pdec64_Mat3 frame; pdec64_Vec3 diagonal; double coupling; pdec64_Axis axis; } pdec64_Split;
typedef struct { pdec64_Vec3 values; pdec64_Mat3 frames; } pdec64_sort_descending_result;
typedef struct { pdec64_Mat3 u; pdec64_Vec3 k; } pdec64_Spectral;
typedef struct { pdec64_Vec4Triple first; pdec64_Vec3 second; } pdec64_Aligned_frame_and_lengths_result;
typedef struct { pdec64_Mat3 u; pdec64_Vec3 sigma; pdec64_Mat3 v; } pdec64_Svd;
typedef struct { pdec64_Mat3 x; pdec64_Mat3 y; } pdec64_Mat3Pair;
typedef struct { pdec64_Vec3 values; pdec64_Mat3Pair frames; } pdec64_sort_descending_result_2;
typedef struct { pdec64_Mat3 first; pdec64_Vec3 second; pdec64_Mat3 third; } pdec64_Svd_try_of_any_result;
typedef struct { pdec64_Quat rotation; pdec64_Vec3 scale; double residual; } pdec64_Flattened;
typedef struct { pdec64_Vec3 translation; pdec64_Quat rotation; pdec64_Vec3 scale; double residual; } pdec64_Trs;
typedef struct { pdec64_Sym3 s; pdec64_Vec3 change; pdec64_Mat3 u; } pdec64_Jacobi;
typedef struct { pdec64_Jacobi first; int turns; } pdec64_Jacobi_step_result;
typedef struct { int the_result; pdec64_Jacobi jacobi; } pdec64_Jacobi_sweep_result;
typedef struct { unsigned long count; pdec64_Jacobi state; } pdec64_repeat_Jacobi_sweep_result;
typedef struct { pdec64_Quat p; pdec64_Vec3 k; } pdec64_Snuggle;

PDEC_STAGE pdec64_Vec4 pdec64_Vec4_new(double x, double y, double z, double w) {
  pdec64_Vec4 made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

PDEC_STAGE pdec64_Mat4 pdec64_Mat4_new(pdec64_Vec4 x, pdec64_Vec4 y, pdec64_Vec4 z, pdec64_Vec4 w) {
  pdec64_Mat4 made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

PDEC_STAGE pdec64_Vec4Triple pdec64_Vec4Triple_new(pdec64_Vec4 x, pdec64_Vec4 y, pdec64_Vec4 z) {
  pdec64_Vec4Triple made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec64_Aligned pdec64_Aligned_new(pdec64_Vec4Triple rows, pdec64_Vec4 squared_lengths, pdec64_Vec4 dots) {
  pdec64_Aligned made; made.rows = rows; made.squared_lengths = squared_lengths; made.dots = dots; return made;
}

PDEC_STAGE pdec64_Aligned_of_rows_result pdec64_Aligned_of_rows_result_new(pdec64_Aligned first, int is_ordinary) {
  pdec64_Aligned_of_rows_result made; made.first = first; made.is_ordinary = is_ordinary; return made;
}

PDEC_STAGE pdec64_Vec3 pdec64_Vec3_new(double x, double y, double z) {
  pdec64_Vec3 made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec64_Mat3 pdec64_Mat3_new(pdec64_Vec3 x, pdec64_Vec3 y, pdec64_Vec3 z) {
  pdec64_Mat3 made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec64_Aligned_directions_result pdec64_Aligned_directions_result_new(pdec64_Mat3 first, pdec64_Vec3 second)
  {
  pdec64_Aligned_directions_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec64_Quat pdec64_Quat_new(double x, double y, double z, double w) {
  pdec64_Quat made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

PDEC_STAGE pdec64_Aligned_rotation_and_lengths_result
  pdec64_Aligned_rotation_and_lengths_result_new(pdec64_Quat first, pdec64_Vec3 lengths) {
  pdec64_Aligned_rotation_and_lengths_result made; made.first = first; made.lengths = lengths; return made;
}

PDEC_STAGE pdec64_cluster_result pdec64_cluster_result_new(double low, double the_select) {
  pdec64_cluster_result made; made.low = low; made.the_select = the_select; return made;
}

PDEC_STAGE pdec64_AffineParts pdec64_AffineParts_new(pdec64_Vec4 t, pdec64_Quat q, pdec64_Quat u, pdec64_Vec4 k,
  double f) {
  pdec64_AffineParts made; made.t = t; made.q = q; made.u = u; made.k = k; made.f = f; return made;
}

PDEC_STAGE pdec64_Sym3 pdec64_Sym3_new(pdec64_Vec3 diagonal, pdec64_Vec3 off) {
  pdec64_Sym3 made; made.diagonal = diagonal; made.off = off; return made;
}

PDEC_STAGE pdec64_eliminated_determinant_result
  pdec64_eliminated_determinant_result_new(double dot, double error_bound) {
  pdec64_eliminated_determinant_result made; made.dot = dot; made.error_bound = error_bound; return made;
}

PDEC_STAGE pdec64_sign_of_determinant_result pdec64_sign_of_determinant_result_new(int negative, int nonzero) {
  pdec64_sign_of_determinant_result made; made.negative = negative; made.nonzero = nonzero; return made;
}

PDEC_STAGE pdec64_Orientation pdec64_Orientation_new(double f, int singular) {
  pdec64_Orientation made; made.f = f; made.singular = singular; return made;
}

PDEC_STAGE pdec64_Scale pdec64_Scale_new(double coarse, double fine) {
  pdec64_Scale made; made.coarse = coarse; made.fine = fine; return made;
}

PDEC_STAGE pdec64_scale_column_result_result pdec64_scale_column_result_result_new(pdec64_Scale first, int second) {
  pdec64_scale_column_result_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec64_scale_column_result pdec64_scale_column_result_new(pdec64_scale_column_result_result the_result,
  pdec64_Vec3 column) {
  pdec64_scale_column_result made; made.the_result = the_result; made.column = column; return made;
}

PDEC_STAGE pdec64_MaskTriple pdec64_MaskTriple_new(int x, int y, int z) {
  pdec64_MaskTriple made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec64_ScaleTriple pdec64_ScaleTriple_new(pdec64_Scale x, pdec64_Scale y, pdec64_Scale z) {
  pdec64_ScaleTriple made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec64_ScaledColumns pdec64_ScaledColumns_new(pdec64_Mat3 m, pdec64_Sym3 gram, pdec64_ScaleTriple scales,
  int ordinary, int has_zero) {
  pdec64_ScaledColumns made; made.m = m; made.gram = gram; made.scales = scales; made.ordinary = ordinary;
    made.has_zero = has_zero; return made;
}

PDEC_STAGE pdec64_balanced_result pdec64_balanced_result_new(pdec64_Mat3 m, pdec64_Sym3 second, pdec64_Scale scale) {
  pdec64_balanced_result made; made.m = m; made.second = second; made.scale = scale; return made;
}

PDEC_STAGE pdec64_Eigenvalue pdec64_Eigenvalue_new(pdec64_Sym3 shifted, double spread_squared, int is_least) {
  pdec64_Eigenvalue made; made.shifted = shifted; made.spread_squared = spread_squared; made.is_least = is_least;
    return made;
}

PDEC_STAGE pdec64_Axis pdec64_Axis_new(int is_x, int is_y) {
  pdec64_Axis made; made.is_x = is_x; made.is_y = is_y; return made;
}

PDEC_STAGE pdec64_Vec2 pdec64_Vec2_new(double x, double y) {
  pdec64_Vec2 made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec64_Eigenvector pdec64_Eigenvector_new(pdec64_Vec2 slope, pdec64_Axis axis, int is_least) {
  pdec64_Eigenvector made; made.slope = slope; made.axis = axis; made.is_least = is_least; return made;
}

PDEC_STAGE pdec64_Pair pdec64_Pair_new(pdec64_Mat3 m, pdec64_Eigenvector v, pdec64_Vec3 u) {
  pdec64_Pair made; made.m = m; made.v = v; made.u = u; return made;
}

PDEC_STAGE pdec64_Vec3Pair pdec64_Vec3Pair_new(pdec64_Vec3 x, pdec64_Vec3 y) {
  pdec64_Vec3Pair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec64_Swing pdec64_Swing_new(pdec64_Vec2 tilt, pdec64_Vec3Pair plane, double length) {
  pdec64_Swing made; made.tilt = tilt; made.plane = plane; made.length = length; return made;
}

PDEC_STAGE pdec64_Survey pdec64_Survey_new(pdec64_Sym3 gram, double determinant, pdec64_Orientation orientation,
  int the_short, int general) {
  pdec64_Survey made; made.gram = gram; made.determinant = determinant; made.orientation = orientation;
    made.the_short = the_short; made.general = general; return made;
}

PDEC_STAGE pdec64_Mat2 pdec64_Mat2_new(pdec64_Vec2 x, pdec64_Vec2 y) {
  pdec64_Mat2 made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec64_Deflated pdec64_Deflated_new(pdec64_Axis axis, int is_least, pdec64_Vec2 right_tilt,
  pdec64_Vec2 left_tilt, int left_flipped, pdec64_Mat2 block, double separated, double squared_scale) {
  pdec64_Deflated made; made.axis = axis; made.is_least = is_least; made.right_tilt = right_tilt;
    made.left_tilt = left_tilt; made.left_flipped = left_flipped; made.block = block; made.separated = separated;
    made.squared_scale = squared_scale; return made;
}

PDEC_STAGE pdec64_Stretch pdec64_Stretch_new(pdec64_Quat u, pdec64_Vec3 k) {
  pdec64_Stretch made; made.u = u; made.k = k; return made;
}

PDEC_STAGE pdec64_nearest_relabelling_result pdec64_nearest_relabelling_result_new(pdec64_Quat p, pdec64_Vec3 k) {
  pdec64_nearest_relabelling_result made; made.p = p; made.k = k; return made;
}

PDEC_STAGE pdec64_Factors pdec64_Factors_new(pdec64_Quat r, pdec64_Quat u, pdec64_Vec3 k) {
  pdec64_Factors made; made.r = r; made.u = u; made.k = k; return made;
}

PDEC_STAGE pdec64_QuatPair pdec64_QuatPair_new(pdec64_Quat x, pdec64_Quat y) {
  pdec64_QuatPair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec64_AffineParts_of_any_result
  pdec64_AffineParts_of_any_result_new(pdec64_Vec4 first, pdec64_QuatPair second, pdec64_Vec4 third, double fourth) {
  pdec64_AffineParts_of_any_result made; made.first = first; made.second = second; made.third = third;
    made.fourth = fourth; return made;
}

PDEC_STAGE pdec64_Quat_homogeneous_matrix_result
  pdec64_Quat_homogeneous_matrix_result_new(pdec64_Mat3 first, double second) {
  pdec64_Quat_homogeneous_matrix_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec64_Aligned_polar_factors_result
  pdec64_Aligned_polar_factors_result_new(pdec64_Mat3 first, pdec64_Sym3 second) {
  pdec64_Aligned_polar_factors_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec64_Polar pdec64_Polar_new(pdec64_Mat3 q, pdec64_Mat3 s, double sign) {
  pdec64_Polar made; made.q = q; made.s = s; made.sign = sign; return made;
}

PDEC_STAGE pdec64_scaled_lower_triangle_result
  pdec64_scaled_lower_triangle_result_new(pdec64_Sym3 first, pdec64_Scale scale) {
  pdec64_scaled_lower_triangle_result made; made.first = first; made.scale = scale; return made;
}

PDEC_STAGE pdec64_Split pdec64_Split_new(pdec64_Mat3 frame, pdec64_Vec3 diagonal, double coupling, pdec64_Axis axis) {
  pdec64_Split made; made.frame = frame; made.diagonal = diagonal; made.coupling = coupling; made.axis = axis;
    return made;
}

PDEC_STAGE pdec64_sort_descending_result pdec64_sort_descending_result_new(pdec64_Vec3 values, pdec64_Mat3 frames) {
  pdec64_sort_descending_result made; made.values = values; made.frames = frames; return made;
}

PDEC_STAGE pdec64_Spectral pdec64_Spectral_new(pdec64_Mat3 u, pdec64_Vec3 k) {
  pdec64_Spectral made; made.u = u; made.k = k; return made;
}

PDEC_STAGE pdec64_Aligned_frame_and_lengths_result
  pdec64_Aligned_frame_and_lengths_result_new(pdec64_Vec4Triple first, pdec64_Vec3 second) {
  pdec64_Aligned_frame_and_lengths_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec64_Svd pdec64_Svd_new(pdec64_Mat3 u, pdec64_Vec3 sigma, pdec64_Mat3 v) {
  pdec64_Svd made; made.u = u; made.sigma = sigma; made.v = v; return made;
}

PDEC_STAGE pdec64_Mat3Pair pdec64_Mat3Pair_new(pdec64_Mat3 x, pdec64_Mat3 y) {
  pdec64_Mat3Pair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec64_sort_descending_result_2
  pdec64_sort_descending_result_2_new(pdec64_Vec3 values, pdec64_Mat3Pair frames) {
  pdec64_sort_descending_result_2 made; made.values = values; made.frames = frames; return made;
}

PDEC_STAGE pdec64_Svd_try_of_any_result pdec64_Svd_try_of_any_result_new(pdec64_Mat3 first, pdec64_Vec3 second,
  pdec64_Mat3 third) {
  pdec64_Svd_try_of_any_result made; made.first = first; made.second = second; made.third = third; return made;
}

PDEC_STAGE pdec64_Flattened pdec64_Flattened_new(pdec64_Quat rotation, pdec64_Vec3 scale, double residual) {
  pdec64_Flattened made; made.rotation = rotation; made.scale = scale; made.residual = residual; return made;
}

PDEC_STAGE pdec64_Trs pdec64_Trs_new(pdec64_Vec3 translation, pdec64_Quat rotation, pdec64_Vec3 scale, double residual)
  {
  pdec64_Trs made; made.translation = translation; made.rotation = rotation; made.scale = scale;
    made.residual = residual; return made;
}

PDEC_STAGE pdec64_Jacobi pdec64_Jacobi_new(pdec64_Sym3 s, pdec64_Vec3 change, pdec64_Mat3 u) {
  pdec64_Jacobi made; made.s = s; made.change = change; made.u = u; return made;
}

PDEC_STAGE pdec64_Jacobi_step_result pdec64_Jacobi_step_result_new(pdec64_Jacobi first, int turns) {
  pdec64_Jacobi_step_result made; made.first = first; made.turns = turns; return made;
}

PDEC_STAGE pdec64_Jacobi_sweep_result pdec64_Jacobi_sweep_result_new(int the_result, pdec64_Jacobi jacobi) {
  pdec64_Jacobi_sweep_result made; made.the_result = the_result; made.jacobi = jacobi; return made;
}

PDEC_STAGE pdec64_repeat_Jacobi_sweep_result
  pdec64_repeat_Jacobi_sweep_result_new(unsigned long count, pdec64_Jacobi state) {
  pdec64_repeat_Jacobi_sweep_result made; made.count = count; made.state = state; return made;
}

PDEC_STAGE pdec64_Snuggle pdec64_Snuggle_new(pdec64_Quat p, pdec64_Vec3 k) {
  pdec64_Snuggle made; made.p = p; made.k = k; return made;
}

PDEC_STAGE pdec64_Mat4 pdec64_read_Mat4(const double *numbers, pdec_layout layout) { PDEC_EXACT
  const pdec_Shape shape = pdec_shape_of(layout);
  const pdec64_Vec4 t1 = pdec64_Vec4_new(numbers[0], numbers[shape.down], numbers[2 * shape.down],
    shape.rows > 3 ? numbers[3 * shape.down] : 0);
  const pdec64_Vec4 t2 = pdec64_Vec4_new(numbers[shape.across], numbers[shape.down + shape.across],
    numbers[2 * shape.down + shape.across], shape.rows > 3 ? numbers[3 * shape.down + shape.across] : 0);
  const pdec64_Vec4 t3 = pdec64_Vec4_new(numbers[2 * shape.across], numbers[shape.down + 2 * shape.across],
    numbers[2 * shape.down + 2 * shape.across], shape.rows > 3 ? numbers[3 * shape.down + 2 * shape.across] : 0);
  const pdec64_Vec4 t4 = pdec64_Vec4_new(shape.columns > 3 ? numbers[3 * shape.across] : 0,
    shape.columns > 3 ? numbers[shape.down + 3 * shape.across] : 0,
    shape.columns > 3 ? numbers[2 * shape.down + 3 * shape.across] : 0,
    shape.rows > 3 ? numbers[3 * shape.down + 3 * shape.across] : 1);
  return pdec64_Mat4_new(t1, t2, t3, t4);
}

PDEC_STAGE pdec64_Aligned_of_rows_result pdec64_Aligned_of_rows(pdec64_Vec4Triple rows) { PDEC_EXACT
  const double t1 = rows.x.x * rows.x.x + rows.y.x * rows.y.x + rows.z.x * rows.z.x;
  const double t2 = rows.x.y * rows.x.y + rows.y.y * rows.y.y + rows.z.y * rows.z.y;
  const double t3 = rows.x.z * rows.x.z + rows.y.z * rows.y.z + rows.z.z * rows.z.z;
  const double t4 = rows.x.x * rows.x.y + rows.y.x * rows.y.y + rows.z.x * rows.z.y;
  const pdec64_Vec4 dots = pdec64_Vec4_new(rows.x.y * rows.x.z + rows.y.y * rows.y.z + rows.z.y * rows.z.z,
    rows.x.z * rows.x.x + rows.y.z * rows.y.x + rows.z.z * rows.z.x, t4, t4);
  const int t5 = PDEC_D(3.725290298461914e-9) < t1 && PDEC_D(3.725290298461914e-9) < t2 &&
    PDEC_D(3.725290298461914e-9) < t3;
  const double t6 = rows.x.w * rows.x.w + rows.y.w * rows.y.w + rows.z.w * rows.z.w;
  const int t7 = t1 < PDEC_D(67108864.0) && t2 < PDEC_D(67108864.0) && t3 < PDEC_D(67108864.0) && t6 < PDEC_D(1e38);
  return pdec64_Aligned_of_rows_result_new(pdec64_Aligned_new(rows, pdec64_Vec4_new(t1, t2, t3, t3), dots),
    t5 && -PDEC_D(1.0) < t6 && t7);
}

PDEC_STAGE int pdec64_Vec4_is_affine_row(pdec64_Vec4 it) { PDEC_EXACT
  const int t1 = it.x * it.x < PDEC_D(1.0040040000000001e-10) && it.y * it.y < PDEC_D(1.0040040000000001e-10);
  const double t2 = it.w - PDEC_D(1.0);
  return t1 && it.z * it.z < PDEC_D(1.0040040000000001e-10) && t2 * t2 < PDEC_D(1.0040040000000001e-10);
}

PDEC_STAGE double pdec64_Aligned_determinant(pdec64_Aligned it) { PDEC_EXACT
  const double t1 = it.rows.x.x * (it.rows.y.y * it.rows.z.z - it.rows.y.z * it.rows.z.y) + it.rows.x.y *
    (it.rows.y.z * it.rows.z.x - it.rows.y.x * it.rows.z.z);
  return t1 + it.rows.x.z * (it.rows.y.x * it.rows.z.y - it.rows.y.y * it.rows.z.x);
}

PDEC_STAGE int pdec64_Aligned_orthogonal(pdec64_Aligned it) { PDEC_EXACT
  const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * PDEC_D(1.7749370367472766e-30);
  const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * PDEC_D(1.7749370367472766e-30);
  const double t3 = it.squared_lengths.x * it.squared_lengths.y * PDEC_D(1.7749370367472766e-30);
  return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3;
}

PDEC_STAGE pdec64_Aligned_directions_result pdec64_Aligned_directions(pdec64_Aligned it, double f) { PDEC_EXACT
  const double t1 = pdec64_sqrt(it.squared_lengths.x);
  const double t2 = t1 * (PDEC_D(1.0) / it.squared_lengths.x * f);
  const double t3 = pdec64_sqrt(it.squared_lengths.y);
  const double t4 = t3 * (PDEC_D(1.0) / it.squared_lengths.y * f);
  const double t5 = pdec64_sqrt(it.squared_lengths.z);
  const double t6 = t5 * (PDEC_D(1.0) / it.squared_lengths.z * f);
  const pdec64_Mat3 t7 = pdec64_Mat3_new(pdec64_Vec3_new(it.rows.x.x * t2, it.rows.y.x * t2, it.rows.z.x * t2),
    pdec64_Vec3_new(it.rows.x.y * t4, it.rows.y.y * t4, it.rows.z.y * t4),
    pdec64_Vec3_new(it.rows.x.z * t6, it.rows.y.z * t6, it.rows.z.z * t6));
  return pdec64_Aligned_directions_result_new(t7, pdec64_Vec3_new(t1, t3, t5));
}

PDEC_STAGE pdec64_Mat4 pdec64_TraceForm_of(pdec64_Mat3 m, double shift) { PDEC_EXACT
  const double t1 = shift - m.z.z;
  const double t2 = -m.x.x;
  const double t3 = shift + m.z.z;
  const pdec64_Vec4 t4 = pdec64_Vec4_new(t1 - (t2 + m.y.y), t1 - (m.x.x - m.y.y), t3 - (m.x.x + m.y.y),
    t3 - (t2 - m.y.y));
  const double t5 = m.x.y + m.y.x;
  const double t6 = m.x.y - m.y.x;
  const double t7 = m.z.x + m.x.z;
  const double t8 = m.z.x - m.x.z;
  const double t9 = m.y.z - m.z.y;
  const double t10 = m.y.z + m.z.y;
  return pdec64_Mat4_new(t4, pdec64_Vec4_new(t5, t5, t6, t6), pdec64_Vec4_new(t7, t8, t7, t8),
    pdec64_Vec4_new(t9, t10, t10, t9));
}

PDEC_LARGE pdec64_Quat pdec64_TraceForm_times(pdec64_Mat4 it, pdec64_Quat q) { PDEC_EXACT
  return pdec64_Quat_new(it.x.x * q.x + it.y.x * q.y + (it.z.x * q.z + it.w.x * q.w),
    it.x.y * q.y + it.y.y * q.x + (it.z.y * q.w + it.w.y * q.z),
    it.x.z * q.z + it.y.z * q.w + (it.z.z * q.x + it.w.z * q.y),
    it.x.w * q.w + it.y.w * q.z + (it.z.w * q.y + it.w.w * q.x));
}

PDEC_LARGE pdec64_Quat pdec64_TraceForm_stepped_unless(pdec64_Mat4 it, int settled, pdec64_Quat q) {
  if (settled)
    return q;
  return pdec64_TraceForm_times(it, q);
}

PDEC_STAGE pdec64_Quat pdec64_Quat_over_length(pdec64_Quat it) { PDEC_EXACT
  const double t1 = it.x * it.x;
  const double t2 = it.y * it.y;
  const double t3 = t1 + t2;
  const double t4 = it.z * it.z;
  const double t5 = it.w * it.w;
  const double t6 = t4 + t5;
  const double t7 = t2 + t1;
  const double t8 = t5 + t4;
  return pdec64_Quat_new(it.x / pdec64_sqrt(t3 + t6), it.y / pdec64_sqrt(t7 + t8), it.z / pdec64_sqrt(t6 + t3),
    it.w / pdec64_sqrt(t8 + t7));
}

PDEC_LARGE pdec64_Quat pdec64_Quat_of_leaning(pdec64_Mat3 m, int upright) {
  const pdec64_Mat4 form = pdec64_TraceForm_of(m, PDEC_D(1.0));
  const int t1 = form.x.w < PDEC_D(1.0);
  const int t2 = pdec64_larger(form.x.y, form.x.z) <= form.x.x;
  const int t3 = form.x.z <= form.x.y;
  const pdec64_Quat q = pdec64_Quat_new(t1 ? (t2 ? form.x.x : (t3 ? form.y.x : form.z.x)) : form.w.x,
    t1 ? (t2 ? form.y.y : (t3 ? form.x.y : form.w.y)) : form.z.y,
    t1 ? (t2 ? form.z.z : (t3 ? form.w.z : form.x.z)) : form.y.z,
    t1 ? (t2 ? form.w.w : (t3 ? form.z.w : form.y.w)) : form.x.w);
  return pdec64_Quat_over_length(pdec64_TraceForm_stepped_unless(form, upright, q));
}

PDEC_LARGE pdec64_Aligned_rotation_and_lengths_result pdec64_Aligned_rotation_and_lengths(pdec64_Aligned it, double f) { PDEC_EXACT
  const pdec64_Aligned_directions_result directions = pdec64_Aligned_directions(it, f);
  const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * PDEC_D(1.9721522630525295e-31);
  const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * PDEC_D(1.9721522630525295e-31);
  const double t3 = it.squared_lengths.x * it.squared_lengths.y * PDEC_D(1.9721522630525295e-31);
  const pdec64_Quat of_leaning = pdec64_Quat_of_leaning(directions.first,
    t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3);
  return pdec64_Aligned_rotation_and_lengths_result_new(of_leaning, directions.second);
}

PDEC_STAGE int pdec64_are_apart(pdec64_Vec3 scales) { PDEC_EXACT
  const int t1 = scales.x * PDEC_D(1.7763568394002505e-15) < pdec64_abs(scales.y - scales.x) && scales.y *
    PDEC_D(1.7763568394002505e-15) < pdec64_abs(scales.z - scales.y);
  const int t2 = scales.z * PDEC_D(1.7763568394002505e-15) < pdec64_abs(scales.x - scales.z);
  return t1 && t2 && t2;
}

PDEC_STAGE pdec64_cluster_result pdec64_cluster(pdec64_Vec3 scales) { PDEC_EXACT
  const double greater = pdec64_larger(scales.y, scales.x);
  const double lesser = pdec64_smaller(scales.x, scales.y);
  const double rest = pdec64_larger(scales.z, lesser);
  const double middle = pdec64_smaller(greater, rest);
  const double least = pdec64_smaller(lesser, scales.z);
  const double tolerance = middle * PDEC_D(8.881784197001252e-16);
  const double low = middle - least <= tolerance ? least : middle;
  const double greatest = pdec64_larger(rest, greater);
  return pdec64_cluster_result_new(low, greatest - low <= tolerance ? greatest : middle);
}

PDEC_STAGE pdec64_Vec3 pdec64_merged(pdec64_Vec4 k, double mean, double the_shared, pdec64_Vec4 others) { PDEC_EXACT
  const double t1 = mean * PDEC_D(5.573319583618285e-16);
  return pdec64_Vec3_new(pdec64_abs(k.x - mean) < t1 ? the_shared : others.x,
    pdec64_abs(k.y - mean) < t1 ? the_shared : others.y, pdec64_abs(k.z - mean) < t1 ? the_shared : others.z);
}

PDEC_LARGE pdec64_Vec3 pdec64_equalized(pdec64_Vec3 k) { PDEC_EXACT
  if (PDEC_SHORTCUTS && pdec64_are_apart(k)) {
    return k;
  } else {
    const pdec64_Vec4 k_2 = pdec64_Vec4_new(k.x, k.y, k.z, k.z);
    const pdec64_cluster_result cluster = pdec64_cluster(k);
    const double mean = cluster.low + (cluster.the_select - cluster.low) * PDEC_D(0.5);
    return pdec64_merged(k_2, mean, mean, k_2);
  }
}

PDEC_STAGE void pdec64_write_affine_parts(pdec_affine_parts_f64 *to, pdec64_AffineParts from) {
  to->t.x = from.t.x; to->t.y = from.t.y; to->t.z = from.t.z; to->t.w = from.t.w;
  to->q.x = from.q.x; to->q.y = from.q.y; to->q.z = from.q.z; to->q.w = from.q.w;
  to->u.x = from.u.x; to->u.y = from.u.y; to->u.z = from.u.z; to->u.w = from.u.w;
  to->k.x = from.k.x; to->k.y = from.k.y; to->k.z = from.k.z; to->k.w = from.k.w;
  to->f = from.f;
}

PDEC_STAGE double pdec64_Vec3_dot(pdec64_Vec3 it, pdec64_Vec3 other) { PDEC_EXACT
  return it.x * other.x + it.y * other.y + it.z * other.z;
}

PDEC_LARGE pdec64_Sym3 pdec64_Sym3_gram(pdec64_Mat3 m) {
  const pdec64_Vec3 diagonal = pdec64_Vec3_new(pdec64_Vec3_dot(m.x, m.x), pdec64_Vec3_dot(m.y, m.y),
    pdec64_Vec3_dot(m.z, m.z));
  const pdec64_Vec3 off = pdec64_Vec3_new(pdec64_Vec3_dot(m.y, m.z), pdec64_Vec3_dot(m.z, m.x),
    pdec64_Vec3_dot(m.x, m.y));
  return pdec64_Sym3_new(diagonal, off);
}

PDEC_STAGE int pdec64_is_ordinary(pdec64_Sym3 gram) { PDEC_EXACT
  const double t1 = pdec64_smaller(pdec64_smaller(gram.diagonal.x, gram.diagonal.y), gram.diagonal.z);
  return PDEC_D(3.725290298461914e-9) < t1 && gram.diagonal.x + gram.diagonal.y + gram.diagonal.z <
    PDEC_D(268435456.0);
}

PDEC_STAGE int pdec64_Mat3_finite(pdec64_Mat3 it) { PDEC_EXACT
  const double t1 = it.x.x * pdec64_zero() * it.y.x * it.z.x + it.x.y * pdec64_zero() * it.y.y * it.z.y;
  return pdec64_below_infinity(t1 + it.x.z * pdec64_zero() * it.y.z * it.z.z);
}

PDEC_STAGE int pdec64_is_finite(pdec64_Mat3 m) {
  const int ordinary = pdec64_is_ordinary(pdec64_Sym3_gram(m));
  if (PDEC_SHORTCUTS && ordinary)
    return 1;
  return pdec64_Mat3_finite(m);
}

PDEC_STAGE int pdec64_Vec3_finite(pdec64_Vec3 it) { PDEC_EXACT
  return pdec64_below_infinity(pdec64_zero() * it.x * it.y * it.z);
}

PDEC_STAGE pdec64_Vec3 pdec64_Vec3_cross(pdec64_Vec3 it, pdec64_Vec3 other) { PDEC_EXACT
  return pdec64_Vec3_new(it.y * other.z - it.z * other.y, it.z * other.x - it.x * other.z,
    it.x * other.y - it.y * other.x);
}

PDEC_STAGE double pdec64_Mat3_determinant(pdec64_Mat3 it) {
  return pdec64_Vec3_dot(it.x, pdec64_Vec3_cross(it.y, it.z));
}

PDEC_STAGE pdec64_Aligned pdec64_Aligned_with_gram(pdec64_Mat3 m, pdec64_Sym3 gram) {
  const pdec64_Vec4Triple rows = pdec64_Vec4Triple_new(pdec64_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
    pdec64_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec64_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
  const pdec64_Vec4 squared_lengths = pdec64_Vec4_new(gram.diagonal.x, gram.diagonal.y, gram.diagonal.z,
    gram.diagonal.z);
  return pdec64_Aligned_new(rows, squared_lengths, pdec64_Vec4_new(gram.off.x, gram.off.y, gram.off.z, gram.off.z));
}

PDEC_STAGE pdec64_Mat3 pdec64_Mat3_scale_columns(pdec64_Mat3 it, pdec64_Vec3 factors) { PDEC_EXACT
  return pdec64_Mat3_new(pdec64_Vec3_new(it.x.x * factors.x, it.x.y * factors.x, it.x.z * factors.x),
    pdec64_Vec3_new(it.y.x * factors.y, it.y.y * factors.y, it.y.z * factors.y),
    pdec64_Vec3_new(it.z.x * factors.z, it.z.y * factors.z, it.z.z * factors.z));
}

PDEC_LARGE double pdec64_sensitivity(pdec64_Vec3 a, pdec64_Vec3 column, pdec64_Vec3 rest, pdec64_Vec3 other) { PDEC_EXACT
  const pdec64_Vec3 t1 = pdec64_Vec3_new(pdec64_larger(pdec64_abs(column.x), pdec64_abs(rest.x)),
    pdec64_larger(pdec64_abs(column.y), pdec64_abs(rest.y)),
    pdec64_larger(pdec64_abs(column.z), pdec64_abs(rest.z)));
  const double a_y = pdec64_abs(a.y);
  const double other_z = pdec64_abs(other.z);
  const double a_z = pdec64_abs(a.z);
  const double other_y = pdec64_abs(other.y);
  const double other_x = pdec64_abs(other.x);
  const double a_x = pdec64_abs(a.x);
  const pdec64_Vec3 t2 = pdec64_Vec3_new(a_y * other_z + a_z * other_y, a_z * other_x + a_x * other_z,
    a_x * other_y + a_y * other_x);
  return pdec64_Vec3_dot(t1, t2);
}

PDEC_LARGE pdec64_eliminated_determinant_result pdec64_eliminated_determinant(pdec64_Mat3 m, pdec64_Sym3 gram) { PDEC_EXACT
  const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(m,
    pdec64_Vec3_new(PDEC_D(67108864.0), PDEC_D(67108864.0), PDEC_D(67108864.0)));
  const double t1 = gram.off.z / gram.diagonal.x;
  const double b_rest_x = scale_columns.y.x - scale_columns.x.x * t1;
  const double b_rest_y = scale_columns.y.y - scale_columns.x.y * t1;
  const double b_rest_z = scale_columns.y.z - scale_columns.x.z * t1;
  const pdec64_Vec3 b_rest = pdec64_Vec3_new(b_rest_x, b_rest_y, b_rest_z);
  const double t2 = gram.off.y / gram.diagonal.x;
  const double c_rest_x = scale_columns.z.x - scale_columns.x.x * t2;
  const double c_rest_y = scale_columns.z.y - scale_columns.x.y * t2;
  const double c_rest_z = scale_columns.z.z - scale_columns.x.z * t2;
  const pdec64_Vec3 c_rest = pdec64_Vec3_new(c_rest_x, c_rest_y, c_rest_z);
  const double error_bound = pdec64_sensitivity(scale_columns.x, scale_columns.y, b_rest, c_rest);
  const double error_bound_2 = error_bound + pdec64_sensitivity(scale_columns.x, scale_columns.z, c_rest, b_rest);
  return pdec64_eliminated_determinant_result_new(pdec64_Vec3_dot(scale_columns.x,
    pdec64_Vec3_cross(b_rest, c_rest)), error_bound_2);
}

PDEC_LARGE pdec64_sign_of_determinant_result pdec64_sign_of_determinant(pdec64_Mat3 m, pdec64_Sym3 gram, int trusted) { PDEC_EXACT
  const double determinant = pdec64_Mat3_determinant(m);
  if (!trusted) {
    const double t1 = gram.diagonal.x * gram.diagonal.y * gram.diagonal.z * PDEC_D(1.262177448353619e-29);
    if (!(t1 < determinant * determinant)) {
      const pdec64_eliminated_determinant_result eliminated_determinant = pdec64_eliminated_determinant(m, gram);
      const int nonzero = eliminated_determinant.error_bound * PDEC_D(2.220446049250313e-16) <
        pdec64_abs(eliminated_determinant.dot);
      return pdec64_sign_of_determinant_result_new(eliminated_determinant.dot < PDEC_D(0.0), nonzero);
    }
  }
  return pdec64_sign_of_determinant_result_new(determinant < PDEC_D(0.0), 1);
}

PDEC_LARGE pdec64_Orientation pdec64_Orientation_of_ordinary(pdec64_Mat3 m, pdec64_Sym3 gram, int trusted) {
  const pdec64_sign_of_determinant_result sign_of_determinant = pdec64_sign_of_determinant(m, gram, trusted);
  const double f = pdec64_negated_if(PDEC_D(1.0), sign_of_determinant.negative && sign_of_determinant.nonzero);
  return pdec64_Orientation_new(f, !sign_of_determinant.nonzero);
}

PDEC_STAGE pdec64_Scale pdec64_Scale_of(double size) { PDEC_EXACT
  const double t1 = pdec64_smaller(pdec64_larger(size, PDEC_D(2.2250738585072014e-308)),
    PDEC_D(4.49423283715579e307));
  const double coarse = pdec64_binade(t1);
  const double t2 = pdec64_larger(size * pdec64_inverse_binade(coarse), PDEC_D(2.220446049250313e-16));
  const double fine = pdec64_binade(pdec64_smaller(t2, PDEC_D(1.0)));
  return pdec64_Scale_new(coarse, fine);
}

PDEC_STAGE double pdec64_Scale_apply(pdec64_Scale it, double value) { PDEC_EXACT
  return value * pdec64_inverse_binade(it.coarse) * pdec64_inverse_binade(it.fine);
}

PDEC_LARGE pdec64_scale_column_result pdec64_scale_column(pdec64_Vec3 column, int ordinary) {
  if (ordinary) {
    const int is_zero = pdec64_Vec3_dot(column, column) == PDEC_D(0.0);
    const pdec64_scale_column_result_result t1 =
      pdec64_scale_column_result_result_new(pdec64_Scale_new(PDEC_D(1.0), is_zero ? PDEC_D(0.0) : PDEC_D(1.0)),
      is_zero);
    return pdec64_scale_column_result_new(t1, column);
  } else {
    const double t1 = pdec64_larger(pdec64_larger(PDEC_D(0.0), pdec64_abs(column.x)), pdec64_abs(column.y));
    const pdec64_Scale scale = pdec64_Scale_of(pdec64_larger(t1, pdec64_abs(column.z)));
    const pdec64_Vec3 column_2 = pdec64_Vec3_new(pdec64_Scale_apply(scale, column.x),
      pdec64_Scale_apply(scale, column.y), pdec64_Scale_apply(scale, column.z));
    const int is_zero = pdec64_Vec3_dot(column_2, column_2) == PDEC_D(0.0);
    const pdec64_scale_column_result_result t2 =
      pdec64_scale_column_result_result_new(pdec64_Scale_new(scale.coarse, is_zero ? PDEC_D(0.0) : scale.fine),
      is_zero);
    return pdec64_scale_column_result_new(t2, column_2);
  }
}

PDEC_STAGE pdec64_Mat3 pdec64_completed(pdec64_Mat3 m, pdec64_MaskTriple zero) {
  if (PDEC_SHORTCUTS && !zero.x && !zero.y && !zero.z) {
    return m;
  } else {
    const int all_zero = zero.x && zero.y && zero.z;
    const double t1 = all_zero ? PDEC_D(1.0) : m.y.y;
    const double t2 = all_zero ? PDEC_D(1.0) : m.z.z;
    const pdec64_Vec3 t3 = pdec64_Vec3_new(m.z.x, m.z.y, t2);
    const pdec64_Vec3 cross = pdec64_Vec3_cross(pdec64_Vec3_new(m.y.x, t1, m.y.z), t3);
    const pdec64_Vec3 t4 = pdec64_Vec3_new(zero.x ? cross.x : m.x.x, zero.x ? cross.y : m.x.y,
      zero.x ? cross.z : m.x.z);
    const pdec64_Vec3 cross_2 = pdec64_Vec3_cross(t3, t4);
    const pdec64_Vec3 t5 = pdec64_Vec3_new(zero.y ? cross_2.x : m.y.x, zero.y ? cross_2.y : t1,
      zero.y ? cross_2.z : m.y.z);
    const pdec64_Vec3 cross_3 = pdec64_Vec3_cross(t4, t5);
    const pdec64_Vec3 t6 = pdec64_Vec3_new(zero.z ? cross_3.x : m.z.x, zero.z ? cross_3.y : m.z.y,
      zero.z ? cross_3.z : t2);
    return pdec64_Mat3_new(t4, t5, t6);
  }
}

PDEC_LARGE pdec64_ScaledColumns pdec64_ScaledColumns_with_gram(pdec64_Mat3 m, pdec64_Sym3 gram) {
  if (pdec64_is_ordinary(gram)) {
    const pdec64_Scale scale = pdec64_Scale_new(PDEC_D(1.0), PDEC_D(1.0));
    return pdec64_ScaledColumns_new(m, gram, pdec64_ScaleTriple_new(scale, scale, scale), 1, 0);
  } else {
    const pdec64_scale_column_result scale_column = pdec64_scale_column(m.x, 0);
    const pdec64_scale_column_result scale_column_2 = pdec64_scale_column(m.y, 0);
    const pdec64_scale_column_result scale_column_3 = pdec64_scale_column(m.z, 0);
    const pdec64_Mat3 m_2 = pdec64_Mat3_new(scale_column.column, scale_column_2.column, scale_column_3.column);
    const pdec64_MaskTriple zero = pdec64_MaskTriple_new(scale_column.the_result.second,
      scale_column_2.the_result.second, scale_column_3.the_result.second);
    const pdec64_Mat3 completed = pdec64_completed(m_2, zero);
    const pdec64_ScaleTriple scales = pdec64_ScaleTriple_new(scale_column.the_result.first,
      scale_column_2.the_result.first, scale_column_3.the_result.first);
    const int has_zero = scale_column.the_result.second || scale_column_2.the_result.second ||
      scale_column_3.the_result.second;
    return pdec64_ScaledColumns_new(completed, pdec64_Sym3_gram(completed), scales, 0, has_zero);
  }
}

PDEC_LARGE pdec64_Orientation pdec64_Orientation_trusting(pdec64_ScaledColumns columns, int trusted) {
  const pdec64_sign_of_determinant_result sign_of_determinant =
    pdec64_sign_of_determinant(columns.m, columns.gram, trusted || columns.has_zero);
  const int t1 = sign_of_determinant.nonzero && !columns.has_zero;
  return pdec64_Orientation_new(pdec64_negated_if(PDEC_D(1.0), sign_of_determinant.negative && t1), !t1);
}

PDEC_STAGE double pdec64_Scale_restore(pdec64_Scale it, double value) { PDEC_EXACT
  return value * it.fine * it.coarse;
}

PDEC_STAGE pdec64_Vec3 pdec64_ScaledColumns_restore(pdec64_ScaledColumns it, pdec64_Vec3 v) {
  if (it.ordinary)
    return v;
  return pdec64_Vec3_new(pdec64_Scale_restore(it.scales.x, v.x), pdec64_Scale_restore(it.scales.y, v.y),
    pdec64_Scale_restore(it.scales.z, v.z));
}

PDEC_LARGE pdec64_balanced_result pdec64_balanced(pdec64_Mat3 m, pdec64_Sym3 gram) {
  const int ordinary = pdec64_is_ordinary(gram);
  if (PDEC_SHORTCUTS && ordinary)
    return pdec64_balanced_result_new(m, gram, pdec64_Scale_new(PDEC_D(1.0), PDEC_D(1.0)));
  if (ordinary) {
    return pdec64_balanced_result_new(m, pdec64_Sym3_gram(m), pdec64_Scale_new(PDEC_D(1.0), PDEC_D(1.0)));
  } else {
    const double t1 = pdec64_larger(pdec64_larger(pdec64_larger(PDEC_D(0.0), pdec64_abs(m.x.x)),
      pdec64_abs(m.x.y)), pdec64_abs(m.x.z));
    const double t2 = pdec64_larger(pdec64_larger(pdec64_larger(t1, pdec64_abs(m.y.x)), pdec64_abs(m.y.y)),
      pdec64_abs(m.y.z));
    const double size = pdec64_larger(pdec64_larger(pdec64_larger(t2, pdec64_abs(m.z.x)), pdec64_abs(m.z.y)),
      pdec64_abs(m.z.z));
    const pdec64_Scale scale = pdec64_Scale_of(size);
    const pdec64_Vec3 t3 = pdec64_Vec3_new(pdec64_Scale_apply(scale, m.x.x), pdec64_Scale_apply(scale, m.x.y),
      pdec64_Scale_apply(scale, m.x.z));
    const pdec64_Vec3 t4 = pdec64_Vec3_new(pdec64_Scale_apply(scale, m.y.x), pdec64_Scale_apply(scale, m.y.y),
      pdec64_Scale_apply(scale, m.y.z));
    const pdec64_Vec3 t5 = pdec64_Vec3_new(pdec64_Scale_apply(scale, m.z.x), pdec64_Scale_apply(scale, m.z.y),
      pdec64_Scale_apply(scale, m.z.z));
    const pdec64_Mat3 m_2 = pdec64_Mat3_new(t3, t4, t5);
    return pdec64_balanced_result_new(m_2, pdec64_Sym3_gram(m_2), scale);
  }
}

PDEC_STAGE pdec64_Sym3 pdec64_deviation(pdec64_Sym3 s, double unit) { PDEC_EXACT
  const double t1 = s.diagonal.x - s.diagonal.y;
  const double t2 = s.diagonal.z - s.diagonal.x;
  const double t3 = unit * PDEC_D(0.3333333333333333);
  const double t4 = s.diagonal.y - s.diagonal.z;
  return pdec64_Sym3_new(pdec64_Vec3_new((t1 - t2) * t3, (t4 - t1) * t3, (t2 - t4) * t3),
    pdec64_Vec3_new(s.off.x * unit, s.off.y * unit, s.off.z * unit));
}

PDEC_STAGE double pdec64_Sym3_determinant(pdec64_Sym3 it) { PDEC_EXACT
  const double t1 = it.diagonal.x * it.diagonal.y * it.diagonal.z + PDEC_D(2.0) * (it.off.x * it.off.y * it.off.z);
  const double dot = pdec64_Vec3_dot(it.diagonal,
    pdec64_Vec3_new(it.off.x * it.off.x, it.off.y * it.off.y, it.off.z * it.off.z));
  return t1 - dot;
}

PDEC_STAGE double pdec64_largest_root(double p_squared, double d) { PDEC_EXACT
  const double p = pdec64_sqrt(p_squared);
  const double inverse = PDEC_D(1.0) / p_squared;
  const double r = d * PDEC_D(0.5) * inverse * (p * inverse);
  const double t1 = r * r;
  const double upper = -PDEC_D(0.09184387) + PDEC_D(0.03502438) * r + -PDEC_D(0.0080708) * t1;
  const double x = p * (PDEC_D(1.73206086) + PDEC_D(0.33282344) * r) + p * t1 * upper;
  const double t2 = x * x;
  const double three_p_squared = PDEC_D(3.0) * p_squared;
  const double t3 = x - (x * (t2 - three_p_squared) - d) / (PDEC_D(3.0) * t2 - three_p_squared);
  const double t4 = t3 * t3;
  return t3 - (t3 * (t4 - three_p_squared) - d) / (PDEC_D(3.0) * t4 - three_p_squared);
}

PDEC_LARGE pdec64_Eigenvalue pdec64_Eigenvalue_best_separated(pdec64_Sym3 s, double unit) { PDEC_EXACT
  const pdec64_Sym3 c = pdec64_deviation(s, unit);
  const double spread_squared = pdec64_Vec3_dot(c.diagonal, c.diagonal) * PDEC_D(0.16666666666666666) +
    pdec64_Vec3_dot(c.off, c.off) * PDEC_D(0.3333333333333333);
  const double determinant = pdec64_Sym3_determinant(c);
  const int is_least = determinant < PDEC_D(0.0);
  const double eigenvalue = pdec64_negated_if(pdec64_largest_root(spread_squared, pdec64_abs(determinant)), is_least);
  const pdec64_Vec3 diagonal = pdec64_Vec3_new(c.diagonal.x - eigenvalue, c.diagonal.y - eigenvalue,
    c.diagonal.z - eigenvalue);
  return pdec64_Eigenvalue_new(pdec64_Sym3_new(diagonal, c.off), spread_squared, is_least);
}

PDEC_STAGE pdec64_Sym3 pdec64_Sym3_cofactors(pdec64_Sym3 it) { PDEC_EXACT
  const pdec64_Vec3 diagonal = pdec64_Vec3_new(it.diagonal.y * it.diagonal.z - it.off.x * it.off.x,
    it.diagonal.z * it.diagonal.x - it.off.y * it.off.y, it.diagonal.x * it.diagonal.y - it.off.z * it.off.z);
  const pdec64_Vec3 off = pdec64_Vec3_new(it.off.y * it.off.z - it.diagonal.x * it.off.x,
    it.off.z * it.off.x - it.diagonal.y * it.off.y, it.off.x * it.off.y - it.diagonal.z * it.off.z);
  return pdec64_Sym3_new(diagonal, off);
}

PDEC_STAGE pdec64_Axis pdec64_Axis_of_greatest(pdec64_Vec3 v) {
  const int is_x = pdec64_larger(v.y, v.z) <= v.x;
  return pdec64_Axis_new(is_x, !is_x && v.z <= v.y);
}

PDEC_STAGE pdec64_Vec3 pdec64_Axis_to_local(pdec64_Axis it, pdec64_Vec3 v) {
  return pdec64_Vec3_new(it.is_x ? v.y : (it.is_y ? v.z : v.x), it.is_x ? v.z : (it.is_y ? v.x : v.y),
    it.is_x ? v.x : (it.is_y ? v.y : v.z));
}

PDEC_STAGE pdec64_Eigenvector pdec64_Eigenvalue_vector(pdec64_Eigenvalue it) { PDEC_EXACT
  const int distinct = PDEC_D(1.2037062152420224e-35) < it.spread_squared;
  const pdec64_Sym3 cofactors = pdec64_Sym3_cofactors(it.shifted);
  const pdec64_Axis axis = pdec64_Axis_of_greatest(cofactors.diagonal);
  const pdec64_Vec3 off = pdec64_Axis_to_local(axis, cofactors.off);
  const pdec64_Vec3 to_local = pdec64_Axis_to_local(axis, cofactors.diagonal);
  const double slope_x = off.y / to_local.z;
  const double slope_y = off.x / to_local.z;
  if (PDEC_SHORTCUTS && distinct) {
    return pdec64_Eigenvector_new(pdec64_Vec2_new(slope_x, slope_y), axis, it.is_least);
  } else {
    const pdec64_Vec2 slope = pdec64_Vec2_new(distinct ? slope_x : PDEC_D(0.0), distinct ? slope_y : PDEC_D(0.0));
    return pdec64_Eigenvector_new(slope, pdec64_Axis_new(axis.is_x && distinct, axis.is_y && distinct),
      it.is_least);
  }
}

PDEC_STAGE pdec64_Mat3 pdec64_Axis_conjugated(pdec64_Axis it, pdec64_Mat3 m) {
  const pdec64_Vec3 the_main = pdec64_Axis_to_local(it, pdec64_Vec3_new(m.x.x, m.y.y, m.z.z));
  const pdec64_Vec3 lower = pdec64_Axis_to_local(it, pdec64_Vec3_new(m.x.y, m.y.z, m.z.x));
  const pdec64_Vec3 upper = pdec64_Axis_to_local(it, pdec64_Vec3_new(m.x.z, m.y.x, m.z.y));
  return pdec64_Mat3_new(pdec64_Vec3_new(the_main.x, lower.x, upper.x),
    pdec64_Vec3_new(upper.y, the_main.y, lower.y), pdec64_Vec3_new(lower.z, upper.z, the_main.z));
}

PDEC_LARGE pdec64_Pair pdec64_Pair_of(pdec64_Mat3 m, pdec64_Eigenvector v) { PDEC_EXACT
  const pdec64_Mat3 m_2 = pdec64_Axis_conjugated(v.axis, m);
  const pdec64_Vec3 t1 = pdec64_Vec3_new(m_2.x.x - m_2.z.x * v.slope.x, m_2.x.y - m_2.z.y * v.slope.x,
    m_2.x.z - m_2.z.z * v.slope.x);
  const pdec64_Vec3 t2 = pdec64_Vec3_new(m_2.y.x - m_2.z.x * v.slope.y, m_2.y.y - m_2.z.y * v.slope.y,
    m_2.y.z - m_2.z.z * v.slope.y);
  const pdec64_Vec3 cross = pdec64_Vec3_cross(t1, t2);
  const pdec64_Vec3 u = pdec64_Vec3_new(v.is_least ? cross.x : m_2.x.x * v.slope.x + m_2.y.x * v.slope.y + m_2.z.x,
    v.is_least ? cross.y : m_2.x.y * v.slope.x + m_2.y.y * v.slope.y + m_2.z.y,
    v.is_least ? cross.z : m_2.x.z * v.slope.x + m_2.y.z * v.slope.y + m_2.z.z);
  return pdec64_Pair_new(m_2, v, u);
}

PDEC_STAGE double pdec64_Vec3_length(pdec64_Vec3 it) {
  return pdec64_sqrt(pdec64_Vec3_dot(it, it));
}

PDEC_STAGE pdec64_Swing pdec64_Swing_to(pdec64_Vec3 v) { PDEC_EXACT
  const double length = pdec64_Vec3_length(v);
  const double t1 = length + v.z;
  const double tilt_x = v.x / t1;
  const double tilt_y = v.y / t1;
  const double n_x = v.x / length;
  const double n_y = v.y / length;
  const double mixed = -(tilt_x * n_y);
  const pdec64_Vec3Pair plane = pdec64_Vec3Pair_new(pdec64_Vec3_new(PDEC_D(1.0) - tilt_x * n_x, mixed, -n_x),
    pdec64_Vec3_new(mixed, PDEC_D(1.0) - tilt_y * n_y, -n_y));
  return pdec64_Swing_new(pdec64_Vec2_new(tilt_x, tilt_y), plane, length);
}

PDEC_STAGE pdec64_Vec3 pdec64_Mat3_mul(pdec64_Mat3 it, pdec64_Vec3 v) { PDEC_EXACT
  return pdec64_Vec3_new(it.x.x * v.x + it.y.x * v.y + it.z.x * v.z, it.x.y * v.x + it.y.y * v.y + it.z.y * v.z,
    it.x.z * v.x + it.y.z * v.y + it.z.z * v.z);
}

PDEC_LARGE pdec64_Deflated pdec64_Deflated_of(pdec64_Pair pair, pdec64_Survey survey) { PDEC_EXACT
  const pdec64_Swing right = pdec64_Swing_to(pdec64_Vec3_new(pair.v.slope.x, pair.v.slope.y, PDEC_D(1.0)));
  const int below = pair.u.z < PDEC_D(0.0);
  const pdec64_Vec3 v = pdec64_Vec3_new(pdec64_negated_if(pair.u.x, below), pdec64_negated_if(pair.u.y, below),
    pdec64_abs(pair.u.z));
  const pdec64_Swing left = pdec64_Swing_to(v);
  const int left_flipped = below != (survey.orientation.f < PDEC_D(0.0) && !pair.v.is_least);
  const pdec64_Vec3 t1 = pdec64_Mat3_mul(pair.m, right.plane.x);
  const double t2 = pdec64_negated_if(survey.orientation.f, left_flipped);
  const pdec64_Vec2 t3 = pdec64_Vec2_new(pdec64_Vec3_dot(left.plane.x, t1) * survey.orientation.f,
    pdec64_Vec3_dot(left.plane.y, t1) * t2);
  const pdec64_Vec3 t4 = pdec64_Mat3_mul(pair.m, right.plane.y);
  const pdec64_Vec2 t5 = pdec64_Vec2_new(pdec64_Vec3_dot(left.plane.x, t4) * survey.orientation.f,
    pdec64_Vec3_dot(left.plane.y, t4) * t2);
  const double volume = survey.determinant * survey.orientation.f * right.length;
  const double separated = (pair.v.is_least ? volume : left.length) / (pair.v.is_least ? left.length : right.length);
  const pdec64_Vec3 lengths = pdec64_Axis_to_local(pair.v.axis, survey.gram.diagonal);
  return pdec64_Deflated_new(pair.v.axis, pair.v.is_least, right.tilt, left.tilt, left_flipped,
    pdec64_Mat2_new(t3, t5), separated, lengths.x + lengths.y);
}

PDEC_STAGE pdec64_Vec2 pdec64_Deflated_conformal(pdec64_Deflated it) { PDEC_EXACT
  return pdec64_Vec2_new(it.block.x.x + it.block.y.y, it.block.x.y - it.block.y.x);
}

PDEC_STAGE pdec64_Vec2 pdec64_Deflated_anticonformal(pdec64_Deflated it) { PDEC_EXACT
  return pdec64_Vec2_new(it.block.x.x - it.block.y.y, it.block.x.y + it.block.y.x);
}

PDEC_STAGE double pdec64_Vec2_dot(pdec64_Vec2 it, pdec64_Vec2 other) { PDEC_EXACT
  return it.x * other.x + it.y * other.y;
}

PDEC_STAGE double pdec64_Vec2_length(pdec64_Vec2 it) {
  return pdec64_sqrt(pdec64_Vec2_dot(it, it));
}

PDEC_STAGE pdec64_Quat pdec64_swing_after_twist(pdec64_Vec2 tilt, pdec64_Vec2 twist) { PDEC_EXACT
  return pdec64_Quat_new(tilt.x * twist.x - tilt.y * twist.y, tilt.x * twist.y + tilt.y * twist.x, twist.x, twist.y);
}

PDEC_STAGE pdec64_Vec3 pdec64_Axis_to_world(pdec64_Axis it, pdec64_Vec3 v) {
  return pdec64_Vec3_new(it.is_x ? v.z : (it.is_y ? v.y : v.x), it.is_x ? v.x : (it.is_y ? v.z : v.y),
    it.is_x ? v.y : (it.is_y ? v.x : v.z));
}

PDEC_LARGE pdec64_Stretch pdec64_Deflated_stretch(pdec64_Deflated it, int singular, double tolerance) { PDEC_EXACT
  const int flat = singular && !it.is_least;
  const pdec64_Vec2 p = pdec64_Deflated_conformal(it);
  const double sum = pdec64_Vec2_length(p);
  const pdec64_Vec2 r = pdec64_Deflated_anticonformal(it);
  const double difference = pdec64_Vec2_length(r);
  const double greater = (sum + difference) * PDEC_D(0.5);
  const double t1 = flat ? greater : difference;
  const int t2 = t1 * t1 <= it.squared_scale * (tolerance * tolerance) + PDEC_D(2.2250738585072014e-308);
  const int t3 = pdec64_smaller(pdec64_Vec2_dot(p, p), pdec64_Vec2_dot(r, r)) <= PDEC_D(2.2250738585072014e-308);
  const int any_axis = t2 || t3;
  const double t4 = sum * difference;
  const double doubled_x = pdec64_Vec2_dot(p, r) / t4;
  const int swapped = doubled_x < PDEC_D(0.0);
  const double twist_x = any_axis ? PDEC_D(0.0) : pdec64_negated_if((p.x * r.y - p.y * r.x) / t4, swapped);
  const double along = PDEC_D(1.0) + pdec64_abs(doubled_x);
  const double twist_y = any_axis ? PDEC_D(1.0) : along + pdec64_sqrt(along + along);
  const pdec64_Quat swing_after_twist = pdec64_swing_after_twist(it.right_tilt, pdec64_Vec2_new(twist_x, twist_y));
  const pdec64_Vec3 to_world = pdec64_Axis_to_world(it.axis,
    pdec64_Vec3_new(swing_after_twist.x, swing_after_twist.y, swing_after_twist.z));
  const double t5 = flat ? PDEC_D(0.0) : sum * PDEC_D(0.5);
  const double t6 = pdec64_larger((it.block.x.x * it.block.y.y - it.block.x.y * it.block.y.x) / greater, PDEC_D(0.0));
  const double lesser = flat ? PDEC_D(0.0) : t6;
  const double pair_x = t2 ? t5 : (swapped ? lesser : greater);
  const double pair_y = t2 ? t5 : (swapped ? greater : lesser);
  const double separated = (singular && it.is_least) ? PDEC_D(0.0) : pdec64_larger(it.separated, PDEC_D(0.0));
  return pdec64_Stretch_new(pdec64_Quat_new(to_world.x, to_world.y, to_world.z, swing_after_twist.w),
    pdec64_Axis_to_world(it.axis, pdec64_Vec3_new(pair_x, pair_y, separated)));
}

PDEC_STAGE pdec64_Vec2 pdec64_half_angle(pdec64_Vec2 direction, double length) { PDEC_EXACT
  const int t1 = direction.x < PDEC_D(0.0);
  const double t = direction.y / (length + pdec64_abs(direction.x));
  return pdec64_Vec2_new(t1 ? PDEC_D(1.0) : t, t1 ? t : PDEC_D(1.0));
}

PDEC_STAGE double pdec64_Vec2_size(pdec64_Vec2 it) { PDEC_EXACT
  return pdec64_abs(it.x) + pdec64_abs(it.y);
}

PDEC_STAGE pdec64_Vec2 pdec64_Deflated_twist_nearest(pdec64_Deflated it) { PDEC_EXACT
  const double twist_x = it.left_flipped ? -(it.right_tilt.x - it.left_tilt.x) : it.left_tilt.y * it.right_tilt.x -
    it.left_tilt.x * it.right_tilt.y;
  const double twist_y = it.left_flipped ? it.left_tilt.y - it.right_tilt.y : PDEC_D(1.0) +
    pdec64_Vec2_dot(it.left_tilt, it.right_tilt);
  const double size = pdec64_Vec2_size(pdec64_Vec2_new(twist_x, twist_y));
  const int t1 = PDEC_D(8.881784197001252e-16) < size;
  return pdec64_Vec2_new(t1 ? twist_x / size : PDEC_D(0.0), t1 ? twist_y / size : PDEC_D(1.0));
}

PDEC_STAGE pdec64_Vec2 pdec64_Deflated_twist(pdec64_Deflated it) { PDEC_EXACT
  const pdec64_Vec2 p = pdec64_Deflated_conformal(it);
  const double t1 = it.squared_scale * PDEC_D(1.9721522630525295e-31) + PDEC_D(2.2250738585072014e-308);
  const int t2 = pdec64_Vec2_dot(p, p) <= t1;
  const pdec64_Vec2 twist = pdec64_half_angle(p, pdec64_Vec2_length(p));
  if (PDEC_SHORTCUTS && !t2) {
    return twist;
  } else {
    const pdec64_Vec2 twist_nearest = pdec64_Deflated_twist_nearest(it);
    return pdec64_Vec2_new(t2 ? twist_nearest.x : twist.x, t2 ? twist_nearest.y : twist.y);
  }
}

PDEC_STAGE pdec64_Quat pdec64_swing_after(pdec64_Vec2 tilt, pdec64_Quat q) { PDEC_EXACT
  const double t1 = -q.y;
  return pdec64_Quat_new(q.x + (q.z * tilt.x + -q.w * tilt.y), q.y + (q.w * tilt.x + q.z * tilt.y),
    q.z + (-q.x * tilt.x + t1 * tilt.y), q.w + (t1 * tilt.x + q.x * tilt.y));
}

PDEC_LARGE pdec64_Quat pdec64_Deflated_rotation(pdec64_Deflated it) {
  const pdec64_Vec2 twist = pdec64_Deflated_twist(it);
  const pdec64_Quat q = pdec64_swing_after_twist(it.left_tilt,
    pdec64_Vec2_new(pdec64_negated_if(twist.x, it.left_flipped), twist.y));
  const pdec64_Quat q_2 = pdec64_Quat_new(-(it.left_flipped ? q.w : q.x), -(it.left_flipped ? q.z : q.y),
    -(it.left_flipped ? -q.y : q.z), it.left_flipped ? -q.x : q.w);
  const pdec64_Quat swing_after = pdec64_swing_after(it.right_tilt, q_2);
  const pdec64_Vec3 to_world = pdec64_Axis_to_world(it.axis,
    pdec64_Vec3_new(-swing_after.x, -swing_after.y, -swing_after.z));
  return pdec64_Quat_new(to_world.x, to_world.y, to_world.z, swing_after.w);
}

PDEC_STAGE double pdec64_Vec3_size(pdec64_Vec3 it) { PDEC_EXACT
  return pdec64_abs(it.x) + pdec64_abs(it.y) + pdec64_abs(it.z);
}

PDEC_STAGE pdec64_Quat pdec64_with_tie_broken(pdec64_Quat u, pdec64_Sym3 gram) { PDEC_EXACT
  if (!(gram.diagonal.x == gram.diagonal.y || gram.diagonal.y == gram.diagonal.z || gram.diagonal.z ==
    gram.diagonal.x)) {
    return u;
  } else {
    const double size = pdec64_Vec3_size(gram.off);
    const double t1 = size * size <= pdec64_Vec3_dot(gram.off, gram.off) ? u.w * PDEC_D(0.001953125) : PDEC_D(0.0);
    return pdec64_Quat_new(u.x - t1, u.y - t1, u.z - t1, u.w);
  }
}

PDEC_STAGE double pdec64_unit_toward(double component, int chosen) {
  return chosen ? pdec64_negated_if(PDEC_D(1.0), component < PDEC_D(0.0)) : PDEC_D(0.0);
}

PDEC_STAGE pdec64_nearest_relabelling_result pdec64_nearest_relabelling(pdec64_Quat u, pdec64_Vec3 k) { PDEC_EXACT
  const double a_w = pdec64_abs(u.w);
  const double a_y = pdec64_abs(u.y);
  const double a_x = pdec64_abs(u.x);
  const int x_leads = a_y < a_x;
  const double front = x_leads ? a_x : a_y;
  const double a_z = pdec64_abs(u.z);
  const int both_back = front < a_z;
  const double t1 = (a_w + (both_back ? a_z : front)) * PDEC_D(0.7071067811865476);
  const double four = (a_x + a_y + a_z + a_w) * PDEC_D(0.5);
  const int four_beats_two = t1 - four < PDEC_D(0.0);
  const int take_four = four_beats_two && a_w < four;
  const int take_two = !four_beats_two && PDEC_D(0.0) < t1 - a_w;
  const int t2 = take_two && !both_back;
  const int swap_xy = take_two && both_back;
  const pdec64_Quat p = pdec64_Quat_new(-pdec64_unit_toward(u.x, take_four || (t2 && x_leads)),
    -pdec64_unit_toward(u.y, take_four || (t2 && !x_leads)), -pdec64_unit_toward(u.z, take_four || swap_xy),
    pdec64_unit_toward(PDEC_D(1.0), 1));
  const int odd_signs = ((u.x < PDEC_D(0.0)) != (u.y < PDEC_D(0.0))) != (u.z < PDEC_D(0.0));
  const int forward = take_four && odd_signs;
  const int backward = take_four && !odd_signs;
  const int t3 = take_two && !swap_xy;
  const int swap_yz = t3 && x_leads;
  const int swap_zx = t3 && !swap_yz;
  const pdec64_Vec3 k_2 = pdec64_Vec3_new((forward || swap_xy) ? k.y : ((backward || swap_zx) ? k.z : k.x),
    (forward || swap_yz) ? k.z : ((backward || swap_xy) ? k.x : k.y),
    (forward || swap_zx) ? k.x : ((backward || swap_yz) ? k.y : k.z));
  return pdec64_nearest_relabelling_result_new(p, k_2);
}

PDEC_STAGE pdec64_Quat pdec64_Quat_mul(pdec64_Quat it, pdec64_Quat other) { PDEC_EXACT
  const pdec64_Vec3 t1 = pdec64_Vec3_new(it.x, it.y, it.z);
  const pdec64_Vec3 t2 = pdec64_Vec3_new(other.x, other.y, other.z);
  const pdec64_Vec3 cross = pdec64_Vec3_cross(t1, t2);
  return pdec64_Quat_new(other.x * it.w + it.x * other.w + cross.x, other.y * it.w + it.y * other.w + cross.y,
    other.z * it.w + it.z * other.w + cross.z, it.w * other.w - pdec64_Vec3_dot(t1, t2));
}

PDEC_LARGE pdec64_Stretch pdec64_relabelled(pdec64_Stretch stretch, pdec64_Sym3 gram) { PDEC_EXACT
  const double size_x = pdec64_abs(stretch.u.x);
  const double size_y = pdec64_abs(stretch.u.y);
  const double size_z = pdec64_abs(stretch.u.z);
  const int t1 = pdec64_larger(pdec64_larger(size_x, size_y), size_z) < stretch.u.w * PDEC_D(0.41);
  const int settled = t1 && size_x + size_y + size_z < stretch.u.w * PDEC_D(0.99);
  if (PDEC_SHORTCUTS && settled) {
    return stretch;
  } else {
    const pdec64_nearest_relabelling_result nearest_relabelling =
      pdec64_nearest_relabelling(pdec64_with_tie_broken(stretch.u, gram), stretch.k);
    return pdec64_Stretch_new(pdec64_Quat_mul(stretch.u, nearest_relabelling.p), nearest_relabelling.k);
  }
}

PDEC_STAGE pdec64_Quat pdec64_Quat_with_book_sign(pdec64_Quat it) { PDEC_EXACT
  const double squares_x = it.x * it.x;
  const double squares_y = it.y * it.y;
  const double squares_z = it.z * it.z;
  const int trace_is_negative = PDEC_D(3.0) * (it.w * it.w) < squares_x + squares_y + squares_z;
  const pdec64_Axis axis = pdec64_Axis_of_greatest(pdec64_Vec3_new(squares_x, squares_y, squares_z));
  const int t1 = (trace_is_negative ? (axis.is_x ? it.x : (axis.is_y ? it.y : it.z)) : it.w) < PDEC_D(0.0);
  return pdec64_Quat_new(pdec64_negated_if(it.x, t1), pdec64_negated_if(it.y, t1), pdec64_negated_if(it.z, t1),
    pdec64_negated_if(it.w, t1));
}

PDEC_LARGE pdec64_Factors pdec64_Factors_tidied(pdec64_Factors it, pdec64_Sym3 gram) { PDEC_EXACT
  const pdec64_Stretch stretch = pdec64_relabelled(pdec64_Stretch_new(it.u, it.k), gram);
  const pdec64_Quat t1 = pdec64_Quat_new(stretch.u.x + PDEC_D(0.0), stretch.u.y + PDEC_D(0.0),
    stretch.u.z + PDEC_D(0.0), stretch.u.w + PDEC_D(0.0));
  return pdec64_Factors_new(pdec64_Quat_over_length(pdec64_Quat_with_book_sign(it.r)), pdec64_Quat_over_length(t1),
    stretch.k);
}

PDEC_STAGE pdec64_Vec3 pdec64_Scale_restore_2(pdec64_Scale it, pdec64_Vec3 value) { PDEC_EXACT
  return pdec64_Vec3_new(value.x * it.fine * it.coarse, value.y * it.fine * it.coarse, value.z * it.fine * it.coarse);
}

PDEC_LARGE pdec64_AffineParts_of_any_result pdec64_AffineParts_of_any(pdec64_Mat3 m, pdec64_Vec3 translation) { PDEC_EXACT
  if (!pdec64_is_finite(m) || !pdec64_Vec3_finite(translation)) {
    const pdec64_Vec4 t1 = pdec64_Vec4_new(pdec64_nan(), pdec64_nan(), pdec64_nan(), pdec64_nan());
    const pdec64_Quat t2 = pdec64_Quat_new(pdec64_nan(), pdec64_nan(), pdec64_nan(), pdec64_nan());
    return pdec64_AffineParts_of_any_result_new(t1, pdec64_QuatPair_new(t2, t2), t1, pdec64_nan());
  } else {
    const pdec64_Sym3 gram = pdec64_Sym3_gram(m);
    const pdec64_ScaledColumns columns = pdec64_ScaledColumns_with_gram(m, gram);
    const pdec64_Aligned aligned = pdec64_Aligned_with_gram(columns.m, columns.gram);
    const int trusted = pdec64_Aligned_orthogonal(aligned);
    const pdec64_Vec4 t1 = pdec64_Vec4_new(translation.x, translation.y, translation.z, PDEC_D(0.0));
    const pdec64_Orientation orientation = pdec64_Orientation_trusting(columns, trusted);
    if (trusted) {
      const pdec64_Aligned_rotation_and_lengths_result rotation_and_lengths =
        pdec64_Aligned_rotation_and_lengths(aligned, orientation.f);
      const pdec64_QuatPair pair = pdec64_QuatPair_new(rotation_and_lengths.first,
        pdec64_Quat_new(PDEC_D(0.0), PDEC_D(0.0), PDEC_D(0.0), PDEC_D(1.0)));
      const pdec64_Vec3 equalized = pdec64_equalized(pdec64_ScaledColumns_restore(columns,
        rotation_and_lengths.lengths));
      return pdec64_AffineParts_of_any_result_new(t1, pair,
        pdec64_Vec4_new(equalized.x, equalized.y, equalized.z, PDEC_D(1.0)), orientation.f);
    } else {
      const pdec64_balanced_result balanced = pdec64_balanced(m, gram);
      const double t2 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
      const pdec64_Eigenvector eigenvector =
        pdec64_Eigenvalue_vector(pdec64_Eigenvalue_best_separated(balanced.second, pdec64_inverse_binade(t2)));
      const pdec64_Survey survey = pdec64_Survey_new(balanced.second, pdec64_Mat3_determinant(balanced.m),
        orientation, 0, 1);
      const pdec64_Deflated deflated = pdec64_Deflated_of(pdec64_Pair_of(balanced.m, eigenvector), survey);
      const pdec64_Stretch stretch = pdec64_Deflated_stretch(deflated, orientation.singular,
        PDEC_D(8.881784197001252e-16));
      const pdec64_Factors factors = pdec64_Factors_tidied(pdec64_Factors_new(pdec64_Deflated_rotation(deflated),
        stretch.u, stretch.k), balanced.second);
      const pdec64_Vec3 restore = pdec64_Scale_restore_2(balanced.scale, factors.k);
      return pdec64_AffineParts_of_any_result_new(t1, pdec64_QuatPair_new(factors.r, factors.u),
        pdec64_Vec4_new(restore.x, restore.y, restore.z, PDEC_D(1.0)), orientation.f);
    }
  }
}

PDEC_STAGE int pdec64_Vec4_finite(pdec64_Vec4 it) { PDEC_EXACT
  return pdec64_below_infinity(pdec64_zero() * it.x * it.y * it.z * it.w);
}

PDEC_STAGE int pdec64_AffineParts_finite(pdec64_AffineParts it) { PDEC_EXACT
  const double t1 = pdec64_zero() * it.t.x * it.t.y * it.t.z + pdec64_zero() * it.q.x * it.q.y * it.q.z * it.q.w;
  const double t2 = t1 + pdec64_zero() * it.u.x * it.u.y * it.u.z * it.u.w + pdec64_zero() * it.k.x * it.k.y * it.k.z
    * it.f;
  return pdec64_below_infinity(pdec64_abs(t2));
}

PDEC_STAGE int pdec64_Quat_finite(pdec64_Quat it) { PDEC_EXACT
  return pdec64_below_infinity(pdec64_zero() * it.x * it.y * it.z * it.w);
}

PDEC_STAGE double pdec64_Quat_size(pdec64_Quat it) { PDEC_EXACT
  return pdec64_abs(it.x) + pdec64_abs(it.y) + (pdec64_abs(it.z) + pdec64_abs(it.w));
}

PDEC_STAGE pdec_status pdec64_Quat_check_rotation(pdec64_Quat it) {
  if (!pdec64_Quat_finite(it))
    return PDEC_NON_FINITE;
  if (PDEC_D(0.0) < pdec64_Quat_size(it))
    return PDEC_OK;
  return PDEC_ZERO_QUATERNION;
}

PDEC_STAGE pdec_status pdec64_AffineParts_check(pdec64_AffineParts it) {
  if (!pdec64_AffineParts_finite(it)) {
    return PDEC_NON_FINITE;
  } else {
    const pdec_status status = pdec64_Quat_check_rotation(it.q);
    if (status != PDEC_OK) {
      return status;
    } else {
      const pdec_status status_2 = pdec64_Quat_check_rotation(it.u);
      if (status_2 == PDEC_OK)
        return PDEC_OK;
      return status_2;
    }
  }
}

PDEC_STAGE double pdec64_Quat_dot(pdec64_Quat it, pdec64_Quat other) { PDEC_EXACT
  return it.x * other.x + it.y * other.y + (it.z * other.z + it.w * other.w);
}

PDEC_STAGE double pdec64_Quat_peak(pdec64_Quat it) {
  const double t1 = pdec64_larger(pdec64_larger(pdec64_abs(it.x), pdec64_abs(it.y)), pdec64_abs(it.z));
  return pdec64_larger(t1, pdec64_abs(it.w));
}

PDEC_STAGE pdec64_Quat pdec64_Scale_apply_2(pdec64_Scale it, pdec64_Quat value) { PDEC_EXACT
  const double t1 = pdec64_inverse_binade(it.coarse);
  const double t2 = pdec64_inverse_binade(it.fine);
  return pdec64_Quat_new(value.x * t1 * t2, value.y * t1 * t2, value.z * t1 * t2, value.w * t1 * t2);
}

PDEC_STAGE pdec64_Quat pdec64_Quat_moderated(pdec64_Quat it) { PDEC_EXACT
  if (pdec64_abs(pdec64_Quat_dot(it, it) - PDEC_D(32.0)) < PDEC_D(31.75)) {
    return it;
  } else {
    const pdec64_Quat scaled = pdec64_Scale_apply_2(pdec64_Scale_of(pdec64_Quat_peak(it)), it);
    const double size = pdec64_Quat_size(scaled);
    return pdec64_Quat_new(scaled.x / size, scaled.y / size, scaled.z / size, scaled.w / size);
  }
}

PDEC_LARGE pdec64_Quat pdec64_Quat_tightened(pdec64_Quat it) { PDEC_EXACT
  const double t1 = it.x * it.x;
  const double t2 = it.y * it.y;
  const double t3 = t1 + t2;
  const double t4 = it.z * it.z;
  const double t5 = it.w * it.w;
  const double t6 = t4 + t5;
  const double t7 = t2 + t1;
  const double t8 = t5 + t4;
  return pdec64_Quat_new(it.x + it.x * (PDEC_D(0.5) - (t3 + t6) * PDEC_D(0.5)),
    it.y + it.y * (PDEC_D(0.5) - (t7 + t8) * PDEC_D(0.5)), it.z + it.z * (PDEC_D(0.5) - (t6 + t3) * PDEC_D(0.5)),
    it.w + it.w * (PDEC_D(0.5) - (t8 + t7) * PDEC_D(0.5)));
}

PDEC_LARGE pdec64_Quat pdec64_Quat_normalized(pdec64_Quat it) { PDEC_EXACT
  const double t1 = it.x * it.x;
  const double t2 = it.y * it.y;
  const double t3 = t1 + t2;
  const double t4 = it.z * it.z;
  const double t5 = it.w * it.w;
  const double t6 = t4 + t5;
  const double t7 = t3 + t6;
  const double t8 = t2 + t1;
  const double t9 = t5 + t4;
  const double t10 = t8 + t9;
  const double t11 = t6 + t3;
  const double t12 = t9 + t8;
  const pdec64_Quat t13 = pdec64_Quat_new(it.x * (pdec64_sqrt(t7) * (PDEC_D(1.0) / t7)),
    it.y * (pdec64_sqrt(t10) * (PDEC_D(1.0) / t10)), it.z * (pdec64_sqrt(t11) * (PDEC_D(1.0) / t11)),
    it.w * (pdec64_sqrt(t12) * (PDEC_D(1.0) / t12)));
  return pdec64_Quat_tightened(t13);
}

PDEC_LARGE pdec64_Quat pdec64_Quat_normalized_input(pdec64_Quat it) { PDEC_EXACT
  if (pdec64_abs(pdec64_Quat_dot(it, it) - PDEC_D(1.0)) <= PDEC_D(4.440892098500626e-16))
    return it;
  return pdec64_Quat_normalized(pdec64_Quat_moderated(it));
}

PDEC_STAGE double pdec64_Vec3_peak(pdec64_Vec3 it) {
  return pdec64_larger(pdec64_larger(pdec64_abs(it.x), pdec64_abs(it.y)), pdec64_abs(it.z));
}

PDEC_STAGE pdec64_Quat_homogeneous_matrix_result pdec64_Quat_homogeneous_matrix(pdec64_Quat it) { PDEC_EXACT
  const double s_w = it.w * it.w;
  const double s_z = it.z * it.z;
  const double t1 = s_w - s_z;
  const double s_x = it.x * it.x;
  const double s_y = it.y * it.y;
  const double t2 = s_x - s_y;
  const double twice_x = it.x + it.x;
  const double t3 = twice_x * it.y;
  const double twice_z = it.z + it.z;
  const double skew_z = twice_z * it.w;
  const double t4 = twice_z * it.x;
  const double twice_y = it.y + it.y;
  const double skew_y = twice_y * it.w;
  const double t5 = twice_y * it.z;
  const double skew_x = twice_x * it.w;
  const double back = s_z + s_w;
  const double front = s_x + s_y;
  const pdec64_Mat3 t6 = pdec64_Mat3_new(pdec64_Vec3_new(t1 + t2, t3 + skew_z, t4 - skew_y),
    pdec64_Vec3_new(t3 - skew_z, t1 - t2, t5 + skew_x), pdec64_Vec3_new(t4 + skew_y, t5 - skew_x, back - front));
  return pdec64_Quat_homogeneous_matrix_result_new(t6, front + back);
}

PDEC_STAGE pdec64_Vec3 pdec64_Scale_apply_3(pdec64_Scale it, pdec64_Vec3 value) { PDEC_EXACT
  const double t1 = pdec64_inverse_binade(it.coarse);
  const double t2 = pdec64_inverse_binade(it.fine);
  return pdec64_Vec3_new(value.x * t1 * t2, value.y * t1 * t2, value.z * t1 * t2);
}

PDEC_STAGE pdec64_AffineParts pdec64_AffineParts_inverse(pdec64_AffineParts it) { PDEC_EXACT
  if (!pdec64_AffineParts_finite(it)) {
    const pdec64_Vec4 t = pdec64_Vec4_new(pdec64_nan(), pdec64_nan(), pdec64_nan(), pdec64_nan());
    const pdec64_Quat q = pdec64_Quat_new(pdec64_nan(), pdec64_nan(), pdec64_nan(), pdec64_nan());
    return pdec64_AffineParts_new(t, q, q, t, pdec64_nan());
  } else {
    const pdec64_Vec3 value = pdec64_Vec3_new(it.t.x, it.t.y, it.t.z);
    const pdec64_Scale shrink = pdec64_Scale_of(pdec64_larger(pdec64_Vec3_peak(value), PDEC_D(1.0)));
    const pdec64_Quat_homogeneous_matrix_result homogeneous_matrix = pdec64_Quat_homogeneous_matrix(it.u);
    const pdec64_Quat u = pdec64_Quat_tightened(pdec64_Quat_mul(it.q, it.u));
    const pdec64_Quat_homogeneous_matrix_result homogeneous_matrix_2 = pdec64_Quat_homogeneous_matrix(u);
    const pdec64_Vec3 t1 = pdec64_Vec3_new(homogeneous_matrix_2.first.x.x, homogeneous_matrix_2.first.y.x,
      homogeneous_matrix_2.first.z.x);
    const pdec64_Vec3 t2 = pdec64_Vec3_new(homogeneous_matrix_2.first.x.y, homogeneous_matrix_2.first.y.y,
      homogeneous_matrix_2.first.z.y);
    const pdec64_Vec3 t3 = pdec64_Vec3_new(homogeneous_matrix_2.first.x.z, homogeneous_matrix_2.first.y.z,
      homogeneous_matrix_2.first.z.z);
    const pdec64_Vec3 t4 = pdec64_Mat3_mul(pdec64_Mat3_new(t1, t2, t3), pdec64_Scale_apply_3(shrink, value));
    const double t5 = it.k.x == PDEC_D(0.0) ? PDEC_D(0.0) : PDEC_D(1.0) / it.k.x;
    const double t6 = it.k.y == PDEC_D(0.0) ? PDEC_D(0.0) : PDEC_D(1.0) / it.k.y;
    const double t7 = it.k.z == PDEC_D(0.0) ? PDEC_D(0.0) : PDEC_D(1.0) / it.k.z;
    const pdec64_Vec3 value_2 = pdec64_Mat3_mul(homogeneous_matrix.first,
      pdec64_Vec3_new(t4.x * t5, t4.y * t6, t4.z * t7));
    const pdec64_Vec3 restore = pdec64_Scale_restore_2(shrink, value_2);
    const int t8 = PDEC_D(0.0) < it.f;
    const pdec64_Vec4 t = pdec64_Vec4_new(pdec64_negated_if(restore.x, t8), pdec64_negated_if(restore.y, t8),
      pdec64_negated_if(restore.z, t8), PDEC_D(0.0));
    return pdec64_AffineParts_new(t, pdec64_Quat_new(-it.q.x, -it.q.y, -it.q.z, it.q.w), u,
      pdec64_Vec4_new(t5, t6, t7, it.k.w), it.f);
  }
}

PDEC_STAGE pdec64_Mat3 pdec64_read_Mat3(const double *numbers, pdec_layout layout) { PDEC_EXACT
  const pdec_Shape shape = pdec_shape_of(layout);
  const pdec64_Vec3 t1 = pdec64_Vec3_new(numbers[shape.across], numbers[shape.down + shape.across],
    numbers[2 * shape.down + shape.across]);
  const pdec64_Vec3 t2 = pdec64_Vec3_new(numbers[2 * shape.across], numbers[shape.down + 2 * shape.across],
    numbers[2 * shape.down + 2 * shape.across]);
  return pdec64_Mat3_new(pdec64_Vec3_new(numbers[0], numbers[shape.down], numbers[2 * shape.down]), t1, t2);
}

PDEC_STAGE int pdec64_Aligned_of_like_length(pdec64_Aligned it) { PDEC_EXACT
  const double floor = (it.squared_lengths.x + it.squared_lengths.y + it.squared_lengths.z) *
    PDEC_D(3.725290298461914e-9);
  const int t1 = floor < it.squared_lengths.x && floor < it.squared_lengths.y && floor < it.squared_lengths.z;
  return t1 && floor < it.squared_lengths.w;
}

PDEC_LARGE int pdec64_Aligned_nearly_orthogonal(pdec64_Aligned it) { PDEC_EXACT
  const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * PDEC_D(1.3877787807814457e-17);
  const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * PDEC_D(1.3877787807814457e-17);
  const double t3 = it.squared_lengths.x * it.squared_lengths.y * PDEC_D(1.3877787807814457e-17);
  return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3 && pdec64_Aligned_of_like_length(it);
}

PDEC_LARGE pdec64_Aligned_polar_factors_result pdec64_Aligned_polar_factors(pdec64_Aligned it) { PDEC_EXACT
  const double t1 = pdec64_sqrt(it.squared_lengths.x);
  const double t2 = it.rows.x.x / t1;
  const double t3 = pdec64_sqrt(it.squared_lengths.y);
  const double t4 = it.rows.x.y / t3;
  const double t5 = it.dots.z / (t1 + t3);
  const double t6 = PDEC_D(1.0) / t1;
  const double t7 = t5 * t6;
  const double t8 = pdec64_sqrt(it.squared_lengths.z);
  const double t9 = it.rows.x.z / t8;
  const double t10 = it.dots.y / (t8 + t1);
  const double t11 = t10 * t6;
  const double t12 = it.rows.y.x / t1;
  const double t13 = it.rows.y.y / t3;
  const double t14 = it.rows.y.z / t8;
  const double t15 = it.rows.z.x / t1;
  const double t16 = it.rows.z.y / t3;
  const double t17 = it.rows.z.z / t8;
  const pdec64_Vec3 t18 = pdec64_Vec3_new(t2 - (t4 * t7 + t9 * t11), t12 - (t13 * t7 + t14 * t11),
    t15 - (t16 * t7 + t17 * t11));
  const double t19 = it.dots.x / (t3 + t8);
  const double t20 = PDEC_D(1.0) / t3;
  const double t21 = t19 * t20;
  const double t22 = t5 * t20;
  const pdec64_Vec3 t23 = pdec64_Vec3_new(t4 - (t9 * t21 + t2 * t22), t13 - (t14 * t21 + t12 * t22),
    t16 - (t17 * t21 + t15 * t22));
  const double t24 = PDEC_D(1.0) / t8;
  const double t25 = t10 * t24;
  const double t26 = t19 * t24;
  const pdec64_Vec3 t27 = pdec64_Vec3_new(t9 - (t2 * t25 + t4 * t26), t14 - (t12 * t25 + t13 * t26),
    t17 - (t15 * t25 + t16 * t26));
  return pdec64_Aligned_polar_factors_result_new(pdec64_Mat3_new(t18, t23, t27),
    pdec64_Sym3_new(pdec64_Vec3_new(t1, t3, t8), pdec64_Vec3_new(t19, t10, t5)));
}

PDEC_STAGE int pdec64_is_well_conditioned(double norm_squared, double determinant) { PDEC_EXACT
  return norm_squared * norm_squared * norm_squared * PDEC_D(0.00390625) < determinant * determinant;
}

PDEC_LARGE double pdec64_sum_of_singular_values(pdec64_Sym3 gram, double volume) { PDEC_EXACT
  const double t1 = gram.diagonal.x + gram.diagonal.y + gram.diagonal.z;
  const pdec64_Sym3 cofactors = pdec64_Sym3_cofactors(gram);
  const double t2 = cofactors.diagonal.x + cofactors.diagonal.y + cofactors.diagonal.z;
  const double j = volume + volume;
  const double pairs = pdec64_sqrt(t2 + j * pdec64_sqrt(PDEC_D(3.0) * t1));
  const double s = pdec64_sqrt(t1 + (pairs + pairs));
  const double t3 = s * s;
  const double excess = t3 - t1;
  const double value = excess * excess * PDEC_D(0.25) - (j * s + t2);
  const double slope = s * excess - j;
  const double t4 = s - value * slope / (slope * slope - value * (excess * PDEC_D(0.5) + t3));
  const double t5 = t4 * t4;
  const double excess_2 = t5 - t1;
  const double value_2 = excess_2 * excess_2 * PDEC_D(0.25) - (j * t4 + t2);
  const double slope_2 = t4 * excess_2 - j;
  const double t6 = value_2 * slope_2 / (slope_2 * slope_2 - value_2 * (excess_2 * PDEC_D(0.5) + t5));
  return t4 - t6;
}

PDEC_LARGE pdec64_Mat3 pdec64_Mat3_cofactors(pdec64_Mat3 it) {
  return pdec64_Mat3_new(pdec64_Vec3_cross(it.y, it.z), pdec64_Vec3_cross(it.z, it.x), pdec64_Vec3_cross(it.x, it.y));
}

PDEC_STAGE pdec64_Mat3 pdec64_Mat3_add(pdec64_Mat3 it, pdec64_Mat3 other) { PDEC_EXACT
  return pdec64_Mat3_new(pdec64_Vec3_new(it.x.x + other.x.x, it.x.y + other.x.y, it.x.z + other.x.z),
    pdec64_Vec3_new(it.y.x + other.y.x, it.y.y + other.y.y, it.y.z + other.y.z),
    pdec64_Vec3_new(it.z.x + other.z.x, it.z.y + other.z.y, it.z.z + other.z.z));
}

PDEC_LARGE pdec64_Mat3 pdec64_rough_factor(pdec64_Mat3 n, double sum, pdec64_Survey survey, double f) { PDEC_EXACT
  const double t1 = PDEC_D(1.0) / sum;
  const double t2 = sum * f;
  const pdec64_Mat3 t3 = pdec64_Mat3_add(pdec64_Mat3_scale_columns(n, pdec64_Vec3_new(t2, t2, t2)),
    pdec64_Mat3_cofactors(n));
  const double t4 = sum * sum - (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
  const double product_of_sums = sum * t4 * PDEC_D(0.5) - survey.determinant * f;
  const double t5 = f / (product_of_sums * sum);
  const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(pdec64_Mat3_cofactors(t3), pdec64_Vec3_new(t5, t5, t5));
  return pdec64_Mat3_add(pdec64_Mat3_scale_columns(n, pdec64_Vec3_new(t1, t1, t1)), scale_columns);
}

PDEC_STAGE pdec64_Mat3 pdec64_Axis_to_local_2(pdec64_Axis it, pdec64_Mat3 v) {
  const pdec64_Vec3 t1 = pdec64_Vec3_new(it.is_x ? v.y.x : (it.is_y ? v.z.x : v.x.x),
    it.is_x ? v.y.y : (it.is_y ? v.z.y : v.x.y), it.is_x ? v.y.z : (it.is_y ? v.z.z : v.x.z));
  const pdec64_Vec3 t2 = pdec64_Vec3_new(it.is_x ? v.z.x : (it.is_y ? v.x.x : v.y.x),
    it.is_x ? v.z.y : (it.is_y ? v.x.y : v.y.y), it.is_x ? v.z.z : (it.is_y ? v.x.z : v.y.z));
  const pdec64_Vec3 t3 = pdec64_Vec3_new(it.is_x ? v.x.x : (it.is_y ? v.y.x : v.z.x),
    it.is_x ? v.x.y : (it.is_y ? v.y.y : v.z.y), it.is_x ? v.x.z : (it.is_y ? v.y.z : v.z.z));
  return pdec64_Mat3_new(t1, t2, t3);
}

PDEC_STAGE pdec64_Mat3 pdec64_Axis_to_world_2(pdec64_Axis it, pdec64_Mat3 v) {
  const pdec64_Vec3 t1 = pdec64_Vec3_new(it.is_x ? v.z.x : (it.is_y ? v.y.x : v.x.x),
    it.is_x ? v.z.y : (it.is_y ? v.y.y : v.x.y), it.is_x ? v.z.z : (it.is_y ? v.y.z : v.x.z));
  const pdec64_Vec3 t2 = pdec64_Vec3_new(it.is_x ? v.x.x : (it.is_y ? v.z.x : v.y.x),
    it.is_x ? v.x.y : (it.is_y ? v.z.y : v.y.y), it.is_x ? v.x.z : (it.is_y ? v.z.z : v.y.z));
  const pdec64_Vec3 t3 = pdec64_Vec3_new(it.is_x ? v.y.x : (it.is_y ? v.x.x : v.z.x),
    it.is_x ? v.y.y : (it.is_y ? v.x.y : v.z.y), it.is_x ? v.y.z : (it.is_y ? v.x.z : v.z.z));
  return pdec64_Mat3_new(t1, t2, t3);
}

PDEC_STAGE pdec64_Vec3 pdec64_common_perpendicular(pdec64_Vec3 a, pdec64_Vec3 b) { PDEC_EXACT
  const double t1 = pdec64_Vec3_dot(a, b) / pdec64_Vec3_dot(b, b);
  const pdec64_Vec3 axis = pdec64_Vec3_cross(pdec64_Vec3_new(a.x - b.x * t1, a.y - b.y * t1, a.z - b.z * t1), b);
  const double size = pdec64_Vec3_size(axis);
  const int t2 = PDEC_D(5.551115123125783e-17) < size;
  const int t3 = pdec64_abs(b.z) < pdec64_abs(b.x);
  return pdec64_Vec3_new(t2 ? axis.x / size : (t3 ? -b.y : PDEC_D(0.0)), t2 ? axis.y / size : (t3 ? b.x : -b.z),
    t2 ? axis.z / size : (t3 ? PDEC_D(0.0) : b.y));
}

PDEC_LARGE pdec64_Mat3 pdec64_inflated(pdec64_Mat3 m, pdec64_Sym3 gram, double f) { PDEC_EXACT
  const pdec64_Axis axis = pdec64_Axis_of_greatest(gram.diagonal);
  const pdec64_Vec3 lengths = pdec64_Axis_to_local(axis, gram.diagonal);
  const double t1 = lengths.x + lengths.y;
  const double noise = pdec64_sqrt(lengths.z * t1) * PDEC_D(2.220446049250313e-16);
  const pdec64_Mat3 to_local = pdec64_Axis_to_local_2(axis, m);
  const pdec64_Vec3 overlaps = pdec64_Axis_to_local(axis, gram.off);
  const double gamma = overlaps.x / lengths.z;
  const double c_x = to_local.y.x - to_local.z.x * gamma;
  const double c_y = to_local.y.y - to_local.z.y * gamma;
  const double c_z = to_local.y.z - to_local.z.z * gamma;
  const pdec64_Vec3 c = pdec64_Vec3_new(c_x, c_y, c_z);
  const pdec64_Vec3 for_b = pdec64_Vec3_cross(c, to_local.z);
  const double size = pdec64_Vec3_size(for_b);
  const double beta = overlaps.y / lengths.z;
  const double b_x = to_local.x.x - to_local.z.x * beta;
  const double b_y = to_local.x.y - to_local.z.y * beta;
  const double b_z = to_local.x.z - to_local.z.z * beta;
  const pdec64_Vec3 b = pdec64_Vec3_new(b_x, b_y, b_z);
  const pdec64_Vec3 for_c = pdec64_Vec3_cross(to_local.z, b);
  const double size_2 = pdec64_Vec3_size(for_c);
  const double size_3 = size + size_2;
  const int has_plane = noise + PDEC_D(6.567258882077402e-288) < size_3;
  const double t2 = pdec64_inverse_binade(size_3);
  const double dot = pdec64_Vec3_dot(to_local.z, pdec64_Vec3_cross(pdec64_Vec3_new(b_x * t2, b_y * t2, b_z * t2), c));
  const int t3 = PDEC_D(0.0) < lengths.z;
  const pdec64_Vec3 across = pdec64_Vec3_cross(b, c);
  const double for_a_x = across.x - (for_b.x * beta + for_c.x * gamma);
  const double for_a_y = across.y - (for_b.y * beta + for_c.y * gamma);
  const double for_a_z = across.z - (for_b.z * beta + for_c.z * gamma);
  const pdec64_Vec3 for_a = pdec64_Vec3_new(for_a_x, for_a_y, for_a_z);
  const double t4 = pdec64_sqrt(t1 + lengths.z) * f * PDEC_D(1.5);
  if (has_plane && PDEC_D(0.0) <= dot * f) {
    const double t5 = t4 / size_3;
    const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(pdec64_Axis_to_world_2(axis,
      pdec64_Mat3_new(for_b, for_c, for_a)), pdec64_Vec3_new(t5, t5, t5));
    const pdec64_Mat3 t6 = pdec64_Mat3_add(m, scale_columns);
    const pdec64_Vec3 t7 = pdec64_Vec3_new(t3 ? t6.x.x : PDEC_D(1.0), t3 ? t6.x.y : PDEC_D(0.0),
      t3 ? t6.x.z : PDEC_D(0.0));
    const pdec64_Vec3 t8 = pdec64_Vec3_new(t3 ? t6.y.x : PDEC_D(0.0), t3 ? t6.y.y : PDEC_D(1.0),
      t3 ? t6.y.z : PDEC_D(0.0));
    const pdec64_Vec3 t9 = pdec64_Vec3_new(t3 ? t6.z.x : PDEC_D(0.0), t3 ? t6.z.y : PDEC_D(0.0),
      t3 ? t6.z.z : PDEC_D(1.0));
    return pdec64_Mat3_new(t7, t8, t9);
  } else {
    const int t5 = size_2 < size;
    const double normal_x = (t5 ? for_b.x : for_c.x) / size_3;
    const double t6 = pdec64_inverse_binade(pdec64_sqrt(lengths.z));
    const pdec64_Vec3 row = pdec64_Axis_to_world(axis, pdec64_Vec3_new(beta, gamma, PDEC_D(1.0)));
    const pdec64_Vec3 spare = pdec64_common_perpendicular(pdec64_Vec3_new(to_local.z.x * t6, to_local.z.y * t6,
      to_local.z.z * t6), row);
    const double normal_y = (t5 ? for_b.y : for_c.y) / size_3;
    const double normal_z = (t5 ? for_b.z : for_c.z) / size_3;
    const pdec64_Vec3 normal = pdec64_Vec3_new(has_plane ? normal_x : spare.x, has_plane ? normal_y : spare.y,
      has_plane ? normal_z : spare.z);
    const pdec64_Vec3 normal_2 = pdec64_Vec3_new(normal_x, normal_y, normal_z);
    const double weights_x = pdec64_Vec3_dot(normal_2, for_b) / size_3;
    const pdec64_Vec3 to_local_2 = pdec64_Axis_to_local(axis, spare);
    const double weights_x_2 = has_plane ? weights_x : to_local_2.x;
    const double weights_y = pdec64_Vec3_dot(normal_2, for_c) / size_3;
    const double weights_y_2 = has_plane ? weights_y : to_local_2.y;
    const double weights_z = pdec64_Vec3_dot(normal_2, for_a) / size_3;
    const double weights_z_2 = has_plane ? weights_z : to_local_2.z;
    const pdec64_Vec3 weights = pdec64_Vec3_new(weights_x_2, weights_y_2, weights_z_2);
    const pdec64_Mat3 to_world = pdec64_Axis_to_world_2(axis,
      pdec64_Mat3_scale_columns(pdec64_Mat3_new(normal, normal, normal), weights));
    const double t7 = t4 / (pdec64_Vec3_size(normal) * pdec64_Vec3_size(weights) * PDEC_D(0.75));
    const pdec64_Mat3 t8 = pdec64_Mat3_add(m, pdec64_Mat3_scale_columns(to_world, pdec64_Vec3_new(t7, t7, t7)));
    const pdec64_Vec3 t9 = pdec64_Vec3_new(t3 ? t8.x.x : PDEC_D(1.0), t3 ? t8.x.y : PDEC_D(0.0),
      t3 ? t8.x.z : PDEC_D(0.0));
    const pdec64_Vec3 t10 = pdec64_Vec3_new(t3 ? t8.y.x : PDEC_D(0.0), t3 ? t8.y.y : PDEC_D(1.0),
      t3 ? t8.y.z : PDEC_D(0.0));
    const pdec64_Vec3 t11 = pdec64_Vec3_new(t3 ? t8.z.x : PDEC_D(0.0), t3 ? t8.z.y : PDEC_D(0.0),
      t3 ? t8.z.z : PDEC_D(1.0));
    return pdec64_Mat3_new(t9, t10, t11);
  }
}

PDEC_LARGE pdec64_Mat3 pdec64_lifted(pdec64_Mat3 m, pdec64_Survey survey) { PDEC_EXACT
  const int is_well_conditioned = pdec64_is_well_conditioned(survey.gram.diagonal.x + survey.gram.diagonal.y +
    survey.gram.diagonal.z, survey.determinant);
  if (!survey.general || is_well_conditioned)
    return m;
  return pdec64_inflated(m, survey.gram, survey.orientation.f);
}

PDEC_STAGE pdec64_Mat3 pdec64_any_polar_rotation(pdec64_Mat3 m, pdec64_Survey survey) { PDEC_EXACT
  if (!PDEC_SHORTCUTS) {
    const pdec64_Mat3 lifted = pdec64_lifted(m, survey);
    const pdec64_Sym3 gram = pdec64_Sym3_gram(lifted);
    const double determinant = pdec64_Mat3_determinant(lifted);
    const int is_ordinary = pdec64_is_ordinary(gram);
    const pdec64_Aligned aligned = pdec64_Aligned_with_gram(lifted, gram);
    const int t1 = pdec64_Aligned_orthogonal(aligned) && pdec64_Aligned_of_like_length(aligned) && PDEC_D(0.0) <
      determinant;
    const pdec64_Survey survey_2 = pdec64_Survey_new(gram, determinant, pdec64_Orientation_new(PDEC_D(1.0), 0),
      is_ordinary && t1, is_ordinary && !t1);
    return pdec64_rough_factor(lifted, pdec64_sum_of_singular_values(gram, determinant * survey.orientation.f),
      survey_2, survey.orientation.f);
  } else {
    const int is_well_conditioned = pdec64_is_well_conditioned(survey.gram.diagonal.x + survey.gram.diagonal.y +
      survey.gram.diagonal.z, survey.determinant);
    if (!survey.general || is_well_conditioned) {
      const double sum = pdec64_sum_of_singular_values(survey.gram, survey.determinant * survey.orientation.f);
      return pdec64_rough_factor(m, sum, survey, survey.orientation.f);
    } else {
      const pdec64_Survey survey_2 = pdec64_Survey_new(survey.gram, survey.determinant, survey.orientation,
        survey.the_short, 1);
      const pdec64_Mat3 lifted = pdec64_lifted(m, survey_2);
      const pdec64_Sym3 gram = pdec64_Sym3_gram(lifted);
      const double determinant = pdec64_Mat3_determinant(lifted);
      const int is_ordinary = pdec64_is_ordinary(gram);
      const pdec64_Aligned aligned = pdec64_Aligned_with_gram(lifted, gram);
      const int t1 = pdec64_Aligned_orthogonal(aligned) && pdec64_Aligned_of_like_length(aligned) && PDEC_D(0.0)
        < determinant;
      const pdec64_Survey survey_3 = pdec64_Survey_new(gram, determinant, pdec64_Orientation_new(PDEC_D(1.0), 0),
        is_ordinary && t1, is_ordinary && !t1);
      return pdec64_rough_factor(lifted, pdec64_sum_of_singular_values(gram, determinant * survey.orientation.f),
        survey_3, survey.orientation.f);
    }
  }
}

PDEC_LARGE pdec64_Mat3 pdec64_polished(pdec64_Mat3 q) { PDEC_EXACT
  const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(q,
    pdec64_Vec3_new(PDEC_D(0.5), PDEC_D(0.5), PDEC_D(0.5)));
  const double t1 = PDEC_D(0.5) / pdec64_Mat3_determinant(q);
  return pdec64_Mat3_add(scale_columns, pdec64_Mat3_scale_columns(pdec64_Mat3_cofactors(q),
    pdec64_Vec3_new(t1, t1, t1)));
}

PDEC_LARGE pdec64_Mat3 pdec64_Mat3_mul_2(pdec64_Mat3 it, pdec64_Mat3 other) {
  return pdec64_Mat3_new(pdec64_Mat3_mul(it, other.x), pdec64_Mat3_mul(it, other.y), pdec64_Mat3_mul(it, other.z));
}

PDEC_STAGE pdec64_Sym3 pdec64_Sym3_part_of(pdec64_Mat3 m) { PDEC_EXACT
  const pdec64_Vec3 off = pdec64_Vec3_new(m.z.y * PDEC_D(0.5) + m.y.z * PDEC_D(0.5),
    m.x.z * PDEC_D(0.5) + m.z.x * PDEC_D(0.5), m.y.x * PDEC_D(0.5) + m.x.y * PDEC_D(0.5));
  return pdec64_Sym3_new(pdec64_Vec3_new(m.x.x, m.y.y, m.z.z), off);
}

PDEC_LARGE pdec64_Polar pdec64_Polar_from_rough(pdec64_Mat3 rough, pdec64_Mat3 m, double sign) {
  const pdec64_Mat3 q = pdec64_polished(rough);
  const pdec64_Mat3 t1 = pdec64_Mat3_new(pdec64_Vec3_new(q.x.x, q.y.x, q.z.x), pdec64_Vec3_new(q.x.y, q.y.y, q.z.y),
    pdec64_Vec3_new(q.x.z, q.y.z, q.z.z));
  const pdec64_Sym3 part_of = pdec64_Sym3_part_of(pdec64_Mat3_mul_2(t1, m));
  const pdec64_Mat3 s = pdec64_Mat3_new(pdec64_Vec3_new(part_of.diagonal.x, part_of.off.z, part_of.off.y),
    pdec64_Vec3_new(part_of.off.z, part_of.diagonal.y, part_of.off.x),
    pdec64_Vec3_new(part_of.off.y, part_of.off.x, part_of.diagonal.z));
  return pdec64_Polar_new(q, s, sign);
}

PDEC_STAGE pdec64_Polar pdec64_Polar_restored(pdec64_Polar it, pdec64_Mat3 m, pdec64_Survey survey, pdec64_Scale scale)
  {
  const pdec64_Aligned columns = pdec64_Aligned_with_gram(m, survey.gram);
  if (!pdec64_Aligned_nearly_orthogonal(columns)) {
    const pdec64_Vec3 diagonal = pdec64_Scale_restore_2(scale, pdec64_Vec3_new(it.s.x.x, it.s.y.y, it.s.z.z));
    const pdec64_Vec3 off = pdec64_Scale_restore_2(scale, pdec64_Vec3_new(it.s.z.y, it.s.x.z, it.s.y.x));
    const pdec64_Mat3 s = pdec64_Mat3_new(pdec64_Vec3_new(diagonal.x, off.z, off.y),
      pdec64_Vec3_new(off.z, diagonal.y, off.x), pdec64_Vec3_new(off.y, off.x, diagonal.z));
    return pdec64_Polar_new(it.q, s, it.sign);
  } else {
    const pdec64_Aligned_polar_factors_result polar_factors = pdec64_Aligned_polar_factors(columns);
    const pdec64_Vec3 diagonal = pdec64_Scale_restore_2(scale, polar_factors.second.diagonal);
    const pdec64_Vec3 off = pdec64_Scale_restore_2(scale, polar_factors.second.off);
    const pdec64_Mat3 s = pdec64_Mat3_new(pdec64_Vec3_new(diagonal.x, off.z, off.y),
      pdec64_Vec3_new(off.z, diagonal.y, off.x), pdec64_Vec3_new(off.y, off.x, diagonal.z));
    return pdec64_Polar_new(polar_factors.first, s, it.sign);
  }
}

PDEC_STAGE pdec64_Polar pdec64_Polar_of_any(pdec64_Mat3 m) {
  if (!pdec64_is_finite(m)) {
    const pdec64_Vec3 t1 = pdec64_Vec3_new(pdec64_nan(), pdec64_nan(), pdec64_nan());
    const pdec64_Mat3 q = pdec64_Mat3_new(t1, t1, t1);
    return pdec64_Polar_new(q, q, pdec64_nan());
  } else {
    const pdec64_Sym3 gram = pdec64_Sym3_gram(m);
    const pdec64_balanced_result balanced = pdec64_balanced(m, gram);
    const pdec64_ScaledColumns columns = pdec64_ScaledColumns_with_gram(m, gram);
    const pdec64_Orientation orientation = pdec64_Orientation_trusting(columns,
      pdec64_Aligned_orthogonal(pdec64_Aligned_with_gram(columns.m, columns.gram)));
    const pdec64_Survey survey = pdec64_Survey_new(balanced.second, pdec64_Mat3_determinant(balanced.m),
      orientation, 0, 1);
    const pdec64_Polar polar = pdec64_Polar_from_rough(pdec64_any_polar_rotation(balanced.m, survey), balanced.m,
      orientation.singular ? PDEC_D(0.0) : orientation.f);
    return pdec64_Polar_restored(polar, balanced.m, survey, balanced.scale);
  }
}

PDEC_STAGE pdec64_Polar pdec64_Polar_of(pdec64_Mat3 m) { PDEC_EXACT
  const pdec64_Vec4Triple rows = pdec64_Vec4Triple_new(pdec64_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
    pdec64_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec64_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
  const pdec64_Aligned_of_rows_result of_rows = pdec64_Aligned_of_rows(rows);
  if (!PDEC_SHORTCUTS || !of_rows.is_ordinary) {
    const pdec64_Sym3 gram = pdec64_Sym3_gram(m);
    const int general = pdec64_is_ordinary(gram) &&
      !pdec64_Aligned_nearly_orthogonal(pdec64_Aligned_with_gram(m, gram));
    if (PDEC_SHORTCUTS && general) {
      const double determinant = pdec64_Mat3_determinant(m);
      const int is_well_conditioned = pdec64_is_well_conditioned(gram.diagonal.x + gram.diagonal.y +
        gram.diagonal.z, determinant);
      if (is_well_conditioned) {
        const pdec64_Orientation orientation = pdec64_Orientation_of_ordinary(m, gram, !general);
        const pdec64_Mat3 rough = pdec64_rough_factor(m,
          pdec64_sum_of_singular_values(gram, determinant * orientation.f),
          pdec64_Survey_new(gram, determinant, orientation, 0, 1), orientation.f);
        return pdec64_Polar_from_rough(rough, m, orientation.singular ? PDEC_D(0.0) : orientation.f);
      }
    }
  } else {
    if (pdec64_Aligned_nearly_orthogonal(of_rows.first)) {
      const pdec64_Aligned_polar_factors_result polar_factors = pdec64_Aligned_polar_factors(of_rows.first);
      const pdec64_Vec3 t1 = pdec64_Vec3_new(polar_factors.second.diagonal.x, polar_factors.second.off.z,
        polar_factors.second.off.y);
      const pdec64_Vec3 t2 = pdec64_Vec3_new(polar_factors.second.off.z, polar_factors.second.diagonal.y,
        polar_factors.second.off.x);
      const pdec64_Vec3 t3 = pdec64_Vec3_new(polar_factors.second.off.y, polar_factors.second.off.x,
        polar_factors.second.diagonal.z);
      const double sign = pdec64_negated_if(PDEC_D(1.0), pdec64_Aligned_determinant(of_rows.first) < PDEC_D(0.0));
      return pdec64_Polar_new(polar_factors.first, pdec64_Mat3_new(t1, t2, t3), sign);
    } else {
      const pdec64_Sym3 gram = pdec64_Sym3_gram(m);
      const int general = pdec64_is_ordinary(gram) &&
        !pdec64_Aligned_nearly_orthogonal(pdec64_Aligned_with_gram(m, gram));
      if (general) {
        const double determinant = pdec64_Mat3_determinant(m);
        const int is_well_conditioned = pdec64_is_well_conditioned(gram.diagonal.x + gram.diagonal.y +
          gram.diagonal.z, determinant);
        if (is_well_conditioned) {
          const pdec64_Orientation orientation = pdec64_Orientation_of_ordinary(m, gram, !general);
          const pdec64_Mat3 rough = pdec64_rough_factor(m,
            pdec64_sum_of_singular_values(gram, determinant * orientation.f),
            pdec64_Survey_new(gram, determinant, orientation, 0, 1), orientation.f);
          return pdec64_Polar_from_rough(rough, m, orientation.singular ? PDEC_D(0.0) : orientation.f);
        }
      }
    }
  }
  return pdec64_Polar_of_any(m);
}

PDEC_STAGE void pdec64_write_Mat3(double *numbers, pdec_layout layout, pdec64_Mat3 m) { PDEC_EXACT
  const pdec_Shape shape = pdec_shape_of(layout);
  numbers[0] = m.x.x;
  numbers[shape.down] = m.x.y;
  numbers[2 * shape.down] = m.x.z;
  numbers[shape.across] = m.y.x;
  numbers[shape.down + shape.across] = m.y.y;
  numbers[2 * shape.down + shape.across] = m.y.z;
  numbers[2 * shape.across] = m.z.x;
  numbers[shape.down + 2 * shape.across] = m.z.y;
  numbers[2 * shape.down + 2 * shape.across] = m.z.z;
}

PDEC_STAGE pdec64_scaled_lower_triangle_result pdec64_scaled_lower_triangle(pdec64_Mat3 m) {
  const pdec64_Vec3 value = pdec64_Vec3_new(m.x.x, m.y.y, m.z.z);
  const pdec64_Vec3 value_2 = pdec64_Vec3_new(m.y.z, m.x.z, m.x.y);
  const pdec64_Scale scale = pdec64_Scale_of(pdec64_larger(pdec64_Vec3_peak(value), pdec64_Vec3_peak(value_2)));
  const pdec64_Sym3 t1 = pdec64_Sym3_new(pdec64_Scale_apply_3(scale, value), pdec64_Scale_apply_3(scale, value_2));
  return pdec64_scaled_lower_triangle_result_new(t1, scale);
}

PDEC_STAGE pdec64_Split pdec64_Split_of(pdec64_Sym3 s, pdec64_Eigenvector v) { PDEC_EXACT
  const pdec64_Swing swing = pdec64_Swing_to(pdec64_Vec3_new(v.slope.x, v.slope.y, PDEC_D(1.0)));
  const pdec64_Vec3 v_2 = pdec64_Vec3_new(-swing.plane.x.z, -swing.plane.y.z, PDEC_D(1.0) / swing.length);
  const pdec64_Vec3 to_local = pdec64_Axis_to_local(v.axis, s.diagonal);
  const pdec64_Vec3 to_local_2 = pdec64_Axis_to_local(v.axis, s.off);
  const pdec64_Mat3 t1 = pdec64_Mat3_new(pdec64_Vec3_new(to_local.x, to_local_2.z, to_local_2.y),
    pdec64_Vec3_new(to_local_2.z, to_local.y, to_local_2.x),
    pdec64_Vec3_new(to_local_2.y, to_local_2.x, to_local.z));
  const pdec64_Vec3 t2 = pdec64_Mat3_mul(t1, swing.plane.x);
  const pdec64_Vec3 diagonal = pdec64_Vec3_new(pdec64_Vec3_dot(swing.plane.x, t2),
    pdec64_Vec3_dot(swing.plane.y, pdec64_Mat3_mul(t1, swing.plane.y)),
    pdec64_Vec3_dot(v_2, pdec64_Mat3_mul(t1, v_2)));
  return pdec64_Split_new(pdec64_Mat3_new(swing.plane.x, swing.plane.y, v_2), diagonal,
    pdec64_Vec3_dot(swing.plane.y, t2), v.axis);
}

PDEC_STAGE pdec64_sort_descending_result pdec64_sort_descending(pdec64_Vec3 values, pdec64_Mat3 frames) {
  const int less = values.x < values.y;
  const double t1 = less ? values.y : values.x;
  const double t2 = less ? values.x : values.y;
  const int less_2 = t2 < values.z;
  const double t3 = less_2 ? values.z : t2;
  const int less_3 = t1 < t3;
  const double t4 = less ? -frames.x.x : frames.y.x;
  const double t5 = less_2 ? frames.z.x : t4;
  const double t6 = less ? frames.y.x : frames.x.x;
  const double t7 = less ? -frames.x.y : frames.y.y;
  const double t8 = less_2 ? frames.z.y : t7;
  const double t9 = less ? frames.y.y : frames.x.y;
  const double t10 = less ? -frames.x.z : frames.y.z;
  const double t11 = less_2 ? frames.z.z : t10;
  const double t12 = less ? frames.y.z : frames.x.z;
  const pdec64_Vec3 t13 = pdec64_Vec3_new(less_2 ? -t4 : frames.z.x, less_2 ? -t7 : frames.z.y,
    less_2 ? -t10 : frames.z.z);
  const pdec64_Mat3 frames_2 = pdec64_Mat3_new(pdec64_Vec3_new(less_3 ? t5 : t6, less_3 ? t8 : t9,
    less_3 ? t11 : t12), pdec64_Vec3_new(less_3 ? -t6 : t5, less_3 ? -t9 : t8, less_3 ? -t12 : t11), t13);
  return pdec64_sort_descending_result_new(pdec64_Vec3_new(less_3 ? t3 : t1, less_3 ? t1 : t3,
    less_2 ? t2 : values.z), frames_2);
}

PDEC_STAGE pdec64_Spectral pdec64_Split_sorted(pdec64_Split it, pdec64_Scale scale) { PDEC_EXACT
  const double gap = (it.diagonal.y - it.diagonal.x) * PDEC_D(0.5);
  const double t1 = pdec64_sqrt(gap * gap + it.coupling * it.coupling + PDEC_D(2.2250738585072014e-308));
  const double tan = pdec64_negated_if(it.coupling, gap < PDEC_D(0.0)) / (pdec64_abs(gap) + t1);
  const double t2 = tan * it.coupling;
  const pdec64_Vec3 values = pdec64_Axis_to_world(it.axis,
    pdec64_Vec3_new(t2 - it.diagonal.x, -t2 - it.diagonal.y, -it.diagonal.z));
  const double the_cos = PDEC_D(1.0) / pdec64_sqrt(PDEC_D(1.0) + tan * tan);
  const pdec64_Vec3 v = pdec64_Vec3_new((it.frame.x.x - it.frame.y.x * tan) * the_cos,
    (it.frame.x.y - it.frame.y.y * tan) * the_cos, (it.frame.x.z - it.frame.y.z * tan) * the_cos);
  const pdec64_Vec3 v_2 = pdec64_Vec3_new((it.frame.y.x + it.frame.x.x * tan) * the_cos,
    (it.frame.y.y + it.frame.x.y * tan) * the_cos, (it.frame.y.z + it.frame.x.z * tan) * the_cos);
  const pdec64_Mat3 v_3 = pdec64_Mat3_new(pdec64_Axis_to_world(it.axis, v), pdec64_Axis_to_world(it.axis, v_2),
    pdec64_Axis_to_world(it.axis, it.frame.z));
  const pdec64_sort_descending_result sort_descending =
    pdec64_sort_descending(values, pdec64_Axis_to_world_2(it.axis, v_3));
  const pdec64_Vec3 restore = pdec64_Scale_restore_2(scale, sort_descending.values);
  const pdec64_Vec3 k = pdec64_Vec3_new(PDEC_D(0.0) - restore.x, PDEC_D(0.0) - restore.y, PDEC_D(0.0) - restore.z);
  return pdec64_Spectral_new(sort_descending.frames, k);
}

PDEC_STAGE pdec_status pdec64_eigen(pdec64_Mat3 s, pdec64_Spectral *result) {
  if (!pdec64_Mat3_finite(s)) {
    return PDEC_NON_FINITE;
  } else {
    const pdec64_scaled_lower_triangle_result scaled_lower_triangle = pdec64_scaled_lower_triangle(s);
    const pdec64_Eigenvector eigenvector =
      pdec64_Eigenvalue_vector(pdec64_Eigenvalue_best_separated(scaled_lower_triangle.first, PDEC_D(1.0)));
    const pdec64_Spectral spectral = pdec64_Split_sorted(pdec64_Split_of(scaled_lower_triangle.first, eigenvector),
      scaled_lower_triangle.scale);
    if (!pdec64_Vec3_finite(spectral.k))
      return PDEC_OVERFLOW;
    *result = spectral;
    return PDEC_OK;
  }
}

PDEC_LARGE pdec64_Aligned_frame_and_lengths_result pdec64_Aligned_frame_and_lengths(pdec64_Aligned it) { PDEC_EXACT
  const double t1 = pdec64_sqrt(it.squared_lengths.x);
  const double t2 = it.rows.x.x / t1;
  const double t3 = pdec64_sqrt(it.squared_lengths.y);
  const double t4 = it.rows.x.y / t3;
  const double t5 = t1 * t3;
  const double t6 = it.dots.z / (t5 + t5);
  const double t7 = pdec64_sqrt(it.squared_lengths.z);
  const double t8 = it.rows.x.z / t7;
  const double t9 = t7 * t1;
  const double t10 = it.dots.y / (t9 + t9);
  const double t11 = t3 * t7;
  const double t12 = it.dots.x / (t11 + t11);
  const double t13 = t2 * t10 + t4 * t12;
  const double t14 = pdec64_sqrt(it.squared_lengths.w);
  const pdec64_Vec4 t15 = pdec64_Vec4_new(t2 - (t4 * t6 + t8 * t10), t4 - (t8 * t12 + t2 * t6), t8 - t13,
    it.rows.x.w / t14 - t13);
  const double t16 = it.rows.y.x / t1;
  const double t17 = it.rows.y.y / t3;
  const double t18 = it.rows.y.z / t7;
  const double t19 = t16 * t10 + t17 * t12;
  const pdec64_Vec4 t20 = pdec64_Vec4_new(t16 - (t17 * t6 + t18 * t10), t17 - (t18 * t12 + t16 * t6), t18 - t19,
    it.rows.y.w / t14 - t19);
  const double t21 = it.rows.z.x / t1;
  const double t22 = it.rows.z.y / t3;
  const double t23 = it.rows.z.z / t7;
  const double t24 = t21 * t10 + t22 * t12;
  const pdec64_Vec4 t25 = pdec64_Vec4_new(t21 - (t22 * t6 + t23 * t10), t22 - (t23 * t12 + t21 * t6), t23 - t24,
    it.rows.z.w / t14 - t24);
  return pdec64_Aligned_frame_and_lengths_result_new(pdec64_Vec4Triple_new(t15, t20, t25),
    pdec64_Vec3_new(t1, t3, t7));
}

PDEC_LARGE pdec64_Vec4Triple pdec64_sorting_rows(pdec64_Vec3 values) { PDEC_EXACT
  const double t1 = values.x < values.y ? PDEC_D(1.0) : PDEC_D(0.0);
  const double t2 = values.x < values.z ? PDEC_D(1.0) : PDEC_D(0.0);
  const double t3 = PDEC_D(0.0) + t1 + t2;
  const double t4 = (PDEC_D(1.0) - (t1 + t1)) * (PDEC_D(1.0) - (t2 + t2));
  const double t5 = pdec64_abs(PDEC_D(2.0) - t3) < PDEC_D(0.5) ? t4 : PDEC_D(0.0);
  const pdec64_Vec4 t6 = pdec64_Vec4_new(pdec64_abs(PDEC_D(0.0) - t3) < PDEC_D(0.5) ? t4 : PDEC_D(0.0),
    pdec64_abs(PDEC_D(1.0) - t3) < PDEC_D(0.5) ? t4 : PDEC_D(0.0), t5, t5);
  const double t7 = values.y < values.z ? PDEC_D(1.0) : PDEC_D(0.0);
  const double t8 = PDEC_D(1.0) + t7 - t1;
  const double t9 = PDEC_D(1.0) - (t7 + t7);
  const double t10 = pdec64_abs(PDEC_D(2.0) - t8) < PDEC_D(0.5) ? t9 : PDEC_D(0.0);
  const pdec64_Vec4 t11 = pdec64_Vec4_new(pdec64_abs(PDEC_D(0.0) - t8) < PDEC_D(0.5) ? t9 : PDEC_D(0.0),
    pdec64_abs(PDEC_D(1.0) - t8) < PDEC_D(0.5) ? t9 : PDEC_D(0.0), t10, t10);
  const double t12 = PDEC_D(2.0) - t2 - t7;
  const double t13 = pdec64_abs(PDEC_D(2.0) - t12) < PDEC_D(0.5) ? PDEC_D(1.0) : PDEC_D(0.0);
  const pdec64_Vec4 t14 = pdec64_Vec4_new(pdec64_abs(PDEC_D(0.0) - t12) < PDEC_D(0.5) ? PDEC_D(1.0) : PDEC_D(0.0),
    pdec64_abs(PDEC_D(1.0) - t12) < PDEC_D(0.5) ? PDEC_D(1.0) : PDEC_D(0.0), t13, t13);
  return pdec64_Vec4Triple_new(t6, t11, t14);
}

PDEC_LARGE pdec64_Svd pdec64_Svd_from_frame(pdec64_Vec4Triple rows, pdec64_Vec3 lengths, double f) { PDEC_EXACT
  const pdec64_Vec4Triple v = pdec64_sorting_rows(lengths);
  const pdec64_Vec3 t1 = pdec64_Vec3_new(v.x.x * rows.x.x + v.y.x * rows.x.y + v.z.x * rows.x.z,
    v.x.x * rows.y.x + v.y.x * rows.y.y + v.z.x * rows.y.z, v.x.x * rows.z.x + v.y.x * rows.z.y + v.z.x * rows.z.z);
  const pdec64_Vec3 t2 = pdec64_Vec3_new(v.x.y * rows.x.x + v.y.y * rows.x.y + v.z.y * rows.x.z,
    v.x.y * rows.y.x + v.y.y * rows.y.y + v.z.y * rows.y.z, v.x.y * rows.z.x + v.y.y * rows.z.y + v.z.y * rows.z.z);
  const double t3 = v.x.z * f;
  const double t4 = v.y.z * f;
  const double t5 = v.z.z * f;
  const pdec64_Vec3 t6 = pdec64_Vec3_new(t3 * rows.x.x + t4 * rows.x.y + t5 * rows.x.z,
    t3 * rows.y.x + t4 * rows.y.y + t5 * rows.y.z, t3 * rows.z.x + t4 * rows.z.y + t5 * rows.z.z);
  const double t7 = v.x.x * v.x.x * lengths.x + v.y.x * v.y.x * lengths.y + v.z.x * v.z.x * lengths.z;
  const double t8 = v.x.y * v.x.y * lengths.x + v.y.y * v.y.y * lengths.y + v.z.y * v.z.y * lengths.z;
  const pdec64_Vec3 sigma = pdec64_Vec3_new(t7, t8,
    v.x.z * t3 * lengths.x + v.y.z * t4 * lengths.y + v.z.z * t5 * lengths.z);
  const pdec64_Mat3 v_2 = pdec64_Mat3_new(pdec64_Vec3_new(v.x.x, v.y.x, v.z.x), pdec64_Vec3_new(v.x.y, v.y.y, v.z.y),
    pdec64_Vec3_new(v.x.z, v.y.z, v.z.z));
  return pdec64_Svd_new(pdec64_Mat3_new(t1, t2, t6), sigma, v_2);
}

PDEC_STAGE pdec64_Mat3 pdec64_Quat_rotation_matrix(pdec64_Quat it) { PDEC_EXACT
  const pdec64_Quat_homogeneous_matrix_result homogeneous_matrix = pdec64_Quat_homogeneous_matrix(it);
  const pdec64_Vec3 t1 = pdec64_Vec3_new(homogeneous_matrix.first.x.x / homogeneous_matrix.second,
    homogeneous_matrix.first.x.y / homogeneous_matrix.second,
    homogeneous_matrix.first.x.z / homogeneous_matrix.second);
  const pdec64_Vec3 t2 = pdec64_Vec3_new(homogeneous_matrix.first.y.x / homogeneous_matrix.second,
    homogeneous_matrix.first.y.y / homogeneous_matrix.second,
    homogeneous_matrix.first.y.z / homogeneous_matrix.second);
  const pdec64_Vec3 t3 = pdec64_Vec3_new(homogeneous_matrix.first.z.x / homogeneous_matrix.second,
    homogeneous_matrix.first.z.y / homogeneous_matrix.second,
    homogeneous_matrix.first.z.z / homogeneous_matrix.second);
  return pdec64_Mat3_new(t1, t2, t3);
}

PDEC_STAGE pdec64_sort_descending_result_2 pdec64_sort_descending_2(pdec64_Vec3 values, pdec64_Mat3Pair frames) {
  const int less = values.x < values.y;
  const double t1 = less ? values.y : values.x;
  const double t2 = less ? values.x : values.y;
  const int less_2 = t2 < values.z;
  const double t3 = less_2 ? values.z : t2;
  const int less_3 = t1 < t3;
  const double t4 = less ? -frames.x.x.x : frames.x.y.x;
  const double t5 = less_2 ? frames.x.z.x : t4;
  const double t6 = less ? frames.x.y.x : frames.x.x.x;
  const double t7 = less ? -frames.x.x.y : frames.x.y.y;
  const double t8 = less_2 ? frames.x.z.y : t7;
  const double t9 = less ? frames.x.y.y : frames.x.x.y;
  const double t10 = less ? -frames.x.x.z : frames.x.y.z;
  const double t11 = less_2 ? frames.x.z.z : t10;
  const double t12 = less ? frames.x.y.z : frames.x.x.z;
  const pdec64_Vec3 t13 = pdec64_Vec3_new(less_2 ? -t4 : frames.x.z.x, less_2 ? -t7 : frames.x.z.y,
    less_2 ? -t10 : frames.x.z.z);
  const pdec64_Mat3 t14 = pdec64_Mat3_new(pdec64_Vec3_new(less_3 ? t5 : t6, less_3 ? t8 : t9, less_3 ? t11 : t12),
    pdec64_Vec3_new(less_3 ? -t6 : t5, less_3 ? -t9 : t8, less_3 ? -t12 : t11), t13);
  const double t15 = less ? -frames.y.x.x : frames.y.y.x;
  const double t16 = less_2 ? frames.y.z.x : t15;
  const double t17 = less ? frames.y.y.x : frames.y.x.x;
  const double t18 = less ? -frames.y.x.y : frames.y.y.y;
  const double t19 = less_2 ? frames.y.z.y : t18;
  const double t20 = less ? frames.y.y.y : frames.y.x.y;
  const double t21 = less ? -frames.y.x.z : frames.y.y.z;
  const double t22 = less_2 ? frames.y.z.z : t21;
  const double t23 = less ? frames.y.y.z : frames.y.x.z;
  const pdec64_Vec3 t24 = pdec64_Vec3_new(less_2 ? -t15 : frames.y.z.x, less_2 ? -t18 : frames.y.z.y,
    less_2 ? -t21 : frames.y.z.z);
  const pdec64_Mat3 t25 = pdec64_Mat3_new(pdec64_Vec3_new(less_3 ? t16 : t17, less_3 ? t19 : t20,
    less_3 ? t22 : t23), pdec64_Vec3_new(less_3 ? -t17 : t16, less_3 ? -t20 : t19, less_3 ? -t23 : t22), t24);
  return pdec64_sort_descending_result_2_new(pdec64_Vec3_new(less_3 ? t3 : t1, less_3 ? t1 : t3,
    less_2 ? t2 : values.z), pdec64_Mat3Pair_new(t14, t25));
}

PDEC_STAGE pdec64_Svd pdec64_Svd_from_factors(pdec64_Factors factors, double f) { PDEC_EXACT
  const pdec64_Mat3Pair frames = pdec64_Mat3Pair_new(pdec64_Quat_rotation_matrix(pdec64_Quat_mul(factors.r,
    factors.u)), pdec64_Quat_rotation_matrix(factors.u));
  const pdec64_sort_descending_result_2 sort_descending = pdec64_sort_descending_2(factors.k, frames);
  const pdec64_Vec3 t1 = pdec64_Vec3_new(sort_descending.frames.x.x.x * f, sort_descending.frames.x.x.y * f,
    sort_descending.frames.x.x.z * f);
  const pdec64_Vec3 t2 = pdec64_Vec3_new(sort_descending.frames.x.y.x * f, sort_descending.frames.x.y.y * f,
    sort_descending.frames.x.y.z * f);
  const pdec64_Vec3 sigma = pdec64_Vec3_new(sort_descending.values.x, sort_descending.values.y,
    sort_descending.values.z * f);
  return pdec64_Svd_new(pdec64_Mat3_new(t1, t2, sort_descending.frames.x.z), sigma, sort_descending.frames.y);
}

PDEC_STAGE pdec_status pdec64_Svd_try_of_any(pdec64_Mat3 m, pdec64_Svd_try_of_any_result *result) { PDEC_EXACT
  if (!pdec64_is_finite(m)) {
    return PDEC_NON_FINITE;
  } else {
    const pdec64_Sym3 gram = pdec64_Sym3_gram(m);
    const pdec64_ScaledColumns columns = pdec64_ScaledColumns_with_gram(m, gram);
    const pdec64_Aligned aligned = pdec64_Aligned_with_gram(columns.m, columns.gram);
    const int trusted = pdec64_Aligned_orthogonal(aligned);
    const pdec64_Orientation orientation = pdec64_Orientation_trusting(columns, trusted);
    if (trusted) {
      const pdec64_Aligned_frame_and_lengths_result frame_and_lengths = pdec64_Aligned_frame_and_lengths(aligned);
      const pdec64_Svd svd = pdec64_Svd_from_frame(frame_and_lengths.first,
        pdec64_ScaledColumns_restore(columns, frame_and_lengths.second), orientation.f);
      if (!pdec64_below_infinity(pdec64_abs(svd.sigma.x)))
        return PDEC_OVERFLOW;
      *result = pdec64_Svd_try_of_any_result_new(svd.u, svd.sigma, svd.v);
      return PDEC_OK;
    } else {
      const pdec64_balanced_result balanced = pdec64_balanced(m, gram);
      const double t1 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
      const pdec64_Eigenvector eigenvector =
        pdec64_Eigenvalue_vector(pdec64_Eigenvalue_best_separated(balanced.second, pdec64_inverse_binade(t1)));
      const pdec64_Survey survey = pdec64_Survey_new(balanced.second, pdec64_Mat3_determinant(balanced.m),
        orientation, 0, 1);
      const pdec64_Deflated deflated = pdec64_Deflated_of(pdec64_Pair_of(balanced.m, eigenvector), survey);
      const pdec64_Stretch stretch = pdec64_Deflated_stretch(deflated, orientation.singular, PDEC_D(0.0));
      const pdec64_Factors factors = pdec64_Factors_new(pdec64_Deflated_rotation(deflated), stretch.u,
        pdec64_Scale_restore_2(balanced.scale, stretch.k));
      const pdec64_Svd svd = pdec64_Svd_from_factors(factors, orientation.f);
      if (!pdec64_below_infinity(pdec64_abs(svd.sigma.x)))
        return PDEC_OVERFLOW;
      *result = pdec64_Svd_try_of_any_result_new(svd.u, svd.sigma, svd.v);
      return PDEC_OK;
    }
  }
}

PDEC_STAGE pdec64_Vec3 pdec64_hinted_signs(pdec64_Vec3 hint) {
  return pdec64_Vec3_new(pdec64_negated_if(PDEC_D(1.0), hint.x < PDEC_D(0.0)),
    pdec64_negated_if(PDEC_D(1.0), hint.y < PDEC_D(0.0)), pdec64_negated_if(PDEC_D(1.0), hint.z < PDEC_D(0.0)));
}

PDEC_LARGE pdec64_Vec4 pdec64_to_powers(pdec64_Vec4 k) { PDEC_EXACT
  const double t1 = k.x * PDEC_D(5.573319583618285e-16);
  const double t2 = pdec64_binade(k.x + t1);
  const double t3 = k.y * PDEC_D(5.573319583618285e-16);
  const double t4 = pdec64_binade(k.y + t3);
  const double t5 = k.z * PDEC_D(5.573319583618285e-16);
  const double t6 = pdec64_binade(k.z + t5);
  const double t7 = k.w * PDEC_D(5.573319583618285e-16);
  const double t8 = pdec64_binade(k.w + t7);
  return pdec64_Vec4_new(pdec64_abs(k.x - t2) < t1 ? t2 : k.x, pdec64_abs(k.y - t4) < t3 ? t4 : k.y,
    pdec64_abs(k.z - t6) < t5 ? t6 : k.z, pdec64_abs(k.w - t8) < t7 ? t8 : k.w);
}

PDEC_LARGE pdec64_Vec3 pdec64_as_authored(pdec64_Vec3 scales) { PDEC_EXACT
  const pdec64_Vec4 k = pdec64_Vec4_new(scales.x, scales.y, scales.z, scales.z);
  const pdec64_Vec4 powers = pdec64_to_powers(k);
  if (!PDEC_SHORTCUTS || !pdec64_are_apart(scales)) {
    if (!(PDEC_SHORTCUTS && powers.x == powers.y && powers.y == powers.z)) {
      const pdec64_cluster_result cluster = pdec64_cluster(scales);
      const double mean = cluster.low + (cluster.the_select - cluster.low) * PDEC_D(0.5);
      const pdec64_Vec4 k_2 = pdec64_Vec4_new(cluster.low, cluster.the_select, cluster.the_select,
        cluster.the_select);
      const pdec64_Vec4 to_powers = pdec64_to_powers(k_2);
      return pdec64_merged(k, mean, to_powers.x == to_powers.y ? to_powers.x : mean, powers);
    }
  }
  return pdec64_Vec3_new(powers.x, powers.y, powers.z);
}

PDEC_LARGE pdec64_Flattened pdec64_Flattened_with_mirror(pdec64_Flattened it, int mirrored) { PDEC_EXACT
  if (!mirrored) {
    return it;
  } else {
    const pdec64_Vec3 v = pdec64_Vec3_new(pdec64_abs(it.rotation.x), pdec64_abs(it.rotation.y),
      pdec64_abs(it.rotation.z));
    const pdec64_Axis axis = pdec64_Axis_of_greatest(v);
    const double t1 = -it.rotation.z;
    const double t2 = -it.rotation.x;
    const double t3 = -it.rotation.y;
    const pdec64_Quat t4 = pdec64_Quat_new(axis.is_x ? it.rotation.w : (axis.is_y ? t1 : it.rotation.y),
      axis.is_x ? it.rotation.z : (axis.is_y ? it.rotation.w : t2),
      axis.is_x ? t3 : (axis.is_y ? it.rotation.x : it.rotation.w), axis.is_x ? t2 : (axis.is_y ? t3 : t1));
    const pdec64_Vec3 scale = pdec64_Vec3_new(it.scale.x * pdec64_negated_if(PDEC_D(1.0), axis.is_x),
      it.scale.y * pdec64_negated_if(PDEC_D(1.0), axis.is_y),
      it.scale.z * pdec64_negated_if(PDEC_D(1.0), !axis.is_x && !axis.is_y));
    return pdec64_Flattened_new(pdec64_Quat_with_book_sign(t4), scale, it.residual);
  }
}

PDEC_LARGE pdec64_Trs pdec64_Flattened_finished(pdec64_Flattened it, double f, pdec64_Vec3 signs,
  pdec64_Vec3 translation) { PDEC_EXACT
  const pdec64_Flattened flattened = pdec64_Flattened_with_mirror(pdec64_Flattened_new(it.rotation,
    pdec64_as_authored(it.scale), it.residual), f < PDEC_D(0.0));
  const pdec64_Vec3 scale = pdec64_Vec3_new(flattened.scale.x * signs.x, flattened.scale.y * signs.y,
    flattened.scale.z * signs.z);
  return pdec64_Trs_new(translation, flattened.rotation, scale, flattened.residual);
}

PDEC_STAGE void pdec64_write_trs(pdec_trs_f64 *to, pdec64_Trs from) {
  to->translation[0] = from.translation.x; to->translation[1] = from.translation.y;
    to->translation[2] = from.translation.z;
  to->rotation.x = from.rotation.x; to->rotation.y = from.rotation.y; to->rotation.z = from.rotation.z;
    to->rotation.w = from.rotation.w;
  to->scale[0] = from.scale.x; to->scale[1] = from.scale.y; to->scale[2] = from.scale.z;
  to->residual = from.residual;
}

PDEC_STAGE double pdec64_Mat3_norm_squared(pdec64_Mat3 it) { PDEC_EXACT
  return pdec64_Vec3_dot(it.x, it.x) + pdec64_Vec3_dot(it.y, it.y) + pdec64_Vec3_dot(it.z, it.z);
}

PDEC_LARGE pdec64_Quat pdec64_Quat_of_rotation(pdec64_Mat3 m) {
  const pdec64_Mat4 t1 = pdec64_TraceForm_of(m, PDEC_D(1.0));
  const int t2 = t1.x.w < PDEC_D(1.0);
  const int t3 = pdec64_larger(t1.x.y, t1.x.z) <= t1.x.x;
  const int t4 = t1.x.z <= t1.x.y;
  const pdec64_Quat t5 = pdec64_Quat_new(t2 ? (t3 ? t1.x.x : (t4 ? t1.y.x : t1.z.x)) : t1.w.x,
    t2 ? (t3 ? t1.y.y : (t4 ? t1.x.y : t1.w.y)) : t1.z.y, t2 ? (t3 ? t1.z.z : (t4 ? t1.w.z : t1.x.z)) : t1.y.z,
    t2 ? (t3 ? t1.w.w : (t4 ? t1.z.w : t1.y.w)) : t1.x.w);
  return pdec64_Quat_over_length(t5);
}

PDEC_STAGE pdec64_Flattened pdec64_Flattened_from_polar(pdec64_Mat3 q, pdec64_Mat3 m, pdec64_Survey survey) { PDEC_EXACT
  const pdec64_Vec3 factors = pdec64_Vec3_new(survey.orientation.f, survey.orientation.f, survey.orientation.f);
  const pdec64_Mat3 t1 = pdec64_Mat3_new(pdec64_Vec3_new(q.x.x, q.y.x, q.z.x), pdec64_Vec3_new(q.x.y, q.y.y, q.z.y),
    pdec64_Vec3_new(q.x.z, q.y.z, q.z.z));
  const pdec64_Mat3 t2 = pdec64_Mat3_mul_2(t1, m);
  const pdec64_Vec3 scale = pdec64_Vec3_new(pdec64_larger(t2.x.x, PDEC_D(0.0)), pdec64_larger(t2.y.y, PDEC_D(0.0)),
    pdec64_larger(t2.z.z, PDEC_D(0.0)));
  const pdec64_Mat3 t3 = pdec64_Mat3_new(pdec64_Vec3_new(t2.x.x - t2.x.x, t2.x.y, t2.x.z),
    pdec64_Vec3_new(t2.y.x, t2.y.y - t2.y.y, t2.y.z), pdec64_Vec3_new(t2.z.x, t2.z.y, t2.z.z - t2.z.z));
  const double shear = pdec64_Mat3_norm_squared(t3) /
    (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
  return pdec64_Flattened_new(pdec64_Quat_of_rotation(pdec64_Mat3_scale_columns(q, factors)), scale,
    PDEC_D(4.437342591868191e-31) < shear ? pdec64_sqrt(shear) : PDEC_D(0.0));
}

PDEC_STAGE pdec64_Flattened pdec64_Flattened_to_first_order(pdec64_Aligned columns, double f) { PDEC_EXACT
  const pdec64_Aligned_polar_factors_result polar_factors = pdec64_Aligned_polar_factors(columns);
  const pdec64_Quat rotation = pdec64_Quat_of_rotation(pdec64_Mat3_scale_columns(polar_factors.first,
    pdec64_Vec3_new(f, f, f)));
  const pdec64_Vec3 t1 = pdec64_Vec3_new(polar_factors.second.off.x + polar_factors.second.off.x,
    polar_factors.second.off.y + polar_factors.second.off.y,
    polar_factors.second.off.z + polar_factors.second.off.z);
  const double shear = pdec64_Vec3_dot(polar_factors.second.off, t1) /
    pdec64_Vec3_dot(polar_factors.second.diagonal, polar_factors.second.diagonal);
  return pdec64_Flattened_new(rotation, polar_factors.second.diagonal,
    PDEC_D(4.437342591868191e-31) < shear ? pdec64_sqrt(shear) : PDEC_D(0.0));
}

PDEC_STAGE pdec64_Flattened pdec64_Flattened_unless_nearly_orthogonal(pdec64_Flattened it, pdec64_Aligned columns,
  double f) {
  if (!pdec64_Aligned_nearly_orthogonal(columns))
    return it;
  return pdec64_Flattened_to_first_order(columns, f);
}

PDEC_STAGE pdec_status pdec64_Trs_try_of_any(pdec64_Mat3 m, pdec64_Vec3 translation, pdec64_Vec4 bottom_row,
  pdec64_Vec3 hint, pdec64_Flattened *result) { PDEC_EXACT
  const double t1 = pdec64_zero() * hint.x * hint.y * hint.z + pdec64_zero() * translation.x * translation.y *
    translation.z;
  const double t2 = pdec64_abs(t1 + pdec64_zero() * bottom_row.x * bottom_row.y * bottom_row.z * bottom_row.w);
  if (!pdec64_below_infinity(t2) || !pdec64_is_finite(m))
    return PDEC_NON_FINITE;
  if (!pdec64_Vec4_is_affine_row(bottom_row)) {
    return PDEC_NOT_AFFINE;
  } else {
    const pdec64_Vec3 signs = pdec64_hinted_signs(hint);
    const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(m, signs);
    const pdec64_Sym3 gram = pdec64_Sym3_gram(scale_columns);
    const pdec64_ScaledColumns columns = pdec64_ScaledColumns_with_gram(scale_columns, gram);
    const pdec64_Aligned aligned = pdec64_Aligned_with_gram(columns.m, columns.gram);
    const int trusted = pdec64_Aligned_orthogonal(aligned);
    const pdec64_Orientation orientation = pdec64_Orientation_trusting(columns, trusted);
    if (trusted) {
      const pdec64_Aligned_rotation_and_lengths_result rotation_and_lengths =
        pdec64_Aligned_rotation_and_lengths(aligned, orientation.f);
      const pdec64_Flattened flattened = pdec64_Flattened_new(rotation_and_lengths.first,
        pdec64_ScaledColumns_restore(columns, rotation_and_lengths.lengths), PDEC_D(0.0));
      const pdec64_Trs trs = pdec64_Flattened_finished(flattened, orientation.f, signs, translation);
      if (!pdec64_Vec3_finite(trs.scale))
        return PDEC_OVERFLOW;
      *result = pdec64_Flattened_new(trs.rotation, trs.scale, trs.residual);
      return PDEC_OK;
    } else {
      const pdec64_balanced_result balanced = pdec64_balanced(scale_columns, gram);
      const pdec64_Survey survey = pdec64_Survey_new(balanced.second, pdec64_Mat3_determinant(balanced.m),
        orientation, 0, 1);
      const pdec64_Flattened flattened =
        pdec64_Flattened_from_polar(pdec64_polished(pdec64_any_polar_rotation(balanced.m, survey)), balanced.m,
        survey);
      const pdec64_Flattened flattened_2 = pdec64_Flattened_unless_nearly_orthogonal(flattened,
        pdec64_Aligned_with_gram(balanced.m, balanced.second), orientation.f);
      const pdec64_Flattened flattened_3 = pdec64_Flattened_new(flattened_2.rotation,
        pdec64_Scale_restore_2(balanced.scale, flattened_2.scale), flattened_2.residual);
      const pdec64_Trs trs = pdec64_Flattened_finished(flattened_3, orientation.f, signs, translation);
      if (!pdec64_Vec3_finite(trs.scale))
        return PDEC_OVERFLOW;
      *result = pdec64_Flattened_new(trs.rotation, trs.scale, trs.residual);
      return PDEC_OK;
    }
  }
}

PDEC_LARGE pdec64_Mat3 pdec64_Quat_matrix_of_any_length(pdec64_Quat it) {
  return pdec64_Quat_rotation_matrix(pdec64_Scale_apply_2(pdec64_Scale_of(pdec64_Quat_peak(it)), it));
}

PDEC_STAGE void pdec64_write_Mat4(double *numbers, pdec_layout layout, pdec64_Mat4 m) { PDEC_EXACT
  const pdec_Shape shape = pdec_shape_of(layout);
  numbers[0] = m.x.x;
  numbers[shape.down] = m.x.y;
  numbers[2 * shape.down] = m.x.z;
  if (shape.rows > 3) numbers[3 * shape.down] = m.x.w;
  numbers[shape.across] = m.y.x;
  numbers[shape.down + shape.across] = m.y.y;
  numbers[2 * shape.down + shape.across] = m.y.z;
  if (shape.rows > 3) numbers[3 * shape.down + shape.across] = m.y.w;
  numbers[2 * shape.across] = m.z.x;
  numbers[shape.down + 2 * shape.across] = m.z.y;
  numbers[2 * shape.down + 2 * shape.across] = m.z.z;
  if (shape.rows > 3) numbers[3 * shape.down + 2 * shape.across] = m.z.w;
  if (shape.columns > 3) numbers[3 * shape.across] = m.w.x;
  if (shape.columns > 3) numbers[shape.down + 3 * shape.across] = m.w.y;
  if (shape.columns > 3) numbers[2 * shape.down + 3 * shape.across] = m.w.z;
  if (shape.rows > 3) numbers[3 * shape.down + 3 * shape.across] = m.w.w;
}

PDEC_STAGE pdec64_Mat3 pdec64_AffineParts_stretch(pdec64_AffineParts it) {
  const pdec64_Mat3 u = pdec64_Quat_matrix_of_any_length(it.u);
  const pdec64_Mat3 t1 = pdec64_Mat3_new(pdec64_Vec3_new(u.x.x, u.y.x, u.z.x), pdec64_Vec3_new(u.x.y, u.y.y, u.z.y),
    pdec64_Vec3_new(u.x.z, u.y.z, u.z.z));
  const pdec64_Mat3 m = pdec64_Mat3_mul_2(pdec64_Mat3_scale_columns(u, pdec64_Vec3_new(it.k.x, it.k.y, it.k.z)), t1);
  const pdec64_Sym3 part_of = pdec64_Sym3_part_of(m);
  return pdec64_Mat3_new(pdec64_Vec3_new(part_of.diagonal.x, part_of.off.z, part_of.off.y),
    pdec64_Vec3_new(part_of.off.z, part_of.diagonal.y, part_of.off.x),
    pdec64_Vec3_new(part_of.off.y, part_of.off.x, part_of.diagonal.z));
}

PDEC_STAGE pdec64_Mat4 pdec64_AffineParts_product(pdec64_AffineParts it) {
  const pdec64_Mat3 t1 = pdec64_Mat3_mul_2(pdec64_Quat_matrix_of_any_length(it.q), pdec64_AffineParts_stretch(it));
  const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(t1, pdec64_Vec3_new(it.f, it.f, it.f));
  const pdec64_Vec4 t2 = pdec64_Vec4_new(scale_columns.x.x, scale_columns.x.y, scale_columns.x.z, PDEC_D(0.0));
  const pdec64_Vec4 t3 = pdec64_Vec4_new(scale_columns.y.x, scale_columns.y.y, scale_columns.y.z, PDEC_D(0.0));
  const pdec64_Vec4 t4 = pdec64_Vec4_new(scale_columns.z.x, scale_columns.z.y, scale_columns.z.z, PDEC_D(0.0));
  return pdec64_Mat4_new(t2, t3, t4, pdec64_Vec4_new(it.t.x, it.t.y, it.t.z, PDEC_D(1.0)));
}

PDEC_STAGE int pdec64_Mat4_finite(pdec64_Mat4 it) { PDEC_EXACT
  const double t1 = it.x.x * pdec64_zero() * it.y.x * it.z.x * it.w.x + it.x.y * pdec64_zero() * it.y.y * it.z.y *
    it.w.y;
  const double t2 = it.x.z * pdec64_zero() * it.y.z * it.z.z * it.w.z + it.x.w * pdec64_zero() * it.y.w * it.z.w *
    it.w.w;
  return pdec64_below_infinity(t1 + t2);
}

PDEC_STAGE pdec64_Mat4 pdec64_Trs_product(pdec64_Trs it) {
  const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(pdec64_Quat_matrix_of_any_length(it.rotation),
    it.scale);
  const pdec64_Vec4 t1 = pdec64_Vec4_new(scale_columns.x.x, scale_columns.x.y, scale_columns.x.z, PDEC_D(0.0));
  const pdec64_Vec4 t2 = pdec64_Vec4_new(scale_columns.y.x, scale_columns.y.y, scale_columns.y.z, PDEC_D(0.0));
  const pdec64_Vec4 t3 = pdec64_Vec4_new(scale_columns.z.x, scale_columns.z.y, scale_columns.z.z, PDEC_D(0.0));
  const pdec64_Vec4 t4 = pdec64_Vec4_new(it.translation.x, it.translation.y, it.translation.z, PDEC_D(1.0));
  return pdec64_Mat4_new(t1, t2, t3, t4);
}

PDEC_LARGE pdec64_Quat pdec64_Quat_along_rotation(pdec64_Mat3 m) { PDEC_EXACT
  const pdec64_Mat4 t1 = pdec64_TraceForm_of(m, PDEC_D(1.0));
  const int t2 = t1.x.w < PDEC_D(1.0);
  const int t3 = pdec64_larger(t1.x.y, t1.x.z) <= t1.x.x;
  const int t4 = t1.x.z <= t1.x.y;
  const pdec64_Quat q = pdec64_Quat_new(t2 ? (t3 ? t1.x.x : (t4 ? t1.y.x : t1.z.x)) : t1.w.x,
    t2 ? (t3 ? t1.y.y : (t4 ? t1.x.y : t1.w.y)) : t1.z.y, t2 ? (t3 ? t1.z.z : (t4 ? t1.w.z : t1.x.z)) : t1.y.z,
    t2 ? (t3 ? t1.w.w : (t4 ? t1.z.w : t1.y.w)) : t1.x.w);
  const pdec64_Quat times = pdec64_TraceForm_times(t1, q);
  const double t5 = t2 ? (t3 ? t1.x.x : (t4 ? t1.x.y : t1.x.z)) : t1.x.w;
  const double t6 = pdec64_sqrt(t5) * (PDEC_D(0.125) / t5);
  return pdec64_Quat_new(times.x * t6, times.y * t6, times.z * t6, times.w * t6);
}

PDEC_STAGE pdec64_Quat pdec64_half_turn_toward(pdec64_Mat3 r, pdec64_Quat guess) { PDEC_EXACT
  const pdec64_Quat q = pdec64_Quat_along_rotation(r);
  const pdec64_Quat t1 = pdec64_Quat_mul(pdec64_Quat_new(-q.x, -q.y, -q.z, q.w), guess);
  const double size = pdec64_Vec3_size(pdec64_Vec3_new(t1.x, t1.y, t1.z));
  const int t2 = pdec64_Quat_size(q) * PDEC_D(8.881784197001252e-16) < size;
  const pdec64_Quat t3 = pdec64_Quat_new(t2 ? t1.x / size : PDEC_D(0.0), t2 ? t1.y / size : PDEC_D(0.0),
    t2 ? t1.z / size : PDEC_D(1.0), PDEC_D(0.0));
  return pdec64_Quat_mul(q, t3);
}

PDEC_STAGE pdec64_Quat pdec64_unless_isotropic(pdec64_Quat q, pdec64_Mat3 m, pdec64_Survey survey, pdec64_Quat guess) { PDEC_EXACT
  const double t1 = survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z;
  const double t2 = t1 * PDEC_D(0.3333333333333333);
  const pdec64_Vec3 t3 = pdec64_Vec3_new(survey.gram.diagonal.x - t2, survey.gram.diagonal.y - t2,
    survey.gram.diagonal.z - t2);
  const double deviation = pdec64_Vec3_dot(t3, t3) + PDEC_D(2.0) * pdec64_Vec3_dot(survey.gram.off, survey.gram.off);
  const double t4 = t1 * PDEC_D(3.3306690738754696e-16);
  const int isotropic = deviation <= t4 * t4 && (survey.the_short || survey.general);
  if (!(isotropic && survey.determinant <= PDEC_D(0.0))) {
    return q;
  } else {
    const int t5 = PDEC_D(0.0) < t1;
    const double t6 = -pdec64_sqrt(PDEC_D(3.0) / t1);
    const pdec64_Quat inverted = pdec64_half_turn_toward(pdec64_Mat3_scale_columns(m, pdec64_Vec3_new(t6, t6, t6)),
      guess);
    return pdec64_Quat_new(t5 ? inverted.x : guess.x, t5 ? inverted.y : guess.y, t5 ? inverted.z : guess.z,
      t5 ? inverted.w : guess.w);
  }
}

PDEC_STAGE pdec64_Quat pdec64_polar_quaternion(pdec64_Mat3 m, pdec64_Survey survey) { PDEC_EXACT
  if (survey.the_short) {
    const pdec64_Aligned_directions_result directions =
      pdec64_Aligned_directions(pdec64_Aligned_with_gram(m, survey.gram), PDEC_D(1.0));
    return pdec64_Quat_tightened(pdec64_Quat_along_rotation(directions.first));
  } else {
    const double sum = pdec64_sum_of_singular_values(survey.gram, survey.determinant * survey.orientation.f);
    const pdec64_Quat along_rotation = pdec64_Quat_along_rotation(pdec64_rough_factor(m, sum, survey,
      survey.orientation.f));
    return pdec64_Quat_tightened(along_rotation);
  }
}

PDEC_STAGE pdec_status pdec64_Quat_try_nearest_of_any(pdec64_Mat3 m, pdec64_Quat *result) { PDEC_EXACT
  if (!pdec64_is_finite(m)) {
    return PDEC_NON_FINITE;
  } else {
    const pdec64_balanced_result balanced = pdec64_balanced(m, pdec64_Sym3_gram(m));
    const pdec64_Aligned aligned = pdec64_Aligned_with_gram(balanced.m, balanced.second);
    const double determinant = pdec64_Mat3_determinant(balanced.m);
    const int t1 = PDEC_D(0.0) < determinant;
    const int the_short = pdec64_Aligned_orthogonal(aligned) && pdec64_Aligned_of_like_length(aligned) && t1;
    const int general = !the_short;
    const double norm_squared = balanced.second.diagonal.x + balanced.second.diagonal.y +
      balanced.second.diagonal.z;
    const pdec64_Orientation orientation = pdec64_Orientation_new(PDEC_D(1.0), 0);
    if (!general || (t1 && pdec64_is_well_conditioned(norm_squared, determinant))) {
      *result = pdec64_polar_quaternion(balanced.m,
        pdec64_Survey_new(balanced.second, determinant, orientation, the_short, general));
      return PDEC_OK;
    } else {
      const pdec64_Eigenvalue eigenvalue = pdec64_Eigenvalue_best_separated(balanced.second,
        pdec64_inverse_binade(norm_squared));
      const pdec64_Survey survey = pdec64_Survey_new(balanced.second, determinant, orientation, 0, 1);
      const pdec64_Deflated deflated = pdec64_Deflated_of(pdec64_Pair_of(balanced.m,
        pdec64_Eigenvalue_vector(eigenvalue)), survey);
      const pdec64_Quat unless_isotropic = pdec64_unless_isotropic(pdec64_Deflated_rotation(deflated),
        balanced.m, survey, pdec64_Quat_new(PDEC_D(0.0), PDEC_D(0.0), PDEC_D(0.0), PDEC_D(1.0)));
      *result = pdec64_Quat_normalized(pdec64_Quat_with_book_sign(unless_isotropic));
      return PDEC_OK;
    }
  }
}

PDEC_STAGE pdec64_Vec2 pdec64_Deflated_twist_nearest_2(pdec64_Deflated it, pdec64_Quat guess) { PDEC_EXACT
  const pdec64_Vec3 to_local = pdec64_Axis_to_local(it.axis, pdec64_Vec3_new(guess.x, guess.y, guess.z));
  const pdec64_Quat swing_after = pdec64_swing_after(pdec64_Vec2_new(-it.left_tilt.x, -it.left_tilt.y),
    pdec64_Quat_new(to_local.x, to_local.y, to_local.z, guess.w));
  const pdec64_Quat swing_after_2 = pdec64_swing_after(pdec64_Vec2_new(-it.right_tilt.x, -it.right_tilt.y),
    pdec64_Quat_new(-swing_after.x, -swing_after.y, -swing_after.z, swing_after.w));
  const double twist_x = it.left_flipped ? swing_after_2.y : -swing_after_2.z;
  const double twist_y = it.left_flipped ? -swing_after_2.x : swing_after_2.w;
  const double size = pdec64_Vec2_size(pdec64_Vec2_new(twist_x, twist_y));
  const int t1 = PDEC_D(8.881784197001252e-16) < size;
  return pdec64_Vec2_new(t1 ? twist_x / size : PDEC_D(0.0), t1 ? twist_y / size : PDEC_D(1.0));
}

PDEC_STAGE pdec64_Vec2 pdec64_Deflated_twist_2(pdec64_Deflated it, pdec64_Quat guess) { PDEC_EXACT
  const pdec64_Vec2 p = pdec64_Deflated_conformal(it);
  const double t1 = it.squared_scale * PDEC_D(1.9721522630525295e-31) + PDEC_D(2.2250738585072014e-308);
  const int t2 = pdec64_Vec2_dot(p, p) <= t1;
  const pdec64_Vec2 twist = pdec64_half_angle(p, pdec64_Vec2_length(p));
  if (PDEC_SHORTCUTS && !t2) {
    return twist;
  } else {
    const pdec64_Vec2 twist_nearest = pdec64_Deflated_twist_nearest_2(it, guess);
    return pdec64_Vec2_new(t2 ? twist_nearest.x : twist.x, t2 ? twist_nearest.y : twist.y);
  }
}

PDEC_STAGE pdec64_Quat pdec64_Deflated_rotation_2(pdec64_Deflated it, pdec64_Quat guess) {
  const pdec64_Vec2 twist = pdec64_Deflated_twist_2(it, guess);
  const pdec64_Quat q = pdec64_swing_after_twist(it.left_tilt,
    pdec64_Vec2_new(pdec64_negated_if(twist.x, it.left_flipped), twist.y));
  const pdec64_Quat q_2 = pdec64_Quat_new(-(it.left_flipped ? q.w : q.x), -(it.left_flipped ? q.z : q.y),
    -(it.left_flipped ? -q.y : q.z), it.left_flipped ? -q.x : q.w);
  const pdec64_Quat swing_after = pdec64_swing_after(it.right_tilt, q_2);
  const pdec64_Vec3 to_world = pdec64_Axis_to_world(it.axis,
    pdec64_Vec3_new(-swing_after.x, -swing_after.y, -swing_after.z));
  return pdec64_Quat_new(to_world.x, to_world.y, to_world.z, swing_after.w);
}

PDEC_STAGE pdec_status pdec64_nearest_rotation_from(pdec64_Mat3 m, pdec64_Quat last, pdec64_Quat *result) { PDEC_EXACT
  if (!pdec64_is_finite(m)) {
    return PDEC_NON_FINITE;
  } else {
    const pdec_status status = pdec64_Quat_check_rotation(last);
    if (status != PDEC_OK) {
      return status;
    } else {
      const pdec64_Vec4Triple rows = pdec64_Vec4Triple_new(pdec64_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
        pdec64_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec64_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
      const pdec64_Aligned_of_rows_result of_rows = pdec64_Aligned_of_rows(rows);
      const pdec64_Quat guess = pdec64_Quat_normalized_input(last);
      if (PDEC_SHORTCUTS && of_rows.is_ordinary) {
        const int t1 = pdec64_Aligned_orthogonal(of_rows.first) && pdec64_Aligned_of_like_length(of_rows.first);
        if (t1 && PDEC_D(0.0) < pdec64_Aligned_determinant(of_rows.first)) {
          const pdec64_Aligned_directions_result directions =
            pdec64_Aligned_directions(of_rows.first, PDEC_D(1.0));
          const pdec64_Quat tightened = pdec64_Quat_tightened(pdec64_Quat_along_rotation(directions.first));
          const int t2 = pdec64_Quat_dot(tightened, guess) < PDEC_D(0.0);
          *result = pdec64_Quat_new(pdec64_negated_if(tightened.x, t2), pdec64_negated_if(tightened.y, t2),
            pdec64_negated_if(tightened.z, t2), pdec64_negated_if(tightened.w, t2));
          return PDEC_OK;
        }
      }
      {
        const pdec64_balanced_result balanced = pdec64_balanced(m, pdec64_Sym3_gram(m));
        const pdec64_Aligned aligned = pdec64_Aligned_with_gram(balanced.m, balanced.second);
        const double determinant = pdec64_Mat3_determinant(balanced.m);
        const int t1 = PDEC_D(0.0) < determinant;
        const int the_short = pdec64_Aligned_orthogonal(aligned) && pdec64_Aligned_of_like_length(aligned) &&
          t1;
        const int general = !the_short;
        const double norm_squared = balanced.second.diagonal.x + balanced.second.diagonal.y +
          balanced.second.diagonal.z;
        const pdec64_Orientation orientation = pdec64_Orientation_new(PDEC_D(1.0), 0);
        if (!general || (t1 && pdec64_is_well_conditioned(norm_squared, determinant))) {
          const pdec64_Quat polar_quaternion = pdec64_polar_quaternion(balanced.m,
            pdec64_Survey_new(balanced.second, determinant, orientation, the_short, general));
          const int t2 = pdec64_Quat_dot(polar_quaternion, guess) < PDEC_D(0.0);
          *result = pdec64_Quat_new(pdec64_negated_if(polar_quaternion.x, t2),
            pdec64_negated_if(polar_quaternion.y, t2), pdec64_negated_if(polar_quaternion.z, t2),
            pdec64_negated_if(polar_quaternion.w, t2));
          return PDEC_OK;
        } else {
          const pdec64_Eigenvalue eigenvalue = pdec64_Eigenvalue_best_separated(balanced.second,
            pdec64_inverse_binade(norm_squared));
          const pdec64_Survey survey = pdec64_Survey_new(balanced.second, determinant, orientation, 0, 1);
          const pdec64_Deflated deflated = pdec64_Deflated_of(pdec64_Pair_of(balanced.m,
            pdec64_Eigenvalue_vector(eigenvalue)), survey);
          const pdec64_Quat unless_isotropic = pdec64_unless_isotropic(pdec64_Deflated_rotation_2(deflated,
            guess), balanced.m, survey, guess);
          const pdec64_Quat normalized = pdec64_Quat_normalized(unless_isotropic);
          const int t2 = pdec64_Quat_dot(normalized, guess) < PDEC_D(0.0);
          *result = pdec64_Quat_new(pdec64_negated_if(normalized.x, t2), pdec64_negated_if(normalized.y, t2),
            pdec64_negated_if(normalized.z, t2), pdec64_negated_if(normalized.w, t2));
          return PDEC_OK;
        }
      }
    }
  }
}

PDEC_LARGE pdec64_Jacobi pdec64_Jacobi_turned(pdec64_Jacobi it) { PDEC_EXACT
  const double gap = it.s.diagonal.y - it.s.diagonal.x + (it.change.y - it.change.x);
  const double cot_twice = gap / (it.s.off.z + it.s.off.z);
  const double magnitude = pdec64_abs(cot_twice);
  const double root = magnitude * PDEC_D(2.220446049250313e-16) < PDEC_D(1.0) ?
    pdec64_sqrt(magnitude * magnitude + PDEC_D(1.0)) : magnitude;
  const double noise = pdec64_abs(it.change.x) + pdec64_abs(it.change.y);
  const double noise_2 = pdec64_smaller(noise, pdec64_abs(it.s.off.z) * PDEC_D(2.0)) * PDEC_D(2.220446049250313e-16);
  const double tan = pdec64_negated_if(PDEC_D(1.0) / (magnitude + root),
    cot_twice < PDEC_D(0.0) && noise_2 < pdec64_abs(gap));
  const double sec = pdec64_sqrt(tan * tan + PDEC_D(1.0));
  const double tan_half = tan / (sec + PDEC_D(1.0));
  const double the_sin = tan / sec;
  const pdec64_Vec3 off = pdec64_Vec3_new(it.s.off.x + (it.s.off.y - it.s.off.x * tan_half) * the_sin,
    it.s.off.y - (it.s.off.x + it.s.off.y * tan_half) * the_sin, PDEC_D(0.0));
  const pdec64_Vec3 change = pdec64_Vec3_new(it.change.x + -tan * it.s.off.z, it.change.y + tan * it.s.off.z,
    it.change.z + pdec64_zero() * it.s.off.z);
  const pdec64_Vec3 t1 = pdec64_Vec3_new(it.u.x.x - (it.u.y.x + it.u.x.x * tan_half) * the_sin,
    it.u.x.y - (it.u.y.y + it.u.x.y * tan_half) * the_sin, it.u.x.z - (it.u.y.z + it.u.x.z * tan_half) * the_sin);
  const pdec64_Vec3 t2 = pdec64_Vec3_new(it.u.y.x + (it.u.x.x - it.u.y.x * tan_half) * the_sin,
    it.u.y.y + (it.u.x.y - it.u.y.y * tan_half) * the_sin, it.u.y.z + (it.u.x.z - it.u.y.z * tan_half) * the_sin);
  return pdec64_Jacobi_new(pdec64_Sym3_new(it.s.diagonal, off), change, pdec64_Mat3_new(t1, t2, it.u.z));
}

PDEC_LARGE pdec64_Jacobi_step_result pdec64_Jacobi_step(pdec64_Jacobi it) { PDEC_EXACT
  const double k_x = pdec64_abs(it.s.diagonal.x + it.change.x);
  const double k_y = pdec64_abs(it.s.diagonal.y + it.change.y);
  const double coupled = pdec64_larger(pdec64_sqrt(k_x * k_y), PDEC_D(4.930380657631324e-32));
  if (!(coupled * PDEC_D(1.3877787807814457e-17) < pdec64_abs(it.s.off.z))) {
    const pdec64_Sym3 s = pdec64_Sym3_new(pdec64_Vec3_new(it.s.diagonal.z, it.s.diagonal.x, it.s.diagonal.y),
      pdec64_Vec3_new(it.s.off.z, it.s.off.x, it.s.off.y));
    const pdec64_Jacobi jacobi = pdec64_Jacobi_new(s, pdec64_Vec3_new(it.change.z, it.change.x, it.change.y),
      pdec64_Mat3_new(it.u.z, it.u.x, it.u.y));
    return pdec64_Jacobi_step_result_new(jacobi, 0);
  } else {
    const pdec64_Jacobi jacobi = pdec64_Jacobi_turned(it);
    const pdec64_Sym3 s = pdec64_Sym3_new(pdec64_Vec3_new(jacobi.s.diagonal.z, jacobi.s.diagonal.x,
      jacobi.s.diagonal.y), pdec64_Vec3_new(jacobi.s.off.z, jacobi.s.off.x, jacobi.s.off.y));
    const pdec64_Jacobi jacobi_2 = pdec64_Jacobi_new(s,
      pdec64_Vec3_new(jacobi.change.z, jacobi.change.x, jacobi.change.y),
      pdec64_Mat3_new(jacobi.u.z, jacobi.u.x, jacobi.u.y));
    return pdec64_Jacobi_step_result_new(jacobi_2, 1);
  }
}

PDEC_STAGE pdec64_Jacobi_sweep_result pdec64_Jacobi_sweep(pdec64_Jacobi jacobi) {
  const pdec64_Jacobi_step_result step = pdec64_Jacobi_step(jacobi);
  const pdec64_Jacobi_step_result step_2 = pdec64_Jacobi_step(step.first);
  const pdec64_Jacobi_step_result step_3 = pdec64_Jacobi_step(step_2.first);
  return pdec64_Jacobi_sweep_result_new(step.turns || step_2.turns || step_3.turns, step_3.first);
}

PDEC_STAGE pdec64_repeat_Jacobi_sweep_result pdec64_repeat_Jacobi_sweep(pdec64_Jacobi jacobi, unsigned long most) {
  unsigned long count = 0;
  while (count < most) {
    const pdec64_Jacobi_sweep_result next = pdec64_Jacobi_sweep(jacobi);
    jacobi = next.jacobi;
    count++;
    if (!next.the_result)
      break;
  }
  return pdec64_repeat_Jacobi_sweep_result_new(count, jacobi);
}

PDEC_STAGE pdec64_Mat3 pdec64_without_drift(pdec64_Mat3 u) { PDEC_EXACT
  const pdec64_Sym3 gram = pdec64_Sym3_gram(u);
  const pdec64_Mat3 t1 = pdec64_Mat3_new(pdec64_Vec3_new(gram.diagonal.x - PDEC_D(1.0), gram.off.z, gram.off.y),
    pdec64_Vec3_new(gram.off.z, gram.diagonal.y - PDEC_D(1.0), gram.off.x),
    pdec64_Vec3_new(gram.off.y, gram.off.x, gram.diagonal.z - PDEC_D(1.0)));
  const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(pdec64_Mat3_mul_2(u, t1),
    pdec64_Vec3_new(PDEC_D(0.5), PDEC_D(0.5), PDEC_D(0.5)));
  const pdec64_Vec3 t2 = pdec64_Vec3_new(u.x.x - scale_columns.x.x, u.x.y - scale_columns.x.y,
    u.x.z - scale_columns.x.z);
  const pdec64_Vec3 t3 = pdec64_Vec3_new(u.y.x - scale_columns.y.x, u.y.y - scale_columns.y.y,
    u.y.z - scale_columns.y.z);
  const pdec64_Vec3 t4 = pdec64_Vec3_new(u.z.x - scale_columns.z.x, u.z.y - scale_columns.z.y,
    u.z.z - scale_columns.z.z);
  return pdec64_Mat3_new(t2, t3, t4);
}

PDEC_STAGE pdec64_Spectral pdec64_Spectral_by_sweeps(pdec64_Mat3 s) { PDEC_EXACT
  const pdec64_Vec3 value = pdec64_Vec3_new(s.x.x, s.y.y, s.z.z);
  const pdec64_Vec3 value_2 = pdec64_Vec3_new(s.z.y, s.x.z, s.y.x);
  if (!pdec64_Vec3_finite(value) || !pdec64_Vec3_finite(value_2)) {
    const pdec64_Vec3 k = pdec64_Vec3_new(pdec64_nan(), pdec64_nan(), pdec64_nan());
    return pdec64_Spectral_new(pdec64_Mat3_new(k, k, k), k);
  } else {
    const pdec64_Scale scale = pdec64_Scale_of(pdec64_larger(pdec64_Vec3_peak(value), pdec64_Vec3_peak(value_2)));
    const pdec64_Vec3 diagonal = pdec64_Scale_apply_3(scale, value);
    const pdec64_Mat3 u = pdec64_Mat3_new(pdec64_Vec3_new(PDEC_D(1.0), PDEC_D(0.0), PDEC_D(0.0)),
      pdec64_Vec3_new(PDEC_D(0.0), PDEC_D(1.0), PDEC_D(0.0)),
      pdec64_Vec3_new(PDEC_D(0.0), PDEC_D(0.0), PDEC_D(1.0)));
    const pdec64_Jacobi jacobi = pdec64_Jacobi_new(pdec64_Sym3_new(diagonal, pdec64_Scale_apply_3(scale, value_2)),
      pdec64_Vec3_new(PDEC_D(0.0), PDEC_D(0.0), PDEC_D(0.0)), u);
    const pdec64_repeat_Jacobi_sweep_result sweep = pdec64_repeat_Jacobi_sweep(jacobi, 12);
    const pdec64_Vec3 value_3 = pdec64_Vec3_new(diagonal.x + sweep.state.change.x,
      diagonal.y + sweep.state.change.y, diagonal.z + sweep.state.change.z);
    const pdec64_Vec3 turned = pdec64_Scale_restore_2(scale, value_3);
    const pdec64_Vec3 k = pdec64_Vec3_new(sweep.state.change.x == PDEC_D(0.0) ? s.x.x : turned.x,
      sweep.state.change.y == PDEC_D(0.0) ? s.y.y : turned.y,
      sweep.state.change.z == PDEC_D(0.0) ? s.z.z : turned.z);
    return pdec64_Spectral_new(pdec64_without_drift(sweep.state.u), k);
  }
}

PDEC_STAGE pdec64_Snuggle pdec64_swing_to_odd_axis(pdec64_Quat u, pdec64_Vec3 k, pdec64_Axis odd) { PDEC_EXACT
  const pdec64_Quat_homogeneous_matrix_result homogeneous_matrix = pdec64_Quat_homogeneous_matrix(u);
  const double t1 = odd.is_x ? homogeneous_matrix.first.x.x :
    (odd.is_y ? homogeneous_matrix.first.y.x : homogeneous_matrix.first.z.x);
  const double size_x = pdec64_abs(t1);
  const double t2 = odd.is_x ? homogeneous_matrix.first.x.z :
    (odd.is_y ? homogeneous_matrix.first.y.z : homogeneous_matrix.first.z.z);
  const double size_z = pdec64_abs(t2);
  const double t3 = odd.is_x ? homogeneous_matrix.first.x.y :
    (odd.is_y ? homogeneous_matrix.first.y.y : homogeneous_matrix.first.z.y);
  const int is_y = pdec64_larger(size_x, size_z) <= pdec64_abs(t3);
  const pdec64_Axis axis = pdec64_Axis_new(!is_y && size_z <= size_x, is_y);
  const pdec64_Vec3 local = pdec64_Axis_to_local(axis, pdec64_Vec3_new(t1, t3, t2));
  const int t4 = local.z < PDEC_D(0.0);
  const double local_y = pdec64_negated_if(local.y, t4);
  const double local_x = pdec64_negated_if(local.x, t4);
  const pdec64_Vec3 to_world = pdec64_Axis_to_world(axis, pdec64_Vec3_new(-local_y, local_x, PDEC_D(0.0)));
  const double local_z = pdec64_negated_if(local.z, t4);
  const pdec64_Quat t5 = pdec64_Quat_new(to_world.x, to_world.y, to_world.z,
    pdec64_Vec3_length(pdec64_Vec3_new(local_x, local_y, local_z)) + local_z);
  const pdec64_Quat normalized = pdec64_Quat_normalized(pdec64_Quat_mul(pdec64_Quat_new(-u.x, -u.y, -u.z, u.w), t5));
  return pdec64_Snuggle_new(normalized, pdec64_Axis_to_world(axis, pdec64_Axis_to_local(odd, k)));
}

PDEC_STAGE pdec64_nearest_relabelling_result pdec64_nearest_relabelling_2(pdec64_Quat u, pdec64_Vec3 k) { PDEC_EXACT
  const double a_w = pdec64_abs(u.w);
  const double a_z = pdec64_abs(u.z);
  const int t1 = a_w < a_z;
  const double back = t1 ? a_z : a_w;
  const double a_y = pdec64_abs(u.y);
  const double a_x = pdec64_abs(u.x);
  const int x_leads = a_y < a_x;
  const double front = x_leads ? a_x : a_y;
  const int t2 = back < front;
  const double one = t2 ? front : back;
  const double front_rest = x_leads ? a_y : a_x;
  const int t3 = back < front_rest;
  const double back_rest = t1 ? a_w : a_z;
  const int both_back = front < back_rest;
  const double two = one + (t2 ? (t3 ? front_rest : back) : (both_back ? back_rest : front));
  const double a_head = two + PDEC_D(384.0) - PDEC_D(384.0);
  const double t4 = a_head * PDEC_D(0.70703125);
  const double four = (a_x + a_y + a_z + a_w) * PDEC_D(0.5);
  const double t5 = (two - a_head) * PDEC_D(0.70703125) + two * PDEC_D(7.553118654757274e-5);
  const int four_beats_two = t4 - four + t5 < PDEC_D(0.0);
  const int take_four = four_beats_two && one < four;
  const int take_two = !four_beats_two && PDEC_D(0.0) < t4 - one + t5;
  const int all_front = take_four || (take_two && t3);
  const int best_front = t2 || (take_two && !both_back);
  const int all_back = take_four || (take_two && both_back);
  const int best_back = !t2 || (take_two && !t3);
  const pdec64_Quat p = pdec64_Quat_new(-pdec64_unit_toward(u.x, all_front || (best_front && x_leads)),
    -pdec64_unit_toward(u.y, all_front || (best_front && !x_leads)),
    -pdec64_unit_toward(u.z, all_back || (best_back && t1)),
    pdec64_unit_toward(u.w, all_back || (best_back && !t1)));
  const int odd_signs = ((u.x < PDEC_D(0.0)) != (u.y < PDEC_D(0.0))) != ((u.z < PDEC_D(0.0)) != (u.w < PDEC_D(0.0)));
  const int forward = take_four && odd_signs;
  const int swap_xy = take_two && (t3 || both_back);
  const int backward = take_four && !odd_signs;
  const int t6 = take_two && !swap_xy;
  const int swap_yz = t6 && x_leads != t1;
  const int swap_zx = t6 && !swap_yz;
  const pdec64_Vec3 k_2 = pdec64_Vec3_new((forward || swap_xy) ? k.y : ((backward || swap_zx) ? k.z : k.x),
    (forward || swap_yz) ? k.z : ((backward || swap_xy) ? k.x : k.y),
    (forward || swap_zx) ? k.x : ((backward || swap_yz) ? k.y : k.z));
  return pdec64_nearest_relabelling_result_new(p, k_2);
}

PDEC_STAGE pdec64_Snuggle pdec64_Snuggle_of(pdec64_Quat u, pdec64_Vec3 k) { PDEC_EXACT
  if (!pdec64_Quat_finite(u) || !pdec64_Vec3_finite(k)) {
    return pdec64_Snuggle_new(pdec64_Quat_new(pdec64_nan(), pdec64_nan(), pdec64_nan(), pdec64_nan()),
      pdec64_Vec3_new(pdec64_nan(), pdec64_nan(), pdec64_nan()));
  } else {
    const int is_x = k.y == k.z;
    const int is_y = k.z == k.x;
    if (is_x && is_y)
      return pdec64_Snuggle_new(pdec64_Quat_new(-u.x, -u.y, -u.z, u.w), k);
    if (is_x || is_y || k.x == k.y) {
      return pdec64_swing_to_odd_axis(u, k, pdec64_Axis_new(is_x, is_y));
    } else {
      const pdec64_nearest_relabelling_result nearest_relabelling = pdec64_nearest_relabelling_2(u, k);
      const double t1 = pdec64_sqrt(PDEC_D(1.0) / pdec64_Quat_dot(nearest_relabelling.p, nearest_relabelling.p));
      const pdec64_Quat p = pdec64_Quat_new(nearest_relabelling.p.x * t1, nearest_relabelling.p.y * t1,
        nearest_relabelling.p.z * t1, nearest_relabelling.p.w * t1);
      return pdec64_Snuggle_new(p, nearest_relabelling.k);
    }
  }
}

PDEC_STAGE pdec64_AffineParts pdec64_AffineParts_of(pdec64_Mat4 a) {
  const pdec64_Vec4Triple rows = pdec64_Vec4Triple_new(pdec64_Vec4_new(a.x.x, a.y.x, a.z.x, a.w.x),
    pdec64_Vec4_new(a.x.y, a.y.y, a.z.y, a.w.y), pdec64_Vec4_new(a.x.z, a.y.z, a.z.z, a.w.z));
  const pdec64_Aligned_of_rows_result columns = pdec64_Aligned_of_rows(rows);
  if (PDEC_SHORTCUTS && columns.is_ordinary) {
    if (pdec64_Aligned_orthogonal(columns.first)) {
      const double f = pdec64_negated_if(PDEC_D(1.0), pdec64_Aligned_determinant(columns.first) < PDEC_D(0.0));
      const pdec64_Aligned_rotation_and_lengths_result rotation_and_lengths =
        pdec64_Aligned_rotation_and_lengths(columns.first, f);
      const pdec64_Vec3 equalized = pdec64_equalized(rotation_and_lengths.lengths);
      return pdec64_AffineParts_new(pdec64_Vec4_new(a.w.x, a.w.y, a.w.z, PDEC_D(0.0)),
        rotation_and_lengths.first, pdec64_Quat_new(PDEC_D(0.0), PDEC_D(0.0), PDEC_D(0.0), PDEC_D(1.0)),
        pdec64_Vec4_new(equalized.x, equalized.y, equalized.z, PDEC_D(1.0)), f);
    }
  }
  {
    const pdec64_Mat3 m = pdec64_Mat3_new(pdec64_Vec3_new(a.x.x, a.x.y, a.x.z),
      pdec64_Vec3_new(a.y.x, a.y.y, a.y.z), pdec64_Vec3_new(a.z.x, a.z.y, a.z.z));
    const pdec64_AffineParts_of_any_result of_any =
      pdec64_AffineParts_of_any(m, pdec64_Vec3_new(a.w.x, a.w.y, a.w.z));
    return pdec64_AffineParts_new(of_any.first, of_any.second.x, of_any.second.y, of_any.third, of_any.fourth);
  }
}

/* ---- Public, f64 ---- */

PDEC_PUBLIC
pdec_status pdec_decomp_affine_f64(const double *m, pdec_layout layout, pdec_affine_parts_f64 *parts) {
  PDEC_MASK_TRAPS(pdec_status, pdec_decomp_affine_f64, (m, layout, parts));
  if (!parts)
    return PDEC_NULL_POINTER;
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec64_Mat4 given = pdec64_read_Mat4(m, layout);
    const pdec64_Vec4Triple rows = pdec64_Vec4Triple_new(pdec64_Vec4_new(given.x.x, given.y.x, given.z.x,
      given.w.x), pdec64_Vec4_new(given.x.y, given.y.y, given.z.y, given.w.y),
      pdec64_Vec4_new(given.x.z, given.y.z, given.z.z, given.w.z));
    const pdec64_Aligned_of_rows_result of_rows = pdec64_Aligned_of_rows(rows);
    const pdec64_Vec4 t1 = pdec64_Vec4_new(given.x.w, given.y.w, given.z.w, given.w.w);
    const int is_affine_row = pdec64_Vec4_is_affine_row(t1);
    if (!PDEC_SHORTCUTS || !of_rows.is_ordinary || !is_affine_row) {
      const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(given.x.x, given.x.y, given.x.z),
        pdec64_Vec3_new(given.y.x, given.y.y, given.y.z), pdec64_Vec3_new(given.z.x, given.z.y, given.z.z));
      const pdec64_AffineParts_of_any_result of_any =
        pdec64_AffineParts_of_any(m_2, pdec64_Vec3_new(given.w.x, given.w.y, given.w.z));
      const int t2 = pdec64_below_infinity(of_any.third.x) && pdec64_below_infinity(of_any.third.y) &&
        pdec64_below_infinity(of_any.third.z);
      if (is_affine_row && t2 && pdec64_below_infinity(of_any.third.w)) {
        const pdec64_AffineParts from = pdec64_AffineParts_new(of_any.first, of_any.second.x, of_any.second.y,
          of_any.third, of_any.fourth);
        pdec64_write_affine_parts(parts, from);
        return PDEC_OK;
      }
      if (!pdec64_Vec4_finite(t1) || !pdec64_below_infinity(pdec64_abs(of_any.fourth)))
        return PDEC_NON_FINITE;
      if (is_affine_row)
        return PDEC_OVERFLOW;
      return PDEC_NOT_AFFINE;
    }
    if (pdec64_Aligned_orthogonal(of_rows.first)) {
      const double f = pdec64_negated_if(PDEC_D(1.0), pdec64_Aligned_determinant(of_rows.first) < PDEC_D(0.0));
      const pdec64_Aligned_rotation_and_lengths_result rotation_and_lengths =
        pdec64_Aligned_rotation_and_lengths(of_rows.first, f);
      const pdec64_Vec3 equalized = pdec64_equalized(rotation_and_lengths.lengths);
      const pdec64_AffineParts from = pdec64_AffineParts_new(pdec64_Vec4_new(given.w.x, given.w.y, given.w.z,
        PDEC_D(0.0)), rotation_and_lengths.first,
        pdec64_Quat_new(PDEC_D(0.0), PDEC_D(0.0), PDEC_D(0.0), PDEC_D(1.0)),
        pdec64_Vec4_new(equalized.x, equalized.y, equalized.z, PDEC_D(1.0)), f);
      pdec64_write_affine_parts(parts, from);
      return PDEC_OK;
    } else {
      const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(given.x.x, given.x.y, given.x.z),
        pdec64_Vec3_new(given.y.x, given.y.y, given.y.z), pdec64_Vec3_new(given.z.x, given.z.y, given.z.z));
      const pdec64_AffineParts_of_any_result of_any =
        pdec64_AffineParts_of_any(m_2, pdec64_Vec3_new(given.w.x, given.w.y, given.w.z));
      const int t2 = pdec64_below_infinity(of_any.third.x) && pdec64_below_infinity(of_any.third.y) &&
        pdec64_below_infinity(of_any.third.z);
      if (!t2 || !pdec64_below_infinity(of_any.third.w)) {
        if (pdec64_Vec4_finite(t1) && pdec64_below_infinity(pdec64_abs(of_any.fourth)))
          return PDEC_OVERFLOW;
        return PDEC_NON_FINITE;
      } else {
        const pdec64_AffineParts from = pdec64_AffineParts_new(of_any.first, of_any.second.x, of_any.second.y,
          of_any.third, of_any.fourth);
        pdec64_write_affine_parts(parts, from);
        return PDEC_OK;
      }
    }
  }
}

PDEC_PUBLIC
pdec_status pdec_invert_affine_f64(const pdec_affine_parts_f64 *parts, pdec_affine_parts_f64 *inverse) {
  PDEC_MASK_TRAPS(pdec_status, pdec_invert_affine_f64, (parts, inverse));
  if (!parts || !inverse) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec64_Vec4 t = pdec64_Vec4_new(parts->t.x, parts->t.y, parts->t.z, PDEC_D(0.0));
    const pdec64_Quat q = pdec64_Quat_new(parts->q.x, parts->q.y, parts->q.z, parts->q.w);
    const pdec64_Quat u = pdec64_Quat_new(parts->u.x, parts->u.y, parts->u.z, parts->u.w);
    const double t1 = parts->k.x;
    const double t2 = parts->k.y;
    const double t3 = parts->k.z;
    const pdec64_Vec4 k = pdec64_Vec4_new(t1, t2, t3, PDEC_D(1.0));
    const double f = parts->f;
    const pdec_status status = pdec64_AffineParts_check(pdec64_AffineParts_new(t, q, u, k, f));
    if (status != PDEC_OK)
      return status;
    if (!(PDEC_D(0.0) < pdec64_smaller(pdec64_smaller(pdec64_abs(t1), pdec64_abs(t2)), pdec64_abs(t3)))) {
      return PDEC_SINGULAR;
    } else {
      const pdec64_AffineParts parts_2 = pdec64_AffineParts_new(t, pdec64_Quat_normalized_input(q),
        pdec64_Quat_normalized_input(u), k, f);
      const pdec64_AffineParts parts_3 = pdec64_AffineParts_inverse(parts_2);
      if (!pdec64_AffineParts_finite(parts_3))
        return PDEC_OVERFLOW;
      inverse->t.x = parts_3.t.x; inverse->t.y = parts_3.t.y; inverse->t.z = parts_3.t.z;
        inverse->t.w = parts_3.t.w;
      inverse->q.x = parts_3.q.x; inverse->q.y = parts_3.q.y; inverse->q.z = parts_3.q.z;
        inverse->q.w = parts_3.q.w;
      inverse->u.x = parts_3.u.x; inverse->u.y = parts_3.u.y; inverse->u.z = parts_3.u.z;
        inverse->u.w = parts_3.u.w;
      inverse->k.x = parts_3.k.x; inverse->k.y = parts_3.k.y; inverse->k.z = parts_3.k.z;
        inverse->k.w = parts->k.w;
      inverse->f = parts_3.f;
      return PDEC_OK;
    }
  }
}

PDEC_PUBLIC
pdec_status pdec_polar_decomp_f64(const double *m, pdec_layout layout, double *q, double *s, double *sign) { PDEC_EXACT
  PDEC_MASK_TRAPS(pdec_status, pdec_polar_decomp_f64, (m, layout, q, s, sign));
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m || !q) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec64_Polar polar = pdec64_Polar_of(pdec64_read_Mat3(m, layout));
    if (!pdec64_below_infinity((polar.s.x.x + polar.s.y.y + polar.s.z.z) * PDEC_D(2.0))) {
      if (!pdec64_below_infinity(polar.sign)) {
        return PDEC_NON_FINITE;
      } else {
        const int t1 = pdec64_below_infinity(polar.s.z.x) && pdec64_below_infinity(polar.s.z.y) &&
          pdec64_below_infinity(polar.s.z.z);
        const int t2 = pdec64_below_infinity(polar.s.y.x) && pdec64_below_infinity(polar.s.y.y) &&
          pdec64_below_infinity(polar.s.y.z) && t1;
        if (!pdec64_below_infinity(polar.s.x.x) || !pdec64_below_infinity(polar.s.x.y) ||
          !pdec64_below_infinity(polar.s.x.z) || !t2) {
          if (s) {
            return PDEC_OVERFLOW;
          } else {
            const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
            pdec64_write_Mat3(q, layout_2, polar.q);
            if (!sign)
              return PDEC_OK;
            sign[0] = polar.sign;
            return PDEC_OK;
          }
        }
      }
    }
    {
      const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
      pdec64_write_Mat3(q, layout_2, polar.q);
      if (s) {
        s[0] = polar.s.x.x; s[1] = polar.s.x.y; s[2] = polar.s.x.z; s[3] = polar.s.y.x; s[4] = polar.s.y.y;
          s[5] = polar.s.y.z; s[6] = polar.s.z.x; s[7] = polar.s.z.y; s[8] = polar.s.z.z;
      }
      if (!sign)
        return PDEC_OK;
      sign[0] = polar.sign;
      return PDEC_OK;
    }
  }
}

PDEC_PUBLIC
pdec_status pdec_eigen_f64(const double *s, pdec_layout layout, double *u, double *k) { PDEC_EXACT
  PDEC_MASK_TRAPS(pdec_status, pdec_eigen_f64, (s, layout, u, k));
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!u || !k || !s) {
    return PDEC_NULL_POINTER;
  } else {
    pdec64_Spectral spectral;
    const pdec_status status = pdec64_eigen(pdec64_read_Mat3(s, layout), &spectral);
    if (status != PDEC_OK) {
      return status;
    } else {
      const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
      pdec64_write_Mat3(u, layout_2, spectral.u);
      k[0] = spectral.k.x; k[1] = spectral.k.y; k[2] = spectral.k.z;
      return PDEC_OK;
    }
  }
}

PDEC_PUBLIC
pdec_status pdec_svd_f64(const double *m, pdec_layout layout, double *u, double *sigma, double *v) { PDEC_EXACT
  PDEC_MASK_TRAPS(pdec_status, pdec_svd_f64, (m, layout, u, sigma, v));
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!u || !sigma || !v || !m) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec64_Mat3 given = pdec64_read_Mat3(m, layout);
    const pdec64_Vec4Triple rows = pdec64_Vec4Triple_new(pdec64_Vec4_new(given.x.x, given.y.x, given.z.x,
      given.z.x), pdec64_Vec4_new(given.x.y, given.y.y, given.z.y, given.z.y),
      pdec64_Vec4_new(given.x.z, given.y.z, given.z.z, given.z.z));
    const pdec64_Aligned_of_rows_result of_rows = pdec64_Aligned_of_rows(rows);
    if (PDEC_SHORTCUTS && of_rows.is_ordinary) {
      if (pdec64_Aligned_orthogonal(of_rows.first)) {
        const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
        const pdec64_Aligned_frame_and_lengths_result frame_and_lengths =
          pdec64_Aligned_frame_and_lengths(of_rows.first);
        const double f = pdec64_negated_if(PDEC_D(1.0),
          pdec64_Aligned_determinant(of_rows.first) < PDEC_D(0.0));
        const pdec64_Svd svd = pdec64_Svd_from_frame(frame_and_lengths.first, frame_and_lengths.second, f);
        pdec64_write_Mat3(u, layout_2, svd.u);
        sigma[0] = svd.sigma.x; sigma[1] = svd.sigma.y; sigma[2] = svd.sigma.z;
        pdec64_write_Mat3(v, layout_2, svd.v);
        return PDEC_OK;
      }
    }
    {
      pdec64_Svd_try_of_any_result try_of_any;
      const pdec_status status = pdec64_Svd_try_of_any(given, &try_of_any);
      if (status != PDEC_OK) {
        return status;
      } else {
        const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
        pdec64_write_Mat3(u, layout_2, try_of_any.first);
        sigma[0] = try_of_any.second.x; sigma[1] = try_of_any.second.y; sigma[2] = try_of_any.second.z;
        pdec64_write_Mat3(v, layout_2, try_of_any.third);
        return PDEC_OK;
      }
    }
  }
}

PDEC_PUBLIC
pdec_status pdec_decomp_trs_f64(const double *m, pdec_layout layout, const double *scale_hint, pdec_trs_f64 *trs) { PDEC_EXACT
  PDEC_MASK_TRAPS(pdec_status, pdec_decomp_trs_f64, (m, layout, scale_hint, trs));
  if (!trs)
    return PDEC_NULL_POINTER;
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec64_Mat4 given = pdec64_read_Mat4(m, layout);
    const pdec64_Vec3 hint = pdec64_Vec3_new(scale_hint ? scale_hint[0] : 0, scale_hint ? scale_hint[1] : 0,
      scale_hint ? scale_hint[2] : 0);
    const pdec64_Vec3 signs = pdec64_hinted_signs(hint);
    const pdec64_Vec4 t1 = pdec64_Vec4_new(given.x.x * signs.x, given.y.x * signs.y, given.z.x * signs.z,
      given.w.x);
    const pdec64_Vec4 t2 = pdec64_Vec4_new(given.x.y * signs.x, given.y.y * signs.y, given.z.y * signs.z,
      given.w.y);
    const pdec64_Vec4 t3 = pdec64_Vec4_new(given.x.z * signs.x, given.y.z * signs.y, given.z.z * signs.z,
      given.w.z);
    const pdec64_Aligned_of_rows_result of_rows = pdec64_Aligned_of_rows(pdec64_Vec4Triple_new(t1, t2, t3));
    const pdec64_Vec4 bottom_row = pdec64_Vec4_new(given.x.w, given.y.w, given.z.w, given.w.w);
    const int t4 = of_rows.is_ordinary && pdec64_Vec4_is_affine_row(bottom_row) && pdec64_Vec3_finite(hint);
    const pdec64_Vec3 translation = pdec64_Vec3_new(given.w.x, given.w.y, given.w.z);
    if (PDEC_SHORTCUTS && t4) {
      if (pdec64_Aligned_orthogonal(of_rows.first)) {
        const double f = pdec64_negated_if(PDEC_D(1.0),
          pdec64_Aligned_determinant(of_rows.first) < PDEC_D(0.0));
        const pdec64_Aligned_rotation_and_lengths_result rotation_and_lengths =
          pdec64_Aligned_rotation_and_lengths(of_rows.first, f);
        const pdec64_Flattened flattened = pdec64_Flattened_new(rotation_and_lengths.first,
          rotation_and_lengths.lengths, PDEC_D(0.0));
        const pdec64_Trs from = pdec64_Flattened_finished(flattened, f, signs, translation);
        pdec64_write_trs(trs, from);
        return PDEC_OK;
      }
    }
    {
      const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(given.x.x, given.x.y, given.x.z),
        pdec64_Vec3_new(given.y.x, given.y.y, given.y.z), pdec64_Vec3_new(given.z.x, given.z.y, given.z.z));
      pdec64_Flattened flattened;
      const pdec_status status = pdec64_Trs_try_of_any(m_2, translation, bottom_row, hint, &flattened);
      if (status != PDEC_OK) {
        return status;
      } else {
        const pdec64_Trs from = pdec64_Trs_new(translation, flattened.rotation, flattened.scale,
          flattened.residual);
        pdec64_write_trs(trs, from);
        return PDEC_OK;
      }
    }
  }
}

PDEC_PUBLIC
pdec_status pdec_quat_to_matrix_f64(const pdec_quat_f64 *q, pdec_layout layout, double *m) {
  PDEC_MASK_TRAPS(pdec_status, pdec_quat_to_matrix_f64, (q, layout, m));
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m || !q) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec64_Quat t1 = pdec64_Quat_new(q->x, q->y, q->z, q->w);
    const pdec_status status = pdec64_Quat_check_rotation(t1);
    if (status != PDEC_OK) {
      return status;
    } else {
      const pdec64_Mat3 matrix_of_any_length = pdec64_Quat_matrix_of_any_length(t1);
      const pdec64_Vec4 t2 = pdec64_Vec4_new(matrix_of_any_length.x.x, matrix_of_any_length.x.y,
        matrix_of_any_length.x.z, PDEC_D(0.0));
      const pdec64_Vec4 t3 = pdec64_Vec4_new(matrix_of_any_length.y.x, matrix_of_any_length.y.y,
        matrix_of_any_length.y.z, PDEC_D(0.0));
      const pdec64_Vec4 t4 = pdec64_Vec4_new(matrix_of_any_length.z.x, matrix_of_any_length.z.y,
        matrix_of_any_length.z.z, PDEC_D(0.0));
      const pdec64_Mat4 m_2 = pdec64_Mat4_new(t2, t3, t4,
        pdec64_Vec4_new(PDEC_D(0.0), PDEC_D(0.0), PDEC_D(0.0), PDEC_D(1.0)));
      pdec64_write_Mat4(m, layout, m_2);
      return PDEC_OK;
    }
  }
}

PDEC_PUBLIC
pdec_status pdec_affine_parts_to_matrix_f64(const pdec_affine_parts_f64 *parts, pdec_layout layout, double *m) {
  PDEC_MASK_TRAPS(pdec_status, pdec_affine_parts_to_matrix_f64, (parts, layout, m));
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m || !parts) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec64_AffineParts parts_2 = pdec64_AffineParts_new(pdec64_Vec4_new(parts->t.x, parts->t.y, parts->t.z,
      PDEC_D(0.0)), pdec64_Quat_new(parts->q.x, parts->q.y, parts->q.z, parts->q.w),
      pdec64_Quat_new(parts->u.x, parts->u.y, parts->u.z, parts->u.w),
      pdec64_Vec4_new(parts->k.x, parts->k.y, parts->k.z, PDEC_D(1.0)), parts->f);
    const pdec64_Mat4 product = pdec64_AffineParts_product(parts_2);
    if (pdec64_Mat4_finite(product)) {
      pdec64_write_Mat4(m, layout, product);
      return PDEC_OK;
    } else {
      const pdec_status status = pdec64_AffineParts_check(parts_2);
      if (status != PDEC_OK)
        return status;
      return PDEC_OVERFLOW;
    }
  }
}

PDEC_PUBLIC
pdec_status pdec_trs_to_matrix_f64(const pdec_trs_f64 *trs, pdec_layout layout, double *m) {
  PDEC_MASK_TRAPS(pdec_status, pdec_trs_to_matrix_f64, (trs, layout, m));
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m || !trs) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec64_Vec3 translation = pdec64_Vec3_new(trs->translation[0], trs->translation[1], trs->translation[2]);
    const pdec64_Quat rotation = pdec64_Quat_new(trs->rotation.x, trs->rotation.y, trs->rotation.z,
      trs->rotation.w);
    const pdec64_Vec3 scale = pdec64_Vec3_new(trs->scale[0], trs->scale[1], trs->scale[2]);
    const pdec64_Mat4 product = pdec64_Trs_product(pdec64_Trs_new(translation, rotation, scale, PDEC_D(0.0)));
    if (pdec64_Mat4_finite(product)) {
      pdec64_write_Mat4(m, layout, product);
      return PDEC_OK;
    }
    if (!pdec64_Vec3_finite(translation) || !pdec64_Vec3_finite(scale)) {
      return PDEC_NON_FINITE;
    } else {
      const pdec_status status = pdec64_Quat_check_rotation(rotation);
      if (status != PDEC_OK)
        return status;
      return PDEC_OVERFLOW;
    }
  }
}

PDEC_PUBLIC
pdec_status pdec_nearest_rotation_f64(const double *m, pdec_layout layout, pdec_quat_f64 *q) {
  PDEC_MASK_TRAPS(pdec_status, pdec_nearest_rotation_f64, (m, layout, q));
  if (!q)
    return PDEC_NULL_POINTER;
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m) {
    return PDEC_NULL_POINTER;
  } else {
    const pdec64_Mat3 given = pdec64_read_Mat3(m, layout);
    const pdec64_Vec4Triple rows = pdec64_Vec4Triple_new(pdec64_Vec4_new(given.x.x, given.y.x, given.z.x,
      given.z.x), pdec64_Vec4_new(given.x.y, given.y.y, given.z.y, given.z.y),
      pdec64_Vec4_new(given.x.z, given.y.z, given.z.z, given.z.z));
    const pdec64_Aligned_of_rows_result of_rows = pdec64_Aligned_of_rows(rows);
    if (PDEC_SHORTCUTS && of_rows.is_ordinary) {
      const int t1 = pdec64_Aligned_orthogonal(of_rows.first) && pdec64_Aligned_of_like_length(of_rows.first);
      if (t1 && PDEC_D(0.0) < pdec64_Aligned_determinant(of_rows.first)) {
        const pdec64_Aligned_directions_result directions =
          pdec64_Aligned_directions(of_rows.first, PDEC_D(1.0));
        const pdec64_Quat tightened = pdec64_Quat_tightened(pdec64_Quat_along_rotation(directions.first));
        q->x = tightened.x;
        q->y = tightened.y;
        q->z = tightened.z;
        q->w = tightened.w;
        return PDEC_OK;
      }
    }
    {
      pdec64_Quat try_nearest_of_any;
      const pdec_status status = pdec64_Quat_try_nearest_of_any(given, &try_nearest_of_any);
      if (status != PDEC_OK)
        return status;
      q->x = try_nearest_of_any.x;
      q->y = try_nearest_of_any.y;
      q->z = try_nearest_of_any.z;
      q->w = try_nearest_of_any.w;
      return PDEC_OK;
    }
  }
}

PDEC_PUBLIC
pdec_status pdec_nearest_rotation_from_f64(const double *m, pdec_layout layout, pdec_quat_f64 *q) {
  PDEC_MASK_TRAPS(pdec_status, pdec_nearest_rotation_from_f64, (m, layout, q));
  if (!q)
    return PDEC_NULL_POINTER;
  if (layout > PDEC_COL_MAJOR_3X3)
    return PDEC_UNKNOWN_LAYOUT;
  if (!m) {
    return PDEC_NULL_POINTER;
  } else {
    pdec64_Quat nearest_rotation_from;
    const pdec_status status = pdec64_nearest_rotation_from(pdec64_read_Mat3(m, layout),
      pdec64_Quat_new(q->x, q->y, q->z, q->w), &nearest_rotation_from);
    if (status != PDEC_OK)
      return status;
    q->x = nearest_rotation_from.x;
    q->y = nearest_rotation_from.y;
    q->z = nearest_rotation_from.z;
    q->w = nearest_rotation_from.w;
    return PDEC_OK;
  }
}

PDEC_PUBLIC
double pdec_book_polar_decomp_f64(const double *m, double *q, double *s) {
  PDEC_MASK_TRAPS(double, pdec_book_polar_decomp_f64, (m, q, s));
  if (!m || !q || !s) {
    return pdec64_nan();
  } else {
    const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(m[0], m[4], m[8]), pdec64_Vec3_new(m[1], m[5], m[9]),
      pdec64_Vec3_new(m[2], m[6], m[10]));
    const pdec64_Polar polar = pdec64_Polar_of(m_2);
    q[0] = polar.q.x.x; q[1] = polar.q.y.x; q[2] = polar.q.z.x; q[3] = PDEC_D(0.0); q[4] = polar.q.x.y;
      q[5] = polar.q.y.y; q[6] = polar.q.z.y; q[7] = PDEC_D(0.0); q[8] = polar.q.x.z; q[9] = polar.q.y.z;
      q[10] = polar.q.z.z; q[11] = PDEC_D(0.0); q[12] = PDEC_D(0.0); q[13] = PDEC_D(0.0); q[14] = PDEC_D(0.0);
      q[15] = PDEC_D(1.0);
    s[0] = polar.s.x.x; s[1] = polar.s.y.x; s[2] = polar.s.z.x; s[3] = PDEC_D(0.0); s[4] = polar.s.x.y;
      s[5] = polar.s.y.y; s[6] = polar.s.z.y; s[7] = PDEC_D(0.0); s[8] = polar.s.x.z; s[9] = polar.s.y.z;
      s[10] = polar.s.z.z; s[11] = PDEC_D(0.0); s[12] = PDEC_D(0.0); s[13] = PDEC_D(0.0); s[14] = PDEC_D(0.0);
      s[15] = PDEC_D(1.0);
    return polar.sign;
  }
}

PDEC_PUBLIC
void pdec_book_spect_decomp_f64(const double *s, double *u, double *k) {
  PDEC_MASK_TRAPS_VOID(pdec_book_spect_decomp_f64, (s, u, k));
  if (k && s && u) {
    const double t1 = s[1];
    const double t2 = s[8];
    const double t3 = s[6];
    const pdec64_Mat3 s_2 = pdec64_Mat3_new(pdec64_Vec3_new(s[0], t1, t2), pdec64_Vec3_new(t1, s[5], t3),
      pdec64_Vec3_new(t2, t3, s[10]));
    const pdec64_Spectral spectral = pdec64_Spectral_by_sweeps(s_2);
    u[0] = spectral.u.x.x; u[1] = spectral.u.y.x; u[2] = spectral.u.z.x; u[3] = PDEC_D(0.0); u[4] = spectral.u.x.y;
      u[5] = spectral.u.y.y; u[6] = spectral.u.z.y; u[7] = PDEC_D(0.0); u[8] = spectral.u.x.z;
      u[9] = spectral.u.y.z; u[10] = spectral.u.z.z; u[11] = PDEC_D(0.0); u[12] = PDEC_D(0.0);
      u[13] = PDEC_D(0.0); u[14] = PDEC_D(0.0); u[15] = PDEC_D(1.0);
    k[0] = spectral.k.x; k[1] = spectral.k.y; k[2] = spectral.k.z;
  }
}

PDEC_PUBLIC
void pdec_book_snuggle_f64(const pdec_quat_f64 *u, double *k, pdec_quat_f64 *p) {
  PDEC_MASK_TRAPS_VOID(pdec_book_snuggle_f64, (u, k, p));
  if (u && k && p) {
    const pdec64_Snuggle snuggle = pdec64_Snuggle_of(pdec64_Quat_new(u->x, u->y, u->z, u->w),
      pdec64_Vec3_new(k[0], k[1], k[2]));
    k[0] = snuggle.k.x; k[1] = snuggle.k.y; k[2] = snuggle.k.z;
    p->x = snuggle.p.x;
    p->y = snuggle.p.y;
    p->z = snuggle.p.z;
    p->w = snuggle.p.w;
  }
}

PDEC_PUBLIC
void pdec_book_decomp_affine_f64(const double *m, pdec_affine_parts_f64 *parts) {
  PDEC_MASK_TRAPS_VOID(pdec_book_decomp_affine_f64, (m, parts));
  if (m && parts) {
    const pdec64_Mat4 a = pdec64_Mat4_new(pdec64_Vec4_new(m[0], m[4], m[8], PDEC_D(0.0)),
      pdec64_Vec4_new(m[1], m[5], m[9], PDEC_D(0.0)), pdec64_Vec4_new(m[2], m[6], m[10], PDEC_D(0.0)),
      pdec64_Vec4_new(m[3], m[7], m[11], PDEC_D(1.0)));
    const pdec64_AffineParts from = pdec64_AffineParts_of(a);
    pdec64_write_affine_parts(parts, from);
  }
}

PDEC_PUBLIC
void pdec_book_invert_affine_f64(const pdec_affine_parts_f64 *parts, pdec_affine_parts_f64 *inverse) {
  PDEC_MASK_TRAPS_VOID(pdec_book_invert_affine_f64, (parts, inverse));
  if (parts && inverse) {
    const pdec64_AffineParts parts_2 = pdec64_AffineParts_new(pdec64_Vec4_new(parts->t.x, parts->t.y, parts->t.z,
      PDEC_D(0.0)), pdec64_Quat_new(parts->q.x, parts->q.y, parts->q.z, parts->q.w),
      pdec64_Quat_new(parts->u.x, parts->u.y, parts->u.z, parts->u.w),
      pdec64_Vec4_new(parts->k.x, parts->k.y, parts->k.z, PDEC_D(1.0)), parts->f);
    const pdec64_AffineParts from = pdec64_AffineParts_inverse(parts_2);
    if (!pdec64_below_infinity(from.f)) {
      pdec64_write_affine_parts(inverse, from);
    } else {
      inverse->t.x = from.t.x; inverse->t.y = from.t.y; inverse->t.z = from.t.z; inverse->t.w = from.t.w;
      inverse->q.x = from.q.x; inverse->q.y = from.q.y; inverse->q.z = from.q.z; inverse->q.w = from.q.w;
      inverse->u.x = from.u.x; inverse->u.y = from.u.y; inverse->u.z = from.u.z; inverse->u.w = from.u.w;
      inverse->k.x = from.k.x; inverse->k.y = from.k.y; inverse->k.z = from.k.z; inverse->k.w = parts->k.w;
      inverse->f = from.f;
    }
  }
}

PDEC_PUBLIC
void pdec_book_quat_from_matrix_f64(const double *m, pdec_quat_f64 *q) {
  PDEC_MASK_TRAPS_VOID(pdec_book_quat_from_matrix_f64, (m, q));
  if (m && q) {
    const double t1 = m[0];
    const double t2 = m[1];
    const double t3 = m[2];
    const double t4 = m[4];
    const double t5 = m[5];
    const double t6 = m[6];
    const double t7 = m[8];
    const double t8 = m[9];
    const double t9 = m[10];
    const pdec64_Vec4Triple rows = pdec64_Vec4Triple_new(pdec64_Vec4_new(t1, t2, t3, t3),
      pdec64_Vec4_new(t4, t5, t6, t6), pdec64_Vec4_new(t7, t8, t9, t9));
    const pdec64_Aligned_of_rows_result of_rows = pdec64_Aligned_of_rows(rows);
    if (PDEC_SHORTCUTS && of_rows.is_ordinary) {
      const int t10 = pdec64_Aligned_orthogonal(of_rows.first) && pdec64_Aligned_of_like_length(of_rows.first);
      if (t10 && PDEC_D(0.0) < pdec64_Aligned_determinant(of_rows.first)) {
        const pdec64_Aligned_directions_result directions =
          pdec64_Aligned_directions(of_rows.first, PDEC_D(1.0));
        const pdec64_Quat tightened = pdec64_Quat_tightened(pdec64_Quat_along_rotation(directions.first));
        q->x = tightened.x;
        q->y = tightened.y;
        q->z = tightened.z;
        q->w = tightened.w;
        return;
      }
    }
    {
      const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(t1, t4, t7), pdec64_Vec3_new(t2, t5, t8),
        pdec64_Vec3_new(t3, t6, t9));
      pdec64_Quat try_nearest_of_any;
      const pdec_status status = pdec64_Quat_try_nearest_of_any(m_2, &try_nearest_of_any);
      if (status != PDEC_OK) {
        q->x = pdec64_nan();
        q->y = pdec64_nan();
        q->z = pdec64_nan();
        q->w = pdec64_nan();
      } else {
        q->x = try_nearest_of_any.x;
        q->y = try_nearest_of_any.y;
        q->z = try_nearest_of_any.z;
        q->w = try_nearest_of_any.w;
      }
    }
  }
}

#endif

#if defined(__cplusplus) && !defined(__CUDACC__)
}
#endif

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
#undef PDEC_PUBLIC
#undef PDEC_SHARED
#undef PDEC_SHORTCUTS
#undef PDEC_STAGE

#endif
