/* Single calls of polar_decomp.h as static functions. Include this instead of that header, and link only libm.
 *
 * Names, types, layouts, statuses and results are the library's. Column vectors; quaternions as x, y, z, w.
 * A "3x3 factor" is nine packed numbers in the layout's row or column order. A call that fails writes nothing.
 * An output may be the same object as an input. The public functions follow "Public, f32" and "Public, f64".
 *
 * PDEC_INLINE, if defined, replaces the qualifier of every function. polar_decomp_adapter.h works after this file.
 * Where double has fewer than 53 bits, the _f64 functions are left out, and PDEC_NO_F64 is defined.
 *
@origin
 */
#ifndef PDEC_POLAR_DECOMP_INLINE_H
#define PDEC_POLAR_DECOMP_INLINE_H

#ifdef PDEC_POLAR_DECOMP_H
#error "include polar_decomp_inline.h instead of polar_decomp.h, and before polar_decomp_adapter.h"
#endif
#define PDEC_POLAR_DECOMP_H

#ifdef __CUDACC_RTC__
typedef int pdec_status;
typedef unsigned int pdec_layout;
typedef unsigned int pdec32_Word;
typedef unsigned long long pdec64_Word;
#else
#include <float.h>
#include <stddef.h>
#include <stdint.h>
#if !(defined(__GNUC__) || defined(__clang__)) || defined(__CUDACC__)
#include <math.h>
#endif

/** PDEC_OK, or a positive code for the cause of a failure. */
typedef int32_t pdec_status;
/** The order and size of a matrix in memory. */
typedef uint32_t pdec_layout;
typedef uint32_t pdec32_Word;
#if DBL_MANT_DIG == 53
typedef uint64_t pdec64_Word;
#else
#define PDEC_NO_F64
#endif
#endif

@constants

@compiler_begin.c

#if !defined(__GNUC__) || defined(__clang__) || defined(__CUDACC__)
#define PDEC_PUBLIC PDEC_STAGE
#elif defined(PDEC_INLINE)
#define PDEC_PUBLIC PDEC_INLINE
#else
#define PDEC_PUBLIC static __attribute__((noinline, unused))
#endif

/** The text of any status, as a static string. */
PDEC_PUBLIC const char *pdec_status_message(pdec_status status) {
    switch (status) {
@messages
    }
}

@shape.c

/* ---- Stages, f32 ---- */

@f32

#ifndef PDEC_NO_F64

/* ---- Stages, f64 ---- */

@f64

#endif

@compiler_end.c

#endif
