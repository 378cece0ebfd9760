/* A program whose own sqrtf and memcpy must stay its own, beside helpers of libgcc and libm and another Rust library. */

#include "Decompose.h"
#include <math.h>
#include <string.h>

unsigned other_rust_library(unsigned count);

static int own_calls;

float sqrtf(float x) { return own_calls++, x; }

void *memcpy(void *to, const void *from, size_t count) {
    for (size_t i = 0; i < count; i++)
        ((volatile char *)to)[i] = ((const char *)from)[i];
    return own_calls++, to;
}

int main(int argc, char **argv) {
    HMatrix m = {{3, 0, 0}, {4, 0, 0}, {0, 0, 1}};
    AffineParts parts;
    char letter;
    volatile __int128 wide = argc;
    own_calls = 0;
    if (sqrtf(4) != 4 || !memcpy(&letter, argv[0], 1) || own_calls != 2)
        return 1;
    decomp_affine(m, &parts);
    return !(parts.k.x == 5 && fmod(argc, 2) == 1 && cbrt(argc) == 1 && 7 / wide == 7 && other_rust_library(4) == 6);
}
