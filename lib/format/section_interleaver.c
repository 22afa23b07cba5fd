/* The section [interleaver]. */
#include <math.h>

#include "code/interleaver.h"
#include "format/sections.h"

/* Comes before the permutation, which is slow to build for a long frame. */
static bicmid_status refuse_other_keys(bcm_reader *reader)
{
    return bcm_refuse_unread(reader, "interleaver.type");
}

static bicmid_status read_random(bicmid_interleaver **out, bcm_reader *reader, size_t length, unsigned label_bits)
{
    (void)label_bits;
    uint64_t seed = 0;
    BCM_TRY(bcm_get_integer(reader, "interleaver.seed", &seed));
    BCM_TRY(refuse_other_keys(reader));
    return bcm_blame(reader, "interleaver.type", bicmid_interleaver_create_random(out, length, seed));
}

static bicmid_status read_s_random(bicmid_interleaver **out, bcm_reader *reader, size_t length, unsigned label_bits)
{
    (void)label_bits;
    uint64_t seed = 0;
    uint64_t spread = 0;
    BCM_TRY(bcm_get_integer(reader, "interleaver.seed", &seed));
    BCM_TRY(bcm_get_integer(reader, "interleaver.spread", &spread));
    BCM_TRY(refuse_other_keys(reader));
    return bcm_blame(reader, "interleaver.spread", bicmid_interleaver_create_s_random(out, length, spread, seed));
}

static bicmid_status read_block(bicmid_interleaver **out, bcm_reader *reader, size_t length, unsigned label_bits)
{
    (void)label_bits;
    uint64_t rows = (uint64_t)ceil(sqrt((double)length));
    if (bcm_has_key(reader, "interleaver.rows"))
        BCM_TRY(bcm_get_integer(reader, "interleaver.rows", &rows));
    BCM_TRY(refuse_other_keys(reader));
    return bcm_blame(reader, "interleaver.rows", bicmid_interleaver_create_block(out, length, rows));
}

static bicmid_status read_per_bit(bicmid_interleaver **out, bcm_reader *reader, size_t length, unsigned label_bits)
{
    uint64_t seed = 0;
    if (label_bits == 0)
        return bcm_refuse(reader, "interleaver.type", "%s", "is per-bit, which needs a mapping, but none is set");
    BCM_TRY(bcm_get_integer(reader, "interleaver.seed", &seed));
    BCM_TRY(refuse_other_keys(reader));
    return bcm_blame(reader, "interleaver.type", bicmid_interleaver_create_per_bit(out, length, label_bits, seed));
}

static bicmid_status read_blockwise(bicmid_interleaver **out, bcm_reader *reader, size_t length, unsigned label_bits)
{
    uint64_t seed = 0, blocks = 0, transmit = 0;
    if (label_bits == 0 || !bcm_has_key(reader, "channel.blocks"))
        return bcm_refuse(reader, "interleaver.type", "%s", "is blockwise, which needs a mapping and channel.blocks");
    BCM_TRY(bcm_get_integer(reader, "interleaver.seed", &seed));
    BCM_TRY(bcm_get_integer(reader, "channel.blocks", &blocks));
    BCM_TRY(bcm_get_integer(reader, "channel.transmit", &transmit));
    BCM_TRY(refuse_other_keys(reader));
    return bcm_blame(
        reader, "channel.blocks",
        bicmid_interleaver_create_blockwise(out, length, (size_t)blocks, label_bits * (size_t)transmit, seed));
}

static bicmid_status read_symbol(bicmid_interleaver **out, bcm_reader *reader, size_t length, unsigned label_bits)
{
    if (label_bits == 0)
        return bcm_refuse(reader, "interleaver.type", "%s", "is symbol, which needs a mapping, but none is set");
    uint64_t seed = 0;
    BCM_TRY(bcm_get_integer(reader, "interleaver.seed", &seed));
    BCM_TRY(refuse_other_keys(reader));
    return bcm_blame(reader, "interleaver.type", bcm_interleaver_create_symbol(out, length, label_bits, seed));
}

static bicmid_status read_identity(bicmid_interleaver **out, bcm_reader *reader, size_t length, unsigned label_bits)
{
    (void)label_bits;
    BCM_TRY(refuse_other_keys(reader));
    return bcm_blame(reader, "interleaver.type", bicmid_interleaver_create(out, length, NULL));
}

const bcm_choice bcm_interleaver_types[] = {
    {"random", .create_interleaver = read_random},       {"s-random", .create_interleaver = read_s_random},
    {"block", .create_interleaver = read_block},         {"per-bit", .create_interleaver = read_per_bit},
    {"blockwise", .create_interleaver = read_blockwise}, {"symbol", .create_interleaver = read_symbol},
    {"none", .create_interleaver = read_identity},       {0},
};

bicmid_status bcm_read_interleaver(bicmid_interleaver **out, bcm_reader *reader, size_t length, unsigned label_bits)
{
    const bcm_choice *type = NULL;
    BCM_TRY(bcm_get_choice(reader, "interleaver.type", &type));
    return type->create_interleaver(out, reader, length, label_bits);
}
