/* A threshold search on a link whose frame can be given another length. */
#include <stdio.h>
#include <string.h>

#include "analysis/threshold.h"
#include "core/status.h"

enum {
    SCOUT_DIVISOR = 10,
    SHORTEST_SCOUT = 2000
};

/* Leaves NULL if the link cannot have this length. Only a lack of memory is an error. */
static bicmid_status try_length(bicmid_link **out, bicmid_settings *settings, size_t bits)
{
    char value[24];
    (void)snprintf(value, sizeof value, "%zu", bits);
    bicmid_status status = bicmid_settings_set(settings, "frame.bits", value);
    if (status == BICMID_OK)
        status = bicmid_link_create_from_settings(out, settings);
    return status == BICMID_ERROR_MEMORY ? status : BICMID_OK;
}

static bicmid_status choose_lengths(bicmid_threshold *threshold, const bicmid_settings *settings, bicmid_settings *copy,
                                    size_t frame_bits)
{
    for (size_t key = 0; bicmid_key_name(key); key++)
        BCM_TRY(bicmid_settings_set(copy, bicmid_key_name(key), bicmid_settings_get(settings, bicmid_key_name(key))));
    bicmid_link *longer = NULL;
    for (size_t bits = frame_bits; !longer && bits > bicmid_link_info_bits(threshold->link); bits /= 2)
        BCM_TRY(try_length(&longer, copy, bits));
    if (longer) {
        bicmid_link_destroy(threshold->link);
        threshold->link = longer;
    }
    const size_t scout_bits = bicmid_link_info_bits(threshold->link) / SCOUT_DIVISOR;
    return scout_bits < SHORTEST_SCOUT ? BICMID_OK : try_length(&threshold->scout, copy, scout_bits);
}

static bicmid_status lengthen(bicmid_threshold *threshold, const bicmid_settings *settings, size_t frame_bits)
{
    /* A QPP is chosen for one length. It may happen to permute another, but not well. */
    const char *permutation = bicmid_settings_get(settings, "code.permutation");
    if (permutation && strpbrk(permutation, "0123456789"))
        return BICMID_OK;
    bicmid_settings *copy;
    BCM_TRY(bicmid_settings_create(&copy));
    const bicmid_status status = choose_lengths(threshold, settings, copy, frame_bits);
    bicmid_settings_destroy(copy);
    return status;
}

bicmid_status bicmid_threshold_create_from_settings(bicmid_threshold **out, const bicmid_settings *settings,
                                                    size_t frame_bits)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE(frame_bits <= BICMID_MAX_FRAME_BITS, "frame_bits is %zu, but a frame has at most %d bits", frame_bits,
                BICMID_MAX_FRAME_BITS);
    bicmid_link *link;
    BCM_TRY(bicmid_link_create_from_settings(&link, settings));
    bicmid_threshold *threshold;
    const bicmid_status status = bicmid_threshold_create(&threshold, link);
    bicmid_link_destroy(link);
    BCM_TRY(status);
    BCM_RETURN_BUILT(out, threshold, lengthen(threshold, settings, frame_bits), bicmid_threshold_destroy);
}
