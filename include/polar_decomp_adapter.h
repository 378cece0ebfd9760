/* Defines the five functions of Decompose.c over your own types. Empty your Decompose.c or .cpp down to this:
 *
 *     #include "Decompose.h"              your own header, unchanged
 *     #include <polar_decomp_adapter.h>
 *
 * The functions get the linkage that your header declares. They go field by field, by the book's names: x, y, z, w and
 * t, q, u, k, f. So fields may be in any order. A FIELD THAT YOU ADDED IS NOT SET, unless a hook below fills it.
 * Results are those of our Decompose.h, but no pointer may be null. Define any of these between the two includes:
 *
 *     PDEC_ADAPTER_REAL       float or double                       float
 *     PDEC_ADAPTER_MATRIX     indexed by [row][column], 4x4         HMatrix
 *     PDEC_ADAPTER_QUAT                                             Quat
 *     PDEC_ADAPTER_VECT                                             HVect
 *     PDEC_ADAPTER_PARTS                                            AffineParts
 *     PDEC_ADAPTER_CONST      const, if input matrices and parts are declared so
 *     PDEC_ADAPTER_CONST_x    const or nothing, for one function: x is POLAR_DECOMP, SPECT_DECOMP, DECOMP_AFFINE,
 *                             INVERT_AFFINE, MAT_MULT or QT_FROM_MATRIX
 *     PDEC_ADAPTER_NAMESPACE  the namespace of the declarations
 *     PDEC_ADAPTER_HELPERS    also define mat_mult, vdot, vcross, Qt_, Qt_Conj, Qt_Mul, Qt_Scale and Qt_FromMatrix
 *     PDEC_ADAPTER_AFTER_DECOMP_AFFINE(matrix, parts)      a statement that ends that function, and fills your fields
 *     PDEC_ADAPTER_AFTER_INVERT_AFFINE(parts, inverse)     likewise
 */
#ifndef PDEC_POLAR_DECOMP_ADAPTER_H
#define PDEC_POLAR_DECOMP_ADAPTER_H

/* polar_decomp_inline.h, if it came first, stands in for the library. */
#ifndef PDEC_POLAR_DECOMP_H
#include "polar_decomp.h"
#endif

#ifndef PDEC_ADAPTER_REAL
#define PDEC_ADAPTER_REAL float
#endif
#ifndef PDEC_ADAPTER_MATRIX
#define PDEC_ADAPTER_MATRIX HMatrix
#endif
#ifndef PDEC_ADAPTER_QUAT
#define PDEC_ADAPTER_QUAT Quat
#endif
#ifndef PDEC_ADAPTER_VECT
#define PDEC_ADAPTER_VECT HVect
#endif
#ifndef PDEC_ADAPTER_PARTS
#define PDEC_ADAPTER_PARTS AffineParts
#endif
#ifndef PDEC_ADAPTER_CONST
#define PDEC_ADAPTER_CONST
#endif
#ifndef PDEC_ADAPTER_CONST_POLAR_DECOMP
#define PDEC_ADAPTER_CONST_POLAR_DECOMP PDEC_ADAPTER_CONST
#endif
#ifndef PDEC_ADAPTER_CONST_SPECT_DECOMP
#define PDEC_ADAPTER_CONST_SPECT_DECOMP PDEC_ADAPTER_CONST
#endif
#ifndef PDEC_ADAPTER_CONST_DECOMP_AFFINE
#define PDEC_ADAPTER_CONST_DECOMP_AFFINE PDEC_ADAPTER_CONST
#endif
#ifndef PDEC_ADAPTER_CONST_INVERT_AFFINE
#define PDEC_ADAPTER_CONST_INVERT_AFFINE PDEC_ADAPTER_CONST
#endif
#ifndef PDEC_ADAPTER_CONST_MAT_MULT
#define PDEC_ADAPTER_CONST_MAT_MULT PDEC_ADAPTER_CONST
#endif
#ifndef PDEC_ADAPTER_CONST_QT_FROM_MATRIX
#define PDEC_ADAPTER_CONST_QT_FROM_MATRIX PDEC_ADAPTER_CONST
#endif

#ifdef __cplusplus
#define PDEC_AS(type, value) static_cast<type>(value)
#define PDEC_ZEROED(type, name) type name = type()
#else
#define PDEC_AS(type, value) ((type)(value))
#define PDEC_ZEROED(type, name) type name = {0}
#endif

/* Only the call of the right precision runs, so each pointer is cast to what it points to. */
#define PDEC_TO(type, numbers) PDEC_AS(type *, PDEC_AS(void *, numbers))
#ifdef PDEC_NO_F64
#define PDEC_IN_PRECISION(call) ((void)(call(float, f32)))
#else
#define PDEC_IN_PRECISION(call) (sizeof(pdec_real) == sizeof(float) ? (void)(call(float, f32)) : (void)(call(double, f64)))
#endif

#define PDEC_GET_XYZ(numbers, v)                                                                                       \
    ((numbers)[0] = PDEC_AS(pdec_real, (v).x), (numbers)[1] = PDEC_AS(pdec_real, (v).y),                               \
     (numbers)[2] = PDEC_AS(pdec_real, (v).z))
#define PDEC_GET_XYZW(numbers, v) (PDEC_GET_XYZ(numbers, v), (numbers)[3] = PDEC_AS(pdec_real, (v).w))
#define PDEC_SET_XYZ(v, numbers) ((v).x = (numbers)[0], (v).y = (numbers)[1], (v).z = (numbers)[2])
#define PDEC_SET_XYZW(v, numbers) (PDEC_SET_XYZ(v, numbers), (v).w = (numbers)[3])

#ifdef PDEC_ADAPTER_NAMESPACE
namespace PDEC_ADAPTER_NAMESPACE {
#endif

typedef PDEC_ADAPTER_REAL pdec_real;
typedef char pdec_real_is_float_or_double[sizeof(pdec_real) == sizeof(float) || sizeof(pdec_real) == sizeof(double) ? 1 : -1];

/* The top three rows, up to a column. The other numbers are never read. */
#define PDEC_GET_MATRIX(numbers, m, columns)                                                                           \
    do {                                                                                                               \
        int row, column;                                                                                               \
        for (row = 0; row < 3; row++)                                                                                  \
            for (column = 0; column < (columns); column++)                                                             \
                (numbers)[4 * row + column] = PDEC_AS(pdec_real, (m)[row][column]);                                    \
    } while (0)

static void pdec_set_matrix(PDEC_ADAPTER_MATRIX m, const pdec_real *numbers) {
    int index;
    for (index = 0; index < 16; index++)
        m[index / 4][index % 4] = numbers[index];
}

static void pdec_set_parts(PDEC_ADAPTER_PARTS *parts, const pdec_real *numbers) {
    PDEC_SET_XYZW(parts->t, numbers);
    PDEC_SET_XYZW(parts->q, numbers + 4);
    PDEC_SET_XYZW(parts->u, numbers + 8);
    PDEC_SET_XYZW(parts->k, numbers + 12);
    parts->f = numbers[16];
}

PDEC_ADAPTER_REAL polar_decomp(PDEC_ADAPTER_CONST_POLAR_DECOMP PDEC_ADAPTER_MATRIX pdec_m, PDEC_ADAPTER_MATRIX pdec_q,
                               PDEC_ADAPTER_MATRIX pdec_s) {
    pdec_real m[16], q[16], s[16], sign;
    PDEC_GET_MATRIX(m, pdec_m, 3);
#define PDEC_CALL_OF(T, p) sign = PDEC_AS(pdec_real, pdec_book_polar_decomp_##p(PDEC_TO(T, m), PDEC_TO(T, q), PDEC_TO(T, s)))
    PDEC_IN_PRECISION(PDEC_CALL_OF);
#undef PDEC_CALL_OF
    pdec_set_matrix(pdec_q, q);
    pdec_set_matrix(pdec_s, s);
    return sign;
}

PDEC_ADAPTER_VECT spect_decomp(PDEC_ADAPTER_CONST_SPECT_DECOMP PDEC_ADAPTER_MATRIX pdec_s, PDEC_ADAPTER_MATRIX pdec_u) {
    pdec_real s[16], u[16], k[3];
    PDEC_ZEROED(PDEC_ADAPTER_VECT, factors);
    int row;
    for (row = 0; row < 3; row++) {
        s[5 * row] = PDEC_AS(pdec_real, pdec_s[row][row]);
        s[4 * row + (row + 1) % 3] = PDEC_AS(pdec_real, pdec_s[row][(row + 1) % 3]);
    }
#define PDEC_CALL_OF(T, p) pdec_book_spect_decomp_##p(PDEC_TO(T, s), PDEC_TO(T, u), PDEC_TO(T, k))
    PDEC_IN_PRECISION(PDEC_CALL_OF);
#undef PDEC_CALL_OF
    pdec_set_matrix(pdec_u, u);
    PDEC_SET_XYZ(factors, k);
    factors.w = 1;
    return factors;
}

PDEC_ADAPTER_QUAT snuggle(PDEC_ADAPTER_QUAT pdec_u, PDEC_ADAPTER_VECT *pdec_k) {
    pdec_real u[4], k[3];
    PDEC_ZEROED(PDEC_ADAPTER_QUAT, turn);
    PDEC_GET_XYZW(u, pdec_u);
    PDEC_GET_XYZ(k, *pdec_k);
#define PDEC_CALL_OF(T, p) pdec_book_snuggle_##p(PDEC_TO(pdec_quat_##p, u), PDEC_TO(T, k), PDEC_TO(pdec_quat_##p, u))
    PDEC_IN_PRECISION(PDEC_CALL_OF);
#undef PDEC_CALL_OF
    PDEC_SET_XYZ(*pdec_k, k);
    PDEC_SET_XYZW(turn, u);
    return turn;
}

void decomp_affine(PDEC_ADAPTER_CONST_DECOMP_AFFINE PDEC_ADAPTER_MATRIX pdec_a, PDEC_ADAPTER_PARTS *pdec_parts) {
    pdec_real a[16], parts[17];
    PDEC_GET_MATRIX(a, pdec_a, 4);
#define PDEC_CALL_OF(T, p) pdec_book_decomp_affine_##p(PDEC_TO(T, a), PDEC_TO(pdec_affine_parts_##p, parts))
    PDEC_IN_PRECISION(PDEC_CALL_OF);
#undef PDEC_CALL_OF
    pdec_set_parts(pdec_parts, parts);
#ifdef PDEC_ADAPTER_AFTER_DECOMP_AFFINE
    PDEC_ADAPTER_AFTER_DECOMP_AFFINE(pdec_a, pdec_parts);
#endif
}

void invert_affine(PDEC_ADAPTER_CONST_INVERT_AFFINE PDEC_ADAPTER_PARTS *pdec_parts, PDEC_ADAPTER_PARTS *pdec_inverse) {
    pdec_real parts[17];
    PDEC_GET_XYZ(parts, pdec_parts->t);
    PDEC_GET_XYZW(parts + 4, pdec_parts->q);
    PDEC_GET_XYZW(parts + 8, pdec_parts->u);
    PDEC_GET_XYZW(parts + 12, pdec_parts->k);
    parts[16] = PDEC_AS(pdec_real, pdec_parts->f);
#define PDEC_CALL_OF(T, p) pdec_book_invert_affine_##p(PDEC_TO(pdec_affine_parts_##p, parts), PDEC_TO(pdec_affine_parts_##p, parts))
    PDEC_IN_PRECISION(PDEC_CALL_OF);
#undef PDEC_CALL_OF
    pdec_set_parts(pdec_inverse, parts);
#ifdef PDEC_ADAPTER_AFTER_INVERT_AFFINE
    PDEC_ADAPTER_AFTER_INVERT_AFFINE(pdec_parts, pdec_inverse);
#endif
}

#ifdef PDEC_ADAPTER_HELPERS

/* The product of the upper 3x3s. The rest of the output is left alone. */
void mat_mult(PDEC_ADAPTER_CONST_MAT_MULT PDEC_ADAPTER_MATRIX pdec_a, PDEC_ADAPTER_CONST_MAT_MULT PDEC_ADAPTER_MATRIX pdec_b,
              PDEC_ADAPTER_MATRIX pdec_product) {
    pdec_real a[16], b[16];
    int index;
    PDEC_GET_MATRIX(a, pdec_a, 3);
    PDEC_GET_MATRIX(b, pdec_b, 3);
    for (index = 0; index < 9; index++) {
        const pdec_real *across = a + index / 3 * 4, *down = b + index % 3;
        pdec_product[index / 3][index % 3] = across[0] * down[0] + across[1] * down[4] + across[2] * down[8];
    }
}

PDEC_ADAPTER_REAL vdot(PDEC_ADAPTER_REAL *a, PDEC_ADAPTER_REAL *b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

void vcross(PDEC_ADAPTER_REAL *a, PDEC_ADAPTER_REAL *b, PDEC_ADAPTER_REAL *product) {
    const pdec_real x = a[1] * b[2] - a[2] * b[1], y = a[2] * b[0] - a[0] * b[2], z = a[0] * b[1] - a[1] * b[0];
    product[0] = x, product[1] = y, product[2] = z;
}

PDEC_ADAPTER_QUAT Qt_(PDEC_ADAPTER_REAL x, PDEC_ADAPTER_REAL y, PDEC_ADAPTER_REAL z, PDEC_ADAPTER_REAL w) {
    PDEC_ZEROED(PDEC_ADAPTER_QUAT, q);
    q.x = x, q.y = y, q.z = z, q.w = w;
    return q;
}

PDEC_ADAPTER_QUAT Qt_Conj(PDEC_ADAPTER_QUAT q) { return Qt_(-q.x, -q.y, -q.z, q.w); }

PDEC_ADAPTER_QUAT Qt_Scale(PDEC_ADAPTER_QUAT q, PDEC_ADAPTER_REAL factor) {
    return Qt_(q.x * factor, q.y * factor, q.z * factor, q.w * factor);
}

/* Turns by second, and then by first. */
PDEC_ADAPTER_QUAT Qt_Mul(PDEC_ADAPTER_QUAT first, PDEC_ADAPTER_QUAT second) {
    pdec_real a[4], b[4], v[3];
    int axis;
    PDEC_GET_XYZW(a, first);
    PDEC_GET_XYZW(b, second);
    vcross(a, b, v);
    for (axis = 0; axis < 3; axis++)
        v[axis] += a[3] * b[axis] + b[3] * a[axis];
    return Qt_(v[0], v[1], v[2], a[3] * b[3] - vdot(a, b));
}

/* The unit quaternion of the rotation nearest to the upper 3x3, with the book's sign. NaN if that is not finite. */
PDEC_ADAPTER_QUAT Qt_FromMatrix(PDEC_ADAPTER_CONST_QT_FROM_MATRIX PDEC_ADAPTER_MATRIX pdec_m) {
    pdec_real m[16], q[4];
    PDEC_GET_MATRIX(m, pdec_m, 3);
#define PDEC_CALL_OF(T, p) pdec_book_quat_from_matrix_##p(PDEC_TO(T, m), PDEC_TO(pdec_quat_##p, q))
    PDEC_IN_PRECISION(PDEC_CALL_OF);
#undef PDEC_CALL_OF
    return Qt_(q[0], q[1], q[2], q[3]);
}

#endif

#ifdef PDEC_ADAPTER_NAMESPACE
}
#endif

#undef PDEC_AS
#undef PDEC_ZEROED
#undef PDEC_TO
#undef PDEC_IN_PRECISION
#undef PDEC_GET_MATRIX
#undef PDEC_GET_XYZ
#undef PDEC_GET_XYZW
#undef PDEC_SET_XYZ
#undef PDEC_SET_XYZW

#endif
