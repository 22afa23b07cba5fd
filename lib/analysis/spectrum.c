/* Counts a code's error events by their Hamming distance. */
#include "bicmid/spectrum.h"

#include <math.h>
#include <string.h>

#include "code/convolutional.h"
#include "code/repetition.h"
#include "core/status.h"

/* Some paths, and the information weight that they carry together. A row has one for each distance below a limit. */
typedef struct {
    double paths, info;
} path_count;

/* Adds the paths of a row to another, each made longer by a distance and an information weight. */
static void extend(path_count *to, const path_count *from, size_t limit, size_t distance, double info)
{
    for (size_t d = 0; d + distance < limit; d++) {
        to[d + distance].paths += from[d].paths;
        to[d + distance].info += from[d].info + info * from[d].paths;
    }
}

/* Returns the limit for an empty row. */
static size_t least_distance(const path_count *row, size_t limit)
{
    size_t d = 0;
    while (d < limit && row[d].paths == 0)
        d++;
    return d;
}

/* Takes every state's row one step on. Paths that reach state 0 go to `events`. */
static void step_trellis(const bcm_trellis *trellis, unsigned sent, size_t limit, const path_count *now,
                         path_count *next, path_count *events)
{
    memset(next, 0, trellis->states * limit * sizeof *next);
    for (size_t branch = 1; branch < bcm_trellis_branches(trellis); branch++) {
        const size_t target = trellis->next[branch];
        const unsigned input = (unsigned)branch & ((1U << trellis->inputs) - 1);
        extend(target ? next + target * limit : events, now + (branch >> trellis->inputs) * limit, limit,
               (size_t)__builtin_popcount(trellis->output[branch] & sent), __builtin_popcount(input));
    }
}

static bicmid_status count_convolutional(const bcm_convolutional *code, bcm_pool *pool, size_t limit,
                                         path_count *events)
{
    const size_t states = code->trellis.states;
    path_count *rows[2] = {BCM_NEW(pool, path_count, states * limit), BCM_NEW(pool, path_count, states * limit)};
    BCM_TRY(bcm_pool_status(pool));
    for (size_t step = 0, lightest = 0, stalled = 0; step < code->period || lightest < limit; step++) {
        path_count *now = rows[step % 2];
        path_count *next = rows[1 - step % 2];
        now[0].paths = step < code->period;
        step_trellis(&code->trellis, code->sent[step % code->period], limit, now, next, events);
        size_t least = limit;
        for (size_t state = 1; state < states; state++)
            least = least_distance(next + state * limit, least);
        stalled = least == lightest && step >= code->period ? stalled + 1 : 0;
        lightest = least;
        BCM_REQUIRE(stalled <= states * code->period,
                    "the encoder can send zeros for ever without being in state 0, so its error events never end; "
                    "cancel the factor that its generators share with its feedback");
    }
    return BICMID_OK;
}

/* The words of a check are its even sets of nodes. The scratch has four rows. */
static void count_check(const bcm_repetition_run *run, size_t limit, path_count *scratch, path_count *events)
{
    path_count *even = scratch;
    path_count *odd = scratch + limit;
    path_count *before = scratch + 2 * limit;
    memset(scratch, 0, 2 * limit * sizeof *scratch);
    even[0].paths = (double)run->groups.count;
    for (unsigned node = 0; node < run->groups.nodes; node++) {
        memcpy(before, scratch, 2 * limit * sizeof *scratch);
        extend(odd, before, limit, run->groups.degrees[node], node != run->parity_node);
        extend(even, before + limit, limit, run->groups.degrees[node], node != run->parity_node);
    }
    even[0].paths = 0;
    extend(events, even, limit, 0, 0);
}

static bicmid_status count_repetition(const bcm_repetition *code, bcm_pool *pool, size_t limit, path_count *events)
{
    path_count *scratch = BCM_NEW(pool, path_count, 4 * limit);
    BCM_TRY(bcm_pool_status(pool));
    for (size_t i = 0; i < code->run_count; i++) {
        const bcm_node_groups *groups = &code->runs[i].groups;
        if (groups->checked) {
            count_check(&code->runs[i], limit, scratch, events);
        } else if (groups->degrees[0] < limit) {
            events[groups->degrees[0]].paths += (double)groups->count;
            events[groups->degrees[0]].info += (double)groups->count;
        }
    }
    return BICMID_OK;
}

/* Raises the limit until it is `terms` beyond the free distance. */
static bicmid_status count_events(const bicmid_code *code, bcm_pool *pool, size_t terms, size_t *free_distance,
                                  double *paths, double *info_weights)
{
    const bcm_convolutional *convolutional = bcm_as_convolutional(code);
    for (size_t limit = 8;;) {
        path_count *events = BCM_NEW(pool, path_count, limit);
        BCM_TRY(bcm_pool_status(pool));
        BCM_TRY(convolutional ? count_convolutional(convolutional, pool, limit, events)
                              : count_repetition((const bcm_repetition *)code, pool, limit, events));
        const size_t least = least_distance(events, limit);
        if (least + terms > limit) {
            limit = least < limit ? least + terms : 2 * limit;
            continue;
        }
        *free_distance = least;
        for (size_t i = 0; i < terms; i++) {
            paths[i] = events[least + i].paths;
            info_weights[i] = events[least + i].info;
            BCM_REQUIRE(isfinite(info_weights[i]), "the code has too many paths to count beyond %zu terms", i);
        }
        return BICMID_OK;
    }
}

bicmid_status bicmid_code_spectrum(const bicmid_code *code, size_t terms, size_t *free_distance, double *paths,
                                   double *info_weights, size_t *info_bits)
{
    BCM_REQUIRE_POINTER(code);
    BCM_REQUIRE_POINTER(free_distance);
    BCM_REQUIRE_POINTER(paths);
    BCM_REQUIRE_POINTER(info_weights);
    BCM_REQUIRE_POINTER(info_bits);
    BCM_REQUIRE(terms >= 1 && terms <= BICMID_MAX_SPECTRUM_TERMS, "terms is %zu, but must be from 1 to %d", terms,
                BICMID_MAX_SPECTRUM_TERMS);
    const bcm_convolutional *convolutional = bcm_as_convolutional(code);
    BCM_REQUIRE(
        convolutional || code->kind == &bcm_repetition_kind,
        "a distance spectrum needs a convolutional or repetition code, not a turbo, LDPC, irregular or custom one");
    BCM_REQUIRE(!bicmid_code_is_catastrophic(code),
                "the code is catastrophic: some input of infinite weight gives an output of finite weight, so it has "
                "no distance spectrum");
    *info_bits = convolutional ? convolutional->trellis.inputs * convolutional->period : code->info_bits;
    bcm_pool pool = {0};
    const bicmid_status status = count_events(code, &pool, terms, free_distance, paths, info_weights);
    bcm_pool_free(&pool);
    return status;
}
