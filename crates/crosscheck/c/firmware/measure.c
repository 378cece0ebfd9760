/* Prints decomp_affine's most instructions on general and on TRS matrices, and its most stack, on QEMU's mps2-an386.
 * With -DANGLES, then the most instructions of from_euler and of a prepared sample, for angles within a few turns and for
 * huge ones. */

#include "Decompose.h"
#include "board.h"
#include "polar_decomp.h"

#define SYSTICK ((volatile uint32_t *)0xe000e010)
enum { SAMPLES = 200, PAINTED_WORDS = 1024, PAINT = 0x5a5aa5a5 };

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

static uint32_t most_instructions(void (*make)(HMatrix)) {
    uint32_t most = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
        HMatrix m;
        AffineParts parts;
        volatile uint32_t *top;
        make(m);
        __asm__ volatile("mov %0, sp" : "=r"(top));
        for (int i = 1; i <= PAINTED_WORDS; i++)
            top[-i] = PAINT;
        const uint32_t start = SYSTICK[2];
        decomp_affine(m, &parts);
        most = most_since(start, most);
        for (uint32_t i = 1; i <= PAINTED_WORDS; i++)
            most_stack = top[-(int)i] != PAINT && 4 * i > most_stack ? 4 * i : most_stack;
    }
    return most;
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

int main(void) {
    SYSTICK[1] = 0xffffff;
    SYSTICK[0] = 5; /* Count the processor's clock. */
    print_number(most_instructions(general));
    print_number(most_instructions(trs));
    print_number(most_stack);
#ifdef ANGLES
    print_angle_costs(30);
    print_angle_costs(1e12f);
#endif
    board_print("\n");
    return 0;
}
