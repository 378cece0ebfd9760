/* Runs one set of inputs through every family of functions, in both precisions, and prints a hash of all results.
 * It needs no libc. Compile it with -ffp-contract=off, so that the inputs are the same everywhere. */

#ifndef P

#include "Decompose.h"
#include "board.h"
#include "polar_decomp.h"

/* The batches have a whole tile, and a tail. */
enum { ROUNDS = 12, COUNT = 70, L = PDEC_COL_MAJOR_4X4 };

static uint64_t hash = 0xcbf29ce484222325u;
static uint32_t seed = 1;

static uint32_t below(uint32_t count) { return ((seed = seed * 1664525u + 1013904223u) >> 8) % count; }

static void mix_byte(uint32_t byte) { hash = (hash ^ byte) * 0x100000001b3u; }

#define real float
#define P(name) pdec_##name##_f32
#define LOCAL(name) name##_f32
#define EXPONENTS 150
#include "same_bits.c"
#undef real
#undef P
#undef LOCAL
#undef EXPONENTS
#define real double
#define P(name) pdec_##name##_f64
#define LOCAL(name) name##_f64
#define EXPONENTS 1075
#include "same_bits.c"

static void book(void) {
    static float m[16];
    static HMatrix q, s;
    AffineParts parts;
    HVect k;
    make_f32(m, below(8));
    const float sign = polar_decomp((float(*)[4])m, q, s);
    mix_f32(PDEC_OK, &sign, sizeof sign);
    k = spect_decomp(s, q);
    mix_f32(PDEC_OK, q, sizeof q);
    decomp_affine((float(*)[4])m, &parts);
    parts.u = snuggle(parts.q, &k);
    parts.k = k;
    invert_affine(&parts, &parts);
    mix_f32(PDEC_OK, &parts, sizeof parts);
}

int main(void) {
    static char text[] = "0123456789abcdef ";
    for (uint32_t round = 0; round < ROUNDS; round++) {
        round_f32(round);
        round_f64(round);
        for (int i = 0; i < COUNT; i++)
            book();
    }
    for (int i = 0; i < 16; i++)
        text[i] = "0123456789abcdef"[hash >> (60 - 4 * i) & 15];
    board_print(text);
    board_print(pdec_instruction_set());
    board_print("\n");
    return 0;
}

#else /* The part for one precision. */

/* A failed single call writes nothing, so its output keeps older results. NaN payloads are exempt. */
static void LOCAL(mix)(pdec_status status, const void *numbers, size_t bytes) {
    const size_t reversed = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? sizeof(real) - 1 : 0;
    mix_byte((uint32_t)status);
    for (size_t i = 0; i < bytes; i++) {
        const real number = ((const real *)numbers)[i / sizeof(real)];
        mix_byte(number == number ? ((const unsigned char *)numbers)[i ^ reversed] : 0);
    }
}
#define MIX(call, output) LOCAL(mix)(call, &(output), sizeof(output))

static real LOCAL(uniform)(void) { return (real)((int32_t)below(20001) - 10000) / 10007; }

/* From the least subnormal to near overflow. */
static real LOCAL(extreme)(void) {
    const real factor = below(2) ? 2 : 0.5f;
    real size = 1;
    for (uint32_t steps = below(EXPONENTS - (factor > 1 ? 23 : 0)); steps > 0; steps--)
        size *= factor;
    return size;
}

static void LOCAL(make)(real *m, uint32_t family) {
    P(quat) q;
    q.x = LOCAL(uniform)(), q.y = LOCAL(uniform)(), q.z = LOCAL(uniform)(), q.w = 0.5f;
    P(quat_to_matrix)(&q, L, m);
    const real overall = LOCAL(extreme)();
    for (int col = 0; col < 4; col++) {
        const real noise = LOCAL(uniform)(), scale = below(5) ? noise : 0;
        for (real *entry = m + 4 * col; entry < m + 4 * col + 3; entry++) {
            const real any = LOCAL(uniform)();
            switch (col == 3 ? 0 : family) {
            case 0: *entry = any; break;
            case 1: *entry = *entry * (2 + noise) + (scale == 0 ? any / 100000 : 0); break;
            case 2: *entry *= scale; break;
            case 3: *entry += any / 4; break;
            case 4: *entry = (real)below(3) - 1; break;
            case 5: *entry = col ? entry[-4] * noise : any; break;
            case 6: *entry = any * overall; break;
            default: *entry = any * LOCAL(extreme)();
            }
        }
    }
}

static void LOCAL(singles)(const real *a, const real *b, real t) {
    static struct {
        P(affine_parts) parts[2];
        P(trs) trs;
        P(unmatrix_parts) un;
        P(perspective_parts) full;
        P(affine_parts_2d) flat;
        P(fit) fit;
        P(fit_2d) fit_2d;
        P(unmatrix_parts_2d) fields;
        P(camera) camera;
        P(frustum) volume;
        P(quat) joint[2];
        P(quat) q;
        real m[16], projection[16], factors[3][9];
    } o;
    real *u = o.factors[0], *k = o.factors[1], *v = o.factors[2];
    for (int i = 0; i < 16; i++)
        o.projection[i] = i % 4 == 3 ? b[i - 1] : a[i];

    MIX(P(decomp_affine)(a, L, &o.parts[0]), o.parts);
    MIX(P(invert_affine)(&o.parts[0], &o.parts[1]), o.parts);
    P(book_decomp_affine)(o.projection, &o.parts[0]);
    P(book_invert_affine)(&o.parts[0], &o.parts[1]);
    P(book_spect_decomp)(b, o.m, k);
    P(book_snuggle)(&o.parts[0].q, k, &o.q);
    *u = P(book_polar_decomp)(b, o.m, o.m);
    MIX(PDEC_OK, o.parts), MIX(PDEC_OK, o.factors), MIX(PDEC_OK, o.m), MIX(PDEC_OK, o.q);
    MIX(P(polar_decomp)(a, L, u, v, k), o.factors);
    MIX(P(decomp_trs)(a, L, b, &o.trs), o.trs);
    MIX(P(nearest_rotation_from)(b, L, &o.q), o.q);
    MIX(P(eigen)(a, L, u, k), o.factors);
    MIX(P(nearest_rotation)(a, L, &o.q), o.q);
    MIX(P(affine_parts_to_matrix)(&o.parts[0], L, o.m), o.m);
    MIX(P(trs_to_matrix)(&o.trs, L, o.m), o.m);
    MIX(P(svd)(b, L, u, k, v), o.factors);
    P(book_quat_from_matrix)(b, &o.q);
    MIX(PDEC_OK, o.q), MIX(PDEC_OK, t);
    const real weights[] = {t, 2, 1, 0};
    MIX(P(align_stretch)(o.parts, 2), o.parts);
    MIX(P(blend)(o.parts, weights, 2, L, o.m), o.m);
    MIX(P(left_polar_decomp)(a, L, u, v, k), o.factors);
    MIX(P(spect_decomp)(a, L, u, k), o.factors);
    MIX(P(svd)(a, L, u, k, v), o.factors);
    MIX(P(rotation_derivative)(u, k, v, b, L, o.m), o.m);
    MIX(P(renormalize)(a, L, o.m), o.m);
    MIX(P(unmatrix)(o.projection, L, &o.un), o.un);
    MIX(P(unmatrix_parts_to_matrix)(&o.un, L, o.m), o.m);
    mix_byte((uint32_t)P(decomp_perspective)(o.projection, L, &o.full));
    MIX(P(perspective_parts_to_matrix)(&o.full, L, o.m), o.m);
    MIX(P(cold_start)(a, L, &o.q), o.q);
    MIX(P(extract_rotation)(a, L, 5, &o.q), o.q);
    MIX(P(to_euler)(&o.q, below(6), b + 12, o.m), o.m);
    MIX(P(from_euler)(a, below(6), &o.q), o.q);
    MIX(P(fit_similarity)(a, b, weights, 4, &o.fit), o.fit);
    MIX(P(fit_rms)(&o.fit, a, b, NULL, 5, o.m), o.m);
    MIX((below(2) ? P(fit_rigid_or_mirror) : P(fit_similarity_or_mirror))(a, b, NULL, 5, &o.fit), o.fit);
    MIX((below(2) ? P(fit_rigid_2d) : P(fit_similarity_2d))(a, b, weights, 4, &o.fit_2d), o.fit_2d);
    MIX(P(fit_rms_2d)(&o.fit_2d, a, b, NULL, 8, o.m), o.m);
    MIX(P(fit_2d_to_matrix)(&o.fit_2d, PDEC_COL_MAJOR_2X3, o.m), o.m);
    MIX(P(to_euler_sequence)(&o.q, below(2) ? "zyz" : "YXZ", NULL, o.m), o.m);
    MIX(P(from_euler_sequence)(b, "XZX", &o.q), o.q);
    MIX(P(to_euler_within)(&o.q, "xyz", below(2) ? NULL : b + 12, 0.3f, o.m), o.m);
    MIX(P(swing_twist)(&o.q, a, &o.joint[0], &o.joint[1]), o.joint);
    MIX(P(from_rotation_vector)(a, &o.q), o.q);
    MIX(P(to_rotation_vector)(&o.q, o.m), o.m);
    MIX(P(svd_2d)(a, PDEC_COL_MAJOR_2X3, u, k, v), o.factors);
    for (int i = 0; i < 16; i++)
        o.m[i] = (t > 1 ? 0x4f21 : 0xf421) >> i & 1 ? i % 4 == 3 ? -1 : a[i] : 0;
    mix_byte((uint32_t)P(decomp_projection)(o.m, L, -1, 1, &o.volume));
    MIX(P(frustum_to_matrix)(&o.volume, L, 1, 0, o.m), o.m);
    MIX(P(frustum_fields_of_view)(&o.volume, o.m), o.m);
    MIX(P(decomp_trs_from)(b, L, &o.trs), o.trs);
    MIX(P(decomp_camera)(a, L, &o.camera), o.camera);
    MIX(P(camera_to_matrix)(&o.camera, L, o.m), o.m);
    MIX(P(unmatrix_2d)(a, PDEC_COL_MAJOR_2X3, b, &o.fields), o.fields);
    MIX(P(unmatrix_parts_2d_to_matrix)(&o.fields, PDEC_COL_MAJOR_2X3, o.m), o.m);
    MIX(P(quat_from_matrix)(a, L, &o.q), o.q);
    MIX(P(fit_directions)(a, b, NULL, 2, &o.q), o.q);
    MIX(P(interpolate)(a, b, L, t, o.m), o.m);
    MIX(P(interpolate_about)(a, b, L, b + 12, t * 99, o.m), o.m);
    MIX(P(interpolate_about_2d)(a, b, PDEC_COL_MAJOR_2X3, b + 12, t, o.m), o.m);
    MIX(P(interpolate_css)(o.projection, b, L, t, o.m), o.m);
    MIX(P(polar_decomp_2d)(a, PDEC_COL_MAJOR_2X3, u, v, k), o.factors);
    MIX(P(decomp_affine_2d)(a, PDEC_COL_MAJOR_2X3, &o.flat), o.flat);
    MIX(P(interpolate_2d)(a, b, PDEC_COL_MAJOR_2X3, t, o.m), o.m);
    static P(key) keys[3];
    for (int i = 0; i < 3; i++)
        P(key_init)((real)(i * i - 1), i == 1 ? b : a, L, &keys[i]);
    if ((below(2) ? P(track_prepare) : P(track_prepare_clamped))(keys, 3) == PDEC_OK)
        MIX(P(track_sample)(keys, 3, t, PDEC_CURVE_CUBIC, 0.25f, L, o.m), o.m);
}

static void LOCAL(round)(uint32_t round) {
    static real m[COUNT][16];
    for (int i = 0; i < COUNT; i++)
        LOCAL(make)(m[i], round < 8 ? round : below(8));
    for (int i = 0; i < COUNT; i += 2)
        LOCAL(singles)(m[i], m[i + 1], LOCAL(uniform)() + 1);

    static real factors[3][COUNT][9];
    static P(affine_parts) parts[COUNT];
    static P(trs) trs[COUNT];
    static P(quat) q[COUNT];
    static P(fit) fit;
    MIX(P(fit_similarity)(m[0], m[20], NULL, 200, &fit), fit);
    m[round % COUNT][round % 11] = round % 2 ? __builtin_inff() : 1;
    MIX(P(decomp_affine_batch)(m[0], L, 0, COUNT, parts), parts);
    MIX(P(decomp_trs_batch)(m[0], L, 0, COUNT, NULL, trs), trs);
    MIX(P(polar_decomp_batch)(m[0], L, 0, COUNT, factors[0][0], factors[1][0]), factors);
    MIX(P(svd_batch)(m[0], L, 0, COUNT, factors[0][0], factors[1][0], factors[2][0]), factors);
    MIX(P(eigen_batch)(m[0], L, 0, COUNT, factors[0][0], factors[1][0]), factors);
    MIX(P(interpolate_batch)(m[0], m[1], L, 0, COUNT - 1, 0.3f, factors[0][0]), factors);
    MIX(P(extract_rotation_batch)(m[0], L, 0, COUNT, 3, q, NULL), q);
    MIX(P(nearest_rotation_from_batch)(m[0], L, 0, COUNT, q), q);
    MIX(P(nearest_rotation_batch)(m[0], L, 0, COUNT, q), q);
}

#endif
