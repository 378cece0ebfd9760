/* Whether count items of so many numbers fit in the address space. */
PDEC_STAGE int $fit_in_memory(size_t count, size_t numbers) { return count <= (size_t)-1 / 2 / sizeof(REAL) / numbers; }

/* A stride in numbers, or zero if it is too small or misaligned. */
PDEC_STAGE size_t $step_of(size_t stride, size_t numbers) {
    return stride == 0 ? numbers : stride % sizeof(REAL) == 0 && stride / sizeof(REAL) >= numbers ? stride / sizeof(REAL) : 0;
}

PDEC_STAGE int $are_finite(const REAL *numbers, size_t count) {
    size_t index = 0;
    while (index < count && $below_infinity(numbers[index]))
        index++;
    return index == count;
}

PDEC_STAGE void $fill_with_nan(REAL *numbers, size_t count) {
    while (count > 0)
        numbers[--count] = $nan();
}

/* Writes a packed matrix for each time. One that overflows is NaN. */
static pdec_status $sample_each(const pdec_interpolator_fN *interpolator, const REAL *times, size_t count,
    pdec_layout layout, REAL *out) {
    const size_t numbers = pdec_numbers_of(layout);
    pdec_status outcome = PDEC_OK;
    size_t index;
    for (index = 0; index < count; index++) {
        const pdec_status status = pdec_interpolator_sample_fN(interpolator, times[index], layout, out + index * numbers);
        if (status != PDEC_OK) {
            $fill_with_nan(out + index * numbers, numbers);
            outcome = status;
        }
    }
    return outcome;
}

/* The checked arguments of a batch. */
typedef struct {
    const REAL *matrices;
    /* The other ends of an interpolation, which lie as the matrices do, or three numbers of a hint for each matrix. */
    const REAL *beside;
    pdec_layout layout;
    size_t step, count;
    /* Packed items of so many numbers. An output that is not wanted is NULL. */
    REAL *outputs[3];
    size_t numbers[3];
    /* Whether the first output is an input too. A bad item then keeps its value. */
    int in_place;
    REAL t;
    uint32_t max_iterations;
    pdec_Tally tally;
} $Batch;

/* The single call of a batch, for one matrix and its outputs. */
typedef pdec_status $Single($Batch *batch, size_t index, const REAL *m, REAL *const *out);

PDEC_STAGE $Batch $batch_over(const REAL *matrices, pdec_layout layout, size_t step, size_t count) {
    $Batch batch = {NULL, NULL, 0, 0, 0, {NULL, NULL, NULL}, {0, 0, 0}, 0, 0, 0, {PDEC_OK, (size_t)-1, 0}};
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

static pdec_Tally $run_batch($Batch *batch, $Single *single) {
    size_t index;
    for (index = 0; index < batch->count; index++)
        $run_single(batch, index, single);
    return batch->tally;
}

#define PDEC_SINGLE(name) static pdec_status name($Batch *batch, size_t index, const REAL *m, REAL *const *out)
#define PDEC_OUTPUT(type) ((void)index, (type *)(void *)out[0])

PDEC_SINGLE($one_decomp_affine) { return pdec_decomp_affine_fN(m, batch->layout, PDEC_OUTPUT(pdec_affine_parts_fN)); }

PDEC_STAGE pdec_Tally $decomp_affine_batch($Batch batch, pdec_affine_parts_fN *parts) {
    $set_output(&batch, 0, parts, 17);
    return $run_batch(&batch, $one_decomp_affine);
}

PDEC_SINGLE($one_polar_decomp) { return pdec_polar_decomp_fN(m, batch->layout, PDEC_OUTPUT(REAL), out[1], NULL); }

PDEC_STAGE pdec_Tally $polar_decomp_batch($Batch batch, REAL *q, REAL *s) {
    $set_output(&batch, 0, q, 9);
    $set_output(&batch, 1, s, 9);
    return $run_batch(&batch, $one_polar_decomp);
}

PDEC_SINGLE($one_decomp_trs) {
    return pdec_decomp_trs_fN(m, batch->layout, batch->beside ? batch->beside + 3 * index : NULL, PDEC_OUTPUT(pdec_trs_fN));
}

PDEC_STAGE pdec_Tally $decomp_trs_batch($Batch batch, const REAL *scale_hints, pdec_trs_fN *trs) {
    batch.beside = scale_hints;
    $set_output(&batch, 0, trs, 11);
    return $run_batch(&batch, $one_decomp_trs);
}

PDEC_SINGLE($one_svd) { return pdec_svd_fN(m, batch->layout, PDEC_OUTPUT(REAL), out[1], out[2]); }

PDEC_STAGE pdec_Tally $svd_batch($Batch batch, REAL *u, REAL *sigma, REAL *v) {
    $set_output(&batch, 0, u, 9);
    $set_output(&batch, 1, sigma, 3);
    $set_output(&batch, 2, v, 9);
    return $run_batch(&batch, $one_svd);
}

PDEC_SINGLE($one_eigen) { return pdec_eigen_fN(m, batch->layout, PDEC_OUTPUT(REAL), out[1]); }

PDEC_STAGE pdec_Tally $eigen_batch($Batch batch, REAL *u, REAL *k) {
    $set_output(&batch, 0, u, 9);
    $set_output(&batch, 1, k, 3);
    return $run_batch(&batch, $one_eigen);
}

PDEC_SINGLE($one_nearest_rotation) { return pdec_nearest_rotation_fN(m, batch->layout, PDEC_OUTPUT(pdec_quat_fN)); }

PDEC_STAGE pdec_Tally $nearest_rotation_batch($Batch batch, pdec_quat_fN *q) {
    $set_output(&batch, 0, q, 4);
    return $run_batch(&batch, $one_nearest_rotation);
}

PDEC_SINGLE($one_nearest_rotation_from) {
    return pdec_nearest_rotation_from_fN(m, batch->layout, PDEC_OUTPUT(pdec_quat_fN));
}

PDEC_STAGE pdec_Tally $nearest_rotation_from_batch($Batch batch, pdec_quat_fN *q) {
    batch.in_place = 1;
    $set_output(&batch, 0, q, 4);
    return $run_batch(&batch, $one_nearest_rotation_from);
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
    return $run_batch(&batch, $one_extract_rotation);
}

PDEC_SINGLE($one_interpolate) {
    return pdec_interpolate_fN(m, batch->beside + index * batch->step, batch->layout, batch->t, out[0]);
}

PDEC_STAGE pdec_Tally $interpolate_batch($Batch batch, const REAL *to, REAL t, REAL *out) {
    batch.beside = to;
    batch.t = t;
    $set_output(&batch, 0, out, pdec_numbers_of(batch.layout));
    return $run_batch(&batch, $one_interpolate);
}

#undef PDEC_SINGLE
#undef PDEC_OUTPUT
