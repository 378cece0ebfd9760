typedef void $Tile($wide_Pass *pass);

/* Answers the items at these positions from the start. It leaves those that it defers in the pass's schedule. */
static void $run_pass($Batch *batch, $wide_Pass *pass, size_t start, size_t *positions, int count, int may_defer,
    $Single *single, $Tile *tile) {
    const pdec_Schedule *const schedule = pass->schedule;
    pdec_Lanes redone;
    pdec_begin_pass(pass->schedule, count, may_defer);
    /* So few items are quicker alone. */
    if (count < V_ITEMS / 8) {
        pdec_doubt_all(pass->schedule);
    } else {
        int lane;
        for (lane = count; lane < V_ITEMS; lane++)
            positions[lane] = positions[count - 1];
        pass->start = start;
        pass->positions = positions;
        $load_matrices(pass, batch->matrices, &pass->from);
        if (batch->to)
            $load_matrices(pass, batch->to, &pass->to);
        if (batch->hints || batch->in_place)
            $load_quads(pass, batch->hints ? batch->hints : batch->outputs[0], batch->hints ? 3 : 4);
        tile(pass);
    }
    if (schedule->unconverged)
        batch->tally.unconverged += (size_t)pdec_count_of(schedule->unconverged & schedule->taken & ~schedule->doubtful);
    for (redone = schedule->doubtful & schedule->taken; redone; redone &= redone - 1)
        $run_single(batch, start + positions[pdec_first_of(redone)], single);
}

static pdec_Tally $run_tiles($Batch *batch, $Single *single, $Tile *tile) {
    $wide_Pass pass;
    /* The deferred items of each path. A pass can add almost a tile to a queue that is almost full. */
    size_t queues[3][2 * V_ITEMS], in_order[V_ITEMS], start;
    int lengths[3] = {0, 0, 0}, lane, path;
    pass.batch = batch;
    for (lane = 0; lane < V_ITEMS; lane++)
        in_order[lane] = (size_t)lane;
    for (start = 0; start < batch->count; start += V_ITEMS) {
        const int count = batch->count - start < V_ITEMS ? (int)(batch->count - start) : V_ITEMS;
        pdec_Lanes *const deferred = pass.schedule->deferred;
        $run_pass(batch, &pass, start, in_order, count, 1, single, tile);
        if (!(deferred[0] | deferred[1] | deferred[2]))
            continue;
        for (path = 0; path < 3; path++)
            for (; deferred[path]; deferred[path] &= deferred[path] - 1)
                queues[path][lengths[path]++] = start + (size_t)pdec_first_of(deferred[path]);
        for (path = 0; path < 3; path++)
            if (lengths[path] >= V_ITEMS) {
                lengths[path] -= V_ITEMS;
                $run_pass(batch, &pass, 0, queues[path] + lengths[path], V_ITEMS, 0, single, tile);
            }
    }
    for (path = 0; path < 3; path++)
        if (lengths[path] > 0)
            $run_pass(batch, &pass, 0, queues[path], lengths[path], 0, single, tile);
    return batch->tally;
}
