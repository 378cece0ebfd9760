/* A batch takes its items a tile at a time, and all lanes of a tile run the same path: the short one for orthogonal
 * columns, the general one for other matrices of ordinary size, or the total one for any. A few items that need another
 * path are deferred, until enough of them fill a tile of their own. None of this changes a result. */
enum { PDEC_SHORT, PDEC_GENERAL, PDEC_TOTAL };

/* The twelfths of a tile from which a path pays. */
@shares

/* A tile has this many vectors of each number. */
#define V_BLOCKS (128 / V_BYTES)
#define V_WIDTH (V_BYTES / V_BY_PRECISION(4, 8))
#define V_ITEMS (V_BLOCKS * V_WIDTH)

/* Bit i stands for the tile's item i. */
typedef uint32_t pdec_Lanes;

typedef struct {
    int count, may_defer, total_pays, path;
    pdec_Lanes are_short, are_general;
    /* The items that this pass answers, and the others by the path that they wait for. */
    pdec_Lanes taken, deferred[3];
    /* Items that may be bad. Single calls redo them, and learn why. */
    pdec_Lanes doubtful, unconverged;
} pdec_Schedule;

PDEC_STAGE int pdec_count_of(pdec_Lanes lanes) {
    lanes -= lanes >> 1 & 0x55555555u;
    lanes = (lanes & 0x33333333u) + (lanes >> 2 & 0x33333333u);
    return (int)((pdec_Lanes)(((lanes + (lanes >> 4)) & 0x0f0f0f0fu) * 0x01010101u) >> 24);
}

PDEC_STAGE int pdec_first_of(pdec_Lanes lanes) { return pdec_count_of(~lanes & (lanes - 1)); }

PDEC_STAGE int pdec_are_below(const pdec_Schedule *schedule, pdec_Lanes lanes, int twelfths) {
    return 12 * pdec_count_of(lanes) < twelfths * schedule->count;
}

PDEC_STAGE void pdec_begin_pass(pdec_Schedule *schedule, int count, int may_defer) {
    schedule->count = count;
    schedule->may_defer = may_defer;
    schedule->total_pays = PDEC_TOTAL_PAYS;
    schedule->are_short = schedule->are_general = schedule->taken = 0xffffffffu >> (32 - count);
    schedule->deferred[0] = schedule->deferred[1] = schedule->deferred[2] = 0;
    schedule->doubtful = schedule->unconverged = 0;
}

PDEC_STAGE void pdec_sort(pdec_Schedule *schedule, pdec_Lanes are_short, pdec_Lanes are_general) {
    schedule->are_short &= are_short;
    schedule->are_general &= are_general;
}

/* For a batch that has no general path. */
PDEC_STAGE void pdec_forget_general(pdec_Schedule *schedule) { schedule->are_general = 0; }

/* For one whose general path is cheap, and serves short items too. */
PDEC_STAGE void pdec_favour_general(pdec_Schedule *schedule) {
    schedule->total_pays = PDEC_TOTAL_PAYS_OVER_CHEAP;
    if (pdec_are_below(schedule, schedule->are_short, PDEC_SHORT_PAYS_OVER_CHEAP)) {
        schedule->are_general |= schedule->are_short;
        schedule->are_short = 0;
    }
}

/* Chooses the path that suits most of the items, and defers those that it cannot take. */
PDEC_SHARED void pdec_choose_path(pdec_Schedule *it) {
    const pdec_Lanes hard = it->taken & ~(it->are_short | it->are_general);
    if (it->are_short == it->taken || (it->may_defer && !pdec_are_below(it, it->are_short, PDEC_SHORT_PAYS))) {
        it->path = PDEC_SHORT;
        it->taken = it->are_short;
        it->deferred[PDEC_GENERAL] = it->are_general;
        it->deferred[PDEC_TOTAL] = hard;
    } else if (it->are_general == it->taken || (it->may_defer && pdec_are_below(it, hard, it->total_pays))) {
        it->path = PDEC_GENERAL;
        it->taken = it->are_general;
        it->deferred[PDEC_SHORT] = it->are_short;
        it->deferred[PDEC_TOTAL] = hard;
    } else {
        it->path = PDEC_TOTAL;
    }
}

PDEC_STAGE int pdec_takes(const pdec_Schedule *schedule, int path) { return schedule->path == path; }

/* Defers lanes that need extra work, if they are few. Returns whether it did. */
PDEC_SHARED int pdec_defer(pdec_Schedule *schedule, pdec_Lanes lanes, int twelfths, int path) {
    if (!schedule->may_defer || !pdec_are_below(schedule, lanes, twelfths))
        return 0;
    schedule->deferred[path] |= lanes & schedule->taken;
    schedule->taken &= ~lanes;
    return 1;
}

PDEC_STAGE void pdec_doubt(pdec_Schedule *schedule, pdec_Lanes lanes) { schedule->doubtful |= lanes; }
PDEC_STAGE void pdec_doubt_all(pdec_Schedule *schedule) { schedule->doubtful = schedule->taken; }
PDEC_STAGE void pdec_note_unconverged(pdec_Schedule *schedule, pdec_Lanes lanes) { schedule->unconverged = lanes; }

/* Operations that every instruction set makes from its own. */
#define V_OF_PRECISION(name) V_BY_PRECISION(pdec32_##name, pdec64_##name)
#define V_NEVER V_SPLAT(0)
#define V_ALWAYS V_EQUALS(V_NEVER, V_NEVER)
#define V_SIGN V_SPLAT(V_OF_PRECISION(from_bits)(~(~(V_OF_PRECISION(Word))0 >> 1)))
#define V_ANY(mask) (V_BITS(mask) != 0)
#define V_ALL(mask) (V_BITS(mask) == (1 << V_WIDTH) - 1)
#define V_NOT(mask) V_XOR(mask, V_ALWAYS)
#define V_NEG(x) V_XOR(x, V_SIGN)
#define V_NEGATED_IF(x, mask) V_XOR(x, V_AND(mask, V_SIGN))
#define V_ABS(x) V_AND(x, V_SPLAT(V_OF_PRECISION(from_bits)(~(V_OF_PRECISION(Word))0 >> 1)))
#define V_BINADE(x) V_AND(x, V_SPLAT(V_OF_PRECISION(infinity)()))
#define V_INVERSE_BINADE(x) V_WHOLE_SUB(V_SPLAT(V_OF_PRECISION(inverse_binade)(0)), V_BINADE(x))
#define V_SELECT V_BY_PRECISION(pdv32_select, pdv64_select)
#define V_ROUNDED V_BY_PRECISION(pdv32_rounded, pdv64_rounded)

/* A stage is a loop over the blocks of a tile. It writes to the room that its caller declares with V_TILE. */
#define V_EACH_BLOCK for (i = 0; i < V_BLOCKS; i++)
#define V_TILE(Block, name, stage) Block name##_room[V_BLOCKS]; const Block *const name = stage
#define V_LANES(mask) (pdec_Lanes)V_BITS(mask) << (i * V_WIDTH)

/* For each layout, where its numbers lie in a 4x4 of columns. The last row is for a 3x3 that is written by rows. */
static const unsigned char pdec_orders[7][17] = {
    {0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15}, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16},
    {0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14}, {0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14},
    {0, 4, 8, 1, 5, 9, 2, 6, 10}, {0, 1, 2, 4, 5, 6, 8, 9, 10}, {0, 3, 6, 1, 4, 7, 2, 5, 8}
};
