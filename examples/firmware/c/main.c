/* Firmware that takes a transform apart, estimates an attitude, and checks both. */

#include "Decompose.h"
#include "board.h"
#include "polar_decomp.h"

static int is_near(float found, float expected) { return found - expected < 1e-6f && expected - found < 1e-6f; }

static int report(const char *what, int passed) {
    board_print(what);
    board_print(passed ? ": ok\n" : ": WRONG\n");
    return passed;
}

int main(void) {
    HMatrix flattened = {{0, -3, 0, 7}, {2, 0, 0, 8}, {0, 0, 0, 9}, {0, 0, 0, 1}};
    /* Gravity and north, as the sensors read them and as the world has them. */
    const float sensed[] = {0, 0, 1, 1, 0, 0}, world[] = {0, 0, 1, 0, 1, 0}, trust[] = {1, 0.2f};
    AffineParts parts;
    pdec_quat_f32 attitude;
    int passed;

    decomp_affine(flattened, &parts);
    passed = report("decomp_affine", parts.k.x == 2 && parts.k.z == 0 && is_near(parts.q.z, 0.70710678f));
    passed &= report("pdec_fit_directions", pdec_fit_directions_f32(sensed, world, trust, 2, &attitude) == PDEC_OK &&
                                                is_near(attitude.z, 0.70710678f));
    return !passed;
}
