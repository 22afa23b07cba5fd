#include "transfer/samples.h"

#include <inttypes.h>
#include <math.h>
#include <unistd.h>

float chosen_n0(const struct arguments *arguments, struct transfer *transfer)
{
    const double efficiency = bicmid_link_efficiency(transfer->loaded.link);
    const double esn0_db = chosen_single_esn0(arguments, efficiency);
    put_snr(transfer->report->root, esn0_db, efficiency);
    return simulated_n0(esn0_db);
}

void refuse_samples_on_terminal(const struct transfer *transfer)
{
    if (isatty(fileno(transfer->output.stream)))
        fail(STATUS_BAD_INPUT, "--output: samples are binary; send them to a file or a pipe, not to the terminal");
}

size_t read_frames(struct transfer *transfer, size_t frame_samples, float *samples, size_t frames)
{
    size_t floats = 2 * frame_samples;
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
