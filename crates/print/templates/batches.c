/* The checked arguments of a batch. */
typedef struct {
    const REAL *matrices;
    /* The other ends of an interpolation, which lie as the matrices do, and three numbers of a hint for each matrix. */
    const REAL *to, *hints;
    pdec_layout layout;
    size_t step, count;
    /* Packed items of so many numbers. An output that is not wanted is NULL. */
    REAL *outputs[3];
    size_t numbers[3];
    /* Whether the first output is an input too. A bad item then keeps its value. */
    int in_place;
    /* Whether more than the linear parts is read. */
    int is_affine;
    REAL t;
    uint32_t max_iterations;
    pdec_Tally tally;
} $Batch;

/* The single call of a batch, for one matrix and its outputs. */
typedef pdec_status $Single($Batch *batch, size_t index, const REAL *m, REAL *const *out);

PDEC_STAGE $Batch $batch_over(const REAL *matrices, pdec_layout layout, size_t step, size_t count) {
    $Batch batch = {NULL, NULL, NULL, 0, 0, 0, {NULL, NULL, NULL}, {0, 0, 0}, 0, 0, 0, 0, {PDEC_OK, (size_t)-1, 0}};
    batch.matrices = matrices; batch.layout = layout; batch.step = step; batch.count = count;
    return batch;
}

PDEC_STAGE void $set_output($Batch *batch, int output, void *items, size_t numbers) {
    batch->outputs[output] = (REAL *)items;
    batch->numbers[output] = numbers;
}

/* Does one item by its single call. */
PDEC_SHARED void $run_single($Batch *batch, size_t index, $Single *single) {
    REAL *out[3];
    pdec_status status;
    int i;
    for (i = 0; i < 3; i++)
        out[i] = batch->outputs[i] ? batch->outputs[i] + index * batch->numbers[i] : NULL;
    status = single(batch, index, batch->matrices + index * batch->step, out);
    if (status == PDEC_OK)
        return;
    for (i = 0; i < 3; i++)
        if (out[i] && !batch->in_place)
            $fill_with_nan(out[i], batch->numbers[i]);
    if (index < batch->tally.first_bad) {
        batch->tally.first_bad = index;
        batch->tally.status = status;
    }
}

#ifdef V_NAME

@vectors.c

@wide_types

@tiles.c
@wide_functions

@queues.c

#define PDEC_RUN(single, tile) $run_tiles(&batch, single, tile)

#else

static pdec_Tally $run_each($Batch *batch, $Single *single) {
    size_t index;
    for (index = 0; index < batch->count; index++)
        $run_single(batch, index, single);
    return batch->tally;
}

#define PDEC_RUN(single, tile) $run_each(&batch, single)

#endif

#define PDEC_SINGLE(name) static pdec_status name($Batch *batch, size_t index, const REAL *m, REAL *const *out)
#define PDEC_OUTPUT(type) ((void)index, (type *)(void *)out[0])

PDEC_SINGLE($one_decomp_affine) { return pdec_decomp_affine_fN(m, batch->layout, PDEC_OUTPUT(pdec_affine_parts_fN)); }

PDEC_STAGE pdec_Tally $decomp_affine_batch($Batch batch, pdec_affine_parts_fN *parts) {
    batch.is_affine = 1;
    $set_output(&batch, 0, parts, 17);
    return PDEC_RUN($one_decomp_affine, $wide_decomp_affine_tile);
}

PDEC_SINGLE($one_polar_decomp) { return pdec_polar_decomp_fN(m, batch->layout, PDEC_OUTPUT(REAL), out[1], NULL); }

PDEC_STAGE pdec_Tally $polar_decomp_batch($Batch batch, REAL *q, REAL *s) {
    $set_output(&batch, 0, q, 9);
    $set_output(&batch, 1, s, 9);
    return PDEC_RUN($one_polar_decomp, $wide_polar_decomp_tile);
}

PDEC_SINGLE($one_decomp_trs) {
    return pdec_decomp_trs_fN(m, batch->layout, batch->hints ? batch->hints + 3 * index : NULL, PDEC_OUTPUT(pdec_trs_fN));
}

PDEC_STAGE pdec_Tally $decomp_trs_batch($Batch batch, const REAL *scale_hints, pdec_trs_fN *trs) {
    batch.is_affine = 1;
    batch.hints = scale_hints;
    $set_output(&batch, 0, trs, 11);
    return PDEC_RUN($one_decomp_trs, $wide_decomp_trs_tile);
}

PDEC_SINGLE($one_svd) { return pdec_svd_fN(m, batch->layout, PDEC_OUTPUT(REAL), out[1], out[2]); }

PDEC_STAGE pdec_Tally $svd_batch($Batch batch, REAL *u, REAL *sigma, REAL *v) {
    $set_output(&batch, 0, u, 9);
    $set_output(&batch, 1, sigma, 3);
    $set_output(&batch, 2, v, 9);
    return PDEC_RUN($one_svd, $wide_svd_tile);
}

PDEC_SINGLE($one_eigen) { return pdec_eigen_fN(m, batch->layout, PDEC_OUTPUT(REAL), out[1]); }

PDEC_STAGE pdec_Tally $eigen_batch($Batch batch, REAL *u, REAL *k) {
    $set_output(&batch, 0, u, 9);
    $set_output(&batch, 1, k, 3);
    return PDEC_RUN($one_eigen, $wide_eigen_tile);
}

PDEC_SINGLE($one_nearest_rotation) { return pdec_nearest_rotation_fN(m, batch->layout, PDEC_OUTPUT(pdec_quat_fN)); }

PDEC_STAGE pdec_Tally $nearest_rotation_batch($Batch batch, pdec_quat_fN *q) {
    $set_output(&batch, 0, q, 4);
    return PDEC_RUN($one_nearest_rotation, $wide_nearest_rotation_tile);
}

PDEC_SINGLE($one_nearest_rotation_from) {
    return pdec_nearest_rotation_from_fN(m, batch->layout, PDEC_OUTPUT(pdec_quat_fN));
}

PDEC_STAGE pdec_Tally $nearest_rotation_from_batch($Batch batch, pdec_quat_fN *q) {
    batch.in_place = 1;
    $set_output(&batch, 0, q, 4);
    return PDEC_RUN($one_nearest_rotation_from, $wide_nearest_rotation_from_tile);
}

PDEC_SINGLE($one_extract_rotation) {
    uint32_t converged = 1;
    const pdec_status status = pdec_extract_rotation_report_fN(m, batch->layout, batch->max_iterations,
        PDEC_OUTPUT(pdec_quat_fN), NULL, &converged);
    batch->tally.unconverged += !converged;
    return status;
}

PDEC_STAGE pdec_Tally $extract_rotation_batch($Batch batch, pdec_quat_fN *q, uint32_t max_iterations) {
    batch.in_place = 1;
    batch.max_iterations = max_iterations;
    $set_output(&batch, 0, q, 4);
    return PDEC_RUN($one_extract_rotation, $wide_extract_rotation_tile);
}

PDEC_SINGLE($one_interpolate) {
    return pdec_interpolate_fN(m, batch->to + index * batch->step, batch->layout, batch->t, out[0]);
}

PDEC_STAGE pdec_Tally $interpolate_batch($Batch batch, const REAL *to, REAL t, REAL *out) {
    batch.is_affine = 1;
    batch.to = to;
    batch.t = t;
    $set_output(&batch, 0, out, pdec_numbers_of(batch.layout));
    return PDEC_RUN($one_interpolate, $wide_interpolate_tile);
}

#undef PDEC_RUN
#undef PDEC_SINGLE
#undef PDEC_OUTPUT
