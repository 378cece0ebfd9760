/* The functions of polar_decomp.h, which documents them. Compile this file with your own, and link nothing but libm.
 *
 * It is C89 and C++98. It has the bits and the statuses of the Rust-built library, and lacks only what the header marks:
 * tracks, blends and fits. Define PDEC_NO_F64 to leave out the double functions. To drop the other functions that you
 * do not call, compile with -ffunction-sections -fdata-sections, and link with --gc-sections.
 *
@origin
 */
#ifdef PDEC_POLAR_DECOMP_INLINE_H
#error "polar_decomp_inline.h has defined some of these functions. Keep this file out of a unity build that includes it."
#endif

#include "polar_decomp.h"

#include <float.h>
#if !(defined(__GNUC__) || defined(__clang__))
#include <math.h>
#endif

#if DBL_MANT_DIG != 53 && !defined(PDEC_NO_F64)
#define PDEC_NO_F64
#endif

typedef uint32_t pdec32_Word;
typedef uint64_t pdec64_Word;

@compiler_begin.c

/* Where arithmetic is done in wider registers, as on the x87, only a store rounds to the type. */
#if (defined(__FLT_EVAL_METHOD__) && __FLT_EVAL_METHOD__ != 0) || (defined(_M_IX86_FP) && _M_IX86_FP < 2)
#define PDEC_NARROWED volatile
#else
#define PDEC_NARROWED const
#endif

const char *pdec_status_message(pdec_status status) {
    switch (status) {
@messages
    }
}

const char *pdec_version(void) { return PDEC_VERSION; }

@instruction_sets.c

#ifdef V_NAME
const char *pdec_instruction_set(void) { return V_NAME; }
#else
const char *pdec_instruction_set(void) { return "scalar"; }
#endif

@shape.c

PDEC_STAGE pdec_Shape pdec_shape_of_2d(pdec_layout_2d layout) {
    return pdec_shape(layout, 2, layout < PDEC_ROW_MAJOR_2X2 ? 3 : 2);
}

PDEC_STAGE size_t pdec_numbers_of(pdec_layout layout) {
    return (size_t)(pdec_shape_of(layout).rows * pdec_shape_of(layout).columns);
}

/* The binary digits of 2/pi, after 64 zeros. */
static const uint32_t pdec_two_over_pi[] = {
@digits
};

/* The Euler sequences, each with the flags of its struct Sequence. A pdec_euler_order is an index of this table. */
static const struct { char name[4]; unsigned char flags[5]; } pdec_sequences[] = {
@sequences
};

/* The index of a sequence, or else the length of the table. It reads no farther than the end of the name. */
PDEC_SHARED int pdec_find_sequence(const char *name) {
    int index;
    for (index = 0; index < (int)(sizeof pdec_sequences / sizeof *pdec_sequences); index++) {
        const char *const known = pdec_sequences[index].name;
        if (name[0] == known[0] && name[1] == known[1] && name[2] == known[2] && name[3] == known[3])
            break;
    }
    return index;
}

/* What became of a batch: the status of its first bad item, and how many items have not converged. */
typedef struct { pdec_status status; size_t first_bad, unconverged; } pdec_Tally;

#ifdef V_NAME

@schedule.c

#endif

#define V_BY_PRECISION(of_float, of_double) of_float

@f32

#ifndef PDEC_NO_F64

#undef V_BY_PRECISION
#define V_BY_PRECISION(of_float, of_double) of_double

@f64

#endif

@compiler_end.c
