/* Runs every batch on arrays that touch a forbidden page, first with their start and then with their end. */

#define _DEFAULT_SOURCE
#include "check.h"
#include "polar_decomp.h"
#include <sys/mman.h>

/* A multiple of any page size. */
enum { ROOM = 1 << 16, ARRAYS = 5, MOST_ITEMS = 100 };

static char *rooms[ARRAYS];
static int at_the_end;

static void *array(int index, size_t bytes) { return rooms[index] + (at_the_end ? ROOM - bytes : 0); }

#define RUN_ALL(real, p)                                                                                               \
    {                                                                                                                  \
        const size_t numbers = layout < 2 ? 16 : layout < 4 ? 12 : 9, step = numbers + gap, stride = step * sizeof(real); \
        const size_t length = count ? (count - 1) * step + numbers : 0, one = count * sizeof(real);                    \
        real *m = array(0, length * sizeof(real)), *hints = array(1, 3 * one);                                         \
        real *u = array(2, 9 * one), *k = array(3, 3 * one), *v = array(4, 9 * one);                                   \
        pdec_quat_##p *q = array(2, 4 * one);                                                                          \
        for (size_t i = 0; i < length; i++) {                                                                          \
            const size_t entry = i % step, is_bottom = layout < 2 && (layout ? entry % 4 == 3 : entry >= 12);         \
            m[i] = is_bottom ? entry == 15 : (real)(rand() % 7 - 3);                                                   \
        }                                                                                                              \
        for (size_t i = 0; i < 3 * count; i++)                                                                         \
            hints[i] = 1;                                                                                              \
        CHECK(pdec_decomp_affine_batch_##p(m, layout, stride, count, array(2, 17 * one)) == PDEC_OK);                  \
        CHECK(pdec_decomp_trs_batch_##p(m, layout, stride, count, hints, array(2, 11 * one)) == PDEC_OK);              \
        CHECK(pdec_interpolate_batch_##p(m, m, layout, stride, count, 0.25, array(2, numbers * one)) == PDEC_OK);      \
        CHECK(pdec_polar_decomp_batch_##p(m, layout, stride, count, u, v) == PDEC_OK);                                 \
        CHECK(pdec_svd_batch_##p(m, layout, stride, count, u, k, v) == PDEC_OK);                                       \
        CHECK(pdec_eigen_batch_##p(m, layout, stride, count, u, k) == PDEC_OK);                                        \
        CHECK(pdec_nearest_rotation_batch_##p(m, layout, stride, count, q) == PDEC_OK);                                \
        CHECK(pdec_nearest_rotation_from_batch_##p(m, layout, stride, count, q) == PDEC_OK);                           \
        CHECK(pdec_extract_rotation_batch_##p(m, layout, stride, count, 2, q, NULL) == PDEC_OK);                       \
    }

int main(void) {
    for (int i = 0; i < ARRAYS; i++) {
        char *pages = mmap(NULL, 3 * ROOM, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        CHECK(pages != MAP_FAILED && mprotect(rooms[i] = pages + ROOM, ROOM, PROT_READ | PROT_WRITE) == 0);
    }
    for (at_the_end = 0; at_the_end < 2; at_the_end++)
        for (pdec_layout layout = 0; layout < 6; layout++)
            for (size_t count = 0, gap = 0; count <= MOST_ITEMS; count += count < 36 ? 1 : 4, gap = count % 3) {
                RUN_ALL(float, f32)
                RUN_ALL(double, f64)
            }
    return 0;
}
