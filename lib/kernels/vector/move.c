#include <math.h>

#include "kernels/move.h"
#include "kernels/vector/vec.h"

BCM_MOVE_KERNELS(DECLARE_KERNEL)

/* One step of a transposition swaps the off-diagonal blocks of size x. */
#define UPPER_ROW(lane, x) ((lane) & (x) ? LANES + (lane) - (x) : (lane))
#define LOWER_ROW(lane, x) ((lane) & (x) ? LANES + (lane) : (lane) + (x))
#define SWAP_BLOCKS(tile, x)                                                                                           \
    UNROLL                                                                                                             \
    for (int i = 0; i < LANES; i++) {                                                                                  \
        if (i & (x))                                                                                                   \
            continue;                                                                                                  \
        const vec upper = SHUFFLE((tile)[i], (tile)[i + (x)], UPPER_ROW, x);                                           \
        (tile)[i + (x)] = SHUFFLE((tile)[i], (tile)[i + (x)], LOWER_ROW, x);                                           \
        (tile)[i] = upper;                                                                                             \
    }

#define EVERY_SECOND(lane, x) (2 * (lane) + (x))
#define ZIPPED(lane, x) ((lane) % 2 * LANES + (lane) / 2 + (x))

INLINE void transpose(vec tile[LANES])
{
#if LANES > 8
    SWAP_BLOCKS(tile, 8)
#endif
#if LANES > 4
    SWAP_BLOCKS(tile, 4)
#endif
    SWAP_BLOCKS(tile, 2)
    SWAP_BLOCKS(tile, 1)
}

/* Reads a whole vector at each record, of which the first `columns` floats count. */
INLINE void tile_to_lanes(size_t columns, size_t stride, const float *stream, vec *rows)
{
    vec tile[LANES];
    UNROLL
    for (size_t lane = 0; lane < LANES; lane++)
        tile[lane] = load(stream + lane * stride);
    transpose(tile);
    UNROLL
    for (size_t column = 0; column < LANES; column++)
        if (column < columns)
            rows[column] = tile[column];
}

/* Writes a whole vector at each record; what spills over is overwritten by the records after it. */
INLINE void tile_from_lanes(size_t columns, size_t stride, const vec *rows, float *stream)
{
    vec tile[LANES];
    UNROLL
    for (size_t column = 0; column < LANES; column++)
        tile[column] = rows[column < columns ? column : 0];
    transpose(tile);
    UNROLL
    for (size_t lane = 0; lane < LANES; lane++)
        store(stream + lane * stride, tile[lane]);
}

/* The records that whole vectors can move without passing the end of the stream. */
static size_t vector_records(size_t records, size_t size)
{
    const size_t spill = size > 2 && size < LANES ? (LANES - 1) / size : 0;
    return records > spill ? (records - spill) / LANES * LANES : 0;
}

INLINE void block_to_lanes(size_t size, const float *stream, vec *rows)
{
    if (size == 1) {
        rows[0] = load(stream);
    } else if (size == 2) {
        rows[0] = SHUFFLE(load(stream), load(stream + LANES), EVERY_SECOND, 0);
        rows[1] = SHUFFLE(load(stream), load(stream + LANES), EVERY_SECOND, 1);
    } else if (size < LANES) {
        tile_to_lanes(size, size, stream, rows);
    } else {
        for (size_t next = 0; next < size; next += LANES) {
            const size_t column = next + LANES <= size ? next : size - LANES;
            tile_to_lanes(LANES, size, stream + column, rows + column);
        }
    }
}

INLINE void block_from_lanes(size_t size, const vec *rows, float *stream)
{
    if (size == 1) {
        store(stream, rows[0]);
    } else if (size == 2) {
        store(stream, SHUFFLE(rows[0], rows[1], ZIPPED, 0));
        store(stream + LANES, SHUFFLE(rows[0], rows[1], ZIPPED, LANES / 2));
    } else if (size < LANES) {
        tile_from_lanes(size, size, rows, stream);
    } else {
        for (size_t next = 0; next < size; next += LANES) {
            const size_t column = next + LANES <= size ? next : size - LANES;
            tile_from_lanes(LANES, size, rows + column, stream + column);
        }
    }
}

void KERNEL(to_lanes)(size_t records, size_t size, const float *stream, float *rows)
{
    size_t record = 0;
    for (const size_t end = vector_records(records, size); record < end; record += LANES)
        block_to_lanes(size, stream + record * size, (vec *)(rows + record * size));
    for (; record < records; record++) {
        float *block = rows + record / LANES * LANES * size;
        if (record % LANES == 0)
            memset(block, 0, size * sizeof(vec));
        for (size_t column = 0; column < size; column++)
            block[column * LANES + record % LANES] = stream[record * size + column];
    }
}

void KERNEL(from_lanes)(size_t records, size_t size, const float *rows, float *stream)
{
    size_t record = 0;
    for (const size_t end = vector_records(records, size); record < end; record += LANES)
        block_from_lanes(size, (const vec *)(rows + record * size), stream + record * size);
    for (; record < records; record++) {
        const float *block = rows + record / LANES * LANES * size;
        for (size_t column = 0; column < size; column++)
            stream[record * size + column] = block[column * LANES + record % LANES];
    }
}

void KERNEL(gather)(size_t slots, unsigned width, const uint32_t *source, const float *from, float *to)
{
    if (width == LANES) {
        for (size_t i = 0; i < slots; i++)
            ((vec *)to)[i] = ((const vec *)from)[source[i]];
        return;
    }
    /* Beyond the second cache, more reads must be on their way than the core finds by itself. */
    enum {
        CACHED_SLOTS = 1 << 17,
        PREFETCH_AHEAD = 64
    };
    size_t i = 0;
#define SOURCE_OF(lane, first) from[source[(first) + (lane)]]
    for (; slots > CACHED_SLOTS && i + PREFETCH_AHEAD + LANES <= slots; i += LANES) {
        UNROLL
        for (size_t lane = 0; lane < LANES; lane++)
            __builtin_prefetch(&SOURCE_OF(lane, i + PREFETCH_AHEAD));
        store(to + i, (vec){EACH_LANE(SOURCE_OF, i)});
    }
    for (; i + LANES <= slots; i += LANES)
        store(to + i, (vec){EACH_LANE(SOURCE_OF, i)});
    for (; i < slots; i++)
        to[i] = from[source[i]];
}

void KERNEL(fill_slots)(size_t count, unsigned width, const uint32_t *listed, float value, float *slots)
{
    for (size_t i = 0; i < count; i++) {
        if (width == LANES)
            ((vec *)slots)[listed[i]] = splat(value);
        else
            slots[listed[i]] = value;
    }
}

size_t KERNEL(find_beyond)(size_t count, const float *stream, float largest)
{
    enum {
        STRIDE = 8 * LANES
    };
    size_t i = 0;
    for (; i + STRIDE <= count; i += STRIDE) {
        ivec within = vabs(load(stream + i)) <= largest;
        UNROLL
        for (size_t j = LANES; j < STRIDE; j += LANES)
            within &= vabs(load(stream + i + j)) <= largest;
        if (any(~within))
            break;
    }
    while (i < count && fabsf(stream[i]) <= largest)
        i++;
    return i;
}

size_t KERNEL(find_negative)(size_t count, const float *stream)
{
    size_t i = 0;
    while (i + LANES <= count && !any(load(stream + i) < 0))
        i += LANES;
    while (i < count && !(stream[i] < 0))
        i++;
    return i;
}

void KERNEL(limit_llrs)(size_t rows, float *llrs)
{
    vec *row = (vec *)llrs;
    for (size_t i = 0; i < rows; i++)
        row[i] = vclamp(row[i], BCM_LLR_KNOWN);
}

void KERNEL(release_llrs)(size_t rows, float *llrs)
{
    vec *row = (vec *)llrs;
    for (size_t i = 0; i < rows; i++)
        row[i] = choose(vabs(row[i]) > BCM_LLR_KNOWN / 2, flip_sign(splat(INFINITY), sign_bit(row[i])), row[i]);
}
