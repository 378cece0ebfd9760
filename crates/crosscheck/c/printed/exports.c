/* Hands out the static functions of the inline header by name, so that a test can call them as it calls the library. */

#include "polar_decomp_inline.h"
#include <string.h>

typedef void (*any_function)(void);

#define ONE(name) if (strcmp(wanted, #name) == 0) return (any_function)name;
#define BOTH(name) ONE(pdec_##name##_f32) ONE(pdec_##name##_f64)

any_function inline_function(const char *wanted) {
    BOTH(decomp_affine) BOTH(invert_affine) BOTH(decomp_trs) BOTH(polar_decomp) BOTH(svd) BOTH(eigen)
    BOTH(nearest_rotation) BOTH(nearest_rotation_from)
    BOTH(quat_to_matrix) BOTH(affine_parts_to_matrix) BOTH(trs_to_matrix)
    BOTH(book_polar_decomp) BOTH(book_spect_decomp) BOTH(book_snuggle) BOTH(book_decomp_affine) BOTH(book_invert_affine)
    BOTH(book_quat_from_matrix) ONE(pdec_status_message)
    return NULL;
}
