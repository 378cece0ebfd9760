/* Each operation must be rounded as it is written, whatever the flags of the build. */
#if defined(__CUDACC__)
#elif defined(__clang__)
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wfloat-equal"
/* A result is read only after its status, which this warning does not follow. */
#pragma clang diagnostic ignored "-Wconditional-uninitialized"
#if __clang_major__ >= 13 && (defined(__x86_64__) || defined(__i386__) || (defined(__aarch64__) && __clang_major__ >= 16))
#define PDEC_CLANG_CONTROL
#pragma float_control(precise, on, push)
#pragma clang fp contract(off)
/* Elsewhere Clang cannot restore the setting of the code that follows, so each function has a pragma of its own. */
#elif __clang_major__ >= 12
#define PDEC_EXACT _Pragma("clang fp contract(off) reassociate(off)")
#else
#define PDEC_EXACT _Pragma("clang fp contract(off)")
#endif
#elif defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wfloat-equal"
#pragma GCC push_options
/* At -Og and -O1, the inlined stages would keep their temporaries on the stack. */
#if defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#pragma GCC optimize("O2")
#endif
#pragma GCC optimize("no-fast-math", "fp-contract=off")
/* Its vectoriser fuses a product with a sum and a difference all the same. */
#if defined(__FMA__) || defined(__FMA4__) || defined(__AVX512F__) || defined(__ARM_FEATURE_COMPLEX)
#pragma GCC optimize("no-tree-vectorize", "no-tree-slp-vectorize")
#endif
/* On x86, -ffast-math also tells comparisons to ignore NaN. */
#if defined(__x86_64__) || defined(__i386__)
#pragma GCC target("ieee-fp")
#endif
/* -fsingle-precision-constant would make a plain constant a float. */
#define PDEC_D(constant) (double)constant##L
#elif defined(_MSC_VER)
#pragma float_control(precise, on, push)
#pragma fp_contract(off)
#endif

/* Those pragmas leave Clang free to assume that every number is finite, so it must not see through the tests for that. */
#if defined(PDEC_EXACT) && __FINITE_MATH_ONLY__
#define PDEC_CONCEAL(bits) __asm__("" : "+r"(bits))
#else
#define PDEC_CONCEAL(bits) (void)0
#endif
#ifndef PDEC_EXACT
#define PDEC_EXACT
#endif
#ifndef PDEC_D
#define PDEC_D(constant) constant
#endif

/* A stage is inlined into its caller. A shared function is large, has several callers, and is compiled once. */
#if defined(PDEC_INLINE)
#define PDEC_STAGE PDEC_INLINE
#elif (defined(__GNUC__) || defined(__clang__)) && defined(__OPTIMIZE__)
#define PDEC_STAGE static __inline__ __attribute__((always_inline, unused))
#define PDEC_SHARED static __attribute__((noinline, unused))
#elif defined(__GNUC__) || defined(__clang__) || defined(__TINYC__)
#define PDEC_STAGE static __inline__ __attribute__((unused))
#elif defined(_MSC_VER)
#define PDEC_STAGE static __forceinline
#define PDEC_SHARED static __inline __declspec(noinline)
#elif defined(__cplusplus) || (defined(__STDC_VERSION__) && __STDC_VERSION__ >= 199901L)
#define PDEC_STAGE static inline
#else
#define PDEC_STAGE static
#endif
#ifndef PDEC_SHARED
#define PDEC_SHARED PDEC_STAGE
#endif

/* Where size counts most, the compiler decides on a large function, and shortcuts that repeat code are left out. No result changes. */
#if defined(__OPTIMIZE_SIZE__) && !defined(PDEC_INLINE)
#define PDEC_LARGE static __attribute__((unused))
#else
#define PDEC_LARGE PDEC_STAGE
#endif
#ifdef __OPTIMIZE_SIZE__
#define PDEC_SHORTCUTS 0
#else
#define PDEC_SHORTCUTS 1
#endif

/* When a function returns a struct of 12 bytes, tcc stores 16. */
#ifdef __TINYC__
#define PDEC_PADDING float padding;
#else
#define PDEC_PADDING
#endif

@traps.c
