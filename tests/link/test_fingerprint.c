#include "link/fingerprint.h"
#include "support/code_keys.h"
#include "support/link_words.h"
#include "support/parts.h"

#define BASE "frame.bits=96 mapping.name=qam4-gray "
#define REPETITION BASE "code.degrees=2,3 code.shares=0.5,0.5 "
#define CONVOLUTIONAL BASE "code.type=convolutional code.constraint=3 code.generators=7,5 "
#define TURBO CONVOLUTIONAL "code.type=turbo code.feedback=7 receiver.metric=max-log "
#define LDPC BASE "code.type=ldpc code.rate=0.5 code.degrees=3 receiver.metric=max-log "
#define FADING REPETITION "channel.type=rayleigh "
#define MULTIPATH REPETITION "channel.type=multipath "
#define OFDM MULTIPATH "channel.paths=2 channel.waveform=ofdm channel.subcarriers=2 "
#define FIXTURES BICMID_SOURCE_DIR "/tests/format/fixtures/"

static const struct {
    const char *link, *change, *part;
} changes[] = {
    {REPETITION, "frame.bits=98", "code"},
    {CONVOLUTIONAL "code.feedback=7", "code.type=turbo", "code"},
    {REPETITION, "code.degrees=1,4", "code"},
    {REPETITION, "code.shares=0.4,0.6", "code"},
    {REPETITION, "code.check=4", "code"},
    {REPETITION "code.check=4", "code.grouping=mixed", "code"},
    {BASE "code.segments=2:4:1", "code.segments=2:5:1", "code"},
    {CONVOLUTIONAL "code.generators=17,5 code.constraint=4", "code.constraint=5", "code"},
    {CONVOLUTIONAL, "code.generators=5,7", "code"},
    {CONVOLUTIONAL, "code.feedback=7", "code"},
    {CONVOLUTIONAL "code.termination=none", "code.termination=tailbiting", "code"},
    {CONVOLUTIONAL "code.puncture=11/10", "code.puncture=10/11", "code"},
    {BASE "code.type=irregular code.subcodes=7+5", "code.subcodes=5+7", "code"},
    {TURBO, "code.permutation=qpp,11,24", "code"},
    {BASE "frame.bits= code.type=ldpc code.matrix=" FIXTURES "small.qc", "code.matrix=" FIXTURES "other_shift.qc",
     "code"},
    {LDPC, "code.rate=0.4", "code"},
    {LDPC, "code.seed=2", "code"},
    {LDPC, "code.schedule=flooding", "code"},
    {LDPC, "code.iterations=7", "code"},
    {LDPC, "code.scale=0.8", "code"},
    {TURBO, "code.iterations=7", "code"},
    {TURBO, "code.scale=0.8", "code"},
    {REPETITION, "interleaver.type=none", "interleaver"},
    {REPETITION, "interleaver.seed=2", "interleaver"},
    {REPETITION "interleaver.type=s-random", "interleaver.spread=2", "interleaver"},
    {REPETITION "interleaver.type=block", "interleaver.rows=4", "interleaver"},
    {REPETITION, "mapping.name=pam4-gray", "mapping"},
    {REPETITION "mapping.name=fsk4", "mapping.name=fsk8", "mapping"},
    {REPETITION "mapping.name= mapping.points=1,-1,3,-3", "mapping.points=1,-1,3.001,-3", "mapping"},
    {REPETITION, "mapping.file=" FIXTURES "points.mod mapping.name=", "mapping"},
    {REPETITION "mapping.doping=bpsk mapping.doping_share=0.1", "mapping.doping=pam4-gray", "mapping"},
    {REPETITION "mapping.doping=pam4-gray mapping.doping_share=0.1", "mapping.doping_share=0.2", "mapping"},
    {REPETITION "mapping.accumulator=10", "mapping.accumulator=11", "mapping"},
    {REPETITION, "mapping.differential=yes", "mapping"},
    {OFDM "mapping.subcarriers=bpsk,qam4-gray", "mapping.subcarriers=qam4-gray,bpsk", "mapping"},
    {OFDM "mapping.powers=1,2", "mapping.powers=1,3", "mapping"},
    {REPETITION, "channel.type=rayleigh", "channel"},
    {REPETITION "channel.type=rician channel.k=1", "channel.k=1.001", "channel"},
    {REPETITION "channel.type=nakagami channel.m=2", "channel.m=3", "channel"},
    {FADING, "channel.blocks=2", "channel"},
    {FADING "channel.doppler=1e-7", "channel.doppler=2e-7", "channel"},
    {FADING "channel.receive=2", "channel.transmit=2", "channel"},
    {FADING, "channel.receive=2", "channel"},
    {MULTIPATH "channel.taps=1,2", "channel.taps=1,-2", "channel"},
    {MULTIPATH "channel.taps=1,2", "channel.taps_file=" FIXTURES "taps.csv channel.taps=", "channel"},
    {MULTIPATH "channel.paths=2", "channel.profile_file=" FIXTURES "profile.csv channel.paths=", "channel"},
    {MULTIPATH "channel.paths=2", "channel.paths=3", "channel"},
    {MULTIPATH "channel.profile=epa channel.symbol_rate=1e6", "channel.profile=eva", "channel"},
    {MULTIPATH "channel.profile=etu channel.symbol_rate=1e6", "channel.symbol_rate=2e6", "channel"},
    {MULTIPATH "channel.profile=etu channel.symbol_rate=1e6 channel.rolloff=0.2", "channel.rolloff=0.3", "channel"},
    {MULTIPATH "channel.delays=0,1,3", "channel.delays=0,2,3", "channel"},
    {MULTIPATH "channel.delays=0,1", "channel.powers_db=0,-1", "channel"},
    {OFDM, "channel.waveform=single channel.subcarriers= channel.block_length=2", "waveform"},
    {OFDM, "channel.subcarriers=4", "waveform"},
    {MULTIPATH "channel.paths=2", "channel.block_length=60", "waveform"},
    {OFDM, "channel.prefix=2", "waveform"},
    {REPETITION, "receiver.iterations=9", "receiver"},
    {REPETITION, "receiver.metric=max-log", "receiver"},
    {FADING "channel.transmit=2", "receiver.detection=joint", "mapping"},
    {CONVOLUTIONAL, "receiver.feedback=hard", "receiver"},
    {REPETITION "mapping.name=fsk4", "receiver.phase=unknown", "receiver"},
    {REPETITION, "receiver.stop=never", "receiver"},
};

static bcm_fingerprint fingerprint(const char *words, const char *change)
{
    bicmid_link *link;
    bcm_fingerprint result;
    assert_ok(link_from_words(&link, "%s %s", words, change));
    assert_ok(bcm_fingerprint_of(link, &result));
    bicmid_link_destroy(link);
    return result;
}

TEST(a_change_of_any_key_is_seen_and_named)
{
    for (size_t i = 0; i < COUNT(changes); i++) {
        const bcm_fingerprint before = fingerprint(changes[i].link, ""),
                              after = fingerprint(changes[i].link, changes[i].change);
        const char *part = bcm_fingerprint_difference(&before, &after);
        if (!part || !strstr(part, changes[i].part))
            fail_msg("%s changes %s", changes[i].change, part ? part : "nothing");
    }
}

TEST(those_changes_cover_every_key)
{
    for (size_t key = 0; bicmid_key_name(key); key++) {
        const char *name = bicmid_key_name(key);
        size_t i = 0;
        while (i < COUNT(changes) &&
               (strncmp(changes[i].change, name, strlen(name)) != 0 || changes[i].change[strlen(name)] != '='))
            i++;
        if (i == COUNT(changes))
            fail_msg("no case changes %s", name);
    }
}

TEST(the_same_link_in_other_words_is_the_same)
{
    const bcm_fingerprint plain = fingerprint(REPETITION, "mapping.name=bpsk");
    const bcm_fingerprint other = fingerprint(
        REPETITION, "frame.bits=9.6e1 mapping.name= mapping.points=3,-3 channel.type=AWGN receiver.iterations=10");
    assert_null(bcm_fingerprint_difference(&plain, &other));
}

static bcm_fingerprint fingerprint_around(const char *subcode_keys)
{
    bicmid_code *subcode, *code;
    bicmid_mapping *mapping = named_mapping("bpsk");
    bicmid_link_builder *builder;
    bicmid_link *link;
    bcm_fingerprint result;
    assert_ok(code_from_keys(&subcode, 96, subcode_keys));
    assert_ok(bicmid_code_create_irregular(&code, (const bicmid_code *[]){subcode, subcode}, 2));
    assert_ok(bicmid_link_builder_create(&builder));
    assert_ok(bicmid_link_builder_set_code(builder, code));
    assert_ok(bicmid_link_builder_set_mapping(builder, mapping));
    assert_ok(bicmid_link_create(&link, builder));
    assert_ok(bcm_fingerprint_of(link, &result));
    bicmid_link_destroy(link);
    bicmid_link_builder_destroy(builder);
    bicmid_mapping_destroy(mapping);
    bicmid_code_destroy(code);
    bicmid_code_destroy(subcode);
    return result;
}

TEST(the_decoder_of_a_subcode_counts_too)
{
    const bcm_fingerprint three = fingerprint_around("type = ldpc\nrate = 0.5\ndegrees = 3\niterations = 3");
    const bcm_fingerprint four = fingerprint_around("type = ldpc\nrate = 0.5\ndegrees = 3\niterations = 4");
    assert_int_not_equal(three.parts[BCM_PART_CODE], four.parts[BCM_PART_CODE]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_change_of_any_key_is_seen_and_named),
                                       cmocka_unit_test(those_changes_cover_every_key),
                                       cmocka_unit_test(the_decoder_of_a_subcode_counts_too),
                                       cmocka_unit_test(the_same_link_in_other_words_is_the_same)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
