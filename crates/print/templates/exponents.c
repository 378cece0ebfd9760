PDEC_STAGE REAL $two_to(int exponent) { return $from_bits(($Word)(exponent + $BIAS) << $FRACTION_BITS); }

/* The nearest integer: the sum has no bits left for a fraction. A wider register must not keep them. */
PDEC_STAGE REAL $rounded(REAL x) { PDEC_EXACT
    const REAL shift = (REAL)1.5f * $two_to($FRACTION_BITS);
    PDEC_NARROWED REAL sum = x + shift;
    return sum - shift;
}

/* Of a positive normal number. */
PDEC_STAGE int $exponent(REAL x) { return (int)($exponent_bits(x) >> $FRACTION_BITS) - $BIAS; }

/* scalbn, without libm. A subnormal result is rounded once, by the last product. */
PDEC_SHARED REAL $times_two_to(REAL x, int exponent) { PDEC_EXACT
    const int least = 1 - $BIAS;
    int round;
    for (round = 0; round < 2 && (exponent > $BIAS || exponent < least); round++) {
        const int step = exponent > 0 ? $BIAS : least + $FRACTION_BITS + 1;
        x *= $two_to(step);
        exponent -= step;
    }
    return x * $two_to(exponent > $BIAS ? $BIAS : exponent < least ? least : exponent);
}
