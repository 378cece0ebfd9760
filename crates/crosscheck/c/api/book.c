/* What Decompose.h promises beyond the numbers: null pointers, aliasing, NaN, and entries that are never read. */

#include "Decompose.h"
#include "check.h"
#include "polar_decomp.h"
#include <math.h>
#include <string.h>

#define SAME(a, b) (memcmp(&(a), &(b), sizeof(a)) == 0)

static HMatrix sample = {{0.5f, -1.5f, 0.2f, 7}, {2, 0.3f, 0, 8}, {0.1f, 0.4f, -3, 9}, {0, 0, 0, 1}};

static void null_pointers(void) {
    HMatrix out = {{5}};
    AffineParts parts = {.f = 5};
    CHECK(isnan(polar_decomp(NULL, out, out)) && isnan(polar_decomp(sample, NULL, out)));
    CHECK(isnan(polar_decomp(sample, out, NULL)));
    CHECK(isnan(spect_decomp(NULL, out).x) && isnan(spect_decomp(sample, NULL).w) && isnan(snuggle(parts.q, NULL).w));
    decomp_affine(NULL, &parts);
    decomp_affine(sample, NULL);
    invert_affine(NULL, &parts);
    invert_affine(&parts, NULL);
    CHECK(out[0][0] == 5 && parts.f == 5);
}

static void aliasing(void) {
    HMatrix q, s, u, shared;
    AffineParts parts, inverse;
    CHECK(polar_decomp(sample, q, s) == -1);
    memcpy(shared, sample, sizeof shared);
    polar_decomp(shared, shared, u);
    CHECK(SAME(shared, q) && SAME(u, s));
    memcpy(shared, sample, sizeof shared);
    polar_decomp(shared, u, shared);
    CHECK(SAME(shared, s));
    spect_decomp(s, u);
    spect_decomp(shared, shared);
    CHECK(SAME(shared, u));
    decomp_affine(sample, &parts);
    invert_affine(&parts, &inverse);
    invert_affine(&parts, &parts);
    CHECK(SAME(parts, inverse));
}

/* valgrind fails if an entry that was left uninitialised reaches a comparison. */
/* t.w and k.w mean nothing, so a caller need not set them. */
static void unset_padding(const AffineParts *full) {
    AffineParts *parts = malloc(sizeof *parts), found, expected = *full;
    pdec_affine_parts_f32 checked;
    float m[16];
    memcpy(&parts->t, &full->t, 3 * sizeof(float));
    memcpy(&parts->k, &full->k, 3 * sizeof(float));
    parts->q = full->q, parts->u = full->u, parts->f = full->f;
    invert_affine(parts, &found);
    invert_affine(&expected, &expected);
    CHECK(found.t.x == expected.t.x && found.k.z == expected.k.z && found.t.w == 0);
    CHECK(pdec_invert_affine_f32((void *)parts, &checked) == PDEC_OK && checked.k.z == expected.k.z);
    CHECK(pdec_affine_parts_to_matrix_f32((void *)parts, PDEC_ROW_MAJOR_4X4, m) == PDEC_OK && m[3] == full->t.x);
    CHECK(pdec_blend_f32((void *)parts, &m[15], 1, PDEC_ROW_MAJOR_4X4, m) == PDEC_OK && m[3] == full->t.x);
    free(parts);
}

static void unread_entries(void) {
    HMatrix *partial = malloc(3 * sizeof *partial), found, expected, s;
    HVect *k = malloc(sizeof *k), full;
    AffineParts parts, full_parts;
    for (int row = X; row <= Z; row++) {
        memcpy(partial[0][row], sample[row], 3 * sizeof(float));
        memcpy(partial[1][row], sample[row], 4 * sizeof(float));
        partial[2][row][row] = sample[row][row];
        partial[2][row][(row + 1) % 3] = sample[row][(row + 1) % 3];
    }
    CHECK(polar_decomp(partial[0], found, s) == polar_decomp(sample, expected, s) && SAME(found, expected));
    decomp_affine(partial[1], &parts);
    decomp_affine(sample, &full_parts);
    CHECK(SAME(parts, full_parts) && parts.t.w == 0 && parts.k.w == 1);
    full = spect_decomp(sample, expected);
    CHECK(spect_decomp(partial[2], found).x == full.x && SAME(found, expected));
    k->x = full.x, k->y = full.y, k->z = full.z;
    CHECK(snuggle(parts.q, k).w == snuggle(parts.q, &full).w);
    unset_padding(&parts);
    free(partial);
    free(k);
}

static void degenerate_input(void) {
    HMatrix counting = {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}, spoiled = {{1}, {0, INFINITY}}, q, s;
    AffineParts parts;
    CHECK(polar_decomp(counting, q, s) == 0);
    decomp_affine(counting, &parts);
    invert_affine(&parts, &parts);
    CHECK(parts.f == 1 && parts.k.x * parts.k.y * parts.k.z == 0);
    CHECK(isnan(polar_decomp(spoiled, q, s)) && isnan(q[0][0]) && isnan(s[2][1]) && isnan(spect_decomp(spoiled, q).x));
    decomp_affine(spoiled, &parts);
    CHECK(isnan(parts.t.x) && isnan(parts.q.w) && isnan(parts.k.z) && isnan(parts.f));
}

int main(void) {
    null_pointers();
    aliasing();
    unread_entries();
    degenerate_input();
    CHECK(sizeof(AffineParts) == sizeof(pdec_affine_parts_f32) && strcmp(pdec_version(), PDEC_VERSION) == 0);
    for (pdec_status status = PDEC_OK; status <= PDEC_ILL_CONDITIONED; status++)
        CHECK(strcmp(pdec_status_message(status), pdec_status_message(-1)) != 0);
    CHECK(strlen(pdec_instruction_set()) > 0);
    return 0;
}
