typedef union { float number; pdec_bits32 bits; } $Bits;

PDEC_STAGE float $from_bits(pdec_bits32 bits) { $Bits both; both.bits = bits; return both.number; }
PDEC_STAGE pdec_bits32 $exponent_bits(float x) { $Bits both; both.number = x; return both.bits & 0x7f800000u; }
PDEC_STAGE float $infinity(void) { return $from_bits(0x7f800000u); }
PDEC_STAGE float $nan(void) { return $from_bits(0x7fc00000u); }
PDEC_STAGE float $inverse_binade(float x) { return $from_bits(0x7f000000u - $exponent_bits(x)); }

#if (defined(__GNUC__) || defined(__clang__)) && !defined(__CUDACC__)
PDEC_STAGE float $abs(float x) { return __builtin_fabsf(x); }
PDEC_STAGE float $sqrt(float x) { return __builtin_sqrtf(x); }
#elif defined(__cplusplus) || defined(_MSC_VER) || (defined(__STDC_VERSION__) && __STDC_VERSION__ >= 199901L)
PDEC_STAGE float $abs(float x) { return fabsf(x); }
PDEC_STAGE float $sqrt(float x) { return sqrtf(x); }
#else
PDEC_STAGE float $abs(float x) { return (float)fabs(x); }
PDEC_STAGE float $sqrt(float x) { return (float)sqrt(x); }
#endif
