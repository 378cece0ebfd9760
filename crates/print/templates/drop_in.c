/* A replacement for the Decompose.c of Graphics Gems IV: copy it over that file, and change nothing else.
 *
 * It is C89 and C++98, and takes the book's Decompose.h or polar-decomp's. The five functions are at the end.
 * They are right on every finite matrix. Non-finite input gives NaN, and a null pointer makes a call do nothing.
 *
@origin
 */
#include <limits.h>
#if !(defined(__GNUC__) || defined(__clang__))
#include <math.h>
#endif

#include "Decompose.h"

#if UINT_MAX >= 0xffffffff
typedef unsigned int pdec_Word;
#else
typedef unsigned long pdec_Word;
#endif

/* If this fails, your Decompose.h is not the book's, and this file would leave something wrong or unset.
 * Use polar_decomp_inline.h and polar_decomp_adapter.h instead. */
typedef char pdec_types_are_the_books[sizeof(AffineParts) == 17 * sizeof(float) && sizeof(HMatrix) == 16 * sizeof(float) ? 1 : -1];

@compiler_begin.c

@f32

@compiler_end.c
