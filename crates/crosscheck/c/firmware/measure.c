/* Prints decomp_affine's most instructions on general and on TRS matrices, and its most stack, on QEMU's mps2-an386.
 * With -DANGLES, then the most instructions of from_euler and of a prepared sample, for angles within a few turns and for
 * huge ones. With -DTABLE, instead a line for each of several functions: its name, most instructions and most stack. */

#include "Decompose.h"
#include "board.h"
#include "polar_decomp.h"

#define SYSTICK ((volatile uint32_t *)0xe000e010)
enum { SAMPLES = 200, PAINTED_WORDS = 2048, PAINT = 0x5a5aa5a5 };

static uint32_t seed = 1, most_stack;

static float uniform(void) {
    seed = seed * 1664525u + 1013904223u;
    return (float)(seed >> 8) / 8388608.0f - 1.0f;
}

static void general(HMatrix m) {
    for (int i = 0; i < 16; i++)
        m[i / 4][i % 4] = uniform();
}

static void trs(HMatrix m) {
    const float x = uniform(), y = uniform(), z = uniform(), w = uniform(), s = 2 / (x * x + y * y + z * z + w * w);
    const float rotation[3][3] = {{1 - s * (y * y + z * z), s * (x * y - w * z), s * (x * z + w * y)},
                                  {s * (x * y + w * z), 1 - s * (x * x + z * z), s * (y * z - w * x)},
                                  {s * (x * z - w * y), s * (y * z + w * x), 1 - s * (x * x + y * y)}};
    general(m);
    for (int col = 0; col < 3; col++) {
        const float scale = x < 0 ? 2.7f : 1.25f + 0.75f * uniform();
        for (int row = 0; row < 3; row++)
            m[row][col] = rotation[row][col] * scale;
    }
}

/* Under -icount shift=10, an instruction takes 1.024 us, which is 25.6 ticks at 25 MHz. */
static uint32_t most_since(uint32_t start, uint32_t most) {
    const uint32_t instructions = ((start - SYSTICK[2]) & 0xffffff) * 10 / 256;
    return instructions > most ? instructions : most;
}

static HMatrix m;

/* The call is a macro's argument, so that no function of ours adds to its cost. */
#define MEASURE(most, make, call)                                                                                      \
    for (int sample = 0; sample < SAMPLES; sample++) {                                                                 \
        volatile uint32_t *top;                                                                                        \
        make(m);                                                                                                       \
        __asm__ volatile("mov %0, sp" : "=r"(top));                                                                    \
        for (int i = 1; i <= PAINTED_WORDS; i++)                                                                       \
            top[-i] = PAINT;                                                                                           \
        const uint32_t start = SYSTICK[2];                                                                             \
        call;                                                                                                          \
        most = most_since(start, most);                                                                                \
        for (uint32_t i = 1; i <= PAINTED_WORDS; i++)                                                                  \
            most_stack = top[-(int)i] != PAINT && 4 * i > most_stack ? 4 * i : most_stack;                             \
    }

static void print_number(uint32_t number) {
    char digits[12], *first = digits + 10;
    digits[10] = ' ', digits[11] = 0;
    do
        *--first = (char)('0' + number % 10);
    while (number /= 10);
    board_print(first);
}

#ifdef ANGLES
static void print_angle_costs(float reach) {
    uint32_t euler = 0, motion = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
        const float angles[] = {reach * uniform(), reach * uniform(), reach * uniform()}, t = angles[0] / 3;
        pdec_interpolator_f32 prepared;
        pdec_quat_f32 q;
        HMatrix a, b;
        general(a), general(b);
        pdec_interpolator_init_f32(a[0], b[0], PDEC_ROW_MAJOR_3X4, &prepared);
        uint32_t start = SYSTICK[2];
        pdec_from_euler_f32(angles, sample % 6, &q);
        euler = most_since(start, euler);
        start = SYSTICK[2];
        pdec_interpolator_sample_f32(&prepared, t, sample % 6, a[0]);
        motion = most_since(start, motion);
    }
    print_number(euler);
    print_number(motion);
}
#endif

#ifdef TABLE
/* Rank 1, which sends a call down its deepest way. */
static void flat(HMatrix m) {
    general(m);
    for (int i = 0; i < 9; i++)
        m[i / 3][i % 3] = m[i / 3][3] * m[3][i % 3];
}

#define ROW(name, ...)                                                                                                 \
    most = most_stack = 0;                                                                                             \
    MEASURE(most, general, pdec_##name##_f32(__VA_ARGS__))                                                             \
    MEASURE(ignored, trs, pdec_##name##_f32(__VA_ARGS__))                                                              \
    MEASURE(ignored, flat, pdec_##name##_f32(__VA_ARGS__))                                                             \
    board_print(#name " "), print_number(most), print_number(most_stack), board_print("\n");

static void print_table(void) {
    static const float identity[] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0};
    const pdec_layout layout = PDEC_ROW_MAJOR_3X4;
    static float a[16], b[9], c[9];
    static pdec_quat_f32 q = {0, 0, 0, 1};
    static pdec_trs_f32 parts;
    static pdec_affine_parts_f32 affine;
    uint32_t most, ignored = 0;
    ROW(nearest_rotation, m[0], layout, &q)
    ROW(renormalize, m[0], layout, a)
    ROW(quat_to_matrix, (const pdec_quat_f32 *)m[0], layout, a)
    ROW(from_euler_sequence, m[0], "ZYX", &q)
    ROW(to_euler_sequence, (const pdec_quat_f32 *)m[0], "ZYX", NULL, a)
    ROW(eigen, m[0], layout, a, b)
    ROW(svd, m[0], layout, a, b, c)
    ROW(polar_decomp, m[0], layout, a, b, NULL)
    ROW(decomp_trs, m[0], layout, NULL, &parts)
    ROW(decomp_affine, m[0], layout, &affine)
    ROW(interpolate, m[0], identity, layout, 0.3f, a)
    ROW(svd_2d, m[0], PDEC_ROW_MAJOR_2X3, a, b, c)
}
#endif

int main(void) {
    SYSTICK[1] = 0xffffff;
    SYSTICK[0] = 5; /* Count the processor's clock. */
#ifdef TABLE
    print_table();
#else
    uint32_t of_general = 0, of_trs = 0;
    AffineParts parts;
    MEASURE(of_general, general, decomp_affine(m, &parts))
    MEASURE(of_trs, trs, decomp_affine(m, &parts))
    print_number(of_general);
    print_number(of_trs);
    print_number(most_stack);
#endif
#ifdef ANGLES
    print_angle_costs(30);
    print_angle_costs(1e12f);
#endif
    board_print("\n");
    return 0;
}
