#include "link/loading.h"

#include <math.h>

#include "channel/channel.h"
#include "core/status.h"
#include "link/scheme.h"

/* The distinct mappings of the subcarriers that have power, in the order of their first use. */
typedef struct {
    size_t count;
    const bicmid_mapping **mappings;
    size_t *symbols;
    size_t *group_of_subcarrier;
    size_t used_subcarriers;
    size_t bits_a_block;
} mapping_groups;

static bicmid_status group_subcarriers(mapping_groups *groups, bcm_pool *pool, const bicmid_link_builder *builder,
                                       unsigned antennas)
{
    const bcm_mapping_list *loading = &builder->loading;
    groups->mappings = BCM_NEW(pool, const bicmid_mapping *, loading->count);
    groups->symbols = BCM_NEW(pool, size_t, loading->count);
    groups->group_of_subcarrier = BCM_NEW(pool, size_t, loading->count);
    BCM_TRY(bcm_pool_status(pool));
    for (size_t k = 0; k < loading->count; k++) {
        groups->group_of_subcarrier[k] = SIZE_MAX;
        if (loading->weights[k] == 0)
            continue;
        const bicmid_mapping *mapping = loading->mappings[k] ? loading->mappings[k] : builder->mapping;
        size_t group = 0;
        while (group < groups->count && !bcm_same_mapping(groups->mappings[group], mapping))
            group++;
        groups->count += group == groups->count;
        groups->mappings[group] = mapping;
        groups->symbols[group] += antennas;
        groups->group_of_subcarrier[k] = group;
        groups->used_subcarriers++;
        groups->bits_a_block += (size_t)mapping->bits * antennas;
    }
    return BICMID_OK;
}

static bicmid_status place_tones(bicmid_link *link, const bcm_mapping_list *loading, const mapping_groups *groups,
                                 size_t blocks)
{
    bcm_tone *tone = BCM_NEW(&link->shared.pool, bcm_tone, blocks * groups->used_subcarriers);
    if (!tone)
        return BICMID_ERROR_MEMORY;
    link->tones = tone;
    double mean_power = 0;
    for (size_t k = 0; k < loading->count; k++)
        mean_power += loading->weights[k] / (double)loading->count;
    for (size_t group = 0; group < groups->count; group++)
        for (size_t block = 0; block < blocks; block++)
            for (size_t k = 0; k < loading->count; k++)
                if (groups->group_of_subcarrier[k] == group)
                    *tone++ = (bcm_tone){(uint32_t)(block * loading->count + k),
                                         (float)sqrt(loading->weights[k] / mean_power)};
    return BICMID_OK;
}

static bicmid_status plan_groups(bicmid_link *link, const bicmid_link_builder *builder, bcm_pool *temporary)
{
    const size_t bits = bicmid_code_coded_bits(link->code);
    mapping_groups groups = {0};
    BCM_TRY(group_subcarriers(&groups, temporary, builder, link->channel->transmit));
    BCM_REQUIRE(groups.bits_a_block > 0, "mapping.powers gives no subcarrier any power");
    const size_t blocks = bcm_divide_up(bits, groups.bits_a_block);
    BCM_TRY(bcm_plan_blocks(link, builder, blocks, builder->loading.count));
    for (size_t group = 0; group < groups.count; group++)
        groups.symbols[group] *= blocks;
    BCM_TRY(bcm_modulation_from_stretches(&link->modulation, bits, groups.mappings, groups.symbols, groups.count,
                                          builder->accumulator));
    BCM_TRY(bcm_finish_modulation(link));
    return place_tones(link, &builder->loading, &groups, blocks);
}

bicmid_status bcm_plan_loading(bicmid_link *link, const bicmid_link_builder *builder)
{
    BCM_REQUIRE(builder->loading.count == builder->waveform.block_length,
                "mapping.subcarriers or mapping.powers has %zu values, but channel.subcarriers is %zu",
                builder->loading.count, builder->waveform.block_length);
    BCM_REQUIRE(builder->doping.count == 0, "mapping.doping and a mapping or power for each subcarrier both share out "
                                            "the symbols; put the doping mapping into mapping.subcarriers");
    bcm_pool temporary = {0};
    const bicmid_status status = plan_groups(link, builder, &temporary);
    bcm_pool_free(&temporary);
    return status;
}
