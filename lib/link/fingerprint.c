#include "link/fingerprint.h"

#include "channel/channel.h"
#include "code/code.h"
#include "core/digest.h"
#include "core/status.h"
#include "link/scheme.h"
#include "mapping/modulation.h"

/* Two linear codes give the same word for at most half of all inputs, and two long ones for hardly any. */
enum {
    MOST_WORDS = 64,
    ENOUGH_CODED_BITS = 1 << 20
};

static void digest_bits(uint64_t *digest, const uint8_t *bits, size_t count)
{
    for (size_t first = 0; first < count; first += 64) {
        uint64_t word = 0;
        for (size_t i = first; i < bcm_min(first + 64, count); i++)
            word = word << 1 | bits[i];
        bcm_digest(digest, word);
    }
}

static bicmid_status digest_code(uint64_t *digest, const bicmid_code *code, bcm_pool *pool)
{
    uint8_t *info = BCM_NEW(pool, uint8_t, code->info_bits);
    uint8_t *coded = BCM_NEW(pool, uint8_t, code->coded_bits);
    BCM_TRY(bcm_pool_status(pool));
    bcm_digest(digest, code->info_bits);
    bcm_digest(digest, code->coded_bits);
    uint64_t random = 0;
    for (size_t word = 0; word < bcm_min(MOST_WORDS, bcm_divide_up(ENOUGH_CODED_BITS, code->coded_bits)); word++) {
        for (size_t i = 0; i < code->info_bits; i++) {
            if (i % 64 == 0)
                bcm_digest(&random, i);
            info[i] = random >> i % 64 & 1;
        }
        BCM_TRY(code->kind->encode(code, 1, info, coded));
        digest_bits(digest, coded, code->coded_bits);
    }
    if (code->kind->digest_decoder)
        code->kind->digest_decoder(code, digest);
    return BICMID_OK;
}

static void digest_interleaver(uint64_t *digest, const bicmid_interleaver *interleaver)
{
    const uint32_t *permutation = bicmid_interleaver_permutation(interleaver);
    for (size_t i = 0, length = bicmid_interleaver_length(interleaver); i < length; i++)
        bcm_digest(digest, permutation[i]);
}

static void digest_integers(uint64_t *digest, const uint64_t *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        bcm_digest(digest, values[i]);
}
#define DIGEST_INTEGERS(digest, ...)                                                                                   \
    digest_integers((digest), (const uint64_t[]){__VA_ARGS__}, BCM_COUNT(((const uint64_t[]){__VA_ARGS__})))

static void digest_channel(uint64_t *digest, const bicmid_channel_model *model)
{
    DIGEST_INTEGERS(digest, model->kind, model->transmit, model->receive, model->taps, model->is_multipath,
                    model->fades, model->has_doppler);
    bcm_digest_real(digest, model->doppler);
    bcm_digest_real(digest, model->k);
    bcm_digest_real(digest, model->m);
    for (size_t i = 0; model->fixed_taps && i < 2 * model->taps; i++)
        bcm_digest_real(digest, model->fixed_taps[i]);
    for (size_t i = 0; model->tap_powers && i < model->taps; i++)
        bcm_digest_real(digest, model->tap_powers[i]);
}

static void digest_mapping(uint64_t *digest, const bicmid_link *link)
{
    const bicmid_modulation *modulation = link->modulation;
    DIGEST_INTEGERS(digest, modulation->accumulator, modulation->dimensions, link->differential != NULL);
    for (size_t i = 0; i < modulation->stretch_count; i++) {
        const bicmid_mapping *mapping = modulation->stretches[i].mapping;
        DIGEST_INTEGERS(digest, modulation->stretches[i].symbols, mapping->bits);
        for (size_t j = 0; j < (size_t)2 * mapping->dimensions << mapping->bits; j++)
            bcm_digest_real(digest, mapping->points[j]);
    }
    for (size_t i = 0; link->tones && i < bcm_used_tones(link); i++) {
        bcm_digest(digest, link->tones[i].position);
        bcm_digest_real(digest, link->tones[i].amplitude);
    }
}

bicmid_status bcm_fingerprint_of(const bicmid_link *link, bcm_fingerprint *fingerprint)
{
    *fingerprint = (bcm_fingerprint){0};
    uint64_t *parts = fingerprint->parts;
    const bcm_framing *framing = &link->framing;
    const bcm_receiver_options *receiver = &link->receiver;
    digest_interleaver(&parts[BCM_PART_INTERLEAVER], link->interleaver);
    digest_channel(&parts[BCM_PART_CHANNEL], link->channel);
    digest_mapping(&parts[BCM_PART_MAPPING], link);
    DIGEST_INTEGERS(&parts[BCM_PART_WAVEFORM], link->scheme == &bcm_ofdm_scheme, framing->symbols, framing->blocks,
                    framing->block_length, framing->prefix);
    DIGEST_INTEGERS(&parts[BCM_PART_RECEIVER], receiver->iterations, receiver->metric, receiver->feedback,
                    receiver->stop, receiver->detection, receiver->phase);
    bcm_pool pool = {0};
    const bicmid_status status = digest_code(&parts[BCM_PART_CODE], link->code, &pool);
    bcm_pool_free(&pool);
    return status;
}

const char *bcm_fingerprint_difference(const bcm_fingerprint *a, const bcm_fingerprint *b)
{
    static const char *const names[BCM_PARTS] = {
        "code or frame length", "interleaver", "channel", "mapping", "waveform", "receiver"};
    for (size_t part = 0; part < BCM_PARTS; part++)
        if (a->parts[part] != b->parts[part])
            return names[part];
    return NULL;
}
