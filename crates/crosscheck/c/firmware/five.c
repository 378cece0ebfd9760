/* Calls the book's five functions, or with NONE none of them. The difference in size is what they cost. */

#include "Decompose.h"

int main(void) {
    static HMatrix m, q, s;
    static AffineParts parts;
#ifndef NONE
    polar_decomp(m, q, s);
    parts.k = spect_decomp(s, q);
    parts.u = snuggle(parts.q, &parts.k);
    decomp_affine(m, &parts);
    invert_affine(&parts, &parts);
#endif
    return m[0][0] + q[0][0] + s[0][0] == parts.f;
}
