/* Reads matrices as bytes, and writes the bytes of their parts. */

#include "Decompose.h"
#include <stdio.h>

int main(int count, char **paths) {
    FILE *in = count == 3 ? fopen(paths[1], "rb") : NULL, *out = in ? fopen(paths[2], "wb") : NULL;
    HMatrix m;
    AffineParts parts;
    while (out && fread(m, sizeof m, 1, in)) {
        decomp_affine(m, &parts);
        fwrite(&parts, sizeof parts, 1, out);
    }
    return !out || fclose(out);
}
