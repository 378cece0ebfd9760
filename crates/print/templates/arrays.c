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
