/* Each operation must be rounded as it is written, whatever the flags of the build. */
#if defined(__CUDACC__)
#elif defined(__clang__)
/* Where Clang has no such control, only unoptimised code is safe from -ffast-math. */
#if __clang_major__ >= 13 && (defined(__x86_64__) || defined(__i386__) || (defined(__aarch64__) && __clang_major__ >= 16))
#define PDEC_CLANG_CONTROL
#pragma float_control(precise, on, push)
#pragma clang fp contract(off)
#elif defined(__FAST_MATH__) || __FINITE_MATH_ONLY__
#define PDEC_CLANG_UNOPTIMIZED
#pragma clang optimize off
#endif
#elif defined(__GNUC__)
#pragma GCC push_options
#pragma GCC optimize("no-fast-math", "fp-contract=off")
/* Its vectoriser fuses a product with a sum and a difference all the same. */
#if defined(__FMA__) || defined(__FMA4__) || defined(__AVX512F__) || defined(__ARM_FEATURE_COMPLEX)
#pragma GCC optimize("no-tree-vectorize", "no-tree-slp-vectorize")
#endif
/* On x86, -ffast-math also tells comparisons to ignore NaN. */
#if defined(__x86_64__) || defined(__i386__)
#pragma GCC target("ieee-fp")
#endif
#elif defined(_MSC_VER)
#pragma float_control(precise, on, push)
#endif

/* A stage is inlined into its public function. GCC would give that its caller's flags if it were inlined too. */
#if defined(PDEC_INLINE)
#define PDEC_STAGE PDEC_INLINE
#elif defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(PDEC_CLANG_UNOPTIMIZED)
#define PDEC_STAGE static __inline__ __attribute__((always_inline, unused))
#elif defined(__GNUC__) || defined(__clang__) || defined(__TINYC__)
#define PDEC_STAGE static __inline__ __attribute__((unused))
#elif defined(_MSC_VER)
#define PDEC_STAGE static __inline
#elif defined(__cplusplus) || (defined(__STDC_VERSION__) && __STDC_VERSION__ >= 199901L)
#define PDEC_STAGE static inline
#else
#define PDEC_STAGE static
#endif

/* A large function that has several callers is compiled once. */
#if defined(PDEC_INLINE) || !defined(__GNUC__) || !defined(__OPTIMIZE__)
#define PDEC_SHARED PDEC_STAGE
#else
#define PDEC_SHARED static __attribute__((noinline, unused))
#endif

/* Shortcuts repeat code, and change no result. */
#ifdef __OPTIMIZE_SIZE__
#define PDEC_LARGE PDEC_SHARED
#define PDEC_SHORTCUTS 0
#else
#define PDEC_LARGE PDEC_STAGE
#define PDEC_SHORTCUTS 1
#endif

/* When a function returns a struct of 12 bytes, tcc stores 16. */
#ifdef __TINYC__
#define PDEC_PADDING float padding;
#else
#define PDEC_PADDING
#endif

@traps.c
