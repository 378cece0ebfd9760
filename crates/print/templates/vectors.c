typedef V_TYPE $wide_Real;

PDEC_STAGE REAL $wide_infinity(void) { return $infinity(); }
PDEC_STAGE $wide_Real $wide_zero(void) { return V_SPLAT($zero()); }
PDEC_STAGE $wide_Real $wide_select($wide_Real mask, $wide_Real yes, $wide_Real no) { return V_BLEND(mask, yes, no); }

/* It looks at the exponent alone, as the scalar code does. */
PDEC_STAGE $wide_Real $wide_below_infinity($wide_Real x) { return V_AT_MOST(V_NEVER, V_INVERSE_BINADE(x)); }

PDEC_STAGE $wide_Real $wide_rounded($wide_Real x) {
    const $wide_Real shift = V_SPLAT((REAL)1.5f * (REAL)(($Word)1 << $FRACTION_BITS));
    return V_SUB(V_ADD(x, shift), shift);
}

/* From four adjacent numbers of each lane's item to four vectors, and back. V_OTHER is the lane in the other half. */
#define V_OTHER(lane) ((lane) + V_WIDTH / 2 * (V_BYTES / 32))
#if V_BY_PRECISION(1, 0)
PDEC_STAGE void $transpose($wide_Real *x) {
    const $wide_Real a = V_LOW(x[0], x[2]), b = V_LOW(x[1], x[3]), c = V_HIGH(x[0], x[2]), d = V_HIGH(x[1], x[3]);
    x[0] = V_LOW(a, b); x[1] = V_HIGH(a, b); x[2] = V_LOW(c, d); x[3] = V_HIGH(c, d);
}
#define V_PLACE(items, half, part) (items[half(part)] + start)
#else
PDEC_STAGE void $transpose($wide_Real *x) {
    const $wide_Real a = x[0], b = x[1], c = x[2], d = x[3];
    x[0] = V_LOW(a, b); x[1] = V_HIGH(a, b); x[2] = V_LOW(c, d); x[3] = V_HIGH(c, d);
}
#define V_PLACE(items, half, part) (items[half((part) % 2)] + start + (part) / 2 * 2)
#endif

PDEC_STAGE void $gather(const REAL *const *items, int start, $wide_Real *x) {
    x[0] = V_LOAD(V_PLACE(items, +, 0), V_PLACE(items, V_OTHER, 0));
    x[1] = V_LOAD(V_PLACE(items, +, 1), V_PLACE(items, V_OTHER, 1));
    x[2] = V_LOAD(V_PLACE(items, +, 2), V_PLACE(items, V_OTHER, 2));
    x[3] = V_LOAD(V_PLACE(items, +, 3), V_PLACE(items, V_OTHER, 3));
    $transpose(x);
}

PDEC_STAGE void $scatter(REAL *const *items, int start, $wide_Real a, $wide_Real b, $wide_Real c, $wide_Real d) {
    $wide_Real x[4];
    x[0] = a; x[1] = b; x[2] = c; x[3] = d;
    $transpose(x);
    V_STORE(V_PLACE(items, +, 0), V_PLACE(items, V_OTHER, 0), x[0]);
    V_STORE(V_PLACE(items, +, 1), V_PLACE(items, V_OTHER, 1), x[1]);
    V_STORE(V_PLACE(items, +, 2), V_PLACE(items, V_OTHER, 2), x[2]);
    V_STORE(V_PLACE(items, +, 3), V_PLACE(items, V_OTHER, 3), x[3]);
}
#undef V_PLACE
