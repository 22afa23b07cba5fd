#include <math.h>

#include "kernels/move.h"
#include "kernels/vector/lanes.h"

BCM_MOVE_KERNELS(DECLARE_KERNEL)

/* These keep within each four lanes, and take one instruction. */
#define ZIPPED_FLOATS(lane, half) ((lane) % 2 * LANES + (lane) / 4 * 4 + 2 * (half) + (lane) % 4 / 2)
#define ZIPPED_PAIRS(lane, half) ((lane) % 4 / 2 * LANES + (lane) / 4 * 4 + 2 * (half) + (lane) % 2)

/* Transposes each block of four by four. */
INLINE void transpose(vec tile[4])
{
    const vec zipped[] = {SHUFFLE(tile[0], tile[1], ZIPPED_FLOATS, 0), SHUFFLE(tile[2], tile[3], ZIPPED_FLOATS, 0),
                          SHUFFLE(tile[0], tile[1], ZIPPED_FLOATS, 1), SHUFFLE(tile[2], tile[3], ZIPPED_FLOATS, 1)};
    tile[0] = SHUFFLE(zipped[0], zipped[1], ZIPPED_PAIRS, 0);
    tile[1] = SHUFFLE(zipped[0], zipped[1], ZIPPED_PAIRS, 1);
    tile[2] = SHUFFLE(zipped[2], zipped[3], ZIPPED_PAIRS, 0);
    tile[3] = SHUFFLE(zipped[2], zipped[3], ZIPPED_PAIRS, 1);
}

/* Four floats from each of the places that lie `stride` apart. */
INLINE vec load_quads(const float *stream, size_t stride)
{
#if defined(X86) && LANES == 8
    return _mm256_loadu2_m128(stream + stride, stream);
#elif defined(X86) && LANES == 16
    return _mm512_insertf32x8(_mm512_castps256_ps512(_mm256_loadu2_m128(stream + stride, stream)),
                              _mm256_loadu2_m128(stream + 3 * stride, stream + 2 * stride), 1);
#else
    vec quads;
    for (size_t i = 0; i < LANES / 4; i++)
        memcpy((float *)&quads + 4 * i, stream + i * stride, 4 * sizeof *stream);
    return quads;
#endif
}

INLINE void store_quad(float *stream, vec quads, size_t which)
{
#if defined(X86) && LANES == 8
    _mm_storeu_ps(stream, which ? _mm256_extractf128_ps(quads, 1) : _mm256_castps256_ps128(quads));
#else
    memcpy(stream, (const float *)&quads + 4 * which, 4 * sizeof *stream);
#endif
}

/* Reads four floats at each record, of which the first `columns` count. */
INLINE void tile_to_lanes(size_t columns, size_t stride, const float *stream, vec *rows)
{
    vec tile[4];
    UNROLL
    for (size_t i = 0; i < 4; i++)
        tile[i] = load_quads(stream + i * stride, 4 * stride);
    transpose(tile);
    UNROLL
    for (size_t column = 0; column < columns; column++)
        rows[column] = tile[column];
}

/* Writes four floats at each record; what spills over is overwritten by the record after it. */
INLINE void tile_from_lanes(size_t columns, size_t stride, const vec *rows, float *stream)
{
    vec tile[4];
    UNROLL
    for (size_t column = 0; column < 4; column++)
        tile[column] = rows[column < columns ? column : 0];
    transpose(tile);
    UNROLL
    for (size_t lane = 0; lane < LANES; lane++)
        store_quad(stream + lane * stride, tile[lane % 4], lane / 4);
}

/* The records that whole vectors can move without passing the end of the stream. */
static size_t vector_records(size_t records, size_t size)
{
    const size_t spill = size == 3;
    return records > spill ? (records - spill) / LANES * LANES : 0;
}

INLINE void block_to_lanes(size_t size, const float *stream, vec *rows)
{
    if (size == 1) {
        rows[0] = load(stream);
    } else if (size == 2) {
        rows[0] = SHUFFLE(load(stream), load(stream + LANES), EVERY_SECOND, 0);
        rows[1] = SHUFFLE(load(stream), load(stream + LANES), EVERY_SECOND, 1);
    } else if (size == 3) {
        tile_to_lanes(3, 3, stream, rows);
    } else {
        for (size_t next = 0; next < size; next += 4) {
            const size_t column = next + 4 <= size ? next : size - 4;
            tile_to_lanes(4, size, stream + column, rows + column);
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
    } else if (size == 3) {
        tile_from_lanes(3, 3, rows, stream);
    } else {
        for (size_t next = 0; next < size; next += 4) {
            const size_t column = next + 4 <= size ? next : size - 4;
            tile_from_lanes(4, size, rows + column, stream + column);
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
