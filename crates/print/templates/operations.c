/* The largest power of two that is at most a normal number's magnitude. */
PDEC_STAGE REAL $binade(REAL x) { return $from_bits($exponent_bits(x)); }
PDEC_STAGE REAL $larger(REAL a, REAL b) { return b < a ? a : b; }
PDEC_STAGE REAL $smaller(REAL a, REAL b) { return a < b ? a : b; }
PDEC_STAGE REAL $negated_if(REAL x, int mask) { return mask ? -x : x; }
/* A product with this is NaN unless the other factor is finite. */
PDEC_STAGE REAL $zero(void) { return $from_bits(0); }
