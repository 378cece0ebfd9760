/* Decompositions of 3x3 matrices in WGSL. Paste or include this file, and call the pdec_ functions at its end.
 *
 * Matrices act on column vectors, as in m * v, and quaternions are x, y, z, w. Every finite matrix whose results fit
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

fn pdec32_abs(x: f32) -> f32 {
    return abs(x);
}
fn pdec32_sqrt(x: f32) -> f32 {
    return sqrt(x);
}
fn pdec32_fenced(x: f32) -> f32 {
    return bitcast<f32>(min(bitcast<u32>(x), 0xfffffffeu));
}
fn pdec32_binade(x: f32) -> f32 {
    return bitcast<f32>(bitcast<u32>(x) & 0x7f800000u);
}
fn pdec32_inverse_binade(x: f32) -> f32 {
    return bitcast<f32>(0x7f000000u - (bitcast<u32>(x) & 0x7f800000u));
}
fn pdec32_larger(x: f32, y: f32) -> f32 {
    return select(y, x, y < x);
}
fn pdec32_smaller(x: f32, y: f32) -> f32 {
    return select(y, x, x < y);
}
fn pdec32_negated_if(x: f32, mask: bool) -> f32 {
    return select(x, -x, mask);
}

struct pdec32_Vec3 { x: f32, y: f32, z: f32, }
struct pdec32_Mat3 { x: pdec32_Vec3, y: pdec32_Vec3, z: pdec32_Vec3, }
struct pdec32_moderated_result { first: pdec32_Mat3, unit: f32, }
struct pdec32_Sym3 { diagonal: pdec32_Vec3, off: pdec32_Vec3, }
struct pdec32_Vec4 { x: f32, y: f32, z: f32, w: f32, }
struct pdec32_Vec4Triple { x: pdec32_Vec4, y: pdec32_Vec4, z: pdec32_Vec4, }
struct pdec32_Aligned { rows: pdec32_Vec4Triple, squared_lengths: pdec32_Vec4, dots: pdec32_Vec4, }
struct pdec32_eliminated_determinant_result { dot: f32, error_bound: f32, }
struct pdec32_sign_of_determinant_result { negative: bool, nonzero: bool, }
struct pdec32_Scale { coarse: f32, fine: f32, }
struct pdec32_scale_column_result_result { first: pdec32_Scale, second: bool, }
struct pdec32_scale_column_result { the_result: pdec32_scale_column_result_result, column: pdec32_Vec3, }
struct pdec32_MaskTriple { x: bool, y: bool, z: bool, }
struct pdec32_ScaleTriple { x: pdec32_Scale, y: pdec32_Scale, z: pdec32_Scale, }
struct pdec32_ScaledColumns { m: pdec32_Mat3, gram: pdec32_Sym3, scales: pdec32_ScaleTriple, ordinary: bool,
    has_zero: bool, }
struct pdec32_Orientation { f: f32, singular: bool, }
struct pdec32_Aligned_frame_and_lengths_result { first: pdec32_Vec4Triple, second: pdec32_Vec3, }
struct pdec32_Svd { u: pdec32_Mat3, sigma: pdec32_Vec3, v: pdec32_Mat3, }
struct pdec32_balanced_result { m: pdec32_Mat3, second: pdec32_Sym3, scale: pdec32_Scale, }
struct pdec32_Eigenvalue { shifted: pdec32_Sym3, spread_squared: f32, is_least: bool, }
struct pdec32_Axis { is_x: bool, is_y: bool, }
struct pdec32_Vec2 { x: f32, y: f32, }
struct pdec32_Eigenvector { slope: pdec32_Vec2, axis: pdec32_Axis, is_least: bool, }
struct pdec32_Pair { m: pdec32_Mat3, v: pdec32_Eigenvector, u: pdec32_Vec3, }
struct pdec32_Vec3Pair { x: pdec32_Vec3, y: pdec32_Vec3, }
struct pdec32_Swing { tilt: pdec32_Vec2, plane: pdec32_Vec3Pair, length: f32, }
struct pdec32_Survey { gram: pdec32_Sym3, determinant: f32, orientation: pdec32_Orientation, the_short: bool,
    general: bool, }
struct pdec32_Mat2 { x: pdec32_Vec2, y: pdec32_Vec2, }
struct pdec32_Deflated { axis: pdec32_Axis, is_least: bool, right_tilt: pdec32_Vec2, left_tilt: pdec32_Vec2,
    left_flipped: bool, block: pdec32_Mat2, separated: f32, squared_scale: f32, }
struct pdec32_Quat { x: f32, y: f32, z: f32, w: f32, }
struct pdec32_Stretch { u: pdec32_Quat, k: pdec32_Vec3, }
struct pdec32_Quat_homogeneous_matrix_result { first: pdec32_Mat3, second: f32, }
struct pdec32_Mat3Pair { x: pdec32_Mat3, y: pdec32_Mat3, }
struct pdec32_sort_descending_result { values: pdec32_Vec3, frames: pdec32_Mat3Pair, }
struct pdec32_Factors { r: pdec32_Quat, u: pdec32_Quat, k: pdec32_Vec3, }
struct pdec32_Svd2d { u: pdec32_Mat2, sigma: pdec32_Vec2, v: pdec32_Mat2, }
struct pdec32_Polar { q: pdec32_Mat3, s: pdec32_Mat3, sign: f32, }
struct pdec32_Aligned_polar_factors_result { first: pdec32_Mat3, second: pdec32_Sym3, }
struct pdec32_Mat4 { x: pdec32_Vec4, y: pdec32_Vec4, z: pdec32_Vec4, w: pdec32_Vec4, }
struct pdec32_Aligned_directions_result { first: pdec32_Mat3, second: pdec32_Vec3, }
struct pdec32_scaled_lower_triangle_result { first: pdec32_Sym3, scale: pdec32_Scale, }
struct pdec32_Split { frame: pdec32_Mat3, diagonal: pdec32_Vec3, coupling: f32, axis: pdec32_Axis, }
struct pdec32_sort_descending_result_2 { values: pdec32_Vec3, frames: pdec32_Mat3, }
struct pdec32_Spectral { u: pdec32_Mat3, k: pdec32_Vec3, }
struct pdec32_Aligned_rotation_and_lengths_result { first: pdec32_Quat, lengths: pdec32_Vec3, }
struct pdec32_cluster_result { low: f32, the_select: f32, }
struct pdec32_Flattened { rotation: pdec32_Quat, scale: pdec32_Vec3, residual: f32, }
struct pdec32_Trs { translation: pdec32_Vec3, rotation: pdec32_Quat, scale: pdec32_Vec3, residual: f32, }

fn pdec32_Vec3_peak(it: pdec32_Vec3) -> f32 {
    return pdec32_larger(pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y)), pdec32_abs(it.z));
}

fn pdec32_Mat3_peak(it: pdec32_Mat3) -> f32 {
    return pdec32_larger(pdec32_larger(pdec32_Vec3_peak(it.x), pdec32_Vec3_peak(it.y)), pdec32_Vec3_peak(it.z));
}

/* The power of two to divide by, for numbers whose greatest is peak. */
fn pdec32_unit_for(peak: f32) -> f32 {
    let is_moderate = 9.094947e-13f < peak && peak < 1099511600000.0f;
    return select(pdec32_binade(pdec32_smaller(pdec32_larger(peak, 1.1754944e-38f), 8.507059e37f)), 1.0f, is_moderate);
}

/* The product with a power of two, or zero if that or the number is subnormal. All later operations then see the same.
 * */
fn pdec32_scaled(x: f32, factor: f32) -> f32 {
    let t1 = pdec32_fenced(pdec32_fenced(x) * factor);
    return pdec32_fenced(select(t1, 0.0f, pdec32_smaller(pdec32_abs(x), pdec32_abs(t1)) < 1.1754944e-38f));
}

fn pdec32_scaled_vector(v: pdec32_Vec3, factor: f32) -> pdec32_Vec3 {
    return pdec32_Vec3(pdec32_scaled(v.x, factor), pdec32_scaled(v.y, factor), pdec32_scaled(v.z, factor));
}

/* The matrix in its unit, and that unit. */
fn pdec32_moderated(m: pdec32_Mat3) -> pdec32_moderated_result {
    let unit = pdec32_unit_for(pdec32_Mat3_peak(m));
    let factor = pdec32_inverse_binade(unit);
    let t1 = pdec32_Mat3(pdec32_scaled_vector(m.x, factor), pdec32_scaled_vector(m.y, factor),
        pdec32_scaled_vector(m.z, factor));
    return pdec32_moderated_result(t1, unit);
}

fn pdec32_Vec3_dot(it: pdec32_Vec3, other: pdec32_Vec3) -> f32 {
    return it.x * other.x + it.y * other.y + it.z * other.z;
}

/* M^T M. */
fn pdec32_Sym3_gram(m: pdec32_Mat3) -> pdec32_Sym3 {
    let diagonal = pdec32_Vec3(pdec32_Vec3_dot(m.x, m.x), pdec32_Vec3_dot(m.y, m.y), pdec32_Vec3_dot(m.z, m.z));
    let off = pdec32_Vec3(pdec32_Vec3_dot(m.y, m.z), pdec32_Vec3_dot(m.z, m.x), pdec32_Vec3_dot(m.x, m.y));
    return pdec32_Sym3(diagonal, off);
}

/* Whether the matrix with this M^T M needs no scaling. */
fn pdec32_is_ordinary(gram: pdec32_Sym3) -> bool {
    let t1 = pdec32_smaller(pdec32_smaller(gram.diagonal.x, gram.diagonal.y), gram.diagonal.z);
    return 3.7252903e-9f < t1 && gram.diagonal.x + gram.diagonal.y + gram.diagonal.z < 268435460.0f;
}

fn pdec32_Vec3_cross(it: pdec32_Vec3, other: pdec32_Vec3) -> pdec32_Vec3 {
    return pdec32_Vec3(it.y * other.z - it.z * other.y, it.z * other.x - it.x * other.z,
        it.x * other.y - it.y * other.x);
}

fn pdec32_Mat3_determinant(it: pdec32_Mat3) -> f32 {
    return pdec32_Vec3_dot(it.x, pdec32_Vec3_cross(it.y, it.z));
}

/* The columns of m, whose Gram matrix M^T M is known already. */
fn pdec32_Aligned_with_gram(m: pdec32_Mat3, gram: pdec32_Sym3) -> pdec32_Aligned {
    let rows = pdec32_Vec4Triple(pdec32_Vec4(m.x.x, m.y.x, m.z.x, m.z.x), pdec32_Vec4(m.x.y, m.y.y, m.z.y, m.z.y),
        pdec32_Vec4(m.x.z, m.y.z, m.z.z, m.z.z));
    return pdec32_Aligned(rows, pdec32_Vec4(gram.diagonal.x, gram.diagonal.y, gram.diagonal.z, gram.diagonal.z),
        pdec32_Vec4(gram.off.x, gram.off.y, gram.off.z, gram.off.z));
}

/* Whether columns of ordinary size are orthogonal to rounding. A zero column is orthogonal to nothing. */
fn pdec32_Aligned_orthogonal(it: pdec32_Aligned) -> bool {
    let t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.1159077e-13f;
    let t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.1159077e-13f;
    let t3 = it.squared_lengths.x * it.squared_lengths.y * 5.1159077e-13f;
    return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3;
}

/* M diag(factors). */
fn pdec32_Mat3_scale_columns(it: pdec32_Mat3, factors: pdec32_Vec3) -> pdec32_Mat3 {
    return pdec32_Mat3(pdec32_Vec3(it.x.x * factors.x, it.x.y * factors.x, it.x.z * factors.x),
        pdec32_Vec3(it.y.x * factors.y, it.y.y * factors.y, it.y.z * factors.y),
        pdec32_Vec3(it.z.x * factors.z, it.z.y * factors.z, it.z.z * factors.z));
}

/* How far rounding column, and what elimination left of it, can move a (rest x other). */
fn pdec32_sensitivity(a: pdec32_Vec3, column: pdec32_Vec3, rest: pdec32_Vec3, other: pdec32_Vec3) -> f32 {
    let t1 = pdec32_Vec3(pdec32_larger(pdec32_abs(column.x), pdec32_abs(rest.x)),
        pdec32_larger(pdec32_abs(column.y), pdec32_abs(rest.y)),
        pdec32_larger(pdec32_abs(column.z), pdec32_abs(rest.z)));
    let a_y = pdec32_abs(a.y);
    let other_z = pdec32_abs(other.z);
    let a_z = pdec32_abs(a.z);
    let other_y = pdec32_abs(other.y);
    let other_x = pdec32_abs(other.x);
    let a_x = pdec32_abs(a.x);
    let t2 = pdec32_Vec3(a_y * other_z + a_z * other_y, a_z * other_x + a_x * other_z, a_x * other_y + a_y * other_x);
    return pdec32_Vec3_dot(t1, t2);
}

/* A positive multiple of the determinant, and of its rounding error in units of epsilon. */
fn pdec32_eliminated_determinant(m: pdec32_Mat3, gram: pdec32_Sym3) -> pdec32_eliminated_determinant_result {
    let t1 = pdec32_Mat3(pdec32_Vec3(pdec32_fenced(m.x.x), pdec32_fenced(m.x.y), pdec32_fenced(m.x.z)),
        pdec32_Vec3(pdec32_fenced(m.y.x), pdec32_fenced(m.y.y), pdec32_fenced(m.y.z)),
        pdec32_Vec3(pdec32_fenced(m.z.x), pdec32_fenced(m.z.y), pdec32_fenced(m.z.z)));
    let scale_columns = pdec32_Mat3_scale_columns(t1, pdec32_Vec3(67108864.0f, 67108864.0f, 67108864.0f));
    let t2 = pdec32_fenced(scale_columns.x.x);
    let t3 = pdec32_fenced(scale_columns.x.y);
    let t4 = pdec32_fenced(scale_columns.x.z);
    let a = pdec32_Vec3(t2, t3, t4);
    let t5 = pdec32_fenced(scale_columns.y.x);
    let t6 = gram.off.z / gram.diagonal.x;
    let t7 = pdec32_fenced(scale_columns.y.y);
    let t8 = pdec32_fenced(scale_columns.y.z);
    let b_rest = pdec32_Vec3(t5 - t2 * t6, t7 - t3 * t6, t8 - t4 * t6);
    let t9 = pdec32_fenced(scale_columns.z.x);
    let t10 = gram.off.y / gram.diagonal.x;
    let t11 = pdec32_fenced(scale_columns.z.y);
    let t12 = pdec32_fenced(scale_columns.z.z);
    let c_rest = pdec32_Vec3(t9 - t2 * t10, t11 - t3 * t10, t12 - t4 * t10);
    let error_bound = pdec32_sensitivity(a, pdec32_Vec3(t5, t7, t8), b_rest, c_rest);
    let error_bound_2 = error_bound + pdec32_sensitivity(a, pdec32_Vec3(t9, t11, t12), c_rest, b_rest);
    return pdec32_eliminated_determinant_result(pdec32_Vec3_dot(a, pdec32_Vec3_cross(b_rest, c_rest)), error_bound_2);
}

/* Where the determinant seems negative, and where it is beyond its rounding error or trusted. */
fn pdec32_sign_of_determinant(m: pdec32_Mat3, gram: pdec32_Sym3, trusted: bool) -> pdec32_sign_of_determinant_result {
    var result: pdec32_sign_of_determinant_result;
    let determinant = pdec32_Mat3_determinant(m);
    if (trusted) {
        result = pdec32_sign_of_determinant_result(determinant < 0.0f, true);
    } else {
        if (gram.diagonal.x * gram.diagonal.y * gram.diagonal.z * 3.637979e-12f < determinant * determinant) {
            result = pdec32_sign_of_determinant_result(determinant < 0.0f, true);
        } else {
            let eliminated_determinant = pdec32_eliminated_determinant(m, gram);
            let nonzero = eliminated_determinant.error_bound * 1.1920929e-7f < pdec32_abs(eliminated_determinant.dot);
            result = pdec32_sign_of_determinant_result(eliminated_determinant.dot < 0.0f, nonzero);
        }
    }
    return result;
}

/* For numbers of about size, which may be zero. */
fn pdec32_Scale_of(size: f32) -> pdec32_Scale {
    let coarse = pdec32_binade(pdec32_smaller(pdec32_larger(size, 1.1754944e-38f), 8.507059e37f));
    let t1 = pdec32_larger(pdec32_fenced(pdec32_fenced(size) * pdec32_inverse_binade(coarse)), 1.1920929e-7f);
    let fine = pdec32_binade(pdec32_smaller(t1, 1.0f));
    return pdec32_Scale(coarse, fine);
}

fn pdec32_Scale_apply(it: pdec32_Scale, value: f32) -> f32 {
    let t1 = pdec32_fenced(pdec32_fenced(value) * pdec32_inverse_binade(it.coarse)) * pdec32_inverse_binade(it.fine);
    return pdec32_fenced(t1);
}

/* Scales a column unless the matrix is ordinary. Gives the scale, and where the column is zero. */
fn pdec32_scale_column(column: pdec32_Vec3, ordinary: bool) -> pdec32_scale_column_result {
    var result: pdec32_scale_column_result;
    if (ordinary) {
        let is_zero = pdec32_Vec3_dot(column, column) == 0.0f;
        let t1 = pdec32_scale_column_result_result(pdec32_Scale(1.0f, select(1.0f, 0.0f, is_zero)), is_zero);
        result = pdec32_scale_column_result(t1, column);
    } else {
        let size = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(column.x)), pdec32_abs(column.y)),
            pdec32_abs(column.z));
        let scale = pdec32_Scale_of(size);
        let column_2 = pdec32_Vec3(pdec32_Scale_apply(scale, column.x), pdec32_Scale_apply(scale, column.y),
            pdec32_Scale_apply(scale, column.z));
        let is_zero = pdec32_Vec3_dot(column_2, column_2) == 0.0f;
        let t1 = pdec32_scale_column_result_result(pdec32_Scale(scale.coarse, select(scale.fine, 0.0f, is_zero)),
            is_zero);
        result = pdec32_scale_column_result(t1, column_2);
    }
    return result;
}

/* With each zero column replaced by the cross product of the others. */
fn pdec32_completed(m: pdec32_Mat3, zero: pdec32_MaskTriple) -> pdec32_Mat3 {
    var result: pdec32_Mat3;
    if (!zero.x && !zero.y && !zero.z) {
        result = m;
    } else {
        let all_zero = zero.x && zero.y && zero.z;
        let t1 = select(m.y.y, 1.0f, all_zero);
        let t2 = select(m.z.z, 1.0f, all_zero);
        let t3 = pdec32_Vec3(m.z.x, m.z.y, t2);
        let cross = pdec32_Vec3_cross(pdec32_Vec3(m.y.x, t1, m.y.z), t3);
        let t4 = pdec32_Vec3(select(m.x.x, cross.x, zero.x), select(m.x.y, cross.y, zero.x),
            select(m.x.z, cross.z, zero.x));
        let cross_2 = pdec32_Vec3_cross(t3, t4);
        let t5 = pdec32_Vec3(select(m.y.x, cross_2.x, zero.y), select(t1, cross_2.y, zero.y),
            select(m.y.z, cross_2.z, zero.y));
        let cross_3 = pdec32_Vec3_cross(t4, t5);
        let t6 = pdec32_Vec3(select(m.z.x, cross_3.x, zero.z), select(m.z.y, cross_3.y, zero.z),
            select(t2, cross_3.z, zero.z));
        result = pdec32_Mat3(t4, t5, t6);
    }
    return result;
}

fn pdec32_ScaledColumns_with_gram(m: pdec32_Mat3, gram: pdec32_Sym3) -> pdec32_ScaledColumns {
    var result: pdec32_ScaledColumns;
    if (pdec32_is_ordinary(gram)) {
        let scale = pdec32_Scale(1.0f, 1.0f);
        result = pdec32_ScaledColumns(m, gram, pdec32_ScaleTriple(scale, scale, scale), true, false);
    } else {
        let scale_column = pdec32_scale_column(m.x, false);
        let scale_column_2 = pdec32_scale_column(m.y, false);
        let scale_column_3 = pdec32_scale_column(m.z, false);
        let zero = pdec32_MaskTriple(scale_column.the_result.second, scale_column_2.the_result.second,
            scale_column_3.the_result.second);
        let completed = pdec32_completed(pdec32_Mat3(scale_column.column, scale_column_2.column,
            scale_column_3.column), zero);
        let scales = pdec32_ScaleTriple(scale_column.the_result.first, scale_column_2.the_result.first,
            scale_column_3.the_result.first);
        let has_zero = scale_column.the_result.second || scale_column_2.the_result.second ||
            scale_column_3.the_result.second;
        result = pdec32_ScaledColumns(completed, pdec32_Sym3_gram(completed), scales, false, has_zero);
    }
    return result;
}

/* In the lanes of trusted, the sign of the triple product is taken without a look at its rounding error. */
fn pdec32_Orientation_trusting(columns: pdec32_ScaledColumns, trusted: bool) -> pdec32_Orientation {
    let sign_of_determinant = pdec32_sign_of_determinant(columns.m, columns.gram, trusted || columns.has_zero);
    let t1 = sign_of_determinant.nonzero && !columns.has_zero;
    return pdec32_Orientation(pdec32_negated_if(1.0f, sign_of_determinant.negative && t1), !t1);
}

/* For orthogonal columns: the rows of their directions, each column giving way by half of what it leans, and their
 * lengths. */
fn pdec32_Aligned_frame_and_lengths(it: pdec32_Aligned) -> pdec32_Aligned_frame_and_lengths_result {
    let t1 = pdec32_sqrt(it.squared_lengths.x);
    let t2 = it.rows.x.x / t1;
    let t3 = pdec32_sqrt(it.squared_lengths.y);
    let t4 = it.rows.x.y / t3;
    let t5 = t1 * t3;
    let t6 = it.dots.z / (t5 + t5);
    let t7 = pdec32_sqrt(it.squared_lengths.z);
    let t8 = it.rows.x.z / t7;
    let t9 = t7 * t1;
    let t10 = it.dots.y / (t9 + t9);
    let t11 = t3 * t7;
    let t12 = it.dots.x / (t11 + t11);
    let t13 = t2 * t10 + t4 * t12;
    let t14 = pdec32_sqrt(it.squared_lengths.w);
    let t15 = pdec32_Vec4(t2 - (t4 * t6 + t8 * t10), t4 - (t8 * t12 + t2 * t6), t8 - t13, it.rows.x.w / t14 - t13);
    let t16 = it.rows.y.x / t1;
    let t17 = it.rows.y.y / t3;
    let t18 = it.rows.y.z / t7;
    let t19 = t16 * t10 + t17 * t12;
    let t20 = pdec32_Vec4(t16 - (t17 * t6 + t18 * t10), t17 - (t18 * t12 + t16 * t6), t18 - t19,
        it.rows.y.w / t14 - t19);
    let t21 = it.rows.z.x / t1;
    let t22 = it.rows.z.y / t3;
    let t23 = it.rows.z.z / t7;
    let t24 = t21 * t10 + t22 * t12;
    let t25 = pdec32_Vec4(t21 - (t22 * t6 + t23 * t10), t22 - (t23 * t12 + t21 * t6), t23 - t24,
        it.rows.z.w / t14 - t24);
    return pdec32_Aligned_frame_and_lengths_result(pdec32_Vec4Triple(t15, t20, t25), pdec32_Vec3(t1, t3, t7));
}

/* Rounds only if the result is subnormal, and overflows only if the result does. */
fn pdec32_Scale_restore(it: pdec32_Scale, value: f32) -> f32 {
    return pdec32_fenced(pdec32_fenced(pdec32_fenced(value) * it.fine) * it.coarse);
}

/* Undoes apply. */
fn pdec32_ScaledColumns_restore(it: pdec32_ScaledColumns, v: pdec32_Vec3) -> pdec32_Vec3 {
    var result: pdec32_Vec3;
    if (it.ordinary) {
        result = v;
    } else {
        result = pdec32_Vec3(pdec32_Scale_restore(it.scales.x, v.x), pdec32_Scale_restore(it.scales.y, v.y),
            pdec32_Scale_restore(it.scales.z, v.z));
    }
    return result;
}

/* The rows of what sort_descending makes of the identity, with no select that could become a branch. */
fn pdec32_sorting_rows(values: pdec32_Vec3) -> pdec32_Vec4Triple {
    let t1 = select(0.0f, 1.0f, values.x < values.y);
    let t2 = select(0.0f, 1.0f, values.x < values.z);
    let t3 = 0.0f + t1 + t2;
    let t4 = (1.0f - (t1 + t1)) * (1.0f - (t2 + t2));
    let t5 = select(0.0f, t4, pdec32_abs(2.0f - t3) < 0.5f);
    let t6 = pdec32_Vec4(select(0.0f, t4, pdec32_abs(0.0f - t3) < 0.5f),
        select(0.0f, t4, pdec32_abs(1.0f - t3) < 0.5f), t5, t5);
    let t7 = select(0.0f, 1.0f, values.y < values.z);
    let t8 = 1.0f + t7 - t1;
    let t9 = 1.0f - (t7 + t7);
    let t10 = select(0.0f, t9, pdec32_abs(2.0f - t8) < 0.5f);
    let t11 = pdec32_Vec4(select(0.0f, t9, pdec32_abs(0.0f - t8) < 0.5f),
        select(0.0f, t9, pdec32_abs(1.0f - t8) < 0.5f), t10, t10);
    let t12 = 2.0f - t2 - t7;
    let t13 = select(0.0f, 1.0f, pdec32_abs(2.0f - t12) < 0.5f);
    let t14 = pdec32_Vec4(select(0.0f, 1.0f, pdec32_abs(0.0f - t12) < 0.5f),
        select(0.0f, 1.0f, pdec32_abs(1.0f - t12) < 0.5f), t13, t13);
    return pdec32_Vec4Triple(t6, t11, t14);
}

/* Of an orthogonal matrix with these rows and determinant f, times these lengths. V only sorts them. */
fn pdec32_Svd_from_frame(rows: pdec32_Vec4Triple, lengths: pdec32_Vec3, f: f32) -> pdec32_Svd {
    let v = pdec32_sorting_rows(lengths);
    let t1 = pdec32_Vec3(v.x.x * rows.x.x + v.y.x * rows.x.y + v.z.x * rows.x.z,
        v.x.x * rows.y.x + v.y.x * rows.y.y + v.z.x * rows.y.z, v.x.x * rows.z.x + v.y.x * rows.z.y + v.z.x * rows.z.z);
    let t2 = pdec32_Vec3(v.x.y * rows.x.x + v.y.y * rows.x.y + v.z.y * rows.x.z,
        v.x.y * rows.y.x + v.y.y * rows.y.y + v.z.y * rows.y.z, v.x.y * rows.z.x + v.y.y * rows.z.y + v.z.y * rows.z.z);
    let t3 = v.x.z * f;
    let t4 = v.y.z * f;
    let t5 = v.z.z * f;
    let t6 = pdec32_Vec3(t3 * rows.x.x + t4 * rows.x.y + t5 * rows.x.z, t3 * rows.y.x + t4 * rows.y.y + t5 * rows.y.z,
        t3 * rows.z.x + t4 * rows.z.y + t5 * rows.z.z);
    let t7 = v.x.x * v.x.x * lengths.x + v.y.x * v.y.x * lengths.y + v.z.x * v.z.x * lengths.z;
    let t8 = v.x.y * v.x.y * lengths.x + v.y.y * v.y.y * lengths.y + v.z.y * v.z.y * lengths.z;
    let sigma = pdec32_Vec3(t7, t8, v.x.z * t3 * lengths.x + v.y.z * t4 * lengths.y + v.z.z * t5 * lengths.z);
    let v_2 = pdec32_Mat3(pdec32_Vec3(v.x.x, v.y.x, v.z.x), pdec32_Vec3(v.x.y, v.y.y, v.z.y),
        pdec32_Vec3(v.x.z, v.y.z, v.z.z));
    return pdec32_Svd(pdec32_Mat3(t1, t2, t6), sigma, v_2);
}

/* det M times the inverse transpose. */
fn pdec32_Mat3_cofactors(it: pdec32_Mat3) -> pdec32_Mat3 {
    return pdec32_Mat3(pdec32_Vec3_cross(it.y, it.z), pdec32_Vec3_cross(it.z, it.x), pdec32_Vec3_cross(it.x, it.y));
}

fn pdec32_Mat3_add(it: pdec32_Mat3, other: pdec32_Mat3) -> pdec32_Mat3 {
    return pdec32_Mat3(pdec32_Vec3(it.x.x + other.x.x, it.x.y + other.x.y, it.x.z + other.x.z),
        pdec32_Vec3(it.y.x + other.y.x, it.y.y + other.y.y, it.y.z + other.y.z),
        pdec32_Vec3(it.z.x + other.z.x, it.z.y + other.z.y, it.z.z + other.z.z));
}

/* The mean of Q and its inverse transpose, which squares the distance from orthogonal. */
fn pdec32_polished(q: pdec32_Mat3) -> pdec32_Mat3 {
    let t1 = 0.5f / pdec32_Mat3_determinant(q);
    return pdec32_Mat3_add(pdec32_Mat3_scale_columns(q, pdec32_Vec3(0.5f, 0.5f, 0.5f)),
        pdec32_Mat3_scale_columns(pdec32_Mat3_cofactors(q), pdec32_Vec3(t1, t1, t1)));
}

/* The matrix scaled as a whole, so that its longest column is of ordinary size. With it come its new M^T M, and the
 * scale that undoes this. */
fn pdec32_balanced(m: pdec32_Mat3, gram: pdec32_Sym3) -> pdec32_balanced_result {
    var result: pdec32_balanced_result;
    if (pdec32_is_ordinary(gram)) {
        result = pdec32_balanced_result(m, gram, pdec32_Scale(1.0f, 1.0f));
    } else {
        let t1 = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.x.x)), pdec32_abs(m.x.y)),
            pdec32_abs(m.x.z));
        let t2 = pdec32_larger(pdec32_larger(pdec32_larger(t1, pdec32_abs(m.y.x)), pdec32_abs(m.y.y)),
            pdec32_abs(m.y.z));
        let size = pdec32_larger(pdec32_larger(pdec32_larger(t2, pdec32_abs(m.z.x)), pdec32_abs(m.z.y)),
            pdec32_abs(m.z.z));
        let scale = pdec32_Scale_of(size);
        let t3 = pdec32_Vec3(pdec32_Scale_apply(scale, m.x.x), pdec32_Scale_apply(scale, m.x.y),
            pdec32_Scale_apply(scale, m.x.z));
        let t4 = pdec32_Vec3(pdec32_Scale_apply(scale, m.y.x), pdec32_Scale_apply(scale, m.y.y),
            pdec32_Scale_apply(scale, m.y.z));
        let t5 = pdec32_Vec3(pdec32_Scale_apply(scale, m.z.x), pdec32_Scale_apply(scale, m.z.y),
            pdec32_Scale_apply(scale, m.z.z));
        let m_2 = pdec32_Mat3(t3, t4, t5);
        result = pdec32_balanced_result(m_2, pdec32_Sym3_gram(m_2), scale);
    }
    return result;
}

/* unit times the matrix less its mean eigenvalue. The diagonal comes from differences, so that its sum is zero relative
 * to the spread of the eigenvalues and not only to their size. */
fn pdec32_deviation(s: pdec32_Sym3, unit: f32) -> pdec32_Sym3 {
    let t1 = pdec32_fenced(s.diagonal.x - s.diagonal.y);
    let t2 = pdec32_fenced(s.diagonal.z - s.diagonal.x);
    let t3 = unit * 0.33333334f;
    let t4 = pdec32_fenced(s.diagonal.y - s.diagonal.z);
    let diagonal = pdec32_Vec3(pdec32_fenced((t1 - t2) * t3), pdec32_fenced((t4 - t1) * t3),
        pdec32_fenced((t2 - t4) * t3));
    let off = pdec32_Vec3(pdec32_fenced(pdec32_fenced(s.off.x) * unit), pdec32_fenced(pdec32_fenced(s.off.y) * unit),
        pdec32_fenced(pdec32_fenced(s.off.z) * unit));
    return pdec32_Sym3(diagonal, off);
}

fn pdec32_Sym3_determinant(it: pdec32_Sym3) -> f32 {
    let t1 = it.diagonal.x * it.diagonal.y * it.diagonal.z + 2.0f * (it.off.x * it.off.y * it.off.z);
    let dot = pdec32_Vec3_dot(it.diagonal, pdec32_Vec3(it.off.x * it.off.x, it.off.y * it.off.y, it.off.z * it.off.z));
    return t1 - dot;
}

/* The largest root of x^3 - 3p^2x = d, for 0 <= d <= 2p^3. */
fn pdec32_largest_root(p_squared: f32, d: f32) -> f32 {
    let p = pdec32_sqrt(p_squared);
    let inverse = 1.0f / p_squared;
    let r = d * 0.5f * inverse * (p * inverse);
    let t1 = r * r;
    let upper = -0.09184387f + 0.03502438f * r + -0.0080708f * t1;
    let x = p * (1.7320609f + 0.33282343f * r) + p * t1 * upper;
    let t2 = x * x;
    let three_p_squared = 3.0f * p_squared;
    return x - (x * (t2 - three_p_squared) - d) / (3.0f * t2 - three_p_squared);
}

/* unit is a power of two such that s times unit has a size of about 1. */
fn pdec32_Eigenvalue_best_separated(s: pdec32_Sym3, unit: f32) -> pdec32_Eigenvalue {
    let c = pdec32_deviation(s, unit);
    let spread_squared = pdec32_Vec3_dot(c.diagonal, c.diagonal) * 0.16666667f + pdec32_Vec3_dot(c.off, c.off) *
        0.33333334f;
    let determinant = pdec32_Sym3_determinant(c);
    let is_least = determinant < 0.0f;
    let eigenvalue = pdec32_negated_if(pdec32_largest_root(spread_squared, pdec32_abs(determinant)), is_least);
    let diagonal = pdec32_Vec3(c.diagonal.x - eigenvalue, c.diagonal.y - eigenvalue, c.diagonal.z - eigenvalue);
    return pdec32_Eigenvalue(pdec32_Sym3(diagonal, c.off), spread_squared, is_least);
}

fn pdec32_Sym3_cofactors(it: pdec32_Sym3) -> pdec32_Sym3 {
    let diagonal = pdec32_Vec3(it.diagonal.y * it.diagonal.z - it.off.x * it.off.x,
        it.diagonal.z * it.diagonal.x - it.off.y * it.off.y, it.diagonal.x * it.diagonal.y - it.off.z * it.off.z);
    let off = pdec32_Vec3(it.off.y * it.off.z - it.diagonal.x * it.off.x,
        it.off.z * it.off.x - it.diagonal.y * it.off.y, it.off.x * it.off.y - it.diagonal.z * it.off.z);
    return pdec32_Sym3(diagonal, off);
}

/* The axis of the greatest component; the first of equals. */
fn pdec32_Axis_of_greatest(v: pdec32_Vec3) -> pdec32_Axis {
    let is_x = pdec32_larger(v.y, v.z) <= v.x;
    return pdec32_Axis(is_x, !is_x && v.z <= v.y);
}

/* Renames the axes cyclically, so that this one is z. */
fn pdec32_Axis_to_local(it: pdec32_Axis, v: pdec32_Vec3) -> pdec32_Vec3 {
    return pdec32_Vec3(select((select(v.x, v.z, it.is_y)), v.y, it.is_x),
        select((select(v.y, v.x, it.is_y)), v.z, it.is_x), select((select(v.z, v.y, it.is_y)), v.x, it.is_x));
}

fn pdec32_Eigenvalue_vector(it: pdec32_Eigenvalue) -> pdec32_Eigenvector {
    var result: pdec32_Eigenvector;
    if (!(3.469447e-18f < it.spread_squared)) {
        result = pdec32_Eigenvector(pdec32_Vec2(0.0f, 0.0f), pdec32_Axis(false, false), it.is_least);
    } else {
        let cofactors = pdec32_Sym3_cofactors(it.shifted);
        let axis = pdec32_Axis_of_greatest(cofactors.diagonal);
        let off = pdec32_Axis_to_local(axis, cofactors.off);
        let to_local = pdec32_Axis_to_local(axis, cofactors.diagonal);
        result = pdec32_Eigenvector(pdec32_Vec2(off.y / to_local.z, off.x / to_local.z), axis, it.is_least);
    }
    return result;
}

/* The same map between the renamed axes. Each entry stays on its wrapped diagonal. */
fn pdec32_Axis_conjugated(it: pdec32_Axis, m: pdec32_Mat3) -> pdec32_Mat3 {
    let the_main = pdec32_Axis_to_local(it, pdec32_Vec3(m.x.x, m.y.y, m.z.z));
    let lower = pdec32_Axis_to_local(it, pdec32_Vec3(m.x.y, m.y.z, m.z.x));
    let upper = pdec32_Axis_to_local(it, pdec32_Vec3(m.x.z, m.y.x, m.z.y));
    return pdec32_Mat3(pdec32_Vec3(the_main.x, lower.x, upper.x), pdec32_Vec3(upper.y, the_main.y, lower.y),
        pdec32_Vec3(lower.z, upper.z, the_main.z));
}

fn pdec32_Pair_of(m: pdec32_Mat3, v: pdec32_Eigenvector) -> pdec32_Pair {
    let m_2 = pdec32_Axis_conjugated(v.axis, m);
    let t1 = pdec32_Vec3(m_2.x.x - m_2.z.x * v.slope.x, m_2.x.y - m_2.z.y * v.slope.x, m_2.x.z - m_2.z.z * v.slope.x);
    let t2 = pdec32_Vec3(m_2.y.x - m_2.z.x * v.slope.y, m_2.y.y - m_2.z.y * v.slope.y, m_2.y.z - m_2.z.z * v.slope.y);
    let cross = pdec32_Vec3_cross(t1, t2);
    let u = pdec32_Vec3(select(m_2.x.x * v.slope.x + m_2.y.x * v.slope.y + m_2.z.x, cross.x, v.is_least),
        select(m_2.x.y * v.slope.x + m_2.y.y * v.slope.y + m_2.z.y, cross.y, v.is_least),
        select(m_2.x.z * v.slope.x + m_2.y.z * v.slope.y + m_2.z.z, cross.z, v.is_least));
    return pdec32_Pair(m_2, v, u);
}

fn pdec32_Vec3_length(it: pdec32_Vec3) -> f32 {
    return pdec32_sqrt(pdec32_Vec3_dot(it, it));
}

fn pdec32_Swing_to(v: pdec32_Vec3) -> pdec32_Swing {
    let length = pdec32_Vec3_length(v);
    let t1 = length + v.z;
    let tilt_x = v.x / t1;
    let tilt_y = v.y / t1;
    let n_x = v.x / length;
    let n_y = v.y / length;
    let mixed = -(tilt_x * n_y);
    let plane = pdec32_Vec3Pair(pdec32_Vec3(1.0f - tilt_x * n_x, mixed, -n_x),
        pdec32_Vec3(mixed, 1.0f - tilt_y * n_y, -n_y));
    return pdec32_Swing(pdec32_Vec2(tilt_x, tilt_y), plane, length);
}

fn pdec32_Mat3_mul(it: pdec32_Mat3, v: pdec32_Vec3) -> pdec32_Vec3 {
    return pdec32_Vec3(it.x.x * v.x + it.y.x * v.y + it.z.x * v.z, it.x.y * v.x + it.y.y * v.y + it.z.y * v.z,
        it.x.z * v.x + it.y.z * v.y + it.z.z * v.z);
}

fn pdec32_Deflated_of(pair: pdec32_Pair, survey: pdec32_Survey) -> pdec32_Deflated {
    let right = pdec32_Swing_to(pdec32_Vec3(pair.v.slope.x, pair.v.slope.y, 1.0f));
    let below = pair.u.z < 0.0f;
    let v = pdec32_Vec3(pdec32_negated_if(pair.u.x, below), pdec32_negated_if(pair.u.y, below), pdec32_abs(pair.u.z));
    let left = pdec32_Swing_to(v);
    let left_flipped = below != (survey.orientation.f < 0.0f && !pair.v.is_least);
    let t1 = pdec32_Mat3_mul(pair.m, right.plane.x);
    let t2 = pdec32_negated_if(survey.orientation.f, left_flipped);
    let t3 = pdec32_Vec2(pdec32_Vec3_dot(left.plane.x, t1) * survey.orientation.f,
        pdec32_Vec3_dot(left.plane.y, t1) * t2);
    let t4 = pdec32_Mat3_mul(pair.m, right.plane.y);
    let t5 = pdec32_Vec2(pdec32_Vec3_dot(left.plane.x, t4) * survey.orientation.f,
        pdec32_Vec3_dot(left.plane.y, t4) * t2);
    let volume = survey.determinant * survey.orientation.f * right.length;
    let separated = (select(left.length, volume, pair.v.is_least)) /
        (select(right.length, left.length, pair.v.is_least));
    let lengths = pdec32_Axis_to_local(pair.v.axis, survey.gram.diagonal);
    return pdec32_Deflated(pair.v.axis, pair.v.is_least, right.tilt, left.tilt, left_flipped, pdec32_Mat2(t3, t5),
        separated, lengths.x + lengths.y);
}

/* The block is half the sum of a scaled rotation and a scaled reflection. This is the first column of the former; its
 * length is the sum of the signed singular values. */
fn pdec32_Deflated_conformal(it: pdec32_Deflated) -> pdec32_Vec2 {
    return pdec32_Vec2(it.block.x.x + it.block.y.y, it.block.x.y - it.block.y.x);
}

/* The first column of that scaled reflection. Its length is the difference of the signed singular values. */
fn pdec32_Deflated_anticonformal(it: pdec32_Deflated) -> pdec32_Vec2 {
    return pdec32_Vec2(it.block.x.x - it.block.y.y, it.block.x.y + it.block.y.x);
}

fn pdec32_Vec2_dot(it: pdec32_Vec2, other: pdec32_Vec2) -> f32 {
    return it.x * other.x + it.y * other.y;
}

fn pdec32_Vec2_length(it: pdec32_Vec2) -> f32 {
    return pdec32_sqrt(pdec32_Vec2_dot(it, it));
}

/* The same for a turn about z, given by its quaternion's z and w. */
fn pdec32_swing_after_twist(tilt: pdec32_Vec2, twist: pdec32_Vec2) -> pdec32_Quat {
    return pdec32_Quat(tilt.x * twist.x - tilt.y * twist.y, tilt.x * twist.y + tilt.y * twist.x, twist.x, twist.y);
}

/* Undoes to_local. */
fn pdec32_Axis_to_world(it: pdec32_Axis, v: pdec32_Vec3) -> pdec32_Vec3 {
    return pdec32_Vec3(select((select(v.x, v.y, it.is_y)), v.z, it.is_x),
        select((select(v.y, v.z, it.is_y)), v.x, it.is_x), select((select(v.z, v.x, it.is_y)), v.y, it.is_x));
}

/* The stretch, for a matrix that is not mirrored. The least factor of a singular one is exactly zero. */
fn pdec32_Deflated_stretch(it: pdec32_Deflated, singular: bool, tolerance: f32) -> pdec32_Stretch {
    let flat = singular && !it.is_least;
    let p = pdec32_Deflated_conformal(it);
    let sum = pdec32_Vec2_length(p);
    let r = pdec32_Deflated_anticonformal(it);
    let difference = pdec32_Vec2_length(r);
    let greater = (sum + difference) * 0.5f;
    let t1 = select(difference, greater, flat);
    let t2 = t1 * t1 <= it.squared_scale * (tolerance * tolerance) + 1.1754944e-38f;
    let any_axis = t2 || pdec32_smaller(pdec32_Vec2_dot(p, p), pdec32_Vec2_dot(r, r)) <= 1.1754944e-38f;
    let t3 = sum * difference;
    let doubled_x = pdec32_Vec2_dot(p, r) / t3;
    let swapped = doubled_x < 0.0f;
    let twist_x = select(pdec32_negated_if((p.x * r.y - p.y * r.x) / t3, swapped), 0.0f, any_axis);
    let along = 1.0f + pdec32_abs(doubled_x);
    let twist_y = select(along + pdec32_sqrt(along + along), 1.0f, any_axis);
    let swing_after_twist = pdec32_swing_after_twist(it.right_tilt, pdec32_Vec2(twist_x, twist_y));
    let to_world = pdec32_Axis_to_world(it.axis,
        pdec32_Vec3(swing_after_twist.x, swing_after_twist.y, swing_after_twist.z));
    let t4 = select(sum * 0.5f, 0.0f, flat);
    let t5 = pdec32_larger((it.block.x.x * it.block.y.y - it.block.x.y * it.block.y.x) / greater, 0.0f);
    let lesser = select(t5, 0.0f, flat);
    let pair_x = select((select(greater, lesser, swapped)), t4, t2);
    let pair_y = select((select(lesser, greater, swapped)), t4, t2);
    let separated = select(pdec32_larger(it.separated, 0.0f), 0.0f, (singular && it.is_least));
    return pdec32_Stretch(pdec32_Quat(to_world.x, to_world.y, to_world.z, swing_after_twist.w),
        pdec32_Axis_to_world(it.axis, pdec32_Vec3(pair_x, pair_y, separated)));
}

/* The quaternion's z and w, up to a factor, of the turn about z that takes the x axis along direction. */
fn pdec32_half_angle(direction: pdec32_Vec2, length: f32) -> pdec32_Vec2 {
    let t1 = direction.x < 0.0f;
    let t = direction.y / (length + pdec32_abs(direction.x));
    return pdec32_Vec2(select(t, 1.0f, t1), select(1.0f, t, t1));
}

fn pdec32_Vec2_size(it: pdec32_Vec2) -> f32 {
    return pdec32_abs(it.x) + pdec32_abs(it.y);
}

/* The rotations that take v to u are a plane of quaternions. This projects guess onto it. */
fn pdec32_Deflated_twist_nearest(it: pdec32_Deflated) -> pdec32_Vec2 {
    let twist_x = select(it.left_tilt.y * it.right_tilt.x - it.left_tilt.x * it.right_tilt.y,
        -(it.right_tilt.x - it.left_tilt.x), it.left_flipped);
    let twist_y = select(1.0f + pdec32_Vec2_dot(it.left_tilt, it.right_tilt), it.left_tilt.y - it.right_tilt.y,
        it.left_flipped);
    let size = pdec32_Vec2_size(pdec32_Vec2(twist_x, twist_y));
    let t1 = 4.7683716e-7f < size;
    return pdec32_Vec2(select(0.0f, twist_x / size, t1), select(1.0f, twist_y / size, t1));
}

/* The turn about z that is the block's polar factor, as the z and w of a quaternion. */
fn pdec32_Deflated_twist(it: pdec32_Deflated) -> pdec32_Vec2 {
    var result: pdec32_Vec2;
    let p = pdec32_Deflated_conformal(it);
    if (pdec32_Vec2_dot(p, p) <= it.squared_scale * 5.684342e-14f + 1.1754944e-38f) {
        result = pdec32_Deflated_twist_nearest(it);
    } else {
        result = pdec32_half_angle(p, pdec32_Vec2_length(p));
    }
    return result;
}

/* (-tilt.y, tilt.x, 0, 1) q, without the products by 0 and 1. */
fn pdec32_swing_after(tilt: pdec32_Vec2, q: pdec32_Quat) -> pdec32_Quat {
    let t1 = -q.y;
    return pdec32_Quat(q.x + (q.z * tilt.x + -q.w * tilt.y), q.y + (q.w * tilt.x + q.z * tilt.y),
        q.z + (-q.x * tilt.x + t1 * tilt.y), q.w + (t1 * tilt.x + q.x * tilt.y));
}

/* A multiple of the quaternion of the nearest rotation. An open twist is taken from the unit quaternion guess, or from
 * the identity. */
fn pdec32_Deflated_rotation(it: pdec32_Deflated) -> pdec32_Quat {
    let twist = pdec32_Deflated_twist(it);
    let q = pdec32_swing_after_twist(it.left_tilt, pdec32_Vec2(pdec32_negated_if(twist.x, it.left_flipped), twist.y));
    let q_x = select(q.x, q.w, it.left_flipped);
    let q_y = select(q.y, q.z, it.left_flipped);
    let q_z = select(q.z, -q.y, it.left_flipped);
    let q_w = select(q.w, -q.x, it.left_flipped);
    let swing_after = pdec32_swing_after(it.right_tilt, pdec32_Quat(-q_x, -q_y, -q_z, q_w));
    let to_world = pdec32_Axis_to_world(it.axis, pdec32_Vec3(-swing_after.x, -swing_after.y, -swing_after.z));
    return pdec32_Quat(to_world.x, to_world.y, to_world.z, swing_after.w);
}

/* Rounds only if the result is subnormal, and overflows only if the result does. */
fn pdec32_Scale_restore_2(it: pdec32_Scale, value: pdec32_Vec3) -> pdec32_Vec3 {
    return pdec32_Vec3(pdec32_fenced(pdec32_fenced(pdec32_fenced(value.x) * it.fine) * it.coarse),
        pdec32_fenced(pdec32_fenced(pdec32_fenced(value.y) * it.fine) * it.coarse),
        pdec32_fenced(pdec32_fenced(pdec32_fenced(value.z) * it.fine) * it.coarse));
}

fn pdec32_Quat_mul(it: pdec32_Quat, other: pdec32_Quat) -> pdec32_Quat {
    let t1 = pdec32_Vec3(it.x, it.y, it.z);
    let t2 = pdec32_Vec3(other.x, other.y, other.z);
    let cross = pdec32_Vec3_cross(t1, t2);
    return pdec32_Quat(other.x * it.w + it.x * other.w + cross.x, other.y * it.w + it.y * other.w + cross.y,
        other.z * it.w + it.z * other.w + cross.z, it.w * other.w - pdec32_Vec3_dot(t1, t2));
}

/* The rotation matrix times the squared length, and that squared length. */
fn pdec32_Quat_homogeneous_matrix(it: pdec32_Quat) -> pdec32_Quat_homogeneous_matrix_result {
    let s_w = it.w * it.w;
    let s_z = it.z * it.z;
    let t1 = s_w - s_z;
    let s_x = it.x * it.x;
    let s_y = it.y * it.y;
    let t2 = s_x - s_y;
    let twice_x = it.x + it.x;
    let t3 = twice_x * it.y;
    let twice_z = it.z + it.z;
    let skew_z = twice_z * it.w;
    let t4 = twice_z * it.x;
    let twice_y = it.y + it.y;
    let skew_y = twice_y * it.w;
    let t5 = twice_y * it.z;
    let skew_x = twice_x * it.w;
    let back = s_z + s_w;
    let front = s_x + s_y;
    let t6 = pdec32_Mat3(pdec32_Vec3(t1 + t2, t3 + skew_z, t4 - skew_y),
        pdec32_Vec3(t3 - skew_z, t1 - t2, t5 + skew_x), pdec32_Vec3(t4 + skew_y, t5 - skew_x, back - front));
    return pdec32_Quat_homogeneous_matrix_result(t6, front + back);
}

fn pdec32_Quat_rotation_matrix(it: pdec32_Quat) -> pdec32_Mat3 {
    let homogeneous_matrix = pdec32_Quat_homogeneous_matrix(it);
    let t1 = pdec32_Vec3(homogeneous_matrix.first.x.x / homogeneous_matrix.second,
        homogeneous_matrix.first.x.y / homogeneous_matrix.second,
        homogeneous_matrix.first.x.z / homogeneous_matrix.second);
    let t2 = pdec32_Vec3(homogeneous_matrix.first.y.x / homogeneous_matrix.second,
        homogeneous_matrix.first.y.y / homogeneous_matrix.second,
        homogeneous_matrix.first.y.z / homogeneous_matrix.second);
    let t3 = pdec32_Vec3(homogeneous_matrix.first.z.x / homogeneous_matrix.second,
        homogeneous_matrix.first.z.y / homogeneous_matrix.second,
        homogeneous_matrix.first.z.z / homogeneous_matrix.second);
    return pdec32_Mat3(t1, t2, t3);
}

/* Sorts the values, and the columns of each frame with them. Equal values keep their order. */
fn pdec32_sort_descending(values: pdec32_Vec3, frames: pdec32_Mat3Pair) -> pdec32_sort_descending_result {
    let less = values.x < values.y;
    let t1 = select(values.x, values.y, less);
    let t2 = select(values.y, values.x, less);
    let less_2 = t2 < values.z;
    let t3 = select(t2, values.z, less_2);
    let less_3 = t1 < t3;
    let values_2 = pdec32_Vec3(select(t1, t3, less_3), select(t3, t1, less_3), select(values.z, t2, less_2));
    let t4 = select(frames.x.y.x, -frames.x.x.x, less);
    let t5 = select(t4, frames.x.z.x, less_2);
    let t6 = select(frames.x.x.x, frames.x.y.x, less);
    let t7 = select(frames.x.y.y, -frames.x.x.y, less);
    let t8 = select(t7, frames.x.z.y, less_2);
    let t9 = select(frames.x.x.y, frames.x.y.y, less);
    let t10 = select(frames.x.y.z, -frames.x.x.z, less);
    let t11 = select(t10, frames.x.z.z, less_2);
    let t12 = select(frames.x.x.z, frames.x.y.z, less);
    let t13 = pdec32_Vec3(select(t6, t5, less_3), select(t9, t8, less_3), select(t12, t11, less_3));
    let t14 = pdec32_Vec3(select(t5, -t6, less_3), select(t8, -t9, less_3), select(t11, -t12, less_3));
    let t15 = pdec32_Vec3(select(frames.x.z.x, -t4, less_2), select(frames.x.z.y, -t7, less_2),
        select(frames.x.z.z, -t10, less_2));
    let t16 = select(frames.y.y.x, -frames.y.x.x, less);
    let t17 = select(t16, frames.y.z.x, less_2);
    let t18 = select(frames.y.x.x, frames.y.y.x, less);
    let t19 = select(frames.y.y.y, -frames.y.x.y, less);
    let t20 = select(t19, frames.y.z.y, less_2);
    let t21 = select(frames.y.x.y, frames.y.y.y, less);
    let t22 = select(frames.y.y.z, -frames.y.x.z, less);
    let t23 = select(t22, frames.y.z.z, less_2);
    let t24 = select(frames.y.x.z, frames.y.y.z, less);
    let t25 = pdec32_Vec3(select(t18, t17, less_3), select(t21, t20, less_3), select(t24, t23, less_3));
    let t26 = pdec32_Vec3(select(t17, -t18, less_3), select(t20, -t21, less_3), select(t23, -t24, less_3));
    let t27 = pdec32_Vec3(select(frames.y.z.x, -t16, less_2), select(frames.y.z.y, -t19, less_2),
        select(frames.y.z.z, -t22, less_2));
    return pdec32_sort_descending_result(values_2,
        pdec32_Mat3Pair(pdec32_Mat3(t13, t14, t15), pdec32_Mat3(t25, t26, t27)));
}

/* The SVD of f times the product of the factors. */
fn pdec32_Svd_from_factors(factors: pdec32_Factors, f: f32) -> pdec32_Svd {
    let frames = pdec32_Mat3Pair(pdec32_Quat_rotation_matrix(pdec32_Quat_mul(factors.r, factors.u)),
        pdec32_Quat_rotation_matrix(factors.u));
    let sort_descending = pdec32_sort_descending(factors.k, frames);
    let t1 = pdec32_Vec3(sort_descending.frames.x.x.x * f, sort_descending.frames.x.x.y * f,
        sort_descending.frames.x.x.z * f);
    let t2 = pdec32_Vec3(sort_descending.frames.x.y.x * f, sort_descending.frames.x.y.y * f,
        sort_descending.frames.x.y.z * f);
    let sigma = pdec32_Vec3(sort_descending.values.x, sort_descending.values.y, sort_descending.values.z * f);
    return pdec32_Svd(pdec32_Mat3(t1, t2, sort_descending.frames.x.z), sigma, sort_descending.frames.y);
}

fn pdec32_any_svd(m: pdec32_Mat3) -> pdec32_Svd {
    var result: pdec32_Svd;
    let moderated = pdec32_moderated(m);
    let gram = pdec32_Sym3_gram(moderated.first);
    let columns = pdec32_ScaledColumns_with_gram(moderated.first, gram);
    let aligned = pdec32_Aligned_with_gram(columns.m, columns.gram);
    let trusted = pdec32_Aligned_orthogonal(aligned);
    let orientation = pdec32_Orientation_trusting(columns, trusted);
    if (trusted) {
        let frame_and_lengths = pdec32_Aligned_frame_and_lengths(aligned);
        let svd = pdec32_Svd_from_frame(frame_and_lengths.first,
            pdec32_ScaledColumns_restore(columns, frame_and_lengths.second), orientation.f);
        result = pdec32_Svd(pdec32_polished(svd.u), pdec32_scaled_vector(svd.sigma, moderated.unit), svd.v);
    } else {
        let balanced = pdec32_balanced(moderated.first, gram);
        let t1 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
        let eigenvector = pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second,
            pdec32_inverse_binade(t1)));
        let survey = pdec32_Survey(balanced.second, pdec32_Mat3_determinant(balanced.m), orientation, false, true);
        let deflated = pdec32_Deflated_of(pdec32_Pair_of(balanced.m, eigenvector), survey);
        let stretch = pdec32_Deflated_stretch(deflated, orientation.singular, 0.0f);
        let factors = pdec32_Factors(pdec32_Deflated_rotation(deflated), stretch.u,
            pdec32_Scale_restore_2(balanced.scale, stretch.k));
        let svd = pdec32_Svd_from_factors(factors, orientation.f);
        result = pdec32_Svd(pdec32_polished(svd.u), pdec32_scaled_vector(svd.sigma, moderated.unit), svd.v);
    }
    return result;
}

fn pdec32_Vec2_peak(it: pdec32_Vec2) -> f32 {
    return pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y));
}

fn pdec32_Mat2_peak(it: pdec32_Mat2) -> f32 {
    return pdec32_larger(pdec32_Vec2_peak(it.x), pdec32_Vec2_peak(it.y));
}

fn pdec32_Scale_apply_2(it: pdec32_Scale, value: pdec32_Vec2) -> pdec32_Vec2 {
    let t1 = pdec32_inverse_binade(it.coarse);
    let t2 = pdec32_inverse_binade(it.fine);
    return pdec32_Vec2(pdec32_fenced(pdec32_fenced(pdec32_fenced(value.x) * t1) * t2),
        pdec32_fenced(pdec32_fenced(pdec32_fenced(value.y) * t1) * t2));
}

/* The unit vector at half the angle of another. */
fn pdec32_bisector(direction: pdec32_Vec2) -> pdec32_Vec2 {
    let t1 = direction.x < 0.0f;
    let the_long = 1.0f + pdec32_abs(direction.x);
    let along_x = select(the_long, pdec32_abs(direction.y), t1);
    let along_y = select(direction.y, pdec32_negated_if(the_long, direction.y < 0.0f), t1);
    let length = pdec32_Vec2_length(pdec32_Vec2(along_x, along_y));
    return pdec32_Vec2(along_x / length, along_y / length);
}

/* The determinant over a number that has the scale of the greatest entry, or zero if it is only rounding. Each column
 * is taken at its own size, so a tiny one keeps its digits. */
fn pdec32_determinant_over(m: pdec32_Mat2, divisor: f32) -> f32 {
    let size = pdec32_Vec2_peak(m.x);
    let x = pdec32_Scale_apply_2(pdec32_Scale_of(size), m.x);
    let size_2 = pdec32_Vec2_peak(m.y);
    let y = pdec32_Scale_apply_2(pdec32_Scale_of(size_2), m.y);
    let the_main = x.x * y.y;
    let cross = x.y * y.x;
    let t1 = the_main - cross;
    let is_clear = (pdec32_abs(the_main) + pdec32_abs(cross)) * 1.1920929e-7f < pdec32_abs(t1);
    let restore = pdec32_Scale_restore(pdec32_Scale_of(pdec32_smaller(size, size_2)), t1 / divisor);
    return select(0.0f, restore, is_clear);
}

/* The SVD of any finite matrix. */
fn pdec32_Svd2d_of(m: pdec32_Mat2) -> pdec32_Svd2d {
    let scale = pdec32_Scale_of(pdec32_Mat2_peak(m));
    let x = pdec32_Scale_apply_2(scale, m.x);
    let y = pdec32_Scale_apply_2(scale, m.y);
    let t1 = x.x + y.y;
    let t2 = x.y - y.x;
    let sum = pdec32_Vec2_length(pdec32_Vec2(t1, t2));
    let turns = 1.1920929e-7f < sum;
    let t3 = x.x - y.y;
    let t4 = x.y + y.x;
    let difference = pdec32_Vec2_length(pdec32_Vec2(t3, t4));
    let mirrors = 1.1920929e-7f < difference;
    let t5 = t3 / difference;
    let direction_x = select((select(1.0f, t5, mirrors)), t1 / sum, turns);
    let t6 = turns && mirrors;
    let t7 = t4 / difference;
    let direction_y = select((select(0.0f, t7, mirrors)), t2 / sum, turns);
    let t8 = -direction_y;
    let bisector = pdec32_bisector(pdec32_Vec2(t5 * direction_x - t7 * t8, t5 * t8 + t7 * direction_x));
    let v_x = select(1.0f, bisector.x, t6);
    let v_y = select(0.0f, bisector.y, t6);
    let t9 = direction_x * v_x - direction_y * v_y;
    let t10 = direction_x * v_y + direction_y * v_x;
    let length = pdec32_Vec2_length(pdec32_Vec2(t9, t10));
    let t11 = t9 / length;
    let t12 = t10 / length;
    let half_sum = (sum + difference) * 0.5f;
    let greater = pdec32_Scale_restore(scale, half_sum);
    let lesser = pdec32_larger(pdec32_smaller(pdec32_determinant_over(m, half_sum), greater), -greater);
    let lesser_2 = select(pdec32_negated_if(greater, mirrors), lesser, t6);
    return pdec32_Svd2d(pdec32_Mat2(pdec32_Vec2(t11, t12), pdec32_Vec2(0.0f - t12, t11)),
        pdec32_Vec2(greater, lesser_2), pdec32_Mat2(pdec32_Vec2(v_x, v_y), pdec32_Vec2(0.0f - v_y, v_x)));
}

fn pdec32_any_svd_2d(m: pdec32_Mat2) -> pdec32_Svd2d {
    let unit = pdec32_unit_for(pdec32_Mat2_peak(m));
    let factor = pdec32_inverse_binade(unit);
    let m_2 = pdec32_Mat2(pdec32_Vec2(pdec32_scaled(m.x.x, factor), pdec32_scaled(m.x.y, factor)),
        pdec32_Vec2(pdec32_scaled(m.y.x, factor), pdec32_scaled(m.y.y, factor)));
    let t1 = pdec32_Svd2d_of(m_2);
    let excess = (1.0f - pdec32_Vec2_dot(t1.u.x, t1.u.x)) * 0.5f;
    let u = pdec32_Mat2(pdec32_Vec2(t1.u.x.x + t1.u.x.x * excess, t1.u.x.y + t1.u.x.y * excess),
        pdec32_Vec2(t1.u.y.x + t1.u.y.x * excess, t1.u.y.y + t1.u.y.y * excess));
    let excess_2 = (1.0f - pdec32_Vec2_dot(t1.v.x, t1.v.x)) * 0.5f;
    let v = pdec32_Mat2(pdec32_Vec2(t1.v.x.x + t1.v.x.x * excess_2, t1.v.x.y + t1.v.x.y * excess_2),
        pdec32_Vec2(t1.v.y.x + t1.v.y.x * excess_2, t1.v.y.y + t1.v.y.y * excess_2));
    return pdec32_Svd2d(u, pdec32_Vec2(pdec32_scaled(t1.sigma.x, unit), pdec32_scaled(t1.sigma.y, unit)), v);
}

/* Whether the columns' lengths are close enough that no product of them underflows, at any ordinary size of the matrix.
 * */
fn pdec32_Aligned_of_like_length(it: pdec32_Aligned) -> bool {
    let floor = (it.squared_lengths.x + it.squared_lengths.y + it.squared_lengths.z) * 3.7252903e-9f;
    let t1 = floor < it.squared_lengths.x && floor < it.squared_lengths.y && floor < it.squared_lengths.z;
    return t1 && floor < it.squared_lengths.w;
}

/* Whether the cosines are small enough for polar_factors. The matrix must be of ordinary size. */
fn pdec32_Aligned_nearly_orthogonal(it: pdec32_Aligned) -> bool {
    let t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 7.450581e-9f;
    let t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 7.450581e-9f;
    let t3 = it.squared_lengths.x * it.squared_lengths.y * 7.450581e-9f;
    return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3 && pdec32_Aligned_of_like_length(it);
}

fn pdec32_is_well_conditioned(norm_squared: f32, determinant: f32) -> bool {
    return norm_squared * norm_squared * norm_squared * 0.00390625f < determinant * determinant;
}

/* Renames the axes cyclically, so that this one is z. */
fn pdec32_Axis_to_local_2(it: pdec32_Axis, v: pdec32_Mat3) -> pdec32_Mat3 {
    let t1 = pdec32_Vec3(select((select(v.x.x, v.z.x, it.is_y)), v.y.x, it.is_x),
        select((select(v.x.y, v.z.y, it.is_y)), v.y.y, it.is_x),
        select((select(v.x.z, v.z.z, it.is_y)), v.y.z, it.is_x));
    let t2 = pdec32_Vec3(select((select(v.y.x, v.x.x, it.is_y)), v.z.x, it.is_x),
        select((select(v.y.y, v.x.y, it.is_y)), v.z.y, it.is_x),
        select((select(v.y.z, v.x.z, it.is_y)), v.z.z, it.is_x));
    let t3 = pdec32_Vec3(select((select(v.z.x, v.y.x, it.is_y)), v.x.x, it.is_x),
        select((select(v.z.y, v.y.y, it.is_y)), v.x.y, it.is_x),
        select((select(v.z.z, v.y.z, it.is_y)), v.x.z, it.is_x));
    return pdec32_Mat3(t1, t2, t3);
}

fn pdec32_Vec3_size(it: pdec32_Vec3) -> f32 {
    return pdec32_abs(it.x) + pdec32_abs(it.y) + pdec32_abs(it.z);
}

/* Undoes to_local. */
fn pdec32_Axis_to_world_2(it: pdec32_Axis, v: pdec32_Mat3) -> pdec32_Mat3 {
    let t1 = pdec32_Vec3(select((select(v.x.x, v.y.x, it.is_y)), v.z.x, it.is_x),
        select((select(v.x.y, v.y.y, it.is_y)), v.z.y, it.is_x),
        select((select(v.x.z, v.y.z, it.is_y)), v.z.z, it.is_x));
    let t2 = pdec32_Vec3(select((select(v.y.x, v.z.x, it.is_y)), v.x.x, it.is_x),
        select((select(v.y.y, v.z.y, it.is_y)), v.x.y, it.is_x),
        select((select(v.y.z, v.z.z, it.is_y)), v.x.z, it.is_x));
    let t3 = pdec32_Vec3(select((select(v.z.x, v.x.x, it.is_y)), v.y.x, it.is_x),
        select((select(v.z.y, v.x.y, it.is_y)), v.y.y, it.is_x),
        select((select(v.z.z, v.x.z, it.is_y)), v.y.z, it.is_x));
    return pdec32_Mat3(t1, t2, t3);
}

/* A vector of moderate length across both: the axis of the smallest rotation from one to the other. */
fn pdec32_common_perpendicular(a: pdec32_Vec3, b: pdec32_Vec3) -> pdec32_Vec3 {
    let t1 = pdec32_Vec3_dot(a, b) / pdec32_Vec3_dot(b, b);
    let axis = pdec32_Vec3_cross(pdec32_Vec3(a.x - b.x * t1, a.y - b.y * t1, a.z - b.z * t1), b);
    let size = pdec32_Vec3_size(axis);
    let t2 = 2.9802322e-8f < size;
    let t3 = pdec32_abs(b.z) < pdec32_abs(b.x);
    return pdec32_Vec3(select((select(0.0f, -b.y, t3)), axis.x / size, t2),
        select((select(-b.z, b.x, t3)), axis.y / size, t2), select((select(b.y, 0.0f, t3)), axis.z / size, t2));
}

/* A matrix with the same polar factor whose two greatest singular values are comparable, whatever the rank of M. */
fn pdec32_inflated(m: pdec32_Mat3, gram: pdec32_Sym3, f: f32) -> pdec32_Mat3 {
    var result: pdec32_Mat3;
    let axis = pdec32_Axis_of_greatest(gram.diagonal);
    let lengths = pdec32_Axis_to_local(axis, gram.diagonal);
    let t1 = lengths.x + lengths.y;
    let noise = pdec32_sqrt(lengths.z * t1) * 1.1920929e-7f;
    let to_local = pdec32_Axis_to_local_2(axis, m);
    let overlaps = pdec32_Axis_to_local(axis, gram.off);
    let gamma = overlaps.x / lengths.z;
    let c_x = to_local.y.x - to_local.z.x * gamma;
    let c_y = to_local.y.y - to_local.z.y * gamma;
    let c_z = to_local.y.z - to_local.z.z * gamma;
    let c = pdec32_Vec3(c_x, c_y, c_z);
    let for_b = pdec32_Vec3_cross(c, to_local.z);
    let size = pdec32_Vec3_size(for_b);
    let beta = overlaps.y / lengths.z;
    let b_x = to_local.x.x - to_local.z.x * beta;
    let b_y = to_local.x.y - to_local.z.y * beta;
    let b_z = to_local.x.z - to_local.z.z * beta;
    let b = pdec32_Vec3(b_x, b_y, b_z);
    let for_c = pdec32_Vec3_cross(to_local.z, b);
    let size_2 = pdec32_Vec3_size(for_c);
    let size_3 = size + size_2;
    let has_plane = noise + 6.4623485e-27f < size_3;
    let t2 = pdec32_inverse_binade(size_3);
    let t3 = pdec32_Vec3(pdec32_fenced(pdec32_fenced(b_x) * t2), pdec32_fenced(pdec32_fenced(b_y) * t2),
        pdec32_fenced(pdec32_fenced(b_z) * t2));
    let t4 = 0.0f < lengths.z;
    let across = pdec32_Vec3_cross(b, c);
    let for_a_x = across.x - (for_b.x * beta + for_c.x * gamma);
    let for_a_y = across.y - (for_b.y * beta + for_c.y * gamma);
    let for_a_z = across.z - (for_b.z * beta + for_c.z * gamma);
    let for_a = pdec32_Vec3(for_a_x, for_a_y, for_a_z);
    let t5 = pdec32_sqrt(t1 + lengths.z) * f * 1.5f;
    if (has_plane && 0.0f <= pdec32_Vec3_dot(to_local.z, pdec32_Vec3_cross(t3, c)) * f) {
        let t6 = t5 / size_3;
        let scale_columns = pdec32_Mat3_scale_columns(pdec32_Axis_to_world_2(axis, pdec32_Mat3(for_b, for_c, for_a)),
            pdec32_Vec3(t6, t6, t6));
        let t7 = pdec32_Mat3_add(m, scale_columns);
        let t8 = pdec32_Vec3(select(1.0f, t7.x.x, t4), select(0.0f, t7.x.y, t4), select(0.0f, t7.x.z, t4));
        let t9 = pdec32_Vec3(select(0.0f, t7.y.x, t4), select(1.0f, t7.y.y, t4), select(0.0f, t7.y.z, t4));
        let t10 = pdec32_Vec3(select(0.0f, t7.z.x, t4), select(0.0f, t7.z.y, t4), select(1.0f, t7.z.z, t4));
        result = pdec32_Mat3(t8, t9, t10);
    } else {
        let t6 = size_2 < size;
        let normal_x = (select(for_c.x, for_b.x, t6)) / size_3;
        let t7 = pdec32_inverse_binade(pdec32_sqrt(lengths.z));
        let a = pdec32_Vec3(pdec32_fenced(pdec32_fenced(to_local.z.x) * t7),
            pdec32_fenced(pdec32_fenced(to_local.z.y) * t7), pdec32_fenced(pdec32_fenced(to_local.z.z) * t7));
        let row = pdec32_Axis_to_world(axis, pdec32_Vec3(beta, gamma, 1.0f));
        let spare = pdec32_common_perpendicular(a, row);
        let normal_x_2 = select(spare.x, normal_x, has_plane);
        let normal_y = (select(for_c.y, for_b.y, t6)) / size_3;
        let normal_y_2 = select(spare.y, normal_y, has_plane);
        let normal_z = (select(for_c.z, for_b.z, t6)) / size_3;
        let normal_z_2 = select(spare.z, normal_z, has_plane);
        let normal = pdec32_Vec3(normal_x_2, normal_y_2, normal_z_2);
        let normal_2 = pdec32_Vec3(normal_x, normal_y, normal_z);
        let weights_x = pdec32_Vec3_dot(normal_2, for_b) / size_3;
        let to_local_2 = pdec32_Axis_to_local(axis, spare);
        let weights_x_2 = select(to_local_2.x, weights_x, has_plane);
        let weights_y = pdec32_Vec3_dot(normal_2, for_c) / size_3;
        let weights_y_2 = select(to_local_2.y, weights_y, has_plane);
        let weights_z = pdec32_Vec3_dot(normal_2, for_a) / size_3;
        let weights_z_2 = select(to_local_2.z, weights_z, has_plane);
        let weights = pdec32_Vec3(weights_x_2, weights_y_2, weights_z_2);
        let to_world = pdec32_Axis_to_world_2(axis,
            pdec32_Mat3_scale_columns(pdec32_Mat3(normal, normal, normal), weights));
        let t8 = t5 / (pdec32_Vec3_size(normal) * pdec32_Vec3_size(weights) * 0.75f);
        let t9 = pdec32_Mat3_add(m, pdec32_Mat3_scale_columns(to_world, pdec32_Vec3(t8, t8, t8)));
        let t10 = pdec32_Vec3(select(1.0f, t9.x.x, t4), select(0.0f, t9.x.y, t4), select(0.0f, t9.x.z, t4));
        let t11 = pdec32_Vec3(select(0.0f, t9.y.x, t4), select(1.0f, t9.y.y, t4), select(0.0f, t9.y.z, t4));
        let t12 = pdec32_Vec3(select(0.0f, t9.z.x, t4), select(0.0f, t9.z.y, t4), select(1.0f, t9.z.z, t4));
        result = pdec32_Mat3(t10, t11, t12);
    }
    return result;
}

fn pdec32_lifted(m: pdec32_Mat3, survey: pdec32_Survey) -> pdec32_Mat3 {
    var result: pdec32_Mat3;
    let is_well_conditioned = pdec32_is_well_conditioned(survey.gram.diagonal.x + survey.gram.diagonal.y +
        survey.gram.diagonal.z, survey.determinant);
    if (!survey.general || is_well_conditioned) {
        result = m;
    } else {
        result = pdec32_inflated(m, survey.gram, survey.orientation.f);
    }
    return result;
}

/* The largest root s of (s^2 - |N|^2)^2 = 8 |det N| s + 4|cof N|^2, to half the digits of the type. */
fn pdec32_sum_of_singular_values(gram: pdec32_Sym3, volume: f32) -> f32 {
    let t1 = gram.diagonal.x + gram.diagonal.y + gram.diagonal.z;
    let cofactors = pdec32_Sym3_cofactors(gram);
    let t2 = cofactors.diagonal.x + cofactors.diagonal.y + cofactors.diagonal.z;
    let j = volume + volume;
    let pairs = pdec32_sqrt(t2 + j * pdec32_sqrt(3.0f * t1));
    let s = pdec32_sqrt(t1 + (pairs + pairs));
    let t3 = s * s;
    let excess = t3 - t1;
    let value = excess * excess * 0.25f - (j * s + t2);
    let slope = s * excess - j;
    return s - value * slope / (slope * slope - value * (excess * 0.5f + t3));
}

/* The polar factor to half the digits, from the sum of the singular values. */
fn pdec32_rough_factor(n: pdec32_Mat3, sum: f32, survey: pdec32_Survey, f: f32) -> pdec32_Mat3 {
    let t1 = 1.0f / sum;
    let t2 = sum * f;
    let t3 = pdec32_Mat3_add(pdec32_Mat3_scale_columns(n, pdec32_Vec3(t2, t2, t2)), pdec32_Mat3_cofactors(n));
    let t4 = sum * sum - (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    let product_of_sums = sum * t4 * 0.5f - survey.determinant * f;
    let t5 = f / (product_of_sums * sum);
    return pdec32_Mat3_add(pdec32_Mat3_scale_columns(n, pdec32_Vec3(t1, t1, t1)),
        pdec32_Mat3_scale_columns(pdec32_Mat3_cofactors(t3), pdec32_Vec3(t5, t5, t5)));
}

/* polar_rotation, with no lane deferred. */
fn pdec32_any_polar_rotation(m: pdec32_Mat3, survey: pdec32_Survey) -> pdec32_Mat3 {
    var result: pdec32_Mat3;
    let is_well_conditioned = pdec32_is_well_conditioned(survey.gram.diagonal.x + survey.gram.diagonal.y +
        survey.gram.diagonal.z, survey.determinant);
    if (!survey.general || is_well_conditioned) {
        let sum = pdec32_sum_of_singular_values(survey.gram, survey.determinant * survey.orientation.f);
        result = pdec32_rough_factor(m, sum, survey, survey.orientation.f);
    } else {
        let survey_2 = pdec32_Survey(survey.gram, survey.determinant, survey.orientation, survey.the_short, true);
        let lifted = pdec32_lifted(m, survey_2);
        let gram = pdec32_Sym3_gram(lifted);
        let determinant = pdec32_Mat3_determinant(lifted);
        let is_ordinary = pdec32_is_ordinary(gram);
        let aligned = pdec32_Aligned_with_gram(lifted, gram);
        let t1 = pdec32_Aligned_orthogonal(aligned) && pdec32_Aligned_of_like_length(aligned) && 0.0f < determinant;
        let survey_3 = pdec32_Survey(gram, determinant, pdec32_Orientation(1.0f, false), is_ordinary && t1,
            is_ordinary && !t1);
        result = pdec32_rough_factor(lifted, pdec32_sum_of_singular_values(gram, determinant * survey.orientation.f),
            survey_3, survey.orientation.f);
    }
    return result;
}

fn pdec32_Mat3_mul_2(it: pdec32_Mat3, other: pdec32_Mat3) -> pdec32_Mat3 {
    return pdec32_Mat3(pdec32_Mat3_mul(it, other.x), pdec32_Mat3_mul(it, other.y), pdec32_Mat3_mul(it, other.z));
}

/* (M + M^T )/2. */
fn pdec32_Sym3_part_of(m: pdec32_Mat3) -> pdec32_Sym3 {
    let off = pdec32_Vec3(m.z.y * 0.5f + m.y.z * 0.5f, m.x.z * 0.5f + m.z.x * 0.5f, m.y.x * 0.5f + m.x.y * 0.5f);
    return pdec32_Sym3(pdec32_Vec3(m.x.x, m.y.y, m.z.z), off);
}

/* From Q to half the digits. */
fn pdec32_Polar_from_rough(rough: pdec32_Mat3, m: pdec32_Mat3, sign: f32) -> pdec32_Polar {
    let q = pdec32_polished(rough);
    let t1 = pdec32_Mat3(pdec32_Vec3(q.x.x, q.y.x, q.z.x), pdec32_Vec3(q.x.y, q.y.y, q.z.y),
        pdec32_Vec3(q.x.z, q.y.z, q.z.z));
    let part_of = pdec32_Sym3_part_of(pdec32_Mat3_mul_2(t1, m));
    let s = pdec32_Mat3(pdec32_Vec3(part_of.diagonal.x, part_of.off.z, part_of.off.y),
        pdec32_Vec3(part_of.off.z, part_of.diagonal.y, part_of.off.x),
        pdec32_Vec3(part_of.off.y, part_of.off.x, part_of.diagonal.z));
    return pdec32_Polar(q, s, sign);
}

/* For nearly orthogonal columns: Q and S. To first order, S^2 = M^T M gives each entry off the diagonal as the dot
 * product of two columns over the sum of their lengths, and Q = M S^-1. */
fn pdec32_Aligned_polar_factors(it: pdec32_Aligned) -> pdec32_Aligned_polar_factors_result {
    let t1 = pdec32_sqrt(it.squared_lengths.x);
    let t2 = it.rows.x.x / t1;
    let t3 = pdec32_sqrt(it.squared_lengths.y);
    let t4 = it.rows.x.y / t3;
    let t5 = it.dots.z / (t1 + t3);
    let t6 = 1.0f / t1;
    let t7 = t5 * t6;
    let t8 = pdec32_sqrt(it.squared_lengths.z);
    let t9 = it.rows.x.z / t8;
    let t10 = it.dots.y / (t8 + t1);
    let t11 = t10 * t6;
    let t12 = it.rows.y.x / t1;
    let t13 = it.rows.y.y / t3;
    let t14 = it.rows.y.z / t8;
    let t15 = it.rows.z.x / t1;
    let t16 = it.rows.z.y / t3;
    let t17 = it.rows.z.z / t8;
    let t18 = pdec32_Vec3(t2 - (t4 * t7 + t9 * t11), t12 - (t13 * t7 + t14 * t11), t15 - (t16 * t7 + t17 * t11));
    let t19 = it.dots.x / (t3 + t8);
    let t20 = 1.0f / t3;
    let t21 = t19 * t20;
    let t22 = t5 * t20;
    let t23 = pdec32_Vec3(t4 - (t9 * t21 + t2 * t22), t13 - (t14 * t21 + t12 * t22), t16 - (t17 * t21 + t15 * t22));
    let t24 = 1.0f / t8;
    let t25 = t10 * t24;
    let t26 = t19 * t24;
    let t27 = pdec32_Vec3(t9 - (t2 * t25 + t4 * t26), t14 - (t12 * t25 + t13 * t26), t17 - (t15 * t25 + t16 * t26));
    return pdec32_Aligned_polar_factors_result(pdec32_Mat3(t18, t23, t27),
        pdec32_Sym3(pdec32_Vec3(t1, t3, t8), pdec32_Vec3(t19, t10, t5)));
}

/* Takes the short formula where it holds, and restores the size. */
fn pdec32_Polar_restored(it: pdec32_Polar, m: pdec32_Mat3, survey: pdec32_Survey, scale: pdec32_Scale) -> pdec32_Polar {
    var result: pdec32_Polar;
    let columns = pdec32_Aligned_with_gram(m, survey.gram);
    if (!pdec32_Aligned_nearly_orthogonal(columns)) {
        let diagonal = pdec32_Scale_restore_2(scale, pdec32_Vec3(it.s.x.x, it.s.y.y, it.s.z.z));
        let off = pdec32_Scale_restore_2(scale, pdec32_Vec3(it.s.z.y, it.s.x.z, it.s.y.x));
        let s = pdec32_Mat3(pdec32_Vec3(diagonal.x, off.z, off.y), pdec32_Vec3(off.z, diagonal.y, off.x),
            pdec32_Vec3(off.y, off.x, diagonal.z));
        result = pdec32_Polar(it.q, s, it.sign);
    } else {
        let polar_factors = pdec32_Aligned_polar_factors(columns);
        let diagonal = pdec32_Scale_restore_2(scale, polar_factors.second.diagonal);
        let off = pdec32_Scale_restore_2(scale, polar_factors.second.off);
        let s = pdec32_Mat3(pdec32_Vec3(diagonal.x, off.z, off.y), pdec32_Vec3(off.z, diagonal.y, off.x),
            pdec32_Vec3(off.y, off.x, diagonal.z));
        result = pdec32_Polar(polar_factors.first, s, it.sign);
    }
    return result;
}

fn pdec32_any_polar_decomp(m: pdec32_Mat3) -> pdec32_Polar {
    let moderated = pdec32_moderated(m);
    let gram = pdec32_Sym3_gram(moderated.first);
    let balanced = pdec32_balanced(moderated.first, gram);
    let columns = pdec32_ScaledColumns_with_gram(moderated.first, gram);
    let orientation = pdec32_Orientation_trusting(columns,
        pdec32_Aligned_orthogonal(pdec32_Aligned_with_gram(columns.m, columns.gram)));
    let survey = pdec32_Survey(balanced.second, pdec32_Mat3_determinant(balanced.m), orientation, false, true);
    let polar = pdec32_Polar_from_rough(pdec32_any_polar_rotation(balanced.m, survey), balanced.m,
        select(orientation.f, 0.0f, orientation.singular));
    let polar_2 = pdec32_Polar_restored(polar, balanced.m, survey, balanced.scale);
    let s = pdec32_Mat3(pdec32_scaled_vector(polar_2.s.x, moderated.unit),
        pdec32_scaled_vector(polar_2.s.y, moderated.unit), pdec32_scaled_vector(polar_2.s.z, moderated.unit));
    return pdec32_Polar(pdec32_polished(polar_2.q), s, polar_2.sign);
}

/* K plus shift times the identity. */
fn pdec32_TraceForm_of(m: pdec32_Mat3, shift: f32) -> pdec32_Mat4 {
    let t1 = shift - m.z.z;
    let t2 = -m.x.x;
    let t3 = shift + m.z.z;
    let t4 = pdec32_Vec4(t1 - (t2 + m.y.y), t1 - (m.x.x - m.y.y), t3 - (m.x.x + m.y.y), t3 - (t2 - m.y.y));
    let t5 = m.x.y + m.y.x;
    let t6 = m.x.y - m.y.x;
    let t7 = m.z.x + m.x.z;
    let t8 = m.z.x - m.x.z;
    let t9 = m.y.z - m.z.y;
    let t10 = m.y.z + m.z.y;
    return pdec32_Mat4(t4, pdec32_Vec4(t5, t5, t6, t6), pdec32_Vec4(t7, t8, t7, t8), pdec32_Vec4(t9, t10, t10, t9));
}

fn pdec32_TraceForm_times(it: pdec32_Mat4, q: pdec32_Quat) -> pdec32_Quat {
    return pdec32_Quat(it.x.x * q.x + it.y.x * q.y + (it.z.x * q.z + it.w.x * q.w),
        it.x.y * q.y + it.y.y * q.x + (it.z.y * q.w + it.w.y * q.z),
        it.x.z * q.z + it.y.z * q.w + (it.z.z * q.x + it.w.z * q.y),
        it.x.w * q.w + it.y.w * q.z + (it.z.w * q.y + it.w.w * q.x));
}

/* For a matrix that is only nearly orthogonal, and as nearly of unit length. One step of power iteration weighs all
 * nine entries, and gives the nearest rotation to second order. */
fn pdec32_Quat_along_rotation(m: pdec32_Mat3) -> pdec32_Quat {
    let t1 = pdec32_TraceForm_of(m, 1.0f);
    let t2 = t1.x.w < 1.0f;
    let t3 = pdec32_larger(t1.x.y, t1.x.z) <= t1.x.x;
    let t4 = t1.x.z <= t1.x.y;
    let q = pdec32_Quat(select(t1.w.x, (select((select(t1.z.x, t1.y.x, t4)), t1.x.x, t3)), t2),
        select(t1.z.y, (select((select(t1.w.y, t1.x.y, t4)), t1.y.y, t3)), t2),
        select(t1.y.z, (select((select(t1.x.z, t1.w.z, t4)), t1.z.z, t3)), t2),
        select(t1.x.w, (select((select(t1.y.w, t1.z.w, t4)), t1.w.w, t3)), t2));
    let times = pdec32_TraceForm_times(t1, q);
    let t5 = select(t1.x.w, (select((select(t1.x.z, t1.x.y, t4)), t1.x.x, t3)), t2);
    let t6 = pdec32_sqrt(t5) * (0.125f / t5);
    return pdec32_Quat(times.x * t6, times.y * t6, times.z * t6, times.w * t6);
}

fn pdec32_Quat_size(it: pdec32_Quat) -> f32 {
    return pdec32_abs(it.x) + pdec32_abs(it.y) + (pdec32_abs(it.z) + pdec32_abs(it.w));
}

/* The rotations nearest to -R are R times any half turn. This is the one nearest to guess. */
fn pdec32_half_turn_toward(r: pdec32_Mat3, guess: pdec32_Quat) -> pdec32_Quat {
    let q = pdec32_Quat_along_rotation(r);
    let t1 = pdec32_Quat_mul(pdec32_Quat(-q.x, -q.y, -q.z, q.w), guess);
    let size = pdec32_Vec3_size(pdec32_Vec3(t1.x, t1.y, t1.z));
    let t2 = pdec32_Quat_size(q) * 4.7683716e-7f < size;
    let t3 = pdec32_Quat(select(0.0f, t1.x / size, t2), select(0.0f, t1.y / size, t2), select(1.0f, t1.z / size, t2),
        0.0f);
    return pdec32_Quat_mul(q, t3);
}

/* Deflation finds no axis in the zero matrix, or in a multiple of a reflection. */
fn pdec32_unless_isotropic(q: pdec32_Quat, m: pdec32_Mat3, survey: pdec32_Survey, guess: pdec32_Quat) -> pdec32_Quat {
    var result: pdec32_Quat;
    let t1 = survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z;
    let t2 = t1 * 0.33333334f;
    let t3 = pdec32_Vec3(survey.gram.diagonal.x - t2, survey.gram.diagonal.y - t2, survey.gram.diagonal.z - t2);
    let deviation = pdec32_Vec3_dot(t3, t3) + 2.0f * pdec32_Vec3_dot(survey.gram.off, survey.gram.off);
    let t4 = t1 * 1.7881393e-7f;
    let isotropic = deviation <= t4 * t4 && (survey.the_short || survey.general);
    if (!(isotropic && survey.determinant <= 0.0f)) {
        result = q;
    } else {
        let t5 = 0.0f < t1;
        let t6 = -pdec32_sqrt(3.0f / t1);
        let inverted = pdec32_half_turn_toward(pdec32_Mat3_scale_columns(m, pdec32_Vec3(t6, t6, t6)), guess);
        result = pdec32_Quat(select(guess.x, inverted.x, t5), select(guess.y, inverted.y, t5),
            select(guess.z, inverted.z, t5), select(guess.w, inverted.w, t5));
    }
    return result;
}

fn pdec32_Quat_with_book_sign(it: pdec32_Quat) -> pdec32_Quat {
    let squares_x = it.x * it.x;
    let squares_y = it.y * it.y;
    let squares_z = it.z * it.z;
    let trace_is_negative = 3.0f * (it.w * it.w) < squares_x + squares_y + squares_z;
    let axis = pdec32_Axis_of_greatest(pdec32_Vec3(squares_x, squares_y, squares_z));
    let t1 = select(it.w, (select((select(it.z, it.y, axis.is_y)), it.x, axis.is_x)), trace_is_negative);
    let t2 = t1 < 0.0f;
    return pdec32_Quat(pdec32_negated_if(it.x, t2), pdec32_negated_if(it.y, t2), pdec32_negated_if(it.z, t2),
        pdec32_negated_if(it.w, t2));
}

/* One Newton step towards unit length. It halves the worst error that dividing by the length leaves, which a caller's
 * matrix formula would multiply by four. */
fn pdec32_Quat_tightened(it: pdec32_Quat) -> pdec32_Quat {
    let t1 = it.x * it.x;
    let t2 = it.y * it.y;
    let t3 = t1 + t2;
    let t4 = it.z * it.z;
    let t5 = it.w * it.w;
    let t6 = t4 + t5;
    let t7 = t2 + t1;
    let t8 = t5 + t4;
    return pdec32_Quat(it.x + it.x * (0.5f - (t3 + t6) * 0.5f), it.y + it.y * (0.5f - (t7 + t8) * 0.5f),
        it.z + it.z * (0.5f - (t6 + t3) * 0.5f), it.w + it.w * (0.5f - (t8 + t7) * 0.5f));
}

/* The quaternion scaled to unit length, to 1 epsilon. */
fn pdec32_Quat_normalized(it: pdec32_Quat) -> pdec32_Quat {
    let t1 = it.x * it.x;
    let t2 = it.y * it.y;
    let t3 = t1 + t2;
    let t4 = it.z * it.z;
    let t5 = it.w * it.w;
    let t6 = t4 + t5;
    let t7 = t3 + t6;
    let t8 = t2 + t1;
    let t9 = t5 + t4;
    let t10 = t8 + t9;
    let t11 = t6 + t3;
    let t12 = t9 + t8;
    let t13 = pdec32_Quat(it.x * (pdec32_sqrt(t7) * (1.0f / t7)), it.y * (pdec32_sqrt(t10) * (1.0f / t10)),
        it.z * (pdec32_sqrt(t11) * (1.0f / t11)), it.w * (pdec32_sqrt(t12) * (1.0f / t12)));
    return pdec32_Quat_tightened(t13);
}

/* f times the columns' directions, and their lengths. */
fn pdec32_Aligned_directions(it: pdec32_Aligned, f: f32) -> pdec32_Aligned_directions_result {
    let t1 = pdec32_sqrt(it.squared_lengths.x);
    let t2 = t1 * (1.0f / it.squared_lengths.x * f);
    let t3 = pdec32_sqrt(it.squared_lengths.y);
    let t4 = t3 * (1.0f / it.squared_lengths.y * f);
    let t5 = pdec32_sqrt(it.squared_lengths.z);
    let t6 = t5 * (1.0f / it.squared_lengths.z * f);
    let t7 = pdec32_Mat3(pdec32_Vec3(it.rows.x.x * t2, it.rows.y.x * t2, it.rows.z.x * t2),
        pdec32_Vec3(it.rows.x.y * t4, it.rows.y.y * t4, it.rows.z.y * t4),
        pdec32_Vec3(it.rows.x.z * t6, it.rows.y.z * t6, it.rows.z.z * t6));
    return pdec32_Aligned_directions_result(t7, pdec32_Vec3(t1, t3, t5));
}

/* Taking the quaternion squares the closed form's distance from orthogonal. */
fn pdec32_polar_quaternion(m: pdec32_Mat3, survey: pdec32_Survey) -> pdec32_Quat {
    var result: pdec32_Quat;
    if (survey.the_short) {
        let directions = pdec32_Aligned_directions(pdec32_Aligned_with_gram(m, survey.gram), 1.0f);
        result = pdec32_Quat_tightened(pdec32_Quat_along_rotation(directions.first));
    } else {
        let sum = pdec32_sum_of_singular_values(survey.gram, survey.determinant * survey.orientation.f);
        let along_rotation = pdec32_Quat_along_rotation(pdec32_rough_factor(m, sum, survey, survey.orientation.f));
        result = pdec32_Quat_tightened(along_rotation);
    }
    return result;
}

fn pdec32_any_nearest_rotation(m: pdec32_Mat3) -> pdec32_Quat {
    var result: pdec32_Quat;
    let moderated = pdec32_moderated(m);
    let balanced = pdec32_balanced(moderated.first, pdec32_Sym3_gram(moderated.first));
    let aligned = pdec32_Aligned_with_gram(balanced.m, balanced.second);
    let determinant = pdec32_Mat3_determinant(balanced.m);
    let t1 = 0.0f < determinant;
    let the_short = pdec32_Aligned_orthogonal(aligned) && pdec32_Aligned_of_like_length(aligned) && t1;
    let general = !the_short;
    let norm_squared = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
    let orientation = pdec32_Orientation(1.0f, false);
    if (!general || (t1 && pdec32_is_well_conditioned(norm_squared, determinant))) {
        let polar_quaternion = pdec32_polar_quaternion(balanced.m,
            pdec32_Survey(balanced.second, determinant, orientation, the_short, general));
        result = pdec32_Quat_tightened(polar_quaternion);
    } else {
        let eigenvalue = pdec32_Eigenvalue_best_separated(balanced.second, pdec32_inverse_binade(norm_squared));
        let survey = pdec32_Survey(balanced.second, determinant, orientation, false, true);
        let deflated = pdec32_Deflated_of(pdec32_Pair_of(balanced.m, pdec32_Eigenvalue_vector(eigenvalue)), survey);
        let unless_isotropic = pdec32_unless_isotropic(pdec32_Deflated_rotation(deflated), balanced.m, survey,
            pdec32_Quat(0.0f, 0.0f, 0.0f, 1.0f));
        result = pdec32_Quat_tightened(pdec32_Quat_normalized(pdec32_Quat_with_book_sign(unless_isotropic)));
    }
    return result;
}

fn pdec32_Scale_apply_3(it: pdec32_Scale, value: pdec32_Vec3) -> pdec32_Vec3 {
    let t1 = pdec32_inverse_binade(it.coarse);
    let t2 = pdec32_inverse_binade(it.fine);
    return pdec32_Vec3(pdec32_fenced(pdec32_fenced(pdec32_fenced(value.x) * t1) * t2),
        pdec32_fenced(pdec32_fenced(pdec32_fenced(value.y) * t1) * t2),
        pdec32_fenced(pdec32_fenced(pdec32_fenced(value.z) * t1) * t2));
}

/* The symmetric matrix at a size of about 1, and the scale that undoes this. */
fn pdec32_scaled_lower_triangle(m: pdec32_Mat3) -> pdec32_scaled_lower_triangle_result {
    let value = pdec32_Vec3(m.x.x, m.y.y, m.z.z);
    let value_2 = pdec32_Vec3(m.y.z, m.x.z, m.x.y);
    let scale = pdec32_Scale_of(pdec32_larger(pdec32_Vec3_peak(value), pdec32_Vec3_peak(value_2)));
    let t1 = pdec32_Sym3(pdec32_Scale_apply_3(scale, value), pdec32_Scale_apply_3(scale, value_2));
    return pdec32_scaled_lower_triangle_result(t1, scale);
}

fn pdec32_Split_of(s: pdec32_Sym3, v: pdec32_Eigenvector) -> pdec32_Split {
    let swing = pdec32_Swing_to(pdec32_Vec3(v.slope.x, v.slope.y, 1.0f));
    let v_2 = pdec32_Vec3(-swing.plane.x.z, -swing.plane.y.z, 1.0f / swing.length);
    let to_local = pdec32_Axis_to_local(v.axis, s.diagonal);
    let to_local_2 = pdec32_Axis_to_local(v.axis, s.off);
    let t1 = pdec32_Mat3(pdec32_Vec3(to_local.x, to_local_2.z, to_local_2.y),
        pdec32_Vec3(to_local_2.z, to_local.y, to_local_2.x), pdec32_Vec3(to_local_2.y, to_local_2.x, to_local.z));
    let t2 = pdec32_Mat3_mul(t1, swing.plane.x);
    let diagonal = pdec32_Vec3(pdec32_Vec3_dot(swing.plane.x, t2),
        pdec32_Vec3_dot(swing.plane.y, pdec32_Mat3_mul(t1, swing.plane.y)),
        pdec32_Vec3_dot(v_2, pdec32_Mat3_mul(t1, v_2)));
    return pdec32_Split(pdec32_Mat3(swing.plane.x, swing.plane.y, v_2), diagonal, pdec32_Vec3_dot(swing.plane.y, t2),
        v.axis);
}

/* Sorts the values, and the columns of each frame with them. Equal values keep their order. */
fn pdec32_sort_descending_2(values: pdec32_Vec3, frames: pdec32_Mat3) -> pdec32_sort_descending_result_2 {
    let less = values.x < values.y;
    let t1 = select(values.x, values.y, less);
    let t2 = select(values.y, values.x, less);
    let less_2 = t2 < values.z;
    let t3 = select(t2, values.z, less_2);
    let less_3 = t1 < t3;
    let values_2 = pdec32_Vec3(select(t1, t3, less_3), select(t3, t1, less_3), select(values.z, t2, less_2));
    let t4 = select(frames.y.x, -frames.x.x, less);
    let t5 = select(t4, frames.z.x, less_2);
    let t6 = select(frames.x.x, frames.y.x, less);
    let t7 = select(frames.y.y, -frames.x.y, less);
    let t8 = select(t7, frames.z.y, less_2);
    let t9 = select(frames.x.y, frames.y.y, less);
    let t10 = select(frames.y.z, -frames.x.z, less);
    let t11 = select(t10, frames.z.z, less_2);
    let t12 = select(frames.x.z, frames.y.z, less);
    let t13 = pdec32_Vec3(select(t6, t5, less_3), select(t9, t8, less_3), select(t12, t11, less_3));
    let t14 = pdec32_Vec3(select(t5, -t6, less_3), select(t8, -t9, less_3), select(t11, -t12, less_3));
    let t15 = pdec32_Vec3(select(frames.z.x, -t4, less_2), select(frames.z.y, -t7, less_2),
        select(frames.z.z, -t10, less_2));
    return pdec32_sort_descending_result_2(values_2, pdec32_Mat3(t13, t14, t15));
}

fn pdec32_Split_sorted(it: pdec32_Split, scale: pdec32_Scale) -> pdec32_Spectral {
    let gap = (it.diagonal.y - it.diagonal.x) * 0.5f;
    let t1 = pdec32_abs(gap) + pdec32_sqrt(gap * gap + it.coupling * it.coupling + 1.1754944e-38f);
    let tan = pdec32_negated_if(it.coupling, gap < 0.0f) / t1;
    let t2 = tan * it.coupling;
    let values = pdec32_Axis_to_world(it.axis, pdec32_Vec3(t2 - it.diagonal.x, -t2 - it.diagonal.y, -it.diagonal.z));
    let the_cos = 1.0f / pdec32_sqrt(1.0f + tan * tan);
    let v = pdec32_Vec3((it.frame.x.x - it.frame.y.x * tan) * the_cos, (it.frame.x.y - it.frame.y.y * tan) * the_cos,
        (it.frame.x.z - it.frame.y.z * tan) * the_cos);
    let v_2 = pdec32_Vec3((it.frame.y.x + it.frame.x.x * tan) * the_cos, (it.frame.y.y + it.frame.x.y * tan) * the_cos,
        (it.frame.y.z + it.frame.x.z * tan) * the_cos);
    let v_3 = pdec32_Mat3(pdec32_Axis_to_world(it.axis, v), pdec32_Axis_to_world(it.axis, v_2),
        pdec32_Axis_to_world(it.axis, it.frame.z));
    let sort_descending = pdec32_sort_descending_2(values, pdec32_Axis_to_world_2(it.axis, v_3));
    let restore = pdec32_Scale_restore_2(scale, sort_descending.values);
    return pdec32_Spectral(sort_descending.frames, pdec32_Vec3(0.0f - restore.x, 0.0f - restore.y, 0.0f - restore.z));
}

fn pdec32_any_eigen(s: pdec32_Mat3) -> pdec32_Spectral {
    let m = pdec32_Mat3(s.x, pdec32_Vec3(s.x.y, s.y.y, s.y.z), pdec32_Vec3(s.x.z, s.y.z, s.z.z));
    let moderated = pdec32_moderated(m);
    let scaled_lower_triangle = pdec32_scaled_lower_triangle(moderated.first);
    let eigenvector = pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(scaled_lower_triangle.first, 1.0f));
    let spectral = pdec32_Split_sorted(pdec32_Split_of(scaled_lower_triangle.first, eigenvector),
        scaled_lower_triangle.scale);
    return pdec32_Spectral(pdec32_polished(spectral.u), pdec32_scaled_vector(spectral.k, moderated.unit));
}

fn pdec32_TraceForm_stepped_unless(it: pdec32_Mat4, settled: bool, q: pdec32_Quat) -> pdec32_Quat {
    var result: pdec32_Quat;
    if (settled) {
        result = q;
    } else {
        result = pdec32_TraceForm_times(it, q);
    }
    return result;
}

/* The quaternion over its length, which is a unit one to 1.5 epsilon. */
fn pdec32_Quat_over_length(it: pdec32_Quat) -> pdec32_Quat {
    let t1 = it.x * it.x;
    let t2 = it.y * it.y;
    let t3 = t1 + t2;
    let t4 = it.z * it.z;
    let t5 = it.w * it.w;
    let t6 = t4 + t5;
    let t7 = t2 + t1;
    let t8 = t5 + t4;
    return pdec32_Quat(it.x / pdec32_sqrt(t3 + t6), it.y / pdec32_sqrt(t7 + t8), it.z / pdec32_sqrt(t6 + t3),
        it.w / pdec32_sqrt(t8 + t7));
}

/* The same where the matrix is upright, and elsewhere as along_rotation, but of unit length. */
fn pdec32_Quat_of_leaning(m: pdec32_Mat3, upright: bool) -> pdec32_Quat {
    let form = pdec32_TraceForm_of(m, 1.0f);
    let t1 = form.x.w < 1.0f;
    let t2 = pdec32_larger(form.x.y, form.x.z) <= form.x.x;
    let t3 = form.x.z <= form.x.y;
    let q = pdec32_Quat(select(form.w.x, (select((select(form.z.x, form.y.x, t3)), form.x.x, t2)), t1),
        select(form.z.y, (select((select(form.w.y, form.x.y, t3)), form.y.y, t2)), t1),
        select(form.y.z, (select((select(form.x.z, form.w.z, t3)), form.z.z, t2)), t1),
        select(form.x.w, (select((select(form.y.w, form.z.w, t3)), form.w.w, t2)), t1));
    return pdec32_Quat_over_length(pdec32_TraceForm_stepped_unless(form, upright, q));
}

/* For orthogonal columns: the canonical quaternion of f times their directions, and their lengths. */
fn pdec32_Aligned_rotation_and_lengths(it: pdec32_Aligned, f: f32) -> pdec32_Aligned_rotation_and_lengths_result {
    let directions = pdec32_Aligned_directions(it, f);
    let t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.684342e-14f;
    let t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.684342e-14f;
    let t3 = it.squared_lengths.x * it.squared_lengths.y * 5.684342e-14f;
    let of_leaning = pdec32_Quat_of_leaning(directions.first,
        t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3);
    return pdec32_Aligned_rotation_and_lengths_result(of_leaning, directions.second);
}

fn pdec32_to_powers(k: pdec32_Vec4) -> pdec32_Vec4 {
    let t1 = k.x * 2.9921532e-7f;
    let t2 = pdec32_binade(k.x + t1);
    let t3 = k.y * 2.9921532e-7f;
    let t4 = pdec32_binade(k.y + t3);
    let t5 = k.z * 2.9921532e-7f;
    let t6 = pdec32_binade(k.z + t5);
    let t7 = k.w * 2.9921532e-7f;
    let t8 = pdec32_binade(k.w + t7);
    return pdec32_Vec4(select(k.x, t2, pdec32_abs(k.x - t2) < t1), select(k.y, t4, pdec32_abs(k.y - t4) < t3),
        select(k.z, t6, pdec32_abs(k.z - t6) < t5), select(k.w, t8, pdec32_abs(k.w - t8) < t7));
}

/* Whether no two scales are near enough to be merged. */
fn pdec32_are_apart(scales: pdec32_Vec3) -> bool {
    let t1 = scales.x * 9.536743e-7f < pdec32_abs(scales.y - scales.x) && scales.y * 9.536743e-7f <
        pdec32_abs(scales.z - scales.y);
    let t2 = scales.z * 9.536743e-7f < pdec32_abs(scales.x - scales.z);
    return t1 && t2 && t2;
}

/* The range of the scales that differ from the middle one only by rounding. */
fn pdec32_cluster(scales: pdec32_Vec3) -> pdec32_cluster_result {
    let greater = pdec32_larger(scales.y, scales.x);
    let lesser = pdec32_smaller(scales.x, scales.y);
    let rest = pdec32_larger(scales.z, lesser);
    let middle = pdec32_smaller(greater, rest);
    let least = pdec32_smaller(lesser, scales.z);
    let tolerance = middle * 4.7683716e-7f;
    let low = select(middle, least, middle - least <= tolerance);
    let greatest = pdec32_larger(rest, greater);
    return pdec32_cluster_result(low, select(middle, greatest, greatest - low <= tolerance));
}

/* shared for the scales near mean, and others for the rest. Nothing is near infinity. */
fn pdec32_merged(k: pdec32_Vec4, mean: f32, the_shared: f32, others: pdec32_Vec4) -> pdec32_Vec3 {
    let t1 = mean * 2.9921532e-7f;
    return pdec32_Vec3(select(others.x, the_shared, pdec32_abs(k.x - mean) < t1),
        select(others.y, the_shared, pdec32_abs(k.y - mean) < t1),
        select(others.z, the_shared, pdec32_abs(k.z - mean) < t1));
}

/* equalized, and exactly 1 if near it. So that units do not matter, the same goes for every power of two. */
fn pdec32_as_authored(scales: pdec32_Vec3) -> pdec32_Vec3 {
    var result: pdec32_Vec3;
    let k = pdec32_Vec4(scales.x, scales.y, scales.z, scales.z);
    let powers = pdec32_to_powers(k);
    if (pdec32_are_apart(scales)) {
        result = pdec32_Vec3(powers.x, powers.y, powers.z);
    } else {
        if (powers.x == powers.y && powers.y == powers.z) {
            result = pdec32_Vec3(powers.x, powers.y, powers.z);
        } else {
            let cluster = pdec32_cluster(scales);
            let mean = cluster.low + (cluster.the_select - cluster.low) * 0.5f;
            let k_2 = pdec32_Vec4(cluster.low, cluster.the_select, cluster.the_select, cluster.the_select);
            let to_powers = pdec32_to_powers(k_2);
            result = pdec32_merged(k, mean, select(mean, to_powers.x, to_powers.x == to_powers.y), powers);
        }
    }
    return result;
}

/* Negates the transform where mirrored is set, on the one axis that leaves the smallest rotation. */
fn pdec32_Flattened_with_mirror(it: pdec32_Flattened, mirrored: bool) -> pdec32_Flattened {
    var result: pdec32_Flattened;
    if (!mirrored) {
        result = it;
    } else {
        let v = pdec32_Vec3(pdec32_abs(it.rotation.x), pdec32_abs(it.rotation.y), pdec32_abs(it.rotation.z));
        let axis = pdec32_Axis_of_greatest(v);
        let t1 = -it.rotation.z;
        let t2 = -it.rotation.x;
        let t3 = -it.rotation.y;
        let t4 = pdec32_Quat(select((select(it.rotation.y, t1, axis.is_y)), it.rotation.w, axis.is_x),
            select((select(t2, it.rotation.w, axis.is_y)), it.rotation.z, axis.is_x),
            select((select(it.rotation.w, it.rotation.x, axis.is_y)), t3, axis.is_x),
            select((select(t1, t3, axis.is_y)), t2, axis.is_x));
        let scale = pdec32_Vec3(it.scale.x * pdec32_negated_if(1.0f, axis.is_x),
            it.scale.y * pdec32_negated_if(1.0f, axis.is_y),
            it.scale.z * pdec32_negated_if(1.0f, !axis.is_x && !axis.is_y));
        result = pdec32_Flattened(pdec32_Quat_with_book_sign(t4), scale, it.residual);
    }
    return result;
}

/* The parts of a matrix whose columns were multiplied by signs, and then by f. */
fn pdec32_Flattened_finished(it: pdec32_Flattened, f: f32, signs: pdec32_Vec3, translation: pdec32_Vec3) -> pdec32_Trs {
    let flattened = pdec32_Flattened_with_mirror(pdec32_Flattened(it.rotation, pdec32_as_authored(it.scale),
        it.residual), f < 0.0f);
    let scale = pdec32_Vec3(flattened.scale.x * signs.x, flattened.scale.y * signs.y, flattened.scale.z * signs.z);
    return pdec32_Trs(translation, flattened.rotation, scale, flattened.residual);
}

/* The squared Frobenius norm. */
fn pdec32_Mat3_norm_squared(it: pdec32_Mat3) -> f32 {
    return pdec32_Vec3_dot(it.x, it.x) + pdec32_Vec3_dot(it.y, it.y) + pdec32_Vec3_dot(it.z, it.z);
}

/* The unit quaternion of a matrix that is a rotation to rounding, with the book's sign. */
fn pdec32_Quat_of_rotation(m: pdec32_Mat3) -> pdec32_Quat {
    let t1 = pdec32_TraceForm_of(m, 1.0f);
    let t2 = t1.x.w < 1.0f;
    let t3 = pdec32_larger(t1.x.y, t1.x.z) <= t1.x.x;
    let t4 = t1.x.z <= t1.x.y;
    let t5 = pdec32_Quat(select(t1.w.x, (select((select(t1.z.x, t1.y.x, t4)), t1.x.x, t3)), t2),
        select(t1.z.y, (select((select(t1.w.y, t1.x.y, t4)), t1.y.y, t3)), t2),
        select(t1.y.z, (select((select(t1.x.z, t1.w.z, t4)), t1.z.z, t3)), t2),
        select(t1.x.w, (select((select(t1.y.w, t1.z.w, t4)), t1.w.w, t3)), t2));
    return pdec32_Quat_over_length(t5);
}

/* The polar rotation, the best scales for it, which are the diagonal of the stretch, and the share of the rest. */
fn pdec32_Flattened_from_polar(q: pdec32_Mat3, m: pdec32_Mat3, survey: pdec32_Survey) -> pdec32_Flattened {
    let scale_columns = pdec32_Mat3_scale_columns(q,
        pdec32_Vec3(survey.orientation.f, survey.orientation.f, survey.orientation.f));
    let t1 = pdec32_Mat3(pdec32_Vec3(q.x.x, q.y.x, q.z.x), pdec32_Vec3(q.x.y, q.y.y, q.z.y),
        pdec32_Vec3(q.x.z, q.y.z, q.z.z));
    let t2 = pdec32_Mat3_mul_2(t1, m);
    let scale = pdec32_Vec3(pdec32_larger(t2.x.x, 0.0f), pdec32_larger(t2.y.y, 0.0f), pdec32_larger(t2.z.z, 0.0f));
    let t3 = pdec32_Mat3(pdec32_Vec3(t2.x.x - t2.x.x, t2.x.y, t2.x.z), pdec32_Vec3(t2.y.x, t2.y.y - t2.y.y, t2.y.z),
        pdec32_Vec3(t2.z.x, t2.z.y, t2.z.z - t2.z.z));
    let shear = pdec32_Mat3_norm_squared(t3) /
        (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    return pdec32_Flattened(pdec32_Quat_of_rotation(scale_columns), scale,
        select(0.0f, pdec32_sqrt(shear), 1.2789769e-13f < shear));
}

/* The parts of f times nearly orthogonal columns, to first order in their cosines. */
fn pdec32_Flattened_to_first_order(columns: pdec32_Aligned, f: f32) -> pdec32_Flattened {
    let polar_factors = pdec32_Aligned_polar_factors(columns);
    let rotation = pdec32_Quat_of_rotation(pdec32_Mat3_scale_columns(polar_factors.first, pdec32_Vec3(f, f, f)));
    let t1 = pdec32_Vec3(polar_factors.second.off.x + polar_factors.second.off.x,
        polar_factors.second.off.y + polar_factors.second.off.y,
        polar_factors.second.off.z + polar_factors.second.off.z);
    let shear = pdec32_Vec3_dot(polar_factors.second.off, t1) /
        pdec32_Vec3_dot(polar_factors.second.diagonal, polar_factors.second.diagonal);
    return pdec32_Flattened(rotation, polar_factors.second.diagonal,
        select(0.0f, pdec32_sqrt(shear), 1.2789769e-13f < shear));
}

fn pdec32_Flattened_unless_nearly_orthogonal(it: pdec32_Flattened, columns: pdec32_Aligned, f: f32) -> pdec32_Flattened
    {
    var result: pdec32_Flattened;
    if (!pdec32_Aligned_nearly_orthogonal(columns)) {
        result = it;
    } else {
        result = pdec32_Flattened_to_first_order(columns, f);
    }
    return result;
}

fn pdec32_any_decomp_trs(m: pdec32_Mat3) -> pdec32_Flattened {
    var result: pdec32_Flattened;
    let moderated = pdec32_moderated(m);
    let gram = pdec32_Sym3_gram(moderated.first);
    let columns = pdec32_ScaledColumns_with_gram(moderated.first, gram);
    let aligned = pdec32_Aligned_with_gram(columns.m, columns.gram);
    let trusted = pdec32_Aligned_orthogonal(aligned);
    let orientation = pdec32_Orientation_trusting(columns, trusted);
    let signs = pdec32_Vec3(1.0f, 1.0f, 1.0f);
    let translation = pdec32_Vec3(0.0f, 0.0f, 0.0f);
    if (trusted) {
        let rotation_and_lengths = pdec32_Aligned_rotation_and_lengths(aligned, orientation.f);
        let flattened = pdec32_Flattened(rotation_and_lengths.first,
            pdec32_ScaledColumns_restore(columns, rotation_and_lengths.lengths), 0.0f);
        let trs = pdec32_Flattened_finished(flattened, orientation.f, signs, translation);
        let scale = pdec32_Vec3(pdec32_fenced(pdec32_fenced(trs.scale.x) * moderated.unit),
            pdec32_fenced(pdec32_fenced(trs.scale.y) * moderated.unit),
            pdec32_fenced(pdec32_fenced(trs.scale.z) * moderated.unit));
        result = pdec32_Flattened(pdec32_Quat_tightened(trs.rotation), scale, trs.residual);
    } else {
        let balanced = pdec32_balanced(moderated.first, gram);
        let survey = pdec32_Survey(balanced.second, pdec32_Mat3_determinant(balanced.m), orientation, false, true);
        let flattened = pdec32_Flattened_from_polar(pdec32_polished(pdec32_any_polar_rotation(balanced.m, survey)),
            balanced.m, survey);
        let flattened_2 = pdec32_Flattened_unless_nearly_orthogonal(flattened,
            pdec32_Aligned_with_gram(balanced.m, balanced.second), orientation.f);
        let flattened_3 = pdec32_Flattened(flattened_2.rotation,
            pdec32_Scale_restore_2(balanced.scale, flattened_2.scale), flattened_2.residual);
        let trs = pdec32_Flattened_finished(flattened_3, orientation.f, signs, translation);
        let scale = pdec32_Vec3(pdec32_fenced(pdec32_fenced(trs.scale.x) * moderated.unit),
            pdec32_fenced(pdec32_fenced(trs.scale.y) * moderated.unit),
            pdec32_fenced(pdec32_fenced(trs.scale.z) * moderated.unit));
        result = pdec32_Flattened(pdec32_Quat_tightened(trs.rotation), scale, trs.residual);
    }
    return result;
}

fn pdec32_Quat_peak(it: pdec32_Quat) -> f32 {
    let t1 = pdec32_larger(pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y)), pdec32_abs(it.z));
    return pdec32_larger(t1, pdec32_abs(it.w));
}

fn pdec32_any_quat_to_matrix(q: pdec32_Quat) -> pdec32_Mat3 {
    let factor = pdec32_inverse_binade(pdec32_unit_for(pdec32_Quat_peak(q)));
    let t1 = pdec32_Quat(pdec32_scaled(q.x, factor), pdec32_scaled(q.y, factor), pdec32_scaled(q.z, factor),
        pdec32_scaled(q.w, factor));
    return pdec32_Quat_rotation_matrix(t1);
}

struct PdecSvd { u: mat3x3f, sigma: vec3f, v: mat3x3f, }

/* m = u diag(sigma) transpose(v). u and v are rotations, and sigma descends in size. Only its last can be negative. */
fn pdec_svd(m: mat3x3f) -> PdecSvd {
    let found = pdec32_any_svd(pdec32_Mat3(pdec32_Vec3(m[0][0], m[0][1], m[0][2]),
        pdec32_Vec3(m[1][0], m[1][1], m[1][2]), pdec32_Vec3(m[2][0], m[2][1], m[2][2])));
    return PdecSvd(mat3x3f(vec3f(found.u.x.x, found.u.x.y, found.u.x.z), vec3f(found.u.y.x, found.u.y.y, found.u.y.z),
        vec3f(found.u.z.x, found.u.z.y, found.u.z.z)), vec3f(found.sigma.x, found.sigma.y, found.sigma.z),
        mat3x3f(vec3f(found.v.x.x, found.v.x.y, found.v.x.z), vec3f(found.v.y.x, found.v.y.y, found.v.y.z),
        vec3f(found.v.z.x, found.v.z.y, found.v.z.z)));
}

struct PdecSvd2d { u: mat2x2f, sigma: vec2f, v: mat2x2f, }

/* The same in the plane. */
fn pdec_svd_2d(m: mat2x2f) -> PdecSvd2d {
    let found = pdec32_any_svd_2d(pdec32_Mat2(pdec32_Vec2(m[0][0], m[0][1]), pdec32_Vec2(m[1][0], m[1][1])));
    return PdecSvd2d(mat2x2f(vec2f(found.u.x.x, found.u.x.y), vec2f(found.u.y.x, found.u.y.y)),
        vec2f(found.sigma.x, found.sigma.y), mat2x2f(vec2f(found.v.x.x, found.v.x.y), vec2f(found.v.y.x, found.v.y.y)));
}

struct PdecPolar { q: mat3x3f, s: mat3x3f, sign: f32, }

/* m = q s, with q orthogonal and s symmetric. sign is that of the determinant. It is 0 for a singular matrix, whose q
 * is a rotation. */
fn pdec_polar_decomp(m: mat3x3f) -> PdecPolar {
    let found = pdec32_any_polar_decomp(pdec32_Mat3(pdec32_Vec3(m[0][0], m[0][1], m[0][2]),
        pdec32_Vec3(m[1][0], m[1][1], m[1][2]), pdec32_Vec3(m[2][0], m[2][1], m[2][2])));
    return PdecPolar(mat3x3f(vec3f(found.q.x.x, found.q.x.y, found.q.x.z),
        vec3f(found.q.y.x, found.q.y.y, found.q.y.z), vec3f(found.q.z.x, found.q.z.y, found.q.z.z)),
        mat3x3f(vec3f(found.s.x.x, found.s.x.y, found.s.x.z), vec3f(found.s.y.x, found.s.y.y, found.s.y.z),
        vec3f(found.s.z.x, found.s.z.y, found.s.z.z)), found.sign);
}

/* The unit quaternion of the rotation nearest to any matrix, flat and inverted ones too. */
fn pdec_nearest_rotation(m: mat3x3f) -> vec4f {
    let found = pdec32_any_nearest_rotation(pdec32_Mat3(pdec32_Vec3(m[0][0], m[0][1], m[0][2]),
        pdec32_Vec3(m[1][0], m[1][1], m[1][2]), pdec32_Vec3(m[2][0], m[2][1], m[2][2])));
    return vec4f(found.x, found.y, found.z, found.w);
}

struct PdecEigen { u: mat3x3f, k: vec3f, }

/* s = u diag(k) transpose(u) for a symmetric s, of which the lower triangle is read. k ascends, and u is a rotation. */
fn pdec_eigen(s: mat3x3f) -> PdecEigen {
    let found = pdec32_any_eigen(pdec32_Mat3(pdec32_Vec3(s[0][0], s[0][1], s[0][2]),
        pdec32_Vec3(s[1][0], s[1][1], s[1][2]), pdec32_Vec3(s[2][0], s[2][1], s[2][2])));
    return PdecEigen(mat3x3f(vec3f(found.u.x.x, found.u.x.y, found.u.x.z),
        vec3f(found.u.y.x, found.u.y.y, found.u.y.z), vec3f(found.u.z.x, found.u.z.y, found.u.z.z)),
        vec3f(found.k.x, found.k.y, found.k.z));
}

struct PdecTrs { rotation: vec4f, scale: vec3f, residual: f32, }

/* m is about the rotation times diag(scale). A mirror goes on one axis. residual is the share of m that was dropped as
 * shear. */
fn pdec_decomp_trs(m: mat3x3f) -> PdecTrs {
    let found = pdec32_any_decomp_trs(pdec32_Mat3(pdec32_Vec3(m[0][0], m[0][1], m[0][2]),
        pdec32_Vec3(m[1][0], m[1][1], m[1][2]), pdec32_Vec3(m[2][0], m[2][1], m[2][2])));
    return PdecTrs(vec4f(found.rotation.x, found.rotation.y, found.rotation.z, found.rotation.w),
        vec3f(found.scale.x, found.scale.y, found.scale.z), found.residual);
}

/* The rotation matrix of a quaternion of any length but zero. */
fn pdec_quat_to_matrix(q: vec4f) -> mat3x3f {
    let found = pdec32_any_quat_to_matrix(pdec32_Quat(q.x, q.y, q.z, q.w));
    return mat3x3f(vec3f(found.x.x, found.x.y, found.x.z), vec3f(found.y.x, found.y.y, found.y.z),
        vec3f(found.z.x, found.z.y, found.z.z));
}
