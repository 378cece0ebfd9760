// Decompose.h after a header like Shoemake's QuatTypes.h, and with const inputs.

#ifndef ALONE
#define _H_QuatTypes
typedef struct { NUMBER x, y, z, w; } Quat;
enum QuatPart { X, Y, Z, W };
typedef NUMBER HMatrix[4][4];
#endif

extern "C" {
#include "Decompose.h"
}
#include "check.h"

int main() {
    const HMatrix m = {{2, 0, 0, 7}, {0, 3, 0, 8}, {0, 0, 4, 9}, {0, 0, 0, 1}};
    HMatrix q, s;
    AffineParts parts, inverse;
    const AffineParts &fixed = parts;
    void (*const released)(HMatrix, AffineParts *) = decomp_affine;
    decomp_affine(m, &parts);
    invert_affine(&fixed, &inverse);
    CHECK(parts.k.y == 3 && inverse.k.z == 0.25f && polar_decomp(m, q, s) == 1 && spect_decomp(m, q).x == 2);
    released(s, &inverse);
    decomp_affine(0, &inverse);
    CHECK(inverse.k.x == 2);
}
