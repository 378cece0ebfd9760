/* Decompositions of 3x3 matrices in HLSL. Paste or include this file, and call the pdec_ functions at its end.
 *
 * Matrices act on column vectors, as in mul(m, v), and quaternions are x, y, z, w. Every finite matrix whose results fit
 * gets twice the library's error bounds, though not its bits. Non-finite input gets no promised value, and nothing loops.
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

float pdec32_abs(float x) {
    return abs(x);
}
float pdec32_sqrt(float x) {
    return sqrt(x);
}
float pdec32_fenced(float x) {
    return asfloat(min(asuint(x), 0xfffffffeu));
}
float pdec32_binade(float x) {
    return asfloat(asuint(x) & 0x7f800000u);
}
float pdec32_inverse_binade(float x) {
    return asfloat(0x7f000000u - (asuint(x) & 0x7f800000u));
}
float pdec32_larger(float x, float y) {
    return y < x ? x : y;
}
float pdec32_smaller(float x, float y) {
    return x < y ? x : y;
}
float pdec32_negated_if(float x, bool mask) {
    return mask ? -x : x;
}

struct pdec32_Vec3 { float x; float y; float z; };
struct pdec32_Mat3 { pdec32_Vec3 x; pdec32_Vec3 y; pdec32_Vec3 z; };
struct pdec32_moderated_result { pdec32_Mat3 first; float unit; };
struct pdec32_Sym3 { pdec32_Vec3 diagonal; pdec32_Vec3 off; };
struct pdec32_Vec4 { float x; float y; float z; float w; };
struct pdec32_Vec4Triple { pdec32_Vec4 x; pdec32_Vec4 y; pdec32_Vec4 z; };
struct pdec32_Aligned { pdec32_Vec4Triple rows; pdec32_Vec4 squared_lengths; pdec32_Vec4 dots; };
struct pdec32_eliminated_determinant_result { float dot; float error_bound; };
struct pdec32_sign_of_determinant_result { bool negative; bool nonzero; };
struct pdec32_Scale { float coarse; float fine; };
struct pdec32_scale_column_result_result { pdec32_Scale first; bool second; };
struct pdec32_scale_column_result { pdec32_scale_column_result_result the_result; pdec32_Vec3 column; };
struct pdec32_MaskTriple { bool x; bool y; bool z; };
struct pdec32_ScaleTriple { pdec32_Scale x; pdec32_Scale y; pdec32_Scale z; };
struct pdec32_ScaledColumns { pdec32_Mat3 m; pdec32_Sym3 gram; pdec32_ScaleTriple scales; bool ordinary; bool has_zero;
    };
struct pdec32_Orientation { float f; bool singular; };
struct pdec32_Aligned_frame_and_lengths_result { pdec32_Vec4Triple first; pdec32_Vec3 second; };
struct pdec32_Svd { pdec32_Mat3 u; pdec32_Vec3 sigma; pdec32_Mat3 v; };
struct pdec32_balanced_result { pdec32_Mat3 m; pdec32_Sym3 second; pdec32_Scale scale; };
struct pdec32_Eigenvalue { pdec32_Sym3 shifted; float spread_squared; bool is_least; };
struct pdec32_Axis { bool is_x; bool is_y; };
struct pdec32_Vec2 { float x; float y; };
struct pdec32_Eigenvector { pdec32_Vec2 slope; pdec32_Axis axis; bool is_least; };
struct pdec32_Pair { pdec32_Mat3 m; pdec32_Eigenvector v; pdec32_Vec3 u; };
struct pdec32_Vec3Pair { pdec32_Vec3 x; pdec32_Vec3 y; };
struct pdec32_Swing { pdec32_Vec2 tilt; pdec32_Vec3Pair plane; float length; };
struct pdec32_Survey { pdec32_Sym3 gram; float determinant; pdec32_Orientation orientation; bool the_short;
    bool general; };
struct pdec32_Mat2 { pdec32_Vec2 x; pdec32_Vec2 y; };
struct pdec32_Deflated { pdec32_Axis axis; bool is_least; pdec32_Vec2 right_tilt; pdec32_Vec2 left_tilt;
    bool left_flipped; pdec32_Mat2 block; float separated; float squared_scale; };
struct pdec32_Quat { float x; float y; float z; float w; };
struct pdec32_Stretch { pdec32_Quat u; pdec32_Vec3 k; };
struct pdec32_Quat_homogeneous_matrix_result { pdec32_Mat3 first; float second; };
struct pdec32_Mat3Pair { pdec32_Mat3 x; pdec32_Mat3 y; };
struct pdec32_sort_descending_result { pdec32_Vec3 values; pdec32_Mat3Pair frames; };
struct pdec32_Factors { pdec32_Quat r; pdec32_Quat u; pdec32_Vec3 k; };
struct pdec32_Svd2d { pdec32_Mat2 u; pdec32_Vec2 sigma; pdec32_Mat2 v; };
struct pdec32_Polar { pdec32_Mat3 q; pdec32_Mat3 s; float sign; };
struct pdec32_Aligned_polar_factors_result { pdec32_Mat3 first; pdec32_Sym3 second; };
struct pdec32_Mat4 { pdec32_Vec4 x; pdec32_Vec4 y; pdec32_Vec4 z; pdec32_Vec4 w; };
struct pdec32_Aligned_directions_result { pdec32_Mat3 first; pdec32_Vec3 second; };
struct pdec32_scaled_lower_triangle_result { pdec32_Sym3 first; pdec32_Scale scale; };
struct pdec32_Split { pdec32_Mat3 frame; pdec32_Vec3 diagonal; float coupling; pdec32_Axis axis; };
struct pdec32_sort_descending_result_2 { pdec32_Vec3 values; pdec32_Mat3 frames; };
struct pdec32_Spectral { pdec32_Mat3 u; pdec32_Vec3 k; };
struct pdec32_Aligned_rotation_and_lengths_result { pdec32_Quat first; pdec32_Vec3 lengths; };
struct pdec32_cluster_result { float low; float the_select; };
struct pdec32_Flattened { pdec32_Quat rotation; pdec32_Vec3 scale; float residual; };
struct pdec32_Trs { pdec32_Vec3 translation; pdec32_Quat rotation; pdec32_Vec3 scale; float residual; };

pdec32_Vec3 pdec32_Vec3_new(float x, float y, float z) {
    pdec32_Vec3 made; made.x = x; made.y = y; made.z = z; return made;
}

pdec32_Mat3 pdec32_Mat3_new(pdec32_Vec3 x, pdec32_Vec3 y, pdec32_Vec3 z) {
    pdec32_Mat3 made; made.x = x; made.y = y; made.z = z; return made;
}

pdec32_moderated_result pdec32_moderated_result_new(pdec32_Mat3 first, float unit) {
    pdec32_moderated_result made; made.first = first; made.unit = unit; return made;
}

pdec32_Sym3 pdec32_Sym3_new(pdec32_Vec3 diagonal, pdec32_Vec3 off) {
    pdec32_Sym3 made; made.diagonal = diagonal; made.off = off; return made;
}

pdec32_Vec4 pdec32_Vec4_new(float x, float y, float z, float w) {
    pdec32_Vec4 made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

pdec32_Vec4Triple pdec32_Vec4Triple_new(pdec32_Vec4 x, pdec32_Vec4 y, pdec32_Vec4 z) {
    pdec32_Vec4Triple made; made.x = x; made.y = y; made.z = z; return made;
}

pdec32_Aligned pdec32_Aligned_new(pdec32_Vec4Triple rows, pdec32_Vec4 squared_lengths, pdec32_Vec4 dots) {
    pdec32_Aligned made; made.rows = rows; made.squared_lengths = squared_lengths; made.dots = dots; return made;
}

pdec32_eliminated_determinant_result pdec32_eliminated_determinant_result_new(float dot, float error_bound) {
    pdec32_eliminated_determinant_result made; made.dot = dot; made.error_bound = error_bound; return made;
}

pdec32_sign_of_determinant_result pdec32_sign_of_determinant_result_new(bool negative, bool nonzero) {
    pdec32_sign_of_determinant_result made; made.negative = negative; made.nonzero = nonzero; return made;
}

pdec32_Scale pdec32_Scale_new(float coarse, float fine) {
    pdec32_Scale made; made.coarse = coarse; made.fine = fine; return made;
}

pdec32_scale_column_result_result pdec32_scale_column_result_result_new(pdec32_Scale first, bool second) {
    pdec32_scale_column_result_result made; made.first = first; made.second = second; return made;
}

pdec32_scale_column_result pdec32_scale_column_result_new(pdec32_scale_column_result_result the_result,
    pdec32_Vec3 column) {
    pdec32_scale_column_result made; made.the_result = the_result; made.column = column; return made;
}

pdec32_MaskTriple pdec32_MaskTriple_new(bool x, bool y, bool z) {
    pdec32_MaskTriple made; made.x = x; made.y = y; made.z = z; return made;
}

pdec32_ScaleTriple pdec32_ScaleTriple_new(pdec32_Scale x, pdec32_Scale y, pdec32_Scale z) {
    pdec32_ScaleTriple made; made.x = x; made.y = y; made.z = z; return made;
}

pdec32_ScaledColumns pdec32_ScaledColumns_new(pdec32_Mat3 m, pdec32_Sym3 gram, pdec32_ScaleTriple scales,
    bool ordinary, bool has_zero) {
    pdec32_ScaledColumns made; made.m = m; made.gram = gram; made.scales = scales; made.ordinary = ordinary;
        made.has_zero = has_zero; return made;
}

pdec32_Orientation pdec32_Orientation_new(float f, bool singular) {
    pdec32_Orientation made; made.f = f; made.singular = singular; return made;
}

pdec32_Aligned_frame_and_lengths_result pdec32_Aligned_frame_and_lengths_result_new(pdec32_Vec4Triple first,
    pdec32_Vec3 second) {
    pdec32_Aligned_frame_and_lengths_result made; made.first = first; made.second = second; return made;
}

pdec32_Svd pdec32_Svd_new(pdec32_Mat3 u, pdec32_Vec3 sigma, pdec32_Mat3 v) {
    pdec32_Svd made; made.u = u; made.sigma = sigma; made.v = v; return made;
}

pdec32_balanced_result pdec32_balanced_result_new(pdec32_Mat3 m, pdec32_Sym3 second, pdec32_Scale scale) {
    pdec32_balanced_result made; made.m = m; made.second = second; made.scale = scale; return made;
}

pdec32_Eigenvalue pdec32_Eigenvalue_new(pdec32_Sym3 shifted, float spread_squared, bool is_least) {
    pdec32_Eigenvalue made; made.shifted = shifted; made.spread_squared = spread_squared; made.is_least = is_least;
        return made;
}

pdec32_Axis pdec32_Axis_new(bool is_x, bool is_y) {
    pdec32_Axis made; made.is_x = is_x; made.is_y = is_y; return made;
}

pdec32_Vec2 pdec32_Vec2_new(float x, float y) {
    pdec32_Vec2 made; made.x = x; made.y = y; return made;
}

pdec32_Eigenvector pdec32_Eigenvector_new(pdec32_Vec2 slope, pdec32_Axis axis, bool is_least) {
    pdec32_Eigenvector made; made.slope = slope; made.axis = axis; made.is_least = is_least; return made;
}

pdec32_Pair pdec32_Pair_new(pdec32_Mat3 m, pdec32_Eigenvector v, pdec32_Vec3 u) {
    pdec32_Pair made; made.m = m; made.v = v; made.u = u; return made;
}

pdec32_Vec3Pair pdec32_Vec3Pair_new(pdec32_Vec3 x, pdec32_Vec3 y) {
    pdec32_Vec3Pair made; made.x = x; made.y = y; return made;
}

pdec32_Swing pdec32_Swing_new(pdec32_Vec2 tilt, pdec32_Vec3Pair plane, float length) {
    pdec32_Swing made; made.tilt = tilt; made.plane = plane; made.length = length; return made;
}

pdec32_Survey pdec32_Survey_new(pdec32_Sym3 gram, float determinant, pdec32_Orientation orientation, bool the_short,
    bool general) {
    pdec32_Survey made; made.gram = gram; made.determinant = determinant; made.orientation = orientation;
        made.the_short = the_short; made.general = general; return made;
}

pdec32_Mat2 pdec32_Mat2_new(pdec32_Vec2 x, pdec32_Vec2 y) {
    pdec32_Mat2 made; made.x = x; made.y = y; return made;
}

pdec32_Deflated pdec32_Deflated_new(pdec32_Axis axis, bool is_least, pdec32_Vec2 right_tilt, pdec32_Vec2 left_tilt,
    bool left_flipped, pdec32_Mat2 block, float separated, float squared_scale) {
    pdec32_Deflated made; made.axis = axis; made.is_least = is_least; made.right_tilt = right_tilt;
        made.left_tilt = left_tilt; made.left_flipped = left_flipped; made.block = block; made.separated = separated;
        made.squared_scale = squared_scale; return made;
}

pdec32_Quat pdec32_Quat_new(float x, float y, float z, float w) {
    pdec32_Quat made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

pdec32_Stretch pdec32_Stretch_new(pdec32_Quat u, pdec32_Vec3 k) {
    pdec32_Stretch made; made.u = u; made.k = k; return made;
}

pdec32_Quat_homogeneous_matrix_result pdec32_Quat_homogeneous_matrix_result_new(pdec32_Mat3 first, float second) {
    pdec32_Quat_homogeneous_matrix_result made; made.first = first; made.second = second; return made;
}

pdec32_Mat3Pair pdec32_Mat3Pair_new(pdec32_Mat3 x, pdec32_Mat3 y) {
    pdec32_Mat3Pair made; made.x = x; made.y = y; return made;
}

pdec32_sort_descending_result pdec32_sort_descending_result_new(pdec32_Vec3 values, pdec32_Mat3Pair frames) {
    pdec32_sort_descending_result made; made.values = values; made.frames = frames; return made;
}

pdec32_Factors pdec32_Factors_new(pdec32_Quat r, pdec32_Quat u, pdec32_Vec3 k) {
    pdec32_Factors made; made.r = r; made.u = u; made.k = k; return made;
}

pdec32_Svd2d pdec32_Svd2d_new(pdec32_Mat2 u, pdec32_Vec2 sigma, pdec32_Mat2 v) {
    pdec32_Svd2d made; made.u = u; made.sigma = sigma; made.v = v; return made;
}

pdec32_Polar pdec32_Polar_new(pdec32_Mat3 q, pdec32_Mat3 s, float sign) {
    pdec32_Polar made; made.q = q; made.s = s; made.sign = sign; return made;
}

pdec32_Aligned_polar_factors_result pdec32_Aligned_polar_factors_result_new(pdec32_Mat3 first, pdec32_Sym3 second) {
    pdec32_Aligned_polar_factors_result made; made.first = first; made.second = second; return made;
}

pdec32_Mat4 pdec32_Mat4_new(pdec32_Vec4 x, pdec32_Vec4 y, pdec32_Vec4 z, pdec32_Vec4 w) {
    pdec32_Mat4 made; made.x = x; made.y = y; made.z = z; made.w = w; return made;
}

pdec32_Aligned_directions_result pdec32_Aligned_directions_result_new(pdec32_Mat3 first, pdec32_Vec3 second) {
    pdec32_Aligned_directions_result made; made.first = first; made.second = second; return made;
}

pdec32_scaled_lower_triangle_result pdec32_scaled_lower_triangle_result_new(pdec32_Sym3 first, pdec32_Scale scale) {
    pdec32_scaled_lower_triangle_result made; made.first = first; made.scale = scale; return made;
}

pdec32_Split pdec32_Split_new(pdec32_Mat3 frame, pdec32_Vec3 diagonal, float coupling, pdec32_Axis axis) {
    pdec32_Split made; made.frame = frame; made.diagonal = diagonal; made.coupling = coupling; made.axis = axis;
        return made;
}

pdec32_sort_descending_result_2 pdec32_sort_descending_result_2_new(pdec32_Vec3 values, pdec32_Mat3 frames) {
    pdec32_sort_descending_result_2 made; made.values = values; made.frames = frames; return made;
}

pdec32_Spectral pdec32_Spectral_new(pdec32_Mat3 u, pdec32_Vec3 k) {
    pdec32_Spectral made; made.u = u; made.k = k; return made;
}

pdec32_Aligned_rotation_and_lengths_result
    pdec32_Aligned_rotation_and_lengths_result_new(pdec32_Quat first, pdec32_Vec3 lengths) {
    pdec32_Aligned_rotation_and_lengths_result made; made.first = first; made.lengths = lengths; return made;
}

pdec32_cluster_result pdec32_cluster_result_new(float low, float the_select) {
    pdec32_cluster_result made; made.low = low; made.the_select = the_select; return made;
}

pdec32_Flattened pdec32_Flattened_new(pdec32_Quat rotation, pdec32_Vec3 scale, float residual) {
    pdec32_Flattened made; made.rotation = rotation; made.scale = scale; made.residual = residual; return made;
}

pdec32_Trs pdec32_Trs_new(pdec32_Vec3 translation, pdec32_Quat rotation, pdec32_Vec3 scale, float residual) {
    pdec32_Trs made; made.translation = translation; made.rotation = rotation; made.scale = scale;
        made.residual = residual; return made;
}

float pdec32_Vec3_peak(pdec32_Vec3 it) {
    return pdec32_larger(pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y)), pdec32_abs(it.z));
}

float pdec32_Mat3_peak(pdec32_Mat3 it) {
    return pdec32_larger(pdec32_larger(pdec32_Vec3_peak(it.x), pdec32_Vec3_peak(it.y)), pdec32_Vec3_peak(it.z));
}

/* The power of two to divide by, for numbers whose greatest is peak. */
float pdec32_unit_for(float peak) {
    bool is_moderate = 9.094947e-13f < peak && peak < 1099511600000.0f;
    return is_moderate ? 1.0f : pdec32_binade(pdec32_smaller(pdec32_larger(peak, 1.1754944e-38f), 8.507059e37f));
}

/* The product with a power of two, or zero if that or the number is subnormal. All later operations then see the same.
 * */
float pdec32_scaled(float x, float factor) {
    float t1 = pdec32_fenced(pdec32_fenced(x) * factor);
    return pdec32_fenced(pdec32_smaller(pdec32_abs(x), pdec32_abs(t1)) < 1.1754944e-38f ? 0.0f : t1);
}

pdec32_Vec3 pdec32_scaled_vector(pdec32_Vec3 v, float factor) {
    return pdec32_Vec3_new(pdec32_scaled(v.x, factor), pdec32_scaled(v.y, factor), pdec32_scaled(v.z, factor));
}

/* The matrix in its unit, and that unit. */
pdec32_moderated_result pdec32_moderated(pdec32_Mat3 m) {
    float unit = pdec32_unit_for(pdec32_Mat3_peak(m));
    float factor = pdec32_inverse_binade(unit);
    pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_scaled_vector(m.x, factor), pdec32_scaled_vector(m.y, factor),
        pdec32_scaled_vector(m.z, factor));
    return pdec32_moderated_result_new(t1, unit);
}

float pdec32_Vec3_dot(pdec32_Vec3 it, pdec32_Vec3 other) {
    return it.x * other.x + it.y * other.y + it.z * other.z;
}

/* M^T M. */
pdec32_Sym3 pdec32_Sym3_gram(pdec32_Mat3 m) {
    pdec32_Vec3 diagonal = pdec32_Vec3_new(pdec32_Vec3_dot(m.x, m.x), pdec32_Vec3_dot(m.y, m.y),
        pdec32_Vec3_dot(m.z, m.z));
    pdec32_Vec3 off = pdec32_Vec3_new(pdec32_Vec3_dot(m.y, m.z), pdec32_Vec3_dot(m.z, m.x), pdec32_Vec3_dot(m.x, m.y));
    return pdec32_Sym3_new(diagonal, off);
}

/* Whether the matrix with this M^T M needs no scaling. */
bool pdec32_is_ordinary(pdec32_Sym3 gram) {
    float t1 = pdec32_smaller(pdec32_smaller(gram.diagonal.x, gram.diagonal.y), gram.diagonal.z);
    return 3.7252903e-9f < t1 && gram.diagonal.x + gram.diagonal.y + gram.diagonal.z < 268435460.0f;
}

pdec32_Vec3 pdec32_Vec3_cross(pdec32_Vec3 it, pdec32_Vec3 other) {
    return pdec32_Vec3_new(it.y * other.z - it.z * other.y, it.z * other.x - it.x * other.z,
        it.x * other.y - it.y * other.x);
}

float pdec32_Mat3_determinant(pdec32_Mat3 it) {
    return pdec32_Vec3_dot(it.x, pdec32_Vec3_cross(it.y, it.z));
}

/* The columns of m, whose Gram matrix M^T M is known already. */
pdec32_Aligned pdec32_Aligned_with_gram(pdec32_Mat3 m, pdec32_Sym3 gram) {
    pdec32_Vec4Triple rows = pdec32_Vec4Triple_new(pdec32_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
        pdec32_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec32_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
    pdec32_Vec4 squared_lengths = pdec32_Vec4_new(gram.diagonal.x, gram.diagonal.y, gram.diagonal.z, gram.diagonal.z);
    return pdec32_Aligned_new(rows, squared_lengths, pdec32_Vec4_new(gram.off.x, gram.off.y, gram.off.z, gram.off.z));
}

/* Whether columns of ordinary size are orthogonal to rounding. A zero column is orthogonal to nothing. */
bool pdec32_Aligned_orthogonal(pdec32_Aligned it) {
    bool t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.1159077e-13f;
    bool t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.1159077e-13f;
    float t3 = it.squared_lengths.x * it.squared_lengths.y * 5.1159077e-13f;
    return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3;
}

/* M diag(factors). */
pdec32_Mat3 pdec32_Mat3_scale_columns(pdec32_Mat3 it, pdec32_Vec3 factors) {
    return pdec32_Mat3_new(pdec32_Vec3_new(it.x.x * factors.x, it.x.y * factors.x, it.x.z * factors.x),
        pdec32_Vec3_new(it.y.x * factors.y, it.y.y * factors.y, it.y.z * factors.y),
        pdec32_Vec3_new(it.z.x * factors.z, it.z.y * factors.z, it.z.z * factors.z));
}

/* How far rounding column, and what elimination left of it, can move a (rest x other). */
float pdec32_sensitivity(pdec32_Vec3 a, pdec32_Vec3 column, pdec32_Vec3 rest, pdec32_Vec3 other) {
    pdec32_Vec3 t1 = pdec32_Vec3_new(pdec32_larger(pdec32_abs(column.x), pdec32_abs(rest.x)),
        pdec32_larger(pdec32_abs(column.y), pdec32_abs(rest.y)),
        pdec32_larger(pdec32_abs(column.z), pdec32_abs(rest.z)));
    float a_y = pdec32_abs(a.y);
    float other_z = pdec32_abs(other.z);
    float a_z = pdec32_abs(a.z);
    float other_y = pdec32_abs(other.y);
    float other_x = pdec32_abs(other.x);
    float a_x = pdec32_abs(a.x);
    pdec32_Vec3 t2 = pdec32_Vec3_new(a_y * other_z + a_z * other_y, a_z * other_x + a_x * other_z,
        a_x * other_y + a_y * other_x);
    return pdec32_Vec3_dot(t1, t2);
}

/* A positive multiple of the determinant, and of its rounding error in units of epsilon. */
pdec32_eliminated_determinant_result pdec32_eliminated_determinant(pdec32_Mat3 m, pdec32_Sym3 gram) {
    pdec32_Vec3 t1 = pdec32_Vec3_new(pdec32_fenced(m.x.x), pdec32_fenced(m.x.y), pdec32_fenced(m.x.z));
    pdec32_Vec3 t2 = pdec32_Vec3_new(pdec32_fenced(m.y.x), pdec32_fenced(m.y.y), pdec32_fenced(m.y.z));
    pdec32_Vec3 t3 = pdec32_Vec3_new(pdec32_fenced(m.z.x), pdec32_fenced(m.z.y), pdec32_fenced(m.z.z));
    pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(pdec32_Mat3_new(t1, t2, t3),
        pdec32_Vec3_new(67108864.0f, 67108864.0f, 67108864.0f));
    float t4 = pdec32_fenced(scale_columns.x.x);
    float t5 = pdec32_fenced(scale_columns.x.y);
    float t6 = pdec32_fenced(scale_columns.x.z);
    pdec32_Vec3 a = pdec32_Vec3_new(t4, t5, t6);
    float t7 = pdec32_fenced(scale_columns.y.x);
    float t8 = gram.off.z / gram.diagonal.x;
    float t9 = pdec32_fenced(scale_columns.y.y);
    float t10 = pdec32_fenced(scale_columns.y.z);
    pdec32_Vec3 b_rest = pdec32_Vec3_new(t7 - t4 * t8, t9 - t5 * t8, t10 - t6 * t8);
    float t11 = pdec32_fenced(scale_columns.z.x);
    float t12 = gram.off.y / gram.diagonal.x;
    float t13 = pdec32_fenced(scale_columns.z.y);
    float t14 = pdec32_fenced(scale_columns.z.z);
    pdec32_Vec3 c_rest = pdec32_Vec3_new(t11 - t4 * t12, t13 - t5 * t12, t14 - t6 * t12);
    float error_bound = pdec32_sensitivity(a, pdec32_Vec3_new(t7, t9, t10), b_rest, c_rest);
    float error_bound_2 = error_bound + pdec32_sensitivity(a, pdec32_Vec3_new(t11, t13, t14), c_rest, b_rest);
    return pdec32_eliminated_determinant_result_new(pdec32_Vec3_dot(a, pdec32_Vec3_cross(b_rest, c_rest)),
        error_bound_2);
}

/* Where the determinant seems negative, and where it is beyond its rounding error or trusted. */
pdec32_sign_of_determinant_result pdec32_sign_of_determinant(pdec32_Mat3 m, pdec32_Sym3 gram, bool trusted) {
    pdec32_sign_of_determinant_result result;
    float determinant = pdec32_Mat3_determinant(m);
    if (trusted) {
        result = pdec32_sign_of_determinant_result_new(determinant < 0.0f, true);
    } else {
        if (gram.diagonal.x * gram.diagonal.y * gram.diagonal.z * 3.637979e-12f < determinant * determinant) {
            result = pdec32_sign_of_determinant_result_new(determinant < 0.0f, true);
        } else {
            pdec32_eliminated_determinant_result eliminated_determinant = pdec32_eliminated_determinant(m, gram);
            bool nonzero = eliminated_determinant.error_bound * 1.1920929e-7f < pdec32_abs(eliminated_determinant.dot);
            result = pdec32_sign_of_determinant_result_new(eliminated_determinant.dot < 0.0f, nonzero);
        }
    }
    return result;
}

/* For numbers of about size, which may be zero. */
pdec32_Scale pdec32_Scale_of(float size) {
    float coarse = pdec32_binade(pdec32_smaller(pdec32_larger(size, 1.1754944e-38f), 8.507059e37f));
    float t1 = pdec32_larger(pdec32_fenced(pdec32_fenced(size) * pdec32_inverse_binade(coarse)), 1.1920929e-7f);
    float fine = pdec32_binade(pdec32_smaller(t1, 1.0f));
    return pdec32_Scale_new(coarse, fine);
}

float pdec32_Scale_apply(pdec32_Scale it, float value) {
    float t1 = pdec32_fenced(pdec32_fenced(value) * pdec32_inverse_binade(it.coarse)) * pdec32_inverse_binade(it.fine);
    return pdec32_fenced(t1);
}

/* Scales a column unless the matrix is ordinary. Gives the scale, and where the column is zero. */
pdec32_scale_column_result pdec32_scale_column(pdec32_Vec3 column, bool ordinary) {
    pdec32_scale_column_result result;
    if (ordinary) {
        bool is_zero = pdec32_Vec3_dot(column, column) == 0.0f;
        pdec32_scale_column_result_result t1 = pdec32_scale_column_result_result_new(pdec32_Scale_new(1.0f,
            is_zero ? 0.0f : 1.0f), is_zero);
        result = pdec32_scale_column_result_new(t1, column);
    } else {
        float size = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(column.x)), pdec32_abs(column.y)),
            pdec32_abs(column.z));
        pdec32_Scale scale = pdec32_Scale_of(size);
        pdec32_Vec3 column_2 = pdec32_Vec3_new(pdec32_Scale_apply(scale, column.x),
            pdec32_Scale_apply(scale, column.y), pdec32_Scale_apply(scale, column.z));
        bool is_zero = pdec32_Vec3_dot(column_2, column_2) == 0.0f;
        pdec32_scale_column_result_result t1 = pdec32_scale_column_result_result_new(pdec32_Scale_new(scale.coarse,
            is_zero ? 0.0f : scale.fine), is_zero);
        result = pdec32_scale_column_result_new(t1, column_2);
    }
    return result;
}

/* With each zero column replaced by the cross product of the others. */
pdec32_Mat3 pdec32_completed(pdec32_Mat3 m, pdec32_MaskTriple zero) {
    pdec32_Mat3 result;
    if (!zero.x && !zero.y && !zero.z) {
        result = m;
    } else {
        bool all_zero = zero.x && zero.y && zero.z;
        float t1 = all_zero ? 1.0f : m.y.y;
        float t2 = all_zero ? 1.0f : m.z.z;
        pdec32_Vec3 t3 = pdec32_Vec3_new(m.z.x, m.z.y, t2);
        pdec32_Vec3 cross = pdec32_Vec3_cross(pdec32_Vec3_new(m.y.x, t1, m.y.z), t3);
        pdec32_Vec3 t4 = pdec32_Vec3_new(zero.x ? cross.x : m.x.x, zero.x ? cross.y : m.x.y, zero.x ? cross.z : m.x.z);
        pdec32_Vec3 cross_2 = pdec32_Vec3_cross(t3, t4);
        pdec32_Vec3 t5 = pdec32_Vec3_new(zero.y ? cross_2.x : m.y.x, zero.y ? cross_2.y : t1,
            zero.y ? cross_2.z : m.y.z);
        pdec32_Vec3 cross_3 = pdec32_Vec3_cross(t4, t5);
        pdec32_Vec3 t6 = pdec32_Vec3_new(zero.z ? cross_3.x : m.z.x, zero.z ? cross_3.y : m.z.y,
            zero.z ? cross_3.z : t2);
        result = pdec32_Mat3_new(t4, t5, t6);
    }
    return result;
}

pdec32_ScaledColumns pdec32_ScaledColumns_with_gram(pdec32_Mat3 m, pdec32_Sym3 gram) {
    pdec32_ScaledColumns result;
    if (pdec32_is_ordinary(gram)) {
        pdec32_Scale scale = pdec32_Scale_new(1.0f, 1.0f);
        result = pdec32_ScaledColumns_new(m, gram, pdec32_ScaleTriple_new(scale, scale, scale), true, false);
    } else {
        pdec32_scale_column_result scale_column = pdec32_scale_column(m.x, false);
        pdec32_scale_column_result scale_column_2 = pdec32_scale_column(m.y, false);
        pdec32_scale_column_result scale_column_3 = pdec32_scale_column(m.z, false);
        pdec32_Mat3 m_2 = pdec32_Mat3_new(scale_column.column, scale_column_2.column, scale_column_3.column);
        pdec32_MaskTriple zero = pdec32_MaskTriple_new(scale_column.the_result.second,
            scale_column_2.the_result.second, scale_column_3.the_result.second);
        pdec32_Mat3 completed = pdec32_completed(m_2, zero);
        pdec32_ScaleTriple scales = pdec32_ScaleTriple_new(scale_column.the_result.first,
            scale_column_2.the_result.first, scale_column_3.the_result.first);
        bool has_zero = scale_column.the_result.second || scale_column_2.the_result.second ||
            scale_column_3.the_result.second;
        result = pdec32_ScaledColumns_new(completed, pdec32_Sym3_gram(completed), scales, false, has_zero);
    }
    return result;
}

/* In the lanes of trusted, the sign of the triple product is taken without a look at its rounding error. */
pdec32_Orientation pdec32_Orientation_trusting(pdec32_ScaledColumns columns, bool trusted) {
    pdec32_sign_of_determinant_result sign_of_determinant =
        pdec32_sign_of_determinant(columns.m, columns.gram, trusted || columns.has_zero);
    bool t1 = sign_of_determinant.nonzero && !columns.has_zero;
    return pdec32_Orientation_new(pdec32_negated_if(1.0f, sign_of_determinant.negative && t1), !t1);
}

/* For orthogonal columns: the rows of their directions, each column giving way by half of what it leans, and their
 * lengths. */
pdec32_Aligned_frame_and_lengths_result pdec32_Aligned_frame_and_lengths(pdec32_Aligned it) {
    float t1 = pdec32_sqrt(it.squared_lengths.x);
    float t2 = it.rows.x.x / t1;
    float t3 = pdec32_sqrt(it.squared_lengths.y);
    float t4 = it.rows.x.y / t3;
    float t5 = t1 * t3;
    float t6 = it.dots.z / (t5 + t5);
    float t7 = pdec32_sqrt(it.squared_lengths.z);
    float t8 = it.rows.x.z / t7;
    float t9 = t7 * t1;
    float t10 = it.dots.y / (t9 + t9);
    float t11 = t3 * t7;
    float t12 = it.dots.x / (t11 + t11);
    float t13 = t2 * t10 + t4 * t12;
    float t14 = pdec32_sqrt(it.squared_lengths.w);
    pdec32_Vec4 t15 = pdec32_Vec4_new(t2 - (t4 * t6 + t8 * t10), t4 - (t8 * t12 + t2 * t6), t8 - t13,
        it.rows.x.w / t14 - t13);
    float t16 = it.rows.y.x / t1;
    float t17 = it.rows.y.y / t3;
    float t18 = it.rows.y.z / t7;
    float t19 = t16 * t10 + t17 * t12;
    pdec32_Vec4 t20 = pdec32_Vec4_new(t16 - (t17 * t6 + t18 * t10), t17 - (t18 * t12 + t16 * t6), t18 - t19,
        it.rows.y.w / t14 - t19);
    float t21 = it.rows.z.x / t1;
    float t22 = it.rows.z.y / t3;
    float t23 = it.rows.z.z / t7;
    float t24 = t21 * t10 + t22 * t12;
    pdec32_Vec4 t25 = pdec32_Vec4_new(t21 - (t22 * t6 + t23 * t10), t22 - (t23 * t12 + t21 * t6), t23 - t24,
        it.rows.z.w / t14 - t24);
    return pdec32_Aligned_frame_and_lengths_result_new(pdec32_Vec4Triple_new(t15, t20, t25),
        pdec32_Vec3_new(t1, t3, t7));
}

/* Rounds only if the result is subnormal, and overflows only if the result does. */
float pdec32_Scale_restore(pdec32_Scale it, float value) {
    return pdec32_fenced(pdec32_fenced(pdec32_fenced(value) * it.fine) * it.coarse);
}

/* Undoes apply. */
pdec32_Vec3 pdec32_ScaledColumns_restore(pdec32_ScaledColumns it, pdec32_Vec3 v) {
    pdec32_Vec3 result;
    if (it.ordinary) {
        result = v;
    } else {
        result = pdec32_Vec3_new(pdec32_Scale_restore(it.scales.x, v.x), pdec32_Scale_restore(it.scales.y, v.y),
            pdec32_Scale_restore(it.scales.z, v.z));
    }
    return result;
}

/* The rows of what sort_descending makes of the identity, with no select that could become a branch. */
pdec32_Vec4Triple pdec32_sorting_rows(pdec32_Vec3 values) {
    float t1 = values.x < values.y ? 1.0f : 0.0f;
    float t2 = values.x < values.z ? 1.0f : 0.0f;
    float t3 = 0.0f + t1 + t2;
    float t4 = (1.0f - (t1 + t1)) * (1.0f - (t2 + t2));
    float t5 = pdec32_abs(2.0f - t3) < 0.5f ? t4 : 0.0f;
    pdec32_Vec4 t6 = pdec32_Vec4_new(pdec32_abs(0.0f - t3) < 0.5f ? t4 : 0.0f,
        pdec32_abs(1.0f - t3) < 0.5f ? t4 : 0.0f, t5, t5);
    float t7 = values.y < values.z ? 1.0f : 0.0f;
    float t8 = 1.0f + t7 - t1;
    float t9 = 1.0f - (t7 + t7);
    float t10 = pdec32_abs(2.0f - t8) < 0.5f ? t9 : 0.0f;
    pdec32_Vec4 t11 = pdec32_Vec4_new(pdec32_abs(0.0f - t8) < 0.5f ? t9 : 0.0f,
        pdec32_abs(1.0f - t8) < 0.5f ? t9 : 0.0f, t10, t10);
    float t12 = 2.0f - t2 - t7;
    float t13 = pdec32_abs(2.0f - t12) < 0.5f ? 1.0f : 0.0f;
    pdec32_Vec4 t14 = pdec32_Vec4_new(pdec32_abs(0.0f - t12) < 0.5f ? 1.0f : 0.0f,
        pdec32_abs(1.0f - t12) < 0.5f ? 1.0f : 0.0f, t13, t13);
    return pdec32_Vec4Triple_new(t6, t11, t14);
}

/* Of an orthogonal matrix with these rows and determinant f, times these lengths. V only sorts them. */
pdec32_Svd pdec32_Svd_from_frame(pdec32_Vec4Triple rows, pdec32_Vec3 lengths, float f) {
    pdec32_Vec4Triple v = pdec32_sorting_rows(lengths);
    pdec32_Vec3 t1 = pdec32_Vec3_new(v.x.x * rows.x.x + v.y.x * rows.x.y + v.z.x * rows.x.z,
        v.x.x * rows.y.x + v.y.x * rows.y.y + v.z.x * rows.y.z, v.x.x * rows.z.x + v.y.x * rows.z.y + v.z.x * rows.z.z);
    pdec32_Vec3 t2 = pdec32_Vec3_new(v.x.y * rows.x.x + v.y.y * rows.x.y + v.z.y * rows.x.z,
        v.x.y * rows.y.x + v.y.y * rows.y.y + v.z.y * rows.y.z, v.x.y * rows.z.x + v.y.y * rows.z.y + v.z.y * rows.z.z);
    float t3 = v.x.z * f;
    float t4 = v.y.z * f;
    float t5 = v.z.z * f;
    pdec32_Vec3 t6 = pdec32_Vec3_new(t3 * rows.x.x + t4 * rows.x.y + t5 * rows.x.z,
        t3 * rows.y.x + t4 * rows.y.y + t5 * rows.y.z, t3 * rows.z.x + t4 * rows.z.y + t5 * rows.z.z);
    float t7 = v.x.x * v.x.x * lengths.x + v.y.x * v.y.x * lengths.y + v.z.x * v.z.x * lengths.z;
    float t8 = v.x.y * v.x.y * lengths.x + v.y.y * v.y.y * lengths.y + v.z.y * v.z.y * lengths.z;
    pdec32_Vec3 sigma = pdec32_Vec3_new(t7, t8,
        v.x.z * t3 * lengths.x + v.y.z * t4 * lengths.y + v.z.z * t5 * lengths.z);
    pdec32_Mat3 v_2 = pdec32_Mat3_new(pdec32_Vec3_new(v.x.x, v.y.x, v.z.x), pdec32_Vec3_new(v.x.y, v.y.y, v.z.y),
        pdec32_Vec3_new(v.x.z, v.y.z, v.z.z));
    return pdec32_Svd_new(pdec32_Mat3_new(t1, t2, t6), sigma, v_2);
}

/* det M times the inverse transpose. */
pdec32_Mat3 pdec32_Mat3_cofactors(pdec32_Mat3 it) {
    return pdec32_Mat3_new(pdec32_Vec3_cross(it.y, it.z), pdec32_Vec3_cross(it.z, it.x), pdec32_Vec3_cross(it.x, it.y));
}

pdec32_Mat3 pdec32_Mat3_add(pdec32_Mat3 it, pdec32_Mat3 other) {
    return pdec32_Mat3_new(pdec32_Vec3_new(it.x.x + other.x.x, it.x.y + other.x.y, it.x.z + other.x.z),
        pdec32_Vec3_new(it.y.x + other.y.x, it.y.y + other.y.y, it.y.z + other.y.z),
        pdec32_Vec3_new(it.z.x + other.z.x, it.z.y + other.z.y, it.z.z + other.z.z));
}

/* The mean of Q and its inverse transpose, which squares the distance from orthogonal. */
pdec32_Mat3 pdec32_polished(pdec32_Mat3 q) {
    float t1 = 0.5f / pdec32_Mat3_determinant(q);
    return pdec32_Mat3_add(pdec32_Mat3_scale_columns(q, pdec32_Vec3_new(0.5f, 0.5f, 0.5f)),
        pdec32_Mat3_scale_columns(pdec32_Mat3_cofactors(q), pdec32_Vec3_new(t1, t1, t1)));
}

/* The matrix scaled as a whole, so that its longest column is of ordinary size. With it come its new M^T M, and the
 * scale that undoes this. */
pdec32_balanced_result pdec32_balanced(pdec32_Mat3 m, pdec32_Sym3 gram) {
    pdec32_balanced_result result;
    if (pdec32_is_ordinary(gram)) {
        result = pdec32_balanced_result_new(m, gram, pdec32_Scale_new(1.0f, 1.0f));
    } else {
        float t1 = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.x.x)), pdec32_abs(m.x.y)),
            pdec32_abs(m.x.z));
        float t2 = pdec32_larger(pdec32_larger(pdec32_larger(t1, pdec32_abs(m.y.x)), pdec32_abs(m.y.y)),
            pdec32_abs(m.y.z));
        float size = pdec32_larger(pdec32_larger(pdec32_larger(t2, pdec32_abs(m.z.x)), pdec32_abs(m.z.y)),
            pdec32_abs(m.z.z));
        pdec32_Scale scale = pdec32_Scale_of(size);
        pdec32_Vec3 t3 = pdec32_Vec3_new(pdec32_Scale_apply(scale, m.x.x), pdec32_Scale_apply(scale, m.x.y),
            pdec32_Scale_apply(scale, m.x.z));
        pdec32_Vec3 t4 = pdec32_Vec3_new(pdec32_Scale_apply(scale, m.y.x), pdec32_Scale_apply(scale, m.y.y),
            pdec32_Scale_apply(scale, m.y.z));
        pdec32_Vec3 t5 = pdec32_Vec3_new(pdec32_Scale_apply(scale, m.z.x), pdec32_Scale_apply(scale, m.z.y),
            pdec32_Scale_apply(scale, m.z.z));
        pdec32_Mat3 m_2 = pdec32_Mat3_new(t3, t4, t5);
        result = pdec32_balanced_result_new(m_2, pdec32_Sym3_gram(m_2), scale);
    }
    return result;
}

/* unit times the matrix less its mean eigenvalue. The diagonal comes from differences, so that its sum is zero relative
 * to the spread of the eigenvalues and not only to their size. */
pdec32_Sym3 pdec32_deviation(pdec32_Sym3 s, float unit) {
    float t1 = pdec32_fenced(s.diagonal.x - s.diagonal.y);
    float t2 = pdec32_fenced(s.diagonal.z - s.diagonal.x);
    float t3 = unit * 0.33333334f;
    float t4 = pdec32_fenced(s.diagonal.y - s.diagonal.z);
    pdec32_Vec3 diagonal = pdec32_Vec3_new(pdec32_fenced((t1 - t2) * t3), pdec32_fenced((t4 - t1) * t3),
        pdec32_fenced((t2 - t4) * t3));
    pdec32_Vec3 off = pdec32_Vec3_new(pdec32_fenced(pdec32_fenced(s.off.x) * unit),
        pdec32_fenced(pdec32_fenced(s.off.y) * unit), pdec32_fenced(pdec32_fenced(s.off.z) * unit));
    return pdec32_Sym3_new(diagonal, off);
}

float pdec32_Sym3_determinant(pdec32_Sym3 it) {
    float t1 = it.diagonal.x * it.diagonal.y * it.diagonal.z + 2.0f * (it.off.x * it.off.y * it.off.z);
    float dot = pdec32_Vec3_dot(it.diagonal,
        pdec32_Vec3_new(it.off.x * it.off.x, it.off.y * it.off.y, it.off.z * it.off.z));
    return t1 - dot;
}

/* The largest root of x^3 - 3p^2x = d, for 0 <= d <= 2p^3. */
float pdec32_largest_root(float p_squared, float d) {
    float p = pdec32_sqrt(p_squared);
    float inverse = 1.0f / p_squared;
    float r = d * 0.5f * inverse * (p * inverse);
    float t1 = r * r;
    float upper = -0.09184387f + 0.03502438f * r + -0.0080708f * t1;
    float x = p * (1.7320609f + 0.33282343f * r) + p * t1 * upper;
    float t2 = x * x;
    float three_p_squared = 3.0f * p_squared;
    return x - (x * (t2 - three_p_squared) - d) / (3.0f * t2 - three_p_squared);
}

/* unit is a power of two such that s times unit has a size of about 1. */
pdec32_Eigenvalue pdec32_Eigenvalue_best_separated(pdec32_Sym3 s, float unit) {
    pdec32_Sym3 c = pdec32_deviation(s, unit);
    float spread_squared = pdec32_Vec3_dot(c.diagonal, c.diagonal) * 0.16666667f + pdec32_Vec3_dot(c.off, c.off) *
        0.33333334f;
    float determinant = pdec32_Sym3_determinant(c);
    bool is_least = determinant < 0.0f;
    float eigenvalue = pdec32_negated_if(pdec32_largest_root(spread_squared, pdec32_abs(determinant)), is_least);
    pdec32_Vec3 diagonal = pdec32_Vec3_new(c.diagonal.x - eigenvalue, c.diagonal.y - eigenvalue,
        c.diagonal.z - eigenvalue);
    return pdec32_Eigenvalue_new(pdec32_Sym3_new(diagonal, c.off), spread_squared, is_least);
}

pdec32_Sym3 pdec32_Sym3_cofactors(pdec32_Sym3 it) {
    pdec32_Vec3 diagonal = pdec32_Vec3_new(it.diagonal.y * it.diagonal.z - it.off.x * it.off.x,
        it.diagonal.z * it.diagonal.x - it.off.y * it.off.y, it.diagonal.x * it.diagonal.y - it.off.z * it.off.z);
    pdec32_Vec3 off = pdec32_Vec3_new(it.off.y * it.off.z - it.diagonal.x * it.off.x,
        it.off.z * it.off.x - it.diagonal.y * it.off.y, it.off.x * it.off.y - it.diagonal.z * it.off.z);
    return pdec32_Sym3_new(diagonal, off);
}

/* The axis of the greatest component; the first of equals. */
pdec32_Axis pdec32_Axis_of_greatest(pdec32_Vec3 v) {
    bool is_x = pdec32_larger(v.y, v.z) <= v.x;
    return pdec32_Axis_new(is_x, !is_x && v.z <= v.y);
}

/* Renames the axes cyclically, so that this one is z. */
pdec32_Vec3 pdec32_Axis_to_local(pdec32_Axis it, pdec32_Vec3 v) {
    return pdec32_Vec3_new(it.is_x ? v.y : (it.is_y ? v.z : v.x), it.is_x ? v.z : (it.is_y ? v.x : v.y),
        it.is_x ? v.x : (it.is_y ? v.y : v.z));
}

pdec32_Eigenvector pdec32_Eigenvalue_vector(pdec32_Eigenvalue it) {
    pdec32_Eigenvector result;
    if (!(3.469447e-18f < it.spread_squared)) {
        result = pdec32_Eigenvector_new(pdec32_Vec2_new(0.0f, 0.0f), pdec32_Axis_new(false, false), it.is_least);
    } else {
        pdec32_Sym3 cofactors = pdec32_Sym3_cofactors(it.shifted);
        pdec32_Axis axis = pdec32_Axis_of_greatest(cofactors.diagonal);
        pdec32_Vec3 off = pdec32_Axis_to_local(axis, cofactors.off);
        pdec32_Vec3 to_local = pdec32_Axis_to_local(axis, cofactors.diagonal);
        result = pdec32_Eigenvector_new(pdec32_Vec2_new(off.y / to_local.z, off.x / to_local.z), axis, it.is_least);
    }
    return result;
}

/* The same map between the renamed axes. Each entry stays on its wrapped diagonal. */
pdec32_Mat3 pdec32_Axis_conjugated(pdec32_Axis it, pdec32_Mat3 m) {
    pdec32_Vec3 the_main = pdec32_Axis_to_local(it, pdec32_Vec3_new(m.x.x, m.y.y, m.z.z));
    pdec32_Vec3 lower = pdec32_Axis_to_local(it, pdec32_Vec3_new(m.x.y, m.y.z, m.z.x));
    pdec32_Vec3 upper = pdec32_Axis_to_local(it, pdec32_Vec3_new(m.x.z, m.y.x, m.z.y));
    return pdec32_Mat3_new(pdec32_Vec3_new(the_main.x, lower.x, upper.x),
        pdec32_Vec3_new(upper.y, the_main.y, lower.y), pdec32_Vec3_new(lower.z, upper.z, the_main.z));
}

pdec32_Pair pdec32_Pair_of(pdec32_Mat3 m, pdec32_Eigenvector v) {
    pdec32_Mat3 m_2 = pdec32_Axis_conjugated(v.axis, m);
    pdec32_Vec3 t1 = pdec32_Vec3_new(m_2.x.x - m_2.z.x * v.slope.x, m_2.x.y - m_2.z.y * v.slope.x,
        m_2.x.z - m_2.z.z * v.slope.x);
    pdec32_Vec3 t2 = pdec32_Vec3_new(m_2.y.x - m_2.z.x * v.slope.y, m_2.y.y - m_2.z.y * v.slope.y,
        m_2.y.z - m_2.z.z * v.slope.y);
    pdec32_Vec3 cross = pdec32_Vec3_cross(t1, t2);
    pdec32_Vec3 u = pdec32_Vec3_new(v.is_least ? cross.x : m_2.x.x * v.slope.x + m_2.y.x * v.slope.y + m_2.z.x,
        v.is_least ? cross.y : m_2.x.y * v.slope.x + m_2.y.y * v.slope.y + m_2.z.y,
        v.is_least ? cross.z : m_2.x.z * v.slope.x + m_2.y.z * v.slope.y + m_2.z.z);
    return pdec32_Pair_new(m_2, v, u);
}

float pdec32_Vec3_length(pdec32_Vec3 it) {
    return pdec32_sqrt(pdec32_Vec3_dot(it, it));
}

pdec32_Swing pdec32_Swing_to(pdec32_Vec3 v) {
    float length = pdec32_Vec3_length(v);
    float t1 = length + v.z;
    float tilt_x = v.x / t1;
    float tilt_y = v.y / t1;
    float n_x = v.x / length;
    float n_y = v.y / length;
    float mixed = -(tilt_x * n_y);
    pdec32_Vec3Pair plane = pdec32_Vec3Pair_new(pdec32_Vec3_new(1.0f - tilt_x * n_x, mixed, -n_x),
        pdec32_Vec3_new(mixed, 1.0f - tilt_y * n_y, -n_y));
    return pdec32_Swing_new(pdec32_Vec2_new(tilt_x, tilt_y), plane, length);
}

pdec32_Vec3 pdec32_Mat3_mul(pdec32_Mat3 it, pdec32_Vec3 v) {
    return pdec32_Vec3_new(it.x.x * v.x + it.y.x * v.y + it.z.x * v.z, it.x.y * v.x + it.y.y * v.y + it.z.y * v.z,
        it.x.z * v.x + it.y.z * v.y + it.z.z * v.z);
}

pdec32_Deflated pdec32_Deflated_of(pdec32_Pair pair, pdec32_Survey survey) {
    pdec32_Swing right = pdec32_Swing_to(pdec32_Vec3_new(pair.v.slope.x, pair.v.slope.y, 1.0f));
    bool below = pair.u.z < 0.0f;
    pdec32_Vec3 v = pdec32_Vec3_new(pdec32_negated_if(pair.u.x, below), pdec32_negated_if(pair.u.y, below),
        pdec32_abs(pair.u.z));
    pdec32_Swing left = pdec32_Swing_to(v);
    bool left_flipped = below != (survey.orientation.f < 0.0f && !pair.v.is_least);
    pdec32_Vec3 t1 = pdec32_Mat3_mul(pair.m, right.plane.x);
    float t2 = pdec32_negated_if(survey.orientation.f, left_flipped);
    pdec32_Vec2 t3 = pdec32_Vec2_new(pdec32_Vec3_dot(left.plane.x, t1) * survey.orientation.f,
        pdec32_Vec3_dot(left.plane.y, t1) * t2);
    pdec32_Vec3 t4 = pdec32_Mat3_mul(pair.m, right.plane.y);
    pdec32_Vec2 t5 = pdec32_Vec2_new(pdec32_Vec3_dot(left.plane.x, t4) * survey.orientation.f,
        pdec32_Vec3_dot(left.plane.y, t4) * t2);
    float volume = survey.determinant * survey.orientation.f * right.length;
    float separated = (pair.v.is_least ? volume : left.length) / (pair.v.is_least ? left.length : right.length);
    pdec32_Vec3 lengths = pdec32_Axis_to_local(pair.v.axis, survey.gram.diagonal);
    return pdec32_Deflated_new(pair.v.axis, pair.v.is_least, right.tilt, left.tilt, left_flipped,
        pdec32_Mat2_new(t3, t5), separated, lengths.x + lengths.y);
}

/* The block is half the sum of a scaled rotation and a scaled reflection. This is the first column of the former; its
 * length is the sum of the signed singular values. */
pdec32_Vec2 pdec32_Deflated_conformal(pdec32_Deflated it) {
    return pdec32_Vec2_new(it.block.x.x + it.block.y.y, it.block.x.y - it.block.y.x);
}

/* The first column of that scaled reflection. Its length is the difference of the signed singular values. */
pdec32_Vec2 pdec32_Deflated_anticonformal(pdec32_Deflated it) {
    return pdec32_Vec2_new(it.block.x.x - it.block.y.y, it.block.x.y + it.block.y.x);
}

float pdec32_Vec2_dot(pdec32_Vec2 it, pdec32_Vec2 other) {
    return it.x * other.x + it.y * other.y;
}

float pdec32_Vec2_length(pdec32_Vec2 it) {
    return pdec32_sqrt(pdec32_Vec2_dot(it, it));
}

/* The same for a turn about z, given by its quaternion's z and w. */
pdec32_Quat pdec32_swing_after_twist(pdec32_Vec2 tilt, pdec32_Vec2 twist) {
    return pdec32_Quat_new(tilt.x * twist.x - tilt.y * twist.y, tilt.x * twist.y + tilt.y * twist.x, twist.x, twist.y);
}

/* Undoes to_local. */
pdec32_Vec3 pdec32_Axis_to_world(pdec32_Axis it, pdec32_Vec3 v) {
    return pdec32_Vec3_new(it.is_x ? v.z : (it.is_y ? v.y : v.x), it.is_x ? v.x : (it.is_y ? v.z : v.y),
        it.is_x ? v.y : (it.is_y ? v.x : v.z));
}

/* The stretch, for a matrix that is not mirrored. The least factor of a singular one is exactly zero. */
pdec32_Stretch pdec32_Deflated_stretch(pdec32_Deflated it, bool singular, float tolerance) {
    bool flat = singular && !it.is_least;
    pdec32_Vec2 p = pdec32_Deflated_conformal(it);
    float sum = pdec32_Vec2_length(p);
    pdec32_Vec2 r = pdec32_Deflated_anticonformal(it);
    float difference = pdec32_Vec2_length(r);
    float greater = (sum + difference) * 0.5f;
    float t1 = flat ? greater : difference;
    bool t2 = t1 * t1 <= it.squared_scale * (tolerance * tolerance) + 1.1754944e-38f;
    bool any_axis = t2 || pdec32_smaller(pdec32_Vec2_dot(p, p), pdec32_Vec2_dot(r, r)) <= 1.1754944e-38f;
    float t3 = sum * difference;
    float doubled_x = pdec32_Vec2_dot(p, r) / t3;
    bool swapped = doubled_x < 0.0f;
    float twist_x = any_axis ? 0.0f : pdec32_negated_if((p.x * r.y - p.y * r.x) / t3, swapped);
    float along = 1.0f + pdec32_abs(doubled_x);
    float twist_y = any_axis ? 1.0f : along + pdec32_sqrt(along + along);
    pdec32_Quat swing_after_twist = pdec32_swing_after_twist(it.right_tilt, pdec32_Vec2_new(twist_x, twist_y));
    pdec32_Vec3 to_world = pdec32_Axis_to_world(it.axis,
        pdec32_Vec3_new(swing_after_twist.x, swing_after_twist.y, swing_after_twist.z));
    float t4 = flat ? 0.0f : sum * 0.5f;
    float t5 = pdec32_larger((it.block.x.x * it.block.y.y - it.block.x.y * it.block.y.x) / greater, 0.0f);
    float lesser = flat ? 0.0f : t5;
    float pair_x = t2 ? t4 : (swapped ? lesser : greater);
    float pair_y = t2 ? t4 : (swapped ? greater : lesser);
    float separated = (singular && it.is_least) ? 0.0f : pdec32_larger(it.separated, 0.0f);
    return pdec32_Stretch_new(pdec32_Quat_new(to_world.x, to_world.y, to_world.z, swing_after_twist.w),
        pdec32_Axis_to_world(it.axis, pdec32_Vec3_new(pair_x, pair_y, separated)));
}

/* The quaternion's z and w, up to a factor, of the turn about z that takes the x axis along direction. */
pdec32_Vec2 pdec32_half_angle(pdec32_Vec2 direction, float length) {
    bool t1 = direction.x < 0.0f;
    float t = direction.y / (length + pdec32_abs(direction.x));
    return pdec32_Vec2_new(t1 ? 1.0f : t, t1 ? t : 1.0f);
}

float pdec32_Vec2_size(pdec32_Vec2 it) {
    return pdec32_abs(it.x) + pdec32_abs(it.y);
}

/* The rotations that take v to u are a plane of quaternions. This projects guess onto it. */
pdec32_Vec2 pdec32_Deflated_twist_nearest(pdec32_Deflated it) {
    float twist_x = it.left_flipped ? -(it.right_tilt.x - it.left_tilt.x) : it.left_tilt.y * it.right_tilt.x -
        it.left_tilt.x * it.right_tilt.y;
    float twist_y = it.left_flipped ? it.left_tilt.y - it.right_tilt.y : 1.0f +
        pdec32_Vec2_dot(it.left_tilt, it.right_tilt);
    float size = pdec32_Vec2_size(pdec32_Vec2_new(twist_x, twist_y));
    bool t1 = 4.7683716e-7f < size;
    return pdec32_Vec2_new(t1 ? twist_x / size : 0.0f, t1 ? twist_y / size : 1.0f);
}

/* The turn about z that is the block's polar factor, as the z and w of a quaternion. */
pdec32_Vec2 pdec32_Deflated_twist(pdec32_Deflated it) {
    pdec32_Vec2 result;
    pdec32_Vec2 p = pdec32_Deflated_conformal(it);
    if (pdec32_Vec2_dot(p, p) <= it.squared_scale * 5.684342e-14f + 1.1754944e-38f) {
        result = pdec32_Deflated_twist_nearest(it);
    } else {
        result = pdec32_half_angle(p, pdec32_Vec2_length(p));
    }
    return result;
}

/* (-tilt.y, tilt.x, 0, 1) q, without the products by 0 and 1. */
pdec32_Quat pdec32_swing_after(pdec32_Vec2 tilt, pdec32_Quat q) {
    float t1 = -q.y;
    return pdec32_Quat_new(q.x + (q.z * tilt.x + -q.w * tilt.y), q.y + (q.w * tilt.x + q.z * tilt.y),
        q.z + (-q.x * tilt.x + t1 * tilt.y), q.w + (t1 * tilt.x + q.x * tilt.y));
}

/* A multiple of the quaternion of the nearest rotation. An open twist is taken from the unit quaternion guess, or from
 * the identity. */
pdec32_Quat pdec32_Deflated_rotation(pdec32_Deflated it) {
    pdec32_Vec2 twist = pdec32_Deflated_twist(it);
    pdec32_Quat q = pdec32_swing_after_twist(it.left_tilt,
        pdec32_Vec2_new(pdec32_negated_if(twist.x, it.left_flipped), twist.y));
    pdec32_Quat q_2 = pdec32_Quat_new(-(it.left_flipped ? q.w : q.x), -(it.left_flipped ? q.z : q.y),
        -(it.left_flipped ? -q.y : q.z), it.left_flipped ? -q.x : q.w);
    pdec32_Quat swing_after = pdec32_swing_after(it.right_tilt, q_2);
    pdec32_Vec3 to_world = pdec32_Axis_to_world(it.axis,
        pdec32_Vec3_new(-swing_after.x, -swing_after.y, -swing_after.z));
    return pdec32_Quat_new(to_world.x, to_world.y, to_world.z, swing_after.w);
}

/* Rounds only if the result is subnormal, and overflows only if the result does. */
pdec32_Vec3 pdec32_Scale_restore_2(pdec32_Scale it, pdec32_Vec3 value) {
    return pdec32_Vec3_new(pdec32_fenced(pdec32_fenced(pdec32_fenced(value.x) * it.fine) * it.coarse),
        pdec32_fenced(pdec32_fenced(pdec32_fenced(value.y) * it.fine) * it.coarse),
        pdec32_fenced(pdec32_fenced(pdec32_fenced(value.z) * it.fine) * it.coarse));
}

pdec32_Quat pdec32_Quat_mul(pdec32_Quat it, pdec32_Quat other) {
    pdec32_Vec3 t1 = pdec32_Vec3_new(it.x, it.y, it.z);
    pdec32_Vec3 t2 = pdec32_Vec3_new(other.x, other.y, other.z);
    pdec32_Vec3 cross = pdec32_Vec3_cross(t1, t2);
    return pdec32_Quat_new(other.x * it.w + it.x * other.w + cross.x, other.y * it.w + it.y * other.w + cross.y,
        other.z * it.w + it.z * other.w + cross.z, it.w * other.w - pdec32_Vec3_dot(t1, t2));
}

/* The rotation matrix times the squared length, and that squared length. */
pdec32_Quat_homogeneous_matrix_result pdec32_Quat_homogeneous_matrix(pdec32_Quat it) {
    float s_w = it.w * it.w;
    float s_z = it.z * it.z;
    float t1 = s_w - s_z;
    float s_x = it.x * it.x;
    float s_y = it.y * it.y;
    float t2 = s_x - s_y;
    float twice_x = it.x + it.x;
    float t3 = twice_x * it.y;
    float twice_z = it.z + it.z;
    float skew_z = twice_z * it.w;
    float t4 = twice_z * it.x;
    float twice_y = it.y + it.y;
    float skew_y = twice_y * it.w;
    float t5 = twice_y * it.z;
    float skew_x = twice_x * it.w;
    float back = s_z + s_w;
    float front = s_x + s_y;
    pdec32_Mat3 t6 = pdec32_Mat3_new(pdec32_Vec3_new(t1 + t2, t3 + skew_z, t4 - skew_y),
        pdec32_Vec3_new(t3 - skew_z, t1 - t2, t5 + skew_x), pdec32_Vec3_new(t4 + skew_y, t5 - skew_x, back - front));
    return pdec32_Quat_homogeneous_matrix_result_new(t6, front + back);
}

pdec32_Mat3 pdec32_Quat_rotation_matrix(pdec32_Quat it) {
    pdec32_Quat_homogeneous_matrix_result homogeneous_matrix = pdec32_Quat_homogeneous_matrix(it);
    pdec32_Vec3 t1 = pdec32_Vec3_new(homogeneous_matrix.first.x.x / homogeneous_matrix.second,
        homogeneous_matrix.first.x.y / homogeneous_matrix.second,
        homogeneous_matrix.first.x.z / homogeneous_matrix.second);
    pdec32_Vec3 t2 = pdec32_Vec3_new(homogeneous_matrix.first.y.x / homogeneous_matrix.second,
        homogeneous_matrix.first.y.y / homogeneous_matrix.second,
        homogeneous_matrix.first.y.z / homogeneous_matrix.second);
    pdec32_Vec3 t3 = pdec32_Vec3_new(homogeneous_matrix.first.z.x / homogeneous_matrix.second,
        homogeneous_matrix.first.z.y / homogeneous_matrix.second,
        homogeneous_matrix.first.z.z / homogeneous_matrix.second);
    return pdec32_Mat3_new(t1, t2, t3);
}

/* Sorts the values, and the columns of each frame with them. Equal values keep their order. */
pdec32_sort_descending_result pdec32_sort_descending(pdec32_Vec3 values, pdec32_Mat3Pair frames) {
    bool less = values.x < values.y;
    float t1 = less ? values.y : values.x;
    float t2 = less ? values.x : values.y;
    bool less_2 = t2 < values.z;
    float t3 = less_2 ? values.z : t2;
    bool less_3 = t1 < t3;
    float t4 = less ? -frames.x.x.x : frames.x.y.x;
    float t5 = less_2 ? frames.x.z.x : t4;
    float t6 = less ? frames.x.y.x : frames.x.x.x;
    float t7 = less ? -frames.x.x.y : frames.x.y.y;
    float t8 = less_2 ? frames.x.z.y : t7;
    float t9 = less ? frames.x.y.y : frames.x.x.y;
    float t10 = less ? -frames.x.x.z : frames.x.y.z;
    float t11 = less_2 ? frames.x.z.z : t10;
    float t12 = less ? frames.x.y.z : frames.x.x.z;
    pdec32_Vec3 t13 = pdec32_Vec3_new(less_2 ? -t4 : frames.x.z.x, less_2 ? -t7 : frames.x.z.y,
        less_2 ? -t10 : frames.x.z.z);
    pdec32_Mat3 t14 = pdec32_Mat3_new(pdec32_Vec3_new(less_3 ? t5 : t6, less_3 ? t8 : t9, less_3 ? t11 : t12),
        pdec32_Vec3_new(less_3 ? -t6 : t5, less_3 ? -t9 : t8, less_3 ? -t12 : t11), t13);
    float t15 = less ? -frames.y.x.x : frames.y.y.x;
    float t16 = less_2 ? frames.y.z.x : t15;
    float t17 = less ? frames.y.y.x : frames.y.x.x;
    float t18 = less ? -frames.y.x.y : frames.y.y.y;
    float t19 = less_2 ? frames.y.z.y : t18;
    float t20 = less ? frames.y.y.y : frames.y.x.y;
    float t21 = less ? -frames.y.x.z : frames.y.y.z;
    float t22 = less_2 ? frames.y.z.z : t21;
    float t23 = less ? frames.y.y.z : frames.y.x.z;
    pdec32_Vec3 t24 = pdec32_Vec3_new(less_2 ? -t15 : frames.y.z.x, less_2 ? -t18 : frames.y.z.y,
        less_2 ? -t21 : frames.y.z.z);
    pdec32_Mat3 t25 = pdec32_Mat3_new(pdec32_Vec3_new(less_3 ? t16 : t17, less_3 ? t19 : t20, less_3 ? t22 : t23),
        pdec32_Vec3_new(less_3 ? -t17 : t16, less_3 ? -t20 : t19, less_3 ? -t23 : t22), t24);
    return pdec32_sort_descending_result_new(pdec32_Vec3_new(less_3 ? t3 : t1, less_3 ? t1 : t3,
        less_2 ? t2 : values.z), pdec32_Mat3Pair_new(t14, t25));
}

/* The SVD of f times the product of the factors. */
pdec32_Svd pdec32_Svd_from_factors(pdec32_Factors factors, float f) {
    pdec32_Mat3Pair frames = pdec32_Mat3Pair_new(pdec32_Quat_rotation_matrix(pdec32_Quat_mul(factors.r, factors.u)),
        pdec32_Quat_rotation_matrix(factors.u));
    pdec32_sort_descending_result sort_descending = pdec32_sort_descending(factors.k, frames);
    pdec32_Vec3 t1 = pdec32_Vec3_new(sort_descending.frames.x.x.x * f, sort_descending.frames.x.x.y * f,
        sort_descending.frames.x.x.z * f);
    pdec32_Vec3 t2 = pdec32_Vec3_new(sort_descending.frames.x.y.x * f, sort_descending.frames.x.y.y * f,
        sort_descending.frames.x.y.z * f);
    pdec32_Vec3 sigma = pdec32_Vec3_new(sort_descending.values.x, sort_descending.values.y,
        sort_descending.values.z * f);
    return pdec32_Svd_new(pdec32_Mat3_new(t1, t2, sort_descending.frames.x.z), sigma, sort_descending.frames.y);
}

pdec32_Svd pdec32_any_svd(pdec32_Mat3 m) {
    pdec32_Svd result;
    pdec32_moderated_result moderated = pdec32_moderated(m);
    pdec32_Sym3 gram = pdec32_Sym3_gram(moderated.first);
    pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(moderated.first, gram);
    pdec32_Aligned aligned = pdec32_Aligned_with_gram(columns.m, columns.gram);
    bool trusted = pdec32_Aligned_orthogonal(aligned);
    pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, trusted);
    if (trusted) {
        pdec32_Aligned_frame_and_lengths_result frame_and_lengths = pdec32_Aligned_frame_and_lengths(aligned);
        pdec32_Svd svd = pdec32_Svd_from_frame(frame_and_lengths.first,
            pdec32_ScaledColumns_restore(columns, frame_and_lengths.second), orientation.f);
        result = pdec32_Svd_new(pdec32_polished(svd.u), pdec32_scaled_vector(svd.sigma, moderated.unit), svd.v);
    } else {
        pdec32_balanced_result balanced = pdec32_balanced(moderated.first, gram);
        float t1 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
        pdec32_Eigenvector eigenvector = pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second,
            pdec32_inverse_binade(t1)));
        pdec32_Survey survey = pdec32_Survey_new(balanced.second, pdec32_Mat3_determinant(balanced.m), orientation,
            false, true);
        pdec32_Deflated deflated = pdec32_Deflated_of(pdec32_Pair_of(balanced.m, eigenvector), survey);
        pdec32_Stretch stretch = pdec32_Deflated_stretch(deflated, orientation.singular, 0.0f);
        pdec32_Factors factors = pdec32_Factors_new(pdec32_Deflated_rotation(deflated), stretch.u,
            pdec32_Scale_restore_2(balanced.scale, stretch.k));
        pdec32_Svd svd = pdec32_Svd_from_factors(factors, orientation.f);
        result = pdec32_Svd_new(pdec32_polished(svd.u), pdec32_scaled_vector(svd.sigma, moderated.unit), svd.v);
    }
    return result;
}

float pdec32_Vec2_peak(pdec32_Vec2 it) {
    return pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y));
}

float pdec32_Mat2_peak(pdec32_Mat2 it) {
    return pdec32_larger(pdec32_Vec2_peak(it.x), pdec32_Vec2_peak(it.y));
}

pdec32_Vec2 pdec32_Scale_apply_2(pdec32_Scale it, pdec32_Vec2 value) {
    float t1 = pdec32_inverse_binade(it.coarse);
    float t2 = pdec32_inverse_binade(it.fine);
    return pdec32_Vec2_new(pdec32_fenced(pdec32_fenced(pdec32_fenced(value.x) * t1) * t2),
        pdec32_fenced(pdec32_fenced(pdec32_fenced(value.y) * t1) * t2));
}

/* The unit vector at half the angle of another. */
pdec32_Vec2 pdec32_bisector(pdec32_Vec2 direction) {
    bool t1 = direction.x < 0.0f;
    float the_long = 1.0f + pdec32_abs(direction.x);
    float along_x = t1 ? pdec32_abs(direction.y) : the_long;
    float along_y = t1 ? pdec32_negated_if(the_long, direction.y < 0.0f) : direction.y;
    float length = pdec32_Vec2_length(pdec32_Vec2_new(along_x, along_y));
    return pdec32_Vec2_new(along_x / length, along_y / length);
}

/* The determinant over a number that has the scale of the greatest entry, or zero if it is only rounding. Each column
 * is taken at its own size, so a tiny one keeps its digits. */
float pdec32_determinant_over(pdec32_Mat2 m, float divisor) {
    float size = pdec32_Vec2_peak(m.x);
    pdec32_Vec2 x = pdec32_Scale_apply_2(pdec32_Scale_of(size), m.x);
    float size_2 = pdec32_Vec2_peak(m.y);
    pdec32_Vec2 y = pdec32_Scale_apply_2(pdec32_Scale_of(size_2), m.y);
    float the_main = x.x * y.y;
    float cross = x.y * y.x;
    float t1 = the_main - cross;
    bool is_clear = (pdec32_abs(the_main) + pdec32_abs(cross)) * 1.1920929e-7f < pdec32_abs(t1);
    float restore = pdec32_Scale_restore(pdec32_Scale_of(pdec32_smaller(size, size_2)), t1 / divisor);
    return is_clear ? restore : 0.0f;
}

/* The SVD of any finite matrix. */
pdec32_Svd2d pdec32_Svd2d_of(pdec32_Mat2 m) {
    pdec32_Scale scale = pdec32_Scale_of(pdec32_Mat2_peak(m));
    pdec32_Vec2 x = pdec32_Scale_apply_2(scale, m.x);
    pdec32_Vec2 y = pdec32_Scale_apply_2(scale, m.y);
    float t1 = x.x + y.y;
    float t2 = x.y - y.x;
    float sum = pdec32_Vec2_length(pdec32_Vec2_new(t1, t2));
    bool turns = 1.1920929e-7f < sum;
    float t3 = x.x - y.y;
    float t4 = x.y + y.x;
    float difference = pdec32_Vec2_length(pdec32_Vec2_new(t3, t4));
    bool mirrors = 1.1920929e-7f < difference;
    float t5 = t3 / difference;
    float direction_x = turns ? t1 / sum : (mirrors ? t5 : 1.0f);
    bool t6 = turns && mirrors;
    float t7 = t4 / difference;
    float direction_y = turns ? t2 / sum : (mirrors ? t7 : 0.0f);
    float t8 = -direction_y;
    pdec32_Vec2 bisector = pdec32_bisector(pdec32_Vec2_new(t5 * direction_x - t7 * t8, t5 * t8 + t7 * direction_x));
    float v_x = t6 ? bisector.x : 1.0f;
    float v_y = t6 ? bisector.y : 0.0f;
    float t9 = direction_x * v_x - direction_y * v_y;
    float t10 = direction_x * v_y + direction_y * v_x;
    float length = pdec32_Vec2_length(pdec32_Vec2_new(t9, t10));
    float t11 = t9 / length;
    float t12 = t10 / length;
    float half_sum = (sum + difference) * 0.5f;
    float greater = pdec32_Scale_restore(scale, half_sum);
    float lesser = pdec32_larger(pdec32_smaller(pdec32_determinant_over(m, half_sum), greater), -greater);
    float lesser_2 = t6 ? lesser : pdec32_negated_if(greater, mirrors);
    return pdec32_Svd2d_new(pdec32_Mat2_new(pdec32_Vec2_new(t11, t12), pdec32_Vec2_new(0.0f - t12, t11)),
        pdec32_Vec2_new(greater, lesser_2), pdec32_Mat2_new(pdec32_Vec2_new(v_x, v_y),
        pdec32_Vec2_new(0.0f - v_y, v_x)));
}

pdec32_Svd2d pdec32_any_svd_2d(pdec32_Mat2 m) {
    float unit = pdec32_unit_for(pdec32_Mat2_peak(m));
    float factor = pdec32_inverse_binade(unit);
    pdec32_Mat2 m_2 = pdec32_Mat2_new(pdec32_Vec2_new(pdec32_scaled(m.x.x, factor), pdec32_scaled(m.x.y, factor)),
        pdec32_Vec2_new(pdec32_scaled(m.y.x, factor), pdec32_scaled(m.y.y, factor)));
    pdec32_Svd2d t1 = pdec32_Svd2d_of(m_2);
    float excess = (1.0f - pdec32_Vec2_dot(t1.u.x, t1.u.x)) * 0.5f;
    pdec32_Mat2 u = pdec32_Mat2_new(pdec32_Vec2_new(t1.u.x.x + t1.u.x.x * excess, t1.u.x.y + t1.u.x.y * excess),
        pdec32_Vec2_new(t1.u.y.x + t1.u.y.x * excess, t1.u.y.y + t1.u.y.y * excess));
    pdec32_Vec2 sigma = pdec32_Vec2_new(pdec32_scaled(t1.sigma.x, unit), pdec32_scaled(t1.sigma.y, unit));
    float excess_2 = (1.0f - pdec32_Vec2_dot(t1.v.x, t1.v.x)) * 0.5f;
    pdec32_Mat2 v = pdec32_Mat2_new(pdec32_Vec2_new(t1.v.x.x + t1.v.x.x * excess_2, t1.v.x.y + t1.v.x.y * excess_2),
        pdec32_Vec2_new(t1.v.y.x + t1.v.y.x * excess_2, t1.v.y.y + t1.v.y.y * excess_2));
    return pdec32_Svd2d_new(u, sigma, v);
}

/* Whether the columns' lengths are close enough that no product of them underflows, at any ordinary size of the matrix.
 * */
bool pdec32_Aligned_of_like_length(pdec32_Aligned it) {
    float floor = (it.squared_lengths.x + it.squared_lengths.y + it.squared_lengths.z) * 3.7252903e-9f;
    bool t1 = floor < it.squared_lengths.x && floor < it.squared_lengths.y && floor < it.squared_lengths.z;
    return t1 && floor < it.squared_lengths.w;
}

/* Whether the cosines are small enough for polar_factors. The matrix must be of ordinary size. */
bool pdec32_Aligned_nearly_orthogonal(pdec32_Aligned it) {
    bool t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 7.450581e-9f;
    bool t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 7.450581e-9f;
    float t3 = it.squared_lengths.x * it.squared_lengths.y * 7.450581e-9f;
    return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3 && pdec32_Aligned_of_like_length(it);
}

bool pdec32_is_well_conditioned(float norm_squared, float determinant) {
    return norm_squared * norm_squared * norm_squared * 0.00390625f < determinant * determinant;
}

/* Renames the axes cyclically, so that this one is z. */
pdec32_Mat3 pdec32_Axis_to_local_2(pdec32_Axis it, pdec32_Mat3 v) {
    pdec32_Vec3 t1 = pdec32_Vec3_new(it.is_x ? v.y.x : (it.is_y ? v.z.x : v.x.x),
        it.is_x ? v.y.y : (it.is_y ? v.z.y : v.x.y), it.is_x ? v.y.z : (it.is_y ? v.z.z : v.x.z));
    pdec32_Vec3 t2 = pdec32_Vec3_new(it.is_x ? v.z.x : (it.is_y ? v.x.x : v.y.x),
        it.is_x ? v.z.y : (it.is_y ? v.x.y : v.y.y), it.is_x ? v.z.z : (it.is_y ? v.x.z : v.y.z));
    pdec32_Vec3 t3 = pdec32_Vec3_new(it.is_x ? v.x.x : (it.is_y ? v.y.x : v.z.x),
        it.is_x ? v.x.y : (it.is_y ? v.y.y : v.z.y), it.is_x ? v.x.z : (it.is_y ? v.y.z : v.z.z));
    return pdec32_Mat3_new(t1, t2, t3);
}

float pdec32_Vec3_size(pdec32_Vec3 it) {
    return pdec32_abs(it.x) + pdec32_abs(it.y) + pdec32_abs(it.z);
}

/* Undoes to_local. */
pdec32_Mat3 pdec32_Axis_to_world_2(pdec32_Axis it, pdec32_Mat3 v) {
    pdec32_Vec3 t1 = pdec32_Vec3_new(it.is_x ? v.z.x : (it.is_y ? v.y.x : v.x.x),
        it.is_x ? v.z.y : (it.is_y ? v.y.y : v.x.y), it.is_x ? v.z.z : (it.is_y ? v.y.z : v.x.z));
    pdec32_Vec3 t2 = pdec32_Vec3_new(it.is_x ? v.x.x : (it.is_y ? v.z.x : v.y.x),
        it.is_x ? v.x.y : (it.is_y ? v.z.y : v.y.y), it.is_x ? v.x.z : (it.is_y ? v.z.z : v.y.z));
    pdec32_Vec3 t3 = pdec32_Vec3_new(it.is_x ? v.y.x : (it.is_y ? v.x.x : v.z.x),
        it.is_x ? v.y.y : (it.is_y ? v.x.y : v.z.y), it.is_x ? v.y.z : (it.is_y ? v.x.z : v.z.z));
    return pdec32_Mat3_new(t1, t2, t3);
}

/* A vector of moderate length across both: the axis of the smallest rotation from one to the other. */
pdec32_Vec3 pdec32_common_perpendicular(pdec32_Vec3 a, pdec32_Vec3 b) {
    float t1 = pdec32_Vec3_dot(a, b) / pdec32_Vec3_dot(b, b);
    pdec32_Vec3 axis = pdec32_Vec3_cross(pdec32_Vec3_new(a.x - b.x * t1, a.y - b.y * t1, a.z - b.z * t1), b);
    float size = pdec32_Vec3_size(axis);
    bool t2 = 2.9802322e-8f < size;
    bool t3 = pdec32_abs(b.z) < pdec32_abs(b.x);
    return pdec32_Vec3_new(t2 ? axis.x / size : (t3 ? -b.y : 0.0f), t2 ? axis.y / size : (t3 ? b.x : -b.z),
        t2 ? axis.z / size : (t3 ? 0.0f : b.y));
}

/* A matrix with the same polar factor whose two greatest singular values are comparable, whatever the rank of M. */
pdec32_Mat3 pdec32_inflated(pdec32_Mat3 m, pdec32_Sym3 gram, float f) {
    pdec32_Mat3 result;
    pdec32_Axis axis = pdec32_Axis_of_greatest(gram.diagonal);
    pdec32_Vec3 lengths = pdec32_Axis_to_local(axis, gram.diagonal);
    float t1 = lengths.x + lengths.y;
    float noise = pdec32_sqrt(lengths.z * t1) * 1.1920929e-7f;
    pdec32_Mat3 to_local = pdec32_Axis_to_local_2(axis, m);
    pdec32_Vec3 overlaps = pdec32_Axis_to_local(axis, gram.off);
    float gamma = overlaps.x / lengths.z;
    float c_x = to_local.y.x - to_local.z.x * gamma;
    float c_y = to_local.y.y - to_local.z.y * gamma;
    float c_z = to_local.y.z - to_local.z.z * gamma;
    pdec32_Vec3 c = pdec32_Vec3_new(c_x, c_y, c_z);
    pdec32_Vec3 for_b = pdec32_Vec3_cross(c, to_local.z);
    float size = pdec32_Vec3_size(for_b);
    float beta = overlaps.y / lengths.z;
    float b_x = to_local.x.x - to_local.z.x * beta;
    float b_y = to_local.x.y - to_local.z.y * beta;
    float b_z = to_local.x.z - to_local.z.z * beta;
    pdec32_Vec3 b = pdec32_Vec3_new(b_x, b_y, b_z);
    pdec32_Vec3 for_c = pdec32_Vec3_cross(to_local.z, b);
    float size_2 = pdec32_Vec3_size(for_c);
    float size_3 = size + size_2;
    bool has_plane = noise + 6.4623485e-27f < size_3;
    float t2 = pdec32_inverse_binade(size_3);
    pdec32_Vec3 t3 = pdec32_Vec3_new(pdec32_fenced(pdec32_fenced(b_x) * t2), pdec32_fenced(pdec32_fenced(b_y) * t2),
        pdec32_fenced(pdec32_fenced(b_z) * t2));
    bool t4 = 0.0f < lengths.z;
    pdec32_Vec3 across = pdec32_Vec3_cross(b, c);
    float for_a_x = across.x - (for_b.x * beta + for_c.x * gamma);
    float for_a_y = across.y - (for_b.y * beta + for_c.y * gamma);
    float for_a_z = across.z - (for_b.z * beta + for_c.z * gamma);
    pdec32_Vec3 for_a = pdec32_Vec3_new(for_a_x, for_a_y, for_a_z);
    float t5 = pdec32_sqrt(t1 + lengths.z) * f * 1.5f;
    if (has_plane && 0.0f <= pdec32_Vec3_dot(to_local.z, pdec32_Vec3_cross(t3, c)) * f) {
        float t6 = t5 / size_3;
        pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(pdec32_Axis_to_world_2(axis,
            pdec32_Mat3_new(for_b, for_c, for_a)), pdec32_Vec3_new(t6, t6, t6));
        pdec32_Mat3 t7 = pdec32_Mat3_add(m, scale_columns);
        result = pdec32_Mat3_new(pdec32_Vec3_new(t4 ? t7.x.x : 1.0f, t4 ? t7.x.y : 0.0f, t4 ? t7.x.z : 0.0f),
            pdec32_Vec3_new(t4 ? t7.y.x : 0.0f, t4 ? t7.y.y : 1.0f, t4 ? t7.y.z : 0.0f),
            pdec32_Vec3_new(t4 ? t7.z.x : 0.0f, t4 ? t7.z.y : 0.0f, t4 ? t7.z.z : 1.0f));
    } else {
        bool t6 = size_2 < size;
        float normal_x = (t6 ? for_b.x : for_c.x) / size_3;
        float t7 = pdec32_inverse_binade(pdec32_sqrt(lengths.z));
        pdec32_Vec3 a = pdec32_Vec3_new(pdec32_fenced(pdec32_fenced(to_local.z.x) * t7),
            pdec32_fenced(pdec32_fenced(to_local.z.y) * t7), pdec32_fenced(pdec32_fenced(to_local.z.z) * t7));
        pdec32_Vec3 row = pdec32_Axis_to_world(axis, pdec32_Vec3_new(beta, gamma, 1.0f));
        pdec32_Vec3 spare = pdec32_common_perpendicular(a, row);
        float normal_y = (t6 ? for_b.y : for_c.y) / size_3;
        float normal_z = (t6 ? for_b.z : for_c.z) / size_3;
        pdec32_Vec3 normal = pdec32_Vec3_new(has_plane ? normal_x : spare.x, has_plane ? normal_y : spare.y,
            has_plane ? normal_z : spare.z);
        pdec32_Vec3 normal_2 = pdec32_Vec3_new(normal_x, normal_y, normal_z);
        float weights_x = pdec32_Vec3_dot(normal_2, for_b) / size_3;
        pdec32_Vec3 to_local_2 = pdec32_Axis_to_local(axis, spare);
        float weights_x_2 = has_plane ? weights_x : to_local_2.x;
        float weights_y = pdec32_Vec3_dot(normal_2, for_c) / size_3;
        float weights_y_2 = has_plane ? weights_y : to_local_2.y;
        float weights_z = pdec32_Vec3_dot(normal_2, for_a) / size_3;
        float weights_z_2 = has_plane ? weights_z : to_local_2.z;
        pdec32_Vec3 weights = pdec32_Vec3_new(weights_x_2, weights_y_2, weights_z_2);
        pdec32_Mat3 to_world = pdec32_Axis_to_world_2(axis,
            pdec32_Mat3_scale_columns(pdec32_Mat3_new(normal, normal, normal), weights));
        float t8 = t5 / (pdec32_Vec3_size(normal) * pdec32_Vec3_size(weights) * 0.75f);
        pdec32_Mat3 t9 = pdec32_Mat3_add(m, pdec32_Mat3_scale_columns(to_world, pdec32_Vec3_new(t8, t8, t8)));
        result = pdec32_Mat3_new(pdec32_Vec3_new(t4 ? t9.x.x : 1.0f, t4 ? t9.x.y : 0.0f, t4 ? t9.x.z : 0.0f),
            pdec32_Vec3_new(t4 ? t9.y.x : 0.0f, t4 ? t9.y.y : 1.0f, t4 ? t9.y.z : 0.0f),
            pdec32_Vec3_new(t4 ? t9.z.x : 0.0f, t4 ? t9.z.y : 0.0f, t4 ? t9.z.z : 1.0f));
    }
    return result;
}

pdec32_Mat3 pdec32_lifted(pdec32_Mat3 m, pdec32_Survey survey) {
    pdec32_Mat3 result;
    bool is_well_conditioned = pdec32_is_well_conditioned(survey.gram.diagonal.x + survey.gram.diagonal.y +
        survey.gram.diagonal.z, survey.determinant);
    if (!survey.general || is_well_conditioned) {
        result = m;
    } else {
        result = pdec32_inflated(m, survey.gram, survey.orientation.f);
    }
    return result;
}

/* The largest root s of (s^2 - |N|^2)^2 = 8 |det N| s + 4|cof N|^2, to half the digits of the type. */
float pdec32_sum_of_singular_values(pdec32_Sym3 gram, float volume) {
    float t1 = gram.diagonal.x + gram.diagonal.y + gram.diagonal.z;
    pdec32_Sym3 cofactors = pdec32_Sym3_cofactors(gram);
    float t2 = cofactors.diagonal.x + cofactors.diagonal.y + cofactors.diagonal.z;
    float j = volume + volume;
    float pairs = pdec32_sqrt(t2 + j * pdec32_sqrt(3.0f * t1));
    float s = pdec32_sqrt(t1 + (pairs + pairs));
    float t3 = s * s;
    float excess = t3 - t1;
    float value = excess * excess * 0.25f - (j * s + t2);
    float slope = s * excess - j;
    return s - value * slope / (slope * slope - value * (excess * 0.5f + t3));
}

/* The polar factor to half the digits, from the sum of the singular values. */
pdec32_Mat3 pdec32_rough_factor(pdec32_Mat3 n, float sum, pdec32_Survey survey, float f) {
    float t1 = 1.0f / sum;
    float t2 = sum * f;
    pdec32_Mat3 t3 = pdec32_Mat3_add(pdec32_Mat3_scale_columns(n, pdec32_Vec3_new(t2, t2, t2)),
        pdec32_Mat3_cofactors(n));
    float t4 = sum * sum - (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    float product_of_sums = sum * t4 * 0.5f - survey.determinant * f;
    float t5 = f / (product_of_sums * sum);
    pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(pdec32_Mat3_cofactors(t3), pdec32_Vec3_new(t5, t5, t5));
    return pdec32_Mat3_add(pdec32_Mat3_scale_columns(n, pdec32_Vec3_new(t1, t1, t1)), scale_columns);
}

/* polar_rotation, with no lane deferred. */
pdec32_Mat3 pdec32_any_polar_rotation(pdec32_Mat3 m, pdec32_Survey survey) {
    pdec32_Mat3 result;
    bool is_well_conditioned = pdec32_is_well_conditioned(survey.gram.diagonal.x + survey.gram.diagonal.y +
        survey.gram.diagonal.z, survey.determinant);
    if (!survey.general || is_well_conditioned) {
        float sum = pdec32_sum_of_singular_values(survey.gram, survey.determinant * survey.orientation.f);
        result = pdec32_rough_factor(m, sum, survey, survey.orientation.f);
    } else {
        pdec32_Survey survey_2 = pdec32_Survey_new(survey.gram, survey.determinant, survey.orientation,
            survey.the_short, true);
        pdec32_Mat3 lifted = pdec32_lifted(m, survey_2);
        pdec32_Sym3 gram = pdec32_Sym3_gram(lifted);
        float determinant = pdec32_Mat3_determinant(lifted);
        bool is_ordinary = pdec32_is_ordinary(gram);
        pdec32_Aligned aligned = pdec32_Aligned_with_gram(lifted, gram);
        bool t1 = pdec32_Aligned_orthogonal(aligned) && pdec32_Aligned_of_like_length(aligned) && 0.0f < determinant;
        pdec32_Survey survey_3 = pdec32_Survey_new(gram, determinant, pdec32_Orientation_new(1.0f, false),
            is_ordinary && t1, is_ordinary && !t1);
        result = pdec32_rough_factor(lifted, pdec32_sum_of_singular_values(gram, determinant * survey.orientation.f),
            survey_3, survey.orientation.f);
    }
    return result;
}

pdec32_Mat3 pdec32_Mat3_mul_2(pdec32_Mat3 it, pdec32_Mat3 other) {
    return pdec32_Mat3_new(pdec32_Mat3_mul(it, other.x), pdec32_Mat3_mul(it, other.y), pdec32_Mat3_mul(it, other.z));
}

/* (M + M^T )/2. */
pdec32_Sym3 pdec32_Sym3_part_of(pdec32_Mat3 m) {
    pdec32_Vec3 off = pdec32_Vec3_new(m.z.y * 0.5f + m.y.z * 0.5f, m.x.z * 0.5f + m.z.x * 0.5f,
        m.y.x * 0.5f + m.x.y * 0.5f);
    return pdec32_Sym3_new(pdec32_Vec3_new(m.x.x, m.y.y, m.z.z), off);
}

/* From Q to half the digits. */
pdec32_Polar pdec32_Polar_from_rough(pdec32_Mat3 rough, pdec32_Mat3 m, float sign) {
    pdec32_Mat3 q = pdec32_polished(rough);
    pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(q.x.x, q.y.x, q.z.x), pdec32_Vec3_new(q.x.y, q.y.y, q.z.y),
        pdec32_Vec3_new(q.x.z, q.y.z, q.z.z));
    pdec32_Sym3 part_of = pdec32_Sym3_part_of(pdec32_Mat3_mul_2(t1, m));
    pdec32_Mat3 s = pdec32_Mat3_new(pdec32_Vec3_new(part_of.diagonal.x, part_of.off.z, part_of.off.y),
        pdec32_Vec3_new(part_of.off.z, part_of.diagonal.y, part_of.off.x),
        pdec32_Vec3_new(part_of.off.y, part_of.off.x, part_of.diagonal.z));
    return pdec32_Polar_new(q, s, sign);
}

/* For nearly orthogonal columns: Q and S. To first order, S^2 = M^T M gives each entry off the diagonal as the dot
 * product of two columns over the sum of their lengths, and Q = M S^-1. */
pdec32_Aligned_polar_factors_result pdec32_Aligned_polar_factors(pdec32_Aligned it) {
    float t1 = pdec32_sqrt(it.squared_lengths.x);
    float t2 = it.rows.x.x / t1;
    float t3 = pdec32_sqrt(it.squared_lengths.y);
    float t4 = it.rows.x.y / t3;
    float t5 = it.dots.z / (t1 + t3);
    float t6 = 1.0f / t1;
    float t7 = t5 * t6;
    float t8 = pdec32_sqrt(it.squared_lengths.z);
    float t9 = it.rows.x.z / t8;
    float t10 = it.dots.y / (t8 + t1);
    float t11 = t10 * t6;
    float t12 = it.rows.y.x / t1;
    float t13 = it.rows.y.y / t3;
    float t14 = it.rows.y.z / t8;
    float t15 = it.rows.z.x / t1;
    float t16 = it.rows.z.y / t3;
    float t17 = it.rows.z.z / t8;
    pdec32_Vec3 t18 = pdec32_Vec3_new(t2 - (t4 * t7 + t9 * t11), t12 - (t13 * t7 + t14 * t11),
        t15 - (t16 * t7 + t17 * t11));
    float t19 = it.dots.x / (t3 + t8);
    float t20 = 1.0f / t3;
    float t21 = t19 * t20;
    float t22 = t5 * t20;
    pdec32_Vec3 t23 = pdec32_Vec3_new(t4 - (t9 * t21 + t2 * t22), t13 - (t14 * t21 + t12 * t22),
        t16 - (t17 * t21 + t15 * t22));
    float t24 = 1.0f / t8;
    float t25 = t10 * t24;
    float t26 = t19 * t24;
    pdec32_Vec3 t27 = pdec32_Vec3_new(t9 - (t2 * t25 + t4 * t26), t14 - (t12 * t25 + t13 * t26),
        t17 - (t15 * t25 + t16 * t26));
    return pdec32_Aligned_polar_factors_result_new(pdec32_Mat3_new(t18, t23, t27),
        pdec32_Sym3_new(pdec32_Vec3_new(t1, t3, t8), pdec32_Vec3_new(t19, t10, t5)));
}

/* Takes the short formula where it holds, and restores the size. */
pdec32_Polar pdec32_Polar_restored(pdec32_Polar it, pdec32_Mat3 m, pdec32_Survey survey, pdec32_Scale scale) {
    pdec32_Polar result;
    pdec32_Aligned columns = pdec32_Aligned_with_gram(m, survey.gram);
    if (!pdec32_Aligned_nearly_orthogonal(columns)) {
        pdec32_Vec3 diagonal = pdec32_Scale_restore_2(scale, pdec32_Vec3_new(it.s.x.x, it.s.y.y, it.s.z.z));
        pdec32_Vec3 off = pdec32_Scale_restore_2(scale, pdec32_Vec3_new(it.s.z.y, it.s.x.z, it.s.y.x));
        pdec32_Mat3 s = pdec32_Mat3_new(pdec32_Vec3_new(diagonal.x, off.z, off.y),
            pdec32_Vec3_new(off.z, diagonal.y, off.x), pdec32_Vec3_new(off.y, off.x, diagonal.z));
        result = pdec32_Polar_new(it.q, s, it.sign);
    } else {
        pdec32_Aligned_polar_factors_result polar_factors = pdec32_Aligned_polar_factors(columns);
        pdec32_Vec3 diagonal = pdec32_Scale_restore_2(scale, polar_factors.second.diagonal);
        pdec32_Vec3 off = pdec32_Scale_restore_2(scale, polar_factors.second.off);
        pdec32_Mat3 s = pdec32_Mat3_new(pdec32_Vec3_new(diagonal.x, off.z, off.y),
            pdec32_Vec3_new(off.z, diagonal.y, off.x), pdec32_Vec3_new(off.y, off.x, diagonal.z));
        result = pdec32_Polar_new(polar_factors.first, s, it.sign);
    }
    return result;
}

pdec32_Polar pdec32_any_polar_decomp(pdec32_Mat3 m) {
    pdec32_moderated_result moderated = pdec32_moderated(m);
    pdec32_Sym3 gram = pdec32_Sym3_gram(moderated.first);
    pdec32_balanced_result balanced = pdec32_balanced(moderated.first, gram);
    pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(moderated.first, gram);
    pdec32_Orientation orientation = pdec32_Orientation_trusting(columns,
        pdec32_Aligned_orthogonal(pdec32_Aligned_with_gram(columns.m, columns.gram)));
    pdec32_Survey survey = pdec32_Survey_new(balanced.second, pdec32_Mat3_determinant(balanced.m), orientation, false,
        true);
    pdec32_Polar polar = pdec32_Polar_from_rough(pdec32_any_polar_rotation(balanced.m, survey), balanced.m,
        orientation.singular ? 0.0f : orientation.f);
    pdec32_Polar polar_2 = pdec32_Polar_restored(polar, balanced.m, survey, balanced.scale);
    pdec32_Mat3 s = pdec32_Mat3_new(pdec32_scaled_vector(polar_2.s.x, moderated.unit),
        pdec32_scaled_vector(polar_2.s.y, moderated.unit), pdec32_scaled_vector(polar_2.s.z, moderated.unit));
    return pdec32_Polar_new(pdec32_polished(polar_2.q), s, polar_2.sign);
}

/* K plus shift times the identity. */
pdec32_Mat4 pdec32_TraceForm_of(pdec32_Mat3 m, float shift) {
    float t1 = shift - m.z.z;
    float t2 = -m.x.x;
    float t3 = shift + m.z.z;
    pdec32_Vec4 t4 = pdec32_Vec4_new(t1 - (t2 + m.y.y), t1 - (m.x.x - m.y.y), t3 - (m.x.x + m.y.y), t3 - (t2 - m.y.y));
    float t5 = m.x.y + m.y.x;
    float t6 = m.x.y - m.y.x;
    float t7 = m.z.x + m.x.z;
    float t8 = m.z.x - m.x.z;
    float t9 = m.y.z - m.z.y;
    float t10 = m.y.z + m.z.y;
    return pdec32_Mat4_new(t4, pdec32_Vec4_new(t5, t5, t6, t6), pdec32_Vec4_new(t7, t8, t7, t8),
        pdec32_Vec4_new(t9, t10, t10, t9));
}

pdec32_Quat pdec32_TraceForm_times(pdec32_Mat4 it, pdec32_Quat q) {
    return pdec32_Quat_new(it.x.x * q.x + it.y.x * q.y + (it.z.x * q.z + it.w.x * q.w),
        it.x.y * q.y + it.y.y * q.x + (it.z.y * q.w + it.w.y * q.z),
        it.x.z * q.z + it.y.z * q.w + (it.z.z * q.x + it.w.z * q.y),
        it.x.w * q.w + it.y.w * q.z + (it.z.w * q.y + it.w.w * q.x));
}

/* For a matrix that is only nearly orthogonal, and as nearly of unit length. One step of power iteration weighs all
 * nine entries, and gives the nearest rotation to second order. */
pdec32_Quat pdec32_Quat_along_rotation(pdec32_Mat3 m) {
    pdec32_Mat4 t1 = pdec32_TraceForm_of(m, 1.0f);
    bool t2 = t1.x.w < 1.0f;
    bool t3 = pdec32_larger(t1.x.y, t1.x.z) <= t1.x.x;
    bool t4 = t1.x.z <= t1.x.y;
    pdec32_Quat q = pdec32_Quat_new(t2 ? (t3 ? t1.x.x : (t4 ? t1.y.x : t1.z.x)) : t1.w.x,
        t2 ? (t3 ? t1.y.y : (t4 ? t1.x.y : t1.w.y)) : t1.z.y, t2 ? (t3 ? t1.z.z : (t4 ? t1.w.z : t1.x.z)) : t1.y.z,
        t2 ? (t3 ? t1.w.w : (t4 ? t1.z.w : t1.y.w)) : t1.x.w);
    pdec32_Quat times = pdec32_TraceForm_times(t1, q);
    float t5 = t2 ? (t3 ? t1.x.x : (t4 ? t1.x.y : t1.x.z)) : t1.x.w;
    float t6 = pdec32_sqrt(t5) * (0.125f / t5);
    return pdec32_Quat_new(times.x * t6, times.y * t6, times.z * t6, times.w * t6);
}

float pdec32_Quat_size(pdec32_Quat it) {
    return pdec32_abs(it.x) + pdec32_abs(it.y) + (pdec32_abs(it.z) + pdec32_abs(it.w));
}

/* The rotations nearest to -R are R times any half turn. This is the one nearest to guess. */
pdec32_Quat pdec32_half_turn_toward(pdec32_Mat3 r, pdec32_Quat guess) {
    pdec32_Quat q = pdec32_Quat_along_rotation(r);
    pdec32_Quat t1 = pdec32_Quat_mul(pdec32_Quat_new(-q.x, -q.y, -q.z, q.w), guess);
    float size = pdec32_Vec3_size(pdec32_Vec3_new(t1.x, t1.y, t1.z));
    bool t2 = pdec32_Quat_size(q) * 4.7683716e-7f < size;
    pdec32_Quat t3 = pdec32_Quat_new(t2 ? t1.x / size : 0.0f, t2 ? t1.y / size : 0.0f, t2 ? t1.z / size : 1.0f, 0.0f);
    return pdec32_Quat_mul(q, t3);
}

/* Deflation finds no axis in the zero matrix, or in a multiple of a reflection. */
pdec32_Quat pdec32_unless_isotropic(pdec32_Quat q, pdec32_Mat3 m, pdec32_Survey survey, pdec32_Quat guess) {
    pdec32_Quat result;
    float t1 = survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z;
    float t2 = t1 * 0.33333334f;
    pdec32_Vec3 t3 = pdec32_Vec3_new(survey.gram.diagonal.x - t2, survey.gram.diagonal.y - t2,
        survey.gram.diagonal.z - t2);
    float deviation = pdec32_Vec3_dot(t3, t3) + 2.0f * pdec32_Vec3_dot(survey.gram.off, survey.gram.off);
    float t4 = t1 * 1.7881393e-7f;
    bool isotropic = deviation <= t4 * t4 && (survey.the_short || survey.general);
    if (!(isotropic && survey.determinant <= 0.0f)) {
        result = q;
    } else {
        bool t5 = 0.0f < t1;
        float t6 = -pdec32_sqrt(3.0f / t1);
        pdec32_Quat inverted = pdec32_half_turn_toward(pdec32_Mat3_scale_columns(m, pdec32_Vec3_new(t6, t6, t6)),
            guess);
        result = pdec32_Quat_new(t5 ? inverted.x : guess.x, t5 ? inverted.y : guess.y, t5 ? inverted.z : guess.z,
            t5 ? inverted.w : guess.w);
    }
    return result;
}

pdec32_Quat pdec32_Quat_with_book_sign(pdec32_Quat it) {
    float squares_x = it.x * it.x;
    float squares_y = it.y * it.y;
    float squares_z = it.z * it.z;
    bool trace_is_negative = 3.0f * (it.w * it.w) < squares_x + squares_y + squares_z;
    pdec32_Axis axis = pdec32_Axis_of_greatest(pdec32_Vec3_new(squares_x, squares_y, squares_z));
    bool t1 = (trace_is_negative ? (axis.is_x ? it.x : (axis.is_y ? it.y : it.z)) : it.w) < 0.0f;
    return pdec32_Quat_new(pdec32_negated_if(it.x, t1), pdec32_negated_if(it.y, t1), pdec32_negated_if(it.z, t1),
        pdec32_negated_if(it.w, t1));
}

/* One Newton step towards unit length. It halves the worst error that dividing by the length leaves, which a caller's
 * matrix formula would multiply by four. */
pdec32_Quat pdec32_Quat_tightened(pdec32_Quat it) {
    float t1 = it.x * it.x;
    float t2 = it.y * it.y;
    float t3 = t1 + t2;
    float t4 = it.z * it.z;
    float t5 = it.w * it.w;
    float t6 = t4 + t5;
    float t7 = t2 + t1;
    float t8 = t5 + t4;
    return pdec32_Quat_new(it.x + it.x * (0.5f - (t3 + t6) * 0.5f), it.y + it.y * (0.5f - (t7 + t8) * 0.5f),
        it.z + it.z * (0.5f - (t6 + t3) * 0.5f), it.w + it.w * (0.5f - (t8 + t7) * 0.5f));
}

/* The quaternion scaled to unit length, to 1 epsilon. */
pdec32_Quat pdec32_Quat_normalized(pdec32_Quat it) {
    float t1 = it.x * it.x;
    float t2 = it.y * it.y;
    float t3 = t1 + t2;
    float t4 = it.z * it.z;
    float t5 = it.w * it.w;
    float t6 = t4 + t5;
    float t7 = t3 + t6;
    float t8 = t2 + t1;
    float t9 = t5 + t4;
    float t10 = t8 + t9;
    float t11 = t6 + t3;
    float t12 = t9 + t8;
    pdec32_Quat t13 = pdec32_Quat_new(it.x * (pdec32_sqrt(t7) * (1.0f / t7)), it.y * (pdec32_sqrt(t10) * (1.0f / t10)),
        it.z * (pdec32_sqrt(t11) * (1.0f / t11)), it.w * (pdec32_sqrt(t12) * (1.0f / t12)));
    return pdec32_Quat_tightened(t13);
}

/* f times the columns' directions, and their lengths. */
pdec32_Aligned_directions_result pdec32_Aligned_directions(pdec32_Aligned it, float f) {
    float t1 = pdec32_sqrt(it.squared_lengths.x);
    float t2 = t1 * (1.0f / it.squared_lengths.x * f);
    float t3 = pdec32_sqrt(it.squared_lengths.y);
    float t4 = t3 * (1.0f / it.squared_lengths.y * f);
    float t5 = pdec32_sqrt(it.squared_lengths.z);
    float t6 = t5 * (1.0f / it.squared_lengths.z * f);
    pdec32_Mat3 t7 = pdec32_Mat3_new(pdec32_Vec3_new(it.rows.x.x * t2, it.rows.y.x * t2, it.rows.z.x * t2),
        pdec32_Vec3_new(it.rows.x.y * t4, it.rows.y.y * t4, it.rows.z.y * t4),
        pdec32_Vec3_new(it.rows.x.z * t6, it.rows.y.z * t6, it.rows.z.z * t6));
    return pdec32_Aligned_directions_result_new(t7, pdec32_Vec3_new(t1, t3, t5));
}

/* Taking the quaternion squares the closed form's distance from orthogonal. */
pdec32_Quat pdec32_polar_quaternion(pdec32_Mat3 m, pdec32_Survey survey) {
    pdec32_Quat result;
    if (survey.the_short) {
        pdec32_Aligned_directions_result directions =
            pdec32_Aligned_directions(pdec32_Aligned_with_gram(m, survey.gram), 1.0f);
        result = pdec32_Quat_tightened(pdec32_Quat_along_rotation(directions.first));
    } else {
        float sum = pdec32_sum_of_singular_values(survey.gram, survey.determinant * survey.orientation.f);
        pdec32_Quat along_rotation = pdec32_Quat_along_rotation(pdec32_rough_factor(m, sum, survey,
            survey.orientation.f));
        result = pdec32_Quat_tightened(along_rotation);
    }
    return result;
}

pdec32_Quat pdec32_any_nearest_rotation(pdec32_Mat3 m) {
    pdec32_Quat result;
    pdec32_moderated_result moderated = pdec32_moderated(m);
    pdec32_balanced_result balanced = pdec32_balanced(moderated.first, pdec32_Sym3_gram(moderated.first));
    pdec32_Aligned aligned = pdec32_Aligned_with_gram(balanced.m, balanced.second);
    float determinant = pdec32_Mat3_determinant(balanced.m);
    bool t1 = 0.0f < determinant;
    bool the_short = pdec32_Aligned_orthogonal(aligned) && pdec32_Aligned_of_like_length(aligned) && t1;
    bool general = !the_short;
    float norm_squared = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
    pdec32_Orientation orientation = pdec32_Orientation_new(1.0f, false);
    if (!general || (t1 && pdec32_is_well_conditioned(norm_squared, determinant))) {
        pdec32_Quat polar_quaternion = pdec32_polar_quaternion(balanced.m,
            pdec32_Survey_new(balanced.second, determinant, orientation, the_short, general));
        result = pdec32_Quat_tightened(polar_quaternion);
    } else {
        pdec32_Eigenvalue eigenvalue = pdec32_Eigenvalue_best_separated(balanced.second,
            pdec32_inverse_binade(norm_squared));
        pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant, orientation, false, true);
        pdec32_Deflated deflated = pdec32_Deflated_of(pdec32_Pair_of(balanced.m, pdec32_Eigenvalue_vector(eigenvalue)),
            survey);
        pdec32_Quat unless_isotropic = pdec32_unless_isotropic(pdec32_Deflated_rotation(deflated), balanced.m, survey,
            pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f));
        result = pdec32_Quat_tightened(pdec32_Quat_normalized(pdec32_Quat_with_book_sign(unless_isotropic)));
    }
    return result;
}

pdec32_Vec3 pdec32_Scale_apply_3(pdec32_Scale it, pdec32_Vec3 value) {
    float t1 = pdec32_inverse_binade(it.coarse);
    float t2 = pdec32_inverse_binade(it.fine);
    return pdec32_Vec3_new(pdec32_fenced(pdec32_fenced(pdec32_fenced(value.x) * t1) * t2),
        pdec32_fenced(pdec32_fenced(pdec32_fenced(value.y) * t1) * t2),
        pdec32_fenced(pdec32_fenced(pdec32_fenced(value.z) * t1) * t2));
}

/* The symmetric matrix at a size of about 1, and the scale that undoes this. */
pdec32_scaled_lower_triangle_result pdec32_scaled_lower_triangle(pdec32_Mat3 m) {
    pdec32_Vec3 value = pdec32_Vec3_new(m.x.x, m.y.y, m.z.z);
    pdec32_Vec3 value_2 = pdec32_Vec3_new(m.y.z, m.x.z, m.x.y);
    pdec32_Scale scale = pdec32_Scale_of(pdec32_larger(pdec32_Vec3_peak(value), pdec32_Vec3_peak(value_2)));
    pdec32_Sym3 t1 = pdec32_Sym3_new(pdec32_Scale_apply_3(scale, value), pdec32_Scale_apply_3(scale, value_2));
    return pdec32_scaled_lower_triangle_result_new(t1, scale);
}

pdec32_Split pdec32_Split_of(pdec32_Sym3 s, pdec32_Eigenvector v) {
    pdec32_Swing swing = pdec32_Swing_to(pdec32_Vec3_new(v.slope.x, v.slope.y, 1.0f));
    pdec32_Vec3 v_2 = pdec32_Vec3_new(-swing.plane.x.z, -swing.plane.y.z, 1.0f / swing.length);
    pdec32_Vec3 to_local = pdec32_Axis_to_local(v.axis, s.diagonal);
    pdec32_Vec3 to_local_2 = pdec32_Axis_to_local(v.axis, s.off);
    pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(to_local.x, to_local_2.z, to_local_2.y),
        pdec32_Vec3_new(to_local_2.z, to_local.y, to_local_2.x),
        pdec32_Vec3_new(to_local_2.y, to_local_2.x, to_local.z));
    pdec32_Vec3 t2 = pdec32_Mat3_mul(t1, swing.plane.x);
    pdec32_Vec3 diagonal = pdec32_Vec3_new(pdec32_Vec3_dot(swing.plane.x, t2),
        pdec32_Vec3_dot(swing.plane.y, pdec32_Mat3_mul(t1, swing.plane.y)),
        pdec32_Vec3_dot(v_2, pdec32_Mat3_mul(t1, v_2)));
    return pdec32_Split_new(pdec32_Mat3_new(swing.plane.x, swing.plane.y, v_2), diagonal,
        pdec32_Vec3_dot(swing.plane.y, t2), v.axis);
}

/* Sorts the values, and the columns of each frame with them. Equal values keep their order. */
pdec32_sort_descending_result_2 pdec32_sort_descending_2(pdec32_Vec3 values, pdec32_Mat3 frames) {
    bool less = values.x < values.y;
    float t1 = less ? values.y : values.x;
    float t2 = less ? values.x : values.y;
    bool less_2 = t2 < values.z;
    float t3 = less_2 ? values.z : t2;
    bool less_3 = t1 < t3;
    float t4 = less ? -frames.x.x : frames.y.x;
    float t5 = less_2 ? frames.z.x : t4;
    float t6 = less ? frames.y.x : frames.x.x;
    float t7 = less ? -frames.x.y : frames.y.y;
    float t8 = less_2 ? frames.z.y : t7;
    float t9 = less ? frames.y.y : frames.x.y;
    float t10 = less ? -frames.x.z : frames.y.z;
    float t11 = less_2 ? frames.z.z : t10;
    float t12 = less ? frames.y.z : frames.x.z;
    pdec32_Vec3 t13 = pdec32_Vec3_new(less_2 ? -t4 : frames.z.x, less_2 ? -t7 : frames.z.y, less_2 ? -t10 : frames.z.z);
    pdec32_Mat3 frames_2 = pdec32_Mat3_new(pdec32_Vec3_new(less_3 ? t5 : t6, less_3 ? t8 : t9, less_3 ? t11 : t12),
        pdec32_Vec3_new(less_3 ? -t6 : t5, less_3 ? -t9 : t8, less_3 ? -t12 : t11), t13);
    return pdec32_sort_descending_result_2_new(pdec32_Vec3_new(less_3 ? t3 : t1, less_3 ? t1 : t3,
        less_2 ? t2 : values.z), frames_2);
}

pdec32_Spectral pdec32_Split_sorted(pdec32_Split it, pdec32_Scale scale) {
    float gap = (it.diagonal.y - it.diagonal.x) * 0.5f;
    float t1 = pdec32_abs(gap) + pdec32_sqrt(gap * gap + it.coupling * it.coupling + 1.1754944e-38f);
    float tan = pdec32_negated_if(it.coupling, gap < 0.0f) / t1;
    float t2 = tan * it.coupling;
    pdec32_Vec3 values = pdec32_Axis_to_world(it.axis,
        pdec32_Vec3_new(t2 - it.diagonal.x, -t2 - it.diagonal.y, -it.diagonal.z));
    float the_cos = 1.0f / pdec32_sqrt(1.0f + tan * tan);
    pdec32_Vec3 v = pdec32_Vec3_new((it.frame.x.x - it.frame.y.x * tan) * the_cos,
        (it.frame.x.y - it.frame.y.y * tan) * the_cos, (it.frame.x.z - it.frame.y.z * tan) * the_cos);
    pdec32_Vec3 v_2 = pdec32_Vec3_new((it.frame.y.x + it.frame.x.x * tan) * the_cos,
        (it.frame.y.y + it.frame.x.y * tan) * the_cos, (it.frame.y.z + it.frame.x.z * tan) * the_cos);
    pdec32_Mat3 v_3 = pdec32_Mat3_new(pdec32_Axis_to_world(it.axis, v), pdec32_Axis_to_world(it.axis, v_2),
        pdec32_Axis_to_world(it.axis, it.frame.z));
    pdec32_sort_descending_result_2 sort_descending =
        pdec32_sort_descending_2(values, pdec32_Axis_to_world_2(it.axis, v_3));
    pdec32_Vec3 restore = pdec32_Scale_restore_2(scale, sort_descending.values);
    return pdec32_Spectral_new(sort_descending.frames,
        pdec32_Vec3_new(0.0f - restore.x, 0.0f - restore.y, 0.0f - restore.z));
}

pdec32_Spectral pdec32_any_eigen(pdec32_Mat3 s) {
    pdec32_Mat3 m = pdec32_Mat3_new(s.x, pdec32_Vec3_new(s.x.y, s.y.y, s.y.z), pdec32_Vec3_new(s.x.z, s.y.z, s.z.z));
    pdec32_moderated_result moderated = pdec32_moderated(m);
    pdec32_scaled_lower_triangle_result scaled_lower_triangle = pdec32_scaled_lower_triangle(moderated.first);
    pdec32_Eigenvector eigenvector =
        pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(scaled_lower_triangle.first, 1.0f));
    pdec32_Spectral spectral = pdec32_Split_sorted(pdec32_Split_of(scaled_lower_triangle.first, eigenvector),
        scaled_lower_triangle.scale);
    return pdec32_Spectral_new(pdec32_polished(spectral.u), pdec32_scaled_vector(spectral.k, moderated.unit));
}

pdec32_Quat pdec32_TraceForm_stepped_unless(pdec32_Mat4 it, bool settled, pdec32_Quat q) {
    pdec32_Quat result;
    if (settled) {
        result = q;
    } else {
        result = pdec32_TraceForm_times(it, q);
    }
    return result;
}

/* The quaternion over its length, which is a unit one to 1.5 epsilon. */
pdec32_Quat pdec32_Quat_over_length(pdec32_Quat it) {
    float t1 = it.x * it.x;
    float t2 = it.y * it.y;
    float t3 = t1 + t2;
    float t4 = it.z * it.z;
    float t5 = it.w * it.w;
    float t6 = t4 + t5;
    float t7 = t2 + t1;
    float t8 = t5 + t4;
    return pdec32_Quat_new(it.x / pdec32_sqrt(t3 + t6), it.y / pdec32_sqrt(t7 + t8), it.z / pdec32_sqrt(t6 + t3),
        it.w / pdec32_sqrt(t8 + t7));
}

/* The same where the matrix is upright, and elsewhere as along_rotation, but of unit length. */
pdec32_Quat pdec32_Quat_of_leaning(pdec32_Mat3 m, bool upright) {
    pdec32_Mat4 form = pdec32_TraceForm_of(m, 1.0f);
    bool t1 = form.x.w < 1.0f;
    bool t2 = pdec32_larger(form.x.y, form.x.z) <= form.x.x;
    bool t3 = form.x.z <= form.x.y;
    pdec32_Quat q = pdec32_Quat_new(t1 ? (t2 ? form.x.x : (t3 ? form.y.x : form.z.x)) : form.w.x,
        t1 ? (t2 ? form.y.y : (t3 ? form.x.y : form.w.y)) : form.z.y,
        t1 ? (t2 ? form.z.z : (t3 ? form.w.z : form.x.z)) : form.y.z,
        t1 ? (t2 ? form.w.w : (t3 ? form.z.w : form.y.w)) : form.x.w);
    return pdec32_Quat_over_length(pdec32_TraceForm_stepped_unless(form, upright, q));
}

/* For orthogonal columns: the canonical quaternion of f times their directions, and their lengths. */
pdec32_Aligned_rotation_and_lengths_result pdec32_Aligned_rotation_and_lengths(pdec32_Aligned it, float f) {
    pdec32_Aligned_directions_result directions = pdec32_Aligned_directions(it, f);
    bool t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.684342e-14f;
    bool t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.684342e-14f;
    float t3 = it.squared_lengths.x * it.squared_lengths.y * 5.684342e-14f;
    pdec32_Quat of_leaning = pdec32_Quat_of_leaning(directions.first,
        t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3);
    return pdec32_Aligned_rotation_and_lengths_result_new(of_leaning, directions.second);
}

pdec32_Vec4 pdec32_to_powers(pdec32_Vec4 k) {
    float t1 = k.x * 2.9921532e-7f;
    float t2 = pdec32_binade(k.x + t1);
    float t3 = k.y * 2.9921532e-7f;
    float t4 = pdec32_binade(k.y + t3);
    float t5 = k.z * 2.9921532e-7f;
    float t6 = pdec32_binade(k.z + t5);
    float t7 = k.w * 2.9921532e-7f;
    float t8 = pdec32_binade(k.w + t7);
    return pdec32_Vec4_new(pdec32_abs(k.x - t2) < t1 ? t2 : k.x, pdec32_abs(k.y - t4) < t3 ? t4 : k.y,
        pdec32_abs(k.z - t6) < t5 ? t6 : k.z, pdec32_abs(k.w - t8) < t7 ? t8 : k.w);
}

/* Whether no two scales are near enough to be merged. */
bool pdec32_are_apart(pdec32_Vec3 scales) {
    bool t1 = scales.x * 9.536743e-7f < pdec32_abs(scales.y - scales.x) && scales.y * 9.536743e-7f <
        pdec32_abs(scales.z - scales.y);
    bool t2 = scales.z * 9.536743e-7f < pdec32_abs(scales.x - scales.z);
    return t1 && t2 && t2;
}

/* The range of the scales that differ from the middle one only by rounding. */
pdec32_cluster_result pdec32_cluster(pdec32_Vec3 scales) {
    float greater = pdec32_larger(scales.y, scales.x);
    float lesser = pdec32_smaller(scales.x, scales.y);
    float rest = pdec32_larger(scales.z, lesser);
    float middle = pdec32_smaller(greater, rest);
    float least = pdec32_smaller(lesser, scales.z);
    float tolerance = middle * 4.7683716e-7f;
    float low = middle - least <= tolerance ? least : middle;
    float greatest = pdec32_larger(rest, greater);
    return pdec32_cluster_result_new(low, greatest - low <= tolerance ? greatest : middle);
}

/* shared for the scales near mean, and others for the rest. Nothing is near infinity. */
pdec32_Vec3 pdec32_merged(pdec32_Vec4 k, float mean, float the_shared, pdec32_Vec4 others) {
    float t1 = mean * 2.9921532e-7f;
    return pdec32_Vec3_new(pdec32_abs(k.x - mean) < t1 ? the_shared : others.x,
        pdec32_abs(k.y - mean) < t1 ? the_shared : others.y, pdec32_abs(k.z - mean) < t1 ? the_shared : others.z);
}

/* equalized, and exactly 1 if near it. So that units do not matter, the same goes for every power of two. */
pdec32_Vec3 pdec32_as_authored(pdec32_Vec3 scales) {
    pdec32_Vec3 result;
    pdec32_Vec4 k = pdec32_Vec4_new(scales.x, scales.y, scales.z, scales.z);
    pdec32_Vec4 powers = pdec32_to_powers(k);
    if (pdec32_are_apart(scales)) {
        result = pdec32_Vec3_new(powers.x, powers.y, powers.z);
    } else {
        if (powers.x == powers.y && powers.y == powers.z) {
            result = pdec32_Vec3_new(powers.x, powers.y, powers.z);
        } else {
            pdec32_cluster_result cluster = pdec32_cluster(scales);
            float mean = cluster.low + (cluster.the_select - cluster.low) * 0.5f;
            pdec32_Vec4 k_2 = pdec32_Vec4_new(cluster.low, cluster.the_select, cluster.the_select, cluster.the_select);
            pdec32_Vec4 to_powers = pdec32_to_powers(k_2);
            result = pdec32_merged(k, mean, to_powers.x == to_powers.y ? to_powers.x : mean, powers);
        }
    }
    return result;
}

/* Negates the transform where mirrored is set, on the one axis that leaves the smallest rotation. */
pdec32_Flattened pdec32_Flattened_with_mirror(pdec32_Flattened it, bool mirrored) {
    pdec32_Flattened result;
    if (!mirrored) {
        result = it;
    } else {
        pdec32_Vec3 v = pdec32_Vec3_new(pdec32_abs(it.rotation.x), pdec32_abs(it.rotation.y),
            pdec32_abs(it.rotation.z));
        pdec32_Axis axis = pdec32_Axis_of_greatest(v);
        float t1 = -it.rotation.z;
        float t2 = -it.rotation.x;
        float t3 = -it.rotation.y;
        pdec32_Quat t4 = pdec32_Quat_new(axis.is_x ? it.rotation.w : (axis.is_y ? t1 : it.rotation.y),
            axis.is_x ? it.rotation.z : (axis.is_y ? it.rotation.w : t2),
            axis.is_x ? t3 : (axis.is_y ? it.rotation.x : it.rotation.w), axis.is_x ? t2 : (axis.is_y ? t3 : t1));
        pdec32_Vec3 scale = pdec32_Vec3_new(it.scale.x * pdec32_negated_if(1.0f, axis.is_x),
            it.scale.y * pdec32_negated_if(1.0f, axis.is_y),
            it.scale.z * pdec32_negated_if(1.0f, !axis.is_x && !axis.is_y));
        result = pdec32_Flattened_new(pdec32_Quat_with_book_sign(t4), scale, it.residual);
    }
    return result;
}

/* The parts of a matrix whose columns were multiplied by signs, and then by f. */
pdec32_Trs pdec32_Flattened_finished(pdec32_Flattened it, float f, pdec32_Vec3 signs, pdec32_Vec3 translation) {
    pdec32_Flattened flattened = pdec32_Flattened_with_mirror(pdec32_Flattened_new(it.rotation,
        pdec32_as_authored(it.scale), it.residual), f < 0.0f);
    pdec32_Vec3 scale = pdec32_Vec3_new(flattened.scale.x * signs.x, flattened.scale.y * signs.y,
        flattened.scale.z * signs.z);
    return pdec32_Trs_new(translation, flattened.rotation, scale, flattened.residual);
}

/* The squared Frobenius norm. */
float pdec32_Mat3_norm_squared(pdec32_Mat3 it) {
    return pdec32_Vec3_dot(it.x, it.x) + pdec32_Vec3_dot(it.y, it.y) + pdec32_Vec3_dot(it.z, it.z);
}

/* The unit quaternion of a matrix that is a rotation to rounding, with the book's sign. */
pdec32_Quat pdec32_Quat_of_rotation(pdec32_Mat3 m) {
    pdec32_Mat4 t1 = pdec32_TraceForm_of(m, 1.0f);
    bool t2 = t1.x.w < 1.0f;
    bool t3 = pdec32_larger(t1.x.y, t1.x.z) <= t1.x.x;
    bool t4 = t1.x.z <= t1.x.y;
    pdec32_Quat t5 = pdec32_Quat_new(t2 ? (t3 ? t1.x.x : (t4 ? t1.y.x : t1.z.x)) : t1.w.x,
        t2 ? (t3 ? t1.y.y : (t4 ? t1.x.y : t1.w.y)) : t1.z.y, t2 ? (t3 ? t1.z.z : (t4 ? t1.w.z : t1.x.z)) : t1.y.z,
        t2 ? (t3 ? t1.w.w : (t4 ? t1.z.w : t1.y.w)) : t1.x.w);
    return pdec32_Quat_over_length(t5);
}

/* The polar rotation, the best scales for it, which are the diagonal of the stretch, and the share of the rest. */
pdec32_Flattened pdec32_Flattened_from_polar(pdec32_Mat3 q, pdec32_Mat3 m, pdec32_Survey survey) {
    pdec32_Vec3 factors = pdec32_Vec3_new(survey.orientation.f, survey.orientation.f, survey.orientation.f);
    pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(q.x.x, q.y.x, q.z.x), pdec32_Vec3_new(q.x.y, q.y.y, q.z.y),
        pdec32_Vec3_new(q.x.z, q.y.z, q.z.z));
    pdec32_Mat3 t2 = pdec32_Mat3_mul_2(t1, m);
    pdec32_Vec3 scale = pdec32_Vec3_new(pdec32_larger(t2.x.x, 0.0f), pdec32_larger(t2.y.y, 0.0f),
        pdec32_larger(t2.z.z, 0.0f));
    pdec32_Mat3 t3 = pdec32_Mat3_new(pdec32_Vec3_new(t2.x.x - t2.x.x, t2.x.y, t2.x.z),
        pdec32_Vec3_new(t2.y.x, t2.y.y - t2.y.y, t2.y.z), pdec32_Vec3_new(t2.z.x, t2.z.y, t2.z.z - t2.z.z));
    float shear = pdec32_Mat3_norm_squared(t3) /
        (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    return pdec32_Flattened_new(pdec32_Quat_of_rotation(pdec32_Mat3_scale_columns(q, factors)), scale,
        1.2789769e-13f < shear ? pdec32_sqrt(shear) : 0.0f);
}

/* The parts of f times nearly orthogonal columns, to first order in their cosines. */
pdec32_Flattened pdec32_Flattened_to_first_order(pdec32_Aligned columns, float f) {
    pdec32_Aligned_polar_factors_result polar_factors = pdec32_Aligned_polar_factors(columns);
    pdec32_Quat rotation = pdec32_Quat_of_rotation(pdec32_Mat3_scale_columns(polar_factors.first,
        pdec32_Vec3_new(f, f, f)));
    pdec32_Vec3 t1 = pdec32_Vec3_new(polar_factors.second.off.x + polar_factors.second.off.x,
        polar_factors.second.off.y + polar_factors.second.off.y,
        polar_factors.second.off.z + polar_factors.second.off.z);
    float shear = pdec32_Vec3_dot(polar_factors.second.off, t1) /
        pdec32_Vec3_dot(polar_factors.second.diagonal, polar_factors.second.diagonal);
    return pdec32_Flattened_new(rotation, polar_factors.second.diagonal,
        1.2789769e-13f < shear ? pdec32_sqrt(shear) : 0.0f);
}

pdec32_Flattened pdec32_Flattened_unless_nearly_orthogonal(pdec32_Flattened it, pdec32_Aligned columns, float f) {
    pdec32_Flattened result;
    if (!pdec32_Aligned_nearly_orthogonal(columns)) {
        result = it;
    } else {
        result = pdec32_Flattened_to_first_order(columns, f);
    }
    return result;
}

pdec32_Flattened pdec32_any_decomp_trs(pdec32_Mat3 m) {
    pdec32_Flattened result;
    pdec32_moderated_result moderated = pdec32_moderated(m);
    pdec32_Sym3 gram = pdec32_Sym3_gram(moderated.first);
    pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(moderated.first, gram);
    pdec32_Aligned aligned = pdec32_Aligned_with_gram(columns.m, columns.gram);
    bool trusted = pdec32_Aligned_orthogonal(aligned);
    pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, trusted);
    pdec32_Vec3 signs = pdec32_Vec3_new(1.0f, 1.0f, 1.0f);
    pdec32_Vec3 translation = pdec32_Vec3_new(0.0f, 0.0f, 0.0f);
    if (trusted) {
        pdec32_Aligned_rotation_and_lengths_result rotation_and_lengths =
            pdec32_Aligned_rotation_and_lengths(aligned, orientation.f);
        pdec32_Flattened flattened = pdec32_Flattened_new(rotation_and_lengths.first,
            pdec32_ScaledColumns_restore(columns, rotation_and_lengths.lengths), 0.0f);
        pdec32_Trs trs = pdec32_Flattened_finished(flattened, orientation.f, signs, translation);
        pdec32_Vec3 scale = pdec32_Vec3_new(pdec32_fenced(pdec32_fenced(trs.scale.x) * moderated.unit),
            pdec32_fenced(pdec32_fenced(trs.scale.y) * moderated.unit),
            pdec32_fenced(pdec32_fenced(trs.scale.z) * moderated.unit));
        result = pdec32_Flattened_new(pdec32_Quat_tightened(trs.rotation), scale, trs.residual);
    } else {
        pdec32_balanced_result balanced = pdec32_balanced(moderated.first, gram);
        pdec32_Survey survey = pdec32_Survey_new(balanced.second, pdec32_Mat3_determinant(balanced.m), orientation,
            false, true);
        pdec32_Flattened flattened = pdec32_Flattened_from_polar(pdec32_polished(pdec32_any_polar_rotation(balanced.m,
            survey)), balanced.m, survey);
        pdec32_Flattened flattened_2 = pdec32_Flattened_unless_nearly_orthogonal(flattened,
            pdec32_Aligned_with_gram(balanced.m, balanced.second), orientation.f);
        pdec32_Flattened flattened_3 = pdec32_Flattened_new(flattened_2.rotation,
            pdec32_Scale_restore_2(balanced.scale, flattened_2.scale), flattened_2.residual);
        pdec32_Trs trs = pdec32_Flattened_finished(flattened_3, orientation.f, signs, translation);
        pdec32_Vec3 scale = pdec32_Vec3_new(pdec32_fenced(pdec32_fenced(trs.scale.x) * moderated.unit),
            pdec32_fenced(pdec32_fenced(trs.scale.y) * moderated.unit),
            pdec32_fenced(pdec32_fenced(trs.scale.z) * moderated.unit));
        result = pdec32_Flattened_new(pdec32_Quat_tightened(trs.rotation), scale, trs.residual);
    }
    return result;
}

float pdec32_Quat_peak(pdec32_Quat it) {
    float t1 = pdec32_larger(pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y)), pdec32_abs(it.z));
    return pdec32_larger(t1, pdec32_abs(it.w));
}

pdec32_Mat3 pdec32_any_quat_to_matrix(pdec32_Quat q) {
    float factor = pdec32_inverse_binade(pdec32_unit_for(pdec32_Quat_peak(q)));
    pdec32_Quat t1 = pdec32_Quat_new(pdec32_scaled(q.x, factor), pdec32_scaled(q.y, factor),
        pdec32_scaled(q.z, factor), pdec32_scaled(q.w, factor));
    return pdec32_Quat_rotation_matrix(t1);
}

struct PdecSvd { float3x3 u; float3 sigma; float3x3 v; };

/* m = u diag(sigma) transpose(v). u and v are rotations, and sigma descends in size. Only its last can be negative. */
PdecSvd pdec_svd(float3x3 m) {
    pdec32_Svd found = pdec32_any_svd(pdec32_Mat3_new(pdec32_Vec3_new(m[0][0], m[1][0], m[2][0]),
        pdec32_Vec3_new(m[0][1], m[1][1], m[2][1]), pdec32_Vec3_new(m[0][2], m[1][2], m[2][2])));
    PdecSvd made;
    made.u = transpose(float3x3(float3(found.u.x.x, found.u.x.y, found.u.x.z),
        float3(found.u.y.x, found.u.y.y, found.u.y.z), float3(found.u.z.x, found.u.z.y, found.u.z.z)));
    made.sigma = float3(found.sigma.x, found.sigma.y, found.sigma.z);
    made.v = transpose(float3x3(float3(found.v.x.x, found.v.x.y, found.v.x.z),
        float3(found.v.y.x, found.v.y.y, found.v.y.z), float3(found.v.z.x, found.v.z.y, found.v.z.z)));
    return made;
}

struct PdecSvd2d { float2x2 u; float2 sigma; float2x2 v; };

/* The same in the plane. */
PdecSvd2d pdec_svd_2d(float2x2 m) {
    pdec32_Svd2d found = pdec32_any_svd_2d(pdec32_Mat2_new(pdec32_Vec2_new(m[0][0], m[1][0]),
        pdec32_Vec2_new(m[0][1], m[1][1])));
    PdecSvd2d made;
    made.u = transpose(float2x2(float2(found.u.x.x, found.u.x.y), float2(found.u.y.x, found.u.y.y)));
    made.sigma = float2(found.sigma.x, found.sigma.y);
    made.v = transpose(float2x2(float2(found.v.x.x, found.v.x.y), float2(found.v.y.x, found.v.y.y)));
    return made;
}

struct PdecPolar { float3x3 q; float3x3 s; float sign; };

/* m = q s, with q orthogonal and s symmetric. sign is that of the determinant. It is 0 for a singular matrix, whose q
 * is a rotation. */
PdecPolar pdec_polar_decomp(float3x3 m) {
    pdec32_Polar found = pdec32_any_polar_decomp(pdec32_Mat3_new(pdec32_Vec3_new(m[0][0], m[1][0], m[2][0]),
        pdec32_Vec3_new(m[0][1], m[1][1], m[2][1]), pdec32_Vec3_new(m[0][2], m[1][2], m[2][2])));
    PdecPolar made;
    made.q = transpose(float3x3(float3(found.q.x.x, found.q.x.y, found.q.x.z),
        float3(found.q.y.x, found.q.y.y, found.q.y.z), float3(found.q.z.x, found.q.z.y, found.q.z.z)));
    made.s = transpose(float3x3(float3(found.s.x.x, found.s.x.y, found.s.x.z),
        float3(found.s.y.x, found.s.y.y, found.s.y.z), float3(found.s.z.x, found.s.z.y, found.s.z.z)));
    made.sign = found.sign;
    return made;
}

/* The unit quaternion of the rotation nearest to any matrix, flat and inverted ones too. */
float4 pdec_nearest_rotation(float3x3 m) {
    pdec32_Quat found = pdec32_any_nearest_rotation(pdec32_Mat3_new(pdec32_Vec3_new(m[0][0], m[1][0], m[2][0]),
        pdec32_Vec3_new(m[0][1], m[1][1], m[2][1]), pdec32_Vec3_new(m[0][2], m[1][2], m[2][2])));
    return float4(found.x, found.y, found.z, found.w);
}

struct PdecEigen { float3x3 u; float3 k; };

/* s = u diag(k) transpose(u) for a symmetric s, of which the lower triangle is read. k ascends, and u is a rotation. */
PdecEigen pdec_eigen(float3x3 s) {
    pdec32_Spectral found = pdec32_any_eigen(pdec32_Mat3_new(pdec32_Vec3_new(s[0][0], s[1][0], s[2][0]),
        pdec32_Vec3_new(s[0][1], s[1][1], s[2][1]), pdec32_Vec3_new(s[0][2], s[1][2], s[2][2])));
    PdecEigen made;
    made.u = transpose(float3x3(float3(found.u.x.x, found.u.x.y, found.u.x.z),
        float3(found.u.y.x, found.u.y.y, found.u.y.z), float3(found.u.z.x, found.u.z.y, found.u.z.z)));
    made.k = float3(found.k.x, found.k.y, found.k.z);
    return made;
}

struct PdecTrs { float4 rotation; float3 scale; float residual; };

/* m is about the rotation times diag(scale). A mirror goes on one axis. residual is the share of m that was dropped as
 * shear. */
PdecTrs pdec_decomp_trs(float3x3 m) {
    pdec32_Flattened found = pdec32_any_decomp_trs(pdec32_Mat3_new(pdec32_Vec3_new(m[0][0], m[1][0], m[2][0]),
        pdec32_Vec3_new(m[0][1], m[1][1], m[2][1]), pdec32_Vec3_new(m[0][2], m[1][2], m[2][2])));
    PdecTrs made;
    made.rotation = float4(found.rotation.x, found.rotation.y, found.rotation.z, found.rotation.w);
    made.scale = float3(found.scale.x, found.scale.y, found.scale.z);
    made.residual = found.residual;
    return made;
}

/* The rotation matrix of a quaternion of any length but zero. */
float3x3 pdec_quat_to_matrix(float4 q) {
    pdec32_Mat3 found = pdec32_any_quat_to_matrix(pdec32_Quat_new(q.x, q.y, q.z, q.w));
    return transpose(float3x3(float3(found.x.x, found.x.y, found.x.z), float3(found.y.x, found.y.y, found.y.z),
        float3(found.z.x, found.z.y, found.z.z)));
}
