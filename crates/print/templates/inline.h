/* Single calls of polar_decomp.h as static functions. Include this, and link only libm.
 *
 * Names, types, layouts, statuses and results are the library's. Column vectors; quaternions as x, y, z, w.
 * A "3x3 factor" is nine packed numbers in the layout's row or column order. A call that fails writes nothing.
 * An output may be the same object as an input. The public functions follow "Public, f32" and "Public, f64".
 *
 * PDEC_INLINE, if defined, replaces the qualifier of every function. polar_decomp_adapter.h works after this file.
 * polar_decomp.h may follow it, and then declares the other functions; but not in CUDA, which has only these.
 * Where double has fewer than 53 bits, the _f64 functions are left out, and PDEC_NO_F64 is defined.
 *
@origin
 */
#ifndef PDEC_POLAR_DECOMP_INLINE_H
#define PDEC_POLAR_DECOMP_INLINE_H

#ifdef PDEC_POLAR_DECOMP_H
#error "include polar_decomp_inline.h before polar_decomp.h and polar_decomp_adapter.h: its functions are static"
#endif
#define PDEC_POLAR_DECOMP_H
#ifdef __CUDACC__
#define PDEC_DECLARATIONS_H
#endif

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

/* A function that PDEC_INLINE forces inline can call itself only through a pointer. */
#if defined(PDEC_INLINE) && (defined(__GNUC__) || defined(__clang__))
#define PDEC_ITSELF(function) __extension__({ __typeof__(function) *volatile itself = function; itself; })
#endif

@compiler_begin.c

/* A public function is compiled once in each file that calls it. Inlined, GCC would give it its caller's flags. */
#if !defined(PDEC_INLINE) && !defined(__CUDACC__)
#define PDEC_PUBLIC PDEC_SHARED
#else
#define PDEC_PUBLIC PDEC_STAGE
#endif

/* The declarations of polar_decomp.h must find the same linkage. */
#if defined(__cplusplus) && !defined(__CUDACC__)
extern "C" {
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

#if defined(__cplusplus) && !defined(__CUDACC__)
}
#endif

@compiler_end.c

#endif
