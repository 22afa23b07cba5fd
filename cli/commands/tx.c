/* bicmid tx: a file to samples. */
#include <stdlib.h>

#include "transfer/samples.h"

static enum exit_status run(const struct arguments *arguments)
{
    struct transfer transfer;
    transfer_open(&transfer, arguments);
    refuse_samples_on_terminal(&transfer);

    struct packet_format *format = &transfer.format;
    size_t frame_samples = bicmid_link_sent_samples(transfer.loaded.link);
    size_t floats = 2 * format->frames * frame_samples;
    require_memory((double)format->bits + (double)floats * sizeof(float), (double)bicmid_available_memory());
    uint8_t *bits = allocate(format->bits, 1);
    float *samples = allocate(floats, sizeof *samples);
    bicmid_transmitter *transmitter;
    check(bicmid_transmitter_create(&transmitter, transfer.loaded.link));

    for (struct packet_header header = {.version = PACKET_VERSION}; !header.last; header.number++) {
        header.length = (uint32_t)transfer_read(&transfer, format->payload, format->capacity);
        header.last = header.length < format->capacity || transfer_at_end(&transfer);
        header.file_crc = packet_crc(header.file_crc, format->payload, header.length);
        packet_pack(format, &header, bits);
        check(bicmid_transmitter_run(transmitter, format->frames, bits, samples));
        output_write(&transfer.output, samples, floats * sizeof *samples);
        transfer.frames += format->frames;
        transfer.bytes += header.length;
        transfer_show_progress(&transfer);
    }

    bicmid_transmitter_destroy(transmitter);
    free(samples);
    free(bits);
    put_count(transfer.report->root, "samples", transfer.frames * frame_samples);
    transfer_close(&transfer, arguments, true);
    return STATUS_DONE;
}

static const struct option *const options[] = {&input_option, &output_option, &format_option, NULL};

const struct command tx_command = {
    .name = "tx",
    .summary = "turn a file into complex samples",
    .usage = "[LINK] [section.key=value ...] --input FILE --output FILE",
    .description = "Turns a file of any length into whole frames of samples: pairs of 32-bit floats,\n"
                   "I then Q, with a mean energy of 1. The length and checksums are inside the frames.\n\n"
                   "  bicmid tx examples/links/accumulator.ini --input photo.jpg --output sent.cf32",
    .max_files = 1,
    .options = options,
    .run = run};
