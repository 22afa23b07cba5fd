/* Hu, Eleftheriou and Arnold's progressive edge growth, with a bounded search. */
#include "code/edge_growth.h"

#include <math.h>

#include "bicmid/repetition.h"
#include "code/code.h"
#include "core/random.h"
#include "core/status.h"

enum {
    /* The searches of one matrix share these steps, so a small one is searched whole. */
    STEPS_IN_ALL = 1 << 26,
    FEWEST_STEPS = 128,
    /* A search overruns its steps by up to this to finish a row: in the first, that rules out cycles of length 4. */
    EXTRA_STEPS = 1024,
    /* A row's list has room for this many ones above the mean. The search overlooks any more. */
    ROW_SLACK = 4
};

/* The entries of one column. */
typedef struct {
    uint32_t first, count;
} span;

typedef struct {
    uint32_t turn;     /* The distance holds only in this turn. Each column has one, from 1 up. */
    uint32_t distance; /* From the growing column: 0 for its own rows, 1 for those that share a column with them. */
} mark;

typedef struct {
    size_t rows, entries, row_room, steps;
    uint32_t *row_of_entry, *column_of_entry;
    uint32_t *degree;
    span *columns_of_row; /* row_room for each row; finished columns only. */
    /* The rows by rising degree, each row's place among them, and the place at which each degree starts. */
    uint32_t *sorted, *place, *first_of_degree;
    mark *marks;
    uint32_t *queue;
    uint32_t turn;
    size_t reached;
    bcm_random random;
} graph;

static bool bring_nearer(graph *g, uint32_t row, uint32_t distance)
{
    const bool is_new = g->marks[row].turn != g->turn;
    if (!is_new && g->marks[row].distance <= distance)
        return false;
    g->reached += is_new;
    g->marks[row] = (mark){g->turn, distance};
    return true;
}

/* Only a column's newest row can shorten a distance, so the marks of its earlier rows stay. */
static void search_from(graph *g, uint32_t start)
{
    size_t queued = 0, steps = 0;
    bring_nearer(g, start, 0);
    g->queue[queued++] = start;
    for (size_t next = 0; next < queued && steps < g->steps; next++) {
        const uint32_t row = g->queue[next], distance = g->marks[row].distance + 1;
        const span *columns = g->columns_of_row + row * g->row_room;
        const size_t count = bcm_min(g->degree[row], g->row_room);
        for (size_t i = 0; i < count && steps < g->steps + EXTRA_STEPS; i++) {
            const uint32_t *others = g->row_of_entry + columns[i].first;
            for (size_t k = 0; k < columns[i].count; k++)
                if (bring_nearer(g, others[k], distance))
                    g->queue[queued++] = others[k];
            steps += columns[i].count;
        }
    }
}

static uint32_t distance_of(const graph *g, size_t row)
{
    return g->marks[row].turn == g->turn ? g->marks[row].distance : UINT32_MAX;
}

static uint32_t greatest_distance(const graph *g)
{
    uint32_t greatest = g->reached < g->rows ? UINT32_MAX : 0;
    for (size_t row = 0; g->reached == g->rows && row < g->rows; row++)
        greatest = distance_of(g, row) > greatest ? distance_of(g, row) : greatest;
    return greatest;
}

/* Returns one of the emptiest among the furthest rows. */
static uint32_t choose_row(graph *g)
{
    const uint32_t wanted = greatest_distance(g);
    for (uint32_t first = 0;;) {
        const uint32_t count = g->first_of_degree[g->degree[g->sorted[first]] + 1] - first;
        const uint32_t offset = bcm_random_below(&g->random, count);
        for (uint32_t i = 0; i < count; i++) {
            const uint32_t row = g->sorted[first + (offset + i) % count];
            if (distance_of(g, row) == wanted)
                return row;
        }
        first += count;
    }
}

static void add_to_row(graph *g, uint32_t row, span column)
{
    if (g->degree[row] < g->row_room)
        g->columns_of_row[row * g->row_room + g->degree[row]] = column;
    const uint32_t last = --g->first_of_degree[++g->degree[row]];
    const uint32_t displaced = g->sorted[last];
    g->sorted[g->place[row]] = displaced;
    g->place[displaced] = g->place[row];
    g->sorted[last] = row;
    g->place[row] = last;
}

static void grow_column(graph *g, uint32_t column, uint32_t degree)
{
    const span own = {(uint32_t)g->entries, degree};
    g->turn++;
    g->reached = 0;
    for (uint32_t k = 0; k < degree; k++) {
        if (k > 0)
            search_from(g, g->row_of_entry[g->entries - 1]);
        g->row_of_entry[g->entries] = choose_row(g);
        g->column_of_entry[g->entries++] = column;
    }
    for (uint32_t k = 0; k < degree; k++)
        add_to_row(g, g->row_of_entry[own.first + k], own);
}

static bicmid_status start_graph(graph *g, bcm_pool *pool, size_t columns, size_t entries)
{
    g->row_room = bcm_divide_up(entries, g->rows) + ROW_SLACK;
    g->row_of_entry = BCM_NEW(pool, uint32_t, entries);
    g->column_of_entry = BCM_NEW(pool, uint32_t, entries);
    g->degree = BCM_NEW(pool, uint32_t, g->rows);
    g->columns_of_row = BCM_NEW(pool, span, g->row_room * g->rows);
    g->sorted = BCM_NEW(pool, uint32_t, g->rows);
    g->place = BCM_NEW(pool, uint32_t, g->rows);
    g->first_of_degree = BCM_NEW(pool, uint32_t, columns + 1);
    g->marks = BCM_NEW(pool, mark, g->rows);
    g->queue = BCM_NEW(pool, uint32_t, g->rows);
    BCM_TRY(bcm_pool_status(pool));
    for (uint32_t row = 0; row < g->rows; row++)
        g->sorted[row] = g->place[row] = row;
    for (size_t degree = 1; degree <= columns; degree++)
        g->first_of_degree[degree] = (uint32_t)g->rows;
    return BICMID_OK;
}

/* Rounds the running sum of the shares, so that the counts add up to `columns`. */
static bicmid_status count_columns(size_t *columns_of_degree, const bcm_growth *wanted)
{
    const unsigned *degrees = wanted->degrees;
    double sum = 0, running = 0;
    size_t counted = 0;
    BCM_TRY(bcm_check_shares(wanted->shares, wanted->count, &sum));
    for (size_t i = 0; i < wanted->count; i++) {
        BCM_REQUIRE(degrees[i] >= 1 && degrees[i] <= BICMID_MAX_DEGREE, "a degree must be from 1 to %d, not %u",
                    BICMID_MAX_DEGREE, degrees[i]);
        BCM_REQUIRE(degrees[i] <= wanted->rows, "the degree %u is more than the number of checks, %zu", degrees[i],
                    wanted->rows);
        running += wanted->shares[i];
        const size_t until = (size_t)llround(running / sum * (double)wanted->columns);
        columns_of_degree[degrees[i]] += until - counted;
        counted = until;
    }
    return BICMID_OK;
}

static bicmid_status grow(bicmid_matrix **out, bcm_pool *pool, const bcm_growth *wanted)
{
    const size_t rows = wanted->rows, columns = wanted->columns;
    size_t *columns_of_degree = BCM_NEW(pool, size_t, BICMID_MAX_DEGREE + 1);
    if (!columns_of_degree)
        return BICMID_ERROR_MEMORY;
    BCM_TRY(count_columns(columns_of_degree, wanted));
    double entries = 0;
    for (unsigned degree = 1; degree <= BICMID_MAX_DEGREE; degree++)
        entries += degree * (double)columns_of_degree[degree];
    BCM_TRY(bcm_check_matrix_entries(entries));
    graph g = {.rows = rows,
               .steps = bcm_max(wanted->searches_briefly ? 0 : STEPS_IN_ALL / (size_t)entries, FEWEST_STEPS),
               .random = bcm_random_start(bcm_stream_for(wanted->seed, 0, 0, BCM_PURPOSE_CODE))};
    BCM_TRY(start_graph(&g, pool, columns, (size_t)entries));
    /* Low degrees suffer most from short cycles, so they choose first. */
    uint32_t column = (uint32_t)columns;
    for (unsigned degree = 1; degree <= BICMID_MAX_DEGREE; degree++)
        for (size_t i = 0; i < columns_of_degree[degree]; i++)
            grow_column(&g, --column, degree);
    return bicmid_matrix_create(out, rows, columns, g.row_of_entry, g.column_of_entry, g.entries, NULL);
}

bicmid_status bcm_grow_matrix(bicmid_matrix **out, const bcm_growth *wanted)
{
    BCM_TRY(bcm_check_matrix_size((double)wanted->rows, (double)wanted->columns));
    BCM_REQUIRE(wanted->degrees, "degrees is NULL");
    BCM_REQUIRE(wanted->count >= 1 && wanted->count <= BICMID_MAX_DEGREE, "count must be from 1 to %d, not %zu",
                BICMID_MAX_DEGREE, wanted->count);
    bcm_pool pool = {0};
    const bicmid_status status = grow(out, &pool, wanted);
    bcm_pool_free(&pool);
    return status;
}

bicmid_status bicmid_matrix_create_peg(bicmid_matrix **out, size_t rows, size_t columns, const unsigned *degrees,
                                       const double *shares, size_t count, uint64_t seed)
{
    static const double whole = 1;
    BCM_CLEAR_OUT(out);
    return bcm_grow_matrix(
        out, &(bcm_growth){rows, columns, degrees, !shares && count == 1 ? &whole : shares, count, seed, false});
}
