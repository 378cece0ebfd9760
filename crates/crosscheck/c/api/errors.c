/* Each cause has its own status, and a call that fails writes nothing. */

#include "precision.h"

enum { L = PDEC_ROW_MAJOR_4X4, FLAT = PDEC_ROW_MAJOR_2X3 };

static struct {
    real a[32], b[32], c[32];
    P(quat) q;
    P(affine_parts) parts[2];
    P(affine_parts_2d) parts_2d;
    P(trs) trs;
    P(unmatrix_parts) un;
    P(perspective_parts) full;
    P(fit) fit;
    P(camera) camera;
    P(unmatrix_parts_2d) fields;
    P(interpolator) motion;
    P(interpolator_2d) motion_2d;
    P(key) keys[2];
    size_t count;
} o, before;

#define FAILS(status, call)                                                                                            \
    (memcpy(&before, &o, sizeof o), CHECK((call) == (status)), CHECK(memcmp(&before, &o, sizeof o) == 0))

static const real good[32] = {2, 0, 0, 1, 0, 3, 0, 2, 0, 0, 4, 3, 0, 0, 0, 1}, zero[16] = {[15] = 1};

/* Every function that reads a matrix, with the same fault. */
static void reading(pdec_status status, const real *m, pdec_layout layout) {
    FAILS(status, P(decomp_affine)(m, layout, o.parts));
    FAILS(status, P(polar_decomp)(m, layout, o.a, o.b, o.c));
    FAILS(status, P(left_polar_decomp)(m, layout, o.a, NULL, o.c));
    FAILS(status, P(spect_decomp)(m, layout, o.a, o.b));
    FAILS(status, P(svd)(m, layout, o.a, o.b, o.c));
    FAILS(status, P(decomp_trs)(m, layout, NULL, &o.trs));
    FAILS(status, P(decomp_trs_from)(m, layout, &o.trs));
    FAILS(status, P(decomp_camera)(m, layout, &o.camera));
    FAILS(status, P(eigen)(m, layout, o.a, o.b));
    FAILS(status, P(unmatrix)(m, layout, &o.un));
    FAILS(status, P(decomp_perspective)(m, layout, &o.full));
    FAILS(status, P(renormalize)(m, layout, o.a));
    FAILS(status, P(quat_from_matrix)(m, layout, &o.q));
    FAILS(status, P(nearest_rotation)(m, layout, &o.q));
    FAILS(status, P(nearest_rotation_from)(m, layout, &o.q));
    FAILS(status, P(extract_rotation)(m, layout, 3, &o.q));
    FAILS(status, P(cold_start)(m, layout, &o.q));
    FAILS(status, P(rotation_derivative)(good, good, good, m, layout, o.a));
    FAILS(status, P(interpolate)(good, m, layout, 0.5, o.a));
    FAILS(status, P(interpolate_about)(good, m, layout, good, 0.5, o.a));
    FAILS(status, P(interpolate_css)(m, good, layout, 0.5, o.a));
    FAILS(status, P(interpolator_init)(m, good, layout, &o.motion));
    layout = layout == L ? FLAT : L;
    FAILS(status, P(polar_decomp_2d)(m, layout, o.a, o.b, o.c));
    FAILS(status, P(decomp_affine_2d)(m, layout, &o.parts_2d));
    FAILS(status, P(unmatrix_2d)(m, layout, NULL, &o.fields));
    FAILS(status, P(interpolate_2d)(good, m, layout, 0.5, o.a));
    FAILS(status, P(interpolator_2d_init)(m, good, layout, &o.motion_2d));
}

static void batches(pdec_status status, const real *m, pdec_layout layout, size_t stride, size_t count) {
    FAILS(status, P(decomp_affine_batch)(m, layout, stride, count, o.parts));
    FAILS(status, P(polar_decomp_batch)(m, layout, stride, count, o.a, o.b));
    FAILS(status, P(decomp_trs_batch)(m, layout, stride, count, NULL, &o.trs));
    FAILS(status, P(interpolate_batch)(good, m, layout, stride, count, 0.5, o.a));
    FAILS(status, P(eigen_batch)(m, layout, stride, count, o.a, o.b));
    FAILS(status, P(svd_batch)(m, layout, stride, count, o.a, o.b, o.c));
    FAILS(status, P(nearest_rotation_batch)(m, layout, stride, count, &o.q));
    FAILS(status, P(nearest_rotation_from_batch)(m, layout, stride, count, &o.q));
    FAILS(status, P(extract_rotation_batch)(m, layout, stride, count, 3, &o.q, &o.count));
}

static void null_outputs(void) {
    FAILS(PDEC_NULL_POINTER, P(decomp_affine)(good, L, NULL));
    FAILS(PDEC_NULL_POINTER, P(polar_decomp)(good, L, NULL, o.a, o.b));
    FAILS(PDEC_NULL_POINTER, P(spect_decomp)(good, L, o.a, NULL));
    FAILS(PDEC_NULL_POINTER, P(svd)(good, L, o.a, o.b, NULL));
    FAILS(PDEC_NULL_POINTER, P(snuggle)(&o.q, o.a, NULL));
    FAILS(PDEC_NULL_POINTER, P(extract_rotation)(good, L, 3, NULL));
    FAILS(PDEC_NULL_POINTER, P(interpolate)(good, good, L, 0.5, NULL));
    FAILS(PDEC_NULL_POINTER, P(decomp_affine_batch)(good, L, 0, 1, NULL));
    FAILS(PDEC_NULL_POINTER, P(svd_batch)(good, L, 0, 1, o.a, o.b, NULL));
    FAILS(PDEC_NULL_POINTER, P(interpolate_about)(good, good, L, NULL, 0.5, o.a));
    FAILS(PDEC_NULL_POINTER, P(track_prepare)(NULL, 2));
    FAILS(PDEC_NULL_POINTER, P(fit_rigid)(good, NULL, NULL, 2, &o.fit));
    FAILS(PDEC_OK, P(polar_decomp_batch)(NULL, L, 0, 0, NULL, NULL));
}

static void other_causes(void) {
    const real huge[16] = {HUGE_REAL, 0, 0, 0, HUGE_REAL, [15] = 1}, weights[] = {1, -1}, times[] = {0, NAN};
    const real projection[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -3, 0, 0, -1, 0};
    const P(quat) none = {0, 0, 0, 0};
    FAILS(PDEC_OVERFLOW, P(decomp_affine)(huge, L, o.parts));
    FAILS(PDEC_OVERFLOW, P(polar_decomp)(huge, L, o.a, o.b, NULL));
    OK(P(polar_decomp)(huge, L, o.a, NULL, NULL));
    FAILS(PDEC_NOT_AFFINE, P(decomp_affine)(good, PDEC_COL_MAJOR_4X4, o.parts));
    OK(P(unmatrix)(projection, L, &o.un));
    FAILS(PDEC_NOT_AFFINE, P(unmatrix_parts_to_matrix)(&o.un, PDEC_ROW_MAJOR_3X4, o.a));
    FAILS(PDEC_SINGULAR, P(unmatrix)(zero, L, &o.un));
    FAILS(PDEC_ZERO_QUATERNION, P(quat_to_matrix)(&none, L, o.a));
    FAILS(PDEC_ZERO_QUATERNION, P(affine_parts_to_matrix)(o.parts, L, o.a));
    FAILS(PDEC_NOT_UNIQUE, P(rotation_derivative)(good, zero, good, good, L, o.a));
    FAILS(PDEC_BAD_ARGUMENT, P(from_euler)(good, 6, &o.q));
    FAILS(PDEC_NULL_POINTER, P(from_euler_sequence)(good, NULL, &o.q));
    for (int i = 0; i < 6; i++)
        FAILS(PDEC_BAD_ARGUMENT, P(to_euler_sequence)(&o.q, ((const char *[]){"", "xy", "xyzx", "xxy", "xYz", "x\377z"})[i], NULL, o.a));
    FAILS(PDEC_MIRRORED, P(quat_from_matrix)((const real[]){1, 0, 0, 0, 1, 0, 0, 0, -1}, PDEC_ROW_MAJOR_3X3, &o.q));
    FAILS(PDEC_ILL_CONDITIONED, P(unmatrix)((const real[]){1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1e-30, 0.1, 0, 0, -1, 5}, L, &o.un));
    FAILS(PDEC_SINGULAR, P(decomp_camera)(zero, L, &o.camera));

    OK(P(decomp_affine)(zero, L, &o.parts[0]) | P(decomp_affine)(good, L, &o.parts[1]));
    FAILS(PDEC_SINGULAR, P(invert_affine)(o.parts, o.parts));
    FAILS(PDEC_ZERO_WEIGHT, P(blend)(o.parts, weights, 2, L, o.a));
    FAILS(PDEC_NEGATIVE_WEIGHT, P(fit_directions)(good, good, weights, 2, &o.q));
    FAILS(PDEC_EMPTY, P(fit_similarity)(NULL, NULL, NULL, 0, &o.fit));
    o.parts[0].k.x = NAN;
    FAILS(PDEC_NON_FINITE, P(affine_parts_to_matrix)(o.parts, L, o.a));

    OK(P(key_init)(1, good, L, &o.keys[0]) | P(key_init)(1, zero, L, &o.keys[1]));
    FAILS(PDEC_TIMES_NOT_INCREASING, P(track_prepare)(o.keys, 2));
    FAILS(PDEC_EMPTY, P(track_prepare)(o.keys, 0));
    FAILS(PDEC_BAD_ARGUMENT, P(track_sample)(o.keys, 1, 0, 3, 0, L, o.a));
    OK(P(interpolator_init)(good, zero, L, &o.motion));
    FAILS(PDEC_NON_FINITE, P(interpolator_sample_many)(&o.motion, times, 2, L, o.a));
}

int main(void) {
    const real spoiled[16] = {NAN, [15] = 1};
    o.q.w = o.trs.rotation.w = 1;
    reading(PDEC_NULL_POINTER, NULL, L);
    reading(PDEC_UNKNOWN_LAYOUT, good, 6);
    reading(PDEC_NON_FINITE, spoiled, L);
    batches(PDEC_NULL_POINTER, NULL, L, 0, 1);
    batches(PDEC_UNKNOWN_LAYOUT, good, FLAT, 0, 1);
    batches(PDEC_BAD_STRIDE, good, L, 15 * sizeof(real), 1);
    batches(PDEC_BAD_STRIDE, good, L, 16 * sizeof(real) + 2, 1);
    batches(PDEC_BAD_ARGUMENT, good, L, 0, (size_t)-1);
    batches(PDEC_OK, NULL, L, 0, 0);
    null_outputs();
    other_causes();
    return 0;
}
