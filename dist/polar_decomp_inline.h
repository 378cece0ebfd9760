/* Single calls of polar_decomp.h as static functions. Include this instead of that header, and link only libm.
 *
 * Names, types, layouts, statuses and results are the library's. Column vectors; quaternions as x, y, z, w.
 * A "3x3 factor" is nine packed numbers in the layout's row or column order. A call that fails writes nothing.
 * An output may be the same object as an input. The public functions follow "Public, f32" and "Public, f64".
 *
 * PDEC_INLINE, if defined, replaces the qualifier of every function. polar_decomp_adapter.h works after this file.
 * Where double has fewer than 53 bits, the _f64 functions are left out, and PDEC_NO_F64 is defined.
 *
 * From polar-decomp 0.1.1. Printed from its Rust kernels by `cargo run -p polar-decomp-print`: do not edit.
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
#error "include polar_decomp_inline.h instead of polar_decomp.h, and before polar_decomp_adapter.h"
#endif
#define PDEC_POLAR_DECOMP_H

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

#define PDEC_VERSION "0.1.1"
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

/* Each operation must be rounded as it is written, whatever the flags of the build. */
#if defined(__CUDACC__)
#elif defined(__clang__)
/* Where Clang has no such control, only unoptimised code is safe from -ffast-math. */
#if __clang_major__ >= 13 && (defined(__x86_64__) || defined(__i386__) || (defined(__aarch64__) && __clang_major__ >= 16))
#define PDEC_CLANG_CONTROL
#pragma float_control(precise, on, push)
#pragma clang fp contract(off)
#elif defined(__FAST_MATH__) || __FINITE_MATH_ONLY__
#define PDEC_CLANG_UNOPTIMIZED
#pragma clang optimize off
#endif
#elif defined(__GNUC__)
#pragma GCC push_options
#pragma GCC optimize("no-fast-math", "fp-contract=off")
/* Its vectoriser fuses a product with a sum and a difference all the same. */
#if defined(__FMA__) || defined(__FMA4__) || defined(__AVX512F__) || defined(__ARM_FEATURE_COMPLEX)
#pragma GCC optimize("no-tree-vectorize", "no-tree-slp-vectorize")
#endif
/* On x86, -ffast-math also tells comparisons to ignore NaN. */
#if defined(__x86_64__) || defined(__i386__)
#pragma GCC target("ieee-fp")
#endif
#elif defined(_MSC_VER)
#pragma float_control(precise, on, push)
#endif

/* A stage is inlined into its public function. GCC would give that its caller's flags if it were inlined too. */
#if defined(PDEC_INLINE)
#define PDEC_STAGE PDEC_INLINE
#elif defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(PDEC_CLANG_UNOPTIMIZED)
#define PDEC_STAGE static __inline__ __attribute__((always_inline, unused))
#elif defined(__GNUC__) || defined(__clang__) || defined(__TINYC__)
#define PDEC_STAGE static __inline__ __attribute__((unused))
#elif defined(_MSC_VER)
#define PDEC_STAGE static __inline
#elif defined(__cplusplus) || (defined(__STDC_VERSION__) && __STDC_VERSION__ >= 199901L)
#define PDEC_STAGE static inline
#else
#define PDEC_STAGE static
#endif

/* When a function returns a struct of 12 bytes, tcc stores 16. */
#ifdef __TINYC__
#define PDEC_PADDING float padding;
#else
#define PDEC_PADDING
#endif

#if !defined(__GNUC__) || defined(__clang__) || defined(__CUDACC__)
#define PDEC_PUBLIC PDEC_STAGE
#elif defined(PDEC_INLINE)
#define PDEC_PUBLIC PDEC_INLINE
#else
#define PDEC_PUBLIC static __attribute__((noinline, unused))
#endif

/** The text of any status that these functions return, as a static string. */
PDEC_PUBLIC const char *pdec_status_message(pdec_status status) {
    switch (status) {
    case PDEC_OK: return "success";
    case PDEC_NON_FINITE: return "an input is NaN or infinite";
    case PDEC_OVERFLOW: return "a result overflows: it is too large for the floating-point type";
    case PDEC_NOT_AFFINE: return "the bottom row is not (0, 0, 0, 1): is the layout transposed?";
    case PDEC_SINGULAR: return "the matrix is singular, and its inverse is needed";
    case PDEC_ZERO_QUATERNION: return "a quaternion is zero, so it is no rotation";
    case PDEC_NULL_POINTER: return "a required pointer is null";
    case PDEC_UNKNOWN_LAYOUT: return "the layout is unknown";
    default: return "unknown status";
    }
}

/* The steps from one row and from one column to the next, and how many of each a layout holds. */
typedef struct { int row, column, rows, columns; } pdec_Shape;

PDEC_STAGE pdec_Shape pdec_shape_of(pdec_layout layout) {
    pdec_Shape shape;
    shape.rows = layout < PDEC_ROW_MAJOR_3X4 ? 4 : 3;
    shape.columns = layout < PDEC_ROW_MAJOR_3X3 ? 4 : 3;
    shape.row = layout % 2 ? 1 : shape.columns;
    shape.column = layout % 2 ? shape.rows : 1;
    return shape;
}

/* In the library's order: one pointer is checked before the layout, and the others after it. */
PDEC_STAGE pdec_status pdec_check(int has_first, pdec_layout layout, int has_rest) {
    if (has_first && layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    return has_first && has_rest ? PDEC_OK : PDEC_NULL_POINTER;
}

/* ---- Stages, f32 ---- */

typedef union { float number; pdec32_Word bits; } pdec32_Bits;

PDEC_STAGE float pdec32_from_bits(pdec32_Word bits) { pdec32_Bits both; both.bits = bits; return both.number; }
PDEC_STAGE pdec32_Word pdec32_exponent_bits(float x) { pdec32_Bits both; both.number = x; return both.bits & 0x7f800000u; }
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

typedef struct { float x; float y; float z; PDEC_PADDING } pdec32_Vec3;
typedef struct { pdec32_Vec3 x; pdec32_Vec3 y; pdec32_Vec3 z; } pdec32_Mat3;
typedef struct { float x; float y; float z; float w; } pdec32_Vec4;
typedef struct { pdec32_Vec4 x; pdec32_Vec4 y; pdec32_Vec4 z; } pdec32_Vec4x3;
typedef struct { pdec32_Vec4x3 rows; pdec32_Vec4 squared_lengths; pdec32_Vec4 dots; } pdec32_Aligned;
typedef struct { pdec32_Aligned first; int second; } pdec32_AlignedAndMask;
typedef struct { pdec32_Vec3 diagonal; pdec32_Vec3 off; } pdec32_Sym3;
typedef struct { pdec32_Mat3 first; pdec32_Sym3 second; } pdec32_Mat3AndSym3;
typedef struct { float x; float y; } pdec32_Vec2;
typedef struct { int x; int y; } pdec32_Maskx2;
typedef struct { float f; int singular; } pdec32_Orientation;
typedef struct { pdec32_Sym3 gram; float determinant; pdec32_Orientation orientation; int short_; int general;
    } pdec32_Survey;
typedef struct { float coarse; float fine; } pdec32_Scale;
typedef struct { int x; int y; int z; PDEC_PADDING } pdec32_Maskx3;
typedef struct { pdec32_Scale x; pdec32_Scale y; pdec32_Scale z; } pdec32_Scalex3;
typedef struct { pdec32_Mat3 m; pdec32_Sym3 gram; pdec32_Scalex3 scales; int ordinary; int has_zero;
    } pdec32_ScaledColumns;
typedef struct { pdec32_Mat3 first; pdec32_Sym3 second; pdec32_Scale third; } pdec32_Mat3AndSym3AndScale;
typedef struct { int is_x; int is_y; } pdec32_Axis;
typedef struct { pdec32_Mat3 q; pdec32_Mat3 s; float sign; } pdec32_Polar;
typedef struct { pdec32_Sym3 s; pdec32_Vec3 change; pdec32_Mat3 u; } pdec32_Jacobi;
typedef struct { pdec32_Jacobi first; int second; } pdec32_JacobiAndMask;
typedef struct { pdec32_Mat3 u; pdec32_Vec3 k; } pdec32_Spectral;
typedef struct { float x; float y; float z; float w; } pdec32_Quat;
typedef struct { pdec32_Mat3 first; float second; } pdec32_Mat3AndNumber;
typedef struct { pdec32_Quat p; pdec32_Vec3 k; } pdec32_Snuggle;
typedef struct { pdec32_Quat first; pdec32_Vec3 second; } pdec32_QuatAndVec3;
typedef struct { pdec32_Mat3 first; pdec32_Vec3 second; } pdec32_Mat3AndVec3;
typedef struct { pdec32_Vec4 x; pdec32_Vec4 y; pdec32_Vec4 z; pdec32_Vec4 w; } pdec32_Mat4;
typedef struct { pdec32_Sym3 shifted; float spread_squared; int is_least; } pdec32_Eigenvalue;
typedef struct { pdec32_Vec2 slope; pdec32_Axis axis; int is_least; } pdec32_Eigenvector;
typedef struct { pdec32_Mat3 m; pdec32_Eigenvector v; pdec32_Vec3 u; } pdec32_Pair;
typedef struct { pdec32_Vec3 x; pdec32_Vec3 y; } pdec32_Vec3x2;
typedef struct { pdec32_Vec2 tilt; pdec32_Vec3x2 plane; float length; } pdec32_Swing;
typedef struct { pdec32_Vec2 x; pdec32_Vec2 y; } pdec32_Mat2;
typedef struct { pdec32_Axis axis; int is_least; pdec32_Vec2 right_tilt; pdec32_Vec2 left_tilt; int left_flipped;
    pdec32_Mat2 block; float separated; float squared_scale; } pdec32_Deflated;
typedef struct { pdec32_Quat u; pdec32_Vec3 k; } pdec32_Stretch;
typedef struct { pdec32_Quat r; pdec32_Quat u; pdec32_Vec3 k; } pdec32_Factors;
typedef struct { pdec32_Quat x; pdec32_Quat y; } pdec32_Quatx2;
typedef struct { pdec32_Vec4 first; pdec32_Quatx2 second; pdec32_Vec4 third; float fourth;
    } pdec32_Vec4AndQuatx2AndVec4AndNumber;
typedef struct { pdec32_Vec4 t; pdec32_Quat q; pdec32_Quat u; pdec32_Vec4 k; float f; } pdec32_AffineParts;
typedef struct { pdec32_Quat rotation; pdec32_Vec3 scale; float residual; } pdec32_Flattened;
typedef struct { pdec32_Vec3 translation; pdec32_Quat rotation; pdec32_Vec3 scale; float residual; } pdec32_Trs;
typedef struct { pdec32_Vec4x3 first; pdec32_Vec3 second; } pdec32_Vec4x3AndVec3;
typedef struct { pdec32_Mat3 u; pdec32_Vec3 sigma; pdec32_Mat3 v; } pdec32_Svd;
typedef struct { pdec32_Mat3 x; pdec32_Mat3 y; } pdec32_Mat3x2;
typedef struct { pdec32_Vec3 first; pdec32_Mat3x2 second; } pdec32_Vec3AndMat3x2;
typedef struct { pdec32_Sym3 first; pdec32_Scale second; } pdec32_Sym3AndScale;
typedef struct { pdec32_Mat3 frame; pdec32_Vec3 diagonal; float coupling; pdec32_Axis axis; } pdec32_Split;
typedef struct { pdec32_Vec3 first; pdec32_Mat3 second; } pdec32_Vec3AndMat3;

PDEC_STAGE pdec32_Vec3 pdec32_Vec3_new(float x, float y, float z) {
    pdec32_Vec3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

PDEC_STAGE pdec32_Mat3 pdec32_Mat3_new(pdec32_Vec3 x, pdec32_Vec3 y, pdec32_Vec3 z) {
    pdec32_Mat3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

PDEC_STAGE pdec32_Vec4 pdec32_Vec4_new(float x, float y, float z, float w) {
    pdec32_Vec4 made;
    made.x = x; made.y = y; made.z = z; made.w = w;
    return made;
}

PDEC_STAGE pdec32_Vec4x3 pdec32_Vec4x3_new(pdec32_Vec4 x, pdec32_Vec4 y, pdec32_Vec4 z) {
    pdec32_Vec4x3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

PDEC_STAGE pdec32_Aligned pdec32_Aligned_new(pdec32_Vec4x3 rows, pdec32_Vec4 squared_lengths, pdec32_Vec4 dots) {
    pdec32_Aligned made;
    made.rows = rows; made.squared_lengths = squared_lengths; made.dots = dots;
    return made;
}

PDEC_STAGE pdec32_AlignedAndMask pdec32_AlignedAndMask_new(pdec32_Aligned first, int second) {
    pdec32_AlignedAndMask made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec32_Sym3 pdec32_Sym3_new(pdec32_Vec3 diagonal, pdec32_Vec3 off) {
    pdec32_Sym3 made;
    made.diagonal = diagonal; made.off = off;
    return made;
}

PDEC_STAGE pdec32_Mat3AndSym3 pdec32_Mat3AndSym3_new(pdec32_Mat3 first, pdec32_Sym3 second) {
    pdec32_Mat3AndSym3 made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec32_Vec2 pdec32_Vec2_new(float x, float y) {
    pdec32_Vec2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec32_Maskx2 pdec32_Maskx2_new(int x, int y) {
    pdec32_Maskx2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec32_Orientation pdec32_Orientation_new(float f, int singular) {
    pdec32_Orientation made;
    made.f = f; made.singular = singular;
    return made;
}

PDEC_STAGE pdec32_Survey pdec32_Survey_new(pdec32_Sym3 gram, float determinant, pdec32_Orientation orientation,
    int short_, int general) {
    pdec32_Survey made;
    made.gram = gram; made.determinant = determinant; made.orientation = orientation; made.short_ = short_;
        made.general = general;
    return made;
}

PDEC_STAGE pdec32_Scale pdec32_Scale_new(float coarse, float fine) {
    pdec32_Scale made;
    made.coarse = coarse; made.fine = fine;
    return made;
}

PDEC_STAGE pdec32_Maskx3 pdec32_Maskx3_new(int x, int y, int z) {
    pdec32_Maskx3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

PDEC_STAGE pdec32_Scalex3 pdec32_Scalex3_new(pdec32_Scale x, pdec32_Scale y, pdec32_Scale z) {
    pdec32_Scalex3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

PDEC_STAGE pdec32_ScaledColumns pdec32_ScaledColumns_new(pdec32_Mat3 m, pdec32_Sym3 gram, pdec32_Scalex3 scales,
    int ordinary, int has_zero) {
    pdec32_ScaledColumns made;
    made.m = m; made.gram = gram; made.scales = scales; made.ordinary = ordinary; made.has_zero = has_zero;
    return made;
}

PDEC_STAGE pdec32_Mat3AndSym3AndScale pdec32_Mat3AndSym3AndScale_new(pdec32_Mat3 first, pdec32_Sym3 second,
    pdec32_Scale third) {
    pdec32_Mat3AndSym3AndScale made;
    made.first = first; made.second = second; made.third = third;
    return made;
}

PDEC_STAGE pdec32_Axis pdec32_Axis_new(int is_x, int is_y) {
    pdec32_Axis made;
    made.is_x = is_x; made.is_y = is_y;
    return made;
}

PDEC_STAGE pdec32_Polar pdec32_Polar_new(pdec32_Mat3 q, pdec32_Mat3 s, float sign) {
    pdec32_Polar made;
    made.q = q; made.s = s; made.sign = sign;
    return made;
}

PDEC_STAGE pdec32_Jacobi pdec32_Jacobi_new(pdec32_Sym3 s, pdec32_Vec3 change, pdec32_Mat3 u) {
    pdec32_Jacobi made;
    made.s = s; made.change = change; made.u = u;
    return made;
}

PDEC_STAGE pdec32_JacobiAndMask pdec32_JacobiAndMask_new(pdec32_Jacobi first, int second) {
    pdec32_JacobiAndMask made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec32_Spectral pdec32_Spectral_new(pdec32_Mat3 u, pdec32_Vec3 k) {
    pdec32_Spectral made;
    made.u = u; made.k = k;
    return made;
}

PDEC_STAGE pdec32_Quat pdec32_Quat_new(float x, float y, float z, float w) {
    pdec32_Quat made;
    made.x = x; made.y = y; made.z = z; made.w = w;
    return made;
}

PDEC_STAGE pdec32_Mat3AndNumber pdec32_Mat3AndNumber_new(pdec32_Mat3 first, float second) {
    pdec32_Mat3AndNumber made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec32_Snuggle pdec32_Snuggle_new(pdec32_Quat p, pdec32_Vec3 k) {
    pdec32_Snuggle made;
    made.p = p; made.k = k;
    return made;
}

PDEC_STAGE pdec32_QuatAndVec3 pdec32_QuatAndVec3_new(pdec32_Quat first, pdec32_Vec3 second) {
    pdec32_QuatAndVec3 made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec32_Mat3AndVec3 pdec32_Mat3AndVec3_new(pdec32_Mat3 first, pdec32_Vec3 second) {
    pdec32_Mat3AndVec3 made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec32_Mat4 pdec32_Mat4_new(pdec32_Vec4 x, pdec32_Vec4 y, pdec32_Vec4 z, pdec32_Vec4 w) {
    pdec32_Mat4 made;
    made.x = x; made.y = y; made.z = z; made.w = w;
    return made;
}

PDEC_STAGE pdec32_Eigenvalue pdec32_Eigenvalue_new(pdec32_Sym3 shifted, float spread_squared, int is_least) {
    pdec32_Eigenvalue made;
    made.shifted = shifted; made.spread_squared = spread_squared; made.is_least = is_least;
    return made;
}

PDEC_STAGE pdec32_Eigenvector pdec32_Eigenvector_new(pdec32_Vec2 slope, pdec32_Axis axis, int is_least) {
    pdec32_Eigenvector made;
    made.slope = slope; made.axis = axis; made.is_least = is_least;
    return made;
}

PDEC_STAGE pdec32_Pair pdec32_Pair_new(pdec32_Mat3 m, pdec32_Eigenvector v, pdec32_Vec3 u) {
    pdec32_Pair made;
    made.m = m; made.v = v; made.u = u;
    return made;
}

PDEC_STAGE pdec32_Vec3x2 pdec32_Vec3x2_new(pdec32_Vec3 x, pdec32_Vec3 y) {
    pdec32_Vec3x2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec32_Swing pdec32_Swing_new(pdec32_Vec2 tilt, pdec32_Vec3x2 plane, float length) {
    pdec32_Swing made;
    made.tilt = tilt; made.plane = plane; made.length = length;
    return made;
}

PDEC_STAGE pdec32_Mat2 pdec32_Mat2_new(pdec32_Vec2 x, pdec32_Vec2 y) {
    pdec32_Mat2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec32_Deflated pdec32_Deflated_new(pdec32_Axis axis, int is_least, pdec32_Vec2 right_tilt,
    pdec32_Vec2 left_tilt, int left_flipped, pdec32_Mat2 block, float separated, float squared_scale) {
    pdec32_Deflated made;
    made.axis = axis; made.is_least = is_least; made.right_tilt = right_tilt; made.left_tilt = left_tilt;
        made.left_flipped = left_flipped; made.block = block; made.separated = separated;
        made.squared_scale = squared_scale;
    return made;
}

PDEC_STAGE pdec32_Stretch pdec32_Stretch_new(pdec32_Quat u, pdec32_Vec3 k) {
    pdec32_Stretch made;
    made.u = u; made.k = k;
    return made;
}

PDEC_STAGE pdec32_Factors pdec32_Factors_new(pdec32_Quat r, pdec32_Quat u, pdec32_Vec3 k) {
    pdec32_Factors made;
    made.r = r; made.u = u; made.k = k;
    return made;
}

PDEC_STAGE pdec32_Quatx2 pdec32_Quatx2_new(pdec32_Quat x, pdec32_Quat y) {
    pdec32_Quatx2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec32_Vec4AndQuatx2AndVec4AndNumber
    pdec32_Vec4AndQuatx2AndVec4AndNumber_new(pdec32_Vec4 first, pdec32_Quatx2 second, pdec32_Vec4 third, float fourth) {
    pdec32_Vec4AndQuatx2AndVec4AndNumber made;
    made.first = first; made.second = second; made.third = third; made.fourth = fourth;
    return made;
}

PDEC_STAGE pdec32_AffineParts pdec32_AffineParts_new(pdec32_Vec4 t, pdec32_Quat q, pdec32_Quat u, pdec32_Vec4 k,
    float f) {
    pdec32_AffineParts made;
    made.t = t; made.q = q; made.u = u; made.k = k; made.f = f;
    return made;
}

PDEC_STAGE pdec32_Flattened pdec32_Flattened_new(pdec32_Quat rotation, pdec32_Vec3 scale, float residual) {
    pdec32_Flattened made;
    made.rotation = rotation; made.scale = scale; made.residual = residual;
    return made;
}

PDEC_STAGE pdec32_Trs pdec32_Trs_new(pdec32_Vec3 translation, pdec32_Quat rotation, pdec32_Vec3 scale, float residual) {
    pdec32_Trs made;
    made.translation = translation; made.rotation = rotation; made.scale = scale; made.residual = residual;
    return made;
}

PDEC_STAGE pdec32_Vec4x3AndVec3 pdec32_Vec4x3AndVec3_new(pdec32_Vec4x3 first, pdec32_Vec3 second) {
    pdec32_Vec4x3AndVec3 made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec32_Svd pdec32_Svd_new(pdec32_Mat3 u, pdec32_Vec3 sigma, pdec32_Mat3 v) {
    pdec32_Svd made;
    made.u = u; made.sigma = sigma; made.v = v;
    return made;
}

PDEC_STAGE pdec32_Mat3x2 pdec32_Mat3x2_new(pdec32_Mat3 x, pdec32_Mat3 y) {
    pdec32_Mat3x2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec32_Vec3AndMat3x2 pdec32_Vec3AndMat3x2_new(pdec32_Vec3 first, pdec32_Mat3x2 second) {
    pdec32_Vec3AndMat3x2 made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec32_Sym3AndScale pdec32_Sym3AndScale_new(pdec32_Sym3 first, pdec32_Scale second) {
    pdec32_Sym3AndScale made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec32_Split pdec32_Split_new(pdec32_Mat3 frame, pdec32_Vec3 diagonal, float coupling, pdec32_Axis axis) {
    pdec32_Split made;
    made.frame = frame; made.diagonal = diagonal; made.coupling = coupling; made.axis = axis;
    return made;
}

PDEC_STAGE pdec32_Vec3AndMat3 pdec32_Vec3AndMat3_new(pdec32_Vec3 first, pdec32_Mat3 second) {
    pdec32_Vec3AndMat3 made;
    made.first = first; made.second = second;
    return made;
}

/* Also whether they surely need no scaling, and a fourth column is finite. In a row, that one comes for free. */
PDEC_STAGE pdec32_AlignedAndMask pdec32_Aligned_beside(pdec32_Mat3 m, pdec32_Vec3 fourth) {
    const pdec32_Vec4x3 rows = pdec32_Vec4x3_new(pdec32_Vec4_new(m.x.x, m.y.x, m.z.x, fourth.x),
        pdec32_Vec4_new(m.x.y, m.y.y, m.z.y, fourth.y), pdec32_Vec4_new(m.x.z, m.y.z, m.z.z, fourth.z));
    const float t1 = m.x.x * m.x.x + m.x.y * m.x.y + m.x.z * m.x.z;
    const float t2 = m.y.x * m.y.x + m.y.y * m.y.y + m.y.z * m.y.z;
    const float t3 = m.z.x * m.z.x + m.z.y * m.z.y + m.z.z * m.z.z;
    const float t4 = m.x.x * m.y.x + m.x.y * m.y.y + m.x.z * m.y.z;
    const pdec32_Vec4 dots = pdec32_Vec4_new(m.y.x * m.z.x + m.y.y * m.z.y + m.y.z * m.z.z,
        m.z.x * m.x.x + m.z.y * m.x.y + m.z.z * m.x.z, t4, t4);
    const float t5 = fourth.x * fourth.x + fourth.y * fourth.y + fourth.z * fourth.z;
    const int t6 = 3.7252903e-9f < t1 && 3.7252903e-9f < t2 && 3.7252903e-9f < t3 && -1.0f < t5 &&
        (t1 < 67108864.0f && t2 < 67108864.0f && t3 < 67108864.0f && t5 < 1e38f);
    return pdec32_AlignedAndMask_new(pdec32_Aligned_new(rows, pdec32_Vec4_new(t1, t2, t3, t3), dots), t6);
}

PDEC_STAGE float pdec32_Aligned_determinant(pdec32_Aligned it) {
    const float t1 = it.rows.x.x * (it.rows.y.y * it.rows.z.z - it.rows.y.z * it.rows.z.y) + it.rows.x.y *
        (it.rows.y.z * it.rows.z.x - it.rows.y.x * it.rows.z.z);
    return t1 + it.rows.x.z * (it.rows.y.x * it.rows.z.y - it.rows.y.y * it.rows.z.x);
}

/* Where no product of lengths underflows, however the matrix as a whole is brought to ordinary size. */
PDEC_STAGE int pdec32_Aligned_of_like_length(pdec32_Aligned it) {
    const float t1 = (it.squared_lengths.x + it.squared_lengths.y + it.squared_lengths.z) * 3.7252903e-9f;
    const int t2 = t1 < it.squared_lengths.x && t1 < it.squared_lengths.y && t1 < it.squared_lengths.z;
    return t2 && t1 < it.squared_lengths.w;
}

/* For a matrix of ordinary size. */
PDEC_STAGE int pdec32_Aligned_nearly_orthogonal(pdec32_Aligned it) {
    const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 7.450581e-9f;
    const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 7.450581e-9f;
    const float t3 = it.squared_lengths.x * it.squared_lengths.y * 7.450581e-9f;
    return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3 && pdec32_Aligned_of_like_length(it);
}

/* For nearly orthogonal columns: Q and S. To first order, S^2 = M^T M gives each entry off the diagonal as the dot
 * product of two columns over the sum of their lengths, and Q = M S^-1. */
PDEC_STAGE pdec32_Mat3AndSym3 pdec32_Aligned_polar_factors(pdec32_Aligned it) {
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
    return pdec32_Mat3AndSym3_new(pdec32_Mat3_new(t18, t23, t27),
        pdec32_Sym3_new(pdec32_Vec3_new(t1, t3, t8), pdec32_Vec3_new(t19, t10, t5)));
}

PDEC_STAGE float pdec32_Vec3_dot(pdec32_Vec3 it, pdec32_Vec3 other) {
    return it.x * other.x + it.y * other.y + it.z * other.z;
}

/* M^T M. */
PDEC_STAGE pdec32_Sym3 pdec32_Sym3_gram(pdec32_Mat3 m) {
    const pdec32_Vec3 diagonal = pdec32_Vec3_new(pdec32_Vec3_dot(m.x, m.x), pdec32_Vec3_dot(m.y, m.y),
        pdec32_Vec3_dot(m.z, m.z));
    const pdec32_Vec3 off = pdec32_Vec3_new(pdec32_Vec3_dot(m.y, m.z), pdec32_Vec3_dot(m.z, m.x),
        pdec32_Vec3_dot(m.x, m.y));
    return pdec32_Sym3_new(diagonal, off);
}

/* Whether the matrix with this M^T M needs no scaling. */
PDEC_STAGE int pdec32_is_ordinary(pdec32_Sym3 gram) {
    const float t1 = pdec32_smaller(pdec32_smaller(gram.diagonal.x, gram.diagonal.y), gram.diagonal.z);
    return 3.7252903e-9f < t1 && gram.diagonal.x + gram.diagonal.y + gram.diagonal.z < 268435460.0f;
}

PDEC_STAGE pdec32_Vec3 pdec32_Vec3_cross(pdec32_Vec3 it, pdec32_Vec3 other) {
    return pdec32_Vec3_new(it.y * other.z - it.z * other.y, it.z * other.x - it.x * other.z,
        it.x * other.y - it.y * other.x);
}

PDEC_STAGE float pdec32_Mat3_determinant(pdec32_Mat3 it) {
    return pdec32_Vec3_dot(it.x, pdec32_Vec3_cross(it.y, it.z));
}

/* M diag(factors). */
PDEC_STAGE pdec32_Mat3 pdec32_Mat3_scale_columns(pdec32_Mat3 it, pdec32_Vec3 factors) {
    return pdec32_Mat3_new(pdec32_Vec3_new(it.x.x * factors.x, it.x.y * factors.x, it.x.z * factors.x),
        pdec32_Vec3_new(it.y.x * factors.y, it.y.y * factors.y, it.y.z * factors.y),
        pdec32_Vec3_new(it.z.x * factors.z, it.z.y * factors.z, it.z.z * factors.z));
}

/* How far rounding column, and what elimination left of it, can move a (rest x other). */
PDEC_STAGE float pdec32_sensitivity(pdec32_Vec3 a, pdec32_Vec3 column, pdec32_Vec3 rest, pdec32_Vec3 other) {
    const pdec32_Vec3 t1 = pdec32_Vec3_new(pdec32_larger(pdec32_abs(column.x), pdec32_abs(rest.x)),
        pdec32_larger(pdec32_abs(column.y), pdec32_abs(rest.y)),
        pdec32_larger(pdec32_abs(column.z), pdec32_abs(rest.z)));
    const float t2 = pdec32_abs(a.y);
    const float t3 = pdec32_abs(other.z);
    const float t4 = pdec32_abs(a.z);
    const float t5 = pdec32_abs(other.y);
    const float t6 = pdec32_abs(other.x);
    const float t7 = pdec32_abs(a.x);
    return pdec32_Vec3_dot(t1, pdec32_Vec3_new(t2 * t3 + t4 * t5, t4 * t6 + t7 * t3, t7 * t5 + t2 * t6));
}

/* A positive multiple of the determinant, and of its rounding error in units of epsilon. Removing the first column from
 * the others changes no determinant, and moves the cancellation into sums, where it is harmless. The bound is taken
 * entry by entry, so a tiny row or column does not make a matrix singular. */
PDEC_STAGE pdec32_Vec2 pdec32_eliminated_determinant(pdec32_Mat3 m, pdec32_Sym3 gram) {
    const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(m,
        pdec32_Vec3_new(67108864.0f, 67108864.0f, 67108864.0f));
    const float t1 = gram.off.z / gram.diagonal.x;
    const pdec32_Vec3 rest = pdec32_Vec3_new(scale_columns.y.x - scale_columns.x.x * t1,
        scale_columns.y.y - scale_columns.x.y * t1, scale_columns.y.z - scale_columns.x.z * t1);
    const float t2 = gram.off.y / gram.diagonal.x;
    const pdec32_Vec3 rest_2 = pdec32_Vec3_new(scale_columns.z.x - scale_columns.x.x * t2,
        scale_columns.z.y - scale_columns.x.y * t2, scale_columns.z.z - scale_columns.x.z * t2);
    const float t3 = pdec32_sensitivity(scale_columns.x, scale_columns.y, rest, rest_2) +
        pdec32_sensitivity(scale_columns.x, scale_columns.z, rest_2, rest);
    return pdec32_Vec2_new(pdec32_Vec3_dot(scale_columns.x, pdec32_Vec3_cross(rest, rest_2)), t3);
}

/* Where the determinant seems negative, and where it is beyond its rounding error or trusted. */
PDEC_STAGE pdec32_Maskx2 pdec32_sign_of_determinant(pdec32_Mat3 m, pdec32_Sym3 gram, int trusted) {
    const float determinant = pdec32_Mat3_determinant(m);
    if (trusted) {
        return pdec32_Maskx2_new(determinant < 0.0f, 1);
    }
    if (gram.diagonal.x * gram.diagonal.y * gram.diagonal.z * 3.637979e-12f < determinant * determinant) {
        return pdec32_Maskx2_new(determinant < 0.0f, 1);
    } else {
        const pdec32_Vec2 eliminated_determinant = pdec32_eliminated_determinant(m, gram);
        return pdec32_Maskx2_new(eliminated_determinant.x < 0.0f,
            eliminated_determinant.y * 1.1920929e-7f < pdec32_abs(eliminated_determinant.x));
    }
}

/* The same for columns of ordinary size. */
PDEC_STAGE pdec32_Orientation pdec32_Orientation_of_ordinary(pdec32_Mat3 m, pdec32_Sym3 gram, int trusted) {
    const pdec32_Maskx2 sign_of_determinant = pdec32_sign_of_determinant(m, gram, trusted);
    return pdec32_Orientation_new(pdec32_negated_if(1.0f, sign_of_determinant.x && sign_of_determinant.y),
        !sign_of_determinant.y);
}

/* Whether the determinant is a good share of what the norm allows. */
PDEC_STAGE int pdec32_Survey_is_well_conditioned(pdec32_Survey it) {
    const float t1 = it.gram.diagonal.x + it.gram.diagonal.y + it.gram.diagonal.z;
    return t1 * t1 * t1 * 0.00390625f < it.determinant * it.determinant;
}

PDEC_STAGE pdec32_Sym3 pdec32_Sym3_cofactors(pdec32_Sym3 it) {
    const pdec32_Vec3 diagonal = pdec32_Vec3_new(it.diagonal.y * it.diagonal.z - it.off.x * it.off.x,
        it.diagonal.z * it.diagonal.x - it.off.y * it.off.y, it.diagonal.x * it.diagonal.y - it.off.z * it.off.z);
    const pdec32_Vec3 off = pdec32_Vec3_new(it.off.y * it.off.z - it.diagonal.x * it.off.x,
        it.off.z * it.off.x - it.diagonal.y * it.off.y, it.off.x * it.off.y - it.diagonal.z * it.off.z);
    return pdec32_Sym3_new(diagonal, off);
}

/* The largest root s of (s^2 - |N|^2)^2 = 8 |det N| s + 4|cof N|^2, to half the digits of the type. */
PDEC_STAGE float pdec32_sum_of_singular_values(pdec32_Sym3 gram, float volume) {
    const float t1 = gram.diagonal.x + gram.diagonal.y + gram.diagonal.z;
    const pdec32_Sym3 cofactors = pdec32_Sym3_cofactors(gram);
    const float t2 = cofactors.diagonal.x + cofactors.diagonal.y + cofactors.diagonal.z;
    const float t3 = volume + volume;
    const float t4 = pdec32_sqrt(t2 + t3 * pdec32_sqrt(3.0f * t1));
    const float t5 = pdec32_sqrt(t1 + (t4 + t4));
    const float t6 = t5 * t5;
    const float t7 = t6 - t1;
    const float t8 = t7 * t7 * 0.25f - (t3 * t5 + t2);
    const float t9 = t5 * t7 - t3;
    return t5 - t8 * t9 / (t9 * t9 - t8 * (t7 * 0.5f + t6));
}

/* det M times the inverse transpose. */
PDEC_STAGE pdec32_Mat3 pdec32_Mat3_cofactors(pdec32_Mat3 it) {
    return pdec32_Mat3_new(pdec32_Vec3_cross(it.y, it.z), pdec32_Vec3_cross(it.z, it.x), pdec32_Vec3_cross(it.x, it.y));
}

/* The polar factor to half the digits, from the sum of the singular values. */
PDEC_STAGE pdec32_Mat3 pdec32_rough_factor(pdec32_Mat3 n, float sum, pdec32_Survey survey, float f) {
    const float t1 = 1.0f / sum;
    const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(n, pdec32_Vec3_new(t1, t1, t1));
    const float t2 = sum * f;
    const pdec32_Mat3 scale_columns_2 = pdec32_Mat3_scale_columns(n, pdec32_Vec3_new(t2, t2, t2));
    const pdec32_Mat3 cofactors = pdec32_Mat3_cofactors(n);
    const pdec32_Vec3 t3 = pdec32_Vec3_new(scale_columns_2.x.x + cofactors.x.x, scale_columns_2.x.y + cofactors.x.y,
        scale_columns_2.x.z + cofactors.x.z);
    const pdec32_Vec3 t4 = pdec32_Vec3_new(scale_columns_2.y.x + cofactors.y.x, scale_columns_2.y.y + cofactors.y.y,
        scale_columns_2.y.z + cofactors.y.z);
    const pdec32_Vec3 t5 = pdec32_Vec3_new(scale_columns_2.z.x + cofactors.z.x, scale_columns_2.z.y + cofactors.z.y,
        scale_columns_2.z.z + cofactors.z.z);
    const float t6 = sum * sum - (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    const float t7 = f / ((sum * t6 * 0.5f - survey.determinant * f) * sum);
    const pdec32_Mat3 scale_columns_3 = pdec32_Mat3_scale_columns(pdec32_Mat3_cofactors(pdec32_Mat3_new(t3, t4, t5)),
        pdec32_Vec3_new(t7, t7, t7));
    const pdec32_Vec3 t8 = pdec32_Vec3_new(scale_columns.x.x + scale_columns_3.x.x,
        scale_columns.x.y + scale_columns_3.x.y, scale_columns.x.z + scale_columns_3.x.z);
    const pdec32_Vec3 t9 = pdec32_Vec3_new(scale_columns.y.x + scale_columns_3.y.x,
        scale_columns.y.y + scale_columns_3.y.y, scale_columns.y.z + scale_columns_3.y.z);
    const pdec32_Vec3 t10 = pdec32_Vec3_new(scale_columns.z.x + scale_columns_3.z.x,
        scale_columns.z.y + scale_columns_3.z.y, scale_columns.z.z + scale_columns_3.z.z);
    return pdec32_Mat3_new(t8, t9, t10);
}

PDEC_STAGE int pdec32_Mat3_finite(pdec32_Mat3 it) {
    const float t1 = it.x.x * 0.0f * it.y.x * it.z.x + it.x.y * 0.0f * it.y.y * it.z.y + it.x.z * 0.0f * it.y.z *
        it.z.z;
    return t1 == 0.0f;
}

/* Whether a matrix is finite, which one of ordinary size is. */
PDEC_STAGE int pdec32_is_finite(pdec32_Mat3 m) {
    if (pdec32_is_ordinary(pdec32_Sym3_gram(m))) {
        return 1;
    }
    return pdec32_Mat3_finite(m);
}

/* For numbers of about size, which may be zero. */
PDEC_STAGE pdec32_Scale pdec32_Scale_of(float size) {
    const float coarse = pdec32_binade(pdec32_smaller(pdec32_larger(size, 1.1754944e-38f), 8.507059e37f));
    const float t1 = pdec32_smaller(pdec32_larger(size * pdec32_inverse_binade(coarse), 1.1920929e-7f), 1.0f);
    return pdec32_Scale_new(coarse, pdec32_binade(t1));
}

/* With each zero column replaced by the cross product of the others. */
PDEC_STAGE pdec32_Mat3 pdec32_completed(pdec32_Mat3 m, pdec32_Maskx3 zero) {
    if (!(zero.x || zero.y || zero.z)) {
        return m;
    } else {
        const int t1 = zero.x && zero.y && zero.z;
        const float t2 = t1 ? 1.0f : m.y.y;
        const float t3 = t1 ? 1.0f : m.z.z;
        const pdec32_Vec3 t4 = pdec32_Vec3_new(m.z.x, m.z.y, t3);
        const pdec32_Vec3 cross = pdec32_Vec3_cross(pdec32_Vec3_new(m.y.x, t2, m.y.z), t4);
        const pdec32_Vec3 t5 = pdec32_Vec3_new(zero.x ? cross.x : m.x.x, zero.x ? cross.y : m.x.y,
            zero.x ? cross.z : m.x.z);
        const pdec32_Vec3 cross_2 = pdec32_Vec3_cross(t4, t5);
        const pdec32_Vec3 t6 = pdec32_Vec3_new(zero.y ? cross_2.x : m.y.x, zero.y ? cross_2.y : t2,
            zero.y ? cross_2.z : m.y.z);
        const pdec32_Vec3 cross_3 = pdec32_Vec3_cross(t5, t6);
        const pdec32_Vec3 t7 = pdec32_Vec3_new(zero.z ? cross_3.x : m.z.x, zero.z ? cross_3.y : m.z.y,
            zero.z ? cross_3.z : t3);
        return pdec32_Mat3_new(t5, t6, t7);
    }
}

PDEC_STAGE pdec32_ScaledColumns pdec32_ScaledColumns_with_gram(pdec32_Mat3 m, pdec32_Sym3 gram) {
    if (pdec32_is_ordinary(gram)) {
        const pdec32_Scale t1 = pdec32_Scale_new(1.0f, 1.0f);
        return pdec32_ScaledColumns_new(m, gram, pdec32_Scalex3_new(t1, t1, t1), 1, 0);
    } else {
        const float size = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.x.x)), pdec32_abs(m.x.y)),
            pdec32_abs(m.x.z));
        const pdec32_Scale t1 = pdec32_Scale_of(size);
        const float t2 = pdec32_inverse_binade(t1.coarse);
        const float t3 = pdec32_inverse_binade(t1.fine);
        const pdec32_Vec3 t4 = pdec32_Vec3_new(m.x.x * t2 * t3, m.x.y * t2 * t3, m.x.z * t2 * t3);
        const float size_2 = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.y.x)), pdec32_abs(m.y.y)),
            pdec32_abs(m.y.z));
        const pdec32_Scale t5 = pdec32_Scale_of(size_2);
        const float t6 = pdec32_inverse_binade(t5.coarse);
        const float t7 = pdec32_inverse_binade(t5.fine);
        const pdec32_Vec3 t8 = pdec32_Vec3_new(m.y.x * t6 * t7, m.y.y * t6 * t7, m.y.z * t6 * t7);
        const float size_3 = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.z.x)), pdec32_abs(m.z.y)),
            pdec32_abs(m.z.z));
        const pdec32_Scale t9 = pdec32_Scale_of(size_3);
        const float t10 = pdec32_inverse_binade(t9.coarse);
        const float t11 = pdec32_inverse_binade(t9.fine);
        const pdec32_Vec3 t12 = pdec32_Vec3_new(m.z.x * t10 * t11, m.z.y * t10 * t11, m.z.z * t10 * t11);
        const int t13 = pdec32_Vec3_dot(t4, t4) == 0.0f;
        const int t14 = pdec32_Vec3_dot(t8, t8) == 0.0f;
        const int t15 = pdec32_Vec3_dot(t12, t12) == 0.0f;
        const pdec32_Mat3 completed = pdec32_completed(pdec32_Mat3_new(t4, t8, t12), pdec32_Maskx3_new(t13, t14, t15));
        const pdec32_Scalex3 scales = pdec32_Scalex3_new(pdec32_Scale_new(t1.coarse, t13 ? 0.0f : t1.fine),
            pdec32_Scale_new(t5.coarse, t14 ? 0.0f : t5.fine), pdec32_Scale_new(t9.coarse, t15 ? 0.0f : t9.fine));
        return pdec32_ScaledColumns_new(completed, pdec32_Sym3_gram(completed), scales, 0, t13 || t14 || t15);
    }
}

/* For columns of ordinary size. A zero column is orthogonal to nothing. */
PDEC_STAGE int pdec32_Aligned_orthogonal(pdec32_Aligned it) {
    const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.1159077e-13f;
    const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.1159077e-13f;
    const float t3 = it.squared_lengths.x * it.squared_lengths.y * 5.1159077e-13f;
    return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3;
}

/* Where trusted is set, the triple product is taken as it is. */
PDEC_STAGE pdec32_Orientation pdec32_Orientation_trusting(pdec32_ScaledColumns columns, int trusted) {
    const pdec32_Maskx2 sign_of_determinant =
        pdec32_sign_of_determinant(columns.m, columns.gram, trusted || columns.has_zero);
    const int t1 = sign_of_determinant.y && !columns.has_zero;
    return pdec32_Orientation_new(pdec32_negated_if(1.0f, sign_of_determinant.x && t1), !t1);
}

/* The matrix scaled as a whole, so that its longest column is of ordinary size. With it come its new M^T M, and the
 * scale that undoes this. */
PDEC_STAGE pdec32_Mat3AndSym3AndScale pdec32_balanced(pdec32_Mat3 m, pdec32_Sym3 gram) {
    if (pdec32_is_ordinary(gram)) {
        return pdec32_Mat3AndSym3AndScale_new(m, gram, pdec32_Scale_new(1.0f, 1.0f));
    } else {
        const float t1 = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.x.x)), pdec32_abs(m.x.y)),
            pdec32_abs(m.x.z));
        const float t2 = pdec32_larger(pdec32_larger(pdec32_larger(t1, pdec32_abs(m.y.x)), pdec32_abs(m.y.y)),
            pdec32_abs(m.y.z));
        const float size = pdec32_larger(pdec32_larger(pdec32_larger(t2, pdec32_abs(m.z.x)), pdec32_abs(m.z.y)),
            pdec32_abs(m.z.z));
        const pdec32_Scale t3 = pdec32_Scale_of(size);
        const float t4 = pdec32_inverse_binade(t3.coarse);
        const float t5 = pdec32_inverse_binade(t3.fine);
        const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(m.x.x * t4 * t5, m.x.y * t4 * t5, m.x.z * t4 * t5),
            pdec32_Vec3_new(m.y.x * t4 * t5, m.y.y * t4 * t5, m.y.z * t4 * t5),
            pdec32_Vec3_new(m.z.x * t4 * t5, m.z.y * t4 * t5, m.z.z * t4 * t5));
        return pdec32_Mat3AndSym3AndScale_new(m_2, pdec32_Sym3_gram(m_2), t3);
    }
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

PDEC_STAGE float pdec32_Vec3_size(pdec32_Vec3 it) {
    return pdec32_abs(it.x) + pdec32_abs(it.y) + pdec32_abs(it.z);
}

/* Undoes to_local. */
PDEC_STAGE pdec32_Mat3 pdec32_Axis_to_world(pdec32_Axis it, pdec32_Mat3 v) {
    const pdec32_Vec3 t1 = pdec32_Vec3_new(it.is_x ? v.z.x : (it.is_y ? v.y.x : v.x.x),
        it.is_x ? v.z.y : (it.is_y ? v.y.y : v.x.y), it.is_x ? v.z.z : (it.is_y ? v.y.z : v.x.z));
    const pdec32_Vec3 t2 = pdec32_Vec3_new(it.is_x ? v.x.x : (it.is_y ? v.z.x : v.y.x),
        it.is_x ? v.x.y : (it.is_y ? v.z.y : v.y.y), it.is_x ? v.x.z : (it.is_y ? v.z.z : v.y.z));
    const pdec32_Vec3 t3 = pdec32_Vec3_new(it.is_x ? v.y.x : (it.is_y ? v.x.x : v.z.x),
        it.is_x ? v.y.y : (it.is_y ? v.x.y : v.z.y), it.is_x ? v.y.z : (it.is_y ? v.x.z : v.z.z));
    return pdec32_Mat3_new(t1, t2, t3);
}

/* Undoes to_local. */
PDEC_STAGE pdec32_Vec3 pdec32_Axis_to_world_2(pdec32_Axis it, pdec32_Vec3 v) {
    return pdec32_Vec3_new(it.is_x ? v.z : (it.is_y ? v.y : v.x), it.is_x ? v.x : (it.is_y ? v.z : v.y),
        it.is_x ? v.y : (it.is_y ? v.x : v.z));
}

/* A vector of moderate length across both: the axis of the smallest rotation from one to the other. */
PDEC_STAGE pdec32_Vec3 pdec32_common_perpendicular(pdec32_Vec3 a, pdec32_Vec3 b) {
    const float t1 = pdec32_Vec3_dot(a, b) / pdec32_Vec3_dot(b, b);
    const pdec32_Vec3 cross = pdec32_Vec3_cross(pdec32_Vec3_new(a.x - b.x * t1, a.y - b.y * t1, a.z - b.z * t1), b);
    const float size = pdec32_Vec3_size(cross);
    const int t2 = 2.9802322e-8f < size;
    const int t3 = pdec32_abs(b.z) < pdec32_abs(b.x);
    return pdec32_Vec3_new(t2 ? cross.x / size : (t3 ? -b.y : 0.0f), t2 ? cross.y / size : (t3 ? b.x : -b.z),
        t2 ? cross.z / size : (t3 ? 0.0f : b.y));
}

/* A matrix with the same polar factor whose two greatest singular values are comparable, whatever the rank of M. Adding
 * cofactors lifts the least value to the size of the greatest. It is a step of Newton's iteration that never divides by
 * the determinant. */
PDEC_STAGE pdec32_Mat3 pdec32_inflated(pdec32_Mat3 m, pdec32_Sym3 gram, float f) {
    const pdec32_Axis of_greatest = pdec32_Axis_of_greatest(gram.diagonal);
    const pdec32_Vec3 to_local = pdec32_Axis_to_local(of_greatest, gram.diagonal);
    const float t1 = to_local.x + to_local.y;
    const pdec32_Mat3 to_local_2 = pdec32_Axis_to_local_2(of_greatest, m);
    const pdec32_Vec3 to_local_3 = pdec32_Axis_to_local(of_greatest, gram.off);
    const float t2 = to_local_3.x / to_local.z;
    const pdec32_Vec3 t3 = pdec32_Vec3_new(to_local_2.y.x - to_local_2.z.x * t2, to_local_2.y.y - to_local_2.z.y * t2,
        to_local_2.y.z - to_local_2.z.z * t2);
    const pdec32_Vec3 cross = pdec32_Vec3_cross(t3, to_local_2.z);
    const float size = pdec32_Vec3_size(cross);
    const float t4 = to_local_3.y / to_local.z;
    const float t5 = to_local_2.x.x - to_local_2.z.x * t4;
    const float t6 = to_local_2.x.y - to_local_2.z.y * t4;
    const float t7 = to_local_2.x.z - to_local_2.z.z * t4;
    const pdec32_Vec3 t8 = pdec32_Vec3_new(t5, t6, t7);
    const pdec32_Vec3 cross_2 = pdec32_Vec3_cross(to_local_2.z, t8);
    const float size_2 = pdec32_Vec3_size(cross_2);
    const float t9 = size + size_2;
    const int t10 = pdec32_sqrt(to_local.z * t1) * 1.1920929e-7f + 6.4623485e-27f < t9;
    const float t11 = pdec32_inverse_binade(t9);
    const float dot = pdec32_Vec3_dot(to_local_2.z,
        pdec32_Vec3_cross(pdec32_Vec3_new(t5 * t11, t6 * t11, t7 * t11), t3));
    const int t12 = 0.0f < to_local.z;
    const pdec32_Vec3 cross_3 = pdec32_Vec3_cross(t8, t3);
    const pdec32_Vec3 t13 = pdec32_Vec3_new(cross_3.x - (cross.x * t4 + cross_2.x * t2),
        cross_3.y - (cross.y * t4 + cross_2.y * t2), cross_3.z - (cross.z * t4 + cross_2.z * t2));
    const float t14 = pdec32_sqrt(t1 + to_local.z) * f * 1.5f;
    if (t10 && 0.0f <= dot * f) {
        const float t15 = t14 / t9;
        const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(pdec32_Axis_to_world(of_greatest,
            pdec32_Mat3_new(cross, cross_2, t13)), pdec32_Vec3_new(t15, t15, t15));
        const pdec32_Vec3 t16 = pdec32_Vec3_new(t12 ? m.x.x + scale_columns.x.x : 1.0f,
            t12 ? m.x.y + scale_columns.x.y : 0.0f, t12 ? m.x.z + scale_columns.x.z : 0.0f);
        const pdec32_Vec3 t17 = pdec32_Vec3_new(t12 ? m.y.x + scale_columns.y.x : 0.0f,
            t12 ? m.y.y + scale_columns.y.y : 1.0f, t12 ? m.y.z + scale_columns.y.z : 0.0f);
        const pdec32_Vec3 t18 = pdec32_Vec3_new(t12 ? m.z.x + scale_columns.z.x : 0.0f,
            t12 ? m.z.y + scale_columns.z.y : 0.0f, t12 ? m.z.z + scale_columns.z.z : 1.0f);
        return pdec32_Mat3_new(t16, t17, t18);
    } else {
        const int t15 = size_2 < size;
        const float t16 = (t15 ? cross.x : cross_2.x) / t9;
        const float t17 = pdec32_inverse_binade(pdec32_sqrt(to_local.z));
        const pdec32_Vec3 a = pdec32_Vec3_new(to_local_2.z.x * t17, to_local_2.z.y * t17, to_local_2.z.z * t17);
        const pdec32_Vec3 common_perpendicular =
            pdec32_common_perpendicular(a, pdec32_Axis_to_world_2(of_greatest, pdec32_Vec3_new(t4, t2, 1.0f)));
        const float t18 = (t15 ? cross.y : cross_2.y) / t9;
        const float t19 = (t15 ? cross.z : cross_2.z) / t9;
        const pdec32_Vec3 t20 = pdec32_Vec3_new(t10 ? t16 : common_perpendicular.x, t10 ? t18 : common_perpendicular.y,
            t10 ? t19 : common_perpendicular.z);
        const pdec32_Vec3 t21 = pdec32_Vec3_new(t16, t18, t19);
        const pdec32_Vec3 to_local_4 = pdec32_Axis_to_local(of_greatest, common_perpendicular);
        const pdec32_Vec3 factors = pdec32_Vec3_new(t10 ? pdec32_Vec3_dot(t21, cross) / t9 : to_local_4.x,
            t10 ? pdec32_Vec3_dot(t21, cross_2) / t9 : to_local_4.y,
            t10 ? pdec32_Vec3_dot(t21, t13) / t9 : to_local_4.z);
        const pdec32_Mat3 to_world = pdec32_Axis_to_world(of_greatest,
            pdec32_Mat3_scale_columns(pdec32_Mat3_new(t20, t20, t20), factors));
        const float t22 = t14 / (pdec32_Vec3_size(t20) * pdec32_Vec3_size(factors) * 0.75f);
        const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(to_world, pdec32_Vec3_new(t22, t22, t22));
        const pdec32_Vec3 t23 = pdec32_Vec3_new(t12 ? m.x.x + scale_columns.x.x : 1.0f,
            t12 ? m.x.y + scale_columns.x.y : 0.0f, t12 ? m.x.z + scale_columns.x.z : 0.0f);
        const pdec32_Vec3 t24 = pdec32_Vec3_new(t12 ? m.y.x + scale_columns.y.x : 0.0f,
            t12 ? m.y.y + scale_columns.y.y : 1.0f, t12 ? m.y.z + scale_columns.y.z : 0.0f);
        const pdec32_Vec3 t25 = pdec32_Vec3_new(t12 ? m.z.x + scale_columns.z.x : 0.0f,
            t12 ? m.z.y + scale_columns.z.y : 0.0f, t12 ? m.z.z + scale_columns.z.z : 1.0f);
        return pdec32_Mat3_new(t23, t24, t25);
    }
}

/* The mean of Q and its inverse transpose, which squares the distance from orthogonal. */
PDEC_STAGE pdec32_Mat3 pdec32_polished(pdec32_Mat3 q) {
    const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(q, pdec32_Vec3_new(0.5f, 0.5f, 0.5f));
    const float t1 = 0.5f / pdec32_Mat3_determinant(q);
    const pdec32_Mat3 scale_columns_2 = pdec32_Mat3_scale_columns(pdec32_Mat3_cofactors(q),
        pdec32_Vec3_new(t1, t1, t1));
    const pdec32_Vec3 t2 = pdec32_Vec3_new(scale_columns.x.x + scale_columns_2.x.x,
        scale_columns.x.y + scale_columns_2.x.y, scale_columns.x.z + scale_columns_2.x.z);
    const pdec32_Vec3 t3 = pdec32_Vec3_new(scale_columns.y.x + scale_columns_2.y.x,
        scale_columns.y.y + scale_columns_2.y.y, scale_columns.y.z + scale_columns_2.y.z);
    const pdec32_Vec3 t4 = pdec32_Vec3_new(scale_columns.z.x + scale_columns_2.z.x,
        scale_columns.z.y + scale_columns_2.z.y, scale_columns.z.z + scale_columns_2.z.z);
    return pdec32_Mat3_new(t2, t3, t4);
}

PDEC_STAGE pdec32_Vec3 pdec32_Mat3_mul(pdec32_Mat3 it, pdec32_Vec3 v) {
    return pdec32_Vec3_new(it.x.x * v.x + it.y.x * v.y + it.z.x * v.z, it.x.y * v.x + it.y.y * v.y + it.z.y * v.z,
        it.x.z * v.x + it.y.z * v.y + it.z.z * v.z);
}

PDEC_STAGE pdec32_Mat3 pdec32_Mat3_mul_2(pdec32_Mat3 it, pdec32_Mat3 other) {
    return pdec32_Mat3_new(pdec32_Mat3_mul(it, other.x), pdec32_Mat3_mul(it, other.y), pdec32_Mat3_mul(it, other.z));
}

/* (M + M^T )/2. */
PDEC_STAGE pdec32_Sym3 pdec32_Sym3_part_of(pdec32_Mat3 m) {
    const pdec32_Vec3 off = pdec32_Vec3_new(m.z.y * 0.5f + m.y.z * 0.5f, m.x.z * 0.5f + m.z.x * 0.5f,
        m.y.x * 0.5f + m.x.y * 0.5f);
    return pdec32_Sym3_new(pdec32_Vec3_new(m.x.x, m.y.y, m.z.z), off);
}

/* From Q to half the digits. */
PDEC_STAGE pdec32_Polar pdec32_Polar_from_rough(pdec32_Mat3 rough, pdec32_Mat3 m, float sign) {
    const pdec32_Mat3 polished = pdec32_polished(rough);
    const pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(polished.x.x, polished.y.x, polished.z.x),
        pdec32_Vec3_new(polished.x.y, polished.y.y, polished.z.y),
        pdec32_Vec3_new(polished.x.z, polished.y.z, polished.z.z));
    const pdec32_Sym3 part_of = pdec32_Sym3_part_of(pdec32_Mat3_mul_2(t1, m));
    const pdec32_Mat3 s = pdec32_Mat3_new(pdec32_Vec3_new(part_of.diagonal.x, part_of.off.z, part_of.off.y),
        pdec32_Vec3_new(part_of.off.z, part_of.diagonal.y, part_of.off.x),
        pdec32_Vec3_new(part_of.off.y, part_of.off.x, part_of.diagonal.z));
    return pdec32_Polar_new(polished, s, sign);
}

/* Takes the short formula where it holds, and restores the size. */
PDEC_STAGE pdec32_Polar pdec32_Polar_restored(pdec32_Polar it, pdec32_Mat3 m, pdec32_Survey survey, pdec32_Scale scale)
    {
    const pdec32_Vec4x3 rows = pdec32_Vec4x3_new(pdec32_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
        pdec32_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec32_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
    const pdec32_Vec4 squared_lengths = pdec32_Vec4_new(survey.gram.diagonal.x, survey.gram.diagonal.y,
        survey.gram.diagonal.z, survey.gram.diagonal.z);
    const pdec32_Vec4 dots = pdec32_Vec4_new(survey.gram.off.x, survey.gram.off.y, survey.gram.off.z,
        survey.gram.off.z);
    const pdec32_Aligned t1 = pdec32_Aligned_new(rows, squared_lengths, dots);
    if (!pdec32_Aligned_nearly_orthogonal(t1)) {
        const float t2 = it.s.y.x * scale.fine * scale.coarse;
        const float t3 = it.s.x.z * scale.fine * scale.coarse;
        const float t4 = it.s.z.y * scale.fine * scale.coarse;
        const pdec32_Mat3 s = pdec32_Mat3_new(pdec32_Vec3_new(it.s.x.x * scale.fine * scale.coarse, t2, t3),
            pdec32_Vec3_new(t2, it.s.y.y * scale.fine * scale.coarse, t4),
            pdec32_Vec3_new(t3, t4, it.s.z.z * scale.fine * scale.coarse));
        return pdec32_Polar_new(it.q, s, it.sign);
    } else {
        const pdec32_Mat3AndSym3 polar_factors = pdec32_Aligned_polar_factors(t1);
        const float t2 = polar_factors.second.off.z * scale.fine * scale.coarse;
        const float t3 = polar_factors.second.off.y * scale.fine * scale.coarse;
        const pdec32_Vec3 t4 = pdec32_Vec3_new(polar_factors.second.diagonal.x * scale.fine * scale.coarse, t2, t3);
        const float t5 = polar_factors.second.off.x * scale.fine * scale.coarse;
        const pdec32_Vec3 t6 = pdec32_Vec3_new(t2, polar_factors.second.diagonal.y * scale.fine * scale.coarse, t5);
        const pdec32_Vec3 t7 = pdec32_Vec3_new(t3, t5, polar_factors.second.diagonal.z * scale.fine * scale.coarse);
        return pdec32_Polar_new(polar_factors.first, pdec32_Mat3_new(t4, t6, t7), it.sign);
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
        const pdec32_Mat3AndSym3AndScale balanced = pdec32_balanced(m, gram);
        const float determinant = pdec32_Mat3_determinant(balanced.first);
        const pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(m, gram);
        const pdec32_Vec4x3 rows = pdec32_Vec4x3_new(pdec32_Vec4_new(columns.m.x.x, columns.m.y.x, columns.m.z.x,
            columns.m.z.x), pdec32_Vec4_new(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
            pdec32_Vec4_new(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
        const pdec32_Vec4 squared_lengths = pdec32_Vec4_new(columns.gram.diagonal.x, columns.gram.diagonal.y,
            columns.gram.diagonal.z, columns.gram.diagonal.z);
        const pdec32_Vec4 dots = pdec32_Vec4_new(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z,
            columns.gram.off.z);
        const pdec32_Orientation orientation = pdec32_Orientation_trusting(columns,
            pdec32_Aligned_orthogonal(pdec32_Aligned_new(rows, squared_lengths, dots)));
        const pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant, orientation, 0, 1);
        const float sign = orientation.singular ? 0.0f : orientation.f;
        if (pdec32_Survey_is_well_conditioned(survey)) {
            const pdec32_Mat3 rough = pdec32_rough_factor(balanced.first,
                pdec32_sum_of_singular_values(balanced.second, determinant * orientation.f), survey, orientation.f);
            return pdec32_Polar_restored(pdec32_Polar_from_rough(rough, balanced.first, sign), balanced.first, survey,
                balanced.third);
        } else {
            const pdec32_Mat3 inflated = pdec32_inflated(balanced.first, balanced.second, orientation.f);
            const pdec32_Sym3 gram_2 = pdec32_Sym3_gram(inflated);
            const float determinant_2 = pdec32_Mat3_determinant(inflated);
            const int is_ordinary = pdec32_is_ordinary(gram_2);
            const pdec32_Vec4x3 rows_2 = pdec32_Vec4x3_new(pdec32_Vec4_new(inflated.x.x, inflated.y.x, inflated.z.x,
                inflated.z.x), pdec32_Vec4_new(inflated.x.y, inflated.y.y, inflated.z.y, inflated.z.y),
                pdec32_Vec4_new(inflated.x.z, inflated.y.z, inflated.z.z, inflated.z.z));
            const pdec32_Vec4 squared_lengths_2 = pdec32_Vec4_new(gram_2.diagonal.x, gram_2.diagonal.y,
                gram_2.diagonal.z, gram_2.diagonal.z);
            const pdec32_Aligned t1 = pdec32_Aligned_new(rows_2, squared_lengths_2,
                pdec32_Vec4_new(gram_2.off.x, gram_2.off.y, gram_2.off.z, gram_2.off.z));
            const int t2 = pdec32_Aligned_orthogonal(t1) && pdec32_Aligned_of_like_length(t1) && 0.0f < determinant_2;
            const pdec32_Survey survey_2 = pdec32_Survey_new(gram_2, determinant_2, pdec32_Orientation_new(1.0f, 0),
                is_ordinary && t2, is_ordinary && !t2);
            const pdec32_Mat3 rough = pdec32_rough_factor(inflated,
                pdec32_sum_of_singular_values(gram_2, determinant_2 * orientation.f), survey_2, orientation.f);
            return pdec32_Polar_restored(pdec32_Polar_from_rough(rough, balanced.first, sign), balanced.first, survey,
                balanced.third);
        }
    }
}

/* The factors of a matrix, or NaN. */
PDEC_STAGE pdec32_Polar pdec32_Polar_of(pdec32_Mat3 m) {
    const pdec32_AlignedAndMask beside = pdec32_Aligned_beside(m, m.z);
    if (beside.second && pdec32_Aligned_nearly_orthogonal(beside.first)) {
        const pdec32_Mat3AndSym3 polar_factors = pdec32_Aligned_polar_factors(beside.first);
        const pdec32_Vec3 t1 = pdec32_Vec3_new(polar_factors.second.diagonal.x, polar_factors.second.off.z,
            polar_factors.second.off.y);
        const pdec32_Vec3 t2 = pdec32_Vec3_new(polar_factors.second.off.z, polar_factors.second.diagonal.y,
            polar_factors.second.off.x);
        const pdec32_Vec3 t3 = pdec32_Vec3_new(polar_factors.second.off.y, polar_factors.second.off.x,
            polar_factors.second.diagonal.z);
        return pdec32_Polar_new(polar_factors.first, pdec32_Mat3_new(t1, t2, t3),
            pdec32_negated_if(1.0f, pdec32_Aligned_determinant(beside.first) < 0.0f));
    } else {
        const pdec32_Sym3 gram = pdec32_Sym3_gram(m);
        const pdec32_Vec4x3 rows = pdec32_Vec4x3_new(pdec32_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
            pdec32_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec32_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
        const pdec32_Vec4 squared_lengths = pdec32_Vec4_new(gram.diagonal.x, gram.diagonal.y, gram.diagonal.z,
            gram.diagonal.z);
        const pdec32_Aligned t1 = pdec32_Aligned_new(rows, squared_lengths,
            pdec32_Vec4_new(gram.off.x, gram.off.y, gram.off.z, gram.off.z));
        const int t2 = pdec32_is_ordinary(gram) && !pdec32_Aligned_nearly_orthogonal(t1);
        if (!t2) {
            return pdec32_Polar_of_any(m);
        } else {
            const float determinant = pdec32_Mat3_determinant(m);
            const pdec32_Orientation orientation = pdec32_Orientation_of_ordinary(m, gram, !t2);
            const pdec32_Survey survey = pdec32_Survey_new(gram, determinant, orientation, 0, 1);
            if (!pdec32_Survey_is_well_conditioned(survey)) {
                return pdec32_Polar_of_any(m);
            } else {
                const pdec32_Mat3 rough = pdec32_rough_factor(m,
                    pdec32_sum_of_singular_values(gram, determinant * orientation.f), survey, orientation.f);
                return pdec32_Polar_from_rough(rough, m, orientation.singular ? 0.0f : orientation.f);
            }
        }
    }
}

PDEC_STAGE pdec32_Polar pdec32_polar_decomp(pdec32_Mat3 m) {
    return pdec32_Polar_of(m);
}

PDEC_STAGE int pdec32_Vec3_finite(pdec32_Vec3 it) {
    return 0.0f * it.x * it.y * it.z == 0.0f;
}

PDEC_STAGE float pdec32_Vec3_peak(pdec32_Vec3 it) {
    return pdec32_larger(pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y)), pdec32_abs(it.z));
}

/* After the smaller of the two turns about z that clear the xy entry. */
PDEC_STAGE pdec32_Jacobi pdec32_Jacobi_turned(pdec32_Jacobi it) {
    const float t1 = it.s.diagonal.y - it.s.diagonal.x + (it.change.y - it.change.x);
    const float t2 = t1 / (it.s.off.z + it.s.off.z);
    const float t3 = pdec32_abs(t2);
    const float t4 = pdec32_smaller(pdec32_abs(it.change.x) + pdec32_abs(it.change.y), pdec32_abs(it.s.off.z) * 2.0f);
    const float t5 = pdec32_negated_if(1.0f / (t3 + (t3 * 1.1920929e-7f < 1.0f ? pdec32_sqrt(t3 * t3 + 1.0f) : t3)),
        t2 < 0.0f && t4 * 1.1920929e-7f < pdec32_abs(t1));
    const float t6 = pdec32_sqrt(t5 * t5 + 1.0f);
    const float t7 = t5 / (t6 + 1.0f);
    const float t8 = t5 / t6;
    const pdec32_Vec3 off = pdec32_Vec3_new(it.s.off.x + (it.s.off.y - it.s.off.x * t7) * t8,
        it.s.off.y - (it.s.off.x + it.s.off.y * t7) * t8, 0.0f);
    const pdec32_Vec3 change = pdec32_Vec3_new(it.change.x + -t5 * it.s.off.z, it.change.y + t5 * it.s.off.z,
        it.change.z + 0.0f * it.s.off.z);
    const pdec32_Vec3 t9 = pdec32_Vec3_new(it.u.x.x - (it.u.y.x + it.u.x.x * t7) * t8,
        it.u.x.y - (it.u.y.y + it.u.x.y * t7) * t8, it.u.x.z - (it.u.y.z + it.u.x.z * t7) * t8);
    const pdec32_Vec3 t10 = pdec32_Vec3_new(it.u.y.x + (it.u.x.x - it.u.y.x * t7) * t8,
        it.u.y.y + (it.u.x.y - it.u.y.y * t7) * t8, it.u.y.z + (it.u.x.z - it.u.y.z * t7) * t8);
    return pdec32_Jacobi_new(pdec32_Sym3_new(it.s.diagonal, off), change, pdec32_Mat3_new(t9, t10, it.u.z));
}

/* Clears the xy entry, then renames the axes for the next step. It tells whether it had to turn. */
PDEC_STAGE pdec32_JacobiAndMask pdec32_Jacobi_step(pdec32_Jacobi it) {
    const float t1 = pdec32_abs(it.s.diagonal.x + it.change.x) * pdec32_abs(it.s.diagonal.y + it.change.y);
    if (!(pdec32_larger(pdec32_sqrt(t1), 1.4210855e-14f) * 7.450581e-9f < pdec32_abs(it.s.off.z))) {
        const pdec32_Sym3 s = pdec32_Sym3_new(pdec32_Vec3_new(it.s.diagonal.z, it.s.diagonal.x, it.s.diagonal.y),
            pdec32_Vec3_new(it.s.off.z, it.s.off.x, it.s.off.y));
        const pdec32_Jacobi t2 = pdec32_Jacobi_new(s, pdec32_Vec3_new(it.change.z, it.change.x, it.change.y),
            pdec32_Mat3_new(it.u.z, it.u.x, it.u.y));
        return pdec32_JacobiAndMask_new(t2, 0);
    } else {
        const pdec32_Jacobi turned = pdec32_Jacobi_turned(it);
        const pdec32_Sym3 s = pdec32_Sym3_new(pdec32_Vec3_new(turned.s.diagonal.z, turned.s.diagonal.x,
            turned.s.diagonal.y), pdec32_Vec3_new(turned.s.off.z, turned.s.off.x, turned.s.off.y));
        const pdec32_Jacobi t2 = pdec32_Jacobi_new(s,
            pdec32_Vec3_new(turned.change.z, turned.change.x, turned.change.y),
            pdec32_Mat3_new(turned.u.z, turned.u.x, turned.u.y));
        return pdec32_JacobiAndMask_new(t2, 1);
    }
}

/* A step in each of the planes xy, zx and yz, and whether none had to turn. */
PDEC_STAGE pdec32_JacobiAndMask pdec32_Jacobi_sweep(pdec32_Jacobi it) {
    const pdec32_JacobiAndMask step = pdec32_Jacobi_step(it);
    const pdec32_JacobiAndMask step_2 = pdec32_Jacobi_step(step.first);
    const pdec32_JacobiAndMask step_3 = pdec32_Jacobi_step(step_2.first);
    return pdec32_JacobiAndMask_new(step_3.first, !step.second && !step_2.second && !step_3.second);
}

PDEC_STAGE pdec32_Jacobi pdec32_Jacobi_sweep_until_settled(pdec32_Jacobi state) {
    int count;
    for (count = 0; count < 12; count++) {
        const pdec32_JacobiAndMask next = pdec32_Jacobi_sweep(state);
        state = next.first;
        if (next.second)
            break;
    }
    return state;
}

/* U - U(U^T U - I)/2 removes the drift from orthogonality that the turns built up. */
PDEC_STAGE pdec32_Mat3 pdec32_without_drift(pdec32_Mat3 u) {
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
PDEC_STAGE pdec32_Spectral pdec32_Spectral_by_sweeps(pdec32_Mat3 s) {
    const pdec32_Vec3 t1 = pdec32_Vec3_new(s.x.x, s.y.y, s.z.z);
    const pdec32_Vec3 t2 = pdec32_Vec3_new(s.z.y, s.x.z, s.y.x);
    if (!(pdec32_Vec3_finite(t1) && pdec32_Vec3_finite(t2))) {
        const pdec32_Vec3 k = pdec32_Vec3_new(pdec32_nan(), pdec32_nan(), pdec32_nan());
        return pdec32_Spectral_new(pdec32_Mat3_new(k, k, k), k);
    } else {
        const pdec32_Scale t3 = pdec32_Scale_of(pdec32_larger(pdec32_Vec3_peak(t1), pdec32_Vec3_peak(t2)));
        const float t4 = pdec32_inverse_binade(t3.coarse);
        const float t5 = pdec32_inverse_binade(t3.fine);
        const float t6 = s.x.x * t4 * t5;
        const float t7 = s.y.y * t4 * t5;
        const float t8 = s.z.z * t4 * t5;
        const pdec32_Sym3 s_2 = pdec32_Sym3_new(pdec32_Vec3_new(t6, t7, t8),
            pdec32_Vec3_new(s.z.y * t4 * t5, s.x.z * t4 * t5, s.y.x * t4 * t5));
        const pdec32_Mat3 u = pdec32_Mat3_new(pdec32_Vec3_new(1.0f, 0.0f, 0.0f), pdec32_Vec3_new(0.0f, 1.0f, 0.0f),
            pdec32_Vec3_new(0.0f, 0.0f, 1.0f));
        const pdec32_Jacobi sweep_until_settled =
            pdec32_Jacobi_sweep_until_settled(pdec32_Jacobi_new(s_2, pdec32_Vec3_new(0.0f, 0.0f, 0.0f), u));
        const float t9 = sweep_until_settled.change.x == 0.0f ? s.x.x : (t6 + sweep_until_settled.change.x) * t3.fine *
            t3.coarse;
        const float t10 = sweep_until_settled.change.y == 0.0f ? s.y.y : (t7 + sweep_until_settled.change.y) * t3.fine
            * t3.coarse;
        const float t11 = sweep_until_settled.change.z == 0.0f ? s.z.z : (t8 + sweep_until_settled.change.z) * t3.fine
            * t3.coarse;
        return pdec32_Spectral_new(pdec32_without_drift(sweep_until_settled.u), pdec32_Vec3_new(t9, t10, t11));
    }
}

PDEC_STAGE pdec32_Spectral pdec32_spect_decomp(pdec32_Mat3 m) {
    return pdec32_Spectral_by_sweeps(m);
}

PDEC_STAGE int pdec32_Quat_finite(pdec32_Quat it) {
    return 0.0f * it.x * it.y * it.z * it.w == 0.0f;
}

/* The rotation matrix times the squared length, and that squared length. */
PDEC_STAGE pdec32_Mat3AndNumber pdec32_Quat_homogeneous_matrix(pdec32_Quat it) {
    const float t1 = it.w * it.w;
    const float t2 = it.z * it.z;
    const float t3 = t1 - t2;
    const float t4 = it.x * it.x;
    const float t5 = it.y * it.y;
    const float t6 = t4 - t5;
    const float t7 = it.x + it.x;
    const float t8 = t7 * it.y;
    const float t9 = it.z + it.z;
    const float t10 = t9 * it.w;
    const float t11 = t9 * it.x;
    const float t12 = it.y + it.y;
    const float t13 = t12 * it.w;
    const float t14 = t12 * it.z;
    const float t15 = t7 * it.w;
    const float t16 = t2 + t1;
    const float t17 = t4 + t5;
    const pdec32_Mat3 t18 = pdec32_Mat3_new(pdec32_Vec3_new(t3 + t6, t8 + t10, t11 - t13),
        pdec32_Vec3_new(t8 - t10, t3 - t6, t14 + t15), pdec32_Vec3_new(t11 + t13, t14 - t15, t16 - t17));
    return pdec32_Mat3AndNumber_new(t18, t17 + t16);
}

PDEC_STAGE float pdec32_Vec3_length(pdec32_Vec3 it) {
    return pdec32_sqrt(pdec32_Vec3_dot(it, it));
}

PDEC_STAGE pdec32_Quat pdec32_Quat_mul(pdec32_Quat it, pdec32_Quat other) {
    const pdec32_Vec3 t1 = pdec32_Vec3_new(it.x, it.y, it.z);
    const pdec32_Vec3 t2 = pdec32_Vec3_new(other.x, other.y, other.z);
    const pdec32_Vec3 cross = pdec32_Vec3_cross(t1, t2);
    return pdec32_Quat_new(other.x * it.w + it.x * other.w + cross.x, other.y * it.w + it.y * other.w + cross.y,
        other.z * it.w + it.z * other.w + cross.z, it.w * other.w - pdec32_Vec3_dot(t1, t2));
}

/* One Newton step towards unit length. It halves the worst error that dividing by the length leaves, which a caller's
 * matrix formula would multiply by four. */
PDEC_STAGE pdec32_Quat pdec32_Quat_tightened(pdec32_Quat it) {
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

/* Of unit length to 1 epsilon. */
PDEC_STAGE pdec32_Quat pdec32_Quat_normalized(pdec32_Quat it) {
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

/* With two equal factors only the direction of the third matters, and the best U is the shortest turn to it from the
 * nearest coordinate axis. */
PDEC_STAGE pdec32_Snuggle pdec32_swing_to_odd_axis(pdec32_Quat u, pdec32_Vec3 k, pdec32_Axis odd) {
    const pdec32_Mat3AndNumber homogeneous_matrix = pdec32_Quat_homogeneous_matrix(u);
    const float t1 = odd.is_x ? homogeneous_matrix.first.x.x :
        (odd.is_y ? homogeneous_matrix.first.y.x : homogeneous_matrix.first.z.x);
    const float t2 = pdec32_abs(t1);
    const float t3 = odd.is_x ? homogeneous_matrix.first.x.z :
        (odd.is_y ? homogeneous_matrix.first.y.z : homogeneous_matrix.first.z.z);
    const float t4 = pdec32_abs(t3);
    const float t5 = odd.is_x ? homogeneous_matrix.first.x.y :
        (odd.is_y ? homogeneous_matrix.first.y.y : homogeneous_matrix.first.z.y);
    const int is_y = pdec32_larger(t2, t4) <= pdec32_abs(t5);
    const pdec32_Axis t6 = pdec32_Axis_new(!is_y && t4 <= t2, is_y);
    const pdec32_Vec3 to_local = pdec32_Axis_to_local(t6, pdec32_Vec3_new(t1, t5, t3));
    const int t7 = to_local.z < 0.0f;
    const float t8 = pdec32_negated_if(to_local.y, t7);
    const float t9 = pdec32_negated_if(to_local.x, t7);
    const pdec32_Vec3 to_world = pdec32_Axis_to_world_2(t6, pdec32_Vec3_new(-t8, t9, 0.0f));
    const float t10 = pdec32_negated_if(to_local.z, t7);
    const pdec32_Quat t11 = pdec32_Quat_new(to_world.x, to_world.y, to_world.z,
        pdec32_Vec3_length(pdec32_Vec3_new(t9, t8, t10)) + t10);
    const pdec32_Quat normalized = pdec32_Quat_normalized(pdec32_Quat_mul(pdec32_Quat_new(-u.x, -u.y, -u.z, u.w), t11));
    return pdec32_Snuggle_new(normalized, pdec32_Axis_to_world_2(t6, pdec32_Axis_to_local(odd, k)));
}

PDEC_STAGE float pdec32_unit_toward(float component, int chosen) {
    return chosen ? pdec32_negated_if(1.0f, component < 0.0f) : 0.0f;
}

/* The best of the 24 rotations that permute the axes, as a quaternion whose components are 0 or +-1, and k in its new
 * order. The unit ones have one component of +-1, two of +-sqrt(1/2) or four of +-1/2. So the real part of u p is at
 * best the largest magnitude in u, sqrt(1/2) times the sum of the largest two, or half the sum of all. W_LEADS promises
 * that u.w is greater than the other magnitudes, which halves the code. Such a u was computed, so its ties are
 * rounding. */
PDEC_STAGE pdec32_QuatAndVec3 pdec32_nearest_relabelling(pdec32_Quat u, pdec32_Vec3 k) {
    const float t1 = pdec32_abs(u.w);
    const float t2 = pdec32_abs(u.z);
    const int t3 = t1 < t2;
    const float t4 = t3 ? t2 : t1;
    const float t5 = pdec32_abs(u.y);
    const float t6 = pdec32_abs(u.x);
    const int t7 = t5 < t6;
    const float t8 = t7 ? t6 : t5;
    const int t9 = t4 < t8;
    const float t10 = t9 ? t8 : t4;
    const float t11 = t7 ? t5 : t6;
    const int t12 = t4 < t11;
    const float t13 = t3 ? t1 : t2;
    const int t14 = t8 < t13;
    const float t15 = t10 + (t9 ? (t12 ? t11 : t4) : (t14 ? t13 : t8));
    const float t16 = t15 + 384.0f - 384.0f;
    const float t17 = t16 * 0.70703125f;
    const float t18 = (t6 + t5 + t2 + t1) * 0.5f;
    const float t19 = (t15 - t16) * 0.70703125f + t15 * 7.5531185e-5f;
    const int t20 = t17 - t18 + t19 < 0.0f;
    const int t21 = t20 && t10 < t18;
    const int t22 = !t20 && 0.0f < t17 - t10 + t19;
    const int t23 = t21 || (t22 && t12);
    const int t24 = t9 || (t22 && !t14);
    const int t25 = t21 || (t22 && t14);
    const int t26 = !t9 || (t22 && !t12);
    const pdec32_Quat t27 = pdec32_Quat_new(-pdec32_unit_toward(u.x, t23 || (t24 && t7)),
        -pdec32_unit_toward(u.y, t23 || (t24 && !t7)), -pdec32_unit_toward(u.z, t25 || (t26 && t3)),
        pdec32_unit_toward(u.w, t25 || (t26 && !t3)));
    const int t28 = ((u.x < 0.0f) != (u.y < 0.0f)) != ((u.z < 0.0f) != (u.w < 0.0f));
    const int t29 = t21 && t28;
    const int t30 = t22 && (t12 || t14);
    const int t31 = t21 && !t28;
    const int t32 = t22 && !t30;
    const int t33 = t32 && t7 != t3;
    const int t34 = t32 && !t33;
    const pdec32_Vec3 t35 = pdec32_Vec3_new((t29 || t30) ? k.y : ((t31 || t34) ? k.z : k.x),
        (t29 || t33) ? k.z : ((t31 || t30) ? k.x : k.y), (t29 || t34) ? k.x : ((t31 || t33) ? k.y : k.z));
    return pdec32_QuatAndVec3_new(t27, t35);
}

PDEC_STAGE float pdec32_Quat_dot(pdec32_Quat it, pdec32_Quat other) {
    return it.x * other.x + it.y * other.y + (it.z * other.z + it.w * other.w);
}

/* The smallest relabelling, or NaN. */
PDEC_STAGE pdec32_Snuggle pdec32_Snuggle_of(pdec32_Quat u, pdec32_Vec3 k) {
    if (!(pdec32_Quat_finite(u) && pdec32_Vec3_finite(k))) {
        return pdec32_Snuggle_new(pdec32_Quat_new(pdec32_nan(), pdec32_nan(), pdec32_nan(), pdec32_nan()),
            pdec32_Vec3_new(pdec32_nan(), pdec32_nan(), pdec32_nan()));
    } else {
        const int is_x = k.y == k.z;
        const int is_y = k.z == k.x;
        if (is_x && is_y) {
            return pdec32_Snuggle_new(pdec32_Quat_new(-u.x, -u.y, -u.z, u.w), k);
        }
        if (is_x || is_y || k.x == k.y) {
            return pdec32_swing_to_odd_axis(u, k, pdec32_Axis_new(is_x, is_y));
        } else {
            const pdec32_QuatAndVec3 nearest_relabelling = pdec32_nearest_relabelling(u, k);
            const float t1 = pdec32_sqrt(1.0f / pdec32_Quat_dot(nearest_relabelling.first, nearest_relabelling.first));
            const pdec32_Quat p = pdec32_Quat_new(nearest_relabelling.first.x * t1, nearest_relabelling.first.y * t1,
                nearest_relabelling.first.z * t1, nearest_relabelling.first.w * t1);
            return pdec32_Snuggle_new(p, nearest_relabelling.second);
        }
    }
}

PDEC_STAGE pdec32_Snuggle pdec32_snuggle(pdec32_Quat q, pdec32_Vec3 k) {
    return pdec32_Snuggle_of(q, k);
}

/* f times the columns' directions, and their lengths. */
PDEC_STAGE pdec32_Mat3AndVec3 pdec32_Aligned_directions(pdec32_Aligned it, float f) {
    const float t1 = pdec32_sqrt(it.squared_lengths.x);
    const float t2 = t1 * (1.0f / it.squared_lengths.x * f);
    const float t3 = pdec32_sqrt(it.squared_lengths.y);
    const float t4 = t3 * (1.0f / it.squared_lengths.y * f);
    const float t5 = pdec32_sqrt(it.squared_lengths.z);
    const float t6 = t5 * (1.0f / it.squared_lengths.z * f);
    const pdec32_Mat3 t7 = pdec32_Mat3_new(pdec32_Vec3_new(it.rows.x.x * t2, it.rows.y.x * t2, it.rows.z.x * t2),
        pdec32_Vec3_new(it.rows.x.y * t4, it.rows.y.y * t4, it.rows.z.y * t4),
        pdec32_Vec3_new(it.rows.x.z * t6, it.rows.y.z * t6, it.rows.z.z * t6));
    return pdec32_Mat3AndVec3_new(t7, pdec32_Vec3_new(t1, t3, t5));
}

/* K plus shift times the identity. */
PDEC_STAGE pdec32_Mat4 pdec32_TraceForm_of(pdec32_Mat3 m, float shift) {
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

PDEC_STAGE pdec32_Quat pdec32_TraceForm_times(pdec32_Mat4 it, pdec32_Quat q) {
    return pdec32_Quat_new(it.x.x * q.x + it.y.x * q.y + (it.z.x * q.z + it.w.x * q.w),
        it.x.y * q.y + it.y.y * q.x + (it.z.y * q.w + it.w.y * q.z),
        it.x.z * q.z + it.y.z * q.w + (it.z.z * q.x + it.w.z * q.y),
        it.x.w * q.w + it.y.w * q.z + (it.z.w * q.y + it.w.w * q.x));
}

PDEC_STAGE pdec32_Quat pdec32_TraceForm_stepped_unless(pdec32_Mat4 it, int settled, pdec32_Quat q) {
    if (settled) {
        return q;
    }
    return pdec32_TraceForm_times(it, q);
}

/* Of unit length to 1.5 epsilon. */
PDEC_STAGE pdec32_Quat pdec32_Quat_over_length(pdec32_Quat it) {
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
PDEC_STAGE pdec32_Quat pdec32_Quat_of_leaning(pdec32_Mat3 m, int upright) {
    const pdec32_Mat4 t1 = pdec32_TraceForm_of(m, 1.0f);
    const int t2 = t1.x.w < 1.0f;
    const int t3 = pdec32_larger(t1.x.y, t1.x.z) <= t1.x.x;
    const int t4 = t1.x.z <= t1.x.y;
    const pdec32_Quat q = pdec32_Quat_new(t2 ? (t3 ? t1.x.x : (t4 ? t1.y.x : t1.z.x)) : t1.w.x,
        t2 ? (t3 ? t1.y.y : (t4 ? t1.x.y : t1.w.y)) : t1.z.y, t2 ? (t3 ? t1.z.z : (t4 ? t1.w.z : t1.x.z)) : t1.y.z,
        t2 ? (t3 ? t1.w.w : (t4 ? t1.z.w : t1.y.w)) : t1.x.w);
    return pdec32_Quat_over_length(pdec32_TraceForm_stepped_unless(t1, upright, q));
}

/* For orthogonal columns: the canonical quaternion of f times their directions, and their lengths. */
PDEC_STAGE pdec32_QuatAndVec3 pdec32_Aligned_rotation_and_lengths(pdec32_Aligned it, float f) {
    const pdec32_Mat3AndVec3 directions = pdec32_Aligned_directions(it, f);
    const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.684342e-14f;
    const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.684342e-14f;
    const float t3 = it.squared_lengths.x * it.squared_lengths.y * 5.684342e-14f;
    const pdec32_Quat of_leaning = pdec32_Quat_of_leaning(directions.first,
        t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3);
    return pdec32_QuatAndVec3_new(of_leaning, directions.second);
}

/* Whether no two are anywhere near each other. */
PDEC_STAGE int pdec32_are_apart(pdec32_Vec3 scales) {
    const int t1 = scales.x * 9.536743e-7f < pdec32_abs(scales.x - scales.y) && scales.y * 9.536743e-7f <
        pdec32_abs(scales.y - scales.z);
    const int t2 = scales.z * 9.536743e-7f < pdec32_abs(scales.z - scales.x);
    return t1 && t2 && t2;
}

/* The range of the scales that differ from the middle one only by rounding. */
PDEC_STAGE pdec32_Vec2 pdec32_cluster(pdec32_Vec3 scales) {
    const float t1 = pdec32_larger(scales.y, scales.x);
    const float t2 = pdec32_smaller(scales.x, scales.y);
    const float t3 = pdec32_larger(scales.z, t2);
    const float t4 = pdec32_smaller(t1, t3);
    const float t5 = pdec32_smaller(t2, scales.z);
    const float t6 = t4 * 4.7683716e-7f;
    const float t7 = t4 - t5 <= t6 ? t5 : t4;
    const float t8 = pdec32_larger(t3, t1);
    return pdec32_Vec2_new(t7, t8 - t7 <= t6 ? t8 : t4);
}

/* shared for the scales near mean, and others for the rest. Nothing is near infinity. */
PDEC_STAGE pdec32_Vec3 pdec32_merged(pdec32_Vec4 k, float mean, float shared_, pdec32_Vec4 others) {
    const float t1 = mean * 2.9921532e-7f;
    return pdec32_Vec3_new(pdec32_abs(k.x - mean) < t1 ? shared_ : others.x,
        pdec32_abs(k.y - mean) < t1 ? shared_ : others.y, pdec32_abs(k.z - mean) < t1 ? shared_ : others.z);
}

/* For scales that are not negative. */
PDEC_STAGE pdec32_Vec3 pdec32_equalized(pdec32_Vec3 k) {
    if (pdec32_are_apart(k)) {
        return k;
    } else {
        const pdec32_Vec4 k_2 = pdec32_Vec4_new(k.x, k.y, k.z, k.z);
        const pdec32_Vec2 cluster = pdec32_cluster(k);
        const float mean = cluster.x + (cluster.y - cluster.x) * 0.5f;
        return pdec32_merged(k_2, mean, mean, k_2);
    }
}

/* One number for each column, back at that column's true size. */
PDEC_STAGE pdec32_Vec3 pdec32_ScaledColumns_restore(pdec32_ScaledColumns it, pdec32_Vec3 v) {
    if (it.ordinary) {
        return v;
    }
    return pdec32_Vec3_new(v.x * it.scales.x.fine * it.scales.x.coarse, v.y * it.scales.y.fine * it.scales.y.coarse,
        v.z * it.scales.z.fine * it.scales.z.coarse);
}

/* unit times the matrix less its mean eigenvalue. The diagonal comes from differences, so that its sum is zero relative
 * to the spread of the eigenvalues and not only to their size. */
PDEC_STAGE pdec32_Sym3 pdec32_deviation(pdec32_Sym3 s, float unit) {
    const float t1 = s.diagonal.x - s.diagonal.y;
    const float t2 = s.diagonal.z - s.diagonal.x;
    const float t3 = unit * 0.33333334f;
    const float t4 = s.diagonal.y - s.diagonal.z;
    return pdec32_Sym3_new(pdec32_Vec3_new((t1 - t2) * t3, (t4 - t1) * t3, (t2 - t4) * t3),
        pdec32_Vec3_new(s.off.x * unit, s.off.y * unit, s.off.z * unit));
}

PDEC_STAGE float pdec32_Sym3_determinant(pdec32_Sym3 it) {
    const float t1 = it.diagonal.x * it.diagonal.y * it.diagonal.z + 2.0f * (it.off.x * it.off.y * it.off.z);
    const float dot = pdec32_Vec3_dot(it.diagonal,
        pdec32_Vec3_new(it.off.x * it.off.x, it.off.y * it.off.y, it.off.z * it.off.z));
    return t1 - dot;
}

/* The largest root of x^3 - 3p^2x = d, for 0 <= d <= 2p^3. */
PDEC_STAGE float pdec32_largest_root(float p_squared, float d) {
    const float t1 = pdec32_sqrt(p_squared);
    const float t2 = 1.0f / p_squared;
    const float t3 = d * 0.5f * t2 * (t1 * t2);
    const float t4 = t3 * t3;
    const float t5 = t1 * (1.7320609f + 0.33282343f * t3) + t1 * t4 *
        (-0.09184387f + 0.03502438f * t3 + -0.0080708f * t4);
    const float t6 = t5 * t5;
    const float t7 = 3.0f * p_squared;
    return t5 - (t5 * (t6 - t7) - d) / (3.0f * t6 - t7);
}

/* For a matrix that unit, a power of two, brings to a size of about 1. */
PDEC_STAGE pdec32_Eigenvalue pdec32_Eigenvalue_best_separated(pdec32_Sym3 s, float unit) {
    const pdec32_Sym3 deviation = pdec32_deviation(s, unit);
    const float p_squared = pdec32_Vec3_dot(deviation.diagonal, deviation.diagonal) * 0.16666667f +
        pdec32_Vec3_dot(deviation.off, deviation.off) * 0.33333334f;
    const float determinant = pdec32_Sym3_determinant(deviation);
    const int is_least = determinant < 0.0f;
    const float t1 = pdec32_negated_if(pdec32_largest_root(p_squared, pdec32_abs(determinant)), is_least);
    const pdec32_Vec3 diagonal = pdec32_Vec3_new(deviation.diagonal.x - t1, deviation.diagonal.y - t1,
        deviation.diagonal.z - t1);
    return pdec32_Eigenvalue_new(pdec32_Sym3_new(diagonal, deviation.off), p_squared, is_least);
}

PDEC_STAGE pdec32_Eigenvector pdec32_Eigenvalue_vector(pdec32_Eigenvalue it) {
    if (!(3.469447e-18f < it.spread_squared)) {
        return pdec32_Eigenvector_new(pdec32_Vec2_new(0.0f, 0.0f), pdec32_Axis_new(0, 0), it.is_least);
    } else {
        const pdec32_Sym3 cofactors = pdec32_Sym3_cofactors(it.shifted);
        const pdec32_Axis axis = pdec32_Axis_of_greatest(cofactors.diagonal);
        const pdec32_Vec3 to_local = pdec32_Axis_to_local(axis, cofactors.off);
        const pdec32_Vec3 to_local_2 = pdec32_Axis_to_local(axis, cofactors.diagonal);
        return pdec32_Eigenvector_new(pdec32_Vec2_new(to_local.y / to_local_2.z, to_local.x / to_local_2.z), axis,
            it.is_least);
    }
}

/* The same map between the renamed axes. Each entry stays on its wrapped diagonal. */
PDEC_STAGE pdec32_Mat3 pdec32_Axis_conjugated(pdec32_Axis it, pdec32_Mat3 m) {
    const pdec32_Vec3 to_local = pdec32_Axis_to_local(it, pdec32_Vec3_new(m.x.x, m.y.y, m.z.z));
    const pdec32_Vec3 to_local_2 = pdec32_Axis_to_local(it, pdec32_Vec3_new(m.x.y, m.y.z, m.z.x));
    const pdec32_Vec3 to_local_3 = pdec32_Axis_to_local(it, pdec32_Vec3_new(m.x.z, m.y.x, m.z.y));
    return pdec32_Mat3_new(pdec32_Vec3_new(to_local.x, to_local_2.x, to_local_3.x),
        pdec32_Vec3_new(to_local_3.y, to_local.y, to_local_2.y),
        pdec32_Vec3_new(to_local_2.z, to_local_3.z, to_local.z));
}

PDEC_STAGE pdec32_Pair pdec32_Pair_of(pdec32_Mat3 m, pdec32_Eigenvector v) {
    const pdec32_Mat3 conjugated = pdec32_Axis_conjugated(v.axis, m);
    const pdec32_Vec3 t1 = pdec32_Vec3_new(conjugated.x.x - conjugated.z.x * v.slope.x,
        conjugated.x.y - conjugated.z.y * v.slope.x, conjugated.x.z - conjugated.z.z * v.slope.x);
    const pdec32_Vec3 t2 = pdec32_Vec3_new(conjugated.y.x - conjugated.z.x * v.slope.y,
        conjugated.y.y - conjugated.z.y * v.slope.y, conjugated.y.z - conjugated.z.z * v.slope.y);
    const pdec32_Vec3 cross = pdec32_Vec3_cross(t1, t2);
    const float t3 = v.is_least ? cross.x : conjugated.x.x * v.slope.x + conjugated.y.x * v.slope.y + conjugated.z.x;
    const float t4 = v.is_least ? cross.y : conjugated.x.y * v.slope.x + conjugated.y.y * v.slope.y + conjugated.z.y;
    const float t5 = v.is_least ? cross.z : conjugated.x.z * v.slope.x + conjugated.y.z * v.slope.y + conjugated.z.z;
    return pdec32_Pair_new(conjugated, v, pdec32_Vec3_new(t3, t4, t5));
}

PDEC_STAGE pdec32_Swing pdec32_Swing_to(pdec32_Vec3 v) {
    const float length = pdec32_Vec3_length(v);
    const float t1 = length + v.z;
    const float t2 = v.x / t1;
    const float t3 = v.y / t1;
    const float t4 = v.x / length;
    const float t5 = v.y / length;
    const float t6 = -(t2 * t5);
    const pdec32_Vec3x2 plane = pdec32_Vec3x2_new(pdec32_Vec3_new(1.0f - t2 * t4, t6, -t4),
        pdec32_Vec3_new(t6, 1.0f - t3 * t5, -t5));
    return pdec32_Swing_new(pdec32_Vec2_new(t2, t3), plane, length);
}

PDEC_STAGE pdec32_Deflated pdec32_Deflated_of(pdec32_Pair pair, pdec32_Survey survey) {
    const pdec32_Swing to = pdec32_Swing_to(pdec32_Vec3_new(pair.v.slope.x, pair.v.slope.y, 1.0f));
    const int t1 = pair.u.z < 0.0f;
    const pdec32_Vec3 v = pdec32_Vec3_new(pdec32_negated_if(pair.u.x, t1), pdec32_negated_if(pair.u.y, t1),
        pdec32_abs(pair.u.z));
    const pdec32_Swing to_2 = pdec32_Swing_to(v);
    const int left_flipped = t1 != (survey.orientation.f < 0.0f && !pair.v.is_least);
    const pdec32_Vec3 t2 = pdec32_Mat3_mul(pair.m, to.plane.x);
    const float t3 = pdec32_negated_if(survey.orientation.f, left_flipped);
    const pdec32_Vec2 t4 = pdec32_Vec2_new(pdec32_Vec3_dot(to_2.plane.x, t2) * survey.orientation.f,
        pdec32_Vec3_dot(to_2.plane.y, t2) * t3);
    const pdec32_Vec3 t5 = pdec32_Mat3_mul(pair.m, to.plane.y);
    const pdec32_Vec2 t6 = pdec32_Vec2_new(pdec32_Vec3_dot(to_2.plane.x, t5) * survey.orientation.f,
        pdec32_Vec3_dot(to_2.plane.y, t5) * t3);
    const float t7 = pair.v.is_least ? survey.determinant * survey.orientation.f * to.length : to_2.length;
    const pdec32_Vec3 to_local = pdec32_Axis_to_local(pair.v.axis, survey.gram.diagonal);
    return pdec32_Deflated_new(pair.v.axis, pair.v.is_least, to.tilt, to_2.tilt, left_flipped, pdec32_Mat2_new(t4, t6),
        t7 / (pair.v.is_least ? to_2.length : to.length), to_local.x + to_local.y);
}

/* The block is half the sum of a scaled rotation and a scaled reflection. This is the first column of the former; its
 * length is the sum of the signed singular values. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_conformal(pdec32_Deflated it) {
    return pdec32_Vec2_new(it.block.x.x + it.block.y.y, it.block.x.y - it.block.y.x);
}

/* The first column of the latter; its length is their difference. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_anticonformal(pdec32_Deflated it) {
    return pdec32_Vec2_new(it.block.x.x - it.block.y.y, it.block.x.y + it.block.y.x);
}

PDEC_STAGE float pdec32_Vec2_dot(pdec32_Vec2 it, pdec32_Vec2 other) {
    return it.x * other.x + it.y * other.y;
}

PDEC_STAGE float pdec32_Vec2_length(pdec32_Vec2 it) {
    return pdec32_sqrt(pdec32_Vec2_dot(it, it));
}

/* The same for a turn about z, given by its quaternion's z and w. */
PDEC_STAGE pdec32_Quat pdec32_swing_after_twist(pdec32_Vec2 tilt, pdec32_Vec2 twist) {
    return pdec32_Quat_new(tilt.x * twist.x - tilt.y * twist.y, tilt.x * twist.y + tilt.y * twist.x, twist.x, twist.y);
}

/* The stretch, for a matrix that is not mirrored. The least factor of a singular one is exactly zero. The block's two
 * factors become equal, and U a pure swing, if they differ by at most tolerance of its size. */
PDEC_STAGE pdec32_Stretch pdec32_Deflated_stretch(pdec32_Deflated it, int singular, float tolerance) {
    const int t1 = singular && !it.is_least;
    const pdec32_Vec2 conformal = pdec32_Deflated_conformal(it);
    const float length = pdec32_Vec2_length(conformal);
    const pdec32_Vec2 anticonformal = pdec32_Deflated_anticonformal(it);
    const float length_2 = pdec32_Vec2_length(anticonformal);
    const float t2 = (length + length_2) * 0.5f;
    const float t3 = t1 ? t2 : length_2;
    const int t4 = t3 * t3 <= it.squared_scale * (tolerance * tolerance) + 1.1754944e-38f;
    const float t5 = pdec32_smaller(pdec32_Vec2_dot(conformal, conformal),
        pdec32_Vec2_dot(anticonformal, anticonformal));
    const int t6 = t4 || t5 <= 1.1754944e-38f;
    const float t7 = length * length_2;
    const float t8 = pdec32_Vec2_dot(conformal, anticonformal) / t7;
    const int t9 = t8 < 0.0f;
    const float t10 = pdec32_negated_if((conformal.x * anticonformal.y - conformal.y * anticonformal.x) / t7, t9);
    const float t11 = 1.0f + pdec32_abs(t8);
    const pdec32_Quat swing_after_twist = pdec32_swing_after_twist(it.right_tilt,
        pdec32_Vec2_new(t6 ? 0.0f : t10, t6 ? 1.0f : t11 + pdec32_sqrt(t11 + t11)));
    const pdec32_Vec3 to_world = pdec32_Axis_to_world_2(it.axis,
        pdec32_Vec3_new(swing_after_twist.x, swing_after_twist.y, swing_after_twist.z));
    const float t12 = t1 ? 0.0f : length * 0.5f;
    const float t13 = pdec32_larger((it.block.x.x * it.block.y.y - it.block.x.y * it.block.y.x) / t2, 0.0f);
    const float t14 = t1 ? 0.0f : t13;
    const pdec32_Vec3 v = pdec32_Vec3_new(t4 ? t12 : (t9 ? t14 : t2), t4 ? t12 : (t9 ? t2 : t14),
        (singular && it.is_least) ? 0.0f : pdec32_larger(it.separated, 0.0f));
    return pdec32_Stretch_new(pdec32_Quat_new(to_world.x, to_world.y, to_world.z, swing_after_twist.w),
        pdec32_Axis_to_world_2(it.axis, v));
}

/* The quaternion's z and w, up to a factor, of the turn about z that takes the x axis along direction. */
PDEC_STAGE pdec32_Vec2 pdec32_half_angle(pdec32_Vec2 direction, float length) {
    const int t1 = direction.x < 0.0f;
    const float t2 = direction.y / (length + pdec32_abs(direction.x));
    return pdec32_Vec2_new(t1 ? 1.0f : t2, t1 ? t2 : 1.0f);
}

PDEC_STAGE float pdec32_Vec2_size(pdec32_Vec2 it) {
    return pdec32_abs(it.x) + pdec32_abs(it.y);
}

/* The rotations that take v to u are a plane of quaternions. This projects guess onto it. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_twist_nearest(pdec32_Deflated it) {
    const float t1 = it.left_flipped ? -(it.right_tilt.x - it.left_tilt.x) : it.left_tilt.y * it.right_tilt.x -
        it.left_tilt.x * it.right_tilt.y;
    const float t2 = it.left_flipped ? it.left_tilt.y - it.right_tilt.y : 1.0f +
        pdec32_Vec2_dot(it.left_tilt, it.right_tilt);
    const float size = pdec32_Vec2_size(pdec32_Vec2_new(t1, t2));
    const int t3 = 4.7683716e-7f < size;
    return pdec32_Vec2_new(t3 ? t1 / size : 0.0f, t3 ? t2 / size : 1.0f);
}

/* That of the block's polar factor, as the z and w of a quaternion. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_twist(pdec32_Deflated it) {
    const pdec32_Vec2 direction = pdec32_Deflated_conformal(it);
    if (pdec32_Vec2_dot(direction, direction) <= it.squared_scale * 5.684342e-14f + 1.1754944e-38f) {
        return pdec32_Deflated_twist_nearest(it);
    }
    return pdec32_half_angle(direction, pdec32_Vec2_length(direction));
}

/* (-tilt.y, tilt.x, 0, 1) q, without the products by 0 and 1. */
PDEC_STAGE pdec32_Quat pdec32_swing_after(pdec32_Vec2 tilt, pdec32_Quat q) {
    const float t1 = -q.y;
    return pdec32_Quat_new(q.x + (q.z * tilt.x + -q.w * tilt.y), q.y + (q.w * tilt.x + q.z * tilt.y),
        q.z + (-q.x * tilt.x + t1 * tilt.y), q.w + (t1 * tilt.x + q.x * tilt.y));
}

/* A multiple of the quaternion of the nearest rotation. An open twist is taken from the unit quaternion guess, or from
 * the identity. */
PDEC_STAGE pdec32_Quat pdec32_Deflated_rotation(pdec32_Deflated it) {
    const pdec32_Vec2 twist = pdec32_Deflated_twist(it);
    const pdec32_Quat swing_after_twist = pdec32_swing_after_twist(it.left_tilt,
        pdec32_Vec2_new(pdec32_negated_if(twist.x, it.left_flipped), twist.y));
    const pdec32_Quat q = pdec32_Quat_new(-(it.left_flipped ? swing_after_twist.w : swing_after_twist.x),
        -(it.left_flipped ? swing_after_twist.z : swing_after_twist.y),
        -(it.left_flipped ? -swing_after_twist.y : swing_after_twist.z),
        it.left_flipped ? -swing_after_twist.x : swing_after_twist.w);
    const pdec32_Quat swing_after = pdec32_swing_after(it.right_tilt, q);
    const pdec32_Vec3 to_world = pdec32_Axis_to_world_2(it.axis,
        pdec32_Vec3_new(-swing_after.x, -swing_after.y, -swing_after.z));
    return pdec32_Quat_new(to_world.x, to_world.y, to_world.z, swing_after.w);
}

/* Two columns of one length, across the third, have their axes at an eighth of a turn either way. The book turns
 * anticlockwise, so this makes the other way seem longer. */
PDEC_STAGE pdec32_Quat pdec32_with_tie_broken(pdec32_Quat u, pdec32_Sym3 gram) {
    if (!(gram.diagonal.x == gram.diagonal.y || gram.diagonal.y == gram.diagonal.z || gram.diagonal.z ==
        gram.diagonal.x)) {
        return u;
    } else {
        const float size = pdec32_Vec3_size(gram.off);
        const float t1 = size * size <= pdec32_Vec3_dot(gram.off, gram.off) ? u.w * 0.001953125f : 0.0f;
        return pdec32_Quat_new(u.x - t1, u.y - t1, u.z - t1, u.w);
    }
}

/* The best of the 24 rotations that permute the axes, as a quaternion whose components are 0 or +-1, and k in its new
 * order. The unit ones have one component of +-1, two of +-sqrt(1/2) or four of +-1/2. So the real part of u p is at
 * best the largest magnitude in u, sqrt(1/2) times the sum of the largest two, or half the sum of all. W_LEADS promises
 * that u.w is greater than the other magnitudes, which halves the code. Such a u was computed, so its ties are
 * rounding. */
PDEC_STAGE pdec32_QuatAndVec3 pdec32_nearest_relabelling_2(pdec32_Quat u, pdec32_Vec3 k) {
    const float t1 = pdec32_abs(u.w);
    const float t2 = pdec32_abs(u.y);
    const float t3 = pdec32_abs(u.x);
    const int t4 = t2 < t3;
    const float t5 = t4 ? t3 : t2;
    const float t6 = pdec32_abs(u.z);
    const int t7 = t5 < t6;
    const float t8 = (t1 + (t7 ? t6 : t5)) * 0.70710677f;
    const float t9 = (t3 + t2 + t6 + t1) * 0.5f;
    const int t10 = t8 - t9 < 0.0f;
    const int t11 = t10 && t1 < t9;
    const int t12 = !t10 && 0.0f < t8 - t1;
    const int t13 = t12 && !t7;
    const int t14 = t12 && t7;
    const pdec32_Quat t15 = pdec32_Quat_new(-pdec32_unit_toward(u.x, t11 || (t13 && t4)),
        -pdec32_unit_toward(u.y, t11 || (t13 && !t4)), -pdec32_unit_toward(u.z, t11 || t14),
        pdec32_unit_toward(1.0f, 1));
    const int t16 = ((u.x < 0.0f) != (u.y < 0.0f)) != (u.z < 0.0f);
    const int t17 = t11 && t16;
    const int t18 = t11 && !t16;
    const int t19 = t12 && !t14;
    const int t20 = t19 && t4;
    const int t21 = t19 && !t20;
    const pdec32_Vec3 t22 = pdec32_Vec3_new((t17 || t14) ? k.y : ((t18 || t21) ? k.z : k.x),
        (t17 || t20) ? k.z : ((t18 || t14) ? k.x : k.y), (t17 || t21) ? k.x : ((t18 || t20) ? k.y : k.z));
    return pdec32_QuatAndVec3_new(t15, t22);
}

/* The same stretch with the smallest rotation. u.w must be its greatest component. */
PDEC_STAGE pdec32_Stretch pdec32_relabelled(pdec32_Stretch stretch, pdec32_Sym3 gram) {
    const float t1 = pdec32_abs(stretch.u.x);
    const float t2 = pdec32_abs(stretch.u.y);
    const float t3 = pdec32_abs(stretch.u.z);
    if (pdec32_larger(pdec32_larger(t1, t2), t3) < stretch.u.w * 0.41f && t1 + t2 + t3 < stretch.u.w * 0.99f) {
        return stretch;
    } else {
        const pdec32_QuatAndVec3 nearest_relabelling =
            pdec32_nearest_relabelling_2(pdec32_with_tie_broken(stretch.u, gram), stretch.k);
        return pdec32_Stretch_new(pdec32_Quat_mul(stretch.u, nearest_relabelling.first), nearest_relabelling.second);
    }
}

PDEC_STAGE pdec32_Quat pdec32_Quat_with_book_sign(pdec32_Quat it) {
    const float t1 = it.x * it.x;
    const float t2 = it.y * it.y;
    const float t3 = it.z * it.z;
    const pdec32_Axis of_greatest = pdec32_Axis_of_greatest(pdec32_Vec3_new(t1, t2, t3));
    const float t4 = 3.0f * (it.w * it.w) < t1 + t2 + t3 ? (of_greatest.is_x ? it.x : (of_greatest.is_y ? it.y : it.z))
        : it.w;
    const int t5 = t4 < 0.0f;
    return pdec32_Quat_new(pdec32_negated_if(it.x, t5), pdec32_negated_if(it.y, t5), pdec32_negated_if(it.z, t5),
        pdec32_negated_if(it.w, t5));
}

/* With the smallest U, and both quaternions canonical. */
PDEC_STAGE pdec32_Factors pdec32_Factors_tidied(pdec32_Factors it, pdec32_Sym3 gram) {
    const pdec32_Stretch relabelled = pdec32_relabelled(pdec32_Stretch_new(it.u, it.k), gram);
    const pdec32_Quat t1 = pdec32_Quat_new(relabelled.u.x + 0.0f, relabelled.u.y + 0.0f, relabelled.u.z + 0.0f,
        relabelled.u.w + 0.0f);
    return pdec32_Factors_new(pdec32_Quat_over_length(pdec32_Quat_with_book_sign(it.r)), pdec32_Quat_over_length(t1),
        relabelled.k);
}

/* The total path. Out of line, it lets the short path be inlined. Its result has a type of its own, or else both paths
 * would leave theirs in memory. */
PDEC_STAGE pdec32_Vec4AndQuatx2AndVec4AndNumber pdec32_AffineParts_of_any(pdec32_Mat3 m, pdec32_Vec3 translation) {
    if (!(pdec32_is_finite(m) && pdec32_Vec3_finite(translation))) {
        const pdec32_Vec4 t1 = pdec32_Vec4_new(pdec32_nan(), pdec32_nan(), pdec32_nan(), pdec32_nan());
        const pdec32_Quat t2 = pdec32_Quat_new(pdec32_nan(), pdec32_nan(), pdec32_nan(), pdec32_nan());
        return pdec32_Vec4AndQuatx2AndVec4AndNumber_new(t1, pdec32_Quatx2_new(t2, t2), t1, pdec32_nan());
    } else {
        const pdec32_Sym3 gram = pdec32_Sym3_gram(m);
        const pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(m, gram);
        const pdec32_Vec4x3 rows = pdec32_Vec4x3_new(pdec32_Vec4_new(columns.m.x.x, columns.m.y.x, columns.m.z.x,
            columns.m.z.x), pdec32_Vec4_new(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
            pdec32_Vec4_new(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
        const pdec32_Vec4 squared_lengths = pdec32_Vec4_new(columns.gram.diagonal.x, columns.gram.diagonal.y,
            columns.gram.diagonal.z, columns.gram.diagonal.z);
        const pdec32_Vec4 dots = pdec32_Vec4_new(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z,
            columns.gram.off.z);
        const pdec32_Aligned t1 = pdec32_Aligned_new(rows, squared_lengths, dots);
        const int trusted = pdec32_Aligned_orthogonal(t1);
        const pdec32_Vec4 t2 = pdec32_Vec4_new(translation.x, translation.y, translation.z, 0.0f);
        const pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, trusted);
        if (trusted) {
            const pdec32_QuatAndVec3 rotation_and_lengths = pdec32_Aligned_rotation_and_lengths(t1, orientation.f);
            const pdec32_Quatx2 t3 = pdec32_Quatx2_new(rotation_and_lengths.first,
                pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f));
            const pdec32_Vec3 equalized = pdec32_equalized(pdec32_ScaledColumns_restore(columns,
                rotation_and_lengths.second));
            return pdec32_Vec4AndQuatx2AndVec4AndNumber_new(t2, t3,
                pdec32_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0f), orientation.f);
        } else {
            const pdec32_Mat3AndSym3AndScale balanced = pdec32_balanced(m, gram);
            const float t3 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            const pdec32_Eigenvector vector =
                pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second, pdec32_inverse_binade(t3)));
            const pdec32_Survey survey = pdec32_Survey_new(balanced.second, pdec32_Mat3_determinant(balanced.first),
                orientation, 0, 1);
            const pdec32_Deflated t4 = pdec32_Deflated_of(pdec32_Pair_of(balanced.first, vector), survey);
            const pdec32_Stretch stretch = pdec32_Deflated_stretch(t4, orientation.singular, 4.7683716e-7f);
            const pdec32_Factors tidied = pdec32_Factors_tidied(pdec32_Factors_new(pdec32_Deflated_rotation(t4),
                stretch.u, stretch.k), balanced.second);
            const pdec32_Vec4 t5 = pdec32_Vec4_new(tidied.k.x * balanced.third.fine * balanced.third.coarse,
                tidied.k.y * balanced.third.fine * balanced.third.coarse,
                tidied.k.z * balanced.third.fine * balanced.third.coarse, 1.0f);
            return pdec32_Vec4AndQuatx2AndVec4AndNumber_new(t2, pdec32_Quatx2_new(tidied.r, tidied.u), t5,
                orientation.f);
        }
    }
}

/* The parts of a matrix, or NaN. */
PDEC_STAGE pdec32_AffineParts pdec32_AffineParts_of(pdec32_Mat4 a) {
    const pdec32_Mat3 m = pdec32_Mat3_new(pdec32_Vec3_new(a.x.x, a.x.y, a.x.z), pdec32_Vec3_new(a.y.x, a.y.y, a.y.z),
        pdec32_Vec3_new(a.z.x, a.z.y, a.z.z));
    const pdec32_Vec3 fourth = pdec32_Vec3_new(a.w.x, a.w.y, a.w.z);
    const pdec32_AlignedAndMask beside = pdec32_Aligned_beside(m, fourth);
    if (!(beside.second && pdec32_Aligned_orthogonal(beside.first))) {
        const pdec32_Vec4AndQuatx2AndVec4AndNumber of_any = pdec32_AffineParts_of_any(m, fourth);
        return pdec32_AffineParts_new(of_any.first, of_any.second.x, of_any.second.y, of_any.third, of_any.fourth);
    } else {
        const float f = pdec32_negated_if(1.0f, pdec32_Aligned_determinant(beside.first) < 0.0f);
        const pdec32_QuatAndVec3 rotation_and_lengths = pdec32_Aligned_rotation_and_lengths(beside.first, f);
        const pdec32_Vec3 equalized = pdec32_equalized(rotation_and_lengths.second);
        return pdec32_AffineParts_new(pdec32_Vec4_new(a.w.x, a.w.y, a.w.z, 0.0f), rotation_and_lengths.first,
            pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f), pdec32_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0f), f);
    }
}

PDEC_STAGE pdec32_AffineParts pdec32_decomp_affine(pdec32_Mat4 a) {
    return pdec32_AffineParts_of(a);
}

/* The fourth components of t and k are padding. */
PDEC_STAGE int pdec32_AffineParts_finite(pdec32_AffineParts it) {
    const float t1 = 0.0f * it.t.x * it.t.y * it.t.z + 0.0f * it.q.x * it.q.y * it.q.z * it.q.w + 0.0f * it.u.x *
        it.u.y * it.u.z * it.u.w;
    return pdec32_below_infinity(pdec32_abs(t1 + 0.0f * it.k.x * it.k.y * it.k.z * it.f));
}

/* The parts of the inverse, or NaN. */
PDEC_STAGE pdec32_AffineParts pdec32_AffineParts_inverse(pdec32_AffineParts it) {
    if (!pdec32_AffineParts_finite(it)) {
        const pdec32_Vec4 t = pdec32_Vec4_new(pdec32_nan(), pdec32_nan(), pdec32_nan(), pdec32_nan());
        const pdec32_Quat q = pdec32_Quat_new(pdec32_nan(), pdec32_nan(), pdec32_nan(), pdec32_nan());
        return pdec32_AffineParts_new(t, q, q, t, pdec32_nan());
    } else {
        const pdec32_Mat3AndNumber homogeneous_matrix = pdec32_Quat_homogeneous_matrix(it.u);
        const pdec32_Quat tightened = pdec32_Quat_tightened(pdec32_Quat_mul(it.q, it.u));
        const pdec32_Mat3AndNumber homogeneous_matrix_2 = pdec32_Quat_homogeneous_matrix(tightened);
        const pdec32_Vec3 t1 = pdec32_Vec3_new(homogeneous_matrix_2.first.x.x, homogeneous_matrix_2.first.y.x,
            homogeneous_matrix_2.first.z.x);
        const pdec32_Vec3 t2 = pdec32_Vec3_new(homogeneous_matrix_2.first.x.y, homogeneous_matrix_2.first.y.y,
            homogeneous_matrix_2.first.z.y);
        const pdec32_Vec3 t3 = pdec32_Vec3_new(homogeneous_matrix_2.first.x.z, homogeneous_matrix_2.first.y.z,
            homogeneous_matrix_2.first.z.z);
        const pdec32_Scale t4 = pdec32_Scale_of(pdec32_larger(pdec32_Vec3_peak(pdec32_Vec3_new(it.t.x, it.t.y,
            it.t.z)), 1.0f));
        const float t5 = pdec32_inverse_binade(t4.coarse);
        const float t6 = pdec32_inverse_binade(t4.fine);
        const pdec32_Vec3 t7 = pdec32_Mat3_mul(pdec32_Mat3_new(t1, t2, t3),
            pdec32_Vec3_new(it.t.x * t5 * t6, it.t.y * t5 * t6, it.t.z * t5 * t6));
        const float t8 = it.k.x == 0.0f ? 0.0f : 1.0f / it.k.x;
        const float t9 = it.k.y == 0.0f ? 0.0f : 1.0f / it.k.y;
        const float t10 = it.k.z == 0.0f ? 0.0f : 1.0f / it.k.z;
        const pdec32_Vec3 t11 = pdec32_Mat3_mul(homogeneous_matrix.first,
            pdec32_Vec3_new(t7.x * t8, t7.y * t9, t7.z * t10));
        const int t12 = 0.0f < it.f;
        const pdec32_Vec4 t = pdec32_Vec4_new(pdec32_negated_if(t11.x * t4.fine * t4.coarse, t12),
            pdec32_negated_if(t11.y * t4.fine * t4.coarse, t12), pdec32_negated_if(t11.z * t4.fine * t4.coarse, t12),
            0.0f);
        return pdec32_AffineParts_new(t, pdec32_Quat_new(-it.q.x, -it.q.y, -it.q.z, it.q.w), tightened,
            pdec32_Vec4_new(t8, t9, t10, it.k.w), it.f);
    }
}

PDEC_STAGE pdec32_AffineParts pdec32_invert_affine(pdec32_AffineParts parts) {
    return pdec32_AffineParts_inverse(parts);
}

/* Whether this is the bottom row of an affine matrix. False for NaN. */
PDEC_STAGE int pdec32_Vec4_is_affine_row(pdec32_Vec4 it) {
    const int t1 = it.x * it.x < 1.004004e-10f && it.y * it.y < 1.004004e-10f && it.z * it.z < 1.004004e-10f;
    const float t2 = it.w - 1.0f;
    return t1 && t2 * t2 < 1.004004e-10f;
}

PDEC_STAGE int pdec32_Vec4_finite(pdec32_Vec4 it) {
    return 0.0f * it.x * it.y * it.z * it.w == 0.0f;
}

PDEC_STAGE pdec_status pdec32_try_decomp_affine(pdec32_Mat4 a, pdec32_AffineParts *result) {
    const pdec32_Mat3 m = pdec32_Mat3_new(pdec32_Vec3_new(a.x.x, a.x.y, a.x.z), pdec32_Vec3_new(a.y.x, a.y.y, a.y.z),
        pdec32_Vec3_new(a.z.x, a.z.y, a.z.z));
    const pdec32_Vec3 fourth = pdec32_Vec3_new(a.w.x, a.w.y, a.w.z);
    const pdec32_AlignedAndMask beside = pdec32_Aligned_beside(m, fourth);
    const pdec32_Vec4 t1 = pdec32_Vec4_new(a.x.w, a.y.w, a.z.w, a.w.w);
    const int is_affine_row = pdec32_Vec4_is_affine_row(t1);
    if (!(beside.second && is_affine_row)) {
        const pdec32_Vec4AndQuatx2AndVec4AndNumber of_any = pdec32_AffineParts_of_any(m, fourth);
        const int t2 = pdec32_below_infinity(of_any.third.x) && pdec32_below_infinity(of_any.third.y) &&
            pdec32_below_infinity(of_any.third.z);
        if (is_affine_row && (t2 && pdec32_below_infinity(of_any.third.w))) {
            *result = pdec32_AffineParts_new(of_any.first, of_any.second.x, of_any.second.y, of_any.third,
                of_any.fourth);
            return PDEC_OK;
        }
        if (!(pdec32_Vec4_finite(t1) && pdec32_below_infinity(pdec32_abs(of_any.fourth)))) {
            return PDEC_NON_FINITE;
        }
        if (is_affine_row) {
            return PDEC_OVERFLOW;
        }
        return PDEC_NOT_AFFINE;
    }
    if (pdec32_Aligned_orthogonal(beside.first)) {
        const float f = pdec32_negated_if(1.0f, pdec32_Aligned_determinant(beside.first) < 0.0f);
        const pdec32_QuatAndVec3 rotation_and_lengths = pdec32_Aligned_rotation_and_lengths(beside.first, f);
        const pdec32_Vec3 equalized = pdec32_equalized(rotation_and_lengths.second);
        *result = pdec32_AffineParts_new(pdec32_Vec4_new(a.w.x, a.w.y, a.w.z, 0.0f), rotation_and_lengths.first,
            pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f), pdec32_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0f), f);
        return PDEC_OK;
    } else {
        const pdec32_Vec4AndQuatx2AndVec4AndNumber of_any = pdec32_AffineParts_of_any(m, fourth);
        const int t2 = pdec32_below_infinity(of_any.third.x) && pdec32_below_infinity(of_any.third.y) &&
            pdec32_below_infinity(of_any.third.z);
        if (t2 && pdec32_below_infinity(of_any.third.w)) {
            *result = pdec32_AffineParts_new(of_any.first, of_any.second.x, of_any.second.y, of_any.third,
                of_any.fourth);
            return PDEC_OK;
        }
        if (pdec32_Vec4_finite(t1) && pdec32_below_infinity(pdec32_abs(of_any.fourth))) {
            return PDEC_OVERFLOW;
        }
        return PDEC_NON_FINITE;
    }
}

PDEC_STAGE float pdec32_Quat_size(pdec32_Quat it) {
    return pdec32_abs(it.x) + pdec32_abs(it.y) + (pdec32_abs(it.z) + pdec32_abs(it.w));
}

PDEC_STAGE float pdec32_Quat_peak(pdec32_Quat it) {
    const float t1 = pdec32_larger(pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y)), pdec32_abs(it.z));
    return pdec32_larger(t1, pdec32_abs(it.w));
}

/* Of moderate length, from any finite length. Zero becomes NaN. */
PDEC_STAGE pdec32_Quat pdec32_Quat_moderated(pdec32_Quat it) {
    if (pdec32_abs(pdec32_Quat_dot(it, it) - 32.0f) < 31.75f) {
        return it;
    } else {
        const pdec32_Scale t1 = pdec32_Scale_of(pdec32_Quat_peak(it));
        const float t2 = pdec32_inverse_binade(t1.coarse);
        const float t3 = pdec32_inverse_binade(t1.fine);
        const float t4 = it.x * t2 * t3;
        const float t5 = it.y * t2 * t3;
        const float t6 = it.z * t2 * t3;
        const float t7 = it.w * t2 * t3;
        const float size = pdec32_Quat_size(pdec32_Quat_new(t4, t5, t6, t7));
        return pdec32_Quat_new(t4 / size, t5 / size, t6 / size, t7 / size);
    }
}

/* Of unit length, from any finite length but zero. A unit quaternion keeps its bits. */
PDEC_STAGE pdec32_Quat pdec32_Quat_normalized_input(pdec32_Quat it) {
    if (pdec32_abs(pdec32_Quat_dot(it, it) - 1.0f) <= 2.3841858e-7f) {
        return it;
    }
    return pdec32_Quat_normalized(pdec32_Quat_moderated(it));
}

PDEC_STAGE pdec_status pdec32_try_invert_affine(pdec32_AffineParts parts, pdec32_AffineParts *result) {
    if (!(pdec32_AffineParts_finite(parts) && pdec32_Quat_finite(parts.q))) {
        return PDEC_NON_FINITE;
    }
    if (!(0.0f < pdec32_Quat_size(parts.q))) {
        return PDEC_ZERO_QUATERNION;
    }
    if (!pdec32_Quat_finite(parts.u)) {
        return PDEC_NON_FINITE;
    }
    if (!(0.0f < pdec32_Quat_size(parts.u))) {
        return PDEC_ZERO_QUATERNION;
    } else {
        const float t1 = pdec32_smaller(pdec32_smaller(pdec32_abs(parts.k.x), pdec32_abs(parts.k.y)),
            pdec32_abs(parts.k.z));
        if (!(0.0f < t1)) {
            return PDEC_SINGULAR;
        } else {
            const pdec32_AffineParts t2 = pdec32_AffineParts_new(parts.t, pdec32_Quat_normalized_input(parts.q),
                pdec32_Quat_normalized_input(parts.u), parts.k, parts.f);
            const pdec32_AffineParts inverse = pdec32_AffineParts_inverse(t2);
            if (!pdec32_AffineParts_finite(inverse)) {
                return PDEC_OVERFLOW;
            }
            *result = inverse;
            return PDEC_OK;
        }
    }
}

/* -1 for each axis that a hint mirrors, else +1. */
PDEC_STAGE pdec32_Vec3 pdec32_hinted_signs(pdec32_Vec3 hint) {
    return pdec32_Vec3_new(pdec32_negated_if(1.0f, hint.x < 0.0f), pdec32_negated_if(1.0f, hint.y < 0.0f),
        pdec32_negated_if(1.0f, hint.z < 0.0f));
}

PDEC_STAGE pdec32_Vec4 pdec32_to_powers(pdec32_Vec4 k) {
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
PDEC_STAGE pdec32_Vec3 pdec32_as_authored(pdec32_Vec3 scales) {
    const pdec32_Vec4 k = pdec32_Vec4_new(scales.x, scales.y, scales.z, scales.z);
    const pdec32_Vec4 others = pdec32_to_powers(k);
    if (pdec32_are_apart(scales) || (others.x == others.y && others.y == others.z)) {
        return pdec32_Vec3_new(others.x, others.y, others.z);
    } else {
        const pdec32_Vec2 cluster = pdec32_cluster(scales);
        const float mean = cluster.x + (cluster.y - cluster.x) * 0.5f;
        const pdec32_Vec4 to_powers = pdec32_to_powers(pdec32_Vec4_new(cluster.x, cluster.y, cluster.y, cluster.y));
        return pdec32_merged(k, mean, to_powers.x == to_powers.y ? to_powers.x : mean, others);
    }
}

/* Negates the transform where mirrored is set, on the one axis that leaves the smallest rotation. */
PDEC_STAGE pdec32_Flattened pdec32_Flattened_with_mirror(pdec32_Flattened it, int mirrored) {
    if (!mirrored) {
        return it;
    } else {
        const pdec32_Vec3 v = pdec32_Vec3_new(pdec32_abs(it.rotation.x), pdec32_abs(it.rotation.y),
            pdec32_abs(it.rotation.z));
        const pdec32_Axis of_greatest = pdec32_Axis_of_greatest(v);
        const float t1 = -it.rotation.z;
        const float t2 = -it.rotation.x;
        const float t3 = -it.rotation.y;
        const pdec32_Quat t4 = pdec32_Quat_new(of_greatest.is_x ? it.rotation.w :
            (of_greatest.is_y ? t1 : it.rotation.y),
            of_greatest.is_x ? it.rotation.z : (of_greatest.is_y ? it.rotation.w : t2),
            of_greatest.is_x ? t3 : (of_greatest.is_y ? it.rotation.x : it.rotation.w),
            of_greatest.is_x ? t2 : (of_greatest.is_y ? t3 : t1));
        const pdec32_Vec3 scale = pdec32_Vec3_new(it.scale.x * pdec32_negated_if(1.0f, of_greatest.is_x),
            it.scale.y * pdec32_negated_if(1.0f, of_greatest.is_y),
            it.scale.z * pdec32_negated_if(1.0f, !(of_greatest.is_x || of_greatest.is_y)));
        return pdec32_Flattened_new(pdec32_Quat_with_book_sign(t4), scale, it.residual);
    }
}

/* The parts of a matrix whose columns were multiplied by the hint's signs, if any, and then by f. */
PDEC_STAGE pdec32_Trs pdec32_Flattened_finished(pdec32_Flattened it, float f, pdec32_Vec3 hint,
    pdec32_Vec3 translation) {
    const pdec32_Flattened with_mirror = pdec32_Flattened_with_mirror(pdec32_Flattened_new(it.rotation,
        pdec32_as_authored(it.scale), it.residual), f < 0.0f);
    const pdec32_Vec3 hinted_signs = pdec32_hinted_signs(hint);
    const pdec32_Vec3 scale = pdec32_Vec3_new(with_mirror.scale.x * hinted_signs.x,
        with_mirror.scale.y * hinted_signs.y, with_mirror.scale.z * hinted_signs.z);
    return pdec32_Trs_new(translation, with_mirror.rotation, scale, with_mirror.residual);
}

/* The squared Frobenius norm. */
PDEC_STAGE float pdec32_Mat3_norm_squared(pdec32_Mat3 it) {
    return pdec32_Vec3_dot(it.x, it.x) + pdec32_Vec3_dot(it.y, it.y) + pdec32_Vec3_dot(it.z, it.z);
}

/* The unit quaternion of a matrix that is a rotation to rounding, with the book's sign. For a rotation K + I is 4qq^T,
 * so each column is a multiple of q. This takes a large one. */
PDEC_STAGE pdec32_Quat pdec32_Quat_of_rotation(pdec32_Mat3 m) {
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
PDEC_STAGE pdec32_Flattened pdec32_Flattened_from_polar(pdec32_Mat3 q, pdec32_Mat3 m, pdec32_Survey survey) {
    const pdec32_Vec3 factors = pdec32_Vec3_new(survey.orientation.f, survey.orientation.f, survey.orientation.f);
    const pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(q.x.x, q.y.x, q.z.x), pdec32_Vec3_new(q.x.y, q.y.y, q.z.y),
        pdec32_Vec3_new(q.x.z, q.y.z, q.z.z));
    const pdec32_Mat3 t2 = pdec32_Mat3_mul_2(t1, m);
    const pdec32_Vec3 scale = pdec32_Vec3_new(pdec32_larger(t2.x.x, 0.0f), pdec32_larger(t2.y.y, 0.0f),
        pdec32_larger(t2.z.z, 0.0f));
    const pdec32_Mat3 t3 = pdec32_Mat3_new(pdec32_Vec3_new(t2.x.x - t2.x.x, t2.x.y, t2.x.z),
        pdec32_Vec3_new(t2.y.x, t2.y.y - t2.y.y, t2.y.z), pdec32_Vec3_new(t2.z.x, t2.z.y, t2.z.z - t2.z.z));
    const float t4 = pdec32_Mat3_norm_squared(t3) /
        (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    return pdec32_Flattened_new(pdec32_Quat_of_rotation(pdec32_Mat3_scale_columns(q, factors)), scale,
        1.2789769e-13f < t4 ? pdec32_sqrt(t4) : 0.0f);
}

/* For nearly orthogonal columns, times f. */
PDEC_STAGE pdec32_Flattened pdec32_Flattened_to_first_order(pdec32_Aligned columns, float f) {
    const pdec32_Mat3AndSym3 polar_factors = pdec32_Aligned_polar_factors(columns);
    const pdec32_Quat rotation = pdec32_Quat_of_rotation(pdec32_Mat3_scale_columns(polar_factors.first,
        pdec32_Vec3_new(f, f, f)));
    const pdec32_Vec3 t1 = pdec32_Vec3_new(polar_factors.second.off.x + polar_factors.second.off.x,
        polar_factors.second.off.y + polar_factors.second.off.y,
        polar_factors.second.off.z + polar_factors.second.off.z);
    const float t2 = pdec32_Vec3_dot(polar_factors.second.off, t1) /
        pdec32_Vec3_dot(polar_factors.second.diagonal, polar_factors.second.diagonal);
    return pdec32_Flattened_new(rotation, polar_factors.second.diagonal, 1.2789769e-13f < t2 ? pdec32_sqrt(t2) : 0.0f);
}

PDEC_STAGE pdec32_Flattened pdec32_Flattened_unless_nearly_orthogonal(pdec32_Flattened it, pdec32_Aligned columns,
    float f) {
    if (!pdec32_Aligned_nearly_orthogonal(columns)) {
        return it;
    }
    return pdec32_Flattened_to_first_order(columns, f);
}

PDEC_STAGE pdec_status pdec32_try_decomp_trs(pdec32_Mat4 a, pdec32_Vec3 hint, pdec32_Trs *result) {
    const pdec32_Mat3 m = pdec32_Mat3_new(pdec32_Vec3_new(a.x.x, a.x.y, a.x.z), pdec32_Vec3_new(a.y.x, a.y.y, a.y.z),
        pdec32_Vec3_new(a.z.x, a.z.y, a.z.z));
    const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(m, pdec32_hinted_signs(hint));
    const pdec32_Vec3 fourth = pdec32_Vec3_new(a.w.x, a.w.y, a.w.z);
    const pdec32_AlignedAndMask beside = pdec32_Aligned_beside(scale_columns, fourth);
    const int is_affine_row = pdec32_Vec4_is_affine_row(pdec32_Vec4_new(a.x.w, a.y.w, a.z.w, a.w.w));
    if (!(beside.second && (is_affine_row && pdec32_Vec3_finite(hint)))) {
        const float t1 = 0.0f * hint.x * hint.y * hint.z + 0.0f * a.w.x * a.w.y * a.w.z + 0.0f * a.x.w * a.y.w * a.z.w
            * a.w.w;
        if (!(pdec32_below_infinity(pdec32_abs(t1)) && pdec32_is_finite(m))) {
            return PDEC_NON_FINITE;
        }
        if (!is_affine_row) {
            return PDEC_NOT_AFFINE;
        } else {
            const pdec32_Sym3 gram = pdec32_Sym3_gram(scale_columns);
            const pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(scale_columns, gram);
            const pdec32_Vec4x3 rows = pdec32_Vec4x3_new(pdec32_Vec4_new(columns.m.x.x, columns.m.y.x, columns.m.z.x,
                columns.m.z.x), pdec32_Vec4_new(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
                pdec32_Vec4_new(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
            const pdec32_Vec4 squared_lengths = pdec32_Vec4_new(columns.gram.diagonal.x, columns.gram.diagonal.y,
                columns.gram.diagonal.z, columns.gram.diagonal.z);
            const pdec32_Vec4 dots = pdec32_Vec4_new(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z,
                columns.gram.off.z);
            const pdec32_Aligned t2 = pdec32_Aligned_new(rows, squared_lengths, dots);
            const int trusted = pdec32_Aligned_orthogonal(t2);
            const pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, trusted);
            if (trusted) {
                const pdec32_QuatAndVec3 rotation_and_lengths = pdec32_Aligned_rotation_and_lengths(t2, orientation.f);
                const pdec32_Flattened t3 = pdec32_Flattened_new(rotation_and_lengths.first,
                    pdec32_ScaledColumns_restore(columns, rotation_and_lengths.second), 0.0f);
                const pdec32_Trs finished = pdec32_Flattened_finished(t3, orientation.f, hint, fourth);
                if (!pdec32_Vec3_finite(finished.scale)) {
                    return PDEC_OVERFLOW;
                }
                *result = pdec32_Trs_new(fourth, finished.rotation, finished.scale, finished.residual);
                return PDEC_OK;
            } else {
                const pdec32_Mat3AndSym3AndScale balanced = pdec32_balanced(scale_columns, gram);
                const float determinant = pdec32_Mat3_determinant(balanced.first);
                const pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant, orientation, 0, 1);
                const pdec32_Vec4 t3 = pdec32_Vec4_new(balanced.first.x.x, balanced.first.y.x, balanced.first.z.x,
                    balanced.first.z.x);
                const pdec32_Vec4 t4 = pdec32_Vec4_new(balanced.first.x.y, balanced.first.y.y, balanced.first.z.y,
                    balanced.first.z.y);
                const pdec32_Vec4 t5 = pdec32_Vec4_new(balanced.first.x.z, balanced.first.y.z, balanced.first.z.z,
                    balanced.first.z.z);
                const pdec32_Vec4 squared_lengths_2 = pdec32_Vec4_new(balanced.second.diagonal.x,
                    balanced.second.diagonal.y, balanced.second.diagonal.z, balanced.second.diagonal.z);
                const pdec32_Vec4 dots_2 = pdec32_Vec4_new(balanced.second.off.x, balanced.second.off.y,
                    balanced.second.off.z, balanced.second.off.z);
                const pdec32_Aligned columns_2 = pdec32_Aligned_new(pdec32_Vec4x3_new(t3, t4, t5), squared_lengths_2,
                    dots_2);
                if (pdec32_Survey_is_well_conditioned(survey)) {
                    const pdec32_Mat3 rough_factor = pdec32_rough_factor(balanced.first,
                        pdec32_sum_of_singular_values(balanced.second, determinant * orientation.f), survey,
                        orientation.f);
                    const pdec32_Flattened from_polar = pdec32_Flattened_from_polar(pdec32_polished(rough_factor),
                        balanced.first, survey);
                    const pdec32_Flattened unless_nearly_orthogonal =
                        pdec32_Flattened_unless_nearly_orthogonal(from_polar, columns_2, orientation.f);
                    const pdec32_Vec3 scale = pdec32_Vec3_new(unless_nearly_orthogonal.scale.x * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.y * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.z * balanced.third.fine *
                        balanced.third.coarse);
                    const pdec32_Flattened t6 = pdec32_Flattened_new(unless_nearly_orthogonal.rotation, scale,
                        unless_nearly_orthogonal.residual);
                    const pdec32_Trs finished = pdec32_Flattened_finished(t6, orientation.f, hint, fourth);
                    if (!pdec32_Vec3_finite(finished.scale)) {
                        return PDEC_OVERFLOW;
                    }
                    *result = pdec32_Trs_new(fourth, finished.rotation, finished.scale, finished.residual);
                    return PDEC_OK;
                } else {
                    const pdec32_Mat3 inflated = pdec32_inflated(balanced.first, balanced.second, orientation.f);
                    const pdec32_Sym3 gram_2 = pdec32_Sym3_gram(inflated);
                    const float determinant_2 = pdec32_Mat3_determinant(inflated);
                    const int is_ordinary = pdec32_is_ordinary(gram_2);
                    const pdec32_Vec4x3 rows_2 = pdec32_Vec4x3_new(pdec32_Vec4_new(inflated.x.x, inflated.y.x,
                        inflated.z.x, inflated.z.x), pdec32_Vec4_new(inflated.x.y, inflated.y.y, inflated.z.y,
                        inflated.z.y), pdec32_Vec4_new(inflated.x.z, inflated.y.z, inflated.z.z, inflated.z.z));
                    const pdec32_Vec4 squared_lengths_3 = pdec32_Vec4_new(gram_2.diagonal.x, gram_2.diagonal.y,
                        gram_2.diagonal.z, gram_2.diagonal.z);
                    const pdec32_Aligned t6 = pdec32_Aligned_new(rows_2, squared_lengths_3,
                        pdec32_Vec4_new(gram_2.off.x, gram_2.off.y, gram_2.off.z, gram_2.off.z));
                    const int t7 = pdec32_Aligned_orthogonal(t6) && pdec32_Aligned_of_like_length(t6) && 0.0f <
                        determinant_2;
                    const pdec32_Survey survey_2 = pdec32_Survey_new(gram_2, determinant_2,
                        pdec32_Orientation_new(1.0f, 0), is_ordinary && t7, is_ordinary && !t7);
                    const pdec32_Mat3 rough_factor = pdec32_rough_factor(inflated,
                        pdec32_sum_of_singular_values(gram_2, determinant_2 * orientation.f), survey_2, orientation.f);
                    const pdec32_Flattened from_polar = pdec32_Flattened_from_polar(pdec32_polished(rough_factor),
                        balanced.first, survey);
                    const pdec32_Flattened unless_nearly_orthogonal =
                        pdec32_Flattened_unless_nearly_orthogonal(from_polar, columns_2, orientation.f);
                    const pdec32_Vec3 scale = pdec32_Vec3_new(unless_nearly_orthogonal.scale.x * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.y * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.z * balanced.third.fine *
                        balanced.third.coarse);
                    const pdec32_Flattened t8 = pdec32_Flattened_new(unless_nearly_orthogonal.rotation, scale,
                        unless_nearly_orthogonal.residual);
                    const pdec32_Trs finished = pdec32_Flattened_finished(t8, orientation.f, hint, fourth);
                    if (!pdec32_Vec3_finite(finished.scale)) {
                        return PDEC_OVERFLOW;
                    }
                    *result = pdec32_Trs_new(fourth, finished.rotation, finished.scale, finished.residual);
                    return PDEC_OK;
                }
            }
        }
    }
    if (pdec32_Aligned_orthogonal(beside.first)) {
        const float f = pdec32_negated_if(1.0f, pdec32_Aligned_determinant(beside.first) < 0.0f);
        const pdec32_QuatAndVec3 rotation_and_lengths = pdec32_Aligned_rotation_and_lengths(beside.first, f);
        const pdec32_Flattened t1 = pdec32_Flattened_new(rotation_and_lengths.first, rotation_and_lengths.second, 0.0f);
        *result = pdec32_Flattened_finished(t1, f, hint, fourth);
        return PDEC_OK;
    } else {
        const float t1 = 0.0f * hint.x * hint.y * hint.z + 0.0f * a.w.x * a.w.y * a.w.z + 0.0f * a.x.w * a.y.w * a.z.w
            * a.w.w;
        if (!(pdec32_below_infinity(pdec32_abs(t1)) && pdec32_is_finite(m))) {
            return PDEC_NON_FINITE;
        } else {
            const pdec32_Sym3 gram = pdec32_Sym3_gram(scale_columns);
            const pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(scale_columns, gram);
            const pdec32_Vec4x3 rows = pdec32_Vec4x3_new(pdec32_Vec4_new(columns.m.x.x, columns.m.y.x, columns.m.z.x,
                columns.m.z.x), pdec32_Vec4_new(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
                pdec32_Vec4_new(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
            const pdec32_Vec4 squared_lengths = pdec32_Vec4_new(columns.gram.diagonal.x, columns.gram.diagonal.y,
                columns.gram.diagonal.z, columns.gram.diagonal.z);
            const pdec32_Vec4 dots = pdec32_Vec4_new(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z,
                columns.gram.off.z);
            const pdec32_Aligned t2 = pdec32_Aligned_new(rows, squared_lengths, dots);
            const int trusted = pdec32_Aligned_orthogonal(t2);
            const pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, trusted);
            if (trusted) {
                const pdec32_QuatAndVec3 rotation_and_lengths = pdec32_Aligned_rotation_and_lengths(t2, orientation.f);
                const pdec32_Flattened t3 = pdec32_Flattened_new(rotation_and_lengths.first,
                    pdec32_ScaledColumns_restore(columns, rotation_and_lengths.second), 0.0f);
                const pdec32_Trs finished = pdec32_Flattened_finished(t3, orientation.f, hint, fourth);
                if (!pdec32_Vec3_finite(finished.scale)) {
                    return PDEC_OVERFLOW;
                }
                *result = pdec32_Trs_new(fourth, finished.rotation, finished.scale, finished.residual);
                return PDEC_OK;
            } else {
                const pdec32_Mat3AndSym3AndScale balanced = pdec32_balanced(scale_columns, gram);
                const float determinant = pdec32_Mat3_determinant(balanced.first);
                const pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant, orientation, 0, 1);
                const pdec32_Vec4 t3 = pdec32_Vec4_new(balanced.first.x.x, balanced.first.y.x, balanced.first.z.x,
                    balanced.first.z.x);
                const pdec32_Vec4 t4 = pdec32_Vec4_new(balanced.first.x.y, balanced.first.y.y, balanced.first.z.y,
                    balanced.first.z.y);
                const pdec32_Vec4 t5 = pdec32_Vec4_new(balanced.first.x.z, balanced.first.y.z, balanced.first.z.z,
                    balanced.first.z.z);
                const pdec32_Vec4 squared_lengths_2 = pdec32_Vec4_new(balanced.second.diagonal.x,
                    balanced.second.diagonal.y, balanced.second.diagonal.z, balanced.second.diagonal.z);
                const pdec32_Vec4 dots_2 = pdec32_Vec4_new(balanced.second.off.x, balanced.second.off.y,
                    balanced.second.off.z, balanced.second.off.z);
                const pdec32_Aligned columns_2 = pdec32_Aligned_new(pdec32_Vec4x3_new(t3, t4, t5), squared_lengths_2,
                    dots_2);
                if (pdec32_Survey_is_well_conditioned(survey)) {
                    const pdec32_Mat3 rough_factor = pdec32_rough_factor(balanced.first,
                        pdec32_sum_of_singular_values(balanced.second, determinant * orientation.f), survey,
                        orientation.f);
                    const pdec32_Flattened from_polar = pdec32_Flattened_from_polar(pdec32_polished(rough_factor),
                        balanced.first, survey);
                    const pdec32_Flattened unless_nearly_orthogonal =
                        pdec32_Flattened_unless_nearly_orthogonal(from_polar, columns_2, orientation.f);
                    const pdec32_Vec3 scale = pdec32_Vec3_new(unless_nearly_orthogonal.scale.x * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.y * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.z * balanced.third.fine *
                        balanced.third.coarse);
                    const pdec32_Flattened t6 = pdec32_Flattened_new(unless_nearly_orthogonal.rotation, scale,
                        unless_nearly_orthogonal.residual);
                    const pdec32_Trs finished = pdec32_Flattened_finished(t6, orientation.f, hint, fourth);
                    if (!pdec32_Vec3_finite(finished.scale)) {
                        return PDEC_OVERFLOW;
                    }
                    *result = pdec32_Trs_new(fourth, finished.rotation, finished.scale, finished.residual);
                    return PDEC_OK;
                } else {
                    const pdec32_Mat3 inflated = pdec32_inflated(balanced.first, balanced.second, orientation.f);
                    const pdec32_Sym3 gram_2 = pdec32_Sym3_gram(inflated);
                    const float determinant_2 = pdec32_Mat3_determinant(inflated);
                    const int is_ordinary = pdec32_is_ordinary(gram_2);
                    const pdec32_Vec4x3 rows_2 = pdec32_Vec4x3_new(pdec32_Vec4_new(inflated.x.x, inflated.y.x,
                        inflated.z.x, inflated.z.x), pdec32_Vec4_new(inflated.x.y, inflated.y.y, inflated.z.y,
                        inflated.z.y), pdec32_Vec4_new(inflated.x.z, inflated.y.z, inflated.z.z, inflated.z.z));
                    const pdec32_Vec4 squared_lengths_3 = pdec32_Vec4_new(gram_2.diagonal.x, gram_2.diagonal.y,
                        gram_2.diagonal.z, gram_2.diagonal.z);
                    const pdec32_Aligned t6 = pdec32_Aligned_new(rows_2, squared_lengths_3,
                        pdec32_Vec4_new(gram_2.off.x, gram_2.off.y, gram_2.off.z, gram_2.off.z));
                    const int t7 = pdec32_Aligned_orthogonal(t6) && pdec32_Aligned_of_like_length(t6) && 0.0f <
                        determinant_2;
                    const pdec32_Survey survey_2 = pdec32_Survey_new(gram_2, determinant_2,
                        pdec32_Orientation_new(1.0f, 0), is_ordinary && t7, is_ordinary && !t7);
                    const pdec32_Mat3 rough_factor = pdec32_rough_factor(inflated,
                        pdec32_sum_of_singular_values(gram_2, determinant_2 * orientation.f), survey_2, orientation.f);
                    const pdec32_Flattened from_polar = pdec32_Flattened_from_polar(pdec32_polished(rough_factor),
                        balanced.first, survey);
                    const pdec32_Flattened unless_nearly_orthogonal =
                        pdec32_Flattened_unless_nearly_orthogonal(from_polar, columns_2, orientation.f);
                    const pdec32_Vec3 scale = pdec32_Vec3_new(unless_nearly_orthogonal.scale.x * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.y * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.z * balanced.third.fine *
                        balanced.third.coarse);
                    const pdec32_Flattened t8 = pdec32_Flattened_new(unless_nearly_orthogonal.rotation, scale,
                        unless_nearly_orthogonal.residual);
                    const pdec32_Trs finished = pdec32_Flattened_finished(t8, orientation.f, hint, fourth);
                    if (!pdec32_Vec3_finite(finished.scale)) {
                        return PDEC_OVERFLOW;
                    }
                    *result = pdec32_Trs_new(fourth, finished.rotation, finished.scale, finished.residual);
                    return PDEC_OK;
                }
            }
        }
    }
}

PDEC_STAGE pdec_status pdec32_try_polar_decomp(pdec32_Mat3 m, int wants_stretch, pdec32_Polar *result) {
    const pdec32_Polar t1 = pdec32_Polar_of(m);
    const int t2 = pdec32_below_infinity(pdec32_abs(t1.sign));
    if (!wants_stretch) {
        if (!t2) {
            return PDEC_NON_FINITE;
        }
        *result = t1;
        return PDEC_OK;
    }
    if (!t2) {
        return PDEC_NON_FINITE;
    }
    if (!pdec32_Mat3_finite(t1.s)) {
        return PDEC_OVERFLOW;
    }
    *result = t1;
    return PDEC_OK;
}

/* For orthogonal columns: the rows of their directions, each column giving way by half of what it leans, and their
 * lengths. */
PDEC_STAGE pdec32_Vec4x3AndVec3 pdec32_Aligned_frame_and_lengths(pdec32_Aligned it) {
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
    return pdec32_Vec4x3AndVec3_new(pdec32_Vec4x3_new(t15, t20, t25), pdec32_Vec3_new(t1, t3, t7));
}

/* The rows of what sort_descending makes of the identity, with no select that could become a branch. */
PDEC_STAGE pdec32_Vec4x3 pdec32_sorting_rows(pdec32_Vec3 values) {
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
    return pdec32_Vec4x3_new(t6, t11, t14);
}

/* Of an orthogonal matrix with these rows and determinant f, times these lengths. V only sorts them. */
PDEC_STAGE pdec32_Svd pdec32_Svd_from_frame(pdec32_Vec4x3 rows, pdec32_Vec3 lengths, float f) {
    const pdec32_Vec4x3 sorting_rows = pdec32_sorting_rows(lengths);
    const float t1 = sorting_rows.x.x * rows.x.x + sorting_rows.y.x * rows.x.y + sorting_rows.z.x * rows.x.z;
    const float t2 = sorting_rows.x.x * rows.y.x + sorting_rows.y.x * rows.y.y + sorting_rows.z.x * rows.y.z;
    const float t3 = sorting_rows.x.x * rows.z.x + sorting_rows.y.x * rows.z.y + sorting_rows.z.x * rows.z.z;
    const float t4 = sorting_rows.x.y * rows.x.x + sorting_rows.y.y * rows.x.y + sorting_rows.z.y * rows.x.z;
    const float t5 = sorting_rows.x.y * rows.y.x + sorting_rows.y.y * rows.y.y + sorting_rows.z.y * rows.y.z;
    const float t6 = sorting_rows.x.y * rows.z.x + sorting_rows.y.y * rows.z.y + sorting_rows.z.y * rows.z.z;
    const float t7 = sorting_rows.x.z * f;
    const float t8 = sorting_rows.y.z * f;
    const float t9 = sorting_rows.z.z * f;
    const pdec32_Vec3 t10 = pdec32_Vec3_new(t7 * rows.x.x + t8 * rows.x.y + t9 * rows.x.z,
        t7 * rows.y.x + t8 * rows.y.y + t9 * rows.y.z, t7 * rows.z.x + t8 * rows.z.y + t9 * rows.z.z);
    const float t11 = sorting_rows.x.x * sorting_rows.x.x * lengths.x + sorting_rows.y.x * sorting_rows.y.x * lengths.y;
    const float t12 = sorting_rows.x.y * sorting_rows.x.y * lengths.x + sorting_rows.y.y * sorting_rows.y.y * lengths.y;
    const float t13 = sorting_rows.x.z * t7 * lengths.x + sorting_rows.y.z * t8 * lengths.y + sorting_rows.z.z * t9 *
        lengths.z;
    const pdec32_Vec3 sigma = pdec32_Vec3_new(t11 + sorting_rows.z.x * sorting_rows.z.x * lengths.z,
        t12 + sorting_rows.z.y * sorting_rows.z.y * lengths.z, t13);
    const pdec32_Mat3 v = pdec32_Mat3_new(pdec32_Vec3_new(sorting_rows.x.x, sorting_rows.y.x, sorting_rows.z.x),
        pdec32_Vec3_new(sorting_rows.x.y, sorting_rows.y.y, sorting_rows.z.y),
        pdec32_Vec3_new(sorting_rows.x.z, sorting_rows.y.z, sorting_rows.z.z));
    return pdec32_Svd_new(pdec32_Mat3_new(pdec32_Vec3_new(t1, t2, t3), pdec32_Vec3_new(t4, t5, t6), t10), sigma, v);
}

PDEC_STAGE pdec32_Mat3 pdec32_Quat_rotation_matrix(pdec32_Quat it) {
    const pdec32_Mat3AndNumber homogeneous_matrix = pdec32_Quat_homogeneous_matrix(it);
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

/* Equal values keep their order. */
PDEC_STAGE pdec32_Vec3AndMat3x2 pdec32_sort_descending(pdec32_Vec3 values, pdec32_Mat3x2 frames) {
    const int t1 = values.x < values.y;
    const float t2 = t1 ? values.y : values.x;
    const float t3 = t1 ? values.x : values.y;
    const int t4 = t3 < values.z;
    const float t5 = t4 ? values.z : t3;
    const int t6 = t2 < t5;
    const float t7 = t1 ? -frames.x.x.x : frames.x.y.x;
    const float t8 = t4 ? frames.x.z.x : t7;
    const float t9 = t1 ? frames.x.y.x : frames.x.x.x;
    const float t10 = t1 ? -frames.x.x.y : frames.x.y.y;
    const float t11 = t4 ? frames.x.z.y : t10;
    const float t12 = t1 ? frames.x.y.y : frames.x.x.y;
    const float t13 = t1 ? -frames.x.x.z : frames.x.y.z;
    const float t14 = t4 ? frames.x.z.z : t13;
    const float t15 = t1 ? frames.x.y.z : frames.x.x.z;
    const pdec32_Vec3 t16 = pdec32_Vec3_new(t4 ? -t7 : frames.x.z.x, t4 ? -t10 : frames.x.z.y,
        t4 ? -t13 : frames.x.z.z);
    const pdec32_Mat3 t17 = pdec32_Mat3_new(pdec32_Vec3_new(t6 ? t8 : t9, t6 ? t11 : t12, t6 ? t14 : t15),
        pdec32_Vec3_new(t6 ? -t9 : t8, t6 ? -t12 : t11, t6 ? -t15 : t14), t16);
    const float t18 = t1 ? -frames.y.x.x : frames.y.y.x;
    const float t19 = t4 ? frames.y.z.x : t18;
    const float t20 = t1 ? frames.y.y.x : frames.y.x.x;
    const float t21 = t1 ? -frames.y.x.y : frames.y.y.y;
    const float t22 = t4 ? frames.y.z.y : t21;
    const float t23 = t1 ? frames.y.y.y : frames.y.x.y;
    const float t24 = t1 ? -frames.y.x.z : frames.y.y.z;
    const float t25 = t4 ? frames.y.z.z : t24;
    const float t26 = t1 ? frames.y.y.z : frames.y.x.z;
    const pdec32_Vec3 t27 = pdec32_Vec3_new(t4 ? -t18 : frames.y.z.x, t4 ? -t21 : frames.y.z.y,
        t4 ? -t24 : frames.y.z.z);
    const pdec32_Mat3 t28 = pdec32_Mat3_new(pdec32_Vec3_new(t6 ? t19 : t20, t6 ? t22 : t23, t6 ? t25 : t26),
        pdec32_Vec3_new(t6 ? -t20 : t19, t6 ? -t23 : t22, t6 ? -t26 : t25), t27);
    return pdec32_Vec3AndMat3x2_new(pdec32_Vec3_new(t6 ? t5 : t2, t6 ? t2 : t5, t4 ? t3 : values.z),
        pdec32_Mat3x2_new(t17, t28));
}

/* Of f times the factors' product. */
PDEC_STAGE pdec32_Svd pdec32_Svd_from_factors(pdec32_Factors factors, float f) {
    const pdec32_Mat3x2 frames = pdec32_Mat3x2_new(pdec32_Quat_rotation_matrix(pdec32_Quat_mul(factors.r, factors.u)),
        pdec32_Quat_rotation_matrix(factors.u));
    const pdec32_Vec3AndMat3x2 sort_descending = pdec32_sort_descending(factors.k, frames);
    const pdec32_Vec3 t1 = pdec32_Vec3_new(sort_descending.second.x.x.x * f, sort_descending.second.x.x.y * f,
        sort_descending.second.x.x.z * f);
    const pdec32_Vec3 t2 = pdec32_Vec3_new(sort_descending.second.x.y.x * f, sort_descending.second.x.y.y * f,
        sort_descending.second.x.y.z * f);
    const pdec32_Vec3 sigma = pdec32_Vec3_new(sort_descending.first.x, sort_descending.first.y,
        sort_descending.first.z * f);
    return pdec32_Svd_new(pdec32_Mat3_new(t1, t2, sort_descending.second.x.z), sigma, sort_descending.second.y);
}

PDEC_STAGE pdec_status pdec32_try_svd(pdec32_Mat3 m, pdec32_Svd *result) {
    const pdec32_AlignedAndMask beside = pdec32_Aligned_beside(m, m.z);
    if (beside.second && pdec32_Aligned_orthogonal(beside.first)) {
        const pdec32_Vec4x3AndVec3 frame_and_lengths = pdec32_Aligned_frame_and_lengths(beside.first);
        *result = pdec32_Svd_from_frame(frame_and_lengths.first, frame_and_lengths.second,
            pdec32_negated_if(1.0f, pdec32_Aligned_determinant(beside.first) < 0.0f));
        return PDEC_OK;
    }
    if (!pdec32_is_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec32_Sym3 gram = pdec32_Sym3_gram(m);
        const pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(m, gram);
        const pdec32_Vec4x3 rows = pdec32_Vec4x3_new(pdec32_Vec4_new(columns.m.x.x, columns.m.y.x, columns.m.z.x,
            columns.m.z.x), pdec32_Vec4_new(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
            pdec32_Vec4_new(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
        const pdec32_Vec4 squared_lengths = pdec32_Vec4_new(columns.gram.diagonal.x, columns.gram.diagonal.y,
            columns.gram.diagonal.z, columns.gram.diagonal.z);
        const pdec32_Vec4 dots = pdec32_Vec4_new(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z,
            columns.gram.off.z);
        const pdec32_Aligned t1 = pdec32_Aligned_new(rows, squared_lengths, dots);
        const int trusted = pdec32_Aligned_orthogonal(t1);
        const pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, trusted);
        if (trusted) {
            const pdec32_Vec4x3AndVec3 frame_and_lengths = pdec32_Aligned_frame_and_lengths(t1);
            const pdec32_Svd from_frame = pdec32_Svd_from_frame(frame_and_lengths.first,
                pdec32_ScaledColumns_restore(columns, frame_and_lengths.second), orientation.f);
            if (!pdec32_below_infinity(pdec32_abs(from_frame.sigma.x))) {
                return PDEC_OVERFLOW;
            }
            *result = from_frame;
            return PDEC_OK;
        } else {
            const pdec32_Mat3AndSym3AndScale balanced = pdec32_balanced(m, gram);
            const float t2 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            const pdec32_Eigenvector vector =
                pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second, pdec32_inverse_binade(t2)));
            const pdec32_Survey survey = pdec32_Survey_new(balanced.second, pdec32_Mat3_determinant(balanced.first),
                orientation, 0, 1);
            const pdec32_Deflated t3 = pdec32_Deflated_of(pdec32_Pair_of(balanced.first, vector), survey);
            const pdec32_Stretch stretch = pdec32_Deflated_stretch(t3, orientation.singular, 0.0f);
            const pdec32_Vec3 k = pdec32_Vec3_new(stretch.k.x * balanced.third.fine * balanced.third.coarse,
                stretch.k.y * balanced.third.fine * balanced.third.coarse,
                stretch.k.z * balanced.third.fine * balanced.third.coarse);
            const pdec32_Svd from_factors = pdec32_Svd_from_factors(pdec32_Factors_new(pdec32_Deflated_rotation(t3),
                stretch.u, k), orientation.f);
            if (!pdec32_below_infinity(pdec32_abs(from_factors.sigma.x))) {
                return PDEC_OVERFLOW;
            }
            *result = from_factors;
            return PDEC_OK;
        }
    }
}

/* The symmetric matrix at a size of about 1, and the scale that undoes this. */
PDEC_STAGE pdec32_Sym3AndScale pdec32_scaled_lower_triangle(pdec32_Mat3 m) {
    const float size = pdec32_larger(pdec32_Vec3_peak(pdec32_Vec3_new(m.x.x, m.y.y, m.z.z)),
        pdec32_Vec3_peak(pdec32_Vec3_new(m.y.z, m.x.z, m.x.y)));
    const pdec32_Scale t1 = pdec32_Scale_of(size);
    const float t2 = pdec32_inverse_binade(t1.coarse);
    const float t3 = pdec32_inverse_binade(t1.fine);
    const pdec32_Sym3 t4 = pdec32_Sym3_new(pdec32_Vec3_new(m.x.x * t2 * t3, m.y.y * t2 * t3, m.z.z * t2 * t3),
        pdec32_Vec3_new(m.y.z * t2 * t3, m.x.z * t2 * t3, m.x.y * t2 * t3));
    return pdec32_Sym3AndScale_new(t4, t1);
}

PDEC_STAGE pdec32_Split pdec32_Split_of(pdec32_Sym3 s, pdec32_Eigenvector v) {
    const pdec32_Swing to = pdec32_Swing_to(pdec32_Vec3_new(v.slope.x, v.slope.y, 1.0f));
    const pdec32_Vec3 v_2 = pdec32_Vec3_new(-to.plane.x.z, -to.plane.y.z, 1.0f / to.length);
    const pdec32_Vec3 to_local = pdec32_Axis_to_local(v.axis, s.diagonal);
    const pdec32_Vec3 to_local_2 = pdec32_Axis_to_local(v.axis, s.off);
    const pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(to_local.x, to_local_2.z, to_local_2.y),
        pdec32_Vec3_new(to_local_2.z, to_local.y, to_local_2.x),
        pdec32_Vec3_new(to_local_2.y, to_local_2.x, to_local.z));
    const pdec32_Vec3 t2 = pdec32_Mat3_mul(t1, to.plane.x);
    const pdec32_Vec3 diagonal = pdec32_Vec3_new(pdec32_Vec3_dot(to.plane.x, t2),
        pdec32_Vec3_dot(to.plane.y, pdec32_Mat3_mul(t1, to.plane.y)), pdec32_Vec3_dot(v_2, pdec32_Mat3_mul(t1, v_2)));
    return pdec32_Split_new(pdec32_Mat3_new(to.plane.x, to.plane.y, v_2), diagonal, pdec32_Vec3_dot(to.plane.y, t2),
        v.axis);
}

/* Equal values keep their order. */
PDEC_STAGE pdec32_Vec3AndMat3 pdec32_sort_descending_2(pdec32_Vec3 values, pdec32_Mat3 frames) {
    const int t1 = values.x < values.y;
    const float t2 = t1 ? values.y : values.x;
    const float t3 = t1 ? values.x : values.y;
    const int t4 = t3 < values.z;
    const float t5 = t4 ? values.z : t3;
    const int t6 = t2 < t5;
    const float t7 = t1 ? -frames.x.x : frames.y.x;
    const float t8 = t4 ? frames.z.x : t7;
    const float t9 = t1 ? frames.y.x : frames.x.x;
    const float t10 = t1 ? -frames.x.y : frames.y.y;
    const float t11 = t4 ? frames.z.y : t10;
    const float t12 = t1 ? frames.y.y : frames.x.y;
    const float t13 = t1 ? -frames.x.z : frames.y.z;
    const float t14 = t4 ? frames.z.z : t13;
    const float t15 = t1 ? frames.y.z : frames.x.z;
    const pdec32_Vec3 t16 = pdec32_Vec3_new(t4 ? -t7 : frames.z.x, t4 ? -t10 : frames.z.y, t4 ? -t13 : frames.z.z);
    const pdec32_Mat3 t17 = pdec32_Mat3_new(pdec32_Vec3_new(t6 ? t8 : t9, t6 ? t11 : t12, t6 ? t14 : t15),
        pdec32_Vec3_new(t6 ? -t9 : t8, t6 ? -t12 : t11, t6 ? -t15 : t14), t16);
    return pdec32_Vec3AndMat3_new(pdec32_Vec3_new(t6 ? t5 : t2, t6 ? t2 : t5, t4 ? t3 : values.z), t17);
}

PDEC_STAGE pdec32_Spectral pdec32_Split_sorted(pdec32_Split it, pdec32_Scale scale) {
    const float t1 = (it.diagonal.y - it.diagonal.x) * 0.5f;
    const float t2 = pdec32_abs(t1) + pdec32_sqrt(t1 * t1 + it.coupling * it.coupling + 1.1754944e-38f);
    const float t3 = pdec32_negated_if(it.coupling, t1 < 0.0f) / t2;
    const float t4 = t3 * it.coupling;
    const pdec32_Vec3 values = pdec32_Axis_to_world_2(it.axis,
        pdec32_Vec3_new(t4 - it.diagonal.x, -t4 - it.diagonal.y, -it.diagonal.z));
    const float t5 = 1.0f / pdec32_sqrt(1.0f + t3 * t3);
    const pdec32_Vec3 v = pdec32_Vec3_new((it.frame.x.x - it.frame.y.x * t3) * t5,
        (it.frame.x.y - it.frame.y.y * t3) * t5, (it.frame.x.z - it.frame.y.z * t3) * t5);
    const pdec32_Vec3 v_2 = pdec32_Vec3_new((it.frame.y.x + it.frame.x.x * t3) * t5,
        (it.frame.y.y + it.frame.x.y * t3) * t5, (it.frame.y.z + it.frame.x.z * t3) * t5);
    const pdec32_Mat3 v_3 = pdec32_Mat3_new(pdec32_Axis_to_world_2(it.axis, v), pdec32_Axis_to_world_2(it.axis, v_2),
        pdec32_Axis_to_world_2(it.axis, it.frame.z));
    const pdec32_Vec3AndMat3 sort_descending = pdec32_sort_descending_2(values, pdec32_Axis_to_world(it.axis, v_3));
    const pdec32_Vec3 k = pdec32_Vec3_new(0.0f - sort_descending.first.x * scale.fine * scale.coarse,
        0.0f - sort_descending.first.y * scale.fine * scale.coarse,
        0.0f - sort_descending.first.z * scale.fine * scale.coarse);
    return pdec32_Spectral_new(sort_descending.second, k);
}

PDEC_STAGE pdec_status pdec32_try_eigen(pdec32_Mat3 m, pdec32_Spectral *result) {
    if (!pdec32_Mat3_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec32_Sym3AndScale scaled_lower_triangle = pdec32_scaled_lower_triangle(m);
        const pdec32_Eigenvector vector =
            pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(scaled_lower_triangle.first, 1.0f));
        const pdec32_Spectral sorted = pdec32_Split_sorted(pdec32_Split_of(scaled_lower_triangle.first, vector),
            scaled_lower_triangle.second);
        if (!pdec32_Vec3_finite(sorted.k)) {
            return PDEC_OVERFLOW;
        }
        *result = sorted;
        return PDEC_OK;
    }
}

/* For a matrix that is only nearly orthogonal, and as nearly of unit length. One step of power iteration weighs all
 * nine entries, and gives the nearest rotation to second order. */
PDEC_STAGE pdec32_Quat pdec32_Quat_along_rotation(pdec32_Mat3 m) {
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
PDEC_STAGE pdec32_Quat pdec32_half_turn_toward(pdec32_Mat3 r, pdec32_Quat guess) {
    const pdec32_Quat along_rotation = pdec32_Quat_along_rotation(r);
    const pdec32_Quat t1 = pdec32_Quat_new(-along_rotation.x, -along_rotation.y, -along_rotation.z, along_rotation.w);
    const pdec32_Quat t2 = pdec32_Quat_mul(t1, guess);
    const float size = pdec32_Vec3_size(pdec32_Vec3_new(t2.x, t2.y, t2.z));
    const int t3 = pdec32_Quat_size(along_rotation) * 4.7683716e-7f < size;
    const pdec32_Quat t4 = pdec32_Quat_new(t3 ? t2.x / size : 0.0f, t3 ? t2.y / size : 0.0f, t3 ? t2.z / size : 1.0f,
        0.0f);
    return pdec32_Quat_mul(along_rotation, t4);
}

/* Deflation finds no axis in the zero matrix, or in a multiple of a reflection. */
PDEC_STAGE pdec32_Quat pdec32_unless_isotropic(pdec32_Quat q, pdec32_Mat3 m, pdec32_Survey survey, pdec32_Quat guess) {
    const float t1 = survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z;
    const float t2 = t1 * 0.33333334f;
    const pdec32_Vec3 t3 = pdec32_Vec3_new(survey.gram.diagonal.x - t2, survey.gram.diagonal.y - t2,
        survey.gram.diagonal.z - t2);
    const float t4 = pdec32_Vec3_dot(t3, t3) + 2.0f * pdec32_Vec3_dot(survey.gram.off, survey.gram.off);
    const float t5 = t1 * 1.7881393e-7f;
    if (!(t4 <= t5 * t5 && (survey.short_ || survey.general) && survey.determinant <= 0.0f)) {
        return q;
    } else {
        const int t6 = 0.0f < t1;
        const float t7 = -pdec32_sqrt(3.0f / t1);
        const pdec32_Quat half_turn_toward = pdec32_half_turn_toward(pdec32_Mat3_scale_columns(m,
            pdec32_Vec3_new(t7, t7, t7)), guess);
        return pdec32_Quat_new(t6 ? half_turn_toward.x : guess.x, t6 ? half_turn_toward.y : guess.y,
            t6 ? half_turn_toward.z : guess.z, t6 ? half_turn_toward.w : guess.w);
    }
}

PDEC_STAGE pdec_status pdec32_try_nearest_rotation(pdec32_Mat3 m, pdec32_Quat *result) {
    const pdec32_AlignedAndMask beside = pdec32_Aligned_beside(m, m.z);
    const int t1 = pdec32_Aligned_orthogonal(beside.first) && pdec32_Aligned_of_like_length(beside.first);
    if (beside.second && (t1 && 0.0f < pdec32_Aligned_determinant(beside.first))) {
        const pdec32_Mat3AndVec3 directions = pdec32_Aligned_directions(beside.first, 1.0f);
        *result = pdec32_Quat_tightened(pdec32_Quat_along_rotation(directions.first));
        return PDEC_OK;
    }
    if (!pdec32_is_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec32_Mat3AndSym3AndScale balanced = pdec32_balanced(m, pdec32_Sym3_gram(m));
        const pdec32_Vec4 t2 = pdec32_Vec4_new(balanced.first.x.x, balanced.first.y.x, balanced.first.z.x,
            balanced.first.z.x);
        const pdec32_Vec4 t3 = pdec32_Vec4_new(balanced.first.x.y, balanced.first.y.y, balanced.first.z.y,
            balanced.first.z.y);
        const pdec32_Vec4 t4 = pdec32_Vec4_new(balanced.first.x.z, balanced.first.y.z, balanced.first.z.z,
            balanced.first.z.z);
        const pdec32_Vec4 squared_lengths = pdec32_Vec4_new(balanced.second.diagonal.x, balanced.second.diagonal.y,
            balanced.second.diagonal.z, balanced.second.diagonal.z);
        const pdec32_Vec4 dots = pdec32_Vec4_new(balanced.second.off.x, balanced.second.off.y, balanced.second.off.z,
            balanced.second.off.z);
        const pdec32_Aligned t5 = pdec32_Aligned_new(pdec32_Vec4x3_new(t2, t3, t4), squared_lengths, dots);
        const float determinant = pdec32_Mat3_determinant(balanced.first);
        const int t6 = 0.0f < determinant;
        const int short_ = pdec32_Aligned_orthogonal(t5) && pdec32_Aligned_of_like_length(t5) && t6;
        const int general = !short_;
        const pdec32_Orientation orientation = pdec32_Orientation_new(1.0f, 0);
        const pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant, orientation, short_, general);
        if (!(general && !(t6 && pdec32_Survey_is_well_conditioned(survey)))) {
            if (short_) {
                const pdec32_Mat3AndVec3 directions = pdec32_Aligned_directions(t5, 1.0f);
                *result = pdec32_Quat_tightened(pdec32_Quat_along_rotation(directions.first));
                return PDEC_OK;
            } else {
                const pdec32_Mat3 rough_factor = pdec32_rough_factor(balanced.first,
                    pdec32_sum_of_singular_values(balanced.second, determinant), survey, 1.0f);
                *result = pdec32_Quat_tightened(pdec32_Quat_along_rotation(rough_factor));
                return PDEC_OK;
            }
        } else {
            const pdec32_Survey survey_2 = pdec32_Survey_new(balanced.second, determinant, orientation, 0, 1);
            if (t6 && pdec32_Survey_is_well_conditioned(survey_2)) {
                const pdec32_Mat3 rough_factor = pdec32_rough_factor(balanced.first,
                    pdec32_sum_of_singular_values(balanced.second, determinant), survey_2, 1.0f);
                *result = pdec32_Quat_tightened(pdec32_Quat_along_rotation(rough_factor));
                return PDEC_OK;
            } else {
                const float t7 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
                const pdec32_Eigenvector vector =
                    pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second,
                    pdec32_inverse_binade(t7)));
                const pdec32_Quat rotation = pdec32_Deflated_rotation(pdec32_Deflated_of(pdec32_Pair_of(balanced.first,
                    vector), survey_2));
                const pdec32_Quat unless_isotropic = pdec32_unless_isotropic(rotation, balanced.first, survey_2,
                    pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f));
                *result = pdec32_Quat_normalized(pdec32_Quat_with_book_sign(unless_isotropic));
                return PDEC_OK;
            }
        }
    }
}

/* The rotations that take v to u are a plane of quaternions. This projects guess onto it. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_twist_nearest_2(pdec32_Deflated it, pdec32_Quat guess) {
    const pdec32_Vec3 to_local = pdec32_Axis_to_local(it.axis, pdec32_Vec3_new(guess.x, guess.y, guess.z));
    const pdec32_Quat swing_after = pdec32_swing_after(pdec32_Vec2_new(-it.left_tilt.x, -it.left_tilt.y),
        pdec32_Quat_new(to_local.x, to_local.y, to_local.z, guess.w));
    const pdec32_Quat swing_after_2 = pdec32_swing_after(pdec32_Vec2_new(-it.right_tilt.x, -it.right_tilt.y),
        pdec32_Quat_new(-swing_after.x, -swing_after.y, -swing_after.z, swing_after.w));
    const float t1 = it.left_flipped ? swing_after_2.y : -swing_after_2.z;
    const float t2 = it.left_flipped ? -swing_after_2.x : swing_after_2.w;
    const float size = pdec32_Vec2_size(pdec32_Vec2_new(t1, t2));
    const int t3 = 4.7683716e-7f < size;
    return pdec32_Vec2_new(t3 ? t1 / size : 0.0f, t3 ? t2 / size : 1.0f);
}

/* That of the block's polar factor, as the z and w of a quaternion. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_twist_2(pdec32_Deflated it, pdec32_Quat guess) {
    const pdec32_Vec2 direction = pdec32_Deflated_conformal(it);
    if (pdec32_Vec2_dot(direction, direction) <= it.squared_scale * 5.684342e-14f + 1.1754944e-38f) {
        return pdec32_Deflated_twist_nearest_2(it, guess);
    }
    return pdec32_half_angle(direction, pdec32_Vec2_length(direction));
}

/* A multiple of the quaternion of the nearest rotation. An open twist is taken from the unit quaternion guess, or from
 * the identity. */
PDEC_STAGE pdec32_Quat pdec32_Deflated_rotation_2(pdec32_Deflated it, pdec32_Quat guess) {
    const pdec32_Vec2 twist = pdec32_Deflated_twist_2(it, guess);
    const pdec32_Quat swing_after_twist = pdec32_swing_after_twist(it.left_tilt,
        pdec32_Vec2_new(pdec32_negated_if(twist.x, it.left_flipped), twist.y));
    const pdec32_Quat q = pdec32_Quat_new(-(it.left_flipped ? swing_after_twist.w : swing_after_twist.x),
        -(it.left_flipped ? swing_after_twist.z : swing_after_twist.y),
        -(it.left_flipped ? -swing_after_twist.y : swing_after_twist.z),
        it.left_flipped ? -swing_after_twist.x : swing_after_twist.w);
    const pdec32_Quat swing_after = pdec32_swing_after(it.right_tilt, q);
    const pdec32_Vec3 to_world = pdec32_Axis_to_world_2(it.axis,
        pdec32_Vec3_new(-swing_after.x, -swing_after.y, -swing_after.z));
    return pdec32_Quat_new(to_world.x, to_world.y, to_world.z, swing_after.w);
}

PDEC_STAGE pdec_status pdec32_try_nearest_rotation_from(pdec32_Mat3 m, pdec32_Quat q, pdec32_Quat *result) {
    if (!(pdec32_is_finite(m) && pdec32_Quat_finite(q))) {
        return PDEC_NON_FINITE;
    }
    if (!(0.0f < pdec32_Quat_size(q))) {
        return PDEC_ZERO_QUATERNION;
    } else {
        const pdec32_AlignedAndMask beside = pdec32_Aligned_beside(m, m.z);
        const int t1 = pdec32_Aligned_orthogonal(beside.first) && pdec32_Aligned_of_like_length(beside.first);
        const pdec32_Quat guess = pdec32_Quat_normalized_input(q);
        if (beside.second && (t1 && 0.0f < pdec32_Aligned_determinant(beside.first))) {
            const pdec32_Mat3AndVec3 directions = pdec32_Aligned_directions(beside.first, 1.0f);
            const pdec32_Quat tightened = pdec32_Quat_tightened(pdec32_Quat_along_rotation(directions.first));
            const int t2 = pdec32_Quat_dot(tightened, guess) < 0.0f;
            *result = pdec32_Quat_new(pdec32_negated_if(tightened.x, t2), pdec32_negated_if(tightened.y, t2),
                pdec32_negated_if(tightened.z, t2), pdec32_negated_if(tightened.w, t2));
            return PDEC_OK;
        } else {
            const pdec32_Mat3AndSym3AndScale balanced = pdec32_balanced(m, pdec32_Sym3_gram(m));
            const pdec32_Vec4 t2 = pdec32_Vec4_new(balanced.first.x.x, balanced.first.y.x, balanced.first.z.x,
                balanced.first.z.x);
            const pdec32_Vec4 t3 = pdec32_Vec4_new(balanced.first.x.y, balanced.first.y.y, balanced.first.z.y,
                balanced.first.z.y);
            const pdec32_Vec4 t4 = pdec32_Vec4_new(balanced.first.x.z, balanced.first.y.z, balanced.first.z.z,
                balanced.first.z.z);
            const pdec32_Vec4 squared_lengths = pdec32_Vec4_new(balanced.second.diagonal.x, balanced.second.diagonal.y,
                balanced.second.diagonal.z, balanced.second.diagonal.z);
            const pdec32_Vec4 dots = pdec32_Vec4_new(balanced.second.off.x, balanced.second.off.y,
                balanced.second.off.z, balanced.second.off.z);
            const pdec32_Aligned t5 = pdec32_Aligned_new(pdec32_Vec4x3_new(t2, t3, t4), squared_lengths, dots);
            const float determinant = pdec32_Mat3_determinant(balanced.first);
            const int t6 = 0.0f < determinant;
            const int short_ = pdec32_Aligned_orthogonal(t5) && pdec32_Aligned_of_like_length(t5) && t6;
            const int general = !short_;
            const pdec32_Orientation orientation = pdec32_Orientation_new(1.0f, 0);
            const pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant, orientation, short_, general);
            if (!(general && !(t6 && pdec32_Survey_is_well_conditioned(survey)))) {
                if (short_) {
                    const pdec32_Mat3AndVec3 directions = pdec32_Aligned_directions(t5, 1.0f);
                    const pdec32_Quat tightened = pdec32_Quat_tightened(pdec32_Quat_along_rotation(directions.first));
                    const int t7 = pdec32_Quat_dot(tightened, guess) < 0.0f;
                    *result = pdec32_Quat_new(pdec32_negated_if(tightened.x, t7), pdec32_negated_if(tightened.y, t7),
                        pdec32_negated_if(tightened.z, t7), pdec32_negated_if(tightened.w, t7));
                    return PDEC_OK;
                } else {
                    const pdec32_Mat3 rough_factor = pdec32_rough_factor(balanced.first,
                        pdec32_sum_of_singular_values(balanced.second, determinant), survey, 1.0f);
                    const pdec32_Quat tightened = pdec32_Quat_tightened(pdec32_Quat_along_rotation(rough_factor));
                    const int t7 = pdec32_Quat_dot(tightened, guess) < 0.0f;
                    *result = pdec32_Quat_new(pdec32_negated_if(tightened.x, t7), pdec32_negated_if(tightened.y, t7),
                        pdec32_negated_if(tightened.z, t7), pdec32_negated_if(tightened.w, t7));
                    return PDEC_OK;
                }
            } else {
                const pdec32_Survey survey_2 = pdec32_Survey_new(balanced.second, determinant, orientation, 0, 1);
                if (t6 && pdec32_Survey_is_well_conditioned(survey_2)) {
                    const pdec32_Mat3 rough_factor = pdec32_rough_factor(balanced.first,
                        pdec32_sum_of_singular_values(balanced.second, determinant), survey_2, 1.0f);
                    const pdec32_Quat tightened = pdec32_Quat_tightened(pdec32_Quat_along_rotation(rough_factor));
                    const int t7 = pdec32_Quat_dot(tightened, guess) < 0.0f;
                    *result = pdec32_Quat_new(pdec32_negated_if(tightened.x, t7), pdec32_negated_if(tightened.y, t7),
                        pdec32_negated_if(tightened.z, t7), pdec32_negated_if(tightened.w, t7));
                    return PDEC_OK;
                } else {
                    const float t7 = balanced.second.diagonal.x + balanced.second.diagonal.y +
                        balanced.second.diagonal.z;
                    const pdec32_Eigenvector vector =
                        pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second,
                        pdec32_inverse_binade(t7)));
                    const pdec32_Quat rotation =
                        pdec32_Deflated_rotation_2(pdec32_Deflated_of(pdec32_Pair_of(balanced.first, vector),
                        survey_2), guess);
                    const pdec32_Quat normalized = pdec32_Quat_normalized(pdec32_unless_isotropic(rotation,
                        balanced.first, survey_2, guess));
                    const int t8 = pdec32_Quat_dot(normalized, guess) < 0.0f;
                    *result = pdec32_Quat_new(pdec32_negated_if(normalized.x, t8), pdec32_negated_if(normalized.y, t8),
                        pdec32_negated_if(normalized.z, t8), pdec32_negated_if(normalized.w, t8));
                    return PDEC_OK;
                }
            }
        }
    }
}

PDEC_STAGE pdec32_Mat3 pdec32_Quat_matrix_of_any_length(pdec32_Quat it) {
    const pdec32_Scale t1 = pdec32_Scale_of(pdec32_Quat_peak(it));
    const float t2 = pdec32_inverse_binade(t1.coarse);
    const float t3 = pdec32_inverse_binade(t1.fine);
    return pdec32_Quat_rotation_matrix(pdec32_Quat_new(it.x * t2 * t3, it.y * t2 * t3, it.z * t2 * t3, it.w * t2 * t3));
}

PDEC_STAGE int pdec32_Mat4_finite(pdec32_Mat4 it) {
    const float t1 = it.x.x * 0.0f * it.y.x * it.z.x * it.w.x + it.x.y * 0.0f * it.y.y * it.z.y * it.w.y;
    const float t2 = it.x.z * 0.0f * it.y.z * it.z.z * it.w.z + it.x.w * 0.0f * it.y.w * it.z.w * it.w.w;
    return t1 + t2 == 0.0f;
}

PDEC_STAGE pdec_status pdec32_try_quat_to_matrix(pdec32_Quat q, pdec32_Mat4 *result) {
    const pdec32_Mat3 matrix_of_any_length = pdec32_Quat_matrix_of_any_length(q);
    const pdec32_Vec4 t1 = pdec32_Vec4_new(matrix_of_any_length.x.x, matrix_of_any_length.x.y,
        matrix_of_any_length.x.z, 0.0f);
    const pdec32_Vec4 t2 = pdec32_Vec4_new(matrix_of_any_length.y.x, matrix_of_any_length.y.y,
        matrix_of_any_length.y.z, 0.0f);
    const pdec32_Vec4 t3 = pdec32_Vec4_new(matrix_of_any_length.z.x, matrix_of_any_length.z.y,
        matrix_of_any_length.z.z, 0.0f);
    const pdec32_Mat4 t4 = pdec32_Mat4_new(t1, t2, t3, pdec32_Vec4_new(0.0f, 0.0f, 0.0f, 1.0f));
    if (pdec32_Mat4_finite(t4)) {
        *result = t4;
        return PDEC_OK;
    }
    if (!pdec32_Quat_finite(q)) {
        return PDEC_NON_FINITE;
    }
    if (0.0f < pdec32_Quat_size(q)) {
        return PDEC_OVERFLOW;
    }
    return PDEC_ZERO_QUATERNION;
}

/* U K U^T. */
PDEC_STAGE pdec32_Mat3 pdec32_AffineParts_stretch(pdec32_AffineParts it) {
    const pdec32_Mat3 matrix_of_any_length = pdec32_Quat_matrix_of_any_length(it.u);
    const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(matrix_of_any_length,
        pdec32_Vec3_new(it.k.x, it.k.y, it.k.z));
    const pdec32_Vec3 t1 = pdec32_Vec3_new(matrix_of_any_length.x.x, matrix_of_any_length.y.x,
        matrix_of_any_length.z.x);
    const pdec32_Vec3 t2 = pdec32_Vec3_new(matrix_of_any_length.x.y, matrix_of_any_length.y.y,
        matrix_of_any_length.z.y);
    const pdec32_Vec3 t3 = pdec32_Vec3_new(matrix_of_any_length.x.z, matrix_of_any_length.y.z,
        matrix_of_any_length.z.z);
    const pdec32_Sym3 part_of = pdec32_Sym3_part_of(pdec32_Mat3_mul_2(scale_columns, pdec32_Mat3_new(t1, t2, t3)));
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

PDEC_STAGE pdec_status pdec32_try_affine_parts_to_matrix(pdec32_AffineParts parts, pdec32_Mat4 *result) {
    const pdec32_Mat4 product = pdec32_AffineParts_product(parts);
    if (pdec32_Mat4_finite(product)) {
        *result = product;
        return PDEC_OK;
    }
    if (!(pdec32_AffineParts_finite(parts) && pdec32_Quat_finite(parts.q))) {
        return PDEC_NON_FINITE;
    }
    if (!(0.0f < pdec32_Quat_size(parts.q))) {
        return PDEC_ZERO_QUATERNION;
    }
    if (!pdec32_Quat_finite(parts.u)) {
        return PDEC_NON_FINITE;
    }
    if (0.0f < pdec32_Quat_size(parts.u)) {
        return PDEC_OVERFLOW;
    }
    return PDEC_ZERO_QUATERNION;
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

PDEC_STAGE pdec_status pdec32_try_trs_to_matrix(pdec32_Trs trs, pdec32_Mat4 *result) {
    const pdec32_Mat4 product = pdec32_Trs_product(trs);
    if (pdec32_Mat4_finite(product)) {
        *result = product;
        return PDEC_OK;
    }
    if (!(pdec32_Vec3_finite(trs.translation) && pdec32_Vec3_finite(trs.scale) && pdec32_Quat_finite(trs.rotation))) {
        return PDEC_NON_FINITE;
    }
    if (0.0f < pdec32_Quat_size(trs.rotation)) {
        return PDEC_OVERFLOW;
    }
    return PDEC_ZERO_QUATERNION;
}

/* Between the book's matrices, which are rows of four, and the stages' columns. */

PDEC_STAGE pdec32_Mat3 pdec32_linear_of_rows(const float *a, const float *b, const float *c) {
    return pdec32_Mat3_new(pdec32_Vec3_new(a[0], b[0], c[0]), pdec32_Vec3_new(a[1], b[1], c[1]), pdec32_Vec3_new(a[2], b[2], c[2]));
}

PDEC_STAGE pdec32_Mat3 pdec32_symmetric_of_rows(const float *a, const float *b, const float *c) {
    return pdec32_Mat3_new(pdec32_Vec3_new(a[0], a[1], c[0]), pdec32_Vec3_new(a[1], b[1], b[2]), pdec32_Vec3_new(c[0], b[2], c[2]));
}

PDEC_STAGE pdec32_Mat4 pdec32_affine_of_rows(const float *a, const float *b, const float *c) {
    return pdec32_Mat4_new(pdec32_Vec4_new(a[0], b[0], c[0], 0), pdec32_Vec4_new(a[1], b[1], c[1], 0),
                     pdec32_Vec4_new(a[2], b[2], c[2], 0), pdec32_Vec4_new(a[3], b[3], c[3], 1));
}

PDEC_STAGE void pdec32_to_rows(pdec32_Mat3 m, float *a, float *b, float *c, float *d) {
    a[0] = m.x.x; a[1] = m.y.x; a[2] = m.z.x; a[3] = 0;
    b[0] = m.x.y; b[1] = m.y.y; b[2] = m.z.y; b[3] = 0;
    c[0] = m.x.z; c[1] = m.y.z; c[2] = m.z.z; c[3] = 0;
    d[0] = 0; d[1] = 0; d[2] = 0; d[3] = 1;
}

/* Between any struct with the book's field names and the stages' types. The w of t and k may be unset. */
#define PDEC_SET(to, from) ((to).x = (from).x, (to).y = (from).y, (to).z = (from).z, (to).w = (from).w)
#define PDEC_SET_PARTS(to, from) \
    (PDEC_SET((to).t, (from).t), PDEC_SET((to).q, (from).q), PDEC_SET((to).u, (from).u), PDEC_SET((to).k, (from).k), \
     (to).f = (from).f)
#define PDEC_QUAT(q) pdec32_Quat_new((q).x, (q).y, (q).z, (q).w)
#define PDEC_PARTS(p, k_w) \
    pdec32_AffineParts_new(pdec32_Vec4_new((p).t.x, (p).t.y, (p).t.z, 0), PDEC_QUAT((p).q), PDEC_QUAT((p).u), \
                     pdec32_Vec4_new((p).k.x, (p).k.y, (p).k.z, k_w), (p).f)

/* Between the caller's layouts and the stages' columns. */

PDEC_STAGE pdec32_Vec3 pdec32_read_vector(const float *v, int step) { return pdec32_Vec3_new(v[0], v[step], v[2 * step]); }

PDEC_STAGE void pdec32_write_vector(pdec32_Vec3 v, float *to, int step) { to[0] = v.x; to[step] = v.y; to[2 * step] = v.z; }

PDEC_STAGE pdec32_Mat3 pdec32_read_linear(const float *m, pdec_layout layout) {
    const pdec_Shape s = pdec_shape_of(layout);
    return pdec32_Mat3_new(pdec32_read_vector(m, s.row), pdec32_read_vector(m + s.column, s.row), pdec32_read_vector(m + 2 * s.column, s.row));
}

PDEC_STAGE pdec32_Vec4 pdec32_read_column(const float *m, pdec_Shape s, int column) {
    const float *top = m + column * s.column;
    return pdec32_Vec4_new(top[0], top[s.row], top[2 * s.row], s.rows == 4 ? top[3 * s.row] : column == 3 ? 1 : 0);
}

PDEC_STAGE pdec32_Mat4 pdec32_read_transform(const float *m, pdec_layout layout) {
    const pdec_Shape s = pdec_shape_of(layout);
    const pdec32_Vec4 last = s.columns == 4 ? pdec32_read_column(m, s, 3) : pdec32_Vec4_new(0, 0, 0, 1);
    return pdec32_Mat4_new(pdec32_read_column(m, s, 0), pdec32_read_column(m, s, 1), pdec32_read_column(m, s, 2), last);
}

PDEC_STAGE void pdec32_write_factor(pdec32_Mat3 m, pdec_layout layout, float *to) {
    const pdec_Shape s = pdec_shape_of(PDEC_ROW_MAJOR_3X3 + layout % 2);
    pdec32_write_vector(m.x, to, s.row);
    pdec32_write_vector(m.y, to + s.column, s.row);
    pdec32_write_vector(m.z, to + 2 * s.column, s.row);
}

PDEC_STAGE void pdec32_write_column(pdec32_Vec4 v, pdec_Shape s, float *top) {
    pdec32_write_vector(pdec32_Vec3_new(v.x, v.y, v.z), top, s.row);
    if (s.rows == 4)
        top[3 * s.row] = v.w;
}

PDEC_STAGE pdec_status pdec32_write_transform(pdec32_Mat4 m, pdec_layout layout, float *to) {
    const pdec_Shape s = pdec_shape_of(layout);
    pdec32_write_column(m.x, s, to);
    pdec32_write_column(m.y, s, to + s.column);
    pdec32_write_column(m.z, s, to + 2 * s.column);
    if (s.columns == 4)
        pdec32_write_column(m.w, s, to + 3 * s.column);
    return PDEC_OK;
}

/* ---- Public, f32 ---- */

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

/**
 * Takes an affine matrix apart into translation, mirror, rotation and stretch.
 * u is the smallest rotation that serves. A singular matrix gets f = +1 and a factor of exactly zero.
 */
PDEC_PUBLIC
pdec_status pdec_decomp_affine_f32(const float *m, pdec_layout layout, pdec_affine_parts_f32 *parts) {
    pdec32_AffineParts found;
    pdec_status status = pdec_check(!!parts, layout, !!m);
    if (status == PDEC_OK && (status = pdec32_try_decomp_affine(pdec32_read_transform(m, layout), &found)) == PDEC_OK)
        PDEC_SET_PARTS(*parts, found);
    return status;
}

/** The parts of the inverse transform. A zero factor is PDEC_SINGULAR. */
PDEC_PUBLIC
pdec_status pdec_invert_affine_f32(const pdec_affine_parts_f32 *parts, pdec_affine_parts_f32 *inverse) {
    pdec32_AffineParts found;
    pdec_status status = PDEC_NULL_POINTER;
    if (parts && inverse && (status = pdec32_try_invert_affine(PDEC_PARTS(*parts, parts->k.w), &found)) == PDEC_OK)
        PDEC_SET_PARTS(*inverse, found);
    return status;
}

/**
 * Translation, rotation and scale. An exact TRS comes back as authored, zero scales included.
 * scale_hint is three numbers whose signs say which axes are mirrored, or NULL for none. If the determinant
 * disagrees, the one sign changes that leaves the smallest rotation.
 */
PDEC_PUBLIC
pdec_status pdec_decomp_trs_f32(const float *m, pdec_layout layout, const float *scale_hint, pdec_trs_f32 *trs) {
    pdec32_Trs found;
    pdec_status status = pdec_check(!!trs, layout, !!m);
    if (status == PDEC_OK) {
        const pdec32_Vec3 hint = scale_hint ? pdec32_read_vector(scale_hint, 1) : pdec32_Vec3_new(1, 1, 1);
        status = pdec32_try_decomp_trs(pdec32_read_transform(m, layout), hint, &found);
    }
    if (status == PDEC_OK) {
        pdec32_write_vector(found.translation, trs->translation, 1);
        PDEC_SET(trs->rotation, found.rotation);
        pdec32_write_vector(found.scale, trs->scale, 1);
        trs->residual = found.residual;
    }
    return status;
}

/**
 * M = Q S, with Q orthogonal and S a stretch. q and s are 3x3 factors; s and sign may be NULL.
 * sign is that of det M: +1, -1, or 0 if M is singular, and then Q is a rotation.
 */
PDEC_PUBLIC
pdec_status pdec_polar_decomp_f32(const float *m, pdec_layout layout, float *q, float *s, float *sign) {
    pdec32_Polar found;
    pdec_status status = pdec_check(1, layout, m && q);
    if (status == PDEC_OK && (status = pdec32_try_polar_decomp(pdec32_read_linear(m, layout), !!s, &found)) == PDEC_OK) {
        pdec32_write_factor(found.q, layout, q);
        if (s)
            pdec32_write_factor(found.s, layout, s);
        if (sign)
            *sign = found.sign;
    }
    return status;
}

/**
 * M = U diag(sigma) transpose(V). u and v are 3x3 factors and rotations.
 * The three sigma are sorted by size; the last is negative if M mirrors, and zero if it is singular.
 */
PDEC_PUBLIC
pdec_status pdec_svd_f32(const float *m, pdec_layout layout, float *u, float *sigma, float *v) {
    pdec32_Svd found;
    pdec_status status = pdec_check(1, layout, m && u && sigma && v);
    if (status == PDEC_OK && (status = pdec32_try_svd(pdec32_read_linear(m, layout), &found)) == PDEC_OK) {
        pdec32_write_factor(found.u, layout, u);
        pdec32_write_vector(found.sigma, sigma, 1);
        pdec32_write_factor(found.v, layout, v);
    }
    return status;
}

/**
 * A symmetric S as U diag(k) transpose(U), from its lower triangle. u is a 3x3 factor and a rotation; k gets three
 * eigenvalues, ascending.
 */
PDEC_PUBLIC
pdec_status pdec_eigen_f32(const float *s, pdec_layout layout, float *u, float *k) {
    pdec32_Spectral found;
    pdec_status status = pdec_check(1, layout, s && u && k);
    if (status == PDEC_OK && (status = pdec32_try_eigen(pdec32_read_linear(s, layout), &found)) == PDEC_OK) {
        pdec32_write_factor(found.u, layout, u);
        pdec32_write_vector(found.k, k, 1);
    }
    return status;
}

/** The proper rotation nearest to any finite matrix, inverted or flat ones too. Of several, the smallest. */
PDEC_PUBLIC
pdec_status pdec_nearest_rotation_f32(const float *m, pdec_layout layout, pdec_quat_f32 *q) {
    pdec32_Quat found;
    pdec_status status = pdec_check(!!q, layout, !!m);
    if (status == PDEC_OK && (status = pdec32_try_nearest_rotation(pdec32_read_linear(m, layout), &found)) == PDEC_OK)
        PDEC_SET(*q, found);
    return status;
}

/** The same, where q comes in as the last rotation. It settles only what the matrix leaves open, and the sign. */
PDEC_PUBLIC
pdec_status pdec_nearest_rotation_from_f32(const float *m, pdec_layout layout, pdec_quat_f32 *q) {
    pdec32_Quat found;
    pdec_status status = pdec_check(!!q, layout, !!m);
    if (status == PDEC_OK)
        status = pdec32_try_nearest_rotation_from(pdec32_read_linear(m, layout), PDEC_QUAT(*q), &found);
    if (status == PDEC_OK)
        PDEC_SET(*q, found);
    return status;
}

/** The rotation matrix of a quaternion of any length but zero. */
PDEC_PUBLIC
pdec_status pdec_quat_to_matrix_f32(const pdec_quat_f32 *q, pdec_layout layout, float *m) {
    pdec32_Mat4 found;
    pdec_status status = pdec_check(1, layout, m && q);
    if (status == PDEC_OK)
        status = pdec32_try_quat_to_matrix(PDEC_QUAT(*q), &found);
    return status == PDEC_OK ? pdec32_write_transform(found, layout, m) : status;
}

/** Undoes pdec_decomp_affine. */
PDEC_PUBLIC
pdec_status pdec_affine_parts_to_matrix_f32(const pdec_affine_parts_f32 *parts, pdec_layout layout, float *m) {
    pdec32_Mat4 found;
    pdec_status status = pdec_check(1, layout, m && parts);
    if (status == PDEC_OK)
        status = pdec32_try_affine_parts_to_matrix(PDEC_PARTS(*parts, 1), &found);
    return status == PDEC_OK ? pdec32_write_transform(found, layout, m) : status;
}

/** Undoes pdec_decomp_trs, but for the residual. */
PDEC_PUBLIC
pdec_status pdec_trs_to_matrix_f32(const pdec_trs_f32 *trs, pdec_layout layout, float *m) {
    pdec32_Mat4 found;
    pdec_status status = pdec_check(1, layout, m && trs);
    if (status == PDEC_OK) {
        const pdec32_Vec3 translation = pdec32_read_vector(trs->translation, 1), scale = pdec32_read_vector(trs->scale, 1);
        status = pdec32_try_trs_to_matrix(pdec32_Trs_new(translation, PDEC_QUAT(trs->rotation), scale, 0), &found);
    }
    return status == PDEC_OK ? pdec32_write_transform(found, layout, m) : status;
}

/** polar_decomp. Here and below, a matrix is PDEC_ROW_MAJOR_4X4, and bad input is treated as in Decompose.h. */
PDEC_PUBLIC
float pdec_book_polar_decomp_f32(const float *m, float *q, float *s) {
    pdec32_Polar polar;
    if (!m || !q || !s)
        return pdec32_nan();
    polar = pdec32_polar_decomp(pdec32_linear_of_rows(m, m + 4, m + 8));
    pdec32_to_rows(polar.q, q, q + 4, q + 8, q + 12);
    pdec32_to_rows(polar.s, s, s + 4, s + 8, s + 12);
    return polar.sign;
}

/** spect_decomp. k gets three numbers. */
PDEC_PUBLIC
void pdec_book_spect_decomp_f32(const float *s, float *u, float *k) {
    if (s && u && k) {
        const pdec32_Spectral spectral = pdec32_spect_decomp(pdec32_symmetric_of_rows(s, s + 4, s + 8));
        pdec32_to_rows(spectral.u, u, u + 4, u + 8, u + 12);
        pdec32_write_vector(spectral.k, k, 1);
    }
}

/** snuggle. k is three numbers, in and out. */
PDEC_PUBLIC
void pdec_book_snuggle_f32(const pdec_quat_f32 *u, float *k, pdec_quat_f32 *p) {
    if (u && k && p) {
        const pdec32_Snuggle found = pdec32_snuggle(PDEC_QUAT(*u), pdec32_read_vector(k, 1));
        pdec32_write_vector(found.k, k, 1);
        PDEC_SET(*p, found.p);
    }
}

/** decomp_affine. */
PDEC_PUBLIC
void pdec_book_decomp_affine_f32(const float *m, pdec_affine_parts_f32 *parts) {
    if (m && parts) {
        const pdec32_AffineParts found = pdec32_decomp_affine(pdec32_affine_of_rows(m, m + 4, m + 8));
        PDEC_SET_PARTS(*parts, found);
    }
}

/** invert_affine. */
PDEC_PUBLIC
void pdec_book_invert_affine_f32(const pdec_affine_parts_f32 *parts, pdec_affine_parts_f32 *inverse) {
    if (parts && inverse) {
        const pdec32_AffineParts found = pdec32_invert_affine(PDEC_PARTS(*parts, parts->k.w));
        PDEC_SET_PARTS(*inverse, found);
    }
}

/** Qt_FromMatrix: the rotation nearest to the upper 3x3. */
PDEC_PUBLIC
void pdec_book_quat_from_matrix_f32(const float *m, pdec_quat_f32 *q) {
    if (m && q && pdec_nearest_rotation_f32(m, PDEC_ROW_MAJOR_3X4, q) != PDEC_OK)
        q->x = q->y = q->z = q->w = pdec32_nan();
}

#undef PDEC_SET
#undef PDEC_SET_PARTS
#undef PDEC_QUAT
#undef PDEC_PARTS

#ifndef PDEC_NO_F64

/* ---- Stages, f64 ---- */

typedef union { double number; pdec64_Word bits; } pdec64_Bits;

PDEC_STAGE pdec64_Word pdec64_upper(pdec64_Word half) { return half << 32; }
PDEC_STAGE double pdec64_from_bits(pdec64_Word bits) { pdec64_Bits both; both.bits = bits; return both.number; }
PDEC_STAGE pdec64_Word pdec64_exponent_bits(double x) { pdec64_Bits both; both.number = x; return both.bits & pdec64_upper(0x7ff00000u); }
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

typedef struct { double x; double y; double z; PDEC_PADDING } pdec64_Vec3;
typedef struct { pdec64_Vec3 x; pdec64_Vec3 y; pdec64_Vec3 z; } pdec64_Mat3;
typedef struct { double x; double y; double z; double w; } pdec64_Vec4;
typedef struct { pdec64_Vec4 x; pdec64_Vec4 y; pdec64_Vec4 z; } pdec64_Vec4x3;
typedef struct { pdec64_Vec4x3 rows; pdec64_Vec4 squared_lengths; pdec64_Vec4 dots; } pdec64_Aligned;
typedef struct { pdec64_Aligned first; int second; } pdec64_AlignedAndMask;
typedef struct { pdec64_Vec3 diagonal; pdec64_Vec3 off; } pdec64_Sym3;
typedef struct { pdec64_Mat3 first; pdec64_Sym3 second; } pdec64_Mat3AndSym3;
typedef struct { double x; double y; } pdec64_Vec2;
typedef struct { int x; int y; } pdec64_Maskx2;
typedef struct { double f; int singular; } pdec64_Orientation;
typedef struct { pdec64_Sym3 gram; double determinant; pdec64_Orientation orientation; int short_; int general;
    } pdec64_Survey;
typedef struct { double coarse; double fine; } pdec64_Scale;
typedef struct { int x; int y; int z; PDEC_PADDING } pdec64_Maskx3;
typedef struct { pdec64_Scale x; pdec64_Scale y; pdec64_Scale z; } pdec64_Scalex3;
typedef struct { pdec64_Mat3 m; pdec64_Sym3 gram; pdec64_Scalex3 scales; int ordinary; int has_zero;
    } pdec64_ScaledColumns;
typedef struct { pdec64_Mat3 first; pdec64_Sym3 second; pdec64_Scale third; } pdec64_Mat3AndSym3AndScale;
typedef struct { int is_x; int is_y; } pdec64_Axis;
typedef struct { pdec64_Mat3 q; pdec64_Mat3 s; double sign; } pdec64_Polar;
typedef struct { pdec64_Sym3 s; pdec64_Vec3 change; pdec64_Mat3 u; } pdec64_Jacobi;
typedef struct { pdec64_Jacobi first; int second; } pdec64_JacobiAndMask;
typedef struct { pdec64_Mat3 u; pdec64_Vec3 k; } pdec64_Spectral;
typedef struct { double x; double y; double z; double w; } pdec64_Quat;
typedef struct { pdec64_Mat3 first; double second; } pdec64_Mat3AndNumber;
typedef struct { pdec64_Quat p; pdec64_Vec3 k; } pdec64_Snuggle;
typedef struct { pdec64_Quat first; pdec64_Vec3 second; } pdec64_QuatAndVec3;
typedef struct { pdec64_Mat3 first; pdec64_Vec3 second; } pdec64_Mat3AndVec3;
typedef struct { pdec64_Vec4 x; pdec64_Vec4 y; pdec64_Vec4 z; pdec64_Vec4 w; } pdec64_Mat4;
typedef struct { pdec64_Sym3 shifted; double spread_squared; int is_least; } pdec64_Eigenvalue;
typedef struct { pdec64_Vec2 slope; pdec64_Axis axis; int is_least; } pdec64_Eigenvector;
typedef struct { pdec64_Mat3 m; pdec64_Eigenvector v; pdec64_Vec3 u; } pdec64_Pair;
typedef struct { pdec64_Vec3 x; pdec64_Vec3 y; } pdec64_Vec3x2;
typedef struct { pdec64_Vec2 tilt; pdec64_Vec3x2 plane; double length; } pdec64_Swing;
typedef struct { pdec64_Vec2 x; pdec64_Vec2 y; } pdec64_Mat2;
typedef struct { pdec64_Axis axis; int is_least; pdec64_Vec2 right_tilt; pdec64_Vec2 left_tilt; int left_flipped;
    pdec64_Mat2 block; double separated; double squared_scale; } pdec64_Deflated;
typedef struct { pdec64_Quat u; pdec64_Vec3 k; } pdec64_Stretch;
typedef struct { pdec64_Quat r; pdec64_Quat u; pdec64_Vec3 k; } pdec64_Factors;
typedef struct { pdec64_Quat x; pdec64_Quat y; } pdec64_Quatx2;
typedef struct { pdec64_Vec4 first; pdec64_Quatx2 second; pdec64_Vec4 third; double fourth;
    } pdec64_Vec4AndQuatx2AndVec4AndNumber;
typedef struct { pdec64_Vec4 t; pdec64_Quat q; pdec64_Quat u; pdec64_Vec4 k; double f; } pdec64_AffineParts;
typedef struct { pdec64_Quat rotation; pdec64_Vec3 scale; double residual; } pdec64_Flattened;
typedef struct { pdec64_Vec3 translation; pdec64_Quat rotation; pdec64_Vec3 scale; double residual; } pdec64_Trs;
typedef struct { pdec64_Vec4x3 first; pdec64_Vec3 second; } pdec64_Vec4x3AndVec3;
typedef struct { pdec64_Mat3 u; pdec64_Vec3 sigma; pdec64_Mat3 v; } pdec64_Svd;
typedef struct { pdec64_Mat3 x; pdec64_Mat3 y; } pdec64_Mat3x2;
typedef struct { pdec64_Vec3 first; pdec64_Mat3x2 second; } pdec64_Vec3AndMat3x2;
typedef struct { pdec64_Sym3 first; pdec64_Scale second; } pdec64_Sym3AndScale;
typedef struct { pdec64_Mat3 frame; pdec64_Vec3 diagonal; double coupling; pdec64_Axis axis; } pdec64_Split;
typedef struct { pdec64_Vec3 first; pdec64_Mat3 second; } pdec64_Vec3AndMat3;

PDEC_STAGE pdec64_Vec3 pdec64_Vec3_new(double x, double y, double z) {
    pdec64_Vec3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

PDEC_STAGE pdec64_Mat3 pdec64_Mat3_new(pdec64_Vec3 x, pdec64_Vec3 y, pdec64_Vec3 z) {
    pdec64_Mat3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

PDEC_STAGE pdec64_Vec4 pdec64_Vec4_new(double x, double y, double z, double w) {
    pdec64_Vec4 made;
    made.x = x; made.y = y; made.z = z; made.w = w;
    return made;
}

PDEC_STAGE pdec64_Vec4x3 pdec64_Vec4x3_new(pdec64_Vec4 x, pdec64_Vec4 y, pdec64_Vec4 z) {
    pdec64_Vec4x3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

PDEC_STAGE pdec64_Aligned pdec64_Aligned_new(pdec64_Vec4x3 rows, pdec64_Vec4 squared_lengths, pdec64_Vec4 dots) {
    pdec64_Aligned made;
    made.rows = rows; made.squared_lengths = squared_lengths; made.dots = dots;
    return made;
}

PDEC_STAGE pdec64_AlignedAndMask pdec64_AlignedAndMask_new(pdec64_Aligned first, int second) {
    pdec64_AlignedAndMask made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec64_Sym3 pdec64_Sym3_new(pdec64_Vec3 diagonal, pdec64_Vec3 off) {
    pdec64_Sym3 made;
    made.diagonal = diagonal; made.off = off;
    return made;
}

PDEC_STAGE pdec64_Mat3AndSym3 pdec64_Mat3AndSym3_new(pdec64_Mat3 first, pdec64_Sym3 second) {
    pdec64_Mat3AndSym3 made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec64_Vec2 pdec64_Vec2_new(double x, double y) {
    pdec64_Vec2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec64_Maskx2 pdec64_Maskx2_new(int x, int y) {
    pdec64_Maskx2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec64_Orientation pdec64_Orientation_new(double f, int singular) {
    pdec64_Orientation made;
    made.f = f; made.singular = singular;
    return made;
}

PDEC_STAGE pdec64_Survey pdec64_Survey_new(pdec64_Sym3 gram, double determinant, pdec64_Orientation orientation,
    int short_, int general) {
    pdec64_Survey made;
    made.gram = gram; made.determinant = determinant; made.orientation = orientation; made.short_ = short_;
        made.general = general;
    return made;
}

PDEC_STAGE pdec64_Scale pdec64_Scale_new(double coarse, double fine) {
    pdec64_Scale made;
    made.coarse = coarse; made.fine = fine;
    return made;
}

PDEC_STAGE pdec64_Maskx3 pdec64_Maskx3_new(int x, int y, int z) {
    pdec64_Maskx3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

PDEC_STAGE pdec64_Scalex3 pdec64_Scalex3_new(pdec64_Scale x, pdec64_Scale y, pdec64_Scale z) {
    pdec64_Scalex3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

PDEC_STAGE pdec64_ScaledColumns pdec64_ScaledColumns_new(pdec64_Mat3 m, pdec64_Sym3 gram, pdec64_Scalex3 scales,
    int ordinary, int has_zero) {
    pdec64_ScaledColumns made;
    made.m = m; made.gram = gram; made.scales = scales; made.ordinary = ordinary; made.has_zero = has_zero;
    return made;
}

PDEC_STAGE pdec64_Mat3AndSym3AndScale pdec64_Mat3AndSym3AndScale_new(pdec64_Mat3 first, pdec64_Sym3 second,
    pdec64_Scale third) {
    pdec64_Mat3AndSym3AndScale made;
    made.first = first; made.second = second; made.third = third;
    return made;
}

PDEC_STAGE pdec64_Axis pdec64_Axis_new(int is_x, int is_y) {
    pdec64_Axis made;
    made.is_x = is_x; made.is_y = is_y;
    return made;
}

PDEC_STAGE pdec64_Polar pdec64_Polar_new(pdec64_Mat3 q, pdec64_Mat3 s, double sign) {
    pdec64_Polar made;
    made.q = q; made.s = s; made.sign = sign;
    return made;
}

PDEC_STAGE pdec64_Jacobi pdec64_Jacobi_new(pdec64_Sym3 s, pdec64_Vec3 change, pdec64_Mat3 u) {
    pdec64_Jacobi made;
    made.s = s; made.change = change; made.u = u;
    return made;
}

PDEC_STAGE pdec64_JacobiAndMask pdec64_JacobiAndMask_new(pdec64_Jacobi first, int second) {
    pdec64_JacobiAndMask made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec64_Spectral pdec64_Spectral_new(pdec64_Mat3 u, pdec64_Vec3 k) {
    pdec64_Spectral made;
    made.u = u; made.k = k;
    return made;
}

PDEC_STAGE pdec64_Quat pdec64_Quat_new(double x, double y, double z, double w) {
    pdec64_Quat made;
    made.x = x; made.y = y; made.z = z; made.w = w;
    return made;
}

PDEC_STAGE pdec64_Mat3AndNumber pdec64_Mat3AndNumber_new(pdec64_Mat3 first, double second) {
    pdec64_Mat3AndNumber made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec64_Snuggle pdec64_Snuggle_new(pdec64_Quat p, pdec64_Vec3 k) {
    pdec64_Snuggle made;
    made.p = p; made.k = k;
    return made;
}

PDEC_STAGE pdec64_QuatAndVec3 pdec64_QuatAndVec3_new(pdec64_Quat first, pdec64_Vec3 second) {
    pdec64_QuatAndVec3 made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec64_Mat3AndVec3 pdec64_Mat3AndVec3_new(pdec64_Mat3 first, pdec64_Vec3 second) {
    pdec64_Mat3AndVec3 made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec64_Mat4 pdec64_Mat4_new(pdec64_Vec4 x, pdec64_Vec4 y, pdec64_Vec4 z, pdec64_Vec4 w) {
    pdec64_Mat4 made;
    made.x = x; made.y = y; made.z = z; made.w = w;
    return made;
}

PDEC_STAGE pdec64_Eigenvalue pdec64_Eigenvalue_new(pdec64_Sym3 shifted, double spread_squared, int is_least) {
    pdec64_Eigenvalue made;
    made.shifted = shifted; made.spread_squared = spread_squared; made.is_least = is_least;
    return made;
}

PDEC_STAGE pdec64_Eigenvector pdec64_Eigenvector_new(pdec64_Vec2 slope, pdec64_Axis axis, int is_least) {
    pdec64_Eigenvector made;
    made.slope = slope; made.axis = axis; made.is_least = is_least;
    return made;
}

PDEC_STAGE pdec64_Pair pdec64_Pair_new(pdec64_Mat3 m, pdec64_Eigenvector v, pdec64_Vec3 u) {
    pdec64_Pair made;
    made.m = m; made.v = v; made.u = u;
    return made;
}

PDEC_STAGE pdec64_Vec3x2 pdec64_Vec3x2_new(pdec64_Vec3 x, pdec64_Vec3 y) {
    pdec64_Vec3x2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec64_Swing pdec64_Swing_new(pdec64_Vec2 tilt, pdec64_Vec3x2 plane, double length) {
    pdec64_Swing made;
    made.tilt = tilt; made.plane = plane; made.length = length;
    return made;
}

PDEC_STAGE pdec64_Mat2 pdec64_Mat2_new(pdec64_Vec2 x, pdec64_Vec2 y) {
    pdec64_Mat2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec64_Deflated pdec64_Deflated_new(pdec64_Axis axis, int is_least, pdec64_Vec2 right_tilt,
    pdec64_Vec2 left_tilt, int left_flipped, pdec64_Mat2 block, double separated, double squared_scale) {
    pdec64_Deflated made;
    made.axis = axis; made.is_least = is_least; made.right_tilt = right_tilt; made.left_tilt = left_tilt;
        made.left_flipped = left_flipped; made.block = block; made.separated = separated;
        made.squared_scale = squared_scale;
    return made;
}

PDEC_STAGE pdec64_Stretch pdec64_Stretch_new(pdec64_Quat u, pdec64_Vec3 k) {
    pdec64_Stretch made;
    made.u = u; made.k = k;
    return made;
}

PDEC_STAGE pdec64_Factors pdec64_Factors_new(pdec64_Quat r, pdec64_Quat u, pdec64_Vec3 k) {
    pdec64_Factors made;
    made.r = r; made.u = u; made.k = k;
    return made;
}

PDEC_STAGE pdec64_Quatx2 pdec64_Quatx2_new(pdec64_Quat x, pdec64_Quat y) {
    pdec64_Quatx2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec64_Vec4AndQuatx2AndVec4AndNumber
    pdec64_Vec4AndQuatx2AndVec4AndNumber_new(pdec64_Vec4 first, pdec64_Quatx2 second, pdec64_Vec4 third, double fourth)
    {
    pdec64_Vec4AndQuatx2AndVec4AndNumber made;
    made.first = first; made.second = second; made.third = third; made.fourth = fourth;
    return made;
}

PDEC_STAGE pdec64_AffineParts pdec64_AffineParts_new(pdec64_Vec4 t, pdec64_Quat q, pdec64_Quat u, pdec64_Vec4 k,
    double f) {
    pdec64_AffineParts made;
    made.t = t; made.q = q; made.u = u; made.k = k; made.f = f;
    return made;
}

PDEC_STAGE pdec64_Flattened pdec64_Flattened_new(pdec64_Quat rotation, pdec64_Vec3 scale, double residual) {
    pdec64_Flattened made;
    made.rotation = rotation; made.scale = scale; made.residual = residual;
    return made;
}

PDEC_STAGE pdec64_Trs pdec64_Trs_new(pdec64_Vec3 translation, pdec64_Quat rotation, pdec64_Vec3 scale, double residual)
    {
    pdec64_Trs made;
    made.translation = translation; made.rotation = rotation; made.scale = scale; made.residual = residual;
    return made;
}

PDEC_STAGE pdec64_Vec4x3AndVec3 pdec64_Vec4x3AndVec3_new(pdec64_Vec4x3 first, pdec64_Vec3 second) {
    pdec64_Vec4x3AndVec3 made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec64_Svd pdec64_Svd_new(pdec64_Mat3 u, pdec64_Vec3 sigma, pdec64_Mat3 v) {
    pdec64_Svd made;
    made.u = u; made.sigma = sigma; made.v = v;
    return made;
}

PDEC_STAGE pdec64_Mat3x2 pdec64_Mat3x2_new(pdec64_Mat3 x, pdec64_Mat3 y) {
    pdec64_Mat3x2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec64_Vec3AndMat3x2 pdec64_Vec3AndMat3x2_new(pdec64_Vec3 first, pdec64_Mat3x2 second) {
    pdec64_Vec3AndMat3x2 made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec64_Sym3AndScale pdec64_Sym3AndScale_new(pdec64_Sym3 first, pdec64_Scale second) {
    pdec64_Sym3AndScale made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec64_Split pdec64_Split_new(pdec64_Mat3 frame, pdec64_Vec3 diagonal, double coupling, pdec64_Axis axis) {
    pdec64_Split made;
    made.frame = frame; made.diagonal = diagonal; made.coupling = coupling; made.axis = axis;
    return made;
}

PDEC_STAGE pdec64_Vec3AndMat3 pdec64_Vec3AndMat3_new(pdec64_Vec3 first, pdec64_Mat3 second) {
    pdec64_Vec3AndMat3 made;
    made.first = first; made.second = second;
    return made;
}

/* Also whether they surely need no scaling, and a fourth column is finite. In a row, that one comes for free. */
PDEC_STAGE pdec64_AlignedAndMask pdec64_Aligned_beside(pdec64_Mat3 m, pdec64_Vec3 fourth) {
    const pdec64_Vec4x3 rows = pdec64_Vec4x3_new(pdec64_Vec4_new(m.x.x, m.y.x, m.z.x, fourth.x),
        pdec64_Vec4_new(m.x.y, m.y.y, m.z.y, fourth.y), pdec64_Vec4_new(m.x.z, m.y.z, m.z.z, fourth.z));
    const double t1 = m.x.x * m.x.x + m.x.y * m.x.y + m.x.z * m.x.z;
    const double t2 = m.y.x * m.y.x + m.y.y * m.y.y + m.y.z * m.y.z;
    const double t3 = m.z.x * m.z.x + m.z.y * m.z.y + m.z.z * m.z.z;
    const double t4 = m.x.x * m.y.x + m.x.y * m.y.y + m.x.z * m.y.z;
    const pdec64_Vec4 dots = pdec64_Vec4_new(m.y.x * m.z.x + m.y.y * m.z.y + m.y.z * m.z.z,
        m.z.x * m.x.x + m.z.y * m.x.y + m.z.z * m.x.z, t4, t4);
    const int t5 = 3.725290298461914e-9 < t1 && 3.725290298461914e-9 < t2 && 3.725290298461914e-9 < t3;
    const double t6 = fourth.x * fourth.x + fourth.y * fourth.y + fourth.z * fourth.z;
    const int t7 = t5 && -1.0 < t6 && (t1 < 67108864.0 && t2 < 67108864.0 && t3 < 67108864.0 && t6 < 1e38);
    return pdec64_AlignedAndMask_new(pdec64_Aligned_new(rows, pdec64_Vec4_new(t1, t2, t3, t3), dots), t7);
}

PDEC_STAGE double pdec64_Aligned_determinant(pdec64_Aligned it) {
    const double t1 = it.rows.x.x * (it.rows.y.y * it.rows.z.z - it.rows.y.z * it.rows.z.y) + it.rows.x.y *
        (it.rows.y.z * it.rows.z.x - it.rows.y.x * it.rows.z.z);
    return t1 + it.rows.x.z * (it.rows.y.x * it.rows.z.y - it.rows.y.y * it.rows.z.x);
}

/* Where no product of lengths underflows, however the matrix as a whole is brought to ordinary size. */
PDEC_STAGE int pdec64_Aligned_of_like_length(pdec64_Aligned it) {
    const double t1 = (it.squared_lengths.x + it.squared_lengths.y + it.squared_lengths.z) * 3.725290298461914e-9;
    const int t2 = t1 < it.squared_lengths.x && t1 < it.squared_lengths.y && t1 < it.squared_lengths.z;
    return t2 && t1 < it.squared_lengths.w;
}

/* For a matrix of ordinary size. */
PDEC_STAGE int pdec64_Aligned_nearly_orthogonal(pdec64_Aligned it) {
    const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 1.3877787807814457e-17;
    const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 1.3877787807814457e-17;
    const double t3 = it.squared_lengths.x * it.squared_lengths.y * 1.3877787807814457e-17;
    return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3 && pdec64_Aligned_of_like_length(it);
}

/* For nearly orthogonal columns: Q and S. To first order, S^2 = M^T M gives each entry off the diagonal as the dot
 * product of two columns over the sum of their lengths, and Q = M S^-1. */
PDEC_STAGE pdec64_Mat3AndSym3 pdec64_Aligned_polar_factors(pdec64_Aligned it) {
    const double t1 = pdec64_sqrt(it.squared_lengths.x);
    const double t2 = it.rows.x.x / t1;
    const double t3 = pdec64_sqrt(it.squared_lengths.y);
    const double t4 = it.rows.x.y / t3;
    const double t5 = it.dots.z / (t1 + t3);
    const double t6 = 1.0 / t1;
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
    const double t20 = 1.0 / t3;
    const double t21 = t19 * t20;
    const double t22 = t5 * t20;
    const pdec64_Vec3 t23 = pdec64_Vec3_new(t4 - (t9 * t21 + t2 * t22), t13 - (t14 * t21 + t12 * t22),
        t16 - (t17 * t21 + t15 * t22));
    const double t24 = 1.0 / t8;
    const double t25 = t10 * t24;
    const double t26 = t19 * t24;
    const pdec64_Vec3 t27 = pdec64_Vec3_new(t9 - (t2 * t25 + t4 * t26), t14 - (t12 * t25 + t13 * t26),
        t17 - (t15 * t25 + t16 * t26));
    return pdec64_Mat3AndSym3_new(pdec64_Mat3_new(t18, t23, t27),
        pdec64_Sym3_new(pdec64_Vec3_new(t1, t3, t8), pdec64_Vec3_new(t19, t10, t5)));
}

PDEC_STAGE double pdec64_Vec3_dot(pdec64_Vec3 it, pdec64_Vec3 other) {
    return it.x * other.x + it.y * other.y + it.z * other.z;
}

/* M^T M. */
PDEC_STAGE pdec64_Sym3 pdec64_Sym3_gram(pdec64_Mat3 m) {
    const pdec64_Vec3 diagonal = pdec64_Vec3_new(pdec64_Vec3_dot(m.x, m.x), pdec64_Vec3_dot(m.y, m.y),
        pdec64_Vec3_dot(m.z, m.z));
    const pdec64_Vec3 off = pdec64_Vec3_new(pdec64_Vec3_dot(m.y, m.z), pdec64_Vec3_dot(m.z, m.x),
        pdec64_Vec3_dot(m.x, m.y));
    return pdec64_Sym3_new(diagonal, off);
}

/* Whether the matrix with this M^T M needs no scaling. */
PDEC_STAGE int pdec64_is_ordinary(pdec64_Sym3 gram) {
    const double t1 = pdec64_smaller(pdec64_smaller(gram.diagonal.x, gram.diagonal.y), gram.diagonal.z);
    return 3.725290298461914e-9 < t1 && gram.diagonal.x + gram.diagonal.y + gram.diagonal.z < 268435456.0;
}

PDEC_STAGE pdec64_Vec3 pdec64_Vec3_cross(pdec64_Vec3 it, pdec64_Vec3 other) {
    return pdec64_Vec3_new(it.y * other.z - it.z * other.y, it.z * other.x - it.x * other.z,
        it.x * other.y - it.y * other.x);
}

PDEC_STAGE double pdec64_Mat3_determinant(pdec64_Mat3 it) {
    return pdec64_Vec3_dot(it.x, pdec64_Vec3_cross(it.y, it.z));
}

/* M diag(factors). */
PDEC_STAGE pdec64_Mat3 pdec64_Mat3_scale_columns(pdec64_Mat3 it, pdec64_Vec3 factors) {
    return pdec64_Mat3_new(pdec64_Vec3_new(it.x.x * factors.x, it.x.y * factors.x, it.x.z * factors.x),
        pdec64_Vec3_new(it.y.x * factors.y, it.y.y * factors.y, it.y.z * factors.y),
        pdec64_Vec3_new(it.z.x * factors.z, it.z.y * factors.z, it.z.z * factors.z));
}

/* How far rounding column, and what elimination left of it, can move a (rest x other). */
PDEC_STAGE double pdec64_sensitivity(pdec64_Vec3 a, pdec64_Vec3 column, pdec64_Vec3 rest, pdec64_Vec3 other) {
    const pdec64_Vec3 t1 = pdec64_Vec3_new(pdec64_larger(pdec64_abs(column.x), pdec64_abs(rest.x)),
        pdec64_larger(pdec64_abs(column.y), pdec64_abs(rest.y)),
        pdec64_larger(pdec64_abs(column.z), pdec64_abs(rest.z)));
    const double t2 = pdec64_abs(a.y);
    const double t3 = pdec64_abs(other.z);
    const double t4 = pdec64_abs(a.z);
    const double t5 = pdec64_abs(other.y);
    const double t6 = pdec64_abs(other.x);
    const double t7 = pdec64_abs(a.x);
    return pdec64_Vec3_dot(t1, pdec64_Vec3_new(t2 * t3 + t4 * t5, t4 * t6 + t7 * t3, t7 * t5 + t2 * t6));
}

/* A positive multiple of the determinant, and of its rounding error in units of epsilon. Removing the first column from
 * the others changes no determinant, and moves the cancellation into sums, where it is harmless. The bound is taken
 * entry by entry, so a tiny row or column does not make a matrix singular. */
PDEC_STAGE pdec64_Vec2 pdec64_eliminated_determinant(pdec64_Mat3 m, pdec64_Sym3 gram) {
    const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(m, pdec64_Vec3_new(67108864.0, 67108864.0, 67108864.0));
    const double t1 = gram.off.z / gram.diagonal.x;
    const pdec64_Vec3 rest = pdec64_Vec3_new(scale_columns.y.x - scale_columns.x.x * t1,
        scale_columns.y.y - scale_columns.x.y * t1, scale_columns.y.z - scale_columns.x.z * t1);
    const double t2 = gram.off.y / gram.diagonal.x;
    const pdec64_Vec3 rest_2 = pdec64_Vec3_new(scale_columns.z.x - scale_columns.x.x * t2,
        scale_columns.z.y - scale_columns.x.y * t2, scale_columns.z.z - scale_columns.x.z * t2);
    const double t3 = pdec64_sensitivity(scale_columns.x, scale_columns.y, rest, rest_2) +
        pdec64_sensitivity(scale_columns.x, scale_columns.z, rest_2, rest);
    return pdec64_Vec2_new(pdec64_Vec3_dot(scale_columns.x, pdec64_Vec3_cross(rest, rest_2)), t3);
}

/* Where the determinant seems negative, and where it is beyond its rounding error or trusted. */
PDEC_STAGE pdec64_Maskx2 pdec64_sign_of_determinant(pdec64_Mat3 m, pdec64_Sym3 gram, int trusted) {
    const double determinant = pdec64_Mat3_determinant(m);
    if (trusted) {
        return pdec64_Maskx2_new(determinant < 0.0, 1);
    }
    if (gram.diagonal.x * gram.diagonal.y * gram.diagonal.z * 1.262177448353619e-29 < determinant * determinant) {
        return pdec64_Maskx2_new(determinant < 0.0, 1);
    } else {
        const pdec64_Vec2 eliminated_determinant = pdec64_eliminated_determinant(m, gram);
        const int t1 = eliminated_determinant.y * 2.220446049250313e-16 < pdec64_abs(eliminated_determinant.x);
        return pdec64_Maskx2_new(eliminated_determinant.x < 0.0, t1);
    }
}

/* The same for columns of ordinary size. */
PDEC_STAGE pdec64_Orientation pdec64_Orientation_of_ordinary(pdec64_Mat3 m, pdec64_Sym3 gram, int trusted) {
    const pdec64_Maskx2 sign_of_determinant = pdec64_sign_of_determinant(m, gram, trusted);
    return pdec64_Orientation_new(pdec64_negated_if(1.0, sign_of_determinant.x && sign_of_determinant.y),
        !sign_of_determinant.y);
}

/* Whether the determinant is a good share of what the norm allows. */
PDEC_STAGE int pdec64_Survey_is_well_conditioned(pdec64_Survey it) {
    const double t1 = it.gram.diagonal.x + it.gram.diagonal.y + it.gram.diagonal.z;
    return t1 * t1 * t1 * 0.00390625 < it.determinant * it.determinant;
}

PDEC_STAGE pdec64_Sym3 pdec64_Sym3_cofactors(pdec64_Sym3 it) {
    const pdec64_Vec3 diagonal = pdec64_Vec3_new(it.diagonal.y * it.diagonal.z - it.off.x * it.off.x,
        it.diagonal.z * it.diagonal.x - it.off.y * it.off.y, it.diagonal.x * it.diagonal.y - it.off.z * it.off.z);
    const pdec64_Vec3 off = pdec64_Vec3_new(it.off.y * it.off.z - it.diagonal.x * it.off.x,
        it.off.z * it.off.x - it.diagonal.y * it.off.y, it.off.x * it.off.y - it.diagonal.z * it.off.z);
    return pdec64_Sym3_new(diagonal, off);
}

/* The largest root s of (s^2 - |N|^2)^2 = 8 |det N| s + 4|cof N|^2, to half the digits of the type. */
PDEC_STAGE double pdec64_sum_of_singular_values(pdec64_Sym3 gram, double volume) {
    const double t1 = gram.diagonal.x + gram.diagonal.y + gram.diagonal.z;
    const pdec64_Sym3 cofactors = pdec64_Sym3_cofactors(gram);
    const double t2 = cofactors.diagonal.x + cofactors.diagonal.y + cofactors.diagonal.z;
    const double t3 = volume + volume;
    const double t4 = pdec64_sqrt(t2 + t3 * pdec64_sqrt(3.0 * t1));
    const double t5 = pdec64_sqrt(t1 + (t4 + t4));
    const double t6 = t5 * t5;
    const double t7 = t6 - t1;
    const double t8 = t7 * t7 * 0.25 - (t3 * t5 + t2);
    const double t9 = t5 * t7 - t3;
    const double t10 = t5 - t8 * t9 / (t9 * t9 - t8 * (t7 * 0.5 + t6));
    const double t11 = t10 * t10;
    const double t12 = t11 - t1;
    const double t13 = t12 * t12 * 0.25 - (t3 * t10 + t2);
    const double t14 = t10 * t12 - t3;
    return t10 - t13 * t14 / (t14 * t14 - t13 * (t12 * 0.5 + t11));
}

/* det M times the inverse transpose. */
PDEC_STAGE pdec64_Mat3 pdec64_Mat3_cofactors(pdec64_Mat3 it) {
    return pdec64_Mat3_new(pdec64_Vec3_cross(it.y, it.z), pdec64_Vec3_cross(it.z, it.x), pdec64_Vec3_cross(it.x, it.y));
}

/* The polar factor to half the digits, from the sum of the singular values. */
PDEC_STAGE pdec64_Mat3 pdec64_rough_factor(pdec64_Mat3 n, double sum, pdec64_Survey survey, double f) {
    const double t1 = 1.0 / sum;
    const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(n, pdec64_Vec3_new(t1, t1, t1));
    const double t2 = sum * f;
    const pdec64_Mat3 scale_columns_2 = pdec64_Mat3_scale_columns(n, pdec64_Vec3_new(t2, t2, t2));
    const pdec64_Mat3 cofactors = pdec64_Mat3_cofactors(n);
    const pdec64_Vec3 t3 = pdec64_Vec3_new(scale_columns_2.x.x + cofactors.x.x, scale_columns_2.x.y + cofactors.x.y,
        scale_columns_2.x.z + cofactors.x.z);
    const pdec64_Vec3 t4 = pdec64_Vec3_new(scale_columns_2.y.x + cofactors.y.x, scale_columns_2.y.y + cofactors.y.y,
        scale_columns_2.y.z + cofactors.y.z);
    const pdec64_Vec3 t5 = pdec64_Vec3_new(scale_columns_2.z.x + cofactors.z.x, scale_columns_2.z.y + cofactors.z.y,
        scale_columns_2.z.z + cofactors.z.z);
    const double t6 = sum * sum - (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    const double t7 = f / ((sum * t6 * 0.5 - survey.determinant * f) * sum);
    const pdec64_Mat3 scale_columns_3 = pdec64_Mat3_scale_columns(pdec64_Mat3_cofactors(pdec64_Mat3_new(t3, t4, t5)),
        pdec64_Vec3_new(t7, t7, t7));
    const pdec64_Vec3 t8 = pdec64_Vec3_new(scale_columns.x.x + scale_columns_3.x.x,
        scale_columns.x.y + scale_columns_3.x.y, scale_columns.x.z + scale_columns_3.x.z);
    const pdec64_Vec3 t9 = pdec64_Vec3_new(scale_columns.y.x + scale_columns_3.y.x,
        scale_columns.y.y + scale_columns_3.y.y, scale_columns.y.z + scale_columns_3.y.z);
    const pdec64_Vec3 t10 = pdec64_Vec3_new(scale_columns.z.x + scale_columns_3.z.x,
        scale_columns.z.y + scale_columns_3.z.y, scale_columns.z.z + scale_columns_3.z.z);
    return pdec64_Mat3_new(t8, t9, t10);
}

PDEC_STAGE int pdec64_Mat3_finite(pdec64_Mat3 it) {
    const double t1 = it.x.x * 0.0 * it.y.x * it.z.x + it.x.y * 0.0 * it.y.y * it.z.y + it.x.z * 0.0 * it.y.z * it.z.z;
    return t1 == 0.0;
}

/* Whether a matrix is finite, which one of ordinary size is. */
PDEC_STAGE int pdec64_is_finite(pdec64_Mat3 m) {
    if (pdec64_is_ordinary(pdec64_Sym3_gram(m))) {
        return 1;
    }
    return pdec64_Mat3_finite(m);
}

/* For numbers of about size, which may be zero. */
PDEC_STAGE pdec64_Scale pdec64_Scale_of(double size) {
    const double t1 = pdec64_smaller(pdec64_larger(size, 2.2250738585072014e-308), 4.49423283715579e307);
    const double coarse = pdec64_binade(t1);
    const double t2 = pdec64_smaller(pdec64_larger(size * pdec64_inverse_binade(coarse), 2.220446049250313e-16), 1.0);
    return pdec64_Scale_new(coarse, pdec64_binade(t2));
}

/* With each zero column replaced by the cross product of the others. */
PDEC_STAGE pdec64_Mat3 pdec64_completed(pdec64_Mat3 m, pdec64_Maskx3 zero) {
    if (!(zero.x || zero.y || zero.z)) {
        return m;
    } else {
        const int t1 = zero.x && zero.y && zero.z;
        const double t2 = t1 ? 1.0 : m.y.y;
        const double t3 = t1 ? 1.0 : m.z.z;
        const pdec64_Vec3 t4 = pdec64_Vec3_new(m.z.x, m.z.y, t3);
        const pdec64_Vec3 cross = pdec64_Vec3_cross(pdec64_Vec3_new(m.y.x, t2, m.y.z), t4);
        const pdec64_Vec3 t5 = pdec64_Vec3_new(zero.x ? cross.x : m.x.x, zero.x ? cross.y : m.x.y,
            zero.x ? cross.z : m.x.z);
        const pdec64_Vec3 cross_2 = pdec64_Vec3_cross(t4, t5);
        const pdec64_Vec3 t6 = pdec64_Vec3_new(zero.y ? cross_2.x : m.y.x, zero.y ? cross_2.y : t2,
            zero.y ? cross_2.z : m.y.z);
        const pdec64_Vec3 cross_3 = pdec64_Vec3_cross(t5, t6);
        const pdec64_Vec3 t7 = pdec64_Vec3_new(zero.z ? cross_3.x : m.z.x, zero.z ? cross_3.y : m.z.y,
            zero.z ? cross_3.z : t3);
        return pdec64_Mat3_new(t5, t6, t7);
    }
}

PDEC_STAGE pdec64_ScaledColumns pdec64_ScaledColumns_with_gram(pdec64_Mat3 m, pdec64_Sym3 gram) {
    if (pdec64_is_ordinary(gram)) {
        const pdec64_Scale t1 = pdec64_Scale_new(1.0, 1.0);
        return pdec64_ScaledColumns_new(m, gram, pdec64_Scalex3_new(t1, t1, t1), 1, 0);
    } else {
        const double size = pdec64_larger(pdec64_larger(pdec64_larger(0.0, pdec64_abs(m.x.x)), pdec64_abs(m.x.y)),
            pdec64_abs(m.x.z));
        const pdec64_Scale t1 = pdec64_Scale_of(size);
        const double t2 = pdec64_inverse_binade(t1.coarse);
        const double t3 = pdec64_inverse_binade(t1.fine);
        const pdec64_Vec3 t4 = pdec64_Vec3_new(m.x.x * t2 * t3, m.x.y * t2 * t3, m.x.z * t2 * t3);
        const double size_2 = pdec64_larger(pdec64_larger(pdec64_larger(0.0, pdec64_abs(m.y.x)), pdec64_abs(m.y.y)),
            pdec64_abs(m.y.z));
        const pdec64_Scale t5 = pdec64_Scale_of(size_2);
        const double t6 = pdec64_inverse_binade(t5.coarse);
        const double t7 = pdec64_inverse_binade(t5.fine);
        const pdec64_Vec3 t8 = pdec64_Vec3_new(m.y.x * t6 * t7, m.y.y * t6 * t7, m.y.z * t6 * t7);
        const double size_3 = pdec64_larger(pdec64_larger(pdec64_larger(0.0, pdec64_abs(m.z.x)), pdec64_abs(m.z.y)),
            pdec64_abs(m.z.z));
        const pdec64_Scale t9 = pdec64_Scale_of(size_3);
        const double t10 = pdec64_inverse_binade(t9.coarse);
        const double t11 = pdec64_inverse_binade(t9.fine);
        const pdec64_Vec3 t12 = pdec64_Vec3_new(m.z.x * t10 * t11, m.z.y * t10 * t11, m.z.z * t10 * t11);
        const int t13 = pdec64_Vec3_dot(t4, t4) == 0.0;
        const int t14 = pdec64_Vec3_dot(t8, t8) == 0.0;
        const int t15 = pdec64_Vec3_dot(t12, t12) == 0.0;
        const pdec64_Mat3 completed = pdec64_completed(pdec64_Mat3_new(t4, t8, t12), pdec64_Maskx3_new(t13, t14, t15));
        const pdec64_Scalex3 scales = pdec64_Scalex3_new(pdec64_Scale_new(t1.coarse, t13 ? 0.0 : t1.fine),
            pdec64_Scale_new(t5.coarse, t14 ? 0.0 : t5.fine), pdec64_Scale_new(t9.coarse, t15 ? 0.0 : t9.fine));
        return pdec64_ScaledColumns_new(completed, pdec64_Sym3_gram(completed), scales, 0, t13 || t14 || t15);
    }
}

/* For columns of ordinary size. A zero column is orthogonal to nothing. */
PDEC_STAGE int pdec64_Aligned_orthogonal(pdec64_Aligned it) {
    const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 1.7749370367472766e-30;
    const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 1.7749370367472766e-30;
    const double t3 = it.squared_lengths.x * it.squared_lengths.y * 1.7749370367472766e-30;
    return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3;
}

/* Where trusted is set, the triple product is taken as it is. */
PDEC_STAGE pdec64_Orientation pdec64_Orientation_trusting(pdec64_ScaledColumns columns, int trusted) {
    const pdec64_Maskx2 sign_of_determinant =
        pdec64_sign_of_determinant(columns.m, columns.gram, trusted || columns.has_zero);
    const int t1 = sign_of_determinant.y && !columns.has_zero;
    return pdec64_Orientation_new(pdec64_negated_if(1.0, sign_of_determinant.x && t1), !t1);
}

/* The matrix scaled as a whole, so that its longest column is of ordinary size. With it come its new M^T M, and the
 * scale that undoes this. */
PDEC_STAGE pdec64_Mat3AndSym3AndScale pdec64_balanced(pdec64_Mat3 m, pdec64_Sym3 gram) {
    if (pdec64_is_ordinary(gram)) {
        return pdec64_Mat3AndSym3AndScale_new(m, gram, pdec64_Scale_new(1.0, 1.0));
    } else {
        const double t1 = pdec64_larger(pdec64_larger(pdec64_larger(0.0, pdec64_abs(m.x.x)), pdec64_abs(m.x.y)),
            pdec64_abs(m.x.z));
        const double t2 = pdec64_larger(pdec64_larger(pdec64_larger(t1, pdec64_abs(m.y.x)), pdec64_abs(m.y.y)),
            pdec64_abs(m.y.z));
        const double size = pdec64_larger(pdec64_larger(pdec64_larger(t2, pdec64_abs(m.z.x)), pdec64_abs(m.z.y)),
            pdec64_abs(m.z.z));
        const pdec64_Scale t3 = pdec64_Scale_of(size);
        const double t4 = pdec64_inverse_binade(t3.coarse);
        const double t5 = pdec64_inverse_binade(t3.fine);
        const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(m.x.x * t4 * t5, m.x.y * t4 * t5, m.x.z * t4 * t5),
            pdec64_Vec3_new(m.y.x * t4 * t5, m.y.y * t4 * t5, m.y.z * t4 * t5),
            pdec64_Vec3_new(m.z.x * t4 * t5, m.z.y * t4 * t5, m.z.z * t4 * t5));
        return pdec64_Mat3AndSym3AndScale_new(m_2, pdec64_Sym3_gram(m_2), t3);
    }
}

/* The axis of the greatest component; the first of equals. */
PDEC_STAGE pdec64_Axis pdec64_Axis_of_greatest(pdec64_Vec3 v) {
    const int is_x = pdec64_larger(v.y, v.z) <= v.x;
    return pdec64_Axis_new(is_x, !is_x && v.z <= v.y);
}

/* Renames the axes cyclically, so that this one is z. */
PDEC_STAGE pdec64_Vec3 pdec64_Axis_to_local(pdec64_Axis it, pdec64_Vec3 v) {
    return pdec64_Vec3_new(it.is_x ? v.y : (it.is_y ? v.z : v.x), it.is_x ? v.z : (it.is_y ? v.x : v.y),
        it.is_x ? v.x : (it.is_y ? v.y : v.z));
}

/* Renames the axes cyclically, so that this one is z. */
PDEC_STAGE pdec64_Mat3 pdec64_Axis_to_local_2(pdec64_Axis it, pdec64_Mat3 v) {
    const pdec64_Vec3 t1 = pdec64_Vec3_new(it.is_x ? v.y.x : (it.is_y ? v.z.x : v.x.x),
        it.is_x ? v.y.y : (it.is_y ? v.z.y : v.x.y), it.is_x ? v.y.z : (it.is_y ? v.z.z : v.x.z));
    const pdec64_Vec3 t2 = pdec64_Vec3_new(it.is_x ? v.z.x : (it.is_y ? v.x.x : v.y.x),
        it.is_x ? v.z.y : (it.is_y ? v.x.y : v.y.y), it.is_x ? v.z.z : (it.is_y ? v.x.z : v.y.z));
    const pdec64_Vec3 t3 = pdec64_Vec3_new(it.is_x ? v.x.x : (it.is_y ? v.y.x : v.z.x),
        it.is_x ? v.x.y : (it.is_y ? v.y.y : v.z.y), it.is_x ? v.x.z : (it.is_y ? v.y.z : v.z.z));
    return pdec64_Mat3_new(t1, t2, t3);
}

PDEC_STAGE double pdec64_Vec3_size(pdec64_Vec3 it) {
    return pdec64_abs(it.x) + pdec64_abs(it.y) + pdec64_abs(it.z);
}

/* Undoes to_local. */
PDEC_STAGE pdec64_Mat3 pdec64_Axis_to_world(pdec64_Axis it, pdec64_Mat3 v) {
    const pdec64_Vec3 t1 = pdec64_Vec3_new(it.is_x ? v.z.x : (it.is_y ? v.y.x : v.x.x),
        it.is_x ? v.z.y : (it.is_y ? v.y.y : v.x.y), it.is_x ? v.z.z : (it.is_y ? v.y.z : v.x.z));
    const pdec64_Vec3 t2 = pdec64_Vec3_new(it.is_x ? v.x.x : (it.is_y ? v.z.x : v.y.x),
        it.is_x ? v.x.y : (it.is_y ? v.z.y : v.y.y), it.is_x ? v.x.z : (it.is_y ? v.z.z : v.y.z));
    const pdec64_Vec3 t3 = pdec64_Vec3_new(it.is_x ? v.y.x : (it.is_y ? v.x.x : v.z.x),
        it.is_x ? v.y.y : (it.is_y ? v.x.y : v.z.y), it.is_x ? v.y.z : (it.is_y ? v.x.z : v.z.z));
    return pdec64_Mat3_new(t1, t2, t3);
}

/* Undoes to_local. */
PDEC_STAGE pdec64_Vec3 pdec64_Axis_to_world_2(pdec64_Axis it, pdec64_Vec3 v) {
    return pdec64_Vec3_new(it.is_x ? v.z : (it.is_y ? v.y : v.x), it.is_x ? v.x : (it.is_y ? v.z : v.y),
        it.is_x ? v.y : (it.is_y ? v.x : v.z));
}

/* A vector of moderate length across both: the axis of the smallest rotation from one to the other. */
PDEC_STAGE pdec64_Vec3 pdec64_common_perpendicular(pdec64_Vec3 a, pdec64_Vec3 b) {
    const double t1 = pdec64_Vec3_dot(a, b) / pdec64_Vec3_dot(b, b);
    const pdec64_Vec3 cross = pdec64_Vec3_cross(pdec64_Vec3_new(a.x - b.x * t1, a.y - b.y * t1, a.z - b.z * t1), b);
    const double size = pdec64_Vec3_size(cross);
    const int t2 = 5.551115123125783e-17 < size;
    const int t3 = pdec64_abs(b.z) < pdec64_abs(b.x);
    return pdec64_Vec3_new(t2 ? cross.x / size : (t3 ? -b.y : 0.0), t2 ? cross.y / size : (t3 ? b.x : -b.z),
        t2 ? cross.z / size : (t3 ? 0.0 : b.y));
}

/* A matrix with the same polar factor whose two greatest singular values are comparable, whatever the rank of M. Adding
 * cofactors lifts the least value to the size of the greatest. It is a step of Newton's iteration that never divides by
 * the determinant. */
PDEC_STAGE pdec64_Mat3 pdec64_inflated(pdec64_Mat3 m, pdec64_Sym3 gram, double f) {
    const pdec64_Axis of_greatest = pdec64_Axis_of_greatest(gram.diagonal);
    const pdec64_Vec3 to_local = pdec64_Axis_to_local(of_greatest, gram.diagonal);
    const double t1 = to_local.x + to_local.y;
    const pdec64_Mat3 to_local_2 = pdec64_Axis_to_local_2(of_greatest, m);
    const pdec64_Vec3 to_local_3 = pdec64_Axis_to_local(of_greatest, gram.off);
    const double t2 = to_local_3.x / to_local.z;
    const pdec64_Vec3 t3 = pdec64_Vec3_new(to_local_2.y.x - to_local_2.z.x * t2, to_local_2.y.y - to_local_2.z.y * t2,
        to_local_2.y.z - to_local_2.z.z * t2);
    const pdec64_Vec3 cross = pdec64_Vec3_cross(t3, to_local_2.z);
    const double size = pdec64_Vec3_size(cross);
    const double t4 = to_local_3.y / to_local.z;
    const double t5 = to_local_2.x.x - to_local_2.z.x * t4;
    const double t6 = to_local_2.x.y - to_local_2.z.y * t4;
    const double t7 = to_local_2.x.z - to_local_2.z.z * t4;
    const pdec64_Vec3 t8 = pdec64_Vec3_new(t5, t6, t7);
    const pdec64_Vec3 cross_2 = pdec64_Vec3_cross(to_local_2.z, t8);
    const double size_2 = pdec64_Vec3_size(cross_2);
    const double t9 = size + size_2;
    const int t10 = pdec64_sqrt(to_local.z * t1) * 2.220446049250313e-16 + 6.567258882077402e-288 < t9;
    const double t11 = pdec64_inverse_binade(t9);
    const double dot = pdec64_Vec3_dot(to_local_2.z,
        pdec64_Vec3_cross(pdec64_Vec3_new(t5 * t11, t6 * t11, t7 * t11), t3));
    const int t12 = 0.0 < to_local.z;
    const pdec64_Vec3 cross_3 = pdec64_Vec3_cross(t8, t3);
    const pdec64_Vec3 t13 = pdec64_Vec3_new(cross_3.x - (cross.x * t4 + cross_2.x * t2),
        cross_3.y - (cross.y * t4 + cross_2.y * t2), cross_3.z - (cross.z * t4 + cross_2.z * t2));
    const double t14 = pdec64_sqrt(t1 + to_local.z) * f * 1.5;
    if (t10 && 0.0 <= dot * f) {
        const double t15 = t14 / t9;
        const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(pdec64_Axis_to_world(of_greatest,
            pdec64_Mat3_new(cross, cross_2, t13)), pdec64_Vec3_new(t15, t15, t15));
        const pdec64_Vec3 t16 = pdec64_Vec3_new(t12 ? m.x.x + scale_columns.x.x : 1.0,
            t12 ? m.x.y + scale_columns.x.y : 0.0, t12 ? m.x.z + scale_columns.x.z : 0.0);
        const pdec64_Vec3 t17 = pdec64_Vec3_new(t12 ? m.y.x + scale_columns.y.x : 0.0,
            t12 ? m.y.y + scale_columns.y.y : 1.0, t12 ? m.y.z + scale_columns.y.z : 0.0);
        const pdec64_Vec3 t18 = pdec64_Vec3_new(t12 ? m.z.x + scale_columns.z.x : 0.0,
            t12 ? m.z.y + scale_columns.z.y : 0.0, t12 ? m.z.z + scale_columns.z.z : 1.0);
        return pdec64_Mat3_new(t16, t17, t18);
    } else {
        const int t15 = size_2 < size;
        const double t16 = (t15 ? cross.x : cross_2.x) / t9;
        const double t17 = pdec64_inverse_binade(pdec64_sqrt(to_local.z));
        const pdec64_Vec3 a = pdec64_Vec3_new(to_local_2.z.x * t17, to_local_2.z.y * t17, to_local_2.z.z * t17);
        const pdec64_Vec3 common_perpendicular =
            pdec64_common_perpendicular(a, pdec64_Axis_to_world_2(of_greatest, pdec64_Vec3_new(t4, t2, 1.0)));
        const double t18 = (t15 ? cross.y : cross_2.y) / t9;
        const double t19 = (t15 ? cross.z : cross_2.z) / t9;
        const pdec64_Vec3 t20 = pdec64_Vec3_new(t10 ? t16 : common_perpendicular.x, t10 ? t18 : common_perpendicular.y,
            t10 ? t19 : common_perpendicular.z);
        const pdec64_Vec3 t21 = pdec64_Vec3_new(t16, t18, t19);
        const pdec64_Vec3 to_local_4 = pdec64_Axis_to_local(of_greatest, common_perpendicular);
        const pdec64_Vec3 factors = pdec64_Vec3_new(t10 ? pdec64_Vec3_dot(t21, cross) / t9 : to_local_4.x,
            t10 ? pdec64_Vec3_dot(t21, cross_2) / t9 : to_local_4.y,
            t10 ? pdec64_Vec3_dot(t21, t13) / t9 : to_local_4.z);
        const pdec64_Mat3 to_world = pdec64_Axis_to_world(of_greatest,
            pdec64_Mat3_scale_columns(pdec64_Mat3_new(t20, t20, t20), factors));
        const double t22 = t14 / (pdec64_Vec3_size(t20) * pdec64_Vec3_size(factors) * 0.75);
        const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(to_world, pdec64_Vec3_new(t22, t22, t22));
        const pdec64_Vec3 t23 = pdec64_Vec3_new(t12 ? m.x.x + scale_columns.x.x : 1.0,
            t12 ? m.x.y + scale_columns.x.y : 0.0, t12 ? m.x.z + scale_columns.x.z : 0.0);
        const pdec64_Vec3 t24 = pdec64_Vec3_new(t12 ? m.y.x + scale_columns.y.x : 0.0,
            t12 ? m.y.y + scale_columns.y.y : 1.0, t12 ? m.y.z + scale_columns.y.z : 0.0);
        const pdec64_Vec3 t25 = pdec64_Vec3_new(t12 ? m.z.x + scale_columns.z.x : 0.0,
            t12 ? m.z.y + scale_columns.z.y : 0.0, t12 ? m.z.z + scale_columns.z.z : 1.0);
        return pdec64_Mat3_new(t23, t24, t25);
    }
}

/* The mean of Q and its inverse transpose, which squares the distance from orthogonal. */
PDEC_STAGE pdec64_Mat3 pdec64_polished(pdec64_Mat3 q) {
    const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(q, pdec64_Vec3_new(0.5, 0.5, 0.5));
    const double t1 = 0.5 / pdec64_Mat3_determinant(q);
    const pdec64_Mat3 scale_columns_2 = pdec64_Mat3_scale_columns(pdec64_Mat3_cofactors(q),
        pdec64_Vec3_new(t1, t1, t1));
    const pdec64_Vec3 t2 = pdec64_Vec3_new(scale_columns.x.x + scale_columns_2.x.x,
        scale_columns.x.y + scale_columns_2.x.y, scale_columns.x.z + scale_columns_2.x.z);
    const pdec64_Vec3 t3 = pdec64_Vec3_new(scale_columns.y.x + scale_columns_2.y.x,
        scale_columns.y.y + scale_columns_2.y.y, scale_columns.y.z + scale_columns_2.y.z);
    const pdec64_Vec3 t4 = pdec64_Vec3_new(scale_columns.z.x + scale_columns_2.z.x,
        scale_columns.z.y + scale_columns_2.z.y, scale_columns.z.z + scale_columns_2.z.z);
    return pdec64_Mat3_new(t2, t3, t4);
}

PDEC_STAGE pdec64_Vec3 pdec64_Mat3_mul(pdec64_Mat3 it, pdec64_Vec3 v) {
    return pdec64_Vec3_new(it.x.x * v.x + it.y.x * v.y + it.z.x * v.z, it.x.y * v.x + it.y.y * v.y + it.z.y * v.z,
        it.x.z * v.x + it.y.z * v.y + it.z.z * v.z);
}

PDEC_STAGE pdec64_Mat3 pdec64_Mat3_mul_2(pdec64_Mat3 it, pdec64_Mat3 other) {
    return pdec64_Mat3_new(pdec64_Mat3_mul(it, other.x), pdec64_Mat3_mul(it, other.y), pdec64_Mat3_mul(it, other.z));
}

/* (M + M^T )/2. */
PDEC_STAGE pdec64_Sym3 pdec64_Sym3_part_of(pdec64_Mat3 m) {
    const pdec64_Vec3 off = pdec64_Vec3_new(m.z.y * 0.5 + m.y.z * 0.5, m.x.z * 0.5 + m.z.x * 0.5,
        m.y.x * 0.5 + m.x.y * 0.5);
    return pdec64_Sym3_new(pdec64_Vec3_new(m.x.x, m.y.y, m.z.z), off);
}

/* From Q to half the digits. */
PDEC_STAGE pdec64_Polar pdec64_Polar_from_rough(pdec64_Mat3 rough, pdec64_Mat3 m, double sign) {
    const pdec64_Mat3 polished = pdec64_polished(rough);
    const pdec64_Mat3 t1 = pdec64_Mat3_new(pdec64_Vec3_new(polished.x.x, polished.y.x, polished.z.x),
        pdec64_Vec3_new(polished.x.y, polished.y.y, polished.z.y),
        pdec64_Vec3_new(polished.x.z, polished.y.z, polished.z.z));
    const pdec64_Sym3 part_of = pdec64_Sym3_part_of(pdec64_Mat3_mul_2(t1, m));
    const pdec64_Mat3 s = pdec64_Mat3_new(pdec64_Vec3_new(part_of.diagonal.x, part_of.off.z, part_of.off.y),
        pdec64_Vec3_new(part_of.off.z, part_of.diagonal.y, part_of.off.x),
        pdec64_Vec3_new(part_of.off.y, part_of.off.x, part_of.diagonal.z));
    return pdec64_Polar_new(polished, s, sign);
}

/* Takes the short formula where it holds, and restores the size. */
PDEC_STAGE pdec64_Polar pdec64_Polar_restored(pdec64_Polar it, pdec64_Mat3 m, pdec64_Survey survey, pdec64_Scale scale)
    {
    const pdec64_Vec4x3 rows = pdec64_Vec4x3_new(pdec64_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
        pdec64_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec64_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
    const pdec64_Vec4 squared_lengths = pdec64_Vec4_new(survey.gram.diagonal.x, survey.gram.diagonal.y,
        survey.gram.diagonal.z, survey.gram.diagonal.z);
    const pdec64_Vec4 dots = pdec64_Vec4_new(survey.gram.off.x, survey.gram.off.y, survey.gram.off.z,
        survey.gram.off.z);
    const pdec64_Aligned t1 = pdec64_Aligned_new(rows, squared_lengths, dots);
    if (!pdec64_Aligned_nearly_orthogonal(t1)) {
        const double t2 = it.s.y.x * scale.fine * scale.coarse;
        const double t3 = it.s.x.z * scale.fine * scale.coarse;
        const double t4 = it.s.z.y * scale.fine * scale.coarse;
        const pdec64_Mat3 s = pdec64_Mat3_new(pdec64_Vec3_new(it.s.x.x * scale.fine * scale.coarse, t2, t3),
            pdec64_Vec3_new(t2, it.s.y.y * scale.fine * scale.coarse, t4),
            pdec64_Vec3_new(t3, t4, it.s.z.z * scale.fine * scale.coarse));
        return pdec64_Polar_new(it.q, s, it.sign);
    } else {
        const pdec64_Mat3AndSym3 polar_factors = pdec64_Aligned_polar_factors(t1);
        const double t2 = polar_factors.second.off.z * scale.fine * scale.coarse;
        const double t3 = polar_factors.second.off.y * scale.fine * scale.coarse;
        const pdec64_Vec3 t4 = pdec64_Vec3_new(polar_factors.second.diagonal.x * scale.fine * scale.coarse, t2, t3);
        const double t5 = polar_factors.second.off.x * scale.fine * scale.coarse;
        const pdec64_Vec3 t6 = pdec64_Vec3_new(t2, polar_factors.second.diagonal.y * scale.fine * scale.coarse, t5);
        const pdec64_Vec3 t7 = pdec64_Vec3_new(t3, t5, polar_factors.second.diagonal.z * scale.fine * scale.coarse);
        return pdec64_Polar_new(polar_factors.first, pdec64_Mat3_new(t4, t6, t7), it.sign);
    }
}

/* The total path. */
PDEC_STAGE pdec64_Polar pdec64_Polar_of_any(pdec64_Mat3 m) {
    if (!pdec64_is_finite(m)) {
        const pdec64_Vec3 t1 = pdec64_Vec3_new(pdec64_nan(), pdec64_nan(), pdec64_nan());
        const pdec64_Mat3 q = pdec64_Mat3_new(t1, t1, t1);
        return pdec64_Polar_new(q, q, pdec64_nan());
    } else {
        const pdec64_Sym3 gram = pdec64_Sym3_gram(m);
        const pdec64_Mat3AndSym3AndScale balanced = pdec64_balanced(m, gram);
        const double determinant = pdec64_Mat3_determinant(balanced.first);
        const pdec64_ScaledColumns columns = pdec64_ScaledColumns_with_gram(m, gram);
        const pdec64_Vec4x3 rows = pdec64_Vec4x3_new(pdec64_Vec4_new(columns.m.x.x, columns.m.y.x, columns.m.z.x,
            columns.m.z.x), pdec64_Vec4_new(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
            pdec64_Vec4_new(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
        const pdec64_Vec4 squared_lengths = pdec64_Vec4_new(columns.gram.diagonal.x, columns.gram.diagonal.y,
            columns.gram.diagonal.z, columns.gram.diagonal.z);
        const pdec64_Vec4 dots = pdec64_Vec4_new(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z,
            columns.gram.off.z);
        const pdec64_Orientation orientation = pdec64_Orientation_trusting(columns,
            pdec64_Aligned_orthogonal(pdec64_Aligned_new(rows, squared_lengths, dots)));
        const pdec64_Survey survey = pdec64_Survey_new(balanced.second, determinant, orientation, 0, 1);
        const double sign = orientation.singular ? 0.0 : orientation.f;
        if (pdec64_Survey_is_well_conditioned(survey)) {
            const pdec64_Mat3 rough = pdec64_rough_factor(balanced.first,
                pdec64_sum_of_singular_values(balanced.second, determinant * orientation.f), survey, orientation.f);
            return pdec64_Polar_restored(pdec64_Polar_from_rough(rough, balanced.first, sign), balanced.first, survey,
                balanced.third);
        } else {
            const pdec64_Mat3 inflated = pdec64_inflated(balanced.first, balanced.second, orientation.f);
            const pdec64_Sym3 gram_2 = pdec64_Sym3_gram(inflated);
            const double determinant_2 = pdec64_Mat3_determinant(inflated);
            const int is_ordinary = pdec64_is_ordinary(gram_2);
            const pdec64_Vec4x3 rows_2 = pdec64_Vec4x3_new(pdec64_Vec4_new(inflated.x.x, inflated.y.x, inflated.z.x,
                inflated.z.x), pdec64_Vec4_new(inflated.x.y, inflated.y.y, inflated.z.y, inflated.z.y),
                pdec64_Vec4_new(inflated.x.z, inflated.y.z, inflated.z.z, inflated.z.z));
            const pdec64_Vec4 squared_lengths_2 = pdec64_Vec4_new(gram_2.diagonal.x, gram_2.diagonal.y,
                gram_2.diagonal.z, gram_2.diagonal.z);
            const pdec64_Aligned t1 = pdec64_Aligned_new(rows_2, squared_lengths_2,
                pdec64_Vec4_new(gram_2.off.x, gram_2.off.y, gram_2.off.z, gram_2.off.z));
            const int t2 = pdec64_Aligned_orthogonal(t1) && pdec64_Aligned_of_like_length(t1) && 0.0 < determinant_2;
            const pdec64_Survey survey_2 = pdec64_Survey_new(gram_2, determinant_2, pdec64_Orientation_new(1.0, 0),
                is_ordinary && t2, is_ordinary && !t2);
            const pdec64_Mat3 rough = pdec64_rough_factor(inflated,
                pdec64_sum_of_singular_values(gram_2, determinant_2 * orientation.f), survey_2, orientation.f);
            return pdec64_Polar_restored(pdec64_Polar_from_rough(rough, balanced.first, sign), balanced.first, survey,
                balanced.third);
        }
    }
}

/* The factors of a matrix, or NaN. */
PDEC_STAGE pdec64_Polar pdec64_Polar_of(pdec64_Mat3 m) {
    const pdec64_AlignedAndMask beside = pdec64_Aligned_beside(m, m.z);
    if (beside.second && pdec64_Aligned_nearly_orthogonal(beside.first)) {
        const pdec64_Mat3AndSym3 polar_factors = pdec64_Aligned_polar_factors(beside.first);
        const pdec64_Vec3 t1 = pdec64_Vec3_new(polar_factors.second.diagonal.x, polar_factors.second.off.z,
            polar_factors.second.off.y);
        const pdec64_Vec3 t2 = pdec64_Vec3_new(polar_factors.second.off.z, polar_factors.second.diagonal.y,
            polar_factors.second.off.x);
        const pdec64_Vec3 t3 = pdec64_Vec3_new(polar_factors.second.off.y, polar_factors.second.off.x,
            polar_factors.second.diagonal.z);
        return pdec64_Polar_new(polar_factors.first, pdec64_Mat3_new(t1, t2, t3),
            pdec64_negated_if(1.0, pdec64_Aligned_determinant(beside.first) < 0.0));
    } else {
        const pdec64_Sym3 gram = pdec64_Sym3_gram(m);
        const pdec64_Vec4x3 rows = pdec64_Vec4x3_new(pdec64_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
            pdec64_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec64_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
        const pdec64_Vec4 squared_lengths = pdec64_Vec4_new(gram.diagonal.x, gram.diagonal.y, gram.diagonal.z,
            gram.diagonal.z);
        const pdec64_Aligned t1 = pdec64_Aligned_new(rows, squared_lengths,
            pdec64_Vec4_new(gram.off.x, gram.off.y, gram.off.z, gram.off.z));
        const int t2 = pdec64_is_ordinary(gram) && !pdec64_Aligned_nearly_orthogonal(t1);
        if (!t2) {
            return pdec64_Polar_of_any(m);
        } else {
            const double determinant = pdec64_Mat3_determinant(m);
            const pdec64_Orientation orientation = pdec64_Orientation_of_ordinary(m, gram, !t2);
            const pdec64_Survey survey = pdec64_Survey_new(gram, determinant, orientation, 0, 1);
            if (!pdec64_Survey_is_well_conditioned(survey)) {
                return pdec64_Polar_of_any(m);
            } else {
                const pdec64_Mat3 rough = pdec64_rough_factor(m,
                    pdec64_sum_of_singular_values(gram, determinant * orientation.f), survey, orientation.f);
                return pdec64_Polar_from_rough(rough, m, orientation.singular ? 0.0 : orientation.f);
            }
        }
    }
}

PDEC_STAGE pdec64_Polar pdec64_polar_decomp(pdec64_Mat3 m) {
    return pdec64_Polar_of(m);
}

PDEC_STAGE int pdec64_Vec3_finite(pdec64_Vec3 it) {
    return 0.0 * it.x * it.y * it.z == 0.0;
}

PDEC_STAGE double pdec64_Vec3_peak(pdec64_Vec3 it) {
    return pdec64_larger(pdec64_larger(pdec64_abs(it.x), pdec64_abs(it.y)), pdec64_abs(it.z));
}

/* After the smaller of the two turns about z that clear the xy entry. */
PDEC_STAGE pdec64_Jacobi pdec64_Jacobi_turned(pdec64_Jacobi it) {
    const double t1 = it.s.diagonal.y - it.s.diagonal.x + (it.change.y - it.change.x);
    const double t2 = t1 / (it.s.off.z + it.s.off.z);
    const double t3 = pdec64_abs(t2);
    const double t4 = 1.0 / (t3 + (t3 * 2.220446049250313e-16 < 1.0 ? pdec64_sqrt(t3 * t3 + 1.0) : t3));
    const double t5 = pdec64_smaller(pdec64_abs(it.change.x) + pdec64_abs(it.change.y), pdec64_abs(it.s.off.z) * 2.0);
    const double t6 = pdec64_negated_if(t4, t2 < 0.0 && t5 * 2.220446049250313e-16 < pdec64_abs(t1));
    const double t7 = pdec64_sqrt(t6 * t6 + 1.0);
    const double t8 = t6 / (t7 + 1.0);
    const double t9 = t6 / t7;
    const pdec64_Vec3 off = pdec64_Vec3_new(it.s.off.x + (it.s.off.y - it.s.off.x * t8) * t9,
        it.s.off.y - (it.s.off.x + it.s.off.y * t8) * t9, 0.0);
    const pdec64_Vec3 change = pdec64_Vec3_new(it.change.x + -t6 * it.s.off.z, it.change.y + t6 * it.s.off.z,
        it.change.z + 0.0 * it.s.off.z);
    const pdec64_Vec3 t10 = pdec64_Vec3_new(it.u.x.x - (it.u.y.x + it.u.x.x * t8) * t9,
        it.u.x.y - (it.u.y.y + it.u.x.y * t8) * t9, it.u.x.z - (it.u.y.z + it.u.x.z * t8) * t9);
    const pdec64_Vec3 t11 = pdec64_Vec3_new(it.u.y.x + (it.u.x.x - it.u.y.x * t8) * t9,
        it.u.y.y + (it.u.x.y - it.u.y.y * t8) * t9, it.u.y.z + (it.u.x.z - it.u.y.z * t8) * t9);
    return pdec64_Jacobi_new(pdec64_Sym3_new(it.s.diagonal, off), change, pdec64_Mat3_new(t10, t11, it.u.z));
}

/* Clears the xy entry, then renames the axes for the next step. It tells whether it had to turn. */
PDEC_STAGE pdec64_JacobiAndMask pdec64_Jacobi_step(pdec64_Jacobi it) {
    const double t1 = pdec64_abs(it.s.diagonal.x + it.change.x) * pdec64_abs(it.s.diagonal.y + it.change.y);
    if (!(pdec64_larger(pdec64_sqrt(t1), 4.930380657631324e-32) * 1.3877787807814457e-17 < pdec64_abs(it.s.off.z))) {
        const pdec64_Sym3 s = pdec64_Sym3_new(pdec64_Vec3_new(it.s.diagonal.z, it.s.diagonal.x, it.s.diagonal.y),
            pdec64_Vec3_new(it.s.off.z, it.s.off.x, it.s.off.y));
        const pdec64_Jacobi t2 = pdec64_Jacobi_new(s, pdec64_Vec3_new(it.change.z, it.change.x, it.change.y),
            pdec64_Mat3_new(it.u.z, it.u.x, it.u.y));
        return pdec64_JacobiAndMask_new(t2, 0);
    } else {
        const pdec64_Jacobi turned = pdec64_Jacobi_turned(it);
        const pdec64_Sym3 s = pdec64_Sym3_new(pdec64_Vec3_new(turned.s.diagonal.z, turned.s.diagonal.x,
            turned.s.diagonal.y), pdec64_Vec3_new(turned.s.off.z, turned.s.off.x, turned.s.off.y));
        const pdec64_Jacobi t2 = pdec64_Jacobi_new(s,
            pdec64_Vec3_new(turned.change.z, turned.change.x, turned.change.y),
            pdec64_Mat3_new(turned.u.z, turned.u.x, turned.u.y));
        return pdec64_JacobiAndMask_new(t2, 1);
    }
}

/* A step in each of the planes xy, zx and yz, and whether none had to turn. */
PDEC_STAGE pdec64_JacobiAndMask pdec64_Jacobi_sweep(pdec64_Jacobi it) {
    const pdec64_JacobiAndMask step = pdec64_Jacobi_step(it);
    const pdec64_JacobiAndMask step_2 = pdec64_Jacobi_step(step.first);
    const pdec64_JacobiAndMask step_3 = pdec64_Jacobi_step(step_2.first);
    return pdec64_JacobiAndMask_new(step_3.first, !step.second && !step_2.second && !step_3.second);
}

PDEC_STAGE pdec64_Jacobi pdec64_Jacobi_sweep_until_settled(pdec64_Jacobi state) {
    int count;
    for (count = 0; count < 12; count++) {
        const pdec64_JacobiAndMask next = pdec64_Jacobi_sweep(state);
        state = next.first;
        if (next.second)
            break;
    }
    return state;
}

/* U - U(U^T U - I)/2 removes the drift from orthogonality that the turns built up. */
PDEC_STAGE pdec64_Mat3 pdec64_without_drift(pdec64_Mat3 u) {
    const pdec64_Sym3 gram = pdec64_Sym3_gram(u);
    const pdec64_Mat3 t1 = pdec64_Mat3_new(pdec64_Vec3_new(gram.diagonal.x - 1.0, gram.off.z, gram.off.y),
        pdec64_Vec3_new(gram.off.z, gram.diagonal.y - 1.0, gram.off.x),
        pdec64_Vec3_new(gram.off.y, gram.off.x, gram.diagonal.z - 1.0));
    const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(pdec64_Mat3_mul_2(u, t1),
        pdec64_Vec3_new(0.5, 0.5, 0.5));
    const pdec64_Vec3 t2 = pdec64_Vec3_new(u.x.x - scale_columns.x.x, u.x.y - scale_columns.x.y,
        u.x.z - scale_columns.x.z);
    const pdec64_Vec3 t3 = pdec64_Vec3_new(u.y.x - scale_columns.y.x, u.y.y - scale_columns.y.y,
        u.y.z - scale_columns.y.z);
    const pdec64_Vec3 t4 = pdec64_Vec3_new(u.z.x - scale_columns.z.x, u.z.y - scale_columns.z.y,
        u.z.z - scale_columns.z.z);
    return pdec64_Mat3_new(t2, t3, t4);
}

/* The factors in the order that Jacobi's sweeps leave, or NaN. */
PDEC_STAGE pdec64_Spectral pdec64_Spectral_by_sweeps(pdec64_Mat3 s) {
    const pdec64_Vec3 t1 = pdec64_Vec3_new(s.x.x, s.y.y, s.z.z);
    const pdec64_Vec3 t2 = pdec64_Vec3_new(s.z.y, s.x.z, s.y.x);
    if (!(pdec64_Vec3_finite(t1) && pdec64_Vec3_finite(t2))) {
        const pdec64_Vec3 k = pdec64_Vec3_new(pdec64_nan(), pdec64_nan(), pdec64_nan());
        return pdec64_Spectral_new(pdec64_Mat3_new(k, k, k), k);
    } else {
        const pdec64_Scale t3 = pdec64_Scale_of(pdec64_larger(pdec64_Vec3_peak(t1), pdec64_Vec3_peak(t2)));
        const double t4 = pdec64_inverse_binade(t3.coarse);
        const double t5 = pdec64_inverse_binade(t3.fine);
        const double t6 = s.x.x * t4 * t5;
        const double t7 = s.y.y * t4 * t5;
        const double t8 = s.z.z * t4 * t5;
        const pdec64_Sym3 s_2 = pdec64_Sym3_new(pdec64_Vec3_new(t6, t7, t8),
            pdec64_Vec3_new(s.z.y * t4 * t5, s.x.z * t4 * t5, s.y.x * t4 * t5));
        const pdec64_Mat3 u = pdec64_Mat3_new(pdec64_Vec3_new(1.0, 0.0, 0.0), pdec64_Vec3_new(0.0, 1.0, 0.0),
            pdec64_Vec3_new(0.0, 0.0, 1.0));
        const pdec64_Jacobi sweep_until_settled =
            pdec64_Jacobi_sweep_until_settled(pdec64_Jacobi_new(s_2, pdec64_Vec3_new(0.0, 0.0, 0.0), u));
        const double t9 = sweep_until_settled.change.x == 0.0 ? s.x.x : (t6 + sweep_until_settled.change.x) * t3.fine *
            t3.coarse;
        const double t10 = sweep_until_settled.change.y == 0.0 ? s.y.y : (t7 + sweep_until_settled.change.y) * t3.fine
            * t3.coarse;
        const double t11 = sweep_until_settled.change.z == 0.0 ? s.z.z : (t8 + sweep_until_settled.change.z) * t3.fine
            * t3.coarse;
        return pdec64_Spectral_new(pdec64_without_drift(sweep_until_settled.u), pdec64_Vec3_new(t9, t10, t11));
    }
}

PDEC_STAGE pdec64_Spectral pdec64_spect_decomp(pdec64_Mat3 m) {
    return pdec64_Spectral_by_sweeps(m);
}

PDEC_STAGE int pdec64_Quat_finite(pdec64_Quat it) {
    return 0.0 * it.x * it.y * it.z * it.w == 0.0;
}

/* The rotation matrix times the squared length, and that squared length. */
PDEC_STAGE pdec64_Mat3AndNumber pdec64_Quat_homogeneous_matrix(pdec64_Quat it) {
    const double t1 = it.w * it.w;
    const double t2 = it.z * it.z;
    const double t3 = t1 - t2;
    const double t4 = it.x * it.x;
    const double t5 = it.y * it.y;
    const double t6 = t4 - t5;
    const double t7 = it.x + it.x;
    const double t8 = t7 * it.y;
    const double t9 = it.z + it.z;
    const double t10 = t9 * it.w;
    const double t11 = t9 * it.x;
    const double t12 = it.y + it.y;
    const double t13 = t12 * it.w;
    const double t14 = t12 * it.z;
    const double t15 = t7 * it.w;
    const double t16 = t2 + t1;
    const double t17 = t4 + t5;
    const pdec64_Mat3 t18 = pdec64_Mat3_new(pdec64_Vec3_new(t3 + t6, t8 + t10, t11 - t13),
        pdec64_Vec3_new(t8 - t10, t3 - t6, t14 + t15), pdec64_Vec3_new(t11 + t13, t14 - t15, t16 - t17));
    return pdec64_Mat3AndNumber_new(t18, t17 + t16);
}

PDEC_STAGE double pdec64_Vec3_length(pdec64_Vec3 it) {
    return pdec64_sqrt(pdec64_Vec3_dot(it, it));
}

PDEC_STAGE pdec64_Quat pdec64_Quat_mul(pdec64_Quat it, pdec64_Quat other) {
    const pdec64_Vec3 t1 = pdec64_Vec3_new(it.x, it.y, it.z);
    const pdec64_Vec3 t2 = pdec64_Vec3_new(other.x, other.y, other.z);
    const pdec64_Vec3 cross = pdec64_Vec3_cross(t1, t2);
    return pdec64_Quat_new(other.x * it.w + it.x * other.w + cross.x, other.y * it.w + it.y * other.w + cross.y,
        other.z * it.w + it.z * other.w + cross.z, it.w * other.w - pdec64_Vec3_dot(t1, t2));
}

/* One Newton step towards unit length. It halves the worst error that dividing by the length leaves, which a caller's
 * matrix formula would multiply by four. */
PDEC_STAGE pdec64_Quat pdec64_Quat_tightened(pdec64_Quat it) {
    const double t1 = it.x * it.x;
    const double t2 = it.y * it.y;
    const double t3 = t1 + t2;
    const double t4 = it.z * it.z;
    const double t5 = it.w * it.w;
    const double t6 = t4 + t5;
    const double t7 = t2 + t1;
    const double t8 = t5 + t4;
    return pdec64_Quat_new(it.x + it.x * (0.5 - (t3 + t6) * 0.5), it.y + it.y * (0.5 - (t7 + t8) * 0.5),
        it.z + it.z * (0.5 - (t6 + t3) * 0.5), it.w + it.w * (0.5 - (t8 + t7) * 0.5));
}

/* Of unit length to 1 epsilon. */
PDEC_STAGE pdec64_Quat pdec64_Quat_normalized(pdec64_Quat it) {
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
    const pdec64_Quat t13 = pdec64_Quat_new(it.x * (pdec64_sqrt(t7) * (1.0 / t7)),
        it.y * (pdec64_sqrt(t10) * (1.0 / t10)), it.z * (pdec64_sqrt(t11) * (1.0 / t11)),
        it.w * (pdec64_sqrt(t12) * (1.0 / t12)));
    return pdec64_Quat_tightened(t13);
}

/* With two equal factors only the direction of the third matters, and the best U is the shortest turn to it from the
 * nearest coordinate axis. */
PDEC_STAGE pdec64_Snuggle pdec64_swing_to_odd_axis(pdec64_Quat u, pdec64_Vec3 k, pdec64_Axis odd) {
    const pdec64_Mat3AndNumber homogeneous_matrix = pdec64_Quat_homogeneous_matrix(u);
    const double t1 = odd.is_x ? homogeneous_matrix.first.x.x :
        (odd.is_y ? homogeneous_matrix.first.y.x : homogeneous_matrix.first.z.x);
    const double t2 = pdec64_abs(t1);
    const double t3 = odd.is_x ? homogeneous_matrix.first.x.z :
        (odd.is_y ? homogeneous_matrix.first.y.z : homogeneous_matrix.first.z.z);
    const double t4 = pdec64_abs(t3);
    const double t5 = odd.is_x ? homogeneous_matrix.first.x.y :
        (odd.is_y ? homogeneous_matrix.first.y.y : homogeneous_matrix.first.z.y);
    const int is_y = pdec64_larger(t2, t4) <= pdec64_abs(t5);
    const pdec64_Axis t6 = pdec64_Axis_new(!is_y && t4 <= t2, is_y);
    const pdec64_Vec3 to_local = pdec64_Axis_to_local(t6, pdec64_Vec3_new(t1, t5, t3));
    const int t7 = to_local.z < 0.0;
    const double t8 = pdec64_negated_if(to_local.y, t7);
    const double t9 = pdec64_negated_if(to_local.x, t7);
    const pdec64_Vec3 to_world = pdec64_Axis_to_world_2(t6, pdec64_Vec3_new(-t8, t9, 0.0));
    const double t10 = pdec64_negated_if(to_local.z, t7);
    const pdec64_Quat t11 = pdec64_Quat_new(to_world.x, to_world.y, to_world.z,
        pdec64_Vec3_length(pdec64_Vec3_new(t9, t8, t10)) + t10);
    const pdec64_Quat normalized = pdec64_Quat_normalized(pdec64_Quat_mul(pdec64_Quat_new(-u.x, -u.y, -u.z, u.w), t11));
    return pdec64_Snuggle_new(normalized, pdec64_Axis_to_world_2(t6, pdec64_Axis_to_local(odd, k)));
}

PDEC_STAGE double pdec64_unit_toward(double component, int chosen) {
    return chosen ? pdec64_negated_if(1.0, component < 0.0) : 0.0;
}

/* The best of the 24 rotations that permute the axes, as a quaternion whose components are 0 or +-1, and k in its new
 * order. The unit ones have one component of +-1, two of +-sqrt(1/2) or four of +-1/2. So the real part of u p is at
 * best the largest magnitude in u, sqrt(1/2) times the sum of the largest two, or half the sum of all. W_LEADS promises
 * that u.w is greater than the other magnitudes, which halves the code. Such a u was computed, so its ties are
 * rounding. */
PDEC_STAGE pdec64_QuatAndVec3 pdec64_nearest_relabelling(pdec64_Quat u, pdec64_Vec3 k) {
    const double t1 = pdec64_abs(u.w);
    const double t2 = pdec64_abs(u.z);
    const int t3 = t1 < t2;
    const double t4 = t3 ? t2 : t1;
    const double t5 = pdec64_abs(u.y);
    const double t6 = pdec64_abs(u.x);
    const int t7 = t5 < t6;
    const double t8 = t7 ? t6 : t5;
    const int t9 = t4 < t8;
    const double t10 = t9 ? t8 : t4;
    const double t11 = t7 ? t5 : t6;
    const int t12 = t4 < t11;
    const double t13 = t3 ? t1 : t2;
    const int t14 = t8 < t13;
    const double t15 = t10 + (t9 ? (t12 ? t11 : t4) : (t14 ? t13 : t8));
    const double t16 = t15 + 384.0 - 384.0;
    const double t17 = t16 * 0.70703125;
    const double t18 = (t6 + t5 + t2 + t1) * 0.5;
    const double t19 = (t15 - t16) * 0.70703125 + t15 * 7.553118654757274e-5;
    const int t20 = t17 - t18 + t19 < 0.0;
    const int t21 = t20 && t10 < t18;
    const int t22 = !t20 && 0.0 < t17 - t10 + t19;
    const int t23 = t21 || (t22 && t12);
    const int t24 = t9 || (t22 && !t14);
    const int t25 = t21 || (t22 && t14);
    const int t26 = !t9 || (t22 && !t12);
    const pdec64_Quat t27 = pdec64_Quat_new(-pdec64_unit_toward(u.x, t23 || (t24 && t7)),
        -pdec64_unit_toward(u.y, t23 || (t24 && !t7)), -pdec64_unit_toward(u.z, t25 || (t26 && t3)),
        pdec64_unit_toward(u.w, t25 || (t26 && !t3)));
    const int t28 = ((u.x < 0.0) != (u.y < 0.0)) != ((u.z < 0.0) != (u.w < 0.0));
    const int t29 = t21 && t28;
    const int t30 = t22 && (t12 || t14);
    const int t31 = t21 && !t28;
    const int t32 = t22 && !t30;
    const int t33 = t32 && t7 != t3;
    const int t34 = t32 && !t33;
    const pdec64_Vec3 t35 = pdec64_Vec3_new((t29 || t30) ? k.y : ((t31 || t34) ? k.z : k.x),
        (t29 || t33) ? k.z : ((t31 || t30) ? k.x : k.y), (t29 || t34) ? k.x : ((t31 || t33) ? k.y : k.z));
    return pdec64_QuatAndVec3_new(t27, t35);
}

PDEC_STAGE double pdec64_Quat_dot(pdec64_Quat it, pdec64_Quat other) {
    return it.x * other.x + it.y * other.y + (it.z * other.z + it.w * other.w);
}

/* The smallest relabelling, or NaN. */
PDEC_STAGE pdec64_Snuggle pdec64_Snuggle_of(pdec64_Quat u, pdec64_Vec3 k) {
    if (!(pdec64_Quat_finite(u) && pdec64_Vec3_finite(k))) {
        return pdec64_Snuggle_new(pdec64_Quat_new(pdec64_nan(), pdec64_nan(), pdec64_nan(), pdec64_nan()),
            pdec64_Vec3_new(pdec64_nan(), pdec64_nan(), pdec64_nan()));
    } else {
        const int is_x = k.y == k.z;
        const int is_y = k.z == k.x;
        if (is_x && is_y) {
            return pdec64_Snuggle_new(pdec64_Quat_new(-u.x, -u.y, -u.z, u.w), k);
        }
        if (is_x || is_y || k.x == k.y) {
            return pdec64_swing_to_odd_axis(u, k, pdec64_Axis_new(is_x, is_y));
        } else {
            const pdec64_QuatAndVec3 nearest_relabelling = pdec64_nearest_relabelling(u, k);
            const double t1 = pdec64_sqrt(1.0 / pdec64_Quat_dot(nearest_relabelling.first, nearest_relabelling.first));
            const pdec64_Quat p = pdec64_Quat_new(nearest_relabelling.first.x * t1, nearest_relabelling.first.y * t1,
                nearest_relabelling.first.z * t1, nearest_relabelling.first.w * t1);
            return pdec64_Snuggle_new(p, nearest_relabelling.second);
        }
    }
}

PDEC_STAGE pdec64_Snuggle pdec64_snuggle(pdec64_Quat q, pdec64_Vec3 k) {
    return pdec64_Snuggle_of(q, k);
}

/* f times the columns' directions, and their lengths. */
PDEC_STAGE pdec64_Mat3AndVec3 pdec64_Aligned_directions(pdec64_Aligned it, double f) {
    const double t1 = pdec64_sqrt(it.squared_lengths.x);
    const double t2 = t1 * (1.0 / it.squared_lengths.x * f);
    const double t3 = pdec64_sqrt(it.squared_lengths.y);
    const double t4 = t3 * (1.0 / it.squared_lengths.y * f);
    const double t5 = pdec64_sqrt(it.squared_lengths.z);
    const double t6 = t5 * (1.0 / it.squared_lengths.z * f);
    const pdec64_Mat3 t7 = pdec64_Mat3_new(pdec64_Vec3_new(it.rows.x.x * t2, it.rows.y.x * t2, it.rows.z.x * t2),
        pdec64_Vec3_new(it.rows.x.y * t4, it.rows.y.y * t4, it.rows.z.y * t4),
        pdec64_Vec3_new(it.rows.x.z * t6, it.rows.y.z * t6, it.rows.z.z * t6));
    return pdec64_Mat3AndVec3_new(t7, pdec64_Vec3_new(t1, t3, t5));
}

/* K plus shift times the identity. */
PDEC_STAGE pdec64_Mat4 pdec64_TraceForm_of(pdec64_Mat3 m, double shift) {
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

PDEC_STAGE pdec64_Quat pdec64_TraceForm_times(pdec64_Mat4 it, pdec64_Quat q) {
    return pdec64_Quat_new(it.x.x * q.x + it.y.x * q.y + (it.z.x * q.z + it.w.x * q.w),
        it.x.y * q.y + it.y.y * q.x + (it.z.y * q.w + it.w.y * q.z),
        it.x.z * q.z + it.y.z * q.w + (it.z.z * q.x + it.w.z * q.y),
        it.x.w * q.w + it.y.w * q.z + (it.z.w * q.y + it.w.w * q.x));
}

PDEC_STAGE pdec64_Quat pdec64_TraceForm_stepped_unless(pdec64_Mat4 it, int settled, pdec64_Quat q) {
    if (settled) {
        return q;
    }
    return pdec64_TraceForm_times(it, q);
}

/* Of unit length to 1.5 epsilon. */
PDEC_STAGE pdec64_Quat pdec64_Quat_over_length(pdec64_Quat it) {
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

/* The same where the matrix is upright, and elsewhere as along_rotation, but of unit length. */
PDEC_STAGE pdec64_Quat pdec64_Quat_of_leaning(pdec64_Mat3 m, int upright) {
    const pdec64_Mat4 t1 = pdec64_TraceForm_of(m, 1.0);
    const int t2 = t1.x.w < 1.0;
    const int t3 = pdec64_larger(t1.x.y, t1.x.z) <= t1.x.x;
    const int t4 = t1.x.z <= t1.x.y;
    const pdec64_Quat q = pdec64_Quat_new(t2 ? (t3 ? t1.x.x : (t4 ? t1.y.x : t1.z.x)) : t1.w.x,
        t2 ? (t3 ? t1.y.y : (t4 ? t1.x.y : t1.w.y)) : t1.z.y, t2 ? (t3 ? t1.z.z : (t4 ? t1.w.z : t1.x.z)) : t1.y.z,
        t2 ? (t3 ? t1.w.w : (t4 ? t1.z.w : t1.y.w)) : t1.x.w);
    return pdec64_Quat_over_length(pdec64_TraceForm_stepped_unless(t1, upright, q));
}

/* For orthogonal columns: the canonical quaternion of f times their directions, and their lengths. */
PDEC_STAGE pdec64_QuatAndVec3 pdec64_Aligned_rotation_and_lengths(pdec64_Aligned it, double f) {
    const pdec64_Mat3AndVec3 directions = pdec64_Aligned_directions(it, f);
    const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 1.9721522630525295e-31;
    const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 1.9721522630525295e-31;
    const double t3 = it.squared_lengths.x * it.squared_lengths.y * 1.9721522630525295e-31;
    const pdec64_Quat of_leaning = pdec64_Quat_of_leaning(directions.first,
        t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3);
    return pdec64_QuatAndVec3_new(of_leaning, directions.second);
}

/* Whether no two are anywhere near each other. */
PDEC_STAGE int pdec64_are_apart(pdec64_Vec3 scales) {
    const int t1 = scales.x * 1.7763568394002505e-15 < pdec64_abs(scales.x - scales.y) && scales.y *
        1.7763568394002505e-15 < pdec64_abs(scales.y - scales.z);
    const int t2 = scales.z * 1.7763568394002505e-15 < pdec64_abs(scales.z - scales.x);
    return t1 && t2 && t2;
}

/* The range of the scales that differ from the middle one only by rounding. */
PDEC_STAGE pdec64_Vec2 pdec64_cluster(pdec64_Vec3 scales) {
    const double t1 = pdec64_larger(scales.y, scales.x);
    const double t2 = pdec64_smaller(scales.x, scales.y);
    const double t3 = pdec64_larger(scales.z, t2);
    const double t4 = pdec64_smaller(t1, t3);
    const double t5 = pdec64_smaller(t2, scales.z);
    const double t6 = t4 * 8.881784197001252e-16;
    const double t7 = t4 - t5 <= t6 ? t5 : t4;
    const double t8 = pdec64_larger(t3, t1);
    return pdec64_Vec2_new(t7, t8 - t7 <= t6 ? t8 : t4);
}

/* shared for the scales near mean, and others for the rest. Nothing is near infinity. */
PDEC_STAGE pdec64_Vec3 pdec64_merged(pdec64_Vec4 k, double mean, double shared_, pdec64_Vec4 others) {
    const double t1 = mean * 5.573319583618285e-16;
    return pdec64_Vec3_new(pdec64_abs(k.x - mean) < t1 ? shared_ : others.x,
        pdec64_abs(k.y - mean) < t1 ? shared_ : others.y, pdec64_abs(k.z - mean) < t1 ? shared_ : others.z);
}

/* For scales that are not negative. */
PDEC_STAGE pdec64_Vec3 pdec64_equalized(pdec64_Vec3 k) {
    if (pdec64_are_apart(k)) {
        return k;
    } else {
        const pdec64_Vec4 k_2 = pdec64_Vec4_new(k.x, k.y, k.z, k.z);
        const pdec64_Vec2 cluster = pdec64_cluster(k);
        const double mean = cluster.x + (cluster.y - cluster.x) * 0.5;
        return pdec64_merged(k_2, mean, mean, k_2);
    }
}

/* One number for each column, back at that column's true size. */
PDEC_STAGE pdec64_Vec3 pdec64_ScaledColumns_restore(pdec64_ScaledColumns it, pdec64_Vec3 v) {
    if (it.ordinary) {
        return v;
    }
    return pdec64_Vec3_new(v.x * it.scales.x.fine * it.scales.x.coarse, v.y * it.scales.y.fine * it.scales.y.coarse,
        v.z * it.scales.z.fine * it.scales.z.coarse);
}

/* unit times the matrix less its mean eigenvalue. The diagonal comes from differences, so that its sum is zero relative
 * to the spread of the eigenvalues and not only to their size. */
PDEC_STAGE pdec64_Sym3 pdec64_deviation(pdec64_Sym3 s, double unit) {
    const double t1 = s.diagonal.x - s.diagonal.y;
    const double t2 = s.diagonal.z - s.diagonal.x;
    const double t3 = unit * 0.3333333333333333;
    const double t4 = s.diagonal.y - s.diagonal.z;
    return pdec64_Sym3_new(pdec64_Vec3_new((t1 - t2) * t3, (t4 - t1) * t3, (t2 - t4) * t3),
        pdec64_Vec3_new(s.off.x * unit, s.off.y * unit, s.off.z * unit));
}

PDEC_STAGE double pdec64_Sym3_determinant(pdec64_Sym3 it) {
    const double t1 = it.diagonal.x * it.diagonal.y * it.diagonal.z + 2.0 * (it.off.x * it.off.y * it.off.z);
    const double dot = pdec64_Vec3_dot(it.diagonal,
        pdec64_Vec3_new(it.off.x * it.off.x, it.off.y * it.off.y, it.off.z * it.off.z));
    return t1 - dot;
}

/* The largest root of x^3 - 3p^2x = d, for 0 <= d <= 2p^3. */
PDEC_STAGE double pdec64_largest_root(double p_squared, double d) {
    const double t1 = pdec64_sqrt(p_squared);
    const double t2 = 1.0 / p_squared;
    const double t3 = d * 0.5 * t2 * (t1 * t2);
    const double t4 = t3 * t3;
    const double t5 = t1 * (1.73206086 + 0.33282344 * t3) + t1 * t4 * (-0.09184387 + 0.03502438 * t3 + -0.0080708 * t4);
    const double t6 = t5 * t5;
    const double t7 = 3.0 * p_squared;
    const double t8 = t5 - (t5 * (t6 - t7) - d) / (3.0 * t6 - t7);
    const double t9 = t8 * t8;
    return t8 - (t8 * (t9 - t7) - d) / (3.0 * t9 - t7);
}

/* For a matrix that unit, a power of two, brings to a size of about 1. */
PDEC_STAGE pdec64_Eigenvalue pdec64_Eigenvalue_best_separated(pdec64_Sym3 s, double unit) {
    const pdec64_Sym3 deviation = pdec64_deviation(s, unit);
    const double p_squared = pdec64_Vec3_dot(deviation.diagonal, deviation.diagonal) * 0.16666666666666666 +
        pdec64_Vec3_dot(deviation.off, deviation.off) * 0.3333333333333333;
    const double determinant = pdec64_Sym3_determinant(deviation);
    const int is_least = determinant < 0.0;
    const double t1 = pdec64_negated_if(pdec64_largest_root(p_squared, pdec64_abs(determinant)), is_least);
    const pdec64_Vec3 diagonal = pdec64_Vec3_new(deviation.diagonal.x - t1, deviation.diagonal.y - t1,
        deviation.diagonal.z - t1);
    return pdec64_Eigenvalue_new(pdec64_Sym3_new(diagonal, deviation.off), p_squared, is_least);
}

PDEC_STAGE pdec64_Eigenvector pdec64_Eigenvalue_vector(pdec64_Eigenvalue it) {
    if (!(1.2037062152420224e-35 < it.spread_squared)) {
        return pdec64_Eigenvector_new(pdec64_Vec2_new(0.0, 0.0), pdec64_Axis_new(0, 0), it.is_least);
    } else {
        const pdec64_Sym3 cofactors = pdec64_Sym3_cofactors(it.shifted);
        const pdec64_Axis axis = pdec64_Axis_of_greatest(cofactors.diagonal);
        const pdec64_Vec3 to_local = pdec64_Axis_to_local(axis, cofactors.off);
        const pdec64_Vec3 to_local_2 = pdec64_Axis_to_local(axis, cofactors.diagonal);
        return pdec64_Eigenvector_new(pdec64_Vec2_new(to_local.y / to_local_2.z, to_local.x / to_local_2.z), axis,
            it.is_least);
    }
}

/* The same map between the renamed axes. Each entry stays on its wrapped diagonal. */
PDEC_STAGE pdec64_Mat3 pdec64_Axis_conjugated(pdec64_Axis it, pdec64_Mat3 m) {
    const pdec64_Vec3 to_local = pdec64_Axis_to_local(it, pdec64_Vec3_new(m.x.x, m.y.y, m.z.z));
    const pdec64_Vec3 to_local_2 = pdec64_Axis_to_local(it, pdec64_Vec3_new(m.x.y, m.y.z, m.z.x));
    const pdec64_Vec3 to_local_3 = pdec64_Axis_to_local(it, pdec64_Vec3_new(m.x.z, m.y.x, m.z.y));
    return pdec64_Mat3_new(pdec64_Vec3_new(to_local.x, to_local_2.x, to_local_3.x),
        pdec64_Vec3_new(to_local_3.y, to_local.y, to_local_2.y),
        pdec64_Vec3_new(to_local_2.z, to_local_3.z, to_local.z));
}

PDEC_STAGE pdec64_Pair pdec64_Pair_of(pdec64_Mat3 m, pdec64_Eigenvector v) {
    const pdec64_Mat3 conjugated = pdec64_Axis_conjugated(v.axis, m);
    const pdec64_Vec3 t1 = pdec64_Vec3_new(conjugated.x.x - conjugated.z.x * v.slope.x,
        conjugated.x.y - conjugated.z.y * v.slope.x, conjugated.x.z - conjugated.z.z * v.slope.x);
    const pdec64_Vec3 t2 = pdec64_Vec3_new(conjugated.y.x - conjugated.z.x * v.slope.y,
        conjugated.y.y - conjugated.z.y * v.slope.y, conjugated.y.z - conjugated.z.z * v.slope.y);
    const pdec64_Vec3 cross = pdec64_Vec3_cross(t1, t2);
    const double t3 = v.is_least ? cross.x : conjugated.x.x * v.slope.x + conjugated.y.x * v.slope.y + conjugated.z.x;
    const double t4 = v.is_least ? cross.y : conjugated.x.y * v.slope.x + conjugated.y.y * v.slope.y + conjugated.z.y;
    const double t5 = v.is_least ? cross.z : conjugated.x.z * v.slope.x + conjugated.y.z * v.slope.y + conjugated.z.z;
    return pdec64_Pair_new(conjugated, v, pdec64_Vec3_new(t3, t4, t5));
}

PDEC_STAGE pdec64_Swing pdec64_Swing_to(pdec64_Vec3 v) {
    const double length = pdec64_Vec3_length(v);
    const double t1 = length + v.z;
    const double t2 = v.x / t1;
    const double t3 = v.y / t1;
    const double t4 = v.x / length;
    const double t5 = v.y / length;
    const double t6 = -(t2 * t5);
    const pdec64_Vec3x2 plane = pdec64_Vec3x2_new(pdec64_Vec3_new(1.0 - t2 * t4, t6, -t4),
        pdec64_Vec3_new(t6, 1.0 - t3 * t5, -t5));
    return pdec64_Swing_new(pdec64_Vec2_new(t2, t3), plane, length);
}

PDEC_STAGE pdec64_Deflated pdec64_Deflated_of(pdec64_Pair pair, pdec64_Survey survey) {
    const pdec64_Swing to = pdec64_Swing_to(pdec64_Vec3_new(pair.v.slope.x, pair.v.slope.y, 1.0));
    const int t1 = pair.u.z < 0.0;
    const pdec64_Vec3 v = pdec64_Vec3_new(pdec64_negated_if(pair.u.x, t1), pdec64_negated_if(pair.u.y, t1),
        pdec64_abs(pair.u.z));
    const pdec64_Swing to_2 = pdec64_Swing_to(v);
    const int left_flipped = t1 != (survey.orientation.f < 0.0 && !pair.v.is_least);
    const pdec64_Vec3 t2 = pdec64_Mat3_mul(pair.m, to.plane.x);
    const double t3 = pdec64_negated_if(survey.orientation.f, left_flipped);
    const pdec64_Vec2 t4 = pdec64_Vec2_new(pdec64_Vec3_dot(to_2.plane.x, t2) * survey.orientation.f,
        pdec64_Vec3_dot(to_2.plane.y, t2) * t3);
    const pdec64_Vec3 t5 = pdec64_Mat3_mul(pair.m, to.plane.y);
    const pdec64_Vec2 t6 = pdec64_Vec2_new(pdec64_Vec3_dot(to_2.plane.x, t5) * survey.orientation.f,
        pdec64_Vec3_dot(to_2.plane.y, t5) * t3);
    const double t7 = pair.v.is_least ? survey.determinant * survey.orientation.f * to.length : to_2.length;
    const pdec64_Vec3 to_local = pdec64_Axis_to_local(pair.v.axis, survey.gram.diagonal);
    return pdec64_Deflated_new(pair.v.axis, pair.v.is_least, to.tilt, to_2.tilt, left_flipped, pdec64_Mat2_new(t4, t6),
        t7 / (pair.v.is_least ? to_2.length : to.length), to_local.x + to_local.y);
}

/* The block is half the sum of a scaled rotation and a scaled reflection. This is the first column of the former; its
 * length is the sum of the signed singular values. */
PDEC_STAGE pdec64_Vec2 pdec64_Deflated_conformal(pdec64_Deflated it) {
    return pdec64_Vec2_new(it.block.x.x + it.block.y.y, it.block.x.y - it.block.y.x);
}

/* The first column of the latter; its length is their difference. */
PDEC_STAGE pdec64_Vec2 pdec64_Deflated_anticonformal(pdec64_Deflated it) {
    return pdec64_Vec2_new(it.block.x.x - it.block.y.y, it.block.x.y + it.block.y.x);
}

PDEC_STAGE double pdec64_Vec2_dot(pdec64_Vec2 it, pdec64_Vec2 other) {
    return it.x * other.x + it.y * other.y;
}

PDEC_STAGE double pdec64_Vec2_length(pdec64_Vec2 it) {
    return pdec64_sqrt(pdec64_Vec2_dot(it, it));
}

/* The same for a turn about z, given by its quaternion's z and w. */
PDEC_STAGE pdec64_Quat pdec64_swing_after_twist(pdec64_Vec2 tilt, pdec64_Vec2 twist) {
    return pdec64_Quat_new(tilt.x * twist.x - tilt.y * twist.y, tilt.x * twist.y + tilt.y * twist.x, twist.x, twist.y);
}

/* The stretch, for a matrix that is not mirrored. The least factor of a singular one is exactly zero. The block's two
 * factors become equal, and U a pure swing, if they differ by at most tolerance of its size. */
PDEC_STAGE pdec64_Stretch pdec64_Deflated_stretch(pdec64_Deflated it, int singular, double tolerance) {
    const int t1 = singular && !it.is_least;
    const pdec64_Vec2 conformal = pdec64_Deflated_conformal(it);
    const double length = pdec64_Vec2_length(conformal);
    const pdec64_Vec2 anticonformal = pdec64_Deflated_anticonformal(it);
    const double length_2 = pdec64_Vec2_length(anticonformal);
    const double t2 = (length + length_2) * 0.5;
    const double t3 = t1 ? t2 : length_2;
    const int t4 = t3 * t3 <= it.squared_scale * (tolerance * tolerance) + 2.2250738585072014e-308;
    const double t5 = pdec64_smaller(pdec64_Vec2_dot(conformal, conformal),
        pdec64_Vec2_dot(anticonformal, anticonformal));
    const int t6 = t4 || t5 <= 2.2250738585072014e-308;
    const double t7 = length * length_2;
    const double t8 = pdec64_Vec2_dot(conformal, anticonformal) / t7;
    const int t9 = t8 < 0.0;
    const double t10 = pdec64_negated_if((conformal.x * anticonformal.y - conformal.y * anticonformal.x) / t7, t9);
    const double t11 = 1.0 + pdec64_abs(t8);
    const pdec64_Quat swing_after_twist = pdec64_swing_after_twist(it.right_tilt,
        pdec64_Vec2_new(t6 ? 0.0 : t10, t6 ? 1.0 : t11 + pdec64_sqrt(t11 + t11)));
    const pdec64_Vec3 to_world = pdec64_Axis_to_world_2(it.axis,
        pdec64_Vec3_new(swing_after_twist.x, swing_after_twist.y, swing_after_twist.z));
    const double t12 = t1 ? 0.0 : length * 0.5;
    const double t13 = pdec64_larger((it.block.x.x * it.block.y.y - it.block.x.y * it.block.y.x) / t2, 0.0);
    const double t14 = t1 ? 0.0 : t13;
    const pdec64_Vec3 v = pdec64_Vec3_new(t4 ? t12 : (t9 ? t14 : t2), t4 ? t12 : (t9 ? t2 : t14),
        (singular && it.is_least) ? 0.0 : pdec64_larger(it.separated, 0.0));
    return pdec64_Stretch_new(pdec64_Quat_new(to_world.x, to_world.y, to_world.z, swing_after_twist.w),
        pdec64_Axis_to_world_2(it.axis, v));
}

/* The quaternion's z and w, up to a factor, of the turn about z that takes the x axis along direction. */
PDEC_STAGE pdec64_Vec2 pdec64_half_angle(pdec64_Vec2 direction, double length) {
    const int t1 = direction.x < 0.0;
    const double t2 = direction.y / (length + pdec64_abs(direction.x));
    return pdec64_Vec2_new(t1 ? 1.0 : t2, t1 ? t2 : 1.0);
}

PDEC_STAGE double pdec64_Vec2_size(pdec64_Vec2 it) {
    return pdec64_abs(it.x) + pdec64_abs(it.y);
}

/* The rotations that take v to u are a plane of quaternions. This projects guess onto it. */
PDEC_STAGE pdec64_Vec2 pdec64_Deflated_twist_nearest(pdec64_Deflated it) {
    const double t1 = it.left_flipped ? -(it.right_tilt.x - it.left_tilt.x) : it.left_tilt.y * it.right_tilt.x -
        it.left_tilt.x * it.right_tilt.y;
    const double t2 = it.left_flipped ? it.left_tilt.y - it.right_tilt.y : 1.0 +
        pdec64_Vec2_dot(it.left_tilt, it.right_tilt);
    const double size = pdec64_Vec2_size(pdec64_Vec2_new(t1, t2));
    const int t3 = 8.881784197001252e-16 < size;
    return pdec64_Vec2_new(t3 ? t1 / size : 0.0, t3 ? t2 / size : 1.0);
}

/* That of the block's polar factor, as the z and w of a quaternion. */
PDEC_STAGE pdec64_Vec2 pdec64_Deflated_twist(pdec64_Deflated it) {
    const pdec64_Vec2 direction = pdec64_Deflated_conformal(it);
    if (pdec64_Vec2_dot(direction, direction) <= it.squared_scale * 1.9721522630525295e-31 + 2.2250738585072014e-308) {
        return pdec64_Deflated_twist_nearest(it);
    }
    return pdec64_half_angle(direction, pdec64_Vec2_length(direction));
}

/* (-tilt.y, tilt.x, 0, 1) q, without the products by 0 and 1. */
PDEC_STAGE pdec64_Quat pdec64_swing_after(pdec64_Vec2 tilt, pdec64_Quat q) {
    const double t1 = -q.y;
    return pdec64_Quat_new(q.x + (q.z * tilt.x + -q.w * tilt.y), q.y + (q.w * tilt.x + q.z * tilt.y),
        q.z + (-q.x * tilt.x + t1 * tilt.y), q.w + (t1 * tilt.x + q.x * tilt.y));
}

/* A multiple of the quaternion of the nearest rotation. An open twist is taken from the unit quaternion guess, or from
 * the identity. */
PDEC_STAGE pdec64_Quat pdec64_Deflated_rotation(pdec64_Deflated it) {
    const pdec64_Vec2 twist = pdec64_Deflated_twist(it);
    const pdec64_Quat swing_after_twist = pdec64_swing_after_twist(it.left_tilt,
        pdec64_Vec2_new(pdec64_negated_if(twist.x, it.left_flipped), twist.y));
    const pdec64_Quat q = pdec64_Quat_new(-(it.left_flipped ? swing_after_twist.w : swing_after_twist.x),
        -(it.left_flipped ? swing_after_twist.z : swing_after_twist.y),
        -(it.left_flipped ? -swing_after_twist.y : swing_after_twist.z),
        it.left_flipped ? -swing_after_twist.x : swing_after_twist.w);
    const pdec64_Quat swing_after = pdec64_swing_after(it.right_tilt, q);
    const pdec64_Vec3 to_world = pdec64_Axis_to_world_2(it.axis,
        pdec64_Vec3_new(-swing_after.x, -swing_after.y, -swing_after.z));
    return pdec64_Quat_new(to_world.x, to_world.y, to_world.z, swing_after.w);
}

/* Two columns of one length, across the third, have their axes at an eighth of a turn either way. The book turns
 * anticlockwise, so this makes the other way seem longer. */
PDEC_STAGE pdec64_Quat pdec64_with_tie_broken(pdec64_Quat u, pdec64_Sym3 gram) {
    if (!(gram.diagonal.x == gram.diagonal.y || gram.diagonal.y == gram.diagonal.z || gram.diagonal.z ==
        gram.diagonal.x)) {
        return u;
    } else {
        const double size = pdec64_Vec3_size(gram.off);
        const double t1 = size * size <= pdec64_Vec3_dot(gram.off, gram.off) ? u.w * 0.001953125 : 0.0;
        return pdec64_Quat_new(u.x - t1, u.y - t1, u.z - t1, u.w);
    }
}

/* The best of the 24 rotations that permute the axes, as a quaternion whose components are 0 or +-1, and k in its new
 * order. The unit ones have one component of +-1, two of +-sqrt(1/2) or four of +-1/2. So the real part of u p is at
 * best the largest magnitude in u, sqrt(1/2) times the sum of the largest two, or half the sum of all. W_LEADS promises
 * that u.w is greater than the other magnitudes, which halves the code. Such a u was computed, so its ties are
 * rounding. */
PDEC_STAGE pdec64_QuatAndVec3 pdec64_nearest_relabelling_2(pdec64_Quat u, pdec64_Vec3 k) {
    const double t1 = pdec64_abs(u.w);
    const double t2 = pdec64_abs(u.y);
    const double t3 = pdec64_abs(u.x);
    const int t4 = t2 < t3;
    const double t5 = t4 ? t3 : t2;
    const double t6 = pdec64_abs(u.z);
    const int t7 = t5 < t6;
    const double t8 = (t1 + (t7 ? t6 : t5)) * 0.7071067811865476;
    const double t9 = (t3 + t2 + t6 + t1) * 0.5;
    const int t10 = t8 - t9 < 0.0;
    const int t11 = t10 && t1 < t9;
    const int t12 = !t10 && 0.0 < t8 - t1;
    const int t13 = t12 && !t7;
    const int t14 = t12 && t7;
    const pdec64_Quat t15 = pdec64_Quat_new(-pdec64_unit_toward(u.x, t11 || (t13 && t4)),
        -pdec64_unit_toward(u.y, t11 || (t13 && !t4)), -pdec64_unit_toward(u.z, t11 || t14),
        pdec64_unit_toward(1.0, 1));
    const int t16 = ((u.x < 0.0) != (u.y < 0.0)) != (u.z < 0.0);
    const int t17 = t11 && t16;
    const int t18 = t11 && !t16;
    const int t19 = t12 && !t14;
    const int t20 = t19 && t4;
    const int t21 = t19 && !t20;
    const pdec64_Vec3 t22 = pdec64_Vec3_new((t17 || t14) ? k.y : ((t18 || t21) ? k.z : k.x),
        (t17 || t20) ? k.z : ((t18 || t14) ? k.x : k.y), (t17 || t21) ? k.x : ((t18 || t20) ? k.y : k.z));
    return pdec64_QuatAndVec3_new(t15, t22);
}

/* The same stretch with the smallest rotation. u.w must be its greatest component. */
PDEC_STAGE pdec64_Stretch pdec64_relabelled(pdec64_Stretch stretch, pdec64_Sym3 gram) {
    const double t1 = pdec64_abs(stretch.u.x);
    const double t2 = pdec64_abs(stretch.u.y);
    const double t3 = pdec64_abs(stretch.u.z);
    if (pdec64_larger(pdec64_larger(t1, t2), t3) < stretch.u.w * 0.41 && t1 + t2 + t3 < stretch.u.w * 0.99) {
        return stretch;
    } else {
        const pdec64_QuatAndVec3 nearest_relabelling =
            pdec64_nearest_relabelling_2(pdec64_with_tie_broken(stretch.u, gram), stretch.k);
        return pdec64_Stretch_new(pdec64_Quat_mul(stretch.u, nearest_relabelling.first), nearest_relabelling.second);
    }
}

PDEC_STAGE pdec64_Quat pdec64_Quat_with_book_sign(pdec64_Quat it) {
    const double t1 = it.x * it.x;
    const double t2 = it.y * it.y;
    const double t3 = it.z * it.z;
    const pdec64_Axis of_greatest = pdec64_Axis_of_greatest(pdec64_Vec3_new(t1, t2, t3));
    const double t4 = 3.0 * (it.w * it.w) < t1 + t2 + t3 ? (of_greatest.is_x ? it.x : (of_greatest.is_y ? it.y : it.z))
        : it.w;
    const int t5 = t4 < 0.0;
    return pdec64_Quat_new(pdec64_negated_if(it.x, t5), pdec64_negated_if(it.y, t5), pdec64_negated_if(it.z, t5),
        pdec64_negated_if(it.w, t5));
}

/* With the smallest U, and both quaternions canonical. */
PDEC_STAGE pdec64_Factors pdec64_Factors_tidied(pdec64_Factors it, pdec64_Sym3 gram) {
    const pdec64_Stretch relabelled = pdec64_relabelled(pdec64_Stretch_new(it.u, it.k), gram);
    const pdec64_Quat t1 = pdec64_Quat_new(relabelled.u.x + 0.0, relabelled.u.y + 0.0, relabelled.u.z + 0.0,
        relabelled.u.w + 0.0);
    return pdec64_Factors_new(pdec64_Quat_over_length(pdec64_Quat_with_book_sign(it.r)), pdec64_Quat_over_length(t1),
        relabelled.k);
}

/* The total path. Out of line, it lets the short path be inlined. Its result has a type of its own, or else both paths
 * would leave theirs in memory. */
PDEC_STAGE pdec64_Vec4AndQuatx2AndVec4AndNumber pdec64_AffineParts_of_any(pdec64_Mat3 m, pdec64_Vec3 translation) {
    if (!(pdec64_is_finite(m) && pdec64_Vec3_finite(translation))) {
        const pdec64_Vec4 t1 = pdec64_Vec4_new(pdec64_nan(), pdec64_nan(), pdec64_nan(), pdec64_nan());
        const pdec64_Quat t2 = pdec64_Quat_new(pdec64_nan(), pdec64_nan(), pdec64_nan(), pdec64_nan());
        return pdec64_Vec4AndQuatx2AndVec4AndNumber_new(t1, pdec64_Quatx2_new(t2, t2), t1, pdec64_nan());
    } else {
        const pdec64_Sym3 gram = pdec64_Sym3_gram(m);
        const pdec64_ScaledColumns columns = pdec64_ScaledColumns_with_gram(m, gram);
        const pdec64_Vec4x3 rows = pdec64_Vec4x3_new(pdec64_Vec4_new(columns.m.x.x, columns.m.y.x, columns.m.z.x,
            columns.m.z.x), pdec64_Vec4_new(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
            pdec64_Vec4_new(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
        const pdec64_Vec4 squared_lengths = pdec64_Vec4_new(columns.gram.diagonal.x, columns.gram.diagonal.y,
            columns.gram.diagonal.z, columns.gram.diagonal.z);
        const pdec64_Vec4 dots = pdec64_Vec4_new(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z,
            columns.gram.off.z);
        const pdec64_Aligned t1 = pdec64_Aligned_new(rows, squared_lengths, dots);
        const int trusted = pdec64_Aligned_orthogonal(t1);
        const pdec64_Vec4 t2 = pdec64_Vec4_new(translation.x, translation.y, translation.z, 0.0);
        const pdec64_Orientation orientation = pdec64_Orientation_trusting(columns, trusted);
        if (trusted) {
            const pdec64_QuatAndVec3 rotation_and_lengths = pdec64_Aligned_rotation_and_lengths(t1, orientation.f);
            const pdec64_Quatx2 t3 = pdec64_Quatx2_new(rotation_and_lengths.first, pdec64_Quat_new(0.0, 0.0, 0.0, 1.0));
            const pdec64_Vec3 equalized = pdec64_equalized(pdec64_ScaledColumns_restore(columns,
                rotation_and_lengths.second));
            return pdec64_Vec4AndQuatx2AndVec4AndNumber_new(t2, t3,
                pdec64_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0), orientation.f);
        } else {
            const pdec64_Mat3AndSym3AndScale balanced = pdec64_balanced(m, gram);
            const double t3 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            const pdec64_Eigenvector vector =
                pdec64_Eigenvalue_vector(pdec64_Eigenvalue_best_separated(balanced.second, pdec64_inverse_binade(t3)));
            const pdec64_Survey survey = pdec64_Survey_new(balanced.second, pdec64_Mat3_determinant(balanced.first),
                orientation, 0, 1);
            const pdec64_Deflated t4 = pdec64_Deflated_of(pdec64_Pair_of(balanced.first, vector), survey);
            const pdec64_Stretch stretch = pdec64_Deflated_stretch(t4, orientation.singular, 8.881784197001252e-16);
            const pdec64_Factors tidied = pdec64_Factors_tidied(pdec64_Factors_new(pdec64_Deflated_rotation(t4),
                stretch.u, stretch.k), balanced.second);
            const pdec64_Vec4 t5 = pdec64_Vec4_new(tidied.k.x * balanced.third.fine * balanced.third.coarse,
                tidied.k.y * balanced.third.fine * balanced.third.coarse,
                tidied.k.z * balanced.third.fine * balanced.third.coarse, 1.0);
            return pdec64_Vec4AndQuatx2AndVec4AndNumber_new(t2, pdec64_Quatx2_new(tidied.r, tidied.u), t5,
                orientation.f);
        }
    }
}

/* The parts of a matrix, or NaN. */
PDEC_STAGE pdec64_AffineParts pdec64_AffineParts_of(pdec64_Mat4 a) {
    const pdec64_Mat3 m = pdec64_Mat3_new(pdec64_Vec3_new(a.x.x, a.x.y, a.x.z), pdec64_Vec3_new(a.y.x, a.y.y, a.y.z),
        pdec64_Vec3_new(a.z.x, a.z.y, a.z.z));
    const pdec64_Vec3 fourth = pdec64_Vec3_new(a.w.x, a.w.y, a.w.z);
    const pdec64_AlignedAndMask beside = pdec64_Aligned_beside(m, fourth);
    if (!(beside.second && pdec64_Aligned_orthogonal(beside.first))) {
        const pdec64_Vec4AndQuatx2AndVec4AndNumber of_any = pdec64_AffineParts_of_any(m, fourth);
        return pdec64_AffineParts_new(of_any.first, of_any.second.x, of_any.second.y, of_any.third, of_any.fourth);
    } else {
        const double f = pdec64_negated_if(1.0, pdec64_Aligned_determinant(beside.first) < 0.0);
        const pdec64_QuatAndVec3 rotation_and_lengths = pdec64_Aligned_rotation_and_lengths(beside.first, f);
        const pdec64_Vec3 equalized = pdec64_equalized(rotation_and_lengths.second);
        return pdec64_AffineParts_new(pdec64_Vec4_new(a.w.x, a.w.y, a.w.z, 0.0), rotation_and_lengths.first,
            pdec64_Quat_new(0.0, 0.0, 0.0, 1.0), pdec64_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0), f);
    }
}

PDEC_STAGE pdec64_AffineParts pdec64_decomp_affine(pdec64_Mat4 a) {
    return pdec64_AffineParts_of(a);
}

/* The fourth components of t and k are padding. */
PDEC_STAGE int pdec64_AffineParts_finite(pdec64_AffineParts it) {
    const double t1 = 0.0 * it.t.x * it.t.y * it.t.z + 0.0 * it.q.x * it.q.y * it.q.z * it.q.w + 0.0 * it.u.x * it.u.y
        * it.u.z * it.u.w;
    return pdec64_below_infinity(pdec64_abs(t1 + 0.0 * it.k.x * it.k.y * it.k.z * it.f));
}

/* The parts of the inverse, or NaN. */
PDEC_STAGE pdec64_AffineParts pdec64_AffineParts_inverse(pdec64_AffineParts it) {
    if (!pdec64_AffineParts_finite(it)) {
        const pdec64_Vec4 t = pdec64_Vec4_new(pdec64_nan(), pdec64_nan(), pdec64_nan(), pdec64_nan());
        const pdec64_Quat q = pdec64_Quat_new(pdec64_nan(), pdec64_nan(), pdec64_nan(), pdec64_nan());
        return pdec64_AffineParts_new(t, q, q, t, pdec64_nan());
    } else {
        const pdec64_Mat3AndNumber homogeneous_matrix = pdec64_Quat_homogeneous_matrix(it.u);
        const pdec64_Quat tightened = pdec64_Quat_tightened(pdec64_Quat_mul(it.q, it.u));
        const pdec64_Mat3AndNumber homogeneous_matrix_2 = pdec64_Quat_homogeneous_matrix(tightened);
        const pdec64_Vec3 t1 = pdec64_Vec3_new(homogeneous_matrix_2.first.x.x, homogeneous_matrix_2.first.y.x,
            homogeneous_matrix_2.first.z.x);
        const pdec64_Vec3 t2 = pdec64_Vec3_new(homogeneous_matrix_2.first.x.y, homogeneous_matrix_2.first.y.y,
            homogeneous_matrix_2.first.z.y);
        const pdec64_Vec3 t3 = pdec64_Vec3_new(homogeneous_matrix_2.first.x.z, homogeneous_matrix_2.first.y.z,
            homogeneous_matrix_2.first.z.z);
        const pdec64_Scale t4 = pdec64_Scale_of(pdec64_larger(pdec64_Vec3_peak(pdec64_Vec3_new(it.t.x, it.t.y,
            it.t.z)), 1.0));
        const double t5 = pdec64_inverse_binade(t4.coarse);
        const double t6 = pdec64_inverse_binade(t4.fine);
        const pdec64_Vec3 t7 = pdec64_Mat3_mul(pdec64_Mat3_new(t1, t2, t3),
            pdec64_Vec3_new(it.t.x * t5 * t6, it.t.y * t5 * t6, it.t.z * t5 * t6));
        const double t8 = it.k.x == 0.0 ? 0.0 : 1.0 / it.k.x;
        const double t9 = it.k.y == 0.0 ? 0.0 : 1.0 / it.k.y;
        const double t10 = it.k.z == 0.0 ? 0.0 : 1.0 / it.k.z;
        const pdec64_Vec3 t11 = pdec64_Mat3_mul(homogeneous_matrix.first,
            pdec64_Vec3_new(t7.x * t8, t7.y * t9, t7.z * t10));
        const int t12 = 0.0 < it.f;
        const pdec64_Vec4 t = pdec64_Vec4_new(pdec64_negated_if(t11.x * t4.fine * t4.coarse, t12),
            pdec64_negated_if(t11.y * t4.fine * t4.coarse, t12), pdec64_negated_if(t11.z * t4.fine * t4.coarse, t12),
            0.0);
        return pdec64_AffineParts_new(t, pdec64_Quat_new(-it.q.x, -it.q.y, -it.q.z, it.q.w), tightened,
            pdec64_Vec4_new(t8, t9, t10, it.k.w), it.f);
    }
}

PDEC_STAGE pdec64_AffineParts pdec64_invert_affine(pdec64_AffineParts parts) {
    return pdec64_AffineParts_inverse(parts);
}

/* Whether this is the bottom row of an affine matrix. False for NaN. */
PDEC_STAGE int pdec64_Vec4_is_affine_row(pdec64_Vec4 it) {
    const int t1 = it.x * it.x < 1.0040040000000001e-10 && it.y * it.y < 1.0040040000000001e-10 && it.z * it.z <
        1.0040040000000001e-10;
    const double t2 = it.w - 1.0;
    return t1 && t2 * t2 < 1.0040040000000001e-10;
}

PDEC_STAGE int pdec64_Vec4_finite(pdec64_Vec4 it) {
    return 0.0 * it.x * it.y * it.z * it.w == 0.0;
}

PDEC_STAGE pdec_status pdec64_try_decomp_affine(pdec64_Mat4 a, pdec64_AffineParts *result) {
    const pdec64_Mat3 m = pdec64_Mat3_new(pdec64_Vec3_new(a.x.x, a.x.y, a.x.z), pdec64_Vec3_new(a.y.x, a.y.y, a.y.z),
        pdec64_Vec3_new(a.z.x, a.z.y, a.z.z));
    const pdec64_Vec3 fourth = pdec64_Vec3_new(a.w.x, a.w.y, a.w.z);
    const pdec64_AlignedAndMask beside = pdec64_Aligned_beside(m, fourth);
    const pdec64_Vec4 t1 = pdec64_Vec4_new(a.x.w, a.y.w, a.z.w, a.w.w);
    const int is_affine_row = pdec64_Vec4_is_affine_row(t1);
    if (!(beside.second && is_affine_row)) {
        const pdec64_Vec4AndQuatx2AndVec4AndNumber of_any = pdec64_AffineParts_of_any(m, fourth);
        const int t2 = pdec64_below_infinity(of_any.third.x) && pdec64_below_infinity(of_any.third.y) &&
            pdec64_below_infinity(of_any.third.z);
        if (is_affine_row && (t2 && pdec64_below_infinity(of_any.third.w))) {
            *result = pdec64_AffineParts_new(of_any.first, of_any.second.x, of_any.second.y, of_any.third,
                of_any.fourth);
            return PDEC_OK;
        }
        if (!(pdec64_Vec4_finite(t1) && pdec64_below_infinity(pdec64_abs(of_any.fourth)))) {
            return PDEC_NON_FINITE;
        }
        if (is_affine_row) {
            return PDEC_OVERFLOW;
        }
        return PDEC_NOT_AFFINE;
    }
    if (pdec64_Aligned_orthogonal(beside.first)) {
        const double f = pdec64_negated_if(1.0, pdec64_Aligned_determinant(beside.first) < 0.0);
        const pdec64_QuatAndVec3 rotation_and_lengths = pdec64_Aligned_rotation_and_lengths(beside.first, f);
        const pdec64_Vec3 equalized = pdec64_equalized(rotation_and_lengths.second);
        *result = pdec64_AffineParts_new(pdec64_Vec4_new(a.w.x, a.w.y, a.w.z, 0.0), rotation_and_lengths.first,
            pdec64_Quat_new(0.0, 0.0, 0.0, 1.0), pdec64_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0), f);
        return PDEC_OK;
    } else {
        const pdec64_Vec4AndQuatx2AndVec4AndNumber of_any = pdec64_AffineParts_of_any(m, fourth);
        const int t2 = pdec64_below_infinity(of_any.third.x) && pdec64_below_infinity(of_any.third.y) &&
            pdec64_below_infinity(of_any.third.z);
        if (t2 && pdec64_below_infinity(of_any.third.w)) {
            *result = pdec64_AffineParts_new(of_any.first, of_any.second.x, of_any.second.y, of_any.third,
                of_any.fourth);
            return PDEC_OK;
        }
        if (pdec64_Vec4_finite(t1) && pdec64_below_infinity(pdec64_abs(of_any.fourth))) {
            return PDEC_OVERFLOW;
        }
        return PDEC_NON_FINITE;
    }
}

PDEC_STAGE double pdec64_Quat_size(pdec64_Quat it) {
    return pdec64_abs(it.x) + pdec64_abs(it.y) + (pdec64_abs(it.z) + pdec64_abs(it.w));
}

PDEC_STAGE double pdec64_Quat_peak(pdec64_Quat it) {
    const double t1 = pdec64_larger(pdec64_larger(pdec64_abs(it.x), pdec64_abs(it.y)), pdec64_abs(it.z));
    return pdec64_larger(t1, pdec64_abs(it.w));
}

/* Of moderate length, from any finite length. Zero becomes NaN. */
PDEC_STAGE pdec64_Quat pdec64_Quat_moderated(pdec64_Quat it) {
    if (pdec64_abs(pdec64_Quat_dot(it, it) - 32.0) < 31.75) {
        return it;
    } else {
        const pdec64_Scale t1 = pdec64_Scale_of(pdec64_Quat_peak(it));
        const double t2 = pdec64_inverse_binade(t1.coarse);
        const double t3 = pdec64_inverse_binade(t1.fine);
        const double t4 = it.x * t2 * t3;
        const double t5 = it.y * t2 * t3;
        const double t6 = it.z * t2 * t3;
        const double t7 = it.w * t2 * t3;
        const double size = pdec64_Quat_size(pdec64_Quat_new(t4, t5, t6, t7));
        return pdec64_Quat_new(t4 / size, t5 / size, t6 / size, t7 / size);
    }
}

/* Of unit length, from any finite length but zero. A unit quaternion keeps its bits. */
PDEC_STAGE pdec64_Quat pdec64_Quat_normalized_input(pdec64_Quat it) {
    if (pdec64_abs(pdec64_Quat_dot(it, it) - 1.0) <= 4.440892098500626e-16) {
        return it;
    }
    return pdec64_Quat_normalized(pdec64_Quat_moderated(it));
}

PDEC_STAGE pdec_status pdec64_try_invert_affine(pdec64_AffineParts parts, pdec64_AffineParts *result) {
    if (!(pdec64_AffineParts_finite(parts) && pdec64_Quat_finite(parts.q))) {
        return PDEC_NON_FINITE;
    }
    if (!(0.0 < pdec64_Quat_size(parts.q))) {
        return PDEC_ZERO_QUATERNION;
    }
    if (!pdec64_Quat_finite(parts.u)) {
        return PDEC_NON_FINITE;
    }
    if (!(0.0 < pdec64_Quat_size(parts.u))) {
        return PDEC_ZERO_QUATERNION;
    } else {
        const double t1 = pdec64_smaller(pdec64_smaller(pdec64_abs(parts.k.x), pdec64_abs(parts.k.y)),
            pdec64_abs(parts.k.z));
        if (!(0.0 < t1)) {
            return PDEC_SINGULAR;
        } else {
            const pdec64_AffineParts t2 = pdec64_AffineParts_new(parts.t, pdec64_Quat_normalized_input(parts.q),
                pdec64_Quat_normalized_input(parts.u), parts.k, parts.f);
            const pdec64_AffineParts inverse = pdec64_AffineParts_inverse(t2);
            if (!pdec64_AffineParts_finite(inverse)) {
                return PDEC_OVERFLOW;
            }
            *result = inverse;
            return PDEC_OK;
        }
    }
}

/* -1 for each axis that a hint mirrors, else +1. */
PDEC_STAGE pdec64_Vec3 pdec64_hinted_signs(pdec64_Vec3 hint) {
    return pdec64_Vec3_new(pdec64_negated_if(1.0, hint.x < 0.0), pdec64_negated_if(1.0, hint.y < 0.0),
        pdec64_negated_if(1.0, hint.z < 0.0));
}

PDEC_STAGE pdec64_Vec4 pdec64_to_powers(pdec64_Vec4 k) {
    const double t1 = k.x * 5.573319583618285e-16;
    const double t2 = pdec64_binade(k.x + t1);
    const double t3 = k.y * 5.573319583618285e-16;
    const double t4 = pdec64_binade(k.y + t3);
    const double t5 = k.z * 5.573319583618285e-16;
    const double t6 = pdec64_binade(k.z + t5);
    const double t7 = k.w * 5.573319583618285e-16;
    const double t8 = pdec64_binade(k.w + t7);
    return pdec64_Vec4_new(pdec64_abs(k.x - t2) < t1 ? t2 : k.x, pdec64_abs(k.y - t4) < t3 ? t4 : k.y,
        pdec64_abs(k.z - t6) < t5 ? t6 : k.z, pdec64_abs(k.w - t8) < t7 ? t8 : k.w);
}

/* equalized, and exactly 1 if near it. So that units do not matter, the same goes for every power of two. */
PDEC_STAGE pdec64_Vec3 pdec64_as_authored(pdec64_Vec3 scales) {
    const pdec64_Vec4 k = pdec64_Vec4_new(scales.x, scales.y, scales.z, scales.z);
    const pdec64_Vec4 others = pdec64_to_powers(k);
    if (pdec64_are_apart(scales) || (others.x == others.y && others.y == others.z)) {
        return pdec64_Vec3_new(others.x, others.y, others.z);
    } else {
        const pdec64_Vec2 cluster = pdec64_cluster(scales);
        const double mean = cluster.x + (cluster.y - cluster.x) * 0.5;
        const pdec64_Vec4 to_powers = pdec64_to_powers(pdec64_Vec4_new(cluster.x, cluster.y, cluster.y, cluster.y));
        return pdec64_merged(k, mean, to_powers.x == to_powers.y ? to_powers.x : mean, others);
    }
}

/* Negates the transform where mirrored is set, on the one axis that leaves the smallest rotation. */
PDEC_STAGE pdec64_Flattened pdec64_Flattened_with_mirror(pdec64_Flattened it, int mirrored) {
    if (!mirrored) {
        return it;
    } else {
        const pdec64_Vec3 v = pdec64_Vec3_new(pdec64_abs(it.rotation.x), pdec64_abs(it.rotation.y),
            pdec64_abs(it.rotation.z));
        const pdec64_Axis of_greatest = pdec64_Axis_of_greatest(v);
        const double t1 = -it.rotation.z;
        const double t2 = -it.rotation.x;
        const double t3 = -it.rotation.y;
        const pdec64_Quat t4 = pdec64_Quat_new(of_greatest.is_x ? it.rotation.w :
            (of_greatest.is_y ? t1 : it.rotation.y),
            of_greatest.is_x ? it.rotation.z : (of_greatest.is_y ? it.rotation.w : t2),
            of_greatest.is_x ? t3 : (of_greatest.is_y ? it.rotation.x : it.rotation.w),
            of_greatest.is_x ? t2 : (of_greatest.is_y ? t3 : t1));
        const pdec64_Vec3 scale = pdec64_Vec3_new(it.scale.x * pdec64_negated_if(1.0, of_greatest.is_x),
            it.scale.y * pdec64_negated_if(1.0, of_greatest.is_y),
            it.scale.z * pdec64_negated_if(1.0, !(of_greatest.is_x || of_greatest.is_y)));
        return pdec64_Flattened_new(pdec64_Quat_with_book_sign(t4), scale, it.residual);
    }
}

/* The parts of a matrix whose columns were multiplied by the hint's signs, if any, and then by f. */
PDEC_STAGE pdec64_Trs pdec64_Flattened_finished(pdec64_Flattened it, double f, pdec64_Vec3 hint,
    pdec64_Vec3 translation) {
    const pdec64_Flattened with_mirror = pdec64_Flattened_with_mirror(pdec64_Flattened_new(it.rotation,
        pdec64_as_authored(it.scale), it.residual), f < 0.0);
    const pdec64_Vec3 hinted_signs = pdec64_hinted_signs(hint);
    const pdec64_Vec3 scale = pdec64_Vec3_new(with_mirror.scale.x * hinted_signs.x,
        with_mirror.scale.y * hinted_signs.y, with_mirror.scale.z * hinted_signs.z);
    return pdec64_Trs_new(translation, with_mirror.rotation, scale, with_mirror.residual);
}

/* The squared Frobenius norm. */
PDEC_STAGE double pdec64_Mat3_norm_squared(pdec64_Mat3 it) {
    return pdec64_Vec3_dot(it.x, it.x) + pdec64_Vec3_dot(it.y, it.y) + pdec64_Vec3_dot(it.z, it.z);
}

/* The unit quaternion of a matrix that is a rotation to rounding, with the book's sign. For a rotation K + I is 4qq^T,
 * so each column is a multiple of q. This takes a large one. */
PDEC_STAGE pdec64_Quat pdec64_Quat_of_rotation(pdec64_Mat3 m) {
    const pdec64_Mat4 t1 = pdec64_TraceForm_of(m, 1.0);
    const int t2 = t1.x.w < 1.0;
    const int t3 = pdec64_larger(t1.x.y, t1.x.z) <= t1.x.x;
    const int t4 = t1.x.z <= t1.x.y;
    const pdec64_Quat t5 = pdec64_Quat_new(t2 ? (t3 ? t1.x.x : (t4 ? t1.y.x : t1.z.x)) : t1.w.x,
        t2 ? (t3 ? t1.y.y : (t4 ? t1.x.y : t1.w.y)) : t1.z.y, t2 ? (t3 ? t1.z.z : (t4 ? t1.w.z : t1.x.z)) : t1.y.z,
        t2 ? (t3 ? t1.w.w : (t4 ? t1.z.w : t1.y.w)) : t1.x.w);
    return pdec64_Quat_over_length(t5);
}

/* The polar rotation, the best scales for it, which are the diagonal of the stretch, and the share of the rest. */
PDEC_STAGE pdec64_Flattened pdec64_Flattened_from_polar(pdec64_Mat3 q, pdec64_Mat3 m, pdec64_Survey survey) {
    const pdec64_Vec3 factors = pdec64_Vec3_new(survey.orientation.f, survey.orientation.f, survey.orientation.f);
    const pdec64_Mat3 t1 = pdec64_Mat3_new(pdec64_Vec3_new(q.x.x, q.y.x, q.z.x), pdec64_Vec3_new(q.x.y, q.y.y, q.z.y),
        pdec64_Vec3_new(q.x.z, q.y.z, q.z.z));
    const pdec64_Mat3 t2 = pdec64_Mat3_mul_2(t1, m);
    const pdec64_Vec3 scale = pdec64_Vec3_new(pdec64_larger(t2.x.x, 0.0), pdec64_larger(t2.y.y, 0.0),
        pdec64_larger(t2.z.z, 0.0));
    const pdec64_Mat3 t3 = pdec64_Mat3_new(pdec64_Vec3_new(t2.x.x - t2.x.x, t2.x.y, t2.x.z),
        pdec64_Vec3_new(t2.y.x, t2.y.y - t2.y.y, t2.y.z), pdec64_Vec3_new(t2.z.x, t2.z.y, t2.z.z - t2.z.z));
    const double t4 = pdec64_Mat3_norm_squared(t3) /
        (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    return pdec64_Flattened_new(pdec64_Quat_of_rotation(pdec64_Mat3_scale_columns(q, factors)), scale,
        4.437342591868191e-31 < t4 ? pdec64_sqrt(t4) : 0.0);
}

/* For nearly orthogonal columns, times f. */
PDEC_STAGE pdec64_Flattened pdec64_Flattened_to_first_order(pdec64_Aligned columns, double f) {
    const pdec64_Mat3AndSym3 polar_factors = pdec64_Aligned_polar_factors(columns);
    const pdec64_Quat rotation = pdec64_Quat_of_rotation(pdec64_Mat3_scale_columns(polar_factors.first,
        pdec64_Vec3_new(f, f, f)));
    const pdec64_Vec3 t1 = pdec64_Vec3_new(polar_factors.second.off.x + polar_factors.second.off.x,
        polar_factors.second.off.y + polar_factors.second.off.y,
        polar_factors.second.off.z + polar_factors.second.off.z);
    const double t2 = pdec64_Vec3_dot(polar_factors.second.off, t1) /
        pdec64_Vec3_dot(polar_factors.second.diagonal, polar_factors.second.diagonal);
    return pdec64_Flattened_new(rotation, polar_factors.second.diagonal,
        4.437342591868191e-31 < t2 ? pdec64_sqrt(t2) : 0.0);
}

PDEC_STAGE pdec64_Flattened pdec64_Flattened_unless_nearly_orthogonal(pdec64_Flattened it, pdec64_Aligned columns,
    double f) {
    if (!pdec64_Aligned_nearly_orthogonal(columns)) {
        return it;
    }
    return pdec64_Flattened_to_first_order(columns, f);
}

PDEC_STAGE pdec_status pdec64_try_decomp_trs(pdec64_Mat4 a, pdec64_Vec3 hint, pdec64_Trs *result) {
    const pdec64_Mat3 m = pdec64_Mat3_new(pdec64_Vec3_new(a.x.x, a.x.y, a.x.z), pdec64_Vec3_new(a.y.x, a.y.y, a.y.z),
        pdec64_Vec3_new(a.z.x, a.z.y, a.z.z));
    const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(m, pdec64_hinted_signs(hint));
    const pdec64_Vec3 fourth = pdec64_Vec3_new(a.w.x, a.w.y, a.w.z);
    const pdec64_AlignedAndMask beside = pdec64_Aligned_beside(scale_columns, fourth);
    const int is_affine_row = pdec64_Vec4_is_affine_row(pdec64_Vec4_new(a.x.w, a.y.w, a.z.w, a.w.w));
    if (!(beside.second && (is_affine_row && pdec64_Vec3_finite(hint)))) {
        const double t1 = 0.0 * hint.x * hint.y * hint.z + 0.0 * a.w.x * a.w.y * a.w.z + 0.0 * a.x.w * a.y.w * a.z.w *
            a.w.w;
        if (!(pdec64_below_infinity(pdec64_abs(t1)) && pdec64_is_finite(m))) {
            return PDEC_NON_FINITE;
        }
        if (!is_affine_row) {
            return PDEC_NOT_AFFINE;
        } else {
            const pdec64_Sym3 gram = pdec64_Sym3_gram(scale_columns);
            const pdec64_ScaledColumns columns = pdec64_ScaledColumns_with_gram(scale_columns, gram);
            const pdec64_Vec4x3 rows = pdec64_Vec4x3_new(pdec64_Vec4_new(columns.m.x.x, columns.m.y.x, columns.m.z.x,
                columns.m.z.x), pdec64_Vec4_new(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
                pdec64_Vec4_new(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
            const pdec64_Vec4 squared_lengths = pdec64_Vec4_new(columns.gram.diagonal.x, columns.gram.diagonal.y,
                columns.gram.diagonal.z, columns.gram.diagonal.z);
            const pdec64_Vec4 dots = pdec64_Vec4_new(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z,
                columns.gram.off.z);
            const pdec64_Aligned t2 = pdec64_Aligned_new(rows, squared_lengths, dots);
            const int trusted = pdec64_Aligned_orthogonal(t2);
            const pdec64_Orientation orientation = pdec64_Orientation_trusting(columns, trusted);
            if (trusted) {
                const pdec64_QuatAndVec3 rotation_and_lengths = pdec64_Aligned_rotation_and_lengths(t2, orientation.f);
                const pdec64_Flattened t3 = pdec64_Flattened_new(rotation_and_lengths.first,
                    pdec64_ScaledColumns_restore(columns, rotation_and_lengths.second), 0.0);
                const pdec64_Trs finished = pdec64_Flattened_finished(t3, orientation.f, hint, fourth);
                if (!pdec64_Vec3_finite(finished.scale)) {
                    return PDEC_OVERFLOW;
                }
                *result = pdec64_Trs_new(fourth, finished.rotation, finished.scale, finished.residual);
                return PDEC_OK;
            } else {
                const pdec64_Mat3AndSym3AndScale balanced = pdec64_balanced(scale_columns, gram);
                const double determinant = pdec64_Mat3_determinant(balanced.first);
                const pdec64_Survey survey = pdec64_Survey_new(balanced.second, determinant, orientation, 0, 1);
                const pdec64_Vec4 t3 = pdec64_Vec4_new(balanced.first.x.x, balanced.first.y.x, balanced.first.z.x,
                    balanced.first.z.x);
                const pdec64_Vec4 t4 = pdec64_Vec4_new(balanced.first.x.y, balanced.first.y.y, balanced.first.z.y,
                    balanced.first.z.y);
                const pdec64_Vec4 t5 = pdec64_Vec4_new(balanced.first.x.z, balanced.first.y.z, balanced.first.z.z,
                    balanced.first.z.z);
                const pdec64_Vec4 squared_lengths_2 = pdec64_Vec4_new(balanced.second.diagonal.x,
                    balanced.second.diagonal.y, balanced.second.diagonal.z, balanced.second.diagonal.z);
                const pdec64_Vec4 dots_2 = pdec64_Vec4_new(balanced.second.off.x, balanced.second.off.y,
                    balanced.second.off.z, balanced.second.off.z);
                const pdec64_Aligned columns_2 = pdec64_Aligned_new(pdec64_Vec4x3_new(t3, t4, t5), squared_lengths_2,
                    dots_2);
                if (pdec64_Survey_is_well_conditioned(survey)) {
                    const pdec64_Mat3 rough_factor = pdec64_rough_factor(balanced.first,
                        pdec64_sum_of_singular_values(balanced.second, determinant * orientation.f), survey,
                        orientation.f);
                    const pdec64_Flattened from_polar = pdec64_Flattened_from_polar(pdec64_polished(rough_factor),
                        balanced.first, survey);
                    const pdec64_Flattened unless_nearly_orthogonal =
                        pdec64_Flattened_unless_nearly_orthogonal(from_polar, columns_2, orientation.f);
                    const pdec64_Vec3 scale = pdec64_Vec3_new(unless_nearly_orthogonal.scale.x * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.y * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.z * balanced.third.fine *
                        balanced.third.coarse);
                    const pdec64_Flattened t6 = pdec64_Flattened_new(unless_nearly_orthogonal.rotation, scale,
                        unless_nearly_orthogonal.residual);
                    const pdec64_Trs finished = pdec64_Flattened_finished(t6, orientation.f, hint, fourth);
                    if (!pdec64_Vec3_finite(finished.scale)) {
                        return PDEC_OVERFLOW;
                    }
                    *result = pdec64_Trs_new(fourth, finished.rotation, finished.scale, finished.residual);
                    return PDEC_OK;
                } else {
                    const pdec64_Mat3 inflated = pdec64_inflated(balanced.first, balanced.second, orientation.f);
                    const pdec64_Sym3 gram_2 = pdec64_Sym3_gram(inflated);
                    const double determinant_2 = pdec64_Mat3_determinant(inflated);
                    const int is_ordinary = pdec64_is_ordinary(gram_2);
                    const pdec64_Vec4x3 rows_2 = pdec64_Vec4x3_new(pdec64_Vec4_new(inflated.x.x, inflated.y.x,
                        inflated.z.x, inflated.z.x), pdec64_Vec4_new(inflated.x.y, inflated.y.y, inflated.z.y,
                        inflated.z.y), pdec64_Vec4_new(inflated.x.z, inflated.y.z, inflated.z.z, inflated.z.z));
                    const pdec64_Vec4 squared_lengths_3 = pdec64_Vec4_new(gram_2.diagonal.x, gram_2.diagonal.y,
                        gram_2.diagonal.z, gram_2.diagonal.z);
                    const pdec64_Aligned t6 = pdec64_Aligned_new(rows_2, squared_lengths_3,
                        pdec64_Vec4_new(gram_2.off.x, gram_2.off.y, gram_2.off.z, gram_2.off.z));
                    const int t7 = pdec64_Aligned_orthogonal(t6) && pdec64_Aligned_of_like_length(t6) && 0.0 <
                        determinant_2;
                    const pdec64_Survey survey_2 = pdec64_Survey_new(gram_2, determinant_2,
                        pdec64_Orientation_new(1.0, 0), is_ordinary && t7, is_ordinary && !t7);
                    const pdec64_Mat3 rough_factor = pdec64_rough_factor(inflated,
                        pdec64_sum_of_singular_values(gram_2, determinant_2 * orientation.f), survey_2, orientation.f);
                    const pdec64_Flattened from_polar = pdec64_Flattened_from_polar(pdec64_polished(rough_factor),
                        balanced.first, survey);
                    const pdec64_Flattened unless_nearly_orthogonal =
                        pdec64_Flattened_unless_nearly_orthogonal(from_polar, columns_2, orientation.f);
                    const pdec64_Vec3 scale = pdec64_Vec3_new(unless_nearly_orthogonal.scale.x * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.y * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.z * balanced.third.fine *
                        balanced.third.coarse);
                    const pdec64_Flattened t8 = pdec64_Flattened_new(unless_nearly_orthogonal.rotation, scale,
                        unless_nearly_orthogonal.residual);
                    const pdec64_Trs finished = pdec64_Flattened_finished(t8, orientation.f, hint, fourth);
                    if (!pdec64_Vec3_finite(finished.scale)) {
                        return PDEC_OVERFLOW;
                    }
                    *result = pdec64_Trs_new(fourth, finished.rotation, finished.scale, finished.residual);
                    return PDEC_OK;
                }
            }
        }
    }
    if (pdec64_Aligned_orthogonal(beside.first)) {
        const double f = pdec64_negated_if(1.0, pdec64_Aligned_determinant(beside.first) < 0.0);
        const pdec64_QuatAndVec3 rotation_and_lengths = pdec64_Aligned_rotation_and_lengths(beside.first, f);
        const pdec64_Flattened t1 = pdec64_Flattened_new(rotation_and_lengths.first, rotation_and_lengths.second, 0.0);
        *result = pdec64_Flattened_finished(t1, f, hint, fourth);
        return PDEC_OK;
    } else {
        const double t1 = 0.0 * hint.x * hint.y * hint.z + 0.0 * a.w.x * a.w.y * a.w.z + 0.0 * a.x.w * a.y.w * a.z.w *
            a.w.w;
        if (!(pdec64_below_infinity(pdec64_abs(t1)) && pdec64_is_finite(m))) {
            return PDEC_NON_FINITE;
        } else {
            const pdec64_Sym3 gram = pdec64_Sym3_gram(scale_columns);
            const pdec64_ScaledColumns columns = pdec64_ScaledColumns_with_gram(scale_columns, gram);
            const pdec64_Vec4x3 rows = pdec64_Vec4x3_new(pdec64_Vec4_new(columns.m.x.x, columns.m.y.x, columns.m.z.x,
                columns.m.z.x), pdec64_Vec4_new(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
                pdec64_Vec4_new(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
            const pdec64_Vec4 squared_lengths = pdec64_Vec4_new(columns.gram.diagonal.x, columns.gram.diagonal.y,
                columns.gram.diagonal.z, columns.gram.diagonal.z);
            const pdec64_Vec4 dots = pdec64_Vec4_new(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z,
                columns.gram.off.z);
            const pdec64_Aligned t2 = pdec64_Aligned_new(rows, squared_lengths, dots);
            const int trusted = pdec64_Aligned_orthogonal(t2);
            const pdec64_Orientation orientation = pdec64_Orientation_trusting(columns, trusted);
            if (trusted) {
                const pdec64_QuatAndVec3 rotation_and_lengths = pdec64_Aligned_rotation_and_lengths(t2, orientation.f);
                const pdec64_Flattened t3 = pdec64_Flattened_new(rotation_and_lengths.first,
                    pdec64_ScaledColumns_restore(columns, rotation_and_lengths.second), 0.0);
                const pdec64_Trs finished = pdec64_Flattened_finished(t3, orientation.f, hint, fourth);
                if (!pdec64_Vec3_finite(finished.scale)) {
                    return PDEC_OVERFLOW;
                }
                *result = pdec64_Trs_new(fourth, finished.rotation, finished.scale, finished.residual);
                return PDEC_OK;
            } else {
                const pdec64_Mat3AndSym3AndScale balanced = pdec64_balanced(scale_columns, gram);
                const double determinant = pdec64_Mat3_determinant(balanced.first);
                const pdec64_Survey survey = pdec64_Survey_new(balanced.second, determinant, orientation, 0, 1);
                const pdec64_Vec4 t3 = pdec64_Vec4_new(balanced.first.x.x, balanced.first.y.x, balanced.first.z.x,
                    balanced.first.z.x);
                const pdec64_Vec4 t4 = pdec64_Vec4_new(balanced.first.x.y, balanced.first.y.y, balanced.first.z.y,
                    balanced.first.z.y);
                const pdec64_Vec4 t5 = pdec64_Vec4_new(balanced.first.x.z, balanced.first.y.z, balanced.first.z.z,
                    balanced.first.z.z);
                const pdec64_Vec4 squared_lengths_2 = pdec64_Vec4_new(balanced.second.diagonal.x,
                    balanced.second.diagonal.y, balanced.second.diagonal.z, balanced.second.diagonal.z);
                const pdec64_Vec4 dots_2 = pdec64_Vec4_new(balanced.second.off.x, balanced.second.off.y,
                    balanced.second.off.z, balanced.second.off.z);
                const pdec64_Aligned columns_2 = pdec64_Aligned_new(pdec64_Vec4x3_new(t3, t4, t5), squared_lengths_2,
                    dots_2);
                if (pdec64_Survey_is_well_conditioned(survey)) {
                    const pdec64_Mat3 rough_factor = pdec64_rough_factor(balanced.first,
                        pdec64_sum_of_singular_values(balanced.second, determinant * orientation.f), survey,
                        orientation.f);
                    const pdec64_Flattened from_polar = pdec64_Flattened_from_polar(pdec64_polished(rough_factor),
                        balanced.first, survey);
                    const pdec64_Flattened unless_nearly_orthogonal =
                        pdec64_Flattened_unless_nearly_orthogonal(from_polar, columns_2, orientation.f);
                    const pdec64_Vec3 scale = pdec64_Vec3_new(unless_nearly_orthogonal.scale.x * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.y * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.z * balanced.third.fine *
                        balanced.third.coarse);
                    const pdec64_Flattened t6 = pdec64_Flattened_new(unless_nearly_orthogonal.rotation, scale,
                        unless_nearly_orthogonal.residual);
                    const pdec64_Trs finished = pdec64_Flattened_finished(t6, orientation.f, hint, fourth);
                    if (!pdec64_Vec3_finite(finished.scale)) {
                        return PDEC_OVERFLOW;
                    }
                    *result = pdec64_Trs_new(fourth, finished.rotation, finished.scale, finished.residual);
                    return PDEC_OK;
                } else {
                    const pdec64_Mat3 inflated = pdec64_inflated(balanced.first, balanced.second, orientation.f);
                    const pdec64_Sym3 gram_2 = pdec64_Sym3_gram(inflated);
                    const double determinant_2 = pdec64_Mat3_determinant(inflated);
                    const int is_ordinary = pdec64_is_ordinary(gram_2);
                    const pdec64_Vec4x3 rows_2 = pdec64_Vec4x3_new(pdec64_Vec4_new(inflated.x.x, inflated.y.x,
                        inflated.z.x, inflated.z.x), pdec64_Vec4_new(inflated.x.y, inflated.y.y, inflated.z.y,
                        inflated.z.y), pdec64_Vec4_new(inflated.x.z, inflated.y.z, inflated.z.z, inflated.z.z));
                    const pdec64_Vec4 squared_lengths_3 = pdec64_Vec4_new(gram_2.diagonal.x, gram_2.diagonal.y,
                        gram_2.diagonal.z, gram_2.diagonal.z);
                    const pdec64_Aligned t6 = pdec64_Aligned_new(rows_2, squared_lengths_3,
                        pdec64_Vec4_new(gram_2.off.x, gram_2.off.y, gram_2.off.z, gram_2.off.z));
                    const int t7 = pdec64_Aligned_orthogonal(t6) && pdec64_Aligned_of_like_length(t6) && 0.0 <
                        determinant_2;
                    const pdec64_Survey survey_2 = pdec64_Survey_new(gram_2, determinant_2,
                        pdec64_Orientation_new(1.0, 0), is_ordinary && t7, is_ordinary && !t7);
                    const pdec64_Mat3 rough_factor = pdec64_rough_factor(inflated,
                        pdec64_sum_of_singular_values(gram_2, determinant_2 * orientation.f), survey_2, orientation.f);
                    const pdec64_Flattened from_polar = pdec64_Flattened_from_polar(pdec64_polished(rough_factor),
                        balanced.first, survey);
                    const pdec64_Flattened unless_nearly_orthogonal =
                        pdec64_Flattened_unless_nearly_orthogonal(from_polar, columns_2, orientation.f);
                    const pdec64_Vec3 scale = pdec64_Vec3_new(unless_nearly_orthogonal.scale.x * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.y * balanced.third.fine *
                        balanced.third.coarse, unless_nearly_orthogonal.scale.z * balanced.third.fine *
                        balanced.third.coarse);
                    const pdec64_Flattened t8 = pdec64_Flattened_new(unless_nearly_orthogonal.rotation, scale,
                        unless_nearly_orthogonal.residual);
                    const pdec64_Trs finished = pdec64_Flattened_finished(t8, orientation.f, hint, fourth);
                    if (!pdec64_Vec3_finite(finished.scale)) {
                        return PDEC_OVERFLOW;
                    }
                    *result = pdec64_Trs_new(fourth, finished.rotation, finished.scale, finished.residual);
                    return PDEC_OK;
                }
            }
        }
    }
}

PDEC_STAGE pdec_status pdec64_try_polar_decomp(pdec64_Mat3 m, int wants_stretch, pdec64_Polar *result) {
    const pdec64_Polar t1 = pdec64_Polar_of(m);
    const int t2 = pdec64_below_infinity(pdec64_abs(t1.sign));
    if (!wants_stretch) {
        if (!t2) {
            return PDEC_NON_FINITE;
        }
        *result = t1;
        return PDEC_OK;
    }
    if (!t2) {
        return PDEC_NON_FINITE;
    }
    if (!pdec64_Mat3_finite(t1.s)) {
        return PDEC_OVERFLOW;
    }
    *result = t1;
    return PDEC_OK;
}

/* For orthogonal columns: the rows of their directions, each column giving way by half of what it leans, and their
 * lengths. */
PDEC_STAGE pdec64_Vec4x3AndVec3 pdec64_Aligned_frame_and_lengths(pdec64_Aligned it) {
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
    return pdec64_Vec4x3AndVec3_new(pdec64_Vec4x3_new(t15, t20, t25), pdec64_Vec3_new(t1, t3, t7));
}

/* The rows of what sort_descending makes of the identity, with no select that could become a branch. */
PDEC_STAGE pdec64_Vec4x3 pdec64_sorting_rows(pdec64_Vec3 values) {
    const double t1 = values.x < values.y ? 1.0 : 0.0;
    const double t2 = values.x < values.z ? 1.0 : 0.0;
    const double t3 = 0.0 + t1 + t2;
    const double t4 = (1.0 - (t1 + t1)) * (1.0 - (t2 + t2));
    const double t5 = pdec64_abs(2.0 - t3) < 0.5 ? t4 : 0.0;
    const pdec64_Vec4 t6 = pdec64_Vec4_new(pdec64_abs(0.0 - t3) < 0.5 ? t4 : 0.0,
        pdec64_abs(1.0 - t3) < 0.5 ? t4 : 0.0, t5, t5);
    const double t7 = values.y < values.z ? 1.0 : 0.0;
    const double t8 = 1.0 + t7 - t1;
    const double t9 = 1.0 - (t7 + t7);
    const double t10 = pdec64_abs(2.0 - t8) < 0.5 ? t9 : 0.0;
    const pdec64_Vec4 t11 = pdec64_Vec4_new(pdec64_abs(0.0 - t8) < 0.5 ? t9 : 0.0,
        pdec64_abs(1.0 - t8) < 0.5 ? t9 : 0.0, t10, t10);
    const double t12 = 2.0 - t2 - t7;
    const double t13 = pdec64_abs(2.0 - t12) < 0.5 ? 1.0 : 0.0;
    const pdec64_Vec4 t14 = pdec64_Vec4_new(pdec64_abs(0.0 - t12) < 0.5 ? 1.0 : 0.0,
        pdec64_abs(1.0 - t12) < 0.5 ? 1.0 : 0.0, t13, t13);
    return pdec64_Vec4x3_new(t6, t11, t14);
}

/* Of an orthogonal matrix with these rows and determinant f, times these lengths. V only sorts them. */
PDEC_STAGE pdec64_Svd pdec64_Svd_from_frame(pdec64_Vec4x3 rows, pdec64_Vec3 lengths, double f) {
    const pdec64_Vec4x3 sorting_rows = pdec64_sorting_rows(lengths);
    const double t1 = sorting_rows.x.x * rows.x.x + sorting_rows.y.x * rows.x.y + sorting_rows.z.x * rows.x.z;
    const double t2 = sorting_rows.x.x * rows.y.x + sorting_rows.y.x * rows.y.y + sorting_rows.z.x * rows.y.z;
    const double t3 = sorting_rows.x.x * rows.z.x + sorting_rows.y.x * rows.z.y + sorting_rows.z.x * rows.z.z;
    const double t4 = sorting_rows.x.y * rows.x.x + sorting_rows.y.y * rows.x.y + sorting_rows.z.y * rows.x.z;
    const double t5 = sorting_rows.x.y * rows.y.x + sorting_rows.y.y * rows.y.y + sorting_rows.z.y * rows.y.z;
    const double t6 = sorting_rows.x.y * rows.z.x + sorting_rows.y.y * rows.z.y + sorting_rows.z.y * rows.z.z;
    const double t7 = sorting_rows.x.z * f;
    const double t8 = sorting_rows.y.z * f;
    const double t9 = sorting_rows.z.z * f;
    const pdec64_Vec3 t10 = pdec64_Vec3_new(t7 * rows.x.x + t8 * rows.x.y + t9 * rows.x.z,
        t7 * rows.y.x + t8 * rows.y.y + t9 * rows.y.z, t7 * rows.z.x + t8 * rows.z.y + t9 * rows.z.z);
    const double t11 = sorting_rows.x.x * sorting_rows.x.x * lengths.x + sorting_rows.y.x * sorting_rows.y.x *
        lengths.y;
    const double t12 = sorting_rows.x.y * sorting_rows.x.y * lengths.x + sorting_rows.y.y * sorting_rows.y.y *
        lengths.y;
    const double t13 = sorting_rows.x.z * t7 * lengths.x + sorting_rows.y.z * t8 * lengths.y + sorting_rows.z.z * t9 *
        lengths.z;
    const pdec64_Vec3 sigma = pdec64_Vec3_new(t11 + sorting_rows.z.x * sorting_rows.z.x * lengths.z,
        t12 + sorting_rows.z.y * sorting_rows.z.y * lengths.z, t13);
    const pdec64_Mat3 v = pdec64_Mat3_new(pdec64_Vec3_new(sorting_rows.x.x, sorting_rows.y.x, sorting_rows.z.x),
        pdec64_Vec3_new(sorting_rows.x.y, sorting_rows.y.y, sorting_rows.z.y),
        pdec64_Vec3_new(sorting_rows.x.z, sorting_rows.y.z, sorting_rows.z.z));
    return pdec64_Svd_new(pdec64_Mat3_new(pdec64_Vec3_new(t1, t2, t3), pdec64_Vec3_new(t4, t5, t6), t10), sigma, v);
}

PDEC_STAGE pdec64_Mat3 pdec64_Quat_rotation_matrix(pdec64_Quat it) {
    const pdec64_Mat3AndNumber homogeneous_matrix = pdec64_Quat_homogeneous_matrix(it);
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

/* Equal values keep their order. */
PDEC_STAGE pdec64_Vec3AndMat3x2 pdec64_sort_descending(pdec64_Vec3 values, pdec64_Mat3x2 frames) {
    const int t1 = values.x < values.y;
    const double t2 = t1 ? values.y : values.x;
    const double t3 = t1 ? values.x : values.y;
    const int t4 = t3 < values.z;
    const double t5 = t4 ? values.z : t3;
    const int t6 = t2 < t5;
    const double t7 = t1 ? -frames.x.x.x : frames.x.y.x;
    const double t8 = t4 ? frames.x.z.x : t7;
    const double t9 = t1 ? frames.x.y.x : frames.x.x.x;
    const double t10 = t1 ? -frames.x.x.y : frames.x.y.y;
    const double t11 = t4 ? frames.x.z.y : t10;
    const double t12 = t1 ? frames.x.y.y : frames.x.x.y;
    const double t13 = t1 ? -frames.x.x.z : frames.x.y.z;
    const double t14 = t4 ? frames.x.z.z : t13;
    const double t15 = t1 ? frames.x.y.z : frames.x.x.z;
    const pdec64_Vec3 t16 = pdec64_Vec3_new(t4 ? -t7 : frames.x.z.x, t4 ? -t10 : frames.x.z.y,
        t4 ? -t13 : frames.x.z.z);
    const pdec64_Mat3 t17 = pdec64_Mat3_new(pdec64_Vec3_new(t6 ? t8 : t9, t6 ? t11 : t12, t6 ? t14 : t15),
        pdec64_Vec3_new(t6 ? -t9 : t8, t6 ? -t12 : t11, t6 ? -t15 : t14), t16);
    const double t18 = t1 ? -frames.y.x.x : frames.y.y.x;
    const double t19 = t4 ? frames.y.z.x : t18;
    const double t20 = t1 ? frames.y.y.x : frames.y.x.x;
    const double t21 = t1 ? -frames.y.x.y : frames.y.y.y;
    const double t22 = t4 ? frames.y.z.y : t21;
    const double t23 = t1 ? frames.y.y.y : frames.y.x.y;
    const double t24 = t1 ? -frames.y.x.z : frames.y.y.z;
    const double t25 = t4 ? frames.y.z.z : t24;
    const double t26 = t1 ? frames.y.y.z : frames.y.x.z;
    const pdec64_Vec3 t27 = pdec64_Vec3_new(t4 ? -t18 : frames.y.z.x, t4 ? -t21 : frames.y.z.y,
        t4 ? -t24 : frames.y.z.z);
    const pdec64_Mat3 t28 = pdec64_Mat3_new(pdec64_Vec3_new(t6 ? t19 : t20, t6 ? t22 : t23, t6 ? t25 : t26),
        pdec64_Vec3_new(t6 ? -t20 : t19, t6 ? -t23 : t22, t6 ? -t26 : t25), t27);
    return pdec64_Vec3AndMat3x2_new(pdec64_Vec3_new(t6 ? t5 : t2, t6 ? t2 : t5, t4 ? t3 : values.z),
        pdec64_Mat3x2_new(t17, t28));
}

/* Of f times the factors' product. */
PDEC_STAGE pdec64_Svd pdec64_Svd_from_factors(pdec64_Factors factors, double f) {
    const pdec64_Mat3x2 frames = pdec64_Mat3x2_new(pdec64_Quat_rotation_matrix(pdec64_Quat_mul(factors.r, factors.u)),
        pdec64_Quat_rotation_matrix(factors.u));
    const pdec64_Vec3AndMat3x2 sort_descending = pdec64_sort_descending(factors.k, frames);
    const pdec64_Vec3 t1 = pdec64_Vec3_new(sort_descending.second.x.x.x * f, sort_descending.second.x.x.y * f,
        sort_descending.second.x.x.z * f);
    const pdec64_Vec3 t2 = pdec64_Vec3_new(sort_descending.second.x.y.x * f, sort_descending.second.x.y.y * f,
        sort_descending.second.x.y.z * f);
    const pdec64_Vec3 sigma = pdec64_Vec3_new(sort_descending.first.x, sort_descending.first.y,
        sort_descending.first.z * f);
    return pdec64_Svd_new(pdec64_Mat3_new(t1, t2, sort_descending.second.x.z), sigma, sort_descending.second.y);
}

PDEC_STAGE pdec_status pdec64_try_svd(pdec64_Mat3 m, pdec64_Svd *result) {
    const pdec64_AlignedAndMask beside = pdec64_Aligned_beside(m, m.z);
    if (beside.second && pdec64_Aligned_orthogonal(beside.first)) {
        const pdec64_Vec4x3AndVec3 frame_and_lengths = pdec64_Aligned_frame_and_lengths(beside.first);
        *result = pdec64_Svd_from_frame(frame_and_lengths.first, frame_and_lengths.second,
            pdec64_negated_if(1.0, pdec64_Aligned_determinant(beside.first) < 0.0));
        return PDEC_OK;
    }
    if (!pdec64_is_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec64_Sym3 gram = pdec64_Sym3_gram(m);
        const pdec64_ScaledColumns columns = pdec64_ScaledColumns_with_gram(m, gram);
        const pdec64_Vec4x3 rows = pdec64_Vec4x3_new(pdec64_Vec4_new(columns.m.x.x, columns.m.y.x, columns.m.z.x,
            columns.m.z.x), pdec64_Vec4_new(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
            pdec64_Vec4_new(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
        const pdec64_Vec4 squared_lengths = pdec64_Vec4_new(columns.gram.diagonal.x, columns.gram.diagonal.y,
            columns.gram.diagonal.z, columns.gram.diagonal.z);
        const pdec64_Vec4 dots = pdec64_Vec4_new(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z,
            columns.gram.off.z);
        const pdec64_Aligned t1 = pdec64_Aligned_new(rows, squared_lengths, dots);
        const int trusted = pdec64_Aligned_orthogonal(t1);
        const pdec64_Orientation orientation = pdec64_Orientation_trusting(columns, trusted);
        if (trusted) {
            const pdec64_Vec4x3AndVec3 frame_and_lengths = pdec64_Aligned_frame_and_lengths(t1);
            const pdec64_Svd from_frame = pdec64_Svd_from_frame(frame_and_lengths.first,
                pdec64_ScaledColumns_restore(columns, frame_and_lengths.second), orientation.f);
            if (!pdec64_below_infinity(pdec64_abs(from_frame.sigma.x))) {
                return PDEC_OVERFLOW;
            }
            *result = from_frame;
            return PDEC_OK;
        } else {
            const pdec64_Mat3AndSym3AndScale balanced = pdec64_balanced(m, gram);
            const double t2 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            const pdec64_Eigenvector vector =
                pdec64_Eigenvalue_vector(pdec64_Eigenvalue_best_separated(balanced.second, pdec64_inverse_binade(t2)));
            const pdec64_Survey survey = pdec64_Survey_new(balanced.second, pdec64_Mat3_determinant(balanced.first),
                orientation, 0, 1);
            const pdec64_Deflated t3 = pdec64_Deflated_of(pdec64_Pair_of(balanced.first, vector), survey);
            const pdec64_Stretch stretch = pdec64_Deflated_stretch(t3, orientation.singular, 0.0);
            const pdec64_Vec3 k = pdec64_Vec3_new(stretch.k.x * balanced.third.fine * balanced.third.coarse,
                stretch.k.y * balanced.third.fine * balanced.third.coarse,
                stretch.k.z * balanced.third.fine * balanced.third.coarse);
            const pdec64_Svd from_factors = pdec64_Svd_from_factors(pdec64_Factors_new(pdec64_Deflated_rotation(t3),
                stretch.u, k), orientation.f);
            if (!pdec64_below_infinity(pdec64_abs(from_factors.sigma.x))) {
                return PDEC_OVERFLOW;
            }
            *result = from_factors;
            return PDEC_OK;
        }
    }
}

/* The symmetric matrix at a size of about 1, and the scale that undoes this. */
PDEC_STAGE pdec64_Sym3AndScale pdec64_scaled_lower_triangle(pdec64_Mat3 m) {
    const double size = pdec64_larger(pdec64_Vec3_peak(pdec64_Vec3_new(m.x.x, m.y.y, m.z.z)),
        pdec64_Vec3_peak(pdec64_Vec3_new(m.y.z, m.x.z, m.x.y)));
    const pdec64_Scale t1 = pdec64_Scale_of(size);
    const double t2 = pdec64_inverse_binade(t1.coarse);
    const double t3 = pdec64_inverse_binade(t1.fine);
    const pdec64_Sym3 t4 = pdec64_Sym3_new(pdec64_Vec3_new(m.x.x * t2 * t3, m.y.y * t2 * t3, m.z.z * t2 * t3),
        pdec64_Vec3_new(m.y.z * t2 * t3, m.x.z * t2 * t3, m.x.y * t2 * t3));
    return pdec64_Sym3AndScale_new(t4, t1);
}

PDEC_STAGE pdec64_Split pdec64_Split_of(pdec64_Sym3 s, pdec64_Eigenvector v) {
    const pdec64_Swing to = pdec64_Swing_to(pdec64_Vec3_new(v.slope.x, v.slope.y, 1.0));
    const pdec64_Vec3 v_2 = pdec64_Vec3_new(-to.plane.x.z, -to.plane.y.z, 1.0 / to.length);
    const pdec64_Vec3 to_local = pdec64_Axis_to_local(v.axis, s.diagonal);
    const pdec64_Vec3 to_local_2 = pdec64_Axis_to_local(v.axis, s.off);
    const pdec64_Mat3 t1 = pdec64_Mat3_new(pdec64_Vec3_new(to_local.x, to_local_2.z, to_local_2.y),
        pdec64_Vec3_new(to_local_2.z, to_local.y, to_local_2.x),
        pdec64_Vec3_new(to_local_2.y, to_local_2.x, to_local.z));
    const pdec64_Vec3 t2 = pdec64_Mat3_mul(t1, to.plane.x);
    const pdec64_Vec3 diagonal = pdec64_Vec3_new(pdec64_Vec3_dot(to.plane.x, t2),
        pdec64_Vec3_dot(to.plane.y, pdec64_Mat3_mul(t1, to.plane.y)), pdec64_Vec3_dot(v_2, pdec64_Mat3_mul(t1, v_2)));
    return pdec64_Split_new(pdec64_Mat3_new(to.plane.x, to.plane.y, v_2), diagonal, pdec64_Vec3_dot(to.plane.y, t2),
        v.axis);
}

/* Equal values keep their order. */
PDEC_STAGE pdec64_Vec3AndMat3 pdec64_sort_descending_2(pdec64_Vec3 values, pdec64_Mat3 frames) {
    const int t1 = values.x < values.y;
    const double t2 = t1 ? values.y : values.x;
    const double t3 = t1 ? values.x : values.y;
    const int t4 = t3 < values.z;
    const double t5 = t4 ? values.z : t3;
    const int t6 = t2 < t5;
    const double t7 = t1 ? -frames.x.x : frames.y.x;
    const double t8 = t4 ? frames.z.x : t7;
    const double t9 = t1 ? frames.y.x : frames.x.x;
    const double t10 = t1 ? -frames.x.y : frames.y.y;
    const double t11 = t4 ? frames.z.y : t10;
    const double t12 = t1 ? frames.y.y : frames.x.y;
    const double t13 = t1 ? -frames.x.z : frames.y.z;
    const double t14 = t4 ? frames.z.z : t13;
    const double t15 = t1 ? frames.y.z : frames.x.z;
    const pdec64_Vec3 t16 = pdec64_Vec3_new(t4 ? -t7 : frames.z.x, t4 ? -t10 : frames.z.y, t4 ? -t13 : frames.z.z);
    const pdec64_Mat3 t17 = pdec64_Mat3_new(pdec64_Vec3_new(t6 ? t8 : t9, t6 ? t11 : t12, t6 ? t14 : t15),
        pdec64_Vec3_new(t6 ? -t9 : t8, t6 ? -t12 : t11, t6 ? -t15 : t14), t16);
    return pdec64_Vec3AndMat3_new(pdec64_Vec3_new(t6 ? t5 : t2, t6 ? t2 : t5, t4 ? t3 : values.z), t17);
}

PDEC_STAGE pdec64_Spectral pdec64_Split_sorted(pdec64_Split it, pdec64_Scale scale) {
    const double t1 = (it.diagonal.y - it.diagonal.x) * 0.5;
    const double t2 = pdec64_abs(t1) + pdec64_sqrt(t1 * t1 + it.coupling * it.coupling + 2.2250738585072014e-308);
    const double t3 = pdec64_negated_if(it.coupling, t1 < 0.0) / t2;
    const double t4 = t3 * it.coupling;
    const pdec64_Vec3 values = pdec64_Axis_to_world_2(it.axis,
        pdec64_Vec3_new(t4 - it.diagonal.x, -t4 - it.diagonal.y, -it.diagonal.z));
    const double t5 = 1.0 / pdec64_sqrt(1.0 + t3 * t3);
    const pdec64_Vec3 v = pdec64_Vec3_new((it.frame.x.x - it.frame.y.x * t3) * t5,
        (it.frame.x.y - it.frame.y.y * t3) * t5, (it.frame.x.z - it.frame.y.z * t3) * t5);
    const pdec64_Vec3 v_2 = pdec64_Vec3_new((it.frame.y.x + it.frame.x.x * t3) * t5,
        (it.frame.y.y + it.frame.x.y * t3) * t5, (it.frame.y.z + it.frame.x.z * t3) * t5);
    const pdec64_Mat3 v_3 = pdec64_Mat3_new(pdec64_Axis_to_world_2(it.axis, v), pdec64_Axis_to_world_2(it.axis, v_2),
        pdec64_Axis_to_world_2(it.axis, it.frame.z));
    const pdec64_Vec3AndMat3 sort_descending = pdec64_sort_descending_2(values, pdec64_Axis_to_world(it.axis, v_3));
    const pdec64_Vec3 k = pdec64_Vec3_new(0.0 - sort_descending.first.x * scale.fine * scale.coarse,
        0.0 - sort_descending.first.y * scale.fine * scale.coarse,
        0.0 - sort_descending.first.z * scale.fine * scale.coarse);
    return pdec64_Spectral_new(sort_descending.second, k);
}

PDEC_STAGE pdec_status pdec64_try_eigen(pdec64_Mat3 m, pdec64_Spectral *result) {
    if (!pdec64_Mat3_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec64_Sym3AndScale scaled_lower_triangle = pdec64_scaled_lower_triangle(m);
        const pdec64_Eigenvector vector =
            pdec64_Eigenvalue_vector(pdec64_Eigenvalue_best_separated(scaled_lower_triangle.first, 1.0));
        const pdec64_Spectral sorted = pdec64_Split_sorted(pdec64_Split_of(scaled_lower_triangle.first, vector),
            scaled_lower_triangle.second);
        if (!pdec64_Vec3_finite(sorted.k)) {
            return PDEC_OVERFLOW;
        }
        *result = sorted;
        return PDEC_OK;
    }
}

/* For a matrix that is only nearly orthogonal, and as nearly of unit length. One step of power iteration weighs all
 * nine entries, and gives the nearest rotation to second order. */
PDEC_STAGE pdec64_Quat pdec64_Quat_along_rotation(pdec64_Mat3 m) {
    const pdec64_Mat4 t1 = pdec64_TraceForm_of(m, 1.0);
    const int t2 = t1.x.w < 1.0;
    const int t3 = pdec64_larger(t1.x.y, t1.x.z) <= t1.x.x;
    const int t4 = t1.x.z <= t1.x.y;
    const pdec64_Quat q = pdec64_Quat_new(t2 ? (t3 ? t1.x.x : (t4 ? t1.y.x : t1.z.x)) : t1.w.x,
        t2 ? (t3 ? t1.y.y : (t4 ? t1.x.y : t1.w.y)) : t1.z.y, t2 ? (t3 ? t1.z.z : (t4 ? t1.w.z : t1.x.z)) : t1.y.z,
        t2 ? (t3 ? t1.w.w : (t4 ? t1.z.w : t1.y.w)) : t1.x.w);
    const pdec64_Quat times = pdec64_TraceForm_times(t1, q);
    const double t5 = t2 ? (t3 ? t1.x.x : (t4 ? t1.x.y : t1.x.z)) : t1.x.w;
    const double t6 = pdec64_sqrt(t5) * (0.125 / t5);
    return pdec64_Quat_new(times.x * t6, times.y * t6, times.z * t6, times.w * t6);
}

/* The rotations nearest to -R are R times any half turn. This is the one nearest to guess. */
PDEC_STAGE pdec64_Quat pdec64_half_turn_toward(pdec64_Mat3 r, pdec64_Quat guess) {
    const pdec64_Quat along_rotation = pdec64_Quat_along_rotation(r);
    const pdec64_Quat t1 = pdec64_Quat_new(-along_rotation.x, -along_rotation.y, -along_rotation.z, along_rotation.w);
    const pdec64_Quat t2 = pdec64_Quat_mul(t1, guess);
    const double size = pdec64_Vec3_size(pdec64_Vec3_new(t2.x, t2.y, t2.z));
    const int t3 = pdec64_Quat_size(along_rotation) * 8.881784197001252e-16 < size;
    const pdec64_Quat t4 = pdec64_Quat_new(t3 ? t2.x / size : 0.0, t3 ? t2.y / size : 0.0, t3 ? t2.z / size : 1.0, 0.0);
    return pdec64_Quat_mul(along_rotation, t4);
}

/* Deflation finds no axis in the zero matrix, or in a multiple of a reflection. */
PDEC_STAGE pdec64_Quat pdec64_unless_isotropic(pdec64_Quat q, pdec64_Mat3 m, pdec64_Survey survey, pdec64_Quat guess) {
    const double t1 = survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z;
    const double t2 = t1 * 0.3333333333333333;
    const pdec64_Vec3 t3 = pdec64_Vec3_new(survey.gram.diagonal.x - t2, survey.gram.diagonal.y - t2,
        survey.gram.diagonal.z - t2);
    const double t4 = pdec64_Vec3_dot(t3, t3) + 2.0 * pdec64_Vec3_dot(survey.gram.off, survey.gram.off);
    const double t5 = t1 * 3.3306690738754696e-16;
    if (!(t4 <= t5 * t5 && (survey.short_ || survey.general) && survey.determinant <= 0.0)) {
        return q;
    } else {
        const int t6 = 0.0 < t1;
        const double t7 = -pdec64_sqrt(3.0 / t1);
        const pdec64_Quat half_turn_toward = pdec64_half_turn_toward(pdec64_Mat3_scale_columns(m,
            pdec64_Vec3_new(t7, t7, t7)), guess);
        return pdec64_Quat_new(t6 ? half_turn_toward.x : guess.x, t6 ? half_turn_toward.y : guess.y,
            t6 ? half_turn_toward.z : guess.z, t6 ? half_turn_toward.w : guess.w);
    }
}

PDEC_STAGE pdec_status pdec64_try_nearest_rotation(pdec64_Mat3 m, pdec64_Quat *result) {
    const pdec64_AlignedAndMask beside = pdec64_Aligned_beside(m, m.z);
    const int t1 = pdec64_Aligned_orthogonal(beside.first) && pdec64_Aligned_of_like_length(beside.first);
    if (beside.second && (t1 && 0.0 < pdec64_Aligned_determinant(beside.first))) {
        const pdec64_Mat3AndVec3 directions = pdec64_Aligned_directions(beside.first, 1.0);
        *result = pdec64_Quat_tightened(pdec64_Quat_along_rotation(directions.first));
        return PDEC_OK;
    }
    if (!pdec64_is_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec64_Mat3AndSym3AndScale balanced = pdec64_balanced(m, pdec64_Sym3_gram(m));
        const pdec64_Vec4 t2 = pdec64_Vec4_new(balanced.first.x.x, balanced.first.y.x, balanced.first.z.x,
            balanced.first.z.x);
        const pdec64_Vec4 t3 = pdec64_Vec4_new(balanced.first.x.y, balanced.first.y.y, balanced.first.z.y,
            balanced.first.z.y);
        const pdec64_Vec4 t4 = pdec64_Vec4_new(balanced.first.x.z, balanced.first.y.z, balanced.first.z.z,
            balanced.first.z.z);
        const pdec64_Vec4 squared_lengths = pdec64_Vec4_new(balanced.second.diagonal.x, balanced.second.diagonal.y,
            balanced.second.diagonal.z, balanced.second.diagonal.z);
        const pdec64_Vec4 dots = pdec64_Vec4_new(balanced.second.off.x, balanced.second.off.y, balanced.second.off.z,
            balanced.second.off.z);
        const pdec64_Aligned t5 = pdec64_Aligned_new(pdec64_Vec4x3_new(t2, t3, t4), squared_lengths, dots);
        const double determinant = pdec64_Mat3_determinant(balanced.first);
        const int t6 = 0.0 < determinant;
        const int short_ = pdec64_Aligned_orthogonal(t5) && pdec64_Aligned_of_like_length(t5) && t6;
        const int general = !short_;
        const pdec64_Orientation orientation = pdec64_Orientation_new(1.0, 0);
        const pdec64_Survey survey = pdec64_Survey_new(balanced.second, determinant, orientation, short_, general);
        if (!(general && !(t6 && pdec64_Survey_is_well_conditioned(survey)))) {
            if (short_) {
                const pdec64_Mat3AndVec3 directions = pdec64_Aligned_directions(t5, 1.0);
                *result = pdec64_Quat_tightened(pdec64_Quat_along_rotation(directions.first));
                return PDEC_OK;
            } else {
                const pdec64_Mat3 rough_factor = pdec64_rough_factor(balanced.first,
                    pdec64_sum_of_singular_values(balanced.second, determinant), survey, 1.0);
                *result = pdec64_Quat_tightened(pdec64_Quat_along_rotation(rough_factor));
                return PDEC_OK;
            }
        } else {
            const pdec64_Survey survey_2 = pdec64_Survey_new(balanced.second, determinant, orientation, 0, 1);
            if (t6 && pdec64_Survey_is_well_conditioned(survey_2)) {
                const pdec64_Mat3 rough_factor = pdec64_rough_factor(balanced.first,
                    pdec64_sum_of_singular_values(balanced.second, determinant), survey_2, 1.0);
                *result = pdec64_Quat_tightened(pdec64_Quat_along_rotation(rough_factor));
                return PDEC_OK;
            } else {
                const double t7 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
                const pdec64_Eigenvector vector =
                    pdec64_Eigenvalue_vector(pdec64_Eigenvalue_best_separated(balanced.second,
                    pdec64_inverse_binade(t7)));
                const pdec64_Quat rotation = pdec64_Deflated_rotation(pdec64_Deflated_of(pdec64_Pair_of(balanced.first,
                    vector), survey_2));
                const pdec64_Quat unless_isotropic = pdec64_unless_isotropic(rotation, balanced.first, survey_2,
                    pdec64_Quat_new(0.0, 0.0, 0.0, 1.0));
                *result = pdec64_Quat_normalized(pdec64_Quat_with_book_sign(unless_isotropic));
                return PDEC_OK;
            }
        }
    }
}

/* The rotations that take v to u are a plane of quaternions. This projects guess onto it. */
PDEC_STAGE pdec64_Vec2 pdec64_Deflated_twist_nearest_2(pdec64_Deflated it, pdec64_Quat guess) {
    const pdec64_Vec3 to_local = pdec64_Axis_to_local(it.axis, pdec64_Vec3_new(guess.x, guess.y, guess.z));
    const pdec64_Quat swing_after = pdec64_swing_after(pdec64_Vec2_new(-it.left_tilt.x, -it.left_tilt.y),
        pdec64_Quat_new(to_local.x, to_local.y, to_local.z, guess.w));
    const pdec64_Quat swing_after_2 = pdec64_swing_after(pdec64_Vec2_new(-it.right_tilt.x, -it.right_tilt.y),
        pdec64_Quat_new(-swing_after.x, -swing_after.y, -swing_after.z, swing_after.w));
    const double t1 = it.left_flipped ? swing_after_2.y : -swing_after_2.z;
    const double t2 = it.left_flipped ? -swing_after_2.x : swing_after_2.w;
    const double size = pdec64_Vec2_size(pdec64_Vec2_new(t1, t2));
    const int t3 = 8.881784197001252e-16 < size;
    return pdec64_Vec2_new(t3 ? t1 / size : 0.0, t3 ? t2 / size : 1.0);
}

/* That of the block's polar factor, as the z and w of a quaternion. */
PDEC_STAGE pdec64_Vec2 pdec64_Deflated_twist_2(pdec64_Deflated it, pdec64_Quat guess) {
    const pdec64_Vec2 direction = pdec64_Deflated_conformal(it);
    if (pdec64_Vec2_dot(direction, direction) <= it.squared_scale * 1.9721522630525295e-31 + 2.2250738585072014e-308) {
        return pdec64_Deflated_twist_nearest_2(it, guess);
    }
    return pdec64_half_angle(direction, pdec64_Vec2_length(direction));
}

/* A multiple of the quaternion of the nearest rotation. An open twist is taken from the unit quaternion guess, or from
 * the identity. */
PDEC_STAGE pdec64_Quat pdec64_Deflated_rotation_2(pdec64_Deflated it, pdec64_Quat guess) {
    const pdec64_Vec2 twist = pdec64_Deflated_twist_2(it, guess);
    const pdec64_Quat swing_after_twist = pdec64_swing_after_twist(it.left_tilt,
        pdec64_Vec2_new(pdec64_negated_if(twist.x, it.left_flipped), twist.y));
    const pdec64_Quat q = pdec64_Quat_new(-(it.left_flipped ? swing_after_twist.w : swing_after_twist.x),
        -(it.left_flipped ? swing_after_twist.z : swing_after_twist.y),
        -(it.left_flipped ? -swing_after_twist.y : swing_after_twist.z),
        it.left_flipped ? -swing_after_twist.x : swing_after_twist.w);
    const pdec64_Quat swing_after = pdec64_swing_after(it.right_tilt, q);
    const pdec64_Vec3 to_world = pdec64_Axis_to_world_2(it.axis,
        pdec64_Vec3_new(-swing_after.x, -swing_after.y, -swing_after.z));
    return pdec64_Quat_new(to_world.x, to_world.y, to_world.z, swing_after.w);
}

PDEC_STAGE pdec_status pdec64_try_nearest_rotation_from(pdec64_Mat3 m, pdec64_Quat q, pdec64_Quat *result) {
    if (!(pdec64_is_finite(m) && pdec64_Quat_finite(q))) {
        return PDEC_NON_FINITE;
    }
    if (!(0.0 < pdec64_Quat_size(q))) {
        return PDEC_ZERO_QUATERNION;
    } else {
        const pdec64_AlignedAndMask beside = pdec64_Aligned_beside(m, m.z);
        const int t1 = pdec64_Aligned_orthogonal(beside.first) && pdec64_Aligned_of_like_length(beside.first);
        const pdec64_Quat guess = pdec64_Quat_normalized_input(q);
        if (beside.second && (t1 && 0.0 < pdec64_Aligned_determinant(beside.first))) {
            const pdec64_Mat3AndVec3 directions = pdec64_Aligned_directions(beside.first, 1.0);
            const pdec64_Quat tightened = pdec64_Quat_tightened(pdec64_Quat_along_rotation(directions.first));
            const int t2 = pdec64_Quat_dot(tightened, guess) < 0.0;
            *result = pdec64_Quat_new(pdec64_negated_if(tightened.x, t2), pdec64_negated_if(tightened.y, t2),
                pdec64_negated_if(tightened.z, t2), pdec64_negated_if(tightened.w, t2));
            return PDEC_OK;
        } else {
            const pdec64_Mat3AndSym3AndScale balanced = pdec64_balanced(m, pdec64_Sym3_gram(m));
            const pdec64_Vec4 t2 = pdec64_Vec4_new(balanced.first.x.x, balanced.first.y.x, balanced.first.z.x,
                balanced.first.z.x);
            const pdec64_Vec4 t3 = pdec64_Vec4_new(balanced.first.x.y, balanced.first.y.y, balanced.first.z.y,
                balanced.first.z.y);
            const pdec64_Vec4 t4 = pdec64_Vec4_new(balanced.first.x.z, balanced.first.y.z, balanced.first.z.z,
                balanced.first.z.z);
            const pdec64_Vec4 squared_lengths = pdec64_Vec4_new(balanced.second.diagonal.x, balanced.second.diagonal.y,
                balanced.second.diagonal.z, balanced.second.diagonal.z);
            const pdec64_Vec4 dots = pdec64_Vec4_new(balanced.second.off.x, balanced.second.off.y,
                balanced.second.off.z, balanced.second.off.z);
            const pdec64_Aligned t5 = pdec64_Aligned_new(pdec64_Vec4x3_new(t2, t3, t4), squared_lengths, dots);
            const double determinant = pdec64_Mat3_determinant(balanced.first);
            const int t6 = 0.0 < determinant;
            const int short_ = pdec64_Aligned_orthogonal(t5) && pdec64_Aligned_of_like_length(t5) && t6;
            const int general = !short_;
            const pdec64_Orientation orientation = pdec64_Orientation_new(1.0, 0);
            const pdec64_Survey survey = pdec64_Survey_new(balanced.second, determinant, orientation, short_, general);
            if (!(general && !(t6 && pdec64_Survey_is_well_conditioned(survey)))) {
                if (short_) {
                    const pdec64_Mat3AndVec3 directions = pdec64_Aligned_directions(t5, 1.0);
                    const pdec64_Quat tightened = pdec64_Quat_tightened(pdec64_Quat_along_rotation(directions.first));
                    const int t7 = pdec64_Quat_dot(tightened, guess) < 0.0;
                    *result = pdec64_Quat_new(pdec64_negated_if(tightened.x, t7), pdec64_negated_if(tightened.y, t7),
                        pdec64_negated_if(tightened.z, t7), pdec64_negated_if(tightened.w, t7));
                    return PDEC_OK;
                } else {
                    const pdec64_Mat3 rough_factor = pdec64_rough_factor(balanced.first,
                        pdec64_sum_of_singular_values(balanced.second, determinant), survey, 1.0);
                    const pdec64_Quat tightened = pdec64_Quat_tightened(pdec64_Quat_along_rotation(rough_factor));
                    const int t7 = pdec64_Quat_dot(tightened, guess) < 0.0;
                    *result = pdec64_Quat_new(pdec64_negated_if(tightened.x, t7), pdec64_negated_if(tightened.y, t7),
                        pdec64_negated_if(tightened.z, t7), pdec64_negated_if(tightened.w, t7));
                    return PDEC_OK;
                }
            } else {
                const pdec64_Survey survey_2 = pdec64_Survey_new(balanced.second, determinant, orientation, 0, 1);
                if (t6 && pdec64_Survey_is_well_conditioned(survey_2)) {
                    const pdec64_Mat3 rough_factor = pdec64_rough_factor(balanced.first,
                        pdec64_sum_of_singular_values(balanced.second, determinant), survey_2, 1.0);
                    const pdec64_Quat tightened = pdec64_Quat_tightened(pdec64_Quat_along_rotation(rough_factor));
                    const int t7 = pdec64_Quat_dot(tightened, guess) < 0.0;
                    *result = pdec64_Quat_new(pdec64_negated_if(tightened.x, t7), pdec64_negated_if(tightened.y, t7),
                        pdec64_negated_if(tightened.z, t7), pdec64_negated_if(tightened.w, t7));
                    return PDEC_OK;
                } else {
                    const double t7 = balanced.second.diagonal.x + balanced.second.diagonal.y +
                        balanced.second.diagonal.z;
                    const pdec64_Eigenvector vector =
                        pdec64_Eigenvalue_vector(pdec64_Eigenvalue_best_separated(balanced.second,
                        pdec64_inverse_binade(t7)));
                    const pdec64_Quat rotation =
                        pdec64_Deflated_rotation_2(pdec64_Deflated_of(pdec64_Pair_of(balanced.first, vector),
                        survey_2), guess);
                    const pdec64_Quat normalized = pdec64_Quat_normalized(pdec64_unless_isotropic(rotation,
                        balanced.first, survey_2, guess));
                    const int t8 = pdec64_Quat_dot(normalized, guess) < 0.0;
                    *result = pdec64_Quat_new(pdec64_negated_if(normalized.x, t8), pdec64_negated_if(normalized.y, t8),
                        pdec64_negated_if(normalized.z, t8), pdec64_negated_if(normalized.w, t8));
                    return PDEC_OK;
                }
            }
        }
    }
}

PDEC_STAGE pdec64_Mat3 pdec64_Quat_matrix_of_any_length(pdec64_Quat it) {
    const pdec64_Scale t1 = pdec64_Scale_of(pdec64_Quat_peak(it));
    const double t2 = pdec64_inverse_binade(t1.coarse);
    const double t3 = pdec64_inverse_binade(t1.fine);
    return pdec64_Quat_rotation_matrix(pdec64_Quat_new(it.x * t2 * t3, it.y * t2 * t3, it.z * t2 * t3, it.w * t2 * t3));
}

PDEC_STAGE int pdec64_Mat4_finite(pdec64_Mat4 it) {
    const double t1 = it.x.x * 0.0 * it.y.x * it.z.x * it.w.x + it.x.y * 0.0 * it.y.y * it.z.y * it.w.y;
    const double t2 = it.x.z * 0.0 * it.y.z * it.z.z * it.w.z + it.x.w * 0.0 * it.y.w * it.z.w * it.w.w;
    return t1 + t2 == 0.0;
}

PDEC_STAGE pdec_status pdec64_try_quat_to_matrix(pdec64_Quat q, pdec64_Mat4 *result) {
    const pdec64_Mat3 matrix_of_any_length = pdec64_Quat_matrix_of_any_length(q);
    const pdec64_Vec4 t1 = pdec64_Vec4_new(matrix_of_any_length.x.x, matrix_of_any_length.x.y,
        matrix_of_any_length.x.z, 0.0);
    const pdec64_Vec4 t2 = pdec64_Vec4_new(matrix_of_any_length.y.x, matrix_of_any_length.y.y,
        matrix_of_any_length.y.z, 0.0);
    const pdec64_Vec4 t3 = pdec64_Vec4_new(matrix_of_any_length.z.x, matrix_of_any_length.z.y,
        matrix_of_any_length.z.z, 0.0);
    const pdec64_Mat4 t4 = pdec64_Mat4_new(t1, t2, t3, pdec64_Vec4_new(0.0, 0.0, 0.0, 1.0));
    if (pdec64_Mat4_finite(t4)) {
        *result = t4;
        return PDEC_OK;
    }
    if (!pdec64_Quat_finite(q)) {
        return PDEC_NON_FINITE;
    }
    if (0.0 < pdec64_Quat_size(q)) {
        return PDEC_OVERFLOW;
    }
    return PDEC_ZERO_QUATERNION;
}

/* U K U^T. */
PDEC_STAGE pdec64_Mat3 pdec64_AffineParts_stretch(pdec64_AffineParts it) {
    const pdec64_Mat3 matrix_of_any_length = pdec64_Quat_matrix_of_any_length(it.u);
    const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(matrix_of_any_length,
        pdec64_Vec3_new(it.k.x, it.k.y, it.k.z));
    const pdec64_Vec3 t1 = pdec64_Vec3_new(matrix_of_any_length.x.x, matrix_of_any_length.y.x,
        matrix_of_any_length.z.x);
    const pdec64_Vec3 t2 = pdec64_Vec3_new(matrix_of_any_length.x.y, matrix_of_any_length.y.y,
        matrix_of_any_length.z.y);
    const pdec64_Vec3 t3 = pdec64_Vec3_new(matrix_of_any_length.x.z, matrix_of_any_length.y.z,
        matrix_of_any_length.z.z);
    const pdec64_Sym3 part_of = pdec64_Sym3_part_of(pdec64_Mat3_mul_2(scale_columns, pdec64_Mat3_new(t1, t2, t3)));
    return pdec64_Mat3_new(pdec64_Vec3_new(part_of.diagonal.x, part_of.off.z, part_of.off.y),
        pdec64_Vec3_new(part_of.off.z, part_of.diagonal.y, part_of.off.x),
        pdec64_Vec3_new(part_of.off.y, part_of.off.x, part_of.diagonal.z));
}

/* T F R U K U^T. */
PDEC_STAGE pdec64_Mat4 pdec64_AffineParts_product(pdec64_AffineParts it) {
    const pdec64_Mat3 t1 = pdec64_Mat3_mul_2(pdec64_Quat_matrix_of_any_length(it.q), pdec64_AffineParts_stretch(it));
    const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(t1, pdec64_Vec3_new(it.f, it.f, it.f));
    return pdec64_Mat4_new(pdec64_Vec4_new(scale_columns.x.x, scale_columns.x.y, scale_columns.x.z, 0.0),
        pdec64_Vec4_new(scale_columns.y.x, scale_columns.y.y, scale_columns.y.z, 0.0),
        pdec64_Vec4_new(scale_columns.z.x, scale_columns.z.y, scale_columns.z.z, 0.0),
        pdec64_Vec4_new(it.t.x, it.t.y, it.t.z, 1.0));
}

PDEC_STAGE pdec_status pdec64_try_affine_parts_to_matrix(pdec64_AffineParts parts, pdec64_Mat4 *result) {
    const pdec64_Mat4 product = pdec64_AffineParts_product(parts);
    if (pdec64_Mat4_finite(product)) {
        *result = product;
        return PDEC_OK;
    }
    if (!(pdec64_AffineParts_finite(parts) && pdec64_Quat_finite(parts.q))) {
        return PDEC_NON_FINITE;
    }
    if (!(0.0 < pdec64_Quat_size(parts.q))) {
        return PDEC_ZERO_QUATERNION;
    }
    if (!pdec64_Quat_finite(parts.u)) {
        return PDEC_NON_FINITE;
    }
    if (0.0 < pdec64_Quat_size(parts.u)) {
        return PDEC_OVERFLOW;
    }
    return PDEC_ZERO_QUATERNION;
}

/* T R diag(scale). */
PDEC_STAGE pdec64_Mat4 pdec64_Trs_product(pdec64_Trs it) {
    const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(pdec64_Quat_matrix_of_any_length(it.rotation),
        it.scale);
    return pdec64_Mat4_new(pdec64_Vec4_new(scale_columns.x.x, scale_columns.x.y, scale_columns.x.z, 0.0),
        pdec64_Vec4_new(scale_columns.y.x, scale_columns.y.y, scale_columns.y.z, 0.0),
        pdec64_Vec4_new(scale_columns.z.x, scale_columns.z.y, scale_columns.z.z, 0.0),
        pdec64_Vec4_new(it.translation.x, it.translation.y, it.translation.z, 1.0));
}

PDEC_STAGE pdec_status pdec64_try_trs_to_matrix(pdec64_Trs trs, pdec64_Mat4 *result) {
    const pdec64_Mat4 product = pdec64_Trs_product(trs);
    if (pdec64_Mat4_finite(product)) {
        *result = product;
        return PDEC_OK;
    }
    if (!(pdec64_Vec3_finite(trs.translation) && pdec64_Vec3_finite(trs.scale) && pdec64_Quat_finite(trs.rotation))) {
        return PDEC_NON_FINITE;
    }
    if (0.0 < pdec64_Quat_size(trs.rotation)) {
        return PDEC_OVERFLOW;
    }
    return PDEC_ZERO_QUATERNION;
}

/* Between the book's matrices, which are rows of four, and the stages' columns. */

PDEC_STAGE pdec64_Mat3 pdec64_linear_of_rows(const double *a, const double *b, const double *c) {
    return pdec64_Mat3_new(pdec64_Vec3_new(a[0], b[0], c[0]), pdec64_Vec3_new(a[1], b[1], c[1]), pdec64_Vec3_new(a[2], b[2], c[2]));
}

PDEC_STAGE pdec64_Mat3 pdec64_symmetric_of_rows(const double *a, const double *b, const double *c) {
    return pdec64_Mat3_new(pdec64_Vec3_new(a[0], a[1], c[0]), pdec64_Vec3_new(a[1], b[1], b[2]), pdec64_Vec3_new(c[0], b[2], c[2]));
}

PDEC_STAGE pdec64_Mat4 pdec64_affine_of_rows(const double *a, const double *b, const double *c) {
    return pdec64_Mat4_new(pdec64_Vec4_new(a[0], b[0], c[0], 0), pdec64_Vec4_new(a[1], b[1], c[1], 0),
                     pdec64_Vec4_new(a[2], b[2], c[2], 0), pdec64_Vec4_new(a[3], b[3], c[3], 1));
}

PDEC_STAGE void pdec64_to_rows(pdec64_Mat3 m, double *a, double *b, double *c, double *d) {
    a[0] = m.x.x; a[1] = m.y.x; a[2] = m.z.x; a[3] = 0;
    b[0] = m.x.y; b[1] = m.y.y; b[2] = m.z.y; b[3] = 0;
    c[0] = m.x.z; c[1] = m.y.z; c[2] = m.z.z; c[3] = 0;
    d[0] = 0; d[1] = 0; d[2] = 0; d[3] = 1;
}

/* Between any struct with the book's field names and the stages' types. The w of t and k may be unset. */
#define PDEC_SET(to, from) ((to).x = (from).x, (to).y = (from).y, (to).z = (from).z, (to).w = (from).w)
#define PDEC_SET_PARTS(to, from) \
    (PDEC_SET((to).t, (from).t), PDEC_SET((to).q, (from).q), PDEC_SET((to).u, (from).u), PDEC_SET((to).k, (from).k), \
     (to).f = (from).f)
#define PDEC_QUAT(q) pdec64_Quat_new((q).x, (q).y, (q).z, (q).w)
#define PDEC_PARTS(p, k_w) \
    pdec64_AffineParts_new(pdec64_Vec4_new((p).t.x, (p).t.y, (p).t.z, 0), PDEC_QUAT((p).q), PDEC_QUAT((p).u), \
                     pdec64_Vec4_new((p).k.x, (p).k.y, (p).k.z, k_w), (p).f)

/* Between the caller's layouts and the stages' columns. */

PDEC_STAGE pdec64_Vec3 pdec64_read_vector(const double *v, int step) { return pdec64_Vec3_new(v[0], v[step], v[2 * step]); }

PDEC_STAGE void pdec64_write_vector(pdec64_Vec3 v, double *to, int step) { to[0] = v.x; to[step] = v.y; to[2 * step] = v.z; }

PDEC_STAGE pdec64_Mat3 pdec64_read_linear(const double *m, pdec_layout layout) {
    const pdec_Shape s = pdec_shape_of(layout);
    return pdec64_Mat3_new(pdec64_read_vector(m, s.row), pdec64_read_vector(m + s.column, s.row), pdec64_read_vector(m + 2 * s.column, s.row));
}

PDEC_STAGE pdec64_Vec4 pdec64_read_column(const double *m, pdec_Shape s, int column) {
    const double *top = m + column * s.column;
    return pdec64_Vec4_new(top[0], top[s.row], top[2 * s.row], s.rows == 4 ? top[3 * s.row] : column == 3 ? 1 : 0);
}

PDEC_STAGE pdec64_Mat4 pdec64_read_transform(const double *m, pdec_layout layout) {
    const pdec_Shape s = pdec_shape_of(layout);
    const pdec64_Vec4 last = s.columns == 4 ? pdec64_read_column(m, s, 3) : pdec64_Vec4_new(0, 0, 0, 1);
    return pdec64_Mat4_new(pdec64_read_column(m, s, 0), pdec64_read_column(m, s, 1), pdec64_read_column(m, s, 2), last);
}

PDEC_STAGE void pdec64_write_factor(pdec64_Mat3 m, pdec_layout layout, double *to) {
    const pdec_Shape s = pdec_shape_of(PDEC_ROW_MAJOR_3X3 + layout % 2);
    pdec64_write_vector(m.x, to, s.row);
    pdec64_write_vector(m.y, to + s.column, s.row);
    pdec64_write_vector(m.z, to + 2 * s.column, s.row);
}

PDEC_STAGE void pdec64_write_column(pdec64_Vec4 v, pdec_Shape s, double *top) {
    pdec64_write_vector(pdec64_Vec3_new(v.x, v.y, v.z), top, s.row);
    if (s.rows == 4)
        top[3 * s.row] = v.w;
}

PDEC_STAGE pdec_status pdec64_write_transform(pdec64_Mat4 m, pdec_layout layout, double *to) {
    const pdec_Shape s = pdec_shape_of(layout);
    pdec64_write_column(m.x, s, to);
    pdec64_write_column(m.y, s, to + s.column);
    pdec64_write_column(m.z, s, to + 2 * s.column);
    if (s.columns == 4)
        pdec64_write_column(m.w, s, to + 3 * s.column);
    return PDEC_OK;
}

/* ---- Public, f64 ---- */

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

PDEC_PUBLIC
pdec_status pdec_decomp_affine_f64(const double *m, pdec_layout layout, pdec_affine_parts_f64 *parts) {
    pdec64_AffineParts found;
    pdec_status status = pdec_check(!!parts, layout, !!m);
    if (status == PDEC_OK && (status = pdec64_try_decomp_affine(pdec64_read_transform(m, layout), &found)) == PDEC_OK)
        PDEC_SET_PARTS(*parts, found);
    return status;
}

PDEC_PUBLIC
pdec_status pdec_invert_affine_f64(const pdec_affine_parts_f64 *parts, pdec_affine_parts_f64 *inverse) {
    pdec64_AffineParts found;
    pdec_status status = PDEC_NULL_POINTER;
    if (parts && inverse && (status = pdec64_try_invert_affine(PDEC_PARTS(*parts, parts->k.w), &found)) == PDEC_OK)
        PDEC_SET_PARTS(*inverse, found);
    return status;
}

PDEC_PUBLIC
pdec_status pdec_decomp_trs_f64(const double *m, pdec_layout layout, const double *scale_hint, pdec_trs_f64 *trs) {
    pdec64_Trs found;
    pdec_status status = pdec_check(!!trs, layout, !!m);
    if (status == PDEC_OK) {
        const pdec64_Vec3 hint = scale_hint ? pdec64_read_vector(scale_hint, 1) : pdec64_Vec3_new(1, 1, 1);
        status = pdec64_try_decomp_trs(pdec64_read_transform(m, layout), hint, &found);
    }
    if (status == PDEC_OK) {
        pdec64_write_vector(found.translation, trs->translation, 1);
        PDEC_SET(trs->rotation, found.rotation);
        pdec64_write_vector(found.scale, trs->scale, 1);
        trs->residual = found.residual;
    }
    return status;
}

PDEC_PUBLIC
pdec_status pdec_polar_decomp_f64(const double *m, pdec_layout layout, double *q, double *s, double *sign) {
    pdec64_Polar found;
    pdec_status status = pdec_check(1, layout, m && q);
    if (status == PDEC_OK && (status = pdec64_try_polar_decomp(pdec64_read_linear(m, layout), !!s, &found)) == PDEC_OK) {
        pdec64_write_factor(found.q, layout, q);
        if (s)
            pdec64_write_factor(found.s, layout, s);
        if (sign)
            *sign = found.sign;
    }
    return status;
}

PDEC_PUBLIC
pdec_status pdec_svd_f64(const double *m, pdec_layout layout, double *u, double *sigma, double *v) {
    pdec64_Svd found;
    pdec_status status = pdec_check(1, layout, m && u && sigma && v);
    if (status == PDEC_OK && (status = pdec64_try_svd(pdec64_read_linear(m, layout), &found)) == PDEC_OK) {
        pdec64_write_factor(found.u, layout, u);
        pdec64_write_vector(found.sigma, sigma, 1);
        pdec64_write_factor(found.v, layout, v);
    }
    return status;
}

PDEC_PUBLIC
pdec_status pdec_eigen_f64(const double *s, pdec_layout layout, double *u, double *k) {
    pdec64_Spectral found;
    pdec_status status = pdec_check(1, layout, s && u && k);
    if (status == PDEC_OK && (status = pdec64_try_eigen(pdec64_read_linear(s, layout), &found)) == PDEC_OK) {
        pdec64_write_factor(found.u, layout, u);
        pdec64_write_vector(found.k, k, 1);
    }
    return status;
}

PDEC_PUBLIC
pdec_status pdec_nearest_rotation_f64(const double *m, pdec_layout layout, pdec_quat_f64 *q) {
    pdec64_Quat found;
    pdec_status status = pdec_check(!!q, layout, !!m);
    if (status == PDEC_OK && (status = pdec64_try_nearest_rotation(pdec64_read_linear(m, layout), &found)) == PDEC_OK)
        PDEC_SET(*q, found);
    return status;
}

PDEC_PUBLIC
pdec_status pdec_nearest_rotation_from_f64(const double *m, pdec_layout layout, pdec_quat_f64 *q) {
    pdec64_Quat found;
    pdec_status status = pdec_check(!!q, layout, !!m);
    if (status == PDEC_OK)
        status = pdec64_try_nearest_rotation_from(pdec64_read_linear(m, layout), PDEC_QUAT(*q), &found);
    if (status == PDEC_OK)
        PDEC_SET(*q, found);
    return status;
}

PDEC_PUBLIC
pdec_status pdec_quat_to_matrix_f64(const pdec_quat_f64 *q, pdec_layout layout, double *m) {
    pdec64_Mat4 found;
    pdec_status status = pdec_check(1, layout, m && q);
    if (status == PDEC_OK)
        status = pdec64_try_quat_to_matrix(PDEC_QUAT(*q), &found);
    return status == PDEC_OK ? pdec64_write_transform(found, layout, m) : status;
}

PDEC_PUBLIC
pdec_status pdec_affine_parts_to_matrix_f64(const pdec_affine_parts_f64 *parts, pdec_layout layout, double *m) {
    pdec64_Mat4 found;
    pdec_status status = pdec_check(1, layout, m && parts);
    if (status == PDEC_OK)
        status = pdec64_try_affine_parts_to_matrix(PDEC_PARTS(*parts, 1), &found);
    return status == PDEC_OK ? pdec64_write_transform(found, layout, m) : status;
}

PDEC_PUBLIC
pdec_status pdec_trs_to_matrix_f64(const pdec_trs_f64 *trs, pdec_layout layout, double *m) {
    pdec64_Mat4 found;
    pdec_status status = pdec_check(1, layout, m && trs);
    if (status == PDEC_OK) {
        const pdec64_Vec3 translation = pdec64_read_vector(trs->translation, 1), scale = pdec64_read_vector(trs->scale, 1);
        status = pdec64_try_trs_to_matrix(pdec64_Trs_new(translation, PDEC_QUAT(trs->rotation), scale, 0), &found);
    }
    return status == PDEC_OK ? pdec64_write_transform(found, layout, m) : status;
}

PDEC_PUBLIC
double pdec_book_polar_decomp_f64(const double *m, double *q, double *s) {
    pdec64_Polar polar;
    if (!m || !q || !s)
        return pdec64_nan();
    polar = pdec64_polar_decomp(pdec64_linear_of_rows(m, m + 4, m + 8));
    pdec64_to_rows(polar.q, q, q + 4, q + 8, q + 12);
    pdec64_to_rows(polar.s, s, s + 4, s + 8, s + 12);
    return polar.sign;
}

PDEC_PUBLIC
void pdec_book_spect_decomp_f64(const double *s, double *u, double *k) {
    if (s && u && k) {
        const pdec64_Spectral spectral = pdec64_spect_decomp(pdec64_symmetric_of_rows(s, s + 4, s + 8));
        pdec64_to_rows(spectral.u, u, u + 4, u + 8, u + 12);
        pdec64_write_vector(spectral.k, k, 1);
    }
}

PDEC_PUBLIC
void pdec_book_snuggle_f64(const pdec_quat_f64 *u, double *k, pdec_quat_f64 *p) {
    if (u && k && p) {
        const pdec64_Snuggle found = pdec64_snuggle(PDEC_QUAT(*u), pdec64_read_vector(k, 1));
        pdec64_write_vector(found.k, k, 1);
        PDEC_SET(*p, found.p);
    }
}

PDEC_PUBLIC
void pdec_book_decomp_affine_f64(const double *m, pdec_affine_parts_f64 *parts) {
    if (m && parts) {
        const pdec64_AffineParts found = pdec64_decomp_affine(pdec64_affine_of_rows(m, m + 4, m + 8));
        PDEC_SET_PARTS(*parts, found);
    }
}

PDEC_PUBLIC
void pdec_book_invert_affine_f64(const pdec_affine_parts_f64 *parts, pdec_affine_parts_f64 *inverse) {
    if (parts && inverse) {
        const pdec64_AffineParts found = pdec64_invert_affine(PDEC_PARTS(*parts, parts->k.w));
        PDEC_SET_PARTS(*inverse, found);
    }
}

PDEC_PUBLIC
void pdec_book_quat_from_matrix_f64(const double *m, pdec_quat_f64 *q) {
    if (m && q && pdec_nearest_rotation_f64(m, PDEC_ROW_MAJOR_3X4, q) != PDEC_OK)
        q->x = q->y = q->z = q->w = pdec64_nan();
}

#undef PDEC_SET
#undef PDEC_SET_PARTS
#undef PDEC_QUAT
#undef PDEC_PARTS

#endif

#undef PDEC_PUBLIC
#if defined(__CUDACC__)
#elif defined(PDEC_CLANG_CONTROL) || (defined(_MSC_VER) && !defined(__clang__))
#pragma float_control(pop)
#elif defined(PDEC_CLANG_UNOPTIMIZED)
#pragma clang optimize on
#elif defined(__GNUC__) && !defined(__clang__)
#pragma GCC pop_options
#endif
#undef PDEC_CLANG_CONTROL
#undef PDEC_CLANG_UNOPTIMIZED
#undef PDEC_STAGE
#undef PDEC_PADDING

#endif
