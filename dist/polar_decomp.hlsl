/* Decompositions of 3x3 matrices in HLSL. Paste or include this file, and call the pdec_ functions at its end.
 *
 * Matrices act on column vectors, as in mul(m, v), and quaternions are x, y, z, w. Every finite matrix whose results fit
 * gets twice the library's error bounds, though not its bits. Non-finite input gets no promised value, and nothing loops.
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

float pdec32_abs(float x) {
    return abs(x);
}
float pdec32_sqrt(float x) {
    return sqrt(x);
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
struct pdec32_Mat3AndNumber { pdec32_Mat3 first; float second; };
struct pdec32_Sym3 { pdec32_Vec3 diagonal; pdec32_Vec3 off; };
struct pdec32_Vec4 { float x; float y; float z; float w; };
struct pdec32_Vec4x3 { pdec32_Vec4 x; pdec32_Vec4 y; pdec32_Vec4 z; };
struct pdec32_Aligned { pdec32_Vec4x3 rows; pdec32_Vec4 squared_lengths; pdec32_Vec4 dots; };
struct pdec32_Vec2 { float x; float y; };
struct pdec32_Maskx2 { bool x; bool y; };
struct pdec32_Scale { float coarse; float fine; };
struct pdec32_Maskx3 { bool x; bool y; bool z; };
struct pdec32_Scalex3 { pdec32_Scale x; pdec32_Scale y; pdec32_Scale z; };
struct pdec32_ScaledColumns { pdec32_Mat3 m; pdec32_Sym3 gram; pdec32_Scalex3 scales; bool ordinary; bool has_zero; };
struct pdec32_Orientation { float f; bool singular; };
struct pdec32_Vec4x3AndVec3 { pdec32_Vec4x3 first; pdec32_Vec3 second; };
struct pdec32_Svd { pdec32_Mat3 u; pdec32_Vec3 sigma; pdec32_Mat3 v; };
struct pdec32_Mat3AndSym3AndScale { pdec32_Mat3 first; pdec32_Sym3 second; pdec32_Scale third; };
struct pdec32_Eigenvalue { pdec32_Sym3 shifted; float spread_squared; bool is_least; };
struct pdec32_Axis { bool is_x; bool is_y; };
struct pdec32_Eigenvector { pdec32_Vec2 slope; pdec32_Axis axis; bool is_least; };
struct pdec32_Pair { pdec32_Mat3 m; pdec32_Eigenvector v; pdec32_Vec3 u; };
struct pdec32_Vec3x2 { pdec32_Vec3 x; pdec32_Vec3 y; };
struct pdec32_Swing { pdec32_Vec2 tilt; pdec32_Vec3x2 plane; float length; };
struct pdec32_Survey { pdec32_Sym3 gram; float determinant; pdec32_Orientation orientation; bool short_; bool general;
    };
struct pdec32_Mat2 { pdec32_Vec2 x; pdec32_Vec2 y; };
struct pdec32_Deflated { pdec32_Axis axis; bool is_least; pdec32_Vec2 right_tilt; pdec32_Vec2 left_tilt;
    bool left_flipped; pdec32_Mat2 block; float separated; float squared_scale; };
struct pdec32_Quat { float x; float y; float z; float w; };
struct pdec32_Stretch { pdec32_Quat u; pdec32_Vec3 k; };
struct pdec32_Mat3x2 { pdec32_Mat3 x; pdec32_Mat3 y; };
struct pdec32_Vec3AndMat3x2 { pdec32_Vec3 first; pdec32_Mat3x2 second; };
struct pdec32_Factors { pdec32_Quat r; pdec32_Quat u; pdec32_Vec3 k; };
struct pdec32_Svd2d { pdec32_Mat2 u; pdec32_Vec2 sigma; pdec32_Mat2 v; };
struct pdec32_Polar { pdec32_Mat3 q; pdec32_Mat3 s; float sign; };
struct pdec32_Mat3AndSym3 { pdec32_Mat3 first; pdec32_Sym3 second; };
struct pdec32_Mat4 { pdec32_Vec4 x; pdec32_Vec4 y; pdec32_Vec4 z; pdec32_Vec4 w; };
struct pdec32_Mat3AndVec3 { pdec32_Mat3 first; pdec32_Vec3 second; };
struct pdec32_Sym3AndScale { pdec32_Sym3 first; pdec32_Scale second; };
struct pdec32_Split { pdec32_Mat3 frame; pdec32_Vec3 diagonal; float coupling; pdec32_Axis axis; };
struct pdec32_Vec3AndMat3 { pdec32_Vec3 first; pdec32_Mat3 second; };
struct pdec32_Spectral { pdec32_Mat3 u; pdec32_Vec3 k; };
struct pdec32_QuatAndVec3 { pdec32_Quat first; pdec32_Vec3 second; };
struct pdec32_Flattened { pdec32_Quat rotation; pdec32_Vec3 scale; float residual; };
struct pdec32_Trs { pdec32_Vec3 translation; pdec32_Quat rotation; pdec32_Vec3 scale; float residual; };

pdec32_Vec3 pdec32_Vec3_new(float x, float y, float z) {
    pdec32_Vec3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

pdec32_Mat3 pdec32_Mat3_new(pdec32_Vec3 x, pdec32_Vec3 y, pdec32_Vec3 z) {
    pdec32_Mat3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

pdec32_Mat3AndNumber pdec32_Mat3AndNumber_new(pdec32_Mat3 first, float second) {
    pdec32_Mat3AndNumber made;
    made.first = first; made.second = second;
    return made;
}

pdec32_Sym3 pdec32_Sym3_new(pdec32_Vec3 diagonal, pdec32_Vec3 off) {
    pdec32_Sym3 made;
    made.diagonal = diagonal; made.off = off;
    return made;
}

pdec32_Vec4 pdec32_Vec4_new(float x, float y, float z, float w) {
    pdec32_Vec4 made;
    made.x = x; made.y = y; made.z = z; made.w = w;
    return made;
}

pdec32_Vec4x3 pdec32_Vec4x3_new(pdec32_Vec4 x, pdec32_Vec4 y, pdec32_Vec4 z) {
    pdec32_Vec4x3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

pdec32_Aligned pdec32_Aligned_new(pdec32_Vec4x3 rows, pdec32_Vec4 squared_lengths, pdec32_Vec4 dots) {
    pdec32_Aligned made;
    made.rows = rows; made.squared_lengths = squared_lengths; made.dots = dots;
    return made;
}

pdec32_Vec2 pdec32_Vec2_new(float x, float y) {
    pdec32_Vec2 made;
    made.x = x; made.y = y;
    return made;
}

pdec32_Maskx2 pdec32_Maskx2_new(bool x, bool y) {
    pdec32_Maskx2 made;
    made.x = x; made.y = y;
    return made;
}

pdec32_Scale pdec32_Scale_new(float coarse, float fine) {
    pdec32_Scale made;
    made.coarse = coarse; made.fine = fine;
    return made;
}

pdec32_Maskx3 pdec32_Maskx3_new(bool x, bool y, bool z) {
    pdec32_Maskx3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

pdec32_Scalex3 pdec32_Scalex3_new(pdec32_Scale x, pdec32_Scale y, pdec32_Scale z) {
    pdec32_Scalex3 made;
    made.x = x; made.y = y; made.z = z;
    return made;
}

pdec32_ScaledColumns pdec32_ScaledColumns_new(pdec32_Mat3 m, pdec32_Sym3 gram, pdec32_Scalex3 scales, bool ordinary,
    bool has_zero) {
    pdec32_ScaledColumns made;
    made.m = m; made.gram = gram; made.scales = scales; made.ordinary = ordinary; made.has_zero = has_zero;
    return made;
}

pdec32_Orientation pdec32_Orientation_new(float f, bool singular) {
    pdec32_Orientation made;
    made.f = f; made.singular = singular;
    return made;
}

pdec32_Vec4x3AndVec3 pdec32_Vec4x3AndVec3_new(pdec32_Vec4x3 first, pdec32_Vec3 second) {
    pdec32_Vec4x3AndVec3 made;
    made.first = first; made.second = second;
    return made;
}

pdec32_Svd pdec32_Svd_new(pdec32_Mat3 u, pdec32_Vec3 sigma, pdec32_Mat3 v) {
    pdec32_Svd made;
    made.u = u; made.sigma = sigma; made.v = v;
    return made;
}

pdec32_Mat3AndSym3AndScale pdec32_Mat3AndSym3AndScale_new(pdec32_Mat3 first, pdec32_Sym3 second, pdec32_Scale third) {
    pdec32_Mat3AndSym3AndScale made;
    made.first = first; made.second = second; made.third = third;
    return made;
}

pdec32_Eigenvalue pdec32_Eigenvalue_new(pdec32_Sym3 shifted, float spread_squared, bool is_least) {
    pdec32_Eigenvalue made;
    made.shifted = shifted; made.spread_squared = spread_squared; made.is_least = is_least;
    return made;
}

pdec32_Axis pdec32_Axis_new(bool is_x, bool is_y) {
    pdec32_Axis made;
    made.is_x = is_x; made.is_y = is_y;
    return made;
}

pdec32_Eigenvector pdec32_Eigenvector_new(pdec32_Vec2 slope, pdec32_Axis axis, bool is_least) {
    pdec32_Eigenvector made;
    made.slope = slope; made.axis = axis; made.is_least = is_least;
    return made;
}

pdec32_Pair pdec32_Pair_new(pdec32_Mat3 m, pdec32_Eigenvector v, pdec32_Vec3 u) {
    pdec32_Pair made;
    made.m = m; made.v = v; made.u = u;
    return made;
}

pdec32_Vec3x2 pdec32_Vec3x2_new(pdec32_Vec3 x, pdec32_Vec3 y) {
    pdec32_Vec3x2 made;
    made.x = x; made.y = y;
    return made;
}

pdec32_Swing pdec32_Swing_new(pdec32_Vec2 tilt, pdec32_Vec3x2 plane, float length) {
    pdec32_Swing made;
    made.tilt = tilt; made.plane = plane; made.length = length;
    return made;
}

pdec32_Survey pdec32_Survey_new(pdec32_Sym3 gram, float determinant, pdec32_Orientation orientation, bool short_,
    bool general) {
    pdec32_Survey made;
    made.gram = gram; made.determinant = determinant; made.orientation = orientation; made.short_ = short_;
        made.general = general;
    return made;
}

pdec32_Mat2 pdec32_Mat2_new(pdec32_Vec2 x, pdec32_Vec2 y) {
    pdec32_Mat2 made;
    made.x = x; made.y = y;
    return made;
}

pdec32_Deflated pdec32_Deflated_new(pdec32_Axis axis, bool is_least, pdec32_Vec2 right_tilt, pdec32_Vec2 left_tilt,
    bool left_flipped, pdec32_Mat2 block, float separated, float squared_scale) {
    pdec32_Deflated made;
    made.axis = axis; made.is_least = is_least; made.right_tilt = right_tilt; made.left_tilt = left_tilt;
        made.left_flipped = left_flipped; made.block = block; made.separated = separated;
        made.squared_scale = squared_scale;
    return made;
}

pdec32_Quat pdec32_Quat_new(float x, float y, float z, float w) {
    pdec32_Quat made;
    made.x = x; made.y = y; made.z = z; made.w = w;
    return made;
}

pdec32_Stretch pdec32_Stretch_new(pdec32_Quat u, pdec32_Vec3 k) {
    pdec32_Stretch made;
    made.u = u; made.k = k;
    return made;
}

pdec32_Mat3x2 pdec32_Mat3x2_new(pdec32_Mat3 x, pdec32_Mat3 y) {
    pdec32_Mat3x2 made;
    made.x = x; made.y = y;
    return made;
}

pdec32_Vec3AndMat3x2 pdec32_Vec3AndMat3x2_new(pdec32_Vec3 first, pdec32_Mat3x2 second) {
    pdec32_Vec3AndMat3x2 made;
    made.first = first; made.second = second;
    return made;
}

pdec32_Factors pdec32_Factors_new(pdec32_Quat r, pdec32_Quat u, pdec32_Vec3 k) {
    pdec32_Factors made;
    made.r = r; made.u = u; made.k = k;
    return made;
}

pdec32_Svd2d pdec32_Svd2d_new(pdec32_Mat2 u, pdec32_Vec2 sigma, pdec32_Mat2 v) {
    pdec32_Svd2d made;
    made.u = u; made.sigma = sigma; made.v = v;
    return made;
}

pdec32_Polar pdec32_Polar_new(pdec32_Mat3 q, pdec32_Mat3 s, float sign) {
    pdec32_Polar made;
    made.q = q; made.s = s; made.sign = sign;
    return made;
}

pdec32_Mat3AndSym3 pdec32_Mat3AndSym3_new(pdec32_Mat3 first, pdec32_Sym3 second) {
    pdec32_Mat3AndSym3 made;
    made.first = first; made.second = second;
    return made;
}

pdec32_Mat4 pdec32_Mat4_new(pdec32_Vec4 x, pdec32_Vec4 y, pdec32_Vec4 z, pdec32_Vec4 w) {
    pdec32_Mat4 made;
    made.x = x; made.y = y; made.z = z; made.w = w;
    return made;
}

pdec32_Mat3AndVec3 pdec32_Mat3AndVec3_new(pdec32_Mat3 first, pdec32_Vec3 second) {
    pdec32_Mat3AndVec3 made;
    made.first = first; made.second = second;
    return made;
}

pdec32_Sym3AndScale pdec32_Sym3AndScale_new(pdec32_Sym3 first, pdec32_Scale second) {
    pdec32_Sym3AndScale made;
    made.first = first; made.second = second;
    return made;
}

pdec32_Split pdec32_Split_new(pdec32_Mat3 frame, pdec32_Vec3 diagonal, float coupling, pdec32_Axis axis) {
    pdec32_Split made;
    made.frame = frame; made.diagonal = diagonal; made.coupling = coupling; made.axis = axis;
    return made;
}

pdec32_Vec3AndMat3 pdec32_Vec3AndMat3_new(pdec32_Vec3 first, pdec32_Mat3 second) {
    pdec32_Vec3AndMat3 made;
    made.first = first; made.second = second;
    return made;
}

pdec32_Spectral pdec32_Spectral_new(pdec32_Mat3 u, pdec32_Vec3 k) {
    pdec32_Spectral made;
    made.u = u; made.k = k;
    return made;
}

pdec32_QuatAndVec3 pdec32_QuatAndVec3_new(pdec32_Quat first, pdec32_Vec3 second) {
    pdec32_QuatAndVec3 made;
    made.first = first; made.second = second;
    return made;
}

pdec32_Flattened pdec32_Flattened_new(pdec32_Quat rotation, pdec32_Vec3 scale, float residual) {
    pdec32_Flattened made;
    made.rotation = rotation; made.scale = scale; made.residual = residual;
    return made;
}

pdec32_Trs pdec32_Trs_new(pdec32_Vec3 translation, pdec32_Quat rotation, pdec32_Vec3 scale, float residual) {
    pdec32_Trs made;
    made.translation = translation; made.rotation = rotation; made.scale = scale; made.residual = residual;
    return made;
}

float pdec32_Vec3_peak(pdec32_Vec3 it) {
    return pdec32_larger(pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y)), pdec32_abs(it.z));
}

/* The power of two to divide by, for numbers whose greatest is peak. */
float pdec32_unit_for(float peak) {
    return (9.094947e-13f < peak && peak < 1099511600000.0f) ? 1.0f :
        pdec32_binade(pdec32_smaller(pdec32_larger(peak, 1.1754944e-38f), 8.507059e37f));
}

/* The product with a power of two, or zero if that or the number is subnormal. All later operations then see the same.
 * */
float pdec32_scaled(float x, float factor) {
    float t1 = x * factor;
    return pdec32_smaller(pdec32_abs(x), pdec32_abs(t1)) < 1.1754944e-38f ? 0.0f : t1;
}

pdec32_Vec3 pdec32_scaled_vector(pdec32_Vec3 v, float factor) {
    return pdec32_Vec3_new(pdec32_scaled(v.x, factor), pdec32_scaled(v.y, factor), pdec32_scaled(v.z, factor));
}

/* The matrix in its unit, and that unit. */
pdec32_Mat3AndNumber pdec32_moderated(pdec32_Mat3 m) {
    float peak = pdec32_larger(pdec32_larger(pdec32_Vec3_peak(m.x), pdec32_Vec3_peak(m.y)), pdec32_Vec3_peak(m.z));
    float unit_for = pdec32_unit_for(peak);
    float factor = pdec32_inverse_binade(unit_for);
    pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_scaled_vector(m.x, factor), pdec32_scaled_vector(m.y, factor),
        pdec32_scaled_vector(m.z, factor));
    return pdec32_Mat3AndNumber_new(t1, unit_for);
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

/* For columns of ordinary size. A zero column is orthogonal to nothing. */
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
    float t2 = pdec32_abs(a.y);
    float t3 = pdec32_abs(other.z);
    float t4 = pdec32_abs(a.z);
    float t5 = pdec32_abs(other.y);
    float t6 = pdec32_abs(other.x);
    float t7 = pdec32_abs(a.x);
    return pdec32_Vec3_dot(t1, pdec32_Vec3_new(t2 * t3 + t4 * t5, t4 * t6 + t7 * t3, t7 * t5 + t2 * t6));
}

/* A positive multiple of the determinant, and of its rounding error in units of epsilon. Removing the first column from
 * the others changes no determinant, and moves the cancellation into sums, where it is harmless. The bound is taken
 * entry by entry, so a tiny row or column does not make a matrix singular. */
pdec32_Vec2 pdec32_eliminated_determinant(pdec32_Mat3 m, pdec32_Sym3 gram) {
    pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(m, pdec32_Vec3_new(67108864.0f, 67108864.0f, 67108864.0f));
    float t1 = gram.off.z / gram.diagonal.x;
    pdec32_Vec3 rest = pdec32_Vec3_new(scale_columns.y.x - scale_columns.x.x * t1,
        scale_columns.y.y - scale_columns.x.y * t1, scale_columns.y.z - scale_columns.x.z * t1);
    float t2 = gram.off.y / gram.diagonal.x;
    pdec32_Vec3 rest_2 = pdec32_Vec3_new(scale_columns.z.x - scale_columns.x.x * t2,
        scale_columns.z.y - scale_columns.x.y * t2, scale_columns.z.z - scale_columns.x.z * t2);
    float t3 = pdec32_sensitivity(scale_columns.x, scale_columns.y, rest, rest_2) +
        pdec32_sensitivity(scale_columns.x, scale_columns.z, rest_2, rest);
    return pdec32_Vec2_new(pdec32_Vec3_dot(scale_columns.x, pdec32_Vec3_cross(rest, rest_2)), t3);
}

/* Where the determinant seems negative, and where it is beyond its rounding error or trusted. */
pdec32_Maskx2 pdec32_sign_of_determinant(pdec32_Mat3 m, pdec32_Sym3 gram, bool trusted) {
    float determinant = pdec32_Mat3_determinant(m);
    if (trusted) {
        return pdec32_Maskx2_new(determinant < 0.0f, true);
    }
    if (gram.diagonal.x * gram.diagonal.y * gram.diagonal.z * 3.637979e-12f < determinant * determinant) {
        return pdec32_Maskx2_new(determinant < 0.0f, true);
    } else {
        pdec32_Vec2 eliminated_determinant = pdec32_eliminated_determinant(m, gram);
        return pdec32_Maskx2_new(eliminated_determinant.x < 0.0f,
            eliminated_determinant.y * 1.1920929e-7f < pdec32_abs(eliminated_determinant.x));
    }
}

/* For numbers of about size, which may be zero. */
pdec32_Scale pdec32_Scale_of(float size) {
    float coarse = pdec32_binade(pdec32_smaller(pdec32_larger(size, 1.1754944e-38f), 8.507059e37f));
    float t1 = pdec32_smaller(pdec32_larger(size * pdec32_inverse_binade(coarse), 1.1920929e-7f), 1.0f);
    return pdec32_Scale_new(coarse, pdec32_binade(t1));
}

/* With each zero column replaced by the cross product of the others. */
pdec32_Mat3 pdec32_completed(pdec32_Mat3 m, pdec32_Maskx3 zero) {
    if (!(zero.x || zero.y || zero.z)) {
        return m;
    } else {
        bool t1 = zero.x && zero.y && zero.z;
        float t2 = t1 ? 1.0f : m.y.y;
        float t3 = t1 ? 1.0f : m.z.z;
        pdec32_Vec3 t4 = pdec32_Vec3_new(m.z.x, m.z.y, t3);
        pdec32_Vec3 cross = pdec32_Vec3_cross(pdec32_Vec3_new(m.y.x, t2, m.y.z), t4);
        pdec32_Vec3 t5 = pdec32_Vec3_new(zero.x ? cross.x : m.x.x, zero.x ? cross.y : m.x.y, zero.x ? cross.z : m.x.z);
        pdec32_Vec3 cross_2 = pdec32_Vec3_cross(t4, t5);
        pdec32_Vec3 t6 = pdec32_Vec3_new(zero.y ? cross_2.x : m.y.x, zero.y ? cross_2.y : t2,
            zero.y ? cross_2.z : m.y.z);
        pdec32_Vec3 cross_3 = pdec32_Vec3_cross(t5, t6);
        pdec32_Vec3 t7 = pdec32_Vec3_new(zero.z ? cross_3.x : m.z.x, zero.z ? cross_3.y : m.z.y,
            zero.z ? cross_3.z : t3);
        return pdec32_Mat3_new(t5, t6, t7);
    }
}

pdec32_ScaledColumns pdec32_ScaledColumns_with_gram(pdec32_Mat3 m, pdec32_Sym3 gram) {
    if (pdec32_is_ordinary(gram)) {
        pdec32_Scale t1 = pdec32_Scale_new(1.0f, 1.0f);
        return pdec32_ScaledColumns_new(m, gram, pdec32_Scalex3_new(t1, t1, t1), true, false);
    } else {
        float size = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.x.x)), pdec32_abs(m.x.y)),
            pdec32_abs(m.x.z));
        pdec32_Scale t1 = pdec32_Scale_of(size);
        float t2 = pdec32_inverse_binade(t1.coarse);
        float t3 = pdec32_inverse_binade(t1.fine);
        pdec32_Vec3 t4 = pdec32_Vec3_new(m.x.x * t2 * t3, m.x.y * t2 * t3, m.x.z * t2 * t3);
        float size_2 = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.y.x)), pdec32_abs(m.y.y)),
            pdec32_abs(m.y.z));
        pdec32_Scale t5 = pdec32_Scale_of(size_2);
        float t6 = pdec32_inverse_binade(t5.coarse);
        float t7 = pdec32_inverse_binade(t5.fine);
        pdec32_Vec3 t8 = pdec32_Vec3_new(m.y.x * t6 * t7, m.y.y * t6 * t7, m.y.z * t6 * t7);
        float size_3 = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.z.x)), pdec32_abs(m.z.y)),
            pdec32_abs(m.z.z));
        pdec32_Scale t9 = pdec32_Scale_of(size_3);
        float t10 = pdec32_inverse_binade(t9.coarse);
        float t11 = pdec32_inverse_binade(t9.fine);
        pdec32_Vec3 t12 = pdec32_Vec3_new(m.z.x * t10 * t11, m.z.y * t10 * t11, m.z.z * t10 * t11);
        bool t13 = pdec32_Vec3_dot(t4, t4) == 0.0f;
        bool t14 = pdec32_Vec3_dot(t8, t8) == 0.0f;
        bool t15 = pdec32_Vec3_dot(t12, t12) == 0.0f;
        pdec32_Mat3 completed = pdec32_completed(pdec32_Mat3_new(t4, t8, t12), pdec32_Maskx3_new(t13, t14, t15));
        pdec32_Scalex3 scales = pdec32_Scalex3_new(pdec32_Scale_new(t1.coarse, t13 ? 0.0f : t1.fine),
            pdec32_Scale_new(t5.coarse, t14 ? 0.0f : t5.fine), pdec32_Scale_new(t9.coarse, t15 ? 0.0f : t9.fine));
        return pdec32_ScaledColumns_new(completed, pdec32_Sym3_gram(completed), scales, false, t13 || t14 || t15);
    }
}

/* Where trusted is set, the triple product is taken as it is. */
pdec32_Orientation pdec32_Orientation_trusting(pdec32_ScaledColumns columns, bool trusted) {
    pdec32_Maskx2 sign_of_determinant = pdec32_sign_of_determinant(columns.m, columns.gram,
        trusted || columns.has_zero);
    bool t1 = sign_of_determinant.y && !columns.has_zero;
    return pdec32_Orientation_new(pdec32_negated_if(1.0f, sign_of_determinant.x && t1), !t1);
}

/* For orthogonal columns: the rows of their directions, each column giving way by half of what it leans, and their
 * lengths. */
pdec32_Vec4x3AndVec3 pdec32_Aligned_frame_and_lengths(pdec32_Aligned it) {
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
    return pdec32_Vec4x3AndVec3_new(pdec32_Vec4x3_new(t15, t20, t25), pdec32_Vec3_new(t1, t3, t7));
}

/* One number for each column, back at that column's true size. */
pdec32_Vec3 pdec32_ScaledColumns_restore(pdec32_ScaledColumns it, pdec32_Vec3 v) {
    if (it.ordinary) {
        return v;
    }
    return pdec32_Vec3_new(v.x * it.scales.x.fine * it.scales.x.coarse, v.y * it.scales.y.fine * it.scales.y.coarse,
        v.z * it.scales.z.fine * it.scales.z.coarse);
}

/* The rows of what sort_descending makes of the identity, with no select that could become a branch. */
pdec32_Vec4x3 pdec32_sorting_rows(pdec32_Vec3 values) {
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
    return pdec32_Vec4x3_new(t6, t11, t14);
}

/* Of an orthogonal matrix with these rows and determinant f, times these lengths. V only sorts them. */
pdec32_Svd pdec32_Svd_from_frame(pdec32_Vec4x3 rows, pdec32_Vec3 lengths, float f) {
    pdec32_Vec4x3 sorting_rows = pdec32_sorting_rows(lengths);
    float t1 = sorting_rows.x.x * rows.x.x + sorting_rows.y.x * rows.x.y + sorting_rows.z.x * rows.x.z;
    float t2 = sorting_rows.x.x * rows.y.x + sorting_rows.y.x * rows.y.y + sorting_rows.z.x * rows.y.z;
    float t3 = sorting_rows.x.x * rows.z.x + sorting_rows.y.x * rows.z.y + sorting_rows.z.x * rows.z.z;
    float t4 = sorting_rows.x.y * rows.x.x + sorting_rows.y.y * rows.x.y + sorting_rows.z.y * rows.x.z;
    float t5 = sorting_rows.x.y * rows.y.x + sorting_rows.y.y * rows.y.y + sorting_rows.z.y * rows.y.z;
    float t6 = sorting_rows.x.y * rows.z.x + sorting_rows.y.y * rows.z.y + sorting_rows.z.y * rows.z.z;
    float t7 = sorting_rows.x.z * f;
    float t8 = sorting_rows.y.z * f;
    float t9 = sorting_rows.z.z * f;
    pdec32_Vec3 t10 = pdec32_Vec3_new(t7 * rows.x.x + t8 * rows.x.y + t9 * rows.x.z,
        t7 * rows.y.x + t8 * rows.y.y + t9 * rows.y.z, t7 * rows.z.x + t8 * rows.z.y + t9 * rows.z.z);
    float t11 = sorting_rows.x.x * sorting_rows.x.x * lengths.x + sorting_rows.y.x * sorting_rows.y.x * lengths.y;
    float t12 = sorting_rows.x.y * sorting_rows.x.y * lengths.x + sorting_rows.y.y * sorting_rows.y.y * lengths.y;
    float t13 = sorting_rows.x.z * t7 * lengths.x + sorting_rows.y.z * t8 * lengths.y + sorting_rows.z.z * t9 *
        lengths.z;
    pdec32_Vec3 sigma = pdec32_Vec3_new(t11 + sorting_rows.z.x * sorting_rows.z.x * lengths.z,
        t12 + sorting_rows.z.y * sorting_rows.z.y * lengths.z, t13);
    pdec32_Mat3 v = pdec32_Mat3_new(pdec32_Vec3_new(sorting_rows.x.x, sorting_rows.y.x, sorting_rows.z.x),
        pdec32_Vec3_new(sorting_rows.x.y, sorting_rows.y.y, sorting_rows.z.y),
        pdec32_Vec3_new(sorting_rows.x.z, sorting_rows.y.z, sorting_rows.z.z));
    return pdec32_Svd_new(pdec32_Mat3_new(pdec32_Vec3_new(t1, t2, t3), pdec32_Vec3_new(t4, t5, t6), t10), sigma, v);
}

/* det M times the inverse transpose. */
pdec32_Mat3 pdec32_Mat3_cofactors(pdec32_Mat3 it) {
    return pdec32_Mat3_new(pdec32_Vec3_cross(it.y, it.z), pdec32_Vec3_cross(it.z, it.x), pdec32_Vec3_cross(it.x, it.y));
}

/* The mean of Q and its inverse transpose, which squares the distance from orthogonal. */
pdec32_Mat3 pdec32_polished(pdec32_Mat3 q) {
    pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(q, pdec32_Vec3_new(0.5f, 0.5f, 0.5f));
    float t1 = 0.5f / pdec32_Mat3_determinant(q);
    pdec32_Mat3 scale_columns_2 = pdec32_Mat3_scale_columns(pdec32_Mat3_cofactors(q), pdec32_Vec3_new(t1, t1, t1));
    pdec32_Vec3 t2 = pdec32_Vec3_new(scale_columns.x.x + scale_columns_2.x.x, scale_columns.x.y + scale_columns_2.x.y,
        scale_columns.x.z + scale_columns_2.x.z);
    pdec32_Vec3 t3 = pdec32_Vec3_new(scale_columns.y.x + scale_columns_2.y.x, scale_columns.y.y + scale_columns_2.y.y,
        scale_columns.y.z + scale_columns_2.y.z);
    pdec32_Vec3 t4 = pdec32_Vec3_new(scale_columns.z.x + scale_columns_2.z.x, scale_columns.z.y + scale_columns_2.z.y,
        scale_columns.z.z + scale_columns_2.z.z);
    return pdec32_Mat3_new(t2, t3, t4);
}

/* The matrix scaled as a whole, so that its longest column is of ordinary size. With it come its new M^T M, and the
 * scale that undoes this. */
pdec32_Mat3AndSym3AndScale pdec32_balanced(pdec32_Mat3 m, pdec32_Sym3 gram) {
    if (pdec32_is_ordinary(gram)) {
        return pdec32_Mat3AndSym3AndScale_new(m, gram, pdec32_Scale_new(1.0f, 1.0f));
    } else {
        float t1 = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.x.x)), pdec32_abs(m.x.y)),
            pdec32_abs(m.x.z));
        float t2 = pdec32_larger(pdec32_larger(pdec32_larger(t1, pdec32_abs(m.y.x)), pdec32_abs(m.y.y)),
            pdec32_abs(m.y.z));
        float size = pdec32_larger(pdec32_larger(pdec32_larger(t2, pdec32_abs(m.z.x)), pdec32_abs(m.z.y)),
            pdec32_abs(m.z.z));
        pdec32_Scale t3 = pdec32_Scale_of(size);
        float t4 = pdec32_inverse_binade(t3.coarse);
        float t5 = pdec32_inverse_binade(t3.fine);
        pdec32_Mat3 m_2 = pdec32_Mat3_new(pdec32_Vec3_new(m.x.x * t4 * t5, m.x.y * t4 * t5, m.x.z * t4 * t5),
            pdec32_Vec3_new(m.y.x * t4 * t5, m.y.y * t4 * t5, m.y.z * t4 * t5),
            pdec32_Vec3_new(m.z.x * t4 * t5, m.z.y * t4 * t5, m.z.z * t4 * t5));
        return pdec32_Mat3AndSym3AndScale_new(m_2, pdec32_Sym3_gram(m_2), t3);
    }
}

/* unit times the matrix less its mean eigenvalue. The diagonal comes from differences, so that its sum is zero relative
 * to the spread of the eigenvalues and not only to their size. */
pdec32_Sym3 pdec32_deviation(pdec32_Sym3 s, float unit) {
    float t1 = s.diagonal.x - s.diagonal.y;
    float t2 = s.diagonal.z - s.diagonal.x;
    float t3 = unit * 0.33333334f;
    float t4 = s.diagonal.y - s.diagonal.z;
    return pdec32_Sym3_new(pdec32_Vec3_new((t1 - t2) * t3, (t4 - t1) * t3, (t2 - t4) * t3),
        pdec32_Vec3_new(s.off.x * unit, s.off.y * unit, s.off.z * unit));
}

float pdec32_Sym3_determinant(pdec32_Sym3 it) {
    float t1 = it.diagonal.x * it.diagonal.y * it.diagonal.z + 2.0f * (it.off.x * it.off.y * it.off.z);
    float dot = pdec32_Vec3_dot(it.diagonal,
        pdec32_Vec3_new(it.off.x * it.off.x, it.off.y * it.off.y, it.off.z * it.off.z));
    return t1 - dot;
}

/* The largest root of x^3 - 3p^2x = d, for 0 <= d <= 2p^3. */
float pdec32_largest_root(float p_squared, float d) {
    float t1 = pdec32_sqrt(p_squared);
    float t2 = 1.0f / p_squared;
    float t3 = d * 0.5f * t2 * (t1 * t2);
    float t4 = t3 * t3;
    float t5 = t1 * (1.7320609f + 0.33282343f * t3) + t1 * t4 * (-0.09184387f + 0.03502438f * t3 + -0.0080708f * t4);
    float t6 = t5 * t5;
    float t7 = 3.0f * p_squared;
    return t5 - (t5 * (t6 - t7) - d) / (3.0f * t6 - t7);
}

/* For a matrix that unit, a power of two, brings to a size of about 1. */
pdec32_Eigenvalue pdec32_Eigenvalue_best_separated(pdec32_Sym3 s, float unit) {
    pdec32_Sym3 deviation = pdec32_deviation(s, unit);
    float p_squared = pdec32_Vec3_dot(deviation.diagonal, deviation.diagonal) * 0.16666667f +
        pdec32_Vec3_dot(deviation.off, deviation.off) * 0.33333334f;
    float determinant = pdec32_Sym3_determinant(deviation);
    bool is_least = determinant < 0.0f;
    float t1 = pdec32_negated_if(pdec32_largest_root(p_squared, pdec32_abs(determinant)), is_least);
    pdec32_Vec3 diagonal = pdec32_Vec3_new(deviation.diagonal.x - t1, deviation.diagonal.y - t1,
        deviation.diagonal.z - t1);
    return pdec32_Eigenvalue_new(pdec32_Sym3_new(diagonal, deviation.off), p_squared, is_least);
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
    if (!(3.469447e-18f < it.spread_squared)) {
        return pdec32_Eigenvector_new(pdec32_Vec2_new(0.0f, 0.0f), pdec32_Axis_new(false, false), it.is_least);
    } else {
        pdec32_Sym3 cofactors = pdec32_Sym3_cofactors(it.shifted);
        pdec32_Axis axis = pdec32_Axis_of_greatest(cofactors.diagonal);
        pdec32_Vec3 to_local = pdec32_Axis_to_local(axis, cofactors.off);
        pdec32_Vec3 to_local_2 = pdec32_Axis_to_local(axis, cofactors.diagonal);
        return pdec32_Eigenvector_new(pdec32_Vec2_new(to_local.y / to_local_2.z, to_local.x / to_local_2.z), axis,
            it.is_least);
    }
}

/* The same map between the renamed axes. Each entry stays on its wrapped diagonal. */
pdec32_Mat3 pdec32_Axis_conjugated(pdec32_Axis it, pdec32_Mat3 m) {
    pdec32_Vec3 to_local = pdec32_Axis_to_local(it, pdec32_Vec3_new(m.x.x, m.y.y, m.z.z));
    pdec32_Vec3 to_local_2 = pdec32_Axis_to_local(it, pdec32_Vec3_new(m.x.y, m.y.z, m.z.x));
    pdec32_Vec3 to_local_3 = pdec32_Axis_to_local(it, pdec32_Vec3_new(m.x.z, m.y.x, m.z.y));
    return pdec32_Mat3_new(pdec32_Vec3_new(to_local.x, to_local_2.x, to_local_3.x),
        pdec32_Vec3_new(to_local_3.y, to_local.y, to_local_2.y),
        pdec32_Vec3_new(to_local_2.z, to_local_3.z, to_local.z));
}

pdec32_Pair pdec32_Pair_of(pdec32_Mat3 m, pdec32_Eigenvector v) {
    pdec32_Mat3 conjugated = pdec32_Axis_conjugated(v.axis, m);
    pdec32_Vec3 t1 = pdec32_Vec3_new(conjugated.x.x - conjugated.z.x * v.slope.x,
        conjugated.x.y - conjugated.z.y * v.slope.x, conjugated.x.z - conjugated.z.z * v.slope.x);
    pdec32_Vec3 t2 = pdec32_Vec3_new(conjugated.y.x - conjugated.z.x * v.slope.y,
        conjugated.y.y - conjugated.z.y * v.slope.y, conjugated.y.z - conjugated.z.z * v.slope.y);
    pdec32_Vec3 cross = pdec32_Vec3_cross(t1, t2);
    float t3 = v.is_least ? cross.x : conjugated.x.x * v.slope.x + conjugated.y.x * v.slope.y + conjugated.z.x;
    float t4 = v.is_least ? cross.y : conjugated.x.y * v.slope.x + conjugated.y.y * v.slope.y + conjugated.z.y;
    float t5 = v.is_least ? cross.z : conjugated.x.z * v.slope.x + conjugated.y.z * v.slope.y + conjugated.z.z;
    return pdec32_Pair_new(conjugated, v, pdec32_Vec3_new(t3, t4, t5));
}

float pdec32_Vec3_length(pdec32_Vec3 it) {
    return pdec32_sqrt(pdec32_Vec3_dot(it, it));
}

pdec32_Swing pdec32_Swing_to(pdec32_Vec3 v) {
    float length = pdec32_Vec3_length(v);
    float t1 = length + v.z;
    float t2 = v.x / t1;
    float t3 = v.y / t1;
    float t4 = v.x / length;
    float t5 = v.y / length;
    float t6 = -(t2 * t5);
    pdec32_Vec3x2 plane = pdec32_Vec3x2_new(pdec32_Vec3_new(1.0f - t2 * t4, t6, -t4),
        pdec32_Vec3_new(t6, 1.0f - t3 * t5, -t5));
    return pdec32_Swing_new(pdec32_Vec2_new(t2, t3), plane, length);
}

pdec32_Vec3 pdec32_Mat3_mul(pdec32_Mat3 it, pdec32_Vec3 v) {
    return pdec32_Vec3_new(it.x.x * v.x + it.y.x * v.y + it.z.x * v.z, it.x.y * v.x + it.y.y * v.y + it.z.y * v.z,
        it.x.z * v.x + it.y.z * v.y + it.z.z * v.z);
}

pdec32_Deflated pdec32_Deflated_of(pdec32_Pair pair, pdec32_Survey survey) {
    pdec32_Swing to = pdec32_Swing_to(pdec32_Vec3_new(pair.v.slope.x, pair.v.slope.y, 1.0f));
    bool t1 = pair.u.z < 0.0f;
    pdec32_Vec3 v = pdec32_Vec3_new(pdec32_negated_if(pair.u.x, t1), pdec32_negated_if(pair.u.y, t1),
        pdec32_abs(pair.u.z));
    pdec32_Swing to_2 = pdec32_Swing_to(v);
    bool left_flipped = t1 != (survey.orientation.f < 0.0f && !pair.v.is_least);
    pdec32_Vec3 t2 = pdec32_Mat3_mul(pair.m, to.plane.x);
    float t3 = pdec32_negated_if(survey.orientation.f, left_flipped);
    pdec32_Vec2 t4 = pdec32_Vec2_new(pdec32_Vec3_dot(to_2.plane.x, t2) * survey.orientation.f,
        pdec32_Vec3_dot(to_2.plane.y, t2) * t3);
    pdec32_Vec3 t5 = pdec32_Mat3_mul(pair.m, to.plane.y);
    pdec32_Vec2 t6 = pdec32_Vec2_new(pdec32_Vec3_dot(to_2.plane.x, t5) * survey.orientation.f,
        pdec32_Vec3_dot(to_2.plane.y, t5) * t3);
    float t7 = pair.v.is_least ? survey.determinant * survey.orientation.f * to.length : to_2.length;
    pdec32_Vec3 to_local = pdec32_Axis_to_local(pair.v.axis, survey.gram.diagonal);
    return pdec32_Deflated_new(pair.v.axis, pair.v.is_least, to.tilt, to_2.tilt, left_flipped, pdec32_Mat2_new(t4, t6),
        t7 / (pair.v.is_least ? to_2.length : to.length), to_local.x + to_local.y);
}

/* The block is half the sum of a scaled rotation and a scaled reflection. This is the first column of the former; its
 * length is the sum of the signed singular values. */
pdec32_Vec2 pdec32_Deflated_conformal(pdec32_Deflated it) {
    return pdec32_Vec2_new(it.block.x.x + it.block.y.y, it.block.x.y - it.block.y.x);
}

/* The first column of the latter; its length is their difference. */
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

/* The stretch, for a matrix that is not mirrored. The least factor of a singular one is exactly zero. The block's two
 * factors become equal, and U a pure swing, if they differ by at most tolerance of its size. */
pdec32_Stretch pdec32_Deflated_stretch(pdec32_Deflated it, bool singular, float tolerance) {
    bool t1 = singular && !it.is_least;
    pdec32_Vec2 conformal = pdec32_Deflated_conformal(it);
    float length = pdec32_Vec2_length(conformal);
    pdec32_Vec2 anticonformal = pdec32_Deflated_anticonformal(it);
    float length_2 = pdec32_Vec2_length(anticonformal);
    float t2 = (length + length_2) * 0.5f;
    float t3 = t1 ? t2 : length_2;
    bool t4 = t3 * t3 <= it.squared_scale * (tolerance * tolerance) + 1.1754944e-38f;
    float t5 = pdec32_smaller(pdec32_Vec2_dot(conformal, conformal), pdec32_Vec2_dot(anticonformal, anticonformal));
    bool t6 = t4 || t5 <= 1.1754944e-38f;
    float t7 = length * length_2;
    float t8 = pdec32_Vec2_dot(conformal, anticonformal) / t7;
    bool t9 = t8 < 0.0f;
    float t10 = pdec32_negated_if((conformal.x * anticonformal.y - conformal.y * anticonformal.x) / t7, t9);
    float t11 = 1.0f + pdec32_abs(t8);
    pdec32_Quat swing_after_twist = pdec32_swing_after_twist(it.right_tilt,
        pdec32_Vec2_new(t6 ? 0.0f : t10, t6 ? 1.0f : t11 + pdec32_sqrt(t11 + t11)));
    pdec32_Vec3 to_world = pdec32_Axis_to_world(it.axis,
        pdec32_Vec3_new(swing_after_twist.x, swing_after_twist.y, swing_after_twist.z));
    float t12 = t1 ? 0.0f : length * 0.5f;
    float t13 = pdec32_larger((it.block.x.x * it.block.y.y - it.block.x.y * it.block.y.x) / t2, 0.0f);
    float t14 = t1 ? 0.0f : t13;
    pdec32_Vec3 v = pdec32_Vec3_new(t4 ? t12 : (t9 ? t14 : t2), t4 ? t12 : (t9 ? t2 : t14),
        (singular && it.is_least) ? 0.0f : pdec32_larger(it.separated, 0.0f));
    return pdec32_Stretch_new(pdec32_Quat_new(to_world.x, to_world.y, to_world.z, swing_after_twist.w),
        pdec32_Axis_to_world(it.axis, v));
}

/* The quaternion's z and w, up to a factor, of the turn about z that takes the x axis along direction. */
pdec32_Vec2 pdec32_half_angle(pdec32_Vec2 direction, float length) {
    bool t1 = direction.x < 0.0f;
    float t2 = direction.y / (length + pdec32_abs(direction.x));
    return pdec32_Vec2_new(t1 ? 1.0f : t2, t1 ? t2 : 1.0f);
}

float pdec32_Vec2_size(pdec32_Vec2 it) {
    return pdec32_abs(it.x) + pdec32_abs(it.y);
}

/* The rotations that take v to u are a plane of quaternions. This projects guess onto it. */
pdec32_Vec2 pdec32_Deflated_twist_nearest(pdec32_Deflated it) {
    float t1 = it.left_flipped ? -(it.right_tilt.x - it.left_tilt.x) : it.left_tilt.y * it.right_tilt.x -
        it.left_tilt.x * it.right_tilt.y;
    float t2 = it.left_flipped ? it.left_tilt.y - it.right_tilt.y : 1.0f + pdec32_Vec2_dot(it.left_tilt, it.right_tilt);
    float size = pdec32_Vec2_size(pdec32_Vec2_new(t1, t2));
    bool t3 = 4.7683716e-7f < size;
    return pdec32_Vec2_new(t3 ? t1 / size : 0.0f, t3 ? t2 / size : 1.0f);
}

/* That of the block's polar factor, as the z and w of a quaternion. */
pdec32_Vec2 pdec32_Deflated_twist(pdec32_Deflated it) {
    pdec32_Vec2 direction = pdec32_Deflated_conformal(it);
    if (pdec32_Vec2_dot(direction, direction) <= it.squared_scale * 5.684342e-14f + 1.1754944e-38f) {
        return pdec32_Deflated_twist_nearest(it);
    }
    return pdec32_half_angle(direction, pdec32_Vec2_length(direction));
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
    pdec32_Quat swing_after_twist = pdec32_swing_after_twist(it.left_tilt,
        pdec32_Vec2_new(pdec32_negated_if(twist.x, it.left_flipped), twist.y));
    pdec32_Quat q = pdec32_Quat_new(-(it.left_flipped ? swing_after_twist.w : swing_after_twist.x),
        -(it.left_flipped ? swing_after_twist.z : swing_after_twist.y),
        -(it.left_flipped ? -swing_after_twist.y : swing_after_twist.z),
        it.left_flipped ? -swing_after_twist.x : swing_after_twist.w);
    pdec32_Quat swing_after = pdec32_swing_after(it.right_tilt, q);
    pdec32_Vec3 to_world = pdec32_Axis_to_world(it.axis,
        pdec32_Vec3_new(-swing_after.x, -swing_after.y, -swing_after.z));
    return pdec32_Quat_new(to_world.x, to_world.y, to_world.z, swing_after.w);
}

pdec32_Quat pdec32_Quat_mul(pdec32_Quat it, pdec32_Quat other) {
    pdec32_Vec3 t1 = pdec32_Vec3_new(it.x, it.y, it.z);
    pdec32_Vec3 t2 = pdec32_Vec3_new(other.x, other.y, other.z);
    pdec32_Vec3 cross = pdec32_Vec3_cross(t1, t2);
    return pdec32_Quat_new(other.x * it.w + it.x * other.w + cross.x, other.y * it.w + it.y * other.w + cross.y,
        other.z * it.w + it.z * other.w + cross.z, it.w * other.w - pdec32_Vec3_dot(t1, t2));
}

/* The rotation matrix times the squared length, and that squared length. */
pdec32_Mat3AndNumber pdec32_Quat_homogeneous_matrix(pdec32_Quat it) {
    float t1 = it.w * it.w;
    float t2 = it.z * it.z;
    float t3 = t1 - t2;
    float t4 = it.x * it.x;
    float t5 = it.y * it.y;
    float t6 = t4 - t5;
    float t7 = it.x + it.x;
    float t8 = t7 * it.y;
    float t9 = it.z + it.z;
    float t10 = t9 * it.w;
    float t11 = t9 * it.x;
    float t12 = it.y + it.y;
    float t13 = t12 * it.w;
    float t14 = t12 * it.z;
    float t15 = t7 * it.w;
    float t16 = t2 + t1;
    float t17 = t4 + t5;
    pdec32_Mat3 t18 = pdec32_Mat3_new(pdec32_Vec3_new(t3 + t6, t8 + t10, t11 - t13),
        pdec32_Vec3_new(t8 - t10, t3 - t6, t14 + t15), pdec32_Vec3_new(t11 + t13, t14 - t15, t16 - t17));
    return pdec32_Mat3AndNumber_new(t18, t17 + t16);
}

pdec32_Mat3 pdec32_Quat_rotation_matrix(pdec32_Quat it) {
    pdec32_Mat3AndNumber homogeneous_matrix = pdec32_Quat_homogeneous_matrix(it);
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

/* Equal values keep their order. */
pdec32_Vec3AndMat3x2 pdec32_sort_descending(pdec32_Vec3 values, pdec32_Mat3x2 frames) {
    bool t1 = values.x < values.y;
    float t2 = t1 ? values.y : values.x;
    float t3 = t1 ? values.x : values.y;
    bool t4 = t3 < values.z;
    float t5 = t4 ? values.z : t3;
    bool t6 = t2 < t5;
    float t7 = t1 ? -frames.x.x.x : frames.x.y.x;
    float t8 = t4 ? frames.x.z.x : t7;
    float t9 = t1 ? frames.x.y.x : frames.x.x.x;
    float t10 = t1 ? -frames.x.x.y : frames.x.y.y;
    float t11 = t4 ? frames.x.z.y : t10;
    float t12 = t1 ? frames.x.y.y : frames.x.x.y;
    float t13 = t1 ? -frames.x.x.z : frames.x.y.z;
    float t14 = t4 ? frames.x.z.z : t13;
    float t15 = t1 ? frames.x.y.z : frames.x.x.z;
    pdec32_Vec3 t16 = pdec32_Vec3_new(t4 ? -t7 : frames.x.z.x, t4 ? -t10 : frames.x.z.y, t4 ? -t13 : frames.x.z.z);
    pdec32_Mat3 t17 = pdec32_Mat3_new(pdec32_Vec3_new(t6 ? t8 : t9, t6 ? t11 : t12, t6 ? t14 : t15),
        pdec32_Vec3_new(t6 ? -t9 : t8, t6 ? -t12 : t11, t6 ? -t15 : t14), t16);
    float t18 = t1 ? -frames.y.x.x : frames.y.y.x;
    float t19 = t4 ? frames.y.z.x : t18;
    float t20 = t1 ? frames.y.y.x : frames.y.x.x;
    float t21 = t1 ? -frames.y.x.y : frames.y.y.y;
    float t22 = t4 ? frames.y.z.y : t21;
    float t23 = t1 ? frames.y.y.y : frames.y.x.y;
    float t24 = t1 ? -frames.y.x.z : frames.y.y.z;
    float t25 = t4 ? frames.y.z.z : t24;
    float t26 = t1 ? frames.y.y.z : frames.y.x.z;
    pdec32_Vec3 t27 = pdec32_Vec3_new(t4 ? -t18 : frames.y.z.x, t4 ? -t21 : frames.y.z.y, t4 ? -t24 : frames.y.z.z);
    pdec32_Mat3 t28 = pdec32_Mat3_new(pdec32_Vec3_new(t6 ? t19 : t20, t6 ? t22 : t23, t6 ? t25 : t26),
        pdec32_Vec3_new(t6 ? -t20 : t19, t6 ? -t23 : t22, t6 ? -t26 : t25), t27);
    return pdec32_Vec3AndMat3x2_new(pdec32_Vec3_new(t6 ? t5 : t2, t6 ? t2 : t5, t4 ? t3 : values.z),
        pdec32_Mat3x2_new(t17, t28));
}

/* Of f times the factors' product. */
pdec32_Svd pdec32_Svd_from_factors(pdec32_Factors factors, float f) {
    pdec32_Mat3x2 frames = pdec32_Mat3x2_new(pdec32_Quat_rotation_matrix(pdec32_Quat_mul(factors.r, factors.u)),
        pdec32_Quat_rotation_matrix(factors.u));
    pdec32_Vec3AndMat3x2 sort_descending = pdec32_sort_descending(factors.k, frames);
    pdec32_Vec3 t1 = pdec32_Vec3_new(sort_descending.second.x.x.x * f, sort_descending.second.x.x.y * f,
        sort_descending.second.x.x.z * f);
    pdec32_Vec3 t2 = pdec32_Vec3_new(sort_descending.second.x.y.x * f, sort_descending.second.x.y.y * f,
        sort_descending.second.x.y.z * f);
    pdec32_Vec3 sigma = pdec32_Vec3_new(sort_descending.first.x, sort_descending.first.y, sort_descending.first.z * f);
    return pdec32_Svd_new(pdec32_Mat3_new(t1, t2, sort_descending.second.x.z), sigma, sort_descending.second.y);
}

pdec32_Svd pdec32_any_svd(pdec32_Mat3 m) {
    pdec32_Mat3AndNumber moderated = pdec32_moderated(m);
    pdec32_Sym3 gram = pdec32_Sym3_gram(moderated.first);
    pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(moderated.first, gram);
    pdec32_Vec4x3 rows = pdec32_Vec4x3_new(pdec32_Vec4_new(columns.m.x.x, columns.m.y.x, columns.m.z.x, columns.m.z.x),
        pdec32_Vec4_new(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
        pdec32_Vec4_new(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
    pdec32_Vec4 squared_lengths = pdec32_Vec4_new(columns.gram.diagonal.x, columns.gram.diagonal.y,
        columns.gram.diagonal.z, columns.gram.diagonal.z);
    pdec32_Vec4 dots = pdec32_Vec4_new(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z, columns.gram.off.z);
    pdec32_Aligned t1 = pdec32_Aligned_new(rows, squared_lengths, dots);
    bool trusted = pdec32_Aligned_orthogonal(t1);
    pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, trusted);
    if (trusted) {
        pdec32_Vec4x3AndVec3 frame_and_lengths = pdec32_Aligned_frame_and_lengths(t1);
        pdec32_Svd from_frame = pdec32_Svd_from_frame(frame_and_lengths.first,
            pdec32_ScaledColumns_restore(columns, frame_and_lengths.second), orientation.f);
        return pdec32_Svd_new(pdec32_polished(from_frame.u), pdec32_scaled_vector(from_frame.sigma, moderated.second),
            from_frame.v);
    } else {
        pdec32_Mat3AndSym3AndScale balanced = pdec32_balanced(moderated.first, gram);
        float t2 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
        pdec32_Eigenvector vector_ = pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second,
            pdec32_inverse_binade(t2)));
        pdec32_Survey survey = pdec32_Survey_new(balanced.second, pdec32_Mat3_determinant(balanced.first), orientation,
            false, true);
        pdec32_Deflated t3 = pdec32_Deflated_of(pdec32_Pair_of(balanced.first, vector_), survey);
        pdec32_Stretch stretch = pdec32_Deflated_stretch(t3, orientation.singular, 0.0f);
        pdec32_Vec3 k = pdec32_Vec3_new(stretch.k.x * balanced.third.fine * balanced.third.coarse,
            stretch.k.y * balanced.third.fine * balanced.third.coarse,
            stretch.k.z * balanced.third.fine * balanced.third.coarse);
        pdec32_Svd from_factors = pdec32_Svd_from_factors(pdec32_Factors_new(pdec32_Deflated_rotation(t3), stretch.u,
            k), orientation.f);
        return pdec32_Svd_new(pdec32_polished(from_factors.u),
            pdec32_scaled_vector(from_factors.sigma, moderated.second), from_factors.v);
    }
}

float pdec32_Vec2_peak(pdec32_Vec2 it) {
    return pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y));
}

/* The unit vector at half the angle of another. */
pdec32_Vec2 pdec32_bisector(pdec32_Vec2 direction) {
    bool t1 = direction.x < 0.0f;
    float t2 = 1.0f + pdec32_abs(direction.x);
    float t3 = t1 ? pdec32_abs(direction.y) : t2;
    float t4 = t1 ? pdec32_negated_if(t2, direction.y < 0.0f) : direction.y;
    float length = pdec32_Vec2_length(pdec32_Vec2_new(t3, t4));
    return pdec32_Vec2_new(t3 / length, t4 / length);
}

/* The determinant over a number that has the scale of the greatest entry, or zero if it is only rounding. Each column
 * is taken at its own size, so a tiny one keeps its digits. */
float pdec32_determinant_over(pdec32_Mat2 m, float divisor) {
    float size = pdec32_Vec2_peak(m.x);
    pdec32_Scale t1 = pdec32_Scale_of(size);
    float t2 = pdec32_inverse_binade(t1.coarse);
    float t3 = pdec32_inverse_binade(t1.fine);
    float size_2 = pdec32_Vec2_peak(m.y);
    pdec32_Scale t4 = pdec32_Scale_of(size_2);
    float t5 = pdec32_inverse_binade(t4.coarse);
    float t6 = pdec32_inverse_binade(t4.fine);
    float t7 = m.x.x * t2 * t3 * (m.y.y * t5 * t6);
    float t8 = m.x.y * t2 * t3 * (m.y.x * t5 * t6);
    float t9 = t7 - t8;
    pdec32_Scale t10 = pdec32_Scale_of(pdec32_smaller(size, size_2));
    return (pdec32_abs(t7) + pdec32_abs(t8)) * 1.1920929e-7f < pdec32_abs(t9) ? t9 / divisor * t10.fine * t10.coarse :
        0.0f;
}

/* Of any finite matrix. */
pdec32_Svd2d pdec32_Svd2d_of(pdec32_Mat2 m) {
    pdec32_Scale t1 = pdec32_Scale_of(pdec32_larger(pdec32_Vec2_peak(m.x), pdec32_Vec2_peak(m.y)));
    float t2 = pdec32_inverse_binade(t1.coarse);
    float t3 = pdec32_inverse_binade(t1.fine);
    float t4 = m.x.x * t2 * t3;
    float t5 = m.y.y * t2 * t3;
    float t6 = t4 + t5;
    float t7 = m.x.y * t2 * t3;
    float t8 = m.y.x * t2 * t3;
    float t9 = t7 - t8;
    float length = pdec32_Vec2_length(pdec32_Vec2_new(t6, t9));
    bool t10 = 1.1920929e-7f < length;
    float t11 = t4 - t5;
    float t12 = t7 + t8;
    float length_2 = pdec32_Vec2_length(pdec32_Vec2_new(t11, t12));
    bool t13 = 1.1920929e-7f < length_2;
    float t14 = t11 / length_2;
    float t15 = t10 ? t6 / length : (t13 ? t14 : 1.0f);
    bool t16 = t10 && t13;
    float t17 = t12 / length_2;
    float t18 = t10 ? t9 / length : (t13 ? t17 : 0.0f);
    float t19 = -t18;
    pdec32_Vec2 bisector = pdec32_bisector(pdec32_Vec2_new(t14 * t15 - t17 * t19, t14 * t19 + t17 * t15));
    float t20 = t16 ? bisector.x : 1.0f;
    float t21 = t16 ? bisector.y : 0.0f;
    float t22 = t15 * t20 - t18 * t21;
    float t23 = t15 * t21 + t18 * t20;
    float length_3 = pdec32_Vec2_length(pdec32_Vec2_new(t22, t23));
    float t24 = t22 / length_3;
    float t25 = t23 / length_3;
    float divisor = (length + length_2) * 0.5f;
    float t26 = divisor * t1.fine * t1.coarse;
    float t27 = t16 ? pdec32_larger(pdec32_smaller(pdec32_determinant_over(m, divisor), t26), -t26) :
        pdec32_negated_if(t26, t13);
    return pdec32_Svd2d_new(pdec32_Mat2_new(pdec32_Vec2_new(t24, t25), pdec32_Vec2_new(0.0f - t25, t24)),
        pdec32_Vec2_new(t26, t27), pdec32_Mat2_new(pdec32_Vec2_new(t20, t21), pdec32_Vec2_new(0.0f - t21, t20)));
}

pdec32_Svd2d pdec32_any_svd_2d(pdec32_Mat2 planar) {
    float factor = pdec32_unit_for(pdec32_larger(pdec32_Vec2_peak(planar.x), pdec32_Vec2_peak(planar.y)));
    float factor_2 = pdec32_inverse_binade(factor);
    pdec32_Vec2 t1 = pdec32_Vec2_new(pdec32_scaled(planar.x.x, factor_2), pdec32_scaled(planar.x.y, factor_2));
    pdec32_Vec2 t2 = pdec32_Vec2_new(pdec32_scaled(planar.y.x, factor_2), pdec32_scaled(planar.y.y, factor_2));
    pdec32_Svd2d t3 = pdec32_Svd2d_of(pdec32_Mat2_new(t1, t2));
    float t4 = (1.0f - pdec32_Vec2_dot(t3.u.x, t3.u.x)) * 0.5f;
    pdec32_Mat2 u = pdec32_Mat2_new(pdec32_Vec2_new(t3.u.x.x + t3.u.x.x * t4, t3.u.x.y + t3.u.x.y * t4),
        pdec32_Vec2_new(t3.u.y.x + t3.u.y.x * t4, t3.u.y.y + t3.u.y.y * t4));
    pdec32_Vec2 sigma = pdec32_Vec2_new(pdec32_scaled(t3.sigma.x, factor), pdec32_scaled(t3.sigma.y, factor));
    float t5 = (1.0f - pdec32_Vec2_dot(t3.v.x, t3.v.x)) * 0.5f;
    pdec32_Mat2 v = pdec32_Mat2_new(pdec32_Vec2_new(t3.v.x.x + t3.v.x.x * t5, t3.v.x.y + t3.v.x.y * t5),
        pdec32_Vec2_new(t3.v.y.x + t3.v.y.x * t5, t3.v.y.y + t3.v.y.y * t5));
    return pdec32_Svd2d_new(u, sigma, v);
}

/* Where no product of lengths underflows, however the matrix as a whole is brought to ordinary size. */
bool pdec32_Aligned_of_like_length(pdec32_Aligned it) {
    float t1 = (it.squared_lengths.x + it.squared_lengths.y + it.squared_lengths.z) * 3.7252903e-9f;
    bool t2 = t1 < it.squared_lengths.x && t1 < it.squared_lengths.y && t1 < it.squared_lengths.z;
    return t2 && t1 < it.squared_lengths.w;
}

/* For a matrix of ordinary size. */
bool pdec32_Aligned_nearly_orthogonal(pdec32_Aligned it) {
    bool t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 7.450581e-9f;
    bool t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 7.450581e-9f;
    float t3 = it.squared_lengths.x * it.squared_lengths.y * 7.450581e-9f;
    return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3 && pdec32_Aligned_of_like_length(it);
}

/* Whether the determinant is a good share of what the norm allows. */
bool pdec32_Survey_is_well_conditioned(pdec32_Survey it) {
    float t1 = it.gram.diagonal.x + it.gram.diagonal.y + it.gram.diagonal.z;
    return t1 * t1 * t1 * 0.00390625f < it.determinant * it.determinant;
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
    pdec32_Vec3 cross = pdec32_Vec3_cross(pdec32_Vec3_new(a.x - b.x * t1, a.y - b.y * t1, a.z - b.z * t1), b);
    float size = pdec32_Vec3_size(cross);
    bool t2 = 2.9802322e-8f < size;
    bool t3 = pdec32_abs(b.z) < pdec32_abs(b.x);
    return pdec32_Vec3_new(t2 ? cross.x / size : (t3 ? -b.y : 0.0f), t2 ? cross.y / size : (t3 ? b.x : -b.z),
        t2 ? cross.z / size : (t3 ? 0.0f : b.y));
}

/* A matrix with the same polar factor whose two greatest singular values are comparable, whatever the rank of M. Adding
 * cofactors lifts the least value to the size of the greatest. It is a step of Newton's iteration that never divides by
 * the determinant. */
pdec32_Mat3 pdec32_inflated(pdec32_Mat3 m, pdec32_Sym3 gram, float f) {
    pdec32_Axis of_greatest = pdec32_Axis_of_greatest(gram.diagonal);
    pdec32_Vec3 to_local = pdec32_Axis_to_local(of_greatest, gram.diagonal);
    float t1 = to_local.x + to_local.y;
    pdec32_Mat3 to_local_2 = pdec32_Axis_to_local_2(of_greatest, m);
    pdec32_Vec3 to_local_3 = pdec32_Axis_to_local(of_greatest, gram.off);
    float t2 = to_local_3.x / to_local.z;
    pdec32_Vec3 t3 = pdec32_Vec3_new(to_local_2.y.x - to_local_2.z.x * t2, to_local_2.y.y - to_local_2.z.y * t2,
        to_local_2.y.z - to_local_2.z.z * t2);
    pdec32_Vec3 cross = pdec32_Vec3_cross(t3, to_local_2.z);
    float size = pdec32_Vec3_size(cross);
    float t4 = to_local_3.y / to_local.z;
    float t5 = to_local_2.x.x - to_local_2.z.x * t4;
    float t6 = to_local_2.x.y - to_local_2.z.y * t4;
    float t7 = to_local_2.x.z - to_local_2.z.z * t4;
    pdec32_Vec3 t8 = pdec32_Vec3_new(t5, t6, t7);
    pdec32_Vec3 cross_2 = pdec32_Vec3_cross(to_local_2.z, t8);
    float size_2 = pdec32_Vec3_size(cross_2);
    float t9 = size + size_2;
    bool t10 = pdec32_sqrt(to_local.z * t1) * 1.1920929e-7f + 6.4623485e-27f < t9;
    float t11 = pdec32_inverse_binade(t9);
    float dot = pdec32_Vec3_dot(to_local_2.z, pdec32_Vec3_cross(pdec32_Vec3_new(t5 * t11, t6 * t11, t7 * t11), t3));
    bool t12 = 0.0f < to_local.z;
    pdec32_Vec3 cross_3 = pdec32_Vec3_cross(t8, t3);
    pdec32_Vec3 t13 = pdec32_Vec3_new(cross_3.x - (cross.x * t4 + cross_2.x * t2),
        cross_3.y - (cross.y * t4 + cross_2.y * t2), cross_3.z - (cross.z * t4 + cross_2.z * t2));
    float t14 = pdec32_sqrt(t1 + to_local.z) * f * 1.5f;
    if (t10 && 0.0f <= dot * f) {
        float t15 = t14 / t9;
        pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(pdec32_Axis_to_world_2(of_greatest,
            pdec32_Mat3_new(cross, cross_2, t13)), pdec32_Vec3_new(t15, t15, t15));
        pdec32_Vec3 t16 = pdec32_Vec3_new(t12 ? m.x.x + scale_columns.x.x : 1.0f,
            t12 ? m.x.y + scale_columns.x.y : 0.0f, t12 ? m.x.z + scale_columns.x.z : 0.0f);
        pdec32_Vec3 t17 = pdec32_Vec3_new(t12 ? m.y.x + scale_columns.y.x : 0.0f,
            t12 ? m.y.y + scale_columns.y.y : 1.0f, t12 ? m.y.z + scale_columns.y.z : 0.0f);
        pdec32_Vec3 t18 = pdec32_Vec3_new(t12 ? m.z.x + scale_columns.z.x : 0.0f,
            t12 ? m.z.y + scale_columns.z.y : 0.0f, t12 ? m.z.z + scale_columns.z.z : 1.0f);
        return pdec32_Mat3_new(t16, t17, t18);
    } else {
        bool t15 = size_2 < size;
        float t16 = (t15 ? cross.x : cross_2.x) / t9;
        float t17 = pdec32_inverse_binade(pdec32_sqrt(to_local.z));
        pdec32_Vec3 a = pdec32_Vec3_new(to_local_2.z.x * t17, to_local_2.z.y * t17, to_local_2.z.z * t17);
        pdec32_Vec3 common_perpendicular = pdec32_common_perpendicular(a,
            pdec32_Axis_to_world(of_greatest, pdec32_Vec3_new(t4, t2, 1.0f)));
        float t18 = (t15 ? cross.y : cross_2.y) / t9;
        float t19 = (t15 ? cross.z : cross_2.z) / t9;
        pdec32_Vec3 t20 = pdec32_Vec3_new(t10 ? t16 : common_perpendicular.x, t10 ? t18 : common_perpendicular.y,
            t10 ? t19 : common_perpendicular.z);
        pdec32_Vec3 t21 = pdec32_Vec3_new(t16, t18, t19);
        pdec32_Vec3 to_local_4 = pdec32_Axis_to_local(of_greatest, common_perpendicular);
        pdec32_Vec3 factors = pdec32_Vec3_new(t10 ? pdec32_Vec3_dot(t21, cross) / t9 : to_local_4.x,
            t10 ? pdec32_Vec3_dot(t21, cross_2) / t9 : to_local_4.y,
            t10 ? pdec32_Vec3_dot(t21, t13) / t9 : to_local_4.z);
        pdec32_Mat3 to_world = pdec32_Axis_to_world_2(of_greatest,
            pdec32_Mat3_scale_columns(pdec32_Mat3_new(t20, t20, t20), factors));
        float t22 = t14 / (pdec32_Vec3_size(t20) * pdec32_Vec3_size(factors) * 0.75f);
        pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(to_world, pdec32_Vec3_new(t22, t22, t22));
        pdec32_Vec3 t23 = pdec32_Vec3_new(t12 ? m.x.x + scale_columns.x.x : 1.0f,
            t12 ? m.x.y + scale_columns.x.y : 0.0f, t12 ? m.x.z + scale_columns.x.z : 0.0f);
        pdec32_Vec3 t24 = pdec32_Vec3_new(t12 ? m.y.x + scale_columns.y.x : 0.0f,
            t12 ? m.y.y + scale_columns.y.y : 1.0f, t12 ? m.y.z + scale_columns.y.z : 0.0f);
        pdec32_Vec3 t25 = pdec32_Vec3_new(t12 ? m.z.x + scale_columns.z.x : 0.0f,
            t12 ? m.z.y + scale_columns.z.y : 0.0f, t12 ? m.z.z + scale_columns.z.z : 1.0f);
        return pdec32_Mat3_new(t23, t24, t25);
    }
}

/* The largest root s of (s^2 - |N|^2)^2 = 8 |det N| s + 4|cof N|^2, to half the digits of the type. */
float pdec32_sum_of_singular_values(pdec32_Sym3 gram, float volume) {
    float t1 = gram.diagonal.x + gram.diagonal.y + gram.diagonal.z;
    pdec32_Sym3 cofactors = pdec32_Sym3_cofactors(gram);
    float t2 = cofactors.diagonal.x + cofactors.diagonal.y + cofactors.diagonal.z;
    float t3 = volume + volume;
    float t4 = pdec32_sqrt(t2 + t3 * pdec32_sqrt(3.0f * t1));
    float t5 = pdec32_sqrt(t1 + (t4 + t4));
    float t6 = t5 * t5;
    float t7 = t6 - t1;
    float t8 = t7 * t7 * 0.25f - (t3 * t5 + t2);
    float t9 = t5 * t7 - t3;
    return t5 - t8 * t9 / (t9 * t9 - t8 * (t7 * 0.5f + t6));
}

/* The polar factor to half the digits, from the sum of the singular values. */
pdec32_Mat3 pdec32_rough_factor(pdec32_Mat3 n, float sum, pdec32_Survey survey, float f) {
    float t1 = 1.0f / sum;
    pdec32_Mat3 scale_columns = pdec32_Mat3_scale_columns(n, pdec32_Vec3_new(t1, t1, t1));
    float t2 = sum * f;
    pdec32_Mat3 scale_columns_2 = pdec32_Mat3_scale_columns(n, pdec32_Vec3_new(t2, t2, t2));
    pdec32_Mat3 cofactors = pdec32_Mat3_cofactors(n);
    pdec32_Vec3 t3 = pdec32_Vec3_new(scale_columns_2.x.x + cofactors.x.x, scale_columns_2.x.y + cofactors.x.y,
        scale_columns_2.x.z + cofactors.x.z);
    pdec32_Vec3 t4 = pdec32_Vec3_new(scale_columns_2.y.x + cofactors.y.x, scale_columns_2.y.y + cofactors.y.y,
        scale_columns_2.y.z + cofactors.y.z);
    pdec32_Vec3 t5 = pdec32_Vec3_new(scale_columns_2.z.x + cofactors.z.x, scale_columns_2.z.y + cofactors.z.y,
        scale_columns_2.z.z + cofactors.z.z);
    float t6 = sum * sum - (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    float t7 = f / ((sum * t6 * 0.5f - survey.determinant * f) * sum);
    pdec32_Mat3 scale_columns_3 = pdec32_Mat3_scale_columns(pdec32_Mat3_cofactors(pdec32_Mat3_new(t3, t4, t5)),
        pdec32_Vec3_new(t7, t7, t7));
    pdec32_Vec3 t8 = pdec32_Vec3_new(scale_columns.x.x + scale_columns_3.x.x, scale_columns.x.y + scale_columns_3.x.y,
        scale_columns.x.z + scale_columns_3.x.z);
    pdec32_Vec3 t9 = pdec32_Vec3_new(scale_columns.y.x + scale_columns_3.y.x, scale_columns.y.y + scale_columns_3.y.y,
        scale_columns.y.z + scale_columns_3.y.z);
    pdec32_Vec3 t10 = pdec32_Vec3_new(scale_columns.z.x + scale_columns_3.z.x, scale_columns.z.y + scale_columns_3.z.y,
        scale_columns.z.z + scale_columns_3.z.z);
    return pdec32_Mat3_new(t8, t9, t10);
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
    pdec32_Mat3 polished = pdec32_polished(rough);
    pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(polished.x.x, polished.y.x, polished.z.x),
        pdec32_Vec3_new(polished.x.y, polished.y.y, polished.z.y),
        pdec32_Vec3_new(polished.x.z, polished.y.z, polished.z.z));
    pdec32_Sym3 part_of = pdec32_Sym3_part_of(pdec32_Mat3_mul_2(t1, m));
    pdec32_Mat3 s = pdec32_Mat3_new(pdec32_Vec3_new(part_of.diagonal.x, part_of.off.z, part_of.off.y),
        pdec32_Vec3_new(part_of.off.z, part_of.diagonal.y, part_of.off.x),
        pdec32_Vec3_new(part_of.off.y, part_of.off.x, part_of.diagonal.z));
    return pdec32_Polar_new(polished, s, sign);
}

/* For nearly orthogonal columns: Q and S. To first order, S^2 = M^T M gives each entry off the diagonal as the dot
 * product of two columns over the sum of their lengths, and Q = M S^-1. */
pdec32_Mat3AndSym3 pdec32_Aligned_polar_factors(pdec32_Aligned it) {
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
    return pdec32_Mat3AndSym3_new(pdec32_Mat3_new(t18, t23, t27),
        pdec32_Sym3_new(pdec32_Vec3_new(t1, t3, t8), pdec32_Vec3_new(t19, t10, t5)));
}

/* Takes the short formula where it holds, and restores the size. */
pdec32_Polar pdec32_Polar_restored(pdec32_Polar it, pdec32_Mat3 m, pdec32_Survey survey, pdec32_Scale scale) {
    pdec32_Vec4x3 rows = pdec32_Vec4x3_new(pdec32_Vec4_new(m.x.x, m.y.x, m.z.x, m.z.x),
        pdec32_Vec4_new(m.x.y, m.y.y, m.z.y, m.z.y), pdec32_Vec4_new(m.x.z, m.y.z, m.z.z, m.z.z));
    pdec32_Vec4 squared_lengths = pdec32_Vec4_new(survey.gram.diagonal.x, survey.gram.diagonal.y,
        survey.gram.diagonal.z, survey.gram.diagonal.z);
    pdec32_Vec4 dots = pdec32_Vec4_new(survey.gram.off.x, survey.gram.off.y, survey.gram.off.z, survey.gram.off.z);
    pdec32_Aligned t1 = pdec32_Aligned_new(rows, squared_lengths, dots);
    if (!pdec32_Aligned_nearly_orthogonal(t1)) {
        float t2 = it.s.y.x * scale.fine * scale.coarse;
        float t3 = it.s.x.z * scale.fine * scale.coarse;
        float t4 = it.s.z.y * scale.fine * scale.coarse;
        pdec32_Mat3 s = pdec32_Mat3_new(pdec32_Vec3_new(it.s.x.x * scale.fine * scale.coarse, t2, t3),
            pdec32_Vec3_new(t2, it.s.y.y * scale.fine * scale.coarse, t4),
            pdec32_Vec3_new(t3, t4, it.s.z.z * scale.fine * scale.coarse));
        return pdec32_Polar_new(it.q, s, it.sign);
    } else {
        pdec32_Mat3AndSym3 polar_factors = pdec32_Aligned_polar_factors(t1);
        float t2 = polar_factors.second.off.z * scale.fine * scale.coarse;
        float t3 = polar_factors.second.off.y * scale.fine * scale.coarse;
        pdec32_Vec3 t4 = pdec32_Vec3_new(polar_factors.second.diagonal.x * scale.fine * scale.coarse, t2, t3);
        float t5 = polar_factors.second.off.x * scale.fine * scale.coarse;
        pdec32_Vec3 t6 = pdec32_Vec3_new(t2, polar_factors.second.diagonal.y * scale.fine * scale.coarse, t5);
        pdec32_Vec3 t7 = pdec32_Vec3_new(t3, t5, polar_factors.second.diagonal.z * scale.fine * scale.coarse);
        return pdec32_Polar_new(polar_factors.first, pdec32_Mat3_new(t4, t6, t7), it.sign);
    }
}

pdec32_Polar pdec32_any_polar_decomp(pdec32_Mat3 m) {
    pdec32_Mat3AndNumber moderated = pdec32_moderated(m);
    pdec32_Sym3 gram = pdec32_Sym3_gram(moderated.first);
    pdec32_Mat3AndSym3AndScale balanced = pdec32_balanced(moderated.first, gram);
    float determinant = pdec32_Mat3_determinant(balanced.first);
    pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(moderated.first, gram);
    pdec32_Vec4x3 rows = pdec32_Vec4x3_new(pdec32_Vec4_new(columns.m.x.x, columns.m.y.x, columns.m.z.x, columns.m.z.x),
        pdec32_Vec4_new(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
        pdec32_Vec4_new(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
    pdec32_Vec4 squared_lengths = pdec32_Vec4_new(columns.gram.diagonal.x, columns.gram.diagonal.y,
        columns.gram.diagonal.z, columns.gram.diagonal.z);
    pdec32_Vec4 dots = pdec32_Vec4_new(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z, columns.gram.off.z);
    pdec32_Orientation orientation = pdec32_Orientation_trusting(columns,
        pdec32_Aligned_orthogonal(pdec32_Aligned_new(rows, squared_lengths, dots)));
    pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant, orientation, false, true);
    float sign = orientation.singular ? 0.0f : orientation.f;
    if (pdec32_Survey_is_well_conditioned(survey)) {
        pdec32_Mat3 rough = pdec32_rough_factor(balanced.first,
            pdec32_sum_of_singular_values(balanced.second, determinant * orientation.f), survey, orientation.f);
        pdec32_Polar restored = pdec32_Polar_restored(pdec32_Polar_from_rough(rough, balanced.first, sign),
            balanced.first, survey, balanced.third);
        pdec32_Mat3 s = pdec32_Mat3_new(pdec32_scaled_vector(restored.s.x, moderated.second),
            pdec32_scaled_vector(restored.s.y, moderated.second), pdec32_scaled_vector(restored.s.z, moderated.second));
        return pdec32_Polar_new(pdec32_polished(restored.q), s, restored.sign);
    } else {
        pdec32_Mat3 inflated = pdec32_inflated(balanced.first, balanced.second, orientation.f);
        pdec32_Sym3 gram_2 = pdec32_Sym3_gram(inflated);
        float determinant_2 = pdec32_Mat3_determinant(inflated);
        bool is_ordinary = pdec32_is_ordinary(gram_2);
        pdec32_Vec4x3 rows_2 = pdec32_Vec4x3_new(pdec32_Vec4_new(inflated.x.x, inflated.y.x, inflated.z.x,
            inflated.z.x), pdec32_Vec4_new(inflated.x.y, inflated.y.y, inflated.z.y, inflated.z.y),
            pdec32_Vec4_new(inflated.x.z, inflated.y.z, inflated.z.z, inflated.z.z));
        pdec32_Vec4 squared_lengths_2 = pdec32_Vec4_new(gram_2.diagonal.x, gram_2.diagonal.y, gram_2.diagonal.z,
            gram_2.diagonal.z);
        pdec32_Aligned t1 = pdec32_Aligned_new(rows_2, squared_lengths_2,
            pdec32_Vec4_new(gram_2.off.x, gram_2.off.y, gram_2.off.z, gram_2.off.z));
        bool t2 = pdec32_Aligned_orthogonal(t1) && pdec32_Aligned_of_like_length(t1) && 0.0f < determinant_2;
        pdec32_Survey survey_2 = pdec32_Survey_new(gram_2, determinant_2, pdec32_Orientation_new(1.0f, false),
            is_ordinary && t2, is_ordinary && !t2);
        pdec32_Mat3 rough = pdec32_rough_factor(inflated,
            pdec32_sum_of_singular_values(gram_2, determinant_2 * orientation.f), survey_2, orientation.f);
        pdec32_Polar restored = pdec32_Polar_restored(pdec32_Polar_from_rough(rough, balanced.first, sign),
            balanced.first, survey, balanced.third);
        pdec32_Mat3 s = pdec32_Mat3_new(pdec32_scaled_vector(restored.s.x, moderated.second),
            pdec32_scaled_vector(restored.s.y, moderated.second), pdec32_scaled_vector(restored.s.z, moderated.second));
        return pdec32_Polar_new(pdec32_polished(restored.q), s, restored.sign);
    }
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
    pdec32_Quat along_rotation = pdec32_Quat_along_rotation(r);
    pdec32_Quat t1 = pdec32_Quat_new(-along_rotation.x, -along_rotation.y, -along_rotation.z, along_rotation.w);
    pdec32_Quat t2 = pdec32_Quat_mul(t1, guess);
    float size = pdec32_Vec3_size(pdec32_Vec3_new(t2.x, t2.y, t2.z));
    bool t3 = pdec32_Quat_size(along_rotation) * 4.7683716e-7f < size;
    pdec32_Quat t4 = pdec32_Quat_new(t3 ? t2.x / size : 0.0f, t3 ? t2.y / size : 0.0f, t3 ? t2.z / size : 1.0f, 0.0f);
    return pdec32_Quat_mul(along_rotation, t4);
}

/* Deflation finds no axis in the zero matrix, or in a multiple of a reflection. */
pdec32_Quat pdec32_unless_isotropic(pdec32_Quat q, pdec32_Mat3 m, pdec32_Survey survey, pdec32_Quat guess) {
    float t1 = survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z;
    float t2 = t1 * 0.33333334f;
    pdec32_Vec3 t3 = pdec32_Vec3_new(survey.gram.diagonal.x - t2, survey.gram.diagonal.y - t2,
        survey.gram.diagonal.z - t2);
    float t4 = pdec32_Vec3_dot(t3, t3) + 2.0f * pdec32_Vec3_dot(survey.gram.off, survey.gram.off);
    float t5 = t1 * 1.7881393e-7f;
    if (!(t4 <= t5 * t5 && (survey.short_ || survey.general) && survey.determinant <= 0.0f)) {
        return q;
    } else {
        bool t6 = 0.0f < t1;
        float t7 = -pdec32_sqrt(3.0f / t1);
        pdec32_Quat half_turn_toward = pdec32_half_turn_toward(pdec32_Mat3_scale_columns(m,
            pdec32_Vec3_new(t7, t7, t7)), guess);
        return pdec32_Quat_new(t6 ? half_turn_toward.x : guess.x, t6 ? half_turn_toward.y : guess.y,
            t6 ? half_turn_toward.z : guess.z, t6 ? half_turn_toward.w : guess.w);
    }
}

pdec32_Quat pdec32_Quat_with_book_sign(pdec32_Quat it) {
    float t1 = it.x * it.x;
    float t2 = it.y * it.y;
    float t3 = it.z * it.z;
    pdec32_Axis of_greatest = pdec32_Axis_of_greatest(pdec32_Vec3_new(t1, t2, t3));
    float t4 = 3.0f * (it.w * it.w) < t1 + t2 + t3 ? (of_greatest.is_x ? it.x : (of_greatest.is_y ? it.y : it.z)) :
        it.w;
    bool t5 = t4 < 0.0f;
    return pdec32_Quat_new(pdec32_negated_if(it.x, t5), pdec32_negated_if(it.y, t5), pdec32_negated_if(it.z, t5),
        pdec32_negated_if(it.w, t5));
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

/* Of unit length to 1 epsilon. */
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
pdec32_Mat3AndVec3 pdec32_Aligned_directions(pdec32_Aligned it, float f) {
    float t1 = pdec32_sqrt(it.squared_lengths.x);
    float t2 = t1 * (1.0f / it.squared_lengths.x * f);
    float t3 = pdec32_sqrt(it.squared_lengths.y);
    float t4 = t3 * (1.0f / it.squared_lengths.y * f);
    float t5 = pdec32_sqrt(it.squared_lengths.z);
    float t6 = t5 * (1.0f / it.squared_lengths.z * f);
    pdec32_Mat3 t7 = pdec32_Mat3_new(pdec32_Vec3_new(it.rows.x.x * t2, it.rows.y.x * t2, it.rows.z.x * t2),
        pdec32_Vec3_new(it.rows.x.y * t4, it.rows.y.y * t4, it.rows.z.y * t4),
        pdec32_Vec3_new(it.rows.x.z * t6, it.rows.y.z * t6, it.rows.z.z * t6));
    return pdec32_Mat3AndVec3_new(t7, pdec32_Vec3_new(t1, t3, t5));
}

pdec32_Quat pdec32_any_nearest_rotation(pdec32_Mat3 m) {
    pdec32_Mat3AndNumber moderated = pdec32_moderated(m);
    pdec32_Mat3AndSym3AndScale balanced = pdec32_balanced(moderated.first, pdec32_Sym3_gram(moderated.first));
    pdec32_Vec4 t1 = pdec32_Vec4_new(balanced.first.x.x, balanced.first.y.x, balanced.first.z.x, balanced.first.z.x);
    pdec32_Vec4 t2 = pdec32_Vec4_new(balanced.first.x.y, balanced.first.y.y, balanced.first.z.y, balanced.first.z.y);
    pdec32_Vec4 t3 = pdec32_Vec4_new(balanced.first.x.z, balanced.first.y.z, balanced.first.z.z, balanced.first.z.z);
    pdec32_Vec4 squared_lengths = pdec32_Vec4_new(balanced.second.diagonal.x, balanced.second.diagonal.y,
        balanced.second.diagonal.z, balanced.second.diagonal.z);
    pdec32_Vec4 dots = pdec32_Vec4_new(balanced.second.off.x, balanced.second.off.y, balanced.second.off.z,
        balanced.second.off.z);
    pdec32_Aligned t4 = pdec32_Aligned_new(pdec32_Vec4x3_new(t1, t2, t3), squared_lengths, dots);
    float determinant = pdec32_Mat3_determinant(balanced.first);
    bool t5 = 0.0f < determinant;
    bool short_ = pdec32_Aligned_orthogonal(t4) && pdec32_Aligned_of_like_length(t4) && t5;
    bool general = !short_;
    pdec32_Orientation orientation = pdec32_Orientation_new(1.0f, false);
    pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant, orientation, short_, general);
    if (!(general && !(t5 && pdec32_Survey_is_well_conditioned(survey)))) {
        if (short_) {
            pdec32_Mat3AndVec3 directions = pdec32_Aligned_directions(t4, 1.0f);
            return pdec32_Quat_tightened(pdec32_Quat_tightened(pdec32_Quat_along_rotation(directions.first)));
        } else {
            pdec32_Mat3 rough_factor = pdec32_rough_factor(balanced.first,
                pdec32_sum_of_singular_values(balanced.second, determinant), survey, 1.0f);
            return pdec32_Quat_tightened(pdec32_Quat_tightened(pdec32_Quat_along_rotation(rough_factor)));
        }
    } else {
        pdec32_Survey survey_2 = pdec32_Survey_new(balanced.second, determinant, orientation, false, true);
        if (t5 && pdec32_Survey_is_well_conditioned(survey_2)) {
            pdec32_Mat3 rough_factor = pdec32_rough_factor(balanced.first,
                pdec32_sum_of_singular_values(balanced.second, determinant), survey_2, 1.0f);
            return pdec32_Quat_tightened(pdec32_Quat_tightened(pdec32_Quat_along_rotation(rough_factor)));
        } else {
            float t6 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            pdec32_Eigenvector vector_ = pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second,
                pdec32_inverse_binade(t6)));
            pdec32_Quat rotation = pdec32_Deflated_rotation(pdec32_Deflated_of(pdec32_Pair_of(balanced.first, vector_),
                survey_2));
            pdec32_Quat unless_isotropic = pdec32_unless_isotropic(rotation, balanced.first, survey_2,
                pdec32_Quat_new(0.0f, 0.0f, 0.0f, 1.0f));
            return pdec32_Quat_tightened(pdec32_Quat_normalized(pdec32_Quat_with_book_sign(unless_isotropic)));
        }
    }
}

/* The symmetric matrix at a size of about 1, and the scale that undoes this. */
pdec32_Sym3AndScale pdec32_scaled_lower_triangle(pdec32_Mat3 m) {
    float size = pdec32_larger(pdec32_Vec3_peak(pdec32_Vec3_new(m.x.x, m.y.y, m.z.z)),
        pdec32_Vec3_peak(pdec32_Vec3_new(m.y.z, m.x.z, m.x.y)));
    pdec32_Scale t1 = pdec32_Scale_of(size);
    float t2 = pdec32_inverse_binade(t1.coarse);
    float t3 = pdec32_inverse_binade(t1.fine);
    pdec32_Sym3 t4 = pdec32_Sym3_new(pdec32_Vec3_new(m.x.x * t2 * t3, m.y.y * t2 * t3, m.z.z * t2 * t3),
        pdec32_Vec3_new(m.y.z * t2 * t3, m.x.z * t2 * t3, m.x.y * t2 * t3));
    return pdec32_Sym3AndScale_new(t4, t1);
}

pdec32_Split pdec32_Split_of(pdec32_Sym3 s, pdec32_Eigenvector v) {
    pdec32_Swing to = pdec32_Swing_to(pdec32_Vec3_new(v.slope.x, v.slope.y, 1.0f));
    pdec32_Vec3 v_2 = pdec32_Vec3_new(-to.plane.x.z, -to.plane.y.z, 1.0f / to.length);
    pdec32_Vec3 to_local = pdec32_Axis_to_local(v.axis, s.diagonal);
    pdec32_Vec3 to_local_2 = pdec32_Axis_to_local(v.axis, s.off);
    pdec32_Mat3 t1 = pdec32_Mat3_new(pdec32_Vec3_new(to_local.x, to_local_2.z, to_local_2.y),
        pdec32_Vec3_new(to_local_2.z, to_local.y, to_local_2.x),
        pdec32_Vec3_new(to_local_2.y, to_local_2.x, to_local.z));
    pdec32_Vec3 t2 = pdec32_Mat3_mul(t1, to.plane.x);
    pdec32_Vec3 diagonal = pdec32_Vec3_new(pdec32_Vec3_dot(to.plane.x, t2),
        pdec32_Vec3_dot(to.plane.y, pdec32_Mat3_mul(t1, to.plane.y)), pdec32_Vec3_dot(v_2, pdec32_Mat3_mul(t1, v_2)));
    return pdec32_Split_new(pdec32_Mat3_new(to.plane.x, to.plane.y, v_2), diagonal, pdec32_Vec3_dot(to.plane.y, t2),
        v.axis);
}

/* Equal values keep their order. */
pdec32_Vec3AndMat3 pdec32_sort_descending_2(pdec32_Vec3 values, pdec32_Mat3 frames) {
    bool t1 = values.x < values.y;
    float t2 = t1 ? values.y : values.x;
    float t3 = t1 ? values.x : values.y;
    bool t4 = t3 < values.z;
    float t5 = t4 ? values.z : t3;
    bool t6 = t2 < t5;
    float t7 = t1 ? -frames.x.x : frames.y.x;
    float t8 = t4 ? frames.z.x : t7;
    float t9 = t1 ? frames.y.x : frames.x.x;
    float t10 = t1 ? -frames.x.y : frames.y.y;
    float t11 = t4 ? frames.z.y : t10;
    float t12 = t1 ? frames.y.y : frames.x.y;
    float t13 = t1 ? -frames.x.z : frames.y.z;
    float t14 = t4 ? frames.z.z : t13;
    float t15 = t1 ? frames.y.z : frames.x.z;
    pdec32_Vec3 t16 = pdec32_Vec3_new(t4 ? -t7 : frames.z.x, t4 ? -t10 : frames.z.y, t4 ? -t13 : frames.z.z);
    pdec32_Mat3 t17 = pdec32_Mat3_new(pdec32_Vec3_new(t6 ? t8 : t9, t6 ? t11 : t12, t6 ? t14 : t15),
        pdec32_Vec3_new(t6 ? -t9 : t8, t6 ? -t12 : t11, t6 ? -t15 : t14), t16);
    return pdec32_Vec3AndMat3_new(pdec32_Vec3_new(t6 ? t5 : t2, t6 ? t2 : t5, t4 ? t3 : values.z), t17);
}

pdec32_Spectral pdec32_Split_sorted(pdec32_Split it, pdec32_Scale scale) {
    float t1 = (it.diagonal.y - it.diagonal.x) * 0.5f;
    float t2 = pdec32_abs(t1) + pdec32_sqrt(t1 * t1 + it.coupling * it.coupling + 1.1754944e-38f);
    float t3 = pdec32_negated_if(it.coupling, t1 < 0.0f) / t2;
    float t4 = t3 * it.coupling;
    pdec32_Vec3 values = pdec32_Axis_to_world(it.axis,
        pdec32_Vec3_new(t4 - it.diagonal.x, -t4 - it.diagonal.y, -it.diagonal.z));
    float t5 = 1.0f / pdec32_sqrt(1.0f + t3 * t3);
    pdec32_Vec3 v = pdec32_Vec3_new((it.frame.x.x - it.frame.y.x * t3) * t5, (it.frame.x.y - it.frame.y.y * t3) * t5,
        (it.frame.x.z - it.frame.y.z * t3) * t5);
    pdec32_Vec3 v_2 = pdec32_Vec3_new((it.frame.y.x + it.frame.x.x * t3) * t5, (it.frame.y.y + it.frame.x.y * t3) * t5,
        (it.frame.y.z + it.frame.x.z * t3) * t5);
    pdec32_Mat3 v_3 = pdec32_Mat3_new(pdec32_Axis_to_world(it.axis, v), pdec32_Axis_to_world(it.axis, v_2),
        pdec32_Axis_to_world(it.axis, it.frame.z));
    pdec32_Vec3AndMat3 sort_descending = pdec32_sort_descending_2(values, pdec32_Axis_to_world_2(it.axis, v_3));
    pdec32_Vec3 k = pdec32_Vec3_new(0.0f - sort_descending.first.x * scale.fine * scale.coarse,
        0.0f - sort_descending.first.y * scale.fine * scale.coarse,
        0.0f - sort_descending.first.z * scale.fine * scale.coarse);
    return pdec32_Spectral_new(sort_descending.second, k);
}

pdec32_Spectral pdec32_any_eigen(pdec32_Mat3 s) {
    pdec32_Mat3 m = pdec32_Mat3_new(s.x, pdec32_Vec3_new(s.x.y, s.y.y, s.y.z), pdec32_Vec3_new(s.x.z, s.y.z, s.z.z));
    pdec32_Mat3AndNumber moderated = pdec32_moderated(m);
    pdec32_Sym3AndScale scaled_lower_triangle = pdec32_scaled_lower_triangle(moderated.first);
    pdec32_Eigenvector vector_ = pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(scaled_lower_triangle.first,
        1.0f));
    pdec32_Spectral sorted = pdec32_Split_sorted(pdec32_Split_of(scaled_lower_triangle.first, vector_),
        scaled_lower_triangle.second);
    return pdec32_Spectral_new(pdec32_polished(sorted.u), pdec32_scaled_vector(sorted.k, moderated.second));
}

pdec32_Quat pdec32_TraceForm_stepped_unless(pdec32_Mat4 it, bool settled, pdec32_Quat q) {
    if (settled) {
        return q;
    }
    return pdec32_TraceForm_times(it, q);
}

/* Of unit length to 1.5 epsilon. */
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
    pdec32_Mat4 t1 = pdec32_TraceForm_of(m, 1.0f);
    bool t2 = t1.x.w < 1.0f;
    bool t3 = pdec32_larger(t1.x.y, t1.x.z) <= t1.x.x;
    bool t4 = t1.x.z <= t1.x.y;
    pdec32_Quat q = pdec32_Quat_new(t2 ? (t3 ? t1.x.x : (t4 ? t1.y.x : t1.z.x)) : t1.w.x,
        t2 ? (t3 ? t1.y.y : (t4 ? t1.x.y : t1.w.y)) : t1.z.y, t2 ? (t3 ? t1.z.z : (t4 ? t1.w.z : t1.x.z)) : t1.y.z,
        t2 ? (t3 ? t1.w.w : (t4 ? t1.z.w : t1.y.w)) : t1.x.w);
    return pdec32_Quat_over_length(pdec32_TraceForm_stepped_unless(t1, upright, q));
}

/* For orthogonal columns: the canonical quaternion of f times their directions, and their lengths. */
pdec32_QuatAndVec3 pdec32_Aligned_rotation_and_lengths(pdec32_Aligned it, float f) {
    pdec32_Mat3AndVec3 directions = pdec32_Aligned_directions(it, f);
    bool t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.684342e-14f;
    bool t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.684342e-14f;
    float t3 = it.squared_lengths.x * it.squared_lengths.y * 5.684342e-14f;
    pdec32_Quat of_leaning = pdec32_Quat_of_leaning(directions.first,
        t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3);
    return pdec32_QuatAndVec3_new(of_leaning, directions.second);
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

/* Whether no two are anywhere near each other. */
bool pdec32_are_apart(pdec32_Vec3 scales) {
    bool t1 = scales.x * 9.536743e-7f < pdec32_abs(scales.x - scales.y) && scales.y * 9.536743e-7f <
        pdec32_abs(scales.y - scales.z);
    bool t2 = scales.z * 9.536743e-7f < pdec32_abs(scales.z - scales.x);
    return t1 && t2 && t2;
}

/* The range of the scales that differ from the middle one only by rounding. */
pdec32_Vec2 pdec32_cluster(pdec32_Vec3 scales) {
    float t1 = pdec32_larger(scales.y, scales.x);
    float t2 = pdec32_smaller(scales.x, scales.y);
    float t3 = pdec32_larger(scales.z, t2);
    float t4 = pdec32_smaller(t1, t3);
    float t5 = pdec32_smaller(t2, scales.z);
    float t6 = t4 * 4.7683716e-7f;
    float t7 = t4 - t5 <= t6 ? t5 : t4;
    float t8 = pdec32_larger(t3, t1);
    return pdec32_Vec2_new(t7, t8 - t7 <= t6 ? t8 : t4);
}

/* shared for the scales near mean, and others for the rest. Nothing is near infinity. */
pdec32_Vec3 pdec32_merged(pdec32_Vec4 k, float mean, float shared_, pdec32_Vec4 others) {
    float t1 = mean * 2.9921532e-7f;
    return pdec32_Vec3_new(pdec32_abs(k.x - mean) < t1 ? shared_ : others.x,
        pdec32_abs(k.y - mean) < t1 ? shared_ : others.y, pdec32_abs(k.z - mean) < t1 ? shared_ : others.z);
}

/* equalized, and exactly 1 if near it. So that units do not matter, the same goes for every power of two. */
pdec32_Vec3 pdec32_as_authored(pdec32_Vec3 scales) {
    pdec32_Vec4 k = pdec32_Vec4_new(scales.x, scales.y, scales.z, scales.z);
    pdec32_Vec4 others = pdec32_to_powers(k);
    if (pdec32_are_apart(scales) || (others.x == others.y && others.y == others.z)) {
        return pdec32_Vec3_new(others.x, others.y, others.z);
    } else {
        pdec32_Vec2 cluster = pdec32_cluster(scales);
        float mean = cluster.x + (cluster.y - cluster.x) * 0.5f;
        pdec32_Vec4 to_powers = pdec32_to_powers(pdec32_Vec4_new(cluster.x, cluster.y, cluster.y, cluster.y));
        return pdec32_merged(k, mean, to_powers.x == to_powers.y ? to_powers.x : mean, others);
    }
}

/* Negates the transform where mirrored is set, on the one axis that leaves the smallest rotation. */
pdec32_Flattened pdec32_Flattened_with_mirror(pdec32_Flattened it, bool mirrored) {
    if (!mirrored) {
        return it;
    } else {
        pdec32_Vec3 v = pdec32_Vec3_new(pdec32_abs(it.rotation.x), pdec32_abs(it.rotation.y),
            pdec32_abs(it.rotation.z));
        pdec32_Axis of_greatest = pdec32_Axis_of_greatest(v);
        float t1 = -it.rotation.z;
        float t2 = -it.rotation.x;
        float t3 = -it.rotation.y;
        pdec32_Quat t4 = pdec32_Quat_new(of_greatest.is_x ? it.rotation.w : (of_greatest.is_y ? t1 : it.rotation.y),
            of_greatest.is_x ? it.rotation.z : (of_greatest.is_y ? it.rotation.w : t2),
            of_greatest.is_x ? t3 : (of_greatest.is_y ? it.rotation.x : it.rotation.w),
            of_greatest.is_x ? t2 : (of_greatest.is_y ? t3 : t1));
        pdec32_Vec3 scale = pdec32_Vec3_new(it.scale.x * pdec32_negated_if(1.0f, of_greatest.is_x),
            it.scale.y * pdec32_negated_if(1.0f, of_greatest.is_y),
            it.scale.z * pdec32_negated_if(1.0f, !(of_greatest.is_x || of_greatest.is_y)));
        return pdec32_Flattened_new(pdec32_Quat_with_book_sign(t4), scale, it.residual);
    }
}

/* The parts of a matrix whose columns were multiplied by the hint's signs, if any, and then by f. */
pdec32_Trs pdec32_Flattened_finished(pdec32_Flattened it, float f, pdec32_Vec3 translation) {
    pdec32_Flattened with_mirror = pdec32_Flattened_with_mirror(pdec32_Flattened_new(it.rotation,
        pdec32_as_authored(it.scale), it.residual), f < 0.0f);
    return pdec32_Trs_new(translation, with_mirror.rotation, with_mirror.scale, with_mirror.residual);
}

/* The squared Frobenius norm. */
float pdec32_Mat3_norm_squared(pdec32_Mat3 it) {
    return pdec32_Vec3_dot(it.x, it.x) + pdec32_Vec3_dot(it.y, it.y) + pdec32_Vec3_dot(it.z, it.z);
}

/* The unit quaternion of a matrix that is a rotation to rounding, with the book's sign. For a rotation K + I is 4qq^T,
 * so each column is a multiple of q. This takes a large one. */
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
    float t4 = pdec32_Mat3_norm_squared(t3) /
        (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    return pdec32_Flattened_new(pdec32_Quat_of_rotation(pdec32_Mat3_scale_columns(q, factors)), scale,
        1.2789769e-13f < t4 ? pdec32_sqrt(t4) : 0.0f);
}

/* For nearly orthogonal columns, times f. */
pdec32_Flattened pdec32_Flattened_to_first_order(pdec32_Aligned columns, float f) {
    pdec32_Mat3AndSym3 polar_factors = pdec32_Aligned_polar_factors(columns);
    pdec32_Quat rotation = pdec32_Quat_of_rotation(pdec32_Mat3_scale_columns(polar_factors.first,
        pdec32_Vec3_new(f, f, f)));
    pdec32_Vec3 t1 = pdec32_Vec3_new(polar_factors.second.off.x + polar_factors.second.off.x,
        polar_factors.second.off.y + polar_factors.second.off.y,
        polar_factors.second.off.z + polar_factors.second.off.z);
    float t2 = pdec32_Vec3_dot(polar_factors.second.off, t1) /
        pdec32_Vec3_dot(polar_factors.second.diagonal, polar_factors.second.diagonal);
    return pdec32_Flattened_new(rotation, polar_factors.second.diagonal, 1.2789769e-13f < t2 ? pdec32_sqrt(t2) : 0.0f);
}

pdec32_Flattened pdec32_Flattened_unless_nearly_orthogonal(pdec32_Flattened it, pdec32_Aligned columns, float f) {
    if (!pdec32_Aligned_nearly_orthogonal(columns)) {
        return it;
    }
    return pdec32_Flattened_to_first_order(columns, f);
}

pdec32_Flattened pdec32_any_decomp_trs(pdec32_Mat3 m) {
    pdec32_Mat3AndNumber moderated = pdec32_moderated(m);
    pdec32_Sym3 gram = pdec32_Sym3_gram(moderated.first);
    pdec32_ScaledColumns columns = pdec32_ScaledColumns_with_gram(moderated.first, gram);
    pdec32_Vec4x3 rows = pdec32_Vec4x3_new(pdec32_Vec4_new(columns.m.x.x, columns.m.y.x, columns.m.z.x, columns.m.z.x),
        pdec32_Vec4_new(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
        pdec32_Vec4_new(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
    pdec32_Vec4 squared_lengths = pdec32_Vec4_new(columns.gram.diagonal.x, columns.gram.diagonal.y,
        columns.gram.diagonal.z, columns.gram.diagonal.z);
    pdec32_Vec4 dots = pdec32_Vec4_new(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z, columns.gram.off.z);
    pdec32_Aligned t1 = pdec32_Aligned_new(rows, squared_lengths, dots);
    bool trusted = pdec32_Aligned_orthogonal(t1);
    pdec32_Orientation orientation = pdec32_Orientation_trusting(columns, trusted);
    pdec32_Vec3 translation = pdec32_Vec3_new(0.0f, 0.0f, 0.0f);
    if (trusted) {
        pdec32_QuatAndVec3 rotation_and_lengths = pdec32_Aligned_rotation_and_lengths(t1, orientation.f);
        pdec32_Flattened t2 = pdec32_Flattened_new(rotation_and_lengths.first,
            pdec32_ScaledColumns_restore(columns, rotation_and_lengths.second), 0.0f);
        pdec32_Trs finished = pdec32_Flattened_finished(t2, orientation.f, translation);
        pdec32_Vec3 scale = pdec32_Vec3_new(finished.scale.x * moderated.second, finished.scale.y * moderated.second,
            finished.scale.z * moderated.second);
        return pdec32_Flattened_new(pdec32_Quat_tightened(finished.rotation), scale, finished.residual);
    } else {
        pdec32_Mat3AndSym3AndScale balanced = pdec32_balanced(moderated.first, gram);
        float determinant = pdec32_Mat3_determinant(balanced.first);
        pdec32_Survey survey = pdec32_Survey_new(balanced.second, determinant, orientation, false, true);
        pdec32_Vec4 t2 = pdec32_Vec4_new(balanced.first.x.x, balanced.first.y.x, balanced.first.z.x,
            balanced.first.z.x);
        pdec32_Vec4 t3 = pdec32_Vec4_new(balanced.first.x.y, balanced.first.y.y, balanced.first.z.y,
            balanced.first.z.y);
        pdec32_Vec4 t4 = pdec32_Vec4_new(balanced.first.x.z, balanced.first.y.z, balanced.first.z.z,
            balanced.first.z.z);
        pdec32_Vec4 squared_lengths_2 = pdec32_Vec4_new(balanced.second.diagonal.x, balanced.second.diagonal.y,
            balanced.second.diagonal.z, balanced.second.diagonal.z);
        pdec32_Vec4 dots_2 = pdec32_Vec4_new(balanced.second.off.x, balanced.second.off.y, balanced.second.off.z,
            balanced.second.off.z);
        pdec32_Aligned columns_2 = pdec32_Aligned_new(pdec32_Vec4x3_new(t2, t3, t4), squared_lengths_2, dots_2);
        if (pdec32_Survey_is_well_conditioned(survey)) {
            pdec32_Mat3 rough_factor = pdec32_rough_factor(balanced.first,
                pdec32_sum_of_singular_values(balanced.second, determinant * orientation.f), survey, orientation.f);
            pdec32_Flattened from_polar = pdec32_Flattened_from_polar(pdec32_polished(rough_factor), balanced.first,
                survey);
            pdec32_Flattened unless_nearly_orthogonal =
                pdec32_Flattened_unless_nearly_orthogonal(from_polar, columns_2, orientation.f);
            pdec32_Vec3 scale = pdec32_Vec3_new(unless_nearly_orthogonal.scale.x * balanced.third.fine *
                balanced.third.coarse, unless_nearly_orthogonal.scale.y * balanced.third.fine * balanced.third.coarse,
                unless_nearly_orthogonal.scale.z * balanced.third.fine * balanced.third.coarse);
            pdec32_Flattened t5 = pdec32_Flattened_new(unless_nearly_orthogonal.rotation, scale,
                unless_nearly_orthogonal.residual);
            pdec32_Trs finished = pdec32_Flattened_finished(t5, orientation.f, translation);
            pdec32_Vec3 scale_2 = pdec32_Vec3_new(finished.scale.x * moderated.second,
                finished.scale.y * moderated.second, finished.scale.z * moderated.second);
            return pdec32_Flattened_new(pdec32_Quat_tightened(finished.rotation), scale_2, finished.residual);
        } else {
            pdec32_Mat3 inflated = pdec32_inflated(balanced.first, balanced.second, orientation.f);
            pdec32_Sym3 gram_2 = pdec32_Sym3_gram(inflated);
            float determinant_2 = pdec32_Mat3_determinant(inflated);
            bool is_ordinary = pdec32_is_ordinary(gram_2);
            pdec32_Vec4x3 rows_2 = pdec32_Vec4x3_new(pdec32_Vec4_new(inflated.x.x, inflated.y.x, inflated.z.x,
                inflated.z.x), pdec32_Vec4_new(inflated.x.y, inflated.y.y, inflated.z.y, inflated.z.y),
                pdec32_Vec4_new(inflated.x.z, inflated.y.z, inflated.z.z, inflated.z.z));
            pdec32_Vec4 squared_lengths_3 = pdec32_Vec4_new(gram_2.diagonal.x, gram_2.diagonal.y, gram_2.diagonal.z,
                gram_2.diagonal.z);
            pdec32_Aligned t5 = pdec32_Aligned_new(rows_2, squared_lengths_3,
                pdec32_Vec4_new(gram_2.off.x, gram_2.off.y, gram_2.off.z, gram_2.off.z));
            bool t6 = pdec32_Aligned_orthogonal(t5) && pdec32_Aligned_of_like_length(t5) && 0.0f < determinant_2;
            pdec32_Survey survey_2 = pdec32_Survey_new(gram_2, determinant_2, pdec32_Orientation_new(1.0f, false),
                is_ordinary && t6, is_ordinary && !t6);
            pdec32_Mat3 rough_factor = pdec32_rough_factor(inflated,
                pdec32_sum_of_singular_values(gram_2, determinant_2 * orientation.f), survey_2, orientation.f);
            pdec32_Flattened from_polar = pdec32_Flattened_from_polar(pdec32_polished(rough_factor), balanced.first,
                survey);
            pdec32_Flattened unless_nearly_orthogonal =
                pdec32_Flattened_unless_nearly_orthogonal(from_polar, columns_2, orientation.f);
            pdec32_Vec3 scale = pdec32_Vec3_new(unless_nearly_orthogonal.scale.x * balanced.third.fine *
                balanced.third.coarse, unless_nearly_orthogonal.scale.y * balanced.third.fine * balanced.third.coarse,
                unless_nearly_orthogonal.scale.z * balanced.third.fine * balanced.third.coarse);
            pdec32_Flattened t7 = pdec32_Flattened_new(unless_nearly_orthogonal.rotation, scale,
                unless_nearly_orthogonal.residual);
            pdec32_Trs finished = pdec32_Flattened_finished(t7, orientation.f, translation);
            pdec32_Vec3 scale_2 = pdec32_Vec3_new(finished.scale.x * moderated.second,
                finished.scale.y * moderated.second, finished.scale.z * moderated.second);
            return pdec32_Flattened_new(pdec32_Quat_tightened(finished.rotation), scale_2, finished.residual);
        }
    }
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
