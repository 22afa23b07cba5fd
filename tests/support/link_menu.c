#include "support/link_menu.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    TEXT_SIZE = 2000
};

/* The traits of choices. */
enum {
    CONVOLUTIONAL = 1 << 0,
    RATE_OVER_THIRD = 1 << 1,
    BLOCKWISE = 1 << 2,
    PSK = 1 << 3,
    EXTENDED = 1 << 4,
    ORTHOGONAL = 1 << 5,
    DOPED = 1 << 6,
    DOPED_ORTHOGONAL = 1 << 7,
    ACCUMULATOR = 1 << 8,
    DIFFERENTIAL = 1 << 9,
    NEW_FADES = 1 << 10, /* one for each symbol */
    BLOCKS = 1 << 11,
    SINGLE_CARRIER = 1 << 12,
    MULTIPATH = 1 << 13,
    LOADED = 1 << 14,
    AWGN = 1 << 15,
    STREAMS = 1 << 16, /* several transmit antennas */
    HARD = 1 << 17,
    NO_PHASE = 1 << 18,
    JOINT = 1 << 19,
    SEQUENCE = 1 << 20,
    RECTANGLE = 1 << 21,
    UNCODED = 1 << 22,
    PER_BIT = 1 << 23,
    TAIL_BITING = 1 << 24,
    BY_SUBCARRIER = 1 << 25,
    THREE_BIT_STEPS = 1 << 26,
    THREE_BIT_LABELS = 1 << 27,
    WHOLE_LABELS = 1 << 28, /* an interleaver that keeps a label's bits together */
    MOSTLY_DOPED = 1 << 29,
};

/* In the words, {a|b} is one of a and b, {1..9} a whole number, and @ the folder of fixtures. */
typedef struct {
    const char *words;
    unsigned traits;
} choice;

#define BITS "frame.bits={150..400} "
#define TRELLIS "code.type=convolutional "
#define TURBO "code.type=turbo code.constraint=4 code.generators=13,15 code.feedback=13 code.iterations={1..3} "
#define GROWN "code.type=ldpc code.seed={1..999} code.iterations={2..5} "
#define SINGLE "channel.type=multipath "
#define OFDM SINGLE "channel.waveform=ofdm "

static const choice codes[] = {
    {BITS "code.degrees={3..6}", 0},
    {BITS "code.degrees=3,{4..8} code.shares=0.7,0.3 code.check={4..20} code.grouping={segments|mixed}", 0},
    {BITS "code.segments=3:{4..9}:0.4,{4..6}:0:0.6", 0},
    {BITS TRELLIS "code.constraint=3 code.generators=5,7", CONVOLUTIONAL | RATE_OVER_THIRD},
    {BITS TRELLIS "code.constraint=5 code.generators=23,35,37 code.termination=tailbiting",
     CONVOLUTIONAL | TAIL_BITING | THREE_BIT_STEPS},
    {BITS TRELLIS "code.constraint=4 code.generators=13,15,17 code.feedback=13 code.termination={zero|none}",
     CONVOLUTIONAL | THREE_BIT_STEPS},
    {BITS TRELLIS "code.constraint=7 code.generators=133,171 code.puncture=110/101", CONVOLUTIONAL | RATE_OVER_THIRD},
    {"frame.bits={2..3}{0..9}{0|2|4} " TRELLIS "code.constraint=2,3 code.generators=2,1,3/1,4,7",
     CONVOLUTIONAL | RATE_OVER_THIRD | THREE_BIT_STEPS},
    {BITS "code.type=irregular code.subcodes=0.25,7+5+7:7,{0.3|0.4|0.5} code.shares=0.4,0.4,0.2", 0},
    {BITS TURBO "code.seed={1..999} code.termination={zero|none}", 0},
    {"frame.bits=256 " TURBO "code.permutation=qpp,15,32 code.puncture=11/10/01", RATE_OVER_THIRD},
    {BITS GROWN "code.rate=1/3 code.degrees=2,3 code.shares=0.6,0.4 code.schedule={layered|flooding}", 0},
    {"code.type=ldpc code.matrix=\"@/small.qc\"", RATE_OVER_THIRD},
    {"frame.bits={100..400} code.type=none", UNCODED},
    {0}};

static const choice interleavers[] = {
    {"interleaver.seed={1..999}", 0},          {"interleaver.type=s-random interleaver.seed={1..999}", 0},
    {"interleaver.type=block", RECTANGLE},     {"interleaver.type=per-bit interleaver.seed={1..999}", PER_BIT},
    {"interleaver.type=blockwise", BLOCKWISE}, {"interleaver.type=symbol interleaver.seed={1..999}", WHOLE_LABELS},
    {"interleaver.type=none", WHOLE_LABELS},   {0}};

static const choice mappings[] = {
    {"mapping.name={bpsk|qam4-gray|qam4-antigray}", PSK},
    {"mapping.name={psk8-gray|psk8-ssp}", PSK | THREE_BIT_LABELS},
    {"mapping.name={pam4-gray|qam32-cross|qam16-gray|qam16-msp|qam16-m16a|apsk16-dvbs2}", 0},
    {"mapping.points={2..9}+1i,-1,0.5-3i,-{1..9}-2i", 0},
    {"mapping.name=bpsk mapping.subcarriers=bpsk,qam4-gray,qam16-gray,bpsk", BY_SUBCARRIER},
    {"mapping.name=qam4-em3", EXTENDED | PSK | THREE_BIT_LABELS},
    {"mapping.name={fsk4|ppm4}", ORTHOGONAL},
    {0}};

static const choice dopings[] = {{"", 0},
                                 {"mapping.doping={bpsk|qam4-gray} mapping.doping_share=0.{1..4}", DOPED},
                                 {"mapping.doping=psk8-gray,bpsk mapping.doping_share=0.1,0.0{1..9}", DOPED},
                                 {"mapping.doping=qam4-gray mapping.doping_share=0.9", DOPED | MOSTLY_DOPED},
                                 {"mapping.doping=fsk4 mapping.doping_share=0.{1..4}", DOPED_ORTHOGONAL},
                                 {0}};

static const choice precoders[] = {
    {"", 0},
    {"mapping.accumulator=1", ACCUMULATOR},
    {"mapping.accumulator={2|7|50}", ACCUMULATOR},
    {"mapping.differential=yes", DIFFERENTIAL},
    {"mapping.accumulator={2|7|50} mapping.differential=yes", ACCUMULATOR | DIFFERENTIAL},
    {0}};

static const choice channels[] = {
    {"channel.type=awgn", AWGN},
    {"channel.type=rayleigh", NEW_FADES},
    {"channel.type=rayleigh channel.doppler=0.000{1..5}", 0},
    {"channel.type=rayleigh channel.blocks={1..3}", BLOCKS},
    {"channel.type=rician channel.k={0..9}.5 channel.blocks={1..3}", BLOCKS},
    {"channel.type=nakagami channel.m={1..4}.5", NEW_FADES},
#if WITH_FFTW
    {SINGLE "channel.paths=2 channel.block_length=2 channel.doppler=0.0{1..9}", MULTIPATH | SINGLE_CARRIER},
    {SINGLE "channel.taps={1|1,0,0.5i,0.2|0.8,0.6}", MULTIPATH | SINGLE_CARRIER},
    {SINGLE "channel.paths={1..8} channel.blocks={1..3}", MULTIPATH | SINGLE_CARRIER | BLOCKS},
    {SINGLE "channel.profile={gsm-tu6|epa|etu} channel.symbol_rate=1e6 channel.block_length={5..40}",
     MULTIPATH | SINGLE_CARRIER},
    {OFDM "channel.paths={1..8} channel.subcarriers={5..70} channel.prefix={7..20}", MULTIPATH},
    {OFDM "channel.delays=0,2,5 channel.powers_db=0,-3,-9 channel.subcarriers=2 channel.blocks=2", MULTIPATH | BLOCKS},
    {OFDM "channel.profile=etu channel.symbol_rate=1e6 channel.rolloff=0.{1..9} channel.subcarriers={2..3} "
          "channel.doppler={1..9}",
     MULTIPATH},
    {OFDM "channel.taps=2,1i channel.subcarriers=4 mapping.powers=1,3,{0..2},4", MULTIPATH | LOADED},
#endif
    {0}};

static const choice antennas[] = {
    {"", 0}, {"channel.receive={2..3}", 0}, {"channel.transmit=2 channel.receive={2..4}", STREAMS}, {0}};

static const choice metrics[] = {{"receiver.metric=exact", 0}, {"receiver.metric=max-log", 0}, {0}};
static const choice feedbacks[] = {{"receiver.feedback=soft", 0}, {"receiver.feedback=hard", HARD}, {0}};
static const choice detectors[] = {{"", 0},
                                   {"receiver.detection=joint", JOINT},
                                   {"receiver.detection=sequence", SEQUENCE},
                                   {"receiver.phase=unknown", NO_PHASE},
                                   {"receiver.detection=joint receiver.phase=unknown", JOINT | NO_PHASE},
                                   {0}};
static const choice stops[] = {{"receiver.iterations=50", 0}, {"receiver.stop=never receiver.iterations=20", 0}, {0}};

static const choice *const axes[MENU_AXES] = {codes,    interleavers, mappings,  dopings,   precoders, channels,
                                              antennas, metrics,      feedbacks, detectors, stops};

const menu_conflict menu_conflicts[] = {
    {HARD, CONVOLUTIONAL, "only a convolutional code", "no other code has a Viterbi decoder"},
    {HARD | ACCUMULATOR, 0, "cannot pass the accumulator", "one wrong decision would invert the rest of the frame"},
    {BLOCKWISE, BLOCKS, "channel.blocks", "there are no fades to deal the bits to"},
    {NO_PHASE, ORTHOGONAL | DIFFERENTIAL, "receiver.phase", "the phase carries the bits"},
    {ORTHOGONAL | DOPED, 0, "doping", "the symbols of a frame have one length"},
    {DOPED_ORTHOGONAL, ORTHOGONAL, "doping", "the symbols of a frame have one length"},
    {DIFFERENTIAL, PSK, "mapping.differential", "only points on a circle are turns of the phase"},
    {DIFFERENTIAL | NEW_FADES, 0, "holds still", "the sample before is no reference under another fade"},
    {DIFFERENTIAL | STREAMS, 0, "one transmit antenna", "the detector cannot part streams"},
    {ORTHOGONAL | STREAMS, 0, "one transmit antenna", "the detector cannot part streams"},
    {BY_SUBCARRIER, LOADED, "mapping.subcarriers", "the channel has no subcarriers, or another number of them"},
    {AWGN | STREAMS, 0, "on AWGN every gain is 1", "only the sum of the streams arrives"},
    {SEQUENCE, HARD, "= sequence", "a search for the best path gives no soft values"},
    {SEQUENCE, THREE_BIT_STEPS, "= sequence", "a branch of the trellis must be a label"},
    {SEQUENCE, THREE_BIT_LABELS, "= sequence", "a label must be a branch of the trellis"},
    {SEQUENCE, WHOLE_LABELS, "= sequence", "a branch's bits must stay in one symbol"},
    {SEQUENCE | DOPED, 0, "= sequence", "every branch has the same length"},
    {SEQUENCE | DIFFERENTIAL, 0, "= sequence", "the code's trellis does not hold the phase"},
    {SEQUENCE | STREAMS, 0, "= sequence", "a sample would depend on several branches"},
#if WITH_FFTW
    {DIFFERENTIAL | SINGLE_CARRIER, 0, "no equalizer", "without the phase, echoes cannot be cancelled"},
    {DIFFERENTIAL | LOADED, 0, "along each subcarrier", "both decide which symbols go to a subcarrier"},
    {ORTHOGONAL | MULTIPATH, 0, "flat fading", "echoes mix a symbol's samples, and subcarriers differ in gain"},
    {SEQUENCE | SINGLE_CARRIER, 0, "= sequence", "a sample would depend on several branches"},
    {SEQUENCE | LOADED, 0, "= sequence", "every branch has the same mapping"},
    {JOINT | SINGLE_CARRIER, 0, "receiver.detection", "a whole block's labels are too many to sum over"},
    {LOADED | DOPED, 0, "mapping.doping", "both share out the symbols"},
#endif
    {EXTENDED | UNCODED, 0, "no receiver can decode", "nothing parts the labels on one point"},
    {EXTENDED | RATE_OVER_THIRD, MOSTLY_DOPED, NULL,
     "the first pass tells too little to a weak code, even without noise"},
    {EXTENDED | PER_BIT | TAIL_BITING, 0, NULL,
     "the first LLRs tell too few of the generators' streams to decode them without a known state"},
    {EXTENDED | HARD, MOSTLY_DOPED | SEQUENCE, NULL, "the first decisions are guesses, and are fed back as certain"},
    {EXTENDED | RECTANGLE, MOSTLY_DOPED, NULL, "the bits that the first pass tells fall into a regular pattern"},
    {EXTENDED | RECTANGLE, CONVOLUTIONAL, NULL,
     "neighbours in the codeword are all extended, and no trellis bridges them"},
    {EXTENDED | RECTANGLE | RATE_OVER_THIRD, 0, NULL, "a weak code does not bridge a run of extended bits"},
    {EXTENDED | WHOLE_LABELS, SEQUENCE, NULL, "labels on one point need priors from far parts of the codeword"},
    {0}};

static size_t draw_below(dice *d, size_t count)
{
    return (size_t)(draw_uniform(d) * (double)count) % count;
}

size_t menu_choices(size_t axis)
{
    size_t count = 1;
    while (axes[axis][count].words)
        count++;
    assert_in_range(count, 2, MENU_MOST_CHOICES);
    return count;
}

menu_order menu_draw(dice *d)
{
    menu_order order;
    for (size_t axis = 0; axis < MENU_AXES; axis++)
        order.choice[axis] = draw_below(d, menu_choices(axis));
    return order;
}

bool menu_has_conflict(const menu_order *order, const menu_conflict *conflict)
{
    unsigned traits = 0;
    for (size_t axis = 0; axis < MENU_AXES; axis++)
        traits |= axes[axis][order->choice[axis]].traits;
    return (traits & conflict->with) == conflict->with && !(traits & conflict->without);
}

static void append(char *words, const char *text, size_t length)
{
    const size_t used = strlen(words);
    assert_true(used + length < TEXT_SIZE);
    memcpy(words + used, text, length);
    words[used + length] = '\0';
}

/* `text` follows an opening brace. */
static void append_drawn(char *words, const char *text, dice *d)
{
    char *end;
    const unsigned long low = strtoul(text, &end, 10);
    if (strncmp(end, "..", 2) == 0) {
        char digits[24];
        snprintf(digits, sizeof digits, "%lu",
                 low + (unsigned long)draw_below(d, strtoul(end + 2, NULL, 10) - low + 1));
        append(words, digits, strlen(digits));
        return;
    }
    size_t count = 1;
    for (const char *c = text; *c != '}'; c++)
        count += *c == '|';
    for (size_t skip = draw_below(d, count); skip > 0; skip--)
        text += strcspn(text, "|") + 1;
    append(words, text, strcspn(text, "|}"));
}

bicmid_settings *menu_settings(const menu_order *order, dice *d)
{
    static const char fixtures[] = BICMID_SOURCE_DIR "/tests/format/fixtures";
    char lines[TEXT_SIZE] = "";
    for (size_t axis = 0; axis < MENU_AXES; axis++) {
        for (const char *c = axes[axis][order->choice[axis]].words; *c; c++) {
            if (*c == '{') {
                append_drawn(lines, c + 1, d);
                c += strcspn(c, "}");
            } else if (*c == '@') {
                append(lines, fixtures, strlen(fixtures));
            } else {
                append(lines, *c == ' ' ? "\n" : c, 1);
            }
        }
        append(lines, "\n", 1);
    }
    describe_case("%s", lines);
    bicmid_settings *settings;
    assert_ok(bicmid_settings_create(&settings));
    assert_ok(bicmid_settings_read_text(settings, lines));
    return settings;
}
