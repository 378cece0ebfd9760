/* An angle above 100 in size, as whole quarter turns and the rest, by Payne and Hanek's method. The angle is an integer
 * times a power of two, so only six words of the digits of 2/pi matter to its fraction of a turn. */
PDEC_SHARED $Vec2 $huge_reduced(REAL angle) { PDEC_EXACT
    const uint64_t one = 1, low_half = 0xffffffffu, high = 0xc90fdaa2u, low = 0x2168c235u;
    const int first = $exponent(angle) - $FRACTION_BITS + 62, backwards = angle < 0;
    const uint64_t mantissa = ($to_bits(angle) & ((one << $FRACTION_BITS) - 1)) | one << $FRACTION_BITS;
    uint64_t turns[6], carry = 0, upper, lower, radians;
    int index, quarters, is_negative, zeros = 0;
    REAL rest;
    for (index = 5; index >= 0; index--) {
        const uint32_t *const words = pdec_two_over_pi + first / 32 + index;
        const uint64_t digits = ((uint64_t)words[0] << 32 | words[1]) << first % 32 >> 32;
        const uint64_t sum = digits * (mantissa & low_half) + (carry & low_half);
        turns[index] = sum & low_half;
        carry = digits * (mantissa >> 32) + (carry >> 32) + (sum >> 32);
    }
    upper = turns[0] << 32 | turns[1];
    lower = turns[2] << 32 | turns[3];
    quarters = (int)(((upper + (one << 61)) >> 62) ^ 2) - 2;
    is_negative = (int)(upper >> 61 & 1);
    upper = (upper << 2 | lower >> 62) ^ (is_negative ? ~(uint64_t)0 : 0);
    lower = lower << 2 ^ (is_negative ? ~(uint64_t)0 : 0);
    for (; zeros < 63 && !(upper >> 63); zeros++) {
        upper = upper << 1 | lower >> 63;
        lower <<= 1;
    }
    radians = (upper >> 32) * high + ((upper >> 32) * low >> 32) + ((upper & low_half) * high >> 32);
    rest = ((REAL)(uint32_t)(radians >> 32) * $two_to(32) + (REAL)(uint32_t)radians) * $two_to(-63 - zeros);
    /* An infinite angle has no sine. */
    return $Vec2_new($negated_if((REAL)quarters, backwards), $negated_if(rest, is_negative != backwards) + angle * $zero());
}
