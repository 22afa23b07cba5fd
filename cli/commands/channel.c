/* bicmid channel: the link's channel, between tx and rx. */
#include <stdlib.h>

#include "transfer/gains.h"
#include "transfer/samples.h"

static const struct option gains_option = {"gains", "FILE", "write the channel's gains, which rx needs if they fade",
                                           0};

static void open_gains(struct output *gains, const struct arguments *arguments)
{
    const char *path = option_text(arguments, &gains_option);
    output_check_differs(path, option_text(arguments, &output_option), "--output");
    output_check_differs(path, option_text(arguments, &input_option), "--input");
    output_check_differs(path, arguments->file_count ? arguments->files[0] : NULL, "the link file");
    output_open(gains, path);
}

/* `gains_output` may be NULL. */
static void send_frames(struct transfer *transfer, uint64_t seed, float n0, struct output *gains_output)
{
    const bicmid_link *link = transfer->loaded.link;
    size_t received_bytes = 2 * bicmid_link_received_samples(link) * sizeof(float);
    size_t gain_bytes = 2 * bicmid_link_gains(link) * sizeof(float);
    float *sent = allocate(bicmid_link_sent_samples(link), 2 * sizeof *sent);
    float *received = allocate(1, received_bytes);
    float *gains = gains_output ? allocate(1, gain_bytes) : NULL;
    bicmid_channel *channel;
    check(bicmid_channel_create_for_link(&channel, link));
    while (read_frames(transfer, bicmid_link_sent_samples(link), sent, 1)) {
        check(bicmid_channel_run(channel, seed, transfer->frames++, n0, sent, received, gains));
        output_write(&transfer->output, received, received_bytes);
        if (gains_output)
            output_write(gains_output, gains, gain_bytes);
        transfer->bytes += received_bytes;
        transfer_show_progress(transfer);
    }
    bicmid_channel_destroy(channel);
    free(gains);
    free(received);
    free(sent);
}

static enum exit_status run(const struct arguments *arguments)
{
    struct transfer transfer;
    transfer_open(&transfer, arguments);
    refuse_samples_on_terminal(&transfer);
    float n0 = chosen_n0(arguments, &transfer);
    uint64_t seed = chosen_seed(arguments);
    put_count(transfer.report->root, "seed", seed);

    const char *gains_path = option_text(arguments, &gains_option);
    struct output gains;
    check_gains_path(gains_path, transfer.loaded.link);
    if (gains_path)
        open_gains(&gains, arguments);
    send_frames(&transfer, seed, n0, gains_path ? &gains : NULL);
    if (gains_path)
        output_commit(&gains);
    transfer_close(&transfer, arguments, true);
    return STATUS_DONE;
}

static const struct option *const options[] = {&input_option, &output_option, &gains_option,  &single_esn0_option,
                                               &ebn0_option,  &seed_option,   &format_option, NULL};

const struct command channel_command = {
    .name = "channel",
    .summary = "send the samples of tx through the link's channel",
    .usage = "[LINK] [section.key=value ...] --esn0 DB --input FILE --output FILE [--gains FILE]",
    .description = "Applies the link's fading, multipath and noise to whole frames of samples.\n\n"
                   "  bicmid channel examples/links/mimo.ini --esn0 12 -i sent.cf32 -o noisy.cf32 --gains gains.cf32",
    .max_files = 1,
    .options = options,
    .run = run};
