/*
 * Gauss-Jordan elimination of the gap's checks, 64 at a time. The dense system is never written out: a pass through
 * the sparse triangle gives 64 of its rows or columns, and only the row operations are stored. They end as the inverse.
 */
#include <string.h>

#include "code/ldpc.h"
#include "core/status.h"

enum {
    WORD = 64,
    BYTE = 8
};

/* Multiplies a word by a 64 x 64 matrix, a byte at a time. */
typedef struct {
    uint64_t sum[WORD / BYTE][1 << BYTE];
} word_map;

static void set_map(word_map *map, const uint64_t *rows)
{
    for (unsigned byte = 0; byte < WORD / BYTE; byte++)
        for (unsigned value = 1; value < 1 << BYTE; value++)
            map->sum[byte][value] = map->sum[byte][value & (value - 1)] ^ rows[BYTE * byte + __builtin_ctz(value)];
}

static void add_mapped(const word_map *map, size_t count, const uint64_t *from, uint64_t *to)
{
    for (size_t i = 0; i < count; i++) {
        const uint64_t x = from[i];
        to[i] ^= map->sum[0][x & 255] ^ map->sum[1][x >> 8 & 255] ^ map->sum[2][x >> 16 & 255] ^
                 map->sum[3][x >> 24 & 255] ^ map->sum[4][x >> 32 & 255] ^ map->sum[5][x >> 40 & 255] ^
                 map->sum[6][x >> 48 & 255] ^ map->sum[7][x >> 56];
    }
}

typedef struct {
    const bcm_ldpc_solver *solver;
    size_t bits;
    /* The gap, rounded up to whole blocks. */
    size_t rows;
    /* Word w of row i is at w * rows + i. The ones on the diagonal are left out until their block's turn. */
    uint64_t *operations;
    uint64_t *of_bit, *syndrome, *coefficients;
    word_map *map;
} elimination;

static void add_to_bits(const bcm_lists *checks, size_t check, uint64_t word, uint64_t *of_bit)
{
    for (size_t i = checks->start[check]; word && i < checks->start[check + 1]; i++)
        of_bit[checks->items[i]] ^= word;
}

static uint64_t sum_of_bits(const bcm_lists *checks, size_t check, const uint64_t *of_bit)
{
    uint64_t sum = 0;
    for (size_t i = checks->start[check]; i < checks->start[check + 1]; i++)
        sum ^= of_bit[checks->items[i]];
    return sum;
}

/* Gives each bit its coefficients in the block's rows, with the pivots substituted. */
static void find_rows(const elimination *e, size_t block)
{
    const bcm_ldpc_solver *solver = e->solver;
    memset(e->of_bit, 0, e->bits * sizeof *e->of_bit);
    for (size_t check = 0; check < bcm_min(solver->gap, (block + 1) * WORD); check++) {
        const uint64_t *words = e->operations + check / WORD * e->rows + block * WORD;
        uint64_t in_rows = 0;
        for (unsigned row = 0; row < WORD; row++)
            in_rows |= (words[row] >> check % WORD & 1) << row;
        add_to_bits(&solver->checks, solver->pivots + check, in_rows, e->of_bit);
    }
    for (size_t check = solver->pivots; check-- > 0;)
        add_to_bits(&solver->checks, check, e->of_bit[solver->checks.items[solver->checks.start[check]]], e->of_bit);
}

/* Gives each row of the block a bit of its own, or none if it is dependent. Row i becomes the sum of those in mix[i].
 */
static void choose_bits(const elimination *e, size_t block, const uint32_t *candidates, size_t count, uint64_t *mix)
{
    uint32_t *gap_bit = e->solver->gap_bit + block * WORD;
    uint64_t open = UINT64_MAX >> (WORD - bcm_min(WORD, e->solver->gap - block * WORD));
    for (unsigned row = 0; row < WORD; row++) {
        mix[row] = (uint64_t)1 << row;
        gap_bit[row] = BCM_LDPC_NONE;
    }
    for (size_t i = 0; i < count && open; i++) {
        const uint64_t column = e->of_bit[candidates[i]];
        uint64_t rest = column ? open : 0;
        while (rest && !__builtin_parityll(mix[__builtin_ctzll(rest)] & column))
            rest &= rest - 1;
        if (!rest)
            continue;
        const int chosen = __builtin_ctzll(rest);
        for (int row = 0; row < WORD; row++)
            if (row != chosen && __builtin_parityll(mix[row] & column))
                mix[row] ^= mix[chosen];
        gap_bit[chosen] = candidates[i];
        open ^= (uint64_t)1 << chosen;
    }
}

/* Gives every row its coefficients on the block's bits. */
static void find_columns(const elimination *e, size_t block)
{
    const bcm_ldpc_solver *solver = e->solver;
    memset(e->of_bit, 0, e->bits * sizeof *e->of_bit);
    for (unsigned row = 0; row < WORD; row++)
        if (solver->gap_bit[block * WORD + row] != BCM_LDPC_NONE)
            e->of_bit[solver->gap_bit[block * WORD + row]] = (uint64_t)1 << row;
    for (size_t check = 0; check < solver->pivots; check++)
        e->of_bit[solver->checks.items[solver->checks.start[check]]] = sum_of_bits(&solver->checks, check, e->of_bit);
    for (size_t row = 0; row < solver->gap; row++)
        e->syndrome[row] = sum_of_bits(&solver->checks, solver->pivots + row, e->of_bit);
    for (size_t row = 0; row < e->rows; row++)
        e->coefficients[row] = row / WORD > block ? e->syndrome[row] : 0;
    for (size_t word = 0; word < block; word++) {
        set_map(e->map, e->syndrome + word * WORD);
        add_mapped(e->map, e->rows, e->operations + word * e->rows, e->coefficients);
    }
}

static void eliminate_block(const elimination *e, size_t block, const uint32_t *candidates, size_t count)
{
    for (unsigned row = 0; row < WORD; row++)
        e->operations[block * e->rows + block * WORD + row] = (uint64_t)1 << row;
    uint64_t mix[WORD];
    find_rows(e, block);
    choose_bits(e, block, candidates, count, mix);
    find_columns(e, block);
    memset(e->coefficients + block * WORD, 0, sizeof mix);
    for (size_t word = 0; word <= block; word++) {
        uint64_t *all_rows = e->operations + word * e->rows;
        uint64_t *own_rows = all_rows + block * WORD;
        set_map(e->map, own_rows);
        memset(own_rows, 0, sizeof mix);
        add_mapped(e->map, WORD, mix, own_rows);
        set_map(e->map, own_rows);
        add_mapped(e->map, e->rows, e->coefficients, all_rows);
    }
}

bicmid_status bcm_ldpc_invert_gap(bcm_ldpc *code, bcm_pool *temporary, const uint32_t *candidates, size_t count)
{
    bcm_ldpc_solver *solver = &code->solver;
    if (solver->gap > BCM_LDPC_LARGEST_GAP)
        return bcm_fail(BICMID_ERROR_UNSUPPORTED,
                        "the matrix leaves %zu rows outside its triangular part, but the encoder solves at most %d",
                        solver->gap, BCM_LDPC_LARGEST_GAP);
    const size_t blocks = bcm_divide_up(solver->gap, WORD);
    const size_t rows = blocks * WORD;
    const elimination e = {.solver = solver,
                           .bits = code->bits,
                           .rows = rows,
                           .operations = BCM_NEW(temporary, uint64_t, blocks * rows),
                           .of_bit = BCM_NEW(temporary, uint64_t, code->bits),
                           .syndrome = BCM_NEW(temporary, uint64_t, rows),
                           .coefficients = BCM_NEW(temporary, uint64_t, rows),
                           .map = BCM_NEW(temporary, word_map, 1)};
    solver->gap_bit = BCM_NEW(&code->base.shared.pool, uint32_t, rows);
    solver->inverse = BCM_NEW(&code->base.shared.pool, uint64_t, solver->gap * blocks);
    BCM_TRY(bcm_pool_status(temporary));
    BCM_TRY(bcm_pool_status(&code->base.shared.pool));
    for (size_t block = 0; block < blocks; block++)
        eliminate_block(&e, block, candidates, count);
    for (size_t row = 0; row < solver->gap; row++)
        for (size_t word = 0; word < blocks; word++)
            solver->inverse[row * blocks + word] = e.operations[word * rows + row];
    return BICMID_OK;
}
