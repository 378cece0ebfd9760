/* The kernels divide first and select afterwards, so they raise floating-point exceptions in values that they never use.
 * If the caller has unmasked any, a function masks them, calls itself, and restores the caller's masks. */
#if defined(__CUDACC__) || defined(PDEC_TRAPS_H)
#elif (defined(__x86_64__) || defined(__i386__)) && (defined(__GNUC__) || defined(__clang__) || defined(__TINYC__))
#define PDEC_TRAPS_H
/* The SSE unit's word is the low half, and the x87's the high one. The bytes are stmxcsr and ldmxcsr, which tcc lacks. */
PDEC_STAGE unsigned pdec_read_control(void) {
    unsigned sse = 0x1f80;
    unsigned short x87 = 0x3f;
#if defined(__TINYC__) && defined(__x86_64__)
    __asm__ __volatile__(".byte 0x0f, 0xae, 0x18" : : "a"(&sse) : "memory");
#elif defined(__SSE_MATH__)
    __asm__ __volatile__("stmxcsr %0" : "=m"(sse));
#endif
#if !defined(__SSE2_MATH__) && !(defined(__TINYC__) && defined(__x86_64__))
    __asm__ __volatile__("fnstcw %0" : "=m"(x87));
#endif
    return sse | (unsigned)x87 << 16;
}
PDEC_STAGE void pdec_write_control(unsigned word) {
    const unsigned sse = word & 0xffff;
    const unsigned short x87 = (unsigned short)(word >> 16);
#if defined(__TINYC__) && defined(__x86_64__)
    __asm__ __volatile__(".byte 0x0f, 0xae, 0x10" : : "a"(&sse) : "memory");
#elif defined(__SSE_MATH__)
    __asm__ __volatile__("ldmxcsr %0" : : "m"(sse) : "memory");
#endif
    /* The x87 would trap later on an exception that is still flagged. */
#if !defined(__SSE2_MATH__) && !(defined(__TINYC__) && defined(__x86_64__))
    __asm__ __volatile__("fnclex\n\tfldcw %0" : : "m"(x87) : "memory");
#endif
    (void)sse; (void)x87;
}
PDEC_STAGE unsigned pdec_all_masked(unsigned word) { return word | 0x3f1f80u; }
#elif defined(__aarch64__) && defined(__ARM_FP) && (defined(__GNUC__) || defined(__clang__))
#define PDEC_TRAPS_H
PDEC_STAGE unsigned pdec_read_control(void) {
    __UINT64_TYPE__ word;
    __asm__ __volatile__("mrs %0, fpcr" : "=r"(word));
    return (unsigned)word;
}
PDEC_STAGE void pdec_write_control(unsigned word) {
    __asm__ __volatile__("msr fpcr, %0" : : "r"((__UINT64_TYPE__)word) : "memory");
}
PDEC_STAGE unsigned pdec_all_masked(unsigned word) { return word & ~0x9f00u; }
#elif defined(_MSC_VER)
#define PDEC_TRAPS_H
#if (defined(_M_X64) && !defined(_M_ARM64EC)) || (defined(_M_IX86_FP) && _M_IX86_FP >= 2)
#include <xmmintrin.h>
PDEC_STAGE unsigned pdec_read_control(void) { return _mm_getcsr(); }
PDEC_STAGE void pdec_write_control(unsigned word) { _mm_setcsr(word); }
PDEC_STAGE unsigned pdec_all_masked(unsigned word) { return word | 0x1f80u; }
#else
#include <float.h>
PDEC_STAGE unsigned pdec_read_control(void) { unsigned word; _controlfp_s(&word, 0, 0); return word; }
PDEC_STAGE void pdec_write_control(unsigned word) { _clearfp(); _controlfp_s(&word, word, _MCW_EM); }
PDEC_STAGE unsigned pdec_all_masked(unsigned word) { return word | (_MCW_EM & ~_EM_DENORMAL); }
#endif
#endif

#ifdef PDEC_TRAPS_H
#ifndef PDEC_ITSELF
#define PDEC_ITSELF(function) function
#endif
#define PDEC_IF_UNMASKED(declaration, call, leave) do { \
    const unsigned callers = pdec_read_control(); \
    if (pdec_all_masked(callers) != callers) { \
        declaration pdec_write_control(pdec_all_masked(callers)); call; pdec_write_control(callers); leave; \
    } \
} while (0)
#define PDEC_MASK_TRAPS(Result, function, arguments) \
    PDEC_IF_UNMASKED(Result outcome;, outcome = PDEC_ITSELF(function) arguments, return outcome)
#define PDEC_MASK_TRAPS_VOID(function, arguments) PDEC_IF_UNMASKED(;, PDEC_ITSELF(function) arguments, return)
#else
#define PDEC_MASK_TRAPS(Result, function, arguments) (void)0
#define PDEC_MASK_TRAPS_VOID(function, arguments) (void)0
#endif
