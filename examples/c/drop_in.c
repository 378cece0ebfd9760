/* Uses only Decompose.h, so it builds unchanged against the book's Decompose.c and against this library. */

#include "Decompose.h"
#include <stdio.h>

/* Rounds first, so that a tiny negative number does not print as -0. */
static double shown(float x) { return x < 0.0005f && x > -0.0005f ? 0.0 : x; }

static void print(const char *name, Quat v) {
    printf("%-12s %7.3f %7.3f %7.3f %7.3f\n", name, shown(v.x), shown(v.y), shown(v.z), shown(v.w));
}

int main(void) {
    HMatrix a = {{0.5f, -1.5f, 0.2f, 7}, {2, 0.3f, 0, 8}, {0.1f, 0.4f, -3, 9}, {0, 0, 0, 1}};
    HMatrix q, s, u;
    AffineParts parts, inverse;
    HVect k;
    Quat quarter_turn = {0, 0, 0.70710678f, 0.70710678f};

    decomp_affine(a, &parts);
    print("translation", parts.t);
    print("rotation", parts.q);
    print("stretch", parts.k);
    print("its axes", parts.u);
    printf("mirror       %7.3f\n", parts.f);

    invert_affine(&parts, &inverse);
    print("inverse t", inverse.t);

    printf("polar sign   %7d\n", polar_decomp(a, q, s) < 0 ? -1 : 1);
    printf("Q[X][Y]      %7.3f\n", q[X][Y]);
    k = spect_decomp(s, u);
    print("spectral k", k);
    print("snuggle p", snuggle(quarter_turn, &k));
    print("snuggled k", k);
    return 0;
}
