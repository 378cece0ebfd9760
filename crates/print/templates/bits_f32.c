enum { $FRACTION_BITS = 23, $BIAS = 127 };
typedef union { float number; $Word bits; } $Bits;

PDEC_STAGE float $from_bits($Word bits) { $Bits both; PDEC_CONCEAL(bits); both.bits = bits; return both.number; }
PDEC_STAGE $Word $to_bits(float x) { $Bits both; both.number = x; PDEC_CONCEAL(both.bits); return both.bits; }
PDEC_STAGE $Word $exponent_bits(float x) { return $to_bits(x) & 0x7f800000u; }
PDEC_STAGE float $infinity(void) { return $from_bits(0x7f800000u); }
PDEC_STAGE int $below_infinity(float x) { return $exponent_bits(x) != 0x7f800000u; }
PDEC_STAGE float $nan(void) { return $from_bits(0x7fc00000u); }
PDEC_STAGE float $inverse_binade(float x) { return $from_bits(0x7f000000u - $exponent_bits(x)); }

#if (defined(__GNUC__) || defined(__clang__)) && !defined(__CUDACC__)
PDEC_STAGE float $abs(float x) { return __builtin_fabsf(x); }
/* The builtin keeps a call that sets errno, which costs time and flash. */
PDEC_STAGE float $sqrt(float x) {
#if defined(__SSE_MATH__) && defined(__AVX__)
    __asm__("vsqrtss %0, %0, %0" : "+x"(x));
#elif defined(__SSE_MATH__)
    __asm__("sqrtss %0, %0" : "+x"(x));
#elif defined(__aarch64__) && defined(__ARM_FP)
    __asm__("fsqrt %s0, %s0" : "+w"(x));
#elif defined(__arm__) && defined(__ARM_FP) && (defined(__thumb2__) || !defined(__thumb__))
    __asm__("vsqrt.f32 %0, %0" : "+t"(x));
#else
    x = __builtin_sqrtf(x);
#endif
    return x;
}
#elif defined(__cplusplus) || defined(_MSC_VER) || (defined(__STDC_VERSION__) && __STDC_VERSION__ >= 199901L)
PDEC_STAGE float $abs(float x) { return fabsf(x); }
PDEC_STAGE float $sqrt(float x) { return sqrtf(x); }
#else
PDEC_STAGE float $abs(float x) { return (float)fabs(x); }
PDEC_STAGE float $sqrt(float x) { return (float)sqrt(x); }
#endif
