typedef struct {
    $wide_Mat3 linear[V_BLOCKS];
    $wide_Vec3 translation[V_BLOCKS];
    $wide_Vec4 bottom_row[V_BLOCKS];
} $Transforms;

/* One tile of items on its way through a batch. */
typedef struct {
    $Transforms from, to;
    /* Hints, or the rotations that the results will replace. */
    $wide_Quat quads[V_BLOCKS];
    pdec_Schedule schedule[1];
    const $Batch *batch;
    /* Lane i has the item at start + positions[i]. Spare lanes repeat the last item. */
    size_t start;
    const size_t *positions;
} $wide_Pass;

/* Runs a statement for each lane of a block. Compilers do not unroll such a loop at -O2. */
#define V_IF_LANE(index, statement) if (index < V_WIDTH) { const int lane = index % V_WIDTH; statement; }
#define V_EACH_LANE(statement) V_IF_LANE(0, statement) V_IF_LANE(1, statement) V_IF_LANE(2, statement) \
    V_IF_LANE(3, statement) V_IF_LANE(4, statement) V_IF_LANE(5, statement) V_IF_LANE(6, statement) V_IF_LANE(7, statement)

PDEC_STAGE $wide_Vec3 $column(const $wide_Real *first, int down) {
    $wide_Vec3 column;
    column.x = first[0]; column.y = first[down]; column.z = first[2 * down];
    return column;
}

PDEC_STAGE void $load_in_layout(const $wide_Pass *pass, const REAL *matrices, pdec_layout layout, $Transforms *to) {
    const pdec_Shape shape = pdec_shape_of(layout);
    const size_t step = pass->batch->step, *const positions = pass->positions;
    const int is_affine = pass->batch->is_affine, down = shape.down, across = shape.across;
    int i;
    matrices += pass->start * step;
    for (i = 0; i < V_BLOCKS; i++) {
        const REAL *items[V_WIDTH];
        $wide_Real x[16];
        V_EACH_LANE(items[lane] = matrices + positions[i * V_WIDTH + lane] * step)
        $gather(items, 0, x);
        $gather(items, 4, x + 4);
        /* The last four numbers of a 3x3 overlap those before them. */
        $gather(items, shape.columns == 3 ? 5 : 8, x + (shape.columns == 3 ? 5 : 8));
        to->linear[i].x = $column(x, down);
        to->linear[i].y = $column(x + across, down);
        to->linear[i].z = $column(x + 2 * across, down);
        if (is_affine) {
            if (shape.rows == 4)
                $gather(items, 12, x + 12);
            /* This is the translation of a 3x3. */
            x[0] = V_NEVER;
            to->translation[i] = shape.columns == 4 ? $column(x + 3 * across, down) : $column(x, 0);
            to->bottom_row[i].x = shape.rows == 4 ? x[3 * down] : V_NEVER;
            to->bottom_row[i].y = shape.rows == 4 ? x[3 * down + across] : V_NEVER;
            to->bottom_row[i].z = shape.rows == 4 ? x[3 * down + 2 * across] : V_NEVER;
            to->bottom_row[i].w = shape.rows == 4 ? x[15] : V_SPLAT(1);
        }
    }
}

PDEC_SHARED void $load_matrices(const $wide_Pass *pass, const REAL *matrices, $Transforms *to) {
    switch (pass->batch->layout) {
    case PDEC_ROW_MAJOR_4X4: $load_in_layout(pass, matrices, PDEC_ROW_MAJOR_4X4, to); break;
    case PDEC_COL_MAJOR_4X4: $load_in_layout(pass, matrices, PDEC_COL_MAJOR_4X4, to); break;
    case PDEC_ROW_MAJOR_3X4: $load_in_layout(pass, matrices, PDEC_ROW_MAJOR_3X4, to); break;
    case PDEC_COL_MAJOR_3X4: $load_in_layout(pass, matrices, PDEC_COL_MAJOR_3X4, to); break;
    case PDEC_ROW_MAJOR_3X3: $load_in_layout(pass, matrices, PDEC_ROW_MAJOR_3X3, to); break;
    default: $load_in_layout(pass, matrices, PDEC_COL_MAJOR_3X3, to);
    }
}

/* Loads packed items of three or four numbers. */
PDEC_SHARED void $load_quads($wide_Pass *pass, const REAL *first, size_t numbers) {
    int i;
    for (i = 0; i < V_BLOCKS; i++) {
        const REAL *items[V_WIDTH];
        REAL last[4];
        $wide_Real x[4];
        V_EACH_LANE(items[lane] = first + (pass->start + pass->positions[i * V_WIDTH + lane]) * numbers)
        /* Nothing may be read beyond the array's last item. */
        if (numbers == 3) {
            const REAL *const end = first + (pass->batch->count - 1) * 3;
            last[0] = end[0]; last[1] = end[1]; last[2] = last[3] = end[2];
            V_EACH_LANE(items[lane] = items[lane] == end ? last : items[lane])
        }
        $gather(items, 0, x);
        pass->quads[i].x = x[0]; pass->quads[i].y = x[1]; pass->quads[i].z = x[2]; pass->quads[i].w = x[3];
    }
}

/* Number n of each item is vector order[n] from the first, and blocks lie so many bytes apart.
 * A deferred item may be written, since it gets its result later. But not if the output is an input too. */
PDEC_SHARED void $store_in_order(const $wide_Pass *pass, int output, const void *first, size_t bytes,
    const unsigned char *order) {
    const size_t numbers = pass->batch->numbers[output], *const positions = pass->positions;
    const pdec_Lanes kept = pass->batch->in_place ? ~pass->schedule->taken | pass->schedule->doubtful : 0;
    REAL *out = pass->batch->outputs[output], spare[4];
    int i, n;
    if (!out)
        return;
    out += pass->start * numbers;
    for (i = 0; i < V_BLOCKS; i++) {
        const $wide_Real *const x = (const $wide_Real *)first + (size_t)i * (bytes / sizeof($wide_Real));
        REAL *items[V_WIDTH];
        V_EACH_LANE(items[lane] = out + positions[i * V_WIDTH + lane] * numbers)
        if (kept) {
            V_EACH_LANE(items[lane] = kept >> (i * V_WIDTH + lane) & 1 ? spare : items[lane])
        }
        for (n = 0; n + 4 <= (int)numbers; n += 4)
            $scatter(items, n, x[order[n]], x[order[n + 1]], x[order[n + 2]], x[order[n + 3]]);
        if (n > 0 && n + 1 < (int)numbers) {
            n = (int)numbers - 4;
            $scatter(items, n, x[order[n]], x[order[n + 1]], x[order[n + 2]], x[order[n + 3]]);
            continue;
        }
        for (; n < (int)numbers; n++) {
            REAL lanes[V_WIDTH];
            V_STORE(lanes, lanes + V_OTHER(0), x[order[n]]);
            V_EACH_LANE(items[lane][n] = lanes[lane])
        }
    }
}

PDEC_STAGE void $wide_store(const $wide_Pass *pass, int output, const void *first, size_t bytes) {
    $store_in_order(pass, output, first, bytes, pdec_orders[PDEC_COL_MAJOR_4X4]);
}

PDEC_STAGE void $wide_store_factor(const $wide_Pass *pass, int output, const void *first, size_t bytes) {
    $store_in_order(pass, output, first, bytes, pdec_orders[pass->batch->layout % 2 ? PDEC_COL_MAJOR_4X4 : 6]);
}

PDEC_STAGE void $wide_store_transforms(const $wide_Pass *pass, int output, const void *first, size_t bytes) {
    $store_in_order(pass, output, first, bytes, pdec_orders[pass->batch->layout]);
}
