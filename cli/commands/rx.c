/* bicmid rx: samples back to a file. */
#include <stdlib.h>

#include "transfer/assembly.h"
#include "transfer/gains.h"
#include "transfer/receivers.h"
#include "transfer/samples.h"

static const struct option gains_option = {"gains", "FILE", "the channel's gains; needed if they fade", 0};
static const struct option keep_damaged_option = {
    "keep-damaged", NULL, "write the output even if frames fail, with the best guess for their bytes", 0};

static void receive(struct assembly *assembly, struct receivers *receivers, const char *gains_path)
{
    struct transfer *transfer = assembly->transfer;
    const struct packet_format *format = &transfer->format;
    size_t batch = (receivers_batch(receivers) + format->frames - 1) / format->frames;
    size_t frame_samples = bicmid_link_received_samples(transfer->loaded.link);
    struct gains gains;
    gains_open(&gains, gains_path, transfer->loaded.link, batch * format->frames);
    float *samples = allocate(batch * format->frames, 2 * frame_samples * sizeof *samples);
    uint8_t *bits = allocate(batch, format->bits);
    for (bool at_end = false; !at_end;) {
        size_t frames = read_frames(transfer, frame_samples, samples, batch * format->frames);
        size_t packets = frames / format->frames;
        at_end = transfer_at_end(transfer);
        receivers_run(receivers, packets * format->frames, samples, gains_next(&gains, frames), bits);
        for (size_t i = 0; i < packets; i++)
            assembly_add(assembly, bits + i * format->bits, at_end && i + 1 == packets);
        transfer->frames += frames % format->frames;
        transfer_show_progress(transfer);
    }
    gains_close(&gains);
    free(bits);
    free(samples);
}

static enum exit_status run(const struct arguments *arguments)
{
    struct transfer transfer;
    transfer_open(&transfer, arguments);
    const bicmid_link *link = transfer.loaded.link;
    const char *gains_path = option_text(arguments, &gains_option);
    output_check_differs(option_text(arguments, &output_option), gains_path, "--gains");
    struct receivers *receivers =
        receivers_create(link, transfer.format.frames, chosen_threads(arguments), chosen_n0(arguments, &transfer));

    struct assembly assembly;
    assembly_start(&assembly, &transfer, option_text(arguments, &keep_damaged_option) != NULL);
    receive(&assembly, receivers, gains_path);
    receivers_destroy(receivers);
    bool whole = assembly_finish(&assembly);
    transfer_close(&transfer, arguments, whole || assembly.keep_damaged);
    return whole ? STATUS_DONE : STATUS_FAILED;
}

static const struct option *const options[] = {&input_option,       &output_option, &gains_option,
                                               &single_esn0_option, &ebn0_option,   &keep_damaged_option,
                                               &threads_option,     &format_option, NULL};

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
