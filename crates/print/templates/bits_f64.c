enum { $FRACTION_BITS = 52, $BIAS = 1023 };
typedef union { double number; $Word bits; } $Bits;

PDEC_STAGE $Word $upper($Word half) { return half << 32; }
PDEC_STAGE double $from_bits($Word bits) { $Bits both; PDEC_CONCEAL(bits); both.bits = bits; return both.number; }
PDEC_STAGE $Word $to_bits(double x) { $Bits both; both.number = x; PDEC_CONCEAL(both.bits); return both.bits; }
PDEC_STAGE $Word $exponent_bits(double x) { return $to_bits(x) & $upper(0x7ff00000u); }
PDEC_STAGE double $infinity(void) { return $from_bits($upper(0x7ff00000u)); }
PDEC_STAGE int $below_infinity(double x) { return $exponent_bits(x) != $upper(0x7ff00000u); }
PDEC_STAGE double $nan(void) { return $from_bits($upper(0x7ff80000u)); }
PDEC_STAGE double $inverse_binade(double x) { return $from_bits($upper(0x7fe00000u) - $exponent_bits(x)); }

#if (defined(__GNUC__) || defined(__clang__)) && !defined(__CUDACC__)
PDEC_STAGE double $abs(double x) { return __builtin_fabs(x); }
/* The builtin may be a call, and MinGW's sqrt rounds twice. */
PDEC_STAGE double $sqrt(double x) {
#if defined(__SSE2_MATH__) && defined(__AVX__)
    __asm__("vsqrtsd %0, %0, %0" : "+x"(x));
#elif defined(__SSE2_MATH__)
    __asm__("sqrtsd %0, %0" : "+x"(x));
#elif defined(__aarch64__) && defined(__ARM_FP)
    __asm__("fsqrt %d0, %d0" : "+w"(x));
#else
    x = __builtin_sqrt(x);
#endif
    return x;
}
#else
PDEC_STAGE double $abs(double x) { return fabs(x); }
PDEC_STAGE double $sqrt(double x) { return sqrt(x); }
#endif
