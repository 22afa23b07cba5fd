/* The program's own readers. The first byte picks one: c, n, l for options, p for packets, g for gains, s for samples.
 */
#include <math.h>

#include "survive.h"
#include "transfer/assembly.h"
#include "transfer/gains.h"
#include "transfer/samples.h"

static const double LARGEST = 1e300;

static const struct arguments *arguments_with(const uint8_t *data, size_t size)
{
    static const struct option *const options[] = {&esn0_option, NULL};
    static const struct command command = {.name = "fuzz", .options = options};
    static char text[256];
    static const char *values[] = {text};
    static const struct arguments arguments = {.command = &command, .values = values};
    const size_t length = size < sizeof text ? size : sizeof text - 1;
    memcpy(text, data, length);
    text[length] = '\0';
    return &arguments;
}

static void read_count(const uint8_t *data, size_t size)
{
    const uint64_t count = option_count(arguments_with(data, size), &esn0_option, 1, INT64_MAX, 0);
    REQUIRE(count >= 1 && count <= INT64_MAX);
}

static void read_number(const uint8_t *data, size_t size)
{
    REQUIRE(fabs(option_number(arguments_with(data, size), &esn0_option, -LARGEST, LARGEST, NAN)) <= LARGEST);
}

static void read_list(const uint8_t *data, size_t size)
{
    const struct number_list list = option_list(arguments_with(data, size), &esn0_option, -LARGEST, LARGEST, NULL);
    REQUIRE(list.count >= 1 && list.count <= BICMID_MAX_POINTS);
    for (size_t i = 0; i < list.count; i++)
        REQUIRE(fabs(list.values[i]) <= LARGEST);
    free(list.values);
}

enum {
    PACKET_BYTES = 32,
    PACKET_BITS = 8 * PACKET_BYTES,
    CRC_BYTES = 4,
    FRAME_SAMPLES = 2,
    BATCH = 2
};

/* What the readers below open, kept here so that it can be closed after a failure too. */
static struct transfer transfer;
static struct gains gains;
static char *written;
static size_t written_size;

/* No mutation would find the checksum, so a packet that starts with "!" gets the right one. */
static void packet_bits(const uint8_t *data, uint8_t *bits)
{
    uint8_t bytes[PACKET_BYTES];
    memcpy(bytes, data, sizeof bytes);
    const uint32_t crc = packet_crc(0, bytes + CRC_BYTES, PACKET_BYTES - CRC_BYTES);
    for (unsigned i = 0; *data == '!' && i < CRC_BYTES; i++)
        bytes[i] = (uint8_t)(crc >> (24 - 8 * i));
    for (size_t i = 0; i < PACKET_BITS; i++)
        bits[i] = (bytes[i / 8] >> (7 - i % 8) & 1) ^ transfer.format.scrambler[i];
}

static void read_packets(const uint8_t *data, size_t size)
{
    transfer.report = allocate(1, sizeof *transfer.report);
    transfer.report->root = json_object();
    transfer.output = (struct output){.stream = open_memstream(&written, &written_size), .name = "output"};
    packet_format_init(&transfer.format, PACKET_BITS);
    struct assembly assembly;
    assembly_start(&assembly, &transfer, size % 2);
    for (; size >= PACKET_BYTES; data += PACKET_BYTES, size -= PACKET_BYTES) {
        uint8_t bits[PACKET_BITS];
        packet_bits(data, bits);
        assembly_add(&assembly, bits, size - PACKET_BYTES < PACKET_BYTES);
    }
    REQUIRE(fflush(transfer.output.stream) == 0 && written_size == transfer.bytes);
    if (assembly_finish(&assembly))
        REQUIRE(packet_crc(0, (const uint8_t *)written, written_size) == assembly.file_crc);
}

static void require_finite(const float *values, size_t frames)
{
    for (size_t i = 0; i < frames * 2 * FRAME_SAMPLES; i++)
        REQUIRE(isfinite(values[i]));
}

static const bicmid_link *fading_link(void)
{
    static const char text[] = "frame.bits = 2\ncode.type = none\nmapping.name = bpsk\nchannel.type = rayleigh";
    static bicmid_link *link;
    if (!link)
        REQUIRE(bicmid_link_create_from_file(&link, input_file(text, strlen(text))) == BICMID_OK);
    REQUIRE(bicmid_link_gains(link) == FRAME_SAMPLES);
    return link;
}

static void read_gains(const uint8_t *data, size_t size)
{
    const bicmid_link *link = fading_link();
    gains_open(&gains, input_file(data, size), link, BATCH);
    require_finite(gains_next(&gains, BATCH), BATCH);
    require_finite(gains_next(&gains, 1), 1);
    gains_close(&gains);
    gains = (struct gains){0};
    REQUIRE(size == sizeof(float[BATCH + 1][2 * FRAME_SAMPLES]));
}

static void read_samples(const uint8_t *data, size_t size)
{
    float samples[BATCH * 2 * FRAME_SAMPLES];
    transfer.input = fopen(input_file(data, size), "rb");
    REQUIRE(transfer.input);
    do {
        const size_t frames = read_frames(&transfer, FRAME_SAMPLES, samples, BATCH);
        require_finite(samples, frames);
        transfer.frames += frames;
    } while (!transfer_at_end(&transfer));
    REQUIRE(size == transfer.frames * sizeof samples / BATCH);
}

static void with_streams(input_reader *reader, const uint8_t *data, size_t size)
{
    transfer = (struct transfer){.input_name = "input"};
    gains = (struct gains){0};
    written = NULL;
    survive(reader, data, size);
    FILE *const streams[] = {transfer.input, transfer.output.stream, gains.file};
    for (size_t i = 0; i < 3; i++)
        if (streams[i])
            fclose(streams[i]);
    if (transfer.report)
        report_destroy(transfer.report);
    packet_format_release(&transfer.format);
    free(gains.values);
    free(written);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const int kind = size ? data[0] : 0;
    if (kind == 'c' || kind == 'n' || kind == 'l')
        survive_and_free(kind == 'c' ? read_count : kind == 'n' ? read_number : read_list, data + 1, size - 1);
    if (kind == 'p' || kind == 'g' || kind == 's')
        with_streams(kind == 'p' ? read_packets : kind == 'g' ? read_gains : read_samples, data + 1, size - 1);
    return 0;
}
