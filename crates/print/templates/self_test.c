/* Checks polar_decomp.c and Decompose.c under your compiler and your flags:
 *
 *     cc YOUR_FLAGS -Iinclude dist/self_test.c dist/polar_decomp.c dist/Decompose.c -lm && ./a.out
 *
 * It exits with 0 only if the error bounds hold on hard matrices, and all results have the Rust-built library's bits.
 * Its inputs are integers times powers of two, so no flag can change them. Keep the file's name: it includes itself.
 *
 *     PDEC_SELF_TEST_PRINT    the name of your void function(const char *), on a board that has no stdio
 *     PDEC_SELF_TEST_FIVE     check only Decompose.c
 *     PDEC_NO_F64             leave out the double functions, as in polar_decomp.c
 *
@origin
 */
#ifndef NAME

#include "Decompose.h"
#include "polar_decomp.h"
#include <float.h>

#ifdef PDEC_SELF_TEST_PRINT
void PDEC_SELF_TEST_PRINT(const char *text);
#define say PDEC_SELF_TEST_PRINT
#else
#include <stdio.h>
static void say(const char *text) { fputs(text, stdout); }
#endif

enum { MATRICES = 360, BATCH = 40, LAYOUT = PDEC_ROW_MAJOR_4X4, PLANAR = PDEC_ROW_MAJOR_2X3 };

static uint32_t seed, hash;
static const char *broken; /* The first function that broke a bound. */
static double exact[9], unit, epsilon; /* The matrix is exact times unit. */

/* From -most to most. */
static long any(long most) { return (long)((seed = seed * 1664525u + 1013904223u) >> 8) % (2 * most + 1) - most; }

/* Makes the next hard matrix. A size of 1 is the greatest power of two that is tried, and -1 the least. */
static void next_matrix(int kind, int size, int most_doublings) {
    const long x = any(5), y = any(5), z = any(5), w = any(5);
    long turn[9], scale[3], column[3];
    int i;
    turn[0] = w * w + x * x - y * y - z * z, turn[1] = 2 * (x * y - w * z), turn[2] = 2 * (x * z + w * y);
    turn[3] = 2 * (x * y + w * z), turn[4] = w * w - x * x + y * y - z * z, turn[5] = 2 * (y * z - w * x);
    turn[6] = 2 * (x * z - w * y), turn[7] = 2 * (y * z + w * x), turn[8] = w * w - x * x - y * y + z * z;
    for (i = 0; i < 3; i++)
        scale[i] = any(2), column[i] = any(99);
    for (i = 0; i < 9; i++)
        exact[i] = (double)(kind == 0 ? any(999)                                         /* any entries */
                          : kind == 1 ? turn[i] * scale[i % 3]                           /* mirrors and zero scales */
                          : kind == 2 ? turn[i] * 8192 + any(1)                          /* nearly a rotation */
                          : kind == 3 ? column[i / 3] * scale[i % 3]                     /* rank 1 */
                          : kind == 4 ? any(9) * (i % 3 ? 1 : 1048576L)                  /* one very long column */
                                      : any(1) * scale[0]);                              /* ties, and the zero matrix */
    for (unit = 1, i = 0; i < most_doublings && size != 0; i++)
        unit = size > 0 ? unit * 2 : unit / 2;
}

/* Whether a * diag(k) * transpose(b) is the expected matrix, within the bounds and this function's own rounding. */
static void expect(const char *function, const double *a, const double *k, const double *b, const double *expected) {
    double error = 0, norm = 0;
    int i, j;
    for (i = 0; i < 9; i++) {
        double entry = -expected[i];
        for (j = 0; j < 3; j++)
            entry += a[i / 3 * 3 + j] * k[j] * b[i % 3 * 3 + j];
        error += entry * entry, norm += expected[i] * expected[i];
    }
    if (!(error <= 24 * epsilon * 24 * epsilon * norm) && !broken)
        broken = function;
}

static const double ones[] = {1, 1, 1}, identity[] = {1, 0, 0, 0, 1, 0, 0, 0, 1};

static void expect_polar(const char *function, const double *q, const double *s) {
    expect(function, q, ones, s, exact);
    expect(function, q, ones, q, identity);
}

#define REAL float
#define WORD uint32_t
#define NAME(name) name##_f32
#define DOUBLINGS 90
#include "self_test.c"

#if DBL_MANT_DIG == 53 && !defined(PDEC_NO_F64) && !defined(PDEC_SELF_TEST_FIVE)
#define HAS_DOUBLE
#define REAL double
#define WORD uint64_t
#define NAME(name) name##_f64
#define DOUBLINGS 900
#include "self_test.c"
#endif

static void check_the_five(void) {
    static HMatrix m, q, s;
    double widened[2][9];
    AffineParts parts;
    int i;
    for (i = 0; i < MATRICES; i++) {
        make_f32(m[0], i);
        polar_decomp(m, q, s);
        widen_f32("polar_decomp", q[0], 4, 1, widened[0]), widen_f32("polar_decomp", s[0], 4, unit, widened[1]);
        expect_polar("polar_decomp", widened[0], widened[1]);
        decomp_affine(m, &parts);
        mix_f32(0, &parts, sizeof parts), mix_f32(0, q, sizeof q);
        parts.k = spect_decomp(s, q);
        parts.u = snuggle(parts.q, &parts.k);
        invert_affine(&parts, &parts);
        mix_f32(0, &parts, sizeof parts), mix_f32(0, q, sizeof q);
    }
}

static const char *likely_cause(void) {
    volatile float least = FLT_MIN, half = least / 2, above = 1, below = 1;
    above = above + FLT_EPSILON / 4;
    below = below - FLT_EPSILON / 8;
#if (defined(__FLT_EVAL_METHOD__) && __FLT_EVAL_METHOD__ == 2) || (defined(_M_IX86_FP) && _M_IX86_FP < 2)
    if (above > 0)
        return "x87 arithmetic keeps extra digits. Use -msse2 -mfpmath=sse, or /arch:SSE2";
#elif defined(__FAST_MATH__) || defined(_M_FP_FAST) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
    if (above > 0)
        return "-ffast-math or /fp:fast. Compile these files without it, and link without it too";
#endif
    if (!(half > 0))
        return "the processor flushes subnormal numbers to zero, as it does after linking with -ffast-math";
    if (above > below)
        return "the rounding mode is not to nearest";
    return "products and sums are fused (FMA) or reordered. Drop -ffp-contract=fast and -funsafe-math-optimizations.\n"
           "  If only double differs, on a processor that emulates it, the compiler's runtime may misround instead";
}

static int passes(const char *name, void (*check)(void), double its_epsilon, uint32_t the_library_s_hash) {
    int digit;
    seed = 1, hash = 2166136261u, broken = NULL, epsilon = its_epsilon;
    check();
    say(name), say(broken ? ": FAILED. An error bound is broken by " : ": the bounds hold"), say(broken ? broken : "");
    say(hash == the_library_s_hash ? ", and the bits are the library's.\n" : ", and the bits DIFFER from the library's: hash ");
    for (digit = 28; digit >= 0 && hash != the_library_s_hash; digit -= 4) {
        char text[3] = {0, 0, 0};
        text[0] = "0123456789abcdef"[hash >> digit & 15], text[1] = digit ? '\0' : '\n';
        say(text);
    }
    return !broken && hash == the_library_s_hash;
}

int main(void) {
    int is_good = passes("Decompose.c", check_the_five, (double)FLT_EPSILON, 0x0c2fab5ful);
#ifndef PDEC_SELF_TEST_FIVE
    is_good &= passes("polar_decomp.c, float", check_f32, (double)FLT_EPSILON, 0xe2dfb189ul);
#ifdef HAS_DOUBLE
    is_good &= passes("polar_decomp.c, double", check_f64, DBL_EPSILON, 0xe62de177ul);
#endif
    say("The batches ran on "), say(pdec_instruction_set()), say(".\n");
#endif
    if (!is_good)
        say("The likely cause: "), say(likely_cause()), say(".\n");
    return !is_good;
}

#else /* The rest is compiled once for each precision. */

/* By its bits, because -ffast-math may assume that every number is finite. */
static int NAME(is_finite)(const REAL *number, WORD *bits) {
    const int fraction = sizeof(REAL) == 4 ? 23 : 52;
    size_t byte;
    for (byte = 0; byte < sizeof(REAL); byte++)
        ((volatile unsigned char *)bits)[byte] = ((const volatile unsigned char *)number)[byte];
    return (WORD)(~*bits << 1) >> 1 >> fraction != 0;
}

/* Adds a status and some numbers to the hash. Every NaN counts as the same. */
static void NAME(mix)(pdec_status status, const void *numbers, size_t bytes) {
    size_t i, byte;
    hash = (hash ^ (uint32_t)status) * 16777619u;
    for (i = 0; i < bytes / sizeof(REAL); i++) {
        WORD bits;
        const int is_finite = NAME(is_finite)((const REAL *)numbers + i, &bits);
        for (byte = 0; byte < sizeof bits; byte++)
            hash = (hash ^ (is_finite ? (uint32_t)(bits >> 8 * byte & 255) : 1)) * 16777619u;
    }
}

static void NAME(make)(REAL *m, int index) {
    int i;
    next_matrix(index % 6, index % 5 == 3 ? 1 : index % 5 == 4 ? -1 : 0, DOUBLINGS);
    for (i = 0; i < 16; i++)
        m[i] = i >= 12 ? (REAL)(i == 15) : i % 4 == 3 ? (REAL)any(9) : (REAL)(exact[i / 4 * 3 + i % 4] * unit);
}

/* A 3x3 whose rows lie so many numbers apart, over a power of two. */
static void NAME(widen)(const char *function, const REAL *m, int step, double divisor, double *widened) {
    WORD bits;
    int i;
    for (i = 0; i < 9; i++) {
        broken = broken || NAME(is_finite)(m + i / 3 * step + i % 3, &bits) ? broken : function;
        widened[i] = (double)m[i / 3 * step + i % 3] / divisor;
    }
}

#ifndef PDEC_SELF_TEST_FIVE

#define MIX(function, arguments, result) NAME(mix)(NAME(pdec_##function) arguments, &(result), sizeof(result))

static void NAME(check_bounds)(const REAL *m) {
    static REAL u[9], k[9], v[9], back[16];
    double a[9], b[9], d[9];
    NAME(pdec_affine_parts) parts = {{0, 0, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 0}, 0};
    MIX(polar_decomp, (m, LAYOUT, u, v, NULL), v);
    NAME(widen)("pdec_polar_decomp", u, 3, 1, a), NAME(widen)("pdec_polar_decomp", v, 3, unit, b);
    expect_polar("pdec_polar_decomp", a, b);
    MIX(svd, (m, LAYOUT, u, k, v), u);
    NAME(widen)("pdec_svd", u, 3, 1, a), NAME(widen)("pdec_svd", k, 3, unit, d), NAME(widen)("pdec_svd", v, 3, 1, b);
    expect("pdec_svd", a, d, b, exact), expect("pdec_svd", a, ones, a, identity), expect("pdec_svd", b, ones, b, identity);
    MIX(decomp_affine, (m, LAYOUT, &parts), parts);
    MIX(affine_parts_to_matrix, (&parts, LAYOUT, back), back);
    NAME(widen)("pdec_decomp_affine", back, 4, unit, a);
    expect("pdec_decomp_affine", a, ones, identity, exact);
}

/* One function of each family. A call that fails leaves its last result. */
static void NAME(check_bits)(const REAL *m, const REAL *other) {
    static NAME(pdec_trs) trs;
    static NAME(pdec_unmatrix_parts) parts;
    static NAME(pdec_camera) camera;
    static NAME(pdec_quat) q[2];
    static REAL out[16];
    MIX(decomp_trs, (m, LAYOUT, other, &trs), trs);
    MIX(decomp_trs_from, (other, LAYOUT, &trs), trs);
    MIX(eigen, (m, LAYOUT, out, out + 9), out);
    MIX(unmatrix, (m, LAYOUT, &parts), parts);
    MIX(decomp_camera, (m, LAYOUT, &camera), camera);
    MIX(nearest_rotation, (m, LAYOUT, q), q);
    MIX(extract_rotation, (other, LAYOUT, 3, q), q);
    MIX(to_euler_sequence, (q, "ZYX", NULL, out), out);
    MIX(swing_twist, (q, other, q, q + 1), q);
    MIX(from_euler_sequence, (m, "zxz", q), q);
    MIX(svd_2d, (m, PLANAR, out, out + 4, out + 6), out);
    MIX(interpolate, (m, other, LAYOUT, (REAL)3 / 8, out), out);
    MIX(interpolate_css, (m, other, LAYOUT, (REAL)3 / 8, out), out);
}

static void NAME(check)(void) {
    static REAL m[BATCH][16], a[BATCH * 9], b[BATCH * 9];
    static union { NAME(pdec_affine_parts) parts[BATCH]; NAME(pdec_trs) trs[BATCH]; REAL numbers[BATCH * 17]; } out;
    static NAME(pdec_quat) q[BATCH];
    int i, j;
    for (i = 0; i < MATRICES; i += BATCH) {
        /* The first batches are mostly of one kind, so that each path gets a whole tile. */
        for (j = 0; j < BATCH; j++) {
            NAME(make)(m[j], i < 3 * BATCH && j % 16 ? i / BATCH : i + j);
            NAME(check_bounds)(m[j]);
            NAME(check_bits)(m[j], m[j / 2]);
        }
        MIX(decomp_affine_batch, (m[0], LAYOUT, 0, BATCH, out.parts), out);
        MIX(decomp_trs_batch, (m[0], LAYOUT, 0, BATCH, NULL, out.trs), out);
        MIX(interpolate_batch, (m[0], m[1], LAYOUT, 0, BATCH - 1, (REAL)3 / 8, out.numbers), out);
        MIX(svd_batch, (m[0], LAYOUT, 0, BATCH, a, out.numbers, b), a);
        MIX(polar_decomp_batch, (m[0], LAYOUT, 0, BATCH, a, b), b);
        MIX(eigen_batch, (m[0], LAYOUT, 0, BATCH, a, b), a);
        MIX(nearest_rotation_batch, (m[0], LAYOUT, 0, BATCH, q), q);
        MIX(extract_rotation_batch, (m[1], LAYOUT, 0, BATCH - 1, 3, q, NULL), q);
        MIX(nearest_rotation_from_batch, (m[0], LAYOUT, 0, BATCH, q), q);
    }
}

#undef MIX
#endif
#undef REAL
#undef WORD
#undef NAME
#undef DOUBLINGS
#endif
