#if defined(__CUDACC__)
#elif defined(PDEC_CLANG_CONTROL) || (defined(_MSC_VER) && !defined(__clang__))
#pragma float_control(pop)
#elif defined(PDEC_CLANG_UNOPTIMIZED)
#pragma clang optimize on
#elif defined(__GNUC__) && !defined(__clang__)
#pragma GCC pop_options
#endif
#undef PDEC_CLANG_CONTROL
#undef PDEC_CLANG_UNOPTIMIZED
#undef PDEC_STAGE
#undef PDEC_PADDING
#undef PDEC_SHARED
#undef PDEC_LARGE
#undef PDEC_SHORTCUTS
