/* The functions of polar_decomp.h, which documents them. Compile this file with your own, and link nothing but libm.
 *
 * It is C89 and C++98. It has the bits and the statuses of the Rust-built library, and lacks only what the header marks:
 * tracks, blends and fits. Define PDEC_NO_F64 to leave out the double functions. To drop the other functions that you
 * do not call, compile with -ffunction-sections -fdata-sections, and link with --gc-sections.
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
#include "polar_decomp.h"

#include <float.h>
#if !(defined(__GNUC__) || defined(__clang__))
#include <math.h>
#endif

#if DBL_MANT_DIG != 53 && !defined(PDEC_NO_F64)
#define PDEC_NO_F64
#endif

typedef uint32_t pdec32_Word;
typedef uint64_t pdec64_Word;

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

/* A large function that has several callers is compiled once. */
#if defined(PDEC_INLINE) || !defined(__GNUC__) || !defined(__OPTIMIZE__)
#define PDEC_SHARED PDEC_STAGE
#else
#define PDEC_SHARED static __attribute__((noinline, unused))
#endif

/* Shortcuts repeat code, and change no result. */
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

/* Where arithmetic is done in wider registers, as on the x87, only a store rounds to the type. */
#if (defined(__FLT_EVAL_METHOD__) && __FLT_EVAL_METHOD__ != 0) || (defined(_M_IX86_FP) && _M_IX86_FP < 2)
#define PDEC_NARROWED volatile
#else
#define PDEC_NARROWED const
#endif

const char *pdec_status_message(pdec_status status) {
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
    case PDEC_NOT_PROJECTION: return "this is no projection with these depths: is it transposed, or combined with a view?";
    case PDEC_EQUAL_DEPTHS: return "the depths of the near and the far plane are equal";
    case PDEC_ZERO_AXIS: return "the axis is zero, so it has no direction";
    case PDEC_NEGATIVE_TOLERANCE: return "the tolerance is negative";
    default: return "unknown status";
    }
}

const char *pdec_version(void) { return PDEC_VERSION; }

const char *pdec_instruction_set(void) { return "scalar"; }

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

PDEC_STAGE pdec_Shape pdec_shape_of_2d(pdec_layout_2d layout) {
    return pdec_shape(layout, 2, layout < PDEC_ROW_MAJOR_2X2 ? 3 : 2);
}

PDEC_STAGE size_t pdec_numbers_of(pdec_layout layout) {
    return (size_t)(pdec_shape_of(layout).rows * pdec_shape_of(layout).columns);
}

/* The binary digits of 2/pi, after 64 zeros. */
static const uint32_t pdec_two_over_pi[] = {
    0x00000000u, 0x00000000u, 0xa2f9836eu, 0x4e441529u, 0xfc2757d1u, 0xf534ddc0u, 0xdb629599u, 0x3c439041u,
    0xfe5163abu, 0xdebbc561u, 0xb7246e3au, 0x424dd2e0u, 0x06492eeau, 0x09d1921cu, 0xfe1deb1cu, 0xb129a73eu,
    0xe88235f5u, 0x2ebb4484u, 0xe99c7026u, 0xb45f7e41u, 0x3991d639u, 0x835339f4u, 0x9c845f8bu, 0xbdf9283bu,
    0x1ff897ffu, 0xde05980fu, 0xef2f118bu, 0x5a0a6d1fu, 0x6d367ecfu, 0x27cb09b7u, 0x4f463f66u, 0x9e5fea2du,
    0x7527bac7u, 0xebe5f17bu, 0x3d0739f7u, 0x8a5292eau, 0x6bfb5fb1u, 0x1f8d5d08u, 0x56033046u,
};

/* The Euler sequences, each with the flags of its struct Sequence. A pdec_euler_order is an index of this table. */
static const struct { char name[4]; unsigned char flags[5]; } pdec_sequences[] = {
    {"xyz", {0, 0, 0, 0, 0}}, {"xzy", {0, 1, 1, 0, 1}}, {"yxz", {0, 0, 1, 0, 1}}, {"yzx", {1, 0, 0, 0, 0}},
    {"zxy", {0, 1, 0, 0, 0}}, {"zyx", {1, 0, 1, 0, 1}}, {"xyx", {0, 0, 0, 1, 0}}, {"xzx", {0, 1, 1, 1, 1}},
    {"yxy", {0, 0, 1, 1, 1}}, {"yzy", {1, 0, 0, 1, 0}}, {"zxz", {0, 1, 0, 1, 0}}, {"zyz", {1, 0, 1, 1, 1}},
    {"XYX", {0, 0, 0, 1, 1}}, {"XYZ", {0, 0, 0, 0, 1}}, {"XZX", {0, 1, 1, 1, 0}}, {"XZY", {0, 1, 1, 0, 0}},
    {"YXY", {0, 0, 1, 1, 0}}, {"YXZ", {0, 0, 1, 0, 0}}, {"YZX", {1, 0, 0, 0, 1}}, {"YZY", {1, 0, 0, 1, 1}},
    {"ZXY", {0, 1, 0, 0, 1}}, {"ZXZ", {0, 1, 0, 1, 1}}, {"ZYX", {1, 0, 1, 0, 0}}, {"ZYZ", {1, 0, 1, 1, 0}},
};

/* The index of a sequence, or else the length of the table. It reads no farther than the end of the name. */
PDEC_SHARED int pdec_find_sequence(const char *name) {
    int index;
    for (index = 0; index < (int)(sizeof pdec_sequences / sizeof *pdec_sequences); index++) {
        const char *const known = pdec_sequences[index].name;
        if (name[0] == known[0] && name[1] == known[1] && name[2] == known[2] && name[3] == known[3])
            break;
    }
    return index;
}

/* What became of a batch: the status of its first bad item, and how many items have not converged. */
typedef struct { pdec_status status; size_t first_bad, unconverged; } pdec_Tally;

/* ---- Operations, f32 ---- */

enum { pdec32_FRACTION_BITS = 23, pdec32_BIAS = 127 };
typedef union { float number; pdec32_Word bits; } pdec32_Bits;

PDEC_STAGE float pdec32_from_bits(pdec32_Word bits) { pdec32_Bits both; both.bits = bits; return both.number; }
PDEC_STAGE pdec32_Word pdec32_to_bits(float x) { pdec32_Bits both; both.number = x; return both.bits; }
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

PDEC_STAGE float pdec32_two_to(int exponent) { return pdec32_from_bits((pdec32_Word)(exponent + pdec32_BIAS) << pdec32_FRACTION_BITS); }

/* The nearest integer: the sum has no bits left for a fraction. A wider register must not keep them. */
PDEC_STAGE float pdec32_rounded(float x) {
    const float shift = (float)1.5f * pdec32_two_to(pdec32_FRACTION_BITS);
    PDEC_NARROWED float sum = x + shift;
    return sum - shift;
}

/* Of a positive normal number. */
PDEC_STAGE int pdec32_exponent(float x) { return (int)(pdec32_exponent_bits(x) >> pdec32_FRACTION_BITS) - pdec32_BIAS; }

/* scalbn, without libm. A subnormal result is rounded once, by the last product. */
PDEC_SHARED float pdec32_times_two_to(float x, int exponent) {
    const int least = 1 - pdec32_BIAS;
    int round;
    for (round = 0; round < 2 && (exponent > pdec32_BIAS || exponent < least); round++) {
        const int step = exponent > 0 ? pdec32_BIAS : least + pdec32_FRACTION_BITS + 1;
        x *= pdec32_two_to(step);
        exponent -= step;
    }
    return x * pdec32_two_to(exponent > pdec32_BIAS ? pdec32_BIAS : exponent < least ? least : exponent);
}

/* ---- Kernels, f32 ---- */

typedef struct { float x; float y; float z; float w; } pdec32_Vec4;
typedef struct { pdec32_Vec4 x; pdec32_Vec4 y; pdec32_Vec4 z; pdec32_Vec4 w; } pdec32_Mat4;
typedef struct { float x; float y; float z; PDEC_PADDING } pdec32_Vec3;
typedef struct { pdec32_Vec3 x; pdec32_Vec3 y; pdec32_Vec3 z; } pdec32_Mat3;
typedef struct { pdec32_Vec4 x; pdec32_Vec4 y; pdec32_Vec4 z; } pdec32_Vec4Triple;
typedef struct { pdec32_Vec4Triple rows; pdec32_Vec4 squared_lengths; pdec32_Vec4 dots; } pdec32_Aligned;
typedef struct { pdec32_Aligned first; int is_ordinary; } pdec32_Aligned_beside_result;
typedef struct { pdec32_Mat3 first; pdec32_Vec3 second; } pdec32_Aligned_directions_result;
typedef struct { float x; float y; float z; float w; } pdec32_Quat;
typedef struct { pdec32_Quat first; pdec32_Vec3 lengths; } pdec32_Aligned_rotation_and_lengths_result;
typedef struct { float low; float select_; } pdec32_cluster_result;
typedef struct { pdec32_Vec3 diagonal; pdec32_Vec3 off; } pdec32_Sym3;
typedef struct { float dot; float error_bound; } pdec32_eliminated_determinant_result;
typedef struct { int negative; int nonzero; } pdec32_sign_of_determinant_result;
typedef struct { float f; int singular; } pdec32_Orientation;
typedef struct { float coarse; float fine; } pdec32_Scale;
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
typedef struct { pdec32_Sym3 gram; float determinant; pdec32_Orientation orientation; int short_; int general;
    } pdec32_Survey;
typedef struct { pdec32_Vec2 x; pdec32_Vec2 y; } pdec32_Mat2;
typedef struct { pdec32_Axis axis; int is_least; pdec32_Vec2 right_tilt; pdec32_Vec2 left_tilt; int left_flipped;
    pdec32_Mat2 block; float separated; float squared_scale; } pdec32_Deflated;
typedef struct { pdec32_Quat u; pdec32_Vec3 k; } pdec32_Stretch;
typedef struct { pdec32_Quat p; pdec32_Vec3 k; } pdec32_nearest_relabelling_result;
typedef struct { pdec32_Quat r; pdec32_Quat u; pdec32_Vec3 k; } pdec32_Factors;
typedef struct { pdec32_Quat x; pdec32_Quat y; } pdec32_QuatPair;
typedef struct { pdec32_Vec4 t; pdec32_QuatPair second; pdec32_Vec4 k; float f; } pdec32_AffineParts_of_any_result;
typedef struct { pdec32_Vec4 t; pdec32_Quat q; pdec32_Quat u; pdec32_Vec4 k; float f; } pdec32_AffineParts;
typedef struct { pdec32_Mat3 first; float second; } pdec32_Quat_homogeneous_matrix_result;
typedef struct { pdec32_Mat3 first; pdec32_Sym3 second; } pdec32_Aligned_polar_factors_result;
typedef struct { pdec32_Mat3 q; pdec32_Mat3 s; float sign; } pdec32_Polar;
typedef struct { pdec32_Sym3 s; pdec32_Vec3 change; pdec32_Mat3 u; } pdec32_Jacobi;
typedef struct { pdec32_Jacobi first; int turns; } pdec32_Jacobi_step_result;
typedef struct { int result_; pdec32_Jacobi jacobi; } pdec32_Jacobi_sweep_result;
typedef struct { unsigned long count; pdec32_Jacobi state; } pdec32_repeat_Jacobi_sweep_result;
typedef struct { pdec32_Mat3 u; pdec32_Vec3 k; } pdec32_Spectral;
typedef struct { pdec32_Sym3 first; pdec32_Scale scale; } pdec32_scaled_lower_triangle_result;
typedef struct { pdec32_Mat3 frame; pdec32_Vec3 diagonal; float coupling; pdec32_Axis axis; } pdec32_Split;
typedef struct { pdec32_Vec3 values; pdec32_Mat3 frames; } pdec32_sort_descending_result;
typedef struct { pdec32_Quat p; pdec32_Vec3 k; } pdec32_Snuggle;
typedef struct { pdec32_Vec4Triple first; pdec32_Vec3 second; } pdec32_Aligned_frame_and_lengths_result;
typedef struct { pdec32_Mat3 u; pdec32_Vec3 sigma; pdec32_Mat3 v; } pdec32_Svd;
typedef struct { pdec32_Mat3 x; pdec32_Mat3 y; } pdec32_Mat3Pair;
typedef struct { pdec32_Vec3 values; pdec32_Mat3Pair frames; } pdec32_sort_descending_result_2;
typedef struct { pdec32_Mat3 first; pdec32_Vec3 second; pdec32_Mat3 third; } pdec32_Svd_try_of_any_result;
typedef struct { pdec32_Quat rotation; pdec32_Vec3 scale; float residual; } pdec32_Flattened;
typedef struct { pdec32_Vec3 translation; pdec32_Quat rotation; pdec32_Vec3 scale; float residual; } pdec32_Trs;
typedef struct { pdec32_Trs parts; float cost; } pdec32_Candidate;
typedef struct { pdec32_Vec3 x; pdec32_Vec3 y; pdec32_Vec3 z; pdec32_Vec3 w; } pdec32_Vec3Quad;
typedef struct { pdec32_Vec2 x; pdec32_Vec2 y; pdec32_Vec2 z; } pdec32_Vec2Triple;
typedef struct { pdec32_Vec2Triple turns; pdec32_Mat3 triangle; } pdec32_Triangulation;
typedef struct { pdec32_Vec3 scale; pdec32_Vec3 shear; pdec32_Vec3 angles; pdec32_Vec3 translation;
    pdec32_Vec4 perspective; } pdec32_UnmatrixParts;
typedef struct { pdec32_UnmatrixParts first; pdec32_Triangulation triangulation;
    } pdec32_UnmatrixParts_without_angles_result;
typedef struct { pdec32_Mat3 k; pdec32_Quat rotation; pdec32_Vec3 translation; float scale; } pdec32_Camera;
typedef struct { float first; float second; } pdec32_from_reduced_result;
typedef struct { float first; float rest; } pdec32_reduced_result;
typedef struct { float first; float second; } pdec32_sin_cos_result;
typedef struct { pdec32_Vec4 p; pdec32_Vec3 t; pdec32_Quat q; float f; pdec32_Mat3 s; unsigned long pivot_row;
    } pdec32_PerspectiveParts;
typedef struct { float value; int exponent; } pdec32_Unbounded;
typedef struct { pdec32_Unbounded x; pdec32_Unbounded y; } pdec32_UnboundedPair;
typedef struct { float left; float right; float bottom; float top; float near_plane; float far_plane; float forward;
    int orthographic; } pdec32_Frustum;
typedef struct { pdec32_Axis remaining; int swapped; int repeats; int reversed; } pdec32_Sequence;
typedef struct { float first; float second; } pdec32_sin_cos_of_tolerance_result;
typedef struct { pdec32_Vec3 axis; float second; } pdec32_Quat_to_axis_angle_result;
typedef struct { pdec32_Vec3 first; float restore; } pdec32_Vec3_axis_and_half_length_result;
typedef struct { pdec32_Quat swing; pdec32_Quat twist; } pdec32_SwingTwist;
typedef struct { float trace; pdec32_Quat torque; float torque_squared; } pdec32_Pull;
typedef struct { pdec32_Quat q; pdec32_Pull pull; pdec32_Mat4 form; float norm; int valid; int stalled; int moving;
    } pdec32_Body;
typedef struct { int result_; pdec32_Body body; } pdec32_advance_result;
typedef struct { unsigned long count; pdec32_Body state; } pdec32_repeat_advance_result;
typedef struct { pdec32_Quat first; unsigned long second; int third; } pdec32_extracted_result;
typedef struct { pdec32_Vec3 longest; pdec32_Vec3 row; pdec32_Vec3Pair rest; float norm_squared; } pdec32_Section;
typedef struct { int first; int needle; } pdec32_Section_thinness_result;
typedef struct { pdec32_Quat q; int mirrored; int flat; int thin; int needle; } pdec32_Pose;
typedef struct { pdec32_Pose result_; pdec32_Survey survey; } pdec32_Pose_total_result;
typedef struct { pdec32_Pose a; pdec32_Pose b; } pdec32_exchange_result;
typedef struct { int mask; pdec32_Mat3 yes; pdec32_Mat3 no; } pdec32_Chosen;
typedef struct { pdec32_Pose first; pdec32_Pose second; } pdec32_Pose_settle_result;
typedef struct { pdec32_Pose x; pdec32_Pose y; } pdec32_PosePair;
typedef struct { pdec32_Vec3 axis; float angle; pdec32_Vec2 back; float flip; } pdec32_Step;
typedef struct { pdec32_Mat4 x; pdec32_Mat4 y; } pdec32_Mat4Pair;
typedef struct { pdec32_Vec4 x; pdec32_Vec4 y; } pdec32_Vec4Pair;
typedef struct { pdec32_Vec4Pair x; pdec32_Vec4Pair y; } pdec32_Vec4PairPair;
typedef struct { pdec32_Mat4Pair ends; pdec32_Vec4Triple frame; pdec32_Vec4PairPair across; pdec32_Vec4 along;
    float angle; pdec32_Vec2 back; float flip; pdec32_Vec2 reserved; } pdec32_Segment;
typedef struct { pdec32_Segment first; pdec32_PosePair poses; } pdec32_Segment_between_result;
typedef struct { float first; float second; } pdec32_sin_cos_2;
typedef struct { pdec32_Mat4 matrix; pdec32_UnmatrixParts parts; pdec32_Quat rotation; } pdec32_End;
typedef struct { pdec32_Mat2 q; pdec32_Mat2 s; float sign; } pdec32_Polar2d;
typedef struct { pdec32_Polar2d polar; pdec32_Scale scale; pdec32_ScaledColumns columns;
    pdec32_Orientation orientation; int is_aligned; } pdec32_Factored;
typedef struct { pdec32_Mat2 u; pdec32_Vec2 sigma; pdec32_Mat2 v; } pdec32_Svd2d;
typedef struct { float angle; pdec32_Vec2 select_; PDEC_PADDING } pdec32_diagonalize_result;
typedef struct { pdec32_Vec2 t; float angle; float stretch_angle; pdec32_Vec2 k; float f; } pdec32_AffineParts2d;
typedef struct { pdec32_Vec2 translation; float angle; pdec32_Vec2 scale; float shear; } pdec32_UnmatrixParts2d;

PDEC_STAGE pdec32_Vec4 pdec32_Vec4_new(float x, float y, float z, float w) {
    pdec32_Vec4 made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

PDEC_STAGE pdec32_Mat4 pdec32_Mat4_new(pdec32_Vec4 x, pdec32_Vec4 y, pdec32_Vec4 z, pdec32_Vec4 w) {
    pdec32_Mat4 made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

PDEC_STAGE pdec32_Vec3 pdec32_Vec3_new(float x, float y, float z) {
    pdec32_Vec3 made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec32_Mat3 pdec32_Mat3_new(pdec32_Vec3 x, pdec32_Vec3 y, pdec32_Vec3 z) {
    pdec32_Mat3 made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec32_Vec4Triple pdec32_Vec4Triple_new(pdec32_Vec4 x, pdec32_Vec4 y, pdec32_Vec4 z) {
    pdec32_Vec4Triple made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec32_Aligned pdec32_Aligned_new(pdec32_Vec4Triple rows, pdec32_Vec4 squared_lengths, pdec32_Vec4 dots) {
    pdec32_Aligned made; made.rows = rows; made.squared_lengths = squared_lengths; made.dots = dots; return made;
}

PDEC_STAGE pdec32_Aligned_beside_result pdec32_Aligned_beside_result_new(pdec32_Aligned first, int is_ordinary) {
    pdec32_Aligned_beside_result made; made.first = first; made.is_ordinary = is_ordinary; return made;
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

PDEC_STAGE pdec32_cluster_result pdec32_cluster_result_new(float low, float select_) {
    pdec32_cluster_result made; made.low = low; made.select_ = select_; return made;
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
    int short_, int general) {
    pdec32_Survey made; made.gram = gram; made.determinant = determinant; made.orientation = orientation;
        made.short_ = short_; made.general = general; return made;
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
    pdec32_AffineParts_of_any_result_new(pdec32_Vec4 t, pdec32_QuatPair second, pdec32_Vec4 k, float f) {
    pdec32_AffineParts_of_any_result made; made.t = t; made.second = second; made.k = k; made.f = f; return made;
}

PDEC_STAGE pdec32_AffineParts pdec32_AffineParts_new(pdec32_Vec4 t, pdec32_Quat q, pdec32_Quat u, pdec32_Vec4 k,
    float f) {
    pdec32_AffineParts made; made.t = t; made.q = q; made.u = u; made.k = k; made.f = f; return made;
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

PDEC_STAGE pdec32_Jacobi pdec32_Jacobi_new(pdec32_Sym3 s, pdec32_Vec3 change, pdec32_Mat3 u) {
    pdec32_Jacobi made; made.s = s; made.change = change; made.u = u; return made;
}

PDEC_STAGE pdec32_Jacobi_step_result pdec32_Jacobi_step_result_new(pdec32_Jacobi first, int turns) {
    pdec32_Jacobi_step_result made; made.first = first; made.turns = turns; return made;
}

PDEC_STAGE pdec32_Jacobi_sweep_result pdec32_Jacobi_sweep_result_new(int result_, pdec32_Jacobi jacobi) {
    pdec32_Jacobi_sweep_result made; made.result_ = result_; made.jacobi = jacobi; return made;
}

PDEC_STAGE pdec32_repeat_Jacobi_sweep_result
    pdec32_repeat_Jacobi_sweep_result_new(unsigned long count, pdec32_Jacobi state) {
    pdec32_repeat_Jacobi_sweep_result made; made.count = count; made.state = state; return made;
}

PDEC_STAGE pdec32_Spectral pdec32_Spectral_new(pdec32_Mat3 u, pdec32_Vec3 k) {
    pdec32_Spectral made; made.u = u; made.k = k; return made;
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

PDEC_STAGE pdec32_Snuggle pdec32_Snuggle_new(pdec32_Quat p, pdec32_Vec3 k) {
    pdec32_Snuggle made; made.p = p; made.k = k; return made;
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

PDEC_STAGE pdec32_Candidate pdec32_Candidate_new(pdec32_Trs parts, float cost) {
    pdec32_Candidate made; made.parts = parts; made.cost = cost; return made;
}

PDEC_STAGE pdec32_Vec3Quad pdec32_Vec3Quad_new(pdec32_Vec3 x, pdec32_Vec3 y, pdec32_Vec3 z, pdec32_Vec3 w) {
    pdec32_Vec3Quad made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

PDEC_STAGE pdec32_Vec2Triple pdec32_Vec2Triple_new(pdec32_Vec2 x, pdec32_Vec2 y, pdec32_Vec2 z) {
    pdec32_Vec2Triple made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec32_Triangulation pdec32_Triangulation_new(pdec32_Vec2Triple turns, pdec32_Mat3 triangle) {
    pdec32_Triangulation made; made.turns = turns; made.triangle = triangle; return made;
}

PDEC_STAGE pdec32_UnmatrixParts pdec32_UnmatrixParts_new(pdec32_Vec3 scale, pdec32_Vec3 shear, pdec32_Vec3 angles,
    pdec32_Vec3 translation, pdec32_Vec4 perspective) {
    pdec32_UnmatrixParts made; made.scale = scale; made.shear = shear; made.angles = angles;
        made.translation = translation; made.perspective = perspective; return made;
}

PDEC_STAGE pdec32_UnmatrixParts_without_angles_result
    pdec32_UnmatrixParts_without_angles_result_new(pdec32_UnmatrixParts first, pdec32_Triangulation triangulation) {
    pdec32_UnmatrixParts_without_angles_result made; made.first = first; made.triangulation = triangulation;
        return made;
}

PDEC_STAGE pdec32_Camera pdec32_Camera_new(pdec32_Mat3 k, pdec32_Quat rotation, pdec32_Vec3 translation, float scale) {
    pdec32_Camera made; made.k = k; made.rotation = rotation; made.translation = translation; made.scale = scale;
        return made;
}

PDEC_STAGE pdec32_from_reduced_result pdec32_from_reduced_result_new(float first, float second) {
    pdec32_from_reduced_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec32_reduced_result pdec32_reduced_result_new(float first, float rest) {
    pdec32_reduced_result made; made.first = first; made.rest = rest; return made;
}

PDEC_STAGE pdec32_sin_cos_result pdec32_sin_cos_result_new(float first, float second) {
    pdec32_sin_cos_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec32_PerspectiveParts pdec32_PerspectiveParts_new(pdec32_Vec4 p, pdec32_Vec3 t, pdec32_Quat q, float f,
    pdec32_Mat3 s, unsigned long pivot_row) {
    pdec32_PerspectiveParts made; made.p = p; made.t = t; made.q = q; made.f = f; made.s = s;
        made.pivot_row = pivot_row; return made;
}

PDEC_STAGE pdec32_Unbounded pdec32_Unbounded_new(float value, int exponent) {
    pdec32_Unbounded made; made.value = value; made.exponent = exponent; return made;
}

PDEC_STAGE pdec32_UnboundedPair pdec32_UnboundedPair_new(pdec32_Unbounded x, pdec32_Unbounded y) {
    pdec32_UnboundedPair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec32_Frustum pdec32_Frustum_new(float left, float right, float bottom, float top, float near_plane,
    float far_plane, float forward, int orthographic) {
    pdec32_Frustum made; made.left = left; made.right = right; made.bottom = bottom; made.top = top;
        made.near_plane = near_plane; made.far_plane = far_plane; made.forward = forward;
        made.orthographic = orthographic; return made;
}

PDEC_STAGE pdec32_Sequence pdec32_Sequence_new(pdec32_Axis remaining, int swapped, int repeats, int reversed) {
    pdec32_Sequence made; made.remaining = remaining; made.swapped = swapped; made.repeats = repeats;
        made.reversed = reversed; return made;
}

PDEC_STAGE pdec32_sin_cos_of_tolerance_result pdec32_sin_cos_of_tolerance_result_new(float first, float second) {
    pdec32_sin_cos_of_tolerance_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec32_Quat_to_axis_angle_result pdec32_Quat_to_axis_angle_result_new(pdec32_Vec3 axis, float second) {
    pdec32_Quat_to_axis_angle_result made; made.axis = axis; made.second = second; return made;
}

PDEC_STAGE pdec32_Vec3_axis_and_half_length_result
    pdec32_Vec3_axis_and_half_length_result_new(pdec32_Vec3 first, float restore) {
    pdec32_Vec3_axis_and_half_length_result made; made.first = first; made.restore = restore; return made;
}

PDEC_STAGE pdec32_SwingTwist pdec32_SwingTwist_new(pdec32_Quat swing, pdec32_Quat twist) {
    pdec32_SwingTwist made; made.swing = swing; made.twist = twist; return made;
}

PDEC_STAGE pdec32_Pull pdec32_Pull_new(float trace, pdec32_Quat torque, float torque_squared) {
    pdec32_Pull made; made.trace = trace; made.torque = torque; made.torque_squared = torque_squared; return made;
}

PDEC_STAGE pdec32_Body pdec32_Body_new(pdec32_Quat q, pdec32_Pull pull, pdec32_Mat4 form, float norm, int valid,
    int stalled, int moving) {
    pdec32_Body made; made.q = q; made.pull = pull; made.form = form; made.norm = norm; made.valid = valid;
        made.stalled = stalled; made.moving = moving; return made;
}

PDEC_STAGE pdec32_advance_result pdec32_advance_result_new(int result_, pdec32_Body body) {
    pdec32_advance_result made; made.result_ = result_; made.body = body; return made;
}

PDEC_STAGE pdec32_repeat_advance_result pdec32_repeat_advance_result_new(unsigned long count, pdec32_Body state) {
    pdec32_repeat_advance_result made; made.count = count; made.state = state; return made;
}

PDEC_STAGE pdec32_extracted_result pdec32_extracted_result_new(pdec32_Quat first, unsigned long second, int third) {
    pdec32_extracted_result made; made.first = first; made.second = second; made.third = third; return made;
}

PDEC_STAGE pdec32_Section pdec32_Section_new(pdec32_Vec3 longest, pdec32_Vec3 row, pdec32_Vec3Pair rest,
    float norm_squared) {
    pdec32_Section made; made.longest = longest; made.row = row; made.rest = rest; made.norm_squared = norm_squared;
        return made;
}

PDEC_STAGE pdec32_Section_thinness_result pdec32_Section_thinness_result_new(int first, int needle) {
    pdec32_Section_thinness_result made; made.first = first; made.needle = needle; return made;
}

PDEC_STAGE pdec32_Pose pdec32_Pose_new(pdec32_Quat q, int mirrored, int flat, int thin, int needle) {
    pdec32_Pose made; made.q = q; made.mirrored = mirrored; made.flat = flat; made.thin = thin; made.needle = needle;
        return made;
}

PDEC_STAGE pdec32_Pose_total_result pdec32_Pose_total_result_new(pdec32_Pose result_, pdec32_Survey survey) {
    pdec32_Pose_total_result made; made.result_ = result_; made.survey = survey; return made;
}

PDEC_STAGE pdec32_exchange_result pdec32_exchange_result_new(pdec32_Pose a, pdec32_Pose b) {
    pdec32_exchange_result made; made.a = a; made.b = b; return made;
}

PDEC_STAGE pdec32_Chosen pdec32_Chosen_new(int mask, pdec32_Mat3 yes, pdec32_Mat3 no) {
    pdec32_Chosen made; made.mask = mask; made.yes = yes; made.no = no; return made;
}

PDEC_STAGE pdec32_Pose_settle_result pdec32_Pose_settle_result_new(pdec32_Pose first, pdec32_Pose second) {
    pdec32_Pose_settle_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec32_PosePair pdec32_PosePair_new(pdec32_Pose x, pdec32_Pose y) {
    pdec32_PosePair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec32_Step pdec32_Step_new(pdec32_Vec3 axis, float angle, pdec32_Vec2 back, float flip) {
    pdec32_Step made; made.axis = axis; made.angle = angle; made.back = back; made.flip = flip; return made;
}

PDEC_STAGE pdec32_Mat4Pair pdec32_Mat4Pair_new(pdec32_Mat4 x, pdec32_Mat4 y) {
    pdec32_Mat4Pair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec32_Vec4Pair pdec32_Vec4Pair_new(pdec32_Vec4 x, pdec32_Vec4 y) {
    pdec32_Vec4Pair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec32_Vec4PairPair pdec32_Vec4PairPair_new(pdec32_Vec4Pair x, pdec32_Vec4Pair y) {
    pdec32_Vec4PairPair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec32_Segment pdec32_Segment_new(pdec32_Mat4Pair ends, pdec32_Vec4Triple frame, pdec32_Vec4PairPair across,
    pdec32_Vec4 along, float angle, pdec32_Vec2 back, float flip, pdec32_Vec2 reserved) {
    pdec32_Segment made; made.ends = ends; made.frame = frame; made.across = across; made.along = along;
        made.angle = angle; made.back = back; made.flip = flip; made.reserved = reserved; return made;
}

PDEC_STAGE pdec32_Segment_between_result pdec32_Segment_between_result_new(pdec32_Segment first, pdec32_PosePair poses)
    {
    pdec32_Segment_between_result made; made.first = first; made.poses = poses; return made;
}

PDEC_STAGE pdec32_sin_cos_2 pdec32_sin_cos_2_new(float first, float second) {
    pdec32_sin_cos_2 made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec32_End pdec32_End_new(pdec32_Mat4 matrix, pdec32_UnmatrixParts parts, pdec32_Quat rotation) {
    pdec32_End made; made.matrix = matrix; made.parts = parts; made.rotation = rotation; return made;
}

PDEC_STAGE pdec32_Polar2d pdec32_Polar2d_new(pdec32_Mat2 q, pdec32_Mat2 s, float sign) {
    pdec32_Polar2d made; made.q = q; made.s = s; made.sign = sign; return made;
}

PDEC_STAGE pdec32_Factored pdec32_Factored_new(pdec32_Polar2d polar, pdec32_Scale scale, pdec32_ScaledColumns columns,
    pdec32_Orientation orientation, int is_aligned) {
    pdec32_Factored made; made.polar = polar; made.scale = scale; made.columns = columns;
        made.orientation = orientation; made.is_aligned = is_aligned; return made;
}

PDEC_STAGE pdec32_Svd2d pdec32_Svd2d_new(pdec32_Mat2 u, pdec32_Vec2 sigma, pdec32_Mat2 v) {
    pdec32_Svd2d made; made.u = u; made.sigma = sigma; made.v = v; return made;
}

PDEC_STAGE pdec32_diagonalize_result pdec32_diagonalize_result_new(float angle, pdec32_Vec2 select_) {
    pdec32_diagonalize_result made; made.angle = angle; made.select_ = select_; return made;
}

PDEC_STAGE pdec32_AffineParts2d pdec32_AffineParts2d_new(pdec32_Vec2 t, float angle, float stretch_angle,
    pdec32_Vec2 k, float f) {
    pdec32_AffineParts2d made; made.t = t; made.angle = angle; made.stretch_angle = stretch_angle; made.k = k;
        made.f = f; return made;
}

PDEC_STAGE pdec32_UnmatrixParts2d pdec32_UnmatrixParts2d_new(pdec32_Vec2 translation, float angle, pdec32_Vec2 scale,
    float shear) {
    pdec32_UnmatrixParts2d made; made.translation = translation; made.angle = angle; made.scale = scale;
        made.shear = shear; return made;
}

/* An angle above 100 in size, as whole quarter turns and the rest, by Payne and Hanek's method. The angle is an integer
 * times a power of two, so only six words of the digits of 2/pi matter to its fraction of a turn. */
PDEC_SHARED pdec32_Vec2 pdec32_huge_reduced(float angle) {
    const uint64_t one = 1, low_half = 0xffffffffu, high = 0xc90fdaa2u, low = 0x2168c235u;
    const int first = pdec32_exponent(angle) - pdec32_FRACTION_BITS + 62, backwards = angle < 0;
    const uint64_t mantissa = (pdec32_to_bits(angle) & ((one << pdec32_FRACTION_BITS) - 1)) | one << pdec32_FRACTION_BITS;
    uint64_t turns[6], carry = 0, upper, lower, radians;
    int index, quarters, is_negative, zeros = 0;
    float rest;
    for (index = 5; index >= 0; index--) {
        const uint32_t *const words = pdec_two_over_pi + first / 32 + index;
        const uint64_t digits = ((uint64_t)words[0] << 32 | words[1]) << first % 32 >> 32;
        const uint64_t sum = digits * (mantissa & low_half) + (carry & low_half);
        turns[index] = sum & low_half;
        carry = digits * (mantissa >> 32) + (carry >> 32) + (sum >> 32);
    }
    upper = turns[0] << 32 | turns[1];
    lower = turns[2] << 32 | turns[3];
    quarters = (int)(((upper + (one << 61)) >> 62) ^ 2) - 2;
    is_negative = (int)(upper >> 61 & 1);
    upper = (upper << 2 | lower >> 62) ^ (is_negative ? ~(uint64_t)0 : 0);
    lower = lower << 2 ^ (is_negative ? ~(uint64_t)0 : 0);
    for (; zeros < 63 && !(upper >> 63); zeros++) {
        upper = upper << 1 | lower >> 63;
        lower <<= 1;
    }
    radians = (upper >> 32) * high + ((upper >> 32) * low >> 32) + ((upper & low_half) * high >> 32);
    rest = ((float)(uint32_t)(radians >> 32) * pdec32_two_to(32) + (float)(uint32_t)radians) * pdec32_two_to(-63 - zeros);
    /* An infinite angle has no sine. */
    return pdec32_Vec2_new(pdec32_negated_if((float)quarters, backwards), pdec32_negated_if(rest, is_negative != backwards) + angle * 0);
}

PDEC_STAGE pdec32_Mat4 pdec32_read_Mat4(const float *numbers, pdec_layout layout) {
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

/* Whether this is the bottom row of an affine matrix. False for NaN. */
PDEC_STAGE int pdec32_Vec4_is_affine_row(pdec32_Vec4 it) {
    const int t1 = it.x * it.x < 1.004004e-10f && it.y * it.y < 1.004004e-10f && it.z * it.z < 1.004004e-10f;
    const float t2 = it.w - 1.0f;
    return t1 && t2 * t2 < 1.004004e-10f;
}

/* Also whether they surely need no scaling, and a fourth column is finite. In a row, that one comes for free. */
PDEC_STAGE pdec32_Aligned_beside_result pdec32_Aligned_beside(pdec32_Mat3 m, pdec32_Vec3 fourth) {
    const pdec32_Vec4Triple rows = pdec32_Vec4Triple_new(pdec32_Vec4_new(m.x.x, m.y.x, m.z.x, fourth.x),
        pdec32_Vec4_new(m.x.y, m.y.y, m.z.y, fourth.y), pdec32_Vec4_new(m.x.z, m.y.z, m.z.z, fourth.z));
    const float t1 = m.x.x * m.x.x + m.x.y * m.x.y + m.x.z * m.x.z;
    const float t2 = m.y.x * m.y.x + m.y.y * m.y.y + m.y.z * m.y.z;
    const float t3 = m.z.x * m.z.x + m.z.y * m.z.y + m.z.z * m.z.z;
    const float t4 = m.x.x * m.y.x + m.x.y * m.y.y + m.x.z * m.y.z;
    const pdec32_Vec4 dots = pdec32_Vec4_new(m.y.x * m.z.x + m.y.y * m.z.y + m.y.z * m.z.z,
        m.z.x * m.x.x + m.z.y * m.x.y + m.z.z * m.x.z, t4, t4);
    const float t5 = fourth.x * fourth.x + fourth.y * fourth.y + fourth.z * fourth.z;
    const int is_ordinary = 3.7252903e-9f < t1 && 3.7252903e-9f < t2 && 3.7252903e-9f < t3 && -1.0f < t5 && t1 <
        67108864.0f && t2 < 67108864.0f && t3 < 67108864.0f && t5 < 1e38f;
    return pdec32_Aligned_beside_result_new(pdec32_Aligned_new(rows, pdec32_Vec4_new(t1, t2, t3, t3), dots),
        is_ordinary);
}

PDEC_STAGE float pdec32_Aligned_determinant(pdec32_Aligned it) {
    const float t1 = it.rows.x.x * (it.rows.y.y * it.rows.z.z - it.rows.y.z * it.rows.z.y) + it.rows.x.y *
        (it.rows.y.z * it.rows.z.x - it.rows.y.x * it.rows.z.z);
    return t1 + it.rows.x.z * (it.rows.y.x * it.rows.z.y - it.rows.y.y * it.rows.z.x);
}

/* For columns of ordinary size. A zero column is orthogonal to nothing. */
PDEC_STAGE int pdec32_Aligned_orthogonal(pdec32_Aligned it) {
    const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.1159077e-13f;
    const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.1159077e-13f;
    const float t3 = it.squared_lengths.x * it.squared_lengths.y * 5.1159077e-13f;
    return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3;
}

/* f times the columns' directions, and their lengths. */
PDEC_STAGE pdec32_Aligned_directions_result pdec32_Aligned_directions(pdec32_Aligned it, float f) {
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
    if (settled)
        return q;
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
PDEC_SHARED pdec32_Aligned_rotation_and_lengths_result pdec32_Aligned_rotation_and_lengths(pdec32_Aligned it, float f) {
    const pdec32_Aligned_directions_result directions = pdec32_Aligned_directions(it, f);
    const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.684342e-14f;
    const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.684342e-14f;
    const float t3 = it.squared_lengths.x * it.squared_lengths.y * 5.684342e-14f;
    const pdec32_Quat of_leaning = pdec32_Quat_of_leaning(directions.first,
        t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3);
    return pdec32_Aligned_rotation_and_lengths_result_new(of_leaning, directions.second);
}

/* Whether no two are anywhere near each other. */
PDEC_STAGE int pdec32_are_apart(pdec32_Vec3 scales) {
    const int t1 = scales.x * 9.536743e-7f < pdec32_abs(scales.x - scales.y) && scales.y * 9.536743e-7f <
        pdec32_abs(scales.y - scales.z);
    const int t2 = scales.z * 9.536743e-7f < pdec32_abs(scales.z - scales.x);
    return t1 && t2 && t2;
}

/* The range of the scales that differ from the middle one only by rounding. */
PDEC_STAGE pdec32_cluster_result pdec32_cluster(pdec32_Vec3 scales) {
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
PDEC_STAGE pdec32_Vec3 pdec32_merged(pdec32_Vec4 k, float mean, float shared_, pdec32_Vec4 others) {
    const float t1 = mean * 2.9921532e-7f;
    return pdec32_Vec3_new(pdec32_abs(k.x - mean) < t1 ? shared_ : others.x,
        pdec32_abs(k.y - mean) < t1 ? shared_ : others.y, pdec32_abs(k.z - mean) < t1 ? shared_ : others.z);
}

/* For scales that are not negative. */
PDEC_STAGE pdec32_Vec3 pdec32_equalized(pdec32_Vec3 k) {
    if (PDEC_SHORTCUTS && pdec32_are_apart(k)) {
        return k;
    } else {
        const pdec32_Vec4 k_2 = pdec32_Vec4_new(k.x, k.y, k.z, k.z);
        const pdec32_cluster_result cluster = pdec32_cluster(k);
        const float mean = cluster.low + (cluster.select_ - cluster.low) * 0.5f;
        return pdec32_merged(k_2, mean, mean, k_2);
    }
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

PDEC_STAGE int pdec32_Mat3_finite(pdec32_Mat3 it) {
    const float t1 = it.x.x * 0.0f * it.y.x * it.z.x + it.x.y * 0.0f * it.y.y * it.z.y + it.x.z * 0.0f * it.y.z *
        it.z.z;
    return t1 == 0.0f;
}

/* Whether a matrix is finite, which one of ordinary size is. */
PDEC_STAGE int pdec32_is_finite(pdec32_Mat3 m) {
    const int ordinary = pdec32_is_ordinary(pdec32_Sym3_gram(m));
    if (PDEC_SHORTCUTS && ordinary)
        return 1;
    return pdec32_Mat3_finite(m);
}

PDEC_STAGE int pdec32_Vec3_finite(pdec32_Vec3 it) {
    return 0.0f * it.x * it.y * it.z == 0.0f;
}

PDEC_STAGE pdec32_Vec3 pdec32_Vec3_cross(pdec32_Vec3 it, pdec32_Vec3 other) {
    return pdec32_Vec3_new(it.y * other.z - it.z * other.y, it.z * other.x - it.x * other.z,
        it.x * other.y - it.y * other.x);
}

PDEC_STAGE float pdec32_Mat3_determinant(pdec32_Mat3 it) {
    return pdec32_Vec3_dot(it.x, pdec32_Vec3_cross(it.y, it.z));
}

/* Where M^T M is known. */
PDEC_STAGE pdec32_Aligned pdec32_Aligned_with_gram(pdec32_Mat3 m, pdec32_Sym3 gram) {
    const pdec32_Vec4Triple rows = pdec32_Vec4Triple_new(pdec32_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
        pdec32_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec32_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
    const pdec32_Vec4 squared_lengths = pdec32_Vec4_new(gram.diagonal.x, gram.diagonal.y, gram.diagonal.z,
        gram.diagonal.z);
    return pdec32_Aligned_new(rows, squared_lengths, pdec32_Vec4_new(gram.off.x, gram.off.y, gram.off.z, gram.off.z));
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
PDEC_STAGE pdec32_eliminated_determinant_result pdec32_eliminated_determinant(pdec32_Mat3 m, pdec32_Sym3 gram) {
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
PDEC_STAGE pdec32_sign_of_determinant_result pdec32_sign_of_determinant(pdec32_Mat3 m, pdec32_Sym3 gram, int trusted) {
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
PDEC_STAGE pdec32_Orientation pdec32_Orientation_of_ordinary(pdec32_Mat3 m, pdec32_Sym3 gram, int trusted) {
    const pdec32_sign_of_determinant_result sign_of_determinant = pdec32_sign_of_determinant(m, gram, trusted);
    const float f = pdec32_negated_if(1.0f, sign_of_determinant.negative && sign_of_determinant.nonzero);
    return pdec32_Orientation_new(f, !sign_of_determinant.nonzero);
}

/* For numbers of about size, which may be zero. */
PDEC_STAGE pdec32_Scale pdec32_Scale_of(float size) {
    const float coarse = pdec32_binade(pdec32_smaller(pdec32_larger(size, 1.1754944e-38f), 8.507059e37f));
    const float t1 = pdec32_smaller(pdec32_larger(size * pdec32_inverse_binade(coarse), 1.1920929e-7f), 1.0f);
    return pdec32_Scale_new(coarse, pdec32_binade(t1));
}

PDEC_STAGE float pdec32_Scale_apply(pdec32_Scale it, float value) {
    return value * pdec32_inverse_binade(it.coarse) * pdec32_inverse_binade(it.fine);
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

PDEC_SHARED pdec32_ScaledColumns pdec32_ScaledColumns_with_gram(pdec32_Mat3 m, pdec32_Sym3 gram) {
    if (pdec32_is_ordinary(gram)) {
        const pdec32_Scale scale = pdec32_Scale_new(1.0f, 1.0f);
        return pdec32_ScaledColumns_new(m, gram, pdec32_ScaleTriple_new(scale, scale, scale), 1, 0);
    } else {
        const float size = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.x.x)), pdec32_abs(m.x.y)),
            pdec32_abs(m.x.z));
        const pdec32_Scale scale = pdec32_Scale_of(size);
        const pdec32_Vec3 t1 = pdec32_Vec3_new(pdec32_Scale_apply(scale, m.x.x), pdec32_Scale_apply(scale, m.x.y),
            pdec32_Scale_apply(scale, m.x.z));
        const float size_2 = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.y.x)), pdec32_abs(m.y.y)),
            pdec32_abs(m.y.z));
        const pdec32_Scale scale_2 = pdec32_Scale_of(size_2);
        const pdec32_Vec3 t2 = pdec32_Vec3_new(pdec32_Scale_apply(scale_2, m.y.x), pdec32_Scale_apply(scale_2, m.y.y),
            pdec32_Scale_apply(scale_2, m.y.z));
        const float size_3 = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.z.x)), pdec32_abs(m.z.y)),
            pdec32_abs(m.z.z));
        const pdec32_Scale scale_3 = pdec32_Scale_of(size_3);
        const pdec32_Vec3 t3 = pdec32_Vec3_new(pdec32_Scale_apply(scale_3, m.z.x), pdec32_Scale_apply(scale_3, m.z.y),
            pdec32_Scale_apply(scale_3, m.z.z));
        const int t4 = pdec32_Vec3_dot(t1, t1) == 0.0f;
        const int t5 = pdec32_Vec3_dot(t2, t2) == 0.0f;
        const int t6 = pdec32_Vec3_dot(t3, t3) == 0.0f;
        const pdec32_Mat3 completed = pdec32_completed(pdec32_Mat3_new(t1, t2, t3), pdec32_MaskTriple_new(t4, t5, t6));
        const pdec32_ScaleTriple scales = pdec32_ScaleTriple_new(pdec32_Scale_new(scale.coarse,
            t4 ? 0.0f : scale.fine), pdec32_Scale_new(scale_2.coarse, t5 ? 0.0f : scale_2.fine),
            pdec32_Scale_new(scale_3.coarse, t6 ? 0.0f : scale_3.fine));
        return pdec32_ScaledColumns_new(completed, pdec32_Sym3_gram(completed), scales, 0, t4 || t5 || t6);
    }
}

/* Where trusted is set, the triple product is taken as it is. */
PDEC_STAGE pdec32_Orientation pdec32_Orientation_trusting(pdec32_ScaledColumns columns, int trusted) {
    const pdec32_sign_of_determinant_result sign_of_determinant =
        pdec32_sign_of_determinant(columns.m, columns.gram, trusted || columns.has_zero);
    const int t1 = sign_of_determinant.nonzero && !columns.has_zero;
    return pdec32_Orientation_new(pdec32_negated_if(1.0f, sign_of_determinant.negative && t1), !t1);
}

/* Rounds only if the result is subnormal, and overflows only if the result does. */
PDEC_STAGE float pdec32_Scale_restore(pdec32_Scale it, float value) {
    return value * it.fine * it.coarse;
}

/* One number for each column, back at that column's true size. */
PDEC_STAGE pdec32_Vec3 pdec32_ScaledColumns_restore(pdec32_ScaledColumns it, pdec32_Vec3 v) {
    if (it.ordinary)
        return v;
    return pdec32_Vec3_new(pdec32_Scale_restore(it.scales.x, v.x), pdec32_Scale_restore(it.scales.y, v.y),
        pdec32_Scale_restore(it.scales.z, v.z));
}

/* The matrix scaled as a whole, so that its longest column is of ordinary size. With it come its new M^T M, and the
 * scale that undoes this. */
PDEC_SHARED pdec32_balanced_result pdec32_balanced(pdec32_Mat3 m, pdec32_Sym3 gram) {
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
PDEC_STAGE pdec32_Sym3 pdec32_deviation(pdec32_Sym3 s, float unit) {
    const float steps_x = s.diagonal.x - s.diagonal.y;
    const float steps_z = s.diagonal.z - s.diagonal.x;
    const float t1 = unit * 0.33333334f;
    const float steps_y = s.diagonal.y - s.diagonal.z;
    const pdec32_Vec3 diagonal = pdec32_Vec3_new((steps_x - steps_z) * t1, (steps_y - steps_x) * t1,
        (steps_z - steps_y) * t1);
    return pdec32_Sym3_new(diagonal, pdec32_Vec3_new(s.off.x * unit, s.off.y * unit, s.off.z * unit));
}

PDEC_STAGE float pdec32_Sym3_determinant(pdec32_Sym3 it) {
    const float t1 = it.diagonal.x * it.diagonal.y * it.diagonal.z + 2.0f * (it.off.x * it.off.y * it.off.z);
    const float dot = pdec32_Vec3_dot(it.diagonal,
        pdec32_Vec3_new(it.off.x * it.off.x, it.off.y * it.off.y, it.off.z * it.off.z));
    return t1 - dot;
}

/* The largest root of x^3 - 3p^2x = d, for 0 <= d <= 2p^3. */
PDEC_STAGE float pdec32_largest_root(float p_squared, float d) {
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

/* For a matrix that unit, a power of two, brings to a size of about 1. */
PDEC_STAGE pdec32_Eigenvalue pdec32_Eigenvalue_best_separated(pdec32_Sym3 s, float unit) {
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

PDEC_STAGE pdec32_Sym3 pdec32_Sym3_cofactors(pdec32_Sym3 it) {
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

PDEC_STAGE pdec32_Eigenvector pdec32_Eigenvalue_vector(pdec32_Eigenvalue it) {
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
    const pdec32_Vec3 main = pdec32_Axis_to_local(it, pdec32_Vec3_new(m.x.x, m.y.y, m.z.z));
    const pdec32_Vec3 lower = pdec32_Axis_to_local(it, pdec32_Vec3_new(m.x.y, m.y.z, m.z.x));
    const pdec32_Vec3 upper = pdec32_Axis_to_local(it, pdec32_Vec3_new(m.x.z, m.y.x, m.z.y));
    return pdec32_Mat3_new(pdec32_Vec3_new(main.x, lower.x, upper.x), pdec32_Vec3_new(upper.y, main.y, lower.y),
        pdec32_Vec3_new(lower.z, upper.z, main.z));
}

PDEC_STAGE pdec32_Pair pdec32_Pair_of(pdec32_Mat3 m, pdec32_Eigenvector v) {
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

PDEC_STAGE pdec32_Swing pdec32_Swing_to(pdec32_Vec3 v) {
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

PDEC_STAGE pdec32_Vec3 pdec32_Mat3_mul(pdec32_Mat3 it, pdec32_Vec3 v) {
    return pdec32_Vec3_new(it.x.x * v.x + it.y.x * v.y + it.z.x * v.z, it.x.y * v.x + it.y.y * v.y + it.z.y * v.z,
        it.x.z * v.x + it.y.z * v.y + it.z.z * v.z);
}

PDEC_STAGE pdec32_Deflated pdec32_Deflated_of(pdec32_Pair pair, pdec32_Survey survey) {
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

/* Undoes to_local. */
PDEC_STAGE pdec32_Vec3 pdec32_Axis_to_world(pdec32_Axis it, pdec32_Vec3 v) {
    return pdec32_Vec3_new(it.is_x ? v.z : (it.is_y ? v.y : v.x), it.is_x ? v.x : (it.is_y ? v.z : v.y),
        it.is_x ? v.y : (it.is_y ? v.x : v.z));
}

/* The stretch, for a matrix that is not mirrored. The least factor of a singular one is exactly zero. */
PDEC_STAGE pdec32_Stretch pdec32_Deflated_stretch(pdec32_Deflated it, int singular, float tolerance) {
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
PDEC_STAGE pdec32_Vec2 pdec32_half_angle(pdec32_Vec2 direction, float length) {
    const int t1 = direction.x < 0.0f;
    const float t = direction.y / (length + pdec32_abs(direction.x));
    return pdec32_Vec2_new(t1 ? 1.0f : t, t1 ? t : 1.0f);
}

PDEC_STAGE float pdec32_Vec2_size(pdec32_Vec2 it) {
    return pdec32_abs(it.x) + pdec32_abs(it.y);
}

/* The rotations that take v to u are a plane of quaternions. This projects guess onto it. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_twist_nearest(pdec32_Deflated it) {
    const float twist_x = it.left_flipped ? -(it.right_tilt.x - it.left_tilt.x) : it.left_tilt.y * it.right_tilt.x -
        it.left_tilt.x * it.right_tilt.y;
    const float twist_y = it.left_flipped ? it.left_tilt.y - it.right_tilt.y : 1.0f +
        pdec32_Vec2_dot(it.left_tilt, it.right_tilt);
    const float size = pdec32_Vec2_size(pdec32_Vec2_new(twist_x, twist_y));
    const int t1 = 4.7683716e-7f < size;
    return pdec32_Vec2_new(t1 ? twist_x / size : 0.0f, t1 ? twist_y / size : 1.0f);
}

/* That of the block's polar factor, as the z and w of a quaternion. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_twist(pdec32_Deflated it) {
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
PDEC_STAGE pdec32_Quat pdec32_swing_after(pdec32_Vec2 tilt, pdec32_Quat q) {
    const float t1 = -q.y;
    return pdec32_Quat_new(q.x + (q.z * tilt.x + -q.w * tilt.y), q.y + (q.w * tilt.x + q.z * tilt.y),
        q.z + (-q.x * tilt.x + t1 * tilt.y), q.w + (t1 * tilt.x + q.x * tilt.y));
}

/* A multiple of the quaternion of the nearest rotation. An open twist is taken from the unit quaternion guess, or from
 * the identity. */
PDEC_STAGE pdec32_Quat pdec32_Deflated_rotation(pdec32_Deflated it) {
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

PDEC_STAGE float pdec32_Vec3_size(pdec32_Vec3 it) {
    return pdec32_abs(it.x) + pdec32_abs(it.y) + pdec32_abs(it.z);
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

PDEC_STAGE float pdec32_unit_toward(float component, int chosen) {
    return chosen ? pdec32_negated_if(1.0f, component < 0.0f) : 0.0f;
}

/* The best of the 24 rotations that permute the axes, as a quaternion whose components are 0 or +-1, and k in its new
 * order. */
PDEC_STAGE pdec32_nearest_relabelling_result pdec32_nearest_relabelling(pdec32_Quat u, pdec32_Vec3 k) {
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

PDEC_STAGE pdec32_Quat pdec32_Quat_mul(pdec32_Quat it, pdec32_Quat other) {
    const pdec32_Vec3 t1 = pdec32_Vec3_new(it.x, it.y, it.z);
    const pdec32_Vec3 t2 = pdec32_Vec3_new(other.x, other.y, other.z);
    const pdec32_Vec3 cross = pdec32_Vec3_cross(t1, t2);
    return pdec32_Quat_new(other.x * it.w + it.x * other.w + cross.x, other.y * it.w + it.y * other.w + cross.y,
        other.z * it.w + it.z * other.w + cross.z, it.w * other.w - pdec32_Vec3_dot(t1, t2));
}

/* The same stretch with the smallest rotation. u.w must be its greatest component. */
PDEC_STAGE pdec32_Stretch pdec32_relabelled(pdec32_Stretch stretch, pdec32_Sym3 gram) {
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

PDEC_STAGE pdec32_Quat pdec32_Quat_with_book_sign(pdec32_Quat it) {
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
PDEC_STAGE pdec32_Factors pdec32_Factors_tidied(pdec32_Factors it, pdec32_Sym3 gram) {
    const pdec32_Stretch stretch = pdec32_relabelled(pdec32_Stretch_new(it.u, it.k), gram);
    const pdec32_Quat t1 = pdec32_Quat_new(stretch.u.x + 0.0f, stretch.u.y + 0.0f, stretch.u.z + 0.0f,
        stretch.u.w + 0.0f);
    return pdec32_Factors_new(pdec32_Quat_over_length(pdec32_Quat_with_book_sign(it.r)), pdec32_Quat_over_length(t1),
        stretch.k);
}

/* Rounds only if the result is subnormal, and overflows only if the result does. */
PDEC_STAGE pdec32_Vec3 pdec32_Scale_restore_2(pdec32_Scale it, pdec32_Vec3 value) {
    return pdec32_Vec3_new(value.x * it.fine * it.coarse, value.y * it.fine * it.coarse, value.z * it.fine * it.coarse);
}

/* The total path. Out of line, it lets the short path be inlined. Its result has a type of its own, or else both paths
 * would leave theirs in memory. */
PDEC_SHARED pdec32_AffineParts_of_any_result pdec32_AffineParts_of_any(pdec32_Mat3 m, pdec32_Vec3 translation) {
    if (!pdec32_is_finite(m) || !pdec32_Vec3_finite(translation)) {
        const pdec32_Vec4 t = pdec32_Vec4_new(pdec32_nan(), pdec32_nan(), pdec32_nan(), pdec32_nan());
        const pdec32_Quat t1 = pdec32_Quat_new(pdec32_nan(), pdec32_nan(), pdec32_nan(), pdec32_nan());
        return pdec32_AffineParts_of_any_result_new(t, pdec32_QuatPair_new(t1, t1), t, pdec32_nan());
    } else {
        const pdec32_Sym3 gram = pdec32_Sym3_gram(m);
        const pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(m, gram);
        const pdec32_Aligned aligned = pdec32_Aligned_with_gram(columns.m, columns.gram);
        const int trusted = pdec32_Aligned_orthogonal(aligned);
        const pdec32_Vec4 t = pdec32_Vec4_new(translation.x, translation.y, translation.z, 0.0f);
        const pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, trusted);
        if (trusted) {
            const pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths =
                pdec32_Aligned_rotation_and_lengths(aligned, orientation.f);
            const pdec32_QuatPair pair = pdec32_QuatPair_new(rotation_and_lengths.first,
                pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f));
            const pdec32_Vec3 equalized = pdec32_equalized(pdec32_ScaledColumns_restore(columns,
                rotation_and_lengths.lengths));
            return pdec32_AffineParts_of_any_result_new(t, pair,
                pdec32_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0f), orientation.f);
        } else {
            const pdec32_balanced_result balanced = pdec32_balanced(m, gram);
            const float t1 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            const pdec32_Eigenvector eigenvector =
                pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second, pdec32_inverse_binade(t1)));
            const pdec32_Survey survey = pdec32_Survey_new(balanced.second, pdec32_Mat3_determinant(balanced.m),
                orientation, 0, 1);
            const pdec32_Deflated deflated = pdec32_Deflated_of(pdec32_Pair_of(balanced.m, eigenvector), survey);
            const pdec32_Stretch stretch = pdec32_Deflated_stretch(deflated, orientation.singular, 4.7683716e-7f);
            const pdec32_Factors factors = pdec32_Factors_tidied(pdec32_Factors_new(pdec32_Deflated_rotation(deflated),
                stretch.u, stretch.k), balanced.second);
            const pdec32_Vec3 restore = pdec32_Scale_restore_2(balanced.scale, factors.k);
            return pdec32_AffineParts_of_any_result_new(t, pdec32_QuatPair_new(factors.r, factors.u),
                pdec32_Vec4_new(restore.x, restore.y, restore.z, 1.0f), orientation.f);
        }
    }
}

PDEC_STAGE int pdec32_Vec4_finite(pdec32_Vec4 it) {
    return 0.0f * it.x * it.y * it.z * it.w == 0.0f;
}

/* The fourth components of t and k are padding. */
PDEC_STAGE int pdec32_AffineParts_finite(pdec32_AffineParts it) {
    const float t1 = 0.0f * it.t.x * it.t.y * it.t.z + 0.0f * it.q.x * it.q.y * it.q.z * it.q.w + 0.0f * it.u.x *
        it.u.y * it.u.z * it.u.w;
    return pdec32_below_infinity(pdec32_abs(t1 + 0.0f * it.k.x * it.k.y * it.k.z * it.f));
}

PDEC_STAGE int pdec32_Quat_finite(pdec32_Quat it) {
    return 0.0f * it.x * it.y * it.z * it.w == 0.0f;
}

PDEC_STAGE float pdec32_Quat_size(pdec32_Quat it) {
    return pdec32_abs(it.x) + pdec32_abs(it.y) + (pdec32_abs(it.z) + pdec32_abs(it.w));
}

/* For a quaternion that a caller passed in. */
PDEC_STAGE pdec_status pdec32_Quat_check_rotation(pdec32_Quat it) {
    if (!pdec32_Quat_finite(it))
        return PDEC_NON_FINITE;
    if (0.0f < pdec32_Quat_size(it))
        return PDEC_OK;
    return PDEC_ZERO_QUATERNION;
}

/* For parts that a caller passed in. */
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

PDEC_STAGE float pdec32_Quat_dot(pdec32_Quat it, pdec32_Quat other) {
    return it.x * other.x + it.y * other.y + (it.z * other.z + it.w * other.w);
}

PDEC_STAGE float pdec32_Quat_peak(pdec32_Quat it) {
    const float t1 = pdec32_larger(pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y)), pdec32_abs(it.z));
    return pdec32_larger(t1, pdec32_abs(it.w));
}

PDEC_STAGE pdec32_Quat pdec32_Scale_apply_2(pdec32_Scale it, pdec32_Quat value) {
    const float t1 = pdec32_inverse_binade(it.coarse);
    const float t2 = pdec32_inverse_binade(it.fine);
    return pdec32_Quat_new(value.x * t1 * t2, value.y * t1 * t2, value.z * t1 * t2, value.w * t1 * t2);
}

/* Of moderate length, from any finite length. Zero becomes NaN. */
PDEC_STAGE pdec32_Quat pdec32_Quat_moderated(pdec32_Quat it) {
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

/* Of unit length, from any finite length but zero. A unit quaternion keeps its bits. */
PDEC_SHARED pdec32_Quat pdec32_Quat_normalized_input(pdec32_Quat it) {
    if (pdec32_abs(pdec32_Quat_dot(it, it) - 1.0f) <= 2.3841858e-7f)
        return it;
    return pdec32_Quat_normalized(pdec32_Quat_moderated(it));
}

PDEC_STAGE float pdec32_Vec3_peak(pdec32_Vec3 it) {
    return pdec32_larger(pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y)), pdec32_abs(it.z));
}

/* The rotation matrix times the squared length, and that squared length. */
PDEC_STAGE pdec32_Quat_homogeneous_matrix_result pdec32_Quat_homogeneous_matrix(pdec32_Quat it) {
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

PDEC_STAGE pdec32_Vec3 pdec32_Scale_apply_3(pdec32_Scale it, pdec32_Vec3 value) {
    const float t1 = pdec32_inverse_binade(it.coarse);
    const float t2 = pdec32_inverse_binade(it.fine);
    return pdec32_Vec3_new(value.x * t1 * t2, value.y * t1 * t2, value.z * t1 * t2);
}

/* The parts of the inverse, or NaN. */
PDEC_SHARED pdec32_AffineParts pdec32_AffineParts_inverse(pdec32_AffineParts it) {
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

PDEC_STAGE pdec32_Mat3 pdec32_read_Mat3(const float *numbers, pdec_layout layout) {
    const pdec_Shape shape = pdec_shape_of(layout);
    const pdec32_Vec3 t1 = pdec32_Vec3_new(numbers[shape.across], numbers[shape.down + shape.across],
        numbers[2 * shape.down + shape.across]);
    const pdec32_Vec3 t2 = pdec32_Vec3_new(numbers[2 * shape.across], numbers[shape.down + 2 * shape.across],
        numbers[2 * shape.down + 2 * shape.across]);
    return pdec32_Mat3_new(pdec32_Vec3_new(numbers[0], numbers[shape.down], numbers[2 * shape.down]), t1, t2);
}

/* Where no product of lengths underflows, however the matrix as a whole is brought to ordinary size. */
PDEC_STAGE int pdec32_Aligned_of_like_length(pdec32_Aligned it) {
    const float floor = (it.squared_lengths.x + it.squared_lengths.y + it.squared_lengths.z) * 3.7252903e-9f;
    const int t1 = floor < it.squared_lengths.x && floor < it.squared_lengths.y && floor < it.squared_lengths.z;
    return t1 && floor < it.squared_lengths.w;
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
PDEC_STAGE pdec32_Aligned_polar_factors_result pdec32_Aligned_polar_factors(pdec32_Aligned it) {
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

/* Whether the determinant is a good share of what the norm allows. */
PDEC_STAGE int pdec32_Survey_is_well_conditioned(pdec32_Survey it) {
    const float t1 = it.gram.diagonal.x + it.gram.diagonal.y + it.gram.diagonal.z;
    return t1 * t1 * t1 * 0.00390625f < it.determinant * it.determinant;
}

/* The largest root s of (s^2 - |N|^2)^2 = 8 |det N| s + 4|cof N|^2, to half the digits of the type. */
PDEC_STAGE float pdec32_sum_of_singular_values(pdec32_Sym3 gram, float volume) {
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
PDEC_STAGE pdec32_Mat3 pdec32_Mat3_cofactors(pdec32_Mat3 it) {
    return pdec32_Mat3_new(pdec32_Vec3_cross(it.y, it.z), pdec32_Vec3_cross(it.z, it.x), pdec32_Vec3_cross(it.x, it.y));
}

PDEC_STAGE pdec32_Mat3 pdec32_Mat3_add(pdec32_Mat3 it, pdec32_Mat3 other) {
    return pdec32_Mat3_new(pdec32_Vec3_new(it.x.x + other.x.x, it.x.y + other.x.y, it.x.z + other.x.z),
        pdec32_Vec3_new(it.y.x + other.y.x, it.y.y + other.y.y, it.y.z + other.y.z),
        pdec32_Vec3_new(it.z.x + other.z.x, it.z.y + other.z.y, it.z.z + other.z.z));
}

/* The polar factor to half the digits, from the sum of the singular values. */
PDEC_STAGE pdec32_Mat3 pdec32_rough_factor(pdec32_Mat3 n, float sum, pdec32_Survey survey, float f) {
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
PDEC_STAGE pdec32_Vec3 pdec32_common_perpendicular(pdec32_Vec3 a, pdec32_Vec3 b) {
    const float t1 = pdec32_Vec3_dot(a, b) / pdec32_Vec3_dot(b, b);
    const pdec32_Vec3 axis = pdec32_Vec3_cross(pdec32_Vec3_new(a.x - b.x * t1, a.y - b.y * t1, a.z - b.z * t1), b);
    const float size = pdec32_Vec3_size(axis);
    const int t2 = 2.9802322e-8f < size;
    const int t3 = pdec32_abs(b.z) < pdec32_abs(b.x);
    return pdec32_Vec3_new(t2 ? axis.x / size : (t3 ? -b.y : 0.0f), t2 ? axis.y / size : (t3 ? b.x : -b.z),
        t2 ? axis.z / size : (t3 ? 0.0f : b.y));
}

/* A matrix with the same polar factor whose two greatest singular values are comparable, whatever the rank of M. */
PDEC_STAGE pdec32_Mat3 pdec32_inflated(pdec32_Mat3 m, pdec32_Sym3 gram, float f) {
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

/* polar_rotation, with nothing put off. */
PDEC_SHARED pdec32_Mat3 pdec32_any_polar_rotation(pdec32_Mat3 m, pdec32_Survey survey) {
    if (!survey.general || pdec32_Survey_is_well_conditioned(survey)) {
        const float sum = pdec32_sum_of_singular_values(survey.gram, survey.determinant * survey.orientation.f);
        return pdec32_rough_factor(m, sum, survey, survey.orientation.f);
    } else {
        const pdec32_Survey survey_2 = pdec32_Survey_new(survey.gram, survey.determinant, survey.orientation,
            survey.short_, 1);
        const pdec32_Orientation orientation = pdec32_Orientation_new(1.0f, 0);
        if (pdec32_Survey_is_well_conditioned(survey_2)) {
            const pdec32_Sym3 gram = pdec32_Sym3_gram(m);
            const float determinant = pdec32_Mat3_determinant(m);
            const int is_ordinary = pdec32_is_ordinary(gram);
            const pdec32_Aligned aligned = pdec32_Aligned_with_gram(m, gram);
            const int t1 = pdec32_Aligned_orthogonal(aligned) && pdec32_Aligned_of_like_length(aligned) && 0.0f <
                determinant;
            const pdec32_Survey survey_3 = pdec32_Survey_new(gram, determinant, orientation, is_ordinary && t1,
                is_ordinary && !t1);
            return pdec32_rough_factor(m, pdec32_sum_of_singular_values(gram, determinant * survey.orientation.f),
                survey_3, survey.orientation.f);
        } else {
            const pdec32_Mat3 inflated = pdec32_inflated(m, survey.gram, survey.orientation.f);
            const pdec32_Sym3 gram = pdec32_Sym3_gram(inflated);
            const float determinant = pdec32_Mat3_determinant(inflated);
            const int is_ordinary = pdec32_is_ordinary(gram);
            const pdec32_Aligned aligned = pdec32_Aligned_with_gram(inflated, gram);
            const int t1 = pdec32_Aligned_orthogonal(aligned) && pdec32_Aligned_of_like_length(aligned) && 0.0f <
                determinant;
            const pdec32_Survey survey_3 = pdec32_Survey_new(gram, determinant, orientation, is_ordinary && t1,
                is_ordinary && !t1);
            return pdec32_rough_factor(inflated, pdec32_sum_of_singular_values(gram,
                determinant * survey.orientation.f), survey_3, survey.orientation.f);
        }
    }
}

/* The mean of Q and its inverse transpose, which squares the distance from orthogonal. */
PDEC_STAGE pdec32_Mat3 pdec32_polished(pdec32_Mat3 q) {
    const float t1 = 0.5f / pdec32_Mat3_determinant(q);
    return pdec32_Mat3_add(pdec32_Mat3_scale_columns(q, pdec32_Vec3_new(0.5f, 0.5f, 0.5f)),
        pdec32_Mat3_scale_columns(pdec32_Mat3_cofactors(q), pdec32_Vec3_new(t1, t1, t1)));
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
PDEC_SHARED pdec32_Polar pdec32_Polar_of_any(pdec32_Mat3 m) {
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
PDEC_SHARED pdec32_Polar pdec32_Polar_of(pdec32_Mat3 m) {
    const pdec32_Aligned_beside_result beside = pdec32_Aligned_beside(m, m.z);
    if (!PDEC_SHORTCUTS || !beside.is_ordinary) {
        const pdec32_Sym3 gram = pdec32_Sym3_gram(m);
        const int general = pdec32_is_ordinary(gram) &&
            !pdec32_Aligned_nearly_orthogonal(pdec32_Aligned_with_gram(m, gram));
        if (!PDEC_SHORTCUTS || !general)
            return pdec32_Polar_of_any(m);
    } else {
        if (!pdec32_Aligned_nearly_orthogonal(beside.first)) {
            const pdec32_Sym3 gram = pdec32_Sym3_gram(m);
            if (!pdec32_is_ordinary(gram) || pdec32_Aligned_nearly_orthogonal(pdec32_Aligned_with_gram(m, gram)))
                return pdec32_Polar_of_any(m);
        } else {
            const pdec32_Aligned_polar_factors_result polar_factors = pdec32_Aligned_polar_factors(beside.first);
            const pdec32_Vec3 t1 = pdec32_Vec3_new(polar_factors.second.diagonal.x, polar_factors.second.off.z,
                polar_factors.second.off.y);
            const pdec32_Vec3 t2 = pdec32_Vec3_new(polar_factors.second.off.z, polar_factors.second.diagonal.y,
                polar_factors.second.off.x);
            const pdec32_Vec3 t3 = pdec32_Vec3_new(polar_factors.second.off.y, polar_factors.second.off.x,
                polar_factors.second.diagonal.z);
            return pdec32_Polar_new(polar_factors.first, pdec32_Mat3_new(t1, t2, t3),
                pdec32_negated_if(1.0f, pdec32_Aligned_determinant(beside.first) < 0.0f));
        }
    }
    {
        const pdec32_Sym3 gram = pdec32_Sym3_gram(m);
        const float determinant = pdec32_Mat3_determinant(m);
        const int general = pdec32_is_ordinary(gram) &&
            !pdec32_Aligned_nearly_orthogonal(pdec32_Aligned_with_gram(m, gram));
        const pdec32_Orientation orientation = pdec32_Orientation_of_ordinary(m, gram, !general);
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

PDEC_STAGE void pdec32_write_Mat3(float *numbers, pdec_layout layout, pdec32_Mat3 m) {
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

/* The one copy that the rest of the crate calls. */
PDEC_SHARED pdec32_Polar pdec32_shared_polar_decomp(pdec32_Mat3 m) {
    return pdec32_Polar_of(m);
}

PDEC_STAGE float pdec32_Mat3_peak(pdec32_Mat3 it) {
    return pdec32_larger(pdec32_larger(pdec32_Vec3_peak(it.x), pdec32_Vec3_peak(it.y)), pdec32_Vec3_peak(it.z));
}

PDEC_STAGE pdec32_Mat3 pdec32_Scale_apply_4(pdec32_Scale it, pdec32_Mat3 value) {
    const float t1 = pdec32_inverse_binade(it.coarse);
    const float t2 = pdec32_inverse_binade(it.fine);
    return pdec32_Mat3_scale_columns(pdec32_Mat3_scale_columns(value, pdec32_Vec3_new(t1, t1, t1)),
        pdec32_Vec3_new(t2, t2, t2));
}

/* Rounds only if the result is subnormal, and overflows only if the result does. */
PDEC_STAGE pdec32_Mat3 pdec32_Scale_restore_3(pdec32_Scale it, pdec32_Mat3 value) {
    return pdec32_Mat3_scale_columns(pdec32_Mat3_scale_columns(value, pdec32_Vec3_new(it.fine, it.fine, it.fine)),
        pdec32_Vec3_new(it.coarse, it.coarse, it.coarse));
}

/* Factors M = S Q: the stretch acts after the rotation. q and sign are those of polar_decomp. */
PDEC_STAGE pdec_status pdec32_left_polar_decomp(pdec32_Mat3 m, pdec32_Polar *result) {
    if (!pdec32_Mat3_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec32_Scale scale = pdec32_Scale_of(pdec32_Mat3_peak(m));
        const pdec32_Polar polar = pdec32_shared_polar_decomp(m);
        const pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(polar.q.x.x, polar.q.y.x, polar.q.z.x),
            pdec32_Vec3_new(polar.q.x.y, polar.q.y.y, polar.q.z.y),
            pdec32_Vec3_new(polar.q.x.z, polar.q.y.z, polar.q.z.z));
        const pdec32_Sym3 part_of = pdec32_Sym3_part_of(pdec32_Mat3_mul_2(pdec32_Scale_apply_4(scale, m), t1));
        const pdec32_Mat3 value = pdec32_Mat3_new(pdec32_Vec3_new(part_of.diagonal.x, part_of.off.z, part_of.off.y),
            pdec32_Vec3_new(part_of.off.z, part_of.diagonal.y, part_of.off.x),
            pdec32_Vec3_new(part_of.off.y, part_of.off.x, part_of.diagonal.z));
        const pdec32_Mat3 restore = pdec32_Scale_restore_3(scale, value);
        if (!pdec32_Mat3_finite(restore))
            return PDEC_OVERFLOW;
        *result = pdec32_Polar_new(polar.q, restore, polar.sign);
        return PDEC_OK;
    }
}

/* After the smaller of the two turns about z that clear the xy entry. */
PDEC_STAGE pdec32_Jacobi pdec32_Jacobi_turned(pdec32_Jacobi it) {
    const float gap = it.s.diagonal.y - it.s.diagonal.x + (it.change.y - it.change.x);
    const float cot_twice = gap / (it.s.off.z + it.s.off.z);
    const float magnitude = pdec32_abs(cot_twice);
    const float root = magnitude * 1.1920929e-7f < 1.0f ? pdec32_sqrt(magnitude * magnitude + 1.0f) : magnitude;
    const float noise = pdec32_abs(it.change.x) + pdec32_abs(it.change.y);
    const float noise_2 = pdec32_smaller(noise, pdec32_abs(it.s.off.z) * 2.0f) * 1.1920929e-7f;
    const float tan = pdec32_negated_if(1.0f / (magnitude + root), cot_twice < 0.0f && noise_2 < pdec32_abs(gap));
    const float sec = pdec32_sqrt(tan * tan + 1.0f);
    const float tan_half = tan / (sec + 1.0f);
    const float sin_ = tan / sec;
    const pdec32_Vec3 off = pdec32_Vec3_new(it.s.off.x + (it.s.off.y - it.s.off.x * tan_half) * sin_,
        it.s.off.y - (it.s.off.x + it.s.off.y * tan_half) * sin_, 0.0f);
    const pdec32_Vec3 change = pdec32_Vec3_new(it.change.x + -tan * it.s.off.z, it.change.y + tan * it.s.off.z,
        it.change.z + 0.0f * it.s.off.z);
    const pdec32_Vec3 t1 = pdec32_Vec3_new(it.u.x.x - (it.u.y.x + it.u.x.x * tan_half) * sin_,
        it.u.x.y - (it.u.y.y + it.u.x.y * tan_half) * sin_, it.u.x.z - (it.u.y.z + it.u.x.z * tan_half) * sin_);
    const pdec32_Vec3 t2 = pdec32_Vec3_new(it.u.y.x + (it.u.x.x - it.u.y.x * tan_half) * sin_,
        it.u.y.y + (it.u.x.y - it.u.y.y * tan_half) * sin_, it.u.y.z + (it.u.x.z - it.u.y.z * tan_half) * sin_);
    return pdec32_Jacobi_new(pdec32_Sym3_new(it.s.diagonal, off), change, pdec32_Mat3_new(t1, t2, it.u.z));
}

/* Clears the xy entry, then renames the axes for the next step. It tells whether it had to turn. */
PDEC_STAGE pdec32_Jacobi_step_result pdec32_Jacobi_step(pdec32_Jacobi it) {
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
        if (!next.result_)
            break;
    }
    return pdec32_repeat_Jacobi_sweep_result_new(count, jacobi);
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

/* The symmetric matrix at a size of about 1, and the scale that undoes this. */
PDEC_STAGE pdec32_scaled_lower_triangle_result pdec32_scaled_lower_triangle(pdec32_Mat3 m) {
    const pdec32_Vec3 value = pdec32_Vec3_new(m.x.x, m.y.y, m.z.z);
    const pdec32_Vec3 value_2 = pdec32_Vec3_new(m.y.z, m.x.z, m.x.y);
    const pdec32_Scale scale = pdec32_Scale_of(pdec32_larger(pdec32_Vec3_peak(value), pdec32_Vec3_peak(value_2)));
    const pdec32_Sym3 t1 = pdec32_Sym3_new(pdec32_Scale_apply_3(scale, value), pdec32_Scale_apply_3(scale, value_2));
    return pdec32_scaled_lower_triangle_result_new(t1, scale);
}

PDEC_STAGE pdec32_Split pdec32_Split_of(pdec32_Sym3 s, pdec32_Eigenvector v) {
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

/* Equal values keep their order. */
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

PDEC_STAGE pdec32_Spectral pdec32_Split_sorted(pdec32_Split it, pdec32_Scale scale) {
    const float gap = (it.diagonal.y - it.diagonal.x) * 0.5f;
    const float t1 = pdec32_abs(gap) + pdec32_sqrt(gap * gap + it.coupling * it.coupling + 1.1754944e-38f);
    const float tan = pdec32_negated_if(it.coupling, gap < 0.0f) / t1;
    const float t2 = tan * it.coupling;
    const pdec32_Vec3 values = pdec32_Axis_to_world(it.axis,
        pdec32_Vec3_new(t2 - it.diagonal.x, -t2 - it.diagonal.y, -it.diagonal.z));
    const float cos_ = 1.0f / pdec32_sqrt(1.0f + tan * tan);
    const pdec32_Vec3 v = pdec32_Vec3_new((it.frame.x.x - it.frame.y.x * tan) * cos_,
        (it.frame.x.y - it.frame.y.y * tan) * cos_, (it.frame.x.z - it.frame.y.z * tan) * cos_);
    const pdec32_Vec3 v_2 = pdec32_Vec3_new((it.frame.y.x + it.frame.x.x * tan) * cos_,
        (it.frame.y.y + it.frame.x.y * tan) * cos_, (it.frame.y.z + it.frame.x.z * tan) * cos_);
    const pdec32_Mat3 v_3 = pdec32_Mat3_new(pdec32_Axis_to_world(it.axis, v), pdec32_Axis_to_world(it.axis, v_2),
        pdec32_Axis_to_world(it.axis, it.frame.z));
    const pdec32_sort_descending_result sort_descending =
        pdec32_sort_descending(values, pdec32_Axis_to_world_2(it.axis, v_3));
    const pdec32_Vec3 restore = pdec32_Scale_restore_2(scale, sort_descending.values);
    return pdec32_Spectral_new(sort_descending.frames,
        pdec32_Vec3_new(0.0f - restore.x, 0.0f - restore.y, 0.0f - restore.z));
}

/* The eigenvalues of a symmetric matrix in ascending order, and a rotation whose columns are their vectors. */
PDEC_SHARED pdec_status pdec32_eigen(pdec32_Mat3 s, pdec32_Spectral *result) {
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

/* With two equal factors only the direction of the third matters, and the best U is the shortest turn to it from the
 * nearest coordinate axis. */
PDEC_STAGE pdec32_Snuggle pdec32_swing_to_odd_axis(pdec32_Quat u, pdec32_Vec3 k, pdec32_Axis odd) {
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
PDEC_STAGE pdec32_nearest_relabelling_result pdec32_nearest_relabelling_2(pdec32_Quat u, pdec32_Vec3 k) {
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
PDEC_STAGE pdec32_Snuggle pdec32_Snuggle_of(pdec32_Quat u, pdec32_Vec3 k) {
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

/* For orthogonal columns: the rows of their directions, each column giving way by half of what it leans, and their
 * lengths. */
PDEC_STAGE pdec32_Aligned_frame_and_lengths_result pdec32_Aligned_frame_and_lengths(pdec32_Aligned it) {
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
PDEC_STAGE pdec32_Vec4Triple pdec32_sorting_rows(pdec32_Vec3 values) {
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
PDEC_STAGE pdec32_Svd pdec32_Svd_from_frame(pdec32_Vec4Triple rows, pdec32_Vec3 lengths, float f) {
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

PDEC_STAGE pdec32_Mat3 pdec32_Quat_rotation_matrix(pdec32_Quat it) {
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

/* Equal values keep their order. */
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

/* Of f times the factors' product. */
PDEC_STAGE pdec32_Svd pdec32_Svd_from_factors(pdec32_Factors factors, float f) {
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
PDEC_SHARED pdec_status pdec32_Svd_try_of_any(pdec32_Mat3 m, pdec32_Svd_try_of_any_result *result) {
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
    const pdec32_Vec4 powers = pdec32_to_powers(k);
    if (PDEC_SHORTCUTS && (pdec32_are_apart(scales) || (powers.x == powers.y && powers.y == powers.z))) {
        return pdec32_Vec3_new(powers.x, powers.y, powers.z);
    } else {
        const pdec32_cluster_result cluster = pdec32_cluster(scales);
        const float mean = cluster.low + (cluster.select_ - cluster.low) * 0.5f;
        const pdec32_Vec4 to_powers = pdec32_to_powers(pdec32_Vec4_new(cluster.low, cluster.select_, cluster.select_,
            cluster.select_));
        return pdec32_merged(k, mean, to_powers.x == to_powers.y ? to_powers.x : mean, powers);
    }
}

/* Negates the transform where mirrored is set, on the one axis that leaves the smallest rotation. */
PDEC_STAGE pdec32_Flattened pdec32_Flattened_with_mirror(pdec32_Flattened it, int mirrored) {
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
PDEC_STAGE pdec32_Trs pdec32_Flattened_finished(pdec32_Flattened it, float f, pdec32_Vec3 signs,
    pdec32_Vec3 translation) {
    const pdec32_Flattened flattened = pdec32_Flattened_with_mirror(pdec32_Flattened_new(it.rotation,
        pdec32_as_authored(it.scale), it.residual), f < 0.0f);
    const pdec32_Vec3 scale = pdec32_Vec3_new(flattened.scale.x * signs.x, flattened.scale.y * signs.y,
        flattened.scale.z * signs.z);
    return pdec32_Trs_new(translation, flattened.rotation, scale, flattened.residual);
}

/* The squared Frobenius norm. */
PDEC_STAGE float pdec32_Mat3_norm_squared(pdec32_Mat3 it) {
    return pdec32_Vec3_dot(it.x, it.x) + pdec32_Vec3_dot(it.y, it.y) + pdec32_Vec3_dot(it.z, it.z);
}

/* The unit quaternion of a matrix that is a rotation to rounding, with the book's sign. */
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
    const float shear = pdec32_Mat3_norm_squared(t3) /
        (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    return pdec32_Flattened_new(pdec32_Quat_of_rotation(pdec32_Mat3_scale_columns(q, factors)), scale,
        1.2789769e-13f < shear ? pdec32_sqrt(shear) : 0.0f);
}

/* For nearly orthogonal columns, times f. */
PDEC_STAGE pdec32_Flattened pdec32_Flattened_to_first_order(pdec32_Aligned columns, float f) {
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
PDEC_SHARED pdec_status pdec32_Trs_try_of_any(pdec32_Mat3 m, pdec32_Vec3 translation, pdec32_Vec4 bottom_row,
    pdec32_Vec3 hint, pdec32_Flattened *result) {
    const float t1 = 0.0f * hint.x * hint.y * hint.z + 0.0f * translation.x * translation.y * translation.z;
    const float t2 = pdec32_abs(t1 + 0.0f * bottom_row.x * bottom_row.y * bottom_row.z * bottom_row.w);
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

/* That of any finite matrix. */
PDEC_SHARED pdec32_Orientation pdec32_Orientation_of_matrix(pdec32_Mat3 m) {
    return pdec32_Orientation_trusting(pdec32_ScaledColumns_with_gram(m, pdec32_Sym3_gram(m)), 0);
}

/* Whether part of the rotation of m may be open, as it is at rank 1 or 0. */
PDEC_STAGE int pdec32_leaves_rotation_open(pdec32_Trs parts, pdec32_Mat3 m) {
    const int t1 = parts.scale.y == 0.0f;
    const int t2 = parts.scale.z == 0.0f;
    if (parts.scale.x == 0.0f) {
        if (t1 || t2)
            return 1;
    } else {
        if (t1 && t2)
            return 1;
    }
    if (!(0.0f < parts.residual)) {
        return 0;
    } else {
        const pdec32_Orientation orientation = pdec32_Orientation_of_matrix(m);
        return orientation.singular;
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

/* The rotations that take v to u are a plane of quaternions. This projects guess onto it. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_twist_nearest_2(pdec32_Deflated it, pdec32_Quat guess) {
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

/* That of the block's polar factor, as the z and w of a quaternion. */
PDEC_STAGE pdec32_Vec2 pdec32_Deflated_twist_2(pdec32_Deflated it, pdec32_Quat guess) {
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

/* The rotations nearest to -R are R times any half turn. This is the one nearest to guess. */
PDEC_STAGE pdec32_Quat pdec32_half_turn_toward(pdec32_Mat3 r, pdec32_Quat guess) {
    const pdec32_Quat q = pdec32_Quat_along_rotation(r);
    const pdec32_Quat t1 = pdec32_Quat_mul(pdec32_Quat_new(-q.x, -q.y, -q.z, q.w), guess);
    const float size = pdec32_Vec3_size(pdec32_Vec3_new(t1.x, t1.y, t1.z));
    const int t2 = pdec32_Quat_size(q) * 4.7683716e-7f < size;
    const pdec32_Quat t3 = pdec32_Quat_new(t2 ? t1.x / size : 0.0f, t2 ? t1.y / size : 0.0f, t2 ? t1.z / size : 1.0f,
        0.0f);
    return pdec32_Quat_mul(q, t3);
}

/* Deflation finds no axis in the zero matrix, or in a multiple of a reflection. */
PDEC_STAGE pdec32_Quat pdec32_unless_isotropic(pdec32_Quat q, pdec32_Mat3 m, pdec32_Survey survey, pdec32_Quat guess) {
    const float t1 = survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z;
    const float t2 = t1 * 0.33333334f;
    const pdec32_Vec3 t3 = pdec32_Vec3_new(survey.gram.diagonal.x - t2, survey.gram.diagonal.y - t2,
        survey.gram.diagonal.z - t2);
    const float deviation = pdec32_Vec3_dot(t3, t3) + 2.0f * pdec32_Vec3_dot(survey.gram.off, survey.gram.off);
    const float t4 = t1 * 1.7881393e-7f;
    const int isotropic = deviation <= t4 * t4 && (survey.short_ || survey.general);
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
PDEC_SHARED pdec32_Quat pdec32_polar_quaternion(pdec32_Mat3 m, pdec32_Survey survey) {
    if (survey.short_) {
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

/* nearest_rotation, with last to settle what the matrix leaves open. */
PDEC_SHARED pdec_status pdec32_nearest_rotation_from(pdec32_Mat3 m, pdec32_Quat last, pdec32_Quat *result) {
    if (!pdec32_is_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec_status status = pdec32_Quat_check_rotation(last);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec32_Aligned_beside_result beside = pdec32_Aligned_beside(m, m.z);
            const pdec32_Quat guess = pdec32_Quat_normalized_input(last);
            if (PDEC_SHORTCUTS && beside.is_ordinary) {
                const int t1 = pdec32_Aligned_orthogonal(beside.first) && pdec32_Aligned_of_like_length(beside.first);
                if (t1 && 0.0f < pdec32_Aligned_determinant(beside.first)) {
                    const pdec32_Aligned_directions_result directions = pdec32_Aligned_directions(beside.first, 1.0f);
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
                const int short_ = pdec32_Aligned_orthogonal(aligned) && pdec32_Aligned_of_like_length(aligned) && t1;
                const int general = !short_;
                const pdec32_Orientation orientation = pdec32_Orientation_new(1.0f, 0);
                const pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant, orientation, short_,
                    general);
                if (!general || (t1 && pdec32_Survey_is_well_conditioned(survey))) {
                    const pdec32_Quat polar_quaternion = pdec32_polar_quaternion(balanced.m, survey);
                    const int t2 = pdec32_Quat_dot(polar_quaternion, guess) < 0.0f;
                    *result = pdec32_Quat_new(pdec32_negated_if(polar_quaternion.x, t2),
                        pdec32_negated_if(polar_quaternion.y, t2), pdec32_negated_if(polar_quaternion.z, t2),
                        pdec32_negated_if(polar_quaternion.w, t2));
                    return PDEC_OK;
                } else {
                    const pdec32_Survey survey_2 = pdec32_Survey_new(balanced.second, determinant, orientation, 0, 1);
                    if (t1 && pdec32_Survey_is_well_conditioned(survey_2)) {
                        const pdec32_Quat polar_quaternion = pdec32_polar_quaternion(balanced.m, survey_2);
                        const int t2 = pdec32_Quat_dot(polar_quaternion, guess) < 0.0f;
                        *result = pdec32_Quat_new(pdec32_negated_if(polar_quaternion.x, t2),
                            pdec32_negated_if(polar_quaternion.y, t2), pdec32_negated_if(polar_quaternion.z, t2),
                            pdec32_negated_if(polar_quaternion.w, t2));
                        return PDEC_OK;
                    } else {
                        const float t2 = balanced.second.diagonal.x + balanced.second.diagonal.y +
                            balanced.second.diagonal.z;
                        const pdec32_Eigenvector eigenvector =
                            pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second,
                            pdec32_inverse_binade(t2)));
                        const pdec32_Quat rotation =
                            pdec32_Deflated_rotation_2(pdec32_Deflated_of(pdec32_Pair_of(balanced.m, eigenvector),
                            survey_2), guess);
                        const pdec32_Quat normalized = pdec32_Quat_normalized(pdec32_unless_isotropic(rotation,
                            balanced.m, survey_2, guess));
                        const int t3 = pdec32_Quat_dot(normalized, guess) < 0.0f;
                        *result = pdec32_Quat_new(pdec32_negated_if(normalized.x, t3),
                            pdec32_negated_if(normalized.y, t3), pdec32_negated_if(normalized.z, t3),
                            pdec32_negated_if(normalized.w, t3));
                        return PDEC_OK;
                    }
                }
            }
        }
    }
}

/* The parts of m after a half turn that negates two scales. guide is the last rotation, and agreement is the product of
 * each scale with its last value. */
PDEC_SHARED pdec_status pdec32_Candidate_of(pdec32_Trs parts, pdec32_Quat half_turn, pdec32_Mat3 m, pdec32_Quat guide,
    pdec32_Vec3 agreement, pdec32_Candidate *result) {
    const pdec32_Quat_homogeneous_matrix_result homogeneous_matrix = pdec32_Quat_homogeneous_matrix(half_turn);
    const float scale_x = parts.scale.x * homogeneous_matrix.first.x.x + 0.0f;
    const float scale_y = parts.scale.y * homogeneous_matrix.first.y.y + 0.0f;
    const float scale_z = parts.scale.z * homogeneous_matrix.first.z.z + 0.0f;
    const pdec32_Vec3 factors = pdec32_Vec3_new(pdec32_negated_if(1.0f, scale_x < 0.0f),
        pdec32_negated_if(1.0f, scale_y < 0.0f), pdec32_negated_if(1.0f, scale_z < 0.0f));
    const pdec32_Mat3 m_2 = pdec32_Mat3_scale_columns(m, factors);
    if (!pdec32_leaves_rotation_open(parts, m_2)) {
        const pdec32_Quat t1 = pdec32_Quat_mul(parts.rotation, half_turn);
        const float cosine = pdec32_Quat_dot(t1, guide);
        const int t2 = cosine < 0.0f;
        const pdec32_Quat rotation = pdec32_Quat_new(pdec32_negated_if(t1.x, t2), pdec32_negated_if(t1.y, t2),
            pdec32_negated_if(t1.z, t2), pdec32_negated_if(t1.w, t2));
        const pdec32_Trs parts_2 = pdec32_Trs_new(parts.translation, rotation,
            pdec32_Vec3_new(scale_x, scale_y, scale_z), parts.residual);
        const float sign_changes_x = pdec32_abs(agreement.x) - agreement.x * homogeneous_matrix.first.x.x;
        const float sign_changes_y = pdec32_abs(agreement.y) - agreement.y * homogeneous_matrix.first.y.y;
        const float sign_changes_z = pdec32_abs(agreement.z) - agreement.z * homogeneous_matrix.first.z.z;
        const float sign_changes = (sign_changes_x + sign_changes_y + sign_changes_z) * 0.5f;
        const float cost = 8.0f * (1.0f - cosine * cosine) + 2.5f * sign_changes;
        *result = pdec32_Candidate_new(parts_2, cost);
        return PDEC_OK;
    } else {
        pdec32_Quat nearest_rotation_from;
        const pdec_status status = pdec32_nearest_rotation_from(m_2, guide, &nearest_rotation_from);
        if (status != PDEC_OK) {
            return status;
        } else {
            const float cosine = pdec32_Quat_dot(nearest_rotation_from, guide);
            const int t1 = cosine < 0.0f;
            const pdec32_Quat rotation = pdec32_Quat_new(pdec32_negated_if(nearest_rotation_from.x, t1),
                pdec32_negated_if(nearest_rotation_from.y, t1), pdec32_negated_if(nearest_rotation_from.z, t1),
                pdec32_negated_if(nearest_rotation_from.w, t1));
            const pdec32_Trs parts_2 = pdec32_Trs_new(parts.translation, rotation,
                pdec32_Vec3_new(scale_x, scale_y, scale_z), parts.residual);
            const float sign_changes_x = pdec32_abs(agreement.x) - agreement.x * homogeneous_matrix.first.x.x;
            const float sign_changes_y = pdec32_abs(agreement.y) - agreement.y * homogeneous_matrix.first.y.y;
            const float sign_changes_z = pdec32_abs(agreement.z) - agreement.z * homogeneous_matrix.first.z.z;
            const float sign_changes = (sign_changes_x + sign_changes_y + sign_changes_z) * 0.5f;
            const float cost = 8.0f * (1.0f - cosine * cosine) + 2.5f * sign_changes;
            *result = pdec32_Candidate_new(parts_2, cost);
            return PDEC_OK;
        }
    }
}

PDEC_STAGE pdec32_Candidate pdec32_Candidate_or_cheaper(pdec32_Candidate it, pdec32_Candidate other) {
    if (!(other.cost < it.cost))
        return it;
    return other;
}

/* decomp_trs for baking curves: of all the parts that give this matrix, those nearest to last. */
PDEC_STAGE pdec_status pdec32_decomp_trs_from(pdec32_Mat4 a, pdec32_Trs last, pdec32_Trs *result) {
    if (!pdec32_Vec3_finite(last.scale)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec_status status = pdec32_Quat_check_rotation(last.rotation);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec32_Mat3 m = pdec32_Mat3_new(pdec32_Vec3_new(a.x.x, a.x.y, a.x.z),
                pdec32_Vec3_new(a.y.x, a.y.y, a.y.z), pdec32_Vec3_new(a.z.x, a.z.y, a.z.z));
            const pdec32_Vec3 factors = pdec32_Vec3_new(1.0f, 1.0f, 1.0f);
            const pdec32_Vec3 fourth = pdec32_Vec3_new(a.w.x, a.w.y, a.w.z);
            const pdec32_Aligned_beside_result beside =
                pdec32_Aligned_beside(pdec32_Mat3_scale_columns(m, factors), fourth);
            const pdec32_Vec4 bottom_row = pdec32_Vec4_new(a.x.w, a.y.w, a.z.w, a.w.w);
            if (PDEC_SHORTCUTS && beside.is_ordinary && pdec32_Vec4_is_affine_row(bottom_row)) {
                if (pdec32_Aligned_orthogonal(beside.first)) {
                    const float f = pdec32_negated_if(1.0f, pdec32_Aligned_determinant(beside.first) < 0.0f);
                    const pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths =
                        pdec32_Aligned_rotation_and_lengths(beside.first, f);
                    const pdec32_Flattened flattened = pdec32_Flattened_new(rotation_and_lengths.first,
                        rotation_and_lengths.lengths, 0.0f);
                    const pdec32_Trs parts = pdec32_Flattened_finished(flattened, f, factors, fourth);
                    const pdec32_Quat guide = pdec32_Quat_normalized_input(last.rotation);
                    const pdec32_Vec3 apply = pdec32_Scale_apply_3(pdec32_Scale_of(pdec32_Vec3_peak(parts.scale)),
                        parts.scale);
                    const pdec32_Vec3 apply_2 = pdec32_Scale_apply_3(pdec32_Scale_of(pdec32_Vec3_peak(last.scale)),
                        last.scale);
                    const float t1 = apply.x * apply_2.x;
                    const float t2 = apply.y * apply_2.y;
                    const float t3 = apply.z * apply_2.z;
                    const float t4 = pdec32_larger(pdec32_Vec3_peak(pdec32_Vec3_new(t1, t2, t3)), 1.1754944e-38f);
                    const pdec32_Vec3 agreement = pdec32_Vec3_new(t1 / t4, t2 / t4, t3 / t4);
                    pdec32_Candidate candidate;
                    const pdec_status status_2 = pdec32_Candidate_of(parts, pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f), m,
                        guide, agreement, &candidate);
                    if (status_2 != PDEC_OK) {
                        return status_2;
                    } else {
                        pdec32_Candidate candidate_2;
                        const pdec_status status_3 = pdec32_Candidate_of(parts,
                            pdec32_Quat_new(1.0f, 0.0f, 0.0f, 0.0f), m, guide, agreement, &candidate_2);
                        if (status_3 != PDEC_OK) {
                            return status_3;
                        } else {
                            pdec32_Candidate candidate_3;
                            const pdec_status status_4 = pdec32_Candidate_of(parts,
                                pdec32_Quat_new(0.0f, 1.0f, 0.0f, 0.0f), m, guide, agreement, &candidate_3);
                            if (status_4 != PDEC_OK) {
                                return status_4;
                            } else {
                                pdec32_Candidate candidate_4;
                                const pdec_status status_5 = pdec32_Candidate_of(parts,
                                    pdec32_Quat_new(0.0f, 0.0f, 1.0f, 0.0f), m, guide, agreement, &candidate_4);
                                if (status_5 != PDEC_OK) {
                                    return status_5;
                                } else {
                                    const pdec32_Candidate candidate_5 =
                                        pdec32_Candidate_or_cheaper(pdec32_Candidate_new(parts, pdec32_infinity()),
                                        candidate);
                                    const pdec32_Candidate candidate_6 =
                                        pdec32_Candidate_or_cheaper(pdec32_Candidate_or_cheaper(candidate_5,
                                        candidate_2), candidate_3);
                                    const pdec32_Candidate candidate_7 = pdec32_Candidate_or_cheaper(candidate_6,
                                        candidate_4);
                                    *result = candidate_7.parts;
                                    return PDEC_OK;
                                }
                            }
                        }
                    }
                }
            }
            {
                pdec32_Flattened flattened;
                const pdec_status status_2 = pdec32_Trs_try_of_any(m, fourth, bottom_row,
                    pdec32_Vec3_new(0.0f, 0.0f, 0.0f), &flattened);
                if (status_2 != PDEC_OK) {
                    return status_2;
                } else {
                    const pdec32_Trs parts = pdec32_Trs_new(fourth, flattened.rotation, flattened.scale,
                        flattened.residual);
                    const pdec32_Quat guide = pdec32_Quat_normalized_input(last.rotation);
                    const pdec32_Vec3 apply = pdec32_Scale_apply_3(pdec32_Scale_of(pdec32_Vec3_peak(flattened.scale)),
                        flattened.scale);
                    const pdec32_Vec3 apply_2 = pdec32_Scale_apply_3(pdec32_Scale_of(pdec32_Vec3_peak(last.scale)),
                        last.scale);
                    const float t1 = apply.x * apply_2.x;
                    const float t2 = apply.y * apply_2.y;
                    const float t3 = apply.z * apply_2.z;
                    const float t4 = pdec32_larger(pdec32_Vec3_peak(pdec32_Vec3_new(t1, t2, t3)), 1.1754944e-38f);
                    const pdec32_Vec3 agreement = pdec32_Vec3_new(t1 / t4, t2 / t4, t3 / t4);
                    pdec32_Candidate candidate;
                    const pdec_status status_3 = pdec32_Candidate_of(parts, pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f), m,
                        guide, agreement, &candidate);
                    if (status_3 != PDEC_OK) {
                        return status_3;
                    } else {
                        pdec32_Candidate candidate_2;
                        const pdec_status status_4 = pdec32_Candidate_of(parts,
                            pdec32_Quat_new(1.0f, 0.0f, 0.0f, 0.0f), m, guide, agreement, &candidate_2);
                        if (status_4 != PDEC_OK) {
                            return status_4;
                        } else {
                            pdec32_Candidate candidate_3;
                            const pdec_status status_5 = pdec32_Candidate_of(parts,
                                pdec32_Quat_new(0.0f, 1.0f, 0.0f, 0.0f), m, guide, agreement, &candidate_3);
                            if (status_5 != PDEC_OK) {
                                return status_5;
                            } else {
                                pdec32_Candidate candidate_4;
                                const pdec_status status_6 = pdec32_Candidate_of(parts,
                                    pdec32_Quat_new(0.0f, 0.0f, 1.0f, 0.0f), m, guide, agreement, &candidate_4);
                                if (status_6 != PDEC_OK) {
                                    return status_6;
                                } else {
                                    const pdec32_Candidate candidate_5 =
                                        pdec32_Candidate_or_cheaper(pdec32_Candidate_new(parts, pdec32_infinity()),
                                        candidate);
                                    const pdec32_Candidate candidate_6 =
                                        pdec32_Candidate_or_cheaper(pdec32_Candidate_or_cheaper(candidate_5,
                                        candidate_2), candidate_3);
                                    const pdec32_Candidate candidate_7 = pdec32_Candidate_or_cheaper(candidate_6,
                                        candidate_4);
                                    *result = candidate_7.parts;
                                    return PDEC_OK;
                                }
                            }
                        }
                    }
                }
            }
        }
    }
}

PDEC_STAGE pdec32_Vec3Quad pdec32_read_Mat3x4(const float *numbers, pdec_layout layout) {
    const pdec_Shape shape = pdec_shape_of(layout);
    const pdec32_Vec3 t1 = pdec32_Vec3_new(numbers[shape.across], numbers[shape.down + shape.across],
        numbers[2 * shape.down + shape.across]);
    const pdec32_Vec3 t2 = pdec32_Vec3_new(numbers[2 * shape.across], numbers[shape.down + 2 * shape.across],
        numbers[2 * shape.down + 2 * shape.across]);
    const pdec32_Vec3 t3 = pdec32_Vec3_new(shape.columns > 3 ? numbers[3 * shape.across] : 0,
        shape.columns > 3 ? numbers[shape.down + 3 * shape.across] : 0,
        shape.columns > 3 ? numbers[2 * shape.down + 3 * shape.across] : 0);
    return pdec32_Vec3Quad_new(pdec32_Vec3_new(numbers[0], numbers[shape.down], numbers[2 * shape.down]), t1, t2, t3);
}

PDEC_STAGE int pdec32_Mat3x4_finite(pdec32_Vec3Quad it) {
    const float t1 = it.x.x * 0.0f * it.y.x * it.z.x * it.w.x + it.x.y * 0.0f * it.y.y * it.z.y * it.w.y;
    return t1 + it.x.z * 0.0f * it.y.z * it.z.z * it.w.z == 0.0f;
}

PDEC_STAGE int pdec32_Mat4_finite(pdec32_Mat4 it) {
    const float t1 = it.x.x * 0.0f * it.y.x * it.z.x * it.w.x + it.x.y * 0.0f * it.y.y * it.z.y * it.w.y;
    const float t2 = it.x.z * 0.0f * it.y.z * it.z.z * it.w.z + it.x.w * 0.0f * it.y.w * it.z.w * it.w.w;
    return t1 + t2 == 0.0f;
}

PDEC_STAGE float pdec32_Vec2_peak(pdec32_Vec2 it) {
    return pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y));
}

PDEC_STAGE pdec32_Vec2 pdec32_Scale_apply_5(pdec32_Scale it, pdec32_Vec2 value) {
    const float t1 = pdec32_inverse_binade(it.coarse);
    const float t2 = pdec32_inverse_binade(it.fine);
    return pdec32_Vec2_new(value.x * t1 * t2, value.y * t1 * t2);
}

/* The unit vector along (x, y), or (1, 0). */
PDEC_STAGE pdec32_Vec2 pdec32_direction(float x, float y) {
    const pdec32_Vec2 value = pdec32_Vec2_new(x, y);
    if (!(pdec32_Vec2_size(value) < 1.1920929e-7f)) {
        const float length = pdec32_Vec2_length(value);
        return pdec32_Vec2_new(x / length, y / length);
    } else {
        const float size = pdec32_Vec2_peak(value);
        const int t1 = 0.0f < size;
        const pdec32_Vec2 apply = pdec32_Scale_apply_5(pdec32_Scale_of(size), value);
        const float scaled_x = t1 ? apply.x : 1.0f;
        const float scaled_y = t1 ? apply.y : 0.0f;
        const float length = pdec32_Vec2_length(pdec32_Vec2_new(scaled_x, scaled_y));
        return pdec32_Vec2_new(scaled_x / length, scaled_y / length);
    }
}

/* A middle angle whose cotangent is at most slope counts as locked. The columns must be of moderate size. */
PDEC_STAGE pdec32_Triangulation pdec32_Triangulation_within(pdec32_Mat3 m, float slope) {
    const int locked = pdec32_Vec2_length(pdec32_Vec2_new(m.x.x, m.x.y)) <= pdec32_abs(m.x.z) *
        pdec32_larger(7.1525574e-7f, slope);
    const pdec32_Vec2 direction = pdec32_direction(m.x.x, m.x.y);
    const float about_z_x = locked ? 1.0f : direction.x;
    const float about_z_y = locked ? 0.0f : direction.y;
    const float t1 = m.y.y * about_z_x - m.y.x * about_z_y;
    const float t2 = m.x.x * about_z_x + m.x.y * about_z_y;
    const pdec32_Vec2 about_y = pdec32_direction(locked ? 0.0f : t2, -m.x.z);
    const float t3 = m.y.x * about_z_x + m.y.y * about_z_y;
    const float t4 = m.y.z * about_y.x + t3 * about_y.y;
    const pdec32_Vec2 about_x = pdec32_direction(t1, t4);
    const float t5 = m.x.y * about_z_x - m.x.x * about_z_y;
    const float t6 = m.x.z * about_y.x + t2 * about_y.y;
    const pdec32_Vec3 t7 = pdec32_Vec3_new(t2 * about_y.x - m.x.z * about_y.y, t5 * about_x.x + t6 * about_x.y,
        t6 * about_x.x - t5 * about_x.y);
    const pdec32_Vec3 t8 = pdec32_Vec3_new(t3 * about_y.x - m.y.z * about_y.y, t1 * about_x.x + t4 * about_x.y,
        t4 * about_x.x - t1 * about_x.y);
    const float t9 = m.z.x * about_z_x + m.z.y * about_z_y;
    const float t10 = m.z.y * about_z_x - m.z.x * about_z_y;
    const float t11 = m.z.z * about_y.x + t9 * about_y.y;
    const pdec32_Vec3 t12 = pdec32_Vec3_new(t9 * about_y.x - m.z.z * about_y.y, t10 * about_x.x + t11 * about_x.y,
        t11 * about_x.x - t10 * about_x.y);
    return pdec32_Triangulation_new(pdec32_Vec2Triple_new(about_x, about_y, pdec32_Vec2_new(about_z_x, about_z_y)),
        pdec32_Mat3_new(t7, t8, t12));
}

/* The triangulation of a matrix whose determinant is positive. */
PDEC_STAGE pdec32_Triangulation pdec32_upright_triangulation(pdec32_Mat3 m) {
    const pdec32_Triangulation triangulation = pdec32_Triangulation_within(m, 0.0f);
    if (!(triangulation.triangle.z.z < 0.0f)) {
        return triangulation;
    } else {
        const float t1 = (pdec32_abs(triangulation.triangle.z.y) - triangulation.triangle.z.z) *
            pdec32_Vec3_size(triangulation.triangle.y);
        if (!(triangulation.triangle.y.y * pdec32_Vec3_size(triangulation.triangle.z) < t1)) {
            return triangulation;
        } else {
            const pdec32_Vec2 direction = pdec32_direction(triangulation.triangle.z.y, triangulation.triangle.z.z);
            const int t2 = triangulation.triangle.z.y < 0.0f;
            const float turn_x = pdec32_negated_if(direction.x, t2);
            const float turn_y = pdec32_negated_if(direction.y, t2);
            const pdec32_Vec2 t3 = pdec32_Vec2_new(triangulation.turns.x.x * turn_x - triangulation.turns.x.y * turn_y,
                triangulation.turns.x.y * turn_x + triangulation.turns.x.x * turn_y);
            const pdec32_Vec3 t4 = pdec32_Vec3_new(triangulation.triangle.x.x,
                triangulation.triangle.x.y * turn_x + triangulation.triangle.x.z * turn_y,
                triangulation.triangle.x.z * turn_x - triangulation.triangle.x.y * turn_y);
            const pdec32_Vec3 t5 = pdec32_Vec3_new(triangulation.triangle.y.x,
                triangulation.triangle.y.y * turn_x + triangulation.triangle.y.z * turn_y,
                triangulation.triangle.y.z * turn_x - triangulation.triangle.y.y * turn_y);
            const pdec32_Vec3 t6 = pdec32_Vec3_new(triangulation.triangle.z.x,
                triangulation.triangle.z.y * turn_x + triangulation.triangle.z.z * turn_y,
                triangulation.triangle.z.z * turn_x - triangulation.triangle.z.y * turn_y);
            return pdec32_Triangulation_new(pdec32_Vec2Triple_new(t3, triangulation.turns.y, triangulation.turns.z),
                pdec32_Mat3_new(t4, t5, t6));
        }
    }
}

/* A diagonal entry of the triangle, made positive where it is only the rounding of a column of this size. */
PDEC_STAGE float pdec32_pivot(float value, float size) {
    if (size * 1.1754944e-38f < value)
        return value;
    return size * 2.9802322e-8f;
}

/* value restored by this scale and scaled by other, with no overflow on the way. */
PDEC_STAGE float pdec32_Scale_over(pdec32_Scale it, pdec32_Scale other, float value) {
    const float t1 = pdec32_binade(pdec32_sqrt(it.coarse));
    const float t2 = pdec32_sqrt(other.coarse);
    const float t3 = pdec32_binade(t2);
    const float rest = it.coarse / (t1 * t1) / (other.coarse / (t3 * t3));
    const float root = t1 * pdec32_inverse_binade(t2);
    return value * (rest * it.fine / other.fine) * root * root;
}

/* x with M x = b, by plane rotations, which are stable whatever the condition of M. Not finite if M is singular. */
PDEC_SHARED pdec32_Vec3 pdec32_solve(pdec32_Mat3 m, pdec32_Vec3 b) {
    const pdec32_Scale scale = pdec32_Scale_of(pdec32_Vec3_peak(b));
    const pdec32_Scale scale_2 = pdec32_Scale_of(pdec32_Vec3_peak(m.x));
    const pdec32_Vec3 apply = pdec32_Scale_apply_3(scale, b);
    const pdec32_Scale scale_3 = pdec32_Scale_of(pdec32_Vec3_peak(m.y));
    const pdec32_Scale scale_4 = pdec32_Scale_of(pdec32_Vec3_peak(m.z));
    const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Scale_apply_3(scale_2, m.x), pdec32_Scale_apply_3(scale_3, m.y),
        pdec32_Scale_apply_3(scale_4, m.z));
    const pdec32_Triangulation triangulation = pdec32_Triangulation_within(m_2, 0.0f);
    const float t1 = apply.x * triangulation.turns.z.x + apply.y * triangulation.turns.z.y;
    const float t2 = apply.z * triangulation.turns.y.x + t1 * triangulation.turns.y.y;
    const float t3 = apply.y * triangulation.turns.z.x - apply.x * triangulation.turns.z.y;
    const float z = (t2 * triangulation.turns.x.x - t3 * triangulation.turns.x.y) / triangulation.triangle.z.z;
    const float t4 = t1 * triangulation.turns.y.x - apply.z * triangulation.turns.y.y - triangulation.triangle.z.x * z;
    const float t5 = t3 * triangulation.turns.x.x + t2 * triangulation.turns.x.y - triangulation.triangle.z.y * z;
    const float y = t5 / triangulation.triangle.y.y;
    const float x = (t4 - triangulation.triangle.y.x * y) / triangulation.triangle.x.x;
    return pdec32_Vec3_new(pdec32_Scale_over(scale, scale_2, x), pdec32_Scale_over(scale, scale_3, y),
        pdec32_Scale_over(scale, scale_4, z));
}

/* The bottom row of P. The corner must not be singular, unless the bottom row of M starts with three zeros. */
PDEC_STAGE pdec_status pdec32_perspective_row(pdec32_Mat4 m, pdec32_Vec4 *result) {
    const pdec32_Vec3 b = pdec32_Vec3_new(m.x.w, m.y.w, m.z.w);
    if (pdec32_Vec3_size(b) == 0.0f) {
        *result = pdec32_Vec4_new(m.x.w, m.y.w, m.z.w, m.w.w);
        return PDEC_OK;
    } else {
        const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(m.x.x, m.y.x, m.z.x),
            pdec32_Vec3_new(m.x.y, m.y.y, m.z.y), pdec32_Vec3_new(m.x.z, m.y.z, m.z.z));
        const pdec32_Vec3 p = pdec32_solve(m_2, b);
        const pdec32_Vec4 t1 = pdec32_Vec4_new(p.x, p.y, p.z,
            m.w.w - pdec32_Vec3_dot(p, pdec32_Vec3_new(m.w.x, m.w.y, m.w.z)));
        if (!pdec32_Vec4_finite(t1))
            return PDEC_OVERFLOW;
        *result = t1;
        return PDEC_OK;
    }
}

/* The parts with zero angles, and the turns that the angles measure. */
PDEC_SHARED pdec_status pdec32_UnmatrixParts_without_angles(pdec32_Mat4 m,
    pdec32_UnmatrixParts_without_angles_result *result) {
    if (!pdec32_Mat4_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(m.x.x, m.x.y, m.x.z),
            pdec32_Vec3_new(m.y.x, m.y.y, m.y.z), pdec32_Vec3_new(m.z.x, m.z.y, m.z.z));
        const pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(m_2, pdec32_Sym3_gram(m_2));
        const pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, 0);
        if (orientation.singular) {
            return PDEC_SINGULAR;
        } else {
            const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(columns.m,
                pdec32_Vec3_new(orientation.f, orientation.f, orientation.f));
            const pdec32_Triangulation triangulation = pdec32_upright_triangulation(scale_columns);
            const float pivot = pdec32_pivot(triangulation.triangle.y.y, pdec32_Vec3_size(triangulation.triangle.y));
            const float pivot_2 = pdec32_pivot(triangulation.triangle.z.z, pdec32_Vec3_size(triangulation.triangle.z));
            const pdec32_Vec3 scales = pdec32_ScaledColumns_restore(columns,
                pdec32_Vec3_new(triangulation.triangle.x.x, pivot, pivot_2));
            const pdec32_Vec3 lengths = pdec32_as_authored(scales);
            if (!(0.0f < pdec32_smaller(pdec32_smaller(lengths.x, lengths.y), lengths.z))) {
                return PDEC_SINGULAR;
            } else {
                const float scale_x = lengths.x * orientation.f;
                const float scale_y = lengths.y * orientation.f;
                const float scale_z = lengths.z * orientation.f;
                const float t1 = triangulation.triangle.y.x / pdec32_Scale_apply(columns.scales.y, lengths.y);
                const float apply = pdec32_Scale_apply(columns.scales.z, lengths.z);
                const float t2 = triangulation.triangle.z.x / apply;
                const float t3 = triangulation.triangle.z.y / apply;
                if (!pdec32_below_infinity(pdec32_abs(0.0f * scale_x * scale_y * scale_z + 0.0f * t1 * t2 * t3))) {
                    return PDEC_OVERFLOW;
                } else {
                    pdec32_Vec4 perspective;
                    const pdec_status status = pdec32_perspective_row(m, &perspective);
                    if (status != PDEC_OK) {
                        return status;
                    } else {
                        const pdec32_UnmatrixParts parts = pdec32_UnmatrixParts_new(pdec32_Vec3_new(scale_x, scale_y,
                            scale_z), pdec32_Vec3_new(t1, t2, t3), pdec32_Vec3_new(0.0f, 0.0f, 0.0f),
                            pdec32_Vec3_new(m.w.x, m.w.y, m.w.z), perspective);
                        *result = pdec32_UnmatrixParts_without_angles_result_new(parts, triangulation);
                        return PDEC_OK;
                    }
                }
            }
        }
    }
}

/* Rz Ry Rx. Unlike the angles, it is exact for quarter and half turns. */
PDEC_STAGE pdec32_Mat3 pdec32_Triangulation_rotation(pdec32_Triangulation it) {
    const float t1 = 0.0f * it.turns.z.y;
    const float t2 = it.turns.z.x + t1;
    const float t3 = 0.0f * it.turns.y.y;
    const float t4 = 0.0f * it.turns.z.x;
    const float t5 = t4 + it.turns.z.y;
    const float t6 = t4 + t1;
    const pdec32_Vec3 t7 = pdec32_Vec3_new(t2 * it.turns.y.x - t3, t5 * it.turns.y.x - t3,
        t6 * it.turns.y.x - it.turns.y.y);
    const float t8 = t4 - it.turns.z.y;
    const float t9 = 0.0f * it.turns.y.x;
    const float t10 = t9 + t2 * it.turns.y.y;
    const float t11 = it.turns.z.x - t1;
    const float t12 = t9 + t5 * it.turns.y.y;
    const float t13 = t4 - t1;
    const float t14 = it.turns.y.x + t6 * it.turns.y.y;
    const pdec32_Vec3 t15 = pdec32_Vec3_new(t8 * it.turns.x.x + t10 * it.turns.x.y,
        t11 * it.turns.x.x + t12 * it.turns.x.y, t13 * it.turns.x.x + t14 * it.turns.x.y);
    const pdec32_Vec3 t16 = pdec32_Vec3_new(t10 * it.turns.x.x - t8 * it.turns.x.y,
        t12 * it.turns.x.x - t11 * it.turns.x.y, t14 * it.turns.x.x - t13 * it.turns.x.y);
    return pdec32_Mat3_new(t7, t15, t16);
}

/* Takes a 3x4 camera matrix apart into intrinsics, rotation and translation, whatever its scale and sign. */
PDEC_STAGE pdec_status pdec32_decomp_camera(pdec32_Vec3Quad p, pdec32_Camera *result) {
    if (!pdec32_Mat3x4_finite(p)) {
        return PDEC_NON_FINITE;
    } else {
        const float depth = pdec32_Vec3_peak(pdec32_Vec3_new(p.x.z, p.y.z, p.z.z));
        if (!(0.0f < depth)) {
            return PDEC_SINGULAR;
        } else {
            const pdec32_Scale unit = pdec32_Scale_of(depth);
            const pdec32_Mat3 apply = pdec32_Scale_apply_4(unit, pdec32_Mat3_new(p.x, p.y, p.z));
            const pdec32_Mat4 m = pdec32_Mat4_new(pdec32_Vec4_new(apply.z.z, apply.y.z, apply.x.z, 0.0f),
                pdec32_Vec4_new(apply.z.y, apply.y.y, apply.x.y, 0.0f),
                pdec32_Vec4_new(apply.z.x, apply.y.x, apply.x.x, 0.0f), pdec32_Vec4_new(0.0f, 0.0f, 0.0f, 1.0f));
            if (!pdec32_Mat4_finite(m)) {
                return PDEC_OVERFLOW;
            } else {
                pdec32_UnmatrixParts_without_angles_result without_angles;
                const pdec_status status = pdec32_UnmatrixParts_without_angles(m, &without_angles);
                if (status != PDEC_OK) {
                    return status;
                } else {
                    const float fx = without_angles.first.scale.z / without_angles.first.scale.x;
                    const float fy = without_angles.first.scale.y / without_angles.first.scale.x;
                    if (!(0.0f < pdec32_smaller(fx, fy))) {
                        return PDEC_SINGULAR;
                    } else {
                        const float skew = without_angles.first.shear.z * fx + 0.0f;
                        const float cx = without_angles.first.shear.y * fx + 0.0f;
                        const float cy = without_angles.first.shear.x * fy + 0.0f;
                        const pdec32_Mat3 k = pdec32_Mat3_new(pdec32_Vec3_new(fx, 0.0f, 0.0f),
                            pdec32_Vec3_new(skew, fy, 0.0f), pdec32_Vec3_new(cx, cy, 1.0f));
                        const pdec32_Vec3 apply_2 = pdec32_Scale_apply_3(unit, p.w);
                        const float last_x = apply_2.x / without_angles.first.scale.x;
                        const float last_z = apply_2.z / without_angles.first.scale.x;
                        const float last_y = apply_2.y / without_angles.first.scale.x;
                        const float y = (last_y - cy * last_z) / fy;
                        const float translation_x = (last_x - cx * last_z - skew * y) / fx + 0.0f;
                        const float translation_y = y + 0.0f;
                        const float translation_z = last_z + 0.0f;
                        const float scale = pdec32_Scale_restore(unit, without_angles.first.scale.x);
                        const int finite = pdec32_Vec4_finite(pdec32_Vec4_new(translation_x, translation_y,
                            translation_z, scale));
                        if (!pdec32_Mat3_finite(k) || !finite) {
                            return PDEC_OVERFLOW;
                        } else {
                            const pdec32_Mat3 rotation = pdec32_Triangulation_rotation(without_angles.triangulation);
                            const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(rotation.z.z, rotation.y.z,
                                rotation.x.z), pdec32_Vec3_new(rotation.z.y, rotation.y.y, rotation.x.y),
                                pdec32_Vec3_new(rotation.z.x, rotation.y.x, rotation.x.x));
                            const pdec32_Quat rotation_2 = pdec32_Quat_tightened(pdec32_Quat_along_rotation(m_2));
                            *result = pdec32_Camera_new(k, rotation_2,
                                pdec32_Vec3_new(translation_x, translation_y, translation_z), scale);
                            return PDEC_OK;
                        }
                    }
                }
            }
        }
    }
}

/* The angle of a moderate vector with no negative component. */
PDEC_STAGE float pdec32_first_quadrant_angle(float x, float y) {
    const int low = y <= x * 0.41421357f;
    const int high = x <= y * 0.41421357f;
    const float nearest = low ? 0.0f : (high ? 1.5707964f : 0.7853982f);
    const float z = (low ? y : (high ? -x : y - x)) / (low ? x : (high ? y : y + x));
    const float t1 = z * z;
    const float t2 = (((-0.064477414f * t1 + 0.10742467f) * t1 + -0.14263839f) * t1 + 0.19999537f) * t1;
    return nearest + (z + z * t1 * (t2 + -0.3333333f));
}

/* The angle of any moderate vector, in [-pi, pi]. A half turn is +pi, and no angle is -0. */
PDEC_STAGE float pdec32_angle_of(float x, float y) {
    const float acute = pdec32_first_quadrant_angle(pdec32_abs(x), pdec32_abs(y));
    return pdec32_negated_if(x < 0.0f ? 3.1415927f - acute : acute, y < 0.0f) + 0.0f;
}

/* The sine and the cosine of whole quarter turns and a rest. */
PDEC_STAGE pdec32_from_reduced_result pdec32_from_reduced(float quarters, float rest) {
    const float square = rest * rest;
    const float t1 = rest * square * ((-0.00019587387f * square + 0.008332746f) * square + -0.16666664f);
    const float sin_ = rest + t1;
    const float t2 = pdec32_abs(quarters);
    const float whole_cos = 1.0f - t2;
    const float t3 = square * square * ((2.4547437e-5f * square + -0.00138883f) * square + 0.041666664f);
    const float cos_ = 1.0f - (square * 0.5f - t3);
    const float whole_sin = quarters * (2.0f - t2);
    return pdec32_from_reduced_result_new(sin_ * whole_cos + cos_ * whole_sin, cos_ * whole_cos - sin_ * whole_sin);
}

/* Whole quarter turns from -2 to 2, and the rest. */
PDEC_STAGE pdec32_reduced_result pdec32_reduced(float angle) {
    const float quarters = pdec32_rounded(angle * 0.63661975f);
    const float rest = angle - quarters * 1.5708008f - quarters * -4.4544577e-6f - quarters * 2.563344e-12f;
    return pdec32_reduced_result_new(quarters - pdec32_rounded(quarters * 0.25f) * 4.0f, rest);
}

/* For any angle. An infinite one gives NaN. */
PDEC_SHARED pdec32_sin_cos_result pdec32_sin_cos(float angle) {
    if (100.0f < pdec32_abs(angle)) {
        const pdec32_Vec2 t1 = pdec32_huge_reduced(angle);
        const pdec32_from_reduced_result from_reduced = pdec32_from_reduced(t1.x, t1.y);
        return pdec32_sin_cos_result_new(from_reduced.first, from_reduced.second);
    } else {
        const pdec32_reduced_result reduced = pdec32_reduced(angle);
        const pdec32_from_reduced_result from_reduced = pdec32_from_reduced(reduced.first, reduced.rest);
        return pdec32_sin_cos_result_new(from_reduced.first, from_reduced.second);
    }
}

/* The quaternion of Rz Ry Rx, or of Rx Ry Rx if the first axis repeats. */
PDEC_STAGE pdec32_Quat pdec32_turns(pdec32_Vec3 angles, int repeats) {
    const pdec32_sin_cos_result sin_cos = pdec32_sin_cos(angles.z * 0.5f);
    const pdec32_Quat t1 = pdec32_Quat_new(repeats ? sin_cos.first : 0.0f, 0.0f, repeats ? 0.0f : sin_cos.first,
        sin_cos.second);
    const pdec32_sin_cos_result sin_cos_2 = pdec32_sin_cos(angles.y * 0.5f);
    const pdec32_sin_cos_result sin_cos_3 = pdec32_sin_cos(angles.x * 0.5f);
    const pdec32_Quat t2 = pdec32_Quat_new(sin_cos_2.second * sin_cos_3.first, sin_cos_2.first * sin_cos_3.second,
        -(sin_cos_2.first * sin_cos_3.first), sin_cos_2.second * sin_cos_3.second);
    return pdec32_Quat_mul(t1, t2);
}

/* The linear part with rotation in place of the angles. */
PDEC_STAGE pdec32_Mat3 pdec32_UnmatrixParts_linear(pdec32_UnmatrixParts it, pdec32_Quat rotation) {
    const pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(1.0f, 0.0f, 0.0f), pdec32_Vec3_new(it.shear.x, 1.0f, 0.0f),
        pdec32_Vec3_new(it.shear.y, it.shear.z, 1.0f));
    return pdec32_Mat3_mul_2(pdec32_Quat_rotation_matrix(rotation), pdec32_Mat3_scale_columns(t1, it.scale));
}

PDEC_STAGE float pdec32_Vec4_dot(pdec32_Vec4 it, pdec32_Vec4 other) {
    return it.x * other.x + it.y * other.y + (it.z * other.z + it.w * other.w);
}

/* P A. */
PDEC_STAGE pdec32_Mat4 pdec32_with_perspective(pdec32_Vec4 p, pdec32_Mat4 a) {
    return pdec32_Mat4_new(pdec32_Vec4_new(a.x.x, a.x.y, a.x.z, pdec32_Vec4_dot(p, a.x)),
        pdec32_Vec4_new(a.y.x, a.y.y, a.y.z, pdec32_Vec4_dot(p, a.y)),
        pdec32_Vec4_new(a.z.x, a.z.y, a.z.z, pdec32_Vec4_dot(p, a.z)),
        pdec32_Vec4_new(a.w.x, a.w.y, a.w.z, pdec32_Vec4_dot(p, a.w)));
}

/* Multiplies the parts back. Non-finite parts give non-finite entries. */
PDEC_SHARED pdec32_Mat4 pdec32_UnmatrixParts_to_matrix(pdec32_UnmatrixParts it) {
    const pdec32_Mat3 linear = pdec32_UnmatrixParts_linear(it, pdec32_turns(it.angles, 0));
    const pdec32_Mat4 a = pdec32_Mat4_new(pdec32_Vec4_new(linear.x.x, linear.x.y, linear.x.z, 0.0f),
        pdec32_Vec4_new(linear.y.x, linear.y.y, linear.y.z, 0.0f),
        pdec32_Vec4_new(linear.z.x, linear.z.y, linear.z.z, 0.0f),
        pdec32_Vec4_new(it.translation.x, it.translation.y, it.translation.z, 1.0f));
    return pdec32_with_perspective(it.perspective, a);
}

PDEC_STAGE float pdec32_Vec4_peak(pdec32_Vec4 it) {
    const float t1 = pdec32_larger(pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y)), pdec32_abs(it.z));
    return pdec32_larger(t1, pdec32_abs(it.w));
}

PDEC_STAGE pdec32_Vec4 pdec32_Scale_apply_6(pdec32_Scale it, pdec32_Vec4 value) {
    const float t1 = pdec32_inverse_binade(it.coarse);
    const float t2 = pdec32_inverse_binade(it.fine);
    return pdec32_Vec4_new(value.x * t1 * t2, value.y * t1 * t2, value.z * t1 * t2, value.w * t1 * t2);
}

/* Takes a homogeneous matrix apart into scale, shear, turns about x, y and z, translation and perspective. */
PDEC_STAGE pdec_status pdec32_unmatrix(pdec32_Mat4 m, pdec32_UnmatrixParts *result) {
    pdec32_UnmatrixParts_without_angles_result without_angles;
    const pdec_status status = pdec32_UnmatrixParts_without_angles(m, &without_angles);
    if (status != PDEC_OK) {
        return status;
    } else {
        const float angle_of = pdec32_angle_of(without_angles.triangulation.turns.x.x,
            without_angles.triangulation.turns.x.y);
        const float angle_of_2 = pdec32_angle_of(without_angles.triangulation.turns.y.x,
            without_angles.triangulation.turns.y.y);
        const float angle_of_3 = pdec32_angle_of(without_angles.triangulation.turns.z.x,
            without_angles.triangulation.turns.z.y);
        const pdec32_UnmatrixParts parts = pdec32_UnmatrixParts_new(without_angles.first.scale,
            without_angles.first.shear, pdec32_Vec3_new(angle_of, angle_of_2, angle_of_3),
            without_angles.first.translation, without_angles.first.perspective);
        if (!(0.0f < pdec32_Vec3_size(pdec32_Vec3_new(m.x.w, m.y.w, m.z.w)))) {
            *result = parts;
            return PDEC_OK;
        } else {
            const float size = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_Vec4_peak(m.x)),
                pdec32_Vec4_peak(m.y)), pdec32_Vec4_peak(m.z));
            const pdec32_Scale scale = pdec32_Scale_of(size);
            const pdec32_Mat4 to_matrix = pdec32_UnmatrixParts_to_matrix(parts);
            const pdec32_Vec3 error = pdec32_Vec3_new(to_matrix.x.w - m.x.w, to_matrix.y.w - m.y.w,
                to_matrix.z.w - m.z.w);
            const pdec32_Vec4 apply = pdec32_Scale_apply_6(scale, m.x);
            const pdec32_Vec4 apply_2 = pdec32_Scale_apply_6(scale, m.y);
            const pdec32_Vec4 apply_3 = pdec32_Scale_apply_6(scale, m.z);
            const float t1 = 0.0f + pdec32_Vec4_dot(apply, apply) + pdec32_Vec4_dot(apply_2, apply_2) +
                pdec32_Vec4_dot(apply_3, apply_3);
            if (!(pdec32_Vec3_length(pdec32_Scale_apply_3(scale, error)) <= pdec32_sqrt(t1) * 1e-5f)) {
                return PDEC_ILL_CONDITIONED;
            } else {
                const pdec32_Scale scale_2 = pdec32_Scale_of(pdec32_larger(size, pdec32_Vec4_peak(m.w)));
                const pdec32_Vec3 apply_4 = pdec32_Scale_apply_3(scale_2,
                    pdec32_Vec3_new(to_matrix.w.w - m.w.w, 0.0f, 0.0f));
                const pdec32_Vec4 apply_5 = pdec32_Scale_apply_6(scale_2, m.x);
                const pdec32_Vec4 apply_6 = pdec32_Scale_apply_6(scale_2, m.y);
                const pdec32_Vec4 apply_7 = pdec32_Scale_apply_6(scale_2, m.z);
                const float t2 = 0.0f + pdec32_Vec4_dot(apply_5, apply_5) + pdec32_Vec4_dot(apply_6, apply_6) +
                    pdec32_Vec4_dot(apply_7, apply_7);
                const pdec32_Vec4 apply_8 = pdec32_Scale_apply_6(scale_2, m.w);
                const float norm = pdec32_sqrt(t2 + pdec32_Vec4_dot(apply_8, apply_8));
                if (!(pdec32_Vec3_length(apply_4) <= norm * 1e-5f))
                    return PDEC_ILL_CONDITIONED;
                *result = parts;
                return PDEC_OK;
            }
        }
    }
}

PDEC_STAGE float pdec32_Mat4_peak(pdec32_Mat4 it) {
    const float t1 = pdec32_larger(pdec32_larger(pdec32_Vec4_peak(it.x), pdec32_Vec4_peak(it.y)),
        pdec32_Vec4_peak(it.z));
    return pdec32_larger(t1, pdec32_Vec4_peak(it.w));
}

PDEC_STAGE float pdec32_Vec4_length(pdec32_Vec4 it) {
    return pdec32_sqrt(pdec32_Vec4_dot(it, it));
}

/* How much the P of candidate, which is M with its rows in some order, would magnify rounding. It is infinite if there
 * is no such P. */
PDEC_SHARED float pdec32_growth(pdec32_Mat4 candidate, pdec32_Mat4 m) {
    const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(candidate.x.x, candidate.x.y, candidate.x.z),
        pdec32_Vec3_new(candidate.y.x, candidate.y.y, candidate.y.z),
        pdec32_Vec3_new(candidate.z.x, candidate.z.y, candidate.z.z));
    const pdec32_Orientation orientation = pdec32_Orientation_of_matrix(m_2);
    if (orientation.singular) {
        return pdec32_infinity();
    } else {
        const pdec32_Mat3 m_3 = pdec32_Mat3_new(pdec32_Vec3_new(candidate.x.x, candidate.y.x, candidate.z.x),
            pdec32_Vec3_new(candidate.x.y, candidate.y.y, candidate.z.y),
            pdec32_Vec3_new(candidate.x.z, candidate.y.z, candidate.z.z));
        const pdec32_Vec3 p = pdec32_solve(m_3, pdec32_Vec3_new(candidate.x.w, candidate.y.w, candidate.z.w));
        const pdec32_Scale scale = pdec32_Scale_of(pdec32_Mat4_peak(m));
        const pdec32_Vec4 apply = pdec32_Scale_apply_6(scale,
            pdec32_Vec4_new(candidate.x.x, candidate.x.y, candidate.x.z, 0.0f));
        const pdec32_Vec4 apply_2 = pdec32_Scale_apply_6(scale,
            pdec32_Vec4_new(candidate.y.x, candidate.y.y, candidate.y.z, 0.0f));
        const pdec32_Vec4 apply_3 = pdec32_Scale_apply_6(scale,
            pdec32_Vec4_new(candidate.z.x, candidate.z.y, candidate.z.z, 0.0f));
        const pdec32_Vec4 apply_4 = pdec32_Scale_apply_6(scale,
            pdec32_Vec4_new(candidate.w.x, candidate.w.y, candidate.w.z, 0.0f));
        const pdec32_Vec4 t1 = pdec32_Vec4_new(pdec32_Vec4_length(apply), pdec32_Vec4_length(apply_2),
            pdec32_Vec4_length(apply_3), pdec32_Vec4_length(apply_4));
        const pdec32_Vec4 t2 = pdec32_Vec4_new(pdec32_Vec4_length(pdec32_Scale_apply_6(scale, m.x)),
            pdec32_Vec4_length(pdec32_Scale_apply_6(scale, m.y)), pdec32_Vec4_length(pdec32_Scale_apply_6(scale, m.z)),
            pdec32_Vec4_length(pdec32_Scale_apply_6(scale, m.w)));
        return pdec32_Vec3_length(p) * pdec32_Vec4_length(t1) / pdec32_Vec4_length(t2);
    }
}

/* The row to exchange with the bottom one. */
PDEC_STAGE pdec_status pdec32_choose_pivot(pdec32_Mat4 m, unsigned long *result) {
    if (pdec32_Vec3_size(pdec32_Vec3_new(m.x.w, m.y.w, m.z.w)) == 0.0f) {
        *result = 3;
        return PDEC_OK;
    } else {
        const float growth = pdec32_growth(m, m);
        if (growth <= 4.0f) {
            *result = 3;
            return PDEC_OK;
        } else {
            const pdec32_Mat4 candidate = pdec32_Mat4_new(pdec32_Vec4_new(m.x.x, m.x.y, m.x.w, m.x.z),
                pdec32_Vec4_new(m.y.x, m.y.y, m.y.w, m.y.z), pdec32_Vec4_new(m.z.x, m.z.y, m.z.w, m.z.z),
                pdec32_Vec4_new(m.w.x, m.w.y, m.w.w, m.w.z));
            const float growth_2 = pdec32_growth(candidate, m);
            const pdec32_Mat4 candidate_2 = pdec32_Mat4_new(pdec32_Vec4_new(m.x.x, m.x.w, m.x.z, m.x.y),
                pdec32_Vec4_new(m.y.x, m.y.w, m.y.z, m.y.y), pdec32_Vec4_new(m.z.x, m.z.w, m.z.z, m.z.y),
                pdec32_Vec4_new(m.w.x, m.w.w, m.w.z, m.w.y));
            const float growth_3 = pdec32_growth(candidate_2, m);
            const pdec32_Mat4 candidate_3 = pdec32_Mat4_new(pdec32_Vec4_new(m.x.w, m.x.y, m.x.z, m.x.x),
                pdec32_Vec4_new(m.y.w, m.y.y, m.y.z, m.y.x), pdec32_Vec4_new(m.z.w, m.z.y, m.z.z, m.z.x),
                pdec32_Vec4_new(m.w.w, m.w.y, m.w.z, m.w.x));
            const float growth_4 = pdec32_growth(candidate_3, m);
            if (!pdec32_below_infinity(growth)) {
                if (!pdec32_below_infinity(growth_2)) {
                    if (!pdec32_below_infinity(growth_3)) {
                        if (!pdec32_below_infinity(growth_4))
                            return PDEC_SINGULAR;
                        *result = 0;
                        return PDEC_OK;
                    }
                    if (growth_4 < growth_3) {
                        *result = 0;
                        return PDEC_OK;
                    }
                    *result = 1;
                    return PDEC_OK;
                }
            } else {
                if (!(growth_2 < growth)) {
                    if (!(growth_3 < growth)) {
                        if (growth_4 < growth) {
                            *result = 0;
                            return PDEC_OK;
                        }
                        *result = 3;
                        return PDEC_OK;
                    }
                    if (growth_4 < growth_3) {
                        *result = 0;
                        return PDEC_OK;
                    }
                    *result = 1;
                    return PDEC_OK;
                }
            }
            if (growth_3 < growth_2) {
                if (growth_4 < growth_3) {
                    *result = 0;
                    return PDEC_OK;
                }
                *result = 1;
                return PDEC_OK;
            }
            if (growth_4 < growth_2) {
                *result = 0;
                return PDEC_OK;
            }
            *result = 2;
            return PDEC_OK;
        }
    }
}

/* det M is p.w times the corner's determinant. This is how far rounding M's entries can move p.w. */
PDEC_STAGE float pdec32_last_pivot_error(pdec32_Mat4 m, pdec32_Vec3 p) {
    if (pdec32_Vec3_size(p) == 0.0f) {
        return 0.0f;
    } else {
        const pdec32_Vec4 t1 = pdec32_Vec4_new(pdec32_abs(m.x.x), pdec32_abs(m.x.y), pdec32_abs(m.x.z),
            pdec32_abs(m.x.w));
        const pdec32_Vec4 t2 = pdec32_Vec4_new(pdec32_abs(p.x) * 1.1920929e-7f, pdec32_abs(p.y) * 1.1920929e-7f,
            pdec32_abs(p.z) * 1.1920929e-7f, 1.1920929e-7f);
        const pdec32_Mat3 t3 = pdec32_Mat3_new(pdec32_Vec3_new(m.x.x, m.y.x, m.z.x),
            pdec32_Vec3_new(m.x.y, m.y.y, m.z.y), pdec32_Vec3_new(m.x.z, m.y.z, m.z.z));
        const pdec32_Vec3 t4 = pdec32_Mat3_mul(t3, p);
        const pdec32_Vec4 t5 = pdec32_Vec4_new(pdec32_abs(m.y.x), pdec32_abs(m.y.y), pdec32_abs(m.y.z),
            pdec32_abs(m.y.w));
        const pdec32_Vec4 t6 = pdec32_Vec4_new(pdec32_abs(m.z.x), pdec32_abs(m.z.y), pdec32_abs(m.z.z),
            pdec32_abs(m.z.w));
        const pdec32_Vec4 t7 = pdec32_Vec4_new(pdec32_abs(m.w.x), pdec32_abs(m.w.y), pdec32_abs(m.w.z),
            pdec32_abs(m.w.w));
        const pdec32_Vec4 t8 = pdec32_Vec4_new(pdec32_Vec4_dot(t1, t2) + pdec32_abs(t4.x - m.x.w) * 2.0f,
            pdec32_Vec4_dot(t5, t2) + pdec32_abs(t4.y - m.y.w) * 2.0f,
            pdec32_Vec4_dot(t6, t2) + pdec32_abs(t4.z - m.z.w) * 2.0f, pdec32_Vec4_dot(t7, t2) + 0.0f);
        const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(m.x.x, m.x.y, m.x.z),
            pdec32_Vec3_new(m.y.x, m.y.y, m.y.z), pdec32_Vec3_new(m.z.x, m.z.y, m.z.z));
        const pdec32_Vec3 solve = pdec32_solve(m_2, pdec32_Vec3_new(m.w.x, m.w.y, m.w.z));
        const pdec32_Vec4 t9 = pdec32_Vec4_new(pdec32_abs(solve.x), pdec32_abs(solve.y), pdec32_abs(solve.z), 1.0f);
        return pdec32_Vec4_dot(t8, t9);
    }
}

/* The parts of a matrix whose rows are in a good order. */
PDEC_SHARED pdec_status pdec32_without_exchange(pdec32_Mat4 m, pdec32_PerspectiveParts *result) {
    pdec32_Vec4 p;
    const pdec_status status = pdec32_perspective_row(m, &p);
    if (status != PDEC_OK)
        return status;
    if (!(pdec32_last_pivot_error(m, pdec32_Vec3_new(p.x, p.y, p.z)) < pdec32_abs(p.w))) {
        return PDEC_SINGULAR;
    } else {
        const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(m.x.x, m.x.y, m.x.z),
            pdec32_Vec3_new(m.y.x, m.y.y, m.y.z), pdec32_Vec3_new(m.z.x, m.z.y, m.z.z));
        const pdec32_Polar polar = pdec32_shared_polar_decomp(m_2);
        if (!pdec32_below_infinity(pdec32_abs(polar.sign)))
            return PDEC_NON_FINITE;
        if (!pdec32_Mat3_finite(polar.s)) {
            return PDEC_OVERFLOW;
        } else {
            const float f = pdec32_negated_if(1.0f, polar.sign < 0.0f);
            const pdec32_Quat along_rotation = pdec32_Quat_along_rotation(pdec32_Mat3_scale_columns(polar.q,
                pdec32_Vec3_new(f, f, f)));
            const pdec32_Quat q = pdec32_Quat_tightened(along_rotation);
            *result = pdec32_PerspectiveParts_new(p, pdec32_Vec3_new(m.w.x, m.w.y, m.w.z), q, f, polar.s, 3);
            return PDEC_OK;
        }
    }
}

/* Takes a homogeneous matrix apart into perspective, translation, rotation, mirror and stretch. */
PDEC_STAGE pdec_status pdec32_decomp_perspective(pdec32_Mat4 m, pdec32_PerspectiveParts *result) {
    if (!pdec32_Mat4_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        unsigned long pivot_row;
        const pdec_status status = pdec32_choose_pivot(m, &pivot_row);
        if (status != PDEC_OK)
            return status;
        if (pivot_row == 0) {
            const pdec32_Mat4 m_2 = pdec32_Mat4_new(pdec32_Vec4_new(m.x.w, m.x.y, m.x.z, m.x.x),
                pdec32_Vec4_new(m.y.w, m.y.y, m.y.z, m.y.x), pdec32_Vec4_new(m.z.w, m.z.y, m.z.z, m.z.x),
                pdec32_Vec4_new(m.w.w, m.w.y, m.w.z, m.w.x));
            pdec32_PerspectiveParts parts;
            const pdec_status status_2 = pdec32_without_exchange(m_2, &parts);
            if (status_2 != PDEC_OK)
                return status_2;
            if (parts.pivot_row == 0) {
                *result = parts;
                return PDEC_OK;
            }
            *result = pdec32_PerspectiveParts_new(parts.p, parts.t, parts.q, parts.f, parts.s, pivot_row);
            return PDEC_OK;
        }
        if (pivot_row == 1) {
            const pdec32_Mat4 m_2 = pdec32_Mat4_new(pdec32_Vec4_new(m.x.x, m.x.w, m.x.z, m.x.y),
                pdec32_Vec4_new(m.y.x, m.y.w, m.y.z, m.y.y), pdec32_Vec4_new(m.z.x, m.z.w, m.z.z, m.z.y),
                pdec32_Vec4_new(m.w.x, m.w.w, m.w.z, m.w.y));
            pdec32_PerspectiveParts parts;
            const pdec_status status_2 = pdec32_without_exchange(m_2, &parts);
            if (status_2 != PDEC_OK)
                return status_2;
            if (parts.pivot_row != 0 && parts.pivot_row == 1) {
                *result = parts;
                return PDEC_OK;
            }
            *result = pdec32_PerspectiveParts_new(parts.p, parts.t, parts.q, parts.f, parts.s, pivot_row);
            return PDEC_OK;
        }
        if (pivot_row != 2) {
            pdec32_PerspectiveParts parts;
            const pdec_status status_2 = pdec32_without_exchange(m, &parts);
            if (status_2 != PDEC_OK)
                return status_2;
            if (parts.pivot_row != 0 && parts.pivot_row != 1 && parts.pivot_row != 2) {
                *result = parts;
                return PDEC_OK;
            }
            *result = pdec32_PerspectiveParts_new(parts.p, parts.t, parts.q, parts.f, parts.s, pivot_row);
            return PDEC_OK;
        } else {
            const pdec32_Mat4 m_2 = pdec32_Mat4_new(pdec32_Vec4_new(m.x.x, m.x.y, m.x.w, m.x.z),
                pdec32_Vec4_new(m.y.x, m.y.y, m.y.w, m.y.z), pdec32_Vec4_new(m.z.x, m.z.y, m.z.w, m.z.z),
                pdec32_Vec4_new(m.w.x, m.w.y, m.w.w, m.w.z));
            pdec32_PerspectiveParts parts;
            const pdec_status status_2 = pdec32_without_exchange(m_2, &parts);
            if (status_2 != PDEC_OK)
                return status_2;
            if (parts.pivot_row != 0 && parts.pivot_row != 1 && parts.pivot_row == 2) {
                *result = parts;
                return PDEC_OK;
            }
            *result = pdec32_PerspectiveParts_new(parts.p, parts.t, parts.q, parts.f, parts.s, pivot_row);
            return PDEC_OK;
        }
    }
}

/* Averages a drifted rotation with its inverse transpose: one step of Newton's iteration for the polar factor. */
PDEC_STAGE pdec_status pdec32_renormalize(pdec32_Mat3 m, pdec32_Mat3 *result) {
    if (!pdec32_Mat3_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec32_Orientation orientation = pdec32_Orientation_of_matrix(m);
        if (orientation.singular) {
            return PDEC_SINGULAR;
        } else {
            const pdec32_Scale scale = pdec32_Scale_of(pdec32_Vec3_peak(m.x));
            const pdec32_Scale scale_2 = pdec32_Scale_of(pdec32_Vec3_peak(m.y));
            const pdec32_Scale scale_3 = pdec32_Scale_of(pdec32_Vec3_peak(m.z));
            const pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Scale_apply_3(scale, m.x),
                pdec32_Scale_apply_3(scale_2, m.y), pdec32_Scale_apply_3(scale_3, m.z));
            const pdec32_Mat3 cofactors = pdec32_Mat3_cofactors(t1);
            const float twice_determinant = pdec32_Mat3_determinant(t1) * 2.0f;
            const pdec32_Vec3 value = pdec32_Vec3_new(cofactors.x.x / twice_determinant,
                cofactors.x.y / twice_determinant, cofactors.x.z / twice_determinant);
            const pdec32_Vec3 value_2 = pdec32_Vec3_new(cofactors.y.x / twice_determinant,
                cofactors.y.y / twice_determinant, cofactors.y.z / twice_determinant);
            const pdec32_Vec3 value_3 = pdec32_Vec3_new(cofactors.z.x / twice_determinant,
                cofactors.z.y / twice_determinant, cofactors.z.z / twice_determinant);
            const pdec32_Mat3 t2 = pdec32_Mat3_new(pdec32_Scale_apply_3(scale, value),
                pdec32_Scale_apply_3(scale_2, value_2), pdec32_Scale_apply_3(scale_3, value_3));
            const pdec32_Mat3 t3 = pdec32_Mat3_add(pdec32_Mat3_scale_columns(m, pdec32_Vec3_new(0.5f, 0.5f, 0.5f)), t2);
            if (!pdec32_Mat3_finite(t3))
                return PDEC_OVERFLOW;
            *result = t3;
            return PDEC_OK;
        }
    }
}

PDEC_STAGE void pdec32_write_Mat4(float *numbers, pdec_layout layout, pdec32_Mat4 m) {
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

PDEC_STAGE pdec_status pdec32_check_depths(float near_, float far_) {
    if (!pdec32_below_infinity(pdec32_abs(near_)) || !pdec32_below_infinity(pdec32_abs(far_)))
        return PDEC_NON_FINITE;
    if (!(near_ == far_))
        return PDEC_OK;
    return PDEC_EQUAL_DEPTHS;
}

/* With a value of about 1, unless the number is zero. */
PDEC_STAGE pdec32_Unbounded pdec32_Unbounded_number(float x) {
    const pdec32_Scale scale = pdec32_Scale_of(pdec32_abs(x));
    return pdec32_Unbounded_new(pdec32_Scale_apply(scale, x),
        pdec32_exponent(scale.coarse) + pdec32_exponent(scale.fine));
}

/* The greater exponent. That of a zero does not count. */
PDEC_STAGE int pdec32_Unbounded_leading_exponent(pdec32_Unbounded it, pdec32_Unbounded other) {
    if (other.value == 0.0f || !(it.value == 0.0f || !(other.exponent < it.exponent)))
        return it.exponent;
    return other.exponent;
}

PDEC_STAGE pdec32_Unbounded pdec32_Unbounded_minus(pdec32_Unbounded it, pdec32_Unbounded other) {
    const int shared_ = pdec32_Unbounded_leading_exponent(it, other);
    const float t1 = pdec32_times_two_to(it.value, it.exponent - shared_) -
        pdec32_times_two_to(other.value, other.exponent - shared_);
    const pdec32_Unbounded unbounded = pdec32_Unbounded_number(t1);
    return pdec32_Unbounded_new(unbounded.value, unbounded.exponent + shared_);
}

/* factor a - b. */
PDEC_STAGE pdec32_Unbounded pdec32_gap(float factor, float a, float b) {
    const pdec32_Unbounded unbounded = pdec32_Unbounded_number(factor);
    const pdec32_Unbounded unbounded_2 = pdec32_Unbounded_number(a);
    const pdec32_Unbounded unbounded_3 = pdec32_Unbounded_new(unbounded.value * unbounded_2.value,
        unbounded.exponent + unbounded_2.exponent);
    return pdec32_Unbounded_minus(unbounded_3, pdec32_Unbounded_number(b));
}

/* The quotient, as an ordinary number. */
PDEC_STAGE float pdec32_Unbounded_over(pdec32_Unbounded it, pdec32_Unbounded other) {
    return pdec32_times_two_to(it.value / other.value, it.exponent - other.exponent);
}

/* Where a side meets the near plane: gap over its row's entry, times the ratio of the two numbers of spread. */
PDEC_STAGE float pdec32_side(pdec32_Unbounded gap, float entry, pdec32_UnboundedPair spread) {
    const pdec32_Unbounded unbounded = pdec32_Unbounded_new(gap.value * spread.x.value,
        gap.exponent + spread.x.exponent);
    const pdec32_Unbounded unbounded_2 = pdec32_Unbounded_number(entry);
    const pdec32_Unbounded unbounded_3 = pdec32_Unbounded_new(unbounded_2.value * spread.y.value,
        unbounded_2.exponent + spread.y.exponent);
    return pdec32_Unbounded_over(unbounded, unbounded_3) + 0.0f;
}

PDEC_STAGE int pdec32_Frustum_is_finite(pdec32_Frustum it) {
    const int t1 = pdec32_Vec4_finite(pdec32_Vec4_new(it.left, it.right, it.bottom, it.top)) &&
        pdec32_below_infinity(pdec32_abs(it.near_plane));
    if (!it.orthographic && it.far_plane == pdec32_infinity())
        return t1;
    if (!t1)
        return 0;
    return pdec32_below_infinity(pdec32_abs(it.far_plane));
}

PDEC_STAGE pdec_status pdec32_Frustum_check(pdec32_Frustum it) {
    const float t1 = pdec32_abs(it.forward);
    const int t2 = pdec32_below_infinity(t1);
    if (it.orthographic) {
        const pdec32_Frustum frustum = pdec32_Frustum_new(it.left, it.right, it.bottom, it.top, it.near_plane,
            it.far_plane, it.forward, 1);
        if (!pdec32_Frustum_is_finite(frustum) || !t2)
            return PDEC_NON_FINITE;
        if (it.near_plane < it.far_plane && !(it.left == it.right || it.bottom == it.top || !(t1 == 1.0f)))
            return PDEC_OK;
        return PDEC_NOT_PROJECTION;
    } else {
        const pdec32_Frustum frustum = pdec32_Frustum_new(it.left, it.right, it.bottom, it.top, it.near_plane,
            it.far_plane, it.forward, 0);
        if (!pdec32_Frustum_is_finite(frustum) || !t2) {
            return PDEC_NON_FINITE;
        } else {
            const int t3 = 0.0f < it.near_plane && !(it.left == it.right || it.bottom == it.top || !(t1 == 1.0f));
            if (it.near_plane < it.far_plane && t3)
                return PDEC_OK;
            return PDEC_NOT_PROJECTION;
        }
    }
}

/* The view volume of a perspective or orthographic projection, of either hand, centred or not, at any positive scale.
 * */
PDEC_STAGE pdec_status pdec32_decomp_projection(pdec32_Mat4 m, float depth_near, float depth_far,
    pdec32_Frustum *result) {
    if (!pdec32_Mat4_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec_status status = pdec32_check_depths(depth_near, depth_far);
        if (status != PDEC_OK) {
            return status;
        } else {
            const int t1 = m.x.x == 0.0f;
            const int t2 = m.y.y == 0.0f;
            const int t3 = m.w.w == 0.0f;
            const int t4 = m.y.x == 0.0f;
            const int t5 = m.x.y == 0.0f;
            const int t6 = m.x.z == 0.0f;
            const int t7 = m.y.z == 0.0f;
            const int t8 = m.x.w == 0.0f;
            const int t9 = m.y.w == 0.0f;
            if (m.z.w == 0.0f) {
                const int t10 = m.z.z == 0.0f || t3 || !(t4 && m.z.x == 0.0f && t5 && m.z.y == 0.0f && t6 && t7 && t8
                    && t9);
                if (t1 || t2 || t10) {
                    return PDEC_NOT_PROJECTION;
                } else {
                    const pdec32_Unbounded unbounded = pdec32_Unbounded_number(1.0f);
                    const pdec32_UnboundedPair spread = pdec32_UnboundedPair_new(unbounded, unbounded);
                    const pdec32_Unbounded unbounded_2 = pdec32_Unbounded_number(m.z.z);
                    const float forward = pdec32_negated_if(1.0f,
                        ((depth_far < depth_near) != (m.z.z < 0.0f)) != (m.w.w < 0.0f));
                    const float t11 = pdec32_Unbounded_over(pdec32_gap(depth_near, m.w.w, m.w.z), unbounded_2) *
                        forward;
                    const float t12 = pdec32_Unbounded_over(pdec32_gap(depth_far, m.w.w, m.w.z), unbounded_2) * forward;
                    const pdec32_Frustum frustum = pdec32_Frustum_new(pdec32_side(pdec32_gap(-1.0f, m.w.w, m.w.x),
                        m.x.x, spread), pdec32_side(pdec32_gap(1.0f, m.w.w, m.w.x), m.x.x, spread),
                        pdec32_side(pdec32_gap(-1.0f, m.w.w, m.w.y), m.y.y, spread),
                        pdec32_side(pdec32_gap(1.0f, m.w.w, m.w.y), m.y.y, spread), t11 + 0.0f, t12 + 0.0f, forward, 1);
                    if (!pdec32_Frustum_is_finite(frustum)) {
                        return PDEC_OVERFLOW;
                    } else {
                        const pdec_status status_2 = pdec32_Frustum_check(frustum);
                        if (status_2 != PDEC_OK)
                            return status_2;
                        *result = frustum;
                        return PDEC_OK;
                    }
                }
            } else {
                const int t10 = m.w.z == 0.0f || !(t4 && m.w.x == 0.0f && t5 && m.w.y == 0.0f && t6 && t7 && t8 && t9
                    && t3);
                if (t1 || t2 || t10) {
                    return PDEC_NOT_PROJECTION;
                } else {
                    const pdec32_Unbounded unbounded = pdec32_gap(depth_far, m.z.w, m.z.z);
                    const pdec32_Unbounded unbounded_2 = pdec32_gap(depth_near, m.z.w, m.z.z);
                    const int t11 = unbounded_2.value == 0.0f;
                    if (!(unbounded.value == 0.0f)) {
                        const float forward = pdec32_negated_if(1.0f, m.z.w < 0.0f);
                        const pdec32_Unbounded unbounded_3 = pdec32_Unbounded_number(m.w.z * forward);
                        const float far_plane = pdec32_Unbounded_over(unbounded_3, unbounded);
                        if (far_plane < 0.0f) {
                            if (pdec32_abs(pdec32_Unbounded_over(unbounded, unbounded_2)) <= 4e-6f) {
                                if (t11) {
                                    return PDEC_NOT_PROJECTION;
                                } else {
                                    const float near_plane = pdec32_Unbounded_over(unbounded_3, unbounded_2);
                                    if (!(0.0f < near_plane)) {
                                        return PDEC_NOT_PROJECTION;
                                    } else {
                                        const pdec32_UnboundedPair spread =
                                            pdec32_UnboundedPair_new(pdec32_Unbounded_number(m.w.z), unbounded_2);
                                        const pdec32_Frustum frustum = pdec32_Frustum_new(pdec32_side(pdec32_gap(-1.0f,
                                            m.z.w, m.z.x), m.x.x, spread), pdec32_side(pdec32_gap(1.0f, m.z.w, m.z.x),
                                            m.x.x, spread), pdec32_side(pdec32_gap(-1.0f, m.z.w, m.z.y), m.y.y,
                                            spread), pdec32_side(pdec32_gap(1.0f, m.z.w, m.z.y), m.y.y, spread),
                                            near_plane, pdec32_infinity(), forward, 0);
                                        if (!pdec32_Frustum_is_finite(frustum)) {
                                            return PDEC_OVERFLOW;
                                        } else {
                                            const pdec_status status_2 = pdec32_Frustum_check(frustum);
                                            if (status_2 != PDEC_OK)
                                                return status_2;
                                            *result = frustum;
                                            return PDEC_OK;
                                        }
                                    }
                                }
                            }
                        }
                        if (t11) {
                            return PDEC_NOT_PROJECTION;
                        } else {
                            const float near_plane = pdec32_Unbounded_over(unbounded_3, unbounded_2);
                            if (!(0.0f < near_plane))
                                return PDEC_NOT_PROJECTION;
                            if (!(near_plane < far_plane))
                                return PDEC_NOT_PROJECTION;
                            if (!pdec32_below_infinity(pdec32_abs(far_plane))) {
                                return PDEC_OVERFLOW;
                            } else {
                                const pdec32_UnboundedPair spread =
                                    pdec32_UnboundedPair_new(pdec32_Unbounded_number(m.w.z), unbounded_2);
                                const pdec32_Frustum frustum = pdec32_Frustum_new(pdec32_side(pdec32_gap(-1.0f, m.z.w,
                                    m.z.x), m.x.x, spread), pdec32_side(pdec32_gap(1.0f, m.z.w, m.z.x), m.x.x, spread),
                                    pdec32_side(pdec32_gap(-1.0f, m.z.w, m.z.y), m.y.y, spread),
                                    pdec32_side(pdec32_gap(1.0f, m.z.w, m.z.y), m.y.y, spread), near_plane, far_plane,
                                    forward, 0);
                                if (!pdec32_Frustum_is_finite(frustum)) {
                                    return PDEC_OVERFLOW;
                                } else {
                                    const pdec_status status_2 = pdec32_Frustum_check(frustum);
                                    if (status_2 != PDEC_OK)
                                        return status_2;
                                    *result = frustum;
                                    return PDEC_OK;
                                }
                            }
                        }
                    }
                    if (t11) {
                        return PDEC_NOT_PROJECTION;
                    } else {
                        const float forward = pdec32_negated_if(1.0f, m.z.w < 0.0f);
                        const float near_plane = pdec32_Unbounded_over(pdec32_Unbounded_number(m.w.z * forward),
                            unbounded_2);
                        if (!(0.0f < near_plane)) {
                            return PDEC_NOT_PROJECTION;
                        } else {
                            const pdec32_UnboundedPair spread =
                                pdec32_UnboundedPair_new(pdec32_Unbounded_number(m.w.z), unbounded_2);
                            const pdec32_Frustum frustum = pdec32_Frustum_new(pdec32_side(pdec32_gap(-1.0f, m.z.w,
                                m.z.x), m.x.x, spread), pdec32_side(pdec32_gap(1.0f, m.z.w, m.z.x), m.x.x, spread),
                                pdec32_side(pdec32_gap(-1.0f, m.z.w, m.z.y), m.y.y, spread),
                                pdec32_side(pdec32_gap(1.0f, m.z.w, m.z.y), m.y.y, spread), near_plane,
                                pdec32_infinity(), forward, 0);
                            if (!pdec32_Frustum_is_finite(frustum)) {
                                return PDEC_OVERFLOW;
                            } else {
                                const pdec_status status_2 = pdec32_Frustum_check(frustum);
                                if (status_2 != PDEC_OK)
                                    return status_2;
                                *result = frustum;
                                return PDEC_OK;
                            }
                        }
                    }
                }
            }
        }
    }
}

/* The projection that gives the two planes these depths. Its bottom row has one entry, which is +-1. */
PDEC_SHARED pdec_status pdec32_Frustum_to_matrix(pdec32_Frustum it, float depth_near, float depth_far,
    pdec32_Mat4 *result) {
    const pdec_status status = pdec32_check_depths(depth_near, depth_far);
    const int t1 = status == PDEC_OK;
    if (!it.orthographic) {
        if (!t1) {
            return status;
        } else {
            const pdec32_Frustum frustum = pdec32_Frustum_new(it.left, it.right, it.bottom, it.top, it.near_plane,
                it.far_plane, it.forward, 0);
            const pdec_status status_2 = pdec32_Frustum_check(frustum);
            if (status_2 != PDEC_OK) {
                return status_2;
            } else {
                const pdec32_Unbounded unbounded = pdec32_Unbounded_number(it.near_plane);
                const pdec32_Unbounded unbounded_2 = pdec32_Unbounded_number(2.0f);
                const pdec32_Unbounded unbounded_3 = pdec32_Unbounded_new(unbounded.value * unbounded_2.value,
                    unbounded.exponent + unbounded_2.exponent);
                const pdec32_Unbounded unbounded_4 = pdec32_gap(1.0f, it.right, it.left);
                const pdec32_Vec4 t2 = pdec32_Vec4_new(pdec32_Unbounded_over(unbounded_3, unbounded_4) + 0.0f, 0.0f,
                    0.0f, 0.0f);
                const pdec32_Unbounded unbounded_5 = pdec32_gap(1.0f, it.top, it.bottom);
                const pdec32_Vec4 t3 = pdec32_Vec4_new(0.0f, pdec32_Unbounded_over(unbounded_3, unbounded_5) + 0.0f,
                    0.0f, 0.0f);
                const float t4 = pdec32_Unbounded_over(pdec32_gap(-1.0f, it.right, it.left), unbounded_4) * it.forward;
                const float t5 = pdec32_Unbounded_over(pdec32_gap(-1.0f, it.top, it.bottom), unbounded_5) * it.forward;
                const float range = depth_far - depth_near;
                const float lead = pdec32_below_infinity(pdec32_abs(it.far_plane)) ?
                    pdec32_Unbounded_over(unbounded, pdec32_gap(1.0f, it.far_plane, it.near_plane)) : 0.0f;
                const pdec32_Vec4 t6 = pdec32_Vec4_new(t4 + 0.0f, t5 + 0.0f,
                    (depth_far + range * lead) * it.forward + 0.0f, it.forward + 0.0f);
                const pdec32_Mat4 t7 = pdec32_Mat4_new(t2, t3, t6,
                    pdec32_Vec4_new(0.0f, 0.0f, -range * it.near_plane * (1.0f + lead) + 0.0f, 0.0f));
                if (!pdec32_Mat4_finite(t7))
                    return PDEC_OVERFLOW;
                *result = t7;
                return PDEC_OK;
            }
        }
    }
    if (!t1) {
        return status;
    } else {
        const pdec32_Frustum frustum = pdec32_Frustum_new(it.left, it.right, it.bottom, it.top, it.near_plane,
            it.far_plane, it.forward, 1);
        const pdec_status status_2 = pdec32_Frustum_check(frustum);
        if (status_2 != PDEC_OK) {
            return status_2;
        } else {
            const pdec32_Unbounded unbounded = pdec32_Unbounded_number(1.0f);
            const pdec32_Unbounded unbounded_2 = pdec32_Unbounded_number(2.0f);
            const pdec32_Unbounded unbounded_3 = pdec32_Unbounded_new(unbounded.value * unbounded_2.value,
                unbounded.exponent + unbounded_2.exponent);
            const pdec32_Unbounded unbounded_4 = pdec32_gap(1.0f, it.right, it.left);
            const pdec32_Vec4 t2 = pdec32_Vec4_new(pdec32_Unbounded_over(unbounded_3, unbounded_4) + 0.0f, 0.0f, 0.0f,
                0.0f);
            const pdec32_Unbounded unbounded_5 = pdec32_gap(1.0f, it.top, it.bottom);
            const pdec32_Vec4 t3 = pdec32_Vec4_new(0.0f, pdec32_Unbounded_over(unbounded_3, unbounded_5) + 0.0f, 0.0f,
                0.0f);
            const float range = depth_far - depth_near;
            const pdec32_Unbounded unbounded_6 = pdec32_gap(1.0f, it.far_plane, it.near_plane);
            const float t4 = pdec32_Unbounded_over(pdec32_Unbounded_number(range * it.forward), unbounded_6) + 0.0f;
            const float lead = pdec32_below_infinity(pdec32_abs(it.far_plane)) ?
                pdec32_Unbounded_over(pdec32_Unbounded_number(it.near_plane), unbounded_6) : 0.0f;
            const pdec32_Vec4 t5 = pdec32_Vec4_new(pdec32_Unbounded_over(pdec32_gap(-1.0f, it.right, it.left),
                unbounded_4) + 0.0f, pdec32_Unbounded_over(pdec32_gap(-1.0f, it.top, it.bottom), unbounded_5) + 0.0f,
                depth_near - range * lead + 0.0f, 1.0f);
            const pdec32_Mat4 t6 = pdec32_Mat4_new(t2, t3, pdec32_Vec4_new(0.0f, 0.0f, t4, 0.0f), t5);
            if (!pdec32_Mat4_finite(t6))
                return PDEC_OVERFLOW;
            *result = t6;
            return PDEC_OK;
        }
    }
}

/* The angle of any finite vector (x, y). That of the zero vector is 0. */
PDEC_STAGE float pdec32_atan2(float y, float x) {
    const float peak = pdec32_larger(pdec32_abs(x), pdec32_abs(y));
    if (peak == 0.0f) {
        return 0.0f;
    } else {
        const float factor = pdec32_inverse_binade(pdec32_smaller(pdec32_larger(peak, 1.1754944e-38f), 8.507059e37f));
        return pdec32_angle_of(x * factor, y * factor);
    }
}

/* Undoes gathered. */
PDEC_STAGE pdec32_Vec3 pdec32_Sequence_scattered(pdec32_Sequence it, pdec32_Vec3 v) {
    return pdec32_Axis_to_world(it.remaining, pdec32_Vec3_new(it.swapped ? v.y : v.x, it.swapped ? v.x : v.y, v.z));
}

/* The rotation of three angles, which are in the order of the sequence. */
PDEC_STAGE pdec_status pdec32_Sequence_rotation(pdec32_Sequence it, pdec32_Vec3 angles, pdec32_Quat *result) {
    if (!pdec32_Vec3_finite(angles)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec32_Vec3 angles_2 = pdec32_Vec3_new(angles.x, angles.y,
            pdec32_negated_if(angles.z, it.reversed && !it.repeats));
        const pdec32_Quat q = pdec32_Quat_tightened(pdec32_turns(angles_2, it.repeats));
        const pdec32_Vec3 scattered = pdec32_Sequence_scattered(it,
            pdec32_Vec3_new(q.x, q.y, pdec32_negated_if(q.z, it.reversed)));
        *result = pdec32_Quat_new(scattered.x, scattered.y, scattered.z, q.w);
        return PDEC_OK;
    }
}

/* A tolerance above 1 counts as 1. */
PDEC_STAGE pdec32_sin_cos_of_tolerance_result pdec32_sin_cos_of_tolerance(float tolerance) {
    if (!(0.0f < tolerance)) {
        return pdec32_sin_cos_of_tolerance_result_new(0.0f, 1.0f);
    } else {
        const pdec32_sin_cos_result sin_cos = pdec32_sin_cos(pdec32_smaller(tolerance, 1.0f));
        return pdec32_sin_cos_of_tolerance_result_new(sin_cos.first, sin_cos.second);
    }
}

/* From components for x, y and z to components for the first, the second and the remaining axis. */
PDEC_STAGE pdec32_Vec3 pdec32_Sequence_gathered(pdec32_Sequence it, pdec32_Vec3 v) {
    const pdec32_Vec3 to_local = pdec32_Axis_to_local(it.remaining, v);
    return pdec32_Vec3_new(it.swapped ? to_local.y : to_local.x, it.swapped ? to_local.x : to_local.y, to_local.z);
}

PDEC_STAGE pdec32_Mat3 pdec32_Quat_matrix_of_any_length(pdec32_Quat it) {
    return pdec32_Quat_rotation_matrix(pdec32_Scale_apply_2(pdec32_Scale_of(pdec32_Quat_peak(it)), it));
}

/* The cosines and sines of the x, y and z turns in its own frame. slope is the tangent of the tolerance. */
PDEC_STAGE pdec32_Vec2Triple pdec32_Sequence_turns_of(pdec32_Sequence it, pdec32_Quat rotation, float slope) {
    const pdec32_Vec3 gathered = pdec32_Sequence_gathered(it, pdec32_Vec3_new(rotation.x, rotation.y, rotation.z));
    const pdec32_Quat t1 = pdec32_Quat_new(gathered.x, gathered.y, pdec32_negated_if(gathered.z, it.reversed),
        rotation.w);
    const pdec32_Mat3 m = pdec32_Quat_matrix_of_any_length(t1);
    const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(it.repeats ? -m.x.z : m.x.x, m.x.y,
        it.repeats ? m.x.x : m.x.z), pdec32_Vec3_new(it.repeats ? -m.y.z : m.y.x, m.y.y, it.repeats ? m.y.x : m.y.z),
        pdec32_Vec3_new(it.repeats ? -m.z.z : m.z.x, m.z.y, it.repeats ? m.z.x : m.z.z));
    const pdec32_Triangulation triangulation = pdec32_Triangulation_within(m_2, slope);
    return triangulation.turns;
}

/* The angles of those turns. */
PDEC_STAGE pdec32_Vec3 pdec32_Sequence_own_angles(pdec32_Sequence it, pdec32_Vec2Triple turns) {
    const float angle_of = pdec32_angle_of(it.repeats ? -turns.y.y : turns.y.x, it.repeats ? turns.y.x : turns.y.y);
    return pdec32_Vec3_new(pdec32_angle_of(turns.x.x, turns.x.y), angle_of, pdec32_angle_of(turns.z.x, turns.z.y));
}

/* The nearest integer to any number. A tie goes to the even one. */
PDEC_STAGE float pdec32_nearest_integer(float x) {
    const float t1 = pdec32_abs(x);
    const float whole = t1 < 2097152.0f ? 0.0f : pdec32_negated_if(pdec32_binade(x), x < 0.0f);
    return t1 < 8388608.0f ? whole + pdec32_rounded(x - whole) : x;
}

/* Of all the angles that give one rotation, those nearest to near. middle is the cosine and sine of the second of the
 * x, y and z turns. */
PDEC_STAGE pdec32_Vec3 pdec32_Sequence_nearest_solution(pdec32_Sequence it, pdec32_Vec3 angles, pdec32_Vec2 middle,
    pdec32_Vec3 near_, float tolerance) {
    const float t1 = angles.x + 3.1415927f;
    const float t2 = t1 + pdec32_nearest_integer((near_.x - t1) / 6.2831855f) * 6.2831855f;
    const float opposite = it.repeats ? -angles.y : 3.1415927f - angles.y;
    const float t3 = opposite + pdec32_nearest_integer((near_.y - opposite) / 6.2831855f) * 6.2831855f;
    const float t4 = angles.z + 3.1415927f;
    const float t5 = t4 + pdec32_nearest_integer((near_.z - t4) / 6.2831855f) * 6.2831855f;
    const float t6 = pdec32_negated_if(1.0f, middle.y < 0.0f);
    const pdec32_Vec3 t7 = pdec32_Vec3_new(1.0f, 0.0f, t6);
    const float t8 = pdec32_Vec3_dot(pdec32_Vec3_new(near_.x - t2, near_.y - t3, near_.z - t5), t7) * 0.5f;
    const float slack = pdec32_larger(2.3841858e-7f, tolerance);
    const float reach = middle.x < 0.00390625f ? slack / pdec32_abs(middle.x) : 0.0f;
    const float t9 = -reach;
    const float t10 = pdec32_smaller(pdec32_larger(t8, t9), reach);
    const float t11 = t2 + t10;
    const float t12 = t3 + 0.0f * t10;
    const float t13 = t5 + t6 * t10;
    const float t14 = angles.x + pdec32_nearest_integer((near_.x - angles.x) / 6.2831855f) * 6.2831855f;
    const float t15 = angles.y + pdec32_nearest_integer((near_.y - angles.y) / 6.2831855f) * 6.2831855f;
    const float t16 = angles.z + pdec32_nearest_integer((near_.z - angles.z) / 6.2831855f) * 6.2831855f;
    const float dot = pdec32_Vec3_dot(pdec32_Vec3_new(near_.x - t14, near_.y - t15, near_.z - t16), t7);
    const float t17 = pdec32_smaller(pdec32_larger(dot * 0.5f, t9), reach);
    const float t18 = t14 + t17;
    const float t19 = t15 + 0.0f * t17;
    const float t20 = t16 + t6 * t17;
    if (pdec32_Vec3_length(pdec32_Vec3_new(t11 - near_.x, t12 - near_.y, t13 - near_.z)) <
        pdec32_Vec3_length(pdec32_Vec3_new(t18 - near_.x, t19 - near_.y, t20 - near_.z)))
        return pdec32_Vec3_new(t11, t12, t13);
    return pdec32_Vec3_new(t18, t19, t20);
}

/* The angles of a rotation, in the order of the sequence. */
PDEC_SHARED pdec_status pdec32_Sequence_angles(pdec32_Sequence it, pdec32_Quat rotation, pdec32_Vec3 near_,
    float tolerance, pdec32_Vec3 *result) {
    if (!pdec32_Vec4_finite(pdec32_Vec4_new(near_.x, near_.y, near_.z, tolerance)))
        return PDEC_NON_FINITE;
    if (tolerance < 0.0f) {
        return PDEC_NEGATIVE_TOLERANCE;
    } else {
        const pdec_status status = pdec32_Quat_check_rotation(rotation);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec32_sin_cos_of_tolerance_result sin_cos_of_tolerance = pdec32_sin_cos_of_tolerance(tolerance);
            const pdec32_Vec2Triple turns = pdec32_Sequence_turns_of(it, rotation,
                sin_cos_of_tolerance.first / sin_cos_of_tolerance.second);
            const int t1 = it.reversed && !it.repeats;
            const pdec32_Vec3 nearest = pdec32_Sequence_nearest_solution(it, pdec32_Sequence_own_angles(it, turns),
                turns.y, pdec32_Vec3_new(near_.x, near_.y, pdec32_negated_if(near_.z, t1)), sin_cos_of_tolerance.first);
            *result = pdec32_Vec3_new(nearest.x + 0.0f, nearest.y + 0.0f, pdec32_negated_if(nearest.z, t1) + 0.0f);
            return PDEC_OK;
        }
    }
}

/* The angles of a rotation, in the order of the sequence. */
PDEC_SHARED pdec_status pdec32_Sequence_angles_2(pdec32_Sequence it, pdec32_Quat rotation, float tolerance,
    pdec32_Vec3 *result) {
    if (!pdec32_Vec4_finite(pdec32_Vec4_new(0.0f, 0.0f, 0.0f, tolerance)))
        return PDEC_NON_FINITE;
    if (tolerance < 0.0f) {
        return PDEC_NEGATIVE_TOLERANCE;
    } else {
        const pdec_status status = pdec32_Quat_check_rotation(rotation);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec32_sin_cos_of_tolerance_result sin_cos_of_tolerance = pdec32_sin_cos_of_tolerance(tolerance);
            const pdec32_Vec2Triple turns = pdec32_Sequence_turns_of(it, rotation,
                sin_cos_of_tolerance.first / sin_cos_of_tolerance.second);
            const pdec32_Vec3 own_angles = pdec32_Sequence_own_angles(it, turns);
            const float t1 = pdec32_negated_if(own_angles.z, it.reversed && !it.repeats);
            *result = pdec32_Vec3_new((own_angles.x == -3.1415927f ? -own_angles.x : own_angles.x) + 0.0f,
                own_angles.y + 0.0f, (t1 == -3.1415927f ? -t1 : t1) + 0.0f);
            return PDEC_OK;
        }
    }
}

/* A unit axis and an angle in [0, 2pi]. The axis of no rotation is z. */
PDEC_STAGE pdec32_Quat_to_axis_angle_result pdec32_Quat_to_axis_angle(pdec32_Quat it) {
    const pdec32_Vec3 value = pdec32_Vec3_new(it.x, it.y, it.z);
    const pdec32_Scale scale = pdec32_Scale_of(pdec32_Vec3_peak(value));
    const pdec32_Vec3 v = pdec32_Scale_apply_3(scale, value);
    const float length = pdec32_Vec3_length(v);
    const float t1 = 2.0f * pdec32_atan2(pdec32_Scale_restore(scale, length), it.w);
    if (!(0.0f < length))
        return pdec32_Quat_to_axis_angle_result_new(pdec32_Vec3_new(0.0f, 0.0f, 1.0f), t1);
    return pdec32_Quat_to_axis_angle_result_new(pdec32_Vec3_new(v.x / length, v.y / length, v.z / length), t1);
}

/* For any finite vector. Zero has a zero axis. */
PDEC_STAGE pdec32_Vec3_axis_and_half_length_result pdec32_Vec3_axis_and_half_length(pdec32_Vec3 it) {
    const pdec32_Scale scale = pdec32_Scale_of(pdec32_Vec3_peak(it));
    const pdec32_Vec3 v = pdec32_Scale_apply_3(scale, it);
    const float length = pdec32_Vec3_length(v);
    const float t1 = 0.0f < length ? length : 1.0f;
    return pdec32_Vec3_axis_and_half_length_result_new(pdec32_Vec3_new(v.x / t1, v.y / t1, v.z / t1),
        pdec32_Scale_restore(scale, length * 0.5f));
}

/* The turn by |v| about v. */
PDEC_STAGE pdec32_Quat pdec32_Quat_from_rotation_vector(pdec32_Vec3 v) {
    const pdec32_Vec3_axis_and_half_length_result axis_and_half_length = pdec32_Vec3_axis_and_half_length(v);
    const pdec32_sin_cos_result sin_cos = pdec32_sin_cos(axis_and_half_length.restore);
    return pdec32_Quat_new(axis_and_half_length.first.x * sin_cos.first, axis_and_half_length.first.y * sin_cos.first,
        axis_and_half_length.first.z * sin_cos.first, sin_cos.second);
}

/* Splits a rotation into a twist about axis, and a swing of that axis. Neither input need be of unit length. */
PDEC_STAGE pdec_status pdec32_swing_twist(pdec32_Quat rotation, pdec32_Vec3 axis, pdec32_SwingTwist *result) {
    if (!pdec32_Vec3_finite(axis)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec_status status = pdec32_Quat_check_rotation(rotation);
        if (status != PDEC_OK) {
            return status;
        } else {
            const float size = pdec32_Vec3_peak(axis);
            if (!(0.0f < size)) {
                return PDEC_ZERO_AXIS;
            } else {
                const pdec32_Quat swing = pdec32_Quat_normalized_input(rotation);
                const pdec32_Vec3 axis_2 = pdec32_Scale_apply_3(pdec32_Scale_of(size), axis);
                const float length = pdec32_Vec3_length(axis_2);
                const float axis_x = axis_2.x / length;
                const float axis_y = axis_2.y / length;
                const float axis_z = axis_2.z / length;
                const float along = pdec32_Vec3_dot(pdec32_Vec3_new(swing.x, swing.y, swing.z),
                    pdec32_Vec3_new(axis_x, axis_y, axis_z));
                const float length_2 = pdec32_negated_if(pdec32_Vec2_length(pdec32_Vec2_new(along, swing.w)),
                    swing.w < 0.0f);
                if (pdec32_abs(length_2) <= 4.7683716e-7f) {
                    *result = pdec32_SwingTwist_new(swing, pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f));
                    return PDEC_OK;
                } else {
                    const float across_x = swing.x - axis_x * along;
                    const float t1 = swing.w / length_2;
                    const float across_y = swing.y - axis_y * along;
                    const float across_z = swing.z - axis_z * along;
                    const float t2 = along / length_2;
                    const float t3 = axis_x * t2;
                    const float t4 = axis_y * t2;
                    const float t5 = axis_z * t2;
                    const pdec32_Vec3 cross = pdec32_Vec3_cross(pdec32_Vec3_new(across_x, across_y, across_z),
                        pdec32_Vec3_new(t3, t4, t5));
                    const pdec32_Quat t6 = pdec32_Quat_new(across_x * t1 - cross.x, across_y * t1 - cross.y,
                        across_z * t1 - cross.z, length_2);
                    const pdec32_Quat normalized_input = pdec32_Quat_normalized_input(t6);
                    const pdec32_Quat swing_2 = pdec32_Quat_new(normalized_input.x + 0.0f, normalized_input.y + 0.0f,
                        normalized_input.z + 0.0f, normalized_input.w + 0.0f);
                    const pdec32_Quat normalized_input_2 = pdec32_Quat_normalized_input(pdec32_Quat_new(t3, t4, t5,
                        t1));
                    const pdec32_Quat twist = pdec32_Quat_new(normalized_input_2.x + 0.0f, normalized_input_2.y + 0.0f,
                        normalized_input_2.z + 0.0f, normalized_input_2.w + 0.0f);
                    *result = pdec32_SwingTwist_new(swing_2, twist);
                    return PDEC_OK;
                }
            }
        }
    }
}

/* The total path. Out of line, it lets the short path be inlined. */
PDEC_SHARED pdec_status pdec32_Quat_try_nearest_of_any(pdec32_Mat3 m, pdec32_Quat *result) {
    if (!pdec32_is_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec32_balanced_result balanced = pdec32_balanced(m, pdec32_Sym3_gram(m));
        const pdec32_Aligned aligned = pdec32_Aligned_with_gram(balanced.m, balanced.second);
        const float determinant = pdec32_Mat3_determinant(balanced.m);
        const int t1 = 0.0f < determinant;
        const int short_ = pdec32_Aligned_orthogonal(aligned) && pdec32_Aligned_of_like_length(aligned) && t1;
        const int general = !short_;
        const pdec32_Orientation orientation = pdec32_Orientation_new(1.0f, 0);
        const pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant, orientation, short_, general);
        if (!general || (t1 && pdec32_Survey_is_well_conditioned(survey))) {
            *result = pdec32_polar_quaternion(balanced.m, survey);
            return PDEC_OK;
        } else {
            const pdec32_Survey survey_2 = pdec32_Survey_new(balanced.second, determinant, orientation, 0, 1);
            if (t1 && pdec32_Survey_is_well_conditioned(survey_2)) {
                *result = pdec32_polar_quaternion(balanced.m, survey_2);
                return PDEC_OK;
            } else {
                const float t2 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
                const pdec32_Eigenvector eigenvector =
                    pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second,
                    pdec32_inverse_binade(t2)));
                const pdec32_Quat rotation = pdec32_Deflated_rotation(pdec32_Deflated_of(pdec32_Pair_of(balanced.m,
                    eigenvector), survey_2));
                const pdec32_Quat unless_isotropic = pdec32_unless_isotropic(rotation, balanced.m, survey_2,
                    pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f));
                *result = pdec32_Quat_normalized(pdec32_Quat_with_book_sign(unless_isotropic));
                return PDEC_OK;
            }
        }
    }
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

/* T R diag(scale). */
PDEC_STAGE pdec32_Mat4 pdec32_Trs_product(pdec32_Trs it) {
    const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(pdec32_Quat_matrix_of_any_length(it.rotation),
        it.scale);
    return pdec32_Mat4_new(pdec32_Vec4_new(scale_columns.x.x, scale_columns.x.y, scale_columns.x.z, 0.0f),
        pdec32_Vec4_new(scale_columns.y.x, scale_columns.y.y, scale_columns.y.z, 0.0f),
        pdec32_Vec4_new(scale_columns.z.x, scale_columns.z.y, scale_columns.z.z, 0.0f),
        pdec32_Vec4_new(it.translation.x, it.translation.y, it.translation.z, 1.0f));
}

/* Multiplies the parts back. Non-finite parts or a zero quaternion give NaN entries. */
PDEC_STAGE pdec32_Mat4 pdec32_PerspectiveParts_to_matrix(pdec32_PerspectiveParts it) {
    const pdec32_Mat3 scale_columns =
        pdec32_Mat3_scale_columns(pdec32_Mat3_mul_2(pdec32_Quat_matrix_of_any_length(it.q), it.s),
        pdec32_Vec3_new(it.f, it.f, it.f));
    const pdec32_Mat4 a = pdec32_Mat4_new(pdec32_Vec4_new(scale_columns.x.x, scale_columns.x.y, scale_columns.x.z,
        0.0f), pdec32_Vec4_new(scale_columns.y.x, scale_columns.y.y, scale_columns.y.z, 0.0f),
        pdec32_Vec4_new(scale_columns.z.x, scale_columns.z.y, scale_columns.z.z, 0.0f),
        pdec32_Vec4_new(it.t.x, it.t.y, it.t.z, 1.0f));
    const pdec32_Mat4 with_perspective = pdec32_with_perspective(it.p, a);
    if (it.pivot_row == 0) {
        const pdec32_Vec4 t1 = pdec32_Vec4_new(with_perspective.x.w, with_perspective.x.y, with_perspective.x.z,
            with_perspective.x.x);
        const pdec32_Vec4 t2 = pdec32_Vec4_new(with_perspective.y.w, with_perspective.y.y, with_perspective.y.z,
            with_perspective.y.x);
        const pdec32_Vec4 t3 = pdec32_Vec4_new(with_perspective.z.w, with_perspective.z.y, with_perspective.z.z,
            with_perspective.z.x);
        const pdec32_Vec4 t4 = pdec32_Vec4_new(with_perspective.w.w, with_perspective.w.y, with_perspective.w.z,
            with_perspective.w.x);
        return pdec32_Mat4_new(t1, t2, t3, t4);
    }
    if (it.pivot_row == 1) {
        const pdec32_Vec4 t1 = pdec32_Vec4_new(with_perspective.x.x, with_perspective.x.w, with_perspective.x.z,
            with_perspective.x.y);
        const pdec32_Vec4 t2 = pdec32_Vec4_new(with_perspective.y.x, with_perspective.y.w, with_perspective.y.z,
            with_perspective.y.y);
        const pdec32_Vec4 t3 = pdec32_Vec4_new(with_perspective.z.x, with_perspective.z.w, with_perspective.z.z,
            with_perspective.z.y);
        const pdec32_Vec4 t4 = pdec32_Vec4_new(with_perspective.w.x, with_perspective.w.w, with_perspective.w.z,
            with_perspective.w.y);
        return pdec32_Mat4_new(t1, t2, t3, t4);
    }
    if (it.pivot_row != 2) {
        return with_perspective;
    } else {
        const pdec32_Vec4 t1 = pdec32_Vec4_new(with_perspective.x.x, with_perspective.x.y, with_perspective.x.w,
            with_perspective.x.z);
        const pdec32_Vec4 t2 = pdec32_Vec4_new(with_perspective.y.x, with_perspective.y.y, with_perspective.y.w,
            with_perspective.y.z);
        const pdec32_Vec4 t3 = pdec32_Vec4_new(with_perspective.z.x, with_perspective.z.y, with_perspective.z.w,
            with_perspective.z.z);
        const pdec32_Vec4 t4 = pdec32_Vec4_new(with_perspective.w.x, with_perspective.w.y, with_perspective.w.w,
            with_perspective.w.z);
        return pdec32_Mat4_new(t1, t2, t3, t4);
    }
}

/* Where the torque is small though some turn would still help: with S the symmetric part of R^T M, trace I - S is not
 * positive semi-definite. */
PDEC_STAGE int pdec32_Pull_stalled_off_optimum(pdec32_Pull it, pdec32_Quat q, pdec32_Mat3 m, float norm, int valid) {
    const float t1 = norm * 0.015625f;
    if (!(valid && it.trace < norm && it.torque_squared < t1 * t1)) {
        return 0;
    } else {
        const pdec32_Mat3 rotation_matrix = pdec32_Quat_rotation_matrix(q);
        const pdec32_Mat3 t2 = pdec32_Mat3_new(pdec32_Vec3_new(rotation_matrix.x.x, rotation_matrix.y.x,
            rotation_matrix.z.x), pdec32_Vec3_new(rotation_matrix.x.y, rotation_matrix.y.y, rotation_matrix.z.y),
            pdec32_Vec3_new(rotation_matrix.x.z, rotation_matrix.y.z, rotation_matrix.z.z));
        const pdec32_Sym3 stretch = pdec32_Sym3_part_of(pdec32_Mat3_mul_2(t2, m));
        const float margin = norm * 4.7683716e-7f + 2.0f * it.torque_squared / norm;
        const float t3 = stretch.diagonal.x + stretch.diagonal.y + stretch.diagonal.z + margin;
        const float t4 = stretch.diagonal.x - t3;
        const float y = stretch.diagonal.y - t3 - stretch.off.z * stretch.off.z / t4;
        const float z = stretch.diagonal.z - t3 - stretch.off.y * stretch.off.y / t4;
        const float yz = stretch.off.x - stretch.off.y * stretch.off.z / t4;
        return !(t4 < 0.0f && y < 0.0f && z - yz * yz / y < 0.0f);
    }
}

/* With the pull that it feels now. */
PDEC_STAGE pdec32_Body pdec32_Body_measured(pdec32_Body it, pdec32_Mat3 m) {
    const pdec32_Quat times = pdec32_TraceForm_times(it.form, it.q);
    const float inverse_norm = 1.0f / pdec32_Quat_dot(it.q, it.q);
    const float trace = pdec32_Quat_dot(it.q, times) * inverse_norm;
    const pdec32_Quat torque = pdec32_Quat_new(times.x - it.q.x * trace, times.y - it.q.y * trace,
        times.z - it.q.z * trace, times.w - it.q.w * trace);
    const float torque_squared = pdec32_Quat_dot(torque, torque) * inverse_norm;
    const pdec32_Pull pull = pdec32_Pull_new(trace, torque, torque_squared);
    const int stalled = pdec32_Pull_stalled_off_optimum(pull, it.q, m, it.norm, it.valid);
    const float t1 = it.norm * 7.1525574e-7f;
    return pdec32_Body_new(it.q, pull, it.form, it.norm, it.valid, stalled,
        (it.valid && !(torque_squared <= t1 * t1)) || stalled);
}

/* Takes the bodies that are on a saddle or a maximum straight to the nearest rotation. */
PDEC_SHARED pdec32_Body pdec32_escape(pdec32_Body body, pdec32_Mat3 m, pdec32_Survey survey) {
    const float unit = pdec32_inverse_binade(survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    const pdec32_Pair pair = pdec32_Pair_of(m,
        pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(survey.gram, unit)));
    const pdec32_Quat guess = pdec32_Quat_normalized(body.q);
    const pdec32_Quat unless_isotropic = pdec32_unless_isotropic(pdec32_Deflated_rotation_2(pdec32_Deflated_of(pair,
        survey), guess), m, survey, guess);
    const int t1 = pdec32_Quat_dot(unless_isotropic, body.q) < 0.0f;
    const pdec32_Quat q = pdec32_Quat_new(body.stalled ? pdec32_negated_if(unless_isotropic.x, t1) : body.q.x,
        body.stalled ? pdec32_negated_if(unless_isotropic.y, t1) : body.q.y,
        body.stalled ? pdec32_negated_if(unless_isotropic.z, t1) : body.q.z,
        body.stalled ? pdec32_negated_if(unless_isotropic.w, t1) : body.q.w);
    return pdec32_Body_new(q, body.pull, body.form, body.norm, body.valid, body.stalled, body.moving && !body.stalled);
}

/* A moderate multiple of q, turned about the torque. */
PDEC_STAGE pdec32_Quat pdec32_Pull_step(pdec32_Pull it, pdec32_Quat q, pdec32_Mat4 form, float norm, int moving) {
    const float size = pdec32_Quat_size(q);
    if (!moving || norm * 1.4142135f < it.trace) {
        const float resistance = it.trace + it.trace;
        const float t1 = pdec32_inverse_binade(resistance * size);
        return pdec32_Quat_new((q.x * resistance + it.torque.x) * t1, (q.y * resistance + it.torque.y) * t1,
            (q.z * resistance + it.torque.z) * t1, (q.w * resistance + it.torque.w) * t1);
    } else {
        const float opposed = pdec32_Quat_dot(it.torque, pdec32_TraceForm_times(form, it.torque)) /
            pdec32_Quat_dot(it.torque, it.torque);
        const float stiffness = pdec32_larger((it.trace - opposed) * 0.5f, 0.0f);
        const float t1 = stiffness + pdec32_sqrt(stiffness * stiffness + it.torque_squared);
        const float t2 = pdec32_inverse_binade(t1 * size);
        return pdec32_Quat_new((q.x * t1 + it.torque.x) * t2, (q.y * t1 + it.torque.y) * t2,
            (q.z * t1 + it.torque.z) * t2, (q.w * t1 + it.torque.w) * t2);
    }
}

/* After a step, where it is moving. */
PDEC_STAGE pdec32_Body pdec32_Body_stepped(pdec32_Body it) {
    if (!it.moving)
        return pdec32_Body_new(it.q, it.pull, it.form, it.norm, it.valid, it.stalled, 0);
    return pdec32_Body_new(pdec32_Pull_step(it.pull, it.q, it.form, it.norm, 1), it.pull, it.form, it.norm, it.valid,
        it.stalled, 1);
}

/* Takes one step, and tells whether any body still moves. */
PDEC_STAGE pdec32_advance_result pdec32_advance(pdec32_Body body, pdec32_Mat3 m, pdec32_Survey survey) {
    if (!body.stalled) {
        const pdec32_Body body_2 = pdec32_Body_new(body.q, body.pull, body.form, body.norm, body.valid, 0, body.moving);
        const pdec32_Body body_3 = pdec32_Body_measured(pdec32_Body_stepped(body_2), m);
        if (body_3.moving) {
            const pdec32_Body body_4 = pdec32_Body_new(body_3.q, body_3.pull, body_3.form, body_3.norm, body_3.valid,
                body_3.stalled, 1);
            return pdec32_advance_result_new(1, body_4);
        } else {
            const pdec32_Body body_4 = pdec32_Body_new(body_3.q, body_3.pull, body_3.form, body_3.norm, body_3.valid,
                body_3.stalled, 0);
            return pdec32_advance_result_new(0, body_4);
        }
    } else {
        const pdec32_Body body_2 = pdec32_Body_new(body.q, body.pull, body.form, body.norm, body.valid, 1, body.moving);
        const pdec32_Body body_3 = pdec32_Body_measured(pdec32_Body_stepped(pdec32_escape(body_2, m, survey)), m);
        if (body_3.moving) {
            const pdec32_Body body_4 = pdec32_Body_new(body_3.q, body_3.pull, body_3.form, body_3.norm, body_3.valid,
                body_3.stalled, 1);
            return pdec32_advance_result_new(1, body_4);
        } else {
            const pdec32_Body body_4 = pdec32_Body_new(body_3.q, body_3.pull, body_3.form, body_3.norm, body_3.valid,
                body_3.stalled, 0);
            return pdec32_advance_result_new(0, body_4);
        }
    }
}

PDEC_STAGE pdec32_repeat_advance_result pdec32_repeat_advance(pdec32_Body body, pdec32_Mat3 m, pdec32_Survey survey,
    unsigned long most) {
    unsigned long count = 0;
    while (count < most) {
        const pdec32_advance_result next = pdec32_advance(body, m, survey);
        body = next.body;
        count++;
        if (!next.result_)
            break;
    }
    return pdec32_repeat_advance_result_new(count, body);
}

/* The rotation, the steps taken, and whether it has converged. */
PDEC_SHARED pdec_status pdec32_extracted(pdec32_Mat3 m, pdec32_Quat start, unsigned long max_iterations,
    pdec32_extracted_result *result) {
    if (!pdec32_is_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec_status status = pdec32_Quat_check_rotation(start);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec32_Quat moderated = pdec32_Quat_moderated(start);
            const pdec32_balanced_result balanced = pdec32_balanced(m, pdec32_Sym3_gram(m));
            const float t1 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            const pdec32_Aligned aligned = pdec32_Aligned_with_gram(balanced.m, balanced.second);
            const float determinant = pdec32_Mat3_determinant(balanced.m);
            const int short_ = pdec32_Aligned_orthogonal(aligned) && pdec32_Aligned_of_like_length(aligned) && 0.0f <
                determinant;
            const int general = !short_;
            const pdec32_Body body = pdec32_Body_new(moderated,
                pdec32_Pull_new(0.0f, pdec32_Quat_new(0.0f, 0.0f, 0.0f, 0.0f), 0.0f),
                pdec32_TraceForm_of(balanced.m, 0.0f), pdec32_sqrt(t1),
                (short_ || general) && pdec32_Quat_finite(moderated), 0, 0);
            const pdec32_Body body_2 = pdec32_Body_measured(body, balanced.m);
            if (!body_2.moving) {
                *result = pdec32_extracted_result_new(pdec32_Quat_normalized_input(body_2.q), 0, 1);
                return PDEC_OK;
            } else {
                const pdec32_Body body_3 = pdec32_Body_new(body_2.q, body_2.pull, body_2.form, body_2.norm,
                    body_2.valid, body_2.stalled, 1);
                const pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant,
                    pdec32_Orientation_new(1.0f, 0), short_, general);
                const pdec32_repeat_advance_result repeat_advance =
                    pdec32_repeat_advance(body_3, balanced.m, survey, max_iterations);
                *result = pdec32_extracted_result_new(pdec32_Quat_normalized_input(repeat_advance.state.q),
                    repeat_advance.count, !repeat_advance.state.moving);
                return PDEC_OK;
            }
        }
    }
}

/* How the nearest rotation U V^T changes as the matrix moves along direction: dR for dM = direction. */
PDEC_STAGE pdec_status pdec32_Svd_rotation_derivative(pdec32_Svd it, pdec32_Mat3 direction, pdec32_Mat3 *result) {
    const int t1 = pdec32_Mat3_finite(it.u) && pdec32_Vec3_finite(it.sigma) && pdec32_Mat3_finite(it.v);
    if (!t1 || !pdec32_Mat3_finite(direction)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec32_Scale scale = pdec32_Scale_of(it.sigma.x);
        const pdec32_Vec3 sigma = pdec32_Scale_apply_3(scale, it.sigma);
        const float sums_x = sigma.y + sigma.z;
        if (!(sigma.x * 9.536743e-7f < sums_x)) {
            return PDEC_NOT_UNIQUE;
        } else {
            const pdec32_Scale direction_scale = pdec32_Scale_of(pdec32_Mat3_peak(direction));
            const pdec32_Mat3 t2 = pdec32_Mat3_new(pdec32_Vec3_new(it.u.x.x, it.u.y.x, it.u.z.x),
                pdec32_Vec3_new(it.u.x.y, it.u.y.y, it.u.z.y), pdec32_Vec3_new(it.u.x.z, it.u.y.z, it.u.z.z));
            const pdec32_Mat3 t3 = pdec32_Mat3_mul_2(pdec32_Mat3_mul_2(t2,
                pdec32_Scale_apply_4(direction_scale, direction)), it.v);
            const float over = pdec32_Scale_over(direction_scale, scale, (t3.x.y - t3.y.x) / (sigma.x + sigma.y));
            const float over_2 = pdec32_Scale_over(direction_scale, scale, (t3.z.x - t3.x.z) / (sigma.z + sigma.x));
            const pdec32_Vec3 t4 = pdec32_Vec3_new(it.u.y.x * over - it.u.z.x * over_2,
                it.u.y.y * over - it.u.z.y * over_2, it.u.y.z * over - it.u.z.z * over_2);
            const float over_3 = pdec32_Scale_over(direction_scale, scale, (t3.y.z - t3.z.y) / sums_x);
            const pdec32_Vec3 t5 = pdec32_Vec3_new(it.u.z.x * over_3 - it.u.x.x * over,
                it.u.z.y * over_3 - it.u.x.y * over, it.u.z.z * over_3 - it.u.x.z * over);
            const pdec32_Vec3 t6 = pdec32_Vec3_new(it.u.x.x * over_2 - it.u.y.x * over_3,
                it.u.x.y * over_2 - it.u.y.y * over_3, it.u.x.z * over_2 - it.u.y.z * over_3);
            const pdec32_Mat3 t7 = pdec32_Mat3_new(pdec32_Vec3_new(it.v.x.x, it.v.y.x, it.v.z.x),
                pdec32_Vec3_new(it.v.x.y, it.v.y.y, it.v.z.y), pdec32_Vec3_new(it.v.x.z, it.v.y.z, it.v.z.z));
            const pdec32_Mat3 t8 = pdec32_Mat3_mul_2(pdec32_Mat3_new(t4, t5, t6), t7);
            if (!pdec32_Mat3_finite(t8))
                return PDEC_OVERFLOW;
            *result = t8;
            return PDEC_OK;
        }
    }
}

PDEC_STAGE pdec32_Section pdec32_Section_of(pdec32_Mat3 m, pdec32_Sym3 gram) {
    const pdec32_Axis axis = pdec32_Axis_of_greatest(gram.diagonal);
    const pdec32_Mat3 to_local = pdec32_Axis_to_local_2(axis, m);
    const pdec32_Vec3 to_local_2 = pdec32_Axis_to_local(axis, gram.off);
    const float t1 = pdec32_larger(pdec32_larger(gram.diagonal.x, gram.diagonal.y), gram.diagonal.z);
    const float shares_y = to_local_2.y / t1;
    const float shares_x = to_local_2.x / t1;
    const pdec32_Vec3 row = pdec32_Axis_to_world(axis, pdec32_Vec3_new(shares_y, shares_x, 1.0f));
    const pdec32_Vec3 t2 = pdec32_Vec3_new(to_local.x.x - to_local.z.x * shares_y,
        to_local.x.y - to_local.z.y * shares_y, to_local.x.z - to_local.z.z * shares_y);
    const pdec32_Vec3 t3 = pdec32_Vec3_new(to_local.y.x - to_local.z.x * shares_x,
        to_local.y.y - to_local.z.y * shares_x, to_local.y.z - to_local.z.z * shares_x);
    return pdec32_Section_new(to_local.z, row, pdec32_Vec3Pair_new(t2, t3),
        gram.diagonal.x + gram.diagonal.y + gram.diagonal.z);
}

/* Where one singular value is only rounding, and where two are. */
PDEC_STAGE pdec32_Section_thinness_result pdec32_Section_thinness(pdec32_Section it) {
    const float width = pdec32_Vec3_dot(it.rest.x, it.rest.x) + pdec32_Vec3_dot(it.rest.y, it.rest.y);
    const float noise = it.norm_squared * 2.046363e-12f;
    const int needle = width <= noise;
    const pdec32_Vec3 area = pdec32_Vec3_cross(it.rest.x, it.rest.y);
    const float t1 = pdec32_sqrt(width);
    const pdec32_Vec3 area_2 = pdec32_Vec3_new(area.x / t1, area.y / t1, area.z / t1);
    return pdec32_Section_thinness_result_new(needle || pdec32_Vec3_dot(area_2, area_2) <= noise, needle);
}

/* Of any finite matrices. */
PDEC_SHARED pdec32_Pose_total_result pdec32_Pose_total(pdec32_Survey survey, pdec32_Mat3 m) {
    const pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(m, survey.gram);
    const pdec32_Aligned aligned = pdec32_Aligned_with_gram(columns.m, columns.gram);
    const int trusted = pdec32_Aligned_orthogonal(aligned);
    const pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, trusted);
    const int mirrored = orientation.f < 0.0f;
    if (trusted) {
        const pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths =
            pdec32_Aligned_rotation_and_lengths(aligned, orientation.f);
        const pdec32_Vec3 restore = pdec32_ScaledColumns_restore(columns, rotation_and_lengths.lengths);
        const int thin = pdec32_smaller(pdec32_smaller(restore.x, restore.y), restore.z) <=
            pdec32_larger(pdec32_larger(restore.x, restore.y), restore.z) * 1.4305115e-6f;
        const pdec32_Pose pose = pdec32_Pose_new(rotation_and_lengths.first, mirrored, orientation.singular, thin, 0);
        return pdec32_Pose_total_result_new(pose,
            pdec32_Survey_new(survey.gram, survey.determinant, orientation, 1, 0));
    } else {
        const pdec32_balanced_result balanced = pdec32_balanced(m, survey.gram);
        const float determinant = pdec32_Mat3_determinant(balanced.m);
        const pdec32_Survey survey_2 = pdec32_Survey_new(balanced.second, determinant, orientation, 0, 1);
        const pdec32_Flattened flattened =
            pdec32_Flattened_from_polar(pdec32_polished(pdec32_any_polar_rotation(balanced.m, survey_2)), balanced.m,
            survey_2);
        const pdec32_Flattened flattened_2 = pdec32_Flattened_unless_nearly_orthogonal(flattened,
            pdec32_Aligned_with_gram(balanced.m, balanced.second), orientation.f);
        const pdec32_Section_thinness_result thinness =
            pdec32_Section_thinness(pdec32_Section_of(balanced.m, balanced.second));
        const float t1 = balanced.second.diagonal.x * balanced.second.diagonal.y * balanced.second.diagonal.z;
        const float t2 = determinant + determinant;
        const pdec32_Pose pose = pdec32_Pose_new(flattened_2.rotation, mirrored,
            (thinness.first && !(t1 < t2 * t2)) || orientation.singular, thinness.first, thinness.needle);
        return pdec32_Pose_total_result_new(pose, survey_2);
    }
}

PDEC_STAGE pdec32_Pose pdec32_Pose_of_any(pdec32_Mat3 m) {
    const pdec32_Sym3 gram = pdec32_Sym3_gram(m);
    const int is_ordinary = pdec32_is_ordinary(gram);
    const int orthogonal = pdec32_Aligned_orthogonal(pdec32_Aligned_with_gram(m, gram));
    const int general = is_ordinary && !orthogonal;
    const pdec32_Survey survey = pdec32_Survey_new(gram, pdec32_Mat3_determinant(m),
        pdec32_Orientation_of_ordinary(m, gram, !general), is_ordinary && orthogonal, general);
    const pdec32_Pose_total_result total = pdec32_Pose_total(survey, m);
    return total.result_;
}

/* Of a finite matrix. */
PDEC_SHARED pdec32_Pose pdec32_Pose_of(pdec32_Mat3 m) {
    const pdec32_Aligned_beside_result beside = pdec32_Aligned_beside(m, m.z);
    if (PDEC_SHORTCUTS && beside.is_ordinary) {
        if (pdec32_Aligned_orthogonal(beside.first)) {
            const float f = pdec32_negated_if(1.0f, pdec32_Aligned_determinant(beside.first) < 0.0f);
            const pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths =
                pdec32_Aligned_rotation_and_lengths(beside.first, f);
            const float t1 = pdec32_smaller(pdec32_smaller(rotation_and_lengths.lengths.x,
                rotation_and_lengths.lengths.y), rotation_and_lengths.lengths.z);
            const float t2 = pdec32_larger(pdec32_larger(rotation_and_lengths.lengths.x,
                rotation_and_lengths.lengths.y), rotation_and_lengths.lengths.z);
            return pdec32_Pose_new(rotation_and_lengths.first, f < 0.0f, 0, t1 <= t2 * 1.4305115e-6f, 0);
        }
    }
    return pdec32_Pose_of_any(m);
}

/* In the order of a dictionary, column by column. */
PDEC_STAGE int pdec32_comes_before(pdec32_Mat3 a, pdec32_Mat3 b) {
    const int t1 = a.z.x < b.z.x || (a.z.x == b.z.x && (a.z.y < b.z.y || (a.z.y == b.z.y && a.z.z < b.z.z)));
    const int t2 = a.y.x == b.y.x && (a.y.y < b.y.y || (a.y.y == b.y.y && (a.y.z < b.y.z || (a.y.z == b.y.z && t1))));
    const int t3 = a.x.y < b.x.y || (a.x.y == b.x.y && (a.x.z < b.x.z || (a.x.z == b.x.z && (a.y.x < b.y.x || t2))));
    return a.x.x < b.x.x || (a.x.x == b.x.x && t3);
}

PDEC_SHARED pdec32_exchange_result pdec32_exchange(pdec32_Pose a, pdec32_Pose b, int mask) {
    const pdec32_Quat q = pdec32_Quat_new(mask ? b.q.x : a.q.x, mask ? b.q.y : a.q.y, mask ? b.q.z : a.q.z,
        mask ? b.q.w : a.q.w);
    const int t1 = !mask;
    const pdec32_Pose pose = pdec32_Pose_new(q, (mask && b.mirrored) || (t1 && a.mirrored),
        (mask && b.flat) || (t1 && a.flat), (mask && b.thin) || (t1 && a.thin), (mask && b.needle) || (t1 && a.needle));
    const pdec32_Quat q_2 = pdec32_Quat_new(mask ? a.q.x : b.q.x, mask ? a.q.y : b.q.y, mask ? a.q.z : b.q.z,
        mask ? a.q.w : b.q.w);
    const pdec32_Pose pose_2 = pdec32_Pose_new(q_2, (mask && a.mirrored) || (t1 && b.mirrored),
        (mask && a.flat) || (t1 && b.flat), (mask && a.thin) || (t1 && b.thin), (mask && a.needle) || (t1 && b.needle));
    return pdec32_exchange_result_new(pose, pose_2);
}

/* The matrix with norm 1, or zero. */
PDEC_STAGE pdec32_Mat3 pdec32_of_unit_norm(pdec32_Mat3 m) {
    const pdec32_Mat3 m_2 = pdec32_Scale_apply_4(pdec32_Scale_of(pdec32_Mat3_peak(m)), m);
    const float t1 = 1.0f / pdec32_larger(pdec32_sqrt(pdec32_Mat3_norm_squared(m_2)), 1.1920929e-7f);
    return pdec32_Mat3_scale_columns(m_2, pdec32_Vec3_new(t1, t1, t1));
}

/* The pose, or where it is flat, the rotation that suits both matrices best. */
PDEC_SHARED pdec32_Pose pdec32_Pose_or_mean(pdec32_Pose pose, pdec32_Mat3 m, pdec32_Mat3 n) {
    const pdec32_Mat3 m_2 = pdec32_Mat3_add(pdec32_of_unit_norm(m), pdec32_of_unit_norm(n));
    const pdec32_balanced_result balanced = pdec32_balanced(m_2, pdec32_Sym3_gram(m_2));
    const pdec32_Aligned aligned = pdec32_Aligned_with_gram(balanced.m, balanced.second);
    const float determinant = pdec32_Mat3_determinant(balanced.m);
    const int t1 = 0.0f < determinant;
    const int short_ = pdec32_Aligned_orthogonal(aligned) && pdec32_Aligned_of_like_length(aligned) && t1;
    const int general = !short_;
    const pdec32_Orientation orientation = pdec32_Orientation_new(1.0f, 0);
    const pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant, orientation, short_, general);
    const int t2 = !pose.flat;
    const int mirrored = t2 && pose.mirrored;
    const int flat = t2 && pose.flat;
    const int thin = t2 && pose.thin;
    const int needle = t2 && pose.needle;
    if (!general || (t1 && pdec32_Survey_is_well_conditioned(survey))) {
        const pdec32_Quat polar_quaternion = pdec32_polar_quaternion(balanced.m, survey);
        const pdec32_Quat q = pdec32_Quat_new(pose.flat ? polar_quaternion.x : pose.q.x,
            pose.flat ? polar_quaternion.y : pose.q.y, pose.flat ? polar_quaternion.z : pose.q.z,
            pose.flat ? polar_quaternion.w : pose.q.w);
        return pdec32_Pose_new(q, mirrored, flat, thin, needle);
    } else {
        const pdec32_Survey survey_2 = pdec32_Survey_new(balanced.second, determinant, orientation, 0, 1);
        if (t1 && pdec32_Survey_is_well_conditioned(survey_2)) {
            const pdec32_Quat polar_quaternion = pdec32_polar_quaternion(balanced.m, survey_2);
            const pdec32_Quat q = pdec32_Quat_new(pose.flat ? polar_quaternion.x : pose.q.x,
                pose.flat ? polar_quaternion.y : pose.q.y, pose.flat ? polar_quaternion.z : pose.q.z,
                pose.flat ? polar_quaternion.w : pose.q.w);
            return pdec32_Pose_new(q, mirrored, flat, thin, needle);
        } else {
            const float t3 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            const pdec32_Eigenvector eigenvector =
                pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second, pdec32_inverse_binade(t3)));
            const pdec32_Quat rotation = pdec32_Deflated_rotation(pdec32_Deflated_of(pdec32_Pair_of(balanced.m,
                eigenvector), survey_2));
            const pdec32_Quat unless_isotropic = pdec32_unless_isotropic(rotation, balanced.m, survey_2,
                pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f));
            const pdec32_Quat normalized = pdec32_Quat_normalized(pdec32_Quat_with_book_sign(unless_isotropic));
            const pdec32_Quat q = pdec32_Quat_new(pose.flat ? normalized.x : pose.q.x,
                pose.flat ? normalized.y : pose.q.y, pose.flat ? normalized.z : pose.q.z,
                pose.flat ? normalized.w : pose.q.w);
            return pdec32_Pose_new(q, mirrored, flat, thin, needle);
        }
    }
}

/* For a matrix of rank 1: one that points the same way, and acts across that as q does. */
PDEC_STAGE pdec32_Mat3 pdec32_widened(pdec32_Mat3 m, pdec32_Quat q) {
    const pdec32_Mat3 r = pdec32_Quat_rotation_matrix(q);
    const pdec32_balanced_result balanced = pdec32_balanced(m, pdec32_Sym3_gram(m));
    const pdec32_Section section = pdec32_Section_of(balanced.m, balanced.second);
    const float length = pdec32_Vec3_length(section.row);
    const float v_x = section.row.x / length;
    const float v_y = section.row.y / length;
    const float v_z = section.row.z / length;
    const pdec32_Vec3 v = pdec32_Vec3_new(v_x, v_y, v_z);
    const pdec32_Vec3 t1 = pdec32_Mat3_mul(r, v);
    const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(pdec32_Mat3_new(t1, t1, t1), v);
    const float t2 = r.x.x - scale_columns.x.x;
    const float t3 = r.x.y - scale_columns.x.y;
    const float t4 = r.x.z - scale_columns.x.z;
    const float t5 = r.y.x - scale_columns.y.x;
    const float t6 = r.y.y - scale_columns.y.y;
    const float t7 = r.y.z - scale_columns.y.z;
    const float t8 = r.z.x - scale_columns.z.x;
    const float t9 = r.z.y - scale_columns.z.y;
    const float t10 = r.z.z - scale_columns.z.z;
    const pdec32_Mat3 t11 = pdec32_Mat3_new(pdec32_Vec3_new(t2, t3, t4), pdec32_Vec3_new(t5, t6, t7),
        pdec32_Vec3_new(t8, t9, t10));
    const float length_2 = pdec32_Vec3_length(section.longest);
    const pdec32_Vec3 u = pdec32_Vec3_new(section.longest.x / length_2, section.longest.y / length_2,
        section.longest.z / length_2);
    const pdec32_Mat3 t12 = pdec32_Mat3_new(pdec32_Vec3_new(t2, t5, t8), pdec32_Vec3_new(t3, t6, t9),
        pdec32_Vec3_new(t4, t7, t10));
    const pdec32_Vec3 t13 = pdec32_Mat3_mul(t12, u);
    const pdec32_Mat3 scale_columns_2 = pdec32_Mat3_scale_columns(pdec32_Mat3_new(u, u, u),
        pdec32_Vec3_new(v_x * 4.0f - t13.x, v_y * 4.0f - t13.y, v_z * 4.0f - t13.z));
    return pdec32_Mat3_add(t11, scale_columns_2);
}

/* The matrix whose nearest rotation is this pose, with what is open taken from guide. m is its own matrix. */
PDEC_STAGE pdec32_Mat3 pdec32_Pose_target(pdec32_Pose it, pdec32_Mat3 m, pdec32_Pose guide) {
    const float t1 = pdec32_negated_if(1.0f, guide.mirrored);
    const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(m, pdec32_Vec3_new(t1, t1, t1));
    if (!it.needle)
        return scale_columns;
    return pdec32_widened(scale_columns, guide.q);
}

/* Takes all that a flat pose leaves open from its guide. */
PDEC_SHARED pdec32_Pose pdec32_Pose_settle_one(pdec32_Pose pose, pdec32_Chosen matrix, pdec32_Pose guide) {
    const pdec32_Vec3 t1 = pdec32_Vec3_new(matrix.mask ? matrix.yes.x.x : matrix.no.x.x,
        matrix.mask ? matrix.yes.x.y : matrix.no.x.y, matrix.mask ? matrix.yes.x.z : matrix.no.x.z);
    const pdec32_Vec3 t2 = pdec32_Vec3_new(matrix.mask ? matrix.yes.y.x : matrix.no.y.x,
        matrix.mask ? matrix.yes.y.y : matrix.no.y.y, matrix.mask ? matrix.yes.y.z : matrix.no.y.z);
    const pdec32_Vec3 t3 = pdec32_Vec3_new(matrix.mask ? matrix.yes.z.x : matrix.no.z.x,
        matrix.mask ? matrix.yes.z.y : matrix.no.z.y, matrix.mask ? matrix.yes.z.z : matrix.no.z.z);
    const pdec32_Mat3 target = pdec32_Pose_target(pose, pdec32_Mat3_new(t1, t2, t3), guide);
    const pdec32_balanced_result balanced = pdec32_balanced(target, pdec32_Sym3_gram(target));
    const pdec32_Aligned aligned = pdec32_Aligned_with_gram(balanced.m, balanced.second);
    const float determinant = pdec32_Mat3_determinant(balanced.m);
    const int t4 = 0.0f < determinant;
    const int short_ = pdec32_Aligned_orthogonal(aligned) && pdec32_Aligned_of_like_length(aligned) && t4;
    const int general = !short_;
    const pdec32_Orientation orientation = pdec32_Orientation_new(1.0f, 0);
    const pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant, orientation, short_, general);
    const pdec32_Quat guess = pdec32_Quat_normalized_input(guide.q);
    const int t5 = !pose.flat;
    const int mirrored = (pose.flat && guide.mirrored) || (t5 && pose.mirrored);
    const int flat = pose.flat || (t5 && pose.flat);
    const int thin = (pose.flat && pose.thin) || (t5 && pose.thin);
    const int needle = (pose.flat && pose.needle) || (t5 && pose.needle);
    if (!general || (t4 && pdec32_Survey_is_well_conditioned(survey))) {
        const pdec32_Quat polar_quaternion = pdec32_polar_quaternion(balanced.m, survey);
        const int t6 = pdec32_Quat_dot(polar_quaternion, guess) < 0.0f;
        const pdec32_Quat q = pdec32_Quat_new(pose.flat ? pdec32_negated_if(polar_quaternion.x, t6) : pose.q.x,
            pose.flat ? pdec32_negated_if(polar_quaternion.y, t6) : pose.q.y,
            pose.flat ? pdec32_negated_if(polar_quaternion.z, t6) : pose.q.z,
            pose.flat ? pdec32_negated_if(polar_quaternion.w, t6) : pose.q.w);
        return pdec32_Pose_new(q, mirrored, flat, thin, needle);
    } else {
        const pdec32_Survey survey_2 = pdec32_Survey_new(balanced.second, determinant, orientation, 0, 1);
        if (t4 && pdec32_Survey_is_well_conditioned(survey_2)) {
            const pdec32_Quat polar_quaternion = pdec32_polar_quaternion(balanced.m, survey_2);
            const int t6 = pdec32_Quat_dot(polar_quaternion, guess) < 0.0f;
            const pdec32_Quat q = pdec32_Quat_new(pose.flat ? pdec32_negated_if(polar_quaternion.x, t6) : pose.q.x,
                pose.flat ? pdec32_negated_if(polar_quaternion.y, t6) : pose.q.y,
                pose.flat ? pdec32_negated_if(polar_quaternion.z, t6) : pose.q.z,
                pose.flat ? pdec32_negated_if(polar_quaternion.w, t6) : pose.q.w);
            return pdec32_Pose_new(q, mirrored, flat, thin, needle);
        } else {
            const float t6 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            const pdec32_Eigenvector eigenvector =
                pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second, pdec32_inverse_binade(t6)));
            const pdec32_Quat rotation = pdec32_Deflated_rotation_2(pdec32_Deflated_of(pdec32_Pair_of(balanced.m,
                eigenvector), survey_2), guess);
            const pdec32_Quat normalized = pdec32_Quat_normalized(pdec32_unless_isotropic(rotation, balanced.m,
                survey_2, guess));
            const int t7 = pdec32_Quat_dot(normalized, guess) < 0.0f;
            const pdec32_Quat q = pdec32_Quat_new(pose.flat ? pdec32_negated_if(normalized.x, t7) : pose.q.x,
                pose.flat ? pdec32_negated_if(normalized.y, t7) : pose.q.y,
                pose.flat ? pdec32_negated_if(normalized.z, t7) : pose.q.z,
                pose.flat ? pdec32_negated_if(normalized.w, t7) : pose.q.w);
            return pdec32_Pose_new(q, mirrored, flat, thin, needle);
        }
    }
}

/* Gives each of two matrices' poses what it leaves open, from the other. */
PDEC_SHARED pdec32_Pose_settle_result pdec32_Pose_settle(pdec32_Pose first, pdec32_Pose second, pdec32_Mat3 m,
    pdec32_Mat3 n) {
    const int t1 = (first.thin || second.thin) && first.mirrored != second.mirrored;
    const int t2 = t1 && !first.flat && !second.flat;
    if (!first.flat && (!t2 || !first.thin)) {
        const int flat = second.flat || (t1 && !second.flat && second.thin);
        const pdec32_Pose pose = pdec32_Pose_new(first.q, first.mirrored, 0, first.thin, first.needle);
        if (!flat) {
            const pdec32_Pose pose_2 = pdec32_Pose_new(second.q, second.mirrored, t1 && second.thin, second.thin,
                second.needle);
            return pdec32_Pose_settle_result_new(pose, pose_2);
        } else {
            const pdec32_exchange_result exchange = pdec32_exchange(pose,
                pdec32_Pose_new(second.q, second.mirrored, flat, second.thin, second.needle), 1);
            const pdec32_Chosen matrix = pdec32_Chosen_new(1, n, m);
            if (!exchange.b.flat) {
                const pdec32_Pose guide = pdec32_Pose_new(exchange.b.q, exchange.b.mirrored, 0, exchange.b.thin,
                    exchange.b.needle);
                const pdec32_exchange_result exchange_2 =
                    pdec32_exchange(pdec32_Pose_settle_one(exchange.a, matrix, guide), guide, 1);
                return pdec32_Pose_settle_result_new(exchange_2.a, exchange_2.b);
            } else {
                const pdec32_Pose pose_2 = pdec32_Pose_new(exchange.b.q, exchange.b.mirrored, 1, exchange.b.thin,
                    exchange.b.needle);
                const pdec32_Pose guide = pdec32_Pose_settle_one(exchange.a, matrix, pdec32_Pose_or_mean(pose_2, m, n));
                const pdec32_Pose guide_2 = pdec32_Pose_settle_one(pose_2, pdec32_Chosen_new(1, m, n), guide);
                const pdec32_exchange_result exchange_2 =
                    pdec32_exchange(pdec32_Pose_settle_one(guide, matrix, guide_2), guide_2, 1);
                return pdec32_Pose_settle_result_new(exchange_2.a, exchange_2.b);
            }
        }
    } else {
        const pdec32_Pose pose = pdec32_Pose_new(first.q, first.mirrored, 1, first.thin, first.needle);
        if (!second.flat && (!t2 || !second.thin)) {
            const pdec32_exchange_result exchange = pdec32_exchange(pose,
                pdec32_Pose_new(second.q, second.mirrored, 0, second.thin, second.needle), 0);
            const pdec32_Chosen matrix = pdec32_Chosen_new(0, n, m);
            if (!exchange.b.flat) {
                const pdec32_Pose guide = pdec32_Pose_new(exchange.b.q, exchange.b.mirrored, 0, exchange.b.thin,
                    exchange.b.needle);
                const pdec32_exchange_result exchange_2 =
                    pdec32_exchange(pdec32_Pose_settle_one(exchange.a, matrix, guide), guide, 0);
                return pdec32_Pose_settle_result_new(exchange_2.a, exchange_2.b);
            } else {
                const pdec32_Pose pose_2 = pdec32_Pose_new(exchange.b.q, exchange.b.mirrored, 1, exchange.b.thin,
                    exchange.b.needle);
                const pdec32_Pose guide = pdec32_Pose_settle_one(exchange.a, matrix, pdec32_Pose_or_mean(pose_2, m, n));
                const pdec32_Pose guide_2 = pdec32_Pose_settle_one(pose_2, pdec32_Chosen_new(0, m, n), guide);
                const pdec32_exchange_result exchange_2 =
                    pdec32_exchange(pdec32_Pose_settle_one(guide, matrix, guide_2), guide_2, 0);
                return pdec32_Pose_settle_result_new(exchange_2.a, exchange_2.b);
            }
        } else {
            const int mask = pdec32_comes_before(n, m);
            const pdec32_exchange_result exchange = pdec32_exchange(pose,
                pdec32_Pose_new(second.q, second.mirrored, 1, second.thin, second.needle), mask);
            const pdec32_Chosen matrix = pdec32_Chosen_new(mask, n, m);
            if (!exchange.b.flat) {
                const pdec32_Pose guide = pdec32_Pose_new(exchange.b.q, exchange.b.mirrored, 0, exchange.b.thin,
                    exchange.b.needle);
                const pdec32_exchange_result exchange_2 =
                    pdec32_exchange(pdec32_Pose_settle_one(exchange.a, matrix, guide), guide, mask);
                return pdec32_Pose_settle_result_new(exchange_2.a, exchange_2.b);
            } else {
                const pdec32_Pose pose_2 = pdec32_Pose_new(exchange.b.q, exchange.b.mirrored, 1, exchange.b.thin,
                    exchange.b.needle);
                const pdec32_Pose guide = pdec32_Pose_settle_one(exchange.a, matrix, pdec32_Pose_or_mean(pose_2, m, n));
                const pdec32_Pose guide_2 = pdec32_Pose_settle_one(pose_2, pdec32_Chosen_new(mask, m, n), guide);
                const pdec32_exchange_result exchange_2 =
                    pdec32_exchange(pdec32_Pose_settle_one(guide, matrix, guide_2), guide_2, mask);
                return pdec32_Pose_settle_result_new(exchange_2.a, exchange_2.b);
            }
        }
    }
}

/* Those of a motion's two ends. */
PDEC_STAGE pdec32_PosePair pdec32_Pose_pair(pdec32_Mat3 from, pdec32_Mat3 to) {
    const pdec32_Pose a = pdec32_Pose_of(from);
    const pdec32_Pose b = pdec32_Pose_of(to);
    const int t1 = a.flat || b.flat;
    if (!PDEC_SHORTCUTS || t1 || ((a.thin || b.thin) && a.mirrored != b.mirrored && !t1)) {
        const pdec32_Pose_settle_result settle = pdec32_Pose_settle(a, b, from, to);
        return pdec32_PosePair_new(settle.first, settle.second);
    }
    return pdec32_PosePair_new(pdec32_Pose_new(a.q, a.mirrored, 0, a.thin, a.needle),
        pdec32_Pose_new(b.q, b.mirrored, 0, b.thin, b.needle));
}

PDEC_STAGE pdec32_Step pdec32_Step_between(pdec32_PosePair poses) {
    const pdec32_Quat t1 = pdec32_Quat_mul(poses.y.q,
        pdec32_Quat_new(-poses.x.q.x, -poses.x.q.y, -poses.x.q.z, poses.x.q.w));
    const int t2 = t1.w < 0.0f;
    const float v_x = pdec32_negated_if(t1.x, t2);
    const float v_y = pdec32_negated_if(t1.y, t2);
    const float v_z = pdec32_negated_if(t1.z, t2);
    const float length = pdec32_Vec3_length(pdec32_Vec3_new(v_x, v_y, v_z));
    const int flips = poses.x.mirrored != poses.y.mirrored;
    const float w = pdec32_abs(t1.w);
    const float cos_ = flips ? length : w;
    const float sin_ = flips ? w : length;
    const float sin_2 = sin_ <= 4.7683716e-7f ? 0.0f : sin_;
    const float half_ = pdec32_negated_if(pdec32_first_quadrant_angle(cos_, sin_2), flips);
    const float angle = half_ + half_;
    const float factor = (sin_2 + sin_2) * (sin_2 * sin_2 + cos_ * cos_ - 2.0f);
    const float back_y = pdec32_negated_if(cos_, flips) * factor;
    const pdec32_Vec2 back = pdec32_Vec2_new(sin_2 * factor, back_y);
    const float flip = flips ? 1.0f : 0.0f;
    if (!(length <= 4.7683716e-7f)) {
        return pdec32_Step_new(pdec32_Vec3_new(v_x / length, v_y / length, v_z / length), angle, back, flip);
    } else {
        const pdec32_Quat_homogeneous_matrix_result homogeneous_matrix = pdec32_Quat_homogeneous_matrix(poses.x.q);
        const pdec32_Vec3 axis = pdec32_Vec3_new(pdec32_negated_if(homogeneous_matrix.first.z.x, poses.x.mirrored),
            pdec32_negated_if(homogeneous_matrix.first.z.y, poses.x.mirrored),
            pdec32_negated_if(homogeneous_matrix.first.z.z, poses.x.mirrored));
        return pdec32_Step_new(axis, angle, back, flip);
    }
}

/* Two unit vectors that make a right-handed frame with the axis. They are exact for a coordinate axis. */
PDEC_STAGE pdec32_Vec3Pair pdec32_Step_plane(pdec32_Step it) {
    const float t1 = 1.0f / (1.0f + pdec32_abs(it.axis.z));
    const float tilt_x = it.axis.x * t1;
    const float t2 = -(tilt_x * it.axis.y);
    const int below = it.axis.z < 0.0f;
    const pdec32_Vec3 t3 = pdec32_Vec3_new(1.0f - tilt_x * it.axis.x, t2, pdec32_negated_if(-it.axis.x, below));
    const pdec32_Vec3 t4 = pdec32_Vec3_new(pdec32_negated_if(t2, below),
        pdec32_negated_if(1.0f - it.axis.y * t1 * it.axis.y, below), -it.axis.y);
    return pdec32_Vec3Pair_new(t3, t4);
}

/* For each column of the linear part, its dot product with direction. */
PDEC_STAGE pdec32_Vec4 pdec32_coordinates(pdec32_Mat4 m, pdec32_Vec3 direction) {
    return pdec32_Vec4_new(m.x.x * direction.x + m.x.y * direction.y + m.x.z * direction.z,
        m.y.x * direction.x + m.y.y * direction.y + m.y.z * direction.z,
        m.z.x * direction.x + m.z.y * direction.y + m.z.z * direction.z,
        0.0f * direction.x + 0.0f * direction.y + 0.0f * direction.z);
}

/* The ends' bottom rows must be exact. */
PDEC_STAGE pdec32_Segment pdec32_Segment_of(pdec32_Mat4Pair ends, pdec32_Step step) {
    const pdec32_Vec3Pair plane = pdec32_Step_plane(step);
    const pdec32_Vec4Triple frame = pdec32_Vec4Triple_new(pdec32_Vec4_new(plane.x.x, plane.x.y, plane.x.z, 0.0f),
        pdec32_Vec4_new(plane.y.x, plane.y.y, plane.y.z, 0.0f),
        pdec32_Vec4_new(step.axis.x, step.axis.y, step.axis.z, 0.0f));
    const pdec32_Vec4Pair t1 = pdec32_Vec4Pair_new(pdec32_coordinates(ends.x, plane.x),
        pdec32_coordinates(ends.x, plane.y));
    const pdec32_Vec4Pair t2 = pdec32_Vec4Pair_new(pdec32_coordinates(ends.y, plane.x),
        pdec32_coordinates(ends.y, plane.y));
    const pdec32_Vec4 coordinates = pdec32_coordinates(ends.x, step.axis);
    const float t3 = step.flip * 0.5f;
    const pdec32_Vec4 coordinates_2 = pdec32_coordinates(ends.y, step.axis);
    const pdec32_Vec4 along = pdec32_Vec4_new(coordinates.x * t3 + coordinates_2.x * t3,
        coordinates.y * t3 + coordinates_2.y * t3, coordinates.z * t3 + coordinates_2.z * t3,
        coordinates.w * t3 + coordinates_2.w * t3);
    return pdec32_Segment_new(ends, frame, pdec32_Vec4PairPair_new(t1, t2), along, step.angle, step.back, step.flip,
        pdec32_Vec2_new(0.0f, 0.0f));
}

/* The segment between two matrices that a caller passed in, and their poses. */
PDEC_SHARED pdec_status pdec32_Segment_between(pdec32_Mat4 from, pdec32_Mat4 to, pdec32_Segment_between_result *result)
    {
    if (!pdec32_Mat4_finite(from))
        return PDEC_NON_FINITE;
    if (!pdec32_Vec4_is_affine_row(pdec32_Vec4_new(from.x.w, from.y.w, from.z.w, from.w.w)))
        return PDEC_NOT_AFFINE;
    if (!pdec32_Mat4_finite(to))
        return PDEC_NON_FINITE;
    if (!pdec32_Vec4_is_affine_row(pdec32_Vec4_new(to.x.w, to.y.w, to.z.w, to.w.w))) {
        return PDEC_NOT_AFFINE;
    } else {
        const pdec32_Mat4 t1 = pdec32_Mat4_new(pdec32_Vec4_new(from.x.x, from.x.y, from.x.z, 0.0f),
            pdec32_Vec4_new(from.y.x, from.y.y, from.y.z, 0.0f), pdec32_Vec4_new(from.z.x, from.z.y, from.z.z, 0.0f),
            pdec32_Vec4_new(from.w.x, from.w.y, from.w.z, 1.0f));
        const pdec32_Mat4 t2 = pdec32_Mat4_new(pdec32_Vec4_new(to.x.x, to.x.y, to.x.z, 0.0f),
            pdec32_Vec4_new(to.y.x, to.y.y, to.y.z, 0.0f), pdec32_Vec4_new(to.z.x, to.z.y, to.z.z, 0.0f),
            pdec32_Vec4_new(to.w.x, to.w.y, to.w.z, 1.0f));
        const pdec32_Mat3 from_2 = pdec32_Mat3_new(pdec32_Vec3_new(from.x.x, from.x.y, from.x.z),
            pdec32_Vec3_new(from.y.x, from.y.y, from.y.z), pdec32_Vec3_new(from.z.x, from.z.y, from.z.z));
        const pdec32_Mat3 to_2 = pdec32_Mat3_new(pdec32_Vec3_new(to.x.x, to.x.y, to.x.z),
            pdec32_Vec3_new(to.y.x, to.y.y, to.y.z), pdec32_Vec3_new(to.z.x, to.z.y, to.z.z));
        const pdec32_PosePair poses = pdec32_Pose_pair(from_2, to_2);
        const pdec32_Segment segment = pdec32_Segment_of(pdec32_Mat4Pair_new(t1, t2), pdec32_Step_between(poses));
        const float t3 = segment.across.x.x.x * 0.0f + segment.across.x.y.x * 0.0f +
            (segment.across.y.x.x * 0.0f + segment.across.y.y.x * 0.0f);
        const float t4 = segment.across.x.x.y * 0.0f + segment.across.x.y.y * 0.0f +
            (segment.across.y.x.y * 0.0f + segment.across.y.y.y * 0.0f);
        const float t5 = segment.across.x.x.z * 0.0f + segment.across.x.y.z * 0.0f +
            (segment.across.y.x.z * 0.0f + segment.across.y.y.z * 0.0f);
        const int t6 = t3 + segment.along.x * 0.0f < 1.0f && t4 + segment.along.y * 0.0f < 1.0f && t5 + segment.along.z
            * 0.0f < 1.0f;
        const float t7 = segment.across.x.x.w * 0.0f + segment.across.x.y.w * 0.0f +
            (segment.across.y.x.w * 0.0f + segment.across.y.y.w * 0.0f);
        if (!(t6 && t7 + segment.along.w * 0.0f < 1.0f))
            return PDEC_OVERFLOW;
        *result = pdec32_Segment_between_result_new(segment, poses);
        return PDEC_OK;
    }
}

/* The end that a sample at t is measured from. */
PDEC_STAGE pdec32_Mat4 pdec32_nearer(pdec32_Mat4Pair ends, float t) {
    if (0.5f < t)
        return ends.y;
    return ends.x;
}

/* The matrix at t, given the sine and cosine of the turn so far, and the end that is nearer. Without PIVOTED it is
 * quicker, and the same if there is no pivot. */
PDEC_STAGE pdec32_Mat4 pdec32_Segment_at(pdec32_Segment it, float t, pdec32_sin_cos_2 sin_cos, pdec32_Mat4 start) {
    const float from_start = t - (0.5f < t ? 1.0f : 0.0f);
    const float t1 = sin_cos.second - 1.0f;
    const float t2 = (1.0f - t) * 0.5f;
    const float a_x = t1 * t2;
    const float a_y = sin_cos.first * t2;
    const float t3 = t * 0.5f;
    const float b_x = (t1 + it.back.x + (t1 * it.back.x - sin_cos.first * it.back.y)) * t3;
    const float b_y = (sin_cos.first + it.back.y + (t1 * it.back.y + sin_cos.first * it.back.x)) * t3;
    const float t4 = it.across.x.x.x * a_x - it.across.x.y.x * a_y + (it.across.y.x.x * b_x - it.across.y.y.x * b_y);
    const float t5 = it.across.x.y.x * a_x + it.across.x.x.x * a_y + (it.across.y.y.x * b_x + it.across.y.x.x * b_y);
    const float t6 = t - 1.0f;
    const float t7 = it.along.x * t * t6;
    const float t8 = t7 + t7;
    const float t9 = (it.ends.y.x.x * 0.5f - it.ends.x.x.x * 0.5f) * from_start +
        (it.frame.x.x * t4 + it.frame.y.x * t5 + it.frame.z.x * t8);
    const float t10 = (it.ends.y.x.y * 0.5f - it.ends.x.x.y * 0.5f) * from_start +
        (it.frame.x.y * t4 + it.frame.y.y * t5 + it.frame.z.y * t8);
    const float t11 = (it.ends.y.x.z * 0.5f - it.ends.x.x.z * 0.5f) * from_start +
        (it.frame.x.z * t4 + it.frame.y.z * t5 + it.frame.z.z * t8);
    const float t12 = (it.ends.y.x.w * 0.5f - it.ends.x.x.w * 0.5f) * from_start +
        (it.frame.x.w * t4 + it.frame.y.w * t5 + it.frame.z.w * t8);
    const pdec32_Vec4 t13 = pdec32_Vec4_new(start.x.x + t9 + t9, start.x.y + t10 + t10, start.x.z + t11 + t11,
        start.x.w + t12 + t12);
    const float t14 = it.across.x.x.y * a_x - it.across.x.y.y * a_y + (it.across.y.x.y * b_x - it.across.y.y.y * b_y);
    const float t15 = it.across.x.y.y * a_x + it.across.x.x.y * a_y + (it.across.y.y.y * b_x + it.across.y.x.y * b_y);
    const float t16 = it.along.y * t * t6;
    const float t17 = t16 + t16;
    const float t18 = (it.ends.y.y.x * 0.5f - it.ends.x.y.x * 0.5f) * from_start +
        (it.frame.x.x * t14 + it.frame.y.x * t15 + it.frame.z.x * t17);
    const float t19 = (it.ends.y.y.y * 0.5f - it.ends.x.y.y * 0.5f) * from_start +
        (it.frame.x.y * t14 + it.frame.y.y * t15 + it.frame.z.y * t17);
    const float t20 = (it.ends.y.y.z * 0.5f - it.ends.x.y.z * 0.5f) * from_start +
        (it.frame.x.z * t14 + it.frame.y.z * t15 + it.frame.z.z * t17);
    const float t21 = (it.ends.y.y.w * 0.5f - it.ends.x.y.w * 0.5f) * from_start +
        (it.frame.x.w * t14 + it.frame.y.w * t15 + it.frame.z.w * t17);
    const pdec32_Vec4 t22 = pdec32_Vec4_new(start.y.x + t18 + t18, start.y.y + t19 + t19, start.y.z + t20 + t20,
        start.y.w + t21 + t21);
    const float t23 = it.across.x.x.z * a_x - it.across.x.y.z * a_y + (it.across.y.x.z * b_x - it.across.y.y.z * b_y);
    const float t24 = it.across.x.y.z * a_x + it.across.x.x.z * a_y + (it.across.y.y.z * b_x + it.across.y.x.z * b_y);
    const float t25 = it.along.z * t * t6;
    const float t26 = t25 + t25;
    const float t27 = (it.ends.y.z.x * 0.5f - it.ends.x.z.x * 0.5f) * from_start +
        (it.frame.x.x * t23 + it.frame.y.x * t24 + it.frame.z.x * t26);
    const float t28 = (it.ends.y.z.y * 0.5f - it.ends.x.z.y * 0.5f) * from_start +
        (it.frame.x.y * t23 + it.frame.y.y * t24 + it.frame.z.y * t26);
    const float t29 = (it.ends.y.z.z * 0.5f - it.ends.x.z.z * 0.5f) * from_start +
        (it.frame.x.z * t23 + it.frame.y.z * t24 + it.frame.z.z * t26);
    const float t30 = (it.ends.y.z.w * 0.5f - it.ends.x.z.w * 0.5f) * from_start +
        (it.frame.x.w * t23 + it.frame.y.w * t24 + it.frame.z.w * t26);
    const pdec32_Vec4 t31 = pdec32_Vec4_new(start.z.x + t27 + t27, start.z.y + t28 + t28, start.z.z + t29 + t29,
        start.z.w + t30 + t30);
    const float t32 = it.across.x.x.w * a_x - it.across.x.y.w * a_y + (it.across.y.x.w * b_x - it.across.y.y.w * b_y);
    const float t33 = it.across.x.y.w * a_x + it.across.x.x.w * a_y + (it.across.y.y.w * b_x + it.across.y.x.w * b_y);
    const float t34 = it.along.w * t * t6;
    const float t35 = t34 + t34;
    const float t36 = (it.ends.y.w.x * 0.5f - it.ends.x.w.x * 0.5f) * from_start +
        (it.frame.x.x * t32 + it.frame.y.x * t33 + it.frame.z.x * t35);
    const float t37 = (it.ends.y.w.y * 0.5f - it.ends.x.w.y * 0.5f) * from_start +
        (it.frame.x.y * t32 + it.frame.y.y * t33 + it.frame.z.y * t35);
    const float t38 = (it.ends.y.w.z * 0.5f - it.ends.x.w.z * 0.5f) * from_start +
        (it.frame.x.z * t32 + it.frame.y.z * t33 + it.frame.z.z * t35);
    const float t39 = (it.ends.y.w.w * 0.5f - it.ends.x.w.w * 0.5f) * from_start +
        (it.frame.x.w * t32 + it.frame.y.w * t33 + it.frame.z.w * t35);
    const pdec32_Vec4 t40 = pdec32_Vec4_new(start.w.x + (t36 + t36 + 0.0f), start.w.y + (t37 + t37 + 0.0f),
        start.w.z + (t38 + t38 + 0.0f), start.w.w + (t39 + t39 + 0.0f));
    return pdec32_Mat4_new(t13, t22, t31, t40);
}

PDEC_SHARED pdec_status pdec32_Segment_sample(pdec32_Segment it, float t, pdec32_Mat4 *result) {
    const pdec32_Mat4 start = pdec32_nearer(it.ends, t);
    if (t * (1.0f - t) == 0.0f) {
        *result = start;
        return PDEC_OK;
    } else {
        const pdec32_sin_cos_result sin_cos = pdec32_sin_cos(it.angle * t);
        const pdec32_Mat4 m = pdec32_Segment_at(it, t, pdec32_sin_cos_2_new(sin_cos.first, sin_cos.second), start);
        const int t1 = m.x.x * 0.0f + m.y.x * 0.0f + (m.z.x * 0.0f + m.w.x * 0.0f) < 1.0f && m.x.y * 0.0f + m.y.y *
            0.0f + (m.z.y * 0.0f + m.w.y * 0.0f) < 1.0f;
        if (t1 && m.x.z * 0.0f + m.y.z * 0.0f + (m.z.z * 0.0f + m.w.z * 0.0f) < 1.0f && m.x.w * 0.0f + m.y.w * 0.0f +
            (m.z.w * 0.0f + m.w.w * 0.0f) < 1.0f) {
            *result = m;
            return PDEC_OK;
        }
        if (pdec32_below_infinity(pdec32_abs(t)))
            return PDEC_OVERFLOW;
        return PDEC_NON_FINITE;
    }
}

/* The matrix at t, given the sine and cosine of the turn so far, and the end that is nearer. Without PIVOTED it is
 * quicker, and the same if there is no pivot. */
PDEC_STAGE pdec32_Mat4 pdec32_Segment_at_2(pdec32_Segment it, float t, pdec32_sin_cos_2 sin_cos, pdec32_Mat4 start) {
    const float from_start = t - (0.5f < t ? 1.0f : 0.0f);
    const float t1 = sin_cos.second - 1.0f;
    const float t2 = (1.0f - t) * 0.5f;
    const float a_x = t1 * t2;
    const float a_y = sin_cos.first * t2;
    const float t3 = t * 0.5f;
    const float b_x = (t1 + it.back.x + (t1 * it.back.x - sin_cos.first * it.back.y)) * t3;
    const float b_y = (sin_cos.first + it.back.y + (t1 * it.back.y + sin_cos.first * it.back.x)) * t3;
    const float t4 = it.across.x.x.x * a_x - it.across.x.y.x * a_y + (it.across.y.x.x * b_x - it.across.y.y.x * b_y);
    const float t5 = it.across.x.y.x * a_x + it.across.x.x.x * a_y + (it.across.y.y.x * b_x + it.across.y.x.x * b_y);
    const float t6 = t - 1.0f;
    const float t7 = it.along.x * t * t6;
    const float t8 = t7 + t7;
    const float t9 = (it.ends.y.x.x * 0.5f - it.ends.x.x.x * 0.5f) * from_start +
        (it.frame.x.x * t4 + it.frame.y.x * t5 + it.frame.z.x * t8);
    const float t10 = (it.ends.y.x.y * 0.5f - it.ends.x.x.y * 0.5f) * from_start +
        (it.frame.x.y * t4 + it.frame.y.y * t5 + it.frame.z.y * t8);
    const float t11 = (it.ends.y.x.z * 0.5f - it.ends.x.x.z * 0.5f) * from_start +
        (it.frame.x.z * t4 + it.frame.y.z * t5 + it.frame.z.z * t8);
    const float t12 = (it.ends.y.x.w * 0.5f - it.ends.x.x.w * 0.5f) * from_start +
        (it.frame.x.w * t4 + it.frame.y.w * t5 + it.frame.z.w * t8);
    const pdec32_Vec4 t13 = pdec32_Vec4_new(start.x.x + t9 + t9, start.x.y + t10 + t10, start.x.z + t11 + t11,
        start.x.w + t12 + t12);
    const float t14 = it.across.x.x.y * a_x - it.across.x.y.y * a_y + (it.across.y.x.y * b_x - it.across.y.y.y * b_y);
    const float t15 = it.across.x.y.y * a_x + it.across.x.x.y * a_y + (it.across.y.y.y * b_x + it.across.y.x.y * b_y);
    const float t16 = it.along.y * t * t6;
    const float t17 = t16 + t16;
    const float t18 = (it.ends.y.y.x * 0.5f - it.ends.x.y.x * 0.5f) * from_start +
        (it.frame.x.x * t14 + it.frame.y.x * t15 + it.frame.z.x * t17);
    const float t19 = (it.ends.y.y.y * 0.5f - it.ends.x.y.y * 0.5f) * from_start +
        (it.frame.x.y * t14 + it.frame.y.y * t15 + it.frame.z.y * t17);
    const float t20 = (it.ends.y.y.z * 0.5f - it.ends.x.y.z * 0.5f) * from_start +
        (it.frame.x.z * t14 + it.frame.y.z * t15 + it.frame.z.z * t17);
    const float t21 = (it.ends.y.y.w * 0.5f - it.ends.x.y.w * 0.5f) * from_start +
        (it.frame.x.w * t14 + it.frame.y.w * t15 + it.frame.z.w * t17);
    const pdec32_Vec4 t22 = pdec32_Vec4_new(start.y.x + t18 + t18, start.y.y + t19 + t19, start.y.z + t20 + t20,
        start.y.w + t21 + t21);
    const float t23 = it.across.x.x.z * a_x - it.across.x.y.z * a_y + (it.across.y.x.z * b_x - it.across.y.y.z * b_y);
    const float t24 = it.across.x.y.z * a_x + it.across.x.x.z * a_y + (it.across.y.y.z * b_x + it.across.y.x.z * b_y);
    const float t25 = it.along.z * t * t6;
    const float t26 = t25 + t25;
    const float t27 = (it.ends.y.z.x * 0.5f - it.ends.x.z.x * 0.5f) * from_start +
        (it.frame.x.x * t23 + it.frame.y.x * t24 + it.frame.z.x * t26);
    const float t28 = (it.ends.y.z.y * 0.5f - it.ends.x.z.y * 0.5f) * from_start +
        (it.frame.x.y * t23 + it.frame.y.y * t24 + it.frame.z.y * t26);
    const float t29 = (it.ends.y.z.z * 0.5f - it.ends.x.z.z * 0.5f) * from_start +
        (it.frame.x.z * t23 + it.frame.y.z * t24 + it.frame.z.z * t26);
    const float t30 = (it.ends.y.z.w * 0.5f - it.ends.x.z.w * 0.5f) * from_start +
        (it.frame.x.w * t23 + it.frame.y.w * t24 + it.frame.z.w * t26);
    const pdec32_Vec4 t31 = pdec32_Vec4_new(start.z.x + t27 + t27, start.z.y + t28 + t28, start.z.z + t29 + t29,
        start.z.w + t30 + t30);
    const float t32 = (it.ends.y.w.x * 0.5f - it.ends.x.w.x * 0.5f) * from_start;
    const float t33 = (it.ends.y.w.y * 0.5f - it.ends.x.w.y * 0.5f) * from_start;
    const float t34 = (it.ends.y.w.z * 0.5f - it.ends.x.w.z * 0.5f) * from_start;
    const float t35 = (it.ends.y.w.w * 0.5f - it.ends.x.w.w * 0.5f) * from_start;
    const pdec32_Vec4 t36 = pdec32_Vec4_new(start.w.x + (t32 + t32 + 0.0f), start.w.y + (t33 + t33 + 0.0f),
        start.w.z + (t34 + t34 + 0.0f), start.w.w + (t35 + t35 + 0.0f));
    return pdec32_Mat4_new(t13, t22, t31, t36);
}

/* The affine matrix at t on the way from from to to: one sample of an Interpolator. */
PDEC_SHARED pdec_status pdec32_interpolate(pdec32_Mat4 from, pdec32_Mat4 to, float t, pdec32_Mat4 *result) {
    const pdec32_Vec3 fourth = pdec32_Vec3_new(from.z.x, from.z.y, from.z.z);
    const pdec32_Mat3 m = pdec32_Mat3_new(pdec32_Vec3_new(from.x.x, from.x.y, from.x.z),
        pdec32_Vec3_new(from.y.x, from.y.y, from.y.z), fourth);
    const pdec32_Aligned_beside_result beside = pdec32_Aligned_beside(m, fourth);
    if (PDEC_SHORTCUTS && beside.is_ordinary) {
        if (pdec32_Aligned_orthogonal(beside.first)) {
            const pdec32_Vec3 fourth_2 = pdec32_Vec3_new(to.z.x, to.z.y, to.z.z);
            const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(to.x.x, to.x.y, to.x.z),
                pdec32_Vec3_new(to.y.x, to.y.y, to.y.z), fourth_2);
            const pdec32_Aligned_beside_result beside_2 = pdec32_Aligned_beside(m_2, fourth_2);
            if (beside_2.is_ordinary) {
                if (pdec32_Aligned_orthogonal(beside_2.first)) {
                    const int is_affine_row = pdec32_Vec4_is_affine_row(pdec32_Vec4_new(from.x.w, from.y.w, from.z.w,
                        from.w.w));
                    const int are_affine = is_affine_row && pdec32_Vec4_is_affine_row(pdec32_Vec4_new(to.x.w, to.y.w,
                        to.z.w, to.w.w));
                    const float f = pdec32_negated_if(1.0f, pdec32_Aligned_determinant(beside.first) < 0.0f);
                    const pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths =
                        pdec32_Aligned_rotation_and_lengths(beside.first, f);
                    const float t1 = pdec32_smaller(pdec32_smaller(rotation_and_lengths.lengths.x,
                        rotation_and_lengths.lengths.y), rotation_and_lengths.lengths.z);
                    const float t2 = pdec32_larger(pdec32_larger(rotation_and_lengths.lengths.x,
                        rotation_and_lengths.lengths.y), rotation_and_lengths.lengths.z);
                    const int thin = t1 <= t2 * 1.4305115e-6f;
                    const float f_2 = pdec32_negated_if(1.0f, pdec32_Aligned_determinant(beside_2.first) < 0.0f);
                    const pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths_2 =
                        pdec32_Aligned_rotation_and_lengths(beside_2.first, f_2);
                    const float t3 = pdec32_smaller(rotation_and_lengths_2.lengths.x, rotation_and_lengths_2.lengths.y);
                    const float t4 = pdec32_larger(rotation_and_lengths_2.lengths.x, rotation_and_lengths_2.lengths.y);
                    const int thin_2 = pdec32_smaller(t3, rotation_and_lengths_2.lengths.z) <=
                        pdec32_larger(t4, rotation_and_lengths_2.lengths.z) * 1.4305115e-6f;
                    const int mirrored = f < 0.0f;
                    const int mirrored_2 = f_2 < 0.0f;
                    const float t5 = t * (1.0f - t);
                    if (!(!are_affine || ((thin || thin_2) && mirrored != mirrored_2) || !(pdec32_abs(t5) < 100.0f))) {
                        const pdec32_Mat4 t6 = pdec32_Mat4_new(pdec32_Vec4_new(from.x.x, from.x.y, from.x.z, 0.0f),
                            pdec32_Vec4_new(from.y.x, from.y.y, from.y.z, 0.0f),
                            pdec32_Vec4_new(from.z.x, from.z.y, from.z.z, 0.0f),
                            pdec32_Vec4_new(from.w.x, from.w.y, from.w.z, 1.0f));
                        const pdec32_Mat4 t7 = pdec32_Mat4_new(pdec32_Vec4_new(to.x.x, to.x.y, to.x.z, 0.0f),
                            pdec32_Vec4_new(to.y.x, to.y.y, to.y.z, 0.0f),
                            pdec32_Vec4_new(to.z.x, to.z.y, to.z.z, 0.0f),
                            pdec32_Vec4_new(to.w.x, to.w.y, to.w.z, 1.0f));
                        const pdec32_Mat4Pair ends = pdec32_Mat4Pair_new(t6, t7);
                        const pdec32_PosePair poses = pdec32_PosePair_new(pdec32_Pose_new(rotation_and_lengths.first,
                            mirrored, 0, thin, 0), pdec32_Pose_new(rotation_and_lengths_2.first, mirrored_2, 0, thin_2,
                            0));
                        const pdec32_Step step = pdec32_Step_between(poses);
                        const pdec32_reduced_result reduced = pdec32_reduced(step.angle * t);
                        const pdec32_from_reduced_result from_reduced =
                            pdec32_from_reduced(reduced.first, reduced.rest);
                        const pdec32_Mat4 at = pdec32_Segment_at_2(pdec32_Segment_of(ends, step), t,
                            pdec32_sin_cos_2_new(from_reduced.first, from_reduced.second), pdec32_nearer(ends, t));
                        const int t8 = at.w.x * 0.0f < 1.0f && at.w.y * 0.0f < 1.0f && at.w.z * 0.0f < 1.0f && at.w.w *
                            0.0f < 1.0f;
                        if (t8 && !(t5 == 0.0f)) {
                            *result = at;
                            return PDEC_OK;
                        }
                    }
                }
            }
        }
    }
    {
        pdec32_Segment_between_result between;
        const pdec_status status = pdec32_Segment_between(from, to, &between);
        if (status != PDEC_OK) {
            return status;
        } else {
            pdec32_Mat4 sample;
            const pdec_status status_2 = pdec32_Segment_sample(between.first, t, &sample);
            if (status_2 != PDEC_OK)
                return status_2;
            *result = sample;
            return PDEC_OK;
        }
    }
}

/* The motion in which the image of pivot moves in a straight line: the translation undoes its bend. */
PDEC_SHARED pdec_status pdec32_Segment_about(pdec32_Segment it, pdec32_Vec3 pivot, pdec32_Segment *result) {
    if (!pdec32_Vec3_finite(pivot)) {
        return PDEC_NON_FINITE;
    } else {
        const float t1 = it.across.x.x.x * 0.0f + it.across.x.y.x * 0.0f +
            (it.across.y.x.x * 0.0f + it.across.y.y.x * 0.0f);
        const float t2 = it.across.x.x.y * 0.0f + it.across.x.y.y * 0.0f +
            (it.across.y.x.y * 0.0f + it.across.y.y.y * 0.0f);
        const float t3 = it.across.x.x.z * 0.0f + it.across.x.y.z * 0.0f +
            (it.across.y.x.z * 0.0f + it.across.y.y.z * 0.0f);
        const int t4 = t1 + it.along.x * 0.0f < 1.0f && t2 + it.along.y * 0.0f < 1.0f && t3 + it.along.z * 0.0f < 1.0f;
        const float dot = pdec32_Vec3_dot(pdec32_Vec3_new(it.across.x.x.x, it.across.x.x.y, it.across.x.x.z), pivot);
        const float t5 = -dot;
        const float dot_2 = pdec32_Vec3_dot(pdec32_Vec3_new(it.across.x.y.x, it.across.x.y.y, it.across.x.y.z), pivot);
        const float t6 = -dot_2;
        const float dot_3 = pdec32_Vec3_dot(pdec32_Vec3_new(it.across.y.x.x, it.across.y.x.y, it.across.y.x.z), pivot);
        const float t7 = -dot_3;
        const float dot_4 = pdec32_Vec3_dot(pdec32_Vec3_new(it.across.y.y.x, it.across.y.y.y, it.across.y.y.z), pivot);
        const float t8 = -dot_4;
        const float t9 = -pdec32_Vec3_dot(pdec32_Vec3_new(it.along.x, it.along.y, it.along.z), pivot);
        if (!(t4 && t5 * 0.0f + t6 * 0.0f + (t7 * 0.0f + t8 * 0.0f) + t9 * 0.0f < 1.0f)) {
            return PDEC_OVERFLOW;
        } else {
            const pdec32_Vec4Pair t10 = pdec32_Vec4Pair_new(pdec32_Vec4_new(it.across.x.x.x, it.across.x.x.y,
                it.across.x.x.z, t5), pdec32_Vec4_new(it.across.x.y.x, it.across.x.y.y, it.across.x.y.z, t6));
            const pdec32_Vec4Pair t11 = pdec32_Vec4Pair_new(pdec32_Vec4_new(it.across.y.x.x, it.across.y.x.y,
                it.across.y.x.z, t7), pdec32_Vec4_new(it.across.y.y.x, it.across.y.y.y, it.across.y.y.z, t8));
            *result = pdec32_Segment_new(it.ends, it.frame, pdec32_Vec4PairPair_new(t10, t11),
                pdec32_Vec4_new(it.along.x, it.along.y, it.along.z, t9), it.angle, it.back, it.flip, it.reserved);
            return PDEC_OK;
        }
    }
}

/* Whether matrix() could have given it. */
PDEC_STAGE int pdec32_is_planar(pdec32_Mat4 m) {
    const int t1 = m.x.w == 0.0f && m.y.w == 0.0f && m.z.w == 0.0f && m.w.w == 1.0f && m.z.x == 0.0f;
    if (!(m.x.z == 0.0f && m.y.z == 0.0f && m.z.z == 1.0f && m.w.z == 0.0f && t1))
        return 0;
    return m.z.y == 0.0f;
}

/* The signs of the scales of m, whose normalised linear part is given. In the plane, a mirror goes on the axis with the
 * lesser diagonal entry. */
PDEC_STAGE pdec32_Vec3 pdec32_planar_mirror(pdec32_Mat4 m, pdec32_Mat3 linear) {
    if (pdec32_is_planar(m)) {
        const pdec32_Orientation orientation = pdec32_Orientation_of_matrix(linear);
        if (orientation.f < 0.0f) {
            if (linear.x.x < linear.y.y)
                return pdec32_Vec3_new(-1.0f, 1.0f, 1.0f);
            return pdec32_Vec3_new(1.0f, -1.0f, 1.0f);
        }
    }
    return pdec32_Vec3_new(1.0f, 1.0f, 1.0f);
}

PDEC_SHARED pdec_status pdec32_End_of(pdec32_Mat4 m, pdec32_End *result) {
    if (m.w.w == 0.0f) {
        return PDEC_SINGULAR;
    } else {
        const float t1 = m.x.x / m.w.w;
        const float t2 = m.x.y / m.w.w;
        const float t3 = m.x.z / m.w.w;
        const float t4 = m.x.w / m.w.w;
        const float t5 = m.y.x / m.w.w;
        const float t6 = m.y.y / m.w.w;
        const float t7 = m.y.z / m.w.w;
        const float t8 = m.y.w / m.w.w;
        const float t9 = m.z.x / m.w.w;
        const float t10 = m.z.y / m.w.w;
        const float t11 = m.z.z / m.w.w;
        const pdec32_Vec4 t12 = pdec32_Vec4_new(t9, t10, t11, m.z.w / m.w.w);
        const pdec32_Vec4 t13 = pdec32_Vec4_new(m.w.x / m.w.w, m.w.y / m.w.w, m.w.z / m.w.w, m.w.w / m.w.w);
        const pdec32_Mat4 matrix = pdec32_Mat4_new(pdec32_Vec4_new(t1, t2, t3, t4), pdec32_Vec4_new(t5, t6, t7, t8),
            t12, t13);
        if (!pdec32_Mat4_finite(matrix)) {
            return PDEC_OVERFLOW;
        } else {
            const pdec32_Mat3 linear = pdec32_Mat3_new(pdec32_Vec3_new(t1, t2, t3), pdec32_Vec3_new(t5, t6, t7),
                pdec32_Vec3_new(t9, t10, t11));
            const pdec32_Vec3 signs = pdec32_planar_mirror(m, linear);
            const pdec32_Mat4 m_2 = pdec32_Mat4_new(pdec32_Vec4_new(t1 * signs.x, t2 * signs.x, t3 * signs.x,
                t4 * signs.x), pdec32_Vec4_new(t5 * signs.y, t6 * signs.y, t7 * signs.y, t8 * signs.y), t12, t13);
            pdec32_UnmatrixParts_without_angles_result without_angles;
            const pdec_status status = pdec32_UnmatrixParts_without_angles(m_2, &without_angles);
            if (status != PDEC_OK) {
                return status;
            } else {
                const pdec32_Vec3 scale = pdec32_Vec3_new(without_angles.first.scale.x * signs.x,
                    without_angles.first.scale.y * signs.y, without_angles.first.scale.z * signs.z);
                const pdec32_UnmatrixParts parts = pdec32_UnmatrixParts_new(scale, without_angles.first.shear,
                    without_angles.first.angles, without_angles.first.translation, without_angles.first.perspective);
                const pdec32_Quat along_rotation =
                    pdec32_Quat_along_rotation(pdec32_Triangulation_rotation(without_angles.triangulation));
                const pdec32_Quat q = pdec32_Quat_tightened(along_rotation);
                const int t14 = q.w < -2.3841858e-7f;
                const pdec32_Quat rotation = pdec32_Quat_new(pdec32_negated_if(q.x, t14), pdec32_negated_if(q.y, t14),
                    pdec32_negated_if(q.z, t14), pdec32_negated_if(q.w, t14));
                *result = pdec32_End_new(matrix, parts, rotation);
                return PDEC_OK;
            }
        }
    }
}

PDEC_STAGE int pdec32_Mat4_equals(pdec32_Mat4 it, pdec32_Mat4 other) {
    const int t1 = it.z.w == other.z.w && it.w.x == other.w.x && it.w.y == other.w.y && it.w.z == other.w.z;
    const int t2 = it.y.w == other.y.w && it.z.x == other.z.x && it.z.y == other.z.y && it.z.z == other.z.z && t1;
    const int t3 = it.x.w == other.x.w && it.y.x == other.y.x && it.y.y == other.y.y && it.y.z == other.y.z && t2;
    if (!(it.x.x == other.x.x && it.x.y == other.x.y && it.x.z == other.x.z && t3))
        return 0;
    return it.w.w == other.w.w;
}

PDEC_STAGE int pdec32_Mat3_equals(pdec32_Mat3 it, pdec32_Mat3 other) {
    const int t1 = it.y.y == other.y.y && it.y.z == other.y.z && it.z.x == other.z.x && it.z.y == other.z.y;
    if (!(it.x.x == other.x.x && it.x.y == other.x.y && it.x.z == other.x.z && it.y.x == other.y.x && t1))
        return 0;
    return it.z.z == other.z.z;
}

PDEC_STAGE pdec32_Vec3 pdec32_Vec3_lerp(pdec32_Vec3 it, pdec32_Vec3 other, float t) {
    const int t1 = 0.5f < t;
    const float t2 = t1 ? t - 1.0f : t;
    const float t3 = (other.x * 0.5f - it.x * 0.5f) * t2;
    const float t4 = (other.y * 0.5f - it.y * 0.5f) * t2;
    const float t5 = (other.z * 0.5f - it.z * 0.5f) * t2;
    return pdec32_Vec3_new((t1 ? other.x : it.x) + (t3 + t3), (t1 ? other.y : it.y) + (t4 + t4),
        (t1 ? other.z : it.z) + (t5 + t5));
}

/* The linear part at t on the way to other. */
PDEC_STAGE pdec32_Mat3 pdec32_End_linear_towards(pdec32_End it, pdec32_End other, float t) {
    const pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(it.matrix.x.x, it.matrix.x.y, it.matrix.x.z),
        pdec32_Vec3_new(it.matrix.y.x, it.matrix.y.y, it.matrix.y.z),
        pdec32_Vec3_new(it.matrix.z.x, it.matrix.z.y, it.matrix.z.z));
    const pdec32_Mat3 t2 = pdec32_Mat3_new(pdec32_Vec3_new(other.matrix.x.x, other.matrix.x.y, other.matrix.x.z),
        pdec32_Vec3_new(other.matrix.y.x, other.matrix.y.y, other.matrix.y.z),
        pdec32_Vec3_new(other.matrix.z.x, other.matrix.z.y, other.matrix.z.z));
    if (pdec32_Mat3_equals(t1, t2)) {
        return t1;
    } else {
        const pdec32_Vec3 scale = pdec32_Vec3_lerp(it.parts.scale, other.parts.scale, t);
        const pdec32_Vec3 shear = pdec32_Vec3_lerp(it.parts.shear, other.parts.shear, t);
        const pdec32_UnmatrixParts parts = pdec32_UnmatrixParts_new(scale, shear, it.parts.angles,
            it.parts.translation, it.parts.perspective);
        const pdec32_Quat t3 = pdec32_Quat_mul(pdec32_Quat_new(-it.rotation.x, -it.rotation.y, -it.rotation.z,
            it.rotation.w), other.rotation);
        const int t4 = t3.w < 0.0f;
        const pdec32_Quat t5 = pdec32_Quat_new(pdec32_negated_if(t3.x, t4), pdec32_negated_if(t3.y, t4),
            pdec32_negated_if(t3.z, t4), pdec32_negated_if(t3.w, t4));
        const pdec32_Quat_to_axis_angle_result to_axis_angle = pdec32_Quat_to_axis_angle(t5);
        const float t6 = to_axis_angle.second * t;
        const pdec32_Vec3 v = pdec32_Vec3_new(to_axis_angle.axis.x * t6, to_axis_angle.axis.y * t6,
            to_axis_angle.axis.z * t6);
        return pdec32_UnmatrixParts_linear(parts, pdec32_Quat_mul(it.rotation, pdec32_Quat_from_rotation_vector(v)));
    }
}

PDEC_STAGE pdec32_Vec4 pdec32_Vec4_lerp(pdec32_Vec4 it, pdec32_Vec4 other, float t) {
    const int t1 = 0.5f < t;
    const float t2 = t1 ? t - 1.0f : t;
    const float t3 = (other.x * 0.5f - it.x * 0.5f) * t2;
    const float t4 = (other.y * 0.5f - it.y * 0.5f) * t2;
    const float t5 = (other.z * 0.5f - it.z * 0.5f) * t2;
    const float t6 = (other.w * 0.5f - it.w * 0.5f) * t2;
    return pdec32_Vec4_new((t1 ? other.x : it.x) + (t3 + t3), (t1 ? other.y : it.y) + (t4 + t4),
        (t1 ? other.z : it.z) + (t5 + t5), (t1 ? other.w : it.w) + (t6 + t6));
}

/* Interpolates two homogeneous matrices as CSS transitions do. t may lie outside [0, 1]. */
PDEC_STAGE pdec_status pdec32_interpolate_css(pdec32_Mat4 from, pdec32_Mat4 to, float t, pdec32_Mat4 *result) {
    if (!pdec32_Mat4_finite(from) || !pdec32_Mat4_finite(to) || !pdec32_below_infinity(pdec32_abs(t))) {
        return PDEC_NON_FINITE;
    } else {
        pdec32_End end;
        const pdec_status status = pdec32_End_of(from, &end);
        if (status != PDEC_OK) {
            if (status != PDEC_SINGULAR) {
                pdec32_End end_2;
                const pdec_status status_2 = pdec32_End_of(to, &end_2);
                const int t1 = status_2 == PDEC_OK;
                if (status == PDEC_OVERFLOW) {
                    if (t1)
                        return status;
                    if (status_2 != PDEC_SINGULAR) {
                        if (status_2 != PDEC_OVERFLOW)
                            return status;
                        return status_2;
                    }
                } else {
                    if (t1)
                        return status;
                    if (status_2 != PDEC_SINGULAR) {
                        if (status_2 == PDEC_OVERFLOW)
                            return status;
                        return status_2;
                    }
                }
            }
        } else {
            pdec32_End end_2;
            const pdec_status status_2 = pdec32_End_of(to, &end_2);
            if (status_2 != PDEC_OK) {
                if (status_2 != PDEC_SINGULAR)
                    return status_2;
            } else {
                if (pdec32_Mat4_equals(end.matrix, end_2.matrix)) {
                    *result = end.matrix;
                    return PDEC_OK;
                } else {
                    const pdec32_Mat3 linear = pdec32_End_linear_towards(end, end_2, t);
                    const pdec32_Vec3 lerp = pdec32_Vec3_lerp(end.parts.translation, end_2.parts.translation, t);
                    const pdec32_Mat4 a = pdec32_Mat4_new(pdec32_Vec4_new(linear.x.x, linear.x.y, linear.x.z, 0.0f),
                        pdec32_Vec4_new(linear.y.x, linear.y.y, linear.y.z, 0.0f),
                        pdec32_Vec4_new(linear.z.x, linear.z.y, linear.z.z, 0.0f),
                        pdec32_Vec4_new(lerp.x, lerp.y, lerp.z, 1.0f));
                    const pdec32_Mat4 with_perspective =
                        pdec32_with_perspective(pdec32_Vec4_lerp(end.parts.perspective, end_2.parts.perspective, t), a);
                    if (!pdec32_Mat4_finite(with_perspective))
                        return PDEC_OVERFLOW;
                    *result = with_perspective;
                    return PDEC_OK;
                }
            }
        }
        if (!(t < 0.5f)) {
            *result = to;
            return PDEC_OK;
        }
        *result = from;
        return PDEC_OK;
    }
}

PDEC_STAGE pdec32_Mat2 pdec32_read_Mat2(const float *numbers, pdec_layout_2d layout) {
    const pdec_Shape shape = pdec_shape_of_2d(layout);
    return pdec32_Mat2_new(pdec32_Vec2_new(numbers[0], numbers[shape.down]),
        pdec32_Vec2_new(numbers[shape.across], numbers[shape.down + shape.across]));
}

PDEC_STAGE int pdec32_Mat2_finite(pdec32_Mat2 it) {
    return it.x.x * 0.0f * it.y.x + it.x.y * 0.0f * it.y.y == 0.0f;
}

PDEC_STAGE float pdec32_Mat2_peak(pdec32_Mat2 it) {
    return pdec32_larger(pdec32_Vec2_peak(it.x), pdec32_Vec2_peak(it.y));
}

PDEC_SHARED pdec_status pdec32_factor(pdec32_Mat2 m, pdec32_Factored *result) {
    if (!pdec32_Mat2_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec32_Scale scale = pdec32_Scale_of(pdec32_Mat2_peak(m));
        const pdec32_Vec2 apply = pdec32_Scale_apply_5(scale, m.x);
        const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(m.x.x, m.x.y, 0.0f),
            pdec32_Vec3_new(m.y.x, m.y.y, 0.0f), pdec32_Vec3_new(0.0f, 0.0f, 1.0f));
        const pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(m_2, pdec32_Sym3_gram(m_2));
        const int q = pdec32_Aligned_orthogonal(pdec32_Aligned_with_gram(columns.m, columns.gram));
        const pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, q);
        const pdec32_Vec2 apply_2 = pdec32_Scale_apply_5(scale, m.y);
        const float t1 = apply.x + orientation.f * apply_2.y;
        const float t2 = apply.y - orientation.f * apply_2.x;
        const pdec32_Vec2 t3 = pdec32_Vec2_new(t1, t2);
        const float sign = orientation.singular ? 0.0f : orientation.f;
        if (!(0.0f < pdec32_Vec2_size(t3))) {
            const pdec32_Vec2 t4 = pdec32_Vec2_new(1.0f, 0.0f);
            const pdec32_Vec2 t5 = pdec32_Vec2_new(-0.0f * orientation.f, orientation.f);
            const float off = (pdec32_Vec2_dot(t4, apply_2) + pdec32_Vec2_dot(t5, apply)) * 0.5f;
            const pdec32_Mat2 s = pdec32_Mat2_new(pdec32_Vec2_new(pdec32_Vec2_dot(t4, apply), off),
                pdec32_Vec2_new(off, pdec32_Vec2_dot(t5, apply_2)));
            *result = pdec32_Factored_new(pdec32_Polar2d_new(pdec32_Mat2_new(t4, t5), s, sign), scale, columns,
                orientation, q);
            return PDEC_OK;
        } else {
            const float length = pdec32_Vec2_length(t3);
            const float t4 = t1 / length;
            const float t5 = t2 / length;
            const pdec32_Vec2 t6 = pdec32_Vec2_new(t4, t5);
            const pdec32_Vec2 t7 = pdec32_Vec2_new(-t5 * orientation.f, t4 * orientation.f);
            const float off = (pdec32_Vec2_dot(t6, apply_2) + pdec32_Vec2_dot(t7, apply)) * 0.5f;
            const pdec32_Mat2 s = pdec32_Mat2_new(pdec32_Vec2_new(pdec32_Vec2_dot(t6, apply), off),
                pdec32_Vec2_new(off, pdec32_Vec2_dot(t7, apply_2)));
            *result = pdec32_Factored_new(pdec32_Polar2d_new(pdec32_Mat2_new(t6, t7), s, sign), scale, columns,
                orientation, q);
            return PDEC_OK;
        }
    }
}

/* Rounds only if the result is subnormal, and overflows only if the result does. */
PDEC_STAGE pdec32_Vec2 pdec32_Scale_restore_4(pdec32_Scale it, pdec32_Vec2 value) {
    return pdec32_Vec2_new(value.x * it.fine * it.coarse, value.y * it.fine * it.coarse);
}

PDEC_STAGE void pdec32_write_Mat2(float *numbers, pdec_layout layout, pdec32_Mat2 m) {
    const pdec_Shape shape = pdec_shape_of_2d(layout);
    numbers[0] = m.x.x;
    numbers[shape.down] = m.x.y; numbers[shape.across] = m.y.x;
    numbers[shape.down + shape.across] = m.y.y;
}

/* The unit vector at half the angle of another. */
PDEC_STAGE pdec32_Vec2 pdec32_bisector(pdec32_Vec2 direction) {
    const int t1 = direction.x < 0.0f;
    const float long_ = 1.0f + pdec32_abs(direction.x);
    const float along_x = t1 ? pdec32_abs(direction.y) : long_;
    const float along_y = t1 ? pdec32_negated_if(long_, direction.y < 0.0f) : direction.y;
    const float length = pdec32_Vec2_length(pdec32_Vec2_new(along_x, along_y));
    return pdec32_Vec2_new(along_x / length, along_y / length);
}

/* The determinant over a number that has the scale of the greatest entry, or zero if it is only rounding. Each column
 * is taken at its own size, so a tiny one keeps its digits. */
PDEC_STAGE float pdec32_determinant_over(pdec32_Mat2 m, float divisor) {
    const float size = pdec32_Vec2_peak(m.x);
    const pdec32_Vec2 x = pdec32_Scale_apply_5(pdec32_Scale_of(size), m.x);
    const float size_2 = pdec32_Vec2_peak(m.y);
    const pdec32_Vec2 y = pdec32_Scale_apply_5(pdec32_Scale_of(size_2), m.y);
    const float main = x.x * y.y;
    const float cross = x.y * y.x;
    const float t1 = main - cross;
    const int is_clear = (pdec32_abs(main) + pdec32_abs(cross)) * 1.1920929e-7f < pdec32_abs(t1);
    const float restore = pdec32_Scale_restore(pdec32_Scale_of(pdec32_smaller(size, size_2)), t1 / divisor);
    return is_clear ? restore : 0.0f;
}

/* Of any finite matrix. */
PDEC_STAGE pdec32_Svd2d pdec32_Svd2d_of(pdec32_Mat2 m) {
    const pdec32_Scale scale = pdec32_Scale_of(pdec32_Mat2_peak(m));
    const pdec32_Vec2 x = pdec32_Scale_apply_5(scale, m.x);
    const pdec32_Vec2 y = pdec32_Scale_apply_5(scale, m.y);
    const float t1 = x.x + y.y;
    const float t2 = x.y - y.x;
    const float sum = pdec32_Vec2_length(pdec32_Vec2_new(t1, t2));
    const int turns = 1.1920929e-7f < sum;
    const float t3 = x.x - y.y;
    const float t4 = x.y + y.x;
    const float difference = pdec32_Vec2_length(pdec32_Vec2_new(t3, t4));
    const int mirrors = 1.1920929e-7f < difference;
    const float t5 = t3 / difference;
    const float direction_x = turns ? t1 / sum : (mirrors ? t5 : 1.0f);
    const int t6 = turns && mirrors;
    const float t7 = t4 / difference;
    const float direction_y = turns ? t2 / sum : (mirrors ? t7 : 0.0f);
    const float t8 = -direction_y;
    const pdec32_Vec2 bisector = pdec32_bisector(pdec32_Vec2_new(t5 * direction_x - t7 * t8,
        t5 * t8 + t7 * direction_x));
    const float v_x = t6 ? bisector.x : 1.0f;
    const float v_y = t6 ? bisector.y : 0.0f;
    const float t9 = direction_x * v_x - direction_y * v_y;
    const float t10 = direction_x * v_y + direction_y * v_x;
    const float length = pdec32_Vec2_length(pdec32_Vec2_new(t9, t10));
    const float t11 = t9 / length;
    const float t12 = t10 / length;
    const float half_sum = (sum + difference) * 0.5f;
    const float greater = pdec32_Scale_restore(scale, half_sum);
    const float lesser = pdec32_larger(pdec32_smaller(pdec32_determinant_over(m, half_sum), greater), -greater);
    const float lesser_2 = t6 ? lesser : pdec32_negated_if(greater, mirrors);
    return pdec32_Svd2d_new(pdec32_Mat2_new(pdec32_Vec2_new(t11, t12), pdec32_Vec2_new(0.0f - t12, t11)),
        pdec32_Vec2_new(greater, lesser_2), pdec32_Mat2_new(pdec32_Vec2_new(v_x, v_y),
        pdec32_Vec2_new(0.0f - v_y, v_x)));
}

PDEC_STAGE int pdec32_Vec2_finite(pdec32_Vec2 it) {
    return 0.0f * it.x * it.y == 0.0f;
}

PDEC_STAGE pdec32_Vec2Triple pdec32_read_Mat2x3(const float *numbers, pdec_layout_2d layout) {
    const pdec_Shape shape = pdec_shape_of_2d(layout);
    const pdec32_Vec2 t1 = pdec32_Vec2_new(shape.columns > 2 ? numbers[2 * shape.across] : 0,
        shape.columns > 2 ? numbers[shape.down + 2 * shape.across] : 0);
    return pdec32_Vec2Triple_new(pdec32_Vec2_new(numbers[0], numbers[shape.down]),
        pdec32_Vec2_new(numbers[shape.across], numbers[shape.down + shape.across]), t1);
}

PDEC_STAGE int pdec32_Mat2x3_finite(pdec32_Vec2Triple it) {
    return it.x.x * 0.0f * it.y.x * it.z.x + it.x.y * 0.0f * it.y.y * it.z.y == 0.0f;
}

/* The smallest angle that diagonalises a stretch of moderate size, and the factors. */
PDEC_STAGE pdec32_diagonalize_result pdec32_diagonalize(pdec32_Mat2 s, int singular) {
    const float t1 = s.x.x - s.y.y;
    const float t2 = s.x.y + s.y.x;
    const float length = pdec32_Vec2_length(pdec32_Vec2_new(t1, t2));
    const float sum = s.x.x + s.y.y;
    if (length <= sum * 2.3841858e-7f) {
        const float t3 = sum * 0.5f;
        return pdec32_diagonalize_result_new(0.0f, pdec32_Vec2_new(t3, t3));
    } else {
        const int swapped = t1 < 0.0f;
        const float angle = pdec32_atan2(pdec32_negated_if(t2, swapped), pdec32_abs(t1)) * 0.5f;
        const float greater = (sum + length) * 0.5f;
        const float lesser = singular ? 0.0f : pdec32_larger((s.x.x * s.y.y - s.x.y * s.y.x) / greater, 0.0f);
        return pdec32_diagonalize_result_new(angle,
            pdec32_Vec2_new(swapped ? lesser : greater, swapped ? greater : lesser));
    }
}

/* Takes a 2x3 transform apart into translation, rotation, mirror and stretch. */
PDEC_STAGE pdec_status pdec32_decomp_affine_2d(pdec32_Vec2Triple a, pdec32_AffineParts2d *result) {
    if (!pdec32_Mat2x3_finite(a)) {
        return PDEC_NON_FINITE;
    } else {
        pdec32_Factored factored;
        const pdec_status status = pdec32_factor(pdec32_Mat2_new(a.x, a.y), &factored);
        if (status != PDEC_OK)
            return status;
        if (!factored.is_aligned) {
            const pdec32_diagonalize_result diagonalize =
                pdec32_diagonalize(factored.polar.s, factored.orientation.singular);
            const pdec32_Vec2 restore = pdec32_Scale_restore_4(factored.scale, diagonalize.select_);
            if (!pdec32_Vec2_finite(restore)) {
                return PDEC_OVERFLOW;
            } else {
                const float angle = pdec32_atan2(factored.polar.q.x.y, factored.polar.q.x.x);
                *result = pdec32_AffineParts2d_new(a.z, angle, diagonalize.angle, restore, factored.orientation.f);
                return PDEC_OK;
            }
        } else {
            const pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths =
                pdec32_Aligned_rotation_and_lengths(pdec32_Aligned_with_gram(factored.columns.m,
                factored.columns.gram), factored.orientation.f);
            const pdec32_Vec3 restore = pdec32_ScaledColumns_restore(factored.columns, rotation_and_lengths.lengths);
            const pdec32_Vec3 lengths = pdec32_equalized(pdec32_Vec3_new(restore.x, restore.y, restore.y));
            const pdec32_Vec2 k = pdec32_Vec2_new(lengths.x, lengths.y);
            if (!pdec32_Vec2_finite(k)) {
                return PDEC_OVERFLOW;
            } else {
                const float angle = pdec32_atan2(factored.polar.q.x.y, factored.polar.q.x.x);
                *result = pdec32_AffineParts2d_new(a.z, angle, 0.0f, k, factored.orientation.f);
                return PDEC_OK;
            }
        }
    }
}

PDEC_STAGE void pdec32_write_Mat2x3(float *numbers, pdec_layout_2d layout, pdec32_Vec2Triple m) {
    const pdec_Shape shape = pdec_shape_of_2d(layout);
    numbers[0] = m.x.x;
    numbers[shape.down] = m.x.y; numbers[shape.across] = m.y.x;
    numbers[shape.down + shape.across] = m.y.y;
    if (shape.columns > 2) numbers[2 * shape.across] = m.z.x;
    if (shape.columns > 2) numbers[shape.down + 2 * shape.across] = m.z.y;
}

/* The signs that put a mirror f on the axis that leaves the smaller angle, given the first column. */
PDEC_STAGE pdec32_Vec2 pdec32_smaller_flip(pdec32_Vec2 first, float f) {
    if (0.0f < first.x)
        return pdec32_Vec2_new(1.0f, f);
    return pdec32_Vec2_new(f, 1.0f);
}

/* Takes a 2x3 transform apart into translation, angle, signed scales and shear. */
PDEC_STAGE pdec_status pdec32_unmatrix_2d(pdec32_Vec2Triple m, pdec32_Vec2 scale_hint, pdec32_UnmatrixParts2d *result) {
    if (!pdec32_Mat2x3_finite(m) || !pdec32_Vec2_finite(scale_hint))
        return PDEC_NON_FINITE;
    if (pdec32_Vec2_size(m.x) + pdec32_Vec2_size(m.y) == 0.0f) {
        *result = pdec32_UnmatrixParts2d_new(m.z, 0.0f, pdec32_Vec2_new(0.0f, 0.0f), 0.0f);
        return PDEC_OK;
    } else {
        const float t1 = pdec32_negated_if(1.0f, scale_hint.x < 0.0f);
        const float t2 = pdec32_negated_if(1.0f, scale_hint.y < 0.0f);
        const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(m.x.x * t1, m.x.y * t1, 0.0f),
            pdec32_Vec3_new(m.y.x * t2, m.y.y * t2, 0.0f), pdec32_Vec3_new(0.0f, 0.0f, 1.0f));
        const pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(m_2, pdec32_Sym3_gram(m_2));
        const int trusted = pdec32_Aligned_orthogonal(pdec32_Aligned_with_gram(columns.m, columns.gram));
        const pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, trusted);
        if (!trusted && orientation.singular) {
            return PDEC_SINGULAR;
        } else {
            const pdec32_Vec2 flips = pdec32_smaller_flip(pdec32_Vec2_new(columns.m.x.x, columns.m.x.y), orientation.f);
            const float a_x = columns.m.x.x * flips.x;
            const float a_y = columns.m.x.y * flips.x;
            const float length = pdec32_Vec2_length(pdec32_Vec2_new(a_x, a_y));
            const float b_x = columns.m.y.x * flips.y;
            const float b_y = columns.m.y.y * flips.y;
            const pdec32_Vec2 b = pdec32_Vec2_new(b_x, b_y);
            const float t3 = -a_y / length;
            const float t4 = a_x / length;
            const float height = trusted ? pdec32_Vec2_length(b) :
                pdec32_pivot(b_x * t3 + b_y * t4, pdec32_Vec2_size(b));
            const pdec32_Vec3 lengths = pdec32_ScaledColumns_restore(columns, pdec32_Vec3_new(length, height, 0.0f));
            const pdec32_Vec3 lengths_2 = pdec32_as_authored(pdec32_Vec3_new(lengths.x, lengths.y, lengths.y));
            if (!(trusted || 0.0f < lengths_2.y)) {
                return PDEC_SINGULAR;
            } else {
                const float shear = trusted ? 0.0f : (b_x * t4 - b_y * t3) /
                    pdec32_Scale_apply(columns.scales.y, lengths_2.y);
                if (!pdec32_Vec4_finite(pdec32_Vec4_new(lengths_2.x, lengths_2.y, lengths_2.z, shear))) {
                    return PDEC_OVERFLOW;
                } else {
                    const float scale_x = lengths_2.x * (t1 * flips.x) + 0.0f;
                    const float scale_y = lengths_2.y * (t2 * flips.y) + 0.0f;
                    *result = pdec32_UnmatrixParts2d_new(m.z, pdec32_atan2(a_y, a_x),
                        pdec32_Vec2_new(scale_x, scale_y), shear);
                    return PDEC_OK;
                }
            }
        }
    }
}

/* Every step between such matrices keeps the xy plane, and a z scale of like size keeps its accuracy. */
PDEC_STAGE pdec32_Mat4 pdec32_in_space(pdec32_Vec2Triple m) {
    const float z = pdec32_Scale_restore(pdec32_Scale_of(pdec32_larger(pdec32_Vec2_peak(m.x), pdec32_Vec2_peak(m.y))),
        1.0f);
    return pdec32_Mat4_new(pdec32_Vec4_new(m.x.x, m.x.y, 0.0f, 0.0f), pdec32_Vec4_new(m.y.x, m.y.y, 0.0f, 0.0f),
        pdec32_Vec4_new(0.0f, 0.0f, z, 0.0f), pdec32_Vec4_new(m.z.x, m.z.y, 0.0f, 1.0f));
}

/* The parts of a matrix, or NaN. */
PDEC_STAGE pdec32_AffineParts pdec32_AffineParts_of(pdec32_Mat4 a) {
    const pdec32_Mat3 m = pdec32_Mat3_new(pdec32_Vec3_new(a.x.x, a.x.y, a.x.z), pdec32_Vec3_new(a.y.x, a.y.y, a.y.z),
        pdec32_Vec3_new(a.z.x, a.z.y, a.z.z));
    const pdec32_Vec3 fourth = pdec32_Vec3_new(a.w.x, a.w.y, a.w.z);
    const pdec32_Aligned_beside_result beside = pdec32_Aligned_beside(m, fourth);
    if (PDEC_SHORTCUTS && beside.is_ordinary) {
        if (pdec32_Aligned_orthogonal(beside.first)) {
            const float f = pdec32_negated_if(1.0f, pdec32_Aligned_determinant(beside.first) < 0.0f);
            const pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths =
                pdec32_Aligned_rotation_and_lengths(beside.first, f);
            const pdec32_Vec3 equalized = pdec32_equalized(rotation_and_lengths.lengths);
            return pdec32_AffineParts_new(pdec32_Vec4_new(a.w.x, a.w.y, a.w.z, 0.0f), rotation_and_lengths.first,
                pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f), pdec32_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0f),
                f);
        }
    }
    {
        const pdec32_AffineParts_of_any_result of_any = pdec32_AffineParts_of_any(m, fourth);
        return pdec32_AffineParts_new(of_any.t, of_any.second.x, of_any.second.y, of_any.k, of_any.f);
    }
}

/* ---- Arrays, f32 ---- */

/* Whether count items of so many numbers fit in the address space. */
PDEC_STAGE int pdec32_fit_in_memory(size_t count, size_t numbers) { return count <= (size_t)-1 / 2 / sizeof(float) / numbers; }

/* A stride in numbers, or zero if it is too small or misaligned. */
PDEC_STAGE size_t pdec32_step_of(size_t stride, size_t numbers) {
    return stride == 0 ? numbers : stride % sizeof(float) == 0 && stride / sizeof(float) >= numbers ? stride / sizeof(float) : 0;
}

PDEC_STAGE int pdec32_are_finite(const float *numbers, size_t count) {
    size_t index = 0;
    while (index < count && pdec32_below_infinity(numbers[index]))
        index++;
    return index == count;
}

PDEC_STAGE void pdec32_fill_with_nan(float *numbers, size_t count) {
    while (count > 0)
        numbers[--count] = pdec32_nan();
}

/* Writes a packed matrix for each time. One that overflows is NaN. */
static pdec_status pdec32_sample_each(const pdec_interpolator_f32 *interpolator, const float *times, size_t count,
    pdec_layout layout, float *out) {
    const size_t numbers = pdec_numbers_of(layout);
    pdec_status outcome = PDEC_OK;
    size_t index;
    for (index = 0; index < count; index++) {
        const pdec_status status = pdec_interpolator_sample_f32(interpolator, times[index], layout, out + index * numbers);
        if (status != PDEC_OK) {
            pdec32_fill_with_nan(out + index * numbers, numbers);
            outcome = status;
        }
    }
    return outcome;
}

/* The checked arguments of a batch. */
typedef struct {
    const float *matrices;
    /* The other ends of an interpolation, which lie as the matrices do, or three numbers of a hint for each matrix. */
    const float *beside;
    pdec_layout layout;
    size_t step, count;
    /* Packed items of so many numbers. An output that is not wanted is NULL. */
    float *outputs[3];
    size_t numbers[3];
    /* Whether the first output is an input too. A bad item then keeps its value. */
    int in_place;
    float t;
    uint32_t max_iterations;
    pdec_Tally tally;
} pdec32_Batch;

/* The single call of a batch, for one matrix and its outputs. */
typedef pdec_status pdec32_Single(pdec32_Batch *batch, size_t index, const float *m, float *const *out);

PDEC_STAGE pdec32_Batch pdec32_batch_over(const float *matrices, pdec_layout layout, size_t step, size_t count) {
    pdec32_Batch batch = {NULL, NULL, 0, 0, 0, {NULL, NULL, NULL}, {0, 0, 0}, 0, 0, 0, {PDEC_OK, (size_t)-1, 0}};
    batch.matrices = matrices; batch.layout = layout; batch.step = step; batch.count = count;
    return batch;
}

PDEC_STAGE void pdec32_set_output(pdec32_Batch *batch, int output, void *items, size_t numbers) {
    batch->outputs[output] = (float *)items;
    batch->numbers[output] = numbers;
}

/* Does one item by its single call. */
PDEC_SHARED void pdec32_run_single(pdec32_Batch *batch, size_t index, pdec32_Single *single) {
    float *out[3];
    pdec_status status;
    int i;
    for (i = 0; i < 3; i++)
        out[i] = batch->outputs[i] ? batch->outputs[i] + index * batch->numbers[i] : NULL;
    status = single(batch, index, batch->matrices + index * batch->step, out);
    if (status == PDEC_OK)
        return;
    for (i = 0; i < 3; i++)
        if (out[i] && !batch->in_place)
            pdec32_fill_with_nan(out[i], batch->numbers[i]);
    if (index < batch->tally.first_bad) {
        batch->tally.first_bad = index;
        batch->tally.status = status;
    }
}

static pdec_Tally pdec32_run_batch(pdec32_Batch *batch, pdec32_Single *single) {
    size_t index;
    for (index = 0; index < batch->count; index++)
        pdec32_run_single(batch, index, single);
    return batch->tally;
}

#define PDEC_SINGLE(name) static pdec_status name(pdec32_Batch *batch, size_t index, const float *m, float *const *out)
#define PDEC_OUTPUT(type) ((void)index, (type *)(void *)out[0])

PDEC_SINGLE(pdec32_one_decomp_affine) { return pdec_decomp_affine_f32(m, batch->layout, PDEC_OUTPUT(pdec_affine_parts_f32)); }

PDEC_STAGE pdec_Tally pdec32_decomp_affine_batch(pdec32_Batch batch, pdec_affine_parts_f32 *parts) {
    pdec32_set_output(&batch, 0, parts, 17);
    return pdec32_run_batch(&batch, pdec32_one_decomp_affine);
}

PDEC_SINGLE(pdec32_one_polar_decomp) { return pdec_polar_decomp_f32(m, batch->layout, PDEC_OUTPUT(float), out[1], NULL); }

PDEC_STAGE pdec_Tally pdec32_polar_decomp_batch(pdec32_Batch batch, float *q, float *s) {
    pdec32_set_output(&batch, 0, q, 9);
    pdec32_set_output(&batch, 1, s, 9);
    return pdec32_run_batch(&batch, pdec32_one_polar_decomp);
}

PDEC_SINGLE(pdec32_one_decomp_trs) {
    return pdec_decomp_trs_f32(m, batch->layout, batch->beside ? batch->beside + 3 * index : NULL, PDEC_OUTPUT(pdec_trs_f32));
}

PDEC_STAGE pdec_Tally pdec32_decomp_trs_batch(pdec32_Batch batch, const float *scale_hints, pdec_trs_f32 *trs) {
    batch.beside = scale_hints;
    pdec32_set_output(&batch, 0, trs, 11);
    return pdec32_run_batch(&batch, pdec32_one_decomp_trs);
}

PDEC_SINGLE(pdec32_one_svd) { return pdec_svd_f32(m, batch->layout, PDEC_OUTPUT(float), out[1], out[2]); }

PDEC_STAGE pdec_Tally pdec32_svd_batch(pdec32_Batch batch, float *u, float *sigma, float *v) {
    pdec32_set_output(&batch, 0, u, 9);
    pdec32_set_output(&batch, 1, sigma, 3);
    pdec32_set_output(&batch, 2, v, 9);
    return pdec32_run_batch(&batch, pdec32_one_svd);
}

PDEC_SINGLE(pdec32_one_eigen) { return pdec_eigen_f32(m, batch->layout, PDEC_OUTPUT(float), out[1]); }

PDEC_STAGE pdec_Tally pdec32_eigen_batch(pdec32_Batch batch, float *u, float *k) {
    pdec32_set_output(&batch, 0, u, 9);
    pdec32_set_output(&batch, 1, k, 3);
    return pdec32_run_batch(&batch, pdec32_one_eigen);
}

PDEC_SINGLE(pdec32_one_nearest_rotation) { return pdec_nearest_rotation_f32(m, batch->layout, PDEC_OUTPUT(pdec_quat_f32)); }

PDEC_STAGE pdec_Tally pdec32_nearest_rotation_batch(pdec32_Batch batch, pdec_quat_f32 *q) {
    pdec32_set_output(&batch, 0, q, 4);
    return pdec32_run_batch(&batch, pdec32_one_nearest_rotation);
}

PDEC_SINGLE(pdec32_one_nearest_rotation_from) {
    return pdec_nearest_rotation_from_f32(m, batch->layout, PDEC_OUTPUT(pdec_quat_f32));
}

PDEC_STAGE pdec_Tally pdec32_nearest_rotation_from_batch(pdec32_Batch batch, pdec_quat_f32 *q) {
    batch.in_place = 1;
    pdec32_set_output(&batch, 0, q, 4);
    return pdec32_run_batch(&batch, pdec32_one_nearest_rotation_from);
}

PDEC_SINGLE(pdec32_one_extract_rotation) {
    uint32_t converged = 1;
    const pdec_status status = pdec_extract_rotation_report_f32(m, batch->layout, batch->max_iterations,
        PDEC_OUTPUT(pdec_quat_f32), NULL, &converged);
    batch->tally.unconverged += !converged;
    return status;
}

PDEC_STAGE pdec_Tally pdec32_extract_rotation_batch(pdec32_Batch batch, pdec_quat_f32 *q, uint32_t max_iterations) {
    batch.in_place = 1;
    batch.max_iterations = max_iterations;
    pdec32_set_output(&batch, 0, q, 4);
    return pdec32_run_batch(&batch, pdec32_one_extract_rotation);
}

PDEC_SINGLE(pdec32_one_interpolate) {
    return pdec_interpolate_f32(m, batch->beside + index * batch->step, batch->layout, batch->t, out[0]);
}

PDEC_STAGE pdec_Tally pdec32_interpolate_batch(pdec32_Batch batch, const float *to, float t, float *out) {
    batch.beside = to;
    batch.t = t;
    pdec32_set_output(&batch, 0, out, pdec_numbers_of(batch.layout));
    return pdec32_run_batch(&batch, pdec32_one_interpolate);
}

#undef PDEC_SINGLE
#undef PDEC_OUTPUT

/* ---- Public, f32 ---- */

/**
 * Takes an affine matrix apart into translation, mirror, rotation and stretch.
 * u is the smallest rotation that serves. A singular matrix gets f = +1 and a factor of exactly zero.
 */
pdec_status pdec_decomp_affine_f32(const float *m, pdec_layout layout, pdec_affine_parts_f32 *parts) {
    if (!parts)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Mat4 given = pdec32_read_Mat4(m, layout);
        const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(given.x.x, given.x.y, given.x.z),
            pdec32_Vec3_new(given.y.x, given.y.y, given.y.z), pdec32_Vec3_new(given.z.x, given.z.y, given.z.z));
        const pdec32_Vec3 fourth = pdec32_Vec3_new(given.w.x, given.w.y, given.w.z);
        const pdec32_Aligned_beside_result beside = pdec32_Aligned_beside(m_2, fourth);
        const pdec32_Vec4 t1 = pdec32_Vec4_new(given.x.w, given.y.w, given.z.w, given.w.w);
        const int is_affine_row = pdec32_Vec4_is_affine_row(t1);
        if (!PDEC_SHORTCUTS || !beside.is_ordinary || !is_affine_row) {
            const pdec32_AffineParts_of_any_result of_any = pdec32_AffineParts_of_any(m_2, fourth);
            const int t2 = pdec32_below_infinity(of_any.k.x) && pdec32_below_infinity(of_any.k.y) &&
                pdec32_below_infinity(of_any.k.z);
            if (!is_affine_row || !t2 || !pdec32_below_infinity(of_any.k.w)) {
                if (!pdec32_Vec4_finite(t1) || !pdec32_below_infinity(pdec32_abs(of_any.f)))
                    return PDEC_NON_FINITE;
                if (is_affine_row)
                    return PDEC_OVERFLOW;
                return PDEC_NOT_AFFINE;
            }
        } else {
            if (!pdec32_Aligned_orthogonal(beside.first)) {
                const pdec32_AffineParts_of_any_result of_any = pdec32_AffineParts_of_any(m_2, fourth);
                const int t2 = pdec32_below_infinity(of_any.k.x) && pdec32_below_infinity(of_any.k.y) &&
                    pdec32_below_infinity(of_any.k.z);
                if (!t2 || !pdec32_below_infinity(of_any.k.w)) {
                    if (pdec32_Vec4_finite(t1) && pdec32_below_infinity(pdec32_abs(of_any.f)))
                        return PDEC_OVERFLOW;
                    return PDEC_NON_FINITE;
                }
            } else {
                const float f = pdec32_negated_if(1.0f, pdec32_Aligned_determinant(beside.first) < 0.0f);
                const pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths =
                    pdec32_Aligned_rotation_and_lengths(beside.first, f);
                const pdec32_Vec3 equalized = pdec32_equalized(rotation_and_lengths.lengths);
                parts->t.x = given.w.x; parts->t.y = given.w.y; parts->t.z = given.w.z; parts->t.w = 0.0f;
                parts->q.x = rotation_and_lengths.first.x; parts->q.y = rotation_and_lengths.first.y;
                    parts->q.z = rotation_and_lengths.first.z; parts->q.w = rotation_and_lengths.first.w;
                parts->u.x = 0.0f; parts->u.y = 0.0f; parts->u.z = 0.0f; parts->u.w = 1.0f;
                parts->k.x = equalized.x; parts->k.y = equalized.y; parts->k.z = equalized.z; parts->k.w = 1.0f;
                parts->f = f;
                return PDEC_OK;
            }
        }
        {
            const pdec32_AffineParts_of_any_result of_any = pdec32_AffineParts_of_any(m_2, fourth);
            parts->t.x = of_any.t.x; parts->t.y = of_any.t.y; parts->t.z = of_any.t.z; parts->t.w = of_any.t.w;
            parts->q.x = of_any.second.x.x; parts->q.y = of_any.second.x.y; parts->q.z = of_any.second.x.z;
                parts->q.w = of_any.second.x.w;
            parts->u.x = of_any.second.y.x; parts->u.y = of_any.second.y.y; parts->u.z = of_any.second.y.z;
                parts->u.w = of_any.second.y.w;
            parts->k.x = of_any.k.x; parts->k.y = of_any.k.y; parts->k.z = of_any.k.z; parts->k.w = of_any.k.w;
            parts->f = of_any.f;
            return PDEC_OK;
        }
    }
}

/** The parts of the inverse transform. A zero factor is PDEC_SINGULAR. */
pdec_status pdec_invert_affine_f32(const pdec_affine_parts_f32 *parts, pdec_affine_parts_f32 *inverse) {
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
pdec_status pdec_polar_decomp_f32(const float *m, pdec_layout layout, float *q, float *s, float *sign) {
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

/** M = S Q, otherwise the same. */
pdec_status pdec_left_polar_decomp_f32(const float *m, pdec_layout layout, float *q, float *s, float *sign) {
    if (!s)
        return pdec_polar_decomp_f32(m, layout, q, s, sign);
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m || !q) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_Polar polar;
        const pdec_status status = pdec32_left_polar_decomp(pdec32_read_Mat3(m, layout), &polar);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
            pdec32_write_Mat3(q, layout_2, polar.q);
            s[0] = polar.s.x.x; s[1] = polar.s.x.y; s[2] = polar.s.x.z; s[3] = polar.s.y.x; s[4] = polar.s.y.y;
                s[5] = polar.s.y.z; s[6] = polar.s.z.x; s[7] = polar.s.z.y; s[8] = polar.s.z.z;
            if (!sign)
                return PDEC_OK;
            sign[0] = polar.sign;
            return PDEC_OK;
        }
    }
}

/**
 * A symmetric S as U diag(k) transpose(U). u is a 3x3 factor and a rotation; k gets three eigenvalues, unsorted.
 * It reads the diagonal and the entries at (row, column) (1, 2), (2, 0) and (0, 1).
 */
pdec_status pdec_spect_decomp_f32(const float *s, pdec_layout layout, float *u, float *k) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!u || !k || !s) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec_Shape shape = pdec_shape_of(layout);
        const float t1 = s[shape.across];
        const float t2 = s[2 * shape.down];
        const float t3 = s[shape.down + 2 * shape.across];
        const pdec32_Mat3 s_2 = pdec32_Mat3_new(pdec32_Vec3_new(s[0], t1, t2),
            pdec32_Vec3_new(t1, s[shape.down + shape.across], t3),
            pdec32_Vec3_new(t2, t3, s[2 * shape.down + 2 * shape.across]));
        const pdec32_Spectral spectral = pdec32_Spectral_by_sweeps(s_2);
        if (!pdec32_Mat3_finite(spectral.u))
            return PDEC_NON_FINITE;
        if (!pdec32_Vec3_finite(spectral.k)) {
            return PDEC_OVERFLOW;
        } else {
            const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
            pdec32_write_Mat3(u, layout_2, spectral.u);
            k[0] = spectral.k.x; k[1] = spectral.k.y; k[2] = spectral.k.z;
            return PDEC_OK;
        }
    }
}

/**
 * A symmetric S as U diag(k) transpose(U), from its lower triangle. u is a 3x3 factor and a rotation; k gets three
 * eigenvalues, ascending.
 */
pdec_status pdec_eigen_f32(const float *s, pdec_layout layout, float *u, float *k) {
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

/** Finds the p for which u p is the smallest rotation that gives the same stretch, and reorders the three k to match. */
pdec_status pdec_snuggle_f32(const pdec_quat_f32 *u, float *k, pdec_quat_f32 *p) {
    if (!k || !p || !u) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Vec3 k_2 = pdec32_Vec3_new(k[0], k[1], k[2]);
        if (!pdec32_Vec3_finite(k_2)) {
            return PDEC_NON_FINITE;
        } else {
            const pdec32_Quat t1 = pdec32_Quat_new(u->x, u->y, u->z, u->w);
            const pdec_status status = pdec32_Quat_check_rotation(t1);
            if (status != PDEC_OK) {
                return status;
            } else {
                const pdec32_Snuggle snuggle = pdec32_Snuggle_of(pdec32_Quat_normalized_input(t1), k_2);
                k[0] = snuggle.k.x; k[1] = snuggle.k.y; k[2] = snuggle.k.z;
                p->x = snuggle.p.x;
                p->y = snuggle.p.y;
                p->z = snuggle.p.z;
                p->w = snuggle.p.w;
                return PDEC_OK;
            }
        }
    }
}

/**
 * M = U diag(sigma) transpose(V). u and v are 3x3 factors and rotations.
 * The three sigma are sorted by size; the last is negative if M mirrors, and zero if it is singular.
 */
pdec_status pdec_svd_f32(const float *m, pdec_layout layout, float *u, float *sigma, float *v) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!u || !sigma || !v || !m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Mat3 given = pdec32_read_Mat3(m, layout);
        const pdec32_Aligned_beside_result beside = pdec32_Aligned_beside(given, given.z);
        if (PDEC_SHORTCUTS && beside.is_ordinary) {
            if (pdec32_Aligned_orthogonal(beside.first)) {
                const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
                const pdec32_Aligned_frame_and_lengths_result frame_and_lengths =
                    pdec32_Aligned_frame_and_lengths(beside.first);
                const pdec32_Svd svd = pdec32_Svd_from_frame(frame_and_lengths.first, frame_and_lengths.second,
                    pdec32_negated_if(1.0f, pdec32_Aligned_determinant(beside.first) < 0.0f));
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
pdec_status pdec_decomp_trs_f32(const float *m, pdec_layout layout, const float *scale_hint, pdec_trs_f32 *trs) {
    if (!trs)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Mat4 given = pdec32_read_Mat4(m, layout);
        const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(given.x.x, given.x.y, given.x.z),
            pdec32_Vec3_new(given.y.x, given.y.y, given.y.z), pdec32_Vec3_new(given.z.x, given.z.y, given.z.z));
        const pdec32_Vec3 hint = pdec32_Vec3_new(scale_hint ? scale_hint[0] : 0, scale_hint ? scale_hint[1] : 0,
            scale_hint ? scale_hint[2] : 0);
        const pdec32_Vec3 factors = pdec32_hinted_signs(hint);
        const pdec32_Vec3 fourth = pdec32_Vec3_new(given.w.x, given.w.y, given.w.z);
        const pdec32_Aligned_beside_result beside =
            pdec32_Aligned_beside(pdec32_Mat3_scale_columns(m_2, factors), fourth);
        const pdec32_Vec4 bottom_row = pdec32_Vec4_new(given.x.w, given.y.w, given.z.w, given.w.w);
        const int t1 = beside.is_ordinary && pdec32_Vec4_is_affine_row(bottom_row) && pdec32_Vec3_finite(hint);
        if (PDEC_SHORTCUTS && t1) {
            if (pdec32_Aligned_orthogonal(beside.first)) {
                const float f = pdec32_negated_if(1.0f, pdec32_Aligned_determinant(beside.first) < 0.0f);
                const pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths =
                    pdec32_Aligned_rotation_and_lengths(beside.first, f);
                const pdec32_Flattened flattened = pdec32_Flattened_new(rotation_and_lengths.first,
                    rotation_and_lengths.lengths, 0.0f);
                const pdec32_Trs trs_2 = pdec32_Flattened_finished(flattened, f, factors, fourth);
                trs->translation[0] = trs_2.translation.x; trs->translation[1] = trs_2.translation.y;
                    trs->translation[2] = trs_2.translation.z;
                trs->rotation.x = trs_2.rotation.x; trs->rotation.y = trs_2.rotation.y;
                    trs->rotation.z = trs_2.rotation.z; trs->rotation.w = trs_2.rotation.w;
                trs->scale[0] = trs_2.scale.x; trs->scale[1] = trs_2.scale.y; trs->scale[2] = trs_2.scale.z;
                trs->residual = trs_2.residual;
                return PDEC_OK;
            }
        }
        {
            pdec32_Flattened flattened;
            const pdec_status status = pdec32_Trs_try_of_any(m_2, fourth, bottom_row, hint, &flattened);
            if (status != PDEC_OK)
                return status;
            trs->translation[0] = given.w.x; trs->translation[1] = given.w.y; trs->translation[2] = given.w.z;
            trs->rotation.x = flattened.rotation.x; trs->rotation.y = flattened.rotation.y;
                trs->rotation.z = flattened.rotation.z; trs->rotation.w = flattened.rotation.w;
            trs->scale[0] = flattened.scale.x; trs->scale[1] = flattened.scale.y; trs->scale[2] = flattened.scale.z;
            trs->residual = flattened.residual;
            return PDEC_OK;
        }
    }
}

/**
 * The same for baking curves: trs comes in as the last frame's, and the nearest parts replace it. That settles which
 * axes are mirrored, the quaternion's sign, and whatever zero scales leave open.
 */
pdec_status pdec_decomp_trs_from_f32(const float *m, pdec_layout layout, pdec_trs_f32 *trs) {
    if (!trs)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Quat rotation = pdec32_Quat_new(trs->rotation.x, trs->rotation.y, trs->rotation.z,
            trs->rotation.w);
        const pdec32_Trs last = pdec32_Trs_new(pdec32_Vec3_new(trs->translation[0], trs->translation[1],
            trs->translation[2]), rotation, pdec32_Vec3_new(trs->scale[0], trs->scale[1], trs->scale[2]), 0.0f);
        pdec32_Trs trs_2;
        const pdec_status status = pdec32_decomp_trs_from(pdec32_read_Mat4(m, layout), last, &trs_2);
        if (status != PDEC_OK)
            return status;
        trs->translation[0] = trs_2.translation.x; trs->translation[1] = trs_2.translation.y;
            trs->translation[2] = trs_2.translation.z;
        trs->rotation.x = trs_2.rotation.x; trs->rotation.y = trs_2.rotation.y; trs->rotation.z = trs_2.rotation.z;
            trs->rotation.w = trs_2.rotation.w;
        trs->scale[0] = trs_2.scale.x; trs->scale[1] = trs_2.scale.y; trs->scale[2] = trs_2.scale.z;
        trs->residual = trs_2.residual;
        return PDEC_OK;
    }
}

/**
 * A 3x4 camera matrix as intrinsics, rotation and translation, whatever its scale and sign. Of a 4x4, it reads the top
 * three rows, so it is not for a graphics projection: pdec_decomp_projection is.
 * A singular left 3x3, as an orthographic camera has, is PDEC_SINGULAR.
 */
pdec_status pdec_decomp_camera_f32(const float *p, pdec_layout layout, pdec_camera_f32 *camera) {
    if (!camera)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!p) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_Camera camera_2;
        const pdec_status status = pdec32_decomp_camera(pdec32_read_Mat3x4(p, layout), &camera_2);
        if (status != PDEC_OK)
            return status;
        if (layout % 2 == 0) {
            camera->k[0] = camera_2.k.x.x; camera->k[1] = camera_2.k.y.x; camera->k[2] = camera_2.k.z.x;
                camera->k[3] = camera_2.k.x.y; camera->k[4] = camera_2.k.y.y; camera->k[5] = camera_2.k.z.y;
                camera->k[6] = camera_2.k.x.z; camera->k[7] = camera_2.k.y.z;
        } else {
            camera->k[0] = camera_2.k.x.x; camera->k[1] = camera_2.k.x.y; camera->k[2] = camera_2.k.x.z;
                camera->k[3] = camera_2.k.y.x; camera->k[4] = camera_2.k.y.y; camera->k[5] = camera_2.k.y.z;
                camera->k[6] = camera_2.k.z.x; camera->k[7] = camera_2.k.z.y;
        }
        camera->k[8] = camera_2.k.z.z;
        camera->rotation.x = camera_2.rotation.x; camera->rotation.y = camera_2.rotation.y;
            camera->rotation.z = camera_2.rotation.z; camera->rotation.w = camera_2.rotation.w;
        camera->translation[0] = camera_2.translation.x; camera->translation[1] = camera_2.translation.y;
            camera->translation[2] = camera_2.translation.z;
        camera->scale = camera_2.scale;
        return PDEC_OK;
    }
}

/**
 * Scale, shear, Euler angles, translation and perspective. A singular 3x3 corner is PDEC_SINGULAR, and a perspective
 * that would not multiply back is PDEC_ILL_CONDITIONED.
 */
pdec_status pdec_unmatrix_f32(const float *m, pdec_layout layout, pdec_unmatrix_parts_f32 *parts) {
    if (!parts)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_UnmatrixParts parts_2;
        const pdec_status status = pdec32_unmatrix(pdec32_read_Mat4(m, layout), &parts_2);
        if (status != PDEC_OK)
            return status;
        parts->scale[0] = parts_2.scale.x; parts->scale[1] = parts_2.scale.y; parts->scale[2] = parts_2.scale.z;
        parts->shear[0] = parts_2.shear.x; parts->shear[1] = parts_2.shear.y; parts->shear[2] = parts_2.shear.z;
        parts->angles[0] = parts_2.angles.x; parts->angles[1] = parts_2.angles.y; parts->angles[2] = parts_2.angles.z;
        parts->translation[0] = parts_2.translation.x; parts->translation[1] = parts_2.translation.y;
            parts->translation[2] = parts_2.translation.z;
        parts->perspective[0] = parts_2.perspective.x; parts->perspective[1] = parts_2.perspective.y;
            parts->perspective[2] = parts_2.perspective.z; parts->perspective[3] = parts_2.perspective.w;
        return PDEC_OK;
    }
}

/** Perspective, translation, rotation, mirror and stretch. A singular projection is PDEC_SINGULAR. */
pdec_status pdec_decomp_perspective_f32(const float *m, pdec_layout layout, pdec_perspective_parts_f32 *parts) {
    if (!parts)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_PerspectiveParts parts_2;
        const pdec_status status = pdec32_decomp_perspective(pdec32_read_Mat4(m, layout), &parts_2);
        if (status != PDEC_OK)
            return status;
        parts->p[0] = parts_2.p.x; parts->p[1] = parts_2.p.y; parts->p[2] = parts_2.p.z; parts->p[3] = parts_2.p.w;
        parts->t[0] = parts_2.t.x; parts->t[1] = parts_2.t.y; parts->t[2] = parts_2.t.z;
        parts->q.x = parts_2.q.x; parts->q.y = parts_2.q.y; parts->q.z = parts_2.q.z; parts->q.w = parts_2.q.w;
        parts->f = parts_2.f;
        parts->s[0] = parts_2.s.x.x; parts->s[1] = parts_2.s.x.y; parts->s[2] = parts_2.s.x.z;
            parts->s[3] = parts_2.s.y.x; parts->s[4] = parts_2.s.y.y; parts->s[5] = parts_2.s.y.z;
            parts->s[6] = parts_2.s.z.x; parts->s[7] = parts_2.s.z.y; parts->s[8] = parts_2.s.z.z;
        parts->pivot_row = (uint32_t)parts_2.pivot_row;
        return PDEC_OK;
    }
}

/** Averages a drifted rotation with its inverse transpose, which squares a small error. The rest of m is copied. */
pdec_status pdec_renormalize_f32(const float *m, pdec_layout layout, float *out) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Mat4 given = pdec32_read_Mat4(m, layout);
        const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(given.x.x, given.x.y, given.x.z),
            pdec32_Vec3_new(given.y.x, given.y.y, given.y.z), pdec32_Vec3_new(given.z.x, given.z.y, given.z.z));
        pdec32_Mat3 renormalize;
        const pdec_status status = pdec32_renormalize(m_2, &renormalize);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec32_Mat4 m_3 = pdec32_Mat4_new(pdec32_Vec4_new(renormalize.x.x, renormalize.x.y, renormalize.x.z,
                given.x.w), pdec32_Vec4_new(renormalize.y.x, renormalize.y.y, renormalize.y.z, given.y.w),
                pdec32_Vec4_new(renormalize.z.x, renormalize.z.y, renormalize.z.z, given.z.w), given.w);
            pdec32_write_Mat4(out, layout, m_3);
            return PDEC_OK;
        }
    }
}

/**
 * The view volume of a perspective or orthographic projection. The depths are those that the near and the far plane
 * get: -1 and 1 in OpenGL, 0 and 1 in Direct3D and Vulkan, and 1 and 0 reversed. Any other matrix, such as one with a
 * view in it, is PDEC_NOT_PROJECTION. For an orthographic one, forward puts the far plane beyond the near one.
 */
pdec_status pdec_decomp_projection_f32(const float *m,
                                       pdec_layout layout,
                                       float depth_near,
                                       float depth_far,
                                       pdec_frustum_f32 *frustum) {
    if (!frustum)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_Frustum frustum_2;
        const pdec_status status = pdec32_decomp_projection(pdec32_read_Mat4(m, layout), depth_near, depth_far,
            &frustum_2);
        if (status != PDEC_OK)
            return status;
        if (frustum_2.orthographic) {
            frustum->left = frustum_2.left;
            frustum->right = frustum_2.right;
            frustum->bottom = frustum_2.bottom;
            frustum->top = frustum_2.top;
            frustum->near_plane = frustum_2.near_plane;
            frustum->far_plane = frustum_2.far_plane;
            frustum->forward = frustum_2.forward;
            frustum->orthographic = (uint32_t)1;
            return PDEC_OK;
        }
        frustum->left = frustum_2.left;
        frustum->right = frustum_2.right;
        frustum->bottom = frustum_2.bottom;
        frustum->top = frustum_2.top;
        frustum->near_plane = frustum_2.near_plane;
        frustum->far_plane = frustum_2.far_plane;
        frustum->forward = frustum_2.forward;
        frustum->orthographic = (uint32_t)0;
        return PDEC_OK;
    }
}

/** The way back, for these depths or others. A layout that cannot hold the result is PDEC_UNKNOWN_LAYOUT. */
pdec_status pdec_frustum_to_matrix_f32(const pdec_frustum_f32 *frustum,
                                       pdec_layout layout,
                                       float depth_near,
                                       float depth_far,
                                       float *m) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m || !frustum) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec_Shape shape = pdec_shape_of(layout);
        if (frustum->orthographic == 0) {
            if (shape.rows <= 3) {
                return PDEC_UNKNOWN_LAYOUT;
            } else {
                const pdec32_Frustum frustum_2 = pdec32_Frustum_new(frustum->left, frustum->right, frustum->bottom,
                    frustum->top, frustum->near_plane, frustum->far_plane, frustum->forward, 0);
                pdec32_Mat4 to_matrix;
                const pdec_status status = pdec32_Frustum_to_matrix(frustum_2, depth_near, depth_far, &to_matrix);
                if (status != PDEC_OK)
                    return status;
                pdec32_write_Mat4(m, layout, to_matrix);
                return PDEC_OK;
            }
        }
        if (shape.columns <= 3) {
            return PDEC_UNKNOWN_LAYOUT;
        } else {
            const pdec32_Frustum frustum_2 = pdec32_Frustum_new(frustum->left, frustum->right, frustum->bottom,
                frustum->top, frustum->near_plane, frustum->far_plane, frustum->forward, 1);
            pdec32_Mat4 to_matrix;
            const pdec_status status = pdec32_Frustum_to_matrix(frustum_2, depth_near, depth_far, &to_matrix);
            if (status != PDEC_OK)
                return status;
            pdec32_write_Mat4(m, layout, to_matrix);
            return PDEC_OK;
        }
    }
}

/** Two angles: from the left side to the right, and from the lower to the upper. They are zero if it is orthographic. */
pdec_status pdec_frustum_fields_of_view_f32(const pdec_frustum_f32 *frustum, float *angles) {
    if (!angles || !frustum) {
        return PDEC_NULL_POINTER;
    } else {
        const float left = frustum->left;
        const float right = frustum->right;
        const float bottom = frustum->bottom;
        const float top = frustum->top;
        const float near_plane = frustum->near_plane;
        const float far_plane = frustum->far_plane;
        const float forward = frustum->forward;
        if (frustum->orthographic != 0) {
            const pdec_status status = pdec32_Frustum_check(pdec32_Frustum_new(left, right, bottom, top, near_plane,
                far_plane, forward, 1));
            if (status != PDEC_OK)
                return status;
            angles[0] = 0.0f; angles[1] = 0.0f;
            return PDEC_OK;
        } else {
            const pdec_status status = pdec32_Frustum_check(pdec32_Frustum_new(left, right, bottom, top, near_plane,
                far_plane, forward, 0));
            if (status != PDEC_OK) {
                return status;
            } else {
                const float t1 = pdec32_abs(pdec32_atan2(right, near_plane) - pdec32_atan2(left, near_plane));
                const float t2 = pdec32_abs(pdec32_atan2(top, near_plane) - pdec32_atan2(bottom, near_plane));
                angles[0] = t1; angles[1] = t2;
                return PDEC_OK;
            }
        }
    }
}

/**
 * The rotation of three turns, with the angles in the order of the sequence. That is any of the twelve, named as in
 * SciPy: "zyz" for fixed axes, "ZYZ" for moving ones.
 */
pdec_status pdec_from_euler_sequence_f32(const float *angles, const char *sequence, pdec_quat_f32 *q) {
    if (!angles || !q || !sequence) {
        return PDEC_NULL_POINTER;
    } else {
        const int t1 = pdec_find_sequence(sequence);
        if (t1 >= 24) {
            return PDEC_BAD_ARGUMENT;
        } else {
            const pdec32_Sequence sequence_2 = pdec32_Sequence_new(pdec32_Axis_new(pdec_sequences[t1].flags[0],
                pdec_sequences[t1].flags[1]), pdec_sequences[t1].flags[2], pdec_sequences[t1].flags[3],
                pdec_sequences[t1].flags[4]);
            pdec32_Quat rotation;
            const pdec_status status = pdec32_Sequence_rotation(sequence_2,
                pdec32_Vec3_new(angles[0], angles[1], angles[2]), &rotation);
            if (status != PDEC_OK)
                return status;
            q->x = rotation.x;
            q->y = rotation.y;
            q->z = rotation.z;
            q->w = rotation.w;
            return PDEC_OK;
        }
    }
}

/**
 * The way back. The second angle is in [0, pi] if the first axis repeats, else in [-pi/2, pi/2]. At gimbal lock the
 * last is zero. Unless near_angles is NULL, the result is the solution nearest to those three, so curves do not jump.
 */
pdec_status pdec_to_euler_sequence_f32(const pdec_quat_f32 *q,
                                       const char *sequence,
                                       const float *near_angles,
                                       float *angles) {
    return pdec_to_euler_within_f32(q, sequence, near_angles, 0.0f, angles);
}

/** The same for a q that is only good to tolerance, in radians. That near to the lock counts as locked. */
pdec_status pdec_to_euler_within_f32(const pdec_quat_f32 *q,
                                     const char *sequence,
                                     const float *near_angles,
                                     float tolerance,
                                     float *angles) {
    if (!angles || !q || !sequence) {
        return PDEC_NULL_POINTER;
    } else {
        const int t1 = pdec_find_sequence(sequence);
        if (t1 >= 24) {
            return PDEC_BAD_ARGUMENT;
        } else {
            const pdec32_Sequence sequence_2 = pdec32_Sequence_new(pdec32_Axis_new(pdec_sequences[t1].flags[0],
                pdec_sequences[t1].flags[1]), pdec_sequences[t1].flags[2], pdec_sequences[t1].flags[3],
                pdec_sequences[t1].flags[4]);
            const pdec32_Quat rotation = pdec32_Quat_new(q->x, q->y, q->z, q->w);
            if (!near_angles) {
                pdec32_Vec3 angles_2;
                const pdec_status status = pdec32_Sequence_angles_2(sequence_2, rotation, tolerance, &angles_2);
                if (status != PDEC_OK)
                    return status;
                angles[0] = angles_2.x; angles[1] = angles_2.y; angles[2] = angles_2.z;
                return PDEC_OK;
            } else {
                pdec32_Vec3 angles_2;
                const pdec_status status = pdec32_Sequence_angles(sequence_2, rotation,
                    pdec32_Vec3_new(near_angles[0], near_angles[1], near_angles[2]), tolerance, &angles_2);
                if (status != PDEC_OK)
                    return status;
                angles[0] = angles_2.x; angles[1] = angles_2.y; angles[2] = angles_2.z;
                return PDEC_OK;
            }
        }
    }
}

/** The rotation for three angles, which are about x, y and z whatever the order. */
pdec_status pdec_from_euler_f32(const float *angles, pdec_euler_order order, pdec_quat_f32 *q) {
    if (!q || !angles)
        return PDEC_NULL_POINTER;
    if (order >= 6) {
        return PDEC_BAD_ARGUMENT;
    } else {
        const pdec32_Sequence sequence = pdec32_Sequence_new(pdec32_Axis_new(pdec_sequences[order].flags[0],
            pdec_sequences[order].flags[1]), pdec_sequences[order].flags[2], pdec_sequences[order].flags[3],
            pdec_sequences[order].flags[4]);
        const pdec32_Vec3 angles_2 = pdec32_Sequence_gathered(sequence,
            pdec32_Vec3_new(angles[0], angles[1], angles[2]));
        pdec32_Quat rotation;
        const pdec_status status = pdec32_Sequence_rotation(sequence, angles_2, &rotation);
        if (status != PDEC_OK)
            return status;
        q->x = rotation.x;
        q->y = rotation.y;
        q->z = rotation.z;
        q->w = rotation.w;
        return PDEC_OK;
    }
}

/**
 * The three angles about x, y and z. At gimbal lock the last turn is zero.
 * Unless near_angles is NULL, the result is the solution nearest to those three, so that curves do not jump.
 */
pdec_status pdec_to_euler_f32(const pdec_quat_f32 *q, pdec_euler_order order, const float *near_angles, float *angles) {
    if (!angles || !q)
        return PDEC_NULL_POINTER;
    if (order >= 6) {
        return PDEC_BAD_ARGUMENT;
    } else {
        const pdec32_Sequence sequence = pdec32_Sequence_new(pdec32_Axis_new(pdec_sequences[order].flags[0],
            pdec_sequences[order].flags[1]), pdec_sequences[order].flags[2], pdec_sequences[order].flags[3],
            pdec_sequences[order].flags[4]);
        const pdec32_Quat rotation = pdec32_Quat_new(q->x, q->y, q->z, q->w);
        if (!near_angles) {
            pdec32_Vec3 angles_2;
            const pdec_status status = pdec32_Sequence_angles_2(sequence, rotation, 0.0f, &angles_2);
            if (status != PDEC_OK) {
                return status;
            } else {
                const pdec32_Vec3 scattered = pdec32_Sequence_scattered(sequence, angles_2);
                angles[0] = scattered.x; angles[1] = scattered.y; angles[2] = scattered.z;
                return PDEC_OK;
            }
        } else {
            const pdec32_Vec3 near_ = pdec32_Sequence_gathered(sequence,
                pdec32_Vec3_new(near_angles[0], near_angles[1], near_angles[2]));
            pdec32_Vec3 angles_2;
            const pdec_status status = pdec32_Sequence_angles(sequence, rotation, near_, 0.0f, &angles_2);
            if (status != PDEC_OK) {
                return status;
            } else {
                const pdec32_Vec3 scattered = pdec32_Sequence_scattered(sequence, angles_2);
                angles[0] = scattered.x; angles[1] = scattered.y; angles[2] = scattered.z;
                return PDEC_OK;
            }
        }
    }
}

/** Three numbers: the axis times the angle, which is at most pi. */
pdec_status pdec_to_rotation_vector_f32(const pdec_quat_f32 *q, float *vector) {
    if (!vector || !q) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Quat value = pdec32_Quat_new(q->x, q->y, q->z, q->w);
        const pdec_status status = pdec32_Quat_check_rotation(value);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec32_Quat apply = pdec32_Scale_apply_2(pdec32_Scale_of(pdec32_Quat_peak(value)), value);
            const int t1 = apply.w < 0.0f;
            const pdec32_Quat t2 = pdec32_Quat_new(pdec32_negated_if(apply.x, t1), pdec32_negated_if(apply.y, t1),
                pdec32_negated_if(apply.z, t1), pdec32_negated_if(apply.w, t1));
            const pdec32_Quat_to_axis_angle_result to_axis_angle = pdec32_Quat_to_axis_angle(t2);
            const float t3 = to_axis_angle.axis.x * to_axis_angle.second + 0.0f;
            const float t4 = to_axis_angle.axis.y * to_axis_angle.second + 0.0f;
            const float t5 = to_axis_angle.axis.z * to_axis_angle.second + 0.0f;
            vector[0] = t3; vector[1] = t4; vector[2] = t5;
            return PDEC_OK;
        }
    }
}

/** The turn by the vector's length about its direction. */
pdec_status pdec_from_rotation_vector_f32(const float *vector, pdec_quat_f32 *q) {
    if (!q || !vector) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Vec3 v = pdec32_Vec3_new(vector[0], vector[1], vector[2]);
        if (!pdec32_Vec3_finite(v)) {
            return PDEC_NON_FINITE;
        } else {
            const pdec32_Quat from_rotation_vector = pdec32_Quat_from_rotation_vector(v);
            q->x = from_rotation_vector.x;
            q->y = from_rotation_vector.y;
            q->z = from_rotation_vector.z;
            q->w = from_rotation_vector.w;
            return PDEC_OK;
        }
    }
}

/**
 * q = swing twist. The twist is about axis, which has any length, and has w >= 0. The swing's axis is across it.
 * Where the swing is a half turn, the twist is none.
 */
pdec_status pdec_swing_twist_f32(const pdec_quat_f32 *q, const float *axis, pdec_quat_f32 *swing, pdec_quat_f32 *twist) {
    if (!swing || !twist || !q || !axis) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_SwingTwist twist_2;
        const pdec_status status = pdec32_swing_twist(pdec32_Quat_new(q->x, q->y, q->z, q->w),
            pdec32_Vec3_new(axis[0], axis[1], axis[2]), &twist_2);
        if (status != PDEC_OK)
            return status;
        swing->x = twist_2.swing.x;
        swing->y = twist_2.swing.y;
        swing->z = twist_2.swing.z;
        swing->w = twist_2.swing.w;
        twist->x = twist_2.twist.x;
        twist->y = twist_2.twist.y;
        twist->z = twist_2.twist.z;
        twist->w = twist_2.twist.w;
        return PDEC_OK;
    }
}

/** The unit quaternion of a rotation matrix, or of the one nearest to a scaled or sheared one. A mirror is PDEC_MIRRORED. */
pdec_status pdec_quat_from_matrix_f32(const float *m,
                                      pdec_layout layout,
                                      pdec_quat_f32 *q) {
    if (!q)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Mat3 given = pdec32_read_Mat3(m, layout);
        const pdec32_Sym3 gram = pdec32_Sym3_gram(given);
        const pdec32_Vec3 t1 = pdec32_Vec3_new(gram.diagonal.x - 1.0f, gram.diagonal.y - 1.0f, gram.diagonal.z - 1.0f);
        if (pdec32_Vec3_dot(t1, t1) + pdec32_Vec3_dot(gram.off, gram.off) < 1.1920929e-7f) {
            if (0.0f < pdec32_Mat3_determinant(given)) {
                const pdec32_Quat normalized = pdec32_Quat_normalized(pdec32_Quat_along_rotation(given));
                q->x = normalized.x;
                q->y = normalized.y;
                q->z = normalized.z;
                q->w = normalized.w;
                return PDEC_OK;
            }
        }
        {
            pdec32_Quat try_nearest_of_any;
            const pdec_status status = pdec32_Quat_try_nearest_of_any(given, &try_nearest_of_any);
            if (status != PDEC_OK) {
                return status;
            } else {
                const pdec32_Orientation orientation = pdec32_Orientation_of_matrix(given);
                if (orientation.f < 0.0f)
                    return PDEC_MIRRORED;
                q->x = try_nearest_of_any.x;
                q->y = try_nearest_of_any.y;
                q->z = try_nearest_of_any.z;
                q->w = try_nearest_of_any.w;
                return PDEC_OK;
            }
        }
    }
}

/** The rotation matrix of a quaternion of any length but zero. */
pdec_status pdec_quat_to_matrix_f32(const pdec_quat_f32 *q, pdec_layout layout, float *m) {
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
pdec_status pdec_affine_parts_to_matrix_f32(const pdec_affine_parts_f32 *parts, pdec_layout layout, float *m) {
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
pdec_status pdec_trs_to_matrix_f32(const pdec_trs_f32 *trs, pdec_layout layout, float *m) {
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

/** Undoes pdec_unmatrix. Perspective needs a 4x4 layout, else it is PDEC_NOT_AFFINE. */
pdec_status pdec_unmatrix_parts_to_matrix_f32(const pdec_unmatrix_parts_f32 *parts, pdec_layout layout, float *m) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m || !parts) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Vec3 scale = pdec32_Vec3_new(parts->scale[0], parts->scale[1], parts->scale[2]);
        const pdec32_Vec3 shear = pdec32_Vec3_new(parts->shear[0], parts->shear[1], parts->shear[2]);
        const pdec32_Vec3 angles = pdec32_Vec3_new(parts->angles[0], parts->angles[1], parts->angles[2]);
        const pdec32_Vec3 translation = pdec32_Vec3_new(parts->translation[0], parts->translation[1],
            parts->translation[2]);
        const pdec32_Vec4 perspective = pdec32_Vec4_new(parts->perspective[0], parts->perspective[1],
            parts->perspective[2], parts->perspective[3]);
        const pdec32_Mat4 to_matrix = pdec32_UnmatrixParts_to_matrix(pdec32_UnmatrixParts_new(scale, shear, angles,
            translation, perspective));
        if (!pdec32_Mat4_finite(to_matrix)) {
            if (pdec32_Mat3x4_finite(pdec32_Vec3Quad_new(scale, shear, angles, translation)) &&
                pdec32_Vec4_finite(perspective))
                return PDEC_OVERFLOW;
            return PDEC_NON_FINITE;
        }
        if (pdec_shape_of(layout).rows <= 3) {
            if (!(to_matrix.x.w == 0.0f && to_matrix.y.w == 0.0f && to_matrix.z.w == 0.0f && to_matrix.w.w == 1.0f))
                return PDEC_NOT_AFFINE;
        }
        pdec32_write_Mat4(m, layout, to_matrix);
        return PDEC_OK;
    }
}

/** Undoes pdec_decomp_perspective. Perspective needs a 4x4 layout, else it is PDEC_NOT_AFFINE. */
pdec_status pdec_perspective_parts_to_matrix_f32(const pdec_perspective_parts_f32 *parts, pdec_layout layout, float *m) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m || !parts) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Vec4 p = pdec32_Vec4_new(parts->p[0], parts->p[1], parts->p[2], parts->p[3]);
        const float t1 = parts->t[0];
        const float t2 = parts->t[1];
        const float t3 = parts->t[2];
        const pdec32_Quat q = pdec32_Quat_new(parts->q.x, parts->q.y, parts->q.z, parts->q.w);
        const float f = parts->f;
        const pdec32_Mat3 s = pdec32_Mat3_new(pdec32_Vec3_new(parts->s[0], parts->s[1], parts->s[2]),
            pdec32_Vec3_new(parts->s[3], parts->s[4], parts->s[5]),
            pdec32_Vec3_new(parts->s[6], parts->s[7], parts->s[8]));
        const pdec32_PerspectiveParts parts_2 = pdec32_PerspectiveParts_new(p, pdec32_Vec3_new(t1, t2, t3), q, f, s,
            parts->pivot_row);
        const pdec32_Mat4 to_matrix = pdec32_PerspectiveParts_to_matrix(parts_2);
        if (pdec32_Mat4_finite(to_matrix)) {
            if (pdec_shape_of(layout).rows <= 3) {
                if (!(to_matrix.x.w == 0.0f && to_matrix.y.w == 0.0f && to_matrix.z.w == 0.0f && to_matrix.w.w == 1.0f))
                    return PDEC_NOT_AFFINE;
            }
            pdec32_write_Mat4(m, layout, to_matrix);
            return PDEC_OK;
        }
        if (!pdec32_Vec4_finite(p) || !pdec32_Vec4_finite(pdec32_Vec4_new(t1, t2, t3, f)) || !pdec32_Mat3_finite(s)) {
            return PDEC_NON_FINITE;
        } else {
            const pdec_status status = pdec32_Quat_check_rotation(q);
            if (status != PDEC_OK)
                return status;
            return PDEC_OVERFLOW;
        }
    }
}

/** Undoes pdec_decomp_camera, in the same row or column order. A 4x4 gets the bottom row (0, 0, 0, 1). */
pdec_status pdec_camera_to_matrix_f32(const pdec_camera_f32 *camera, pdec_layout layout, float *p) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!p || !camera) {
        return PDEC_NULL_POINTER;
    } else {
        const float t1 = camera->k[0];
        const float t2 = camera->k[3];
        const float t3 = camera->k[6];
        const float t4 = camera->k[1];
        const float t5 = camera->k[4];
        const float t6 = camera->k[7];
        const float t7 = camera->k[2];
        const float t8 = camera->k[5];
        const float t9 = camera->k[8];
        const float t10 = camera->scale;
        const pdec32_Vec3 factors = pdec32_Vec3_new(t10, t10, t10);
        const pdec32_Quat t11 = pdec32_Quat_new(camera->rotation.x, camera->rotation.y, camera->rotation.z,
            camera->rotation.w);
        const pdec32_Mat3 matrix_of_any_length = pdec32_Quat_matrix_of_any_length(t11);
        const float t12 = camera->translation[0];
        const float t13 = camera->translation[1];
        const float t14 = camera->translation[2];
        const pdec32_Vec3 v = pdec32_Vec3_new(t12, t13, t14);
        if (layout % 2 == 0) {
            const pdec32_Mat3 t15 = pdec32_Mat3_new(pdec32_Vec3_new(t1, t2, t3), pdec32_Vec3_new(t4, t5, t6),
                pdec32_Vec3_new(t7, t8, t9));
            const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(t15, factors);
            const pdec32_Vec3 t16 = pdec32_Mat3_mul(scale_columns, matrix_of_any_length.x);
            const pdec32_Vec3 t17 = pdec32_Mat3_mul(scale_columns, matrix_of_any_length.y);
            const pdec32_Vec3 t18 = pdec32_Mat3_mul(scale_columns, matrix_of_any_length.z);
            const pdec32_Vec3 t19 = pdec32_Mat3_mul(scale_columns, v);
            if (!pdec32_Mat3x4_finite(pdec32_Vec3Quad_new(t16, t17, t18, t19))) {
                if (!pdec32_Mat3_finite(t15) || !pdec32_Vec4_finite(pdec32_Vec4_new(t12, t13, t14, t10)))
                    return PDEC_NON_FINITE;
            } else {
                const pdec32_Mat4 m = pdec32_Mat4_new(pdec32_Vec4_new(t16.x, t16.y, t16.z, 0.0f),
                    pdec32_Vec4_new(t17.x, t17.y, t17.z, 0.0f), pdec32_Vec4_new(t18.x, t18.y, t18.z, 0.0f),
                    pdec32_Vec4_new(t19.x, t19.y, t19.z, 1.0f));
                pdec32_write_Mat4(p, layout, m);
                return PDEC_OK;
            }
        } else {
            const pdec32_Mat3 t15 = pdec32_Mat3_new(pdec32_Vec3_new(t1, t4, t7), pdec32_Vec3_new(t2, t5, t8),
                pdec32_Vec3_new(t3, t6, t9));
            const pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(t15, factors);
            const pdec32_Vec3 t16 = pdec32_Mat3_mul(scale_columns, matrix_of_any_length.x);
            const pdec32_Vec3 t17 = pdec32_Mat3_mul(scale_columns, matrix_of_any_length.y);
            const pdec32_Vec3 t18 = pdec32_Mat3_mul(scale_columns, matrix_of_any_length.z);
            const pdec32_Vec3 t19 = pdec32_Mat3_mul(scale_columns, v);
            if (!pdec32_Mat3x4_finite(pdec32_Vec3Quad_new(t16, t17, t18, t19))) {
                if (!pdec32_Mat3_finite(t15) || !pdec32_Vec4_finite(pdec32_Vec4_new(t12, t13, t14, t10)))
                    return PDEC_NON_FINITE;
            } else {
                const pdec32_Mat4 m = pdec32_Mat4_new(pdec32_Vec4_new(t16.x, t16.y, t16.z, 0.0f),
                    pdec32_Vec4_new(t17.x, t17.y, t17.z, 0.0f), pdec32_Vec4_new(t18.x, t18.y, t18.z, 0.0f),
                    pdec32_Vec4_new(t19.x, t19.y, t19.z, 1.0f));
                pdec32_write_Mat4(p, layout, m);
                return PDEC_OK;
            }
        }
        {
            const pdec_status status = pdec32_Quat_check_rotation(t11);
            if (status != PDEC_OK)
                return status;
            return PDEC_OVERFLOW;
        }
    }
}

/** The proper rotation nearest to any finite matrix, inverted or flat ones too. Of several, the smallest. */
pdec_status pdec_nearest_rotation_f32(const float *m, pdec_layout layout, pdec_quat_f32 *q) {
    if (!q)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Mat3 given = pdec32_read_Mat3(m, layout);
        const pdec32_Aligned_beside_result beside = pdec32_Aligned_beside(given, given.z);
        if (PDEC_SHORTCUTS && beside.is_ordinary) {
            const int t1 = pdec32_Aligned_orthogonal(beside.first) && pdec32_Aligned_of_like_length(beside.first);
            if (t1 && 0.0f < pdec32_Aligned_determinant(beside.first)) {
                const pdec32_Aligned_directions_result directions = pdec32_Aligned_directions(beside.first, 1.0f);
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
pdec_status pdec_nearest_rotation_from_f32(const float *m, pdec_layout layout, pdec_quat_f32 *q) {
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

/**
 * Improves q, usually the last time step's rotation, by at most max_iterations steps of Mueller's iteration.
 * What a flat matrix leaves open carries over. Reaching the cap is no error.
 */
pdec_status pdec_extract_rotation_f32(const float *m, pdec_layout layout, uint32_t max_iterations, pdec_quat_f32 *q) {
    return pdec_extract_rotation_report_f32(m, layout, max_iterations, q, NULL, NULL);
}

/** The same, and tells the steps taken and whether q converged (1) or not (0). Either pointer may be NULL. */
pdec_status pdec_extract_rotation_report_f32(const float *m,
                                             pdec_layout layout,
                                             uint32_t max_iterations,
                                             pdec_quat_f32 *q,
                                             uint32_t *iterations,
                                             uint32_t *converged) {
    if (!q)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_extracted_result extracted;
        const pdec_status status = pdec32_extracted(pdec32_read_Mat3(m, layout),
            pdec32_Quat_new(q->x, q->y, q->z, q->w), max_iterations, &extracted);
        if (status != PDEC_OK)
            return status;
        q->x = extracted.first.x;
        q->y = extracted.first.y;
        q->z = extracted.first.z;
        q->w = extracted.first.w;
        if (iterations) {
            iterations[0] = (uint32_t)extracted.second;
        }
        if (!converged)
            return PDEC_OK;
        converged[0] = (uint32_t)extracted.third;
        return PDEC_OK;
    }
}

/** A start for pdec_extract_rotation when there is no last rotation. */
pdec_status pdec_cold_start_f32(const float *m, pdec_layout layout, pdec_quat_f32 *q) {
    if (!q)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Mat3 given = pdec32_read_Mat3(m, layout);
        if (!pdec32_Mat3_finite(given)) {
            return PDEC_NON_FINITE;
        } else {
            const pdec32_balanced_result balanced = pdec32_balanced(given, pdec32_Sym3_gram(given));
            const float t1 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            const float size = pdec32_sqrt(t1 / 3.0f);
            if (!(0.0f < size)) {
                q->x = 0.0f;
                q->y = 0.0f;
                q->z = 0.0f;
                q->w = 1.0f;
                return PDEC_OK;
            } else {
                const float t2 = 1.0f / size;
                const pdec32_Quat along_rotation = pdec32_Quat_along_rotation(pdec32_Mat3_scale_columns(balanced.m,
                    pdec32_Vec3_new(t2, t2, t2)));
                const pdec32_Quat normalized = pdec32_Quat_normalized(along_rotation);
                q->x = normalized.x;
                q->y = normalized.y;
                q->z = normalized.z;
                q->w = normalized.w;
                return PDEC_OK;
            }
        }
    }
}

/**
 * How the nearest rotation changes as M moves along direction. u, sigma and v are pdec_svd's for M in this layout;
 * change is a 3x3 factor. Where the last two sigma cancel, the rotation jumps: that is PDEC_NOT_UNIQUE.
 */
pdec_status pdec_rotation_derivative_f32(const float *u,
                                         const float *sigma,
                                         const float *v,
                                         const float *direction,
                                         pdec_layout layout,
                                         float *change) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!change || !u || !sigma || !v || !direction) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
        const pdec32_Svd svd = pdec32_Svd_new(pdec32_read_Mat3(u, layout_2),
            pdec32_Vec3_new(sigma[0], sigma[1], sigma[2]), pdec32_read_Mat3(v, layout_2));
        pdec32_Mat3 rotation_derivative;
        const pdec_status status = pdec32_Svd_rotation_derivative(svd, pdec32_read_Mat3(direction, layout),
            &rotation_derivative);
        if (status != PDEC_OK)
            return status;
        pdec32_write_Mat3(change, layout_2, rotation_derivative);
        return PDEC_OK;
    }
}

/**
 * The affine matrix at t on the way between two. It is exact at 0 and 1, and continues outside them.
 * Translation and stretch move linearly, and rotation by the shortest arc. With one mirrored end, one axis passes
 * through zero. An end that is flat, if only to rounding, takes what it leaves open from the other.
 */
pdec_status pdec_interpolate_f32(const float *from, const float *to, pdec_layout layout, float t, float *out) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !from || !to) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_Mat4 interpolate;
        const pdec_status status = pdec32_interpolate(pdec32_read_Mat4(from, layout), pdec32_read_Mat4(to, layout), t,
            &interpolate);
        if (status != PDEC_OK)
            return status;
        pdec32_write_Mat4(out, layout, interpolate);
        return PDEC_OK;
    }
}

/** The same about a pivot: three numbers in the object's own frame, whose image then moves in a straight line. */
pdec_status pdec_interpolate_about_f32(const float *from,
                                       const float *to,
                                       pdec_layout layout,
                                       const float *pivot,
                                       float t,
                                       float *out) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !from || !to || !pivot) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_Segment_between_result between;
        const pdec_status status = pdec32_Segment_between(pdec32_read_Mat4(from, layout), pdec32_read_Mat4(to, layout),
            &between);
        if (status != PDEC_OK) {
            return status;
        } else {
            pdec32_Segment segment;
            const pdec_status status_2 = pdec32_Segment_about(between.first,
                pdec32_Vec3_new(pivot[0], pivot[1], pivot[2]), &segment);
            if (status_2 != PDEC_OK) {
                return status_2;
            } else {
                pdec32_Mat4 sample;
                const pdec_status status_3 = pdec32_Segment_sample(segment, t, &sample);
                if (status_3 != PDEC_OK)
                    return status_3;
                pdec32_write_Mat4(out, layout, sample);
                return PDEC_OK;
            }
        }
    }
}

/** Decomposes both ends once, so that sampling is cheap. */
pdec_status pdec_interpolator_init_f32(const float *from,
                                       const float *to,
                                       pdec_layout layout,
                                       pdec_interpolator_f32 *interpolator) {
    if (!interpolator)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!from || !to) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_Segment_between_result between;
        const pdec_status status = pdec32_Segment_between(pdec32_read_Mat4(from, layout), pdec32_read_Mat4(to, layout),
            &between);
        if (status != PDEC_OK)
            return status;
        interpolator->opaque[0] = between.first.ends.x.x.x; interpolator->opaque[1] = between.first.ends.x.x.y;
            interpolator->opaque[2] = between.first.ends.x.x.z; interpolator->opaque[3] = between.first.ends.x.x.w;
            interpolator->opaque[4] = between.first.ends.x.y.x; interpolator->opaque[5] = between.first.ends.x.y.y;
            interpolator->opaque[6] = between.first.ends.x.y.z; interpolator->opaque[7] = between.first.ends.x.y.w;
            interpolator->opaque[8] = between.first.ends.x.z.x; interpolator->opaque[9] = between.first.ends.x.z.y;
            interpolator->opaque[10] = between.first.ends.x.z.z; interpolator->opaque[11] = between.first.ends.x.z.w;
            interpolator->opaque[12] = between.first.ends.x.w.x; interpolator->opaque[13] = between.first.ends.x.w.y;
            interpolator->opaque[14] = between.first.ends.x.w.z; interpolator->opaque[15] = between.first.ends.x.w.w;
            interpolator->opaque[16] = between.first.ends.y.x.x; interpolator->opaque[17] = between.first.ends.y.x.y;
            interpolator->opaque[18] = between.first.ends.y.x.z; interpolator->opaque[19] = between.first.ends.y.x.w;
            interpolator->opaque[20] = between.first.ends.y.y.x; interpolator->opaque[21] = between.first.ends.y.y.y;
            interpolator->opaque[22] = between.first.ends.y.y.z; interpolator->opaque[23] = between.first.ends.y.y.w;
            interpolator->opaque[24] = between.first.ends.y.z.x; interpolator->opaque[25] = between.first.ends.y.z.y;
            interpolator->opaque[26] = between.first.ends.y.z.z; interpolator->opaque[27] = between.first.ends.y.z.w;
            interpolator->opaque[28] = between.first.ends.y.w.x; interpolator->opaque[29] = between.first.ends.y.w.y;
            interpolator->opaque[30] = between.first.ends.y.w.z; interpolator->opaque[31] = between.first.ends.y.w.w;
            interpolator->opaque[32] = between.first.frame.x.x; interpolator->opaque[33] = between.first.frame.x.y;
            interpolator->opaque[34] = between.first.frame.x.z; interpolator->opaque[35] = between.first.frame.x.w;
            interpolator->opaque[36] = between.first.frame.y.x; interpolator->opaque[37] = between.first.frame.y.y;
            interpolator->opaque[38] = between.first.frame.y.z; interpolator->opaque[39] = between.first.frame.y.w;
            interpolator->opaque[40] = between.first.frame.z.x; interpolator->opaque[41] = between.first.frame.z.y;
            interpolator->opaque[42] = between.first.frame.z.z; interpolator->opaque[43] = between.first.frame.z.w;
            interpolator->opaque[44] = between.first.across.x.x.x;
            interpolator->opaque[45] = between.first.across.x.x.y;
            interpolator->opaque[46] = between.first.across.x.x.z;
            interpolator->opaque[47] = between.first.across.x.x.w;
            interpolator->opaque[48] = between.first.across.x.y.x;
            interpolator->opaque[49] = between.first.across.x.y.y;
            interpolator->opaque[50] = between.first.across.x.y.z;
            interpolator->opaque[51] = between.first.across.x.y.w;
            interpolator->opaque[52] = between.first.across.y.x.x;
            interpolator->opaque[53] = between.first.across.y.x.y;
            interpolator->opaque[54] = between.first.across.y.x.z;
            interpolator->opaque[55] = between.first.across.y.x.w;
            interpolator->opaque[56] = between.first.across.y.y.x;
            interpolator->opaque[57] = between.first.across.y.y.y;
            interpolator->opaque[58] = between.first.across.y.y.z;
            interpolator->opaque[59] = between.first.across.y.y.w; interpolator->opaque[60] = between.first.along.x;
            interpolator->opaque[61] = between.first.along.y; interpolator->opaque[62] = between.first.along.z;
            interpolator->opaque[63] = between.first.along.w; interpolator->opaque[64] = between.first.angle;
            interpolator->opaque[65] = between.first.back.x; interpolator->opaque[66] = between.first.back.y;
            interpolator->opaque[67] = between.first.flip; interpolator->opaque[68] = between.first.reserved.x;
            interpolator->opaque[69] = between.first.reserved.y;
        return PDEC_OK;
    }
}

/** The same for the motion of pdec_interpolate_about. */
pdec_status pdec_interpolator_init_about_f32(const float *from,
                                             const float *to,
                                             pdec_layout layout,
                                             const float *pivot,
                                             pdec_interpolator_f32 *interpolator) {
    if (!interpolator)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!from || !to) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_Segment_between_result between;
        const pdec_status status = pdec32_Segment_between(pdec32_read_Mat4(from, layout), pdec32_read_Mat4(to, layout),
            &between);
        if (status != PDEC_OK)
            return status;
        if (!pivot) {
            return PDEC_NULL_POINTER;
        } else {
            pdec32_Segment segment;
            const pdec_status status_2 = pdec32_Segment_about(between.first,
                pdec32_Vec3_new(pivot[0], pivot[1], pivot[2]), &segment);
            if (status_2 != PDEC_OK)
                return status_2;
            interpolator->opaque[0] = segment.ends.x.x.x; interpolator->opaque[1] = segment.ends.x.x.y;
                interpolator->opaque[2] = segment.ends.x.x.z; interpolator->opaque[3] = segment.ends.x.x.w;
                interpolator->opaque[4] = segment.ends.x.y.x; interpolator->opaque[5] = segment.ends.x.y.y;
                interpolator->opaque[6] = segment.ends.x.y.z; interpolator->opaque[7] = segment.ends.x.y.w;
                interpolator->opaque[8] = segment.ends.x.z.x; interpolator->opaque[9] = segment.ends.x.z.y;
                interpolator->opaque[10] = segment.ends.x.z.z; interpolator->opaque[11] = segment.ends.x.z.w;
                interpolator->opaque[12] = segment.ends.x.w.x; interpolator->opaque[13] = segment.ends.x.w.y;
                interpolator->opaque[14] = segment.ends.x.w.z; interpolator->opaque[15] = segment.ends.x.w.w;
                interpolator->opaque[16] = segment.ends.y.x.x; interpolator->opaque[17] = segment.ends.y.x.y;
                interpolator->opaque[18] = segment.ends.y.x.z; interpolator->opaque[19] = segment.ends.y.x.w;
                interpolator->opaque[20] = segment.ends.y.y.x; interpolator->opaque[21] = segment.ends.y.y.y;
                interpolator->opaque[22] = segment.ends.y.y.z; interpolator->opaque[23] = segment.ends.y.y.w;
                interpolator->opaque[24] = segment.ends.y.z.x; interpolator->opaque[25] = segment.ends.y.z.y;
                interpolator->opaque[26] = segment.ends.y.z.z; interpolator->opaque[27] = segment.ends.y.z.w;
                interpolator->opaque[28] = segment.ends.y.w.x; interpolator->opaque[29] = segment.ends.y.w.y;
                interpolator->opaque[30] = segment.ends.y.w.z; interpolator->opaque[31] = segment.ends.y.w.w;
                interpolator->opaque[32] = segment.frame.x.x; interpolator->opaque[33] = segment.frame.x.y;
                interpolator->opaque[34] = segment.frame.x.z; interpolator->opaque[35] = segment.frame.x.w;
                interpolator->opaque[36] = segment.frame.y.x; interpolator->opaque[37] = segment.frame.y.y;
                interpolator->opaque[38] = segment.frame.y.z; interpolator->opaque[39] = segment.frame.y.w;
                interpolator->opaque[40] = segment.frame.z.x; interpolator->opaque[41] = segment.frame.z.y;
                interpolator->opaque[42] = segment.frame.z.z; interpolator->opaque[43] = segment.frame.z.w;
                interpolator->opaque[44] = segment.across.x.x.x; interpolator->opaque[45] = segment.across.x.x.y;
                interpolator->opaque[46] = segment.across.x.x.z; interpolator->opaque[47] = segment.across.x.x.w;
                interpolator->opaque[48] = segment.across.x.y.x; interpolator->opaque[49] = segment.across.x.y.y;
                interpolator->opaque[50] = segment.across.x.y.z; interpolator->opaque[51] = segment.across.x.y.w;
                interpolator->opaque[52] = segment.across.y.x.x; interpolator->opaque[53] = segment.across.y.x.y;
                interpolator->opaque[54] = segment.across.y.x.z; interpolator->opaque[55] = segment.across.y.x.w;
                interpolator->opaque[56] = segment.across.y.y.x; interpolator->opaque[57] = segment.across.y.y.y;
                interpolator->opaque[58] = segment.across.y.y.z; interpolator->opaque[59] = segment.across.y.y.w;
                interpolator->opaque[60] = segment.along.x; interpolator->opaque[61] = segment.along.y;
                interpolator->opaque[62] = segment.along.z; interpolator->opaque[63] = segment.along.w;
                interpolator->opaque[64] = segment.angle; interpolator->opaque[65] = segment.back.x;
                interpolator->opaque[66] = segment.back.y; interpolator->opaque[67] = segment.flip;
                interpolator->opaque[68] = segment.reserved.x; interpolator->opaque[69] = segment.reserved.y;
            return PDEC_OK;
        }
    }
}

/** What pdec_interpolate gives for the prepared ends. */
pdec_status pdec_interpolator_sample_f32(const pdec_interpolator_f32 *interpolator,
                                         float t,
                                         pdec_layout layout,
                                         float *out) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !interpolator) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Vec4 t1 = pdec32_Vec4_new(interpolator->opaque[0], interpolator->opaque[1],
            interpolator->opaque[2], interpolator->opaque[3]);
        const pdec32_Vec4 t2 = pdec32_Vec4_new(interpolator->opaque[4], interpolator->opaque[5],
            interpolator->opaque[6], interpolator->opaque[7]);
        const pdec32_Vec4 t3 = pdec32_Vec4_new(interpolator->opaque[8], interpolator->opaque[9],
            interpolator->opaque[10], interpolator->opaque[11]);
        const pdec32_Vec4 t4 = pdec32_Vec4_new(interpolator->opaque[12], interpolator->opaque[13],
            interpolator->opaque[14], interpolator->opaque[15]);
        const pdec32_Vec4 t5 = pdec32_Vec4_new(interpolator->opaque[16], interpolator->opaque[17],
            interpolator->opaque[18], interpolator->opaque[19]);
        const pdec32_Vec4 t6 = pdec32_Vec4_new(interpolator->opaque[20], interpolator->opaque[21],
            interpolator->opaque[22], interpolator->opaque[23]);
        const pdec32_Vec4 t7 = pdec32_Vec4_new(interpolator->opaque[24], interpolator->opaque[25],
            interpolator->opaque[26], interpolator->opaque[27]);
        const pdec32_Vec4 t8 = pdec32_Vec4_new(interpolator->opaque[28], interpolator->opaque[29],
            interpolator->opaque[30], interpolator->opaque[31]);
        const pdec32_Mat4Pair ends = pdec32_Mat4Pair_new(pdec32_Mat4_new(t1, t2, t3, t4),
            pdec32_Mat4_new(t5, t6, t7, t8));
        const pdec32_Vec4 t9 = pdec32_Vec4_new(interpolator->opaque[32], interpolator->opaque[33],
            interpolator->opaque[34], interpolator->opaque[35]);
        const pdec32_Vec4 t10 = pdec32_Vec4_new(interpolator->opaque[36], interpolator->opaque[37],
            interpolator->opaque[38], interpolator->opaque[39]);
        const pdec32_Vec4 t11 = pdec32_Vec4_new(interpolator->opaque[40], interpolator->opaque[41],
            interpolator->opaque[42], interpolator->opaque[43]);
        const pdec32_Vec4 t12 = pdec32_Vec4_new(interpolator->opaque[44], interpolator->opaque[45],
            interpolator->opaque[46], interpolator->opaque[47]);
        const pdec32_Vec4 t13 = pdec32_Vec4_new(interpolator->opaque[48], interpolator->opaque[49],
            interpolator->opaque[50], interpolator->opaque[51]);
        const pdec32_Vec4 t14 = pdec32_Vec4_new(interpolator->opaque[52], interpolator->opaque[53],
            interpolator->opaque[54], interpolator->opaque[55]);
        const pdec32_Vec4 t15 = pdec32_Vec4_new(interpolator->opaque[56], interpolator->opaque[57],
            interpolator->opaque[58], interpolator->opaque[59]);
        const pdec32_Vec4PairPair across = pdec32_Vec4PairPair_new(pdec32_Vec4Pair_new(t12, t13),
            pdec32_Vec4Pair_new(t14, t15));
        const pdec32_Vec4 along = pdec32_Vec4_new(interpolator->opaque[60], interpolator->opaque[61],
            interpolator->opaque[62], interpolator->opaque[63]);
        const pdec32_Segment segment = pdec32_Segment_new(ends, pdec32_Vec4Triple_new(t9, t10, t11), across, along,
            interpolator->opaque[64], pdec32_Vec2_new(interpolator->opaque[65], interpolator->opaque[66]),
            interpolator->opaque[67], pdec32_Vec2_new(interpolator->opaque[68], interpolator->opaque[69]));
        pdec32_Mat4 sample;
        const pdec_status status = pdec32_Segment_sample(segment, t, &sample);
        if (status != PDEC_OK)
            return status;
        pdec32_write_Mat4(out, layout, sample);
        return PDEC_OK;
    }
}

/**
 * One packed matrix for each of count times. A time that is not finite writes nothing.
 * A matrix that overflows is NaN, and the others are written.
 */
pdec_status pdec_interpolator_sample_many_f32(const pdec_interpolator_f32 *interpolator,
                                              const float *times,
                                              size_t count,
                                              pdec_layout layout,
                                              float *out) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!interpolator || (!out && count != 0))
        return PDEC_NULL_POINTER;
    if (!pdec32_fit_in_memory(count, pdec_numbers_of(layout)))
        return PDEC_BAD_ARGUMENT;
    if (!times && count != 0)
        return PDEC_NULL_POINTER;
    if (!pdec32_fit_in_memory(count, 1))
        return PDEC_BAD_ARGUMENT;
    if (!pdec32_are_finite(times, count))
        return PDEC_NON_FINITE;
    return pdec32_sample_each(interpolator, times, count, layout, out);
}

/**
 * What Chromium does between two matrix3d() values, whose numbers are in PDEC_COL_MAJOR_4X4 order.
 * If an end cannot be decomposed, the result switches at t = 0.5, which is no error.
 */
pdec_status pdec_interpolate_css_f32(const float *from, const float *to, pdec_layout layout, float t, float *out) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !from || !to) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_Mat4 interpolate_css;
        const pdec_status status = pdec32_interpolate_css(pdec32_read_Mat4(from, layout), pdec32_read_Mat4(to, layout),
            t, &interpolate_css);
        if (status != PDEC_OK)
            return status;
        pdec32_write_Mat4(out, layout, interpolate_css);
        return PDEC_OK;
    }
}

/** pdec_polar_decomp in the plane. q and s are packed 2x2 in the order of the layout; s and sign may be NULL. */
pdec_status pdec_polar_decomp_2d_f32(const float *m, pdec_layout_2d layout, float *q, float *s, float *sign) {
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!q || !m) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_Factored factored;
        const pdec_status status = pdec32_factor(pdec32_read_Mat2(m, layout), &factored);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec32_Vec2 restore = pdec32_Scale_restore_4(factored.scale, factored.polar.s.x);
            const pdec32_Vec2 restore_2 = pdec32_Scale_restore_4(factored.scale, factored.polar.s.y);
            if (!pdec32_Mat2_finite(pdec32_Mat2_new(restore, restore_2))) {
                return PDEC_OVERFLOW;
            } else {
                const pdec_layout layout_2 = PDEC_ROW_MAJOR_2X2 + layout % 2;
                pdec32_write_Mat2(q, layout_2, factored.polar.q);
                if (s) {
                    s[0] = restore.x; s[1] = restore.y; s[2] = restore_2.x; s[3] = restore_2.y;
                }
                if (!sign)
                    return PDEC_OK;
                sign[0] = factored.polar.sign;
                return PDEC_OK;
            }
        }
    }
}

/** pdec_svd in the plane. u and v are rotations, packed 2x2 in the order of the layout. Only sigma[1] can be negative. */
pdec_status pdec_svd_2d_f32(const float *m, pdec_layout_2d layout, float *u, float *sigma, float *v) {
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!u || !sigma || !v || !m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Mat2 given = pdec32_read_Mat2(m, layout);
        if (!pdec32_Mat2_finite(given)) {
            return PDEC_NON_FINITE;
        } else {
            const pdec32_Svd2d t1 = pdec32_Svd2d_of(given);
            if (!pdec32_Vec2_finite(t1.sigma)) {
                return PDEC_OVERFLOW;
            } else {
                const pdec_layout layout_2 = PDEC_ROW_MAJOR_2X2 + layout % 2;
                pdec32_write_Mat2(u, layout_2, t1.u);
                sigma[0] = t1.sigma.x; sigma[1] = t1.sigma.y;
                pdec32_write_Mat2(v, layout_2, t1.v);
                return PDEC_OK;
            }
        }
    }
}

/** pdec_decomp_affine in the plane. */
pdec_status pdec_decomp_affine_2d_f32(const float *m, pdec_layout_2d layout, pdec_affine_parts_2d_f32 *parts) {
    if (!parts)
        return PDEC_NULL_POINTER;
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_AffineParts2d decomp_affine_2d;
        const pdec_status status = pdec32_decomp_affine_2d(pdec32_read_Mat2x3(m, layout), &decomp_affine_2d);
        if (status != PDEC_OK)
            return status;
        parts->t[0] = decomp_affine_2d.t.x; parts->t[1] = decomp_affine_2d.t.y;
        parts->angle = decomp_affine_2d.angle;
        parts->stretch_angle = decomp_affine_2d.stretch_angle;
        parts->k[0] = decomp_affine_2d.k.x; parts->k[1] = decomp_affine_2d.k.y;
        parts->f = decomp_affine_2d.f;
        return PDEC_OK;
    }
}

/** Undoes pdec_decomp_affine_2d. */
pdec_status pdec_affine_parts_2d_to_matrix_f32(const pdec_affine_parts_2d_f32 *parts, pdec_layout_2d layout, float *m) {
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!m || !parts) {
        return PDEC_NULL_POINTER;
    } else {
        const float angle = parts->angle;
        const pdec32_sin_cos_result sin_cos = pdec32_sin_cos(angle);
        const float t1 = parts->k[0];
        const float t2 = parts->k[1];
        const float angle_2 = parts->stretch_angle;
        const pdec32_sin_cos_result sin_cos_2 = pdec32_sin_cos(angle_2);
        const float shift = (t1 - t2) * sin_cos_2.first;
        const float t3 = shift * sin_cos_2.first;
        const float xx = t1 - t3;
        const float t4 = parts->f;
        const float t5 = -sin_cos.first * t4;
        const float xy = shift * sin_cos_2.second;
        const float t6 = sin_cos.second * t4;
        const float yy = t2 + t3;
        const pdec32_Vec2 t7 = pdec32_Vec2_new(parts->t[0], parts->t[1]);
        const pdec32_Vec2Triple m_2 = pdec32_Vec2Triple_new(pdec32_Vec2_new(sin_cos.second * xx + t5 * xy,
            sin_cos.first * xx + t6 * xy), pdec32_Vec2_new(sin_cos.second * xy + t5 * yy,
            sin_cos.first * xy + t6 * yy), t7);
        if (pdec32_Mat2x3_finite(m_2)) {
            pdec32_write_Mat2x3(m, layout, m_2);
            return PDEC_OK;
        }
        if (pdec32_Vec2_finite(t7) && pdec32_Vec2_finite(pdec32_Vec2_new(t1, t2)) &&
            pdec32_Vec3_finite(pdec32_Vec3_new(angle, angle_2, t4)))
            return PDEC_OVERFLOW;
        return PDEC_NON_FINITE;
    }
}

/**
 * Translation, angle, signed scales and shear. scale_hint is two numbers, as for pdec_decomp_trs, or NULL.
 * Zero scales work. Columns that are parallel, and neither zero, would take an infinite shear: that is PDEC_SINGULAR.
 */
pdec_status pdec_unmatrix_2d_f32(const float *m,
                                 pdec_layout_2d layout,
                                 const float *scale_hint,
                                 pdec_unmatrix_parts_2d_f32 *parts) {
    if (!parts)
        return PDEC_NULL_POINTER;
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_UnmatrixParts2d unmatrix_2d;
        const pdec_status status = pdec32_unmatrix_2d(pdec32_read_Mat2x3(m, layout),
            pdec32_Vec2_new(scale_hint ? scale_hint[0] : 0, scale_hint ? scale_hint[1] : 0), &unmatrix_2d);
        if (status != PDEC_OK)
            return status;
        parts->translation[0] = unmatrix_2d.translation.x; parts->translation[1] = unmatrix_2d.translation.y;
        parts->angle = unmatrix_2d.angle;
        parts->scale[0] = unmatrix_2d.scale.x; parts->scale[1] = unmatrix_2d.scale.y;
        parts->shear = unmatrix_2d.shear;
        return PDEC_OK;
    }
}

/** Undoes pdec_unmatrix_2d. */
pdec_status pdec_unmatrix_parts_2d_to_matrix_f32(const pdec_unmatrix_parts_2d_f32 *parts,
                                                 pdec_layout_2d layout,
                                                 float *m) {
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!m || !parts) {
        return PDEC_NULL_POINTER;
    } else {
        const float angle = parts->angle;
        const pdec32_sin_cos_result sin_cos = pdec32_sin_cos(angle);
        const float t1 = parts->scale[0];
        const float t2 = parts->shear;
        const float t3 = parts->scale[1];
        const float t4 = t2 * t3;
        const pdec32_Vec2 t5 = pdec32_Vec2_new(t4 * sin_cos.second - t3 * sin_cos.first,
            t4 * sin_cos.first + t3 * sin_cos.second);
        const pdec32_Vec2 t6 = pdec32_Vec2_new(parts->translation[0], parts->translation[1]);
        const pdec32_Vec2Triple m_2 = pdec32_Vec2Triple_new(pdec32_Vec2_new(sin_cos.second * t1, sin_cos.first * t1),
            t5, t6);
        if (pdec32_Mat2x3_finite(m_2)) {
            pdec32_write_Mat2x3(m, layout, m_2);
            return PDEC_OK;
        }
        if (pdec32_Mat2x3_finite(pdec32_Vec2Triple_new(t6, pdec32_Vec2_new(t1, t3), pdec32_Vec2_new(angle, t2))))
            return PDEC_OVERFLOW;
        return PDEC_NON_FINITE;
    }
}

/** pdec_interpolate in the plane. */
pdec_status pdec_interpolate_2d_f32(const float *from, const float *to, pdec_layout_2d layout, float t, float *out) {
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !from || !to) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_Segment_between_result between;
        const pdec_status status = pdec32_Segment_between(pdec32_in_space(pdec32_read_Mat2x3(from, layout)),
            pdec32_in_space(pdec32_read_Mat2x3(to, layout)), &between);
        if (status != PDEC_OK) {
            return status;
        } else {
            pdec32_Mat4 sample;
            const pdec_status status_2 = pdec32_Segment_sample(between.first, t, &sample);
            if (status_2 != PDEC_OK) {
                return status_2;
            } else {
                const pdec32_Vec2Triple m = pdec32_Vec2Triple_new(pdec32_Vec2_new(sample.x.x, sample.x.y),
                    pdec32_Vec2_new(sample.y.x, sample.y.y), pdec32_Vec2_new(sample.w.x, sample.w.y));
                pdec32_write_Mat2x3(out, layout, m);
                return PDEC_OK;
            }
        }
    }
}

/** pdec_interpolate_about in the plane. pivot is two numbers. */
pdec_status pdec_interpolate_about_2d_f32(const float *from,
                                          const float *to,
                                          pdec_layout_2d layout,
                                          const float *pivot,
                                          float t,
                                          float *out) {
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !from || !to || !pivot) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_Segment_between_result between;
        const pdec_status status = pdec32_Segment_between(pdec32_in_space(pdec32_read_Mat2x3(from, layout)),
            pdec32_in_space(pdec32_read_Mat2x3(to, layout)), &between);
        if (status != PDEC_OK) {
            return status;
        } else {
            pdec32_Segment segment;
            const pdec_status status_2 = pdec32_Segment_about(between.first, pdec32_Vec3_new(pivot[0], pivot[1], 0.0f),
                &segment);
            if (status_2 != PDEC_OK) {
                return status_2;
            } else {
                pdec32_Mat4 sample;
                const pdec_status status_3 = pdec32_Segment_sample(segment, t, &sample);
                if (status_3 != PDEC_OK) {
                    return status_3;
                } else {
                    const pdec32_Vec2Triple m = pdec32_Vec2Triple_new(pdec32_Vec2_new(sample.x.x, sample.x.y),
                        pdec32_Vec2_new(sample.y.x, sample.y.y), pdec32_Vec2_new(sample.w.x, sample.w.y));
                    pdec32_write_Mat2x3(out, layout, m);
                    return PDEC_OK;
                }
            }
        }
    }
}

/** pdec_interpolator_init in the plane. */
pdec_status pdec_interpolator_2d_init_f32(const float *from,
                                          const float *to,
                                          pdec_layout_2d layout,
                                          pdec_interpolator_2d_f32 *interpolator) {
    if (!interpolator)
        return PDEC_NULL_POINTER;
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!from || !to) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_Segment_between_result between;
        const pdec_status status = pdec32_Segment_between(pdec32_in_space(pdec32_read_Mat2x3(from, layout)),
            pdec32_in_space(pdec32_read_Mat2x3(to, layout)), &between);
        if (status != PDEC_OK)
            return status;
        interpolator->opaque[0] = between.first.ends.x.x.x; interpolator->opaque[1] = between.first.ends.x.x.y;
            interpolator->opaque[2] = between.first.ends.x.x.z; interpolator->opaque[3] = between.first.ends.x.x.w;
            interpolator->opaque[4] = between.first.ends.x.y.x; interpolator->opaque[5] = between.first.ends.x.y.y;
            interpolator->opaque[6] = between.first.ends.x.y.z; interpolator->opaque[7] = between.first.ends.x.y.w;
            interpolator->opaque[8] = between.first.ends.x.z.x; interpolator->opaque[9] = between.first.ends.x.z.y;
            interpolator->opaque[10] = between.first.ends.x.z.z; interpolator->opaque[11] = between.first.ends.x.z.w;
            interpolator->opaque[12] = between.first.ends.x.w.x; interpolator->opaque[13] = between.first.ends.x.w.y;
            interpolator->opaque[14] = between.first.ends.x.w.z; interpolator->opaque[15] = between.first.ends.x.w.w;
            interpolator->opaque[16] = between.first.ends.y.x.x; interpolator->opaque[17] = between.first.ends.y.x.y;
            interpolator->opaque[18] = between.first.ends.y.x.z; interpolator->opaque[19] = between.first.ends.y.x.w;
            interpolator->opaque[20] = between.first.ends.y.y.x; interpolator->opaque[21] = between.first.ends.y.y.y;
            interpolator->opaque[22] = between.first.ends.y.y.z; interpolator->opaque[23] = between.first.ends.y.y.w;
            interpolator->opaque[24] = between.first.ends.y.z.x; interpolator->opaque[25] = between.first.ends.y.z.y;
            interpolator->opaque[26] = between.first.ends.y.z.z; interpolator->opaque[27] = between.first.ends.y.z.w;
            interpolator->opaque[28] = between.first.ends.y.w.x; interpolator->opaque[29] = between.first.ends.y.w.y;
            interpolator->opaque[30] = between.first.ends.y.w.z; interpolator->opaque[31] = between.first.ends.y.w.w;
            interpolator->opaque[32] = between.first.frame.x.x; interpolator->opaque[33] = between.first.frame.x.y;
            interpolator->opaque[34] = between.first.frame.x.z; interpolator->opaque[35] = between.first.frame.x.w;
            interpolator->opaque[36] = between.first.frame.y.x; interpolator->opaque[37] = between.first.frame.y.y;
            interpolator->opaque[38] = between.first.frame.y.z; interpolator->opaque[39] = between.first.frame.y.w;
            interpolator->opaque[40] = between.first.frame.z.x; interpolator->opaque[41] = between.first.frame.z.y;
            interpolator->opaque[42] = between.first.frame.z.z; interpolator->opaque[43] = between.first.frame.z.w;
            interpolator->opaque[44] = between.first.across.x.x.x;
            interpolator->opaque[45] = between.first.across.x.x.y;
            interpolator->opaque[46] = between.first.across.x.x.z;
            interpolator->opaque[47] = between.first.across.x.x.w;
            interpolator->opaque[48] = between.first.across.x.y.x;
            interpolator->opaque[49] = between.first.across.x.y.y;
            interpolator->opaque[50] = between.first.across.x.y.z;
            interpolator->opaque[51] = between.first.across.x.y.w;
            interpolator->opaque[52] = between.first.across.y.x.x;
            interpolator->opaque[53] = between.first.across.y.x.y;
            interpolator->opaque[54] = between.first.across.y.x.z;
            interpolator->opaque[55] = between.first.across.y.x.w;
            interpolator->opaque[56] = between.first.across.y.y.x;
            interpolator->opaque[57] = between.first.across.y.y.y;
            interpolator->opaque[58] = between.first.across.y.y.z;
            interpolator->opaque[59] = between.first.across.y.y.w; interpolator->opaque[60] = between.first.along.x;
            interpolator->opaque[61] = between.first.along.y; interpolator->opaque[62] = between.first.along.z;
            interpolator->opaque[63] = between.first.along.w; interpolator->opaque[64] = between.first.angle;
            interpolator->opaque[65] = between.first.back.x; interpolator->opaque[66] = between.first.back.y;
            interpolator->opaque[67] = between.first.flip; interpolator->opaque[68] = between.first.reserved.x;
            interpolator->opaque[69] = between.first.reserved.y;
        return PDEC_OK;
    }
}

/** pdec_interpolator_init_about in the plane. */
pdec_status pdec_interpolator_2d_init_about_f32(const float *from,
                                                const float *to,
                                                pdec_layout_2d layout,
                                                const float *pivot,
                                                pdec_interpolator_2d_f32 *interpolator) {
    if (!interpolator)
        return PDEC_NULL_POINTER;
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!from || !to) {
        return PDEC_NULL_POINTER;
    } else {
        pdec32_Segment_between_result between;
        const pdec_status status = pdec32_Segment_between(pdec32_in_space(pdec32_read_Mat2x3(from, layout)),
            pdec32_in_space(pdec32_read_Mat2x3(to, layout)), &between);
        if (status != PDEC_OK)
            return status;
        if (!pivot) {
            return PDEC_NULL_POINTER;
        } else {
            pdec32_Segment segment;
            const pdec_status status_2 = pdec32_Segment_about(between.first, pdec32_Vec3_new(pivot[0], pivot[1], 0.0f),
                &segment);
            if (status_2 != PDEC_OK)
                return status_2;
            interpolator->opaque[0] = segment.ends.x.x.x; interpolator->opaque[1] = segment.ends.x.x.y;
                interpolator->opaque[2] = segment.ends.x.x.z; interpolator->opaque[3] = segment.ends.x.x.w;
                interpolator->opaque[4] = segment.ends.x.y.x; interpolator->opaque[5] = segment.ends.x.y.y;
                interpolator->opaque[6] = segment.ends.x.y.z; interpolator->opaque[7] = segment.ends.x.y.w;
                interpolator->opaque[8] = segment.ends.x.z.x; interpolator->opaque[9] = segment.ends.x.z.y;
                interpolator->opaque[10] = segment.ends.x.z.z; interpolator->opaque[11] = segment.ends.x.z.w;
                interpolator->opaque[12] = segment.ends.x.w.x; interpolator->opaque[13] = segment.ends.x.w.y;
                interpolator->opaque[14] = segment.ends.x.w.z; interpolator->opaque[15] = segment.ends.x.w.w;
                interpolator->opaque[16] = segment.ends.y.x.x; interpolator->opaque[17] = segment.ends.y.x.y;
                interpolator->opaque[18] = segment.ends.y.x.z; interpolator->opaque[19] = segment.ends.y.x.w;
                interpolator->opaque[20] = segment.ends.y.y.x; interpolator->opaque[21] = segment.ends.y.y.y;
                interpolator->opaque[22] = segment.ends.y.y.z; interpolator->opaque[23] = segment.ends.y.y.w;
                interpolator->opaque[24] = segment.ends.y.z.x; interpolator->opaque[25] = segment.ends.y.z.y;
                interpolator->opaque[26] = segment.ends.y.z.z; interpolator->opaque[27] = segment.ends.y.z.w;
                interpolator->opaque[28] = segment.ends.y.w.x; interpolator->opaque[29] = segment.ends.y.w.y;
                interpolator->opaque[30] = segment.ends.y.w.z; interpolator->opaque[31] = segment.ends.y.w.w;
                interpolator->opaque[32] = segment.frame.x.x; interpolator->opaque[33] = segment.frame.x.y;
                interpolator->opaque[34] = segment.frame.x.z; interpolator->opaque[35] = segment.frame.x.w;
                interpolator->opaque[36] = segment.frame.y.x; interpolator->opaque[37] = segment.frame.y.y;
                interpolator->opaque[38] = segment.frame.y.z; interpolator->opaque[39] = segment.frame.y.w;
                interpolator->opaque[40] = segment.frame.z.x; interpolator->opaque[41] = segment.frame.z.y;
                interpolator->opaque[42] = segment.frame.z.z; interpolator->opaque[43] = segment.frame.z.w;
                interpolator->opaque[44] = segment.across.x.x.x; interpolator->opaque[45] = segment.across.x.x.y;
                interpolator->opaque[46] = segment.across.x.x.z; interpolator->opaque[47] = segment.across.x.x.w;
                interpolator->opaque[48] = segment.across.x.y.x; interpolator->opaque[49] = segment.across.x.y.y;
                interpolator->opaque[50] = segment.across.x.y.z; interpolator->opaque[51] = segment.across.x.y.w;
                interpolator->opaque[52] = segment.across.y.x.x; interpolator->opaque[53] = segment.across.y.x.y;
                interpolator->opaque[54] = segment.across.y.x.z; interpolator->opaque[55] = segment.across.y.x.w;
                interpolator->opaque[56] = segment.across.y.y.x; interpolator->opaque[57] = segment.across.y.y.y;
                interpolator->opaque[58] = segment.across.y.y.z; interpolator->opaque[59] = segment.across.y.y.w;
                interpolator->opaque[60] = segment.along.x; interpolator->opaque[61] = segment.along.y;
                interpolator->opaque[62] = segment.along.z; interpolator->opaque[63] = segment.along.w;
                interpolator->opaque[64] = segment.angle; interpolator->opaque[65] = segment.back.x;
                interpolator->opaque[66] = segment.back.y; interpolator->opaque[67] = segment.flip;
                interpolator->opaque[68] = segment.reserved.x; interpolator->opaque[69] = segment.reserved.y;
            return PDEC_OK;
        }
    }
}

/** pdec_interpolator_sample in the plane. */
pdec_status pdec_interpolator_2d_sample_f32(const pdec_interpolator_2d_f32 *interpolator,
                                            float t,
                                            pdec_layout_2d layout,
                                            float *out) {
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !interpolator) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec32_Vec4 t1 = pdec32_Vec4_new(interpolator->opaque[0], interpolator->opaque[1],
            interpolator->opaque[2], interpolator->opaque[3]);
        const pdec32_Vec4 t2 = pdec32_Vec4_new(interpolator->opaque[4], interpolator->opaque[5],
            interpolator->opaque[6], interpolator->opaque[7]);
        const pdec32_Vec4 t3 = pdec32_Vec4_new(interpolator->opaque[8], interpolator->opaque[9],
            interpolator->opaque[10], interpolator->opaque[11]);
        const pdec32_Vec4 t4 = pdec32_Vec4_new(interpolator->opaque[12], interpolator->opaque[13],
            interpolator->opaque[14], interpolator->opaque[15]);
        const pdec32_Vec4 t5 = pdec32_Vec4_new(interpolator->opaque[16], interpolator->opaque[17],
            interpolator->opaque[18], interpolator->opaque[19]);
        const pdec32_Vec4 t6 = pdec32_Vec4_new(interpolator->opaque[20], interpolator->opaque[21],
            interpolator->opaque[22], interpolator->opaque[23]);
        const pdec32_Vec4 t7 = pdec32_Vec4_new(interpolator->opaque[24], interpolator->opaque[25],
            interpolator->opaque[26], interpolator->opaque[27]);
        const pdec32_Vec4 t8 = pdec32_Vec4_new(interpolator->opaque[28], interpolator->opaque[29],
            interpolator->opaque[30], interpolator->opaque[31]);
        const pdec32_Mat4Pair ends = pdec32_Mat4Pair_new(pdec32_Mat4_new(t1, t2, t3, t4),
            pdec32_Mat4_new(t5, t6, t7, t8));
        const pdec32_Vec4 t9 = pdec32_Vec4_new(interpolator->opaque[32], interpolator->opaque[33],
            interpolator->opaque[34], interpolator->opaque[35]);
        const pdec32_Vec4 t10 = pdec32_Vec4_new(interpolator->opaque[36], interpolator->opaque[37],
            interpolator->opaque[38], interpolator->opaque[39]);
        const pdec32_Vec4 t11 = pdec32_Vec4_new(interpolator->opaque[40], interpolator->opaque[41],
            interpolator->opaque[42], interpolator->opaque[43]);
        const pdec32_Vec4 t12 = pdec32_Vec4_new(interpolator->opaque[44], interpolator->opaque[45],
            interpolator->opaque[46], interpolator->opaque[47]);
        const pdec32_Vec4 t13 = pdec32_Vec4_new(interpolator->opaque[48], interpolator->opaque[49],
            interpolator->opaque[50], interpolator->opaque[51]);
        const pdec32_Vec4 t14 = pdec32_Vec4_new(interpolator->opaque[52], interpolator->opaque[53],
            interpolator->opaque[54], interpolator->opaque[55]);
        const pdec32_Vec4 t15 = pdec32_Vec4_new(interpolator->opaque[56], interpolator->opaque[57],
            interpolator->opaque[58], interpolator->opaque[59]);
        const pdec32_Vec4PairPair across = pdec32_Vec4PairPair_new(pdec32_Vec4Pair_new(t12, t13),
            pdec32_Vec4Pair_new(t14, t15));
        const pdec32_Vec4 along = pdec32_Vec4_new(interpolator->opaque[60], interpolator->opaque[61],
            interpolator->opaque[62], interpolator->opaque[63]);
        const pdec32_Segment segment = pdec32_Segment_new(ends, pdec32_Vec4Triple_new(t9, t10, t11), across, along,
            interpolator->opaque[64], pdec32_Vec2_new(interpolator->opaque[65], interpolator->opaque[66]),
            interpolator->opaque[67], pdec32_Vec2_new(interpolator->opaque[68], interpolator->opaque[69]));
        pdec32_Mat4 sample;
        const pdec_status status = pdec32_Segment_sample(segment, t, &sample);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec32_Vec2Triple m = pdec32_Vec2Triple_new(pdec32_Vec2_new(sample.x.x, sample.x.y),
                pdec32_Vec2_new(sample.y.x, sample.y.y), pdec32_Vec2_new(sample.w.x, sample.w.y));
            pdec32_write_Mat2x3(out, layout, m);
            return PDEC_OK;
        }
    }
}

/** polar_decomp. Here and below, a matrix is PDEC_ROW_MAJOR_4X4, and bad input is treated as in Decompose.h. */
float pdec_book_polar_decomp_f32(const float *m, float *q, float *s) {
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
void pdec_book_spect_decomp_f32(const float *s, float *u, float *k) {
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
void pdec_book_snuggle_f32(const pdec_quat_f32 *u, float *k, pdec_quat_f32 *p) {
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
void pdec_book_decomp_affine_f32(const float *m, pdec_affine_parts_f32 *parts) {
    if (m && parts) {
        const pdec32_Mat4 a = pdec32_Mat4_new(pdec32_Vec4_new(m[0], m[4], m[8], 0.0f),
            pdec32_Vec4_new(m[1], m[5], m[9], 0.0f), pdec32_Vec4_new(m[2], m[6], m[10], 0.0f),
            pdec32_Vec4_new(m[3], m[7], m[11], 1.0f));
        const pdec32_AffineParts parts_2 = pdec32_AffineParts_of(a);
        parts->t.x = parts_2.t.x; parts->t.y = parts_2.t.y; parts->t.z = parts_2.t.z; parts->t.w = parts_2.t.w;
        parts->q.x = parts_2.q.x; parts->q.y = parts_2.q.y; parts->q.z = parts_2.q.z; parts->q.w = parts_2.q.w;
        parts->u.x = parts_2.u.x; parts->u.y = parts_2.u.y; parts->u.z = parts_2.u.z; parts->u.w = parts_2.u.w;
        parts->k.x = parts_2.k.x; parts->k.y = parts_2.k.y; parts->k.z = parts_2.k.z; parts->k.w = parts_2.k.w;
        parts->f = parts_2.f;
    }
}

/** invert_affine. */
void pdec_book_invert_affine_f32(const pdec_affine_parts_f32 *parts, pdec_affine_parts_f32 *inverse) {
    if (parts && inverse) {
        const pdec32_AffineParts parts_2 = pdec32_AffineParts_new(pdec32_Vec4_new(parts->t.x, parts->t.y, parts->t.z,
            0.0f), pdec32_Quat_new(parts->q.x, parts->q.y, parts->q.z, parts->q.w),
            pdec32_Quat_new(parts->u.x, parts->u.y, parts->u.z, parts->u.w),
            pdec32_Vec4_new(parts->k.x, parts->k.y, parts->k.z, 1.0f), parts->f);
        const pdec32_AffineParts parts_3 = pdec32_AffineParts_inverse(parts_2);
        if (pdec32_below_infinity(parts_3.f)) {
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

/** Qt_FromMatrix: the rotation nearest to the upper 3x3. */
void pdec_book_quat_from_matrix_f32(const float *m, pdec_quat_f32 *q) {
    if (m && q) {
        const pdec32_Vec3 fourth = pdec32_Vec3_new(m[2], m[6], m[10]);
        const pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(m[0], m[4], m[8]), pdec32_Vec3_new(m[1], m[5], m[9]),
            fourth);
        const pdec32_Aligned_beside_result beside = pdec32_Aligned_beside(m_2, fourth);
        if (PDEC_SHORTCUTS && beside.is_ordinary) {
            const int t1 = pdec32_Aligned_orthogonal(beside.first) && pdec32_Aligned_of_like_length(beside.first);
            if (t1 && 0.0f < pdec32_Aligned_determinant(beside.first)) {
                const pdec32_Aligned_directions_result directions = pdec32_Aligned_directions(beside.first, 1.0f);
                const pdec32_Quat tightened = pdec32_Quat_tightened(pdec32_Quat_along_rotation(directions.first));
                q->x = tightened.x;
                q->y = tightened.y;
                q->z = tightened.z;
                q->w = tightened.w;
                return;
            }
        }
        {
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

/** pdec_decomp_affine of each matrix. */
pdec_status pdec_decomp_affine_batch_f32(const float *m,
                                         pdec_layout layout,
                                         size_t stride,
                                         size_t count,
                                         pdec_affine_parts_f32 *parts) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec32_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec32_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if ((!m && count != 0) || (!parts && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec32_fit_in_memory(count, 17))
            return PDEC_BAD_ARGUMENT;
        return pdec32_decomp_affine_batch(pdec32_batch_over(m, layout, t1, count), parts).status;
    }
}

/** pdec_polar_decomp of each matrix. q and s get nine numbers a matrix; s may be NULL. */
pdec_status pdec_polar_decomp_batch_f32(const float *m,
                                        pdec_layout layout,
                                        size_t stride,
                                        size_t count,
                                        float *q,
                                        float *s) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec32_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec32_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if (!m && count != 0)
            return PDEC_NULL_POINTER;
        if (s) {
            if (!pdec32_fit_in_memory(count, 9))
                return PDEC_BAD_ARGUMENT;
            if (!q && count != 0)
                return PDEC_NULL_POINTER;
            return pdec32_polar_decomp_batch(pdec32_batch_over(m, layout, t1, count), q, s).status;
        }
        if (!q && count != 0)
            return PDEC_NULL_POINTER;
        if (!pdec32_fit_in_memory(count, 9))
            return PDEC_BAD_ARGUMENT;
        return pdec32_polar_decomp_batch(pdec32_batch_over(m, layout, t1, count), q, NULL).status;
    }
}

/** pdec_decomp_trs of each matrix. scale_hints holds three numbers a matrix, or is NULL. */
pdec_status pdec_decomp_trs_batch_f32(const float *m,
                                      pdec_layout layout,
                                      size_t stride,
                                      size_t count,
                                      const float *scale_hints,
                                      pdec_trs_f32 *trs) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec32_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec32_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if (!m && count != 0)
            return PDEC_NULL_POINTER;
        if (!scale_hints) {
            if (!trs && count != 0)
                return PDEC_NULL_POINTER;
            if (!pdec32_fit_in_memory(count, 11))
                return PDEC_BAD_ARGUMENT;
            return pdec32_decomp_trs_batch(pdec32_batch_over(m, layout, t1, count), NULL, trs).status;
        }
        if (!pdec32_fit_in_memory(count, 3))
            return PDEC_BAD_ARGUMENT;
        if (!trs && count != 0)
            return PDEC_NULL_POINTER;
        if (!pdec32_fit_in_memory(count, 11)) {
            return PDEC_BAD_ARGUMENT;
        } else {
            const pdec_Tally tally = pdec32_decomp_trs_batch(pdec32_batch_over(m, layout, t1, count), scale_hints, trs);
            return tally.status;
        }
    }
}

/** pdec_svd of each matrix. u and v get nine numbers a matrix, and sigma three. */
pdec_status pdec_svd_batch_f32(const float *m,
                               pdec_layout layout,
                               size_t stride,
                               size_t count,
                               float *u,
                               float *sigma,
                               float *v) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec32_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec32_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if ((!m && count != 0) || (!u && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec32_fit_in_memory(count, 9))
            return PDEC_BAD_ARGUMENT;
        if ((!v && count != 0) || (!sigma && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec32_fit_in_memory(count, 3))
            return PDEC_BAD_ARGUMENT;
        return pdec32_svd_batch(pdec32_batch_over(m, layout, t1, count), u, sigma, v).status;
    }
}

/** pdec_nearest_rotation of each matrix. */
pdec_status pdec_nearest_rotation_batch_f32(const float *m,
                                            pdec_layout layout,
                                            size_t stride,
                                            size_t count,
                                            pdec_quat_f32 *q) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec32_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec32_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if ((!m && count != 0) || (!q && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec32_fit_in_memory(count, 4))
            return PDEC_BAD_ARGUMENT;
        return pdec32_nearest_rotation_batch(pdec32_batch_over(m, layout, t1, count), q).status;
    }
}

/** pdec_nearest_rotation_from of each matrix. q is in and out. */
pdec_status pdec_nearest_rotation_from_batch_f32(const float *m,
                                                 pdec_layout layout,
                                                 size_t stride,
                                                 size_t count,
                                                 pdec_quat_f32 *q) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec32_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec32_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if ((!m && count != 0) || (!q && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec32_fit_in_memory(count, 4))
            return PDEC_BAD_ARGUMENT;
        return pdec32_nearest_rotation_from_batch(pdec32_batch_over(m, layout, t1, count), q).status;
    }
}

/**
 * pdec_extract_rotation of each matrix. q is in and out.
 * On success, unconverged gets the number that reached the cap first; it may be NULL.
 */
pdec_status pdec_extract_rotation_batch_f32(const float *m,
                                            pdec_layout layout,
                                            size_t stride,
                                            size_t count,
                                            uint32_t max_iterations,
                                            pdec_quat_f32 *q,
                                            size_t *unconverged) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec32_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec32_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if ((!m && count != 0) || (!q && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec32_fit_in_memory(count, 4)) {
            return PDEC_BAD_ARGUMENT;
        } else {
            const pdec_Tally tally = pdec32_extract_rotation_batch(pdec32_batch_over(m, layout, t1, count), q,
                max_iterations);
            const pdec_status status = tally.status;
            if (status != PDEC_OK)
                return status;
            if (!unconverged) {
                return PDEC_OK;
            } else {
                const size_t t2 = tally.unconverged;
                unconverged[0] = t2;
                return PDEC_OK;
            }
        }
    }
}

/** pdec_interpolate of each pair, at one t. from and to share the stride; out is packed, in the same layout. */
pdec_status pdec_interpolate_batch_f32(const float *from,
                                       const float *to,
                                       pdec_layout layout,
                                       size_t stride,
                                       size_t count,
                                       float t,
                                       float *out) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec_numbers_of(layout);
        const size_t t2 = pdec32_step_of(stride, t1);
        if (t2 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec32_fit_in_memory(count, t2))
            return PDEC_BAD_ARGUMENT;
        if ((!from && count != 0) || (!to && count != 0) || (!out && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec32_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        return pdec32_interpolate_batch(pdec32_batch_over(from, layout, t2, count), to, t, out).status;
    }
}

/** pdec_eigen of each symmetric matrix. u gets nine numbers a matrix, and k three. */
pdec_status pdec_eigen_batch_f32(const float *s, pdec_layout layout, size_t stride, size_t count, float *u, float *k) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec32_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec32_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if ((!s && count != 0) || (!u && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec32_fit_in_memory(count, 9))
            return PDEC_BAD_ARGUMENT;
        if (!k && count != 0)
            return PDEC_NULL_POINTER;
        if (!pdec32_fit_in_memory(count, 3))
            return PDEC_BAD_ARGUMENT;
        return pdec32_eigen_batch(pdec32_batch_over(s, layout, t1, count), u, k).status;
    }
}

#ifndef PDEC_NO_F64

/* ---- Operations, f64 ---- */

enum { pdec64_FRACTION_BITS = 52, pdec64_BIAS = 1023 };
typedef union { double number; pdec64_Word bits; } pdec64_Bits;

PDEC_STAGE pdec64_Word pdec64_upper(pdec64_Word half) { return half << 32; }
PDEC_STAGE double pdec64_from_bits(pdec64_Word bits) { pdec64_Bits both; both.bits = bits; return both.number; }
PDEC_STAGE pdec64_Word pdec64_to_bits(double x) { pdec64_Bits both; both.number = x; return both.bits; }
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

PDEC_STAGE double pdec64_two_to(int exponent) { return pdec64_from_bits((pdec64_Word)(exponent + pdec64_BIAS) << pdec64_FRACTION_BITS); }

/* The nearest integer: the sum has no bits left for a fraction. A wider register must not keep them. */
PDEC_STAGE double pdec64_rounded(double x) {
    const double shift = (double)1.5f * pdec64_two_to(pdec64_FRACTION_BITS);
    PDEC_NARROWED double sum = x + shift;
    return sum - shift;
}

/* Of a positive normal number. */
PDEC_STAGE int pdec64_exponent(double x) { return (int)(pdec64_exponent_bits(x) >> pdec64_FRACTION_BITS) - pdec64_BIAS; }

/* scalbn, without libm. A subnormal result is rounded once, by the last product. */
PDEC_SHARED double pdec64_times_two_to(double x, int exponent) {
    const int least = 1 - pdec64_BIAS;
    int round;
    for (round = 0; round < 2 && (exponent > pdec64_BIAS || exponent < least); round++) {
        const int step = exponent > 0 ? pdec64_BIAS : least + pdec64_FRACTION_BITS + 1;
        x *= pdec64_two_to(step);
        exponent -= step;
    }
    return x * pdec64_two_to(exponent > pdec64_BIAS ? pdec64_BIAS : exponent < least ? least : exponent);
}

/* ---- Kernels, f64 ---- */

typedef struct { double x; double y; double z; double w; } pdec64_Vec4;
typedef struct { pdec64_Vec4 x; pdec64_Vec4 y; pdec64_Vec4 z; pdec64_Vec4 w; } pdec64_Mat4;
typedef struct { double x; double y; double z; PDEC_PADDING } pdec64_Vec3;
typedef struct { pdec64_Vec3 x; pdec64_Vec3 y; pdec64_Vec3 z; } pdec64_Mat3;
typedef struct { pdec64_Vec4 x; pdec64_Vec4 y; pdec64_Vec4 z; } pdec64_Vec4Triple;
typedef struct { pdec64_Vec4Triple rows; pdec64_Vec4 squared_lengths; pdec64_Vec4 dots; } pdec64_Aligned;
typedef struct { pdec64_Aligned first; int is_ordinary; } pdec64_Aligned_beside_result;
typedef struct { pdec64_Mat3 first; pdec64_Vec3 second; } pdec64_Aligned_directions_result;
typedef struct { double x; double y; double z; double w; } pdec64_Quat;
typedef struct { pdec64_Quat first; pdec64_Vec3 lengths; } pdec64_Aligned_rotation_and_lengths_result;
typedef struct { double low; double select_; } pdec64_cluster_result;
typedef struct { pdec64_Vec3 diagonal; pdec64_Vec3 off; } pdec64_Sym3;
typedef struct { double dot; double error_bound; } pdec64_eliminated_determinant_result;
typedef struct { int negative; int nonzero; } pdec64_sign_of_determinant_result;
typedef struct { double f; int singular; } pdec64_Orientation;
typedef struct { double coarse; double fine; } pdec64_Scale;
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
typedef struct { pdec64_Sym3 gram; double determinant; pdec64_Orientation orientation; int short_; int general;
    } pdec64_Survey;
typedef struct { pdec64_Vec2 x; pdec64_Vec2 y; } pdec64_Mat2;
typedef struct { pdec64_Axis axis; int is_least; pdec64_Vec2 right_tilt; pdec64_Vec2 left_tilt; int left_flipped;
    pdec64_Mat2 block; double separated; double squared_scale; } pdec64_Deflated;
typedef struct { pdec64_Quat u; pdec64_Vec3 k; } pdec64_Stretch;
typedef struct { pdec64_Quat p; pdec64_Vec3 k; } pdec64_nearest_relabelling_result;
typedef struct { pdec64_Quat r; pdec64_Quat u; pdec64_Vec3 k; } pdec64_Factors;
typedef struct { pdec64_Quat x; pdec64_Quat y; } pdec64_QuatPair;
typedef struct { pdec64_Vec4 t; pdec64_QuatPair second; pdec64_Vec4 k; double f; } pdec64_AffineParts_of_any_result;
typedef struct { pdec64_Vec4 t; pdec64_Quat q; pdec64_Quat u; pdec64_Vec4 k; double f; } pdec64_AffineParts;
typedef struct { pdec64_Mat3 first; double second; } pdec64_Quat_homogeneous_matrix_result;
typedef struct { pdec64_Mat3 first; pdec64_Sym3 second; } pdec64_Aligned_polar_factors_result;
typedef struct { pdec64_Mat3 q; pdec64_Mat3 s; double sign; } pdec64_Polar;
typedef struct { pdec64_Sym3 s; pdec64_Vec3 change; pdec64_Mat3 u; } pdec64_Jacobi;
typedef struct { pdec64_Jacobi first; int turns; } pdec64_Jacobi_step_result;
typedef struct { int result_; pdec64_Jacobi jacobi; } pdec64_Jacobi_sweep_result;
typedef struct { unsigned long count; pdec64_Jacobi state; } pdec64_repeat_Jacobi_sweep_result;
typedef struct { pdec64_Mat3 u; pdec64_Vec3 k; } pdec64_Spectral;
typedef struct { pdec64_Sym3 first; pdec64_Scale scale; } pdec64_scaled_lower_triangle_result;
typedef struct { pdec64_Mat3 frame; pdec64_Vec3 diagonal; double coupling; pdec64_Axis axis; } pdec64_Split;
typedef struct { pdec64_Vec3 values; pdec64_Mat3 frames; } pdec64_sort_descending_result;
typedef struct { pdec64_Quat p; pdec64_Vec3 k; } pdec64_Snuggle;
typedef struct { pdec64_Vec4Triple first; pdec64_Vec3 second; } pdec64_Aligned_frame_and_lengths_result;
typedef struct { pdec64_Mat3 u; pdec64_Vec3 sigma; pdec64_Mat3 v; } pdec64_Svd;
typedef struct { pdec64_Mat3 x; pdec64_Mat3 y; } pdec64_Mat3Pair;
typedef struct { pdec64_Vec3 values; pdec64_Mat3Pair frames; } pdec64_sort_descending_result_2;
typedef struct { pdec64_Mat3 first; pdec64_Vec3 second; pdec64_Mat3 third; } pdec64_Svd_try_of_any_result;
typedef struct { pdec64_Quat rotation; pdec64_Vec3 scale; double residual; } pdec64_Flattened;
typedef struct { pdec64_Vec3 translation; pdec64_Quat rotation; pdec64_Vec3 scale; double residual; } pdec64_Trs;
typedef struct { pdec64_Trs parts; double cost; } pdec64_Candidate;
typedef struct { pdec64_Vec3 x; pdec64_Vec3 y; pdec64_Vec3 z; pdec64_Vec3 w; } pdec64_Vec3Quad;
typedef struct { pdec64_Vec2 x; pdec64_Vec2 y; pdec64_Vec2 z; } pdec64_Vec2Triple;
typedef struct { pdec64_Vec2Triple turns; pdec64_Mat3 triangle; } pdec64_Triangulation;
typedef struct { pdec64_Vec3 scale; pdec64_Vec3 shear; pdec64_Vec3 angles; pdec64_Vec3 translation;
    pdec64_Vec4 perspective; } pdec64_UnmatrixParts;
typedef struct { pdec64_UnmatrixParts first; pdec64_Triangulation triangulation;
    } pdec64_UnmatrixParts_without_angles_result;
typedef struct { pdec64_Mat3 k; pdec64_Quat rotation; pdec64_Vec3 translation; double scale; } pdec64_Camera;
typedef struct { double first; double second; } pdec64_from_reduced_result;
typedef struct { double first; double rest; } pdec64_reduced_result;
typedef struct { double first; double second; } pdec64_sin_cos_result;
typedef struct { pdec64_Vec4 p; pdec64_Vec3 t; pdec64_Quat q; double f; pdec64_Mat3 s; unsigned long pivot_row;
    } pdec64_PerspectiveParts;
typedef struct { double value; int exponent; } pdec64_Unbounded;
typedef struct { pdec64_Unbounded x; pdec64_Unbounded y; } pdec64_UnboundedPair;
typedef struct { double left; double right; double bottom; double top; double near_plane; double far_plane;
    double forward; int orthographic; } pdec64_Frustum;
typedef struct { pdec64_Axis remaining; int swapped; int repeats; int reversed; } pdec64_Sequence;
typedef struct { double first; double second; } pdec64_sin_cos_of_tolerance_result;
typedef struct { pdec64_Vec3 axis; double second; } pdec64_Quat_to_axis_angle_result;
typedef struct { pdec64_Vec3 first; double restore; } pdec64_Vec3_axis_and_half_length_result;
typedef struct { pdec64_Quat swing; pdec64_Quat twist; } pdec64_SwingTwist;
typedef struct { double trace; pdec64_Quat torque; double torque_squared; } pdec64_Pull;
typedef struct { pdec64_Quat q; pdec64_Pull pull; pdec64_Mat4 form; double norm; int valid; int stalled; int moving;
    } pdec64_Body;
typedef struct { int result_; pdec64_Body body; } pdec64_advance_result;
typedef struct { unsigned long count; pdec64_Body state; } pdec64_repeat_advance_result;
typedef struct { pdec64_Quat first; unsigned long second; int third; } pdec64_extracted_result;
typedef struct { pdec64_Vec3 longest; pdec64_Vec3 row; pdec64_Vec3Pair rest; double norm_squared; } pdec64_Section;
typedef struct { int first; int needle; } pdec64_Section_thinness_result;
typedef struct { pdec64_Quat q; int mirrored; int flat; int thin; int needle; } pdec64_Pose;
typedef struct { pdec64_Pose result_; pdec64_Survey survey; } pdec64_Pose_total_result;
typedef struct { pdec64_Pose a; pdec64_Pose b; } pdec64_exchange_result;
typedef struct { int mask; pdec64_Mat3 yes; pdec64_Mat3 no; } pdec64_Chosen;
typedef struct { pdec64_Pose first; pdec64_Pose second; } pdec64_Pose_settle_result;
typedef struct { pdec64_Pose x; pdec64_Pose y; } pdec64_PosePair;
typedef struct { pdec64_Vec3 axis; double angle; pdec64_Vec2 back; double flip; } pdec64_Step;
typedef struct { pdec64_Mat4 x; pdec64_Mat4 y; } pdec64_Mat4Pair;
typedef struct { pdec64_Vec4 x; pdec64_Vec4 y; } pdec64_Vec4Pair;
typedef struct { pdec64_Vec4Pair x; pdec64_Vec4Pair y; } pdec64_Vec4PairPair;
typedef struct { pdec64_Mat4Pair ends; pdec64_Vec4Triple frame; pdec64_Vec4PairPair across; pdec64_Vec4 along;
    double angle; pdec64_Vec2 back; double flip; pdec64_Vec2 reserved; } pdec64_Segment;
typedef struct { pdec64_Segment first; pdec64_PosePair poses; } pdec64_Segment_between_result;
typedef struct { double first; double second; } pdec64_sin_cos_2;
typedef struct { pdec64_Mat4 matrix; pdec64_UnmatrixParts parts; pdec64_Quat rotation; } pdec64_End;
typedef struct { pdec64_Mat2 q; pdec64_Mat2 s; double sign; } pdec64_Polar2d;
typedef struct { pdec64_Polar2d polar; pdec64_Scale scale; pdec64_ScaledColumns columns;
    pdec64_Orientation orientation; int is_aligned; } pdec64_Factored;
typedef struct { pdec64_Mat2 u; pdec64_Vec2 sigma; pdec64_Mat2 v; } pdec64_Svd2d;
typedef struct { double angle; pdec64_Vec2 select_; PDEC_PADDING } pdec64_diagonalize_result;
typedef struct { pdec64_Vec2 t; double angle; double stretch_angle; pdec64_Vec2 k; double f; } pdec64_AffineParts2d;
typedef struct { pdec64_Vec2 translation; double angle; pdec64_Vec2 scale; double shear; } pdec64_UnmatrixParts2d;

PDEC_STAGE pdec64_Vec4 pdec64_Vec4_new(double x, double y, double z, double w) {
    pdec64_Vec4 made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

PDEC_STAGE pdec64_Mat4 pdec64_Mat4_new(pdec64_Vec4 x, pdec64_Vec4 y, pdec64_Vec4 z, pdec64_Vec4 w) {
    pdec64_Mat4 made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

PDEC_STAGE pdec64_Vec3 pdec64_Vec3_new(double x, double y, double z) {
    pdec64_Vec3 made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec64_Mat3 pdec64_Mat3_new(pdec64_Vec3 x, pdec64_Vec3 y, pdec64_Vec3 z) {
    pdec64_Mat3 made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec64_Vec4Triple pdec64_Vec4Triple_new(pdec64_Vec4 x, pdec64_Vec4 y, pdec64_Vec4 z) {
    pdec64_Vec4Triple made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec64_Aligned pdec64_Aligned_new(pdec64_Vec4Triple rows, pdec64_Vec4 squared_lengths, pdec64_Vec4 dots) {
    pdec64_Aligned made; made.rows = rows; made.squared_lengths = squared_lengths; made.dots = dots; return made;
}

PDEC_STAGE pdec64_Aligned_beside_result pdec64_Aligned_beside_result_new(pdec64_Aligned first, int is_ordinary) {
    pdec64_Aligned_beside_result made; made.first = first; made.is_ordinary = is_ordinary; return made;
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

PDEC_STAGE pdec64_cluster_result pdec64_cluster_result_new(double low, double select_) {
    pdec64_cluster_result made; made.low = low; made.select_ = select_; return made;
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
    int short_, int general) {
    pdec64_Survey made; made.gram = gram; made.determinant = determinant; made.orientation = orientation;
        made.short_ = short_; made.general = general; return made;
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
    pdec64_AffineParts_of_any_result_new(pdec64_Vec4 t, pdec64_QuatPair second, pdec64_Vec4 k, double f) {
    pdec64_AffineParts_of_any_result made; made.t = t; made.second = second; made.k = k; made.f = f; return made;
}

PDEC_STAGE pdec64_AffineParts pdec64_AffineParts_new(pdec64_Vec4 t, pdec64_Quat q, pdec64_Quat u, pdec64_Vec4 k,
    double f) {
    pdec64_AffineParts made; made.t = t; made.q = q; made.u = u; made.k = k; made.f = f; return made;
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

PDEC_STAGE pdec64_Jacobi pdec64_Jacobi_new(pdec64_Sym3 s, pdec64_Vec3 change, pdec64_Mat3 u) {
    pdec64_Jacobi made; made.s = s; made.change = change; made.u = u; return made;
}

PDEC_STAGE pdec64_Jacobi_step_result pdec64_Jacobi_step_result_new(pdec64_Jacobi first, int turns) {
    pdec64_Jacobi_step_result made; made.first = first; made.turns = turns; return made;
}

PDEC_STAGE pdec64_Jacobi_sweep_result pdec64_Jacobi_sweep_result_new(int result_, pdec64_Jacobi jacobi) {
    pdec64_Jacobi_sweep_result made; made.result_ = result_; made.jacobi = jacobi; return made;
}

PDEC_STAGE pdec64_repeat_Jacobi_sweep_result
    pdec64_repeat_Jacobi_sweep_result_new(unsigned long count, pdec64_Jacobi state) {
    pdec64_repeat_Jacobi_sweep_result made; made.count = count; made.state = state; return made;
}

PDEC_STAGE pdec64_Spectral pdec64_Spectral_new(pdec64_Mat3 u, pdec64_Vec3 k) {
    pdec64_Spectral made; made.u = u; made.k = k; return made;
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

PDEC_STAGE pdec64_Snuggle pdec64_Snuggle_new(pdec64_Quat p, pdec64_Vec3 k) {
    pdec64_Snuggle made; made.p = p; made.k = k; return made;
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

PDEC_STAGE pdec64_Candidate pdec64_Candidate_new(pdec64_Trs parts, double cost) {
    pdec64_Candidate made; made.parts = parts; made.cost = cost; return made;
}

PDEC_STAGE pdec64_Vec3Quad pdec64_Vec3Quad_new(pdec64_Vec3 x, pdec64_Vec3 y, pdec64_Vec3 z, pdec64_Vec3 w) {
    pdec64_Vec3Quad made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

PDEC_STAGE pdec64_Vec2Triple pdec64_Vec2Triple_new(pdec64_Vec2 x, pdec64_Vec2 y, pdec64_Vec2 z) {
    pdec64_Vec2Triple made; made.x = x; made.y = y; made.z = z; return made;
}

PDEC_STAGE pdec64_Triangulation pdec64_Triangulation_new(pdec64_Vec2Triple turns, pdec64_Mat3 triangle) {
    pdec64_Triangulation made; made.turns = turns; made.triangle = triangle; return made;
}

PDEC_STAGE pdec64_UnmatrixParts pdec64_UnmatrixParts_new(pdec64_Vec3 scale, pdec64_Vec3 shear, pdec64_Vec3 angles,
    pdec64_Vec3 translation, pdec64_Vec4 perspective) {
    pdec64_UnmatrixParts made; made.scale = scale; made.shear = shear; made.angles = angles;
        made.translation = translation; made.perspective = perspective; return made;
}

PDEC_STAGE pdec64_UnmatrixParts_without_angles_result
    pdec64_UnmatrixParts_without_angles_result_new(pdec64_UnmatrixParts first, pdec64_Triangulation triangulation) {
    pdec64_UnmatrixParts_without_angles_result made; made.first = first; made.triangulation = triangulation;
        return made;
}

PDEC_STAGE pdec64_Camera pdec64_Camera_new(pdec64_Mat3 k, pdec64_Quat rotation, pdec64_Vec3 translation, double scale) {
    pdec64_Camera made; made.k = k; made.rotation = rotation; made.translation = translation; made.scale = scale;
        return made;
}

PDEC_STAGE pdec64_from_reduced_result pdec64_from_reduced_result_new(double first, double second) {
    pdec64_from_reduced_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec64_reduced_result pdec64_reduced_result_new(double first, double rest) {
    pdec64_reduced_result made; made.first = first; made.rest = rest; return made;
}

PDEC_STAGE pdec64_sin_cos_result pdec64_sin_cos_result_new(double first, double second) {
    pdec64_sin_cos_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec64_PerspectiveParts pdec64_PerspectiveParts_new(pdec64_Vec4 p, pdec64_Vec3 t, pdec64_Quat q, double f,
    pdec64_Mat3 s, unsigned long pivot_row) {
    pdec64_PerspectiveParts made; made.p = p; made.t = t; made.q = q; made.f = f; made.s = s;
        made.pivot_row = pivot_row; return made;
}

PDEC_STAGE pdec64_Unbounded pdec64_Unbounded_new(double value, int exponent) {
    pdec64_Unbounded made; made.value = value; made.exponent = exponent; return made;
}

PDEC_STAGE pdec64_UnboundedPair pdec64_UnboundedPair_new(pdec64_Unbounded x, pdec64_Unbounded y) {
    pdec64_UnboundedPair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec64_Frustum pdec64_Frustum_new(double left, double right, double bottom, double top, double near_plane,
    double far_plane, double forward, int orthographic) {
    pdec64_Frustum made; made.left = left; made.right = right; made.bottom = bottom; made.top = top;
        made.near_plane = near_plane; made.far_plane = far_plane; made.forward = forward;
        made.orthographic = orthographic; return made;
}

PDEC_STAGE pdec64_Sequence pdec64_Sequence_new(pdec64_Axis remaining, int swapped, int repeats, int reversed) {
    pdec64_Sequence made; made.remaining = remaining; made.swapped = swapped; made.repeats = repeats;
        made.reversed = reversed; return made;
}

PDEC_STAGE pdec64_sin_cos_of_tolerance_result pdec64_sin_cos_of_tolerance_result_new(double first, double second) {
    pdec64_sin_cos_of_tolerance_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec64_Quat_to_axis_angle_result pdec64_Quat_to_axis_angle_result_new(pdec64_Vec3 axis, double second) {
    pdec64_Quat_to_axis_angle_result made; made.axis = axis; made.second = second; return made;
}

PDEC_STAGE pdec64_Vec3_axis_and_half_length_result
    pdec64_Vec3_axis_and_half_length_result_new(pdec64_Vec3 first, double restore) {
    pdec64_Vec3_axis_and_half_length_result made; made.first = first; made.restore = restore; return made;
}

PDEC_STAGE pdec64_SwingTwist pdec64_SwingTwist_new(pdec64_Quat swing, pdec64_Quat twist) {
    pdec64_SwingTwist made; made.swing = swing; made.twist = twist; return made;
}

PDEC_STAGE pdec64_Pull pdec64_Pull_new(double trace, pdec64_Quat torque, double torque_squared) {
    pdec64_Pull made; made.trace = trace; made.torque = torque; made.torque_squared = torque_squared; return made;
}

PDEC_STAGE pdec64_Body pdec64_Body_new(pdec64_Quat q, pdec64_Pull pull, pdec64_Mat4 form, double norm, int valid,
    int stalled, int moving) {
    pdec64_Body made; made.q = q; made.pull = pull; made.form = form; made.norm = norm; made.valid = valid;
        made.stalled = stalled; made.moving = moving; return made;
}

PDEC_STAGE pdec64_advance_result pdec64_advance_result_new(int result_, pdec64_Body body) {
    pdec64_advance_result made; made.result_ = result_; made.body = body; return made;
}

PDEC_STAGE pdec64_repeat_advance_result pdec64_repeat_advance_result_new(unsigned long count, pdec64_Body state) {
    pdec64_repeat_advance_result made; made.count = count; made.state = state; return made;
}

PDEC_STAGE pdec64_extracted_result pdec64_extracted_result_new(pdec64_Quat first, unsigned long second, int third) {
    pdec64_extracted_result made; made.first = first; made.second = second; made.third = third; return made;
}

PDEC_STAGE pdec64_Section pdec64_Section_new(pdec64_Vec3 longest, pdec64_Vec3 row, pdec64_Vec3Pair rest,
    double norm_squared) {
    pdec64_Section made; made.longest = longest; made.row = row; made.rest = rest; made.norm_squared = norm_squared;
        return made;
}

PDEC_STAGE pdec64_Section_thinness_result pdec64_Section_thinness_result_new(int first, int needle) {
    pdec64_Section_thinness_result made; made.first = first; made.needle = needle; return made;
}

PDEC_STAGE pdec64_Pose pdec64_Pose_new(pdec64_Quat q, int mirrored, int flat, int thin, int needle) {
    pdec64_Pose made; made.q = q; made.mirrored = mirrored; made.flat = flat; made.thin = thin; made.needle = needle;
        return made;
}

PDEC_STAGE pdec64_Pose_total_result pdec64_Pose_total_result_new(pdec64_Pose result_, pdec64_Survey survey) {
    pdec64_Pose_total_result made; made.result_ = result_; made.survey = survey; return made;
}

PDEC_STAGE pdec64_exchange_result pdec64_exchange_result_new(pdec64_Pose a, pdec64_Pose b) {
    pdec64_exchange_result made; made.a = a; made.b = b; return made;
}

PDEC_STAGE pdec64_Chosen pdec64_Chosen_new(int mask, pdec64_Mat3 yes, pdec64_Mat3 no) {
    pdec64_Chosen made; made.mask = mask; made.yes = yes; made.no = no; return made;
}

PDEC_STAGE pdec64_Pose_settle_result pdec64_Pose_settle_result_new(pdec64_Pose first, pdec64_Pose second) {
    pdec64_Pose_settle_result made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec64_PosePair pdec64_PosePair_new(pdec64_Pose x, pdec64_Pose y) {
    pdec64_PosePair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec64_Step pdec64_Step_new(pdec64_Vec3 axis, double angle, pdec64_Vec2 back, double flip) {
    pdec64_Step made; made.axis = axis; made.angle = angle; made.back = back; made.flip = flip; return made;
}

PDEC_STAGE pdec64_Mat4Pair pdec64_Mat4Pair_new(pdec64_Mat4 x, pdec64_Mat4 y) {
    pdec64_Mat4Pair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec64_Vec4Pair pdec64_Vec4Pair_new(pdec64_Vec4 x, pdec64_Vec4 y) {
    pdec64_Vec4Pair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec64_Vec4PairPair pdec64_Vec4PairPair_new(pdec64_Vec4Pair x, pdec64_Vec4Pair y) {
    pdec64_Vec4PairPair made; made.x = x; made.y = y; return made;
}

PDEC_STAGE pdec64_Segment pdec64_Segment_new(pdec64_Mat4Pair ends, pdec64_Vec4Triple frame, pdec64_Vec4PairPair across,
    pdec64_Vec4 along, double angle, pdec64_Vec2 back, double flip, pdec64_Vec2 reserved) {
    pdec64_Segment made; made.ends = ends; made.frame = frame; made.across = across; made.along = along;
        made.angle = angle; made.back = back; made.flip = flip; made.reserved = reserved; return made;
}

PDEC_STAGE pdec64_Segment_between_result pdec64_Segment_between_result_new(pdec64_Segment first, pdec64_PosePair poses)
    {
    pdec64_Segment_between_result made; made.first = first; made.poses = poses; return made;
}

PDEC_STAGE pdec64_sin_cos_2 pdec64_sin_cos_2_new(double first, double second) {
    pdec64_sin_cos_2 made; made.first = first; made.second = second; return made;
}

PDEC_STAGE pdec64_End pdec64_End_new(pdec64_Mat4 matrix, pdec64_UnmatrixParts parts, pdec64_Quat rotation) {
    pdec64_End made; made.matrix = matrix; made.parts = parts; made.rotation = rotation; return made;
}

PDEC_STAGE pdec64_Polar2d pdec64_Polar2d_new(pdec64_Mat2 q, pdec64_Mat2 s, double sign) {
    pdec64_Polar2d made; made.q = q; made.s = s; made.sign = sign; return made;
}

PDEC_STAGE pdec64_Factored pdec64_Factored_new(pdec64_Polar2d polar, pdec64_Scale scale, pdec64_ScaledColumns columns,
    pdec64_Orientation orientation, int is_aligned) {
    pdec64_Factored made; made.polar = polar; made.scale = scale; made.columns = columns;
        made.orientation = orientation; made.is_aligned = is_aligned; return made;
}

PDEC_STAGE pdec64_Svd2d pdec64_Svd2d_new(pdec64_Mat2 u, pdec64_Vec2 sigma, pdec64_Mat2 v) {
    pdec64_Svd2d made; made.u = u; made.sigma = sigma; made.v = v; return made;
}

PDEC_STAGE pdec64_diagonalize_result pdec64_diagonalize_result_new(double angle, pdec64_Vec2 select_) {
    pdec64_diagonalize_result made; made.angle = angle; made.select_ = select_; return made;
}

PDEC_STAGE pdec64_AffineParts2d pdec64_AffineParts2d_new(pdec64_Vec2 t, double angle, double stretch_angle,
    pdec64_Vec2 k, double f) {
    pdec64_AffineParts2d made; made.t = t; made.angle = angle; made.stretch_angle = stretch_angle; made.k = k;
        made.f = f; return made;
}

PDEC_STAGE pdec64_UnmatrixParts2d pdec64_UnmatrixParts2d_new(pdec64_Vec2 translation, double angle, pdec64_Vec2 scale,
    double shear) {
    pdec64_UnmatrixParts2d made; made.translation = translation; made.angle = angle; made.scale = scale;
        made.shear = shear; return made;
}

/* An angle above 100 in size, as whole quarter turns and the rest, by Payne and Hanek's method. The angle is an integer
 * times a power of two, so only six words of the digits of 2/pi matter to its fraction of a turn. */
PDEC_SHARED pdec64_Vec2 pdec64_huge_reduced(double angle) {
    const uint64_t one = 1, low_half = 0xffffffffu, high = 0xc90fdaa2u, low = 0x2168c235u;
    const int first = pdec64_exponent(angle) - pdec64_FRACTION_BITS + 62, backwards = angle < 0;
    const uint64_t mantissa = (pdec64_to_bits(angle) & ((one << pdec64_FRACTION_BITS) - 1)) | one << pdec64_FRACTION_BITS;
    uint64_t turns[6], carry = 0, upper, lower, radians;
    int index, quarters, is_negative, zeros = 0;
    double rest;
    for (index = 5; index >= 0; index--) {
        const uint32_t *const words = pdec_two_over_pi + first / 32 + index;
        const uint64_t digits = ((uint64_t)words[0] << 32 | words[1]) << first % 32 >> 32;
        const uint64_t sum = digits * (mantissa & low_half) + (carry & low_half);
        turns[index] = sum & low_half;
        carry = digits * (mantissa >> 32) + (carry >> 32) + (sum >> 32);
    }
    upper = turns[0] << 32 | turns[1];
    lower = turns[2] << 32 | turns[3];
    quarters = (int)(((upper + (one << 61)) >> 62) ^ 2) - 2;
    is_negative = (int)(upper >> 61 & 1);
    upper = (upper << 2 | lower >> 62) ^ (is_negative ? ~(uint64_t)0 : 0);
    lower = lower << 2 ^ (is_negative ? ~(uint64_t)0 : 0);
    for (; zeros < 63 && !(upper >> 63); zeros++) {
        upper = upper << 1 | lower >> 63;
        lower <<= 1;
    }
    radians = (upper >> 32) * high + ((upper >> 32) * low >> 32) + ((upper & low_half) * high >> 32);
    rest = ((double)(uint32_t)(radians >> 32) * pdec64_two_to(32) + (double)(uint32_t)radians) * pdec64_two_to(-63 - zeros);
    /* An infinite angle has no sine. */
    return pdec64_Vec2_new(pdec64_negated_if((double)quarters, backwards), pdec64_negated_if(rest, is_negative != backwards) + angle * 0);
}

PDEC_STAGE pdec64_Mat4 pdec64_read_Mat4(const double *numbers, pdec_layout layout) {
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

PDEC_STAGE int pdec64_Vec4_is_affine_row(pdec64_Vec4 it) {
    const int t1 = it.x * it.x < 1.0040040000000001e-10 && it.y * it.y < 1.0040040000000001e-10 && it.z * it.z <
        1.0040040000000001e-10;
    const double t2 = it.w - 1.0;
    return t1 && t2 * t2 < 1.0040040000000001e-10;
}

PDEC_STAGE pdec64_Aligned_beside_result pdec64_Aligned_beside(pdec64_Mat3 m, pdec64_Vec3 fourth) {
    const pdec64_Vec4Triple rows = pdec64_Vec4Triple_new(pdec64_Vec4_new(m.x.x, m.y.x, m.z.x, fourth.x),
        pdec64_Vec4_new(m.x.y, m.y.y, m.z.y, fourth.y), pdec64_Vec4_new(m.x.z, m.y.z, m.z.z, fourth.z));
    const double t1 = m.x.x * m.x.x + m.x.y * m.x.y + m.x.z * m.x.z;
    const double t2 = m.y.x * m.y.x + m.y.y * m.y.y + m.y.z * m.y.z;
    const double t3 = m.z.x * m.z.x + m.z.y * m.z.y + m.z.z * m.z.z;
    const double t4 = m.x.x * m.y.x + m.x.y * m.y.y + m.x.z * m.y.z;
    const pdec64_Vec4 dots = pdec64_Vec4_new(m.y.x * m.z.x + m.y.y * m.z.y + m.y.z * m.z.z,
        m.z.x * m.x.x + m.z.y * m.x.y + m.z.z * m.x.z, t4, t4);
    const int t5 = 3.725290298461914e-9 < t1 && 3.725290298461914e-9 < t2 && 3.725290298461914e-9 < t3;
    const double t6 = fourth.x * fourth.x + fourth.y * fourth.y + fourth.z * fourth.z;
    const int is_ordinary = t5 && -1.0 < t6 && t1 < 67108864.0 && t2 < 67108864.0 && t3 < 67108864.0 && t6 < 1e38;
    return pdec64_Aligned_beside_result_new(pdec64_Aligned_new(rows, pdec64_Vec4_new(t1, t2, t3, t3), dots),
        is_ordinary);
}

PDEC_STAGE double pdec64_Aligned_determinant(pdec64_Aligned it) {
    const double t1 = it.rows.x.x * (it.rows.y.y * it.rows.z.z - it.rows.y.z * it.rows.z.y) + it.rows.x.y *
        (it.rows.y.z * it.rows.z.x - it.rows.y.x * it.rows.z.z);
    return t1 + it.rows.x.z * (it.rows.y.x * it.rows.z.y - it.rows.y.y * it.rows.z.x);
}

PDEC_STAGE int pdec64_Aligned_orthogonal(pdec64_Aligned it) {
    const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 1.7749370367472766e-30;
    const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 1.7749370367472766e-30;
    const double t3 = it.squared_lengths.x * it.squared_lengths.y * 1.7749370367472766e-30;
    return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3;
}

PDEC_STAGE pdec64_Aligned_directions_result pdec64_Aligned_directions(pdec64_Aligned it, double f) {
    const double t1 = pdec64_sqrt(it.squared_lengths.x);
    const double t2 = t1 * (1.0 / it.squared_lengths.x * f);
    const double t3 = pdec64_sqrt(it.squared_lengths.y);
    const double t4 = t3 * (1.0 / it.squared_lengths.y * f);
    const double t5 = pdec64_sqrt(it.squared_lengths.z);
    const double t6 = t5 * (1.0 / it.squared_lengths.z * f);
    const pdec64_Mat3 t7 = pdec64_Mat3_new(pdec64_Vec3_new(it.rows.x.x * t2, it.rows.y.x * t2, it.rows.z.x * t2),
        pdec64_Vec3_new(it.rows.x.y * t4, it.rows.y.y * t4, it.rows.z.y * t4),
        pdec64_Vec3_new(it.rows.x.z * t6, it.rows.y.z * t6, it.rows.z.z * t6));
    return pdec64_Aligned_directions_result_new(t7, pdec64_Vec3_new(t1, t3, t5));
}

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
    if (settled)
        return q;
    return pdec64_TraceForm_times(it, q);
}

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

PDEC_STAGE pdec64_Quat pdec64_Quat_of_leaning(pdec64_Mat3 m, int upright) {
    const pdec64_Mat4 form = pdec64_TraceForm_of(m, 1.0);
    const int t1 = form.x.w < 1.0;
    const int t2 = pdec64_larger(form.x.y, form.x.z) <= form.x.x;
    const int t3 = form.x.z <= form.x.y;
    const pdec64_Quat q = pdec64_Quat_new(t1 ? (t2 ? form.x.x : (t3 ? form.y.x : form.z.x)) : form.w.x,
        t1 ? (t2 ? form.y.y : (t3 ? form.x.y : form.w.y)) : form.z.y,
        t1 ? (t2 ? form.z.z : (t3 ? form.w.z : form.x.z)) : form.y.z,
        t1 ? (t2 ? form.w.w : (t3 ? form.z.w : form.y.w)) : form.x.w);
    return pdec64_Quat_over_length(pdec64_TraceForm_stepped_unless(form, upright, q));
}

PDEC_SHARED pdec64_Aligned_rotation_and_lengths_result pdec64_Aligned_rotation_and_lengths(pdec64_Aligned it, double f)
    {
    const pdec64_Aligned_directions_result directions = pdec64_Aligned_directions(it, f);
    const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 1.9721522630525295e-31;
    const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 1.9721522630525295e-31;
    const double t3 = it.squared_lengths.x * it.squared_lengths.y * 1.9721522630525295e-31;
    const pdec64_Quat of_leaning = pdec64_Quat_of_leaning(directions.first,
        t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3);
    return pdec64_Aligned_rotation_and_lengths_result_new(of_leaning, directions.second);
}

PDEC_STAGE int pdec64_are_apart(pdec64_Vec3 scales) {
    const int t1 = scales.x * 1.7763568394002505e-15 < pdec64_abs(scales.x - scales.y) && scales.y *
        1.7763568394002505e-15 < pdec64_abs(scales.y - scales.z);
    const int t2 = scales.z * 1.7763568394002505e-15 < pdec64_abs(scales.z - scales.x);
    return t1 && t2 && t2;
}

PDEC_STAGE pdec64_cluster_result pdec64_cluster(pdec64_Vec3 scales) {
    const double greater = pdec64_larger(scales.y, scales.x);
    const double lesser = pdec64_smaller(scales.x, scales.y);
    const double rest = pdec64_larger(scales.z, lesser);
    const double middle = pdec64_smaller(greater, rest);
    const double least = pdec64_smaller(lesser, scales.z);
    const double tolerance = middle * 8.881784197001252e-16;
    const double low = middle - least <= tolerance ? least : middle;
    const double greatest = pdec64_larger(rest, greater);
    return pdec64_cluster_result_new(low, greatest - low <= tolerance ? greatest : middle);
}

PDEC_STAGE pdec64_Vec3 pdec64_merged(pdec64_Vec4 k, double mean, double shared_, pdec64_Vec4 others) {
    const double t1 = mean * 5.573319583618285e-16;
    return pdec64_Vec3_new(pdec64_abs(k.x - mean) < t1 ? shared_ : others.x,
        pdec64_abs(k.y - mean) < t1 ? shared_ : others.y, pdec64_abs(k.z - mean) < t1 ? shared_ : others.z);
}

PDEC_STAGE pdec64_Vec3 pdec64_equalized(pdec64_Vec3 k) {
    if (PDEC_SHORTCUTS && pdec64_are_apart(k)) {
        return k;
    } else {
        const pdec64_Vec4 k_2 = pdec64_Vec4_new(k.x, k.y, k.z, k.z);
        const pdec64_cluster_result cluster = pdec64_cluster(k);
        const double mean = cluster.low + (cluster.select_ - cluster.low) * 0.5;
        return pdec64_merged(k_2, mean, mean, k_2);
    }
}

PDEC_STAGE double pdec64_Vec3_dot(pdec64_Vec3 it, pdec64_Vec3 other) {
    return it.x * other.x + it.y * other.y + it.z * other.z;
}

PDEC_STAGE pdec64_Sym3 pdec64_Sym3_gram(pdec64_Mat3 m) {
    const pdec64_Vec3 diagonal = pdec64_Vec3_new(pdec64_Vec3_dot(m.x, m.x), pdec64_Vec3_dot(m.y, m.y),
        pdec64_Vec3_dot(m.z, m.z));
    const pdec64_Vec3 off = pdec64_Vec3_new(pdec64_Vec3_dot(m.y, m.z), pdec64_Vec3_dot(m.z, m.x),
        pdec64_Vec3_dot(m.x, m.y));
    return pdec64_Sym3_new(diagonal, off);
}

PDEC_STAGE int pdec64_is_ordinary(pdec64_Sym3 gram) {
    const double t1 = pdec64_smaller(pdec64_smaller(gram.diagonal.x, gram.diagonal.y), gram.diagonal.z);
    return 3.725290298461914e-9 < t1 && gram.diagonal.x + gram.diagonal.y + gram.diagonal.z < 268435456.0;
}

PDEC_STAGE int pdec64_Mat3_finite(pdec64_Mat3 it) {
    const double t1 = it.x.x * 0.0 * it.y.x * it.z.x + it.x.y * 0.0 * it.y.y * it.z.y + it.x.z * 0.0 * it.y.z * it.z.z;
    return t1 == 0.0;
}

PDEC_STAGE int pdec64_is_finite(pdec64_Mat3 m) {
    const int ordinary = pdec64_is_ordinary(pdec64_Sym3_gram(m));
    if (PDEC_SHORTCUTS && ordinary)
        return 1;
    return pdec64_Mat3_finite(m);
}

PDEC_STAGE int pdec64_Vec3_finite(pdec64_Vec3 it) {
    return 0.0 * it.x * it.y * it.z == 0.0;
}

PDEC_STAGE pdec64_Vec3 pdec64_Vec3_cross(pdec64_Vec3 it, pdec64_Vec3 other) {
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

PDEC_STAGE pdec64_Mat3 pdec64_Mat3_scale_columns(pdec64_Mat3 it, pdec64_Vec3 factors) {
    return pdec64_Mat3_new(pdec64_Vec3_new(it.x.x * factors.x, it.x.y * factors.x, it.x.z * factors.x),
        pdec64_Vec3_new(it.y.x * factors.y, it.y.y * factors.y, it.y.z * factors.y),
        pdec64_Vec3_new(it.z.x * factors.z, it.z.y * factors.z, it.z.z * factors.z));
}

PDEC_STAGE double pdec64_sensitivity(pdec64_Vec3 a, pdec64_Vec3 column, pdec64_Vec3 rest, pdec64_Vec3 other) {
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

PDEC_STAGE pdec64_eliminated_determinant_result pdec64_eliminated_determinant(pdec64_Mat3 m, pdec64_Sym3 gram) {
    const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(m, pdec64_Vec3_new(67108864.0, 67108864.0, 67108864.0));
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

PDEC_STAGE pdec64_sign_of_determinant_result pdec64_sign_of_determinant(pdec64_Mat3 m, pdec64_Sym3 gram, int trusted) {
    const double determinant = pdec64_Mat3_determinant(m);
    if (!trusted) {
        if (!(gram.diagonal.x * gram.diagonal.y * gram.diagonal.z * 1.262177448353619e-29 < determinant * determinant))
            {
            const pdec64_eliminated_determinant_result eliminated_determinant = pdec64_eliminated_determinant(m, gram);
            const int nonzero = eliminated_determinant.error_bound * 2.220446049250313e-16 <
                pdec64_abs(eliminated_determinant.dot);
            return pdec64_sign_of_determinant_result_new(eliminated_determinant.dot < 0.0, nonzero);
        }
    }
    return pdec64_sign_of_determinant_result_new(determinant < 0.0, 1);
}

PDEC_STAGE pdec64_Orientation pdec64_Orientation_of_ordinary(pdec64_Mat3 m, pdec64_Sym3 gram, int trusted) {
    const pdec64_sign_of_determinant_result sign_of_determinant = pdec64_sign_of_determinant(m, gram, trusted);
    const double f = pdec64_negated_if(1.0, sign_of_determinant.negative && sign_of_determinant.nonzero);
    return pdec64_Orientation_new(f, !sign_of_determinant.nonzero);
}

PDEC_STAGE pdec64_Scale pdec64_Scale_of(double size) {
    const double t1 = pdec64_smaller(pdec64_larger(size, 2.2250738585072014e-308), 4.49423283715579e307);
    const double coarse = pdec64_binade(t1);
    const double t2 = pdec64_smaller(pdec64_larger(size * pdec64_inverse_binade(coarse), 2.220446049250313e-16), 1.0);
    return pdec64_Scale_new(coarse, pdec64_binade(t2));
}

PDEC_STAGE double pdec64_Scale_apply(pdec64_Scale it, double value) {
    return value * pdec64_inverse_binade(it.coarse) * pdec64_inverse_binade(it.fine);
}

PDEC_STAGE pdec64_Mat3 pdec64_completed(pdec64_Mat3 m, pdec64_MaskTriple zero) {
    if (PDEC_SHORTCUTS && !zero.x && !zero.y && !zero.z) {
        return m;
    } else {
        const int all_zero = zero.x && zero.y && zero.z;
        const double t1 = all_zero ? 1.0 : m.y.y;
        const double t2 = all_zero ? 1.0 : m.z.z;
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

PDEC_SHARED pdec64_ScaledColumns pdec64_ScaledColumns_with_gram(pdec64_Mat3 m, pdec64_Sym3 gram) {
    if (pdec64_is_ordinary(gram)) {
        const pdec64_Scale scale = pdec64_Scale_new(1.0, 1.0);
        return pdec64_ScaledColumns_new(m, gram, pdec64_ScaleTriple_new(scale, scale, scale), 1, 0);
    } else {
        const double size = pdec64_larger(pdec64_larger(pdec64_larger(0.0, pdec64_abs(m.x.x)), pdec64_abs(m.x.y)),
            pdec64_abs(m.x.z));
        const pdec64_Scale scale = pdec64_Scale_of(size);
        const pdec64_Vec3 t1 = pdec64_Vec3_new(pdec64_Scale_apply(scale, m.x.x), pdec64_Scale_apply(scale, m.x.y),
            pdec64_Scale_apply(scale, m.x.z));
        const double size_2 = pdec64_larger(pdec64_larger(pdec64_larger(0.0, pdec64_abs(m.y.x)), pdec64_abs(m.y.y)),
            pdec64_abs(m.y.z));
        const pdec64_Scale scale_2 = pdec64_Scale_of(size_2);
        const pdec64_Vec3 t2 = pdec64_Vec3_new(pdec64_Scale_apply(scale_2, m.y.x), pdec64_Scale_apply(scale_2, m.y.y),
            pdec64_Scale_apply(scale_2, m.y.z));
        const double size_3 = pdec64_larger(pdec64_larger(pdec64_larger(0.0, pdec64_abs(m.z.x)), pdec64_abs(m.z.y)),
            pdec64_abs(m.z.z));
        const pdec64_Scale scale_3 = pdec64_Scale_of(size_3);
        const pdec64_Vec3 t3 = pdec64_Vec3_new(pdec64_Scale_apply(scale_3, m.z.x), pdec64_Scale_apply(scale_3, m.z.y),
            pdec64_Scale_apply(scale_3, m.z.z));
        const int t4 = pdec64_Vec3_dot(t1, t1) == 0.0;
        const int t5 = pdec64_Vec3_dot(t2, t2) == 0.0;
        const int t6 = pdec64_Vec3_dot(t3, t3) == 0.0;
        const pdec64_Mat3 completed = pdec64_completed(pdec64_Mat3_new(t1, t2, t3), pdec64_MaskTriple_new(t4, t5, t6));
        const pdec64_ScaleTriple scales = pdec64_ScaleTriple_new(pdec64_Scale_new(scale.coarse, t4 ? 0.0 : scale.fine),
            pdec64_Scale_new(scale_2.coarse, t5 ? 0.0 : scale_2.fine),
            pdec64_Scale_new(scale_3.coarse, t6 ? 0.0 : scale_3.fine));
        return pdec64_ScaledColumns_new(completed, pdec64_Sym3_gram(completed), scales, 0, t4 || t5 || t6);
    }
}

PDEC_STAGE pdec64_Orientation pdec64_Orientation_trusting(pdec64_ScaledColumns columns, int trusted) {
    const pdec64_sign_of_determinant_result sign_of_determinant =
        pdec64_sign_of_determinant(columns.m, columns.gram, trusted || columns.has_zero);
    const int t1 = sign_of_determinant.nonzero && !columns.has_zero;
    return pdec64_Orientation_new(pdec64_negated_if(1.0, sign_of_determinant.negative && t1), !t1);
}

PDEC_STAGE double pdec64_Scale_restore(pdec64_Scale it, double value) {
    return value * it.fine * it.coarse;
}

PDEC_STAGE pdec64_Vec3 pdec64_ScaledColumns_restore(pdec64_ScaledColumns it, pdec64_Vec3 v) {
    if (it.ordinary)
        return v;
    return pdec64_Vec3_new(pdec64_Scale_restore(it.scales.x, v.x), pdec64_Scale_restore(it.scales.y, v.y),
        pdec64_Scale_restore(it.scales.z, v.z));
}

PDEC_SHARED pdec64_balanced_result pdec64_balanced(pdec64_Mat3 m, pdec64_Sym3 gram) {
    const int ordinary = pdec64_is_ordinary(gram);
    if (PDEC_SHORTCUTS && ordinary)
        return pdec64_balanced_result_new(m, gram, pdec64_Scale_new(1.0, 1.0));
    if (ordinary) {
        return pdec64_balanced_result_new(m, pdec64_Sym3_gram(m), pdec64_Scale_new(1.0, 1.0));
    } else {
        const double t1 = pdec64_larger(pdec64_larger(pdec64_larger(0.0, pdec64_abs(m.x.x)), pdec64_abs(m.x.y)),
            pdec64_abs(m.x.z));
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

PDEC_STAGE pdec64_Sym3 pdec64_deviation(pdec64_Sym3 s, double unit) {
    const double steps_x = s.diagonal.x - s.diagonal.y;
    const double steps_z = s.diagonal.z - s.diagonal.x;
    const double t1 = unit * 0.3333333333333333;
    const double steps_y = s.diagonal.y - s.diagonal.z;
    const pdec64_Vec3 diagonal = pdec64_Vec3_new((steps_x - steps_z) * t1, (steps_y - steps_x) * t1,
        (steps_z - steps_y) * t1);
    return pdec64_Sym3_new(diagonal, pdec64_Vec3_new(s.off.x * unit, s.off.y * unit, s.off.z * unit));
}

PDEC_STAGE double pdec64_Sym3_determinant(pdec64_Sym3 it) {
    const double t1 = it.diagonal.x * it.diagonal.y * it.diagonal.z + 2.0 * (it.off.x * it.off.y * it.off.z);
    const double dot = pdec64_Vec3_dot(it.diagonal,
        pdec64_Vec3_new(it.off.x * it.off.x, it.off.y * it.off.y, it.off.z * it.off.z));
    return t1 - dot;
}

PDEC_STAGE double pdec64_largest_root(double p_squared, double d) {
    const double p = pdec64_sqrt(p_squared);
    const double inverse = 1.0 / p_squared;
    const double r = d * 0.5 * inverse * (p * inverse);
    const double t1 = r * r;
    const double upper = -0.09184387 + 0.03502438 * r + -0.0080708 * t1;
    const double x = p * (1.73206086 + 0.33282344 * r) + p * t1 * upper;
    const double t2 = x * x;
    const double three_p_squared = 3.0 * p_squared;
    const double t3 = x - (x * (t2 - three_p_squared) - d) / (3.0 * t2 - three_p_squared);
    const double t4 = t3 * t3;
    return t3 - (t3 * (t4 - three_p_squared) - d) / (3.0 * t4 - three_p_squared);
}

PDEC_STAGE pdec64_Eigenvalue pdec64_Eigenvalue_best_separated(pdec64_Sym3 s, double unit) {
    const pdec64_Sym3 c = pdec64_deviation(s, unit);
    const double spread_squared = pdec64_Vec3_dot(c.diagonal, c.diagonal) * 0.16666666666666666 +
        pdec64_Vec3_dot(c.off, c.off) * 0.3333333333333333;
    const double determinant = pdec64_Sym3_determinant(c);
    const int is_least = determinant < 0.0;
    const double eigenvalue = pdec64_negated_if(pdec64_largest_root(spread_squared, pdec64_abs(determinant)), is_least);
    const pdec64_Vec3 diagonal = pdec64_Vec3_new(c.diagonal.x - eigenvalue, c.diagonal.y - eigenvalue,
        c.diagonal.z - eigenvalue);
    return pdec64_Eigenvalue_new(pdec64_Sym3_new(diagonal, c.off), spread_squared, is_least);
}

PDEC_STAGE pdec64_Sym3 pdec64_Sym3_cofactors(pdec64_Sym3 it) {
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

PDEC_STAGE pdec64_Eigenvector pdec64_Eigenvalue_vector(pdec64_Eigenvalue it) {
    const int distinct = 1.2037062152420224e-35 < it.spread_squared;
    const pdec64_Sym3 cofactors = pdec64_Sym3_cofactors(it.shifted);
    const pdec64_Axis axis = pdec64_Axis_of_greatest(cofactors.diagonal);
    const pdec64_Vec3 off = pdec64_Axis_to_local(axis, cofactors.off);
    const pdec64_Vec3 to_local = pdec64_Axis_to_local(axis, cofactors.diagonal);
    const double slope_x = off.y / to_local.z;
    const double slope_y = off.x / to_local.z;
    if (PDEC_SHORTCUTS && distinct)
        return pdec64_Eigenvector_new(pdec64_Vec2_new(slope_x, slope_y), axis, it.is_least);
    return pdec64_Eigenvector_new(pdec64_Vec2_new(distinct ? slope_x : 0.0, distinct ? slope_y : 0.0),
        pdec64_Axis_new(axis.is_x && distinct, axis.is_y && distinct), it.is_least);
}

PDEC_STAGE pdec64_Mat3 pdec64_Axis_conjugated(pdec64_Axis it, pdec64_Mat3 m) {
    const pdec64_Vec3 main = pdec64_Axis_to_local(it, pdec64_Vec3_new(m.x.x, m.y.y, m.z.z));
    const pdec64_Vec3 lower = pdec64_Axis_to_local(it, pdec64_Vec3_new(m.x.y, m.y.z, m.z.x));
    const pdec64_Vec3 upper = pdec64_Axis_to_local(it, pdec64_Vec3_new(m.x.z, m.y.x, m.z.y));
    return pdec64_Mat3_new(pdec64_Vec3_new(main.x, lower.x, upper.x), pdec64_Vec3_new(upper.y, main.y, lower.y),
        pdec64_Vec3_new(lower.z, upper.z, main.z));
}

PDEC_STAGE pdec64_Pair pdec64_Pair_of(pdec64_Mat3 m, pdec64_Eigenvector v) {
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

PDEC_STAGE pdec64_Swing pdec64_Swing_to(pdec64_Vec3 v) {
    const double length = pdec64_Vec3_length(v);
    const double t1 = length + v.z;
    const double tilt_x = v.x / t1;
    const double tilt_y = v.y / t1;
    const double n_x = v.x / length;
    const double n_y = v.y / length;
    const double mixed = -(tilt_x * n_y);
    const pdec64_Vec3Pair plane = pdec64_Vec3Pair_new(pdec64_Vec3_new(1.0 - tilt_x * n_x, mixed, -n_x),
        pdec64_Vec3_new(mixed, 1.0 - tilt_y * n_y, -n_y));
    return pdec64_Swing_new(pdec64_Vec2_new(tilt_x, tilt_y), plane, length);
}

PDEC_STAGE pdec64_Vec3 pdec64_Mat3_mul(pdec64_Mat3 it, pdec64_Vec3 v) {
    return pdec64_Vec3_new(it.x.x * v.x + it.y.x * v.y + it.z.x * v.z, it.x.y * v.x + it.y.y * v.y + it.z.y * v.z,
        it.x.z * v.x + it.y.z * v.y + it.z.z * v.z);
}

PDEC_STAGE pdec64_Deflated pdec64_Deflated_of(pdec64_Pair pair, pdec64_Survey survey) {
    const pdec64_Swing right = pdec64_Swing_to(pdec64_Vec3_new(pair.v.slope.x, pair.v.slope.y, 1.0));
    const int below = pair.u.z < 0.0;
    const pdec64_Vec3 v = pdec64_Vec3_new(pdec64_negated_if(pair.u.x, below), pdec64_negated_if(pair.u.y, below),
        pdec64_abs(pair.u.z));
    const pdec64_Swing left = pdec64_Swing_to(v);
    const int left_flipped = below != (survey.orientation.f < 0.0 && !pair.v.is_least);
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

PDEC_STAGE pdec64_Vec2 pdec64_Deflated_conformal(pdec64_Deflated it) {
    return pdec64_Vec2_new(it.block.x.x + it.block.y.y, it.block.x.y - it.block.y.x);
}

PDEC_STAGE pdec64_Vec2 pdec64_Deflated_anticonformal(pdec64_Deflated it) {
    return pdec64_Vec2_new(it.block.x.x - it.block.y.y, it.block.x.y + it.block.y.x);
}

PDEC_STAGE double pdec64_Vec2_dot(pdec64_Vec2 it, pdec64_Vec2 other) {
    return it.x * other.x + it.y * other.y;
}

PDEC_STAGE double pdec64_Vec2_length(pdec64_Vec2 it) {
    return pdec64_sqrt(pdec64_Vec2_dot(it, it));
}

PDEC_STAGE pdec64_Quat pdec64_swing_after_twist(pdec64_Vec2 tilt, pdec64_Vec2 twist) {
    return pdec64_Quat_new(tilt.x * twist.x - tilt.y * twist.y, tilt.x * twist.y + tilt.y * twist.x, twist.x, twist.y);
}

PDEC_STAGE pdec64_Vec3 pdec64_Axis_to_world(pdec64_Axis it, pdec64_Vec3 v) {
    return pdec64_Vec3_new(it.is_x ? v.z : (it.is_y ? v.y : v.x), it.is_x ? v.x : (it.is_y ? v.z : v.y),
        it.is_x ? v.y : (it.is_y ? v.x : v.z));
}

PDEC_STAGE pdec64_Stretch pdec64_Deflated_stretch(pdec64_Deflated it, int singular, double tolerance) {
    const int flat = singular && !it.is_least;
    const pdec64_Vec2 p = pdec64_Deflated_conformal(it);
    const double sum = pdec64_Vec2_length(p);
    const pdec64_Vec2 r = pdec64_Deflated_anticonformal(it);
    const double difference = pdec64_Vec2_length(r);
    const double greater = (sum + difference) * 0.5;
    const double t1 = flat ? greater : difference;
    const int t2 = t1 * t1 <= it.squared_scale * (tolerance * tolerance) + 2.2250738585072014e-308;
    const int t3 = pdec64_smaller(pdec64_Vec2_dot(p, p), pdec64_Vec2_dot(r, r)) <= 2.2250738585072014e-308;
    const int any_axis = t2 || t3;
    const double t4 = sum * difference;
    const double doubled_x = pdec64_Vec2_dot(p, r) / t4;
    const int swapped = doubled_x < 0.0;
    const double twist_x = any_axis ? 0.0 : pdec64_negated_if((p.x * r.y - p.y * r.x) / t4, swapped);
    const double along = 1.0 + pdec64_abs(doubled_x);
    const double twist_y = any_axis ? 1.0 : along + pdec64_sqrt(along + along);
    const pdec64_Quat swing_after_twist = pdec64_swing_after_twist(it.right_tilt, pdec64_Vec2_new(twist_x, twist_y));
    const pdec64_Vec3 to_world = pdec64_Axis_to_world(it.axis,
        pdec64_Vec3_new(swing_after_twist.x, swing_after_twist.y, swing_after_twist.z));
    const double t5 = flat ? 0.0 : sum * 0.5;
    const double t6 = pdec64_larger((it.block.x.x * it.block.y.y - it.block.x.y * it.block.y.x) / greater, 0.0);
    const double lesser = flat ? 0.0 : t6;
    const double pair_x = t2 ? t5 : (swapped ? lesser : greater);
    const double pair_y = t2 ? t5 : (swapped ? greater : lesser);
    const double separated = (singular && it.is_least) ? 0.0 : pdec64_larger(it.separated, 0.0);
    return pdec64_Stretch_new(pdec64_Quat_new(to_world.x, to_world.y, to_world.z, swing_after_twist.w),
        pdec64_Axis_to_world(it.axis, pdec64_Vec3_new(pair_x, pair_y, separated)));
}

PDEC_STAGE pdec64_Vec2 pdec64_half_angle(pdec64_Vec2 direction, double length) {
    const int t1 = direction.x < 0.0;
    const double t = direction.y / (length + pdec64_abs(direction.x));
    return pdec64_Vec2_new(t1 ? 1.0 : t, t1 ? t : 1.0);
}

PDEC_STAGE double pdec64_Vec2_size(pdec64_Vec2 it) {
    return pdec64_abs(it.x) + pdec64_abs(it.y);
}

PDEC_STAGE pdec64_Vec2 pdec64_Deflated_twist_nearest(pdec64_Deflated it) {
    const double twist_x = it.left_flipped ? -(it.right_tilt.x - it.left_tilt.x) : it.left_tilt.y * it.right_tilt.x -
        it.left_tilt.x * it.right_tilt.y;
    const double twist_y = it.left_flipped ? it.left_tilt.y - it.right_tilt.y : 1.0 +
        pdec64_Vec2_dot(it.left_tilt, it.right_tilt);
    const double size = pdec64_Vec2_size(pdec64_Vec2_new(twist_x, twist_y));
    const int t1 = 8.881784197001252e-16 < size;
    return pdec64_Vec2_new(t1 ? twist_x / size : 0.0, t1 ? twist_y / size : 1.0);
}

PDEC_STAGE pdec64_Vec2 pdec64_Deflated_twist(pdec64_Deflated it) {
    const pdec64_Vec2 p = pdec64_Deflated_conformal(it);
    const int t1 = pdec64_Vec2_dot(p, p) <= it.squared_scale * 1.9721522630525295e-31 + 2.2250738585072014e-308;
    const pdec64_Vec2 twist = pdec64_half_angle(p, pdec64_Vec2_length(p));
    if (PDEC_SHORTCUTS && !t1) {
        return twist;
    } else {
        const pdec64_Vec2 twist_nearest = pdec64_Deflated_twist_nearest(it);
        return pdec64_Vec2_new(t1 ? twist_nearest.x : twist.x, t1 ? twist_nearest.y : twist.y);
    }
}

PDEC_STAGE pdec64_Quat pdec64_swing_after(pdec64_Vec2 tilt, pdec64_Quat q) {
    const double t1 = -q.y;
    return pdec64_Quat_new(q.x + (q.z * tilt.x + -q.w * tilt.y), q.y + (q.w * tilt.x + q.z * tilt.y),
        q.z + (-q.x * tilt.x + t1 * tilt.y), q.w + (t1 * tilt.x + q.x * tilt.y));
}

PDEC_STAGE pdec64_Quat pdec64_Deflated_rotation(pdec64_Deflated it) {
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

PDEC_STAGE double pdec64_Vec3_size(pdec64_Vec3 it) {
    return pdec64_abs(it.x) + pdec64_abs(it.y) + pdec64_abs(it.z);
}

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

PDEC_STAGE double pdec64_unit_toward(double component, int chosen) {
    return chosen ? pdec64_negated_if(1.0, component < 0.0) : 0.0;
}

PDEC_STAGE pdec64_nearest_relabelling_result pdec64_nearest_relabelling(pdec64_Quat u, pdec64_Vec3 k) {
    const double a_w = pdec64_abs(u.w);
    const double a_y = pdec64_abs(u.y);
    const double a_x = pdec64_abs(u.x);
    const int x_leads = a_y < a_x;
    const double front = x_leads ? a_x : a_y;
    const double a_z = pdec64_abs(u.z);
    const int both_back = front < a_z;
    const double t1 = (a_w + (both_back ? a_z : front)) * 0.7071067811865476;
    const double four = (a_x + a_y + a_z + a_w) * 0.5;
    const int four_beats_two = t1 - four < 0.0;
    const int take_four = four_beats_two && a_w < four;
    const int take_two = !four_beats_two && 0.0 < t1 - a_w;
    const int t2 = take_two && !both_back;
    const int swap_xy = take_two && both_back;
    const pdec64_Quat p = pdec64_Quat_new(-pdec64_unit_toward(u.x, take_four || (t2 && x_leads)),
        -pdec64_unit_toward(u.y, take_four || (t2 && !x_leads)), -pdec64_unit_toward(u.z, take_four || swap_xy),
        pdec64_unit_toward(1.0, 1));
    const int odd_signs = ((u.x < 0.0) != (u.y < 0.0)) != (u.z < 0.0);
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

PDEC_STAGE pdec64_Quat pdec64_Quat_mul(pdec64_Quat it, pdec64_Quat other) {
    const pdec64_Vec3 t1 = pdec64_Vec3_new(it.x, it.y, it.z);
    const pdec64_Vec3 t2 = pdec64_Vec3_new(other.x, other.y, other.z);
    const pdec64_Vec3 cross = pdec64_Vec3_cross(t1, t2);
    return pdec64_Quat_new(other.x * it.w + it.x * other.w + cross.x, other.y * it.w + it.y * other.w + cross.y,
        other.z * it.w + it.z * other.w + cross.z, it.w * other.w - pdec64_Vec3_dot(t1, t2));
}

PDEC_STAGE pdec64_Stretch pdec64_relabelled(pdec64_Stretch stretch, pdec64_Sym3 gram) {
    const double size_x = pdec64_abs(stretch.u.x);
    const double size_y = pdec64_abs(stretch.u.y);
    const double size_z = pdec64_abs(stretch.u.z);
    const int settled = pdec64_larger(pdec64_larger(size_x, size_y), size_z) < stretch.u.w * 0.41 && size_x + size_y +
        size_z < stretch.u.w * 0.99;
    if (PDEC_SHORTCUTS && settled) {
        return stretch;
    } else {
        const pdec64_nearest_relabelling_result nearest_relabelling =
            pdec64_nearest_relabelling(pdec64_with_tie_broken(stretch.u, gram), stretch.k);
        return pdec64_Stretch_new(pdec64_Quat_mul(stretch.u, nearest_relabelling.p), nearest_relabelling.k);
    }
}

PDEC_STAGE pdec64_Quat pdec64_Quat_with_book_sign(pdec64_Quat it) {
    const double squares_x = it.x * it.x;
    const double squares_y = it.y * it.y;
    const double squares_z = it.z * it.z;
    const int trace_is_negative = 3.0 * (it.w * it.w) < squares_x + squares_y + squares_z;
    const pdec64_Axis axis = pdec64_Axis_of_greatest(pdec64_Vec3_new(squares_x, squares_y, squares_z));
    const int t1 = (trace_is_negative ? (axis.is_x ? it.x : (axis.is_y ? it.y : it.z)) : it.w) < 0.0;
    return pdec64_Quat_new(pdec64_negated_if(it.x, t1), pdec64_negated_if(it.y, t1), pdec64_negated_if(it.z, t1),
        pdec64_negated_if(it.w, t1));
}

PDEC_STAGE pdec64_Factors pdec64_Factors_tidied(pdec64_Factors it, pdec64_Sym3 gram) {
    const pdec64_Stretch stretch = pdec64_relabelled(pdec64_Stretch_new(it.u, it.k), gram);
    const pdec64_Quat t1 = pdec64_Quat_new(stretch.u.x + 0.0, stretch.u.y + 0.0, stretch.u.z + 0.0, stretch.u.w + 0.0);
    return pdec64_Factors_new(pdec64_Quat_over_length(pdec64_Quat_with_book_sign(it.r)), pdec64_Quat_over_length(t1),
        stretch.k);
}

PDEC_STAGE pdec64_Vec3 pdec64_Scale_restore_2(pdec64_Scale it, pdec64_Vec3 value) {
    return pdec64_Vec3_new(value.x * it.fine * it.coarse, value.y * it.fine * it.coarse, value.z * it.fine * it.coarse);
}

PDEC_SHARED pdec64_AffineParts_of_any_result pdec64_AffineParts_of_any(pdec64_Mat3 m, pdec64_Vec3 translation) {
    if (!pdec64_is_finite(m) || !pdec64_Vec3_finite(translation)) {
        const pdec64_Vec4 t = pdec64_Vec4_new(pdec64_nan(), pdec64_nan(), pdec64_nan(), pdec64_nan());
        const pdec64_Quat t1 = pdec64_Quat_new(pdec64_nan(), pdec64_nan(), pdec64_nan(), pdec64_nan());
        return pdec64_AffineParts_of_any_result_new(t, pdec64_QuatPair_new(t1, t1), t, pdec64_nan());
    } else {
        const pdec64_Sym3 gram = pdec64_Sym3_gram(m);
        const pdec64_ScaledColumns columns = pdec64_ScaledColumns_with_gram(m, gram);
        const pdec64_Aligned aligned = pdec64_Aligned_with_gram(columns.m, columns.gram);
        const int trusted = pdec64_Aligned_orthogonal(aligned);
        const pdec64_Vec4 t = pdec64_Vec4_new(translation.x, translation.y, translation.z, 0.0);
        const pdec64_Orientation orientation = pdec64_Orientation_trusting(columns, trusted);
        if (trusted) {
            const pdec64_Aligned_rotation_and_lengths_result rotation_and_lengths =
                pdec64_Aligned_rotation_and_lengths(aligned, orientation.f);
            const pdec64_QuatPair pair = pdec64_QuatPair_new(rotation_and_lengths.first,
                pdec64_Quat_new(0.0, 0.0, 0.0, 1.0));
            const pdec64_Vec3 equalized = pdec64_equalized(pdec64_ScaledColumns_restore(columns,
                rotation_and_lengths.lengths));
            return pdec64_AffineParts_of_any_result_new(t, pair,
                pdec64_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0), orientation.f);
        } else {
            const pdec64_balanced_result balanced = pdec64_balanced(m, gram);
            const double t1 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            const pdec64_Eigenvector eigenvector =
                pdec64_Eigenvalue_vector(pdec64_Eigenvalue_best_separated(balanced.second, pdec64_inverse_binade(t1)));
            const pdec64_Survey survey = pdec64_Survey_new(balanced.second, pdec64_Mat3_determinant(balanced.m),
                orientation, 0, 1);
            const pdec64_Deflated deflated = pdec64_Deflated_of(pdec64_Pair_of(balanced.m, eigenvector), survey);
            const pdec64_Stretch stretch = pdec64_Deflated_stretch(deflated, orientation.singular,
                8.881784197001252e-16);
            const pdec64_Factors factors = pdec64_Factors_tidied(pdec64_Factors_new(pdec64_Deflated_rotation(deflated),
                stretch.u, stretch.k), balanced.second);
            const pdec64_Vec3 restore = pdec64_Scale_restore_2(balanced.scale, factors.k);
            return pdec64_AffineParts_of_any_result_new(t, pdec64_QuatPair_new(factors.r, factors.u),
                pdec64_Vec4_new(restore.x, restore.y, restore.z, 1.0), orientation.f);
        }
    }
}

PDEC_STAGE int pdec64_Vec4_finite(pdec64_Vec4 it) {
    return 0.0 * it.x * it.y * it.z * it.w == 0.0;
}

PDEC_STAGE int pdec64_AffineParts_finite(pdec64_AffineParts it) {
    const double t1 = 0.0 * it.t.x * it.t.y * it.t.z + 0.0 * it.q.x * it.q.y * it.q.z * it.q.w + 0.0 * it.u.x * it.u.y
        * it.u.z * it.u.w;
    return pdec64_below_infinity(pdec64_abs(t1 + 0.0 * it.k.x * it.k.y * it.k.z * it.f));
}

PDEC_STAGE int pdec64_Quat_finite(pdec64_Quat it) {
    return 0.0 * it.x * it.y * it.z * it.w == 0.0;
}

PDEC_STAGE double pdec64_Quat_size(pdec64_Quat it) {
    return pdec64_abs(it.x) + pdec64_abs(it.y) + (pdec64_abs(it.z) + pdec64_abs(it.w));
}

PDEC_STAGE pdec_status pdec64_Quat_check_rotation(pdec64_Quat it) {
    if (!pdec64_Quat_finite(it))
        return PDEC_NON_FINITE;
    if (0.0 < pdec64_Quat_size(it))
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

PDEC_STAGE double pdec64_Quat_dot(pdec64_Quat it, pdec64_Quat other) {
    return it.x * other.x + it.y * other.y + (it.z * other.z + it.w * other.w);
}

PDEC_STAGE double pdec64_Quat_peak(pdec64_Quat it) {
    const double t1 = pdec64_larger(pdec64_larger(pdec64_abs(it.x), pdec64_abs(it.y)), pdec64_abs(it.z));
    return pdec64_larger(t1, pdec64_abs(it.w));
}

PDEC_STAGE pdec64_Quat pdec64_Scale_apply_2(pdec64_Scale it, pdec64_Quat value) {
    const double t1 = pdec64_inverse_binade(it.coarse);
    const double t2 = pdec64_inverse_binade(it.fine);
    return pdec64_Quat_new(value.x * t1 * t2, value.y * t1 * t2, value.z * t1 * t2, value.w * t1 * t2);
}

PDEC_STAGE pdec64_Quat pdec64_Quat_moderated(pdec64_Quat it) {
    if (pdec64_abs(pdec64_Quat_dot(it, it) - 32.0) < 31.75) {
        return it;
    } else {
        const pdec64_Quat scaled = pdec64_Scale_apply_2(pdec64_Scale_of(pdec64_Quat_peak(it)), it);
        const double size = pdec64_Quat_size(scaled);
        return pdec64_Quat_new(scaled.x / size, scaled.y / size, scaled.z / size, scaled.w / size);
    }
}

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

PDEC_SHARED pdec64_Quat pdec64_Quat_normalized_input(pdec64_Quat it) {
    if (pdec64_abs(pdec64_Quat_dot(it, it) - 1.0) <= 4.440892098500626e-16)
        return it;
    return pdec64_Quat_normalized(pdec64_Quat_moderated(it));
}

PDEC_STAGE double pdec64_Vec3_peak(pdec64_Vec3 it) {
    return pdec64_larger(pdec64_larger(pdec64_abs(it.x), pdec64_abs(it.y)), pdec64_abs(it.z));
}

PDEC_STAGE pdec64_Quat_homogeneous_matrix_result pdec64_Quat_homogeneous_matrix(pdec64_Quat it) {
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

PDEC_STAGE pdec64_Vec3 pdec64_Scale_apply_3(pdec64_Scale it, pdec64_Vec3 value) {
    const double t1 = pdec64_inverse_binade(it.coarse);
    const double t2 = pdec64_inverse_binade(it.fine);
    return pdec64_Vec3_new(value.x * t1 * t2, value.y * t1 * t2, value.z * t1 * t2);
}

PDEC_SHARED pdec64_AffineParts pdec64_AffineParts_inverse(pdec64_AffineParts it) {
    if (!pdec64_AffineParts_finite(it)) {
        const pdec64_Vec4 t = pdec64_Vec4_new(pdec64_nan(), pdec64_nan(), pdec64_nan(), pdec64_nan());
        const pdec64_Quat q = pdec64_Quat_new(pdec64_nan(), pdec64_nan(), pdec64_nan(), pdec64_nan());
        return pdec64_AffineParts_new(t, q, q, t, pdec64_nan());
    } else {
        const pdec64_Vec3 value = pdec64_Vec3_new(it.t.x, it.t.y, it.t.z);
        const pdec64_Scale shrink = pdec64_Scale_of(pdec64_larger(pdec64_Vec3_peak(value), 1.0));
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
        const double t5 = it.k.x == 0.0 ? 0.0 : 1.0 / it.k.x;
        const double t6 = it.k.y == 0.0 ? 0.0 : 1.0 / it.k.y;
        const double t7 = it.k.z == 0.0 ? 0.0 : 1.0 / it.k.z;
        const pdec64_Vec3 value_2 = pdec64_Mat3_mul(homogeneous_matrix.first,
            pdec64_Vec3_new(t4.x * t5, t4.y * t6, t4.z * t7));
        const pdec64_Vec3 restore = pdec64_Scale_restore_2(shrink, value_2);
        const int t8 = 0.0 < it.f;
        const pdec64_Vec4 t = pdec64_Vec4_new(pdec64_negated_if(restore.x, t8), pdec64_negated_if(restore.y, t8),
            pdec64_negated_if(restore.z, t8), 0.0);
        return pdec64_AffineParts_new(t, pdec64_Quat_new(-it.q.x, -it.q.y, -it.q.z, it.q.w), u,
            pdec64_Vec4_new(t5, t6, t7, it.k.w), it.f);
    }
}

PDEC_STAGE pdec64_Mat3 pdec64_read_Mat3(const double *numbers, pdec_layout layout) {
    const pdec_Shape shape = pdec_shape_of(layout);
    const pdec64_Vec3 t1 = pdec64_Vec3_new(numbers[shape.across], numbers[shape.down + shape.across],
        numbers[2 * shape.down + shape.across]);
    const pdec64_Vec3 t2 = pdec64_Vec3_new(numbers[2 * shape.across], numbers[shape.down + 2 * shape.across],
        numbers[2 * shape.down + 2 * shape.across]);
    return pdec64_Mat3_new(pdec64_Vec3_new(numbers[0], numbers[shape.down], numbers[2 * shape.down]), t1, t2);
}

PDEC_STAGE int pdec64_Aligned_of_like_length(pdec64_Aligned it) {
    const double floor = (it.squared_lengths.x + it.squared_lengths.y + it.squared_lengths.z) * 3.725290298461914e-9;
    const int t1 = floor < it.squared_lengths.x && floor < it.squared_lengths.y && floor < it.squared_lengths.z;
    return t1 && floor < it.squared_lengths.w;
}

PDEC_STAGE int pdec64_Aligned_nearly_orthogonal(pdec64_Aligned it) {
    const int t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 1.3877787807814457e-17;
    const int t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 1.3877787807814457e-17;
    const double t3 = it.squared_lengths.x * it.squared_lengths.y * 1.3877787807814457e-17;
    return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3 && pdec64_Aligned_of_like_length(it);
}

PDEC_STAGE pdec64_Aligned_polar_factors_result pdec64_Aligned_polar_factors(pdec64_Aligned it) {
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
    return pdec64_Aligned_polar_factors_result_new(pdec64_Mat3_new(t18, t23, t27),
        pdec64_Sym3_new(pdec64_Vec3_new(t1, t3, t8), pdec64_Vec3_new(t19, t10, t5)));
}

PDEC_STAGE int pdec64_Survey_is_well_conditioned(pdec64_Survey it) {
    const double t1 = it.gram.diagonal.x + it.gram.diagonal.y + it.gram.diagonal.z;
    return t1 * t1 * t1 * 0.00390625 < it.determinant * it.determinant;
}

PDEC_STAGE double pdec64_sum_of_singular_values(pdec64_Sym3 gram, double volume) {
    const double t1 = gram.diagonal.x + gram.diagonal.y + gram.diagonal.z;
    const pdec64_Sym3 cofactors = pdec64_Sym3_cofactors(gram);
    const double t2 = cofactors.diagonal.x + cofactors.diagonal.y + cofactors.diagonal.z;
    const double j = volume + volume;
    const double pairs = pdec64_sqrt(t2 + j * pdec64_sqrt(3.0 * t1));
    const double s = pdec64_sqrt(t1 + (pairs + pairs));
    const double t3 = s * s;
    const double excess = t3 - t1;
    const double value = excess * excess * 0.25 - (j * s + t2);
    const double slope = s * excess - j;
    const double t4 = s - value * slope / (slope * slope - value * (excess * 0.5 + t3));
    const double t5 = t4 * t4;
    const double excess_2 = t5 - t1;
    const double value_2 = excess_2 * excess_2 * 0.25 - (j * t4 + t2);
    const double slope_2 = t4 * excess_2 - j;
    return t4 - value_2 * slope_2 / (slope_2 * slope_2 - value_2 * (excess_2 * 0.5 + t5));
}

PDEC_STAGE pdec64_Mat3 pdec64_Mat3_cofactors(pdec64_Mat3 it) {
    return pdec64_Mat3_new(pdec64_Vec3_cross(it.y, it.z), pdec64_Vec3_cross(it.z, it.x), pdec64_Vec3_cross(it.x, it.y));
}

PDEC_STAGE pdec64_Mat3 pdec64_Mat3_add(pdec64_Mat3 it, pdec64_Mat3 other) {
    return pdec64_Mat3_new(pdec64_Vec3_new(it.x.x + other.x.x, it.x.y + other.x.y, it.x.z + other.x.z),
        pdec64_Vec3_new(it.y.x + other.y.x, it.y.y + other.y.y, it.y.z + other.y.z),
        pdec64_Vec3_new(it.z.x + other.z.x, it.z.y + other.z.y, it.z.z + other.z.z));
}

PDEC_STAGE pdec64_Mat3 pdec64_rough_factor(pdec64_Mat3 n, double sum, pdec64_Survey survey, double f) {
    const double t1 = 1.0 / sum;
    const double t2 = sum * f;
    const pdec64_Mat3 t3 = pdec64_Mat3_add(pdec64_Mat3_scale_columns(n, pdec64_Vec3_new(t2, t2, t2)),
        pdec64_Mat3_cofactors(n));
    const double t4 = sum * sum - (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    const double product_of_sums = sum * t4 * 0.5 - survey.determinant * f;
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

PDEC_STAGE pdec64_Vec3 pdec64_common_perpendicular(pdec64_Vec3 a, pdec64_Vec3 b) {
    const double t1 = pdec64_Vec3_dot(a, b) / pdec64_Vec3_dot(b, b);
    const pdec64_Vec3 axis = pdec64_Vec3_cross(pdec64_Vec3_new(a.x - b.x * t1, a.y - b.y * t1, a.z - b.z * t1), b);
    const double size = pdec64_Vec3_size(axis);
    const int t2 = 5.551115123125783e-17 < size;
    const int t3 = pdec64_abs(b.z) < pdec64_abs(b.x);
    return pdec64_Vec3_new(t2 ? axis.x / size : (t3 ? -b.y : 0.0), t2 ? axis.y / size : (t3 ? b.x : -b.z),
        t2 ? axis.z / size : (t3 ? 0.0 : b.y));
}

PDEC_STAGE pdec64_Mat3 pdec64_inflated(pdec64_Mat3 m, pdec64_Sym3 gram, double f) {
    const pdec64_Axis axis = pdec64_Axis_of_greatest(gram.diagonal);
    const pdec64_Vec3 lengths = pdec64_Axis_to_local(axis, gram.diagonal);
    const double t1 = lengths.x + lengths.y;
    const double noise = pdec64_sqrt(lengths.z * t1) * 2.220446049250313e-16;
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
    const int has_plane = noise + 6.567258882077402e-288 < size_3;
    const double t2 = pdec64_inverse_binade(size_3);
    const double dot = pdec64_Vec3_dot(to_local.z, pdec64_Vec3_cross(pdec64_Vec3_new(b_x * t2, b_y * t2, b_z * t2), c));
    const int t3 = 0.0 < lengths.z;
    const pdec64_Vec3 across = pdec64_Vec3_cross(b, c);
    const double for_a_x = across.x - (for_b.x * beta + for_c.x * gamma);
    const double for_a_y = across.y - (for_b.y * beta + for_c.y * gamma);
    const double for_a_z = across.z - (for_b.z * beta + for_c.z * gamma);
    const pdec64_Vec3 for_a = pdec64_Vec3_new(for_a_x, for_a_y, for_a_z);
    const double t4 = pdec64_sqrt(t1 + lengths.z) * f * 1.5;
    if (has_plane && 0.0 <= dot * f) {
        const double t5 = t4 / size_3;
        const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(pdec64_Axis_to_world_2(axis,
            pdec64_Mat3_new(for_b, for_c, for_a)), pdec64_Vec3_new(t5, t5, t5));
        const pdec64_Mat3 t6 = pdec64_Mat3_add(m, scale_columns);
        return pdec64_Mat3_new(pdec64_Vec3_new(t3 ? t6.x.x : 1.0, t3 ? t6.x.y : 0.0, t3 ? t6.x.z : 0.0),
            pdec64_Vec3_new(t3 ? t6.y.x : 0.0, t3 ? t6.y.y : 1.0, t3 ? t6.y.z : 0.0),
            pdec64_Vec3_new(t3 ? t6.z.x : 0.0, t3 ? t6.z.y : 0.0, t3 ? t6.z.z : 1.0));
    } else {
        const int t5 = size_2 < size;
        const double normal_x = (t5 ? for_b.x : for_c.x) / size_3;
        const double t6 = pdec64_inverse_binade(pdec64_sqrt(lengths.z));
        const pdec64_Vec3 row = pdec64_Axis_to_world(axis, pdec64_Vec3_new(beta, gamma, 1.0));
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
        const double t7 = t4 / (pdec64_Vec3_size(normal) * pdec64_Vec3_size(weights) * 0.75);
        const pdec64_Mat3 t8 = pdec64_Mat3_add(m, pdec64_Mat3_scale_columns(to_world, pdec64_Vec3_new(t7, t7, t7)));
        return pdec64_Mat3_new(pdec64_Vec3_new(t3 ? t8.x.x : 1.0, t3 ? t8.x.y : 0.0, t3 ? t8.x.z : 0.0),
            pdec64_Vec3_new(t3 ? t8.y.x : 0.0, t3 ? t8.y.y : 1.0, t3 ? t8.y.z : 0.0),
            pdec64_Vec3_new(t3 ? t8.z.x : 0.0, t3 ? t8.z.y : 0.0, t3 ? t8.z.z : 1.0));
    }
}

PDEC_SHARED pdec64_Mat3 pdec64_any_polar_rotation(pdec64_Mat3 m, pdec64_Survey survey) {
    if (!survey.general || pdec64_Survey_is_well_conditioned(survey)) {
        const double sum = pdec64_sum_of_singular_values(survey.gram, survey.determinant * survey.orientation.f);
        return pdec64_rough_factor(m, sum, survey, survey.orientation.f);
    } else {
        const pdec64_Survey survey_2 = pdec64_Survey_new(survey.gram, survey.determinant, survey.orientation,
            survey.short_, 1);
        const pdec64_Orientation orientation = pdec64_Orientation_new(1.0, 0);
        if (pdec64_Survey_is_well_conditioned(survey_2)) {
            const pdec64_Sym3 gram = pdec64_Sym3_gram(m);
            const double determinant = pdec64_Mat3_determinant(m);
            const int is_ordinary = pdec64_is_ordinary(gram);
            const pdec64_Aligned aligned = pdec64_Aligned_with_gram(m, gram);
            const int t1 = pdec64_Aligned_orthogonal(aligned) && pdec64_Aligned_of_like_length(aligned) && 0.0 <
                determinant;
            const pdec64_Survey survey_3 = pdec64_Survey_new(gram, determinant, orientation, is_ordinary && t1,
                is_ordinary && !t1);
            return pdec64_rough_factor(m, pdec64_sum_of_singular_values(gram, determinant * survey.orientation.f),
                survey_3, survey.orientation.f);
        } else {
            const pdec64_Mat3 inflated = pdec64_inflated(m, survey.gram, survey.orientation.f);
            const pdec64_Sym3 gram = pdec64_Sym3_gram(inflated);
            const double determinant = pdec64_Mat3_determinant(inflated);
            const int is_ordinary = pdec64_is_ordinary(gram);
            const pdec64_Aligned aligned = pdec64_Aligned_with_gram(inflated, gram);
            const int t1 = pdec64_Aligned_orthogonal(aligned) && pdec64_Aligned_of_like_length(aligned) && 0.0 <
                determinant;
            const pdec64_Survey survey_3 = pdec64_Survey_new(gram, determinant, orientation, is_ordinary && t1,
                is_ordinary && !t1);
            return pdec64_rough_factor(inflated, pdec64_sum_of_singular_values(gram,
                determinant * survey.orientation.f), survey_3, survey.orientation.f);
        }
    }
}

PDEC_STAGE pdec64_Mat3 pdec64_polished(pdec64_Mat3 q) {
    const double t1 = 0.5 / pdec64_Mat3_determinant(q);
    return pdec64_Mat3_add(pdec64_Mat3_scale_columns(q, pdec64_Vec3_new(0.5, 0.5, 0.5)),
        pdec64_Mat3_scale_columns(pdec64_Mat3_cofactors(q), pdec64_Vec3_new(t1, t1, t1)));
}

PDEC_STAGE pdec64_Mat3 pdec64_Mat3_mul_2(pdec64_Mat3 it, pdec64_Mat3 other) {
    return pdec64_Mat3_new(pdec64_Mat3_mul(it, other.x), pdec64_Mat3_mul(it, other.y), pdec64_Mat3_mul(it, other.z));
}

PDEC_STAGE pdec64_Sym3 pdec64_Sym3_part_of(pdec64_Mat3 m) {
    const pdec64_Vec3 off = pdec64_Vec3_new(m.z.y * 0.5 + m.y.z * 0.5, m.x.z * 0.5 + m.z.x * 0.5,
        m.y.x * 0.5 + m.x.y * 0.5);
    return pdec64_Sym3_new(pdec64_Vec3_new(m.x.x, m.y.y, m.z.z), off);
}

PDEC_STAGE pdec64_Polar pdec64_Polar_from_rough(pdec64_Mat3 rough, pdec64_Mat3 m, double sign) {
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

PDEC_SHARED pdec64_Polar pdec64_Polar_of_any(pdec64_Mat3 m) {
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
            orientation.singular ? 0.0 : orientation.f);
        return pdec64_Polar_restored(polar, balanced.m, survey, balanced.scale);
    }
}

PDEC_SHARED pdec64_Polar pdec64_Polar_of(pdec64_Mat3 m) {
    const pdec64_Aligned_beside_result beside = pdec64_Aligned_beside(m, m.z);
    if (!PDEC_SHORTCUTS || !beside.is_ordinary) {
        const pdec64_Sym3 gram = pdec64_Sym3_gram(m);
        const int general = pdec64_is_ordinary(gram) &&
            !pdec64_Aligned_nearly_orthogonal(pdec64_Aligned_with_gram(m, gram));
        if (!PDEC_SHORTCUTS || !general)
            return pdec64_Polar_of_any(m);
    } else {
        if (!pdec64_Aligned_nearly_orthogonal(beside.first)) {
            const pdec64_Sym3 gram = pdec64_Sym3_gram(m);
            if (!pdec64_is_ordinary(gram) || pdec64_Aligned_nearly_orthogonal(pdec64_Aligned_with_gram(m, gram)))
                return pdec64_Polar_of_any(m);
        } else {
            const pdec64_Aligned_polar_factors_result polar_factors = pdec64_Aligned_polar_factors(beside.first);
            const pdec64_Vec3 t1 = pdec64_Vec3_new(polar_factors.second.diagonal.x, polar_factors.second.off.z,
                polar_factors.second.off.y);
            const pdec64_Vec3 t2 = pdec64_Vec3_new(polar_factors.second.off.z, polar_factors.second.diagonal.y,
                polar_factors.second.off.x);
            const pdec64_Vec3 t3 = pdec64_Vec3_new(polar_factors.second.off.y, polar_factors.second.off.x,
                polar_factors.second.diagonal.z);
            return pdec64_Polar_new(polar_factors.first, pdec64_Mat3_new(t1, t2, t3),
                pdec64_negated_if(1.0, pdec64_Aligned_determinant(beside.first) < 0.0));
        }
    }
    {
        const pdec64_Sym3 gram = pdec64_Sym3_gram(m);
        const double determinant = pdec64_Mat3_determinant(m);
        const int general = pdec64_is_ordinary(gram) &&
            !pdec64_Aligned_nearly_orthogonal(pdec64_Aligned_with_gram(m, gram));
        const pdec64_Orientation orientation = pdec64_Orientation_of_ordinary(m, gram, !general);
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

PDEC_STAGE void pdec64_write_Mat3(double *numbers, pdec_layout layout, pdec64_Mat3 m) {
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

PDEC_SHARED pdec64_Polar pdec64_shared_polar_decomp(pdec64_Mat3 m) {
    return pdec64_Polar_of(m);
}

PDEC_STAGE double pdec64_Mat3_peak(pdec64_Mat3 it) {
    return pdec64_larger(pdec64_larger(pdec64_Vec3_peak(it.x), pdec64_Vec3_peak(it.y)), pdec64_Vec3_peak(it.z));
}

PDEC_STAGE pdec64_Mat3 pdec64_Scale_apply_4(pdec64_Scale it, pdec64_Mat3 value) {
    const double t1 = pdec64_inverse_binade(it.coarse);
    const double t2 = pdec64_inverse_binade(it.fine);
    return pdec64_Mat3_scale_columns(pdec64_Mat3_scale_columns(value, pdec64_Vec3_new(t1, t1, t1)),
        pdec64_Vec3_new(t2, t2, t2));
}

PDEC_STAGE pdec64_Mat3 pdec64_Scale_restore_3(pdec64_Scale it, pdec64_Mat3 value) {
    return pdec64_Mat3_scale_columns(pdec64_Mat3_scale_columns(value, pdec64_Vec3_new(it.fine, it.fine, it.fine)),
        pdec64_Vec3_new(it.coarse, it.coarse, it.coarse));
}

PDEC_STAGE pdec_status pdec64_left_polar_decomp(pdec64_Mat3 m, pdec64_Polar *result) {
    if (!pdec64_Mat3_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec64_Scale scale = pdec64_Scale_of(pdec64_Mat3_peak(m));
        const pdec64_Polar polar = pdec64_shared_polar_decomp(m);
        const pdec64_Mat3 t1 = pdec64_Mat3_new(pdec64_Vec3_new(polar.q.x.x, polar.q.y.x, polar.q.z.x),
            pdec64_Vec3_new(polar.q.x.y, polar.q.y.y, polar.q.z.y),
            pdec64_Vec3_new(polar.q.x.z, polar.q.y.z, polar.q.z.z));
        const pdec64_Sym3 part_of = pdec64_Sym3_part_of(pdec64_Mat3_mul_2(pdec64_Scale_apply_4(scale, m), t1));
        const pdec64_Mat3 value = pdec64_Mat3_new(pdec64_Vec3_new(part_of.diagonal.x, part_of.off.z, part_of.off.y),
            pdec64_Vec3_new(part_of.off.z, part_of.diagonal.y, part_of.off.x),
            pdec64_Vec3_new(part_of.off.y, part_of.off.x, part_of.diagonal.z));
        const pdec64_Mat3 restore = pdec64_Scale_restore_3(scale, value);
        if (!pdec64_Mat3_finite(restore))
            return PDEC_OVERFLOW;
        *result = pdec64_Polar_new(polar.q, restore, polar.sign);
        return PDEC_OK;
    }
}

PDEC_STAGE pdec64_Jacobi pdec64_Jacobi_turned(pdec64_Jacobi it) {
    const double gap = it.s.diagonal.y - it.s.diagonal.x + (it.change.y - it.change.x);
    const double cot_twice = gap / (it.s.off.z + it.s.off.z);
    const double magnitude = pdec64_abs(cot_twice);
    const double root = magnitude * 2.220446049250313e-16 < 1.0 ? pdec64_sqrt(magnitude * magnitude + 1.0) : magnitude;
    const double noise = pdec64_abs(it.change.x) + pdec64_abs(it.change.y);
    const double noise_2 = pdec64_smaller(noise, pdec64_abs(it.s.off.z) * 2.0) * 2.220446049250313e-16;
    const double tan = pdec64_negated_if(1.0 / (magnitude + root), cot_twice < 0.0 && noise_2 < pdec64_abs(gap));
    const double sec = pdec64_sqrt(tan * tan + 1.0);
    const double tan_half = tan / (sec + 1.0);
    const double sin_ = tan / sec;
    const pdec64_Vec3 off = pdec64_Vec3_new(it.s.off.x + (it.s.off.y - it.s.off.x * tan_half) * sin_,
        it.s.off.y - (it.s.off.x + it.s.off.y * tan_half) * sin_, 0.0);
    const pdec64_Vec3 change = pdec64_Vec3_new(it.change.x + -tan * it.s.off.z, it.change.y + tan * it.s.off.z,
        it.change.z + 0.0 * it.s.off.z);
    const pdec64_Vec3 t1 = pdec64_Vec3_new(it.u.x.x - (it.u.y.x + it.u.x.x * tan_half) * sin_,
        it.u.x.y - (it.u.y.y + it.u.x.y * tan_half) * sin_, it.u.x.z - (it.u.y.z + it.u.x.z * tan_half) * sin_);
    const pdec64_Vec3 t2 = pdec64_Vec3_new(it.u.y.x + (it.u.x.x - it.u.y.x * tan_half) * sin_,
        it.u.y.y + (it.u.x.y - it.u.y.y * tan_half) * sin_, it.u.y.z + (it.u.x.z - it.u.y.z * tan_half) * sin_);
    return pdec64_Jacobi_new(pdec64_Sym3_new(it.s.diagonal, off), change, pdec64_Mat3_new(t1, t2, it.u.z));
}

PDEC_STAGE pdec64_Jacobi_step_result pdec64_Jacobi_step(pdec64_Jacobi it) {
    const double k_x = pdec64_abs(it.s.diagonal.x + it.change.x);
    const double k_y = pdec64_abs(it.s.diagonal.y + it.change.y);
    const double coupled = pdec64_larger(pdec64_sqrt(k_x * k_y), 4.930380657631324e-32);
    if (!(coupled * 1.3877787807814457e-17 < pdec64_abs(it.s.off.z))) {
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
        if (!next.result_)
            break;
    }
    return pdec64_repeat_Jacobi_sweep_result_new(count, jacobi);
}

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

PDEC_STAGE pdec64_Spectral pdec64_Spectral_by_sweeps(pdec64_Mat3 s) {
    const pdec64_Vec3 value = pdec64_Vec3_new(s.x.x, s.y.y, s.z.z);
    const pdec64_Vec3 value_2 = pdec64_Vec3_new(s.z.y, s.x.z, s.y.x);
    if (!pdec64_Vec3_finite(value) || !pdec64_Vec3_finite(value_2)) {
        const pdec64_Vec3 k = pdec64_Vec3_new(pdec64_nan(), pdec64_nan(), pdec64_nan());
        return pdec64_Spectral_new(pdec64_Mat3_new(k, k, k), k);
    } else {
        const pdec64_Scale scale = pdec64_Scale_of(pdec64_larger(pdec64_Vec3_peak(value), pdec64_Vec3_peak(value_2)));
        const pdec64_Vec3 diagonal = pdec64_Scale_apply_3(scale, value);
        const pdec64_Mat3 u = pdec64_Mat3_new(pdec64_Vec3_new(1.0, 0.0, 0.0), pdec64_Vec3_new(0.0, 1.0, 0.0),
            pdec64_Vec3_new(0.0, 0.0, 1.0));
        const pdec64_Jacobi jacobi = pdec64_Jacobi_new(pdec64_Sym3_new(diagonal, pdec64_Scale_apply_3(scale, value_2)),
            pdec64_Vec3_new(0.0, 0.0, 0.0), u);
        const pdec64_repeat_Jacobi_sweep_result sweep = pdec64_repeat_Jacobi_sweep(jacobi, 12);
        const pdec64_Vec3 value_3 = pdec64_Vec3_new(diagonal.x + sweep.state.change.x,
            diagonal.y + sweep.state.change.y, diagonal.z + sweep.state.change.z);
        const pdec64_Vec3 turned = pdec64_Scale_restore_2(scale, value_3);
        const pdec64_Vec3 k = pdec64_Vec3_new(sweep.state.change.x == 0.0 ? s.x.x : turned.x,
            sweep.state.change.y == 0.0 ? s.y.y : turned.y, sweep.state.change.z == 0.0 ? s.z.z : turned.z);
        return pdec64_Spectral_new(pdec64_without_drift(sweep.state.u), k);
    }
}

PDEC_STAGE pdec64_scaled_lower_triangle_result pdec64_scaled_lower_triangle(pdec64_Mat3 m) {
    const pdec64_Vec3 value = pdec64_Vec3_new(m.x.x, m.y.y, m.z.z);
    const pdec64_Vec3 value_2 = pdec64_Vec3_new(m.y.z, m.x.z, m.x.y);
    const pdec64_Scale scale = pdec64_Scale_of(pdec64_larger(pdec64_Vec3_peak(value), pdec64_Vec3_peak(value_2)));
    const pdec64_Sym3 t1 = pdec64_Sym3_new(pdec64_Scale_apply_3(scale, value), pdec64_Scale_apply_3(scale, value_2));
    return pdec64_scaled_lower_triangle_result_new(t1, scale);
}

PDEC_STAGE pdec64_Split pdec64_Split_of(pdec64_Sym3 s, pdec64_Eigenvector v) {
    const pdec64_Swing swing = pdec64_Swing_to(pdec64_Vec3_new(v.slope.x, v.slope.y, 1.0));
    const pdec64_Vec3 v_2 = pdec64_Vec3_new(-swing.plane.x.z, -swing.plane.y.z, 1.0 / swing.length);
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

PDEC_STAGE pdec64_Spectral pdec64_Split_sorted(pdec64_Split it, pdec64_Scale scale) {
    const double gap = (it.diagonal.y - it.diagonal.x) * 0.5;
    const double t1 = pdec64_abs(gap) + pdec64_sqrt(gap * gap + it.coupling * it.coupling + 2.2250738585072014e-308);
    const double tan = pdec64_negated_if(it.coupling, gap < 0.0) / t1;
    const double t2 = tan * it.coupling;
    const pdec64_Vec3 values = pdec64_Axis_to_world(it.axis,
        pdec64_Vec3_new(t2 - it.diagonal.x, -t2 - it.diagonal.y, -it.diagonal.z));
    const double cos_ = 1.0 / pdec64_sqrt(1.0 + tan * tan);
    const pdec64_Vec3 v = pdec64_Vec3_new((it.frame.x.x - it.frame.y.x * tan) * cos_,
        (it.frame.x.y - it.frame.y.y * tan) * cos_, (it.frame.x.z - it.frame.y.z * tan) * cos_);
    const pdec64_Vec3 v_2 = pdec64_Vec3_new((it.frame.y.x + it.frame.x.x * tan) * cos_,
        (it.frame.y.y + it.frame.x.y * tan) * cos_, (it.frame.y.z + it.frame.x.z * tan) * cos_);
    const pdec64_Mat3 v_3 = pdec64_Mat3_new(pdec64_Axis_to_world(it.axis, v), pdec64_Axis_to_world(it.axis, v_2),
        pdec64_Axis_to_world(it.axis, it.frame.z));
    const pdec64_sort_descending_result sort_descending =
        pdec64_sort_descending(values, pdec64_Axis_to_world_2(it.axis, v_3));
    const pdec64_Vec3 restore = pdec64_Scale_restore_2(scale, sort_descending.values);
    return pdec64_Spectral_new(sort_descending.frames,
        pdec64_Vec3_new(0.0 - restore.x, 0.0 - restore.y, 0.0 - restore.z));
}

PDEC_SHARED pdec_status pdec64_eigen(pdec64_Mat3 s, pdec64_Spectral *result) {
    if (!pdec64_Mat3_finite(s)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec64_scaled_lower_triangle_result scaled_lower_triangle = pdec64_scaled_lower_triangle(s);
        const pdec64_Eigenvector eigenvector =
            pdec64_Eigenvalue_vector(pdec64_Eigenvalue_best_separated(scaled_lower_triangle.first, 1.0));
        const pdec64_Spectral spectral = pdec64_Split_sorted(pdec64_Split_of(scaled_lower_triangle.first, eigenvector),
            scaled_lower_triangle.scale);
        if (!pdec64_Vec3_finite(spectral.k))
            return PDEC_OVERFLOW;
        *result = spectral;
        return PDEC_OK;
    }
}

PDEC_STAGE pdec64_Snuggle pdec64_swing_to_odd_axis(pdec64_Quat u, pdec64_Vec3 k, pdec64_Axis odd) {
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
    const int t4 = local.z < 0.0;
    const double local_y = pdec64_negated_if(local.y, t4);
    const double local_x = pdec64_negated_if(local.x, t4);
    const pdec64_Vec3 to_world = pdec64_Axis_to_world(axis, pdec64_Vec3_new(-local_y, local_x, 0.0));
    const double local_z = pdec64_negated_if(local.z, t4);
    const pdec64_Quat t5 = pdec64_Quat_new(to_world.x, to_world.y, to_world.z,
        pdec64_Vec3_length(pdec64_Vec3_new(local_x, local_y, local_z)) + local_z);
    const pdec64_Quat normalized = pdec64_Quat_normalized(pdec64_Quat_mul(pdec64_Quat_new(-u.x, -u.y, -u.z, u.w), t5));
    return pdec64_Snuggle_new(normalized, pdec64_Axis_to_world(axis, pdec64_Axis_to_local(odd, k)));
}

PDEC_STAGE pdec64_nearest_relabelling_result pdec64_nearest_relabelling_2(pdec64_Quat u, pdec64_Vec3 k) {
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
    const double a_head = two + 384.0 - 384.0;
    const double t4 = a_head * 0.70703125;
    const double four = (a_x + a_y + a_z + a_w) * 0.5;
    const double t5 = (two - a_head) * 0.70703125 + two * 7.553118654757274e-5;
    const int four_beats_two = t4 - four + t5 < 0.0;
    const int take_four = four_beats_two && one < four;
    const int take_two = !four_beats_two && 0.0 < t4 - one + t5;
    const int all_front = take_four || (take_two && t3);
    const int best_front = t2 || (take_two && !both_back);
    const int all_back = take_four || (take_two && both_back);
    const int best_back = !t2 || (take_two && !t3);
    const pdec64_Quat p = pdec64_Quat_new(-pdec64_unit_toward(u.x, all_front || (best_front && x_leads)),
        -pdec64_unit_toward(u.y, all_front || (best_front && !x_leads)),
        -pdec64_unit_toward(u.z, all_back || (best_back && t1)),
        pdec64_unit_toward(u.w, all_back || (best_back && !t1)));
    const int odd_signs = ((u.x < 0.0) != (u.y < 0.0)) != ((u.z < 0.0) != (u.w < 0.0));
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

PDEC_STAGE pdec64_Snuggle pdec64_Snuggle_of(pdec64_Quat u, pdec64_Vec3 k) {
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
            const double t1 = pdec64_sqrt(1.0 / pdec64_Quat_dot(nearest_relabelling.p, nearest_relabelling.p));
            const pdec64_Quat p = pdec64_Quat_new(nearest_relabelling.p.x * t1, nearest_relabelling.p.y * t1,
                nearest_relabelling.p.z * t1, nearest_relabelling.p.w * t1);
            return pdec64_Snuggle_new(p, nearest_relabelling.k);
        }
    }
}

PDEC_STAGE pdec64_Aligned_frame_and_lengths_result pdec64_Aligned_frame_and_lengths(pdec64_Aligned it) {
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

PDEC_STAGE pdec64_Vec4Triple pdec64_sorting_rows(pdec64_Vec3 values) {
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
    return pdec64_Vec4Triple_new(t6, t11, t14);
}

PDEC_STAGE pdec64_Svd pdec64_Svd_from_frame(pdec64_Vec4Triple rows, pdec64_Vec3 lengths, double f) {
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

PDEC_STAGE pdec64_Mat3 pdec64_Quat_rotation_matrix(pdec64_Quat it) {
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

PDEC_STAGE pdec64_Svd pdec64_Svd_from_factors(pdec64_Factors factors, double f) {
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

PDEC_SHARED pdec_status pdec64_Svd_try_of_any(pdec64_Mat3 m, pdec64_Svd_try_of_any_result *result) {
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
            const pdec64_Stretch stretch = pdec64_Deflated_stretch(deflated, orientation.singular, 0.0);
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

PDEC_STAGE pdec64_Vec3 pdec64_as_authored(pdec64_Vec3 scales) {
    const pdec64_Vec4 k = pdec64_Vec4_new(scales.x, scales.y, scales.z, scales.z);
    const pdec64_Vec4 powers = pdec64_to_powers(k);
    if (PDEC_SHORTCUTS && (pdec64_are_apart(scales) || (powers.x == powers.y && powers.y == powers.z))) {
        return pdec64_Vec3_new(powers.x, powers.y, powers.z);
    } else {
        const pdec64_cluster_result cluster = pdec64_cluster(scales);
        const double mean = cluster.low + (cluster.select_ - cluster.low) * 0.5;
        const pdec64_Vec4 to_powers = pdec64_to_powers(pdec64_Vec4_new(cluster.low, cluster.select_, cluster.select_,
            cluster.select_));
        return pdec64_merged(k, mean, to_powers.x == to_powers.y ? to_powers.x : mean, powers);
    }
}

PDEC_STAGE pdec64_Flattened pdec64_Flattened_with_mirror(pdec64_Flattened it, int mirrored) {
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
        const pdec64_Vec3 scale = pdec64_Vec3_new(it.scale.x * pdec64_negated_if(1.0, axis.is_x),
            it.scale.y * pdec64_negated_if(1.0, axis.is_y),
            it.scale.z * pdec64_negated_if(1.0, !axis.is_x && !axis.is_y));
        return pdec64_Flattened_new(pdec64_Quat_with_book_sign(t4), scale, it.residual);
    }
}

PDEC_STAGE pdec64_Trs pdec64_Flattened_finished(pdec64_Flattened it, double f, pdec64_Vec3 signs,
    pdec64_Vec3 translation) {
    const pdec64_Flattened flattened = pdec64_Flattened_with_mirror(pdec64_Flattened_new(it.rotation,
        pdec64_as_authored(it.scale), it.residual), f < 0.0);
    const pdec64_Vec3 scale = pdec64_Vec3_new(flattened.scale.x * signs.x, flattened.scale.y * signs.y,
        flattened.scale.z * signs.z);
    return pdec64_Trs_new(translation, flattened.rotation, scale, flattened.residual);
}

PDEC_STAGE double pdec64_Mat3_norm_squared(pdec64_Mat3 it) {
    return pdec64_Vec3_dot(it.x, it.x) + pdec64_Vec3_dot(it.y, it.y) + pdec64_Vec3_dot(it.z, it.z);
}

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

PDEC_STAGE pdec64_Flattened pdec64_Flattened_from_polar(pdec64_Mat3 q, pdec64_Mat3 m, pdec64_Survey survey) {
    const pdec64_Vec3 factors = pdec64_Vec3_new(survey.orientation.f, survey.orientation.f, survey.orientation.f);
    const pdec64_Mat3 t1 = pdec64_Mat3_new(pdec64_Vec3_new(q.x.x, q.y.x, q.z.x), pdec64_Vec3_new(q.x.y, q.y.y, q.z.y),
        pdec64_Vec3_new(q.x.z, q.y.z, q.z.z));
    const pdec64_Mat3 t2 = pdec64_Mat3_mul_2(t1, m);
    const pdec64_Vec3 scale = pdec64_Vec3_new(pdec64_larger(t2.x.x, 0.0), pdec64_larger(t2.y.y, 0.0),
        pdec64_larger(t2.z.z, 0.0));
    const pdec64_Mat3 t3 = pdec64_Mat3_new(pdec64_Vec3_new(t2.x.x - t2.x.x, t2.x.y, t2.x.z),
        pdec64_Vec3_new(t2.y.x, t2.y.y - t2.y.y, t2.y.z), pdec64_Vec3_new(t2.z.x, t2.z.y, t2.z.z - t2.z.z));
    const double shear = pdec64_Mat3_norm_squared(t3) /
        (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    return pdec64_Flattened_new(pdec64_Quat_of_rotation(pdec64_Mat3_scale_columns(q, factors)), scale,
        4.437342591868191e-31 < shear ? pdec64_sqrt(shear) : 0.0);
}

PDEC_STAGE pdec64_Flattened pdec64_Flattened_to_first_order(pdec64_Aligned columns, double f) {
    const pdec64_Aligned_polar_factors_result polar_factors = pdec64_Aligned_polar_factors(columns);
    const pdec64_Quat rotation = pdec64_Quat_of_rotation(pdec64_Mat3_scale_columns(polar_factors.first,
        pdec64_Vec3_new(f, f, f)));
    const pdec64_Vec3 t1 = pdec64_Vec3_new(polar_factors.second.off.x + polar_factors.second.off.x,
        polar_factors.second.off.y + polar_factors.second.off.y,
        polar_factors.second.off.z + polar_factors.second.off.z);
    const double shear = pdec64_Vec3_dot(polar_factors.second.off, t1) /
        pdec64_Vec3_dot(polar_factors.second.diagonal, polar_factors.second.diagonal);
    return pdec64_Flattened_new(rotation, polar_factors.second.diagonal,
        4.437342591868191e-31 < shear ? pdec64_sqrt(shear) : 0.0);
}

PDEC_STAGE pdec64_Flattened pdec64_Flattened_unless_nearly_orthogonal(pdec64_Flattened it, pdec64_Aligned columns,
    double f) {
    if (!pdec64_Aligned_nearly_orthogonal(columns))
        return it;
    return pdec64_Flattened_to_first_order(columns, f);
}

PDEC_SHARED pdec_status pdec64_Trs_try_of_any(pdec64_Mat3 m, pdec64_Vec3 translation, pdec64_Vec4 bottom_row,
    pdec64_Vec3 hint, pdec64_Flattened *result) {
    const double t1 = 0.0 * hint.x * hint.y * hint.z + 0.0 * translation.x * translation.y * translation.z;
    const int t2 = pdec64_below_infinity(pdec64_abs(t1 + 0.0 * bottom_row.x * bottom_row.y * bottom_row.z *
        bottom_row.w));
    if (!t2 || !pdec64_is_finite(m))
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
                pdec64_ScaledColumns_restore(columns, rotation_and_lengths.lengths), 0.0);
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

PDEC_SHARED pdec64_Orientation pdec64_Orientation_of_matrix(pdec64_Mat3 m) {
    return pdec64_Orientation_trusting(pdec64_ScaledColumns_with_gram(m, pdec64_Sym3_gram(m)), 0);
}

PDEC_STAGE int pdec64_leaves_rotation_open(pdec64_Trs parts, pdec64_Mat3 m) {
    const int t1 = parts.scale.y == 0.0;
    const int t2 = parts.scale.z == 0.0;
    if (parts.scale.x == 0.0) {
        if (t1 || t2)
            return 1;
    } else {
        if (t1 && t2)
            return 1;
    }
    if (!(0.0 < parts.residual)) {
        return 0;
    } else {
        const pdec64_Orientation orientation = pdec64_Orientation_of_matrix(m);
        return orientation.singular;
    }
}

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

PDEC_STAGE pdec64_Vec2 pdec64_Deflated_twist_nearest_2(pdec64_Deflated it, pdec64_Quat guess) {
    const pdec64_Vec3 to_local = pdec64_Axis_to_local(it.axis, pdec64_Vec3_new(guess.x, guess.y, guess.z));
    const pdec64_Quat swing_after = pdec64_swing_after(pdec64_Vec2_new(-it.left_tilt.x, -it.left_tilt.y),
        pdec64_Quat_new(to_local.x, to_local.y, to_local.z, guess.w));
    const pdec64_Quat swing_after_2 = pdec64_swing_after(pdec64_Vec2_new(-it.right_tilt.x, -it.right_tilt.y),
        pdec64_Quat_new(-swing_after.x, -swing_after.y, -swing_after.z, swing_after.w));
    const double twist_x = it.left_flipped ? swing_after_2.y : -swing_after_2.z;
    const double twist_y = it.left_flipped ? -swing_after_2.x : swing_after_2.w;
    const double size = pdec64_Vec2_size(pdec64_Vec2_new(twist_x, twist_y));
    const int t1 = 8.881784197001252e-16 < size;
    return pdec64_Vec2_new(t1 ? twist_x / size : 0.0, t1 ? twist_y / size : 1.0);
}

PDEC_STAGE pdec64_Vec2 pdec64_Deflated_twist_2(pdec64_Deflated it, pdec64_Quat guess) {
    const pdec64_Vec2 p = pdec64_Deflated_conformal(it);
    const int t1 = pdec64_Vec2_dot(p, p) <= it.squared_scale * 1.9721522630525295e-31 + 2.2250738585072014e-308;
    const pdec64_Vec2 twist = pdec64_half_angle(p, pdec64_Vec2_length(p));
    if (PDEC_SHORTCUTS && !t1) {
        return twist;
    } else {
        const pdec64_Vec2 twist_nearest = pdec64_Deflated_twist_nearest_2(it, guess);
        return pdec64_Vec2_new(t1 ? twist_nearest.x : twist.x, t1 ? twist_nearest.y : twist.y);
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

PDEC_STAGE pdec64_Quat pdec64_half_turn_toward(pdec64_Mat3 r, pdec64_Quat guess) {
    const pdec64_Quat q = pdec64_Quat_along_rotation(r);
    const pdec64_Quat t1 = pdec64_Quat_mul(pdec64_Quat_new(-q.x, -q.y, -q.z, q.w), guess);
    const double size = pdec64_Vec3_size(pdec64_Vec3_new(t1.x, t1.y, t1.z));
    const int t2 = pdec64_Quat_size(q) * 8.881784197001252e-16 < size;
    const pdec64_Quat t3 = pdec64_Quat_new(t2 ? t1.x / size : 0.0, t2 ? t1.y / size : 0.0, t2 ? t1.z / size : 1.0, 0.0);
    return pdec64_Quat_mul(q, t3);
}

PDEC_STAGE pdec64_Quat pdec64_unless_isotropic(pdec64_Quat q, pdec64_Mat3 m, pdec64_Survey survey, pdec64_Quat guess) {
    const double t1 = survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z;
    const double t2 = t1 * 0.3333333333333333;
    const pdec64_Vec3 t3 = pdec64_Vec3_new(survey.gram.diagonal.x - t2, survey.gram.diagonal.y - t2,
        survey.gram.diagonal.z - t2);
    const double deviation = pdec64_Vec3_dot(t3, t3) + 2.0 * pdec64_Vec3_dot(survey.gram.off, survey.gram.off);
    const double t4 = t1 * 3.3306690738754696e-16;
    const int isotropic = deviation <= t4 * t4 && (survey.short_ || survey.general);
    if (!(isotropic && survey.determinant <= 0.0)) {
        return q;
    } else {
        const int t5 = 0.0 < t1;
        const double t6 = -pdec64_sqrt(3.0 / t1);
        const pdec64_Quat inverted = pdec64_half_turn_toward(pdec64_Mat3_scale_columns(m, pdec64_Vec3_new(t6, t6, t6)),
            guess);
        return pdec64_Quat_new(t5 ? inverted.x : guess.x, t5 ? inverted.y : guess.y, t5 ? inverted.z : guess.z,
            t5 ? inverted.w : guess.w);
    }
}

PDEC_SHARED pdec64_Quat pdec64_polar_quaternion(pdec64_Mat3 m, pdec64_Survey survey) {
    if (survey.short_) {
        const pdec64_Aligned_directions_result directions =
            pdec64_Aligned_directions(pdec64_Aligned_with_gram(m, survey.gram), 1.0);
        return pdec64_Quat_tightened(pdec64_Quat_along_rotation(directions.first));
    } else {
        const double sum = pdec64_sum_of_singular_values(survey.gram, survey.determinant * survey.orientation.f);
        const pdec64_Quat along_rotation = pdec64_Quat_along_rotation(pdec64_rough_factor(m, sum, survey,
            survey.orientation.f));
        return pdec64_Quat_tightened(along_rotation);
    }
}

PDEC_SHARED pdec_status pdec64_nearest_rotation_from(pdec64_Mat3 m, pdec64_Quat last, pdec64_Quat *result) {
    if (!pdec64_is_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec_status status = pdec64_Quat_check_rotation(last);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec64_Aligned_beside_result beside = pdec64_Aligned_beside(m, m.z);
            const pdec64_Quat guess = pdec64_Quat_normalized_input(last);
            if (PDEC_SHORTCUTS && beside.is_ordinary) {
                const int t1 = pdec64_Aligned_orthogonal(beside.first) && pdec64_Aligned_of_like_length(beside.first);
                if (t1 && 0.0 < pdec64_Aligned_determinant(beside.first)) {
                    const pdec64_Aligned_directions_result directions = pdec64_Aligned_directions(beside.first, 1.0);
                    const pdec64_Quat tightened = pdec64_Quat_tightened(pdec64_Quat_along_rotation(directions.first));
                    const int t2 = pdec64_Quat_dot(tightened, guess) < 0.0;
                    *result = pdec64_Quat_new(pdec64_negated_if(tightened.x, t2), pdec64_negated_if(tightened.y, t2),
                        pdec64_negated_if(tightened.z, t2), pdec64_negated_if(tightened.w, t2));
                    return PDEC_OK;
                }
            }
            {
                const pdec64_balanced_result balanced = pdec64_balanced(m, pdec64_Sym3_gram(m));
                const pdec64_Aligned aligned = pdec64_Aligned_with_gram(balanced.m, balanced.second);
                const double determinant = pdec64_Mat3_determinant(balanced.m);
                const int t1 = 0.0 < determinant;
                const int short_ = pdec64_Aligned_orthogonal(aligned) && pdec64_Aligned_of_like_length(aligned) && t1;
                const int general = !short_;
                const pdec64_Orientation orientation = pdec64_Orientation_new(1.0, 0);
                const pdec64_Survey survey = pdec64_Survey_new(balanced.second, determinant, orientation, short_,
                    general);
                if (!general || (t1 && pdec64_Survey_is_well_conditioned(survey))) {
                    const pdec64_Quat polar_quaternion = pdec64_polar_quaternion(balanced.m, survey);
                    const int t2 = pdec64_Quat_dot(polar_quaternion, guess) < 0.0;
                    *result = pdec64_Quat_new(pdec64_negated_if(polar_quaternion.x, t2),
                        pdec64_negated_if(polar_quaternion.y, t2), pdec64_negated_if(polar_quaternion.z, t2),
                        pdec64_negated_if(polar_quaternion.w, t2));
                    return PDEC_OK;
                } else {
                    const pdec64_Survey survey_2 = pdec64_Survey_new(balanced.second, determinant, orientation, 0, 1);
                    if (t1 && pdec64_Survey_is_well_conditioned(survey_2)) {
                        const pdec64_Quat polar_quaternion = pdec64_polar_quaternion(balanced.m, survey_2);
                        const int t2 = pdec64_Quat_dot(polar_quaternion, guess) < 0.0;
                        *result = pdec64_Quat_new(pdec64_negated_if(polar_quaternion.x, t2),
                            pdec64_negated_if(polar_quaternion.y, t2), pdec64_negated_if(polar_quaternion.z, t2),
                            pdec64_negated_if(polar_quaternion.w, t2));
                        return PDEC_OK;
                    } else {
                        const double t2 = balanced.second.diagonal.x + balanced.second.diagonal.y +
                            balanced.second.diagonal.z;
                        const pdec64_Eigenvector eigenvector =
                            pdec64_Eigenvalue_vector(pdec64_Eigenvalue_best_separated(balanced.second,
                            pdec64_inverse_binade(t2)));
                        const pdec64_Quat rotation =
                            pdec64_Deflated_rotation_2(pdec64_Deflated_of(pdec64_Pair_of(balanced.m, eigenvector),
                            survey_2), guess);
                        const pdec64_Quat normalized = pdec64_Quat_normalized(pdec64_unless_isotropic(rotation,
                            balanced.m, survey_2, guess));
                        const int t3 = pdec64_Quat_dot(normalized, guess) < 0.0;
                        *result = pdec64_Quat_new(pdec64_negated_if(normalized.x, t3),
                            pdec64_negated_if(normalized.y, t3), pdec64_negated_if(normalized.z, t3),
                            pdec64_negated_if(normalized.w, t3));
                        return PDEC_OK;
                    }
                }
            }
        }
    }
}

PDEC_SHARED pdec_status pdec64_Candidate_of(pdec64_Trs parts, pdec64_Quat half_turn, pdec64_Mat3 m, pdec64_Quat guide,
    pdec64_Vec3 agreement, pdec64_Candidate *result) {
    const pdec64_Quat_homogeneous_matrix_result homogeneous_matrix = pdec64_Quat_homogeneous_matrix(half_turn);
    const double scale_x = parts.scale.x * homogeneous_matrix.first.x.x + 0.0;
    const double scale_y = parts.scale.y * homogeneous_matrix.first.y.y + 0.0;
    const double scale_z = parts.scale.z * homogeneous_matrix.first.z.z + 0.0;
    const pdec64_Vec3 factors = pdec64_Vec3_new(pdec64_negated_if(1.0, scale_x < 0.0),
        pdec64_negated_if(1.0, scale_y < 0.0), pdec64_negated_if(1.0, scale_z < 0.0));
    const pdec64_Mat3 m_2 = pdec64_Mat3_scale_columns(m, factors);
    if (!pdec64_leaves_rotation_open(parts, m_2)) {
        const pdec64_Quat t1 = pdec64_Quat_mul(parts.rotation, half_turn);
        const double cosine = pdec64_Quat_dot(t1, guide);
        const int t2 = cosine < 0.0;
        const pdec64_Quat rotation = pdec64_Quat_new(pdec64_negated_if(t1.x, t2), pdec64_negated_if(t1.y, t2),
            pdec64_negated_if(t1.z, t2), pdec64_negated_if(t1.w, t2));
        const pdec64_Trs parts_2 = pdec64_Trs_new(parts.translation, rotation,
            pdec64_Vec3_new(scale_x, scale_y, scale_z), parts.residual);
        const double sign_changes_x = pdec64_abs(agreement.x) - agreement.x * homogeneous_matrix.first.x.x;
        const double sign_changes_y = pdec64_abs(agreement.y) - agreement.y * homogeneous_matrix.first.y.y;
        const double sign_changes_z = pdec64_abs(agreement.z) - agreement.z * homogeneous_matrix.first.z.z;
        const double sign_changes = (sign_changes_x + sign_changes_y + sign_changes_z) * 0.5;
        const double cost = 8.0 * (1.0 - cosine * cosine) + 2.5 * sign_changes;
        *result = pdec64_Candidate_new(parts_2, cost);
        return PDEC_OK;
    } else {
        pdec64_Quat nearest_rotation_from;
        const pdec_status status = pdec64_nearest_rotation_from(m_2, guide, &nearest_rotation_from);
        if (status != PDEC_OK) {
            return status;
        } else {
            const double cosine = pdec64_Quat_dot(nearest_rotation_from, guide);
            const int t1 = cosine < 0.0;
            const pdec64_Quat rotation = pdec64_Quat_new(pdec64_negated_if(nearest_rotation_from.x, t1),
                pdec64_negated_if(nearest_rotation_from.y, t1), pdec64_negated_if(nearest_rotation_from.z, t1),
                pdec64_negated_if(nearest_rotation_from.w, t1));
            const pdec64_Trs parts_2 = pdec64_Trs_new(parts.translation, rotation,
                pdec64_Vec3_new(scale_x, scale_y, scale_z), parts.residual);
            const double sign_changes_x = pdec64_abs(agreement.x) - agreement.x * homogeneous_matrix.first.x.x;
            const double sign_changes_y = pdec64_abs(agreement.y) - agreement.y * homogeneous_matrix.first.y.y;
            const double sign_changes_z = pdec64_abs(agreement.z) - agreement.z * homogeneous_matrix.first.z.z;
            const double sign_changes = (sign_changes_x + sign_changes_y + sign_changes_z) * 0.5;
            const double cost = 8.0 * (1.0 - cosine * cosine) + 2.5 * sign_changes;
            *result = pdec64_Candidate_new(parts_2, cost);
            return PDEC_OK;
        }
    }
}

PDEC_STAGE pdec64_Candidate pdec64_Candidate_or_cheaper(pdec64_Candidate it, pdec64_Candidate other) {
    if (!(other.cost < it.cost))
        return it;
    return other;
}

PDEC_STAGE pdec_status pdec64_decomp_trs_from(pdec64_Mat4 a, pdec64_Trs last, pdec64_Trs *result) {
    if (!pdec64_Vec3_finite(last.scale)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec_status status = pdec64_Quat_check_rotation(last.rotation);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec64_Mat3 m = pdec64_Mat3_new(pdec64_Vec3_new(a.x.x, a.x.y, a.x.z),
                pdec64_Vec3_new(a.y.x, a.y.y, a.y.z), pdec64_Vec3_new(a.z.x, a.z.y, a.z.z));
            const pdec64_Vec3 factors = pdec64_Vec3_new(1.0, 1.0, 1.0);
            const pdec64_Vec3 fourth = pdec64_Vec3_new(a.w.x, a.w.y, a.w.z);
            const pdec64_Aligned_beside_result beside =
                pdec64_Aligned_beside(pdec64_Mat3_scale_columns(m, factors), fourth);
            const pdec64_Vec4 bottom_row = pdec64_Vec4_new(a.x.w, a.y.w, a.z.w, a.w.w);
            if (PDEC_SHORTCUTS && beside.is_ordinary && pdec64_Vec4_is_affine_row(bottom_row)) {
                if (pdec64_Aligned_orthogonal(beside.first)) {
                    const double f = pdec64_negated_if(1.0, pdec64_Aligned_determinant(beside.first) < 0.0);
                    const pdec64_Aligned_rotation_and_lengths_result rotation_and_lengths =
                        pdec64_Aligned_rotation_and_lengths(beside.first, f);
                    const pdec64_Flattened flattened = pdec64_Flattened_new(rotation_and_lengths.first,
                        rotation_and_lengths.lengths, 0.0);
                    const pdec64_Trs parts = pdec64_Flattened_finished(flattened, f, factors, fourth);
                    const pdec64_Quat guide = pdec64_Quat_normalized_input(last.rotation);
                    const pdec64_Vec3 apply = pdec64_Scale_apply_3(pdec64_Scale_of(pdec64_Vec3_peak(parts.scale)),
                        parts.scale);
                    const pdec64_Vec3 apply_2 = pdec64_Scale_apply_3(pdec64_Scale_of(pdec64_Vec3_peak(last.scale)),
                        last.scale);
                    const double t1 = apply.x * apply_2.x;
                    const double t2 = apply.y * apply_2.y;
                    const double t3 = apply.z * apply_2.z;
                    const double t4 = pdec64_larger(pdec64_Vec3_peak(pdec64_Vec3_new(t1, t2, t3)),
                        2.2250738585072014e-308);
                    const pdec64_Vec3 agreement = pdec64_Vec3_new(t1 / t4, t2 / t4, t3 / t4);
                    pdec64_Candidate candidate;
                    const pdec_status status_2 = pdec64_Candidate_of(parts, pdec64_Quat_new(0.0, 0.0, 0.0, 1.0), m,
                        guide, agreement, &candidate);
                    if (status_2 != PDEC_OK) {
                        return status_2;
                    } else {
                        pdec64_Candidate candidate_2;
                        const pdec_status status_3 = pdec64_Candidate_of(parts, pdec64_Quat_new(1.0, 0.0, 0.0, 0.0), m,
                            guide, agreement, &candidate_2);
                        if (status_3 != PDEC_OK) {
                            return status_3;
                        } else {
                            pdec64_Candidate candidate_3;
                            const pdec_status status_4 = pdec64_Candidate_of(parts,
                                pdec64_Quat_new(0.0, 1.0, 0.0, 0.0), m, guide, agreement, &candidate_3);
                            if (status_4 != PDEC_OK) {
                                return status_4;
                            } else {
                                pdec64_Candidate candidate_4;
                                const pdec_status status_5 = pdec64_Candidate_of(parts,
                                    pdec64_Quat_new(0.0, 0.0, 1.0, 0.0), m, guide, agreement, &candidate_4);
                                if (status_5 != PDEC_OK) {
                                    return status_5;
                                } else {
                                    const pdec64_Candidate candidate_5 =
                                        pdec64_Candidate_or_cheaper(pdec64_Candidate_new(parts, pdec64_infinity()),
                                        candidate);
                                    const pdec64_Candidate candidate_6 =
                                        pdec64_Candidate_or_cheaper(pdec64_Candidate_or_cheaper(candidate_5,
                                        candidate_2), candidate_3);
                                    const pdec64_Candidate candidate_7 = pdec64_Candidate_or_cheaper(candidate_6,
                                        candidate_4);
                                    *result = candidate_7.parts;
                                    return PDEC_OK;
                                }
                            }
                        }
                    }
                }
            }
            {
                pdec64_Flattened flattened;
                const pdec_status status_2 = pdec64_Trs_try_of_any(m, fourth, bottom_row,
                    pdec64_Vec3_new(0.0, 0.0, 0.0), &flattened);
                if (status_2 != PDEC_OK) {
                    return status_2;
                } else {
                    const pdec64_Trs parts = pdec64_Trs_new(fourth, flattened.rotation, flattened.scale,
                        flattened.residual);
                    const pdec64_Quat guide = pdec64_Quat_normalized_input(last.rotation);
                    const pdec64_Vec3 apply = pdec64_Scale_apply_3(pdec64_Scale_of(pdec64_Vec3_peak(flattened.scale)),
                        flattened.scale);
                    const pdec64_Vec3 apply_2 = pdec64_Scale_apply_3(pdec64_Scale_of(pdec64_Vec3_peak(last.scale)),
                        last.scale);
                    const double t1 = apply.x * apply_2.x;
                    const double t2 = apply.y * apply_2.y;
                    const double t3 = apply.z * apply_2.z;
                    const double t4 = pdec64_larger(pdec64_Vec3_peak(pdec64_Vec3_new(t1, t2, t3)),
                        2.2250738585072014e-308);
                    const pdec64_Vec3 agreement = pdec64_Vec3_new(t1 / t4, t2 / t4, t3 / t4);
                    pdec64_Candidate candidate;
                    const pdec_status status_3 = pdec64_Candidate_of(parts, pdec64_Quat_new(0.0, 0.0, 0.0, 1.0), m,
                        guide, agreement, &candidate);
                    if (status_3 != PDEC_OK) {
                        return status_3;
                    } else {
                        pdec64_Candidate candidate_2;
                        const pdec_status status_4 = pdec64_Candidate_of(parts, pdec64_Quat_new(1.0, 0.0, 0.0, 0.0), m,
                            guide, agreement, &candidate_2);
                        if (status_4 != PDEC_OK) {
                            return status_4;
                        } else {
                            pdec64_Candidate candidate_3;
                            const pdec_status status_5 = pdec64_Candidate_of(parts,
                                pdec64_Quat_new(0.0, 1.0, 0.0, 0.0), m, guide, agreement, &candidate_3);
                            if (status_5 != PDEC_OK) {
                                return status_5;
                            } else {
                                pdec64_Candidate candidate_4;
                                const pdec_status status_6 = pdec64_Candidate_of(parts,
                                    pdec64_Quat_new(0.0, 0.0, 1.0, 0.0), m, guide, agreement, &candidate_4);
                                if (status_6 != PDEC_OK) {
                                    return status_6;
                                } else {
                                    const pdec64_Candidate candidate_5 =
                                        pdec64_Candidate_or_cheaper(pdec64_Candidate_new(parts, pdec64_infinity()),
                                        candidate);
                                    const pdec64_Candidate candidate_6 =
                                        pdec64_Candidate_or_cheaper(pdec64_Candidate_or_cheaper(candidate_5,
                                        candidate_2), candidate_3);
                                    const pdec64_Candidate candidate_7 = pdec64_Candidate_or_cheaper(candidate_6,
                                        candidate_4);
                                    *result = candidate_7.parts;
                                    return PDEC_OK;
                                }
                            }
                        }
                    }
                }
            }
        }
    }
}

PDEC_STAGE pdec64_Vec3Quad pdec64_read_Mat3x4(const double *numbers, pdec_layout layout) {
    const pdec_Shape shape = pdec_shape_of(layout);
    const pdec64_Vec3 t1 = pdec64_Vec3_new(numbers[shape.across], numbers[shape.down + shape.across],
        numbers[2 * shape.down + shape.across]);
    const pdec64_Vec3 t2 = pdec64_Vec3_new(numbers[2 * shape.across], numbers[shape.down + 2 * shape.across],
        numbers[2 * shape.down + 2 * shape.across]);
    const pdec64_Vec3 t3 = pdec64_Vec3_new(shape.columns > 3 ? numbers[3 * shape.across] : 0,
        shape.columns > 3 ? numbers[shape.down + 3 * shape.across] : 0,
        shape.columns > 3 ? numbers[2 * shape.down + 3 * shape.across] : 0);
    return pdec64_Vec3Quad_new(pdec64_Vec3_new(numbers[0], numbers[shape.down], numbers[2 * shape.down]), t1, t2, t3);
}

PDEC_STAGE int pdec64_Mat3x4_finite(pdec64_Vec3Quad it) {
    const double t1 = it.x.x * 0.0 * it.y.x * it.z.x * it.w.x + it.x.y * 0.0 * it.y.y * it.z.y * it.w.y;
    return t1 + it.x.z * 0.0 * it.y.z * it.z.z * it.w.z == 0.0;
}

PDEC_STAGE int pdec64_Mat4_finite(pdec64_Mat4 it) {
    const double t1 = it.x.x * 0.0 * it.y.x * it.z.x * it.w.x + it.x.y * 0.0 * it.y.y * it.z.y * it.w.y;
    const double t2 = it.x.z * 0.0 * it.y.z * it.z.z * it.w.z + it.x.w * 0.0 * it.y.w * it.z.w * it.w.w;
    return t1 + t2 == 0.0;
}

PDEC_STAGE double pdec64_Vec2_peak(pdec64_Vec2 it) {
    return pdec64_larger(pdec64_abs(it.x), pdec64_abs(it.y));
}

PDEC_STAGE pdec64_Vec2 pdec64_Scale_apply_5(pdec64_Scale it, pdec64_Vec2 value) {
    const double t1 = pdec64_inverse_binade(it.coarse);
    const double t2 = pdec64_inverse_binade(it.fine);
    return pdec64_Vec2_new(value.x * t1 * t2, value.y * t1 * t2);
}

PDEC_STAGE pdec64_Vec2 pdec64_direction(double x, double y) {
    const pdec64_Vec2 value = pdec64_Vec2_new(x, y);
    if (!(pdec64_Vec2_size(value) < 2.220446049250313e-16)) {
        const double length = pdec64_Vec2_length(value);
        return pdec64_Vec2_new(x / length, y / length);
    } else {
        const double size = pdec64_Vec2_peak(value);
        const int t1 = 0.0 < size;
        const pdec64_Vec2 apply = pdec64_Scale_apply_5(pdec64_Scale_of(size), value);
        const double scaled_x = t1 ? apply.x : 1.0;
        const double scaled_y = t1 ? apply.y : 0.0;
        const double length = pdec64_Vec2_length(pdec64_Vec2_new(scaled_x, scaled_y));
        return pdec64_Vec2_new(scaled_x / length, scaled_y / length);
    }
}

PDEC_STAGE pdec64_Triangulation pdec64_Triangulation_within(pdec64_Mat3 m, double slope) {
    const int locked = pdec64_Vec2_length(pdec64_Vec2_new(m.x.x, m.x.y)) <= pdec64_abs(m.x.z) *
        pdec64_larger(1.3322676295501878e-15, slope);
    const pdec64_Vec2 direction = pdec64_direction(m.x.x, m.x.y);
    const double about_z_x = locked ? 1.0 : direction.x;
    const double about_z_y = locked ? 0.0 : direction.y;
    const double t1 = m.y.y * about_z_x - m.y.x * about_z_y;
    const double t2 = m.x.x * about_z_x + m.x.y * about_z_y;
    const pdec64_Vec2 about_y = pdec64_direction(locked ? 0.0 : t2, -m.x.z);
    const double t3 = m.y.x * about_z_x + m.y.y * about_z_y;
    const double t4 = m.y.z * about_y.x + t3 * about_y.y;
    const pdec64_Vec2 about_x = pdec64_direction(t1, t4);
    const double t5 = m.x.y * about_z_x - m.x.x * about_z_y;
    const double t6 = m.x.z * about_y.x + t2 * about_y.y;
    const pdec64_Vec3 t7 = pdec64_Vec3_new(t2 * about_y.x - m.x.z * about_y.y, t5 * about_x.x + t6 * about_x.y,
        t6 * about_x.x - t5 * about_x.y);
    const pdec64_Vec3 t8 = pdec64_Vec3_new(t3 * about_y.x - m.y.z * about_y.y, t1 * about_x.x + t4 * about_x.y,
        t4 * about_x.x - t1 * about_x.y);
    const double t9 = m.z.x * about_z_x + m.z.y * about_z_y;
    const double t10 = m.z.y * about_z_x - m.z.x * about_z_y;
    const double t11 = m.z.z * about_y.x + t9 * about_y.y;
    const pdec64_Vec3 t12 = pdec64_Vec3_new(t9 * about_y.x - m.z.z * about_y.y, t10 * about_x.x + t11 * about_x.y,
        t11 * about_x.x - t10 * about_x.y);
    return pdec64_Triangulation_new(pdec64_Vec2Triple_new(about_x, about_y, pdec64_Vec2_new(about_z_x, about_z_y)),
        pdec64_Mat3_new(t7, t8, t12));
}

PDEC_STAGE pdec64_Triangulation pdec64_upright_triangulation(pdec64_Mat3 m) {
    const pdec64_Triangulation triangulation = pdec64_Triangulation_within(m, 0.0);
    if (!(triangulation.triangle.z.z < 0.0)) {
        return triangulation;
    } else {
        const double t1 = (pdec64_abs(triangulation.triangle.z.y) - triangulation.triangle.z.z) *
            pdec64_Vec3_size(triangulation.triangle.y);
        if (!(triangulation.triangle.y.y * pdec64_Vec3_size(triangulation.triangle.z) < t1)) {
            return triangulation;
        } else {
            const pdec64_Vec2 direction = pdec64_direction(triangulation.triangle.z.y, triangulation.triangle.z.z);
            const int t2 = triangulation.triangle.z.y < 0.0;
            const double turn_x = pdec64_negated_if(direction.x, t2);
            const double turn_y = pdec64_negated_if(direction.y, t2);
            const pdec64_Vec2 t3 = pdec64_Vec2_new(triangulation.turns.x.x * turn_x - triangulation.turns.x.y * turn_y,
                triangulation.turns.x.y * turn_x + triangulation.turns.x.x * turn_y);
            const pdec64_Vec3 t4 = pdec64_Vec3_new(triangulation.triangle.x.x,
                triangulation.triangle.x.y * turn_x + triangulation.triangle.x.z * turn_y,
                triangulation.triangle.x.z * turn_x - triangulation.triangle.x.y * turn_y);
            const pdec64_Vec3 t5 = pdec64_Vec3_new(triangulation.triangle.y.x,
                triangulation.triangle.y.y * turn_x + triangulation.triangle.y.z * turn_y,
                triangulation.triangle.y.z * turn_x - triangulation.triangle.y.y * turn_y);
            const pdec64_Vec3 t6 = pdec64_Vec3_new(triangulation.triangle.z.x,
                triangulation.triangle.z.y * turn_x + triangulation.triangle.z.z * turn_y,
                triangulation.triangle.z.z * turn_x - triangulation.triangle.z.y * turn_y);
            return pdec64_Triangulation_new(pdec64_Vec2Triple_new(t3, triangulation.turns.y, triangulation.turns.z),
                pdec64_Mat3_new(t4, t5, t6));
        }
    }
}

PDEC_STAGE double pdec64_pivot(double value, double size) {
    if (size * 2.2250738585072014e-308 < value)
        return value;
    return size * 5.551115123125783e-17;
}

PDEC_STAGE double pdec64_Scale_over(pdec64_Scale it, pdec64_Scale other, double value) {
    const double t1 = pdec64_binade(pdec64_sqrt(it.coarse));
    const double t2 = pdec64_sqrt(other.coarse);
    const double t3 = pdec64_binade(t2);
    const double rest = it.coarse / (t1 * t1) / (other.coarse / (t3 * t3));
    const double root = t1 * pdec64_inverse_binade(t2);
    return value * (rest * it.fine / other.fine) * root * root;
}

PDEC_SHARED pdec64_Vec3 pdec64_solve(pdec64_Mat3 m, pdec64_Vec3 b) {
    const pdec64_Scale scale = pdec64_Scale_of(pdec64_Vec3_peak(b));
    const pdec64_Scale scale_2 = pdec64_Scale_of(pdec64_Vec3_peak(m.x));
    const pdec64_Vec3 apply = pdec64_Scale_apply_3(scale, b);
    const pdec64_Scale scale_3 = pdec64_Scale_of(pdec64_Vec3_peak(m.y));
    const pdec64_Scale scale_4 = pdec64_Scale_of(pdec64_Vec3_peak(m.z));
    const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Scale_apply_3(scale_2, m.x), pdec64_Scale_apply_3(scale_3, m.y),
        pdec64_Scale_apply_3(scale_4, m.z));
    const pdec64_Triangulation triangulation = pdec64_Triangulation_within(m_2, 0.0);
    const double t1 = apply.x * triangulation.turns.z.x + apply.y * triangulation.turns.z.y;
    const double t2 = apply.z * triangulation.turns.y.x + t1 * triangulation.turns.y.y;
    const double t3 = apply.y * triangulation.turns.z.x - apply.x * triangulation.turns.z.y;
    const double z = (t2 * triangulation.turns.x.x - t3 * triangulation.turns.x.y) / triangulation.triangle.z.z;
    const double t4 = t1 * triangulation.turns.y.x - apply.z * triangulation.turns.y.y - triangulation.triangle.z.x * z;
    const double t5 = t3 * triangulation.turns.x.x + t2 * triangulation.turns.x.y - triangulation.triangle.z.y * z;
    const double y = t5 / triangulation.triangle.y.y;
    const double x = (t4 - triangulation.triangle.y.x * y) / triangulation.triangle.x.x;
    return pdec64_Vec3_new(pdec64_Scale_over(scale, scale_2, x), pdec64_Scale_over(scale, scale_3, y),
        pdec64_Scale_over(scale, scale_4, z));
}

PDEC_STAGE pdec_status pdec64_perspective_row(pdec64_Mat4 m, pdec64_Vec4 *result) {
    const pdec64_Vec3 b = pdec64_Vec3_new(m.x.w, m.y.w, m.z.w);
    if (pdec64_Vec3_size(b) == 0.0) {
        *result = pdec64_Vec4_new(m.x.w, m.y.w, m.z.w, m.w.w);
        return PDEC_OK;
    } else {
        const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(m.x.x, m.y.x, m.z.x),
            pdec64_Vec3_new(m.x.y, m.y.y, m.z.y), pdec64_Vec3_new(m.x.z, m.y.z, m.z.z));
        const pdec64_Vec3 p = pdec64_solve(m_2, b);
        const pdec64_Vec4 t1 = pdec64_Vec4_new(p.x, p.y, p.z,
            m.w.w - pdec64_Vec3_dot(p, pdec64_Vec3_new(m.w.x, m.w.y, m.w.z)));
        if (!pdec64_Vec4_finite(t1))
            return PDEC_OVERFLOW;
        *result = t1;
        return PDEC_OK;
    }
}

PDEC_SHARED pdec_status pdec64_UnmatrixParts_without_angles(pdec64_Mat4 m,
    pdec64_UnmatrixParts_without_angles_result *result) {
    if (!pdec64_Mat4_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(m.x.x, m.x.y, m.x.z),
            pdec64_Vec3_new(m.y.x, m.y.y, m.y.z), pdec64_Vec3_new(m.z.x, m.z.y, m.z.z));
        const pdec64_ScaledColumns columns = pdec64_ScaledColumns_with_gram(m_2, pdec64_Sym3_gram(m_2));
        const pdec64_Orientation orientation = pdec64_Orientation_trusting(columns, 0);
        if (orientation.singular) {
            return PDEC_SINGULAR;
        } else {
            const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(columns.m,
                pdec64_Vec3_new(orientation.f, orientation.f, orientation.f));
            const pdec64_Triangulation triangulation = pdec64_upright_triangulation(scale_columns);
            const double pivot = pdec64_pivot(triangulation.triangle.y.y, pdec64_Vec3_size(triangulation.triangle.y));
            const double pivot_2 = pdec64_pivot(triangulation.triangle.z.z, pdec64_Vec3_size(triangulation.triangle.z));
            const pdec64_Vec3 scales = pdec64_ScaledColumns_restore(columns,
                pdec64_Vec3_new(triangulation.triangle.x.x, pivot, pivot_2));
            const pdec64_Vec3 lengths = pdec64_as_authored(scales);
            if (!(0.0 < pdec64_smaller(pdec64_smaller(lengths.x, lengths.y), lengths.z))) {
                return PDEC_SINGULAR;
            } else {
                const double scale_x = lengths.x * orientation.f;
                const double scale_y = lengths.y * orientation.f;
                const double scale_z = lengths.z * orientation.f;
                const double t1 = triangulation.triangle.y.x / pdec64_Scale_apply(columns.scales.y, lengths.y);
                const double apply = pdec64_Scale_apply(columns.scales.z, lengths.z);
                const double t2 = triangulation.triangle.z.x / apply;
                const double t3 = triangulation.triangle.z.y / apply;
                if (!pdec64_below_infinity(pdec64_abs(0.0 * scale_x * scale_y * scale_z + 0.0 * t1 * t2 * t3))) {
                    return PDEC_OVERFLOW;
                } else {
                    pdec64_Vec4 perspective;
                    const pdec_status status = pdec64_perspective_row(m, &perspective);
                    if (status != PDEC_OK) {
                        return status;
                    } else {
                        const pdec64_UnmatrixParts parts = pdec64_UnmatrixParts_new(pdec64_Vec3_new(scale_x, scale_y,
                            scale_z), pdec64_Vec3_new(t1, t2, t3), pdec64_Vec3_new(0.0, 0.0, 0.0),
                            pdec64_Vec3_new(m.w.x, m.w.y, m.w.z), perspective);
                        *result = pdec64_UnmatrixParts_without_angles_result_new(parts, triangulation);
                        return PDEC_OK;
                    }
                }
            }
        }
    }
}

PDEC_STAGE pdec64_Mat3 pdec64_Triangulation_rotation(pdec64_Triangulation it) {
    const double t1 = 0.0 * it.turns.z.y;
    const double t2 = it.turns.z.x + t1;
    const double t3 = 0.0 * it.turns.y.y;
    const double t4 = 0.0 * it.turns.z.x;
    const double t5 = t4 + it.turns.z.y;
    const double t6 = t4 + t1;
    const pdec64_Vec3 t7 = pdec64_Vec3_new(t2 * it.turns.y.x - t3, t5 * it.turns.y.x - t3,
        t6 * it.turns.y.x - it.turns.y.y);
    const double t8 = t4 - it.turns.z.y;
    const double t9 = 0.0 * it.turns.y.x;
    const double t10 = t9 + t2 * it.turns.y.y;
    const double t11 = it.turns.z.x - t1;
    const double t12 = t9 + t5 * it.turns.y.y;
    const double t13 = t4 - t1;
    const double t14 = it.turns.y.x + t6 * it.turns.y.y;
    const pdec64_Vec3 t15 = pdec64_Vec3_new(t8 * it.turns.x.x + t10 * it.turns.x.y,
        t11 * it.turns.x.x + t12 * it.turns.x.y, t13 * it.turns.x.x + t14 * it.turns.x.y);
    const pdec64_Vec3 t16 = pdec64_Vec3_new(t10 * it.turns.x.x - t8 * it.turns.x.y,
        t12 * it.turns.x.x - t11 * it.turns.x.y, t14 * it.turns.x.x - t13 * it.turns.x.y);
    return pdec64_Mat3_new(t7, t15, t16);
}

PDEC_STAGE pdec_status pdec64_decomp_camera(pdec64_Vec3Quad p, pdec64_Camera *result) {
    if (!pdec64_Mat3x4_finite(p)) {
        return PDEC_NON_FINITE;
    } else {
        const double depth = pdec64_Vec3_peak(pdec64_Vec3_new(p.x.z, p.y.z, p.z.z));
        if (!(0.0 < depth)) {
            return PDEC_SINGULAR;
        } else {
            const pdec64_Scale unit = pdec64_Scale_of(depth);
            const pdec64_Mat3 apply = pdec64_Scale_apply_4(unit, pdec64_Mat3_new(p.x, p.y, p.z));
            const pdec64_Mat4 m = pdec64_Mat4_new(pdec64_Vec4_new(apply.z.z, apply.y.z, apply.x.z, 0.0),
                pdec64_Vec4_new(apply.z.y, apply.y.y, apply.x.y, 0.0),
                pdec64_Vec4_new(apply.z.x, apply.y.x, apply.x.x, 0.0), pdec64_Vec4_new(0.0, 0.0, 0.0, 1.0));
            if (!pdec64_Mat4_finite(m)) {
                return PDEC_OVERFLOW;
            } else {
                pdec64_UnmatrixParts_without_angles_result without_angles;
                const pdec_status status = pdec64_UnmatrixParts_without_angles(m, &without_angles);
                if (status != PDEC_OK) {
                    return status;
                } else {
                    const double fx = without_angles.first.scale.z / without_angles.first.scale.x;
                    const double fy = without_angles.first.scale.y / without_angles.first.scale.x;
                    if (!(0.0 < pdec64_smaller(fx, fy))) {
                        return PDEC_SINGULAR;
                    } else {
                        const double skew = without_angles.first.shear.z * fx + 0.0;
                        const double cx = without_angles.first.shear.y * fx + 0.0;
                        const double cy = without_angles.first.shear.x * fy + 0.0;
                        const pdec64_Mat3 k = pdec64_Mat3_new(pdec64_Vec3_new(fx, 0.0, 0.0),
                            pdec64_Vec3_new(skew, fy, 0.0), pdec64_Vec3_new(cx, cy, 1.0));
                        const pdec64_Vec3 apply_2 = pdec64_Scale_apply_3(unit, p.w);
                        const double last_x = apply_2.x / without_angles.first.scale.x;
                        const double last_z = apply_2.z / without_angles.first.scale.x;
                        const double last_y = apply_2.y / without_angles.first.scale.x;
                        const double y = (last_y - cy * last_z) / fy;
                        const double translation_x = (last_x - cx * last_z - skew * y) / fx + 0.0;
                        const double translation_y = y + 0.0;
                        const double translation_z = last_z + 0.0;
                        const double scale = pdec64_Scale_restore(unit, without_angles.first.scale.x);
                        const int finite = pdec64_Vec4_finite(pdec64_Vec4_new(translation_x, translation_y,
                            translation_z, scale));
                        if (!pdec64_Mat3_finite(k) || !finite) {
                            return PDEC_OVERFLOW;
                        } else {
                            const pdec64_Mat3 rotation = pdec64_Triangulation_rotation(without_angles.triangulation);
                            const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(rotation.z.z, rotation.y.z,
                                rotation.x.z), pdec64_Vec3_new(rotation.z.y, rotation.y.y, rotation.x.y),
                                pdec64_Vec3_new(rotation.z.x, rotation.y.x, rotation.x.x));
                            const pdec64_Quat rotation_2 = pdec64_Quat_tightened(pdec64_Quat_along_rotation(m_2));
                            *result = pdec64_Camera_new(k, rotation_2,
                                pdec64_Vec3_new(translation_x, translation_y, translation_z), scale);
                            return PDEC_OK;
                        }
                    }
                }
            }
        }
    }
}

PDEC_STAGE double pdec64_first_quadrant_angle(double x, double y) {
    const int low = y <= x * 0.41421356237309515;
    const int high = x <= y * 0.41421356237309515;
    const double nearest = low ? 0.0 : (high ? 1.5707963267948966 : 0.7853981633974483);
    const double z = (low ? y : (high ? -x : y - x)) / (low ? x : (high ? y : y + x));
    const double t1 = z * z;
    const double t2 = ((-0.019147248964611768 * t1 + 0.03920743321261196) * t1 + -0.05084610357631765) * t1;
    const double t3 = ((t2 + 0.05857988350245762) * t1 + -0.06664492945806264) * t1 + 0.07692181876036845;
    const double t4 = ((t3 * t1 + -0.0909090452147169) * t1 + 0.11111111013860688) * t1 + -0.14285714284649173;
    return nearest + (z + z * t1 * ((t4 * t1 + 0.19999999999995438) * t1 + -0.3333333333333333));
}

PDEC_STAGE double pdec64_angle_of(double x, double y) {
    const double acute = pdec64_first_quadrant_angle(pdec64_abs(x), pdec64_abs(y));
    return pdec64_negated_if(x < 0.0 ? 3.141592653589793 - acute : acute, y < 0.0) + 0.0;
}

PDEC_STAGE pdec64_from_reduced_result pdec64_from_reduced(double quarters, double rest) {
    const double square = rest * rest;
    const double t1 = (1.5917848524808262e-10 * square + -2.5051127944014188e-8) * square + 2.755731608381636e-6;
    const double t2 = ((t1 * square + -0.00019841269836722418) * square + 0.008333333333330925) * square;
    const double sin_ = rest + rest * square * (t2 + -0.16666666666666666);
    const double t3 = pdec64_abs(quarters);
    const double whole_cos = 1.0 - t3;
    const double t4 = (-1.1382456778061306e-11 * square + 2.0876143827993133e-9) * square + -2.7557317260008837e-7;
    const double t5 = ((t4 * square + 2.480158729874307e-5) * square + -0.0013888888888887382) * square;
    const double cos_ = 1.0 - (square * 0.5 - square * square * (t5 + 0.041666666666666664));
    const double whole_sin = quarters * (2.0 - t3);
    return pdec64_from_reduced_result_new(sin_ * whole_cos + cos_ * whole_sin, cos_ * whole_cos - sin_ * whole_sin);
}

PDEC_STAGE pdec64_reduced_result pdec64_reduced(double angle) {
    const double quarters = pdec64_rounded(angle * 0.6366197723675814);
    const double rest = angle - quarters * 1.5707963267948912 - quarters * 5.3903028581581316e-15 - quarters *
        -1.2536990206932499e-29;
    return pdec64_reduced_result_new(quarters - pdec64_rounded(quarters * 0.25) * 4.0, rest);
}

PDEC_SHARED pdec64_sin_cos_result pdec64_sin_cos(double angle) {
    if (100.0 < pdec64_abs(angle)) {
        const pdec64_Vec2 t1 = pdec64_huge_reduced(angle);
        const pdec64_from_reduced_result from_reduced = pdec64_from_reduced(t1.x, t1.y);
        return pdec64_sin_cos_result_new(from_reduced.first, from_reduced.second);
    } else {
        const pdec64_reduced_result reduced = pdec64_reduced(angle);
        const pdec64_from_reduced_result from_reduced = pdec64_from_reduced(reduced.first, reduced.rest);
        return pdec64_sin_cos_result_new(from_reduced.first, from_reduced.second);
    }
}

PDEC_STAGE pdec64_Quat pdec64_turns(pdec64_Vec3 angles, int repeats) {
    const pdec64_sin_cos_result sin_cos = pdec64_sin_cos(angles.z * 0.5);
    const pdec64_Quat t1 = pdec64_Quat_new(repeats ? sin_cos.first : 0.0, 0.0, repeats ? 0.0 : sin_cos.first,
        sin_cos.second);
    const pdec64_sin_cos_result sin_cos_2 = pdec64_sin_cos(angles.y * 0.5);
    const pdec64_sin_cos_result sin_cos_3 = pdec64_sin_cos(angles.x * 0.5);
    const pdec64_Quat t2 = pdec64_Quat_new(sin_cos_2.second * sin_cos_3.first, sin_cos_2.first * sin_cos_3.second,
        -(sin_cos_2.first * sin_cos_3.first), sin_cos_2.second * sin_cos_3.second);
    return pdec64_Quat_mul(t1, t2);
}

PDEC_STAGE pdec64_Mat3 pdec64_UnmatrixParts_linear(pdec64_UnmatrixParts it, pdec64_Quat rotation) {
    const pdec64_Mat3 t1 = pdec64_Mat3_new(pdec64_Vec3_new(1.0, 0.0, 0.0), pdec64_Vec3_new(it.shear.x, 1.0, 0.0),
        pdec64_Vec3_new(it.shear.y, it.shear.z, 1.0));
    return pdec64_Mat3_mul_2(pdec64_Quat_rotation_matrix(rotation), pdec64_Mat3_scale_columns(t1, it.scale));
}

PDEC_STAGE double pdec64_Vec4_dot(pdec64_Vec4 it, pdec64_Vec4 other) {
    return it.x * other.x + it.y * other.y + (it.z * other.z + it.w * other.w);
}

PDEC_STAGE pdec64_Mat4 pdec64_with_perspective(pdec64_Vec4 p, pdec64_Mat4 a) {
    return pdec64_Mat4_new(pdec64_Vec4_new(a.x.x, a.x.y, a.x.z, pdec64_Vec4_dot(p, a.x)),
        pdec64_Vec4_new(a.y.x, a.y.y, a.y.z, pdec64_Vec4_dot(p, a.y)),
        pdec64_Vec4_new(a.z.x, a.z.y, a.z.z, pdec64_Vec4_dot(p, a.z)),
        pdec64_Vec4_new(a.w.x, a.w.y, a.w.z, pdec64_Vec4_dot(p, a.w)));
}

PDEC_SHARED pdec64_Mat4 pdec64_UnmatrixParts_to_matrix(pdec64_UnmatrixParts it) {
    const pdec64_Mat3 linear = pdec64_UnmatrixParts_linear(it, pdec64_turns(it.angles, 0));
    const pdec64_Mat4 a = pdec64_Mat4_new(pdec64_Vec4_new(linear.x.x, linear.x.y, linear.x.z, 0.0),
        pdec64_Vec4_new(linear.y.x, linear.y.y, linear.y.z, 0.0),
        pdec64_Vec4_new(linear.z.x, linear.z.y, linear.z.z, 0.0),
        pdec64_Vec4_new(it.translation.x, it.translation.y, it.translation.z, 1.0));
    return pdec64_with_perspective(it.perspective, a);
}

PDEC_STAGE double pdec64_Vec4_peak(pdec64_Vec4 it) {
    const double t1 = pdec64_larger(pdec64_larger(pdec64_abs(it.x), pdec64_abs(it.y)), pdec64_abs(it.z));
    return pdec64_larger(t1, pdec64_abs(it.w));
}

PDEC_STAGE pdec64_Vec4 pdec64_Scale_apply_6(pdec64_Scale it, pdec64_Vec4 value) {
    const double t1 = pdec64_inverse_binade(it.coarse);
    const double t2 = pdec64_inverse_binade(it.fine);
    return pdec64_Vec4_new(value.x * t1 * t2, value.y * t1 * t2, value.z * t1 * t2, value.w * t1 * t2);
}

PDEC_STAGE pdec_status pdec64_unmatrix(pdec64_Mat4 m, pdec64_UnmatrixParts *result) {
    pdec64_UnmatrixParts_without_angles_result without_angles;
    const pdec_status status = pdec64_UnmatrixParts_without_angles(m, &without_angles);
    if (status != PDEC_OK) {
        return status;
    } else {
        const double angle_of = pdec64_angle_of(without_angles.triangulation.turns.x.x,
            without_angles.triangulation.turns.x.y);
        const double angle_of_2 = pdec64_angle_of(without_angles.triangulation.turns.y.x,
            without_angles.triangulation.turns.y.y);
        const double angle_of_3 = pdec64_angle_of(without_angles.triangulation.turns.z.x,
            without_angles.triangulation.turns.z.y);
        const pdec64_UnmatrixParts parts = pdec64_UnmatrixParts_new(without_angles.first.scale,
            without_angles.first.shear, pdec64_Vec3_new(angle_of, angle_of_2, angle_of_3),
            without_angles.first.translation, without_angles.first.perspective);
        if (!(0.0 < pdec64_Vec3_size(pdec64_Vec3_new(m.x.w, m.y.w, m.z.w)))) {
            *result = parts;
            return PDEC_OK;
        } else {
            const double size = pdec64_larger(pdec64_larger(pdec64_larger(0.0, pdec64_Vec4_peak(m.x)),
                pdec64_Vec4_peak(m.y)), pdec64_Vec4_peak(m.z));
            const pdec64_Scale scale = pdec64_Scale_of(size);
            const pdec64_Mat4 to_matrix = pdec64_UnmatrixParts_to_matrix(parts);
            const pdec64_Vec3 error = pdec64_Vec3_new(to_matrix.x.w - m.x.w, to_matrix.y.w - m.y.w,
                to_matrix.z.w - m.z.w);
            const pdec64_Vec4 apply = pdec64_Scale_apply_6(scale, m.x);
            const pdec64_Vec4 apply_2 = pdec64_Scale_apply_6(scale, m.y);
            const pdec64_Vec4 apply_3 = pdec64_Scale_apply_6(scale, m.z);
            const double t1 = 0.0 + pdec64_Vec4_dot(apply, apply) + pdec64_Vec4_dot(apply_2, apply_2) +
                pdec64_Vec4_dot(apply_3, apply_3);
            if (!(pdec64_Vec3_length(pdec64_Scale_apply_3(scale, error)) <= pdec64_sqrt(t1) * 1e-10)) {
                return PDEC_ILL_CONDITIONED;
            } else {
                const pdec64_Scale scale_2 = pdec64_Scale_of(pdec64_larger(size, pdec64_Vec4_peak(m.w)));
                const double length = pdec64_Vec3_length(pdec64_Scale_apply_3(scale_2,
                    pdec64_Vec3_new(to_matrix.w.w - m.w.w, 0.0, 0.0)));
                const pdec64_Vec4 apply_4 = pdec64_Scale_apply_6(scale_2, m.x);
                const pdec64_Vec4 apply_5 = pdec64_Scale_apply_6(scale_2, m.y);
                const pdec64_Vec4 apply_6 = pdec64_Scale_apply_6(scale_2, m.z);
                const double t2 = 0.0 + pdec64_Vec4_dot(apply_4, apply_4) + pdec64_Vec4_dot(apply_5, apply_5) +
                    pdec64_Vec4_dot(apply_6, apply_6);
                const pdec64_Vec4 apply_7 = pdec64_Scale_apply_6(scale_2, m.w);
                const double norm = pdec64_sqrt(t2 + pdec64_Vec4_dot(apply_7, apply_7));
                if (!(length <= norm * 1e-10))
                    return PDEC_ILL_CONDITIONED;
                *result = parts;
                return PDEC_OK;
            }
        }
    }
}

PDEC_STAGE double pdec64_Mat4_peak(pdec64_Mat4 it) {
    const double t1 = pdec64_larger(pdec64_larger(pdec64_Vec4_peak(it.x), pdec64_Vec4_peak(it.y)),
        pdec64_Vec4_peak(it.z));
    return pdec64_larger(t1, pdec64_Vec4_peak(it.w));
}

PDEC_STAGE double pdec64_Vec4_length(pdec64_Vec4 it) {
    return pdec64_sqrt(pdec64_Vec4_dot(it, it));
}

PDEC_SHARED double pdec64_growth(pdec64_Mat4 candidate, pdec64_Mat4 m) {
    const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(candidate.x.x, candidate.x.y, candidate.x.z),
        pdec64_Vec3_new(candidate.y.x, candidate.y.y, candidate.y.z),
        pdec64_Vec3_new(candidate.z.x, candidate.z.y, candidate.z.z));
    const pdec64_Orientation orientation = pdec64_Orientation_of_matrix(m_2);
    if (orientation.singular) {
        return pdec64_infinity();
    } else {
        const pdec64_Mat3 m_3 = pdec64_Mat3_new(pdec64_Vec3_new(candidate.x.x, candidate.y.x, candidate.z.x),
            pdec64_Vec3_new(candidate.x.y, candidate.y.y, candidate.z.y),
            pdec64_Vec3_new(candidate.x.z, candidate.y.z, candidate.z.z));
        const pdec64_Vec3 p = pdec64_solve(m_3, pdec64_Vec3_new(candidate.x.w, candidate.y.w, candidate.z.w));
        const pdec64_Scale scale = pdec64_Scale_of(pdec64_Mat4_peak(m));
        const pdec64_Vec4 apply = pdec64_Scale_apply_6(scale,
            pdec64_Vec4_new(candidate.x.x, candidate.x.y, candidate.x.z, 0.0));
        const pdec64_Vec4 apply_2 = pdec64_Scale_apply_6(scale,
            pdec64_Vec4_new(candidate.y.x, candidate.y.y, candidate.y.z, 0.0));
        const pdec64_Vec4 apply_3 = pdec64_Scale_apply_6(scale,
            pdec64_Vec4_new(candidate.z.x, candidate.z.y, candidate.z.z, 0.0));
        const pdec64_Vec4 apply_4 = pdec64_Scale_apply_6(scale,
            pdec64_Vec4_new(candidate.w.x, candidate.w.y, candidate.w.z, 0.0));
        const pdec64_Vec4 t1 = pdec64_Vec4_new(pdec64_Vec4_length(apply), pdec64_Vec4_length(apply_2),
            pdec64_Vec4_length(apply_3), pdec64_Vec4_length(apply_4));
        const pdec64_Vec4 t2 = pdec64_Vec4_new(pdec64_Vec4_length(pdec64_Scale_apply_6(scale, m.x)),
            pdec64_Vec4_length(pdec64_Scale_apply_6(scale, m.y)), pdec64_Vec4_length(pdec64_Scale_apply_6(scale, m.z)),
            pdec64_Vec4_length(pdec64_Scale_apply_6(scale, m.w)));
        return pdec64_Vec3_length(p) * pdec64_Vec4_length(t1) / pdec64_Vec4_length(t2);
    }
}

PDEC_STAGE pdec_status pdec64_choose_pivot(pdec64_Mat4 m, unsigned long *result) {
    if (pdec64_Vec3_size(pdec64_Vec3_new(m.x.w, m.y.w, m.z.w)) == 0.0) {
        *result = 3;
        return PDEC_OK;
    } else {
        const double growth = pdec64_growth(m, m);
        if (growth <= 4.0) {
            *result = 3;
            return PDEC_OK;
        } else {
            const pdec64_Mat4 candidate = pdec64_Mat4_new(pdec64_Vec4_new(m.x.x, m.x.y, m.x.w, m.x.z),
                pdec64_Vec4_new(m.y.x, m.y.y, m.y.w, m.y.z), pdec64_Vec4_new(m.z.x, m.z.y, m.z.w, m.z.z),
                pdec64_Vec4_new(m.w.x, m.w.y, m.w.w, m.w.z));
            const double growth_2 = pdec64_growth(candidate, m);
            const pdec64_Mat4 candidate_2 = pdec64_Mat4_new(pdec64_Vec4_new(m.x.x, m.x.w, m.x.z, m.x.y),
                pdec64_Vec4_new(m.y.x, m.y.w, m.y.z, m.y.y), pdec64_Vec4_new(m.z.x, m.z.w, m.z.z, m.z.y),
                pdec64_Vec4_new(m.w.x, m.w.w, m.w.z, m.w.y));
            const double growth_3 = pdec64_growth(candidate_2, m);
            const pdec64_Mat4 candidate_3 = pdec64_Mat4_new(pdec64_Vec4_new(m.x.w, m.x.y, m.x.z, m.x.x),
                pdec64_Vec4_new(m.y.w, m.y.y, m.y.z, m.y.x), pdec64_Vec4_new(m.z.w, m.z.y, m.z.z, m.z.x),
                pdec64_Vec4_new(m.w.w, m.w.y, m.w.z, m.w.x));
            const double growth_4 = pdec64_growth(candidate_3, m);
            if (!pdec64_below_infinity(growth)) {
                if (!pdec64_below_infinity(growth_2)) {
                    if (!pdec64_below_infinity(growth_3)) {
                        if (!pdec64_below_infinity(growth_4))
                            return PDEC_SINGULAR;
                        *result = 0;
                        return PDEC_OK;
                    }
                    if (growth_4 < growth_3) {
                        *result = 0;
                        return PDEC_OK;
                    }
                    *result = 1;
                    return PDEC_OK;
                }
            } else {
                if (!(growth_2 < growth)) {
                    if (!(growth_3 < growth)) {
                        if (growth_4 < growth) {
                            *result = 0;
                            return PDEC_OK;
                        }
                        *result = 3;
                        return PDEC_OK;
                    }
                    if (growth_4 < growth_3) {
                        *result = 0;
                        return PDEC_OK;
                    }
                    *result = 1;
                    return PDEC_OK;
                }
            }
            if (growth_3 < growth_2) {
                if (growth_4 < growth_3) {
                    *result = 0;
                    return PDEC_OK;
                }
                *result = 1;
                return PDEC_OK;
            }
            if (growth_4 < growth_2) {
                *result = 0;
                return PDEC_OK;
            }
            *result = 2;
            return PDEC_OK;
        }
    }
}

PDEC_STAGE double pdec64_last_pivot_error(pdec64_Mat4 m, pdec64_Vec3 p) {
    if (pdec64_Vec3_size(p) == 0.0) {
        return 0.0;
    } else {
        const pdec64_Vec4 t1 = pdec64_Vec4_new(pdec64_abs(m.x.x), pdec64_abs(m.x.y), pdec64_abs(m.x.z),
            pdec64_abs(m.x.w));
        const double weights_x = pdec64_abs(p.x) * 2.220446049250313e-16;
        const double weights_y = pdec64_abs(p.y) * 2.220446049250313e-16;
        const double weights_z = pdec64_abs(p.z) * 2.220446049250313e-16;
        const pdec64_Vec4 t2 = pdec64_Vec4_new(weights_x, weights_y, weights_z, 2.220446049250313e-16);
        const pdec64_Mat3 t3 = pdec64_Mat3_new(pdec64_Vec3_new(m.x.x, m.y.x, m.z.x),
            pdec64_Vec3_new(m.x.y, m.y.y, m.z.y), pdec64_Vec3_new(m.x.z, m.y.z, m.z.z));
        const pdec64_Vec3 t4 = pdec64_Mat3_mul(t3, p);
        const pdec64_Vec4 t5 = pdec64_Vec4_new(pdec64_abs(m.y.x), pdec64_abs(m.y.y), pdec64_abs(m.y.z),
            pdec64_abs(m.y.w));
        const pdec64_Vec4 t6 = pdec64_Vec4_new(pdec64_abs(m.z.x), pdec64_abs(m.z.y), pdec64_abs(m.z.z),
            pdec64_abs(m.z.w));
        const pdec64_Vec4 t7 = pdec64_Vec4_new(pdec64_abs(m.w.x), pdec64_abs(m.w.y), pdec64_abs(m.w.z),
            pdec64_abs(m.w.w));
        const pdec64_Vec4 t8 = pdec64_Vec4_new(pdec64_Vec4_dot(t1, t2) + pdec64_abs(t4.x - m.x.w) * 2.0,
            pdec64_Vec4_dot(t5, t2) + pdec64_abs(t4.y - m.y.w) * 2.0,
            pdec64_Vec4_dot(t6, t2) + pdec64_abs(t4.z - m.z.w) * 2.0, pdec64_Vec4_dot(t7, t2) + 0.0);
        const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(m.x.x, m.x.y, m.x.z),
            pdec64_Vec3_new(m.y.x, m.y.y, m.y.z), pdec64_Vec3_new(m.z.x, m.z.y, m.z.z));
        const pdec64_Vec3 solve = pdec64_solve(m_2, pdec64_Vec3_new(m.w.x, m.w.y, m.w.z));
        const pdec64_Vec4 t9 = pdec64_Vec4_new(pdec64_abs(solve.x), pdec64_abs(solve.y), pdec64_abs(solve.z), 1.0);
        return pdec64_Vec4_dot(t8, t9);
    }
}

PDEC_SHARED pdec_status pdec64_without_exchange(pdec64_Mat4 m, pdec64_PerspectiveParts *result) {
    pdec64_Vec4 p;
    const pdec_status status = pdec64_perspective_row(m, &p);
    if (status != PDEC_OK)
        return status;
    if (!(pdec64_last_pivot_error(m, pdec64_Vec3_new(p.x, p.y, p.z)) < pdec64_abs(p.w))) {
        return PDEC_SINGULAR;
    } else {
        const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(m.x.x, m.x.y, m.x.z),
            pdec64_Vec3_new(m.y.x, m.y.y, m.y.z), pdec64_Vec3_new(m.z.x, m.z.y, m.z.z));
        const pdec64_Polar polar = pdec64_shared_polar_decomp(m_2);
        if (!pdec64_below_infinity(pdec64_abs(polar.sign)))
            return PDEC_NON_FINITE;
        if (!pdec64_Mat3_finite(polar.s)) {
            return PDEC_OVERFLOW;
        } else {
            const double f = pdec64_negated_if(1.0, polar.sign < 0.0);
            const pdec64_Quat along_rotation = pdec64_Quat_along_rotation(pdec64_Mat3_scale_columns(polar.q,
                pdec64_Vec3_new(f, f, f)));
            const pdec64_Quat q = pdec64_Quat_tightened(along_rotation);
            *result = pdec64_PerspectiveParts_new(p, pdec64_Vec3_new(m.w.x, m.w.y, m.w.z), q, f, polar.s, 3);
            return PDEC_OK;
        }
    }
}

PDEC_STAGE pdec_status pdec64_decomp_perspective(pdec64_Mat4 m, pdec64_PerspectiveParts *result) {
    if (!pdec64_Mat4_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        unsigned long pivot_row;
        const pdec_status status = pdec64_choose_pivot(m, &pivot_row);
        if (status != PDEC_OK)
            return status;
        if (pivot_row == 0) {
            const pdec64_Mat4 m_2 = pdec64_Mat4_new(pdec64_Vec4_new(m.x.w, m.x.y, m.x.z, m.x.x),
                pdec64_Vec4_new(m.y.w, m.y.y, m.y.z, m.y.x), pdec64_Vec4_new(m.z.w, m.z.y, m.z.z, m.z.x),
                pdec64_Vec4_new(m.w.w, m.w.y, m.w.z, m.w.x));
            pdec64_PerspectiveParts parts;
            const pdec_status status_2 = pdec64_without_exchange(m_2, &parts);
            if (status_2 != PDEC_OK)
                return status_2;
            if (parts.pivot_row == 0) {
                *result = parts;
                return PDEC_OK;
            }
            *result = pdec64_PerspectiveParts_new(parts.p, parts.t, parts.q, parts.f, parts.s, pivot_row);
            return PDEC_OK;
        }
        if (pivot_row == 1) {
            const pdec64_Mat4 m_2 = pdec64_Mat4_new(pdec64_Vec4_new(m.x.x, m.x.w, m.x.z, m.x.y),
                pdec64_Vec4_new(m.y.x, m.y.w, m.y.z, m.y.y), pdec64_Vec4_new(m.z.x, m.z.w, m.z.z, m.z.y),
                pdec64_Vec4_new(m.w.x, m.w.w, m.w.z, m.w.y));
            pdec64_PerspectiveParts parts;
            const pdec_status status_2 = pdec64_without_exchange(m_2, &parts);
            if (status_2 != PDEC_OK)
                return status_2;
            if (parts.pivot_row != 0 && parts.pivot_row == 1) {
                *result = parts;
                return PDEC_OK;
            }
            *result = pdec64_PerspectiveParts_new(parts.p, parts.t, parts.q, parts.f, parts.s, pivot_row);
            return PDEC_OK;
        }
        if (pivot_row != 2) {
            pdec64_PerspectiveParts parts;
            const pdec_status status_2 = pdec64_without_exchange(m, &parts);
            if (status_2 != PDEC_OK)
                return status_2;
            if (parts.pivot_row != 0 && parts.pivot_row != 1 && parts.pivot_row != 2) {
                *result = parts;
                return PDEC_OK;
            }
            *result = pdec64_PerspectiveParts_new(parts.p, parts.t, parts.q, parts.f, parts.s, pivot_row);
            return PDEC_OK;
        } else {
            const pdec64_Mat4 m_2 = pdec64_Mat4_new(pdec64_Vec4_new(m.x.x, m.x.y, m.x.w, m.x.z),
                pdec64_Vec4_new(m.y.x, m.y.y, m.y.w, m.y.z), pdec64_Vec4_new(m.z.x, m.z.y, m.z.w, m.z.z),
                pdec64_Vec4_new(m.w.x, m.w.y, m.w.w, m.w.z));
            pdec64_PerspectiveParts parts;
            const pdec_status status_2 = pdec64_without_exchange(m_2, &parts);
            if (status_2 != PDEC_OK)
                return status_2;
            if (parts.pivot_row != 0 && parts.pivot_row != 1 && parts.pivot_row == 2) {
                *result = parts;
                return PDEC_OK;
            }
            *result = pdec64_PerspectiveParts_new(parts.p, parts.t, parts.q, parts.f, parts.s, pivot_row);
            return PDEC_OK;
        }
    }
}

PDEC_STAGE pdec_status pdec64_renormalize(pdec64_Mat3 m, pdec64_Mat3 *result) {
    if (!pdec64_Mat3_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec64_Orientation orientation = pdec64_Orientation_of_matrix(m);
        if (orientation.singular) {
            return PDEC_SINGULAR;
        } else {
            const pdec64_Scale scale = pdec64_Scale_of(pdec64_Vec3_peak(m.x));
            const pdec64_Scale scale_2 = pdec64_Scale_of(pdec64_Vec3_peak(m.y));
            const pdec64_Scale scale_3 = pdec64_Scale_of(pdec64_Vec3_peak(m.z));
            const pdec64_Mat3 t1 = pdec64_Mat3_new(pdec64_Scale_apply_3(scale, m.x),
                pdec64_Scale_apply_3(scale_2, m.y), pdec64_Scale_apply_3(scale_3, m.z));
            const pdec64_Mat3 cofactors = pdec64_Mat3_cofactors(t1);
            const double twice_determinant = pdec64_Mat3_determinant(t1) * 2.0;
            const pdec64_Vec3 value = pdec64_Vec3_new(cofactors.x.x / twice_determinant,
                cofactors.x.y / twice_determinant, cofactors.x.z / twice_determinant);
            const pdec64_Vec3 value_2 = pdec64_Vec3_new(cofactors.y.x / twice_determinant,
                cofactors.y.y / twice_determinant, cofactors.y.z / twice_determinant);
            const pdec64_Vec3 value_3 = pdec64_Vec3_new(cofactors.z.x / twice_determinant,
                cofactors.z.y / twice_determinant, cofactors.z.z / twice_determinant);
            const pdec64_Mat3 t2 = pdec64_Mat3_new(pdec64_Scale_apply_3(scale, value),
                pdec64_Scale_apply_3(scale_2, value_2), pdec64_Scale_apply_3(scale_3, value_3));
            const pdec64_Mat3 t3 = pdec64_Mat3_add(pdec64_Mat3_scale_columns(m, pdec64_Vec3_new(0.5, 0.5, 0.5)), t2);
            if (!pdec64_Mat3_finite(t3))
                return PDEC_OVERFLOW;
            *result = t3;
            return PDEC_OK;
        }
    }
}

PDEC_STAGE void pdec64_write_Mat4(double *numbers, pdec_layout layout, pdec64_Mat4 m) {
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

PDEC_STAGE pdec_status pdec64_check_depths(double near_, double far_) {
    if (!pdec64_below_infinity(pdec64_abs(near_)) || !pdec64_below_infinity(pdec64_abs(far_)))
        return PDEC_NON_FINITE;
    if (!(near_ == far_))
        return PDEC_OK;
    return PDEC_EQUAL_DEPTHS;
}

PDEC_STAGE pdec64_Unbounded pdec64_Unbounded_number(double x) {
    const pdec64_Scale scale = pdec64_Scale_of(pdec64_abs(x));
    return pdec64_Unbounded_new(pdec64_Scale_apply(scale, x),
        pdec64_exponent(scale.coarse) + pdec64_exponent(scale.fine));
}

PDEC_STAGE int pdec64_Unbounded_leading_exponent(pdec64_Unbounded it, pdec64_Unbounded other) {
    if (other.value == 0.0 || !(it.value == 0.0 || !(other.exponent < it.exponent)))
        return it.exponent;
    return other.exponent;
}

PDEC_STAGE pdec64_Unbounded pdec64_Unbounded_minus(pdec64_Unbounded it, pdec64_Unbounded other) {
    const int shared_ = pdec64_Unbounded_leading_exponent(it, other);
    const double t1 = pdec64_times_two_to(it.value, it.exponent - shared_) -
        pdec64_times_two_to(other.value, other.exponent - shared_);
    const pdec64_Unbounded unbounded = pdec64_Unbounded_number(t1);
    return pdec64_Unbounded_new(unbounded.value, unbounded.exponent + shared_);
}

PDEC_STAGE pdec64_Unbounded pdec64_gap(double factor, double a, double b) {
    const pdec64_Unbounded unbounded = pdec64_Unbounded_number(factor);
    const pdec64_Unbounded unbounded_2 = pdec64_Unbounded_number(a);
    const pdec64_Unbounded unbounded_3 = pdec64_Unbounded_new(unbounded.value * unbounded_2.value,
        unbounded.exponent + unbounded_2.exponent);
    return pdec64_Unbounded_minus(unbounded_3, pdec64_Unbounded_number(b));
}

PDEC_STAGE double pdec64_Unbounded_over(pdec64_Unbounded it, pdec64_Unbounded other) {
    return pdec64_times_two_to(it.value / other.value, it.exponent - other.exponent);
}

PDEC_STAGE double pdec64_side(pdec64_Unbounded gap, double entry, pdec64_UnboundedPair spread) {
    const pdec64_Unbounded unbounded = pdec64_Unbounded_new(gap.value * spread.x.value,
        gap.exponent + spread.x.exponent);
    const pdec64_Unbounded unbounded_2 = pdec64_Unbounded_number(entry);
    const pdec64_Unbounded unbounded_3 = pdec64_Unbounded_new(unbounded_2.value * spread.y.value,
        unbounded_2.exponent + spread.y.exponent);
    return pdec64_Unbounded_over(unbounded, unbounded_3) + 0.0;
}

PDEC_STAGE int pdec64_Frustum_is_finite(pdec64_Frustum it) {
    const int t1 = pdec64_Vec4_finite(pdec64_Vec4_new(it.left, it.right, it.bottom, it.top)) &&
        pdec64_below_infinity(pdec64_abs(it.near_plane));
    if (!it.orthographic && it.far_plane == pdec64_infinity())
        return t1;
    if (!t1)
        return 0;
    return pdec64_below_infinity(pdec64_abs(it.far_plane));
}

PDEC_STAGE pdec_status pdec64_Frustum_check(pdec64_Frustum it) {
    const double t1 = pdec64_abs(it.forward);
    const int t2 = pdec64_below_infinity(t1);
    if (it.orthographic) {
        const pdec64_Frustum frustum = pdec64_Frustum_new(it.left, it.right, it.bottom, it.top, it.near_plane,
            it.far_plane, it.forward, 1);
        if (!pdec64_Frustum_is_finite(frustum) || !t2)
            return PDEC_NON_FINITE;
        if (it.near_plane < it.far_plane && !(it.left == it.right || it.bottom == it.top || !(t1 == 1.0)))
            return PDEC_OK;
        return PDEC_NOT_PROJECTION;
    } else {
        const pdec64_Frustum frustum = pdec64_Frustum_new(it.left, it.right, it.bottom, it.top, it.near_plane,
            it.far_plane, it.forward, 0);
        if (!pdec64_Frustum_is_finite(frustum) || !t2) {
            return PDEC_NON_FINITE;
        } else {
            const int t3 = 0.0 < it.near_plane && !(it.left == it.right || it.bottom == it.top || !(t1 == 1.0));
            if (it.near_plane < it.far_plane && t3)
                return PDEC_OK;
            return PDEC_NOT_PROJECTION;
        }
    }
}

PDEC_STAGE pdec_status pdec64_decomp_projection(pdec64_Mat4 m, double depth_near, double depth_far,
    pdec64_Frustum *result) {
    if (!pdec64_Mat4_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec_status status = pdec64_check_depths(depth_near, depth_far);
        if (status != PDEC_OK) {
            return status;
        } else {
            const int t1 = m.x.x == 0.0;
            const int t2 = m.y.y == 0.0;
            const int t3 = m.w.w == 0.0;
            const int t4 = m.y.x == 0.0;
            const int t5 = m.x.y == 0.0;
            const int t6 = m.x.z == 0.0;
            const int t7 = m.y.z == 0.0;
            const int t8 = m.x.w == 0.0;
            const int t9 = m.y.w == 0.0;
            if (m.z.w == 0.0) {
                const int t10 = m.z.z == 0.0 || t3 || !(t4 && m.z.x == 0.0 && t5 && m.z.y == 0.0 && t6 && t7 && t8 &&
                    t9);
                if (t1 || t2 || t10) {
                    return PDEC_NOT_PROJECTION;
                } else {
                    const pdec64_Unbounded unbounded = pdec64_Unbounded_number(1.0);
                    const pdec64_UnboundedPair spread = pdec64_UnboundedPair_new(unbounded, unbounded);
                    const pdec64_Unbounded unbounded_2 = pdec64_Unbounded_number(m.z.z);
                    const double forward = pdec64_negated_if(1.0,
                        ((depth_far < depth_near) != (m.z.z < 0.0)) != (m.w.w < 0.0));
                    const double t11 = pdec64_Unbounded_over(pdec64_gap(depth_near, m.w.w, m.w.z), unbounded_2) *
                        forward;
                    const double t12 = pdec64_Unbounded_over(pdec64_gap(depth_far, m.w.w, m.w.z), unbounded_2) *
                        forward;
                    const pdec64_Frustum frustum = pdec64_Frustum_new(pdec64_side(pdec64_gap(-1.0, m.w.w, m.w.x),
                        m.x.x, spread), pdec64_side(pdec64_gap(1.0, m.w.w, m.w.x), m.x.x, spread),
                        pdec64_side(pdec64_gap(-1.0, m.w.w, m.w.y), m.y.y, spread),
                        pdec64_side(pdec64_gap(1.0, m.w.w, m.w.y), m.y.y, spread), t11 + 0.0, t12 + 0.0, forward, 1);
                    if (!pdec64_Frustum_is_finite(frustum)) {
                        return PDEC_OVERFLOW;
                    } else {
                        const pdec_status status_2 = pdec64_Frustum_check(frustum);
                        if (status_2 != PDEC_OK)
                            return status_2;
                        *result = frustum;
                        return PDEC_OK;
                    }
                }
            } else {
                const int t10 = m.w.z == 0.0 || !(t4 && m.w.x == 0.0 && t5 && m.w.y == 0.0 && t6 && t7 && t8 && t9 &&
                    t3);
                if (t1 || t2 || t10) {
                    return PDEC_NOT_PROJECTION;
                } else {
                    const pdec64_Unbounded unbounded = pdec64_gap(depth_far, m.z.w, m.z.z);
                    const pdec64_Unbounded unbounded_2 = pdec64_gap(depth_near, m.z.w, m.z.z);
                    const int t11 = unbounded_2.value == 0.0;
                    if (!(unbounded.value == 0.0)) {
                        const double forward = pdec64_negated_if(1.0, m.z.w < 0.0);
                        const pdec64_Unbounded unbounded_3 = pdec64_Unbounded_number(m.w.z * forward);
                        const double far_plane = pdec64_Unbounded_over(unbounded_3, unbounded);
                        if (far_plane < 0.0) {
                            if (pdec64_abs(pdec64_Unbounded_over(unbounded, unbounded_2)) <= 4e-6) {
                                if (t11) {
                                    return PDEC_NOT_PROJECTION;
                                } else {
                                    const double near_plane = pdec64_Unbounded_over(unbounded_3, unbounded_2);
                                    if (!(0.0 < near_plane)) {
                                        return PDEC_NOT_PROJECTION;
                                    } else {
                                        const pdec64_UnboundedPair spread =
                                            pdec64_UnboundedPair_new(pdec64_Unbounded_number(m.w.z), unbounded_2);
                                        const pdec64_Frustum frustum = pdec64_Frustum_new(pdec64_side(pdec64_gap(-1.0,
                                            m.z.w, m.z.x), m.x.x, spread), pdec64_side(pdec64_gap(1.0, m.z.w, m.z.x),
                                            m.x.x, spread), pdec64_side(pdec64_gap(-1.0, m.z.w, m.z.y), m.y.y, spread),
                                            pdec64_side(pdec64_gap(1.0, m.z.w, m.z.y), m.y.y, spread), near_plane,
                                            pdec64_infinity(), forward, 0);
                                        if (!pdec64_Frustum_is_finite(frustum)) {
                                            return PDEC_OVERFLOW;
                                        } else {
                                            const pdec_status status_2 = pdec64_Frustum_check(frustum);
                                            if (status_2 != PDEC_OK)
                                                return status_2;
                                            *result = frustum;
                                            return PDEC_OK;
                                        }
                                    }
                                }
                            }
                        }
                        if (t11) {
                            return PDEC_NOT_PROJECTION;
                        } else {
                            const double near_plane = pdec64_Unbounded_over(unbounded_3, unbounded_2);
                            if (!(0.0 < near_plane))
                                return PDEC_NOT_PROJECTION;
                            if (!(near_plane < far_plane))
                                return PDEC_NOT_PROJECTION;
                            if (!pdec64_below_infinity(pdec64_abs(far_plane))) {
                                return PDEC_OVERFLOW;
                            } else {
                                const pdec64_UnboundedPair spread =
                                    pdec64_UnboundedPair_new(pdec64_Unbounded_number(m.w.z), unbounded_2);
                                const pdec64_Frustum frustum = pdec64_Frustum_new(pdec64_side(pdec64_gap(-1.0, m.z.w,
                                    m.z.x), m.x.x, spread), pdec64_side(pdec64_gap(1.0, m.z.w, m.z.x), m.x.x, spread),
                                    pdec64_side(pdec64_gap(-1.0, m.z.w, m.z.y), m.y.y, spread),
                                    pdec64_side(pdec64_gap(1.0, m.z.w, m.z.y), m.y.y, spread), near_plane, far_plane,
                                    forward, 0);
                                if (!pdec64_Frustum_is_finite(frustum)) {
                                    return PDEC_OVERFLOW;
                                } else {
                                    const pdec_status status_2 = pdec64_Frustum_check(frustum);
                                    if (status_2 != PDEC_OK)
                                        return status_2;
                                    *result = frustum;
                                    return PDEC_OK;
                                }
                            }
                        }
                    }
                    if (t11) {
                        return PDEC_NOT_PROJECTION;
                    } else {
                        const double forward = pdec64_negated_if(1.0, m.z.w < 0.0);
                        const double near_plane = pdec64_Unbounded_over(pdec64_Unbounded_number(m.w.z * forward),
                            unbounded_2);
                        if (!(0.0 < near_plane)) {
                            return PDEC_NOT_PROJECTION;
                        } else {
                            const pdec64_UnboundedPair spread =
                                pdec64_UnboundedPair_new(pdec64_Unbounded_number(m.w.z), unbounded_2);
                            const pdec64_Frustum frustum = pdec64_Frustum_new(pdec64_side(pdec64_gap(-1.0, m.z.w,
                                m.z.x), m.x.x, spread), pdec64_side(pdec64_gap(1.0, m.z.w, m.z.x), m.x.x, spread),
                                pdec64_side(pdec64_gap(-1.0, m.z.w, m.z.y), m.y.y, spread),
                                pdec64_side(pdec64_gap(1.0, m.z.w, m.z.y), m.y.y, spread), near_plane,
                                pdec64_infinity(), forward, 0);
                            if (!pdec64_Frustum_is_finite(frustum)) {
                                return PDEC_OVERFLOW;
                            } else {
                                const pdec_status status_2 = pdec64_Frustum_check(frustum);
                                if (status_2 != PDEC_OK)
                                    return status_2;
                                *result = frustum;
                                return PDEC_OK;
                            }
                        }
                    }
                }
            }
        }
    }
}

PDEC_SHARED pdec_status pdec64_Frustum_to_matrix(pdec64_Frustum it, double depth_near, double depth_far,
    pdec64_Mat4 *result) {
    const pdec_status status = pdec64_check_depths(depth_near, depth_far);
    const int t1 = status == PDEC_OK;
    if (!it.orthographic) {
        if (!t1) {
            return status;
        } else {
            const pdec64_Frustum frustum = pdec64_Frustum_new(it.left, it.right, it.bottom, it.top, it.near_plane,
                it.far_plane, it.forward, 0);
            const pdec_status status_2 = pdec64_Frustum_check(frustum);
            if (status_2 != PDEC_OK) {
                return status_2;
            } else {
                const pdec64_Unbounded unbounded = pdec64_Unbounded_number(it.near_plane);
                const pdec64_Unbounded unbounded_2 = pdec64_Unbounded_number(2.0);
                const pdec64_Unbounded unbounded_3 = pdec64_Unbounded_new(unbounded.value * unbounded_2.value,
                    unbounded.exponent + unbounded_2.exponent);
                const pdec64_Unbounded unbounded_4 = pdec64_gap(1.0, it.right, it.left);
                const pdec64_Vec4 t2 = pdec64_Vec4_new(pdec64_Unbounded_over(unbounded_3, unbounded_4) + 0.0, 0.0, 0.0,
                    0.0);
                const pdec64_Unbounded unbounded_5 = pdec64_gap(1.0, it.top, it.bottom);
                const pdec64_Vec4 t3 = pdec64_Vec4_new(0.0, pdec64_Unbounded_over(unbounded_3, unbounded_5) + 0.0, 0.0,
                    0.0);
                const double t4 = pdec64_Unbounded_over(pdec64_gap(-1.0, it.right, it.left), unbounded_4) * it.forward;
                const double t5 = pdec64_Unbounded_over(pdec64_gap(-1.0, it.top, it.bottom), unbounded_5) * it.forward;
                const double range = depth_far - depth_near;
                const double lead = pdec64_below_infinity(pdec64_abs(it.far_plane)) ?
                    pdec64_Unbounded_over(unbounded, pdec64_gap(1.0, it.far_plane, it.near_plane)) : 0.0;
                const pdec64_Vec4 t6 = pdec64_Vec4_new(t4 + 0.0, t5 + 0.0,
                    (depth_far + range * lead) * it.forward + 0.0, it.forward + 0.0);
                const pdec64_Mat4 t7 = pdec64_Mat4_new(t2, t3, t6,
                    pdec64_Vec4_new(0.0, 0.0, -range * it.near_plane * (1.0 + lead) + 0.0, 0.0));
                if (!pdec64_Mat4_finite(t7))
                    return PDEC_OVERFLOW;
                *result = t7;
                return PDEC_OK;
            }
        }
    }
    if (!t1) {
        return status;
    } else {
        const pdec64_Frustum frustum = pdec64_Frustum_new(it.left, it.right, it.bottom, it.top, it.near_plane,
            it.far_plane, it.forward, 1);
        const pdec_status status_2 = pdec64_Frustum_check(frustum);
        if (status_2 != PDEC_OK) {
            return status_2;
        } else {
            const pdec64_Unbounded unbounded = pdec64_Unbounded_number(1.0);
            const pdec64_Unbounded unbounded_2 = pdec64_Unbounded_number(2.0);
            const pdec64_Unbounded unbounded_3 = pdec64_Unbounded_new(unbounded.value * unbounded_2.value,
                unbounded.exponent + unbounded_2.exponent);
            const pdec64_Unbounded unbounded_4 = pdec64_gap(1.0, it.right, it.left);
            const pdec64_Vec4 t2 = pdec64_Vec4_new(pdec64_Unbounded_over(unbounded_3, unbounded_4) + 0.0, 0.0, 0.0,
                0.0);
            const pdec64_Unbounded unbounded_5 = pdec64_gap(1.0, it.top, it.bottom);
            const pdec64_Vec4 t3 = pdec64_Vec4_new(0.0, pdec64_Unbounded_over(unbounded_3, unbounded_5) + 0.0, 0.0,
                0.0);
            const double range = depth_far - depth_near;
            const pdec64_Unbounded unbounded_6 = pdec64_gap(1.0, it.far_plane, it.near_plane);
            const double t4 = pdec64_Unbounded_over(pdec64_Unbounded_number(range * it.forward), unbounded_6) + 0.0;
            const double lead = pdec64_below_infinity(pdec64_abs(it.far_plane)) ?
                pdec64_Unbounded_over(pdec64_Unbounded_number(it.near_plane), unbounded_6) : 0.0;
            const pdec64_Vec4 t5 = pdec64_Vec4_new(pdec64_Unbounded_over(pdec64_gap(-1.0, it.right, it.left),
                unbounded_4) + 0.0, pdec64_Unbounded_over(pdec64_gap(-1.0, it.top, it.bottom), unbounded_5) + 0.0,
                depth_near - range * lead + 0.0, 1.0);
            const pdec64_Mat4 t6 = pdec64_Mat4_new(t2, t3, pdec64_Vec4_new(0.0, 0.0, t4, 0.0), t5);
            if (!pdec64_Mat4_finite(t6))
                return PDEC_OVERFLOW;
            *result = t6;
            return PDEC_OK;
        }
    }
}

PDEC_STAGE double pdec64_atan2(double y, double x) {
    const double peak = pdec64_larger(pdec64_abs(x), pdec64_abs(y));
    if (peak == 0.0) {
        return 0.0;
    } else {
        const double t1 = pdec64_smaller(pdec64_larger(peak, 2.2250738585072014e-308), 4.49423283715579e307);
        const double factor = pdec64_inverse_binade(t1);
        return pdec64_angle_of(x * factor, y * factor);
    }
}

PDEC_STAGE pdec64_Vec3 pdec64_Sequence_scattered(pdec64_Sequence it, pdec64_Vec3 v) {
    return pdec64_Axis_to_world(it.remaining, pdec64_Vec3_new(it.swapped ? v.y : v.x, it.swapped ? v.x : v.y, v.z));
}

PDEC_STAGE pdec_status pdec64_Sequence_rotation(pdec64_Sequence it, pdec64_Vec3 angles, pdec64_Quat *result) {
    if (!pdec64_Vec3_finite(angles)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec64_Vec3 angles_2 = pdec64_Vec3_new(angles.x, angles.y,
            pdec64_negated_if(angles.z, it.reversed && !it.repeats));
        const pdec64_Quat q = pdec64_Quat_tightened(pdec64_turns(angles_2, it.repeats));
        const pdec64_Vec3 scattered = pdec64_Sequence_scattered(it,
            pdec64_Vec3_new(q.x, q.y, pdec64_negated_if(q.z, it.reversed)));
        *result = pdec64_Quat_new(scattered.x, scattered.y, scattered.z, q.w);
        return PDEC_OK;
    }
}

PDEC_STAGE pdec64_sin_cos_of_tolerance_result pdec64_sin_cos_of_tolerance(double tolerance) {
    if (!(0.0 < tolerance)) {
        return pdec64_sin_cos_of_tolerance_result_new(0.0, 1.0);
    } else {
        const pdec64_sin_cos_result sin_cos = pdec64_sin_cos(pdec64_smaller(tolerance, 1.0));
        return pdec64_sin_cos_of_tolerance_result_new(sin_cos.first, sin_cos.second);
    }
}

PDEC_STAGE pdec64_Vec3 pdec64_Sequence_gathered(pdec64_Sequence it, pdec64_Vec3 v) {
    const pdec64_Vec3 to_local = pdec64_Axis_to_local(it.remaining, v);
    return pdec64_Vec3_new(it.swapped ? to_local.y : to_local.x, it.swapped ? to_local.x : to_local.y, to_local.z);
}

PDEC_STAGE pdec64_Mat3 pdec64_Quat_matrix_of_any_length(pdec64_Quat it) {
    return pdec64_Quat_rotation_matrix(pdec64_Scale_apply_2(pdec64_Scale_of(pdec64_Quat_peak(it)), it));
}

PDEC_STAGE pdec64_Vec2Triple pdec64_Sequence_turns_of(pdec64_Sequence it, pdec64_Quat rotation, double slope) {
    const pdec64_Vec3 gathered = pdec64_Sequence_gathered(it, pdec64_Vec3_new(rotation.x, rotation.y, rotation.z));
    const pdec64_Quat t1 = pdec64_Quat_new(gathered.x, gathered.y, pdec64_negated_if(gathered.z, it.reversed),
        rotation.w);
    const pdec64_Mat3 m = pdec64_Quat_matrix_of_any_length(t1);
    const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(it.repeats ? -m.x.z : m.x.x, m.x.y,
        it.repeats ? m.x.x : m.x.z), pdec64_Vec3_new(it.repeats ? -m.y.z : m.y.x, m.y.y, it.repeats ? m.y.x : m.y.z),
        pdec64_Vec3_new(it.repeats ? -m.z.z : m.z.x, m.z.y, it.repeats ? m.z.x : m.z.z));
    const pdec64_Triangulation triangulation = pdec64_Triangulation_within(m_2, slope);
    return triangulation.turns;
}

PDEC_STAGE pdec64_Vec3 pdec64_Sequence_own_angles(pdec64_Sequence it, pdec64_Vec2Triple turns) {
    const double angle_of = pdec64_angle_of(it.repeats ? -turns.y.y : turns.y.x, it.repeats ? turns.y.x : turns.y.y);
    return pdec64_Vec3_new(pdec64_angle_of(turns.x.x, turns.x.y), angle_of, pdec64_angle_of(turns.z.x, turns.z.y));
}

PDEC_STAGE double pdec64_nearest_integer(double x) {
    const double t1 = pdec64_abs(x);
    const double whole = t1 < 1125899906842624.0 ? 0.0 : pdec64_negated_if(pdec64_binade(x), x < 0.0);
    return t1 < 4503599627370496.0 ? whole + pdec64_rounded(x - whole) : x;
}

PDEC_STAGE pdec64_Vec3 pdec64_Sequence_nearest_solution(pdec64_Sequence it, pdec64_Vec3 angles, pdec64_Vec2 middle,
    pdec64_Vec3 near_, double tolerance) {
    const double t1 = angles.x + 3.141592653589793;
    const double t2 = t1 + pdec64_nearest_integer((near_.x - t1) / 6.283185307179586) * 6.283185307179586;
    const double opposite = it.repeats ? -angles.y : 3.141592653589793 - angles.y;
    const double t3 = pdec64_nearest_integer((near_.y - opposite) / 6.283185307179586) * 6.283185307179586;
    const double t4 = opposite + t3;
    const double t5 = angles.z + 3.141592653589793;
    const double t6 = t5 + pdec64_nearest_integer((near_.z - t5) / 6.283185307179586) * 6.283185307179586;
    const double t7 = pdec64_negated_if(1.0, middle.y < 0.0);
    const pdec64_Vec3 t8 = pdec64_Vec3_new(1.0, 0.0, t7);
    const double t9 = pdec64_Vec3_dot(pdec64_Vec3_new(near_.x - t2, near_.y - t4, near_.z - t6), t8) * 0.5;
    const double slack = pdec64_larger(4.440892098500626e-16, tolerance);
    const double reach = middle.x < 0.00390625 ? slack / pdec64_abs(middle.x) : 0.0;
    const double t10 = -reach;
    const double t11 = pdec64_smaller(pdec64_larger(t9, t10), reach);
    const double t12 = t2 + t11;
    const double t13 = t4 + 0.0 * t11;
    const double t14 = t6 + t7 * t11;
    const double t15 = pdec64_nearest_integer((near_.x - angles.x) / 6.283185307179586) * 6.283185307179586;
    const double t16 = angles.x + t15;
    const double t17 = pdec64_nearest_integer((near_.y - angles.y) / 6.283185307179586) * 6.283185307179586;
    const double t18 = angles.y + t17;
    const double t19 = pdec64_nearest_integer((near_.z - angles.z) / 6.283185307179586) * 6.283185307179586;
    const double t20 = angles.z + t19;
    const double dot = pdec64_Vec3_dot(pdec64_Vec3_new(near_.x - t16, near_.y - t18, near_.z - t20), t8);
    const double t21 = pdec64_smaller(pdec64_larger(dot * 0.5, t10), reach);
    const double t22 = t16 + t21;
    const double t23 = t18 + 0.0 * t21;
    const double t24 = t20 + t7 * t21;
    if (pdec64_Vec3_length(pdec64_Vec3_new(t12 - near_.x, t13 - near_.y, t14 - near_.z)) <
        pdec64_Vec3_length(pdec64_Vec3_new(t22 - near_.x, t23 - near_.y, t24 - near_.z)))
        return pdec64_Vec3_new(t12, t13, t14);
    return pdec64_Vec3_new(t22, t23, t24);
}

PDEC_SHARED pdec_status pdec64_Sequence_angles(pdec64_Sequence it, pdec64_Quat rotation, pdec64_Vec3 near_,
    double tolerance, pdec64_Vec3 *result) {
    if (!pdec64_Vec4_finite(pdec64_Vec4_new(near_.x, near_.y, near_.z, tolerance)))
        return PDEC_NON_FINITE;
    if (tolerance < 0.0) {
        return PDEC_NEGATIVE_TOLERANCE;
    } else {
        const pdec_status status = pdec64_Quat_check_rotation(rotation);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec64_sin_cos_of_tolerance_result sin_cos_of_tolerance = pdec64_sin_cos_of_tolerance(tolerance);
            const pdec64_Vec2Triple turns = pdec64_Sequence_turns_of(it, rotation,
                sin_cos_of_tolerance.first / sin_cos_of_tolerance.second);
            const int t1 = it.reversed && !it.repeats;
            const pdec64_Vec3 nearest = pdec64_Sequence_nearest_solution(it, pdec64_Sequence_own_angles(it, turns),
                turns.y, pdec64_Vec3_new(near_.x, near_.y, pdec64_negated_if(near_.z, t1)), sin_cos_of_tolerance.first);
            *result = pdec64_Vec3_new(nearest.x + 0.0, nearest.y + 0.0, pdec64_negated_if(nearest.z, t1) + 0.0);
            return PDEC_OK;
        }
    }
}

PDEC_SHARED pdec_status pdec64_Sequence_angles_2(pdec64_Sequence it, pdec64_Quat rotation, double tolerance,
    pdec64_Vec3 *result) {
    if (!pdec64_Vec4_finite(pdec64_Vec4_new(0.0, 0.0, 0.0, tolerance)))
        return PDEC_NON_FINITE;
    if (tolerance < 0.0) {
        return PDEC_NEGATIVE_TOLERANCE;
    } else {
        const pdec_status status = pdec64_Quat_check_rotation(rotation);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec64_sin_cos_of_tolerance_result sin_cos_of_tolerance = pdec64_sin_cos_of_tolerance(tolerance);
            const pdec64_Vec2Triple turns = pdec64_Sequence_turns_of(it, rotation,
                sin_cos_of_tolerance.first / sin_cos_of_tolerance.second);
            const pdec64_Vec3 own_angles = pdec64_Sequence_own_angles(it, turns);
            const double t1 = pdec64_negated_if(own_angles.z, it.reversed && !it.repeats);
            *result = pdec64_Vec3_new((own_angles.x == -3.141592653589793 ? -own_angles.x : own_angles.x) + 0.0,
                own_angles.y + 0.0, (t1 == -3.141592653589793 ? -t1 : t1) + 0.0);
            return PDEC_OK;
        }
    }
}

PDEC_STAGE pdec64_Quat_to_axis_angle_result pdec64_Quat_to_axis_angle(pdec64_Quat it) {
    const pdec64_Vec3 value = pdec64_Vec3_new(it.x, it.y, it.z);
    const pdec64_Scale scale = pdec64_Scale_of(pdec64_Vec3_peak(value));
    const pdec64_Vec3 v = pdec64_Scale_apply_3(scale, value);
    const double length = pdec64_Vec3_length(v);
    const double t1 = 2.0 * pdec64_atan2(pdec64_Scale_restore(scale, length), it.w);
    if (!(0.0 < length))
        return pdec64_Quat_to_axis_angle_result_new(pdec64_Vec3_new(0.0, 0.0, 1.0), t1);
    return pdec64_Quat_to_axis_angle_result_new(pdec64_Vec3_new(v.x / length, v.y / length, v.z / length), t1);
}

PDEC_STAGE pdec64_Vec3_axis_and_half_length_result pdec64_Vec3_axis_and_half_length(pdec64_Vec3 it) {
    const pdec64_Scale scale = pdec64_Scale_of(pdec64_Vec3_peak(it));
    const pdec64_Vec3 v = pdec64_Scale_apply_3(scale, it);
    const double length = pdec64_Vec3_length(v);
    const double t1 = 0.0 < length ? length : 1.0;
    return pdec64_Vec3_axis_and_half_length_result_new(pdec64_Vec3_new(v.x / t1, v.y / t1, v.z / t1),
        pdec64_Scale_restore(scale, length * 0.5));
}

PDEC_STAGE pdec64_Quat pdec64_Quat_from_rotation_vector(pdec64_Vec3 v) {
    const pdec64_Vec3_axis_and_half_length_result axis_and_half_length = pdec64_Vec3_axis_and_half_length(v);
    const pdec64_sin_cos_result sin_cos = pdec64_sin_cos(axis_and_half_length.restore);
    return pdec64_Quat_new(axis_and_half_length.first.x * sin_cos.first, axis_and_half_length.first.y * sin_cos.first,
        axis_and_half_length.first.z * sin_cos.first, sin_cos.second);
}

PDEC_STAGE pdec_status pdec64_swing_twist(pdec64_Quat rotation, pdec64_Vec3 axis, pdec64_SwingTwist *result) {
    if (!pdec64_Vec3_finite(axis)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec_status status = pdec64_Quat_check_rotation(rotation);
        if (status != PDEC_OK) {
            return status;
        } else {
            const double size = pdec64_Vec3_peak(axis);
            if (!(0.0 < size)) {
                return PDEC_ZERO_AXIS;
            } else {
                const pdec64_Quat swing = pdec64_Quat_normalized_input(rotation);
                const pdec64_Vec3 axis_2 = pdec64_Scale_apply_3(pdec64_Scale_of(size), axis);
                const double length = pdec64_Vec3_length(axis_2);
                const double axis_x = axis_2.x / length;
                const double axis_y = axis_2.y / length;
                const double axis_z = axis_2.z / length;
                const double along = pdec64_Vec3_dot(pdec64_Vec3_new(swing.x, swing.y, swing.z),
                    pdec64_Vec3_new(axis_x, axis_y, axis_z));
                const double length_2 = pdec64_negated_if(pdec64_Vec2_length(pdec64_Vec2_new(along, swing.w)),
                    swing.w < 0.0);
                if (pdec64_abs(length_2) <= 8.881784197001252e-16) {
                    *result = pdec64_SwingTwist_new(swing, pdec64_Quat_new(0.0, 0.0, 0.0, 1.0));
                    return PDEC_OK;
                } else {
                    const double across_x = swing.x - axis_x * along;
                    const double t1 = swing.w / length_2;
                    const double across_y = swing.y - axis_y * along;
                    const double across_z = swing.z - axis_z * along;
                    const double t2 = along / length_2;
                    const double t3 = axis_x * t2;
                    const double t4 = axis_y * t2;
                    const double t5 = axis_z * t2;
                    const pdec64_Vec3 cross = pdec64_Vec3_cross(pdec64_Vec3_new(across_x, across_y, across_z),
                        pdec64_Vec3_new(t3, t4, t5));
                    const pdec64_Quat t6 = pdec64_Quat_new(across_x * t1 - cross.x, across_y * t1 - cross.y,
                        across_z * t1 - cross.z, length_2);
                    const pdec64_Quat normalized_input = pdec64_Quat_normalized_input(t6);
                    const pdec64_Quat swing_2 = pdec64_Quat_new(normalized_input.x + 0.0, normalized_input.y + 0.0,
                        normalized_input.z + 0.0, normalized_input.w + 0.0);
                    const pdec64_Quat normalized_input_2 = pdec64_Quat_normalized_input(pdec64_Quat_new(t3, t4, t5,
                        t1));
                    const pdec64_Quat twist = pdec64_Quat_new(normalized_input_2.x + 0.0, normalized_input_2.y + 0.0,
                        normalized_input_2.z + 0.0, normalized_input_2.w + 0.0);
                    *result = pdec64_SwingTwist_new(swing_2, twist);
                    return PDEC_OK;
                }
            }
        }
    }
}

PDEC_SHARED pdec_status pdec64_Quat_try_nearest_of_any(pdec64_Mat3 m, pdec64_Quat *result) {
    if (!pdec64_is_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec64_balanced_result balanced = pdec64_balanced(m, pdec64_Sym3_gram(m));
        const pdec64_Aligned aligned = pdec64_Aligned_with_gram(balanced.m, balanced.second);
        const double determinant = pdec64_Mat3_determinant(balanced.m);
        const int t1 = 0.0 < determinant;
        const int short_ = pdec64_Aligned_orthogonal(aligned) && pdec64_Aligned_of_like_length(aligned) && t1;
        const int general = !short_;
        const pdec64_Orientation orientation = pdec64_Orientation_new(1.0, 0);
        const pdec64_Survey survey = pdec64_Survey_new(balanced.second, determinant, orientation, short_, general);
        if (!general || (t1 && pdec64_Survey_is_well_conditioned(survey))) {
            *result = pdec64_polar_quaternion(balanced.m, survey);
            return PDEC_OK;
        } else {
            const pdec64_Survey survey_2 = pdec64_Survey_new(balanced.second, determinant, orientation, 0, 1);
            if (t1 && pdec64_Survey_is_well_conditioned(survey_2)) {
                *result = pdec64_polar_quaternion(balanced.m, survey_2);
                return PDEC_OK;
            } else {
                const double t2 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
                const pdec64_Eigenvector eigenvector =
                    pdec64_Eigenvalue_vector(pdec64_Eigenvalue_best_separated(balanced.second,
                    pdec64_inverse_binade(t2)));
                const pdec64_Quat rotation = pdec64_Deflated_rotation(pdec64_Deflated_of(pdec64_Pair_of(balanced.m,
                    eigenvector), survey_2));
                const pdec64_Quat unless_isotropic = pdec64_unless_isotropic(rotation, balanced.m, survey_2,
                    pdec64_Quat_new(0.0, 0.0, 0.0, 1.0));
                *result = pdec64_Quat_normalized(pdec64_Quat_with_book_sign(unless_isotropic));
                return PDEC_OK;
            }
        }
    }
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
    return pdec64_Mat4_new(pdec64_Vec4_new(scale_columns.x.x, scale_columns.x.y, scale_columns.x.z, 0.0),
        pdec64_Vec4_new(scale_columns.y.x, scale_columns.y.y, scale_columns.y.z, 0.0),
        pdec64_Vec4_new(scale_columns.z.x, scale_columns.z.y, scale_columns.z.z, 0.0),
        pdec64_Vec4_new(it.t.x, it.t.y, it.t.z, 1.0));
}

PDEC_STAGE pdec64_Mat4 pdec64_Trs_product(pdec64_Trs it) {
    const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(pdec64_Quat_matrix_of_any_length(it.rotation),
        it.scale);
    return pdec64_Mat4_new(pdec64_Vec4_new(scale_columns.x.x, scale_columns.x.y, scale_columns.x.z, 0.0),
        pdec64_Vec4_new(scale_columns.y.x, scale_columns.y.y, scale_columns.y.z, 0.0),
        pdec64_Vec4_new(scale_columns.z.x, scale_columns.z.y, scale_columns.z.z, 0.0),
        pdec64_Vec4_new(it.translation.x, it.translation.y, it.translation.z, 1.0));
}

PDEC_STAGE pdec64_Mat4 pdec64_PerspectiveParts_to_matrix(pdec64_PerspectiveParts it) {
    const pdec64_Mat3 scale_columns =
        pdec64_Mat3_scale_columns(pdec64_Mat3_mul_2(pdec64_Quat_matrix_of_any_length(it.q), it.s),
        pdec64_Vec3_new(it.f, it.f, it.f));
    const pdec64_Mat4 a = pdec64_Mat4_new(pdec64_Vec4_new(scale_columns.x.x, scale_columns.x.y, scale_columns.x.z,
        0.0), pdec64_Vec4_new(scale_columns.y.x, scale_columns.y.y, scale_columns.y.z, 0.0),
        pdec64_Vec4_new(scale_columns.z.x, scale_columns.z.y, scale_columns.z.z, 0.0),
        pdec64_Vec4_new(it.t.x, it.t.y, it.t.z, 1.0));
    const pdec64_Mat4 with_perspective = pdec64_with_perspective(it.p, a);
    if (it.pivot_row == 0) {
        const pdec64_Vec4 t1 = pdec64_Vec4_new(with_perspective.x.w, with_perspective.x.y, with_perspective.x.z,
            with_perspective.x.x);
        const pdec64_Vec4 t2 = pdec64_Vec4_new(with_perspective.y.w, with_perspective.y.y, with_perspective.y.z,
            with_perspective.y.x);
        const pdec64_Vec4 t3 = pdec64_Vec4_new(with_perspective.z.w, with_perspective.z.y, with_perspective.z.z,
            with_perspective.z.x);
        const pdec64_Vec4 t4 = pdec64_Vec4_new(with_perspective.w.w, with_perspective.w.y, with_perspective.w.z,
            with_perspective.w.x);
        return pdec64_Mat4_new(t1, t2, t3, t4);
    }
    if (it.pivot_row == 1) {
        const pdec64_Vec4 t1 = pdec64_Vec4_new(with_perspective.x.x, with_perspective.x.w, with_perspective.x.z,
            with_perspective.x.y);
        const pdec64_Vec4 t2 = pdec64_Vec4_new(with_perspective.y.x, with_perspective.y.w, with_perspective.y.z,
            with_perspective.y.y);
        const pdec64_Vec4 t3 = pdec64_Vec4_new(with_perspective.z.x, with_perspective.z.w, with_perspective.z.z,
            with_perspective.z.y);
        const pdec64_Vec4 t4 = pdec64_Vec4_new(with_perspective.w.x, with_perspective.w.w, with_perspective.w.z,
            with_perspective.w.y);
        return pdec64_Mat4_new(t1, t2, t3, t4);
    }
    if (it.pivot_row != 2) {
        return with_perspective;
    } else {
        const pdec64_Vec4 t1 = pdec64_Vec4_new(with_perspective.x.x, with_perspective.x.y, with_perspective.x.w,
            with_perspective.x.z);
        const pdec64_Vec4 t2 = pdec64_Vec4_new(with_perspective.y.x, with_perspective.y.y, with_perspective.y.w,
            with_perspective.y.z);
        const pdec64_Vec4 t3 = pdec64_Vec4_new(with_perspective.z.x, with_perspective.z.y, with_perspective.z.w,
            with_perspective.z.z);
        const pdec64_Vec4 t4 = pdec64_Vec4_new(with_perspective.w.x, with_perspective.w.y, with_perspective.w.w,
            with_perspective.w.z);
        return pdec64_Mat4_new(t1, t2, t3, t4);
    }
}

PDEC_STAGE int pdec64_Pull_stalled_off_optimum(pdec64_Pull it, pdec64_Quat q, pdec64_Mat3 m, double norm, int valid) {
    const double t1 = norm * 0.015625;
    if (!(valid && it.trace < norm && it.torque_squared < t1 * t1)) {
        return 0;
    } else {
        const pdec64_Mat3 rotation_matrix = pdec64_Quat_rotation_matrix(q);
        const pdec64_Mat3 t2 = pdec64_Mat3_new(pdec64_Vec3_new(rotation_matrix.x.x, rotation_matrix.y.x,
            rotation_matrix.z.x), pdec64_Vec3_new(rotation_matrix.x.y, rotation_matrix.y.y, rotation_matrix.z.y),
            pdec64_Vec3_new(rotation_matrix.x.z, rotation_matrix.y.z, rotation_matrix.z.z));
        const pdec64_Sym3 stretch = pdec64_Sym3_part_of(pdec64_Mat3_mul_2(t2, m));
        const double margin = norm * 8.881784197001252e-16 + 2.0 * it.torque_squared / norm;
        const double t3 = stretch.diagonal.x + stretch.diagonal.y + stretch.diagonal.z + margin;
        const double t4 = stretch.diagonal.x - t3;
        const double y = stretch.diagonal.y - t3 - stretch.off.z * stretch.off.z / t4;
        const double z = stretch.diagonal.z - t3 - stretch.off.y * stretch.off.y / t4;
        const double yz = stretch.off.x - stretch.off.y * stretch.off.z / t4;
        return !(t4 < 0.0 && y < 0.0 && z - yz * yz / y < 0.0);
    }
}

PDEC_STAGE pdec64_Body pdec64_Body_measured(pdec64_Body it, pdec64_Mat3 m) {
    const pdec64_Quat times = pdec64_TraceForm_times(it.form, it.q);
    const double inverse_norm = 1.0 / pdec64_Quat_dot(it.q, it.q);
    const double trace = pdec64_Quat_dot(it.q, times) * inverse_norm;
    const pdec64_Quat torque = pdec64_Quat_new(times.x - it.q.x * trace, times.y - it.q.y * trace,
        times.z - it.q.z * trace, times.w - it.q.w * trace);
    const double torque_squared = pdec64_Quat_dot(torque, torque) * inverse_norm;
    const pdec64_Pull pull = pdec64_Pull_new(trace, torque, torque_squared);
    const int stalled = pdec64_Pull_stalled_off_optimum(pull, it.q, m, it.norm, it.valid);
    const double t1 = it.norm * 1.3322676295501878e-15;
    return pdec64_Body_new(it.q, pull, it.form, it.norm, it.valid, stalled,
        (it.valid && !(torque_squared <= t1 * t1)) || stalled);
}

PDEC_SHARED pdec64_Body pdec64_escape(pdec64_Body body, pdec64_Mat3 m, pdec64_Survey survey) {
    const double unit = pdec64_inverse_binade(survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    const pdec64_Pair pair = pdec64_Pair_of(m,
        pdec64_Eigenvalue_vector(pdec64_Eigenvalue_best_separated(survey.gram, unit)));
    const pdec64_Quat guess = pdec64_Quat_normalized(body.q);
    const pdec64_Quat unless_isotropic = pdec64_unless_isotropic(pdec64_Deflated_rotation_2(pdec64_Deflated_of(pair,
        survey), guess), m, survey, guess);
    const int t1 = pdec64_Quat_dot(unless_isotropic, body.q) < 0.0;
    const pdec64_Quat q = pdec64_Quat_new(body.stalled ? pdec64_negated_if(unless_isotropic.x, t1) : body.q.x,
        body.stalled ? pdec64_negated_if(unless_isotropic.y, t1) : body.q.y,
        body.stalled ? pdec64_negated_if(unless_isotropic.z, t1) : body.q.z,
        body.stalled ? pdec64_negated_if(unless_isotropic.w, t1) : body.q.w);
    return pdec64_Body_new(q, body.pull, body.form, body.norm, body.valid, body.stalled, body.moving && !body.stalled);
}

PDEC_STAGE pdec64_Quat pdec64_Pull_step(pdec64_Pull it, pdec64_Quat q, pdec64_Mat4 form, double norm, int moving) {
    const int aligned = norm * 1.4142135623730951 < it.trace;
    const double size = pdec64_Quat_size(q);
    if (!moving || aligned) {
        const double resistance = it.trace + it.trace;
        const double t1 = pdec64_inverse_binade(resistance * size);
        return pdec64_Quat_new((q.x * resistance + it.torque.x) * t1, (q.y * resistance + it.torque.y) * t1,
            (q.z * resistance + it.torque.z) * t1, (q.w * resistance + it.torque.w) * t1);
    } else {
        const double opposed = pdec64_Quat_dot(it.torque, pdec64_TraceForm_times(form, it.torque)) /
            pdec64_Quat_dot(it.torque, it.torque);
        const double stiffness = pdec64_larger((it.trace - opposed) * 0.5, 0.0);
        const double t1 = stiffness + pdec64_sqrt(stiffness * stiffness + it.torque_squared);
        const double t2 = pdec64_inverse_binade(t1 * size);
        return pdec64_Quat_new((q.x * t1 + it.torque.x) * t2, (q.y * t1 + it.torque.y) * t2,
            (q.z * t1 + it.torque.z) * t2, (q.w * t1 + it.torque.w) * t2);
    }
}

PDEC_STAGE pdec64_Body pdec64_Body_stepped(pdec64_Body it) {
    if (!it.moving)
        return pdec64_Body_new(it.q, it.pull, it.form, it.norm, it.valid, it.stalled, 0);
    return pdec64_Body_new(pdec64_Pull_step(it.pull, it.q, it.form, it.norm, 1), it.pull, it.form, it.norm, it.valid,
        it.stalled, 1);
}

PDEC_STAGE pdec64_advance_result pdec64_advance(pdec64_Body body, pdec64_Mat3 m, pdec64_Survey survey) {
    if (!body.stalled) {
        const pdec64_Body body_2 = pdec64_Body_new(body.q, body.pull, body.form, body.norm, body.valid, 0, body.moving);
        const pdec64_Body body_3 = pdec64_Body_measured(pdec64_Body_stepped(body_2), m);
        if (body_3.moving) {
            const pdec64_Body body_4 = pdec64_Body_new(body_3.q, body_3.pull, body_3.form, body_3.norm, body_3.valid,
                body_3.stalled, 1);
            return pdec64_advance_result_new(1, body_4);
        } else {
            const pdec64_Body body_4 = pdec64_Body_new(body_3.q, body_3.pull, body_3.form, body_3.norm, body_3.valid,
                body_3.stalled, 0);
            return pdec64_advance_result_new(0, body_4);
        }
    } else {
        const pdec64_Body body_2 = pdec64_Body_new(body.q, body.pull, body.form, body.norm, body.valid, 1, body.moving);
        const pdec64_Body body_3 = pdec64_Body_measured(pdec64_Body_stepped(pdec64_escape(body_2, m, survey)), m);
        if (body_3.moving) {
            const pdec64_Body body_4 = pdec64_Body_new(body_3.q, body_3.pull, body_3.form, body_3.norm, body_3.valid,
                body_3.stalled, 1);
            return pdec64_advance_result_new(1, body_4);
        } else {
            const pdec64_Body body_4 = pdec64_Body_new(body_3.q, body_3.pull, body_3.form, body_3.norm, body_3.valid,
                body_3.stalled, 0);
            return pdec64_advance_result_new(0, body_4);
        }
    }
}

PDEC_STAGE pdec64_repeat_advance_result pdec64_repeat_advance(pdec64_Body body, pdec64_Mat3 m, pdec64_Survey survey,
    unsigned long most) {
    unsigned long count = 0;
    while (count < most) {
        const pdec64_advance_result next = pdec64_advance(body, m, survey);
        body = next.body;
        count++;
        if (!next.result_)
            break;
    }
    return pdec64_repeat_advance_result_new(count, body);
}

PDEC_SHARED pdec_status pdec64_extracted(pdec64_Mat3 m, pdec64_Quat start, unsigned long max_iterations,
    pdec64_extracted_result *result) {
    if (!pdec64_is_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec_status status = pdec64_Quat_check_rotation(start);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec64_Quat moderated = pdec64_Quat_moderated(start);
            const pdec64_balanced_result balanced = pdec64_balanced(m, pdec64_Sym3_gram(m));
            const double t1 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            const pdec64_Aligned aligned = pdec64_Aligned_with_gram(balanced.m, balanced.second);
            const double determinant = pdec64_Mat3_determinant(balanced.m);
            const int short_ = pdec64_Aligned_orthogonal(aligned) && pdec64_Aligned_of_like_length(aligned) && 0.0 <
                determinant;
            const int general = !short_;
            const pdec64_Body body = pdec64_Body_new(moderated,
                pdec64_Pull_new(0.0, pdec64_Quat_new(0.0, 0.0, 0.0, 0.0), 0.0), pdec64_TraceForm_of(balanced.m, 0.0),
                pdec64_sqrt(t1), (short_ || general) && pdec64_Quat_finite(moderated), 0, 0);
            const pdec64_Body body_2 = pdec64_Body_measured(body, balanced.m);
            if (!body_2.moving) {
                *result = pdec64_extracted_result_new(pdec64_Quat_normalized_input(body_2.q), 0, 1);
                return PDEC_OK;
            } else {
                const pdec64_Body body_3 = pdec64_Body_new(body_2.q, body_2.pull, body_2.form, body_2.norm,
                    body_2.valid, body_2.stalled, 1);
                const pdec64_Survey survey = pdec64_Survey_new(balanced.second, determinant,
                    pdec64_Orientation_new(1.0, 0), short_, general);
                const pdec64_repeat_advance_result repeat_advance =
                    pdec64_repeat_advance(body_3, balanced.m, survey, max_iterations);
                *result = pdec64_extracted_result_new(pdec64_Quat_normalized_input(repeat_advance.state.q),
                    repeat_advance.count, !repeat_advance.state.moving);
                return PDEC_OK;
            }
        }
    }
}

PDEC_STAGE pdec_status pdec64_Svd_rotation_derivative(pdec64_Svd it, pdec64_Mat3 direction, pdec64_Mat3 *result) {
    const int t1 = pdec64_Mat3_finite(it.u) && pdec64_Vec3_finite(it.sigma) && pdec64_Mat3_finite(it.v);
    if (!t1 || !pdec64_Mat3_finite(direction)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec64_Scale scale = pdec64_Scale_of(it.sigma.x);
        const pdec64_Vec3 sigma = pdec64_Scale_apply_3(scale, it.sigma);
        const double sums_x = sigma.y + sigma.z;
        if (!(sigma.x * 1.7763568394002505e-15 < sums_x)) {
            return PDEC_NOT_UNIQUE;
        } else {
            const pdec64_Scale direction_scale = pdec64_Scale_of(pdec64_Mat3_peak(direction));
            const pdec64_Mat3 t2 = pdec64_Mat3_new(pdec64_Vec3_new(it.u.x.x, it.u.y.x, it.u.z.x),
                pdec64_Vec3_new(it.u.x.y, it.u.y.y, it.u.z.y), pdec64_Vec3_new(it.u.x.z, it.u.y.z, it.u.z.z));
            const pdec64_Mat3 t3 = pdec64_Mat3_mul_2(pdec64_Mat3_mul_2(t2,
                pdec64_Scale_apply_4(direction_scale, direction)), it.v);
            const double over = pdec64_Scale_over(direction_scale, scale, (t3.x.y - t3.y.x) / (sigma.x + sigma.y));
            const double over_2 = pdec64_Scale_over(direction_scale, scale, (t3.z.x - t3.x.z) / (sigma.z + sigma.x));
            const pdec64_Vec3 t4 = pdec64_Vec3_new(it.u.y.x * over - it.u.z.x * over_2,
                it.u.y.y * over - it.u.z.y * over_2, it.u.y.z * over - it.u.z.z * over_2);
            const double over_3 = pdec64_Scale_over(direction_scale, scale, (t3.y.z - t3.z.y) / sums_x);
            const pdec64_Vec3 t5 = pdec64_Vec3_new(it.u.z.x * over_3 - it.u.x.x * over,
                it.u.z.y * over_3 - it.u.x.y * over, it.u.z.z * over_3 - it.u.x.z * over);
            const pdec64_Vec3 t6 = pdec64_Vec3_new(it.u.x.x * over_2 - it.u.y.x * over_3,
                it.u.x.y * over_2 - it.u.y.y * over_3, it.u.x.z * over_2 - it.u.y.z * over_3);
            const pdec64_Mat3 t7 = pdec64_Mat3_new(pdec64_Vec3_new(it.v.x.x, it.v.y.x, it.v.z.x),
                pdec64_Vec3_new(it.v.x.y, it.v.y.y, it.v.z.y), pdec64_Vec3_new(it.v.x.z, it.v.y.z, it.v.z.z));
            const pdec64_Mat3 t8 = pdec64_Mat3_mul_2(pdec64_Mat3_new(t4, t5, t6), t7);
            if (!pdec64_Mat3_finite(t8))
                return PDEC_OVERFLOW;
            *result = t8;
            return PDEC_OK;
        }
    }
}

PDEC_STAGE pdec64_Section pdec64_Section_of(pdec64_Mat3 m, pdec64_Sym3 gram) {
    const pdec64_Axis axis = pdec64_Axis_of_greatest(gram.diagonal);
    const pdec64_Mat3 to_local = pdec64_Axis_to_local_2(axis, m);
    const pdec64_Vec3 to_local_2 = pdec64_Axis_to_local(axis, gram.off);
    const double t1 = pdec64_larger(pdec64_larger(gram.diagonal.x, gram.diagonal.y), gram.diagonal.z);
    const double shares_y = to_local_2.y / t1;
    const double shares_x = to_local_2.x / t1;
    const pdec64_Vec3 row = pdec64_Axis_to_world(axis, pdec64_Vec3_new(shares_y, shares_x, 1.0));
    const pdec64_Vec3 t2 = pdec64_Vec3_new(to_local.x.x - to_local.z.x * shares_y,
        to_local.x.y - to_local.z.y * shares_y, to_local.x.z - to_local.z.z * shares_y);
    const pdec64_Vec3 t3 = pdec64_Vec3_new(to_local.y.x - to_local.z.x * shares_x,
        to_local.y.y - to_local.z.y * shares_x, to_local.y.z - to_local.z.z * shares_x);
    return pdec64_Section_new(to_local.z, row, pdec64_Vec3Pair_new(t2, t3),
        gram.diagonal.x + gram.diagonal.y + gram.diagonal.z);
}

PDEC_STAGE pdec64_Section_thinness_result pdec64_Section_thinness(pdec64_Section it) {
    const double width = pdec64_Vec3_dot(it.rest.x, it.rest.x) + pdec64_Vec3_dot(it.rest.y, it.rest.y);
    const double noise = it.norm_squared * 2.0463630789890885e-12;
    const int needle = width <= noise;
    const pdec64_Vec3 area = pdec64_Vec3_cross(it.rest.x, it.rest.y);
    const double t1 = pdec64_sqrt(width);
    const pdec64_Vec3 area_2 = pdec64_Vec3_new(area.x / t1, area.y / t1, area.z / t1);
    return pdec64_Section_thinness_result_new(needle || pdec64_Vec3_dot(area_2, area_2) <= noise, needle);
}

PDEC_SHARED pdec64_Pose_total_result pdec64_Pose_total(pdec64_Survey survey, pdec64_Mat3 m) {
    const pdec64_ScaledColumns columns = pdec64_ScaledColumns_with_gram(m, survey.gram);
    const pdec64_Aligned aligned = pdec64_Aligned_with_gram(columns.m, columns.gram);
    const int trusted = pdec64_Aligned_orthogonal(aligned);
    const pdec64_Orientation orientation = pdec64_Orientation_trusting(columns, trusted);
    const int mirrored = orientation.f < 0.0;
    if (trusted) {
        const pdec64_Aligned_rotation_and_lengths_result rotation_and_lengths =
            pdec64_Aligned_rotation_and_lengths(aligned, orientation.f);
        const pdec64_Vec3 restore = pdec64_ScaledColumns_restore(columns, rotation_and_lengths.lengths);
        const double t1 = pdec64_larger(pdec64_larger(restore.x, restore.y), restore.z) * 1.430511474609375e-6;
        const pdec64_Pose pose = pdec64_Pose_new(rotation_and_lengths.first, mirrored, orientation.singular,
            pdec64_smaller(pdec64_smaller(restore.x, restore.y), restore.z) <= t1, 0);
        return pdec64_Pose_total_result_new(pose,
            pdec64_Survey_new(survey.gram, survey.determinant, orientation, 1, 0));
    } else {
        const pdec64_balanced_result balanced = pdec64_balanced(m, survey.gram);
        const double determinant = pdec64_Mat3_determinant(balanced.m);
        const pdec64_Survey survey_2 = pdec64_Survey_new(balanced.second, determinant, orientation, 0, 1);
        const pdec64_Flattened flattened =
            pdec64_Flattened_from_polar(pdec64_polished(pdec64_any_polar_rotation(balanced.m, survey_2)), balanced.m,
            survey_2);
        const pdec64_Flattened flattened_2 = pdec64_Flattened_unless_nearly_orthogonal(flattened,
            pdec64_Aligned_with_gram(balanced.m, balanced.second), orientation.f);
        const pdec64_Section_thinness_result thinness =
            pdec64_Section_thinness(pdec64_Section_of(balanced.m, balanced.second));
        const double t1 = balanced.second.diagonal.x * balanced.second.diagonal.y * balanced.second.diagonal.z;
        const double t2 = determinant + determinant;
        const pdec64_Pose pose = pdec64_Pose_new(flattened_2.rotation, mirrored,
            (thinness.first && !(t1 < t2 * t2)) || orientation.singular, thinness.first, thinness.needle);
        return pdec64_Pose_total_result_new(pose, survey_2);
    }
}

PDEC_STAGE pdec64_Pose pdec64_Pose_of_any(pdec64_Mat3 m) {
    const pdec64_Sym3 gram = pdec64_Sym3_gram(m);
    const int is_ordinary = pdec64_is_ordinary(gram);
    const int orthogonal = pdec64_Aligned_orthogonal(pdec64_Aligned_with_gram(m, gram));
    const int general = is_ordinary && !orthogonal;
    const pdec64_Survey survey = pdec64_Survey_new(gram, pdec64_Mat3_determinant(m),
        pdec64_Orientation_of_ordinary(m, gram, !general), is_ordinary && orthogonal, general);
    const pdec64_Pose_total_result total = pdec64_Pose_total(survey, m);
    return total.result_;
}

PDEC_SHARED pdec64_Pose pdec64_Pose_of(pdec64_Mat3 m) {
    const pdec64_Aligned_beside_result beside = pdec64_Aligned_beside(m, m.z);
    if (PDEC_SHORTCUTS && beside.is_ordinary) {
        if (pdec64_Aligned_orthogonal(beside.first)) {
            const double f = pdec64_negated_if(1.0, pdec64_Aligned_determinant(beside.first) < 0.0);
            const pdec64_Aligned_rotation_and_lengths_result rotation_and_lengths =
                pdec64_Aligned_rotation_and_lengths(beside.first, f);
            const double t1 = pdec64_smaller(pdec64_smaller(rotation_and_lengths.lengths.x,
                rotation_and_lengths.lengths.y), rotation_and_lengths.lengths.z);
            const double t2 = pdec64_larger(pdec64_larger(rotation_and_lengths.lengths.x,
                rotation_and_lengths.lengths.y), rotation_and_lengths.lengths.z);
            return pdec64_Pose_new(rotation_and_lengths.first, f < 0.0, 0, t1 <= t2 * 1.430511474609375e-6, 0);
        }
    }
    return pdec64_Pose_of_any(m);
}

PDEC_STAGE int pdec64_comes_before(pdec64_Mat3 a, pdec64_Mat3 b) {
    const int t1 = a.z.x < b.z.x || (a.z.x == b.z.x && (a.z.y < b.z.y || (a.z.y == b.z.y && a.z.z < b.z.z)));
    const int t2 = a.y.x == b.y.x && (a.y.y < b.y.y || (a.y.y == b.y.y && (a.y.z < b.y.z || (a.y.z == b.y.z && t1))));
    const int t3 = a.x.y < b.x.y || (a.x.y == b.x.y && (a.x.z < b.x.z || (a.x.z == b.x.z && (a.y.x < b.y.x || t2))));
    return a.x.x < b.x.x || (a.x.x == b.x.x && t3);
}

PDEC_SHARED pdec64_exchange_result pdec64_exchange(pdec64_Pose a, pdec64_Pose b, int mask) {
    const pdec64_Quat q = pdec64_Quat_new(mask ? b.q.x : a.q.x, mask ? b.q.y : a.q.y, mask ? b.q.z : a.q.z,
        mask ? b.q.w : a.q.w);
    const int t1 = !mask;
    const pdec64_Pose pose = pdec64_Pose_new(q, (mask && b.mirrored) || (t1 && a.mirrored),
        (mask && b.flat) || (t1 && a.flat), (mask && b.thin) || (t1 && a.thin), (mask && b.needle) || (t1 && a.needle));
    const pdec64_Quat q_2 = pdec64_Quat_new(mask ? a.q.x : b.q.x, mask ? a.q.y : b.q.y, mask ? a.q.z : b.q.z,
        mask ? a.q.w : b.q.w);
    const pdec64_Pose pose_2 = pdec64_Pose_new(q_2, (mask && a.mirrored) || (t1 && b.mirrored),
        (mask && a.flat) || (t1 && b.flat), (mask && a.thin) || (t1 && b.thin), (mask && a.needle) || (t1 && b.needle));
    return pdec64_exchange_result_new(pose, pose_2);
}

PDEC_STAGE pdec64_Mat3 pdec64_of_unit_norm(pdec64_Mat3 m) {
    const pdec64_Mat3 m_2 = pdec64_Scale_apply_4(pdec64_Scale_of(pdec64_Mat3_peak(m)), m);
    const double t1 = 1.0 / pdec64_larger(pdec64_sqrt(pdec64_Mat3_norm_squared(m_2)), 2.220446049250313e-16);
    return pdec64_Mat3_scale_columns(m_2, pdec64_Vec3_new(t1, t1, t1));
}

PDEC_SHARED pdec64_Pose pdec64_Pose_or_mean(pdec64_Pose pose, pdec64_Mat3 m, pdec64_Mat3 n) {
    const pdec64_Mat3 m_2 = pdec64_Mat3_add(pdec64_of_unit_norm(m), pdec64_of_unit_norm(n));
    const pdec64_balanced_result balanced = pdec64_balanced(m_2, pdec64_Sym3_gram(m_2));
    const pdec64_Aligned aligned = pdec64_Aligned_with_gram(balanced.m, balanced.second);
    const double determinant = pdec64_Mat3_determinant(balanced.m);
    const int t1 = 0.0 < determinant;
    const int short_ = pdec64_Aligned_orthogonal(aligned) && pdec64_Aligned_of_like_length(aligned) && t1;
    const int general = !short_;
    const pdec64_Orientation orientation = pdec64_Orientation_new(1.0, 0);
    const pdec64_Survey survey = pdec64_Survey_new(balanced.second, determinant, orientation, short_, general);
    const int t2 = !pose.flat;
    const int mirrored = t2 && pose.mirrored;
    const int flat = t2 && pose.flat;
    const int thin = t2 && pose.thin;
    const int needle = t2 && pose.needle;
    if (!general || (t1 && pdec64_Survey_is_well_conditioned(survey))) {
        const pdec64_Quat polar_quaternion = pdec64_polar_quaternion(balanced.m, survey);
        const pdec64_Quat q = pdec64_Quat_new(pose.flat ? polar_quaternion.x : pose.q.x,
            pose.flat ? polar_quaternion.y : pose.q.y, pose.flat ? polar_quaternion.z : pose.q.z,
            pose.flat ? polar_quaternion.w : pose.q.w);
        return pdec64_Pose_new(q, mirrored, flat, thin, needle);
    } else {
        const pdec64_Survey survey_2 = pdec64_Survey_new(balanced.second, determinant, orientation, 0, 1);
        if (t1 && pdec64_Survey_is_well_conditioned(survey_2)) {
            const pdec64_Quat polar_quaternion = pdec64_polar_quaternion(balanced.m, survey_2);
            const pdec64_Quat q = pdec64_Quat_new(pose.flat ? polar_quaternion.x : pose.q.x,
                pose.flat ? polar_quaternion.y : pose.q.y, pose.flat ? polar_quaternion.z : pose.q.z,
                pose.flat ? polar_quaternion.w : pose.q.w);
            return pdec64_Pose_new(q, mirrored, flat, thin, needle);
        } else {
            const double t3 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            const pdec64_Eigenvector eigenvector =
                pdec64_Eigenvalue_vector(pdec64_Eigenvalue_best_separated(balanced.second, pdec64_inverse_binade(t3)));
            const pdec64_Quat rotation = pdec64_Deflated_rotation(pdec64_Deflated_of(pdec64_Pair_of(balanced.m,
                eigenvector), survey_2));
            const pdec64_Quat unless_isotropic = pdec64_unless_isotropic(rotation, balanced.m, survey_2,
                pdec64_Quat_new(0.0, 0.0, 0.0, 1.0));
            const pdec64_Quat normalized = pdec64_Quat_normalized(pdec64_Quat_with_book_sign(unless_isotropic));
            const pdec64_Quat q = pdec64_Quat_new(pose.flat ? normalized.x : pose.q.x,
                pose.flat ? normalized.y : pose.q.y, pose.flat ? normalized.z : pose.q.z,
                pose.flat ? normalized.w : pose.q.w);
            return pdec64_Pose_new(q, mirrored, flat, thin, needle);
        }
    }
}

PDEC_STAGE pdec64_Mat3 pdec64_widened(pdec64_Mat3 m, pdec64_Quat q) {
    const pdec64_Mat3 r = pdec64_Quat_rotation_matrix(q);
    const pdec64_balanced_result balanced = pdec64_balanced(m, pdec64_Sym3_gram(m));
    const pdec64_Section section = pdec64_Section_of(balanced.m, balanced.second);
    const double length = pdec64_Vec3_length(section.row);
    const double v_x = section.row.x / length;
    const double v_y = section.row.y / length;
    const double v_z = section.row.z / length;
    const pdec64_Vec3 v = pdec64_Vec3_new(v_x, v_y, v_z);
    const pdec64_Vec3 t1 = pdec64_Mat3_mul(r, v);
    const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(pdec64_Mat3_new(t1, t1, t1), v);
    const double t2 = r.x.x - scale_columns.x.x;
    const double t3 = r.x.y - scale_columns.x.y;
    const double t4 = r.x.z - scale_columns.x.z;
    const double t5 = r.y.x - scale_columns.y.x;
    const double t6 = r.y.y - scale_columns.y.y;
    const double t7 = r.y.z - scale_columns.y.z;
    const double t8 = r.z.x - scale_columns.z.x;
    const double t9 = r.z.y - scale_columns.z.y;
    const double t10 = r.z.z - scale_columns.z.z;
    const pdec64_Mat3 t11 = pdec64_Mat3_new(pdec64_Vec3_new(t2, t3, t4), pdec64_Vec3_new(t5, t6, t7),
        pdec64_Vec3_new(t8, t9, t10));
    const double length_2 = pdec64_Vec3_length(section.longest);
    const pdec64_Vec3 u = pdec64_Vec3_new(section.longest.x / length_2, section.longest.y / length_2,
        section.longest.z / length_2);
    const pdec64_Mat3 t12 = pdec64_Mat3_new(pdec64_Vec3_new(t2, t5, t8), pdec64_Vec3_new(t3, t6, t9),
        pdec64_Vec3_new(t4, t7, t10));
    const pdec64_Vec3 t13 = pdec64_Mat3_mul(t12, u);
    const pdec64_Mat3 scale_columns_2 = pdec64_Mat3_scale_columns(pdec64_Mat3_new(u, u, u),
        pdec64_Vec3_new(v_x * 4.0 - t13.x, v_y * 4.0 - t13.y, v_z * 4.0 - t13.z));
    return pdec64_Mat3_add(t11, scale_columns_2);
}

PDEC_STAGE pdec64_Mat3 pdec64_Pose_target(pdec64_Pose it, pdec64_Mat3 m, pdec64_Pose guide) {
    const double t1 = pdec64_negated_if(1.0, guide.mirrored);
    const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(m, pdec64_Vec3_new(t1, t1, t1));
    if (!it.needle)
        return scale_columns;
    return pdec64_widened(scale_columns, guide.q);
}

PDEC_SHARED pdec64_Pose pdec64_Pose_settle_one(pdec64_Pose pose, pdec64_Chosen matrix, pdec64_Pose guide) {
    const pdec64_Vec3 t1 = pdec64_Vec3_new(matrix.mask ? matrix.yes.x.x : matrix.no.x.x,
        matrix.mask ? matrix.yes.x.y : matrix.no.x.y, matrix.mask ? matrix.yes.x.z : matrix.no.x.z);
    const pdec64_Vec3 t2 = pdec64_Vec3_new(matrix.mask ? matrix.yes.y.x : matrix.no.y.x,
        matrix.mask ? matrix.yes.y.y : matrix.no.y.y, matrix.mask ? matrix.yes.y.z : matrix.no.y.z);
    const pdec64_Vec3 t3 = pdec64_Vec3_new(matrix.mask ? matrix.yes.z.x : matrix.no.z.x,
        matrix.mask ? matrix.yes.z.y : matrix.no.z.y, matrix.mask ? matrix.yes.z.z : matrix.no.z.z);
    const pdec64_Mat3 target = pdec64_Pose_target(pose, pdec64_Mat3_new(t1, t2, t3), guide);
    const pdec64_balanced_result balanced = pdec64_balanced(target, pdec64_Sym3_gram(target));
    const pdec64_Aligned aligned = pdec64_Aligned_with_gram(balanced.m, balanced.second);
    const double determinant = pdec64_Mat3_determinant(balanced.m);
    const int t4 = 0.0 < determinant;
    const int short_ = pdec64_Aligned_orthogonal(aligned) && pdec64_Aligned_of_like_length(aligned) && t4;
    const int general = !short_;
    const pdec64_Orientation orientation = pdec64_Orientation_new(1.0, 0);
    const pdec64_Survey survey = pdec64_Survey_new(balanced.second, determinant, orientation, short_, general);
    const pdec64_Quat guess = pdec64_Quat_normalized_input(guide.q);
    const int t5 = !pose.flat;
    const int mirrored = (pose.flat && guide.mirrored) || (t5 && pose.mirrored);
    const int flat = pose.flat || (t5 && pose.flat);
    const int thin = (pose.flat && pose.thin) || (t5 && pose.thin);
    const int needle = (pose.flat && pose.needle) || (t5 && pose.needle);
    if (!general || (t4 && pdec64_Survey_is_well_conditioned(survey))) {
        const pdec64_Quat polar_quaternion = pdec64_polar_quaternion(balanced.m, survey);
        const int t6 = pdec64_Quat_dot(polar_quaternion, guess) < 0.0;
        const pdec64_Quat q = pdec64_Quat_new(pose.flat ? pdec64_negated_if(polar_quaternion.x, t6) : pose.q.x,
            pose.flat ? pdec64_negated_if(polar_quaternion.y, t6) : pose.q.y,
            pose.flat ? pdec64_negated_if(polar_quaternion.z, t6) : pose.q.z,
            pose.flat ? pdec64_negated_if(polar_quaternion.w, t6) : pose.q.w);
        return pdec64_Pose_new(q, mirrored, flat, thin, needle);
    } else {
        const pdec64_Survey survey_2 = pdec64_Survey_new(balanced.second, determinant, orientation, 0, 1);
        if (t4 && pdec64_Survey_is_well_conditioned(survey_2)) {
            const pdec64_Quat polar_quaternion = pdec64_polar_quaternion(balanced.m, survey_2);
            const int t6 = pdec64_Quat_dot(polar_quaternion, guess) < 0.0;
            const pdec64_Quat q = pdec64_Quat_new(pose.flat ? pdec64_negated_if(polar_quaternion.x, t6) : pose.q.x,
                pose.flat ? pdec64_negated_if(polar_quaternion.y, t6) : pose.q.y,
                pose.flat ? pdec64_negated_if(polar_quaternion.z, t6) : pose.q.z,
                pose.flat ? pdec64_negated_if(polar_quaternion.w, t6) : pose.q.w);
            return pdec64_Pose_new(q, mirrored, flat, thin, needle);
        } else {
            const double t6 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            const pdec64_Eigenvector eigenvector =
                pdec64_Eigenvalue_vector(pdec64_Eigenvalue_best_separated(balanced.second, pdec64_inverse_binade(t6)));
            const pdec64_Quat rotation = pdec64_Deflated_rotation_2(pdec64_Deflated_of(pdec64_Pair_of(balanced.m,
                eigenvector), survey_2), guess);
            const pdec64_Quat normalized = pdec64_Quat_normalized(pdec64_unless_isotropic(rotation, balanced.m,
                survey_2, guess));
            const int t7 = pdec64_Quat_dot(normalized, guess) < 0.0;
            const pdec64_Quat q = pdec64_Quat_new(pose.flat ? pdec64_negated_if(normalized.x, t7) : pose.q.x,
                pose.flat ? pdec64_negated_if(normalized.y, t7) : pose.q.y,
                pose.flat ? pdec64_negated_if(normalized.z, t7) : pose.q.z,
                pose.flat ? pdec64_negated_if(normalized.w, t7) : pose.q.w);
            return pdec64_Pose_new(q, mirrored, flat, thin, needle);
        }
    }
}

PDEC_SHARED pdec64_Pose_settle_result pdec64_Pose_settle(pdec64_Pose first, pdec64_Pose second, pdec64_Mat3 m,
    pdec64_Mat3 n) {
    const int t1 = (first.thin || second.thin) && first.mirrored != second.mirrored;
    const int t2 = t1 && !first.flat && !second.flat;
    if (!first.flat && (!t2 || !first.thin)) {
        const int flat = second.flat || (t1 && !second.flat && second.thin);
        const pdec64_Pose pose = pdec64_Pose_new(first.q, first.mirrored, 0, first.thin, first.needle);
        if (!flat) {
            const pdec64_Pose pose_2 = pdec64_Pose_new(second.q, second.mirrored, t1 && second.thin, second.thin,
                second.needle);
            return pdec64_Pose_settle_result_new(pose, pose_2);
        } else {
            const pdec64_exchange_result exchange = pdec64_exchange(pose,
                pdec64_Pose_new(second.q, second.mirrored, flat, second.thin, second.needle), 1);
            const pdec64_Chosen matrix = pdec64_Chosen_new(1, n, m);
            if (!exchange.b.flat) {
                const pdec64_Pose guide = pdec64_Pose_new(exchange.b.q, exchange.b.mirrored, 0, exchange.b.thin,
                    exchange.b.needle);
                const pdec64_exchange_result exchange_2 =
                    pdec64_exchange(pdec64_Pose_settle_one(exchange.a, matrix, guide), guide, 1);
                return pdec64_Pose_settle_result_new(exchange_2.a, exchange_2.b);
            } else {
                const pdec64_Pose pose_2 = pdec64_Pose_new(exchange.b.q, exchange.b.mirrored, 1, exchange.b.thin,
                    exchange.b.needle);
                const pdec64_Pose guide = pdec64_Pose_settle_one(exchange.a, matrix, pdec64_Pose_or_mean(pose_2, m, n));
                const pdec64_Pose guide_2 = pdec64_Pose_settle_one(pose_2, pdec64_Chosen_new(1, m, n), guide);
                const pdec64_exchange_result exchange_2 =
                    pdec64_exchange(pdec64_Pose_settle_one(guide, matrix, guide_2), guide_2, 1);
                return pdec64_Pose_settle_result_new(exchange_2.a, exchange_2.b);
            }
        }
    } else {
        const pdec64_Pose pose = pdec64_Pose_new(first.q, first.mirrored, 1, first.thin, first.needle);
        if (!second.flat && (!t2 || !second.thin)) {
            const pdec64_exchange_result exchange = pdec64_exchange(pose,
                pdec64_Pose_new(second.q, second.mirrored, 0, second.thin, second.needle), 0);
            const pdec64_Chosen matrix = pdec64_Chosen_new(0, n, m);
            if (!exchange.b.flat) {
                const pdec64_Pose guide = pdec64_Pose_new(exchange.b.q, exchange.b.mirrored, 0, exchange.b.thin,
                    exchange.b.needle);
                const pdec64_exchange_result exchange_2 =
                    pdec64_exchange(pdec64_Pose_settle_one(exchange.a, matrix, guide), guide, 0);
                return pdec64_Pose_settle_result_new(exchange_2.a, exchange_2.b);
            } else {
                const pdec64_Pose pose_2 = pdec64_Pose_new(exchange.b.q, exchange.b.mirrored, 1, exchange.b.thin,
                    exchange.b.needle);
                const pdec64_Pose guide = pdec64_Pose_settle_one(exchange.a, matrix, pdec64_Pose_or_mean(pose_2, m, n));
                const pdec64_Pose guide_2 = pdec64_Pose_settle_one(pose_2, pdec64_Chosen_new(0, m, n), guide);
                const pdec64_exchange_result exchange_2 =
                    pdec64_exchange(pdec64_Pose_settle_one(guide, matrix, guide_2), guide_2, 0);
                return pdec64_Pose_settle_result_new(exchange_2.a, exchange_2.b);
            }
        } else {
            const int mask = pdec64_comes_before(n, m);
            const pdec64_exchange_result exchange = pdec64_exchange(pose,
                pdec64_Pose_new(second.q, second.mirrored, 1, second.thin, second.needle), mask);
            const pdec64_Chosen matrix = pdec64_Chosen_new(mask, n, m);
            if (!exchange.b.flat) {
                const pdec64_Pose guide = pdec64_Pose_new(exchange.b.q, exchange.b.mirrored, 0, exchange.b.thin,
                    exchange.b.needle);
                const pdec64_exchange_result exchange_2 =
                    pdec64_exchange(pdec64_Pose_settle_one(exchange.a, matrix, guide), guide, mask);
                return pdec64_Pose_settle_result_new(exchange_2.a, exchange_2.b);
            } else {
                const pdec64_Pose pose_2 = pdec64_Pose_new(exchange.b.q, exchange.b.mirrored, 1, exchange.b.thin,
                    exchange.b.needle);
                const pdec64_Pose guide = pdec64_Pose_settle_one(exchange.a, matrix, pdec64_Pose_or_mean(pose_2, m, n));
                const pdec64_Pose guide_2 = pdec64_Pose_settle_one(pose_2, pdec64_Chosen_new(mask, m, n), guide);
                const pdec64_exchange_result exchange_2 =
                    pdec64_exchange(pdec64_Pose_settle_one(guide, matrix, guide_2), guide_2, mask);
                return pdec64_Pose_settle_result_new(exchange_2.a, exchange_2.b);
            }
        }
    }
}

PDEC_STAGE pdec64_PosePair pdec64_Pose_pair(pdec64_Mat3 from, pdec64_Mat3 to) {
    const pdec64_Pose a = pdec64_Pose_of(from);
    const pdec64_Pose b = pdec64_Pose_of(to);
    const int t1 = a.flat || b.flat;
    if (!PDEC_SHORTCUTS || t1 || ((a.thin || b.thin) && a.mirrored != b.mirrored && !t1)) {
        const pdec64_Pose_settle_result settle = pdec64_Pose_settle(a, b, from, to);
        return pdec64_PosePair_new(settle.first, settle.second);
    }
    return pdec64_PosePair_new(pdec64_Pose_new(a.q, a.mirrored, 0, a.thin, a.needle),
        pdec64_Pose_new(b.q, b.mirrored, 0, b.thin, b.needle));
}

PDEC_STAGE pdec64_Step pdec64_Step_between(pdec64_PosePair poses) {
    const pdec64_Quat t1 = pdec64_Quat_mul(poses.y.q,
        pdec64_Quat_new(-poses.x.q.x, -poses.x.q.y, -poses.x.q.z, poses.x.q.w));
    const int t2 = t1.w < 0.0;
    const double v_x = pdec64_negated_if(t1.x, t2);
    const double v_y = pdec64_negated_if(t1.y, t2);
    const double v_z = pdec64_negated_if(t1.z, t2);
    const double length = pdec64_Vec3_length(pdec64_Vec3_new(v_x, v_y, v_z));
    const int flips = poses.x.mirrored != poses.y.mirrored;
    const double least = flips ? 4.76837158203125e-7 : 8.881784197001252e-16;
    const double w = pdec64_abs(t1.w);
    const double cos_ = flips ? length : w;
    const double sin_ = flips ? w : length;
    const double sin_2 = sin_ <= 8.881784197001252e-16 ? 0.0 : sin_;
    const double half_ = pdec64_negated_if(pdec64_first_quadrant_angle(cos_, sin_2), flips);
    const double angle = half_ + half_;
    const double factor = (sin_2 + sin_2) * (sin_2 * sin_2 + cos_ * cos_ - 2.0);
    const double back_y = pdec64_negated_if(cos_, flips) * factor;
    const pdec64_Vec2 back = pdec64_Vec2_new(sin_2 * factor, back_y);
    const double flip = flips ? 1.0 : 0.0;
    if (!(length <= least)) {
        return pdec64_Step_new(pdec64_Vec3_new(v_x / length, v_y / length, v_z / length), angle, back, flip);
    } else {
        const pdec64_Quat_homogeneous_matrix_result homogeneous_matrix = pdec64_Quat_homogeneous_matrix(poses.x.q);
        const pdec64_Vec3 axis = pdec64_Vec3_new(pdec64_negated_if(homogeneous_matrix.first.z.x, poses.x.mirrored),
            pdec64_negated_if(homogeneous_matrix.first.z.y, poses.x.mirrored),
            pdec64_negated_if(homogeneous_matrix.first.z.z, poses.x.mirrored));
        return pdec64_Step_new(axis, angle, back, flip);
    }
}

PDEC_STAGE pdec64_Vec3Pair pdec64_Step_plane(pdec64_Step it) {
    const double t1 = 1.0 / (1.0 + pdec64_abs(it.axis.z));
    const double tilt_x = it.axis.x * t1;
    const double t2 = -(tilt_x * it.axis.y);
    const int below = it.axis.z < 0.0;
    const pdec64_Vec3 t3 = pdec64_Vec3_new(1.0 - tilt_x * it.axis.x, t2, pdec64_negated_if(-it.axis.x, below));
    const pdec64_Vec3 t4 = pdec64_Vec3_new(pdec64_negated_if(t2, below),
        pdec64_negated_if(1.0 - it.axis.y * t1 * it.axis.y, below), -it.axis.y);
    return pdec64_Vec3Pair_new(t3, t4);
}

PDEC_STAGE pdec64_Vec4 pdec64_coordinates(pdec64_Mat4 m, pdec64_Vec3 direction) {
    return pdec64_Vec4_new(m.x.x * direction.x + m.x.y * direction.y + m.x.z * direction.z,
        m.y.x * direction.x + m.y.y * direction.y + m.y.z * direction.z,
        m.z.x * direction.x + m.z.y * direction.y + m.z.z * direction.z,
        0.0 * direction.x + 0.0 * direction.y + 0.0 * direction.z);
}

PDEC_STAGE pdec64_Segment pdec64_Segment_of(pdec64_Mat4Pair ends, pdec64_Step step) {
    const pdec64_Vec3Pair plane = pdec64_Step_plane(step);
    const pdec64_Vec4Triple frame = pdec64_Vec4Triple_new(pdec64_Vec4_new(plane.x.x, plane.x.y, plane.x.z, 0.0),
        pdec64_Vec4_new(plane.y.x, plane.y.y, plane.y.z, 0.0),
        pdec64_Vec4_new(step.axis.x, step.axis.y, step.axis.z, 0.0));
    const pdec64_Vec4Pair t1 = pdec64_Vec4Pair_new(pdec64_coordinates(ends.x, plane.x),
        pdec64_coordinates(ends.x, plane.y));
    const pdec64_Vec4Pair t2 = pdec64_Vec4Pair_new(pdec64_coordinates(ends.y, plane.x),
        pdec64_coordinates(ends.y, plane.y));
    const pdec64_Vec4 coordinates = pdec64_coordinates(ends.x, step.axis);
    const double t3 = step.flip * 0.5;
    const pdec64_Vec4 coordinates_2 = pdec64_coordinates(ends.y, step.axis);
    const pdec64_Vec4 along = pdec64_Vec4_new(coordinates.x * t3 + coordinates_2.x * t3,
        coordinates.y * t3 + coordinates_2.y * t3, coordinates.z * t3 + coordinates_2.z * t3,
        coordinates.w * t3 + coordinates_2.w * t3);
    return pdec64_Segment_new(ends, frame, pdec64_Vec4PairPair_new(t1, t2), along, step.angle, step.back, step.flip,
        pdec64_Vec2_new(0.0, 0.0));
}

PDEC_SHARED pdec_status pdec64_Segment_between(pdec64_Mat4 from, pdec64_Mat4 to, pdec64_Segment_between_result *result)
    {
    if (!pdec64_Mat4_finite(from))
        return PDEC_NON_FINITE;
    if (!pdec64_Vec4_is_affine_row(pdec64_Vec4_new(from.x.w, from.y.w, from.z.w, from.w.w)))
        return PDEC_NOT_AFFINE;
    if (!pdec64_Mat4_finite(to))
        return PDEC_NON_FINITE;
    if (!pdec64_Vec4_is_affine_row(pdec64_Vec4_new(to.x.w, to.y.w, to.z.w, to.w.w))) {
        return PDEC_NOT_AFFINE;
    } else {
        const pdec64_Mat4 t1 = pdec64_Mat4_new(pdec64_Vec4_new(from.x.x, from.x.y, from.x.z, 0.0),
            pdec64_Vec4_new(from.y.x, from.y.y, from.y.z, 0.0), pdec64_Vec4_new(from.z.x, from.z.y, from.z.z, 0.0),
            pdec64_Vec4_new(from.w.x, from.w.y, from.w.z, 1.0));
        const pdec64_Mat4 t2 = pdec64_Mat4_new(pdec64_Vec4_new(to.x.x, to.x.y, to.x.z, 0.0),
            pdec64_Vec4_new(to.y.x, to.y.y, to.y.z, 0.0), pdec64_Vec4_new(to.z.x, to.z.y, to.z.z, 0.0),
            pdec64_Vec4_new(to.w.x, to.w.y, to.w.z, 1.0));
        const pdec64_Mat3 from_2 = pdec64_Mat3_new(pdec64_Vec3_new(from.x.x, from.x.y, from.x.z),
            pdec64_Vec3_new(from.y.x, from.y.y, from.y.z), pdec64_Vec3_new(from.z.x, from.z.y, from.z.z));
        const pdec64_Mat3 to_2 = pdec64_Mat3_new(pdec64_Vec3_new(to.x.x, to.x.y, to.x.z),
            pdec64_Vec3_new(to.y.x, to.y.y, to.y.z), pdec64_Vec3_new(to.z.x, to.z.y, to.z.z));
        const pdec64_PosePair poses = pdec64_Pose_pair(from_2, to_2);
        const pdec64_Segment segment = pdec64_Segment_of(pdec64_Mat4Pair_new(t1, t2), pdec64_Step_between(poses));
        const double t3 = segment.across.x.x.x * 0.0 + segment.across.x.y.x * 0.0 +
            (segment.across.y.x.x * 0.0 + segment.across.y.y.x * 0.0);
        const double t4 = segment.across.x.x.y * 0.0 + segment.across.x.y.y * 0.0 +
            (segment.across.y.x.y * 0.0 + segment.across.y.y.y * 0.0);
        const double t5 = segment.across.x.x.z * 0.0 + segment.across.x.y.z * 0.0 +
            (segment.across.y.x.z * 0.0 + segment.across.y.y.z * 0.0);
        const int t6 = t3 + segment.along.x * 0.0 < 1.0 && t4 + segment.along.y * 0.0 < 1.0 && t5 + segment.along.z *
            0.0 < 1.0;
        const double t7 = segment.across.x.x.w * 0.0 + segment.across.x.y.w * 0.0 +
            (segment.across.y.x.w * 0.0 + segment.across.y.y.w * 0.0);
        if (!(t6 && t7 + segment.along.w * 0.0 < 1.0))
            return PDEC_OVERFLOW;
        *result = pdec64_Segment_between_result_new(segment, poses);
        return PDEC_OK;
    }
}

PDEC_STAGE pdec64_Mat4 pdec64_nearer(pdec64_Mat4Pair ends, double t) {
    if (0.5 < t)
        return ends.y;
    return ends.x;
}

PDEC_STAGE pdec64_Mat4 pdec64_Segment_at(pdec64_Segment it, double t, pdec64_sin_cos_2 sin_cos, pdec64_Mat4 start) {
    const double from_start = t - (0.5 < t ? 1.0 : 0.0);
    const double t1 = sin_cos.second - 1.0;
    const double t2 = (1.0 - t) * 0.5;
    const double a_x = t1 * t2;
    const double a_y = sin_cos.first * t2;
    const double t3 = t * 0.5;
    const double b_x = (t1 + it.back.x + (t1 * it.back.x - sin_cos.first * it.back.y)) * t3;
    const double b_y = (sin_cos.first + it.back.y + (t1 * it.back.y + sin_cos.first * it.back.x)) * t3;
    const double t4 = it.across.x.x.x * a_x - it.across.x.y.x * a_y + (it.across.y.x.x * b_x - it.across.y.y.x * b_y);
    const double t5 = it.across.x.y.x * a_x + it.across.x.x.x * a_y + (it.across.y.y.x * b_x + it.across.y.x.x * b_y);
    const double t6 = t - 1.0;
    const double t7 = it.along.x * t * t6;
    const double t8 = t7 + t7;
    const double t9 = (it.ends.y.x.x * 0.5 - it.ends.x.x.x * 0.5) * from_start +
        (it.frame.x.x * t4 + it.frame.y.x * t5 + it.frame.z.x * t8);
    const double t10 = (it.ends.y.x.y * 0.5 - it.ends.x.x.y * 0.5) * from_start +
        (it.frame.x.y * t4 + it.frame.y.y * t5 + it.frame.z.y * t8);
    const double t11 = (it.ends.y.x.z * 0.5 - it.ends.x.x.z * 0.5) * from_start +
        (it.frame.x.z * t4 + it.frame.y.z * t5 + it.frame.z.z * t8);
    const double t12 = (it.ends.y.x.w * 0.5 - it.ends.x.x.w * 0.5) * from_start +
        (it.frame.x.w * t4 + it.frame.y.w * t5 + it.frame.z.w * t8);
    const pdec64_Vec4 t13 = pdec64_Vec4_new(start.x.x + t9 + t9, start.x.y + t10 + t10, start.x.z + t11 + t11,
        start.x.w + t12 + t12);
    const double t14 = it.across.x.x.y * a_x - it.across.x.y.y * a_y + (it.across.y.x.y * b_x - it.across.y.y.y * b_y);
    const double t15 = it.across.x.y.y * a_x + it.across.x.x.y * a_y + (it.across.y.y.y * b_x + it.across.y.x.y * b_y);
    const double t16 = it.along.y * t * t6;
    const double t17 = t16 + t16;
    const double t18 = (it.ends.y.y.x * 0.5 - it.ends.x.y.x * 0.5) * from_start +
        (it.frame.x.x * t14 + it.frame.y.x * t15 + it.frame.z.x * t17);
    const double t19 = (it.ends.y.y.y * 0.5 - it.ends.x.y.y * 0.5) * from_start +
        (it.frame.x.y * t14 + it.frame.y.y * t15 + it.frame.z.y * t17);
    const double t20 = (it.ends.y.y.z * 0.5 - it.ends.x.y.z * 0.5) * from_start +
        (it.frame.x.z * t14 + it.frame.y.z * t15 + it.frame.z.z * t17);
    const double t21 = (it.ends.y.y.w * 0.5 - it.ends.x.y.w * 0.5) * from_start +
        (it.frame.x.w * t14 + it.frame.y.w * t15 + it.frame.z.w * t17);
    const pdec64_Vec4 t22 = pdec64_Vec4_new(start.y.x + t18 + t18, start.y.y + t19 + t19, start.y.z + t20 + t20,
        start.y.w + t21 + t21);
    const double t23 = it.across.x.x.z * a_x - it.across.x.y.z * a_y + (it.across.y.x.z * b_x - it.across.y.y.z * b_y);
    const double t24 = it.across.x.y.z * a_x + it.across.x.x.z * a_y + (it.across.y.y.z * b_x + it.across.y.x.z * b_y);
    const double t25 = it.along.z * t * t6;
    const double t26 = t25 + t25;
    const double t27 = (it.ends.y.z.x * 0.5 - it.ends.x.z.x * 0.5) * from_start +
        (it.frame.x.x * t23 + it.frame.y.x * t24 + it.frame.z.x * t26);
    const double t28 = (it.ends.y.z.y * 0.5 - it.ends.x.z.y * 0.5) * from_start +
        (it.frame.x.y * t23 + it.frame.y.y * t24 + it.frame.z.y * t26);
    const double t29 = (it.ends.y.z.z * 0.5 - it.ends.x.z.z * 0.5) * from_start +
        (it.frame.x.z * t23 + it.frame.y.z * t24 + it.frame.z.z * t26);
    const double t30 = (it.ends.y.z.w * 0.5 - it.ends.x.z.w * 0.5) * from_start +
        (it.frame.x.w * t23 + it.frame.y.w * t24 + it.frame.z.w * t26);
    const pdec64_Vec4 t31 = pdec64_Vec4_new(start.z.x + t27 + t27, start.z.y + t28 + t28, start.z.z + t29 + t29,
        start.z.w + t30 + t30);
    const double t32 = it.across.x.x.w * a_x - it.across.x.y.w * a_y + (it.across.y.x.w * b_x - it.across.y.y.w * b_y);
    const double t33 = it.across.x.y.w * a_x + it.across.x.x.w * a_y + (it.across.y.y.w * b_x + it.across.y.x.w * b_y);
    const double t34 = it.along.w * t * t6;
    const double t35 = t34 + t34;
    const double t36 = (it.ends.y.w.x * 0.5 - it.ends.x.w.x * 0.5) * from_start +
        (it.frame.x.x * t32 + it.frame.y.x * t33 + it.frame.z.x * t35);
    const double t37 = (it.ends.y.w.y * 0.5 - it.ends.x.w.y * 0.5) * from_start +
        (it.frame.x.y * t32 + it.frame.y.y * t33 + it.frame.z.y * t35);
    const double t38 = (it.ends.y.w.z * 0.5 - it.ends.x.w.z * 0.5) * from_start +
        (it.frame.x.z * t32 + it.frame.y.z * t33 + it.frame.z.z * t35);
    const double t39 = (it.ends.y.w.w * 0.5 - it.ends.x.w.w * 0.5) * from_start +
        (it.frame.x.w * t32 + it.frame.y.w * t33 + it.frame.z.w * t35);
    const pdec64_Vec4 t40 = pdec64_Vec4_new(start.w.x + (t36 + t36 + 0.0), start.w.y + (t37 + t37 + 0.0),
        start.w.z + (t38 + t38 + 0.0), start.w.w + (t39 + t39 + 0.0));
    return pdec64_Mat4_new(t13, t22, t31, t40);
}

PDEC_SHARED pdec_status pdec64_Segment_sample(pdec64_Segment it, double t, pdec64_Mat4 *result) {
    const pdec64_Mat4 start = pdec64_nearer(it.ends, t);
    if (t * (1.0 - t) == 0.0) {
        *result = start;
        return PDEC_OK;
    } else {
        const pdec64_sin_cos_result sin_cos = pdec64_sin_cos(it.angle * t);
        const pdec64_Mat4 m = pdec64_Segment_at(it, t, pdec64_sin_cos_2_new(sin_cos.first, sin_cos.second), start);
        const int t1 = m.x.x * 0.0 + m.y.x * 0.0 + (m.z.x * 0.0 + m.w.x * 0.0) < 1.0 && m.x.y * 0.0 + m.y.y * 0.0 +
            (m.z.y * 0.0 + m.w.y * 0.0) < 1.0;
        if (t1 && m.x.z * 0.0 + m.y.z * 0.0 + (m.z.z * 0.0 + m.w.z * 0.0) < 1.0 && m.x.w * 0.0 + m.y.w * 0.0 +
            (m.z.w * 0.0 + m.w.w * 0.0) < 1.0) {
            *result = m;
            return PDEC_OK;
        }
        if (pdec64_below_infinity(pdec64_abs(t)))
            return PDEC_OVERFLOW;
        return PDEC_NON_FINITE;
    }
}

PDEC_STAGE pdec64_Mat4 pdec64_Segment_at_2(pdec64_Segment it, double t, pdec64_sin_cos_2 sin_cos, pdec64_Mat4 start) {
    const double from_start = t - (0.5 < t ? 1.0 : 0.0);
    const double t1 = sin_cos.second - 1.0;
    const double t2 = (1.0 - t) * 0.5;
    const double a_x = t1 * t2;
    const double a_y = sin_cos.first * t2;
    const double t3 = t * 0.5;
    const double b_x = (t1 + it.back.x + (t1 * it.back.x - sin_cos.first * it.back.y)) * t3;
    const double b_y = (sin_cos.first + it.back.y + (t1 * it.back.y + sin_cos.first * it.back.x)) * t3;
    const double t4 = it.across.x.x.x * a_x - it.across.x.y.x * a_y + (it.across.y.x.x * b_x - it.across.y.y.x * b_y);
    const double t5 = it.across.x.y.x * a_x + it.across.x.x.x * a_y + (it.across.y.y.x * b_x + it.across.y.x.x * b_y);
    const double t6 = t - 1.0;
    const double t7 = it.along.x * t * t6;
    const double t8 = t7 + t7;
    const double t9 = (it.ends.y.x.x * 0.5 - it.ends.x.x.x * 0.5) * from_start +
        (it.frame.x.x * t4 + it.frame.y.x * t5 + it.frame.z.x * t8);
    const double t10 = (it.ends.y.x.y * 0.5 - it.ends.x.x.y * 0.5) * from_start +
        (it.frame.x.y * t4 + it.frame.y.y * t5 + it.frame.z.y * t8);
    const double t11 = (it.ends.y.x.z * 0.5 - it.ends.x.x.z * 0.5) * from_start +
        (it.frame.x.z * t4 + it.frame.y.z * t5 + it.frame.z.z * t8);
    const double t12 = (it.ends.y.x.w * 0.5 - it.ends.x.x.w * 0.5) * from_start +
        (it.frame.x.w * t4 + it.frame.y.w * t5 + it.frame.z.w * t8);
    const pdec64_Vec4 t13 = pdec64_Vec4_new(start.x.x + t9 + t9, start.x.y + t10 + t10, start.x.z + t11 + t11,
        start.x.w + t12 + t12);
    const double t14 = it.across.x.x.y * a_x - it.across.x.y.y * a_y + (it.across.y.x.y * b_x - it.across.y.y.y * b_y);
    const double t15 = it.across.x.y.y * a_x + it.across.x.x.y * a_y + (it.across.y.y.y * b_x + it.across.y.x.y * b_y);
    const double t16 = it.along.y * t * t6;
    const double t17 = t16 + t16;
    const double t18 = (it.ends.y.y.x * 0.5 - it.ends.x.y.x * 0.5) * from_start +
        (it.frame.x.x * t14 + it.frame.y.x * t15 + it.frame.z.x * t17);
    const double t19 = (it.ends.y.y.y * 0.5 - it.ends.x.y.y * 0.5) * from_start +
        (it.frame.x.y * t14 + it.frame.y.y * t15 + it.frame.z.y * t17);
    const double t20 = (it.ends.y.y.z * 0.5 - it.ends.x.y.z * 0.5) * from_start +
        (it.frame.x.z * t14 + it.frame.y.z * t15 + it.frame.z.z * t17);
    const double t21 = (it.ends.y.y.w * 0.5 - it.ends.x.y.w * 0.5) * from_start +
        (it.frame.x.w * t14 + it.frame.y.w * t15 + it.frame.z.w * t17);
    const pdec64_Vec4 t22 = pdec64_Vec4_new(start.y.x + t18 + t18, start.y.y + t19 + t19, start.y.z + t20 + t20,
        start.y.w + t21 + t21);
    const double t23 = it.across.x.x.z * a_x - it.across.x.y.z * a_y + (it.across.y.x.z * b_x - it.across.y.y.z * b_y);
    const double t24 = it.across.x.y.z * a_x + it.across.x.x.z * a_y + (it.across.y.y.z * b_x + it.across.y.x.z * b_y);
    const double t25 = it.along.z * t * t6;
    const double t26 = t25 + t25;
    const double t27 = (it.ends.y.z.x * 0.5 - it.ends.x.z.x * 0.5) * from_start +
        (it.frame.x.x * t23 + it.frame.y.x * t24 + it.frame.z.x * t26);
    const double t28 = (it.ends.y.z.y * 0.5 - it.ends.x.z.y * 0.5) * from_start +
        (it.frame.x.y * t23 + it.frame.y.y * t24 + it.frame.z.y * t26);
    const double t29 = (it.ends.y.z.z * 0.5 - it.ends.x.z.z * 0.5) * from_start +
        (it.frame.x.z * t23 + it.frame.y.z * t24 + it.frame.z.z * t26);
    const double t30 = (it.ends.y.z.w * 0.5 - it.ends.x.z.w * 0.5) * from_start +
        (it.frame.x.w * t23 + it.frame.y.w * t24 + it.frame.z.w * t26);
    const pdec64_Vec4 t31 = pdec64_Vec4_new(start.z.x + t27 + t27, start.z.y + t28 + t28, start.z.z + t29 + t29,
        start.z.w + t30 + t30);
    const double t32 = (it.ends.y.w.x * 0.5 - it.ends.x.w.x * 0.5) * from_start;
    const double t33 = (it.ends.y.w.y * 0.5 - it.ends.x.w.y * 0.5) * from_start;
    const double t34 = (it.ends.y.w.z * 0.5 - it.ends.x.w.z * 0.5) * from_start;
    const double t35 = (it.ends.y.w.w * 0.5 - it.ends.x.w.w * 0.5) * from_start;
    const pdec64_Vec4 t36 = pdec64_Vec4_new(start.w.x + (t32 + t32 + 0.0), start.w.y + (t33 + t33 + 0.0),
        start.w.z + (t34 + t34 + 0.0), start.w.w + (t35 + t35 + 0.0));
    return pdec64_Mat4_new(t13, t22, t31, t36);
}

PDEC_SHARED pdec_status pdec64_interpolate(pdec64_Mat4 from, pdec64_Mat4 to, double t, pdec64_Mat4 *result) {
    const pdec64_Vec3 fourth = pdec64_Vec3_new(from.z.x, from.z.y, from.z.z);
    const pdec64_Mat3 m = pdec64_Mat3_new(pdec64_Vec3_new(from.x.x, from.x.y, from.x.z),
        pdec64_Vec3_new(from.y.x, from.y.y, from.y.z), fourth);
    const pdec64_Aligned_beside_result beside = pdec64_Aligned_beside(m, fourth);
    if (PDEC_SHORTCUTS && beside.is_ordinary) {
        if (pdec64_Aligned_orthogonal(beside.first)) {
            const pdec64_Vec3 fourth_2 = pdec64_Vec3_new(to.z.x, to.z.y, to.z.z);
            const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(to.x.x, to.x.y, to.x.z),
                pdec64_Vec3_new(to.y.x, to.y.y, to.y.z), fourth_2);
            const pdec64_Aligned_beside_result beside_2 = pdec64_Aligned_beside(m_2, fourth_2);
            if (beside_2.is_ordinary) {
                if (pdec64_Aligned_orthogonal(beside_2.first)) {
                    const int is_affine_row = pdec64_Vec4_is_affine_row(pdec64_Vec4_new(from.x.w, from.y.w, from.z.w,
                        from.w.w));
                    const int are_affine = is_affine_row && pdec64_Vec4_is_affine_row(pdec64_Vec4_new(to.x.w, to.y.w,
                        to.z.w, to.w.w));
                    const double f = pdec64_negated_if(1.0, pdec64_Aligned_determinant(beside.first) < 0.0);
                    const pdec64_Aligned_rotation_and_lengths_result rotation_and_lengths =
                        pdec64_Aligned_rotation_and_lengths(beside.first, f);
                    const double t1 = pdec64_smaller(pdec64_smaller(rotation_and_lengths.lengths.x,
                        rotation_and_lengths.lengths.y), rotation_and_lengths.lengths.z);
                    const double t2 = pdec64_larger(pdec64_larger(rotation_and_lengths.lengths.x,
                        rotation_and_lengths.lengths.y), rotation_and_lengths.lengths.z);
                    const int thin = t1 <= t2 * 1.430511474609375e-6;
                    const double f_2 = pdec64_negated_if(1.0, pdec64_Aligned_determinant(beside_2.first) < 0.0);
                    const pdec64_Aligned_rotation_and_lengths_result rotation_and_lengths_2 =
                        pdec64_Aligned_rotation_and_lengths(beside_2.first, f_2);
                    const double t3 = pdec64_smaller(rotation_and_lengths_2.lengths.x,
                        rotation_and_lengths_2.lengths.y);
                    const double t4 = pdec64_larger(rotation_and_lengths_2.lengths.x, rotation_and_lengths_2.lengths.y);
                    const int thin_2 = pdec64_smaller(t3, rotation_and_lengths_2.lengths.z) <=
                        pdec64_larger(t4, rotation_and_lengths_2.lengths.z) * 1.430511474609375e-6;
                    const int mirrored = f < 0.0;
                    const int mirrored_2 = f_2 < 0.0;
                    const double t5 = t * (1.0 - t);
                    if (!(!are_affine || ((thin || thin_2) && mirrored != mirrored_2) || !(pdec64_abs(t5) < 100.0))) {
                        const pdec64_Mat4 t6 = pdec64_Mat4_new(pdec64_Vec4_new(from.x.x, from.x.y, from.x.z, 0.0),
                            pdec64_Vec4_new(from.y.x, from.y.y, from.y.z, 0.0),
                            pdec64_Vec4_new(from.z.x, from.z.y, from.z.z, 0.0),
                            pdec64_Vec4_new(from.w.x, from.w.y, from.w.z, 1.0));
                        const pdec64_Mat4 t7 = pdec64_Mat4_new(pdec64_Vec4_new(to.x.x, to.x.y, to.x.z, 0.0),
                            pdec64_Vec4_new(to.y.x, to.y.y, to.y.z, 0.0), pdec64_Vec4_new(to.z.x, to.z.y, to.z.z, 0.0),
                            pdec64_Vec4_new(to.w.x, to.w.y, to.w.z, 1.0));
                        const pdec64_Mat4Pair ends = pdec64_Mat4Pair_new(t6, t7);
                        const pdec64_PosePair poses = pdec64_PosePair_new(pdec64_Pose_new(rotation_and_lengths.first,
                            mirrored, 0, thin, 0), pdec64_Pose_new(rotation_and_lengths_2.first, mirrored_2, 0, thin_2,
                            0));
                        const pdec64_Step step = pdec64_Step_between(poses);
                        const pdec64_reduced_result reduced = pdec64_reduced(step.angle * t);
                        const pdec64_from_reduced_result from_reduced =
                            pdec64_from_reduced(reduced.first, reduced.rest);
                        const pdec64_Mat4 at = pdec64_Segment_at_2(pdec64_Segment_of(ends, step), t,
                            pdec64_sin_cos_2_new(from_reduced.first, from_reduced.second), pdec64_nearer(ends, t));
                        const int t8 = at.w.x * 0.0 < 1.0 && at.w.y * 0.0 < 1.0 && at.w.z * 0.0 < 1.0 && at.w.w * 0.0 <
                            1.0;
                        if (t8 && !(t5 == 0.0)) {
                            *result = at;
                            return PDEC_OK;
                        }
                    }
                }
            }
        }
    }
    {
        pdec64_Segment_between_result between;
        const pdec_status status = pdec64_Segment_between(from, to, &between);
        if (status != PDEC_OK) {
            return status;
        } else {
            pdec64_Mat4 sample;
            const pdec_status status_2 = pdec64_Segment_sample(between.first, t, &sample);
            if (status_2 != PDEC_OK)
                return status_2;
            *result = sample;
            return PDEC_OK;
        }
    }
}

PDEC_SHARED pdec_status pdec64_Segment_about(pdec64_Segment it, pdec64_Vec3 pivot, pdec64_Segment *result) {
    if (!pdec64_Vec3_finite(pivot)) {
        return PDEC_NON_FINITE;
    } else {
        const double t1 = it.across.x.x.x * 0.0 + it.across.x.y.x * 0.0 +
            (it.across.y.x.x * 0.0 + it.across.y.y.x * 0.0);
        const double t2 = it.across.x.x.y * 0.0 + it.across.x.y.y * 0.0 +
            (it.across.y.x.y * 0.0 + it.across.y.y.y * 0.0);
        const double t3 = it.across.x.x.z * 0.0 + it.across.x.y.z * 0.0 +
            (it.across.y.x.z * 0.0 + it.across.y.y.z * 0.0);
        const int t4 = t1 + it.along.x * 0.0 < 1.0 && t2 + it.along.y * 0.0 < 1.0 && t3 + it.along.z * 0.0 < 1.0;
        const double dot = pdec64_Vec3_dot(pdec64_Vec3_new(it.across.x.x.x, it.across.x.x.y, it.across.x.x.z), pivot);
        const double t5 = -dot;
        const double dot_2 = pdec64_Vec3_dot(pdec64_Vec3_new(it.across.x.y.x, it.across.x.y.y, it.across.x.y.z), pivot);
        const double t6 = -dot_2;
        const double dot_3 = pdec64_Vec3_dot(pdec64_Vec3_new(it.across.y.x.x, it.across.y.x.y, it.across.y.x.z), pivot);
        const double t7 = -dot_3;
        const double dot_4 = pdec64_Vec3_dot(pdec64_Vec3_new(it.across.y.y.x, it.across.y.y.y, it.across.y.y.z), pivot);
        const double t8 = -dot_4;
        const double t9 = -pdec64_Vec3_dot(pdec64_Vec3_new(it.along.x, it.along.y, it.along.z), pivot);
        if (!(t4 && t5 * 0.0 + t6 * 0.0 + (t7 * 0.0 + t8 * 0.0) + t9 * 0.0 < 1.0)) {
            return PDEC_OVERFLOW;
        } else {
            const pdec64_Vec4Pair t10 = pdec64_Vec4Pair_new(pdec64_Vec4_new(it.across.x.x.x, it.across.x.x.y,
                it.across.x.x.z, t5), pdec64_Vec4_new(it.across.x.y.x, it.across.x.y.y, it.across.x.y.z, t6));
            const pdec64_Vec4Pair t11 = pdec64_Vec4Pair_new(pdec64_Vec4_new(it.across.y.x.x, it.across.y.x.y,
                it.across.y.x.z, t7), pdec64_Vec4_new(it.across.y.y.x, it.across.y.y.y, it.across.y.y.z, t8));
            *result = pdec64_Segment_new(it.ends, it.frame, pdec64_Vec4PairPair_new(t10, t11),
                pdec64_Vec4_new(it.along.x, it.along.y, it.along.z, t9), it.angle, it.back, it.flip, it.reserved);
            return PDEC_OK;
        }
    }
}

PDEC_STAGE int pdec64_is_planar(pdec64_Mat4 m) {
    const int t1 = m.w.z == 0.0 && m.x.w == 0.0 && m.y.w == 0.0 && m.z.w == 0.0 && m.w.w == 1.0 && m.z.x == 0.0;
    if (!(m.x.z == 0.0 && m.y.z == 0.0 && m.z.z == 1.0 && t1))
        return 0;
    return m.z.y == 0.0;
}

PDEC_STAGE pdec64_Vec3 pdec64_planar_mirror(pdec64_Mat4 m, pdec64_Mat3 linear) {
    if (pdec64_is_planar(m)) {
        const pdec64_Orientation orientation = pdec64_Orientation_of_matrix(linear);
        if (orientation.f < 0.0) {
            if (linear.x.x < linear.y.y)
                return pdec64_Vec3_new(-1.0, 1.0, 1.0);
            return pdec64_Vec3_new(1.0, -1.0, 1.0);
        }
    }
    return pdec64_Vec3_new(1.0, 1.0, 1.0);
}

PDEC_SHARED pdec_status pdec64_End_of(pdec64_Mat4 m, pdec64_End *result) {
    if (m.w.w == 0.0) {
        return PDEC_SINGULAR;
    } else {
        const double t1 = m.x.x / m.w.w;
        const double t2 = m.x.y / m.w.w;
        const double t3 = m.x.z / m.w.w;
        const double t4 = m.x.w / m.w.w;
        const double t5 = m.y.x / m.w.w;
        const double t6 = m.y.y / m.w.w;
        const double t7 = m.y.z / m.w.w;
        const double t8 = m.y.w / m.w.w;
        const double t9 = m.z.x / m.w.w;
        const double t10 = m.z.y / m.w.w;
        const double t11 = m.z.z / m.w.w;
        const pdec64_Vec4 t12 = pdec64_Vec4_new(t9, t10, t11, m.z.w / m.w.w);
        const pdec64_Vec4 t13 = pdec64_Vec4_new(m.w.x / m.w.w, m.w.y / m.w.w, m.w.z / m.w.w, m.w.w / m.w.w);
        const pdec64_Mat4 matrix = pdec64_Mat4_new(pdec64_Vec4_new(t1, t2, t3, t4), pdec64_Vec4_new(t5, t6, t7, t8),
            t12, t13);
        if (!pdec64_Mat4_finite(matrix)) {
            return PDEC_OVERFLOW;
        } else {
            const pdec64_Mat3 linear = pdec64_Mat3_new(pdec64_Vec3_new(t1, t2, t3), pdec64_Vec3_new(t5, t6, t7),
                pdec64_Vec3_new(t9, t10, t11));
            const pdec64_Vec3 signs = pdec64_planar_mirror(m, linear);
            const pdec64_Mat4 m_2 = pdec64_Mat4_new(pdec64_Vec4_new(t1 * signs.x, t2 * signs.x, t3 * signs.x,
                t4 * signs.x), pdec64_Vec4_new(t5 * signs.y, t6 * signs.y, t7 * signs.y, t8 * signs.y), t12, t13);
            pdec64_UnmatrixParts_without_angles_result without_angles;
            const pdec_status status = pdec64_UnmatrixParts_without_angles(m_2, &without_angles);
            if (status != PDEC_OK) {
                return status;
            } else {
                const pdec64_Vec3 scale = pdec64_Vec3_new(without_angles.first.scale.x * signs.x,
                    without_angles.first.scale.y * signs.y, without_angles.first.scale.z * signs.z);
                const pdec64_UnmatrixParts parts = pdec64_UnmatrixParts_new(scale, without_angles.first.shear,
                    without_angles.first.angles, without_angles.first.translation, without_angles.first.perspective);
                const pdec64_Quat along_rotation =
                    pdec64_Quat_along_rotation(pdec64_Triangulation_rotation(without_angles.triangulation));
                const pdec64_Quat q = pdec64_Quat_tightened(along_rotation);
                const int t14 = q.w < -4.440892098500626e-16;
                const pdec64_Quat rotation = pdec64_Quat_new(pdec64_negated_if(q.x, t14), pdec64_negated_if(q.y, t14),
                    pdec64_negated_if(q.z, t14), pdec64_negated_if(q.w, t14));
                *result = pdec64_End_new(matrix, parts, rotation);
                return PDEC_OK;
            }
        }
    }
}

PDEC_STAGE int pdec64_Mat4_equals(pdec64_Mat4 it, pdec64_Mat4 other) {
    const int t1 = it.z.w == other.z.w && it.w.x == other.w.x && it.w.y == other.w.y && it.w.z == other.w.z;
    const int t2 = it.y.w == other.y.w && it.z.x == other.z.x && it.z.y == other.z.y && it.z.z == other.z.z && t1;
    const int t3 = it.x.w == other.x.w && it.y.x == other.y.x && it.y.y == other.y.y && it.y.z == other.y.z && t2;
    if (!(it.x.x == other.x.x && it.x.y == other.x.y && it.x.z == other.x.z && t3))
        return 0;
    return it.w.w == other.w.w;
}

PDEC_STAGE int pdec64_Mat3_equals(pdec64_Mat3 it, pdec64_Mat3 other) {
    const int t1 = it.y.y == other.y.y && it.y.z == other.y.z && it.z.x == other.z.x && it.z.y == other.z.y;
    if (!(it.x.x == other.x.x && it.x.y == other.x.y && it.x.z == other.x.z && it.y.x == other.y.x && t1))
        return 0;
    return it.z.z == other.z.z;
}

PDEC_STAGE pdec64_Vec3 pdec64_Vec3_lerp(pdec64_Vec3 it, pdec64_Vec3 other, double t) {
    const int t1 = 0.5 < t;
    const double t2 = t1 ? t - 1.0 : t;
    const double t3 = (other.x * 0.5 - it.x * 0.5) * t2;
    const double t4 = (other.y * 0.5 - it.y * 0.5) * t2;
    const double t5 = (other.z * 0.5 - it.z * 0.5) * t2;
    return pdec64_Vec3_new((t1 ? other.x : it.x) + (t3 + t3), (t1 ? other.y : it.y) + (t4 + t4),
        (t1 ? other.z : it.z) + (t5 + t5));
}

PDEC_STAGE pdec64_Mat3 pdec64_End_linear_towards(pdec64_End it, pdec64_End other, double t) {
    const pdec64_Mat3 t1 = pdec64_Mat3_new(pdec64_Vec3_new(it.matrix.x.x, it.matrix.x.y, it.matrix.x.z),
        pdec64_Vec3_new(it.matrix.y.x, it.matrix.y.y, it.matrix.y.z),
        pdec64_Vec3_new(it.matrix.z.x, it.matrix.z.y, it.matrix.z.z));
    const pdec64_Mat3 t2 = pdec64_Mat3_new(pdec64_Vec3_new(other.matrix.x.x, other.matrix.x.y, other.matrix.x.z),
        pdec64_Vec3_new(other.matrix.y.x, other.matrix.y.y, other.matrix.y.z),
        pdec64_Vec3_new(other.matrix.z.x, other.matrix.z.y, other.matrix.z.z));
    if (pdec64_Mat3_equals(t1, t2)) {
        return t1;
    } else {
        const pdec64_Vec3 scale = pdec64_Vec3_lerp(it.parts.scale, other.parts.scale, t);
        const pdec64_Vec3 shear = pdec64_Vec3_lerp(it.parts.shear, other.parts.shear, t);
        const pdec64_UnmatrixParts parts = pdec64_UnmatrixParts_new(scale, shear, it.parts.angles,
            it.parts.translation, it.parts.perspective);
        const pdec64_Quat t3 = pdec64_Quat_mul(pdec64_Quat_new(-it.rotation.x, -it.rotation.y, -it.rotation.z,
            it.rotation.w), other.rotation);
        const int t4 = t3.w < 0.0;
        const pdec64_Quat t5 = pdec64_Quat_new(pdec64_negated_if(t3.x, t4), pdec64_negated_if(t3.y, t4),
            pdec64_negated_if(t3.z, t4), pdec64_negated_if(t3.w, t4));
        const pdec64_Quat_to_axis_angle_result to_axis_angle = pdec64_Quat_to_axis_angle(t5);
        const double t6 = to_axis_angle.second * t;
        const pdec64_Vec3 v = pdec64_Vec3_new(to_axis_angle.axis.x * t6, to_axis_angle.axis.y * t6,
            to_axis_angle.axis.z * t6);
        return pdec64_UnmatrixParts_linear(parts, pdec64_Quat_mul(it.rotation, pdec64_Quat_from_rotation_vector(v)));
    }
}

PDEC_STAGE pdec64_Vec4 pdec64_Vec4_lerp(pdec64_Vec4 it, pdec64_Vec4 other, double t) {
    const int t1 = 0.5 < t;
    const double t2 = t1 ? t - 1.0 : t;
    const double t3 = (other.x * 0.5 - it.x * 0.5) * t2;
    const double t4 = (other.y * 0.5 - it.y * 0.5) * t2;
    const double t5 = (other.z * 0.5 - it.z * 0.5) * t2;
    const double t6 = (other.w * 0.5 - it.w * 0.5) * t2;
    return pdec64_Vec4_new((t1 ? other.x : it.x) + (t3 + t3), (t1 ? other.y : it.y) + (t4 + t4),
        (t1 ? other.z : it.z) + (t5 + t5), (t1 ? other.w : it.w) + (t6 + t6));
}

PDEC_STAGE pdec_status pdec64_interpolate_css(pdec64_Mat4 from, pdec64_Mat4 to, double t, pdec64_Mat4 *result) {
    if (!pdec64_Mat4_finite(from) || !pdec64_Mat4_finite(to) || !pdec64_below_infinity(pdec64_abs(t))) {
        return PDEC_NON_FINITE;
    } else {
        pdec64_End end;
        const pdec_status status = pdec64_End_of(from, &end);
        if (status != PDEC_OK) {
            if (status != PDEC_SINGULAR) {
                pdec64_End end_2;
                const pdec_status status_2 = pdec64_End_of(to, &end_2);
                const int t1 = status_2 == PDEC_OK;
                if (status == PDEC_OVERFLOW) {
                    if (t1)
                        return status;
                    if (status_2 != PDEC_SINGULAR) {
                        if (status_2 != PDEC_OVERFLOW)
                            return status;
                        return status_2;
                    }
                } else {
                    if (t1)
                        return status;
                    if (status_2 != PDEC_SINGULAR) {
                        if (status_2 == PDEC_OVERFLOW)
                            return status;
                        return status_2;
                    }
                }
            }
        } else {
            pdec64_End end_2;
            const pdec_status status_2 = pdec64_End_of(to, &end_2);
            if (status_2 != PDEC_OK) {
                if (status_2 != PDEC_SINGULAR)
                    return status_2;
            } else {
                if (pdec64_Mat4_equals(end.matrix, end_2.matrix)) {
                    *result = end.matrix;
                    return PDEC_OK;
                } else {
                    const pdec64_Mat3 linear = pdec64_End_linear_towards(end, end_2, t);
                    const pdec64_Vec3 lerp = pdec64_Vec3_lerp(end.parts.translation, end_2.parts.translation, t);
                    const pdec64_Mat4 a = pdec64_Mat4_new(pdec64_Vec4_new(linear.x.x, linear.x.y, linear.x.z, 0.0),
                        pdec64_Vec4_new(linear.y.x, linear.y.y, linear.y.z, 0.0),
                        pdec64_Vec4_new(linear.z.x, linear.z.y, linear.z.z, 0.0),
                        pdec64_Vec4_new(lerp.x, lerp.y, lerp.z, 1.0));
                    const pdec64_Mat4 with_perspective =
                        pdec64_with_perspective(pdec64_Vec4_lerp(end.parts.perspective, end_2.parts.perspective, t), a);
                    if (!pdec64_Mat4_finite(with_perspective))
                        return PDEC_OVERFLOW;
                    *result = with_perspective;
                    return PDEC_OK;
                }
            }
        }
        if (!(t < 0.5)) {
            *result = to;
            return PDEC_OK;
        }
        *result = from;
        return PDEC_OK;
    }
}

PDEC_STAGE pdec64_Mat2 pdec64_read_Mat2(const double *numbers, pdec_layout_2d layout) {
    const pdec_Shape shape = pdec_shape_of_2d(layout);
    return pdec64_Mat2_new(pdec64_Vec2_new(numbers[0], numbers[shape.down]),
        pdec64_Vec2_new(numbers[shape.across], numbers[shape.down + shape.across]));
}

PDEC_STAGE int pdec64_Mat2_finite(pdec64_Mat2 it) {
    return it.x.x * 0.0 * it.y.x + it.x.y * 0.0 * it.y.y == 0.0;
}

PDEC_STAGE double pdec64_Mat2_peak(pdec64_Mat2 it) {
    return pdec64_larger(pdec64_Vec2_peak(it.x), pdec64_Vec2_peak(it.y));
}

PDEC_SHARED pdec_status pdec64_factor(pdec64_Mat2 m, pdec64_Factored *result) {
    if (!pdec64_Mat2_finite(m)) {
        return PDEC_NON_FINITE;
    } else {
        const pdec64_Scale scale = pdec64_Scale_of(pdec64_Mat2_peak(m));
        const pdec64_Vec2 apply = pdec64_Scale_apply_5(scale, m.x);
        const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(m.x.x, m.x.y, 0.0), pdec64_Vec3_new(m.y.x, m.y.y, 0.0),
            pdec64_Vec3_new(0.0, 0.0, 1.0));
        const pdec64_ScaledColumns columns = pdec64_ScaledColumns_with_gram(m_2, pdec64_Sym3_gram(m_2));
        const int q = pdec64_Aligned_orthogonal(pdec64_Aligned_with_gram(columns.m, columns.gram));
        const pdec64_Orientation orientation = pdec64_Orientation_trusting(columns, q);
        const pdec64_Vec2 apply_2 = pdec64_Scale_apply_5(scale, m.y);
        const double t1 = apply.x + orientation.f * apply_2.y;
        const double t2 = apply.y - orientation.f * apply_2.x;
        const pdec64_Vec2 t3 = pdec64_Vec2_new(t1, t2);
        const double sign = orientation.singular ? 0.0 : orientation.f;
        if (!(0.0 < pdec64_Vec2_size(t3))) {
            const pdec64_Vec2 t4 = pdec64_Vec2_new(1.0, 0.0);
            const pdec64_Vec2 t5 = pdec64_Vec2_new(-0.0 * orientation.f, orientation.f);
            const double off = (pdec64_Vec2_dot(t4, apply_2) + pdec64_Vec2_dot(t5, apply)) * 0.5;
            const pdec64_Mat2 s = pdec64_Mat2_new(pdec64_Vec2_new(pdec64_Vec2_dot(t4, apply), off),
                pdec64_Vec2_new(off, pdec64_Vec2_dot(t5, apply_2)));
            *result = pdec64_Factored_new(pdec64_Polar2d_new(pdec64_Mat2_new(t4, t5), s, sign), scale, columns,
                orientation, q);
            return PDEC_OK;
        } else {
            const double length = pdec64_Vec2_length(t3);
            const double t4 = t1 / length;
            const double t5 = t2 / length;
            const pdec64_Vec2 t6 = pdec64_Vec2_new(t4, t5);
            const pdec64_Vec2 t7 = pdec64_Vec2_new(-t5 * orientation.f, t4 * orientation.f);
            const double off = (pdec64_Vec2_dot(t6, apply_2) + pdec64_Vec2_dot(t7, apply)) * 0.5;
            const pdec64_Mat2 s = pdec64_Mat2_new(pdec64_Vec2_new(pdec64_Vec2_dot(t6, apply), off),
                pdec64_Vec2_new(off, pdec64_Vec2_dot(t7, apply_2)));
            *result = pdec64_Factored_new(pdec64_Polar2d_new(pdec64_Mat2_new(t6, t7), s, sign), scale, columns,
                orientation, q);
            return PDEC_OK;
        }
    }
}

PDEC_STAGE pdec64_Vec2 pdec64_Scale_restore_4(pdec64_Scale it, pdec64_Vec2 value) {
    return pdec64_Vec2_new(value.x * it.fine * it.coarse, value.y * it.fine * it.coarse);
}

PDEC_STAGE void pdec64_write_Mat2(double *numbers, pdec_layout layout, pdec64_Mat2 m) {
    const pdec_Shape shape = pdec_shape_of_2d(layout);
    numbers[0] = m.x.x;
    numbers[shape.down] = m.x.y; numbers[shape.across] = m.y.x;
    numbers[shape.down + shape.across] = m.y.y;
}

PDEC_STAGE pdec64_Vec2 pdec64_bisector(pdec64_Vec2 direction) {
    const int t1 = direction.x < 0.0;
    const double long_ = 1.0 + pdec64_abs(direction.x);
    const double along_x = t1 ? pdec64_abs(direction.y) : long_;
    const double along_y = t1 ? pdec64_negated_if(long_, direction.y < 0.0) : direction.y;
    const double length = pdec64_Vec2_length(pdec64_Vec2_new(along_x, along_y));
    return pdec64_Vec2_new(along_x / length, along_y / length);
}

PDEC_STAGE double pdec64_determinant_over(pdec64_Mat2 m, double divisor) {
    const double size = pdec64_Vec2_peak(m.x);
    const pdec64_Vec2 x = pdec64_Scale_apply_5(pdec64_Scale_of(size), m.x);
    const double size_2 = pdec64_Vec2_peak(m.y);
    const pdec64_Vec2 y = pdec64_Scale_apply_5(pdec64_Scale_of(size_2), m.y);
    const double main = x.x * y.y;
    const double cross = x.y * y.x;
    const double t1 = main - cross;
    const int is_clear = (pdec64_abs(main) + pdec64_abs(cross)) * 2.220446049250313e-16 < pdec64_abs(t1);
    const double restore = pdec64_Scale_restore(pdec64_Scale_of(pdec64_smaller(size, size_2)), t1 / divisor);
    return is_clear ? restore : 0.0;
}

PDEC_STAGE pdec64_Svd2d pdec64_Svd2d_of(pdec64_Mat2 m) {
    const pdec64_Scale scale = pdec64_Scale_of(pdec64_Mat2_peak(m));
    const pdec64_Vec2 x = pdec64_Scale_apply_5(scale, m.x);
    const pdec64_Vec2 y = pdec64_Scale_apply_5(scale, m.y);
    const double t1 = x.x + y.y;
    const double t2 = x.y - y.x;
    const double sum = pdec64_Vec2_length(pdec64_Vec2_new(t1, t2));
    const int turns = 2.220446049250313e-16 < sum;
    const double t3 = x.x - y.y;
    const double t4 = x.y + y.x;
    const double difference = pdec64_Vec2_length(pdec64_Vec2_new(t3, t4));
    const int mirrors = 2.220446049250313e-16 < difference;
    const double t5 = t3 / difference;
    const double direction_x = turns ? t1 / sum : (mirrors ? t5 : 1.0);
    const int t6 = turns && mirrors;
    const double t7 = t4 / difference;
    const double direction_y = turns ? t2 / sum : (mirrors ? t7 : 0.0);
    const double t8 = -direction_y;
    const pdec64_Vec2 bisector = pdec64_bisector(pdec64_Vec2_new(t5 * direction_x - t7 * t8,
        t5 * t8 + t7 * direction_x));
    const double v_x = t6 ? bisector.x : 1.0;
    const double v_y = t6 ? bisector.y : 0.0;
    const double t9 = direction_x * v_x - direction_y * v_y;
    const double t10 = direction_x * v_y + direction_y * v_x;
    const double length = pdec64_Vec2_length(pdec64_Vec2_new(t9, t10));
    const double t11 = t9 / length;
    const double t12 = t10 / length;
    const double half_sum = (sum + difference) * 0.5;
    const double greater = pdec64_Scale_restore(scale, half_sum);
    const double lesser = pdec64_larger(pdec64_smaller(pdec64_determinant_over(m, half_sum), greater), -greater);
    const double lesser_2 = t6 ? lesser : pdec64_negated_if(greater, mirrors);
    return pdec64_Svd2d_new(pdec64_Mat2_new(pdec64_Vec2_new(t11, t12), pdec64_Vec2_new(0.0 - t12, t11)),
        pdec64_Vec2_new(greater, lesser_2), pdec64_Mat2_new(pdec64_Vec2_new(v_x, v_y),
        pdec64_Vec2_new(0.0 - v_y, v_x)));
}

PDEC_STAGE int pdec64_Vec2_finite(pdec64_Vec2 it) {
    return 0.0 * it.x * it.y == 0.0;
}

PDEC_STAGE pdec64_Vec2Triple pdec64_read_Mat2x3(const double *numbers, pdec_layout_2d layout) {
    const pdec_Shape shape = pdec_shape_of_2d(layout);
    const pdec64_Vec2 t1 = pdec64_Vec2_new(shape.columns > 2 ? numbers[2 * shape.across] : 0,
        shape.columns > 2 ? numbers[shape.down + 2 * shape.across] : 0);
    return pdec64_Vec2Triple_new(pdec64_Vec2_new(numbers[0], numbers[shape.down]),
        pdec64_Vec2_new(numbers[shape.across], numbers[shape.down + shape.across]), t1);
}

PDEC_STAGE int pdec64_Mat2x3_finite(pdec64_Vec2Triple it) {
    return it.x.x * 0.0 * it.y.x * it.z.x + it.x.y * 0.0 * it.y.y * it.z.y == 0.0;
}

PDEC_STAGE pdec64_diagonalize_result pdec64_diagonalize(pdec64_Mat2 s, int singular) {
    const double t1 = s.x.x - s.y.y;
    const double t2 = s.x.y + s.y.x;
    const double length = pdec64_Vec2_length(pdec64_Vec2_new(t1, t2));
    const double sum = s.x.x + s.y.y;
    if (length <= sum * 4.440892098500626e-16) {
        const double t3 = sum * 0.5;
        return pdec64_diagonalize_result_new(0.0, pdec64_Vec2_new(t3, t3));
    } else {
        const int swapped = t1 < 0.0;
        const double angle = pdec64_atan2(pdec64_negated_if(t2, swapped), pdec64_abs(t1)) * 0.5;
        const double greater = (sum + length) * 0.5;
        const double lesser = singular ? 0.0 : pdec64_larger((s.x.x * s.y.y - s.x.y * s.y.x) / greater, 0.0);
        return pdec64_diagonalize_result_new(angle,
            pdec64_Vec2_new(swapped ? lesser : greater, swapped ? greater : lesser));
    }
}

PDEC_STAGE pdec_status pdec64_decomp_affine_2d(pdec64_Vec2Triple a, pdec64_AffineParts2d *result) {
    if (!pdec64_Mat2x3_finite(a)) {
        return PDEC_NON_FINITE;
    } else {
        pdec64_Factored factored;
        const pdec_status status = pdec64_factor(pdec64_Mat2_new(a.x, a.y), &factored);
        if (status != PDEC_OK)
            return status;
        if (!factored.is_aligned) {
            const pdec64_diagonalize_result diagonalize =
                pdec64_diagonalize(factored.polar.s, factored.orientation.singular);
            const pdec64_Vec2 restore = pdec64_Scale_restore_4(factored.scale, diagonalize.select_);
            if (!pdec64_Vec2_finite(restore)) {
                return PDEC_OVERFLOW;
            } else {
                const double angle = pdec64_atan2(factored.polar.q.x.y, factored.polar.q.x.x);
                *result = pdec64_AffineParts2d_new(a.z, angle, diagonalize.angle, restore, factored.orientation.f);
                return PDEC_OK;
            }
        } else {
            const pdec64_Aligned_rotation_and_lengths_result rotation_and_lengths =
                pdec64_Aligned_rotation_and_lengths(pdec64_Aligned_with_gram(factored.columns.m,
                factored.columns.gram), factored.orientation.f);
            const pdec64_Vec3 restore = pdec64_ScaledColumns_restore(factored.columns, rotation_and_lengths.lengths);
            const pdec64_Vec3 lengths = pdec64_equalized(pdec64_Vec3_new(restore.x, restore.y, restore.y));
            const pdec64_Vec2 k = pdec64_Vec2_new(lengths.x, lengths.y);
            if (!pdec64_Vec2_finite(k)) {
                return PDEC_OVERFLOW;
            } else {
                const double angle = pdec64_atan2(factored.polar.q.x.y, factored.polar.q.x.x);
                *result = pdec64_AffineParts2d_new(a.z, angle, 0.0, k, factored.orientation.f);
                return PDEC_OK;
            }
        }
    }
}

PDEC_STAGE void pdec64_write_Mat2x3(double *numbers, pdec_layout_2d layout, pdec64_Vec2Triple m) {
    const pdec_Shape shape = pdec_shape_of_2d(layout);
    numbers[0] = m.x.x;
    numbers[shape.down] = m.x.y; numbers[shape.across] = m.y.x;
    numbers[shape.down + shape.across] = m.y.y;
    if (shape.columns > 2) numbers[2 * shape.across] = m.z.x;
    if (shape.columns > 2) numbers[shape.down + 2 * shape.across] = m.z.y;
}

PDEC_STAGE pdec64_Vec2 pdec64_smaller_flip(pdec64_Vec2 first, double f) {
    if (0.0 < first.x)
        return pdec64_Vec2_new(1.0, f);
    return pdec64_Vec2_new(f, 1.0);
}

PDEC_STAGE pdec_status pdec64_unmatrix_2d(pdec64_Vec2Triple m, pdec64_Vec2 scale_hint, pdec64_UnmatrixParts2d *result) {
    if (!pdec64_Mat2x3_finite(m) || !pdec64_Vec2_finite(scale_hint))
        return PDEC_NON_FINITE;
    if (pdec64_Vec2_size(m.x) + pdec64_Vec2_size(m.y) == 0.0) {
        *result = pdec64_UnmatrixParts2d_new(m.z, 0.0, pdec64_Vec2_new(0.0, 0.0), 0.0);
        return PDEC_OK;
    } else {
        const double t1 = pdec64_negated_if(1.0, scale_hint.x < 0.0);
        const double t2 = pdec64_negated_if(1.0, scale_hint.y < 0.0);
        const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(m.x.x * t1, m.x.y * t1, 0.0),
            pdec64_Vec3_new(m.y.x * t2, m.y.y * t2, 0.0), pdec64_Vec3_new(0.0, 0.0, 1.0));
        const pdec64_ScaledColumns columns = pdec64_ScaledColumns_with_gram(m_2, pdec64_Sym3_gram(m_2));
        const int trusted = pdec64_Aligned_orthogonal(pdec64_Aligned_with_gram(columns.m, columns.gram));
        const pdec64_Orientation orientation = pdec64_Orientation_trusting(columns, trusted);
        if (!trusted && orientation.singular) {
            return PDEC_SINGULAR;
        } else {
            const pdec64_Vec2 flips = pdec64_smaller_flip(pdec64_Vec2_new(columns.m.x.x, columns.m.x.y), orientation.f);
            const double a_x = columns.m.x.x * flips.x;
            const double a_y = columns.m.x.y * flips.x;
            const double length = pdec64_Vec2_length(pdec64_Vec2_new(a_x, a_y));
            const double b_x = columns.m.y.x * flips.y;
            const double b_y = columns.m.y.y * flips.y;
            const pdec64_Vec2 b = pdec64_Vec2_new(b_x, b_y);
            const double t3 = -a_y / length;
            const double t4 = a_x / length;
            const double height = trusted ? pdec64_Vec2_length(b) :
                pdec64_pivot(b_x * t3 + b_y * t4, pdec64_Vec2_size(b));
            const pdec64_Vec3 lengths = pdec64_ScaledColumns_restore(columns, pdec64_Vec3_new(length, height, 0.0));
            const pdec64_Vec3 lengths_2 = pdec64_as_authored(pdec64_Vec3_new(lengths.x, lengths.y, lengths.y));
            if (!(trusted || 0.0 < lengths_2.y)) {
                return PDEC_SINGULAR;
            } else {
                const double shear = trusted ? 0.0 : (b_x * t4 - b_y * t3) /
                    pdec64_Scale_apply(columns.scales.y, lengths_2.y);
                if (!pdec64_Vec4_finite(pdec64_Vec4_new(lengths_2.x, lengths_2.y, lengths_2.z, shear))) {
                    return PDEC_OVERFLOW;
                } else {
                    const double scale_x = lengths_2.x * (t1 * flips.x) + 0.0;
                    const double scale_y = lengths_2.y * (t2 * flips.y) + 0.0;
                    *result = pdec64_UnmatrixParts2d_new(m.z, pdec64_atan2(a_y, a_x),
                        pdec64_Vec2_new(scale_x, scale_y), shear);
                    return PDEC_OK;
                }
            }
        }
    }
}

PDEC_STAGE pdec64_Mat4 pdec64_in_space(pdec64_Vec2Triple m) {
    const double z = pdec64_Scale_restore(pdec64_Scale_of(pdec64_larger(pdec64_Vec2_peak(m.x), pdec64_Vec2_peak(m.y))),
        1.0);
    return pdec64_Mat4_new(pdec64_Vec4_new(m.x.x, m.x.y, 0.0, 0.0), pdec64_Vec4_new(m.y.x, m.y.y, 0.0, 0.0),
        pdec64_Vec4_new(0.0, 0.0, z, 0.0), pdec64_Vec4_new(m.z.x, m.z.y, 0.0, 1.0));
}

PDEC_STAGE pdec64_AffineParts pdec64_AffineParts_of(pdec64_Mat4 a) {
    const pdec64_Mat3 m = pdec64_Mat3_new(pdec64_Vec3_new(a.x.x, a.x.y, a.x.z), pdec64_Vec3_new(a.y.x, a.y.y, a.y.z),
        pdec64_Vec3_new(a.z.x, a.z.y, a.z.z));
    const pdec64_Vec3 fourth = pdec64_Vec3_new(a.w.x, a.w.y, a.w.z);
    const pdec64_Aligned_beside_result beside = pdec64_Aligned_beside(m, fourth);
    if (PDEC_SHORTCUTS && beside.is_ordinary) {
        if (pdec64_Aligned_orthogonal(beside.first)) {
            const double f = pdec64_negated_if(1.0, pdec64_Aligned_determinant(beside.first) < 0.0);
            const pdec64_Aligned_rotation_and_lengths_result rotation_and_lengths =
                pdec64_Aligned_rotation_and_lengths(beside.first, f);
            const pdec64_Vec3 equalized = pdec64_equalized(rotation_and_lengths.lengths);
            return pdec64_AffineParts_new(pdec64_Vec4_new(a.w.x, a.w.y, a.w.z, 0.0), rotation_and_lengths.first,
                pdec64_Quat_new(0.0, 0.0, 0.0, 1.0), pdec64_Vec4_new(equalized.x, equalized.y, equalized.z, 1.0), f);
        }
    }
    {
        const pdec64_AffineParts_of_any_result of_any = pdec64_AffineParts_of_any(m, fourth);
        return pdec64_AffineParts_new(of_any.t, of_any.second.x, of_any.second.y, of_any.k, of_any.f);
    }
}

/* ---- Arrays, f64 ---- */

/* Whether count items of so many numbers fit in the address space. */
PDEC_STAGE int pdec64_fit_in_memory(size_t count, size_t numbers) { return count <= (size_t)-1 / 2 / sizeof(double) / numbers; }

/* A stride in numbers, or zero if it is too small or misaligned. */
PDEC_STAGE size_t pdec64_step_of(size_t stride, size_t numbers) {
    return stride == 0 ? numbers : stride % sizeof(double) == 0 && stride / sizeof(double) >= numbers ? stride / sizeof(double) : 0;
}

PDEC_STAGE int pdec64_are_finite(const double *numbers, size_t count) {
    size_t index = 0;
    while (index < count && pdec64_below_infinity(numbers[index]))
        index++;
    return index == count;
}

PDEC_STAGE void pdec64_fill_with_nan(double *numbers, size_t count) {
    while (count > 0)
        numbers[--count] = pdec64_nan();
}

/* Writes a packed matrix for each time. One that overflows is NaN. */
static pdec_status pdec64_sample_each(const pdec_interpolator_f64 *interpolator, const double *times, size_t count,
    pdec_layout layout, double *out) {
    const size_t numbers = pdec_numbers_of(layout);
    pdec_status outcome = PDEC_OK;
    size_t index;
    for (index = 0; index < count; index++) {
        const pdec_status status = pdec_interpolator_sample_f64(interpolator, times[index], layout, out + index * numbers);
        if (status != PDEC_OK) {
            pdec64_fill_with_nan(out + index * numbers, numbers);
            outcome = status;
        }
    }
    return outcome;
}

/* The checked arguments of a batch. */
typedef struct {
    const double *matrices;
    /* The other ends of an interpolation, which lie as the matrices do, or three numbers of a hint for each matrix. */
    const double *beside;
    pdec_layout layout;
    size_t step, count;
    /* Packed items of so many numbers. An output that is not wanted is NULL. */
    double *outputs[3];
    size_t numbers[3];
    /* Whether the first output is an input too. A bad item then keeps its value. */
    int in_place;
    double t;
    uint32_t max_iterations;
    pdec_Tally tally;
} pdec64_Batch;

/* The single call of a batch, for one matrix and its outputs. */
typedef pdec_status pdec64_Single(pdec64_Batch *batch, size_t index, const double *m, double *const *out);

PDEC_STAGE pdec64_Batch pdec64_batch_over(const double *matrices, pdec_layout layout, size_t step, size_t count) {
    pdec64_Batch batch = {NULL, NULL, 0, 0, 0, {NULL, NULL, NULL}, {0, 0, 0}, 0, 0, 0, {PDEC_OK, (size_t)-1, 0}};
    batch.matrices = matrices; batch.layout = layout; batch.step = step; batch.count = count;
    return batch;
}

PDEC_STAGE void pdec64_set_output(pdec64_Batch *batch, int output, void *items, size_t numbers) {
    batch->outputs[output] = (double *)items;
    batch->numbers[output] = numbers;
}

/* Does one item by its single call. */
PDEC_SHARED void pdec64_run_single(pdec64_Batch *batch, size_t index, pdec64_Single *single) {
    double *out[3];
    pdec_status status;
    int i;
    for (i = 0; i < 3; i++)
        out[i] = batch->outputs[i] ? batch->outputs[i] + index * batch->numbers[i] : NULL;
    status = single(batch, index, batch->matrices + index * batch->step, out);
    if (status == PDEC_OK)
        return;
    for (i = 0; i < 3; i++)
        if (out[i] && !batch->in_place)
            pdec64_fill_with_nan(out[i], batch->numbers[i]);
    if (index < batch->tally.first_bad) {
        batch->tally.first_bad = index;
        batch->tally.status = status;
    }
}

static pdec_Tally pdec64_run_batch(pdec64_Batch *batch, pdec64_Single *single) {
    size_t index;
    for (index = 0; index < batch->count; index++)
        pdec64_run_single(batch, index, single);
    return batch->tally;
}

#define PDEC_SINGLE(name) static pdec_status name(pdec64_Batch *batch, size_t index, const double *m, double *const *out)
#define PDEC_OUTPUT(type) ((void)index, (type *)(void *)out[0])

PDEC_SINGLE(pdec64_one_decomp_affine) { return pdec_decomp_affine_f64(m, batch->layout, PDEC_OUTPUT(pdec_affine_parts_f64)); }

PDEC_STAGE pdec_Tally pdec64_decomp_affine_batch(pdec64_Batch batch, pdec_affine_parts_f64 *parts) {
    pdec64_set_output(&batch, 0, parts, 17);
    return pdec64_run_batch(&batch, pdec64_one_decomp_affine);
}

PDEC_SINGLE(pdec64_one_polar_decomp) { return pdec_polar_decomp_f64(m, batch->layout, PDEC_OUTPUT(double), out[1], NULL); }

PDEC_STAGE pdec_Tally pdec64_polar_decomp_batch(pdec64_Batch batch, double *q, double *s) {
    pdec64_set_output(&batch, 0, q, 9);
    pdec64_set_output(&batch, 1, s, 9);
    return pdec64_run_batch(&batch, pdec64_one_polar_decomp);
}

PDEC_SINGLE(pdec64_one_decomp_trs) {
    return pdec_decomp_trs_f64(m, batch->layout, batch->beside ? batch->beside + 3 * index : NULL, PDEC_OUTPUT(pdec_trs_f64));
}

PDEC_STAGE pdec_Tally pdec64_decomp_trs_batch(pdec64_Batch batch, const double *scale_hints, pdec_trs_f64 *trs) {
    batch.beside = scale_hints;
    pdec64_set_output(&batch, 0, trs, 11);
    return pdec64_run_batch(&batch, pdec64_one_decomp_trs);
}

PDEC_SINGLE(pdec64_one_svd) { return pdec_svd_f64(m, batch->layout, PDEC_OUTPUT(double), out[1], out[2]); }

PDEC_STAGE pdec_Tally pdec64_svd_batch(pdec64_Batch batch, double *u, double *sigma, double *v) {
    pdec64_set_output(&batch, 0, u, 9);
    pdec64_set_output(&batch, 1, sigma, 3);
    pdec64_set_output(&batch, 2, v, 9);
    return pdec64_run_batch(&batch, pdec64_one_svd);
}

PDEC_SINGLE(pdec64_one_eigen) { return pdec_eigen_f64(m, batch->layout, PDEC_OUTPUT(double), out[1]); }

PDEC_STAGE pdec_Tally pdec64_eigen_batch(pdec64_Batch batch, double *u, double *k) {
    pdec64_set_output(&batch, 0, u, 9);
    pdec64_set_output(&batch, 1, k, 3);
    return pdec64_run_batch(&batch, pdec64_one_eigen);
}

PDEC_SINGLE(pdec64_one_nearest_rotation) { return pdec_nearest_rotation_f64(m, batch->layout, PDEC_OUTPUT(pdec_quat_f64)); }

PDEC_STAGE pdec_Tally pdec64_nearest_rotation_batch(pdec64_Batch batch, pdec_quat_f64 *q) {
    pdec64_set_output(&batch, 0, q, 4);
    return pdec64_run_batch(&batch, pdec64_one_nearest_rotation);
}

PDEC_SINGLE(pdec64_one_nearest_rotation_from) {
    return pdec_nearest_rotation_from_f64(m, batch->layout, PDEC_OUTPUT(pdec_quat_f64));
}

PDEC_STAGE pdec_Tally pdec64_nearest_rotation_from_batch(pdec64_Batch batch, pdec_quat_f64 *q) {
    batch.in_place = 1;
    pdec64_set_output(&batch, 0, q, 4);
    return pdec64_run_batch(&batch, pdec64_one_nearest_rotation_from);
}

PDEC_SINGLE(pdec64_one_extract_rotation) {
    uint32_t converged = 1;
    const pdec_status status = pdec_extract_rotation_report_f64(m, batch->layout, batch->max_iterations,
        PDEC_OUTPUT(pdec_quat_f64), NULL, &converged);
    batch->tally.unconverged += !converged;
    return status;
}

PDEC_STAGE pdec_Tally pdec64_extract_rotation_batch(pdec64_Batch batch, pdec_quat_f64 *q, uint32_t max_iterations) {
    batch.in_place = 1;
    batch.max_iterations = max_iterations;
    pdec64_set_output(&batch, 0, q, 4);
    return pdec64_run_batch(&batch, pdec64_one_extract_rotation);
}

PDEC_SINGLE(pdec64_one_interpolate) {
    return pdec_interpolate_f64(m, batch->beside + index * batch->step, batch->layout, batch->t, out[0]);
}

PDEC_STAGE pdec_Tally pdec64_interpolate_batch(pdec64_Batch batch, const double *to, double t, double *out) {
    batch.beside = to;
    batch.t = t;
    pdec64_set_output(&batch, 0, out, pdec_numbers_of(batch.layout));
    return pdec64_run_batch(&batch, pdec64_one_interpolate);
}

#undef PDEC_SINGLE
#undef PDEC_OUTPUT

/* ---- Public, f64 ---- */

pdec_status pdec_decomp_affine_f64(const double *m, pdec_layout layout, pdec_affine_parts_f64 *parts) {
    if (!parts)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Mat4 given = pdec64_read_Mat4(m, layout);
        const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(given.x.x, given.x.y, given.x.z),
            pdec64_Vec3_new(given.y.x, given.y.y, given.y.z), pdec64_Vec3_new(given.z.x, given.z.y, given.z.z));
        const pdec64_Vec3 fourth = pdec64_Vec3_new(given.w.x, given.w.y, given.w.z);
        const pdec64_Aligned_beside_result beside = pdec64_Aligned_beside(m_2, fourth);
        const pdec64_Vec4 t1 = pdec64_Vec4_new(given.x.w, given.y.w, given.z.w, given.w.w);
        const int is_affine_row = pdec64_Vec4_is_affine_row(t1);
        if (!PDEC_SHORTCUTS || !beside.is_ordinary || !is_affine_row) {
            const pdec64_AffineParts_of_any_result of_any = pdec64_AffineParts_of_any(m_2, fourth);
            const int t2 = pdec64_below_infinity(of_any.k.x) && pdec64_below_infinity(of_any.k.y) &&
                pdec64_below_infinity(of_any.k.z);
            if (!is_affine_row || !t2 || !pdec64_below_infinity(of_any.k.w)) {
                if (!pdec64_Vec4_finite(t1) || !pdec64_below_infinity(pdec64_abs(of_any.f)))
                    return PDEC_NON_FINITE;
                if (is_affine_row)
                    return PDEC_OVERFLOW;
                return PDEC_NOT_AFFINE;
            }
        } else {
            if (!pdec64_Aligned_orthogonal(beside.first)) {
                const pdec64_AffineParts_of_any_result of_any = pdec64_AffineParts_of_any(m_2, fourth);
                const int t2 = pdec64_below_infinity(of_any.k.x) && pdec64_below_infinity(of_any.k.y) &&
                    pdec64_below_infinity(of_any.k.z);
                if (!t2 || !pdec64_below_infinity(of_any.k.w)) {
                    if (pdec64_Vec4_finite(t1) && pdec64_below_infinity(pdec64_abs(of_any.f)))
                        return PDEC_OVERFLOW;
                    return PDEC_NON_FINITE;
                }
            } else {
                const double f = pdec64_negated_if(1.0, pdec64_Aligned_determinant(beside.first) < 0.0);
                const pdec64_Aligned_rotation_and_lengths_result rotation_and_lengths =
                    pdec64_Aligned_rotation_and_lengths(beside.first, f);
                const pdec64_Vec3 equalized = pdec64_equalized(rotation_and_lengths.lengths);
                parts->t.x = given.w.x; parts->t.y = given.w.y; parts->t.z = given.w.z; parts->t.w = 0.0;
                parts->q.x = rotation_and_lengths.first.x; parts->q.y = rotation_and_lengths.first.y;
                    parts->q.z = rotation_and_lengths.first.z; parts->q.w = rotation_and_lengths.first.w;
                parts->u.x = 0.0; parts->u.y = 0.0; parts->u.z = 0.0; parts->u.w = 1.0;
                parts->k.x = equalized.x; parts->k.y = equalized.y; parts->k.z = equalized.z; parts->k.w = 1.0;
                parts->f = f;
                return PDEC_OK;
            }
        }
        {
            const pdec64_AffineParts_of_any_result of_any = pdec64_AffineParts_of_any(m_2, fourth);
            parts->t.x = of_any.t.x; parts->t.y = of_any.t.y; parts->t.z = of_any.t.z; parts->t.w = of_any.t.w;
            parts->q.x = of_any.second.x.x; parts->q.y = of_any.second.x.y; parts->q.z = of_any.second.x.z;
                parts->q.w = of_any.second.x.w;
            parts->u.x = of_any.second.y.x; parts->u.y = of_any.second.y.y; parts->u.z = of_any.second.y.z;
                parts->u.w = of_any.second.y.w;
            parts->k.x = of_any.k.x; parts->k.y = of_any.k.y; parts->k.z = of_any.k.z; parts->k.w = of_any.k.w;
            parts->f = of_any.f;
            return PDEC_OK;
        }
    }
}

pdec_status pdec_invert_affine_f64(const pdec_affine_parts_f64 *parts, pdec_affine_parts_f64 *inverse) {
    if (!parts || !inverse) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Vec4 t = pdec64_Vec4_new(parts->t.x, parts->t.y, parts->t.z, 0.0);
        const pdec64_Quat q = pdec64_Quat_new(parts->q.x, parts->q.y, parts->q.z, parts->q.w);
        const pdec64_Quat u = pdec64_Quat_new(parts->u.x, parts->u.y, parts->u.z, parts->u.w);
        const double t1 = parts->k.x;
        const double t2 = parts->k.y;
        const double t3 = parts->k.z;
        const pdec64_Vec4 k = pdec64_Vec4_new(t1, t2, t3, 1.0);
        const double f = parts->f;
        const pdec_status status = pdec64_AffineParts_check(pdec64_AffineParts_new(t, q, u, k, f));
        if (status != PDEC_OK)
            return status;
        if (!(0.0 < pdec64_smaller(pdec64_smaller(pdec64_abs(t1), pdec64_abs(t2)), pdec64_abs(t3)))) {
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

pdec_status pdec_polar_decomp_f64(const double *m, pdec_layout layout, double *q, double *s, double *sign) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m || !q) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Polar polar = pdec64_Polar_of(pdec64_read_Mat3(m, layout));
        if (!pdec64_below_infinity((polar.s.x.x + polar.s.y.y + polar.s.z.z) * 2.0)) {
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

pdec_status pdec_left_polar_decomp_f64(const double *m, pdec_layout layout, double *q, double *s, double *sign) {
    if (!s)
        return pdec_polar_decomp_f64(m, layout, q, s, sign);
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m || !q) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_Polar polar;
        const pdec_status status = pdec64_left_polar_decomp(pdec64_read_Mat3(m, layout), &polar);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
            pdec64_write_Mat3(q, layout_2, polar.q);
            s[0] = polar.s.x.x; s[1] = polar.s.x.y; s[2] = polar.s.x.z; s[3] = polar.s.y.x; s[4] = polar.s.y.y;
                s[5] = polar.s.y.z; s[6] = polar.s.z.x; s[7] = polar.s.z.y; s[8] = polar.s.z.z;
            if (!sign)
                return PDEC_OK;
            sign[0] = polar.sign;
            return PDEC_OK;
        }
    }
}

pdec_status pdec_spect_decomp_f64(const double *s, pdec_layout layout, double *u, double *k) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!u || !k || !s) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec_Shape shape = pdec_shape_of(layout);
        const double t1 = s[shape.across];
        const double t2 = s[2 * shape.down];
        const double t3 = s[shape.down + 2 * shape.across];
        const pdec64_Mat3 s_2 = pdec64_Mat3_new(pdec64_Vec3_new(s[0], t1, t2),
            pdec64_Vec3_new(t1, s[shape.down + shape.across], t3),
            pdec64_Vec3_new(t2, t3, s[2 * shape.down + 2 * shape.across]));
        const pdec64_Spectral spectral = pdec64_Spectral_by_sweeps(s_2);
        if (!pdec64_Mat3_finite(spectral.u))
            return PDEC_NON_FINITE;
        if (!pdec64_Vec3_finite(spectral.k)) {
            return PDEC_OVERFLOW;
        } else {
            const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
            pdec64_write_Mat3(u, layout_2, spectral.u);
            k[0] = spectral.k.x; k[1] = spectral.k.y; k[2] = spectral.k.z;
            return PDEC_OK;
        }
    }
}

pdec_status pdec_eigen_f64(const double *s, pdec_layout layout, double *u, double *k) {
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

pdec_status pdec_snuggle_f64(const pdec_quat_f64 *u, double *k, pdec_quat_f64 *p) {
    if (!k || !p || !u) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Vec3 k_2 = pdec64_Vec3_new(k[0], k[1], k[2]);
        if (!pdec64_Vec3_finite(k_2)) {
            return PDEC_NON_FINITE;
        } else {
            const pdec64_Quat t1 = pdec64_Quat_new(u->x, u->y, u->z, u->w);
            const pdec_status status = pdec64_Quat_check_rotation(t1);
            if (status != PDEC_OK) {
                return status;
            } else {
                const pdec64_Snuggle snuggle = pdec64_Snuggle_of(pdec64_Quat_normalized_input(t1), k_2);
                k[0] = snuggle.k.x; k[1] = snuggle.k.y; k[2] = snuggle.k.z;
                p->x = snuggle.p.x;
                p->y = snuggle.p.y;
                p->z = snuggle.p.z;
                p->w = snuggle.p.w;
                return PDEC_OK;
            }
        }
    }
}

pdec_status pdec_svd_f64(const double *m, pdec_layout layout, double *u, double *sigma, double *v) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!u || !sigma || !v || !m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Mat3 given = pdec64_read_Mat3(m, layout);
        const pdec64_Aligned_beside_result beside = pdec64_Aligned_beside(given, given.z);
        if (PDEC_SHORTCUTS && beside.is_ordinary) {
            if (pdec64_Aligned_orthogonal(beside.first)) {
                const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
                const pdec64_Aligned_frame_and_lengths_result frame_and_lengths =
                    pdec64_Aligned_frame_and_lengths(beside.first);
                const pdec64_Svd svd = pdec64_Svd_from_frame(frame_and_lengths.first, frame_and_lengths.second,
                    pdec64_negated_if(1.0, pdec64_Aligned_determinant(beside.first) < 0.0));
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

pdec_status pdec_decomp_trs_f64(const double *m, pdec_layout layout, const double *scale_hint, pdec_trs_f64 *trs) {
    if (!trs)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Mat4 given = pdec64_read_Mat4(m, layout);
        const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(given.x.x, given.x.y, given.x.z),
            pdec64_Vec3_new(given.y.x, given.y.y, given.y.z), pdec64_Vec3_new(given.z.x, given.z.y, given.z.z));
        const pdec64_Vec3 hint = pdec64_Vec3_new(scale_hint ? scale_hint[0] : 0, scale_hint ? scale_hint[1] : 0,
            scale_hint ? scale_hint[2] : 0);
        const pdec64_Vec3 factors = pdec64_hinted_signs(hint);
        const pdec64_Vec3 fourth = pdec64_Vec3_new(given.w.x, given.w.y, given.w.z);
        const pdec64_Aligned_beside_result beside =
            pdec64_Aligned_beside(pdec64_Mat3_scale_columns(m_2, factors), fourth);
        const pdec64_Vec4 bottom_row = pdec64_Vec4_new(given.x.w, given.y.w, given.z.w, given.w.w);
        const int t1 = beside.is_ordinary && pdec64_Vec4_is_affine_row(bottom_row) && pdec64_Vec3_finite(hint);
        if (PDEC_SHORTCUTS && t1) {
            if (pdec64_Aligned_orthogonal(beside.first)) {
                const double f = pdec64_negated_if(1.0, pdec64_Aligned_determinant(beside.first) < 0.0);
                const pdec64_Aligned_rotation_and_lengths_result rotation_and_lengths =
                    pdec64_Aligned_rotation_and_lengths(beside.first, f);
                const pdec64_Flattened flattened = pdec64_Flattened_new(rotation_and_lengths.first,
                    rotation_and_lengths.lengths, 0.0);
                const pdec64_Trs trs_2 = pdec64_Flattened_finished(flattened, f, factors, fourth);
                trs->translation[0] = trs_2.translation.x; trs->translation[1] = trs_2.translation.y;
                    trs->translation[2] = trs_2.translation.z;
                trs->rotation.x = trs_2.rotation.x; trs->rotation.y = trs_2.rotation.y;
                    trs->rotation.z = trs_2.rotation.z; trs->rotation.w = trs_2.rotation.w;
                trs->scale[0] = trs_2.scale.x; trs->scale[1] = trs_2.scale.y; trs->scale[2] = trs_2.scale.z;
                trs->residual = trs_2.residual;
                return PDEC_OK;
            }
        }
        {
            pdec64_Flattened flattened;
            const pdec_status status = pdec64_Trs_try_of_any(m_2, fourth, bottom_row, hint, &flattened);
            if (status != PDEC_OK)
                return status;
            trs->translation[0] = given.w.x; trs->translation[1] = given.w.y; trs->translation[2] = given.w.z;
            trs->rotation.x = flattened.rotation.x; trs->rotation.y = flattened.rotation.y;
                trs->rotation.z = flattened.rotation.z; trs->rotation.w = flattened.rotation.w;
            trs->scale[0] = flattened.scale.x; trs->scale[1] = flattened.scale.y; trs->scale[2] = flattened.scale.z;
            trs->residual = flattened.residual;
            return PDEC_OK;
        }
    }
}

pdec_status pdec_decomp_trs_from_f64(const double *m, pdec_layout layout, pdec_trs_f64 *trs) {
    if (!trs)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Quat rotation = pdec64_Quat_new(trs->rotation.x, trs->rotation.y, trs->rotation.z,
            trs->rotation.w);
        const pdec64_Trs last = pdec64_Trs_new(pdec64_Vec3_new(trs->translation[0], trs->translation[1],
            trs->translation[2]), rotation, pdec64_Vec3_new(trs->scale[0], trs->scale[1], trs->scale[2]), 0.0);
        pdec64_Trs trs_2;
        const pdec_status status = pdec64_decomp_trs_from(pdec64_read_Mat4(m, layout), last, &trs_2);
        if (status != PDEC_OK)
            return status;
        trs->translation[0] = trs_2.translation.x; trs->translation[1] = trs_2.translation.y;
            trs->translation[2] = trs_2.translation.z;
        trs->rotation.x = trs_2.rotation.x; trs->rotation.y = trs_2.rotation.y; trs->rotation.z = trs_2.rotation.z;
            trs->rotation.w = trs_2.rotation.w;
        trs->scale[0] = trs_2.scale.x; trs->scale[1] = trs_2.scale.y; trs->scale[2] = trs_2.scale.z;
        trs->residual = trs_2.residual;
        return PDEC_OK;
    }
}

pdec_status pdec_decomp_camera_f64(const double *p, pdec_layout layout, pdec_camera_f64 *camera) {
    if (!camera)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!p) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_Camera camera_2;
        const pdec_status status = pdec64_decomp_camera(pdec64_read_Mat3x4(p, layout), &camera_2);
        if (status != PDEC_OK)
            return status;
        if (layout % 2 == 0) {
            camera->k[0] = camera_2.k.x.x; camera->k[1] = camera_2.k.y.x; camera->k[2] = camera_2.k.z.x;
                camera->k[3] = camera_2.k.x.y; camera->k[4] = camera_2.k.y.y; camera->k[5] = camera_2.k.z.y;
                camera->k[6] = camera_2.k.x.z; camera->k[7] = camera_2.k.y.z;
        } else {
            camera->k[0] = camera_2.k.x.x; camera->k[1] = camera_2.k.x.y; camera->k[2] = camera_2.k.x.z;
                camera->k[3] = camera_2.k.y.x; camera->k[4] = camera_2.k.y.y; camera->k[5] = camera_2.k.y.z;
                camera->k[6] = camera_2.k.z.x; camera->k[7] = camera_2.k.z.y;
        }
        camera->k[8] = camera_2.k.z.z;
        camera->rotation.x = camera_2.rotation.x; camera->rotation.y = camera_2.rotation.y;
            camera->rotation.z = camera_2.rotation.z; camera->rotation.w = camera_2.rotation.w;
        camera->translation[0] = camera_2.translation.x; camera->translation[1] = camera_2.translation.y;
            camera->translation[2] = camera_2.translation.z;
        camera->scale = camera_2.scale;
        return PDEC_OK;
    }
}

pdec_status pdec_unmatrix_f64(const double *m, pdec_layout layout, pdec_unmatrix_parts_f64 *parts) {
    if (!parts)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_UnmatrixParts parts_2;
        const pdec_status status = pdec64_unmatrix(pdec64_read_Mat4(m, layout), &parts_2);
        if (status != PDEC_OK)
            return status;
        parts->scale[0] = parts_2.scale.x; parts->scale[1] = parts_2.scale.y; parts->scale[2] = parts_2.scale.z;
        parts->shear[0] = parts_2.shear.x; parts->shear[1] = parts_2.shear.y; parts->shear[2] = parts_2.shear.z;
        parts->angles[0] = parts_2.angles.x; parts->angles[1] = parts_2.angles.y; parts->angles[2] = parts_2.angles.z;
        parts->translation[0] = parts_2.translation.x; parts->translation[1] = parts_2.translation.y;
            parts->translation[2] = parts_2.translation.z;
        parts->perspective[0] = parts_2.perspective.x; parts->perspective[1] = parts_2.perspective.y;
            parts->perspective[2] = parts_2.perspective.z; parts->perspective[3] = parts_2.perspective.w;
        return PDEC_OK;
    }
}

pdec_status pdec_decomp_perspective_f64(const double *m, pdec_layout layout, pdec_perspective_parts_f64 *parts) {
    if (!parts)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_PerspectiveParts parts_2;
        const pdec_status status = pdec64_decomp_perspective(pdec64_read_Mat4(m, layout), &parts_2);
        if (status != PDEC_OK)
            return status;
        parts->p[0] = parts_2.p.x; parts->p[1] = parts_2.p.y; parts->p[2] = parts_2.p.z; parts->p[3] = parts_2.p.w;
        parts->t[0] = parts_2.t.x; parts->t[1] = parts_2.t.y; parts->t[2] = parts_2.t.z;
        parts->q.x = parts_2.q.x; parts->q.y = parts_2.q.y; parts->q.z = parts_2.q.z; parts->q.w = parts_2.q.w;
        parts->f = parts_2.f;
        parts->s[0] = parts_2.s.x.x; parts->s[1] = parts_2.s.x.y; parts->s[2] = parts_2.s.x.z;
            parts->s[3] = parts_2.s.y.x; parts->s[4] = parts_2.s.y.y; parts->s[5] = parts_2.s.y.z;
            parts->s[6] = parts_2.s.z.x; parts->s[7] = parts_2.s.z.y; parts->s[8] = parts_2.s.z.z;
        parts->pivot_row = (uint32_t)parts_2.pivot_row;
        return PDEC_OK;
    }
}

pdec_status pdec_renormalize_f64(const double *m, pdec_layout layout, double *out) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Mat4 given = pdec64_read_Mat4(m, layout);
        const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(given.x.x, given.x.y, given.x.z),
            pdec64_Vec3_new(given.y.x, given.y.y, given.y.z), pdec64_Vec3_new(given.z.x, given.z.y, given.z.z));
        pdec64_Mat3 renormalize;
        const pdec_status status = pdec64_renormalize(m_2, &renormalize);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec64_Mat4 m_3 = pdec64_Mat4_new(pdec64_Vec4_new(renormalize.x.x, renormalize.x.y, renormalize.x.z,
                given.x.w), pdec64_Vec4_new(renormalize.y.x, renormalize.y.y, renormalize.y.z, given.y.w),
                pdec64_Vec4_new(renormalize.z.x, renormalize.z.y, renormalize.z.z, given.z.w), given.w);
            pdec64_write_Mat4(out, layout, m_3);
            return PDEC_OK;
        }
    }
}

pdec_status pdec_decomp_projection_f64(const double *m,
                                       pdec_layout layout,
                                       double depth_near,
                                       double depth_far,
                                       pdec_frustum_f64 *frustum) {
    if (!frustum)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_Frustum frustum_2;
        const pdec_status status = pdec64_decomp_projection(pdec64_read_Mat4(m, layout), depth_near, depth_far,
            &frustum_2);
        if (status != PDEC_OK)
            return status;
        if (frustum_2.orthographic) {
            frustum->left = frustum_2.left;
            frustum->right = frustum_2.right;
            frustum->bottom = frustum_2.bottom;
            frustum->top = frustum_2.top;
            frustum->near_plane = frustum_2.near_plane;
            frustum->far_plane = frustum_2.far_plane;
            frustum->forward = frustum_2.forward;
            frustum->orthographic = (uint32_t)1;
            return PDEC_OK;
        }
        frustum->left = frustum_2.left;
        frustum->right = frustum_2.right;
        frustum->bottom = frustum_2.bottom;
        frustum->top = frustum_2.top;
        frustum->near_plane = frustum_2.near_plane;
        frustum->far_plane = frustum_2.far_plane;
        frustum->forward = frustum_2.forward;
        frustum->orthographic = (uint32_t)0;
        return PDEC_OK;
    }
}

pdec_status pdec_frustum_to_matrix_f64(const pdec_frustum_f64 *frustum,
                                       pdec_layout layout,
                                       double depth_near,
                                       double depth_far,
                                       double *m) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m || !frustum) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec_Shape shape = pdec_shape_of(layout);
        if (frustum->orthographic == 0) {
            if (shape.rows <= 3) {
                return PDEC_UNKNOWN_LAYOUT;
            } else {
                const pdec64_Frustum frustum_2 = pdec64_Frustum_new(frustum->left, frustum->right, frustum->bottom,
                    frustum->top, frustum->near_plane, frustum->far_plane, frustum->forward, 0);
                pdec64_Mat4 to_matrix;
                const pdec_status status = pdec64_Frustum_to_matrix(frustum_2, depth_near, depth_far, &to_matrix);
                if (status != PDEC_OK)
                    return status;
                pdec64_write_Mat4(m, layout, to_matrix);
                return PDEC_OK;
            }
        }
        if (shape.columns <= 3) {
            return PDEC_UNKNOWN_LAYOUT;
        } else {
            const pdec64_Frustum frustum_2 = pdec64_Frustum_new(frustum->left, frustum->right, frustum->bottom,
                frustum->top, frustum->near_plane, frustum->far_plane, frustum->forward, 1);
            pdec64_Mat4 to_matrix;
            const pdec_status status = pdec64_Frustum_to_matrix(frustum_2, depth_near, depth_far, &to_matrix);
            if (status != PDEC_OK)
                return status;
            pdec64_write_Mat4(m, layout, to_matrix);
            return PDEC_OK;
        }
    }
}

pdec_status pdec_frustum_fields_of_view_f64(const pdec_frustum_f64 *frustum, double *angles) {
    if (!angles || !frustum) {
        return PDEC_NULL_POINTER;
    } else {
        const double left = frustum->left;
        const double right = frustum->right;
        const double bottom = frustum->bottom;
        const double top = frustum->top;
        const double near_plane = frustum->near_plane;
        const double far_plane = frustum->far_plane;
        const double forward = frustum->forward;
        if (frustum->orthographic != 0) {
            const pdec_status status = pdec64_Frustum_check(pdec64_Frustum_new(left, right, bottom, top, near_plane,
                far_plane, forward, 1));
            if (status != PDEC_OK)
                return status;
            angles[0] = 0.0; angles[1] = 0.0;
            return PDEC_OK;
        } else {
            const pdec_status status = pdec64_Frustum_check(pdec64_Frustum_new(left, right, bottom, top, near_plane,
                far_plane, forward, 0));
            if (status != PDEC_OK) {
                return status;
            } else {
                const double t1 = pdec64_abs(pdec64_atan2(right, near_plane) - pdec64_atan2(left, near_plane));
                const double t2 = pdec64_abs(pdec64_atan2(top, near_plane) - pdec64_atan2(bottom, near_plane));
                angles[0] = t1; angles[1] = t2;
                return PDEC_OK;
            }
        }
    }
}

pdec_status pdec_from_euler_sequence_f64(const double *angles, const char *sequence, pdec_quat_f64 *q) {
    if (!angles || !q || !sequence) {
        return PDEC_NULL_POINTER;
    } else {
        const int t1 = pdec_find_sequence(sequence);
        if (t1 >= 24) {
            return PDEC_BAD_ARGUMENT;
        } else {
            const pdec64_Sequence sequence_2 = pdec64_Sequence_new(pdec64_Axis_new(pdec_sequences[t1].flags[0],
                pdec_sequences[t1].flags[1]), pdec_sequences[t1].flags[2], pdec_sequences[t1].flags[3],
                pdec_sequences[t1].flags[4]);
            pdec64_Quat rotation;
            const pdec_status status = pdec64_Sequence_rotation(sequence_2,
                pdec64_Vec3_new(angles[0], angles[1], angles[2]), &rotation);
            if (status != PDEC_OK)
                return status;
            q->x = rotation.x;
            q->y = rotation.y;
            q->z = rotation.z;
            q->w = rotation.w;
            return PDEC_OK;
        }
    }
}

pdec_status pdec_to_euler_sequence_f64(const pdec_quat_f64 *q,
                                       const char *sequence,
                                       const double *near_angles,
                                       double *angles) {
    return pdec_to_euler_within_f64(q, sequence, near_angles, 0.0, angles);
}

pdec_status pdec_to_euler_within_f64(const pdec_quat_f64 *q,
                                     const char *sequence,
                                     const double *near_angles,
                                     double tolerance,
                                     double *angles) {
    if (!angles || !q || !sequence) {
        return PDEC_NULL_POINTER;
    } else {
        const int t1 = pdec_find_sequence(sequence);
        if (t1 >= 24) {
            return PDEC_BAD_ARGUMENT;
        } else {
            const pdec64_Sequence sequence_2 = pdec64_Sequence_new(pdec64_Axis_new(pdec_sequences[t1].flags[0],
                pdec_sequences[t1].flags[1]), pdec_sequences[t1].flags[2], pdec_sequences[t1].flags[3],
                pdec_sequences[t1].flags[4]);
            const pdec64_Quat rotation = pdec64_Quat_new(q->x, q->y, q->z, q->w);
            if (!near_angles) {
                pdec64_Vec3 angles_2;
                const pdec_status status = pdec64_Sequence_angles_2(sequence_2, rotation, tolerance, &angles_2);
                if (status != PDEC_OK)
                    return status;
                angles[0] = angles_2.x; angles[1] = angles_2.y; angles[2] = angles_2.z;
                return PDEC_OK;
            } else {
                pdec64_Vec3 angles_2;
                const pdec_status status = pdec64_Sequence_angles(sequence_2, rotation,
                    pdec64_Vec3_new(near_angles[0], near_angles[1], near_angles[2]), tolerance, &angles_2);
                if (status != PDEC_OK)
                    return status;
                angles[0] = angles_2.x; angles[1] = angles_2.y; angles[2] = angles_2.z;
                return PDEC_OK;
            }
        }
    }
}

pdec_status pdec_from_euler_f64(const double *angles, pdec_euler_order order, pdec_quat_f64 *q) {
    if (!q || !angles)
        return PDEC_NULL_POINTER;
    if (order >= 6) {
        return PDEC_BAD_ARGUMENT;
    } else {
        const pdec64_Sequence sequence = pdec64_Sequence_new(pdec64_Axis_new(pdec_sequences[order].flags[0],
            pdec_sequences[order].flags[1]), pdec_sequences[order].flags[2], pdec_sequences[order].flags[3],
            pdec_sequences[order].flags[4]);
        const pdec64_Vec3 angles_2 = pdec64_Sequence_gathered(sequence,
            pdec64_Vec3_new(angles[0], angles[1], angles[2]));
        pdec64_Quat rotation;
        const pdec_status status = pdec64_Sequence_rotation(sequence, angles_2, &rotation);
        if (status != PDEC_OK)
            return status;
        q->x = rotation.x;
        q->y = rotation.y;
        q->z = rotation.z;
        q->w = rotation.w;
        return PDEC_OK;
    }
}

pdec_status pdec_to_euler_f64(const pdec_quat_f64 *q,
                              pdec_euler_order order,
                              const double *near_angles,
                              double *angles) {
    if (!angles || !q)
        return PDEC_NULL_POINTER;
    if (order >= 6) {
        return PDEC_BAD_ARGUMENT;
    } else {
        const pdec64_Sequence sequence = pdec64_Sequence_new(pdec64_Axis_new(pdec_sequences[order].flags[0],
            pdec_sequences[order].flags[1]), pdec_sequences[order].flags[2], pdec_sequences[order].flags[3],
            pdec_sequences[order].flags[4]);
        const pdec64_Quat rotation = pdec64_Quat_new(q->x, q->y, q->z, q->w);
        if (!near_angles) {
            pdec64_Vec3 angles_2;
            const pdec_status status = pdec64_Sequence_angles_2(sequence, rotation, 0.0, &angles_2);
            if (status != PDEC_OK) {
                return status;
            } else {
                const pdec64_Vec3 scattered = pdec64_Sequence_scattered(sequence, angles_2);
                angles[0] = scattered.x; angles[1] = scattered.y; angles[2] = scattered.z;
                return PDEC_OK;
            }
        } else {
            const pdec64_Vec3 near_ = pdec64_Sequence_gathered(sequence,
                pdec64_Vec3_new(near_angles[0], near_angles[1], near_angles[2]));
            pdec64_Vec3 angles_2;
            const pdec_status status = pdec64_Sequence_angles(sequence, rotation, near_, 0.0, &angles_2);
            if (status != PDEC_OK) {
                return status;
            } else {
                const pdec64_Vec3 scattered = pdec64_Sequence_scattered(sequence, angles_2);
                angles[0] = scattered.x; angles[1] = scattered.y; angles[2] = scattered.z;
                return PDEC_OK;
            }
        }
    }
}

pdec_status pdec_to_rotation_vector_f64(const pdec_quat_f64 *q, double *vector) {
    if (!vector || !q) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Quat value = pdec64_Quat_new(q->x, q->y, q->z, q->w);
        const pdec_status status = pdec64_Quat_check_rotation(value);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec64_Quat apply = pdec64_Scale_apply_2(pdec64_Scale_of(pdec64_Quat_peak(value)), value);
            const int t1 = apply.w < 0.0;
            const pdec64_Quat t2 = pdec64_Quat_new(pdec64_negated_if(apply.x, t1), pdec64_negated_if(apply.y, t1),
                pdec64_negated_if(apply.z, t1), pdec64_negated_if(apply.w, t1));
            const pdec64_Quat_to_axis_angle_result to_axis_angle = pdec64_Quat_to_axis_angle(t2);
            const double t3 = to_axis_angle.axis.x * to_axis_angle.second + 0.0;
            const double t4 = to_axis_angle.axis.y * to_axis_angle.second + 0.0;
            const double t5 = to_axis_angle.axis.z * to_axis_angle.second + 0.0;
            vector[0] = t3; vector[1] = t4; vector[2] = t5;
            return PDEC_OK;
        }
    }
}

pdec_status pdec_from_rotation_vector_f64(const double *vector, pdec_quat_f64 *q) {
    if (!q || !vector) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Vec3 v = pdec64_Vec3_new(vector[0], vector[1], vector[2]);
        if (!pdec64_Vec3_finite(v)) {
            return PDEC_NON_FINITE;
        } else {
            const pdec64_Quat from_rotation_vector = pdec64_Quat_from_rotation_vector(v);
            q->x = from_rotation_vector.x;
            q->y = from_rotation_vector.y;
            q->z = from_rotation_vector.z;
            q->w = from_rotation_vector.w;
            return PDEC_OK;
        }
    }
}

pdec_status pdec_swing_twist_f64(const pdec_quat_f64 *q,
                                 const double *axis,
                                 pdec_quat_f64 *swing,
                                 pdec_quat_f64 *twist) {
    if (!swing || !twist || !q || !axis) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_SwingTwist twist_2;
        const pdec_status status = pdec64_swing_twist(pdec64_Quat_new(q->x, q->y, q->z, q->w),
            pdec64_Vec3_new(axis[0], axis[1], axis[2]), &twist_2);
        if (status != PDEC_OK)
            return status;
        swing->x = twist_2.swing.x;
        swing->y = twist_2.swing.y;
        swing->z = twist_2.swing.z;
        swing->w = twist_2.swing.w;
        twist->x = twist_2.twist.x;
        twist->y = twist_2.twist.y;
        twist->z = twist_2.twist.z;
        twist->w = twist_2.twist.w;
        return PDEC_OK;
    }
}

pdec_status pdec_quat_from_matrix_f64(const double *m, pdec_layout layout, pdec_quat_f64 *q) {
    if (!q)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Mat3 given = pdec64_read_Mat3(m, layout);
        const pdec64_Sym3 gram = pdec64_Sym3_gram(given);
        const pdec64_Vec3 t1 = pdec64_Vec3_new(gram.diagonal.x - 1.0, gram.diagonal.y - 1.0, gram.diagonal.z - 1.0);
        if (pdec64_Vec3_dot(t1, t1) + pdec64_Vec3_dot(gram.off, gram.off) < 2.220446049250313e-16) {
            if (0.0 < pdec64_Mat3_determinant(given)) {
                const pdec64_Quat normalized = pdec64_Quat_normalized(pdec64_Quat_along_rotation(given));
                q->x = normalized.x;
                q->y = normalized.y;
                q->z = normalized.z;
                q->w = normalized.w;
                return PDEC_OK;
            }
        }
        {
            pdec64_Quat try_nearest_of_any;
            const pdec_status status = pdec64_Quat_try_nearest_of_any(given, &try_nearest_of_any);
            if (status != PDEC_OK) {
                return status;
            } else {
                const pdec64_Orientation orientation = pdec64_Orientation_of_matrix(given);
                if (orientation.f < 0.0)
                    return PDEC_MIRRORED;
                q->x = try_nearest_of_any.x;
                q->y = try_nearest_of_any.y;
                q->z = try_nearest_of_any.z;
                q->w = try_nearest_of_any.w;
                return PDEC_OK;
            }
        }
    }
}

pdec_status pdec_quat_to_matrix_f64(const pdec_quat_f64 *q, pdec_layout layout, double *m) {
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
                matrix_of_any_length.x.z, 0.0);
            const pdec64_Vec4 t3 = pdec64_Vec4_new(matrix_of_any_length.y.x, matrix_of_any_length.y.y,
                matrix_of_any_length.y.z, 0.0);
            const pdec64_Vec4 t4 = pdec64_Vec4_new(matrix_of_any_length.z.x, matrix_of_any_length.z.y,
                matrix_of_any_length.z.z, 0.0);
            const pdec64_Mat4 m_2 = pdec64_Mat4_new(t2, t3, t4, pdec64_Vec4_new(0.0, 0.0, 0.0, 1.0));
            pdec64_write_Mat4(m, layout, m_2);
            return PDEC_OK;
        }
    }
}

pdec_status pdec_affine_parts_to_matrix_f64(const pdec_affine_parts_f64 *parts, pdec_layout layout, double *m) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m || !parts) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_AffineParts parts_2 = pdec64_AffineParts_new(pdec64_Vec4_new(parts->t.x, parts->t.y, parts->t.z,
            0.0), pdec64_Quat_new(parts->q.x, parts->q.y, parts->q.z, parts->q.w),
            pdec64_Quat_new(parts->u.x, parts->u.y, parts->u.z, parts->u.w),
            pdec64_Vec4_new(parts->k.x, parts->k.y, parts->k.z, 1.0), parts->f);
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

pdec_status pdec_trs_to_matrix_f64(const pdec_trs_f64 *trs, pdec_layout layout, double *m) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m || !trs) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Vec3 translation = pdec64_Vec3_new(trs->translation[0], trs->translation[1], trs->translation[2]);
        const pdec64_Quat rotation = pdec64_Quat_new(trs->rotation.x, trs->rotation.y, trs->rotation.z,
            trs->rotation.w);
        const pdec64_Vec3 scale = pdec64_Vec3_new(trs->scale[0], trs->scale[1], trs->scale[2]);
        const pdec64_Mat4 product = pdec64_Trs_product(pdec64_Trs_new(translation, rotation, scale, 0.0));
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

pdec_status pdec_unmatrix_parts_to_matrix_f64(const pdec_unmatrix_parts_f64 *parts, pdec_layout layout, double *m) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m || !parts) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Vec3 scale = pdec64_Vec3_new(parts->scale[0], parts->scale[1], parts->scale[2]);
        const pdec64_Vec3 shear = pdec64_Vec3_new(parts->shear[0], parts->shear[1], parts->shear[2]);
        const pdec64_Vec3 angles = pdec64_Vec3_new(parts->angles[0], parts->angles[1], parts->angles[2]);
        const pdec64_Vec3 translation = pdec64_Vec3_new(parts->translation[0], parts->translation[1],
            parts->translation[2]);
        const pdec64_Vec4 perspective = pdec64_Vec4_new(parts->perspective[0], parts->perspective[1],
            parts->perspective[2], parts->perspective[3]);
        const pdec64_Mat4 to_matrix = pdec64_UnmatrixParts_to_matrix(pdec64_UnmatrixParts_new(scale, shear, angles,
            translation, perspective));
        if (!pdec64_Mat4_finite(to_matrix)) {
            if (pdec64_Mat3x4_finite(pdec64_Vec3Quad_new(scale, shear, angles, translation)) &&
                pdec64_Vec4_finite(perspective))
                return PDEC_OVERFLOW;
            return PDEC_NON_FINITE;
        }
        if (pdec_shape_of(layout).rows <= 3) {
            if (!(to_matrix.x.w == 0.0 && to_matrix.y.w == 0.0 && to_matrix.z.w == 0.0 && to_matrix.w.w == 1.0))
                return PDEC_NOT_AFFINE;
        }
        pdec64_write_Mat4(m, layout, to_matrix);
        return PDEC_OK;
    }
}

pdec_status pdec_perspective_parts_to_matrix_f64(const pdec_perspective_parts_f64 *parts,
                                                 pdec_layout layout,
                                                 double *m) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m || !parts) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Vec4 p = pdec64_Vec4_new(parts->p[0], parts->p[1], parts->p[2], parts->p[3]);
        const double t1 = parts->t[0];
        const double t2 = parts->t[1];
        const double t3 = parts->t[2];
        const pdec64_Quat q = pdec64_Quat_new(parts->q.x, parts->q.y, parts->q.z, parts->q.w);
        const double f = parts->f;
        const pdec64_Mat3 s = pdec64_Mat3_new(pdec64_Vec3_new(parts->s[0], parts->s[1], parts->s[2]),
            pdec64_Vec3_new(parts->s[3], parts->s[4], parts->s[5]),
            pdec64_Vec3_new(parts->s[6], parts->s[7], parts->s[8]));
        const pdec64_PerspectiveParts parts_2 = pdec64_PerspectiveParts_new(p, pdec64_Vec3_new(t1, t2, t3), q, f, s,
            parts->pivot_row);
        const pdec64_Mat4 to_matrix = pdec64_PerspectiveParts_to_matrix(parts_2);
        if (pdec64_Mat4_finite(to_matrix)) {
            if (pdec_shape_of(layout).rows <= 3) {
                if (!(to_matrix.x.w == 0.0 && to_matrix.y.w == 0.0 && to_matrix.z.w == 0.0 && to_matrix.w.w == 1.0))
                    return PDEC_NOT_AFFINE;
            }
            pdec64_write_Mat4(m, layout, to_matrix);
            return PDEC_OK;
        }
        if (!pdec64_Vec4_finite(p) || !pdec64_Vec4_finite(pdec64_Vec4_new(t1, t2, t3, f)) || !pdec64_Mat3_finite(s)) {
            return PDEC_NON_FINITE;
        } else {
            const pdec_status status = pdec64_Quat_check_rotation(q);
            if (status != PDEC_OK)
                return status;
            return PDEC_OVERFLOW;
        }
    }
}

pdec_status pdec_camera_to_matrix_f64(const pdec_camera_f64 *camera, pdec_layout layout, double *p) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!p || !camera) {
        return PDEC_NULL_POINTER;
    } else {
        const double t1 = camera->k[0];
        const double t2 = camera->k[3];
        const double t3 = camera->k[6];
        const double t4 = camera->k[1];
        const double t5 = camera->k[4];
        const double t6 = camera->k[7];
        const double t7 = camera->k[2];
        const double t8 = camera->k[5];
        const double t9 = camera->k[8];
        const double t10 = camera->scale;
        const pdec64_Vec3 factors = pdec64_Vec3_new(t10, t10, t10);
        const pdec64_Quat t11 = pdec64_Quat_new(camera->rotation.x, camera->rotation.y, camera->rotation.z,
            camera->rotation.w);
        const pdec64_Mat3 matrix_of_any_length = pdec64_Quat_matrix_of_any_length(t11);
        const double t12 = camera->translation[0];
        const double t13 = camera->translation[1];
        const double t14 = camera->translation[2];
        const pdec64_Vec3 v = pdec64_Vec3_new(t12, t13, t14);
        if (layout % 2 == 0) {
            const pdec64_Mat3 t15 = pdec64_Mat3_new(pdec64_Vec3_new(t1, t2, t3), pdec64_Vec3_new(t4, t5, t6),
                pdec64_Vec3_new(t7, t8, t9));
            const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(t15, factors);
            const pdec64_Vec3 t16 = pdec64_Mat3_mul(scale_columns, matrix_of_any_length.x);
            const pdec64_Vec3 t17 = pdec64_Mat3_mul(scale_columns, matrix_of_any_length.y);
            const pdec64_Vec3 t18 = pdec64_Mat3_mul(scale_columns, matrix_of_any_length.z);
            const pdec64_Vec3 t19 = pdec64_Mat3_mul(scale_columns, v);
            if (!pdec64_Mat3x4_finite(pdec64_Vec3Quad_new(t16, t17, t18, t19))) {
                if (!pdec64_Mat3_finite(t15) || !pdec64_Vec4_finite(pdec64_Vec4_new(t12, t13, t14, t10)))
                    return PDEC_NON_FINITE;
            } else {
                const pdec64_Mat4 m = pdec64_Mat4_new(pdec64_Vec4_new(t16.x, t16.y, t16.z, 0.0),
                    pdec64_Vec4_new(t17.x, t17.y, t17.z, 0.0), pdec64_Vec4_new(t18.x, t18.y, t18.z, 0.0),
                    pdec64_Vec4_new(t19.x, t19.y, t19.z, 1.0));
                pdec64_write_Mat4(p, layout, m);
                return PDEC_OK;
            }
        } else {
            const pdec64_Mat3 t15 = pdec64_Mat3_new(pdec64_Vec3_new(t1, t4, t7), pdec64_Vec3_new(t2, t5, t8),
                pdec64_Vec3_new(t3, t6, t9));
            const pdec64_Mat3 scale_columns = pdec64_Mat3_scale_columns(t15, factors);
            const pdec64_Vec3 t16 = pdec64_Mat3_mul(scale_columns, matrix_of_any_length.x);
            const pdec64_Vec3 t17 = pdec64_Mat3_mul(scale_columns, matrix_of_any_length.y);
            const pdec64_Vec3 t18 = pdec64_Mat3_mul(scale_columns, matrix_of_any_length.z);
            const pdec64_Vec3 t19 = pdec64_Mat3_mul(scale_columns, v);
            if (!pdec64_Mat3x4_finite(pdec64_Vec3Quad_new(t16, t17, t18, t19))) {
                if (!pdec64_Mat3_finite(t15) || !pdec64_Vec4_finite(pdec64_Vec4_new(t12, t13, t14, t10)))
                    return PDEC_NON_FINITE;
            } else {
                const pdec64_Mat4 m = pdec64_Mat4_new(pdec64_Vec4_new(t16.x, t16.y, t16.z, 0.0),
                    pdec64_Vec4_new(t17.x, t17.y, t17.z, 0.0), pdec64_Vec4_new(t18.x, t18.y, t18.z, 0.0),
                    pdec64_Vec4_new(t19.x, t19.y, t19.z, 1.0));
                pdec64_write_Mat4(p, layout, m);
                return PDEC_OK;
            }
        }
        {
            const pdec_status status = pdec64_Quat_check_rotation(t11);
            if (status != PDEC_OK)
                return status;
            return PDEC_OVERFLOW;
        }
    }
}

pdec_status pdec_nearest_rotation_f64(const double *m, pdec_layout layout, pdec_quat_f64 *q) {
    if (!q)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Mat3 given = pdec64_read_Mat3(m, layout);
        const pdec64_Aligned_beside_result beside = pdec64_Aligned_beside(given, given.z);
        if (PDEC_SHORTCUTS && beside.is_ordinary) {
            const int t1 = pdec64_Aligned_orthogonal(beside.first) && pdec64_Aligned_of_like_length(beside.first);
            if (t1 && 0.0 < pdec64_Aligned_determinant(beside.first)) {
                const pdec64_Aligned_directions_result directions = pdec64_Aligned_directions(beside.first, 1.0);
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

pdec_status pdec_nearest_rotation_from_f64(const double *m, pdec_layout layout, pdec_quat_f64 *q) {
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

pdec_status pdec_extract_rotation_f64(const double *m, pdec_layout layout, uint32_t max_iterations, pdec_quat_f64 *q) {
    return pdec_extract_rotation_report_f64(m, layout, max_iterations, q, NULL, NULL);
}

pdec_status pdec_extract_rotation_report_f64(const double *m,
                                             pdec_layout layout,
                                             uint32_t max_iterations,
                                             pdec_quat_f64 *q,
                                             uint32_t *iterations,
                                             uint32_t *converged) {
    if (!q)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_extracted_result extracted;
        const pdec_status status = pdec64_extracted(pdec64_read_Mat3(m, layout),
            pdec64_Quat_new(q->x, q->y, q->z, q->w), max_iterations, &extracted);
        if (status != PDEC_OK)
            return status;
        q->x = extracted.first.x;
        q->y = extracted.first.y;
        q->z = extracted.first.z;
        q->w = extracted.first.w;
        if (iterations) {
            iterations[0] = (uint32_t)extracted.second;
        }
        if (!converged)
            return PDEC_OK;
        converged[0] = (uint32_t)extracted.third;
        return PDEC_OK;
    }
}

pdec_status pdec_cold_start_f64(const double *m, pdec_layout layout, pdec_quat_f64 *q) {
    if (!q)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Mat3 given = pdec64_read_Mat3(m, layout);
        if (!pdec64_Mat3_finite(given)) {
            return PDEC_NON_FINITE;
        } else {
            const pdec64_balanced_result balanced = pdec64_balanced(given, pdec64_Sym3_gram(given));
            const double t1 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            const double size = pdec64_sqrt(t1 / 3.0);
            if (!(0.0 < size)) {
                q->x = 0.0;
                q->y = 0.0;
                q->z = 0.0;
                q->w = 1.0;
                return PDEC_OK;
            } else {
                const double t2 = 1.0 / size;
                const pdec64_Quat along_rotation = pdec64_Quat_along_rotation(pdec64_Mat3_scale_columns(balanced.m,
                    pdec64_Vec3_new(t2, t2, t2)));
                const pdec64_Quat normalized = pdec64_Quat_normalized(along_rotation);
                q->x = normalized.x;
                q->y = normalized.y;
                q->z = normalized.z;
                q->w = normalized.w;
                return PDEC_OK;
            }
        }
    }
}

pdec_status pdec_rotation_derivative_f64(const double *u,
                                         const double *sigma,
                                         const double *v,
                                         const double *direction,
                                         pdec_layout layout,
                                         double *change) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!change || !u || !sigma || !v || !direction) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec_layout layout_2 = PDEC_ROW_MAJOR_3X3 + layout % 2;
        const pdec64_Svd svd = pdec64_Svd_new(pdec64_read_Mat3(u, layout_2),
            pdec64_Vec3_new(sigma[0], sigma[1], sigma[2]), pdec64_read_Mat3(v, layout_2));
        pdec64_Mat3 rotation_derivative;
        const pdec_status status = pdec64_Svd_rotation_derivative(svd, pdec64_read_Mat3(direction, layout),
            &rotation_derivative);
        if (status != PDEC_OK)
            return status;
        pdec64_write_Mat3(change, layout_2, rotation_derivative);
        return PDEC_OK;
    }
}

pdec_status pdec_interpolate_f64(const double *from, const double *to, pdec_layout layout, double t, double *out) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !from || !to) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_Mat4 interpolate;
        const pdec_status status = pdec64_interpolate(pdec64_read_Mat4(from, layout), pdec64_read_Mat4(to, layout), t,
            &interpolate);
        if (status != PDEC_OK)
            return status;
        pdec64_write_Mat4(out, layout, interpolate);
        return PDEC_OK;
    }
}

pdec_status pdec_interpolate_about_f64(const double *from,
                                       const double *to,
                                       pdec_layout layout,
                                       const double *pivot,
                                       double t,
                                       double *out) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !from || !to || !pivot) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_Segment_between_result between;
        const pdec_status status = pdec64_Segment_between(pdec64_read_Mat4(from, layout), pdec64_read_Mat4(to, layout),
            &between);
        if (status != PDEC_OK) {
            return status;
        } else {
            pdec64_Segment segment;
            const pdec_status status_2 = pdec64_Segment_about(between.first,
                pdec64_Vec3_new(pivot[0], pivot[1], pivot[2]), &segment);
            if (status_2 != PDEC_OK) {
                return status_2;
            } else {
                pdec64_Mat4 sample;
                const pdec_status status_3 = pdec64_Segment_sample(segment, t, &sample);
                if (status_3 != PDEC_OK)
                    return status_3;
                pdec64_write_Mat4(out, layout, sample);
                return PDEC_OK;
            }
        }
    }
}

pdec_status pdec_interpolator_init_f64(const double *from,
                                       const double *to,
                                       pdec_layout layout,
                                       pdec_interpolator_f64 *interpolator) {
    if (!interpolator)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!from || !to) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_Segment_between_result between;
        const pdec_status status = pdec64_Segment_between(pdec64_read_Mat4(from, layout), pdec64_read_Mat4(to, layout),
            &between);
        if (status != PDEC_OK)
            return status;
        interpolator->opaque[0] = between.first.ends.x.x.x; interpolator->opaque[1] = between.first.ends.x.x.y;
            interpolator->opaque[2] = between.first.ends.x.x.z; interpolator->opaque[3] = between.first.ends.x.x.w;
            interpolator->opaque[4] = between.first.ends.x.y.x; interpolator->opaque[5] = between.first.ends.x.y.y;
            interpolator->opaque[6] = between.first.ends.x.y.z; interpolator->opaque[7] = between.first.ends.x.y.w;
            interpolator->opaque[8] = between.first.ends.x.z.x; interpolator->opaque[9] = between.first.ends.x.z.y;
            interpolator->opaque[10] = between.first.ends.x.z.z; interpolator->opaque[11] = between.first.ends.x.z.w;
            interpolator->opaque[12] = between.first.ends.x.w.x; interpolator->opaque[13] = between.first.ends.x.w.y;
            interpolator->opaque[14] = between.first.ends.x.w.z; interpolator->opaque[15] = between.first.ends.x.w.w;
            interpolator->opaque[16] = between.first.ends.y.x.x; interpolator->opaque[17] = between.first.ends.y.x.y;
            interpolator->opaque[18] = between.first.ends.y.x.z; interpolator->opaque[19] = between.first.ends.y.x.w;
            interpolator->opaque[20] = between.first.ends.y.y.x; interpolator->opaque[21] = between.first.ends.y.y.y;
            interpolator->opaque[22] = between.first.ends.y.y.z; interpolator->opaque[23] = between.first.ends.y.y.w;
            interpolator->opaque[24] = between.first.ends.y.z.x; interpolator->opaque[25] = between.first.ends.y.z.y;
            interpolator->opaque[26] = between.first.ends.y.z.z; interpolator->opaque[27] = between.first.ends.y.z.w;
            interpolator->opaque[28] = between.first.ends.y.w.x; interpolator->opaque[29] = between.first.ends.y.w.y;
            interpolator->opaque[30] = between.first.ends.y.w.z; interpolator->opaque[31] = between.first.ends.y.w.w;
            interpolator->opaque[32] = between.first.frame.x.x; interpolator->opaque[33] = between.first.frame.x.y;
            interpolator->opaque[34] = between.first.frame.x.z; interpolator->opaque[35] = between.first.frame.x.w;
            interpolator->opaque[36] = between.first.frame.y.x; interpolator->opaque[37] = between.first.frame.y.y;
            interpolator->opaque[38] = between.first.frame.y.z; interpolator->opaque[39] = between.first.frame.y.w;
            interpolator->opaque[40] = between.first.frame.z.x; interpolator->opaque[41] = between.first.frame.z.y;
            interpolator->opaque[42] = between.first.frame.z.z; interpolator->opaque[43] = between.first.frame.z.w;
            interpolator->opaque[44] = between.first.across.x.x.x;
            interpolator->opaque[45] = between.first.across.x.x.y;
            interpolator->opaque[46] = between.first.across.x.x.z;
            interpolator->opaque[47] = between.first.across.x.x.w;
            interpolator->opaque[48] = between.first.across.x.y.x;
            interpolator->opaque[49] = between.first.across.x.y.y;
            interpolator->opaque[50] = between.first.across.x.y.z;
            interpolator->opaque[51] = between.first.across.x.y.w;
            interpolator->opaque[52] = between.first.across.y.x.x;
            interpolator->opaque[53] = between.first.across.y.x.y;
            interpolator->opaque[54] = between.first.across.y.x.z;
            interpolator->opaque[55] = between.first.across.y.x.w;
            interpolator->opaque[56] = between.first.across.y.y.x;
            interpolator->opaque[57] = between.first.across.y.y.y;
            interpolator->opaque[58] = between.first.across.y.y.z;
            interpolator->opaque[59] = between.first.across.y.y.w; interpolator->opaque[60] = between.first.along.x;
            interpolator->opaque[61] = between.first.along.y; interpolator->opaque[62] = between.first.along.z;
            interpolator->opaque[63] = between.first.along.w; interpolator->opaque[64] = between.first.angle;
            interpolator->opaque[65] = between.first.back.x; interpolator->opaque[66] = between.first.back.y;
            interpolator->opaque[67] = between.first.flip; interpolator->opaque[68] = between.first.reserved.x;
            interpolator->opaque[69] = between.first.reserved.y;
        return PDEC_OK;
    }
}

pdec_status pdec_interpolator_init_about_f64(const double *from,
                                             const double *to,
                                             pdec_layout layout,
                                             const double *pivot,
                                             pdec_interpolator_f64 *interpolator) {
    if (!interpolator)
        return PDEC_NULL_POINTER;
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!from || !to) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_Segment_between_result between;
        const pdec_status status = pdec64_Segment_between(pdec64_read_Mat4(from, layout), pdec64_read_Mat4(to, layout),
            &between);
        if (status != PDEC_OK)
            return status;
        if (!pivot) {
            return PDEC_NULL_POINTER;
        } else {
            pdec64_Segment segment;
            const pdec_status status_2 = pdec64_Segment_about(between.first,
                pdec64_Vec3_new(pivot[0], pivot[1], pivot[2]), &segment);
            if (status_2 != PDEC_OK)
                return status_2;
            interpolator->opaque[0] = segment.ends.x.x.x; interpolator->opaque[1] = segment.ends.x.x.y;
                interpolator->opaque[2] = segment.ends.x.x.z; interpolator->opaque[3] = segment.ends.x.x.w;
                interpolator->opaque[4] = segment.ends.x.y.x; interpolator->opaque[5] = segment.ends.x.y.y;
                interpolator->opaque[6] = segment.ends.x.y.z; interpolator->opaque[7] = segment.ends.x.y.w;
                interpolator->opaque[8] = segment.ends.x.z.x; interpolator->opaque[9] = segment.ends.x.z.y;
                interpolator->opaque[10] = segment.ends.x.z.z; interpolator->opaque[11] = segment.ends.x.z.w;
                interpolator->opaque[12] = segment.ends.x.w.x; interpolator->opaque[13] = segment.ends.x.w.y;
                interpolator->opaque[14] = segment.ends.x.w.z; interpolator->opaque[15] = segment.ends.x.w.w;
                interpolator->opaque[16] = segment.ends.y.x.x; interpolator->opaque[17] = segment.ends.y.x.y;
                interpolator->opaque[18] = segment.ends.y.x.z; interpolator->opaque[19] = segment.ends.y.x.w;
                interpolator->opaque[20] = segment.ends.y.y.x; interpolator->opaque[21] = segment.ends.y.y.y;
                interpolator->opaque[22] = segment.ends.y.y.z; interpolator->opaque[23] = segment.ends.y.y.w;
                interpolator->opaque[24] = segment.ends.y.z.x; interpolator->opaque[25] = segment.ends.y.z.y;
                interpolator->opaque[26] = segment.ends.y.z.z; interpolator->opaque[27] = segment.ends.y.z.w;
                interpolator->opaque[28] = segment.ends.y.w.x; interpolator->opaque[29] = segment.ends.y.w.y;
                interpolator->opaque[30] = segment.ends.y.w.z; interpolator->opaque[31] = segment.ends.y.w.w;
                interpolator->opaque[32] = segment.frame.x.x; interpolator->opaque[33] = segment.frame.x.y;
                interpolator->opaque[34] = segment.frame.x.z; interpolator->opaque[35] = segment.frame.x.w;
                interpolator->opaque[36] = segment.frame.y.x; interpolator->opaque[37] = segment.frame.y.y;
                interpolator->opaque[38] = segment.frame.y.z; interpolator->opaque[39] = segment.frame.y.w;
                interpolator->opaque[40] = segment.frame.z.x; interpolator->opaque[41] = segment.frame.z.y;
                interpolator->opaque[42] = segment.frame.z.z; interpolator->opaque[43] = segment.frame.z.w;
                interpolator->opaque[44] = segment.across.x.x.x; interpolator->opaque[45] = segment.across.x.x.y;
                interpolator->opaque[46] = segment.across.x.x.z; interpolator->opaque[47] = segment.across.x.x.w;
                interpolator->opaque[48] = segment.across.x.y.x; interpolator->opaque[49] = segment.across.x.y.y;
                interpolator->opaque[50] = segment.across.x.y.z; interpolator->opaque[51] = segment.across.x.y.w;
                interpolator->opaque[52] = segment.across.y.x.x; interpolator->opaque[53] = segment.across.y.x.y;
                interpolator->opaque[54] = segment.across.y.x.z; interpolator->opaque[55] = segment.across.y.x.w;
                interpolator->opaque[56] = segment.across.y.y.x; interpolator->opaque[57] = segment.across.y.y.y;
                interpolator->opaque[58] = segment.across.y.y.z; interpolator->opaque[59] = segment.across.y.y.w;
                interpolator->opaque[60] = segment.along.x; interpolator->opaque[61] = segment.along.y;
                interpolator->opaque[62] = segment.along.z; interpolator->opaque[63] = segment.along.w;
                interpolator->opaque[64] = segment.angle; interpolator->opaque[65] = segment.back.x;
                interpolator->opaque[66] = segment.back.y; interpolator->opaque[67] = segment.flip;
                interpolator->opaque[68] = segment.reserved.x; interpolator->opaque[69] = segment.reserved.y;
            return PDEC_OK;
        }
    }
}

pdec_status pdec_interpolator_sample_f64(const pdec_interpolator_f64 *interpolator,
                                         double t,
                                         pdec_layout layout,
                                         double *out) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !interpolator) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Vec4 t1 = pdec64_Vec4_new(interpolator->opaque[0], interpolator->opaque[1],
            interpolator->opaque[2], interpolator->opaque[3]);
        const pdec64_Vec4 t2 = pdec64_Vec4_new(interpolator->opaque[4], interpolator->opaque[5],
            interpolator->opaque[6], interpolator->opaque[7]);
        const pdec64_Vec4 t3 = pdec64_Vec4_new(interpolator->opaque[8], interpolator->opaque[9],
            interpolator->opaque[10], interpolator->opaque[11]);
        const pdec64_Vec4 t4 = pdec64_Vec4_new(interpolator->opaque[12], interpolator->opaque[13],
            interpolator->opaque[14], interpolator->opaque[15]);
        const pdec64_Vec4 t5 = pdec64_Vec4_new(interpolator->opaque[16], interpolator->opaque[17],
            interpolator->opaque[18], interpolator->opaque[19]);
        const pdec64_Vec4 t6 = pdec64_Vec4_new(interpolator->opaque[20], interpolator->opaque[21],
            interpolator->opaque[22], interpolator->opaque[23]);
        const pdec64_Vec4 t7 = pdec64_Vec4_new(interpolator->opaque[24], interpolator->opaque[25],
            interpolator->opaque[26], interpolator->opaque[27]);
        const pdec64_Vec4 t8 = pdec64_Vec4_new(interpolator->opaque[28], interpolator->opaque[29],
            interpolator->opaque[30], interpolator->opaque[31]);
        const pdec64_Mat4Pair ends = pdec64_Mat4Pair_new(pdec64_Mat4_new(t1, t2, t3, t4),
            pdec64_Mat4_new(t5, t6, t7, t8));
        const pdec64_Vec4 t9 = pdec64_Vec4_new(interpolator->opaque[32], interpolator->opaque[33],
            interpolator->opaque[34], interpolator->opaque[35]);
        const pdec64_Vec4 t10 = pdec64_Vec4_new(interpolator->opaque[36], interpolator->opaque[37],
            interpolator->opaque[38], interpolator->opaque[39]);
        const pdec64_Vec4 t11 = pdec64_Vec4_new(interpolator->opaque[40], interpolator->opaque[41],
            interpolator->opaque[42], interpolator->opaque[43]);
        const pdec64_Vec4 t12 = pdec64_Vec4_new(interpolator->opaque[44], interpolator->opaque[45],
            interpolator->opaque[46], interpolator->opaque[47]);
        const pdec64_Vec4 t13 = pdec64_Vec4_new(interpolator->opaque[48], interpolator->opaque[49],
            interpolator->opaque[50], interpolator->opaque[51]);
        const pdec64_Vec4 t14 = pdec64_Vec4_new(interpolator->opaque[52], interpolator->opaque[53],
            interpolator->opaque[54], interpolator->opaque[55]);
        const pdec64_Vec4 t15 = pdec64_Vec4_new(interpolator->opaque[56], interpolator->opaque[57],
            interpolator->opaque[58], interpolator->opaque[59]);
        const pdec64_Vec4PairPair across = pdec64_Vec4PairPair_new(pdec64_Vec4Pair_new(t12, t13),
            pdec64_Vec4Pair_new(t14, t15));
        const pdec64_Vec4 along = pdec64_Vec4_new(interpolator->opaque[60], interpolator->opaque[61],
            interpolator->opaque[62], interpolator->opaque[63]);
        const pdec64_Segment segment = pdec64_Segment_new(ends, pdec64_Vec4Triple_new(t9, t10, t11), across, along,
            interpolator->opaque[64], pdec64_Vec2_new(interpolator->opaque[65], interpolator->opaque[66]),
            interpolator->opaque[67], pdec64_Vec2_new(interpolator->opaque[68], interpolator->opaque[69]));
        pdec64_Mat4 sample;
        const pdec_status status = pdec64_Segment_sample(segment, t, &sample);
        if (status != PDEC_OK)
            return status;
        pdec64_write_Mat4(out, layout, sample);
        return PDEC_OK;
    }
}

pdec_status pdec_interpolator_sample_many_f64(const pdec_interpolator_f64 *interpolator,
                                              const double *times,
                                              size_t count,
                                              pdec_layout layout,
                                              double *out) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!interpolator || (!out && count != 0))
        return PDEC_NULL_POINTER;
    if (!pdec64_fit_in_memory(count, pdec_numbers_of(layout)))
        return PDEC_BAD_ARGUMENT;
    if (!times && count != 0)
        return PDEC_NULL_POINTER;
    if (!pdec64_fit_in_memory(count, 1))
        return PDEC_BAD_ARGUMENT;
    if (!pdec64_are_finite(times, count))
        return PDEC_NON_FINITE;
    return pdec64_sample_each(interpolator, times, count, layout, out);
}

pdec_status pdec_interpolate_css_f64(const double *from, const double *to, pdec_layout layout, double t, double *out) {
    if (layout > PDEC_COL_MAJOR_3X3)
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !from || !to) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_Mat4 interpolate_css;
        const pdec_status status = pdec64_interpolate_css(pdec64_read_Mat4(from, layout), pdec64_read_Mat4(to, layout),
            t, &interpolate_css);
        if (status != PDEC_OK)
            return status;
        pdec64_write_Mat4(out, layout, interpolate_css);
        return PDEC_OK;
    }
}

pdec_status pdec_polar_decomp_2d_f64(const double *m, pdec_layout_2d layout, double *q, double *s, double *sign) {
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!q || !m) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_Factored factored;
        const pdec_status status = pdec64_factor(pdec64_read_Mat2(m, layout), &factored);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec64_Vec2 restore = pdec64_Scale_restore_4(factored.scale, factored.polar.s.x);
            const pdec64_Vec2 restore_2 = pdec64_Scale_restore_4(factored.scale, factored.polar.s.y);
            if (!pdec64_Mat2_finite(pdec64_Mat2_new(restore, restore_2))) {
                return PDEC_OVERFLOW;
            } else {
                const pdec_layout layout_2 = PDEC_ROW_MAJOR_2X2 + layout % 2;
                pdec64_write_Mat2(q, layout_2, factored.polar.q);
                if (s) {
                    s[0] = restore.x; s[1] = restore.y; s[2] = restore_2.x; s[3] = restore_2.y;
                }
                if (!sign)
                    return PDEC_OK;
                sign[0] = factored.polar.sign;
                return PDEC_OK;
            }
        }
    }
}

pdec_status pdec_svd_2d_f64(const double *m, pdec_layout_2d layout, double *u, double *sigma, double *v) {
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!u || !sigma || !v || !m) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Mat2 given = pdec64_read_Mat2(m, layout);
        if (!pdec64_Mat2_finite(given)) {
            return PDEC_NON_FINITE;
        } else {
            const pdec64_Svd2d t1 = pdec64_Svd2d_of(given);
            if (!pdec64_Vec2_finite(t1.sigma)) {
                return PDEC_OVERFLOW;
            } else {
                const pdec_layout layout_2 = PDEC_ROW_MAJOR_2X2 + layout % 2;
                pdec64_write_Mat2(u, layout_2, t1.u);
                sigma[0] = t1.sigma.x; sigma[1] = t1.sigma.y;
                pdec64_write_Mat2(v, layout_2, t1.v);
                return PDEC_OK;
            }
        }
    }
}

pdec_status pdec_decomp_affine_2d_f64(const double *m, pdec_layout_2d layout, pdec_affine_parts_2d_f64 *parts) {
    if (!parts)
        return PDEC_NULL_POINTER;
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_AffineParts2d decomp_affine_2d;
        const pdec_status status = pdec64_decomp_affine_2d(pdec64_read_Mat2x3(m, layout), &decomp_affine_2d);
        if (status != PDEC_OK)
            return status;
        parts->t[0] = decomp_affine_2d.t.x; parts->t[1] = decomp_affine_2d.t.y;
        parts->angle = decomp_affine_2d.angle;
        parts->stretch_angle = decomp_affine_2d.stretch_angle;
        parts->k[0] = decomp_affine_2d.k.x; parts->k[1] = decomp_affine_2d.k.y;
        parts->f = decomp_affine_2d.f;
        return PDEC_OK;
    }
}

pdec_status pdec_affine_parts_2d_to_matrix_f64(const pdec_affine_parts_2d_f64 *parts, pdec_layout_2d layout, double *m) {
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!m || !parts) {
        return PDEC_NULL_POINTER;
    } else {
        const double angle = parts->angle;
        const pdec64_sin_cos_result sin_cos = pdec64_sin_cos(angle);
        const double t1 = parts->k[0];
        const double t2 = parts->k[1];
        const double angle_2 = parts->stretch_angle;
        const pdec64_sin_cos_result sin_cos_2 = pdec64_sin_cos(angle_2);
        const double shift = (t1 - t2) * sin_cos_2.first;
        const double t3 = shift * sin_cos_2.first;
        const double xx = t1 - t3;
        const double t4 = parts->f;
        const double t5 = -sin_cos.first * t4;
        const double xy = shift * sin_cos_2.second;
        const double t6 = sin_cos.second * t4;
        const double yy = t2 + t3;
        const pdec64_Vec2 t7 = pdec64_Vec2_new(parts->t[0], parts->t[1]);
        const pdec64_Vec2Triple m_2 = pdec64_Vec2Triple_new(pdec64_Vec2_new(sin_cos.second * xx + t5 * xy,
            sin_cos.first * xx + t6 * xy), pdec64_Vec2_new(sin_cos.second * xy + t5 * yy,
            sin_cos.first * xy + t6 * yy), t7);
        if (pdec64_Mat2x3_finite(m_2)) {
            pdec64_write_Mat2x3(m, layout, m_2);
            return PDEC_OK;
        }
        if (pdec64_Vec2_finite(t7) && pdec64_Vec2_finite(pdec64_Vec2_new(t1, t2)) &&
            pdec64_Vec3_finite(pdec64_Vec3_new(angle, angle_2, t4)))
            return PDEC_OVERFLOW;
        return PDEC_NON_FINITE;
    }
}

pdec_status pdec_unmatrix_2d_f64(const double *m,
                                 pdec_layout_2d layout,
                                 const double *scale_hint,
                                 pdec_unmatrix_parts_2d_f64 *parts) {
    if (!parts)
        return PDEC_NULL_POINTER;
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!m) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_UnmatrixParts2d unmatrix_2d;
        const pdec_status status = pdec64_unmatrix_2d(pdec64_read_Mat2x3(m, layout),
            pdec64_Vec2_new(scale_hint ? scale_hint[0] : 0, scale_hint ? scale_hint[1] : 0), &unmatrix_2d);
        if (status != PDEC_OK)
            return status;
        parts->translation[0] = unmatrix_2d.translation.x; parts->translation[1] = unmatrix_2d.translation.y;
        parts->angle = unmatrix_2d.angle;
        parts->scale[0] = unmatrix_2d.scale.x; parts->scale[1] = unmatrix_2d.scale.y;
        parts->shear = unmatrix_2d.shear;
        return PDEC_OK;
    }
}

pdec_status pdec_unmatrix_parts_2d_to_matrix_f64(const pdec_unmatrix_parts_2d_f64 *parts,
                                                 pdec_layout_2d layout,
                                                 double *m) {
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!m || !parts) {
        return PDEC_NULL_POINTER;
    } else {
        const double angle = parts->angle;
        const pdec64_sin_cos_result sin_cos = pdec64_sin_cos(angle);
        const double t1 = parts->scale[0];
        const double t2 = parts->shear;
        const double t3 = parts->scale[1];
        const double t4 = t2 * t3;
        const pdec64_Vec2 t5 = pdec64_Vec2_new(t4 * sin_cos.second - t3 * sin_cos.first,
            t4 * sin_cos.first + t3 * sin_cos.second);
        const pdec64_Vec2 t6 = pdec64_Vec2_new(parts->translation[0], parts->translation[1]);
        const pdec64_Vec2Triple m_2 = pdec64_Vec2Triple_new(pdec64_Vec2_new(sin_cos.second * t1, sin_cos.first * t1),
            t5, t6);
        if (pdec64_Mat2x3_finite(m_2)) {
            pdec64_write_Mat2x3(m, layout, m_2);
            return PDEC_OK;
        }
        if (pdec64_Mat2x3_finite(pdec64_Vec2Triple_new(t6, pdec64_Vec2_new(t1, t3), pdec64_Vec2_new(angle, t2))))
            return PDEC_OVERFLOW;
        return PDEC_NON_FINITE;
    }
}

pdec_status pdec_interpolate_2d_f64(const double *from, const double *to, pdec_layout_2d layout, double t, double *out) {
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !from || !to) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_Segment_between_result between;
        const pdec_status status = pdec64_Segment_between(pdec64_in_space(pdec64_read_Mat2x3(from, layout)),
            pdec64_in_space(pdec64_read_Mat2x3(to, layout)), &between);
        if (status != PDEC_OK) {
            return status;
        } else {
            pdec64_Mat4 sample;
            const pdec_status status_2 = pdec64_Segment_sample(between.first, t, &sample);
            if (status_2 != PDEC_OK) {
                return status_2;
            } else {
                const pdec64_Vec2Triple m = pdec64_Vec2Triple_new(pdec64_Vec2_new(sample.x.x, sample.x.y),
                    pdec64_Vec2_new(sample.y.x, sample.y.y), pdec64_Vec2_new(sample.w.x, sample.w.y));
                pdec64_write_Mat2x3(out, layout, m);
                return PDEC_OK;
            }
        }
    }
}

pdec_status pdec_interpolate_about_2d_f64(const double *from,
                                          const double *to,
                                          pdec_layout_2d layout,
                                          const double *pivot,
                                          double t,
                                          double *out) {
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !from || !to || !pivot) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_Segment_between_result between;
        const pdec_status status = pdec64_Segment_between(pdec64_in_space(pdec64_read_Mat2x3(from, layout)),
            pdec64_in_space(pdec64_read_Mat2x3(to, layout)), &between);
        if (status != PDEC_OK) {
            return status;
        } else {
            pdec64_Segment segment;
            const pdec_status status_2 = pdec64_Segment_about(between.first, pdec64_Vec3_new(pivot[0], pivot[1], 0.0),
                &segment);
            if (status_2 != PDEC_OK) {
                return status_2;
            } else {
                pdec64_Mat4 sample;
                const pdec_status status_3 = pdec64_Segment_sample(segment, t, &sample);
                if (status_3 != PDEC_OK) {
                    return status_3;
                } else {
                    const pdec64_Vec2Triple m = pdec64_Vec2Triple_new(pdec64_Vec2_new(sample.x.x, sample.x.y),
                        pdec64_Vec2_new(sample.y.x, sample.y.y), pdec64_Vec2_new(sample.w.x, sample.w.y));
                    pdec64_write_Mat2x3(out, layout, m);
                    return PDEC_OK;
                }
            }
        }
    }
}

pdec_status pdec_interpolator_2d_init_f64(const double *from,
                                          const double *to,
                                          pdec_layout_2d layout,
                                          pdec_interpolator_2d_f64 *interpolator) {
    if (!interpolator)
        return PDEC_NULL_POINTER;
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!from || !to) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_Segment_between_result between;
        const pdec_status status = pdec64_Segment_between(pdec64_in_space(pdec64_read_Mat2x3(from, layout)),
            pdec64_in_space(pdec64_read_Mat2x3(to, layout)), &between);
        if (status != PDEC_OK)
            return status;
        interpolator->opaque[0] = between.first.ends.x.x.x; interpolator->opaque[1] = between.first.ends.x.x.y;
            interpolator->opaque[2] = between.first.ends.x.x.z; interpolator->opaque[3] = between.first.ends.x.x.w;
            interpolator->opaque[4] = between.first.ends.x.y.x; interpolator->opaque[5] = between.first.ends.x.y.y;
            interpolator->opaque[6] = between.first.ends.x.y.z; interpolator->opaque[7] = between.first.ends.x.y.w;
            interpolator->opaque[8] = between.first.ends.x.z.x; interpolator->opaque[9] = between.first.ends.x.z.y;
            interpolator->opaque[10] = between.first.ends.x.z.z; interpolator->opaque[11] = between.first.ends.x.z.w;
            interpolator->opaque[12] = between.first.ends.x.w.x; interpolator->opaque[13] = between.first.ends.x.w.y;
            interpolator->opaque[14] = between.first.ends.x.w.z; interpolator->opaque[15] = between.first.ends.x.w.w;
            interpolator->opaque[16] = between.first.ends.y.x.x; interpolator->opaque[17] = between.first.ends.y.x.y;
            interpolator->opaque[18] = between.first.ends.y.x.z; interpolator->opaque[19] = between.first.ends.y.x.w;
            interpolator->opaque[20] = between.first.ends.y.y.x; interpolator->opaque[21] = between.first.ends.y.y.y;
            interpolator->opaque[22] = between.first.ends.y.y.z; interpolator->opaque[23] = between.first.ends.y.y.w;
            interpolator->opaque[24] = between.first.ends.y.z.x; interpolator->opaque[25] = between.first.ends.y.z.y;
            interpolator->opaque[26] = between.first.ends.y.z.z; interpolator->opaque[27] = between.first.ends.y.z.w;
            interpolator->opaque[28] = between.first.ends.y.w.x; interpolator->opaque[29] = between.first.ends.y.w.y;
            interpolator->opaque[30] = between.first.ends.y.w.z; interpolator->opaque[31] = between.first.ends.y.w.w;
            interpolator->opaque[32] = between.first.frame.x.x; interpolator->opaque[33] = between.first.frame.x.y;
            interpolator->opaque[34] = between.first.frame.x.z; interpolator->opaque[35] = between.first.frame.x.w;
            interpolator->opaque[36] = between.first.frame.y.x; interpolator->opaque[37] = between.first.frame.y.y;
            interpolator->opaque[38] = between.first.frame.y.z; interpolator->opaque[39] = between.first.frame.y.w;
            interpolator->opaque[40] = between.first.frame.z.x; interpolator->opaque[41] = between.first.frame.z.y;
            interpolator->opaque[42] = between.first.frame.z.z; interpolator->opaque[43] = between.first.frame.z.w;
            interpolator->opaque[44] = between.first.across.x.x.x;
            interpolator->opaque[45] = between.first.across.x.x.y;
            interpolator->opaque[46] = between.first.across.x.x.z;
            interpolator->opaque[47] = between.first.across.x.x.w;
            interpolator->opaque[48] = between.first.across.x.y.x;
            interpolator->opaque[49] = between.first.across.x.y.y;
            interpolator->opaque[50] = between.first.across.x.y.z;
            interpolator->opaque[51] = between.first.across.x.y.w;
            interpolator->opaque[52] = between.first.across.y.x.x;
            interpolator->opaque[53] = between.first.across.y.x.y;
            interpolator->opaque[54] = between.first.across.y.x.z;
            interpolator->opaque[55] = between.first.across.y.x.w;
            interpolator->opaque[56] = between.first.across.y.y.x;
            interpolator->opaque[57] = between.first.across.y.y.y;
            interpolator->opaque[58] = between.first.across.y.y.z;
            interpolator->opaque[59] = between.first.across.y.y.w; interpolator->opaque[60] = between.first.along.x;
            interpolator->opaque[61] = between.first.along.y; interpolator->opaque[62] = between.first.along.z;
            interpolator->opaque[63] = between.first.along.w; interpolator->opaque[64] = between.first.angle;
            interpolator->opaque[65] = between.first.back.x; interpolator->opaque[66] = between.first.back.y;
            interpolator->opaque[67] = between.first.flip; interpolator->opaque[68] = between.first.reserved.x;
            interpolator->opaque[69] = between.first.reserved.y;
        return PDEC_OK;
    }
}

pdec_status pdec_interpolator_2d_init_about_f64(const double *from,
                                                const double *to,
                                                pdec_layout_2d layout,
                                                const double *pivot,
                                                pdec_interpolator_2d_f64 *interpolator) {
    if (!interpolator)
        return PDEC_NULL_POINTER;
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!from || !to) {
        return PDEC_NULL_POINTER;
    } else {
        pdec64_Segment_between_result between;
        const pdec_status status = pdec64_Segment_between(pdec64_in_space(pdec64_read_Mat2x3(from, layout)),
            pdec64_in_space(pdec64_read_Mat2x3(to, layout)), &between);
        if (status != PDEC_OK)
            return status;
        if (!pivot) {
            return PDEC_NULL_POINTER;
        } else {
            pdec64_Segment segment;
            const pdec_status status_2 = pdec64_Segment_about(between.first, pdec64_Vec3_new(pivot[0], pivot[1], 0.0),
                &segment);
            if (status_2 != PDEC_OK)
                return status_2;
            interpolator->opaque[0] = segment.ends.x.x.x; interpolator->opaque[1] = segment.ends.x.x.y;
                interpolator->opaque[2] = segment.ends.x.x.z; interpolator->opaque[3] = segment.ends.x.x.w;
                interpolator->opaque[4] = segment.ends.x.y.x; interpolator->opaque[5] = segment.ends.x.y.y;
                interpolator->opaque[6] = segment.ends.x.y.z; interpolator->opaque[7] = segment.ends.x.y.w;
                interpolator->opaque[8] = segment.ends.x.z.x; interpolator->opaque[9] = segment.ends.x.z.y;
                interpolator->opaque[10] = segment.ends.x.z.z; interpolator->opaque[11] = segment.ends.x.z.w;
                interpolator->opaque[12] = segment.ends.x.w.x; interpolator->opaque[13] = segment.ends.x.w.y;
                interpolator->opaque[14] = segment.ends.x.w.z; interpolator->opaque[15] = segment.ends.x.w.w;
                interpolator->opaque[16] = segment.ends.y.x.x; interpolator->opaque[17] = segment.ends.y.x.y;
                interpolator->opaque[18] = segment.ends.y.x.z; interpolator->opaque[19] = segment.ends.y.x.w;
                interpolator->opaque[20] = segment.ends.y.y.x; interpolator->opaque[21] = segment.ends.y.y.y;
                interpolator->opaque[22] = segment.ends.y.y.z; interpolator->opaque[23] = segment.ends.y.y.w;
                interpolator->opaque[24] = segment.ends.y.z.x; interpolator->opaque[25] = segment.ends.y.z.y;
                interpolator->opaque[26] = segment.ends.y.z.z; interpolator->opaque[27] = segment.ends.y.z.w;
                interpolator->opaque[28] = segment.ends.y.w.x; interpolator->opaque[29] = segment.ends.y.w.y;
                interpolator->opaque[30] = segment.ends.y.w.z; interpolator->opaque[31] = segment.ends.y.w.w;
                interpolator->opaque[32] = segment.frame.x.x; interpolator->opaque[33] = segment.frame.x.y;
                interpolator->opaque[34] = segment.frame.x.z; interpolator->opaque[35] = segment.frame.x.w;
                interpolator->opaque[36] = segment.frame.y.x; interpolator->opaque[37] = segment.frame.y.y;
                interpolator->opaque[38] = segment.frame.y.z; interpolator->opaque[39] = segment.frame.y.w;
                interpolator->opaque[40] = segment.frame.z.x; interpolator->opaque[41] = segment.frame.z.y;
                interpolator->opaque[42] = segment.frame.z.z; interpolator->opaque[43] = segment.frame.z.w;
                interpolator->opaque[44] = segment.across.x.x.x; interpolator->opaque[45] = segment.across.x.x.y;
                interpolator->opaque[46] = segment.across.x.x.z; interpolator->opaque[47] = segment.across.x.x.w;
                interpolator->opaque[48] = segment.across.x.y.x; interpolator->opaque[49] = segment.across.x.y.y;
                interpolator->opaque[50] = segment.across.x.y.z; interpolator->opaque[51] = segment.across.x.y.w;
                interpolator->opaque[52] = segment.across.y.x.x; interpolator->opaque[53] = segment.across.y.x.y;
                interpolator->opaque[54] = segment.across.y.x.z; interpolator->opaque[55] = segment.across.y.x.w;
                interpolator->opaque[56] = segment.across.y.y.x; interpolator->opaque[57] = segment.across.y.y.y;
                interpolator->opaque[58] = segment.across.y.y.z; interpolator->opaque[59] = segment.across.y.y.w;
                interpolator->opaque[60] = segment.along.x; interpolator->opaque[61] = segment.along.y;
                interpolator->opaque[62] = segment.along.z; interpolator->opaque[63] = segment.along.w;
                interpolator->opaque[64] = segment.angle; interpolator->opaque[65] = segment.back.x;
                interpolator->opaque[66] = segment.back.y; interpolator->opaque[67] = segment.flip;
                interpolator->opaque[68] = segment.reserved.x; interpolator->opaque[69] = segment.reserved.y;
            return PDEC_OK;
        }
    }
}

pdec_status pdec_interpolator_2d_sample_f64(const pdec_interpolator_2d_f64 *interpolator,
                                            double t,
                                            pdec_layout_2d layout,
                                            double *out) {
    if (!(PDEC_ROW_MAJOR_2X3 <= layout && layout <= PDEC_COL_MAJOR_2X2))
        return PDEC_UNKNOWN_LAYOUT;
    if (!out || !interpolator) {
        return PDEC_NULL_POINTER;
    } else {
        const pdec64_Vec4 t1 = pdec64_Vec4_new(interpolator->opaque[0], interpolator->opaque[1],
            interpolator->opaque[2], interpolator->opaque[3]);
        const pdec64_Vec4 t2 = pdec64_Vec4_new(interpolator->opaque[4], interpolator->opaque[5],
            interpolator->opaque[6], interpolator->opaque[7]);
        const pdec64_Vec4 t3 = pdec64_Vec4_new(interpolator->opaque[8], interpolator->opaque[9],
            interpolator->opaque[10], interpolator->opaque[11]);
        const pdec64_Vec4 t4 = pdec64_Vec4_new(interpolator->opaque[12], interpolator->opaque[13],
            interpolator->opaque[14], interpolator->opaque[15]);
        const pdec64_Vec4 t5 = pdec64_Vec4_new(interpolator->opaque[16], interpolator->opaque[17],
            interpolator->opaque[18], interpolator->opaque[19]);
        const pdec64_Vec4 t6 = pdec64_Vec4_new(interpolator->opaque[20], interpolator->opaque[21],
            interpolator->opaque[22], interpolator->opaque[23]);
        const pdec64_Vec4 t7 = pdec64_Vec4_new(interpolator->opaque[24], interpolator->opaque[25],
            interpolator->opaque[26], interpolator->opaque[27]);
        const pdec64_Vec4 t8 = pdec64_Vec4_new(interpolator->opaque[28], interpolator->opaque[29],
            interpolator->opaque[30], interpolator->opaque[31]);
        const pdec64_Mat4Pair ends = pdec64_Mat4Pair_new(pdec64_Mat4_new(t1, t2, t3, t4),
            pdec64_Mat4_new(t5, t6, t7, t8));
        const pdec64_Vec4 t9 = pdec64_Vec4_new(interpolator->opaque[32], interpolator->opaque[33],
            interpolator->opaque[34], interpolator->opaque[35]);
        const pdec64_Vec4 t10 = pdec64_Vec4_new(interpolator->opaque[36], interpolator->opaque[37],
            interpolator->opaque[38], interpolator->opaque[39]);
        const pdec64_Vec4 t11 = pdec64_Vec4_new(interpolator->opaque[40], interpolator->opaque[41],
            interpolator->opaque[42], interpolator->opaque[43]);
        const pdec64_Vec4 t12 = pdec64_Vec4_new(interpolator->opaque[44], interpolator->opaque[45],
            interpolator->opaque[46], interpolator->opaque[47]);
        const pdec64_Vec4 t13 = pdec64_Vec4_new(interpolator->opaque[48], interpolator->opaque[49],
            interpolator->opaque[50], interpolator->opaque[51]);
        const pdec64_Vec4 t14 = pdec64_Vec4_new(interpolator->opaque[52], interpolator->opaque[53],
            interpolator->opaque[54], interpolator->opaque[55]);
        const pdec64_Vec4 t15 = pdec64_Vec4_new(interpolator->opaque[56], interpolator->opaque[57],
            interpolator->opaque[58], interpolator->opaque[59]);
        const pdec64_Vec4PairPair across = pdec64_Vec4PairPair_new(pdec64_Vec4Pair_new(t12, t13),
            pdec64_Vec4Pair_new(t14, t15));
        const pdec64_Vec4 along = pdec64_Vec4_new(interpolator->opaque[60], interpolator->opaque[61],
            interpolator->opaque[62], interpolator->opaque[63]);
        const pdec64_Segment segment = pdec64_Segment_new(ends, pdec64_Vec4Triple_new(t9, t10, t11), across, along,
            interpolator->opaque[64], pdec64_Vec2_new(interpolator->opaque[65], interpolator->opaque[66]),
            interpolator->opaque[67], pdec64_Vec2_new(interpolator->opaque[68], interpolator->opaque[69]));
        pdec64_Mat4 sample;
        const pdec_status status = pdec64_Segment_sample(segment, t, &sample);
        if (status != PDEC_OK) {
            return status;
        } else {
            const pdec64_Vec2Triple m = pdec64_Vec2Triple_new(pdec64_Vec2_new(sample.x.x, sample.x.y),
                pdec64_Vec2_new(sample.y.x, sample.y.y), pdec64_Vec2_new(sample.w.x, sample.w.y));
            pdec64_write_Mat2x3(out, layout, m);
            return PDEC_OK;
        }
    }
}

double pdec_book_polar_decomp_f64(const double *m, double *q, double *s) {
    if (!m || !q || !s) {
        return pdec64_nan();
    } else {
        const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(m[0], m[4], m[8]), pdec64_Vec3_new(m[1], m[5], m[9]),
            pdec64_Vec3_new(m[2], m[6], m[10]));
        const pdec64_Polar polar = pdec64_Polar_of(m_2);
        q[0] = polar.q.x.x; q[1] = polar.q.y.x; q[2] = polar.q.z.x; q[3] = 0.0; q[4] = polar.q.x.y; q[5] = polar.q.y.y;
            q[6] = polar.q.z.y; q[7] = 0.0; q[8] = polar.q.x.z; q[9] = polar.q.y.z; q[10] = polar.q.z.z; q[11] = 0.0;
            q[12] = 0.0; q[13] = 0.0; q[14] = 0.0; q[15] = 1.0;
        s[0] = polar.s.x.x; s[1] = polar.s.y.x; s[2] = polar.s.z.x; s[3] = 0.0; s[4] = polar.s.x.y; s[5] = polar.s.y.y;
            s[6] = polar.s.z.y; s[7] = 0.0; s[8] = polar.s.x.z; s[9] = polar.s.y.z; s[10] = polar.s.z.z; s[11] = 0.0;
            s[12] = 0.0; s[13] = 0.0; s[14] = 0.0; s[15] = 1.0;
        return polar.sign;
    }
}

void pdec_book_spect_decomp_f64(const double *s, double *u, double *k) {
    if (k && s && u) {
        const double t1 = s[1];
        const double t2 = s[8];
        const double t3 = s[6];
        const pdec64_Mat3 s_2 = pdec64_Mat3_new(pdec64_Vec3_new(s[0], t1, t2), pdec64_Vec3_new(t1, s[5], t3),
            pdec64_Vec3_new(t2, t3, s[10]));
        const pdec64_Spectral spectral = pdec64_Spectral_by_sweeps(s_2);
        u[0] = spectral.u.x.x; u[1] = spectral.u.y.x; u[2] = spectral.u.z.x; u[3] = 0.0; u[4] = spectral.u.x.y;
            u[5] = spectral.u.y.y; u[6] = spectral.u.z.y; u[7] = 0.0; u[8] = spectral.u.x.z; u[9] = spectral.u.y.z;
            u[10] = spectral.u.z.z; u[11] = 0.0; u[12] = 0.0; u[13] = 0.0; u[14] = 0.0; u[15] = 1.0;
        k[0] = spectral.k.x; k[1] = spectral.k.y; k[2] = spectral.k.z;
    }
}

void pdec_book_snuggle_f64(const pdec_quat_f64 *u, double *k, pdec_quat_f64 *p) {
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

void pdec_book_decomp_affine_f64(const double *m, pdec_affine_parts_f64 *parts) {
    if (m && parts) {
        const pdec64_Mat4 a = pdec64_Mat4_new(pdec64_Vec4_new(m[0], m[4], m[8], 0.0),
            pdec64_Vec4_new(m[1], m[5], m[9], 0.0), pdec64_Vec4_new(m[2], m[6], m[10], 0.0),
            pdec64_Vec4_new(m[3], m[7], m[11], 1.0));
        const pdec64_AffineParts parts_2 = pdec64_AffineParts_of(a);
        parts->t.x = parts_2.t.x; parts->t.y = parts_2.t.y; parts->t.z = parts_2.t.z; parts->t.w = parts_2.t.w;
        parts->q.x = parts_2.q.x; parts->q.y = parts_2.q.y; parts->q.z = parts_2.q.z; parts->q.w = parts_2.q.w;
        parts->u.x = parts_2.u.x; parts->u.y = parts_2.u.y; parts->u.z = parts_2.u.z; parts->u.w = parts_2.u.w;
        parts->k.x = parts_2.k.x; parts->k.y = parts_2.k.y; parts->k.z = parts_2.k.z; parts->k.w = parts_2.k.w;
        parts->f = parts_2.f;
    }
}

void pdec_book_invert_affine_f64(const pdec_affine_parts_f64 *parts, pdec_affine_parts_f64 *inverse) {
    if (parts && inverse) {
        const pdec64_AffineParts parts_2 = pdec64_AffineParts_new(pdec64_Vec4_new(parts->t.x, parts->t.y, parts->t.z,
            0.0), pdec64_Quat_new(parts->q.x, parts->q.y, parts->q.z, parts->q.w),
            pdec64_Quat_new(parts->u.x, parts->u.y, parts->u.z, parts->u.w),
            pdec64_Vec4_new(parts->k.x, parts->k.y, parts->k.z, 1.0), parts->f);
        const pdec64_AffineParts parts_3 = pdec64_AffineParts_inverse(parts_2);
        if (pdec64_below_infinity(parts_3.f)) {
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

void pdec_book_quat_from_matrix_f64(const double *m, pdec_quat_f64 *q) {
    if (m && q) {
        const pdec64_Vec3 fourth = pdec64_Vec3_new(m[2], m[6], m[10]);
        const pdec64_Mat3 m_2 = pdec64_Mat3_new(pdec64_Vec3_new(m[0], m[4], m[8]), pdec64_Vec3_new(m[1], m[5], m[9]),
            fourth);
        const pdec64_Aligned_beside_result beside = pdec64_Aligned_beside(m_2, fourth);
        if (PDEC_SHORTCUTS && beside.is_ordinary) {
            const int t1 = pdec64_Aligned_orthogonal(beside.first) && pdec64_Aligned_of_like_length(beside.first);
            if (t1 && 0.0 < pdec64_Aligned_determinant(beside.first)) {
                const pdec64_Aligned_directions_result directions = pdec64_Aligned_directions(beside.first, 1.0);
                const pdec64_Quat tightened = pdec64_Quat_tightened(pdec64_Quat_along_rotation(directions.first));
                q->x = tightened.x;
                q->y = tightened.y;
                q->z = tightened.z;
                q->w = tightened.w;
                return;
            }
        }
        {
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

pdec_status pdec_decomp_affine_batch_f64(const double *m,
                                         pdec_layout layout,
                                         size_t stride,
                                         size_t count,
                                         pdec_affine_parts_f64 *parts) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec64_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec64_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if ((!m && count != 0) || (!parts && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec64_fit_in_memory(count, 17))
            return PDEC_BAD_ARGUMENT;
        return pdec64_decomp_affine_batch(pdec64_batch_over(m, layout, t1, count), parts).status;
    }
}

pdec_status pdec_polar_decomp_batch_f64(const double *m,
                                        pdec_layout layout,
                                        size_t stride,
                                        size_t count,
                                        double *q,
                                        double *s) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec64_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec64_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if (!m && count != 0)
            return PDEC_NULL_POINTER;
        if (s) {
            if (!pdec64_fit_in_memory(count, 9))
                return PDEC_BAD_ARGUMENT;
            if (!q && count != 0)
                return PDEC_NULL_POINTER;
            return pdec64_polar_decomp_batch(pdec64_batch_over(m, layout, t1, count), q, s).status;
        }
        if (!q && count != 0)
            return PDEC_NULL_POINTER;
        if (!pdec64_fit_in_memory(count, 9))
            return PDEC_BAD_ARGUMENT;
        return pdec64_polar_decomp_batch(pdec64_batch_over(m, layout, t1, count), q, NULL).status;
    }
}

pdec_status pdec_decomp_trs_batch_f64(const double *m,
                                      pdec_layout layout,
                                      size_t stride,
                                      size_t count,
                                      const double *scale_hints,
                                      pdec_trs_f64 *trs) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec64_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec64_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if (!m && count != 0)
            return PDEC_NULL_POINTER;
        if (!scale_hints) {
            if (!trs && count != 0)
                return PDEC_NULL_POINTER;
            if (!pdec64_fit_in_memory(count, 11))
                return PDEC_BAD_ARGUMENT;
            return pdec64_decomp_trs_batch(pdec64_batch_over(m, layout, t1, count), NULL, trs).status;
        }
        if (!pdec64_fit_in_memory(count, 3))
            return PDEC_BAD_ARGUMENT;
        if (!trs && count != 0)
            return PDEC_NULL_POINTER;
        if (!pdec64_fit_in_memory(count, 11)) {
            return PDEC_BAD_ARGUMENT;
        } else {
            const pdec_Tally tally = pdec64_decomp_trs_batch(pdec64_batch_over(m, layout, t1, count), scale_hints, trs);
            return tally.status;
        }
    }
}

pdec_status pdec_svd_batch_f64(const double *m,
                               pdec_layout layout,
                               size_t stride,
                               size_t count,
                               double *u,
                               double *sigma,
                               double *v) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec64_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec64_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if ((!m && count != 0) || (!u && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec64_fit_in_memory(count, 9))
            return PDEC_BAD_ARGUMENT;
        if ((!v && count != 0) || (!sigma && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec64_fit_in_memory(count, 3))
            return PDEC_BAD_ARGUMENT;
        return pdec64_svd_batch(pdec64_batch_over(m, layout, t1, count), u, sigma, v).status;
    }
}

pdec_status pdec_nearest_rotation_batch_f64(const double *m,
                                            pdec_layout layout,
                                            size_t stride,
                                            size_t count,
                                            pdec_quat_f64 *q) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec64_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec64_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if ((!m && count != 0) || (!q && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec64_fit_in_memory(count, 4))
            return PDEC_BAD_ARGUMENT;
        return pdec64_nearest_rotation_batch(pdec64_batch_over(m, layout, t1, count), q).status;
    }
}

pdec_status pdec_nearest_rotation_from_batch_f64(const double *m,
                                                 pdec_layout layout,
                                                 size_t stride,
                                                 size_t count,
                                                 pdec_quat_f64 *q) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec64_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec64_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if ((!m && count != 0) || (!q && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec64_fit_in_memory(count, 4))
            return PDEC_BAD_ARGUMENT;
        return pdec64_nearest_rotation_from_batch(pdec64_batch_over(m, layout, t1, count), q).status;
    }
}

pdec_status pdec_extract_rotation_batch_f64(const double *m,
                                            pdec_layout layout,
                                            size_t stride,
                                            size_t count,
                                            uint32_t max_iterations,
                                            pdec_quat_f64 *q,
                                            size_t *unconverged) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec64_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec64_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if ((!m && count != 0) || (!q && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec64_fit_in_memory(count, 4)) {
            return PDEC_BAD_ARGUMENT;
        } else {
            const pdec_Tally tally = pdec64_extract_rotation_batch(pdec64_batch_over(m, layout, t1, count), q,
                max_iterations);
            const pdec_status status = tally.status;
            if (status != PDEC_OK)
                return status;
            if (!unconverged) {
                return PDEC_OK;
            } else {
                const size_t t2 = tally.unconverged;
                unconverged[0] = t2;
                return PDEC_OK;
            }
        }
    }
}

pdec_status pdec_interpolate_batch_f64(const double *from,
                                       const double *to,
                                       pdec_layout layout,
                                       size_t stride,
                                       size_t count,
                                       double t,
                                       double *out) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec_numbers_of(layout);
        const size_t t2 = pdec64_step_of(stride, t1);
        if (t2 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec64_fit_in_memory(count, t2))
            return PDEC_BAD_ARGUMENT;
        if ((!from && count != 0) || (!to && count != 0) || (!out && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec64_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        return pdec64_interpolate_batch(pdec64_batch_over(from, layout, t2, count), to, t, out).status;
    }
}

pdec_status pdec_eigen_batch_f64(const double *s,
                                 pdec_layout layout,
                                 size_t stride,
                                 size_t count,
                                 double *u,
                                 double *k) {
    if (layout > PDEC_COL_MAJOR_3X3) {
        return PDEC_UNKNOWN_LAYOUT;
    } else {
        const size_t t1 = pdec64_step_of(stride, pdec_numbers_of(layout));
        if (t1 == 0)
            return PDEC_BAD_STRIDE;
        if (!pdec64_fit_in_memory(count, t1))
            return PDEC_BAD_ARGUMENT;
        if ((!s && count != 0) || (!u && count != 0))
            return PDEC_NULL_POINTER;
        if (!pdec64_fit_in_memory(count, 9))
            return PDEC_BAD_ARGUMENT;
        if (!k && count != 0)
            return PDEC_NULL_POINTER;
        if (!pdec64_fit_in_memory(count, 3))
            return PDEC_BAD_ARGUMENT;
        return pdec64_eigen_batch(pdec64_batch_over(s, layout, t1, count), u, k).status;
    }
}

#endif

#undef PDEC_NARROWED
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
#undef PDEC_SHARED
#undef PDEC_SHORTCUTS
