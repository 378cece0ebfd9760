#if defined(__CUDACC__)
#elif defined(PDEC_CLANG_CONTROL) || (defined(_MSC_VER) && !defined(__clang__))
#pragma float_control(pop)
#elif defined(PDEC_CLANG_UNOPTIMIZED)
#pragma clang optimize on
#elif defined(__GNUC__) && !defined(__clang__)
#pragma GCC pop_options
#endif
@undefine
