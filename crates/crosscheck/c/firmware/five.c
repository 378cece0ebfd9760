/* Calls the book's five functions, or with NONE none of them. The difference in size is what they cost. */

#include "Decompose.h"

/* Any real program imports something, and so has the tables for that. On macOS those take two pages of 16 kB. */
void *memmove(void *to, const void *from, __SIZE_TYPE__ size);
static char text[9];
static volatile unsigned length = 1;

int main(void) {
    memmove(text, text + 1, length);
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
