/* The S-random interleaver: values are drawn in turn, and a dead end is left by a swap with an earlier position. */
#include <math.h>

#include "code/interleaver.h"
#include "core/status.h"

enum {
    DRAWS = 64,   /* for one position, before it counts as a dead end */
    SWAPS = 2048, /* tried at one dead end */
    RESTARTS = 16
};

#define EMPTY UINT32_MAX

typedef struct {
    uint32_t *values;
    size_t length;
    size_t spread;
    /* The last `spread` values, by value / (spread + 1). They lie so far apart that a bucket holds at most one, which
     * makes a draw cost the same at any spread. An empty bucket pads each end. */
    uint32_t *buckets;
    size_t swap_work_left;
    bcm_random random;
} search;

static bool are_close(const search *s, uint32_t a, uint32_t b)
{
    return (a > b ? a - b : b - a) <= s->spread;
}

static size_t bucket_count(size_t length, size_t spread)
{
    return length / (spread + 1) + 3;
}

static uint32_t *bucket_of(const search *s, uint32_t value)
{
    return &s->buckets[value / (uint32_t)(s->spread + 1) + 1];
}

static bool fits_next(const search *s, uint32_t value)
{
    const uint32_t *bucket = bucket_of(s, value);
    return bucket[0] == EMPTY && !are_close(s, bucket[-1], value) && !are_close(s, bucket[1], value);
}

static bool fits_at(const search *s, size_t position, uint32_t value)
{
    for (size_t i = position - bcm_min(position, s->spread); i <= position + s->spread; i++)
        if (i != position && are_close(s, s->values[i], value))
            return false;
    return true;
}

static void swap(uint32_t *values, size_t a, size_t b)
{
    const uint32_t value = values[a];
    values[a] = values[b];
    values[b] = value;
}

static size_t draw_unused(search *s, size_t position)
{
    return position + bcm_random_below(&s->random, (uint32_t)(s->length - position));
}

static bool fill(search *s, size_t position)
{
    for (unsigned draw = 0; draw < DRAWS; draw++) {
        const size_t unused = draw_unused(s, position);
        if (fits_next(s, s->values[unused])) {
            swap(s->values, position, unused);
            return true;
        }
    }
    for (unsigned attempt = 0; attempt < SWAPS && position > s->spread && s->swap_work_left >= s->spread; attempt++) {
        const size_t earlier = bcm_random_below(&s->random, (uint32_t)(position - s->spread));
        if (!fits_next(s, s->values[earlier]))
            continue;
        s->swap_work_left -= s->spread;
        swap(s->values, position, draw_unused(s, position));
        if (fits_at(s, earlier, s->values[position])) {
            swap(s->values, position, earlier);
            return true;
        }
    }
    return false;
}

static bool fill_all(search *s)
{
    const size_t buckets = bucket_count(s->length, s->spread);
    for (size_t i = 0; i < buckets; i++)
        s->buckets[i] = EMPTY;
    for (size_t position = 0; position < s->length; position++) {
        if (!fill(s, position))
            return false;
        *bucket_of(s, s->values[position]) = s->values[position];
        if (position >= s->spread)
            *bucket_of(s, s->values[position - s->spread]) = EMPTY;
    }
    return true;
}

/* Any spread + 1 neighbours span at least spread (spread + 1) values. */
static bool has_room(size_t length, size_t spread)
{
    return spread < length && (uint64_t)spread * (spread + 1) < length;
}

static size_t usual_spread(size_t length)
{
    return (size_t)(sqrt((double)length) / 2);
}

static bicmid_status refuse_spread(size_t length, size_t spread)
{
    return bcm_fail(BICMID_ERROR_ARGUMENT,
                    "no interleaver of %zu bits with a spread of %zu was found; try about %zu, or 0 to pick one",
                    length, spread, usual_spread(length));
}

/* Leaves a permutation behind, whether or not it has the spread. */
static bicmid_status try_spread(search *s, bool *found)
{
    *found = s->length == 1;
    if (!has_room(s->length, s->spread))
        return BICMID_OK;
    bcm_pool pool = {0};
    s->buckets = BCM_NEW(&pool, uint32_t, bucket_count(s->length, s->spread));
    if (!s->buckets)
        return BICMID_ERROR_MEMORY;
    /* The budget keeps a hopeless search linear in the length. */
    s->swap_work_left = 1000000 + 64 * bcm_min(s->length, SIZE_MAX / 128);
    for (unsigned restart = 0; restart < RESTARTS && !*found && s->swap_work_left >= s->spread; restart++)
        *found = fill_all(s);
    bcm_pool_free(&pool);
    return BICMID_OK;
}

static bicmid_status spread_out(bicmid_interleaver *interleaver, size_t spread, uint64_t seed)
{
    search s = {.values = interleaver->permutation, .length = interleaver->length, .spread = spread};
    s.random = bcm_interleaver_random(seed);
    bool found = false;
    if (spread > 0) {
        BCM_TRY(try_spread(&s, &found));
        return found ? BICMID_OK : refuse_spread(s.length, spread);
    }
    for (s.spread = usual_spread(s.length); s.spread > 0 && !found; s.spread--)
        BCM_TRY(try_spread(&s, &found));
    if (!found)
        bcm_random_shuffle(&s.random, s.values, s.length);
    return BICMID_OK;
}

bicmid_status bicmid_interleaver_create_s_random(bicmid_interleaver **out, size_t length, size_t spread, uint64_t seed)
{
    BCM_CLEAR_OUT(out);
    if (length > 1 && !has_room(length, spread))
        return refuse_spread(length, spread);
    bicmid_interleaver *interleaver = NULL;
    BCM_TRY(bicmid_interleaver_create(&interleaver, length, NULL));
    BCM_RETURN_BUILT(out, interleaver, spread_out(interleaver, spread, seed), bicmid_interleaver_destroy);
}
