/* That project's code, which sees only its own header. */

#include "../api/check.h"
#include "copy.h"
#include <float.h>
#include <math.h>

#ifdef IN_NAMESPACE
using namespace engine;
#endif

#define EPSILON (sizeof(Number) == sizeof(float) ? FLT_EPSILON : DBL_EPSILON)
#define NEAR(a, b) (fabs((a) - (b)) < 8 * EPSILON)
#define HAS(v, a, b, c, d) (NEAR((v).x, a) && NEAR((v).y, b) && NEAR((v).z, c) && NEAR((v).w, d))
#define ROOT_HALF 0.70710678118654752

/* A quarter turn about z of the scale (2, 3, 0), with a bottom row that must be ignored. */
static IN MATRIX flat = {{0, -3, 0, 6}, {2, 0, 0, 8}, {0, 0, 0, 9}, {5, 5, 5, 5}};
static IN MATRIX mirror = {{-2, 0, 0, 0}, {0, -4, 0, 0}, {0, 0, -8, 0}, {0, 0, 0, 1}};
/* Only the entries that the book reads are symmetric. */
static IN MATRIX symmetric = {{2, 1, 99, 99}, {99, 2, 0, 99}, {0, 99, -5, 99}, {99, 99, 99, 99}};

static void affine(void) {
    MATRIX bad = {{0}};
    PARTS parts;
#ifdef EDITED
    parts.angles[1] = parts.k.weight = 42;
#endif
    decomp_affine(mirror, &parts);
    CHECK(parts.f == -1 && HAS(parts.k, 2, 4, 8, 1) && HAS(parts.q, 0, 0, 0, 1));
    decomp_affine(flat, &parts);
    CHECK(parts.f == 1 && HAS(parts.t, 6, 8, 9, 0) && HAS(parts.k, 2, 3, 0, 1));
    CHECK(HAS(parts.q, 0, 0, ROOT_HALF, ROOT_HALF) && HAS(parts.u, 0, 0, 0, 1));
    invert_affine(&parts, &parts);
    CHECK(HAS(parts.t, -4, 2, 0, 0) && HAS(parts.k, 0.5, 1 / 3.0, 0, 1) && HAS(parts.q, 0, 0, -ROOT_HALF, ROOT_HALF));
#ifdef EDITED
    CHECK(parts.angles[1] == 42 && parts.k.weight == 42 && parts.angles[0] == 8 && parts.angles[2] == -8);
#endif
    bad[1][1] = (Number)HUGE_VAL;
    decomp_affine(bad, &parts);
    CHECK(parts.f != parts.f && parts.q.w != parts.q.w);
}

static void factors(void) {
    MATRIX q, s;
    VECT k;
    QUAT third, p;
    CHECK(polar_decomp(mirror, q, s) == -1 && polar_decomp(flat, q, s) == 0);
    CHECK(q[X][Y] == -1 && q[Y][X] == 1 && q[W][W] == 1 && q[X][W] == 0 && s[Y][Y] == 3);
    k = spect_decomp(symmetric, q);
    CHECK(HAS(k, 1, 3, -5, 1) && NEAR(q[X][X], ROOT_HALF) && NEAR(q[Y][X], -ROOT_HALF));
    third.x = third.y = third.z = third.w = 0.5;
    p = snuggle(third, &k);
    CHECK(HAS(p, -0.5, -0.5, -0.5, 0.5) && HAS(k, -5, 1, 3, 1));
#ifdef EDITED
    CHECK(k.weight == 0);
#endif
}

#ifdef WITH_HELPERS
static void helpers(void) {
    MATRIX product = {{0}};
    QUAT q = Qt_FromMatrix(flat);
    CHECK(HAS(q, 0, 0, ROOT_HALF, ROOT_HALF));
    q = Qt_Scale(Qt_Conj(Qt_Mul(Qt_(1, 2, 3, 4), Qt_(5, 6, 7, 8))), 2);
    CHECK(HAS(q, -48, -96, -96, -12));
    mat_mult(flat, mirror, product);
    CHECK(product[X][Y] == 12 && product[Y][X] == -4 && product[W][W] == 0);
    product[Z][Z] = (Number)HUGE_VAL;
    q = Qt_FromMatrix(product);
    CHECK(q.x != q.x && q.w != q.w);
}
#endif

int main(void) {
    affine();
    factors();
#ifdef WITH_HELPERS
    helpers();
#endif
    return 0;
}
