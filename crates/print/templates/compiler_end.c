#if defined(__CUDACC__)
#elif defined(__clang__)
#ifdef PDEC_CLANG_CONTROL
#pragma float_control(pop)
#endif
#pragma clang diagnostic pop
#elif defined(__GNUC__)
#pragma GCC pop_options
#pragma GCC diagnostic pop
#elif defined(_MSC_VER)
#pragma float_control(pop)
/* This setting has no stack. Before Visual Studio 2022, it was on by default. */
#if defined(_M_FP_CONTRACT) || defined(_M_FP_FAST) || (_MSC_VER < 1930 && !defined(_M_FP_STRICT))
#pragma fp_contract(on)
#endif
#endif
@undefine
