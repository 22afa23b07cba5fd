#include "format/keys.h"

#include <float.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "bicmid/convolutional.h"
#include "bicmid/fading.h"
#include "bicmid/ldpc.h"
#include "bicmid/repetition.h"
#include "channel/profiles.h"
#include "core/spelling.h"
#include "core/status.h"
#include "format/sections.h"

#define CHOICES(...) ((const bcm_choice[]){__VA_ARGS__, {0}})
#define PROFILE_CHOICE(profile, ...) {.name = (profile)},

/* The keys of a section stay together, in the order in which they are written. */
const bcm_key bcm_keys[] = {
    {"frame.bits", .low = 1, .high = BICMID_MAX_FRAME_BITS,
     .help = "Information bits in a frame. A code may round them to whole checks."},

    {"code.type", "repetition", .choices = bcm_code_types,
     .help = "The outer code: repetition, convolutional, irregular, turbo, ldpc or none."},
    {"code.degrees", .low = 1, .high = BICMID_MAX_DEGREE,
     .help = "Repetition: how often a node is sent. LDPC: the ones in a column. One degree, or a list."},
    {"code.shares", .high = 1,
     .help = "Repetition, LDPC: the share of the nodes that has each degree. Irregular: each subcode's share of the "
             "coded bits. They add up to 1; a single one may be left out."},
    {"code.check", "0", .high = BICMID_MAX_DEGREE,
     .help = "Repetition: the nodes in a single parity check, or 0 for no checks."},
    {"code.grouping", "segments",
     .choices = CHOICES({"segments", .value = BICMID_GROUPING_SEGMENTS}, {"mixed", .value = BICMID_GROUPING_MIXED}),
     .help = "Repetition: a check joins nodes of one degree (segments) or of any degree (mixed)."},
    {"code.segments", .high = BICMID_MAX_DEGREE,
     .help = "Repetition, in place of the four keys above: a list of degree:check:share, with shares of the coded "
             "bits."},
    {"code.constraint", .low = 1, .high = 11,
     .help = "Convolutional, turbo: the constraint length, which is the register's length plus 1; one for each input."},
    {"code.generators", .help = "Convolutional, turbo: an octal generator for each output, as in poly2trellis; one row "
                                "for each input, parted by /."},
    {"code.feedback",
     .help = "Convolutional, turbo: the octal feedback of each input. A generator equal to it is a systematic output."},
    {"code.termination", "zero",
     .choices = CHOICES({"zero", .value = BICMID_TERMINATION_ZERO}, {"none", .value = BICMID_TERMINATION_NONE},
                        {"tailbiting", .value = BICMID_TERMINATION_TAILBITING}),
     .help = "Convolutional, turbo: how a frame ends: zero (a tail back to state 0), none or tailbiting."},
    {"code.puncture",
     .help = "Convolutional, turbo: a row of flags for each output, such as 101 / 110. A 1 sends the bit."},
    {"code.subcodes", "0.1 0.15 0.2 0.25 0.3 0.35 0.4 0.45 0.5 0.55 0.6 0.65 0.7 0.75 0.8 0.85 0.9",
     .help =
         "Irregular: a list of built-in rates, or of generators:feedback:puncture, such as 0.35 15+17 7+5:7:11/10."},
    {"code.permutation", "random", .help = "Turbo: what lies between the two codes: random, or qpp f1 f2."},
    {"code.matrix", .paths = BCM_ONE_PATH,
     .help = "LDPC: an alist or quasi-cyclic file. Unset, the matrix is grown from rate, degrees and shares."},
    {"code.rate", .high = 1, .help = "LDPC without a file: the code rate, such as 0.5 or 2/3."},
    {"code.seed", "1", .high = 0x1p64,
     .help = "The seed of a turbo code's random permutation, or of an LDPC matrix that is grown."},
    {"code.schedule", "layered",
     .choices = CHOICES({"layered", .value = BICMID_SCHEDULE_LAYERED}, {"flooding", .value = BICMID_SCHEDULE_FLOODING}),
     .help = "LDPC: the order of the decoder's updates: layered or flooding."},
    {"code.iterations", .low = 1, .high = BICMID_MAX_ITERATIONS,
     .help = "The most iterations of the decoder in each pass of the receiver. Unset, 8 for turbo and 50 for LDPC."},
    {"code.scale", .high = 1,
     .help = "With max-log, the factor on the decoder's inner messages. Unset, 0.75 for turbo and LDPC."},

    {"interleaver.type", "random", .choices = bcm_interleaver_types,
     .help = "The permutation that serves every frame: random, s-random, block, per-bit, blockwise, symbol or none."},
    {"interleaver.seed", "1", .high = 0x1p64,
     .help = "The seed of a random, s-random, per-bit, blockwise or symbol interleaver."},
    {"interleaver.spread", "0", .high = BICMID_MAX_FRAME_BITS,
     .help = "S-random: bits at most this far apart end up further apart. 0 picks half the root of the coded bits, or "
             "less."},
    {"interleaver.rows", .low = 1, .high = BICMID_MAX_FRAME_BITS,
     .help = "Block: the rows that are written before the columns are read. Unset, the block is square."},

    {"mapping.name", .help = "A built-in mapping, such as qam16-gray. Give one of name, points and file."},
    {"mapping.points", .is_table = true, .low = -FLT_MAX, .high = FLT_MAX,
     .help = "The complex point of each label, such as 1+1i 1-1i -1+1i -1-1i. Points may repeat."},
    {"mapping.file", .paths = BCM_ONE_PATH, .help = "A constellation file, with I and Q of one label on each line."},
    {"mapping.doping", .paths = BCM_MAPPING_LIST,
     .help = "The mappings of the doping symbols: a list of built-in names and constellation files."},
    {"mapping.doping_share", .high = 1,
     .help = "The share of the symbols that each doping mapping takes, at most 1 in all."},
    {"mapping.accumulator", "0", .high = UINT_MAX, .help = "The period of the doped accumulator, or 0 for none."},
    {"mapping.differential", "no", .choices = CHOICES({"no", .value = 0}, {"yes", .value = 1}),
     .help = "Whether each PSK symbol turns the phase of the sample before it: no or yes."},
    {"mapping.subcarriers", .paths = BCM_MAPPING_LIST,
     .help = "OFDM: the mapping of each subcarrier, as a list of built-in names and constellation files."},
    {"mapping.powers", .high = FLT_MAX,
     .help = "OFDM: the power of each subcarrier, scaled to a mean of 1. One without power carries nothing."},

    {"channel.type", "awgn", .choices = bcm_channel_types,
     .help = "The channel: awgn, rayleigh, rician, nakagami or multipath."},
    {"channel.k", .high = FLT_MAX,
     .help = "Rician: the direct power over the scattered power, as a ratio and not in dB."},
    {"channel.m", .low = 0.5, .high = FLT_MAX, .help = "Nakagami: the shape, from 0.5. 1 is Rayleigh fading."},
    {"channel.blocks", .low = 1, .high = BICMID_MAX_FRAME_BITS,
     .help = "The independent fades in a frame. Unset, one a symbol if flat, and one a frame with multipath."},
    {"channel.doppler", .high = FLT_MAX,
     .help = "Rayleigh gains: the largest Doppler shift, in Hz with symbol_rate, or else in cycles a symbol."},
    {"channel.transmit", "1", .low = 1, .high = BICMID_MAX_ANTENNAS,
     .help = "The transmit antennas, each with symbols of its own."},
    {"channel.receive", "1", .low = 1, .high = BICMID_MAX_ANTENNAS, .help = "The receive antennas."},
    {"channel.taps", .is_table = true, .low = -FLT_MAX, .high = FLT_MAX,
     .help = "Multipath: fixed taps, scaled to unit energy. Give one of taps, taps_file, paths, profile, profile_file "
             "and delays."},
    {"channel.taps_file", .paths = BCM_ONE_PATH, .help = "Multipath: a file of fixed taps, with one on each line."},
    {"channel.paths", .low = 1, .high = BICMID_MAX_TAPS,
     .help = "Multipath: this many Rayleigh paths of equal power, one symbol apart."},
    {"channel.profile", .choices = (const bcm_choice[]){BCM_PROFILES(PROFILE_CHOICE){0}},
     .help = "Multipath: gsm-tu6, hiperlan2-a, epa, eva or etu, sampled at symbol_rate."},
    {"channel.profile_file", .paths = BCM_ONE_PATH,
     .help = "Multipath: a file with the delay and the power of one Rayleigh path on each line."},
    {"channel.delays", .is_table = true, .high = FLT_MAX,
     .help = "Multipath: the delays of Rayleigh paths, in seconds with symbol_rate, or else in symbols."},
    {"channel.powers_db", .low = -300, .high = 300,
     .help = "The power of each of those paths, in dB. Unset, they are equal."},
    {"channel.rolloff", .high = 1,
     .help = "Rayleigh paths: the roll-off of a raised-cosine pulse. Unset, each path goes to the nearest tap."},
    {"channel.symbol_rate", .high = FLT_MAX, .help = "The samples that each antenna sends in a second."},
    {"channel.waveform", "single",
     .choices = CHOICES({"single", .value = BICMID_WAVEFORM_SINGLE}, {"ofdm", .value = BICMID_WAVEFORM_OFDM}),
     .help = "Multipath: a single carrier with turbo equalization (single), or ofdm."},
    {"channel.subcarriers", .low = 1, .high = BICMID_MAX_SUBCARRIERS,
     .help = "OFDM: the subcarriers. Dummy symbols fill the last block."},
    {"channel.block_length", .low = 1, .high = BICMID_MAX_FRAME_BITS,
     .help = "Single carrier: the symbols of each antenna in a block. Unset, each fade is one block."},
    {"channel.prefix", .high = BICMID_MAX_SUBCARRIERS,
     .help = "Multipath: the samples in the cyclic prefix. Unset, it just covers the channel."},

    {"receiver.iterations", "10", .low = 1, .high = BICMID_MAX_ITERATIONS,
     .help = "The most passes through detector and decoder."},
    {"receiver.metric", "exact",
     .choices = CHOICES({"exact", .value = BICMID_METRIC_EXACT}, {"max-log", .value = BICMID_METRIC_MAX_LOG}),
     .help = "How probabilities are added: exact or max-log."},
    {"receiver.detection", "mmse",
     .choices = CHOICES({"mmse", .value = BICMID_DETECTION_MMSE}, {"joint", .value = BICMID_DETECTION_JOINT},
                        {"sequence", .value = BICMID_DETECTION_SEQUENCE}),
     .help = "Several transmit antennas: soft cancellation (mmse), or exactly over all their labels (joint). "
             "For trellis-coded modulation: sequence."},
    {"receiver.feedback", "soft",
     .choices = CHOICES({"soft", .value = BICMID_FEEDBACK_SOFT}, {"hard", .value = BICMID_FEEDBACK_HARD}),
     .help = "What the decoder feeds back: extrinsic values (soft) or a Viterbi decoder's decisions (hard)."},
    {"receiver.phase", "known",
     .choices = CHOICES({"known", .value = BICMID_PHASE_KNOWN}, {"unknown", .value = BICMID_PHASE_UNKNOWN}),
     .help = "The carrier's phase: known, or unknown with an orthogonal or a differential mapping."},
    {"receiver.stop", "converged",
     .choices = CHOICES({"converged", .value = BICMID_STOP_CONVERGED}, {"never", .value = BICMID_STOP_NEVER}),
     .help = "Whether a frame ends once it is done or stuck (converged) or runs every iteration (never)."},
};

const size_t bcm_key_count = BCM_COUNT(bcm_keys);

const char *bicmid_key_name(size_t index)
{
    return index < bcm_key_count ? bcm_keys[index].name : NULL;
}

const char *bicmid_key_default(size_t index)
{
    if (index >= bcm_key_count)
        return NULL;
    return bcm_keys[index].fallback ? bcm_keys[index].fallback : "";
}

const char *bicmid_key_help(size_t index)
{
    return index < bcm_key_count ? bcm_keys[index].help : NULL;
}

size_t bcm_key_index(const char *name)
{
    size_t index = 0;
    while (index < bcm_key_count && !bcm_same_name(name, bcm_keys[index].name))
        index++;
    return index;
}

size_t bcm_section_length(const char *key)
{
    return strcspn(key, ".");
}

bool bcm_key_is_in(const char *key, const char *section)
{
    const size_t length = bcm_section_length(key);
    return length == bcm_section_length(section) && strncmp(key, section, length) == 0;
}

/* A key that is spelled right but stands in the wrong section, or in none, is nearer than any misspelling. */
static bicmid_status refuse_unknown(const char *name)
{
    const char *dot = strrchr(name, '.');
    char misplaced[128] = "";
    size_t matches = 0;
    for (size_t i = 0; i < bcm_key_count; i++) {
        const char *key = bcm_keys[i].name;
        const size_t used = strlen(misplaced);
        if (bcm_same_name(dot ? dot + 1 : name, key + bcm_section_length(key) + 1))
            (void)snprintf(misplaced + used, sizeof misplaced - used, "%s%s", matches++ ? "\" or \"" : "", key);
    }
    return bcm_fail(BICMID_ERROR_FORMAT, "no key is named \"%.80s\"; did you mean \"%s\"?", name,
                    matches == 1 || (matches && !dot) ? misplaced : bcm_nearest_name(name, bicmid_key_name));
}

bicmid_status bcm_find_key(const char *name, size_t *index)
{
    *index = bcm_key_index(name);
    return *index == bcm_key_count ? refuse_unknown(name) : BICMID_OK;
}

bool bcm_names_a_file(const char *word)
{
    for (size_t i = 0; bicmid_mapping_name(i); i++)
        if (bcm_same_name(word, bicmid_mapping_name(i)))
            return false;
    return strpbrk(word, "./\\") != NULL;
}
