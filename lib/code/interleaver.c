/* Builds interleavers. */
#include "code/interleaver.h"

#include "bicmid/code.h"
#include "bicmid/mapping.h"
#include "core/status.h"

static bicmid_status create_identity(bicmid_interleaver **out, size_t length)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE(length >= 1 && length <= BICMID_MAX_FRAME_BITS, "an interleaver's length must be from 1 to %d, not %zu",
                BICMID_MAX_FRAME_BITS, length);
    bicmid_interleaver *interleaver = BCM_NEW_HANDLE(bicmid_interleaver);
    if (!interleaver)
        return BICMID_ERROR_MEMORY;
    interleaver->length = length;
    interleaver->permutation = BCM_NEW(&interleaver->shared.pool, uint32_t, length);
    if (!interleaver->permutation) {
        bicmid_interleaver_destroy(interleaver);
        return BICMID_ERROR_MEMORY;
    }
    for (size_t i = 0; i < length; i++)
        interleaver->permutation[i] = (uint32_t)i;
    *out = interleaver;
    return BICMID_OK;
}

/* Overwrites an identity, in which it first strikes out each value that it meets. */
static bicmid_status copy_permutation(uint32_t *identity, const uint32_t *permutation, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        const uint32_t value = permutation[i];
        BCM_REQUIRE(value < length, "permutation[%zu] is %u, but the length is %zu", i, (unsigned)value, length);
        BCM_REQUIRE(identity[value] == value, "permutation[%zu] repeats the value %u", i, (unsigned)value);
        identity[value] = UINT32_MAX;
    }
    for (size_t i = 0; i < length; i++)
        identity[i] = permutation[i];
    return BICMID_OK;
}

bicmid_status bicmid_interleaver_create(bicmid_interleaver **out, size_t length, const uint32_t *permutation)
{
    BCM_CLEAR_OUT(out);
    bicmid_interleaver *interleaver = NULL;
    BCM_TRY(create_identity(&interleaver, length));
    BCM_RETURN_BUILT(out, interleaver,
                     permutation ? copy_permutation(interleaver->permutation, permutation, length) : BICMID_OK,
                     bicmid_interleaver_destroy);
}

bicmid_status bicmid_interleaver_create_random(bicmid_interleaver **out, size_t length, uint64_t seed)
{
    BCM_TRY(create_identity(out, length));
    bcm_random random = bcm_interleaver_random(seed);
    bcm_random_shuffle(&random, (*out)->permutation, length);
    return BICMID_OK;
}

bicmid_status bicmid_interleaver_create_block(bicmid_interleaver **out, size_t length, size_t rows)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE(rows >= 1, "a block interleaver needs at least 1 row");
    BCM_TRY(create_identity(out, length));
    const size_t columns = bcm_divide_up(length, rows);
    uint32_t *next = (*out)->permutation;
    for (size_t column = 0; column < columns; column++)
        for (size_t cell = column; cell < length; cell += columns)
            *next++ = (uint32_t)cell;
    return BICMID_OK;
}

bicmid_status bicmid_interleaver_create_per_bit(bicmid_interleaver **out, size_t length, unsigned label_bits,
                                                uint64_t seed)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE(label_bits >= 1 && label_bits <= BICMID_MAX_LABEL_BITS, "label_bits must be from 1 to %d, not %u",
                BICMID_MAX_LABEL_BITS, label_bits);
    BCM_TRY(create_identity(out, length));
    uint32_t *permutation = (*out)->permutation;
    bcm_random random = bcm_interleaver_random(seed);
    for (size_t i = label_bits; i < length; i++) {
        const size_t symbols_back = bcm_random_below(&random, (uint32_t)(i / label_bits + 1));
        const size_t partner = i - symbols_back * label_bits;
        permutation[i] = permutation[partner];
        permutation[partner] = (uint32_t)i;
    }
    return BICMID_OK;
}

bicmid_status bcm_interleaver_create_symbol(bicmid_interleaver **out, size_t length, unsigned label_bits, uint64_t seed)
{
    BCM_TRY(create_identity(out, length));
    uint32_t *permutation = (*out)->permutation;
    const size_t labels = length / label_bits;
    bcm_random random = bcm_interleaver_random(seed);
    bcm_random_shuffle(&random, permutation, labels);
    /* From the end, so that each label's place is read before it is overwritten. */
    for (size_t i = labels * label_bits; i-- > 0;)
        permutation[i] = permutation[i / label_bits] * label_bits + (uint32_t)(i % label_bits);
    return BICMID_OK;
}

/* Where a part starts: at the first instant that block fading gives to it. */
static size_t part_start(size_t length, size_t parts, size_t instant_bits, size_t part)
{
    const uint64_t instants = bcm_divide_up(length, instant_bits);
    return bcm_min(length, (size_t)((part * instants + parts - 1) / parts) * instant_bits);
}

bicmid_status bicmid_interleaver_create_blockwise(bicmid_interleaver **out, size_t length, size_t blocks,
                                                  size_t instant_bits, uint64_t seed)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE(instant_bits >= 1, "instant_bits must be at least 1");
    const size_t instants = bcm_divide_up(length, instant_bits);
    BCM_REQUIRE(blocks >= 1 && blocks <= instants, "blocks is %zu, but it must be from 1 to the frame's %zu instants",
                blocks, instants);
    BCM_TRY(create_identity(out, length));
    uint32_t *permutation = (*out)->permutation;
    for (size_t round = 0, dealt = 0; dealt < length; round++)
        for (size_t part = 0, start = 0; part < blocks; part++) {
            const size_t end = part_start(length, blocks, instant_bits, part + 1);
            if (start + round < end)
                permutation[start + round] = (uint32_t)dealt++;
            start = end;
        }
    bcm_random random = bcm_interleaver_random(seed);
    for (size_t part = 0; part < blocks; part++) {
        const size_t start = part_start(length, blocks, instant_bits, part);
        bcm_random_shuffle(&random, permutation + start, part_start(length, blocks, instant_bits, part + 1) - start);
    }
    return BICMID_OK;
}

void bicmid_interleaver_destroy(bicmid_interleaver *interleaver)
{
    if (bcm_release(interleaver))
        bcm_pool_free(&interleaver->shared.pool);
}

size_t bicmid_interleaver_length(const bicmid_interleaver *interleaver)
{
    return interleaver ? interleaver->length : 0;
}

const uint32_t *bicmid_interleaver_permutation(const bicmid_interleaver *interleaver)
{
    return interleaver ? interleaver->permutation : NULL;
}
