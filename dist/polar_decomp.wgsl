/* Decompositions of 3x3 matrices in WGSL. Paste or include this file, and call the pdec_ functions at its end.
 *
 * Matrices act on column vectors, as in m * v, and quaternions are x, y, z, w. Every finite matrix whose results fit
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

fn pdec32_abs(x: f32) -> f32 {
    return abs(x);
}
fn pdec32_sqrt(x: f32) -> f32 {
    return sqrt(x);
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
struct pdec32_Mat3AndNumber { first: pdec32_Mat3, second: f32, }
struct pdec32_Sym3 { diagonal: pdec32_Vec3, off: pdec32_Vec3, }
struct pdec32_Vec4 { x: f32, y: f32, z: f32, w: f32, }
struct pdec32_Vec4x3 { x: pdec32_Vec4, y: pdec32_Vec4, z: pdec32_Vec4, }
struct pdec32_Aligned { rows: pdec32_Vec4x3, squared_lengths: pdec32_Vec4, dots: pdec32_Vec4, }
struct pdec32_Vec2 { x: f32, y: f32, }
struct pdec32_Maskx2 { x: bool, y: bool, }
struct pdec32_Scale { coarse: f32, fine: f32, }
struct pdec32_Maskx3 { x: bool, y: bool, z: bool, }
struct pdec32_Scalex3 { x: pdec32_Scale, y: pdec32_Scale, z: pdec32_Scale, }
struct pdec32_ScaledColumns { m: pdec32_Mat3, gram: pdec32_Sym3, scales: pdec32_Scalex3, ordinary: bool,
    has_zero: bool, }
struct pdec32_Orientation { f: f32, singular: bool, }
struct pdec32_Vec4x3AndVec3 { first: pdec32_Vec4x3, second: pdec32_Vec3, }
struct pdec32_Svd { u: pdec32_Mat3, sigma: pdec32_Vec3, v: pdec32_Mat3, }
struct pdec32_Mat3AndSym3AndScale { first: pdec32_Mat3, second: pdec32_Sym3, third: pdec32_Scale, }
struct pdec32_Eigenvalue { shifted: pdec32_Sym3, spread_squared: f32, is_least: bool, }
struct pdec32_Axis { is_x: bool, is_y: bool, }
struct pdec32_Eigenvector { slope: pdec32_Vec2, axis: pdec32_Axis, is_least: bool, }
struct pdec32_Pair { m: pdec32_Mat3, v: pdec32_Eigenvector, u: pdec32_Vec3, }
struct pdec32_Vec3x2 { x: pdec32_Vec3, y: pdec32_Vec3, }
struct pdec32_Swing { tilt: pdec32_Vec2, plane: pdec32_Vec3x2, length: f32, }
struct pdec32_Survey { gram: pdec32_Sym3, determinant: f32, orientation: pdec32_Orientation, short_: bool,
    general: bool, }
struct pdec32_Mat2 { x: pdec32_Vec2, y: pdec32_Vec2, }
struct pdec32_Deflated { axis: pdec32_Axis, is_least: bool, right_tilt: pdec32_Vec2, left_tilt: pdec32_Vec2,
    left_flipped: bool, block: pdec32_Mat2, separated: f32, squared_scale: f32, }
struct pdec32_Quat { x: f32, y: f32, z: f32, w: f32, }
struct pdec32_Stretch { u: pdec32_Quat, k: pdec32_Vec3, }
struct pdec32_Mat3x2 { x: pdec32_Mat3, y: pdec32_Mat3, }
struct pdec32_Vec3AndMat3x2 { first: pdec32_Vec3, second: pdec32_Mat3x2, }
struct pdec32_Factors { r: pdec32_Quat, u: pdec32_Quat, k: pdec32_Vec3, }
struct pdec32_Svd2d { u: pdec32_Mat2, sigma: pdec32_Vec2, v: pdec32_Mat2, }
struct pdec32_Polar { q: pdec32_Mat3, s: pdec32_Mat3, sign: f32, }
struct pdec32_Mat3AndSym3 { first: pdec32_Mat3, second: pdec32_Sym3, }
struct pdec32_Mat4 { x: pdec32_Vec4, y: pdec32_Vec4, z: pdec32_Vec4, w: pdec32_Vec4, }
struct pdec32_Mat3AndVec3 { first: pdec32_Mat3, second: pdec32_Vec3, }
struct pdec32_Sym3AndScale { first: pdec32_Sym3, second: pdec32_Scale, }
struct pdec32_Split { frame: pdec32_Mat3, diagonal: pdec32_Vec3, coupling: f32, axis: pdec32_Axis, }
struct pdec32_Vec3AndMat3 { first: pdec32_Vec3, second: pdec32_Mat3, }
struct pdec32_Spectral { u: pdec32_Mat3, k: pdec32_Vec3, }
struct pdec32_QuatAndVec3 { first: pdec32_Quat, second: pdec32_Vec3, }
struct pdec32_Flattened { rotation: pdec32_Quat, scale: pdec32_Vec3, residual: f32, }
struct pdec32_Trs { translation: pdec32_Vec3, rotation: pdec32_Quat, scale: pdec32_Vec3, residual: f32, }

fn pdec32_Vec3_peak(it: pdec32_Vec3) -> f32 {
    return pdec32_larger(pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y)), pdec32_abs(it.z));
}

/* The power of two to divide by, for numbers whose greatest is peak. */
fn pdec32_unit_for(peak: f32) -> f32 {
    return select(pdec32_binade(pdec32_smaller(pdec32_larger(peak, 1.1754944e-38f), 8.507059e37f)), 1.0f,
        (9.094947e-13f < peak && peak < 1099511600000.0f));
}

/* The product with a power of two, or zero if that or the number is subnormal. All later operations then see the same.
 * */
fn pdec32_scaled(x: f32, factor: f32) -> f32 {
    let t1 = x * factor;
    return select(t1, 0.0f, pdec32_smaller(pdec32_abs(x), pdec32_abs(t1)) < 1.1754944e-38f);
}

fn pdec32_scaled_vector(v: pdec32_Vec3, factor: f32) -> pdec32_Vec3 {
    return pdec32_Vec3(pdec32_scaled(v.x, factor), pdec32_scaled(v.y, factor), pdec32_scaled(v.z, factor));
}

/* The matrix in its unit, and that unit. */
fn pdec32_moderated(m: pdec32_Mat3) -> pdec32_Mat3AndNumber {
    let peak = pdec32_larger(pdec32_larger(pdec32_Vec3_peak(m.x), pdec32_Vec3_peak(m.y)), pdec32_Vec3_peak(m.z));
    let unit_for = pdec32_unit_for(peak);
    let factor = pdec32_inverse_binade(unit_for);
    let t1 = pdec32_Mat3(pdec32_scaled_vector(m.x, factor), pdec32_scaled_vector(m.y, factor),
        pdec32_scaled_vector(m.z, factor));
    return pdec32_Mat3AndNumber(t1, unit_for);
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

/* For columns of ordinary size. A zero column is orthogonal to nothing. */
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
    let t2 = pdec32_abs(a.y);
    let t3 = pdec32_abs(other.z);
    let t4 = pdec32_abs(a.z);
    let t5 = pdec32_abs(other.y);
    let t6 = pdec32_abs(other.x);
    let t7 = pdec32_abs(a.x);
    return pdec32_Vec3_dot(t1, pdec32_Vec3(t2 * t3 + t4 * t5, t4 * t6 + t7 * t3, t7 * t5 + t2 * t6));
}

/* A positive multiple of the determinant, and of its rounding error in units of epsilon. Removing the first column from
 * the others changes no determinant, and moves the cancellation into sums, where it is harmless. The bound is taken
 * entry by entry, so a tiny row or column does not make a matrix singular. */
fn pdec32_eliminated_determinant(m: pdec32_Mat3, gram: pdec32_Sym3) -> pdec32_Vec2 {
    let scale_columns = pdec32_Mat3_scale_columns(m, pdec32_Vec3(67108864.0f, 67108864.0f, 67108864.0f));
    let t1 = gram.off.z / gram.diagonal.x;
    let rest = pdec32_Vec3(scale_columns.y.x - scale_columns.x.x * t1, scale_columns.y.y - scale_columns.x.y * t1,
        scale_columns.y.z - scale_columns.x.z * t1);
    let t2 = gram.off.y / gram.diagonal.x;
    let rest_2 = pdec32_Vec3(scale_columns.z.x - scale_columns.x.x * t2, scale_columns.z.y - scale_columns.x.y * t2,
        scale_columns.z.z - scale_columns.x.z * t2);
    let t3 = pdec32_sensitivity(scale_columns.x, scale_columns.y, rest, rest_2) +
        pdec32_sensitivity(scale_columns.x, scale_columns.z, rest_2, rest);
    return pdec32_Vec2(pdec32_Vec3_dot(scale_columns.x, pdec32_Vec3_cross(rest, rest_2)), t3);
}

/* Where the determinant seems negative, and where it is beyond its rounding error or trusted. */
fn pdec32_sign_of_determinant(m: pdec32_Mat3, gram: pdec32_Sym3, trusted: bool) -> pdec32_Maskx2 {
    let determinant = pdec32_Mat3_determinant(m);
    if (trusted) {
        return pdec32_Maskx2(determinant < 0.0f, true);
    }
    if (gram.diagonal.x * gram.diagonal.y * gram.diagonal.z * 3.637979e-12f < determinant * determinant) {
        return pdec32_Maskx2(determinant < 0.0f, true);
    } else {
        let eliminated_determinant = pdec32_eliminated_determinant(m, gram);
        return pdec32_Maskx2(eliminated_determinant.x < 0.0f,
            eliminated_determinant.y * 1.1920929e-7f < pdec32_abs(eliminated_determinant.x));
    }
}

/* For numbers of about size, which may be zero. */
fn pdec32_Scale_of(size: f32) -> pdec32_Scale {
    let coarse = pdec32_binade(pdec32_smaller(pdec32_larger(size, 1.1754944e-38f), 8.507059e37f));
    let t1 = pdec32_smaller(pdec32_larger(size * pdec32_inverse_binade(coarse), 1.1920929e-7f), 1.0f);
    return pdec32_Scale(coarse, pdec32_binade(t1));
}

/* With each zero column replaced by the cross product of the others. */
fn pdec32_completed(m: pdec32_Mat3, zero: pdec32_Maskx3) -> pdec32_Mat3 {
    if (!(zero.x || zero.y || zero.z)) {
        return m;
    } else {
        let t1 = zero.x && zero.y && zero.z;
        let t2 = select(m.y.y, 1.0f, t1);
        let t3 = select(m.z.z, 1.0f, t1);
        let t4 = pdec32_Vec3(m.z.x, m.z.y, t3);
        let cross = pdec32_Vec3_cross(pdec32_Vec3(m.y.x, t2, m.y.z), t4);
        let t5 = pdec32_Vec3(select(m.x.x, cross.x, zero.x), select(m.x.y, cross.y, zero.x),
            select(m.x.z, cross.z, zero.x));
        let cross_2 = pdec32_Vec3_cross(t4, t5);
        let t6 = pdec32_Vec3(select(m.y.x, cross_2.x, zero.y), select(t2, cross_2.y, zero.y),
            select(m.y.z, cross_2.z, zero.y));
        let cross_3 = pdec32_Vec3_cross(t5, t6);
        let t7 = pdec32_Vec3(select(m.z.x, cross_3.x, zero.z), select(m.z.y, cross_3.y, zero.z),
            select(t3, cross_3.z, zero.z));
        return pdec32_Mat3(t5, t6, t7);
    }
}

fn pdec32_ScaledColumns_with_gram(m: pdec32_Mat3, gram: pdec32_Sym3) -> pdec32_ScaledColumns {
    if (pdec32_is_ordinary(gram)) {
        let t1 = pdec32_Scale(1.0f, 1.0f);
        return pdec32_ScaledColumns(m, gram, pdec32_Scalex3(t1, t1, t1), true, false);
    } else {
        let size = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.x.x)), pdec32_abs(m.x.y)),
            pdec32_abs(m.x.z));
        let t1 = pdec32_Scale_of(size);
        let t2 = pdec32_inverse_binade(t1.coarse);
        let t3 = pdec32_inverse_binade(t1.fine);
        let t4 = pdec32_Vec3(m.x.x * t2 * t3, m.x.y * t2 * t3, m.x.z * t2 * t3);
        let size_2 = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.y.x)), pdec32_abs(m.y.y)),
            pdec32_abs(m.y.z));
        let t5 = pdec32_Scale_of(size_2);
        let t6 = pdec32_inverse_binade(t5.coarse);
        let t7 = pdec32_inverse_binade(t5.fine);
        let t8 = pdec32_Vec3(m.y.x * t6 * t7, m.y.y * t6 * t7, m.y.z * t6 * t7);
        let size_3 = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.z.x)), pdec32_abs(m.z.y)),
            pdec32_abs(m.z.z));
        let t9 = pdec32_Scale_of(size_3);
        let t10 = pdec32_inverse_binade(t9.coarse);
        let t11 = pdec32_inverse_binade(t9.fine);
        let t12 = pdec32_Vec3(m.z.x * t10 * t11, m.z.y * t10 * t11, m.z.z * t10 * t11);
        let t13 = pdec32_Vec3_dot(t4, t4) == 0.0f;
        let t14 = pdec32_Vec3_dot(t8, t8) == 0.0f;
        let t15 = pdec32_Vec3_dot(t12, t12) == 0.0f;
        let completed = pdec32_completed(pdec32_Mat3(t4, t8, t12), pdec32_Maskx3(t13, t14, t15));
        let scales = pdec32_Scalex3(pdec32_Scale(t1.coarse, select(t1.fine, 0.0f, t13)),
            pdec32_Scale(t5.coarse, select(t5.fine, 0.0f, t14)), pdec32_Scale(t9.coarse, select(t9.fine, 0.0f, t15)));
        return pdec32_ScaledColumns(completed, pdec32_Sym3_gram(completed), scales, false, t13 || t14 || t15);
    }
}

/* Where trusted is set, the triple product is taken as it is. */
fn pdec32_Orientation_trusting(columns: pdec32_ScaledColumns, trusted: bool) -> pdec32_Orientation {
    let sign_of_determinant = pdec32_sign_of_determinant(columns.m, columns.gram, trusted || columns.has_zero);
    let t1 = sign_of_determinant.y && !columns.has_zero;
    return pdec32_Orientation(pdec32_negated_if(1.0f, sign_of_determinant.x && t1), !t1);
}

/* For orthogonal columns: the rows of their directions, each column giving way by half of what it leans, and their
 * lengths. */
fn pdec32_Aligned_frame_and_lengths(it: pdec32_Aligned) -> pdec32_Vec4x3AndVec3 {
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
    return pdec32_Vec4x3AndVec3(pdec32_Vec4x3(t15, t20, t25), pdec32_Vec3(t1, t3, t7));
}

/* One number for each column, back at that column's true size. */
fn pdec32_ScaledColumns_restore(it: pdec32_ScaledColumns, v: pdec32_Vec3) -> pdec32_Vec3 {
    if (it.ordinary) {
        return v;
    }
    return pdec32_Vec3(v.x * it.scales.x.fine * it.scales.x.coarse, v.y * it.scales.y.fine * it.scales.y.coarse,
        v.z * it.scales.z.fine * it.scales.z.coarse);
}

/* The rows of what sort_descending makes of the identity, with no select that could become a branch. */
fn pdec32_sorting_rows(values: pdec32_Vec3) -> pdec32_Vec4x3 {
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
    return pdec32_Vec4x3(t6, t11, t14);
}

/* Of an orthogonal matrix with these rows and determinant f, times these lengths. V only sorts them. */
fn pdec32_Svd_from_frame(rows: pdec32_Vec4x3, lengths: pdec32_Vec3, f: f32) -> pdec32_Svd {
    let sorting_rows = pdec32_sorting_rows(lengths);
    let t1 = sorting_rows.x.x * rows.x.x + sorting_rows.y.x * rows.x.y + sorting_rows.z.x * rows.x.z;
    let t2 = sorting_rows.x.x * rows.y.x + sorting_rows.y.x * rows.y.y + sorting_rows.z.x * rows.y.z;
    let t3 = sorting_rows.x.x * rows.z.x + sorting_rows.y.x * rows.z.y + sorting_rows.z.x * rows.z.z;
    let t4 = sorting_rows.x.y * rows.x.x + sorting_rows.y.y * rows.x.y + sorting_rows.z.y * rows.x.z;
    let t5 = sorting_rows.x.y * rows.y.x + sorting_rows.y.y * rows.y.y + sorting_rows.z.y * rows.y.z;
    let t6 = sorting_rows.x.y * rows.z.x + sorting_rows.y.y * rows.z.y + sorting_rows.z.y * rows.z.z;
    let t7 = sorting_rows.x.z * f;
    let t8 = sorting_rows.y.z * f;
    let t9 = sorting_rows.z.z * f;
    let t10 = pdec32_Vec3(t7 * rows.x.x + t8 * rows.x.y + t9 * rows.x.z, t7 * rows.y.x + t8 * rows.y.y + t9 * rows.y.z,
        t7 * rows.z.x + t8 * rows.z.y + t9 * rows.z.z);
    let t11 = sorting_rows.x.x * sorting_rows.x.x * lengths.x + sorting_rows.y.x * sorting_rows.y.x * lengths.y;
    let t12 = sorting_rows.x.y * sorting_rows.x.y * lengths.x + sorting_rows.y.y * sorting_rows.y.y * lengths.y;
    let t13 = sorting_rows.x.z * t7 * lengths.x + sorting_rows.y.z * t8 * lengths.y + sorting_rows.z.z * t9 * lengths.z;
    let sigma = pdec32_Vec3(t11 + sorting_rows.z.x * sorting_rows.z.x * lengths.z,
        t12 + sorting_rows.z.y * sorting_rows.z.y * lengths.z, t13);
    let v = pdec32_Mat3(pdec32_Vec3(sorting_rows.x.x, sorting_rows.y.x, sorting_rows.z.x),
        pdec32_Vec3(sorting_rows.x.y, sorting_rows.y.y, sorting_rows.z.y),
        pdec32_Vec3(sorting_rows.x.z, sorting_rows.y.z, sorting_rows.z.z));
    return pdec32_Svd(pdec32_Mat3(pdec32_Vec3(t1, t2, t3), pdec32_Vec3(t4, t5, t6), t10), sigma, v);
}

/* det M times the inverse transpose. */
fn pdec32_Mat3_cofactors(it: pdec32_Mat3) -> pdec32_Mat3 {
    return pdec32_Mat3(pdec32_Vec3_cross(it.y, it.z), pdec32_Vec3_cross(it.z, it.x), pdec32_Vec3_cross(it.x, it.y));
}

/* The mean of Q and its inverse transpose, which squares the distance from orthogonal. */
fn pdec32_polished(q: pdec32_Mat3) -> pdec32_Mat3 {
    let scale_columns = pdec32_Mat3_scale_columns(q, pdec32_Vec3(0.5f, 0.5f, 0.5f));
    let t1 = 0.5f / pdec32_Mat3_determinant(q);
    let scale_columns_2 = pdec32_Mat3_scale_columns(pdec32_Mat3_cofactors(q), pdec32_Vec3(t1, t1, t1));
    let t2 = pdec32_Vec3(scale_columns.x.x + scale_columns_2.x.x, scale_columns.x.y + scale_columns_2.x.y,
        scale_columns.x.z + scale_columns_2.x.z);
    let t3 = pdec32_Vec3(scale_columns.y.x + scale_columns_2.y.x, scale_columns.y.y + scale_columns_2.y.y,
        scale_columns.y.z + scale_columns_2.y.z);
    let t4 = pdec32_Vec3(scale_columns.z.x + scale_columns_2.z.x, scale_columns.z.y + scale_columns_2.z.y,
        scale_columns.z.z + scale_columns_2.z.z);
    return pdec32_Mat3(t2, t3, t4);
}

/* The matrix scaled as a whole, so that its longest column is of ordinary size. With it come its new M^T M, and the
 * scale that undoes this. */
fn pdec32_balanced(m: pdec32_Mat3, gram: pdec32_Sym3) -> pdec32_Mat3AndSym3AndScale {
    if (pdec32_is_ordinary(gram)) {
        return pdec32_Mat3AndSym3AndScale(m, gram, pdec32_Scale(1.0f, 1.0f));
    } else {
        let t1 = pdec32_larger(pdec32_larger(pdec32_larger(0.0f, pdec32_abs(m.x.x)), pdec32_abs(m.x.y)),
            pdec32_abs(m.x.z));
        let t2 = pdec32_larger(pdec32_larger(pdec32_larger(t1, pdec32_abs(m.y.x)), pdec32_abs(m.y.y)),
            pdec32_abs(m.y.z));
        let size = pdec32_larger(pdec32_larger(pdec32_larger(t2, pdec32_abs(m.z.x)), pdec32_abs(m.z.y)),
            pdec32_abs(m.z.z));
        let t3 = pdec32_Scale_of(size);
        let t4 = pdec32_inverse_binade(t3.coarse);
        let t5 = pdec32_inverse_binade(t3.fine);
        let m_2 = pdec32_Mat3(pdec32_Vec3(m.x.x * t4 * t5, m.x.y * t4 * t5, m.x.z * t4 * t5),
            pdec32_Vec3(m.y.x * t4 * t5, m.y.y * t4 * t5, m.y.z * t4 * t5),
            pdec32_Vec3(m.z.x * t4 * t5, m.z.y * t4 * t5, m.z.z * t4 * t5));
        return pdec32_Mat3AndSym3AndScale(m_2, pdec32_Sym3_gram(m_2), t3);
    }
}

/* unit times the matrix less its mean eigenvalue. The diagonal comes from differences, so that its sum is zero relative
 * to the spread of the eigenvalues and not only to their size. */
fn pdec32_deviation(s: pdec32_Sym3, unit: f32) -> pdec32_Sym3 {
    let t1 = s.diagonal.x - s.diagonal.y;
    let t2 = s.diagonal.z - s.diagonal.x;
    let t3 = unit * 0.33333334f;
    let t4 = s.diagonal.y - s.diagonal.z;
    return pdec32_Sym3(pdec32_Vec3((t1 - t2) * t3, (t4 - t1) * t3, (t2 - t4) * t3),
        pdec32_Vec3(s.off.x * unit, s.off.y * unit, s.off.z * unit));
}

fn pdec32_Sym3_determinant(it: pdec32_Sym3) -> f32 {
    let t1 = it.diagonal.x * it.diagonal.y * it.diagonal.z + 2.0f * (it.off.x * it.off.y * it.off.z);
    let dot = pdec32_Vec3_dot(it.diagonal, pdec32_Vec3(it.off.x * it.off.x, it.off.y * it.off.y, it.off.z * it.off.z));
    return t1 - dot;
}

/* The largest root of x^3 - 3p^2x = d, for 0 <= d <= 2p^3. */
fn pdec32_largest_root(p_squared: f32, d: f32) -> f32 {
    let t1 = pdec32_sqrt(p_squared);
    let t2 = 1.0f / p_squared;
    let t3 = d * 0.5f * t2 * (t1 * t2);
    let t4 = t3 * t3;
    let t5 = t1 * (1.7320609f + 0.33282343f * t3) + t1 * t4 * (-0.09184387f + 0.03502438f * t3 + -0.0080708f * t4);
    let t6 = t5 * t5;
    let t7 = 3.0f * p_squared;
    return t5 - (t5 * (t6 - t7) - d) / (3.0f * t6 - t7);
}

/* For a matrix that unit, a power of two, brings to a size of about 1. */
fn pdec32_Eigenvalue_best_separated(s: pdec32_Sym3, unit: f32) -> pdec32_Eigenvalue {
    let deviation = pdec32_deviation(s, unit);
    let p_squared = pdec32_Vec3_dot(deviation.diagonal, deviation.diagonal) * 0.16666667f +
        pdec32_Vec3_dot(deviation.off, deviation.off) * 0.33333334f;
    let determinant = pdec32_Sym3_determinant(deviation);
    let is_least = determinant < 0.0f;
    let t1 = pdec32_negated_if(pdec32_largest_root(p_squared, pdec32_abs(determinant)), is_least);
    let diagonal = pdec32_Vec3(deviation.diagonal.x - t1, deviation.diagonal.y - t1, deviation.diagonal.z - t1);
    return pdec32_Eigenvalue(pdec32_Sym3(diagonal, deviation.off), p_squared, is_least);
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
    if (!(3.469447e-18f < it.spread_squared)) {
        return pdec32_Eigenvector(pdec32_Vec2(0.0f, 0.0f), pdec32_Axis(false, false), it.is_least);
    } else {
        let cofactors = pdec32_Sym3_cofactors(it.shifted);
        let axis = pdec32_Axis_of_greatest(cofactors.diagonal);
        let to_local = pdec32_Axis_to_local(axis, cofactors.off);
        let to_local_2 = pdec32_Axis_to_local(axis, cofactors.diagonal);
        return pdec32_Eigenvector(pdec32_Vec2(to_local.y / to_local_2.z, to_local.x / to_local_2.z), axis, it.is_least);
    }
}

/* The same map between the renamed axes. Each entry stays on its wrapped diagonal. */
fn pdec32_Axis_conjugated(it: pdec32_Axis, m: pdec32_Mat3) -> pdec32_Mat3 {
    let to_local = pdec32_Axis_to_local(it, pdec32_Vec3(m.x.x, m.y.y, m.z.z));
    let to_local_2 = pdec32_Axis_to_local(it, pdec32_Vec3(m.x.y, m.y.z, m.z.x));
    let to_local_3 = pdec32_Axis_to_local(it, pdec32_Vec3(m.x.z, m.y.x, m.z.y));
    return pdec32_Mat3(pdec32_Vec3(to_local.x, to_local_2.x, to_local_3.x),
        pdec32_Vec3(to_local_3.y, to_local.y, to_local_2.y), pdec32_Vec3(to_local_2.z, to_local_3.z, to_local.z));
}

fn pdec32_Pair_of(m: pdec32_Mat3, v: pdec32_Eigenvector) -> pdec32_Pair {
    let conjugated = pdec32_Axis_conjugated(v.axis, m);
    let t1 = pdec32_Vec3(conjugated.x.x - conjugated.z.x * v.slope.x, conjugated.x.y - conjugated.z.y * v.slope.x,
        conjugated.x.z - conjugated.z.z * v.slope.x);
    let t2 = pdec32_Vec3(conjugated.y.x - conjugated.z.x * v.slope.y, conjugated.y.y - conjugated.z.y * v.slope.y,
        conjugated.y.z - conjugated.z.z * v.slope.y);
    let cross = pdec32_Vec3_cross(t1, t2);
    let t3 = select(conjugated.x.x * v.slope.x + conjugated.y.x * v.slope.y + conjugated.z.x, cross.x, v.is_least);
    let t4 = select(conjugated.x.y * v.slope.x + conjugated.y.y * v.slope.y + conjugated.z.y, cross.y, v.is_least);
    let t5 = select(conjugated.x.z * v.slope.x + conjugated.y.z * v.slope.y + conjugated.z.z, cross.z, v.is_least);
    return pdec32_Pair(conjugated, v, pdec32_Vec3(t3, t4, t5));
}

fn pdec32_Vec3_length(it: pdec32_Vec3) -> f32 {
    return pdec32_sqrt(pdec32_Vec3_dot(it, it));
}

fn pdec32_Swing_to(v: pdec32_Vec3) -> pdec32_Swing {
    let length = pdec32_Vec3_length(v);
    let t1 = length + v.z;
    let t2 = v.x / t1;
    let t3 = v.y / t1;
    let t4 = v.x / length;
    let t5 = v.y / length;
    let t6 = -(t2 * t5);
    let plane = pdec32_Vec3x2(pdec32_Vec3(1.0f - t2 * t4, t6, -t4), pdec32_Vec3(t6, 1.0f - t3 * t5, -t5));
    return pdec32_Swing(pdec32_Vec2(t2, t3), plane, length);
}

fn pdec32_Mat3_mul(it: pdec32_Mat3, v: pdec32_Vec3) -> pdec32_Vec3 {
    return pdec32_Vec3(it.x.x * v.x + it.y.x * v.y + it.z.x * v.z, it.x.y * v.x + it.y.y * v.y + it.z.y * v.z,
        it.x.z * v.x + it.y.z * v.y + it.z.z * v.z);
}

fn pdec32_Deflated_of(pair: pdec32_Pair, survey: pdec32_Survey) -> pdec32_Deflated {
    let to = pdec32_Swing_to(pdec32_Vec3(pair.v.slope.x, pair.v.slope.y, 1.0f));
    let t1 = pair.u.z < 0.0f;
    let v = pdec32_Vec3(pdec32_negated_if(pair.u.x, t1), pdec32_negated_if(pair.u.y, t1), pdec32_abs(pair.u.z));
    let to_2 = pdec32_Swing_to(v);
    let left_flipped = t1 != (survey.orientation.f < 0.0f && !pair.v.is_least);
    let t2 = pdec32_Mat3_mul(pair.m, to.plane.x);
    let t3 = pdec32_negated_if(survey.orientation.f, left_flipped);
    let t4 = pdec32_Vec2(pdec32_Vec3_dot(to_2.plane.x, t2) * survey.orientation.f,
        pdec32_Vec3_dot(to_2.plane.y, t2) * t3);
    let t5 = pdec32_Mat3_mul(pair.m, to.plane.y);
    let t6 = pdec32_Vec2(pdec32_Vec3_dot(to_2.plane.x, t5) * survey.orientation.f,
        pdec32_Vec3_dot(to_2.plane.y, t5) * t3);
    let t7 = select(to_2.length, survey.determinant * survey.orientation.f * to.length, pair.v.is_least);
    let to_local = pdec32_Axis_to_local(pair.v.axis, survey.gram.diagonal);
    return pdec32_Deflated(pair.v.axis, pair.v.is_least, to.tilt, to_2.tilt, left_flipped, pdec32_Mat2(t4, t6),
        t7 / (select(to.length, to_2.length, pair.v.is_least)), to_local.x + to_local.y);
}

/* The block is half the sum of a scaled rotation and a scaled reflection. This is the first column of the former; its
 * length is the sum of the signed singular values. */
fn pdec32_Deflated_conformal(it: pdec32_Deflated) -> pdec32_Vec2 {
    return pdec32_Vec2(it.block.x.x + it.block.y.y, it.block.x.y - it.block.y.x);
}

/* The first column of the latter; its length is their difference. */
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

/* The stretch, for a matrix that is not mirrored. The least factor of a singular one is exactly zero. The block's two
 * factors become equal, and U a pure swing, if they differ by at most tolerance of its size. */
fn pdec32_Deflated_stretch(it: pdec32_Deflated, singular: bool, tolerance: f32) -> pdec32_Stretch {
    let t1 = singular && !it.is_least;
    let conformal = pdec32_Deflated_conformal(it);
    let length = pdec32_Vec2_length(conformal);
    let anticonformal = pdec32_Deflated_anticonformal(it);
    let length_2 = pdec32_Vec2_length(anticonformal);
    let t2 = (length + length_2) * 0.5f;
    let t3 = select(length_2, t2, t1);
    let t4 = t3 * t3 <= it.squared_scale * (tolerance * tolerance) + 1.1754944e-38f;
    let t5 = pdec32_smaller(pdec32_Vec2_dot(conformal, conformal), pdec32_Vec2_dot(anticonformal, anticonformal));
    let t6 = t4 || t5 <= 1.1754944e-38f;
    let t7 = length * length_2;
    let t8 = pdec32_Vec2_dot(conformal, anticonformal) / t7;
    let t9 = t8 < 0.0f;
    let t10 = pdec32_negated_if((conformal.x * anticonformal.y - conformal.y * anticonformal.x) / t7, t9);
    let t11 = 1.0f + pdec32_abs(t8);
    let twist = pdec32_Vec2(select(t10, 0.0f, t6), select(t11 + pdec32_sqrt(t11 + t11), 1.0f, t6));
    let swing_after_twist = pdec32_swing_after_twist(it.right_tilt, twist);
    let to_world = pdec32_Axis_to_world(it.axis,
        pdec32_Vec3(swing_after_twist.x, swing_after_twist.y, swing_after_twist.z));
    let t12 = select(length * 0.5f, 0.0f, t1);
    let t13 = pdec32_larger((it.block.x.x * it.block.y.y - it.block.x.y * it.block.y.x) / t2, 0.0f);
    let t14 = select(t13, 0.0f, t1);
    let v = pdec32_Vec3(select((select(t2, t14, t9)), t12, t4), select((select(t14, t2, t9)), t12, t4),
        select(pdec32_larger(it.separated, 0.0f), 0.0f, (singular && it.is_least)));
    return pdec32_Stretch(pdec32_Quat(to_world.x, to_world.y, to_world.z, swing_after_twist.w),
        pdec32_Axis_to_world(it.axis, v));
}

/* The quaternion's z and w, up to a factor, of the turn about z that takes the x axis along direction. */
fn pdec32_half_angle(direction: pdec32_Vec2, length: f32) -> pdec32_Vec2 {
    let t1 = direction.x < 0.0f;
    let t2 = direction.y / (length + pdec32_abs(direction.x));
    return pdec32_Vec2(select(t2, 1.0f, t1), select(1.0f, t2, t1));
}

fn pdec32_Vec2_size(it: pdec32_Vec2) -> f32 {
    return pdec32_abs(it.x) + pdec32_abs(it.y);
}

/* The rotations that take v to u are a plane of quaternions. This projects guess onto it. */
fn pdec32_Deflated_twist_nearest(it: pdec32_Deflated) -> pdec32_Vec2 {
    let t1 = select(it.left_tilt.y * it.right_tilt.x - it.left_tilt.x * it.right_tilt.y,
        -(it.right_tilt.x - it.left_tilt.x), it.left_flipped);
    let t2 = select(1.0f + pdec32_Vec2_dot(it.left_tilt, it.right_tilt), it.left_tilt.y - it.right_tilt.y,
        it.left_flipped);
    let size = pdec32_Vec2_size(pdec32_Vec2(t1, t2));
    let t3 = 4.7683716e-7f < size;
    return pdec32_Vec2(select(0.0f, t1 / size, t3), select(1.0f, t2 / size, t3));
}

/* That of the block's polar factor, as the z and w of a quaternion. */
fn pdec32_Deflated_twist(it: pdec32_Deflated) -> pdec32_Vec2 {
    let direction = pdec32_Deflated_conformal(it);
    if (pdec32_Vec2_dot(direction, direction) <= it.squared_scale * 5.684342e-14f + 1.1754944e-38f) {
        return pdec32_Deflated_twist_nearest(it);
    }
    return pdec32_half_angle(direction, pdec32_Vec2_length(direction));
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
    let swing_after_twist = pdec32_swing_after_twist(it.left_tilt,
        pdec32_Vec2(pdec32_negated_if(twist.x, it.left_flipped), twist.y));
    let q = pdec32_Quat(-(select(swing_after_twist.x, swing_after_twist.w, it.left_flipped)),
        -(select(swing_after_twist.y, swing_after_twist.z, it.left_flipped)),
        -(select(swing_after_twist.z, -swing_after_twist.y, it.left_flipped)),
        select(swing_after_twist.w, -swing_after_twist.x, it.left_flipped));
    let swing_after = pdec32_swing_after(it.right_tilt, q);
    let to_world = pdec32_Axis_to_world(it.axis, pdec32_Vec3(-swing_after.x, -swing_after.y, -swing_after.z));
    return pdec32_Quat(to_world.x, to_world.y, to_world.z, swing_after.w);
}

fn pdec32_Quat_mul(it: pdec32_Quat, other: pdec32_Quat) -> pdec32_Quat {
    let t1 = pdec32_Vec3(it.x, it.y, it.z);
    let t2 = pdec32_Vec3(other.x, other.y, other.z);
    let cross = pdec32_Vec3_cross(t1, t2);
    return pdec32_Quat(other.x * it.w + it.x * other.w + cross.x, other.y * it.w + it.y * other.w + cross.y,
        other.z * it.w + it.z * other.w + cross.z, it.w * other.w - pdec32_Vec3_dot(t1, t2));
}

/* The rotation matrix times the squared length, and that squared length. */
fn pdec32_Quat_homogeneous_matrix(it: pdec32_Quat) -> pdec32_Mat3AndNumber {
    let t1 = it.w * it.w;
    let t2 = it.z * it.z;
    let t3 = t1 - t2;
    let t4 = it.x * it.x;
    let t5 = it.y * it.y;
    let t6 = t4 - t5;
    let t7 = it.x + it.x;
    let t8 = t7 * it.y;
    let t9 = it.z + it.z;
    let t10 = t9 * it.w;
    let t11 = t9 * it.x;
    let t12 = it.y + it.y;
    let t13 = t12 * it.w;
    let t14 = t12 * it.z;
    let t15 = t7 * it.w;
    let t16 = t2 + t1;
    let t17 = t4 + t5;
    let t18 = pdec32_Mat3(pdec32_Vec3(t3 + t6, t8 + t10, t11 - t13), pdec32_Vec3(t8 - t10, t3 - t6, t14 + t15),
        pdec32_Vec3(t11 + t13, t14 - t15, t16 - t17));
    return pdec32_Mat3AndNumber(t18, t17 + t16);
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

/* Equal values keep their order. */
fn pdec32_sort_descending(values: pdec32_Vec3, frames: pdec32_Mat3x2) -> pdec32_Vec3AndMat3x2 {
    let t1 = values.x < values.y;
    let t2 = select(values.x, values.y, t1);
    let t3 = select(values.y, values.x, t1);
    let t4 = t3 < values.z;
    let t5 = select(t3, values.z, t4);
    let t6 = t2 < t5;
    let t7 = select(frames.x.y.x, -frames.x.x.x, t1);
    let t8 = select(t7, frames.x.z.x, t4);
    let t9 = select(frames.x.x.x, frames.x.y.x, t1);
    let t10 = select(frames.x.y.y, -frames.x.x.y, t1);
    let t11 = select(t10, frames.x.z.y, t4);
    let t12 = select(frames.x.x.y, frames.x.y.y, t1);
    let t13 = select(frames.x.y.z, -frames.x.x.z, t1);
    let t14 = select(t13, frames.x.z.z, t4);
    let t15 = select(frames.x.x.z, frames.x.y.z, t1);
    let t16 = pdec32_Vec3(select(frames.x.z.x, -t7, t4), select(frames.x.z.y, -t10, t4),
        select(frames.x.z.z, -t13, t4));
    let t17 = pdec32_Mat3(pdec32_Vec3(select(t9, t8, t6), select(t12, t11, t6), select(t15, t14, t6)),
        pdec32_Vec3(select(t8, -t9, t6), select(t11, -t12, t6), select(t14, -t15, t6)), t16);
    let t18 = select(frames.y.y.x, -frames.y.x.x, t1);
    let t19 = select(t18, frames.y.z.x, t4);
    let t20 = select(frames.y.x.x, frames.y.y.x, t1);
    let t21 = select(frames.y.y.y, -frames.y.x.y, t1);
    let t22 = select(t21, frames.y.z.y, t4);
    let t23 = select(frames.y.x.y, frames.y.y.y, t1);
    let t24 = select(frames.y.y.z, -frames.y.x.z, t1);
    let t25 = select(t24, frames.y.z.z, t4);
    let t26 = select(frames.y.x.z, frames.y.y.z, t1);
    let t27 = pdec32_Vec3(select(frames.y.z.x, -t18, t4), select(frames.y.z.y, -t21, t4),
        select(frames.y.z.z, -t24, t4));
    let t28 = pdec32_Mat3(pdec32_Vec3(select(t20, t19, t6), select(t23, t22, t6), select(t26, t25, t6)),
        pdec32_Vec3(select(t19, -t20, t6), select(t22, -t23, t6), select(t25, -t26, t6)), t27);
    return pdec32_Vec3AndMat3x2(pdec32_Vec3(select(t2, t5, t6), select(t5, t2, t6), select(values.z, t3, t4)),
        pdec32_Mat3x2(t17, t28));
}

/* Of f times the factors' product. */
fn pdec32_Svd_from_factors(factors: pdec32_Factors, f: f32) -> pdec32_Svd {
    let frames = pdec32_Mat3x2(pdec32_Quat_rotation_matrix(pdec32_Quat_mul(factors.r, factors.u)),
        pdec32_Quat_rotation_matrix(factors.u));
    let sort_descending = pdec32_sort_descending(factors.k, frames);
    let t1 = pdec32_Vec3(sort_descending.second.x.x.x * f, sort_descending.second.x.x.y * f,
        sort_descending.second.x.x.z * f);
    let t2 = pdec32_Vec3(sort_descending.second.x.y.x * f, sort_descending.second.x.y.y * f,
        sort_descending.second.x.y.z * f);
    let sigma = pdec32_Vec3(sort_descending.first.x, sort_descending.first.y, sort_descending.first.z * f);
    return pdec32_Svd(pdec32_Mat3(t1, t2, sort_descending.second.x.z), sigma, sort_descending.second.y);
}

fn pdec32_any_svd(m: pdec32_Mat3) -> pdec32_Svd {
    let moderated = pdec32_moderated(m);
    let gram = pdec32_Sym3_gram(moderated.first);
    let columns = pdec32_ScaledColumns_with_gram(moderated.first, gram);
    let rows = pdec32_Vec4x3(pdec32_Vec4(columns.m.x.x, columns.m.y.x, columns.m.z.x, columns.m.z.x),
        pdec32_Vec4(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
        pdec32_Vec4(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
    let squared_lengths = pdec32_Vec4(columns.gram.diagonal.x, columns.gram.diagonal.y, columns.gram.diagonal.z,
        columns.gram.diagonal.z);
    let dots = pdec32_Vec4(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z, columns.gram.off.z);
    let t1 = pdec32_Aligned(rows, squared_lengths, dots);
    let trusted = pdec32_Aligned_orthogonal(t1);
    let orientation = pdec32_Orientation_trusting(columns, trusted);
    if (trusted) {
        let frame_and_lengths = pdec32_Aligned_frame_and_lengths(t1);
        let from_frame = pdec32_Svd_from_frame(frame_and_lengths.first,
            pdec32_ScaledColumns_restore(columns, frame_and_lengths.second), orientation.f);
        return pdec32_Svd(pdec32_polished(from_frame.u), pdec32_scaled_vector(from_frame.sigma, moderated.second),
            from_frame.v);
    } else {
        let balanced = pdec32_balanced(moderated.first, gram);
        let t2 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
        let vector = pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second,
            pdec32_inverse_binade(t2)));
        let survey = pdec32_Survey(balanced.second, pdec32_Mat3_determinant(balanced.first), orientation, false, true);
        let t3 = pdec32_Deflated_of(pdec32_Pair_of(balanced.first, vector), survey);
        let stretch = pdec32_Deflated_stretch(t3, orientation.singular, 0.0f);
        let k = pdec32_Vec3(stretch.k.x * balanced.third.fine * balanced.third.coarse,
            stretch.k.y * balanced.third.fine * balanced.third.coarse,
            stretch.k.z * balanced.third.fine * balanced.third.coarse);
        let from_factors = pdec32_Svd_from_factors(pdec32_Factors(pdec32_Deflated_rotation(t3), stretch.u, k),
            orientation.f);
        return pdec32_Svd(pdec32_polished(from_factors.u), pdec32_scaled_vector(from_factors.sigma, moderated.second),
            from_factors.v);
    }
}

fn pdec32_Vec2_peak(it: pdec32_Vec2) -> f32 {
    return pdec32_larger(pdec32_abs(it.x), pdec32_abs(it.y));
}

/* The unit vector at half the angle of another. */
fn pdec32_bisector(direction: pdec32_Vec2) -> pdec32_Vec2 {
    let t1 = direction.x < 0.0f;
    let t2 = 1.0f + pdec32_abs(direction.x);
    let t3 = select(t2, pdec32_abs(direction.y), t1);
    let t4 = select(direction.y, pdec32_negated_if(t2, direction.y < 0.0f), t1);
    let length = pdec32_Vec2_length(pdec32_Vec2(t3, t4));
    return pdec32_Vec2(t3 / length, t4 / length);
}

/* The determinant over a number that has the scale of the greatest entry, or zero if it is only rounding. Each column
 * is taken at its own size, so a tiny one keeps its digits. */
fn pdec32_determinant_over(m: pdec32_Mat2, divisor: f32) -> f32 {
    let size = pdec32_Vec2_peak(m.x);
    let t1 = pdec32_Scale_of(size);
    let t2 = pdec32_inverse_binade(t1.coarse);
    let t3 = pdec32_inverse_binade(t1.fine);
    let size_2 = pdec32_Vec2_peak(m.y);
    let t4 = pdec32_Scale_of(size_2);
    let t5 = pdec32_inverse_binade(t4.coarse);
    let t6 = pdec32_inverse_binade(t4.fine);
    let t7 = m.x.x * t2 * t3 * (m.y.y * t5 * t6);
    let t8 = m.x.y * t2 * t3 * (m.y.x * t5 * t6);
    let t9 = t7 - t8;
    let t10 = pdec32_Scale_of(pdec32_smaller(size, size_2));
    return select(0.0f, t9 / divisor * t10.fine * t10.coarse,
        (pdec32_abs(t7) + pdec32_abs(t8)) * 1.1920929e-7f < pdec32_abs(t9));
}

/* Of any finite matrix. */
fn pdec32_Svd2d_of(m: pdec32_Mat2) -> pdec32_Svd2d {
    let t1 = pdec32_Scale_of(pdec32_larger(pdec32_Vec2_peak(m.x), pdec32_Vec2_peak(m.y)));
    let t2 = pdec32_inverse_binade(t1.coarse);
    let t3 = pdec32_inverse_binade(t1.fine);
    let t4 = m.x.x * t2 * t3;
    let t5 = m.y.y * t2 * t3;
    let t6 = t4 + t5;
    let t7 = m.x.y * t2 * t3;
    let t8 = m.y.x * t2 * t3;
    let t9 = t7 - t8;
    let length = pdec32_Vec2_length(pdec32_Vec2(t6, t9));
    let t10 = 1.1920929e-7f < length;
    let t11 = t4 - t5;
    let t12 = t7 + t8;
    let length_2 = pdec32_Vec2_length(pdec32_Vec2(t11, t12));
    let t13 = 1.1920929e-7f < length_2;
    let t14 = t11 / length_2;
    let t15 = select((select(1.0f, t14, t13)), t6 / length, t10);
    let t16 = t10 && t13;
    let t17 = t12 / length_2;
    let t18 = select((select(0.0f, t17, t13)), t9 / length, t10);
    let t19 = -t18;
    let bisector = pdec32_bisector(pdec32_Vec2(t14 * t15 - t17 * t19, t14 * t19 + t17 * t15));
    let t20 = select(1.0f, bisector.x, t16);
    let t21 = select(0.0f, bisector.y, t16);
    let t22 = t15 * t20 - t18 * t21;
    let t23 = t15 * t21 + t18 * t20;
    let length_3 = pdec32_Vec2_length(pdec32_Vec2(t22, t23));
    let t24 = t22 / length_3;
    let t25 = t23 / length_3;
    let divisor = (length + length_2) * 0.5f;
    let t26 = divisor * t1.fine * t1.coarse;
    let t27 = select(pdec32_negated_if(t26, t13),
        pdec32_larger(pdec32_smaller(pdec32_determinant_over(m, divisor), t26), -t26), t16);
    return pdec32_Svd2d(pdec32_Mat2(pdec32_Vec2(t24, t25), pdec32_Vec2(0.0f - t25, t24)), pdec32_Vec2(t26, t27),
        pdec32_Mat2(pdec32_Vec2(t20, t21), pdec32_Vec2(0.0f - t21, t20)));
}

fn pdec32_any_svd_2d(planar: pdec32_Mat2) -> pdec32_Svd2d {
    let factor = pdec32_unit_for(pdec32_larger(pdec32_Vec2_peak(planar.x), pdec32_Vec2_peak(planar.y)));
    let factor_2 = pdec32_inverse_binade(factor);
    let t1 = pdec32_Vec2(pdec32_scaled(planar.x.x, factor_2), pdec32_scaled(planar.x.y, factor_2));
    let t2 = pdec32_Vec2(pdec32_scaled(planar.y.x, factor_2), pdec32_scaled(planar.y.y, factor_2));
    let t3 = pdec32_Svd2d_of(pdec32_Mat2(t1, t2));
    let t4 = (1.0f - pdec32_Vec2_dot(t3.u.x, t3.u.x)) * 0.5f;
    let u = pdec32_Mat2(pdec32_Vec2(t3.u.x.x + t3.u.x.x * t4, t3.u.x.y + t3.u.x.y * t4),
        pdec32_Vec2(t3.u.y.x + t3.u.y.x * t4, t3.u.y.y + t3.u.y.y * t4));
    let sigma = pdec32_Vec2(pdec32_scaled(t3.sigma.x, factor), pdec32_scaled(t3.sigma.y, factor));
    let t5 = (1.0f - pdec32_Vec2_dot(t3.v.x, t3.v.x)) * 0.5f;
    let v = pdec32_Mat2(pdec32_Vec2(t3.v.x.x + t3.v.x.x * t5, t3.v.x.y + t3.v.x.y * t5),
        pdec32_Vec2(t3.v.y.x + t3.v.y.x * t5, t3.v.y.y + t3.v.y.y * t5));
    return pdec32_Svd2d(u, sigma, v);
}

/* Where no product of lengths underflows, however the matrix as a whole is brought to ordinary size. */
fn pdec32_Aligned_of_like_length(it: pdec32_Aligned) -> bool {
    let t1 = (it.squared_lengths.x + it.squared_lengths.y + it.squared_lengths.z) * 3.7252903e-9f;
    let t2 = t1 < it.squared_lengths.x && t1 < it.squared_lengths.y && t1 < it.squared_lengths.z;
    return t2 && t1 < it.squared_lengths.w;
}

/* For a matrix of ordinary size. */
fn pdec32_Aligned_nearly_orthogonal(it: pdec32_Aligned) -> bool {
    let t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 7.450581e-9f;
    let t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 7.450581e-9f;
    let t3 = it.squared_lengths.x * it.squared_lengths.y * 7.450581e-9f;
    return t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3 && pdec32_Aligned_of_like_length(it);
}

/* Whether the determinant is a good share of what the norm allows. */
fn pdec32_Survey_is_well_conditioned(it: pdec32_Survey) -> bool {
    let t1 = it.gram.diagonal.x + it.gram.diagonal.y + it.gram.diagonal.z;
    return t1 * t1 * t1 * 0.00390625f < it.determinant * it.determinant;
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
    let cross = pdec32_Vec3_cross(pdec32_Vec3(a.x - b.x * t1, a.y - b.y * t1, a.z - b.z * t1), b);
    let size = pdec32_Vec3_size(cross);
    let t2 = 2.9802322e-8f < size;
    let t3 = pdec32_abs(b.z) < pdec32_abs(b.x);
    return pdec32_Vec3(select((select(0.0f, -b.y, t3)), cross.x / size, t2),
        select((select(-b.z, b.x, t3)), cross.y / size, t2), select((select(b.y, 0.0f, t3)), cross.z / size, t2));
}

/* A matrix with the same polar factor whose two greatest singular values are comparable, whatever the rank of M. Adding
 * cofactors lifts the least value to the size of the greatest. It is a step of Newton's iteration that never divides by
 * the determinant. */
fn pdec32_inflated(m: pdec32_Mat3, gram: pdec32_Sym3, f: f32) -> pdec32_Mat3 {
    let of_greatest = pdec32_Axis_of_greatest(gram.diagonal);
    let to_local = pdec32_Axis_to_local(of_greatest, gram.diagonal);
    let t1 = to_local.x + to_local.y;
    let to_local_2 = pdec32_Axis_to_local_2(of_greatest, m);
    let to_local_3 = pdec32_Axis_to_local(of_greatest, gram.off);
    let t2 = to_local_3.x / to_local.z;
    let t3 = pdec32_Vec3(to_local_2.y.x - to_local_2.z.x * t2, to_local_2.y.y - to_local_2.z.y * t2,
        to_local_2.y.z - to_local_2.z.z * t2);
    let cross = pdec32_Vec3_cross(t3, to_local_2.z);
    let size = pdec32_Vec3_size(cross);
    let t4 = to_local_3.y / to_local.z;
    let t5 = to_local_2.x.x - to_local_2.z.x * t4;
    let t6 = to_local_2.x.y - to_local_2.z.y * t4;
    let t7 = to_local_2.x.z - to_local_2.z.z * t4;
    let t8 = pdec32_Vec3(t5, t6, t7);
    let cross_2 = pdec32_Vec3_cross(to_local_2.z, t8);
    let size_2 = pdec32_Vec3_size(cross_2);
    let t9 = size + size_2;
    let t10 = pdec32_sqrt(to_local.z * t1) * 1.1920929e-7f + 6.4623485e-27f < t9;
    let t11 = pdec32_inverse_binade(t9);
    let dot = pdec32_Vec3_dot(to_local_2.z, pdec32_Vec3_cross(pdec32_Vec3(t5 * t11, t6 * t11, t7 * t11), t3));
    let t12 = 0.0f < to_local.z;
    let cross_3 = pdec32_Vec3_cross(t8, t3);
    let t13 = pdec32_Vec3(cross_3.x - (cross.x * t4 + cross_2.x * t2), cross_3.y - (cross.y * t4 + cross_2.y * t2),
        cross_3.z - (cross.z * t4 + cross_2.z * t2));
    let t14 = pdec32_sqrt(t1 + to_local.z) * f * 1.5f;
    if (t10 && 0.0f <= dot * f) {
        let t15 = t14 / t9;
        let scale_columns = pdec32_Mat3_scale_columns(pdec32_Axis_to_world_2(of_greatest,
            pdec32_Mat3(cross, cross_2, t13)), pdec32_Vec3(t15, t15, t15));
        let t16 = pdec32_Vec3(select(1.0f, m.x.x + scale_columns.x.x, t12),
            select(0.0f, m.x.y + scale_columns.x.y, t12), select(0.0f, m.x.z + scale_columns.x.z, t12));
        let t17 = pdec32_Vec3(select(0.0f, m.y.x + scale_columns.y.x, t12),
            select(1.0f, m.y.y + scale_columns.y.y, t12), select(0.0f, m.y.z + scale_columns.y.z, t12));
        let t18 = pdec32_Vec3(select(0.0f, m.z.x + scale_columns.z.x, t12),
            select(0.0f, m.z.y + scale_columns.z.y, t12), select(1.0f, m.z.z + scale_columns.z.z, t12));
        return pdec32_Mat3(t16, t17, t18);
    } else {
        let t15 = size_2 < size;
        let t16 = (select(cross_2.x, cross.x, t15)) / t9;
        let t17 = pdec32_inverse_binade(pdec32_sqrt(to_local.z));
        let common_perpendicular = pdec32_common_perpendicular(pdec32_Vec3(to_local_2.z.x * t17, to_local_2.z.y * t17,
            to_local_2.z.z * t17), pdec32_Axis_to_world(of_greatest, pdec32_Vec3(t4, t2, 1.0f)));
        let t18 = (select(cross_2.y, cross.y, t15)) / t9;
        let t19 = (select(cross_2.z, cross.z, t15)) / t9;
        let t20 = pdec32_Vec3(select(common_perpendicular.x, t16, t10), select(common_perpendicular.y, t18, t10),
            select(common_perpendicular.z, t19, t10));
        let t21 = pdec32_Vec3(t16, t18, t19);
        let to_local_4 = pdec32_Axis_to_local(of_greatest, common_perpendicular);
        let factors = pdec32_Vec3(select(to_local_4.x, pdec32_Vec3_dot(t21, cross) / t9, t10),
            select(to_local_4.y, pdec32_Vec3_dot(t21, cross_2) / t9, t10),
            select(to_local_4.z, pdec32_Vec3_dot(t21, t13) / t9, t10));
        let to_world = pdec32_Axis_to_world_2(of_greatest,
            pdec32_Mat3_scale_columns(pdec32_Mat3(t20, t20, t20), factors));
        let t22 = t14 / (pdec32_Vec3_size(t20) * pdec32_Vec3_size(factors) * 0.75f);
        let scale_columns = pdec32_Mat3_scale_columns(to_world, pdec32_Vec3(t22, t22, t22));
        let t23 = pdec32_Vec3(select(1.0f, m.x.x + scale_columns.x.x, t12),
            select(0.0f, m.x.y + scale_columns.x.y, t12), select(0.0f, m.x.z + scale_columns.x.z, t12));
        let t24 = pdec32_Vec3(select(0.0f, m.y.x + scale_columns.y.x, t12),
            select(1.0f, m.y.y + scale_columns.y.y, t12), select(0.0f, m.y.z + scale_columns.y.z, t12));
        let t25 = pdec32_Vec3(select(0.0f, m.z.x + scale_columns.z.x, t12),
            select(0.0f, m.z.y + scale_columns.z.y, t12), select(1.0f, m.z.z + scale_columns.z.z, t12));
        return pdec32_Mat3(t23, t24, t25);
    }
}

/* The largest root s of (s^2 - |N|^2)^2 = 8 |det N| s + 4|cof N|^2, to half the digits of the type. */
fn pdec32_sum_of_singular_values(gram: pdec32_Sym3, volume: f32) -> f32 {
    let t1 = gram.diagonal.x + gram.diagonal.y + gram.diagonal.z;
    let cofactors = pdec32_Sym3_cofactors(gram);
    let t2 = cofactors.diagonal.x + cofactors.diagonal.y + cofactors.diagonal.z;
    let t3 = volume + volume;
    let t4 = pdec32_sqrt(t2 + t3 * pdec32_sqrt(3.0f * t1));
    let t5 = pdec32_sqrt(t1 + (t4 + t4));
    let t6 = t5 * t5;
    let t7 = t6 - t1;
    let t8 = t7 * t7 * 0.25f - (t3 * t5 + t2);
    let t9 = t5 * t7 - t3;
    return t5 - t8 * t9 / (t9 * t9 - t8 * (t7 * 0.5f + t6));
}

/* The polar factor to half the digits, from the sum of the singular values. */
fn pdec32_rough_factor(n: pdec32_Mat3, sum: f32, survey: pdec32_Survey, f: f32) -> pdec32_Mat3 {
    let t1 = 1.0f / sum;
    let scale_columns = pdec32_Mat3_scale_columns(n, pdec32_Vec3(t1, t1, t1));
    let t2 = sum * f;
    let scale_columns_2 = pdec32_Mat3_scale_columns(n, pdec32_Vec3(t2, t2, t2));
    let cofactors = pdec32_Mat3_cofactors(n);
    let t3 = pdec32_Vec3(scale_columns_2.x.x + cofactors.x.x, scale_columns_2.x.y + cofactors.x.y,
        scale_columns_2.x.z + cofactors.x.z);
    let t4 = pdec32_Vec3(scale_columns_2.y.x + cofactors.y.x, scale_columns_2.y.y + cofactors.y.y,
        scale_columns_2.y.z + cofactors.y.z);
    let t5 = pdec32_Vec3(scale_columns_2.z.x + cofactors.z.x, scale_columns_2.z.y + cofactors.z.y,
        scale_columns_2.z.z + cofactors.z.z);
    let t6 = sum * sum - (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    let t7 = f / ((sum * t6 * 0.5f - survey.determinant * f) * sum);
    let scale_columns_3 = pdec32_Mat3_scale_columns(pdec32_Mat3_cofactors(pdec32_Mat3(t3, t4, t5)),
        pdec32_Vec3(t7, t7, t7));
    let t8 = pdec32_Vec3(scale_columns.x.x + scale_columns_3.x.x, scale_columns.x.y + scale_columns_3.x.y,
        scale_columns.x.z + scale_columns_3.x.z);
    let t9 = pdec32_Vec3(scale_columns.y.x + scale_columns_3.y.x, scale_columns.y.y + scale_columns_3.y.y,
        scale_columns.y.z + scale_columns_3.y.z);
    let t10 = pdec32_Vec3(scale_columns.z.x + scale_columns_3.z.x, scale_columns.z.y + scale_columns_3.z.y,
        scale_columns.z.z + scale_columns_3.z.z);
    return pdec32_Mat3(t8, t9, t10);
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
    let polished = pdec32_polished(rough);
    let t1 = pdec32_Mat3(pdec32_Vec3(polished.x.x, polished.y.x, polished.z.x),
        pdec32_Vec3(polished.x.y, polished.y.y, polished.z.y), pdec32_Vec3(polished.x.z, polished.y.z, polished.z.z));
    let part_of = pdec32_Sym3_part_of(pdec32_Mat3_mul_2(t1, m));
    let s = pdec32_Mat3(pdec32_Vec3(part_of.diagonal.x, part_of.off.z, part_of.off.y),
        pdec32_Vec3(part_of.off.z, part_of.diagonal.y, part_of.off.x),
        pdec32_Vec3(part_of.off.y, part_of.off.x, part_of.diagonal.z));
    return pdec32_Polar(polished, s, sign);
}

/* For nearly orthogonal columns: Q and S. To first order, S^2 = M^T M gives each entry off the diagonal as the dot
 * product of two columns over the sum of their lengths, and Q = M S^-1. */
fn pdec32_Aligned_polar_factors(it: pdec32_Aligned) -> pdec32_Mat3AndSym3 {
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
    return pdec32_Mat3AndSym3(pdec32_Mat3(t18, t23, t27),
        pdec32_Sym3(pdec32_Vec3(t1, t3, t8), pdec32_Vec3(t19, t10, t5)));
}

/* Takes the short formula where it holds, and restores the size. */
fn pdec32_Polar_restored(it: pdec32_Polar, m: pdec32_Mat3, survey: pdec32_Survey, scale: pdec32_Scale) -> pdec32_Polar {
    let rows = pdec32_Vec4x3(pdec32_Vec4(m.x.x, m.y.x, m.z.x, m.z.x), pdec32_Vec4(m.x.y, m.y.y, m.z.y, m.z.y),
        pdec32_Vec4(m.x.z, m.y.z, m.z.z, m.z.z));
    let squared_lengths = pdec32_Vec4(survey.gram.diagonal.x, survey.gram.diagonal.y, survey.gram.diagonal.z,
        survey.gram.diagonal.z);
    let dots = pdec32_Vec4(survey.gram.off.x, survey.gram.off.y, survey.gram.off.z, survey.gram.off.z);
    let t1 = pdec32_Aligned(rows, squared_lengths, dots);
    if (!pdec32_Aligned_nearly_orthogonal(t1)) {
        let t2 = it.s.y.x * scale.fine * scale.coarse;
        let t3 = it.s.x.z * scale.fine * scale.coarse;
        let t4 = it.s.z.y * scale.fine * scale.coarse;
        let s = pdec32_Mat3(pdec32_Vec3(it.s.x.x * scale.fine * scale.coarse, t2, t3),
            pdec32_Vec3(t2, it.s.y.y * scale.fine * scale.coarse, t4),
            pdec32_Vec3(t3, t4, it.s.z.z * scale.fine * scale.coarse));
        return pdec32_Polar(it.q, s, it.sign);
    } else {
        let polar_factors = pdec32_Aligned_polar_factors(t1);
        let t2 = polar_factors.second.off.z * scale.fine * scale.coarse;
        let t3 = polar_factors.second.off.y * scale.fine * scale.coarse;
        let t4 = polar_factors.second.off.x * scale.fine * scale.coarse;
        let s = pdec32_Mat3(pdec32_Vec3(polar_factors.second.diagonal.x * scale.fine * scale.coarse, t2, t3),
            pdec32_Vec3(t2, polar_factors.second.diagonal.y * scale.fine * scale.coarse, t4),
            pdec32_Vec3(t3, t4, polar_factors.second.diagonal.z * scale.fine * scale.coarse));
        return pdec32_Polar(polar_factors.first, s, it.sign);
    }
}

fn pdec32_any_polar_decomp(m: pdec32_Mat3) -> pdec32_Polar {
    let moderated = pdec32_moderated(m);
    let gram = pdec32_Sym3_gram(moderated.first);
    let balanced = pdec32_balanced(moderated.first, gram);
    let determinant = pdec32_Mat3_determinant(balanced.first);
    let columns = pdec32_ScaledColumns_with_gram(moderated.first, gram);
    let rows = pdec32_Vec4x3(pdec32_Vec4(columns.m.x.x, columns.m.y.x, columns.m.z.x, columns.m.z.x),
        pdec32_Vec4(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
        pdec32_Vec4(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
    let squared_lengths = pdec32_Vec4(columns.gram.diagonal.x, columns.gram.diagonal.y, columns.gram.diagonal.z,
        columns.gram.diagonal.z);
    let dots = pdec32_Vec4(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z, columns.gram.off.z);
    let orientation = pdec32_Orientation_trusting(columns,
        pdec32_Aligned_orthogonal(pdec32_Aligned(rows, squared_lengths, dots)));
    let survey = pdec32_Survey(balanced.second, determinant, orientation, false, true);
    let sign = select(orientation.f, 0.0f, orientation.singular);
    if (pdec32_Survey_is_well_conditioned(survey)) {
        let rough = pdec32_rough_factor(balanced.first,
            pdec32_sum_of_singular_values(balanced.second, determinant * orientation.f), survey, orientation.f);
        let restored = pdec32_Polar_restored(pdec32_Polar_from_rough(rough, balanced.first, sign), balanced.first,
            survey, balanced.third);
        let s = pdec32_Mat3(pdec32_scaled_vector(restored.s.x, moderated.second),
            pdec32_scaled_vector(restored.s.y, moderated.second), pdec32_scaled_vector(restored.s.z, moderated.second));
        return pdec32_Polar(pdec32_polished(restored.q), s, restored.sign);
    } else {
        let inflated = pdec32_inflated(balanced.first, balanced.second, orientation.f);
        let gram_2 = pdec32_Sym3_gram(inflated);
        let determinant_2 = pdec32_Mat3_determinant(inflated);
        let is_ordinary = pdec32_is_ordinary(gram_2);
        let rows_2 = pdec32_Vec4x3(pdec32_Vec4(inflated.x.x, inflated.y.x, inflated.z.x, inflated.z.x),
            pdec32_Vec4(inflated.x.y, inflated.y.y, inflated.z.y, inflated.z.y),
            pdec32_Vec4(inflated.x.z, inflated.y.z, inflated.z.z, inflated.z.z));
        let squared_lengths_2 = pdec32_Vec4(gram_2.diagonal.x, gram_2.diagonal.y, gram_2.diagonal.z, gram_2.diagonal.z);
        let t1 = pdec32_Aligned(rows_2, squared_lengths_2,
            pdec32_Vec4(gram_2.off.x, gram_2.off.y, gram_2.off.z, gram_2.off.z));
        let t2 = pdec32_Aligned_orthogonal(t1) && pdec32_Aligned_of_like_length(t1) && 0.0f < determinant_2;
        let survey_2 = pdec32_Survey(gram_2, determinant_2, pdec32_Orientation(1.0f, false), is_ordinary && t2,
            is_ordinary && !t2);
        let rough = pdec32_rough_factor(inflated, pdec32_sum_of_singular_values(gram_2, determinant_2 * orientation.f),
            survey_2, orientation.f);
        let restored = pdec32_Polar_restored(pdec32_Polar_from_rough(rough, balanced.first, sign), balanced.first,
            survey, balanced.third);
        let s = pdec32_Mat3(pdec32_scaled_vector(restored.s.x, moderated.second),
            pdec32_scaled_vector(restored.s.y, moderated.second), pdec32_scaled_vector(restored.s.z, moderated.second));
        return pdec32_Polar(pdec32_polished(restored.q), s, restored.sign);
    }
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
    let along_rotation = pdec32_Quat_along_rotation(r);
    let t1 = pdec32_Quat(-along_rotation.x, -along_rotation.y, -along_rotation.z, along_rotation.w);
    let t2 = pdec32_Quat_mul(t1, guess);
    let size = pdec32_Vec3_size(pdec32_Vec3(t2.x, t2.y, t2.z));
    let t3 = pdec32_Quat_size(along_rotation) * 4.7683716e-7f < size;
    let t4 = pdec32_Quat(select(0.0f, t2.x / size, t3), select(0.0f, t2.y / size, t3), select(1.0f, t2.z / size, t3),
        0.0f);
    return pdec32_Quat_mul(along_rotation, t4);
}

/* Deflation finds no axis in the zero matrix, or in a multiple of a reflection. */
fn pdec32_unless_isotropic(q: pdec32_Quat, m: pdec32_Mat3, survey: pdec32_Survey, guess: pdec32_Quat) -> pdec32_Quat {
    let t1 = survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z;
    let t2 = t1 * 0.33333334f;
    let t3 = pdec32_Vec3(survey.gram.diagonal.x - t2, survey.gram.diagonal.y - t2, survey.gram.diagonal.z - t2);
    let t4 = pdec32_Vec3_dot(t3, t3) + 2.0f * pdec32_Vec3_dot(survey.gram.off, survey.gram.off);
    let t5 = t1 * 1.7881393e-7f;
    if (!(t4 <= t5 * t5 && (survey.short_ || survey.general) && survey.determinant <= 0.0f)) {
        return q;
    } else {
        let t6 = 0.0f < t1;
        let t7 = -pdec32_sqrt(3.0f / t1);
        let half_turn_toward = pdec32_half_turn_toward(pdec32_Mat3_scale_columns(m, pdec32_Vec3(t7, t7, t7)), guess);
        return pdec32_Quat(select(guess.x, half_turn_toward.x, t6), select(guess.y, half_turn_toward.y, t6),
            select(guess.z, half_turn_toward.z, t6), select(guess.w, half_turn_toward.w, t6));
    }
}

fn pdec32_Quat_with_book_sign(it: pdec32_Quat) -> pdec32_Quat {
    let t1 = it.x * it.x;
    let t2 = it.y * it.y;
    let t3 = it.z * it.z;
    let of_greatest = pdec32_Axis_of_greatest(pdec32_Vec3(t1, t2, t3));
    let t4 = select(it.w, (select((select(it.z, it.y, of_greatest.is_y)), it.x, of_greatest.is_x)),
        3.0f * (it.w * it.w) < t1 + t2 + t3);
    let t5 = t4 < 0.0f;
    return pdec32_Quat(pdec32_negated_if(it.x, t5), pdec32_negated_if(it.y, t5), pdec32_negated_if(it.z, t5),
        pdec32_negated_if(it.w, t5));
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

/* Of unit length to 1 epsilon. */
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
fn pdec32_Aligned_directions(it: pdec32_Aligned, f: f32) -> pdec32_Mat3AndVec3 {
    let t1 = pdec32_sqrt(it.squared_lengths.x);
    let t2 = t1 * (1.0f / it.squared_lengths.x * f);
    let t3 = pdec32_sqrt(it.squared_lengths.y);
    let t4 = t3 * (1.0f / it.squared_lengths.y * f);
    let t5 = pdec32_sqrt(it.squared_lengths.z);
    let t6 = t5 * (1.0f / it.squared_lengths.z * f);
    let t7 = pdec32_Mat3(pdec32_Vec3(it.rows.x.x * t2, it.rows.y.x * t2, it.rows.z.x * t2),
        pdec32_Vec3(it.rows.x.y * t4, it.rows.y.y * t4, it.rows.z.y * t4),
        pdec32_Vec3(it.rows.x.z * t6, it.rows.y.z * t6, it.rows.z.z * t6));
    return pdec32_Mat3AndVec3(t7, pdec32_Vec3(t1, t3, t5));
}

fn pdec32_any_nearest_rotation(m: pdec32_Mat3) -> pdec32_Quat {
    let moderated = pdec32_moderated(m);
    let balanced = pdec32_balanced(moderated.first, pdec32_Sym3_gram(moderated.first));
    let t1 = pdec32_Vec4(balanced.first.x.x, balanced.first.y.x, balanced.first.z.x, balanced.first.z.x);
    let t2 = pdec32_Vec4(balanced.first.x.y, balanced.first.y.y, balanced.first.z.y, balanced.first.z.y);
    let t3 = pdec32_Vec4(balanced.first.x.z, balanced.first.y.z, balanced.first.z.z, balanced.first.z.z);
    let squared_lengths = pdec32_Vec4(balanced.second.diagonal.x, balanced.second.diagonal.y,
        balanced.second.diagonal.z, balanced.second.diagonal.z);
    let dots = pdec32_Vec4(balanced.second.off.x, balanced.second.off.y, balanced.second.off.z, balanced.second.off.z);
    let t4 = pdec32_Aligned(pdec32_Vec4x3(t1, t2, t3), squared_lengths, dots);
    let determinant = pdec32_Mat3_determinant(balanced.first);
    let t5 = 0.0f < determinant;
    let short_ = pdec32_Aligned_orthogonal(t4) && pdec32_Aligned_of_like_length(t4) && t5;
    let general = !short_;
    let orientation = pdec32_Orientation(1.0f, false);
    let survey = pdec32_Survey(balanced.second, determinant, orientation, short_, general);
    if (!(general && !(t5 && pdec32_Survey_is_well_conditioned(survey)))) {
        if (short_) {
            let directions = pdec32_Aligned_directions(t4, 1.0f);
            return pdec32_Quat_tightened(pdec32_Quat_tightened(pdec32_Quat_along_rotation(directions.first)));
        } else {
            let rough_factor = pdec32_rough_factor(balanced.first,
                pdec32_sum_of_singular_values(balanced.second, determinant), survey, 1.0f);
            return pdec32_Quat_tightened(pdec32_Quat_tightened(pdec32_Quat_along_rotation(rough_factor)));
        }
    } else {
        let survey_2 = pdec32_Survey(balanced.second, determinant, orientation, false, true);
        if (t5 && pdec32_Survey_is_well_conditioned(survey_2)) {
            let rough_factor = pdec32_rough_factor(balanced.first,
                pdec32_sum_of_singular_values(balanced.second, determinant), survey_2, 1.0f);
            return pdec32_Quat_tightened(pdec32_Quat_tightened(pdec32_Quat_along_rotation(rough_factor)));
        } else {
            let t6 = balanced.second.diagonal.x + balanced.second.diagonal.y + balanced.second.diagonal.z;
            let vector = pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(balanced.second,
                pdec32_inverse_binade(t6)));
            let rotation = pdec32_Deflated_rotation(pdec32_Deflated_of(pdec32_Pair_of(balanced.first, vector),
                survey_2));
            let unless_isotropic = pdec32_unless_isotropic(rotation, balanced.first, survey_2,
                pdec32_Quat(0.0f, 0.0f, 0.0f, 1.0f));
            return pdec32_Quat_tightened(pdec32_Quat_normalized(pdec32_Quat_with_book_sign(unless_isotropic)));
        }
    }
}

/* The symmetric matrix at a size of about 1, and the scale that undoes this. */
fn pdec32_scaled_lower_triangle(m: pdec32_Mat3) -> pdec32_Sym3AndScale {
    let size = pdec32_larger(pdec32_Vec3_peak(pdec32_Vec3(m.x.x, m.y.y, m.z.z)),
        pdec32_Vec3_peak(pdec32_Vec3(m.y.z, m.x.z, m.x.y)));
    let t1 = pdec32_Scale_of(size);
    let t2 = pdec32_inverse_binade(t1.coarse);
    let t3 = pdec32_inverse_binade(t1.fine);
    let t4 = pdec32_Sym3(pdec32_Vec3(m.x.x * t2 * t3, m.y.y * t2 * t3, m.z.z * t2 * t3),
        pdec32_Vec3(m.y.z * t2 * t3, m.x.z * t2 * t3, m.x.y * t2 * t3));
    return pdec32_Sym3AndScale(t4, t1);
}

fn pdec32_Split_of(s: pdec32_Sym3, v: pdec32_Eigenvector) -> pdec32_Split {
    let to = pdec32_Swing_to(pdec32_Vec3(v.slope.x, v.slope.y, 1.0f));
    let v_2 = pdec32_Vec3(-to.plane.x.z, -to.plane.y.z, 1.0f / to.length);
    let to_local = pdec32_Axis_to_local(v.axis, s.diagonal);
    let to_local_2 = pdec32_Axis_to_local(v.axis, s.off);
    let t1 = pdec32_Mat3(pdec32_Vec3(to_local.x, to_local_2.z, to_local_2.y),
        pdec32_Vec3(to_local_2.z, to_local.y, to_local_2.x), pdec32_Vec3(to_local_2.y, to_local_2.x, to_local.z));
    let t2 = pdec32_Mat3_mul(t1, to.plane.x);
    let diagonal = pdec32_Vec3(pdec32_Vec3_dot(to.plane.x, t2),
        pdec32_Vec3_dot(to.plane.y, pdec32_Mat3_mul(t1, to.plane.y)), pdec32_Vec3_dot(v_2, pdec32_Mat3_mul(t1, v_2)));
    return pdec32_Split(pdec32_Mat3(to.plane.x, to.plane.y, v_2), diagonal, pdec32_Vec3_dot(to.plane.y, t2), v.axis);
}

/* Equal values keep their order. */
fn pdec32_sort_descending_2(values: pdec32_Vec3, frames: pdec32_Mat3) -> pdec32_Vec3AndMat3 {
    let t1 = values.x < values.y;
    let t2 = select(values.x, values.y, t1);
    let t3 = select(values.y, values.x, t1);
    let t4 = t3 < values.z;
    let t5 = select(t3, values.z, t4);
    let t6 = t2 < t5;
    let t7 = select(frames.y.x, -frames.x.x, t1);
    let t8 = select(t7, frames.z.x, t4);
    let t9 = select(frames.x.x, frames.y.x, t1);
    let t10 = select(frames.y.y, -frames.x.y, t1);
    let t11 = select(t10, frames.z.y, t4);
    let t12 = select(frames.x.y, frames.y.y, t1);
    let t13 = select(frames.y.z, -frames.x.z, t1);
    let t14 = select(t13, frames.z.z, t4);
    let t15 = select(frames.x.z, frames.y.z, t1);
    let t16 = pdec32_Vec3(select(frames.z.x, -t7, t4), select(frames.z.y, -t10, t4), select(frames.z.z, -t13, t4));
    let t17 = pdec32_Mat3(pdec32_Vec3(select(t9, t8, t6), select(t12, t11, t6), select(t15, t14, t6)),
        pdec32_Vec3(select(t8, -t9, t6), select(t11, -t12, t6), select(t14, -t15, t6)), t16);
    return pdec32_Vec3AndMat3(pdec32_Vec3(select(t2, t5, t6), select(t5, t2, t6), select(values.z, t3, t4)), t17);
}

fn pdec32_Split_sorted(it: pdec32_Split, scale: pdec32_Scale) -> pdec32_Spectral {
    let t1 = (it.diagonal.y - it.diagonal.x) * 0.5f;
    let t2 = pdec32_abs(t1) + pdec32_sqrt(t1 * t1 + it.coupling * it.coupling + 1.1754944e-38f);
    let t3 = pdec32_negated_if(it.coupling, t1 < 0.0f) / t2;
    let t4 = t3 * it.coupling;
    let values = pdec32_Axis_to_world(it.axis, pdec32_Vec3(t4 - it.diagonal.x, -t4 - it.diagonal.y, -it.diagonal.z));
    let t5 = 1.0f / pdec32_sqrt(1.0f + t3 * t3);
    let v = pdec32_Vec3((it.frame.x.x - it.frame.y.x * t3) * t5, (it.frame.x.y - it.frame.y.y * t3) * t5,
        (it.frame.x.z - it.frame.y.z * t3) * t5);
    let v_2 = pdec32_Vec3((it.frame.y.x + it.frame.x.x * t3) * t5, (it.frame.y.y + it.frame.x.y * t3) * t5,
        (it.frame.y.z + it.frame.x.z * t3) * t5);
    let v_3 = pdec32_Mat3(pdec32_Axis_to_world(it.axis, v), pdec32_Axis_to_world(it.axis, v_2),
        pdec32_Axis_to_world(it.axis, it.frame.z));
    let sort_descending = pdec32_sort_descending_2(values, pdec32_Axis_to_world_2(it.axis, v_3));
    let k = pdec32_Vec3(0.0f - sort_descending.first.x * scale.fine * scale.coarse,
        0.0f - sort_descending.first.y * scale.fine * scale.coarse,
        0.0f - sort_descending.first.z * scale.fine * scale.coarse);
    return pdec32_Spectral(sort_descending.second, k);
}

fn pdec32_any_eigen(s: pdec32_Mat3) -> pdec32_Spectral {
    let m = pdec32_Mat3(s.x, pdec32_Vec3(s.x.y, s.y.y, s.y.z), pdec32_Vec3(s.x.z, s.y.z, s.z.z));
    let moderated = pdec32_moderated(m);
    let scaled_lower_triangle = pdec32_scaled_lower_triangle(moderated.first);
    let vector = pdec32_Eigenvalue_vector(pdec32_Eigenvalue_best_separated(scaled_lower_triangle.first, 1.0f));
    let sorted = pdec32_Split_sorted(pdec32_Split_of(scaled_lower_triangle.first, vector),
        scaled_lower_triangle.second);
    return pdec32_Spectral(pdec32_polished(sorted.u), pdec32_scaled_vector(sorted.k, moderated.second));
}

fn pdec32_TraceForm_stepped_unless(it: pdec32_Mat4, settled: bool, q: pdec32_Quat) -> pdec32_Quat {
    if (settled) {
        return q;
    }
    return pdec32_TraceForm_times(it, q);
}

/* Of unit length to 1.5 epsilon. */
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
    let t1 = pdec32_TraceForm_of(m, 1.0f);
    let t2 = t1.x.w < 1.0f;
    let t3 = pdec32_larger(t1.x.y, t1.x.z) <= t1.x.x;
    let t4 = t1.x.z <= t1.x.y;
    let q = pdec32_Quat(select(t1.w.x, (select((select(t1.z.x, t1.y.x, t4)), t1.x.x, t3)), t2),
        select(t1.z.y, (select((select(t1.w.y, t1.x.y, t4)), t1.y.y, t3)), t2),
        select(t1.y.z, (select((select(t1.x.z, t1.w.z, t4)), t1.z.z, t3)), t2),
        select(t1.x.w, (select((select(t1.y.w, t1.z.w, t4)), t1.w.w, t3)), t2));
    return pdec32_Quat_over_length(pdec32_TraceForm_stepped_unless(t1, upright, q));
}

/* For orthogonal columns: the canonical quaternion of f times their directions, and their lengths. */
fn pdec32_Aligned_rotation_and_lengths(it: pdec32_Aligned, f: f32) -> pdec32_QuatAndVec3 {
    let directions = pdec32_Aligned_directions(it, f);
    let t1 = it.dots.x * it.dots.x < it.squared_lengths.y * it.squared_lengths.z * 5.684342e-14f;
    let t2 = it.dots.y * it.dots.y < it.squared_lengths.z * it.squared_lengths.x * 5.684342e-14f;
    let t3 = it.squared_lengths.x * it.squared_lengths.y * 5.684342e-14f;
    let of_leaning = pdec32_Quat_of_leaning(directions.first,
        t1 && t2 && it.dots.z * it.dots.z < t3 && it.dots.w * it.dots.w < t3);
    return pdec32_QuatAndVec3(of_leaning, directions.second);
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

/* Whether no two are anywhere near each other. */
fn pdec32_are_apart(scales: pdec32_Vec3) -> bool {
    let t1 = scales.x * 9.536743e-7f < pdec32_abs(scales.x - scales.y) && scales.y * 9.536743e-7f <
        pdec32_abs(scales.y - scales.z);
    let t2 = scales.z * 9.536743e-7f < pdec32_abs(scales.z - scales.x);
    return t1 && t2 && t2;
}

/* The range of the scales that differ from the middle one only by rounding. */
fn pdec32_cluster(scales: pdec32_Vec3) -> pdec32_Vec2 {
    let t1 = pdec32_larger(scales.y, scales.x);
    let t2 = pdec32_smaller(scales.x, scales.y);
    let t3 = pdec32_larger(scales.z, t2);
    let t4 = pdec32_smaller(t1, t3);
    let t5 = pdec32_smaller(t2, scales.z);
    let t6 = t4 * 4.7683716e-7f;
    let t7 = select(t4, t5, t4 - t5 <= t6);
    let t8 = pdec32_larger(t3, t1);
    return pdec32_Vec2(t7, select(t4, t8, t8 - t7 <= t6));
}

/* shared for the scales near mean, and others for the rest. Nothing is near infinity. */
fn pdec32_merged(k: pdec32_Vec4, mean: f32, shared_: f32, others: pdec32_Vec4) -> pdec32_Vec3 {
    let t1 = mean * 2.9921532e-7f;
    return pdec32_Vec3(select(others.x, shared_, pdec32_abs(k.x - mean) < t1),
        select(others.y, shared_, pdec32_abs(k.y - mean) < t1), select(others.z, shared_, pdec32_abs(k.z - mean) < t1));
}

/* equalized, and exactly 1 if near it. So that units do not matter, the same goes for every power of two. */
fn pdec32_as_authored(scales: pdec32_Vec3) -> pdec32_Vec3 {
    let k = pdec32_Vec4(scales.x, scales.y, scales.z, scales.z);
    let others = pdec32_to_powers(k);
    if (pdec32_are_apart(scales) || (others.x == others.y && others.y == others.z)) {
        return pdec32_Vec3(others.x, others.y, others.z);
    } else {
        let cluster = pdec32_cluster(scales);
        let mean = cluster.x + (cluster.y - cluster.x) * 0.5f;
        let to_powers = pdec32_to_powers(pdec32_Vec4(cluster.x, cluster.y, cluster.y, cluster.y));
        return pdec32_merged(k, mean, select(mean, to_powers.x, to_powers.x == to_powers.y), others);
    }
}

/* Negates the transform where mirrored is set, on the one axis that leaves the smallest rotation. */
fn pdec32_Flattened_with_mirror(it: pdec32_Flattened, mirrored: bool) -> pdec32_Flattened {
    if (!mirrored) {
        return it;
    } else {
        let v = pdec32_Vec3(pdec32_abs(it.rotation.x), pdec32_abs(it.rotation.y), pdec32_abs(it.rotation.z));
        let of_greatest = pdec32_Axis_of_greatest(v);
        let t1 = -it.rotation.z;
        let t2 = select((select(it.rotation.y, t1, of_greatest.is_y)), it.rotation.w, of_greatest.is_x);
        let t3 = -it.rotation.x;
        let t4 = select((select(t3, it.rotation.w, of_greatest.is_y)), it.rotation.z, of_greatest.is_x);
        let t5 = -it.rotation.y;
        let t6 = select((select(it.rotation.w, it.rotation.x, of_greatest.is_y)), t5, of_greatest.is_x);
        let t7 = pdec32_Quat(t2, t4, t6, select((select(t1, t5, of_greatest.is_y)), t3, of_greatest.is_x));
        let scale = pdec32_Vec3(it.scale.x * pdec32_negated_if(1.0f, of_greatest.is_x),
            it.scale.y * pdec32_negated_if(1.0f, of_greatest.is_y),
            it.scale.z * pdec32_negated_if(1.0f, !(of_greatest.is_x || of_greatest.is_y)));
        return pdec32_Flattened(pdec32_Quat_with_book_sign(t7), scale, it.residual);
    }
}

/* The parts of a matrix whose columns were multiplied by the hint's signs, if any, and then by f. */
fn pdec32_Flattened_finished(it: pdec32_Flattened, f: f32, translation: pdec32_Vec3) -> pdec32_Trs {
    let with_mirror = pdec32_Flattened_with_mirror(pdec32_Flattened(it.rotation, pdec32_as_authored(it.scale),
        it.residual), f < 0.0f);
    return pdec32_Trs(translation, with_mirror.rotation, with_mirror.scale, with_mirror.residual);
}

/* The squared Frobenius norm. */
fn pdec32_Mat3_norm_squared(it: pdec32_Mat3) -> f32 {
    return pdec32_Vec3_dot(it.x, it.x) + pdec32_Vec3_dot(it.y, it.y) + pdec32_Vec3_dot(it.z, it.z);
}

/* The unit quaternion of a matrix that is a rotation to rounding, with the book's sign. For a rotation K + I is 4qq^T,
 * so each column is a multiple of q. This takes a large one. */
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
    let t4 = pdec32_Mat3_norm_squared(t3) / (survey.gram.diagonal.x + survey.gram.diagonal.y + survey.gram.diagonal.z);
    return pdec32_Flattened(pdec32_Quat_of_rotation(scale_columns), scale,
        select(0.0f, pdec32_sqrt(t4), 1.2789769e-13f < t4));
}

/* For nearly orthogonal columns, times f. */
fn pdec32_Flattened_to_first_order(columns: pdec32_Aligned, f: f32) -> pdec32_Flattened {
    let polar_factors = pdec32_Aligned_polar_factors(columns);
    let rotation = pdec32_Quat_of_rotation(pdec32_Mat3_scale_columns(polar_factors.first, pdec32_Vec3(f, f, f)));
    let t1 = pdec32_Vec3(polar_factors.second.off.x + polar_factors.second.off.x,
        polar_factors.second.off.y + polar_factors.second.off.y,
        polar_factors.second.off.z + polar_factors.second.off.z);
    let t2 = pdec32_Vec3_dot(polar_factors.second.off, t1) /
        pdec32_Vec3_dot(polar_factors.second.diagonal, polar_factors.second.diagonal);
    return pdec32_Flattened(rotation, polar_factors.second.diagonal,
        select(0.0f, pdec32_sqrt(t2), 1.2789769e-13f < t2));
}

fn pdec32_Flattened_unless_nearly_orthogonal(it: pdec32_Flattened, columns: pdec32_Aligned, f: f32) -> pdec32_Flattened
    {
    if (!pdec32_Aligned_nearly_orthogonal(columns)) {
        return it;
    }
    return pdec32_Flattened_to_first_order(columns, f);
}

fn pdec32_any_decomp_trs(m: pdec32_Mat3) -> pdec32_Flattened {
    let moderated = pdec32_moderated(m);
    let gram = pdec32_Sym3_gram(moderated.first);
    let columns = pdec32_ScaledColumns_with_gram(moderated.first, gram);
    let rows = pdec32_Vec4x3(pdec32_Vec4(columns.m.x.x, columns.m.y.x, columns.m.z.x, columns.m.z.x),
        pdec32_Vec4(columns.m.x.y, columns.m.y.y, columns.m.z.y, columns.m.z.y),
        pdec32_Vec4(columns.m.x.z, columns.m.y.z, columns.m.z.z, columns.m.z.z));
    let squared_lengths = pdec32_Vec4(columns.gram.diagonal.x, columns.gram.diagonal.y, columns.gram.diagonal.z,
        columns.gram.diagonal.z);
    let dots = pdec32_Vec4(columns.gram.off.x, columns.gram.off.y, columns.gram.off.z, columns.gram.off.z);
    let t1 = pdec32_Aligned(rows, squared_lengths, dots);
    let trusted = pdec32_Aligned_orthogonal(t1);
    let orientation = pdec32_Orientation_trusting(columns, trusted);
    let translation = pdec32_Vec3(0.0f, 0.0f, 0.0f);
    if (trusted) {
        let rotation_and_lengths = pdec32_Aligned_rotation_and_lengths(t1, orientation.f);
        let t2 = pdec32_Flattened(rotation_and_lengths.first,
            pdec32_ScaledColumns_restore(columns, rotation_and_lengths.second), 0.0f);
        let finished = pdec32_Flattened_finished(t2, orientation.f, translation);
        let scale = pdec32_Vec3(finished.scale.x * moderated.second, finished.scale.y * moderated.second,
            finished.scale.z * moderated.second);
        return pdec32_Flattened(pdec32_Quat_tightened(finished.rotation), scale, finished.residual);
    } else {
        let balanced = pdec32_balanced(moderated.first, gram);
        let determinant = pdec32_Mat3_determinant(balanced.first);
        let survey = pdec32_Survey(balanced.second, determinant, orientation, false, true);
        let t2 = pdec32_Vec4(balanced.first.x.x, balanced.first.y.x, balanced.first.z.x, balanced.first.z.x);
        let t3 = pdec32_Vec4(balanced.first.x.y, balanced.first.y.y, balanced.first.z.y, balanced.first.z.y);
        let t4 = pdec32_Vec4(balanced.first.x.z, balanced.first.y.z, balanced.first.z.z, balanced.first.z.z);
        let squared_lengths_2 = pdec32_Vec4(balanced.second.diagonal.x, balanced.second.diagonal.y,
            balanced.second.diagonal.z, balanced.second.diagonal.z);
        let dots_2 = pdec32_Vec4(balanced.second.off.x, balanced.second.off.y, balanced.second.off.z,
            balanced.second.off.z);
        let columns_2 = pdec32_Aligned(pdec32_Vec4x3(t2, t3, t4), squared_lengths_2, dots_2);
        if (pdec32_Survey_is_well_conditioned(survey)) {
            let rough_factor = pdec32_rough_factor(balanced.first,
                pdec32_sum_of_singular_values(balanced.second, determinant * orientation.f), survey, orientation.f);
            let from_polar = pdec32_Flattened_from_polar(pdec32_polished(rough_factor), balanced.first, survey);
            let unless_nearly_orthogonal = pdec32_Flattened_unless_nearly_orthogonal(from_polar, columns_2,
                orientation.f);
            let scale = pdec32_Vec3(unless_nearly_orthogonal.scale.x * balanced.third.fine * balanced.third.coarse,
                unless_nearly_orthogonal.scale.y * balanced.third.fine * balanced.third.coarse,
                unless_nearly_orthogonal.scale.z * balanced.third.fine * balanced.third.coarse);
            let t5 = pdec32_Flattened(unless_nearly_orthogonal.rotation, scale, unless_nearly_orthogonal.residual);
            let finished = pdec32_Flattened_finished(t5, orientation.f, translation);
            let scale_2 = pdec32_Vec3(finished.scale.x * moderated.second, finished.scale.y * moderated.second,
                finished.scale.z * moderated.second);
            return pdec32_Flattened(pdec32_Quat_tightened(finished.rotation), scale_2, finished.residual);
        } else {
            let inflated = pdec32_inflated(balanced.first, balanced.second, orientation.f);
            let gram_2 = pdec32_Sym3_gram(inflated);
            let determinant_2 = pdec32_Mat3_determinant(inflated);
            let is_ordinary = pdec32_is_ordinary(gram_2);
            let rows_2 = pdec32_Vec4x3(pdec32_Vec4(inflated.x.x, inflated.y.x, inflated.z.x, inflated.z.x),
                pdec32_Vec4(inflated.x.y, inflated.y.y, inflated.z.y, inflated.z.y),
                pdec32_Vec4(inflated.x.z, inflated.y.z, inflated.z.z, inflated.z.z));
            let squared_lengths_3 = pdec32_Vec4(gram_2.diagonal.x, gram_2.diagonal.y, gram_2.diagonal.z,
                gram_2.diagonal.z);
            let t5 = pdec32_Aligned(rows_2, squared_lengths_3,
                pdec32_Vec4(gram_2.off.x, gram_2.off.y, gram_2.off.z, gram_2.off.z));
            let t6 = pdec32_Aligned_orthogonal(t5) && pdec32_Aligned_of_like_length(t5) && 0.0f < determinant_2;
            let survey_2 = pdec32_Survey(gram_2, determinant_2, pdec32_Orientation(1.0f, false), is_ordinary && t6,
                is_ordinary && !t6);
            let rough_factor = pdec32_rough_factor(inflated,
                pdec32_sum_of_singular_values(gram_2, determinant_2 * orientation.f), survey_2, orientation.f);
            let from_polar = pdec32_Flattened_from_polar(pdec32_polished(rough_factor), balanced.first, survey);
            let unless_nearly_orthogonal = pdec32_Flattened_unless_nearly_orthogonal(from_polar, columns_2,
                orientation.f);
            let scale = pdec32_Vec3(unless_nearly_orthogonal.scale.x * balanced.third.fine * balanced.third.coarse,
                unless_nearly_orthogonal.scale.y * balanced.third.fine * balanced.third.coarse,
                unless_nearly_orthogonal.scale.z * balanced.third.fine * balanced.third.coarse);
            let t7 = pdec32_Flattened(unless_nearly_orthogonal.rotation, scale, unless_nearly_orthogonal.residual);
            let finished = pdec32_Flattened_finished(t7, orientation.f, translation);
            let scale_2 = pdec32_Vec3(finished.scale.x * moderated.second, finished.scale.y * moderated.second,
                finished.scale.z * moderated.second);
            return pdec32_Flattened(pdec32_Quat_tightened(finished.rotation), scale_2, finished.residual);
        }
    }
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
    var made: PdecSvd;
    made.u = mat3x3f(vec3f(found.u.x.x, found.u.x.y, found.u.x.z), vec3f(found.u.y.x, found.u.y.y, found.u.y.z),
        vec3f(found.u.z.x, found.u.z.y, found.u.z.z));
    made.sigma = vec3f(found.sigma.x, found.sigma.y, found.sigma.z);
    made.v = mat3x3f(vec3f(found.v.x.x, found.v.x.y, found.v.x.z), vec3f(found.v.y.x, found.v.y.y, found.v.y.z),
        vec3f(found.v.z.x, found.v.z.y, found.v.z.z));
    return made;
}

struct PdecSvd2d { u: mat2x2f, sigma: vec2f, v: mat2x2f, }

/* The same in the plane. */
fn pdec_svd_2d(m: mat2x2f) -> PdecSvd2d {
    let found = pdec32_any_svd_2d(pdec32_Mat2(pdec32_Vec2(m[0][0], m[0][1]), pdec32_Vec2(m[1][0], m[1][1])));
    var made: PdecSvd2d;
    made.u = mat2x2f(vec2f(found.u.x.x, found.u.x.y), vec2f(found.u.y.x, found.u.y.y));
    made.sigma = vec2f(found.sigma.x, found.sigma.y);
    made.v = mat2x2f(vec2f(found.v.x.x, found.v.x.y), vec2f(found.v.y.x, found.v.y.y));
    return made;
}

struct PdecPolar { q: mat3x3f, s: mat3x3f, sign: f32, }

/* m = q s, with q orthogonal and s symmetric. sign is that of the determinant. It is 0 for a singular matrix, whose q
 * is a rotation. */
fn pdec_polar_decomp(m: mat3x3f) -> PdecPolar {
    let found = pdec32_any_polar_decomp(pdec32_Mat3(pdec32_Vec3(m[0][0], m[0][1], m[0][2]),
        pdec32_Vec3(m[1][0], m[1][1], m[1][2]), pdec32_Vec3(m[2][0], m[2][1], m[2][2])));
    var made: PdecPolar;
    made.q = mat3x3f(vec3f(found.q.x.x, found.q.x.y, found.q.x.z), vec3f(found.q.y.x, found.q.y.y, found.q.y.z),
        vec3f(found.q.z.x, found.q.z.y, found.q.z.z));
    made.s = mat3x3f(vec3f(found.s.x.x, found.s.x.y, found.s.x.z), vec3f(found.s.y.x, found.s.y.y, found.s.y.z),
        vec3f(found.s.z.x, found.s.z.y, found.s.z.z));
    made.sign = found.sign;
    return made;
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
    var made: PdecEigen;
    made.u = mat3x3f(vec3f(found.u.x.x, found.u.x.y, found.u.x.z), vec3f(found.u.y.x, found.u.y.y, found.u.y.z),
        vec3f(found.u.z.x, found.u.z.y, found.u.z.z));
    made.k = vec3f(found.k.x, found.k.y, found.k.z);
    return made;
}

struct PdecTrs { rotation: vec4f, scale: vec3f, residual: f32, }

/* m is about the rotation times diag(scale). A mirror goes on one axis. residual is the share of m that was dropped as
 * shear. */
fn pdec_decomp_trs(m: mat3x3f) -> PdecTrs {
    let found = pdec32_any_decomp_trs(pdec32_Mat3(pdec32_Vec3(m[0][0], m[0][1], m[0][2]),
        pdec32_Vec3(m[1][0], m[1][1], m[1][2]), pdec32_Vec3(m[2][0], m[2][1], m[2][2])));
    var made: PdecTrs;
    made.rotation = vec4f(found.rotation.x, found.rotation.y, found.rotation.z, found.rotation.w);
    made.scale = vec3f(found.scale.x, found.scale.y, found.scale.z);
    made.residual = found.residual;
    return made;
}

/* The rotation matrix of a quaternion of any length but zero. */
fn pdec_quat_to_matrix(q: vec4f) -> mat3x3f {
    let found = pdec32_any_quat_to_matrix(pdec32_Quat(q.x, q.y, q.z, q.w));
    return mat3x3f(vec3f(found.x.x, found.x.y, found.x.z), vec3f(found.y.x, found.y.y, found.y.z),
        vec3f(found.z.x, found.z.y, found.z.z));
}
