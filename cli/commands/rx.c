/* bicmid rx: samples back to a file. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "transfer/assembly.h"
#include "transfer/receivers.h"

static const struct option keep_damaged_option = {
    "keep-damaged", NULL, "write the output even if frames fail, with the best guess for their bytes", 0};

static float chosen_n0(const struct arguments *arguments, struct transfer *transfer)
{
    struct number_list esn0 = chosen_esn0(arguments, bicmid_link_efficiency(transfer->loaded.link));
    if (esn0.count != 1)
        fail(STATUS_BAD_INPUT, "rx needs one SNR, but --esn0 or --ebn0 gives %zu", esn0.count);
    double db = esn0.values[0];
    free(esn0.values);
    put_number(transfer->report->root, "esn0_db", db);
    return (float)pow(10, -db / 10);
}

static size_t frame_floats(const struct transfer *transfer)
{
    return 2 * bicmid_link_received_samples(transfer->loaded.link);
}

/* Returns the frames read, which are whole and finite. */
static size_t read_frames(struct transfer *transfer, float *samples, size_t frames)
{
    size_t floats = frame_floats(transfer);
    size_t frame_bytes = floats * sizeof *samples;
    size_t bytes = transfer_read(transfer, samples, frames * frame_bytes);
    frames = bytes / frame_bytes;
    if (transfer->input_read == 0)
        fail(STATUS_BAD_INPUT, "%s: there are no samples", transfer->input_name);
    if (bytes % frame_bytes != 0)
        fail(STATUS_BAD_INPUT, "%s: frame %" PRIu64 " ends after %zu of its %zu bytes; is it the same link?",
             transfer->input_name, transfer->frames + frames, bytes % frame_bytes, frame_bytes);
    for (size_t i = 0; i < frames * floats; i++)
        if (!isfinite(samples[i]))
            fail(STATUS_BAD_INPUT, "%s: sample %zu of frame %" PRIu64 " is not a finite number", transfer->input_name,
                 i % floats / 2, transfer->frames + i / floats);
    return frames;
}

static void receive(struct assembly *assembly, struct receivers *receivers)
{
    struct transfer *transfer = assembly->transfer;
    const struct packet_format *format = &transfer->format;
    size_t batch = (receivers_batch(receivers) + format->frames - 1) / format->frames;
    float *samples = allocate(batch * format->frames, frame_floats(transfer) * sizeof *samples);
    uint8_t *bits = allocate(batch, format->bits);
    for (bool at_end = false; !at_end;) {
        size_t frames = read_frames(transfer, samples, batch * format->frames);
        size_t packets = frames / format->frames;
        at_end = transfer_at_end(transfer);
        receivers_run(receivers, packets * format->frames, samples, bits);
        for (size_t i = 0; i < packets; i++)
            assembly_add(assembly, bits + i * format->bits, at_end && i + 1 == packets);
        transfer->frames += frames % format->frames;
        transfer_show_progress(transfer);
    }
    free(bits);
    free(samples);
}

static enum exit_status run(const struct arguments *arguments)
{
    struct transfer transfer;
    transfer_open(&transfer, arguments);
    const bicmid_link *link = transfer.loaded.link;
    if (bicmid_link_gains(link) > 0)
        fail(STATUS_BAD_INPUT, "channel.type: rx cannot learn this channel's gains from the samples");
    struct receivers *receivers = receivers_create(link, chosen_threads(arguments), chosen_n0(arguments, &transfer));

    struct assembly assembly;
    assembly_start(&assembly, &transfer, option_text(arguments, &keep_damaged_option) != NULL);
    receive(&assembly, receivers);
    receivers_destroy(receivers);
    bool whole = assembly_finish(&assembly);
    transfer_close(&transfer, arguments, whole || assembly.keep_damaged);
    return whole ? STATUS_DONE : STATUS_FAILED;
}

static const struct option *const options[] = {&input_option,        &output_option,  &esn0_option,   &ebn0_option,
                                               &keep_damaged_option, &threads_option, &format_option, NULL};

const struct command rx_command = {
    .name = "rx",
    .summary = "decode the samples of tx back into the file",
    .usage = "[LINK] [section.key=value ...] --esn0 DB --input FILE --output FILE",
    .description = "Decodes samples from tx, with the same link and the channel's one SNR. It returns\n"
                   "the file byte for byte, or names the frames that failed and exits with 1.\n\n"
                   "  bicmid rx examples/links/accumulator.ini --esn0 2 -i noisy.cf32 -o photo.jpg",
    .max_files = 1,
    .options = options,
    .run = run};
