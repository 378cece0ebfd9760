/* A replacement for the Decompose.c of Graphics Gems IV: copy it over that file, and change nothing else.
 *
 * It is C89 and C++98, and takes the book's Decompose.h or polar-decomp's. The five functions are at the end.
 * They are right on every finite matrix. Non-finite input gives NaN, and a null pointer makes a call do nothing.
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
#include <limits.h>
#include <math.h>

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

typedef union { float number; pdec_Word bits; } pdec_Bits;

PDEC_STAGE float pdec_from_bits(pdec_Word bits) { pdec_Bits both; both.bits = bits; return both.number; }
PDEC_STAGE pdec_Word pdec_exponent_bits(float x) { pdec_Bits both; both.number = x; return both.bits & 0x7f800000u; }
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

typedef struct { float x; float y; float z; PDEC_PADDING } pdec_Vec3;
typedef struct { pdec_Vec3 x; pdec_Vec3 y; pdec_Vec3 z; } pdec_Mat3;
typedef struct { float x; float y; float z; float w; } pdec_Vec4;
typedef struct { pdec_Vec4 x; pdec_Vec4 y; pdec_Vec4 z; } pdec_Vec4x3;
typedef struct { pdec_Vec4x3 rows; pdec_Vec4 squared_lengths; pdec_Vec4 dots; } pdec_Aligned;
typedef struct { pdec_Aligned first; int second; } pdec_AlignedAndMask;
typedef struct { pdec_Vec3 diagonal; pdec_Vec3 off; } pdec_Sym3;
typedef struct { pdec_Mat3 first; pdec_Sym3 second; } pdec_Mat3AndSym3;
typedef struct { float x; float y; } pdec_Vec2;
typedef struct { int x; int y; } pdec_Maskx2;
typedef struct { float f; int singular; } pdec_Orientation;
typedef struct { pdec_Sym3 gram; float determinant; pdec_Orientation orientation; int short_; int general;
    } pdec_Survey;
typedef struct { float coarse; float fine; } pdec_Scale;
typedef struct { int x; int y; int z; PDEC_PADDING } pdec_Maskx3;
typedef struct { pdec_Scale x; pdec_Scale y; pdec_Scale z; } pdec_Scalex3;
typedef struct { pdec_Mat3 m; pdec_Sym3 gram; pdec_Scalex3 scales; int ordinary; int has_zero; } pdec_ScaledColumns;
typedef struct { pdec_Mat3 first; pdec_Sym3 second; pdec_Scale third; } pdec_Mat3AndSym3AndScale;
typedef struct { int is_x; int is_y; } pdec_Axis;
typedef struct { pdec_Mat3 q; pdec_Mat3 s; float sign; } pdec_Polar;
typedef struct { pdec_Sym3 s; pdec_Vec3 change; pdec_Mat3 u; } pdec_Jacobi;
typedef struct { pdec_Jacobi first; int second; } pdec_JacobiAndMask;
typedef struct { pdec_Mat3 u; pdec_Vec3 k; } pdec_Spectral;
typedef struct { float x; float y; float z; float w; } pdec_Quat;
typedef struct { pdec_Mat3 first; float second; } pdec_Mat3AndNumber;
typedef struct { pdec_Quat p; pdec_Vec3 k; } pdec_Snuggle;
typedef struct { pdec_Quat first; pdec_Vec3 second; } pdec_QuatAndVec3;
typedef struct { pdec_Mat3 first; pdec_Vec3 second; } pdec_Mat3AndVec3;
typedef struct { pdec_Vec4 x; pdec_Vec4 y; pdec_Vec4 z; pdec_Vec4 w; } pdec_Mat4;
typedef struct { pdec_Sym3 shifted; float spread_squared; int is_least; } pdec_Eigenvalue;
typedef struct { pdec_Vec2 slope; pdec_Axis axis; int is_least; } pdec_Eigenvector;
typedef struct { pdec_Mat3 m; pdec_Eigenvector v; pdec_Vec3 u; } pdec_Pair;
typedef struct { pdec_Vec3 x; pdec_Vec3 y; } pdec_Vec3x2;
typedef struct { pdec_Vec2 tilt; pdec_Vec3x2 plane; float length; } pdec_Swing;
typedef struct { pdec_Vec2 x; pdec_Vec2 y; } pdec_Mat2;
typedef struct { pdec_Axis axis; int is_least; pdec_Vec2 right_tilt; pdec_Vec2 left_tilt; int left_flipped;
    pdec_Mat2 block; float separated; float squared_scale; } pdec_Deflated;
typedef struct { pdec_Quat u; pdec_Vec3 k; } pdec_Stretch;
typedef struct { pdec_Quat r; pdec_Quat u; pdec_Vec3 k; } pdec_Factors;
typedef struct { pdec_Quat x; pdec_Quat y; } pdec_Quatx2;
typedef struct { pdec_Vec4 first; pdec_Quatx2 second; pdec_Vec4 third; float fourth;
    } pdec_Vec4AndQuatx2AndVec4AndNumber;
typedef struct { pdec_Vec4 t; pdec_Quat q; pdec_Quat u; pdec_Vec4 k; float f; } pdec_AffineParts;

PDEC_STAGE pdec_Vec3 pdec_Vec3_new(float x, float y, float z) {
    pdec_Vec3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

PDEC_STAGE pdec_Mat3 pdec_Mat3_new(pdec_Vec3 x, pdec_Vec3 y, pdec_Vec3 z) {
    pdec_Mat3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

PDEC_STAGE pdec_Vec4 pdec_Vec4_new(float x, float y, float z, float w) {
    pdec_Vec4 made;
    made.x = x; made.y = y; made.z = z; made.w = w;
    return made;
}

PDEC_STAGE pdec_Vec4x3 pdec_Vec4x3_new(pdec_Vec4 x, pdec_Vec4 y, pdec_Vec4 z) {
    pdec_Vec4x3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

PDEC_STAGE pdec_Aligned pdec_Aligned_new(pdec_Vec4x3 rows, pdec_Vec4 squared_lengths, pdec_Vec4 dots) {
    pdec_Aligned made;
    made.rows = rows; made.squared_lengths = squared_lengths; made.dots = dots;
    return made;
}

PDEC_STAGE pdec_AlignedAndMask pdec_AlignedAndMask_new(pdec_Aligned first, int second) {
    pdec_AlignedAndMask made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec_Sym3 pdec_Sym3_new(pdec_Vec3 diagonal, pdec_Vec3 off) {
    pdec_Sym3 made;
    made.diagonal = diagonal; made.off = off;
    return made;
}

PDEC_STAGE pdec_Mat3AndSym3 pdec_Mat3AndSym3_new(pdec_Mat3 first, pdec_Sym3 second) {
    pdec_Mat3AndSym3 made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec_Vec2 pdec_Vec2_new(float x, float y) {
    pdec_Vec2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec_Maskx2 pdec_Maskx2_new(int x, int y) {
    pdec_Maskx2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec_Orientation pdec_Orientation_new(float f, int singular) {
    pdec_Orientation made;
    made.f = f; made.singular = singular;
    return made;
}

PDEC_STAGE pdec_Survey pdec_Survey_new(pdec_Sym3 gram, float determinant, pdec_Orientation orientation, int short_,
    int general) {
    pdec_Survey made;
    made.gram = gram; made.determinant = determinant; made.orientation = orientation; made.short_ = short_;
        made.general = general;
    return made;
}

PDEC_STAGE pdec_Scale pdec_Scale_new(float coarse, float fine) {
    pdec_Scale made;
    made.coarse = coarse; made.fine = fine;
    return made;
}

PDEC_STAGE pdec_Maskx3 pdec_Maskx3_new(int x, int y, int z) {
    pdec_Maskx3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

PDEC_STAGE pdec_Scalex3 pdec_Scalex3_new(pdec_Scale x, pdec_Scale y, pdec_Scale z) {
    pdec_Scalex3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

PDEC_STAGE pdec_ScaledColumns pdec_ScaledColumns_new(pdec_Mat3 m, pdec_Sym3 gram, pdec_Scalex3 scales, int ordinary,
    int has_zero) {
    pdec_ScaledColumns made;
    made.m = m; made.gram = gram; made.scales = scales; made.ordinary = ordinary; made.has_zero = has_zero;
    return made;
}

PDEC_STAGE pdec_Mat3AndSym3AndScale pdec_Mat3AndSym3AndScale_new(pdec_Mat3 first, pdec_Sym3 second, pdec_Scale third) {
    pdec_Mat3AndSym3AndScale made;
    made.first = first; made.second = second; made.third = third;
    return made;
}

PDEC_STAGE pdec_Axis pdec_Axis_new(int is_x, int is_y) {
    pdec_Axis made;
    made.is_x = is_x; made.is_y = is_y;
    return made;
}

PDEC_STAGE pdec_Polar pdec_Polar_new(pdec_Mat3 q, pdec_Mat3 s, float sign) {
    pdec_Polar made;
    made.q = q; made.s = s; made.sign = sign;
    return made;
}

PDEC_STAGE pdec_Jacobi pdec_Jacobi_new(pdec_Sym3 s, pdec_Vec3 change, pdec_Mat3 u) {
    pdec_Jacobi made;
    made.s = s; made.change = change; made.u = u;
    return made;
}

PDEC_STAGE pdec_JacobiAndMask pdec_JacobiAndMask_new(pdec_Jacobi first, int second) {
    pdec_JacobiAndMask made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec_Spectral pdec_Spectral_new(pdec_Mat3 u, pdec_Vec3 k) {
    pdec_Spectral made;
    made.u = u; made.k = k;
    return made;
}

PDEC_STAGE pdec_Quat pdec_Quat_new(float x, float y, float z, float w) {
    pdec_Quat made;
    made.x = x; made.y = y; made.z = z; made.w = w;
    return made;
}

PDEC_STAGE pdec_Mat3AndNumber pdec_Mat3AndNumber_new(pdec_Mat3 first, float second) {
    pdec_Mat3AndNumber made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec_Snuggle pdec_Snuggle_new(pdec_Quat p, pdec_Vec3 k) {
    pdec_Snuggle made;
    made.p = p; made.k = k;
    return made;
}

PDEC_STAGE pdec_QuatAndVec3 pdec_QuatAndVec3_new(pdec_Quat first, pdec_Vec3 second) {
    pdec_QuatAndVec3 made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec_Mat3AndVec3 pdec_Mat3AndVec3_new(pdec_Mat3 first, pdec_Vec3 second) {
    pdec_Mat3AndVec3 made;
    made.first = first; made.second = second;
    return made;
}

PDEC_STAGE pdec_Mat4 pdec_Mat4_new(pdec_Vec4 x, pdec_Vec4 y, pdec_Vec4 z, pdec_Vec4 w) {
    pdec_Mat4 made;
    made.x = x; made.y = y; made.z = z; made.w = w;
    return made;
}

PDEC_STAGE pdec_Eigenvalue pdec_Eigenvalue_new(pdec_Sym3 shifted, float spread_squared, int is_least) {
    pdec_Eigenvalue made;
    made.shifted = shifted; made.spread_squared = spread_squared; made.is_least = is_least;
    return made;
}

PDEC_STAGE pdec_Eigenvector pdec_Eigenvector_new(pdec_Vec2 slope, pdec_Axis axis, int is_least) {
    pdec_Eigenvector made;
    made.slope = slope; made.axis = axis; made.is_least = is_least;
    return made;
}

PDEC_STAGE pdec_Pair pdec_Pair_new(pdec_Mat3 m, pdec_Eigenvector v, pdec_Vec3 u) {
    pdec_Pair made;
    made.m = m; made.v = v; made.u = u;
    return made;
}

PDEC_STAGE pdec_Vec3x2 pdec_Vec3x2_new(pdec_Vec3 x, pdec_Vec3 y) {
    pdec_Vec3x2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec_Swing pdec_Swing_new(pdec_Vec2 tilt, pdec_Vec3x2 plane, float length) {
    pdec_Swing made;
    made.tilt = tilt; made.plane = plane; made.length = length;
    return made;
}

PDEC_STAGE pdec_Mat2 pdec_Mat2_new(pdec_Vec2 x, pdec_Vec2 y) {
    pdec_Mat2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec_Deflated pdec_Deflated_new(pdec_Axis axis, int is_least, pdec_Vec2 right_tilt, pdec_Vec2 left_tilt,
    int left_flipped, pdec_Mat2 block, float separated, float squared_scale) {
    pdec_Deflated made;
    made.axis = axis; made.is_least = is_least; made.right_tilt = right_tilt; made.left_tilt = left_tilt;
        made.left_flipped = left_flipped; made.block = block; made.separated = separated;
        made.squared_scale = squared_scale;
    return made;
}

PDEC_STAGE pdec_Stretch pdec_Stretch_new(pdec_Quat u, pdec_Vec3 k) {
    pdec_Stretch made;
    made.u = u; made.k = k;
    return made;
}

PDEC_STAGE pdec_Factors pdec_Factors_new(pdec_Quat r, pdec_Quat u, pdec_Vec3 k) {
    pdec_Factors made;
    made.r = r; made.u = u; made.k = k;
    return made;
}

PDEC_STAGE pdec_Quatx2 pdec_Quatx2_new(pdec_Quat x, pdec_Quat y) {
    pdec_Quatx2 made;
    made.x = x; made.y = y;
    return made;
}

PDEC_STAGE pdec_Vec4AndQuatx2AndVec4AndNumber
    pdec_Vec4AndQuatx2AndVec4AndNumber_new(pdec_Vec4 first, pdec_Quatx2 second, pdec_Vec4 third, float fourth) {
    pdec_Vec4AndQuatx2AndVec4AndNumber made;
    made.first = first; made.second = second; made.third = third; made.fourth = fourth;
    return made;
}

PDEC_STAGE pdec_AffineParts pdec_AffineParts_new(pdec_Vec4 t, pdec_Quat q, pdec_Quat u, pdec_Vec4 k, float f) {
    pdec_AffineParts made;
    made.t = t; made.q = q; made.u = u; made.k = k; made.f = f;
    return made;
}

/* Also whether they surely need no scaling, and a fourth column is finite. In a row, that one comes for free. */
PDEC_STAGE pdec_AlignedAndMask pdec_Aligned_beside(pdec_Mat3 m, pdec_Vec3 fourth) {
    const pdec_Vec4x3 rows = pdec_Vec4x3_new(pdec_Vec4_new(m.x.x, m.y.x, m.z.x, fourth.x),
        pdec_Vec4_new(m.x.y, m.y.y, m.z.y, fourth.y), pdec_Vec4_new(m.x.z, m.y.z, m.z.z, fourth.z));
    const float t1 = m.x.x * m.x.x + m.x.y * m.x.y + m.x.z * m.x.z;
    const float t2 = m.y.x * m.y.x + m.y.y * m.y.y + m.y.z * m.y.z;
    const float t3 = m.z.x * m.z.x + m.z.y * m.z.y + m.z.z * m.z.z;
    const float t4 = m.x.x * m.y.x + m.x.y * m.y.y + m.x.z * m.y.z;
    const pdec_Vec4 dots = pdec_Vec4_new(m.y.x * m.z.x + m.y.y * m.z.y + m.y.z * m.z.z,
        m.z.x * m.x.x + m.z.y * m.x.y + m.z.z * m.x.z, t4, t4);
    const float t5 = fourth.x * fourth.x + fourth.y * fourth.y + fourth.z * fourth.z;
    const int t6 = 3.7252903e-9f < t1 && 3.7252903e-9f < t2 && 3.7252903e-9f < t3 && -1.0f < t5 &&
        (t1 < 67108864.0f && t2 < 67108864.0f && t3 < 67108864.0f && t5 < 1e38f);
    return pdec_AlignedAndMask_new(pdec_Aligned_new(rows, pdec_Vec4_new(t1, t2, t3, t3), dots), t6);
}

PDEC_STAGE float pdec_Aligned_determinant(pdec_Aligned it) {
    const float t1 = it.rows.x.x * (it.rows.y.y * it.rows.z.z - it.rows.y.z * it.rows.z.y) + it.rows.x.y *
        (it.rows.y.z * it.rows.z.x - it.rows.y.x * it.rows.z.z);
    return t1 + it.rows.x.z * (it.rows.y.x * it.rows.z.y - it.rows.y.y * it.rows.z.x);
}

/* Where no product of lengths underflows, however the matrix as a whole is brought to ordinary size. */
PDEC_STAGE int pdec_Aligned_of_like_length(pdec_Aligned it) {
    const float t1 = (it.squared_lengths.x + it.squared_lengths.y + it.squared_lengths.z) * 3.7252903e-9f;
    const int t2 = t1 < it.squared_lengths.x && t1 < it.squared_lengths.y && t1 < it.squared_lengths.z;
    return t2 && t1 < it.squared_lengths.w;
}

/* For a matrix of ordinary size. */
PDEC_STAGE int pdec_Aligned_nearly_orthogonal(pdec_Aligned it) {
    const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 7.450581e-9f;
    const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 7.450581e-9f;
    const float t3 = it.squared_lengths.x * it.squared_lengths.y * 7.450581e-9f;
    return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3 && pdec_Aligned_of_like_length(it);
}

/* For nearly orthogonal columns: Q and S. To first order, S^2 = M^T M gives each entry off the diagonal as the dot
 * product of two columns over the sum of their lengths, and Q = M S^-1. */
PDEC_STAGE pdec_Mat3AndSym3 pdec_Aligned_polar_factors(pdec_Aligned it) {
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
    return pdec_Mat3AndSym3_new(pdec_Mat3_new(t18, t23, t27),
        pdec_Sym3_new(pdec_Vec3_new(t1, t3, t8), pdec_Vec3_new(t19, t10, t5)));
}

PDEC_STAGE float pdec_Vec3_dot(pdec_Vec3 it, pdec_Vec3 other) {
    return it.x * other.x + it.y * other.y + it.z * other.z;
}

/* M^T M. */
PDEC_STAGE pdec_Sym3 pdec_Sym3_gram(pdec_Mat3 m) {
    const pdec_Vec3 diagonal = pdec_Vec3_new(pdec_Vec3_dot(m.x, m.x), pdec_Vec3_dot(m.y, m.y), pdec_Vec3_dot(m.z, m.z));
    const pdec_Vec3 off = pdec_Vec3_new(pdec_Vec3_dot(m.y, m.z), pdec_Vec3_dot(m.z, m.x), pdec_Vec3_dot(m.x, m.y));
    return pdec_Sym3_new(diagonal, off);
}

/* Whether the matrix with this M^T M needs no scaling. */
PDEC_STAGE int pdec_is_ordinary(pdec_Sym3 gram) {
    const int t1 = 3.7252903e-9f < pdec_smaller(pdec_smaller(gram.diagonal.x, gram.diagonal.y), gram.diagonal.z);
    return t1 && gram.diagonal.x + gram.diagonal.y + gram.diagonal.z < 268435460.0f;
}

PDEC_STAGE pdec_Vec3 pdec_Vec3_cross(pdec_Vec3 it, pdec_Vec3 other) {
    return pdec_Vec3_new(it.y * other.z - it.z * other.y, it.z * other.x - it.x * other.z,
        it.x * other.y - it.y * other.x);
}

PDEC_STAGE float pdec_Mat3_determinant(pdec_Mat3 it) {
    return pdec_Vec3_dot(it.x, pdec_Vec3_cross(it.y, it.z));
}

/* M diag(factors). */
PDEC_STAGE pdec_Mat3 pdec_Mat3_scale_columns(pdec_Mat3 it, pdec_Vec3 factors) {
    return pdec_Mat3_new(pdec_Vec3_new(it.x.x * factors.x, it.x.y * factors.x, it.x.z * factors.x),
        pdec_Vec3_new(it.y.x * factors.y, it.y.y * factors.y, it.y.z * factors.y),
        pdec_Vec3_new(it.z.x * factors.z, it.z.y * factors.z, it.z.z * factors.z));
}

/* How far rounding column, and what elimination left of it, can move a (rest x other). */
PDEC_STAGE float pdec_sensitivity(pdec_Vec3 a, pdec_Vec3 column, pdec_Vec3 rest, pdec_Vec3 other) {
    const pdec_Vec3 t1 = pdec_Vec3_new(pdec_larger(pdec_abs(column.x), pdec_abs(rest.x)),
        pdec_larger(pdec_abs(column.y), pdec_abs(rest.y)), pdec_larger(pdec_abs(column.z), pdec_abs(rest.z)));
    const float t2 = pdec_abs(a.y);
    const float t3 = pdec_abs(other.z);
    const float t4 = pdec_abs(a.z);
    const float t5 = pdec_abs(other.y);
    const float t6 = pdec_abs(other.x);
    const float t7 = pdec_abs(a.x);
    return pdec_Vec3_dot(t1, pdec_Vec3_new(t2 * t3 + t4 * t5, t4 * t6 + t7 * t3, t7 * t5 + t2 * t6));
}

/* A positive multiple of the determinant, and of its rounding error in units of epsilon. Removing the first column from
 * the others changes no determinant, and moves the cancellation into sums, where it is harmless. The bound is taken
 * entry by entry, so a tiny row or column does not make a matrix singular. */
PDEC_STAGE pdec_Vec2 pdec_eliminated_determinant(pdec_Mat3 m, pdec_Sym3 gram) {
    const pdec_Mat3 scale_columns = pdec_Mat3_scale_columns(m, pdec_Vec3_new(67108864.0f, 67108864.0f, 67108864.0f));
    const float t1 = gram.off.z / gram.diagonal.x;
    const pdec_Vec3 rest = pdec_Vec3_new(scale_columns.y.x - scale_columns.x.x * t1,
        scale_columns.y.y - scale_columns.x.y * t1, scale_columns.y.z - scale_columns.x.z * t1);
    const float t2 = gram.off.y / gram.diagonal.x;
    const pdec_Vec3 rest_2 = pdec_Vec3_new(scale_columns.z.x - scale_columns.x.x * t2,
        scale_columns.z.y - scale_columns.x.y * t2, scale_columns.z.z - scale_columns.x.z * t2);
    const float t3 = pdec_sensitivity(scale_columns.x, scale_columns.y, rest, rest_2) +
        pdec_sensitivity(scale_columns.x, scale_columns.z, rest_2, rest);
    return pdec_Vec2_new(pdec_Vec3_dot(scale_columns.x, pdec_Vec3_cross(rest, rest_2)), t3);
}

/* Where the determinant seems negative, and where it is beyond its rounding error or trusted. */
PDEC_STAGE pdec_Maskx2 pdec_sign_of_determinant(pdec_Mat3 m, pdec_Sym3 gram, int trusted) {
    const float determinant = pdec_Mat3_determinant(m);
    if (trusted) {
        return pdec_Maskx2_new(determinant < 0.0f, 1);
    }
    if (gram.diagonal.x * gram.diagonal.y * gram.diagonal.z * 3.637979e-12f < determinant * determinant) {
        return pdec_Maskx2_new(determinant < 0.0f, 1);
    } else {
        const pdec_Vec2 eliminated_determinant = pdec_eliminated_determinant(m, gram);
        return pdec_Maskx2_new(eliminated_determinant.x < 0.0f,
            eliminated_determinant.y * 1.1920929e-7f < pdec_abs(eliminated_determinant.x));
    }
}

/* The same for columns of ordinary size. */
PDEC_STAGE pdec_Orientation pdec_Orientation_of_ordinary(pdec_Mat3 m, pdec_Sym3 gram, int trusted) {
    const pdec_Maskx2 sign_of_determinant = pdec_sign_of_determinant(m, gram, trusted);
    return pdec_Orientation_new(pdec_negated_if(1.0f, sign_of_determinant.x && sign_of_determinant.y),
        !sign_of_determinant.y);
}

/* Whether the determinant is a good share of what the norm allows. */
PDEC_STAGE int pdec_Survey_is_well_conditioned(pdec_Survey it) {
    const float t1 = it.gram.diagonal.x + it.gram.diagonal.y + it.gram.diagonal.z;
    return t1 * t1 * t1 * 0.00390625f < it.determinant * it.determinant;
}

PDEC_STAGE pdec_Sym3 pdec_Sym3_cofactors(pdec_Sym3 it) {
    const pdec_Vec3 diagonal = pdec_Vec3_new(it.diagonal.y * it.diagonal.z - it.off.x * it.off.x,
        it.diagonal.z * it.diagonal.x - it.off.y * it.off.y, it.diagonal.x * it.diagonal.y - it.off.z * it.off.z);
    const pdec_Vec3 off = pdec_Vec3_new(it.off.y * it.off.z - it.diagonal.x * it.off.x,
        it.off.z * it.off.x - it.diagonal.y * it.off.y, it.off.x * it.off.y - it.diagonal.z * it.off.z);
    return pdec_Sym3_new(diagonal, off);
}

/* The largest root s of (s^2 - |N|^2)^2 = 8 |det N| s + 4|cof N|^2, to half the digits of the type. */
PDEC_STAGE float pdec_sum_of_singular_values(pdec_Sym3 gram, float volume) {
    const float t1 = gram.diagonal.x + gram.diagonal.y + gram.diagonal.z;
    const pdec_Sym3 cofactors = pdec_Sym3_cofactors(gram);
    const float t2 = cofactors.diagonal.x + cofactors.diagonal.y + cofactors.diagonal.z;
    const float t3 = volume + volume;
    const float t4 = pdec_sqrt(t2 + t3 * pdec_sqrt(3.0f * t1));
    const float t5 = pdec_sqrt(t1 + (t4 + t4));
    const float t6 = t5 * t5;
    const float t7 = t6 - t1;
    const float t8 = t7 * t7 * 0.25f - (t3 * t5 + t2);
    const float t9 = t5 * t7 - t3;
    return t5 - t8 * t9 / (t9 * t9 - t8 * (t7 * 0.5f + t6));
}

/* det M times the inverse transpose. */
PDEC_STAGE pdec_Mat3 pdec_Mat3_cofactors(pdec_Mat3 it) {
    return pdec_Mat3_new(pdec_Vec3_cross(it.y, it.z), pdec_Vec3_cross(it.z, it.x), pdec_Vec3_cross(it.x, it.y));
}

/* The polar factor to half the digits, from the sum of the singular values. */
PDEC_STAGE pdec_Mat3 pdec_rough_factor(pdec_Mat3 n, float sum, pdec_Survey survey, float f) {
    const float t1 = 1.0f / sum;
    const pdec_Mat3 scale_columns = pdec_Mat3_scale_columns(n, pdec_Vec3_new(t1, t1, t1));
    const float t2 = sum * f;
    const pdec_Mat3 scale_columns_2 = pdec_Mat3_scale_columns(n, pdec_Vec3_new(t2, t2, t2));
    const pdec_Mat3 cofactors = pdec_Mat3_cofactors(n);
    const pdec_Vec3 t3 = pdec_Vec3_new(scale_columns_2.x.x + cofactors.x.x, scale_columns_2.x.y + cofactors.x.y,
        scale_columns_2.x.z + cofactors.x.z);
    const pdec_Vec3 t4 = pdec_Vec3_new(scale_columns_2.y.x + cofactors.y.x, scale_columns_2.y.y + cofactors.y.y,
        scale_columns_2.y.z + cofactors.y.z);
    const pdec_Vec3 t5 = pdec_Vec3_new(scale_columns_2.z.x + cofactors.z.x, scale_columns_2.z.y + cofactors.z.y,
        scale_columns_2.z.z + cofactors.z.z);
    const float t6 = sum * sum - (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    const float t7 = f / ((sum * t6 * 0.5f - survey.determinant * f) * sum);
    const pdec_Mat3 scale_columns_3 = pdec_Mat3_scale_columns(pdec_Mat3_cofactors(pdec_Mat3_new(t3, t4, t5)),
        pdec_Vec3_new(t7, t7, t7));
    const pdec_Vec3 t8 = pdec_Vec3_new(scale_columns.x.x + scale_columns_3.x.x,
        scale_columns.x.y + scale_columns_3.x.y, scale_columns.x.z + scale_columns_3.x.z);
    const pdec_Vec3 t9 = pdec_Vec3_new(scale_columns.y.x + scale_columns_3.y.x,
        scale_columns.y.y + scale_columns_3.y.y, scale_columns.y.z + scale_columns_3.y.z);
    const pdec_Vec3 t10 = pdec_Vec3_new(scale_columns.z.x + scale_columns_3.z.x,
        scale_columns.z.y + scale_columns_3.z.y, scale_columns.z.z + scale_columns_3.z.z);
    return pdec_Mat3_new(t8, t9, t10);
}

PDEC_STAGE int pdec_Mat3_finite(pdec_Mat3 it) {
    const float t1 = it.x.x * 0.0f * it.y.x * it.z.x + it.x.y * 0.0f * it.y.y * it.z.y + it.x.z * 0.0f * it.y.z *
        it.z.z;
    return t1 == 0.0f;
}

/* Whether a matrix is finite, which one of ordinary size is. */
PDEC_STAGE int pdec_is_finite(pdec_Mat3 m) {
    if (pdec_is_ordinary(pdec_Sym3_gram(m))) {
        return 1;
    }
    return pdec_Mat3_finite(m);
}

/* For numbers of about size, which may be zero. */
PDEC_STAGE pdec_Scale pdec_Scale_of(float size) {
    const float coarse = pdec_binade(pdec_smaller(pdec_larger(size, 1.1754944e-38f), 8.507059e37f));
    const float t1 = pdec_smaller(pdec_larger(size * pdec_inverse_binade(coarse), 1.1920929e-7f), 1.0f);
    return pdec_Scale_new(coarse, pdec_binade(t1));
}

/* With each zero column replaced by the cross product of the others. */
PDEC_STAGE pdec_Mat3 pdec_completed(pdec_Mat3 m, pdec_Maskx3 zero) {
    if (!(zero.x || zero.y || zero.z)) {
        return m;
    } else {
        const int t1 = zero.x && zero.y && zero.z;
        const float t2 = t1 ? 1.0f : m.y.y;
        const float t3 = t1 ? 1.0f : m.z.z;
        const pdec_Vec3 t4 = pdec_Vec3_new(m.z.x, m.z.y, t3);
        const pdec_Vec3 cross = pdec_Vec3_cross(pdec_Vec3_new(m.y.x, t2, m.y.z), t4);
        const pdec_Vec3 t5 = pdec_Vec3_new(zero.x ? cross.x : m.x.x, zero.x ? cross.y : m.x.y,
            zero.x ? cross.z : m.x.z);
        const pdec_Vec3 cross_2 = pdec_Vec3_cross(t4, t5);
        const pdec_Vec3 t6 = pdec_Vec3_new(zero.y ? cross_2.x : m.y.x, zero.y ? cross_2.y : t2,
            zero.y ? cross_2.z : m.y.z);
        const pdec_Vec3 cross_3 = pdec_Vec3_cross(t5, t6);
        const pdec_Vec3 t7 = pdec_Vec3_new(zero.z ? cross_3.x : m.z.x, zero.z ? cross_3.y : m.z.y,
            zero.z ? cross_3.z : t3);
        return pdec_Mat3_new(t5, t6, t7);
    }
}

PDEC_STAGE pdec_ScaledColumns pdec_ScaledColumns_with_gram(pdec_Mat3 m, pdec_Sym3 gram) {
    if (pdec_is_ordinary(gram)) {
        const pdec_Scale t1 = pdec_Scale_new(1.0f, 1.0f);
        return pdec_ScaledColumns_new(m, gram, pdec_Scalex3_new(t1, t1, t1), 1, 0);
    } else {
        const float size = pdec_larger(pdec_larger(pdec_larger(0.0f, pdec_abs(m.x.x)), pdec_abs(m.x.y)),
            pdec_abs(m.x.z));
        const pdec_Scale t1 = pdec_Scale_of(size);
        const float t2 = pdec_inverse_binade(t1.coarse);
        const float t3 = pdec_inverse_binade(t1.fine);
        const pdec_Vec3 t4 = pdec_Vec3_new(m.x.x * t2 * t3, m.x.y * t2 * t3, m.x.z * t2 * t3);
        const float size_2 = pdec_larger(pdec_larger(pdec_larger(0.0f, pdec_abs(m.y.x)), pdec_abs(m.y.y)),
            pdec_abs(m.y.z));
        const pdec_Scale t5 = pdec_Scale_of(size_2);
        const float t6 = pdec_inverse_binade(t5.coarse);
        const float t7 = pdec_inverse_binade(t5.fine);
        const pdec_Vec3 t8 = pdec_Vec3_new(m.y.x * t6 * t7, m.y.y * t6 * t7, m.y.z * t6 * t7);
        const float size_3 = pdec_larger(pdec_larger(pdec_larger(0.0f, pdec_abs(m.z.x)), pdec_abs(m.z.y)),
            pdec_abs(m.z.z));
        const pdec_Scale t9 = pdec_Scale_of(size_3);
        const float t10 = pdec_inverse_binade(t9.coarse);
        const float t11 = pdec_inverse_binade(t9.fine);
        const pdec_Vec3 t12 = pdec_Vec3_new(m.z.x * t10 * t11, m.z.y * t10 * t11, m.z.z * t10 * t11);
        const int t13 = pdec_Vec3_dot(t4, t4) == 0.0f;
        const int t14 = pdec_Vec3_dot(t8, t8) == 0.0f;
        const int t15 = pdec_Vec3_dot(t12, t12) == 0.0f;
        const pdec_Mat3 completed = pdec_completed(pdec_Mat3_new(t4, t8, t12), pdec_Maskx3_new(t13, t14, t15));
        const pdec_Scalex3 scales = pdec_Scalex3_new(pdec_Scale_new(t1.coarse, t13 ? 0.0f : t1.fine),
            pdec_Scale_new(t5.coarse, t14 ? 0.0f : t5.fine), pdec_Scale_new(t9.coarse, t15 ? 0.0f : t9.fine));
        return pdec_ScaledColumns_new(completed, pdec_Sym3_gram(completed), scales, 0, t13 || t14 || t15);
    }
}

/* For columns of ordinary size. A zero column is orthogonal to nothing. */
PDEC_STAGE int pdec_Aligned_orthogonal(pdec_Aligned it) {
    const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.1159077e-13f;
    const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.1159077e-13f;
    const float t3 = it.squared_lengths.x * it.squared_lengths.y * 5.1159077e-13f;
    return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3;
}

/* Where trusted is set, the triple product is taken as it is. */
PDEC_STAGE pdec_Orientation pdec_Orientation_trusting(pdec_ScaledColumns columns, int trusted) {
    const pdec_Maskx2 sign_of_determinant = pdec_sign_of_determinant(columns.m, columns.gram,
        trusted || columns.has_zero);
    const int t1 = sign_of_determinant.y && !columns.has_zero;
    return pdec_Orientation_new(pdec_negated_if(1.0f, sign_of_determinant.x && t1), !t1);
}

/* The matrix scaled as a whole, so that its longest column is of ordinary size. With it come its new M^T M, and the
 * scale that undoes this. */
PDEC_STAGE pdec_Mat3AndSym3AndScale pdec_balanced(pdec_Mat3 m, pdec_Sym3 gram) {
    if (pdec_is_ordinary(gram)) {
        return pdec_Mat3AndSym3AndScale_new(m, gram, pdec_Scale_new(1.0f, 1.0f));
    } else {
        const float t1 = pdec_larger(pdec_larger(pdec_larger(0.0f, pdec_abs(m.x.x)), pdec_abs(m.x.y)), pdec_abs(m.x.z));
        const float t2 = pdec_larger(pdec_larger(pdec_larger(t1, pdec_abs(m.y.x)), pdec_abs(m.y.y)), pdec_abs(m.y.z));
        const float size = pdec_larger(pdec_larger(pdec_larger(t2, pdec_abs(m.z.x)), pdec_abs(m.z.y)), pdec_abs(m.z.z));
        const pdec_Scale t3 = pdec_Scale_of(size);
        const float t4 = pdec_inverse_binade(t3.coarse);
        const float t5 = pdec_inverse_binade(t3.fine);
        const pdec_Mat3 m_2 = pdec_Mat3_new(pdec_Vec3_new(m.x.x * t4 * t5, m.x.y * t4 * t5, m.x.z * t4 * t5),
            pdec_Vec3_new(m.y.x * t4 * t5, m.y.y * t4 * t5, m.y.z * t4 * t5),
            pdec_Vec3_new(m.z.x * t4 * t5, m.z.y * t4 * t5, m.z.z * t4 * t5));
        return pdec_Mat3AndSym3AndScale_new(m_2, pdec_Sym3_gram(m_2), t3);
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

PDEC_STAGE float pdec_Vec3_size(pdec_Vec3 it) {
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
PDEC_STAGE pdec_Vec3 pdec_common_perpendicular(pdec_Vec3 a, pdec_Vec3 b) {
    const float t1 = pdec_Vec3_dot(a, b) / pdec_Vec3_dot(b, b);
    const pdec_Vec3 cross = pdec_Vec3_cross(pdec_Vec3_new(a.x - b.x * t1, a.y - b.y * t1, a.z - b.z * t1), b);
    const float size = pdec_Vec3_size(cross);
    const int t2 = 2.9802322e-8f < size;
    const int t3 = pdec_abs(b.z) < pdec_abs(b.x);
    return pdec_Vec3_new(t2 ? cross.x / size : (t3 ? -b.y : 0.0f), t2 ? cross.y / size : (t3 ? b.x : -b.z),
        t2 ? cross.z / size : (t3 ? 0.0f : b.y));
}

/* A matrix with the same polar factor whose two greatest singular values are comparable, whatever the rank of M. Adding
 * cofactors lifts the least value to the size of the greatest. It is a step of Newton's iteration that never divides by
 * the determinant. */
PDEC_STAGE pdec_Mat3 pdec_inflated(pdec_Mat3 m, pdec_Sym3 gram, float f) {
    const pdec_Axis of_greatest = pdec_Axis_of_greatest(gram.diagonal);
    const pdec_Vec3 to_local = pdec_Axis_to_local(of_greatest, gram.diagonal);
    const float t1 = to_local.x + to_local.y;
    const pdec_Mat3 to_local_2 = pdec_Axis_to_local_2(of_greatest, m);
    const pdec_Vec3 to_local_3 = pdec_Axis_to_local(of_greatest, gram.off);
    const float t2 = to_local_3.x / to_local.z;
    const pdec_Vec3 t3 = pdec_Vec3_new(to_local_2.y.x - to_local_2.z.x * t2, to_local_2.y.y - to_local_2.z.y * t2,
        to_local_2.y.z - to_local_2.z.z * t2);
    const pdec_Vec3 cross = pdec_Vec3_cross(t3, to_local_2.z);
    const float size = pdec_Vec3_size(cross);
    const float t4 = to_local_3.y / to_local.z;
    const float t5 = to_local_2.x.x - to_local_2.z.x * t4;
    const float t6 = to_local_2.x.y - to_local_2.z.y * t4;
    const float t7 = to_local_2.x.z - to_local_2.z.z * t4;
    const pdec_Vec3 t8 = pdec_Vec3_new(t5, t6, t7);
    const pdec_Vec3 cross_2 = pdec_Vec3_cross(to_local_2.z, t8);
    const float size_2 = pdec_Vec3_size(cross_2);
    const float t9 = size + size_2;
    const int t10 = pdec_sqrt(to_local.z * t1) * 1.1920929e-7f + 6.4623485e-27f < t9;
    const float t11 = pdec_inverse_binade(t9);
    const float dot = pdec_Vec3_dot(to_local_2.z, pdec_Vec3_cross(pdec_Vec3_new(t5 * t11, t6 * t11, t7 * t11), t3));
    const int t12 = 0.0f < to_local.z;
    const pdec_Vec3 cross_3 = pdec_Vec3_cross(t8, t3);
    const pdec_Vec3 t13 = pdec_Vec3_new(cross_3.x - (cross.x * t4 + cross_2.x * t2),
        cross_3.y - (cross.y * t4 + cross_2.y * t2), cross_3.z - (cross.z * t4 + cross_2.z * t2));
    const float t14 = pdec_sqrt(t1 + to_local.z) * f * 1.5f;
    if (t10 && 0.0f <= dot * f) {
        const float t15 = t14 / t9;
        const pdec_Mat3 scale_columns = pdec_Mat3_scale_columns(pdec_Axis_to_world(of_greatest,
            pdec_Mat3_new(cross, cross_2, t13)), pdec_Vec3_new(t15, t15, t15));
        const pdec_Vec3 t16 = pdec_Vec3_new(t12 ? m.x.x + scale_columns.x.x : 1.0f,
            t12 ? m.x.y + scale_columns.x.y : 0.0f, t12 ? m.x.z + scale_columns.x.z : 0.0f);
        const pdec_Vec3 t17 = pdec_Vec3_new(t12 ? m.y.x + scale_columns.y.x : 0.0f,
            t12 ? m.y.y + scale_columns.y.y : 1.0f, t12 ? m.y.z + scale_columns.y.z : 0.0f);
        const pdec_Vec3 t18 = pdec_Vec3_new(t12 ? m.z.x + scale_columns.z.x : 0.0f,
            t12 ? m.z.y + scale_columns.z.y : 0.0f, t12 ? m.z.z + scale_columns.z.z : 1.0f);
        return pdec_Mat3_new(t16, t17, t18);
    } else {
        const int t15 = size_2 < size;
        const float t16 = (t15 ? cross.x : cross_2.x) / t9;
        const float t17 = pdec_inverse_binade(pdec_sqrt(to_local.z));
        const pdec_Vec3 common_perpendicular = pdec_common_perpendicular(pdec_Vec3_new(to_local_2.z.x * t17,
            to_local_2.z.y * t17, to_local_2.z.z * t17),
            pdec_Axis_to_world_2(of_greatest, pdec_Vec3_new(t4, t2, 1.0f)));
        const float t18 = (t15 ? cross.y : cross_2.y) / t9;
        const float t19 = (t15 ? cross.z : cross_2.z) / t9;
        const pdec_Vec3 t20 = pdec_Vec3_new(t10 ? t16 : common_perpendicular.x, t10 ? t18 : common_perpendicular.y,
            t10 ? t19 : common_perpendicular.z);
        const pdec_Vec3 t21 = pdec_Vec3_new(t16, t18, t19);
        const pdec_Vec3 to_local_4 = pdec_Axis_to_local(of_greatest, common_perpendicular);
        const pdec_Vec3 factors = pdec_Vec3_new(t10 ? pdec_Vec3_dot(t21, cross) / t9 : to_local_4.x,
            t10 ? pdec_Vec3_dot(t21, cross_2) / t9 : to_local_4.y, t10 ? pdec_Vec3_dot(t21, t13) / t9 : to_local_4.z);
        const pdec_Mat3 to_world = pdec_Axis_to_world(of_greatest,
            pdec_Mat3_scale_columns(pdec_Mat3_new(t20, t20, t20), factors));
        const float t22 = t14 / (pdec_Vec3_size(t20) * pdec_Vec3_size(factors) * 0.75f);
        const pdec_Mat3 scale_columns = pdec_Mat3_scale_columns(to_world, pdec_Vec3_new(t22, t22, t22));
        const pdec_Vec3 t23 = pdec_Vec3_new(t12 ? m.x.x + scale_columns.x.x : 1.0f,
            t12 ? m.x.y + scale_columns.x.y : 0.0f, t12 ? m.x.z + scale_columns.x.z : 0.0f);
        const pdec_Vec3 t24 = pdec_Vec3_new(t12 ? m.y.x + scale_columns.y.x : 0.0f,
            t12 ? m.y.y + scale_columns.y.y : 1.0f, t12 ? m.y.z + scale_columns.y.z : 0.0f);
        const pdec_Vec3 t25 = pdec_Vec3_new(t12 ? m.z.x + scale_columns.z.x : 0.0f,
            t12 ? m.z.y + scale_columns.z.y : 0.0f, t12 ? m.z.z + scale_columns.z.z : 1.0f);
        return pdec_Mat3_new(t23, t24, t25);
    }
}

/* The mean of Q and its inverse transpose, which squares the distance from orthogonal. */
PDEC_STAGE pdec_Mat3 pdec_polished(pdec_Mat3 q) {
    const pdec_Mat3 scale_columns = pdec_Mat3_scale_columns(q, pdec_Vec3_new(0.5f, 0.5f, 0.5f));
    const float t1 = 0.5f / pdec_Mat3_determinant(q);
    const pdec_Mat3 scale_columns_2 = pdec_Mat3_scale_columns(pdec_Mat3_cofactors(q), pdec_Vec3_new(t1, t1, t1));
    const pdec_Vec3 t2 = pdec_Vec3_new(scale_columns.x.x + scale_columns_2.x.x,
        scale_columns.x.y + scale_columns_2.x.y, scale_columns.x.z + scale_columns_2.x.z);
    const pdec_Vec3 t3 = pdec_Vec3_new(scale_columns.y.x + scale_columns_2.y.x,
        scale_columns.y.y + scale_columns_2.y.y, scale_columns.y.z + scale_columns_2.y.z);
    const pdec_Vec3 t4 = pdec_Vec3_new(scale_columns.z.x + scale_columns_2.z.x,
        scale_columns.z.y + scale_columns_2.z.y, scale_columns.z.z + scale_columns_2.z.z);
    return pdec_Mat3_new(t2, t3, t4);
}

PDEC_STAGE pdec_Vec3 pdec_Mat3_mul(pdec_Mat3 it, pdec_Vec3 v) {
    return pdec_Vec3_new(it.x.x * v.x + it.y.x * v.y + it.z.x * v.z, it.x.y * v.x + it.y.y * v.y + it.z.y * v.z,
        it.x.z * v.x + it.y.z * v.y + it.z.z * v.z);
}

PDEC_STAGE pdec_Mat3 pdec_Mat3_mul_2(pdec_Mat3 it, pdec_Mat3 other) {
    return pdec_Mat3_new(pdec_Mat3_mul(it, other.x), pdec_Mat3_mul(it, other.y), pdec_Mat3_mul(it, other.z));
}

/* (M + M^T )/2. */
PDEC_STAGE pdec_Sym3 pdec_Sym3_part_of(pdec_Mat3 m) {
    const pdec_Vec3 off = pdec_Vec3_new(m.z.y * 0.5f + m.y.z * 0.5f, m.x.z * 0.5f + m.z.x * 0.5f,
        m.y.x * 0.5f + m.x.y * 0.5f);
    return pdec_Sym3_new(pdec_Vec3_new(m.x.x, m.y.y, m.z.z), off);
}

/* From Q to half the digits. */
PDEC_STAGE pdec_Polar pdec_Polar_from_rough(pdec_Mat3 rough, pdec_Mat3 m, float sign) {
    const pdec_Mat3 polished = pdec_polished(rough);
    const pdec_Mat3 t1 = pdec_Mat3_new(pdec_Vec3_new(polished.x.x, polished.y.x, polished.z.x),
        pdec_Vec3_new(polished.x.y, polished.y.y, polished.z.y),
        pdec_Vec3_new(polished.x.z, polished.y.z, polished.z.z));
    const pdec_Sym3 part_of = pdec_Sym3_part_of(pdec_Mat3_mul_2(t1, m));
    const pdec_Mat3 s = pdec_Mat3_new(pdec_Vec3_new(part_of.diagonal.x, part_of.off.z, part_of.off.y),
        pdec_Vec3_new(part_of.off.z, part_of.diagonal.y, part_of.off.x),
        pdec_Vec3_new(part_of.off.y, part_of.off.x, part_of.diagonal.z));
    return pdec_Polar_new(polished, s, sign);
}

/* Takes the short formula where it holds, and restores the size. */
PDEC_STAGE pdec_Polar pdec_Polar_restored(pdec_Polar it, pdec_Mat3 m, pdec_Survey survey, pdec_Scale scale) {
    const pdec_Vec4x3 rows = pdec_Vec4x3_new(pdec_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
        pdec_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
    const pdec_Vec4 squared_lengths = pdec_Vec4_new(survey.gram.diagonal.x, survey.gram.diagonal.y,
        survey.gram.diagonal.z, survey.gram.diagonal.z);
    const pdec_Vec4 dots = pdec_Vec4_new(survey.gram.off.x, survey.gram.off.y, survey.gram.off.z, survey.gram.off.z);
    const pdec_Aligned t1 = pdec_Aligned_new(rows, squared_lengths, dots);
    if (!pdec_Aligned_nearly_orthogonal(t1)) {
        const float t2 = it.s.y.x * scale.fine * scale.coarse;
        const float t3 = it.s.x.z * scale.fine * scale.coarse;
        const float t4 = it.s.z.y * scale.fine * scale.coarse;
        const pdec_Mat3 s = pdec_Mat3_new(pdec_Vec3_new(it.s.x.x * scale.fine * scale.coarse, t2, t3),
            pdec_Vec3_new(t2, it.s.y.y * scale.fine * scale.coarse, t4),
            pdec_Vec3_new(t3, t4, it.s.z.z * scale.fine * scale.coarse));
        return pdec_Polar_new(it.q, s, it.sign);
    } else {
        const pdec_Mat3AndSym3 polar_factors = pdec_Aligned_polar_factors(t1);
        const float t2 = polar_factors.second.off.z * scale.fine * scale.coarse;
        const float t3 = polar_factors.second.off.y * scale.fine * scale.coarse;
        const pdec_Vec3 t4 = pdec_Vec3_new(polar_factors.second.diagonal.x * scale.fine * scale.coarse, t2, t3);
        const float t5 = polar_factors.second.off.x * scale.fine * scale.coarse;
        const pdec_Vec3 t6 = pdec_Vec3_new(t2, polar_factors.second.diagonal.y * scale.fine * scale.coarse, t5);
        const pdec_Vec3 t7 = pdec_Vec3_new(t3, t5, polar_factors.second.diagonal.z * scale.fine * scale.coarse);
        return pdec_Polar_new(polar_factors.first, pdec_Mat3_new(t4, t6, t7), it.sign);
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
        const pdec_Mat3AndSym3AndScale balanced = pdec_balanced(m, gram);
        const float determinant = pdec_Mat3_determinant(balanced.first);
        const pdec_ScaledColumns columns = pdec_ScaledColumns_with_gram(m, gram);
        const pdec_Vec4x3 rows = pdec_Vec4x3_new(pdec_Vec4_new(columns.m.x.x, columns.m.y.x, columns.m.z.x,
            columns.m.z.x), pdec_Vec4_new(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
            pdec_Vec4_new(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
        const pdec_Vec4 squared_lengths = pdec_Vec4_new(columns.gram.diagonal.x, columns.gram.diagonal.y,
            columns.gram.diagonal.z, columns.gram.diagonal.z);
        const pdec_Vec4 dots = pdec_Vec4_new(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z,
            columns.gram.off.z);
        const pdec_Orientation orientation = pdec_Orientation_trusting(columns,
            pdec_Aligned_orthogonal(pdec_Aligned_new(rows, squared_lengths, dots)));
        const pdec_Survey survey = pdec_Survey_new(balanced.second, determinant, orientation, 0, 1);
        const float sign = orientation.singular ? 0.0f : orientation.f;
        if (pdec_Survey_is_well_conditioned(survey)) {
            const pdec_Mat3 rough = pdec_rough_factor(balanced.first,
                pdec_sum_of_singular_values(balanced.second, determinant * orientation.f), survey, orientation.f);
            return pdec_Polar_restored(pdec_Polar_from_rough(rough, balanced.first, sign), balanced.first, survey,
                balanced.third);
        } else {
            const pdec_Mat3 inflated = pdec_inflated(balanced.first, balanced.second, orientation.f);
            const pdec_Sym3 gram_2 = pdec_Sym3_gram(inflated);
            const float determinant_2 = pdec_Mat3_determinant(inflated);
            const int is_ordinary = pdec_is_ordinary(gram_2);
            const pdec_Vec4x3 rows_2 = pdec_Vec4x3_new(pdec_Vec4_new(inflated.x.x, inflated.y.x, inflated.z.x,
                inflated.z.x), pdec_Vec4_new(inflated.x.y, inflated.y.y, inflated.z.y, inflated.z.y),
                pdec_Vec4_new(inflated.x.z, inflated.y.z, inflated.z.z, inflated.z.z));
            const pdec_Vec4 squared_lengths_2 = pdec_Vec4_new(gram_2.diagonal.x, gram_2.diagonal.y, gram_2.diagonal.z,
                gram_2.diagonal.z);
            const pdec_Aligned t1 = pdec_Aligned_new(rows_2, squared_lengths_2,
                pdec_Vec4_new(gram_2.off.x, gram_2.off.y, gram_2.off.z, gram_2.off.z));
            const int t2 = pdec_Aligned_orthogonal(t1) && pdec_Aligned_of_like_length(t1) && 0.0f < determinant_2;
            const pdec_Survey survey_2 = pdec_Survey_new(gram_2, determinant_2, pdec_Orientation_new(1.0f, 0),
                is_ordinary && t2, is_ordinary && !t2);
            const pdec_Mat3 rough = pdec_rough_factor(inflated,
                pdec_sum_of_singular_values(gram_2, determinant_2 * orientation.f), survey_2, orientation.f);
            return pdec_Polar_restored(pdec_Polar_from_rough(rough, balanced.first, sign), balanced.first, survey,
                balanced.third);
        }
    }
}

/* The factors of a matrix, or NaN. */
PDEC_STAGE pdec_Polar pdec_Polar_of(pdec_Mat3 m) {
    const pdec_AlignedAndMask beside = pdec_Aligned_beside(m, m.z);
    if (beside.second && pdec_Aligned_nearly_orthogonal(beside.first)) {
        const pdec_Mat3AndSym3 polar_factors = pdec_Aligned_polar_factors(beside.first);
        const pdec_Vec3 t1 = pdec_Vec3_new(polar_factors.second.diagonal.x, polar_factors.second.off.z,
            polar_factors.second.off.y);
        const pdec_Vec3 t2 = pdec_Vec3_new(polar_factors.second.off.z, polar_factors.second.diagonal.y,
            polar_factors.second.off.x);
        const pdec_Vec3 t3 = pdec_Vec3_new(polar_factors.second.off.y, polar_factors.second.off.x,
            polar_factors.second.diagonal.z);
        return pdec_Polar_new(polar_factors.first, pdec_Mat3_new(t1, t2, t3),
            pdec_negated_if(1.0f, pdec_Aligned_determinant(beside.first) < 0.0f));
    } else {
        const pdec_Sym3 gram = pdec_Sym3_gram(m);
        const pdec_Vec4x3 rows = pdec_Vec4x3_new(pdec_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
            pdec_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
        const pdec_Vec4 squared_lengths = pdec_Vec4_new(gram.diagonal.x, gram.diagonal.y, gram.diagonal.z,
            gram.diagonal.z);
        const pdec_Aligned t1 = pdec_Aligned_new(rows, squared_lengths,
            pdec_Vec4_new(gram.off.x, gram.off.y, gram.off.z, gram.off.z));
        const int t2 = pdec_is_ordinary(gram) && !pdec_Aligned_nearly_orthogonal(t1);
        if (!t2) {
            return pdec_Polar_of_any(m);
        } else {
            const float determinant = pdec_Mat3_determinant(m);
            const pdec_Orientation orientation = pdec_Orientation_of_ordinary(m, gram, !t2);
            const pdec_Survey survey = pdec_Survey_new(gram, determinant, orientation, 0, 1);
            if (!pdec_Survey_is_well_conditioned(survey)) {
                return pdec_Polar_of_any(m);
            } else {
                const pdec_Mat3 rough = pdec_rough_factor(m,
                    pdec_sum_of_singular_values(gram, determinant * orientation.f), survey, orientation.f);
                return pdec_Polar_from_rough(rough, m, orientation.singular ? 0.0f : orientation.f);
            }
        }
    }
}

PDEC_STAGE pdec_Polar pdec_polar_decomp(pdec_Mat3 m) {
    return pdec_Polar_of(m);
}

PDEC_STAGE int pdec_Vec3_finite(pdec_Vec3 it) {
    return 0.0f * it.x * it.y * it.z == 0.0f;
}

PDEC_STAGE float pdec_Vec3_peak(pdec_Vec3 it) {
    return pdec_larger(pdec_larger(pdec_abs(it.x), pdec_abs(it.y)), pdec_abs(it.z));
}

/* After the smaller of the two turns about z that clear the xy entry. */
PDEC_STAGE pdec_Jacobi pdec_Jacobi_turned(pdec_Jacobi it) {
    const float t1 = it.s.diagonal.y - it.s.diagonal.x + (it.change.y - it.change.x);
    const float t2 = t1 / (it.s.off.z + it.s.off.z);
    const float t3 = pdec_abs(t2);
    const float t4 = pdec_smaller(pdec_abs(it.change.x) + pdec_abs(it.change.y), pdec_abs(it.s.off.z) * 2.0f);
    const float t5 = pdec_negated_if(1.0f / (t3 + (t3 * 1.1920929e-7f < 1.0f ? pdec_sqrt(t3 * t3 + 1.0f) : t3)),
        t2 < 0.0f && t4 * 1.1920929e-7f < pdec_abs(t1));
    const float t6 = pdec_sqrt(t5 * t5 + 1.0f);
    const float t7 = t5 / (t6 + 1.0f);
    const float t8 = t5 / t6;
    const pdec_Vec3 off = pdec_Vec3_new(it.s.off.x + (it.s.off.y - it.s.off.x * t7) * t8,
        it.s.off.y - (it.s.off.x + it.s.off.y * t7) * t8, 0.0f);
    const pdec_Vec3 change = pdec_Vec3_new(it.change.x + -t5 * it.s.off.z, it.change.y + t5 * it.s.off.z,
        it.change.z + 0.0f * it.s.off.z);
    const pdec_Vec3 t9 = pdec_Vec3_new(it.u.x.x - (it.u.y.x + it.u.x.x * t7) * t8,
        it.u.x.y - (it.u.y.y + it.u.x.y * t7) * t8, it.u.x.z - (it.u.y.z + it.u.x.z * t7) * t8);
    const pdec_Vec3 t10 = pdec_Vec3_new(it.u.y.x + (it.u.x.x - it.u.y.x * t7) * t8,
        it.u.y.y + (it.u.x.y - it.u.y.y * t7) * t8, it.u.y.z + (it.u.x.z - it.u.y.z * t7) * t8);
    return pdec_Jacobi_new(pdec_Sym3_new(it.s.diagonal, off), change, pdec_Mat3_new(t9, t10, it.u.z));
}

/* Clears the xy entry, then renames the axes for the next step. It tells whether it had to turn. */
PDEC_STAGE pdec_JacobiAndMask pdec_Jacobi_step(pdec_Jacobi it) {
    const float t1 = pdec_abs(it.s.diagonal.x + it.change.x) * pdec_abs(it.s.diagonal.y + it.change.y);
    if (!(pdec_larger(pdec_sqrt(t1), 1.4210855e-14f) * 7.450581e-9f < pdec_abs(it.s.off.z))) {
        const pdec_Sym3 s = pdec_Sym3_new(pdec_Vec3_new(it.s.diagonal.z, it.s.diagonal.x, it.s.diagonal.y),
            pdec_Vec3_new(it.s.off.z, it.s.off.x, it.s.off.y));
        const pdec_Jacobi t2 = pdec_Jacobi_new(s, pdec_Vec3_new(it.change.z, it.change.x, it.change.y),
            pdec_Mat3_new(it.u.z, it.u.x, it.u.y));
        return pdec_JacobiAndMask_new(t2, 0);
    } else {
        const pdec_Jacobi turned = pdec_Jacobi_turned(it);
        const pdec_Sym3 s = pdec_Sym3_new(pdec_Vec3_new(turned.s.diagonal.z, turned.s.diagonal.x, turned.s.diagonal.y),
            pdec_Vec3_new(turned.s.off.z, turned.s.off.x, turned.s.off.y));
        const pdec_Jacobi t2 = pdec_Jacobi_new(s, pdec_Vec3_new(turned.change.z, turned.change.x, turned.change.y),
            pdec_Mat3_new(turned.u.z, turned.u.x, turned.u.y));
        return pdec_JacobiAndMask_new(t2, 1);
    }
}

/* A step in each of the planes xy, zx and yz, and whether none had to turn. */
PDEC_STAGE pdec_JacobiAndMask pdec_Jacobi_sweep(pdec_Jacobi it) {
    const pdec_JacobiAndMask step = pdec_Jacobi_step(it);
    const pdec_JacobiAndMask step_2 = pdec_Jacobi_step(step.first);
    const pdec_JacobiAndMask step_3 = pdec_Jacobi_step(step_2.first);
    return pdec_JacobiAndMask_new(step_3.first, !step.second && !step_2.second && !step_3.second);
}

PDEC_STAGE pdec_Jacobi pdec_Jacobi_sweep_until_settled(pdec_Jacobi state) {
    int count;
    for (count = 0; count < 12; count++) {
        const pdec_JacobiAndMask next = pdec_Jacobi_sweep(state);
        state = next.first;
        if (next.second)
            break;
    }
    return state;
}

/* U - U(U^T U - I)/2 removes the drift from orthogonality that the turns built up. */
PDEC_STAGE pdec_Mat3 pdec_without_drift(pdec_Mat3 u) {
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
PDEC_STAGE pdec_Spectral pdec_Spectral_by_sweeps(pdec_Mat3 s) {
    const pdec_Vec3 t1 = pdec_Vec3_new(s.x.x, s.y.y, s.z.z);
    const pdec_Vec3 t2 = pdec_Vec3_new(s.z.y, s.x.z, s.y.x);
    if (!(pdec_Vec3_finite(t1) && pdec_Vec3_finite(t2))) {
        const pdec_Vec3 k = pdec_Vec3_new(pdec_nan(), pdec_nan(), pdec_nan());
        return pdec_Spectral_new(pdec_Mat3_new(k, k, k), k);
    } else {
        const pdec_Scale t3 = pdec_Scale_of(pdec_larger(pdec_Vec3_peak(t1), pdec_Vec3_peak(t2)));
        const float t4 = pdec_inverse_binade(t3.coarse);
        const float t5 = pdec_inverse_binade(t3.fine);
        const float t6 = s.x.x * t4 * t5;
        const float t7 = s.y.y * t4 * t5;
        const float t8 = s.z.z * t4 * t5;
        const pdec_Sym3 s_2 = pdec_Sym3_new(pdec_Vec3_new(t6, t7, t8),
            pdec_Vec3_new(s.z.y * t4 * t5, s.x.z * t4 * t5, s.y.x * t4 * t5));
        const pdec_Mat3 u = pdec_Mat3_new(pdec_Vec3_new(1.0f, 0.0f, 0.0f), pdec_Vec3_new(0.0f, 1.0f, 0.0f),
            pdec_Vec3_new(0.0f, 0.0f, 1.0f));
        const pdec_Jacobi sweep_until_settled = pdec_Jacobi_sweep_until_settled(pdec_Jacobi_new(s_2,
            pdec_Vec3_new(0.0f, 0.0f, 0.0f), u));
        const float t9 = sweep_until_settled.change.x == 0.0f ? s.x.x : (t6 + sweep_until_settled.change.x) * t3.fine *
            t3.coarse;
        const float t10 = sweep_until_settled.change.y == 0.0f ? s.y.y : (t7 + sweep_until_settled.change.y) * t3.fine
            * t3.coarse;
        const float t11 = sweep_until_settled.change.z == 0.0f ? s.z.z : (t8 + sweep_until_settled.change.z) * t3.fine
            * t3.coarse;
        return pdec_Spectral_new(pdec_without_drift(sweep_until_settled.u), pdec_Vec3_new(t9, t10, t11));
    }
}

PDEC_STAGE pdec_Spectral pdec_spect_decomp(pdec_Mat3 m) {
    return pdec_Spectral_by_sweeps(m);
}

PDEC_STAGE int pdec_Quat_finite(pdec_Quat it) {
    return 0.0f * it.x * it.y * it.z * it.w == 0.0f;
}

/* The rotation matrix times the squared length, and that squared length. */
PDEC_STAGE pdec_Mat3AndNumber pdec_Quat_homogeneous_matrix(pdec_Quat it) {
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
    const pdec_Mat3 t18 = pdec_Mat3_new(pdec_Vec3_new(t3 + t6, t8 + t10, t11 - t13),
        pdec_Vec3_new(t8 - t10, t3 - t6, t14 + t15), pdec_Vec3_new(t11 + t13, t14 - t15, t16 - t17));
    return pdec_Mat3AndNumber_new(t18, t17 + t16);
}

PDEC_STAGE float pdec_Vec3_length(pdec_Vec3 it) {
    return pdec_sqrt(pdec_Vec3_dot(it, it));
}

PDEC_STAGE pdec_Quat pdec_Quat_mul(pdec_Quat it, pdec_Quat other) {
    const pdec_Vec3 t1 = pdec_Vec3_new(it.x, it.y, it.z);
    const pdec_Vec3 t2 = pdec_Vec3_new(other.x, other.y, other.z);
    const pdec_Vec3 cross = pdec_Vec3_cross(t1, t2);
    return pdec_Quat_new(other.x * it.w + it.x * other.w + cross.x, other.y * it.w + it.y * other.w + cross.y,
        other.z * it.w + it.z * other.w + cross.z, it.w * other.w - pdec_Vec3_dot(t1, t2));
}

/* One Newton step towards unit length. It halves the worst error that dividing by the length leaves, which a caller's
 * matrix formula would multiply by four. */
PDEC_STAGE pdec_Quat pdec_Quat_tightened(pdec_Quat it) {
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

/* Of unit length to 1 epsilon. */
PDEC_STAGE pdec_Quat pdec_Quat_normalized(pdec_Quat it) {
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
PDEC_STAGE pdec_Snuggle pdec_swing_to_odd_axis(pdec_Quat u, pdec_Vec3 k, pdec_Axis odd) {
    const pdec_Mat3AndNumber homogeneous_matrix = pdec_Quat_homogeneous_matrix(u);
    const float t1 = odd.is_x ? homogeneous_matrix.first.x.x :
        (odd.is_y ? homogeneous_matrix.first.y.x : homogeneous_matrix.first.z.x);
    const float t2 = pdec_abs(t1);
    const float t3 = odd.is_x ? homogeneous_matrix.first.x.z :
        (odd.is_y ? homogeneous_matrix.first.y.z : homogeneous_matrix.first.z.z);
    const float t4 = pdec_abs(t3);
    const float t5 = odd.is_x ? homogeneous_matrix.first.x.y :
        (odd.is_y ? homogeneous_matrix.first.y.y : homogeneous_matrix.first.z.y);
    const int is_y = pdec_larger(t2, t4) <= pdec_abs(t5);
    const pdec_Axis t6 = pdec_Axis_new(!is_y && t4 <= t2, is_y);
    const pdec_Vec3 to_local = pdec_Axis_to_local(t6, pdec_Vec3_new(t1, t5, t3));
    const int t7 = to_local.z < 0.0f;
    const float t8 = pdec_negated_if(to_local.y, t7);
    const float t9 = pdec_negated_if(to_local.x, t7);
    const pdec_Vec3 to_world = pdec_Axis_to_world_2(t6, pdec_Vec3_new(-t8, t9, 0.0f));
    const float t10 = pdec_negated_if(to_local.z, t7);
    const pdec_Quat t11 = pdec_Quat_new(to_world.x, to_world.y, to_world.z,
        pdec_Vec3_length(pdec_Vec3_new(t9, t8, t10)) + t10);
    return pdec_Snuggle_new(pdec_Quat_normalized(pdec_Quat_mul(pdec_Quat_new(-u.x, -u.y, -u.z, u.w), t11)),
        pdec_Axis_to_world_2(t6, pdec_Axis_to_local(odd, k)));
}

PDEC_STAGE float pdec_unit_toward(float component, int chosen) {
    return chosen ? pdec_negated_if(1.0f, component < 0.0f) : 0.0f;
}

/* The best of the 24 rotations that permute the axes, as a quaternion whose components are 0 or +-1, and k in its new
 * order. The unit ones have one component of +-1, two of +-sqrt(1/2) or four of +-1/2. So the real part of u p is at
 * best the largest magnitude in u, sqrt(1/2) times the sum of the largest two, or half the sum of all. W_LEADS promises
 * that u.w is greater than the other magnitudes, which halves the code. Such a u was computed, so its ties are
 * rounding. */
PDEC_STAGE pdec_QuatAndVec3 pdec_nearest_relabelling(pdec_Quat u, pdec_Vec3 k) {
    const float t1 = pdec_abs(u.w);
    const float t2 = pdec_abs(u.z);
    const int t3 = t1 < t2;
    const float t4 = t3 ? t2 : t1;
    const float t5 = pdec_abs(u.y);
    const float t6 = pdec_abs(u.x);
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
    const pdec_Quat t27 = pdec_Quat_new(-pdec_unit_toward(u.x, t23 || (t24 && t7)),
        -pdec_unit_toward(u.y, t23 || (t24 && !t7)), -pdec_unit_toward(u.z, t25 || (t26 && t3)),
        pdec_unit_toward(u.w, t25 || (t26 && !t3)));
    const int t28 = ((u.x < 0.0f) != (u.y < 0.0f)) != ((u.z < 0.0f) != (u.w < 0.0f));
    const int t29 = t21 && t28;
    const int t30 = t22 && (t12 || t14);
    const int t31 = t21 && !t28;
    const int t32 = t22 && !t30;
    const int t33 = t32 && t7 != t3;
    const int t34 = t32 && !t33;
    const pdec_Vec3 t35 = pdec_Vec3_new((t29 || t30) ? k.y : ((t31 || t34) ? k.z : k.x),
        (t29 || t33) ? k.z : ((t31 || t30) ? k.x : k.y), (t29 || t34) ? k.x : ((t31 || t33) ? k.y : k.z));
    return pdec_QuatAndVec3_new(t27, t35);
}

PDEC_STAGE float pdec_Quat_dot(pdec_Quat it, pdec_Quat other) {
    return it.x * other.x + it.y * other.y + (it.z * other.z + it.w * other.w);
}

/* The smallest relabelling, or NaN. */
PDEC_STAGE pdec_Snuggle pdec_Snuggle_of(pdec_Quat u, pdec_Vec3 k) {
    if (!(pdec_Quat_finite(u) && pdec_Vec3_finite(k))) {
        return pdec_Snuggle_new(pdec_Quat_new(pdec_nan(), pdec_nan(), pdec_nan(), pdec_nan()),
            pdec_Vec3_new(pdec_nan(), pdec_nan(), pdec_nan()));
    } else {
        const int is_x = k.y == k.z;
        const int is_y = k.z == k.x;
        if (is_x && is_y) {
            return pdec_Snuggle_new(pdec_Quat_new(-u.x, -u.y, -u.z, u.w), k);
        }
        if (is_x || is_y || k.x == k.y) {
            return pdec_swing_to_odd_axis(u, k, pdec_Axis_new(is_x, is_y));
        } else {
            const pdec_QuatAndVec3 nearest_relabelling = pdec_nearest_relabelling(u, k);
            const float t1 = pdec_sqrt(1.0f / pdec_Quat_dot(nearest_relabelling.first, nearest_relabelling.first));
            const pdec_Quat p = pdec_Quat_new(nearest_relabelling.first.x * t1, nearest_relabelling.first.y * t1,
                nearest_relabelling.first.z * t1, nearest_relabelling.first.w * t1);
            return pdec_Snuggle_new(p, nearest_relabelling.second);
        }
    }
}

PDEC_STAGE pdec_Snuggle pdec_snuggle(pdec_Quat q, pdec_Vec3 k) {
    return pdec_Snuggle_of(q, k);
}

/* f times the columns' directions, and their lengths. */
PDEC_STAGE pdec_Mat3AndVec3 pdec_Aligned_directions(pdec_Aligned it, float f) {
    const float t1 = pdec_sqrt(it.squared_lengths.x);
    const float t2 = t1 * (1.0f / it.squared_lengths.x * f);
    const float t3 = pdec_sqrt(it.squared_lengths.y);
    const float t4 = t3 * (1.0f / it.squared_lengths.y * f);
    const float t5 = pdec_sqrt(it.squared_lengths.z);
    const float t6 = t5 * (1.0f / it.squared_lengths.z * f);
    const pdec_Mat3 t7 = pdec_Mat3_new(pdec_Vec3_new(it.rows.x.x * t2, it.rows.y.x * t2, it.rows.z.x * t2),
        pdec_Vec3_new(it.rows.x.y * t4, it.rows.y.y * t4, it.rows.z.y * t4),
        pdec_Vec3_new(it.rows.x.z * t6, it.rows.y.z * t6, it.rows.z.z * t6));
    return pdec_Mat3AndVec3_new(t7, pdec_Vec3_new(t1, t3, t5));
}

/* K plus shift times the identity. */
PDEC_STAGE pdec_Mat4 pdec_TraceForm_of(pdec_Mat3 m, float shift) {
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

PDEC_STAGE pdec_Quat pdec_TraceForm_times(pdec_Mat4 it, pdec_Quat q) {
    return pdec_Quat_new(it.x.x * q.x + it.y.x * q.y + (it.z.x * q.z + it.w.x * q.w),
        it.x.y * q.y + it.y.y * q.x + (it.z.y * q.w + it.w.y * q.z),
        it.x.z * q.z + it.y.z * q.w + (it.z.z * q.x + it.w.z * q.y),
        it.x.w * q.w + it.y.w * q.z + (it.z.w * q.y + it.w.w * q.x));
}

PDEC_STAGE pdec_Quat pdec_TraceForm_stepped_unless(pdec_Mat4 it, int settled, pdec_Quat q) {
    if (settled) {
        return q;
    }
    return pdec_TraceForm_times(it, q);
}

/* Of unit length to 1.5 epsilon. */
PDEC_STAGE pdec_Quat pdec_Quat_over_length(pdec_Quat it) {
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
PDEC_STAGE pdec_Quat pdec_Quat_of_leaning(pdec_Mat3 m, int upright) {
    const pdec_Mat4 t1 = pdec_TraceForm_of(m, 1.0f);
    const int t2 = t1.x.w < 1.0f;
    const int t3 = pdec_larger(t1.x.y, t1.x.z) <= t1.x.x;
    const int t4 = t1.x.z <= t1.x.y;
    const pdec_Quat q = pdec_Quat_new(t2 ? (t3 ? t1.x.x : (t4 ? t1.y.x : t1.z.x)) : t1.w.x,
        t2 ? (t3 ? t1.y.y : (t4 ? t1.x.y : t1.w.y)) : t1.z.y, t2 ? (t3 ? t1.z.z : (t4 ? t1.w.z : t1.x.z)) : t1.y.z,
        t2 ? (t3 ? t1.w.w : (t4 ? t1.z.w : t1.y.w)) : t1.x.w);
    return pdec_Quat_over_length(pdec_TraceForm_stepped_unless(t1, upright, q));
}

/* For orthogonal columns: the canonical quaternion of f times their directions, and their lengths. */
PDEC_STAGE pdec_QuatAndVec3 pdec_Aligned_rotation_and_lengths(pdec_Aligned it, float f) {
    const pdec_Mat3AndVec3 directions = pdec_Aligned_directions(it, f);
    const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.684342e-14f;
    const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.684342e-14f;
    const float t3 = it.squared_lengths.x * it.squared_lengths.y * 5.684342e-14f;
    const pdec_Quat of_leaning = pdec_Quat_of_leaning(directions.first,
        t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3);
    return pdec_QuatAndVec3_new(of_leaning, directions.second);
}

/* Whether no two are anywhere near each other. */
PDEC_STAGE int pdec_are_apart(pdec_Vec3 scales) {
    const int t1 = scales.x * 9.536743e-7f < pdec_abs(scales.x - scales.y) && scales.y * 9.536743e-7f <
        pdec_abs(scales.y - scales.z);
    const int t2 = scales.z * 9.536743e-7f < pdec_abs(scales.z - scales.x);
    return t1 && t2 && t2;
}

/* The range of the scales that differ from the middle one only by rounding. */
PDEC_STAGE pdec_Vec2 pdec_cluster(pdec_Vec3 scales) {
    const float t1 = pdec_larger(scales.y, scales.x);
    const float t2 = pdec_smaller(scales.x, scales.y);
    const float t3 = pdec_larger(scales.z, t2);
    const float t4 = pdec_smaller(t1, t3);
    const float t5 = pdec_smaller(t2, scales.z);
    const float t6 = t4 * 4.7683716e-7f;
    const float t7 = t4 - t5 <= t6 ? t5 : t4;
    const float t8 = pdec_larger(t3, t1);
    return pdec_Vec2_new(t7, t8 - t7 <= t6 ? t8 : t4);
}

/* shared for the scales near mean, and others for the rest. Nothing is near infinity. */
PDEC_STAGE pdec_Vec3 pdec_merged(pdec_Vec4 k, float mean, float shared_, pdec_Vec4 others) {
    const float t1 = mean * 2.9921532e-7f;
    return pdec_Vec3_new(pdec_abs(k.x - mean) < t1 ? shared_ : others.x,
        pdec_abs(k.y - mean) < t1 ? shared_ : others.y, pdec_abs(k.z - mean) < t1 ? shared_ : others.z);
}

/* For scales that are not negative. */
PDEC_STAGE pdec_Vec3 pdec_equalized(pdec_Vec3 k) {
    if (pdec_are_apart(k)) {
        return k;
    } else {
        const pdec_Vec4 k_2 = pdec_Vec4_new(k.x, k.y, k.z, k.z);
        const pdec_Vec2 cluster = pdec_cluster(k);
        const float mean = cluster.x + (cluster.y - cluster.x) * 0.5f;
        return pdec_merged(k_2, mean, mean, k_2);
    }
}

/* One number for each column, back at that column's true size. */
PDEC_STAGE pdec_Vec3 pdec_ScaledColumns_restore(pdec_ScaledColumns it, pdec_Vec3 v) {
    if (it.ordinary) {
        return v;
    }
    return pdec_Vec3_new(v.x * it.scales.x.fine * it.scales.x.coarse, v.y * it.scales.y.fine * it.scales.y.coarse,
        v.z * it.scales.z.fine * it.scales.z.coarse);
}

/* unit times the matrix less its mean eigenvalue. The diagonal comes from differences, so that its sum is zero relative
 * to the spread of the eigenvalues and not only to their size. */
PDEC_STAGE pdec_Sym3 pdec_deviation(pdec_Sym3 s, float unit) {
    const float t1 = s.diagonal.x - s.diagonal.y;
    const float t2 = s.diagonal.z - s.diagonal.x;
    const float t3 = unit * 0.33333334f;
    const float t4 = s.diagonal.y - s.diagonal.z;
    return pdec_Sym3_new(pdec_Vec3_new((t1 - t2) * t3, (t4 - t1) * t3, (t2 - t4) * t3),
        pdec_Vec3_new(s.off.x * unit, s.off.y * unit, s.off.z * unit));
}

PDEC_STAGE float pdec_Sym3_determinant(pdec_Sym3 it) {
    const float t1 = it.diagonal.x * it.diagonal.y * it.diagonal.z + 2.0f * (it.off.x * it.off.y * it.off.z);
    const float dot = pdec_Vec3_dot(it.diagonal,
        pdec_Vec3_new(it.off.x * it.off.x, it.off.y * it.off.y, it.off.z * it.off.z));
    return t1 - dot;
}

/* The largest root of x^3 - 3p^2x = d, for 0 <= d <= 2p^3. */
PDEC_STAGE float pdec_largest_root(float p_squared, float d) {
    const float t1 = pdec_sqrt(p_squared);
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
PDEC_STAGE pdec_Eigenvalue pdec_Eigenvalue_best_separated(pdec_Sym3 s, float unit) {
    const pdec_Sym3 deviation = pdec_deviation(s, unit);
    const float p_squared = pdec_Vec3_dot(deviation.diagonal, deviation.diagonal) * 0.16666667f +
        pdec_Vec3_dot(deviation.off, deviation.off) * 0.33333334f;
    const float determinant = pdec_Sym3_determinant(deviation);
    const int is_least = determinant < 0.0f;
    const float t1 = pdec_negated_if(pdec_largest_root(p_squared, pdec_abs(determinant)), is_least);
    const pdec_Vec3 diagonal = pdec_Vec3_new(deviation.diagonal.x - t1, deviation.diagonal.y - t1,
        deviation.diagonal.z - t1);
    return pdec_Eigenvalue_new(pdec_Sym3_new(diagonal, deviation.off), p_squared, is_least);
}

PDEC_STAGE pdec_Eigenvector pdec_Eigenvalue_vector(pdec_Eigenvalue it) {
    if (!(3.469447e-18f < it.spread_squared)) {
        return pdec_Eigenvector_new(pdec_Vec2_new(0.0f, 0.0f), pdec_Axis_new(0, 0), it.is_least);
    } else {
        const pdec_Sym3 cofactors = pdec_Sym3_cofactors(it.shifted);
        const pdec_Axis axis = pdec_Axis_of_greatest(cofactors.diagonal);
        const pdec_Vec3 to_local = pdec_Axis_to_local(axis, cofactors.off);
        const pdec_Vec3 to_local_2 = pdec_Axis_to_local(axis, cofactors.diagonal);
        return pdec_Eigenvector_new(pdec_Vec2_new(to_local.y / to_local_2.z, to_local.x / to_local_2.z), axis,
            it.is_least);
    }
}

/* The same map between the renamed axes. Each entry stays on its wrapped diagonal. */
PDEC_STAGE pdec_Mat3 pdec_Axis_conjugated(pdec_Axis it, pdec_Mat3 m) {
    const pdec_Vec3 to_local = pdec_Axis_to_local(it, pdec_Vec3_new(m.x.x, m.y.y, m.z.z));
    const pdec_Vec3 to_local_2 = pdec_Axis_to_local(it, pdec_Vec3_new(m.x.y, m.y.z, m.z.x));
    const pdec_Vec3 to_local_3 = pdec_Axis_to_local(it, pdec_Vec3_new(m.x.z, m.y.x, m.z.y));
    return pdec_Mat3_new(pdec_Vec3_new(to_local.x, to_local_2.x, to_local_3.x),
        pdec_Vec3_new(to_local_3.y, to_local.y, to_local_2.y), pdec_Vec3_new(to_local_2.z, to_local_3.z, to_local.z));
}

PDEC_STAGE pdec_Pair pdec_Pair_of(pdec_Mat3 m, pdec_Eigenvector v) {
    const pdec_Mat3 conjugated = pdec_Axis_conjugated(v.axis, m);
    const pdec_Vec3 t1 = pdec_Vec3_new(conjugated.x.x - conjugated.z.x * v.slope.x,
        conjugated.x.y - conjugated.z.y * v.slope.x, conjugated.x.z - conjugated.z.z * v.slope.x);
    const pdec_Vec3 t2 = pdec_Vec3_new(conjugated.y.x - conjugated.z.x * v.slope.y,
        conjugated.y.y - conjugated.z.y * v.slope.y, conjugated.y.z - conjugated.z.z * v.slope.y);
    const pdec_Vec3 cross = pdec_Vec3_cross(t1, t2);
    const float t3 = v.is_least ? cross.x : conjugated.x.x * v.slope.x + conjugated.y.x * v.slope.y + conjugated.z.x;
    const float t4 = v.is_least ? cross.y : conjugated.x.y * v.slope.x + conjugated.y.y * v.slope.y + conjugated.z.y;
    const float t5 = v.is_least ? cross.z : conjugated.x.z * v.slope.x + conjugated.y.z * v.slope.y + conjugated.z.z;
    return pdec_Pair_new(conjugated, v, pdec_Vec3_new(t3, t4, t5));
}

PDEC_STAGE pdec_Swing pdec_Swing_to(pdec_Vec3 v) {
    const float length = pdec_Vec3_length(v);
    const float t1 = length + v.z;
    const float t2 = v.x / t1;
    const float t3 = v.y / t1;
    const float t4 = v.x / length;
    const float t5 = v.y / length;
    const float t6 = -(t2 * t5);
    const pdec_Vec3x2 plane = pdec_Vec3x2_new(pdec_Vec3_new(1.0f - t2 * t4, t6, -t4),
        pdec_Vec3_new(t6, 1.0f - t3 * t5, -t5));
    return pdec_Swing_new(pdec_Vec2_new(t2, t3), plane, length);
}

PDEC_STAGE pdec_Deflated pdec_Deflated_of(pdec_Pair pair, pdec_Survey survey) {
    const pdec_Swing to = pdec_Swing_to(pdec_Vec3_new(pair.v.slope.x, pair.v.slope.y, 1.0f));
    const int t1 = pair.u.z < 0.0f;
    const pdec_Vec3 v = pdec_Vec3_new(pdec_negated_if(pair.u.x, t1), pdec_negated_if(pair.u.y, t1), pdec_abs(pair.u.z));
    const pdec_Swing to_2 = pdec_Swing_to(v);
    const int left_flipped = t1 != (survey.orientation.f < 0.0f && !pair.v.is_least);
    const pdec_Vec3 t2 = pdec_Mat3_mul(pair.m, to.plane.x);
    const float t3 = pdec_negated_if(survey.orientation.f, left_flipped);
    const pdec_Vec2 t4 = pdec_Vec2_new(pdec_Vec3_dot(to_2.plane.x, t2) * survey.orientation.f,
        pdec_Vec3_dot(to_2.plane.y, t2) * t3);
    const pdec_Vec3 t5 = pdec_Mat3_mul(pair.m, to.plane.y);
    const pdec_Vec2 t6 = pdec_Vec2_new(pdec_Vec3_dot(to_2.plane.x, t5) * survey.orientation.f,
        pdec_Vec3_dot(to_2.plane.y, t5) * t3);
    const float t7 = pair.v.is_least ? survey.determinant * survey.orientation.f * to.length : to_2.length;
    const pdec_Vec3 to_local = pdec_Axis_to_local(pair.v.axis, survey.gram.diagonal);
    return pdec_Deflated_new(pair.v.axis, pair.v.is_least, to.tilt, to_2.tilt, left_flipped, pdec_Mat2_new(t4, t6),
        t7 / (pair.v.is_least ? to_2.length : to.length), to_local.x + to_local.y);
}

/* The block is half the sum of a scaled rotation and a scaled reflection. This is the first column of the former; its
 * length is the sum of the signed singular values. */
PDEC_STAGE pdec_Vec2 pdec_Deflated_conformal(pdec_Deflated it) {
    return pdec_Vec2_new(it.block.x.x + it.block.y.y, it.block.x.y - it.block.y.x);
}

/* The first column of the latter; its length is their difference. */
PDEC_STAGE pdec_Vec2 pdec_Deflated_anticonformal(pdec_Deflated it) {
    return pdec_Vec2_new(it.block.x.x - it.block.y.y, it.block.x.y + it.block.y.x);
}

PDEC_STAGE float pdec_Vec2_dot(pdec_Vec2 it, pdec_Vec2 other) {
    return it.x * other.x + it.y * other.y;
}

PDEC_STAGE float pdec_Vec2_length(pdec_Vec2 it) {
    return pdec_sqrt(pdec_Vec2_dot(it, it));
}

/* The same for a turn about z, given by its quaternion's z and w. */
PDEC_STAGE pdec_Quat pdec_swing_after_twist(pdec_Vec2 tilt, pdec_Vec2 twist) {
    return pdec_Quat_new(tilt.x * twist.x - tilt.y * twist.y, tilt.x * twist.y + tilt.y * twist.x, twist.x, twist.y);
}

/* The stretch, for a matrix that is not mirrored. The least factor of a singular one is exactly zero. The block's two
 * factors become equal, and U a pure swing, if they differ by at most tolerance of its size. */
PDEC_STAGE pdec_Stretch pdec_Deflated_stretch(pdec_Deflated it, int singular, float tolerance) {
    const int t1 = singular && !it.is_least;
    const pdec_Vec2 conformal = pdec_Deflated_conformal(it);
    const float length = pdec_Vec2_length(conformal);
    const pdec_Vec2 anticonformal = pdec_Deflated_anticonformal(it);
    const float length_2 = pdec_Vec2_length(anticonformal);
    const float t2 = (length + length_2) * 0.5f;
    const float t3 = t1 ? t2 : length_2;
    const int t4 = t3 * t3 <= it.squared_scale * (tolerance * tolerance) + 1.1754944e-38f;
    const float t5 = pdec_smaller(pdec_Vec2_dot(conformal, conformal), pdec_Vec2_dot(anticonformal, anticonformal));
    const int t6 = t4 || t5 <= 1.1754944e-38f;
    const float t7 = length * length_2;
    const float t8 = pdec_Vec2_dot(conformal, anticonformal) / t7;
    const int t9 = t8 < 0.0f;
    const float t10 = pdec_negated_if((conformal.x * anticonformal.y - conformal.y * anticonformal.x) / t7, t9);
    const float t11 = 1.0f + pdec_abs(t8);
    const pdec_Quat swing_after_twist = pdec_swing_after_twist(it.right_tilt,
        pdec_Vec2_new(t6 ? 0.0f : t10, t6 ? 1.0f : t11 + pdec_sqrt(t11 + t11)));
    const pdec_Vec3 to_world = pdec_Axis_to_world_2(it.axis,
        pdec_Vec3_new(swing_after_twist.x, swing_after_twist.y, swing_after_twist.z));
    const float t12 = t1 ? 0.0f : length * 0.5f;
    const float t13 = pdec_larger((it.block.x.x * it.block.y.y - it.block.x.y * it.block.y.x) / t2, 0.0f);
    const float t14 = t1 ? 0.0f : t13;
    const pdec_Vec3 v = pdec_Vec3_new(t4 ? t12 : (t9 ? t14 : t2), t4 ? t12 : (t9 ? t2 : t14),
        (singular && it.is_least) ? 0.0f : pdec_larger(it.separated, 0.0f));
    return pdec_Stretch_new(pdec_Quat_new(to_world.x, to_world.y, to_world.z, swing_after_twist.w),
        pdec_Axis_to_world_2(it.axis, v));
}

/* The quaternion's z and w, up to a factor, of the turn about z that takes the x axis along direction. */
PDEC_STAGE pdec_Vec2 pdec_half_angle(pdec_Vec2 direction, float length) {
    const int t1 = direction.x < 0.0f;
    const float t2 = direction.y / (length + pdec_abs(direction.x));
    return pdec_Vec2_new(t1 ? 1.0f : t2, t1 ? t2 : 1.0f);
}

PDEC_STAGE float pdec_Vec2_size(pdec_Vec2 it) {
    return pdec_abs(it.x) + pdec_abs(it.y);
}

/* The rotations that take v to u are a plane of quaternions. This projects guess onto it. */
PDEC_STAGE pdec_Vec2 pdec_Deflated_twist_nearest(pdec_Deflated it) {
    const float t1 = it.left_flipped ? -(it.right_tilt.x - it.left_tilt.x) : it.left_tilt.y * it.right_tilt.x -
        it.left_tilt.x * it.right_tilt.y;
    const float t2 = it.left_flipped ? it.left_tilt.y - it.right_tilt.y : 1.0f +
        pdec_Vec2_dot(it.left_tilt, it.right_tilt);
    const float size = pdec_Vec2_size(pdec_Vec2_new(t1, t2));
    const int t3 = 4.7683716e-7f < size;
    return pdec_Vec2_new(t3 ? t1 / size : 0.0f, t3 ? t2 / size : 1.0f);
}

/* That of the block's polar factor, as the z and w of a quaternion. */
PDEC_STAGE pdec_Vec2 pdec_Deflated_twist(pdec_Deflated it) {
    const pdec_Vec2 direction = pdec_Deflated_conformal(it);
    if (pdec_Vec2_dot(direction, direction) <= it.squared_scale * 5.684342e-14f + 1.1754944e-38f) {
        return pdec_Deflated_twist_nearest(it);
    }
    return pdec_half_angle(direction, pdec_Vec2_length(direction));
}

/* (-tilt.y, tilt.x, 0, 1) q, without the products by 0 and 1. */
PDEC_STAGE pdec_Quat pdec_swing_after(pdec_Vec2 tilt, pdec_Quat q) {
    const float t1 = -q.y;
    return pdec_Quat_new(q.x + (q.z * tilt.x + -q.w * tilt.y), q.y + (q.w * tilt.x + q.z * tilt.y),
        q.z + (-q.x * tilt.x + t1 * tilt.y), q.w + (t1 * tilt.x + q.x * tilt.y));
}

/* A multiple of the quaternion of the nearest rotation. An open twist is taken from the unit quaternion guess, or from
 * the identity. */
PDEC_STAGE pdec_Quat pdec_Deflated_rotation(pdec_Deflated it) {
    const pdec_Vec2 twist = pdec_Deflated_twist(it);
    const pdec_Quat swing_after_twist = pdec_swing_after_twist(it.left_tilt,
        pdec_Vec2_new(pdec_negated_if(twist.x, it.left_flipped), twist.y));
    const pdec_Quat q = pdec_Quat_new(-(it.left_flipped ? swing_after_twist.w : swing_after_twist.x),
        -(it.left_flipped ? swing_after_twist.z : swing_after_twist.y),
        -(it.left_flipped ? -swing_after_twist.y : swing_after_twist.z),
        it.left_flipped ? -swing_after_twist.x : swing_after_twist.w);
    const pdec_Quat swing_after = pdec_swing_after(it.right_tilt, q);
    const pdec_Vec3 to_world = pdec_Axis_to_world_2(it.axis,
        pdec_Vec3_new(-swing_after.x, -swing_after.y, -swing_after.z));
    return pdec_Quat_new(to_world.x, to_world.y, to_world.z, swing_after.w);
}

/* Two columns of one length, across the third, have their axes at an eighth of a turn either way. The book turns
 * anticlockwise, so this makes the other way seem longer. */
PDEC_STAGE pdec_Quat pdec_with_tie_broken(pdec_Quat u, pdec_Sym3 gram) {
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
 * order. The unit ones have one component of +-1, two of +-sqrt(1/2) or four of +-1/2. So the real part of u p is at
 * best the largest magnitude in u, sqrt(1/2) times the sum of the largest two, or half the sum of all. W_LEADS promises
 * that u.w is greater than the other magnitudes, which halves the code. Such a u was computed, so its ties are
 * rounding. */
PDEC_STAGE pdec_QuatAndVec3 pdec_nearest_relabelling_2(pdec_Quat u, pdec_Vec3 k) {
    const float t1 = pdec_abs(u.w);
    const float t2 = pdec_abs(u.y);
    const float t3 = pdec_abs(u.x);
    const int t4 = t2 < t3;
    const float t5 = t4 ? t3 : t2;
    const float t6 = pdec_abs(u.z);
    const int t7 = t5 < t6;
    const float t8 = (t1 + (t7 ? t6 : t5)) * 0.70710677f;
    const float t9 = (t3 + t2 + t6 + t1) * 0.5f;
    const int t10 = t8 - t9 < 0.0f;
    const int t11 = t10 && t1 < t9;
    const int t12 = !t10 && 0.0f < t8 - t1;
    const int t13 = t12 && !t7;
    const int t14 = t12 && t7;
    const pdec_Quat t15 = pdec_Quat_new(-pdec_unit_toward(u.x, t11 || (t13 && t4)),
        -pdec_unit_toward(u.y, t11 || (t13 && !t4)), -pdec_unit_toward(u.z, t11 || t14), pdec_unit_toward(1.0f, 1));
    const int t16 = ((u.x < 0.0f) != (u.y < 0.0f)) != (u.z < 0.0f);
    const int t17 = t11 && t16;
    const int t18 = t11 && !t16;
    const int t19 = t12 && !t14;
    const int t20 = t19 && t4;
    const int t21 = t19 && !t20;
    const pdec_Vec3 t22 = pdec_Vec3_new((t17 || t14) ? k.y : ((t18 || t21) ? k.z : k.x),
        (t17 || t20) ? k.z : ((t18 || t14) ? k.x : k.y), (t17 || t21) ? k.x : ((t18 || t20) ? k.y : k.z));
    return pdec_QuatAndVec3_new(t15, t22);
}

/* The same stretch with the smallest rotation. u.w must be its greatest component. */
PDEC_STAGE pdec_Stretch pdec_relabelled(pdec_Stretch stretch, pdec_Sym3 gram) {
    const float t1 = pdec_abs(stretch.u.x);
    const float t2 = pdec_abs(stretch.u.y);
    const float t3 = pdec_abs(stretch.u.z);
    if (pdec_larger(pdec_larger(t1, t2), t3) < stretch.u.w * 0.41f && t1 + t2 + t3 < stretch.u.w * 0.99f) {
        return stretch;
    } else {
        const pdec_QuatAndVec3 nearest_relabelling =
            pdec_nearest_relabelling_2(pdec_with_tie_broken(stretch.u, gram), stretch.k);
        return pdec_Stretch_new(pdec_Quat_mul(stretch.u, nearest_relabelling.first), nearest_relabelling.second);
    }
}

PDEC_STAGE pdec_Quat pdec_Quat_with_book_sign(pdec_Quat it) {
    const float t1 = it.x * it.x;
    const float t2 = it.y * it.y;
    const float t3 = it.z * it.z;
    const pdec_Axis of_greatest = pdec_Axis_of_greatest(pdec_Vec3_new(t1, t2, t3));
    const float t4 = 3.0f * (it.w * it.w) < t1 + t2 + t3 ? (of_greatest.is_x ? it.x : (of_greatest.is_y ? it.y : it.z))
        : it.w;
    const int t5 = t4 < 0.0f;
    return pdec_Quat_new(pdec_negated_if(it.x, t5), pdec_negated_if(it.y, t5), pdec_negated_if(it.z, t5),
        pdec_negated_if(it.w, t5));
}

/* With the smallest U, and both quaternions canonical. */
PDEC_STAGE pdec_Factors pdec_Factors_tidied(pdec_Factors it, pdec_Sym3 gram) {
    const pdec_Stretch relabelled = pdec_relabelled(pdec_Stretch_new(it.u, it.k), gram);
    const pdec_Quat t1 = pdec_Quat_new(relabelled.u.x + 0.0f, relabelled.u.y + 0.0f, relabelled.u.z + 0.0f,
        relabelled.u.w + 0.0f);
    return pdec_Factors_new(pdec_Quat_over_length(pdec_Quat_with_book_sign(it.r)), pdec_Quat_over_length(t1),
        relabelled.k);
}

/* The total path. Out of line, it lets the short path be inlined. Its result has a type of its own, or else both paths
 * would leave theirs in memory. */
PDEC_STAGE pdec_Vec4AndQuatx2AndVec4AndNumber pdec_AffineParts_of_any(pdec_Mat3 m, pdec_Vec3 translation) {
    if (!(pdec_is_finite(m) && pdec_Vec3_finite(translation))) {
        const pdec_Vec4 t1 = pdec_Vec4_new(pdec_nan(), pdec_nan(), pdec_nan(), pdec_nan());
        const pdec_Quat t2 = pdec_Quat_new(pdec_nan(), pdec_nan(), pdec_nan(), pdec_nan());
        return pdec_Vec4AndQuatx2AndVec4AndNumber_new(t1, pdec_Quatx2_new(t2, t2), t1, pdec_nan());
    } else {
        const pdec_Sym3 gram = pdec_Sym3_gram(m);
        const pdec_ScaledColumns columns = pdec_ScaledColumns_with_gram(m, gram);
        const pdec_Vec4x3 rows = pdec_Vec4x3_new(pdec_Vec4_new(columns.m.x.x, columns.m.y.x, columns.m.z.x,
            columns.m.z.x), pdec_Vec4_new(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
            pdec_Vec4_new(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
        const pdec_Vec4 squared_lengths = pdec_Vec4_new(columns.gram.diagonal.x, columns.gram.diagonal.y,
            columns.gram.diagonal.z, columns.gram.diagonal.z);
        const pdec_Vec4 dots = pdec_Vec4_new(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z,
            columns.gram.off.z);
        const pdec_Aligned t1 = pdec_Aligned_new(rows, squared_lengths, dots);
        const int trusted = pdec_Aligned_orthogonal(t1);
        const pdec_Vec4 t2 = pdec_Vec4_new(translation.x, translation.y, translation.z, 0.0f);
        const pdec_Orientation orientation = pdec_Orientation_trusting(columns, trusted);
        if (trusted) {
            const pdec_QuatAndVec3 rotation_and_lengths = pdec_Aligned_rotation_and_lengths(t1, orientation.f);
            const pdec_Quatx2 t3 = pdec_Quatx2_new(rotation_and_lengths.first, pdec_Quat_new(0.0f, 0.0f, 0.0f, 1.0f));
            const pdec_Vec3 equalized = pdec_equalized(pdec_ScaledColumns_restore(columns,
                rotation_and_lengths.second));
            return pdec_Vec4AndQuatx2AndVec4AndNumber_new(t2, t3,
                pdec_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0f), orientation.f);
        } else {
            const pdec_Mat3AndSym3AndScale balanced = pdec_balanced(m, gram);
            const float t3 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            const pdec_Eigenvector vector = pdec_Eigenvalue_vector(pdec_Eigenvalue_best_separated(balanced.second,
                pdec_inverse_binade(t3)));
            const pdec_Survey survey = pdec_Survey_new(balanced.second, pdec_Mat3_determinant(balanced.first),
                orientation, 0, 1);
            const pdec_Deflated t4 = pdec_Deflated_of(pdec_Pair_of(balanced.first, vector), survey);
            const pdec_Stretch stretch = pdec_Deflated_stretch(t4, orientation.singular, 4.7683716e-7f);
            const pdec_Factors tidied = pdec_Factors_tidied(pdec_Factors_new(pdec_Deflated_rotation(t4), stretch.u,
                stretch.k), balanced.second);
            const pdec_Vec4 t5 = pdec_Vec4_new(tidied.k.x * balanced.third.fine * balanced.third.coarse,
                tidied.k.y * balanced.third.fine * balanced.third.coarse,
                tidied.k.z * balanced.third.fine * balanced.third.coarse, 1.0f);
            return pdec_Vec4AndQuatx2AndVec4AndNumber_new(t2, pdec_Quatx2_new(tidied.r, tidied.u), t5, orientation.f);
        }
    }
}

/* The parts of a matrix, or NaN. */
PDEC_STAGE pdec_AffineParts pdec_AffineParts_of(pdec_Mat4 a) {
    const pdec_Mat3 m = pdec_Mat3_new(pdec_Vec3_new(a.x.x, a.x.y, a.x.z), pdec_Vec3_new(a.y.x, a.y.y, a.y.z),
        pdec_Vec3_new(a.z.x, a.z.y, a.z.z));
    const pdec_Vec3 fourth = pdec_Vec3_new(a.w.x, a.w.y, a.w.z);
    const pdec_AlignedAndMask beside = pdec_Aligned_beside(m, fourth);
    if (!(beside.second && pdec_Aligned_orthogonal(beside.first))) {
        const pdec_Vec4AndQuatx2AndVec4AndNumber of_any = pdec_AffineParts_of_any(m, fourth);
        return pdec_AffineParts_new(of_any.first, of_any.second.x, of_any.second.y, of_any.third, of_any.fourth);
    } else {
        const float f = pdec_negated_if(1.0f, pdec_Aligned_determinant(beside.first) < 0.0f);
        const pdec_QuatAndVec3 rotation_and_lengths = pdec_Aligned_rotation_and_lengths(beside.first, f);
        const pdec_Vec3 equalized = pdec_equalized(rotation_and_lengths.second);
        return pdec_AffineParts_new(pdec_Vec4_new(a.w.x, a.w.y, a.w.z, 0.0f), rotation_and_lengths.first,
            pdec_Quat_new(0.0f, 0.0f, 0.0f, 1.0f), pdec_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0f), f);
    }
}

PDEC_STAGE pdec_AffineParts pdec_decomp_affine(pdec_Mat4 a) {
    return pdec_AffineParts_of(a);
}

/* The fourth components of t and k are padding. */
PDEC_STAGE int pdec_AffineParts_finite(pdec_AffineParts it) {
    const float t1 = 0.0f * it.t.x * it.t.y * it.t.z + 0.0f * it.q.x * it.q.y * it.q.z * it.q.w + 0.0f * it.u.x *
        it.u.y * it.u.z * it.u.w;
    return pdec_below_infinity(pdec_abs(t1 + 0.0f * it.k.x * it.k.y * it.k.z * it.f));
}

/* The parts of the inverse, or NaN. */
PDEC_STAGE pdec_AffineParts pdec_AffineParts_inverse(pdec_AffineParts it) {
    if (!pdec_AffineParts_finite(it)) {
        const pdec_Vec4 t = pdec_Vec4_new(pdec_nan(), pdec_nan(), pdec_nan(), pdec_nan());
        const pdec_Quat q = pdec_Quat_new(pdec_nan(), pdec_nan(), pdec_nan(), pdec_nan());
        return pdec_AffineParts_new(t, q, q, t, pdec_nan());
    } else {
        const pdec_Mat3AndNumber homogeneous_matrix = pdec_Quat_homogeneous_matrix(it.u);
        const pdec_Quat tightened = pdec_Quat_tightened(pdec_Quat_mul(it.q, it.u));
        const pdec_Mat3AndNumber homogeneous_matrix_2 = pdec_Quat_homogeneous_matrix(tightened);
        const pdec_Vec3 t1 = pdec_Vec3_new(homogeneous_matrix_2.first.x.x, homogeneous_matrix_2.first.y.x,
            homogeneous_matrix_2.first.z.x);
        const pdec_Vec3 t2 = pdec_Vec3_new(homogeneous_matrix_2.first.x.y, homogeneous_matrix_2.first.y.y,
            homogeneous_matrix_2.first.z.y);
        const pdec_Vec3 t3 = pdec_Vec3_new(homogeneous_matrix_2.first.x.z, homogeneous_matrix_2.first.y.z,
            homogeneous_matrix_2.first.z.z);
        const pdec_Scale t4 = pdec_Scale_of(pdec_larger(pdec_Vec3_peak(pdec_Vec3_new(it.t.x, it.t.y, it.t.z)), 1.0f));
        const float t5 = pdec_inverse_binade(t4.coarse);
        const float t6 = pdec_inverse_binade(t4.fine);
        const pdec_Vec3 t7 = pdec_Mat3_mul(pdec_Mat3_new(t1, t2, t3),
            pdec_Vec3_new(it.t.x * t5 * t6, it.t.y * t5 * t6, it.t.z * t5 * t6));
        const float t8 = it.k.x == 0.0f ? 0.0f : 1.0f / it.k.x;
        const float t9 = it.k.y == 0.0f ? 0.0f : 1.0f / it.k.y;
        const float t10 = it.k.z == 0.0f ? 0.0f : 1.0f / it.k.z;
        const pdec_Vec3 t11 = pdec_Mat3_mul(homogeneous_matrix.first, pdec_Vec3_new(t7.x * t8, t7.y * t9, t7.z * t10));
        const int t12 = 0.0f < it.f;
        const pdec_Vec4 t = pdec_Vec4_new(pdec_negated_if(t11.x * t4.fine * t4.coarse, t12),
            pdec_negated_if(t11.y * t4.fine * t4.coarse, t12), pdec_negated_if(t11.z * t4.fine * t4.coarse, t12), 0.0f);
        return pdec_AffineParts_new(t, pdec_Quat_new(-it.q.x, -it.q.y, -it.q.z, it.q.w), tightened,
            pdec_Vec4_new(t8, t9, t10, it.k.w), it.f);
    }
}

PDEC_STAGE pdec_AffineParts pdec_invert_affine(pdec_AffineParts parts) {
    return pdec_AffineParts_inverse(parts);
}

/* Between the book's matrices, which are rows of four, and the stages' columns. */

PDEC_STAGE pdec_Mat3 pdec_linear_of_rows(const float *a, const float *b, const float *c) {
    return pdec_Mat3_new(pdec_Vec3_new(a[0], b[0], c[0]), pdec_Vec3_new(a[1], b[1], c[1]), pdec_Vec3_new(a[2], b[2], c[2]));
}

PDEC_STAGE pdec_Mat3 pdec_symmetric_of_rows(const float *a, const float *b, const float *c) {
    return pdec_Mat3_new(pdec_Vec3_new(a[0], a[1], c[0]), pdec_Vec3_new(a[1], b[1], b[2]), pdec_Vec3_new(c[0], b[2], c[2]));
}

PDEC_STAGE pdec_Mat4 pdec_affine_of_rows(const float *a, const float *b, const float *c) {
    return pdec_Mat4_new(pdec_Vec4_new(a[0], b[0], c[0], 0), pdec_Vec4_new(a[1], b[1], c[1], 0),
                     pdec_Vec4_new(a[2], b[2], c[2], 0), pdec_Vec4_new(a[3], b[3], c[3], 1));
}

PDEC_STAGE void pdec_to_rows(pdec_Mat3 m, float *a, float *b, float *c, float *d) {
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
#define PDEC_QUAT(q) pdec_Quat_new((q).x, (q).y, (q).z, (q).w)
#define PDEC_PARTS(p, k_w) \
    pdec_AffineParts_new(pdec_Vec4_new((p).t.x, (p).t.y, (p).t.z, 0), PDEC_QUAT((p).q), PDEC_QUAT((p).u), \
                     pdec_Vec4_new((p).k.x, (p).k.y, (p).k.z, k_w), (p).f)

/* ---- The five ---- */

/**
 * Factors the upper 3x3 of M as Q S, with Q orthogonal and S a stretch, and pads both to 4x4.
 * Returns the sign of the determinant: +1, -1, or 0 if M is singular, and then Q is a rotation.
 */
float polar_decomp(HMatrix M, HMatrix Q, HMatrix S) {
    pdec_Polar polar;
    if (!M || !Q || !S)
        return pdec_nan();
    polar = pdec_polar_decomp(pdec_linear_of_rows(M[0], M[1], M[2]));
    pdec_to_rows(polar.q, Q[0], Q[1], Q[2], Q[3]);
    pdec_to_rows(polar.s, S[0], S[1], S[2], S[3]);
    return polar.sign;
}

/**
 * Factors a symmetric S as U K transpose(U), with U a rotation. Returns the diagonal of K, unsorted, with w = 1.
 * It reads only the diagonal and S[Y][Z], S[Z][X] and S[X][Y].
 */
HVect spect_decomp(HMatrix S, HMatrix U) {
    HVect k;
    k.x = k.y = k.z = k.w = pdec_nan();
    if (S && U) {
        const pdec_Spectral spectral = pdec_spect_decomp(pdec_symmetric_of_rows(S[0], S[1], S[2]));
        pdec_to_rows(spectral.u, U[0], U[1], U[2], U[3]);
        k.x = spectral.k.x; k.y = spectral.k.y; k.z = spectral.k.z; k.w = 1;
    }
    return k;
}

/**
 * Returns the p for which q p is the smallest rotation that gives the same stretch, and orders k to match.
 * It compares factors exactly, and leaves k->w alone.
 */
Quat snuggle(Quat q, HVect *k) {
    Quat p;
    p.x = p.y = p.z = p.w = pdec_nan();
    if (k) {
        const pdec_Snuggle found = pdec_snuggle(PDEC_QUAT(q), pdec_Vec3_new(k->x, k->y, k->z));
        k->x = found.k.x; k->y = found.k.y; k->z = found.k.z;
        PDEC_SET(p, found.p);
    }
    return p;
}

/** Takes an affine matrix apart. It ignores the bottom row. A singular matrix gets f = +1. */
void decomp_affine(HMatrix A, AffineParts *parts) {
    if (A && parts) {
        const pdec_AffineParts found = pdec_decomp_affine(pdec_affine_of_rows(A[0], A[1], A[2]));
        PDEC_SET_PARTS(*parts, found);
    }
}

/** The parts of the inverse transform. A zero factor stays zero. */
void invert_affine(AffineParts *parts, AffineParts *inverse) {
    if (parts && inverse) {
        const pdec_AffineParts found = pdec_invert_affine(PDEC_PARTS(*parts, parts->k.w));
        PDEC_SET_PARTS(*inverse, found);
    }
}

#undef PDEC_SET
#undef PDEC_SET_PARTS
#undef PDEC_QUAT
#undef PDEC_PARTS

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
