/* Prints the most bytes of stack that any batch takes, on input that sends it down every path. */

#define _POSIX_C_SOURCE 200809L
#include "check.h"
#include "polar_decomp.h"
#include <pthread.h>
#include <string.h>

enum { COUNT = 1000, ROOM = 1 << 20, UNTOUCHED = 0xa5 };

static unsigned char *stack;
static size_t deepest;

#define RUN_ALL(real, p)                                                                                               \
    {                                                                                                                  \
        static real m[COUNT][12], a[COUNT * 12], b[COUNT * 9], c[COUNT * 9];                                           \
        static pdec_affine_parts_##p parts[COUNT];                                                                     \
        static pdec_trs_##p trs[COUNT];                                                                                \
        static pdec_quat_##p q[COUNT];                                                                                 \
        for (int i = 0; i < COUNT; i++)                                                                                \
            for (int j = 0; j < 12; j++)                                                                               \
                m[i][j] = (real)(j / 3 < rand() % 3 * (i % 3) ? 0 : rand() % 5 - 2) * (i % 7 ? 1 : (real)1e30);        \
        const pdec_layout layout = PDEC_COL_MAJOR_3X4;                                                                 \
        CHECK(pdec_interpolate_batch_##p(m[0], m[1], layout, 0, COUNT - 1, 0.25, a) == PDEC_OK);                       \
        CHECK(pdec_decomp_affine_batch_##p(m[0], layout, 0, COUNT, parts) == PDEC_OK);                                 \
        CHECK(pdec_decomp_trs_batch_##p(m[0], layout, 0, COUNT, a, trs) == PDEC_OK);                                   \
        CHECK(pdec_polar_decomp_batch_##p(m[0], layout, 0, COUNT, a, b) == PDEC_OK);                                   \
        CHECK(pdec_svd_batch_##p(m[0], layout, 0, COUNT, a, b, c) == PDEC_OK);                                         \
        CHECK(pdec_eigen_batch_##p(m[0], layout, 0, COUNT, a, b) == PDEC_OK);                                          \
        CHECK(pdec_nearest_rotation_batch_##p(m[0], layout, 0, COUNT, q) == PDEC_OK);                                  \
        CHECK(pdec_nearest_rotation_from_batch_##p(m[0], layout, 0, COUNT, q) == PDEC_OK);                             \
        CHECK(pdec_extract_rotation_batch_##p(m[0], layout, 0, COUNT, 3, q, NULL) == PDEC_OK);                         \
    }

static void *run(void *unused) {
    size_t reached = 0;
    RUN_ALL(float, f32)
    RUN_ALL(double, f64)
    while (stack[reached] == UNTOUCHED)
        reached++;
    deepest = (size_t)((unsigned char *)&reached - (stack + reached));
    return unused;
}

int main(void) {
    pthread_attr_t attributes;
    pthread_t thread;
    CHECK(posix_memalign((void **)&stack, 1 << 16, ROOM) == 0);
    memset(stack, UNTOUCHED, ROOM);
    CHECK(pthread_attr_init(&attributes) == 0 && pthread_attr_setstack(&attributes, stack, ROOM) == 0);
    CHECK(pthread_create(&thread, &attributes, run, NULL) == 0 && pthread_join(thread, NULL) == 0);
    printf("%zu\n", deepest);
    return 0;
}
